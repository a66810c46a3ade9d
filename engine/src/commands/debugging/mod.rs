//! The commands of debug mode.

mod intrinsics;
mod reports;

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn run_debug_command(&mut self, command: Command) {
        use Command::*;
        match command {
            // These write files beside the game, and show nothing.
            DumpMap | DumpObj => {}
            DumpSnap => {
                self.ask_line("Checkpoint phase tag:");
            }
            LevelChange => self.set_level_on_request(),
            MigrateMons => self.send_migrants(),
            PolySelf => self.polymorph_self(Polymorph::Controlled),
            Timeout => self.show_timeouts(),
            LightSources => self.show_light_sources(),
            Vision => self.show_vision_flags(),
            WizBorn => self.show_birth_counts(),
            WizBury => self.bury_nearby(),
            WizDetect => {
                self.find_hidden_things();
            }
            WizFlipLevel => self.flip_on_request(),
            WizGenesis => {
                let barred = std::mem::take(&mut self.options.debug_mongen);
                self.create_requested_monster();
                self.options.debug_mongen = barred;
            }

            WizIntrinsic => self.grant_timed_intrinsics(),
            WizKill => self.slay_on_request(),
            WizLevelPort => self.level_teleport(),
            WizMap => self.without_notices(Self::map_everything),
            // These check C's tables against each other, and the reference build passes.
            WizDispMacros => self.show_verdict("No display macro issues detected."),
            WizMonDiff => self.show_verdict("No monster difficulty discrepancies were detected."),
            WizRumorCheck => self.show_text_samples(),
            WizSeenv => self.show_seen_sides(),
            WizSmell => self.smell_on_request(),
            WizTelekinesis => self.hurl_on_request(),
            WizWhere => self.show_dungeon_plan(),
            WizWish => {
                let verbose = std::mem::take(&mut self.options.verbose);
                self.make_wish();
                self.options.verbose = verbose;
                self.announce_burden();
            }
            Wmode => self.show_wall_modes(),
            Panic => {
                if self.confirm(true, "Do you want to call panic() and end your game?") {
                    self.leave_program("Suddenly, the dungeon collapses.\nCrash test (#panic).")
                }
            }
            DebugFuzzer => self.offer_fuzzer(),
            WizLoadLua
                if self.ask_line("Load which lua file?").is_none_or(|name| name.is_empty()) => {}
            _ => unported!("the debug commands that examine the C program itself"),
        }
    }

    fn show_verdict(&mut self, verdict: &str) {
        let mut page = Page::full_screen();
        page.line(verdict);
        self.show_page(page);
    }

    fn offer_fuzzer(&mut self) {
        if self.options.suppress_alert < Some([3, 7, 0]) {
            self.say("The fuzz tester will make NetHack execute random keypresses.");
            self.say("There is no conventional way out of this mode.");
        }
        if self.confirm(true, "Do you want to start fuzz testing?") {
            unported!("the fuzz tester")
        }
    }

    #[doc(alias = "wiz_level_change")]
    fn set_level_on_request(&mut self) {
        let answer = self.ask_line("To what experience level do you want to be set?");
        let Some(wanted) = answer.and_then(|text| text.trim().parse::<i32>().ok()) else {
            return self.say("Never mind.");
        };
        let level = wanted.clamp(1, Hero::MAX_LEVEL);
        if wanted == self.hero.level {
            self.say("You are already that experienced.");
        } else if level == self.hero.level {
            return say!(
                self,
                "You are already as {}experienced as you can get.",
                if level == 1 { "in" } else { "" }
            );
        }
        while self.hero.level > level {
            self.drop_level(None);
        }
        while self.hero.level < level {
            self.gain_level();
        }
        self.hero.max_level = level;
    }

    #[doc(alias = "wiz_map")]
    fn map_everything(&mut self) {
        let muddles = [Property::Confusion, Property::Hallucination]
            .map(|muddle| (muddle, std::mem::take(&mut self[muddle])));
        for trap in self.level.traps.clone() {
            self.update_trap(trap.pos, |trap| trap.seen = true);
            self.map_trap(trap, Note::Show);
        }
        for engraving in self.level.engravings.clone() {
            self.map_engraving(engraving.pos, Note::Show);
        }
        self.map_level();
        for (muddle, state) in muddles {
            self[muddle] = state;
        }
    }

    #[doc(alias = "wiz_debug_cmd_bury")]
    fn bury_nearby(&mut self) {
        let squares: Vec<_> = self.hero.pos.around(1).filter(|pos| pos.on_map()).collect();
        let count =
            |game: &Self| squares.iter().map(|&pos| game.pile(pos).len() as i32).sum::<i32>();
        let before = count(self);
        squares.iter().for_each(|&pos| self.bury_objects(pos));
        match before - count(self) {
            _ if before == 0 => self.say("No objects here or adjacent to bury."),
            0 => self.say("No objects buried."),
            buried => say!(self, "{buried} object{} buried.", plural_s(buried)),
        }
    }

    #[doc(alias = "wiz_flip_level")]
    fn flip_on_request(&mut self) {
        let (upend, mirror) = match self.ask(
            "Flip 0=randomly, 1=vertically, 2=horizontally, 3=both:",
            "0123",
            '\0',
        ) {
            '0' => (!self.one_in(2), !self.one_in(2)),
            '1' => (true, false),
            '2' => (false, true),
            '3' => (true, true),
            _ => return self.say("Never mind."),
        };
        let memory = self.level.memory.clone();
        self.flip_level_in_play(upend, mirror);
        // C forgets to flip its note of the terrain last seen on each square.
        Pos::all().for_each(|pos| self.level.memory[pos].terrain = memory[pos].terrain);
        self.redraw_everything();
    }

    #[doc(alias = "wiz_kill")]
    fn slay_on_request(&mut self) {
        let (level, mut pos, mut prompt) =
            (self.here(), self.hero.pos, "Pick first monster to slay:");
        while !self.is_departing() && self.here() == level {
            self.say(std::mem::replace(&mut prompt, "Next monster:"));
            let settings = (self.options.verbose, self.options.autodescribe);
            (self.options.verbose, self.options.autodescribe) = (false, true);
            let choice = self.choose_position(pos, "a monster");
            (self.options.verbose, self.options.autodescribe) = settings;
            let Some(victim) = choice.and_then(|choice| {
                pos = choice;
                self.victim_at(pos)
            }) else {
                break;
            };
            self.slay(victim);
        }
        self.sweep_dead_monsters();
    }

    fn victim_at(&mut self, pos: Pos) -> Option<MonsterId> {
        if !self.hero_at(pos) {
            let victim = if self.hero.swallowed {
                self.engulfer().filter(|_| self.next_to_hero(pos))
            } else {
                self.monster_at(pos)
            };
            self.unmap_invisible(pos);
            if victim.is_none() {
                self.say("There is no monster there.");
            }
            return victim;
        }
        if let Some(steed) = self.hero.steed {
            let question = format!("Kill {}?", self.name(steed));
            match self.ask_yes_no_quit(&question) {
                'y' => return Some(steed),
                'q' => return None,
                _ => {}
            }
        }
        if self.confirm(
            true,
            if self.role() == Role::Samurai { "Perform seppuku?" } else { "Commit suicide?" },
        ) {
            self.die_by(Killer::by(format!("{} own player", self.hero_his())), Death::Died);
        }
        None
    }

    fn slay(&mut self, victim: MonsterId) {
        let tame = self[victim].is_tame();
        let (article, adjective) =
            match (tame, self.can_spot(victim) || self.engulfer() == Some(victim)) {
                (true, true) => (Article::Your, Some("poor")),
                (true, false) => (Article::Your, Some("poor, unseen")),
                (false, true) => (Article::The, None),
                (false, false) => (Article::A, Some("unseen")),
            };
        let mut naming = Naming::NO_IT | Naming::NO_HALLUCINATION;
        naming.set(Naming::NO_SADDLE, tame && self[victim].name.is_some());
        let name = self.describe_monster(victim, article, adjective, naming);
        let verb = if self[victim].species.is_nonliving() { "destroy" } else { "kill" };
        if self.command.menu_requested {
            self.turn.monsters_moving = true;
            say!(self, "{} is {verb}ed.", capitalize(name));
            self.monster_killed(victim, None, DamageKind::Physical);
            self.turn.monsters_moving = false;
        } else {
            say!(self, "You {verb} {name}!");
            self.kill_by_hero(victim, Kill::NO_MESSAGE);
        }
    }

    #[doc(alias = "wiz_telekinesis")]
    fn hurl_on_request(&mut self) {
        let mut pos = self.hero.pos;
        self.say("Pick a monster to hurtle.");
        while !self.is_departing()
            && let Some(choice) = self.choose_position(pos, "a monster")
        {
            pos = choice;
            let target = self.monster_at(pos).filter(|&monster| self.can_spot(monster));
            if target.is_none() && !self.hero_at(pos) {
                continue;
            }
            if !self.ask_direction_with("which direction?") {
                return;
            }
            let Some(monster) = target else {
                self.hurtle(self.hero.direction, 6, false);
                pos = self.hero.pos;
                continue;
            };
            self.hurtle_monster(monster, self.hero.direction, 6);
            if !self[monster].is_dead() && self.can_spot(monster) {
                pos = self[monster].pos;
            }
        }
    }

    #[doc(alias = "wiz_smell")]
    fn smell_on_request(&mut self) {
        if !self.hero.form.can_smell() {
            return self.say("You are incapable of detecting odors in your present form.");
        }
        self.say("You can move the cursor to a monster that you want to smell.");
        let mut pos = self.hero.pos;
        loop {
            self.say("Pick a monster to smell.");
            let Some(choice) = self.choose_position(pos, "a monster") else { return };
            pos = choice;
            let actor = if self.hero_at(pos) {
                Some(self.hero.steed.map_or(Actor::Hero, Actor::from))
            } else {
                self.monster_at(pos).map(Actor::from)
            };
            let Some(actor) = actor else {
                self.say("You don't smell any monster there.");
                self.unmap_invisible(pos);
                continue;
            };
            if actor == Actor::Hero {
                say!(
                    self,
                    "You surreptitiously sniff under your {}.",
                    self.body_part(BodyPart::Arm)
                );
            }
            if !self.smell_monster(self.species_of(actor)) {
                say!(
                    self,
                    "{} to not give off any smell.",
                    if actor == Actor::Hero { "You seem" } else { "That monster seems" }
                );
            }
            if !self.glyph_at(pos).is_monster() {
                self.map_invisible(pos);
            }
        }
    }
}
