//! Everything that the game keeps about the hero.

use crate::prelude::*;

#[doc(alias = "you")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hero {
    #[doc(alias = "plname")]
    pub name: Shared<String>,
    pub role: Role,
    pub race: Race,
    /// The role whose gods the hero's are. Only a priest's differs from their own.
    pub pantheon: Role,
    /// The sex of the present form: C's `flags.female`.
    pub female: bool,
    /// The sex at the start of the game: C's `flags.initgend`.
    pub born_female: bool,
    #[doc(alias = "uhandedness")]
    pub left_handed: bool,

    pub pos: Pos,
    /// Where the hero stood before the latest step: C's `ux0` and `uy0`.
    pub previous_pos: Pos,
    /// The direction last given: C's `dx` and `dy`.
    pub direction: Direction,
    /// 1 if that direction was down and -1 if it was up: C's `dz`.
    pub vertical: i32,
    /// Whether the latest action changed the hero's square: C's `umoved`.
    pub moved: bool,
    /// Movement points: C's `umovement`.
    pub movement: i32,

    pub hp: i32,
    pub max_hp: i32,
    pub peak_hp: i32,
    #[doc(alias = "uen")]
    pub energy: i32,
    pub max_energy: i32,
    pub peak_energy: i32,
    /// Experience level: C's `ulevel`.
    pub level: i32,
    /// The level that restore ability gives back: C's `ulevelmax`.
    pub max_level: i32,
    pub peak_level: i32,
    /// What each level added to hit points and energy.
    pub level_gains: Shared<[(i32, i32); 30]>,
    #[doc(alias = "uexp")]
    pub experience: i64,
    #[doc(alias = "urexp")]
    pub score: i64,
    #[doc(alias = "uac")]
    pub armor_class: i32,
    #[doc(alias = "uhitinc")]
    pub to_hit_bonus: i32,
    #[doc(alias = "udaminc")]
    pub damage_bonus: i32,
    #[doc(alias = "uluck")]
    pub base_luck: i32,
    /// What luck stones add: C's `moreluck`.
    pub extra_luck: i32,
    pub attributes: Table<Attribute, AttributeState>,
    /// Read and written as `self[Property::Fast]`.
    pub properties: Table<Property, PropertyState>,
    pub skills: Shared<Skills>,
    #[doc(alias = "twoweap")]
    pub two_weapons: bool,

    /// The present form: C's `umonnum` and `youmonst.data`.
    pub form: Species,
    /// The form that the role has: C's `umonster`.
    pub natural_form: Species,
    /// Hit points while polymorphed: C's `mh`.
    pub form_hp: i32,
    #[doc(alias = "mhmax")]
    pub form_max_hp: i32,
    /// Turns until the form wears off: C's `mtimedone`.
    pub form_timeout: i32,
    /// The sex to go back to: C's `mfemale`.
    pub natural_female: bool,
    /// Set while a change of form may also change sex: C's `sex_change_ok`.
    pub sex_may_change: bool,
    /// The shape changer that the hero is underneath: C's `youmonst.cham`.
    pub shapeshifter: Option<Species>,
    #[doc(alias = "ulycn")]
    pub lycanthropy: Option<Species>,
    /// What the hero is mimicking: C's `youmonst.mappearance`.
    pub disguise: Option<Disguise>,
    #[doc(alias = "uundetected")]
    pub hidden: bool,

    #[doc(alias = "uhunger")]
    pub nutrition: i32,
    #[doc(alias = "uhs")]
    pub hunger: HungerState,
    /// Whether the next bad meal is warned of: C's `uedibility`.
    pub smells_food: bool,
    #[doc(alias = "usick_type")]
    pub sickness: Sickness,
    /// Hits that will confuse: C's `umconf`.
    pub confusing_touch: i32,
    /// Turns of blindness that wiping would cure: C's `ucreamed`.
    pub creamed: i32,
    /// The turn on which the hero fell asleep, or 0: C's `usleep`.
    pub asleep_since: i32,
    /// Set during a prayer that is being heard: C's `uinvulnerable`.
    pub invulnerable: bool,
    #[doc(alias = "usaving_grace")]
    pub used_saving_grace: bool,
    /// Armor class from the spell, its turns until the next point goes, and the turns a point
    /// lasts: C's `uspellprot`, `usptime` and `uspmtime`.
    pub spell_protection: i32,
    pub spell_protection_timeout: i32,
    pub spell_protection_period: i32,
    /// How far the hero sees through walls, if at all.
    pub xray_range: Option<i32>,
    /// The square of the range of telepathy with open eyes, or -1: C's `unblind_telepat_range`.
    pub telepathy_range: i32,

    /// Turns or tries left in a trap, or 0: C's `utrap`.
    pub trap_time: i32,
    /// What holds the hero while `trap_time` is not 0: C's `utraptype`. See [`State::trapped_in`].
    pub trap_kind: Option<Trapped>,
    /// The monster that holds, is held by or has swallowed the hero: C's `ustuck`.
    pub stuck_to: Option<MonsterId>,
    #[doc(alias = "uswallow")]
    pub swallowed: bool,
    #[doc(alias = "uswldtim")]
    pub swallow_time: i32,
    #[doc(alias = "uinwater")]
    pub underwater: bool,
    #[doc(alias = "uburied")]
    pub buried: bool,
    #[doc(alias = "usteed")]
    pub steed: Option<MonsterId>,
    #[doc(alias = "ugallop")]
    pub gallop: i32,
    #[doc(alias = "urideturns")]
    pub turns_ridden: i32,
    #[doc(alias = "uinvault")]
    pub turns_in_vault: i32,
    pub rooms: Shared<OccupiedRooms>,
    pub fetters: Shared<Fetters>,
    pub settling: super::movement::Settling,
    pub tools: Shared<crate::tools::ToolMemory>,
    pub dining: Shared<super::eating::Dining>,

    pub alignment: Alignment,
    /// C's `ualign.record`.
    pub alignment_record: i32,
    /// C's `ualign.abuse`.
    pub alignment_abuse: i32,
    /// The alignment without a helm: C's `ualignbase[A_CURRENT]`.
    pub true_alignment: Alignment,
    /// C's `ualignbase[A_ORIGINAL]`.
    pub original_alignment: Alignment,
    #[doc(alias = "ugangr")]
    pub god_anger: i32,
    #[doc(alias = "ugifts")]
    pub gifts: i32,
    /// Divine protection: C's `ublessed`.
    pub protection: i32,
    #[doc(alias = "ublesscnt")]
    pub prayer_timeout: i32,
    pub prayer: Option<super::faith::Prayer>,
    /// The turn of the latest cleansing by donation: C's `ucleansed`.
    pub cleansed_on: i32,
    /// Turns until the Wizard's next harassment: C's `udg_cnt`.
    pub harassment_timeout: i32,

    #[doc(alias = "uhave")]
    pub has: Relics,
    #[doc(alias = "uevent")]
    pub milestones: Shared<Milestones>,
    #[doc(alias = "uconduct")]
    pub conduct: Shared<Conduct>,
    #[doc(alias = "uachieved")]
    pub achievements: List<Achievement>,
    pub journal: List<super::chronicle::Entry>,
    #[doc(alias = "umoney0")]
    pub starting_gold: i32,
    /// Whether the hero has yet to score enough to count as experienced.
    pub beginner: bool,
    #[doc(alias = "umortality")]
    pub deaths: i32,
    /// What the hero will rise as: C's `ugrave_arise`.
    pub rises_as: Option<Species>,
    /// What [`Game::die`] will name as the cause.
    pub killer: Shared<Killer>,
    /// The causes of deaths that are on their way, by the property that counts down to them.
    pub delayed_killers: List<(Property, Killer)>,
}

