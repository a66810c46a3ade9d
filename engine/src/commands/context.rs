//! Menus of what can be done on the hero's square or the next.

use Queued::{AskPlayer, Key};

use crate::prelude::*;

/// A button of the mouse for which the cursor can stand in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Click {
    Left,
    Right,
}

/// Each choice holds a command and the answers to its questions.
struct Actions {
    menu: Menu<Vec<Queued>>,
    aim: Queued,
}

impl Actions {
    fn offer(&mut self, text: impl Into<String>, command: Command, answers: &[Queued]) {
        self.menu.entry([&[Queued::Command(command)], answers].concat(), text);
    }

    fn offer_aimed(&mut self, text: impl Into<String>, command: Command) {
        self.offer(text, command, &[self.aim]);
    }
}

impl Game<'_> {
    #[doc(alias = "dotherecmdmenu")]
    pub(super) fn there_menu_command(&mut self) -> CommandResult {
        if let Some(pos) = self.command.looked_at {
            let click = self.hero_at(pos).then_some(Click::Left);
            let result = self.offer_actions_at(pos, click);
            self.command.looked_at = None;
            return result;
        }
        self.command.click = None;
        if !self.ask_direction() || !self.square_ahead().on_map() {
            return CommandResult::Cancelled;
        }
        match self.command.click {
            _ if self.hero.direction == Direction::NONE => self.here_menu_command(),
            Some((pos, click)) => self.offer_actions_at(pos, Some(click)),
            None => self.offer_actions_at(self.square_ahead(), None),
        }
    }

    #[doc(alias = "doherecmdmenu")]
    pub(super) fn here_menu_command(&mut self) -> CommandResult {
        self.offer_actions_at(self.hero.pos, Some(Click::Left))
    }

    #[doc(alias = "there_cmd_menu")]
    fn offer_actions_at(&mut self, pos: Pos, click: Option<Click>) -> CommandResult {
        let step = pos - self.hero.pos;
        let mut actions = Actions {
            menu: Menu::titled("What do you want to do?"),
            aim: Queued::Direction(step.signum(), 0),
        };
        let mut attack = false;
        if self.hero_at(pos) {
            self.offer_uses_of_floor(&mut actions);
            self.offer_pastimes(&mut actions);
        } else if step == step.signum() {
            if click == Some(Click::Right) && self.is_open_door(pos) {
                actions.offer_aimed("Close the door", Command::Close);
            }
            self.offer_uses_of_obstacle(&mut actions, pos);
            attack = self.offer_dealings(&mut actions, pos);
        } else if click == Some(Click::Left) {
            if self.is_in_line_of_throw(pos) {
                actions.offer("Throw something", Command::Throw, &[AskPlayer, actions.aim]);
            }
            actions.offer("Travel here", Command::Retravel, &[]);
        }
        let shows_hero = !self.polymorphed() && self.glyph_at(pos) == self.hero_glyph();
        if click.is_some() && !(self.hero_at(pos) && shows_hero) {
            actions.offer("Look at map symbol", Command::ClickLook, &[]);
        }
        match actions.menu.entry_count() {
            0 if step == step.signum() && self.test_step(self.hero.pos, step, Probe::Test) => {
                self.queue(Queued::Command(Command::step(step)))
            }
            0 => {
                if self.options.travel {
                    self.set_destination(pos);
                    self.queue(Queued::Command(Command::Retravel));
                }
            }
            1 if attack => self.queue(Queued::Command(Command::step(step))),
            _ => {
                for input in self.pick_one(actions.menu).into_iter().flatten() {
                    if input == Queued::Command(Command::Retravel) {
                        self.set_destination(pos);
                    } else if input == Queued::Command(Command::ClickLook) {
                        self.command.looked_at = Some(pos);
                    }
                    self.queue(input);
                }
            }
        }
        CommandResult::Free
    }

    fn is_open_door(&self, pos: Pos) -> bool {
        self[pos].has_intact_door() && !self.closed_door(pos)
    }

    /// Boulders do not count as being in the way.
    #[doc(alias = "linedup")]
    fn is_in_line_of_throw(&self, pos: Pos) -> bool {
        let hero = self.hero.pos;
        hero.in_line_with(pos)
            && hero.steps_to(pos) < 8
            && (self.could_see(pos) || self.shot_path(pos, hero).last() == Some(hero))
    }

    fn name_ignoring_saddle(&mut self, monster: MonsterId) -> String {
        self.describe_monster(monster, Article::The, None, Naming::NO_SADDLE)
    }

    fn offer_uses_of_floor(&mut self, actions: &mut Actions) {
        let here = self.hero.pos;
        match self.terrain(here) {
            Terrain::Fountain if self.can_reach_floor(false) => {
                actions.offer("Drink from the fountain", Command::Quaff, &[Key('y')]);
                actions.offer(
                    "Dip something into the fountain",
                    Command::Dip,
                    &[AskPlayer, Key('y')],
                );
            }
            Terrain::Sink if self.can_reach_floor(false) => {
                actions.offer("Drink from the sink", Command::Quaff, &[Key('y')])
            }
            Terrain::Throne => actions.offer("Sit on the throne", Command::Sit, &[]),
            Terrain::Altar => {
                actions.offer("Sacrifice something on the altar", Command::Offer, &[AskPlayer])
            }
            _ => {}
        }
        if let Some(stairs) = self.stairway_at(here) {
            let (way, command) = if stairs.way == Vertical::Up {
                ("up", Command::Up)
            } else {
                ("down", Command::Down)
            };
            actions.offer(
                format!("Go {way} the {}", if stairs.is_ladder { "ladder" } else { "stairs" }),
                command,
                &[],
            );
        }
        if let Some(steed) = self.hero.steed {
            actions.offer(
                format!("Dismount {}", self.name_ignoring_saddle(steed)),
                Command::Ride,
                &[],
            );
        }
        let Some(&top) = self.pile(here).first() else { return };
        let name = self.full_name(top);
        actions.offer(
            format!("Pick up {}", if self.pile(here).len() > 1 { "items" } else { &name }),
            Command::Pickup,
            &[],
        );
        if self[top].kind.is_container() {
            actions.offer(format!("Loot {name}"), Command::Loot, &[]);
            actions.offer(format!("Tip {name}"), Command::Tip, &[Key('y')]);
        }
        if self[top].class() == ObjectClass::Food {
            actions.offer(format!("Eat {name}"), Command::Eat, &[Key('y')]);
        }
    }

    fn offer_pastimes(&self, actions: &mut Actions) {
        if !self.inventory().is_empty() {
            actions.offer("Inventory", Command::Inventory, &[]);
            actions.offer("Drop items", Command::Drop, &[]);
        }
        actions.offer("Rest one turn", Command::Wait, &[]);
        actions.offer("Search around you", Command::Search, &[]);
        actions.offer("Look at what is here", Command::Look, &[]);
        if self.spell_count() > 0 {
            actions.offer("Cast a spell", Command::Cast, &[]);
        }
        if self
            .seen_trap_at(self.hero.pos)
            .is_some_and(|trap| trap.kind != TrapKind::VibratingSquare)
        {
            actions.offer(
                "Attempt to disarm trap",
                Command::Untrap,
                &[Queued::Direction(Direction::NONE, 1)],
            );
        }
    }

    fn letter_of_kind(&self, kind: ObjectKind) -> Option<char> {
        self[self.carrying(kind)?].letter
    }

    fn offer_uses_of_obstacle(&self, actions: &mut Actions, pos: Pos) {
        let walk = Command::step(pos - self.hero.pos);
        if self.closed_door(pos) {
            actions.offer_aimed("Open the door", Command::Open);
            let key = self
                .letter_of_kind(ObjectKind::SkeletonKey)
                .or(self.letter_of_kind(ObjectKind::LockPick));
            if let Some(tool) = key.or(self.letter_of_kind(ObjectKind::CreditCard)) {
                actions.offer(
                    if key.is_some() { "Lock or unlock the door" } else { "Unlock the door" },
                    Command::Apply,
                    &[Key(tool), actions.aim, Key('y')],
                );
            }
            actions.offer_aimed("Search the door for a trap", Command::Untrap);
            actions.offer_aimed("Kick the door", Command::Kick);
        }
        if self.terrain(pos) <= Terrain::SecretCorridor {
            actions.offer("Search for secret doors", Command::Search, &[]);
        }
        if let Some(trap) = self.seen_trap_at(pos) {
            actions.offer_aimed("Examine trap", Command::ShowTrap);
            if trap.kind != TrapKind::VibratingSquare {
                actions.offer_aimed("Attempt to disarm trap", Command::Untrap);
            }
            actions.offer("Move on the trap", walk, &[]);
        }
        if self.remembered(pos) == Glyph::of_kind(ObjectKind::Boulder) {
            actions.offer("Push the boulder", walk, &[]);
        }
    }

    /// Returns whether attacking is among them.
    fn offer_dealings(&mut self, actions: &mut Actions, pos: Pos) -> bool {
        let walk = Command::step(pos - self.hero.pos);
        let Some(monster) = self.monster_at(pos).filter(|&it| self.can_spot(it)) else {
            let lurking = self.glyph_at(pos) == Glyph::Invisible;
            if lurking {
                actions.offer("Attack unseen creature", walk, &[]);
            }
            return lurking;
        };
        if self.worn_by(monster, WornMask::SADDLE).is_some() {
            let name = self.name_ignoring_saddle(monster);
            if self.hero.steed.is_none() {
                actions.offer_aimed(format!("Ride {name}"), Command::Ride);
            }
            actions.offer(
                format!("Remove saddle from {name}"),
                Command::ReqMenu,
                &[Queued::Command(Command::Loot), actions.aim, Key('y')],
            );
        } else if let Some(saddle) = self.letter_of_kind(ObjectKind::Saddle)
            && self.can_be_saddled(monster)
        {
            actions.offer(
                format!("Put saddle on {}", self.name(monster)),
                Command::Apply,
                &[Key(saddle), actions.aim],
            );
        }
        if !self[monster].peaceful {
            actions.offer(format!("Attack {}", self.name(monster)), walk, &[]);
            return true;
        }
        actions.offer_aimed(format!("Talk to {}", self.name(monster)), Command::Chat);
        actions.offer(format!("Swap places with {}", self.name(monster)), walk, &[]);
        let verb = if self[monster].name.is_some() { "Rename" } else { "Name" };
        actions.offer(
            format!("{verb} {}", self.name(monster)),
            Command::Name,
            &[Key('m'), actions.aim],
        );
        false
    }
}
