//! Choosing what to pick up.

use crate::prelude::*;

impl State {
    /// What lies on the hero's square, or with the hero inside a monster.
    pub(crate) fn within_reach(&self) -> Vec<ObjectId> {
        self.engulfer().map_or_else(
            || self.objects_at(self.hero.pos),
            |engulfer| self[engulfer].inventory.to_vec(),
        )
    }
}

impl Game<'_> {
    #[doc(alias = "autopick_testobj")]
    pub(crate) fn wants_automatically(&mut self, id: ObjectId) -> bool {
        let (object, options) = (&self[id], &self.options);
        match object.lost {
            _ if object.place == Place::Floor
                && !object.no_charge
                && self.level.flags.has_shop
                && self.is_tended_shop_floor(object.pos) =>
            {
                false
            }
            Some(Loss::Thrown) if options.pickup_thrown => true,
            Some(Loss::Stolen) if options.pickup_stolen => true,
            Some(Loss::Dropped) if options.dropped_nopick => false,
            Some(Loss::Exploding) => false,
            _ => {
                let types = &options.pickup_types;
                let by_class = types.is_empty() || types.contains(&object.class());
                self.pickup_exception(id).unwrap_or(by_class)
            }
        }
    }

    #[doc(alias = "check_autopickup_exceptions")]
    fn pickup_exception(&mut self, id: ObjectId) -> Option<bool> {
        if self.options.pickup_exceptions.is_empty() {
            None
        } else {
            let name = singular(self.full_name(id));
            self.options.pickup_exceptions.matching(&name)
        }
    }

    #[doc(alias = "dopickup")]
    pub(crate) fn pick_up_command(&mut self) -> CommandResult {
        self.turn.multi = 0;
        match self.engulfer() {
            Some(engulfer) if self[engulfer].inventory.is_empty() => {
                if self[engulfer].species.digests() {
                    say!(self, "You pick up {} tongue.", self.whose(engulfer));
                    self.say("But it's kind of slimy, so you drop it.");
                } else {
                    say!(
                        self,
                        "You don't {} anything in here to pick up.",
                        if self.blind() { "feel" } else { "see" }
                    );
                }
                return CommandResult::TookTime;
            }
            Some(_) => {}
            None => {
                if !self.may_pick_up_here() {
                    return CommandResult::Free;
                }
            }
        }
        CommandResult::time_if(self.pick_up_by_choice(self.command.count))
    }

    /// If not, says why.
    #[doc(alias = "pickup_checks")]
    fn may_pick_up_here(&mut self) -> bool {
        let (here, form) = (self.hero.pos, self.hero.form);
        let stays_on_top = self.water_walking()
            || form.floats()
            || form.clings()
            || self.flying() && !self.breathless();
        match self.trap_at(here) {
            _ if self.is_pool(here) && stays_on_top => say!(
                self,
                "You cannot dive into the {} to pick things up.",
                self.perceived_liquid("water")
            ),
            _ if self.is_pool(here) && !self.underwater() => {
                self.say("You can't even see the bottom, let alone pick up something.")
            }
            _ if self.is_lava(here) && stays_on_top => {
                self.say("You can't reach the bottom to pick things up.")
            }
            _ if self.is_lava(here) && !form.likes_lava() => {
                self.say("You would burn to a crisp trying to pick things up.")
            }
            _ if !self.has_objects_at(here) => self.try_lifting_furniture(),
            _ if self.can_reach_objects() => return true,
            Some(trap) if trap.kind.is_pit() && self.at_edge_of_drop() => {
                self.say("You cannot reach the bottom of the pit.")
            }
            _ if self.hero.steed.is_some()
                && self.skill_level(Skill::Riding) < SkillLevel::Basic =>
            {
                self.say_rider_cannot_reach()
            }
            _ if self.blind() => self.say("You cannot reach anything here."),
            Some(Trap { kind: TrapKind::Hole, .. }) => {
                self.say("You cannot reach the edge of the hole.")
            }
            Some(Trap { kind: TrapKind::TrapDoor, .. }) => {
                self.say("You cannot reach the trap door.")
            }
            _ => say!(self, "You cannot reach the {}.", self.surface(here)),
        }
        false
    }

    fn try_lifting_furniture(&mut self) {
        let cell = self[self.hero.pos];
        match cell.terrain {
            Terrain::Throne => {
                say!(self, "It must weigh{} a ton!", if cell.flags != 0 { " almost" } else { "" })
            }
            Terrain::Sink => self.say("The plumbing connects it to the floor."),
            Terrain::Grave => self.say("You don't need a gravestone.  Yet."),
            Terrain::Fountain => {
                say!(self, "You could drink the {}...", self.perceived_liquid("water"))
            }
            Terrain::Door if cell.door().contains(DoorState::OPEN) => {
                self.say("It won't come off the hinges.")
            }
            Terrain::Altar => self.say("Moving the altar would be a very bad idea."),
            Terrain::Stairs => self.say("The stairs are solidly affixed."),
            _ => self.say("There is nothing here to pick up."),
        }
    }

    /// Picks up what the options ask for, and tells of the rest: C's `pickup(1)`.
    #[doc(alias = "pickup")]
    pub(crate) fn autopickup(&mut self) {
        let here = self.hero.pos;
        if self.turn.multi < 0 && self.unconscious() {
            self.objects.decor.last = Terrain::Stone;
            return;
        }
        if !self.hero.swallowed
            && (self.command.no_pickup || !self.has_objects_at(here) || self.objects_are_sunk())
        {
            if self.options.mention_decor {
                self.mention_decor();
            }
            return self.read_engraving(here);
        }
        self.pick_up_wanted();
    }

    /// Picks up what the options ask for, and says whether there was any.
    pub(super) fn pick_up_wanted(&mut self) -> bool {
        if !self.ready_to_pick_up(true) {
            return false;
        }
        let wanted: Vec<_> = self
            .within_reach()
            .into_iter()
            .filter(|&object| self.wants_automatically(object))
            .collect();
        let wanted: Vec<_> = wanted.into_iter().map(|object| self.whole(object)).collect();
        let picked = self.pick_up_portions(&wanted);
        self.settle_after_pickup(picked);
        if !self.hero.swallowed {
            self.glance_here(picked);
        }
        !wanted.is_empty()
    }

    fn ready_to_pick_up(&mut self, automatic: bool) -> bool {
        self.objects.burden_mentioned = Encumbrance::Unencumbered;
        if self.hero.swallowed {
            return true;
        }
        let (here, only_looking) = (
            self.hero.pos,
            self.turn.multi != 0 && !self.running() || automatic && !self.options.autopickup,
        );
        if !self.can_reach_objects() {
            self.mention_decor();
            if only_looking || self.trap_at(here).is_some() && self.at_edge_of_drop() {
                self.read_engraving(here);
            }
        } else if only_looking || self.hero.form.cannot_take() {
            self.glance_here(false);
            if self.hero.form.cannot_take()
                && self.has_objects_at(here)
                && (automatic || self.options.autopickup)
            {
                self.say("You are physically incapable of picking anything up.");
            }
        } else {
            if self.running() && self.command.pace != Pace::Travel && !self.command.no_pickup {
                self.interrupt();
            }
            return true;
        }
        false
    }

    /// Asks what to pick up, `count` of it unless that is 0. Says whether the hero tried.
    #[doc(alias = "pickup")]
    pub(crate) fn pick_up_by_choice(&mut self, mut count: i32) -> bool {
        if !self.ready_to_pick_up(false) {
            return false;
        }
        let mut objects = self.within_reach();
        let mut listing = if self.options.sortpack { Listing::BY_CLASS } else { Listing::empty() };
        if self.options.menu_style == MenuStyle::Traditional && !self.command.menu_requested {
            if let [only] = objects[..] {
                let whole = self.whole(only);
                let count = if count > 0 { count.min(whole.count) } else { whole.count };
                let picked = self.pick_up_portions(&[Portion { count, ..whole }]);
                self.settle_after_pickup(picked);
                return true;
            }
            say!(
                self,
                "There are {} objects here.",
                if objects.len() <= 10 { "several" } else { "many" }
            );
            match self.ask_for_classes(Sweep::PickUp) {
                Ok(request) => return self.pick_up_one_by_one(request),
                Err(Swept::Menu(chosen)) => {
                    (objects, listing) =
                        (self.within_categories(&objects, &chosen), Listing::empty());
                    count = 0;
                }
                Err(_) => return false,
            }
        } else {
            objects.retain(|&object| {
                self.objects.worn.chain != Some(object) && self[object].quantity >= count
            });
            listing |= Listing::SKIP_IF_ONE;
        }
        let portions = if count > 0 {
            let picked = self.select_objects(
                &format!("Pick {count} of what?"),
                &objects,
                listing,
                Pick::One,
            );
            picked.into_iter().flatten().map(|portion| Portion { count, ..portion }).collect()
        } else {
            self.select_objects("Pick up what?", &objects, listing | Listing::BY_TOUCH, Pick::Any)
                .unwrap_or_default()
        };
        let picked = self.pick_up_portions(&portions);
        self.settle_after_pickup(picked);
        !portions.is_empty()
    }

    /// Asks about each object in turn, and says whether the hero tried to lift any.
    fn pick_up_one_by_one(&mut self, request: ClassRequest) -> bool {
        let ClassRequest { chosen, mut unasked, any_class } = request;
        let mut classes = if any_class { Vec::new() } else { chosen.classes() };
        let (mut tried, mut picked) = (false, false);
        for object in self.within_reach() {
            // Only a choice by blessing brings the other conditions into play.
            let wanted = if chosen.by_blessing() {
                self.is_in_categories(object, &chosen)
            } else {
                classes.is_empty() || classes.contains(&self[object].class())
            };
            if !wanted {
                continue;
            }
            let mut count = self[object].quantity;
            if !unasked {
                let question = self.ask_about("Pick up ", object, "?");
                let answer = self.ask(&question, if count > 1 { "yn#aq" } else { "ynaq" }, 'y');
                match (answer, self.command.typed_number) {
                    ('q', _) => break,
                    ('n', _) | ('#', 0) => continue,
                    ('#', typed) => count = count.min(typed),
                    ('a', _) if any_class => {
                        (unasked, classes) = (true, vec![self[object].class()])
                    }
                    ('a', _) => unasked = true,
                    _ => {}
                }
            }
            if !std::mem::replace(&mut tried, true) {
                self.start_pickup_batch();
            }
            match self.pick_up_object(object, count, false) {
                Handled::Stop => break,
                outcome => picked |= outcome == Handled::Done,
            }
        }
        self.settle_after_pickup(picked);
        tried
    }

    /// Says whether anything was picked up.
    fn pick_up_portions(&mut self, portions: &[Portion]) -> bool {
        if !portions.is_empty() {
            self.start_pickup_batch();
        }
        let outcomes = portions
            .iter()
            .map(|portion| self.pick_up_object(portion.object, portion.count, false));
        outcomes
            .take_while(|&outcome| outcome != Handled::Stop)
            .filter(|&outcome| outcome == Handled::Done)
            .count()
            > 0
    }

    fn settle_after_pickup(&mut self, picked: bool) {
        self.objects.burden_mentioned = Encumbrance::Unencumbered;
        if self.hero.swallowed {
            return;
        }
        if self.hero.form.hides_under() {
            self.hide_under(Actor::Hero);
        }
        if picked {
            self.redraw_and_repaint(self.hero.pos);
        }
    }
}
