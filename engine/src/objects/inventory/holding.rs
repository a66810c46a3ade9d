//! Adding objects to the hero's inventory and taking them out.

use crate::prelude::*;

/// What a complaint about a second copy, which only debug mode can make, calls a relic.
fn relic_word(relic: Achievement) -> &'static str {
    match relic {
        Achievement::Amulet => "amulet",
        Achievement::Candelabrum => "candelabrum",
        Achievement::Bell => "silver bell",
        _ => "the book",
    }
}

/// The letters of the inventory, in order.
pub(super) const LETTERS: &[u8; 52] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

impl State {
    #[doc(alias = "invent")]
    pub(crate) fn inventory(&self) -> List<ObjectId> {
        self.objects.inventory.clone()
    }

    pub(crate) fn carrying(&self, kind: ObjectKind) -> Option<ObjectId> {
        self.find_kind(&self.objects.inventory, kind)
    }

    #[doc(alias = "money_cnt")]
    pub(crate) fn gold_carried(&self) -> i32 {
        self.gold_in(&self.objects.inventory)
    }

    /// The stacks that take up a letter: C's `inv_cnt(FALSE)`.
    #[doc(alias = "inv_cnt")]
    pub(crate) fn letters_used(&self) -> usize {
        self.objects.inventory.iter().filter(|&&object| self[object].letter != Some('$')).count()
    }

    pub(crate) fn pack_is_full(&self) -> bool {
        self.letters_used() >= LETTERS.len()
    }

    pub(crate) fn lettered(&self, letter: char) -> Option<ObjectId> {
        self.inventory().into_iter().find(|&object| self[object].letter == Some(letter))
    }

    pub(crate) fn confers_luck(&self, object: ObjectId) -> bool {
        self[object].confers_luck()
    }

    #[doc(alias = "carrying_stoning_corpse")]
    pub(crate) fn petrifying_corpse_carried(&self) -> Option<ObjectId> {
        self.inventory().into_iter().find(|&object| self[object].petrifies())
    }

    #[doc(alias = "u_carried_gloves")]
    pub(crate) fn gloves_carried(&self) -> Option<ObjectId> {
        self.objects
            .worn
            .gloves
            .or_else(|| self.inventory().into_iter().find(|&object| self[object].kind.is_gloves()))
    }

    /// Whether touching an object now would turn the hero to stone.
    #[doc(alias = "u_safe_from_fatal_corpse")]
    pub(crate) fn deadly_to_touch(&self, object: ObjectId) -> bool {
        self[object].petrifies() && self.objects.worn.gloves.is_none() && !self.stone_resistant()
    }

    /// How many of the objects, and of those inside them, are not paid for.
    pub(crate) fn count_unpaid(&self, objects: &[ObjectId]) -> usize {
        self.with_contents(objects).into_iter().filter(|&object| self[object].unpaid).count()
    }
}

impl Object {
    /// Whether it is the corpse of something that turns flesh to stone.
    pub(crate) fn petrifies(&self) -> bool {
        self.corpse_of().is_some_and(Species::touch_petrifies)
    }

    pub(crate) fn symbol(&self) -> char {
        self.letter.unwrap_or('#')
    }
}