/// One characteristic. Strength runs on from 18 as 18/01 to 18/** at 118, then 19 to 25 at 125.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct AttributeState {
    #[doc(alias = "ABASE")]
    pub base: i32,
    #[doc(alias = "AMAX")]
    pub peak: i32,
    /// From what is worn: C's `ABON`.
    pub bonus: i32,
    /// From hunger or wounded legs: C's `ATEMP`.
    pub temporary: i32,
    #[doc(alias = "AEXE")]
    pub exercise: i32,
    /// `base` and `peak` of the natural form, while polymorphed: C's `macurr` and `mamax`.
    pub natural: (i32, i32),
}

indexed_enum! {
    #[derive(Default)]
    pub(crate) enum SkillLevel {
        #[default]
        Restricted,
        Unskilled, Basic, Skilled, Expert, Master, GrandMaster,
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SkillProgress {
    #[doc(alias = "P_SKILL")]
    pub level: SkillLevel,
    #[doc(alias = "P_MAX_SKILL")]
    pub max: SkillLevel,
    #[doc(alias = "P_ADVANCE")]
    pub practice: i32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Skills {
    #[doc(alias = "weapon_skills")]
    pub progress: Table<Skill, SkillProgress>,
    #[doc(alias = "weapon_slots")]
    pub free_slots: i32,
    /// The skills enhanced so far, in order: C's `skill_record`.
    pub enhanced: Vec<Skill>,
}

/// The rooms that the hero is in, and how the latest step changed that.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct OccupiedRooms {
    #[doc(alias = "urooms")]
    pub now: Vec<RoomId>,
    #[doc(alias = "urooms0")]
    pub before: Vec<RoomId>,
    #[doc(alias = "uentered")]
    pub entered: Vec<RoomId>,
    #[doc(alias = "ushops")]
    pub shops: Vec<RoomId>,
    #[doc(alias = "ushops0")]
    pub shops_before: Vec<RoomId>,
    #[doc(alias = "ushops_entered")]
    pub shops_entered: Vec<RoomId>,
    #[doc(alias = "ushops_left")]
    pub shops_left: Vec<RoomId>,
}

/// What a blind hero knows of the ball and chain.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fetters {
    #[doc(alias = "bglyph")]
    pub under_ball: Glyph,
    #[doc(alias = "cglyph")]
    pub under_chain: Glyph,
    #[doc(alias = "bc_felt")]
    pub ball_felt: bool,
    pub chain_felt: bool,
    /// Which lies on top, when they share a square: C's `bc_order`.
    pub ball_on_top: Option<bool>,
}

/// What can hold the hero in place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Trapped {
    BearTrap,
    Pit,
    Web,
    Lava,
    InFloor,
    BuriedBall,
}

