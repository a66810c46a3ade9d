//! Whether a monster starts out peaceful, and what the gods think of killing it.

use crate::prelude::*;

impl State {
    pub(crate) fn shares_alignment(&self, species: Species) -> bool {
        self.species_data(species).alignment.signum() == self.hero.alignment.value().signum()
    }

    /// Allows for the hero's quest leader and guardians, who share the hero's first alignment.
    #[doc(alias = "mon_aligntyp")]
    pub(crate) fn alignment_of(&self, monster: MonsterId) -> Alignment {
        self[monster].alignment_if_born(self.data_of(monster).alignment)
    }

    #[doc(alias = "p_coaligned")]
    pub(crate) fn is_coaligned(&self, monster: MonsterId) -> bool {
        self.alignment_of(monster) == self.hero.alignment
    }

    #[doc(alias = "set_malign")]
    pub(crate) fn set_kill_merit(&mut self, monster: MonsterId) {
        const UNALIGNED: i32 = -128;
        let (it, data) = (&self[monster], self.data_of(monster));
        let alignment = match it.alignment() {
            _ if !it.is_priest && !it.is_minion => data.alignment,
            Alignment::Unaligned => UNALIGNED,
            served => served.value() * 5,
        };
        let coaligned = alignment.signum() == self.hero.alignment.value().signum();
        let fervor = alignment.abs();
        self[monster].kill_merit = match it.peaceful {
            _ if data.sound == Sound::Leader => -20,
            true if alignment == UNALIGNED => 0,
            false if alignment == UNALIGNED => 20,
            true if data.always_peaceful() => -3 * fervor.max(5),
            false if data.always_peaceful() => 3 * fervor.max(5),
            _ if data.always_hostile() && coaligned => 0,
            _ if data.always_hostile() => fervor.max(5),
            true if coaligned => -3 * fervor.max(3),
            false if coaligned => fervor.max(3),
            _ => fervor,
        };
    }

    /// Sets the attitude as if the monster had been born with it.
    pub(crate) fn set_peaceful(&mut self, monster: MonsterId, peaceful: bool) {
        self[monster].peaceful = peaceful;
        self.set_kill_merit(monster);
    }

    /// The erinyes grow with the hero's sins.
    #[doc(alias = "adj_erinys")]
    pub(crate) fn strengthen_erinyes(&mut self) {
        let abuse = self.hero.alignment_abuse;
        let erinys = self.species_data_mut(Species::Erinys);
        let gifts = [
            (5, Traits::SEE_INVISIBLE),
            (10, Traits::AMPHIBIOUS),
            (15, Traits::FLY),
            (25, Traits::REGENERATE),
            (30, Traits::TELEPORT_CONTROL),
            (40, Traits::TELEPORT),
        ];
        for (_, gift) in gifts.into_iter().filter(|&(threshold, _)| abuse > threshold) {
            erinys.traits |= gift;
        }
        if abuse > 20 {
            erinys.attacks[0].dice = 3;
        }
        if abuse > 35 {
            erinys.attacks[1] = Attack::new(AttackKind::Weapon, DamageKind::Poison, 3, 4);
        }
        if abuse > 50 {
            erinys.attacks[2] = Attack::new(AttackKind::Magic, DamageKind::WizardSpell, 3, 4);
        }
        erinys.level = (7 + abuse).min(50);
        erinys.difficulty = (10 + abuse / 3).min(25);
    }
}

impl Game<'_> {
    #[doc(alias = "peace_minded")]
    pub(crate) fn starts_peaceful(&mut self, species: Species) -> bool {
        let (data, race) = (*self.species_data(species), self.race().data());
        let record = self.hero.alignment_record;
        match data.sound {
            _ if data.always_peaceful() => true,
            _ if data.always_hostile() => false,
            Sound::Leader | Sound::Guardian => true,
            Sound::Nemesis => false,
            _ if species == Species::Erinys => self.hero.alignment_abuse == 0,
            _ if data.has(race.loves) => true,
            _ if data.has(race.hates) || !self.shares_alignment(species) => false,
            _ if data.alignment < 0 && self.hero.has.amulet => false,
            _ if data.is_minion() => record >= 0,
            _ => !self.one_in(16 + record.max(-15)) && !self.one_in(2 + data.alignment.abs()),
        }
    }
}
