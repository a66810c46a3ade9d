//! Mirrors and cameras.

use CommandResult::{Cancelled, TookTime};

use crate::prelude::*;

impl State {
    #[doc(alias = "beautiful")]
    pub(crate) fn looks_of_hero(&self) -> &'static str {
        let woman = self.apparent_sex() == Sex::Female;
        match self.attribute(Attribute::Charisma) {
            25.. => "sublime",
            19.. => "splendorous",
            16.. => {
                if woman {
                    "beautiful"
                } else {
                    "handsome"
                }
            }
            14.. => {
                if woman {
                    "winsome"
                } else {
                    "amiable"
                }
            }
            11.. => "cute",
            9.. => "plain",
            6.. => "homely",
            4.. => "ugly",
            _ => "hideous",
        }
    }
}

impl Game<'_> {
    #[doc(alias = "do_blinding_ray")]
    pub(crate) fn flash_ray(&mut self, source: ObjectId) {
        let struck = self.trace_flash(source);
        self[source].pos = self.hero.pos;
        if let Some(monster) = struck {
            let pos = self.fray.struck;
            self.flash_hits_monster(monster, source);
            if self[source].kind == ObjectKind::ExpensiveCamera {
                self.see_up_close(monster, pos, true);
            }
        }
        self.end_transient_light();
    }

    pub(super) fn use_camera(&mut self, camera: ObjectId) -> CommandResult {
        if self.underwater() {
            return self.refuse_use("Using your camera underwater would void the warranty.");
        }
        if !self.ask_direction() {
            return Cancelled;
        }
        if self[camera].enchantment <= 0 {
            self.say("Nothing happens.");
            return TookTime;
        }
        self.spend_charge(camera, true);
        if self[camera].cursed && self.one_in(2) {
            self.zap_self(camera, true);
        } else if let Some(engulfer) = self.engulfer() {
            say!(self, "You take a picture of {}.", self.stomach_of(engulfer));
        } else if self.hero.vertical != 0 {
            say!(self, "You take a picture of the {}.", self.surface_aimed_at());
        } else if self.hero.direction == Direction::NONE {
            self.zap_self(camera, true);
        } else {
            self.flash_ray(camera);
        }
        TookTime
    }

    pub(super) fn use_mirror(&mut self, mirror: ObjectId) -> CommandResult {
        if !self.ask_direction() {
            return Cancelled;
        }
        let visible = !self.blind() && !self.invisible_to_self();
        let name = self.simple_name(mirror);
        if self[mirror].cursed && self.one_in(2) {
            if self.blind() {
                self.say("Nothing seems to happen.");
            } else {
                say!(self, "The {name} fogs up and doesn't reflect!");
            }
        } else if self.hero.direction == Direction::NONE && self.hero.vertical == 0 {
            if visible {
                self.look_in_mirror(&name);
            } else {
                say!(
                    self,
                    "You can't see your {} {}.",
                    self.looks_of_hero(),
                    self.body_part(BodyPart::Face)
                );
            }
        } else if self.hero.swallowed || self.underwater() || self.hero.vertical != 0 {
            if visible {
                self.reflect_surroundings();
            }
        } else if let Some(monster) = self.trace_reflection()
            && self[monster].species.has_eyes()
            && !self.fray.on_tail
            && self.notices_mirror(monster, &name)
        {
            self.show_mirror_to(monster, mirror);
        }
        TookTime
    }

    fn reflect_surroundings(&mut self) {
        if let Some(engulfer) = self.engulfer() {
            say!(self, "You reflect {}.", self.stomach_of(engulfer));
        } else if self.underwater() {
            self.say(self.if_hallucinating(
                "You give the fish a chance to fix their makeup.",
                "You reflect the murky water.",
            ));
        } else {
            say!(self, "You reflect the {}.", self.surface_aimed_at());
        }
    }

    fn look_in_mirror(&mut self, mirror: &str) {
        match self.hero.form {
            Species::FloatingEye if self.free_action() => {
                self.say("You stiffen momentarily under your gaze.")
            }
            Species::FloatingEye => {
                if self.hallucinating() {
                    say!(self, "Yow!  The {mirror} stares back!");
                } else {
                    self.say("Yikes!  You've frozen yourself!");
                }
                if !self.hallucinating() || self.one_in(4) {
                    let turns = self.rnd(Hero::MAX_LEVEL + 6 - self.hero.level);
                    self.immobilize(turns, "gazing into a mirror", None);
                }
            }
            form if form.is_vampire() || self.is_shifting_vampire(Actor::Hero) => {
                self.say("You don't have a reflection.")
            }
            Species::UmberHulk => {
                self.say("Huh?  That doesn't look like you!");
                let turns = self.d(3, 4);
                self.add_confusion(turns, Feedback::Quiet);
            }
            _ if self.hallucinating() => say!(self, "You look {}.", self.perceived_color("")),
            _ if self.sick() => self.say("You look peaked."),
            _ if self.hero.hunger >= HungerState::Weak => self.say("You look undernourished."),
            form if self.polymorphed() => {
                say!(self, "You look like {}.", an(form.name_for(Sex::of(self.shown_female()))))
            }
            _ => say!(self, "You look as {} as ever.", self.looks_of_hero()),
        }
    }

    fn notices_mirror(&mut self, monster: MonsterId, mirror: &str) -> bool {
        let (it, seen) = (&self[monster], self.can_see_monster(monster));
        let only_warmth =
            seen && !it.invisible && !self.can_see(it.pos) && self.sees_warmth_of(monster);
        let reason = if it.asleep {
            &format!("is too tired to look at your {mirror}")
        } else if it.blind {
            "can't see anything right now"
        } else if self.invisible() && !self.species_data(it.species).sees_invisible() {
            &format!("fails to notice your {mirror}")
        } else if only_warmth {
            let name = self.name_cap(monster);
            say!(
                self,
                "{} in the dark.",
                self.reflexive_clause(monster, &name, "are", "too far away to see")
            );
            return false;
        } else if matches!(it.species.class, MonsterClass::Vampire | MonsterClass::Ghost)
            || it.is_vampshifter()
        {
            "doesn't have a reflection"
        } else {
            return true;
        };
        if seen {
            say!(self, "{} {reason}.", self.name_cap(monster));
        }
        false
    }

    fn show_mirror_to(&mut self, monster: MonsterId, mirror: ObjectId) {
        let Monster { species, level, cancelled, invisible, paralyzed_turns, .. } = self[monster];
        let (seen, sees_self) = (
            self.can_see_monster(monster),
            !invisible || self.species_data(species).sees_invisible(),
        );
        let potent = sees_self && !cancelled;
        match species {
            Species::Medusa if potent => {
                if !self.monster_reflects(monster, Some("The gaze is reflected away by"), '!') {
                    if seen {
                        say!(self, "{} is turned to stone!", self.name_cap(monster));
                    }
                    self.kill_by_hero(monster, Kill::STONED);
                }
            }
            Species::FloatingEye if potent => {
                let turns = self.d(level, species.attacks[0].sides);
                let turns = if self.one_in(4) { 120 } else { turns };
                if seen {
                    say!(self, "{} is frozen by its reflection.", self.name_cap(monster));
                } else {
                    self.hear("something stop moving.");
                }
                self.paralyze(monster, paralyzed_turns + turns);
            }
            Species::UmberHulk if potent => {
                if seen {
                    say!(self, "{} confuses itself!", self.name_cap(monster));
                }
                self[monster].confused = true;
            }
            _ if potent
                && (species.class == MonsterClass::Nymph || species == Species::AmorousDemon) =>
            {
                self.lose_mirror_to(monster, mirror)
            }
            _ if sees_self
                && !species.is_unicorn()
                && !species.is_humanoid()
                && !species.is_demon()
                && !self.one_in(5) =>
            {
                self.frighten_with_mirror(monster)
            }
            _ if self.blind() || invisible && !self.sees_invisible() => {}
            _ => say!(
                self,
                "{} {} {} reflection.",
                self.name_cap(monster),
                if sees_self { "ignores" } else { "doesn't seem to notice" },
                self.his(monster)
            ),
        }
    }

    fn frighten_with_mirror(&mut self, monster: MonsterId) {
        match (self[monster].paralyzed_turns != 0, self.can_see_monster(monster)) {
            (true, true) => {
                say!(self, "You discern no obvious reaction from {}.", self.name(monster))
            }
            (true, false) => self.feel("a bit silly gesturing the mirror in that direction."),
            (false, seen) => {
                if seen {
                    say!(self, "{} is frightened by its reflection.", self.name_cap(monster));
                }
                let turns = self.d(2, 4);
                self.make_flee(monster, turns, Fright::empty());
            }
        }
    }

    fn lose_mirror_to(&mut self, thief: MonsterId, mirror: ObjectId) {
        if self.can_see_monster(thief) {
            let name = self.name_cap(thief);
            say!(
                self,
                "{} in your {}.",
                self.reflexive_clause(thief, &name, "admire", ""),
                self.simple_name(mirror)
            );
            say!(self, "{} takes it!", capitalize(self.he(thief)));
        } else {
            say!(self, "It steals your {}!", self.simple_name(mirror));
        }
        self.set_not_worn(mirror);
        self.remove_from_inventory(mirror);
        self.give_to_monster(thief, mirror);
        if !self.teleport_is_prevented(thief) {
            self.relocate(thief, Announce::Always);
        }
    }
}
