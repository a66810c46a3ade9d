//! What wears off as turns go by.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "nh_timeout")]
    pub(super) fn count_down_timeouts(&mut self) {
        self.let_luck_drift();
        if self.hero.invulnerable {
            return;
        }
        self.give_omens();
        self.count_down_form();
        self.hero.creamed = (self.hero.creamed - 1).max(0);
        self.count_down_spell_protection();
        if self.hero.gallop != 0 {
            self.hero.gallop -= 1;
            if let Some(steed) = self.hero.steed.filter(|_| self.hero.gallop == 0) {
                say!(self, "{} stops galloping.", self.name_cap(steed));
            }
        }
        let was_flying = self.flying();
        for &property in Property::ALL {
            if self[property].timeout != 0 {
                self[property].timeout -= 1;
                if self[property].timeout == 0 {
                    self.expire(property, was_flying);
                }
            }
        }
        self.run_timers();
    }

    fn let_luck_drift(&mut self) {
        let period = if self.hero.has.amulet || self.hero.god_anger != 0 { 300 } else { 600 };
        if self.moves() % period != 0 {
            return;
        }
        let in_character = self.role() == Role::Archeologist
            && self.is_kind(self.objects.worn.helmet, ObjectKind::Fedora);
        let baseline = i32::from(self.turn.moon == Moon::Full)
            - i32::from(self.turn.friday_13th)
            - 4 * i32::from(self.monsters.quest.killed_leader)
            + i32::from(in_character);
        let drift = (baseline - self.hero.base_luck).signum();
        let no_stone = self.carrying(ObjectKind::Luckstone).is_none() && self.stone_luck(true) == 0;
        if no_stone || self.stone_luck(false).signum() == drift {
            self.hero.base_luck += drift;
        }
    }

    fn count_down_form(&mut self) {
        if self.hero.form_timeout == 0 {
            return;
        }
        self.hero.form_timeout -= 1;
        if self.hero.form_timeout != 0 {
        } else if self.unchanging() {
            self.hero.form_timeout = self.rnd(100 * self.hero.form.level + 1);
        } else if self.hero.form.is_were() {
            self.leave_were_form(false);
        } else {
            self.rehumanize();
        }
    }

    fn count_down_spell_protection(&mut self) {
        if self.hero.spell_protection_timeout == 0 {
            return;
        }
        let hero = &mut *self.hero;
        hero.spell_protection_timeout -= 1;
        if hero.spell_protection_timeout == 0 && hero.spell_protection != 0 {
            hero.spell_protection_timeout = hero.spell_protection_period;
            hero.spell_protection -= 1;
            self.update_armor_class();
            if !self.blind() {
                let change = if self.hero.spell_protection != 0 {
                    "becomes less dense"
                } else {
                    "disappears"
                };
                let message =
                    format!("The {} haze around you {change}.", self.perceived_color("golden"));
                self.say_once(&message);
            }
        }
    }

    fn expire(&mut self, property: Property, was_flying: bool) {
        use Property::*;
        match property {
            Stoned => {
                let killer = self
                    .take_delayed_killer(Stoned)
                    .unwrap_or(Killer::plain("killed by petrification"));
                self.succumb(Stoned, killer, Death::Stoning);
            }
            Slimed => self.become_slime(),
            Vomiting => self.status_changed(),
            Sick => self.reach_crisis(),
            Strangled => self.suffocate(),
            Fast if self.very_fast() => {}
            Fast => self.feel(if self.fast() {
                "yourself slow down a bit."
            } else {
                "yourself slow down."
            }),
            Confusion | Stunned | Blinded | Deaf | Hallucination => self.recover_from(property),
            Invisibility => self.become_visible(),
            SeeInvisible => {
                self.set_mimic_blocking();
                self.redraw_monsters();
                self.redraw(self.hero.pos);
                self.stop_occupation();
            }
            WoundedLegs => {
                self.heal_legs();
                self.stop_occupation();
            }
            Sleepy => self.nod_off(),
            Levitation => {
                if self[Flying].timeout == 1 {
                    self[Flying].timeout = 0;
                }
                self.float_down(true, WornMask::empty());
            }
            Flying if was_flying && !self.flying() => {
                self.status_changed();
                self.say("You land.");
                self.arrive_on_square(true);
            }
            Fumbling => self.fumble(),
            DetectMonsters => self.redraw_monsters(),
            Glib => self.set_slippery_fingers(0),
            WaterWalking if !self.water_walking() => {
                self.say("Your temporary ability to walk on liquid has ended.")
            }
            _ if !self.has(property) => self.lose_power(property),
            _ => {}
        }
    }

    fn lose_power(&mut self, property: Property) {
        use Property::*;
        match property {
            AcidResistance | StoneResistance if self.is_eating_corpse_resisted_by(property) => {
                self[property].timeout = 1
            }
            AcidResistance if !self.unaware() => self.say("You no longer feel safe from acid."),
            StoneResistance => {
                if !self.unaware() {
                    self.say("You no longer feel secure from petrification.");
                }
                self.feel_wielded_corpses(None, false);
            }
            FireResistance => self.say("Your temporary ability to survive burning has ended."),
            Displaced => self.notice_displacement(false, false),
            WarnOfMonster => {
                if let Some(species) = self.sight.warned_of_species.take() {
                    say!(self, "You are no longer warned about {}.", plural(species.name()));
                }
            }
            PassesWalls if self.is_stuck_in_wall() => self.feel("hemmed in again."),
            PassesWalls => say!(
                self,
                "You're back to your {} self again.",
                if self.polymorphed() { "unusual" } else { "normal" }
            ),
            MagicalBreathing if !self.breathless() && self.is_endangered_by_cloud() => {
                self.say(if self.poison_resistant() {
                    "You cough."
                } else {
                    "You cough and spit blood!"
                });
            }
            ProtectionFromShapeChangers => self.release_shape_changers(),
            _ => {}
        }
    }

    fn recover_from(&mut self, affliction: Property) {
        let was_blind = self.blind();
        // A turn is put back so that the cure has something to end.
        self[affliction].timeout = 1;
        let recovered = match affliction {
            Property::Confusion => {
                self.set_confusion(0, Feedback::Spoken);
                !self.confused()
            }
            Property::Stunned => {
                self.set_stun(0, Feedback::Spoken);
                !self.stunned()
            }
            Property::Blinded => {
                self.set_blindness(0, Feedback::Spoken);
                was_blind && !self.blind()
            }
            Property::Deaf => {
                self.set_deafness(0, Feedback::Spoken);
                !self.deaf()
            }
            _ => {
                self.set_hallucination(0, Feedback::Spoken);
                !self.hallucinating()
            }
        };
        if recovered {
            self.stop_occupation();
        }
    }

    fn become_visible(&mut self) {
        self.redraw(self.hero.pos);
        if !self.invisible() && !self[Property::Invisibility].is_blocked() && !self.blind() {
            let seeing = self.sees_invisible();
            self.say(if seeing {
                "You can no longer see through yourself."
            } else {
                "You are no longer invisible."
            });
            self.stop_occupation();
        }
    }

    fn nod_off(&mut self) {
        let mut nap = 0;
        if !self.unconscious() && !self.sleep_resistant() {
            if !self.sleepy() {
                return;
            }
            self.say("You fall asleep.");
            nap = self.rnd(20);
            self.fall_asleep(nap, true);
        }
        let awake = self.rnd(100);
        self[Property::Sleepy].extend(nap + awake);
    }

    /// Dies of something that has run its course, which the final disclosure is still to mention.
    #[doc(alias = "done_timeout")]
    fn succumb(&mut self, doom: Property, killer: Killer, how: Death) {
        self[doom].intrinsic |= Intrinsic::SPECIAL;
        self.die_by(killer, how);
        self[doom].intrinsic -= Intrinsic::SPECIAL;
        self.status_changed();
    }

    fn suffocate(&mut self) {
        let cause = if self.hero.buried { "suffocation" } else { "strangulation" };
        self.succumb(Property::Strangled, Killer::by(cause), Death::Died);
        self.lose_strangling_amulet();
    }

    fn reach_crisis(&mut self) {
        let mut killer = self.take_delayed_killer(Property::Sick).unwrap_or_default();
        if !self.hero.sickness.contains(Sickness::ILLNESS)
            && self.rn2(100) < self.attribute(Attribute::Constitution)
        {
            self.say("You have recovered from your illness.");
            self.abuse(Attribute::Constitution);
            self.adjust_attribute(Attribute::Constitution, -1, Notice::Silent);
            return;
        }
        self.say_urgently("You die from your illness.");
        match Species::from_name(&killer.name) {
            Some(species) if species.has_proper_name() => killer = Killer::by(killer.name),
            Some(species) if species.is_unique() => killer = Killer::by(the(killer.name)),
            _ => {}
        }
        self.succumb(Property::Sick, killer, Death::Poisoning);
        self.hero.sickness = Sickness::empty();
    }

    #[doc(alias = "slimed_to_death")]
    fn become_slime(&mut self) {
        const SLIME: Species = Species::GreenSlime;
        let killer = self
            .take_delayed_killer(Property::Slimed)
            .unwrap_or(Killer::plain("turned into green slime"));
        if self.hero.form == SLIME {
            return;
        }
        self.remove_light(Actor::Hero);
        let genocided = std::mem::take(&mut self.monsters.vitals[SLIME].genocided);
        self.turn_into(SLIME);
        self.monsters.vitals[SLIME].genocided = genocided;
        self.succumb(Property::Slimed, killer, Death::TurnedToSlime);
        if genocided {
            let refused = self.terminal.last_message == Some(Topic::DeathRefused);
            let opening = if refused { "Yes, you do.  Green" } else { "Unfortunately, green" };
            self.say_urgently(&format!("{opening} slime has been genocided..."));
            self.die_by(Killer::by("slimicide"), Death::Genocided);
        }
    }

    fn fumble(&mut self) {
        if self.hero.moved && !self.hero_airborne() {
            self.slip_or_trip();
            self.immobilize(2, "fumbling", Some(""));
            if self.excess_weight() > -500 {
                if !self.deaf() {
                    self.say("You make a lot of noise!");
                }
                self.wake_nearby(false);
            }
        }
        self[Property::Fumbling].intrinsic -= Intrinsic::OUTSIDE;
        if self.fumbling() {
            let steady = self.rnd(20);
            self[Property::Fumbling].extend(steady);
        }
        self.mention_deferred_decor();
    }

    fn slip_or_trip(&mut self) {
        let here = self.hero.pos;
        let reachable = self.hero.steed.is_none() && (self.underwater() || !self.is_pool(here));
        let feet = plural(self.body_part(BodyPart::Foot));
        if let Some(object) = self.top_object(here).filter(|_| reachable) {
            self.trip_over(object);
        } else if self[Property::Fumbling].intrinsic.contains(Intrinsic::OUTSIDE)
            || self.is_ice(here) && self.one_in(3)
        {
            self.skid();
        } else if self.hero.steed.is_none() {
            match self.rn2(4) {
                1 => {
                    say!(self, "You trip over your own {}.", self.if_hallucinating("elbow", &feet))
                }
                2 => {
                    self.say(self.if_hallucinating(
                        "You slip on a banana peel.",
                        "You slip and nearly fall.",
                    ))
                }
                3 => self.say("You flounder."),
                _ => self.say("You stumble."),
            }
        } else if self.can_fall_from_saddle() {
            match self.rn2(4) {
                1 => say!(self, "Your {feet} slip out of the stirrups."),
                2 => self.say("You let go of the reins."),
                3 => self.say("You bang into the saddle-horn."),
                _ => self.say("You slide to one side of the saddle."),
            }
            self.dismount(Dismount::Fell);
        }
    }

    fn can_fall_from_saddle(&self) -> bool {
        self.hero.steed.is_some_and(|steed| {
            !self.worn_by(steed, WornMask::SADDLE).is_some_and(|it| self[it].cursed)
        })
    }

    fn trip_over(&mut self, object: ObjectId) {
        let single = self[object].quantity == 1;
        let what = if self.terminal.last_message == Some(Topic::OneItemHere) {
            if single { "it" } else { self.if_hallucinating("they", "them") }.to_owned()
        } else if self[object].seen || !self.blind() {
            self.full_name(object)
        } else {
            let rocks = self.kind_at(ObjectKind::Rock, self.hero.pos);
            rocks
                .map_or(
                    "something",
                    |it| if self[it].quantity == 1 { "a rock" } else { "some rocks" },
                )
                .to_owned()
        };
        if self.hallucinating() {
            let bite = if single { "bites" } else { "bite" };
            say!(
                self,
                "Egads!  {} {bite} your {}!",
                capitalize(what),
                self.body_part(BodyPart::Foot)
            );
        } else {
            say!(self, "You trip over {what}.");
        }
        let exposed = self.objects.worn.boots.is_none() && !self.stone_resistant();
        if let Some(species) = self[object].corpse_of().filter(|it| exposed && it.touch_petrifies())
        {
            self.petrify_hero(&format!("tripping over {} corpse", an(species.name())));
        }
    }

    fn skid(&mut self) {
        let fumbling = self[Property::Fumbling];
        let only_ice = !fumbling.is_extrinsic() && Intrinsic::OUTSIDE.contains(fumbling.intrinsic);
        let steed = self
            .hero
            .steed
            .map(|it| self.describe_monster(it, Article::The, None, Naming::NO_SADDLE));
        let (verb, place) =
            (self.pick(&["slide", "slip"]), if self.is_ice(self.hero.pos) { "on" } else { "off" });
        match steed {
            Some(steed) => say!(self, "{} {verb}s {place} the ice.", capitalize(steed)),
            None => say!(self, "You {verb} {place} the ice."),
        }
        let footing = 10 + self.attribute(Attribute::Dexterity);
        if self.can_fall_from_saddle() && (!only_ice || self.one_in(3)) {
            self.say("You lose your balance.");
            self.dismount(Dismount::Fell);
        } else if self.one_in(footing) {
            if !self.hero_moves_straight_only() {
                self.confuse_direction();
            }
            if self.square_ahead() != self.hero.previous_pos {
                self.hurtle(self.hero.direction, 1, false);
            }
        }
    }

    #[doc(alias = "do_storms")]
    pub(super) fn run_storms(&mut self) {
        if !self.level.flags.stormy || !self.one_in(8) {
            return;
        }
        let mut calm = self.rnd(64);
        while calm <= 64 {
            let cloud = (1..=100).find_map(|attempt| {
                let pos = Pos::new(self.rnd(Pos::COLUMNS - 1), self.rn2(Pos::ROWS));
                (attempt < 100 && self[pos].terrain == Terrain::Cloud).then_some(pos)
            });
            if let Some(cloud) = cloud {
                let direction = Direction::new(self.rn2(3) - 1, self.rn2(3) - 1);
                if direction != Direction::NONE {
                    self.loose_storm_bolt(cloud, direction);
                }
            }
            calm *= 2;
        }
        if self[self.hero.pos].terrain != Terrain::Cloud {
            return self.hear("a rumbling noise.");
        }
        self.say("Kaboom!!!  Boom!!  Boom!!");
        let turns = self.rn1(20, 30);
        self[Property::Deaf].extend(turns);
        self.status_changed();
        if !self.hero.invulnerable {
            self.stop_occupation();
            self.immobilize(3, "hiding from thunderstorm", None);
        }
    }
}
