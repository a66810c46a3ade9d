//! A customer's bill: what is on it, and what comes off.

use crate::prelude::*;

/// The most lines that a bill has room for.
pub(super) const LONGEST_BILL: usize = 200;

impl Shopkeeper {
    /// Takes gold against the debit. Gives what is left over, which is added to the credit.
    pub(super) fn receive(&mut self, amount: i32) -> i32 {
        let surplus = (amount - self.debit).max(0);
        self.loan = (self.loan - amount).max(0);
        self.debit -= amount - surplus;
        self.credit += surplus;
        surplus
    }

    pub(super) fn account(&self) -> [i32; 3] {
        [self.credit, self.debit, self.loan]
    }
}

impl State {
    /// Where an object is on a keeper's bill.
    #[doc(alias = "onbill")]
    pub(super) fn bill_line(&self, object: ObjectId, keeper: MonsterId) -> Option<usize> {
        self[keeper].shop().bill.iter().position(|entry| entry.ident == self[object].ident)
    }

    pub(super) fn bill_entry(&self, object: ObjectId, keeper: MonsterId) -> Option<BillEntry> {
        self.bill_line(object, keeper).map(|line| self[keeper].shop().bill[line])
    }

    pub(super) fn bill_entry_mut(
        &mut self,
        object: ObjectId,
        keeper: MonsterId,
    ) -> Option<&mut BillEntry> {
        self.bill_line(object, keeper).map(|line| &mut self[keeper].shop_mut().bill[line])
    }

    pub(super) fn strike_from_bill(
        &mut self,
        object: ObjectId,
        keeper: MonsterId,
    ) -> Option<BillEntry> {
        self.bill_line(object, keeper).map(|line| self[keeper].shop_mut().bill.swap_remove(line))
    }

    #[doc(alias = "onshopbill")]
    pub(crate) fn is_on_bill(&self, object: ObjectId, keeper: MonsterId) -> bool {
        self.bill_line(object, keeper).is_some()
    }

    pub(super) fn creditor_for(&self, object: ObjectId) -> Option<MonsterId> {
        self.shopkeepers().into_iter().find(|&keeper| self.is_on_bill(object, keeper))
    }

    /// Whether an object or anything in it is unpaid.
    pub(crate) fn is_unpaid(&self, object: ObjectId) -> bool {
        self.with_all_contents(object).into_iter().any(|it| self[it].unpaid)
    }

    pub(crate) fn same_price(&self, one: ObjectId, other: ObjectId) -> bool {
        self.creditor_for(one).is_some_and(|keeper| {
            self.bill_entry(one, keeper).map(|it| it.price)
                == self.bill_entry(other, keeper).map(|it| it.price)
        })
    }

    /// Every object of the level, and every one that is travelling.
    fn objects_at_large(&self) -> Vec<ObjectId> {
        let (level, monsters) = (&self.level.objects, &self.monsters);
        let carried = self
            .level
            .monsters
            .all
            .iter()
            .chain(monsters.migrating.iter())
            .chain(monsters.companions.iter())
            .map(|&it| &self[it].inventory);
        let lists = [&self.objects.inventory, &level.floor, &level.buried, &self.objects.migrating]
            .into_iter()
            .chain(carried);
        lists
            .flat_map(|list| list.iter().copied())
            .chain(self.objects.thrown)
            .chain(self.objects.kicked)
            .flat_map(|it| self.with_all_contents(it))
            .collect()
    }

    #[doc(alias = "bp_to_obj", alias = "find_oid")]
    pub(super) fn billed_object(&self, entry: BillEntry) -> Option<ObjectId> {
        let candidates =
            if entry.used_up { self.objects.billed.to_vec() } else { self.objects_at_large() };
        candidates.into_iter().find(|&it| self[it].ident == entry.ident)
    }

    /// What the hero owes for a stack, and if so asked for what is in it.
    pub(crate) fn unpaid_cost(&self, object: ObjectId, with_contents: bool) -> i32 {
        let mut cost = 0;
        for keeper in self.hero.rooms.shops.iter().filter_map(|&shop| self.keeper_of(shop)) {
            let entry = self.bill_entry(object, keeper);
            cost = entry.map_or(cost, |entry| entry.price * self[object].quantity)
                + if with_contents { self.price_of_contents(object, keeper, true) } else { 0 };
            if entry.is_some() || !self[object].unpaid && cost != 0 {
                break;
            }
        }
        cost
    }

    #[doc(alias = "picked_container")]
    pub(crate) fn clear_no_charge_inside(&mut self, container: ObjectId) {
        for object in self.wares_inside(container) {
            self[object].no_charge = false;
        }
    }

