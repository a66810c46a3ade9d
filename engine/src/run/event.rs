//! The events that a recording is held to.

use std::fmt;

use crate::prelude::*;

/// Something that happened in the world. It displays as C logs it, without the `^`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    name: &'static str,
    shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    Square(Pos),
    Thing(usize, Pos),
    Monster(usize, Pos),
    MonsterAndObject(usize, Pos, usize),
}

impl Event {
    /// `wipe` and `dengr`.
    pub(crate) fn square(name: &'static str, at: Pos) -> Self {
        Self { name, shape: Shape::Square(at) }
    }

    /// `place`, `remove`, `corpse`, `engr`, `trap` and `dtrap`, with C's number for the kind.
    pub(crate) fn thing(name: &'static str, kind: usize, at: Pos) -> Self {
        Self { name, shape: Shape::Thing(kind, at) }
    }

    /// `makemon` and `die`.
    pub(crate) fn monster(name: &'static str, species: usize, at: Pos) -> Self {
        Self { name, shape: Shape::Monster(species, at) }
    }

    /// `pickup`, `drop` and `eat`.
    pub(crate) fn handling(name: &'static str, species: usize, at: Pos, kind: usize) -> Self {
        Self { name, shape: Shape::MonsterAndObject(species, at, kind) }
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.name;
        match self.shape {
            Shape::Square(at) => write!(f, "{name}[{at}]"),
            Shape::Thing(kind, at) => write!(f, "{name}[{kind},{at}]"),
            Shape::Monster(species, at) => write!(f, "{name}[{species}@{at}]"),
            Shape::MonsterAndObject(species, at, kind) => {
                write!(f, "{name}[{species}@{at},{kind}]")
            }
        }
    }
}
