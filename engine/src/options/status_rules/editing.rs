//! The menus in which highlight rules are added and removed.

use super::reading::{lowest_limit, split_relation};
use super::{FIELDS, LABELS, Look, Relation, Rule, StatusRules, Trigger, conditions_name};
use crate::options::highlights::Emphasis;
use crate::prelude::*;

/// A kind of rule, before its details are known.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Always,
    Change,
    Number,
    Percent,
    Critical,
    Text,
}

/// What a line of the list of rules stands for.
#[derive(Clone, PartialEq)]
enum Listed {
    Rule(usize),
    Conditions(Vec<&'static str>),
}

#[derive(Clone, PartialEq)]
enum Choice {
    Line(Listed),
    Remove,
    Add,
}

/// The outcome of asking for a threshold.
enum Threshold {
    Given(Trigger, String),
    AskAgain,
    Abandoned,
}

impl StatusRules {
    #[doc(alias = "status_hilite_linestr_gather")]
    fn lines(&self, field: StatusField) -> Vec<(Listed, String)> {
        if field == StatusField::Conditions {
            let line = |(labels, look): (Vec<_>, Look)| {
                let text = format!("condition/{}/{look}", conditions_name(&labels));
                (Listed::Conditions(labels), text)
            };
            return self.condition_groups().into_iter().map(line).collect();
        }
        let rules = self.rules.iter().enumerate().filter(|(_, rule)| rule.field == field);
        rules.map(|(index, rule)| (Listed::Rule(index), rule.to_string())).collect()
    }

    fn remove(&mut self, listed: &Listed) {
        match listed {
            Listed::Rule(index) => _ = self.rules.remove(*index),
            Listed::Conditions(labels) => {
                self.conditions.retain(|(of, _)| !labels.contains(&&**of))
            }
        }
    }
}

impl State {
    /// Each rank of the hero's role, with the hero's own sex first.
    fn rank_choices(&self) -> Vec<String> {
        let mut choices = Vec::new();
        for rank in 0..9 {
            let title = |female| format!("\"{}\"", self.role().rank_title(rank, female));
            let (own, other) = (title(self.hero.female), title(!self.hero.female));
            choices.push(own.clone());
            if own != other {
                choices.extend([other.clone(), format!("{own} or {other}")]);
            }
        }
        choices.push("\"none of the above (polymorphed)\"".to_owned());
        choices
    }
}

impl Game<'_> {
    #[doc(alias = "status_hilite_menu")]
    pub(in crate::options) fn edit_status_rules(&mut self) {
        loop {
            let rules = &self.options.status_rules;
            let mut menu = Menu::titled("Status hilites:");
            if rules.count() > 0 {
                menu.entry(None, "View all hilites in config format");
                menu.text("");
            }
            for (name, field) in FIELDS {
                match rules.lines(field).len() {
                    0 => menu.entry(Some(field), format!("{name:18}")),
                    count => menu.entry(Some(field), format!("{name:18} ({count} defined)")),
                };
            }
            match self.pick_one(menu) {
                Some(Some(field)) => self.edit_rules_of(field),
                Some(None) => self.show_status_rules(),
                None => break,
            }
        }
        if self.options.status_rules.count() > 0 && self.options.status_highlight_turns == 0 {
            self.options.status_highlight_turns = 3;
        }
    }

    fn show_status_rules(&mut self) {
        let mut fields = FIELDS.map(|(_, field)| field);
        fields.sort_by_key(|&field| field == StatusField::Conditions);
        let mut page = Page::full_screen();
        for (_, line) in fields.into_iter().flat_map(|it| self.options.status_rules.lines(it)) {
            page.line(format!("OPTIONS=hilite_status: {line}"));
        }
        self.show_page(page);
    }

    #[doc(alias = "status_hilite_menu_fld")]
    fn edit_rules_of(&mut self, field: StatusField) {
        if self.options.status_rules.lines(field).is_empty()
            && self.add_status_rule(field).is_none()
        {
            return;
        }
        let mut menu = Menu::titled(format!("Current {} hilites:", field.name()));
        for (listed, line) in self.options.status_rules.lines(field) {
            menu.entry(Choice::Line(listed), line);
        }
        let has_rules = menu.entry_count() > 0;
        if !has_rules {
            menu.text(format!("No current hilites for {}", field.name()));
        }
        menu.text("");
        if has_rules {
            menu.entry(Choice::Remove, "Remove selected hilites").letter('X');
        }
        menu.entry(Choice::Add, "Add new hilites").letter('Z');
        let choices = self.pick_any(menu).unwrap_or_default();
        for choice in choices.iter().rev().filter(|_| choices.contains(&Choice::Remove)) {
            if let Choice::Line(listed) = choice {
                self.options.status_rules.remove(listed);
                self.reset_status_marks();
            }
        }
        while choices.contains(&Choice::Add) && self.add_status_rule(field).is_some() {}
    }

