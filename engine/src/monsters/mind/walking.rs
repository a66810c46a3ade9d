//! Where an ordinary monster chooses to step.

use crate::prelude::*;

/// What came of a monster's attempt to move. Casts to C's number.
#[doc(alias = "MMOVE_NOTHING")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Stayed,
    Moved,
    Died,
    /// It did something else, and may not attack as well.
    Done,
    Cornered,
}

#[doc(alias = "appr")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Heading {
    Toward,
    Away,
    Aimless,
    /// Keeps between two squares and this squared distance, to throw a weapon that returns.
    Within(i32),
}

impl Game<'_> {
    #[doc(alias = "m_move")]
    pub(crate) fn walk(&mut self, monster: MonsterId) -> Step {
        self.span_with("m_move", |game| game.choose_walk(monster), |&step| Some(step as i32))
    }

    fn choose_walk(&mut self, monster: MonsterId) -> Step {
        if self[monster].trapped {
            match self.monster_meets_trap(monster) {
                TrapOutcome::Killed => {
                    self.redraw(self[monster].pos);
                    return Step::Died;
                }
                TrapOutcome::Caught => return Step::Stayed,
                _ => {}
            }
        }
        if self[monster].eating_turns != 0 {
            self[monster].eating_turns -= 1;
            if self[monster].eating_turns <= 0 {
                self.end_monster_meal(monster);
            }
            return Step::Done;
        }
        if self[monster].species.hides_under()
            && self.offers_cover(self[monster].pos)
            && !self.one_in(10)
        {
            return Step::Stayed;
        }
        let mut outset = self.outset_of(monster);
        self.locate_hero(monster);
        if self[monster].worm.is_none()
            && let Some(step) = self.walk_by_calling(monster)
        {
            return self.finish_monster_step(monster, outset, step);
        }
        if self.hero.swallowed && !self[monster].fleeing && self.hero.stuck_to != Some(monster) {
            return Step::Moved;
        }
        // A guard or a shopkeeper may have teleported before falling back on a plain step.
        outset.from = self[monster].pos;
        let (mut goal, mut heading) = self.choose_heading(monster);
        if self.has_eye_for_objects(monster, heading)
            && self.seek_objects(monster, &mut goal, &mut heading)
        {
            return self.finish_monster_step(monster, outset, Step::Done);
        }
        outset.tunnels &= !self.prefers_weapon_to_pick(monster);
        let leave = self.leave_of(monster);
        let openings = self.openings_for(monster, leave);
        let unicorn = self[monster].species.is_unicorn();
        if openings.is_empty() && !unicorn {
            return if self.tries_escape_item(monster) { Step::Done } else { Step::Cornered };
        }
        let Some(opening) = self.best_opening(monster, &openings, goal, heading) else {
            if unicorn && !self.one_in(2) && !self.teleport_is_prevented(monster) {
                self.relocate(monster, Announce::Always);
                return Step::Moved;
            }
            if self[monster].worm.is_some() {
                self.rest_tail(monster);
            }
            return Step::Stayed;
        };
        if let Some(instead) = self.act_instead_of_step(monster, opening) {
            return instead;
        }
        let from = self[monster].pos;
        self.leave_trail_after_move(monster.into());
        self.shift_monster(monster, opening.pos);
        self.notice_step(monster, from);
        self.drag_tail(monster);
        self.maybe_unhide_at(opening.pos);
        self[monster].add_to_trail(from);
        self.finish_monster_step(monster, outset, Step::Moved)
    }

    /// The move of a pet, an official or another with a way of its own.
    fn walk_by_calling(&mut self, monster: MonsterId) -> Option<Step> {
        let Monster { species, pos, goal, hp, peaceful, cancelled, .. } = self[monster];
        if self[monster].is_tame() {
            return Some(self.span_with(
                "dog_move",
                |game| game.move_pet(monster),
                |&step| Some(step as i32),
            ));
        }
        if self.species_data(species).is_covetous() {
            let rival = self
                .monster_at(goal)
                .filter(|&other| goal.on_map() && other != monster && pos.is_next_to(goal));
            let Some(rival) = rival else { return Some(Step::Stayed) };
            return Some(if self.attack_monster_at(monster, rival, goal).attacker_died() {
                Step::Died
            } else {
                Step::Moved
            });
        }
        let official = match &self[monster] {
            it if it.is_shopkeeper => self.move_shopkeeper(monster),
            it if it.is_guard => self.move_guard(monster),
            it if it.is_priest => self.move_priest(monster),
            _ => None,
        };
        if official.is_some() {
            return official;
        }
        if species == Species::MailDaemon {
            if !self.deaf() && self.can_see_monster(monster) {
                self.verbalize("I'm late!");
            }
            self.dismiss_monster(monster);
            return Some(Step::Died);
        }
        if species == Species::Tengu
            && self.one_in(5)
            && !cancelled
            && !self.teleport_is_prevented(monster)
        {
            if hp < 7 || peaceful || !self.one_in(2) {
                self.relocate(monster, Announce::Always);
            } else {
                self.bring_next_to_hero(monster, Announce::Always);
            }
            return Some(Step::Moved);
        }
        None
    }

    fn choose_heading(&mut self, monster: MonsterId) -> (Pos, Heading) {
        let Monster { species, pos, target, blind, peaceful, fleeing, .. } = self[monster];
        if self[monster].confused || self.engulfer() == Some(monster) {
            return (target, Heading::Aimless);
        }
        let in_view = self.could_see(pos)
            && (self[target].lit || !self[pos].lit)
            && pos.distance_squared(target) <= 36;
        let erratic = species == Species::Stalker
            || matches!(species.class, MonsterClass::Bat | MonsterClass::Light);
        let aimless = blind
            || in_view && !self.has_eyes_for_hero(monster) && !self.one_in(11)
            || self.hero.disguise == Some(Disguise::Object(ObjectKind::StrangeObject))
            || self.hero.hidden
            || self.hero.disguise == Some(Disguise::Object(ObjectKind::GoldPiece))
                && !species.likes_gold()
            || peaceful && !self[monster].is_shopkeeper
            || erratic && self.one_in(3);
        let richer = species == Species::Leprechaun
            && self.gold_in(&self[monster].inventory) > self.gold_carried();
        let heading = if aimless {
            Heading::Aimless
        } else if fleeing || richer {
            Heading::Away
        } else {
            Heading::Toward
        };
        let tracks = !in_view && (species.has_eyes() || self.wields(Artifact::Excalibur));
        (
            self.track_beside(pos).filter(|_| tracks).unwrap_or(target),
            self.keeps_distance(monster).unwrap_or(heading),
        )
    }

    #[doc(alias = "m_balks_at_approaching")]
    fn keeps_distance(&mut self, monster: MonsterId) -> Option<Heading> {
        let it = &self[monster];
        let weapon = it.weapon.map(|weapon| &self[weapon]);
        if it.peaceful || it.target_distance() >= 25 || !self.monster_sees_hero(monster) {
            return None;
        }
        let has_ammo = |launcher: &Object| {
            it.inventory.iter().any(|&ammo| self[ammo].kind.is_ammo_for(launcher.kind))
        };
        if weapon.is_some_and(|weapon| {
            has_ammo(weapon) || weapon.is_polearm() && it.target_distance() <= 5
        }) {
            Some(Heading::Away)
        } else if weapon.is_some_and(|weapon| weapon.kind == ObjectKind::Aklys) {
            Some(Heading::Within(AKLYS_RANGE))
        } else {
            let wary = it.hp < (it.max_hp + 1) / 3 || it.cooldown == 0;
            (self.may_have_ranged_attack(monster) && wary).then_some(Heading::Away)
        }
    }

    fn has_eye_for_objects(&mut self, monster: MonsterId, heading: Heading) -> bool {
        if self[monster].peaceful && !self.one_in(10) || self.on_level(Landmark::Rogue) {
            return false;
        }
        let heros_range =
            if self.hero.form.throws_rocks() { 20 } else { self.plain_strength() / 2 + 1 };
        let in_line = self.is_lined_up(monster)
            && self[monster].pos.steps_to(self[monster].target) <= heros_range;
        heading != Heading::Toward || !in_line
    }

    /// Turns toward the nearest object that it wants. Says whether that is underfoot.
    #[doc(alias = "m_search_items")]
    fn seek_objects(&mut self, monster: MonsterId, goal: &mut Pos, heading: &mut Heading) -> bool {
        let Monster { species, pos, target, peaceful, is_shopkeeper, .. } = self[monster];
        let mut radius = match pos.steps_to(target) {
            _ if peaceful => 5,
            _ if species.is_mercenary() => 1,
            ..5 => 4,
            _ => 5,
        };
        let browsing = self.shop_at(pos).is_some() && (!self.one_in(25) || is_shopkeeper);
        for spot in pos.around(radius).filter(|_| !browsing) {
            if !self.has_objects_at(spot)
                || pos.steps_to(spot) > radius
                || !self.is_worth_a_look(monster, spot)
            {
                continue;
            }
            if self.trap_kind_at(spot).is_some_and(|kind| self[monster].knows_trap(kind)) {
                if *goal == spot {
                    *goal = target;
                }
            } else if self.clear_path(pos, spot)
                && self
                    .objects_at(spot)
                    .into_iter()
                    .any(|object| self.is_tempted_by(monster, object))
            {
                (radius, *goal) = (pos.steps_to(spot), spot);
                if spot == pos {
                    return true;
                }
            }
        }
        if radius < 5 && *heading == Heading::Away {
            if pos.steps_to(target) <= 3 {
                *goal = target;
            } else {
                *heading = Heading::Toward;
            }
        }
        false
    }

    fn is_worth_a_look(&self, monster: MonsterId, spot: Pos) -> bool {
        let sat_on = self.monster_at(spot).is_some_and(|other| {
            let it = &self[other];
            let disguised =
                it.disguise.is_some() && !it.poses_as(ObjectKind::StrangeObject) && !it.is_wizard;
            it.is_helpless() || it.hidden || disguised || it.species.speed == 0
        });
        self.can_get_at(monster, spot)
            && !(self[monster].species.hides_under() && self.can_see(spot))
            && !sat_on
            && !self.is_scary(spot, monster)
    }

    #[doc(alias = "mon_would_consume_item")]
    fn is_tempted_by(&mut self, monster: MonsterId, object: ObjectId) -> bool {
        let item = &self[object];
        if item.kind == ObjectKind::Rock
            || self.is_branch_prize(object)
            || !item.no_charge && self.is_tended_shop_floor(item.pos)
        {
            return false;
        }
        let carrion = self[monster].species.eats_corpses()
            && item.corpse_of().is_some_and(|corpse| !corpse.touch_petrifies());
        (self.would_take(monster, object) && self.liftable(monster, object) > 0
            || carrion
            || self[monster].is_tame()
                && self[monster].pet.is_some()
                && self.pet_would_eat(monster, object))
            && self.can_touch_safely(monster, object)
    }

    fn best_opening(
        &mut self,
        monster: MonsterId,
        openings: &[Opening],
        goal: Pos,
        mut heading: Heading,
    ) -> Option<Opening> {
        let Monster { species, pos, peaceful, trail, .. } = self[monster];
        let mut distance = pos.distance_squared(goal);
        if !peaceful
            && self.level.flags.short_sighted
            && heading == Heading::Toward
            && distance > if self.could_see(pos) { 144 } else { 36 }
        {
            heading = Heading::Aimless;
        }
        let in_line = |opening: &Opening| opening.takes.contains(Leave::OFF_LINE);
        let sidesteps = species.is_unicorn()
            && self.is_barred_from_teleport(monster)
            && !openings.iter().all(in_line);
        let barges = self.barging_pays(monster, openings, goal);
        let (mut chosen, mut considered) = (None, 0);
        for opening in openings {
            if sidesteps && in_line(opening)
                || self.avoids_kick(monster, opening.pos)
                || opening.takes.contains(Leave::DISPLACE) && !barges
                || heading != Heading::Aimless
                    && self.shuns_retracing(trail, opening.pos, openings.len() as i32)
            {
                continue;
            }
            let new_distance = opening.pos.distance_squared(goal);
            let nearer = new_distance < distance;
            considered += 1;
            let better = match heading {
                Heading::Toward => nearer,
                Heading::Away => !nearer,
                Heading::Aimless => self.one_in(considered),
                Heading::Within(range) => {
                    new_distance <= 4 && !nearer || new_distance >= range && nearer
                }
            };
            if better || chosen.is_none() {
                (chosen, distance) = (Some(*opening), new_distance);
            }
        }
        chosen
    }

    /// Whether a square is passed over for having been stood on lately.
    pub(crate) fn shuns_retracing(&mut self, trail: [Pos; 4], pos: Pos, choices: i32) -> bool {
        (0..choices - 1)
            .zip(trail)
            .any(|(age, old)| old == pos && !self.one_in(4 * (choices - age)))
    }

    /// Deals with whatever is in the way of the chosen step, if anything is.
    fn act_instead_of_step(&mut self, monster: MonsterId, opening: Opening) -> Option<Step> {
        if !self.hero_at(opening.pos) && self.is_held_by_hero(monster)
            || self.switches_to_dig(monster, opening.pos)
        {
            return Some(Step::Done);
        }
        let to =
            if opening.takes.contains(Leave::HERO) { self[monster].target } else { opening.pos };
        if self.hero_at(to) {
            self[monster].target = to;
            return Some(Step::Stayed);
        }
        if opening.takes.contains(Leave::MONSTERS) || to == self[monster].target {
            return Some(self.lash_out(monster, to));
        }
        if let Some(other) = self.monster_at(to).filter(|_| opening.takes.contains(Leave::DISPLACE))
        {
            let result = self.barge_past(monster, other);
            return Some(if result.intersects(Blow::ATTACKER_DIED | Blow::DEFENDER_DIED) {
                Step::Died
            } else if result.hit() {
                Step::Moved
            } else {
                Step::Done
            });
        }
        self.note_clouds_around(monster, to);
        (opening.takes.contains(Leave::BOULDERS) && self.can_break_boulder(monster)).then(|| {
            self.shatter_boulder_by(monster, to);
            Step::Done
        })
    }

    #[doc(alias = "itsstuck")]
    pub(crate) fn is_held_by_hero(&mut self, monster: MonsterId) -> bool {
        let held =
            self.hero.stuck_to == Some(monster) && self.hero.form.sticks() && !self.hero.swallowed;
        if held {
            say_at!(self, monster, "{} cannot escape from you!", self.name_cap(monster));
        }
        held
    }

    /// Takes up the right tool for what is in the way. Says whether that used its move.
    #[doc(alias = "m_digweapon_check")]
    pub(crate) fn switches_to_dig(&mut self, monster: MonsterId, to: Pos) -> bool {
        let weapon = self[monster].weapon;
        let welded = weapon.is_some_and(|weapon| self[weapon].is_welded());
        if !self.is_tunneller(monster)
            || !self[monster].species.needs_pick()
            || welded
            || !self.may_dig(to) && !self.closed_door(to)
        {
            return false;
        }
        let holds =
            |test: fn(ObjectKind) -> bool| weapon.is_some_and(|weapon| test(self[weapon].kind));
        let need = match self[monster].weapon_need {
            _ if self.closed_door(to) => WeaponNeed::PickOrAxe,
            _ if self.is_tree(to) && !holds(ObjectKind::is_axe) => WeaponNeed::Axe,
            _ if !self.is_tree(to)
                && self.terrain(to).is_stone_or_wall()
                && !holds(ObjectKind::is_pick) =>
            {
                WeaponNeed::Pick
            }
            need @ (WeaponNeed::Pick | WeaponNeed::Axe | WeaponNeed::PickOrAxe) => need,
            _ => return false,
        };
        self.wield_for(monster, need)
    }

    /// Attacks whatever monster is on a square, which may strike back.
    #[doc(alias = "m_move_aggress")]
    pub(crate) fn lash_out(&mut self, monster: MonsterId, at: Pos) -> Step {
        let Some(victim) = self.monster_at(at) else { return Step::Done };
        let result = self.attack_monster_at(monster, victim, at);
        if result.attacker_died() || self[monster].is_dead() {
            return Step::Died;
        }
        if result.hit()
            && !result.defender_died()
            && !self.one_in(4)
            && self.rn2(Species::NORMAL_SPEED) < self[victim].movement
        {
            self[victim].movement = (self[victim].movement - Species::NORMAL_SPEED).max(0);
            if self.monster_attacks(victim, monster).defender_died() {
                return Step::Died;
            }
        }
        Step::Done
    }

    #[doc(alias = "m_break_boulder")]
    pub(crate) fn shatter_boulder_by(&mut self, monster: MonsterId, at: Pos) {
        let Some(boulder) = self.kind_at(ObjectKind::Boulder, at) else { return };
        if !self[monster].species.is_rider() {
            if !self.deaf() && self.hero_distance(self[monster].pos) < 16 {
                say_at!(
                    self,
                    monster,
                    "{} mutters {}.",
                    self.name_cap(monster),
                    if self[monster].is_priest { "a prayer" } else { "an incantation" }
                );
            }
            self[monster].cooldown = self.rn1(20, 10);
        }
        if self.can_see(at) {
            say_at!(self, at, "The boulder falls apart.");
        }
        if self[boulder].unpaid {
            self.bill_copy(boulder);
        }
        self.fracture_rock(boulder);
    }
}
