//! The JSON of all session versions, as it stands in the file. Unknown keys are ignored.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Deref;

use serde::Deserialize;
use serde_json::Value;
use serde_json::error::Category;

use crate::FormatError;
use crate::error::malformed;

/// A string that borrows from the file unless it has escapes.
#[derive(Deserialize)]
pub(super) struct Str<'a>(#[serde(borrow)] Cow<'a, str>);

impl Deref for Str<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

/// A value that some recorders write as a number and some as a string.
#[derive(Deserialize)]
pub(super) struct Loose(Value);

impl Loose {
    pub(super) fn as_text(&self) -> String {
        self.0.as_str().map_or_else(|| self.0.to_string(), |text| text.trim().to_owned())
    }

    pub(super) fn as_number(&self, name: &str) -> Result<u64, FormatError> {
        use crate::text::Text;
        let text = self.as_text();
        text.parse().or_else(|_| malformed!("{name} \"{}\" is not a whole number", text.excerpt()))
    }
}

/// A whole file, or one segment of a v5 file.
#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"))]
pub(super) struct File<'a> {
    pub version: Option<Loose>,
    pub seed: Option<Loose>,
    pub source: Option<String>,
    #[serde(rename = "type")]
    pub kind: Option<String>,
    pub env: Option<BTreeMap<String, Loose>>,
    pub datetime: Option<Loose>,
    pub nethackrc: Option<String>,
    pub wizard: Option<bool>,
    pub symset: Option<String>,
    pub character: Option<BTreeMap<String, Value>>,
    pub options: Option<BTreeMap<String, Value>>,
    pub regen: Option<Value>,
    pub startup: Option<Step<'a>>,
    pub steps: Option<Vec<Step<'a>>>,
    pub levels: Option<Vec<Step<'a>>>,
    pub segments: Option<Vec<File<'a>>>,
    pub checkpoints: Option<BTreeMap<String, String>>,
    pub halt: Option<String>,
    pub fork: Option<String>,
}

/// A step, a v1 start-up or a v2 level.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", bound(deserialize = "'de: 'a"))]
pub(super) struct Step<'a> {
    pub key: Option<String>,
    pub rng: Option<Vec<Str<'a>>>,
    pub rng_calls: Option<u64>,
    pub screen: Option<Screen>,
    pub screen_ansi: Option<Screen>,
    pub cursor: Option<Vec<u16>>,
    pub typ_grid: Option<Grid>,
    pub checkpoints: Option<Vec<Checkpoint>>,
    pub lacks_text: Option<bool>,
    depth: Option<Value>,
}

impl Step<'_> {
    pub(super) fn depth(&self) -> Option<u64> {
        self.depth.as_ref()?.as_u64()
    }
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a screen must be a string or a list of rows")]
pub(super) enum Screen {
    Text(String),
    Rows(Vec<String>),
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a grid must be a string of runs or rows of numbers from 0 to 255")]
pub(super) enum Grid {
    Runs(String),
    Rows(Vec<Vec<u8>>),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Checkpoint {
    pub phase: String,
    pub rng_call_count: Option<u64>,
    pub typ_grid: Option<Grid>,
    pub flag_grid: Option<Grid>,
    pub wall_info_grid: Option<Grid>,
    pub objects: Option<Vec<Thing>>,
    pub monsters: Option<Vec<Thing>>,
    pub traps: Option<Vec<Thing>>,
}

/// An object, monster or trap of a checkpoint.
#[derive(Deserialize)]
pub(super) struct Thing {
    pub x: i64,
    pub y: i64,
    #[serde(alias = "otyp", alias = "mnum", alias = "ttyp")]
    pub kind: Option<i64>,
    #[serde(alias = "quan", alias = "mhp")]
    pub amount: Option<i64>,
}

/// Parses JSON that may have comments, and hands it to `convert`.
pub(super) fn parse<T>(
    text: &str,
    convert: impl FnOnce(File<'_>) -> Result<T, FormatError>,
) -> Result<T, FormatError> {
    let uncommented;
    let mut file = serde_json::from_str(text);
    if file.as_ref().is_err_and(serde_json::Error::is_syntax) {
        uncommented = blank_comments(text);
        file = serde_json::from_str(&uncommented);
    }
    match file {
        Ok(file) => convert(file),
        Err(error) => match error.classify() {
            Category::Eof => malformed!("the file is cut off: {error}"),
            Category::Data => malformed!("not a valid session: {}", shortened(&error)),
            Category::Syntax | Category::Io => malformed!("not valid JSON: {error}"),
        },
    }
}

/// A type error quotes the offending value, which can be megabytes long.
fn shortened(error: &serde_json::Error) -> String {
    let message = error.to_string();
    if message.len() <= 240 {
        return message;
    }
    let (start, end) = (message.floor_char_boundary(80), message.len() - 120);
    format!("{}…{}", &message[..start], &message[message.floor_char_boundary(end)..])
}

/// Turns `//` and `/* */` comments into spaces, so that errors keep their line and column.
fn blank_comments(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['"', '/']) {
        result.push_str(&rest[..start]);
        rest = &rest[start..];
        let comment = if rest.starts_with("//") {
            Some(rest.find('\n').unwrap_or(rest.len()))
        } else {
            rest.strip_prefix("/*").and_then(|body| body.find("*/")).map(|end| end + 4)
        };
        let (token, after) = rest.split_at(comment.unwrap_or_else(|| token_length(rest)));
        match comment {
            Some(_) => result.extend(token.chars().map(|c| if c == '\n' { c } else { ' ' })),
            None => result.push_str(token),
        }
        rest = after;
    }
    result + rest
}

/// The length of the string or stray slash that starts `text`.
fn token_length(text: &str) -> usize {
    let Some(body) = text.strip_prefix('"') else { return 1 };
    let mut escaped = false;
    let end = body.bytes().position(|byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    end.map_or(text.len(), |end| end + 2)
}
