//! Choosing a character, a date and options.

use nhrewind_sessions::Launch;

use super::Style;
use super::dice::Dice;

pub(super) struct Role {
    pub name: &'static str,
    /// Each race with each alignment that the role allows it.
    kinds: &'static str,
}

const fn role(name: &'static str, kinds: &'static str) -> Role {
    Role { name, kinds }
}

pub(super) const ROLES: [Role; 13] = [
    role("Archeologist", "human,lawful human,neutral dwarf,lawful gnome,neutral"),
    role("Barbarian", "human,neutral human,chaotic orc,chaotic"),
    role("Caveman", "human,lawful human,neutral dwarf,lawful gnome,neutral"),
    role("Healer", "human,neutral gnome,neutral"),
    role("Knight", "human,lawful"),
    role("Monk", "human,lawful human,neutral human,chaotic"),
    role("Priest", "human,lawful human,neutral human,chaotic elf,chaotic"),
    role("Ranger", "human,neutral human,chaotic elf,chaotic gnome,neutral orc,chaotic"),
    role("Rogue", "human,chaotic orc,chaotic"),
    role("Samurai", "human,lawful"),
    role("Tourist", "human,neutral"),
    role("Valkyrie", "human,lawful human,neutral dwarf,lawful"),
    role("Wizard", "human,neutral human,chaotic elf,chaotic gnome,neutral orc,chaotic"),
];

/// A full moon, a new moon, Friday the 13th, midnight and a summer night.
const DATES: &str = "20000121090000 20000205120000 20001013090000 20000110000500 20240704230000";

const SWITCHES: &str = "accessiblemsg mention_map mon_movement spot_monsters customcolors \
    acoustics altmeta autodescribe autodig autoopen autoquiver blind \
    cmdassist color confirm dark_room deaf dropped_nopick extmenu fireassist fixinv force_invmenu \
    goldX help herecmd_menu hilite_pet hilite_pile hitpointbar implicit_uncursed legacy \
    lit_corridor lootabc mention_decor mention_walls menu_overlay cond_barehanded cond_busy cond_held cond_trap nudist \
    pauper pickup_stolen pickup_thrown pushweapon query_menu quick_farsight reroll rest_on_space \
    safe_pet safe_wait showdamage showexp showrace showvers sortpack sparkle \
    standout tips tombstone toptenwin travel use_darkgray use_inverse verbose whatis_menu \
    whatis_moveskip";

const SETTINGS: [(&str, &str); 31] = [
    ("autounlock", "none|untrap|kick|force|apply-key+kick"),
    ("boulder", "0"),
    ("catname", "Tom"),
    ("disclose", "+i +a +v +g +c +o|-i na yv|yi ?v #g"),
    ("dogname", "Rex"),
    ("fruit", "durian|kumquats|apple"),
    ("menu_headings", "bold|underline|none|red&inverse"),
    ("menu_next_page", ";"),
    ("menu_objsyms", "none|headers|entries|both|one-or-other"),
    ("menuinvertmode", "0|2"),
    ("menu_select_all", "&"),
    ("menustyle", "traditional|combination|partial"),
    ("msg_window", "full|combination|reversed"),
    ("msghistory", "30|60"),
    ("number_pad", "-1|1|2|3|4"),
    ("packorder", "%!?)[|\"=/(*"),
    ("paranoid_confirmation", "none|all|attack pray Remove|Confirm quit die|eat trap Autoall"),
    ("petattr", "bold|underline"),
    ("pettype", "cat|dog|none"),
    ("pickup_burden", "unencumbered|burdened|overloaded"),
    ("pickup_types", "$|$?!/=\"|%)["),
    ("pile_limit", "0|1|2"),
    ("roguesymset", "RogueIBM|RogueWindows"),
    ("runmode", "teleport|walk|crawl"),
    ("scores", "none|own"),
    ("sortdiscoveries", "s|c|a"),
    ("sortloot", "full|none"),
    ("sortvanquished", "d|a|C|n"),
    ("statushilites", "1|10"),
    ("whatis_coord", "compass|full|map|screen"),
    ("whatis_filter", "view|area"),
];

