//! Heroes and monsters that fly through the air.

use crate::prelude::*;

/// The squares of a straight line, without the first and with the last.
#[doc(alias = "walk_path")]
pub(crate) fn path_between(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let whole = to - from;
    let length = from.steps_to(to);
    // A tie stays on the near side.
    let share = move |distance: i32, step: i32| {
        distance.signum() * ((2 * distance.abs() * step + length - 1) / (2 * length))
    };
    (1..=length).map(move |step| from.offset(share(whole.dx, step), share(whole.dy, step)))
}

impl State {
    fn has_bare_torso(&self, actor: Actor) -> bool {
        [WornMask::SHIRT, WornMask::SUIT, WornMask::CLOAK]
            .into_iter()
            .all(|slot| self.worn_by(actor, slot).is_none())
    }

    fn is_crevice(&self, to: Pos) -> bool {
        let (from, form) = (self.hero.pos, self.hero.form);
        from.is_diagonal_to(to)
            && self.is_impassable_for(form, Pos::new(from.x, to.y))
            && self.is_impassable_for(form, Pos::new(to.x, from.y))
    }

    fn is_immovable(&self, monster: MonsterId) -> bool {
        self[monster].species.size >= BodySize::Huge
            || self.hero.stuck_to == Some(monster)
            || self[monster].trapped
    }
}

