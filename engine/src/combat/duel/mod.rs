//! One monster attacking another.

mod blows;
mod passives;
mod special;

use super::repertoire::Round;
use crate::prelude::*;

/// A monster's attacks on another within one move.
struct Duel {
    attacker: MonsterId,
    defender: MonsterId,
    to_hit: i32,
    /// Whether the latest attack that was rolled for struck.
    struck: bool,
    /// The weapon of the current attack.
    weapon: Option<ObjectId>,
    round: Round,
}

/// What came of one of the attacks of a [`Duel`].
enum Pass {
    /// It provokes the defender's passive attack.
    Made(Blow),
    Skipped,
    /// The attacker spent its move on a change of weapons.
    Abandoned,
}

impl Game<'_> {
    /// Has a monster under conflict attack a neighbour. Returns whether that used its move.
    #[doc(alias = "fightm")]
    pub(crate) fn brawl(&mut self, monster: MonsterId) -> bool {
        if self.resists_conflict(monster) || self.is_held_by_hero(monster) {
            return false;
        }
        let engulfing = self.engulfer() == Some(monster);
        let foe = self
            .living_monsters()
            .find(|&it| it != monster && self[monster].can_reach(self[it].pos));
        let Some(foe) = foe else { return false };
        if !self.hero.swallowed && self.hero.stuck_to == Some(monster) {
            if !self.one_in(4) {
                return false;
            }
            self.set_stuck(None);
            say!(self, "{} releases you!", self.name_cap(monster));
        }
        let result = self.monster_attacks(monster, foe);
        if result.attacker_died() || engulfing {
            return result.attacker_died();
        }
        if result.hit()
            && !result.defender_died()
            && !self.one_in(4)
            && self[foe].movement > self.rn2(Species::NORMAL_SPEED)
        {
            self[foe].movement = (self[foe].movement - Species::NORMAL_SPEED).max(0);
            self.monster_attacks(foe, monster);
        }
        result.hit()
    }

    /// Has a monster swap places with one that is in its way.
    #[doc(alias = "mdisplacem")]
    pub(crate) fn barge_past(&mut self, mover: MonsterId, obstacle: MonsterId) -> Blow {
        let (from, to, species) = (self[mover].pos, self[obstacle].pos, self[mover].species);
        if mover == obstacle
            || self.monster_at(from) != Some(mover)
            || self.monster_at(to) != Some(obstacle)
            || self.one_in(7)
            || species == Species::GridBug && from.is_diagonal_to(to)
        {
            return Blow::MISS;
        }
        self[obstacle].hidden = false;
        if self[obstacle].poses_as_thing() {
            self.reveal_mimic(obstacle);
        }
        self[obstacle].asleep = false;
        self[obstacle].stop_waiting();
        self.end_monster_meal(obstacle);
        self.fray.watched = self.can_spot(mover) && self.can_spot(obstacle);
        let tell = |game: &mut Self, verb: &str, stop: char| {
            if game.fray.watched {
                let (who, whom) = (game.name_cap(mover), game.name(obstacle));
                let its = if species.is_rider() { "the" } else { game.his(mover) };
                say!(game, "{who} {verb} {whom} out of {its} way{stop}");
            }
        };
        if self[obstacle].species.touch_petrifies()
            && !self.resists_stoning(mover)
            && self.worn_by(mover, WornMask::GLOVES).is_none()
        {
            if !self.becomes_stone_golem(species) {
                tell(self, "tries to move", '.');
            }
            return self.stone_attacker(mover, self.can_spot(mover));
        }
        self.remove_monster(from);
        let is_worm = self[obstacle].worm.is_some();
        if is_worm {
            self.lift_worm(obstacle);
        } else {
            self.remove_monster(to);
        }
        self.place_monster(mover, to);
        self.place_monster(obstacle, from);
        if is_worm {
            self.scatter_tail(obstacle, from);
        }
        self.note_clouds_around(mover, to);
        self.note_clouds_around(obstacle, from);
        tell(self, "moves", '!');
        self.redraw(from);
        self.redraw(to);
        self.flush_map();
        Blow::HIT
    }

    /// Petrifies a monster that has touched what it should not have.
    fn stone_attacker(&mut self, attacker: MonsterId, seen: bool) -> Blow {
        if self.becomes_stone_golem(self[attacker].species) {
            self.harden_golem(attacker);
        } else {
            self.report_if(seen, attacker, "turns to stone!");
            self.turn_to_statue(attacker);
            self.sense_loss(attacker, "peculiarly sad");
        }
        if self[attacker].is_dead() { Blow::ATTACKER_DIED } else { Blow::HIT }
    }

    #[doc(alias = "mattackm")]
    pub(crate) fn monster_attacks(&mut self, attacker: MonsterId, defender: MonsterId) -> Blow {
        self.attack_monster_at(attacker, defender, self[defender].pos)
    }

    pub(crate) fn attack_monster_at(
        &mut self,
        attacker: MonsterId,
        defender: MonsterId,
        at: Pos,
    ) -> Blow {
        self.aim_at(defender, at);
        self.fight_round(attacker, defender)
    }

    /// Makes all of a monster's attacks on whatever square was last aimed at.
    pub(crate) fn fight_round(&mut self, attacker: MonsterId, defender: MonsterId) -> Blow {
        let Monster { species, pos, level, .. } = self[attacker];
        if self[attacker].is_helpless()
            || species == Species::GridBug && pos.is_diagonal_to(self[defender].pos)
        {
            return Blow::MISS;
        }
        let mut to_hit = self.monster_armor_class(defender) + level;
        if self[defender].confused || self[defender].is_helpless() {
            to_hit += 4;
            self[defender].asleep = false;
        }
        if self[defender].hidden {
            self.flush_from_hiding(defender);
        }
        to_hit += i32::from(species.is_elf() && self[defender].species.is_orc());
        self.fray.watched = [attacker, defender]
            .into_iter()
            .any(|it| self.can_see(self[it].pos) && self.can_spot(it));
        self[attacker].last_moved = self.moves();
        self.fray.sated = false;
        let mut duel = Duel {
            attacker,
            defender,
            to_hit,
            struck: false,
            weapon: None,
            round: Round::default(),
        };
        for number in 0..duel.round.len() {
            let parted = self.monster_at(self.fray.struck) != Some(defender)
                || self[attacker].is_dead()
                || self[defender].is_dead();
            if number > 0 && parted {
                continue;
            }
            let attack =
                self.attack_in_round(attacker.into(), defender.into(), number, &duel.round);
            let result = match self.make_pass(&mut duel, attack, number) {
                Pass::Abandoned => return Blow::MISS,
                Pass::Skipped => Blow::MISS,
                Pass::Made(result)
                    if result.attacker_died()
                        || self[attacker].pos.steps_to(self[defender].pos) > 1 =>
                {
                    result
                }
                Pass::Made(result) => {
                    let died = self.retaliate_on_monster(&duel, result.defender_died());
                    result & Blow::DEFENDER_DIED | Blow::hit_if(duel.struck) | died
                }
            };
            duel.round[number] = result;
            if !(result - Blow::HIT).is_empty()
                || self[attacker].is_helpless()
                || self[defender].is_off_map()
            {
                return result;
            }
        }
        Blow::hit_if(duel.round.iter().any(|it| it.hit()))
    }

    fn flush_from_hiding(&mut self, hider: MonsterId) {
        self[hider].hidden = false;
        self.redraw(self[hider].pos);
        if !self.can_see_monster(hider) || self.senses(hider) {
            return;
        }
        if self.unaware() {
            let kind = if self[hider].species.is_unique() {
                self.impersonal_name(hider, Article::The)
            } else {
                plural(self.impersonal_name(hider, Article::None))
            };
            say!(self, "You dream of {kind}.");
        } else if self.monsters.last_hider != Some(hider) {
            say!(self, "Suddenly, you notice {}.", self.a_monster(hider));
        } else if self.terminal.last_message == Some(Topic::HideUnder) {
            say_at!(self, hider, "{} emerges from hiding.", self.name_cap(hider));
        } else {
            say!(self, "You notice {}.", self.name(hider));
        }
    }

    fn make_pass(&mut self, duel: &mut Duel, attack: Attack, number: usize) -> Pass {
        let Duel { attacker, defender, .. } = *duel;
        let apart = self[attacker].pos.steps_to(self[defender].pos) > 1;
        let grab_fails =
            |game: &mut Self| game.grab_fails(attacker.into(), defender.into(), attack);
        (duel.weapon, duel.struck) = (None, false);
        Pass::Made(match attack.kind {
            _ if self.has_had_enough_brain(attack) => return Pass::Skipped,
            AttackKind::Weapon if apart => {
                duel.struck = self.shoot_at_monster(attacker, defender);
                self.outcome_of_shot(duel)
            }
            AttackKind::Breath | AttackKind::Spit
                if !self[attacker].can_reach(self[defender].pos) =>
            {
                duel.struck = self.spew_at(attacker, defender.into(), attack);
                self.outcome_of_shot(duel)
            }
            AttackKind::Weapon => {
                if self.pauses_to_wield(attacker, WeaponNeed::Melee) {
                    return Pass::Abandoned;
                }
                self.reconsider_weapon(attacker, false);
                duel.weapon = self[attacker].weapon;
                self.swing_at_monster(duel, attack, number)
            }
            kind if kind.is_bodily()
                && !apart
                && !self.cannot_kick_from_pit(attacker.into(), attack) =>
            {
                self.swing_at_monster(duel, attack, number)
            }
            AttackKind::Hug => {
                duel.struck = number >= 2
                    && duel.round[number - 2..number] == [Blow::HIT; 2]
                    && !grab_fails(self);
                if duel.struck { self.hit_monster(duel, attack, 0) } else { Blow::MISS }
            }
            AttackKind::Gaze => self.gaze_at_monster(duel, attack),
            AttackKind::Explode if !apart && !self[attacker].cancelled => {
                duel.struck = true;
                match self.explode_at_monster(duel, attack) {
                    Blow::MISS => return Pass::Skipped,
                    result => result,
                }
            }
            AttackKind::Engulf if self[defender].species == Species::Shade => {
                if self.fray.watched {
                    say!(
                        self,
                        "{} attempt to engulf {} is futile.",
                        self.whose_cap(attacker),
                        self.name(defender)
                    );
                }
                Blow::MISS
            }
            AttackKind::Engulf
                if apart
                    || self.hero.steed == Some(defender)
                    || self.engulfer() == Some(attacker) =>
            {
                Blow::MISS
            }
            AttackKind::Engulf => {
                if duel.to_hit <= self.rnd(20 + number as i32) {
                    self.miss_other_monster(attacker, defender, attack);
                } else {
                    duel.struck = !grab_fails(self);
                }
                if duel.struck { self.engulf_monster(duel, attack) } else { Blow::MISS }
            }
            _ => return Pass::Skipped,
        })
    }

    fn outcome_of_shot(&self, duel: &Duel) -> Blow {
        let mut result = if self[duel.defender].is_dead() {
            Blow::DEFENDER_DIED
        } else {
            Blow::hit_if(duel.struck)
        };
        result.set(Blow::ATTACKER_DIED, self[duel.attacker].is_dead());
        result
    }

    fn swing_at_monster(&mut self, duel: &mut Duel, attack: Attack, number: usize) -> Blow {
        let Duel { attacker, defender, weapon, .. } = *duel;
        if let Some(weapon) = weapon {
            if self.fray.watched {
                self.show_swing(attacker, weapon, defender.into());
            }
            duel.to_hit += self.weapon_to_hit(weapon, defender.into());
        }
        let roll = self.rnd(20 + number as i32);
        duel.struck = duel.to_hit > roll;
        if let Some(weapon) = weapon {
            duel.to_hit -= self.weapon_to_hit(weapon, defender.into());
        }
        if !duel.struck {
            self.miss_other_monster(attacker, defender, attack);
            return Blow::MISS;
        }
        if self[defender].species.is_unsolid()
            && self.grab_fails(attacker.into(), defender.into(), attack)
        {
            duel.struck = false;
            return Blow::MISS;
        }
        let mut result = self.hit_monster(duel, attack, roll);
        let Monster { species, hp, cancelled, .. } = self[defender];
        if species.is_dividing_pudding()
            && weapon.is_some_and(|it| self.divides_puddings(it))
            && hp > 1
            && !cancelled
            && let Some(half) = self.clone_monster(defender, None)
        {
            if self.watches(defender) {
                say!(
                    self,
                    "{} divides as {} hits it!",
                    self.name_cap(defender),
                    self.name(attacker)
                );
            }
            self.monster_meets_trap(half);
            if self[attacker].is_dead() {
                result |= Blow::ATTACKER_DIED;
            }
        }
        result
    }
}
