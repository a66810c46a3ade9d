//! Detecting traps, on the floor and on doors and chests.

use crate::prelude::*;

impl State {
    /// The trapped boxes among some objects or inside them, each with its square.
    pub(super) fn trapped_boxes(
        &self,
        objects: &[ObjectId],
        holder: Option<Pos>,
    ) -> Vec<(ObjectId, Pos)> {
        let mut boxes = Vec::new();
        for &object in objects {
            let pos = holder.unwrap_or(self[object].pos);
            if self[object].kind.is_box() && self[object].trapped {
                boxes.push((object, pos));
            }
            boxes.extend(self.trapped_boxes(&self[object].contents, Some(pos)));
        }
        boxes
    }
}

impl Game<'_> {
    /// Shows a trap, or an object in its place to a hero who is deceived.
    #[doc(alias = "sense_trap")]
    pub(super) fn show_sensed_trap(&mut self, kind: TrapKind, pos: Pos, as_gold: bool) {
        if !self.hallucinating() && !as_gold {
            self.map_trap(Trap::new(pos, kind), Note::Show);
            if self.trap_kind_at(pos) == Some(kind) {
                self.update_trap(pos, |trap| trap.seen = true);
            }
            return;
        }
        let kind = if self.hallucinating() {
            self.pick(&ObjectKind::ALL[ObjectKind::Arrow.index()..])
        } else {
            ObjectKind::GoldPiece
        };
        // NetHack rolls a size for the heap, although none is shown.
        if kind == ObjectKind::GoldPiece {
            self.rnd(10);
        } else if kind.data().merges {
            self.rnd(2);
        }
        let species = self.pick(Species::ALL);
        self.show_phantom(kind, species, pos);
    }

    pub(super) fn note_box_trap(&mut self, chest: ObjectId) {
        self[chest].trap_known = true;
        self.observe(chest);
    }

    #[doc(alias = "trap_detect")]
    pub(crate) fn detect_traps(&mut self, source: Option<ObjectId>) -> Detection {
        let mut boxes = self.trapped_boxes(&self.level.objects.buried, None);
        boxes.extend(self.trapped_boxes(&self.level.objects.floor, None));
        for monster in self.detectable_monsters() {
            boxes.extend(self.trapped_boxes(&self[monster].inventory, Some(self[monster].pos)));
        }
        boxes.extend(self.trapped_boxes(&self.inventory(), Some(self.hero.pos)));
        boxes.iter().for_each(|&(chest, _)| self.note_box_trap(chest));
        let mut traps: Vec<_> =
            boxes.into_iter().map(|(_, pos)| (TrapKind::TrappedChest, pos)).collect();
        traps.extend(self.level.traps.iter().map(|trap| (trap.kind, trap.pos)));
        let doors = self
            .level
            .rooms
            .iter()
            .chain(self.level.subrooms.iter())
            .flat_map(|room| room.doors.iter().copied());
        traps.extend(
            doors
                .filter(|&pos| {
                    self.terrain(pos) == Terrain::Door
                        && self.level.cells[pos].door().contains(DoorState::TRAPPED)
                })
                .map(|pos| (TrapKind::TrappedDoor, pos)),
        );
        let toes = plural(self.body_part(BodyPart::Toe));
        if traps.is_empty() {
            self.strange_feeling(source, &format!("Your {toes} stop itching."));
            return Detection::Nothing;
        }
        if traps.iter().all(|trap| self.hero_at(trap.1)) {
            say!(self, "Your {toes} itch.");
            return Detection::Found;
        }
        let as_gold = source.is_some_and(|source| self[source].cursed);
        self.begin_vision();
        for (kind, pos) in traps {
            self.show_sensed_trap(kind, pos, as_gold);
        }
        let underfoot = self.glyph_at(self.hero.pos);
        let layers = self.add_hero_unless(
            underfoot.trap().is_some() || underfoot.is_object(),
            if as_gold { Layers::OBJECTS } else { Layers::TRAPS },
        );
        self.feel(if as_gold { "very greedy." } else { "entrapped." });
        self.browse(layers, if as_gold { "gold" } else { "trap of interest" });
        self.end_vision();
        Detection::Found
    }
}
