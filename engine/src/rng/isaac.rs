//! Bob Jenkins's ISAAC64 generator, seeded and read the way NetHack does.

use serde::{Deserialize, Serialize};

use crate::state::Shared;

const WORDS: usize = 256;
const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C13;

/// A stream of 64-bit random numbers. Cloning it, or drawing from a clone, copies no table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Isaac64 {
    batch: Shared<Batch>,
    unread: usize,
}

/// What changes only once in 256 draws.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Batch {
    results: Vec<u64>,
    memory: Vec<u64>,
    accumulator: u64,
    previous: u64,
    counter: u64,
}

impl Isaac64 {
    /// The stream that NetHack gets from `NETHACK_SEED`.
    #[doc(alias = "init_isaac64")]
    pub fn new(seed: u64) -> Self {
        let mut memory = vec![0; WORDS];
        memory[0] = seed;
        let mut mixer = [GOLDEN_RATIO; 8];
        (0..4).for_each(|_| mix(&mut mixer));
        for _pass in 0..2 {
            for chunk in memory.chunks_exact_mut(8) {
                for (mixed, word) in mixer.iter_mut().zip(&*chunk) {
                    *mixed = mixed.wrapping_add(*word);
                }
                mix(&mut mixer);
                chunk.copy_from_slice(&mixer);
            }
        }
        let batch =
            Batch { results: vec![0; WORDS], memory, accumulator: 0, previous: 0, counter: 0 };
        Self { batch: Shared::new(batch), unread: 0 }
    }

    /// The next raw value.
    #[doc(alias = "isaac64_next_uint64")]
    pub fn next_u64(&mut self) -> u64 {
        if self.unread == 0 {
            self.batch.refill();
            self.unread = WORDS;
        }
        self.unread -= 1;
        self.batch.results[self.unread]
    }

    /// The next value modulo a positive `bound`, bias and all.
    #[doc(alias = "RND")]
    pub(super) fn below(&mut self, bound: i32) -> i32 {
        (self.next_u64() % bound as u64) as i32
    }
}

impl Batch {
    fn refill(&mut self) {
        self.counter = self.counter.wrapping_add(1);
        let mut sum = self.accumulator;
        let mut previous = self.previous.wrapping_add(self.counter);
        for index in 0..WORDS {
            let stirred = match index % 4 {
                0 => !(sum ^ (sum << 21)),
                1 => sum ^ (sum >> 5),
                2 => sum ^ (sum << 12),
                _ => sum ^ (sum >> 33),
            };
            sum = stirred.wrapping_add(self.memory[(index + WORDS / 2) % WORDS]);
            let old = self.memory[index];
            let new = self.word(old >> 3).wrapping_add(sum).wrapping_add(previous);
            self.memory[index] = new;
            previous = self.word(new >> 11).wrapping_add(old);
            self.results[index] = previous;
        }
        (self.accumulator, self.previous) = (sum, previous);
    }

    fn word(&self, address: u64) -> u64 {
        self.memory[address as usize % WORDS]
    }
}

fn mix(words: &mut [u64; 8]) {
    for (index, shift) in [9, 9, 23, 15, 14, 20, 17, 14].into_iter().enumerate() {
        let before = (index + 7) % 8;
        words[index] = words[index].wrapping_sub(words[(index + 4) % 8]);
        words[(index + 5) % 8] ^=
            if index % 2 == 0 { words[before] >> shift } else { words[before] << shift };
        words[before] = words[before].wrapping_add(words[index]);
    }
}
