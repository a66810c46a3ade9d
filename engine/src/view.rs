//! Read-only views of a state, with names beside numbers. Their serialized keys are stable.

use serde::Serialize;

use crate::prelude::*;

/// The hero.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct HeroView {
    pub x: i32,
    pub y: i32,
    pub hp: i32,
    pub max_hp: i32,
    pub energy: i32,
    pub max_energy: i32,
    pub armor_class: i32,
    pub level: i32,
    pub experience: i64,
    pub gold: i32,
    pub luck: i32,
    pub nutrition: i32,
    pub movement: i32,
    pub name: String,
    pub role: &'static str,
    pub race: &'static str,
    pub alignment: &'static str,
    pub form: &'static str,
    pub attributes: [i32; 6],
}

/// A monster on the current level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct MonsterView {
    pub id: u32,
    pub species: usize,
    pub name: &'static str,
    pub symbol: char,
    pub color: u8,
    pub x: i32,
    pub y: i32,
    pub hp: i32,
    pub max_hp: i32,
    pub level: i32,
    pub movement: i32,
    pub tame: i32,
    pub peaceful: bool,
    pub asleep: bool,
    pub fleeing: bool,
    pub trapped: bool,
    pub hidden: bool,
}

/// An object on the current level or with the hero.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct ObjectView {
    pub id: u32,
    pub kind: usize,
    pub name: &'static str,
    pub symbol: char,
    pub color: u8,
    pub place: &'static str,
    pub holder: Option<u32>,
    pub x: i32,
    pub y: i32,
    pub quantity: i32,
    pub enchantment: i32,
    pub blessing: i32,
    pub letter: Option<char>,
    pub species: Option<&'static str>,
}

/// A trap.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct TrapView {
    pub kind: usize,
    pub name: &'static str,
    pub x: i32,
    pub y: i32,
    pub seen: bool,
}

/// An engraving.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct EngravingView {
    pub x: i32,
    pub y: i32,
    pub text: String,
}

/// The ground of one square.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct SquareView {
    pub terrain: u8,
    pub name: &'static str,
    pub symbol: char,
    pub flags: u8,
    pub lit: bool,
    pub room: usize,
    pub in_sight: bool,
}

/// The current level's place in the dungeon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "docs/formats.md describes each key")]
pub struct LevelView {
    pub branch: &'static str,
    pub number: i32,
    pub depth: i32,
}

#[rustfmt::skip]
const TERRAIN: [(char, &str); Terrain::COUNT] = [
    (' ', "stone"), ('│', "vertical wall"), ('─', "horizontal wall"), ('┌', "top left corner"),
    ('┐', "top right corner"), ('└', "bottom left corner"), ('┘', "bottom right corner"),
    ('┼', "cross wall"), ('┴', "upward T wall"), ('┬', "downward T wall"), ('┤', "leftward T wall"),
    ('├', "rightward T wall"), ('#', "portcullis"), ('±', "tree"), ('S', "secret door"),
    ('H', "secret corridor"), ('}', "pool"), ('}', "moat"), ('}', "water"),
    ('#', "raised drawbridge"), ('}', "lava"), ('}', "wall of lava"), ('#', "iron bars"),
    ('+', "door"), ('#', "corridor"), ('·', "floor"), ('>', "stairs"), ('>', "ladder"),
    ('{', "fountain"), ('\\', "throne"), ('{', "sink"), ('|', "grave"), ('_', "altar"), ('·', "ice"),
    ('·', "lowered drawbridge"), (' ', "air"), ('#', "cloud"),
];

/// The name of a species, by C's number for it.
pub fn species_name(number: usize) -> Option<&'static str> {
    Species::from_index(number).map(Species::name)
}

/// The true name of a kind of object, by C's number for it.
pub fn object_name(number: usize) -> Option<&'static str> {
    static NAMES: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
        let name = |kind: &ObjectKind| match kind.class() {
            _ if matches!(kind, ObjectKind::Novel | ObjectKind::BookOfTheDead) => {
                kind.name().to_owned()
            }
            class @ (ObjectClass::Potion
            | ObjectClass::Scroll
            | ObjectClass::Wand
            | ObjectClass::Ring
            | ObjectClass::Spellbook) => format!("{} of {}", class.explanation(), kind.name()),
            _ => kind.name().to_owned(),
        };
        ObjectKind::ALL.iter().map(name).collect()
    });
    NAMES.get(number).map(String::as_str)
}

