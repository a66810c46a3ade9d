//! Paying for the goods on a bill, item by item.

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
    /// Tells whether the keeper has cause to thank the hero, if anything is `paid`.
    #[doc(alias = "pay_billed_items")]
    pub(super) fn pay_for_items(&mut self, keeper: MonsterId, paid: &mut bool) -> bool {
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
