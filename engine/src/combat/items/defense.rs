//! How a hurt or cornered monster heals itself or gets away.

use ObjectKind::*;

use super::outranks;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) enum Defense {
    /// A unicorn's own horn.
    OwnHorn,
    Item(ObjectId),
    Stairs(Stairway),
    Trap(Trap),
}

const RANKING: &[ObjectKind] = &[
    WandOfDigging,
    WandOfTeleportation,
    ScrollOfTeleportation,
    PotionOfFullHealing,
    PotionOfSickness,
    PotionOfExtraHealing,
    WandOfCreateMonster,
    PotionOfHealing,
    ScrollOfCreateMonster,
];

impl State {
    #[doc(alias = "m_use_healing")]
    fn best_healing(&self, monster: MonsterId) -> Option<ObjectId> {
        [PotionOfFullHealing, PotionOfExtraHealing, PotionOfHealing]
            .into_iter()
            .find_map(|kind| self.carried_by(monster, kind))
            .filter(|_| !self[monster].species.is_handless())
    }

    fn way_out(&self, monster: MonsterId) -> Option<Defense> {
        let it = &self[monster];
        let floats = it.species.floats();
        if !self.is_free_to_step(monster) {
            return None;
        }
        if self.terrain(it.pos).is_stairs_or_ladder() {
            return self
                .stairway_at(it.pos)
                .filter(|stairs| stairs.way.is_up() || !floats)
                .map(Defense::Stairs);
        }
        let mut traps: Vec<_> = self.traps_in_reach(monster).collect();
        traps.sort_by_key(|trap| trap.pos != it.pos);
        let can_fall = !floats && !it.holds_office() && self.can_fall_through();
        let hole = traps.iter().find(|trap| trap.kind.is_hole() && can_fall);
        hole.or(traps.iter().rfind(|trap| trap.kind == TrapKind::Teleport))
            .copied()
            .map(Defense::Trap)
    }

    #[doc(alias = "m_sees_sleepy_soldier")]
    fn useful_bugle(&self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        let dozing = |other: MonsterId| {
            let other = &self[other];
            other.species.is_mercenary() && other.species != Species::Guard && other.is_helpless()
        };
        self.carried_by(monster, Bugle).filter(|_| {
            it.species.is_mercenary()
                && it.pos.around(3).filter_map(|pos| self.monster_at(pos)).any(dozing)
        })
    }

    fn could_dig_away(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        let holding =
            |kind: TrapKind| kind.is_pit() || matches!(kind, TrapKind::Web | TrapKind::BearTrap);
        self.trap_kind_at(it.pos).is_none_or(holding)
            && !(self.hero.stuck_to == Some(monster)
                || it.holds_office()
                || it.species.floats()
                || self.level.flags.sokoban_rules
                || self[it.pos].is_undiggable()
                || self.on_bottom_level()
                || self.in_endgame()
                || self.is_ice(it.pos)
                || self.is_pool_or_lava(it.pos)
                || it.is_vlad() && self.in_branch(Branch::VladsTower))
    }

    fn serves_as_defense(&self, monster: MonsterId, item: ObjectId) -> bool {
        let (it, charged) = (&self[monster], self[item].enchantment > 0);
        let on_duty =
            it.is_guard || it.is_priest || it.is_shopkeeper && self.is_in_own_shop(monster);
        match self[item].kind {
            WandOfDigging => charged && self.could_dig_away(monster),
            WandOfTeleportation => charged && self.believes_in_teleport(monster),
            ScrollOfTeleportation => {
                it.can_read()
                    && !(self[item].cursed && on_duty)
                    && self.believes_in_teleport(monster)
            }
            WandOfCreateMonster => charged,
            ScrollOfCreateMonster => true,
            potion => (potion == PotionOfSickness) == (it.species == Species::Pestilence),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "find_defensive")]
    pub(super) fn find_defense(&mut self, monster: MonsterId, cornered: bool) -> Option<Defense> {
        let it = &self[monster];
        let in_a_crowd = || {
            it.pos.around(1).any(|pos| self.monster_at(pos).is_some_and(|other| other != monster))
        };
        if !it.is_tool_user()
            || self.engulfer() == Some(monster)
            || if cornered {
                self.on_level(Landmark::Knox) && !self.next_to_hero(it.pos) && in_a_crowd()
            } else {
                it.target_distance() > 25
            }
        {
            return None;
        }
        if let Some(remedy) = self.find_remedy(monster) {
            return Some(remedy);
        }
        let Monster { hp, max_hp, peaceful, species, .. } = self[monster];
        let fraction = match self.hero.level {
            ..10 => 5,
            10..14 => 4,
            _ => 3,
        };
        if !cornered && (hp >= max_hp || hp >= 10 && hp * fraction >= max_hp) {
            return None;
        }
        if !cornered && peaceful {
            return self.best_healing(monster).map(Defense::Item);
        }
        let way_out = self.way_out(monster);
        if species.is_handless() {
            return way_out;
        }
        self.useful_bugle(monster)
            .map(Defense::Item)
            .or(way_out)
            .or_else(|| self.rummage_for_defense(monster).map(Defense::Item))
    }

