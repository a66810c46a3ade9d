//! The spells that monsters cast, and the doings of the Wizard and other covetous beings.

mod ambition;
mod clerical;
mod magical;
mod minions;
mod wizard;

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Hex {
    PsiBolt,
    CureSelf,
    HasteSelf,
    Stun,
    Disappear,
    Weaken,
    DestroyArmor,
    CurseItems,
    Aggravate,
    SummonNasties,
    DoubleTrouble,
    TouchOfDeath,
    OpenWounds,
    Confuse,
    Paralyze,
    Blind,
    Insects,
    Lightning,
    FirePillar,
    Geyser,
    /// Fire, frost or missiles, which need no choosing.
    Elemental,
}

impl Hex {
    #[doc(alias = "is_undirected_spell")]
    fn needs_no_target(self) -> bool {
        matches!(
            self,
            Self::DoubleTrouble
                | Self::SummonNasties
                | Self::Aggravate
                | Self::Disappear
                | Self::HasteSelf
                | Self::CureSelf
                | Self::Insects
        )
    }
}

/// Why a caster aims where it does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Hero,
    Guess,
    Image,
}

impl State {
    fn mark_of(&self, caster: MonsterId) -> Mark {
        if self.hero_at(self[caster].target) {
            Mark::Hero
        } else if self.invisible() && !self.data_of(caster).sees_invisible() {
            Mark::Guess
        } else if self.displaced() {
            Mark::Image
        } else {
            Mark::Hero
        }
    }

    fn has_seen_resisted(&self, caster: MonsterId, damage: DamageKind) -> bool {
        self[caster].witnessed.intersects(Witnessed::of_damage(damage))
    }

    pub(crate) fn monster_census(&self, only_spotted: bool) -> i32 {
        self.all_monsters()
            .iter()
            .filter(|&&it| {
                !self[it].is_dead() && self[it].pos.x != 0 && (!only_spotted || self.can_spot(it))
            })
            .count() as i32
    }

    /// A cause of death followed by "inflicted by" and the caster.
    #[doc(alias = "death_inflicted_by")]
    pub(crate) fn inflicted_by(&self, cause: &str, caster: MonsterId) -> String {
        let (species, sex) = (self[caster].species, self[caster].sex());
        let base = self[caster].shapeshifter.unwrap_or(species);
        let name = base.name_for(sex);
        let name = if species.is_titled() {
            format!("the {name}")
        } else if base.has_proper_name() {
            name.to_owned()
        } else {
            an(name)
        };
        let guise = if base == species {
            String::new()
        } else {
            format!(" imitating {}", an(species.name_for(sex)))
        };
        format!("{cause} inflicted by {name}{guise}")
    }
}

