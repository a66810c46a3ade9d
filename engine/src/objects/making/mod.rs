//! Making objects.

mod contents;
mod corpses;
mod rolling;
mod tins;

pub(crate) use corpses::Remains;
pub(crate) use tins::TinVariety;

use crate::prelude::*;
use ObjectClass as Class;

/// How much of a new object is left to chance: C's `init` and `artif` arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Roll {
    /// One plain object: `FALSE, FALSE`.
    Plain,
    /// Quantity, enchantment, blessing and contents are random: `TRUE, FALSE`.
    Random,
    /// Random, and it may be an artifact: `TRUE, TRUE`.
    MaybeArtifact,
}

/// Percent chances of each class.
type ClassOdds = &'static [(i32, Class)];

#[rustfmt::skip]
const ORDINARY_ODDS: ClassOdds = &[
    (10, Class::Weapon), (10, Class::Armor), (20, Class::Food), (8, Class::Tool), (8, Class::Gem),
    (16, Class::Potion), (16, Class::Scroll), (4, Class::Spellbook), (4, Class::Wand),
    (3, Class::Ring), (1, Class::Amulet),
];

#[rustfmt::skip]
const ROGUE_ODDS: ClassOdds = &[
    (12, Class::Weapon), (12, Class::Armor), (22, Class::Food), (22, Class::Potion),
    (22, Class::Scroll), (5, Class::Wand), (5, Class::Ring),
];

#[rustfmt::skip]
const GEHENNOM_ODDS: ClassOdds = &[
    (20, Class::Weapon), (20, Class::Armor), (16, Class::Food), (12, Class::Tool), (10, Class::Gem),
    (1, Class::Potion), (1, Class::Scroll), (8, Class::Wand), (8, Class::Ring), (4, Class::Amulet),
];

/// The fuel in a full potion of oil.
pub(crate) const FULL_FLASK: i32 = 400;

