//! Splitting stacks and merging them.

use crate::prelude::*;

impl State {
    /// Whether `object` can join `stack`.
    #[doc(alias = "mergable")]
    pub(crate) fn can_merge(&self, stack: ObjectId, object: ObjectId) -> bool {
        let (one, other) = (&self[stack], &self[object]);
        if one.kind != other.kind || stack == object || !one.data().merges {
            return false;
        }
        if one.no_merge || other.no_merge || one.is_gold() {
            return !one.no_merge && !other.no_merge;
        }
        let lost_alike = one.lost.is_none() || one.lost == other.lost;
        if one.blessing() != other.blessing() || !lost_alike || other.lost == Some(Loss::Exploding)
        {
            return false;
        }
        one.kind.is_glob()
            || one.is_alike(other)
                && self.can_compare_knowledge(one, other)
                && (!other.unpaid || self.same_price(object, stack))
    }

    /// A hero who can see straight learns what differs only in what is known of it.
    fn can_compare_knowledge(&self, one: &Object, other: &Object) -> bool {
        let differs = one.known != other.known
            || one.blessing_known != other.blessing_known && self.role() != Role::Priest
            || one.proof_known != other.proof_known && one.kind.shows_erosion();
        one.seen == other.seen && !(differs && (self.blind() || self.hallucinating()))
    }

    /// 1 if a shop adds a surcharge for an unidentified object with this ident.
    #[doc(alias = "oid_price_adjustment")]
    pub(crate) fn ident_surcharge(&self, object: ObjectId, ident: u32) -> i32 {
        let Object { kind, seen, .. } = self[object];
        i32::from(
            !(seen && self.kind_known(kind)) && !kind.is_glass_gem() && ident.is_multiple_of(4),
        )
    }

    /// Whether the hero can part with some of a stack.
    #[doc(alias = "splittable")]
    pub(crate) fn can_split(&self, object: ObjectId) -> bool {
        !(self[object].kind == ObjectKind::Loadstone && self[object].cursed
            || self.is_welded(object))
    }
}

impl Object {
    fn is_alike(&self, other: &Self) -> bool {
        use ObjectKind::*;
        let condition = |o: &Self| {
            let marks = [o.unpaid, o.no_charge, o.broken, o.trapped, o.lit, o.greased];
            (marks, o.enchantment, o.erosion, o.decay, o.artifact)
        };
        let is_individual = |o: &Self| o.traits.is_some() || o.ghost.is_some();
        let names_agree = match (&self.name, &other.name) {
            (Some(one), Some(other)) => one == other,
            (None, None) => true,
            _ => self.kind != Corpse,
        };
        let alike_for_kind = match self.kind {
            Egg => self.timers == 0 && other.timers == 0,
            Corpse => !self.species.is_some_and(Species::revives),
            TallowCandle | WaxCandle => self.age / 25 == other.age / 25,
            PotionOfOil => !self.lit,
            // The text of a stamped scroll follows its ident.
            ScrollOfMail => self.enchantment <= 0 || self.ident % 2 == other.ident % 2,
            _ => true,
        };
        condition(self) == condition(other)
            && (self.class() != ObjectClass::Food || self.uneaten == other.uneaten)
            && (!self.kind.shows_erosion() || self.erodeproof == other.erodeproof)
            && (!self.kind.is_monster_food() || self.species == other.species)
            && !is_individual(self)
            && !is_individual(other)
            && names_agree
            && alike_for_kind
    }
}

