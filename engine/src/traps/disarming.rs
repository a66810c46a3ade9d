//! The untrap command, and the disarming of traps in the floor.

use crate::prelude::*;

/// How an attempt on a trap went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Attempt {
    Impossible,
    Failed,
    Succeeded,
}

impl Game<'_> {
    #[doc(alias = "dountrap")]
    pub(crate) fn untrap_command(&mut self) -> CommandResult {
        if let Some(excuse) = self.why_not_untrap(false) {
            self.say(&excuse);
            CommandResult::Free
        } else if self.untrap_nearby(self.has_magic_touch()) {
            CommandResult::TookTime
        } else {
            CommandResult::Free
        }
    }

    /// Tells whether it took time.
    #[doc(alias = "untrap")]
    pub(crate) fn untrap_by_magic(&mut self) -> bool {
        self.untrap_nearby(true)
    }

    #[doc(alias = "could_untrap")]
    pub(crate) fn why_not_untrap(&mut self, check_floor: bool) -> Option<String> {
        let form = self.hero.form;
        let excuse = if self.encumbrance() >= Encumbrance::Strained {
            "You're too strained to do that.".into()
        } else if form.is_handless() && !form.spins_webs() || form.speed == 0 {
            "And just how do you expect to do that?".into()
        } else if let Some(held) = self.hero.stuck_to
            && form.sticks()
        {
            format!("You'll have to let go of {} first.", self.name(held))
        } else if self.hero.stuck_to.is_some()
            || self
                .objects
                .worn
                .weapon
                .is_some_and(|weapon| self.welded(weapon) && self[weapon].kind.is_two_handed())
        {
            format!("Your {} seem to be too busy for that.", plural(self.body_part(BodyPart::Hand)))
        } else if check_floor && !self.can_reach_floor(false) {
            format!("You can't reach the {}.", self.surface_here())
        } else {
            return None;
        };
        Some(excuse)
    }

    /// Tells whether it took time.
    fn untrap_nearby(&mut self, surely: bool) -> bool {
        if !self.ask_direction() {
            return false;
        }
        let pos = self.hero.pos + self.hero.direction;
        if !pos.on_map() {
            self.say("The perils lurking there are beyond your grasp.");
            return false;
        }
        let trap = self.seen_trap_at(pos).map(|trap| (trap, self.trap_name(trap.kind)));
        let chests: Vec<ObjectId> = self
            .pile(pos)
            .iter()
            .copied()
            .filter(|&object| self.hero_at(pos) && self[object].kind.is_box())
            .collect();
        if !self.can_reach_floor(false) {
            self.say_traps_out_of_reach(pos, trap.as_ref().map(|(_, name)| an(name)), chests.len());
        } else if let Some(took_time) = trap
            .as_ref()
            .and_then(|(trap, name)| self.offer_to_disarm(*trap, name, chests.len()))
            .or_else(|| self.offer_to_search(&chests, surely))
        {
            return took_time;
        } else if self.stumbles_on_door_mimic(pos) {
            return true;
        }
        if self[pos].terrain.is_door() {
            return self.search_door(pos, surely);
        } else if trap.is_none() {
            self.say("You know of no traps there.");
        }
        false
    }

    fn say_traps_out_of_reach(&mut self, pos: Pos, trap: Option<String>, chests: usize) {
        let containers = (chests > 0)
            .then(|| if chests == 1 { "a container" } else { "containers" }.to_string());
        let things: Vec<String> = [trap, containers].into_iter().flatten().collect();
        let (are, them) =
            if things.len() > 1 || chests > 1 { ("are", "them") } else { ("is", "it") };
        if !things.is_empty() {
            say!(
                self,
                "There {are} {} {} but you can't reach {them}{}.",
                things.join(" and "),
                if self.hero_at(pos) { "here" } else { "there" },
                if self.hero.steed.is_some() { " while mounted" } else { "" }
            );
        }
    }

    /// Whether time was taken, unless the hero passes on to the chests.
    fn offer_to_disarm(&mut self, trap: Trap, name: &str, chests: usize) -> Option<bool> {
        let the_trap = the(name);
        if chests > 0 && trap.kind.is_pit() {
            say!(
                self,
                "You can't do much about {the_trap} {}.",
                if self.hero_trapped() {
                    "that you're stuck in"
                } else {
                    "while standing on the edge of it"
                }
            );
            return None;
        } else if chests > 0 {
            let containers = if chests == 1 { "is a container" } else { "are containers" };
            let verb = if trap.kind == TrapKind::Web { "Remove" } else { "Disarm" };
            match self.ask_yes_no_quit(&format!(
                "There {containers} and {} here.  {verb} {the_trap}?",
                an(name)
            )) {
                'q' => return Some(false),
                'n' => return None,
                _ => {}
            }
        }
        if self.hero_trapped() {
            say!(
                self,
                "You cannot deal with {the_trap} while trapped{}!",
                if self.hero_at(trap.pos) { " in it" } else { "" }
            );
        } else if let Some(mimic) = self.monster_at(trap.pos)
            && matches!(self[mimic].disguise, Some(Disguise::Furniture(_) | Disguise::Object(_)))
        {
            self.stumble_onto_mimic(mimic);
        } else {
            return Some(self.disarm(trap));
        }
        Some(true)
    }

    /// Whether time was taken, unless the hero passes over every chest.
    fn offer_to_search(&mut self, chests: &[ObjectId], surely: bool) -> Option<bool> {
        for &chest in chests {
            let is_known = self[chest].trap_known && self[chest].seen;
            let (frame, namer): (_, Namer) = if is_known {
                (("Disarm this ", ""), Self::object_name)
            } else {
                (("There is ", " here.  Check it for traps?"), Self::full_name)
            };
            let question = self.object_question(
                frame,
                chest,
                namer,
                |game, chest| game.a_simple_name(chest),
                "a box",
            );
            match self.ask_yes_no_quit(&question) {
                'q' => return Some(false),
                'y' if self[chest].trap_known && self[chest].seen => {
                    self.disarm_chest(chest, surely)
                }
                'y' => self.search_chest(chest, surely),
                _ => continue,
            }
            return Some(true);
        }
        if !chests.is_empty() {
            self.say("There are no other chests or boxes here.");
        }
        None
    }

    /// Tells whether it took time.
    fn disarm(&mut self, trap: Trap) -> bool {
        use TrapKind::*;
        let is_here = self.hero_at(trap.pos);
        let refusal = match (trap.kind, self.monster_at(trap.pos)) {
            (BearTrap | Web | LandMine | Dart | Arrow, _) => {
                let attempt = self.attempt_to_disarm(trap, false);
                if attempt == Attempt::Succeeded {
                    self.dismantle(trap);
                }
                return attempt != Attempt::Impossible;
            }
            (SqueakyBoard, _) => return self.oil_board(trap),
            (Pit | SpikedPit, _) if is_here => "You are already on the edge of the pit.",
            (Pit | SpikedPit, None) => "Try filling the pit instead.",
            (Pit | SpikedPit, Some(monster)) if self[monster].trapped => {
                self.help_out_of_pit(monster, trap);
                return true;
            }
            (Pit | SpikedPit, Some(monster)) => {
                &format!("{} isn't trapped.", self.name_cap(monster))
            }
            _ if is_here => "You cannot disable this trap.",
            _ => "You cannot disable that trap.",
        };
        self.say(refusal);
        false
    }

    fn blade_in_hand(&self) -> Option<ObjectId> {
        let worn = &self.objects.worn;
        [worn.weapon, worn.alternate.filter(|_| self.hero.two_weapons)]
            .into_iter()
            .flatten()
            .find(|&weapon| self[weapon].kind.is_blade())
    }

    fn is_bane_of_webs(&self, blade: ObjectId) -> bool {
        self.wields(Artifact::Sting) || self[blade].attacks_with(DamageKind::Fire)
    }

    #[doc(alias = "untrap_prob")]
    pub(super) fn fails_to_untrap(&mut self, trap: Trap) -> bool {
        let mut odds = match self.blade_in_hand().filter(|_| self.monster_at(trap.pos).is_none()) {
            _ if trap.kind != TrapKind::Web => 3,
            Some(blade) if self.is_bane_of_webs(blade) => 1,
            None if !self.hero.form.spins_webs() => 7,
            _ => 3,
        };
        odds +=
            i32::from(self.is_muddled()) + i32::from(self.blind()) + 2 * i32::from(self.stunned());
        if self.fumbling() {
            odds *= 2;
        }
        odds -= i32::from(trap.made_by_hero);
        match self.hero.role {
            Role::Ranger if trap.kind == TrapKind::BearTrap && odds <= 3 => return false,
            Role::Ranger => odds -= 1,
            Role::Rogue => {
                odds -= i32::from(self.rn2(60) < self.hero.level)
                    + i32::from(self.hero.has.quest_artifact)
            }
            _ => {}
        }
        !self.one_in(odds.max(1))
    }

    fn can_get_at_trap(&mut self, trap: Trap) -> bool {
        let (pos, from, form) = (trap.pos, self.hero.pos, self.hero.form);
        let holds = matches!(trap.kind, TrapKind::BearTrap | TrapKind::Web);
        let is_squeeze = from.is_diagonal_to(pos)
            && self.is_impassable_for(form, Pos::new(from.x, pos.y))
            && self.is_impassable_for(form, Pos::new(pos.x, from.y))
            && (!self.inventory().is_empty()
                && self.excess_weight() + self.carrying_capacity() > 600
                || form.is_big());
        if let Some(monster) = self.monster_at(pos)
            && !(self[monster].trapped && holds)
        {
            self.say_of_if(true, monster, "is in the way.");
        } else if self.kind_at(ObjectKind::Boulder, pos).is_some() && !self.phasing() && pos != from
        {
            self.say("There is a boulder in your way.");
        } else if !is_squeeze && self.can_reach_floor(pos == from) {
            return true;
        } else if !is_squeeze
            && self.hero.steed.is_some()
            && self.skill_level(Skill::Riding) < SkillLevel::Basic
        {
            self.say_rider_cannot_reach();
        } else {
            say!(self, "You are unable to reach the {}!", self.trap_name(trap.kind));
        }
        false
    }

    #[doc(alias = "try_disarm")]
    fn attempt_to_disarm(&mut self, trap: Trap, doomed: bool) -> Attempt {
        let is_here = self.hero_at(trap.pos);
        if !self.can_get_at_trap(trap) {
            return Attempt::Impossible;
        } else if !doomed && !self.fails_to_untrap(trap) {
            return Attempt::Succeeded;
        } else if self.rnl(5) == 0 {
            let which = if trap.made_by_hero {
                "Your"
            } else if is_here {
                "This"
            } else {
                "That"
            };
            say!(
                self,
                "{which} {} is difficult to {}.",
                self.trap_name(trap.kind),
                if trap.kind == TrapKind::Web { "remove" } else { "disarm" }
            );
            return Attempt::Failed;
        }
        self.say("Whoops...");
        match self.monster_at(trap.pos) {
            Some(captive) if trap.kind == TrapKind::Web => self.get_tangled_with(captive),
            Some(captive) => {
                if self[captive].tameness > 0 {
                    self.abuse_pet(captive);
                }
                let damage = self.rnd(4);
                self[captive].hp -= damage;
                if self[captive].is_dead() {
                    self.hero_kills(captive);
                }
            }
            None if is_here => self.spring_trap(trap.pos, Trigger::FAILED_UNTRAP),
            None => self.blunder_into(trap),
        }
        Attempt::Failed
    }

    fn get_tangled_with(&mut self, captive: MonsterId) {
        let pos = self.hero.pos;
        if !self.hero.form.spins_webs()
            && self.one_in(3)
            && self
                .trap_at(pos)
                .or_else(|| self.make_trap(pos, TrapKind::Web))
                .is_some_and(|trap| trap.kind == TrapKind::Web)
        {
            self.say("The web sticks to you.  You're caught too!");
            self.spring_trap(pos, Trigger::NO_WEB_MESSAGE);
            if self.hero.steed.is_some() && self.hero_trapped() {
                self.dismount(Dismount::Fell);
            }
        }
        self.say_of_if(self[captive].trapped, captive, "remains entangled.");
    }

    #[doc(alias = "move_into_trap")]
    fn blunder_into(&mut self, trap: Trap) {
        let from = self.hero.pos;
        let can_move = self.test_step(from, trap.pos - from, Probe::Test);
        let dragged = (can_move && self.punished()).then(|| self.drag_ball(trap.pos, true));
        if !can_move || dragged.is_some_and(|dragged| dragged.is_none()) {
            return say!(self, "Fortunately, you don't move {} it.", trap.kind.preposition());
        }
        self.hero.previous_pos = from;
        self.put_hero_at(trap.pos);
        self.hero.moved = true;
        self.redraw(from);
        self.update_vision();
        self.check_leashes(from);
        if let Some(dragged) = dragged.flatten() {
            self.set_down_fetters(dragged);
        }
        // A trap that the hero knew of could be escaped.
        self.update_trap(trap.pos, |trap| trap.seen = false);
        self.hero.settling.failing_untrap = true;
        self.arrive_on_square(true);
        self.hero.settling.failing_untrap = false;
        let pos = self.hero.pos;
        self.update_trap(pos, |trap| trap.seen = true);
        self.abuse(Attribute::Wisdom);
    }

    #[doc(alias = "disarm_holdingtrap", alias = "disarm_landmine", alias = "disarm_shooting_trap")]
    fn dismantle(&mut self, trap: Trap) {
        let (the, name) = (trap.the_or_your(), trap.kind.name());
        if let Some(captive) = self.monster_at(trap.pos) {
            self[captive].trapped = false;
            say!(self, "You extract {} from {the} {name}.", self.name(captive));
            self.reward_rescue(trap, captive);
            return self.redraw(trap.pos);
        }
        match trap.kind {
            TrapKind::Web => {
                match (self.blade_in_hand(), self.objects.worn.weapon) {
                    (Some(blade), Some(weapon))
                        if self[blade].artifact.is_some() && self.is_bane_of_webs(blade) =>
                    {
                        say!(
                            self,
                            "{} {} through {the} web!",
                            self.artifact_name(weapon),
                            if self.wields(Artifact::Sting) { "cuts" } else { "burns" }
                        );
                    }
                    (Some(_), _) => say!(self, "You cut through {the} web."),
                    _ => say!(self, "You succeed in removing {the} web."),
                }
                self.remove_trap(trap.pos);
            }
            TrapKind::Arrow | TrapKind::Dart => {
                say!(self, "You disarm {the} trap.");
                let count = 50 - self.rnl(50);
                self.salvage_trap(trap, count, false);
            }
            _ => {
                say!(self, "You disarm {the} {name}.");
                self.salvage_trap(trap, 1, false);
                if trap.kind == TrapKind::BearTrap {
                    self.redraw(trap.pos);
                }
            }
        }
    }

    /// Replaces a trap with the objects that it was made of.
    #[doc(alias = "cnv_trap_obj")]
    pub(crate) fn salvage_trap(&mut self, trap: Trap, count: i32, buried: bool) {
        let kind = match trap.kind {
            TrapKind::Arrow => ObjectKind::Arrow,
            TrapKind::Dart => ObjectKind::Dart,
            TrapKind::LandMine => ObjectKind::LandMine,
            _ => ObjectKind::BearTrap,
        };
        let parts = self.make_object(kind, Roll::Random);
        self[parts].quantity = count;
        self[parts].weight = self.true_weight(parts);
        self[parts].trapped &= kind == ObjectKind::Dart;
        self.place_object(parts, trap.pos);
        if buried {
            self.bury_object(parts);
        } else {
            if trap.made_by_hero {
                self.sell_object(parts, trap.pos);
            }
            self.stack_object(parts);
        }
        self.redraw(trap.pos);
        if self.hero_trapped() && self.hero_at(trap.pos) {
            self.release_from_trap(true);
        }
        self.free_monster_at(trap.pos);
        self.delete_trap(trap.pos);
    }

    /// What becomes of a trap when the ice under it melts.
    #[doc(alias = "trap_ice_effects")]
    pub(crate) fn sink_trap(&mut self, pos: Pos) {
        let Some(trap) = self.trap_at(pos) else { return };
        self.free_monster_at(pos);
        if matches!(trap.kind, TrapKind::LandMine | TrapKind::BearTrap) {
            self.salvage_trap(trap, 1, true);
        } else if !trap.kind.is_indestructible() {
            self.delete_trap(pos);
        }
    }

    /// Tells whether it took time.
    #[doc(alias = "disarm_squeaky_board")]
    fn oil_board(&mut self, trap: Trap) -> bool {
        let fit = |state: &State, object: ObjectId| match state[object].kind {
            ObjectKind::CanOfGrease => Fit::Suggest,
            ObjectKind::PotionOfOil
                if state[object].seen && state.kind_known(ObjectKind::PotionOfOil) =>
            {
                Fit::Suggest
            }
            kind if kind.class() == ObjectClass::Potion => Fit::Downplay,
            _ => Fit::Exclude,
        };
        let Some(oil) = self.choose_object("untrap with", Asking::PROMPT, fit) else {
            return false;
        };
        let it = &self[oil];
        let will_do = !it.cursed
            && (it.kind == ObjectKind::PotionOfOil && !it.lit
                || it.kind == ObjectKind::CanOfGrease && it.enchantment != 0);
        let attempt = self.attempt_to_disarm(trap, !will_do);
        if attempt == Attempt::Succeeded {
            if self[oil].kind == ObjectKind::CanOfGrease {
                self.spend_charge(oil, true);
            } else {
                self.use_up(oil);
                self.learn_kind(ObjectKind::PotionOfOil);
            }
            self.say("You repair the squeaky board.");
            self.remove_trap(trap.pos);
            self.gain_experience(1, 5);
            self.check_new_level();
        }
        attempt != Attempt::Impossible
    }
}

impl TrapKind {
    /// Whether one steps "into" or "onto" it.
    #[doc(alias = "into_vs_onto")]
    pub(crate) fn preposition(self) -> &'static str {
        if self.is_pit()
            || self.transports()
            || matches!(self, Self::BearTrap | Self::Hole | Self::Web)
        {
            "into"
        } else {
            "onto"
        }
    }
}
