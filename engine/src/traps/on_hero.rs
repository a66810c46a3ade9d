//! What the mechanical traps do to the hero and the hero's steed.

use crate::prelude::*;

impl Trap {
    /// The note of a squeaky board, with its article.
    #[doc(alias = "trapnote")]
    pub(super) fn squeak(self) -> String {
        const NOTES: [&str; 12] = [
            "C note", "D flat", "D note", "E flat", "E note", "F note", "F sharp", "G note",
            "G sharp", "A note", "B flat", "B note",
        ];
        an(NOTES[usize::from(self.note)])
    }
}

impl Game<'_> {
    #[doc(alias = "trapeffect_selector")]
    pub(super) fn trap_strikes_hero(&mut self, trap: Trap, trigger: Trigger) {
        use TrapKind::*;
        let pos = trap.pos;
        if matches!(
            trap.kind,
            SleepingGas | Rust | Fire | Teleport | LevelTeleport | Magic | AntiMagic | Polymorph
        ) {
            self.see_trap(pos);
        }
        match trap.kind {
            Arrow | Dart => self.trap_shoots_hero(trap),
            FallingRock => self.rock_falls_on_hero(trap),
            SqueakyBoard => self.board_squeaks_under_hero(trap, trigger),
            BearTrap => self.bear_trap_snaps_at_hero(trap, trigger),
            LandMine => self.mine_explodes_under_hero(trap, trigger),
            RollingBoulder => self.boulder_rolls_at_hero(trap),
            SleepingGas => self.gas_envelops_hero(),
            Rust => self.water_gushes_at_hero(),
            Fire => self.flames_erupt_at_hero(None),
            Pit | SpikedPit => self.hero_meets_pit(trap, trigger),
            Hole | TrapDoor if self.can_fall_through() => self.fall_through(Some(trap), trigger),
            Hole | TrapDoor => self.see_trap(pos),
            Teleport => self.spring_teleporter(Trap { seen: true, ..trap }),
            LevelTeleport => self.spring_level_teleporter(pos, trigger),
            MagicPortal => {
                self.feel_trap(pos);
                self.enter_portal(trap);
            }
            Web => self.web_catches_hero(trap, trigger),
            Statue => _ = self.activate_statue_trap(pos, false),
            Magic => self.magic_trap_strikes_hero(pos),
            AntiMagic => self.field_drains_hero(),
            Polymorph => self.trap_polymorphs_hero(pos, trigger),
            VibratingSquare => self.feel_trap(pos),
            TrappedDoor | TrappedChest => {}
        }
    }

    /// The steed, if there is one, brought to the hero's square to share a trap.
    #[doc(alias = "steedintrap")]
    pub(super) fn steed_in_trap(&mut self) -> Option<MonsterId> {
        let steed = self.hero.steed?;
        self[steed].pos = self.hero.pos;
        Some(steed)
    }

    pub(super) fn hurt_steed_in_trap(&mut self, steed: MonsterId, sides: i32) {
        if self[steed].is_dead() || {
            let damage = self.rnd(sides);
            self.trap_hurts(steed, damage)
        } {
            self.dismount(Dismount::Polymorphed);
        }
    }

    /// The steed's name as one that the hero leads into trouble.
    pub(super) fn led_steed(&mut self, steed: MonsterId, adjective: Option<&str>) -> String {
        let article = if self[steed].name.is_some() && !self.hallucinating() {
            Article::None
        } else {
            Article::The
        };
        self.describe_monster(steed, article, adjective, Naming::NO_SADDLE)
    }

    /// Whether a trap that has fired before turns out to be empty.
    pub(super) fn has_run_out(&mut self, trap: Trap) -> bool {
        let is_empty = trap.once && trap.seen && self.one_in(15);
        self.update_trap(trap.pos, |trap| trap.once = true);
        is_empty
    }

    #[doc(alias = "t_missile")]
    pub(super) fn load_trap(&mut self, trap: Trap) -> ObjectId {
        let kind = match trap.kind {
            TrapKind::Arrow => ObjectKind::Arrow,
            TrapKind::Dart => ObjectKind::Dart,
            _ => ObjectKind::Rock,
        };
        let missile = self.make_object(kind, Roll::Random);
        self[missile].quantity = 1;
        self[missile].weight = self.true_weight(missile);
        self[missile].trapped = kind == ObjectKind::Dart && self.one_in(6);
        self[missile].pos = trap.pos;
        missile
    }

    fn settle_at_feet(&mut self, missile: ObjectId) {
        if !self.blind() {
            self.observe(missile);
        }
        self.stack_object(missile);
        self.redraw(self.hero.pos);
    }

    #[doc(alias = "trapeffect_arrow_trap", alias = "trapeffect_dart_trap")]
    fn trap_shoots_hero(&mut self, trap: Trap) {
        let (click, name, skill) = if trap.kind == TrapKind::Arrow {
            ("a loud click!", "arrow", 8)
        } else {
            ("a soft click.", "little dart", 7)
        };
        if self.has_run_out(trap) {
            self.hear(click);
            return self.remove_trap(trap.pos);
        }
        let deaths = self.hero.deaths;
        self.see_trap(trap.pos);
        say!(self, "{} shoots out at you!", an_cap(name));
        let missile = self.load_trap(trap);
        if self.hero.steed.is_some()
            && self.one_in(2)
            && let Some(steed) = self.steed_in_trap()
        {
            if self.trap_shoots(steed, missile, skill, None) {
                self.dismount(Dismount::Polymorphed);
            }
            return;
        }
        let damage = self.weapon_damage(missile, Actor::Hero);
        if self.missile_hits_hero(skill, damage, Some(missile), Some(name)) {
            if self[missile].is_poisoned() {
                let fatal_odds = if self.hero.deaths > deaths { 0 } else { 10 };
                self.poison_hero("dart", Attribute::Constitution, name, fatal_odds, true);
            }
            self.free_object(missile);
        } else {
            self.place_object(missile, self.hero.pos);
            self.settle_at_feet(missile);
        }
    }

    #[doc(alias = "trapeffect_rocktrap")]
    fn rock_falls_on_hero(&mut self, trap: Trap) {
        let ceiling = the(self.ceiling(self.hero.pos));
        if self.has_run_out(trap) {
            say!(self, "A trap door in {ceiling} opens, but nothing falls out!");
            return self.remove_trap(trap.pos);
        }
        let mut damage = Some(self.d(2, 6));
        self.feel_trap(trap.pos);
        let rock = self.load_trap(trap);
        self.place_object(rock, self.hero.pos);
        say!(
            self,
            "A trap door in {ceiling} opens and {} falls on your {}!",
            an(self.object_name(rock)),
            self.body_part(BodyPart::Head)
        );
        match (self.objects.worn.helmet, self.hero.form.passes_rocks()) {
            (Some(helmet), true) => {
                say!(self, "Unfortunately, you are wearing {}.", an(self.armor_noun(helmet)));
                damage = Some(2);
            }
            (Some(helmet), _) if self.is_hard_helmet(helmet) => {
                self.say("Fortunately, you are wearing a hard helmet.");
                damage = Some(2);
            }
            (Some(helmet), _) if self.options.verbose => {
                say!(self, "{} does not protect you.", self.your_object_cap(helmet))
            }
            (None, true) => {
                self.say("It passes harmlessly through you.");
                damage = None;
            }
            _ => {}
        }
        self.settle_at_feet(rock);
        if let Some(damage) = damage {
            self.take_knock(damage, Killer::an("falling rock"));
            self.abuse(Attribute::Strength);
        }
    }

    /// Loses hit points to a physical cause, which some protections halve.
    pub(crate) fn take_knock(&mut self, damage: i32, killer: Killer) {
        self.lose_hp(self.soften(damage), killer);
    }

    /// As [`Self::take_knock`], for the roll of one die.
    pub(crate) fn roll_knock(&mut self, sides: i32, killer: Killer) {
        let damage = self.rnd(sides);
        self.take_knock(damage, killer);
    }

    /// Loses the roll of one die to a cause that nothing softens.
    pub(crate) fn roll_harm(&mut self, sides: i32, killer: Killer) {
        let damage = self.rnd(sides);
        self.lose_hp(damage, killer);
    }

    /// Blinds the hero by a flash, which some eyes shake off at once.
    pub(crate) fn blind_for(&mut self, turns: i32) {
        self.set_blindness(turns, Feedback::Quiet);
        if !self.blind() {
            self.say("Your vision quickly clears.");
        }
    }

    #[doc(alias = "trapeffect_sqky_board")]
    fn board_squeaks_under_hero(&mut self, trap: Trap, trigger: Trigger) {
        let forced = trigger.forces_hero() || self.flying() && trigger.contains(Trigger::SITTING);
        if forced || !self.is_aloft() {
            self.see_trap(trap.pos);
            if self.deaf() {
                self.say("A board beneath you vibrates.");
            } else {
                say!(self, "A board beneath you squeaks {} loudly.", trap.squeak());
            }
            self.wake_nearby(false);
        } else if !self.blind() {
            self.see_trap(trap.pos);
            self.say(if self.hallucinating() {
                "You notice a crease in the linoleum."
            } else {
                "You notice a loose board below you."
            });
        }
    }

    #[doc(alias = "trapeffect_bear_trap")]
    fn bear_trap_snaps_at_hero(&mut self, trap: Trap, trigger: Trigger) {
        let damage = self.d(2, 4);
        if self.is_aloft() && !trigger.forces_hero() && !trigger.contains(Trigger::SITTING) {
            return;
        }
        self.feel_trap(trap.pos);
        let (form, closes) =
            (self.hero.form, format!("{} bear trap closes", capitalize(trap.a_or_your())));
        if form.is_too_fluid_to_hold() {
            return say!(self, "{closes} harmlessly through you.");
        } else if self.hero.steed.is_none() && form.size <= BodySize::Small {
            return say!(self, "{closes} harmlessly over you.");
        }
        let turns = self.rn1(4, 4);
        self.hold_hero(Trapped::BearTrap, turns);
        if let Some(steed) = self.hero.steed {
            say!(
                self,
                "{closes} on {} {}!",
                self.whose(steed),
                self.body_part_of(steed.into(), BodyPart::Foot)
            );
            if self.trap_hurts(steed, damage) {
                self.release_from_trap(true);
            }
        } else {
            say!(self, "{closes} on your {}!", self.body_part(BodyPart::Foot));
            let side = if self.one_in(2) { WornMask::LEFT_RING } else { WornMask::RIGHT_RING };
            let turns = self.rn1(10, 10);
            self.wound_legs(side, turns);
            if matches!(form, Species::Owlbear | Species::Bugbear) {
                self.say("You howl in anger!");
            }
            self.take_knock(damage, Killer::an("bear trap"));
        }
        self.abuse(Attribute::Dexterity);
    }

    #[doc(alias = "trapeffect_slp_gas_trap")]
    fn gas_envelops_hero(&mut self) {
        let resists = self.sleep_resistant() || self.hero.form.is_breathless();
        if resists {
            self.say("You are enveloped in a cloud of gas!");
        } else {
            self.say("A cloud of gas puts you to sleep!");
            let turns = self.rnd(25);
            self.fall_asleep(turns, true);
        }
        self.show_resistance(Witnessed::SLEEP, resists);
        if let Some(steed) = self.steed_in_trap()
            && self.gas_overcomes(steed)
        {
            self.say_of_if(true, steed, "suddenly falls asleep!");
        }
    }

    fn water_gushes_at_hero(&mut self) {
        self.water_gushes_at(Actor::Hero, true);
        if self.hero.form == Species::IronGolem {
            self.say("You are covered with rust!");
            self.take_knock(self.hero.form_max_hp, Killer::by("rusting away"));
        } else if self.hero.form == Species::Gremlin && !self.one_in(3) {
            self.split_creature(Actor::Hero, None);
        }
    }

    #[doc(alias = "trapeffect_landmine")]
    fn mine_explodes_under_hero(&mut self, trap: Trap, trigger: Trigger) {
        let (mut steed, mut saddle) = (None, None);
        if self.is_aloft() && !trigger.forces_hero() {
            if !self.draught_sets_off_mine(trap, trigger) {
                return;
            }
        } else if self.dungeon.on_land_mine {
            return;
        } else {
            self.feel_trap(trap.pos);
            say!(self, "KAABLAMM!!!  You triggered {} land mine!", trap.a_or_your());
            steed = self.steed_in_trap();
            if let Some(steed) = steed {
                // A rider whose steed dies lands on the same mine.
                self.dungeon.on_land_mine = true;
                self.hurt_steed_in_trap(steed, 16);
                self.dungeon.on_land_mine = false;
            }
            saddle = self.kind_at(ObjectKind::Saddle, self.hero.pos);
            for side in [WornMask::LEFT_RING, WornMask::RIGHT_RING] {
                let turns = self.rn1(35, 41);
                self.wound_legs(side, turns);
            }
            self.abuse(Attribute::Dexterity);
        }
        self.update_trap(trap.pos, |trap| (trap.kind, trap.made_by_hero) = (TrapKind::Pit, false));
        self.roll_knock(16, Killer::an("land mine"));
        self.blow_up_land_mine(trap.pos);
        if let Some((steed, saddle)) = steed.zip(saddle)
            && self.hero.steed.is_none()
        {
            self.keep_saddle_with_corpse(steed, saddle);
        }
        self.redraw(self.hero.pos);
        self.spring_trap(self.hero.pos, Trigger::CHAINED);
        self.fill_pit(self.hero.pos);
    }

    fn draught_sets_off_mine(&mut self, trap: Trap, trigger: Trigger) -> bool {
        if !trap.seen && !self.one_in(3) {
            return false;
        }
        self.feel_trap(trap.pos);
        say!(
            self,
            "{} {} in a pile of soil below you.",
            if trap.seen { "There is" } else { "You discover" },
            if trap.made_by_hero { "the trigger of your mine" } else { "a trigger" }
        );
        if trap.seen && !self.one_in(3) {
            return false;
        }
        let cause = if trigger.contains(Trigger::BUNGLED) {
            "Your inept attempt sets"
        } else {
            "The air currents set"
        };
        let mine = if trap.seen { format!("{} land mine", trap.a_or_your()) } else { "it".into() };
        say!(self, "KAABLAMM!!!  {cause} {mine} off!");
        true
    }

    #[doc(alias = "keep_saddle_with_steedcorpse")]
    fn keep_saddle_with_corpse(&mut self, steed: MonsterId, saddle: ObjectId) {
        let is_steed = |it: &Object| {
            it.kind == ObjectKind::Corpse
                && it.traits.as_ref().is_some_and(|body| body.ident == self[steed].ident)
        };
        if let Some(pos) =
            Pos::all().find(|&pos| self.pile(pos).iter().any(|&object| is_steed(&self[object])))
        {
            self.extract(saddle);
            self.place_object(saddle, pos);
            self.stack_object(saddle);
        }
    }

    #[doc(alias = "trapeffect_rolling_boulder_trap")]
    fn boulder_rolls_at_hero(&mut self, trap: Trap) {
        self.feel_trap(trap.pos);
        say!(
            self,
            "{}You trigger a rolling boulder trap!",
            if self.deaf() { "" } else { "Click!  " }
        );
        if !self.release_boulder(trap, if trap.seen { Release::Expected } else { Release::Plain }) {
            self.remove_trap(trap.pos);
            self.say("Fortunately for you, no boulder was released.");
        }
    }
}
