//! Getting rid of objects.

use crate::prelude::*;

impl Game<'_> {
    /// Destroys an object wherever it is, unless the game cannot be won without it.
    #[doc(alias = "delobj")]
    pub(crate) fn delete_object(&mut self, object: ObjectId) {
        if self.object_resists(object, 0, 0) {
            self[object].in_use = false;
        } else {
            self.delete_object_regardless(object);
        }
    }

    #[doc(alias = "delobj_core")]
    pub(crate) fn delete_object_regardless(&mut self, object: ObjectId) {
        let Object { place, pos, .. } = self[object];
        self.extract(object);
        if place == Place::Floor {
            self.maybe_unhide_at(pos);
            self.redraw(pos);
        }
        self.free_object(object);
    }

    #[doc(alias = "delallobj")]
    pub(crate) fn delete_objects_at(&mut self, at: Pos) {
        for object in self.objects_at(at) {
            if self.objects.worn.ball == Some(object) {
                self.unpunish();
            }
            if self.objects.worn.chain != Some(object) && self[object].place == Place::Floor {
                self.delete_object(object);
            }
        }
    }

    pub(crate) fn delete_contents(&mut self, container: ObjectId) {
        for item in self[container].contents.clone() {
            self.discard_object(item);
        }
    }

    /// [`Self::extract`], then [`Self::free_object`].
    pub(crate) fn discard_object(&mut self, object: ObjectId) {
        self.extract(object);
        self.free_object(object);
    }

    #[doc(alias = "discard_minvent")]
    pub(crate) fn discard_inventory(&mut self, monster: MonsterId, uncreate_artifacts: bool) {
        for object in self[monster].inventory.clone() {
            self.extract_from_monster(monster, object, Removal::SILENT);
            if uncreate_artifacts {
                self.uncreate_artifact(object);
            }
            self.free_object(object);
        }
    }

    /// Disposes of a free object. One that is not paid for stays on the bill.
    #[doc(alias = "obfree")]
    pub(crate) fn free_object(&mut self, object: ObjectId) {
        self.release_ties(object);
        if !(self[object].unpaid && self.keep_on_bill_as_used(object)) {
            self.take_off_quietly(object);
            self.deallocate(object);
        }
    }

    /// Ends whatever was going on with an object that is about to vanish.
    pub(super) fn release_ties(&mut self, object: ObjectId) {
        if self[object].leashed.is_some() {
            self.release_leash(object);
        }
        match self[object].class() {
            ObjectClass::Food => self.food_disappears(object),
            ObjectClass::Spellbook => self.book_disappears(object),
            _ => {}
        }
        self.delete_contents(object);
        if self[object].kind.is_container() {
            self.forget_lock_of(Some(object));
        }
    }

    /// Disposes of a free object with no regard for shops.
    #[doc(alias = "dealloc_obj")]
    pub(crate) fn deallocate(&mut self, object: ObjectId) {
        if self[object].place == Place::Deleted {
            return;
        }
        self.stop_timers(object);
        if self[object].sheds_light() {
            self.remove_light(object);
            self[object].lit = false;
        }
        let objects = &mut *self.objects;
        objects.thrown.take_if(|thrown| *thrown == object);
        objects.kicked.take_if(|kicked| *kicked == object);
        objects.last_split.take_if(|(parent, child)| [*parent, *child].contains(&object));
        objects.store[object].place = Place::Deleted;
        objects.store.discard(object);
    }

    /// Uses up one of a carried stack.
    #[doc(alias = "useup")]
    pub(crate) fn use_up(&mut self, object: ObjectId) {
        match self[object].quantity {
            ..=1 => self.use_up_all(object),
            quantity => {
                self[object].in_use = false;
                self.set_quantity(object, quantity - 1);
            }
        }
    }

    #[doc(alias = "useupall")]
    pub(crate) fn use_up_all(&mut self, object: ObjectId) {
        self.set_not_worn(object);
        self.remove_from_inventory(object);
        self.free_object(object);
    }

    /// Uses up some of a stack on the floor, at the hero's expense if it is the hero's move.
    #[doc(alias = "useupf")]
    pub(crate) fn use_up_on_floor(&mut self, stack: ObjectId, count: i32) {
        let at = self[stack].pos;
        let used = self.split_off_at_most(stack, count);
        if !self.turn.monsters_moving && self.is_tended_shop_floor(at) {
            if self.rooms_at(at).first().is_none_or(|room| self.hero.rooms.now.contains(room)) {
                self.add_to_bill(used, Billing::empty());
            } else {
                self.stolen_value(used, at, Redress::empty());
            }
        }
        self.delete_object(used);
        if self.hero_at(at) && self.hero.hidden && self.hero.form.hides_under() {
            self.hide_under(Actor::Hero);
        }
    }

    /// Uses up one of a stack that is carried or on the floor.
    pub(crate) fn use_up_anywhere(&mut self, object: ObjectId) {
        if self[object].is_carried() {
            self.use_up(object)
        } else {
            self.use_up_on_floor(object, 1)
        }
    }

    #[doc(alias = "consume_obj_charge")]
    pub(crate) fn spend_charge(&mut self, object: ObjectId, maybe_unpaid: bool) {
        if maybe_unpaid {
            self.check_unpaid(object);
        }
        self[object].enchantment -= 1;
    }

    fn take_off_quietly(&mut self, object: ObjectId) {
        if !self[object].worn.is_empty() {
            self.set_not_worn(object);
        }
    }
}
