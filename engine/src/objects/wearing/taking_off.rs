//! The commands that take off armor and accessories.

use crate::prelude::*;

impl State {
    /// What is worn over an object, the outermost first.
    pub(super) fn layers_over(&self, object: ObjectId) -> Vec<ObjectId> {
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
    pub(super) fn can_take_off(&mut self, object: ObjectId) -> bool {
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
