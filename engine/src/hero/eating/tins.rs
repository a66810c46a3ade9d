//! Opening tins and eating out of them.

use crate::prelude::*;

impl State {
    fn reachable_tin(&self) -> Option<ObjectId> {
        self.hero.dining.tin.filter(|&tin| {
            self[tin].is_carried() || self.is_at_hand(tin) && self.can_reach_floor(true)
        })
    }

    /// Whether the hero is opening a tin that might, for all they know, save them.
    #[doc(alias = "Popeye")]
    pub(crate) fn is_opening_cure_for(&self, danger: Property) -> bool {
        let tin =
            self.reachable_tin().filter(|_| self.turn.occupation == Some(Occupation::OpenTin));
        tin.is_some_and(|tin| match (danger, self[tin].species) {
            _ if !self[tin].known => true,
            (Property::Stoned, Some(meat)) => meat == Species::Lizard || meat.is_acidic(),
            (Property::Slimed, Some(meat)) => {
                meat.is_shapeshifter() || meat.deals(DamageKind::Polymorph)
            }
            _ => false,
        })
    }

    /// What the can itself is worth to the hero.
    pub(super) fn tin_can_nutrition(&self) -> i32 {
        if self.hero.form.is_metallivorous() { 5 } else { 0 }
    }
}

