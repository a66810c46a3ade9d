//! Fountains, sinks, thrones, drawbridges and other features.

pub(crate) mod prelude {}
