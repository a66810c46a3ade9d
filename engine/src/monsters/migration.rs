//! Monsters that leave one level and turn up on another.

use crate::prelude::*;

impl State {
    /// Whether it would go after the hero to another level.
    #[doc(alias = "levl_follower")]
    pub(crate) fn follows_between_levels(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        match it.is_wizard {
            _ if self.hero.steed == Some(monster) => true,
            true => !self.holds_amulet(monster),
            false => {
                it.is_tame()
                    || it.is_shopkeeper && it.shop().following
                    || self.data_of(monster).has(Traits::STALK)
                        && (!it.fleeing || self.hero.has.amulet)
            }
        }
    }

    /// Whether the game may need it before the hero comes back to this level.
    #[doc(alias = "keep_mon_accessible")]
    fn must_stay_at_hand(&self, monster: MonsterId) -> bool {
        let (it, here) = (&self[monster], self.here());
        it.is_wizard
            || it.is_shopkeeper && it.shop().level != here
            || it.is_priest && it.temple().level != here
            || it.is_guard && it.patrol().level != here
    }

    fn is_bound_here(&self, monster: MonsterId) -> bool {
        self[monster].journey.as_ref().is_some_and(|journey| journey.to == self.here())
    }
}

impl Game<'_> {
    /// Takes a monster off the level and its list, and starts the record of its journey.
    #[doc(alias = "mon_leave", alias = "relmon")]
    fn set_out(&mut self, monster: MonsterId, journey: Journey) {
        for object in self.inventory_of(monster) {
            self.clear_no_charge_inside(object);
            self[object].no_charge = false;
        }
        if self[monster].is_shopkeeper {
            self.set_residency(monster, false);
        }
        let (pos, tail_segments) = (self[monster].pos, self[monster].tail_length().min(31));
        if self[monster].worm.is_some() {
            self.discard_tail(monster);
            if pos.x != 0 {
                self.place_monster(monster, pos);
            }
        }
        self.take_off_map(monster);
        self.level.monsters.all.remove_item(&monster);
        self[monster].last_moved = self.moves();
        self[monster].pos = Pos::NOWHERE;
        self[monster].journey = Some(Shared::new(Journey { tail_segments, ..journey }));
    }

    #[doc(alias = "migrate_to_level")]
    pub(crate) fn migrate_monster(
        &mut self,
        monster: MonsterId,
        to: LevelId,
        arrival: Arrival,
        spot: Option<Pos>,
    ) {
        let pos = self[monster].pos;
        if self[monster].leashed {
            self[monster].tameness -= 1;
            self.slip_leash(monster, true);
        }
        let (going_up, from_wizards_tower) =
            (self.depth_of(to) < self.depth(), self.in_wizard_tower(pos));
        let spot = spot.unwrap_or(pos);
        self.set_out(
            monster,
            Journey {
                from: self.here(),
                to,
                arrival,
                spot,
                going_up,
                from_wizards_tower,
                ..Journey::default()
            },
        );
        self.monsters.migrating.push_front(monster);
        self[monster].absence |= Absence::MIGRATING;
        if self[monster].species.emits_light() {
            self.update_vision();
        }
    }

    /// Takes along those that follow the hero off the level. At the game's end, only pets do.
    #[doc(alias = "keepdogs")]
    pub(crate) fn gather_followers(&mut self, pets_only: bool) {
        for monster in self.all_monsters() {
            if self[monster].is_dead() || pets_only && !self[monster].is_tame() {
                continue;
            }
            if pets_only {
                self.end_monster_meal(monster);
                let it = &mut self[monster];
                (it.trapped, it.asleep, it.paralyzed, it.paralyzed_turns) =
                    (false, false, false, 0);
            }
            let it = &self[monster];
            let willing = it.can_reach(self.hero.pos) && self.follows_between_levels(monster)
                || self.hero.has.amulet && it.is_wizard;
            let able = (!it.is_helpless() || self.hero.steed == Some(monster))
                && !it.strategy.contains(Strategy::WAIT_FOR_HERO);
            if willing && able {
                self.take_along(monster);
            } else if self.must_stay_at_hand(monster) {
                self.migrate_monster(monster, self.here(), Arrival::AtOldSpot, None);
            } else if self[monster].leashed {
                say!(self, "{} leash goes slack.", self.whose_cap(monster));
                self.slip_leash(monster, false);
            }
        }
    }

    fn take_along(&mut self, monster: MonsterId) {
        if self[monster].trapped {
            self.monster_meets_trap(monster);
        }
        let hindrance = if self.hero.steed == Some(monster) {
            (self[monster].trapped, self[monster].eating_turns) = (false, 0);
            self.drop_essentials(monster);
            None
        } else if self[monster].eating_turns != 0 {
            Some("is still eating.")
        } else if self[monster].trapped {
            Some("is still trapped.")
        } else {
            self.holds_amulet(monster).then_some("seems very disoriented for a moment.")
        };
        let Some(hindrance) = hindrance else {
            self.set_out(monster, Journey::default());
            return self.monsters.companions.push_front(monster);
        };
        if self[monster].eating_turns != 0 || self[monster].trapped {
            self.report_if(self.can_see_monster(monster), monster, hindrance);
        } else {
            self.tell_if_seen(monster, hindrance);
        }
        let Monster { species, female, leashed, .. } = self[monster];
        if leashed {
            say!(
                self,
                "{} leash suddenly comes loose.",
                if !species.is_humanoid() {
                    "Its"
                } else if female {
                    "Her"
                } else {
                    "His"
                }
            );
            self.slip_leash(monster, false);
        }
    }

    /// Puts on the level those that came with the hero and those that were on their way to it.
    #[doc(alias = "losedogs")]
    pub(crate) fn bring_in_monsters(&mut self) {
        self.settle_returning_shopkeepers();
        let mut stranded = self.admit_migrants(true);
        for companion in std::mem::take(&mut self.monsters.companions) {
            self.rejoin_level(companion);
            if self.hero.steed == Some(companion) {
                continue;
            }
            let odds = if self[companion].is_tame() {
                10
            } else if self[companion].peaceful {
                5
            } else {
                2
            };
            if self.monster_at(self.hero.pos).is_none() && self.one_in(odds) {
                self.relocate_to(companion, self.hero.pos);
            } else {
                self.bring_next_to_hero(companion, Announce::Never);
            }
        }
        stranded.extend(self.admit_migrants(false));
        for monster in stranded.into_iter().rev() {
            self.level.monsters.all.push_front(monster);
            self.send_to_limbo(monster);
        }
    }

    /// The Kops go home if a paid shopkeeper is back and no angry one comes too.
    fn settle_returning_shopkeepers(&mut self) {
        let (mut paid, mut angry) = (false, false);
        for keeper in self.monsters.migrating.clone() {
            if self[keeper].is_shopkeeper && self.is_bound_here(keeper) {
                let dismisses = std::mem::take(&mut self[keeper].shop_mut().dismiss_kops);
                paid |= dismisses;
                angry |= !dismisses && !self[keeper].peaceful;
            }
        }
        if paid
            && !angry
            && !self
                .monsters
                .companions
                .iter()
                .any(|&it| self[it].is_shopkeeper && !self[it].peaceful)
        {
            self.calm_law(true);
        }
    }

    /// Admits those that have an exact square, or the others. Gives those that found no room.
    fn admit_migrants(&mut self, exact: bool) -> Vec<MonsterId> {
        let mut stranded = Vec::new();
        for monster in self.monsters.migrating.clone() {
            let is_exact = self[monster]
                .journey
                .as_ref()
                .is_some_and(|journey| journey.arrival == Arrival::AtOldSpot);
            if self.is_bound_here(monster) && is_exact == exact && !self.admit_migrant(monster) {
                self.take_off_map(monster);
                self.level.monsters.all.remove_item(&monster);
                stranded.push(monster);
            }
        }
        stranded
    }

    fn rejoin_level(&mut self, monster: MonsterId) -> Journey {
        let journey = self[monster].journey.as_deref().cloned().unwrap_or_default();
        self.monsters.migrating.remove_item(&monster);
        self.level.monsters.all.push_front(monster);
        if self[monster].is_shopkeeper {
            self.set_residency(monster, true);
        }
        if self[monster].species == Species::LongWorm && self.has_room_for_worm() {
            self.attach_tail(monster, journey.tail_segments);
        }
        self[monster].target = self.hero.pos;
        let it = &mut self[monster];
        it.strategy |= Strategy::ARRIVING;
        it.absence -= Absence::MIGRATING | Absence::LIMBO;
        it.clear_trail();
        self.review_shape(monster);
        journey
    }

    /// Puts a migrating monster on the level, and says whether there was room.
    #[doc(alias = "mon_arrive")]
    pub(crate) fn admit_migrant(&mut self, monster: MonsterId) -> bool {
        let journey = self.rejoin_level(monster);
        let elapsed = self.moves() - 1 - self[monster].last_moved;
        if elapsed > 0 {
            self.catch_up(monster, elapsed);
        }
        let mut spot = self.point_of_arrival(&journey).filter(|spot| spot.x != 0);
        if journey.takes_leftovers {
            self.deliver_loot(monster, true);
        }
        if elapsed > 0 && journey.arrival != Arrival::AtOldSpot {
            spot = spot.and_then(|spot| self.wander_from(spot, elapsed.min(8)));
        }
        let placed = match spot {
            Some(spot) => self.move_near(monster, spot, false, Announce::Never),
            None => self.relocate(monster, Announce::Never),
        };
        if placed {
            self[monster].journey = None;
        }
        placed
    }

    fn point_of_arrival(&mut self, journey: &Journey) -> Option<Pos> {
        let ladder = match journey.arrival {
            Arrival::Random => return None,
            Arrival::NearOldSpot | Arrival::AtOldSpot => return Some(journey.spot),
            Arrival::WithHero => return Some(self.hero.pos),
            Arrival::Portal if self.in_endgame() => {
                let area = self.level.arrivals.rising.0.unwrap_or(Area::square(Pos::NOWHERE));
                return Some(Pos::new(
                    self.rn1(area.width(), area.low.x),
                    self.rn1(area.height(), area.low.y),
                ));
            }
            Arrival::Portal => {
                return self
                    .level
                    .traps
                    .iter()
                    .find(|trap| trap.kind == TrapKind::MagicPortal)
                    .map(|trap| trap.pos);
            }
            Arrival::UpStairs | Arrival::DownStairs => Some(false),
            Arrival::UpLadder | Arrival::DownLadder => Some(true),
            Arrival::BranchStairs => None,
        };
        let stairs = self.find_stairway(|stairs| {
            stairs.to == journey.from && ladder.is_none_or(|ladder| ladder == stairs.is_ladder)
        });
        Some(stairs.map_or(journey.spot, |stairs| stairs.pos))
    }

    fn wander_from(&mut self, spot: Pos, steps: i32) -> Option<Pos> {
        if let Some(&room) = self.rooms_at(spot).first() {
            return self.random_room_spot(room).ok();
        }
        let area = Area::square(spot).grown(steps).clipped_to(Area::MAP);
        Some(Pos::new(
            self.rn1(area.width() - 1, area.low.x),
            self.rn1(area.height() - 1, area.low.y),
        ))
    }

    /// Applies the turns that a monster has spent out of play.
    #[doc(alias = "mon_catchup_elapsed_time")]
    pub(crate) fn catch_up(&mut self, monster: MonsterId, elapsed: i32) {
        let elapsed = elapsed.min(32766);
        let Monster { trapped, confused, stunned, tameness, eating_turns, species, .. } =
            self[monster];
        let [trapped, confused, stunned] = [(trapped, 20), (confused, 25), (stunned, 5)]
            .map(|(ailing, grip)| ailing && self.rn2(elapsed + 1) <= grip);
        let it = &mut self[monster];
        (it.trapped, it.confused, it.stunned) = (trapped, confused, stunned);
        // The last turn of each is left, so that it ends in the usual way.
        for turns in [&mut it.blind_turns, &mut it.paralyzed_turns, &mut it.flee_turns]
            .into_iter()
            .filter(|turns| **turns != 0)
        {
            *turns = (*turns - elapsed).max(1);
        }
        it.cooldown = (it.cooldown - elapsed).max(0);
        it.eating_turns = (eating_turns - elapsed).max(0);
        if eating_turns != 0 && elapsed > eating_turns {
            self.end_monster_meal(monster);
        }
        if tameness != 0 {
            let wilder = (elapsed + 75) / 150;
            self[monster].tameness = (tameness - wilder).max(0);
            if tameness <= wilder && tameness <= self.rn2(wilder) {
                self[monster].peaceful = false;
            }
        }
        let now = self.moves();
        let it = &mut self[monster];
        if it.is_tame() && !it.is_minion && (species.is_carnivorous() || species.is_herbivorous()) {
            let unfed = now - it.pet().hungry_on;
            if unfed > 500 && it.hp < 3 || unfed > 750 {
                (it.tameness, it.peaceful) = (0, false);
            }
        }
        it.last_moved = now;
        let healing = if self.data_of(monster).regenerates() { elapsed } else { elapsed / 20 };
        self.heal_monster(monster, healing, 0);
    }

    /// Forgets all that is on its way to the dungeon, once the hero has left it for the Planes.
    pub(crate) fn discard_migrations(&mut self) {
        for monster in self.monsters.migrating.clone() {
            if !self[monster].is_wizard
                && self[monster]
                    .journey
                    .as_ref()
                    .is_some_and(|journey| journey.to.branch != Branch::Planes)
            {
                self.monsters.migrating.remove_item(&monster);
                self.discard_inventory(monster, false);
                if self[monster].species.emits_light() {
                    self.remove_light(monster);
                }
                self.monsters.store.discard(monster);
            }
        }
        for object in self.objects.migrating.clone() {
            if self[object].pos.x != Branch::Planes.index() as i32 {
                self.extract(object);
                self.free_object(object);
            }
        }
    }
}
