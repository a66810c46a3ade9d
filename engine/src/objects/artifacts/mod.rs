//! Artifacts: the named, unique objects and their powers.

mod invoking;
mod powers;
mod registry;
mod striking;
mod table;
mod touching;

pub(crate) use powers::glow_verb;
pub(crate) use registry::{ArtifactOrigin, Artifacts};
pub(crate) use striking::ArtifactBlow;
pub(crate) use table::{Artifact, Gift, Invocation};
