//! Which weapon a monster chooses, and wielding it.

use ObjectKind::*;

use crate::prelude::*;

/// Each list runs from best to worst.
const MISSILES: &[ObjectKind] = &[
    DwarvishSpear,
    SilverSpear,
    ElvenSpear,
    Spear,
    OrcishSpear,
    Javelin,
    Shuriken,
    Ya,
    SilverArrow,
    ElvenArrow,
    Arrow,
    OrcishArrow,
    CrossbowBolt,
    SilverDagger,
    ElvenDagger,
    Dagger,
    OrcishDagger,
    Knife,
    Flint,
    Rock,
    Loadstone,
    Luckstone,
    Dart,
    CreamPie,
];
const POLEARMS: &[ObjectKind] = &[
    Halberd,
    Bardiche,
    Spetum,
    BillGuisarme,
    Voulge,
    Ranseur,
    Guisarme,
    Glaive,
    LucernHammer,
    BecDeCorbin,
    Fauchard,
    Partisan,
    Lance,
];
const HAND_WEAPONS: &[ObjectKind] = &[
    Corpse,
    Tsurugi,
    Runesword,
    DwarvishMattock,
    TwoHandedSword,
    BattleAxe,
    Katana,
    UnicornHorn,
    Crysknife,
    Trident,
    LongSword,
    ElvenBroadsword,
    Broadsword,
    Scimitar,
    SilverSaber,
    MorningStar,
    ElvenShortSword,
    DwarvishShortSword,
    ShortSword,
    OrcishShortSword,
    SilverMace,
    Mace,
    Axe,
    DwarvishSpear,
    SilverSpear,
    ElvenSpear,
    Spear,
    OrcishSpear,
    Flail,
    Bullwhip,
    Quarterstaff,
    Javelin,
    Aklys,
    Club,
    PickAxe,
    RubberHose,
    WarHammer,
    SilverDagger,
    ElvenDagger,
    Dagger,
    OrcishDagger,
    Athame,
    Scalpel,
    Knife,
    WormTooth,
];

impl ObjectKind {
    #[doc(alias = "monmightthrowwep")]
    pub(crate) fn is_thrown_by_monsters(self) -> bool {
        MISSILES.contains(&self)
    }
}

impl State {
    /// The first of these kinds that a monster has and can fight with.
    #[doc(alias = "oselect")]
    fn usable(&self, monster: MonsterId, kinds: &[ObjectKind]) -> Option<ObjectId> {
        kinds.iter().find_map(|&kind| {
            self[monster].inventory.iter().copied().find(|&object| {
                let it = &self[object];
                it.kind == kind
                    && (!matches!(kind, Corpse | Egg)
                        || it.species.is_some_and(Species::touch_petrifies))
                    && self.can_touch_safely(monster, object)
            })
        })
    }

    fn has_hands_for(&self, monster: MonsterId, kind: ObjectKind) -> bool {
        let it = &self[monster];
        !kind.is_two_handed() || it.species.is_strong() && !it.worn.contains(WornMask::SHIELD)
    }

    fn can_swing(&self, monster: MonsterId, kind: ObjectKind) -> bool {
        self.has_hands_for(monster, kind)
            && (self.kind_material(kind) != Material::Silver || !self.hates_silver(monster))
    }

    /// The weapon that a monster has learned that it cannot put down.
    fn known_weld(&self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        it.weapon
            .filter(|&weapon| self[weapon].is_welded() && it.weapon_need == WeaponNeed::Nothing)
    }

    /// A weapon that reaches the hero from the hand that wields it.
    fn reaching_weapon(&self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        if !self.could_see(it.pos) {
            return None;
        }
        let within = |range| it.target_distance() <= range;
        let wieldable = |&kind: &ObjectKind| {
            self.usable(monster, &[kind]).filter(|&weapon| {
                self.can_swing(monster, kind)
                    && self.known_weld(monster).is_none_or(|it| it == weapon)
            })
        };
        let polearm = it.weapon.filter(|&weapon| self[weapon].is(Artifact::Snickersnee));
        let polearm = polearm.or_else(|| POLEARMS.iter().find_map(wieldable));
        let handy = !it.species.is_mindless()
            && !it.species.is_animal()
            && self.known_weld(monster).is_none();
        polearm
            .filter(|_| within(13))
            .or_else(|| wieldable(&Aklys).filter(|_| handy && within(AKLYS_RANGE)))
    }

