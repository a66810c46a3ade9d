//! What becomes of armor and weapons that a new body cannot use.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "break_armor")]
    pub(super) fn shed_unfitting_armor(&mut self) {
        let form = self.hero.form;
        if form.bursts_armor() {
            self.burst_armor();
        } else if form.slips_armor() {
            self.slip_out_of_armor();
        }
        if let Some(helmet) = self.objects.worn.helmet
            && form.has_horns()
        {
            if self.is_flimsy(helmet) && !self.is_donning(helmet) {
                let horns = if form.horn_count() == 1 { "horn pierces" } else { "horns pierce" };
                say!(self, "Your {horns} through {}.", self.your_object(helmet));
            } else {
                self.lose_helmet(helmet);
            }
        }
        let handless = form.is_handless() || form.is_tiny();
        if let Some(gloves) = self.objects.worn.gloves
            && handless
        {
            self.give_up_donning(gloves);
            say!(
                self,
                "You drop your gloves{}!",
                if self.objects.worn.weapon.is_some() { " and weapon" } else { "" }
            );
            self.let_weapons_fall(Feedback::Quiet);
            self.let_armor_fall(gloves, ArmorSlot::Gloves);
        }
        if let Some(shield) = self.objects.worn.shield
            && handless
        {
            self.say("You can no longer hold your shield!");
            self.let_armor_fall(shield, ArmorSlot::Shield);
        }
        if let Some(helmet) = self.objects.worn.helmet
            && handless
        {
            self.lose_helmet(helmet);
        }
        if let Some(boots) = self.objects.worn.boots
            && (handless || form.is_slithy() || form.class == MonsterClass::Centaur)
        {
            self.give_up_donning(boots);
            let fate = if form.is_whirly() {
                "fall away"
            } else if form.is_tiny() {
                "slide off your feet"
            } else {
                "are pushed off your feet"
            };
            say!(self, "Your boots {fate}!");
            self.let_armor_fall(boots, ArmorSlot::Boots);
        }
        if let Some(eyewear) = self.objects.worn.eyewear
            && !form.has_head()
        {
            let name = self.simple_name(eyewear);
            let name = name.trim_start_matches("pair of ");
            say!(self, "Your {name} {} off!", agree(name, "fall"));
            self.take_off_eyewear(Feedback::Quiet);
            self.drop_if_carried(eyewear);
        }
    }

    fn unfitting_cloak(&self) -> Option<ObjectId> {
        self.objects.worn.cloak.filter(|&cloak| {
            self[cloak].kind != ObjectKind::MummyWrapping || !self.hero.form.can_be_wrapped()
        })
    }

    fn burst_armor(&mut self) {
        if let Some(suit) = self.objects.worn.suit {
            self.give_up_donning(suit);
            if self[suit].lit {
                self.extinguish(suit);
            }
            self.say("You break out of your armor!");
            self.abuse(Attribute::Strength);
            self.shed_suit(false);
            self.use_up(suit);
        }
        if let Some(cloak) = self.unfitting_cloak() {
            say!(self, "The clasp on your {} breaks open!", self.armor_noun(cloak));
            self.let_armor_fall(cloak, ArmorSlot::Cloak);
        }
        if let Some(shirt) = self.objects.worn.shirt {
            self.say("Your shirt rips to shreds!");
            self.use_up(shirt);
        }
    }

    fn slip_out_of_armor(&mut self) {
        let form = self.hero.form;
        if let Some(suit) = self.objects.worn.suit
            && !(form == Species::Hobbit && self[suit].kind.is_elven_armor())
        {
            self.give_up_donning(suit);
            self.say("Your armor falls around you!");
            self.shed_suit(false);
            self.drop_if_carried(suit);
        }
        if let Some(cloak) = self.unfitting_cloak() {
            let noun = self.armor_noun(cloak);
            if form.is_whirly() {
                say!(self, "Your {noun} falls, unsupported!");
            } else {
                say!(self, "You shrink out of your {noun}!");
            }
            self.let_armor_fall(cloak, ArmorSlot::Cloak);
        }
        if let Some(shirt) = self.objects.worn.shirt {
            self.say(if form.is_whirly() {
                "You seep right through your shirt!"
            } else {
                "You become much too small for your shirt!"
            });
            self.set_worn(None, self[shirt].worn & WornMask::SHIRT);
            self.drop_if_carried(shirt);
        }
    }

    fn lose_helmet(&mut self, helmet: ObjectId) {
        self.give_up_donning(helmet);
        say!(self, "Your {} falls to the {}!", self.armor_noun(helmet), self.surface_here());
        self.let_armor_fall(helmet, ArmorSlot::Helmet);
    }

    fn give_up_donning(&mut self, armor: ObjectId) {
        if self.is_donning(armor) {
            self.cancel_dressing();
        }
    }

    fn let_armor_fall(&mut self, armor: ObjectId, slot: ArmorSlot) {
        self.finish_doffing(slot);
        self.drop_if_carried(armor);
    }

    /// Taking something off can destroy it, as when lost levitation boots land in lava.
    fn drop_if_carried(&mut self, object: ObjectId) {
        if self[object].is_carried() {
            self.drop_from_inventory(object);
        }
    }

    #[doc(alias = "drop_weapon")]
    pub(super) fn shed_unfitting_weapons(&mut self) {
        if self.hero.form.cannot_wield() {
            self.let_weapons_fall(Feedback::Spoken);
        } else if self.objects.worn.weapon.is_some() && !self.hero.form.could_two_weapon() {
            self.stop_two_weapons();
        }
    }

    fn let_weapons_fall(&mut self, feedback: Feedback) {
        let Some(weapon) = self.objects.worn.weapon else { return };
        let second = self.objects.worn.alternate.filter(|_| self.hero.two_weapons);
        let falls = self.can_let_go(weapon, "");
        let second_falls = second.is_none_or(|second| self.can_let_go(second, ""));
        if feedback == Feedback::Spoken {
            let noun_of = |it: ObjectId| {
                if self[it].kind.is_sword() { "sword".to_owned() } else { self.weapon_noun(it) }
            };
            let mut noun = noun_of(weapon);
            if second.is_some_and(|second| noun_of(second) != noun) {
                noun = "weapon".to_owned();
            }
            if self[weapon].quantity != 1 || second.is_some() {
                noun = plural(noun);
            }
            let whose = if noun.starts_with("corpse") { "the" } else { "your" };
            say!(
                self,
                "You find you must {} {whose} {noun}!",
                if falls && second_falls { "drop" } else { "release" }
            );
        }
        if let Some(second) = second {
            self.set_alternate(None);
            if !self[second].in_use && second_falls {
                self.drop_from_inventory(second);
            }
        }
        self.lose_weapon();
        if !self[weapon].in_use && falls {
            self.drop_from_inventory(weapon);
        }
    }

    /// Turns a dragon form's skin back into the armor that it was.
    #[doc(alias = "skinback")]
    pub(crate) fn restore_scales(&mut self, feedback: Feedback) {
        let Some(skin) = self.objects.worn.skin else { return };
        let radius = self.glow_radius(skin);
        if feedback == Feedback::Spoken {
            self.say("Your skin returns to its original form.");
        }
        self.objects.worn.suit = self.objects.worn.skin.take();
        self[skin].worn.remove(WornMask::SPECIAL);
        if self[skin].glows() {
            self.adjust_glow(skin, radius);
        }
    }
}
