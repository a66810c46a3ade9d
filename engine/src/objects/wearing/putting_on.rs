//! The commands that put on armor and accessories.

use crate::prelude::*;

impl Species {
    #[doc(alias = "WrappingAllowed")]
    pub(crate) fn can_be_wrapped(self) -> bool {
        self.is_humanoid()
            && (BodySize::Small..=BodySize::Huge).contains(&self.size)
            && !self.is_noncorporeal()
            && self.class != MonsterClass::Centaur
            && !matches!(self, Self::WingedGargoyle | Self::Marilith)
    }
}

impl State {
    pub(crate) fn fingers_or_gloves(&self, gloves_if_worn: bool) -> String {
        self.objects.worn.gloves.filter(|_| gloves_if_worn).map_or_else(
            || plural(self.body_part(BodyPart::Finger)),
            |gloves| self.armor_noun(gloves).to_owned(),
        )
    }

    /// The ring slot on the hand that holds the weapon.
    pub(crate) fn weapon_hand_ring(&self) -> WornMask {
        if self.hero.left_handed { WornMask::LEFT_RING } else { WornMask::RIGHT_RING }
    }

    /// Why the hero cannot put on a piece of armor now.
    #[doc(alias = "canwearobj")]
    pub(crate) fn objection_to_wearing(&self, armor: ObjectId) -> Option<String> {
        let (kind, form, worn) = (self[armor].kind, self.hero.form, *self.objects.worn);
        let Some(slot) = kind.data().armor_slot else {
            return Some("That is a silly thing to wear.".to_owned());
        };
        let welded =
            worn.weapon.filter(|&weapon| self.is_welded(weapon)).map(|weapon| self[weapon].kind);
        let body = match slot {
            ArmorSlot::Cloak => "cloak",
            ArmorSlot::Shirt => "shirt",
            ArmorSlot::Suit => "suit",
            _ => "",
        };
        let fits_anyway = if kind == ObjectKind::MummyWrapping {
            form.can_be_wrapped()
        } else {
            slot == ArmorSlot::Cloak && form.size == BodySize::Small
        } || form == Species::Hobbit && kind.is_elven_armor();
        if form.cannot_wield() {
            return Some("You can't wear any armor in your current form.".to_owned());
        }
        if !body.is_empty() && form.cannot_wear_armor() && !fits_anyway {
            return Some(format!("The {body} will not fit on your body."));
        }
        if self[armor].worn.intersects(WornMask::ARMOR) {
            return Some("You are already wearing that!".to_owned());
        }
        if let Some(weapon) = welded.filter(|weapon| {
            weapon.is_two_handed() && matches!(slot, ArmorSlot::Suit | ArmorSlot::Shirt)
        }) {
            return Some(format!(
                "You cannot do that while holding your {}.",
                weapon.weapon_word(false)
            ));
        }
        if let (ArmorSlot::Suit, Some(cloak)) = (slot, worn.cloak) {
            return Some(format!("You cannot wear armor over a {}.", self.armor_noun(cloak)));
        }
        if let Some(other) = worn.in_slot(slot.mask()) {
            let what = match slot {
                ArmorSlot::Suit => "some armor".to_owned(),
                ArmorSlot::Shield => an("shield"),
                ArmorSlot::Boots => "boots".to_owned(),
                ArmorSlot::Gloves => "gloves".to_owned(),
                _ => an(self.armor_noun(other)),
            };
            return Some(format!("You are already wearing {what}."));
        }
        let two_handed =
            worn.weapon.map(|weapon| self[weapon].kind).filter(|weapon| weapon.is_two_handed());
        match slot {
            ArmorSlot::Helmet if form.has_horns() && !self.is_flimsy(armor) => Some(format!(
                "The {} won't fit over your horn{}.",
                self.armor_noun(armor),
                plural_s(form.horn_count())
            )),
            ArmorSlot::Shield if self.hero.two_weapons => {
                Some("You cannot wear a shield while wielding two weapons.".to_owned())
            }
            ArmorSlot::Shield => two_handed.map(|weapon| {
                format!(
                    "You cannot wear a shield while wielding a two-handed {}.",
                    weapon.weapon_word(true)
                )
            }),
            ArmorSlot::Boots => self.objection_to_boots(),
            ArmorSlot::Gloves => welded
                .map(|weapon| {
                    format!("You cannot wear gloves over your {}.", weapon.weapon_word(false))
                })
                .or_else(|| {
                    self.slippery_fingers().then(|| {
                        format!(
                            "Your {} are too slippery to pull on {}.",
                            self.fingers_or_gloves(false),
                            self.armor_noun(armor)
                        )
                    })
                }),
            ArmorSlot::Shirt => worn
                .cloak
                .map(|cloak| self.armor_noun(cloak))
                .or(worn.suit.map(|_| "armor"))
                .map(|outer| format!("You can't wear that over your {outer}.")),
            _ => None,
        }
    }

