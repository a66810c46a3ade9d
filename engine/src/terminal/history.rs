//! Old messages, and the command that shows them again.

use super::top_line::Showing;
use crate::prelude::*;

/// A ring of old top lines.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct History {
    lines: Vec<Shared<String>>,
    /// The slot that is written next, which holds the oldest line once the ring is full.
    next: usize,
    /// The slot that is recalled next. `next` stands for the current line.
    recall: usize,
}

impl History {
    fn oldest_first(&self) -> impl DoubleEndedIterator<Item = &Shared<String>> {
        let (newer, older) = self.lines.split_at(self.next);
        older.iter().chain(newer)
    }
}

impl Game<'_> {
    fn history_size(&self) -> usize {
        self.options.message_history.clamp(20, 128)
    }

    #[doc(alias = "remember_topl")]
    pub(super) fn remember_top_line(&mut self) {
        if self.terminal.top.text.is_empty() {
            return;
        }
        let size = self.history_size();
        let top = &mut self.terminal.top;
        let line = std::mem::take(&mut top.text);
        let history = &mut *top.history;
        match history.lines.get_mut(history.next) {
            Some(slot) => *slot = line,
            None => history.lines.push(line),
        }
        history.next = (history.next + 1) % size;
        history.recall = history.next;
    }

    /// Adds a line to the history without showing it.
    #[doc(alias = "putmsghistory")]
    pub(crate) fn add_to_history(&mut self, line: &str) {
        self.terminal.top.acknowledge();
        self.remember_top_line();
        self.terminal.top.text = Shared::new(line.to_owned());
    }

    #[doc(alias = "doprev_message")]
    pub(crate) fn show_previous_message(&mut self) {
        match self.options.history_style {
            // Only this style leaves the key that an earlier Escape made a dismissal.
            HistoryStyle::Full => return self.show_history_page(),
            HistoryStyle::Reversed => self.show_history_page(),
            style => self.recall_messages(style),
        }
        self.terminal.top.extra_dismissal = None;
    }

    fn recall_messages(&mut self, style: HistoryStyle) {
        self.terminal.top.extra_dismissal = Some(control('p'));
        loop {
            self.terminal.top.dismissed_by = None;
            let History { next, recall, .. } = *self.terminal.top.history;
            if style == HistoryStyle::Combination && recall != next && recall + 1 != next {
                self.show_history_page();
            } else {
                self.recall_one_message();
            }
            if self.terminal.top.dismissed_by != Some(control('p')) {
                break;
            }
        }
    }

    fn recall_one_message(&mut self) {
        let top = &self.terminal.top;
        let History { next, recall, ref lines } = *top.history;
        let line = if recall == next { Some(&top.text) } else { lines.get(recall) };
        if let Some(line) = line {
            let handling = self.graphics().set.handling;
            let line: String = line.chars().map(|it| handling.unswitched(it)).collect();
            self.repaint_top_line(&line);
        }
        let size = self.history_size();
        let history = &mut self.terminal.top.history;
        let earlier = (recall + size - 1) % size;
        history.recall = if earlier < history.lines.len() { earlier } else { next };
    }

    fn show_history_page(&mut self) {
        self.rewind_history();
        let top = &self.terminal.top;
        let mut lines: Vec<_> = top.history.oldest_first().chain([&top.text]).collect();
        if self.options.history_style == HistoryStyle::Reversed {
            lines.reverse();
            // Going backwards, C stops short of the oldest line of a full ring.
            lines.truncate(self.history_size());
        }
        let mut page = Page::corner();
        page.line("Message History").line("");
        for line in lines {
            page.line(line.as_str());
        }
        self.show_page(page);
    }

    fn rewind_history(&mut self) {
        let history = &mut self.terminal.top.history;
        history.recall = history.next;
    }

    /// Puts a prompt back after old messages have covered it.
    pub(super) fn restore_prompt(&mut self, prompt: &str) {
        self.clear_message_line();
        self.rewind_history();
        self.append_to_top_line(prompt);
    }

    /// Clears the way for a prompt and shows it.
    pub(super) fn open_prompt(&mut self, prompt: &str) {
        if self.terminal.top.showing == Showing::Unread && !self.terminal.top.skipping {
            self.more();
        }
        self.terminal.top.skipping = false;
        self.terminal.top.showing = Showing::Prompt;
        self.say_prompt(prompt);
    }
}
