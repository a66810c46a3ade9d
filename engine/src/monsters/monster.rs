//! One monster.

use super::offices::{Guard, Minion, Pet, Priest, Shopkeeper};
use super::worms::WormTail;
use crate::prelude::*;

/// Casts to C's number.
#[doc(alias = "mspeed")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Tempo {
    #[default]
    Normal,
    Slow,
    Fast,
}

/// What a monster means to take in hand next.
#[doc(alias = "weapon_check")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum WeaponNeed {
    #[default]
    Nothing,
    Any,
    Ranged,
    Melee,
    Pick,
    Axe,
    PickOrAxe,
}

flags! {
    /// What a monster is waiting for or going after.
    #[doc(alias = "mstrategy")]
    pub(crate) struct Strategy: u32 {
        /// Its arrival is announced.
        const ANNOUNCED = 0x8000_0000;
        const ARRIVING = 0x4000_0000;
        #[doc(alias = "STRAT_WAITFORU")]
        const WAIT_FOR_HERO = 0x2000_0000;
        #[doc(alias = "STRAT_CLOSE")]
        const WAIT_UNTIL_CLOSE = 0x1000_0000;
        const HEAL = 0x0800_0000;
        const ON_GROUND = 0x0400_0000;
        const ON_MONSTER = 0x0200_0000;
        const ON_HERO = 0x0100_0000;
        /// Holds the `WANTS_*` trait of what is coveted.
        const GOAL = 0xff;
        #[doc(alias = "STRAT_WAITMASK")]
        const WAITING = 0x3000_0000;
    }
}

flags! {
    /// Why a monster is not on the map. Empty if it is.
    #[doc(alias = "mstate")]
    pub(crate) struct Absence: u8 {
        const OFF_MAP = 0x01;
        const DETACHED = 0x02;
        const MIGRATING = 0x04;
        const LIMBO = 0x08;
        const IN_BUBBLE = 0x10;
        const ENDGAME_FREED = 0x20;
        const ENDGAME_MIGRATING = 0x40;
        const OBLITERATED = 0x80;
    }
}

flags! {
    /// What a monster has seen the hero shrug off.
    #[doc(alias = "seen_resistance")]
    pub(crate) struct Witnessed: u16 {
        const MAGIC = 0x1;
        const FIRE = 0x2;
        const COLD = 0x4;
        const SLEEP = 0x8;
        const DISINTEGRATION = 0x10;
        const SHOCK = 0x20;
        const POISON = 0x40;
        const ACID = 0x80;
        const REFLECTION = 0x100;
    }
}

