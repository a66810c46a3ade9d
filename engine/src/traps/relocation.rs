//! Teleporting monsters.

use crate::map::{outermost_ring, ring};
use crate::prelude::*;

/// Whether the hero is told of a monster's vanishing and appearing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Announce {
    #[doc(alias = "RLOC_NOMSG")]
    Never,
    /// Only for one whose first appearance is to be announced.
    #[doc(alias = "RLOC_NONE", alias = "RLOC_ERR")]
    IfDue,
    #[doc(alias = "RLOC_MSG")]
    Always,
}

impl State {
    /// Whether one who is not on the map yet may arrive on a square.
    fn admits_arrival(&self, monster: MonsterId, pos: Pos) -> bool {
        let journey = self[monster].journey.as_deref();
        let going_up = journey.is_some_and(|journey| journey.going_up);
        let from_tower = journey.is_some_and(|journey| journey.from_wizards_tower);
        let arrivals = &self.level.arrivals;
        if self.on_wizard_tower_level()
            && let Some(tower) = arrivals.falling.1
        {
            return tower.contains(pos) == from_tower;
        }
        let (area, barred) = if going_up { arrivals.rising } else { arrivals.falling };
        area.is_none_or(|area| {
            area.contains(pos) && !barred.is_some_and(|barred| barred.contains(pos))
        })
    }

    /// The room that a shopkeeper or priest is minding and will not teleport out of.
    fn minded_room(&self, monster: MonsterId) -> Option<RoomId> {
        let it = &self[monster];
        if it.is_shopkeeper && self.is_in_own_shop(monster) {
            Some(it.shop().room)
        } else {
            (it.is_priest && self.is_in_own_temple(monster)).then(|| it.temple().room)
        }
    }

    /// The stairs that the Wizard of Yendor goes to guard.
    #[doc(alias = "stairway_find_forwiz")]
    fn wizards_post(&self) -> Option<Pos> {
        let find = |is_ladder, way| {
            self.find_stairway(|it| {
                it.is_ladder == is_ladder && it.way == way && self.in_branch(it.to.branch)
            })
        };
        let stairs = if self.in_wizard_tower(self.hero.pos) {
            find(true, Vertical::Down).or(find(true, Vertical::Up))
        } else {
            find(false, Vertical::Up)
        };
        stairs.map(|stairs| stairs.pos)
    }
}

