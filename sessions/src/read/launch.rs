//! Working out how a recorded game was started.

use serde_json::Value;

use super::json::{File, Loose};
use crate::error::malformed;
use crate::text::Text;
use crate::{FormatError, HiddenKeys, Launch};

/// For v4 and v5, which hold the environment and the options file itself.
pub(super) fn from_environment(file: &File<'_>) -> Result<Launch, FormatError> {
    let variable = |name| file.env.as_ref().and_then(|env| env.get(name));
    let nethackrc = file.nethackrc.as_deref().unwrap_or_default();
    let nethackrc = nethackrc.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let launch = Launch::new(seed(variable("NETHACK_SEED").or(file.seed.as_ref()))?, nethackrc);
    let datetime = variable("NETHACK_FIXED_DATETIME").or(file.datetime.as_ref());
    dated(launch, datetime.map(Loose::as_text))
}

/// For v1 to v3, which hold a few settings from which the recorder wrote the options file.
/// Their `datetime` is only a label: recording a file again kept it, and played on the usual date.
pub(super) fn from_options(file: &File<'_>, hidden: HiddenKeys) -> Result<Launch, FormatError> {
    let setting =
        |name| [&file.options, &file.character].into_iter().flatten().find_map(|map| map.get(name));
    let text = |name| setting(name).and_then(Value::as_str);
    let switch = |name| setting(name).and_then(Value::as_bool);
    let mode = file.regen.as_ref().and_then(|regen| regen["mode"].as_str());
    let picks_by_menu = [file.kind.as_deref(), mode].contains(&Some("chargen"));

    let name = text("name").unwrap_or("Wizard");
    let mut options = vec![format!("name:{name}")];
    let character =
        [("role", "Valkyrie"), ("race", "human"), ("gender", "female"), ("align", "neutral")];
    if !picks_by_menu {
        options
            .extend(character.map(|(key, usual)| format!("{key}:{}", text(key).unwrap_or(usual))));
    }
    options.extend((switch("autopickup") != Some(true)).then(|| "!autopickup".to_owned()));
    for name in ["verbose", "time", "color", "legacy", "tutorial", "rest_on_space"] {
        options.extend(switch(name).map(|on| format!("{}{name}", if on { "" } else { "!" })));
    }
    let pickup_types = text("pickup_types").filter(|types| !types.is_empty());
    options.extend(pickup_types.map(|types| format!("pickup_types:{types}")));
    let symset = text("symset").or(file.symset.as_deref()).unwrap_or("DECgraphics");
    options.extend((!symset.is_empty()).then(|| format!("symset:{symset}")));
    options.push("suppress_alert:3.4.3".to_owned());

    let mut nethackrc: String = options.iter().flat_map(|one| ["OPTIONS=", one, "\n"]).collect();
    if switch("wizard").or(file.wizard).unwrap_or(true) {
        nethackrc += &format!("WIZARD={name}\n");
    }
    let mut launch = Launch::new(seed(file.seed.as_ref())?, nethackrc);
    launch.hidden_keys = if picks_by_menu { HiddenKeys::None } else { hidden };
    Ok(launch)
}

fn seed(value: Option<&Loose>) -> Result<u64, FormatError> {
    let Some(value) = value else { malformed!("the session has no seed") };
    value.as_number("the seed")
}

fn dated(launch: Launch, datetime: Option<String>) -> Result<Launch, FormatError> {
    let Some(datetime) = datetime else { return Ok(launch) };
    if datetime.len() != 14 || !datetime.bytes().all(|digit| digit.is_ascii_digit()) {
        malformed!("the date \"{}\" is not of the form YYYYMMDDhhmmss", datetime.excerpt());
    }
    Ok(Launch { datetime, ..launch })
}
