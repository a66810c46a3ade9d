//! The guard who comes for an intruder in a vault.

use crate::prelude::*;

/// The turns that the hero can spend in a vault before a guard comes.
const GUARD_DELAY: i32 = 30;

impl State {
    pub(super) fn hero_in_vault(&self) -> bool {
        self.first_of_kind(&self.hero.rooms.now, RoomKind::Vault).is_some()
    }

    /// The gold in the containers that the hero carries.
    pub(crate) fn hidden_gold(&self, even_if_unknown: bool) -> i32 {
        self.objects
            .inventory
            .iter()
            .filter(|&&it| even_if_unknown || self[it].contents_known)
            .map(|&it| self.contained_gold(it, even_if_unknown))
            .sum()
    }

    pub(super) fn has_any_gold(&self) -> bool {
        self.gold_carried() > 0 || self.hidden_gold(true) > 0
    }

    /// The nearest corridor that a tunnel can be driven to from the hero's side.
    #[doc(alias = "find_guard_dest")]
    pub(super) fn exit_for_guard(&self, guard: Option<MonsterId>) -> Option<Pos> {
        let hero = self.hero.pos;
        let is_own = |pos| {
            guard.is_some_and(|guard| self[guard].pos == pos || self.in_guards_corridor(guard, pos))
        };
        (2..Pos::COLUMNS).find_map(|radius| {
            Pos::by_row(hero.offset(-radius, -radius), hero.offset(radius, radius))
                .find(|&pos| {
                    pos.steps_to(hero) == radius
                        && pos.on_map()
                        && !is_own(pos)
                        && self[pos].terrain == Terrain::Corridor
                })
                .filter(|&pos| {
                    matches!(
                        self[pos + (hero - pos).signum()].terrain,
                        Terrain::Stone | Terrain::Corridor
                    )
                })
        })
    }

    /// The square of the vault's wall that lies toward an exit.
    fn guards_entrance(&self, exit: Pos) -> Option<Pos> {
        let hero = self.hero.pos;
        let beside = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
            .map(|(dx, dy)| hero.offset(dx, dy));
        let mut pos =
            beside.into_iter().find(|&pos| self[pos].terrain == Terrain::Floor).unwrap_or(hero);
        while self[pos].terrain == Terrain::Floor {
            pos = pos + main_heading(pos, exit);
        }
        let along_wall = [
            (1, 0, Terrain::HorizontalWall),
            (-1, 0, Terrain::HorizontalWall),
            (0, 1, Terrain::VerticalWall),
            (0, -1, Terrain::VerticalWall),
        ];
        Some(pos).filter(|&pos| pos != hero).or_else(|| {
            along_wall.into_iter().find_map(|(dx, dy, wall)| {
                Some(hero.offset(dx, dy))
                    .filter(|&pos| [wall, Terrain::Door].contains(&self[pos].terrain))
            })
        })
    }
}

/// The straight step that best closes the distance to a goal.
pub(super) fn main_heading(from: Pos, to: Pos) -> Direction {
    let (gap, way) = (to - from, (to - from).signum());
    if gap.dx.abs() >= gap.dy.abs() { Direction::new(way.dx, 0) } else { Direction::new(0, way.dy) }
}

