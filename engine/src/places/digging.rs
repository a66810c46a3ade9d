//! Digging with a pick or an axe.

use crate::prelude::*;

/// The dig that the hero is at, or was last at.
#[doc(alias = "dig_info")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Digging {
    pub pos: Pos,
    /// Where it goes on, unless it is finished.
    pub level: Option<LevelId>,
    pub down: bool,
    pub effort: i32,
    /// The watch has given its warning.
    pub warned: bool,
    /// It carries a tunnel on, and needs no remark.
    pub quiet: bool,
    /// The hero has been told of the first blow.
    pub struck: bool,
    pub finished_on: i32,
}

/// What a tool can be swung at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Rock,
    Statue,
    Boulder,
    Door,
    Tree,
}

impl Target {
    /// Its name, and the name of the work.
    pub(super) fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Rock => ("rock", "digging"),
            Self::Statue => ("statue", "chipping the statue"),
            Self::Boulder => ("boulder", "hitting the boulder"),
            Self::Door => ("door", "chopping at the door"),
            Self::Tree => ("tree", "cutting the tree"),
        }
    }
}

pub(crate) const SHOP_DOOR_COST: i32 = 400;
pub(super) const SHOP_PIT_COST: i32 = 100;

impl State {
    fn pick_can_reach(&self, pick: ObjectId, pos: Pos) -> bool {
        let (in_pit, is_long) =
            (self.pit_at(pos).is_some_and(|pit| pit.seen), self[pick].kind.is_two_handed());
        match (self.trapped_in(Trapped::Pit), in_pit) {
            (true, true) => self.pits_are_joined(pos, self.hero.pos),
            (true, false) => is_long,
            (false, _) => is_long || self.flying() || !in_pit,
        }
    }

    pub(super) fn dig_target(&self, tool: ObjectId, pos: Pos) -> Option<Target> {
        let is_pick = self[tool].kind.is_pick();
        let reaches =
            |kind| is_pick && self.kind_at(kind, pos).is_some() && self.pick_can_reach(tool, pos);
        if !pos.on_map() || !is_pick && !self[tool].kind.is_axe() {
            None
        } else if reaches(ObjectKind::Statue) {
            Some(Target::Statue)
        } else if reaches(ObjectKind::Boulder) {
            Some(Target::Boulder)
        } else if self.closed_door(pos) {
            Some(Target::Door)
        } else if self.is_tree(pos) {
            (!is_pick).then_some(Target::Tree)
        } else {
            let terrain = self[pos].terrain;
            (is_pick
                && terrain.is_obstructed()
                && (!self.level.flags.arboreal || terrain.is_wall()))
            .then_some(Target::Rock)
        }
    }

    #[doc(alias = "dig_typ")]
    pub(crate) fn can_dig_at(&self, tool: ObjectId, pos: Pos) -> bool {
        self.dig_target(tool, pos).is_some()
    }

    pub(crate) fn is_digging(&self) -> bool {
        self.turn.occupation == Some(Occupation::Dig)
    }

    /// Roughly how many turns are left of digging through a shop's floor.
    #[doc(alias = "holetime")]
    pub(crate) fn turns_until_hole(&self) -> Option<i32> {
        (self.is_digging() && !self.hero.rooms.shops.is_empty())
            .then(|| (250 - self.dungeon.digging.effort) / 20)
    }

    /// Whether a lawful watchman is at hand who passes a test.
    pub(super) fn watchman(&self, test: impl Fn(MonsterId) -> bool) -> Option<MonsterId> {
        self.all_monsters().iter().copied().find(|&it| {
            !self[it].is_dead() && self[it].species.is_watch() && self[it].peaceful && test(it)
        })
    }

    pub(super) fn watchman_in_view(&self) -> Option<MonsterId> {
        self.watchman(|it| self.could_see(self[it].pos))
    }

    /// Changes a square's terrain and drops whatever was recorded of the old one.
    pub(super) fn lay_bare(&mut self, pos: Pos, terrain: Terrain) {
        (self[pos].terrain, self[pos].flags) = (terrain, 0);
    }

