//! Whistles and bells.

use crate::prelude::*;

/// The pets that a whistle has moved in one way: the first one's name, and how many.
#[derive(Default)]
struct Movers {
    first: String,
    count: usize,
}

impl Movers {
    fn add(&mut self, name: String) {
        if self.count == 0 {
            self.first = name;
        }
        self.count += 1;
    }

    /// `earlier` is the most that a clause before this one has told of.
    fn clause(&self, earlier: usize, one_does: &str, several_do: &str) -> Option<String> {
        let number = match self.count {
            0 => return None,
            1 => return Some(format!("{} {one_does}", self.first)),
            2 => "two",
            3 => "three",
            4 => "four",
            5..=7 => "several",
            _ => "many",
        };
        Some(format!(
            "{number} {} {several_do}",
            ["creatures", "other creatures", "others"][earlier.min(2)]
        ))
    }
}

impl Game<'_> {
    pub(super) fn use_whistle(&mut self, whistle: ObjectId) {
        if !self.can_blow(Actor::Hero) {
            return self.say("You are incapable of using the whistle.");
        }
        if self.underwater() {
            return say!(self, "You blow bubbles through {}.", self.your_object(whistle));
        }
        let cursed = self[whistle].cursed;
        if self.deaf() {
            self.feel(&format!("rushing air tickle your {}.", self.body_part(BodyPart::Nose)));
        } else {
            say!(self, "You produce a {} whistling sound.", if cursed { "shrill" } else { "high" });
        }
        self.wake_nearby(true);
        if cursed {
            self.summon_vault_guard();
        }
    }

    pub(super) fn use_blessed_leaf(&mut self, leaf: ObjectId) {
        self.use_magic_whistle(leaf);
        if !self.one_in(49) {
            return;
        }
        if !self.blind() {
            say!(
                self,
                "{} {}.",
                self.your_object_does_cap(leaf, "glow"),
                self.perceived_color("brown")
            );
            self[leaf].blessing_known = true;
        }
        self.unbless(leaf);
    }

    pub(super) fn use_magic_whistle(&mut self, whistle: ObjectId) {
        if !self.can_blow(Actor::Hero) {
            return self.say("You are incapable of using the whistle.");
        }
        if self[whistle].cursed && self.one_in(2) {
            say!(
                self,
                "You produce a {}high-{}.",
                if self.underwater() { "very " } else { "" },
                if self.deaf() { "frequency vibration" } else { "pitched humming noise" }
            );
            self.wake_nearby(true);
            if self.one_in(2) && !self.is_barred_from_teleport(Actor::Hero) {
                self.teleport_hero_to_pet();
            }
            return;
        }
        let tone = self.if_hallucinating(
            "normal",
            if self.underwater() && !self.deaf() { "strange, high-pitched" } else { "strange" },
        );
        say!(
            self,
            "You produce a {tone}{}.",
            if self.deaf() { ", sharp vibration" } else { " whistling sound" }
        );
        self.whistle_up_pets(self[whistle].kind);
    }

    #[doc(alias = "magic_whistled")]
    fn whistle_up_pets(&mut self, whistle: ObjectKind) {
        let familiar = self.kind_known(whistle);
        let [mut shifted, mut appeared, mut vanished] = [(); 3].map(|()| Movers::default());
        let mut trapped = false;
        for pet in self.all_monsters() {
            if self[pet].is_dead() || !self[pet].is_tame() || self.hero.steed == Some(pet) {
                continue;
            }
            let origin = self[pet].pos;
            if std::mem::take(&mut self[pet].trapped) {
                self.fill_pit(origin);
            }
            let old_name = self.can_spot(pet).then(|| self.your_monster(pet));
            if self[pet].disguise.is_some() {
                self.reveal_mimic(pet);
            }
            self.bring_next_to_hero(pet, if familiar { Announce::IfDue } else { Announce::Always });
            if self[pet].pos == origin {
                continue;
            }
            if self.whistled_into_trouble(pet) {
                trapped = true;
            } else if !self[pet].is_dead() && self.can_spot(pet) {
                if old_name.is_some() { &mut shifted } else { &mut appeared }
                    .add(self.your_monster(pet));
            } else if let Some(name) = old_name {
                vanished.add(name);
            }
        }
        if !familiar {
            if trapped || shifted.count + appeared.count > 0 {
                self.learn_kind(whistle);
            }
            return;
        }
        let clauses = [
            shifted.clause(0, "shifts location", "shift locations"),
            appeared.clause(shifted.count, "appears", "appear"),
            vanished.clause(shifted.count.max(appeared.count), "disappears", "disappear"),
        ];
        let report = match &clauses.into_iter().flatten().collect::<Vec<_>>()[..] {
            [one] => one.clone(),
            [one, two] => format!("{one} and {two}"),
            [one, two, three] => format!("{one}, {two}, and {three}"),
            _ => return,
        };
        say!(self, "{}.", capitalize(report));
    }

    /// Returns whether a trap where the pet has landed gave a message.
    fn whistled_into_trouble(&mut self, pet: MonsterId) -> bool {
        if std::mem::take(&mut self[pet].hidden) {
            self.redraw(self[pet].pos);
        }
        self.terminal.last_message = Some(Topic::NothingSince);
        if self.monster_meets_trap(pet) == TrapOutcome::Killed {
            self.change_luck(-1);
        }
        self.terminal.last_message != Some(Topic::NothingSince)
    }

    pub(super) fn use_bell(&mut self, bell: ObjectId) {
        let special = self[bell].kind == ObjectKind::BellOfOpening;
        let charged = special && self[bell].enchantment != 0;
        let invoking =
            special && self.is_invocation_square(self.hero.pos) && !self.on_stairs(self.hero.pos);
        say!(self, "You ring {}.", the(self.object_name(bell)));
        if self.underwater() || self.hero.swallowed && !charged {
            self.say("But the sound is muffled.");
        } else if charged {
            self.spend_charge(bell, true);
            self.ring_charged_bell(bell, invoking);
        } else if invoking {
            self.say("But it makes no sound.");
            self.recognize_bell(bell);
        } else {
            if self[bell].cursed && self.one_in(4) {
                self.ring_up_nymph(bell);
            }
            self.wake_nearby(true);
        }
    }

    fn recognize_bell(&mut self, bell: ObjectId) {
        self.learn_kind(ObjectKind::BellOfOpening);
        self[bell].known = true;
    }

    fn ring_up_nymph(&mut self, bell: ObjectId) {
        if [Species::WoodNymph, Species::WaterNymph, Species::MountainNymph]
            .into_iter()
            .any(|it| self.is_gone(it))
        {
            return;
        }
        let species = self.random_of_class(MonsterClass::Nymph);
        let Some(nymph) =
            self.make_monster(species, self.hero.pos, Making::EMPTY_HANDED | Making::SILENT)
        else {
            return;
        };
        say!(self, "You summon {}!", self.a_monster(nymph));
        if !self.object_resists(bell, 93, 100) {
            say!(self, "{} shattered!", self.the_object_does(bell, "have"));
            return self.use_up(bell);
        }
        match self.rn2(3) {
            1 => self.adjust_speed(nymph, SpeedChange::BornFast, None),
            2 => {
                let turns = self.rnd(2);
                self.immobilize(turns, "helpless", Some(""));
            }
            _ => {}
        }
    }

    fn ring_charged_bell(&mut self, bell: ObjectId, invoking: bool) {
        match self[bell].blessing() {
            -1 if self.hero.swallowed => self.say("Nothing happens."),
            _ if self.hero.swallowed => _ = self.open_all_nearby(),
            -1 => {
                self.raise_undead(self.hero.pos, false, Making::EMPTY_HANDED);
                self.wake_nearby(true);
            }
            _ if invoking => {
                say!(self, "{} an unsettling shrill sound...", self.the_object_does(bell, "issue"));
                self[bell].age = self.moves();
                self.recognize_bell(bell);
                self.wake_nearby(true);
            }
            1 => {
                let fettered = self.punished() || self.trapped_in(Trapped::BuriedBall);
                if self.punished() {
                    self.unpunish();
                } else if fettered {
                    self.slip_buried_ball();
                }
                match i32::from(fettered) + self.open_all_nearby() {
                    0 => return self.say("Nothing happens."),
                    1 => self.say("Something opens..."),
                    _ => self.say("Things open around you..."),
                }
                self.recognize_bell(bell);
            }
            _ => {
                if self.find_hidden_things() {
                    self.recognize_bell(bell)
                } else {
                    self.say("Nothing happens.")
                }
            }
        }
    }
}