/// The name of a kind of trap, by C's number for it.
pub fn trap_name(number: usize) -> Option<&'static str> {
    TrapKind::from_index(number.checked_sub(1)?).map(TrapKind::name)
}

/// The name of a kind of terrain, by C's number for it.
pub fn terrain_name(number: usize) -> Option<&'static str> {
    TERRAIN.get(number).map(|terrain| terrain.1)
}

/// A character for a kind of terrain, by C's number for it.
pub fn terrain_symbol(number: usize) -> Option<char> {
    TERRAIN.get(number).map(|terrain| terrain.0)
}

impl MonsterView {
    fn of(monster: &Monster) -> Self {
        Self {
            id: monster.ident,
            species: monster.species.index(),
            name: monster.species_name(),
            symbol: monster.species.class.symbol(),
            color: monster.species.color as u8,
            x: monster.pos.x,
            y: monster.pos.y,
            hp: monster.hp,
            max_hp: monster.max_hp,
            level: monster.level,
            movement: monster.movement,
            tame: monster.tameness,
            peaceful: monster.peaceful,
            asleep: monster.asleep,
            fleeing: monster.fleeing,
            trapped: monster.trapped,
            hidden: monster.hidden,
        }
    }
}

impl State {
    /// The number of the latest RNG call.
    pub fn calls(&self) -> u64 {
        self.rng.calls
    }

    /// How many bytes the game has read from the keyboard.
    pub fn keys_read(&self) -> usize {
        self.keys_read
    }

    /// The faults that the game found in its options file, and played on in spite of, as C does.
    pub fn option_complaints(&self) -> &[String] {
        &self.options.complaints
    }

    /// The turn counter.
    pub fn turn(&self) -> i32 {
        self.moves()
    }

    /// Whether a top-level field of the serialized state is the very same in both, which takes no
    /// time to tell. If not, it may yet be equal.
    pub fn shares(&self, other: &Self, part: &str) -> bool {
        macro_rules! compare {
            ($($field:ident)*) => {
                match part {
                    $(stringify!($field) => self.$field.is_same(&other.$field),)*
                    _ => false,
                }
            };
        }
        compare!(turn hero level dungeon monsters objects command options sight terminal)
    }

    /// Where the current level is.
    pub fn level_view(&self) -> LevelView {
        LevelView {
            branch: self.here().branch.name(),
            number: self.here().number,
            depth: self.depth(),
        }
    }

    /// The hero.
    pub fn hero_view(&self) -> HeroView {
        let hero = &*self.hero;
        HeroView {
            x: hero.pos.x,
            y: hero.pos.y,
            hp: self.current_hp(),
            max_hp: self.current_max_hp(),
            energy: hero.energy,
            max_energy: hero.max_energy,
            armor_class: hero.armor_class,
            level: hero.level,
            experience: hero.experience,
            gold: self.gold_carried(),
            luck: self.luck(),
            nutrition: hero.nutrition,
            movement: hero.movement,
            name: hero.name.to_string(),
            role: hero.role.name(hero.female),
            race: hero.race.data().noun,
            alignment: hero.alignment.name(),
            form: hero.form.name(),
            attributes: std::array::from_fn(|index| self.attribute(Attribute::ALL[index])),
        }
    }

    /// The square at a column below 80 and a row below 21.
    pub fn square_view(&self, x: usize, y: usize) -> SquareView {
        let pos = Pos::new(x as i32, y as i32);
        let cell = self[pos];
        let (symbol, name) = TERRAIN[cell.terrain.index()];
        let symbol = match cell.terrain {
            Terrain::Door if !cell.is_closed_door() => {
                if cell.has_intact_door() {
                    '\''
                } else {
                    '·'
                }
            }
            Terrain::Stairs | Terrain::Ladder if !cell.leads_down() => '<',
            _ => symbol,
        };
        SquareView {
            terrain: cell.terrain as u8,
            name,
            symbol,
            flags: cell.flags,
            lit: cell.lit,
            room: cell.room.number(),
            in_sight: self.can_see(pos),
        }
    }

