//! Reading the value of `hilite_status`, such as `hitpoints/<50%/yellow/<25%/red&bold`.

use super::{CONDITION_GROUPS, FIELDS, LABELS, Look, Relation, Rule, StatusRules, Trigger, alike};
use crate::options::highlights::{Emphasis, parse_color};
use crate::options::values::starts;
use crate::prelude::*;

#[doc(alias = "fieldids_alias")]
const ALIASES: [(&str, StatusField); 19] = {
    use StatusField::*;
    [
        ("encumbrance", Burden),
        ("experience-points", Points),
        ("dx", Dexterity),
        ("co", Constitution),
        ("con", Constitution),
        ("cap", Burden),
        ("pw", Energy),
        ("pw-max", MaxEnergy),
        ("xl", Experience),
        ("xplvl", Experience),
        ("ac", ArmorClass),
        ("hit-dice", HitDice),
        ("turns", Time),
        ("hp", Hp),
        ("hp-max", MaxHp),
        ("dgn", Level),
        ("xp", Points),
        ("exp", Points),
        ("flags", Conditions),
    ]
};

#[doc(alias = "fldname_to_bl_indx")]
fn fields_named(name: &str) -> Option<Vec<StatusField>> {
    if alike(name, "characteristics") {
        return Some(FIELDS[1..=6].iter().map(|(_, field)| *field).collect());
    }
    let mut by_start = FIELDS.iter().filter(|(full, _)| starts(full, name));
    let known = FIELDS.iter().chain(&ALIASES).find(|(full, _)| alike(full, name));
    Some(vec![known.or_else(|| by_start.next().filter(|_| by_start.next().is_none()))?.1])
}

#[doc(alias = "match_str2conditionbitmask")]
fn conditions_named(name: &str) -> Vec<&'static str> {
    if let Some(label) = LABELS.split(' ').find(|label| alike(label, name)) {
        return vec![label];
    }
    let groups =
        CONDITION_GROUPS.iter().filter(|(group, _)| alike(group, name) || starts(group, name));
    groups.flat_map(|(_, members)| members.split(' ')).collect()
}

/// Splits a threshold into its relation, if it has one, and the rest.
pub(super) fn split_relation(text: &str) -> (Option<Relation>, &str) {
    use Relation::*;
    let split = |relation: Relation| Some((Some(relation), text.strip_prefix(relation.sign())?));
    [AtMost, AtLeast, Less, More, Equal].into_iter().find_map(split).unwrap_or((None, text))
}

/// The least limit that makes sense for a field.
pub(super) fn lowest_limit(field: StatusField, relation: Option<Relation>) -> i64 {
    match relation {
        _ if field == StatusField::ArmorClass => -128,
        Some(Relation::More) => -1,
        Some(Relation::Less) => 1,
        _ => 0,
    }
}

fn read_threshold(field: StatusField, text: &str) -> Option<Result<Trigger, String>> {
    let (relation, number) = split_relation(text);
    let limit: i64 = number.strip_suffix('%').unwrap_or(number).parse().ok()?;
    let (relation, is_percent) = (relation.unwrap_or(Relation::Equal), number.ends_with('%'));
    let shown = format!("'{}{limit}{}'", relation.sign(), if is_percent { "%" } else { "" });
    let highest = if is_percent { 100 + i64::from(relation == Relation::Less) } else { i64::MAX };
    Some(if field.is_text() {
        Err(format!("Field '{}' does not support numeric values", field.name()))
    } else if limit < lowest_limit(field, Some(relation)) || limit > highest {
        Err(format!("hilite_status threshold {shown} is out of range"))
    } else if !is_percent {
        Ok(Trigger::Number(relation, limit))
    } else if !field.has_percentage() {
        Err(format!("Cannot use percent with '{}'", field.name()))
    } else if matches!((relation, limit), (_, -1 | 101) | (Relation::More, 100)) {
        Err(format!("hilite_status: invalid percentage value {shown}"))
    } else {
        Ok(Trigger::Percent(relation, limit))
    })
}