    fn objection_to_boots(&self) -> Option<String> {
        let foot = self.body_part(BodyPart::Foot);
        Some(match self.hero.trap_kind.filter(|_| self.hero_trapped()) {
            _ if self.hero.form.is_slithy() => "You have no feet...".to_owned(),
            _ if self.hero.form.class == MonsterClass::Centaur => {
                "You have too many hooves to wear boots.".to_owned()
            }
            Some(Trapped::BearTrap) => format!("Your {foot} is trapped!"),
            Some(Trapped::InFloor | Trapped::Lava) => format!(
                "Your {} are stuck in the {}!",
                plural(foot),
                if self.is_lava(self.hero.pos) {
                    "lava"
                } else if self.terrain(self.hero.pos).is_room() {
                    "floor"
                } else {
                    "ground"
                }
            ),
            Some(Trapped::BuriedBall) => {
                format!("Your {} is attached to the buried ball!", self.body_part(BodyPart::Leg))
            }
            _ => return None,
        })
    }

    fn objection_to_eyewear(&self, eyewear: ObjectId) -> Option<String> {
        if !self.hero.form.has_head() {
            return Some(format!("You have no head to wear {} on.", self.a_simple_name(eyewear)));
        }
        Some(
            match (self[self.objects.worn.eyewear?].kind, self[eyewear].kind) {
                (ObjectKind::Towel, _) => {
                    return Some(format!(
                        "Your {} is already covered by a towel.",
                        self.body_part(BodyPart::Face)
                    ));
                }
                (ObjectKind::Blindfold, ObjectKind::Lenses) => {
                    "You can't wear lenses because you're wearing a blindfold there already."
                }
                (ObjectKind::Blindfold, _) => "You are already wearing a blindfold.",
                (_, ObjectKind::Blindfold) => {
                    "You can't wear a blindfold because you're wearing some lenses there already."
                }
                _ => "You are already wearing some lenses.",
            }
            .to_owned(),
        )
    }

    /// How well an object suits the four commands that put on and take off.
    #[doc(alias = "equip_ok")]
    pub(super) fn outfit_fit(&self, object: ObjectId, removing: bool, accessory: bool) -> Fit {
        let is_armor = self[object].class() == ObjectClass::Armor;
        if removing != self[object].worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            return Fit::Inaccessible;
        }
        if !self[object].kind.slots().intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            return Fit::Exclude;
        }
        if accessory == is_armor
            || is_armor && !removing && self.objection_to_wearing(object).is_some()
        {
            return Fit::Downplay;
        }
        // Gloves hide a ring only if known to be cursed, but a meat ring always.
        if removing && self.is_covered(object, self[object].class() == ObjectClass::Ring) {
            Fit::Inaccessible
        } else {
            Fit::Suggest
        }
    }

    fn ring_prefix(&self) -> &'static str {
        if self.hero.form.is_humanoid() { "ring-" } else { "" }
    }

    fn is_fully_dressed(&self) -> bool {
        Equipment::SLOTS
            .into_iter()
            .filter(|slot| slot.intersects(WornMask::ARMOR | WornMask::ACCESSORY))
            .all(|slot| self.objects.worn.in_slot(slot).is_some())
    }
}

