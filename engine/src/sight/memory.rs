//! Deciding what a square shows, and what the hero remembers of it.

use super::Remembered;
use crate::prelude::*;

/// Whether something that is noted in the hero's memory is also put on the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    Remember,
    Show,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Perception {
    InView,
    Sensed,
    Detected,
}

impl State {
    /// C's `levl[x][y].glyph`.
    pub(crate) fn remembered(&self, pos: Pos) -> Glyph {
        self.level.memory[pos].glyph
    }

    #[doc(alias = "glyph_is_invisible")]
    pub(crate) fn remembers_invisible(&self, pos: Pos) -> bool {
        self.remembered(pos) == Glyph::Invisible
    }

    pub(crate) fn set_remembered(&mut self, pos: Pos, glyph: impl Into<Glyph>) {
        let memory = Remembered { glyph: glyph.into(), ..self.level.memory[pos] };
        self.level.memory.set(pos, memory);
    }

    #[doc(alias = "update_lastseentyp")]
    pub(crate) fn note_terrain(&mut self, pos: Pos) {
        let mimic = self
            .monster_at(pos)
            .filter(|&it| self[it].disguise.is_some() && self.can_see_monster(it));
        let terrain = match mimic.and_then(|mimic| self[mimic].disguise) {
            Some(Disguise::Furniture(symbol)) => symbol.terrain(),
            _ => self[pos].surface(),
        };
        let memory = Remembered { terrain, ..self.level.memory[pos] };
        self.level.memory.set(pos, memory);
    }

    /// Whether remembered floor is drawn in a dark shade.
    pub(super) fn shades_floor(&self) -> bool {
        self.options.dark_room && self.options.color
    }

    #[doc(alias = "DARKROOMSYM")]
    fn dark_floor(&self) -> MapSymbol {
        if self.on_level(Landmark::Rogue) { MapSymbol::Stone } else { MapSymbol::DarkFloor }
    }

    /// The radius within which objects are seen in detail, and the square of their distance.
    fn close_range(&self) -> (i32, i32) {
        let radius = self.hero.xray_range.unwrap_or(0).max(2);
        (radius, radius * radius * 2 - radius)
    }

    /// Whether something shows through a cloud of gas.
    #[doc(alias = "mon_overrides_region")]
    pub(crate) fn shows_through_cloud(&self, monster: Option<MonsterId>, pos: Pos) -> bool {
        if self.hero.swallowed && (monster.is_none() || monster != self.hero.stuck_to) {
            return false;
        }
        let reach = self.hero.xray_range.unwrap_or(0).max(1);
        let shows = |it: MonsterId| {
            self[it].pos == pos && (self.senses(it) || self.triggers_warning(it))
                || !self.blind()
                    && self.is_visible(it)
                    && !self[it].poses_as_thing()
                    && self.hero_distance(pos) <= reach * (reach + 1)
        };
        monster.is_some_and(shows) || self.remembers_invisible(pos)
    }

    pub(crate) fn cloud_glyph(&self, pos: Pos) -> Option<Glyph> {
        let poisonous = self.cloud_at(pos)?.damage > 0;
        Some(if poisonous { MapSymbol::PoisonCloud } else { MapSymbol::Cloud }.into())
    }

    pub(super) fn is_hidden_by_water(&self, pos: Pos) -> bool {
        self.underwater()
            && !self.on_level(Landmark::Water)
            && !self.is_pool_or_lava(pos)
            && !self.is_ice(pos)
    }
}

