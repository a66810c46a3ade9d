//! What C says of an option that is written wrongly in the options file.

use super::clauses::Clause;
use super::table::{Kind, Scope, Setting};

/// The options with a value that may be negated, whatever follows.
#[doc(alias = "negateok")]
const NEGATABLE: &str = "role race gender alignment autounlock hilite_status menu_objsyms \
    menustyle paranoid_confirmation pettype runmode sortdiscoveries sortvanquished statushilites \
    whatis_coord whatis_filter";
const NEGATABLE_WHEN_BARE: &str = "disclose menu_headings msg_window msghistory pile_limit";

const NEVER_BARE: &str = "role race gender alignment sortdiscoveries sortvanquished";
const BARE_ONLY_WHEN_NEGATED: &str = "boulder fruit menustyle msghistory name pettype \
    pickup_burden scores sortloot whatis_coord whatis_filter";

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|it| it == name)
}

/// The complaint about the form of a clause, which is then not applied.
pub(super) fn about_form(setting: &Setting, clause: &Clause<'_>) -> Option<String> {
    let &Clause { text, negated, value, .. } = clause;
    let name = setting.name;
    let may_be_negated =
        lists(NEGATABLE, name) || value.is_none() && lists(NEGATABLE_WHEN_BARE, name);
    let may_be_bare = !lists(NEVER_BARE, name) && (negated || !lists(BARE_ONLY_WHEN_NEGATED, name));
    Some(match (setting.kind, value) {
        (Kind::Value, _) if setting.scope == Scope::Hidden => return None,
        (Kind::Value, _) if negated && !may_be_negated => {
            format!("The {name} option may not both have a value and be negated")
        }
        (Kind::Value, None) if !may_be_bare => format!("Missing parameter for '{text}'"),
        (Kind::Value, None) if !negated && name == "runmode" => {
            format!("Value is mandatory for {name}")
        }
        (Kind::Value | Kind::Other, _) | (_, None) => return None,
        _ if negated => format!("Negated boolean '{name}' should not have a parameter"),
        _ if clause.truth().is_err() => format!("'{text}' is not valid for a boolean"),
        _ => return None,
    })
}

/// The complaint about a value that an option does not take, where that has no other effect.
pub(super) fn about_value(name: &str, value: &str) -> Option<String> {
    Some(match name {
        "menustyle" | "msg_window" | "pickup_burden" | "runmode" | "sortdiscoveries"
        | "sortloot" | "sortvanquished" | "whatis_coord" | "whatis_filter" => {
            format!("Unknown {name} parameter '{value}'")
        }
        "role" | "race" | "gender" | "alignment" if !value.contains([' ', '!']) => {
            format!("Unknown {name} '{value}'")
        }
        "autounlock" if !value.contains([' ', '+']) => {
            format!("Invalid value for \"{name}\": \"{value}\"")
        }
        "number_pad" => format!("Illegal {name} parameter '{value}'"),
        "pettype" => format!("Unrecognized pet type '{value}'"),
        "playmode" => format!("Invalid value for \"{name}\":{value}"),
        _ => return None,
    })
}
