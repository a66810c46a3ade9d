//! Pushing boulders.

use std::ops::ControlFlow::{self, Break, Continue};

use crate::prelude::*;

impl State {
    #[doc(alias = "could_move_onto_boulder")]
    pub(super) fn could_share_with_boulder(&self, pos: Pos) -> bool {
        let here = self.hero.pos;
        if self.phasing() || self.hero.steed.is_some() {
            self.phasing()
        } else if self.hero.form.throws_rocks() {
            let corners = [Pos::new(here.x, pos.y), Pos::new(pos.x, here.y)];
            !self.hero.direction.is_diagonal()
                || !corners.iter().all(|&it| self[it].terrain.is_obstructed())
        } else {
            self.hero.form.is_tiny()
                || self.objects.inventory.is_empty()
                || self.excess_weight() <= -850
        }
    }
}

impl Game<'_> {
    /// Pushes the boulders ahead, and says whether the hero can step where they were.
    #[doc(alias = "moverock")]
    pub(super) fn push_boulders(&mut self) -> bool {
        let from = self.square_ahead();
        let mut first = true;
        let may_follow = loop {
            let Some(boulder) = self.kind_at(ObjectKind::Boulder, from) else { break true };
            if self.blind() && self.glyph_at(from).object() != Some(ObjectKind::Boulder) {
                self.say("That feels like a boulder.");
                self.map_object(boulder, Note::Show);
                self.interrupt();
                break false;
            }
            self[boulder].next_boulder = !std::mem::take(&mut first);
            if self.top_object(from) != Some(boulder) {
                self.move_object(boulder, from);
            }
            self.interrupt();
            if let Break(may_follow) = self.push_boulder(boulder, from, from + self.hero.direction)
            {
                break may_follow;
            }
        };
        for object in self.objects_at(from) {
            self[object].next_boulder = false;
        }
        may_follow
    }

    fn feel_boulder(&mut self, pos: Pos) {
        if self.blind() {
            self.feel_square(pos);
        }
    }

    fn push_boulder(&mut self, boulder: ObjectId, from: Pos, to: Pos) -> ControlFlow<bool> {
        if self.command.no_pickup {
            return Break(self.step_onto_boulder(from));
        }
        if self.levitating() || self.on_level(Landmark::Air) {
            self.feel_boulder(from);
            say!(self, "You don't have enough leverage to push {}.", self.the_object(boulder));
            return Break(false);
        }
        let (terrain, diagonal) = (self.terrain(to), self.hero.direction.is_diagonal());
        let framed = terrain.is_door() && diagonal && !self.is_open_doorway(to);
        let in_pit = |it: MonsterId| self[it].trapped && self.pit_at(to).is_some();
        if self.hero.form.is_tiny() && self.hero.steed.is_none() {
            self.feel_boulder(from);
            say!(self, "You're too small to push that {}.", self.object_name(boulder));
        } else if terrain.holds_door() || framed || self.boulder_at(to) {
            self.push_in_vain(boulder, from);
        } else if self.level.flags.sokoban_rules && diagonal {
            self.feel_boulder(from);
            say!(
                self,
                "{} won't roll diagonally on this {}.",
                self.the_object_cap(boulder),
                self.surface(from)
            );
        } else {
            let blocker = self
                .monster_at(to)
                .filter(|&it| !self[it].species.is_noncorporeal() && !in_pit(it));
            if self.revive_nasties(to, Some("You sense movement on the other side.")) {
                return Break(false);
            } else if let Some(monster) = blocker {
                self.push_against_monster(boulder, monster, to);
            } else if self.closed_door(to) {
                self.push_in_vain(boulder, from);
            } else {
                return self.roll_boulder(boulder, from, to);
            }
        }
        Break(self.squeeze_past_boulder(boulder, from))
    }

    fn step_onto_boulder(&mut self, pos: Pos) -> bool {
        let glyph = self.glyph_at(pos);
        self.feel_square(pos);
        if self.hero.form.throws_rocks() {
            say!(self, "You {} over a boulder here.", self.hero_locomotion("step"));
        } else if self.could_share_with_boulder(pos) {
            say!(
                self,
                "You squeeze yourself {} the boulder.",
                if self.flying() { "over" } else { "against" }
            );
        } else {
            self.say("There is a boulder in your way.");
            if self.glyph_at(pos) != glyph {
                (self.command.door_opened, self.turn.took_time) = (true, true);
            }
            return false;
        }
        self.sokoban_guilt();
        true
    }

    #[doc(alias = "cannot_push_msg")]
    fn push_in_vain(&mut self, boulder: ObjectId, pos: Pos) {
        let what = self.the_object(boulder);
        match self.hero.steed {
            Some(steed) => say!(
                self,
                "{} tries to move {what}, but cannot.",
                capitalize(self.your_monster(steed))
            ),
            None => say!(self, "You try to move {what}, but in vain."),
        }
        self.feel_boulder(pos);
    }

    fn push_against_monster(&mut self, boulder: ObjectId, monster: MonsterId, behind: Pos) {
        self.feel_boulder(self[boulder].pos);
        let spotted = self.can_spot(monster);
        if spotted {
            say!(self, "There's {} on the other side.", self.a_monster(monster));
        } else {
            let sound = format!("a monster behind {}.", self.the_object(boulder));
            self.hear(&sound);
            self.map_invisible(behind);
        }
        if self.options.verbose {
            let pusher = self.hero.steed.map_or("you".to_owned(), |steed| self.your_monster(steed));
            if spotted || !self.deaf() {
                say!(self, "Perhaps that's why {pusher} cannot move it.");
            } else {
                say!(self, "{} cannot move {}.", capitalize(pusher), self.the_object(boulder));
            }
        }
    }

    #[doc(alias = "cannot_push")]
    fn squeeze_past_boulder(&mut self, boulder: ObjectId, pos: Pos) -> bool {
        if self.hero.form.throws_rocks() {
            let can_lift = !self.level.flags.sokoban_rules
                && (self.letters_used() < 52 || self.carrying(ObjectKind::Boulder).is_none());
            let will_lift = can_lift
                && self.options.autopickup
                && !self.command.no_pickup
                && self.wants_automatically(boulder);
            if let Some(steed) =
                self.hero.steed.filter(|_| self.skill_level(Skill::Riding) < SkillLevel::Basic)
            {
                let (verb, what) =
                    (if will_lift { "pick up" } else { "push aside" }, self.the_object(boulder));
                say!(
                    self,
                    "You aren't skilled enough to {verb} {what} from {}.",
                    self.your_monster(steed)
                );
                return true;
            }
            self.say(match (will_lift, can_lift) {
                (true, _) => "However, you easily pick it up.",
                (_, true) => "However, you maneuver over it and could pick it up.",
                _ => "However, you maneuver over it.",
            });
        } else if self.could_share_with_boulder(pos) {
            self.say("However, you can squeeze yourself into a small opening.");
        } else {
            return false;
        }
        self.sokoban_guilt();
        true
    }

    fn roll_boulder(&mut self, boulder: ObjectId, from: Pos, to: Pos) -> ControlFlow<bool> {
        let costly = self.is_tended_shop_floor(from);
        self.disturb_buried_zombies(from);
        if let Some(trap) = self.trap_at(to)
            && self.boulder_meets_trap(boulder, trap, costly)
        {
            return Break(!self.boulder_at(from));
        }
        if self.is_pool_or_lava(to) && self.boulder_hits_pool(boulder, to, true) {
            return Continue(());
        }
        if self.level.objects.floor.first() != Some(&boulder)
            && self.trap_kind_at(to) != Some(TrapKind::LevelTeleport)
        {
            self.remove_object(boulder);
            self.place_object(boulder, from);
        }
        self.announce_push(boulder);
        if self.remembers_invisible(to) {
            self.unmap_object(to);
        }
        self[boulder].next_boulder = false;
        self.move_object(boulder, to);
        if self.blind() {
            self.feel_square(to);
        }
        self.feel_or_redraw(from);
        if costly || self[boulder].unpaid {
            self.bill_pushed_boulder(boulder, from, costly);
        }
        Continue(())
    }

    /// A run of pushes is told of only once.
    fn announce_push(&mut self, boulder: ObjectId) {
        let (now, easy) = (self.moves(), self.hero.form.throws_rocks());
        let latest = self.command.latest_push.replace((boulder, now));
        if !latest.is_some_and(|(pushed, turn)| pushed == boulder && now <= turn + 2) {
            let what = self.the_object(boulder);
            match self.hero.steed {
                Some(steed) => say!(self, "{} moves {what}.", capitalize(self.your_monster(steed))),
                None => say!(
                    self,
                    "With {} effort you move {what}.",
                    if easy { "little" } else { "great" }
                ),
            }
        }
        if self.hero.steed.is_none() && !easy {
            self.exercise(Attribute::Strength);
        }
    }

    fn bill_pushed_boulder(&mut self, boulder: ObjectId, from: Pos, was_costly: bool) {
        let to = self[boulder].pos;
        let keeper = self.shop_at(to).and_then(|shop| self.keeper_of(shop));
        let costly = self.is_tended_shop_floor(to);
        if was_costly && !costly {
            self.add_to_bill(boulder, Billing::empty());
        } else if let Some(keeper) =
            keeper.filter(|&it| !was_costly && costly && self.is_on_bill(boulder, it))
        {
            self.take_off_bill(boulder, keeper);
        } else if self[boulder].unpaid
            && self.owner_of(boulder, from).is_some_and(|owner| Some(owner) != keeper)
        {
            self.stolen_value(boulder, from, Redress::AMICABLE);
        }
    }

    /// Says whether the trap took the boulder.
    fn boulder_meets_trap(&mut self, boulder: ObjectId, trap: Trap, costly: bool) -> bool {
        let (from, to) = (self[boulder].pos, trap.pos);
        match trap.kind {
            TrapKind::LandMine if !self.one_in(10) => {
                self.extract(boulder);
                self.place_object(boulder, to);
                self.redraw(from);
                let blast = if self.deaf() && self.blind() { "Gadzooks" } else { "KAABLAMM!!" };
                let whose = if trap.made_by_hero { "your" } else { "a" };
                say!(
                    self,
                    "{blast}!  {} {whose} land mine.",
                    self.the_object_does(boulder, "trigger")
                );
                self.blow_up_land_mine(to);
                self.fill_pit(self.hero.pos);
            }
            TrapKind::Pit | TrapKind::SpikedPit => {
                self.extract(boulder);
                if !self.blind() {
                    self.glimpse(to);
                }
                let occupied = self.monster_at(to).is_some();
                if !self.floor_consumes(boulder, to, "fall") {
                    self.place_object(boulder, to);
                }
                if occupied && !self.blind() {
                    self.redraw(to);
                }
                return true;
            }
            TrapKind::Hole | TrapKind::TrapDoor => self.plug_hole(boulder, trap),
            TrapKind::Teleport | TrapKind::LevelTeleport => {
                return self.push_into_teleporter(boulder, trap, costly);
            }
            _ => return false,
        }
        if self.can_see(to) {
            self.redraw(to);
        }
        true
    }

    fn plug_hole(&mut self, boulder: ObjectId, trap: Trap) {
        let what = self.the_object(boulder);
        if self.blind() {
            say!(self, "Kerplunk!  You no longer feel {what}.");
        } else {
            let verb = if trap.kind == TrapKind::TrapDoor { "triggers" } else { "falls into" };
            let surface = self.surface(trap.pos);
            say!(
                self,
                "{} {verb} and plugs a {} in the {surface}!",
                capitalize(what),
                trap.kind.name()
            );
        }
        self.delete_trap(trap.pos);
        self.use_up_on_floor(boulder, 1);
        self.bury_objects(trap.pos);
        self[trap.pos].flags &= !WallInfo::UNDIGGABLE.bits();
        self[trap.pos].can_dig = true;
    }

    fn push_into_teleporter(&mut self, boulder: ObjectId, trap: Trap, costly: bool) -> bool {
        let depth = (trap.kind == TrapKind::LevelTeleport).then(|| self.random_teleport_depth());
        if depth == Some(self.depth()) {
            return false;
        }
        let pusher = match self.hero.steed {
            Some(steed) => format!("{} pushes", capitalize(self.your_monster(steed))),
            None => "You push".to_owned(),
        };
        say!(self, "{pusher} {} and suddenly it disappears!", self.the_object(boulder));
        self[boulder].next_boulder = false;
        if let Some(depth) = depth {
            if costly {
                self.stolen_value(boulder, trap.pos, Redress::AMICABLE.only_if(!trap.seen));
            }
            self.extract(boulder);
            self.add_to_migration(boulder);
            let level = self.level_at_depth(depth);
            self[boulder].pos = Pos::new(level.branch.index() as i32, level.number);
            self[boulder].migration.code = 0;
        } else {
            self.teleport_object(boulder);
        }
        self.see_trap(trap.pos);
        true
    }

    #[doc(alias = "movobj")]
    pub(crate) fn move_object(&mut self, object: ObjectId, to: Pos) {
        let from = self[object].pos;
        self.remove_object(object);
        self.maybe_unhide_at(from);
        self.redraw(from);
        self.place_object(object, to);
        self.redraw(to);
    }

    /// Brings back any Rider or Wizard whose corpse is about to be crushed.
    #[doc(alias = "revive_nasty")]
    pub(crate) fn revive_nasties(&mut self, pos: Pos, warning: Option<&str>) -> bool {
        let mut revived = false;
        for corpse in self.objects_at(pos) {
            if self[corpse]
                .corpse_of()
                .is_some_and(|it| it.is_rider() || it == Species::WizardOfYendor)
            {
                self.shove_aside(self.monster_at(pos), pos);
                if let Some(warning) = warning {
                    self.say_once(warning);
                }
                revived = self.revive_corpse(corpse);
            }
        }
        if revived {
            let misplaced = self.monster_at(pos).filter(|&it| !self.suits_monster(pos, it));
            self.shove_aside(misplaced, pos);
        }
        revived
    }

    fn shove_aside(&mut self, monster: Option<MonsterId>, pos: Pos) {
        if let Some(monster) = monster
            && let Some(spot) = self.spot_near(pos, self[monster].species)
        {
            self.relocate_to(monster, spot);
        }
    }
}
