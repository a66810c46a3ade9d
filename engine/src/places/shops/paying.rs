//! The pay command.

use crate::prelude::*;

/// What an item of the itemized bill is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Goods {
    /// A stack that is gone, or the part of one that is.
    UsedUp,
    Intact,
    /// A container with unpaid things in it, all to be paid for together.
    Container {
        is_open_to_view: bool,
    },
}

#[derive(Clone, Copy)]
struct Item {
    object: ObjectId,
    goods: Goods,
    quantity: i32,
    cost: i32,
    /// Its line on the keeper's bill, which a container of the hero's own lacks.
    line: Option<usize>,
}

/// How the purchase of one item went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Purchase {
    Bought,
    Skipped,
    /// The hero cannot go on, and is not thanked.
    Refused,
    Broke,
}

impl State {
    fn funds_with(&self, keeper: MonsterId) -> i32 {
        self.gold_carried() + self[keeper].shop().credit
    }

    /// " seem to", for a hero with gold out of sight.
    fn seem_to(&self) -> &'static str {
        if self.hidden_gold(true) > 0 { " seem to" } else { "" }
    }

    /// The bill as it is shown: what is used up first, and the dearest first.
    #[doc(alias = "make_itemized_bill")]
    fn itemize_bill(&self, keeper: MonsterId) -> Vec<Item> {
        let mut items: Vec<Item> = Vec::new();
        for (line, &entry) in self[keeper].shop().bill.iter().enumerate() {
            let Some(object) = self.billed_object(entry) else { continue };
            let item = |goods, quantity| Item {
                object,
                goods,
                quantity,
                cost: entry.price * quantity,
                line: Some(line),
            };
            let (left, top) =
                (if entry.used_up { 0 } else { self[object].quantity }, self.outermost_of(object));
            if left < entry.quantity {
                items.push(item(Goods::UsedUp, entry.quantity - left));
            }
            if left == 0 {
                continue;
            } else if !self[top].has_contents() {
                items.push(item(Goods::Intact, left));
                continue;
            }
            let is_open_to_view =
                std::iter::successors(self[object].container(), |&outer| self[outer].container())
                    .all(|outer| self[outer].contents_known);
            let goods =
                if top == object { Goods::Intact } else { Goods::Container { is_open_to_view } };
            match items.iter_mut().find(|item| item.object == top) {
                Some(listed) if listed.goods == Goods::Intact => listed.goods = goods,
                Some(_) => {}
                None => items.push(Item {
                    object: top,
                    goods,
                    quantity: 1,
                    cost: self.unpaid_cost(top, true),
                    line: self[top].unpaid.then_some(line),
                }),
            }
        }
        items.sort_by_key(|item| (item.goods != Goods::UsedUp, -item.cost, item.line));
        items
    }
}

