//! Reading the options file, and complaining of it.

use super::keys::{menu_command_named, parse_key};
use super::patterns::RuleList;
use super::symbol_sets::{Levels, split_unquoted};
use super::values::{Problem, starts};
use crate::hero::Character;
use crate::prelude::*;

#[derive(Clone, Copy)]
enum Keyword {
    Options,
    Rules(RuleList),
    Bindings,
    Autocomplete,
    Symbols(Levels),
    Boulder,
    Warnings,
    Choose,
    /// It stands for the option of its own name.
    Shorthand,
    /// The recorders' way to ask for debug mode.
    Wizard,
    /// It concerns the computer or another interface.
    Irrelevant,
    Unsupported,
}

/// Each with the least that must be written of it.
#[doc(alias = "config_line_stmt")]
const KEYWORDS: &[(&str, usize, Keyword)] = &[
    ("options", 4, Keyword::Options),
    ("autopickup_exception", 5, Keyword::Rules(RuleList::PickupExceptions)),
    ("menucolor", 9, Keyword::Rules(RuleList::MenuColors)),
    ("msgtype", 7, Keyword::Rules(RuleList::MessageTypes)),
    ("bindings", 4, Keyword::Bindings),
    ("autocomplete", 5, Keyword::Autocomplete),
    ("symbols", 4, Keyword::Symbols(Levels::Usual)),
    ("roguesymbols", 4, Keyword::Symbols(Levels::Rogue)),
    ("boulder", 3, Keyword::Boulder),
    ("warnings", 5, Keyword::Warnings),
    ("name", 4, Keyword::Shorthand),
    ("role", 4, Keyword::Shorthand),
    ("character", 4, Keyword::Shorthand),
    ("dogname", 3, Keyword::Shorthand),
    ("catname", 3, Keyword::Shorthand),
    ("hilite_status", 6, Keyword::Shorthand),
    ("wizard", 6, Keyword::Wizard),
    ("hackdir", 4, Keyword::Irrelevant),
    ("leveldir", 4, Keyword::Irrelevant),
    ("levels", 4, Keyword::Irrelevant),
    ("savedir", 4, Keyword::Irrelevant),
    ("bonesdir", 5, Keyword::Irrelevant),
    ("datadir", 4, Keyword::Irrelevant),
    ("scoredir", 4, Keyword::Irrelevant),
    ("lockdir", 4, Keyword::Irrelevant),
    ("configdir", 4, Keyword::Irrelevant),
    ("troubledir", 4, Keyword::Irrelevant),
    ("qt_tilewidth", 12, Keyword::Irrelevant),
    ("qt_tileheight", 13, Keyword::Irrelevant),
    ("qt_fontsize", 11, Keyword::Irrelevant),
    ("qt_compact", 10, Keyword::Irrelevant),
    ("choose", 6, Keyword::Choose),
    ("wizkit", 6, Keyword::Unsupported),
    ("sounddir", 5, Keyword::Unsupported),
];

/// What has come of the file so far.
#[derive(Default)]
pub(super) struct Reading {
    pub character: Character,
    /// The options that have been given.
    pub mentioned: Vec<&'static str>,
    /// What C would say of the present statement.
    complaints: Vec<String>,
    /// The section that is being read, and the one that counts.
    section: Option<String>,
    chosen_section: Option<String>,
}

impl Reading {
    #[doc(alias = "config_error_add")]
    pub(super) fn complain(&mut self, complaint: impl Into<String>) {
        self.complaints.push(complaint.into());
    }

    /// Returns whether a statement is a section's heading, or lies in a section that is left out.
    #[doc(alias = "handle_config_section")]
    fn passes_over(&mut self, statement: &str) -> bool {
        let Some(heading) = section_heading(statement) else {
            return self.section.is_some() && self.section != self.chosen_section;
        };
        self.section = None;
        if self.chosen_section.is_none() {
            self.complain(format!("Section \"[{heading}]\" without CHOOSE"));
        } else if heading.is_empty() {
            self.chosen_section = None;
        } else {
            self.section = Some(heading.to_owned());
        }
        true
    }
}

/// A statement, with its continuations joined.
#[derive(Debug, PartialEq)]
struct Statement<'text> {
    text: String,
    last_line: &'text str,
    line_number: usize,
}

fn statements(text: &str) -> Vec<Statement<'_>> {
    let (mut statements, mut parts) = (Vec::new(), Vec::new());
    for (line, line_number) in text.trim_start_matches('\u{feff}').lines().zip(1..) {
        let continued = line.strip_suffix('\\');
        let last_line = continued.unwrap_or(line).trim_end();
        let content = last_line.trim_start();
        parts.extend(Some(content).filter(|it| !it.is_empty() && !it.starts_with('#')));
        if continued.is_none() && !parts.is_empty() {
            let text = std::mem::take(&mut parts).join(" ");
            statements.push(Statement { text, last_line, line_number });
        }
    }
    statements
}

#[doc(alias = "is_config_section")]
fn section_heading(statement: &str) -> Option<&str> {
    let (name, rest) = statement.strip_prefix('[')?.split_once(']')?;
    matches!(rest.trim_start().chars().next(), None | Some('#')).then(|| name.trim())
}

/// The numbers in a statement such as `BOULDER=48`.
#[doc(alias = "get_uchars")]
fn codes(text: &str) -> Result<Vec<u8>, Problem> {
    text.split_whitespace().map(|code| code.parse().map_err(|_| Problem::BadValue)).collect()
}

