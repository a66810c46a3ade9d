//! Everything that a character on the map can stand for.

use super::describing::{UNSEEN, warning_text};

use crate::prelude::*;

/// The answer to "what is this?".
pub(super) struct Meaning {
    /// The symbol and all that it may be.
    pub line: String,
    /// The most exact name for it.
    pub name: String,
    pub is_single: bool,
    pub species: Option<Species>,
}

#[derive(Default)]
struct Candidates {
    text: String,
    first: String,
    count: usize,
    /// Whether the square itself could say more.
    vague: bool,
    has_trap: bool,
}

impl Candidates {
    fn add(&mut self, name: &str, phrase: &str) {
        if self.count == 0 {
            (self.first, self.text, self.count) = (name.to_owned(), phrase.to_owned(), 1);
        } else if !self.text.to_ascii_lowercase().contains(&phrase.to_ascii_lowercase()) {
            self.text += " or ";
            self.text += phrase;
            self.count += 1;
        }
    }

    /// C forgets to count the second meaning of a pool's symbol.
    fn add_uncounted(&mut self, phrase: &str) {
        let count = self.count;
        self.add_bare(phrase);
        self.count = count;
    }

    fn add_one(&mut self, name: &str) {
        self.add(name, &an(name));
    }

    fn add_bare(&mut self, name: &str) {
        self.add(name, name);
    }
}

impl State {
    pub(super) fn is_submerged(&self) -> bool {
        self.underwater() && !self.on_level(Landmark::Water)
    }

    pub(super) fn survey_shows(&self, layer: Layers) -> bool {
        self.sight.survey.is_empty() || self.sight.survey.contains(layer)
    }

    fn is_unreconnoitered(&self, pos: Pos) -> bool {
        (self.hero.swallowed || self.is_submerged()) && !self.next_to_hero(pos)
            || self.sight.survey & (Layers::DETECTED | Layers::MAP) == Layers::DETECTED
                && self.glyph_at(pos).is(MapSymbol::Stone)
    }

    /// A square is compared with the symbols in use, and a typed character with the usual ones.
    fn is_drawn_as(&self, figure: Figure, symbol: char, at: Option<Pos>) -> bool {
        symbol == if at.is_some() { self.character_of(figure) } else { figure.ascii() }
    }

    fn candidates_for(&self, symbol: char, at: Option<Pos>) -> Candidates {
        let mut found = Candidates::default();
        if at.is_some_and(|pos| self.is_unreconnoitered(pos)) {
            found.add_bare("unreconnoitered");
            return found;
        }
        let stomach = &MapSymbol::ALL
            [MapSymbol::SwallowTopLeft.index()..=MapSymbol::SwallowBottomRight.index()];
        if at.is_some() && stomach.iter().any(|&part| self.symbol_character(part) == symbol) {
            found.add_bare("the interior of a monster");
            found.vague = true;
        }
        if self.survey_shows(Layers::MONSTERS) {
            self.add_monster_meanings(&mut found, symbol, at);
        }
        let could_be_venom =
            self.survey_shows(Layers::OBJECTS) && self.add_object_meanings(&mut found, symbol, at);
        if symbol == 'I' {
            let detecting = self[Property::DetectMonsters].extrinsic.contains(WornMask::SPECIAL);
            found.add_one(if detecting || self.blind() { "unseen creature" } else { UNSEEN });
        }
        if at.is_some() && self.is_drawn_as(Figure::Nothing, symbol, at) {
            found.add_bare("the dark part of a room");
        }
        if at.is_some() && self.is_drawn_as(Figure::Unexplored, symbol, at) {
            found.add_bare(if self.is_submerged() { "land" } else { "unexplored" });
        }
        for &listed in MapSymbol::ALL {
            // Water is named before lava, with which it shares a character.
            let feature = match listed {
                MapSymbol::Lava => MapSymbol::Water,
                MapSymbol::LavaWall => MapSymbol::Lava,
                MapSymbol::Water => MapSymbol::LavaWall,
                other => other,
            };
            if self.is_drawn_as(Figure::Map(feature), symbol, at) && !feature.meaning().is_empty() {
                self.add_feature_meaning(&mut found, feature, at);
            }
        }
        let warnings = if at.is_some() { self.options.warnings } else { Options::WARNINGS };
        if let Some(level) = (1..warnings.len()).find(|&level| warnings[level] == symbol) {
            found.add_bare(&warning_text(level as u8));
            if at.is_some_and(|pos| self.kind_at(ObjectKind::Boulder, pos).is_some()) {
                found.text += " co-located with a boulder";
            }
        }
        if could_be_venom && found.count < 2 {
            found.add_one(ObjectClass::Venom.explanation());
        }
        if found.count > 4 {
            found.text = "can be many things".to_owned();
        }
        found
    }

