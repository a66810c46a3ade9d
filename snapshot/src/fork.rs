//! What-if changes to a run, and the way in which they are written.

use std::fmt;
use std::str::FromStr;

use nhrewind_engine::Intervention;
use nhrewind_sessions::{parse_keys, printable};

/// One change to a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tweak {
    /// A change to a draw or to the state.
    Intervene(Intervention),
    /// After the step that has the call, the game goes on with these keys instead.
    Keys(String),
}

/// The changes that set a run apart from its recording, each at a call. It is written as
/// `CALL:CHANGE`, such as `997:force=3`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fork(Vec<(u64, Tweak)>);

/// A fork that cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("\"{}\" is not a fork; write CALL: and then {}", printable(.0), Fork::CHANGES)]
pub struct ForkError(String);

impl Fork {
    /// The forms that a change can take, for a help text.
    pub const CHANGES: &str = "force=N, skip, draw=N, hp=N, hp=ID:N, move-monster=ID@X,Y, \
        remove-monster=ID, move-object=ID@X,Y, remove-object=ID or keys=KEYS";

    /// This fork and one more change.
    #[must_use]
    pub fn with(mut self, call: u64, tweak: Tweak) -> Self {
        self.0.insert(self.0.partition_point(|(earlier, _)| *earlier <= call), (call, tweak));
        self
    }

    /// Whether nothing is changed.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Each change as it is written, earliest first.
    pub fn specs(&self) -> Vec<String> {
        self.0.iter().map(|(call, tweak)| format!("{call}:{tweak}")).collect()
    }

    pub(crate) fn interventions(&self) -> Vec<(u64, Intervention)> {
        self.0
            .iter()
            .filter_map(|(call, tweak)| {
                if let Tweak::Intervene(change) = tweak { Some((*call, *change)) } else { None }
            })
            .collect()
    }

    pub(crate) fn key_changes(&self) -> impl Iterator<Item = (u64, &str)> {
        self.0.iter().filter_map(|(call, tweak)| {
            if let Tweak::Keys(keys) = tweak { Some((*call, &keys[..])) } else { None }
        })
    }
}

impl FromIterator<Self> for Fork {
    fn from_iter<I: IntoIterator<Item = Self>>(forks: I) -> Self {
        forks
            .into_iter()
            .flat_map(|fork| fork.0)
            .fold(Self::default(), |fork, (call, tweak)| fork.with(call, tweak))
    }
}

fn parse_tweak(text: &str) -> Option<Tweak> {
    let (name, value) = text.split_once('=').unwrap_or((text, ""));
    if name == "keys" {
        return parse_keys(value).ok().map(Tweak::Keys);
    }
    let numbers: Vec<i32> = value
        .split(['@', ',', ':'])
        .filter(|_| !value.is_empty())
        .map(|number| number.trim().trim_start_matches('#').parse().ok())
        .collect::<Option<_>>()?;
    Some(Tweak::Intervene(match (name, &numbers[..]) {
        ("force", &[result]) => Intervention::Force(result),
        ("skip", []) => Intervention::Skip,
        ("draw", &[bound @ (1..)]) => Intervention::Draw(bound),
        ("hp", &[hp]) => Intervention::HeroHp(hp),
        ("hp", &[id @ (0..), hp]) => Intervention::MonsterHp(id as u32, hp),
        ("move-monster", &[id @ (0..), x, y]) => Intervention::MoveMonster(id as u32, x, y),
        ("remove-monster", &[id @ (0..)]) => Intervention::RemoveMonster(id as u32),
        ("move-object", &[id @ (0..), x, y]) => Intervention::MoveObject(id as u32, x, y),
        ("remove-object", &[id @ (0..)]) => Intervention::RemoveObject(id as u32),
        _ => return None,
    }))
}

impl FromStr for Fork {
    type Err = ForkError;

    fn from_str(spec: &str) -> Result<Self, ForkError> {
        let parsed = spec.split_once(':').and_then(|(call, tweak)| {
            Some((call.trim().parse().ok().filter(|&call| call > 0)?, parse_tweak(tweak)?))
        });
        parsed.map(|change| Self(vec![change])).ok_or_else(|| ForkError(spec.to_owned()))
    }
}

impl fmt::Display for Tweak {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Keys(keys) => write!(
                f,
                "keys={}",
                keys.chars()
                    .map(|key| if key.is_ascii_control() || "^\\".contains(key) {
                        format!("\\x{:02x}", key as u8)
                    } else {
                        key.to_string()
                    })
                    .collect::<String>()
            ),
            Self::Intervene(Intervention::Force(result)) => write!(f, "force={result}"),
            Self::Intervene(Intervention::Skip) => f.write_str("skip"),
            Self::Intervene(Intervention::Draw(bound)) => write!(f, "draw={bound}"),
            Self::Intervene(Intervention::HeroHp(hp)) => write!(f, "hp={hp}"),
            Self::Intervene(Intervention::MonsterHp(id, hp)) => write!(f, "hp={id}:{hp}"),
            Self::Intervene(Intervention::MoveMonster(id, x, y)) => {
                write!(f, "move-monster={id}@{x},{y}")
            }
            Self::Intervene(Intervention::RemoveMonster(id)) => write!(f, "remove-monster={id}"),
            Self::Intervene(Intervention::MoveObject(id, x, y)) => {
                write!(f, "move-object={id}@{x},{y}")
            }
            Self::Intervene(Intervention::RemoveObject(id)) => write!(f, "remove-object={id}"),
            Self::Intervene(other) => write!(f, "{other:?}"),
        }
    }
}

impl fmt::Display for Fork {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.specs().join(" "))
    }
}