impl Game<'_> {
    /// Applies an options file, and returns what it says of the character.
    #[doc(alias = "read_config_file", alias = "initoptions")]
    pub(crate) fn read_nethackrc(&mut self, text: &str) -> Character {
        let mut reading = Reading::default();
        for Statement { text, last_line, line_number } in statements(text) {
            if let Err((culprit, problem)) = self.read_statement(&text, &mut reading) {
                let culprit = culprit.trim();
                Halt::BadSetup(format!("nethackrc line {line_number}: {culprit:?} {problem}"))
                    .raise();
            }
            if !reading.complaints.is_empty() {
                say!(self, "\n{last_line}");
            }
            for complaint in reading.complaints.drain(..) {
                say!(self, " * Line {line_number}: {complaint}.");
                self.options.complaints.push(format!("nethackrc line {line_number}: {complaint}"));
            }
        }
        let errors = self.options.complaints.len() as i32;
        if errors > 0 {
            say!(self, "\n{errors} error{} in ./.nethackrc.\n", plural_s(errors));
            self.wait_for_return();
        }
        self.options.bgcolors &= self.options.color || self.options.bgcolors_decided;
        let fruit = self.options.fruit.clone();
        self.options.fruit = self.set_fruit(&fruit);
        reading.character
    }

    /// The error has the part of the statement that is at fault.
    #[doc(alias = "parse_config_line")]
    fn read_statement<'text>(
        &mut self,
        statement: &'text str,
        reading: &mut Reading,
    ) -> Result<(), (&'text str, Problem)> {
        if reading.passes_over(statement) {
            return Ok(());
        }
        let Some((word, rest)) = statement.split_once(['=', ':']) else {
            reading.complain("Not a config statement, missing '='");
            return Ok(());
        };
        let word = word.trim();
        let Some(&(name, _, keyword)) =
            KEYWORDS.iter().find(|&&(name, least, _)| word.len() >= least && starts(name, word))
        else {
            reading.complain("Unknown config statement");
            return Ok(());
        };
        let rest = if matches!(keyword, Keyword::Choose) { rest } else { rest.trim() };
        let items = match keyword {
            Keyword::Options => rest.split(',').collect(),
            Keyword::Autocomplete => rest.split([',', ':']).filter(|it| !it.is_empty()).collect(),
            Keyword::Bindings | Keyword::Symbols(_) => split_unquoted(rest, ","),
            _ => vec![rest],
        };
        // As in C, the items of one statement take effect from the last to the first.
        items.into_iter().rev().try_for_each(|item| {
            self.read_item(name, keyword, item, reading).map_err(|problem| (item, problem))
        })
    }

    fn read_item(
        &mut self,
        name: &str,
        keyword: Keyword,
        item: &str,
        reading: &mut Reading,
    ) -> Result<(), Problem> {
        match keyword {
            Keyword::Options => self.read_option(item, reading)?,
            Keyword::Rules(list) => self.options.read_rule(list, item).ok_or(Problem::BadValue)?,
            Keyword::Bindings => self.bind_key(item.trim(), reading).ok_or(Problem::BadValue)?,
            Keyword::Autocomplete => {
                let command = Command::named(item.trim().trim_start_matches(['!', ' ']));
                self.set_completion(
                    command.ok_or(Problem::BadValue)?,
                    !item.trim().starts_with('!'),
                );
            }
            Keyword::Symbols(levels) => self.options.read_symbol(levels, item)?,
            Keyword::Boulder => {
                let code = codes(item)?.into_iter().next();
                self.options.graphics.overrides.extend(code.map(|code| (Figure::Boulder, code)));
            }
            Keyword::Warnings => {
                let changes = self.options.warnings.iter_mut().zip(codes(item)?);
                changes.filter(|it| it.1 != 0).for_each(|(symbol, code)| *symbol = code.into());
            }
            Keyword::Choose => {
                let section = self.pick(&item.split(',').collect::<Vec<_>>());
                reading.chosen_section = (!section.is_empty()).then(|| section.to_owned());
                if section.is_empty() {
                    reading.complain("No config section to choose");
                }
            }
            Keyword::Shorthand => self.read_shorthand(name, item, reading)?,
            Keyword::Wizard => self.options.debug_mode = true,
            Keyword::Irrelevant => {}
            Keyword::Unsupported => return Err(Problem::Unsupported),
        }
        Ok(())
    }

    #[doc(alias = "parsebindings")]
    fn bind_key(&mut self, binding: &str, reading: &mut Reading) -> Option<()> {
        let (key, name) = binding.rsplit_once(':')?;
        if matches!(key, "mouse1" | "mouse2") {
            return Some(());
        }
        let (key, name) = (parse_key(key)?, name.trim());
        if let Some(command) = menu_command_named(name) {
            return self.options.add_menu_key(key, command).ok();
        }
        if let Some(meaning) = PromptKey::named(name) {
            self.options.prompt_keys.push((meaning, key));
        } else if name.eq_ignore_ascii_case("nothing") {
            self.options.bindings.push((key, None));
        } else if let Some(command) = Command::named(name) {
            self.options.bindings.push((key, Some(command)));
        } else {
            reading.complain(format!("Unknown key binding command '{name}'"));
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_continuations_and_line_ends_are_handled() {
        let text = "# note\r\nOPTIONS=time,\\\r\n  !legacy\r\n\r\nNAME=Ann";
        let found: Vec<_> =
            statements(text).into_iter().map(|it| (it.line_number, it.text)).collect();
        assert_eq!(found, [(3, "OPTIONS=time, !legacy".into()), (5, "NAME=Ann".into())]);
    }
}
