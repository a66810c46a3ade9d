//! Getting hungry, fainting, choking and throwing up.

use crate::prelude::*;

impl State {
    /// Whether something worn or carried takes its toll at this twentieth of the time.
    fn accessory_hungers(&self, tick: i32) -> bool {
        let worn = &self.objects.worn;
        let is = |slot, kind| self.is_kind(slot, kind);
        let protection = self[Property::Protection].extrinsic;
        let active = |ring: Option<ObjectId>, sole_protection: bool| {
            ring.map(|ring| &self[ring]).is_some_and(|ring| {
                ring.kind != ObjectKind::MeatRing
                    && (ring.enchantment != 0
                        || !ring.data().charged
                        || ring.kind == ObjectKind::RingOfProtection && sole_protection)
            })
        };
        match tick {
            0 => {
                let by_ring = [worn.left_ring, worn.right_ring]
                    .iter()
                    .any(|&it| is(it, ObjectKind::RingOfSlowDigestion));
                self.slow_digestion() && !by_ring
            }
            4 => {
                let idle_twin = protection == WornMask::RINGS
                    && worn.right_ring.is_some_and(|it| self[it].enchantment == 0);
                active(worn.left_ring, WornMask::LEFT_RING.contains(protection) || idle_twin)
            }
            8 => worn.amulet.is_some() && !is(worn.amulet, ObjectKind::FakeAmuletOfYendor),
            12 => active(worn.right_ring, WornMask::RIGHT_RING.contains(protection)),
            16 => self.hero.has.amulet,
            _ => false,
        }
    }

    fn is_eating(&self) -> bool {
        self.turn.occupation == Some(Occupation::Eat) || self.hero.dining.biting
    }
}