    /// What a wall turns into when it is dug through.
    pub(super) fn opening_at(&self, pos: Pos) -> Terrain {
        if self.level.flags.is_maze {
            Terrain::Floor
        } else if self.level.flags.is_cavernous && !self.in_town(pos) {
            Terrain::Corridor
        } else {
            Terrain::Door
        }
    }
}

impl Game<'_> {
    /// One turn of digging. Tells whether there is more to do.
    #[doc(alias = "dig")]
    pub(crate) fn continue_digging(&mut self) -> bool {
        let Digging { pos, level, down, .. } = self.dungeon.digging;
        let Some(tool) = self
            .objects
            .worn
            .weapon
            .filter(|&tool| self[tool].kind.is_pick() || self[tool].kind.is_axe())
        else {
            return false;
        };
        if self.hero.swallowed
            || level != Some(self.here())
            || !if down { self.hero_at(pos) } else { self.next_to_hero(pos) }
        {
            return false;
        }
        let verb = if self[tool].kind.is_pick() { "dig into" } else { "chop through" };
        let ground = self.ground_for_digging(pos, false);
        if down && let Ground::Impenetrable(reason) = ground {
            self.say_why_no_hole(reason, pos);
            return false;
        } else if !down && self.is_too_hard(tool, pos, verb) {
            return false;
        } else if self.fumbling() && self.one_in(3) {
            self.fumble_swing(tool);
            return false;
        }
        let effort = self.dungeon.digging.effort
            + 10
            + self.rn2(5)
            + self.strength_to_hit()
            + self[tool].enchantment
            - self[tool].greatest_erosion()
            + self.hero.damage_bonus;
        self.dungeon.digging.effort =
            if self.hero.race == Race::Dwarf { effort * 2 } else { effort };
        if down {
            self.dig_downward(tool, pos, ground)
        } else if self.dungeon.digging.effort > 100 {
            self.break_through(tool, pos);
            false
        } else {
            self.strike_blow(tool, pos, verb)
        }
    }

    fn is_too_hard(&mut self, tool: ObjectId, pos: Pos, verb: &str) -> bool {
        match self.dig_target(tool, pos).filter(|_| !self.may_dig(pos)) {
            Some(Target::Tree) => self.say("This tree seems to be petrified."),
            Some(Target::Rock) => say!(
                self,
                "This {} is too hard to {verb}.",
                if self[pos].terrain == Terrain::DrawbridgeWall { "drawbridge" } else { "wall" }
            ),
            _ => return false,
        }
        true
    }

    fn fumble_swing(&mut self, tool: ObjectId) {
        match self.rn2(3) {
            0 if !self.welded(tool) => {
                say!(self, "You fumble and drop {}.", self.your_object(tool));
                self.drop_from_inventory(tool);
            }
            0 => {
                let rebound = format!(
                    "{} and {}",
                    self.your_object_does_cap(tool, "bounce"),
                    self.object_verb(tool, "hit")
                );
                match self.hero.steed {
                    Some(steed) => say!(self, "{rebound} {}!", self.name(steed)),
                    None => say!(self, "Ouch!  {rebound} you!"),
                }
                self.strain_leg();
            }
            1 => {
                say!(
                    self,
                    "Bang!  You hit with the broad side of {}!",
                    the(self.object_name(tool))
                );
                self.wake_nearby(false);
            }
            _ => self.say("Your swing misses its mark."),
        }
    }

    fn dig_downward(&mut self, tool: ObjectId, pos: Pos, ground: Ground) -> bool {
        let (effort, trap) = (self.dungeon.digging.effort, self.trap_at(pos));
        let kind = trap.map(|trap| trap.kind);
        if effort > 250 || kind == Some(TrapKind::Hole) {
            self.dig_hole(pos, TrapKind::Hole, false);
            self.dungeon.digging = Digging::default();
        } else if effort <= 50 || kind.is_some_and(TrapKind::is_pit_or_hole) {
            return true;
        } else if kind == Some(TrapKind::BearTrap) && self.hero_trapped() {
            self.hack_at_bear_trap(tool, pos);
            self.dungeon.digging.effort = 0;
        } else if matches!(kind, Some(TrapKind::LandMine | TrapKind::BearTrap)) {
            self.spring_trap(pos, Trigger::FORCED);
            self.dungeon.digging = Digging::default();
        } else if let Some(trap) = trap
            && ground == Ground::Shallow
        {
            let name = self.trap_name(trap.kind);
            if self[tool].kind.is_pick() {
                say!(
                    self,
                    "You destroy {} with {}.",
                    if trap.seen { the(name) } else { an(name) },
                    self.your_object_does(tool, "")
                );
            }
            self.delete_trap(pos);
            self.dungeon.digging.effort = 0;
        } else {
            if self[pos].terrain == Terrain::Altar {
                self.provoke_altar(pos);
                self.anger_priest();
            }
            if self.dig_hole(pos, TrapKind::Pit, false) {
                self.dungeon.digging.level = None;
            }
        }
        false
    }

    fn hack_at_bear_trap(&mut self, tool: ObjectId, pos: Pos) {
        if self.rnl(7) > if self.fumbling() { 1 } else { 4 } {
            let (damage, foot) = (
                (self.weapon_damage(tool, Actor::Hero) + self.strength_damage()).max(1),
                self.body_part(BodyPart::Foot),
            );
            say!(self, "You hit yourself in the {foot}.");
            let damage = if self.objects.worn.boots.is_some() { (damage + 1) / 2 } else { damage };
            self.take_knock(
                damage,
                Killer::by(format!("chopping off {} own {foot}", self.hero_his())),
            );
        } else {
            say!(self, "You destroy the bear trap with {}.", self.your_object_does(tool, ""));
            self.delete_trap(pos);
            self.release_from_trap(true);
        }
    }

    fn strike_blow(&mut self, tool: ObjectId, pos: Pos, verb: &str) -> bool {
        let (target, terrain) = (self.dig_target(tool, pos), self[pos].terrain);
        if (terrain.is_wall() || target == Some(Target::Door)) && self.shop_at(pos).is_some() {
            say!(
                self,
                "This {} seems too hard to {verb}.",
                if terrain.is_door() { "door" } else { "wall" }
            );
            return false;
        }
        let Some(target) = target else { return false };
        if !std::mem::replace(&mut self.dungeon.digging.struck, true) {
            say!(self, "You hit the {} with all your might.", target.words().0);
            self.wake_nearby(false);
        }
        true
    }

    fn break_through(&mut self, tool: ObjectId, pos: Pos) {
        let (terrain, target) = (self[pos].terrain, self.dig_target(tool, pos));
        let is_stone = matches!(target, Some(Target::Statue | Target::Boulder));
        let is_rock = !is_stone
            && matches!(terrain, Terrain::Stone | Terrain::SecretCorridor | Terrain::Tree);
        if !(is_rock && self.on_level(Landmark::Earth) && self.earth_shifts(tool)) {
            if !is_stone && !terrain.is_obstructed() && !self.closed_door(pos) {
                return;
            }
            let deed = (!is_stone
                && (terrain.is_wall() || terrain.is_door())
                && self.shop_at(pos).is_some())
            .then(|| {
                let (cost, deed) = if terrain.is_door() {
                    (SHOP_DOOR_COST, "break")
                } else {
                    (10 * self.plain_strength(), "damage")
                };
                self.add_shop_damage(pos, cost);
                deed
            });
            let report = self.demolish(tool, pos, target);
            if !self.blocks_light(pos) {
                self.unblock_light(pos);
            }
            self.feel_or_redraw(pos);
            if let Some(report) = report
                && !self.dungeon.digging.quiet
            {
                self.say(&report);
            }
            if let Some(deed) = deed {
                self.pay_for_damage(deed, false);
            }
            self.stir_up_debris(pos);
        }
        self.dungeon.digging = Digging {
            finished_on: self.turn.moves,
            quiet: false,
            level: None,
            ..self.dungeon.digging
        };
    }

    /// Does away with what is dug at, and gives the words for it.
    fn demolish(&mut self, tool: ObjectId, pos: Pos, target: Option<Target>) -> Option<String> {
        let report = match (target, self[pos].terrain) {
            (Some(Target::Statue), _) => {
                let statue = self.kind_at(ObjectKind::Statue, pos)?;
                self.break_statue(statue).then_some("The statue shatters.")?
            }
            (Some(Target::Boulder), _) => {
                let boulder = self.kind_at(ObjectKind::Boulder, pos)?;
                self.fracture_rock(boulder);
                self.raise_boulder(pos);
                "The boulder falls apart."
            }
            (Some(Target::Tree), _) => {
                self.lay_bare(pos, Terrain::Floor);
                if self.one_in(5) {
                    self.make_tree_fruit(pos);
                }
                if self.hero.race == Race::Elf || self.hero.role == Role::Ranger {
                    self.adjust_alignment(-1);
                }
                "You cut down the tree."
            }
            (_, Terrain::Stone | Terrain::SecretCorridor | Terrain::Tree) => {
                self.lay_bare(pos, Terrain::Corridor);
                "You succeed in cutting away some rock."
            }
            (_, terrain) if terrain.is_wall() => {
                let opening = self.opening_at(pos);
                self.lay_bare(pos, opening);
                "You make an opening in the wall."
            }
            (_, terrain) => {
                if terrain == Terrain::SecretDoor {
                    self.reveal_secret_door(pos);
                }
                if !self[pos].door().contains(DoorState::TRAPPED) {
                    self[pos].set_door(DoorState::BROKEN);
                }
                if terrain == Terrain::Door {
                    return Some(format!(
                        "You break through the door with your {}.",
                        self.simple_name(tool)
                    ));
                }
                "You break through a secret door!"
            }
        };
        Some(report.into())
    }

    /// Brings a boulder back to the top of its pile.
    pub(super) fn raise_boulder(&mut self, pos: Pos) {
        if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            self.extract(boulder);
            self.place_object(boulder, pos);
        }
    }

    fn stir_up_debris(&mut self, pos: Pos) {
        if self.on_level(Landmark::Earth) && self.one_in(3) {
            let species = self.pick(&[Species::Xorn, Species::EarthElemental]);
            if self.make_monster(Some(species), Some(pos), Making::SILENT).is_some() {
                self.say("The debris from your digging comes to life!");
            }
        }
        if self[pos].terrain.is_door() && self[pos].door().contains(DoorState::TRAPPED) {
            self[pos].set_door(DoorState::NONE);
            self.spring_booby_trap("door", None);
            self.update_light_block(pos);
            self.redraw(pos);
        }
    }

    /// Lets the town watch object to damage. A watchman is looked for unless one is given.
    #[doc(alias = "watch_dig")]
    pub(crate) fn watch_digging(&mut self, watcher: Option<MonsterId>, pos: Pos, by_zap: bool) {
        let property = match self[pos].terrain {
            _ if self.closed_door(pos) => "door",
            _ if self.is_tree(pos) => "tree",
            Terrain::Fountain => "fountain",
            terrain if terrain.is_wall() || terrain == Terrain::SecretDoor => "wall",
            _ => return,
        };
        if !self.in_town(pos)
            || watcher
                .or_else(|| self.watchman(|it| !self[it].blind && self.monster_sees_hero(it)))
                .is_none()
        {
            return;
        }
        if by_zap || self.dungeon.digging.warned {
            self.verbalize("Halt, vandal!  You're under arrest!");
            self.anger_watch(self.deaf());
        } else {
            self.verbalize(&format!("Hey, stop damaging that {property}!"));
            self.dungeon.digging.warned = true;
        }
        if self.is_digging() {
            self.stop_occupation();
        }
    }
}
