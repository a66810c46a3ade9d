//! The lasting powers that flesh conveys to its eater.

use crate::prelude::*;

/// What flesh can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Boon {
    Strength,
    Property(Property),
}

impl Species {
    #[doc(alias = "intrinsic_possible")]
    pub(crate) fn conveys(self, property: Property) -> bool {
        match property {
            Property::Teleport => self.teleports(),
            Property::TeleportControl => self.controls_teleport(),
            Property::Telepathy => self.is_telepathic(),
            _ => self.conveys.intersects(Resistances::of_property(property)),
        }
    }
}

impl Game<'_> {
    pub(super) fn absorb_powers(&mut self, flesh: Species) {
        if flesh == Species::Nurse {
            *self.current_hp_mut() = self.current_max_hp();
            self.set_blindness(
                0,
                if self.hero.creamed == 0 { Feedback::Spoken } else { Feedback::Quiet },
            );
            self.status_changed();
        } else if flesh == Species::Lizard {
            for property in [Property::Stunned, Property::Confusion] {
                self[property].timeout = self[property].timeout.min(2);
            }
        }
        if flesh.deals(DamageKind::Stun)
            || flesh.deals(DamageKind::Hallucinate)
            || flesh == Species::VioletFungus
        {
            self.say("Oh wow!  Great stuff!");
            self.set_hallucination(self[Property::Hallucination].timeout + 200, Feedback::Quiet);
        }
        if flesh.has_attack(AttackKind::Magic) || flesh == Species::Newt {
            self.absorb_magic();
        }
        match self.choose_gift(flesh) {
            Some(Boon::Strength) => self.gain_strength(None, 0, Notice::IfChanged),
            Some(Boon::Property(property)) => self.maybe_gain_property(property, flesh),
            None => {}
        }
    }

    #[doc(alias = "eye_of_newt_buzz")]
    fn absorb_magic(&mut self) {
        let before = self.hero.energy;
        if self.one_in(3) && 3 * before > 2 * self.hero.max_energy {
            return;
        }
        let energy = before + self.rnd(3);
        if energy > self.hero.max_energy && self.one_in(3) {
            self.hero.max_energy += 1;
            self.hero.peak_energy = self.hero.peak_energy.max(self.hero.max_energy);
        }
        self.hero.energy = energy.min(self.hero.max_energy);
        if self.hero.energy != before {
            self.feel("a mild buzz.");
            self.status_changed();
        }
    }

    #[doc(alias = "corpse_intrinsic")]
    pub(crate) fn choose_gift(&mut self, flesh: Species) -> Option<Boon> {
        let mut gift = flesh.is_giant().then_some(Boon::Strength);
        let mut count = i32::from(flesh.is_giant());
        for &property in Property::ALL.iter().filter(|&&property| flesh.conveys(property)) {
            count += 1;
            if self.one_in(count) {
                gift = Some(Boon::Property(property));
            }
        }
        gift.filter(|_| !(flesh.is_giant() && count == 1 && self.one_in(2)))
    }

    #[doc(alias = "should_givit")]
    pub(crate) fn gift_takes(&mut self, property: Property, flesh: Species) -> bool {
        let odds = match property {
            Property::PoisonResistance
                if matches!(flesh, Species::KillerBee | Species::Scorpion) && self.one_in(4) =>
            {
                1
            }
            Property::Teleport => 10,
            Property::TeleportControl => 12,
            Property::Telepathy => 1,
            _ => 15,
        };
        flesh.level > self.rn2(odds)
    }

    #[doc(alias = "givit")]
    fn maybe_gain_property(&mut self, property: Property, flesh: Species) {
        use Property::*;
        let second_chance = match property {
            StoneResistance => Some(6),
            AcidResistance => Some(3),
            _ => None,
        };
        if !self.gift_takes(property, flesh)
            && !second_chance.is_some_and(|odds| flesh.level > self.rn2(odds))
        {
            return;
        }
        let (strange, plain) = match property {
            FireResistance => ("You be chillin'.", "You feel a momentary chill."),
            SleepResistance => ("", "You feel wide awake."),
            ColdResistance => ("", "You feel full of hot air."),
            DisintegrationResistance => ("You feel totally together, man.", "You feel very firm."),
            ShockResistance => {
                ("You feel grounded in reality.", "Your health currently feels amplified!")
            }
            PoisonResistance if self.poison_resistant() => ("", "You feel especially healthy."),
            PoisonResistance => ("", "You feel healthy."),
            Teleport => ("You feel diffuse.", "You feel very jumpy."),
            TeleportControl => {
                ("You feel centered in your personal space.", "You feel in control of yourself.")
            }
            Telepathy => {
                ("You feel in touch with the cosmos.", "You feel a strange mental acuity.")
            }
            AcidResistance => (
                "You feel secure from flashbacks.",
                "You feel less concerned about being harmed by acid.",
            ),
            _ => {
                ("You feel unusually limber.", "You feel less concerned about becoming petrified.")
            }
        };
        let message = if self.hallucinating() && !strange.is_empty() { strange } else { plain };
        if second_chance.is_some() {
            if !self.has(property) {
                self.say(message);
            }
            let turns = self.d(3, 6);
            self[property].extend(turns);
        } else if !self[property].intrinsic.contains(Intrinsic::OUTSIDE) {
            self.say(message);
            self[property].intrinsic |= Intrinsic::OUTSIDE;
            if property == Telepathy && self.blind() {
                self.redraw_monsters();
            }
        }
    }
}
