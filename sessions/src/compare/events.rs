//! Comparing events.

use super::calls::is_one_stream;
use super::{Channel, Comparison, Difference, Sides};
use crate::trace::{EVENT_KINDS, kind_of};
use crate::{Entry, Format, Session, Step};

/// The kinds of event that a file's recorder logged.
fn recorded_kinds(session: &Session) -> Vec<&'static str> {
    let has = |kind: &&str| {
        let mut entries = session.entries();
        entries.any(|(_, entry)| matches!(entry, Entry::Event(event) if kind_of(event) == *kind))
    };
    let has_any = session.entries().any(|(_, entry)| matches!(entry, Entry::Event(_)));
    match session.format {
        _ if !has_any => Vec::new(),
        // The kinds were added one by one before v4.
        Format::Session(..4) | Format::MapSession => EVENT_KINDS.into_iter().filter(has).collect(),
        _ => EVENT_KINDS.to_vec(),
    }
}

/// Each event of a step, with the number of the step's calls before it.
fn events<'a>(step: &'a Step, kinds: &'a [&str]) -> impl Iterator<Item = (u64, &'a str)> {
    let mut calls = 0;
    step.entries().iter().filter_map(move |entry| {
        calls += u64::from(entry.call().is_some());
        match entry {
            Entry::Event(event) if kinds.contains(&kind_of(event)) => Some((calls, &**event)),
            _ => None,
        }
    })
}

impl Comparison {
    pub(super) fn compare_events(&mut self, sides: Sides<'_>) {
        let Sides { recording, run, names } = sides;
        let kinds = recorded_kinds(recording);
        if kinds.is_empty() {
            return;
        }
        if recorded_kinds(run).is_empty() && run.halt.is_none() {
            return self.not_compared.push("events: the other side has none".to_owned());
        }
        if is_one_stream(recording, run) && recording.format != Format::MapSession {
            return self.not_compared.push("events: a raw log is not split into steps".to_owned());
        }
        let absent = Step::default();
        for (number, step) in recording.steps.iter().enumerate() {
            if step.trace.is_none() {
                continue;
            }
            let mut expected = events(step, &kinds);
            let mut actual = events(run.steps.get(number).unwrap_or(&absent), &kinds);
            self.judge(number, Channel::Events, true);
            while let (wanted, seen) = (expected.next(), actual.next())
                && (wanted.is_some() || seen.is_some())
            {
                let text = |event: Option<(u64, &str)>| event.map(|(_, text)| text.to_owned());
                if self.metrics.events.count(wanted.map(|e| e.1) == seen.map(|e| e.1)) {
                    continue;
                }
                self.judge(number, Channel::Events, false);
                let spell =
                    |event| text(event).map_or("no event".into(), |text| format!("^{text}"));
                let explain = |event| {
                    text(event).and_then(|text| names.event(&text)).unwrap_or_else(|| spell(event))
                };
                let calls = [wanted, seen].into_iter().flatten().map(|(calls, _)| calls).min();
                self.note_first(Channel::Events, || Difference {
                    channel: Channel::Events,
                    step: number,
                    call: sides.calls_before(number) + calls.unwrap_or(0),
                    expected: spell(wanted),
                    actual: spell(seen),
                    description: format!("{} against {}", explain(wanted), explain(seen)),
                });
            }
        }
    }
}
