//! Looting containers on the floor, and saddles.

use crate::prelude::*;

impl State {
    #[doc(alias = "container_at")]
    pub(crate) fn containers_at(&self, at: Pos) -> Vec<ObjectId> {
        self.pile(at).iter().copied().filter(|&object| self[object].kind.is_container()).collect()
    }
}

impl Game<'_> {
    /// If not, says why.
    #[doc(alias = "able_to_loot")]
    pub(super) fn can_get_at_containers(&mut self, verb: &str) -> bool {
        let (here, looting) = (self.hero.pos, verb == "loot");
        if !self.can_reach_objects() {
            if self.hero.steed.is_some() && self.skill_level(Skill::Riding) < SkillLevel::Basic {
                self.say_rider_cannot_reach()
            } else {
                self.say_cannot_reach_floor(here, true)
            }
        } else if self.objects_are_sunk() || looting && self.is_pool(here) {
            say!(
                self,
                "You cannot {verb} things that are deep in the {}.",
                self.perceived_liquid(if self.is_lava(here) { "lava" } else { "water" })
            );
        } else if self.hero.form.is_limbless() {
            say!(self, "Without limbs, you cannot {verb} anything.");
        } else if looting && !self.has_free_hand() {
            say!(
                self,
                "Without a free {}, you cannot loot anything.",
                self.body_part(BodyPart::Hand)
            );
        } else {
            return true;
        }
        false
    }

    #[doc(alias = "doloot")]
    pub(crate) fn loot_command(&mut self) -> CommandResult {
        if self.too_burdened() {
            return CommandResult::Free;
        }
        if self.hero.form.is_handless() {
            return self.refuse("You have no hands!");
        }
        if self.confused() {
            if !self.one_in(6) && self.loot_in_reverse() {
                return CommandResult::TookTime;
            }
            if !self.one_in(2) {
                self.say("Being confused, you find nothing to loot.");
                return CommandResult::TookTime;
            }
        }
        self.objects.new_batch = true;
        let took_time = self.loot_around();
        self.objects.new_batch = false;
        CommandResult::time_if(took_time)
    }

    fn loot_around(&mut self) -> bool {
        let (here, mut ask_first) = (self.hero.pos, self.command.menu_requested);
        loop {
            if !std::mem::take(&mut ask_first)
                && let Some(took_time) = self.loot_underfoot()
            {
                return took_time;
            }
            if !self.command.menu_requested
                && here.around(1).all(|at| self.monster_at(at).is_none())
            {
                self.say("You don't find anything here to loot.");
                return false;
            }
            let Some(at) = self.ask_adjacent_square("Loot in what direction?") else {
                return false;
            };
            if at != here || self.containers_at(here).is_empty() {
                return self.loot_square(at);
            }
        }
    }

    /// Says whether time was used, unless no container was chosen.
    fn loot_underfoot(&mut self) -> Option<bool> {
        let (here, mut containers) = (self.hero.pos, self.containers_at(self.hero.pos));
        if containers.is_empty() {
            if self.terrain(here) == Terrain::Grave {
                self.say("You need to dig up the grave to effectively loot it...");
            }
            return None;
        }
        if !self.can_get_at_containers("loot") {
            return Some(false);
        }
        if let Some(corpse) = self
            .objects_at(here)
            .into_iter()
            .find(|&object| self.would_feel_cockatrice(object, false))
        {
            self.feel_cockatrice(corpse, false);
            return Some(true);
        }
        if containers.len() > 1 {
            let mut menu = Menu::titled("Loot which containers?");
            for container in containers {
                menu.entry(container, self.full_name(container));
            }
            let Some(picked) = self.pick_any(menu) else { return Some(false) };
            containers = Some(picked).filter(|picked| !picked.is_empty())?;
        }
        let mut took_time = false;
        for (index, &container) in containers.iter().enumerate() {
            let (used, stop) =
                self.loot_container(container, index + 1 < containers.len(), containers.len() == 1);
            took_time |= used;
            if stop {
                break;
            }
        }
        Some(took_time)
    }

    #[doc(alias = "do_loot_cont")]
    fn loot_container(
        &mut self,
        container: ObjectId,
        more_follow: bool,
        alone: bool,
    ) -> (bool, bool) {
        let knew_lock = self[container].lock_known;
        if self[container].locked {
            if knew_lock {
                say!(self, "{} is locked.", self.the_object_cap(container));
            } else {
                say!(self, "Hmmm, {} turns out to be locked.", self.the_object(container));
            }
            self[container].lock_known = true;
            let methods = self.options.autounlock;
            self.hero.vertical = 0;
            let key =
                if methods.contains(AutoUnlock::APPLY_KEY) { self.best_key(true) } else { None };
            if key.is_some() || methods.contains(AutoUnlock::UNTRAP) {
                return (self.pick_lock(key, Some(Lock::Box(container))), false);
            }
            let force =
                methods.contains(AutoUnlock::FORCE) && alone && self.wields_forcing_weapon();
            if force {
                self.queue(Queued::Command(Command::Force));
            }
            return (false, force);
        }
        self[container].lock_known = true;
        if self[container].kind != ObjectKind::BagOfTricks {
            return self.use_container(container, more_follow);
        }
        say!(self, "You carefully open {}...", self.the_object(container));
        self.say("It develops a huge set of teeth and bites you!");
        let damage = self.rnd(10);
        self.lose_hp(self.soften(damage), Killer::an("carnivorous bag"));
        self.learn_kind(ObjectKind::BagOfTricks);
        (true, true)
    }

    fn loot_square(&mut self, at: Pos) -> bool {
        if self.hero.vertical < 0 {
            say!(self, "You don't find anything to loot on the {}.", self.ceiling(at));
            return true;
        }
        let monster = self.monster_at(at);
        let saddle =
            monster.and_then(|monster| Some((monster, self.worn_by(monster, WornMask::SADDLE)?)));
        let mut looted = saddle.is_some_and(|(monster, saddle)| self.unsaddle(monster, saddle));
        if monster.is_some() && self.hero.swallowed {
            // The original passes on its note of the saddle as the flag for automatic pickup.
            looted =
                if saddle.is_some() { self.pick_up_wanted() } else { self.pick_up_by_choice(0) };
        }
        if looted {
            return true;
        }
        let else_ = if saddle.is_some() { "else " } else { "" };
        match monster {
            _ if self.hero_at(at) || self.containers_at(at).is_empty() => say!(
                self,
                "You don't find anything {else_}{} to loot.",
                if self.hero_at(at) { "here" } else { "there" }
            ),
            Some(monster) => say!(
                self,
                "You can't loot anything {else_}there with {} in the way.",
                self.name(monster)
            ),
            None => self.say("You have to be at a container to loot it."),
        }
        self.confused() || self.stunned()
    }

    /// Says whether time was used.
    #[doc(alias = "loot_mon")]
    fn unsaddle(&mut self, monster: MonsterId, saddle: ObjectId) -> bool {
        let question = format!(
            "Do you want to remove the saddle from {}?",
            self.describe_monster(monster, Article::The, None, Naming::NO_SADDLE)
        );
        if self.ask(&question, "ynq", 'n') != 'y' {
            return false;
        }
        if self[saddle].cursed {
            say!(
                self,
                "You can't.  The saddle seems to be stuck to {}.",
                self.describe_monster(monster, Article::The, None, Naming::NO_SADDLE)
            );
            return true;
        }
        self.extract_from_monster(monster, saddle, Removal::empty());
        if self.options.verbose {
            say!(self, "You take {} off of {}.", self.the_simple_name(saddle), self.name(monster));
        }
        let dropped = format!("You drop {}!", self.full_name(saddle));
        self.hold_object(saddle, Some(&dropped), None);
        // The original rolls how long it takes, and then takes one move regardless.
        self.rnd(3) > 0
    }

    /// A confused hero finds loot in the pack, or gives gold away. Says whether either happened.
    #[doc(alias = "reverse_loot")]
    fn loot_in_reverse(&mut self) -> bool {
        let (here, inventory) = (self.hero.pos, self.inventory());
        if self.one_in(3) {
            let found = inventory
                .iter()
                .zip((2..inventory.len() as i32 + 2).rev())
                .find(|&(_, odds)| self.one_in(odds));
            return found.map(|(&object, _)| self.announce("You find old loot:", object)).is_some();
        }
        let Some(purse) = self.carrying(ObjectKind::GoldPiece) else { return false };
        let share = (i64::from(self.rnd(5)) * i64::from(self[purse].quantity) + 4) / 5;
        let gold = self.split_off_at_most(purse, share as i32);
        self.remove_worn_item(gold, false);
        if self.terrain(here) == Terrain::Throne {
            self.pay_tribute(gold);
        } else {
            self.drop_from_inventory(gold);
            if self.gold_at(here).is_some() {
                self.say("Ok, now there is loot here.");
            }
        }
        true
    }

    fn pay_tribute(&mut self, gold: ObjectId) {
        let here = self.hero.pos;
        let chests = self
            .level
            .objects
            .floor
            .iter()
            .copied()
            .filter(|&object| self[object].kind == ObjectKind::Chest);
        if let Some(coffers) = chests.min_by_key(|&chest| {
            (self[chest].enchantment != 2).then(|| self.hero_distance(self[chest].pos))
        }) {
            self.verbalize("Thank you for your contribution to reduce the debt.");
            self.remove_from_inventory(gold);
            self.add_to_container(coffers, gold);
            self.reweigh(coffers);
            self[coffers].contents_known = false;
            if !self[coffers].locked {
                let spell = self.temporary_object(Object::blank(ObjectKind::SpellbookOfWizardLock));
                self.zap_box(coffers, spell);
            }
        } else if !self[here].is_looted(Looted::TREASURE)
            && let species = self.courtier_species()
            && let Some(courtier) = self.make_monster(species, Some(here), Making::empty())
        {
            self.remove_from_inventory(gold);
            self.add_to_monster(courtier, gold);
            self.say("The exchequer accepts your contribution.");
            if self.one_in(10) {
                self[here].mark_looted(Looted::TREASURE);
            }
        } else {
            say!(self, "You drop {}.", self.full_name(gold));
            self.drop_from_inventory(gold);
        }
    }
}
