//! The state at a call, as JSON with stable keys.

use nhrewind_sessions::Grid;
use serde_json::{Value, json};

use crate::{Case, OpenError, State};

fn grid<T>(state: &State, value: impl Fn(nhrewind_engine::SquareView) -> T) -> Vec<Vec<T>> {
    (0..Grid::ROWS)
        .map(|y| (0..Grid::COLUMNS).map(|x| value(state.square_view(x, y))).collect())
        .collect()
}

/// The state at a call. `docs/formats.md` lists the keys.
pub fn export_json(case: &Case, call: u64) -> Result<Value, OpenError> {
    let (state, run) = (case.state_at(call)?, case.leading());
    let rng = run.call(call).map(|drawn| {
        json!({
            "call": drawn.function.to_string(),
            "result": drawn.result,
            "site": drawn.site.to_string(),
            "spans": run.spans_at(call),
        })
    });
    let rows: Vec<String> =
        grid(&state, |square| square.symbol).into_iter().map(String::from_iter).collect();
    let terrain_names: Vec<_> = (0..).map_while(nhrewind_engine::terrain_name).collect();
    Ok(json!({
        "call": call,
        "step": run.step_of(call),
        "turn": state.turn(),
        "fork": case.report.fork,
        "rng": rng,
        "level": state.level_view(),
        "hero": state.hero_view(),
        "map": {
            "rows": rows,
            "terrain": grid(&state, |square| square.terrain),
            "terrain_names": terrain_names,
            "flags": grid(&state, |square| square.flags),
            "lit": grid(&state, |square| square.lit),
            "room": grid(&state, |square| square.room),
        },
        "monsters": state.monster_views().collect::<Vec<_>>(),
        "objects": state.object_views().collect::<Vec<_>>(),
        "traps": state.trap_views().collect::<Vec<_>>(),
        "engravings": state.engraving_views().collect::<Vec<_>>(),
        "state": state,
    }))
}