impl Game<'_> {
    pub(crate) fn use_tin_opener(&mut self, opener: ObjectId) -> CommandResult {
        if self.carrying(ObjectKind::Tin).is_none() {
            self.say("You have no tin to open.");
            return CommandResult::Free;
        }
        let wielded = self.objects.worn.weapon == Some(opener);
        if !wielded && self[opener].cursed && self[opener].blessing_known {
            let question = self.ask_about("Really wield ", opener, "?");
            if self.ask_yes_no_quit(&question) != 'y' {
                return CommandResult::Free;
            }
        }
        if !wielded && !self.wield_tool(opener, "use") {
            return CommandResult::Free;
        }
        let fit = |state: &State, it: ObjectId| {
            if state[it].kind == ObjectKind::Tin { Fit::Suggest } else { Fit::Exclude }
        };
        match self.choose_object("open", Asking::empty(), fit) {
            Some(tin) => self.start_tin(tin),
            None if wielded => return CommandResult::Cancelled,
            None => {}
        }
        CommandResult::TookTime
    }

    pub(super) fn start_tin(&mut self, tin: ObjectId) {
        let Some((moves, at_once)) = self.attack_tin(tin) else { return };
        let dining = &mut *self.hero.dining;
        (dining.tin, dining.tin_moves_needed, dining.tin_moves_spent) = (Some(tin), moves, 0);
        if moves == 0 {
            self.consume_tin(tin, at_once)
        } else {
            self.start_occupation(Occupation::OpenTin, "opening the tin")
        }
    }

    /// The moves that opening a tin will take, and what to say if that is none.
    fn attack_tin(&mut self, tin: ObjectId) -> Option<(i32, &'static str)> {
        use ObjectKind::*;
        let tool = self.objects.worn.weapon;
        let opener = tool.filter(|&it| self[it].kind == TinOpener).map(|it| self[it].blessing());
        if self.hero.form.is_metallivorous() {
            return Some((0, "You bite right into the metal tin..."));
        } else if self.hero.form.cannot_wield() {
            self.say("You cannot handle the tin properly to open it.");
            return None;
        } else if self[tin].blessed {
            let moves = if opener == Some(1) { 0 } else { self.rn2(2) };
            if moves > 0 {
                self.say("The tin seems easy to open.");
            }
            return Some((moves, "The tin opens like magic!"));
        }
        let moves = match tool.map(|tool| self[tool].kind) {
            Some(
                Dagger | SilverDagger | ElvenDagger | OrcishDagger | Athame | Knife | Stiletto
                | Crysknife,
            ) => Some(3),
            Some(PickAxe | Axe) => Some(6),
            _ => opener.map(|blessing| self.rn2(2 - blessing)),
        };
        if let Some((tool, moves)) = tool.zip(moves) {
            say!(self, "Using {} you try to open the tin.", self.your_object_does(tool, ""));
            return Some((moves, "You easily open the tin."));
        }
        self.say("It is not so easy to open this tin.");
        if self.slippery_fingers() {
            say!(self, "The tin slips from your {}.", self.fingers_or_gloves(false));
            let tin = self.split_off_at_most(tin, 1);
            if self[tin].is_carried() {
                self.drop_from_inventory(tin)
            } else {
                self.stack_object(tin)
            }
            return None;
        }
        let span = 1 + 500 / (self.attribute(Attribute::Dexterity) + self.plain_strength());
        Some((self.rn1(span, 10), ""))
    }

    #[doc(alias = "opentin")]
    pub(crate) fn continue_opening_tin(&mut self) -> bool {
        let Some(tin) = self.reachable_tin() else { return false };
        let dining = &mut *self.hero.dining;
        dining.tin_moves_spent += 1;
        if dining.tin_moves_spent > 50 {
            self.say("You give up your attempt to open the tin.");
        } else if dining.tin_moves_spent < dining.tin_moves_needed {
            return true;
        } else {
            self.consume_tin(tin, "You succeed in opening the tin.");
        }
        false
    }

    /// The tin that was being opened is gone.
    pub(crate) fn forget_tin(&mut self, tin: ObjectId) {
        if self.hero.dining.tin == Some(tin) {
            self.hero.dining.tin = None;
        }
    }

    pub(super) fn use_up_tin(&mut self) {
        if let Some(tin) = self.hero.dining.tin.take() {
            self.use_up_food(tin);
        }
    }

    #[doc(alias = "costly_tin")]
    fn pay_for_tin(&mut self, tin: ObjectId, change: Alteration) {
        let for_sale = if self[tin].is_carried() {
            self[tin].unpaid
        } else {
            self.is_tended_shop_floor(self[tin].pos) && !self[tin].no_charge
        };
        if for_sale {
            let tin = self.split_off_at_most(tin, 1);
            self.hero.dining.tin = Some(tin);
            self.charge_for_alteration(tin, change);
        }
    }

    fn learn_tin(&mut self, tin: ObjectId) {
        self.observe(tin);
        self[tin].known = true;
    }

    fn declines_tin(&mut self) -> bool {
        let declines = !self.hero.form.is_metallivorous() && !self.ask_yes_no("Eat it?");
        if declines && self.options.verbose {
            self.say("You discard the open tin.");
        }
        declines
    }

    fn consume_tin(&mut self, tin: ObjectId, opening: &str) {
        let variety = self.tin_variety(tin, true);
        if self[tin].trapped
            || self[tin].cursed && variety != Some(TinVariety::Homemade) && self.one_in(8)
        {
            self.spring_booby_trap("tin", None);
            self.pay_for_tin(tin, Alteration::Destroy);
            return self.use_up_tin();
        }
        self.say(opening);
        match (variety, self[tin].species) {
            (None, _) => self.eat_spinach(tin),
            (Some(variety), Some(meat)) => self.eat_tinned_meat(tin, variety, meat),
            (Some(_), None) => {
                self.say("It turns out to be empty.");
                self.learn_tin(tin);
                self.pay_for_tin(tin, Alteration::Open);
                self.use_up_tin();
                if self.hero.form.is_metallivorous() {
                    self.gain_nutrition(self.tin_can_nutrition());
                }
            }
        }
        self.use_up_tin();
    }

    fn eat_tinned_meat(&mut self, tin: ObjectId, variety: TinVariety, meat: Species) {
        let smell = match () {
            () if meat.touch_petrifies() && (self.stone_resistant() || self.hallucinating()) => {
                "chicken".to_owned()
            }
            () if self.hallucinating() => plural(self.random_monster_name()),
            () if meat.is_titled() => the(meat.name()),
            () if meat.has_proper_name() => meat.name().to_owned(),
            () => plural(meat.name()),
        };
        if !self.hero.form.is_metallivorous() {
            say!(self, "It smells like {smell}.");
        }
        if self.declines_tin() {
            if !self.hallucinating() {
                self.learn_tin(tin);
            }
            return self.pay_for_tin(tin, Alteration::Open);
        }
        let can = self.tin_can_nutrition();
        self.hero.dining.meal = Default::default();
        say!(self, "You consume {} {}.", variety.adjective(), meat.name());
        self.count_eaten_species(meat);
        self.learn_tin(tin);
        self.pay_for_tin(tin, Alteration::Open);
        self.begin_digesting(meat);
        if self.hero.dining.tin.is_some() {
            self.digest_corpse(meat);
        }
        if self.hero.dining.tin.is_none() {
            return;
        } else if variety == TinVariety::Rotten {
            self.nauseate(15, 10);
        } else {
            let limit = if variety == TinVariety::Homemade { meat.nutrition } else { i32::MAX };
            self.use_up_tin();
            self.gain_nutrition(variety.nutrition().min(limit) + can);
        }
        if variety.is_greasy() {
            let before = self[Property::Glib].timeout;
            let turns = before + self.rn1(11, 5);
            self.set_slippery_fingers(turns);
            let degree = if before > 0 { "even more" } else { "very" };
            say!(
                self,
                "Eating {} food made your {} {degree} slippery.",
                variety.adjective(),
                self.fingers_or_gloves(true)
            );
        }
    }

    fn eat_spinach(&mut self, tin: ObjectId) {
        let blessing = self[tin].blessing();
        if blessing >= 0 {
            self.say("It contains spinach.");
            self.learn_tin(tin);
        } else if self.blind() {
            self.say("It contains some decaying substance.");
        } else {
            say!(self, "It contains some decaying {} substance.", self.perceived_color("green"));
        }
        if self.declines_tin() {
            return self.pay_for_tin(tin, Alteration::Open);
        }
        self.count_meal("ate for the first time (spinach)");
        if blessing >= 0 {
            let weakling = if self.hero.female { "Olive Oyl" } else { "Bluto" };
            let idol = self.if_hallucinating(
                "Swee'pea",
                if self.fixed_abilities() { weakling } else { "Popeye" },
            );
            say!(self, "This makes you feel like {idol}!");
        }
        self.gain_strength(Some(tin), 0, Notice::Silent);
        self.pay_for_tin(tin, Alteration::Open);
        let nutrition = match blessing {
            1 => 600,
            0 => 400 + self.rnd(200),
            _ => 200 + self.rnd(400),
        };
        self.use_up_tin();
        self.gain_nutrition(nutrition + self.tin_can_nutrition());
    }
}
