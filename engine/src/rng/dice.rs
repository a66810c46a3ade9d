//! The random functions that game rules call.

use std::panic::Location;

use super::{Draw, DrawKind, Isaac64};
use crate::prelude::*;
use crate::run::Intervention;

impl Game<'_> {
    /// A number in `0..bound`.
    #[track_caller]
    pub(crate) fn rn2(&mut self, bound: i32) -> i32 {
        assert!(bound > 0, "rn2({bound}) attempted");
        self.draw(DrawKind::Rn2(bound), |core| core.below(bound))
    }

    /// A number in `1..=sides`.
    #[track_caller]
    pub(crate) fn rnd(&mut self, sides: i32) -> i32 {
        assert!(sides > 0, "rnd({sides}) attempted");
        self.draw(DrawKind::Rnd(sides), |core| core.below(sides) + 1)
    }

    /// A number in `base..base + span`.
    #[track_caller]
    pub(crate) fn rn1(&mut self, span: i32, base: i32) -> i32 {
        self.rn2(span) + base
    }

    /// The sum of `count` dice.
    #[track_caller]
    pub(crate) fn d(&mut self, count: i32, sides: i32) -> i32 {
        assert!(count == 0 && sides >= 0 || count > 0 && sides > 0, "d({count},{sides}) attempted");
        self.draw(DrawKind::Dice(count, sides), |core| {
            (0..count).map(|_| core.below(sides) + 1).sum()
        })
    }

    /// A number in `0..bound` that good luck pulls towards 0.
    #[track_caller]
    pub(crate) fn rnl(&mut self, bound: i32) -> i32 {
        assert!(bound > 0, "rnl({bound}) attempted");
        let luck = self.luck();
        let pull = if bound <= 15 { (luck.abs() + 1) / 3 * luck.signum() } else { luck };
        let mut result = self.rng.core.below(bound);
        if pull != 0 && !self.one_in(37 + pull.abs()) {
            result = (result - pull).clamp(0, bound - 1);
        }
        self.draw(DrawKind::Rnl(bound), |_| result)
    }

    /// A number from 1, each `odds` times rarer than the last, capped by experience level.
    #[track_caller]
    pub(crate) fn rne(&mut self, odds: i32) -> i32 {
        let cap = (self.experience_level() / 3).max(5);
        let mut result = 1;
        while result < cap && self.one_in(odds) {
            result += 1;
        }
        self.draw(DrawKind::Rne(odds), |_| result)
    }

    /// `middle` multiplied or divided by a factor with a long tail.
    #[track_caller]
    pub(crate) fn rnz(&mut self, middle: i32) -> i32 {
        let thousandths = i64::from((1000 + self.rn2(1000)) * self.rne(4));
        let result = if self.one_in(2) {
            i64::from(middle) * 1000 / thousandths
        } else {
            i64::from(middle) * thousandths / 1000
        };
        self.draw(DrawKind::Rnz(middle), |_| result as i32)
    }

    /// Whether `rn2(odds)` comes up 0.
    #[track_caller]
    pub(crate) fn one_in(&mut self, odds: i32) -> bool {
        self.rn2(odds) == 0
    }

    /// Whether `rn2(100)` comes up below `chance`.
    #[track_caller]
    pub(crate) fn percent(&mut self, chance: i32) -> bool {
        self.rn2(100) < chance
    }

    /// The choice at `rn2` of their number.
    #[doc(alias = "ROLL_FROM")]
    #[track_caller]
    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rn2(choices.len() as i32) as usize].clone()
    }

    /// Shuffles from the last item to the second, as both C and its Lua library do.
    #[doc(alias = "shuffle_int_array")]
    #[track_caller]
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.rn2(last as i32 + 1) as usize);
        }
    }

    /// A number in `0..bound` from the display stream, which never affects the game.
    #[doc(alias = "rn2_on_display_rng")]
    pub(crate) fn display_rn2(&mut self, bound: i32) -> i32 {
        let result = self.rng.display.below(bound);
        self.observe_display_draw(bound, result);
        result
    }

    /// Makes one call, after any interventions that are due.
    #[track_caller]
    #[inline]
    fn draw(&mut self, kind: DrawKind, roll: impl FnOnce(&mut Isaac64) -> i32) -> i32 {
        let mut forced = None;
        while let Some(intervention) = self.take_intervention() {
            match intervention {
                Intervention::Force(result) => forced = Some(result),
                Intervention::Skip => return kind.lowest(),
                Intervention::Draw(bound) => {
                    let result = self.rng.core.below(bound.max(1));
                    self.record(DrawKind::Rn2(bound), result);
                }
                edit => self.edit_state(edit),
            }
        }
        let result = roll(&mut self.rng.core);
        self.record(kind, forced.unwrap_or(result))
    }

    #[track_caller]
    fn record(&mut self, kind: DrawKind, result: i32) -> i32 {
        self.rng.calls += 1;
        self.observe_draw(Draw { call: self.rng.calls, kind, result, location: Location::caller() })
    }
}