    /// What a monster would attack with from afar, and what it must wield to do so.
    #[doc(alias = "select_rwep")]
    fn ranged_choice(&self, monster: MonsterId) -> Option<(ObjectId, Option<ObjectId>)> {
        let it = &self[monster];
        let favourite = [
            (true, Egg),
            (it.species.class == MonsterClass::Kop, CreamPie),
            (it.species.throws_rocks(), Boulder),
        ];
        let mut favourites = favourite.into_iter().filter(|&(liked, _)| liked);
        if let Some(missile) = favourites.find_map(|(_, kind)| self.usable(monster, &[kind])) {
            return Some((missile, None));
        }
        if let Some(weapon) = self.reaching_weapon(monster) {
            return Some((weapon, Some(weapon)));
        }
        let carried = |wanted: &dyn Fn(&Object) -> bool| {
            it.inventory.iter().copied().find(|&object| wanted(&self[object]))
        };
        MISSILES.iter().find_map(|&kind| {
            if kind == Dart
                && !it.species.likes_gems()
                && let Some(sling) = self.carried_by(monster, Sling)
                && let Some(gem) = carried(&|gem| {
                    gem.class() == ObjectClass::Gem && !(gem.kind == Loadstone && gem.cursed)
                })
            {
                return Some((gem, Some(sling)));
            }
            let launcher = match kind.data().skill {
                Skill::Bow => Some(self.usable(monster, &[Yumi, ElvenBow, Bow, OrcishBow])?),
                Skill::Sling => Some(self.usable(monster, &[Sling])?),
                Skill::Crossbow => Some(self.usable(monster, &[Crossbow])?),
                _ => None,
            };
            if kind.data().missile
                && self.known_weld(monster).is_some_and(|it| launcher != Some(it))
            {
                return None;
            }
            let missile = if kind == Loadstone {
                carried(&|stone| stone.kind == Loadstone && !stone.cursed)
            } else {
                self.usable(monster, &[kind])
                    .filter(|&it| self[it].artifact.is_none() && !self[it].is_welded())
            };
            Some((missile?, launcher))
        })
    }

    pub(crate) fn choose_missile(&self, monster: MonsterId) -> Option<ObjectId> {
        self.ranged_choice(monster).map(|(missile, _)| missile)
    }

    #[doc(alias = "select_hwep")]
    pub(crate) fn choose_hand_weapon(&self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        let artifact = it.inventory.iter().copied().find(|&weapon| {
            self[weapon].class() == ObjectClass::Weapon
                && self[weapon].artifact.is_some()
                && self.monster_may_touch(weapon, monster)
                && self.has_hands_for(monster, self[weapon].kind)
        });
        let favourite: &[ObjectKind] = match it.species {
            species if species.is_giant() => &[Club],
            Species::Balrog if self.objects.worn.weapon.is_some() => &[Bullwhip],
            _ => &[],
        };
        let handles_corpses = it.worn.contains(WornMask::GLOVES) || self.resists_stoning(monster);
        artifact.or_else(|| self.usable(monster, favourite)).or_else(|| {
            HAND_WEAPONS
                .iter()
                .filter(|&&kind| {
                    (kind != Corpse || handles_corpses) && self.can_swing(monster, kind)
                })
                .find_map(|&kind| self.usable(monster, &[kind]))
        })
    }

    fn weapon_for(&self, monster: MonsterId, need: WeaponNeed) -> Option<ObjectId> {
        let shielded = self.worn_by(monster, WornMask::SHIELD).is_some();
        let tools: &[ObjectKind] = match need {
            WeaponNeed::Nothing | WeaponNeed::Any => &[],
            WeaponNeed::Melee => return self.choose_hand_weapon(monster),
            WeaponNeed::Ranged => return self.ranged_choice(monster)?.1,
            WeaponNeed::Pick => &[PickAxe, DwarvishMattock],
            WeaponNeed::Axe => &[BattleAxe, Axe],
            WeaponNeed::PickOrAxe => &[DwarvishMattock, BattleAxe, PickAxe, Axe],
        };
        tools
            .iter()
            .filter(|tool| !(shielded && tool.is_two_handed()))
            .find_map(|&tool| self.carried_by(monster, tool))
    }

    fn monster_hands_on(&self, monster: MonsterId, weapon: ObjectId) -> String {
        let hand = self.body_part_of(monster.into(), BodyPart::Hand);
        if self[weapon].kind.is_two_handed() { plural(hand) } else { hand.to_owned() }
    }
}

