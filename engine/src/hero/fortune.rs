//! Luck and alignment.

use crate::prelude::*;

/// Why the hero's alignment changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    Altar,
    HelmOn,
    HelmOff,
}

impl State {
    /// 1, 0 or -1, by whether the hero's luck items are on the whole good, neutral or cursed.
    pub(crate) fn stone_luck(&self, count_uncursed: bool) -> i32 {
        let charms = self.objects.inventory.iter().filter(|&&object| self.confers_luck(object));
        let worth = charms.map(|&charm| match &self[charm] {
            charm if charm.cursed => -charm.quantity,
            charm if charm.blessed || count_uncursed => charm.quantity,
            _ => 0,
        });
        worth.sum::<i32>().signum()
    }

    /// The best that the alignment record can be.
    #[doc(alias = "ALIGNLIM")]
    pub(crate) fn alignment_limit(&self) -> i32 {
        10 + self.moves() / 200
    }
}

impl Game<'_> {
    pub(crate) fn change_luck(&mut self, change: i32) {
        self.hero.base_luck = (self.hero.base_luck + change).clamp(-10, 10);
    }

    #[doc(alias = "set_moreluck")]
    pub(crate) fn update_extra_luck(&mut self) {
        self.hero.extra_luck = match self.stone_luck(true) {
            0 if self.carrying(ObjectKind::Luckstone).is_none() => 0,
            0.. => 3,
            _ => -3,
        };
    }

    #[doc(alias = "adjalign")]
    pub(crate) fn adjust_alignment(&mut self, change: i32) {
        self.hero.alignment_record += change;
        if change < 0 {
            self.hero.alignment_abuse -= change;
            self.strengthen_erinyes();
        } else if change > 0 {
            self.hero.alignment_record = self.hero.alignment_record.min(self.alignment_limit());
        }
    }

    #[doc(alias = "uchangealign")]
    pub(crate) fn change_alignment(&mut self, alignment: Alignment, reason: Conversion) {
        let before = self.hero.alignment;
        self.hero.protection = 0;
        self.status_changed();
        if reason != Conversion::Altar
            || !self.is_kind(self.objects.worn.helmet, ObjectKind::HelmOfOppositeAlignment)
        {
            self.hero.alignment = alignment;
        }
        let hallucinating = self.hallucinating();
        match reason {
            Conversion::Altar => {
                self.chronicle(
                    Deed::ALIGNMENT,
                    &format!("permanently converted to {}", alignment.name()),
                );
                self.hero.true_alignment = alignment;
                let sudden = if self.hero.alignment == before { "" } else { "sudden " };
                say!(self, "You have a {sudden}sense of a new direction.");
            }
            Conversion::HelmOn => {
                self.adjust_alignment(-7);
                say!(
                    self,
                    "Your mind oscillates {}.",
                    if hallucinating { "wildly" } else { "briefly" }
                );
                let turns = self.rn1(2, 3);
                self.set_confusion(turns, Feedback::Quiet);
                if self.on_level(Landmark::Astral) || self.rn2(50) < self.hero.alignment_abuse {
                    self.summon_furies(if self.on_level(Landmark::Astral) { 0 } else { 1 });
                }
                self.chronicle(
                    Deed::ALIGNMENT,
                    &format!("used a helm to turn {}", alignment.name()),
                );
            }
            Conversion::HelmOff if hallucinating => self.say("Your mind is much of a muchness."),
            Conversion::HelmOff => self.say("Your mind is back in sync with your body."),
        }
        if self.hero.alignment != before {
            self.hero.alignment_record = 0;
            self.retouch_equipment(0);
        }
    }
}