impl Game<'_> {
    /// The ident for a new object or monster. They rise by one or two, to hide how many are made.
    #[doc(alias = "next_ident")]
    pub(crate) fn next_serial_number(&mut self) -> u32 {
        let ident = self.objects.next_ident.max(2);
        self.objects.next_ident = ident + self.rnd(2) as u32;
        ident
    }

    /// A free, unworn copy with a new ident that leaves its price in a shop the same.
    #[doc(alias = "nextoid")]
    pub(crate) fn duplicate_object(&mut self, original: ObjectId) -> ObjectId {
        let surcharge = self.ident_surcharge(original, self[original].ident);
        let mut idents = self.objects.next_ident.max(2)..;
        let ident = idents.find(|&ident| self.ident_surcharge(original, ident) == surcharge);
        self.objects.next_ident = ident.unwrap_or_default();
        let copy = Object {
            ident: self.next_serial_number(),
            place: Place::Free,
            timers: 0,
            worn: WornMask::empty(),
            ghost: None,
            ..self[original].clone()
        };
        let copy = self.objects.store.insert(copy);
        if self[copy].bypass {
            self.objects.bypassed.push(copy);
        }
        copy
    }

    /// Splits `count` off a larger stack. The new stack is listed right after the old.
    #[doc(alias = "splitobj")]
    pub(crate) fn split_off(&mut self, stack: ObjectId, count: i32) -> ObjectId {
        assert!((1..self[stack].quantity).contains(&count), "splitting {count} off a stack");
        let part = self.duplicate_object(stack);
        (self[part].lit, self[part].just_picked_up) = (false, false);
        self.set_quantity(stack, self[stack].quantity - count);
        self.set_quantity(part, count);
        self.objects.last_split = Some((stack, part));
        self.list_after(stack, part);
        if self[stack].unpaid {
            self.split_bill(stack, part);
        }
        self.copy_timers(stack, part);
        if self[stack].sheds_light() {
            self.split_light(stack, part);
        }
        part
    }

    /// Splits `count` off, or gives the stack itself if it has no more than that.
    pub(crate) fn split_off_at_most(&mut self, stack: ObjectId, count: i32) -> ObjectId {
        if self[stack].quantity > count { self.split_off(stack, count) } else { stack }
    }

    /// Undoes the latest split, given either half, if both are still held together.
    #[doc(alias = "unsplitobj")]
    pub(crate) fn unsplit(&mut self, half: ObjectId) -> Option<ObjectId> {
        let (parent, child) =
            self.objects.last_split.filter(|split| half == split.0 || half == split.1)?;
        let place = self[parent].place;
        let held = matches!(place, Place::Inventory | Place::Monster(_) | Place::Container(_));
        (held && self[child].place == place && self.merge(parent, child)).then_some(parent)
    }

    #[doc(alias = "clear_splitobjs")]
    pub(crate) fn forget_split(&mut self) {
        if self.objects.last_split.is_some() {
            self.objects.last_split = None;
        }
    }

    /// Lets an object on the floor take in the first like stack of its pile.
    #[doc(alias = "stackobj")]
    pub(crate) fn stack_object(&mut self, object: ObjectId) {
        self.objects_at(self[object].pos).into_iter().any(|other| self.merge(object, other));
    }

    /// [`Self::place_object`], then [`Self::stack_object`].
    pub(crate) fn place_and_stack(&mut self, object: ObjectId, at: Pos) {
        self.place_object(object, at);
        self.stack_object(object);
    }

    pub(super) fn merge_into_any(
        &mut self,
        stacks: List<ObjectId>,
        object: ObjectId,
    ) -> Option<ObjectId> {
        stacks.into_iter().find(|&stack| self.merge(stack, object))
    }

    /// Adds `object` to `stack` and disposes of it, if they are alike.
    #[doc(alias = "merged")]
    pub(crate) fn merge(&mut self, stack: ObjectId, object: ObjectId) -> bool {
        if !self.can_merge(stack, object) {
            return false;
        }
        let joining = self[object].clone();
        if !joining.kind.is_glob() {
            self.add_quantity(stack, &joining);
        }
        if let (None, Some(name)) = (&self[stack].name, &joining.name) {
            self.name_object(stack, name, None);
        }
        self.extract(object);
        self[stack].just_picked_up |= self[object].just_picked_up && self[stack].is_carried();
        if joining.lit {
            self.merge_lights(object, stack);
        }
        self.stop_timers(object);
        let learned = self.pool_knowledge(stack, &joining);
        if !joining.worn.is_empty() && self[stack].is_carried() {
            self.inherit_slot(stack, object);
        }
        if joining.bypass {
            self.bypass(stack);
        }
        if joining.kind.is_glob() {
            self.announce_glob_merge(stack, object);
            self.absorb_glob(stack, object);
            return true;
        }
        let thrown = [joining.lost, self[stack].lost].contains(&Some(Loss::Thrown));
        if learned && self[stack].is_carried() && !thrown {
            self.say("You learn more about your items by comparing them.");
        }
        self.free_merged(object, stack);
        true
    }

    fn add_quantity(&mut self, stack: ObjectId, joining: &Object) {
        let stack_now = &mut self[stack];
        let total = stack_now.quantity.saturating_add(joining.quantity);
        if !joining.lit {
            let weighted = |object: &Object| i64::from(object.age) * i64::from(object.quantity);
            stack_now.age = ((weighted(stack_now) + weighted(joining)) / i64::from(total)) as i32;
        }
        stack_now.blessing_known &= !joining.is_gold();
        self.set_quantity(stack, total);
    }

    /// What is known of either is now known of both. Says whether that is news.
    fn pool_knowledge(&mut self, stack: ObjectId, joining: &Object) -> bool {
        let priest = self.role() == Role::Priest;
        let stack = &mut self[stack];
        let learned = stack.known != joining.known
            || stack.proof_known != joining.proof_known && stack.erodeproof
            || stack.blessing_known != joining.blessing_known && !priest;
        stack.known |= joining.known;
        stack.proof_known |= joining.proof_known;
        stack.blessing_known |= joining.blessing_known;
        learned
    }

    fn inherit_slot(&mut self, stack: ObjectId, object: ObjectId) {
        let either = self[stack].worn | self[object].worn;
        let slots = [WornMask::WEAPON, WornMask::ALTERNATE, WornMask::QUIVER];
        let slot =
            slots.into_iter().find(|&slot| either.contains(slot)).unwrap_or(self[stack].worn);
        if !slot.contains(self[stack].worn) {
            self.set_not_worn(stack);
        }
        self.set_worn(Some(stack), slot);
        self.set_not_worn(object);
    }

    fn free_merged(&mut self, object: ObjectId, stack: ObjectId) {
        self.release_ties(object);
        let billed = self[object].unpaid && self.merge_on_bill(object, stack);
        let surcharge = |id: ObjectId| self.ident_surcharge(id, self[id].ident);
        if !billed && surcharge(object) > surcharge(stack) {
            self[stack].ident = self[object].ident;
        }
        self.deallocate(object);
    }
}
