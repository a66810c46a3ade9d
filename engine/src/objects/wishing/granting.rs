//! Making the object of a wish, within what is allowed.

use super::matching::CLASS_WORDS;
use super::parsing::{DRAGONS, parallel_kind};
use super::qualities::{Marks, Qualities};
use super::{Granted, Wish};

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn grant_object(&mut self, mut wish: Wish, kind: Option<ObjectKind>) -> Granted {
        let object = match kind.map(|kind| self.permitted_kind(kind)) {
            Some(None) => return Granted::Unknown,
            Some(Some(kind)) => {
                let glob = parallel_kind(
                    wish.species,
                    (Species::GrayOoze, Species::BlackPudding),
                    ObjectKind::GlobOfGrayOoze,
                )
                .filter(|_| kind == ObjectKind::Corpse);
                wish.species = wish.species.filter(|_| glob.is_none());
                self.make_object(glob.unwrap_or(kind), Roll::Random)
            }
            None => {
                let class = wish.class.unwrap_or_else(|| self.pick(&CLASS_WORDS).1);
                self.make_random_object(Some(class), Roll::Random)
            }
        };
        let (kind, marks) = (self[object].kind, wish.qualities.marks);
        self.grant_quantity(object, &wish.qualities);
        if marks.contains(Marks::LIT)
            && (kind.is_candle()
                || matches!(
                    kind,
                    ObjectKind::OilLamp
                        | ObjectKind::MagicLamp
                        | ObjectKind::BrassLantern
                        | ObjectKind::PotionOfOil
                ))
        {
            self.place_object(object, self.hero.pos);
            self.light_up(object);
            self.extract(object);
        }
        let negative = self.grant_enchantment(object, &wish);
        if let Some(species) = wish.species {
            self.grant_species(object, species, marks);
        }
        self.grant_condition(object, &wish.qualities, negative);
        self.grant_contents(object, &wish.qualities);
        if let Some(name) = &wish.named {
            self.grant_name(object, name);
        }
        self[object].trapped |= self[object].is_always_poisoned();
        let withheld = self.is_quest_artifact(object)
            || (self[object].artifact.is_some() && self.rn2(self.artifacts_made()) > 1);
        if withheld && !self.debug_mode() {
            self.uncreate_artifact(object);
            self.free_object(object);
            say!(
                self,
                "For a moment, you feel something in your {}, but it disappears!",
                plural(self.body_part(BodyPart::Hand))
            );
            return Granted::Spent;
        }
        if marks.contains(Marks::PARTLY_EATEN)
            && self[object].class() == ObjectClass::Food
            && self[object].full_nutrition() > 1
        {
            self[object].uneaten = self[object].full_nutrition() >> 1;
        }
        self.reweigh(object);
        if wish.qualities.emphasis != 0 && kind == ObjectKind::HeavyIronBall {
            self[object].weight += 160;
        }
        Granted::Object(object)
    }

    fn permitted_kind(&mut self, kind: ObjectKind) -> Option<ObjectKind> {
        Some(match kind {
            _ if self.debug_mode() => kind,
            ObjectKind::AmuletOfYendor => ObjectKind::FakeAmuletOfYendor,
            ObjectKind::CandelabrumOfInvocation => {
                self.random_kind(ObjectKind::TallowCandle, ObjectKind::WaxCandle)
            }
            ObjectKind::BellOfOpening => ObjectKind::Bell,
            ObjectKind::BookOfTheDead => ObjectKind::SpellbookOfBlankPaper,
            ObjectKind::MagicLamp => ObjectKind::OilLamp,
            _ if kind.data().no_wish => return None,
            _ => kind,
        })
    }

    fn grant_quantity(&mut self, object: ObjectId, wanted: &Qualities) {
        let (kind, mut count) = (self[object].kind, wanted.count);
        if kind.is_glob() {
            if wanted.glob_size > 1 {
                self[object].weight *= 6 + (wanted.glob_size - 2) * 10;
            }
            if count > 1 {
                let most = self.rn1(5, 2).min(6 - wanted.glob_size);
                if count > most
                    && !(self.debug_mode() && self.ask_yes_no("Override glob weight limit?"))
                {
                    count = most;
                }
                self[object].weight = self[object].weight.saturating_mul(count);
            }
            return;
        }
        let cheap = matches!(kind, ObjectKind::Rock | ObjectKind::Flint)
            || kind.is_missile()
            || (kind.data().class == ObjectClass::Weapon && kind.is_ammo());
        if count > 0
            && kind.data().merges
            && (self.debug_mode()
                || count < self.rnd(6)
                || (count <= 7 && kind.is_candle())
                || (count <= 20 && cheap))
        {
            self[object].quantity = count;
        }
    }

    /// Returns whether the enchantment counts as negative, which curses the object.
    fn grant_enchantment(&mut self, object: ObjectId, wish: &Wish) -> bool {
        let (kind, rolled, wanted) = (self[object].kind, self[object].enchantment, &wish.qualities);
        let class = kind.data().class;
        let (sign, size) = match wanted.enchantment {
            None => (1, rolled),
            Some(asked) if self.debug_mode() => asked,
            Some((sign, size))
                if matches!(class, ObjectClass::Armor | ObjectClass::Weapon)
                    || kind.is_weapon_tool()
                    || (class == ObjectClass::Ring && kind.data().charged) =>
            {
                let size = if size > self.rnd(5) && size > rolled { 0 } else { size };
                (if size > 2 && self.luck() < 0 { -1 } else { sign }, size)
            }
            Some((-1, size)) => (
                -1,
                size.min(i32::from(class == ObjectClass::Wand || kind == ObjectKind::CrystalBall))
                    .min(rolled),
            ),
            Some((sign, size)) => (sign, size.min(rolled)),
        };
        self[object].enchantment = match kind {
            ObjectKind::Tin => {
                self[object].species = self[object]
                    .species
                    .filter(|_| !wanted.marks.intersects(Marks::EMPTY | Marks::SPINACH));
                i32::from(wanted.marks.contains(Marks::SPINACH))
            }
            ObjectKind::Towel if wanted.wetness != 0 => wanted.wetness,
            ObjectKind::SlimeMold => wish.fruit.unwrap_or(self.objects.fruits.current),
            ObjectKind::Towel
            | ObjectKind::SkeletonKey
            | ObjectKind::Chest
            | ObjectKind::LargeBox
            | ObjectKind::HeavyIronBall
            | ObjectKind::IronChain => rolled,
            ObjectKind::Statue | ObjectKind::Figurine | ObjectKind::Corpse => {
                self.likeness_sex(wish.species, wanted.sex)
                    | if kind == ObjectKind::Statue && wanted.marks.contains(Marks::HISTORIC) {
                        likeness::HISTORIC
                    } else {
                        0
                    }
            }
            ObjectKind::ScrollOfMail | ObjectKind::AcidVenom | ObjectKind::BlindingVenom => 1,
            ObjectKind::WandOfWishing if !self.debug_mode() => -i32::from(!self.one_in(10)),
            _ => sign * size,
        };
        sign < 0
    }

    /// A sex as a corpse or a statue keeps it: 0 unsettled, 1 female, 2 male, 3 neuter.
    fn likeness_sex(&mut self, species: Option<Species>, wanted: Option<Sex>) -> i32 {
        match species {
            None => 0,
            Some(species) if species.is_neuter() => 3,
            Some(species) if species.is_male() => 2,
            Some(species) if species.is_female() || wanted == Some(Sex::Female) => 1,
            Some(_) if wanted == Some(Sex::Male) => 2,
            Some(_) => 1 + self.rn2(2),
        }
    }

    fn grant_species(&mut self, object: ObjectId, mut species: Species, marks: Marks) {
        let kind = self[object].kind;
        if species == Species::LongWormTail {
            species = Species::LongWorm;
        } else if kind != ObjectKind::Figurine
            && species.is_were()
            && self.never_leaves_corpse(species)
        {
            species = species.other_were_form().unwrap_or(species);
        }
        let has_flesh =
            (!species.is_unique() || self.debug_mode()) && !self.never_leaves_corpse(species);
        match kind {
            ObjectKind::Tin if self.is_dead_species(species, false) => self[object].species = None,
            ObjectKind::Tin if has_flesh && species.nutrition != 0 => {
                self[object].species = Some(species)
            }
            ObjectKind::Corpse => {
                if has_flesh {
                    self.set_species(
                        object,
                        Some(if species.sound == Sound::Guardian {
                            species.genus(true)
                        } else {
                            species
                        }),
                    );
                }
                if marks.contains(Marks::ZOMBIFYING) {
                    let turns = self.rn1(5, 10);
                    self.start_timer(turns, TimerKind::CorpseZombifies, object);
                }
            }
            ObjectKind::Egg => {
                let hatchling = self.egg_species(species);
                self.set_species(object, hatchling);
            }
            ObjectKind::Figurine
                if !species.is_unique()
                    && (!species.is_human() || species.is_were())
                    && species != Species::MailDaemon =>
            {
                self[object].species = Some(species)
            }
            ObjectKind::Statue => {
                self[object].species = Some(species);
                if species.is_tiny() {
                    self.delete_contents(object);
                }
            }
            ObjectKind::ScaleMail => {
                self[object].kind =
                    parallel_kind(Some(species), DRAGONS, ObjectKind::GrayDragonScaleMail)
                        .unwrap_or(kind)
            }
            _ => {}
        }
    }

    fn grant_condition(&mut self, object: ObjectId, wanted: &Qualities, negative: bool) {
        let (kind, marks, favored) =
            (self[object].kind, wanted.marks, self.luck() >= 0 || self.debug_mode());
        match wanted.blessing.or(negative.then_some(-1)) {
            Some(-1) => self.curse(object),
            Some(blessing) => {
                (self[object].blessed, self[object].cursed) = (blessing > 0 && favored, !favored)
            }
            None => {}
        }
        if kind.shows_erosion() {
            self[object].erosion = if self.is_flammable(object)
                || self.is_rustprone(object)
                || self.is_crackable(object)
            {
                wanted.erosion
            } else {
                0
            };
            self[object].decay = if self.is_corrodible(object) || self.is_rottable(object) {
                wanted.decay
            } else {
                0
            };
            if marks.contains(Marks::PROOF)
                && (self.is_damageable(object) || kind == ObjectKind::Crysknife)
            {
                self[object].erodeproof = favored;
            }
        }
        let (recharged, lucky) = (
            if kind == ObjectKind::WandOfWishing && !self.debug_mode() {
                1
            } else {
                wanted.recharged
            },
            self.luck() >= 0,
        );
        let it = &mut self[object];
        match it.class() {
            ObjectClass::Wand => it.recharged = recharged,
            ObjectClass::Potion if marks.contains(Marks::DILUTED) => {
                it.erosion = i32::from(kind != ObjectKind::PotionOfWater)
            }
            ObjectClass::Food if marks.contains(Marks::POISONED) => it.age = 1,
            _ if marks.contains(Marks::POISONED) && it.is_poisonable() => it.trapped = lucky,
            _ => {}
        }
        it.greased |= marks.contains(Marks::GREASED);
    }

    fn grant_contents(&mut self, object: ObjectId, wanted: &Qualities) {
        let (it, marks) = (&mut self[object], wanted.marks);
        let kind = it.kind;
        if kind.is_box() || kind == ObjectKind::Tin {
            it.trapped = wanted.trapped.unwrap_or(it.trapped);
        }
        if kind.is_box() && marks.intersects(Marks::LOCKED | Marks::UNLOCKED | Marks::BROKEN) {
            (it.locked, it.broken) = (marks.contains(Marks::LOCKED), marks.contains(Marks::BROKEN));
            it.trapped &= !it.broken;
        }
        if marks.contains(Marks::EMPTY)
            && matches!(kind, ObjectKind::BagOfTricks | ObjectKind::HornOfPlenty)
        {
            it.enchantment = it.enchantment.min(0);
        } else if marks.contains(Marks::EMPTY) {
            self.delete_contents(object);
        }
        if let Some(variety) = wanted
            .variety
            .filter(|_| kind == ObjectKind::Tin && (!self.one_in(4) || self.debug_mode()))
        {
            self[object].prepare_tin(variety);
        }
    }

    fn grant_name(&mut self, object: ObjectId, name: &str) {
        let artifact = Artifact::from_name(name, true)
            .filter(|artifact| artifact.data().kind == self[object].kind);
        let mut name = artifact.map_or(name, |artifact| artifact.name());
        let is_title = |title: &&str| {
            [
                name.to_owned(),
                format!("The {name}"),
                name.replace("olor", "olour").replace("orcery", "ourcery"),
            ]
            .iter()
            .any(|said| said.eq_ignore_ascii_case(title))
        };
        if self[object].kind == ObjectKind::Novel
            && let Some(index) = NOVELS.iter().position(is_title).or(self[object].novel)
        {
            (self[object].novel, name) = (Some(index), NOVELS[index]);
        }
        self.name_object(object, name, Some(ArtifactOrigin::Wish));
        if artifact.is_some() {
            self[object].quantity = 1;
            self.hero.conduct.artifact_wishes += 1;
        }
    }
}
