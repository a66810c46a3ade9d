//! The things on the map that the cursor can jump between.

use super::cursor::Hunt;
use crate::prelude::*;

indexed_enum! {
    pub(super) enum Quarry { Monsters, Objects, Doors, Frontier, Interesting, Valid }
}

const SIDES: [Direction; 4] =
    [Direction::WEST, Direction::NORTH, Direction::EAST, Direction::SOUTH];

impl Quarry {
    /// The keys for the next one and for the previous one.
    pub(super) fn keys(self) -> [PromptKey; 2] {
        use PromptKey::*;
        match self {
            Self::Monsters => [NextMonster, PreviousMonster],
            Self::Objects => [NextObject, PreviousObject],
            Self::Doors => [NextDoor, PreviousDoor],
            Self::Frontier => [NextFrontier, PreviousFrontier],
            Self::Interesting => [NextInteresting, PreviousInteresting],
            Self::Valid => [NextValid, PreviousValid],
        }
    }

    pub(super) fn for_key(meaning: PromptKey) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.keys().contains(&meaning))
    }

    /// What it is called when there is none, in a menu's title, as the cursor's goal and as a list.
    fn names(self) -> [&'static str; 4] {
        match self {
            Self::Monsters => ["any monsters", "monster", "next/previous monster", "monsters"],
            Self::Objects => ["any items", "item", "next/previous object", "objects"],
            Self::Doors => {
                ["any doors", "door", "next/previous door or doorway", "doors or doorways"]
            }
            Self::Frontier => [
                "any unexplored areas",
                "unexplored area",
                "unexplored location",
                "locations next to unexplored locations",
            ],
            Self::Interesting => [
                "anything interesting",
                "interesting thing",
                "anything interesting",
                "anything interesting",
            ],
            Self::Valid => {
                ["any valid locations", "valid location", "valid location", "valid locations"]
            }
        }
    }
}

/// Squares of the same number belong to the same kind of area.
fn kind_of_area(glyph: Glyph) -> u8 {
    match glyph.symbol() {
        Some(it) if it.is_floor() || it.is_furniture() => 1,
        Some(it) if it.is_wall() || it == MapSymbol::Tree => 2,
        Some(it) if it.is_corridor() => 3,
        Some(it) if it.is_water() => 4,
        Some(it) if it.is_lava() => 5,
        _ => 0,
    }
}

/// The squares that can be reached from `start`, which is always one of them.
pub(super) fn flood(start: Pos, steps: &[Direction], open: impl Fn(Pos) -> bool) -> Squares {
    let (mut reached, mut edge) = (Squares::default(), vec![start]);
    reached.insert(start);
    while let Some(pos) = edge.pop() {
        for next in steps.iter().map(|&step| pos + step) {
            if next.on_map() && !reached.contains(next) && open(next) {
                reached.insert(next);
                edge.push(next);
            }
        }
    }
    reached
}

