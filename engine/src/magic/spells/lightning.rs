//! Chain lightning, which spreads from monster to monster.

use crate::prelude::*;

const MOST_SQUARES: usize = 100;

#[derive(Clone, Copy)]
struct Arc {
    pos: Pos,
    /// An index into the compass.
    heading: usize,
    strength: i32,
}

impl Game<'_> {
    pub(super) fn cast_chain_lightning(&mut self) {
        let color = if self.hallucinating() {
            Ray::nth_color(self.display_rn2(6) as usize)
        } else {
            Color::White
        };
        if self.hero.swallowed {
            return;
        }
        let mut arcs = Vec::new();
        self.begin_effect(Effect::Beam, Glyph::ray(Direction::SOUTH, color));
        (0..8).for_each(|heading| {
            self.extend_arc(&mut arcs, Arc { pos: self.hero.pos, heading, strength: 2 }, color)
        });
        let mut next = 0;
        while let Some(&(mut arc)) = arcs.get(next) {
            next += 1;
            if let Some(monster) = self.monster_at(arc.pos) {
                self.shock_by_chain(monster, arc.pos);
            }
            if arc.strength == 0 {
                continue;
            }
            arc.strength -= 1;
            self.extend_arc(&mut arcs, arc, color);
            // Only an arc fresh from a monster forks into empty squares, and that costs energy.
            if arc.strength < 2 {
                arc.strength = 0
            } else {
                self.hero.energy = (self.hero.energy - 1).max(0)
            }
            for turn in [7, 1] {
                self.extend_arc(&mut arcs, Arc { heading: (arc.heading + turn) % 8, ..arc }, color);
            }
        }
        self.end_effect();
    }

    #[doc(alias = "propagate_chain_lightning")]
    fn extend_arc(&mut self, arcs: &mut Vec<Arc>, from: Arc, color: Color) {
        let way = Direction::COMPASS[from.heading];
        let pos = from.pos + way;
        if arcs.len() >= MOST_SQUARES || !pos.on_map() || arcs.iter().any(|arc| arc.pos == pos) {
            return;
        }
        let terrain = self.level.cells[pos].terrain;
        let open = terrain.is_open_space()
            || matches!(
                terrain,
                Terrain::Pool | Terrain::Moat | Terrain::DrawbridgeUp | Terrain::Lava
            )
            || (terrain.is_door() && !self.closed_door(pos));
        let strength = match self.monster_at(pos).filter(|_| open) {
            Some(monster) if self[monster].peaceful => return,
            Some(monster) => {
                if self.resists_shock(monster) || self.is_defended(monster, DamageKind::Shock) {
                    0
                } else {
                    3
                }
            }
            None if open && from.strength > 0 => from.strength,
            None => return,
        };
        arcs.push(Arc { pos, strength, ..from });
        self.change_effect(Glyph::ray(way, color));
        self.show_effect_at(pos);
    }

    fn shock_by_chain(&mut self, monster: MonsterId, pos: Pos) {
        self.aim_at(monster, self.fray.struck);
        let damage =
            self.ray_wounds(monster, Ray::of_hero(DamageKind::Shock, RayForm::Spell), 2).damage();
        if self[monster].is_dead() {
            self.hero_kills(monster);
        } else if damage > 0 {
            say!(self, "You shock {}{}", self.name(monster), force_mark(damage));
            if !self.can_see_monster(monster) && !self.fray.on_tail {
                self.map_invisible(pos);
            }
        } else if self.can_see_monster(monster) {
            say!(self, "{} resists.", self.name_cap(monster));
        }
        if !self[monster].is_dead() {
            let forced = std::mem::replace(&mut self.command.force_fight, true);
            self.wake_up(monster, false);
            self.command.force_fight = forced;
        }
    }
}
