//! Reports, traces and screens as text for a terminal.

use std::fmt::Write;

use nhrewind_sessions::{Cell, Metrics, Report, Screen, Session, printable};
use nhrewind_snapshot::{Case, Excerpt, Line, LineKind, Row};

const COLUMN: usize = 64;

/// The look of a piece of text. The output stream drops it for a pipe or `NO_COLOR`.
#[derive(Clone, Copy)]
pub enum Tone {
    Good,
    Bad,
    Strong,
    Faint,
    Marked,
}

impl Tone {
    pub fn paint(self, text: &str) -> String {
        let code = match self {
            Self::Good => "32",
            Self::Bad => "1;31",
            Self::Strong => "1",
            Self::Faint => "2",
            Self::Marked => "41;97",
        };
        format!("\x1b[{code}m{text}\x1b[0m")
    }
}

/// What the recording's side and the run's are called.
pub fn side_names(case: &Case) -> [String; 2] {
    [Some(&*case.recording), case.run.as_ref()]
        .map(|side| side.map_or("No run".to_owned(), |side| side_name(side.session())))
}

fn side_name(session: &Session) -> String {
    let name = match &session.source[..] {
        "c" => "C".into(),
        "rust" => "Rust".into(),
        other => printable(other),
    };
    format!("{name}{}", if session.fork.is_some() { " (fork)" } else { "" })
}

/// The verdict in a word. A recording that nothing could be compared with is only on view.
pub fn standing(report: &Report) -> &'static str {
    match report.passed {
        true => "PASS",
        false if report.metrics == Metrics::default() && report.halt.is_none() => "VIEW",
        false => "FAIL",
    }
}

/// The diagnosis, and what was left out.
pub fn explanation(report: &Report) -> Vec<String> {
    let sentences = report.diagnosis.iter().flat_map(|diagnosis| diagnosis.sentences.clone());
    // When nothing at all was compared, the summary has given the reason.
    let omissions = report.not_compared.iter().filter(|_| report.metrics != Metrics::default());
    sentences.chain(omissions.map(|what| format!("Not compared: {what}."))).collect()
}

/// The verdict with its explanation.
pub fn verdict(report: &Report) -> String {
    let standing = if report.passed { Tone::Good } else { Tone::Bad }.paint(standing(report));
    let mut out = format!("{standing} {}: {}\n", report.session, printable(&report.summary()));
    let fork =
        report.fork.iter().map(|fork| format!("This run is a fork ({fork}), so it cannot pass."));
    for sentence in fork.chain(explanation(report)) {
        _ = writeln!(out, "  {}", printable(&sentence));
    }
    out
}

fn half(line: Option<&Line>) -> String {
    let text = line.map_or(String::new(), |line| {
        let number =
            if line.kind == LineKind::Call { line.call.to_string() } else { String::new() };
        format!("{number:>7} {}{}", " ".repeat(line.depth.min(12)), line.text)
    });
    format!("{text:<COLUMN$.COLUMN$}")
}

/// Two traces side by side. `>` marks the call and `!` each row that differs.
pub fn traces(sides: &[String; 2], rows: &[Row], call: u64) -> String {
    let mut out = Tone::Strong
        .paint(format!("{:10}{:<COLUMN$} {}", "", sides[0], sides[1]).trim_end())
        + "\n";
    let current = Row::nearest(rows, call);
    for (index, row) in rows.iter().enumerate() {
        let text = format!(
            "{}{}{} {}",
            if index == current { '>' } else { ' ' },
            if row.differs { '!' } else { ' ' },
            half(row.left.as_ref()),
            half(row.right.as_ref())
        );
        let is_call =
            row.line().is_some_and(|line| matches!(line.kind, LineKind::Call | LineKind::Event));
        out += &match (row.differs, is_call) {
            (true, _) => Tone::Bad.paint(text.trim_end()),
            (_, false) => Tone::Faint.paint(text.trim_end()),
            _ => text.trim_end().to_owned(),
        };
        out.push('\n');
    }
    if rows.is_empty() {
        out += "  Neither side has a trace for this step.\n";
    }
    out
}

/// The events of both sides, with `!` on each row that differs.
pub fn events(sides: &[String; 2], rows: &[(usize, Row)]) -> String {
    let heading = format!("{:>7} {:<COLUMN$} {}", "step", sides[0], sides[1]);
    let line = |(step, row): &(usize, Row)| {
        let [left, right] = [&row.left, &row.right].map(|it| it.as_ref().map_or("", |it| &it.text));
        let text =
            format!("{}{step:>6} {left:<COLUMN$} {right}", if row.differs { '!' } else { ' ' });
        let text = text.trim_end();
        (if row.differs { Tone::Bad.paint(text) } else { text.to_owned() }) + "\n"
    };
    Tone::Strong.paint(&heading) + "\n" + &rows.iter().map(line).collect::<String>()
}

/// The line that makes a call, marked with `>`, and those next to it.
pub fn excerpt(excerpt: &Excerpt) -> String {
    let lines = (excerpt.first_line..).zip(&excerpt.lines);
    let near =
        lines.filter(|(number, _)| number.abs_diff(excerpt.line) <= 3).map(|(number, line)| {
            format!("{}{number:>8} {line}\n", if number == excerpt.line { '>' } else { ' ' })
        });
    let title = printable(&excerpt.path.to_string_lossy()).into_owned();
    Tone::Strong.paint(&title) + "\n" + &near.collect::<String>() + "\n"
}

fn painted(cell: &Cell) -> String {
    let style = cell.style.unwrap_or_default();
    let color = style.color.map(|color| format!("38;5;{color}"));
    let codes: Vec<_> = [(style.bold, "1"), (style.underline, "4"), (style.inverse, "7")]
        .into_iter()
        .filter(|code| code.0)
        .map(|code| code.1.to_owned())
        .chain(color)
        .collect();
    if codes.is_empty() {
        cell.glyph.to_string()
    } else {
        format!("\x1b[{}m{}\x1b[0m", codes.join(";"), cell.glyph)
    }
}

/// One screen under the other, each row that differs followed by a row of `^`. Screens that agree
/// are shown once.
pub fn screens(sides: &[String; 2], screens: [Option<&Screen>; 2]) -> String {
    let differences = screens[0].zip(screens[1]).map(|(one, other)| one.differences(other));
    let agree = differences.as_ref().is_some_and(Vec::is_empty);
    let differences = differences.unwrap_or_default();
    let mut out = String::new();
    for (side, screen) in sides.iter().zip(screens).take(if agree { 1 } else { 2 }) {
        let Some(screen) = screen else { continue };
        _ = writeln!(
            out,
            "{}",
            Tone::Strong.paint(&format!(
                "{} after this step",
                if agree { "Both screens".to_owned() } else { format!("{side} screen") }
            ))
        );
        for y in 0..Screen::ROWS {
            let row: String =
                screen.row(y)[..screen.line(y).chars().count()].iter().map(painted).collect();
            _ = writeln!(out, "{y:>3}│{row}");
            let marks: String = (0..Screen::COLUMNS)
                .map(|x| if differences.contains(&(x, y)) { '^' } else { ' ' })
                .collect();
            if marks.contains('^') {
                _ = writeln!(out, "   !{}", Tone::Bad.paint(marks.trim_end()));
            }
        }
    }
    out
}
