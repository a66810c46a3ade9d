//! Recharging wands, rings and tools.

use super::Reading;

use crate::prelude::*;

impl State {
    #[doc(alias = "charge_ok")]
    pub(crate) fn charge_fit(&self, object: ObjectId) -> Fit {
        let kind = self[object].kind;
        let recognized = self[object].seen && self.kind_known(kind);
        match kind.data().class {
            ObjectClass::Wand => Fit::Suggest,
            ObjectClass::Ring if kind.data().charged && recognized => Fit::Suggest,
            _ if kind.is_weapon_tool() => Fit::Exclude,
            ObjectClass::Tool if kind.data().charged => {
                if recognized {
                    Fit::Suggest
                } else {
                    Fit::Downplay
                }
            }
            ObjectClass::Tool => Fit::when(
                matches!(kind, ObjectKind::BrassLantern | ObjectKind::OilLamp)
                    || (kind == ObjectKind::MagicLamp && !self.kind_known(kind)),
            ),
            _ => Fit::Selectable,
        }
    }
}

impl Game<'_> {
    pub(super) fn read_charging(&mut self, scroll: ObjectId) -> Reading {
        let blessing = self[scroll].blessing();
        if self.confused() {
            self.feel(if blessing < 0 { "discharged." } else { "charged up!" });
            if blessing >= 0 {
                self.hero.max_energy =
                    self.hero.max_energy.max(self.hero.energy + self.d(4 + 2 * blessing, 4));
            }
            self.hero.energy = if blessing < 0 { 0 } else { self.hero.max_energy };
            self.status_changed();
            return Reading::Unclear;
        }
        if !self.kind_known(ObjectKind::ScrollOfCharging) {
            self.say("This is a charging scroll.");
            self.learn_scroll(scroll);
        }
        self.use_up(scroll);
        if let Some(object) =
            self.choose_object("charge", Asking::PROMPT | Asking::COUNT, State::charge_fit)
        {
            self.recharge(object, blessing);
        }
        Reading::UsedUp
    }

    #[doc(alias = "p_glow1")]
    fn glow_briefly(&mut self, object: ObjectId) {
        say!(
            self,
            "{} briefly.",
            self.your_object_does_cap(object, if self.blind() { "vibrate" } else { "glow" })
        );
    }

    #[doc(alias = "p_glow2", alias = "p_glow3")]
    pub(super) fn glow_for_a_moment(
        &mut self,
        object: ObjectId,
        manner: &str,
        color: &'static str,
    ) {
        if self.blind() {
            say!(self, "{}{manner} for a moment.", self.your_object_does_cap(object, "vibrate"));
        } else {
            say!(
                self,
                "{}{manner} {} for a moment.",
                self.your_object_does_cap(object, "glow"),
                self.perceived_color(color)
            );
        }
    }

    fn glow_with_charge(&mut self, object: ObjectId, strongly: bool) {
        if strongly {
            self.glow_for_a_moment(object, "", "blue")
        } else {
            self.glow_briefly(object)
        }
    }

    #[doc(alias = "stripspe")]
    fn discharge(&mut self, object: ObjectId) {
        if self[object].blessed || self[object].enchantment <= 0 {
            return self.say("Nothing happens.");
        }
        say!(self, "{} briefly.", self.your_object_does_cap(object, "vibrate"));
        self.charge_for_alteration(object, Alteration::Uncharge);
        self[object].enchantment = 0;
        if matches!(self[object].kind, ObjectKind::OilLamp | ObjectKind::BrassLantern) {
            self[object].age = 0;
        }
    }

    pub(crate) fn recharge(&mut self, object: ObjectId, blessing: i32) {
        match self[object].class() {
            ObjectClass::Wand => self.recharge_wand(object, blessing),
            ObjectClass::Ring if self[object].kind.data().charged => {
                self.recharge_ring(object, blessing)
            }
            ObjectClass::Tool => self.recharge_tool(object, blessing),
            _ => self.say("You have a feeling of loss."),
        }
        self[object].enchantment = self[object].enchantment.clamp(-99, 99);
    }

    fn recharge_wand(&mut self, wand: ObjectId, blessing: i32) {
        let (wishing, times) = (self[wand].kind == ObjectKind::WandOfWishing, self[wand].recharged);
        let full = if wishing {
            1
        } else if self.aim_of(self[wand].kind) == Some(Aim::Undirected) {
            15
        } else {
            8
        };
        if self[wand].enchantment == -1 {
            self[wand].enchantment = 0;
        }
        if times > 0 && (wishing || times.pow(3) > self.rn2(343)) {
            let charges = self.rnd(full);
            return self.explode_wand(wand, charges);
        }
        self[wand].recharged += 1;
        if blessing < 0 {
            return self.discharge(wand);
        }
        let most = if wishing { 1 } else { self.rn1(5, full - 4) };
        let charges =
            if blessing > 0 { most } else { self.rnd(most) }.max(self[wand].enchantment + 1);
        self[wand].enchantment = charges;
        match wishing {
            true if charges > 3 => self.explode_wand(wand, 1),
            true => self.glow_for_a_moment(wand, " feebly", "blue"),
            false => self.glow_with_charge(wand, charges >= full),
        }
    }

    /// `charges` is what was being added, or zero if the wand was being used.
    #[doc(alias = "wand_explode")]
    pub(crate) fn explode_wand(&mut self, wand: ObjectId, charges: i32) {
        let sides = match self[wand].kind {
            ObjectKind::WandOfWishing => 12,
            ObjectKind::WandOfCancellation
            | ObjectKind::WandOfDeath
            | ObjectKind::WandOfPolymorph
            | ObjectKind::WandOfUndeadTurning => 10,
            ObjectKind::WandOfCold
            | ObjectKind::WandOfFire
            | ObjectKind::WandOfLightning
            | ObjectKind::WandOfMagicMissile => 8,
            ObjectKind::WandOfNothing => 4,
            _ => 6,
        };
        let damage =
            self.d((self[wand].enchantment + if charges == 0 { 2 } else { charges }).max(2), sides);
        self[wand].in_use = true;
        say!(
            self,
            "{} {} explodes!",
            self.your_object_cap(wand),
            if charges == 0 { "suddenly" } else { "vibrates violently and" }
        );
        self.lose_hp(self.soften(damage), Killer::an("exploding wand"));
        self.use_up(wand);
        self.abuse(Attribute::Strength);
    }

    fn recharge_ring(&mut self, ring: ObjectId, blessing: i32) {
        let change = match blessing {
            1.. => self.rnd(3),
            0 => 1,
            _ => -self.rnd(2),
        };
        let (before, finger) = (self[ring].enchantment, self[ring].worn & WornMask::RINGS);
        let bursts = before > self.rn2(7) || before <= -5;
        if bursts {
            say!(
                self,
                "{} momentarily, then {}!",
                self.your_object_does_cap(ring, "pulsate"),
                self.object_verb(ring, "explode")
            );
        } else {
            say!(
                self,
                "{} spins {}clockwise for a moment.",
                self.your_object_cap(ring),
                if change < 0 { "counter" } else { "" }
            );
            if change < 0 {
                self.charge_for_alteration(ring, Alteration::Disenchant);
            }
        }
        if !finger.is_empty() {
            self.take_off_ring(ring);
        }
        if bursts {
            let damage = self.rnd(3 * before.abs());
            self.use_up(ring);
            return self.lose_hp(self.soften(damage), Killer::an("exploding ring"));
        }
        self[ring].enchantment += change;
        if !finger.is_empty() {
            self.set_worn(Some(ring), finger);
            self.ring_takes_effect(ring);
        }
        if change > 0 && self[ring].unpaid {
            self.alter_cost(ring, 0);
        }
    }

    fn recharge_tool(&mut self, tool: ObjectId, blessing: i32) {
        let Object { kind, enchantment: before, recharged, .. } = self[tool];
        let (blessed, is_lamp) =
            (blessing > 0, matches!(kind, ObjectKind::OilLamp | ObjectKind::BrassLantern));
        if kind.data().charged {
            self[tool].recharged = (recharged + 1).min(7);
        }
        if !is_lamp && (!kind.data().charged || kind.is_weapon_tool()) {
            return self.say("You have a feeling of loss.");
        } else if kind == ObjectKind::CrystalBall {
            return self.recharge_crystal_ball(tool, blessing);
        } else if blessing < 0 {
            self.discharge(tool);
            if is_lamp && self[tool].lit {
                if !self.blind() {
                    say!(self, "{} out!", self.the_object_does(tool, "go"));
                }
                self.extinguish(tool);
            }
            return;
        }
        self[tool].enchantment = match kind {
            ObjectKind::BellOfOpening => {
                return self[tool].enchantment =
                    (before + if blessed { self.rnd(3) } else { 1 }).min(5);
            }
            ObjectKind::MagicMarker if recharged > 0 => {
                self[tool].recharged = 1;
                return self.say(if before < 3 {
                    "Your marker seems permanently dried out."
                } else {
                    "Nothing happens."
                });
            }
            ObjectKind::MagicMarker | ObjectKind::TinningKit | ObjectKind::ExpensiveCamera => {
                self[tool].enchantment =
                    match before + if blessed { self.rn1(16, 15) } else { self.rn1(11, 10) } {
                        ..=50 => 50,
                        ..=75 if blessed => 75,
                        total => total,
                    };
                return self.glow_for_a_moment(tool, "", if blessed { "blue" } else { "white" });
            }
            _ if is_lamp => {
                self[tool].age = if blessed { 1500 } else { (self[tool].age + 750).min(1500) };
                1
            }
            ObjectKind::HornOfPlenty | ObjectKind::BagOfTricks | ObjectKind::CanOfGrease => (before
                + if blessed {
                    self.rn1(if before <= 10 { 10 } else { 5 }, 6)
                } else {
                    self.rn1(5, 2)
                })
            .min(50),
            _ => (before + if blessed { self.d(2, 4) } else { self.rnd(4) }).min(20),
        };
        self.glow_with_charge(tool, blessed);
    }

    fn recharge_crystal_ball(&mut self, ball: ObjectId, blessing: i32) {
        let (before, blessed, cursed) =
            (self[ball].enchantment.max(0), self[ball].blessed, self[ball].cursed);
        self[ball].enchantment = before;
        if blessing < 0 {
            if cursed {
                say!(self, "{} briefly.", self.your_object_does_cap(ball, "vibrate"));
            } else {
                self.glow_for_a_moment(ball, "", "black");
                self.curse(ball);
            }
            if before > 0 {
                self.charge_for_alteration(ball, Alteration::Uncharge);
            }
            self[ball].enchantment = 0;
        } else if blessing > 0 {
            self[ball].enchantment = 7;
            self.glow_for_a_moment(ball, "", if blessed { "blue" } else { "light blue" });
            self.bless(ball);
        } else if before < 7 || cursed {
            self[ball].enchantment = (before + self.rnd(2)).min(7);
            if cursed {
                self.glow_for_a_moment(ball, "", "amber")
            } else {
                self.glow_briefly(ball)
            }
            self.uncurse(ball);
        } else {
            self.say("Nothing happens.");
        }
    }
}
