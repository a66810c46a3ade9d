//! The hero's steps across the map.

mod arrival;
mod boulders;
mod caution;
mod chewing;
mod encounters;
mod hindrance;
mod passage;
mod running;
mod travel;

pub(crate) use arrival::Settling;
pub(crate) use chewing::Chewing;
pub(crate) use passage::Probe;

use crate::prelude::*;

impl State {
    /// The verb for how the hero gets about, in the case of `usual`.
    #[doc(alias = "u_locomotion")]
    pub(crate) fn hero_locomotion(&self, usual: &'static str) -> &'static str {
        let capital = usize::from(usual.starts_with(char::is_uppercase));
        if self.levitating() {
            ["float", "Float"][capital]
        } else if self.flying() {
            ["fly", "Fly"][capital]
        } else {
            self.hero.form.locomotion(usual)
        }
    }

    pub(crate) fn hero_airborne(&self) -> bool {
        self.levitating() || self.flying()
    }
}

impl Game<'_> {
    /// Takes a step in the direction last given, or fights what is there.
    #[doc(alias = "domove")]
    pub(crate) fn move_hero(&mut self) {
        let origin = self.hero.pos;
        if self.command.travelling {
            self.steer_towards_destination();
        }
        let moved = self.choose_target_square().is_some_and(|target| self.step_or_fight(target));
        if moved && !self.command.attempt.is_empty() {
            self.smudge_engravings(origin);
            if self.on_level(Landmark::Water) {
                self.steer_hero_bubble();
            }
        }
        self.command.attempt = Attempt::empty();
        self.command.kicked = None;
    }

    /// Gives the move back, and ends any run.
    fn balk(&mut self) {
        self.turn.took_time = false;
        self.interrupt();
    }

    fn choose_target_square(&mut self) -> Option<Pos> {
        if self.is_too_laden_to_move() {
            return None;
        }
        if let Some(engulfer) = self.engulfer() {
            self.hero.direction = Direction::NONE;
            self.put_hero_at(self[engulfer].pos);
            return Some(self.hero.pos);
        }
        if self.tumbles_in_air() {
            return None;
        }
        self.slip_on_ice();
        if self.staggers_in_vain() || self.flounders_in_water() {
            return None;
        }
        let target = self.square_ahead();
        if !target.on_map() {
            self.meet_edge_of_map(target);
            return None;
        }
        if self.stops_short_of_hazard(target) || self.is_held_back(target) {
            return None;
        }
        let noticed = |it: MonsterId| {
            let undisguised = !self[it].poses_as_thing() || self.protected_from_shape_changers();
            !self.is_safe_to_displace(it)
                && (!self.blind() && self.is_visible(it) && undisguised || self.senses(it))
        };
        if self.running() && self.monster_at(target).is_some_and(noticed) {
            self.balk();
            return None;
        }
        Some(target)
    }

    /// Says whether the hero ended up on another square.
    #[doc(alias = "domove_core")]
    fn step_or_fight(&mut self, target: Pos) -> bool {
        self.hero.previous_pos = self.hero.pos;
        let glyph = self.glyph_at(target);
        let marked = glyph == Glyph::Invisible || glyph.is_warning();
        let mut displaced = false;
        if let Some(monster) = self.engulfer().or(self.monster_at(target)) {
            if !self.is_safe_to_displace(monster) || self.command.force_fight {
                self.interrupt();
            }
            if self.bumps_into(monster, marked) {
                return false;
            }
            if self.would_attack(monster) {
                displaced = self.is_displaced_by(monster, target);
                if !displaced && self.attack_monster(monster) {
                    return false;
                }
            }
        }
        if !displaced && !self.clears_way_to(target) {
            return false;
        }
        let dragged = match self.punished().then(|| self.drag_ball(target, true)) {
            Some(None) => return false,
            dragged => dragged.flatten(),
        };
        self.note_clouds_around_hero(target);
        self.advance(target, displaced, marked);
        let moved = self.finish_step(target);
        if let Some(dragged) = dragged.filter(|_| self.punished()) {
            self.set_down_fetters(dragged);
        }
        if self.hero.moved {
            self.arrive_on_square(true);
        }
        if dragged.is_some_and(|dragged| dragged.slows_hero) {
            self.immobilize(2, "dragging an iron ball", Some(""));
        }
        self.show_progress_of_run();
        moved
    }

