//! The copy-on-write collections that the state is made of. Only this module names `im`.

use serde::{Deserialize, Serialize};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut};
// Having no weak references, it tells that a value is unshared without a locked instruction.
use triomphe::Arc;

use super::Pos;

/// An ordered map whose clones share what they have in common.
pub(crate) type Map<K, V> = im::OrdMap<K, V>;

/// A value that clones share until one of them writes to it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Shared<T>(Arc<T>);

impl<T> Shared<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(Arc::new(value))
    }

    /// Whether neither has been written to since one was cloned from the other.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: PartialEq> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Clone> DerefMut for Shared<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        Arc::make_mut(&mut self.0)
    }
}

/// A shared `Vec`. Iterating over a clone is the way to walk a list that the loop may change.
///
/// The front is the head of C's linked list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct List<T>(Shared<Vec<T>>);

impl<T: Clone> List<T> {
    pub(crate) fn push_front(&mut self, item: T) {
        self.0.insert(0, item);
    }

    /// Takes the first equal item out, and says whether there was one.
    pub(crate) fn remove_item(&mut self, item: &T) -> bool
    where
        T: PartialEq,
    {
        let found = self.iter().position(|other| other == item);
        found.map(|index| self.0.remove(index)).is_some()
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Shared::default())
    }
}

impl<T> Deref for List<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T: Clone> DerefMut for List<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(Shared::new(items.into_iter().collect()))
    }
}

impl<T: Clone> IntoIterator for List<T> {
    type Item = T;
    type IntoIter = ListIter<T>;

    fn into_iter(self) -> ListIter<T> {
        ListIter { list: self, next: 0 }
    }
}

/// Walks a [`List`] as it was when the walk began.
pub(crate) struct ListIter<T> {
    list: List<T>,
    next: usize,
}

impl<T: Clone> Iterator for ListIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.next += 1;
        self.list.get(self.next - 1).cloned()
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(from = "Vec<T>")]
struct Row<T>(Arc<[T]>);

impl<T> From<Vec<T>> for Row<T> {
    fn from(values: Vec<T>) -> Self {
        Self(values.into())
    }
}

impl<T: Serialize> Serialize for Row<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0[..].serialize(serializer)
    }
}

/// One value for each square of the map, column 0 included. A write copies one row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Grid<T>(Shared<Vec<Row<T>>>);

impl<T: Clone> Grid<T> {
    pub(crate) fn filled(value: T) -> Self {
        Self::with_size(Pos::COLUMNS as usize, Pos::ROWS as usize, value)
    }

    pub(crate) fn with_size(columns: usize, rows: usize, value: T) -> Self {
        let row = Row::from(vec![value; columns]);
        Self(Shared::new(vec![row; rows]))
    }

    pub(crate) fn row(&self, y: i32) -> &[T] {
        &self.0[y as usize].0
    }

    pub(crate) fn row_mut(&mut self, y: i32) -> &mut [T] {
        let Row(row) = &mut self.0[y as usize];
        if !row.is_unique() {
            *row = row.iter().cloned().collect();
        }
        Arc::get_mut(row).expect("the row has just been copied")
    }

    /// Writes a value, and leaves the row shared if it holds that value already.
    pub(crate) fn set(&mut self, pos: Pos, value: T)
    where
        T: PartialEq,
    {
        if self[pos] != value {
            self[pos] = value;
        }
    }
}

impl<T: Clone + Default> Default for Grid<T> {
    fn default() -> Self {
        Self::filled(T::default())
    }
}

impl<T> Index<Pos> for Grid<T> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, pos: Pos) -> &T {
        &self.0.as_slice()[pos.y as usize].0[pos.x as usize]
    }
}

impl<T: Clone> IndexMut<Pos> for Grid<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, pos: Pos) -> &mut T {
        &mut self.row_mut(pos.y)[pos.x as usize]
    }
}

