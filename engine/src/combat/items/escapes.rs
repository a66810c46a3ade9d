//! How a monster gets away: by teleporting, by digging, by a trap or by the stairs.

use ObjectKind::*;

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "m_flee")]
    pub(super) fn take_flight(&mut self, monster: MonsterId) {
        let Monster { fleeing, is_wizard, hp, max_hp, .. } = self[monster];
        if !fleeing && !is_wizard {
            self.make_flee(monster, 33 - 30 * hp / max_hp, Fright::empty());
        }
    }

    pub(super) fn learn_if_teleport_is_barred(&mut self, monster: MonsterId) {
        if self.is_barred_from_teleport(monster) {
            self[monster].learn_trap(TrapKind::Teleport);
        }
    }

    /// Teleports by an item of some kind, or else by the trap underfoot.
    #[doc(alias = "m_tele")]
    pub(super) fn teleport_to_safety(
        &mut self,
        monster: MonsterId,
        seen: bool,
        means: Option<ObjectKind>,
    ) {
        let prevented = self.teleport_is_prevented(monster);
        if !prevented
            && (self.holds_amulet(monster) || self.on_wizard_tower_level())
            && self.one_in(3)
        {
            return self.report_if(seen, monster, "seems disoriented for a moment.");
        }
        if let Some(kind) = means {
            self.learn_kind_if(seen, kind);
        }
        match means {
            _ if prevented => self.learn_if_teleport_is_barred(monster),
            Some(_) => _ = self.relocate(monster, Announce::Always),
            None => _ = self.monster_springs_trap(monster, Trigger::FORCED),
        }
    }

    pub(super) fn read_teleportation_to_flee(
        &mut self,
        monster: MonsterId,
        scrolls: ObjectId,
        seen: bool,
    ) {
        self.take_flight(monster);
        let scroll = self.split_off_at_most(scrolls, 1);
        self.extract_from_monster(monster, scroll, Removal::KEEPS_POWERS);
        self.terminal.last_message = Some(Topic::NothingSince);
        self.show_reading(monster, scroll);
        if self[scroll].cursed || self[monster].confused {
            let depth = self.random_teleport_depth();
            if self.holds_amulet(monster) || self.in_endgame() {
                self.report_if(seen, monster, "seems very disoriented for a moment.");
            } else if depth == self.depth() {
                self.report_if(seen, monster, "shudders for a moment.");
            } else {
                self.migrate_monster(monster, self.level_at_depth(depth), Arrival::Random, None);
            }
        } else {
            self.teleport_to_safety(monster, seen, Some(ScrollOfTeleportation));
        }
        if self[scroll].seen && self.terminal.last_message != Some(Topic::NothingSince) {
            self.offer_to_call(scroll);
        }
        self.free_object(scroll);
    }

    fn drop_a_level(&mut self, monster: MonsterId) {
        self.migrate_monster(monster, self.here().below(1), Arrival::Random, None);
    }

    pub(super) fn dig_to_flee(&mut self, monster: MonsterId, wand: ObjectId, seen: bool) {
        let pos = self[monster].pos;
        let (in_sight, terrain) = (self.can_see(pos), self.terrain(pos));
        self.take_flight(monster);
        self.show_zapping(monster, wand, false);
        self.learn_kind_if(seen, WandOfDigging);
        if terrain.is_furniture()
            || terrain.is_drawbridge()
            || self.drawbridge_of_gate(pos).is_some()
            || self.stairway_at(pos).is_some()
        {
            return self.say("The digging ray is ineffective.");
        }
        if !self.can_dig_down() && !self[pos].can_dig {
            if self.trap_at(pos).is_some() || self.make_trap(pos, TrapKind::Pit).is_none() {
                if seen {
                    say!(self, "The {} here is too hard to dig in.", self.surface(pos));
                }
                return;
            }
            if in_sight {
                self.see_trap(pos);
                say_at!(
                    self,
                    monster,
                    "{} has made a pit in the {}.",
                    self.name_cap(monster),
                    self.surface(pos)
                );
            }
            self.fill_pit(pos);
            self.update_light_block(pos);
            self.monster_springs_trap(monster, Trigger::BUNGLED);
        } else if self.make_trap(pos, TrapKind::Hole).is_some() {
            self.update_light_block(pos);
            self.see_trap(pos);
            let floor = self.surface(pos);
            if in_sight {
                say_at!(
                    self,
                    monster,
                    "{} has made a hole in the {floor}.",
                    self.name_cap(monster)
                );
                say_at!(
                    self,
                    monster,
                    "{} {} through...",
                    self.name_cap(monster),
                    if self.data_of(monster).flies() { "dives" } else { "falls" }
                );
            } else if !self.deaf() {
                self.hear(&format!("something crash through the {floor}."));
            }
            self.fill_pit(pos);
            self.drop_a_level(monster);
        }
    }

    pub(super) fn flee_by_trap(
        &mut self,
        monster: MonsterId,
        Trap { pos, kind, .. }: Trap,
    ) -> bool {
        let (in_sight, seen) = (self.can_see(self[monster].pos), self.can_see_monster(monster));
        if kind.is_hole() && self.on_bottom_level() {
            return false;
        }
        self.take_flight(monster);
        if in_sight {
            let into = if kind.is_hole() { "into" } else { "onto" };
            say_at!(
                self,
                monster,
                "{} {} {into} a {}!",
                self.name_cap(monster),
                self.jumps(monster),
                self.trap_name(kind)
            );
        }
        if self.terrain(pos) == Terrain::SecretCorridor {
            self.replace_terrain(pos, Terrain::Corridor);
            self.unblock_light(pos);
        }
        if in_sight {
            self.see_trap(pos);
        }
        self.step_onto_trap(monster, pos);
        if kind.is_hole() {
            self.drop_a_level(monster);
        } else {
            self.teleport_to_safety(monster, seen, None);
        }
        true
    }

    pub(super) fn flee_by_stairs(&mut self, monster: MonsterId, stairs: Stairway) -> bool {
        let (seen, here, up) = (self.can_see_monster(monster), self.here(), stairs.way.is_up());
        let within_branch = stairs.to.branch == here.branch;
        self.take_flight(monster);
        if self.ledger_number(here) == 1 && (up || !within_branch) {
            return self.escapes_dungeon(monster, seen);
        }
        let (way, arrival) = match (within_branch, stairs.is_ladder, up) {
            (false, _, true) => ("upstairs", Arrival::BranchStairs),
            (false, _, false) => ("downstairs", Arrival::BranchStairs),
            (_, true, true) => ("up the ladder", Arrival::DownLadder),
            (_, true, false) => ("down the ladder", Arrival::UpLadder),
            (_, false, true) => ("upstairs", Arrival::DownStairs),
            (_, false, false) => ("downstairs", Arrival::UpStairs),
        };
        if arrival == Arrival::DownStairs
            && self.in_hell()
            && self.holds_amulet(monster)
            && self.one_in(4)
            && here.number < self.levels_in(here.branch) - 3
        {
            if seen {
                say!(
                    self,
                    "As {} climbs the stairs, a mysterious force momentarily surrounds {}...",
                    self.name(monster),
                    self.him(monster)
                );
            }
            self.drop_a_level(monster);
        } else {
            self.report_if(seen, monster, &format!("escapes {way}!"));
            self.migrate_monster(monster, stairs.to, arrival, None);
        }
        true
    }

    #[doc(alias = "mon_escape")]
    fn escapes_dungeon(&mut self, monster: MonsterId, seen: bool) -> bool {
        let needed =
            self.has_relic(monster) || self[monster].is_wizard && self.monsters.wizards < 2;
        if !needed {
            self.report_if(seen, monster, "escapes the dungeon!");
            self.dismiss_monster(monster);
        }
        !needed
    }
}
