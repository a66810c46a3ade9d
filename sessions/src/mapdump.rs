//! The compact mapdump: a level's grids, hero, objects, monsters, traps and engravings.

use std::fmt;

use crate::error::{Within, malformed};
use crate::text::Text;
use crate::{FormatError, Grid};

/// The kinds of section, each under the letter that starts its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(u8)]
pub enum SectionKind {
    /// The terrain of each square.
    Terrain = b'T',
    /// The flag bits of each square.
    Flags = b'F',
    /// The `horizontal` bit of each square.
    Horizontal = b'H',
    /// Whether each square is lit.
    Lit = b'L',
    /// The room number of each square.
    Rooms = b'R',
    /// The wall bits of each square.
    WallInfo = b'W',
    /// The hero.
    Hero = b'U',
    /// The turn counters.
    Anchor = b'A',
    /// The objects on the floor.
    Objects = b'O',
    /// The objects on the floor, in detail.
    ObjectDetails = b'Q',
    /// The monsters.
    Monsters = b'M',
    /// The monsters, in detail.
    MonsterDetails = b'N',
    /// The traps.
    Traps = b'K',
    /// The traps, in detail.
    TrapDetails = b'J',
    /// The engravings.
    Engravings = b'E',
}

impl SectionKind {
    /// Each kind with its title and, for a list, the names of its fields.
    #[rustfmt::skip]
    const FACTS: [(Self, &str, &[&str]); 15] = [
        (Self::Terrain, "terrain", &[]),
        (Self::Flags, "flags", &[]),
        (Self::Horizontal, "horizontal", &[]),
        (Self::Lit, "light", &[]),
        (Self::Rooms, "room numbers", &[]),
        (Self::WallInfo, "wall info", &[]),
        (Self::Hero, "hero", &[
            "x", "y", "hp", "max hp", "energy", "max energy", "multi", "trapped turns", "trap type",
            "move", "turn", "confused", "stunned", "blind", "hallucinating", "fumbling",
        ]),
        (Self::Anchor, "clock", &["turn", "hero sequence"]),
        (Self::Objects, "objects", &["x", "y", "object", "quantity"]),
        (Self::ObjectDetails, "object details", &[
            "id", "x", "y", "object", "quantity", "where", "cursed", "blessed", "weight", "letter",
            "locked", "broken", "trapped", "no charge",
        ]),
        (Self::Monsters, "monsters", &["x", "y", "species", "hp"]),
        (Self::MonsterDetails, "monster details", &[
            "id", "x", "y", "species", "hp", "max hp", "tameness", "peaceful", "asleep", "frozen",
            "can move", "trapped", "disguise type", "disguise", "items",
        ]),
        (Self::Traps, "traps", &["x", "y", "trap"]),
        (Self::TrapDetails, "trap details", &[
            "x", "y", "trap", "seen", "once", "made by hero", "destination x", "destination y",
        ]),
        (Self::Engravings, "engravings", &[
            "x", "y", "type", "length", "no wipeout", "guards objects",
        ]),
    ];

    fn facts(self) -> (Self, &'static str, &'static [&'static str]) {
        Self::FACTS.into_iter().find(|facts| facts.0 == self).unwrap_or(Self::FACTS[0])
    }

    /// The letter that starts the section's line.
    pub fn letter(self) -> char {
        self as u8 as char
    }

    /// What the section holds, in a word or two.
    pub fn title(self) -> &'static str {
        self.facts().1
    }

    /// The names of the fields of each record. A grid has none.
    pub fn fields(self) -> &'static [&'static str] {
        self.facts().2
    }

    /// The column and row of one of its records, if that is on the map.
    pub fn square_of(self, record: &[i64]) -> Option<(usize, usize)> {
        let first = self.fields().iter().position(|field| *field == "x")?;
        let field = |index: usize| usize::try_from(*record.get(index)?).ok();
        field(first).zip(field(first + 1)).filter(|&(x, y)| x < Grid::COLUMNS && y < Grid::ROWS)
    }
}

/// The contents of a section.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Section {
    /// A value for each square.
    Grid(Grid),
    /// Records, in C's list order, with the fields that [`SectionKind::fields`] names.
    Records(Vec<Vec<i64>>),
}

/// A picture of one level. It displays in C's compact format.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mapdump {
    /// The sections that it has, in the file's order.
    pub sections: Vec<(SectionKind, Section)>,
}

