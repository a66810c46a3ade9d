//! Saddling, mounting and urging on a steed.

mod dismounting;

use crate::prelude::*;

impl State {
    #[doc(alias = "can_saddle")]
    pub(crate) fn can_be_saddled(&self, monster: MonsterId) -> bool {
        use MonsterClass::*;
        let it = self[monster].species;
        matches!(it.class, Quadruped | Unicorn | Angel | Centaur | Dragon | Jabberwock)
            && it.size >= BodySize::Medium
            && (!it.is_humanoid() || it.class == Centaur)
            && !(it.is_amorphous() || it.is_noncorporeal() || it.is_whirly() || it.is_unsolid())
    }

    fn fits_saddle(&self) -> bool {
        let form = self.hero.form;
        form.is_humanoid() && !form.is_tiny() && !form.is_big()
    }

    pub(crate) fn can_ride(&self, steed: MonsterId) -> bool {
        self[steed].is_tame()
            && self.fits_saddle()
            && (!self.underwater() || self[steed].species.swims())
    }

    fn saddling_chance(&self, monster: MonsterId, saddle: ObjectId) -> i32 {
        let (it, worn, level) = (&self[monster], &self.objects.worn, self.hero.level);
        let temper =
            if it.is_tame() { 2 * it.tameness + 20 * level } else { 5 * level - 10 * it.level };
        let skill = match self.skill_level(Skill::Riding) {
            SkillLevel::Basic => 0,
            SkillLevel::Skilled => 15,
            SkillLevel::Expert => 30,
            _ => -20,
        };
        let dressed = worn.gloves.is_some_and(|it| self.looks(it, "riding gloves"))
            || worn.boots.is_some_and(|it| self.looks(it, "riding boots"));
        let handiness = if self.is_clumsy() {
            -20
        } else if dressed {
            10
        } else {
            0
        };
        self.attribute(Attribute::Dexterity)
            + self.attribute(Attribute::Charisma) / 2
            + temper
            + skill
            + handiness
            + 20 * i32::from(self.role() == Role::Knight)
            - 50 * i32::from(self[saddle].cursed)
    }

    fn is_clumsy(&self) -> bool {
        self.confused() || self.fumbling() || self.slippery_fingers()
    }
}

