//! Voluntary challenges, achievements and the chronicle.

use std::mem::discriminant;

use super::{Report, counted, times};

use crate::prelude::*;

impl Achievement {
    /// Its entries in the chronicle and in the list of achievements.
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::Bell => ("acquired the Bell of Opening", "the Bell of Opening"),
            Self::Gehennom => ("entered Gehennom", "entered Gehennom"),
            Self::Candelabrum => {
                ("acquired the Candelabrum of Invocation", "the Candelabrum of Invocation")
            }
            Self::Book => ("acquired the Book of the Dead", "the Book of the Dead"),
            Self::Invocation => ("performed the invocation", "gained access to Moloch's Sanctum"),
            Self::Amulet => ("acquired The Amulet of Yendor", "the Amulet of Yendor"),
            Self::Endgame => ("entered the Elemental Planes", "reached the Elemental Planes"),
            Self::Astral => ("entered the Astral Plane", "reached the Astral Plane"),
            Self::MinesPrize => ("acquired the Mines' End", "completed the Gnomish Mines"),
            Self::SokobanPrize => ("acquired the Sokoban", "completed Sokoban"),
            Self::Medusa => ("killed Medusa", "defeated Medusa"),
            Self::Mines => ("entered the Gnomish Mines", "entered the Gnomish Mines"),
            Self::MineTown => ("reached Mine Town", "entered Minetown"),
            Self::Shop => ("entered a shop", "entered a shop"),
            Self::Temple => ("entered a temple", "entered a temple"),
            Self::Oracle => ("consulted the Oracle", "consulted the Oracle of Delphi"),
            Self::Novel => ("read a Discworld novel", "read from a Discworld novel"),
            Self::Sokoban => ("entered Sokoban", "entered Sokoban"),
            Self::BigRoom => ("entered the Bigroom", "entered the Big Room"),
            Self::Tune => (
                "learned castle drawbridge's tune",
                "learned the tune to open and close the Castle's drawbridge",
            ),
            Self::Rank(..) => ("attained the rank of", "attained the rank of"),
            // These come when the chronicle is closed.
            Self::Ascended => ("", "You ascended!"),
            Self::Blind => ("", "without being able to see"),
            Self::Nudist => ("", "without any armor"),
        }
    }

    fn is_same(self, other: Self) -> bool {
        match (self, other) {
            (Self::Rank(one, _), Self::Rank(other, _)) => one == other,
            _ => discriminant(&self) == discriminant(&other),
        }
    }
}

impl State {
    fn report_vows(&self, report: &mut Report) {
        let (conduct, options) = (&self.hero.conduct, &self.options);
        let been = |report: &mut Report, kept: bool, what: &str| {
            if kept {
                report.you("have been", "were", what)
            }
        };
        let never = |report: &mut Report, kept: bool, what: &str| {
            if kept {
                report.you_did(format!("never {what}"))
            }
        };
        let breaches = |report: &mut Report, count: i32, what: &str, unit: &str| {
            if count > 0 && self.debug_mode() {
                report.you_did(format!("{what} {}", counted(count, unit)))
            }
        };
        been(report, options.born_blind, "blind from birth");
        been(report, options.born_deaf, "deaf from birth");
        if options.pauper {
            report.you(
                if self.inventory().is_empty() { "are" } else { "started" },
                "started out",
                "without possessions",
            );
        }
        if options.reroll {
            report.you_did(format!("rerolled your character {}", counted(conduct.rerolls, "time")));
        }
        been(report, options.nudist, "faithfully nudist");
        if conduct.food == 0 {
            report.you("have gone", "went", "without food");
        } else if conduct.unvegan == 0 {
            report.you_did("followed a strict vegan diet");
        } else {
            been(report, conduct.unvegetarian == 0, "vegetarian");
        }
        been(report, conduct.gnostic == 0, "an atheist");
        never(report, conduct.weapon_hits == 0, "hit with a wielded weapon");
        breaches(report, conduct.weapon_hits, "hit with a wielded weapon", "time");
        been(report, conduct.kills == 0, "a pacifist");
        been(report, conduct.literate == 0, "illiterate");
        breaches(report, conduct.literate, "read items or engraved", "time");
        never(report, conduct.pets == 0, "had a pet");
        let genocides = self.genocide_count();
        never(report, genocides == 0, "genocided any monsters");
        if genocides > 0 {
            report.you_did(format!(
                "genocided {} of monster{}",
                counted(genocides, "type"),
                plural_s(genocides)
            ));
        }
        never(report, conduct.polypiles == 0, "polymorphed an object");
        breaches(report, conduct.polypiles, "polymorphed", "item");
        never(report, conduct.polyselfs == 0, "changed form");
        breaches(report, conduct.polyselfs, "changed form", "time");
    }