    /// The living monsters of the level, in C's order.
    pub fn monster_views(&self) -> impl Iterator<Item = MonsterView> {
        self.living_monsters().map(|id| MonsterView::of(&self[id]))
    }

    /// One of [`Self::monster_views`], by its id.
    pub fn monster_view(&self, id: u32) -> Option<MonsterView> {
        self.living_monsters().map(|it| &self[it]).find(|it| it.ident == id).map(MonsterView::of)
    }

    /// The objects on the floor in C's order, then the hero's, the monsters' and the buried. Each
    /// is followed by its contents.
    pub fn object_views(&self) -> impl Iterator<Item = ObjectView> {
        let carried = self.living_monsters().flat_map(|monster| self[monster].inventory.clone());
        let loose = self
            .level
            .objects
            .floor
            .clone()
            .into_iter()
            .chain(self.inventory())
            .chain(carried)
            .chain(self.level.objects.buried.clone());
        self.with_contents(&loose.collect::<Vec<_>>()).into_iter().map(|id| self.view_of_object(id))
    }

    fn view_of_object(&self, id: ObjectId) -> ObjectView {
        let object = &self[id];
        let (place, holder) = match object.place {
            Place::Inventory => ("inventory", None),
            Place::Monster(monster) => ("monster", Some(self[monster].ident)),
            Place::Container(container) => ("container", Some(self[container].ident)),
            Place::Buried => ("buried", None),
            _ => ("floor", None),
        };
        let Pos { x, y } =
            if matches!(place, "floor" | "buried") { object.pos } else { Pos::NOWHERE };
        ObjectView {
            id: object.ident,
            kind: object.kind.index(),
            name: object_name(object.kind.index()).unwrap_or_default(),
            symbol: object.class().symbol(),
            color: self.kind_color(object.kind) as u8,
            place,
            holder,
            x,
            y,
            quantity: object.quantity,
            enchantment: object.enchantment,
            blessing: object.blessing(),
            letter: object.letter.filter(|_| object.is_carried()),
            species: object.species.map(Species::name),
        }
    }

    /// One of [`Self::object_views`], by its id.
    pub fn object_view(&self, id: u32) -> Option<ObjectView> {
        let (found, _) = self.objects.store.iter().find(|(_, object)| object.ident == id)?;
        let top = self.outermost(found);
        let present = match self[top].place {
            Place::Inventory => true,
            Place::Floor => self.pile(self[top].pos).contains(&top),
            Place::Buried => self.level.objects.buried.contains(&top),
            Place::Monster(carrier) => self.level.monsters.all.contains(&carrier),
            _ => false,
        };
        present.then(|| self.view_of_object(found))
    }

    /// What is on a square, in words, from the top down.
    pub fn square_contents(&self, x: usize, y: usize) -> Vec<String> {
        let pos = Pos::new(x as i32, y as i32);
        let hero = (self.hero_at(pos) && pos.on_map()).then(|| "hero".to_owned());
        let monster = self
            .monster_at(pos)
            .map(|id| format!("{} #{}", self[id].species_name(), self[id].ident));
        let objects = self
            .pile(pos)
            .iter()
            .map(|&id| self.view_of_object(id))
            .map(|object| format!("{} #{}", object.name, object.id));
        let trap = self.trap_at(pos).map(|trap| trap.kind.name().to_owned());
        let engraving =
            self.engraving_at(pos).map(|engraving| format!("engraving {:?}", engraving.text));
        hero.into_iter().chain(monster).chain(objects).chain(trap).chain(engraving).collect()
    }

    /// The traps of the level, in C's order.
    pub fn trap_views(&self) -> impl Iterator<Item = TrapView> {
        self.level.traps.iter().map(|trap| TrapView {
            kind: trap.kind.number(),
            name: trap.kind.name(),
            x: trap.pos.x,
            y: trap.pos.y,
            seen: trap.seen,
        })
    }

    /// The engravings of the level, in C's order.
    pub fn engraving_views(&self) -> impl Iterator<Item = EngravingView> {
        self.level.engravings.iter().map(|engraving| EngravingView {
            x: engraving.pos.x,
            y: engraving.pos.y,
            text: engraving.text.clone(),
        })
    }
}
