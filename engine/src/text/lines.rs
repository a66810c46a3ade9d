//! Random lines of the game's text: rumors, epitaphs, graffiti and made-up monsters.

use super::TextFile;
use crate::prelude::*;

const COOKIE_MARK: &str = "[cookie] ";
const RUMOR_RETRIES: u32 = 50;
/// The bytes before the first rumor in the original's file.
const RUMOR_HEADER_SIZE: usize = 109;

/// A file as the original stores it: each line padded out to a least length, so that short lines
/// are picked about as often as long ones.
pub(super) struct Padded<'text> {
    pub lines: Vec<&'text str>,
    width: usize,
}

impl<'text> Padded<'text> {
    pub(super) fn new(file: TextFile, text: &'text str) -> Self {
        // The build puts a line of its own first, so that no file is empty.
        let (first, width) = match file {
            TextFile::Epitaphs => ("No matter where I went, here I am.", 60),
            TextFile::Engravings => ("No matter where you go, there you are.", 60),
            TextFile::BogusMonsters => ("grue", 20),
            _ => return Self { lines: text.lines().collect(), width: 60 },
        };
        let entries = text.lines().filter(|line| !line.is_empty() && !line.starts_with(['#', '^']));
        Self { lines: std::iter::once(first).chain(entries).collect(), width }
    }

    fn stored_length(&self, line: &str) -> usize {
        (line.len() + 1).max(self.width)
    }

    fn stored_size(&self) -> usize {
        self.lines.iter().map(|line| self.stored_length(line)).sum()
    }

    fn stored(&self, line: Option<&&str>) -> String {
        format!("{:_<1$}", line.unwrap_or(&""), self.width - 1)
    }

    /// Lands on a random byte and takes the line after it. Landing early in a long line is retried.
    #[doc(alias = "get_rnd_line")]
    fn pick(&self, mut draw: impl FnMut(i32) -> i32) -> String {
        let ends: Vec<usize> = (self.lines.iter())
            .scan(0, |end, line| {
                *end += self.stored_length(line);
                Some(*end)
            })
            .collect();
        let Some(&size) = ends.last() else { return String::new() };
        let mut landed = 0;
        for _ in 0..10 {
            let offset = draw(size as i32) as usize;
            landed = ends.partition_point(|&end| end <= offset);
            if ends[landed] - offset <= self.width + 1 {
                break;
            }
        }
        self.lines[(landed + 1) % self.lines.len()].trim_end_matches('_').to_owned()
    }
}

impl Game<'_> {
    #[doc(alias = "get_rnd_text")]
    pub(crate) fn random_line(&mut self, file: TextFile) -> String {
        Padded::new(file, self.required_text(file)).pick(|bound| self.rn2(bound))
    }

    /// A line of the list of made-up monsters, by the display stream.
    pub(crate) fn random_bogus_monster_line(&mut self) -> String {
        let file = TextFile::BogusMonsters;
        Padded::new(file, self.required_text(file)).pick(|bound| self.display_rn2(bound))
    }

    /// `truth` is 1 for a true rumor, -1 for a false one and 0 for either.
    #[doc(alias = "getrumor")]
    fn rumor(&mut self, truth: i32, allows: fn(&str) -> bool) -> String {
        let mut tries = 0;
        loop {
            tries += 1;
            let is_true = truth + self.rn2(2) > 0;
            let rumor = self.random_line(if is_true {
                TextFile::TrueRumors
            } else {
                TextFile::FalseRumors
            });
            if allows(&rumor) || rumor.is_empty() || tries > RUMOR_RETRIES {
                if !self.dungeon.making_level {
                    self.train_attribute(Attribute::Wisdom, is_true);
                }
                return rumor.strip_prefix(COOKIE_MARK).unwrap_or(&rumor).to_owned();
            }
        }
    }

    /// A rumor that does not speak of being inside a cookie.
    #[doc(alias = "getrumor")]
    pub(crate) fn spoken_rumor(&mut self, truth: i32) -> String {
        self.rumor(truth, |rumor| !rumor.starts_with(COOKIE_MARK))
    }

    /// Shows where each list begins and ends, as the original stores it.
    #[doc(alias = "rumor_check", alias = "others_check")]
    pub(crate) fn show_text_samples(&mut self) {
        let mut page = Page::full_screen();
        let mut samples = Vec::new();
        let mut start = RUMOR_HEADER_SIZE;
        for (mark, file) in [('T', TextFile::TrueRumors), ('F', TextFile::FalseRumors)] {
            let list = Padded::new(file, self.required_text(file));
            let size = list.stored_size();
            let [from, to, length] =
                [start, start + size, size].map(|n| format!("{n:06} ({n:06x})"));
            page.line(format!("{mark} start={from}, end={to}, size={length}"));
            samples.push(format!("{mark} {start:06} {}", list.stored(list.lines.first())));
            samples.push(format!("{:9}{}", "", list.stored(list.lines.last())));
            start += size;
        }
        for (title, file) in [
            ("Engravings:", TextFile::Engravings),
            ("Epitaphs:", TextFile::Epitaphs),
            ("Bogus monsters:", TextFile::BogusMonsters),
        ] {
            let list = Padded::new(file, self.required_text(file));
            let [first, second, last] = [list.lines.first(), list.lines.get(1), list.lines.last()]
                .map(|it| list.stored(it));
            samples.extend([
                String::new(),
                title.to_owned(),
                first,
                second,
                " ...".to_owned(),
                last,
            ]);
        }
        for sample in samples {
            page.line(sample);
        }
        self.show_page(page);
    }

    #[doc(alias = "outrumor")]
    pub(crate) fn read_fortune(&mut self, truth: i32) {
        if self.hero.hunger == HungerState::Fainted {
            return;
        }
        let rumor = (!self.blind()).then(|| self.rumor(truth, |_| true));
        self.say("This cookie has a scrap of paper inside.");
        let Some(rumor) = rumor else { return self.say("What a pity that you cannot read it!") };
        self.say("It reads:");
        self.say(&rumor);
    }
}
