//! The hero: body, mind and fortunes.

mod attributes;
mod burden;
mod chronicle;
mod conditions;
mod creation;
mod eating;
mod ending;
mod experience;
mod faith;
mod forms;
mod fortune;
mod health;
mod identity;
mod insight;
mod killer;
mod milestones;
mod movement;
mod property;
mod riding;
mod role_table;
mod skill_limits;
mod skills;
mod state;

pub(crate) use creation::{Aspect, Character, Wish};
pub(crate) use movement::Chewing;

pub(crate) mod prelude {
    pub(crate) use super::attributes::{Notice, strength_text};
    pub(crate) use super::chronicle::Deed;
    pub(crate) use super::eating::{Boon, FloorUse};
    pub(crate) use super::experience::points_to_leave;
    pub(crate) use super::fortune::Conversion;
    pub(crate) use super::identity::{Attribute, Race, Role, rank_at_level};
    pub(crate) use super::killer::{Death, Killer, KillerStyle};
    pub(crate) use super::milestones::{Achievement, Conduct, Milestones, Relics};
    pub(crate) use super::movement::Probe;
    pub(crate) use super::property::{Intrinsic, Property, PropertyState};
    pub(crate) use super::state::{
        BodyPart, Dismount, Dragged, Encumbrance, Feedback, Hero, HungerState, Polymorph, Sickness,
        SkillLevel, SkillProgress, Tense, Trapped,
    };
}
