//! What monsters are born carrying, apart from weapons.

use crate::prelude::*;

use ObjectKind::*;

impl SpeciesData {
    fn is_trusted_with_magic(&self) -> bool {
        !(self.is_animal()
            || self.is_mindless()
            || self.has_attack(AttackKind::Explode)
            || matches!(self.class, MonsterClass::Ghost | MonsterClass::Kop))
    }
}

impl Game<'_> {
    /// Makes an object that suits a monster and gives it. Gives `None` if it joined a stack.
    #[doc(alias = "mongets")]
    pub(crate) fn issue(&mut self, monster: MonsterId, kind: ObjectKind) -> Option<ObjectId> {
        let species = self[monster].species;
        let object = self.make_object(kind, Roll::Random);
        if species.class == MonsterClass::Demon {
            if self[object].blessed {
                self.curse(object);
            }
        } else if self[monster].is_lawful_minion() {
            let item = &mut self[object];
            (item.cursed, item.erodeproof, item.erosion, item.decay) = (false, true, 0, 0);
            item.enchantment = item.enchantment.max(0);
        } else if species.is_adventurer() && kind.is_sword() {
            self[object].enchantment = self.rn1(4, 3);
        }
        let item = &mut self[object];
        if matches!(kind, CandelabrumOfInvocation | BellOfOpening | BookOfTheDead) {
            (item.blessed, item.cursed) = (false, kind == BookOfTheDead);
        }
        match kind.class() {
            _ if kind == CandelabrumOfInvocation => (item.enchantment, item.age) = (0, 0),
            ObjectClass::Weapon if species.is_prince() => {
                item.enchantment = item.enchantment.max(1)
            }
            ObjectClass::Armor if species.is_prince() => item.enchantment = item.enchantment.max(0),
            _ => {}
        }
        (self.give_to_monster(monster, object) == object).then_some(object)
    }

    pub(crate) fn issue_all(&mut self, monster: MonsterId, kinds: &[ObjectKind]) {
        for &kind in kinds {
            self.issue(monster, kind);
        }
    }

    /// Gives an object one time in `odds`.
    pub(crate) fn issue_rarely(&mut self, monster: MonsterId, odds: i32, kind: ObjectKind) {
        if self.one_in(odds) {
            self.issue(monster, kind);
        }
    }

    /// Gives an object but for one time in `odds`.
    pub(crate) fn issue_usually(&mut self, monster: MonsterId, odds: i32, kind: ObjectKind) {
        if !self.one_in(odds) {
            self.issue(monster, kind);
        }
    }

    /// Gives `rare` one time in `odds`, and otherwise `usual`.
    pub(crate) fn issue_either(
        &mut self,
        monster: MonsterId,
        odds: i32,
        usual: ObjectKind,
        rare: ObjectKind,
    ) -> Option<ObjectId> {
        let kind = if self.one_in(odds) { rare } else { usual };
        self.issue(monster, kind)
    }

    #[doc(alias = "mkmonmoney")]
    pub(crate) fn issue_gold(&mut self, monster: MonsterId, amount: i32) {
        if amount > 0 {
            let gold = self.make_object(GoldPiece, Roll::Plain);
            self.set_quantity(gold, amount);
            self.add_to_monster(monster, gold);
        }
    }

    fn issue_cursed(&mut self, monster: MonsterId, kind: ObjectKind, roll: Roll) {
        let object = self.make_object(kind, roll);
        self.curse(object);
        self.give_to_monster(monster, object);
    }

    #[doc(alias = "m_initinv")]
    pub(super) fn issue_kit(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        self.issue_trade_goods(monster, species);
        if species == Species::Soldier && !self.one_in(13) {
            return;
        }
        if self.rn2(50) < self[monster].level {
            let kind = self.random_defensive_item(monster);
            self.issue_all(monster, kind.as_slice());
        }
        if self.rn2(100) < self[monster].level {
            let kind = self.random_misc_item(monster);
            self.issue_all(monster, kind.as_slice());
        }
        if species.likes_gold() && self.carried_by(monster, GoldPiece).is_none() && self.one_in(5) {
            let amount = self.d(
                self.level_difficulty(),
                if self[monster].inventory.is_empty() { 10 } else { 5 },
            );
            self.issue_gold(monster, amount);
        }
    }

    fn issue_trade_goods(&mut self, monster: MonsterId, species: Species) {
        match (species.class, species) {
            (MonsterClass::Human, _) if species.is_mercenary() => {
                self.outfit_mercenary(monster, species)
            }
            (_, Species::Shopkeeper) => {
                self.issue(monster, SkeletonKey);
                let skipped = self.rn2(4) as usize;
                self.issue_all(
                    monster,
                    &[WandOfMagicMissile, PotionOfExtraHealing, PotionOfHealing, WandOfStriking]
                        [skipped..],
                );
            }
            (MonsterClass::Human, _) if self.is_clergy(species) => {
                if self.one_in(7) {
                    self.issue_either(monster, 3, CloakOfProtection, CloakOfMagicResistance);
                } else {
                    self.issue(monster, Robe);
                }
                self.issue(monster, SmallShield);
                let alms = self.rn1(10, 20);
                self.issue_gold(monster, alms);
            }
            (MonsterClass::Human, _) if self.embodies_role(species, Role::Monk) => {
                self.issue_either(monster, 11, Robe, CloakOfMagicResistance);
            }
            (MonsterClass::Nymph, _) => {
                self.issue_rarely(monster, 2, Mirror);
                self.issue_rarely(monster, 2, PotionOfObjectDetection);
            }
            (_, Species::Minotaur)
                if self.one_in(3)
                    || self.dungeon.making_level && self.on_level(Landmark::Earth) =>
            {
                self.issue(monster, WandOfDigging);
            }
            (MonsterClass::Giant, _) if species.is_giant() => {
                for _ in 0..self.rn2(self[monster].level / 2) {
                    let kind = self.random_kind(DilithiumCrystal, WorthlessVioletGlass);
                    let gems = self.make_object(kind, Roll::Plain);
                    let count = self.rn1(2, 3);
                    self.set_quantity(gems, count);
                    self.give_to_monster(monster, gems);
                }
            }
            (_, Species::Nazgul) => self.issue_cursed(monster, RingOfInvisibility, Roll::Plain),
            (_, Species::MasterLich) if self.one_in(13) => {
                _ = self.issue_either(monster, 7, Athame, WandOfNothing)
            }
            (_, Species::ArchLich) if self.one_in(3) => {
                let kind = if self.one_in(3) { Quarterstaff } else { Athame };
                let roll = if self.one_in(13) { Roll::MaybeArtifact } else { Roll::Random };
                let weapon = self.make_object(kind, roll);
                if self[weapon].enchantment < 2 {
                    self[weapon].enchantment = self.rnd(3);
                }
                self[weapon].erodeproof |= self.one_in(4);
                self.give_to_monster(monster, weapon);
            }
            (MonsterClass::Mummy, _) => self.issue_usually(monster, 7, MummyWrapping),
            (MonsterClass::QuantumMechanic, _)
                if self.one_in(20) && species == Species::QuantumMechanic =>
            {
                let (chest, cat) = (
                    self.make_object(LargeBox, Roll::Plain),
                    self.make_object(Corpse, Roll::Random),
                );
                self[chest].enchantment = 1;
                self.set_species(cat, Some(Species::Housecat));
                self.stop_timer(TimerKind::CorpseRots, cat);
                self.add_to_container(chest, cat);
                self.reweigh(chest);
                self.give_to_monster(monster, chest);
            }
            (MonsterClass::Leprechaun, _) => {
                let hoard = self.d(self.level_difficulty(), 30);
                self.issue_gold(monster, hoard);
            }
            (_, Species::IceDevil) => self.issue_rarely(monster, 4, Spear),
            (_, Species::Asmodeus) => self.issue_all(monster, &[WandOfCold, WandOfFire]),
            (MonsterClass::Gnome, _)
                if self.one_in(if self.in_mines() && self.dungeon.making_level {
                    20
                } else {
                    60
                }) =>
            {
                let kind = if self.one_in(4) { WaxCandle } else { TallowCandle };
                let candle = self.make_object(kind, Roll::Random);
                self.set_quantity(candle, 1);
                if self.give_to_monster(monster, candle) == candle && !self[self[monster].pos].lit {
                    self.light_up(candle);
                }
            }
            _ => {}
        }
    }

    fn outfit_mercenary(&mut self, monster: MonsterId, species: Species) {
        // Armor is issued until this reaches 10, so the higher ranks get more.
        let mut covered = match species {
            Species::Guard => -1,
            Species::Soldier | Species::Watchman => 3,
            Species::Lieutenant | Species::WatchCaptain => -2,
            Species::Captain => -3,
            _ => 0,
        };
        let mut piece = if covered < -1 && !self.one_in(5) {
            self.issue_either(monster, 5, PlateMail, CrystalPlateMail)
        } else if covered < 3 && !self.one_in(5) {
            self.issue_either(monster, 3, SplintMail, BandedMail)
        } else if !self.one_in(5) {
            self.issue_either(monster, 3, RingMail, StuddedLeatherArmor)
        } else {
            self.issue(monster, LeatherArmor)
        };
        for (usual, other) in [
            (Helmet, DentedPot),
            (SmallShield, LargeShield),
            (LowBoots, HighBoots),
            (LeatherGloves, LeatherCloak),
        ] {
            covered += piece.take().map_or(0, |piece| self[piece].armor_bonus());
            if covered < 10 && !self.one_in(3) {
                piece = self.issue(monster, usual);
            } else if covered < 10 && !self.one_in(2) {
                piece = self.issue(monster, other);
            }
        }
        match species {
            Species::WatchCaptain => {}
            Species::Watchman => self.issue_usually(monster, 3, TinWhistle),
            Species::Guard => self.issue_cursed(monster, TinWhistle, Roll::Random),
            _ => {
                self.issue_rarely(monster, 3, KRation);
                self.issue_rarely(monster, 2, CRation);
                if species != Species::Soldier {
                    self.issue_rarely(monster, 3, Bugle);
                }
            }
        }
    }

    #[doc(alias = "rnd_offensive_item")]
    pub(crate) fn random_offensive_item(&mut self, monster: MonsterId) -> Option<ObjectKind> {
        const ITEMS: [ObjectKind; 13] = [
            ScrollOfEarth,
            WandOfStriking,
            PotionOfAcid,
            PotionOfConfusion,
            PotionOfBlindness,
            PotionOfSleeping,
            PotionOfParalysis,
            WandOfMagicMissile,
            WandOfMagicMissile,
            WandOfSleep,
            WandOfFire,
            WandOfCold,
            WandOfLightning,
        ];
        let data = Some(*self.data_of(monster)).filter(SpeciesData::is_trusted_with_magic)?;
        if data.difficulty > 7 && self.one_in(35) {
            return Some(WandOfDeath);
        }
        let choices = 9 - usize::from(data.difficulty < 4) + 4 * usize::from(data.difficulty > 6);
        Some(match self.pick(&ITEMS[..choices]) {
            ScrollOfEarth if !self.shrugs_off_boulders(monster) => WandOfStriking,
            kind => kind,
        })
    }

    pub(crate) fn shrugs_off_boulders(&self, monster: MonsterId) -> bool {
        let species = self[monster].species;
        self.worn_by(monster, WornMask::HELMET).is_some_and(|helmet| self.is_hard_helmet(helmet))
            || species.is_amorphous()
            || species.passes_walls()
            || species.is_noncorporeal()
            || species.is_unsolid()
    }

    #[doc(alias = "rnd_defensive_item")]
    pub(crate) fn random_defensive_item(&mut self, monster: MonsterId) -> Option<ObjectKind> {
        let data = Some(*self.data_of(monster)).filter(SpeciesData::is_trusted_with_magic)?;
        let choices =
            8 + [3, 6, 8].into_iter().filter(|&step| data.difficulty > step).count() as i32;
        let it = &self[monster];
        let (pestilence, stays_put) = (
            it.species == Species::Pestilence,
            data.floats() || it.is_shopkeeper || it.is_guard || it.is_priest,
        );
        let mut rerolled = false;
        loop {
            return Some(match self.rn2(choices) {
                6 | 9 if self.is_barred_from_teleport(monster) && !rerolled => {
                    rerolled = true;
                    continue;
                }
                6 | 9 if self.one_in(3) => WandOfTeleportation,
                0 | 1 | 6 | 9 => ScrollOfTeleportation,
                8 | 10 if self.one_in(3) => WandOfCreateMonster,
                2 | 8 | 10 => ScrollOfCreateMonster,
                3 => PotionOfHealing,
                4 => PotionOfExtraHealing,
                5 if pestilence => PotionOfSickness,
                5 => PotionOfFullHealing,
                _ if self.level.flags.sokoban_rules && !self.one_in(4) => continue,
                _ if stays_put => return None,
                _ => WandOfDigging,
            });
        }
    }

    #[doc(alias = "rnd_misc_item")]
    pub(crate) fn random_misc_item(&mut self, monster: MonsterId) -> Option<ObjectKind> {
        let data = Some(*self.data_of(monster)).filter(SpeciesData::is_trusted_with_magic)?;
        let (potion, wand) = if data.difficulty < 6 && self.one_in(30) {
            (PotionOfPolymorph, WandOfPolymorph)
        } else if self.one_in(40)
            && !self[monster].species.is_nonliving()
            && !self[monster].is_vampshifter()
        {
            return Some(AmuletOfLifeSaving);
        } else {
            match self.rn2(3) {
                0 if !self[monster].is_guard => (PotionOfSpeed, WandOfSpeedMonster),
                1 if !self[monster].peaceful || self.sees_invisible() => {
                    (PotionOfInvisibility, WandOfMakeInvisible)
                }
                2 => return Some(PotionOfGainLevel),
                _ => return None,
            }
        };
        Some(if self.one_in(6) { wand } else { potion })
    }
}
