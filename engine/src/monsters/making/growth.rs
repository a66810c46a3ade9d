//! The hit points and levels of monsters, at birth and as they grow.

use crate::prelude::*;

impl Species {
    #[doc(alias = "golemhp")]
    pub(crate) fn golem_hp(self) -> i32 {
        match self {
            Self::StrawGolem | Self::PaperGolem => 20,
            Self::RopeGolem => 30,
            Self::LeatherGolem | Self::FleshGolem => 40,
            Self::WoodGolem => 50,
            Self::GoldGolem => 60,
            Self::ClayGolem => 70,
            Self::GlassGolem => 80,
            Self::StoneGolem => 100,
            Self::IronGolem => 120,
            _ => 0,
        }
    }

    pub(crate) fn is_adult_dragon(self) -> bool {
        self.class == MonsterClass::Dragon && self >= Self::GrayDragon
    }
}

impl State {
    /// Heals, raising the maximum by up to `overheal`. Gives the gain.
    #[doc(alias = "healmon")]
    pub(crate) fn heal_monster(&mut self, monster: MonsterId, amount: i32, overheal: i32) -> i32 {
        let it = &mut self[monster];
        let before = it.hp;
        it.hp = (it.hp + amount).min(it.max_hp + overheal);
        it.max_hp = it.max_hp.max(it.hp);
        it.hp - before
    }

    /// Takes hit points off, and says whether that was fatal. The caller sees to the death.
    pub(crate) fn wound(&mut self, monster: MonsterId, damage: i32) -> bool {
        self[monster].hp -= damage;
        self[monster].is_dead()
    }
}

impl Game<'_> {
    /// What one level is worth to a creature of some species and level.
    #[doc(alias = "monhp_per_lvl")]
    pub(crate) fn hp_per_level_of(&mut self, species: Species, level: i32) -> i32 {
        let usual = self.rnd(8);
        match level {
            _ if species.is_golem() => species.golem_hp() / species.level,
            _ if species.level > 49 => 4 + self.rnd(4),
            _ if species.is_adult_dragon() => 4 + self.rn2(5),
            0 => self.rnd(4),
            _ => usual,
        }
    }

    #[doc(alias = "newmonhp")]
    pub(crate) fn roll_monster_hp(&mut self, monster: MonsterId, species: Species) {
        let base = self.species_data(species).level;
        let mut level = self.adjusted_level(species);
        let (hp, worst_roll) = if species.is_golem() {
            (species.golem_hp(), 0)
        } else if species.is_rider() {
            (self.d(10, 8), 10)
        } else if base > 49 {
            level = 2 * (base - 6) / 4;
            (2 * (base - 6), 0)
        } else if species.is_adult_dragon() {
            (if self.in_endgame() { 8 * level } else { 4 * level + self.d(level, 4) }, level)
        } else if level == 0 {
            (self.rnd(4), 1)
        } else {
            (self.d(level, 8) * if self.is_in_own_element(species) { 3 } else { 1 }, level)
        };
        let it = &mut self[monster];
        it.level = level;
        it.hp = hp + i32::from(hp == worst_roll);
        it.max_hp = it.hp;
    }

    /// Gains from a kill or, with no victim, a whole level. Says whether the monster lives.
    pub(crate) fn grow_up(&mut self, monster: MonsterId, victim: Option<MonsterId>) -> bool {
        let Monster { species, level, max_hp, .. } = self[monster];
        if self[monster].is_dead() {
            return false;
        }
        let grown = if species == Species::KillerBee && victim.is_none() {
            Species::QueenBee
        } else {
            species.grown()
        };
        let base = self.species_data(species).level;
        let (mut threshold, mut level_limit) = (0, 50);
        let (max_gain, gain) = if let Some(victim) = victim {
            threshold = match level {
                0 => 4,
                _ if species.is_golem() => (max_hp / 10 + 1) * 10 - 1,
                _ if self.is_in_own_element(species) => level * 24,
                _ => level * 8,
            };
            level_limit = (3 * base / 2).max(if grown == species { 0 } else { grown.level });
            let most = self[victim].level + 1;
            let max_gain = self.rnd(most).min((threshold + 1 - max_hp).max(0));
            (max_gain, if max_gain > 1 { self.rn2(max_gain) } else { 0 })
        } else {
            let gain = self.rnd(8);
            (gain, gain)
        };
        self[monster].max_hp += max_gain;
        self[monster].hp += gain;
        if self[monster].max_hp <= threshold {
            return true;
        }
        level_limit = if species.is_adventurer() {
            30
        } else {
            level_limit.clamp(5, if base > 49 { 50 } else { 49 })
        };
        self[monster].level += 1;
        if grown != species && level + 1 >= grown.level {
            if !self.mature(monster, grown) {
                return false;
            }
            level_limit = level + 1;
        }
        let it = &mut self[monster];
        if it.level > level_limit {
            it.level -= 1;
            it.max_hp -= i32::from(it.max_hp == threshold + 1);
        }
        it.max_hp = it.max_hp.min(400);
        it.hp = it.hp.min(it.max_hp);
        true
    }

    fn mature(&mut self, monster: MonsterId, grown: Species) -> bool {
        let Monster { species, female: was_female, pos, .. } = self[monster];
        let female = grown.is_female() || was_female && !grown.is_male();
        if self.is_genocided(grown) {
            if self.can_spot(monster) {
                let (adult, dies) = (
                    an(grown.name_for(Sex::of(was_female))),
                    if grown.is_nonliving() { "expires" } else { "dies" },
                );
                say!(
                    self,
                    "As {} grows up into {adult}, {} {dies}!",
                    self.name(monster),
                    self.he(monster)
                );
            }
            self[monster].set_species(grown);
            self.monster_dies(monster);
            return false;
        }
        if self.can_spot(monster) {
            let (verb, sex) = match (was_female, female) {
                (true, false) => ("changes into", "male "),
                (false, true) => ("changes into", "female "),
                _ if grown.is_humanoid() => ("becomes", ""),
                _ => ("grows up into", ""),
            };
            let adult = an(format!("{sex}{}", grown.name_for(Sex::of(female))));
            say_at!(self, monster, "{} {verb} {adult}.", capitalize(self.your_monster(monster)));
        }
        self[monster].set_species(grown);
        if self[monster].shapeshifter == Some(species) && grown.is_shapeshifter() {
            self[monster].shapeshifter = Some(grown);
        }
        self.redraw(pos);
        self[monster].female = female;
        true
    }
}