impl Game<'_> {
    #[doc(alias = "dopay")]
    pub(crate) fn pay_command(&mut self) -> CommandResult {
        self.turn.multi = 0;
        self.apply_surcharges();
        let keeper = match self.choose_payee() {
            Ok(keeper) => keeper,
            Err(result) => return result,
        };
        let (robbed, is_owed) = (self[keeper].shop().robbed, self[keeper].shop().is_owed());
        if robbed != 0 || is_owed {
            self.rouse_keeper(keeper);
        }
        let is_host = self.host() == Some(keeper);
        if self[keeper].is_helpless() {
            let predicate = self.pick(&["doesn't respond.", "seems to be napping."]);
            self.say_of_keeper(keeper, predicate);
            return CommandResult::Free;
        } else if !is_host && self[keeper].peaceful {
            self.pay_away_from_shop(keeper, robbed);
        } else if !is_owed {
            self.make_amends(keeper, robbed);
        } else {
            return if is_host { self.settle_up(keeper) } else { CommandResult::Free };
        }
        CommandResult::TookTime
    }

    fn choose_payee(&mut self) -> Result<MonsterId, CommandResult> {
        let (keepers, host) = (self.shopkeepers(), self.host());
        let beside: Vec<MonsterId> =
            keepers.iter().copied().filter(|&it| self.next_to_hero(self[it].pos)).collect();
        let seen: Vec<MonsterId> =
            keepers.iter().copied().filter(|&it| self.can_spot(it)).collect();
        let is_near =
            |game: &Self, keeper| host == Some(keeper) || game.next_to_hero(game[keeper].pos);
        match (&beside[..], &seen[..]) {
            (&[only], _) => return Ok(only),
            (&[first, ..], _) if !self[first].peaceful => return Ok(first),
            (_, []) if !self.blind() || keepers.is_empty() && self.telepathic() => {
                self.say("There appears to be no shopkeeper here to receive your payment.")
            }
            (_, []) => self.say("You can't see..."),
            (_, &[only]) if is_near(self, only) => return Ok(only),
            (_, &[only]) => self.say_of_keeper(only, "is not near enough to receive your payment."),
            _ => {
                self.say("Pay whom?");
                let pos = self
                    .choose_position(self.hero.pos, "the creature you want to pay")
                    .ok_or(CommandResult::Cancelled)?;
                match self.monster_at(pos) {
                    _ if self.hero_at(pos) => self.say("You are generous to yourself."),
                    monster
                        if !self.can_see(pos) && !monster.is_some_and(|it| self.can_spot(it)) =>
                    {
                        say!(
                            self,
                            "You can't {} anyone there.",
                            if self.blind() { "sense" } else { "see" }
                        )
                    }
                    None => self.say("There is no one there to receive your payment."),
                    Some(monster) if !self[monster].is_shopkeeper => {
                        self.say_of_if(true, monster, "is not interested in your payment.")
                    }
                    Some(keeper) if is_near(self, keeper) => return Ok(keeper),
                    Some(keeper) => {
                        self.say_of_keeper(keeper, "is too far to receive your payment.")
                    }
                }
            }
        }
        Err(CommandResult::Free)
    }

    /// Pays from credit and then from the purse, which also makes up for a robbery.
    #[doc(alias = "pay")]
    fn pay_keeper(&mut self, keeper: MonsterId, amount: i32) {
        let balance = if amount > 0 { self.draw_on_credit(keeper, amount) } else { 0 };
        self.pay_monster(keeper, balance);
        self.status_changed();
        let shop = self[keeper].shop_mut();
        shop.robbed = (shop.robbed - amount).max(0);
    }

    fn pay_away_from_shop(&mut self, keeper: MonsterId, robbed: i32) {
        let (gold, has_stash) = (self.gold_carried(), self.hidden_gold(true) > 0);
        if robbed == 0 {
            return self.say_about_keeper(keeper, "You do not owe {keeper} anything.");
        } else if gold == 0 {
            say!(self, "You{} have no gold.", self.seem_to());
            if has_stash {
                self.say("But you have some gold stashed away.");
            }
            return;
        } else if gold > robbed {
            self.say_about_keeper(
                keeper,
                &format!(
                    "You give {{keeper}} the {robbed} gold piece{} {{he}} asked for.",
                    plural_s(robbed)
                ),
            );
        } else {
            self.say_about_keeper(
                keeper,
                if has_stash {
                    "You give {keeper} all your openly kept gold."
                } else {
                    "You give {keeper} all your gold."
                },
            );
        }
        self.pay_keeper(keeper, gold.min(robbed));
        if gold <= robbed && has_stash {
            self.say("But you have hidden gold!");
        }
        if gold < robbed / 2 || gold < robbed && has_stash {
            self.say_about_keeper(keeper, "Unfortunately, {he} doesn't look satisfied.");
        } else {
            self.placate_shopkeeper(keeper, false);
        }
    }

    /// Pays a keeper who has no bill to present.
    fn make_amends(&mut self, keeper: MonsterId, robbed: i32) {
        let gold = self.gold_carried();
        let least = if robbed != 0 {
            self.say_about_keeper(keeper, "{keeper} is after blood, not gold!");
            if self.hidden_gold(true) > 0 { robbed } else { robbed / 2 }
        } else if self[keeper].peaceful {
            self.say_about_keeper(keeper, "You do not owe {keeper} anything.");
            1
        } else {
            self.say_of_keeper(keeper, "is after your hide, not your gold!");
            1000
        };
        if gold < least && gold == 0 {
            say!(self, "Moreover, you{} have no gold.", self.seem_to());
        } else if gold < least {
            self.say_about_keeper(keeper, "Besides, you don't have enough to interest {him}.");
        } else if robbed != 0 {
            self.say_about_keeper(keeper, "But since {his} shop has been robbed recently,");
            self.say_about_keeper(
                keeper,
                &format!(
                    "you {}compensate {{keeper}} for {{his}} losses.",
                    if gold < robbed { "partially " } else { "" }
                ),
            );
            self.pay_keeper(keeper, gold.min(robbed));
            self.placate_shopkeeper(keeper, false);
        } else if !self[keeper].peaceful {
            let name = if self.can_spot(keeper) {
                self.describe_monster(keeper, Article::The, Some("angry"), Naming::empty())
            } else {
                self.shopkeeper_name(keeper)
            };
            self.say_about_keeper(
                keeper,
                &format!("You try to appease {name} by giving {{him}} 1000 gold pieces."),
            );
            self.pay_keeper(keeper, least);
            if self[keeper].shop().customer == *self.hero.name && self.one_in(3) {
                self.say_about_keeper(keeper, "But {keeper} is as angry as ever.");
            } else {
                self.placate_shopkeeper(keeper, false);
            }
        }
    }

    fn settle_up(&mut self, keeper: MonsterId) -> CommandResult {
        let mut paid = self[keeper].shop().debit != 0;
        if paid && !self.pay_debit(keeper) {
            return CommandResult::TookTime;
        }
        let ended_well =
            self[keeper].shop().bill.is_empty() || self.pay_for_items(keeper, &mut paid);
        if ended_well && paid && self[keeper].peaceful {
            let (manner, stop) =
                if self[keeper].shop().surcharge { ("", '.') } else { (" appreciatively", '!') };
            if self.hears_keeper(keeper) {
                let words = format!("Thank you for shopping in {}{stop}", self.shop_title(keeper));
                self.verbalize(&words);
            } else {
                self.say_of_keeper(
                    keeper,
                    &format!(
                        "nods{manner} at you for shopping in {{his}} {}{stop}",
                        self[keeper].shop().kind.shop_name()
                    ),
                );
            }
        }
        self.command.menu_requested = false;
        if paid { CommandResult::TookTime } else { CommandResult::Free }
    }

    fn pay_debit(&mut self, keeper: MonsterId) -> bool {
        let Shopkeeper { debit, loan, credit, .. } = *self[keeper].shop();
        let reason = if loan == 0 {
            "for the use of merchandise"
        } else if loan == debit {
            "you picked up in the store"
        } else {
            "for gold picked up and the use of merchandise"
        };
        say!(self, "You owe {} {} {reason}.", self.shopkeeper_name(keeper), self.money(debit));
        if self.funds_with(keeper) < debit {
            say!(
                self,
                "But you don't{} have enough gold{}.",
                self.seem_to(),
                if credit != 0 { " or credit" } else { "" }
            );
            return false;
        }
        let shop = self[keeper].shop_mut();
        (shop.credit, shop.debit, shop.loan) = ((credit - debit).max(0), 0, 0);
        self.pay_monster(keeper, debit - credit);
        if credit >= debit {
            self.say("Your debt is covered by your credit.");
        } else if credit == 0 {
            self.say("You pay that debt.");
        } else {
            self.say("That debt is partially offset by your credit.");
            self.say("You pay the remainder.");
        }
        true
    }

    /// Tells whether the keeper has cause to thank the hero, if anything is `paid`.
    #[doc(alias = "pay_billed_items")]
    fn pay_for_items(&mut self, keeper: MonsterId, paid: &mut bool) -> bool {
        let (mut items, lines, funds) =
            (self.itemize_bill(keeper), self[keeper].shop().bill.len(), self.funds_with(keeper));
        let is_several = lines > 1
            || items.len() > 1
            || items.iter().any(|item| item.goods == Goods::Container { is_open_to_view: false });
        if funds == 0 {
            say!(
                self,
                "You{} have no gold or credit{}.",
                self.seem_to(),
                if *paid { " left" } else { "" }
            );
            return true;
        } else if items.iter().all(|item| funds < item.cost) {
            say!(
                self,
                "You don't have enough gold to buy {} {}.",
                if is_several { "any of the items" } else { "the item" },
                if lines > 1 { "you've picked" } else { "on your bill" }
            );
            if self.hidden_gold(true) > 0 {
                self.say("Maybe you have some gold stashed away?");
            }
            return true;
        }
        let by_menu =
            (self.options.menu_style != MenuStyle::Traditional) != self.command.menu_requested;
        let manner = if by_menu {
            'm'
        } else if is_several {
            self.ask("Itemized billing?", "ynq m", 'q')
        } else {
            'y'
        };
        match manner {
            'q' => return true,
            'm' => items = self.pick_items_to_pay(&items),
            _ => {}
        }
        for item in items {
            let purchase = if matches!(item.goods, Goods::Container { .. }) {
                self.buy_container(keeper, item)
            } else {
                self.without_prices(|game| game.buy_item(keeper, item, manner == 'y'))
            };
            *paid |= matches!(purchase, Purchase::Bought | Purchase::Broke);
            match purchase {
                Purchase::Refused | Purchase::Broke => return purchase == Purchase::Broke,
                Purchase::Bought if manner != 'n' => self.update_status(),
                _ => {}
            }
        }
        true
    }

    #[doc(alias = "menu_pick_pay_items")]
    fn pick_items_to_pay(&mut self, items: &[Item]) -> Vec<Item> {
        let width = items.iter().map(|item| item.cost.to_string().len()).max().unwrap_or(0);
        let used_up = items.iter().filter(|item| item.goods == Goods::UsedUp).count();
        let mut menu = Menu::titled("Pay for which items?");
        for (index, &item) in items.iter().enumerate() {
            if used_up > 0 && index == 0 {
                menu.heading(format!("Used up item{}:", plural_s(used_up as i32)));
            } else if used_up > 0 && index == used_up {
                menu.heading(format!("Unpaid item{}:", plural_s((items.len() - used_up) as i32)));
            }
            menu.entry(
                item,
                format!(
                    "{:width$} Zm, {}",
                    item.cost,
                    self.name_as(item.object, item.quantity, Self::billed_name)
                ),
            );
        }
        self.pick_any(menu).unwrap_or_default()
    }

    #[doc(alias = "insufficient_funds")]
    fn is_out_of_funds(&mut self, keeper: MonsterId) -> bool {
        if self.funds_with(keeper) == 0 {
            say!(self, "You{} have no gold or credit left.", self.seem_to());
        }
        self.funds_with(keeper) == 0
    }

    fn cannot_afford(&mut self, keeper: MonsterId, item: Item) -> bool {
        let is_short = self.funds_with(keeper) < item.cost;
        if is_short {
            let credit = if self[keeper].shop().credit > 0 { " or credit" } else { "" };
            say!(
                self,
                "You don't{} have gold{credit} enough to pay for {}.",
                self.seem_to(),
                self.name_as(item.object, item.quantity, Self::billed_name)
            );
        }
        is_short
    }

    #[doc(alias = "dopayobj", alias = "update_bill")]
    fn buy_item(&mut self, keeper: MonsterId, item: Item, asks: bool) -> Purchase {
        let Item { object, quantity, cost, goods, .. } = item;
        if asks && self.is_out_of_funds(keeper) {
            return Purchase::Broke;
        }
        let agrees = !asks || {
            let closing = format!(" for {}.  Pay?", self.money(cost));
            let (namer, stand_in): (Namer, _) = if quantity == 1 {
                (Self::full_name_cap, "that")
            } else {
                (Self::full_name, "those")
            };
            let question = self.name_as(object, quantity, |game, it| {
                game.object_question(
                    ("", &closing),
                    it,
                    namer,
                    |game, it| game.a_simple_name(it),
                    stand_in,
                )
            });
            self.ask_yes_no(&question)
        };
        if goods == Goods::Intact && self.must_pay_for_used_part(keeper, object) || !agrees {
            return Purchase::Skipped;
        } else if self.cannot_afford(keeper, item) {
            return if asks { Purchase::Skipped } else { Purchase::Refused };
        }
        self.pay_keeper(keeper, cost);
        let (verb, link) =
            if goods == Goods::UsedUp { ("paid for", "at a cost of") } else { ("bought", "for") };
        let left = std::mem::replace(&mut self[object].quantity, quantity);
        self.tell_of_deal(
            keeper,
            object,
            verb,
            &format!("{link} {cost} gold piece{}.", plural_s(cost)),
        );
        self[object].quantity = left;
        if goods == Goods::Intact || self[object].place == Place::OnBill {
            self.mark_paid(object, keeper);
        } else if let Some(entry) = self.bill_entry_mut(object, keeper) {
            entry.quantity = left;
        }
        Purchase::Bought
    }

    fn mark_paid(&mut self, object: ObjectId, keeper: MonsterId) {
        self[object].unpaid = false;
        self.strike_from_bill(object, keeper);
        if self[object].place == Place::OnBill {
            self.extract(object);
            self.deallocate(object);
        }
    }

    fn buy_container(&mut self, keeper: MonsterId, item: Item) -> Purchase {
        let (container, was_unpaid) = (item.object, self[item.object].unpaid);
        let billed = self[keeper].shop().bill.iter().filter_map(|&entry| self.billed_object(entry));
        let mut wares: Vec<ObjectId> =
            billed.filter(|&ware| self.outermost_of(ware) == container).collect();
        if self.is_out_of_funds(keeper)
            || self.cannot_afford(keeper, item)
            || wares.iter().any(|&ware| self.must_pay_for_used_part(keeper, ware))
        {
            return Purchase::Refused;
        }
        wares.sort_by_key(|&ware| ware == container);
        for ware in wares {
            let cost =
                self.bill_entry(ware, keeper).map_or(0, |entry| entry.price * entry.quantity);
            self.pay_keeper(keeper, cost);
            self.mark_paid(ware, keeper);
        }
        // Both marks together have it named as a container just bought with its contents.
        (self[container].unpaid, self[container].no_charge) = (was_unpaid, was_unpaid);
        self.tell_of_deal(
            keeper,
            container,
            "bought",
            &format!("for {} gold piece{}.", item.cost, plural_s(item.cost)),
        );
        (self[container].unpaid, self[container].no_charge) = (false, false);
        Purchase::Bought
    }

    /// Refuses to sell what is left of a stack before the rest is paid for.
    #[doc(alias = "reject_purchase")]
    fn must_pay_for_used_part(&mut self, keeper: MonsterId, object: ObjectId) -> bool {
        let left = self[object].quantity;
        let Some(used) = self
            .bill_entry(object, keeper)
            .map(|entry| entry.quantity - left)
            .filter(|&used| used > 0)
        else {
            return false;
        };
        let (name, peaceful) =
            (self.name_as(object, used, |game, it| game.simple_name(it)), self[keeper].peaceful);
        let rest = match self[object].container() {
            Some(container) => {
                format!("the one{} in {}", plural_s(left), self.the_simple_name(container))
            }
            None => if left > 1 { "these" } else { "this one" }.into(),
        };
        let words = format!(
            "{} for the other {name} before buying {rest}.",
            if peaceful { "Please pay" } else { "Pay" }
        );
        let gesture = format!(
            "{}{} your bill for the other {name} first.",
            if peaceful { "" } else { "angrily " },
            if self[keeper].species.is_limbless() { "motions to" } else { "points out" }
        );
        self.keeper_says(keeper, &words, &gesture);
        true
    }
}