    /// Brings the price on the bill up to date for a kind of gem, or with no real kind for all gems.
    #[doc(alias = "gem_learned")]
    pub(crate) fn reprice_unpaid_gems(&mut self, kind: ObjectKind) {
        for keeper in self.shopkeepers() {
            // The original never gets past a line for something that is used up.
            let lines = self[keeper].shop().bill.clone().into_iter().take_while(|it| !it.used_up);
            for (line, entry) in lines.enumerate() {
                let is_meant = |&gem: &ObjectId| {
                    self[gem].kind == kind
                        || kind == ObjectKind::StrangeObject
                            && self[gem].kind.class() == ObjectClass::Gem
                };
                if let Some(gem) = self.billed_object(entry).filter(is_meant) {
                    self[keeper].shop_mut().bill[line].price = self.asking_price(gem, keeper);
                }
            }
        }
    }

    /// Raises the price on the bill: to an amount, or with zero to what would now be asked.
    /// A negative amount is the price outright.
    pub(crate) fn alter_cost(&mut self, object: ObjectId, amount: i32) {
        let Some(keeper) = self.creditor_for(object) else { return };
        let price = if amount == 0 { self.asking_price(object, keeper) } else { amount.abs() };
        if let Some(entry) = self.bill_entry_mut(object, keeper)
            && (price > entry.price || amount < 0)
        {
            entry.price = price;
        }
    }

    #[doc(alias = "splitbill")]
    pub(crate) fn split_bill(&mut self, stack: ObjectId, part: ObjectId) {
        let (Some(keeper), Object { ident, quantity, .. }) = (self.host(), self[part].clone())
        else {
            return;
        };
        let Some(entry) = self.bill_entry_mut(stack, keeper) else { return };
        entry.quantity -= quantity;
        let entry = BillEntry { ident, quantity, used_up: false, ..*entry };
        if self[keeper].shop().bill.len() == LONGEST_BILL {
            self[part].unpaid = false
        } else {
            self[keeper].shop_mut().bill.push(entry)
        }
    }

    /// Moves what is owed for an object to the stack that it joins, and tells whether anything was.
    pub(crate) fn merge_on_bill(&mut self, object: ObjectId, stack: ObjectId) -> bool {
        let Some(keeper) = self.creditor_for(object) else { return false };
        if self.is_on_bill(stack, keeper)
            && let Some(lost) = self.strike_from_bill(object, keeper)
            && let Some(kept) = self.bill_entry_mut(stack, keeper)
        {
            kept.quantity += lost.quantity;
        }
        true
    }

    /// The lines of the bill that are for what no longer exists, with how many are gone.
    fn used_up_lines(&self, keeper: MonsterId) -> Vec<(ObjectId, BillEntry)> {
        let gone = |&entry: &BillEntry| {
            let object = self.billed_object(entry)?;
            let quantity = entry.quantity - if entry.used_up { 0 } else { self[object].quantity };
            (quantity > 0).then_some((object, BillEntry { quantity, ..entry }))
        };
        self[keeper].shop().bill.iter().filter_map(gone).collect()
    }

    #[doc(alias = "doinvbill")]
    pub(crate) fn has_used_up_goods(&self) -> bool {
        self.host().is_some_and(|keeper| {
            self[keeper].shop().debit != 0 || !self.used_up_lines(keeper).is_empty()
        })
    }

    /// Whether a keeper can charge for an object. If it is free, `claiming` ends its being marked so.
    #[doc(alias = "billable")]
    pub(super) fn can_charge_for(
        &mut self,
        object: ObjectId,
        keeper: MonsterId,
        claiming: bool,
    ) -> bool {
        if self.is_on_bill(object, keeper) || self[object].is_partly_eaten() {
            return false;
        }
        let is_free = self[object].no_charge
            && self.contained_gold(object, true) == 0
            && self.price_of_contents(object, keeper, !claiming) == 0;
        if is_free && claiming && self[object].kind != ObjectKind::GoldPiece {
            self[object].no_charge = false;
            self.clear_no_charge_inside(object);
        }
        !is_free
    }

    #[doc(alias = "billable")]
    pub(crate) fn is_billable(&mut self, object: ObjectId, shop: RoomId) -> bool {
        self.tender_of(Some(shop)).is_some_and(|keeper| self.can_charge_for(object, keeper, false))
    }
}