impl Game<'_> {
    #[doc(alias = "castmu")]
    pub(crate) fn cast_at_hero(
        &mut self,
        caster: MonsterId,
        attack: Attack,
        aiming: Aiming,
    ) -> Blow {
        let Some(hex) = self.choose_hex(caster, attack.damage, aiming) else {
            return Blow::empty();
        };
        if !self.works_hex(caster, attack, hex, aiming) {
            return Blow::empty();
        }
        let level = self[caster].level;
        let damage = match aiming {
            Aiming::True if attack.sides == 0 => self.d(level / 2 + 1, 6),
            Aiming::True => self.d(level / 2 + attack.dice, attack.sides),
            _ => 0,
        };
        let damage = self.soften_spell(damage);
        let damage = match attack.damage {
            DamageKind::WizardSpell | DamageKind::ClericSpell => self.take_hex(caster, hex, damage),
            element => self.take_elemental_spell(caster, element, damage),
        };
        if damage != 0 {
            self.damage_hero(caster, damage);
        }
        Blow::HIT
    }

    fn choose_hex(&mut self, caster: MonsterId, school: DamageKind, aiming: Aiming) -> Option<Hex> {
        let level = self[caster].level;
        if !matches!(school, DamageKind::WizardSpell | DamageKind::ClericSpell) {
            return Some(Hex::Elemental);
        }
        if level == 0 {
            return Some(Hex::PsiBolt);
        }
        for tries_left in (0..40).rev() {
            let roll = self.rn2(level);
            let hex = if school == DamageKind::WizardSpell {
                self.magical_hex(roll)
            } else {
                self.clerical_hex(roll)
            };
            if aiming == Aiming::Unaimed {
                return Some(hex)
                    .filter(|hex| hex.needs_no_target() && !self.hex_is_useless(caster, *hex));
            }
            if tries_left > 0 && !self.hex_is_useless(caster, hex) {
                return Some(hex);
            }
        }
        None
    }

    /// Nearly always brings a roll that is off the top of a table back onto it.
    fn reroll_above(&mut self, top: i32, mut roll: i32) -> i32 {
        while roll > top && !self.one_in(top + 1) {
            roll = self.rn2(roll);
        }
        roll
    }

    #[doc(alias = "spell_would_be_useless")]
    fn hex_is_useless(&mut self, caster: MonsterId, hex: Hex) -> bool {
        let it = &self[caster];
        match hex {
            Hex::Aggravate => {
                it.peaceful || !self.has_monsters_to_aggravate(caster) && !self.one_in(100)
            }
            Hex::SummonNasties | Hex::Insects => it.peaceful || !self.could_see(it.pos),
            Hex::DoubleTrouble => it.peaceful || !it.is_wizard || self.monsters.wizards > 1,
            Hex::HasteSelf => it.own_tempo == Tempo::Fast,
            Hex::Disappear => {
                it.invisible || it.invisibility_blocked || it.peaceful && !self.sees_invisible()
            }
            Hex::CureSelf => it.hp == it.max_hp,
            Hex::Blind => self.blinded(),
            _ => false,
        }
    }

    /// Reports the casting, and returns whether the spell takes effect.
    fn works_hex(&mut self, caster: MonsterId, attack: Attack, hex: Hex, aiming: Aiming) -> bool {
        let Monster { level, cancelled, cooldown, confused, target, .. } = self[caster];
        let aimed = !hex.needs_no_target();
        if cancelled || cooldown != 0 || level == 0 || self.has_seen_resisted(caster, attack.damage)
        {
            self.curse_in_vain(caster, aimed);
            return false;
        }
        if hex != Hex::Elemental {
            self[caster].cooldown = (10 - level).max(2);
        }
        if aiming == Aiming::Mistaken && aimed {
            let name = if self.can_see_monster(caster) {
                self.name_cap(caster)
            } else {
                "Something".to_owned()
            };
            say_at!(
                self,
                caster,
                "{name} casts a spell at {}!",
                if self.is_water_wall(target) { "empty water" } else { "thin air" }
            );
            return false;
        }
        self.interrupt();
        if self.rn2(level * 10) < if confused { 100 } else { 20 } {
            if self.can_see_monster(caster) && !self.deaf() {
                say_at!(self, caster, "The air crackles around {}.", self.name(caster));
            }
            return false;
        }
        if self.can_spot(caster) || aimed {
            let name =
                if self.can_spot(caster) { self.name_cap(caster) } else { "Something".to_owned() };
            let aim = match self.mark_of(caster) {
                _ if !aimed => "",
                Mark::Guess => " at a spot near you",
                Mark::Image => " at your displaced image",
                Mark::Hero => " at you",
            };
            say_at!(self, caster, "{name} casts a spell{aim}!");
        }
        aiming == Aiming::True || hex != Hex::Elemental
    }

    #[doc(alias = "cursetxt")]
    fn curse_in_vain(&mut self, caster: MonsterId, aimed: bool) {
        if self.can_see_monster(caster) && self.could_see(self[caster].pos) {
            let concealed = self.hero.hidden
                || self.hero.disguise == Some(Disguise::Object(ObjectKind::StrangeObject));
            let how = match self.mark_of(caster) {
                _ if !aimed => "all around, then curses",
                mark if concealed || mark == Mark::Guess => "and curses in your general direction",
                Mark::Image => "and curses at your displaced image",
                _ => "at you, then curses",
            };
            say_at!(self, caster, "{} points {how}.", self.name_cap(caster));
        } else if (self.moves() % 4 == 0 || self.one_in(4)) && !self.deaf() {
            self.say_once("You hear a mumbled curse.");
        }
    }

    /// Lets the monsters see whether the hero resists, and passes that on.
    fn shows_resisting(&mut self, resists: bool, resistance: Witnessed) -> bool {
        if resists {
            self.show_shield(self.hero.pos);
        }
        self.show_resistance(resistance, resists);
        resists
    }

    fn shrugs_off_magic(&mut self) -> bool {
        self.shows_resisting(self.magic_resistant(), Witnessed::MAGIC)
    }

    fn take_elemental_spell(
        &mut self,
        caster: MonsterId,
        element: DamageKind,
        mut damage: i32,
    ) -> i32 {
        let (onset, resists, relief) = match element {
            DamageKind::Fire => (
                "You're enveloped in flames.",
                self.fire_resistant(),
                "But you resist the effects.",
            ),
            DamageKind::Cold => {
                ("You're covered in frost.", self.cold_resistant(), "But you resist the effects.")
            }
            DamageKind::MagicMissile => (
                "You are hit by a shower of missiles!",
                self.magic_resistant(),
                "The missiles bounce off!",
            ),
            _ => return damage,
        };
        self.say(onset);
        if self.shows_resisting(resists, Witnessed::of_damage(element)) {
            self.say(relief);
            damage = 0;
        } else if element == DamageKind::MagicMissile {
            damage = self.d(self[caster].level / 2 + 1, 6);
        }
        if element == DamageKind::Fire {
            self.burn_away_slime();
        }
        self.spell_hits_spot(element, self.hero.pos);
        damage
    }

    #[doc(alias = "mon_spell_hits_spot")]
    pub(crate) fn spell_hits_spot(&mut self, element: DamageKind, pos: Pos) {
        if matches!(element, DamageKind::MagicMissile | DamageKind::Acid)
            && let Some(length) = self.engraving_at(pos).map(|it| it.text.len() as i32)
        {
            let count = length + self.d(6, 6);
            self.wipe_engraving_by_magic(pos, count);
        }
        let ray = Ray { by_hero: false, ..Ray::of_hero(element, RayForm::Spell) };
        self.ray_hits_floor(pos, ray, None);
    }

    /// Returns the damage that is left to be dealt.
    fn take_hex(&mut self, caster: MonsterId, hex: Hex, damage: i32) -> i32 {
        match hex {
            Hex::PsiBolt | Hex::OpenWounds => return self.take_hurting_hex(hex, damage),
            Hex::CureSelf if self[caster].hp < self[caster].max_hp => {
                if self.can_see_monster(caster) {
                    say_at!(self, caster, "{} looks better.", self.name_cap(caster));
                }
                let healing = self.d(3, 6);
                self.heal_monster(caster, healing, 0);
            }
            Hex::CureSelf | Hex::Elemental => return damage,
            Hex::HasteSelf => self.adjust_speed(caster, SpeedChange::Haste, None),
            Hex::Stun => self.take_stunning_hex(),
            Hex::Disappear => self.vanish_by_spell(caster),
            Hex::Weaken => self.take_weakening_hex(caster),
            Hex::DestroyArmor => self.take_armor_hex(),
            Hex::CurseItems => {
                self.feel("as if you need some help.");
                self.curse_at_random();
            }
            Hex::Aggravate => {
                self.feel("that monsters are aware of your presence.");
                self.aggravate();
            }
            Hex::SummonNasties => self.cast_summons(caster),
            Hex::DoubleTrouble => {
                self.say("Double Trouble...");
                self.clone_wizard();
            }
            Hex::TouchOfDeath => self.take_deadly_hex(caster),
            Hex::Confuse => self.take_confusing_hex(caster),
            Hex::Paralyze => self.take_paralyzing_hex(caster),
            Hex::Blind => self.take_blinding_hex(),
            Hex::Insects => self.summon_insects(caster),
            Hex::Lightning => return self.take_lightning_hex(),
            Hex::FirePillar => return self.take_fire_pillar(),
            Hex::Geyser => {
                self.say("A sudden geyser slams into you from nowhere!");
                let damage = self.d(8, 6);
                return self.soften(damage);
            }
        }
        0
    }

    fn take_hurting_hex(&mut self, hex: Hex, damage: i32) -> i32 {
        let damage = if self.shrugs_off_magic() { (damage + 1) / 2 } else { damage };
        let head = self.body_part(BodyPart::Head);
        match (hex, damage) {
            (Hex::PsiBolt, ..=5) => say!(self, "You get a slight {head}ache."),
            (Hex::PsiBolt, ..=10) => self.say("Your brain is on fire!"),
            (Hex::PsiBolt, _) => say!(
                self,
                "Your {head} suddenly aches {}painfully!",
                if damage > 20 { "very " } else { "" }
            ),
            (_, ..=5) => self.say("Your skin itches badly for a moment."),
            (_, ..=10) => self.say("Wounds appear on your body!"),
            (_, ..=20) => self.say("Severe wounds appear on your body!"),
            _ => self.say("Your body is covered with painful wounds!"),
        }
        damage
    }

    #[doc(alias = "buzzmu")]
    pub(crate) fn cast_ray_at_hero(&mut self, caster: MonsterId, attack: Attack) -> Blow {
        if !(DamageKind::MagicMissile..=DamageKind::Acid).contains(&attack.damage) {
            return Blow::empty();
        }
        if self[caster].cancelled || self.has_seen_resisted(caster, attack.damage) {
            self.curse_in_vain(caster, true);
            return Blow::empty();
        }
        if !self.is_lined_up(caster) || self.one_in(3) {
            return Blow::empty();
        }
        self.interrupt();
        let name = match attack.damage {
            DamageKind::Fire => "bolt of fire",
            DamageKind::Cold => "bolt of cold",
            DamageKind::Shock => "bolt of lightning",
            _ => "magic missile",
        };
        if self.can_see_monster(caster) {
            let who = self.name_cap(caster);
            if self.hallucinating() {
                say_at!(self, caster, "{who} zaps you with a blast of {}!", self.strange_blast());
            } else {
                say_at!(self, caster, "{who} zaps you with a {name}!");
            }
        }
        self.fire_spell_ray(caster, attack, (self[caster].target - self[caster].pos).signum());
        Blow::HIT
    }
}