impl Game<'_> {
    #[doc(alias = "init_uhunger")]
    pub(crate) fn reset_hunger(&mut self) {
        let weakened = self.hero.attributes[Attribute::Strength].temporary < 0;
        if weakened || self.hero.hunger != HungerState::NotHungry {
            self.status_changed();
        }
        (self.hero.nutrition, self.hero.hunger) = (900, HungerState::NotHungry);
        if weakened {
            self.hero.attributes[Attribute::Strength].temporary = 0;
            self.announce_burden();
        }
    }

    #[doc(alias = "gethungry")]
    pub(crate) fn get_hungry(&mut self) {
        if self.hero.invulnerable || self.options.debug_hunger {
            return;
        }
        let form = self.hero.form;
        let digests = (!self.unaware() || self.one_in(10))
            && (form.is_carnivorous() || form.is_herbivorous() || form.is_metallivorous())
            && !self.slow_digestion();
        let tick = self.rn2(20);
        let (healing, conflict) = (self[Property::Regeneration], self[Property::Conflict]);
        let drains = if tick % 2 == 1 {
            let costly_healing = healing.timeout != 0
                || !Intrinsic::FORM.contains(healing.intrinsic)
                || !(WornMask::INVOKED_ARTIFACT | WornMask::WEAPON).contains(healing.extrinsic);
            [costly_healing, self.encumbrance() > Encumbrance::Burdened, false]
        } else {
            let costly_conflict =
                conflict.is_intrinsic() || !WornMask::INVOKED_ARTIFACT.contains(conflict.extrinsic);
            [self.voracious(), costly_conflict, self.accessory_hungers(tick)]
        };
        self.use_nutrition(i32::from(digests) + drains.into_iter().map(i32::from).sum::<i32>());
    }

    #[doc(alias = "morehungry")]
    pub(crate) fn use_nutrition(&mut self, amount: i32) {
        self.hero.nutrition -= amount;
        self.update_hunger(true);
    }

    #[doc(alias = "lesshungry")]
    pub(crate) fn gain_nutrition(&mut self, amount: i32) {
        self.hero.nutrition += amount;
        let meal = self.hero.dining.meal;
        if self.hero.nutrition < 2000 {
            if self.hero.nutrition >= 1500 && !self.voracious() && !(meal.under_way && meal.warned)
            {
                self.warn_of_fullness();
            }
        } else if !self.is_eating() {
            self.choke(
                self.hero.dining.tin.filter(|_| self.turn.occupation == Some(Occupation::OpenTin)),
            );
        } else if meal.may_choke {
            self.choke(meal.food);
            self.interrupt_meal();
        }
        self.update_hunger(false);
    }

    fn warn_of_fullness(&mut self) {
        self.say("You're having a hard time getting all of it down.");
        self.set_wake_message(Some("You're finally finished."));
        let meal = self.hero.dining.meal;
        if !meal.under_way {
            self.turn.multi = -2;
            return;
        }
        self.hero.dining.meal.warned = true;
        if meal.may_choke
            && meal.bites - meal.bites_taken > 1
            && !self.confirm(self.paranoid(Paranoia::EATING), "Continue eating?")
        {
            self.interrupt_meal();
            self.set_wake_message(None);
        }
    }

    /// Brings the state of hunger into line with the nutrition.
    #[doc(alias = "newuhs")]
    pub(crate) fn update_hunger(&mut self, worsening: bool) {
        let mut new = HungerState::at(self.hero.nutrition);
        if self.is_eating() {
            let old = std::mem::replace(&mut self.hero.hunger, new);
            self.hero.dining.hunger_before_meal.get_or_insert(old);
            return;
        } else if let Some(old) = self.hero.dining.hunger_before_meal {
            (self.hero.hunger, self.hero.dining.hunger_before_meal) = (old, None);
        }
        if new == HungerState::Fainting {
            let starvation = (5 - self.hero.nutrition) / 10;
            new = if self.hero.hunger == HungerState::Fainted { HungerState::Fainted } else { new };
            if self.hero.hunger <= HungerState::Weak || self.rn2(20 + starvation) >= 19 {
                if new != HungerState::Fainted && self.turn.multi >= 0 {
                    self.faint(10 + starvation);
                    new = HungerState::Fainted;
                }
            } else if self.hero.nutrition < -(100 + 10 * self.attribute(Attribute::Constitution)) {
                self.show_hunger(HungerState::Starved);
                self.say("You die from starvation.");
                return self.die_by(Killer::by("starvation"), Death::Starving);
            }
        }
        if new == self.hero.hunger {
            return;
        }
        if (new >= HungerState::Weak) != (self.hero.hunger >= HungerState::Weak) {
            self.hero.attributes[Attribute::Strength].temporary =
                -i32::from(new >= HungerState::Weak);
        }
        if matches!(new, HungerState::Hungry | HungerState::Weak) {
            self.announce_hunger(new == HungerState::Weak, worsening);
            if worsening && self.turn.occupation.is_some_and(|it| it != Occupation::OpenTin) {
                self.stop_occupation();
            }
            self.stop_travelling();
        }
        self.show_hunger(new);
        if self.current_hp() < 1 {
            self.say("You die from hunger and exhaustion.");
            self.die_by(Killer::by("exhaustion"), Death::Starving);
        }
    }

    fn show_hunger(&mut self, state: HungerState) {
        self.hero.hunger = state;
        self.status_changed();
        self.update_status();
    }

    fn announce_hunger(&mut self, weak: bool, worsening: bool) {
        self.say(match (weak, worsening, self.hallucinating()) {
            (false, false, true) => "You now have a lesser case of the munchies.",
            (false, true, true) => "You are getting the munchies.",
            (false, false, false) => "You only feel hungry now.",
            (false, true, false) if self.hero.nutrition < 145 => "You feel hungry.",
            (false, true, false) => "You are beginning to feel hungry.",
            (true, false, true) => "You still have the munchies.",
            (true, true, true) => "The munchies are interfering with your motor capabilities.",
            (true, false, false) => "You are still weak.",
            _ if self.role() == Role::Wizard => "Wizard needs food, badly!",
            _ if self.role() == Role::Valkyrie => "Valkyrie needs food, badly!",
            _ if self.race() == Race::Elf => "Elf needs food, badly!",
            _ if self.hero.nutrition < 45 => "You feel weak.",
            _ => "You are beginning to feel weak.",
        });
    }

    fn faint(&mut self, turns: i32) {
        self.stop_occupation();
        self.say("You faint from lack of food.");
        self[Property::Deaf].extend(turns);
        self.immobilize(turns, "fainted from lack of food", Some("You regain consciousness."));
        self.turn.on_waking = Some(OnWaking::Unfaint);
        if !self.levitating() {
            self.touch_wielded_corpse("Falling, you");
        }
    }

    #[doc(alias = "unfaint")]
    pub(crate) fn recover_from_faint(&mut self) {
        self.maybe_hear_again();
        self.hero.hunger = self.hero.hunger.min(HungerState::Fainting);
        self.stop_occupation();
        self.status_changed();
    }

    pub(crate) fn reset_faint(&mut self) {
        if self.turn.on_waking == Some(OnWaking::Unfaint) {
            self.end_helplessness(Some("You revive."));
        }
    }

    #[doc(alias = "Hear_again")]
    pub(crate) fn maybe_hear_again(&mut self) {
        if self.one_in(2) {
            self.set_deafness(0, Feedback::Quiet);
            self.status_changed();
        }
    }

    pub(super) fn choke(&mut self, food: Option<ObjectId>) {
        let (strangling, satiated) = (
            self.is_kind(food, ObjectKind::AmuletOfStrangulation),
            self.hero.hunger == HungerState::Satiated,
        );
        if !satiated && !strangling {
            return;
        } else if satiated
            && self.role() == Role::Knight
            && self.hero.alignment == Alignment::Lawful
        {
            self.adjust_alignment(-1);
            self.feel("like a glutton!");
        }
        self.abuse(Attribute::Constitution);
        if self.breathless() || self.voracious() || !self.strangled() && self.one_in(20) {
            if strangling {
                return self.say("You choke, but recover your composure.");
            }
            self.say("You stuff yourself and then vomit voluminously.");
            self.use_nutrition(if self.voracious() { self.hero.nutrition - 60 } else { 1000 });
            return self.vomit();
        }
        say!(
            self,
            "You choke over {}.",
            food.map_or("it".into(), |food| format!("your {}", self.food_word(food)))
        );
        let killer = match food {
            None => Killer::an("quick snack"),
            Some(food) if self[food].is_gold() => Killer::an("very rich meal"),
            Some(food) => Killer::by(self.killer_name(food)),
        };
        self.say("You die...");
        self.die_by(killer, Death::Choking);
    }

    pub(crate) fn vomit(&mut self) {
        let (form, here) = (self.hero.form, self.hero.pos);
        let empty = self.hero.hunger >= HungerState::Fainting;
        if form.cannot_vomit() {
            self.say("Your jaw gapes convulsively.");
        } else {
            if self.sick() && self.hero.sickness.contains(Sickness::FOOD_POISONING) {
                self.cure_sickness(Sickness::FOOD_POISONING, Feedback::Spoken);
            }
            if empty {
                say!(self, "Your {} heaves convulsively!", self.body_part(BodyPart::Stomach));
            }
        }
        if self.turn.multi >= -2 {
            self.immobilize(2, "vomiting", None);
        }
        if form.cannot_vomit() || empty {
            return;
        }
        if let Some(breath) = form.find_attack(AttackKind::Breath, DamageKind::Acid) {
            self.say("You breathe acid on yourself...");
            self.breathe_on_self(breath);
        }
        if self[here].terrain == Terrain::Altar {
            self.provoke_altar(here);
        }
        if self.hero.form.is_acidic() && self.is_ice(here) {
            self.melt_ice(here, Some("Your stomach acid melts straight through the ice!"));
        }
    }
}
