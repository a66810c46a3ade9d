//! What rays and explosions do to the squares that they cross.

use crate::prelude::*;

/// More than any ray has left.
const ALL_RANGE: i32 = 1000;

#[derive(Default)]
pub(crate) struct FloorEffect {
    pub range_lost: i32,
    pub harms_shop: bool,
}

impl Game<'_> {
    /// An explosion's effect on one square. Returns whether a shop was damaged.
    pub(crate) fn blast_floor(&mut self, at: Pos, ray: Ray, exploding: Option<ObjectKind>) -> bool {
        let effect = self.ray_hits_floor(at, ray, exploding);
        if let Some(monster) = self.monster_at(at) {
            self.wake_up(monster, ray.by_hero);
        }
        effect.harms_shop
    }

    #[doc(alias = "zap_over_floor")]
    pub(crate) fn ray_hits_floor(
        &mut self,
        pos: Pos,
        ray: Ray,
        exploding: Option<ObjectKind>,
    ) -> FloorEffect {
        let mut effect = FloorEffect::default();
        let terrain = self.level.cells[pos].terrain;
        match ray.element {
            DamageKind::Fire => effect.range_lost = self.heat_floor(pos, ray.by_hero),
            DamageKind::Cold => effect.range_lost = self.chill_floor(pos),
            DamageKind::Poison if terrain.passes_rays() => _ = self.make_gas_cloud(pos, 1, 8),
            DamageKind::Shock | DamageKind::Acid
                if terrain == Terrain::IronBars
                    && (ray.element == DamageKind::Acid || self.one_in(10)) =>
            {
                effect = self.melt_bars(pos, ray)
            }
            _ => {}
        }
        let blast = match ray.form {
            RayForm::Wand if exploding.is_none() => "bolt",
            RayForm::Spell if exploding.is_none() => "spell",
            _ => "blast",
        };
        let blast =
            format!("{} {blast}", if ray.by_hero && exploding.is_none() { "your" } else { "the" });
        if self.level.cells[pos].terrain == Terrain::SecretDoor {
            self.expose_secret_door(pos, &format!("{} reveals a secret door.", capitalize(&blast)));
        }
        if self.closed_door(pos) {
            effect.range_lost = ALL_RANGE;
            effect.harms_shop |= self.ray_hits_door(
                pos,
                ray,
                exploding.filter(|kind| kind.data().class == ObjectClass::Wand),
                &blast,
            );
        }
        if ray.element == DamageKind::Fire
            && self.has_objects_at(pos)
            && self.burn_floor_objects(pos, false, ray.by_hero) > 0
            && self.could_see(pos)
        {
            self.redraw(pos);
            self.say(if self.blind() {
                "You smell a whiff of smoke."
            } else {
                "You see a puff of smoke."
            });
        }
        effect
    }

    /// Returns whether the hero damaged a shop.
    fn ray_hits_door(&mut self, pos: Pos, ray: Ray, wand: Option<ObjectKind>, blast: &str) -> bool {
        let seen = self.can_see(pos);
        let (remains, sight, unseen) = match ray.element {
            DamageKind::Fire => {
                (DoorState::empty(), "The door is consumed in flames!", "You smell smoke.")
            }
            DamageKind::Cold => {
                (DoorState::empty(), "The door freezes and shatters!", "a deep cracking sound.")
            }
            _ if ray.disintegrates() => {
                (DoorState::empty(), "The door disintegrates!", "crashing wood.")
            }
            DamageKind::Shock => (DoorState::BROKEN, "The door splinters!", "crackling."),
            _ if wand == Some(ObjectKind::WandOfStriking) => {
                (DoorState::BROKEN, "The door crashes open!", "You feel a burst of cool air.")
            }
            _ => {
                match (seen, wand) {
                    (false, _) => self.feel("vibrations."),
                    (true, Some(_)) => self.say("The door remains intact."),
                    (true, None) => say!(self, "The door absorbs {blast}!"),
                }
                return false;
            }
        };
        let in_shop = self.shop_at(pos).is_some();
        if in_shop {
            self.add_shop_damage(pos, if ray.by_hero { 400 } else { 0 });
        }
        self.level.cells[pos].set_door(remains);
        self.update_light_block(pos);
        if seen {
            self.say(sight);
            self.redraw(pos);
        } else if unseen.starts_with("You") {
            self.say(unseen);
        } else {
            self.hear(unseen);
        }
        if self.is_picking_lock_at(pos) {
            self.stop_occupation();
            self.reset_lock_picking();
        }
        in_shop && ray.by_hero
    }

    fn melt_bars(&mut self, pos: Pos, ray: Ray) -> FloorEffect {
        let (acid, lasting) =
            (ray.element == DamageKind::Acid, self.level.cells[pos].is_undiggable());
        if self.can_see(pos) {
            let fate = if lasting {
                " somewhat but remain intact"
            } else if acid {
                " away"
            } else {
                ""
            };
            self.say_once(&format!(
                "The iron bars {}{fate}.",
                if acid { "corrode" } else { "melt" }
            ));
        }
        if lasting {
            return FloorEffect::default();
        }
        self.dissolve_bars(pos);
        let in_shop = self.shop_at(pos).is_some();
        if in_shop {
            self.add_shop_damage(pos, if ray.by_hero { 300 } else { 0 });
        }
        FloorEffect { range_lost: 3, harms_shop: in_shop && ray.by_hero }
    }

    /// Returns the range that it costs.
    fn heat_floor(&mut self, pos: Pos, by_hero: bool) -> i32 {
        let seen = self.can_see(pos);
        if self.trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::Web) {
            if seen {
                self.say_once("A web bursts into flames!");
            }
            self.delete_floor_trap(pos);
            if seen {
                self.redraw(pos);
            }
        }
        if self.is_ice(pos) {
            self.melt_ice(pos, None);
        } else if self.is_pool(pos) {
            return self.boil_water(pos, by_hero);
        } else if self.level.cells[pos].terrain == Terrain::Fountain {
            let size = self.rnd(3);
            self.make_gas_cloud(pos, size, 0);
            if seen {
                self.say("Steam billows from the fountain.");
            }
            self.dry_up(pos, by_hero);
            return 1;
        }
        0
    }

    fn boil_water(&mut self, pos: Pos, by_hero: bool) -> i32 {
        let (seen, endless, dries) = (
            self.can_see(pos),
            self.on_level(Landmark::Water),
            self.level.cells[pos].terrain == Terrain::Pool,
        );
        if !endless {
            let size = self.rnd(5);
            self.make_gas_cloud(pos, size, 0);
        }
        let told = !endless && self.terminal.last_message == Some(Topic::EnvelopedInGas);
        let mut pit = None;
        if dries {
            (self.level.cells[pos].terrain, self.level.cells[pos].flags) = (Terrain::Floor, 0);
            pit = self.make_trap(pos, TrapKind::Pit);
        }
        let message = match (seen, !self.deaf()) {
            (seen, heard) if endless && !dries => (seen || heard).then_some("Some water boils."),
            (true, _) => {
                Some(if dries { "The water evaporates." } else { "Some water evaporates." })
            }
            (_, true) => Some("You hear hissing gas."),
            _ => by_hero.then_some("That seemed remarkably uneventful."),
        };
        if let Some(message) = message.filter(|_| !told) {
            self.say_once(message);
        }
        if !dries {
            return 0;
        }
        self.strand_swimmer(pos);
        self.redraw(pos);
        if pit.is_some() && self.hero_at(pos) {
            self.spring_trap(pos, Trigger::empty());
        } else if pit.is_some()
            && let Some(monster) = self.monster_at(pos)
        {
            self.monster_meets_trap(monster);
        }
        3
    }

    fn strand_swimmer(&mut self, pos: Pos) {
        if let Some(monster) =
            self.monster_at(pos).filter(|&it| self[it].species.swims() && self[it].hidden)
        {
            self[monster].hidden = false;
            self.redraw(pos);
        }
    }

    /// Returns the range that it costs.
    fn chill_floor(&mut self, pos: Pos) -> i32 {
        let terrain = self.level.cells[pos].terrain;
        let lava_wall = terrain == Terrain::LavaWall;
        if !self.is_pool_or_lava(pos) && !lava_wall {
            let left = if self.is_ice(pos) { self.timer_left(TimerKind::IceMelts, pos) } else { 0 };
            if left != 0 {
                self.stop_timer(TimerKind::IceMelts, pos);
                self.start_thaw(pos, left);
            }
            return 0;
        }
        let odds = match self.level.flags.climate {
            Climate::Cold => 2,
            Climate::Temperate => 5,
            Climate::Hot => 15,
        };
        if terrain == Terrain::Water || (lava_wall && !self.one_in(odds)) {
            if self.can_see(pos) {
                say!(
                    self,
                    "The {} freezes for a moment.",
                    self.perceived_liquid(if lava_wall { "lava" } else { "water" })
                );
            } else {
                self.hear("a soft crackling.");
            }
            return ALL_RANGE;
        }
        self.freeze_liquid(pos);
        3
    }

    fn freeze_liquid(&mut self, pos: Pos) {
        let terrain = self.level.cells[pos].terrain;
        let (lava, moat, name) = (
            self.is_lava(pos) || terrain == Terrain::LavaWall,
            self.is_moat(pos),
            self.water_body_name(pos),
        );
        let solid = if lava { Terrain::Floor } else { Terrain::Ice };
        if terrain == Terrain::DrawbridgeUp {
            self.level.cells[pos].set_under_bridge(solid);
        } else if terrain == Terrain::LavaWall {
            self.raise_wall(pos);
        } else {
            (self.level.cells[pos].terrain, self.level.cells[pos].flags) = (solid, 0);
            if !lava {
                self.level.cells[pos].set_frozen_from(terrain);
            }
        }
        self.bury_objects(pos);
        if self.can_see(pos) {
            let message = if lava {
                format!("The {} cools and solidifies.", self.perceived_liquid("lava"))
            } else if moat {
                format!("The {name} is bridged with ice!")
            } else {
                format!("The {} freezes.", self.perceived_liquid("water"))
            };
            self.say_once(&message);
            self.redraw(pos);
        } else if !lava {
            self.hear("a crackling sound.");
        }
        if !self.hero_at(pos) {
            self.strand_swimmer(pos);
        } else if self.hero.underwater {
            self.hero.underwater = false;
            self.hero.hidden = false;
            self.redraw_everything();
            self.sight.vision_stale = true;
        } else if self.trapped_in(Trapped::Lava) && self.phasing() {
            self.say("You pass through the now-solid rock.");
            self.release_from_trap(true);
        } else if self.trapped_in(Trapped::Lava) {
            let turns = self.rn1(50, 20);
            self.hold_hero(Trapped::InFloor, turns);
            self.say("You are firmly stuck in the cooling rock.");
        }
        if !lava {
            self.start_thaw(pos, 0);
            self.update_chill_at(pos, true);
        }
    }

    /// Ice that lasts 2,000 turns lasts for ever.
    #[doc(alias = "start_melt_ice_timeout")]
    pub(crate) fn start_thaw(&mut self, pos: Pos, at_least: i32) {
        if let Some(turns) = (at_least.max(49) + 1..=2000).find(|turns| self.one_in(2050 - turns)) {
            self.start_timer(turns, TimerKind::IceMelts, pos);
        }
    }

    pub(crate) fn melt_ice_away(&mut self, at: Pos) {
        let was_moving = std::mem::replace(&mut self.turn.monsters_moving, true);
        self.melt_ice(at, Some("Some ice melts away."));
        self.turn.monsters_moving = was_moving;
    }

    pub(crate) fn melt_ice(&mut self, pos: Pos, message: Option<&str>) {
        let cell = &mut self.level.cells[pos];
        if cell.terrain.is_drawbridge() {
            cell.set_under_bridge(Terrain::Moat);
        } else {
            (cell.terrain, cell.flags) = (cell.thawed(), 0);
        }
        self.stop_timer(TimerKind::IceMelts, pos);
        if self.trap_at(pos).is_some() {
            self.sink_trap(pos);
        }
        self.update_chill_at(pos, false);
        self.unearth_objects(pos);
        if self.underwater() {
            self.update_vision();
        }
        self.redraw(pos);
        if self.can_see(pos) || self.hero_at(pos) {
            self.say_once(message.unwrap_or("The ice crackles and melts."));
        }
        if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            if self.can_see(pos) {
                say!(self, "{} settles...", an_cap(self.object_name(boulder)));
            }
            while let Some(boulder) =
                self.kind_at(ObjectKind::Boulder, pos).filter(|_| self.is_pool(pos))
            {
                self.extract(boulder);
                self.boulder_hits_pool(boulder, pos, false);
            }
            self.redraw(pos);
        }
        if self.hero_at(pos) {
            self.arrive_on_square(true);
        } else if self.is_pool(pos)
            && let Some(monster) = self.monster_at(pos)
        {
            self.monster_meets_liquid(monster);
        }
    }
}