indexed_enum! {
    #[derive(Default)]
    pub(crate) enum HungerState {
        Satiated,
        #[default]
        NotHungry,
        Hungry, Weak, Fainting, Fainted, Starved,
    }
}

indexed_enum! {
    #[derive(Default)]
    pub(crate) enum Encumbrance {
        #[default]
        Unencumbered,
        Burdened, Stressed, Strained, Overtaxed, Overloaded,
    }
}

flags! {
    pub(crate) struct Sickness: u8 {
        #[doc(alias = "SICK_VOMITABLE")]
        const FOOD_POISONING = 1;
        #[doc(alias = "SICK_NONVOMITABLE")]
        const ILLNESS = 2;
    }
}

indexed_enum! {
    pub(crate) enum BodyPart {
        Arm, Eye, Face, Finger, Fingertip, Foot, Hand, Handed, Head, Leg, LightHeaded, Neck,
        Spine, Toe, Hair, Blood, Lung, Nose, Stomach,
    }
}

impl Hero {
    pub(crate) const MAX_LEVEL: i32 = 30;
}

impl State {
    pub(crate) fn role(&self) -> Role {
        self.hero.role
    }

    pub(crate) fn race(&self) -> Race {
        self.hero.race
    }

    #[doc(alias = "Luck")]
    pub(crate) fn luck(&self) -> i32 {
        self.hero.base_luck + self.hero.extra_luck
    }

    pub(crate) fn experience_level(&self) -> i32 {
        self.hero.level
    }

    #[doc(alias = "Upolyd")]
    pub(crate) fn polymorphed(&self) -> bool {
        self.hero.form != self.hero.natural_form
    }

    /// The hit points of the present form.
    pub(crate) fn current_hp(&self) -> i32 {
        if self.polymorphed() { self.hero.form_hp } else { self.hero.hp }
    }

