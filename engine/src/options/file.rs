//! Reading the options file.

use super::patterns::RuleList;
use super::table::{Kind, Scope, Setting};
use super::values::{Problem, starts};
use crate::hero::{Aspect, Character, Wish};
use crate::prelude::*;

const LONGEST_OPTION: usize = 128;

/// One option as it was written: `!name` or `name:value`.
struct Clause<'text> {
    name: &'text str,
    negated: bool,
    value: Option<&'text str>,
}

impl<'text> Clause<'text> {
    fn parse(text: &'text str) -> Self {
        let (mut name, value) = text
            .split_once([':', '='])
            .map_or((text, None), |(name, value)| (name, Some(value.trim())));
        let mut negated = false;
        name = name.trim();
        while let Some(prefix) = ["!", "no-", "no"].into_iter().find(|prefix| starts(name, prefix))
        {
            (name, negated) = (&name[prefix.len()..], !negated);
        }
        Self { name, negated, value: value.filter(|value| !value.is_empty()) }
    }

    fn truth(&self) -> Result<bool, Problem> {
        let Some(value) = self.value else { return Ok(!self.negated) };
        let among = |words: [&str; 2], exact: [&str; 2]| {
            words.iter().any(|word| starts(word, value))
                || exact.iter().any(|it| it.eq_ignore_ascii_case(value))
        };
        match (among(["true", "yes"], ["on", "1"]), among(["false", "no"], ["off", "0"])) {
            (on, off) if on != off && !self.negated => Ok(on),
            _ => Err(Problem::BadValue),
        }
    }
}

/// The statements of a file, each with the number of its first line.
fn statements(text: &str) -> Vec<(usize, String)> {
    let mut statements: Vec<(usize, String)> = Vec::new();
    let mut continued = false;
    for (index, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
        let line = line.trim();
        let content = if line.starts_with('#') { "" } else { line.trim_end_matches('\\') };
        match statements.last_mut().filter(|_| continued) {
            Some((_, statement)) => *statement = format!("{statement} {content}"),
            None => statements.push((index + 1, content.to_owned())),
        }
        continued = line.ends_with('\\');
    }
    statements.retain(|(_, statement)| !statement.trim().is_empty());
    statements
}

#[doc(alias = "txt2key")]
fn parse_key(text: &str) -> Option<char> {
    let named = [("<enter>", '\n'), ("<space>", ' '), ("<esc>", ESCAPE), ("<del>", '\x7f')];
    if let Some(&(_, key)) = named.iter().find(|(name, _)| *name == text) {
        return Some(key);
    }
    match text.as_bytes() {
        [key] => Some(char::from(*key)),
        [b'^', key] | [b'C' | b'c', b'-', key] | [b'C' | b'c', key] => Some(char::from(key & 0x1f)),
        [b'M' | b'm', b'-', key] | [b'M' | b'm', key] => Some(char::from(key | 0x80)),
        _ => text.parse::<u8>().ok().map(char::from),
    }
}