impl Game<'_> {
    #[doc(alias = "rider_cant_reach")]
    pub(crate) fn say_rider_cannot_reach(&mut self) {
        if let Some(steed) = self.hero.steed {
            say!(self, "You aren't skilled enough to reach from {}.", self.your_monster(steed));
        }
    }

    pub(crate) fn use_saddle(&mut self, saddle: ObjectId) -> CommandResult {
        if !self.has_hand_to_use() {
            return CommandResult::Free;
        }
        if self.hero.swallowed || self.underwater() || !self.ask_direction() {
            self.say("Never mind.");
            return CommandResult::Cancelled;
        }
        let pos = self.square_ahead();
        if self.hero_at(pos) {
            self.say("Saddle yourself?  Very funny...");
            return CommandResult::Free;
        }
        match pos.on_map().then(|| self.monster_at(pos)).flatten().filter(|&it| self.can_spot(it)) {
            None => self.say("I see nobody there."),
            Some(monster) if self.worn_by(monster, WornMask::SADDLE).is_some() => {
                say!(self, "{} doesn't need another one.", self.name_cap(monster))
            }
            Some(monster) => self.try_to_saddle(monster, saddle),
        }
        CommandResult::TookTime
    }

    fn try_to_saddle(&mut self, monster: MonsterId, saddle: ObjectId) {
        if self[monster].species.touch_petrifies()
            && self.objects.worn.gloves.is_none()
            && !self.stone_resistant()
        {
            say!(self, "You touch {}.", self.name(monster));
            if !self.escapes_as_stone_golem() {
                self.petrify_hero(&format!(
                    "attempting to saddle {}",
                    an(self[monster].species_name())
                ));
            }
        }
        let it = &self[monster];
        if it.species == Species::AmorousDemon {
            self.say("Shame on you!");
            return self.abuse(Attribute::Wisdom);
        }
        if it.is_minion || it.is_shopkeeper || it.is_priest || it.is_guard || it.is_wizard {
            return say!(self, "I think {} would mind.", self.name(monster));
        }
        if !self.can_be_saddled(monster) {
            return self.say("You can't saddle such a creature.");
        }
        let chance = self.saddling_chance(monster, saddle);
        self.rouse_steed(monster);
        if self.rn2(100) >= chance {
            return say!(self, "{} resists!", self.name_cap(monster));
        }
        say!(self, "You put the saddle on {}.", self.name(monster));
        if !self[saddle].worn.is_empty() {
            self.remove_worn_item(saddle, false);
        }
        self.remove_from_inventory(saddle);
        self.put_saddle_on(monster, Some(saddle));
    }

    /// Makes a saddle if none is given.
    #[doc(alias = "put_saddle_on_mon")]
    pub(crate) fn put_saddle_on(&mut self, monster: MonsterId, saddle: Option<ObjectId>) {
        if !self.can_be_saddled(monster) || self.worn_by(monster, WornMask::SADDLE).is_some() {
            return;
        }
        let saddle = saddle.unwrap_or_else(|| {
            let saddle = self.make_object(ObjectKind::Saddle, Roll::Random);
            self.identify_silently(saddle);
            saddle
        });
        self.give_to_monster(monster, saddle);
        self[monster].worn |= WornMask::SADDLE;
        self[saddle].worn = WornMask::SADDLE;
        self.apply_gear(monster, saddle, true, false);
    }

    #[doc(alias = "maybewakesteed")]
    fn rouse_steed(&mut self, steed: MonsterId) {
        let was_helpless = self[steed].is_helpless();
        self[steed].asleep = false;
        if let turns @ 1.. = (self[steed].paralyzed_turns + 1) / 2 {
            let recovers = self.one_in(turns);
            (self[steed].paralyzed, self[steed].paralyzed_turns) =
                (!recovers, if recovers { 0 } else { turns });
        }
        if was_helpless && !self[steed].is_helpless() {
            say!(self, "{} wakes up.", self.name_cap(steed));
        }
        self.end_monster_meal(steed);
    }

    #[doc(alias = "doride")]
    pub(crate) fn ride_command(&mut self) -> CommandResult {
        if self.hero.steed.is_some() {
            self.dismount(Dismount::ByChoice);
            return CommandResult::TookTime;
        }
        if !self.ask_direction() || !self.square_ahead().on_map() {
            return CommandResult::Cancelled;
        }
        let forced = self.debug_mode() && self.ask_yes_no("Force the mount to succeed?");
        if !self.is_fit_to_mount(forced) {
            return CommandResult::Free;
        }
        let noticed = |it: &Monster| {
            (!self.blind() || self.telepathic()) && !it.hidden && !it.poses_as_thing()
        };
        let Some(steed) =
            self.monster_at(self.square_ahead()).filter(|&it| forced || noticed(&self[it]))
        else {
            self.say("I see nobody there.");
            return CommandResult::Free;
        };
        if let Some(obstacle) =
            self.obstacle_to_mounting(steed).or_else(|| self.objection_to_rider(steed, forced))
        {
            self.say(&obstacle);
            return CommandResult::Free;
        }
        if !forced && self.slips_while_mounting(steed) {
            return CommandResult::Free;
        }
        self.mount_steed(steed, forced);
        CommandResult::TookTime
    }

    fn is_fit_to_mount(&mut self, forced: bool) -> bool {
        if self.hallucinating() && !forced {
            self.say("Maybe you should find a designated driver.");
            return false;
        }
        if self.wounded_legs() {
            self.legs_in_no_shape("riding", false);
            if !forced || !self.ask_yes_no("Heal your leg?") {
                return false;
            }
            self.heal_legs();
        }
        if !self.fits_saddle() || self.hero.form.is_slithy() {
            self.say("You won't fit on a saddle.");
        } else if !forced && self.encumbrance() > Encumbrance::Burdened {
            self.say("You can't do that while carrying so much stuff.");
        } else {
            return true;
        }
        false
    }

    fn obstacle_to_mounting(&mut self, steed: MonsterId) -> Option<String> {
        let Monster { pos, species, trapped, is_minion, .. } = self[steed];
        if pos != self.square_ahead() {
            return Some(format!(
                "You couldn't ride {}, let alone its tail.",
                self.a_monster(steed)
            ));
        }
        if !self.punished() && (self.hero.stuck_to.is_some() || self.hero_trapped()) {
            return Some("You are stuck here for now.".to_owned());
        }
        if self.punished() || !self.test_step(self.hero.pos, self.hero.direction, Probe::Test) {
            return Some(format!(
                "You are unable to swing your {} over.",
                self.body_part(BodyPart::Leg)
            ));
        }
        if self.worn_by(steed, WornMask::SADDLE).is_none() {
            return Some(format!("{} is not saddled.", self.name_cap(steed)));
        }
        if species.touch_petrifies() && !self.stone_resistant() {
            say!(self, "You touch {}.", self.name(steed));
            self.petrify_hero(&format!("attempting to ride {}", an(self[steed].species_name())));
        }
        if !self[steed].is_tame() || is_minion {
            return Some(format!("I think {} would mind.", self.name(steed)));
        }
        let trap = self.trap_kind_at(pos).filter(|_| trapped)?;
        Some(format!(
            "You can't mount {} while {}'s trapped in {}.",
            self.name(steed),
            self.he(steed),
            an(self.trap_name(trap))
        ))
    }

    fn objection_to_rider(&mut self, steed: MonsterId, forced: bool) -> Option<String> {
        if !forced && self.role() != Role::Knight {
            self[steed].tameness -= 1;
        }
        let Monster { species, pos, leashed, tameness, .. } = self[steed];
        if tameness == 0 {
            self.redraw(pos);
            let message = format!(
                "{} resists{}!",
                self.name_cap(steed),
                if leashed { " and its leash comes off" } else { "" }
            );
            if leashed {
                self.slip_leash(steed, false);
            }
            return Some(message);
        }
        if !forced && self.underwater() && !species.swims() {
            return Some(format!(
                "You can't ride that creature while under {}.",
                self.perceived_liquid("water")
            ));
        }
        if !self.can_be_saddled(steed) || !self.can_ride(steed) {
            return Some("You can't ride such a creature.".to_owned());
        }
        if forced {
            return None;
        }
        if !species.floats() && !species.flies() && self.levitating() && !self.levitating_at_will()
        {
            return Some(format!("You cannot reach {}.", self.name(steed)));
        }
        let suit = self
            .objects
            .worn
            .suit
            .filter(|&it| self.is_metallic(it) && self[it].greatest_erosion() > 0)?;
        Some(format!(
            "Your {} armor is too stiff to be able to mount {}.",
            if self[suit].erosion > 0 { "rusty" } else { "corroded" },
            self.name(steed)
        ))
    }

    fn loses_mastery_of(&mut self, steed: MonsterId) -> bool {
        self.hero.level + self[steed].tameness < self.rnd(Hero::MAX_LEVEL / 2 + 5)
    }

    fn slips_while_mounting(&mut self, steed: MonsterId) -> bool {
        let bad_saddle = self
            .worn_by(steed, WornMask::SADDLE)
            .is_some_and(|it| self[it].cursed || self[it].greased);
        if !(self.is_clumsy() || bad_saddle || self.loses_mastery_of(steed)) {
            return false;
        }
        if self.levitating() {
            say!(self, "{} slips away from you.", self.name_cap(steed));
            return true;
        }
        say!(self, "You slip while trying to get on {}.", self.name(steed));
        let name = self.describe_monster(
            steed,
            Article::A,
            None,
            Naming::NO_IT | Naming::NO_INVISIBLE | Naming::NO_HALLUCINATION | Naming::CALLED,
        );
        let damage = self.rn1(5, 10);
        self.lose_hp(self.soften(damage), Killer::plain(format!("slipped while mounting {name}")));
        true
    }

    fn mount_steed(&mut self, steed: MonsterId, quietly: bool) {
        self.rouse_steed(steed);
        let Monster { species, pos, .. } = self[steed];
        if !quietly {
            if self.levitating() && !species.floats() && !species.flies() {
                say!(self, "{} magically floats up!", self.name_cap(steed));
            }
            say!(self, "You mount {}.", self.name(steed));
            if self.flying() {
                say!(self, "You and {} take flight together.", self.name(steed));
            }
        }
        self.set_steed(Some(steed));
        self.remove_monster(pos);
        self.transfer_hero(pos, Transfer::DRAG);
        self.status_changed();
    }

    fn set_steed(&mut self, steed: Option<MonsterId>) {
        if self.objects.worn.weapon.is_some_and(|it| self[it].is_polearm()) {
            self.objects.unsuited_weapon = steed.is_none();
        }
        let was_stealthy = self.stealthy();
        self.hero.steed = steed;
        self.settle_stealth_in_saddle();
        if self.stealthy() != was_stealthy {
            self.say(if was_stealthy {
                "You aren't stealthy anymore."
            } else {
                "You seem less noisy now."
            });
        }
    }

    #[doc(alias = "exercise_steed")]
    pub(crate) fn practice_riding(&mut self) {
        if self.hero.steed.is_none() {
            return;
        }
        self.hero.turns_ridden = (self.hero.turns_ridden + 1) % 100;
        if self.hero.turns_ridden == 0 {
            self.use_skill(Skill::Riding, 1);
        }
    }

    pub(crate) fn kick_steed(&mut self) {
        let Some(steed) = self.hero.steed else { return };
        if self[steed].is_helpless() {
            return self.kick_steed_awake(steed);
        }
        self[steed].tameness = (self[steed].tameness - 1).max(0);
        if !self[steed].is_tame() && self[steed].leashed {
            self.slip_leash(steed, true);
        }
        if !self[steed].is_tame() || self.loses_mastery_of(steed) {
            self.redraw(self[steed].pos);
            return self.dismount(Dismount::Thrown);
        }
        say!(self, "{} gallops!", self.name_cap(steed));
        self.hero.gallop += self.rn1(20, 30);
    }

    fn kick_steed_awake(&mut self, steed: MonsterId) {
        let subject = capitalize(self.he(steed));
        if self[steed].paralyzed && self[steed].paralyzed_turns == 0 || !self.one_in(2) {
            return say!(self, "{subject} does not respond.");
        }
        let it = &mut self[steed];
        it.asleep &= it.paralyzed;
        it.paralyzed_turns = (it.paralyzed_turns - 2).max(0);
        it.paralyzed = it.paralyzed_turns > 0;
        if it.is_helpless() {
            say!(self, "{subject} stirs.");
        } else {
            say!(self, "{}!", self.reflexive_clause(steed, &subject, "rouse", ""));
        }
    }

    #[doc(alias = "poly_steed")]
    pub(crate) fn steed_changed_shape(&mut self, steed: MonsterId, old: Species) {
        if !self.can_be_saddled(steed) || !self.can_ride(steed) {
            return self.dismount(Dismount::Fell);
        }
        let name = self.describe_monster(steed, Article::Your, None, Naming::NO_SADDLE);
        say!(
            self,
            "You adjust yourself in the saddle on {}.",
            if old == self[steed].species { name } else { name.replacen("your ", "your new ", 1) }
        );
        self.settle_stealth_in_saddle();
    }

    #[doc(alias = "stucksteed")]
    pub(crate) fn steed_is_stuck(&mut self, check_feeding: bool) -> bool {
        let Some(steed) = self.hero.steed else { return false };
        let reason = if self[steed].is_helpless() {
            "won't move!"
        } else if check_feeding && self[steed].eating_turns != 0 {
            "is still eating."
        } else {
            return false;
        };
        say!(self, "{} {reason}", capitalize(self.your_monster(steed)));
        true
    }
}
