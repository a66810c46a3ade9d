//! Teleporting objects.

use crate::prelude::*;

impl Game<'_> {
    /// Says whether the object is still there to be found.
    #[doc(alias = "rloco")]
    pub(crate) fn teleport_object(&mut self, object: ObjectId) -> bool {
        if self[object].corpse_of().is_some_and(Species::is_rider) && self.revive_corpse(object) {
            return false;
        }
        self.extract(object);
        let from = self[object].pos;
        let to = self.landing_for_object(from);
        if self.floor_consumes(object, to, "fall") {
            self.redraw(from);
            return false;
        } else if from != Pos::NOWHERE {
            self.bill_for_teleported_object(object, from, to);
            self.redraw(from);
        }
        self.place_object(object, to);
        self.redraw(to);
        true
    }

    /// An object from nowhere has fallen from the level above.
    fn landing_for_object(&mut self, from: Pos) -> Pos {
        let (area, barred) = self.level.arrivals.falling;
        let is_barred = |pos| barred.is_some_and(|barred: Area| barred.contains(pos));
        let mut to = from;
        for _ in 0..4000 {
            to = Pos::new(self.rn1(Pos::COLUMNS - 3, 2), self.rn2(Pos::ROWS));
            if self.suits_object(to)
                && (from.x != 0 || area.is_none_or(|area| area.contains(to) && !is_barred(to)))
                && (!self.on_wizard_tower_level() || is_barred(to) == is_barred(from))
            {
                break;
            }
        }
        to
    }

    fn bill_for_teleported_object(&mut self, object: ObjectId, from: Pos, to: Pos) {
        let Some(keeper) = self.level.flags.has_shop.then(|| self.owner_of(object, from)).flatten()
        else {
            return;
        };
        let unpaid = self[object].unpaid;
        if !(self.is_tended_shop_floor(from) || unpaid && self.is_at_edge_of_shop(keeper, from)) {
            return;
        }
        let stays_with_hero = self
            .shop_at(self.hero.pos)
            .is_some_and(|shop| self.rooms_at(self[keeper].pos).contains(&shop))
            && self.rooms_at(from).first().is_some_and(|room| self.rooms_at(to).contains(room));
        if stays_with_hero && self.is_tended_shop_floor(to) {
            if unpaid {
                self.take_off_bill(object, keeper);
            }
        } else if stays_with_hero && self.is_at_edge_of_shop(keeper, to) {
            if !unpaid {
                self.add_to_bill(object, Billing::empty());
            }
        } else {
            self.stolen_value(object, from, Redress::empty());
        }
    }
}