impl Game<'_> {
    /// Wipes out a keeper's bill and account, and the marks on the objects that they concern.
    #[doc(alias = "setpaid")]
    pub(crate) fn clear_bill(&mut self, keeper: MonsterId) {
        for object in self.objects_at_large() {
            if self[object].unpaid && self.is_on_bill(object, keeper) {
                self[object].unpaid = false;
            }
            let top = &self[self.outermost_of(object)];
            if self[object].no_charge
                && matches!(top.place, Place::Floor | Place::Buried)
                && !self.is_in_rival_shop(top.pos, keeper)
            {
                self[object].no_charge = false;
            }
        }
        for object in self.objects.billed.clone() {
            self.extract(object);
            self.deallocate(object);
        }
        let shop = self[keeper].shop_mut();
        shop.bill.clear();
        (shop.credit, shop.debit, shop.loan) = (0, 0, 0);
    }

    fn is_in_rival_shop(&self, pos: Pos, keeper: MonsterId) -> bool {
        matches!(self[pos].room, RoomMark::Room(room) if self.keeper_of(room).is_some_and(|other| other != keeper))
    }

    #[doc(alias = "add_to_billobjs")]
    pub(super) fn keep_for_bill(&mut self, object: ObjectId) {
        self.stop_timers(object);
        self.enlist(object, Place::OnBill);
        (self[object].in_use, self[object].bypass) = (false, false);
    }

    /// Tells whether an object that is gone is on a bill, and so is kept until it is paid for.
    pub(crate) fn keep_on_bill_as_used(&mut self, object: ObjectId) -> bool {
        let Some(entry) =
            self.creditor_for(object).and_then(|keeper| self.bill_entry_mut(object, keeper))
        else {
            return false;
        };
        entry.used_up = true;
        if self[object].kind.is_glob() && self[object].weight == 0 {
            self[object].weight = self[object].kind.data().weight;
        }
        self[object].unpaid = false;
        self.keep_for_bill(object);
        true
    }

    /// Gives what one of it cost.
    pub(crate) fn take_off_bill_for_copy(&mut self, object: ObjectId) -> i32 {
        let Some(keeper) = self.creditor_for(object) else { return 0 };
        let price = self.bill_entry(object, keeper).map_or(0, |entry| entry.price);
        self.take_off_bill(object, keeper);
        price
    }

    /// Names an object as if there were some other number of it.
    pub(super) fn name_as(
        &mut self,
        object: ObjectId,
        quantity: i32,
        namer: impl FnOnce(&mut Self, ObjectId) -> String,
    ) -> String {
        let actual = std::mem::replace(&mut self[object].quantity, quantity);
        let name = namer(self, object);
        self[object].quantity = actual;
        name
    }

    /// If some of the stack has been used, that part stays on the bill.
    #[doc(alias = "sub_one_frombill")]
    pub(super) fn take_one_off_bill(&mut self, object: ObjectId, keeper: MonsterId) {
        self[object].unpaid = false;
        let Some(line) = self.bill_line(object, keeper) else { return };
        let entry = self[keeper].shop().bill[line];
        let quantity = entry.quantity - self[object].quantity;
        if quantity <= 0 {
            self.strike_from_bill(object, keeper);
            return;
        }
        let ident = self.next_serial_number();
        let used = Object {
            ident,
            quantity,
            weight: 0,
            place: Place::Free,
            timers: 0,
            name: None,
            traits: None,
            worn: WornMask::empty(),
            ..self[object].clone()
        };
        let used = self.objects.store.insert(used);
        self[keeper].shop_mut().bill[line] = BillEntry { ident, quantity, used_up: true, ..entry };
        self.keep_for_bill(used);
    }

    #[doc(alias = "subfrombill")]
    pub(crate) fn take_off_bill(&mut self, object: ObjectId, keeper: MonsterId) {
        for ware in self.with_all_contents(object) {
            self.take_one_off_bill(ware, keeper);
        }
    }

    pub(super) fn without_prices<T>(&mut self, naming: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.objects.naming.no_price, true);
        let result = naming(self);
        self.objects.naming.no_price = before;
        result
    }

    #[doc(alias = "doinvbill")]
    pub(crate) fn show_used_up_goods(&mut self) {
        let Some(keeper) = self.host() else { return };
        let (mut page, mut total, fees) = (Page::corner(), 0, self[keeper].shop().debit);
        page.line("Unpaid articles already used up:").line("");
        for (object, BillEntry { price, quantity, .. }) in self.used_up_lines(keeper) {
            let name = self.without_prices(|game| game.name_as(object, quantity, Self::full_name));
            page.line(self.priced_line('x', &name, price * quantity));
            total += price * quantity;
        }
        if fees != 0 {
            if total != 0 {
                page.line("");
            }
            page.line(self.priced_line('$', "usage charges and/or other fees", fees));
        }
        page.line("").line(self.priced_line('*', "Total:", total + fees));
        self.show_page(page);
    }
}