impl Game<'_> {
    /// Makes a free object of a given kind.
    #[doc(alias = "mksobj")]
    pub(crate) fn make_object(&mut self, kind: ObjectKind, roll: Roll) -> ObjectId {
        self.span("mksobj", |game| {
            let mut blank = Object { age: game.moves().max(1), ..Object::blank(kind) };
            blank.forget();
            let object = game.objects.store.insert(blank);
            game[object].ident = game.next_serial_number();
            if roll != Roll::Plain {
                game.roll_particulars(object, roll);
            }
            game.complete_object(object);
            game.reweigh(object);
            object
        })
    }

    #[doc(alias = "mksobj_at")]
    pub(crate) fn make_object_at(&mut self, kind: ObjectKind, at: Pos, roll: Roll) -> ObjectId {
        let object = self.make_object(kind, roll);
        self.place_object(object, at);
        object
    }

    /// Makes a free object of a class, or of any class.
    #[doc(alias = "mkobj")]
    pub(crate) fn make_random_object(&mut self, class: Option<Class>, roll: Roll) -> ObjectId {
        let class = class.unwrap_or_else(|| match () {
            _ if self.on_level(Landmark::Rogue) => self.roll_class(ROGUE_ODDS),
            _ if self.in_hell() => self.roll_class(GEHENNOM_ODDS),
            _ => self.roll_class(ORDINARY_ODDS),
        });
        let kind = self.roll_by_frequency(class.kinds());
        self.make_object(kind, roll)
    }

    #[doc(alias = "mkobj_at")]
    pub(crate) fn make_random_object_at(
        &mut self,
        class: Option<Class>,
        at: Pos,
        roll: Roll,
    ) -> ObjectId {
        let object = self.make_random_object(class, roll);
        self.place_object(object, at);
        object
    }

    /// Makes a free spellbook that is not a novel.
    #[doc(alias = "SPBOOK_no_NOVEL")]
    pub(crate) fn make_random_spellbook(&mut self) -> ObjectId {
        let kind = self.random_kind(ObjectKind::SpellbookOfDig, ObjectKind::SpellbookOfBlankPaper);
        self.make_object(kind, Roll::Random)
    }

    /// An object to name, show or apply the effect of. It is in no list and ends with the round.
    pub(crate) fn temporary_object(&mut self, object: Object) -> ObjectId {
        let object = self.objects.store.insert(object);
        self.objects.store.discard(object);
        object
    }

    /// One of a run of kinds, by their frequencies.
    #[doc(alias = "rnd_class")]
    #[track_caller]
    pub(crate) fn random_kind(&mut self, first: ObjectKind, last: ObjectKind) -> ObjectKind {
        if first >= last { first } else { self.roll_by_frequency(first.through(last)) }
    }

    #[track_caller]
    fn roll_by_frequency(&mut self, kinds: &[ObjectKind]) -> ObjectKind {
        let total = kinds.iter().map(|&kind| self.frequency(kind)).sum();
        if total == 0 {
            return self.pick(kinds);
        }
        let roll = self.rnd(total);
        by_weight(roll, kinds.iter().map(|&kind| (self.frequency(kind), kind)))
    }

    #[track_caller]
    fn roll_class(&mut self, odds: ClassOdds) -> Class {
        by_weight(self.rnd(100), odds.iter().copied())
    }

    /// Adds gold to a square. With no positive amount, it is chosen to suit the depth.
    #[doc(alias = "mkgold")]
    pub(crate) fn make_gold(&mut self, mut amount: i32, at: Pos) -> ObjectId {
        if amount <= 0 {
            let (depth, difficulty) = (self.depth(), self.level_difficulty());
            let multiplier = self.rnd(30 / (12 - depth).max(2));
            amount = 1 + self.rnd(difficulty + 2) * multiplier;
        }
        let existing = self.gold_at(at);
        amount += existing.map_or(0, |gold| self[gold].quantity);
        let gold = existing
            .unwrap_or_else(|| self.make_object_at(ObjectKind::GoldPiece, at, Roll::Random));
        self.set_quantity(gold, amount);
        gold
    }

    #[doc(alias = "rnd_treefruit_at")]
    pub(crate) fn make_tree_fruit(&mut self, at: Pos) -> ObjectId {
        let kind = self.pick(&ObjectKind::TREE_FRUITS);
        self.make_object_at(kind, at, Roll::Random)
    }

    /// Gives even a plain object what its kind cannot do without.
    fn complete_object(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        match kind {
            ObjectKind::Corpse | ObjectKind::Statue | ObjectKind::Figurine => {
                self.complete_likeness(object);
            }
            ObjectKind::Egg => self.set_species(object, self[object].species),
            ObjectKind::PotionOfOil => self[object].age = FULL_FLASK,
            ObjectKind::Novel => {
                let number = self.rn2(NOVELS.len() as i32) as usize;
                self[object].novel = Some(number);
                self.name_object(object, NOVELS[number], None);
            }
            _ => {}
        }
    }

    /// Sets the fuel of a potion that has been turned to or from oil.
    #[doc(alias = "fixup_oil")]
    pub(crate) fn settle_oil(&mut self, potion: ObjectId, source: Option<ObjectId>) {
        let oil = source.map(|source| &self[source]).filter(|s| s.kind == ObjectKind::PotionOfOil);
        let (fuel, now) = (oil.map(|oil| oil.age), self.moves());
        let potion = &mut self[potion];
        if potion.kind == ObjectKind::PotionOfOil {
            potion.age = fuel.unwrap_or(FULL_FLASK);
        } else if let Some(fuel) = fuel {
            potion.age = if potion.age == fuel { now } else { potion.age };
            potion.erosion = if fuel < FULL_FLASK { 1 } else { potion.erosion };
        }
    }
}

/// The choice on which a roll from 1 to the sum of the weights falls.
fn by_weight<T>(mut roll: i32, mut choices: impl Iterator<Item = (i32, T)>) -> T {
    let chosen = choices.find(|(weight, _)| {
        roll -= weight;
        roll <= 0
    });
    chosen.expect("the weights cover the roll").1
}

impl Object {
    /// Forgets everything that can be learned about the object.
    #[doc(alias = "unknow_object")]
    pub(crate) fn forget(&mut self) {
        self.forget_look();
        self.known = !self.data().uses_known;
        (self.blessing_known, self.proof_known) = (false, false);
        (self.contents_known, self.lock_known, self.trap_known) = (false, false, false);
    }

    /// Forgets its appearance, unless that can be told from any distance.
    #[doc(alias = "clear_dknown")]
    pub(crate) fn forget_look(&mut self) {
        use ObjectKind::{ElvenShield, OrcishShield, ShieldOfReflection};
        let plain = matches!(
            self.class(),
            Class::Illegal
                | Class::Armor
                | Class::Amulet
                | Class::Food
                | Class::Coin
                | Class::Rock
                | Class::Ball
                | Class::Chain
        );
        let emblazoned =
            self.kind.within(ElvenShield, OrcishShield) || self.kind == ShieldOfReflection;
        self.seen = plain && !emblazoned && !self.data().merges || self.kind.is_glob();
    }
}
