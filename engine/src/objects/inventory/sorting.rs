//! The order in which objects are listed.

use std::cmp::{Ordering, Reverse};

use crate::prelude::*;

flags! {
    /// What a list is sorted by. With none, it keeps its order.
    pub(crate) struct Order: u8 {
        const PACK = 1;
        const LETTER = 2;
        const NAME = 4;
    }
}

fn letter_rank(letter: char) -> (u8, char) {
    (
        match letter {
            '$' => 0,
            'a'..='z' => 1,
            'A'..='Z' => 2,
            '#' => 3,
            _ => 4,
        },
        letter,
    )
}

impl State {
    fn class_rank(&self, class: ObjectClass) -> usize {
        use ObjectClass::*;
        const LOOT_ORDER: [ObjectClass; 15] = [
            Coin, Amulet, Ring, Wand, Potion, Scroll, Spellbook, Gem, Food, Tool, Weapon, Armor,
            Rock, Ball, Chain,
        ];
        let order = if self.options.sortpack { &self.options.pack_order[..] } else { &LOOT_ORDER };
        order.iter().position(|&other| other == class).unwrap_or(order.len())
    }

    /// The place of an object's sort within its class, then how well it is known.
    #[doc(alias = "loot_classify")]
    pub(crate) fn sort_rank(&self, id: ObjectId) -> (u8, u8) {
        use ObjectKind::*;
        let (Object { kind, seen, .. }, data) = (self[id].clone(), self[id].data());
        let known = self.kind_known(kind);
        let sort = match kind.class() {
            ObjectClass::Armor => {
                data.armor_slot.map_or(8, |slot| [7, 4, 1, 2, 3, 5, 6][slot.index()])
            }
            ObjectClass::Weapon if kind.is_ammo() => 1,
            ObjectClass::Weapon if kind.is_launcher() => 2,
            ObjectClass::Weapon if data.missile => 3,
            ObjectClass::Weapon
                if matches!(data.skill, Skill::Spear | Skill::Dagger | Skill::Knife) =>
            {
                4
            }
            ObjectClass::Weapon => 5 + u8::from(self[id].is_polearm()),
            ObjectClass::Tool if seen && known && matches!(kind, BagOfTricks | HornOfPlenty) => 2,
            ObjectClass::Tool if kind.is_container() => 1,
            ObjectClass::Tool => {
                4 - u8::from(kind.within(WoodenFlute, DrumOfEarthquake) && kind != Bell)
            }
            ObjectClass::Food => match kind {
                SlimeMold => 1,
                Tin => 3,
                Egg => 4,
                Corpse => 5,
                _ if kind.is_glob() => 6,
                _ => 2,
            },
            ObjectClass::Gem if kind >= Luckstone => {
                if !seen {
                    5
                } else if kind == Rock {
                    8
                } else {
                    6 + u8::from(known)
                }
            }
            ObjectClass::Gem => {
                if !seen {
                    1
                } else if !known {
                    2
                } else {
                    3 + u8::from(kind.is_glass_gem())
                }
            }
            _ => 1,
        };
        let familiarity = if !seen {
            1
        } else if known || self.appearance(kind).is_none() {
            4
        } else {
            2 + u8::from(self.catalog(kind).called.is_some())
        };
        (sort, familiarity)
    }
}

/// The C library's sort, which gives the original's result even for an order that is not total.
fn merge_sort(items: &[usize], in_order: &impl Fn(usize, usize) -> bool) -> Vec<usize> {
    if items.len() < 2 {
        return items.to_vec();
    }
    let (left, right) = items.split_at(items.len() / 2);
    let mut right = merge_sort(right, in_order).into_iter().peekable();
    let mut merged = Vec::with_capacity(items.len());
    for item in merge_sort(left, in_order) {
        merged.extend(std::iter::from_fn(|| right.next_if(|&other| !in_order(item, other))));
        merged.push(item);
    }
    merged.extend(right);
    merged
}

impl Object {
    /// Puts the better enchantment first. Only this object's kind decides whether it counts, so
    /// the order is lopsided between unseen rings or books of different kinds.
    fn compare_enchantment(&self, other: &Self) -> Ordering {
        if !self.data().uses_known || self.class() == ObjectClass::Food {
            return Ordering::Equal;
        }
        let shown = |object: &Self| object.known.then_some(object.enchantment);
        shown(other).cmp(&shown(self))
    }

    /// Orders objects of the same name, the best first.
    fn merit(&self) -> impl Ord + use<> {
        let blessing = if self.blessing_known { self.blessing() + 2 } else { 0 };

        Reverse((
            blessing,
            self.greased,
            -self.greatest_erosion(),
            self.proof_known && self.erodeproof,
        ))
    }
}

impl Game<'_> {
    /// The name without the adjectives that would part an object from its like.
    #[doc(alias = "loot_xname")]
    fn sorting_name(&mut self, id: ObjectId) -> String {
        let Object { kind, enchantment, weight, .. } = self[id];
        let plain = |object: &mut Object| {
            if kind.class() == ObjectClass::Potion {
                object.erosion = 0;
            }
            if kind == ObjectKind::PotionOfWater {
                (object.blessed, object.cursed) = (false, false);
            }
            if kind == ObjectKind::Towel {
                object.enchantment = 0;
            }
            if kind.is_glob() {
                object.weight = 20;
            }
            if object.artifact.is_none() {
                object.name = None;
            }
            object.quantity = 1;
        };
        let suffix = match kind {
            ObjectKind::Towel => match enchantment {
                3.. => "x",
                1.. => "y",
                _ => "z",
            },
            _ if kind.is_glob() => match weight {
                ..=100 => "a",
                101..=300 => "b",
                301..=500 => "c",
                _ => "d",
            },
            _ => "",
        };
        self.name_as_if(id, plain, Self::specific_name).to_ascii_lowercase() + suffix
    }

    /// Sorts objects. Sorting by anything but letter takes a good look at them.
    #[doc(alias = "sortloot")]
    pub(crate) fn sort_objects(&mut self, objects: Vec<ObjectId>, order: Order) -> Vec<ObjectId> {
        if order.is_empty() || objects.len() < 2 {
            return objects;
        }
        let by_class = order != Order::LETTER;
        if by_class && !self.blind() {
            objects.iter().for_each(|&object| self.observe(object));
        }
        let key_of = |object: ObjectId| {
            let class = by_class.then(|| self.class_rank(self[object].class()));
            let letter = order.contains(Order::LETTER).then(|| letter_rank(self[object].symbol()));
            let sort = letter.is_none().then(|| self.sort_rank(object));
            (
                class,
                sort,
                letter,
                order
                    .contains(Order::NAME)
                    .then(|| (self.sorting_name(object), self[object].merit())),
            )
        };
        let keys: Vec<_> = objects.iter().copied().map(key_of).collect();
        let places: Vec<_> = (0..objects.len()).collect();
        let in_order = |one: usize, other: usize| {
            let by_enchantment = || {
                if order.contains(Order::NAME) {
                    self[objects[one]].compare_enchantment(&self[objects[other]])
                } else {
                    Ordering::Equal
                }
            };
            keys[one].cmp(&keys[other]).then_with(by_enchantment).then(one.cmp(&other)).is_le()
        };
        merge_sort(&places, &in_order).into_iter().map(|place| objects[place]).collect()
    }
}
