//! The options that are lists of patterns: autopickup exceptions, menu colours and message types.

use super::highlights::{Emphasis, Highlight};
use super::posix::compile;
use super::values::starts;
use crate::prelude::*;

/// Regular expressions with what each stands for. The latest comes first, and wins.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rules<T>(Vec<(String, T)>);

impl<T: Copy> Rules<T> {
    pub(super) const NONE: Self = Self(Vec::new());

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn matching(&self, text: &str) -> Option<T> {
        let matches = |pattern| compile(pattern).is_ok_and(|regex| regex.is_match(text));
        self.0.iter().find(|(pattern, _)| matches(pattern)).map(|&(_, value)| value)
    }

    fn add(&mut self, pattern: &str, value: T) -> Option<()> {
        compile(pattern).ok().map(|_| self.0.insert(0, (pattern.to_owned(), value)))
    }

    fn lines(&self, line: impl Fn(&str, T) -> String) -> Vec<String> {
        self.0.iter().map(|(pattern, value)| line(pattern, *value)).collect()
    }
}

indexed_enum! {
    /// What is done with a message.
    #[doc(alias = "msgtype")]
    pub(crate) enum MessageType { Show, Hide, Stop, NoRepeat }
}

const MESSAGE_TYPES: [(&str, MessageType, &str); 6] = [
    ("show", MessageType::Show, "Show message normally"),
    ("hide", MessageType::Hide, "Hide message"),
    ("stop", MessageType::Stop, "Prompt for more after the message"),
    ("noshow", MessageType::Hide, ""),
    ("more", MessageType::Stop, ""),
    ("norep", MessageType::NoRepeat, "Do not repeat the message"),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum RuleList {
    PickupExceptions,
    MenuColors,
    MessageTypes,
}

impl RuleList {
    fn noun(self) -> &'static str {
        ["autopickup exception", "menucolor", "message type"][self as usize]
    }

    fn plural(self) -> &'static str {
        ["autopickup exceptions", "menu colors", "message types"][self as usize]
    }
}

/// The text between the first two quotation marks, at the start of a statement.
fn quoted(text: &str) -> Option<&str> {
    text.trim().strip_prefix('"')?.split('"').next().filter(|inside| !inside.is_empty())
}

/// The pattern of a rule such as `"<.*arrow"`, and whether what matches it is picked up.
fn pickup_exception(text: &str) -> Option<(&str, bool)> {
    let rule = quoted(text)?;
    let rest = text.trim()[1 + rule.len()..].strip_prefix('"').unwrap_or_default().trim_start();
    let pattern = rule.strip_prefix(['<', '>']).filter(|rest| !rest.is_empty());
    let grabs = pattern.is_some() && rule.starts_with('<');
    (rest.is_empty() || rest.starts_with('#')).then_some((pattern.unwrap_or(rule), grabs))
}

impl Options {
    /// Adds a rule as the options file writes it.
    #[doc(alias = "add_autopickup_exception", alias = "add_menu_coloring")]
    #[doc(alias = "msgtype_parse_add")]
    pub(super) fn read_rule(&mut self, list: RuleList, text: &str) -> Option<()> {
        match list {
            RuleList::PickupExceptions => {
                let (pattern, grabs) = pickup_exception(text)?;
                self.pickup_exceptions.add(pattern, grabs)
            }
            RuleList::MenuColors => {
                let (pattern, highlight) = text.trim().split_once('=')?;
                let unquote = |mark| pattern.trim_end().strip_prefix(mark)?.strip_suffix(mark);
                let pattern = unquote('"').or_else(|| unquote('\'')).unwrap_or(pattern);
                self.add_menu_color(pattern, Highlight::parse(highlight)?)
            }
            RuleList::MessageTypes => {
                let (word, rest) = text.trim().split_once(' ')?;
                let (_, kind, _) = MESSAGE_TYPES.iter().find(|(name, ..)| starts(name, word))?;
                self.message_types.add(quoted(rest)?, *kind)
            }
        }
    }

    fn add_menu_color(&mut self, pattern: &str, highlight: Highlight) -> Option<()> {
        self.menu_colors.add(pattern, highlight).map(|()| self.menucolors = true)
    }

    fn rule_lines(&self, list: RuleList) -> Vec<String> {
        match list {
            RuleList::PickupExceptions => self
                .pickup_exceptions
                .lines(|pattern, grabs| format!("\"{}{pattern}\"", if grabs { '<' } else { '>' })),
            RuleList::MenuColors => self.menu_colors.lines(|pattern, highlight| {
                let line = format!("\"{pattern}\"={}", highlight.color_name());
                match highlight.emphasis {
                    Emphasis::None => line,
                    emphasis => format!("{line}&{}", emphasis.name()),
                }
            }),
            RuleList::MessageTypes => self.message_types.lines(|pattern, kind| {
                let name = MESSAGE_TYPES.iter().find(|it| it.1 == kind).map_or("", |it| it.0);
                format!("{name:5} \"{pattern}\"")
            }),
        }
    }

