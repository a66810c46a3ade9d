//! The entries of a trace: RNG calls, midlog markers, events and diagnostics.

use std::fmt;
use std::panic::Location;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::error::malformed;
use crate::text::Text;
use crate::{FormatError, printable};

/// The kinds of event that a session is held to.
pub(crate) const EVENT_KINDS: [&str; 13] = [
    "place", "remove", "pickup", "drop", "eat", "die", "corpse", "engr", "dengr", "wipe", "trap",
    "dtrap", "makemon",
];

/// One line of a trace. It displays as it is written in a session file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Entry {
    /// A call on the core random stream.
    Call(Call),
    /// `>name`: a midlog span opens.
    Enter(Marker),
    /// `<name`: a midlog span closes.
    Exit(Marker),
    /// A `^` event of a kind that decides a pass, without the `^`.
    Event(Arc<str>),
    /// Any other `^` entry, without the `^`.
    Diagnostic(Arc<str>),
    /// A `~` draw on the display stream, without the `~`.
    Display(Arc<str>),
}

/// A random function with its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Function {
    /// `rn2(n)`.
    Rn2(i32),
    /// `rnd(n)`.
    Rnd(i32),
    /// `rnl(n)`.
    Rnl(i32),
    /// `d(count,sides)`.
    Dice(i32, i32),
    /// `rne(n)`.
    Rne(i32),
    /// `rnz(n)`.
    Rnz(i32),
}

/// One RNG call.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    /// What was asked.
    pub function: Function,
    /// What came out.
    pub result: i32,
    /// Who asked.
    pub site: Site,
}

/// The opening or closing of a midlog span.
#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    /// The C function.
    pub name: Arc<str>,
    /// What follows the name: a result, a range of calls, a caller.
    pub detail: Arc<str>,
}

/// Where in a program a call was made.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Site {
    /// The trace does not say.
    #[default]
    Unknown,
    /// As a recorder wrote it after the `@`.
    Recorded(Arc<str>),
    /// A line of the running Rust program.
    Rust(&'static Location<'static>),
}

impl Entry {
    /// Reads an entry in any of the spellings that recorders use.
    pub fn parse(text: &str) -> Result<Self, FormatError> {
        EntryParser::default().parse(text)
    }

    /// The call, if this is one.
    pub fn call(&self) -> Option<&Call> {
        match self {
            Self::Call(call) => Some(call),
            _ => None,
        }
    }

    /// The name before the `[` of an event or a diagnostic.
    pub fn kind(&self) -> Option<&str> {
        match self {
            Self::Event(text) | Self::Diagnostic(text) => Some(kind_of(text)),
            _ => None,
        }
    }

    /// Opens or closes a span on a stack of open spans. A close that matches nothing is ignored,
    /// and one that matches an outer span closes those inside it, since markers can be unbalanced.
    pub fn update_spans(&self, open: &mut Vec<Arc<str>>) {
        match self {
            Self::Enter(marker) => open.push(marker.name.clone()),
            Self::Exit(marker) => {
                if let Some(depth) = open.iter().rposition(|name| *name == marker.name) {
                    open.truncate(depth);
                }
            }
            _ => {}
        }
    }
}

pub(crate) fn kind_of(event: &str) -> &str {
    event.split('[').next().unwrap_or(event)
}

impl Function {
    /// The name without the arguments.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rn2(_) => "rn2",
            Self::Rnd(_) => "rnd",
            Self::Rnl(_) => "rnl",
            Self::Dice(..) => "d",
            Self::Rne(_) => "rne",
            Self::Rnz(_) => "rnz",
        }
    }

    /// Reads `name(arguments)`.
    pub fn parse(text: &str) -> Option<Self> {
        let (name, arguments) = text.trim().strip_suffix(')')?.split_once('(')?;
        let number = |text: &str| text.trim().parse().ok();
        Some(match name {
            "rn2" => Self::Rn2(number(arguments)?),
            "rnd" => Self::Rnd(number(arguments)?),
            "rnl" => Self::Rnl(number(arguments)?),
            "rne" => Self::Rne(number(arguments)?),
            "rnz" => Self::Rnz(number(arguments)?),
            "d" => {
                let (count, sides) = arguments.split_once(',')?;
                Self::Dice(number(count)?, number(sides)?)
            }
            _ => return None,
        })
    }
}

