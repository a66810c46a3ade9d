//! The bundled session, with a fault planted in it so that there is something to find.

use std::path::Path;
use std::sync::Arc;

use nhrewind_sessions::{SAMPLE, Session};
use nhrewind_snapshot::{Case, Fork, Intervention, Outline, Request, Tweak};

/// One extra `rn2(100)`, the slip that porters know best.
pub fn planted_fault() -> Fork {
    Fork::default().with(PLANTED_AT, Tweak::Intervene(Intervention::Draw(100)))
}

pub const PLANTED_AT: u64 = 2900;

/// Opens a file, or the sample.
pub fn open(path: Option<&Path>, request: &Request) -> anyhow::Result<Case> {
    Ok(match path {
        Some(path) => Case::open(path, request)?,
        None => Case::of_session(
            Path::new(SAMPLE.0),
            Arc::new(Outline::new(Arc::new(Session::parse(SAMPLE.1)?))),
            request,
        )?,
    })
}
