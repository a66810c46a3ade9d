//! The commands that take off armor and accessories.

use super::Undressing;
use crate::prelude::*;

const ORDER: [WornMask; 14] = [
    WornMask::EYEWEAR,
    WornMask::WEAPON,
    WornMask::SHIELD,
    WornMask::GLOVES,
    WornMask::LEFT_RING,
    WornMask::RIGHT_RING,
    WornMask::CLOAK,
    WornMask::HELMET,
    WornMask::AMULET,
    WornMask::SUIT,
    WornMask::SHIRT,
    WornMask::BOOTS,
    WornMask::ALTERNATE,
    WornMask::QUIVER,
];

impl State {
    /// What is worn over an object, the outermost first.
    fn layers_over(&self, object: ObjectId) -> Vec<ObjectId> {
        let worn = &self.objects.worn;
        let layers = match self[object].worn {
            WornMask::SUIT => [worn.cloak, None],
            WornMask::SHIRT => [worn.cloak, worn.suit],
            WornMask::LEFT_RING | WornMask::RIGHT_RING => [worn.gloves, None],
            _ => [None; 2],
        };
        layers.into_iter().flatten().collect()
    }

    #[doc(alias = "inaccessible_equipment")]
    pub(crate) fn is_covered(&self, object: ObjectId, only_by_known_curses: bool) -> bool {
        self.layers_over(object)
            .into_iter()
            .any(|layer| !only_by_known_curses || self[layer].cursed && self[layer].blessing_known)
    }

    #[doc(alias = "doffing")]
    pub(crate) fn is_doffing(&self, object: ObjectId) -> bool {
        let worn = self[object].worn;
        self[object].is_carried()
            && (worn.intersects(self.objects.dressing.current)
                || matches!(self.turn.on_waking, Some(OnWaking::Doffed(slot)) if worn.contains(slot.mask())))
    }

    /// Whether it is being put on or taken off.
    #[doc(alias = "donning")]
    pub(crate) fn is_donning(&self, object: ObjectId) -> bool {
        self.is_doffing(object)
            || self[object].is_carried()
                && matches!(self.turn.on_waking, Some(OnWaking::Donned(slot)) if self[object].worn.contains(slot.mask()))
    }

    fn undressing_verb(&self) -> &'static str {
        match self.objects.dressing.purpose {
            Some(Undressing::Disarming) => "disarming",
            Some(Undressing::Disrobing) => "disrobing",
            None => "",
        }
    }
}

