//! A debug-mode game of wished-for items and created monsters.

use super::{Actor, Plan, Task, names};

pub(super) const WISH: char = '\x17';
pub(super) const CREATE_MONSTER: char = '\x07';

/// Everything that can be done with an item, whether it makes sense or not.
const ANY_USE: &str = "a a t t w w e q r z d d E W P Q #dip #dip #rub #invoke #tip #offer";

/// What may be wished for to stand on.
const GROUND: &str = "fountain|sink|throne|altar|grave|tree|ice|pool|lava|cloud|iron bars|pit|\
    spiked pit|web|bear trap|fire trap|magic trap|rust trap|polymorph trap|anti-magic field|\
    land mine trap|sleeping gas trap|dart trap|rolling boulder trap|teleportation trap|trap door";

impl Actor {
    /// Some games start with a stronger hero, or deeper down.
    pub(super) fn prepare_for_items(&mut self) {
        if self.dice.percent(25) {
            let level = self.dice.between(3, 20);
            self.then(Plan::new("#levelchange").saying(level));
        }
        if self.dice.percent(15) {
            let depth = self.dice.between(2, 25);
            self.then(Plan::new('\x16').saying(depth));
        }
    }

    pub(super) fn item_round(&mut self) {
        match self.dice.below(100) {
            0..62 => self.try_item(),
            62..93 => self.meet_monster(),
            93..97 => self.take_form(),
            _ => self.change_ground(),
        }
        self.then_roam(4, 12);
    }

    fn try_item(&mut self) {
        let (wish, class) = names::wish(&mut self.dice);
        self.then(Plan::new(WISH).saying(&wish));
        let uses = if self.dice.percent(82) { class.uses } else { ANY_USE };
        let command = self.dice.word(uses);
        if wish.contains("mail") && command == "W" {
            self.then(Plan::new('T'));
        }
        self.agenda.push_back(Task::Use(command));
        match command {
            "r" if wish.contains("spellbook") => {
                (0..2).for_each(|_| self.then(Plan::new('Z')));
            }
            "w" if self.dice.percent(50) => self.meet_monster(),
            "Q" => self.then(Plan::new('f')),
            "d" => self.then_one_of("\x04 , #sit #loot #force z"),
            "W" | "P" if self.dice.percent(30) => {
                self.then_roam(1, 6);
                self.agenda.push_back(Task::Use(if command == "W" { "T" } else { "R" }));
            }
            "a" | "z" if self.dice.percent(35) => self.agenda.push_back(Task::Use(command)),
            _ => {}
        }
    }

    fn meet_monster(&mut self) {
        let attitude = if self.dice.percent(15) {
            self.dice.choice("tame |peaceful |hostile |sleeping |invisible |3 |female |saddled ")
        } else {
            ""
        };
        let name = names::monster(&mut self.dice);
        self.then(Plan::new(CREATE_MONSTER).saying(format_args!("{attitude}{name}")));
        if self.dice.percent(30) {
            self.then_one_of("s s 4s #chat #chat t z a \x04 #ride");
        }
    }

    fn take_form(&mut self) {
        let form = names::monster(&mut self.dice);
        self.then(Plan::new("#polyself").saying(form));
        self.meet_monster();
        self.then_one_of("#monster #monster #sit e");
    }

    fn change_ground(&mut self) {
        let ground = self.dice.choice(GROUND);
        self.then(Plan::new(WISH).saying(ground));
        (0..2).for_each(|_| self.then_one_of("q #sit #dip #pray d E > #untrap z"));
    }

    pub(super) fn then_one_of(&mut self, commands: &str) {
        let command = self.dice.word(commands);
        self.then(Plan::new(command));
    }
}
