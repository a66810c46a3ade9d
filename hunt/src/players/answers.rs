//! Answering prompts: as planned, or else at random.

use super::view::{Prompt, View};
use super::walking::DIRECTIONS;
use super::{Actor, Style, names};

pub(super) const ESCAPE: char = '\x1b';

/// Questions to which a yes ends the game or leaves it.
const FINAL_QUESTIONS: &str = "Die?|Really quit|Still climb";

/// Questions to which a yes makes C write files and run other programs.
const SYSTEM_QUESTIONS: &str = "Really save|Dump core|Save bones|Overwrite config";

const INSCRIPTIONS: &str = "Elbereth|Elbereth|x|Fido|Sting|Orcrist|ad aerarium|a rather long \
    text that goes on for more than a few turns|  two  spaces |7";

impl Actor {
    /// How often, in a hundred, the player gives an answer that nobody asked for.
    fn is_contrary(&mut self) -> bool {
        self.style == Style::Commands && self.dice.percent(12)
    }

    pub(super) fn dismissal(&mut self) -> char {
        if self.is_contrary() { self.dice.key("\x1b\x1b\nx") } else { ' ' }
    }

    pub(super) fn answer(&mut self, prompt: &Prompt, view: &View<'_>) -> String {
        self.answers += 1;
        let asks = |questions: &str| questions.split('|').any(|question| view.says(question));
        let declines = asks(SYSTEM_QUESTIONS) || asks(FINAL_QUESTIONS) && self.dice.below(200) > 0;
        let key = match prompt {
            Prompt::Choice(_) | Prompt::Menu { .. } if declines => 'n',
            Prompt::Line if declines => return "no\n".to_owned(),
            _ if self.answers > 12 && self.dice.percent(30) => ESCAPE,
            Prompt::Line => return self.line(view),
            Prompt::Menu { letters, .. } if view.shows("a - About NetHack") => {
                self.dice.key(&letters[1..])
            }
            Prompt::Menu { letters, has_next_page } => return self.menu(letters, *has_next_page),
            _ if self.is_contrary() => self.dice.key("\x1b\x1b \n?*-$#,.12ahqyzA\x10"),
            Prompt::Item(letters) => match self.plan.item.take() {
                Some(letter) => letter,
                None if self.dice.percent(4) => self.dice.key("?*"),
                None if letters.is_empty() || self.dice.percent(5) => {
                    self.dice.key("abcdefghij\x1b\x1b\x1b")
                }
                None => self.dice.key(letters),
            },
            Prompt::Choice(keys) if keys.contains('y') && self.dice.percent(50) => 'y',
            Prompt::Choice(keys) => self.dice.key(keys),
            Prompt::Direction => self.direction(view),
            Prompt::Command | Prompt::More => ESCAPE,
        };
        key.to_string()
    }

    fn direction(&mut self, view: &View<'_>) -> char {
        match (self.plan.direction.take(), self.atlas.line_of_fire(view)) {
            (Some(planned), _) => planned,
            (_, Some(at_monster)) if self.dice.percent(65) => at_monster,
            _ if self.is_contrary() => '_',
            _ if self.dice.percent(35) => self.dice.key("...>><"),
            _ => self.dice.key(DIRECTIONS),
        }
    }

    fn menu(&mut self, letters: &str, has_next_page: bool) -> String {
        if self.is_contrary() {
            return self.dice.word("< > ^ | , . - @ ~ \\ : 2 13 ) [ ! % ? * B U X \x1b").to_owned();
        }
        // A pick may close the menu or not, so the next screen decides what follows.
        let key = match self.dice.below(100) {
            0..55 if has_next_page => '>',
            0..70 if !letters.is_empty() && self.answers < 2 => self.dice.key(letters),
            0..45 | 80..90 if !letters.is_empty() => self.dice.key(letters),
            96.. => ESCAPE,
            _ => '\n',
        };
        key.to_string()
    }

    fn line(&mut self, view: &View<'_>) -> String {
        if let Some(planned) = self.plan.line.take() {
            return planned + "\n";
        }
        let asks = |words: &str| words.split('|').any(|word| view.says(word));
        let dice = &mut self.dice;
        let text = if dice.percent(15) {
            return dice.choice("\x1b|\x1b|\n").to_owned();
        } else if asks("you wish") {
            names::wish(dice).0
        } else if asks("class of") {
            dice.key("abcdefhkoqrsuvwyzADGHLNOSTVZ&;:@'").to_string()
        } else if asks("monster|Specify what") {
            names::monster(dice).to_owned()
        } else if asks("type of scroll|type of spellbook") {
            names::writing(dice).to_owned()
        } else if asks("level") {
            dice.between(1, 30).to_string()
        } else if asks("How m|how m") {
            dice.word("0 1 5 50 300 400 2000 -3").to_owned()
        } else if asks("[yes") {
            dice.word("yes no no y quit").to_owned()
        } else if asks("threshold") {
            dice.word("0 12 50% <=3 >100 -1 x").to_owned()
        } else if asks("tune") {
            (0..5).map(|_| dice.key("ABCDEFG")).collect()
        } else if asks("Search for") {
            dice.word("a e the of *o* un").to_owned()
        } else {
            dice.choice(INSCRIPTIONS).to_owned()
        };
        let slip =
            if self.is_contrary() { self.dice.choice("q\x08|\x7f|\x15|\x10|\x1b|\t") } else { "" };
        format!("{text}{slip}\n")
    }

    /// Moves the cursor a little, and picks the square.
    pub(super) fn aim(&mut self) -> String {
        if let Some(planned) = self.plan.aim.take() {
            return planned;
        }
        let (moves, picks) = match self.style {
            Style::Commands => ("hjklyubnhjklHJKLYUBNmMoOdDxXaAzZ@<>_{#$*!\"?\x12", ".,;:.\x1b"),
            _ => ("hjklyubnhjklm>", "."),
        };
        let mut keys: String = (0..self.dice.below(5)).map(|_| self.dice.key(moves)).collect();
        keys.push(self.dice.key(picks));
        // A glance with `/` goes on until it is cancelled.
        keys.extend((self.style == Style::Commands && self.dice.percent(50)).then_some(ESCAPE));
        keys
    }
}
