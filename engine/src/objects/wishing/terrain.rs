//! Wishing for a trap or for terrain under the hero, in debug mode.

use super::Wish;
use super::qualities::Marks;

use crate::prelude::*;

#[rustfmt::skip]
const ENDINGS: [(&str, Terrain); 22] = [
    ("fountain", Terrain::Fountain), ("throne", Terrain::Throne), ("sink", Terrain::Sink),
    ("pool", Terrain::Pool), ("moat", Terrain::Moat), ("wall of water", Terrain::Water),
    ("wall of lava", Terrain::LavaWall), ("lava", Terrain::Lava), ("ice", Terrain::Ice),
    ("altar", Terrain::Altar), ("grave", Terrain::Grave), ("headstone", Terrain::Grave),
    ("tree", Terrain::Tree), ("bars", Terrain::IronBars), ("cloud", Terrain::Cloud),
    ("secret door", Terrain::SecretDoor), ("door", Terrain::Door), (" wall", Terrain::HorizontalWall),
    ("secret corridor", Terrain::SecretCorridor), ("room", Terrain::Floor), ("floor", Terrain::Floor),
    ("ground", Terrain::Floor),
];

impl Wish {
    fn wall_info(&self) -> WallInfo {
        let mut info = WallInfo::empty();
        info.set(
            WallInfo::UNDIGGABLE,
            self.text.contains("undiggable ") || self.text.contains("nondiggable "),
        );
        info.set(
            WallInfo::UNPHASEABLE,
            self.text.contains("unphaseable ") || self.text.contains("nonpasswall "),
        );
        info
    }
}

