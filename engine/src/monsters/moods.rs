//! Waking, angering and frightening monsters.

use crate::prelude::*;

flags! {
    /// How a monster is put to flight.
    pub(crate) struct Fright: u8 {
        /// One that is already fleeing is left as it is.
        const UNLESS_FLEEING = 1;
        /// A hero who sees it turn to flee is told.
        const ANNOUNCED = 2;
    }
}

impl State {
    /// Whether it is proof against fear of any kind where it stands.
    fn is_fearless(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        it.is_wizard
            || it.is_lawful_minion()
            || it.species == Species::Angel
            || it.species.is_rider()
            || it.is_shopkeeper && self.is_in_own_shop(monster)
            || it.is_priest && self.is_in_own_temple(monster)
    }

    /// Whether something on a square keeps a monster off. A noise comes from [`Pos::NOWHERE`].
    #[doc(alias = "onscary")]
    pub(crate) fn is_scary(&self, pos: Pos, monster: MonsterId) -> bool {
        let it = &self[monster];
        if pos == Pos::NOWHERE {
            return !self.is_fearless(monster);
        }
        let heeds_words = || {
            !(it.is_shopkeeper
                || it.is_guard
                || it.blind
                || it.peaceful
                || it.species == Species::Minotaur
                || self.in_hell()
                || self.in_endgame())
        };
        let warded = self.terrain(pos) == Terrain::Altar
            && (it.species.is_vampire() || it.is_vampshifter())
            || self.kind_at(ObjectKind::ScrollOfScareMonster, pos).is_some()
            || self.elbereth_at(pos).is_some_and(|word| {
                (self.hero_at(pos)
                    || self.displaced() && it.target == pos
                    || word.guards_objects && self.has_objects_at(pos))
                    && heeds_words()
            });
        warded
            && it.species.class != MonsterClass::Human
            && !it.species.is_unique()
            && !self.is_fearless(monster)
    }

    /// The shining artifact of the hero's that hurts a gremlin's eyes.
    #[doc(alias = "flees_light")]
    pub(crate) fn painful_light(&self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        let exposed = it.species == Species::Gremlin && !it.blind && self.could_see(it.pos);
        let gear = [self.objects.worn.weapon, self.objects.worn.suit];
        gear.into_iter().flatten().find(|&gear| exposed && self[gear].lit && self[gear].glows())
    }
}

