//! How symbols and their characters are written in the options and in the `symbols` file.

use super::keys::unescape;
use crate::prelude::*;

/// In the order of [`MapSymbol`].
const MAP_NAMES: &str = "stone vwall hwall tlcorn trcorn blcorn brcorn crwall tuwall tdwall tlwall \
    trwall ndoor vodoor hodoor vcdoor hcdoor bars tree room darkroom engroom corr litcorr engrcorr \
    upstair dnstair upladder dnladder brupstair brdnstair brupladder brdnladder altar grave throne \
    sink fountain pool ice lava lavawall vodbridge hodbridge vcdbridge hcdbridge air cloud water \
    arrow_trap dart_trap falling_rock_trap squeaky_board bear_trap land_mine rolling_boulder_trap \
    sleeping_gas_trap rust_trap fire_trap pit spiked_pit hole trap_door teleportation_trap \
    level_teleporter magic_portal web statue_trap magic_trap anti_magic_trap polymorph_trap \
    vibrating_square trapped_door trapped_chest vbeam hbeam lslant rslant digbeam flashbeam \
    boomleft boomright ss1 ss2 ss3 ss4 poisoncloud goodpos sw_tl sw_tc sw_tr sw_ml sw_mr sw_bl \
    sw_bc sw_br expl_tl expl_tc expl_tr expl_ml expl_mc expl_mr expl_bl expl_bc expl_br";
/// In the order of [`ObjectClass`].
const OBJECT_NAMES: &str = "strange_obj weapon armor ring amulet tool food potion scroll book wand \
    coin gem rock ball chain venom";
/// In the order of [`MonsterClass`].
const MONSTER_NAMES: &str = "ant blob cockatrice dog eye feline gremlin humanoid imp jelly kobold \
    leprechaun mimic nymph orc piercer quadruped rodent spider trapper unicorn vortex worm xan \
    light zruty angel bat centaur dragon elemental fungus gnome giant invisible jabberwock kop \
    lich mummy naga ogre pudding quantmech rustmonst snake troll umber vampire wraith xorn yeti \
    zombie human ghost golem demon eel lizard worm_tail mimic_def";

fn named<T: Indexed>(names: &str, name: &str) -> Option<T> {
    T::from_index(names.split(' ').position(|it| it == name)?)
}

/// The figure with a name such as `S_room`. The monster class hides `S_invisible`'s other meaning.
#[doc(alias = "match_sym")]
pub(super) fn parse_figure(text: &str) -> Option<Figure> {
    let text = text.trim().to_ascii_lowercase();
    match text.strip_prefix("s_")? {
        "nothing" => Some(Figure::Nothing),
        "unexplored" => Some(Figure::Unexplored),
        "boulder" => Some(Figure::Boulder),
        "armour" => Some(Figure::Object(ObjectClass::Armor)),
        name => match name.strip_prefix("explode").map(str::parse::<usize>) {
            Some(Ok(part @ 1..=9)) => {
                Some(Figure::Map(MapSymbol::ALL[MapSymbol::BlastTopLeft.index() + part - 1]))
            }
            _ => named(MAP_NAMES, name)
                .map(Figure::Map)
                .or_else(|| named(OBJECT_NAMES, name).map(Figure::Object))
                .or_else(|| named(MONSTER_NAMES, name).map(Figure::Monster)),
        },
    }
}

/// The code of a character that is written bare, in single quotes, or as an escape.
#[doc(alias = "sym_val")]
pub(super) fn parse_code(text: &str) -> u8 {
    match text.as_bytes() {
        [code] | [b'\'', code, b'\''] => *code,
        [b'\'', ..] => text[1..].rsplit_once('\'').map_or(0, |(inside, _)| unescape(inside)),
        _ => unescape(text),
    }
}

/// Reads a name such as `G_vwall_mines` and a look such as `U+2502/brown`. Only the parts of the
/// map are known, and not the glyphs of monsters and objects.
#[doc(alias = "glyphrep_to_custom_map_entries")]
pub(super) fn parse_overlay(name: &str, look: &str) -> Option<Overlay> {
    const BRANCHES: [(&str, Branch); 4] = [
        ("mines", Branch::Mines),
        ("gehennom", Branch::Gehennom),
        ("knox", Branch::Ludios),
        ("sokoban", Branch::Sokoban),
    ];
    let name = name.trim().to_ascii_lowercase();
    let (symbol, branch) = match (parse_figure(&name), name.strip_prefix("g_")) {
        (Some(Figure::Map(symbol)), _) => (symbol, None),
        (_, Some(name)) => match named::<MapSymbol>(MAP_NAMES, name) {
            Some(symbol) if !symbol.is_wall() && symbol != MapSymbol::Altar => (symbol, None),
            _ => {
                let (wall, branch) = name.rsplit_once('_')?;
                let &(_, branch) = BRANCHES.iter().find(|it| it.0 == branch)?;
                (named(MAP_NAMES, wall).filter(|it: &MapSymbol| it.is_wall())?, Some(branch))
            }
        },
        _ => return None,
    };
    let (code, color) = look.split_once('/').map_or((look, None), |it| (it.0, Some(it.1.trim())));
    let code = code.trim().strip_prefix(['U', 'u']).and_then(|code| code.strip_prefix('+'));
    let character = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
    let tint = match color {
        Some(color) => Some(parse_tint(color)?),
        None => None,
    };
    Some(Overlay { symbol, branch, character, tint })
}

/// One of NetHack's own colours, or the amounts of red, green and blue as in `0-150-255`.
#[doc(alias = "rgbstr_to_int32")]
fn parse_tint(text: &str) -> Option<Tint> {
    if let Some(&color) = Color::ALL.iter().find(|it| it.name().eq_ignore_ascii_case(text)) {
        return Some(Tint::Basic(color));
    }
    let parts: Vec<u8> = text.split('-').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let wanted: [u8; 3] = parts.try_into().ok()?;
    let nearest = (16..=255).min_by_key(|&number| color_distance(wanted, terminal_color(number)));
    nearest.map(Tint::Numbered)
}

/// Above the first sixteen, a terminal's colours are a cube with a side of six, and then grays.
fn terminal_color(number: u8) -> [u8; 3] {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match number - 16 {
        cube @ ..216 => [cube / 36, cube / 6 % 6, cube % 6].map(level),
        gray => [8 + 10 * (gray - 216); 3],
    }
}

fn color_distance(one: [u8; 3], other: [u8; 3]) -> i32 {
    let [red, green, blue] = [0, 1, 2].map(|at| (i32::from(one[at]) - i32::from(other[at])).pow(2));
    let redness = (i32::from(one[0]) + i32::from(other[0])) / 2;
    (512 + redness) * red / 256 + 4 * green + (767 - redness) * blue / 256
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_figure_has_a_name() {
        let counts = [MAP_NAMES, OBJECT_NAMES, MONSTER_NAMES].map(|it| it.split(' ').count());
        assert_eq!(counts, [MapSymbol::COUNT, ObjectClass::COUNT, MonsterClass::COUNT]);
        assert_eq!(parse_figure("S_explode9"), Some(Figure::Map(MapSymbol::BlastBottomRight)));
    }

    #[test]
    fn a_code_may_be_quoted_or_escaped() {
        assert_eq!(["'+'", r"\xf8", r"\032", "0"].map(parse_code), [b'+', 0xf8, b' ', b'0']);
    }
}
