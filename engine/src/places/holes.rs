//! Pits and holes that are dug, and the liquids that fill them.

use super::digging::SHOP_PIT_COST;
use crate::prelude::*;

/// How far down a square can be dug.
#[doc(alias = "digcheck_result")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ground {
    Deep,
    /// Only to a pit.
    Shallow,
    Impenetrable(Hindrance),
}

/// What keeps a square from being dug.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hindrance {
    Stairs,
    Ladder,
    Furniture(&'static str),
    Air,
    Water,
    Bedrock,
    Portal,
    Boulder,
    /// A trap or a pool, for one who digs by breaking a wand.
    Occupied,
}

impl State {
    /// `by_blast` is for the burst of a broken wand.
    #[doc(alias = "dig_check")]
    pub(crate) fn ground_for_digging(&self, pos: Pos, by_blast: bool) -> Ground {
        let (cell, trap) = (self[pos], self.trap_kind_at(pos));
        Ground::Impenetrable(match cell.terrain {
            _ if self.on_ladder(pos) => Hindrance::Ladder,
            _ if self.on_stairs(pos) => Hindrance::Stairs,
            Terrain::Throne if !by_blast => Hindrance::Furniture("throne"),
            Terrain::Altar if !by_blast || cell.altar().sanctum => Hindrance::Furniture("altar"),
            _ if self.on_level(Landmark::Air) => Hindrance::Air,
            _ if self.on_level(Landmark::Water) => Hindrance::Water,
            _ if self.is_bedrock(pos) => Hindrance::Bedrock,
            _ if trap.is_some_and(TrapKind::is_indestructible) => Hindrance::Portal,
            _ if !self.can_dig_down() && !cell.can_dig => match trap {
                Some(kind) if kind.is_pit_or_hole() => Hindrance::Bedrock,
                _ => return Ground::Shallow,
            },
            _ if self.kind_at(ObjectKind::Boulder, pos).is_some() => Hindrance::Boulder,
            _ if by_blast && (trap.is_some() || self.is_pool_or_lava(pos)) => Hindrance::Occupied,
            _ => return Ground::Deep,
        })
    }

    fn is_bedrock(&self, pos: Pos) -> bool {
        self[pos].terrain.is_obstructed()
            && self[pos].terrain != Terrain::SecretDoor
            && self[pos].is_undiggable()
    }

    pub(super) fn join_to_heros_pit(&mut self, pit: Pos) {
        for (from, to) in [(self.hero.pos, pit), (pit, self.hero.pos)] {
            if let Some(point) = (to - from).signum().compass_index() {
                self.update_trap(from, |pit| pit.conjoined |= 1 << point);
            }
        }
    }

    /// The buried iron ball that a hero on a square would be chained to.
    #[doc(alias = "buried_ball")]
    pub(crate) fn buried_ball_near(&self, pos: Pos) -> Option<ObjectId> {
        let distance = |ball: &ObjectId| self[*ball].pos.distance_squared(pos);
        let could_be_anchored = !self.hero_trapped() || self.trapped_in(Trapped::BuriedBall);
        self.level
            .objects
            .buried
            .iter()
            .copied()
            .filter(|ball| {
                could_be_anchored
                    && self[*ball].kind == ObjectKind::HeavyIronBall
                    && distance(ball) <= 8
            })
            .min_by_key(distance)
    }
}

