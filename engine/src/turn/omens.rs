//! What the hero is told while an affliction or a passing power counts down.

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn give_omens(&mut self) {
        type Omen<'run> = fn(&mut Game<'run>, i32);
        let omens: [(Property, Omen); 9] = [
            (Property::Stoned, Self::stiffen),
            (Property::Slimed, Self::turn_oozy),
            (Property::Vomiting, Self::grow_queasy),
            (Property::Strangled, Self::gasp),
            (Property::Sick, Self::sicken),
            (Property::Levitation, Self::sag),
            (Property::PassesWalls, Self::thicken),
            (Property::MagicalBreathing, Self::lose_breath),
            (Property::Sleepy, Self::yawn),
        ];
        for (property, omen) in omens {
            let left = self[property].timeout;
            if left != 0 {
                omen(self, left);
            }
        }
    }

    fn limbs(&self) -> &'static str {
        if self.hero.form.is_limbless() { "extremities" } else { "limbs" }
    }

    fn end_repetition(&mut self) {
        if self.turn.multi > 0 {
            self.interrupt();
        }
    }

    /// Interrupts the hero, unless they may be opening the cure.
    fn alarm(&mut self, danger: Property) {
        if !self.is_opening_cure_for(danger) {
            self.stop_occupation();
        }
    }

    /// Keeps hearing from coming back in the hero's last moments.
    fn prolong_deafness(&mut self) {
        if (1..5).contains(&self[Property::Deaf].timeout) {
            self[Property::Deaf].timeout = 5;
        }
    }

    #[doc(alias = "stoned_dialogue")]
    fn stiffen(&mut self, left: i32) {
        match left {
            5 => {
                self.say_urgently("You are slowing down.");
                self[Property::Fast].clear_intrinsic();
                self.end_repetition();
            }
            4 => {
                self.say_urgently(&format!("Your {} are stiffening.", self.limbs()));
                self.alarm(Property::Stoned);
                self.end_repetition();
            }
            3 => {
                self.say_urgently(&format!("Your {} have turned to stone.", self.limbs()));
                self.stop_occupation();
                self.immobilize(3, "getting stoned", None);
                if self.hero.steed.is_none() {
                    self.mend_legs(Feedback::Quiet);
                }
            }
            2 => {
                self.say_urgently("You have turned to stone.");
                self.prolong_deafness();
                if self.vomiting() {
                    self.set_vomiting(0, Feedback::Quiet);
                }
                self.set_sliming(0, None);
            }
            1 => self.say_urgently("You are a statue."),
            _ => {}
        }
        self.abuse(Attribute::Dexterity);
    }

    #[doc(alias = "slime_dialogue")]
    fn turn_oozy(&mut self, left: i32) {
        if left == 1 {
            self.hero.disguise = Some(Disguise::Monster(Species::GreenSlime));
            self.redraw(self.hero.pos);
        }
        let message = match left {
            9 if !self.blind() => {
                format!("You are turning a little {}.", self.perceived_color("green"))
            }
            7 => format!("Your {} are getting oozy.", self.limbs()),
            5 => "Your skin begins to peel away.".to_owned(),
            3 | 1 => {
                let slime = if self.hallucinating() {
                    self.random_monster_name()
                } else {
                    "green slime".to_owned()
                };
                format!(
                    "You {} {}.",
                    if left == 3 { "are turning into" } else { "have become" },
                    an(slime)
                )
            }
            _ => String::new(),
        };
        self.say_urgently(&message);
        match left / 2 {
            3 => {
                self[Property::Fast].clear_intrinsic();
                self.alarm(Property::Slimed);
                self.end_repetition();
            }
            2 => self.prolong_deafness(),
            1 => self.stop_stoning(None),
            _ => {}
        }
        self.abuse(Attribute::Dexterity);
    }

    #[doc(alias = "vomiting_dialogue")]
    fn grow_queasy(&mut self, left: i32) {
        let retches = self.hero.form.cannot_vomit();
        match left - 1 {
            14 => self.say("You are feeling mildly nauseated."),
            11 if self.confused() => self.say("You feel slightly more confused."),
            11 => self.say("You feel slightly confused."),
            stage @ (9 | 6) => {
                if stage == 6 {
                    let turns = self.d(2, 4);
                    self.add_stun(turns, Feedback::Quiet);
                    self.alarm(Property::Vomiting);
                }
                let turns = self.d(2, 4);
                self.add_confusion(turns, Feedback::Quiet);
                self.end_repetition();
            }
            8 if self.stunned() => self.say("You can't think straight."),
            8 => self.say("You can't seem to think straight."),
            5 => self.say("You feel incredibly sick."),
            2 if retches => self.say("You gag uncontrollably."),
            2 => {
                self.say(self.if_hallucinating("You are about to hurl!", "You are about to vomit."))
            }
            0 => {
                self.stop_occupation();
                if !retches {
                    self.use_nutrition(20);
                    if self.hero.hunger < HungerState::Fainting {
                        self.say(self.if_hallucinating("You hurl chunks!", "You vomit!"));
                    }
                }
                self.vomit();
            }
            _ => {}
        }
        self.abuse(Attribute::Constitution);
    }

    #[doc(alias = "choke_dialogue")]
    fn gasp(&mut self, left: i32) {
        if left <= 5 {
            let by_blood = self.breathless() || self.one_in(50);
            let neck = self.body_part(BodyPart::Neck);
            let message = match (left, by_blood) {
                (5, true) => &format!("Your {neck} is becoming constricted."),
                (4, true) => "Your blood is having trouble reaching your brain.",
                (3, true) => &format!("The pressure on your {neck} increases."),
                (2, true) => "Your consciousness is fading.",
                (5, false) => "You find it hard to breathe.",
                (4, false) => "You're gasping for air.",
                (3, false) => "You can no longer breathe.",
                (2, false) => &format!("You're turning {}.", self.perceived_color("blue")),
                _ => "You suffocate.",
            };
            self.say_urgently(message);
            if !by_blood {
                self.stop_occupation();
            }
        }
        self.abuse(Attribute::Strength);
    }

    #[doc(alias = "sickness_dialogue")]
    fn sicken(&mut self, left: i32) {
        let ailment =
            if self.hero.sickness.contains(Sickness::ILLNESS) { "illness" } else { "sickness" };
        match left {
            7 => self.say_urgently(&format!("Your {ailment} feels worse.")),
            5 => self.say_urgently(&format!("Your {ailment} is severe.")),
            3 if self.hallucinating() => {
                let host = self.pick(&["He is", "She is", "It is", "They are"]);
                self.say_urgently(&format!("You are at Death's door.  {host} inviting you in."));
            }
            3 => self.say_urgently("You are at Death's door."),
            _ => {}
        }
        self.abuse(Attribute::Constitution);
    }

    #[doc(alias = "levitation_dialogue")]
    fn sag(&mut self, left: i32) {
        let here = self.hero.pos;
        let liquid = self.is_pool_or_lava(here);
        match left {
            _ if self[Property::Levitation].is_extrinsic()
                || !self[here].terrain.is_accessible() && !liquid =>
            {
                return;
            }
            5 => self.say("You float slightly lower."),
            3 if liquid && !self.on_level(Landmark::Water) => {
                let message = format!("You wobble unsteadily over the {}.", self.surface(here));
                self.say_urgently(&message);
            }
            3 => self.say_urgently("You wobble unsteadily in the air."),
            _ => return,
        }
        self.stop_occupation();
    }

    #[doc(alias = "phaze_dialogue")]
    fn thicken(&mut self, left: i32) {
        let phasing = self[Property::PassesWalls];
        match left {
            _ if phasing.is_extrinsic() || !phasing.intrinsic.is_empty() => {}
            5 => self.say("You start to feel bloated."),
            3 => self.say("You are feeling rather flabby."),
            _ => {}
        }
    }

    #[doc(alias = "region_dialogue")]
    fn lose_breath(&mut self, left: i32) {
        self[Property::MagicalBreathing].timeout = 0;
        let endangered = !self.breathless() && self.is_endangered_by_cloud();
        self[Property::MagicalBreathing].timeout = left;
        match left {
            5 if endangered => self.say("You seem to have some trouble breathing."),
            3 if endangered => self.say("The air here seems foul."),
            _ => {}
        }
    }

    fn yawn(&mut self, left: i32) {
        if left == 4 {
            self.say("You yawn.");
        }
    }
}
