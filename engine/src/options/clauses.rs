//! Reading one option of an `OPTIONS` statement.

use super::complaints;
use super::file::Reading;
use super::symbol_sets::Levels;
use super::table::{Kind, Scope, Setting};
use super::typed::TYPED;
use super::values::{Problem, starts};
use crate::hero::{Aspect, Character, Wish};
use crate::prelude::*;

const LONGEST: usize = 128;

/// The options that may be given more than once, besides those of fonts.
const REPEATABLE: [&str; 10] = [
    "role",
    "race",
    "gender",
    "alignment",
    "glyph",
    "hilite_status",
    "paranoid_confirmation",
    "statushilites",
    "suppress_alert",
    "windowcolors",
];

/// One option as it was written: `!name` or `name:value`.
pub(super) struct Clause<'text> {
    /// From the name onwards.
    pub text: &'text str,
    name: &'text str,
    pub negated: bool,
    pub value: Option<&'text str>,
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
        let text = text[text.find(name).unwrap_or_default()..].trim_end();
        Self { text, name, negated, value: value.filter(|value| !value.is_empty()) }
    }

    pub(super) fn truth(&self) -> Result<bool, Problem> {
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

impl Game<'_> {
    #[doc(alias = "parseoptions")]
    pub(super) fn read_option(&mut self, text: &str, reading: &mut Reading) -> Result<(), Problem> {
        let clause = Clause::parse(text);
        let Clause { name, negated, value, .. } = clause;
        let is = |full: &str| name.len() >= 3 && starts(full, name);
        if text.len() > LONGEST {
            reading.complain(format!("Option too long, max length is {LONGEST} characters"));
        } else if text.trim().is_empty() {
            reading.complain("Empty statement");
        } else if is("decgraphics") || is("ibmgraphics") {
            if !negated && is("decgraphics") {
                self.load_symbol_set(Levels::Usual, SymbolSet::DEC_NAME)?;
            } else if !negated {
                self.load_symbol_set(Levels::Usual, "IBMgraphics")?;
                self.load_symbol_set(Levels::Rogue, "RogueIBM")?;
            }
        } else if name.starts_with("S_") {
            let value = value.ok_or(Problem::BadValue)?;
            self.options.read_symbol(Levels::Usual, &format!("{name}:{value}"))?;
            self.check_gold_symbol();
        } else if starts(name, "cond_") {
            self.options.conditions.set(&name[5..], !negated).ok_or(Problem::BadValue)?;
        } else if let Some(setting) = Setting::named(name) {
            note_mention(setting, name, reading);
            self.read_clause(setting, &clause, reading)?;
        } else {
            reading.complain(format!("Unknown option '{}'", clause.text));
        }
        Ok(())
    }

    /// A fault for which C's complaint is not known is an error.
    fn read_clause(
        &mut self,
        setting: &Setting,
        clause: &Clause<'_>,
        reading: &mut Reading,
    ) -> Result<(), Problem> {
        let value = clause.value.filter(|_| !clause.negated);
        if let Some(complaint) = complaints::about_form(setting, clause) {
            reading.complain(complaint);
        } else if let Some(value) = value.filter(|_| TYPED.contains(&setting.name)) {
            self.options
                .set_typed(setting.name, value)
                .into_iter()
                .for_each(|it| reading.complain(it));
        } else if let Some(value) = value.filter(|_| setting.name == "hilite_status") {
            self.options.read_status_rules(value).unwrap_or_else(|it| reading.complain(it));
        } else if let Err(problem) = self.apply_clause(setting, clause, &mut reading.character) {
            let complaint = value.and_then(|value| complaints::about_value(setting.name, value));
            reading.complain(complaint.ok_or(problem)?);
        }
        Ok(())
    }

    /// Reads a statement such as `NAME=Ann`, which stands for one option.
    pub(super) fn read_shorthand(
        &mut self,
        name: &str,
        value: &str,
        reading: &mut Reading,
    ) -> Result<(), Problem> {
        let setting = Setting::named(name).ok_or(Problem::Unsupported)?;
        self.read_clause(
            setting,
            &Clause { text: name, name, negated: false, value: Some(value) },
            reading,
        )
    }

    fn apply_clause(
        &mut self,
        setting: &Setting,
        clause: &Clause<'_>,
        character: &mut Character,
    ) -> Result<(), Problem> {
        if let Some(&aspect) = Aspect::ALL.iter().find(|it| it.noun() == setting.name) {
            return read_aspect(aspect, clause, character);
        }
        let value = clause.value.filter(|_| !clause.negated);
        let required = value.ok_or(Problem::BadValue);
        match (setting.name, setting.kind) {
            ("female", _) => {
                let female = clause.truth()? != clause.name.eq_ignore_ascii_case("male");
                character.wishes[Aspect::Gender] = Wish::Chosen(female.into());
            }
            ("symset", _) => self.load_symbol_set(Levels::Usual, required?)?,
            ("roguesymset", _) => self.load_symbol_set(Levels::Rogue, required?)?,
            ("name", _) => *self.hero.name = required?.chars().take(31).collect(),
            // These belong to other interfaces.
            (_, Kind::Value) if setting.scope == Scope::Hidden => {}
            (name, Kind::Value | Kind::Other) => match value {
                Some(value) => self.options.set_value(name, value)?,
                None => self.options.set_bare(name, clause.negated)?,
            },
            // The file cannot set these, and C does not say so.
            (name, _) if name.starts_with("debug_") => {}
            _ => self.options.set_flag(setting, clause.truth()?)?,
        }
        self.options.bgcolors_decided |= setting.name == "bgcolors";
        self.options.tutorial_decided |= setting.name == "tutorial";
        Ok(())
    }
}

/// A repeated option draws a complaint, and takes effect all the same.
#[doc(alias = "complain_about_duplicate")]
fn note_mention(setting: &'static Setting, spelling: &str, reading: &mut Reading) {
    let name = setting.name;
    if reading.mentioned.contains(&name) && !REPEATABLE.contains(&name) && !name.starts_with("font")
    {
        let kind = if matches!(setting.kind, Kind::Value) { "compound" } else { "boolean" };
        let alias = match spelling.to_ascii_lowercase() {
            _ if starts(name, spelling) => String::new(),
            alias => format!(" (via alias: {alias})"),
        };
        reading.complain(format!("{kind} option specified multiple times: {name}{alias}"));
    }
    reading.mentioned.push(name);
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
