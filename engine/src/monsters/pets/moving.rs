//! The step that a pet takes.

use super::errands::Errand;
use crate::prelude::*;

/// A pet's weighing of its openings, as far as it has got.
struct Deliberation {
    errand: Errand,
    whistled: bool,
    barges: bool,
    /// How many openings are free of monsters and cursed objects.
    wholesome: i32,
    choices: i32,
    distance: i32,
    ties: i32,
    chosen: Option<Choice>,
}

#[derive(Clone, Copy)]
struct Choice {
    opening: Opening,
    reluctant: bool,
    meal: Option<ObjectId>,
}

impl State {
    /// The most that attacking a monster could cost in passive damage.
    #[doc(alias = "max_passive_dmg")]
    fn worst_backlash(&self, attacker: MonsterId, defender: MonsterId) -> i32 {
        use AttackKind::*;
        let (own, other) = (self[attacker].species, self[defender].species);
        let blows = own.attacks.iter().filter(|attack| {
            matches!(
                attack.kind,
                Claw | Bite | Kick | Butt | Touch | Sting | Hug | Engulf | Tentacle | Weapon
            )
        });
        let Some(passive) =
            other.attacks.into_iter().find(|attack| matches!(attack.kind, Passive | DeathBlast))
        else {
            return 0;
        };
        let most = passive.sides * if passive.dice == 0 { other.level + 1 } else { passive.dice };
        blows.count() as i32
            * match passive.damage {
                DamageKind::Fire if own.burns_away() => self[attacker].hp,
                DamageKind::Decay if own.rots_away() => self[attacker].hp,
                DamageKind::Rust if own.rusts_away() => self[attacker].hp,
                DamageKind::Acid if !self.resists_acid(attacker) => most,
                DamageKind::Cold if !self.resists_cold(attacker) => most,
                DamageKind::Fire if !self.resists_fire(attacker) => most,
                DamageKind::Shock if !self.resists_shock(attacker) => most,
                DamageKind::Physical => most,
                _ => 0,
            }
    }

    #[doc(alias = "m_avoid_soko_push_loc")]
    fn would_block_boulder(&self, pos: Pos) -> bool {
        self.level.flags.sokoban_rules
            && self.hero_distance(pos) == 4
            && self.boulder_at(pos + (self.hero.pos - pos).signum())
    }
}