    /// Escape at any question goes back to an earlier one, and `None` is from the first.
    #[doc(alias = "status_hilite_menu_add")]
    fn add_status_rule(&mut self, field: StatusField) -> Option<()> {
        if field == StatusField::Conditions {
            self.add_condition_rule()?;
        } else {
            let mut kind = self.ask_rule_kind(field)?;
            let (trigger, look) = loop {
                let Some((trigger, purpose)) = self.ask_trigger(field, kind) else {
                    kind = self.ask_rule_kind(field)?;
                    continue;
                };
                match self.ask_look(&purpose) {
                    Some(look) => break (trigger, look),
                    None if kind == Kind::Always => kind = self.ask_rule_kind(field)?,
                    None => {}
                }
            };
            let triggers = match trigger {
                Trigger::Text(text) if field == StatusField::Title => {
                    text.splitn(2, " or ").map(|title| Trigger::Text(title.to_owned())).collect()
                }
                trigger => vec![trigger],
            };
            for rule in triggers.into_iter().map(|trigger| Rule { field, trigger, look }) {
                self.options.status_rules.rules.push(rule.clone());
                say!(self, "Added hilite {rule}");
            }
        }
        self.reset_status_marks();
        Some(())
    }

    fn add_condition_rule(&mut self) -> Option<()> {
        loop {
            let mut menu = Menu::titled("Choose status conditions");
            LABELS.split(' ').for_each(|label| _ = menu.entry(label, label));
            let labels = self.pick_any(menu).filter(|labels| !labels.is_empty())?;
            let name = conditions_name(&labels);
            if let Some(look) = self.ask_look(&format!("for conditions {name}")) {
                self.options.status_rules.paint_conditions(&labels, look);
                say!(self, "Added hilite condition/{name}/{look}");
                return Some(());
            }
        }
    }

    #[doc(alias = "status_hilite_menu_choose_behavior")]
    fn ask_rule_kind(&mut self, field: StatusField) -> Option<Kind> {
        let name = field.name();
        let has_words = field.is_text() || !field.words().is_empty();
        let mut menu = Menu::titled(format!("Select {name} field hilite behavior:"));
        for (kind, letter, text, is_offered) in [
            (Kind::Always, 'a', format!("Always highlight {name}"), true),
            (Kind::Change, 'c', format!("{name} value changes"), field != StatusField::Version),
            (Kind::Number, 'n', "Number threshold".to_owned(), !has_words),
            (Kind::Percent, 'p', "Percentage threshold".to_owned(), field.has_percentage()),
            (
                Kind::Critical,
                'C',
                format!("Highlight critically low {name}"),
                field == StatusField::Hp,
            ),
            (Kind::Text, 't', format!("{name} text match"), has_words),
        ] {
            if is_offered {
                menu.entry(kind, text).letter(letter);
            }
        }
        self.pick_one(menu)
    }

    /// The trigger, and the words for it in the questions that follow.
    fn ask_trigger(&mut self, field: StatusField, kind: Kind) -> Option<(Trigger, String)> {
        let name = field.name();
        Some(match kind {
            Kind::Always => (Trigger::Always, format!("to always hilite {name}")),
            Kind::Critical => (Trigger::CriticalHp, String::new()),
            Kind::Change => {
                let way = if field.is_text() { Relation::Equal } else { self.ask_way(field)? };
                let verb = ["decreases", "changes", "increases"][way.index() / 2];
                (Trigger::Change(way), format!("for when {name} {verb}"))
            }
            Kind::Text => {
                let text = self.ask_text_to_match(field)?;
                (Trigger::Text(text.clone()), format!("for when {name} is '{text}'"))
            }
            Kind::Number | Kind::Percent => loop {
                match self.ask_threshold(field, kind == Kind::Percent) {
                    Threshold::Given(trigger, words) => {
                        break (trigger, format!("for when {name} is {words}"));
                    }
                    Threshold::AskAgain => {}
                    Threshold::Abandoned => return None,
                }
            },
        })
    }

    fn ask_way(&mut self, field: StatusField) -> Option<Relation> {
        let mut menu = Menu::titled(format!("Select field {} value:", field.name()));
        if field != StatusField::Time {
            menu.entry(Relation::Less, "Value goes down");
        }
        menu.entry(Relation::Equal, "Value changes");
        menu.entry(Relation::More, "Value goes up");
        self.pick_one(menu)
    }

