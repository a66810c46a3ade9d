//! Tipping out containers and other things.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dotip")]
    pub(crate) fn tip_command(&mut self) -> CommandResult {
        if let Some(result) = self.tip_from_floor() {
            return result;
        }
        let fit = |state: &State, id: ObjectId| match state[id].kind {
            ObjectKind::GoldPiece => Fit::Exclude,
            kind => Fit::better_when(
                kind.is_container()
                    || kind == ObjectKind::HornOfPlenty && state[id].seen && state.kind_known(kind),
            ),
        };
        let Some(object) = self.choose_object("tip", Asking::PROMPT, fit) else {
            return CommandResult::Cancelled;
        };
        let Object { kind, lit, age, enchantment, .. } = self[object];
        let spillage = match kind {
            _ if kind.is_container() || kind == ObjectKind::HornOfPlenty => {
                self.tip_container(object);
                return CommandResult::TookTime;
            }
            _ if kind.is_candle() && lit => "wax",
            _ if kind == ObjectKind::PotionOfOil && lit
                || kind == ObjectKind::OilLamp && age != 0
                || kind == ObjectKind::MagicLamp && enchantment != 0 =>
            {
                "oil"
            }
            ObjectKind::CanOfGrease if enchantment > 0 => "grease",
            ObjectKind::FoodRation | ObjectKind::CramRation | ObjectKind::LembasWafer => "crumbs",
            ObjectKind::BlindingVenom | ObjectKind::AcidVenom => "venom",
            _ if kind.class() == ObjectClass::Potion => {
                say!(
                    self,
                    "The {} {} securely sealed.",
                    self.object_name(object),
                    self.object_verb(object, "are")
                );
                return CommandResult::Free;
            }
            _ if self.objects.worn.helmet == Some(object) => {
                return CommandResult::time_if(self.tip_hat());
            }
            ObjectKind::Statue => return self.refuse("Nothing interesting happens."),
            _ => return self.refuse("Nothing happens."),
        };
        let here = self.hero.pos;
        let fate = if self.is_pool(here) {
            format!(" and gradually {}", agree(spillage, "dissipate"))
        } else if self.is_lava(here) {
            format!(" and immediately {} away", agree(spillage, "burn"))
        } else {
            String::new()
        };
        say!(
            self,
            "Some {spillage} {} onto the {}{fate}.",
            agree(spillage, "spill"),
            self.surface(here)
        );
        if kind == ObjectKind::CanOfGrease {
            self.spend_charge(object, true);
        }
        CommandResult::TookTime
    }

    /// `None` if the player would rather tip something that is carried.
    fn tip_from_floor(&mut self) -> Option<CommandResult> {
        let containers = self.containers_at(self.hero.pos);
        let several = containers.len() > 1;
        let which = if !self.options.verbose {
            "a container"
        } else if several {
            "one"
        } else {
            "it"
        };
        if containers.is_empty()
            || self.command.menu_requested
                && !(several && self.options.menu_style == MenuStyle::Traditional)
            || self.too_burdened_for(&format!("You can't tip {which} while carrying so much."))
            || !self.can_get_at_containers("tip")
        {
            return None;
        }
        let container = if several {
            let mut menu = Menu::titled("Tip which container?");
            for &container in &containers {
                menu.entry(Some(container), self.full_name(container));
            }
            if !self.objects.inventory.is_empty() {
                menu.text("");
                menu.entry(None, "tip something being carried")
                    .letter((containers.len() <= 8 && !self.options.lootabc).then_some('i'))
                    .selected(true);
            }
            let Some(picked) = self.pick_one(menu) else { return Some(CommandResult::Cancelled) };
            picked?
        } else {
            let question = self.ask_about("There is ", containers[0], " here, tip it?");
            match self.ask_yes_no_quit(&question) {
                'q' => return Some(CommandResult::Free),
                'n' => return None,
                _ => containers[0],
            }
        };
        self.tip_container(container);
        Some(CommandResult::TookTime)
    }

    #[doc(alias = "tipcontainer")]
    fn tip_container(&mut self, container: ObjectId) {
        self[container].pos = self.object_location(container).unwrap_or(self.hero.pos);
        let mut menu = Menu::new();
        menu.entry(None, "on the floor").letter('-').selected(true);
        menu.text("");
        let mut has_hand = None;
        for other in self.inventory() {
            let Object { kind, seen, locked, lock_known, letter, .. } = self[other];
            if other == container
                || !kind.is_container()
                || kind == ObjectKind::BagOfTricks && seen && self.kind_known(kind)
            {
                continue;
            }
            if *has_hand.get_or_insert_with(|| self.has_hand_to_use()) && !(locked && lock_known) {
                menu.entry(Some(other), self.full_name(other)).letter(letter);
            } else {
                menu.text(format!("    {}", self.full_name(other)));
            }
        }
        menu.set_title(format!("Where to tip the contents of {}", self.full_name(container)));
        let Some(target) = self.pick_one(menu) else { return };
        if let Some(bag) = target.filter(|&bag| self[bag].kind == ObjectKind::BagOfTricks) {
            self.open_bag_of_tricks(bag, false);
            return;
        }
        if !self.opens_for_tipping(container) {
            return;
        }
        let has_cat = self[container].is_schroedingers_box();
        if matches!(self[container].kind, ObjectKind::BagOfTricks | ObjectKind::HornOfPlenty) {
            if target.is_none_or(|target| self.opens_for_tipping(target)) {
                self.tip_out_charges(container, target);
            }
            return;
        }
        if has_cat {
            self.observe_quantum_cat(container, true);
        }
        if self[container].has_contents() {
            self[container].contents_known |= has_cat;
            if target.is_none_or(|target| self.opens_for_tipping(target)) {
                self.pour_out(container, target);
            }
            return;
        }
        if has_cat {
            say!(self, "{}box is now empty.", capitalize(self.owner_prefix(container)));
        } else {
            say!(self, "{} is empty.", capitalize(self.the_simple_name(container)));
        }
        self[container].contents_known = true;
    }

    #[doc(alias = "tipcontainer_checks")]
    fn opens_for_tipping(&mut self, container: ObjectId) -> bool {
        self[container].lock_known = true;
        if self[container].locked {
            say!(self, "{} is locked.", capitalize(self.the_simple_name(container)));
        } else if self[container].trapped {
            self.spring_container_trap(container, "tipping");
        } else {
            return true;
        }
        false
    }

    fn lies_in_shop(&self, container: ObjectId) -> bool {
        !self[container].is_carried()
            && self.level.flags.has_shop
            && self.is_tended_shop_floor(self[container].pos)
    }

    fn tip_out_charges(&mut self, source: ObjectId, target: Option<ObjectId>) {
        let (is_bag, charges) =
            (self[source].kind == ObjectKind::BagOfTricks, self[source].enchantment);
        let for_sale = self.lies_in_shop(source) && !self[source].no_charge;
        if for_sale {
            self.add_to_bill(source, Billing::SILENT);
        }
        let mut seen = 0;
        loop {
            let (made, spotted) = if is_bag {
                self.open_bag_of_tricks(source, true)
            } else {
                (self.blow_horn_of_plenty(source, true, target), 0)
            };
            seen += spotted;
            if !made || self[source].enchantment <= 0 {
                break;
            }
        }
        if self[source].enchantment < charges {
            if is_bag && seen == 0 {
                self.say("Nothing seems to happen.");
            }
            self[source].enchantment = charges;
            if self[source].unpaid {
                self.check_unpaid_usage(source, true);
            }
            (self[source].enchantment, self[source].contents_known) = (0, true);
        }
        if for_sale
            && let Some(keeper) =
                self.shop_at(self[source].pos).and_then(|shop| self.keeper_of(shop))
        {
            self.take_off_bill(source, keeper);
        }
    }

    fn pour_out(&mut self, container: ObjectId, target: Option<ObjectId>) {
        let Object { kind, cursed, pos, .. } = self[container];
        let (contents, held, for_sale) = (
            self[container].contents.clone(),
            self[container].is_carried(),
            self.lies_in_shop(container),
        );
        let (high, on_altar) = (
            !self.hero.swallowed && !self.can_reach_floor(true),
            !self.hero.swallowed && self.terrain(pos) == Terrain::Altar,
        );
        let (mut terse, mut loss) =
            (!(high || on_altar || self.level.flags.has_shop && self.is_tended_shop_floor(pos)), 0);
        let (objects, s) = if contents.len() > 1 { ("Objects", "") } else { ("An object", "s") };
        self[container].contents_known = true;
        match target {
            Some(target) => say!(self, "{objects} tumble{s} into {}.", self.the_object(target)),
            None => say!(self, "{objects} spill{s} out{}", if terse { ':' } else { '.' }),
        }
        for &object in contents.iter() {
            self.extract(object);
            self[object].pos = pos;
            if kind == ObjectKind::IceBox {
                self.thaw(object);
            } else if kind.is_magic_bag() && cursed && self.one_in(13) {
                loss += self.lose_in_bag(object, held, false);
                terse = false;
                continue;
            }
            if for_sale {
                self.add_to_bill(object, Billing::SILENT);
            }
            let stop = if contents.last() == Some(&object) { '.' } else { ',' };
            let goes_on = self.naming_with(
                |mode| mode.no_price |= for_sale,
                |game| match target {
                    Some(target) => game.tumble_into(target, object, held),
                    None if high => {
                        game[object].lost = Some(Loss::Dropped);
                        game.hit_floor(object, true);
                        true
                    }
                    None => {
                        terse = game.spill(object, on_altar, terse.then_some(stop));
                        true
                    }
                },
            );
            if !goes_on {
                break;
            }
        }
        self.tell_of_lost_goods(loss);
        self.announce_burden();
    }

    /// Says whether the target is still there.
    fn tumble_into(&mut self, target: ObjectId, object: ObjectId, was_held: bool) -> bool {
        if !(self[target].kind.is_magic_bag() && self.sets_off_bag(object, 0)) {
            self.add_to_container(target, object);
            self.reweigh(target);
            return true;
        }
        self.chronicle(
            Deed::ACHIEVEMENT,
            &format!("just blew up {} bag of holding via tipping", self.hero_his()),
        );
        let message = format!(
            "As {} {} inside, you are blasted by a magical explosion!",
            self.full_name(object),
            self.object_verb(object, "tumble")
        );
        self.say_urgently(&message);
        self.blow_up_bag(target, object, was_held);
        false
    }

    /// With `stop`, the object is named as one of a list. Says whether the list is unbroken.
    fn spill(&mut self, object: ObjectId, on_altar: bool, stop: Option<char>) -> bool {
        match stop {
            _ if on_altar => self.land_on_altar(object),
            Some(stop) => {
                say!(self, "{}{stop}", self.full_name(object));
                self.terminal.last_message = Some(Topic::ObjectNameOnly);
            }
            None => say!(
                self,
                "{} {} to the {}.",
                self.full_name_cap(object),
                self.object_verb(object, "drop"),
                self.surface(self.hero.pos)
            ),
        }
        self[object].lost = Some(Loss::Dropped);
        self.drop_free_object(object);
        stop.is_some() && self.terminal.last_message == Some(Topic::ObjectNameOnly)
    }
}
