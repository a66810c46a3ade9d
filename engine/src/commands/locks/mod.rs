//! Picking locks.

mod forcing;

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Lock {
    Door(Pos),
    Box(ObjectId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Method {
    Tool(Option<ObjectKind>),
    Prying,
    Bashing,
}

/// Work on a lock, which can be taken up again after an interruption.
#[doc(alias = "xlock")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct LockWork {
    lock: Lock,
    method: Method,
    /// The percent chance of success in each move.
    chance: i32,
    moves_spent: i32,
    magic_key: bool,
}

/// A lock to work on, or else whether looking for one took time.
type Found = Result<Lock, bool>;

const PATIENCE: i32 = 50;

impl State {
    #[doc(alias = "picking_at", alias = "picking_lock")]
    pub(crate) fn is_picking_lock_at(&self, pos: Pos) -> bool {
        self.turn.occupation == Some(Occupation::PickLock)
            && self.command.lock_work.is_some_and(|work| work.lock == Lock::Door(pos))
    }

    /// The square that a hero who is picking a lock faces.
    #[doc(alias = "picking_lock")]
    pub(crate) fn lock_being_picked(&self) -> Option<Pos> {
        (self.turn.occupation == Some(Occupation::PickLock)).then(|| self.square_ahead())
    }

    fn is_locked(&self, lock: Lock) -> bool {
        match lock {
            Lock::Door(pos) => self[pos].door().contains(DoorState::LOCKED),
            Lock::Box(chest) => self[chest].locked,
        }
    }

    fn lock_owner(&self, lock: Lock) -> &'static str {
        match lock {
            Lock::Door(_) => "door",
            Lock::Box(chest) if self[chest].kind == ObjectKind::Chest => "chest",
            Lock::Box(_) => "box",
        }
    }

    fn lock_action(&self, work: LockWork) -> String {
        match work.method {
            _ if !self.is_locked(work.lock) => {
                format!("locking the {}", self.lock_owner(work.lock))
            }
            Method::Tool(Some(ObjectKind::LockPick | ObjectKind::CreditCard)) => {
                "picking the lock".to_owned()
            }
            _ => format!("unlocking the {}", self.lock_owner(work.lock)),
        }
    }

    /// The best unlocking tool at hand. A card is of use only for `opening`.
    #[doc(alias = "autokey")]
    pub(crate) fn best_key(&self, opening: bool) -> Option<ObjectId> {
        let kinds = [ObjectKind::SkeletonKey, ObjectKind::LockPick, ObjectKind::CreditCard];
        let tools = self.objects.inventory.iter().filter_map(|&tool| {
            let rank = kinds[..if opening { 3 } else { 2 }]
                .iter()
                .position(|&kind| self[tool].kind == kind)?;
            let foreign = self[tool].is_any_quest_artifact() && !self.is_quest_artifact(tool);
            Some(((foreign, rank, !self.is_magic_key(Actor::Hero, tool)), tool))
        });
        tools.min_by_key(|&(merit, _)| merit).map(|(_, tool)| tool)
    }
}

