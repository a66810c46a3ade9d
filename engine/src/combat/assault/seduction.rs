//! Encounters with succubi and incubi.

use crate::prelude::*;

struct Tryst {
    lover: MonsterId,
    /// The lover's name at the start of a sentence.
    who: String,
    /// The gloves have been asked for, or cannot come off.
    tried_gloves: bool,
}

impl Game<'_> {
    fn has_parted_from(&self, lover: MonsterId) -> bool {
        self.is_departing() || !self.next_to_hero(self[lover].pos)
    }

    /// Whether the hero has charm enough to be asked.
    fn commands_respect(&mut self) -> bool {
        self.rn2(20) < self.attribute(Attribute::Charisma)
    }

    /// Returns whether the lover made any advance.
    #[doc(alias = "doseduce")]
    pub(crate) fn seduce_hero(&mut self, lover: MonsterId) -> bool {
        let Monster { cancelled, cooldown, female, species, .. } = self[lover];
        if cancelled || cooldown != 0 {
            let severe = if cancelled { "severe " } else { "" };
            say_at!(
                self,
                lover,
                "{} acts as though {} has got a {severe}headache.",
                self.name_cap(lover),
                self.he(lover)
            );
            return false;
        }
        if self.is_unresponsive() {
            say_at!(
                self,
                lover,
                "{} seems dismayed at your lack of response.",
                self.name_cap(lover)
            );
            return false;
        }
        let (seen, succubus) =
            (self.can_see_monster(lover), female && species == Species::AmorousDemon);
        let who = if seen {
            let attraction = format!("very attracted to {}.", self.name(lover));
            self.feel(&attraction);
            self.name_cap(lover)
        } else {
            self.say("Someone caresses you...");
            if succubus { "She" } else { "He" }.to_owned()
        };
        self.stop_dressing(None);
        let mut tryst = Tryst { lover, who, tried_gloves: self.welded_weapon().is_some() };
        for ring in self.inventory() {
            if self[ring].kind != ObjectKind::RingOfAdornment {
            } else if succubus {
                self.covet_ring(&mut tryst, ring);
            } else if !self.bestow_ring(&mut tryst, ring) {
                return true;
            }
        }
        self.undress_for(&tryst);
        if self.has_parted_from(lover) {
            return true;
        }
        if self.objects.worn.suit.or(self.objects.worn.cloak).is_some() {
            self.be_spurned(lover, seen);
        } else {
            self.lie_with(lover);
        }
        self.vanish_if_able(lover);
        true
    }

    fn bares_hands(&mut self, tryst: &mut Tryst) -> bool {
        if self.objects.worn.gloves.is_some() && !std::mem::replace(&mut tryst.tried_gloves, true) {
            self.maybe_remove(tryst, WornMask::GLOVES);
        }
        self.objects.worn.gloves.is_none()
    }

    /// Asks about a ring, if the hero is one to be asked.
    fn ask_about_ring(&mut self, ring: ObjectId, request: &str) -> Option<bool> {
        (!self.deaf() && self.commands_respect()).then(|| {
            let after = format!(" looks pretty.  {request}\"");
            let question = self.object_question(
                ("\"That ", &after),
                ring,
                Self::object_name,
                |game, it| game.simple_name(it),
                "ring",
            );
            self.learn_kind(ObjectKind::RingOfAdornment);
            self.ask_yes_no(&question)
        })
    }

    fn covet_ring(&mut self, tryst: &mut Tryst, ring: ObjectId) {
        if self[ring].is_worn() && !self.bares_hands(tryst) {
            return;
        }
        match self.ask_about_ring(ring, "May I have it?") {
            Some(false) => return,
            Some(true) => {}
            None => say!(
                self,
                "{} decides she'd like {}, and takes it.",
                tryst.who,
                self.your_object(ring)
            ),
        }
        self.learn_kind(ObjectKind::RingOfAdornment);
        if self[ring].is_worn() {
            self.remove_worn_item(ring, false);
        }
        self.remove_from_inventory(ring);
        self.give_to_monster(tryst.lover, ring);
    }

    /// Returns whether the two are still together.
    fn bestow_ring(&mut self, tryst: &mut Tryst, ring: ObjectId) -> bool {
        let hands = [(WornMask::RIGHT_RING, "right"), (WornMask::LEFT_RING, "left")];
        let worn = *self.objects.worn;
        let bare = hands.into_iter().find(|&(hand, _)| worn.in_slot(hand).is_none());
        let plain = hands
            .into_iter()
            .find(|&(hand, _)| !self.is_kind(worn.in_slot(hand), ObjectKind::RingOfAdornment));
        let Some((hand, side)) = bare.or(plain) else { return true };
        if self[ring].worn.intersects(WornMask::RINGS) || !self.bares_hands(tryst) {
            return true;
        }
        let who = &tryst.who;
        match self.ask_about_ring(ring, "Would you wear it for me?") {
            Some(false) => return true,
            Some(true) => {}
            None => {
                say!(self, "{who} decides you'd look prettier wearing {},", self.your_object(ring));
                self.say("and puts it on your finger.");
            }
        }
        self.learn_kind(ObjectKind::RingOfAdornment);
        if let Some(old) = worn.in_slot(hand) {
            say!(self, "{who} replaces {} with {}.", self.your_object(old), self.your_object(ring));
            self.take_off_ring(old);
            if self.has_parted_from(tryst.lover) {
                return false;
            }
        } else {
            say!(
                self,
                "{who} puts {} on your {side} {}.",
                the(self.object_name(ring)),
                self.body_part(BodyPart::Hand)
            );
        }
        self.set_worn(Some(ring), hand);
        self.ring_takes_effect(ring);
        self.announce("", ring);
        true
    }

    fn undress_for(&mut self, tryst: &Tryst) {
        use WornMask as W;
        let naked = self.objects.worn.armor().all(|it| self[it].worn.contains(W::SUIT));
        let murmurs = match () {
            () if self.deaf() => "seems to murmur into your ear",
            () if naked => "murmurs sweet nothings into your ear",
            () => "murmurs in your ear",
        };
        self.say_urgently(&format!(
            "{} {murmurs}{}.",
            tryst.who,
            if naked { "" } else { ", while helping you undress" }
        ));
        for slot in [W::CLOAK, W::SUIT, W::BOOTS, W::GLOVES, W::SHIELD, W::HELMET, W::SHIRT] {
            let worn = &self.objects.worn;
            let barred = match slot {
                W::SUIT => worn.cloak.is_some(),
                W::SHIRT => worn.cloak.or(worn.suit).is_some(),
                _ => slot == W::GLOVES && tryst.tried_gloves,
            };
            if !barred {
                self.maybe_remove(tryst, slot);
            }
        }
    }

    #[doc(alias = "mayberem")]
    fn maybe_remove(&mut self, tryst: &Tryst, slot: WornMask) {
        let Some(armor) =
            self.objects.worn.in_slot(slot).filter(|_| !self.has_parted_from(tryst.lover))
        else {
            return;
        };
        let hair = format!("let me run my fingers through your {}", self.body_part(BodyPart::Hair));
        let (noun, excuse) = match slot {
            WornMask::SUIT => (self.armor_noun(armor), "let's get a little closer"),
            WornMask::CLOAK => (self.armor_noun(armor), "it's in the way"),
            WornMask::SHIELD => ("shield", "it's in the way"),
            WornMask::BOOTS => ("boots", "let me rub your feet"),
            WornMask::GLOVES => ("gloves", "they're too clumsy"),
            WornMask::SHIRT => ("shirt", "let me massage you"),
            _ => (self.armor_noun(armor), hair.as_str()),
        };
        if self.deaf() {
            say!(self, "{} takes off your {noun}.", tryst.who);
        } else if self.commands_respect() {
            let endearment =
                if self.one_in(2) { "lover" } else { self.pick(&["dear", "sweetheart"]) };
            if !self.ask_yes_no(&format!("\"Shall I remove your {noun}, {endearment}?\"")) {
                return;
            }
        } else {
            self.verbalize(&format!("Take off your {noun}; {excuse}."));
        }
        self.remove_worn_item(armor, true);
    }

    fn be_spurned(&mut self, lover: MonsterId, seen: bool) {
        if self.deaf() {
            return self.report_if(seen, lover, "appears to sigh.");
        }
        let leap_day = (self.turn.date.month, self.turn.date.day) == (2, 29);
        let parting = if !leap_day || !self[lover].female {
            format!(
                "You're such a {}; I wish...",
                if self.hero.female { "sweet lady" } else { "nice guy" }
            )
        } else if let Some(gloves) = self.gloves_carried() {
            self.observe(gloves);
            format!(
                "Well, then you owe me {} and eleven more pairs of gloves!",
                self.your_object(gloves)
            )
        } else {
            "Well, then you owe me twelve pairs of gloves!".to_owned()
        };
        self.verbalize(&parting);
    }

    fn lie_with(&mut self, lover: MonsterId) {
        if self.hero.alignment == Alignment::Chaotic {
            self.adjust_alignment(1);
        }
        let whom = self.known_name(lover);
        self.say_urgently(&format!(
            "Time stands still while you and {whom} lie in each other's arms..."
        ));
        let allure = self.attribute(Attribute::Charisma) + self.attribute(Attribute::Intelligence);
        if self.rn2(35) > allure.min(32) {
            say!(
                self,
                "{} seems to have enjoyed it more than you...",
                capitalize(self.known_name(lover))
            );
            self.rue_tryst();
        } else {
            self[lover].cooldown = self.rnd(100);
            say!(self, "You seem to have enjoyed it more than {}...", self.known_name(lover));
            self.relish_tryst(lover);
        }
        if !self[lover].is_tame() {
            self.pay_for_tryst(lover);
        }
        self[lover].cancelled |= self.one_in(25);
    }

    fn be_marked_by_tryst(&mut self, attribute: Attribute, change: i32) {
        self.adjust_attribute(attribute, change, Notice::Silent);
        self.train_attribute(attribute, change > 0);
        self.status_changed();
    }

    fn rue_tryst(&mut self) {
        match self.rn2(5) {
            0 => {
                self.feel("drained of energy.");
                let loss = self.rnd(if self.half_physical_damage() { 5 } else { 10 });
                self.hero.energy = 0;
                self.hero.max_energy = (self.hero.max_energy - loss).max(0);
                self.abuse(Attribute::Constitution);
            }
            1 => {
                self.say("You are down in the dumps.");
                self.be_marked_by_tryst(Attribute::Constitution, -1);
            }
            2 => {
                self.say("Your senses are dulled.");
                self.be_marked_by_tryst(Attribute::Wisdom, -1);
            }
            3 => {
                if self.resists_drain(Actor::Hero) {
                    self.say("You have a curious feeling...");
                } else {
                    self.feel("out of shape.");
                    self.lose_level(Some("overexertion"));
                }
                for attribute in [Attribute::Constitution, Attribute::Dexterity, Attribute::Wisdom]
                {
                    self.abuse(attribute);
                }
            }
            _ => {
                self.feel("exhausted.");
                self.abuse(Attribute::Strength);
                let damage = self.rn1(10, 6);
                self.lose_hp(self.soften(damage), Killer::by("exhaustion"));
            }
        }
    }

    fn relish_tryst(&mut self, lover: MonsterId) {
        match self.rn2(5) {
            0 => {
                self.feel("raised to your full potential.");
                self.exercise(Attribute::Constitution);
                let energy = self.hero.max_energy + self.rnd(5);
                let hero = &mut *self.hero;
                (hero.energy, hero.max_energy, hero.peak_energy) =
                    (energy, energy, hero.peak_energy.max(energy));
            }
            1 => {
                self.feel("good enough to do it again.");
                self.be_marked_by_tryst(Attribute::Constitution, 1);
            }
            2 => {
                say!(self, "You will always remember {}...", self.known_name(lover));
                self.be_marked_by_tryst(Attribute::Wisdom, 1);
            }
            3 => {
                self.say("That was a very educational experience.");
                self.gain_level();
                self.exercise(Attribute::Wisdom);
            }
            _ => {
                self.feel("restored to health!");
                self.hero.hp = self.hero.max_hp;
                *self.current_hp_mut() = self.current_max_hp();
                self.exercise(Attribute::Strength);
                self.status_changed();
            }
        }
    }

    fn pay_for_tryst(&mut self, lover: MonsterId) {
        if self.commands_respect() {
            let who = capitalize(self.known_name(lover));
            return say!(
                self,
                "{who} demands that you pay {}, but you refuse...",
                self.known_pronoun(lover).him()
            );
        }
        if self.hero.form == Species::Leprechaun {
            return say_at!(
                self,
                lover,
                "{} tries to take your gold, but fails...",
                capitalize(self.known_name(lover))
            );
        }
        let gold = self.gold_carried();
        let fee = (self.rnd(gold.min(32757) + 10) + 500) / if self[lover].peaceful { 5 } else { 1 };
        match fee.min(gold) {
            0 if self.deaf() => self.say("No charge."),
            0 => self.verbalize("It's on the house!"),
            fee => {
                say_at!(
                    self,
                    lover,
                    "{} takes {} for services rendered!",
                    capitalize(self.known_name(lover)),
                    self.money(fee)
                );
                self.pay_monster(lover, fee);
                self.status_changed();
            }
        }
    }
}
