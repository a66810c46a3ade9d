//! Passages from the novels, which come from the game's `tribute` file.

use crate::prelude::*;

/// The most passages of one title that are kept in rotation.
const ROTATION: i32 = 30;

/// The number of passages that a title claims, and the lines from its heading on.
fn find_title<'text>(
    text: &'text str,
    section: &str,
    title: &str,
) -> Option<(i32, impl Iterator<Item = &'text str> + use<'text>)> {
    let mut lines = text.lines();
    lines.find(|line| {
        line.strip_prefix("%section ").is_some_and(|name| name.eq_ignore_ascii_case(section))
    })?;
    let count = lines.find_map(|line| {
        let (name, count) = line.strip_prefix("%title ")?.split_once('(')?;
        count
            .split_once(')')?
            .0
            .parse()
            .ok()
            .filter(|_| squeeze_spaces(name).eq_ignore_ascii_case(title))
    })?;
    Some((count, lines))
}

impl Game<'_> {
    /// No passage of a book comes twice before the others have come once.
    fn choose_passage(&mut self, count: i32, book: u32) -> i32 {
        let (last_book, mut unread) = std::mem::take(&mut self.objects.spells.passages);
        if last_book != book || unread.is_empty() {
            unread.clear();
            for number in 1..=count {
                if count <= ROTATION
                    || self.rn2(count + 1 - number) < ROTATION - unread.len() as i32
                {
                    unread.push(number);
                }
            }
        }
        let chosen = unread.swap_remove(self.rn2(unread.len() as i32) as usize);
        self.objects.spells.passages = (book, unread);
        chosen
    }

    #[doc(alias = "read_tribute")]
    fn tribute_passage(
        &mut self,
        section: &str,
        title: &str,
        book: u32,
    ) -> Option<(i32, Vec<String>)> {
        let (count, mut lines) = find_title(self.required_text(TextFile::Tribute), section, title)
            .filter(|found| found.0 > 0)?;
        let number = self.choose_passage(count, book);
        lines.find(|line| {
            line.strip_prefix("%passage ").is_some_and(|rest| rest.trim().parse() == Ok(number))
        })?;
        Some((
            number,
            lines
                .take_while(|line| !line.starts_with("%e "))
                .filter(|line| !line.starts_with(['#', '%']))
                .map(String::from)
                .collect(),
        ))
    }

    #[doc(alias = "Death_quote")]
    pub(crate) fn death_quote(&mut self) -> Option<String> {
        self.tribute_passage("Death", "Death Quotes", 1)?.1.into_iter().next()
    }

    #[doc(alias = "noveltitle")]
    pub(crate) fn novel_title(&mut self, novel: ObjectId) -> &'static str {
        let random = self.rn2(NOVELS.len() as i32) as usize;
        NOVELS[*self[novel].novel.get_or_insert(random)]
    }

    pub(super) fn read_novel(&mut self, novel: ObjectId) {
        let title = self.novel_title(novel);
        let Some((number, lines)) = self.tribute_passage("books", title, self[novel].ident) else {
            return say!(
                self,
                "It seems to be an incomprehensible foreign translation of \"{title}\"!"
            );
        };
        let mut page = Page::corner();
        lines.iter().for_each(|line| _ = page.line(line));
        self.show_page(page);
        let credit = lines
            .iter()
            .rfind(|line| !line.is_empty())
            .filter(|line| line.contains('['))
            .map_or(format!("[{title}, by Terry Pratchett]"), |line| squeeze_spaces(line));
        self.add_to_history(
            &credit
                .rsplit_once(']')
                .map_or(credit.clone(), |(source, _)| format!("{source}; passage #{number}]")),
        );
        self.become_literate_by(title);
        self.check_unpaid(novel);
        self.learn_kind(ObjectKind::Novel);
        if !std::mem::replace(&mut self.hero.milestones.read_tribute, true) {
            self.achieve(Achievement::Novel);
            self.gain_experience(20, 0);
            self.check_new_level();
        }
    }
}