impl Game<'_> {
    #[doc(alias = "reset_pick")]
    pub(crate) fn reset_lock_picking(&mut self) {
        self.command.lock_work = None;
    }

    /// Forgets the work on a box that is being destroyed or, with none, on what stays on the level.
    #[doc(alias = "maybe_reset_pick")]
    pub(crate) fn forget_lock_of(&mut self, container: Option<ObjectId>) {
        let forgets = match (self.command.lock_work.map(|work| work.lock), container) {
            (Some(Lock::Box(chest)), None) => !self[chest].is_carried(),
            (lock, Some(container)) => lock == Some(Lock::Box(container)),
            (_, None) => true,
        };
        if forgets {
            self.reset_lock_picking();
        }
    }

    /// Sets to work on a lock, which the player is asked for unless one has been run into. Says
    /// whether that took time.
    pub(crate) fn pick_lock(&mut self, tool: Option<ObjectId>, met: Option<Lock>) -> bool {
        let kind = tool.map(|tool| self[tool].kind);
        let magic_key = tool.is_some_and(|tool| self.is_magic_key(Actor::Hero, tool));
        if let Some(work) = self
            .command
            .lock_work
            .filter(|it| it.moves_spent > 0 && it.method == Method::Tool(kind))
        {
            self.resume_picking(LockWork { magic_key, ..work });
            return true;
        }
        if let Some(tool) = tool.filter(|_| self.hero.form.is_handless()) {
            say!(self, "You can't hold {} -- you have no hands!", self.full_name(tool));
            return false;
        } else if let Some(engulfer) = self.engulfer() {
            let lock_or = if kind == Some(ObjectKind::CreditCard) { "" } else { "lock or " };
            say!(self, "You can't {lock_or}unlock {}.", self.name(engulfer));
            return false;
        }
        let lock = match self.find_lock(tool, met) {
            Ok(lock) => lock,
            Err(took_time) => return took_time,
        };
        if met.is_some() && tool.is_some_and(|tool| !self.touch_artifact(tool, Actor::Hero)) {
            return true;
        }
        let (dexterity, rogue) =
            (self.attribute(Attribute::Dexterity), i32::from(self.role() == Role::Rogue));
        let (on_box, on_door) = match kind {
            Some(ObjectKind::CreditCard) => (dexterity + 20 * rogue, 2 * dexterity + 20 * rogue),
            Some(ObjectKind::LockPick) => (4 * dexterity + 25 * rogue, 3 * dexterity + 30 * rogue),
            Some(_) => (75 + dexterity, 70 + dexterity),
            None => (0, 0),
        };
        let chance = match lock {
            Lock::Box(chest) if self[chest].cursed => on_box / 2,
            Lock::Box(_) => on_box,
            Lock::Door(_) => on_door,
        };
        self.turn.took_time = false;
        self.start_picking(LockWork {
            lock,
            method: Method::Tool(kind),
            chance,
            moves_spent: 0,
            magic_key,
        });
        true
    }

    fn start_picking(&mut self, work: LockWork) {
        self.command.lock_work = Some(work);
        self.start_occupation(Occupation::PickLock, &self.lock_action(work));
    }

    fn resume_picking(&mut self, work: LockWork) {
        let lost = match work.method {
            Method::Tool(Some(ObjectKind::LockPick)) if self.hero.form.is_handless() => {
                "hold the pick"
            }
            Method::Tool(Some(ObjectKind::CreditCard)) if self.hero.form.is_handless() => {
                "hold the card"
            }
            _ if self.hero.form.is_handless() => "hold the key",
            _ if self.hero.swallowed
                || matches!(work.lock, Lock::Box(_)) && !self.can_reach_floor(true) =>
            {
                "reach the lock"
            }
            _ => {
                say!(self, "You resume your attempt at {}.", self.lock_action(work));
                return self.start_picking(work);
            }
        };
        say!(self, "Unfortunately, you can no longer {lost}.");
        self.reset_lock_picking();
    }

    fn learn_of_lock(&mut self, message: &str) -> Found {
        self.say(message);
        Err(true)
    }

    fn find_lock(&mut self, tool: Option<ObjectId>, met: Option<Lock>) -> Found {
        let pos = match met {
            Some(Lock::Door(pos)) => pos,
            Some(Lock::Box(_)) => self.hero.pos,
            None => self.ask_adjacent_square("In what direction?").ok_or(false)?,
        };
        if !pos.on_map() {
            self.say("Invalid location!");
            return Err(false);
        } else if !self.hero_at(pos) {
            return self.find_door_lock(tool, pos, met.is_some());
        }
        let refusal = if self.hero.vertical < 0 && met.is_none() {
            format!(
                "There isn't any sort of lock up {}.",
                if self.levitating() { "here" } else { "there" }
            )
        } else if let Some(tool) = tool.filter(|_| self.is_lava(pos)) {
            format!("Doing that would probably melt {}.", self.your_object(tool))
        } else if self.is_pool(pos) && !self.underwater() {
            format!("The {} has no lock.", self.perceived_liquid("water"))
        } else {
            let mut boxes = self.objects_at(pos);
            boxes
                .retain(|&it| self[it].kind.is_box() && met.is_none_or(|met| met == Lock::Box(it)));
            for &chest in &boxes {
                if let Some(found) = self.offer_box_lock(tool, chest, met.is_some()) {
                    return found;
                }
            }
            if boxes.is_empty() { "There doesn't seem to be any sort of lock here." } else { "" }
                .to_owned()
        };
        self.learn_of_lock(&refusal)
    }

    /// `None` if the player passes the box over.
    fn offer_box_lock(
        &mut self,
        tool: Option<ObjectId>,
        chest: ObjectId,
        met: bool,
    ) -> Option<Found> {
        if !self.can_reach_floor(true) {
            say!(self, "You can't reach {} from up here.", self.the_object(chest));
            return Some(Err(true));
        }
        let wanted = if met { self.options.autounlock } else { AutoUnlock::empty() };
        if wanted.contains(AutoUnlock::UNTRAP) && self.why_not_untrap(true).is_none() {
            let answer = if self[chest].trap_known {
                if self[chest].trapped { 'y' } else { 'n' }
            } else {
                let question = format!("Check {} for a trap?", self.your_object(chest));
                self.ask_yes_no_quit(&question)
            };
            if answer == 'y' {
                self.untrap_box(chest);
            }
            if answer != 'n' {
                return Some(Err(answer == 'y'));
            }
        }
        let Some(tool) = tool else { return Some(Err(false)) };
        let kind = self[tool].kind;
        let automatic = wanted.contains(AutoUnlock::APPLY_KEY);
        let question = if automatic {
            format!("Unlock it with {}?", self.your_object(tool))
        } else {
            let act = match &self[chest] {
                Object { broken: true, .. } => "fix its lock",
                Object { locked: false, .. } => "lock it",
                _ if kind == ObjectKind::LockPick => "pick its lock",
                _ => "unlock it",
            };
            let question = self.ask_about("There is ", chest, &format!(" here; {act}?"));
            self[chest].lock_known = true;
            question
        };
        Some(match self.ask_yes_no_quit(&question) {
            'y' if self[chest].broken => self.learn_of_lock(&format!(
                "You can't fix its broken lock with {}.",
                self.a_simple_name(tool)
            )),
            'y' if kind == ObjectKind::CreditCard && !self[chest].locked => self.learn_of_lock(
                &format!("You can't do that with {}.", an(self.simple_kind_name(kind))),
            ),
            'y' => Ok(Lock::Box(chest)),
            'n' if !automatic => return None,
            _ => Err(false),
        })
    }

    fn find_door_lock(&mut self, tool: Option<ObjectId>, pos: Pos, met: bool) -> Found {
        let Some(tool) = tool else { return Err(false) };
        let card = self[tool].kind == ObjectKind::CreditCard;
        if self.trapped_in(Trapped::Pit) {
            self.say("You can't reach over the edge of the pit.");
            return Err(false);
        }
        if let Some(monster) = self.monster_at(pos) {
            if self[monster].poses_as_door() {
                self.stumble_onto_mimic(monster);
                self.maybe_absorb_item(monster, tool, 50, 10);
                return Err(true);
            } else if self.can_see_monster(monster) && !self[monster].poses_as_thing() {
                if card && (self[monster].is_shopkeeper || self[monster].species == Species::Oracle)
                {
                    self.verbalize("No checks, no credit, no problem.");
                } else {
                    say!(self, "I don't think {} would appreciate that.", self.name(monster));
                }
                return Err(true);
            }
        }
        if !self[pos].terrain.is_door() {
            let learned = self.learns_from(pos, Self::feel_square);
            let lack = if self.drawbridge_of_gate(pos).is_some() {
                "lock on the drawbridge"
            } else {
                "door there"
            };
            say!(self, "You {} no {lack}.", self.see_or_feel());
            return Err(learned);
        }
        if let Some(reason) = why_unlockable(self[pos].door()) {
            return self.learn_of_lock(reason);
        }
        if self.options.autounlock.contains(AutoUnlock::UNTRAP)
            && self.why_not_untrap(false).is_none()
        {
            match self.ask_yes_no_quit("Check this door for a trap?") {
                'n' => {}
                'y' => {
                    self.untrap_door(pos);
                    return Err(true);
                }
                _ => return Err(false),
            }
        }
        let locked = self.is_locked(Lock::Door(pos));
        if card && !locked {
            return self.learn_of_lock("You can't lock a door with a credit card.");
        }
        let with = if met { format!(" with {}", self.your_object(tool)) } else { String::new() };
        let question = format!("{} it{with}?", if locked { "Unlock" } else { "Lock" });
        if self.ask_yes_no_quit(&question) == 'y' { Ok(Lock::Door(pos)) } else { Err(false) }
    }

    #[doc(alias = "picklock")]
    pub(crate) fn continue_picking_lock(&mut self) -> bool {
        let Some(work) = self.command.lock_work.take() else { return false };
        match work.lock {
            Lock::Box(chest)
                if self[chest].place != Place::Floor || !self.hero_at(self[chest].pos) =>
            {
                return false;
            }
            Lock::Box(_) => {}
            Lock::Door(pos) if pos != self.square_ahead() => return false,
            Lock::Door(pos) => {
                if let Some(reason) = why_unlockable(self[pos].door()) {
                    self.say(reason);
                    return false;
                }
            }
        }
        let trapped = match work.lock {
            Lock::Door(pos) => self[pos].door().contains(DoorState::TRAPPED),
            Lock::Box(chest) => self[chest].trapped,
        };
        if work.moves_spent >= PATIENCE || self.hero.form.is_handless() {
            say!(self, "You give up your attempt at {}.", self.lock_action(work));
        } else if !self.percent(work.chance) {
            self.command.lock_work = Some(LockWork { moves_spent: work.moves_spent + 1, ..work });
            return true;
        } else if trapped && work.magic_key {
            self.offer_to_disarm_lock(work);
            return false;
        } else {
            say!(self, "You succeed in {}.", self.lock_action(work));
            self.turn_lock(work.lock, trapped);
        }
        self.exercise(Attribute::Dexterity);
        false
    }

    fn turn_lock(&mut self, lock: Lock, trapped: bool) {
        let locked = self.is_locked(lock);
        match lock {
            Lock::Door(pos) if trapped => {
                self.set_off_door_trap(pos);
                self.unblock_light(pos);
                self.redraw(pos);
            }
            Lock::Door(pos) => {
                self[pos].set_door(if locked { DoorState::CLOSED } else { DoorState::LOCKED })
            }
            Lock::Box(chest) => {
                (self[chest].locked, self[chest].lock_known) = (!locked, true);
                if trapped {
                    self.spring_chest_trap(chest, BodyPart::Finger, false);
                }
            }
        }
    }

    fn offer_to_disarm_lock(&mut self, work: LockWork) {
        if let Lock::Box(chest) = work.lock
            && !std::mem::replace(&mut self[chest].trap_known, true)
        {
            self.say("You find a trap!");
        }
        if !self.ask_yes_no("Do you want to try to disarm it?") {
            say!(self, "You stop {}.", self.lock_action(work));
            return self.abuse(Attribute::Wisdom);
        }
        match work.lock {
            Lock::Door(pos) => self[pos].flags &= !DoorState::TRAPPED.bits(),
            Lock::Box(chest) => (self[chest].trapped, self[chest].trap_known) = (false, false),
        }
        let state = if self.is_locked(work.lock) { "locked" } else { "unlocked" };
        say!(
            self,
            "You succeed in disarming the trap.  The {} is still {state}.",
            self.lock_owner(work.lock)
        );
        self.exercise(Attribute::Wisdom);
    }
}

fn why_unlockable(state: DoorState) -> Option<&'static str> {
    match state {
        DoorState::NONE => Some("This doorway has no door."),
        DoorState::OPEN => Some("You cannot lock an open door."),
        DoorState::BROKEN => Some("This door is broken."),
        _ => None,
    }
}
