//! Looking things up in NetHack's book of quotations.

use crate::prelude::*;

/// Why something is being looked up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Curiosity {
    /// The player named it, and is told if there is nothing.
    Typed,
    Wanted,
    /// The player is asked first.
    Offered,
}

/// The words that can come before a name, in order. At most one of each group does.
const QUALIFIERS: [&[&str]; 7] = [
    &["pair of "],
    &["tame ", "peaceful "],
    &["invisible "],
    &["saddled "],
    &["blessed ", "uncursed ", "cursed "],
    &["empty "],
    &["partly used ", "partly eaten "],
];

fn strip_one<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    words.iter().find_map(|word| text.strip_prefix(word))
}

fn strip_number(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest != text).then(|| rest.strip_prefix(' ').unwrap_or(rest))
}

fn up_to<'a>(text: &'a str, mark: &str) -> &'a str {
    text.find(mark).filter(|&at| at > 0).map_or(text, |at| &text[..at])
}

/// The bare name within a description, and the name that it has been given, if any.
fn headwords(description: &str) -> (String, Option<String>) {
    let lower = description.to_ascii_lowercase();
    let mut name = lower.strip_prefix("interior of ").unwrap_or(&lower);
    name = strip_one(name, &["a ", "an ", "the ", "some "]).or(strip_number(name)).unwrap_or(name);
    for group in QUALIFIERS {
        name = strip_one(name, group).unwrap_or(name);
    }
    if name.starts_with("statue of ") || name.starts_with("figurine of ") {
        name = up_to(name, " ");
    }
    name = name.strip_prefix(['+', '-']).and_then(strip_number).unwrap_or(name);
    let given = name.split_once(" named ").or(name.split_once(" called ")).map(|parts| parts.1);
    name =
        if given.is_some() { up_to(up_to(name, " named "), " called ") } else { up_to(name, ", ") };
    let given = given.map(|given| {
        up_to(strip_one(given, &["a ", "an ", "the "]).unwrap_or(given), " (").to_owned()
    });
    (up_to(name, " (").replace("moist towel", "wet towel"), given)
}

/// The lines of the first entry that has a key for `word`, after the number of its first line.
fn find_entry<'a>(book: &'a str, word: &str) -> Option<(usize, Vec<&'a str>)> {
    let is_key = |line: &str| line.starts_with(|first: char| first > ' ');
    let mut lines = book.lines().enumerate().filter(|line| !line.1.starts_with('#'));
    let mut barred = false;
    lines.find(|&(_, line)| {
        if !is_key(line) {
            barred = false;
        } else if let Some(exception) = line.strip_prefix('~') {
            barred |= matches_pattern(exception, word);
        } else {
            return !barred && matches_pattern(line, word);
        }
        false
    })?;
    let text: Vec<_> =
        lines.skip_while(|line| is_key(line.1)).take_while(|line| !is_key(line.1)).collect();
    Some((text.first()?.0, text.into_iter().map(|line| line.1).collect()))
}

impl<'run> Game<'run> {
    /// The entries for a description, each with the word that it was found under.
    fn entries_for(&self, description: &str) -> Vec<(String, Vec<&'run str>)> {
        let book = self.required_text(TextFile::Encyclopedia);
        let (mut name, given) = headwords(description);
        let is_fruit = self
            .objects
            .fruits
            .names
            .iter()
            .any(|fruit| *fruit == name || *fruit == singular(&name));
        let other = given.unwrap_or_else(|| {
            if !is_fruit {
                return singular(&name);
            }
            // C writes the word over the start of the description, and often over the name too.
            let start = description.to_ascii_lowercase().find(&name).unwrap_or(0);
            if let Some(rest) = "fruit".get(start..) {
                name = rest.to_owned();
            }
            "fruit".to_owned()
        });
        let mut entries: Vec<_> = [other, name]
            .into_iter()
            .filter_map(|word| Some((find_entry(book, &word)?, word)))
            .collect();
        entries.dedup_by_key(|entry| entry.0.0);
        entries.into_iter().map(|((_, lines), word)| (word, lines)).collect()
    }

    #[doc(alias = "ia_checkfile")]
    pub(crate) fn has_encyclopedia_entry(&mut self, object: ObjectId) -> bool {
        let name = self.name_of_one(object);
        !self.entries_for(&name).is_empty()
    }

    pub(super) fn look_up_object(&mut self, object: ObjectId) {
        let name = self.name_of_one(object);
        self.look_up(&name, Curiosity::Typed);
    }

    #[doc(alias = "checkfile")]
    pub(super) fn look_up(&mut self, description: &str, curiosity: Curiosity) {
        let entries = self.entries_for(description);
        if entries.is_empty() && curiosity == Curiosity::Typed {
            self.say("You don't have any information on those things.");
        }
        for (word, lines) in entries {
            if curiosity == Curiosity::Offered && !self.wants_more_about(&word) {
                continue;
            }
            let mut page = Page::corner();
            for line in lines {
                let indent = line.bytes().take(8).take_while(|&byte| byte == b' ').count();
                page.line(expand_tabs(line.strip_prefix('\t').unwrap_or(&line[indent..])));
            }
            self.show_page(page);
        }
    }

    fn wants_more_about(&mut self, subject: &str) -> bool {
        self.ask_yes_no(&format!("More info about \"{subject:.108}\"?"))
    }

    /// The story of one of the orcs that sacked the town in the Mines.
    #[doc(alias = "do_supplemental_info")]
    pub(super) fn offer_marauder_lore(&mut self, description: &str) {
        let Some((_, name)) =
            description.split_once(" called ").filter(|_| !description.contains(" named "))
        else {
            return;
        };
        let story = match name.split_once(" of ") {
            Some((_, leader)) => format!(
                "{name} is a member of a marauding horde of orcs\n\
    rumored to have brutally attacked and plundered\n\
    the ordinarily sheltered town that is located \ndeep within The Gnomish Mines.\n\n\
    The members of that vicious horde proudly and \n\
    defiantly acclaim their allegiance to their\nleader {leader} in their names."
            ),
            None if name.contains(" the Fence") => format!(
                "\"{name}\" is the common dungeon name of\n\
    a nefarious orc who is known to acquire property\n\
    from thieves and sell it off for profit.\n\n\
    The perpetrator was last seen hanging around the\nstairs leading to the Gnomish Mines."
            ),
            None => return,
        };
        if self.wants_more_about(name) {
            let mut page = Page::corner();
            for line in story.lines() {
                page.line(line);
            }
            self.show_page(page);
        }
    }
}
