//! The signs of the tutorial, which name commands by the keys that the player has for them.

use crate::dungeon::design::vocabulary::*;

/// The letter of a control key, as in `^D`.
fn control_letter(key: &str) -> Option<&str> {
    key.strip_prefix('^').filter(|letter| matches!(letter.as_bytes(), [b'A'..=b'Z']))
}

fn key_of(l: &Builder, command: &str) -> String {
    Command::named(command).map(|command| l.key_label(command)).unwrap_or_default()
}

#[doc(alias = "tut_key")]
fn spell_out(key: String) -> String {
    match (control_letter(&key), key.strip_prefix("M-")) {
        (Some(letter), _) => format!("Ctrl-{letter}"),
        (_, Some(letter)) if matches!(letter.as_bytes(), [b'A'..=b'Z']) => format!("Alt-{letter}"),
        _ => key,
    }
}

/// A command's name in braces stands for its key.
fn post(l: &mut Builder, kind: EngravingKind, at: At, template: &str) {
    let pieces = template.split(['{', '}']).enumerate();
    let text: String = pieces
        .map(
            |(index, piece)| {
                if index % 2 == 1 { spell_out(key_of(l, piece)) } else { piece.to_owned() }
            },
        )
        .collect();
    l.engraving(kind, &text, at).indelible = true;
}

pub(super) fn sign(l: &mut Builder, at: At, template: &str) {
    post(l, EngravingKind::Carved, at, template);
}

pub(super) fn burned_sign(l: &mut Builder, at: At, template: &str) {
    post(l, EngravingKind::Burned, at, template);
}

/// Explains how control keys are written, if the sign before it has named one.
#[doc(alias = "tut_key_help")]
pub(super) fn explain_control_keys(l: &mut Builder, at: At, command: &str) {
    if let Some(letter) = control_letter(&key_of(l, command)) {
        let lead =
            "Note: Outside the tutorial, Ctrl-key combinations are shown prefixed with a caret";
        sign(l, at, &format!("{lead}, like '^{letter}'"));
    }
}