impl Game<'_> {
    fn note_glyph(&mut self, pos: Pos, glyph: Glyph, note: Note) {
        if self.level.flags.hero_memory {
            self.set_remembered(pos, glyph);
        }
        if note == Note::Show {
            self.show_glyph(pos, glyph);
        }
    }

    pub(super) fn remember_and_show(&mut self, pos: Pos, symbol: MapSymbol) {
        self.set_remembered(pos, symbol);
        self.show_glyph(pos, symbol);
    }

    pub(crate) fn map_background(&mut self, pos: Pos, note: Note) {
        self.note_glyph(pos, self.terrain_glyph(pos), note);
    }

    /// Maps the terrain of a square that may never have been seen lit.
    #[doc(alias = "magic_map_background")]
    pub(crate) fn map_background_by_magic(&mut self, pos: Pos, note: Note) {
        let dark = !self.can_see(pos) && !self.level.memory[pos].was_lit;
        let glyph = match self[pos].terrain {
            Terrain::Floor if dark && self.shades_floor() => self.dark_floor().into(),
            Terrain::Floor if dark => Glyph::Nothing,
            Terrain::Corridor if dark => MapSymbol::Corridor.into(),
            _ => self.terrain_glyph(pos),
        };
        if self.remembered(pos) == Glyph::Unexplored || self.remembered(pos).is_scenery() {
            self.note_glyph(pos, glyph, Note::Remember);
        }
        if note == Note::Show {
            self.show_glyph(pos, glyph);
        }
        self.note_terrain(pos);
    }

    pub(crate) fn map_trap(&mut self, trap: Trap, note: Note) {
        self.note_glyph(trap.pos, Glyph::of_trap(trap.kind), note);
    }

    pub(crate) fn map_engraving(&mut self, pos: Pos, note: Note) {
        self.note_glyph(pos, self.engraving_glyph(pos), note);
    }

    pub(crate) fn map_object(&mut self, object: ObjectId, note: Note) {
        let pos = self[object].pos;
        let mut glyph = self.object_glyph(object);
        if glyph.is_generic_object()
            && self.can_see(pos)
            && self.hero_distance(pos) <= self.close_range().1
        {
            self.observe(object);
            glyph = self.object_glyph(object);
        }
        self.note_object(pos, self[object].kind, glyph, note);
    }

    pub(super) fn note_object(&mut self, pos: Pos, kind: ObjectKind, glyph: Glyph, note: Note) {
        self.note_glyph(pos, glyph, note);
        // A statue that looks like a monster is not remembered as one.
        if kind == ObjectKind::Statue && self.hallucinating() && self.level.flags.hero_memory {
            let glyph = self.hallucinated_object_glyph();
            self.set_remembered(pos, glyph);
        }
    }

    pub(crate) fn map_invisible(&mut self, pos: Pos) {
        if !self.hero_at(pos) {
            self.note_glyph(pos, Glyph::Invisible, Note::Show);
        }
    }

    /// Forgets an unseen monster, and says whether one was remembered there.
    pub(crate) fn unmap_invisible(&mut self, pos: Pos) -> bool {
        let remembered = pos.on_map() && self.remembers_invisible(pos);
        if remembered {
            self.unmap_object(pos);
            self.redraw(pos);
        }
        remembered
    }

    /// Forgets the object or unseen monster on a square.
    pub(crate) fn unmap_object(&mut self, pos: Pos) {
        if !self.level.flags.hero_memory {
            return;
        }
        let (bare, memory) = (!self.covers_objects(pos), self.level.memory[pos]);
        if let Some(trap) = self.seen_trap_at(pos).filter(|_| bare) {
            self.map_trap(trap, Note::Remember);
        } else if memory.seen_from == 0 {
            self.set_remembered(pos, MapSymbol::Stone);
        } else if self[pos].terrain.shows_engravings() && self.engraving_at(pos).is_some() {
            if self.can_see(pos) {
                self.reveal_engraving(pos);
            }
            self.map_engraving(pos, Note::Remember);
        } else if self[pos].terrain == Terrain::Floor && !memory.was_lit {
            self.set_remembered(pos, MapSymbol::Stone);
        } else {
            self.map_background(pos, Note::Remember);
        }
    }

    pub(super) fn reveal_engraving(&mut self, pos: Pos) {
        if self.engraving_at(pos).is_some_and(|engraving| !engraving.revealed)
            && let Some(engraving) = self.engraving_mut(pos)
        {
            engraving.revealed = true;
        }
    }

    /// Notes the topmost thing on a square, monsters aside.
    pub(crate) fn map_location(&mut self, pos: Pos, note: Note) {
        if self.covers_objects(pos) {
            self.map_background(pos, note);
        } else if let Some(object) = self.top_object(pos) {
            self.map_object(object, note);
        } else if let Some(trap) = self.seen_trap_at(pos) {
            self.map_trap(trap, note);
        } else if self[pos].terrain.shows_engravings()
            && self.engraving_at(pos).is_some_and(|it| it.revealed)
        {
            self.map_engraving(pos, note);
        } else {
            self.map_background(pos, note);
        }
        self.note_terrain(pos);
        if let Some(cloud) = self.cloud_glyph(pos).filter(|_| note == Note::Show && !self.blind()) {
            self.show_glyph(pos, cloud);
        }
    }

    #[doc(alias = "show_mon_or_warn")]
    fn show_creature(&mut self, pos: Pos, glyph: Glyph) {
        if self.remembers_invisible(pos) {
            self.unmap_object(pos);
            if let Some(object) = self.top_object(pos).filter(|_| self.can_see(pos)) {
                self.map_object(object, Note::Remember);
            }
        }
        self.show_glyph(pos, glyph);
    }

    pub(super) fn display_monster(&mut self, pos: Pos, monster: MonsterId, perception: Perception) {
        let female = self[monster].female;
        if let Some(disguise) = self[monster].disguise {
            let seen_through = self.protected_from_shape_changers() || self.senses(monster);
            match disguise {
                _ if perception != Perception::InView => {}
                Disguise::Furniture(symbol) => {
                    self.remember_and_show(pos, symbol);
                    if !seen_through {
                        self.level.memory[pos].terrain = symbol.terrain();
                    }
                }
                Disguise::Object(kind) => {
                    let mut glyph = self.posed_glyph(monster, kind);
                    glyph = self.perceived_object(glyph);
                    self.note_object(pos, kind, glyph, Note::Show);
                }
                Disguise::Monster(species) => {
                    let species = self.perceived_species(species);
                    self.show_glyph(pos, Glyph::of_species(species, female));
                }
            }
            if !seen_through {
                return;
            }
        }
        let presence = match perception {
            _ if self[monster].is_tame() && !self.hallucinating() => Presence::Pet,
            Perception::Detected => Presence::Detected,
            _ => Presence::Plain,
        };
        let part =
            if self[monster].pos == pos { self[monster].species } else { Species::LongWormTail };
        let species = self.perceived_species(part);
        self.show_creature(pos, Glyph::Monster { species, female, presence });
        if !self[monster].ever_seen {
            self[monster].ever_seen = true;
        }
    }

    fn display_warning(&mut self, monster: MonsterId) {
        let level = if self.hallucinating() {
            self.display_rn2(5) + 1
        } else {
            self.warning_level(monster)
        };
        self.show_creature(self[monster].pos, Glyph::Warning(level as u8));
    }

    pub(crate) fn display_self(&mut self) {
        let glyph =
            match (self.hero.steed.filter(|&steed| self.is_visible(steed)), self.hero.disguise) {
                (Some(steed), _) => self.monster_glyph_as(steed, Presence::Ridden),
                (_, Some(Disguise::Furniture(symbol))) => symbol.into(),
                (_, Some(Disguise::Object(kind))) => Glyph::of_kind(kind),
                (_, Some(Disguise::Monster(species))) => {
                    Glyph::of_species(species, self.shown_female())
                }
                (None, None) => self.hero_glyph(),
            };
        self.show_glyph(self.hero.pos, glyph);
    }

    /// Brings one square of the map up to date.
    #[doc(alias = "newsym")]
    pub(crate) fn redraw(&mut self, pos: Pos) {
        if self.map_output_suppressed() || !pos.on_map() {
            return;
        }
        let submerged = self.underwater() && !self.on_level(Landmark::Water);
        if self.hero.swallowed {
            if self.hero_at(pos) {
                self.display_self();
            }
        } else if !submerged || !self.is_hidden_by_water(pos) && self.next_to_hero(pos) {
            if self.can_see(pos) {
                self.redraw_in_sight(pos)
            } else {
                self.redraw_out_of_sight(pos)
            }
        }
    }

    fn redraw_in_sight(&mut self, pos: Pos) {
        let memory = Remembered { was_lit: self[pos].lit, ..self.level.memory[pos] };
        self.level.memory.set(pos, memory);
        self.reveal_engraving(pos);
        let monster = self.monster_at(pos);
        if let Some(cloud) = self.cloud_glyph(pos)
            && (self[pos].terrain.is_accessible() || self.is_pool_or_lava(pos))
            && !self.shows_through_cloud(monster, pos)
        {
            return self.show_glyph(pos, cloud);
        }
        if self.hero_at(pos) {
            if self.can_spot_self() {
                self.map_location(pos, Note::Remember);
                return self.display_self();
            }
            return self.map_location(pos, Note::Show);
        }
        if let Some(monster) = monster {
            let head = self[monster].pos == pos;
            let in_view = self.is_visible(monster) || head && self.senses_in_full(monster);
            if in_view || head && self.detecting_monsters() {
                let holds = |kind: TrapKind| {
                    kind.is_pit() || matches!(kind, TrapKind::BearTrap | TrapKind::Web)
                };
                if self[monster].trapped && self.trap_kind_at(pos).is_some_and(holds) {
                    self.update_trap(pos, |trap| trap.seen = true);
                }
                self.map_location(pos, Note::Remember);
                let perception = if in_view { Perception::InView } else { Perception::Detected };
                return self.display_monster(pos, monster, perception);
            }
            if head && self.triggers_warning(monster) {
                return self.display_warning(monster);
            }
        }
        if self.remembers_invisible(pos) {
            self.map_invisible(pos)
        } else {
            self.map_location(pos, Note::Show)
        }
    }

    fn redraw_out_of_sight(&mut self, pos: Pos) {
        if self.hero_at(pos) {
            self.feel_square(pos);
            if self.can_spot_self() {
                self.display_self();
            }
            return;
        }
        if let Some(monster) = self.monster_at(pos) {
            let head = self[monster].pos == pos;
            if self.senses_in_full(monster)
                || self.sees_warmth_of(monster) && self.is_visible(monster)
            {
                return self.display_monster(pos, monster, Perception::Sensed);
            } else if head && self.detecting_monsters() {
                return self.display_monster(pos, monster, Perception::Detected);
            } else if head && self.triggers_warning(monster) {
                return self.display_warning(monster);
            }
        }
        let rogue = self.on_level(Landmark::Rogue);
        let fades = !self.level.memory[pos].was_lit || self.shades_floor() && !rogue;
        if self.remembers_bright_corridor(pos) && (fades || rogue) {
            self.set_remembered(pos, MapSymbol::Corridor);
        } else if self.remembers_bright_floor(pos) && fades {
            let shade = self.dark_floor();
            self.set_remembered(pos, shade);
        }
        self.show_glyph(pos, self.remembered(pos));
    }

    /// Makes out the objects that the hero has come close to.
    pub(crate) fn see_nearby_objects(&mut self) {
        let ((radius, reach), here) = (self.close_range(), self.hero.pos);
        for pos in Area::square(here).grown(radius).clipped_to(Area::MAP).by_row() {
            if let Some(object) = self.top_object(pos)
                && !self[object].seen
                && self.can_see(pos)
                && self.hero_distance(pos) <= reach
            {
                self.observe(object);
                if self.remembered(pos).is_generic_object() {
                    self.redraw_and_repaint(pos);
                }
            }
        }
    }

    /// Brings remembered floor into line with the options that shade it.
    #[doc(alias = "reglyph_darkroom")]
    pub(crate) fn reshade_remembered_floor(&mut self) {
        let shaded = self.shades_floor() && !self.on_level(Landmark::Rogue);
        for pos in Pos::all() {
            let Remembered { glyph, seen_from, was_lit, .. } = self.level.memory[pos];
            let behind = shaded && seen_from != 0 && !self.can_see(pos);
            let glyph = match glyph.symbol() {
                Some(MapSymbol::Corridor) if !self.options.dark_room && was_lit => {
                    MapSymbol::LitCorridor.into()
                }
                Some(MapSymbol::LitCorridor) if self.options.dark_room && !self.can_see(pos) => {
                    MapSymbol::Corridor.into()
                }
                Some(MapSymbol::DarkFloor) if !shaded && was_lit => MapSymbol::Floor.into(),
                Some(MapSymbol::DarkFloor) if !shaded => Glyph::Nothing,
                Some(MapSymbol::Floor) if behind && was_lit => MapSymbol::DarkFloor.into(),
                None if behind
                    && glyph == Glyph::Nothing
                    && self[pos].terrain == Terrain::Floor =>
                {
                    MapSymbol::DarkFloor.into()
                }
                _ => glyph,
            };
            self.set_remembered(pos, glyph);
        }
    }
}
