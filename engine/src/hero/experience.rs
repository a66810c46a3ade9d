//! Experience: points, levels, and what comes and goes with them.

use Property::*;

use super::identity::Growth;
use crate::prelude::*;

/// A property that comes at an experience level, with how gaining and losing it feel.
type Talent = (i32, Property, &'static str, &'static str);

const fn born_with(property: Property) -> Talent {
    (1, property, "", "")
}

const fn quick(level: i32) -> Talent {
    (level, Fast, "quick", "slow")
}

const fn stealthy(level: i32) -> Talent {
    (level, Stealth, "stealthy", "less stealthy")
}

const fn sensitive(level: i32) -> Talent {
    (level, Warning, "sensitive", "less sensitive")
}

const PERCEPTIVE: Talent = (10, Searching, "perceptive", "less perceptive");
const CONTROLLED: Talent = (17, TeleportControl, "controlled", "uncontrolled");

const ROLE_TALENTS: [&[Talent]; Role::COUNT] = [
    &[born_with(Searching), stealthy(5), quick(10)],
    &[born_with(PoisonResistance), quick(7), stealthy(15)],
    &[quick(7), sensitive(15)],
    &[born_with(PoisonResistance), sensitive(15)],
    &[quick(7)],
    &[
        born_with(Fast),
        born_with(SleepResistance),
        born_with(SeeInvisible),
        (3, PoisonResistance, "healthy", "less healthy"),
        stealthy(5),
        sensitive(7),
        (9, Searching, "perceptive", "unaware"),
        (11, FireResistance, "cool", "warmer"),
        (13, ColdResistance, "warm", "cooler"),
        (15, ShockResistance, "insulated", "conductive"),
        CONTROLLED,
    ],
    &[sensitive(15), (20, FireResistance, "cool", "warmer")],
    &[born_with(Stealth), PERCEPTIVE],
    &[born_with(Searching), stealthy(7), (15, SeeInvisible, "", "")],
    &[born_with(Fast), stealthy(15)],
    &[PERCEPTIVE, (20, PoisonResistance, "hardy", "less hardy")],
    &[born_with(ColdResistance), stealthy(3), quick(7)],
    &[sensitive(15), CONTROLLED],
];

const RACE_TALENTS: [&[Talent]; Race::COUNT] = [
    &[],
    &[born_with(Infravision), (4, SleepResistance, "awake", "tired")],
    &[born_with(Infravision)],
    &[born_with(Infravision)],
    &[born_with(Infravision), born_with(PoisonResistance)],
];

/// The points at which the hero leaves a level for the next.
#[doc(alias = "newuexp")]
pub(crate) fn points_to_leave(level: i32) -> i64 {
    match level {
        ..1 => 0,
        1..10 => 10 << level,
        10..20 => 10_000 << (level - 10),
        _ => 10_000_000 * i64::from(level - 19),
    }
}

impl State {
    /// The level at which the hero's role gave a property, if it has.
    pub(super) fn role_talent_level(&self, property: Property) -> Option<i32> {
        self.talent_level(ROLE_TALENTS[self.role().index()], property)
    }

    pub(super) fn is_race_talent(&self, property: Property) -> bool {
        self.talent_level(RACE_TALENTS[self.race().index()], property).is_some()
    }

    fn talent_level(&self, talents: &[Talent], property: Property) -> Option<i32> {
        let talent = talents.iter().find(|talent| talent.1 == property);
        talent.map(|talent| talent.0).filter(|&level| level <= self.hero.level)
    }

    /// The points for killing a monster, of whose kind `killed` have died.
    #[doc(alias = "experience")]
    pub(crate) fn experience_for(&self, monster: MonsterId, killed: i32) -> i32 {
        let Monster { species, level, revived, cloned, .. } = self[monster];
        if species == Species::MailDaemon {
            return 1;
        }
        let armor = self.monster_armor_class(monster);
        let mut points = 1 + level * level;
        if armor < 3 {
            points += (7 - armor) * if armor < 0 { 2 } else { 1 };
        }
        points += match species.speed {
            ..=12 => 0,
            13..=18 => 3,
            _ => 5,
        };
        points += species
            .attacks
            .iter()
            .map(|attack| self.attack_worth(species, level, attack))
            .sum::<i32>();
        if species.is_nasty() || species == self.role().data().nemesis {
            points += 7 * level;
        }
        if level > 8 {
            points += 50;
        }
        if revived || cloned {
            let mut left = killed;
            for quota in (0..).map(|round| 20 + round / 2 * 20) {
                if left <= quota || points <= 1 {
                    break;
                }
                points = (points + 1) / 2;
                left -= quota;
            }
        }
        points
    }