impl State {
    #[doc(alias = "known_vibrating_square_at")]
    pub(super) fn knows_vibrating_square_at(&self, pos: Pos) -> bool {
        self.is_invocation_square(pos)
            && self.seen_trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::VibratingSquare)
    }

    #[doc(alias = "gather_locs_interesting")]
    pub(super) fn holds_quarry(&self, pos: Pos, quarry: Quarry) -> bool {
        use MapSymbol::*;
        let glyph = self.glyph_at(pos);
        let shows = |test: fn(MapSymbol) -> bool| glyph.symbol().is_some_and(test);
        let door = shows(|it| it.is_door() || it.is_drawbridge() || it == Doorway);
        let ground = shows(|it| it.is_floor() || it.is_corridor());
        let unexplored = |pos: Pos| {
            pos.on_map()
                && self.remembered(pos) == Glyph::Unexplored
                && self.level.memory[pos].seen_from == 0
        };
        match quarry {
            Quarry::Monsters => {
                matches!(glyph, Glyph::Monster { species, presence, .. }
    if species != Species::LongWormTail || presence != Presence::Plain)
            }
            Quarry::Objects => {
                glyph.is_object()
                    && glyph != Glyph::of_kind(ObjectKind::Boulder)
                    && glyph != Glyph::of_kind(ObjectKind::Rock)
            }
            Quarry::Doors => door,
            Quarry::Frontier => {
                (door || ground) && SIDES.into_iter().any(|step| unexplored(pos + step))
            }
            Quarry::Interesting | Quarry::Valid => {
                let dull = ground
                    || matches!(glyph, Glyph::Nothing | Glyph::Unexplored)
                    || shows(|it| {
                        it.is_wall()
                            || it.is_lava()
                            || it.is_water()
                            || matches!(it, Tree | IronBars | Ice | Air | Cloud)
                    });
                !dull || self.knows_vibrating_square_at(pos)
            }
        }
    }

    fn area_around_hero(&self, hunt: &Hunt<'_>) -> Squares {
        let ahead = self.hero.pos + hunt.heading.unwrap_or(self.hero.direction);
        let in_doorway = self.terrain(self.hero.pos).is_door();
        let start = if in_doorway { ahead } else { self.hero.pos };
        if !start.on_map() || in_doorway && self.hero_at(start) {
            return Squares::default();
        }
        let kind = kind_of_area(self.terrain_glyph(start));
        flood(start, &SIDES, |pos| {
            self.level.memory[pos].seen_from != 0 && kind_of_area(self.terrain_glyph(pos)) == kind
        })
    }

    /// The hero's square, then the others by distance.
    #[doc(alias = "gather_locs")]
    fn quarry_squares(&self, hunt: &Hunt<'_>, quarry: Quarry) -> Vec<Pos> {
        let area =
            (self.options.whatis_filter == TargetFilter::Area).then(|| self.area_around_hero(hunt));
        let in_range = |pos: Pos| match &area {
            Some(area) => SIDES
                .into_iter()
                .chain([Direction::NONE])
                .any(|step| (pos + step).on_map() && area.contains(pos + step)),
            None => self.options.whatis_filter != TargetFilter::View || self.can_see(pos),
        };
        let wanted = |pos| match &hunt.valid {
            Some(valid) if quarry == Quarry::Valid => valid.contains(pos),
            _ => self.holds_quarry(pos, quarry),
        };
        let mut squares: Vec<_> = Area::MAP
            .by_row()
            .filter(|&pos| self.hero_at(pos) || in_range(pos) && wanted(pos))
            .collect();
        squares.sort_by_key(|pos| pos.steps_to(self.hero.pos));
        squares
    }

    fn range_phrase(&self) -> &'static str {
        match self.options.whatis_filter {
            TargetFilter::View => " in view",
            TargetFilter::Area => " in this area",
            TargetFilter::None => "",
        }
    }

    pub(super) fn quarry_help(&self, quarry: Quarry) -> String {
        let [next, previous] = quarry.keys().map(|it| self.quoted_key(it));
        let [.., goal, list] = quarry.names();
        let range = self.range_phrase();
        let action = match (self.options.whatis_menu, quarry) {
            (true, Quarry::Frontier) => {
                format!("get a menu of {list}{}", range.replace("this ", ""))
            }
            (true, _) => format!("get a menu of {list}{range}"),
            (false, Quarry::Frontier) => format!("move the cursor next to an {goal}{range}"),
            (false, _) => format!("move the cursor to {goal}{range}"),
        };
        format!("Use {next}/{previous} to {action}.")
    }

    /// Where a square is, in words unless the player prefers another style.
    pub(crate) fn directions_to(&self, pos: Pos) -> String {
        match self.options.whatis_coord {
            Coordinates::None => self.coordinates(pos, Coordinates::FullCompass),
            style => self.coordinates(pos, style),
        }
    }

    #[doc(alias = "coord_desc")]
    pub(crate) fn coordinates(&self, pos: Pos, style: Coordinates) -> String {
        let offset = pos - self.hero.pos;
        let leg = |length: i32, ways: [&str; 2]| {
            let way = ways[usize::from(length > 0)];
            (length != 0).then(|| {
                format!(
                    "{}{}",
                    length.abs(),
                    if style == Coordinates::FullCompass { way } else { &way[..1] }
                )
            })
        };
        match style {
            Coordinates::Map => format!("<{},{}>", pos.x, pos.y),
            Coordinates::Screen => format!("[{:02},{:02}]", pos.y + 2, pos.x),
            Coordinates::None => String::new(),
            _ if offset == Direction::NONE => "(here)".to_owned(),
            _ if offset.compass_index().is_some() => format!("({})", offset.name()),
            _ => {
                let legs: Vec<_> =
                    [leg(offset.dy, ["north", "south"]), leg(offset.dx, ["west", "east"])]
                        .into_iter()
                        .flatten()
                        .collect();
                format!("({})", legs.join(","))
            }
        }
    }
}

impl Game<'_> {
    /// What is on a square in a few words, with its coordinates if they are wanted.
    pub(super) fn label_square(&mut self, pos: Pos) -> Option<String> {
        let name = self.explain_square(pos)?.name;
        Some(match self.options.whatis_coord {
            Coordinates::None => name,
            style => format!("{name} {}", self.coordinates(pos, style)),
        })
    }

    pub(super) fn go_to_quarry(&mut self, hunt: &mut Hunt<'_>, quarry: Quarry, onward: bool) {
        if self.options.whatis_menu {
            hunt.pos = self.pick_quarry(hunt, quarry).unwrap_or(hunt.pos);
            return;
        }
        let round = hunt.rounds[quarry.index()].take();
        let (squares, place) = round.unwrap_or_else(|| (self.quarry_squares(hunt, quarry), 0));
        let place = (place + if onward { 1 } else { squares.len() - 1 }) % squares.len();
        hunt.pos = squares[place];
        hunt.rounds[quarry.index()] = Some((squares, place));
    }

    #[doc(alias = "getpos_menu")]
    pub(super) fn pick_quarry(&mut self, hunt: &Hunt<'_>, quarry: Quarry) -> Option<Pos> {
        let squares = self.quarry_squares(hunt, quarry);
        let [none, one, ..] = quarry.names();
        if squares.len() < 2 {
            say!(
                self,
                "You cannot {} {none}.",
                if self.options.whatis_filter == TargetFilter::View { "see" } else { "detect" }
            );
            return None;
        }
        let purpose = if self.command.picking_destination { " for travel destination" } else { "" };
        let mut menu = Menu::titled(format!("Pick {}{}{purpose}", an(one), self.range_phrase()));
        for &pos in &squares[1..] {
            if let Some(label) = self.label_square(pos) {
                menu.entry(pos, label);
            }
        }
        self.pick_one(menu)
    }
}
