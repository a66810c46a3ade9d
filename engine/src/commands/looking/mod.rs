//! Pointing at the map and asking what is there.

mod creatures;
mod cursor;
mod describing;
mod encyclopedia;
mod instructions;
mod landmarks;
mod listing;
mod symbols;

use crate::prelude::*;
use cursor::{Hunt, Verdict};
use encyclopedia::Curiosity;
use listing::Listing;

pub(crate) use creatures::Cover;

const ANYTHING: &str = "a monster, object or location";

impl Game<'_> {
    #[doc(alias = "dowhatis")]
    pub(crate) fn what_is(&mut self) {
        let subject = match self.pop_queued() {
            Some(Queued::Key(key)) => Some(key),
            Some(_) => {
                self.clear_queued();
                None
            }
            None => self.ask_what_to_look_at(),
        };
        let Some(subject) = subject else { return };
        let nearby = subject.is_ascii_lowercase();
        match subject {
            '/' | 'y' => self.look_over_map(false),
            'i' => {
                let letter = self.show_inventory("", Pick::One);
                if let Some(object) =
                    self.inventory().into_iter().find(|&it| self[it].letter == letter)
                {
                    self.look_up_object(object);
                }
            }
            '?' => self.look_up_typed(),
            'm' | 'M' => self.list_shown(Listing::Monsters, nearby),
            'o' | 'O' => self.list_shown(Listing::Objects, nearby),
            't' | 'T' => self.list_shown(Listing::Traps, nearby),
            'e' | 'E' => self.list_shown(Listing::Engravings, nearby),
            _ => {}
        }
    }

    #[doc(alias = "doquickwhatis")]
    pub(crate) fn glance(&mut self) {
        if self.peek_queued().is_some() {
            self.what_is();
        } else {
            self.look_over_map(true);
        }
    }

    fn ask_what_to_look_at(&mut self) -> Option<char> {
        let subjects = [
            ('/', Some('y'), "something on the map"),
            ('i', None, "something you're carrying"),
            ('?', Some('n'), "something else (by symbol or name)"),
            ('m', None, "nearby monsters"),
            ('M', None, "all monsters shown on map"),
            ('o', None, "nearby objects"),
            ('O', None, "all objects shown on map"),
            ('t', Some('^'), "nearby traps"),
            ('T', Some('"'), "all seen or remembered traps"),
            ('e', Some('`'), "nearby engravings"),
            ('E', Some('|'), "all seen or remembered engravings"),
        ];
        let offered = if self.hero.swallowed || self.hallucinating() { 3 } else { subjects.len() };
        let mut menu = Menu::titled("What do you want to look at:");
        for &(key, synonym, text) in &subjects[..offered] {
            if key == 'm' {
                menu.text("");
            }
            let line = menu.entry(key, text);
            if !self.options.lootabc {
                line.letter(key).group(synonym);
            } else if !matches!(key, 'i' | 'e') {
                line.group(key);
            }
        }
        self.pick_one(menu)
    }

    fn look_up_typed(&mut self) {
        let Some(typed) = self.ask_line("Specify what? (type the word)") else { return };
        let typed = if typed == " " { typed } else { squeeze_spaces(&typed) };
        if typed.len() > 1 {
            return self.look_up(&typed, Curiosity::Typed);
        }
        let Some(symbol) = typed.chars().next() else { return };
        let Some(meaning) = self.explain_symbol(symbol, None) else {
            return self.say("I've never heard of such things.");
        };
        self.post_message(&meaning.line);
        if meaning.is_single && self.options.help {
            self.look_up(&meaning.name, Curiosity::Offered);
        }
    }

    #[doc(alias = "do_look")]
    fn look_over_map(&mut self, quick: bool) {
        let verbose = self.options.verbose;
        self.options.verbose &= !quick;
        let mut pos = self.hero.pos;
        loop {
            if self.options.verbose {
                say!(self, "Please move the cursor to {ANYTHING}.");
            } else {
                say!(self, "Pick {ANYTHING}.");
            }
            let Some((picked, verdict)) =
                self.steer_cursor(Hunt { insistent: quick, ..Hunt::new(pos, ANYTHING) })
            else {
                break;
            };
            pos = picked;
            self.options.verbose = false;
            match self.explain_square(pos) {
                None => self.say("I've never heard of such things."),
                Some(meaning) => {
                    self.post_message(&meaning.line);
                    let offered = verdict == Verdict::Plain && self.options.help && !quick;
                    if meaning.is_single && (offered || verdict == Verdict::Verbose) {
                        self.look_up(
                            &meaning.name,
                            if offered { Curiosity::Offered } else { Curiosity::Wanted },
                        );
                        if offered && meaning.species.is_some_and(|species| species.is_orc()) {
                            self.offer_marauder_lore(&meaning.name);
                        }
                    }
                }
            }
            if quick || verdict == Verdict::Once {
                break;
            }
        }
        self.options.verbose = verbose;
    }

    #[doc(alias = "doidtrap")]
    pub(crate) fn identify_trap_command(&mut self) -> CommandResult {
        if !self.ask_direction_with("^") {
            return CommandResult::Cancelled;
        }
        let pos = self.square_ahead();
        let shown = if pos.on_map() { self.glyph_at(pos).trap() } else { None };
        if let Some(thing) = shown.and_then(|kind| self.booby_trapped_thing(kind, pos)) {
            say!(self, "That is a {thing}.");
            return CommandResult::Free;
        }
        let wrong_way = |kind: TrapKind| match self.hero.vertical {
            0 => false,
            ..0 => kind.is_hole(),
            _ => kind == TrapKind::FallingRock,
        };
        let Some(trap) = self.seen_trap_at(pos).filter(|trap| !wrong_way(trap.kind)) else {
            self.say("I can't see a trap there.");
            return CommandResult::Free;
        };
        let origin = match trap.kind {
            _ if !trap.made_by_hero => "",
            TrapKind::Web => " woven by you",
            TrapKind::Hole | TrapKind::Pit => " dug by you",
            _ => " set by you",
        };
        say!(self, "That is {}{origin}.", an(self.trap_name(trap.kind)));
        CommandResult::Free
    }
}
