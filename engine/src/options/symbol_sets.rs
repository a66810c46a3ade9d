//! Reading the symbol sets of the `symbols` file, and choosing among them.

use super::symbol_names::{parse_code, parse_figure, parse_overlay};
use super::values::Problem;
use crate::prelude::*;

const DEFAULT: &str = "Default Symbols";

/// The levels that a symbol set is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Levels {
    Usual,
    Rogue,
}

/// A symbol set as the file has it.
#[derive(Default)]
struct Listed<'text> {
    name: &'text str,
    description: &'text str,
    only_for: Option<Levels>,
    is_for_mac: bool,
    set: SymbolSet,
}

impl<'text> Listed<'text> {
    #[doc(alias = "parse_sym_line")]
    fn read(&mut self, key: &str, value: &'text str) {
        let set = &mut self.set;
        match (key.to_ascii_lowercase().as_str(), value.to_ascii_lowercase().as_str()) {
            ("description", _) => self.description = value,
            ("restrictions", "primary") => self.only_for = Some(Levels::Usual),
            ("restrictions", "rogue") => self.only_for = Some(Levels::Rogue),
            ("handling", "mac") => self.is_for_mac = true,
            ("handling", "ibm") => set.handling = Handling::Ibm,
            ("handling", "dec") => set.handling = Handling::Dec,
            ("handling", "utf8") => set.handling = Handling::Utf8,
            ("color" | "colour", answer) => set.colored = matches!(answer, "yes" | "true" | "on"),
            _ => match parse_figure(key).filter(|_| set.handling != Handling::Utf8) {
                Some(figure) => set.codes.push((figure, parse_code(value))),
                None => set.overlays.extend(parse_overlay(key, value)),
            },
        }
    }
}

#[doc(alias = "read_sym_file")]
fn listed_sets(file: &str) -> Vec<Listed<'_>> {
    let mut sets: Vec<Listed<'_>> = Vec::new();
    for line in file.lines().map(str::trim).filter(|line| !line.starts_with('#')) {
        let commented = line.rsplit_once('#').filter(|(start, _)| start.ends_with([' ', '\t']));
        let Some((key, value)) = commented.map_or(line, |it| it.0).split_once([':', '=']) else {
            continue;
        };
        let (key, value) = (key.trim(), value.trim());
        if key.eq_ignore_ascii_case("start") {
            sets.push(Listed { name: value, ..Listed::default() });
        } else if let Some(set) = sets.last_mut() {
            set.read(key, value);
        }
    }
    sets
}

/// Splits at each of some marks that is not in single quotes or after a backslash.
pub(super) fn split_unquoted<'text>(text: &'text str, marks: &str) -> Vec<&'text str> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices(|it| marks.contains(it)) {
        let (before, after) = (&text[start..at], &text[at + 1..]);
        let is_quoted = before.ends_with('\\') || before.ends_with('\'') && after.starts_with('\'');
        if !(is_quoted || before.is_empty() || after.is_empty()) {
            pieces.push(before);
            start = at + 1;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

impl Options {
    pub(super) fn graphics_for(&mut self, levels: Levels) -> &mut Graphics {
        match levels {
            Levels::Usual => &mut self.graphics,
            Levels::Rogue => &mut self.rogue_graphics,
        }
    }

    /// Reads one of the player's own symbols, such as `S_boulder:0`.
    #[doc(alias = "parsesymbols")]
    pub(super) fn read_symbol(&mut self, levels: Levels, text: &str) -> Result<(), Problem> {
        let (name, value) =
            text.split_once(':').or(text.split_once('=')).ok_or(Problem::BadValue)?;
        let (graphics, value) = (self.graphics_for(levels), value.trim());
        let is_unicode = graphics.set.handling == Handling::Utf8
            || value.starts_with("U+")
            || value.starts_with("u+");
        match parse_figure(name) {
            Some(figure) if !is_unicode => graphics.overrides.push((figure, parse_code(value))),
            _ => {
                let overlay = parse_overlay(name, value).filter(|_| graphics.set.name.is_some());
                graphics.set.overlays.push(overlay.ok_or(Problem::Unsupported)?);
            }
        }
        Ok(())
    }
}

impl State {
    /// A symbol set as the options menus show it.
    pub(super) fn symbol_set_text(&self, levels: Levels) -> String {
        let is_rogue = levels == Levels::Rogue;
        let set =
            if is_rogue { &self.options.rogue_graphics.set } else { &self.options.graphics.set };
        let Some(name) = &set.name else { return "default".to_owned() };
        let active = if is_rogue == self.on_level(Landmark::Rogue) { ", active" } else { "" };
        let handler = match set.handling {
            _ if is_rogue => "",
            Handling::Unstated => "",
            Handling::Ibm => ", handler=IBM",
            Handling::Dec => ", handler=DEC",
            Handling::Utf8 => ", handler=UTF8",
        };
        format!("{name}{active}{handler}")
    }
}

impl Game<'_> {
    #[doc(alias = "load_symset")]
    pub(super) fn load_symbol_set(&mut self, levels: Levels, name: &str) -> Result<(), Problem> {
        let is = |other: &str| other.eq_ignore_ascii_case(name);
        let set = if is("default") || is(DEFAULT) {
            SymbolSet::default()
        } else if is(SymbolSet::DEC_NAME) {
            SymbolSet { name: Some(name.to_owned()), ..SymbolSet::dec_graphics() }
        } else {
            let sets = listed_sets(self.required_text(TextFile::Symbols));
            let listed = sets.into_iter().find(|it| is(it.name)).ok_or(Problem::BadValue)?;
            SymbolSet { name: Some(name.to_owned()), ..listed.set }
        };
        self.options.graphics_for(levels).set = set;
        Ok(())
    }

    #[doc(alias = "do_symset")]
    pub(super) fn choose_symbol_set(&mut self, levels: Levels) {
        let mut sets = listed_sets(self.required_text(TextFile::Symbols));
        sets.retain(|set| set.only_for.is_none_or(|only| only == levels) && !set.is_for_mac);
        let width = sets.iter().map(|set| set.name.len()).fold(DEFAULT.len(), usize::max) + 2;
        let current = self.options.graphics_for(levels).set.name.clone();
        let is_current = |name| current.as_deref().unwrap_or(DEFAULT).eq_ignore_ascii_case(name);
        let level = if levels == Levels::Rogue { "rogue level " } else { "" };
        let mut menu = Menu::titled(format!("Select {level}symbol set:"));
        menu.entry(DEFAULT, DEFAULT).selected(is_current(DEFAULT));
        for Listed { name, description, .. } in sets {
            menu.entry(name, format!("{name:width$} {description}")).selected(is_current(name));
        }
        if let Some(name) = self.pick_one(menu) {
            _ = self.load_symbol_set(levels, name);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_has_codes_and_colours() {
        let file = "start: x\n Handling: DEC\n S_tree: '#' # a tree\n G_vwall_knox: /red\nfinish";
        let set = &listed_sets(file)[0].set;
        assert_eq!(set.codes, [(Figure::Map(MapSymbol::Tree), b'#')]);
        assert_eq!(set.overlays[0].tint, Some(Tint::Basic(Color::Red)));
    }

    #[test]
    fn a_quoted_comma_does_not_end_a_symbol() {
        assert_eq!(split_unquoted("S_ice:',',S_bars:,", ","), ["S_ice:','", "S_bars:,"]);
    }
}