impl Game<'_> {
    /// Makes a monster flee for some turns or, with 0, until it is well.
    #[doc(alias = "monflee")]
    pub(crate) fn make_flee(&mut self, monster: MonsterId, turns: i32, how: Fright) {
        if self[monster].is_dead() {
            return;
        }
        self.let_hero_go(monster);
        let Monster { fleeing, flee_turns, species, .. } = self[monster];
        if !how.contains(Fright::UNLESS_FLEEING) || !fleeing {
            if turns == 0 {
                self[monster].flee_turns = 0;
            } else if !fleeing || flee_turns != 0 {
                self[monster].flee_turns = (turns + flee_turns).clamp(2, 127);
            }
            if !fleeing
                && how.contains(Fright::ANNOUNCED)
                && self.can_see_monster(monster)
                && !self[monster].poses_as_thing()
            {
                self.announce_flight(monster);
            }
            if species == Species::Vrock && self[monster].cooldown == 0 {
                self[monster].cooldown = self.rn1(25, 75);
                self.make_gas_cloud(self[monster].pos, 5, 8);
            }
            self[monster].fleeing = true;
        }
        self[monster].clear_trail();
    }

    fn announce_flight(&mut self, monster: MonsterId) {
        if self[monster].paralyzed || self[monster].species.speed == 0 {
            return say_at!(
                self,
                monster,
                "{} seems to flinch.",
                self.name_cap_with(monster, "immobile")
            );
        }
        match self.painful_light(monster) {
            None => say_at!(self, monster, "{} turns to flee.", self.name_cap(monster)),
            Some(_) if self.unaware() => {
                say_at!(self, monster, "{} is frightened.", self.name_cap(monster))
            }
            Some(_) if self.one_in(10) && !self.deaf() => self.verbalize("Bright light!"),
            Some(light) => {
                let light = if self[light].artifact.is_some() {
                    self.artifact_name(light)
                } else {
                    self.your_object(light)
                };
                say_at!(
                    self,
                    monster,
                    "{} flees from the painful light of {light}.",
                    self.name_cap(monster)
                );
            }
        }
    }

    #[doc(alias = "release_hero")]
    pub(crate) fn let_hero_go(&mut self, monster: MonsterId) {
        if self.engulfer() == Some(monster) {
            self.expel_hero(monster, true);
        } else if self.hero.stuck_to == Some(monster) && !self.hero.form.sticks() {
            self.release_grip(monster);
            self.say("You get released!");
        }
    }

    #[doc(alias = "wake_msg")]
    pub(crate) fn announce_waking(&mut self, monster: MonsterId, alarming: bool) {
        if self[monster].asleep && self.can_see_monster(monster) {
            let aside =
                if self[monster].species == Species::FleshGolem { " It's alive!" } else { "" };
            say_at!(
                self,
                monster,
                "{} wakes up{}{aside}",
                self.name_cap(monster),
                if alarming { '!' } else { '.' }
            );
        }
    }

    /// Wakes and unmasks a monster, and angers it if the hero has attacked it.
    #[doc(alias = "wakeup")]
    pub(crate) fn wake_up(&mut self, monster: MonsterId, by_attack: bool) {
        let was_asleep = self[monster].asleep;
        self.announce_waking(monster, by_attack);
        self[monster].asleep = false;
        if self[monster].poses_as_thing() {
            self.reveal_mimic(monster);
        } else if self[monster].disguise.is_none()
            && self[monster].hidden
            && self.command.force_fight
            && !self.turn.monsters_moving
        {
            self[monster].hidden = false;
            self.redraw(self[monster].pos);
        }
        self.end_monster_meal(monster);
        if !by_attack {
            return;
        }
        let was_peaceful = self[monster].peaceful;
        if was_asleep {
            self.growl(monster);
        }
        self.anger(monster, true);
        if was_peaceful
            && self[monster].is_priest
            && self.room_of_kind_at(self[monster].pos, RoomKind::Temple).is_some()
        {
            self.smite_for_priest(monster);
        }
        if was_peaceful && self[monster].is_shopkeeper && self.hero.rooms.shops.is_empty() {
            self.start_pursuit(monster);
        }
    }

    /// The hero makes a noise. If it is a `pet_call`, pets come to it.
    pub(crate) fn wake_nearby(&mut self, pet_call: bool) {
        self.wake_within(self.hero.pos, self.hero.level * 20, pet_call);
    }

    /// Wakes those nearer than a distance or, if that is 0, everyone.
    #[doc(alias = "wake_nearto")]
    pub(crate) fn wake_near(&mut self, at: Pos, distance_squared: i32) {
        self.wake_within(at, distance_squared, false);
    }

    fn wake_within(&mut self, at: Pos, distance_squared: i32, pet_call: bool) {
        let (called, now) = (pet_call && !self.turn.monsters_moving, self.moves());
        for monster in self.all_monsters() {
            if self[monster].is_dead()
                || distance_squared != 0
                    && self[monster].pos.distance_squared(at) >= distance_squared
            {
                continue;
            }
            self.announce_waking(monster, false);
            let it = &mut self[monster];
            it.asleep = false;
            if !it.species.is_unique() {
                it.stop_waiting();
            }
            if called && it.is_tame() {
                it.clear_trail();
                if let Some(pet) = &mut it.pet {
                    pet.whistled_on = now;
                }
            }
        }
        self.disturb_buried_zombies(at);
    }

    #[doc(alias = "setmangry")]
    pub(crate) fn anger(&mut self, monster: MonsterId, by_attack: bool) {
        let here = self.hero.pos;
        if by_attack
            && self.elbereth_at(here).is_some()
            && (self.is_scary(here, monster) || self[monster].peaceful)
        {
            self.feel("like a hypocrite.");
            let penalty = if self.hero.alignment_record > 5 { 5 } else { self.rnd(5) };
            self.adjust_alignment(-penalty);
            if !self.blind() {
                self.say("The engraving beneath you fades.");
            }
            self.erase_engraving(here);
        }
        let it = &mut self[monster];
        it.stop_waiting();
        if !it.peaceful || it.is_tame() {
            return;
        }
        it.peaceful = false;
        if it.is_shopkeeper {
            // The original raises the prices when it next looks the keeper up, before any is used.
            it.rile();
        }
        let (species, person) =
            (it.species, it.species.is_humanoid() || it.is_shopkeeper || it.is_guard);
        self.adjust_alignment(match self[monster].is_priest {
            true if self.is_coaligned(monster) => -5,
            true => 2,
            false => -1,
        });
        if !person {
            self.growl(monster);
        } else if self.could_see(self[monster].pos) {
            say_at!(self, monster, "{} gets angry!", self.name_cap(monster));
        }
        if species == self.role().data().leader {
            self.anger_guardians();
        }
        if !self.turn.monsters_moving {
            self.shock_bystanders(monster);
        }
    }

    #[doc(alias = "qst_guardians_respond")]
    fn anger_guardians(&mut self) {
        let guardian = self.role().data().guardian;
        let mut seen = 0;
        self.for_each_monster(|game, monster| {
            if game[monster].species == guardian && std::mem::take(&mut game[monster].peaceful) {
                seen += i32::from(game.can_see_monster(monster));
            }
        });
        if seen > 0 && !self.hallucinating() {
            let who = if seen > 1 { plural(guardian.name()) } else { guardian.name().into() };
            say!(self, "The {who} {} to be angry too...", agree(&who, "appear"));
        }
    }

    #[doc(alias = "peacefuls_respond")]
    fn shock_bystanders(&mut self, victim: MonsterId) {
        let wronged = self[victim].species;
        self.for_each_monster(|game, witness| {
            let it = &game[witness];
            let watching = it.peaceful
                && !it.species.is_mindless()
                && !it.asleep
                && !it.blind
                && game.monster_sees_hero(witness);
            if witness == victim || !watching || !game.could_see(it.pos) {
                return;
            }
            if it.species.is_watch() {
                game.verbalize("Halt!  You're under arrest!");
                game.anger_watch(game.deaf());
            } else if it.species.is_humanoid() || it.is_shopkeeper || it.is_priest {
                game.shock_person(witness, wronged);
            } else if it.species.class == wronged.class
                && wronged.same_lineage(it.species)
                && game.one_in(3)
            {
                let growled = game.one_in(4) && {
                    game.growl(witness);
                    game.terminal.last_message == Some(Topic::Growl)
                };
                if !game.one_in(6) && game.startle(witness, 25, 15, !growled) && growled {
                    game.say("And then starts to flee.");
                }
            }
        });
    }

    /// Makes a witness flee, and says whether it had not been fleeing.
    fn startle(&mut self, witness: MonsterId, spread: i32, least: i32, announce: bool) -> bool {
        let calm = !self[witness].fleeing && self[witness].flee_turns == 0;
        let turns = self.rn1(spread, least);
        self.make_flee(
            witness,
            turns,
            Fright::UNLESS_FLEEING | Fright::ANNOUNCED.only_if(announce),
        );
        calm
    }

    fn shock_person(&mut self, witness: MonsterId, wronged: Species) {
        let (species, role) = (self[witness].species, self.role().data());
        let gasp = if !self.deaf() && self.one_in(5) { self.gasp_of(witness) } else { None };
        let mut outcry = gasp.map(|gasp| match gasp {
            "Gasp!" => (format!("{} gasps", self.name_cap(witness)), "."),
            _ => (format!("{} exclaims \"{gasp}\"", self.name_cap(witness)), ""),
        });
        if self[witness].is_shopkeeper
            || self[witness].is_priest
            || species == role.leader && wronged != role.guardian
        {
            if let Some((words, _)) = outcry {
                say_at!(self, witness, "{words} then shrugs.");
            }
            return;
        }
        let flees = species.level < self.rn2(10) && species != role.guardian;
        if flees
            && self.startle(witness, 50, 25, outcry.is_none())
            && let Some((_, ending)) = outcry.as_mut().filter(|_| self.options.verbose)
        {
            *ending = " and then turns to flee.";
        }
        if let Some((words, ending)) = &outcry {
            say_at!(self, witness, "{words}{ending}");
        }
        if !self[witness].is_tame() {
            self[witness].peaceful = false;
            self[witness].stop_waiting();
            self.adjust_alignment(-1);
            if outcry.is_none() && !flees {
                say_at!(self, witness, "{} gets angry!", self.name_cap(witness));
            }
        }
    }

    /// Turns the town watch against the hero, and says whether any of it was peaceful.
    #[doc(alias = "angry_guards")]
    pub(crate) fn anger_watch(&mut self, silent: bool) -> bool {
        let watch: Vec<_> = self
            .living_monsters()
            .filter(|&it| self[it].species.is_watch() && self[it].peaceful)
            .collect();
        let (mut near, mut far, mut roused) = (0, 0, 0);
        for &guard in &watch {
            if self.can_spot(guard) && !self[guard].paralyzed {
                *if self.next_to_hero(self[guard].pos) { &mut near } else { &mut far } += 1;
            }
            let it = &mut self[guard];
            roused += i32::from(it.asleep || it.paralyzed_turns != 0);
            (it.asleep, it.paralyzed_turns, it.peaceful) = (false, 0, false);
        }
        if !watch.is_empty() && !silent {
            if roused > 0 {
                self.say(if roused == 1 { "The guard wakes up." } else { "The guards wake up." });
            }
            match (near, far, watch.len()) {
                (1, ..) => self.say("The guard gets angry!"),
                (2.., ..) => self.say("The guards get angry!"),
                (_, 1, _) => self.say("An angry guard is approaching!"),
                (_, 2.., _) => self.say("Angry guards are approaching!"),
                (.., 1) => self.hear("the shrill sound of a guard's whistle."),
                _ => self.hear("the shrill sound of guards' whistles."),
            }
        }
        !watch.is_empty()
    }

    #[doc(alias = "pacify_guards")]
    pub(crate) fn pacify_watch(&mut self) {
        self.for_each_monster(|game, monster| {
            game[monster].peaceful |= game[monster].species.is_watch()
        });
    }

    #[doc(alias = "mon_yells")]
    pub(crate) fn yell(&mut self, monster: MonsterId, words: &str) {
        let spotted = self.can_spot(monster);
        if !self.deaf() {
            if spotted {
                say_at!(self, monster, "{} yells:", self.a_monster_cap(monster));
            } else {
                self.hear("someone yell:");
            }
            self.verbalize(words);
        } else if spotted {
            let (verb, limbs) = if self[monster].species.is_limbless() {
                ("shakes", self.body_part_of(monster.into(), BodyPart::Head).to_owned())
            } else {
                ("waves", plural(self.body_part_of(monster.into(), BodyPart::Arm)))
            };
            say_at!(
                self,
                monster,
                "{} angrily {verb} {} {limbs}!",
                self.a_monster_cap(monster),
                self.his(monster)
            );
        }
    }

    /// Teaches the monsters that are watching what a trap is.
    #[doc(alias = "mons_see_trap")]
    pub(crate) fn let_monsters_see_trap(&mut self, trap: Trap) {
        let range = if self[trap.pos].lit { 49 } else { 2 };
        for monster in self.all_monsters() {
            let Monster { species, pos, blind, .. } = self[monster];
            let observant =
                !species.is_animal() && !species.is_mindless() && species.has_eyes() && !blind;
            if observant
                && pos.distance_squared(trap.pos) <= range
                && self.clear_path(pos, trap.pos)
            {
                self[monster].learn_trap(trap.kind);
            }
        }
    }
}
