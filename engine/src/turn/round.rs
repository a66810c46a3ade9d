//! The main loop: the world's moves, the upkeep of each turn, and then the hero's move.

use super::{FormChange, NORMAL_SPEED};
use crate::prelude::*;

impl Game<'_> {
    /// One pass of the main loop.
    #[doc(alias = "moveloop_core")]
    pub(crate) fn play_round(&mut self) {
        self.sweep_stores();
        if self.turn.resume_wish {
            self.make_wish();
        }
        if self.turn.took_time {
            self.hero.movement -= NORMAL_SPEED;
            self.wait_for_hero_to_be_ready();
            self.after_each_action();
        }
        self.forget_split();
        if self.hero.has.amulet && !self.hero.milestones.amulet_wish {
            self.hero.milestones.amulet_wish = true;
            self.make_wish();
        }
        self.update_armor_class();
        if !self.command.moving_on || self.blind() {
            self.refresh_senses();
        }
        if self.update_status_if_stale() {
            self.flush_screen();
        }
        self.leave_trail_of(Actor::Hero);
        self.turn.took_time = true;
        match self.turn.occupation {
            Some(occupation) if self.turn.multi >= 0 => self.work_at(occupation),
            _ => self.let_hero_act(),
        }
    }

    fn sweep_stores(&mut self) {
        if self.objects.store.needs_sweep() {
            self.objects.store.sweep();
        }
        if self.monsters.store.needs_sweep() {
            self.monsters.store.sweep();
        }
        self.forget_bypasses();
    }

    fn wait_for_hero_to_be_ready(&mut self) {
        loop {
            self.announce_burden();
            self.turn.monsters_moving = true;
            self.turn.hp_before_monsters = self.hero.hp;
            while self.move_monsters() && self.hero.movement < NORMAL_SPEED {}
            self.turn.monsters_moving = false;
            if self.hero.movement < NORMAL_SPEED {
                self.begin_turn();
            }
            if self.hero.movement >= NORMAL_SPEED {
                return;
            }
        }
    }

    fn begin_turn(&mut self) {
        let burden = self.encumbrance();
        self.turn.were_changed = false;
        self.tend_monsters();
        self.allot_monster_movement();
        let odds = match self.hero.milestones.demigod {
            true => 25,
            false if self.depth() > self.depth_of(self.landmark(Landmark::Castle)) => 50,
            false => 70,
        };
        if self.one_in(odds) {
            self.make_monster(None, None, Making::empty());
        }
        self.gain_movement(burden);
        self.leave_track();
        self.turn.moves += 1;
        self.turn.action = i64::from(self.moves()) << 3;
        if self.options.time && !self.running() {
            self.status_clock_moved();
        }

        if self.slippery_fingers() {
            self.let_things_slip();
        }
        self.count_down_timeouts();
        self.run_clouds();
        self.hero.prayer_timeout = (self.hero.prayer_timeout - 1).max(0);
        self.turn.saving_grace_turn = false;
        self.recuperate(burden);
        if !self.hero.invulnerable {
            self.suffer_teleportitis();
            self.suffer_shape_changes();
        }
        self.let_world_go_on();
        if self.turn.multi < 0 {
            self.show_progress_of_run();
            self.turn.multi += 1;
            if self.turn.multi == 0 {
                self.end_helplessness(None);
                self.depart_if_scheduled();
            }
        }
    }

    #[doc(alias = "u_calc_moveamt")]
    fn gain_movement(&mut self, burden: Encumbrance) {
        let speed = match self.hero.steed {
            Some(steed) if self.hero.moved => self.roll_movement(steed),
            _ => {
                let burst =
                    if self.very_fast() { !self.one_in(3) } else { self.fast() && self.one_in(3) };
                self.hero.form.speed + if burst { NORMAL_SPEED } else { 0 }
            }
        };
        let eighths_lost = [0, 2, 4, 6, 7, 0][burden.index()];
        self.hero.movement = (self.hero.movement + speed - speed * eighths_lost / 8).max(0);
    }

    fn recuperate(&mut self, mut burden: Encumbrance) {
        if self.hero.invulnerable {
            burden = Encumbrance::Unencumbered;
        } else if self.polymorphed() {
            self.regenerate_form_hp(burden);
        } else if self.hero.hp < self.hero.max_hp {
            self.regenerate_hp(burden);
        }
        let period = if burden < Encumbrance::Overtaxed { 30 } else { 10 };
        if burden > Encumbrance::Stressed && self.hero.moved && self.moves() % period == 0 {
            self.suffer_overexertion();
        }
        self.regenerate_energy(burden);
    }

    fn in_restful_sleep(&self) -> bool {
        self.sleepy() && self.hero.asleep_since != 0
    }

    #[doc(alias = "regen_hp")]
    fn regenerate_hp(&mut self, burden: Encumbrance) {
        let boosted = self.regenerating() || self.in_restful_sleep();
        if boosted || burden < Encumbrance::Stressed || !self.hero.moved {
            let natural = self.hero.level + self.attribute(Attribute::Constitution) > self.rn2(100);
            self.recover_hp(
                i32::from(natural) + i32::from(boosted) + i32::from(self.in_restful_sleep()),
            );
        }
    }

    fn regenerate_form_hp(&mut self, burden: Encumbrance) {
        let hp = self.hero.form_hp;
        let stranded = self.hero.form.class == MonsterClass::Eel
            && !self.is_pool(self.hero.pos)
            && !self.on_level(Landmark::Water)
            && !self.breathless();
        if hp < 1 {
            self.rehumanize();
        } else if stranded {
            if hp > 1
                && !self.regenerating()
                && self.rn2(hp) > self.rn2(8)
                && (!self.half_physical_damage() || self.moves() % 2 == 0)
            {
                self.recover_hp(-1);
            }
        } else if hp < self.hero.form_max_hp {
            let at_ease = burden < Encumbrance::Stressed || !self.hero.moved;
            if self.regenerating() || self.in_restful_sleep() || at_ease && self.moves() % 20 == 0 {
                self.recover_hp(1);
            }
        }
    }

    fn recover_hp(&mut self, amount: i32) {
        if amount != 0 {
            self.status_changed();
            *self.current_hp_mut() = (self.current_hp() + amount).min(self.current_max_hp());
            if self.current_hp() == self.current_max_hp() {
                self.interrupt_rest("You are in full health.");
            }
        }
    }

    #[doc(alias = "regen_pw")]
    fn regenerate_energy(&mut self, burden: Encumbrance) {
        let pace = if self.role() == Role::Wizard { 3 } else { 4 };
        let period = (Hero::MAX_LEVEL + 8 - self.hero.level) * pace / 6;
        let due = burden < Encumbrance::Stressed && self.moves() % period == 0;
        if self.hero.energy < self.hero.max_energy && (due || self.regenerating_energy()) {
            let mind = self.attribute(Attribute::Wisdom) + self.attribute(Attribute::Intelligence);
            let gain = self.rn1(mind / 15 + 1, 1);
            self.hero.energy = (self.hero.energy + gain).min(self.hero.max_energy);
            self.status_changed();
            if self.hero.energy == self.hero.max_energy {
                self.interrupt_rest("You feel full of energy.");
            }
        }
    }

    #[doc(alias = "interrupt_multi")]
    fn interrupt_rest(&mut self, reason: &str) {
        if self.turn.multi > 0 && !self.command.travelling && !self.running() {
            self.interrupt();
            if self.options.verbose {
                self.say_once(reason);
            }
        }
    }

    fn suffer_teleportitis(&mut self) {
        if self.teleportitis() && self.one_in(85) {
            let origin = self.hero.pos;
            self.teleport_hero();
            if self.hero.pos != origin {
                if !self.leashes_follow() {
                    self.check_leashes(origin);
                }
                self.clear_queued();
                self.clear_repeat();
            }
        }
    }

    fn suffer_shape_changes(&mut self) {
        let lycanthrope = self.hero.lycanthropy.is_some();
        let mut change = self.turn.pending_change.filter(|change| match change {
            FormChange::Polymorph => self.polymorphitis(),
            FormChange::Lycanthropy => lycanthrope,
        });
        let moon_odds = if self.is_night() { 60 } else { 80 };
        if self.polymorphitis() && self.one_in(100) {
            change = Some(FormChange::Polymorph);
        } else if lycanthrope && !self.polymorphed() && self.one_in(moon_odds) {
            change = Some(FormChange::Lycanthropy);
        }
        self.turn.pending_change = change;
        if let Some(change) = change.filter(|_| !self.unchanging() && self.turn.multi >= 0) {
            self.stop_occupation();
            match change {
                FormChange::Polymorph => self.polymorph_self(Polymorph::Ordinary),
                FormChange::Lycanthropy => self.change_into_were(),
            }
            self.turn.pending_change = None;
        }
    }

    fn let_world_go_on(&mut self) {
        if self.auto_searching() && !self.level.flags.no_autosearch && self.turn.multi >= 0 {
            self.search_automatically();
        }
        if self.warned() {
            self.reveal_warned_hiders();
        }
        if self.turn.were_changed {
            self.apply_form_traits();
        }
        self.feel_key_warmth();
        self.make_level_sounds();
        self.run_storms();
        self.get_hungry();
        self.age_spells();
        self.check_exercise();
        self.check_vault();
        if self.hero.has.amulet {
            self.feel_amulet();
        }
        let sure_footing = 40 + self.attribute(Attribute::Dexterity) * 3;
        if self.one_in(sure_footing) {
            let wear = self.rnd(3);
            self.scuff_engraving(wear);
        }
        if self.hero.milestones.demigod && !self.hero.invulnerable {
            self.hero.harassment_timeout = (self.hero.harassment_timeout - 1).max(0);
            if self.hero.harassment_timeout == 0 {
                self.harass_hero();
                self.hero.harassment_timeout = self.rn1(200, 50);
            }
        }
        if self.on_floorless_level() {
            self.move_bubbles();
        } else if self.level.flags.fumaroles {
            self.fumaroles();
        }
    }

    fn after_each_action(&mut self) {
        self.turn.action += 1;
        self.announce_burden();
        if self.highlights_status() {
            self.age_status_marks();
        }
        if self.moves() >= self.turn.next_clairvoyance {
            let gifted = self.hero.has.amulet || self.clairvoyant();
            if gifted && !self.in_endgame() && !self[Property::Clairvoyant].is_blocked() {
                self.map_vicinity(None);
            }
            self.turn.next_clairvoyance = self.moves() + self.rn1(31, 15);
        }
        if self.trapped_in(Trapped::Lava) {
            self.sink_into_lava();
        } else if !self.hero.moved {
            self.react_to_liquid(false);
        }
        self.turn.saving_grace_turn = false;
        if self.underwater() {
            self.draw_underwater(Repaint::Nearby);
        } else if self.hero.buried {
            self.draw_underground(Repaint::Nearby);
        }
        self.see_neighbours_up_close();
    }

    /// Redraws what changes from move to move without anything having happened to it.
    fn refresh_senses(&mut self) {
        if self.hallucinating() {
            self.redraw_monsters();
            self.redraw_objects();
            self.redraw_traps();
            if self.hero.swallowed {
                self.draw_stomach(Repaint::Nearby);
            }
        } else if self.telepathic_with_sight()
            || self.warned()
            || self.warned_of_monsters()
            || !self.level.clouds.is_empty()
        {
            self.redraw_monsters();
        }
        self.update_vision_if_stale();
    }

    fn work_at(&mut self, occupation: Occupation) {
        if !self.continue_occupation(occupation) {
            self.turn.occupation = None;
        }
        if self.threat_is_adjacent() {
            self.stop_occupation();
            self.interrupt_meal();
        }
        self.show_progress_of_run();
    }

    fn let_hero_act(&mut self) {
        self.scroll_map_to(self.hero.pos);
        self.hero.moved = false;
        if self.turn.multi > 0 {
            self.look_around_while_running();
            self.show_progress_of_run();
            if self.turn.multi == 0 {
                self.turn.took_time = false;
                return;
            }
            if self.command.moving_on {
                if self.turn.multi < Pos::COLUMNS {
                    self.turn.multi -= 1;
                    if self.turn.multi == 0 {
                        self.stop_travelling();
                    }
                }
                self.move_hero();
            } else {
                self.turn.multi -= 1;
                self.obey(Some(self.command.key));
            }
        } else if self.turn.multi == 0 {
            self.obey(None);
        }
        self.depart_if_scheduled();
        self.update_vision_if_stale();
        let clock = if self.command.travelling { self.moves() } else { self.turn.multi };
        let leaping = self.running() && self.options.runmode == RunMode::Teleport;
        if leaping && self.options.time && self.turn.multi != 0 && clock % 7 == 0 {
            self.status_changed();
        }
        if self.in_branch(Branch::Tutorial) {
            self.coach_in_tutorial();
        }
    }
}
