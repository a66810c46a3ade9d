//! Lifting one object into the pack, if the hero can bear it.

use crate::prelude::*;

fn trouble_with(burden: Encumbrance) -> &'static str {
    match burden {
        Encumbrance::Unencumbered | Encumbrance::Burdened => "You have a little trouble",
        Encumbrance::Stressed => "You have trouble",
        Encumbrance::Strained => "You have much trouble",
        _ => "You have extreme difficulty",
    }
}

impl Game<'_> {
    /// Says whether touching a corpse has turned the hero to stone.
    #[doc(alias = "fatal_corpse_mistake")]
    pub(crate) fn touches_fatally(&mut self, object: ObjectId) -> bool {
        if !self.deadly_to_touch(object) {
            return false;
        }
        if self.becomes_stone_golem(self.hero.form) && self.turn_into(Species::StoneGolem) {
            self.flush_messages();
            return false;
        }
        say!(
            self,
            "Touching {} is a fatal mistake.",
            self.corpse_name(object, "", CorpseStyle::SINGULAR | CorpseStyle::AN)
        );
        let cause = self.killer_name(object);
        self.petrify_hero(&cause);
        true
    }

    #[doc(alias = "rider_corpse_revival")]
    pub(crate) fn rider_stirs(&mut self, object: ObjectId, remotely: bool) -> bool {
        if !self[object].corpse_of().is_some_and(Species::is_rider) {
            return false;
        }
        say!(
            self,
            "At your {}, the corpse suddenly moves...",
            if remotely { "attempted acquisition" } else { "touch" }
        );
        self.revive_corpse(object);
        self.abuse(Attribute::Wisdom);
        true
    }

    /// How much the hero's load would grow by taking some of a stack.
    fn added_load(&mut self, object: ObjectId, count: i32) -> i32 {
        let Object { quantity, weight, .. } = self[object];
        if count != quantity {
            self.set_quantity(object, count);
        }
        let coins = |amount: i32| (amount + 50) / 100;
        let gold = self.gold_carried();
        let mut load = self[object].weight
            + if self[object].is_gold() {
                coins(gold + count) - coins(gold) - coins(count)
            } else {
                0
            };
        if let Some(bag) = self[object].container().filter(|&bag| self[bag].is_carried()) {
            load -= if self[bag].kind == ObjectKind::BagOfHolding {
                let contents = self[bag].contents.clone();
                self[bag].contents.remove_item(&object);
                let saving = self[bag].weight - self.true_weight(bag);
                self[bag].contents = contents;
                saving
            } else {
                self[object].weight
            };
        }
        (self[object].quantity, self[object].weight) = (quantity, weight);
        load
    }

    /// How many of `count` the hero can carry at all. Says so if it is fewer.
    #[doc(alias = "carry_count")]
    fn bearable_count(&mut self, object: ObjectId, count: i32, remotely: bool) -> i32 {
        let spare = -self.weight_beyond_limit();
        if self.added_load(object, count) < spare {
            return count;
        }
        let (mut bearable, mut too_many) = (0, count);
        while too_many - bearable > 1 {
            let middle = bearable.midpoint(too_many);
            if self.added_load(object, middle) < spare {
                bearable = middle
            } else {
                too_many = middle
            }
        }
        let name = self.full_name(object);
        let (place, lift) = match self[object].container() {
            Some(container) => (format!("in {}", self.the_object(container)), "carry"),
            None => (
                if bearable > 0 { "lying here" } else { "here" }.to_owned(),
                if remotely { "acquire" } else { "lift" },
            ),
        };
        if bearable > 0 {
            say!(
                self,
                "You can only {lift} {} of the {name} {place}.",
                if bearable == 1 { "one" } else { "some" }
            );
            return bearable;
        }
        let why = if self.objects.inventory.is_empty() {
            format!(
                "{} is too heavy for you to {lift}",
                if self[object].quantity == 1 { "it" } else { "even one" }
            )
        } else {
            format!("you cannot {lift} any more")
        };
        say!(self, "There {} {name} {place}, but {why}.", self.object_verb(object, "are"));
        0
    }

    /// Settles how many of a stack to lift, or else how the attempt ends.
    #[doc(alias = "lift_object")]
    pub(super) fn agree_to_lift(
        &mut self,
        object: ObjectId,
        count: i32,
        remotely: bool,
    ) -> Result<i32, Handled> {
        let kind = self[object].kind;
        if kind == ObjectKind::Boulder && self.level.flags.sokoban_rules {
            say!(
                self,
                "You cannot get your {} around this {}.",
                self.body_part(BodyPart::Hand),
                self.object_name(object)
            );
            return Err(Handled::Stop);
        }
        if kind == ObjectKind::Loadstone
            || kind == ObjectKind::Boulder && self.hero.form.throws_rocks()
        {
            if !self.pack_is_full()
                || self.carrying(kind).is_none()
                || self.stack_to_join(object).is_some()
            {
                return Ok(count);
            }
            say!(
                self,
                "You are carrying too much stuff to pick up {} {}.",
                if self[object].quantity == 1 { "another" } else { "more" },
                self.object_name(object)
            );
            return Err(Handled::Stop);
        }
        let count = self.bearable_count(object, count, remotely);
        if count < 1 {
            return Err(Handled::Stop);
        }
        if kind != ObjectKind::GoldPiece
            && self.pack_is_full()
            && self.stack_to_join(object).is_none()
        {
            let neighbours = self[object]
                .container()
                .map_or_else(|| self.within_reach(), |container| self[container].contents.to_vec());
            let gold = neighbours
                .into_iter()
                .skip_while(|&other| other != object)
                .any(|other| self[other].is_gold());
            say!(
                self,
                "Your knapsack cannot accommodate any more items{}.",
                if gold { " (except gold)" } else { "" }
            );
            return Err(Handled::Stop);
        }
        let load = self.added_load(object, count);
        let burden = self.encumbrance_with(load);
        if burden <= self.encumbrance().max(self.options.pickup_burden) {
            return Ok(count);
        }
        if remotely {
            return Err(Handled::Skipped);
        }
        let lead = format!(
            "{} {} ",
            trouble_with(burden),
            if self[object].container().is_some() { "removing" } else { "lifting" }
        );
        let quantity = std::mem::replace(&mut self[object].quantity, count);
        let question = self.ask_about(&lead, object, ".  Continue?");
        self[object].quantity = quantity;
        let answer = self.ask_yes_no_quit(&question);
        self.clear_message_line();
        match answer {
            'q' => Err(Handled::Stop),
            'n' => Err(Handled::Skipped),
            _ => Ok(count),
        }
    }

    #[doc(alias = "pickup_object")]
    pub(crate) fn pick_up_object(
        &mut self,
        mut object: ObjectId,
        mut count: i32,
        remotely: bool,
    ) -> Handled {
        if !self.blind() {
            self.observe(object);
        }
        if self.is_worn_by_engulfer(object) {
            say!(self, "You can't pick {} up.", self.your_simple_name(object));
            return Handled::Skipped;
        }
        if self.objects.worn.chain == Some(object) || !self.touch_artifact(object, Actor::Hero) {
            return Handled::Skipped;
        }
        if !remotely && self.touches_fatally(object) || self.rider_stirs(object, remotely) {
            return Handled::Stop;
        }
        let scary = self[object].kind == ObjectKind::ScrollOfScareMonster;
        if scary {
            count = self.bearable_count(object, count, false);
            if count < 1 {
                return Handled::Stop;
            }
            object = self.split_off_at_most(object, count);
            if self.scare_scroll_crumbles(object, remotely) {
                return Handled::Done;
            }
        }
        match self.agree_to_lift(object, count, remotely) {
            Ok(count) => {
                if self[object].is_gold() {
                    self.status_changed();
                }
                if self[object].kind != ObjectKind::Loadstone {
                    object = self.split_off_at_most(object, count);
                }
                let stack = self.take_from_floor(object);
                let not_wielded = self.objects.worn.weapon == Some(stack);
                self.naming_with(
                    |mode| mode.not_wielded = not_wielded,
                    |game| game.announce_lifted(stack, count, "lifting"),
                );
                Handled::Done
            }
            Err(outcome) => {
                if scary {
                    self[object].enchantment = 0;
                }
                outcome
            }
        }
    }

    /// Each time that it is picked up, a scroll of scare monster comes nearer to crumbling.
    fn scare_scroll_crumbles(&mut self, scroll: ObjectId, remotely: bool) -> bool {
        let Object { blessed, cursed, enchantment, quantity, .. } = self[scroll];
        if blessed {
            self.unbless(scroll);
        } else if enchantment == 0 && !cursed {
            self[scroll].enchantment = 1;
        } else {
            let (scrolls, them) =
                if quantity == 1 { ("scroll turns", "it") } else { ("scrolls turn", "them") };
            say!(
                self,
                "The {scrolls} to dust as you {} {them} up.",
                if remotely { "raise" } else { "pick" }
            );
            self.offer_to_call(scroll);
            self.use_up_on_floor(scroll, quantity);
            return true;
        }
        false
    }

    /// Moves an object into the pack, and onto the bill if it is for sale.
    #[doc(alias = "pick_obj")]
    pub(crate) fn take_from_floor(&mut self, object: ObjectId) -> ObjectId {
        let at = self[object].pos;
        let shop = self.shop_at(at).filter(|_| {
            !self.hero.swallowed
                && self.objects.worn.ball != Some(object)
                && self.is_tended_shop_floor(at)
        });
        self.extract(object);
        if at.on_map() {
            self.redraw(at);
        }
        if let Some(shop) = shop {
            // The hero may be reaching in from outside.
            let shops = std::mem::replace(&mut self.hero.rooms.shops, vec![shop]);
            self.add_to_bill(object, Billing::IN_INVENTORY);
            self.hero.rooms.shops = shops;
        }
        let robbed =
            self[object].unpaid && shop.is_some_and(|shop| !self.hero.rooms.shops.contains(&shop));
        let stack = self.add_to_inventory(object);
        if robbed {
            self.remote_burglary(at);
        }
        stack
    }

    #[doc(alias = "pickup_prinv")]
    pub(super) fn announce_lifted(&mut self, stack: ObjectId, count: i32, verb: &str) {
        let burden = self.encumbrance();
        let news = std::mem::replace(&mut self.objects.burden_mentioned, burden) != burden
            && burden > Encumbrance::Unencumbered;
        self.announce_count(
            &if news { format!("{} {verb}", trouble_with(burden)) } else { String::new() },
            stack,
            count,
        );
    }
}