impl Game<'_> {
    pub(crate) fn hurtle(&mut self, direction: Direction, range: i32, verbose: bool) {
        if self.objects.worn.ball.is_some_and(|ball| !self[ball].is_carried()) {
            self.feel("a tug from the iron ball.");
            return self.interrupt();
        } else if self.hero_trapped() {
            let anchor = match self.hero.trap_kind {
                Some(Trapped::Web) => "web",
                Some(Trapped::Lava) => self.perceived_liquid("lava"),
                Some(Trapped::InFloor) => self.surface_here(),
                Some(Trapped::BuriedBall) => "buried ball",
                _ => "trap",
            };
            say!(self, "You are anchored by the {anchor}.");
            return self.interrupt();
        } else if range == 0 || direction == Direction::NONE || self.hero.stuck_to.is_some() {
            return;
        }
        self.immobilize(range, "moving through the air", Some(""));
        if verbose {
            say!(
                self,
                "You {} in the opposite direction.",
                if range > 1 { "hurtle" } else { "float" }
            );
        }
        self.end_volley(true);
        self.fly_hero_to(self.hero.pos + direction.signum() * range, range, false);
    }

    /// Returns the last square that the hero reached.
    pub(crate) fn fly_hero_to(&mut self, goal: Pos, mut range: i32, jumping: bool) -> Pos {
        let start = self.hero.pos;
        path_between(start, goal)
            .take_while(|&pos| self.hurtle_step(pos, &mut range, jumping))
            .last()
            .unwrap_or(start)
    }

    #[doc(alias = "hurtle_jump")]
    fn hurtle_step(&mut self, pos: Pos, range: &mut i32, jumping: bool) -> bool {
        if !pos.on_map() {
            self.feel("the spirits holding you back.");
            return false;
        }
        self.note_clouds_around_hero(pos);
        if *range == 0 {
            return false;
        } else if let Some(cause) = self.collide_with_terrain(pos) {
            let damage = self.rnd(2 + *range);
            self.lose_hp(self.soften(damage), Killer::by(cause));
            self.wake_near(pos, 10);
            return false;
        } else if let Some(monster) = self.monster_at(pos) {
            self.collide_with_monster(monster, pos);
            return false;
        } else if self.is_crevice(pos) && self.level.flags.sokoban_rules {
            self.say("You come to an abrupt halt!");
            return false;
        }
        if self.punished()
            && let Some(dragged) = self.drag_ball(pos, true)
        {
            self.set_down_fetters(dragged);
        }
        let from = self.hero.pos;
        self.put_hero_at(pos);
        self.redraw(from);
        self.update_vision();
        self.flush_screen();
        if self.level.cells[pos].terrain != self.level.cells[from].terrain {
            self.switch_terrain();
        }
        self.check_special_room(false);
        let landing = jumping && *range < 2;
        if self.is_pool(pos) && !self.hero.underwater {
            if self.is_water_wall(pos)
                || !(self.levitating() || self.flying() || self.water_walking() || jumping)
            {
                self.turn.multi = 0;
                self.drown();
                return false;
            } else if !self.on_level(Landmark::Water) && !landing {
                self.say_once(if self.is_moat(pos) {
                    "You move over a moat."
                } else {
                    "You move over a pool."
                });
            }
        } else if self.is_lava(pos) && !landing {
            self.say_once("You move over some lava.");
        }
        match self.trap_at(pos).filter(|_| !landing) {
            Some(trap)
                if matches!(
                    trap.kind,
                    TrapKind::MagicPortal | TrapKind::VibratingSquare | TrapKind::Fire
                ) =>
            {
                if trap.kind == TrapKind::VibratingSquare {
                    self.say("The ground vibrates as you pass it.");
                }
                self.spring_trap(pos, Trigger::empty());
                if trap.kind == TrapKind::MagicPortal {
                    return false;
                }
            }
            Some(trap)
                if (trap.kind.is_pit() || trap.kind.is_hole())
                    && self.level.flags.sokoban_rules =>
            {
                if !jumping {
                    self.spring_trap(pos, Trigger::empty());
                }
                *range = 1;
            }
            Some(trap) if trap.seen => {
                say!(self, "You pass right over {}.", an(self.trap_name(trap.kind)))
            }
            _ => {}
        }
        *range -= 1;
        true
    }

    /// Returns what an epitaph would say, if something solid is in the way.
    fn collide_with_terrain(&mut self, pos: Pos) -> Option<&'static str> {
        if self.phasing() && self.may_pass_wall(pos) {
            return None;
        }
        let cell = self.level.cells[pos];
        let frame = cell.terrain.is_door()
            && cell.door().contains(DoorState::OPEN)
            && self.hero.pos.is_diagonal_to(pos);
        let laden =
            !self.inventory().is_empty() && self.excess_weight() + self.carrying_capacity() > 600;
        if frame {
            self.say("You hit the door frame!");
        }
        let (message, cause) = match cell.terrain {
            Terrain::Tree => ("Ouch!", "bumping into a tree"),
            terrain if terrain.is_obstructed() => ("Ouch!", "bumping into a wall"),
            _ if frame => ("Ouch!", "bumping into a door frame"),
            _ if cell.is_closed_door() => ("Ouch!", "bumping into a closed door"),
            Terrain::IronBars => {
                ("You crash into some iron bars.  Ouch!", "crashing into iron bars")
            }
            _ if self.kind_at(ObjectKind::Boulder, pos).is_some() => {
                ("You bump into a boulder.  Ouch!", "bumping into a boulder")
            }
            _ if self.phasing() => {
                ("You smack into something!", "touching the edge of the universe")
            }
            _ if !self.is_crevice(pos) => return None,
            _ if laden => (
                "You and all your belongings get forcefully wedged into a crevice.",
                "wedging into a narrow crevice",
            ),
            _ if self.hero.form.is_big() => {
                ("You get forcefully wedged into a crevice.", "wedging into a narrow crevice")
            }
            _ => return None,
        };
        self.say(message);
        Some(cause)
    }

    fn collide_with_monster(&mut self, monster: MonsterId, pos: Pos) {
        let (shown, species) = (self.glyph_at(pos), self[monster].species);
        self[monster].hidden = false;
        let naming = if self[monster].name.is_some() {
            Naming::NO_SADDLE | Naming::SOMEONE
        } else {
            Naming::SOMEONE
        };
        let name = self.describe_monster(monster, Article::A, None, naming);
        if shown.is_monster() || shown == Glyph::Invisible {
            say!(self, "You bump into {name}.");
        } else {
            say!(self, "You find {name} by bumping into {}.", self.known_pronoun(monster).him());
        }
        self.wake_up(monster, false);
        if !self.can_spot(monster) {
            self.map_invisible(self[monster].pos);
        }
        self.anger(monster, false);
        if species.touch_petrifies() && self.has_bare_torso(Actor::Hero) {
            self.petrify_hero(&format!("bumping into {}", an(species.name_for(Sex::Neutral))));
        }
        if self.hero.form.touch_petrifies() && self.has_bare_torso(monster.into()) {
            self.petrify_monster(monster, true);
        }
        self.wake_near(pos, 10);
    }

    pub(crate) fn will_hurtle(&mut self, monster: MonsterId, to: Pos) -> bool {
        to.on_map()
            && !self.is_immovable(monster)
            && self.suits(to, monster, Siting::IGNORE_WATER | Siting::IGNORE_LAVA)
    }

    #[doc(alias = "mhurtle")]
    pub(crate) fn hurtle_monster(&mut self, monster: MonsterId, direction: Direction, range: i32) {
        self.wake_up(monster, !self.turn.monsters_moving);
        (self[monster].movement, self[monster].stunned) = (0, true);
        if self.is_immovable(monster) {
            if self.can_see_monster(monster) {
                say!(self, "{} doesn't budge!", self.name_cap(monster));
            }
            return;
        }
        let (way, start) = (direction.signum(), self[monster].pos);
        if range == 0
            || way == Direction::NONE
            || (way.is_diagonal() && self[monster].species == Species::GridBug)
        {
            return;
        }
        if std::mem::take(&mut self[monster].hidden) {
            self.redraw(start);
        }
        if self[monster].disguise.is_some() {
            self.reveal_mimic(monster);
        }
        path_between(start, start + way * range)
            .all(|pos| pos.on_map() && self.hurtle_monster_to(monster, pos));
        if self[monster].is_dead() {
            return;
        }
        if self.trap_at(self[monster].pos).is_some() {
            self.monster_springs_trap(monster, Trigger::BUNGLED);
        } else {
            self.monster_meets_liquid(monster);
        }
    }

    /// Returns whether it flies on.
    #[doc(alias = "mhurtle_step")]
    fn hurtle_monster_to(&mut self, monster: MonsterId, pos: Pos) -> bool {
        if !self.will_hurtle(monster, pos) {
            self.hurtling_monster_collides(monster, pos);
            return false;
        }
        self.note_clouds_around(monster, pos);
        let from = self[monster].pos;
        if self.hero.steed == Some(monster) {
            self.hero.previous_pos = from;
            self.put_hero_at(pos);
            self.redraw(from);
            self.update_vision();
        } else {
            self.remove_monster(from);
            self.redraw(from);
            self.place_monster(monster, pos);
            self.redraw(pos);
        }
        self.flush_screen();
        self.locate_hero(monster);
        !self.is_water_wall(pos)
            && self.monster_springs_trap(monster, Trigger::HURTLING) == TrapOutcome::Free
    }

    fn petrify_on_contact(&mut self, monster: MonsterId, touched: Species, by_hero: bool) {
        if touched.touch_petrifies() && self.has_bare_torso(monster.into()) {
            self.petrify_monster(monster, by_hero);
            self.redraw(self[monster].pos);
        }
    }

    fn hurtling_monster_collides(&mut self, monster: MonsterId, pos: Pos) {
        let (by_hero, species) = (!self.turn.monsters_moving, self[monster].species);
        if let Some(other) = self.monster_at(pos).filter(|&it| it != monster) {
            if self.can_see_monster(monster) || self.can_see_monster(other) {
                say!(self, "{} bumps into {}.", self.name_cap(monster), self.a_monster(other));
            }
            self.wake_up(other, by_hero);
            self.petrify_on_contact(monster, self[other].species, by_hero);
            self.petrify_on_contact(other, species, by_hero);
        } else if self.hero_at(pos) {
            say!(self, "{} bumps into you.", capitalize(self.name_or_someone(monster)));
            self.stop_occupation();
            self.petrify_on_contact(monster, self.hero.form, true);
            if species.touch_petrifies() && self.has_bare_torso(Actor::Hero) {
                let article = if self[monster].tameness > 0 { Article::Your } else { Article::A };
                let name = self.describe_monster(
                    monster,
                    article,
                    Some("hurtling"),
                    Naming::EXACT | Naming::NO_NAME,
                );
                self.petrify_hero(&format!("being hit by {name}"));
                self.redraw(pos);
            }
        }
    }
}