fn read_trigger(field: StatusField, text: &str) -> Result<Trigger, String> {
    let word = field.words().iter().find(|word| word.eq_ignore_ascii_case(text));
    Ok(match (text, word) {
        ("always", _) => Trigger::Always,
        ("up", _) if !field.is_text() => Trigger::Change(Relation::More),
        ("down", _) if !field.is_text() => Trigger::Change(Relation::Less),
        ("up" | "down" | "changed", _) => Trigger::Change(Relation::Equal),
        ("criticalhp", _) if field == StatusField::Hp => Trigger::CriticalHp,
        (_, Some(word)) => Trigger::Text((*word).to_owned()),
        _ => match read_threshold(field, text) {
            Some(threshold) => threshold?,
            None if field.is_text() => Trigger::Text(text.trim().to_owned()),
            None if text.chars().all(|it| "<>=-+0123456789%".contains(it)) => {
                return Err(format!(
                    "Wrong format '{text}', expected a threshold number or percent"
                ));
            }
            None => return Err(format!("Unknown behavior '{text}'")),
        },
    })
}

fn read_look(text: &str, mut look: Look) -> Result<Look, String> {
    for word in text.split_terminator(['&', '+']) {
        match Emphasis::parse(word) {
            Some(emphasis) => look.emphasize(emphasis),
            None => look.color = parse_color(word).ok_or(format!("Unknown color '{word}'"))?,
        }
    }
    Ok(look)
}

impl StatusRules {
    #[doc(alias = "parse_status_hl2", alias = "parse_condition")]
    fn read_field(&mut self, field: StatusField, parts: &[&str]) -> Result<(), String> {
        let mut color = Color::NoColor;
        for pair in parts.chunks(2) {
            match (field, pair) {
                (StatusField::Conditions, [names, look]) => {
                    // A colour carries over to the next conditions unless they name their own.
                    let look = read_look(look, Look { color, emphases: 0 })?;
                    for name in names.split(['&', '+']) {
                        let labels = conditions_named(name);
                        if labels.is_empty() {
                            return Err(format!("Unknown condition '{name}'"));
                        }
                        self.paint_conditions(&labels, look);
                    }
                    color = look.color;
                }
                (StatusField::Conditions, _) => return Err("Missing color+attribute".to_owned()),
                (_, [start @ .., look]) => {
                    let trigger = read_trigger(field, start.first().unwrap_or(&"always"))?;
                    self.rules.push(Rule {
                        field,
                        trigger,
                        look: read_look(look, Look::default())?,
                    });
                }
                (_, []) => {}
            }
        }
        Ok(())
    }
}

impl Options {
    /// Adds rules. Spaces part one field's from the next, except within a rank title.
    #[doc(alias = "parse_status_hl1")]
    pub(in crate::options) fn read_status_rules(&mut self, text: &str) -> Result<(), String> {
        let text = text.to_ascii_lowercase();
        let mut statements: Vec<String> = Vec::new();
        for word in text.split(' ') {
            let is_in_title =
                |last: &&mut String| last.starts_with("title/") && !last[6..].contains('/');
            match statements.last_mut().filter(is_in_title) {
                Some(last) => *last += &format!(" {word}"),
                None => statements.push(word.to_owned()),
            }
        }
        for (name, rest) in statements.iter().filter_map(|statement| statement.split_once('/')) {
            let parts: Vec<_> = rest.split('/').take_while(|part| !part.is_empty()).collect();
            for field in fields_named(name).ok_or(format!("Unknown status field '{name}'"))? {
                self.status_rules.read_field(field, &parts)?;
            }
        }
        if self.status_highlight_turns == 0 {
            self.status_highlight_turns = 3;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rules_are_written_back_in_full() {
        let mut options = Options::default();
        options
            .read_status_rules("HP/<=50%/red&bold/up/green title/Woman at arms/blue ac/dim")
            .unwrap();
        let lines: Vec<_> = options.status_rules.rules.iter().map(Rule::to_string).collect();
        let expected = [
            "hitpoints/<=50%/red&bold",
            "hitpoints/up/green",
            "title/woman at arms/blue",
            "armor-class/always/no-color&dim",
        ];
        assert_eq!(lines, expected);
        assert_eq!(
            options.read_status_rules("gold/5%/red"),
            Err("Cannot use percent with 'gold'".into())
        );
    }
}
