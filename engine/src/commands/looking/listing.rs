//! Lists of what the map shows.

use super::describing::{UNSEEN, warning_text};
use super::landmarks::{Quarry, flood};

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Listing {
    Monsters,
    Objects,
    Traps,
    Engravings,
}

impl Listing {
    fn noun(self) -> &'static str {
        ["monsters", "objects", "traps", "engravings"][self as usize]
    }

    /// Whether it draws on memory as well as on what is shown now.
    fn is_remembered(self) -> bool {
        matches!(self, Self::Traps | Self::Engravings)
    }
}

impl Game<'_> {
    #[doc(alias = "look_all", alias = "look_traps", alias = "look_engrs")]
    pub(super) fn list_shown(&mut self, listing: Listing, nearby: bool) {
        let area = if nearby {
            Area::square(self.hero.pos).grown(8).clipped_to(Area::MAP)
        } else {
            Area::MAP
        };
        let style = match self.options.whatis_coord {
            Coordinates::None => Coordinates::Map,
            style => style,
        };
        let mut page = Page::full_screen();
        for pos in area.by_row() {
            let Some((glyph, text)) = self.listed_at(listing, pos) else { continue };
            if page.is_empty() {
                page.line(self.listing_title(listing, nearby, style)).line("    ");
            }
            let mut place = self.coordinates(pos, style);
            if style == Coordinates::Map && pos.y < 10 && !listing.is_remembered() {
                place.push(' ');
            }
            let width = match style {
                Coordinates::Screen => 0,
                Coordinates::Map => 8,
                _ => 12,
            };
            page.line(format!("{place:>width$}  {}  {text}", self.glyph_face(glyph)));
        }
        if !page.is_empty() {
            self.show_page(page);
        } else if listing.is_remembered() {
            say!(
                self,
                "No {} seen or remembered{}.",
                listing.noun(),
                if nearby { " nearby" } else { "" }
            );
        } else {
            say!(
                self,
                "No {} are currently shown {}.",
                listing.noun(),
                if nearby { "nearby" } else { "on the map" }
            );
        }
    }

    fn listing_title(&self, listing: Listing, nearby: bool, style: Coordinates) -> String {
        let noun = listing.noun();
        match (listing.is_remembered(), nearby) {
            (true, true) => format!("Nearby seen or remembered {noun}:"),
            (true, false) => format!("Seen or remembered {noun} on this level:"),
            (false, false) => format!("All {noun} currently shown on the map:"),
            (false, true) => {
                let centre = if style != Coordinates::Compass {
                    &self.coordinates(self.hero.pos, style)
                } else if self.can_spot_self() {
                    "you"
                } else {
                    "your position"
                };
                format!("{} currently shown near {centre}:", capitalize(noun))
            }
        }
    }

    fn listed_at(&mut self, listing: Listing, pos: Pos) -> Option<(Glyph, String)> {
        let glyph = self.glyph_at(pos);
        let cover = self.glyph_face(glyph);
        let text = match (listing, glyph) {
            (Listing::Monsters, Glyph::Monster { .. })
                if self.hero_at(pos) && self.can_spot_self() =>
            {
                self.describe_self()
            }
            (Listing::Monsters, Glyph::Monster { .. }) => {
                self.describe_shown_monster(self.monster_at(pos)?, pos)
            }
            (Listing::Monsters, Glyph::Invisible) => UNSEEN.to_owned(),
            (Listing::Monsters, Glyph::Warning(level)) => warning_text(level),
            (Listing::Objects, _) if glyph.is_object() => self.describe_shown_object(pos),
            (Listing::Traps, _) if glyph.trap().is_some() => {
                self.describe_shown_trap(glyph.trap()?, pos)
            }
            (Listing::Traps, _) => {
                let drifts = self.on_level(Landmark::Water) || self.on_level(Landmark::Air);
                let kind = self.seen_trap_at(pos).filter(|_| !drifts || self.could_see(pos))?.kind;
                return Some((
                    Glyph::of_trap(kind),
                    format!("{}, obscured by {cover}", self.trap_name(kind)),
                ));
            }
            (Listing::Engravings, _) if self.level.memory[pos].seen_from != 0 => {
                let on_grave = self.level.memory[pos].terrain == Terrain::Grave;
                let phrase = self.inscription_phrase(pos, on_grave)?;
                let text = phrase
                    .strip_prefix(" with ")
                    .or(phrase.strip_prefix(" whose "))
                    .map_or(format!("engraving{phrase}"), str::to_owned);
                if !glyph
                    .symbol()
                    .is_some_and(|symbol| symbol.is_engraving() || symbol == MapSymbol::Grave)
                {
                    return Some((
                        if on_grave { MapSymbol::Grave.into() } else { self.engraving_glyph(pos) },
                        format!("{text}, obscured by {cover}"),
                    ));
                }
                text
            }
            _ => return None,
        };
        Some((glyph, text))
    }

    #[doc(alias = "dolookaround")]
    pub(crate) fn describe_surroundings(&mut self) {
        let here = self.hero.pos;
        let in_passage = matches!(self.terrain(here), Terrain::Corridor | Terrain::Door);
        if self.terrain(here) == Terrain::Door {
            for pos in Direction::COMPASS.into_iter().step_by(2).map(|step| here + step) {
                if pos.on_map() && self.terrain(pos) >= Terrain::Floor {
                    self.describe_room_at(pos);
                }
            }
        } else if !in_passage {
            self.describe_room_at(here);
        }
        for pos in Area::MAP.by_row().filter(|&pos| pos != here) {
            let corridor =
                in_passage && self.glyph_at(pos).symbol().is_some_and(MapSymbol::is_corridor);
            if corridor || self.can_see(pos) && self.holds_quarry(pos, Quarry::Interesting) {
                self.announce_square(pos);
            }
        }
    }

    /// Says where a square is and what it shows.
    pub(crate) fn announce_square(&mut self, pos: Pos) {
        if let Some(meaning) = self.explain_square(pos) {
            self.say_of_square(pos, &format!("{}.", meaning.name));
        }
    }

    #[doc(alias = "lookaround_known_room")]
    fn describe_room_at(&mut self, start: Pos) {
        use Terrain::*;
        let floor = flood(start, &Direction::COMPASS, |pos| {
            let terrain = self.terrain(pos);
            terrain > SecretCorridor
                && !matches!(terrain, Door | Water | LavaWall | IronBars | DrawbridgeUp)
        });
        let squares: Vec<_> = floor.into_squares().collect();
        let bounds = squares.iter().fold(Area::square(start), |bounds, &pos| bounds.including(pos));
        let (width, height) = (bounds.width(), bounds.height());
        let shape = if (squares.len() as i32) < width * height {
            "an irregularly shaped"
        } else if width == height {
            "a square"
        } else {
            "a rectangular"
        };
        let room = format!(
            "{shape} {width} by {height} {}",
            if self.hero.rooms.now.is_empty() { "area" } else { "room" }
        );
        let unknown: Vec<_> =
            squares.iter().filter(|&&pos| self.glyph_at(pos) == Glyph::Unexplored).collect();
        let this = if self.hero_at(start) { "this" } else { "that" };
        let message = if unknown.iter().any(|&&pos| !bounds.grown(-1).contains(pos)) {
            format!("You can't guess the size of {this} area.")
        } else if !unknown.is_empty() {
            format!("You guess {this} to be {room}.")
        } else if self.hero_at(start) && squares.iter().all(|&pos| self.can_see(pos)) {
            format!("You are in {room}.")
        } else {
            format!("You remember {this} as {room}.")
        };
        if self.hero_at(start) { self.say(&message) } else { self.say_of_square(start, &message) }
    }
}
