//! What rings, amulets and eyewear do as they go on and come off.

use crate::prelude::*;
use ObjectKind::*;

impl Game<'_> {
    #[doc(alias = "on_msg")]
    pub(super) fn tell_of_wearing(&mut self, object: ObjectId) {
        let (worn, verbose) = (self[object].worn, self.options.verbose);
        if worn.intersects(WornMask::RINGS | WornMask::AMULET)
            || worn.contains(WornMask::EYEWEAR) && !verbose
        {
            self.announce("", object);
        } else if verbose {
            let name = self.object_name(object);
            let how = if self[object].kind == Towel {
                format!(" around your {}", self.body_part(BodyPart::Head))
            } else {
                String::new()
            };
            say!(
                self,
                "You are now wearing {}{how}.",
                if self.goes_by_own_name(object) { the(name) } else { an(name) }
            );
        }
    }

    #[doc(alias = "off_msg")]
    pub(crate) fn tell_of_removal(&mut self, object: ObjectId) {
        if self.options.verbose {
            say!(self, "You were wearing {}.", self.full_name(object));
        }
    }

    #[doc(alias = "Amulet_on")]
    pub(crate) fn put_on_amulet(&mut self, amulet: ObjectId) {
        self.remove_worn_item(amulet, false);
        let kind = self[amulet].kind;
        let (was_flying, was_choking) =
            (self.flying(), kind == AmuletOfMagicalBreathing && self.is_endangered_by_cloud());
        self.set_worn(Some(amulet), WornMask::AMULET);
        let mut effect = None;
        match kind {
            AmuletOfMagicalBreathing if was_choking => {
                effect = Some("You are no longer bothered by the poison gas.")
            }
            AmuletOfUnchanging if self.turning_to_slime() => self.set_sliming(0, None),
            AmuletOfChange => return self.wear_amulet_of_change(amulet),
            AmuletOfStrangulation if self.can_be_strangled(Actor::Hero) && !self.strangled() => {
                self[Property::Strangled].timeout = 6;
                self.status_changed();
                effect = Some("It constricts your throat!");
            }
            AmuletOfRestfulSleep => {
                let (nap, due) = (self.rnd(98) + 2, self[Property::Sleepy].timeout);
                if nap < due || due == 0 {
                    self[Property::Sleepy].timeout = nap;
                }
            }
            AmuletOfFlying => {
                self.settle_levitation_and_flight();
                effect = (self.flying() && !was_flying).then_some("You are now in flight.");
            }
            AmuletOfGuarding => {
                self.learn_kind(kind);
                self.update_armor_class();
            }
            _ => {}
        }
        if effect.is_some() {
            self.learn_kind(kind);
        }
        self.tell_of_wearing(amulet);
        if let Some(effect) = effect {
            self.status_changed();
            self.say(effect);
        }
    }

    fn wear_amulet_of_change(&mut self, amulet: ObjectId) {
        let before = self.apparent_sex();
        if !self.unchanging() {
            self.change_sex();
        }
        let changed = self.apparent_sex() != before;
        if changed {
            self.learn_kind(AmuletOfChange);
        }
        self.tell_of_wearing(amulet);
        if changed {
            self.redraw(self.hero.pos);
            self.status_changed();
            say!(
                self,
                "You are suddenly very {}!",
                if self.hero.female { "feminine" } else { "masculine" }
            );
        } else {
            self.say("You don't feel like yourself.");
        }
        self.chronicle_new_sex("transformed", before);
        self.say("The amulet disintegrates!");
        if !changed && self[amulet].seen {
            self.offer_to_call(amulet);
        }
        self.use_up(amulet);
    }

    #[doc(alias = "Amulet_off")]
    pub(crate) fn take_off_amulet(&mut self) {
        let Some(amulet) = self.objects.worn.amulet else { return };
        let (kind, was_flying, mut revealed) = (self[amulet].kind, self.flying(), false);
        self.set_worn(None, WornMask::AMULET);
        self.tell_of_removal(amulet);
        match kind {
            AmuletOfEsp => self.redraw_monsters(),

            AmuletOfMagicalBreathing => {
                if self.underwater() && !self.hero.form.cannot_drown() && !self.can_swim() {
                    say!(
                        self,
                        "You suddenly inhale an unhealthy amount of {}!",
                        self.perceived_liquid("water")
                    );
                    revealed = true;
                    self.drown();
                }
                if self.is_endangered_by_cloud() {
                    self.say("You are breathing poison gas!");
                    revealed = true;
                }
            }
            AmuletOfStrangulation if self.strangled() => {
                self[Property::Strangled].clear_intrinsic();
                self.status_changed();
                if self.breathless() {
                    say!(self, "Your {} is no longer constricted!", self.body_part(BodyPart::Neck))
                } else {
                    self.say("You can breathe more easily!")
                }
                revealed = true;
            }
            AmuletOfRestfulSleep if self[Property::Sleepy].intrinsic.is_empty() => {
                self[Property::Sleepy].timeout = 0
            }
            AmuletOfFlying => {
                self.settle_levitation_and_flight();
                revealed = was_flying && !self.flying();
                if revealed {
                    self.status_changed();
                    self.say(if self.is_pool_or_lava(self.hero.pos) || self.on_floorless_level() {
                        "You stop flying."
                    } else {
                        "You land."
                    });
                    self.arrive_on_square(true);
                }
            }
            _ => {}
        }
        if revealed {
            self.learn_kind(kind);
        }
    }

    /// The hero learns what can be learned of a ring, given whether its effect was noticed.
    #[doc(alias = "learnring")]
    pub(crate) fn learn_ring(&mut self, ring: ObjectId, noticed: bool) {
        let kind = self[ring].kind;
        if noticed && self.kind_known(kind) {
            self.observe(ring);
        } else if noticed && self[ring].seen {
            self.learn_kind(kind);
        }
        self[ring].known |= self[ring].seen && self.kind_known(kind) && kind.data().charged;
    }

    /// Adds the ring's enchantment, times `sign`, to whatever it enchants.
    fn apply_ring_bonus(&mut self, ring: ObjectId, sign: i32) {
        let bonus = sign * self[ring].enchantment;
        let attribute = match self[ring].kind {
            RingOfGainStrength => Attribute::Strength,
            RingOfGainConstitution => Attribute::Constitution,
            RingOfAdornment => Attribute::Charisma,
            RingOfIncreaseAccuracy => return self.hero.to_hit_bonus += bonus,
            RingOfIncreaseDamage => return self.hero.damage_bonus += bonus,
            RingOfProtection => {
                self.learn_ring(ring, bonus != 0);
                return self.update_armor_class();
            }
            _ => return,
        };
        let before = self.attribute(attribute);
        self.hero.attributes[attribute].bonus += bonus;
        let noticed = self.attribute(attribute) != before;
        if noticed || !self.attribute_is_extreme(attribute) {
            self.learn_ring(ring, noticed);
        }
        self.status_changed();
    }

    /// Gives effect to a ring that is on a finger already.
    #[doc(alias = "Ring_on")]
    pub(crate) fn ring_takes_effect(&mut self, ring: ObjectId) {
        self.unwield(ring);
        let slot = self[ring].worn;
        match self[ring].kind {
            RingOfStealth => self.notice_stealth(ring, slot, true),
            RingOfWarning => self.redraw_monsters(),
            RingOfSeeInvisible => {
                self.set_mimic_blocking();
                self.redraw_monsters();
                if self.invisible()
                    && self.depends_on(Property::SeeInvisible, slot)
                    && !self.blind()
                {
                    self.redraw(self.hero.pos);
                    self.say("Suddenly you are transparent, but there!");
                    self.learn_ring(ring, true);
                }
            }
            RingOfInvisibility
                if self.depends_on(Property::Invisibility, slot)
                    && self.invisible()
                    && !self.blind() =>
            {
                self.learn_ring(ring, true);
                self.redraw(self.hero.pos);
                self.tell_of_vanishing();
            }
            RingOfLevitation if self.levitation_depends_on(slot) => {
                self.float_up();
                self.learn_ring(ring, true);
                if self.levitating() {
                    self.arrive_on_square(false);
                }
            }
            RingOfLevitation => self.settle_levitation_and_flight(),
            RingOfProtectionFromShapeChangers => self.suppress_shape_changers(),
            _ => self.apply_ring_bonus(ring, 1),
        }
    }

    #[doc(alias = "self_invis_message")]
    pub(crate) fn tell_of_vanishing(&mut self) {
        let lead =
            if self.hallucinating() { "Far out, man!  You" } else { "Gee!  All of a sudden, you" };
        say!(
            self,
            "{lead} {}.",
            if self.sees_invisible() {
                "can see right through yourself"
            } else {
                "can't see yourself"
            }
        );
    }

    #[doc(alias = "Ring_off", alias = "Ring_gone")]
    pub(crate) fn take_off_ring(&mut self, ring: ObjectId) {
        let slot = self[ring].worn;
        self.set_not_worn(ring);
        match self[ring].kind {
            RingOfStealth => self.notice_stealth(ring, slot, false),
            RingOfWarning => self.redraw_monsters(),
            RingOfSeeInvisible => {
                if !self.sees_invisible() {
                    self.set_mimic_blocking();
                    self.redraw_monsters();
                }
                if self.invisible_to_self() && !self.blind() {
                    self.redraw(self.hero.pos);
                    self.say("Suddenly you cannot see yourself.");
                    self.learn_ring(ring, true);
                }
            }
            RingOfInvisibility
                if !self.invisible()
                    && !self[Property::Invisibility].is_blocked()
                    && !self.blind() =>
            {
                self.redraw(self.hero.pos);
                self.say(if self.sees_invisible() {
                    "Your body seems to unfade completely."
                } else {
                    "Your body seems to unfade..."
                });
                self.learn_ring(ring, true);
            }
            RingOfLevitation if self[Property::Levitation].blocked.contains(WornMask::OUTSIDE) => {
                self.settle_levitation_and_flight()
            }
            RingOfLevitation => {
                self.float_down(false, WornMask::empty());
                if !self.levitating() {
                    self.learn_ring(ring, true);
                }
            }
            RingOfProtectionFromShapeChangers if !self.protected_from_shape_changers() => {
                self.release_shape_changers()
            }
            _ => self.apply_ring_bonus(ring, -1),
        }
    }

    #[doc(alias = "Blindf_on")]
    pub(crate) fn put_on_eyewear(&mut self, eyewear: ObjectId) {
        let was_blind = self.blind();
        self.remove_worn_item(eyewear, false);
        self.set_worn(Some(eyewear), WornMask::EYEWEAR);
        self.tell_of_wearing(eyewear);
        if self.blind() == was_blind {
            return;
        }
        if was_blind {
            let first_time = std::mem::take(&mut self.options.born_blind);
            self.say(if first_time {
                "For the first time in your life, you can see!"
            } else {
                "You can see!"
            });
        } else {
            if self.options.verbose {
                self.say("You can't see any more.");
            }
            if self.punished() {
                self.feel_fetters_on_blinding();
            }
        }
        self.toggle_blindness();
    }

    #[doc(alias = "Blindf_off")]
    pub(crate) fn take_off_eyewear(&mut self, feedback: Feedback) {
        let (Some(eyewear), was_blind) = (self.objects.worn.eyewear, self.blind()) else { return };
        self.set_worn(None, WornMask::EYEWEAR);
        if feedback == Feedback::Spoken {
            self.tell_of_removal(eyewear);
        }
        match (was_blind, self.blind()) {
            (true, true) if self[eyewear].kind != Lenses => self.say("You still cannot see."),
            (false, true) => {
                self.say("You can't see anything now!");
                if self.punished() {
                    self.feel_fetters_on_blinding();
                }
                self.toggle_blindness();
            }
            (true, false) => {
                if !self.engulfer_blinds() {
                    self.say("You can see again.");
                    self.toggle_blindness();
                }
            }
            _ => {}
        }
    }

    /// Gives effect to something that has been put in a slot directly or, with none, to the
    /// whole starting outfit.
    #[doc(alias = "set_wear")]
    pub(crate) fn activate_worn(&mut self, only: Option<ObjectId>) {
        self.objects.dressing.initial = only.is_none();
        for slot in [
            WornMask::EYEWEAR,
            WornMask::RIGHT_RING,
            WornMask::LEFT_RING,
            WornMask::AMULET,
            WornMask::SHIRT,
            WornMask::SUIT,
            WornMask::CLOAK,
            WornMask::BOOTS,
            WornMask::GLOVES,
            WornMask::HELMET,
            WornMask::SHIELD,
        ] {
            let Some(object) = self
                .objects
                .worn
                .in_slot(slot)
                .filter(|&object| only.is_none_or(|only| only == object))
            else {
                continue;
            };
            match (slot, self[object].data().armor_slot) {
                (_, Some(slot)) => self.finish_donning(slot),
                (WornMask::EYEWEAR, _) => self.put_on_eyewear(object),
                (WornMask::AMULET, _) => self.put_on_amulet(object),
                _ => self.ring_takes_effect(object),
            }
        }
        self.objects.dressing.initial = false;
    }
}
