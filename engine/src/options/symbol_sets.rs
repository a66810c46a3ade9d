//! Choosing among the symbol sets of the `symbols` file.

use crate::prelude::*;

#[derive(Default)]
struct SymbolSet<'text> {
    name: &'text str,
    description: &'text str,
    /// `primary` or `rogue`, if it is only for that use.
    restriction: &'text str,
    handling: &'text str,
}

#[doc(alias = "read_sym_file")]
fn symbol_sets(file: &str) -> Vec<SymbolSet<'_>> {
    let mut sets: Vec<SymbolSet<'_>> = Vec::new();
    for (key, value) in file.lines().filter_map(|line| line.split_once(':')) {
        match (key.trim().to_ascii_lowercase().as_str(), sets.last_mut()) {
            ("start", _) => sets.push(SymbolSet { name: value.trim(), ..SymbolSet::default() }),
            ("description", Some(set)) => set.description = value.trim(),
            ("restrictions", Some(set)) => set.restriction = value.trim(),
            ("handling", Some(set)) => set.handling = value.trim(),
            _ => {}
        }
    }
    sets
}

impl Game<'_> {
    #[doc(alias = "do_symset")]
    pub(super) fn choose_symbol_set(&mut self, for_rogue: bool) {
        const DEFAULT: &str = "Default Symbols";
        const DEC: &str = "DECgraphics";
        let mut sets = symbol_sets(self.required_text(TextFile::Symbols));
        let barred = if for_rogue { "primary" } else { "rogue" };
        sets.retain(|set| set.restriction != barred && set.handling != "MAC");
        let width = sets.iter().map(|set| set.name.len()).fold(DEFAULT.len(), usize::max) + 2;
        let current = if self.options.dec_graphics && !for_rogue { DEC } else { DEFAULT };
        let level = if for_rogue { "rogue level " } else { "" };
        let mut menu = Menu::titled(format!("Select {level}symbol set:"));
        menu.entry(DEFAULT, DEFAULT).selected(current == DEFAULT);
        for SymbolSet { name, description, .. } in sets {
            menu.entry(name, format!("{name:width$} {description}")).selected(name == current);
        }
        match self.pick_one(menu) {
            Some(name @ (DEFAULT | DEC)) if !for_rogue => self.options.dec_graphics = name == DEC,
            Some(DEFAULT) | None => {}
            Some(_) => unported!("symbol sets other than the default and DECgraphics"),
        }
    }
}
