//! Pets that attack from a distance.

use crate::prelude::*;

impl State {
    /// The squares that a monster sees along a line, starting beyond `from`.
    fn line_of_fire(
        &self,
        pet: MonsterId,
        from: Pos,
        step: Direction,
        length: i32,
    ) -> impl Iterator<Item = Pos> {
        (1..=length)
            .map(move |distance| from + step * distance)
            .take_while(move |&pos| pos.on_map() && self.clear_path(self[pet].pos, pos))
    }

    fn is_visible_to(&self, watcher: MonsterId, other: MonsterId) -> bool {
        !self[other].invisible || self.data_of(watcher).sees_invisible()
    }

    #[doc(alias = "find_targ")]
    fn first_in_line(&self, pet: MonsterId, step: Direction) -> Option<Actor> {
        self.line_of_fire(pet, self[pet].pos, step, 7).find_map(|pos| {
            if pos == self[pet].target {
                return Some(Actor::Hero);
            }
            self.monster_at(pos)
                .filter(|&other| {
                    self.is_visible_to(pet, other) && !self[other].hidden && self[other].pos == pos
                })
                .map(Actor::from)
        })
    }

    #[doc(alias = "find_friends")]
    fn has_friend_behind(&self, pet: MonsterId, victim: Pos) -> bool {
        let from = self[pet].pos;
        self.line_of_fire(pet, victim, (victim - from).signum(), 16 - from.steps_to(victim)).any(
            |pos| {
                pos == self[pet].target
                    || self.monster_at(pos).is_some_and(|other| {
                        if self[other].is_tame() {
                            self.is_visible_to(pet, other)
                        } else {
                            self.is_quest_friend(other)
                        }
                    })
            },
        )
    }

    pub(super) fn is_quest_friend(&self, monster: MonsterId) -> bool {
        matches!(self.data_of(monster).sound, Sound::Leader | Sound::Guardian)
    }
}

impl Game<'_> {
    #[doc(alias = "score_targ")]
    fn appeal_of_target(&mut self, pet: MonsterId, target: Actor) -> i32 {
        let confused = self[pet].confused;
        let mut appeal = 0;
        if !confused || self.one_in(3) || self.on_level(Landmark::QuestHome) {
            let Actor::Monster(victim) = target else { return -3000 };
            let (it, other) = (&self[pet], &self[victim]);
            let devout = |it: &Monster| it.is_minion || it.is_priest;
            if self.is_quest_friend(victim)
                || devout(it)
                    && devout(other)
                    && it.alignment() == other.alignment()
                    && other.peaceful
            {
                return -5000;
            }
            if it.pos.is_next_to(other.pos)
                || other.is_tame()
                || self.has_friend_behind(pet, other.pos)
            {
                return -3000;
            }
            let (mut level, theirs, heros) = (it.level, other.level, self.hero.level);
            let trivial = theirs < 2 && level > 5
                || level > 12 && theirs < level - 9 && heros > 8 && theirs < heros - 7;
            appeal = 10 * i32::from(!other.peaceful)
                - 1000 * i32::from(other.species.attacks[0].kind == AttackKind::Passive)
                - 25 * i32::from(trivial)
                + theirs * 2
                + other.hp / 3;
            if let Some(vampire) = it.shapeshifter.filter(|_| it.is_shifted_vampire()) {
                level = level.max(vampire.level + self.rn2(vampire.level / 2 + 1));
            }
            if theirs > level + 4 {
                appeal -= (theirs - level) * 20;
            }
        }
        appeal + self.rnd(5) - 1000 * i32::from(confused && self.one_in(3))
    }

    #[doc(alias = "best_target")]
    fn best_target_for(&mut self, pet: MonsterId, forced: bool) -> Option<Actor> {
        let mut best = (if forced { i32::MIN } else { -1 }, None);
        for step in
            Pos::by_row(Pos::new(-1, -1), Pos::new(1, 1)).map(|corner| corner - Pos::NOWHERE)
        {
            if step != Direction::NONE
                && !self[pet].blind
                && let Some(target) = self.first_in_line(pet, step)
            {
                let appeal = self.appeal_of_target(pet, target);
                if appeal > best.0 {
                    best = (appeal, Some(target));
                }
            }
        }
        best.1
    }

    /// Shoots, spits or breathes at the best target, if there is one. `forced` is by a rider.
    #[doc(alias = "pet_ranged_attk")]
    pub(crate) fn pet_ranged_attack(&mut self, pet: MonsterId, forced: bool) -> Step {
        let hungry = self[pet].pet.as_ref().is_some_and(|pet| self.moves() > pet.hungry_on + 300);
        let victim = match self.best_target_for(pet, forced).filter(|_| !hungry || self.one_in(5)) {
            Some(Actor::Monster(victim)) => victim,
            Some(Actor::Hero) => {
                return if self.attack_hero(pet) { Step::Died } else { Step::Done };
            }
            None => {
                if forced {
                    self.make_noise(pet);
                }
                return Step::Stayed;
            }
        };
        // C aims at the pet's own square, so that only its first attack is made.
        self.aim_at(pet, self[pet].pos);
        let result = self.fight_round(pet, victim);
        let avenged = result == Blow::HIT
            && !self.one_in(4)
            && !self[victim].blind
            && self[victim].species.has_eyes()
            && self.monster_attacks(victim, pet).defender_died();
        if result.attacker_died() || avenged {
            Step::Died
        } else if result.is_empty() {
            Step::Stayed
        } else {
            Step::Done
        }
    }
}