impl Game<'_> {
    /// This level's guard, who is called back if off the level.
    #[doc(alias = "findgd")]
    pub(crate) fn find_guard(&mut self) -> Option<MonsterId> {
        let is_local =
            |&it: &MonsterId| self[it].is_guard && self[it].patrol().level == self.here();
        if let Some(guard) = self.all_monsters().into_iter().find(is_local) {
            if self[guard].pos.x == 0 && !self[guard].patrol().done {
                self[guard].hp = self[guard].max_hp;
            }
            return Some(guard);
        }
        let guard = self.monsters.migrating.iter().copied().find(is_local)?;
        self.monsters.migrating.remove_item(&guard);
        self.level.monsters.all.push_front(guard);
        self[guard].clear_trail();
        (self[guard].target, self[guard].pos) = (self.hero.pos, Pos::default());
        self.park_guard(guard);
        Some(guard)
    }

    #[doc(alias = "vault_summon_gd")]
    pub(crate) fn summon_vault_guard(&mut self) {
        if self.hero_in_vault() && self.find_guard().is_none() {
            self.hero.turns_in_vault = GUARD_DELAY - 1;
        }
    }

    #[doc(alias = "vault_gd_watching")]
    pub(crate) fn guard_sees_gold_eaten(&mut self) {
        self.guard_sees_gold_go(true);
    }

    #[doc(alias = "vault_gd_watching")]
    pub(crate) fn guard_sees_gold_go(&mut self, eaten: bool) {
        if let Some(guard) = self.find_guard()
            && self[guard].pos.x != 0
            && !self[guard].blind
            && self.monster_sees_hero(guard)
        {
            let patrol = self[guard].patrol_mut();
            (patrol.saw_gold_eaten, patrol.saw_gold_destroyed) = (eaten, !eaten);
        }
    }

    #[doc(alias = "uleftvault")]
    pub(crate) fn hero_left_vault(&mut self, guard: MonsterId) {
        if self[guard].is_dead() || !self.has_any_gold() || self.next_to_hero(self[guard].pos) {
            return;
        }
        self.say_of_if(self[guard].peaceful && self.can_spot(guard), guard, "becomes irate.");
        self[guard].peaceful = false;
        if !self.in_guards_corridor(guard, self.hero.pos) {
            self.move_guard(guard);
        }
    }

    /// Counts a turn spent in a vault, and sends the guard when it is time.
    #[doc(alias = "invault")]
    pub(crate) fn check_vault(&mut self) {
        let Some(vault) = self.first_of_kind(&self.hero.rooms.now, RoomKind::Vault) else {
            self.hero.turns_in_vault = 0;
            return;
        };
        // The more guards have died, the slower the next is to come.
        let losses = self.vitals(Species::Guard).died;
        self.hero.turns_in_vault +=
            i32::from(losses < 2 || losses < 50 && self.one_in(losses * losses));
        let turns = self.hero.turns_in_vault;
        if turns < GUARD_DELAY || turns % (GUARD_DELAY / 2) != 0 || self.find_guard().is_some() {
            return;
        }
        let Some(exit) = self.exit_for_guard(None) else { return self.teleport_hero() };
        let Some(door) = self.guards_entrance(exit) else { return };
        let Some(guard) = self.make_monster(Species::Guard, door, Making::SILENT) else { return };
        let patrol = Guard {
            corridor: Vec::new(),
            restored: 0,
            vault,
            exit,
            last_pos: door,
            level: self.here(),
            warnings: 0,
            gold_demands: 0,
            done: false,
            saw_gold_eaten: false,
            saw_gold_destroyed: false,
        };
        (self[guard].is_guard, self[guard].patrol) = (true, Some(Shared::new(patrol)));
        self.set_attitude(guard, true);
        self.hero.turns_in_vault += 1;
        self.reset_faint();
        self.guard_makes_entrance(guard);
        if self.finds_nobody_to_question(guard) {
            self.dismiss_monster(guard);
        } else if self.question_intruder(guard) {
            self.demand_that_hero_follow(guard);
            self.open_vault_wall(guard, door);
        }
    }

    fn guard_makes_entrance(&mut self, guard: MonsterId) {
        let (pos, mut boulders) = (self[guard].pos, 0);
        while let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            self.fracture_rock(boulder);
            boulders += 1;
        }
        let crash = if boulders == 1 { "a boulder shatter." } else { "boulders shatter." };
        if boulders > 0 {
            if self.blind() { self.hear(crash) } else { self.see(crash) }
        }
        if self.can_spot(guard) {
            say!(
                self,
                "Suddenly one of the Vault's {} enters!",
                plural(self[guard].species_name())
            );
            self.redraw(pos);
        } else {
            self.say("Someone else has entered the Vault.");
            self.map_invisible(pos);
        }
    }

    /// Speaks words that a deaf hero simply misses.
    pub(super) fn verbalize_if_heard(&mut self, words: &str) {
        if !self.deaf() {
            self.verbalize(words);
        }
    }

    /// A guard's words, or for a deaf hero who can see, a gesture in which "{}" is "his" or "her".
    pub(super) fn guard_says(&mut self, guard: MonsterId, words: &str, gesture: &str) {
        if !self.deaf() {
            self.verbalize(words);
        } else if !self.blind() {
            let mut report = format!("{} {gesture}", capitalize(self.known_name(guard)));
            while report.contains("{}") {
                report = report.replacen("{}", self.known_pronoun(guard).his(), 1);
            }
            self.say(&report);
        }
    }

    /// As [`Self::guard_says`], for what even a blind hero notices.
    fn guard_makes_plain(&mut self, guard: MonsterId, words: &str, gesture: &str) {
        if self.deaf() {
            say!(self, "{} {gesture}", capitalize(self.known_name(guard)))
        } else {
            self.verbalize(words)
        }
    }

    fn finds_nobody_to_question(&mut self, guard: MonsterId) -> bool {
        let disguise = self.hero.disguise.and_then(|disguise| {
            if let Disguise::Object(kind) = disguise { Some(kind) } else { None }
        });
        if self.hero.swallowed {
            self.verbalize_if_heard("What's going on here?");
            if !self.can_spot(guard) {
                self.say("The other presence vanishes.");
            }
        } else if disguise.is_some() || self.hero.hidden {
            if let Some(kind) = disguise.filter(|&kind| kind != ObjectKind::GoldPiece) {
                let name = if kind == ObjectKind::StrangeObject {
                    "whatcha-may-callit".into()
                } else {
                    self.simple_kind_name(kind)
                };
                self.verbalize_if_heard(&format!("Hey!  Who left that {name} in here?"));
            }
            say!(self, "Puzzled, {} turns around and leaves.", self.he(guard));
        } else if self.strangled() || self.hero.form.is_silent() || self.turn.multi < 0 {
            self.guard_makes_plain(
                guard,
                "I'll be back when you're ready to speak to me!",
                "huffs and turns to leave.",
            );
        } else {
            return false;
        }
        true
    }

    /// Tells whether the hero is to be led out.
    fn question_intruder(&mut self, guard: MonsterId) -> bool {
        self.stop_occupation();
        if self.turn.multi > 0 {
            self.interrupt();
            self.end_helplessness(None);
        }
        let question = if self.deaf() {
            "You are required to supply your name. -"
        } else {
            "\"Hello stranger, who are you?\" -"
        };
        let answer = (0..5)
            .map(|_| self.ask_line(question).map(|line| squeeze_spaces(&line).to_lowercase()))
            .find(|answer| answer.as_deref() != Some(""))
            .flatten()
            .unwrap_or_default();
        if self.hero.alignment == Alignment::Lawful
            && !answer.starts_with(&self.hero.name.to_lowercase())
        {
            self.adjust_alignment(-1);
        }
        if !["croesus", "kroisos", "creosote"].contains(&answer.as_str()) {
            return true;
        } else if self.vitals(Species::Croesus).died == 0 {
            self.guard_says(
                guard,
                "Oh, yes, of course.  Sorry to have disturbed you.",
                "waves goodbye.",
            );
            self.dismiss_monster(guard);
        } else {
            self.anger(guard, false);
            self.guard_says(
                guard,
                "Back from the dead, are you?  I'll remedy that!",
                "mouths something and looks very angry!",
            );
            if self[guard].weapon.is_none() {
                self.wield_for(guard, WeaponNeed::Melee);
            }
        }
        false
    }

    fn demand_that_hero_follow(&mut self, guard: MonsterId) {
        let blind = self.blind();
        self.guard_makes_plain(
            guard,
            "I don't know you.",
            if blind { "doesn't recognize you." } else { "doesn't appear to recognize you." },
        );
        if !self.has_any_gold() {
            return self.guard_makes_plain(
                guard,
                "Please follow me.",
                if blind { "stomps." } else { "stomps and beckons." },
            );
        } else if self.gold_carried() == 0 {
            self.guard_says(guard, "You have hidden gold.", "glares at your stuff.");
        }
        self.verbalize_if_heard("Most likely all your gold was stolen from this vault.");
        self.guard_says(
            guard,
            "Please drop that gold and follow me.",
            "holds out {} palm and beckons with {} other hand.",
        );
        self[guard].patrol_mut().gold_demands += 1;
    }

    fn open_vault_wall(&mut self, guard: MonsterId, door: Pos) {
        if !self[door].terrain.is_wall() {
            self.rebuild_vault_wall(self[guard].patrol().vault, door);
        }
        let was = self[door];
        let patrol = self[guard].patrol_mut();
        (patrol.corridor, patrol.warnings) = (vec![FakeCorridor { pos: door, was }], 1);
        self.stop_timer(TimerKind::IceMelts, door);
        self.lay_bare(door, Terrain::Door);
        self.unblock_light(door);
    }

    /// Lets a guard take back the gold of a hero who has died.
    #[doc(alias = "paygd")]
    pub(crate) fn settle_with_guard(&mut self, silently: bool) {
        let Some((guard, gold)) = self.find_guard().zip(self.carrying(ObjectKind::GoldPiece))
        else {
            return;
        };
        let mut hoard = self.hero.pos;
        if self.hero.turns_in_vault > 0 {
            if !silently {
                say!(
                    self,
                    "Your {} goes into the Magic Memory Vault.",
                    self.money(self[gold].quantity)
                );
            }
        } else if self[guard].peaceful {
            return self.dismiss_monster(guard);
        } else {
            self.bring_next_to_hero(guard, Announce::Never);
            self.say_of_if(!silently, guard, "remits your gold to the vault.");
            hoard = self.spot_in_guards_vault(guard);
            let epitaph = format!(
                "To Croesus: here's the gold recovered from {} the {}.",
                *self.hero.name,
                self.hero.natural_form.name_for(Sex::of(self.hero.female))
            );
            self.make_grave(hoard, Some(&epitaph));
        }
        self.remove_from_inventory(gold);
        self.place_object(gold, hoard);
        self.stack_object(gold);
        self.dismiss_monster(guard);
    }

    pub(super) fn spot_in_guards_vault(&mut self, guard: MonsterId) -> Pos {
        let corner = self[self[guard].patrol().vault].area.low;
        corner.offset(self.rn2(2), self.rn2(2))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guard_goes_sideways_unless_the_exit_is_farther_up_or_down() {
        let from = Pos::new(10, 10);
        assert_eq!(main_heading(from, Pos::new(7, 13)), Direction::WEST);
        assert_eq!(main_heading(from, Pos::new(7, 14)), Direction::SOUTH);
    }
}