    fn rummage_for_defense(&mut self, monster: MonsterId) -> Option<ObjectId> {
        let mut chosen: Option<ObjectId> = None;
        for item in self.inventory_of(monster) {
            if chosen.is_some_and(|it| self.one_in(3) || self[it].kind == WandOfDigging) {
                break;
            }
            if outranks(RANKING, self[item].kind, chosen.map(|it| self[it].kind))
                && self.serves_as_defense(monster, item)
            {
                chosen = Some(item);
            }
        }
        chosen
    }

    /// What would mend confusion or blindness, or bring the hero's cockatrice corpse to life.
    fn find_remedy(&mut self, monster: MonsterId) -> Option<Defense> {
        let Monster { species, confused, stunned, blind, peaceful, .. } = self[monster];
        let (dazed, handy) = (confused || stunned, !species.is_handless());
        if dazed || blind {
            let horn =
                self.carried_such_that(monster, |it| handy && it.kind == UnicornHorn && !it.cursed);
            let own =
                (species.is_unicorn() || species == Species::KiRin).then_some(Defense::OwnHorn);
            if let Some(horn) = horn.map(Defense::Item).or(own) {
                return Some(horn);
            }
        }
        let of_lizard = |kind| {
            move |it: &Object| dazed && it.kind == kind && it.species == Some(Species::Lizard)
        };
        let tin = self[monster].inventory.iter().copied().rfind(|&it| of_lizard(Tin)(&self[it]));
        let item = self
            .carried_such_that(monster, of_lizard(Corpse))
            .or_else(|| tin.filter(|_| self.can_open_tins(monster) && !self.one_in(3)))
            .or_else(|| {
                self.best_healing(monster).filter(|_| blind && species != Species::Pestilence)
            })
            .or_else(|| {
                let threatened = !peaceful
                    && handy
                    && self.objects.worn.weapon.is_some_and(|it| self[it].petrifies())
                    && !self.becomes_stone_golem(species)
                    && !self.resists_stoning(monster)
                    && self.is_lined_up(monster);
                self.carried_such_that(monster, |it| {
                    threatened && it.kind == WandOfUndeadTurning && it.enchantment > 0
                })
            });
        item.map(Defense::Item)
    }

    /// Returns whether it took the monster's move.
    #[doc(alias = "use_defensive")]
    pub(super) fn use_defense(&mut self, monster: MonsterId, defense: Defense) -> bool {
        match defense {
            Defense::OwnHorn => {
                if self.can_see_monster(monster) {
                    say!(self, "The tip of {}'s horn glows!", self.name(monster));
                }
                self.recover_by_horn(monster);
                true
            }
            Defense::Item(item) => {
                self.mishap(monster, item).unwrap_or_else(|| self.use_defensive_item(monster, item))
            }
            Defense::Stairs(stairs) => self.flee_by_stairs(monster, stairs),
            Defense::Trap(trap) => self.flee_by_trap(monster, trap),
        }
    }

    fn recover_by_horn(&mut self, monster: MonsterId) {
        let seen = self.can_see_monster(monster);
        if self[monster].blind {
            self.restore_sight(monster, seen);
        } else {
            (self[monster].confused, self[monster].stunned) = (false, false);
            self.report_if(seen, monster, "seems steadier now.");
        }
    }

