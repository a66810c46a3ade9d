//! Putting a monster near a square that may be taken.

use crate::prelude::*;

impl State {
    /// Whom to do away with to make room on a full Plane: a stray elemental first, a pet last.
    fn most_expendable(&self, newcomer: MonsterId) -> Option<MonsterId> {
        let mut ranked = [None; 5];
        let mut lowest = 0;
        for monster in self.living_monsters() {
            let it = &self[monster];
            let vital = it.species == Species::WizardOfYendor
                || it.species.is_rider()
                || it.allegiance.is_some()
                || it.temple.is_some()
                || it.shop.is_some()
                || [self.hero.stuck_to, self.hero.steed, Some(newcomer)].contains(&Some(monster));
            if vital || it.pos == Pos::NOWHERE || self.holds_amulet(monster) {
                continue;
            }
            if it.species.class == MonsterClass::Elemental {
                ranked[usize::from(self.is_in_own_element(it.species))].get_or_insert(monster);
            } else if it.is_tame() {
                ranked[4] = Some(monster);
                break;
            } else if lowest == 0 || it.level < lowest {
                (lowest, ranked[2]) = (it.level, Some(monster));
            } else {
                ranked[3].get_or_insert(monster);
            }
        }
        ranked.into_iter().flatten().next()
    }
}

impl Game<'_> {
    #[doc(alias = "mnexto")]
    pub(crate) fn bring_next_to_hero(&mut self, monster: MonsterId, announce: Announce) {
        if self.hero.steed == Some(monster) {
            self[monster].pos = self.hero.pos;
            return;
        }
        let Some(mut spot) = self.spot_near(self.hero.pos, self[monster].species) else {
            return self.handle_overcrowding(monster);
        };
        if self.options.montelecontrol {
            spot = self.steer_monster_teleport(monster, spot, false).unwrap_or(spot);
        }
        self.relocate_announcing(monster, spot, announce);
    }

    /// Moves a monster to a square by the hero, if one can be found that it could step to.
    #[doc(alias = "maybe_mnexto")]
    pub(crate) fn sidestep_near_hero(&mut self, monster: MonsterId) {
        let Monster { species, pos, .. } = self[monster];
        for _ in 0..20 {
            let Some(spot) = self.spot_near(self.hero.pos, species) else { return };
            if self.could_see(spot) && !(species == Species::GridBug && pos.is_diagonal_to(spot)) {
                return self.relocate_to(monster, spot);
            }
        }
    }

    /// Puts a monster on or near a square. If `displacing`, one that is there has to make way.
    #[doc(alias = "mnearto")]
    pub(crate) fn move_near(
        &mut self,
        monster: MonsterId,
        to: Pos,
        displacing: bool,
        announce: Announce,
    ) -> bool {
        if self[monster].pos == to && self.monster_at(to) == Some(monster) {
            return true;
        }
        let ousted = self.monster_at(to).filter(|_| displacing);
        if let Some(ousted) = ousted {
            self.take_off_map(ousted);
            self[ousted].pos = Pos::NOWHERE;
            self[ousted].absence |= Absence::OFF_MAP;
        }
        let spot = if self.suits_monster(to, monster) {
            Some(to)
        } else {
            self.spot_near(to, self[monster].species)
        };
        if let Some(spot) = spot {
            self.relocate_announcing(monster, spot, announce);
        }
        if let Some(ousted) = ousted
            && !(spot.is_some() && self.move_near(ousted, to, false, announce))
        {
            self.handle_overcrowding(ousted);
        }
        spot.is_some()
    }

    #[doc(alias = "deal_with_overcrowding")]
    pub(crate) fn handle_overcrowding(&mut self, monster: MonsterId) {
        if self.in_endgame() {
            self.clear_elemental_clog(monster)
        } else {
            self.send_to_limbo(monster)
        }
    }

    /// Keeps a monster off the level until the hero next comes to it.
    #[doc(alias = "m_into_limbo")]
    pub(crate) fn send_to_limbo(&mut self, monster: MonsterId) {
        self[monster].absence |= Absence::LIMBO;
        self.exile(monster, self.here(), Arrival::NearOldSpot);
    }

    /// Sends a monster away, without the hero or anything that the hero needs.
    #[doc(alias = "migrate_mon")]
    pub(crate) fn exile(&mut self, monster: MonsterId, to: LevelId, arrival: Arrival) {
        if self[monster].pos.x != 0 {
            self.release_grip(monster);
            self.drop_essentials(monster);
        }
        self.migrate_monster(monster, to, arrival, None);
    }

    #[doc(alias = "elemental_clog")]
    pub(crate) fn clear_elemental_clog(&mut self, monster: MonsterId) {
        let last = self.monsters.besieged_on;
        if last == 0 || self.moves() - last > 200 {
            if last == 0 || !self.one_in(2) {
                self.feel("besieged.");
            }
            self.monsters.besieged_on = self.moves();
        }
        if let Some(victim) = self.most_expendable(monster) {
            self[victim].absence |= Absence::OBLITERATED;
            self.dismiss_monster(victim);
            self.relocate_to(monster, self[victim].pos);
        } else if !self.on_level(Landmark::Astral) {
            self[monster].absence |= Absence::ENDGAME_MIGRATING;
            self.exile(monster, self.here().below(-1), Arrival::Random);
        }
    }
}
