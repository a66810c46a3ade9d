//! The classes of monster, one for each map symbol.

use crate::prelude::*;

indexed_enum! {
    /// C numbers these from 1: see [`MonsterClass::number`].
    #[doc(alias = "mlet")]
    pub(crate) enum MonsterClass {
        Ant, Blob, Cockatrice, Dog, Eye, Feline, Gremlin, Humanoid, Imp, Jelly, Kobold, Leprechaun,
        Mimic, Nymph, Orc, Piercer, Quadruped, Rodent, Spider, Trapper, Unicorn, Vortex, Worm, Xan,
        Light, Zruty, Angel, Bat, Centaur, Dragon, Elemental, Fungus, Gnome, Giant, Invisible,
        Jabberwock, Kop, Lich, Mummy, Naga, Ogre, Pudding, QuantumMechanic, RustMonster, Snake,
        Troll, UmberHulk, Vampire, Wraith, Xorn, Yeti, Zombie, Human, Ghost, Golem, Demon, Eel,
        Lizard, WormTail, StrangeObject,
    }
}

#[doc(alias = "def_monsyms")]
const SYMBOLS: [(char, &str); MonsterClass::COUNT] = [
    ('a', "ant or other insect"),
    ('b', "blob"),
    ('c', "cockatrice"),
    ('d', "dog or other canine"),
    ('e', "eye or sphere"),
    ('f', "cat or other feline"),
    ('g', "gremlin"),
    ('h', "humanoid"),
    ('i', "imp or minor demon"),
    ('j', "jelly"),
    ('k', "kobold"),
    ('l', "leprechaun"),
    ('m', "mimic"),
    ('n', "nymph"),
    ('o', "orc"),
    ('p', "piercer"),
    ('q', "quadruped"),
    ('r', "rodent"),
    ('s', "arachnid or centipede"),
    ('t', "trapper or lurker above"),
    ('u', "unicorn or horse"),
    ('v', "vortex"),
    ('w', "worm"),
    ('x', "xan or other mythical/fantastic insect"),
    ('y', "light"),
    ('z', "zruty"),
    ('A', "angelic being"),
    ('B', "bat or bird"),
    ('C', "centaur"),
    ('D', "dragon"),
    ('E', "elemental"),
    ('F', "fungus or mold"),
    ('G', "gnome"),
    ('H', "giant humanoid"),
    ('I', "invisible monster"),
    ('J', "jabberwock"),
    ('K', "Keystone Kop"),
    ('L', "lich"),
    ('M', "mummy"),
    ('N', "naga"),
    ('O', "ogre"),
    ('P', "pudding or ooze"),
    ('Q', "quantum mechanic"),
    ('R', "rust monster or disenchanter"),
    ('S', "snake"),
    ('T', "troll"),
    ('U', "umber hulk"),
    ('V', "vampire"),
    ('W', "wraith"),
    ('X', "xorn"),
    ('Y', "apelike creature"),
    ('Z', "zombie"),
    ('@', "human or elf"),
    (' ', "ghost"),
    ('\'', "golem"),
    ('&', "major demon"),
    (';', "sea monster"),
    (':', "lizard"),
    ('~', "long worm tail"),
    (']', "mimic"),
];

impl MonsterClass {
    pub(crate) fn number(self) -> i32 {
        self as i32 + 1
    }

    pub(crate) fn symbol(self) -> char {
        SYMBOLS[self.index()].0
    }

    pub(crate) fn description(self) -> &'static str {
        SYMBOLS[self.index()].1
    }

    #[doc(alias = "def_char_to_monclass")]
    pub(crate) fn from_symbol(symbol: char) -> Option<Self> {
        Self::ALL.iter().copied().find(|class| class.symbol() == symbol)
    }
}
