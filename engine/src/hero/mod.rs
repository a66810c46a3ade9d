//! The hero: body, mind and fortunes.

mod attributes;
mod chronicle;
mod experience;
mod fortune;
mod health;
mod identity;
mod property;
mod role_table;
mod state;

pub(crate) mod prelude {
    pub(crate) use super::attributes::{Notice, strength_text};
    pub(crate) use super::chronicle::Deed;
    pub(crate) use super::experience::points_to_leave;
    pub(crate) use super::fortune::Conversion;
    pub(crate) use super::identity::{Attribute, Race, Role, rank_at_level};
    pub(crate) use super::property::{Intrinsic, Property};
    pub(crate) use super::state::{
        Achievement, BodyPart, Death, Encumbrance, Feedback, Hero, HungerState, Killer,
        KillerStyle, Sickness, SkillLevel, SkillProgress, Trapped,
    };
}
