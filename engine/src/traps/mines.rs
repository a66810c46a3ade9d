//! Land mines going off under monsters, and the pit that any mine leaves.

use super::on_monsters::Victim;
use crate::prelude::*;

/// Half the weight of an elf.
const MINE_TRIGGER_WEIGHT: i32 = 400;

impl Game<'_> {
    pub(super) fn mine_explodes_under(&mut self, victim: Victim) {
        let Victim { monster, trap, in_sight, .. } = victim;
        if self.rn2(self[monster].species.weight + 1) < MINE_TRIGGER_WEIGHT {
            return;
        }
        if self.is_in_air(monster) {
            if in_sight && !trap.seen {
                say_at!(
                    self,
                    monster,
                    "A trigger appears in a pile of soil below {}.",
                    self.name(monster)
                );
                self.see_trap(trap.pos);
            }
            if !self.one_in(3) {
                return;
            } else if in_sight {
                self.redraw(trap.pos);
                say!(
                    self,
                    "The air currents set {} off!",
                    if trap.seen { "a land mine" } else { "it" }
                );
            }
        } else if in_sight {
            self.redraw(trap.pos);
            say_at!(
                self,
                monster,
                "{}{} triggers {} land mine!",
                if self.deaf() { "" } else { "KAABLAMM!!!  " },
                self.name_cap(monster),
                trap.a_or_your()
            );
        }
        if !in_sight && !self.deaf() {
            self.say("Kaablamm!  You hear an explosion in the distance!");
        }
        self.blow_up_land_mine(trap.pos);
        if !self[monster].is_dead() {
            let damage = self.rnd(16);
            if !self.trap_hurts(monster, damage) {
                self.monster_springs_trap(monster, victim.trigger | Trigger::FORCED);
            }
        }
        self.fill_pit(trap.pos);
        if self.unconscious() {
            self.turn.multi = -1;
            self.set_wake_message(Some("The explosion awakens you!"));
        }
    }

    #[doc(alias = "blow_up_landmine")]
    pub(crate) fn blow_up_land_mine(&mut self, pos: Pos) {
        let old = self[pos].terrain;
        self.scatter(pos, 4, Scattering::BLAST, None);
        self.erase_engraving(pos);
        self.wake_near(pos, 400);
        if self[pos].terrain.is_door() {
            self[pos].set_door(DoorState::BROKEN);
        }
        if (self[pos].terrain == Terrain::DrawbridgeDown || self.drawbridge_of_gate(pos).is_some())
            && let Some(bridge) = self.find_drawbridge(pos)
        {
            self.destroy_drawbridge(bridge);
        }
        if self.trap_at(pos).is_some() {
            if self.on_level(Landmark::Water) || self.on_level(Landmark::Air) {
                self.delete_trap(pos);
            } else if let Some(liquid) = self.liquid_to_fill(pos, false) {
                self.flood_hole(
                    pos,
                    liquid,
                    self.can_see(pos).then_some("The hole fills with {}!"),
                );
            } else {
                self.update_trap(pos, |trap| {
                    (trap.kind, trap.made_by_hero) = (TrapKind::Pit, false)
                });
                self.see_trap(pos);
            }
        }
        self.fill_pit(pos);
        self.dunk_boulders(pos);
        self.update_light_block(pos);
        self.check_changed_square(pos, old);
    }
}