/// An enum whose variants are numbered from zero. `indexed_enum!` implements it.
pub(crate) trait Indexed: Copy + 'static {
    const ALL: &'static [Self];
    const COUNT: usize = Self::ALL.len();

    fn index(self) -> usize;

    fn from_index(index: usize) -> Option<Self> {
        Self::ALL.get(index).copied()
    }
}

/// One value for each variant of an enum.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table<K, V>(Shared<Vec<V>>, PhantomData<K>);

impl<K: Indexed, V> Table<K, V> {
    pub(crate) fn from_fn(value: impl FnMut(K) -> V) -> Self {
        Self(Shared::new(K::ALL.iter().copied().map(value).collect()), PhantomData)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (K, &V)> {
        K::ALL.iter().copied().zip(self.0.iter())
    }
}

impl<K: Indexed, V: Default> Default for Table<K, V> {
    fn default() -> Self {
        Self::from_fn(|_| V::default())
    }
}

impl<K: Indexed, V> Index<K> for Table<K, V> {
    type Output = V;

    #[inline(always)]
    fn index(&self, key: K) -> &V {
        &self.0.as_slice()[key.index()]
    }
}

impl<K: Indexed, V: Clone> IndexMut<K> for Table<K, V> {
    fn index_mut(&mut self, key: K) -> &mut V {
        &mut self.0[key.index()]
    }
}

/// A table is written as a map, so that an export or a diff shows each value under its name.
impl<K: Indexed + Serialize, V: Serialize> Serialize for Table<K, V> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de, K, V> Deserialize<'de> for Table<K, V>
where
    K: Indexed + Ord + Deserialize<'de>,
    V: Deserialize<'de>,
{
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let values = std::collections::BTreeMap::<K, V>::deserialize(deserializer)?;
        if values.len() != K::COUNT {
            return Err(serde::de::Error::invalid_length(values.len(), &"one value for each key"));
        }
        Ok(Self(Shared::new(values.into_values().collect()), PhantomData))
    }
}

/// The id of something in a [`Store`].
pub(crate) trait StoreKey: Copy + Ord + std::fmt::Debug {
    fn from_serial(serial: u32) -> Self;
}

/// Things by id. An id is never used twice.
///
/// A discarded thing stays readable until the next sweep, between two rounds of the main loop,
/// because rules often go on to speak of what they have just destroyed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Store<K: StoreKey, V: Clone> {
    items: Map<K, Shared<V>>,
    issued: u32,
    discarded: List<K>,
}

impl<K: StoreKey, V: Clone> Store<K, V> {
    pub(crate) fn insert(&mut self, item: V) -> K {
        self.issued += 1;
        let key = K::from_serial(self.issued);
        self.items.insert(key, Shared::new(item));
        key
    }

    /// The thing, unless it has been swept away.
    pub(crate) fn get(&self, key: K) -> Option<&V> {
        self.items.get(&key).map(|item| &**item)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (K, &V)> {
        self.items.iter().map(|(key, item)| (*key, &**item))
    }

    /// Marks a thing for the next sweep.
    pub(crate) fn discard(&mut self, key: K) {
        self.discarded.push(key);
    }

    pub(crate) fn needs_sweep(&self) -> bool {
        !self.discarded.is_empty()
    }

    pub(crate) fn sweep(&mut self) {
        for key in std::mem::take(&mut self.discarded) {
            self.items.remove(&key);
        }
    }
}

impl<K: StoreKey, V: Clone> Default for Store<K, V> {
    fn default() -> Self {
        Self { items: Map::new(), issued: 0, discarded: List::default() }
    }
}

impl<K: StoreKey, V: Clone> Index<K> for Store<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: K) -> &V {
        match self.items.get(&key) {
            Some(item) => item,
            None => panic!("{key:?} no longer exists"),
        }
    }
}

impl<K: StoreKey, V: Clone> IndexMut<K> for Store<K, V> {
    #[track_caller]
    fn index_mut(&mut self, key: K) -> &mut V {
        match self.items.get_mut(&key) {
            Some(item) => item,
            None => panic!("{key:?} no longer exists"),
        }
    }
}
