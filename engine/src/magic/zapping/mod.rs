//! Wands, and the spells and horns that work like them.

mod beams;
mod cancelling;
mod floor;
mod monsters;
mod objects;
mod oneself;
mod probing;
mod ray_hits;
mod rays;
mod terrain;

pub(crate) use cancelling::Cancellation;
pub(crate) use rays::{Ray, RayForm};

use crate::prelude::*;

/// What is remembered while a wand or a spell is at work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Zapping {
    #[doc(alias = "current_wand")]
    pub wand: Option<ObjectId>,
    /// A monster's use of an item is behind it, so that a death is not the hero's doing.
    #[doc(alias = "m_using")]
    pub monster_using: bool,
    /// The hero saw a monster zap the wand.
    #[doc(alias = "zap_oseen")]
    pub seen: bool,
    /// An object has come apart under polymorph.
    shuddered: bool,
    /// What the golem that rises from a polymorphed pile is made of.
    melding: Option<Material>,
}

impl State {
    pub(crate) fn wand_in_use(&self) -> Option<ObjectId> {
        self.objects.zapping.wand
    }

    pub(crate) fn aims_at_self(&self) -> bool {
        self.hero.direction == Direction::NONE && self.hero.vertical == 0
    }

    /// A knight who has the quest artifact does double damage with magic.
    fn magic_multiplier(&self) -> i32 {
        if self.role() == Role::Knight && self.hero.has.quest_artifact { 2 } else { 1 }
    }

    #[doc(alias = "spell_damage_bonus")]
    pub(crate) fn with_spell_bonus(&self, damage: i32) -> i32 {
        match self.attribute(Attribute::Intelligence) {
            intelligence if intelligence <= 9 && damage > 1 => (damage - 3).max(1),
            ..=13 => damage,
            _ if self.hero.level < 5 => damage,
            14..=18 => damage + 1,
            intelligence if intelligence <= 24 || self.hero.level < 14 => damage + 2,
            _ => damage + 3,
        }
    }

    /// What dexterity adds to the aim of a spell or a throw.
    pub(crate) fn dexterity_to_hit(&self) -> i32 {
        match self.attribute(Attribute::Dexterity) {
            ..4 => -3,
            4..6 => -2,
            6..8 => -1,
            dexterity => (dexterity - 14).max(0),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "dozap")]
    pub(crate) fn zap_command(&mut self) -> CommandResult {
        if self.hero.form.is_handless() {
            return self.refuse("You aren't able to zap anything in your current form.");
        }
        if self.too_burdened() {
            return CommandResult::Free;
        }
        let Some(wand) = self.choose_object("zap", Asking::empty(), |state, it| {
            Fit::when(state[it].class() == ObjectClass::Wand)
        }) else {
            return CommandResult::Cancelled;
        };
        self.check_unpaid(wand);
        let aimed = self.aim_of(self[wand].kind) != Some(Aim::Undirected);
        if !self.spend_zap(wand) {
            self.say("Nothing happens.");
        } else if self[wand].cursed && self.one_in(100) {
            self.backfire(wand);
            return CommandResult::TookTime;
        } else if aimed && !self.ask_direction() {
            if !self.blind() {
                say!(self, "{} glows and fades.", the_cap(self.object_name(wand)));
            }
        } else if aimed && self.aims_at_self() {
            let damage = self.zap_self(wand, true);
            if damage != 0 {
                let cause =
                    format!("zapped {}self with {}", self.hero_him(), self.killer_name(wand));
                self.lose_hp(self.soften(damage), Killer::plain(cause));
            }
        } else {
            self.objects.zapping.wand = Some(wand);
            self.zap(wand);
            if self.objects.zapping.wand.take().is_none() {
                return CommandResult::TookTime;
            }
        }
        if self[wand].enchantment < 0 {
            say!(self, "{} to dust.", self.the_object_does(wand, "turn"));
            self.use_up_all(wand);
        }
        CommandResult::TookTime
    }

    #[doc(alias = "zappable")]
    pub(crate) fn spend_zap(&mut self, wand: ObjectId) -> bool {
        let charges = self[wand].enchantment;
        if charges < 0 || (charges == 0 && !self.one_in(121)) {
            return false;
        }
        if charges == 0 {
            self.say("You wrest one last charge from the worn-out wand.");
        }
        self[wand].enchantment -= 1;
        true
    }

    fn backfire(&mut self, wand: ObjectId) {
        self[wand].in_use = true;
        say!(self, "{} suddenly explodes!", the_cap(self.object_name(wand)));
        let damage = self.d(self[wand].enchantment + 2, 6);
        self.lose_hp(self.soften(damage), Killer::an("exploding wand"));
        self.use_up_all(wand);
        self.abuse(Attribute::Strength);
    }

    #[doc(alias = "learnwand")]
    pub(crate) fn learn_wand(&mut self, wand: ObjectId) {
        if self[wand].class() == ObjectClass::Spellbook {
            return;
        }
        let known = self.kind_known(self[wand].kind);
        if known || !self.blind() {
            self.observe(wand);
        }
        if !known && self[wand].seen {
            self.learn_kind(self[wand].kind);
        }
    }

    fn learn_wand_if(&mut self, shown: bool, wand: ObjectId) {
        if shown {
            self.learn_wand(wand);
        }
    }

