//! The random particulars of a new object: quantity, enchantment, blessing and wear.

use super::Roll;
use crate::prelude::*;
use ObjectKind::*;

impl Game<'_> {
    #[doc(alias = "mksobj_init")]
    pub(super) fn roll_particulars(&mut self, object: ObjectId, roll: Roll) {
        let kind = self[object].kind;
        match kind.class() {
            ObjectClass::Weapon => self.roll_weapon(object, roll),
            ObjectClass::Armor => self.roll_armor(object, roll),
            ObjectClass::Food => self.roll_food(object),
            ObjectClass::Gem => self.roll_gem(object),
            ObjectClass::Tool => self.roll_tool(object),
            ObjectClass::Ring => self.roll_ring(object),
            ObjectClass::Amulet => {
                self.objects.amulet_made |= kind == AmuletOfYendor;
                let harmful =
                    matches!(kind, AmuletOfStrangulation | AmuletOfChange | AmuletOfRestfulSleep);
                if !self.one_in(10) && harmful {
                    self.curse(object);
                } else {
                    self.maybe_bless_or_curse(object, 10);
                }
            }
            ObjectClass::Potion | ObjectClass::Scroll if kind != ScrollOfMail => {
                self.maybe_bless_or_curse(object, 4);
            }
            ObjectClass::Spellbook => self.maybe_bless_or_curse(object, 17),
            ObjectClass::Wand => {
                let least = if self.aim_of(kind) == Some(Aim::Undirected) { 11 } else { 4 };
                self[object].enchantment =
                    if kind == WandOfWishing { 1 } else { self.rn1(5, least) };
                self.maybe_bless_or_curse(object, 17);
            }
            ObjectClass::Rock if kind == Statue => self.roll_statue(object),
            _ => {}
        }
        self.roll_wear(object);
    }

    fn roll_weapon(&mut self, weapon: ObjectId, roll: Roll) {
        if self[weapon].kind.comes_in_bundles() {
            self[weapon].quantity = self.rn1(6, 6);
        }
        if self.one_in(11) {
            self[weapon].enchantment = self.rne(3);
            self[weapon].blessed = !self.one_in(2);
        } else if self.one_in(10) {
            self.curse(weapon);
            self[weapon].enchantment = -self.rne(3);
        } else {
            self.maybe_bless_or_curse(weapon, 10);
        }
        if self[weapon].is_poisonable() && self.one_in(100) {
            self[weapon].trapped = true;
        }
        self.roll_artifact(weapon, roll, 20);
    }

    fn roll_armor(&mut self, armor: ObjectId, roll: Roll) {
        let kind = self[armor].kind;
        let harmful = matches!(
            kind,
            FumbleBoots | LevitationBoots | HelmOfOppositeAlignment | GauntletsOfFumbling
        );
        if !self.one_in(10) && (harmful || self.one_in(11)) {
            self.curse(armor);
            self[armor].enchantment = -self.rne(3);
        } else if self.one_in(10) {
            self[armor].blessed = !self.one_in(2);
            self[armor].enchantment = self.rne(3);
        } else {
            self.maybe_bless_or_curse(armor, 10);
        }
        self.roll_artifact(armor, roll, 40);
        // A samurai's armor is lacquered.
        if self.role() == Role::Samurai
            && kind == SplintMail
            && (self.moves() <= 1 || self.in_quest())
        {
            (self[armor].erodeproof, self[armor].proof_known) = (true, true);
        }
    }

    fn roll_artifact(&mut self, object: ObjectId, roll: Roll, odds: i32) {
        let odds = odds + 10 * self.artifacts_made();
        if roll == Roll::MaybeArtifact && self.one_in(odds) {
            self.promote_to_artifact(object, true);
        }
    }

    fn roll_food(&mut self, food: ObjectId) {
        let kind = self[food].kind;
        match kind {
            Corpse => {
                let edible = (0..50).find_map(|_| {
                    let species = self.random_species_for_object(0, 0).living_form();
                    (!self.never_leaves_corpse(species)).then_some(species)
                });
                self[food].species = edible.or(Some(Species::Human));
            }
            Egg if self.one_in(3) => {
                self[food].species = (0..200).find_map(|_| {
                    let parent = self.random_species_for_object(0, 0);
                    self.egg_species(parent).filter(|&species| !self.is_dead_species(species, true))
                });
            }
            Tin => self.roll_tin(food),
            SlimeMold => {
                self[food].enchantment = self.objects.fruits.current;
                self.objects.fruits.made = true;
            }
            KelpFrond => self[food].quantity = self.rnd(2),
            CandyBar => self[food].enchantment = self.rn1(CANDY_WRAPPERS.len() as i32 - 1, 1),
            _ => {}
        }
        if kind.is_glob() {
            let ooze = Species::GrayOoze.index() + kind.index() - GlobOfGrayOoze.index();
            let glob = &mut self[food];
            (glob.weight, glob.species) = (kind.data().weight, Species::from_index(ooze));
            (glob.known, glob.seen) = (true, true);
            self.start_shrinking(food, 0);
        } else if !matches!(kind, Corpse | MeatRing | KelpFrond) && self.one_in(6) {
            self[food].quantity = 2;
        }
    }

    fn roll_gem(&mut self, gem: ObjectId) {
        match self[gem].kind {
            Loadstone => self.curse(gem),
            Rock => self[gem].quantity = self.rn1(6, 6),
            Luckstone => {}
            _ => self[gem].quantity = if self.one_in(6) { 2 } else { 1 },
        }
    }

    fn roll_tool(&mut self, tool: ObjectId) {
        let kind = self[tool].kind;
        self[tool].enchantment = match kind {
            TallowCandle | WaxCandle | BrassLantern | OilLamp | MagicLamp => 1,
            ExpensiveCamera | TinningKit | MagicMarker => self.rn1(70, 30),
            CanOfGrease => self.rn1(21, 5),
            CrystalBall => self.rn1(5, 3),
            HornOfPlenty | BagOfTricks => self.rn1(18, 3),
            BellOfOpening => 3,
            MagicFlute | MagicHarp | FrostHorn | FireHorn | DrumOfEarthquake => self.rn1(5, 4),
            _ => 0,
        };
        match kind {
            TallowCandle | WaxCandle => {
                self[tool].age = 20 * kind.data().cost;
                self[tool].quantity = if self.one_in(2) { 1 } else { self.rn1(7, 1) };
                self.maybe_bless_or_curse(tool, 5);
            }
            BrassLantern | OilLamp => {
                self[tool].age = self.rn1(500, 1000);
                self.maybe_bless_or_curse(tool, 5);
            }
            MagicLamp | CrystalBall => self.maybe_bless_or_curse(tool, 2),
            CanOfGrease => self.maybe_bless_or_curse(tool, 10),
            Chest | LargeBox => {
                self[tool].locked = !self.one_in(5);
                self[tool].trapped = self.one_in(10);
                self[tool].trap_known = self[tool].trapped && self.one_in(100);
                self.fill_container(tool);
            }
            IceBox | Sack | OilskinSack | BagOfHolding => self.fill_container(tool),
            Figurine => {
                for _ in 0..=30 {
                    let species = self.random_species_for_object(5, 10);
                    self[tool].species = Some(species);
                    if !species.is_human() {
                        break;
                    }
                }
                self.maybe_bless_or_curse(tool, 4);
            }
            _ => {}
        }
    }

    fn roll_ring(&mut self, ring: ObjectId) {
        let kind = self[ring].kind;
        if !kind.data().charged {
            let harmful = matches!(
                kind,
                RingOfTeleportation | RingOfPolymorph | RingOfAggravateMonster | RingOfHunger
            );
            if !self.one_in(10) && (harmful || self.one_in(9)) {
                self.curse(ring);
            }
            return;
        }
        self.maybe_bless_or_curse(ring, 3);
        self[ring].enchantment = if self.one_in(10) {
            self.rn2(4) - self.rn2(3)
        } else {
            let follows_blessing = !self.one_in(10) && self[ring].blessing() != 0;
            let sign = if follows_blessing { self[ring].blessing() } else { self.pick(&[-1, 1]) };
            sign * self.rne(3)
        };
        if self[ring].enchantment < 0 && !self.one_in(5) {
            self.curse(ring);
        }
    }

    fn roll_statue(&mut self, statue: ObjectId) {
        let species = self.random_species_for_object(0, 0);
        self[statue].species = Some(species);
        let odds = self.level_difficulty() / 2 + 10;
        if !species.is_tiny() && self.rn2(odds) > 10 {
            let book = self.make_random_spellbook();
            self.add_to_container(statue, book);
        }
    }

    #[doc(alias = "mkobj_erosions")]
    fn roll_wear(&mut self, object: ObjectId) {
        let Object { kind, erodeproof, artifact, .. } = self[object];
        let immune = erodeproof || artifact.is_some() || matches!(kind, WormTooth | UnicornHorn);
        if self.is_starting_kit() || immune || !kind.shows_erosion() || !self.is_damageable(object)
        {
            return;
        }
        if self.one_in(100) {
            self[object].erodeproof = true;
        } else {
            let erodes =
                self.is_flammable(object) || self.is_rustprone(object) || self.is_crackable(object);
            self[object].erosion = self.roll_degree_of_wear(erodes);
            let decays = self.is_rottable(object) || self.is_corrodible(object);
            self[object].decay = self.roll_degree_of_wear(decays);
        }
        self[object].greased = self.one_in(1000);
    }

    fn roll_degree_of_wear(&mut self, prone: bool) -> i32 {
        if !self.one_in(80) || !prone {
            return 0;
        }
        1 + (0..2).take_while(|_| self.one_in(9)).count() as i32
    }

    pub(super) fn is_starting_kit(&self) -> bool {
        self.moves() <= 1 && !self.dungeon.making_level
    }
}
