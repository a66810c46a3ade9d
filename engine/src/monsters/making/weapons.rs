//! The arms that each kind of monster is born with.

use crate::prelude::*;

use ObjectKind::*;

impl State {
    /// Whether a species is a priest, or the leader or nemesis of a priest's quest.
    pub(super) fn is_clergy(&self, species: Species) -> bool {
        species.sound == Sound::Priest || self.embodies_role(species, Role::Priest)
    }

    #[doc(alias = "quest_mon_represents_role")]
    pub(super) fn embodies_role(&self, species: Species, role: Role) -> bool {
        self.role() == role && matches!(species.sound, Sound::Leader | Sound::Nemesis)
    }
}

impl Game<'_> {
    #[doc(alias = "m_initthrow")]
    fn issue_missiles(&mut self, monster: MonsterId, kind: ObjectKind, spread: i32) {
        let missiles = self.make_object(kind, Roll::Random);
        let count = self.rn1(spread, 3);
        self.set_quantity(missiles, count);
        self[missiles].trapped |= kind == OrcishArrow;
        self.give_to_monster(monster, missiles);
    }

    fn issue_launcher(&mut self, monster: MonsterId, launcher: ObjectKind, ammo: ObjectKind) {
        self.issue(monster, launcher);
        self.issue_missiles(monster, ammo, 12);
    }

    #[doc(alias = "m_initweap")]
    pub(super) fn issue_weapons(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        match species.class {
            MonsterClass::Giant => {
                let ettin = species == Species::Ettin;
                self.issue_usually(monster, 2, if ettin { Club } else { Boulder });
                if !ettin && self.one_in(5) {
                    self.issue_either(monster, 2, TwoHandedSword, BattleAxe);
                }
            }
            MonsterClass::Human => self.arm_human(monster, species),
            MonsterClass::Angel if species.is_humanoid() => self.arm_angel(monster, species),
            MonsterClass::Humanoid if species == Species::Hobbit => self.arm_hobbit(monster),
            MonsterClass::Humanoid if species.is_dwarf() => self.arm_dwarf(monster),
            MonsterClass::Kop => {
                if self.one_in(4) {
                    self.issue_missiles(monster, CreamPie, 2);
                }
                if self.one_in(3) {
                    self.issue_either(monster, 2, Club, RubberHose);
                }
            }
            MonsterClass::Orc => self.arm_orc(monster, species),
            MonsterClass::Ogre => {
                let odds = match species {
                    Species::OgreTyrant => 3,
                    Species::OgreLeader => 6,
                    _ => 12,
                };
                self.issue_either(monster, odds, Club, BattleAxe);
            }
            MonsterClass::Troll if self.one_in(2) => {
                let polearm = self.pick(&[Ranseur, Partisan, Glaive, Spetum]);
                self.issue(monster, polearm);
            }
            MonsterClass::Kobold if self.one_in(4) => self.issue_missiles(monster, Dart, 12),
            MonsterClass::Centaur if !self.one_in(2) => match species {
                Species::ForestCentaur => self.issue_launcher(monster, Bow, Arrow),
                _ => self.issue_launcher(monster, Crossbow, CrossbowBolt),
            },
            MonsterClass::Wraith => self.issue_all(monster, &[Knife, LongSword]),
            MonsterClass::Zombie => {
                self.issue_rarely(monster, 4, LeatherArmor);
                if self.one_in(4) {
                    self.issue_either(monster, 3, Knife, ShortSword);
                }
            }
            MonsterClass::Lizard if species == Species::Salamander => {
                if self.one_in(7) {
                    self.issue_either(monster, 3, Trident, Stiletto);
                } else {
                    self.issue(monster, Spear);
                }
            }
            MonsterClass::Demon => self.arm_demon(monster, species),
            MonsterClass::Angel
            | MonsterClass::Humanoid
            | MonsterClass::Troll
            | MonsterClass::Kobold
            | MonsterClass::Centaur
            | MonsterClass::Lizard => {}
            _ => self.arm_at_random(monster, species),
        }
        if self.rn2(75) < self[monster].level
            && let Some(kind) = self.random_offensive_item(monster)
        {
            self.issue(monster, kind);
        }
    }

    fn arm_human(&mut self, monster: MonsterId, species: Species) {
        use Species::*;
        match species {
            _ if species.is_mercenary() => self.arm_mercenary(monster, species),
            _ if species.is_elf() => self.arm_elf(monster, species),
            _ if self.is_clergy(species) => {
                let mace = self.make_object(Mace, Roll::Plain);
                self[mace].enchantment = self.rnd(3);
                if self.one_in(2) {
                    self.curse(mace);
                }
                self.give_to_monster(monster, mace);
            }
            Ninja => {
                self.issue_either(monster, 4, Shuriken, Dart);
                self.issue_either(monster, 4, ShortSword, Axe);
            }
            Student | Attendant | Abbot | Acolyte | Guide | Apprentice => {
                for (odds, usual, rare) in
                    [(2, Dagger, Knife), (5, LeatherJacket, LeatherCloak), (3, LowBoots, HighBoots)]
                {
                    if !self.one_in(odds) {
                        self.issue_either(monster, 3, usual, rare);
                    }
                }
                self.issue_usually(monster, 3, PotionOfHealing);
            }
            Chieftain | Page | Roshi | Warrior => {
                self.issue_either(monster, 3, LongSword, ShortSword);
                self.issue_either(monster, 3, ChainMail, LeatherArmor);
                if !self.one_in(2) {
                    self.issue_either(monster, 2, LowBoots, HighBoots);
                }
                self.issue_rarely(monster, 3, LeatherCloak);
                if self.one_in(3) {
                    self.issue_launcher(monster, Bow, Arrow);
                }
            }
            Hunter => {
                self.issue_either(monster, 3, ShortSword, Dagger);
                if !self.one_in(2) {
                    self.issue_either(monster, 2, LeatherJacket, LeatherArmor);
                }
                self.issue_launcher(monster, Bow, Arrow);
            }
            Thug => {
                self.issue(monster, Club);
                self.issue_either(monster, 3, Dagger, Knife);
                self.issue_usually(monster, 2, LeatherGloves);
                self.issue_either(monster, 2, LeatherJacket, LeatherArmor);
            }
            Neanderthal => self.issue_all(monster, &[Club, LeatherArmor]),
            _ => {}
        }
    }

    fn arm_mercenary(&mut self, monster: MonsterId, species: Species) {
        let (first, second) = match species {
            Species::Watchman | Species::Soldier if self.one_in(3) => {
                (Some(self.pick(Partisan.through(BecDeCorbin))), Some(self.pick(&[Knife, Dagger])))
            }
            Species::Watchman | Species::Soldier => (Some(self.pick(&[ShortSword, Spear])), None),
            Species::Sergeant => (Some(self.pick(&[Mace, Flail])), None),
            Species::Lieutenant => (Some(self.pick(&[LongSword, Broadsword])), None),
            Species::Captain | Species::WatchCaptain => {
                (Some(self.pick(&[SilverSaber, LongSword])), None)
            }
            _ => (self.one_in(4).then_some(Dagger), self.one_in(7).then_some(Spear)),
        };
        self.issue_all(monster, first.as_slice());
        let second = second.or_else(|| (first != Some(Dagger) && self.one_in(4)).then_some(Knife));
        self.issue_all(monster, second.as_slice());
    }

    fn arm_elf(&mut self, monster: MonsterId, species: Species) {
        if !self.one_in(2) {
            self.issue_either(monster, 2, ElvenMithrilCoat, ElvenCloak);
        }
        if self.one_in(2) {
            self.issue_rarely(monster, 4, ElvenBoots);
        } else {
            self.issue(monster, ElvenLeatherHelm);
        }
        self.issue_usually(monster, 2, ElvenDagger);
        match self.rn2(3) {
            0 => {
                self.issue_rarely(monster, 4, ElvenShield);
                self.issue_usually(monster, 3, ElvenShortSword);
                self.issue_launcher(monster, ElvenBow, ElvenArrow);
            }
            1 => {
                self.issue(monster, ElvenBroadsword);
                self.issue_usually(monster, 2, ElvenShield);
            }
            _ if self.one_in(2) => {}
            _ => self.issue_all(monster, &[ElvenSpear, ElvenShield]),
        }
        if species == Species::ElvenMonarch {
            if !self.one_in(3) || self.dungeon.making_level && self.on_level(Landmark::Earth) {
                self.issue(monster, PickAxe);
            }
            self.issue_rarely(monster, 50, CrystalBall);
        }
    }

    fn arm_angel(&mut self, monster: MonsterId, species: Species) {
        let (kind, name, bonus) =
            if self.one_in(3) { (SilverMace, "Demonbane", 3) } else { (LongSword, "Sunsword", 0) };
        let weapon = self.make_object(kind, Roll::Plain);
        if (self.one_in(20) || species.is_lord()) && self[monster].alignment() == Alignment::Lawful
        {
            self.name_object(weapon, name, Some(ArtifactOrigin::Random));
        }
        self.bless(weapon);
        self[weapon].erodeproof = true;
        self[weapon].enchantment = self.rn2(4) + bonus;
        self.give_to_monster(monster, weapon);

        let kind =
            if self.one_in(4) || species.is_lord() { ShieldOfReflection } else { LargeShield };
        let shield = self.make_object(kind, Roll::Plain);
        self[shield].erodeproof = true;
        self.give_to_monster(monster, shield);
    }

    fn arm_hobbit(&mut self, monster: MonsterId) {
        let weapon = self.pick(&[Dagger, ElvenDagger, Sling]);
        self.issue(monster, weapon);
        if weapon == Sling {
            let stones = if self.one_in(4) { Flint } else { Rock };
            self.issue_missiles(monster, stones, 6);
        }
        self.issue_rarely(monster, 10, ElvenMithrilCoat);
        self.issue_rarely(monster, 10, DwarvishCloak);
    }

    fn arm_dwarf(&mut self, monster: MonsterId) {
        self.issue_usually(monster, 7, DwarvishCloak);
        self.issue_usually(monster, 7, IronShoes);
        if !self.one_in(4) {
            self.issue_either(monster, 3, Dagger, PickAxe);
            return;
        }
        self.issue(monster, DwarvishShortSword);
        if self.one_in(2) {
            self.issue_either(monster, 2, Axe, DwarvishSpear);
            self.issue(monster, DwarvishRoundshield);
        } else {
            self.issue(monster, DwarvishMattock);
        }
        self.issue(monster, DwarvishIronHelm);
        self.issue_rarely(monster, 3, DwarvishMithrilCoat);
    }

    fn arm_orc(&mut self, monster: MonsterId, species: Species) {
        self.issue_usually(monster, 2, OrcishHelm);
        let tribe = if species == Species::OrcCaptain {
            self.pick(&[Species::UrukHai, Species::MordorOrc])
        } else {
            species
        };
        match tribe {
            Species::MordorOrc => {
                for kind in [Scimitar, OrcishShield, Knife, OrcishChainMail] {
                    self.issue_rarely(monster, 3, kind);
                }
            }
            Species::UrukHai => {
                for kind in [OrcishCloak, OrcishShortSword, IronShoes] {
                    self.issue_rarely(monster, 3, kind);
                }
                if self.one_in(3) {
                    self.issue_launcher(monster, OrcishBow, OrcishArrow);
                }
                self.issue_rarely(monster, 3, UrukHaiShield);
            }
            Species::OrcShaman => {}
            Species::Goblin => self.issue_usually(monster, 2, OrcishDagger),
            _ if self.one_in(2) => {}
            _ => _ = self.issue_either(monster, 2, Scimitar, OrcishDagger),
        }
    }

    fn arm_demon(&mut self, monster: MonsterId, species: Species) {
        let arms: &[ObjectKind] = match species {
            Species::Balrog => &[Bullwhip, Broadsword],
            Species::Orcus => &[WandOfDeath],
            Species::HornedDevil if self.one_in(4) => &[Bullwhip],
            Species::HornedDevil => &[Trident],
            Species::Dispater => &[WandOfStriking],
            Species::Yeenoghu => &[Flail],
            _ => &[],
        };
        self.issue_all(monster, arms);
        if species.is_demon() {
            self.arm_at_random(monster, species);
        }
    }

    fn arm_at_random(&mut self, monster: MonsterId, species: Species) {
        let rank = i32::from(species.is_lord())
            + 2 * i32::from(species.is_prince())
            + i32::from(species.is_nasty());
        let weapon = match (self.rnd(14 - 2 * rank), species.is_strong()) {
            (1, true) => BattleAxe,
            (1, false) => return self.issue_missiles(monster, Dart, 12),
            (2, true) => TwoHandedSword,
            (2, false) => return self.issue_launcher(monster, Crossbow, CrossbowBolt),
            (3, _) => return self.issue_launcher(monster, Bow, Arrow),
            (4, true) => LongSword,
            (4, false) => return self.issue_missiles(monster, Dagger, 3),
            (5, true) => LucernHammer,
            (5, false) => Aklys,
            _ => return,
        };
        self.issue(monster, weapon);
    }
}
