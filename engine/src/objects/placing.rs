//! Putting objects in their places, and taking them out.

use crate::prelude::*;

impl State {
    /// What lies on a square, from the top down.
    #[doc(alias = "nexthere")]
    pub(crate) fn pile(&self, at: Pos) -> &[ObjectId] {
        self.level.objects.piles[at].as_ref().map_or(&[], |pile| pile.as_slice())
    }

    /// A copy of [`Self::pile`], to walk while it changes.
    pub(crate) fn objects_at(&self, at: Pos) -> Vec<ObjectId> {
        self.pile(at).to_vec()
    }

    #[doc(alias = "vobj_at")]
    pub(crate) fn top_object(&self, at: Pos) -> Option<ObjectId> {
        self.pile(at).first().copied()
    }

    #[doc(alias = "OBJ_AT")]
    pub(crate) fn has_objects_at(&self, at: Pos) -> bool {
        self.level.objects.piles[at].is_some()
    }

    #[doc(alias = "sobj_at")]
    pub(crate) fn kind_at(&self, kind: ObjectKind, at: Pos) -> Option<ObjectId> {
        self.find_kind(self.pile(at), kind)
    }

    pub(crate) fn boulder_at(&self, at: Pos) -> bool {
        self.kind_at(ObjectKind::Boulder, at).is_some()
    }

    #[doc(alias = "g_at")]
    pub(crate) fn gold_at(&self, at: Pos) -> Option<ObjectId> {
        self.kind_at(ObjectKind::GoldPiece, at)
    }

    pub(crate) fn find_kind(&self, objects: &[ObjectId], kind: ObjectKind) -> Option<ObjectId> {
        objects.iter().copied().find(|&object| self[object].kind == kind)
    }

    /// The number of coins in a list.
    #[doc(alias = "money_cnt")]
    pub(crate) fn gold_in(&self, objects: &[ObjectId]) -> i32 {
        self.find_kind(objects, ObjectKind::GoldPiece).map_or(0, |gold| self[gold].quantity)
    }

    /// The objects of a list, each followed by all that is inside it.
    pub(crate) fn with_contents(&self, objects: &[ObjectId]) -> Vec<ObjectId> {
        let nested = |&object: &ObjectId| {
            std::iter::once(object).chain(self.with_contents(&self[object].contents))
        };
        objects.iter().flat_map(nested).collect()
    }

    /// The outermost container around an object, or the object itself.
    pub(crate) fn outermost(&self, object: ObjectId) -> ObjectId {
        self[object].container().map_or(object, |container| self.outermost(container))
    }

    /// Whether an id that was kept for a while still names an object.
    pub(crate) fn object_exists(&self, object: ObjectId) -> bool {
        self.objects.store.get(object).is_some_and(|object| object.place != Place::Deleted)
    }

    /// Where an object is, if it is on the floor or carried loose.
    #[doc(alias = "get_obj_location")]
    pub(crate) fn object_location(&self, object: ObjectId) -> Option<Pos> {
        match self[object].place {
            Place::Inventory => Some(self.hero.pos),
            Place::Floor => Some(self[object].pos),
            Place::Monster(carrier) => Some(self[carrier].pos).filter(|at| at.x != 0),
            _ => None,
        }
    }

    /// Where an object is, even if it is in a container or buried.
    pub(crate) fn object_location_deep(&self, object: ObjectId) -> Option<Pos> {
        let outermost = self.outermost(object);
        let buried = self[outermost].place == Place::Buried;
        if buried { Some(self[outermost].pos) } else { self.object_location(outermost) }
    }
}