impl Game<'_> {
    /// Has a monster take out what it needs. Returns whether that took its move.
    #[doc(alias = "mon_wield_item")]
    pub(crate) fn wield_for(&mut self, monster: MonsterId, need: WeaponNeed) -> bool {
        self[monster].weapon_need = need;
        let choice = self.weapon_for(monster, need);
        self[monster].weapon_need = WeaponNeed::Any;
        let held = self[monster].weapon;
        let Some(weapon) = choice.filter(|&it| !self.is_kind(held, self[it].kind)) else {
            return false;
        };
        if let Some(held) = held {
            if self[held].is_welded() {
                self.struggle_with_weld(monster, held, weapon);
                return true;
            }
            self.monster_unwields(monster, held);
        }
        self[monster].weapon = Some(weapon);
        if self.can_see_monster(monster) {
            let stop =
                if matches!(need, WeaponNeed::Melee | WeaponNeed::Ranged) { '!' } else { '.' };
            say_at!(
                self,
                monster,
                "{} wields {}{stop}",
                self.name_cap(monster),
                self.full_name(weapon)
            );
            if self[weapon].kind == Aklys {
                let who = self.name_cap(monster);
                say_at!(
                    self,
                    monster,
                    "{who} secures the tether on {}.",
                    the(self.object_name(weapon))
                );
            }
            if self[weapon].welds() {
                let itself = if self.is_plural_object(weapon) { "themselves" } else { "itself" };
                let (welds, whose) = (self.the_object_does(weapon, "weld"), self.whose(monster));
                say!(
                    self,
                    "{welds} {itself} to {whose} {}!",
                    self.monster_hands_on(monster, weapon)
                );
                self[weapon].blessing_known = true;
            }
        }
        if self[weapon].glows() && !self[weapon].lit {
            self.light_up(weapon);
            let pos = self[monster].pos;
            if self.can_see_monster(monster) {
                let (shines, how) =
                    (self.the_object_does(weapon, "shine"), self.glow_adverb(weapon));
                let hand = self.body_part_of(monster.into(), BodyPart::Hand);
                say!(self, "{shines} {how} in {} {hand}!", self.whose(monster));
            } else if self.can_see(pos) {
                let place =
                    if self.hero_distance(pos) <= 25 { "nearby" } else { "in the distance" };
                say!(self, "Light begins shining {place}.");
            }
        }
        self[weapon].worn = WornMask::WEAPON;
        true
    }

    /// Lets a monster that is empty-handed or undecided change weapons.
    pub(super) fn pauses_to_wield(&mut self, monster: MonsterId, need: WeaponNeed) -> bool {
        (self[monster].weapon_need == WeaponNeed::Any || self[monster].weapon.is_none())
            && self.wield_for(monster, need)
    }

    fn struggle_with_weld(&mut self, monster: MonsterId, held: ObjectId, wanted: ObjectId) {
        if self.can_see_monster(monster) {
            let (is, his) = (self.object_verb(held, "are"), self.his(monster));
            let welded = format!("{is} welded to {his} {}", self.monster_hands_on(monster, held));
            if self[wanted].kind == PickAxe {
                let s = plural_s(self[held].quantity);
                say!(self, "Since {} weapon{s} {welded},", self.whose(monster));
                say!(
                    self,
                    "{} cannot wield that {}.",
                    self.name(monster),
                    self.object_name(wanted)
                );
            } else {
                say_at!(
                    self,
                    monster,
                    "{} tries to wield {}.",
                    self.name_cap(monster),
                    self.full_name(wanted)
                );
                say!(self, "{} {welded}!", self.your_object_cap(held));
            }
            self[held].blessing_known = true;
        }
        self[monster].weapon_need = WeaponNeed::Nothing;
    }

    /// Checks that a monster still has its weapon and the hands to use it.
    #[doc(alias = "possibly_unwield")]
    pub(crate) fn reconsider_weapon(&mut self, monster: MonsterId, by_beam: bool) {
        let Monster { weapon: Some(weapon), pos, species, .. } = self[monster] else { return };
        if !self[monster].inventory.contains(&weapon) {
            self[monster].weapon = None;
        } else if !species.is_armed() {
            self.monster_unwields(monster, weapon);
            self[monster].weapon_need = WeaponNeed::Nothing;
            if self.can_see(pos) {
                say_at!(
                    self,
                    monster,
                    "{} drops {}.",
                    self.name_cap(monster),
                    self.distant_full_name(weapon)
                );
                self.redraw(pos);
            }
            self.extract(weapon);
            if !self.floor_consumes(weapon, pos, "drop") {
                if by_beam {
                    self.bypass(weapon);
                }
                self.place_and_stack(weapon, pos);
            }
            return;
        }
        if self.known_weld(monster).is_none() {
            self[monster].weapon_need = WeaponNeed::Any;
        }
    }

    #[doc(alias = "mwepgone")]
    pub(crate) fn disarm_monster(&mut self, monster: MonsterId) {
        if let Some(weapon) = self[monster].weapon {
            self.monster_unwields(monster, weapon);
            self[monster].weapon_need = WeaponNeed::Any;
        }
    }

    #[doc(alias = "setmnotwielded")]
    pub(crate) fn monster_unwields(&mut self, monster: MonsterId, weapon: ObjectId) {
        if self[weapon].glows() && self[weapon].lit {
            self.extinguish(weapon);
            if self.can_see_monster(monster) {
                let (what, whose) = (the_cap(self.object_name(weapon)), self.whose(monster));
                let hand = self.body_part_of(monster.into(), BodyPart::Hand);
                say!(
                    self,
                    "{what} in {whose} {hand} {} shining.",
                    self.object_verb(weapon, "stop")
                );
            }
        }
        self[monster].weapon.take_if(|&mut held| held == weapon);
        self[weapon].worn.remove(WornMask::WEAPON);
    }
}