    fn attack_worth(&self, species: Species, level: i32, attack: &Attack) -> i32 {
        let delivery = match attack.kind {
            AttackKind::Weapon => 5,
            AttackKind::Magic => 10,
            kind if kind > AttackKind::Butt => 3,
            _ => 0,
        };
        let effect = match attack.damage {
            DamageKind::Physical => 0,
            DamageKind::DrainLife | DamageKind::Stone | DamageKind::Slime => 50,
            damage if damage < DamageKind::Blind => 2 * level,
            _ => level,
        };
        let heavy = if attack.dice * attack.sides > 23 { level } else { 0 };
        let drowns = attack.damage == DamageKind::Wrap
            && species.class == MonsterClass::Eel
            && !self.amphibious();
        delivery + effect + heavy + if drowns { 1000 } else { 0 }
    }

    fn growth_stage(&self, growth: &Growth) -> (i32, i32) {
        match self.hero.level {
            0 => growth.start,
            level if level < self.role().data().late_from => growth.early,
            _ => growth.late,
        }
    }
}

impl Game<'_> {
    /// Adds experience points, and to the score four times as many plus `bonus`.
    #[doc(alias = "more_experienced")]
    pub(crate) fn gain_experience(&mut self, points: i32, bonus: i32) {
        self.hero.experience += i64::from(points);
        self.hero.score += 4 * i64::from(points) + i64::from(bonus);
        if points != 0 && (self.options.showexp || self.experience_highlight_changes()) {
            self.status_changed();
        }
        if self.hero.score >= if self.role() == Role::Wizard { 1000 } else { 2000 } {
            self.hero.beginner = false;
        }
    }

    /// Gains a level if the hero has the points for it.
    #[doc(alias = "newexplevel")]
    pub(crate) fn check_new_level(&mut self) {
        let level = self.hero.level;
        if level < Hero::MAX_LEVEL && self.hero.experience >= points_to_leave(level) {
            self.advance_level(self.hero.experience.min(points_to_leave(level + 1) - 1));
        }
    }

    /// Gains a level by magic: C's `pluslvl(FALSE)`.
    #[doc(alias = "pluslvl")]
    pub(crate) fn gain_level(&mut self) {
        self.feel("more experienced.");
        self.advance_level(points_to_leave(self.hero.level));
    }

    fn advance_level(&mut self, points: i64) {
        if self.polymorphed() {
            self.hero.form_hp += self.form_hp_per_level();
            self.set_current_max_hp(self.hero.form_max_hp);
        }
        let hp = self.roll_level_hp();
        self.hero.hp += hp;
        self.set_max_hp(self.hero.max_hp + hp);
        let energy = self.roll_level_energy();
        let hero = &mut *self.hero;
        hero.max_energy += energy;
        hero.energy += energy;
        hero.peak_energy = hero.peak_energy.max(hero.max_energy);
        if hero.level < Hero::MAX_LEVEL {
            hero.experience = points;
            hero.level += 1;
            self.welcome_to_level(self.hero.level);
        }
        self.status_changed();
    }

    fn welcome_to_level(&mut self, level: i32) {
        let back = if self.hero.max_level < level { "" } else { "back " };
        say!(self, "Welcome {back}to experience level {level}.");
        self.hero.max_level = self.hero.max_level.max(level);
        self.adjust_talents(level - 1, level);
        let achievements = self.hero.achievements.len();
        if rank_at_level(level) > rank_at_level(level - 1) {
            self.achieve(Achievement::Rank(rank_at_level(level), self.hero.female));
        }
        if self.hero.achievements.len() == achievements {
            let again = if level <= self.hero.peak_level { "re" } else { "" };
            self.chronicle(Deed::MINOR, &format!("{again}gained experience level {level}"));
        }
        self.hero.peak_level = self.hero.peak_level.max(level);
    }

    /// Drains a level unless the hero resists. With a `drainer`, losing the first one is fatal.
    #[doc(alias = "losexp")]
    pub(crate) fn lose_level(&mut self, drainer: Option<&str>) {
        if !self.resists_drain(Actor::Hero) {
            self.drop_level(drainer);
        }
    }

    pub(crate) fn drop_level(&mut self, drainer: Option<&str>) {
        let level = self.hero.level;
        if level > 1 || drainer.is_some() {
            say!(self, "{} level {level}.", self.role().goodbye());
        }
        if level > 1 {
            self.hero.level -= 1;
            self.adjust_talents(level, level - 1);
            self.chronicle(Deed::MINOR, &format!("lost experience level {level}"));
        } else {
            if let Some(drainer) = drainer {
                self.die_by(Killer::by(drainer), Death::Died);
            }
            self.hero.experience = 0;
            self.chronicle(Deed::MINOR, "lost all experience");
        }
        let (hp, energy) = self.hero.level_gains[self.hero.level as usize];
        let floor = self.least_max_hp(10);
        let hero = &mut *self.hero;
        if hero.max_hp - hp < floor {
            hero.hp = hero.hp.min(floor);
        }
        hero.max_hp = (hero.max_hp - hp).max(floor).min(hero.max_hp);
        hero.hp = (hero.hp - hp).clamp(1, hero.max_hp);
        hero.max_energy = (hero.max_energy - energy).max(0);
        hero.energy = (hero.energy - energy).clamp(0, hero.max_energy);
        if hero.experience > 0 {
            hero.experience = points_to_leave(hero.level) - 1;
        }
        if self.polymorphed() {
            let loss = self.form_hp_per_level();
            self.hero.form_max_hp -= loss;
            self.hero.form_hp -= loss;
            if self.hero.form_hp <= 0 {
                self.rehumanize();
            }
        }
        self.status_changed();
    }

    /// C's `monhp_per_lvl(&youmonst)`, in which the hero counts as a monster of level 0.
    fn form_hp_per_level(&mut self) -> i32 {
        self.hp_per_level_of(self.hero.form, 0)
    }

    /// Random points within the present level.
    #[doc(alias = "rndexp")]
    pub(crate) fn random_experience(&mut self, gaining: bool) -> i64 {
        let least = points_to_leave(self.hero.level - 1);
        let mut span = points_to_leave(self.hero.level) - least;
        let mut scale = 1;
        while span >= 32767 {
            span /= 2;
            scale *= 2;
        }
        let base = if gaining && self.hero.level == Hero::MAX_LEVEL {
            self.hero.experience
        } else {
            least
        };
        base + scale * i64::from(self.rn2(span as i32))
    }

    fn roll_growth(&mut self, stages: [(i32, i32); 2]) -> i32 {
        stages.into_iter().map(|(fixed, die)| fixed + if die > 0 { self.rnd(die) } else { 0 }).sum()
    }

    #[doc(alias = "newhp")]
    pub(crate) fn roll_level_hp(&mut self) -> i32 {
        let level = self.hero.level;
        let stages = [&self.role().data().hp, &self.race().data().hp]
            .map(|growth| self.growth_stage(growth));
        let bonus = match self.attribute(Attribute::Constitution) {
            _ if level == 0 => 0,
            ..=3 => -2,
            4..=6 => -1,
            7..=14 => 0,
            15..=16 => 1,
            17 => 2,
            18 => 3,
            _ => 4,
        };
        let hp = (self.roll_growth(stages) + bonus).max(1);
        if level >= Hero::MAX_LEVEL {
            return hp.min((5 - self.hero.max_hp / 300).max(1));
        }
        self.hero.level_gains[level as usize].0 = hp;
        hp
    }

    #[doc(alias = "newpw")]
    pub(crate) fn roll_level_energy(&mut self) -> i32 {
        let level = self.hero.level;
        let stages = [&self.role().data().energy, &self.race().data().energy]
            .map(|growth| self.growth_stage(growth));
        let energy = if level == 0 {
            self.roll_growth(stages)
        } else {
            let span = self.attribute(Attribute::Wisdom) / 2 + stages[0].1 + stages[1].1;
            let roll = self.rn1(span, stages[0].0 + stages[1].0);
            match self.role() {
                Role::Priest | Role::Wizard => 2 * roll,
                Role::Healer | Role::Knight => 3 * roll / 2,
                Role::Barbarian | Role::Valkyrie => 3 * roll / 4,
                _ => roll,
            }
        };
        let energy = energy.max(1);
        if level >= Hero::MAX_LEVEL {
            return energy.min((4 - self.hero.max_energy / 200).max(1));
        }
        self.hero.level_gains[level as usize].1 = energy;
        energy
    }

    /// Gives and takes the properties and skill slots that go with a change of level.
    #[doc(alias = "adjabil")]
    pub(crate) fn adjust_talents(&mut self, old_level: i32, new_level: i32) {
        for &talent in ROLE_TALENTS[self.role().index()] {
            self.adjust_talent(talent, Intrinsic::EXPERIENCE, old_level, new_level);
        }
        // Dwarves and gnomes get their infravision from their form alone.
        if matches!(self.race(), Race::Elf | Race::Orc) {
            for &talent in RACE_TALENTS[self.race().index()] {
                self.adjust_talent(talent, Intrinsic::RACE, old_level, new_level);
            }
        }
        if old_level > 0 && new_level > old_level {
            self.gain_skill_slots(new_level - old_level);
        } else if old_level > 0 {
            self.lose_skill_slots(old_level - new_level);
        }
    }

    fn adjust_talent(&mut self, talent: Talent, source: Intrinsic, old_level: i32, new_level: i32) {
        let (level, property, gained, lost) = talent;
        let before = self[property].intrinsic;
        let feeling = if old_level < level && level <= new_level {
            self[property].intrinsic |=
                if level == 1 { source | Intrinsic::OUTSIDE } else { source };
            gained
        } else if new_level < level && level <= old_level {
            self[property].intrinsic -= source;
            lost
        } else {
            return;
        };
        if !feeling.is_empty()
            && !self[property].intrinsic.intersects(Intrinsic::PERMANENT - source)
        {
            self.feel(&format!("{feeling}!"));
        }
        if self[property].intrinsic != before
            && matches!(property, Warning | SeeInvisible)
            && self.hero.pos.x != 0
        {
            self.redraw_monsters();
        }
    }
}
