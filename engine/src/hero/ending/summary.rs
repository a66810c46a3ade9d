//! The tombstone and the final reckoning.

use super::Ending;
use crate::prelude::*;

const STONE_TOP: [&str; 6] = [
    "                       ----------",
    r"                      /          \",
    r"                     /    REST    \",
    r"                    /      IN      \",
    r"                   /     PEACE      \",
    r"                  /                  \",
];
const STONE_FOOT: [&str; 2] = [
    "                 *|     *  *  *      | *",
    r"        _________)/\\_//(\/(/\)/\//\/|_)_______",
];
const STONE_WIDTH: usize = 16;

/// Takes one line's worth from the start of an epitaph.
fn take_line<'a>(text: &mut &'a str) -> &'a str {
    let fits = if text.len() <= STONE_WIDTH {
        text.len()
    } else {
        text.bytes()
            .take(STONE_WIDTH + 1)
            .rposition(|byte| byte == b' ')
            .filter(|&at| at > 1)
            .unwrap_or(STONE_WIDTH)
    };
    let (line, rest) = text.split_at_checked(fits).unwrap_or((text, ""));
    *text = rest.strip_prefix(' ').unwrap_or(rest);
    line
}

fn points(score: i64) -> String {
    format!("{score} point{}", if score == 1 { "" } else { "s" })
}

impl State {
    #[doc(alias = "genl_outrip")]
    fn carve_tombstone(&self, page: &mut Page, ending: &Ending) {
        let epitaph = self.cause_of_death(ending.how);
        let mut rest = epitaph.as_str();
        let mut lines = vec![
            format!("{:.STONE_WIDTH$}", *self.hero.name),
            format!("{} Au", ending.gold.clamp(0, 999_999_999)),
        ];
        lines.extend([(); 4].map(|()| take_line(&mut rest).to_owned()));
        lines.push(self.turn.date.year.to_string());
        page.line("");
        for line in STONE_TOP {
            page.line(line);
        }
        for line in lines {
            page.line(format!(
                "{:18}|{:<18}|",
                "",
                " ".repeat(9_usize.saturating_sub(line.len().div_ceil(2))) + &line
            ));
        }
        for line in STONE_FOOT {
            page.line(line);
        }
        page.line("").line("");
    }

    /// Some objects and all that is inside them, each container before its contents.
    fn unpacked(&self, objects: &[ObjectId]) -> Vec<ObjectId> {
        objects
            .iter()
            .flat_map(|&object| [vec![object], self.unpacked(&self[object].contents)].concat())
            .collect()
    }

    /// Gems, then amulets, each with the most numerous first. All glass counts as one kind.
    #[doc(alias = "get_valuables")]
    fn valuables(&self) -> Vec<(ObjectKind, i32)> {
        let mut counts = std::collections::BTreeMap::new();
        for object in self.unpacked(&self.inventory()) {
            let it = &self[object];
            let kind = match it.class() {
                _ if it.artifact.is_some() => continue,
                ObjectClass::Amulet => it.kind,
                ObjectClass::Gem if it.kind < ObjectKind::Luckstone => {
                    it.kind.min(ObjectKind::WorthlessWhiteGlass)
                }
                _ => continue,
            };
            *counts.entry(kind).or_default() += it.quantity;
        }
        let mut valuables: Vec<(ObjectKind, i32)> = counts.into_iter().collect();
        valuables.sort_by_key(|&(kind, count)| (kind.class() == ObjectClass::Amulet, -count));
        valuables
    }

    fn place_of_death(&self) -> String {
        let here = self.here();
        match here.branch {
            Branch::Doom if here.number <= 0 => "beyond the confines of the dungeon".to_owned(),
            _ if self.on_level(Landmark::Astral) => "in The Astral Plane".to_owned(),
            Branch::Planes | Branch::Ludios => format!("in {}", here.branch.name()),
            _ => format!(
                "in {} on dungeon level {}",
                here.branch.name(),
                if self.in_quest() { here.number } else { self.depth() }
            ),
        }
    }
}

