//! A debug-mode game of wished-for items and created monsters.

use std::fmt;

use super::{Actor, Plan, Task, names};

pub(super) const WISH: char = '\x17';
pub(super) const CREATE_MONSTER: char = '\x07';

/// Everything that can be done with an item, whether it makes sense or not.
const ANY_USE: &str = "a a t t w w e q r z d d E W P Q #dip #dip #rub #invoke #tip #offer";

/// What may be wished for to stand on.
const GROUND: &str = "fountain|sink|throne|altar|grave|tree|ice|pool|lava|cloud|iron bars|pit|\
    spiked pit|web|bear trap|fire trap|magic trap|rust trap|polymorph trap|anti-magic field|\
    land mine trap|sleeping gas trap|dart trap|rolling boulder trap|teleportation trap|trap door";

/// Potions that change what the hero sees and does for the next few rounds.
const IMPAIRMENTS: &str = "hallucination|hallucination|blindness|confusion|levitation|invisibility";

/// Things that are no weapons, but do something of their own to what they hit.
const ODD_WEAPONS: &str = "cockatrice corpse|cockatrice egg|cream pie|mirror|expensive camera|\
    clove of garlic|wet towel|holy water|potion of acid|potion of polymorph|heavy iron ball";

/// Wands that do something to objects on the floor.
const BEAMS: &str = "polymorph|striking|cancellation|teleportation|undead turning|probing|fire";

const ENGULFERS: &str = "purple worm|trapper|fog cloud|ice vortex|air elemental|ochre jelly";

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
            0..54 => self.try_item(),
            54..81 => self.meet_monster(),
            81..93 => self.stage_scene(),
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

    fn wish_and(&mut self, wish: impl fmt::Display, command: &'static str) {
        self.then(Plan::new(WISH).saying(wish));
        self.agenda.push_back(Task::Use(command));
    }

    /// Brings together things that single wishes seldom do.
    fn stage_scene(&mut self) {
        match self.dice.below(5) {
            0 => {
                let potion = self.dice.choice(IMPAIRMENTS);
                self.wish_and(format_args!("potion of {potion}"), "q");
                self.try_item();
            }
            1 => {
                let weapon = self.dice.choice(ODD_WEAPONS);
                self.wish_and("leather gloves", "W");
                self.wish_and(weapon, "w");
                self.meet_monster();
            }
            2 => {
                for _ in 0..self.dice.between(1, 3) {
                    let (wish, _) = names::wish(&mut self.dice);
                    self.wish_and(wish, "d");
                }
                let (beam, command) = (self.dice.choice(BEAMS), self.dice.word("z z a"));
                self.then(Plan::new(WISH).saying(format_args!("wand of {beam}")));
                self.agenda.push_back(Task::UseDownward(command));
            }
            3 => {
                let engulfer = self.dice.choice(ENGULFERS);
                self.then(Plan::new(CREATE_MONSTER).saying(format_args!("hostile {engulfer}")));
                (0..3).for_each(|_| self.then(Plan::new("ms")));
                self.try_item();
                self.then(Plan::new(':'));
            }
            _ => {
                let (pet, foe) = (names::monster(&mut self.dice), names::monster(&mut self.dice));
                self.then(Plan::new(CREATE_MONSTER).saying(format_args!("tame {pet}")));
                self.then(Plan::new(CREATE_MONSTER).saying(format_args!("hostile {foe}")));
                (0..6).for_each(|_| self.then(Plan::new("ms")));
            }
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