/// The statements of an options file other than `OPTIONS`.
const RULES: &str = "AUTOCOMPLETE=zap,!pray|BIND=%:inventory,x:nothing|\
    SYMBOLS=S_boulder:8,S_fountain:=,S_engroom:~|\
    AUTOPICKUP_EXCEPTION=\"<.*\"\nAUTOPICKUP_EXCEPTION=\">(gold) piece\"|\
    OPTIONS=menucolors\nMENUCOLOR=\"[a-e]d \"=green\nMENUCOLOR=\"worn\"=orange&underline|\
    HILITE_STATUS=hp/<100%/green/<50%/yellow&bold/criticalhp/red+inverse gold/up/yellow ac/<5/cyan|\
    OPTIONS=hilite_status:characteristics/changed/red hp/down/red/up/green pw/100%/blue xl/>0%/bold|\
    OPTIONS=hilite_status:condition/major/red&inverse/conf+stun/yellow time/up/cyan title/underline|\
    OPTIONS=hilite_status:hunger/satiated/red cap/burdened/brown dgn/changed/inverse align/lawful/blue|\
    MSGTYPE=hide \"You see here\"\nMSGTYPE=stop \"^Unknown\"\nMSGTYPE=norep \"swap places\"";

/// A few options that change the interface, no two the same.
fn unusual_options(dice: &mut Dice) -> Vec<String> {
    let mut options = std::collections::BTreeMap::new();
    for _ in 0..dice.below(8) {
        if dice.percent(60) {
            let name = dice.word(SWITCHES);
            options.insert(name, format!("{}{name}", dice.choice("|!")));
        } else if let Some(&(name, values)) = dice.pick(&SETTINGS) {
            options.insert(name, format!("{name}:{}", dice.choice(values)));
        }
    }
    options.into_values().collect()
}

pub(super) fn launch(style: Style, seed: u64, dice: &mut Dice) -> Launch {
    let tries_interface = matches!(style, Style::Commands | Style::Keys);
    let debug_mode = style != Style::Explorer && (!tries_interface || dice.percent(50));
    let name = if debug_mode { "Wizard" } else { "Hero" };
    let role = &ROLES[dice.below(ROLES.len())];
    let kind = dice.word(role.kinds).replace(',', ",align:");
    let gender = if role.name == "Valkyrie" { "female" } else { dice.word("male female") };

    let takes_tutorial = matches!(style, Style::Explorer | Style::Commands) && dice.percent(5);
    let tutorial = if takes_tutorial { "tutorial" } else { "!tutorial" };
    let mut options = vec![format!("name:{name},{tutorial},suppress_alert:3.4.3")];
    if style != Style::Commands || dice.percent(90) {
        options.push(format!("role:{},race:{kind},gender:{gender}", role.name));
    }
    if !tries_interface || dice.percent(80) {
        options.push("symset:DECgraphics".to_owned());
    } else if dice.percent(50) {
        options.push(format!("symset:{}", dice.word("plain IBMgraphics curses Enhanced1")));
    }
    options.push(format!("{}autopickup,{}time", dice.choice("|!"), dice.choice("|!")));
    if tries_interface {
        options.extend(unusual_options(dice));
    }
    let rules = (tries_interface && dice.percent(35)).then(|| format!("{}\n", dice.choice(RULES)));
    let lines = options.iter().map(|list| format!("OPTIONS={list}\n")).chain(rules);
    let nethackrc: String = lines.chain(debug_mode.then(|| format!("WIZARD={name}\n"))).collect();
    let mut launch = Launch::new(seed, nethackrc);
    if dice.percent(15) {
        launch.datetime = dice.word(DATES).to_owned();
    }
    launch
}
