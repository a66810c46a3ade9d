//! Comparing screens and cursors.

use std::sync::Arc;

use super::{Channel, Comparison, Difference, Sides};
use crate::{Cell, Cursor, Screen, Step};

impl Comparison {
    pub(super) fn compare_screens(&mut self, sides: Sides<'_>) {
        let Sides { recording, run, .. } = sides;
        let mut provided = |what: &str, has: fn(&Step) -> bool| {
            let lacking = run.halt.is_none() && !run.steps.iter().any(has);
            if lacking && recording.steps.iter().any(has) {
                self.not_compared.push(format!("{what}: the other side has none"));
            }
            !lacking
        };
        let screens = provided("screens", |step| step.screen.is_some());
        let cursors = provided("cursor", |step| step.cursor.is_some());
        let mut last_match = None;
        let mut without_text = 0;
        for (number, step) in recording.steps.iter().enumerate() {
            let other = run.steps.get(number);
            if step.lacks_text || other.is_some_and(|other| other.lacks_text) {
                without_text += usize::from(step.screen.is_some());
                continue;
            }
            if let Some(expected) = step.screen.as_ref().filter(|_| screens) {
                let actual = other.and_then(|other| other.screen.as_ref());
                let matched = actual.is_some_and(|actual| agree((expected, actual), last_match));
                self.judge(number, Channel::Screen, matched);
                if self.metrics.screens.count(matched) {
                    last_match = actual.map(|actual| (expected, actual));
                } else {
                    self.note_screen(sides, number, expected, actual);
                }
            }
            if let Some(expected) = step.cursor.filter(|_| cursors) {
                self.compare_cursor(sides, number, expected, other.and_then(|other| other.cursor));
            }
        }
        if without_text > 0 {
            self.not_compared.push(format!(
                "{without_text} screens that show NetHack's own text; give --game-data"
            ));
        }
    }

    fn note_screen(
        &mut self,
        sides: Sides<'_>,
        step: usize,
        wanted: &Screen,
        shown: Option<&Screen>,
    ) {
        let cells = shown.map(|shown| wanted.differences(shown)).unwrap_or_default();
        let (x, y) = cells.first().copied().unwrap_or_default();
        let description = shown.map_or("no screen".to_owned(), |shown| {
            let part = match y {
                0 => "message line",
                22.. => "status line",
                _ => "map",
            };
            format!(
                "{part} differs at column {x}, row {y}: {} against {} ({} cells in all)",
                describe(wanted.row(y)[x]),
                describe(shown.row(y)[x]),
                cells.len(),
            )
        });
        self.note_first(Channel::Screen, || Difference {
            channel: Channel::Screen,
            step,
            call: sides.calls_before(step + 1),
            expected: wanted.line(y),
            actual: shown.map(|shown| shown.line(y)).unwrap_or_default(),
            description: description.clone(),
        });
        self.screens.push((step, description));
    }

    fn compare_cursor(
        &mut self,
        sides: Sides<'_>,
        step: usize,
        wanted: Cursor,
        shown: Option<Cursor>,
    ) {
        let matched = self.metrics.cursor.count(shown == Some(wanted));
        self.judge(step, Channel::Cursor, matched);
        if !matched {
            let spell = |Cursor { x, y }| format!("{x},{y}");
            self.note_first(Channel::Cursor, || {
                let (expected, actual) = (spell(wanted), shown.map_or("none".to_owned(), spell));
                Difference {
                    channel: Channel::Cursor,
                    step,
                    call: sides.calls_before(step + 1),
                    description: format!("cursor at {expected} against {actual}"),
                    expected,
                    actual,
                }
            });
        }
    }
}

/// Whether two screens agree. Rows that both share with a pair that agreed are not looked at.
fn agree((one, other): (&Screen, &Screen), last_match: Option<(&Screen, &Screen)>) -> bool {
    (0..Screen::ROWS).all(|y| {
        let kept = |now: &Screen, then: &Screen| {
            Arc::ptr_eq(&now.rows[y], &then.rows[y]) && now.letters_only == then.letters_only
        };
        last_match.is_some_and(|last| kept(one, last.0) && kept(other, last.1))
            || one.row_differences(other, y).is_empty()
    })
}

fn describe(cell: Cell) -> String {
    const COLORS: [&str; 8] = ["black", "red", "green", "brown", "blue", "magenta", "cyan", "gray"];
    const BRIGHT: [&str; 8] = [
        "dark gray",
        "orange",
        "bright green",
        "yellow",
        "bright blue",
        "bright magenta",
        "bright cyan",
        "white",
    ];
    let style = cell.style.unwrap_or_default();
    let color = style.color.and_then(|color| COLORS.iter().chain(&BRIGHT).nth(color.into()));
    let attributes = [
        (style.bold, "bold"),
        (style.underline, "underlined"),
        (style.inverse, "inverse"),
        (style.background.is_some(), "highlighted"),
    ];
    let words = attributes.iter().filter(|(on, _)| *on).map(|(_, word)| word).chain(color);
    words.flat_map(|word| [*word, " "]).collect::<String>() + &format!("'{}'", cell.glyph)
}
