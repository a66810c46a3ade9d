//! Doors, stairs, altars, traps and the other fixtures of a design.

use super::{At, Builder, Footing};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Door {
    Random,
    Doorway,
    Open,
    Closed,
    Locked,
    Secret,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shrine {
    /// An altar without a priest.
    Untended,
    Tended,
    High,
}

impl Builder<'_, '_> {
    #[doc(alias = "rnddoor")]
    fn door_state(&mut self, door: Door) -> DoorState {
        match door {
            Door::Random => self.pick(&[
                DoorState::NONE,
                DoorState::BROKEN,
                DoorState::OPEN,
                DoorState::CLOSED,
                DoorState::LOCKED,
            ]),
            Door::Doorway => DoorState::NONE,
            Door::Open => DoorState::OPEN,
            Door::Closed | Door::Secret => DoorState::CLOSED,
            Door::Locked => DoorState::LOCKED,
        }
    }

    /// A door that the map shows as secret stays secret.
    #[doc(alias = "lspo_door", alias = "sel_set_door")]
    pub(crate) fn door(&mut self, door: Door, at: At) {
        let (state, pos) = (self.door_state(door), self.pos(at));
        if !self[pos].terrain.is_any_door() {
            self[pos].terrain =
                if door == Door::Secret { Terrain::SecretDoor } else { Terrain::Door };
        }
        self.orient_door(pos);
        self[pos].set_door(state);
        self.drawn.insert(pos);
    }

    pub(crate) fn doors(&mut self, door: Door, squares: &[At]) {
        squares.iter().for_each(|&at| self.door(door, at));
    }

    /// A door somewhere in one wall of the present room, or in any.
    pub(crate) fn wall_door(&mut self, door: Door, wall: impl Into<Option<Direction>>) {
        self.wall_door_at(door, wall.into(), None);
    }

    /// `along` counts from the wall's top or left end.
    #[doc(alias = "create_door")]
    pub(crate) fn wall_door_at(&mut self, door: Door, wall: Option<Direction>, along: Option<i32>) {
        let mut state = self.door_state(door);
        match door {
            // The state that has just been drawn is not used.
            Door::Random if self.one_in(3) => {
                state = self.roll_door_state();
                state.set(DoorState::TRAPPED, state.is_shut() && self.one_in(25));
            }
            Door::Random | Door::Secret => state = DoorState::NONE,
            _ => {}
        }
        let area @ Area { low, high } = self.scope();
        for _ in 0..100 {
            let side =
                self.pick(&[Direction::NORTH, Direction::SOUTH, Direction::WEST, Direction::EAST]);
            if wall.is_some_and(|wall| wall != side) {
                continue;
            }
            let offset = along.unwrap_or_else(|| {
                self.rn2(if side.dx == 0 { area.width() } else { area.height() })
            });
            let edge = if side.dx + side.dy > 0 { high } else { low };
            let pos = side_square(side, edge, low.offset(offset, offset));
            if !self.terrain(pos + side).is_obstructed() && self.can_hold_door(pos) {
                self.set_terrain(
                    pos,
                    if door == Door::Secret { Terrain::SecretDoor } else { Terrain::Door },
                );
                return self[pos].set_door(state);
            }
        }
    }

    fn clear_for_stairs(&mut self, at: Option<At>) -> Pos {
        let pos = self.locate(at, Footing::BARE);
        self.delete_trap(pos);
        self.drawn.insert(pos);
        pos
    }

    #[doc(alias = "l_create_stairway")]
    pub(crate) fn stairs(&mut self, way: Vertical, at: impl Into<Option<At>>) {
        let at = at.into();
        let pos = self.clear_for_stairs(at);
        if at.is_some() {
            self[pos].terrain = Terrain::Floor;
        }
        self.make_stairs(pos, way);
    }

    /// Stairs up and down, anywhere.
    pub(crate) fn both_stairs(&mut self) {
        self.stairs(Vertical::Up, None);
        self.stairs(Vertical::Down, None);
    }

    pub(crate) fn ladder(&mut self, way: Vertical, at: At) {
        let pos = self.clear_for_stairs(Some(at));
        self.game.add_stairway(pos, way, self.next_level(way), Terrain::Ladder);
    }

    /// A fountain, sink, pool, throne or tree, unless there is furniture there already.
    #[doc(alias = "lspo_feature")]
    pub(crate) fn feature(&mut self, terrain: Terrain, at: impl Into<Option<At>>) {
        let pos = self.locate(at.into(), Footing::DRY);
        if !self[pos].terrain.is_furniture() {
            self[pos].terrain = terrain;
        }
    }

    /// An altar of a god other than the one that the hero began with.
    #[doc(alias = "noncoalignment")]
    pub(crate) fn foreign_altar(&mut self, at: At) {
        let choices = match self.hero.original_alignment {
            Alignment::Neutral => [Alignment::Lawful, Alignment::Chaotic],
            own => [Alignment::Neutral, Alignment::from_value(-own.value())],
        };
        // C draws inside a macro, which evaluates its argument once for each test it makes.
        self.pick(&choices);
        let is_lawful = self.pick(&choices) == Alignment::Lawful;
        let god = if is_lawful { Alignment::Lawful } else { self.pick(&choices) };
        self.altar(god, Shrine::Untended, at);
        if god == Alignment::Lawful && !is_lawful {
            // The last draw is coded as if it could not be lawful. The odd code still reads as lawful.
            let pos = self.pos(at);
            self[pos].flags = 3;
        }
    }

    /// Only an altar in a temple can be tended.
    #[doc(alias = "create_altar")]
    pub(crate) fn altar(
        &mut self,
        alignment: impl Into<Option<Alignment>>,
        shrine: Shrine,
        at: impl Into<Option<At>>,
    ) {
        let pos = self.locate_floor(at.into());
        let temple = self.room.or_else(|| self.room_of_kind_at(pos, RoomKind::Temple));
        if !self.set_terrain(pos, Terrain::Altar) {
            return;
        }
        let alignment = alignment.into().unwrap_or_else(|| self.induced_alignment(80));
        self[pos].set_altar(Altar::plain(alignment));
        if let Some(temple) =
            temple.filter(|&room| self[room].kind == RoomKind::Temple && shrine != Shrine::Untended)
        {
            self.consecrate(temple, pos, shrine == Shrine::High);
        }
    }

    /// `lowered` is rolled if it is not given.
    #[doc(alias = "create_drawbridge")]
    pub(crate) fn drawbridge(&mut self, at: At, toward_gate: Direction, lowered: Option<bool>) {
        let (span, lowered) = (self.pos(at), lowered.unwrap_or_else(|| self.one_in(2)));
        let gate = span + toward_gate;
        self.drawn.insert(span);
        if !self[gate].terrain.is_wall() {
            return;
        }
        let under = if self[span].terrain == Terrain::Lava { Terrain::Lava } else { Terrain::Moat };
        if lowered {
            self.replace_terrain(span, Terrain::DrawbridgeDown);
            self.replace_terrain(gate, Terrain::Door);
        } else {
            self.replace_terrain(span, Terrain::DrawbridgeUp);
            self.replace_terrain(gate, Terrain::DrawbridgeWall);
            self[gate].add_wall_info(WallInfo::UNDIGGABLE);
        }
        self[span].horizontal = toward_gate.dy == 0;
        self[gate].horizontal = toward_gate.dy != 0;
        self[span].set_gate_side(toward_gate);
        self[span].set_under_bridge(under);
    }

    #[doc(alias = "lspo_engraving")]
    pub(crate) fn engraving(
        &mut self,
        kind: EngravingKind,
        text: &str,
        at: impl Into<Option<At>>,
    ) -> &mut Engraving {
        let pos = self.locate(at.into(), Footing::DRY);
        let engraving = self.engrave_at(pos, text, kind);
        engraving.guards_objects = false;
        engraving
    }

    #[doc(alias = "create_trap")]
    pub(crate) fn trap(
        &mut self,
        plan: impl Into<TrapPlan>,
        at: impl Into<Option<At>>,
    ) -> Option<Pos> {
        let at = at.into();
        for _ in 0..=100 {
            let pos = self.locate_floor(at);
            if !self[pos].terrain.is_stairs_or_ladder() {
                return self.lay_trap(plan.into(), TrapSite::At(pos));
            }
        }
        None
    }

    pub(crate) fn traps(&mut self, count: i32, plan: impl Into<TrapPlan> + Copy) {
        (0..count).for_each(|_| _ = self.trap(plan, None));
    }

    pub(crate) fn traps_at(&mut self, plan: impl Into<TrapPlan> + Copy, squares: &[At]) {
        squares.iter().for_each(|&at| _ = self.trap(plan, at));
    }

    /// Without an amount, up to 200 pieces.
    pub(crate) fn gold(&mut self, amount: Option<i32>, at: impl Into<Option<At>>) {
        let pos = self.locate(at.into(), Footing::DRY);
        let amount = amount.unwrap_or_else(|| self.rnd(200));
        self.make_gold(amount, pos);
    }
}

/// The square of the wall on `side` of a room, level with `along`.
fn side_square(side: Direction, edge: Pos, along: Pos) -> Pos {
    let inside = if side.dx == 0 { Pos::new(along.x, edge.y) } else { Pos::new(edge.x, along.y) };
    inside + side
}