impl Game<'_> {
    #[doc(alias = "rloc_pos_ok")]
    fn may_relocate_to(&mut self, monster: MonsterId, pos: Pos) -> bool {
        let from = self[monster].pos;
        self.suits(pos, monster, Siting::AVOID_SCARY)
            && if from.x == 0 {
                self.admits_arrival(monster, pos)
            } else {
                self.minded_room(monster).is_none_or(|room| self[pos].room == RoomMark::Room(room))
                    && self.can_jump_between(from, pos)
            }
    }

    /// Teleports a monster to a random square, if there is any for it.
    #[doc(alias = "rloc")]
    pub(crate) fn relocate(&mut self, monster: MonsterId, announce: Announce) -> bool {
        if self.hero.steed == Some(monster) {
            self.teleport_hero();
            return true;
        }
        let on_map = self[monster].pos.x != 0;
        let post = self
            .wizards_post()
            .filter(|&post| self[monster].is_wizard && on_map && self.suits_monster(post, monster));
        let to = post
            .or_else(|| {
                on_map
                    .then(|| self.steer_monster_teleport(monster, self[monster].pos, true))
                    .flatten()
            })
            .or_else(|| {
                (0..50).find_map(|_| {
                    Some(self.random_map_square()).filter(|&pos| self.may_relocate_to(monster, pos))
                })
            })
            .or_else(|| self.search_whole_map_for(monster));
        to.map(|to| self.relocate_announcing(monster, to, announce)).is_some()
    }

    fn search_whole_map_for(&mut self, monster: MonsterId) -> Option<Pos> {
        let centre = Pos::new(Pos::COLUMNS / 2, Pos::ROWS / 2);
        let is_candidate = |&pos: &Pos| {
            self.monster_at(pos).is_none()
                && (self[monster].species.passes_walls() || self[pos].terrain.passes_rays())
        };
        let mut squares: Vec<Pos> = (0..=outermost_ring(centre))
            .flat_map(|radius| ring(centre, radius))
            .filter(is_candidate)
            .collect();
        let mut second_best = None;
        for next in 0..squares.len() {
            let drawn = next + self.rn2((squares.len() - next) as i32) as usize;
            squares.swap(next, drawn);
            if self.may_relocate_to(monster, squares[next]) {
                return Some(squares[next]);
            } else if second_best.is_none() && self.suits_monster(squares[next], monster) {
                second_best = Some(squares[next]);
            }
        }
        second_best
    }

    /// Lets the player choose where a monster goes, if that debugging option is on.
    #[doc(alias = "control_mon_tele")]
    pub(crate) fn steer_monster_teleport(
        &mut self,
        monster: MonsterId,
        start: Pos,
        at_random: bool,
    ) -> Option<Pos> {
        if !self.debug_mode() || !self.options.montelecontrol {
            return None;
        }
        let from = self[monster].pos;
        say!(self, "Teleport {} @ <{from}> where?", self.known_name(monster));
        let goal = format!("where to teleport {}", self.known_name(monster));
        let start = [start, from].into_iter().find(|pos| pos.on_map()).unwrap_or(self.hero.pos);
        let chosen = self.choose_position(start, &goal).filter(|&pos| {
            !self.hero_at(pos)
                && (if at_random {
                    self.may_relocate_to(monster, pos)
                } else {
                    self.suits_monster(pos, monster)
                } || self
                    .ask_yes_no(&format!("<{from}> is not considered viable; force anyway?")))
        });
        if chosen.is_none() {
            say!(
                self,
                "{} destination.",
                if at_random { "Picking random" } else { "Using derived" }
            );
        }
        chosen
    }

    #[doc(alias = "rloc_to")]
    pub(crate) fn relocate_to(&mut self, monster: MonsterId, to: Pos) {
        self.relocate_announcing(monster, to, Announce::Never);
    }

    #[doc(alias = "rloc_to_core", alias = "rloc_to_flag")]
    pub(crate) fn relocate_announcing(&mut self, monster: MonsterId, to: Pos, announce: Announce) {
        let from = self[monster].pos;
        if to == from && self.monster_at(to) == Some(monster) {
            return;
        }
        let was_in_shop = self[monster].is_shopkeeper && self.is_in_own_shop(monster);
        let is_due = self[monster].strategy.contains(Strategy::ANNOUNCED);
        let tells = !self.dungeon.making_level
            && (announce == Announce::Always || announce == Announce::IfDue && is_due);
        let seen_going = tells && from.x != 0 && self.can_spot(monster);
        let followed = seen_going && (self.could_see(to) || self.senses(monster));
        if seen_going && !followed {
            say!(self, "{} vanishes!", self.name_cap(monster));
        }
        self.shift_by_teleport(monster, to);
        let is_sudden = is_due && !seen_going;
        if tells && (self.can_spot(monster) || is_sudden || self.hero.stuck_to == Some(monster)) {
            self.announce_reappearance(monster, followed.then_some(from), is_sudden);
        }
        if was_in_shop && !self.is_in_own_shop(monster) {
            self.anger_shopkeeper(monster);
        }
        self.bill_for_goods_carried_off(monster, from);
        if self.turn.occupation.is_some() {
            self.interrupt_for_threat(monster, None);
        }
        if self[monster].trapped && self[monster].worm.is_none() {
            self.monster_meets_trap(monster);
        }
    }

    fn shift_by_teleport(&mut self, monster: MonsterId, to: Pos) {
        let from = self[monster].pos;
        if from.x != 0 && self[monster].worm.is_some() {
            self.lift_worm(monster);
        } else if from.x != 0 {
            self.remove_monster(from);
            self.redraw(from);
        }
        self[monster].clear_trail();
        self.place_monster(monster, to);
        self.note_clouds_around(monster, to);
        if self[monster].worm.is_some() {
            self.scatter_tail(monster, to);
        }
        if self.engulfer() == Some(monster) {
            self.put_hero_at(to);
            self.check_special_room(false);
            self.redraw_everything();
        } else if self.hero.stuck_to == Some(monster) && !self.next_to_hero(to) {
            self.release_grip(monster);
        }
        self.maybe_unhide_at(to);
        self.redraw(to);
        self.locate_hero(monster);
    }

    /// `seen_at` is where the hero saw it vanish.
    fn announce_reappearance(&mut self, monster: MonsterId, seen_at: Option<Pos>, is_sudden: bool) {
        let to = self[monster].pos;
        let distance = self.hero_distance(to);
        let nearness = match distance {
            ..=2 => Some(" next to you"),
            3..=64 => Some(" close by"),
            _ => None,
        };
        self.locate(monster);
        self[monster].strategy.remove(Strategy::ANNOUNCED);
        if self.hero.stuck_to == Some(monster) && !self.hero_at(self.hero.previous_pos) {
            say!(self, "You and {} teleport together.", self.name(monster));
        } else if let Some(from) = seen_at.filter(|_| self.could_see(to) || self.senses(monster)) {
            let change = [" closer to you", "", " farther away"]
                [((distance - self.hero_distance(from)).signum() + 1) as usize];
            say!(
                self,
                "{} vanishes and reappears{}.",
                self.name_cap(monster),
                nearness.unwrap_or(change)
            );
        } else {
            let subject = if is_sudden {
                format!("{} suddenly", self.a_monster_cap(monster))
            } else {
                self.name_cap(monster)
            };
            say!(
                self,
                "{subject} {}{}!",
                if self.blind() { "arrives" } else { "appears" },
                nearness.unwrap_or_default()
            );
        }
        if self.wand_in_use().is_some_and(|wand| self[wand].kind == ObjectKind::WandOfTeleportation)
        {
            self.learn_kind(ObjectKind::WandOfTeleportation);
        }
    }

    fn bill_for_goods_carried_off(&mut self, monster: MonsterId, from: Pos) {
        let Some(&first) = self[monster].inventory.first() else { return };
        if !self.level.flags.has_shop || self.is_tended_shop_floor(self[monster].pos) {
            return;
        }
        let owner = self.owner_of(first, from);
        for object in self[monster].inventory.clone() {
            if !std::mem::take(&mut self[object].no_charge)
                && let Some(keeper) = owner.filter(|&keeper| self.is_on_bill(object, keeper))
            {
                self.stolen_value(object, from, Redress::AMICABLE.only_if(self[keeper].peaceful));
            }
        }
    }

    /// Says so, if the hero sees the attempt.
    #[doc(alias = "tele_restrict")]
    pub(crate) fn teleport_is_prevented(&mut self, monster: MonsterId) -> bool {
        let barred = self.is_barred_from_teleport(monster);
        if barred && self.can_see_monster(monster) {
            say!(self, "A mysterious force prevents {} from teleporting!", self.name(monster));
        }
        barred
    }

    /// A steed stays, and so does a pet on a cursed leash unless it is `forced`.
    #[doc(alias = "teleport_pet")]
    pub(crate) fn slips_away_from_hero(&mut self, monster: MonsterId, forced: bool) -> bool {
        if self.hero.steed == Some(monster) {
            return false;
        } else if self[monster].leashed {
            if !forced
                && self
                    .objects
                    .inventory
                    .iter()
                    .any(|&leash| self[leash].leashed == Some(monster) && self[leash].cursed)
            {
                self.yelp(monster);
                return false;
            }
            self.say("Your leash goes slack.");
            self.slip_leash(monster, false);
        }
        true
    }

    #[doc(alias = "mtele_trap")]
    pub(crate) fn teleporter_takes_monster(
        &mut self,
        monster: MonsterId,
        trap: Trap,
        in_sight: bool,
    ) {
        if self.teleport_is_prevented(monster) || !self.slips_away_from_hero(monster, false) {
            return;
        }
        let name = self.name_cap(monster);
        if let Some(to) = trap.fixed_destination().filter(|_| !trap.once) {
            if self.monster_at(to).is_none() && !self.hero_at(to) {
                self.relocate_announcing(monster, to, Announce::Always);
            }
        } else if trap.once
            && let Some(vault) =
                self.spot_in_vault().filter(|&pos| self.suits_monster(pos, monster))
        {
            self.relocate_to(monster, vault);
        } else {
            self.relocate(monster, Announce::IfDue);
        }
        if in_sight {
            say!(
                self,
                "{name} {}",
                if self.can_see_monster(monster) {
                    "seems disoriented."
                } else {
                    "suddenly disappears!"
                }
            );
            self.see_trap(trap.pos);
        }
    }

    /// Sends a monster off the level through a trap, or into limbo without one. Says whether it went.
    #[doc(alias = "mlevel_tele_trap")]
    pub(crate) fn send_monster_through(
        &mut self,
        monster: MonsterId,
        trap: Option<Trap>,
        forced: bool,
        in_sight: bool,
    ) -> bool {
        if self.hero.stuck_to == Some(monster) || !self.slips_away_from_hero(monster, forced) {
            return false;
        }
        let kind = trap.map(|trap| trap.kind);
        let to = match self.monster_destination(monster, trap) {
            Ok(level) => level,
            Err(outcome) => {
                if let Some(outcome) = outcome.filter(|_| in_sight) {
                    say_at!(self, monster, "{} {outcome}.", self.name_cap(monster));
                    if let Some(portal) = trap.filter(|trap| trap.kind == TrapKind::MagicPortal) {
                        self.see_trap(portal.pos);
                    }
                }
                return false;
            }
        };
        if in_sight {
            let going = match kind {
                Some(TrapKind::Hole) => "falls into a hole",
                Some(TrapKind::TrapDoor) => "falls through a trap door",
                _ => "disappears out of sight",
            };
            say_at!(self, monster, "Suddenly, {} {going}.", self.name(monster));
            trap.into_iter().for_each(|trap| self.see_trap(trap.pos));
        }
        if kind.is_some_and(TrapKind::transports) && !self.data_of(monster).controls_teleport() {
            self[monster].confused = true;
        }
        self.migrate_monster(
            monster,
            to,
            if kind == Some(TrapKind::MagicPortal) { Arrival::Portal } else { Arrival::Random },
            None,
        );
        true
    }

    /// The error is what it is seen to do instead of going.
    fn monster_destination(
        &mut self,
        monster: MonsterId,
        trap: Option<Trap>,
    ) -> Result<LevelId, Option<&'static str>> {
        let species = self[monster].species;
        match trap {
            Some(trap) if trap.kind.is_hole() => match trap.destination {
                _ if self.on_level(Landmark::Castle) => Ok(self.landmark(Landmark::Valley)),
                Some(level) if !self.on_bottom_level() => Ok(self.within_reach_of_falls(level)),
                _ => Err(trap.seen.then_some(if trap.kind == TrapKind::Hole {
                    "avoids the hole"
                } else {
                    "avoids the trap"
                })),
            },
            Some(Trap { kind: TrapKind::MagicPortal, destination, .. }) => {
                if self.in_endgame()
                    && (self.holds_amulet(monster)
                        || self.is_in_own_element(species)
                        || !self.one_in(7))
                {
                    return Err((species.class != MonsterClass::Elemental)
                        .then_some("seems to shimmer for a moment"));
                }
                destination.ok_or(None)
            }
            _ if self.holds_amulet(monster)
                || self.in_endgame()
                || trap.is_none() && self.is_scary(Pos::NOWHERE, monster) =>
            {
                Err(Some("seems very disoriented for a moment"))
            }
            None => Ok(self.here()),
            Some(_) => match self.random_teleport_depth() {
                depth if depth == self.depth() => Err(Some("shudders for a moment")),
                depth => Ok(self.level_at_depth(depth)),
            },
        }
    }

    /// Says whether the monster was teleported.
    #[doc(alias = "u_teleport_mon")]
    pub(crate) fn teleport_monster_away(&mut self, monster: MonsterId, feedback: bool) -> bool {
        let Monster { pos, species, is_priest, .. } = self[monster];
        if is_priest && self.room_of_kind_at(pos, RoomKind::Temple).is_some() {
            if feedback {
                say!(self, "{} resists your magic!", self.name_cap(monster));
            }
            return false;
        } else if self.engulfer() == Some(monster) && self.is_barred_from_teleport(monster) {
            if feedback {
                say!(self, "You are no longer inside {}!", self.name(monster));
            }
            self.release_grip(monster);
            if !self.relocate(monster, Announce::Always) {
                self.send_to_limbo(monster);
            }
        } else if (species.is_rider() || self.species_data(species).controls_teleport())
            && !self.one_in(13)
            && let Some(near) = self.spot_near(self.hero.pos, species)
        {
            self.relocate_to(monster, near);
        } else {
            return self.relocate(monster, Announce::Always);
        }
        true
    }
}
