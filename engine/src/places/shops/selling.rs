//! Selling what the hero puts down in a shop.

use super::bill::LONGEST_BILL;
use crate::prelude::*;

/// What a keeper would give for an object and for what is in it.
#[derive(Clone, Copy)]
struct Bid {
    keeper: MonsterId,
    object: ObjectId,
    for_itself: i32,
    for_contents: i32,
}

impl Bid {
    fn total(self) -> i32 {
        self.for_itself + self.for_contents
    }
}

impl Game<'_> {
    #[doc(alias = "sellobj_state")]
    pub(crate) fn set_selling(&mut self, selling: Selling) {
        let trade = &mut *self.dungeon.trade;
        (trade.selling, trade.sells_all, trade.takes_all_credit) = (selling, None, false);
    }

    /// Marks what is in a container as still the hero's, but for what a `buyer` has bought.
    #[doc(alias = "dropped_container")]
    fn keep_contents(&mut self, container: ObjectId, buyer: Option<MonsterId>) {
        for ware in self.wares_inside(container) {
            if !self[ware].unpaid && !buyer.is_some_and(|buyer| self.deals_in(buyer, ware)) {
                self[ware].no_charge = true;
            }
        }
    }

    #[doc(alias = "sellobj_state")]
    pub(crate) fn drop_without_selling(&mut self, object: ObjectId) {
        self.set_selling(Selling::Never);
        self.drop_free_object(object);
        self.set_selling(Selling::Accidental);
    }

    /// Lets the keeper respond to an object that has been put down.
    #[doc(alias = "sellobj")]
    pub(crate) fn sell_object(&mut self, object: ObjectId, at: Pos) {
        let Some(keeper) = self
            .keeper_at(at)
            .filter(|_| self.shop_of_hero().is_some() && self.is_tended_shop_floor(at))
        else {
            return;
        };
        self.apply_surcharges();
        let (is_gold, unpaid) = (self[object].kind == ObjectKind::GoldPiece, self[object].unpaid);
        if unpaid && !self[object].has_contents() && !is_gold {
            return self.take_one_off_bill(object, keeper);
        }
        let for_itself = if !is_gold && !unpaid && self.deals_in(keeper, object) {
            self.offer_for(object, keeper)
        } else {
            0
        };
        let bid = Bid {
            keeper,
            object,
            for_itself,
            for_contents: self.offer_for_contents(object, keeper),
        };
        let gold = if is_gold { self[object].quantity } else { self.contained_gold(object, true) };
        let withholds = self.dungeon.trade.selling == Selling::Never;
        self.rouse_keeper(keeper);
        if !self[keeper].peaceful {
            self.keeper_says(keeper, "Thank you, scum!", "smirks with satisfaction.");
            self.take_off_bill(object, keeper);
        } else if gold == 0 && (bid.total() == 0 || withholds) {
            let is_returned = self.is_unpaid(object);
            self.leave_unsold(bid);
            if !is_returned && !withholds && !self.declines_candelabrum(object, keeper) {
                self.say_of_keeper(keeper, "seems uninterested.");
            }
        } else if self[keeper].shop().robbed != 0 {
            // A misplaced bracket in C forgives the whole robbery for any gift.
            self[keeper].shop_mut().robbed = 0;
            self.keeper_remarks(
                keeper,
                "Thank you for your contribution to restock this recently plundered shop.",
            );
            self.take_off_bill(object, keeper);
        } else {
            if gold != 0 {
                self.donate_gold(gold, keeper, true);
            }
            if bid.total() != 0 && !withholds {
                self.bargain(bid, gold != 0);
            } else if !is_gold {
                self.leave_unsold(bid);
            }
        }
    }

    fn leave_unsold(&mut self, Bid { keeper, object, .. }: Bid) {
        self.keep_contents(object, None);
        self[object].no_charge |= !self[object].unpaid;
        self.take_off_bill(object, keeper);
    }

    #[doc(alias = "special_stock")]
    fn declines_candelabrum(&mut self, object: ObjectId, keeper: MonsterId) -> bool {
        if self[keeper].shop().kind != RoomKind::CandleShop
            || self[object].kind != ObjectKind::CandelabrumOfInvocation
        {
            return false;
        }
        let missing = 7 - self[object].enchantment;
        if self[keeper].shop().name.ends_with("Izchak")
            && self.in_town(self[keeper].pos)
            && !self.hero.milestones.invoked
        {
            let gesture = format!(
                "seems {} that you want to sell that.",
                if missing > 0 { "horrified" } else { "concerned" }
            );
            self.keeper_says(keeper, "No thanks, I'd hang onto that if I were you.", &gesture);
            if missing > 0 {
                self.keeper_remarks(
                    keeper,
                    &format!(
                        "You'll need {missing}{} candle{} to go along with it.",
                        if missing < 7 { " more" } else { "" },
                        plural_s(missing)
                    ),
                );
            }
        } else {
            let gesture = format!(
                "shakes {{his}} {} in refusal.",
                self.body_part_of(keeper.into(), BodyPart::Head)
            );
            self.keeper_says(keeper, "I won't stock that.  Take it out of here!", &gesture);
        }
        true
    }

    fn bargain(&mut self, bid: Bid, took_gold: bool) {
        let Bid { keeper, object, .. } = bid;
        let purse = self.gold_in(&self[keeper].inventory);
        if self[keeper].shop().bill.len() == LONGEST_BILL
            || self[object].is_unsaleable()
            || self[object].kind.class() == ObjectClass::Chain
        {
            self.say_of_keeper(
                keeper,
                if took_gold { "seems uninterested in the rest." } else { "seems uninterested." },
            );
            self.keep_contents(object, None);
            self[object].no_charge = true;
        } else if purse == 0 {
            self.offer_credit(bid);
        } else {
            self.offer_gold(bid, bid.total().min(purse));
        }
    }

    fn offer_credit(&mut self, bid: Bid) {
        let Bid { keeper, object, .. } = bid;
        let (credit, trade) =
            (bid.total() * 9 / 10 + i32::from(bid.total() <= 1), &self.dungeon.trade);
        let is_accident = trade.selling == Selling::Accidental;
        if is_accident || trade.takes_all_credit {
            self.dungeon.trade.sells_all = Some(true);
        } else if trade.sells_all == Some(false) {
            return self.leave_unsold(bid);
        } else {
            self.say_of_keeper(keeper, "cannot pay you at present.");
            let opening = format!("Will you accept {} in credit for ", self.money(credit));
            let question = self.object_question(
                (&opening, "?"),
                object,
                Self::full_name,
                |game, it| game.the_simple_name(it),
                if self[object].quantity == 1 { "that" } else { "those" },
            );
            match self.ask(&question, "ynaq", 'y') {
                'y' => {}
                'a' => self.dungeon.trade.takes_all_credit = true,
                refusal => return self.refuse_bid(bid, refusal),
            }
        }
        let terms = format!(
            "{credit} zorkmid{} in {}credit.",
            plural_s(credit),
            if self[keeper].shop().credit > 0 { "additional " } else { "" }
        );
        let (verb, link) =
            if is_accident { ("relinquish", "and acquire") } else { ("traded", "for") };
        self.tell_of_deal(keeper, object, verb, &format!("{link} {terms}"));
        self[keeper].shop_mut().credit += credit;
        self.keep_contents(object, Some(keeper));
        self.take_off_bill(object, keeper);
    }

    fn refuse_bid(&mut self, bid: Bid, answer: char) {
        if answer == 'q' {
            self.dungeon.trade.sells_all = Some(false);
        }
        self.leave_unsold(bid);
    }

    fn offer_gold(&mut self, bid: Bid, offer: i32) {
        let Bid { keeper, object, .. } = bid;
        let count = |unpaid| {
            self.with_all_contents(object)[1..]
                .iter()
                .filter(|&&it| self[it].unpaid == unpaid)
                .map(|&it| self[it].quantity)
                .sum::<i32>()
        };
        let is_accident = self.dungeon.trade.selling == Selling::Accidental;
        let standing = self.dungeon.trade.sells_all.or(is_accident.then_some(true));
        let (own_items, is_mixed) =
            (count(false), standing.is_none() && count(false) > 0 && count(true) > 0);
        match standing.map_or_else(
            || self.ask_to_sell(bid, offer, own_items, is_mixed),
            |sells| if sells { 'y' } else { 'n' },
        ) {
            'y' => {}
            'a' => self.dungeon.trade.sells_all = Some(true),
            refusal => return self.refuse_bid(bid, refusal),
        }
        self.keep_contents(object, Some(keeper));
        self[object].no_charge |= !self[object].unpaid && !self.deals_in(keeper, object);
        self.take_off_bill(object, keeper);
        self.receive_gold_from(keeper, offer);
        let pieces = format!("{offer} gold piece{}", plural_s(offer));
        if is_accident {
            self.tell_of_deal(
                keeper,
                object,
                "relinquish",
                &format!("and receive {pieces} in compensation."),
            );
        } else {
            self.tell_of_deal(
                keeper,
                object,
                if bid.for_itself == 0 && is_mixed { "sold some items inside" } else { "sold" },
                &format!("for {pieces}."),
            );
        }
    }

    fn ask_to_sell(&mut self, bid: Bid, offer: i32, own_items: i32, is_mixed: bool) -> char {
        let (object, items) = (bid.object, format!("item{}", plural_s(own_items)));
        let (before, after, is_one) = match (bid.for_itself, bid.for_contents) {
            (0, _) => (format!("your {items} in "), String::new(), own_items == 1),
            (_, 0) => (String::new(), String::new(), self[object].quantity == 1),
            _ => (
                String::new(),
                if is_mixed { format!(" and {items} inside") } else { " and its contents".into() },
                false,
            ),
        };
        let opening = format!(
            "{} offers{} {offer} gold piece{} for {before}{} ",
            self.shopkeeper_name_cap(bid.keeper),
            if offer < bid.total() { " only" } else { "" },
            plural_s(offer),
            if self[object].unpaid { "the" } else { "your" }
        );
        let closing = format!("{after}.  Sell {}?", if is_one { "it" } else { "them" });
        let question = self.object_question(
            (&opening, &closing),
            object,
            Self::object_name,
            |game, it| game.simple_name(it),
            if is_one { "that" } else { "those" },
        );
        self.ask(&question, "ynaq", 'n')
    }

    /// Tells of a sale or purchase, in which the keeper names any ordinary thing for what it is.
    #[doc(alias = "shk_names_obj")]
    pub(super) fn tell_of_deal(
        &mut self,
        keeper: MonsterId,
        object: ObjectId,
        verb: &str,
        terms: &str,
    ) {
        let (kind, mut is_news) = (self[object].kind, !self[object].seen);
        self.observe(object);
        if !kind.data().magic
            && self.deals_in(keeper, object)
            && (matches!(
                kind.class(),
                ObjectClass::Weapon
                    | ObjectClass::Armor
                    | ObjectClass::Scroll
                    | ObjectClass::Spellbook
            ) || kind == ObjectKind::Mirror)
        {
            is_news |= !self.kind_known(kind);
            self.learn_kind(kind);
        }
        let name = self.billed_name(object);
        if is_news {
            say!(
                self,
                "{}; you {verb} {} {terms}",
                capitalize(name),
                if self[object].quantity > 1 { "them" } else { "it" }
            );
        } else {
            say!(self, "You {verb} {name} {terms}");
        }
    }
}
