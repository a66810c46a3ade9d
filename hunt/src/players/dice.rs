//! A player's own random choices, which owe nothing to the game's.

use nhrewind_engine::Isaac64;

pub(super) struct Dice(Isaac64);

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self(Isaac64::new(!seed))
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound.max(1) as u64) as usize
    }

    pub(super) fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high + 1 - low)
    }

    pub(super) fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub(super) fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }

    /// One of the characters of a text, or Escape if it has none.
    pub(super) fn key(&mut self, keys: &str) -> char {
        keys.chars().nth(self.below(keys.chars().count())).unwrap_or('\x1b')
    }

    /// One of the parts of a text between its `|` signs.
    pub(super) fn choice<'a>(&mut self, list: &'a str) -> &'a str {
        list.split('|').nth(self.below(list.split('|').count())).unwrap_or_default()
    }

    /// One of the words of a text.
    pub(super) fn word<'a>(&mut self, list: &'a str) -> &'a str {
        list.split(' ').nth(self.below(list.split(' ').count())).unwrap_or_default()
    }
}
