//! The players of any command and of any key.

use super::view::View;
use super::walking::DIRECTIONS;
use super::{Actor, Plan, names};

/// The version commands are left out, since they show when and how C was built.
const KEYS: &str = "aAcCdDeEfiIoOpPqQrRsStTVwWxXzZ@><;?\\`:|,*\"[=()$+^_.&/! \n\x1b\x7f%-]{}~'\
    \x01\x04\x0f\x10\x12\x14\x18\x1a\x1f";

const EXTENDED: &str = "? adjust annotate attributes autopickup bugreport call cast chat chronicle conduct \
    dip droptype enhance exploremode force genocided glance help herecmdmenu history inventtype \
    invoke jump kick known knownclass look lookaround loot monster name offer options optionsfull \
    optionsfull overview perminv pray prevmsg quit repeat retravel ride rub seeall showgold \
    showspells showtrap sit teleport terrain therecmdmenu tip travel turn twoweapon untrap \
    vanquished whatdoes whatis wipe a ch lo p t w nonsense";

/// Those that print C's addresses or examine the C program are left out.
const DEBUG_EXTENDED: &str = "levelchange migratemons polyself vision wizborn wizbury wizcast \
    wizdetect wizfliplevel wizgenesis wizidentify wizintrinsic wizkill wizlevelport wizmakemap \
    wizmap wizmondiff wizseenv wizsmell wiztelekinesis wizwhere wizwish wmode";

impl Actor {
    pub(super) fn any_command(&mut self, view: &View<'_>) -> Plan {
        let dice = &mut self.dice;
        let prefix = match dice.below(100) {
            0..12 => "m".to_owned(),
            12..15 => dice.between(2, 25).to_string(),
            15..17 => dice.key("FgGm").to_string(),
            _ => String::new(),
        };
        let command = match dice.below(100) {
            0..6 if self.debug_mode => return Plan::new('\x17').saying(names::wish(dice).0),
            6..8 if self.debug_mode => return Plan::new('\x07').saying(names::monster(dice)),
            8..14 if self.debug_mode => format!("#{}", dice.word(DEBUG_EXTENDED)),
            0..18 => {
                self.then_roam(0, 8);
                return self.explore(view);
            }
            18..24 => dice.key(DIRECTIONS).to_string(),
            24..27 => dice.key("HJKLYUBN\x08\x0b\x0c\x19\x15\x02\x0e").to_string(),
            27..50 => format!("#{}", dice.word(EXTENDED)),
            _ => dice.key(KEYS).to_string(),
        };
        // A prefix that is refused would leave the letters of a name to be taken for commands.
        let is_refused = command.starts_with('#') && prefix.starts_with(['F', 'g', 'G']);
        Plan::new(if is_refused { command } else { prefix + &command })
    }

    /// Any ASCII key, with enough of those that close a prompt to keep the game moving, and few
    /// of those that save the game or show how C was built.
    pub(super) fn random_key(&mut self) -> char {
        match self.dice.below(100) {
            0..15 => self.dice.key(" \n\x1b"),
            15..35 => self.dice.key(DIRECTIONS),
            _ => match char::from(self.dice.below(128) as u8) {
                'S' | 'v' if self.dice.percent(97) => 's',
                key => key,
            },
        }
    }
}