    fn add_monster_meanings(&self, found: &mut Candidates, symbol: char, at: Option<Pos>) {
        for &class in MonsterClass::ALL {
            if class != MonsterClass::Invisible
                && self.is_drawn_as(Figure::Monster(class), symbol, at)
                && !class.description().is_empty()
            {
                found.vague = true;
                found.add_one(class.description());
            }
        }
        let could_be_hero = self.is_drawn_as(Figure::Monster(MonsterClass::Human), symbol, at)
            && at.map_or(!self.options.showrace, |pos| self.hero_at(pos));
        if could_be_hero && !matches!(self.race(), Race::Human | Race::Elf) && !self.polymorphed() {
            found.add_bare("you");
        }
    }

    /// Returns whether venom, which is only named when little else fits, was left out.
    fn add_object_meanings(&self, found: &mut Candidates, symbol: char, at: Option<Pos>) -> bool {
        let statue = at.is_some_and(|pos| matches!(self.glyph_at(pos), Glyph::Statue { .. }));
        let boulder = self.graphics().overriding(Figure::Boulder).unwrap_or('`');
        let mut venom = false;
        for &class in ObjectClass::ALL {
            let name = match class {
                ObjectClass::Rock if symbol == boulder => "boulder",
                ObjectClass::Rock if statue => "statue",
                ObjectClass::Rock => continue,
                _ if self.is_drawn_as(Figure::Object(class), symbol, at) => class.explanation(),
                _ => continue,
            };
            found.vague = true;
            if at.is_some() && class == ObjectClass::Venom {
                venom = true;
            } else {
                found.add_one(name);
            }
        }
        venom
    }

    #[doc(alias = "add_cmap_descr")]
    fn add_feature_meaning(&self, found: &mut Candidates, feature: MapSymbol, at: Option<Pos>) {
        use MapSymbol::*;
        let glyph = at.map(|pos| self.glyph_at(pos));
        if feature == DarkFloor && glyph == Some(Glyph::Nothing) {
            return;
        }
        let name = feature.meaning();
        let wall_of_water =
            if self.on_level(Landmark::Water) { "limitless water" } else { "wall of water" };
        match feature {
            Pool if at.is_none() => {
                found.add_one("pool of water");
                found.add_uncounted("a moat");
            }
            Water if at.is_none() => found.add_one(wall_of_water),
            Pool => {
                found.add_bare("pool");
                match self.moat_name() {
                    "pond" => found.add_uncounted("a pond"),
                    moat => found.add_uncounted(moat),
                }
            }
            Water => found.add_bare(wall_of_water),
            Lava if at.is_some() => found.add_bare("lava"),
            LavaWall | Ice if at.is_some() => found.add_bare(name),
            Stone | Air => found.add_bare(name),
            Floor | DarkFloor => found.add(name, &the(name)),
            VibratingSquare => {
                if found.count == 0
                    || !found.has_trap && (self.in_hell() || glyph.is_some_and(|it| it.is(feature)))
                {
                    found.add_one(name);
                }
            }
            _ if feature.trap().is_some() => {
                if found.count == 0 {
                    found.add(name, "a trap");
                } else if !found.has_trap {
                    found.add_one(name);
                }
                found.has_trap = true;
            }
            _ if feature.is_drawbridge() && found.count >= 3 => {}
            _ => found.add_one(name),
        }
        found.vague |= matches!(feature, Pool | Altar | Grave)
            || feature.trap().is_some()
            || feature.is_engraving()
            || self.hallucinating() && matches!(feature, Water | Lava | LavaWall | Ice);
    }
}

impl Game<'_> {
    pub(super) fn explain_square(&mut self, pos: Pos) -> Option<Meaning> {
        self.explain_symbol(self.glyph_character(self.glyph_at(pos)), Some(pos))
    }

    #[doc(alias = "do_screen_description")]
    pub(super) fn explain_symbol(&mut self, symbol: char, at: Option<Pos>) -> Option<Meaning> {
        let found = self.candidates_for(symbol, at);
        if found.count == 0 {
            return None;
        }
        let face = match at {
            Some(pos) => self.glyph_face(self.glyph_at(pos)).to_string(),
            // C takes a backslash for the start of an escape, and drops it.
            None => symbol.to_string().replace('\\', ""),
        };
        let mut meaning = Meaning {
            line: format!("{face}        {}", found.text),
            name: found.first,
            is_single: found.count == 1,
            species: None,
        };
        if let Some(pos) = at
            && (found.count > 1 || found.vague)
        {
            let sighting = self.sighting_at(pos);
            if sighting.name == "ice" {
                meaning.name = self.describe_ice(pos);
            } else if !sighting.name.is_empty() {
                meaning.name = sighting.name;
            }
            let inscription = match meaning.name.as_str() {
                "engraving" => self.inscription_phrase(pos, false),
                "grave" => self.inscription_phrase(pos, true),
                _ => None,
            };
            meaning.line += &format!(" ({}{})", meaning.name, inscription.unwrap_or_default());
            if !sighting.senses.is_empty() {
                meaning.line += &format!(" [seen: {}]", sighting.senses);
            }
            (meaning.is_single, meaning.species) = (true, sighting.species);
        }
        Some(meaning)
    }
}
