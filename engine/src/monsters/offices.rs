//! What pets, shopkeepers, priests, guards and minions keep beyond what every monster has.

use crate::prelude::*;

#[doc(alias = "edog")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pet {
    #[doc(alias = "droptime")]
    pub dropped_on: i32,
    #[doc(alias = "dropdist")]
    pub drop_distance: i32,
    /// How well it has been trained to fetch.
    pub apport: i32,
    #[doc(alias = "whistletime")]
    pub whistled_on: i32,
    #[doc(alias = "hungrytime")]
    pub hungry_on: i32,
    /// The way it last went in search of the hero: C's `ogoal`.
    pub old_goal: Pos,
    pub abuse: i32,

    /// Hit points that starving has taken off its maximum.
    pub hunger_penalty: i32,
    pub killed_by_hero: bool,
}

/// One line of a shop's bill.
#[doc(alias = "bill_x")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BillEntry {
    /// The object's `ident`.
    pub ident: u32,
    pub used_up: bool,
    pub price: i32,
    pub quantity: i32,
}

#[doc(alias = "eshk")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shopkeeper {
    /// Its first character may be a code for the sex and for a name that takes no title.
    #[doc(alias = "shknam")]
    pub name: String,
    #[doc(alias = "shoptype")]
    pub kind: RoomKind,
    pub room: RoomId,
    pub level: LevelId,
    /// Where the shopkeeper stands: C's `shk`.
    pub post: Pos,
    #[doc(alias = "shd")]
    pub door: Pos,
    pub robbed: i32,
    pub credit: i32,
    pub debit: i32,
    /// The part of the debit that is gold picked up.
    pub loan: i32,
    pub following: bool,
    pub surcharge: bool,
    pub dismiss_kops: bool,
    /// The hero came in while the keeper was away: C's `bill_p` of -1000.
    pub missed_entry: bool,
    pub bill: Vec<BillEntry>,
    /// The hero's action in which something was last broken: C's `break_seq`.
    pub breakage_action: i64,
    /// The mood at the start of that action: C's `seq_peaceful`.
    pub peaceful_before_breakage: bool,
    pub visits: i32,
    pub customer: String,
}

impl Shopkeeper {
    /// The keeper of a new shop, not yet named.
    pub(crate) fn new(kind: RoomKind, room: RoomId, level: LevelId, post: Pos, door: Pos) -> Self {
        Self {
            name: String::new(),
            kind,
            room,
            level,
            post,
            door,
            robbed: 0,
            credit: 0,
            debit: 0,
            loan: 0,
            following: false,
            surcharge: false,
            dismiss_kops: false,
            missed_entry: false,
            bill: Vec::new(),
            breakage_action: 0,
            peaceful_before_breakage: false,
            visits: 0,
            customer: String::new(),
        }
    }
}

#[doc(alias = "epri")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Priest {
    pub alignment: Alignment,
    pub room: RoomId,
    pub altar: Pos,
    pub level: LevelId,
    /// The turns before which each kind of greeting is not repeated.
    pub intone_after: i32,
    pub welcome_after: i32,
    pub forbid_after: i32,
    pub soothe_after: i32,
}

/// A square that a vault guard has turned into corridor, and what it was.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FakeCorridor {
    pub pos: Pos,
    pub was: Cell,
}

#[doc(alias = "egd")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Guard {
    pub corridor: Vec<FakeCorridor>,
    /// How much of the corridor has been put back: C's `fcbeg`.
    pub restored: usize,
    pub vault: RoomId,
    /// The real corridor that the guard makes for: C's `gdx` and `gdy`.
    pub exit: Pos,
    /// Where the guard last stood: C's `ogx` and `ogy`.
    pub last_pos: Pos,
    pub level: LevelId,
    pub warnings: i32,
    pub gold_demands: i32,
    pub done: bool,
    pub saw_gold_eaten: bool,
    pub saw_gold_destroyed: bool,
}

#[doc(alias = "emin")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Minion {
    pub alignment: Alignment,
    pub renegade: bool,
}

macro_rules! office {
    ($c_name:literal $field:ident $get:ident $get_mut:ident $office:ident) => {
        impl Monster {
            #[doc(alias = $c_name)]
            #[track_caller]
            pub(crate) fn $get(&self) -> &$office {
                self.$field.as_ref().expect(concat!("the monster is no ", stringify!($office)))
            }

            #[track_caller]
            pub(crate) fn $get_mut(&mut self) -> &mut $office {
                self.$field.as_mut().expect(concat!("the monster is no ", stringify!($office)))
            }
        }
    };
}

office!("EDOG" pet pet pet_mut Pet);
office!("ESHK" shop shop shop_mut Shopkeeper);
office!("EPRI" temple temple temple_mut Priest);
office!("EGD" patrol patrol patrol_mut Guard);
