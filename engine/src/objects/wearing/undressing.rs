//! Taking off several things in turn, and being interrupted while dressing.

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
}
