//! A customer's credit and debit, and the charges for goods that are lost.

use crate::prelude::*;

flags! {
    /// How a shopkeeper takes the loss of goods.
    pub(crate) struct Redress: u8 {
        /// It is a debt to be paid, and not a theft.
        const AMICABLE = 1;
        const SILENT = 2;
    }
}

impl Game<'_> {
    /// Takes an object off the bill as lost, and gives what it was billed at.
    fn write_off_billed(&mut self, object: ObjectId, keeper: MonsterId) -> Option<i32> {
        let entry = self.bill_entry(object, keeper)?;
        self.take_one_off_bill(object, keeper);
        Some(entry.quantity * entry.price)
    }

    /// Holds the hero to account for shop goods that are gone, and gives their worth.
    pub(crate) fn stolen_value(&mut self, object: ObjectId, at: Pos, how: Redress) -> i32 {
        let silent = how.contains(Redress::SILENT);
        self.apply_surcharges();
        let Some(keeper) = self.owner_of(object, at).filter(|&keeper| self.is_in_own_shop(keeper))
        else {
            return 0;
        };
        let (top, contents) =
            (&self[self.outermost_of(object)], &self.with_all_contents(object)[1..]);
        let on_display = top.place == Place::Floor && self.is_tended_shop_floor(top.pos);
        let wares = contents
            .iter()
            .filter(|&&it| self[it].unpaid || on_display && !self[it].no_charge)
            .count();
        let what = match wares {
            1.. => format!(
                " for {}{}its contents",
                if self[object].unpaid { "it and " } else { "" },
                if contents.len() > wares { "some of " } else { "" }
            ),
            _ if self[object].kind == ObjectKind::GoldPiece => String::new(),
            _ => format!(" for {}", if self[object].quantity > 1 { "them" } else { "it" }),
        };
        let is_billable = self.can_charge_for(object, keeper, true);
        let billed = self.write_off_billed(object, keeper);
        if !is_billable && billed.is_none() && wares == 0 {
            return 0;
        }
        let value = match billed {
            _ if self[object].kind == ObjectKind::GoldPiece => self[object].quantity,
            None if self[object].no_charge => 0,
            _ => billed.unwrap_or_else(|| self.asking_total(object, keeper)),
        } + self.value_of_lost_contents(object, keeper);
        if value == 0 {
            0
        } else if how.contains(Redress::AMICABLE) {
            self.charge_for_loss(keeper, value, (!silent).then_some(&what))
        } else {
            self[keeper].shop_mut().robbed += value;
            if !silent && self.can_see_monster(keeper) {
                let cry = format!(
                    "{} booms: \"{}, you are a thief!\"",
                    self.shopkeeper_name_cap(keeper),
                    *self.hero.name
                );
                self.say_once(&cry);
            } else if !silent && !self.deaf() {
                self.say_once("You hear a scream, \"Thief!\"");
            }
            self.start_pursuit(keeper);
            self.anger_watch(false);
            value
        }
    }

    #[doc(alias = "stolen_container")]
    fn value_of_lost_contents(&mut self, container: ObjectId, keeper: MonsterId) -> i32 {
        let was_carried = matches!(self[container].place, Place::Inventory | Place::Free);
        let mut value = if was_carried { 0 } else { self.contained_gold(container, true) };
        for ware in self.wares_inside(container) {
            if !self.can_charge_for(ware, keeper, true) {
                value += self.write_off_billed(ware, keeper).unwrap_or(0);
            } else if if was_carried { self[ware].unpaid } else { !self[ware].no_charge } {
                value += self.asking_total(ware, keeper);
            }
        }
        value
    }

    /// Gives what is owed after any credit. The hero is told if there are words for `what`.
    fn charge_for_loss(&mut self, keeper: MonsterId, value: i32, what: Option<&str>) -> i32 {
        let had_credit = self[keeper].shop().credit != 0;
        let owed = self.draw_on_credit(keeper, value);
        if self[keeper].peaceful {
            self[keeper].shop_mut().debit += owed
        } else {
            self[keeper].shop_mut().robbed += owed
        }
        match (what, self[keeper].shop().credit) {
            (None, _) => {}
            (_, credit @ 1..) => say!(self, "You have {} credit remaining.", self.money(credit)),
            _ if owed == 0 => self.say("You have no credit remaining."),
            (Some(what), _) => say!(
                self,
                "You {}owe {} {}{what}!",
                if had_credit { "still " } else { "" },
                self.shopkeeper_name(keeper),
                self.money(owed)
            ),
        }
        owed
    }

    /// Gives what is left to pay.
    #[doc(alias = "check_credit")]
    pub(super) fn draw_on_credit(&mut self, keeper: MonsterId, price: i32) -> i32 {
        let credit = self[keeper].shop().credit;
        if credit != 0 {
            self.say(if credit >= price {
                "The price is deducted from your credit."
            } else {
                "The price is partially covered by your credit."
            });
            self[keeper].shop_mut().credit = (credit - price).max(0);
        }
        (price - credit).max(0)
    }

    #[doc(alias = "costly_gold")]
    pub(crate) fn charge_for_gold(&mut self, at: Pos, amount: i32, silent: bool) {
        let Some(keeper) = self.keeper_at(at).filter(|_| self.is_tended_shop_floor(at)) else {
            return;
        };
        let shop = self[keeper].shop_mut();
        let (credit, had_debt, owed) =
            (shop.credit, shop.debit != 0, (amount - shop.credit).max(0));
        (shop.credit, shop.debit, shop.loan) =
            (credit - (amount - owed), shop.debit + owed, shop.loan + owed);
        if silent {
            return;
        } else if credit > amount {
            say!(self, "Your credit is reduced by {}.", self.money(amount));
        } else if credit != 0 {
            self.say("Your credit is erased.");
        }
        if owed > 0 && had_debt {
            say!(self, "Your debt increases by {}.", self.money(owed));
        } else if owed > 0 {
            say!(self, "You owe {} {}.", self.shopkeeper_name(keeper), self.money(owed));
        }
    }

    /// Credits gold that is left in a shop; unless `selling`, it was the shop's a moment ago.
    pub(crate) fn donate_gold(&mut self, amount: i32, keeper: MonsterId, selling: bool) {
        let had_debt = self[keeper].shop().debit != 0;
        let surplus = self[keeper].shop_mut().receive(amount);
        let [credit, debit, _] = self[keeper].shop().account();
        if had_debt {
            say!(self, "Your debt is {}paid off.", if debit != 0 { "partially " } else { "" });
        }
        if surplus > 0 && surplus == credit {
            say!(
                self,
                "You have {}established {} credit.",
                if selling { "" } else { "re-" },
                self.money(surplus)
            );
        } else if surplus > 0 {
            say!(
                self,
                "{} added{} to your credit; total is now {}.",
                self.money(surplus),
                if selling { "" } else { " back" },
                self.money(credit)
            );
        }
    }

    /// Notes the account, or `afterwards` tells how it has changed since.
    #[doc(alias = "credit_report")]
    pub(crate) fn report_credit(&mut self, keeper: MonsterId, afterwards: bool) {
        let (before, now) = (self.dungeon.trade.account_before, self[keeper].shop().account());
        let changes = [
            ("credit has been reduced", before[0] - now[0]),
            ("debt has increased", now[1] - before[1]),
            ("debt has increased", now[2] - before[2]),
        ];
        if !afterwards {
            self.dungeon.trade.account_before = now;
        } else if let Some((change, amount)) = changes.into_iter().find(|&(_, amount)| amount > 0) {
            say!(self, "Your {change} by {}.", self.money(amount));
        }
    }

    #[doc(alias = "shopper_financial_report")]
    pub(crate) fn report_debts(&mut self) {
        self.apply_surcharges();
        let mut host = self.keeper_inside(self.hero.pos);
        if host
            .take_if(|&mut host| self[host].shop().credit == 0 && self[host].shop().debt() == 0)
            .is_some()
        {
            self.say("You have no credit or debt in here.");
        }
        for keeper in
            host.into_iter().chain(self.shopkeepers().into_iter().filter(|&it| Some(it) != host))
        {
            let (credit, debt) = (self[keeper].shop().credit, self[keeper].shop().debt());
            if credit != 0 {
                say!(
                    self,
                    "You have {} credit at {}.",
                    self.money(credit),
                    self.shop_title(keeper)
                );
            } else if host == Some(keeper) {
                self.say("You have no credit in here.");
            }
            if debt != 0 {
                say!(self, "You owe {} {}.", self.shopkeeper_name(keeper), self.money(debt));
            } else if host == Some(keeper) {
                self.say("You don't owe any gold here.");
            }
        }
    }
}
