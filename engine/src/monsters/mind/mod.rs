//! How monsters spend their moves.

mod acting;
mod arriving;
mod options;
mod tracking;
mod walking;

use crate::prelude::*;

pub(crate) use options::{Leave, Opening};
pub(crate) use walking::Step;

impl Monster {
    /// Whether a square is near enough to strike.
    #[doc(alias = "monnear")]
    pub(crate) fn can_reach(&self, pos: Pos) -> bool {
        self.pos.is_next_to(pos)
            && !(self.species == Species::GridBug && self.pos.is_diagonal_to(pos))
    }

    /// The square of the distance to where it believes the hero to be.
    pub(crate) fn target_distance(&self) -> i32 {
        self.pos.distance_squared(self.target)
    }
}

impl State {
    #[doc(alias = "m_in_air")]
    pub(crate) fn is_in_air(&self, monster: MonsterId) -> bool {
        let data = self.data_of(monster);
        data.flies() || data.floats() || data.clings() && self[monster].hidden && self.has_ceiling()
    }
}

impl Game<'_> {
    /// The movement that a monster gains in a turn, on average.
    #[doc(alias = "mcalcmove")]
    pub(crate) fn monster_speed(&mut self, monster: MonsterId) -> i32 {
        let speed = match (self[monster].tempo, self[monster].species.speed) {
            (Tempo::Slow, speed @ ..12) => (2 * speed + 1) / 3,
            (Tempo::Slow, speed) => 4 + speed / 3,
            (Tempo::Fast, speed) => (4 * speed + 2) / 3,
            (Tempo::Normal, speed) => speed,
        };
        let galloping =
            self.hero.steed == Some(monster) && self.hero.gallop != 0 && self.command.moving_on;
        if galloping { self.pick(&[5, 4]) * speed / 3 } else { speed }
    }

    /// The movement for this turn: the speed, rounded at random to whole moves.
    #[doc(alias = "mcalcmove")]
    pub(crate) fn roll_movement(&mut self, monster: MonsterId) -> i32 {
        let speed = self.monster_speed(monster);
        let spare = speed % Species::NORMAL_SPEED;
        speed - spare
            + if self.rn2(Species::NORMAL_SPEED) < spare { Species::NORMAL_SPEED } else { 0 }
    }

    /// Gives each monster its movement for a new turn.
    pub(crate) fn allot_monster_movement(&mut self) {
        for monster in self.all_monsters() {
            let Monster { species, pos, movement, .. } = self[monster];
            let total = movement + self.roll_movement(monster);
            self[monster].movement = total;
            diagnostic!(
                self,
                "mcalcmove[{}@{pos} speed={} mv={movement}->{total}]",
                species.index(),
                species.speed
            );
        }
    }

    /// What each turn does to monsters: healing, changes of shape and the end of afflictions.
    #[doc(alias = "mcalcdistress")]
    pub(crate) fn tend_monsters(&mut self) {
        fn runs_out(turns: &mut i32) -> bool {
            let last = *turns == 1;
            *turns = (*turns - 1).max(0);
            last
        }
        self.for_each_monster(|game, monster| {
            if game[monster].species.speed == 0 {
                game.update_vision_if_stale();
                if game.monster_meets_liquid(monster) {
                    return;
                }
            }
            game.regenerate_monster(monster);
            if game[monster].shapeshifter.is_some() {
                game.maybe_shift_shape(monster);
            }
            game.maybe_transform_were(monster);
            let it = &mut game[monster];
            it.blind &= !runs_out(&mut it.blind_turns);
            it.paralyzed &= !runs_out(&mut it.paralyzed_turns);
            it.fleeing &= !runs_out(&mut it.flee_turns);
        });
    }

    #[doc(alias = "mon_regen")]
    pub(crate) fn regenerate_monster(&mut self, monster: MonsterId) {
        if self.moves() % 20 == 0 || self.data_of(monster).regenerates() {
            self.heal_monster(monster, 1, 0);
        }
        self[monster].cooldown = (self[monster].cooldown - 1).max(0);
    }

    /// Gives each monster that has a move its move. Says whether any has another.
    #[doc(alias = "movemon")]
    pub(crate) fn move_monsters(&mut self) -> bool {
        let mut more = false;
        for monster in self.all_monsters() {
            if self.is_departing() {
                break;
            }
            more |= self.give_move_to(monster);
        }
        if self.any_light() {
            self.sight.vision_stale = true;
        }
        self.forget_bypasses();
        self.forget_split();
        self.sweep_dead_monsters();
        if self.is_departing() {
            self.depart_if_scheduled();
            return false;
        }
        more
    }

    #[doc(alias = "movemon_singlemon")]
    fn give_move_to(&mut self, monster: MonsterId) -> bool {
        let it = &self[monster];
        if it.is_guard && it.pos.x == 0 && !it.absence.contains(Absence::MIGRATING) {
            // A guard who has left still has a corridor to tidy away.
            if self.moves() > it.last_moved {
                self.move_guard(monster);
                self[monster].last_moved = self.moves();
            }
            return false;
        }
        if it.is_dead() || it.is_off_map() {
            return false;
        }
        self.leave_trail_of(monster.into());
        let Monster { species, pos, movement, .. } = self[monster];
        let left = movement - Species::NORMAL_SPEED;
        if left < 0 {
            return false;
        }
        diagnostic!(self, "movemon_turn[{}@{pos} mv={movement}->{left}]", species.index());
        self[monster].movement = left;
        self.update_vision_if_stale();
        self.forget_bypasses();
        self.forget_split();
        if !(self.monster_meets_liquid(monster)
            || self.spends_move_dressing(monster)
            || self.spends_move_hiding(monster)
            || self.is_driven_to_brawl(monster))
        {
            let before = self
                .turn
                .occupation
                .is_some()
                .then(|| self[monster].pos)
                .filter(|_| self.can_spot(monster));
            let gone = self.span_with(
                "dochug",
                |game| game.take_action(monster),
                |&gone| Some(gone.into()),
            );
            if !gone {
                self.interrupt_for_threat(monster, before);
            }
        }
        left >= Species::NORMAL_SPEED
    }

    fn spends_move_dressing(&mut self, monster: MonsterId) -> bool {
        let it = &self[monster];
        if !it.worn.contains(WornMask::SPECIAL)
            || !it.peaceful && !it.is_tame() && it.target_distance() <= 9
        {
            return false;
        }
        self[monster].worn -= WornMask::SPECIAL;
        let before = self[monster].worn;
        self.dress_monster(monster, false);
        self[monster].worn != before || self[monster].paralyzed
    }

    fn spends_move_hiding(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, hidden, fleeing, .. } = self[monster];
        if species.is_hider() {
            return !self.can_see(pos) && self.lie_in_wait(monster)
                || self[monster].poses_as_thing()
                || hidden;
        }
        species.class == MonsterClass::Eel
            && !hidden
            && (fleeing || !self.next_to_hero(pos))
            && !self.can_see_monster(monster)
            && self.one_in(4)
            && self.hide_under(monster.into())
    }

    fn is_driven_to_brawl(&mut self, monster: MonsterId) -> bool {
        let pos = self[monster].pos;
        self.causing_conflict()
            && !self[monster].is_wizard
            && self.monster_sees_hero(monster)
            && self.can_see(pos)
            && self.hero_distance(pos) <= 64
            && self.brawl(monster)
    }

    /// Stops the hero's work for a threat that has just come into view, or near, from `seen_at`.
    #[doc(alias = "dochugw")]
    pub(crate) fn interrupt_for_threat(&mut self, monster: MonsterId, seen_at: Option<Pos>) {
        let looms = |pos| self.could_see(pos) && self.hero_distance(pos) <= 81;
        let it = &self[monster];
        if self.turn.occupation.is_some()
            && (self.hallucinating() || !it.peaceful && !it.species.is_harmless())
            && looms(it.pos)
            && !seen_at.is_some_and(looms)
            && self.can_spot(monster)
            && !it.paralyzed
            && !self.is_scary(self.hero.pos, monster)
        {
            self.stop_occupation();
        }
    }

    /// A fog cloud leaves vapour wherever it is.
    #[doc(alias = "m_everyturn_effect")]
    pub(crate) fn leave_trail_of(&mut self, actor: Actor) {
        let pos = self.position_of(actor);
        if self.species_of(actor) == Species::FogCloud
            && !self.closed_door(pos)
            && self.cloud_at(pos).is_none()
        {
            self.make_gas_cloud(pos, 1, 0);
        }
    }

    /// Hezrous and steam vortices leave gas on the square that they step from.
    #[doc(alias = "m_postmove_effect")]
    pub(crate) fn leave_trail_after_move(&mut self, actor: Actor) {
        let pos = actor.monster().map_or(self.hero.previous_pos, |monster| self[monster].pos);
        match self.species_of(actor) {
            Species::Hezrou => _ = self.make_gas_cloud(pos, 1, 8),
            Species::SteamVortex if !self.is_cancelled(actor) => _ = self.make_gas_cloud(pos, 1, 0),
            _ => {}
        }
    }
}