impl Call {
    /// Whether function, arguments and result are the same. The site does not count.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.function == other.function && self.result == other.result
    }

    /// The call without its site: `rn2(6)=1`.
    pub fn brief(&self) -> String {
        format!("{}={}", self.function, self.result)
    }
}

impl Site {
    /// The calling function, when the recorder named one.
    pub fn function(&self) -> Option<&str> {
        let Self::Recorded(text) = self else { return None };
        let name = text.split(['(', ' ']).next()?;
        (!name.is_empty() && !name.contains([':', '['])).then_some(name)
    }

    /// The source file and line.
    pub fn file_and_line(&self) -> Option<(&str, u32)> {
        match self {
            Self::Unknown => None,
            Self::Rust(location) => Some((location.file(), location.line())),
            Self::Recorded(text) => text.split(['(', ')', ' ', '=']).find_map(|word| {
                let (file, line) = word.rsplit_once(':')?;
                Some((file, line.parse().ok()?))
            }),
        }
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Dice(count, sides) => write!(f, "d({count},{sides})"),
            Self::Rn2(n) | Self::Rnd(n) | Self::Rnl(n) | Self::Rne(n) | Self::Rnz(n) => {
                write!(f, "{}({n})", self.name())
            }
        }
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => Ok(()),
            Self::Recorded(text) => f.write_str(text),
            Self::Rust(location) => {
                let file = location.file();
                let file = file.rsplit_once("src/").map_or(file, |(_, inside)| inside);
                write!(f, "{file}:{}", location.line())
            }
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.function, self.result)?;
        if self.site == Site::Unknown { Ok(()) } else { write!(f, " @ {}", self.site) }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Call(call) => call.fmt(f),
            Self::Enter(Marker { name, detail }) => write!(f, ">{name}{detail}"),
            Self::Exit(Marker { name, detail }) => write!(f, "<{name}{detail}"),
            Self::Event(text) | Self::Diagnostic(text) => write!(f, "^{text}"),
            Self::Display(text) => write!(f, "~{text}"),
        }
    }
}

/// Reads entries, and keeps one copy of each site and span name.
#[derive(Default)]
pub(crate) struct EntryParser {
    seen: FxHashSet<Arc<str>>,
}

impl EntryParser {
    pub(crate) fn parse(&mut self, text: &str) -> Result<Entry, FormatError> {
        // A raw log numbers its lines.
        let entry = text.trim().trim_start_matches(|c: char| c.is_ascii_digit()).trim_start();
        let owned = |text| Arc::from(printable(text));
        Ok(match entry.split_at_checked(1) {
            Some((">", marker)) => Entry::Enter(self.marker(marker)),
            Some(("<", marker)) => Entry::Exit(self.marker(marker)),
            Some(("^", event)) if EVENT_KINDS.contains(&kind_of(event)) => {
                Entry::Event(owned(event))
            }
            Some(("^", note)) => Entry::Diagnostic(owned(note)),
            Some(("~", draw)) => Entry::Display(owned(draw)),
            _ => match self.call(entry) {
                Some(call) => Entry::Call(call),
                None => malformed!(
                    "\"{}\" is not a trace entry such as rn2(12)=3, >span, <span or ^event[…]",
                    text.excerpt()
                ),
            },
        })
    }

    fn call(&mut self, entry: &str) -> Option<Call> {
        let (function, rest) = entry.split_once('=')?;
        let rest = rest.trim_start();
        let (result, site) = rest.split_at(rest.find([' ', '@']).unwrap_or(rest.len()));
        let site = site.trim_start_matches([' ', '@']);
        Some(Call {
            function: Function::parse(function)?,
            result: result.parse().ok()?,
            site: if site.is_empty() { Site::Unknown } else { Site::Recorded(self.intern(site)) },
        })
    }

    fn marker(&mut self, text: &str) -> Marker {
        let (name, detail) = text.split_at(text.find([' ', '=']).unwrap_or(text.len()));
        Marker { name: self.intern(name), detail: printable(detail).into() }
    }

    fn intern(&mut self, text: &str) -> Arc<str> {
        self.seen.get(text).cloned().unwrap_or_else(|| {
            let text = Arc::<str>::from(printable(text));
            self.seen.insert(text.clone());
            text
        })
    }
}
