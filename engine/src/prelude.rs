//! The names that game rules use everywhere.

pub(crate) use serde::{Deserialize, Serialize};

pub(crate) use crate::run::{Event, Game, Halt};
pub(crate) use crate::state::{
    Actor, Direction, Grid, Indexed, List, Map, MonsterId, ObjectId, Pos, Shared, State, Store,
    Table,
};
pub(crate) use crate::{
    combat::prelude::*, commands::prelude::*, dungeon::prelude::*, english::prelude::*,
    hero::prelude::*, magic::prelude::*, map::prelude::*, monsters::prelude::*,
    objects::prelude::*, options::prelude::*, places::prelude::*, sight::prelude::*,
    terminal::prelude::*, text::prelude::*, traps::prelude::*, turn::prelude::*,
};