    fn clears_way_to(&mut self, target: Pos) -> bool {
        if self.hits_bars(target) || self.cuts_at_web(target) || self.fights_empty_square(target) {
            return false;
        }
        self.unmap_invisible(target);
        if self.hero.direction != Direction::NONE
            && self.hero.steed.is_some()
            && self.steed_is_stuck(false)
        {
            self.interrupt();
            return false;
        }
        if self.is_rooted() || self.paranoid(Paranoia::TRAP) && self.declines_hazard(target) {
            return false;
        }
        if self.hero_trapped() {
            let will_weigh = self.status_is_stale();
            let may_move = self.struggle_in_trap(target);
            if !self.hero_trapped() {
                // Updating the status for the message weighs the hero, which gives levitation back.
                if will_weigh && self[Property::Levitation].has_source() {
                    self.settle_levitation_and_flight();
                }
                self.status_changed();
                self.release_from_trap(true);
            }
            if !may_move {
                return false;
            }
        }
        if !self.test_step(self.hero.pos, target - self.hero.pos, Probe::Move) {
            if !self.command.door_opened {
                self.balk();
            }
            return false;
        }
        if self.shies_from_liquid(target) {
            self.balk();
            return false;
        }
        true
    }

    fn advance(&mut self, target: Pos, displaced: bool, marked: bool) {
        let occupant = self.monster_at(target);
        self.hero.pos = self.square_ahead();
        self.leave_trail_after_move(Actor::Hero);
        if let Some(steed) = self.hero.steed {
            self[steed].pos = self.hero.pos;
            self.practice_riding();
        }
        if let Some(monster) = occupant {
            let lurking = self[monster].species.is_hider() && self[monster].hidden;
            if displaced {
                self.be_displaced_by(monster, marked);
            } else if self.is_safe_to_displace(monster)
                && !lurking
                && !self.swap_places_with(monster, target)
            {
                self.hero.pos = self.hero.previous_pos;
            }
        }
        self.put_hero_at(self.hero.pos);
    }

    fn finish_step(&mut self, target: Pos) -> bool {
        self.reset_occupations();
        let (terrain, form) = (self[target].terrain, self.hero.form);
        let notable = terrain.is_door() || terrain.is_obstructed() || terrain.is_furniture();
        if notable && self.running() && self.command.pace != Pace::Travel {
            self.interrupt();
        }
        if !self.hero_airborne() && !self.stealthy() && form.weight >= 400 {
            self.disturb_buried_zombies(self.hero.pos);
        }
        let stepped = self.hero.direction != Direction::NONE;
        if form.hides_under() || form.class == MonsterClass::Eel {
            self.hide_under(Actor::Hero);
        } else if stepped {
            self.hero.hidden = false;
        }
        if stepped
            && matches!(self.hero.disguise, Some(Disguise::Object(_) | Disguise::Furniture(_)))
        {
            self.hero.disguise = None;
        }
        let origin = self.hero.previous_pos;
        if self.objects.inventory.iter().any(|&it| self[it].leashed.is_some()) {
            self.check_leashes(origin);
        }
        let moved = self.hero.pos != origin;
        if moved {
            self.hero.moved = true;
            self.redraw(origin);
            self.update_vision();
            self.feel_vibrating_square();
        }
        moved
    }

    fn meet_edge_of_map(&mut self, target: Pos) {
        if self.command.force_fight {
            self.fights_empty_square(target);
            return;
        }
        if self.options.mention_walls {
            let (here, mut step) = (self.hero.pos, self.hero.direction);
            if step.is_diagonal() && Pos::new(target.x, here.y).on_map() {
                step.dx = 0;
            } else if step.is_diagonal() && Pos::new(here.x, target.y).on_map() {
                step.dy = 0;
            }
            say!(self, "You have already gone as far {} as possible.", step.name());
        }
        self.balk();
    }

    #[doc(alias = "maybe_smudge_engr")]
    pub(crate) fn smudge_engravings(&mut self, origin: Pos) {
        if !self.can_reach_floor(true) {
            return;
        }
        for pos in
            [Some(origin), Some(self.hero.pos).filter(|&it| it != origin)].into_iter().flatten()
        {
            if self.engraving_at(pos).is_some_and(|it| it.kind != EngravingKind::Headstone) {
                let wear = self.rnd(5);
                self.wipe_engraving(pos, wear);
            }
        }
    }

    /// A heavy fall may wake the dead that lie under it.
    #[doc(alias = "impact_disturbs_zombies")]
    pub(crate) fn thud(&mut self, object: ObjectId, violent: bool) {
        if self[object].weight >= if violent { 10 } else { 100 } && !self.is_flimsy(object) {
            self.disturb_buried_zombies(self[object].pos);
        }
    }

    pub(crate) fn disturb_buried_zombies(&mut self, pos: Pos) {
        for corpse in self.level.objects.buried.clone() {
            if self[corpse].pos.is_next_to(pos)
                && self.timer_due(TimerKind::CorpseZombifies, corpse).is_some()
            {
                let left = self.stop_timer(TimerKind::CorpseZombifies, corpse);
                self.start_timer((left * 2 / 3).max(1), TimerKind::CorpseZombifies, corpse);
            }
        }
    }
}