impl Game<'_> {
    /// Applies an options file, and returns what it says of the character.
    #[doc(alias = "read_config_file", alias = "initoptions")]
    pub(crate) fn read_nethackrc(&mut self, text: &str) -> Character {
        let mut character = Character::default();
        for (line, statement) in statements(text) {
            if let Err((culprit, problem)) = self.read_statement(&statement, &mut character) {
                Halt::BadSetup(format!("nethackrc line {line}: {:?} {problem}", culprit.trim()))
                    .raise();
            }
        }
        self.options.bgcolors &= self.options.color || self.options.bgcolors_decided;
        let fruit = self.options.fruit.clone();
        self.options.fruit = self.set_fruit(&fruit);
        character
    }

    fn read_statement<'text>(
        &mut self,
        statement: &'text str,
        character: &mut Character,
    ) -> Result<(), (&'text str, Problem)> {
        let (keyword, rest) =
            statement.split_once(['=', ':']).ok_or((statement, Problem::Unknown))?;
        let keyword = keyword.trim();
        let is = |name: &str, least: usize| keyword.len() >= least && starts(name, keyword);
        let lists = [
            (is("autopickup_exception", 5), RuleList::PickupExceptions),
            (is("menucolor", 9), RuleList::MenuColors),
            (is("msgtype", 7), RuleList::MessageTypes),
        ];
        if let Some((_, list)) = lists.into_iter().find(|(named, _)| *named) {
            self.options.read_rule(list, rest).ok_or((statement, Problem::BadValue))
        } else if is("autocomplete", 5) {
            rest.split([',', ':']).map(str::trim).try_for_each(|name| {
                let command = Command::named(name.trim_start_matches(['!', ' ']));
                self.set_completion(
                    command.ok_or((name, Problem::BadValue))?,
                    !name.starts_with('!'),
                );
                Ok(())
            })
        } else if is("options", 4) {
            // As in C, the options of one line take effect from the last to the first.
            rest.rsplit(',').try_for_each(|text| {
                if text.len() > LONGEST_OPTION {
                    return Err((text, Problem::TooLong));
                }
                self.read_option(&Clause::parse(text), character).map_err(|it| (text, it))
            })
        } else if is("bindings", 4) {
            rest.split(',').try_for_each(|binding| {
                self.bind_key(binding.trim()).ok_or((binding, Problem::BadValue))
            })
        } else if is("wizard", 6) {
            self.options.debug_mode = true;
            Ok(())
        } else {
            let shorthands = [
                ("name", 4),
                ("role", 4),
                ("character", 4),
                ("dogname", 3),
                ("catname", 3),
                ("boulder", 3),
                ("hilite_status", 6),
            ];
            let (name, _) = shorthands
                .into_iter()
                .find(|&(name, least)| is(name, least))
                .ok_or((keyword, Problem::Unsupported))?;
            self.read_option(&Clause { name, negated: false, value: Some(rest.trim()) }, character)
                .map_err(|it| (statement, it))
        }
    }

    fn bind_key(&mut self, binding: &str) -> Option<()> {
        let (key, name) = binding.rsplit_once(':')?;
        let command =
            if name.trim() == "nothing" { None } else { Some(Command::named(name.trim())?) };
        self.options.bindings.push((parse_key(key.trim())?, command));
        Some(())
    }

    fn read_option(
        &mut self,
        clause: &Clause<'_>,
        character: &mut Character,
    ) -> Result<(), Problem> {
        let Clause { name, negated, value } = *clause;
        if name.len() >= 3 && starts("decgraphics", name) {
            self.options.dec_graphics = !negated;
            return Ok(());
        } else if starts(name, "cond_") {
            return self.options.conditions.set(&name[5..], !negated).ok_or(Problem::Unknown);
        }
        let setting = Setting::named(name).ok_or(Problem::Unknown)?;
        let aspect =
            ["role", "race", "gender", "alignment"].iter().position(|&it| it == setting.name);
        if let Some(aspect) = aspect {
            return read_aspect(Aspect::ALL[aspect], clause, character);
        }
        match (setting.name, setting.kind) {
            ("female", _) => {
                let female = clause.truth()? != name.eq_ignore_ascii_case("male");
                character.wishes[Aspect::Gender] = Wish::Chosen(female.into());
            }
            ("name", _) => {
                *self.hero.name = value.ok_or(Problem::BadValue)?.chars().take(31).collect()
            }
            (_, Kind::Value | Kind::Other) => {
                self.options.set_value(setting.name, value.filter(|_| !negated), negated)?
            }
            _ if setting.scope == Scope::Debug && setting.name.starts_with("debug_") => {
                return Err(Problem::Unsupported);
            }
            _ => self.options.set_flag(setting, clause.truth()?)?,
        }
        self.options.bgcolors_decided |= setting.name == "bgcolors";
        self.options.tutorial_decided |= setting.name == "tutorial";
        Ok(())
    }
}

/// One choice, or several to rule out.
#[doc(alias = "parse_role_opt")]
fn read_aspect(
    aspect: Aspect,
    clause: &Clause<'_>,
    character: &mut Character,
) -> Result<(), Problem> {
    for word in clause.value.ok_or(Problem::BadValue)?.split_whitespace() {
        let choice = Clause::parse(word);
        match (aspect.parse(choice.name), clause.negated || choice.negated) {
            (Some(Wish::Chosen(choice)), true) => character.barred.push((aspect, choice)),
            (Some(wish), false) => character.wishes[aspect] = wish,
            _ => return Err(Problem::BadValue),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_continuations_and_line_ends_are_handled() {
        let text = "# note\r\nOPTIONS=time,\\\r\n  !legacy\r\n\r\nNAME=Ann";
        assert_eq!(statements(text), [(2, "OPTIONS=time, !legacy".into()), (5, "NAME=Ann".into())]);
    }

    #[test]
    fn options_go_by_any_unambiguous_start_in_any_case() {
        let name = |text| Setting::named(text).map(|setting| setting.name);
        assert_eq!(name("TUT"), Some("tutorial"));
        assert_eq!(name("autopickup"), Some("autopickup"));
        assert_eq!(name("align"), Some("alignment"));
        assert_eq!(name("auto"), None);
    }

    #[test]
    fn flags_can_be_negated_or_given_a_value() {
        let truth = |text| Clause::parse(text).truth().ok();
        assert_eq!(
            [truth("notime"), truth("!!time"), truth("time=off")],
            [Some(false), Some(true), Some(false)]
        );
        assert_eq!(truth("time:perhaps"), None);
    }
}