    /// Lets a wand or a spell loose in the hero's chosen direction.
    #[doc(alias = "weffects")]
    pub(crate) fn zap(&mut self, source: ObjectId) {
        let kind = self[source].kind;
        let (aim, was_known) = (self.aim_of(kind), self.kind_known(kind));
        self.exercise(Attribute::Wisdom);
        let at_steed = self.hero.direction == Direction::NONE && self.hero.vertical > 0;
        let disclosed = if aim != Some(Aim::Undirected) && at_steed && self.zap_steed(source) {
            true
        } else if aim == Some(Aim::Beam) {
            self.with_shudders(|game| game.zap_beam(source))
        } else if aim == Some(Aim::Undirected) {
            self.zap_undirected(source);
            false
        } else {
            match Ray::of_magic(kind) {
                Some(ray) if ray.form == RayForm::Spell => {
                    self.fire_hero_ray(ray, self.hero.level / 2 + 1)
                }
                Some(ray) => self
                    .fire_hero_ray(ray, if kind == ObjectKind::WandOfMagicMissile { 2 } else { 6 }),
                None => self.zap_digging(),
            }
            true
        };
        if disclosed {
            self.learn_wand(source);
            if !was_known {
                self.gain_experience(0, 10);
            }
        }
    }

    /// Reports afterwards whether anything came apart under polymorph.
    #[doc(alias = "zapsetup", alias = "zapwrapup")]
    pub(crate) fn with_shudders<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        self.objects.zapping.shuddered = false;
        let result = action(self);
        if std::mem::take(&mut self.objects.zapping.shuddered) {
            self.feel("shuddering vibrations.");
        }
        result
    }

    #[doc(alias = "zapnodir")]
    pub(crate) fn zap_undirected(&mut self, source: ObjectId) {
        let kind = self[source].kind;
        let seen = self[source].seen;
        let shown = match kind {
            ObjectKind::WandOfLight | ObjectKind::SpellbookOfLight => {
                let sighted = !self.blind();
                self.light_area(true, source);
                self.suffer_light(source, true, 5);
                sighted
            }
            ObjectKind::WandOfSecretDoorDetection | ObjectKind::SpellbookOfDetectUnseen => {
                self.find_hidden_things();
                true
            }
            ObjectKind::WandOfCreateMonster => {
                let count = if self.one_in(23) { self.rn1(7, 2) } else { 1 };
                self.summon_around_hero(count, None, false)
            }
            ObjectKind::WandOfWishing => {
                let granted = self.luck() + self.rn2(5) >= 0;
                if granted {
                    self.make_wish()
                } else {
                    self.say("Unfortunately, nothing happens.")
                }
                granted
            }
            ObjectKind::WandOfEnlightenment => {
                self.feel_self_knowledge();
                true
            }
            _ => false,
        };
        if shown && seen {
            if !self.kind_known(kind) {
                self.gain_experience(0, 10);
            }
            self.learn_wand(source);
        }
    }

    #[doc(alias = "do_enlightenment_effect")]
    pub(crate) fn feel_self_knowledge(&mut self) {
        self.feel("self-knowledgeable...");
        self.flush_messages();
        self.enlighten_by_magic();
        self.say("The feeling subsides.");
        self.exercise(Attribute::Wisdom);
    }

    /// A monster's saving throw, which halves the damage. Any other class of source counts as the hero's own power.
    pub(crate) fn resist(
        &mut self,
        monster: MonsterId,
        source: ObjectClass,
        mut damage: i32,
        tell: bool,
    ) -> bool {
        let species = self[monster].species;
        if source == ObjectClass::Ring && damage == 0 && !tell && species.is_adventurer() {
            return true;
        }
        let attack = match source {
            ObjectClass::Wand => 12,
            ObjectClass::Tool | ObjectClass::Weapon => 10,
            ObjectClass::Scroll => 9,
            ObjectClass::Potion => 6,
            ObjectClass::Ring => 5,
            _ => self.hero.level,
        };
        let defense = match self[monster].level {
            ..1 if species.is_adventurer() => self.hero.level,
            level => level.clamp(1, 50),
        };
        let resisted = self.rn2(100 + attack - defense) < species.magic_resistance;
        if resisted {
            if tell {
                self.show_monster_resists(monster);
            }
            damage = (damage + 1) / 2;
        }
        if damage != 0 {
            self[monster].hp -= damage;
            if self[monster].is_dead() && self.objects.zapping.monster_using {
                self.monster_killed(monster, Some(""), DamageKind::RandomBreath);
            } else if self[monster].is_dead() {
                self.hero_kills(monster);
            }
        }
        resisted
    }

    #[doc(alias = "hit")]
    pub(crate) fn say_hit(&mut self, what: &str, victim: impl Into<Actor>, stop: &str) {
        let victim = victim.into();
        let named = match victim {
            Actor::Hero => true,
            Actor::Monster(it) => {
                self.options.verbose
                    && (self.can_see(self.fray.struck)
                        || self.can_spot(it)
                        || self.engulfer() == Some(it))
            }
        };
        let name = if named { self.name(victim) } else { "it".into() };
        say!(self, "{} {} {name}{stop}", the_cap(what), agree(what, "hit"));
    }

    #[doc(alias = "miss")]
    pub(crate) fn say_miss(&mut self, what: &str, monster: MonsterId) {
        let named =
            self.options.verbose && (self.can_see(self.fray.struck) || self.can_spot(monster));
        let name = if named { self.name(monster) } else { "it".into() };
        say!(self, "{} {} {name}.", the_cap(what), agree(what, "miss"));
    }
}
