//! What happens on the square that a monster has stepped to.

use crate::prelude::*;

/// What was true of a monster before its step.
#[derive(Clone, Copy)]
pub(super) struct Outset {
    species: Species,
    pub from: Pos,
    seen: bool,
    spotted: bool,
    pub tunnels: bool,
    unlocks: bool,
}

impl State {
    pub(super) fn outset_of(&self, monster: MonsterId) -> Outset {
        Outset {
            species: self[monster].species,
            from: self[monster].pos,
            seen: self.can_see_monster(monster),
            spotted: self.can_spot(monster),
            tunnels: self.is_tunneller(monster),
            unlocks: self.can_unlock_doors(monster),
        }
    }

    #[doc(alias = "holds_up_web")]
    fn anchors_web(&self, pos: Pos) -> bool {
        !pos.on_map() || self.terrain(pos).holds_door() || self.on_stairs_leading(pos, Vertical::Up)
    }
}

impl Game<'_> {
    #[doc(alias = "postmov")]
    pub(super) fn finish_monster_step(
        &mut self,
        monster: MonsterId,
        outset: Outset,
        mut step: Step,
    ) -> Step {
        self.notice_monster(monster);
        let mut species = outset.species;
        if step == Step::Moved {
            if let Some(ending) = self.enter_square(monster, outset) {
                return ending;
            }
            species = self[monster].species;
        } else if step != Step::Done {
            return step;
        }
        if self.has_objects_at(self[monster].pos) && !self[monster].paralyzed {
            self.graze(monster, species);
            if self[monster].is_dead() && species.is_metallivorous() {
                return Step::Died;
            }
            if self.scavenge(monster) {
                step = Step::Done;
            }
            if self[monster].invisible {
                self.redraw(self[monster].pos);
                self.redraw_tail(monster);
            }
        }
        self.maybe_spin_web(monster);
        if species.hides_under() || species.class == MonsterClass::Eel {
            if self[monster].hidden || !self[monster].is_helpless() && !self.one_in(5) {
                self.hide_under(monster.into());
            }
            self.redraw(self[monster].pos);
        }
        if self[monster].is_shopkeeper {
            self.after_shopkeeper_move(monster);
        }
        step
    }

    /// Traps, doors, bars and rock. Gives the outcome if they end the move.
    fn enter_square(&mut self, monster: MonsterId, outset: Outset) -> Option<Step> {
        let pos = self[monster].pos;
        let spot_seen = self.can_see(pos);
        if !self[monster].species.is_amorphous() && self.closed_door(pos) && self.can_fog(monster) {
            self.turn_to_fog_at_door(monster, outset);
        }
        self.redraw(outset.from);
        if matches!(self.monster_meets_trap(monster), TrapOutcome::Killed | TrapOutcome::Moved) {
            if self[monster].pos.x != 0 {
                self.redraw(self[monster].pos);
            }
            return Some(Step::Died);
        }
        let Monster { species, pos, .. } = self[monster];
        if self.terrain(pos).is_door() && !species.passes_walls() && !outset.tunnels {
            if self.get_through_door(monster, outset, spot_seen) {
                return Some(Step::Died);
            }
        } else if self.terrain(pos) == Terrain::IronBars {
            let corrosive = species.deals(DamageKind::Rust)
                || species.deals(DamageKind::Corrode)
                || species.is_metallivorous();
            if corrosive && !self[pos].is_undiggable() {
                if self.can_see_monster(monster) {
                    say_at!(
                        self,
                        monster,
                        "{} eats through the iron bars.",
                        self.name_cap(monster)
                    );
                }
                self.dissolve_bars(pos);
                return Some(Step::Done);
            }
            if self.options.verbose && self.can_see_monster(monster) {
                let way = if species.passes_walls() { "through" } else { "between" };
                let message = format!(
                    "{} {} {way} the iron bars.",
                    self.name_cap(monster),
                    plural(species.locomotion("pass"))
                );
                self.say_once(&message);
            }
        }
        if outset.tunnels && self.may_dig(pos) && self.tunnel_through(monster) {
            return Some(Step::Died);
        }
        if self.engulfer() == Some(monster) && pos != outset.from {
            self.hero.previous_pos = self.hero.pos;
            self.put_hero_at(pos);
            self.draw_stomach(Repaint::Nearby);
        } else {
            self.redraw(pos);
        }
        None
    }

    /// The change is shown before the door, where it makes sense, and not in it.
    #[doc(alias = "vamp_shift")]
    fn turn_to_fog_at_door(&mut self, monster: MonsterId, outset: Outset) {
        let door = self[monster].pos;
        let show_at = |game: &mut Self, from, to| {
            if outset.spotted {
                game.shift_monster(monster, to);
                game.redraw(from);
                game.redraw(to);
            }
        };
        show_at(self, door, outset.from);
        self.change_shape(monster, Some(Species::FogCloud), Reshaping::TOLD.only_if(outset.seen));
        self.flush_messages();
        show_at(self, outset.from, door);
    }

    /// Says whether a booby trap killed the monster.
    fn get_through_door(&mut self, monster: MonsterId, outset: Outset, was_in_sight: bool) -> bool {
        let Monster { species, pos, .. } = self[monster];
        let mut door = self[pos].door();
        if door.contains(DoorState::TRAPPED) && self.magic_key_of(monster.into()).is_some() {
            door -= DoorState::TRAPPED;
            self[pos].set_door(door);
        }
        if !door.is_shut() {
            return false;
        }
        if species.is_amorphous() {
            if self.options.verbose && self.can_see_monster(monster) {
                let flows = if species == Species::FogCloud || species.class == MonsterClass::Light
                {
                    "flows"
                } else {
                    "oozes"
                };
                say_at!(
                    self,
                    monster,
                    "{} {flows} under the door.",
                    capitalize(self.your_monster(monster))
                );
            }
            return false;
        }
        let (trapped, locked) =
            (door.contains(DoorState::TRAPPED), door.contains(DoorState::LOCKED));
        let (state, deed, event) = if locked && outset.unlocks {
            (DoorState::OPEN, "unlocks and opens", "a door unlock and open.")
        } else if door == DoorState::CLOSED && !outset.species.cannot_wield() {
            (DoorState::OPEN, "opens", "a door open.")
        } else {
            (
                if trapped || locked && self.one_in(2) {
                    DoorState::NONE
                } else {
                    DoorState::BROKEN
                },
                "smashes down",
                "a door crash open.",
            )
        };
        self[pos].set_door(if trapped { DoorState::NONE } else { state });
        self.redraw(pos);
        self.update_light_block(pos);
        self.update_vision();
        let seen = was_in_sight || self.can_see(pos);
        match (seen, self.can_spot(monster)) {
            _ if trapped => {
                if self.door_trap_hits_monster(monster, seen) {
                    return true;
                }
            }
            _ if !self.options.verbose => {}
            (true, true) => say_at!(self, monster, "{} {deed} a door.", self.name_cap(monster)),
            (true, false) => self.see(event),
            _ if self.deaf() => {}
            _ => self.hear(event),
        }
        if state != DoorState::OPEN && self.shop_at(pos).is_some() {
            self.add_shop_damage(pos, 0);
        }
        false
    }

    /// Says whether the blast killed the monster.
    #[doc(alias = "mb_trapped")]
    pub(crate) fn door_trap_hits_monster(&mut self, monster: MonsterId, seen: bool) -> bool {
        let pos = self[monster].pos;
        if self.options.verbose && seen && !self.unaware() {
            say_at!(self, monster, "KABOOM!!  You see a door explode.");
        } else if self.options.verbose && !self.deaf() {
            self.hear(if self.hero_distance(pos) > 49 {
                "a distant explosion."
            } else {
                "a nearby explosion."
            });
        }
        self.suffer_door_blast(monster)
    }

    pub(crate) fn suffer_door_blast(&mut self, monster: MonsterId) -> bool {
        self.wake_near(self[monster].pos, 49);
        self[monster].stunned = true;
        let damage = self.rnd(15);
        if self.wound(monster, damage) {
            self.monster_dies(monster);
        }
        self[monster].learn_trap(TrapKind::TrappedDoor);
        self[monster].is_dead()
    }

    pub(crate) fn dissolve_bars(&mut self, pos: Pos) {
        let indoors = self.landmark_at(self.here()).is_some() || !self.rooms_at(pos).is_empty();
        let cell = &mut self[pos];
        cell.terrain = if cell.edge {
            Terrain::Door
        } else if indoors {
            Terrain::Floor
        } else {
            Terrain::Corridor
        };
        cell.flags = 0;
        self.redraw(pos);
        if self.hero_at(pos) {
            self.switch_terrain();
        }
    }

    fn maybe_spin_web(&mut self, spider: MonsterId) {
        let Monster { species, pos, cooldown, .. } = self[spider];
        if !species.spins_webs()
            || self[spider].is_helpless()
            || cooldown != 0
            || self.trap_at(pos).is_some()
        {
            return;
        }
        // In Sokoban, only where the puzzle has been solved.
        if self.level.flags.sokoban_rules
            && !self
                .stairway_leading(Vertical::Up)
                .is_some_and(|stairs| self.clear_path(pos, stairs.pos))
        {
            return;
        }
        let anchors = Direction::COMPASS
            .into_iter()
            .step_by(2)
            .filter(|&side| self.anchors_web(pos + side))
            .count() as i32;
        let webs = self.level.traps.iter().filter(|trap| trap.kind == TrapKind::Web).count() as i32;
        let zeal = if species == Species::GiantSpider { 15 } else { 5 };
        if self.rn2(1000) >= zeal * (anchors + 1) - 3 * webs
            || self.make_trap(pos, TrapKind::Web).is_none()
        {
            return;
        }
        self[spider].cooldown = self.d(4, 4);
        if self.can_see(pos) {
            let spinner = if self.can_spot(spider) {
                capitalize(self.your_monster(spider))
            } else {
                "Something".into()
            };
            say_at!(self, spider, "{spinner} spins a web.");
            self.update_trap(pos, |web| web.seen = true);
        }
        if self.shop_at(pos).is_some() {
            self.add_shop_damage(pos, 0);
        }
    }
}
