//! Magic mapping, clairvoyance, and views of the bare terrain.

use crate::prelude::*;
const EVERYTHING_STILL: Layers =
    Layers::DETECTED.union(Layers::MAP).union(Layers::TRAPS).union(Layers::OBJECTS);

#[derive(Clone, Copy, PartialEq)]
enum Clairvoyance {
    /// It shows where monsters are, but not what they are.
    Vague,
    Plain,
    /// It shows objects as if from close by.
    Keen,
}

impl Game<'_> {
    #[doc(alias = "show_map_spot")]
    pub(crate) fn map_by_magic(&mut self, pos: Pos, confused: bool) {
        if confused && !self.one_in(7) {
            return;
        }
        self.level.memory[pos].seen_from = u8::MAX;
        if self.terrain(pos) == Terrain::SecretCorridor {
            self.open_secret_corridor(pos);
        }
        let before = self.glyph_at(pos);
        let remembers = self.level.flags.hero_memory;
        if remembers {
            self.map_background_by_magic(pos, Note::Remember);
            self.redraw(pos);
        } else {
            self.map_background_by_magic(pos, Note::Show);
        }
        if !self.terrain(pos).is_furniture() {
            if let Some(trap) = self.seen_trap_at(pos) {
                self.map_trap(trap, Note::Show);
            } else if self.engraving_at(pos).is_some() && !confused {
                self.map_engraving(pos, Note::Show);
            } else if before.trap().is_some() || before.is_object() {
                self.show_glyph(pos, before);
                if remembers {
                    self.set_remembered(pos, before);
                }
            }
        }
        if let RoomMark::Room(room) = self.level.cells[pos].room
            && !confused
        {
            self.note_room_entered(room);
        }
    }

    #[doc(alias = "do_mapping")]
    pub(crate) fn map_level(&mut self) {
        let confined = self.lift_confinement();
        Pos::all().for_each(|pos| self.map_by_magic(pos, self.confused()));
        if confined || !self.level.flags.hero_memory {
            self.flush_screen();
            self.browse(EVERYTHING_STILL, "anything of interest");
            self.end_vision();
        } else {
            self.restore_confinement();
        }
        self.exercise(Attribute::Wisdom);
    }

    /// Clairvoyance, from a spell or of its own accord.
    #[doc(alias = "do_vicinity_map")]
    pub(crate) fn map_vicinity(&mut self, spell: Option<ObjectId>) {
        let here = self.hero.pos;
        let area = Area::new(here.x - 9, here.y - 5, here.x + 10, here.y + 6).clipped_to(Area::MAP);
        let keen = spell.is_some_and(|spell| self[spell].blessed || self.clairvoyant());
        let saw_own_square = self.can_see(here);
        if self.hero.swallowed {
            self.glimpse(here);
        }
        let detection = self[Property::DetectMonsters].extrinsic;
        self[Property::DetectMonsters].extrinsic.insert(WornMask::SPECIAL);
        let fleeting = self.lift_confinement() || !self.level.flags.hero_memory;
        let mut news = false;
        let insight = match (keen, fleeting) {
            (true, _) => Clairvoyance::Keen,
            (false, true) => Clairvoyance::Vague,
            (false, false) => Clairvoyance::Plain,
        };
        for pos in area.by_column() {
            news |= self.see_by_clairvoyance(pos, insight);
        }
        let pauses = fleeting || news && (spell.is_some() || !self.options.quick_farsight);
        if pauses {
            self.flush_screen();
            self.say("You sense your surroundings.");
            let mut layers = EVERYTHING_STILL;
            layers.set(Layers::MONSTERS, keen || self.glyph_at(here).is_monster());
            self.browse(layers, "anything of interest");
        }
        self.restore_confinement();
        self[Property::DetectMonsters].extrinsic = detection;
        if !saw_own_square {
            self.sight.view.in_sight.remove(here);
        }
        for pos in area.by_column() {
            let shown = self
                .glyph_at(pos)
                .monster()
                .is_some_and(|species| species != Species::LongWormTail);
            if shown && self.monster_at(pos).is_none_or(|monster| !self.can_spot(monster)) {
                self.map_invisible(pos);
            }
        }
        self.redraw_monsters();
        if pauses {
            self.redraw_everything();
        }
    }

    /// Returns whether it showed something that will not stay on the map.
    fn see_by_clairvoyance(&mut self, pos: Pos, insight: Clairvoyance) -> bool {
        let keen = insight == Clairvoyance::Keen;
        let before = self.glyph_at(pos);
        let mut news = false;
        self.map_by_magic(pos, self.confused());
        if let Some(&top) = self.pile(pos).first() {
            if keen {
                self.observe(top);
            }
            self.map_object(top, Note::Show);
            news = self.glyph_at(pos) != before && self.covers_objects(pos);
        }
        if let Some(monster) = self.monster_at(pos).filter(|&it| self[it].pos == pos) {
            if insight == Clairvoyance::Vague && !self.hero_at(pos) && !before.is_monster() {
                self.map_invisible(pos);
            } else {
                self.show_detected(monster);
            }
            news |= keen && ![before, Glyph::Invisible].contains(&self.glyph_at(pos));
        }
        news
    }

    /// Gives the hero the plan of a level, with its boulders and traps, before arrival.
    #[doc(alias = "premap_detect")]
    pub(crate) fn premap_level(&mut self) {
        for pos in Pos::all() {
            let cell = self.level.cells[pos];
            if cell.terrain == Terrain::Stone
                && cell.wall().intersects(WallInfo::UNDIGGABLE | WallInfo::UNPHASEABLE)
            {
                continue;
            }
            let memory = &mut self.level.memory[pos];
            (memory.seen_from, memory.was_lit) = (u8::MAX, true);
            if cell.terrain == Terrain::SecretDoor {
                self.level.cells[pos].flags = 0;
            }
            self.map_background(pos, Note::Show);
            if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
                self.map_object(boulder, Note::Show);
            }
        }
        for trap in self.level.traps.clone() {
            self.update_trap(trap.pos, |trap| trap.seen = true);
            self.map_trap(trap, Note::Show);
        }
    }

    #[doc(alias = "doterrain")]
    pub(crate) fn terrain_command(&mut self) {
        self.update_overview();
        let views = [
            "known map without monsters, objects, and traps",
            "known map without monsters and objects",
            "known map without monsters",
            "full map without monsters, objects, and traps",
            "internal levl[][].typ codes in base-36",
            "legend of base-36 levl[][].typ codes",
        ];
        let offered = if self.debug_mode() {
            6
        } else if self.options.explore_mode {
            4
        } else {
            3
        };
        let mut menu = Menu::titled("View which?");
        for (view, text) in views.into_iter().enumerate().take(offered) {
            menu.entry(view, text).selected(view == 0);
        }
        let Some(picked) = self.select(menu, Pick::One) else { return };
        match picked.last().map_or(0, |pick| pick.value) {
            0 => self.reveal_terrain(Layers::MAP, "known terrain"),
            1 => self.reveal_terrain(Layers::MAP | Layers::TRAPS, "known terrain and traps"),
            2 => self.reveal_terrain(
                Layers::MAP | Layers::TRAPS | Layers::OBJECTS,
                "known terrain, traps, and objects",
            ),
            3 => self.reveal_terrain(Layers::MAP | Layers::FULL, "underlying terrain"),
            4 => self.show_terrain_codes(),
            _ => self.show_terrain_legend(),
        }
    }

    fn reveal_terrain(&mut self, layers: Layers, what: &str) {
        let full = layers.contains(Layers::FULL);
        if !full && (self.hallucinating() || self.stunned() || self.confused()) {
            return self.say("You are too disoriented for this.");
        }
        if self.lift_confinement() {
            self.redraw_everything();
        }
        for pos in Pos::all() {
            let glyph = if full {
                self.terrain_glyph_from(pos, u8::MAX)
            } else {
                self.known_layers_at(pos, layers)
            };
            self.show_glyph(
                pos,
                match glyph.symbol() {
                    Some(MapSymbol::DarkFloor) => MapSymbol::Floor.into(),
                    Some(MapSymbol::LitCorridor) => MapSymbol::Corridor.into(),
                    _ => glyph,
                },
            );
        }
        self.flush_screen();
        say!(self, "Showing {what} only...");
        self.browse(layers, "anything of interest");
        self.end_vision();
    }

    #[doc(alias = "reveal_terrain_getglyph")]
    fn known_layers_at(&mut self, pos: Pos, layers: Layers) -> Glyph {
        let remembers = self.level.flags.hero_memory;
        let seen =
            if remembers { self.level.memory[pos].seen_from != 0 } else { self.can_see(pos) };
        let rock =
            Glyph::from(if self.level.flags.arboreal { MapSymbol::Tree } else { MapSymbol::Stone });
        let known = if remembers {
            self.remembered(pos)
        } else if seen {
            self.terrain_glyph(pos)
        } else {
            rock
        };
        let mut glyph = if self.sight.confinement.swallowed { known } else { self.glyph_at(pos) };
        let was_monster = glyph.is_monster() || glyph.is_warning() || glyph.is_stomach();
        if was_monster {
            glyph = known;
        }
        let with_traps = layers.contains(Layers::TRAPS);
        let trap = self.seen_trap_at(pos).map(|trap| Glyph::of_trap(trap.kind));
        let unwanted = |glyph: Glyph| {
            glyph == Glyph::Invisible || glyph.is_object() && !layers.contains(Layers::OBJECTS)
        };
        if unwanted(glyph) && with_traps && !self.covers_objects(pos) {
            glyph = trap.unwrap_or(glyph);
        }
        let cloud = self.cloud_glyph(pos);
        let in_gas =
            cloud.is_some() && (glyph.is(MapSymbol::Cloud) || glyph.is(MapSymbol::PoisonCloud));
        if !(unwanted(glyph)
            || !with_traps && (glyph.trap().is_some() || in_gas)
            || cloud.is_some() && was_monster)
        {
            return glyph;
        }
        match cloud {
            _ if !seen => {
                if cloud.is_some() {
                    Glyph::Unexplored
                } else {
                    rock
                }
            }
            Some(cloud) if with_traps && (in_gas || was_monster) => trap.unwrap_or(cloud),
            _ => self.last_seen_terrain(pos),
        }
    }

    fn last_seen_terrain(&mut self, pos: Pos) -> Glyph {
        let (cell, terrain) = (self.level.cells[pos], self.level.memory[pos].terrain);
        if cell.terrain == terrain {
            return self.terrain_glyph(pos);
        }
        if let Some(Disguise::Furniture(symbol)) =
            self.monster_at(pos).and_then(|mimic| self[mimic].disguise)
        {
            return symbol.into();
        }
        self.level.cells[pos].terrain = terrain;
        if terrain.is_wall() || terrain == Terrain::SecretDoor {
            self.set_wall_state_at(pos);
        }
        let glyph = self.terrain_glyph(pos);
        self.level.cells[pos] = cell;
        glyph
    }
}