impl Game<'_> {
    #[doc(alias = "dog_move")]
    pub(crate) fn move_pet(&mut self, pet: MonsterId) -> Step {
        let Monster { species, pos, .. } = self[pet];
        let (domestic, ridden) = (self[pet].pet.is_some(), self.hero.steed == Some(pet));
        if domestic && self.suffers_hunger(pet) {
            return Step::Died;
        }
        if ridden && self.yields_to_conflict(pet) {
            self.dismount(Dismount::Thrown);
            return Step::Moved;
        }
        if !ridden && self.hero_at(pos) {
            return Step::Stayed;
        }
        if domestic {
            // C's source ends the move after a meal, by a path on which the logging patch reads
            // unset variables. The reference build (clang -O1) drops that path, so the pet moves on.
            self.mind_belongings(pet, self.hero_distance(pos).max(1));
            if self[pet].is_dead() || self[pet].is_off_map() {
                return if self[pet].is_dead() { Step::Died } else { Step::Done };
            }
        }
        // A steed that has eaten a mimic has lost its rider by now.
        if self.hero.steed == Some(pet) {
            return Step::Stayed;
        }
        let whistled = domestic && self.moves() - self[pet].pet().whistled_on < 5;
        let errand = self.choose_errand(pet, whistled);
        diagnostic!(
            self,
            "dog_move_entry[{}@{pos} goal={} appr={}]",
            species.index(),
            errand.goal,
            errand.urge
        );
        if self.yields_to_conflict(pet) && !domestic {
            self.lose_guardian_angel(Some(pet));
            return Step::Died;
        }
        let leave = self.leave_of(pet);
        let openings = self.openings_for(pet, leave);
        diagnostic!(self, "dog_move_mfndpos[cnt={} flags={:#x}]", openings.len(), leave.bits());
        let wholesome = openings
            .iter()
            .filter(|opening| {
                (self.monster_at(opening.pos).is_none()
                    || opening.takes.intersects(Leave::MONSTERS | Leave::DISPLACE))
                    && !self.has_cursed_object_at(opening.pos)
            })
            .count() as i32;
        let mut mind = Deliberation {
            errand,
            whistled,
            barges: self.barging_pays(pet, &openings, errand.goal),
            wholesome,
            choices: if domestic { wholesome } else { openings.len() as i32 },
            distance: pos.distance_squared(errand.goal),
            ties: 0,
            chosen: None,
        };
        for opening in openings {
            if let Some(step) = self.weigh_opening(pet, opening, &mut mind) {
                return step;
            }
        }
        match (self.pet_ranged_attack(pet, false), mind.chosen) {
            (Step::Stayed, Some(choice)) => self.take_pets_step(pet, choice),
            (Step::Stayed, None) => self.stay_on_leash(pet),
            (step, _) => step,
        }
    }

    /// Considers one square. Gives the outcome if the pet acts on it at once.
    fn weigh_opening(
        &mut self,
        pet: MonsterId,
        opening: Opening,
        mind: &mut Deliberation,
    ) -> Option<Step> {
        let Monster { pos, leashed, trail, .. } = self[pet];
        let (to, domestic) = (opening.pos, self[pet].pet.is_some());
        let straying = self.hero_distance(to);
        if leashed && straying > 4
            || !domestic && straying > 16 && straying >= self.hero_distance(pos)
        {
            return None;
        }
        if let Some(other) = self.monster_at(to) {
            if opening.takes.contains(Leave::MONSTERS) {
                return self.dares_attack(pet, other).then(|| self.pet_attacks(pet, other, to));
            }
            if opening.takes.contains(Leave::DISPLACE) && mind.barges && !self.is_poor_swap(pet, to)
            {
                return Some(if self.barge_past(pet, other).defender_died() {
                    Step::Died
                } else {
                    Step::Stayed
                });
            }
        }
        if self.avoids_kick(pet, to) || self.is_considerate(pet) && self.would_block_boulder(to) {
            return None;
        }
        if let Some(trap) = self.trap_at(to).filter(|_| opening.takes.contains(Leave::TRAPS)) {
            if leashed && !self.deaf() {
                self.whimper(pet);
            } else if !leashed && trap.seen && !self.one_in(40) {
                return None;
            }
        }
        let (reluctant, reachable) =
            (domestic && self.has_cursed_object_at(to), domestic && self.can_get_at(pet, to));
        let meal = self
            .objects_at(to)
            .into_iter()
            .find(|&object| reachable && !self[object].cursed && self.pet_would_eat(pet, object));
        if meal.is_some() {
            return Some(self.take_pets_step(pet, Choice { opening, reluctant: false, meal }));
        }
        if reluctant && !leashed && mind.wholesome > 0 && !self.one_in(13 * mind.wholesome)
            || !leashed
                && pos.steps_to(self.hero.pos) > 5
                && self.shuns_retracing(trail, to, mind.choices)
        {
            return None;
        }
        let distance = to.distance_squared(mind.errand.goal);
        let better = match (distance - mind.distance) * mind.errand.urge {
            ..0 => {
                mind.ties = 0;
                true
            }
            0 => {
                mind.ties += 1;
                self.one_in(mind.ties)
            }
            _ => !mind.whistled && (mind.chosen.is_none() && self.one_in(3) || self.one_in(12)),
        };
        if better {
            (mind.chosen, mind.distance) =
                (Some(Choice { opening, reluctant, meal: None }), distance);
        }
        None
    }

    fn dares_attack(&mut self, pet: MonsterId, foe: MonsterId) -> bool {
        let (it, other, conflict) = (&self[pet], &self[foe], self.causing_conflict());
        if other.level >= it.level + 5 * it.hp / it.max_hp - 2
            || other.is_tame() && !conflict
            || self.worst_backlash(pet, foe) >= it.hp
            || (it.hp * 4 < it.max_hp || self.is_quest_friend(foe)) && other.peaceful && !conflict
        {
            return false;
        }
        let meets_gaze = !it.blind
            && it.species.has_eyes()
            && !other.blind
            && (!other.invisible || self.species_data(it.species).sees_invisible());
        match other.species {
            Species::FloatingEye => self.one_in(10) || !meets_gaze || self.mirror_of(pet).is_some(),
            Species::GelatinousCube => self.one_in(10),
            species => !species.touch_petrifies() || self.resists_stoning(pet),
        }
    }

    fn pet_attacks(&mut self, pet: MonsterId, foe: MonsterId, at: Pos) -> Step {
        let result = self.attack_monster_at(pet, foe, at);
        let pos = self[pet].pos;
        let died = result.attacker_died()
            || result.hit()
                && !result.defender_died()
                && !self.one_in(4)
                && self[foe].last_moved != self.moves()
                && !self.is_scary(pos, foe)
                && self[foe].can_reach(pos)
                && self.monster_attacks(foe, pet).defender_died();
        if died { Step::Died } else { Step::Done }
    }

    fn take_pets_step(&mut self, pet: MonsterId, choice: Choice) -> Step {
        let Monster { species, pos: from, .. } = self[pet];
        let to = choice.opening.pos;
        diagnostic!(
            self,
            "dog_move_exit[{}@{from}->{to} do_eat={}]",
            species.index(),
            u8::from(choice.meal.is_some())
        );
        if choice.opening.takes.contains(Leave::HERO) {
            if self[pet].leashed {
                say_at!(
                    self,
                    pet,
                    "{} breaks loose of {} leash!",
                    self.name_cap(pet),
                    self.his(pet)
                );
                self.slip_leash(pet, false);
            }
            self.attack_hero(pet);
            return Step::Done;
        }
        self.note_clouds_around(pet, to);
        if self.switches_to_dig(pet, to) {
            return Step::Stayed;
        }
        let was_seen = self.can_see_monster(pet);
        self.shift_monster(pet, to);
        if choice.reluctant && (was_seen || self.can_see_monster(pet)) {
            let known = !self.hallucinating()
                && self.level.flags.hero_memory
                && self.level.memory[to].glyph.is_object();
            let what = self
                .top_object(to)
                .filter(|_| known)
                .map_or("something".into(), |object| self.distant_full_name(object));
            let onto = if self.species_data(species).flies() || species.floats() {
                "over"
            } else {
                "onto"
            };
            say_at!(
                self,
                pet,
                "{} {} reluctantly {onto} {what}.",
                capitalize(self.known_name(pet)),
                third_person(species.locomotion("step"))
            );
        }
        self[pet].add_to_trail(from);
        if let Some(meal) = choice.meal {
            self.pet_eats(pet, meal, from, false);
        }
        if self[pet].is_dead() { Step::Died } else { Step::Moved }
    }

    /// A pet that takes no step is still pulled along by its leash.
    fn stay_on_leash(&mut self, pet: MonsterId) -> Step {
        let pos = self[pet].pos;
        if self[pet].leashed && self.hero_distance(pos) > 4 {
            let side = (pos - self.hero.pos).signum();
            let point = side.compass_index().unwrap_or(0);
            // C's second choices are directions taken for squares, which lie at the map's corner.
            let strays = [1, 2]
                .into_iter()
                .flat_map(|turn| (point + 8 - turn) % 8..(point + turn) % 8)
                .map(|point| Pos::NOWHERE + Direction::COMPASS[point]);
            let spot = [self.hero.pos + side]
                .into_iter()
                .chain(strays)
                .find(|&spot| self.suits_monster(spot, pet))
                .unwrap_or(pos);
            self.note_clouds_around(pet, pos);
            self.shift_monster(pet, spot);
            self.redraw(spot);
            self.locate_hero(pet);
        }
        Step::Moved
    }
}
