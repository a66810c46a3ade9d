//! The 24 by 80 tty: messages, prompts, menus and status lines.

mod color;
mod conditions;
mod history;
mod line_editor;
mod menu;
mod menu_keys;
mod messages;
mod questions;
mod screen;
mod status;
mod status_fields;
mod status_marks;
mod top_line;
mod windows;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terminal {
    screen: screen::Screen,
    /// What was on the screen before the game took it over, and comes back at the end.
    backdrop: Option<Shared<screen::Screen>>,
    top: top_line::TopLine,
    status: Shared<status::StatusLines>,
    /// The first row of the map that shows, if the screen has no room for all: C's `clipy`.
    scrolled_to: Option<i32>,
    /// Whether the game's windows exist yet: C's `window_inited`.
    pub windows_open: bool,
    /// Windows are wiped, not mended, while the character is being chosen.
    pub choosing_role: bool,
    /// The next row for plain text outside any window.
    pub plain_row: i32,
    /// The page on show stands for game text that was not supplied.
    lacks_text: bool,
    /// The player has asked to be told, so message types that hide things do not apply.
    hides_nothing: bool,
    /// The square whose direction the next message is to give: C's `msg_loc`.
    scene: Option<Pos>,
    /// What the latest message was about, for the few rules that ask: C's `last_msg`.
    pub last_message: Option<Topic>,
}

pub(crate) mod prelude {
    pub(crate) use super::Terminal;
    pub(crate) use super::color::{Color, Style};
    pub(crate) use super::conditions::Conditions;
    pub(crate) use super::menu::{Menu, Pick, Picked};
    pub(crate) use super::messages::Topic;
    pub(crate) use super::questions::{ESCAPE, control, is_dismissal, key_name, key_text};
    pub(crate) use super::status_fields::StatusField;
    pub(crate) use super::windows::{Page, expand_tabs};
}
