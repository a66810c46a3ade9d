//! What fire, magic, anti-magic and polymorph traps do to the hero.

use crate::prelude::*;

impl Species {
    /// The least that a tower of flame does to a golem of something that burns.
    pub(super) fn fuel(self, max_hp: i32) -> i32 {
        match self {
            Self::PaperGolem => max_hp,
            Self::StrawGolem => max_hp / 2,
            Self::WoodGolem => max_hp / 4,
            Self::LeatherGolem => max_hp / 8,
            _ => 0,
        }
    }
}

impl Game<'_> {
    /// A tower of flame, from a chest or else from the floor.
    #[doc(alias = "dofiretrap")]
    pub(crate) fn flames_erupt_at_hero(&mut self, chest: Option<ObjectId>) {
        let could_see = !self.blind();
        let heat = self.d(2, 4);
        let under_water = chest
            .filter(|&chest| !self[chest].is_carried())
            .map_or(self.underwater(), |chest| self.is_pool(self[chest].pos));
        let source = the(match chest {
            Some(chest) => self.object_name(chest),
            None => self.surface_here().into(),
        });
        if under_water {
            say!(self, "A cascade of steamy bubbles erupts from {source}!");
            if self.fire_resistant() {
                return self.say("You are uninjured.");
            }
            return self.roll_harm(3, Killer::by("boiling water"));
        }
        say!(
            self,
            "A tower of flame {} from {source}!",
            if chest.is_some() { "bursts" } else { "erupts" }
        );
        match self.sear_hero(heat) {
            0 => self.say("You are uninjured."),
            damage => self.lose_hp(damage, Killer::an("tower of flame")),
        }
        self.burn_away_slime();
        if self.burn_armor(Actor::Hero) || !self.one_in(3) {
            self.destroy_items(Actor::Hero, DamageKind::Fire, heat);
            self.ignite_inventory(Actor::Hero);
        }
        let pos = self.hero.pos;
        if chest.is_none() && self.burn_floor_objects(pos, could_see, true) > 0 && !could_see {
            self.say("You smell paper burning.");
        }
        if self.is_ice(pos) {
            self.melt_ice(pos, None);
        }
    }

    /// Does the lasting harm of a tower of flame, and gives the damage that it does besides.
    fn sear_hero(&mut self, heat: i32) -> i32 {
        if self.fire_resistant() {
            self.show_shield(self.hero.pos);
            self.show_resistance(Witnessed::FIRE, true);
            return self.rn2(2);
        }
        let damage;
        if self.polymorphed() {
            let max = self.hero.form_max_hp;
            damage = heat.max(self.hero.form.fuel(max));
            if max > self.hero.form.level {
                self.hero.form_max_hp = max - self.rn2(max.min(damage + 1));
                self.status_changed();
            }
            self.hero.form_hp = self.hero.form_hp.min(self.hero.form_max_hp);
        } else {
            let (least, max) = (self.least_max_hp(1), self.hero.max_hp);
            damage = self.d(2, 4);
            if max > least {
                self.hero.max_hp = max - self.rn2(max.min(damage + 1));
                self.status_changed();
            }
            if self.hero.max_hp < least {
                self.set_current_max_hp(max.min(least));
                if !self.drain_resistant() {
                    self.lose_level(None);
                }
            }
            self.hero.hp = self.hero.hp.min(self.hero.max_hp);
        }
        self.show_resistance(Witnessed::FIRE, false);
        damage
    }

    #[doc(alias = "trapeffect_magic_trap", alias = "domagictrap")]
    pub(super) fn magic_trap_strikes_hero(&mut self, pos: Pos) {
        if self.one_in(30) {
            self.remove_trap(pos);
            self.say("You are caught in a magical explosion!");
            self.roll_harm(10, Killer::an("magical explosion"));
            self.say("Your body absorbs some of the magical energy!");
            self.hero.max_energy += 2;
            self.hero.energy = self.hero.max_energy;
            self.hero.peak_energy = self.hero.peak_energy.max(self.hero.max_energy);
            return;
        }
        let hallucinating = self.hallucinating();
        match self.rnd(20) {
            ..=9 => self.flash_and_roar(),
            10 => {}
            11 => self.toggle_invisibility(),
            12 => self.flames_erupt_at_hero(None),
            13 => say!(self, "A shiver runs up and down your {}!", self.body_part(BodyPart::Spine)),
            14 => self.hear(if hallucinating {
                "the moon howling at you."
            } else {
                "distant howling."
            }),
            15 => self.yearn_for_home(),
            16 => self.say("Your pack shakes violently!"),
            17 => say!(
                self,
                "You smell {}.",
                if hallucinating { "hamburgers" } else { "charred flesh" }
            ),
            18 => self.feel("tired."),
            19 => {
                self.adjust_attribute(Attribute::Charisma, 1, Notice::Always);
                for pos in self.hero.pos.around(1) {
                    if let Some(monster) = self.monster_at(pos) {
                        self.tame(monster, None, true);
                    }
                }
            }
            _ => {
                self.remove_curses_by_magic(false, false);
            }
        }
        self.steed_in_trap();
    }

    fn flash_and_roar(&mut self) {
        let count = self.rnd(4);
        if !self.resists_flash(Actor::Hero) {
            self.say("You are momentarily blinded by a flash of light!");
            let turns = self.rn1(5, 10);
            self.blind_for(turns);
        } else if !self.blind() {
            self.see("a flash of light!");
        }
        let turns = if self.deaf() {
            self.feel("rankled.");
            self.rn1(5, 15)
        } else {
            self.hear("a deafening roar!");
            self.rn1(20, 30)
        };
        self[Property::Deaf].extend(turns);
        self.status_changed();
        for _ in 0..count {
            self.make_monster(None, Some(self.hero.pos), Making::empty());
        }
        self.wake_near(self.hero.pos, 7 * 7);
    }

    fn toggle_invisibility(&mut self) {
        self.hear("a low hum.");
        let property = self[Property::Invisibility];
        let was_own = !property.intrinsic.is_empty() || property.timeout > 0;
        if self.invisible() && (!property.extrinsic.is_empty() || self.hero.form.is_invisible()) {
            self.feel(if was_own {
                "a little more obvious now."
            } else {
                "a little more hidden now."
            });
        } else if !self.blind() {
            match (self.invisible(), self.sees_invisible()) {
                (false, _) => self.tell_of_vanishing(),
                (_, false) => self.say("You can see yourself again!"),
                _ => self.say("You can't see through yourself anymore."),
            }
        }
        self[Property::Invisibility].timeout = 0;
        self[Property::Invisibility].intrinsic =
            if was_own { Intrinsic::empty() } else { Intrinsic::OUTSIDE };
        self.redraw(self.hero.pos);
    }

    fn yearn_for_home(&mut self) {
        if self.on_level(Landmark::QuestHome) {
            let oddly = self.hero.female || self.polymorphed() && self.hero.form.is_neuter();
            self.feel(if oddly {
                "oddly like the prodigal son."
            } else {
                "like the prodigal son."
            });
        } else if self.hallucinating() {
            self.say("You suddenly yearn for Cleveland.");
        } else {
            let is_near = self.in_quest() || self.at_entrance_to(Branch::Quest);
            say!(
                self,
                "You suddenly yearn for your {} homeland.",
                if is_near { "nearby" } else { "distant" }
            );
        }
    }

    /// What an anti-magic field does to one who resists magic: a die for each source of it.
    pub(super) fn roll_implosion(&mut self, victim: Actor) -> i32 {
        let is_hero = victim == Actor::Hero;
        let wards = |&object: &ObjectId| {
            self[object].defends_when_carried(DamageKind::MagicMissile)
                && !(is_hero && self.is_quest_artifact(object))
        };
        let sources = [
            true,
            is_hero && (self.half_physical_damage() || self.half_spell_damage()),
            self.weapon_of(victim).is_some_and(|weapon| self[weapon].is(Artifact::Magicbane)),
            self.inventory_of(victim).iter().any(wards),
        ];
        let damage: i32 = sources.into_iter().filter(|&present| present).map(|_| self.rnd(4)).sum();
        let phases = if is_hero { self.phasing() } else { self.species_of(victim).passes_walls() };
        if phases { (damage + 3) / 4 } else { damage }
    }

    #[doc(alias = "trapeffect_anti_magic")]
    pub(super) fn field_drains_hero(&mut self) {
        if self.magic_resistant() {
            let damage = self.roll_implosion(Actor::Hero);
            let hp = if self.polymorphed() { self.hero.form_hp } else { self.hero.hp };
            self.feel(if damage >= hp {
                "unbearably torpid!"
            } else if damage >= hp / 4 {
                "very lethargic."
            } else {
                "sluggish."
            });
            self.lose_hp(damage, Killer::an("anti-magic implosion"));
        }
        let drain = self.d(2, 6);
        let lasting = self.rnd(drain / 2);
        if self.hero.max_energy > drain {
            self.hero.max_energy -= lasting;
            self.drain_energy(drain - lasting, true);
        } else {
            self.drain_energy(drain, false);
        }
    }

    #[doc(alias = "drain_en")]
    pub(crate) fn drain_energy(&mut self, mut amount: i32, severe: bool) {
        let (energy, max) = (self.hero.energy, self.hero.max_energy);
        if max < 1 {
            if energy != 0 || max != 0 {
                (self.hero.energy, self.hero.max_energy) = (0, 0);
                self.status_changed();
            }
            return self.feel(if severe {
                "momentarily lethargic!"
            } else {
                "momentarily lethargic."
            });
        }
        if amount > (energy + max) / 3 {
            amount = self.rnd(amount);
        }
        if amount > energy {
            self.hero.max_energy = (max - self.rnd(amount - energy)).max(0);
        }
        self.hero.energy = (energy - amount).clamp(0, max);
        self.status_changed();
        self.feel(&format!(
            "your magical energy drain away{}",
            if severe || amount > energy { '!' } else { '.' }
        ));
    }

    #[doc(alias = "trapeffect_poly_trap")]
    pub(super) fn trap_polymorphs_hero(&mut self, pos: Pos, trigger: Trigger) {
        let verb = match self.hero.steed {
            _ if trigger.contains(Trigger::SITTING) => "trigger".into(),
            Some(steed) => format!("lead {} onto", self.led_steed(steed, None)),
            None => format!("{} onto", self.hero_locomotion("step")),
        };
        say!(self, "You {verb} a polymorph trap!");
        if self.magic_resistant() || self.unchanging() {
            self.show_shield(self.hero.pos);
            return self.feel("momentarily different.");
        }
        if let Some(steed) = self.steed_in_trap()
            && !self.resists_magic(steed)
        {
            self.trap_polymorphs(steed);
        }
        self.remove_trap(pos);
        self.feel("a change coming over you.");
        self.polymorph_self(Polymorph::Ordinary);
    }
}