impl Game<'_> {
    pub(super) fn show_summary(&mut self, ending: &Ending) {
        let how = ending.how;
        let mut page = Page::full_screen();
        if how < Death::Genocided && self.options.tombstone {
            self.carve_tombstone(&mut page, ending);
        }
        let has_fake =
            self.inventory().iter().any(|&it| self[it].kind == ObjectKind::FakeAmuletOfYendor);
        let remark = match how {
            _ if self.hero.has.amulet => " (with the Amulet)",
            Death::Escaped if self.on_level(Landmark::Astral) => " (in celestial disgrace)",
            Death::Escaped if has_fake => " (with a fake Amulet)",
            _ => "",
        };
        self.hero.killer.name += remark;
        let title = match (how, self.hero.female) {
            (Death::Ascended, true) => "Demigoddess",
            (Death::Ascended, false) => "Demigod",
            (_, female) => self.role().name(female),
        };
        page.line(format!("{} {} the {title}...", self.role().goodbye(), *self.hero.name)).line("");
        if matches!(how, Death::Escaped | Death::Ascended) {
            self.reckon_spoils(&mut page, ending);
        } else {
            let fate = if self.here().number < 0 { "passed away" } else { how.words().2 };
            page.line(format!(
                "You {fate} {} with {},",
                self.place_of_death(),
                points(self.hero.score)
            ));
        }
        let (gold, moves, hp) = (ending.gold, self.moves(), self.hero.max_hp);
        page.line(format!(
            "and {gold} piece{} of gold, after {moves} move{}.",
            plural_s(gold),
            plural_s(moves)
        ))
        .line(format!(
            "You were level {} with a maximum of {hp} hit point{} when you {}.",
            self.hero.level,
            plural_s(hp),
            how.words().2
        ))
        .line("");
        if !ending.hushed {
            self.show_last_page(page);
        }
    }

    /// Scores and lists what a survivor has brought out.
    fn reckon_spoils(&mut self, page: &mut Page, ending: &Ending) {
        let valuables = self.valuables();
        let mut relics = self.unpacked(&self.inventory());
        relics.retain(|&it| {
            self[it].artifact.is_some()
                || matches!(
                    self[it].kind,
                    ObjectKind::BellOfOpening
                        | ObjectKind::BookOfTheDead
                        | ObjectKind::CandelabrumOfInvocation
                )
        });
        let mut bonus: i32 = valuables
            .iter()
            .map(|&(kind, count)| count * kind.data().cost)
            .chain(relics.iter().map(|&it| self[it].artifact_cost() * 5 / 2))
            .sum();
        let mut party = "You".to_owned();
        // Companions are off the map, on the square that stands for nowhere.
        self.glimpse(Pos::NOWHERE);
        for companion in self.monsters.companions.clone() {
            party += &format!(" and {}", self.name(companion));
            if self[companion].is_tame() {
                bonus += self[companion].hp;
            }
        }
        if ending.has_cat {
            bonus += self.d(self.adjusted_level(Species::Housecat), 8);
            party += " and Schroedinger's cat";
        }
        self.hero.score += i64::from(bonus);
        let outcome = format!(
            "{} with {},",
            if ending.how == Death::Ascended {
                "went to your reward"
            } else {
                "escaped from the dungeon"
            },
            points(self.hero.score)
        );
        if party == "You" {
            page.line(format!("You {outcome}"));
        } else {
            page.line(party).line(outcome);
        }
        if ending.hushed {
            return;
        }
        for relic in relics {
            self.lay_bare(relic);
            let (value, name) = (
                self[relic].artifact_cost(),
                self[relic].artifact.map_or(self[relic].kind.name(), Artifact::name),
            );
            page.line(format!(
                "{}{name} (worth {value} {} and {} points)",
                if self.seems_unique(relic) { "The " } else { "" },
                self.currency(value),
                value * 5 / 2
            ));
        }
        for (kind, count) in valuables {
            if kind == ObjectKind::WorthlessWhiteGlass {
                page.line(format!(
                    "{count:8} worthless piece{} of colored glass,",
                    plural_s(count)
                ));
                continue;
            }
            let sample = self.make_object(kind, Roll::Plain);
            self.know_kind(kind);
            let it = &mut self[sample];
            (it.seen, it.known, it.quantity) = (true, true, count);
            page.line(format!(
                "{count:8} {} (worth {} {}),",
                self.object_name(sample),
                count * kind.data().cost,
                self.currency(2)
            ));
        }
    }
}
