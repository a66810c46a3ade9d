//! Death, rescue from it, and the other ends of a game.

mod bones;
mod causes;
mod disclosure;
mod scores;
mod summary;

use crate::prelude::*;

impl Death {
    pub(crate) fn is_fatal(self) -> bool {
        self < Self::Panicked
    }
}

/// The winding up of a game.
struct Ending {
    how: Death,
    /// The player has asked to be told no more: C's `done_stopprint`.
    hushed: bool,
    /// Schroedinger's cat turned out to be alive.
    has_cat: bool,
    gold: i32,
}

impl Game<'_> {
    #[doc(alias = "done2")]
    pub(crate) fn quit_command(&mut self) {
        let leaves_tutorial = self.in_branch(Branch::Tutorial)
            && self.ask_yes_no("Switch from the tutorial back to regular play?");
        if leaves_tutorial
            || !self.confirm(
                self.options.paranoia.contains(Paranoia::QUIT),
                "Really quit without saving?",
            )
        {
            self.clear_message_line();
            self.flush_screen();
            if self.turn.multi > 0 {
                self.interrupt();
            }
            if self.turn.multi == 0 {
                (self.hero.invulnerable, self.hero.asleep_since) = (false, 0);
            }
            if leaves_tutorial {
                self.schedule_departure(
                    self.dungeon.came_from.unwrap_or(LevelId::OUTSIDE),
                    Passage::Stairs,
                    Some("Resuming regular play."),
                    None,
                );
            }
            return;
        }
        let answer = if self.debug_mode() { self.ask_yes_no_quit("Dump core?") } else { 'n' };
        match answer {
            'y' => self.leave_program(""),
            'q' => {
                *self.hero.killer = Killer::plain("quit");
                self.cancel_status_update();
                self.end_game(Death::Quit, true)
            }
            _ => self.die(Death::Quit),
        }
    }

    #[doc(alias = "done_in_by")]
    pub(crate) fn die_at_hands_of(&mut self, monster: MonsterId, how: Death) {
        self.say(if how == Death::Stoning { "You turn to stone..." } else { "You die..." });
        let killer = self.monster_as_killer(monster);
        if self.turn.helpless_by == Some(monster)
            && let Some(reason) = self.turn.helpless_reason.clone()
        {
            // "Paralyzed by" it would name the killer twice.
            self.set_helpless_reason(reason.split(' ').next().unwrap_or_default());
        }
        let (species, race) = (self[monster].species, self.race().data());
        let undeath = match species.class {
            MonsterClass::Wraith => Some(Species::Wraith),
            MonsterClass::Mummy => Some(race.mummy),
            _ if species.makes_zombies() && !self[monster].cancelled => Some(race.zombie),
            MonsterClass::Vampire if self.race() == Race::Human => Some(Species::Vampire),
            _ => (species == Species::Ghoul).then_some(Species::Ghoul),
        };
        self.hero.rises_as =
            undeath.or(self.hero.rises_as).filter(|&form| !self.is_genocided(form));
        self.die_by(killer, how);
    }

    #[doc(alias = "done")]
    pub(crate) fn die_by(&mut self, killer: Killer, how: Death) {
        *self.hero.killer = killer;
        self.die(how);
    }

    /// Ends the game with the killer that has been set. Returns only if the hero is saved.
    #[doc(alias = "done")]
    pub(crate) fn die(&mut self, how: Death) {
        if how == Death::Tricked && self.debug_mode() {
            *self.hero.killer = Killer::default();
            return self.say("You are a very tricky wizard, it seems.");
        }
        self.status_needs_redraw();
        self.update_status();
        if self.hero.killer.name.is_empty() || !how.is_fatal() {
            let style = match how {
                Death::Starving | Death::Burning => KillerStyle::By,
                _ if how >= Death::Genocided => KillerStyle::Plain,
                _ => self.hero.killer.style,
            };
            *self.hero.killer = Killer { name: how.words().0.to_owned(), style };
        }
        if !how.is_fatal() {
            self.end_game(how, false);
        }
        self.hero.deaths += 1;
        if self.hero.hp != 0 || self.polymorphed() && self.hero.form_hp != 0 {
            (self.hero.hp, self.hero.form_hp) = (0, 0);
            self.status_changed();
        }
        if !(self.life_saved() && self.spend_life_saving(how)) {
            let may_refuse = self.debug_mode() || self.explore_mode();
            if !may_refuse || self.confirm(self.options.paranoia.contains(Paranoia::DIE), "Die?") {
                self.end_game(how, false);
            }
            say!(self, "OK, so you don't {}.", if how == Death::Choking { "choke" } else { "die" });
            self.terminal.last_message = Some(Topic::DeathRefused);
            self.return_to_life(how);
        }
        *self.hero.killer = Killer::default();
    }

    fn spend_life_saving(&mut self, how: Death) -> bool {
        self.say("But wait...");
        self.learn_kind(ObjectKind::AmuletOfLifeSaving);
        say!(
            self,
            "Your medallion {}!",
            if self.blind() { "feels warm" } else { "begins to glow" }
        );
        if how == Death::Choking {
            self.say("You vomit ...");
        }
        self.feel("much better!");
        self.say("The medallion crumbles to dust!");
        if let Some(amulet) = self.objects.worn.amulet {
            self.use_up(amulet);
        }
        self.adjust_attribute(Attribute::Constitution, -1, Notice::Silent);
        self.return_to_life(how);
        if how == Death::Genocided {
            self.say("Unfortunately you are still genocided...");
            return false;
        }
        self.chronicle(Deed::LIFE_SAVED, &format!("averted death ({})", self.cause_of_death(how)));
        true
    }

    #[doc(alias = "savelife")]
    fn return_to_life(&mut self, how: Death) {
        let hp = 50 + 10 * (self.attribute(Attribute::Constitution) / 2);
        self.hero.level = self.hero.level.max(1);
        self.set_max_hp(self.hero.max_hp.max(self.least_max_hp(10)));
        self.hero.hp = self.hero.max_hp.min(hp);
        if self.polymorphed() {
            self.hero.form_hp = self.hero.form_max_hp.min(hp);
        }
        if self.hero.nutrition < 500 || how == Death::Choking {
            self.reset_hunger();
        }
        if self[Property::Sick].timeout == 1 {
            self.cure_sickness(Sickness::all(), Feedback::Quiet);
        }
        self.set_wake_message(Some("You survived that attempt on your life."));
        (self.turn.took_time, self.turn.multi) = (false, -1);
        self.set_helpless_reason(if self.role() == Role::Tourist {
            "being toyed with by Fate"
        } else {
            "attempting to cheat Death"
        });
        if self.trapped_in(Trapped::Lava) {
            self.release_from_trap(false);
        }
        self.status_changed();
        self.hero.rises_as = None;
        self[Property::Unchanging].clear_intrinsic();
        self.flush_screen();
        if !self.turn.monsters_moving {
            self.end_volley(false);
        }
        let Some(other) = self.hero.stuck_to else { return };
        if self.hero.swallowed {
            return self.expel_hero(other, true);
        }
        if self.polymorphed() && self.hero.form.sticks() {
            say!(self, "You release {}.", self.name(other));
        } else {
            say!(self, "{} releases you.", self.name_cap(other));
        }
        self.release_grip(other);
    }

    #[doc(alias = "really_done")]
    fn end_game(&mut self, how: Death, hushed: bool) -> ! {
        self.turn.game_over = true;
        self.sight.ready = false;
        self.settle_loose_objects();
        if !self.hero.achievements.is_empty() || !self.hero.beginner {
            if self.options.born_blind {
                self.achieve(Achievement::Blind);
            }
            if self.options.nudist {
                self.achieve(Achievement::Nudist);
            }
        }
        if how == Death::Ascended {
            self.achieve(Achievement::Ascended);
        }
        if self.moves() <= 1 && how.is_fatal() {
            say!(self, "Do not pass Go.  Do not collect 200 {}.", self.currency(200));
        }

        let leaves_bones = how < Death::Genocided && self.may_leave_bones();
        let mut ending =
            Ending { how: self.settle_manner_of_death(how), hushed, has_cat: false, gold: 0 };
        let how = ending.how;
        let dispossessed = self.settle_estate(how, hushed);
        self.settle_with_guard(hushed);
        self.dismiss_stray_priests();
        self.flush_messages();
        self.identify_estate(&mut ending);
        self.disclose(&mut ending, dispossessed);
        if matches!(how, Death::Escaped | Death::Ascended) {
            self.gather_followers(true);
        }
        if leaves_bones && dispossessed {
            self.finish_settling_estate();
        }
        if leaves_bones {
            self.dig_own_grave(how);
        }
        ending.gold = self.gold_carried() + self.hidden_gold(true);
        self.add_final_score(&ending);
        if let Some(form) = self.hero.rises_as.filter(|_| !ending.hushed) {
            let fate = if form == Species::GreenSlime {
                "revenant persists"
            } else {
                "body rises from the dead"
            };
            say!(self, "Your {fate} as {}...", an(form.name_for(Sex::of(self.shown_female()))));
            self.flush_messages();
        }
        if leaves_bones
            && (!self.debug_mode()
                || self.confirm(self.options.paranoia.contains(Paranoia::BONES), "Save bones?"))
        {
            self.leave_bones(how);
        }

        self.flush_messages();
        self.show_summary(&ending);
        self.show_scores(&ending);
        Halt::GameOver.raise()
    }

    /// Uses up what was half used, and lands what was in the air.
    #[doc(alias = "done_object_cleanup")]
    fn settle_loose_objects(&mut self) {
        for object in self.inventory() {
            if self[object].in_use {
                self.use_up(object);
            }
        }
        let ahead = self.square_ahead();
        let landing = if ahead.on_map() && self.accessible(ahead) { ahead } else { self.hero.pos };
        for missile in
            [self.objects.thrown.take(), self.objects.kicked.take()].into_iter().flatten()
        {
            if self[missile].place == Place::Free {
                self.place_object(missile, landing);
                self.stack_object(missile);
            }
        }
        if self.objects.worn.chain.is_some_and(|chain| self[chain].place == Place::Free) {
            self.place_ball_and_chain();
        }
    }

    #[doc(alias = "fixup_death")]
    fn settle_manner_of_death(&mut self, how: Death) -> Death {
        let reason = self.turn.helpless_reason.clone().unwrap_or_default();
        match how {
            Death::Burning | Death::Dissolved => self.hero.rises_as = None,
            Death::Stoning => {
                self.hero.rises_as = None;
                if *reason == "getting stoned" {
                    self.turn.multi = 0;
                }
            }
            Death::TurnedToSlime if !self.is_genocided(Species::GreenSlime) => {
                self.hero.rises_as = Some(Species::GreenSlime)
            }
            Death::Starving if *reason == "fainted from lack of food" => {
                self.set_helpless_reason("fainted")
            }
            Death::Quit if self.hero.hp < 1 => {
                self.hero.deaths += 1;
                *self.hero.killer = Killer::plain("quit while already on Charon's boat");
                return Death::Died;
            }
            _ => {}
        }
        how
    }

    fn add_final_score(&mut self, ending: &Ending) {
        let gain = (ending.gold - self.hero.starting_gold).max(0);
        let deepest = self.deepest_reached();
        let points = gain - if ending.how.is_fatal() { gain / 10 } else { 0 }
            + 50 * (deepest - 1)
            + 1000 * (deepest - 20).clamp(0, 10);
        let hero = &mut *self.hero;
        hero.score += i64::from(points);
        if ending.how == Death::Ascended && hero.alignment == hero.original_alignment {
            hero.score += if hero.true_alignment == hero.original_alignment {
                hero.score
            } else {
                hero.score / 2
            };
        }
    }
}
