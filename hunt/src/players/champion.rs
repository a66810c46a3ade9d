//! A strong debug-mode hero, who lasts in the places and plights that an ordinary game seldom reaches.

use super::items::{CREATE_MONSTER, WISH};
use super::tourist::{LEVEL_TELEPORT, REVEAL_MAP};
use super::walking::DIRECTIONS;
use super::{Actor, Plan, Task, names};

const TELEPORT: char = '\x14';
const KICK: char = '\x04';

/// Wishes, each with the command that puts it to use.
const GEAR: [(&str, &str); 8] = [
    ("blessed +7 silver saber", "w"),
    ("blessed +5 speed boots", "W"),
    ("blessed +5 gauntlets of power", "W"),
    ("+5 helm of telepathy", "W"),
    ("amulet of reflection", "P"),
    ("+20 ring of protection", "P"),
    ("ring of free action", "P"),
    ("4000 gold pieces", "$"),
];

const BURDENS: [(&str, &str); 8] = [
    ("scroll of punishment", "r"),
    ("blindfold", "P"),
    ("ring of levitation", "P"),
    ("ring of conflict", "P"),
    ("ring of hunger", "P"),
    ("fumble boots", "W"),
    ("potion of hallucination", "q"),
    ("real Amulet of Yendor", "P"),
];

const TRAPS: &str = "arrow trap|dart trap|falling rock trap|squeaky board|bear trap|land mine trap|\
    rolling boulder trap|sleeping gas trap|rust trap|fire trap|pit|spiked pit|hole|trap door|\
    teleportation trap|level teleporter|web|statue trap|magic trap|anti-magic field|polymorph trap";

/// Wishes for furniture, each with what can be done on it.
const FURNITURE: [(&str, &str); 4] = [
    ("fountain", "q q #dip"),
    ("sink", "q q #dip d"),
    ("throne", "#sit #sit #loot"),
    ("grave", "E #sit"),
];

impl Actor {
    pub(super) fn equip_champion(&mut self) {
        let level = self.dice.between(10, 30);
        self.then(Plan::new("#levelchange").saying(level));
        for (wish, command) in GEAR {
            if self.dice.percent(50) {
                self.wish_and_use(wish, command);
            }
        }
    }

    /// Goes to a level, and plays a few scenes there.
    pub(super) fn champion_round(&mut self) {
        let place =
            if self.dice.percent(60) { "?".into() } else { self.dice.between(2, 30).to_string() };
        self.then(Plan::new(LEVEL_TELEPORT).saying(place));
        self.then(Plan::new(REVEAL_MAP));
        for _ in 0..3 {
            match self.dice.below(100) {
                0..35 => self.visit_sight(),
                35..55 => self.cross_trap(),
                55..65 => self.use_furniture(),
                65..75 => self.worship(),
                75..83 => self.dig_about(),
                83..88 => self.mount(),
                88..94 => self.take_burden(),
                _ => self.then_one_of("20s 90s < >"),
            }
            self.then_roam(3, 20);
        }
    }

    fn wish_and_use(&mut self, wish: impl std::fmt::Display, command: &'static str) {
        self.then(Plan::new(WISH).saying(wish));
        self.agenda.push_back(Task::Use(command));
    }

    /// The cursor's own keys find the next monster, object, door, trap or fixture on the map.
    fn visit_sight(&mut self) {
        let sight = self.dice.key("mmoood^_{\\<>").to_string().repeat(self.dice.between(1, 6));
        let beside = self.dice.key(DIRECTIONS);
        self.then(Plan { aim: Some(format!("{sight}{beside}.")), ..Plan::new(TELEPORT) });
        self.then_one_of("#chat #chat , p d \x04 t s");
    }

    /// Leaves a trap behind, perhaps for a monster to find, and comes back to it.
    fn cross_trap(&mut self) {
        let (trap, there_and_back) = (self.dice.choice(TRAPS), self.dice.word("hl lh jk kj"));
        self.then(Plan::new(WISH).saying(trap));
        let [there, back] = [0, 1].map(|at| char::from(there_and_back.as_bytes()[at]));
        self.then(Plan::new(there));
        if self.dice.percent(30) {
            let monster = names::monster(&mut self.dice);
            self.then(Plan::new(CREATE_MONSTER).saying(monster));
        }
        if self.dice.percent(40) {
            self.then(Plan::new(REVEAL_MAP));
            let command = self.dice.word("#untrap #untrap \x04 t z");
            self.then(Plan::new(command).toward(back));
        }
        self.then(Plan::new(back));
    }

    fn use_furniture(&mut self) {
        let (furniture, uses) = FURNITURE[self.dice.below(FURNITURE.len())];
        self.then(Plan::new(WISH).saying(furniture));
        (0..4).for_each(|_| self.then_one_of(uses));
        self.then(Plan::new('h'));
        (0..self.dice.below(4)).for_each(|_| self.then(Plan::new(KICK).toward('l')));
    }

    fn worship(&mut self) {
        let god = self.dice.word("lawful neutral chaotic unaligned");
        self.then(Plan::new(WISH).saying(format_args!("{god} altar")));
        for _ in 0..self.dice.below(4) {
            let victim = names::monster(&mut self.dice);
            self.wish_and_use(format_args!("{victim} corpse"), "#offer");
        }
        self.then(Plan::new("#pray"));
    }

    fn dig_about(&mut self) {
        let (tool, command) =
            if self.dice.percent(60) { ("pick-axe", "a") } else { ("wand of digging", "z") };
        self.wish_and_use(tool, command);
        self.agenda.push_back(Task::Use(command));
    }

    fn mount(&mut self) {
        let steed = self.dice.choice("pony|warhorse|warhorse|red dragon|ki-rin|jabberwock");
        self.then(Plan::new(CREATE_MONSTER).saying(format_args!("tame saddled {steed}")));
        (0..2).for_each(|_| self.then(Plan::new("#ride")));
    }

    fn take_burden(&mut self) {
        let (wish, command) = BURDENS[self.dice.below(BURDENS.len())];
        self.wish_and_use(wish, command);
    }
}
