//! The beam of a wand of striking, teleportation or undead turning in a monster's hand.

use ObjectKind::{WandOfStriking, WandOfTeleportation, WandOfUndeadTurning};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "mbhit")]
    pub(super) fn zap_beam_at_hero(&mut self, zapper: MonsterId, wand: ObjectId) {
        let seen = self.can_see_monster(zapper);
        self.show_zapping(zapper, wand, false);
        let (step, mut range) = (self.bearing_of_hero(zapper), self.rn1(8, 6));
        (self.objects.zapping.monster_using, self.objects.zapping.seen) = (true, seen);
        self.fray.struck = self[zapper].pos;
        // Debris that the beam sends flying moves the square from which it goes on.
        while range > 0 && (self.fray.struck + step).on_map() {
            let at = self.fray.struck + step;
            self.fray.struck = at;
            range -= 1;
            if self.hero_at(at) {
                self.beam_hits_hero(wand, seen);
                range -= 3;
            } else if let Some(monster) = self.monster_at(at) {
                self.beam_hits_bystander(monster, wand, at, seen);
                if self[wand].kind == WandOfStriking
                    && !self[monster].is_dead()
                    && self.can_see(at)
                    && !self.can_spot(monster)
                {
                    self.map_invisible(at);
                }
                range -= 3;
            }
            range -= i32::from(self.zap_down_pile(wand, at, |_| true));
            let terrain = self.terrain(at);
            if self[wand].kind == WandOfStriking {
                self.beam_hits_fixtures(wand, at, seen);
            }
            if !terrain.passes_rays() || self.closed_door(at) {
                break;
            }
        }
        self.objects.zapping.monster_using = false;
    }

    fn beam_hits_fixtures(&mut self, wand: ObjectId, at: Pos, seen: bool) {
        if let Some(bridge) =
            self.find_drawbridge(at).filter(|_| self.terrain(at) != Terrain::DrawbridgeUp)
        {
            self.destroy_drawbridge(bridge);
        } else if self.terrain(at).is_any_door() && self.zap_door(wand, at) {
            self.learn_kind_if(seen, WandOfStriking);
            if self[at].door() == DoorState::BROKEN && self.shop_at(at).is_some() {
                self.add_shop_damage(at, 0);
            }
        }
    }

    #[doc(alias = "mbhitm")]
    fn beam_hits_hero(&mut self, wand: ObjectId, seen: bool) {
        let (kind, mut telling) = (self[wand].kind, true);
        match kind {
            WandOfTeleportation => self.teleport_hero(),
            WandOfUndeadTurning => self.turn_hero_undead(),
            _ => {
                if self.magic_resistant() {
                    self.show_resistance(Witnessed::MAGIC, true);
                    self.show_shield(self.hero.pos);
                    self.say("Boing!");
                } else if self.rnd(20) < 10 + self.hero.armor_class {
                    self.show_resistance(Witnessed::MAGIC, false);
                    self.say("The wand hits you!");
                    let damage = self.d(2, 12);
                    self.lose_hp(self.soften_spell(damage), Killer::an("wand"));
                } else {
                    self.say("The wand misses you.");
                    telling = false;
                }
                self.stop_occupation();
                self.interrupt();
            }
        }
        self.learn_kind_if(seen && telling, kind);
    }

    fn beam_hits_bystander(&mut self, monster: MonsterId, wand: ObjectId, at: Pos, seen: bool) {
        let (kind, pos) = (self[wand].kind, self[monster].pos);
        if self.can_see(at) && !self.can_spot(monster) {
            self.map_invisible(at);
        }
        if kind != WandOfUndeadTurning {
            self[monster].asleep = false;
            if self[monster].disguise.is_some() {
                self.reveal_mimic(monster);
            }
        }
        match kind {
            WandOfTeleportation
                if self[monster].is_priest
                    && self.room_of_kind_at(pos, RoomKind::Temple).is_some() =>
            {
                self.report_if(self.can_see(pos), monster, "resists the magic!");
            }
            WandOfTeleportation => self.vanish_if_able(monster),
            WandOfUndeadTurning => {
                let raised = self.raise_carried_dead(monster.into());
                let undead = self[monster].species.is_undead() || self[monster].is_vampshifter();
                if undead {
                    self.objects.bypassing = true;
                    let damage = self.rnd(8);
                    self.resist(monster, ObjectClass::Wand, damage, false);
                }
                if (raised || undead) && !self[monster].is_dead() {
                    self.wake_up(monster, false);
                }
                self.learn_kind_if(seen && (raised || undead), kind);
            }
            _ => {
                if self.resists_magic(monster) {
                    self.show_shield(pos);
                    self.say("Boing!");
                } else if self.rnd(20) < 10 + self.monster_armor_class(monster) {
                    let damage = self.d(2, 12);
                    self.say_hit("wand", monster, force_mark(damage));
                    self.resist(monster, ObjectClass::Wand, damage, true);
                } else {
                    return self.say_miss("wand", monster);
                }
                self.learn_kind_if(seen && self.can_see(pos), kind);
            }
        }
    }
}
