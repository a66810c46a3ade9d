//! The pages of quest text, with the names of the hero's own quest filled in.

use super::TextFile;
use super::table::Value;
use crate::prelude::*;

fn titled(species: Species) -> String {
    let article = if species.has_proper_name() { "" } else { "the " };
    format!("{article}{}", species.name_for(Sex::Neutral))
}

impl State {
    #[doc(alias = "ldrname")]
    pub(crate) fn quest_leader_name(&self) -> String {
        titled(self.role().data().leader)
    }

    /// What a percent sign and a letter stand for.
    #[doc(alias = "convert_arg")]
    fn quest_term(&self, code: char) -> String {
        let (role, female, god) = (self.role(), self.hero.female, self.hero.original_alignment);
        let artifact = || the(role.data().artifact.name());
        match code {
            'l' => return self.quest_leader_name(),
            'n' => return titled(role.data().nemesis),
            'o' => return artifact(),
            'O' => return artifact().split(" of ").take(1).collect(),
            'p' => self.hero.name.as_str(),
            'c' => role.name(female),
            'r' => role.rank(self.hero.level, female),
            'R' => role.rank(14, female),
            's' => {
                if female {
                    "sister"
                } else {
                    "brother"
                }
            }
            'S' => {
                if female {
                    "daughter"
                } else {
                    "son"
                }
            }
            'i' => role.data().goal,
            'g' => role.data().guardian.name_for(Sex::Neutral),
            'G' => self.god_title(god),
            'H' => role.data().home,
            'a' => god.name(),
            'A' => self.hero.alignment.name(),
            'd' => self.god_name(god),
            'D' => self.god_name(Alignment::Lawful),
            'C' => "chaotic",
            'N' => "neutral",
            'L' => "lawful",
            'x' => {
                if self.blind() {
                    "sense"
                } else {
                    "see"
                }
            }
            'Z' => Branch::Doom.name(),
            '%' => "%",
            _ => "",
        }
        .to_owned()
    }

    /// The subject, object and possessive pronouns for a term.
    #[doc(alias = "qtext_pronoun")]
    fn quest_pronouns(&self, code: char, term: &str) -> [&'static str; 3] {
        let quest = &self.monsters.quest;
        let sex = match code {
            'o' if term.contains("Eyes ") || !singular(term).eq_ignore_ascii_case(term) => {
                return ["they", "them", "their"];
            }
            'd' => Some(Sex::of(quest.god_female)),
            'l' => quest.leader_sex,
            'n' => quest.nemesis_sex,
            _ => None,
        };
        match sex {
            Some(Sex::Male) => ["he", "him", "his"],
            Some(Sex::Female) => ["she", "her", "her"],
            _ => ["it", "it", "its"],
        }
    }

    /// A term as changed by the letter after it, if that letter is one that changes terms.
    fn inflect_quest_term(&self, code: char, term: &str, suffix: char) -> Option<String> {
        let inflected = match suffix {
            'a' | 'A' => an(term),
            'C' => term.to_owned(),
            'p' | 'P' => plural(term),
            's' | 'S' => possessive(term),
            't' => {
                term.strip_prefix("the ").or(term.strip_prefix("The ")).unwrap_or(term).to_owned()
            }
            _ if "dlno".contains(code.to_ascii_lowercase()) => {
                self.quest_pronouns(code, term)["hij".find(suffix.to_ascii_lowercase())?].to_owned()
            }
            _ => return None,
        };
        Some(if suffix.is_ascii_uppercase() { capitalize(inflected) } else { inflected })
    }

    #[doc(alias = "convert_line")]
    pub(crate) fn fill_in_quest_line(&self, line: &str) -> String {
        let (mut filled, mut letters) = (String::new(), line.chars().peekable());
        while let Some(letter) = letters.next() {
            let Some(code) = letters.next_if(|_| letter == '%') else {
                filled.push(letter);
                continue;
            };
            let term = self.quest_term(code);
            let inflected =
                letters.peek().and_then(|&suffix| self.inflect_quest_term(code, &term, suffix));
            letters.next_if(|_| inflected.is_some());
            filled += &inflected.unwrap_or(term);
        }
        filled
    }
}

impl<'run> Game<'run> {
    /// The original reads the whole file for each page, with the draws of starting a script.
    fn load_quest_text(&mut self) -> &'run Value {
        self.shuffled_alignments();
        self.setup()
            .game_text
            .quest
            .as_ref()
            .unwrap_or_else(|| Halt::MissingText(TextFile::Quest).raise())
    }

    /// A page that is the same for every role.
    #[doc(alias = "com_pager")]
    pub(crate) fn common_page(&mut self, name: &str) {
        // The opening story is always one window, so a game can begin without the text.
        if name.ends_with("legacy") && self.optional_text(TextFile::Quest).is_none() {
            self.shuffled_alignments();
            return self.show_missing_page(Page::corner(), TextFile::Quest);
        }
        self.show_quest_text("common", name);
    }

    #[doc(alias = "qt_pager")]
    pub(crate) fn quest_page(&mut self, name: &str) {
        if !self.show_quest_text(self.role().code(), name) {
            self.common_page(name);
        }
    }

    #[doc(alias = "com_pager_core")]
    fn show_quest_text(&mut self, section: &str, name: &str) -> bool {
        let all = self.load_quest_text();
        let page = all.get(section).and_then(|pages| {
            pages.get(name).or_else(|| pages.get(all.get("msg_fallbacks")?.text(name)?))
        });
        let Some(page) = page else { return false };
        let choices = page.items();
        let Some(text) =
            page.text("text").or_else(|| (!choices.is_empty()).then(|| self.pick(&choices)))
        else {
            return false;
        };
        let mut synopsis = page.text("synopsis").map(str::to_owned);
        let window = match page.text("output") {
            Some("menu") => Some(Page::corner()),
            Some("text" | "window") => Some(Page::full_screen()),
            Some("default") | None if text.contains('\n') || text.len() >= 255 => {
                synopsis.get_or_insert_with(|| format!("[{:.253}]", text.replace('\n', " ")));
                Some(Page::full_screen())
            }
            _ => None,
        };
        let lines: Vec<String> = text.lines().map(|line| self.fill_in_quest_line(line)).collect();
        match window {
            Some(mut window) => {
                lines.iter().for_each(|line| _ = window.line(line));
                self.show_page(window);
            }
            None => lines.iter().for_each(|line| self.say(line)),
        }
        if let Some(synopsis) = synopsis {
            self.add_to_history(&self.fill_in_quest_line(&synopsis));
        }
        true
    }

    /// Whether the story has the nemesis give off poison gas in dying.
    #[doc(alias = "stinky_nemesis")]
    pub(crate) fn nemesis_dies_in_fumes(&mut self) -> bool {
        let all = self.load_quest_text();
        let story =
            all.get(self.role().code()).and_then(|pages| pages.get("killed_nemesis")?.text("text"));
        let story = story.unwrap_or_default().replace('\n', " ").to_lowercase();
        let from_adjective =
            ["noxious", "poisonous", "toxic"].iter().find_map(|word| story.split_once(word));
        from_adjective.is_some_and(|(_, rest)| rest.contains(" gas") || rest.contains(" fumes"))
    }
}