impl Game<'_> {
    /// The carried stack that an object would join if it were picked up.
    #[doc(alias = "merge_choice")]
    pub(crate) fn stack_to_join(&mut self, object: ObjectId) -> Option<ObjectId> {
        let Object { kind, place, pos, no_charge, .. } = self[object];
        let keeper = self
            .inside_shop(pos)
            .filter(|_| place == Place::Floor)
            .and_then(|shop| self.keeper_of(shop));
        // The price of goods for sale is not known until they are on the bill.
        if kind == ObjectKind::ScrollOfScareMonster
            || !no_charge && keeper.is_some_and(|keeper| self.is_in_own_shop(keeper))
        {
            return None;
        }
        self[object].no_charge &= keeper.is_none();
        let stack = self.inventory().into_iter().find(|&stack| self.can_merge(stack, object));
        self[object].no_charge = no_charge;
        stack
    }

    /// Keeps an object's letter if that is free, and otherwise gives it the next free one.
    #[doc(alias = "assigninvlet")]
    pub(super) fn assign_letter(&mut self, object: ObjectId) {
        if self[object].is_gold() {
            self[object].letter = Some('$');
            return;
        }
        let is_free = |letter: char| self.lettered(letter).is_none_or(|holder| holder == object);
        if self[object].letter.is_some_and(|letter| letter.is_ascii_alphabetic() && is_free(letter))
        {
            return;
        }
        let last = self.objects.last_letter.unwrap_or(51);
        let index =
            (1..=52).map(|ahead| (last + ahead) % 52).find(|&index| is_free(LETTERS[index].into()));
        self[object].letter = Some(index.map_or('#', |index| LETTERS[index].into()));
        self.objects.last_letter = index.or(Some(last));
    }

    /// Lists a free object in the order of its letter.
    #[doc(alias = "reorder_invent")]
    pub(super) fn file_by_letter(&mut self, object: ObjectId) {
        self.enlist(object, Place::Inventory);
        let mut inventory = self.inventory();
        inventory.sort_by_key(|&object| self[object].symbol() as u8 ^ 0x20);
        self.objects.inventory = inventory;
    }

    /// Without the `fixinv` option, letters the inventory afresh.
    #[doc(alias = "reassign")]
    pub(crate) fn reletter(&mut self) {
        if self.options.fixinv {
            return;
        }
        let (gold, rest): (Vec<_>, Vec<_>) =
            self.inventory().into_iter().partition(|&object| self[object].is_gold());
        for (index, &object) in rest.iter().enumerate() {
            self[object].letter = Some(LETTERS.get(index).map_or('#', |&letter| letter.into()));
        }
        self.objects.last_letter = Some(rest.len().min(51));
        self.objects.inventory = gold.into_iter().chain(rest).collect();
    }

    /// Adds a free object to the inventory, and returns the stack that it is now part of.
    #[doc(alias = "addinv")]
    pub(crate) fn add_to_inventory(&mut self, object: ObjectId) -> ObjectId {
        self.add_to_inventory_before(object, None)
    }

    #[doc(alias = "addinv_nomerge")]
    pub(crate) fn add_to_inventory_apart(&mut self, object: ObjectId) -> ObjectId {
        let no_merge = std::mem::replace(&mut self[object].no_merge, true);
        self.add_to_inventory(object);
        self[object].no_merge = no_merge;
        object
    }

    /// With `next`, puts an object back where it was.
    #[doc(alias = "addinv_before", alias = "addinv_core0")]
    pub(crate) fn add_to_inventory_before(
        &mut self,
        object: ObjectId,
        next: Option<ObjectId>,
    ) -> ObjectId {
        if self[object].lost == Some(Loss::Exploding) {
            return object;
        }
        self[object].no_charge = false;
        if self[object].has_contents() {
            self.clear_no_charge_inside(object);
        }
        let was_thrown = self[object].lost.take() == Some(Loss::Thrown);
        if self.objects.new_batch {
            self.objects.new_batch = false;
            self.start_pickup_batch();
        }
        self.gain_possession(object);
        let old_place = self
            .objects
            .inventory
            .iter()
            .position(|&other| Some(other) == next)
            .filter(|&index| index > 0);
        let stacks = self.objects.worn.quiver.into_iter().chain(self.inventory()).collect();
        let stack = if let Some(index) = old_place {
            self.objects.inventory.insert(index, object);
            self[object].place = Place::Inventory;
            object
        } else {
            self.merge_into_any(stacks, object)
                .unwrap_or_else(|| self.give_own_slot(object, was_thrown))
        };
        self[stack].just_picked_up = true;
        self.feel_possession(stack);
        self.wake_figurine(stack);
        stack
    }

    fn give_own_slot(&mut self, object: ObjectId, was_thrown: bool) -> ObjectId {
        self.assign_letter(object);
        if self.options.fixinv {
            self.file_by_letter(object);
        } else {
            self.objects.inventory.push(object);
            self[object].place = Place::Inventory;
        }
        let kind = self[object].kind;
        let comes_back = self[object].is(Artifact::Mjollnir) || kind == ObjectKind::Aklys;
        if was_thrown
            && self.options.pickup_thrown
            && self.objects.worn.quiver.is_none()
            && !comes_back
            && (kind.is_throwing_weapon() || kind.is_ammo())
        {
            self.set_quiver(Some(object));
        }
        object
    }

    #[doc(alias = "reset_justpicked")]
    pub(crate) fn start_pickup_batch(&mut self) {
        for object in self.inventory() {
            if self[object].just_picked_up {
                self[object].just_picked_up = false;
            }
        }
    }

    fn relic_flag(&mut self, kind: ObjectKind) -> Option<(&mut bool, Achievement)> {
        Some(match kind {
            ObjectKind::AmuletOfYendor => (&mut self.hero.has.amulet, Achievement::Amulet),
            ObjectKind::CandelabrumOfInvocation => {
                (&mut self.hero.has.candelabrum, Achievement::Candelabrum)
            }
            ObjectKind::BellOfOpening => (&mut self.hero.has.bell, Achievement::Bell),
            ObjectKind::BookOfTheDead => (&mut self.hero.has.book, Achievement::Book),
            _ => return None,
        })
    }

    #[doc(alias = "addinv_core1")]
    pub(crate) fn gain_possession(&mut self, object: ObjectId) {
        if self[object].is_gold() {
            self.status_changed();
        }
        if let Some((has, achievement)) = self.relic_flag(self[object].kind) {
            if std::mem::replace(has, true) {
                self.report_disorder(&format!("already have {}?", relic_word(achievement)));
            }
            self.achieve(achievement);
        }
        if self.is_quest_artifact(object) {
            self.hero.has.quest_artifact = true;
            self.touch_quest_artifact(object);
        }
        self.set_artifact_powers(object, true, WornMask::CARRIED_ARTIFACT);
        let prize = if self.objects.mines_prize.take_if(|prize| *prize == object).is_some() {
            Achievement::MinesPrize
        } else if self.objects.sokoban_prize.take_if(|prize| *prize == object).is_some() {
            Achievement::SokobanPrize
        } else {
            return;
        };
        self.achieve(prize);
        self[object].no_merge = false;
    }

    #[doc(alias = "addinv_core2")]
    pub(crate) fn feel_possession(&mut self, object: ObjectId) {
        if self[object].confers_luck() {
            self.update_extra_luck();
        }
        let kind = self[object].kind;
        if self.role() == Role::Archeologist
            && kind.class() == ObjectClass::Scroll
            && kind != ObjectKind::ScrollOfBlankPaper
            && !self.blind()
            && !self.kind_known(kind)
        {
            self.observe(object);
            say!(self, "You decipher the label on {}.", self.your_object(object));
            self.learn_kind(kind);
            self.become_literate("deciphering a scroll label");
        }
    }

    /// Breaks the conduct of illiteracy, and notes how if it was still kept.
    pub(crate) fn become_literate(&mut self, by: &str) {
        if self.hero.conduct.literate == 0 {
            self.chronicle(Deed::CONDUCT, &format!("became literate by {by}"));
        }
        self.hero.conduct.literate += 1;
    }

    #[doc(alias = "freeinv")]
    pub(crate) fn remove_from_inventory(&mut self, object: ObjectId) {
        self.unlist(object);
        self[object].just_picked_up = false;
        self.lose_possession(object);
    }

    #[doc(alias = "freeinv_core")]
    pub(crate) fn lose_possession(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if let Some((has, relic)) = self.relic_flag(kind)
            && !std::mem::take(has)
        {
            self.report_disorder(&format!("don't have {}?", relic_word(relic)));
        }
        if self.is_quest_artifact(object) {
            self.hero.has.quest_artifact = false;
        }
        self.set_artifact_powers(object, false, WornMask::CARRIED_ARTIFACT);
        match kind {
            ObjectKind::GoldPiece => self.status_changed(),
            ObjectKind::Loadstone => self.curse(object),
            _ if self[object].confers_luck() => {
                self.update_extra_luck();
                self.status_changed();
            }
            ObjectKind::Figurine => {
                self.stop_timer(TimerKind::FigurineWakes, object);
            }
            ObjectKind::Tin => self.forget_tin(object),
            _ => {}
        }
    }

    /// Hands the hero a free object. It is dropped, with the `dropped` message, if the hero cannot
    /// hold it. If either message is given, a held object is announced, after `held`.
    #[doc(alias = "hold_another_object")]
    pub(crate) fn hold_object(
        &mut self,
        object: ObjectId,
        dropped: Option<&str>,
        held: Option<&str>,
    ) -> Option<ObjectId> {
        if !self.blind() {
            self.observe(object);
        }
        if self[object].artifact.is_some() && !self.grasp_artifact(object, dropped) {
            return Some(object);
        }
        let deadly_wish = self.deadly_to_touch(object) && self[object].uses != 0;
        let (count, bearable) =
            (self[object].quantity, self.encumbrance().max(self.options.pickup_burden));
        if self.fumbling() {
            self[object].no_merge = true;
        } else if deadly_wish {
            self[object].uses = 0;
        }
        let mut stack = self.add_to_inventory(object);
        let Object { kind, cursed, .. } = self[stack];
        if !self.fumbling() && !deadly_wish {
            if self.letters_used() <= LETTERS.len()
                && (kind == ObjectKind::Loadstone && cursed || self.encumbrance() <= bearable)
            {
                let worn = *self.objects.worn;
                let fits = [worn.weapon, worn.alternate]
                    .into_iter()
                    .flatten()
                    .any(|launcher| kind.is_ammo_for(self[launcher].kind));
                if self.options.autoquiver
                    && worn.quiver.is_none()
                    && self[stack].worn.is_empty()
                    && (kind.is_missile() || fits)
                {
                    self.set_quiver(Some(stack));
                }
                if held.or(dropped).is_some() {
                    self.announce_count(held.unwrap_or(""), stack, count);
                }
                self.announce_burden();
                return Some(stack);
            }
            stack = self.split_off_at_most(stack, count);
        }
        self.say(dropped.unwrap_or(""));
        self[stack].no_merge = false;
        if self.can_reach_floor(true) || self.hero.swallowed {
            self.drop_from_inventory(stack);
        } else {
            self.remove_from_inventory(stack);
            self.hit_floor(stack, false);
        }
        None
    }

    /// It lies on the floor while it is touched, in case that is fatal.
    fn grasp_artifact(&mut self, object: ObjectId, dropped: Option<&str>) -> bool {
        let (Object { kind, erodeproof, .. }, was_polymorphed) =
            (self[object].clone(), self.polymorphed());
        self.place_object(object, self.hero.pos);
        let willing = self.touch_artifact(object, Actor::Hero);
        let reverted = willing && was_polymorphed && !self.polymorphed();
        if reverted {
            self.say(dropped.unwrap_or(""));
        }
        self.extract(object);
        if willing && !reverted {
            (self[object].kind, self[object].erodeproof) = (kind, erodeproof);
        } else {
            self.drop_free_object(object);
        }
        willing && !reverted
    }

    #[doc(alias = "encumber_msg")]
    pub(crate) fn announce_burden(&mut self) {
        use Encumbrance::*;
        let (old, new) = (self.turn.announced_burden, self.encumbrance());
        // To weigh the load, the original lifts a trap's hold on levitation and puts it back.
        if self[Property::Levitation].blocked.contains(WornMask::SPECIAL) {
            self.status_changed();
        }
        if new == old {
            return;
        }
        let stagger = self.hero.form.stagger("stagger");
        match (new, new > old) {
            (Unencumbered, _) => self.say("Your movements are now unencumbered."),
            (Burdened, true) => {
                self.say("Your movements are slowed slightly because of your load.")
            }
            (Burdened, false) => self.say("Your movements are only slowed slightly by your load."),
            (Stressed, true) => self.say("You rebalance your load.  Movement is difficult."),
            (Stressed, false) => self.say("You rebalance your load.  Movement is still difficult."),
            (Strained, true) => {
                say!(self, "You {stagger} under your heavy load.  Movement is very hard.")
            }
            (Strained, false) => {
                say!(self, "You {stagger} under your load.  Movement is still very hard.")
            }
            (Overtaxed, true) => self.say("You can barely move a handspan with this load!"),
            (Overtaxed, false) => {}
            (Overloaded, _) => self.say("You can't even move a handspan with this load!"),
        }
        self.status_changed();
        self.turn.announced_burden = new;
    }
}
