//! What befalls worn things: slipping off, sticking fast and being destroyed.

use crate::prelude::*;

impl Game<'_> {
    /// Rings and weapons fall from slippery fingers.
    #[doc(alias = "glibr")]
    pub(crate) fn let_things_slip(&mut self) {
        let worn = *self.objects.worn;
        let mut rings: Vec<_> = [worn.left_ring, worn.right_ring]
            .into_iter()
            .flatten()
            .filter(|&ring| !self[ring].cursed)
            .collect();
        if !rings.is_empty()
            && self.welded_weapon().is_some_and(|weapon| self[weapon].kind.is_two_handed())
        {
            rings.retain(|&ring| self[ring].worn != self.weapon_hand_ring());
        }
        if worn.gloves.is_some() || self.hero.form.is_limbless() {
            rings.clear();
        }
        match rings.len() {
            0 => {}
            1 => say!(self, "Your ring slips off your {}.", self.body_part(BodyPart::Finger)),
            _ => say!(self, "Your rings slip off your {}.", self.fingers_or_gloves(false)),
        }
        for &ring in &rings {
            self.take_off_ring(ring);
            self.drop_from_inventory(ring);
            self.clear_queued();
        }
        let (main, off) =
            if self.hero.left_handed { ("left ", "right ") } else { ("right ", "left ") };
        let second = self
            .second_weapon()
            .map(|second| self.slip_from_hand(second, off, !rings.is_empty(), None));
        if let Some(weapon) = self
            .objects
            .worn
            .weapon
            .filter(|&weapon| self[weapon].kind != ObjectKind::Aklys && !self.welded(weapon))
        {
            self.slip_from_hand(
                weapon,
                if second.is_some() { main } else { "" },
                second.is_some() || !rings.is_empty(),
                second,
            );
        }
    }

    /// Returns the word that was used for the weapon.
    fn slip_from_hand(
        &mut self,
        weapon: ObjectId,
        side: &str,
        also: bool,
        earlier: Option<String>,
    ) -> String {
        let word = if self[weapon].kind.is_sword() {
            "sword".to_owned()
        } else {
            self.weapon_noun(weapon).to_string()
        };
        let (what, slips) = if self[weapon].quantity > 1 && word != "food" {
            (plural(&word), "slip")
        } else {
            (word.clone(), "slips")
        };
        let (your, other) = (
            if word == "corpse" { "The" } else { "Your" },
            if earlier.as_ref() == Some(&word) { "other " } else { "" },
        );
        say!(
            self,
            "{your} {other}{what} {}{slips} from your {side}{}.",
            if also { "also " } else { "" },
            self.hands_on(weapon)
        );
        self.unwield(weapon);
        self.clear_queued();
        if self.can_let_go(weapon, "") {
            self.drop_from_inventory(weapon);
        }
        word
    }

    /// A random piece of someone's armor, with a bias to what covers the body.
    #[doc(alias = "some_armor")]
    pub(crate) fn random_armor(&mut self, wearer: Actor) -> Option<ObjectId> {
        let mut chosen = [WornMask::CLOAK, WornMask::SUIT, WornMask::SHIRT]
            .into_iter()
            .find_map(|slot| self.worn_by(wearer, slot));
        for slot in [WornMask::HELMET, WornMask::GLOVES, WornMask::BOOTS, WornMask::SHIELD] {
            if let Some(armor) = self.worn_by(wearer, slot)
                && (chosen.is_none() || self.one_in(4))
            {
                chosen = Some(armor);
            }
        }
        chosen
    }

    /// What keeps the ring in a slot on, if it is of this kind.
    #[doc(alias = "stuck_ring")]
    pub(crate) fn what_holds_ring(&mut self, slot: WornMask, kind: ObjectKind) -> Option<ObjectId> {
        let worn = *self.objects.worn;
        let ring = worn.in_slot(slot).filter(|&ring| self[ring].kind == kind)?;
        let unchanger = worn.amulet.filter(|&amulet| {
            self.hero.form.is_limbless()
                && self[amulet].kind == ObjectKind::AmuletOfUnchanging
                && self[amulet].cursed
        });
        unchanger
            .or_else(|| {
                self.welded_weapon().filter(|&weapon| {
                    slot == self.weapon_hand_ring() || self[weapon].kind.is_two_handed()
                })
            })
            .or(worn.gloves.into_iter().chain([ring]).find(|&object| self[object].cursed))
            .or(worn.gloves.filter(|_| self.slippery_fingers()))
    }

    /// Destroys the given piece of the hero's armor, or else the first that does not resist. Says
    /// whether one was destroyed.
    #[doc(alias = "destroy_arm")]
    pub(crate) fn destroy_armor(&mut self, only: Option<ObjectId>) -> bool {
        use ArmorSlot::*;
        let mut body_is_shielded = false;
        for slot in [Cloak, Suit, Shirt, Helmet, Gloves, Boots, Shield] {
            let Some(armor) = self
                .objects
                .worn
                .in_slot(slot.mask())
                .filter(|&armor| only.is_none_or(|only| only == armor))
            else {
                continue;
            };
            if body_is_shielded && matches!(slot, Suit | Shirt) {
                continue;
            }
            if self.object_resists(armor, 0, 90) {
                body_is_shielded = true;
                continue;
            }
            self[armor].in_use = true;
            if self[armor].lit {
                self.extinguish(armor);
            }
            let noun = self.armor_noun(armor);
            let fate = match slot {
                Cloak => "crumbles and turns to dust",
                Suit => &format!(
                    "{} to dust and {} to the {}",
                    agree(noun, "turn"),
                    agree(noun, "fall"),
                    self.surface(self.hero.pos)
                ),
                Shirt => "crumbles into tiny threads and falls apart",
                Helmet => "turns to dust and is blown away",
                Gloves => "vanish",
                Boots => "disintegrate",
                Shield => "crumbles away",
            };
            self.say_urgently(&format!("Your {noun} {fate}!"));
            if self.is_donning(armor) {
                self.cancel_dressing();
            }
            self.finish_doffing(slot);
            if self[armor].is_carried() {
                self.use_up(armor);
            }
            if slot == Gloves {
                self.touch_wielded_corpse("You");
            }
            self.stop_occupation();
            return true;
        }
        false
    }
}
