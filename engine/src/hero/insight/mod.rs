//! Reports on the hero: enlightenment, conduct, and the tallies of monsters.

mod background;
mod conduct;
mod gifts;
mod probing;
mod senses;
mod status;
mod tallies;

use crate::prelude::*;

/// How much enlightenment tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// What the hero knows anyway.
    Basic,
    /// What only magic reveals.
    Hidden,
    Everything,
}

/// The lines of a report, in one tense.
struct Report {
    lines: Vec<String>,
    past: bool,
    /// The hero is dead, and not merely out of the game.
    dead: bool,
    magic: bool,
}

impl Report {
    fn new(title: String, tense: Tense) -> Self {
        Self { lines: vec![title], past: tense == Tense::Past, dead: false, magic: false }
    }

    fn tense<'a>(&self, present: &'a str, past: &'a str) -> &'a str {
        if self.past { past } else { present }
    }

    fn section(&mut self, title: &str) {
        self.lines.extend([String::new(), format!("{title}:")]);
    }

    fn plain(&mut self, line: impl AsRef<str>) {
        self.lines.push(format!(" {}", line.as_ref()));
    }

    /// Adds a sentence. Either form of the verb may be empty, and so may the rest.
    #[doc(alias = "enl_msg", alias = "enlght_line")]
    fn tell(&mut self, subject: &str, present: &str, past: &str, rest: impl AsRef<str>) {
        let words: Vec<_> = [subject, self.tense(present, past), rest.as_ref()]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect();
        let mut line = words.join(" ").replacen(" can not ", " can't ", 1);
        for verb in ["are", "were", "have", "had", "could"] {
            line = line.replacen(&format!(" {verb} not "), &format!(" {verb}n't "), 1);
        }
        self.plain(line + ".");
    }

    fn you(&mut self, present: &str, past: &str, rest: impl AsRef<str>) {
        self.tell("You", present, past, rest);
    }

    fn you_are(&mut self, what: impl AsRef<str>) {
        self.you("are", "were", what);
    }

    fn you_have(&mut self, what: impl AsRef<str>) {
        self.you("have", "had", what);
    }

    fn you_can(&mut self, what: impl AsRef<str>) {
        self.you("can", "could", what);
    }

    fn you_did(&mut self, what: impl AsRef<str>) {
        self.you("have", "", what);
    }

    fn is(&mut self, subject: &str, what: impl AsRef<str>) {
        self.tell(subject, "is", "was", what);
    }

    fn into_page(self) -> Page {
        let mut page = Page::corner();
        for line in self.lines {
            page.line(line);
        }
        page
    }
}

fn counted(count: i32, noun: &str) -> String {
    format!("{count} {noun}{}", plural_s(count))
}

fn times(count: i32) -> String {
    match count {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        3 => "thrice".to_owned(),
        _ => format!("{count} times"),
    }
}

impl State {
    /// A number in parentheses, which only debug mode shows.
    fn debug_figure(&self, number: i32) -> String {
        if self.debug_mode() { format!(" ({number})") } else { String::new() }
    }

    fn may_cheat(&self) -> bool {
        self.debug_mode() || self.explore_mode()
    }
}

