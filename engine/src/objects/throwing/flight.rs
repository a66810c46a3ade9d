//! The paths of what the hero throws or kicks. Each leaves its end in the record of the fray.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Propulsion {
    Thrown,
    /// The cord stays on the screen until the caller takes it down.
    Tethered,
    Kicked,
}

/// The stretch of a rock's range over which it skips on water.
#[derive(Default)]
struct Skipping {
    allowed: bool,
    start: i32,
    end: i32,
    under_way: bool,
    again: bool,
}

impl Game<'_> {
    pub(super) fn begin_flight(&mut self, effect: Effect, missile: ObjectId) {
        let glyph = self.object_glyph(missile);
        self.begin_effect(effect, glyph);
    }

    pub(crate) fn fly_kicked(&mut self, object: ObjectId, range: i32) -> (Pos, Option<MonsterId>) {
        let struck = self.fly_from_hero(object, range - 1, Propulsion::Kicked);
        (self.fray.struck, struck)
    }

    /// Returns the monster in its way.
    #[doc(alias = "bhit")]
    pub(super) fn fly_from_hero(
        &mut self,
        missile: ObjectId,
        mut range: i32,
        how: Propulsion,
    ) -> Option<MonsterId> {
        let (way, was_returning) = (self.hero.direction, self.objects.returning == Some(missile));
        let start = if how == Propulsion::Kicked { self.hero.pos + way } else { self.hero.pos };
        let mut skipping = Skipping::default();
        if how == Propulsion::Thrown && self[missile].kind == ObjectKind::Rock {
            self.plan_skip(&mut skipping, range);
            skipping.allowed = self.one_in(3);
        }
        self.begin_flight(
            if how == Propulsion::Tethered { Effect::Tether } else { Effect::Flash },
            missile,
        );
        self.fray.struck = start;
        let (mut pos, mut struck) = (start, None);
        while range > 0 && (pos + way).on_map() {
            (pos, range) = (pos + way, range - 1);
            self.fray.struck = pos;
            if self[missile].kind.is_pick()
                && self.inside_shop(pos).is_some()
                && let Some(keeper) = self.keeper_catches(missile, pos)
            {
                struck = Some(keeper);
                break;
            }
            if self.is_held_up(missile, pos, pos - way == start) {
                break;
            }
            let passes_over = self.skip_on_water(missile, pos, range, &mut skipping);
            struck = self
                .monster_at(pos)
                .filter(|&it| !passes_over && !self.flies_past(missile, it, pos));
            if let Some(monster) = struck {
                self.aim_at(monster, pos);
                break;
            }
            if !self.flies_on(missile, pos, range, how) {
                break;
            }
        }
        if how != Propulsion::Tethered || (was_returning && self.objects.returning.is_none()) {
            self.end_effect();
        }
        if struck.is_some_and(|it| self.can_see(pos) && !self.can_spot(it)) {
            self.map_invisible(pos);
        }
        self.end_transient_light();
        struck
    }

    /// Whether a wall of liquid, iron bars or a web stops it.
    fn is_held_up(&mut self, missile: ObjectId, pos: Pos, point_blank: bool) -> bool {
        let (terrain, last) = (self.level.cells[pos].terrain, pos - self.hero.direction);
        if matches!(terrain, Terrain::Water | Terrain::LavaWall) {
            return true;
        }
        if self[missile].lit && !self.blind() {
            self.show_transient_light(Some(missile), pos);
        }
        if terrain == Terrain::IronBars {
            let surely = !point_blank && self.one_in(5);
            if self.is_stopped_by_bars(missile, last, pos, surely, true) {
                self.fray.struck = last;
                return true;
            }
        }
        let webbed = self.monster_at(pos).is_none()
            && self.trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::Web)
            && self.one_in(3);
        if webbed {
            if self.can_see(pos) {
                say!(self, "{} gets stuck in a web!", self.your_object_cap(missile));
                self.update_trap(pos, |trap| trap.seen = true);
                self.redraw(pos);
            }
            self.objects.returning = None;
        }
        webbed
    }

    #[doc(alias = "skiprange")]
    fn plan_skip(&mut self, skipping: &mut Skipping, range: i32) {
        let start = range - if range >= 4 { self.rnd(range / 4) } else { 0 };
        (skipping.start, skipping.end) = (start, (start - start / 4 * self.rnd(3)).min(start - 1));
    }

    /// Returns whether it skips over a monster in the water.
    fn skip_on_water(
        &mut self,
        rock: ObjectId,
        pos: Pos,
        range: i32,
        skipping: &mut Skipping,
    ) -> bool {
        let monster = self.monster_at(pos);
        if skipping.allowed && skipping.start != 0 && range == skipping.start {
            if self.is_pool(pos) && monster.is_none() {
                if self.blind() {
                    let sound = self.your_object(rock) + " skip.";
                    self.hear(&sound);
                } else {
                    say!(
                        self,
                        "{} {}{}.",
                        self.your_object_cap(rock),
                        self.object_verb(rock, "skip"),
                        if skipping.again { " again" } else { "" }
                    );
                }
                (skipping.under_way, skipping.again) = (true, true);
            } else if skipping.start > skipping.end + 1 {
                skipping.start -= 1;
            }
        }
        if skipping.under_way && range <= skipping.end {
            skipping.under_way = false;
            if range > 3 {
                self.plan_skip(skipping, range);
            }
        }
        let Some(swimmer) = monster.filter(|&it| {
            skipping.under_way
                && (self[it].species.class == MonsterClass::Eel || self.data_of(it).cannot_drown())
        }) else {
            return false;
        };
        if !self.blind() && self.can_spot(swimmer) {
            say!(
                self,
                "{} {} over {}.",
                self.your_object_cap(rock),
                self.object_verb(rock, "pass"),
                self.name(swimmer)
            );
        }
        true
    }

    fn flies_past(&mut self, missile: ObjectId, monster: MonsterId, pos: Pos) -> bool {
        let shown = self.glyph_at(pos);
        let unsuspected = matches!(self[monster].disguise, Some(Disguise::Object(_)))
            && !shown.is_monster()
            && !shown.is_warning()
            && shown != Glyph::Invisible;
        self.passes_through_shade(Actor::Hero, monster, Some(missile), true, true) || unsuspected
    }

    /// Shows it on a square that has no monster in its way, and tells whether it gets past.
    fn flies_on(&mut self, missile: ObjectId, pos: Pos, range: i32, how: Propulsion) -> bool {
        let (kicked, way) = (how == Propulsion::Kicked, self.hero.direction);
        if kicked
            && ((self[missile].class() == ObjectClass::Coin && self.has_objects_at(pos))
                || self.falls_to_next_level(missile, pos, self.is_tended_shop_floor(pos)))
        {
            return false;
        }
        if self.stops_rays(pos) {
            self.fray.struck = pos - way;
            return false;
        }
        self.show_flying_at(pos);
        if (kicked && self.is_pool_or_lava(pos)) || self.level.cells[pos].terrain == Terrain::Sink {
            return false;
        }
        if kicked || range == 0 || self[missile].kind != ObjectKind::HeavyIronBall {
            return true;
        }
        let (boulder, chained) =
            (self.kind_at(ObjectKind::Boulder, pos), self.objects.worn.ball == Some(missile));
        if boulder.is_none() && (!chained || self.test_step(pos - way, way, Probe::Test)) {
            return !(chained
                && self.level.flags.sokoban_rules
                && self
                    .trap_at(pos)
                    .is_some_and(|trap| trap.kind.is_pit() || trap.kind.is_hole()));
        }
        if self.can_see(pos) {
            let name = the_cap(self.distant_name(missile, Self::object_name));
            match boulder {
                Some(boulder) => say!(self, "{name} hits {}.", an(self.object_name(boulder))),
                None => say!(self, "{name} jerks to an abrupt halt."),
            }
        }
        false
    }

    /// Returns whoever ends its flight: the hero, by catching it, or a monster that it has no strength left to pass.
    #[doc(alias = "boomhit")]
    pub(super) fn fly_boomerang(&mut self, boomerang: ObjectId) -> Option<Actor> {
        let mut spin = [MapSymbol::BoomerangLeft, MapSymbol::BoomerangRight];
        let turn = if self.hero.left_handed { 1 } else { 7 };
        spin.rotate_left(usize::from(self.hero.left_handed));
        let (mut heading, mut hits_left, mut end) =
            (self.hero.direction.compass_index()?, self[boomerang].enchantment + 1, None);
        self.fray.struck = self.hero.pos;
        self.begin_effect(Effect::Flash, spin[0]);
        for step in 0..10 {
            self.change_effect(spin[(step + 1) % 2]);
            let (last, pos) = (self.fray.struck, self.fray.struck + Direction::COMPASS[heading]);
            if !pos.on_map() {
                break;
            }
            self.fray.struck = pos;
            if let Some(monster) = self.monster_at(pos) {
                self.react_to_hero(monster);
                end = (hits_left < 0).then_some(Actor::Monster(monster));
                hits_left -= 1;
                if end.is_some()
                    || self.missile_meets(boomerang, monster)
                    || self.objects.thrown.is_none()
                {
                    break;
                }
            }
            if self.stops_rays(pos) {
                self.fray.struck = last;
                break;
            }
            if self.hero_at(pos) {
                if !self.fumbling() && self.rn2(20) < self.attribute(Attribute::Dexterity) {
                    self.end_effect();
                    self.say("You skillfully catch the boomerang.");
                    return Some(Actor::Hero);
                }
                let damage = self.weapon_damage(boomerang, Actor::Hero);
                self.missile_hits_hero(
                    10 + self[boomerang].enchantment,
                    damage,
                    Some(boomerang),
                    Some("boomerang"),
                );
                self.end_volley(true);
                break;
            }
            self.show_effect_at(pos);
            if self.level.cells[pos].terrain == Terrain::Sink {
                if !self.deaf() {
                    self.say("Klonk!");
                }
                self.wake_near(pos, 20);
                break;
            }
            if step % 5 != 0 {
                heading = (heading + turn) % 8;
            }
        }
        self.end_effect();
        end
    }

    #[doc(alias = "sho_obj_return_to_u")]
    pub(super) fn show_return(&mut self, missile: ObjectId) {
        let way = self.hero.direction;
        if way == Direction::NONE || self.hero_at(self.fray.struck) {
            return;
        }
        self.begin_flight(Effect::Flash, missile);
        let mut pos = self.fray.struck - way;
        while pos.on_map() && !self.hero_at(pos) {
            self.show_effect_at(pos);
            pos = pos - way;
        }
        self.end_effect();
    }
}