impl Game<'_> {
    /// Says whether an object is under other armor, and if so tells the player.
    #[doc(alias = "inaccessible_equipment")]
    pub(crate) fn refuse_if_covered(&mut self, object: ObjectId, verb: &str) -> bool {
        let layers = match self.layers_over(object)[..] {
            [outer] => self.your_object(outer),
            [outer, inner] if self.owner_prefix(outer) == self.owner_prefix(inner) => {
                format!("{} and {}", self.your_object(outer), self.object_name(inner))
            }
            [outer, inner] => {
                format!("{} and {}", self.your_object(outer), self.your_object(inner))
            }
            _ => return false,
        };
        say!(self, "You need to take off {layers} to {verb} {}.", self.your_object(object));
        true
    }

    #[doc(alias = "dotakeoff")]
    pub(crate) fn take_off_command(&mut self) -> CommandResult {
        let worn = *self.objects.worn;
        let reachable = [
            worn.helmet,
            worn.shield,
            worn.gloves,
            worn.boots,
            worn.cloak.or(worn.suit).or(worn.shirt),
        ];
        let bare = match worn.skin {
            Some(skin) if self[skin].kind.is_dragon_scales() => {
                "The dragon scales are merged with your skin!"
            }
            Some(_) => "The dragon scale mail is merged with your skin!",
            None => "Not wearing any armor or accessories.",
        };
        self.choose_and_take_off(&reachable, false, bare)
    }

    /// Takes off the object whose letter is queued, even if it is the only one or is covered.
    #[doc(alias = "ia_dotakeoff")]
    pub(crate) fn take_off_chosen_command(&mut self) -> CommandResult {
        self.choose_object("take off", Asking::empty(), Fit::any)
            .map_or(CommandResult::Cancelled, |object| self.take_off(object))
    }

    #[doc(alias = "doremring")]
    pub(crate) fn remove_command(&mut self) -> CommandResult {
        let worn = *self.objects.worn;
        self.choose_and_take_off(
            &[worn.left_ring, worn.right_ring, worn.amulet, worn.eyewear],
            true,
            "Not wearing any accessories or armor.",
        )
    }

    fn choose_and_take_off(
        &mut self,
        candidates: &[Option<ObjectId>],
        accessory: bool,
        bare: &str,
    ) -> CommandResult {
        if !self.inventory().into_iter().any(|object| {
            self[object].worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY)
                && self.objects.worn.skin != Some(object)
        }) {
            return self.refuse(bare);
        }
        let object = match candidates.iter().flatten().collect::<Vec<_>>()[..] {
            [&only]
                if !self.paranoid(Paranoia::REMOVE)
                    && !(accessory && self.peek_queued().is_some()) =>
            {
                Some(only)
            }
            _ => self.choose_object(
                if accessory { "remove" } else { "take off" },
                Asking::empty(),
                |state, object| state.outfit_fit(object, true, accessory),
            ),
        };
        object.map_or(CommandResult::Cancelled, |object| self.take_off(object))
    }

    #[doc(alias = "armor_or_accessory_off")]
    fn take_off(&mut self, object: ObjectId) -> CommandResult {
        let worn = self[object].worn;
        if !worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            return self.refuse("You are not wearing that.");
        }
        if self.objects.worn.skin == Some(object) {
            return self.refuse("You can't take that off; it's embedded.");
        }
        if worn.intersects(WornMask::ARMOR) && self.is_covered(object, false) {
            let layers: Vec<_> =
                self.layers_over(object).into_iter().map(|layer| self.armor_noun(layer)).collect();
            return self.refuse(&format!(
                "You can't take that off without taking off your {} first.",
                layers.join(" and ")
            ));
        }
        self.reset_taking_off();
        if !self.can_take_off(object) {
            return CommandResult::Free;
        }
        match worn {
            WornMask::AMULET => self.take_off_amulet(),
            WornMask::EYEWEAR => self.take_off_eyewear(Feedback::Spoken),
            WornMask::LEFT_RING | WornMask::RIGHT_RING => {
                self.tell_of_removal(object);
                self.take_off_ring(object);
            }
            _ => {
                self.take_off_armor(object);
            }
        }
        CommandResult::TookTime
    }

    /// Says whether a curse keeps an object on, and if so tells the player.
    #[doc(alias = "cursed")]
    pub(crate) fn curse_holds(&mut self, id: ObjectId) -> bool {
        let (object, worn) = (&self[id], &self.objects.worn);
        if !if worn.weapon == Some(id) { object.welds() } else { object.cursed } {
            return false;
        }
        let slippery = self.slippery_fingers()
            && (object.blessing_known || worn.weapon == Some(id))
            && object.worn.intersects(if worn.gloves.is_some() {
                WornMask::WEAPON
            } else {
                WornMask::WEAPON | WornMask::RINGS
            });
        if slippery {
            say!(self, "Despite your slippery {}, you can't.", self.fingers_or_gloves(true));
        } else {
            say!(
                self,
                "You can't.  {} cursed.",
                if object.kind.is_pair() || object.quantity > 1 { "They are" } else { "It is" }
            );
        }
        self[id].blessing_known = true;
        true
    }

    /// Says whether the hero has begun to take the armor off.
    #[doc(alias = "armoroff")]
    pub(crate) fn take_off_armor(&mut self, armor: ObjectId) -> bool {
        let Some(slot) = self[armor].data().armor_slot.filter(|_| !self.curse_holds(armor)) else {
            return false;
        };
        match self[armor].data().delay {
            0 => {
                self.finish_doffing(slot);
                self.tell_of_removal(armor);
            }
            delay => {
                self.immobilize(
                    delay,
                    "disrobing",
                    Some(&format!("You finish taking off your {}.", self.armor_noun(armor))),
                );
                self.turn.on_waking = Some(OnWaking::Doffed(slot));
            }
        }
        self.reset_taking_off();
        true
    }

    /// What keeps the hero from getting at an object, and the cursed thing that is to blame.
    fn hindrance_to_removing(&mut self, object: ObjectId) -> Option<(String, Option<ObjectId>)> {
        let (worn, slot, slippery) =
            (*self.objects.worn, self[object].worn, self.slippery_fingers());
        let ring = slot.intersects(WornMask::RINGS);
        let welded = if ring || slot.intersects(WornMask::GLOVES | WornMask::SUIT | WornMask::SHIRT)
        {
            self.welded_weapon()
        } else {
            None
        };
        let in_both_hands = welded.filter(|&weapon| self[weapon].kind.is_two_handed());
        let foot = self.body_part(BodyPart::Foot);
        Some(match (slot, welded, worn.gloves) {
            _ if ring && self.hero.form.is_limbless() => ("The ring is stuck.".to_owned(), None),
            (_, Some(_), _)
                if ring && (slot == self.weapon_hand_ring() || in_both_hands.is_some()) =>
            {
                (
                    format!(
                        "You cannot free a weapon {} to remove the ring.",
                        self.body_part(BodyPart::Hand)
                    ),
                    None,
                )
            }
            (.., Some(gloves)) if ring && (slippery || self[gloves].cursed) => (
                format!(
                    "You cannot take off your {}{} to remove the ring.",
                    if slippery { "slippery " } else { "" },
                    self.armor_noun(gloves)
                ),
                (!slippery).then_some(gloves),
            ),
            (WornMask::GLOVES, Some(weapon), _) => (
                format!(
                    "You are unable to take off your gloves while wielding that {}.",
                    self[weapon].kind.weapon_word(false)
                ),
                None,
            ),
            (WornMask::GLOVES, ..) if slippery => (
                format!(
                    "{} {} are too slippery to take off.",
                    if self[object].unpaid { "The" } else { "Your" },
                    self.armor_noun(object)
                ),
                None,
            ),
            (WornMask::BOOTS, ..) if self.trapped_in(Trapped::BearTrap) => {
                (format!("The bear trap prevents you from pulling your {foot} out."), None)
            }
            (WornMask::BOOTS, ..) if self.trapped_in(Trapped::InFloor) => (
                format!(
                    "You are stuck in the {}, and cannot pull your {} out.",
                    self.surface(self.hero.pos),
                    plural(foot)
                ),
                None,
            ),
            (WornMask::SUIT | WornMask::SHIRT, ..) => {
                let culprit = self
                    .layers_over(object)
                    .into_iter()
                    .find(|&layer| self[layer].cursed)
                    .or(in_both_hands)?;
                let what = match self[culprit].worn {
                    WornMask::CLOAK => format!("remove your {}", self.armor_noun(culprit)),
                    WornMask::SUIT => "remove your suit".to_owned(),
                    _ => format!("release your {}", self[culprit].kind.weapon_word(true)),
                };
                (
                    format!("You cannot {what} to take off {}.", self.the_object(object)),
                    Some(culprit),
                )
            }
            _ => return None,
        })
    }

    #[doc(alias = "select_off")]
    fn can_take_off(&mut self, object: ObjectId) -> bool {
        if let Some((hindrance, culprit)) = self.hindrance_to_removing(object) {
            self.say(&hindrance);
            if let Some(culprit) = culprit {
                self[culprit].blessing_known = true;
            }
            return false;
        }
        let slot = self[object].worn;
        if slot == WornMask::GLOVES
            && let Some(corpse) = self.petrifying_corpse_carried()
            && !self.confirm(
                true,
                &format!(
                    "Take off your {} despite carrying a dead {}?",
                    self.armor_noun(object),
                    self[corpse].species_name()
                ),
            )
        {
            return false;
        }
        slot == WornMask::QUIVER
            || slot == WornMask::ALTERNATE && !self.hero.two_weapons
            || !self.curse_holds(object)
    }

    fn mark_for_removal(&mut self, object: ObjectId) -> Handled {
        if self.can_take_off(object) {
            let slot = self[object].worn;
            self.objects.dressing.remaining |= slot;
        }
        Handled::Skipped
    }

    #[doc(alias = "doddoremarm")]
    pub(crate) fn take_off_all_command(&mut self) -> CommandResult {
        if !(self.objects.dressing.current | self.objects.dressing.remaining).is_empty() {
            say!(self, "You continue {}.", self.undressing_verb());
            self.start_occupation(Occupation::TakeOff, self.undressing_verb());
            return CommandResult::Free;
        }
        let worn: Vec<_> =
            self.inventory().into_iter().filter(|&object| self[object].is_worn()).collect();
        if worn.is_empty() {
            return self.refuse("You are not wearing anything.");
        }
        let style = self.options.menu_style;
        let swept = match style {
            MenuStyle::Partial => Swept::Menu(Categories(vec![Category::All])),
            MenuStyle::Full => self
                .select_categories(
                    "What type of things do you want to take off?",
                    &worn,
                    Offer::WORN | Offer::ALL,
                    Pick::Any,
                )
                .map_or(Swept::Quit, |chosen| Swept::Menu(chosen.0)),
            _ => self.sweep_inventory(
                Sweep::TakeOff,
                style == MenuStyle::Combination,
                &mut Self::mark_for_removal,
            ),
        };
        if let Swept::Menu(mut chosen) = swept {
            if chosen.0.iter().any(|one| matches!(one, Category::Unpaid | Category::Blessing(_))) {
                chosen.0.retain(|&one| one != Category::All);
            }
            let objects = self.within_categories(&worn, &chosen);
            if objects.is_empty() && style != MenuStyle::Combination {
                self.say("There is nothing else you can remove or unwield.");
            }
            for portion in self
                .select_objects(
                    "What do you want to take off?",
                    &objects,
                    Listing::LETTERS | Listing::BY_CLASS,
                    Pick::Any,
                )
                .unwrap_or_default()
            {
                self.mark_for_removal(portion.object);
            }
        }
        let remaining = self.objects.dressing.remaining;
        if !remaining.is_empty() {
            self.objects.dressing.purpose = Some(if WornMask::WEAPONS.contains(remaining) {
                Undressing::Disarming
            } else {
                Undressing::Disrobing
            });
            self.continue_taking_off();
        }
        CommandResult::Free
    }

    #[doc(alias = "take_off")]
    pub(crate) fn continue_taking_off(&mut self) -> bool {
        let current = self.objects.dressing.current;
        if !current.is_empty() {
            if self.objects.dressing.delay > 0 {
                self.objects.dressing.delay -= 1;
                return true;
            }
            self.empty_slot(current);
            self.objects.dressing.remaining -= current;
        }
        let next = ORDER.into_iter().find(|&slot| self.objects.dressing.remaining.contains(slot));
        self.objects.dressing.current = next.unwrap_or_default();
        let Some(object) = next.and_then(|slot| self.objects.worn.in_slot(slot)) else {
            say!(self, "You finish {}.", self.undressing_verb());
            return false;
        };
        // Each outer layer has to come off and go back on.
        let layers = self
            .layers_over(object)
            .into_iter()
            .map(|layer| 2 * self[layer].data().delay + i32::from(self[layer].kind.is_cloak()));
        let delay = if self[object].worn.intersects(WornMask::ARMOR) {
            self[object].data().delay + layers.sum::<i32>()
        } else {
            1
        };
        self.objects.dressing.delay = (delay - 1).max(0);
        self.start_occupation(Occupation::TakeOff, self.undressing_verb());
        true
    }

    #[doc(alias = "do_takeoff")]
    fn empty_slot(&mut self, slot: WornMask) {
        let (occupant, paired) = (self.objects.worn.in_slot(slot), self.hero.two_weapons);
        self.objects.dressing.remaining |= WornMask::SPECIAL;
        match (slot, occupant) {
            (WornMask::ALTERNATE, _) => {
                self.set_alternate(None);
                self.say(if paired {
                    "You are no longer wielding two weapons at once."
                } else {
                    "You no longer have a second weapon readied."
                });
            }
            (WornMask::QUIVER, _) => {
                self.set_quiver(None);
                self.say("You no longer have ammunition readied.");
            }
            (_, None) => {}
            (_, Some(object)) if self.curse_holds(object) => {}
            (WornMask::WEAPON, _) => {
                self.set_weapon(None);
                say!(
                    self,
                    "You are {}.",
                    if paired { "no longer wielding either weapon" } else { self.empty_handed() }
                );
            }
            (WornMask::AMULET, _) => self.take_off_amulet(),
            (WornMask::EYEWEAR, _) => self.take_off_eyewear(Feedback::Spoken),
            (_, Some(object)) => match self[object].data().armor_slot {
                Some(slot) => self.finish_doffing(slot),
                None => self.take_off_ring(object),
            },
        }
        self.objects.dressing.remaining -= WornMask::SPECIAL;
        // An amulet is thereby reported twice, as in the original.
        if let Some(object) = occupant
            && !slot.intersects(WornMask::WEAPONS | WornMask::EYEWEAR)
        {
            self.tell_of_removal(object);
        }
    }

    #[doc(alias = "remarm_swapwep")]
    pub(crate) fn unready_alternate_command(&mut self) -> CommandResult {
        if self.pop_queued() != Some(Queued::Key('-')) || self.objects.worn.alternate.is_none() {
            return CommandResult::Failed;
        }
        // The slot stays marked as being emptied, so the next `A` carries on with nothing.
        self.reset_taking_off();
        (self.objects.dressing.current, self.objects.dressing.remaining) =
            (WornMask::ALTERNATE, WornMask::ALTERNATE);
        self.empty_slot(WornMask::ALTERNATE);
        CommandResult::TookTime
    }

    #[doc(alias = "reset_remarm")]
    pub(crate) fn reset_taking_off(&mut self) {
        (self.objects.dressing.current, self.objects.dressing.remaining) =
            (WornMask::empty(), WornMask::empty());
        self.objects.dressing.purpose = None;
    }

    #[doc(alias = "cancel_doff")]
    pub(crate) fn cancel_doffing(&mut self, object: ObjectId, slot: WornMask) {
        let busy = self.objects.dressing.current == slot
            || matches!(self.turn.on_waking, Some(OnWaking::Donned(armor) | OnWaking::Doffed(armor)) if armor.mask() == slot);
        if busy
            && self.objects.worn.in_slot(slot) == Some(object)
            && !self.objects.dressing.remaining.contains(WornMask::SPECIAL)
        {
            self.cancel_dressing();
        }
        self.objects.dressing.remaining -= slot;
    }

    #[doc(alias = "cancel_don")]
    pub(crate) fn cancel_dressing(&mut self) {
        self.objects.dressing.cancelled =
            matches!(self.turn.on_waking.take(), Some(OnWaking::Donned(_)));
        (self.turn.wake_message, self.turn.multi) = (None, 0);
        (self.objects.dressing.delay, self.objects.dressing.current) = (0, WornMask::empty());
    }

    /// Interrupts dressing or undressing, because a thief is after `stolen`.
    #[doc(alias = "stop_donning")]
    pub(crate) fn stop_dressing(&mut self, stolen: Option<ObjectId>) {
        let Some(armor) = self
            .inventory()
            .into_iter()
            .find(|&armor| self[armor].worn.intersects(WornMask::ARMOR) && self.is_donning(armor))
        else {
            return;
        };
        let putting_on = !self.is_doffing(armor);
        self.cancel_dressing();
        let message = format!(
            "You stop {} {}.",
            if putting_on { "putting on" } else { "taking off" },
            self.the_simple_name(armor)
        );
        self.end_helplessness(Some(if putting_on || stolen != Some(armor) {
            &message
        } else {
            ""
        }));
        if putting_on {
            self.remove_worn_item(armor, false);
        }
    }

    /// Takes an object off or out of hand at once, whatever holds it.
    pub(crate) fn remove_worn_item(&mut self, object: ObjectId, unchain_ball: bool) {
        if self.is_donning(object) {
            self.cancel_dressing();
        }
        let worn = self[object].worn;
        if worn.is_empty() {
            return;
        }
        let in_use = std::mem::replace(&mut self[object].in_use, true);
        match self[object].data().armor_slot {
            Some(slot) if worn.intersects(WornMask::ARMOR) => self.finish_doffing(slot),
            _ if worn.contains(WornMask::AMULET) => self.take_off_amulet(),
            _ if worn.intersects(WornMask::RINGS) => self.take_off_ring(object),
            _ if worn.contains(WornMask::EYEWEAR) => self.take_off_eyewear(Feedback::Spoken),
            _ => {
                if worn.contains(WornMask::WEAPON) {
                    self.lose_weapon();
                }
                self.unwield(object);
            }
        }
        if !worn.intersects(WornMask::BALL | WornMask::CHAIN) {
            self.set_not_worn(object);
        } else if unchain_ball {
            self.unpunish();
        }
        self[object].in_use = in_use;
    }
}
