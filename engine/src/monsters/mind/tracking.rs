//! How monsters work out where the hero is.

use crate::prelude::*;

impl State {
    /// Adds the hero's square to the trail that monsters can follow.
    #[doc(alias = "settrack")]
    pub(crate) fn leave_track(&mut self) {
        let pos = self.hero.pos;
        let tracks = &mut self.level.monsters.hero_tracks;
        tracks.push_front(pos);
        tracks.truncate(100);
    }

    #[doc(alias = "initrack")]
    pub(crate) fn clear_tracks(&mut self) {
        self.level.monsters.hero_tracks = List::default();
    }

    /// The freshest track beside a square, unless a fresher one is on it.
    #[doc(alias = "gettrack")]
    pub(crate) fn track_beside(&self, pos: Pos) -> Option<Pos> {
        self.level
            .monsters
            .hero_tracks
            .iter()
            .copied()
            .find(|track| track.is_next_to(pos))
            .filter(|&track| track != pos)
    }

    /// Whether a monster's eyes are any use for finding the hero.
    pub(crate) fn has_eyes_for_hero(&self, monster: MonsterId) -> bool {
        !self[monster].blind && (!self.invisible() || self.data_of(monster).sees_invisible())
    }
}

impl Game<'_> {
    /// Sets where a monster believes the hero to be.
    #[doc(alias = "set_apparxy")]
    pub(crate) fn locate_hero(&mut self, monster: MonsterId) {
        self[monster].target = self.guess_hero_pos(monster).unwrap_or(self.hero.pos);
    }

    /// A wrong guess, or `None` for the truth.
    fn guess_hero_pos(&mut self, monster: MonsterId) -> Option<Pos> {
        let Monster { species, pos, target, .. } = self[monster];
        if self[monster].is_tame() || self.hero.stuck_to == Some(monster) || self.hero_at(target) {
            return None;
        }
        let unseen = !self.has_eyes_for_hero(monster);
        let displaced = self.displaced() && species != Species::DisplacerBeast;
        let error = match (unseen, displaced) {
            _ if self.underwater() => 1,
            (true, _) if species == Species::Xorn && self.gold_carried() > 0 => return None,
            (true, _) => 1,
            (_, true) => 1 + i32::from(self.could_see(target)),
            _ => return None,
        };
        if unseen && self.one_in(3) || !unseen && displaced && self.one_in(4) {
            return None;
        }
        (0..200).find_map(|_| {
            let guess = self
                .hero
                .pos
                .offset(-error, -error)
                .offset(self.rn2(2 * error + 1), self.rn2(2 * error + 1));
            let plausible = guess.on_map()
                && (error == 2 || guess != pos)
                && (self.hero_at(guess)
                    || species.passes_walls()
                    || self.accessible(guess)
                    || self.closed_door(guess)
                        && (self.can_ooze(monster) || self.can_fog(monster)))
                && self.could_see(guess);
            plausible.then_some(guess)
        })
    }
}
