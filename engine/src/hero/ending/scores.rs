//! The score list.

use super::Ending;
use crate::prelude::*;

/// The column that the text of a score must stop short of.
const SCORE_WIDTH: usize = 70;

/// Breaks a score's text into rows that leave room for the hit points.
fn fold_score(mut text: String) -> Vec<String> {
    let mut rows = Vec::new();
    while text.len() >= SCORE_WIDTH {
        let mut cut = text
            .bytes()
            .take(SCORE_WIDTH)
            .rposition(|byte| byte == b' ')
            .filter(|&at| at > 15)
            .unwrap_or(SCORE_WIDTH - 1);
        while !text.is_char_boundary(cut) {
            cut += 1;
        }
        if text[..cut].ends_with(" [max") {
            cut -= 5;
        }
        let rest = text.split_off(cut);
        rows.push(std::mem::replace(
            &mut text,
            format!("{:16}{}", "", rest.strip_prefix(' ').unwrap_or(&rest)),
        ));
    }
    rows.push(text);
    rows
}

impl State {
    #[doc(alias = "outentry")]
    fn score_text(&self, how: Death) -> String {
        let cause: String = self.circumstances_of_death(how).chars().take(100).collect();
        let (female, deepest, depth) =
            (self.hero.female, self.deepest_reached_outside_quest(), self.depth());
        if let Some(remark) = cause.strip_prefix("escaped") {
            return match remark.strip_prefix(" (").map(|remark| remark.trim_end_matches(')')) {
                Some(remark) if self.in_endgame() => format!("escaped the dungeon {remark}."),
                Some(remark) => format!("escaped the dungeon {remark} [max level {deepest}]."),
                None => format!("escaped the dungeon [max level {deepest}]."),
            };
        }
        if cause.starts_with("ascended") {
            return format!("ascended to demigod{}-hood.", if female { "dess" } else { "" });
        }
        let choked = format!("choked on {} food", self.hero_his());
        let fates = [
            ("quit", "quit"),
            ("died of st", "starved to death"),
            ("choked", &choked),
            ("poisoned", "was poisoned"),
            ("crushed", "was crushed to death"),
            ("petrified by ", "turned to stone"),
        ];
        let fate =
            fates.into_iter().find(|fate| cause.starts_with(fate.0)).map_or("died", |fate| fate.1);
        let branch = self.here().branch;
        let mut text = if self.in_endgame() {
            format!("{fate} on the {}", State::plane_name(depth))
        } else {
            format!("{fate} in {}", branch.name())
        };
        if !matches!(branch, Branch::Planes | Branch::Ludios) {
            text += &format!(" on level {depth}");
        }
        if !self.in_endgame() && depth != deepest {
            text += &format!(" [max {deepest}]");
        }
        match cause.strip_prefix("quit") {
            Some(remark) if remark.starts_with(' ') => format!("{text}{remark}."),
            _ if matches!(fate, "quit" | "starved to death") => format!("{text}."),
            _ => format!("{text}.  {}.", capitalize(cause).replacen("; the ", ", the ", 1)),
        }
    }

    fn score_rows(&self, how: Death) -> Vec<String> {
        let hero = &self.hero;
        let code = |word: &str| capitalize(&word[..3]);
        let mut rows = fold_score(format!(
            "{:>3} {:10}  {:.10}-{}-{}-{}-{} {}",
            if hero.score > 0 { "1" } else { "" },
            hero.score,
            *hero.name,
            self.role().code(),
            code(self.race().data().noun),
            if hero.female { "Fem" } else { "Mal" },
            code(hero.alignment.name()),
            self.score_text(how)
        ));
        let hp = if hero.hp > 0 { hero.hp.to_string() } else { "-".to_owned() };
        let width = 73 - hp.len();
        if let Some(last) = rows.last_mut().filter(|last| last.len() <= width) {
            *last = format!("{last:width$}{hp} {:>5}", format!("[{}]", hero.max_hp));
        }
        rows
    }
}

impl Game<'_> {
    /// The score list, in which this game is the only one.
    #[doc(alias = "topten")]
    pub(super) fn show_scores(&mut self, ending: &Ending) {
        let mut lines = vec![(String::new(), Style::PLAIN)];
        let mut plain = |line: String| lines.push((line, Style::PLAIN));
        if self.debug_mode() || self.explore_mode() {
            plain(format!(
                "Since you were in {} mode, the score list will not be checked.",
                if self.debug_mode() { "wizard" } else { "discover" }
            ));
        } else if !ending.hushed && self.hero.score > 0 {
            plain("You made the top ten list!".to_owned());
            plain(String::new());
        }
        if !self.debug_mode()
            && !self.explore_mode()
            && !ending.hushed
            && self.options.scores.is_wanted()
        {
            lines.push((format!("{:71}Hp [max]", " No  Points     Name"), Style::PLAIN));
            let style = if self.options.toptenwin { Style::BOLD } else { Style::INVERSE };
            let rows = self.score_rows(ending.how);
            lines.extend(rows.into_iter().map(|row| (format!("{row:79}"), style)));
        }
        if self.options.toptenwin {
            let mut page = Page::full_screen();
            for (line, style) in lines.drain(..) {
                page.styled_line(&line, style);
            }
            if !ending.hushed {
                self.show_last_page(page);
            }
        }
        self.close_terminal("");
        for (line, style) in lines {
            self.print_raw(&line, style);
        }
        if ending.hushed {
            self.print_raw("\n", Style::PLAIN);
        }
    }
}