impl Game<'_> {
    /// Returns whether the wish named a trap or terrain.
    #[doc(alias = "wizterrainwish")]
    pub(super) fn wish_for_terrain(&mut self, wish: &Wish) -> bool {
        if let Some(&wanted) =
            TrapKind::ALL.iter().find(|kind| wish.text.starts_with_any_case(kind.name()))
        {
            let kind = if wanted.is_hole() && !self.can_fall_through() {
                TrapKind::FallingRock
            } else {
                wanted
            };
            match self.make_trap(self.hero.pos, kind) {
                Some(trap) => say!(
                    self,
                    "{}{}.",
                    an_cap(trap.kind.name()),
                    if trap.kind == TrapKind::MagicPortal { " to nowhere" } else { "" }
                ),
                None => say!(self, "Creation of {} failed.", an(wanted.name())),
            }
            return true;
        }
        let doorway = wish.qualities.marks.contains(Marks::DOORLESS) && wish.ends_with("doorway");
        let Some(terrain) = ENDINGS
            .iter()
            .find(|it| format!(" {}", wish.text).ends_with_any_case(it.0))
            .map(|it| it.1)
            .or(doorway.then_some(Terrain::Door))
        else {
            return false;
        };
        let (here, old) = (self.hero.pos, self.level.cells[self.hero.pos].terrain);
        match self.lay_terrain(wish, terrain, old) {
            Ok(()) => self.adapt_to_new_terrain(here, old),
            Err(refusal) => self.say(refusal),
        }
        true
    }

    fn lay_terrain(
        &mut self,
        wish: &Wish,
        terrain: Terrain,
        old: Terrain,
    ) -> Result<(), &'static str> {
        let (here, looted) = (self.hero.pos, wish.qualities.marks.contains(Marks::LOOTED));
        match terrain {
            Terrain::Pool
            | Terrain::Moat
            | Terrain::Water
            | Terrain::Lava
            | Terrain::LavaWall
            | Terrain::Ice => self.lay_liquid(wish, terrain, old),
            Terrain::Door | Terrain::SecretDoor => return self.lay_door(wish, terrain, old),
            Terrain::Grave => {
                self.make_grave(here, None);
                let cell = &mut self.level.cells[here];
                if cell.terrain != Terrain::Grave {
                    return Err("Can't place a grave here.");
                }
                (cell.flags, cell.horizontal) = (0, looted);
                self.say(if looted { "A disturbed grave." } else { "A grave." });
            }
            Terrain::SecretCorridor if old != Terrain::Corridor => {
                return Err("Secret corridor requires corridor location.");
            }
            Terrain::Floor
                if matches!(old, Terrain::Floor | Terrain::Ice)
                    || self.is_pool_or_lava(here)
                    || (old.is_furniture()
                        && (!matches!(old, Terrain::Stairs | Terrain::Ladder)
                            || self.options.debug_overwrite_stairs)) =>
            {
                self.level.cells[here].terrain = terrain;
                self.say("Room floor.");
                if self.trap_at(here).is_some_and(|trap| trap.kind != TrapKind::MagicPortal) {
                    self.delete_trap(here);
                }
            }
            Terrain::Floor if old.is_drawbridge() => self.lay_under_bridge(terrain, "Floor"),
            Terrain::Floor => return Err("Room|floor|ground not allowed here."),
            _ => {
                (self.level.cells[here].terrain, self.level.cells[here].flags) = (terrain, 0);
                let report = self.finish_feature(wish, terrain, looted);
                self.say(&report);
            }
        }
        Ok(())
    }

    /// Returns what is reported.
    fn finish_feature(&mut self, wish: &Wish, terrain: Terrain, looted: bool) -> String {
        let here = self.hero.pos;
        let (report, spoils) = match terrain {
            Terrain::Fountain => {
                let magic =
                    wish.qualities.blessing == Some(1) || wish.text.starts_with_any_case("magic ");
                self.level.cells[here].horizontal = magic;
                (if magic { "A magic fountain." } else { "A fountain." }, Looted::TREASURE)
            }
            Terrain::Throne => ("A throne.", Looted::TREASURE),
            Terrain::Sink => {
                ("A sink.", Looted::SINK_PUDDING | Looted::SINK_DISHWASHER | Looted::SINK_RING)
            }
            Terrain::Tree => ("A tree.", Looted::TREASURE | Looted::TREE_SWARM),
            Terrain::IronBars => ("Iron bars.", Looted::empty()),
            Terrain::SecretCorridor => ("Secret corridor.", Looted::empty()),
            Terrain::Cloud => {
                self.erase_engraving(here);
                ("A cloud.", Looted::empty())
            }
            Terrain::Altar => {
                let gods = [
                    Alignment::Chaotic,
                    Alignment::Neutral,
                    Alignment::Lawful,
                    Alignment::Unaligned,
                ];
                let named = gods
                    .into_iter()
                    .find(|god| wish.text.starts_with_any_case(&format!("{} ", god.name())));
                let god = named.unwrap_or_else(|| {
                    if self.one_in(6) { Alignment::Unaligned } else { self.pick(&gods[..3]) }
                });
                self.level.cells[here].set_altar(Altar::plain(god));
                return format!("{} altar.", an_cap(god.name()));
            }
            _ => {
                self.raise_wall(here);
                ("A wall.", Looted::empty())
            }
        };
        if looted {
            self.level.cells[here].mark_looted(spoils);
        }
        if terrain.is_wall() || matches!(terrain, Terrain::Tree | Terrain::IronBars) {
            self.level.cells[here].add_wall_info(wish.wall_info());
        }
        report.into()
    }

    /// Makes a wall that joins the walls around it.
    pub(crate) fn raise_wall(&mut self, pos: Pos) {
        let upright = [pos.offset(0, -1), pos.offset(0, 1)]
            .into_iter()
            .any(|next| next.on_map() && self.level.cells[next].terrain.is_wall());
        (self.level.cells[pos].terrain, self.level.cells[pos].flags) =
            (if upright { Terrain::VerticalWall } else { Terrain::HorizontalWall }, 0);
        self.shape_walls(
            Area::new(
                (pos.x - 1).max(0),
                (pos.y - 1).max(0),
                (pos.x + 1).min(79),
                (pos.y + 1).min(20),
            ),
            None,
        );
    }

    fn lay_under_bridge(&mut self, terrain: Terrain, name: &str) {
        let here = self.hero.pos;
        let cell = &mut self.level.cells[here];
        cell.set_under_bridge(terrain);
        let relation = if cell.terrain == Terrain::DrawbridgeUp { "in front of" } else { "under" };
        say!(self, "{name} {relation} the drawbridge.");
    }

    fn lay_liquid(&mut self, wish: &Wish, terrain: Terrain, old: Terrain) {
        let here = self.hero.pos;
        let (under, name) = if terrain == Terrain::Ice {
            (terrain, "Ice")
        } else if terrain.is_lava() {
            (Terrain::Lava, "Lava")
        } else {
            (Terrain::Moat, "Moat")
        };
        self.erase_engraving(here);
        if terrain == Terrain::Ice && wish.text.starts_with_any_case("melting ") {
            self.start_thaw(here, 0);
        }
        if old.is_drawbridge() {
            self.lay_under_bridge(under, name);
        } else {
            (self.level.cells[here].terrain, self.level.cells[here].flags) = (terrain, 0);
            if terrain == Terrain::Ice {
                self.level.cells[here].set_frozen_from(if old == Terrain::Floor {
                    Terrain::Pool
                } else {
                    Terrain::Moat
                });
                say!(self, "{}.", capitalize(self.describe_ice(here)));
            } else if terrain.is_lava() {
                say!(
                    self,
                    "A {} of molten lava.",
                    if terrain == Terrain::Lava { "pool" } else { "wall" }
                );
                if terrain == Terrain::LavaWall || !(self.levitating() || self.flying()) {
                    self.react_to_liquid(false);
                }
            } else {
                let sober = std::mem::replace(
                    &mut self[Property::HallucinationResistance].extrinsic,
                    WornMask::SUIT,
                );
                let name = self.water_body_name(here);
                self[Property::HallucinationResistance].extrinsic = sober;
                say!(self, "{}.", an_cap(name));
            }
        }
        match under {
            Terrain::Moat => self.wet_all(self.pile(here).to_vec()),
            Terrain::Lava => _ = self.scorch_all(self.pile(here).to_vec(), true, here),
            _ => {}
        }
    }

    fn lay_door(
        &mut self,
        wish: &Wish,
        terrain: Terrain,
        old: Terrain,
    ) -> Result<(), &'static str> {
        let secret = terrain == Terrain::SecretDoor;
        if !matches!(old, Terrain::Door | Terrain::SecretDoor | Terrain::IronBars)
            && (!old.is_wall() || old == Terrain::DrawbridgeWall)
        {
            return Err(if secret {
                "Secret door requires door or wall location."
            } else {
                "Door requires door or wall location."
            });
        }
        let (mut state, name) = match if self.on_level(Landmark::Rogue) {
            Marks::DOORLESS
        } else {
            wish.qualities.marks & Marks::LOCK
        } {
            Marks::LOCKED => {
                (DoorState::LOCKED, if secret { "locked secret door" } else { "locked door" })
            }
            _ if secret => (DoorState::empty(), "secret door"),
            Marks::DOORLESS => (DoorState::empty(), "doorless doorway"),
            Marks::OPEN => (DoorState::OPEN, "open door"),
            Marks::BROKEN => (DoorState::BROKEN, "broken door"),
            _ => (DoorState::CLOSED, "closed door"),
        };
        let trapped = wish.qualities.trapped == Some(true) && (secret || state.is_shut());
        state.set(DoorState::TRAPPED, trapped);
        let here = self.hero.pos;
        let cell = &mut self.level.cells[here];
        let mode = if secret && old != Terrain::Door { cell.wall_mode() } else { 0 };
        (cell.terrain, cell.flags) = (terrain, state.bits() | mode);
        say!(self, "{}.", an_cap(format!("{}{name}", if trapped { "trapped " } else { "" })));
        Ok(())
    }

    /// The hero may no longer be `here`, having scrambled out of water or lava.
    fn adapt_to_new_terrain(&mut self, here: Pos, old: Terrain) {
        self.feel_or_redraw(here);
        if self.hero.underwater && !self.is_pool(self.hero.pos) {
            self.hero.underwater = false;
            self.redraw_everything();
        } else {
            if self.trapped_in(Trapped::Lava) && !self.is_lava(self.hero.pos) {
                self.release_from_trap(false);
            }
            self.update_light_block(here);
        }
        // A count that drifting clouds or bubbles have outdated stays too high, and is still heard.
        match (old, self[here].terrain) {
            (Terrain::Fountain | Terrain::Sink, _) => self.count_fountains_and_sinks(),
            (_, Terrain::Fountain) => self.level.flags.fountains += 1,
            (_, Terrain::Sink) => self.level.flags.sinks += 1,
            _ => {}
        }
        if !self.is_ice(here) {
            self.stop_timer(TimerKind::IceMelts, here);
        }
        let uses_flag = |terrain| {
            matches!(
                terrain,
                Terrain::Fountain | Terrain::Grave | Terrain::Door | Terrain::SecretDoor
            )
        };
        let cell = &mut self.level.cells[here];
        cell.horizontal &= uses_flag(cell.terrain)
            || !(uses_flag(old) || old.is_wall() || old == Terrain::IronBars);
        self.switch_terrain();
    }
}