    fn use_defensive_item(&mut self, monster: MonsterId, item: ObjectId) -> bool {
        let (it, seen) = (&self[monster], self.can_see_monster(monster));
        match self[item].kind {
            UnicornHorn => {
                self.report_if(seen, monster, "uses a unicorn horn!");
                self.recover_by_horn(monster);
            }
            Bugle => {
                if seen {
                    say_at!(
                        self,
                        monster,
                        "{} plays {}!",
                        self.name_cap(monster),
                        self.full_name(item)
                    );
                } else if !self.deaf() {
                    self.hear("a bugle playing reveille!");
                }
                self.awaken_soldiers(monster.into());
            }
            WandOfUndeadTurning => self.zap_beam_at_hero(monster, item),
            WandOfTeleportation if self.holds_amulet(monster) => {
                self.zap_beam_at_hero(monster, item);
                self.learn_if_teleport_is_barred(monster);
            }
            WandOfTeleportation
                if it.is_guard
                    || it.is_priest
                    || it.is_shopkeeper && self.is_in_own_shop(monster) => {}
            WandOfTeleportation => {
                self.take_flight(monster);
                self.show_zapping(monster, item, true);
                self.teleport_to_safety(monster, seen, Some(WandOfTeleportation));
            }
            ScrollOfTeleportation if it.holds_office() => {}
            ScrollOfTeleportation => self.read_teleportation_to_flee(monster, item, seen),
            WandOfDigging => self.dig_to_flee(monster, item, seen),
            WandOfCreateMonster => {
                let Some(spot) = self.spot_near(it.pos, self.swimmer_for(monster)) else {
                    return false;
                };
                self.show_zapping(monster, item, false);
                let made = self.make_monster(None, spot, Making::empty());
                self.learn_kind_if(
                    seen && made.is_some_and(|it| self.can_spot(it)),
                    WandOfCreateMonster,
                );
            }
            ScrollOfCreateMonster => self.read_for_reinforcements(monster, item),
            Corpse | Tin => self.swallow_cure(monster, item, false, false),
            _ => self.quaff_healing(monster, item, seen),
        }
        true
    }

    /// What to find room for, if a monster that creates others is in the water.
    fn swimmer_for(&self, monster: MonsterId) -> Option<Species> {
        self.is_pool(self[monster].pos).then_some(if self.hero.underwater {
            Species::GiantEel
        } else {
            Species::Crocodile
        })
    }

    fn read_for_reinforcements(&mut self, monster: MonsterId, scroll: ObjectId) {
        let Monster { confused, pos, .. } = self[monster];
        let count = 1
            + if self.one_in(73) { self.rnd(4) } else { 0 }
            + if confused || self[scroll].cursed { 12 } else { 0 };
        let (species, mut known) = (confused.then_some(Species::AcidBlob), false);
        self.show_reading(monster, scroll);
        for _ in 0..count {
            let Some(spot) = self.spot_near(pos, species.or(self.swimmer_for(monster))) else {
                break;
            };
            known |= self
                .make_monster(species, spot, Making::empty())
                .is_some_and(|it| self.can_spot(it));
        }
        if known {
            self.learn_kind(ScrollOfCreateMonster);
        } else {
            self.offer_to_call(scroll);
        }
        self.monster_uses_up(monster, scroll);
    }

    fn quaff_healing(&mut self, monster: MonsterId, potion: ObjectId, seen: bool) {
        let kind = self[potion].kind;
        self.show_quaffing(monster, potion);
        if kind == PotionOfSickness {
            self.unbless(potion);
        }
        let (Object { blessed, cursed, .. }, dice) =
            (self[potion].clone(), 6 + 2 * self[potion].blessing());
        let (healing, growth, clears_eyes, looks) = match kind {
            PotionOfHealing => (self.d(dice, 4), 1, !cursed, "looks better."),
            PotionOfExtraHealing => {
                (self.d(dice, 8), if blessed { 5 } else { 2 }, true, "looks much better.")
            }
            _ => (
                self[monster].max_hp,
                if blessed { 8 } else { 4 },
                kind != PotionOfSickness,
                "looks completely healed.",
            ),
        };
        self.heal_monster(monster, healing, growth);
        if clears_eyes {
            self.restore_sight(monster, seen);
        }
        self.report_if(seen, monster, looks);
        self.learn_kind_if(seen, kind);
        self.monster_uses_up(monster, potion);
    }
}
