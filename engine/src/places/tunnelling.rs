//! Digging by a ray, and by monsters that eat their way through rock.

use super::digging::SHOP_DOOR_COST;
use crate::prelude::*;

const SHOP_WALL_COST: i32 = 200;

impl Game<'_> {
    /// Clears the square that a tunneller has moved into. Tells whether that killed it.
    #[doc(alias = "mdig_tunnel")]
    pub(crate) fn tunnel_through(&mut self, monster: MonsterId) -> bool {
        let (pos, spoil) = (self[monster].pos, self.rnd(12));
        if self[pos].terrain == Terrain::SecretDoor {
            self.reveal_secret_door(pos);
        }
        let terrain = self[pos].terrain;
        if self.closed_door(pos) {
            return self.tunnel_through_door(monster, pos);
        } else if terrain == Terrain::SecretCorridor {
            self.lay_bare(pos, Terrain::Corridor);
            self.unblock_light(pos);
            self.redraw(pos);
            self.feel_draft(false);
            return false;
        } else if !terrain.is_obstructed() || self[pos].is_undiggable() {
            return false;
        } else if terrain.is_wall() {
            if self.options.verbose && self.one_in(5) {
                self.hear("crashing rock.");
            }
            self.note_shop_damage(pos, 0);
            let opening = self.opening_at(pos);
            self.lay_bare(pos, opening);
        } else if self.is_tree(pos) {
            self.lay_bare(pos, Terrain::Floor);
            if spoil < 5 {
                self.make_tree_fruit(pos);
            }
        } else {
            self.lay_bare(pos, Terrain::Corridor);
            if spoil < 5 {
                self.make_object_at(
                    if spoil == 1 { ObjectKind::Boulder } else { ObjectKind::Rock },
                    pos,
                    Roll::Random,
                );
            }
        }
        self.redraw(pos);
        if self.kind_at(ObjectKind::Boulder, pos).is_none() {
            self.unblock_light(pos);
        }
        false
    }

    /// Records damage to a square if it is a shop's, and tells whether it is.
    pub(super) fn note_shop_damage(&mut self, pos: Pos, cost: i32) -> bool {
        let is_shops = self.shop_at(pos).is_some();
        if is_shops {
            self.add_shop_damage(pos, cost);
        }
        is_shops
    }

    fn tunnel_through_door(&mut self, monster: MonsterId, pos: Pos) -> bool {
        self.note_shop_damage(pos, 0);
        let (was_seen, is_trapped) =
            (self.can_see_monster(monster), self[pos].door().contains(DoorState::TRAPPED));
        self[pos].set_door(if is_trapped { DoorState::NONE } else { DoorState::BROKEN });
        self.update_light_block(pos);
        self.redraw(pos);
        if is_trapped
            && self.door_trap_hits_monster(monster, was_seen || self.can_see_monster(monster))
        {
            self.redraw(pos);
            return true;
        } else if !is_trapped && self.options.verbose && !self.unaware() && self.one_in(3) {
            self.feel_draft(true);
        }
        false
    }

    #[doc(alias = "draft_message")]
    pub(crate) fn feel_draft(&mut self, unexpected: bool) {
        if !self.hallucinating() {
            self.feel(if unexpected { "an unexpected draft." } else { "a draft." });
        } else if unexpected {
            let is_unfit = Attribute::ALL.iter().any(|&attribute| self.attribute(attribute) < 6);
            self.feel(if is_unfit { "like you are 4-F." } else { "like you are 1-A." });
        } else {
            let sign = self.hero.alignment.value();
            let mut reluctance = self.rn1(2, 1 - sign);
            if self.hero.alignment_record < 4 {
                reluctance += self.rn1(3, sign - 1);
            }
            self.feel(&format!(
                "like {}.",
                ["enlisting", "marching", "protesting", "fleeing"][reluctance as usize]
            ));
        }
    }

    /// The hero's ray of digging, in the direction that has been chosen.
    #[doc(alias = "zap_dig")]
    pub(crate) fn zap_digging(&mut self) {
        let pos = self.hero.pos;
        if let Some(engulfer) = self.engulfer() {
            self.pierce_engulfer(engulfer);
        } else if self.hero.vertical == 0 {
            self.dig_by_ray();
        } else if self.on_floorless_level() || self.underwater() {
        } else if self.hero.vertical < 0 || self.on_stairs(pos) {
            self.loosen_rock();
        } else {
            self.watch_digging(None, pos, true);
            self.dig_hole(pos, TrapKind::Hole, true);
        }
    }

    fn pierce_engulfer(&mut self, engulfer: MonsterId) {
        let species = self[engulfer].species;
        if species.is_whirly() {
            return;
        } else if species.digests() {
            say!(
                self,
                "You pierce {} {} wall!",
                self.whose(engulfer),
                self.body_part_of(engulfer.into(), BodyPart::Stomach)
            );
        }
        self[engulfer].hp = if species.is_unique() { (self[engulfer].hp + 1) / 2 } else { 1 };
        self.expel_hero(engulfer, !species.digests());
    }

    fn loosen_rock(&mut self) {
        let (pos, ceiling) = (self.hero.pos, self.ceiling(self.hero.pos));
        if let Some(stairs) = self.stairway_at(pos) {
            say!(
                self,
                "The beam bounces off the {} and hits the {ceiling}.",
                if stairs.is_ladder { "ladder" } else { "stairs" }
            );
        }
        say!(self, "You loosen a rock from the {ceiling}.");
        say!(self, "It falls on your {}!", self.body_part(BodyPart::Head));
        let is_protected =
            self.objects.worn.helmet.is_some_and(|helmet| self.is_hard_helmet(helmet));
        self.roll_knock(if is_protected { 2 } else { 6 }, Killer::an("falling rock"));
        let rock = self.make_object_at(ObjectKind::Rock, pos, Roll::Plain);
        self.object_name(rock);
        self.stack_object(rock);
        self.redraw(pos);
    }

    fn dig_by_ray(&mut self) {
        let (origin, way) = (self.hero.pos, self.hero.direction);
        let in_pit = self.trapped_in(Trapped::Pit) && self.trap_at(origin).is_some();
        let (mut reach, mut pos, mut deed, mut flooded) =
            (self.rn1(18, 8), origin + way, None, None);
        self.begin_effect(Effect::Beam, MapSymbol::DigBeam);
        while reach > 0 && pos.on_map() {
            self.show_effect_at(pos);
            let spent = if !in_pit {
                self.bore_square(pos, &mut deed)
            } else if self.pits_are_joined(pos, origin) {
                Some(0)
            } else {
                flooded = self.extend_pit(pos);
                None
            };
            reach -= 1 + spent.unwrap_or(reach);
            pos = pos + way;
        }
        self.end_effect();
        if let Some(pit) = flooded
            && self.pit_at(pit).is_some()
            && let Some(liquid) = self.liquid_to_fill(pit, true)
        {
            self.flood_joined_pits(pit, liquid);
        }
        if let Some(deed) = deed {
            self.pay_for_damage(deed, false);
        }
    }

    /// Gives the reach that the square costs the ray besides its length, unless it stops the ray.
    /// `deed` is set to the harm that a shop has suffered.
    fn bore_square(&mut self, pos: Pos, deed: &mut Option<&str>) -> Option<i32> {
        let (terrain, in_maze) =
            (self[pos].terrain, self.level.flags.is_maze && !self.on_level(Landmark::Earth));
        if self.closed_door(pos) || terrain == Terrain::SecretDoor {
            if self.note_shop_damage(pos, SHOP_DOOR_COST) {
                *deed = Some("destroy");
            }
            self[pos].terrain = Terrain::Door;
            if terrain == Terrain::Door && self.can_see(pos) {
                self.say("The door is razed!");
            }
            self.watch_digging(None, pos, true);
            self[pos].set_door(DoorState::NONE);
            self.update_light_block(pos);
            return (!in_maze).then_some(2);
        } else if !terrain.is_obstructed() {
            return Some(0);
        }
        let is_tree = self.is_tree(pos);
        if if in_maze { self[pos].is_undiggable() } else { !self.may_dig(pos) } {
            if in_maze && !self.blind() {
                self.say(if terrain.is_wall() {
                    "The wall glows then fades."
                } else if is_tree {
                    "The tree shudders but is unharmed."
                } else {
                    "The rock glows then fades."
                });
            }
            return None;
        }
        let mut opening = if is_tree { Terrain::Floor } else { Terrain::Corridor };
        if terrain.is_wall() {
            if self.note_shop_damage(pos, SHOP_WALL_COST) {
                deed.get_or_insert("dig into");
            }
            if !in_maze {
                self.watch_digging(None, pos, true);
            }
            opening = self.opening_at(pos);
        }
        self.lay_bare(pos, opening);
        self.unblock_light(pos);
        (!in_maze).then_some(if terrain.is_wall() || is_tree { 2 } else { 1 })
    }

    /// Digs on from the hero's pit, and gives the square where a liquid might now get in.
    fn extend_pit(&mut self, pos: Pos) -> Option<Pos> {
        if self.pit_at(pos).is_none() && self.can_be_undermined(pos) {
            self.dig_hole(pos, TrapKind::Pit, true);
        }
        if self.pit_at(pos).is_some() {
            self.join_to_heros_pit(pos);
        }
        if self.is_pool_or_lava(pos) {
            Some(pos - self.hero.direction)
        } else {
            self.pit_at(pos).map(|pit| pit.pos)
        }
    }

    #[doc(alias = "adj_pit_checks")]
    fn can_be_undermined(&mut self, pos: Pos) -> bool {
        // C clears these before it looks at them, so that no door is shut and no rock too hard.
        self[pos].flags = 0;
        let supports = |whose| format!("The {whose} supporting structures remain intact.");
        let refusal = match self[pos].terrain {
            _ if self.is_pool_or_lava(pos) => return false,
            terrain if terrain.is_wall() || terrain == Terrain::SecretDoor => {
                "The foundation is too hard to dig through from this angle."
            }
            _ if self.is_tree(pos) => "The tree's roots glow then fade.",
            Terrain::IronBars => "The bars go much deeper than your pit.",
            Terrain::Sink => "A tangled mass of plumbing remains below the sink.",
            Terrain::Ladder => "The ladder is unaffected.",
            Terrain::Fountain => &supports("fountain's"),
            Terrain::Throne => &supports("throne's"),
            Terrain::Altar => &supports("altar's"),
            Terrain::Stairs => &supports("stairs'"),
            Terrain::DrawbridgeDown => &supports("drawbridge's"),
            _ => return true,
        };
        self.say(refusal);
        false
    }

    #[doc(alias = "pit_flow")]
    fn flood_joined_pits(&mut self, pos: Pos, liquid: Terrain) {
        let Some(pit) = self.pit_at(pos) else { return };
        self.lay_bare(pos, liquid);
        self.flood_hole(
            pos,
            liquid,
            self.hero_at(pos).then_some("Suddenly {} flows in from the adjacent pit!"),
        );
        for (point, way) in Direction::COMPASS.into_iter().enumerate() {
            if pit.conjoined & 1 << point != 0 {
                self.flood_joined_pits(pos + way, liquid);
            }
        }
    }
}