    fn ask_text_to_match(&mut self, field: StatusField) -> Option<String> {
        let choices = match field {
            StatusField::Title => self.rank_choices(),
            _ => field.words().iter().map(|&word| word.to_owned()).collect(),
        };
        let subject = format!("{} text value to match:", field.name());
        if choices.is_empty() {
            return self.ask_line(&format!("Enter {subject}")).filter(|text| !text.is_empty());
        }
        let mut menu = Menu::titled(format!("Choose {subject}"));
        choices.into_iter().for_each(|choice| _ = menu.entry(choice.clone(), choice));
        self.pick_one(menu)
    }

    fn ask_threshold(&mut self, field: StatusField, is_percent: bool) -> Threshold {
        let (adjective, unit) = if is_percent { ("percentage ", "%") } else { ("", "") };
        let typed =
            self.ask_line(&format!("Enter {adjective}value for {} threshold:", field.name()));
        let Some(typed) = typed.filter(|typed| !typed.trim().is_empty()) else {
            return Threshold::Abandoned;
        };
        let (relation, text) = split_relation(typed.trim());
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let rest = unsigned.trim_start_matches(|it: char| it.is_ascii_digit());
        let limit = i64::from(leading_number(text));
        let shown = format!("{}{limit}{unit}", relation.map_or("", Relation::sign));
        let highest = match relation {
            Some(Relation::More) => 99,
            Some(Relation::Less) => 101,
            _ => 100,
        };
        let is_too_low = limit < lowest_limit(field, relation);
        if rest.starts_with('%') && !is_percent {
            self.say("Not expecting a percentage.");
            return Threshold::Abandoned;
        } else if !rest.is_empty() && !rest.starts_with('%') {
            say!(self, "\"{rest}\" is not a recognized number.");
        } else if rest.len() == unsigned.len() {
            self.say("Is that an invisible number?");
        } else if is_percent && (is_too_low || limit > highest) {
            say!(self, "'{shown}' is not a valid percent value.");
        } else if is_too_low {
            say!(self, "hilite_status threshold '{shown}' is out of range");
        } else if let Some(relation) = relation.or_else(|| self.ask_relation(field, limit, unit)) {
            let [before, after] = [
                ["less than ", ""],
                ["", " or less"],
                ["", ""],
                ["", " or more"],
                ["more than ", ""],
            ][relation.index()];
            let trigger = if is_percent { Trigger::Percent } else { Trigger::Number };
            return Threshold::Given(
                trigger(relation, limit),
                format!("{before}{limit}{unit}{after}"),
            );
        }
        Threshold::AskAgain
    }

    #[doc(alias = "status_hilite_menu_choose_updownboth")]
    fn ask_relation(&mut self, field: StatusField, limit: i64, unit: &str) -> Option<Relation> {
        let is_armor = field == StatusField::ArmorClass;
        let (less, more) =
            if is_armor { ("better (lower)", "worse (higher)") } else { ("less", "more") };
        let mut menu = Menu::titled(format!("Select field {} value:", field.name()));
        if limit > 0 || is_armor {
            menu.entry(Relation::Less, format!("{} than {limit}{unit}", capitalize(less)));
            menu.entry(Relation::AtMost, format!("{limit}{unit} or {less}"));
        }
        menu.entry(Relation::Equal, format!("Exactly {limit}{unit}"));
        if unit.is_empty() || limit < 100 {
            menu.entry(Relation::AtLeast, format!("{limit}{unit} or {more}"));
            menu.entry(Relation::More, format!("{} than {limit}{unit}", capitalize(more)));
        }
        self.pick_one(menu)
    }

    fn ask_look(&mut self, purpose: &str) -> Option<Look> {
        loop {
            // C has no words for a rule on critical hit points, and so asks as for a menu colour.
            if purpose.is_empty() {
                let color = self.ask_color("Pick a color", Color::NoColor)?;
                if let Some(emphasis) = self.ask_emphasis("Pick an attribute", Emphasis::None) {
                    // It then takes the attribute's code for a set of bits.
                    return Some(Look { color, emphases: [0, 1, 2, 3, 4, 5, 7][emphasis.index()] });
                }
                continue;
            }
            let color = self.ask_color(&format!("Choose a color {purpose}:"), Color::NoColor)?;
            let menu = Emphasis::menu(&format!("Choose attribute {purpose}:"), Emphasis::None);
            if let Some(chosen) = self.pick_any(menu).filter(|chosen| !chosen.is_empty()) {
                let mut look = Look { color, emphases: 0 };
                let is_meant =
                    |emphasis: &&Emphasis| chosen.len() == 1 || **emphasis != Emphasis::None;
                chosen.iter().filter(is_meant).for_each(|&emphasis| look.emphasize(emphasis));
                return Some(look);
            }
        }
    }
}