impl Game<'_> {
    #[doc(alias = "doattributes")]
    pub(crate) fn show_attributes(&mut self) {
        self.enlighten(if self.may_cheat() { Scope::Everything } else { Scope::Basic }, None);
    }

    #[doc(alias = "enlightenment")]
    pub(crate) fn enlighten_by_magic(&mut self) {
        self.enlighten(Scope::Hidden, None);
    }

    pub(super) fn enlighten(&mut self, scope: Scope, end: Option<Death>) {
        let title = format!(
            "{} the {}'s attributes:",
            capitalize(self.hero.name.as_str()),
            self.role().name(self.shown_female())
        );
        let tense = if end.is_some() { Tense::Past } else { Tense::Present };
        let mut report = Report {
            dead: end.is_some_and(Death::is_fatal),
            magic: scope != Scope::Basic,
            ..Report::new(title, tense)
        };
        if scope != Scope::Hidden {
            self.report_background(&mut report);
            self.report_basics(&mut report);
            self.report_characteristics(&mut report);
        }
        self.report_status(&mut report);
        if report.magic {
            self.report_gifts(&mut report);
        }
        report.section("Miscellaneous");
        if scope == Scope::Everything {
            if self.may_cheat() {
                report.you_are(format!(
                    "running in {} mode",
                    if self.debug_mode() { "debug" } else { "explore" }
                ));
            }
            if self.options.bones {
                report.you("haven't encountered", "didn't encounter", "any bones levels");
            } else {
                report.you_did(format!(
                    "disabled loading{} of bones levels",
                    if report.dead { " and storing" } else { "" }
                ));
            }
        }
        // The game's clock stands still at the date that it was given.
        report.is("Total elapsed playing time", "none");
        if report.past {
            return self.show_page(report.into_page());
        }
        let mut menu = Menu::<()>::new();
        for line in report.lines {
            menu.text(line);
        }
        self.show_menu(menu);
    }

    /// Where a property comes from, which only debug mode shows.
    #[doc(alias = "from_what")]
    fn provenance(&mut self, property: Property) -> String {
        if !self.debug_mode() {
            return String::new();
        }
        if let Some(origin) = self.inner_origin(property) {
            return origin.to_owned();
        }
        let (state, worn) = (self[property], &self.objects.worn);
        let source = if property == Property::Fast && self.very_fast() {
            match worn.boots.filter(|&it| {
                state.extrinsic.contains(WornMask::BOOTS)
                    && self[it].seen
                    && self.kind_known(self[it].kind)
            }) {
                _ if state.timeout != 0 => return " because of a potion or spell".to_owned(),
                None => return " because of worn equipment".to_owned(),
                boots => boots,
            }
        } else {
            self.source_of(property).or(worn
                .eyewear
                .filter(|_| property == Property::Blinded && self.only_blindfolded()))
        };
        let only_goop = property == Property::Blinded
            && self.hero.creamed != 0
            && state == PropertyState { timeout: self.hero.creamed, ..Default::default() };
        if source.is_none() && only_goop {
            return format!("due to goop covering your {}", self.body_part(BodyPart::Face));
        }
        self.because_of(source).replacen(" pair of ", " ", 1).replacen(" of strangulation", "", 1)
    }

    fn because_of(&mut self, source: Option<ObjectId>) -> String {
        match source.filter(|_| self.debug_mode()) {
            Some(object) if self[object].artifact.is_some() => {
                format!(" because of {}", self.artifact_name(object))
            }
            Some(object) => format!(" because of {}", self.your_simple_name(object)),
            None => String::new(),
        }
    }

    #[doc(alias = "is_innate")]
    fn inner_origin(&self, property: Property) -> Option<&'static str> {
        let state = self[property];
        Some(match (property, self.role_talent_level(property)) {
            (Property::Blinded, _) if self.options.born_blind => " from birth",
            (Property::Deaf, _) if self.options.born_deaf => " from birth",
            (Property::DrainResistance, _) if self.hero.lycanthropy.is_some() => {
                " due to your lycanthropy"
            }
            (Property::Fast, _) if self.very_fast() => return None,
            (_, Some(1)) => " innately",
            (_, Some(_)) => " because of your experience",
            _ if self.is_race_talent(property) => " innately",
            _ if state.intrinsic.contains(Intrinsic::OUTSIDE) => " intrinsically",
            _ if state.intrinsic.contains(Intrinsic::FORM) => " from your creature form",
            (Property::Jumping, _) if self.role() == Role::Knight && !state.is_extrinsic() => {
                " innately"
            }
            _ => return None,
        })
    }
}
