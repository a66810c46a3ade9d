//! The player's rules for highlighting the status lines.

mod editing;
mod reading;

use std::cmp::Ordering;
use std::fmt;

use super::highlights::{Emphasis, Highlight};
use crate::prelude::*;

/// The fields that can have rules, in the order of their menu.
#[doc(alias = "initblstats")]
const FIELDS: [(&str, StatusField); 23] = {
    use StatusField::*;
    [
        ("title", Title),
        ("strength", Strength),
        ("dexterity", Dexterity),
        ("constitution", Constitution),
        ("intelligence", Intelligence),
        ("wisdom", Wisdom),
        ("charisma", Charisma),
        ("alignment", Alignment),
        ("carrying-capacity", Burden),
        ("gold", Gold),
        ("power", Energy),
        ("power-max", MaxEnergy),
        ("experience-level", Experience),
        ("armor-class", ArmorClass),
        ("HD", HitDice),
        ("time", Time),
        ("hunger", Hunger),
        ("hitpoints", Hp),
        ("hitpoints-max", MaxHp),
        ("dungeon-level", Level),
        ("experience", Points),
        ("condition", Conditions),
        ("version", Version),
    ]
};

/// The labels of the conditions, in the order of their menu.
const LABELS: &str = "Bare Blind Busy Conf Deaf Iron Fly FoodPois Glow Grab Hallu Held Icy Lava Lev \
    Parlyz Ride Zzz Slime Slip Stone Strngl Stun Sub TermIll Teth Trap Out Legs UHold";

#[doc(alias = "condition_aliases")]
const CONDITION_GROUPS: [(&str, &str); 6] = [
    ("strangled", "Strngl"),
    ("all", LABELS),
    ("major_troubles", "FoodPois Grab Lava Slime Stone Strngl TermIll"),
    ("minor_troubles", "Blind Conf Deaf Hallu Parlyz Stun Sub"),
    ("movement", "Fly Lev Ride"),
    ("opt_in", "Bare Busy Glow Held Icy Parlyz Zzz Slip Sub Teth Trap Out Legs UHold"),
];

const BURDENS: [&str; 5] = ["Burdened", "Stressed", "Strained", "Overtaxed", "Overloaded"];
const ALIGNMENTS: [&str; 3] = ["chaotic", "neutral", "lawful"];
const HUNGERS: [&str; 6] = ["Satiated", "Hungry", "Weak", "Fainting", "Fainted", "Starved"];

/// Whether two texts are the same but for case, spaces and some punctuation.
fn alike(one: &str, other: &str) -> bool {
    let bare = |text: &str| text.replace([' ', '-', '_', '"'], "").to_ascii_lowercase();
    bare(one) == bare(other)
}

impl StatusField {
    fn name(self) -> &'static str {
        FIELDS.iter().find(|(_, field)| *field == self).map_or("", |(name, _)| name)
    }

    fn is_text(self) -> bool {
        matches!(self, Self::Title | Self::Alignment | Self::Level | Self::Version)
    }

    pub(crate) fn has_percentage(self) -> bool {
        matches!(self, Self::Hp | Self::Energy | Self::Experience | Self::Points)
    }

    /// The words that the field can show, if they are few.
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Burden => &BURDENS,
            Self::Alignment => &ALIGNMENTS,
            Self::Hunger => &HUNGERS,
            _ => &[],
        }
    }
}

/// A colour with any number of attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Look {
    pub color: Color,
    /// One bit for each [`Emphasis`]. That of `None` is set when it was asked for by name.
    emphases: u8,
}

impl Look {
    fn has(self, emphasis: Emphasis) -> bool {
        self.emphases >> emphasis.index() & 1 != 0
    }

    fn emphasize(&mut self, emphasis: Emphasis) {
        let kept = if emphasis == Emphasis::None { 0 } else { self.emphases };
        self.emphases = kept | 1 << emphasis.index();
    }

    pub(crate) fn style(self) -> Style {
        Style {
            // A terminal has one intensity, and dim is set after bold.
            bold: self.has(Emphasis::Bold) && !self.has(Emphasis::Dim),
            underline: self.has(Emphasis::Underline),
            inverse: self.has(Emphasis::Inverse),
            ..Style::colored(self.color)
        }
    }
}

impl fmt::Display for Look {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Highlight { color: self.color, emphasis: Emphasis::None }.color_name())?;
        let shown = Emphasis::ALL[1..].iter().filter(|&&emphasis| self.has(emphasis));
        match shown.map(|emphasis| emphasis.name()).collect::<Vec<_>>().join("+") {
            _ if self.emphases == 0 => Ok(()),
            names if names.is_empty() => f.write_str("&normal"),
            names => write!(f, "&{names}"),
        }
    }
}

indexed_enum! {
    enum Relation { Less, AtMost, Equal, AtLeast, More }
}

impl Relation {
    fn sign(self) -> &'static str {
        ["<", "<=", "=", ">=", ">"][self.index()]
    }

    fn holds(self, value: i64, limit: i64) -> bool {
        [value < limit, value <= limit, value == limit, value >= limit, value > limit][self.index()]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Trigger {
    Always,
    /// The value has gone down, changed or gone up.
    Change(Relation),
    Number(Relation, i64),
    Percent(Relation, i64),
    Text(String),
    CriticalHp,
}

#[doc(alias = "hilite_s", alias = "status_hilite2str")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rule {
    field: StatusField,
    trigger: Trigger,
    pub look: Look,
}