    fn remove_rule(&mut self, list: RuleList, index: usize) {
        match list {
            RuleList::PickupExceptions => _ = self.pickup_exceptions.0.remove(index),
            RuleList::MenuColors => _ = self.menu_colors.0.remove(index),
            RuleList::MessageTypes => _ = self.message_types.0.remove(index),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "handler_autopickup_exception", alias = "handler_menu_colors")]
    #[doc(alias = "handler_msgtype", alias = "handle_add_list_remove")]
    pub(super) fn edit_rules(&mut self, list: RuleList) {
        loop {
            let noun = list.noun();
            let mut menu = Menu::titled("Do what?");
            menu.entry('a', format!("add new {noun}")).letter('a');
            if !self.options.rule_lines(list).is_empty() {
                menu.entry('l', format!("list {noun}s")).letter('l');
                menu.entry('r', format!("remove existing {noun}")).letter('r');
            }
            menu.entry('x', "exit this menu").letter('x').selected(true);
            let goes_on = match self.pick_one(menu) {
                Some('a') => self.ask_rule(list),
                Some('l') => self.show_rules(list, Pick::None),
                Some('r') => self.show_rules(list, Pick::Any),
                _ => None,
            };
            if goes_on.is_none() {
                return;
            }
        }
    }

    /// `None` means that the player escaped.
    fn ask_rule(&mut self, list: RuleList) -> Option<()> {
        let subject = if list == RuleList::MessageTypes { "message" } else { list.noun() };
        let pattern = self.ask_line(&format!("What new {subject} pattern?"))?;
        match list {
            _ if pattern.is_empty() => {}
            RuleList::PickupExceptions => self.add_pickup_exception(&squeeze_spaces(&pattern)),
            _ if let Err(flaw) = compile(&pattern) => {
                let statement = if list == RuleList::MenuColors { "MENUCOLORS" } else { "MSGTYPE" };
                say!(self, "{statement} regex: {flaw}.");
            }
            RuleList::MenuColors => {
                if let Some(color) = self.ask_color("Pick a color", Color::NoColor)
                    && let Some(emphasis) = self.ask_emphasis("Pick an attribute", Emphasis::None)
                {
                    self.options.add_menu_color(&pattern, Highlight { color, emphasis });
                }
            }
            RuleList::MessageTypes => {
                let mut menu = Menu::titled("How to show the message");
                for (_, kind, text) in MESSAGE_TYPES.into_iter().filter(|it| !it.2.is_empty()) {
                    menu.entry(kind, text);
                }
                if let Some(kind) = self.pick_one(menu) {
                    self.options.message_types.add(&pattern, kind);
                }
            }
        }
        Some(())
    }

    fn add_pickup_exception(&mut self, typed: &str) {
        match pickup_exception(&format!("\"{typed}\"")) {
            _ if typed.is_empty() => {}
            None => self.say("syntax error in AUTOPICKUP_EXCEPTION."),
            Some((pattern, grabs)) => match compile(pattern) {
                Ok(_) => _ = self.options.pickup_exceptions.add(pattern, grabs),
                Err(flaw) => say!(self, "regex error in AUTOPICKUP_EXCEPTION: {flaw}."),
            },
        }
    }

    /// Lists the rules and removes those that are picked. `None` means that the player escaped.
    fn show_rules(&mut self, list: RuleList, how: Pick) -> Option<()> {
        let action = if how == Pick::None { "List of" } else { "Remove which" };
        let mut menu = Menu::titled(format!("{action} {}", list.plural()));
        if list == RuleList::PickupExceptions {
            menu.heading("Always pickup '<'; never pickup '>'");
        }
        for (index, line) in self.options.rule_lines(list).into_iter().enumerate() {
            if list == RuleList::PickupExceptions && how == Pick::None {
                menu.text(line);
            } else {
                menu.entry(index, line);
            }
        }
        for picked in self.select(menu, how)?.into_iter().rev() {
            self.options.remove_rule(list, picked.value);
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latest_matching_rule_wins() {
        let mut options = Options::default();
        for rule in ["\"<.*arrow\"", "\">cursed\" # too risky"] {
            options.read_rule(RuleList::PickupExceptions, rule).unwrap();
        }
        let verdicts = ["an arrow", "a cursed arrow", "a rock"];
        let verdicts = verdicts.map(|name| options.pickup_exceptions.matching(name));
        assert_eq!(verdicts, [Some(true), Some(false), None]);
        assert_eq!(options.read_rule(RuleList::MessageTypes, "hide \"(\""), None);
    }
}
