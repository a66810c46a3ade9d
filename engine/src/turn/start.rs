//! From launch to the first move.

use super::calendar::Date;
use crate::hero::Character;
use crate::prelude::*;

const BANNER: [&str; 5] = [
    "NetHack, Copyright 1985-2026",
    "         By Stichting Mathematisch Centrum and M. Stephenson.",
    "         Version 3.7.0-132 Unix Work-in-progress.",
    "         See license for details.",
    "",
];

impl Game<'_> {
    /// Everything from launch to the first pass of the main loop.
    pub(crate) fn start_up(&mut self) {
        let mut character = self.read_setup();
        self.terminal.plain_row = 4;
        BANNER.into_iter().for_each(|line| self.print_plain(line));
        self.terminal.plain_row = 11;
        self.settle_name(&mut character);
        self.terminal.windows_open = true;
        self.choose_character(&mut character);
        self.without_notices(|game| game.begin_game(&character));
        if self.options.mention_map {
            self.describe_surroundings()
        } else {
            self.notice_monsters()
        }
        if self.explore_mode() {
            self.say("You are in non-scoring explore/discovery mode.");
        }
        self.enter_main_loop();
        if self.wants_tutorial() {
            self.enter_tutorial();
        }
    }

    fn read_setup(&mut self) -> Character {
        let setup = self.setup();
        let Some(date) = Date::parse(&setup.datetime) else {
            let problem = format!("the date {:?} is not a valid YYYYMMDDhhmmss", setup.datetime);
            Halt::BadSetup(problem).raise()
        };
        self.turn.date = date;
        let character = self.read_nethackrc(&setup.nethackrc);
        if let Some(name) = &setup.player_name {
            *self.hero.name = name.chars().take(31).collect();
        }
        self.options.debug_mode |= setup.debug_mode;
        if self.debug_mode() {
            *self.hero.name = "wizard".to_owned();
            self.options.explore_mode = false;
        }
        character
    }

    #[doc(alias = "newgame")]
    fn begin_game(&mut self, character: &Character) {
        self.status_needs_redraw();
        self.objects.next_ident = 2;
        self.turn.action = 1 << 3;
        self.turn.next_exercise_check = 600;
        self.shuffle_appearances();
        self.take_on_role(character);
        self.wipe_screen();
        self.plan_dungeon();
        self.dungeon.here = Branch::Doom.level(1);
        self.make_hero();
        self.shuffled_alignments();
        self.make_level();
        self.put_hero_on_stairs(Vertical::Down, false);
        self.reset_vision();
        self.check_special_room(false);
        if let Some(squatter) = self.monster_at(self.hero.pos) {
            self.bring_next_to_hero(squatter, Announce::Never);
        }
        self.make_starting_pet();
        self.outfit_hero();
        self.redraw_everything();
        self.flush_screen();
        self.update_status();
        while self.options.reroll && self.offer_reroll() {
            self.outfit_hero();
            self.update_status();
        }
        self.equip_hero();
        if self.options.legacy {
            self.common_page(if self.options.pauper { "pauper_legacy" } else { "legacy" });
        }
        self.checkpoint_level();
        self.welcome();
    }

    fn welcome(&mut self) {
        let (role, female) = (self.role(), self.hero.female);
        let sex = match female {
            _ if role.has_female_name() || role.data().female_only => "",
            true => " female",
            false => " male",
        };
        let (alignment, race) = (self.hero.alignment.name(), self.race().data().adjective);
        let identity = format!("{alignment}{sex} {race} {}", role.name(female));
        let name = self.hero.name.to_string();
        say!(self, "{} {name}, welcome to NetHack!  You are a {identity}.", role.hello(None));
        self.chronicle(Deed::ACHIEVEMENT, &format!("{name} the {identity} entered the dungeon"));
    }

    #[doc(alias = "moveloop_preamble")]
    fn enter_main_loop(&mut self) {
        self.turn.moon = self.turn.date.moon();
        match self.turn.moon {
            Moon::Full => {
                self.say("You are lucky!  Full moon tonight.");
                self.change_luck(1);
            }
            Moon::New => self.say("Be careful!  New moon tonight."),
            Moon::Other => {}
        }
        self.turn.friday_13th = self.turn.date.is_friday_13th();
        if self.turn.friday_13th {
            self.say("Watch out!  Bad things can happen on Friday the 13th.");
            self.change_luck(-1);
        }
        self.renew_glyph_code();
        self.activate_worn(None);
        for object in self.objects.inventory.clone() {
            self[object].just_picked_up = false;
        }
        self.autopickup();
        self.turn.next_clairvoyance = self.rnd(30);
        self.hero.movement = super::NORMAL_SPEED;
        self.clear_tracks();
        self.status_needs_redraw();
        self.announce_burden();
        self.dungeon.previous = self.here();
        self.turn.took_time = false;
        self.turn.in_main_loop = true;
    }

    #[doc(alias = "ask_do_tutorial")]
    fn wants_tutorial(&mut self) -> bool {
        let mut retry = false;
        while !self.options.tutorial_decided {
            let mut menu = Menu::titled("Do you want a tutorial?");
            menu.entry(true, "Yes, do a tutorial").letter('y');
            menu.entry(false, "No, just start play").letter('n');
            menu.text("");
            menu.text("Put \"OPTIONS=!tutorial\" in .nethackrc to skip this query.");
            if retry {
                menu.text("(Please choose 'y' or 'n'.)");
            }
            match self.select(menu, Pick::One).as_deref() {
                None => return false,
                Some([answer, ..]) => return answer.value,
                Some([]) => retry = true,
            }
        }
        self.options.tutorial
    }

    /// Ends the program without a score.
    #[doc(alias = "bail", alias = "nh_terminate")]
    pub(crate) fn leave_program(&mut self, farewell: &str) -> ! {
        self.close_terminal(farewell);
        Halt::GameOver.raise()
    }
}