#[doc(alias = "monst")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Monster {
    #[doc(alias = "m_id")]
    pub ident: u32,
    pub species: Species,
    /// The shape changer that it is underneath: C's `cham`.
    pub shapeshifter: Option<Species>,
    #[doc(alias = "mgivenname")]
    pub name: Option<String>,
    pub female: bool,
    pub pos: Pos,
    /// Where it believes the hero to be: C's `mux` and `muy`.
    pub target: Pos,
    /// The squares it last stood on, the latest first: C's `mtrack`.
    pub trail: [Pos; 4],
    #[doc(alias = "mgoal")]
    pub goal: Pos,
    pub movement: i32,
    #[doc(alias = "m_lev")]
    pub level: i32,
    pub hp: i32,
    pub max_hp: i32,
    /// What killing it does to the hero's alignment record: C's `malign`.
    pub kill_merit: i32,
    #[doc(alias = "mappearance", alias = "m_ap_type")]
    pub disguise: Option<Disguise>,
    /// The object that it poses as has been seen from close by: C's `M_AP_F_DKNOWN`.
    pub disguise_seen: bool,
    /// C's `mcorpsenm`: the species, fruit or altar alignment that goes with the disguise.
    pub disguise_detail: Option<DisguiseDetail>,
    #[doc(alias = "mtame")]
    pub tameness: i32,
    pub peaceful: bool,
    #[doc(alias = "mintrinsics")]
    pub intrinsics: Resistances,
    #[doc(alias = "mextrinsics")]
    pub extrinsics: Resistances,
    pub witnessed: Witnessed,
    /// Turns until it can use a special attack again: C's `mspec_used`.
    pub cooldown: i32,
    #[doc(alias = "minvis")]
    pub invisible: bool,
    #[doc(alias = "invis_blkd")]
    pub invisibility_blocked: bool,
    #[doc(alias = "perminvis")]
    pub always_invisible: bool,
    #[doc(alias = "mcan")]
    pub cancelled: bool,
    #[doc(alias = "mundetected")]
    pub hidden: bool,
    /// The opposite of C's `mcansee`.
    pub blind: bool,
    #[doc(alias = "mblinded")]
    pub blind_turns: i32,
    /// The opposite of C's `mcanmove`.
    pub paralyzed: bool,
    #[doc(alias = "mfrozen")]
    pub paralyzed_turns: i32,
    #[doc(alias = "mflee")]
    pub fleeing: bool,
    #[doc(alias = "mfleetim")]
    pub flee_turns: i32,
    #[doc(alias = "msleeping")]
    pub asleep: bool,
    pub stunned: bool,
    pub confused: bool,
    pub trapped: bool,
    pub leashed: bool,
    #[doc(alias = "mspeed")]
    pub tempo: Tempo,
    #[doc(alias = "permspeed")]
    pub own_tempo: Tempo,
    pub revived: bool,
    pub cloned: bool,
    /// It has earned an attack: C's `mavenge`.
    pub guilty: bool,
    #[doc(alias = "iswiz")]
    pub is_wizard: bool,
    #[doc(alias = "isshk")]
    pub is_shopkeeper: bool,
    #[doc(alias = "ispriest")]
    pub is_priest: bool,
    #[doc(alias = "isgd")]
    pub is_guard: bool,
    #[doc(alias = "isminion")]
    pub is_minion: bool,
    #[doc(alias = "wormno")]
    pub worm: Option<WormTail>,
    #[doc(alias = "mtemplit")]
    pub briefly_lit: bool,
    #[doc(alias = "meverseen")]
    pub ever_seen: bool,
    /// The player has been told that it is in view.
    #[doc(alias = "mspotted")]
    pub announced: bool,
    pub strategy: Strategy,
    /// One bit for each kind of trap that it knows: C's `mtrapseen`.
    pub known_traps: u32,
    /// The turn on which it last moved before leaving play: C's `mlstmv`.
    pub last_moved: i32,
    pub absence: Absence,
    /// Where it is going while it is between levels.
    pub journey: Option<Shared<Journey>>,
    #[doc(alias = "minvent")]
    pub inventory: List<ObjectId>,
    #[doc(alias = "MON_WEP")]
    pub weapon: Option<ObjectId>,
    /// The slots that it has filled. `SPECIAL` asks it to look over its gear again.
    #[doc(alias = "misc_worn_check")]
    pub worn: WornMask,
    pub weapon_need: WeaponNeed,
    #[doc(alias = "meating")]
    pub eating_turns: i32,
    #[doc(alias = "edog")]
    pub pet: Option<Shared<Pet>>,
    #[doc(alias = "eshk")]
    pub shop: Option<Shared<Shopkeeper>>,
    #[doc(alias = "epri")]
    pub temple: Option<Shared<Priest>>,
    #[doc(alias = "egd")]
    pub patrol: Option<Shared<Guard>>,
    #[doc(alias = "emin")]
    pub allegiance: Option<Minion>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum DisguiseDetail {
    Species(Species),
    Fruit(i32),
    Altar(Alignment),
}

/// Where on its new level a migrating monster turns up.
#[doc(alias = "MIGR_RANDOM")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Arrival {
    #[default]
    Random,
    NearOldSpot,
    AtOldSpot,
    UpStairs,
    DownStairs,
    UpLadder,
    DownLadder,
    BranchStairs,
    Portal,
    WithHero,
}

/// The trip of a monster that has left one level and not yet reached the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Journey {
    pub from: LevelId,
    pub to: LevelId,
    pub arrival: Arrival,
    pub spot: Pos,
    pub going_up: bool,
    pub from_wizards_tower: bool,
    pub tail_segments: i32,
    /// It collects the objects that were sent after its kind: C's `MIGR_LEFTOVERS`.
    pub takes_leftovers: bool,
}

impl Monster {
    #[doc(alias = "DEADMONSTER")]
    pub(crate) fn is_dead(&self) -> bool {
        self.hp < 1
    }

    pub(crate) fn is_tame(&self) -> bool {
        self.tameness != 0
    }

    #[doc(alias = "helpless")]
    pub(crate) fn is_helpless(&self) -> bool {
        self.asleep || self.paralyzed
    }

    #[doc(alias = "mon_offmap")]
    pub(crate) fn is_off_map(&self) -> bool {
        !self.absence.is_empty()
    }

    #[doc(alias = "mon_perma_blind")]
    pub(crate) fn is_blind_for_good(&self) -> bool {
        self.blind && self.blind_turns == 0
    }

    #[doc(alias = "STRAT_WAITMASK")]
    pub(crate) fn is_waiting(&self) -> bool {
        self.strategy.intersects(Strategy::WAITING)
    }

    pub(crate) fn stop_waiting(&mut self) {
        self.strategy.remove(Strategy::WAITING);
    }