impl Rule {
    /// Whether it wears off after a few turns.
    pub(crate) fn is_temporary(&self) -> bool {
        matches!(self.trigger, Trigger::Change(_))
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let trigger = match &self.trigger {
            Trigger::Always => "always",
            Trigger::Change(Relation::Less) => "down",
            Trigger::Change(Relation::More) => "up",
            Trigger::Change(_) => "changed",
            Trigger::Number(relation, limit) => &format!("{}{limit}", relation.sign()),
            Trigger::Percent(relation, limit) => &format!("{}{limit}%", relation.sign()),
            Trigger::Text(text) => text,
            Trigger::CriticalHp => "criticalhp",
        };
        write!(f, "{}/{trigger}/{}", self.field.name(), self.look)
    }
}

/// What the rules are told of a field.
pub(crate) struct Reading<'a> {
    pub field: StatusField,
    pub number: i64,
    pub text: &'a str,
    pub percent: i64,
    /// How it compares with what it was.
    pub change: Ordering,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct StatusRules {
    rules: Vec<Rule>,
    /// Each look that has been given to a condition, by its label.
    conditions: Vec<(String, Look)>,
}

impl StatusRules {
    pub(crate) fn cover(&self, field: StatusField) -> bool {
        self.rules.iter().any(|rule| rule.field == field)
    }

    /// Attributes add up, and of several colours the one with the lowest number shows.
    pub(crate) fn condition_look(&self, label: &str) -> Look {
        let looks = self.conditions.iter().filter(|(of, _)| of == label).map(|(_, look)| *look);
        let color = looks.clone().map(|look| look.color).min_by_key(|color| color.index());
        let add =
            |sum, look: Look| (if look.has(Emphasis::None) { 0 } else { sum }) | look.emphases & !1;
        Look { color: color.unwrap_or_default(), emphases: looks.fold(0, add).max(1) }
    }

    /// The conditions that are highlighted, in groups that look the same.
    fn condition_groups(&self) -> Vec<(Vec<&'static str>, Look)> {
        let mut groups: Vec<(Vec<_>, Look)> = Vec::new();
        for (label, look) in LABELS.split(' ').map(|label| (label, self.condition_look(label))) {
            match groups.iter_mut().find(|group| group.1 == look) {
                Some(group) => group.0.push(label),
                None if look.color == Color::NoColor && look.has(Emphasis::None) => {}
                None => groups.push((vec![label], look)),
            }
        }
        groups
    }

    pub(super) fn count(&self) -> usize {
        self.rules.len() + self.condition_groups().len()
    }

    fn paint_conditions(&mut self, labels: &[&str], look: Look) {
        self.conditions.extend(labels.iter().map(|&label| (label.to_owned(), look)));
    }
}

#[doc(alias = "conditionbitmask2str")]
fn conditions_name(labels: &[&str]) -> String {
    let group = CONDITION_GROUPS[1..].iter().find(|(_, members)| *members == labels.join(" "));
    group.map_or_else(|| labels.join("+"), |(name, _)| (*name).to_owned())
}

/// The tightest limits that a value has been found within, from below and from above.
#[derive(Clone, Copy, Default)]
struct Bounds(Option<i64>, Option<i64>);

impl Bounds {
    fn tighten(&mut self, relation: Relation, limit: i64) -> bool {
        let is_upper = relation < Relation::Equal;
        let bound = if is_upper { &mut self.1 } else { &mut self.0 };
        let is_tighter = bound.is_none_or(|old| if is_upper { limit <= old } else { limit >= old });
        if is_tighter {
            *bound = Some(limit);
        }
        is_tighter
    }
}

impl State {
    /// Critical hit points outrank a change, and that outranks the tightest threshold.
    #[doc(alias = "get_hilite")]
    pub(crate) fn status_rule_for(&self, reading: &Reading<'_>) -> Option<&Rule> {
        let (mut chosen, mut bounds) = (None, [Bounds::default(); 2]);
        let (mut exact, mut measured, mut critical) = (false, false, false);
        let mut change = None;
        for rule in self.options.status_rules.rules.iter().filter(|it| it.field == reading.field) {
            let applies = match rule.trigger {
                Trigger::CriticalHp if change.is_none() => {
                    critical = self.critically_low_hp(false);
                    critical
                }
                Trigger::Change(way) if !critical => {
                    let fits = match way {
                        Relation::Equal => {
                            reading.change.is_ne() && change.is_none_or(|it| it == way)
                        }
                        _ => way.holds(reading.change as i64, 0),
                    };
                    change = Some(way).filter(|_| fits).or(change);
                    fits
                }
                _ if critical || change.is_some() => false,
                Trigger::Number(relation, limit) | Trigger::Percent(relation, limit) => {
                    let is_percent = matches!(rule.trigger, Trigger::Percent(..));
                    let value = if is_percent { reading.percent } else { reading.number };
                    let is_equal = relation == Relation::Equal;
                    let fits = relation.holds(value, limit)
                        && (is_equal
                            || !exact && bounds[usize::from(is_percent)].tighten(relation, limit));
                    (exact, measured) = (exact || fits && is_equal, measured || fits);
                    fits
                }
                Trigger::Text(ref text) if alike(text, reading.text) => {
                    exact = true;
                    true
                }
                Trigger::Text(ref text) => {
                    let text = text.replace(['(', ')'], "");
                    let is_other =
                        ["none of the above", "polymorphed", "none of the above polymorphed"]
                            .into_iter()
                            .any(|other| alike(other, &text));
                    !exact && reading.field == StatusField::Title && self.polymorphed() && is_other
                }
                _ => !measured,
            };
            chosen = Some(rule).filter(|_| applies).or(chosen);
        }
        chosen
    }
}
