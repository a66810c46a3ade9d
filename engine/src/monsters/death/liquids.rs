//! What water, lava and dry land do to the monsters that are in them.

use crate::prelude::*;

impl Game<'_> {
    /// Says whether the monster died.
    #[doc(alias = "minliquid")]
    pub(crate) fn monster_meets_liquid(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, .. } = self[monster];
        let data = self.data_of(monster);
        let (aloft, water_wall) = (data.flies() || data.floats(), self.is_water_wall(pos));
        let in_pool = self.is_pool(pos) && (!aloft || self.on_level(Landmark::Water));
        let (in_lava, in_fountain) =
            (self.is_lava(pos) && !aloft, self.terrain(pos) == Terrain::Fountain);
        let drowns = (water_wall || in_pool && !data.clings()) && !data.cannot_drown();
        if self.hero.steed == Some(monster) && (self.flying() || self.levitating()) && !water_wall {
            return false;
        }
        if !in_pool && !in_lava && !water_wall && !(in_fountain && species == Species::Gremlin) {
            self.gasp_on_land(monster);
            return false;
        }
        self.monsters.dying.mourned = self[monster].is_tame() && !self.can_see_monster(monster);
        if species == Species::Gremlin && (in_pool || in_fountain) && !self.one_in(3) {
            if self.split_creature(monster.into(), None) {
                self.dry_up(pos, false);
            }
            if in_pool {
                self.wet_all(self[monster].inventory.to_vec());
            }
        } else if species == Species::IronGolem && in_pool && self.one_in(5) {
            self.rust_in_water(monster);
        } else if in_lava && !species.clings() && !species.likes_lava() {
            self.burn_in_lava(monster);
        } else if drowns {
            self.drown_monster(monster);
        }
        self.monsters.dying.mourned = false;
        self[monster].is_dead()
    }

    fn gasp_on_land(&mut self, monster: MonsterId) {
        let Monster { species, hp, .. } = self[monster];
        if species.class == MonsterClass::Eel
            && !self.on_level(Landmark::Water)
            && !species.is_breathless()
        {
            if hp > 1 && self.rn2(hp) > self.rn2(8) {
                self[monster].hp -= 1;
            }
            self.make_flee(monster, 2, Fright::empty());
        }
    }

    /// Says what a monster does, if its square is in sight.
    pub(crate) fn tell_if_in_sight(&mut self, monster: MonsterId, deed: &str) {
        if self.can_see(self[monster].pos) {
            say_at!(self, monster, "{} {deed}", self.name_cap(monster));
        }
    }

    /// Says what a monster does, if it can be seen.
    pub(crate) fn tell_if_seen(&mut self, monster: MonsterId, deed: &str) {
        if self.can_see_monster(monster) {
            say!(self, "{} {deed}", self.name_cap(monster));
        }
    }

    fn rust_in_water(&mut self, golem: MonsterId) {
        let damage = self.d(2, 6);
        self.tell_if_in_sight(golem, "rusts.");
        if self[golem].max_hp > damage {
            self[golem].max_hp -= damage;
        }
        if self.wound(golem, damage) {
            self.monster_dies(golem);
        }
        if !self[golem].is_dead() {
            self.wet_all(self[golem].inventory.to_vec());
        }
    }

    fn burn_in_lava(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        if self.species_data(species).teleports() && self.teleport_if_able(monster) {
            return;
        }
        if !self.resists_fire(monster) {
            let fate = match species.burning_phrase(AttackKind::Claw) {
                "boiling" => "boils away.",
                "melting" => "melts away.",
                _ => "burns to a crisp.",
            };
            self.tell_if_in_sight(monster, fate);
            if self.turn.monsters_moving {
                self.perish(monster);
            } else {
                self.kill_by_hero(monster, Kill::NO_MESSAGE);
            }
        } else if self.wound(monster, 1) {
            self.tell_if_in_sight(monster, "surrenders to the fire.");
            self.perish(monster);
        } else {
            self.tell_if_in_sight(monster, "burns slightly.");
        }
        if !self[monster].is_dead()
            && !self.is_in_air(monster)
            && !self[monster].species.likes_lava()
        {
            self.scorch_all(self[monster].inventory.to_vec(), false, self[monster].pos);
            if !self.relocate(monster, Announce::Always) {
                self.handle_overcrowding(monster);
            }
        }
    }

    fn drown_monster(&mut self, monster: MonsterId) {
        if self.data_of(monster).teleports() && self.teleport_if_able(monster) {
            return;
        }
        if self.turn.monsters_moving {
            self.tell_if_in_sight(monster, "drowns.");
        } else if self.can_see(self[monster].pos) {
            say!(self, "You drown {}.", self.name(monster));
        }
        if self.engulfer() == Some(monster) {
            say!(
                self,
                "{} sinks as {} rushes in and flushes you out.",
                self.name_cap(monster),
                self.perceived_liquid("water")
            );
        }
        if self.turn.monsters_moving {
            self.monster_dies(monster);
        } else {
            self.kill_by_hero(monster, Kill::NO_MESSAGE);
        }
        if !self[monster].is_dead() && !self.is_in_air(monster) {
            self.wet_all(self[monster].inventory.to_vec());
            if !self.relocate(monster, Announce::Never) {
                self.handle_overcrowding(monster);
            }
        }
    }
}