impl Mapdump {
    /// Reads the compact format.
    pub fn parse(text: &str) -> Result<Self, FormatError> {
        let section = |line: &str| {
            let kinds = SectionKind::FACTS.map(|facts| facts.0);
            let Some(kind) = kinds.into_iter().find(|kind| line.starts_with(kind.letter())) else {
                malformed!("\"{}\" starts with no known section letter", line.excerpt());
            };
            let contents = match kind.fields() {
                [] => Grid::from_compact(&line[1..]).map(Section::Grid),
                _ => parse_records(&line[1..]).map(Section::Records),
            };
            Ok((kind, contents.within(|| format!("section {}", kind.letter()))?))
        };
        let sections = text.lines().filter(|line| !line.is_empty()).map(section);
        Ok(Self { sections: sections.collect::<Result<_, _>>()? })
    }

    /// Puts objects, monsters and traps in order of their squares, row by row, as a JSON checkpoint
    /// lists them. Those on one square are in order of their fields, and dead monsters are left out.
    #[must_use]
    pub fn by_square(mut self) -> Self {
        use SectionKind::{Monsters, Objects, Traps};
        for (kind, section) in &mut self.sections {
            if let (Objects | Monsters | Traps, Section::Records(records)) = (*kind, section) {
                records.retain(|record| *kind != Monsters || record.get(3) != Some(&0));
                records.sort_by_cached_key(|record| (record.get(1).copied(), record.clone()));
            }
        }
        self
    }

    /// A section, if the dump has it.
    pub fn section(&self, wanted: SectionKind) -> Option<&Section> {
        self.sections.iter().find(|(kind, _)| *kind == wanted).map(|(_, section)| section)
    }

    /// A grid section, if the dump has it.
    pub fn grid(&self, kind: SectionKind) -> Option<&Grid> {
        match self.section(kind)? {
            Section::Grid(grid) => Some(grid),
            Section::Records(_) => None,
        }
    }
}

fn parse_records(text: &str) -> Result<Vec<Vec<i64>>, FormatError> {
    let record = |record: &str| match record.split(',').map(str::parse).collect() {
        Ok(fields) => Ok(fields),
        Err(_) => malformed!("\"{}\" is not a list of numbers", record.excerpt()),
    };
    text.split(';').filter(|record| !record.is_empty()).map(record).collect()
}

impl fmt::Display for Mapdump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (kind, section) in &self.sections {
            let contents = match section {
                Section::Grid(grid) => grid.to_compact(),
                Section::Records(records) => {
                    let spell = |record: &Vec<i64>| {
                        record.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
                    };
                    records.iter().map(spell).collect::<Vec<_>>().join(";")
                }
            };
            writeln!(f, "{}{contents}", kind.letter())?;
        }
        Ok(())
    }
}

/// Turns C's numbers into names. This crate knows no game tables, so its caller supplies them.
pub trait Names: Sync {
    /// The name of a monster species.
    fn species(&self, number: i64) -> String {
        format!("monster {number}")
    }

    /// The name of a kind of object.
    fn object(&self, number: i64) -> String {
        format!("object {number}")
    }

    /// The name of a kind of trap.
    fn trap(&self, number: i64) -> String {
        format!("trap {number}")
    }

    /// The name of a kind of terrain.
    fn terrain(&self, number: i64) -> String {
        format!("terrain {number}")
    }

    /// An event in words, such as "jackal dies at 56,2" for `die[12@56,2]`.
    fn event(&self, event: &str) -> Option<String> {
        let (kind, fields) = event.strip_suffix(']')?.split_once('[')?;
        let fields: Vec<i64> = fields.split([',', '@']).map_while(|n| n.parse().ok()).collect();
        Some(match (kind, &fields[..]) {
            ("place", &[n, x, y]) => format!("{} placed at {x},{y}", self.object(n)),
            ("remove", &[n, x, y]) => format!("{} removed from {x},{y}", self.object(n)),
            ("makemon", &[n, x, y]) => format!("{} made at {x},{y}", self.species(n)),
            ("die", &[n, x, y]) => format!("{} dies at {x},{y}", self.species(n)),
            ("corpse", &[n, x, y]) => format!("{} corpse or statue at {x},{y}", self.species(n)),
            ("trap", &[n, x, y]) => format!("{} made at {x},{y}", self.trap(n)),
            ("dtrap", &[n, x, y]) => format!("{} removed from {x},{y}", self.trap(n)),
            ("engr", &[_, x, y]) => format!("engraving made at {x},{y}"),
            ("dengr", &[x, y]) => format!("engraving removed from {x},{y}"),
            ("wipe", &[x, y]) => format!("engraving worn at {x},{y}"),
            ("pickup" | "drop" | "eat", &[n, x, y, object]) => {
                let verb = if kind == "pickup" { "picks up".into() } else { format!("{kind}s") };
                format!("{} {verb} {} at {x},{y}", self.species(n), self.object(object))
            }
            _ => return None,
        })
    }
}

/// [`Names`] that leaves numbers as numbers.
#[derive(Clone, Copy, Debug)]
pub struct Numbers;

impl Names for Numbers {}
