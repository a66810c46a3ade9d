//! Putting goods on the bill, and what the shopkeeper says of their price.

use super::bill::LONGEST_BILL;
use crate::prelude::*;

flags! {
    /// How goods come onto the bill.
    pub(crate) struct Billing: u8 {
        /// The hero has picked them up, and is quoted a price as a customer.
        const IN_INVENTORY = 1;
        /// The object is a copy that stands for something used up.
        const USED_UP = 2;
        const SILENT = 4;
    }
}

impl Game<'_> {
    #[doc(alias = "add_one_tobill")]
    fn enter_on_bill(&mut self, object: ObjectId, keeper: MonsterId, used_up: bool) {
        let is_billable = self.can_charge_for(object, keeper, true);
        if !is_billable || self[keeper].shop().bill.len() == LONGEST_BILL {
            if is_billable {
                self.say("You got that for free!");
            }
            if self[object].place == Place::Free {
                self.deallocate(object);
            }
            return;
        }
        if used_up {
            self.keep_for_bill(object);
        }
        let entry = BillEntry {
            ident: self[object].ident,
            used_up,
            price: self.price_on_bill(object, keeper),
            quantity: self[object].quantity,
        };
        self[keeper].shop_mut().bill.push(entry);
        self[object].unpaid = true;
    }

    fn price_on_bill(&self, object: ObjectId, keeper: MonsterId) -> i32 {
        if self[object].kind.is_glob() {
            self.asking_total(object, keeper)
        } else {
            self.asking_price(object, keeper)
        }
    }

    /// Bills the hero for an object and its contents.
    #[doc(alias = "addtobill")]
    pub(crate) fn add_to_bill(&mut self, object: ObjectId, how: Billing) {
        let silent = how.contains(Billing::SILENT);
        self.apply_surcharges();
        let Some(keeper) = self.host().filter(|&keeper| self.can_charge_for(object, keeper, true))
        else {
            return;
        };
        if self[object].kind == ObjectKind::GoldPiece {
            return self.charge_for_gold(self[object].pos, self[object].quantity, silent);
        } else if self[keeper].shop().bill.len() == LONGEST_BILL {
            if !silent {
                self.say("You got that for free!");
            }
            return;
        }
        let own = if self[object].no_charge { 0 } else { self.price_on_bill(object, keeper) };
        let (of_contents, gold) =
            (self.price_of_contents(object, keeper, false), self.contained_gold(object, true));
        if own != 0 {
            self.enter_on_bill(object, keeper, how.contains(Billing::USED_UP));
        }
        for ware in self.wares_inside(object) {
            let is_undecided =
                self[ware].container().is_some_and(|outer| self[outer].is_schroedingers_box());
            if of_contents != 0 && !self[ware].no_charge && !is_undecided {
                self.enter_on_bill(ware, keeper, false);
            }
        }
        self.clear_no_charge_inside(object);
        if gold != 0 {
            self.charge_for_gold(self[object].pos, gold, silent);
        }
        if own + of_contents != 0 {
            self[object].no_charge = false;
            if !silent {
                self.name_price(
                    object,
                    keeper,
                    own + of_contents,
                    how.contains(Billing::IN_INVENTORY),
                );
            }
        }
    }

    fn name_price(&mut self, object: ObjectId, keeper: MonsterId, price: i32, in_inventory: bool) {
        let (before, after) =
            match (self.count_unpaid(&self[object].contents) > 0, self[object].unpaid) {
                (false, _) => ("", ""),
                (true, false) => ("the contents of ", ""),
                (true, true) => ("", " and its contents"),
            };
        if !self.hears_keeper(keeper) {
            return say!(
                self,
                "The list price of {before}{}{after} is {}.",
                the(self.object_name(object)),
                self.price_each(object, price)
            );
        } else if !in_inventory {
            return say!(
                self,
                "{} will cost you {}.",
                the_cap(self.object_name(object)),
                self.price_each(object, price)
            );
        }
        let address = if !self[keeper].peaceful {
            " scum;".into()
        } else if self[keeper].shop().surcharge {
            String::new()
        } else {
            format!(" {}; only", self.honorific())
        };
        let unit =
            if self[object].quantity > 1 { "per".into() } else { format!("for {before}this") };
        say!(
            self,
            "\"For you,{address} {} {unit} {}{after}.\"",
            self.money(price),
            self.name_as(object, 1, Self::object_name)
        );
    }

    #[doc(alias = "append_honorific")]
    fn honorific(&mut self) -> String {
        const QUALITIES: [&str; 5] =
            ["good", "honored", "most gracious", "esteemed", "most renowned and sacred"];
        let (quality, form) = (
            QUALITIES[self.rn2(4) as usize + usize::from(self.hero.milestones.demigod)],
            self.hero.form,
        );
        let is_elf = if self.polymorphed() { form.is_elf() } else { self.hero.race == Race::Elf };
        let titles = if form.is_vampire() {
            ["dark lord", "dark lady"]
        } else if is_elf {
            ["hir", "hiril"]
        } else if form.is_human() {
            ["sir", "lady"]
        } else {
            ["creature"; 2]
        };
        format!("{quality} {}", titles[usize::from(self.hero.female)])
    }

    /// Settles whose a glob is when one takes in another.
    #[doc(alias = "globby_bill_fixup")]
    pub(crate) fn fix_glob_bill(&mut self, kept: ObjectId, lost: ObjectId) {
        let pos = Some(self[kept].pos).filter(|_| self[kept].place == Place::Floor);
        let by_position = pos
            .filter(|&pos| {
                self[lost].unpaid
                    && self[lost].place == Place::Free
                    && self.is_tended_shop_floor(pos)
            })
            .and_then(|pos| self.keeper_at(pos));
        let Some(keeper) = self
            .creditor_for(kept)
            .or(by_position)
            .or_else(|| self.keeper_of(self.shop_of_hero()?))
        else {
            return;
        };
        let (worth, name) = (
            self.offer_for(lost, keeper) * self.pricing_units(lost),
            self.kind_name(self[lost].kind),
        );
        let billed = self.bill_entry(lost, keeper).map(|entry| entry.price);
        if billed.is_some() && !self[kept].no_charge {
            self.strike_from_bill(lost, keeper);
        }
        if let Some(entry) = self.bill_entry_mut(kept, keeper) {
            entry.price += billed.unwrap_or(worth);
        } else if let Some(price) = billed
            && self[kept].no_charge
        {
            self.bill_copy(lost);
            let deed = if self[keeper].peaceful {
                "just mixed with yours."
            } else {
                "had the audacity to mix with your stinking batch!"
            };
            let words = format!("You owe me {} for my {name} that you {deed}", self.money(price));
            self.verbalize(&words);
        } else if billed.is_none() && !self[kept].no_charge && self.deals_in(keeper, lost) {
            let had_debt = self[keeper].shop().debit != 0;
            let surplus = self[keeper].shop_mut().receive(worth);
            let [credit, debit, _] = self[keeper].shop().account();
            if surplus == 0 {
                return say!(
                    self,
                    "The donated {name} {}pays off your debt.",
                    if debit != 0 { "partially " } else { "" }
                );
            } else if had_debt {
                self.say("Your debt is paid off.");
            }
            if surplus == credit {
                say!(self, "The {name} established {} credit.", self.money(surplus));
            } else {
                say!(
                    self,
                    "The {name} added {} to your credit; total is now {}.",
                    self.money(surplus),
                    self.money(credit)
                );
            }
        }
    }

    #[doc(alias = "use_unpaid_trapobj")]
    pub(crate) fn charge_for_trap_set(&mut self, object: ObjectId, at: Pos) {
        if self[object].unpaid {
            if let Some(keeper) = self.owner_of(object, at) {
                self.keeper_remarks(keeper, "You set it, you buy it!");
            }
            self.bill_copy(object);
        }
    }
}
