//! Building menus, and what comes of showing them.

use super::menu_keys::OpenMenu;
use crate::prelude::*;

/// How many entries of a menu may be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pick {
    None,
    One,
    Any,
}

/// A chosen entry, with the count that was typed before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Picked<T> {
    pub value: T,
    pub count: Option<i32>,
}

/// One line of a menu.
#[derive(Clone, Debug, Default)]
pub(crate) struct MenuLine {
    pub(super) text: String,
    pub(super) selectable: bool,
    pub(super) heading: bool,
    pub(super) style: Style,
    /// The player's menu colours do not apply.
    keeps_style: bool,
    pub(super) symbol: Option<(char, Color)>,
    pub(super) letter: Option<char>,
    pub(super) group: Option<char>,
    pub(super) selected: bool,
    pub(super) count: Option<i32>,
    pub(super) skips_bulk_selection: bool,
}

impl MenuLine {
    /// The key for this entry. Entries without one are lettered in order on each page.
    pub(crate) fn letter(&mut self, letter: impl Into<Option<char>>) -> &mut Self {
        self.letter = letter.into();
        self
    }

    /// A key that toggles all the entries that share it.
    pub(crate) fn group(&mut self, key: impl Into<Option<char>>) -> &mut Self {
        self.group = key.into();
        self
    }

    #[doc(alias = "MENU_ITEMFLAGS_SELECTED")]
    pub(crate) fn selected(&mut self, selected: bool) -> &mut Self {
        self.selected = selected;
        self
    }

    pub(crate) fn style(&mut self, style: Style) -> &mut Self {
        self.style = style;
        self
    }

    pub(crate) fn fixed_style(&mut self, style: Style) -> &mut Self {
        self.keeps_style = true;
        self.style(style)
    }

    /// What stands in place of the dash, if the options ask for it.
    pub(crate) fn symbol(&mut self, symbol: (char, Color)) -> &mut Self {
        self.symbol = Some(symbol);
        self
    }

    /// Keeps "select all" and "invert" from turning this entry on.
    #[doc(alias = "MENU_ITEMFLAGS_SKIPINVERT")]
    pub(crate) fn skip_invert(&mut self) -> &mut Self {
        self.skips_bulk_selection = true;
        self
    }
}

/// A menu whose entries stand for values of `T`.
#[doc(alias = "start_menu")]
#[derive(Clone, Debug)]
pub(crate) struct Menu<T> {
    title: Option<String>,
    lines: Vec<MenuLine>,
    values: Vec<T>,
}

impl<T> Menu<T> {
    pub(crate) fn new() -> Self {
        Self { title: None, lines: Vec::new(), values: Vec::new() }
    }

    pub(crate) fn titled(title: impl Into<String>) -> Self {
        Self { title: Some(title.into()), ..Self::new() }
    }

    #[doc(alias = "end_menu")]
    pub(crate) fn set_title(&mut self, title: impl Into<String>) {
        self.title = Some(title.into());
    }

    #[doc(alias = "add_menu")]
    pub(crate) fn entry(&mut self, value: T, text: impl Into<String>) -> &mut MenuLine {
        self.values.push(value);
        self.push(MenuLine { text: text.into(), selectable: true, ..MenuLine::default() })
    }

    #[doc(alias = "add_menu_str")]
    pub(crate) fn text(&mut self, text: impl Into<String>) -> &mut MenuLine {
        self.push(MenuLine { text: text.into(), ..MenuLine::default() })
    }

    #[doc(alias = "add_menu_heading")]
    pub(crate) fn heading(&mut self, text: impl Into<String>) {
        self.text(text).heading = true;
    }

    /// How many entries can be chosen.
    pub(crate) fn entry_count(&self) -> usize {
        self.values.len()
    }

    fn push(&mut self, line: MenuLine) -> &mut MenuLine {
        self.lines.push_mut(line)
    }
}

impl Game<'_> {
    /// Shows a menu and returns what is selected when it closes, or `None` if it was escaped.
    #[doc(alias = "select_menu")]
    pub(crate) fn select<T>(&mut self, menu: Menu<T>, how: Pick) -> Option<Vec<Picked<T>>> {
        let Menu { title, mut lines, values } = menu;
        let headings = self.options.menu_headings.style();
        if self.options.menucolors {
            for line in lines.iter_mut().filter(|line| !line.heading && !line.keeps_style) {
                let highlight = self.options.menu_colors.matching(&line.text);
                line.style = highlight.map_or(line.style, |highlight| highlight.style());
            }
        }
        if !self.turn.game_over {
            lines.iter_mut().filter(|line| line.heading).for_each(|line| line.style = headings);
        }
        if let Some(text) = title {
            let title = MenuLine { text, style: headings, ..MenuLine::default() };
            lines.splice(0..0, [title, MenuLine::default()]);
        }
        let lines = self.with_status_frozen(|game| OpenMenu::run(game, lines, how))?;
        let entries = lines.into_iter().filter(|line| line.selectable).zip(values);
        let chosen = entries.filter(|(line, _)| line.selected);
        Some(chosen.map(|(line, value)| Picked { value, count: line.count }).collect())
    }

    /// The entry that the player chose. A preselected entry is the default: it is the answer
    /// unless another was chosen or the menu was escaped.
    #[doc(alias = "PICK_ONE")]
    pub(crate) fn pick_one<T: Clone + PartialEq>(&mut self, menu: Menu<T>) -> Option<T> {
        let entries = menu.lines.iter().filter(|line| line.selectable).zip(&menu.values);
        let default =
            entries.filter(|(line, _)| line.selected).map(|(_, value)| value.clone()).next();
        let picked = self.select(menu, Pick::One)?.into_iter().map(|picked| picked.value);
        picked.into_iter().find(|value| Some(value) != default.as_ref()).or(default)
    }

    /// The entries that the player chose, or `None` if the menu was escaped.
    #[doc(alias = "PICK_ANY")]
    pub(crate) fn pick_any<T>(&mut self, menu: Menu<T>) -> Option<Vec<T>> {
        Some(self.select(menu, Pick::Any)?.into_iter().map(|picked| picked.value).collect())
    }

    #[doc(alias = "PICK_NONE")]
    pub(crate) fn show_menu<T>(&mut self, menu: Menu<T>) {
        self.select(menu, Pick::None);
    }
}