    fn report_wishes(&self, report: &mut Report) {
        let (wishes, artifacts) = (self.hero.conduct.wishes, self.hero.conduct.artifact_wishes);
        if wishes == 0 {
            return report.you_did("used no wishes");
        }
        let used = format!("used {wishes} wish{}", if wishes > 1 { "es" } else { "" });
        if artifacts == 0 {
            report.you_did(used);
            return report.you("have not wished", "did not wish", "for any artifacts");
        }
        let share = match artifacts {
            _ if artifacts != wishes => &format!("{artifacts} "),
            1 => "",
            2 => "both ",
            _ => "all ",
        };
        report.you_did(format!(
            "{used} ({share}for {})",
            if artifacts == 1 { "an artifact" } else { "artifacts" }
        ));
    }

    #[doc(alias = "show_achievements")]
    fn report_achievements(&self, report: &mut Report) {
        let mut achievements = self.hero.achievements.to_vec();
        report.section(if achievements.len() == 1 { "Achievement" } else { "Achievements" });
        if achievements.contains(&Achievement::Ascended) {
            achievements
                .sort_by_key(|&it| (it == Achievement::Ascended, it == Achievement::Amulet));
        }
        let has = self.hero.has;
        for achievement in achievements {
            let text = achievement.wording().1;
            match achievement {
                Achievement::Blind => report.you("are exploring", "explored", text),
                Achievement::Nudist => report.you("have gone", "went", text),
                Achievement::Bell if has.bell => report.you_have(text),
                Achievement::Candelabrum if has.candelabrum => report.you_have(text),
                Achievement::Book if has.book => report.you_have(text),
                Achievement::Bell | Achievement::Candelabrum | Achievement::Book => {
                    report.you_did(format!("handled {text}"))
                }
                Achievement::Amulet if self.hero.milestones.ascended => {
                    report.you_did(format!("delivered {text}"))
                }
                Achievement::Amulet => {
                    report.you_have(format!("{}{text}", if has.amulet { "" } else { "obtained " }))
                }
                Achievement::Ascended => report.plain(text),
                Achievement::Rank(rank, female) => {
                    report.you_did(format!("{text} {}", self.role().rank_title(rank, female)))
                }
                _ => report.you_did(text),
            }
        }
    }
}

impl Game<'_> {
    pub(crate) fn show_conduct(&mut self, tense: Tense) {
        let mut report = Report::new("Voluntary challenges:".to_owned(), tense);
        self.report_vows(&mut report);
        self.report_wishes(&mut report);
        match self.hero.conduct.sokoban_cheats {
            _ if !self.hero.achievements.contains(&Achievement::Sokoban) => {}
            0 => report.you(
                "have not violated",
                "did not violate",
                "any of the special Sokoban rules",
            ),
            cheats => {
                report.you_did(format!("violated the special Sokoban rules {}", times(cheats)))
            }
        }
        if (report.past || self.debug_mode()) && !self.hero.achievements.is_empty() {
            self.report_achievements(&mut report);
        }
        self.show_page(report.into_page());
    }

    #[doc(alias = "record_achievement")]
    pub(crate) fn achieve(&mut self, achievement: Achievement) {
        if self.hero.achievements.iter().any(|it| it.is_same(achievement)) {
            return;
        }
        self.hero.achievements.push(achievement);
        if self.turn.game_over {
            return;
        }
        let entry = achievement.wording().0;
        let spoiler = Deed::ACHIEVEMENT | Deed::SPOILER;
        match achievement {
            Achievement::Rank(rank, female) => self.chronicle(
                Deed::ACHIEVEMENT,
                &format!(
                    "{entry} {} (level {})",
                    self.role().rank_title(rank, female),
                    self.hero.level
                ),
            ),
            Achievement::MinesPrize => self.chronicle(spoiler, &format!("{entry} luckstone")),
            Achievement::SokobanPrize => self.chronicle(
                spoiler,
                &format!(
                    "{entry} {}",
                    self.objects.sokoban_prize.map_or("prize", |prize| self[prize].kind.name())
                ),
            ),
            _ => self.chronicle(Deed::ACHIEVEMENT, entry),
        }
    }

    #[doc(alias = "do_gamelog", alias = "show_gamelog")]
    pub(crate) fn show_chronicle(&mut self) {
        if self.hero.journal.is_empty() {
            return self.say("No chronicled events.");
        }
        let mut page = Page::full_screen();
        page.line("Logged events:").line(" Turn");
        for entry in self
            .hero
            .journal
            .iter()
            .filter(|entry| self.debug_mode() || !entry.kind.contains(Deed::SPOILER))
        {
            page.line(format!("{:5}: {}", entry.turn, entry.text));
        }
        self.show_page(page);
    }
}