impl Game<'_> {
    #[doc(alias = "digcheck_fail_message")]
    pub(crate) fn say_why_no_hole(&mut self, hindrance: Hindrance, pos: Pos) {
        let verb = if self.objects.worn.weapon.is_some_and(|tool| self[tool].kind.is_axe()) {
            "chop"
        } else {
            "dig in"
        };
        match hindrance {
            Hindrance::Air => say!(self, "You cannot {verb} thin air."),
            Hindrance::Furniture(name) => say!(self, "The {name} is too hard to break apart."),
            Hindrance::Boulder => say!(self, "There isn't enough room to {verb} here."),
            Hindrance::Ladder => self.say("The ladder resists your effort."),
            Hindrance::Stairs => say!(self, "The stairs are too hard to {verb}."),
            Hindrance::Bedrock | Hindrance::Portal => {
                say!(self, "The {} here is too hard to {verb}.", self.surface(pos))
            }
            Hindrance::Water => {
                say!(self, "The {} splashes and subsides.", self.perceived_liquid("water"))
            }
            Hindrance::Occupied => {}
        }
    }

    /// What runs into a new hole from the squares around it. With `surely`, any at all will.
    #[doc(alias = "fillholetyp")]
    pub(crate) fn liquid_to_fill(&mut self, pos: Pos, surely: bool) -> Option<Terrain> {
        let count = |test: fn(&State, Pos) -> bool| {
            pos.around(1).filter(|&pos| pos.on_map() && test(self, pos)).count() as i32
        };
        let (moat, lava) = (count(State::is_moat), count(State::is_lava));
        let pool = (count(State::is_pool) - moat) / if surely { 1 } else { 3 };
        [(Terrain::Lava, lava, moat + pool), (Terrain::Moat, moat, 0), (Terrain::Pool, pool, 0)]
            .into_iter()
            .find(|&(_, squares, rivals)| {
                squares > rivals && !self.one_in(squares + 1) || squares > 0 && surely
            })
            .map(|(liquid, ..)| liquid)
    }

    /// Fills a square with a liquid. In the message, "{}" stands for the liquid's name.
    #[doc(alias = "liquid_flow")]
    pub(crate) fn flood_hole(&mut self, pos: Pos, liquid: Terrain, message: Option<&str>) {
        let (is_lava, under_hero) = (liquid == Terrain::Lava, self.hero_at(pos));
        if self[pos].terrain == Terrain::DrawbridgeUp {
            self[pos].set_under_bridge(if is_lava { liquid } else { Terrain::Moat });
        } else {
            self[pos].terrain = liquid;
        }
        self.delete_floor_trap(pos);
        self.update_chill_at(pos, true);
        self.unearth_objects(pos);
        if let Some(message) = message {
            let name = self.perceived_liquid(if is_lava { "lava" } else { "water" });
            self.say(&message.replace("{}", name));
        }
        if is_lava {
            self.scorch_all(self.pile(pos).to_vec(), true, pos);
        } else {
            self.wet_all(self.pile(pos).to_vec());
        }
        if under_hero {
            self.react_to_liquid(false);
        } else if let Some(monster) = self.monster_at(pos) {
            self.monster_meets_liquid(monster);
        }
    }

    /// The hero's attempt at a pit or a hole. Tells whether the ground gave way.
    #[doc(alias = "dighole")]
    pub(crate) fn dig_hole(&mut self, pos: Pos, wanted: TrapKind, by_magic: bool) -> bool {
        let pit_only = wanted == TrapKind::Pit;
        let (old, trap, ground) =
            (self[pos].terrain, self.trap_at(pos), self.ground_for_digging(pos, false));
        let is_bedrock = ground == Ground::Impenetrable(Hindrance::Bedrock);
        let mut gave_way = false;
        if trap.is_some_and(|trap| trap.kind.is_indestructible() || is_bedrock)
            || self.is_bedrock(pos)
        {
            self.say_too_hard(pos);
        } else if trap.is_some_and(|trap| trap.kind.is_magical()) {
            self.explode_magical_trap(pos);
        } else if self.is_pool_or_lava(pos) {
            say!(
                self,
                "The {} sloshes furiously for a moment, then subsides.",
                self.perceived_liquid(if self.is_lava(pos) { "lava" } else { "water" })
            );
            self.wake_nearby(false);
        } else if let Some(bridge) = self.standing_bridge_at(pos) {
            gave_way = !pit_only;
            if pit_only {
                self.say("The drawbridge seems too hard to dig through.")
            } else {
                self.destroy_drawbridge(bridge)
            }
        } else if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            self.undermine_boulder(boulder, pos);
        } else if old == Terrain::Grave {
            self.open_ground(pos, Some(Actor::Hero), TrapKind::Pit);
            self.dig_up_grave(pos);
            gave_way = true;
        } else if matches!(old, Terrain::Throne | Terrain::Altar) {
            self.say_why_no_hole(
                Hindrance::Furniture(if old == Terrain::Throne { "throne" } else { "altar" }),
                pos,
            );
        } else {
            let shallow = pit_only || is_bedrock || ground == Ground::Shallow;
            gave_way = self.dig_bare_ground(
                pos,
                if shallow { TrapKind::Pit } else { TrapKind::Hole },
                by_magic,
            );
        }
        self.check_changed_square(pos, old);
        gave_way
    }

    fn say_too_hard(&mut self, pos: Pos) {
        say!(
            self,
            "The {} {} is too hard to dig in.",
            self.surface(pos),
            if self.hero_at(pos) { "here" } else { "there" }
        );
    }

    /// The drawbridge whose lowered span or whose gate is on a square.
    fn standing_bridge_at(&self, pos: Pos) -> Option<Pos> {
        self.find_drawbridge(pos).filter(|_| self[pos].terrain != Terrain::DrawbridgeUp)
    }

    fn undermine_boulder(&mut self, boulder: ObjectId, pos: Pos) {
        if self.pit_at(pos).is_some() && !self.one_in(2) {
            say!(
                self,
                "The boulder settles into the {}pit.",
                if self.hero_at(pos) { "" } else { "adjacent " }
            );
            self.update_trap(pos, |trap| trap.kind = TrapKind::Pit);
        } else {
            self.say("KADOOM!  The boulder falls in!");
            self.wake_nearby(false);
            self.delete_floor_trap(pos);
        }
        self.delete_object(boulder);
    }

    fn dig_bare_ground(&mut self, pos: Pos, kind: TrapKind, by_magic: bool) -> bool {
        let (liquid, under_bridge) =
            (self.liquid_to_fill(pos, false), self[pos].terrain == Terrain::DrawbridgeUp);
        if !under_bridge {
            self[pos].flags = 0;
        }
        if let Some(liquid) = liquid {
            if !self.wreck_fixture(pos, true) {
                self.flood_hole(pos, liquid, Some("As you dig, the hole fills with {}!"));
            }
        } else if under_bridge {
            self.say_too_hard(pos);
            return false;
        } else {
            if by_magic
                && let Some(trap) = self.trap_at(pos)
                && matches!(trap.kind, TrapKind::LandMine | TrapKind::BearTrap)
            {
                self.salvage_trap(trap, 1, true);
            }
            self.open_ground(pos, Some(Actor::Hero), kind);
        }
        true
    }

    /// Tells whether there was a fountain, sink or drawbridge to take the harm.
    #[doc(alias = "furniture_handled")]
    fn wreck_fixture(&mut self, pos: Pos, by_hero: bool) -> bool {
        match (self[pos].terrain, self.standing_bridge_at(pos)) {
            (Terrain::Fountain, _) => {
                self.gush_forth(false);
                self[pos].mark_looted(Looted::FOUNTAIN_WARNING);
                self.dry_up(pos, by_hero);
            }
            (Terrain::Sink, _) => self.break_sink(pos),
            (_, Some(bridge)) => self.destroy_drawbridge(bridge),
            _ => return false,
        }
        true
    }

    /// Makes a pit or a hole and drops into it what is there. With no digger, a broken wand did it.
    #[doc(alias = "digactualhole")]
    pub(crate) fn open_ground(&mut self, pos: Pos, digger: Option<Actor>, kind: TrapKind) {
        let (by_hero, heros_fault) =
            (digger == Some(Actor::Hero), !matches!(digger, Some(Actor::Monster(_))));
        let (monster, under_hero) = (self.monster_at(pos), self.hero_at(pos));
        if under_hero && self.trapped_in(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        } else if under_hero && self.trapped_in(Trapped::InFloor) {
            self.release_from_trap(false);
        }
        if self.wreck_fixture(pos, by_hero) {
            return;
        }
        let kind = if self.can_dig_down() || self[pos].can_dig { kind } else { TrapKind::Pit };
        let (old, surface, top) = (self[pos], self.surface(pos), self.pile(pos).first().copied());
        let ruins_door = old.terrain.is_door() && self.shop_at(pos).is_some() && heros_fault;
        if self.make_trap(pos, kind).is_none() {
            return;
        }
        let site = Site {
            pos,
            monster,
            heros_fault,
            ruins_door,
            unearthed: top != self.pile(pos).first().copied(),
        };
        self.update_trap(pos, |trap| (trap.made_by_hero, trap.seen) = (heros_fault, false));
        if self.can_see(pos) {
            self.see_trap(pos);
        } else if by_hero {
            self.feel_trap(pos);
        }
        self.tell_of_digging(pos, digger, kind, old, surface);
        if heros_fault && old.terrain == Terrain::Altar {
            self.desecrate_altar(false, old.altar().alignment);
        }
        match kind {
            TrapKind::Pit => self.settle_new_pit(site, digger),
            _ if under_hero => self.hole_opens_under_hero(site),
            _ => self.hole_opens_nearby(site),
        }
    }

    fn tell_of_digging(
        &mut self,
        pos: Pos,
        digger: Option<Actor>,
        kind: TrapKind,
        old: Cell,
        surface: &str,
    ) {
        let (name, is_furniture) = (kind.name(), old.terrain.is_furniture());
        let ground = if !is_furniture {
            surface
        } else if self.on_level(Landmark::Earth) {
            "ground"
        } else {
            "floor"
        };
        let work = format!(
            "a {name} {} the {ground}",
            if kind == TrapKind::Hole { "through" } else { "in" }
        );
        match digger {
            Some(Actor::Hero) if self.hero_at(pos) => say!(self, "You dig {work}."),
            Some(Actor::Hero) => say!(self, "You dig an adjacent {name}."),
            Some(Actor::Monster(monster)) if self.can_see_monster(monster) => {
                say!(self, "{} digs {work}.", self.name_cap(monster))
            }
            _ if !self.can_see(pos) || !self.options.verbose => {}
            _ if old.terrain.is_stone_or_wall() => {
                say!(self, "The {ground} crumbles into a {name}.")
            }
            _ => say!(self, "A {name} appears in the {ground}."),
        }
        if is_furniture && self.can_see(pos) {
            let quality = if old.terrain == Terrain::Altar {
                format!("{} ", old.altar().alignment.name())
            } else {
                String::new()
            };
            say!(self, "The {quality}{surface} falls into the {name}!");
        }
    }

    fn settle_new_pit(&mut self, site: Site, digger: Option<Actor>) {
        let was_aloft = self.is_aloft();
        if site.ruins_door {
            self.pay_for_damage("ruin", false);
        } else {
            self.add_shop_damage(site.pos, if site.heros_fault { SHOP_PIT_COST } else { 0 });
        }
        if digger == Some(Actor::Hero) {
            self.wake_nearby(false);
        }
        self.switch_terrain();
        if self.hero_at(site.pos) {
            if was_aloft || self.is_aloft() {
                self.release_from_trap(true);
            } else {
                let turns = self.rn1(4, 2);
                self.hold_hero(Trapped::Pit, turns);
                self.sight.vision_stale = true;
            }
            if site.unearthed {
                self.autopickup();
            }
        } else if let Some(monster) = site.monster {
            let species = self[monster].species;
            if self.species_data(species).flies() || species.floats() {
                self.say_of_if(
                    self.can_see_monster(monster),
                    monster,
                    if self.species_data(species).flies() {
                        "flies over the pit."
                    } else {
                        "floats over the pit."
                    },
                );
            } else if digger != Some(monster.into()) {
                self.monster_meets_trap(monster);
            }
        }
    }

    fn hole_opens_under_hero(&mut self, site: Site) {
        let was_aloft = self.is_aloft();
        self.switch_terrain();
        let mut stays = was_aloft || self.is_aloft() || self.hero.stuck_to.is_some();
        if !stays && !self.leashes_follow() {
            self.say("You are jerked back by your pet!");
            stays = true;
        }
        if stays {
            self.knock_objects_down(None, site.pos, None);
            if site.unearthed {
                self.autopickup();
            }
            if site.ruins_door {
                self.pay_for_damage("ruin", false);
            }
            return;
        }
        if site.heros_fault && !self.hero.rooms.shops.is_empty() {
            self.dig_in_shop(true);
        } else {
            self.pay_for_damage("dig into", true);
        }
        self.say("You fall through...");
        self.go_to_level(self.here().below(1), Passage::Fall);
        self.arrive_on_square(false);
    }

    fn hole_opens_nearby(&mut self, site: Site) {
        if site.ruins_door {
            self.pay_for_damage("ruin", false);
        }
        self.knock_objects_down(None, site.pos, None);
        let Some(monster) = site.monster else { return };
        if self.spans_gaps(monster)
            || self[monster].species.size >= BodySize::Huge
            || self.hero.stuck_to == Some(monster)
            || !self.slips_away_from_hero(monster, false)
        {
            return;
        }
        let below = if self.on_level(Landmark::Castle) {
            self.landmark(Landmark::Valley)
        } else if self.on_bottom_level() {
            return self.say_of_if(self.can_see_monster(monster), monster, "avoids the trap.");
        } else {
            self.level_at_depth(self.depth() + 1)
        };
        if self[monster].is_shopkeeper {
            self.anger_shopkeeper(monster);
        }
        self.migrate_monster(monster, below, Arrival::Random, None);
    }
}

/// A square that has just been dug.
#[derive(Clone, Copy)]
struct Site {
    pos: Pos,
    monster: Option<MonsterId>,
    heros_fault: bool,
    /// The hero has dug away a shop's doorway.
    ruins_door: bool,
    /// Something buried has come to light.
    unearthed: bool,
}