impl Game<'_> {
    /// Says why a command cannot be done, which takes no time.
    pub(crate) fn refuse(&mut self, reason: &str) -> CommandResult {
        self.say(reason);
        CommandResult::Free
    }

    #[doc(alias = "dowear")]
    pub(crate) fn wear_command(&mut self) -> CommandResult {
        if self.hero.form.cannot_wield() {
            return self.refuse("Don't even bother.");
        }
        if self.is_fully_dressed() {
            return self.refuse("You are already wearing a full complement of armor.");
        }
        self.choose_object("wear", Asking::empty(), |state, object| {
            state.outfit_fit(object, false, false)
        })
        .map_or(CommandResult::Cancelled, |object| self.put_on(object))
    }

    #[doc(alias = "doputon")]
    pub(crate) fn put_on_command(&mut self) -> CommandResult {
        if self.is_fully_dressed() {
            let eyewear = if self.is_kind(self.objects.worn.eyewear, ObjectKind::Lenses) {
                "some lenses"
            } else {
                "a blindfold"
            };
            return self.refuse(&format!(
                "Your {}{} are full, and you're already wearing an amulet and {eyewear}.",
                self.ring_prefix(),
                self.fingers_or_gloves(false)
            ));
        }
        self.choose_object("put on", Asking::empty(), |state, object| {
            state.outfit_fit(object, false, true)
        })
        .map_or(CommandResult::Cancelled, |object| self.put_on(object))
    }

    #[doc(alias = "accessory_or_armor_on")]
    fn put_on(&mut self, object: ObjectId) -> CommandResult {
        if self[object].worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            return self.refuse("You are already wearing that!");
        }
        if let Some(slot) = self[object].data().armor_slot {
            return self.put_on_armor(object, slot);
        }
        let slots = self[object].kind.slots();
        let objection = match slots {
            WornMask::RINGS => return self.put_on_ring(object),
            WornMask::AMULET => {
                self.objects.worn.amulet.map(|_| "You are already wearing an amulet.".to_owned())
            }
            WornMask::EYEWEAR => self.objection_to_eyewear(object),
            _ => Some("You can't wear that!".to_owned()),
        };
        if let Some(objection) = objection {
            return self.refuse(&objection);
        }
        if self.retouch_object(object, false) {
            if slots == WornMask::AMULET {
                self.put_on_amulet(object)
            } else {
                self.put_on_eyewear(object)
            }
        }
        CommandResult::TookTime
    }

    fn put_on_armor(&mut self, armor: ObjectId, slot: ArmorSlot) -> CommandResult {
        self.welded_weapon();
        if let Some(objection) = self.objection_to_wearing(armor) {
            return self.refuse(&objection);
        }
        let kind = self[armor].kind;
        if kind == ObjectKind::HelmOfOppositeAlignment && self.in_quest() {
            self.say(if self.hero.true_alignment == self.hero.original_alignment {
                "You narrowly avoid losing all chance at your goal."
            } else {
                "You are suddenly overcome with shame and change your mind."
            });
            self.hero.protection = 0;
            self.learn_kind(kind);
            self.status_changed();
        } else if self.retouch_object(armor, false) {
            self.remove_worn_item(armor, false);
            self.objects.dressing.began_underwater = self.underwater();
            self.set_worn(Some(armor), slot.mask());
            self.turn.on_waking = Some(OnWaking::Donned(slot));
            match kind.data().delay {
                0 => {
                    self.end_helplessness(Some(""));
                    self.tell_of_wearing(armor);
                }
                delay => self.immobilize(
                    delay,
                    "dressing up",
                    Some("You finish your dressing maneuver."),
                ),
            }
            if kind == ObjectKind::LevitationBoots {
                // The original weighs the hero's load as if they were off, and in putting them back ends flight.
                self.settle_levitation_and_flight();
            }
            self.reset_taking_off();
        }
        CommandResult::TookTime
    }

    fn put_on_ring(&mut self, ring: ObjectId) -> CommandResult {
        let worn = *self.objects.worn;
        let slot = match (worn.left_ring, worn.right_ring) {
            _ if self.hero.form.is_limbless() => {
                return self.refuse("You cannot make the ring stick to your body.");
            }
            (Some(_), Some(_)) => {
                return self.refuse(&format!(
                    "There are no more {}{} to fill.",
                    self.ring_prefix(),
                    self.fingers_or_gloves(false)
                ));
            }
            (Some(_), None) => WornMask::RIGHT_RING,
            (None, Some(_)) => WornMask::LEFT_RING,
            (None, None) => match self.ask(
                &format!(
                    "Which {}{}, Right or Left?",
                    self.ring_prefix(),
                    self.body_part(BodyPart::Finger)
                ),
                "rl",
                '\0',
            ) {
                'r' => WornMask::RIGHT_RING,
                'l' => WornMask::LEFT_RING,
                _ => return CommandResult::Free,
            },
        };
        let welded = worn.weapon.filter(|&weapon| {
            self.is_welded(weapon)
                && (slot == self.weapon_hand_ring() || self[weapon].kind.is_two_handed())
        });
        let (culprit, objection) = match (worn.gloves, welded) {
            (Some(gloves), _) if self.slippery_fingers() => {
                say!(
                    self,
                    "Your {} are too slippery to remove, so you cannot put on the ring.",
                    self.armor_noun(gloves)
                );
                return CommandResult::TookTime;
            }
            (Some(gloves), _) if self[gloves].cursed => (gloves, "remove your gloves".to_owned()),
            (_, Some(weapon)) => (weapon, format!("free your weapon {}", self.hands_on(weapon))),
            _ => {
                if self.retouch_object(ring, false) {
                    self.set_worn(Some(ring), slot);
                    self.ring_takes_effect(ring);
                    if self[ring].is_worn() {
                        self.tell_of_wearing(ring);
                    }
                }
                return CommandResult::TookTime;
            }
        };
        let knew = std::mem::replace(&mut self[culprit].blessing_known, true);
        say!(self, "You cannot {objection} to put on the ring.");
        CommandResult::time_if(!knew)
    }
}