    pub(crate) fn current_max_hp(&self) -> i32 {
        if self.polymorphed() { self.hero.form_max_hp } else { self.hero.max_hp }
    }

    #[doc(alias = "u_at")]
    pub(crate) fn hero_at(&self, pos: Pos) -> bool {
        self.hero.pos == pos
    }

    /// The square of the distance from the hero.
    #[doc(alias = "distu", alias = "mdistu")]
    pub(crate) fn hero_distance(&self, pos: Pos) -> i32 {
        self.hero.pos.distance_squared(pos)
    }

    #[doc(alias = "next2u", alias = "m_next2u")]
    pub(crate) fn next_to_hero(&self, pos: Pos) -> bool {
        self.hero.pos.is_next_to(pos)
    }

    #[doc(alias = "utrap")]
    pub(crate) fn hero_trapped(&self) -> bool {
        self.hero.trap_time != 0
    }

    #[doc(alias = "utraptype")]
    pub(crate) fn trapped_in(&self, kind: Trapped) -> bool {
        self.hero_trapped() && self.hero.trap_kind == Some(kind)
    }

    /// The monster that the hero is inside.
    #[doc(alias = "engulfing_u")]
    pub(crate) fn engulfer(&self) -> Option<MonsterId> {
        self.hero.stuck_to.filter(|_| self.hero.swallowed)
    }

    /// The sex that the hero's form is named and drawn with.
    #[doc(alias = "Ugender")]
    pub(crate) fn shown_female(&self) -> bool {
        if self.polymorphed() { self.hero.natural_female } else { self.hero.female }
    }

    #[doc(alias = "uhim")]
    pub(crate) fn hero_him(&self) -> &'static str {
        if self.hero.female { "her" } else { "him" }
    }

    #[doc(alias = "uhis")]
    pub(crate) fn hero_his(&self) -> &'static str {
        if self.hero.female { "her" } else { "his" }
    }

    #[doc(alias = "P_SKILL")]
    pub(crate) fn skill_level(&self, skill: Skill) -> SkillLevel {
        self.hero.skills.progress[skill].level
    }
}

impl Game<'_> {
    /// The hit points of the present form, to change. The caller marks the status stale.
    pub(crate) fn current_hp_mut(&mut self) -> &mut i32 {
        if self.polymorphed() { &mut self.hero.form_hp } else { &mut self.hero.hp }
    }
}

impl HungerState {
    /// The state that goes with an amount of nutrition.
    pub(crate) fn at(nutrition: i32) -> Self {
        match nutrition {
            1001.. => Self::Satiated,
            151.. => Self::NotHungry,
            51.. => Self::Hungry,
            1.. => Self::Weak,
            _ => Self::Fainting,
        }
    }

    #[doc(alias = "hu_stat")]
    pub(crate) fn word(self) -> &'static str {
        ["Satiated", "", "Hungry", "Weak", "Fainting", "Fainted", "Starved"][self.index()]
    }
}

/// Whether a change of condition is reported: C's `talk`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feedback {
    Quiet,
    Spoken,
}

/// Why the hero comes off a steed.
#[doc(alias = "DISMOUNT_GENERIC")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dismount {
    Generic,
    Fell,
    Thrown,
    Knocked,
    Polymorphed,
    Engulfed,
    Bones,
    ByChoice,
}

/// Where the ball and chain go when the hero has moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dragged {
    pub ball: Pos,
    pub chain: Pos,
    pub ball_moves: bool,
    pub chain_moves: bool,
    #[doc(alias = "cause_delay")]
    pub slows_hero: bool,
}

/// How a change of form comes about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Polymorph {
    #[doc(alias = "POLY_NOFLAGS")]
    Ordinary,
    #[doc(alias = "POLY_CONTROLLED")]
    Controlled,
    /// By the power of a vampire or other shape changer.
    #[doc(alias = "POLY_MONSTER")]
    Innate,
    #[doc(alias = "POLY_REVERT")]
    Revert,
    /// With a little control, as from a blessed potion.
    #[doc(alias = "POLY_LOW_CTRL")]
    Guided,
}

/// Whether the hero is described while alive or once the game is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tense {
    Present,
    Past,
}