    pub(crate) fn is_vampshifter(&self) -> bool {
        matches!(
            self.shapeshifter,
            Some(Species::Vampire | Species::VampireLeader | Species::VladTheImpaler)
        )
    }

    #[doc(alias = "vampshifted")]
    pub(crate) fn is_shifted_vampire(&self) -> bool {
        self.is_vampshifter() && !self.species.is_vampire()
    }

    #[doc(alias = "is_Vlad")]
    pub(crate) fn is_vlad(&self) -> bool {
        self.species == Species::VladTheImpaler
            || self.shapeshifter == Some(Species::VladTheImpaler)
    }

    #[doc(alias = "Mgender")]
    pub(crate) fn sex(&self) -> Sex {
        Sex::of(self.female)
    }

    #[doc(alias = "mon_pmname")]
    pub(crate) fn species_name(&self) -> &'static str {
        self.species.name_for(self.sex())
    }

    /// Whether it poses as furniture or as an object.
    pub(crate) fn poses_as_thing(&self) -> bool {
        matches!(self.disguise, Some(Disguise::Furniture(_) | Disguise::Object(_)))
    }

    #[doc(alias = "is_obj_mappear")]
    pub(crate) fn poses_as(&self, kind: ObjectKind) -> bool {
        self.disguise == Some(Disguise::Object(kind))
    }

    #[doc(alias = "is_door_mappear")]
    pub(crate) fn poses_as_door(&self) -> bool {
        matches!(
            self.disguise,
            Some(Disguise::Furniture(
                MapSymbol::HorizontalClosedDoor | MapSymbol::VerticalClosedDoor
            ))
        )
    }

    #[doc(alias = "is_lightblocker_mappear")]
    pub(crate) fn disguise_blocks_light(&self) -> bool {
        self.poses_as(ObjectKind::Boulder)
            || self.poses_as_door()
            || matches!(self.disguise, Some(Disguise::Furniture(symbol))
                if symbol < MapSymbol::Doorway || symbol == MapSymbol::Tree)
    }

    /// The alignment that it serves, or else the usual one of its species.
    pub(crate) fn alignment(&self) -> Alignment {
        self.alignment_if_born(self.species.alignment)
    }

    pub(super) fn alignment_if_born(&self, leaning: i32) -> Alignment {
        match (&self.temple, self.allegiance) {
            (Some(temple), _) if self.is_priest => temple.alignment,
            (_, Some(minion)) if self.is_minion => minion.alignment,
            _ => match leaning {
                -128 => Alignment::Unaligned,
                ..0 => Alignment::Chaotic,
                0 => Alignment::Neutral,
                _ => Alignment::Lawful,
            },
        }
    }

    #[doc(alias = "is_lminion")]
    pub(crate) fn is_lawful_minion(&self) -> bool {
        self.species.is_minion() && self.alignment() == Alignment::Lawful
    }

    #[doc(alias = "mon_knows_traps")]
    pub(crate) fn knows_trap(&self, kind: TrapKind) -> bool {
        self.known_traps & 1 << kind.index() != 0
    }

    #[doc(alias = "mon_learns_traps")]
    pub(crate) fn learn_trap(&mut self, kind: TrapKind) {
        self.known_traps |= 1 << kind.index();
    }

    #[doc(alias = "ALL_TRAPS")]
    pub(crate) fn learn_all_traps(&mut self) {
        self.known_traps = u32::MAX;
    }

    #[doc(alias = "mon_track_add")]
    pub(crate) fn add_to_trail(&mut self, pos: Pos) {
        self.trail.rotate_right(1);
        self.trail[0] = pos;
    }

    #[doc(alias = "mon_track_clear")]
    pub(crate) fn clear_trail(&mut self) {
        self.trail = [Pos::NOWHERE; 4];
    }

    #[doc(alias = "check_gear_next_turn")]
    pub(crate) fn review_gear(&mut self) {
        self.worn |= WornMask::SPECIAL;
    }

    /// Changes the species and nothing else, but for movement that a slower form cannot keep.
    #[doc(alias = "set_mon_data")]
    pub(crate) fn set_species(&mut self, species: Species) {
        if species.speed < self.species.speed {
            self.movement = self.movement * species.speed / self.species.speed;
        }
        self.species = species;
    }

    /// Gives it a name or, if that is empty, takes its name away.
    #[doc(alias = "christen_monst")]
    pub(crate) fn christen(&mut self, name: &str) {
        self.name = (!name.is_empty()).then(|| name.chars().take(62).collect());
    }

    /// Blinds it for some more turns, up to the most that C can count.
    pub(crate) fn blind_for(&mut self, turns: i32) {
        self.blind = true;
        self.blind_turns = (self.blind_turns + turns).min(127);
    }
}