impl Game<'_> {
    /// Puts a free object on the floor, under any boulders, without stacking it.
    pub(crate) fn place_object(&mut self, object: ObjectId, at: Pos) {
        assert_eq!(self[object].place, Place::Free, "placing {:?}", self[object].kind);
        self.no_longer_held(object);
        let is_boulder = |game: &Self, object: ObjectId| game[object].kind == ObjectKind::Boulder;
        let boulders = self.pile(at).iter().take_while(|&&top| is_boulder(self, top)).count();
        let depth = if is_boulder(self, object) { 0 } else { boulders };
        if is_boulder(self, object) && boulders == 0 {
            self.block_light(at);
        }
        self.level.objects.piles[at].get_or_insert_default().insert(depth, object);
        (self[object].pos, self[object].place) = (at, Place::Floor);
        if self[object].no_charge && !self.within_owners_reach(object, at) {
            self[object].no_charge = false;
        }
        self.level.objects.floor.push_front(object);
        self.update_chill(object, at);
        self.emit(Event::thing("place", self[object].kind.index(), at));
    }

    /// Lifts an object off the floor. Unlike [`Self::extract`], it logs no event.
    pub(crate) fn remove_object(&mut self, object: ObjectId) {
        let at = self[object].pos;
        let pile = &mut self.level.objects.piles[at];
        pile.as_mut().map(|pile| pile.remove_item(&object));
        pile.take_if(|pile| pile.is_empty());
        self.level.objects.floor.remove_item(&object);
        self[object].place = Place::Free;
        if self[object].kind == ObjectKind::Boulder {
            self.update_light_block(at);
        }
        self.update_chill(object, at);
    }

    /// Lays a pile down again, so that boulders are on top.
    #[doc(alias = "recreate_pile_at")]
    pub(crate) fn restack_pile(&mut self, at: Pos) {
        let pile = self.objects_at(at);
        pile.iter().for_each(|&object| self.remove_object(object));
        pile.iter().rev().for_each(|&object| self.place_object(object, at));
    }

    /// Takes an object out of wherever it is, and leaves it free.
    #[doc(alias = "obj_extract_self")]
    pub(crate) fn extract(&mut self, object: ObjectId) {
        match self[object].place {
            Place::Free | Place::Deleted => {}
            Place::Floor => {
                self.remove_object(object);
                self.emit(Event::thing("remove", self[object].kind.index(), self[object].pos));
            }
            Place::Inventory => self.remove_from_inventory(object),
            place => {
                self.unlist(object);
                if let Place::Container(container) = place {
                    self.reweigh_outwards(container);
                }
            }
        }
    }

    /// Takes an object off the list of its place, with no other effect.
    #[doc(alias = "extract_nobj")]
    pub(crate) fn unlist(&mut self, object: ObjectId) {
        if let Some(list) = self.list_of(self[object].place) {
            list.remove_item(&object);
        }
        self[object].place = Place::Free;
    }

    /// Puts a free object at the head of a place's list, with no other effect.
    pub(crate) fn enlist(&mut self, object: ObjectId, place: Place) {
        assert_eq!(self[object].place, Place::Free, "listing {:?}", self[object].kind);
        self[object].place = place;
        if let Some(list) = self.list_of(place) {
            list.push_front(object);
        }
    }

    pub(super) fn list_of(&mut self, place: Place) -> Option<&mut List<ObjectId>> {
        Some(match place {
            Place::Free | Place::Deleted => return None,
            Place::Floor => &mut self.level.objects.floor,
            Place::Container(container) => &mut self[container].contents,
            Place::Inventory => &mut self.objects.inventory,
            Place::Monster(carrier) => &mut self[carrier].inventory,
            Place::Migrating => &mut self.objects.migrating,
            Place::Buried => &mut self.level.objects.buried,
            Place::OnBill => &mut self.objects.billed,
        })
    }

    /// Lists `newcomer` right after `model`, wherever that is.
    pub(super) fn list_after(&mut self, model: ObjectId, newcomer: ObjectId) {
        let Object { place, pos, .. } = self[model];
        let insert = |list: Option<&mut List<ObjectId>>| {
            let Some(list) = list else { return };
            let index = list.iter().position(|&other| other == model).map_or(0, |index| index + 1);
            list.insert(index, newcomer);
        };
        self[newcomer].place = place;
        insert(self.list_of(place));
        if place == Place::Floor {
            self[newcomer].pos = pos;
            insert(self.level.objects.piles[pos].as_mut());
        }
    }

    /// Gives `new` the place of `old`, which is left free.
    pub(crate) fn replace_object(&mut self, old: ObjectId, new: ObjectId) {
        self.list_after(old, new);
        let Object { place, pos, .. } = self[old];
        if let (Place::Floor, Some(pile)) = (place, &mut self.level.objects.piles[pos]) {
            pile.remove_item(&old);
        }
        self.unlist(old);
    }

    /// Adds a free object to a monster's inventory. Returns the stack that it is now part of.
    #[doc(alias = "add_to_minv")]
    pub(crate) fn add_to_monster(&mut self, monster: MonsterId, object: ObjectId) -> ObjectId {
        self.merge_into_any(self[monster].inventory.clone(), object).unwrap_or_else(|| {
            self.enlist(object, Place::Monster(monster));
            object
        })
    }

    /// Returns the stack that the object is now part of. The container is not reweighed.
    pub(crate) fn add_to_container(&mut self, container: ObjectId, object: ObjectId) -> ObjectId {
        if !matches!(self[container].place, Place::Inventory | Place::Monster(_)) {
            self.no_longer_held(object);
        }
        self.merge_into_any(self[container].contents.clone(), object).unwrap_or_else(|| {
            self.enlist(object, Place::Container(container));
            object
        })
    }

    pub(crate) fn add_to_migration(&mut self, object: ObjectId) {
        self[object].no_charge = false;
        if self[object].kind.is_container() {
            self.forget_lock_of(Some(object));
        }
        self.enlist(object, Place::Migrating);
        self[object].migration.from = Some(self.here());
    }

    pub(crate) fn add_to_buried(&mut self, object: ObjectId) {
        self.enlist(object, Place::Buried);
    }

    /// A crysknife that nobody holds turns back into a tooth.
    #[doc(alias = "obj_no_longer_held")]
    pub(crate) fn no_longer_held(&mut self, object: ObjectId) {
        for item in self[object].contents.clone() {
            self.no_longer_held(item);
        }
        if self[object].kind == ObjectKind::Crysknife
            && (!self[object].erodeproof || self.one_in(10))
        {
            if !self.turn.monsters_moving && !self.turn.game_over {
                self.charge_for_alteration(object, Alteration::Degrade);
            }
            (self[object].kind, self[object].erodeproof) = (ObjectKind::WormTooth, false);
        }
    }

    /// Marks an object as dealt with by the effect in progress.
    #[doc(alias = "bypass_obj")]
    pub(crate) fn bypass(&mut self, object: ObjectId) {
        self.objects.bypassing = true;
        if !self[object].bypass {
            self[object].bypass = true;
            self.objects.bypassed.push(object);
        }
    }

    #[doc(alias = "bypass_objlist")]
    pub(crate) fn set_bypass(&mut self, objects: List<ObjectId>, on: bool) {
        for object in objects {
            if on { self.bypass(object) } else { self[object].bypass = false }
        }
    }

    /// The first object of a list that is not yet bypassed. It is marked in turn.
    #[doc(alias = "nxt_unbypassed_obj")]
    pub(crate) fn next_unbypassed(&mut self, objects: List<ObjectId>) -> Option<ObjectId> {
        let next = objects.into_iter().find(|&object| !self[object].bypass)?;
        self.bypass(next);
        Some(next)
    }

    /// Does nothing unless something has been bypassed.
    #[doc(alias = "clear_bypasses")]
    pub(crate) fn forget_bypasses(&mut self) {
        if !std::mem::take(&mut self.objects.bypassing) {
            return;
        }
        for object in std::mem::take(&mut self.objects.bypassed) {
            if self.object_exists(object) {
                self[object].bypass = false;
            }
        }
        for monster in self.all_monsters() {
            if self[monster].species == Species::LongWorm {
                self[monster].disguise_detail = None;
            }
        }
    }
}
