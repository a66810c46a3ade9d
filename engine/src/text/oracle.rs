//! Consulting the Oracle.

use super::TextFile;
use crate::prelude::*;

const MINOR_FEE: i32 = 50;

/// What the Oracle tells those who cannot pay in full. NetHack's build puts it first in the
/// scrambled `oracles` file; `oracles.txt` does not have it.
fn scornful_oracle(built: &str) -> impl Iterator<Item = String> {
    let is_passage = |line: &&str| *line != "---";
    built.lines().skip_while(is_passage).skip(1).take_while(is_passage).map(unscramble)
}

#[doc(alias = "xcrypt")]
fn unscramble(line: &str) -> String {
    let flip = |(byte, bit): (u8, u8)| if byte & 0x60 == 0 { byte } else { byte ^ bit };
    line.bytes().zip([1, 2, 4, 8, 16].into_iter().cycle()).map(flip).map(char::from).collect()
}

fn oracles(text: &str) -> Vec<Vec<&str>> {
    let lines: Vec<&str> = text.lines().filter(|line| !line.starts_with('#')).collect();
    lines
        .split(|line| line.starts_with("-----"))
        .filter(|oracle| !oracle.is_empty())
        .map(<[_]>::to_vec)
        .collect()
}

impl Game<'_> {
    #[doc(alias = "doconsult")]
    pub(crate) fn consult_oracle(&mut self, oracle: MonsterId) -> CommandResult {
        self.turn.multi = 0;
        let Some(fee) = self.agree_oracle_fee(oracle) else { return CommandResult::Free };
        self.pay_monster(oracle, fee);
        self.status_changed();
        let Milestones { minor_oracle: had_minor, major_oracle: had_major, .. } =
            *self.hero.milestones;
        if !had_minor && !had_major {
            self.achieve(Achievement::Oracle);
        }
        let is_new_lesson = if fee == MINOR_FEE {
            self.speak_minor_oracle();
            self.hero.milestones.minor_oracle = true;
            !had_minor
        } else {
            let paid_in_full = fee == self.major_oracle_fee();
            self.speak_major_oracle(paid_in_full);
            self.hero.milestones.major_oracle = true;
            self.train_attribute(Attribute::Wisdom, paid_in_full);
            paid_in_full && !had_major
        };
        if is_new_lesson {
            self.gain_experience(fee / if had_minor || had_major { 25 } else { 10 }, fee / 50);
            self.check_new_level();
        }
        CommandResult::TookTime
    }

    fn major_oracle_fee(&self) -> i32 {
        500 + 50 * self.hero.level
    }

    fn agree_oracle_fee(&mut self, oracle: MonsterId) -> Option<i32> {
        let gold = self.gold_carried();
        if !self[oracle].peaceful {
            say!(self, "{} is in no mood for consultations.", self.name_cap(oracle));
            return None;
        } else if gold == 0 {
            self.say("You have no gold.");
            return None;
        }
        let question = format!(
            "\"Wilt thou settle for a minor consultation?\" ({MINOR_FEE} {})",
            self.currency(MINOR_FEE)
        );
        match self.ask_yes_no_quit(&question) {
            'y' if gold < MINOR_FEE => {
                self.say("You don't even have enough gold for that!");
                None
            }
            'y' => Some(MINOR_FEE),
            'n' if gold > MINOR_FEE
                && self.dungeon.oracles_left.as_ref().is_none_or(|left| !left.is_empty()) =>
            {
                let fee = self.major_oracle_fee();
                let question = format!(
                    "\"Then dost thou desire a major one?\" ({fee} {})",
                    self.currency(fee)
                );
                self.ask_yes_no(&question).then_some(fee.min(gold))
            }
            _ => None,
        }
    }

    fn speak_minor_oracle(&mut self) {
        let rumor = self.spoken_rumor(1);
        let manner = if self.one_in(4) {
            "offhandedly "
        } else if self.one_in(3) {
            "casually "
        } else {
            self.pick(&["", "nonchalantly "])
        };
        say!(self, "True to her word, the Oracle {manner}says: ");
        self.verbalize(&rumor);
    }

    /// No oracle is given twice.
    #[doc(alias = "outoracle")]
    fn speak_major_oracle(&mut self, paid_in_full: bool) {
        let mut page = Page::full_screen();
        if paid_in_full {
            let oracles = oracles(self.required_text(TextFile::Oracles));
            let mut left =
                self.dungeon.oracles_left.take().unwrap_or_else(|| (0..oracles.len()).collect());
            if left.is_empty() {
                self.dungeon.oracles_left = Some(left);
                return;
            }
            let drawn = self.rnd(left.len() as i32) as usize - 1;
            page.line("The Oracle meditates for a moment and then intones:").line("");
            oracles[left.swap_remove(drawn)].iter().for_each(|line| _ = page.line(line));
            self.dungeon.oracles_left = Some(left);
        } else {
            page.line("The Oracle scornfully takes all your gold and says:").line("");
            let Some(built) = self.optional_text(TextFile::BuiltOracles) else {
                return self.show_missing_page(page, TextFile::BuiltOracles);
            };
            scornful_oracle(built).for_each(|line| _ = page.line(line));
        }
        self.show_page(page);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scornful_oracle_is_the_first_passage_unscrambled() {
        let built = "# heading\n    2\n000ca\n---\nQc}(}d\n\n---\nHd$|xx\n---\n";
        assert_eq!(scornful_oracle(built).collect::<Vec<_>>(), ["Pay me", ""]);
    }
}
