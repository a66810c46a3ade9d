//! Finding and opening all that is hidden or shut nearby.

use crate::prelude::*;

#[derive(Default)]
struct Finds {
    doors: i32,
    corridors: i32,
    traps: i32,
    monsters: i32,
    /// Unseen monsters that are newly marked, marks that were right, and marks that were wrong.
    unseen: i32,
    confirmed: i32,
    dispelled: i32,
}

impl Finds {
    fn list(&self) -> Option<String> {
        let kinds = [
            (self.doors, "secret door"),
            (self.corridors, "secret corridor"),
            (self.traps, "trap"),
            (self.monsters, "hidden monster"),
        ];
        let mut parts: Vec<_> = kinds
            .into_iter()
            .filter(|kind| kind.0 > 0)
            .map(|(count, noun)| if count == 1 { an(noun) } else { format!("{count} {noun}s") })
            .collect();
        let last = parts.pop()?;
        Some(match parts.len() {
            0 => last,
            1 => format!("{} and {last}", parts[0]),
            _ => format!("{}, and {last}", parts.join(", ")),
        })
    }
}

impl Game<'_> {
    /// Unlike sight, this magic reaches through the water and clouds of the Planes.
    fn squares_to_probe(&mut self) -> Vec<Pos> {
        self.update_vision_if_stale();
        if self.on_level(Landmark::Water) || self.on_level(Landmark::Air) {
            circle(self.hero.pos, 8).collect()
        } else {
            self.clear_area(self.hero.pos, 8)
        }
    }

    /// Returns whether anything was found.
    #[doc(alias = "findit")]
    pub(crate) fn find_hidden_things(&mut self) -> bool {
        if self.hero.swallowed {
            return false;
        }
        let mut finds = Finds::default();
        for pos in self.squares_to_probe() {
            self.uncover_secret_way(pos, &mut finds);
            self.find_traps_at(pos, &mut finds);
            self.find_lurker(pos, &mut finds);
        }
        let revealed = finds.list();
        if let Some(list) = &revealed {
            say!(self, "You reveal {list}!");
        }
        let others = finds.confirmed > 0;
        match finds.unseen {
            0 if revealed.is_some() => {}
            0 if finds.dispelled > 0 => {
                self.feel(if others { "somewhat less paranoid." } else { "less paranoid." })
            }
            0 => {
                self.say("You don't find anything.");
                return false;
            }
            1 => say!(self, "You detect {} unseen monster!", if others { "another" } else { "an" }),
            count => say!(
                self,
                "You detect {count}{} unseen monsters!",
                if others { " other" } else { "" }
            ),
        }
        true
    }

    #[doc(alias = "foundone")]
    fn show_find(&mut self, pos: Pos) {
        self.level.memory[pos].seen_from = u8::MAX;
        let view = self.sight.view.clone();
        if !self.blind() {
            self.glimpse(pos);
            self.sight.view.in_line.insert(pos);
            self.sight.view.lamp_lit.remove(pos);
        }
        self.redraw(pos);
        self.sight.view = view;
    }

    fn uncover_secret_way(&mut self, pos: Pos, finds: &mut Finds) {
        match self.terrain(pos) {
            Terrain::SecretDoor => {
                let door = if self.level.cells[pos].horizontal {
                    MapSymbol::HorizontalClosedDoor
                } else {
                    MapSymbol::VerticalClosedDoor
                };
                self.flash_glyph_at(pos, door.into());
                self.reveal_secret_door(pos);
                self.update_light_block(pos);
                finds.doors += 1;
            }
            Terrain::SecretCorridor => {
                self.flash_glyph_at(pos, MapSymbol::Corridor.into());
                self.open_secret_corridor(pos);
                finds.corridors += 1;
            }
            _ => return,
        }
        self.map_background_by_magic(pos, Note::Remember);
        self.show_find(pos);
    }

    pub(super) fn open_secret_corridor(&mut self, pos: Pos) {
        self.level.cells[pos].terrain = Terrain::Corridor;
        self.unblock_light(pos);
    }

    fn find_traps_at(&mut self, pos: Pos, finds: &mut Finds) {
        let mut kinds = Vec::new();
        if let Some(trap) =
            self.trap_at(pos).filter(|trap| !trap.seen && trap.kind != TrapKind::Statue)
        {
            self.update_trap(pos, |trap| trap.seen = true);
            kinds.push(trap.kind);
        }
        if self.closed_door(pos) && self.level.cells[pos].door().contains(DoorState::TRAPPED) {
            kinds.push(TrapKind::TrappedDoor);
        }
        let mut objects: Vec<_> =
            self.level.objects.buried.iter().copied().filter(|&it| self[it].pos == pos).collect();
        objects.extend(self.pile(pos));
        if let Some(monster) = self.monster_at(pos) {
            objects.extend(self[monster].inventory.iter());
        }
        if self.hero_at(pos) {
            objects.extend(self.inventory());
        }
        for (chest, _) in self.trapped_boxes(&objects, Some(pos)) {
            self.note_box_trap(chest);
            kinds.push(TrapKind::TrappedChest);
        }
        for kind in kinds {
            self.flash_glyph_at(pos, Glyph::of_trap(kind));
            self.show_sensed_trap(kind, pos, false);
            self.show_find(pos);
            finds.traps += 1;
        }
    }

    fn find_lurker(&mut self, pos: Pos, finds: &mut Finds) {
        let lurker = self
            .monster_at(pos)
            .filter(|&it| !self.can_spot(it) || self[it].hidden || self[it].disguise.is_some());
        let Some(monster) = lurker else {
            if self.unmap_invisible(pos) {
                self.flash_glyph_at(pos, Glyph::Invisible);
                finds.dispelled += 1;
            }
            return;
        };
        let Monster { species, hidden, disguise, .. } = self[monster];
        if disguise.is_some()
            || hidden
                && (species.is_hider()
                    || species.hides_under()
                    || species.class == MonsterClass::Eel)
        {
            let glyph = self.monster_glyph(monster);
            self.flash_glyph_at(pos, glyph);
            if disguise.is_some() {
                self.reveal_mimic(monster);
            } else {
                self[monster].hidden = false;
                self.redraw(pos);
            }
            finds.monsters += 1;
        }
        if self.remembers_invisible(pos) {
            finds.confirmed += 1;
        } else if !self.can_spot(monster) {
            self.flash_glyph_at(pos, Glyph::Invisible);
            self.map_invisible(pos);
            finds.unseen += 1;
        }
    }

    /// Returns how many things opened, or -1 if it was an engulfer.
    #[doc(alias = "openit")]
    pub(crate) fn open_all_nearby(&mut self) -> i32 {
        let Some(engulfer) = self.engulfer() else {
            return self.squares_to_probe().into_iter().map(|pos| self.open_all_at(pos)).sum();
        };
        if self[engulfer].species.digests() {
            if self.blind() {
                self.say("Its mouth opens!");
            } else {
                say!(self, "{} opens its mouth!", self.name_cap(engulfer));
            }
        }
        self.expel_hero(engulfer, true);
        -1
    }

    #[doc(alias = "openone")]
    fn open_all_at(&mut self, pos: Pos) -> i32 {
        let mut opened = 0;
        for object in self.pile(pos).to_vec() {
            if self[object].kind.is_box() && std::mem::take(&mut self[object].locked) {
                opened += 1;
            }
        }
        if self.terrain(pos) == Terrain::SecretDoor || self.closed_door(pos) {
            self.fling_door_open(pos);
        } else if self.terrain(pos) == Terrain::SecretCorridor {
            self.open_secret_corridor(pos);
            self.redraw(pos);
        } else if let Some(trap) = self.trap_at(pos) {
            if !trap.seen && trap.kind != TrapKind::Statue {
                self.update_trap(pos, |trap| trap.seen = true);
                self.redraw(pos);
                opened += 1;
            }
            let occupant = if self.hero_at(pos) {
                Some(Actor::Hero)
            } else {
                self.monster_at(pos).map(Actor::from)
            };
            return opened
                + i32::from(occupant.is_some_and(|it| {
                    self.open_holding_trap(it).is_some() || self.open_falling_trap(it, true).caught
                }));
        } else if let Some(bridge) = self.find_drawbridge(pos) {
            self.open_drawbridge(bridge);
        } else {
            return opened;
        }
        opened + 1
    }

    fn fling_door_open(&mut self, pos: Pos) {
        if self.terrain(pos) == Terrain::SecretDoor {
            self.reveal_secret_door(pos);
        }
        let trapped = self.level.cells[pos].door().contains(DoorState::TRAPPED);
        if trapped {
            if self.next_to_hero(pos) {
                self.spring_booby_trap("door", None);
            } else {
                let sense = if self.can_see(pos) {
                    "see"
                } else if self.deaf() {
                    "feel the shock of"
                } else {
                    "hear"
                };
                self.say_once(&format!("You {sense} an explosion!"));
            }
            self.wake_near(pos, 11 * 11);
        }
        self.level.cells[pos].set_door(if trapped { DoorState::NONE } else { DoorState::OPEN });
        self.unblock_light(pos);
        self.redraw(pos);
    }
}
