//! Changes that spoil a shop's goods, and so must be paid for.

use crate::prelude::*;

indexed_enum! {
    pub(crate) enum Alteration {
        Cancel, Drain, Uncharge, Unbless, Uncurse, Disenchant, Degrade, Dilute, Erase, Burn,
        Neutralize, Destroy, Splatter, Bite, Open, BreakLock, Rust, Rot, Tarnish, Crack,
    }
}

impl Alteration {
    fn verb(self) -> &'static str {
        const VERBS: [&str; Alteration::COUNT] = [
            "cancel",
            "drain",
            "uncharge",
            "unbless",
            "uncurse",
            "disenchant",
            "degrade",
            "dilute",
            "erase",
            "burn",
            "neutralize",
            "destroy",
            "splatter",
            "bite",
            "open",
            "break the lock on",
            "rust",
            "rot",
            "tarnish",
            "crack",
        ];
        VERBS[self.index()]
    }
}

impl Game<'_> {
    /// If an object belongs to a shop, bills the hero for it as it is before the change.
    #[doc(alias = "costly_alteration")]
    pub(crate) fn charge_for_alteration(&mut self, object: ObjectId, change: Alteration) {
        let held = matches!(self[object].place, Place::Inventory | Place::Free);
        let at = self.object_location(self.outermost(object)).unwrap_or(self.hero.pos);
        let shop = self.shop_at(at).filter(|_| !held && self.is_tended_shop_floor(at));
        if if held {
            !self[object].unpaid
        } else {
            !shop.is_some_and(|shop| self.is_billable(object, shop))
        } {
            return;
        }
        let (those, them) =
            if self[object].quantity == 1 { ("that", "it") } else { ("those", "them") };
        let reveals = matches!(change, Alteration::Uncurse | Alteration::Unbless);
        self[object].blessing_known |= reveals;
        if held {
            self.verbalize(&format!(
                "You {} {those} {}, you pay for {them}!",
                change.verb(),
                self.simple_name(object)
            ));
        } else if self[object].place != Place::Floor {
            return;
        } else if self.is_tended_shop_floor(self.hero.pos)
            && shop == self.hero.rooms.shops.first().copied()
        {
            self.verbalize(&format!("You {} {those}, you pay for {them}!", change.verb()));
        } else {
            self.stolen_value(object, at, Redress::empty());
            return;
        }
        self.bill_copy(object);
    }

    /// Puts a used-up copy of an object on the bill, so that the object itself is the hero's.
    #[doc(alias = "bill_dummy_object")]
    pub(crate) fn bill_copy(&mut self, object: ObjectId) {
        let cost = if self[object].unpaid { self.take_off_bill_for_copy(object) } else { 0 };
        let copy = self.duplicate_object(object);
        self[copy].lit &= !self[copy].kind.is_candle();
        self.add_to_bill(copy, Billing::USED_UP | Billing::SILENT);
        if cost != 0 && self[copy].place != Place::Deleted {
            self.alter_cost(copy, -cost);
        }
        self[object].no_charge = matches!(self[object].place, Place::Floor | Place::Container(_));
        self[object].unpaid = false;
    }
}
