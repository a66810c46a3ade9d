//! The first swing of a pick or an axe, which may start a dig.

use super::digging::{SHOP_PIT_COST, Target};
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "use_pick_axe")]
    pub(crate) fn apply_digging_tool(&mut self, tool: ObjectId) -> CommandResult {
        if self.objects.worn.weapon != Some(tool) {
            if !self.wield_tool(tool, "swing") {
                return CommandResult::Free;
            }
            self.queue(Queued::Command(Command::Apply));
            self.queue(Queued::Key(self[tool].letter.unwrap_or_default()));
            return CommandResult::TookTime;
        }
        let verb = if self[tool].kind.is_pick() { "dig" } else { "chop" };
        if self.trapped_in(Trapped::Web) {
            say!(self, "Unfortunately, you can't {verb} while entangled in a web.");
            return CommandResult::Free;
        }
        let is_useful = |way: Direction| {
            self.hero.swallowed
                || !(way.is_diagonal() && self.hero.form == Species::GridBug)
                    && self.can_dig_at(tool, self.hero.pos + way)
        };
        let mut keys: String = self
            .direction_keys()
            .chars()
            .zip(Direction::COMPASS)
            .filter(|&(_, way)| is_useful(way))
            .map(|(key, _)| key)
            .collect();
        keys += if self.hero.swallowed {
            "><"
        } else if self.can_reach_floor(false) {
            ">"
        } else {
            "<"
        };
        if self.ask_direction_with(&format!("In what direction do you want to {verb}? [{keys}]")) {
            self.dig_ahead(tool)
        } else {
            CommandResult::Cancelled
        }
    }

    /// Swings a wielded tool in the direction that has been chosen.
    #[doc(alias = "use_pick_axe2")]
    pub(crate) fn dig_ahead(&mut self, tool: ObjectId) -> CommandResult {
        let work = if self[tool].kind.is_pick() { "digging" } else { "chopping" };
        if self.engulfer().is_some_and(|engulfer| self.attack_monster(engulfer)) {
            return CommandResult::TookTime;
        }
        match self.hero.vertical {
            _ if self.underwater() => say!(self, "Turbulence torpedoes your {work} attempts."),
            ..0 if self.levitating() => self.say("You don't have enough leverage."),
            ..0 => say!(self, "You can't reach the {}.", self.ceiling(self.hero.pos)),
            0 if self.hero.direction == Direction::default() => {
                let damage = (self.rnd(2) + self.strength_damage() + self[tool].enchantment).max(1);
                say!(self, "You hit yourself with {}.", self.your_object(tool));
                self.take_knock(
                    damage,
                    Killer::by(format!("{} own {}", self.hero_his(), self[tool].kind.name())),
                );
                self.status_changed();
            }
            0 => self.swing_sideways(tool, work),
            _ => self.swing_downward(tool, work),
        }
        CommandResult::TookTime
    }

    /// Turns to a dig, and tells whether it is the one that was left off.
    fn take_up_dig(&mut self, pos: Pos, down: bool, work: &str) -> bool {
        let (last, level) = (self.dungeon.digging, Some(self.here()));
        let resumes = (last.pos, last.level, last.down) == (pos, level, down);
        let (effort, warned) = if resumes { (last.effort, last.warned) } else { (0, false) };
        self.dungeon.digging =
            Digging { pos, level, down, effort, warned, quiet: false, struck: false, ..last };
        self.start_occupation(Occupation::Dig, work);
        resumes
    }

    fn swing_sideways(&mut self, tool: ObjectId, work: &str) {
        self.maybe_confuse_direction();
        let pos = self.hero.pos + self.hero.direction;
        if !pos.on_map() {
            return self.say("Clash!");
        } else if self.monster_at(pos).is_some_and(|monster| self.attack_monster(monster)) {
            return;
        }
        let Some(target) = self.dig_target(tool, pos) else { return self.swing_in_vain(tool, pos) };
        let last = self.dungeon.digging;
        let tunnels_on = self.options.autodig
            && target == Target::Rock
            && !last.down
            && self.hero_at(last.pos)
            && (0..=2).contains(&(self.turn.moves - last.finished_on));
        if self.take_up_dig(pos, false, work) {
            say!(self, "You continue {}.", target.words().1);
        } else if tunnels_on {
            (self.dungeon.digging.quiet, self.dungeon.digging.struck) = (true, true);
        } else {
            say!(self, "You start {}.", target.words().1);
        }
    }

    fn swing_in_vain(&mut self, tool: ObjectId, pos: Pos) {
        let in_pit = self.trapped_in(Trapped::Pit) && self.trap_at(self.hero.pos).is_some();
        let stone = [(ObjectKind::Boulder, "boulder"), (ObjectKind::Statue, "statue")]
            .into_iter()
            .find(|&(kind, _)| self.kind_at(kind, pos).is_some());
        match self[pos].terrain {
            _ if self.trap_kind_at(pos) == Some(TrapKind::Web) => self.tangle_tool(tool, pos),
            Terrain::IronBars => {
                self.say("Clang!");
                self.wake_nearby(false);
            }
            Terrain::Water => self.say("Splash!"),
            Terrain::LavaWall => {
                self.say("Splash!");
                self.scorch(tool, false, pos);
            }
            _ if self.is_tree(pos) => self.say("You need an axe to cut down a tree."),
            terrain if terrain.is_obstructed() => self.say("You need a pick to dig rock."),
            _ => match stone {
                Some((_, name)) if self[tool].kind.is_pick() => {
                    say!(self, "You can't reach the {name}.")
                }
                Some((_, name)) => {
                    let jars = self.one_in(3);
                    say!(
                        self,
                        "Sparks fly as you whack the {name}.{}",
                        if jars { "  The axe-handle vibrates violently!" } else { "" }
                    );
                    if jars {
                        self.take_knock(2, Killer::by("axing a hard object"));
                    }
                    self.wake_nearby(false);
                }
                None if in_pit
                    && self.pit_at(pos).is_some()
                    && !self.pits_are_joined(pos, self.hero.pos) =>
                {
                    self.join_to_heros_pit(pos);
                    self.say("You clear some debris from between the pits.");
                }
                None if in_pit => say!(
                    self,
                    "You swing {}, but the rubble has no place to go.",
                    self.your_object_does(tool, "")
                ),
                None => {
                    say!(self, "You swing {} through thin air.", self.your_object_does(tool, ""))
                }
            },
        }
    }

    fn tangle_tool(&mut self, tool: ObjectId, web: Pos) {
        if self.seen_trap_at(web).is_none() {
            self.see_trap(web);
            self.say("There is a spider web there!");
        }
        say!(self, "{} entangled in the web.", self.your_object_does_cap(tool, "become"));
        let turns = self.d(2, 2);
        self.immobilize(turns, "stuck in a spider web", Some("You pull free."));
    }

    fn swing_downward(&mut self, tool: ObjectId, work: &str) {
        let pos = self.hero.pos;
        if self.on_floorless_level() {
            say!(self, "You swing {} through thin air.", self.your_object_does(tool, ""));
        } else if !self.can_reach_floor(false) {
            self.say_cannot_reach_floor(pos, false);
        } else if self.is_pool_or_lava(pos) {
            say!(
                self,
                "You cannot stay under{} long enough.",
                if self.is_pool(pos) { "water" } else { " the lava" }
            );
        } else if self.at_edge_of_drop() {
            self.spring_trap(pos, Trigger::BUNGLED);
            if !self.hero_trapped() {
                self.say_cannot_reach_floor(self.hero.pos, true);
            }
        } else if !self[tool].kind.is_pick()
            && !matches!(self.trap_kind_at(pos), Some(TrapKind::LandMine | TrapKind::BearTrap))
        {
            say!(
                self,
                "{} merely scratches the {}.",
                capitalize(self.your_object_does(tool, "")),
                self.surface_here()
            );
            self.scuff_engraving(3);
        } else if self.take_up_dig(pos, true, work) {
            say!(self, "You continue {work} downward.");
        } else {
            say!(self, "You start {work} downward.");
            if !self.hero.rooms.shops.is_empty() {
                self.dig_in_shop(false);
                self.add_shop_damage(pos, SHOP_PIT_COST);
            }
        }
    }
}
