//! Mapping the squares that the hero feels.

use super::memory::Perception;
use super::walls::side_facing;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "feel_newsym")]
    pub(crate) fn feel_or_redraw(&mut self, pos: Pos) {
        if self.blind() { self.feel_square(pos) } else { self.redraw(pos) }
    }

    /// Learns by touch what is on the hero's square or one next to it.
    #[doc(alias = "feel_location")]
    pub(crate) fn feel_square(&mut self, pos: Pos) {
        if self.map_output_suppressed()
            || !pos.on_map()
            || self.remembers_invisible(pos) && self.monster_at(pos).is_some()
            || self.is_hidden_by_water(pos)
        {
            return;
        }
        self.level.memory[pos].seen_from |= side_facing(pos, self.hero.pos);
        if self.can_reach_floor(false) {
            self.feel_floor(pos);
        } else {
            self.feel_from_above(pos);
        }
        if let Some(monster) =
            self.monster_at(pos).filter(|&it| !self.hero_at(pos) && self.senses(it))
        {
            let perception = if self.senses_in_full(monster) {
                Perception::InView
            } else {
                Perception::Detected
            };
            self.display_monster(pos, monster, perception);
        }
    }

    fn feel_floor(&mut self, pos: Pos) {
        use EngravingKind::{Burned, Carved, Headstone};
        if self.engraving_at(pos).is_some_and(|it| matches!(it.kind, Carved | Burned | Headstone)) {
            self.reveal_engraving(pos);
        }
        self.map_location(pos, Note::Show);
        if self.punished() {
            let (top, worn) = (self.top_object(pos), *self.objects.worn);
            let fetters = &mut *self.hero.fetters;
            (fetters.chain_felt, fetters.ball_felt) = (top == worn.chain, top == worn.ball);
        }
        let unlit = !self.level.memory[pos].was_lit;
        if self.remembers_bright_floor(pos) && (unlit || self.shades_floor()) {
            let shade =
                if self.options.dark_room { MapSymbol::DarkFloor } else { MapSymbol::Stone };
            self.remember_and_show(pos, shade);
        } else if self.remembers_bright_corridor(pos) && unlit {
            self.remember_and_show(pos, MapSymbol::Corridor);
        }
    }

    /// A hero who floats feels walls, doors and boulders, but nothing that lies low.
    fn feel_from_above(&mut self, pos: Pos) {
        let (terrain, memory) = (self[pos].terrain, self.level.memory[pos]);
        let barrier = terrain.is_obstructed() || self.closed_door(pos);
        if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos).filter(|_| !barrier) {
            self.map_object(boulder, Note::Show);
        } else if terrain.is_room() || terrain.is_pool() {
            let gone =
                [Glyph::of_kind(ObjectKind::Boulder), Glyph::Invisible].contains(&memory.glyph);
            if gone && terrain != Terrain::Floor {
                self.map_background(pos, Note::Show);
            } else if gone || memory.glyph.symbol().is_some_and(|it| it < MapSymbol::DarkFloor) {
                let floor = match memory.was_lit {
                    _ if self.shades_floor() && !self.on_level(Landmark::Rogue) => {
                        MapSymbol::DarkFloor
                    }
                    true => MapSymbol::Floor,
                    false => MapSymbol::Stone,
                };
                self.remember_and_show(pos, floor);
            }
        } else {
            self.map_background(pos, Note::Show);
            if self.remembers_bright_corridor(pos) && !memory.was_lit {
                self.remember_and_show(pos, MapSymbol::Corridor);
            }
        }
    }

    pub(super) fn remembers_bright_floor(&self, pos: Pos) -> bool {
        self[pos].terrain == Terrain::Floor && self.remembered(pos).is(MapSymbol::Floor)
    }

    pub(super) fn remembers_bright_corridor(&self, pos: Pos) -> bool {
        self[pos].terrain == Terrain::Corridor && self.remembered(pos).is(MapSymbol::LitCorridor)
    }
}
