//! Bringing on and lifting the hero's afflictions.

use crate::prelude::*;

impl State {
    /// The eye or eyes of the hero's form.
    pub(crate) fn hero_eyes(&self) -> String {
        let eye = self.body_part(BodyPart::Eye);
        if self.hero.form.eye_count() == 1 { eye.to_owned() } else { plural(eye) }
    }

    fn notices(&self, feedback: Feedback) -> bool {
        feedback == Feedback::Spoken && !self.unaware()
    }

    /// The first of two texts while hallucinating, and the second otherwise.
    pub(crate) fn if_hallucinating<T>(&self, strange: T, plain: T) -> T {
        if self.hallucinating() { strange } else { plain }
    }

    /// The sides on which the legs are wounded, as ring slots.
    pub(crate) fn wounded_sides(&self) -> WornMask {
        self[Property::WoundedLegs].extrinsic & WornMask::RINGS
    }

    fn wounded_leg_noun(&self) -> String {
        let leg = self.body_part(BodyPart::Leg);
        if self.wounded_sides() == WornMask::RINGS { plural(leg) } else { leg.to_owned() }
    }
}

impl Game<'_> {
    /// Sets how long a property lasts, and says whether that began or ended it.
    fn set_duration(&mut self, property: Property, turns: i32) -> bool {
        let changed = self[property].is_intrinsic() != (turns != 0);
        self[property].set_timeout(turns);
        if changed {
            self.status_changed();
        }
        changed
    }

    #[doc(alias = "make_confused")]
    pub(crate) fn set_confusion(&mut self, turns: i32, feedback: Feedback) {
        if turns == 0 && self.confused() && self.notices(feedback) {
            self.feel(self.if_hallucinating("less trippy now.", "less confused now."));
        }
        self.set_duration(Property::Confusion, turns);
    }

    pub(crate) fn add_confusion(&mut self, turns: i32, feedback: Feedback) {
        self.set_confusion(self[Property::Confusion].timeout + turns, feedback);
    }

    #[doc(alias = "make_stunned")]
    pub(crate) fn set_stun(&mut self, turns: i32, feedback: Feedback) {
        if self.stunned() != (turns != 0) && self.notices(feedback) {
            if turns == 0 {
                self.feel(self.if_hallucinating("less wobbly now.", "a bit steadier now."));
            } else if self.hero.steed.is_some() {
                self.say("You wobble in the saddle.");
            } else {
                say!(self, "You {}...", self.hero.form.stagger("stagger"));
            }
        }
        self.set_duration(Property::Stunned, turns);
    }

    pub(crate) fn add_stun(&mut self, turns: i32, feedback: Feedback) {
        self.set_stun(self[Property::Stunned].timeout + turns, feedback);
    }

    pub(crate) fn make_sick(
        &mut self,
        turns: i32,
        cause: &str,
        kind: Sickness,
        feedback: Feedback,
    ) {
        if self.sickness_resistant() {
            return;
        } else if !self.sick() {
            self.feel("deathly sick.");
        } else if feedback == Feedback::Spoken {
            self.feel(if turns <= self[Property::Sick].timeout / 2 {
                "much worse."
            } else {
                "even worse."
            });
        }
        self[Property::Sick].set_timeout(turns);
        self.hero.sickness |= kind;
        self.status_changed();
        self.abuse(Attribute::Constitution);
        self.set_delayed_killer(
            Property::Sick,
            if cause.starts_with('#') { Killer::by(cause) } else { Killer::an(cause) },
        );
    }

    #[doc(alias = "make_sick")]
    pub(crate) fn cure_sickness(&mut self, kinds: Sickness, feedback: Feedback) {
        if self.sick() && self.hero.sickness.intersects(kinds) {
            self.hero.sickness -= kinds;
            let cured = self.hero.sickness.is_empty();
            if feedback == Feedback::Spoken {
                self.feel(if cured { "cured.  What a relief!" } else { "somewhat better." });
            }
            let left = self[Property::Sick].timeout;
            if cured {
                self[Property::Sick].clear_intrinsic()
            } else {
                self[Property::Sick].extend(left)
            }
            self.status_changed();
        }
        if self.sick() {
            self.abuse(Attribute::Constitution);
        } else {
            self.take_delayed_killer(Property::Sick);
        }
    }

    /// The message is shown only if sliming begins or ends.
    #[doc(alias = "make_slimed")]
    pub(crate) fn set_sliming(&mut self, turns: i32, message: Option<&str>) {
        if self.set_duration(Property::Slimed, turns) {
            self.say(message.unwrap_or_default());
        }
        if !self.turning_to_slime() {
            self.take_delayed_killer(Property::Slimed);
            self.hero.disguise.take_if(|it| *it == Disguise::Monster(Species::GreenSlime));
        }
    }

    pub(crate) fn burn_away_slime(&mut self) {
        if self.turning_to_slime() {
            self.set_sliming(0, Some("The slime that covers you is burned away!"));
        }
    }

    #[doc(alias = "make_stoned")]
    pub(crate) fn start_stoning(&mut self, turns: i32, message: Option<&str>, killer: Killer) {
        if self.set_duration(Property::Stoned, turns) {
            self.say(message.unwrap_or_default());
            self.set_delayed_killer(Property::Stoned, killer);
        }
    }

    #[doc(alias = "make_stoned")]
    pub(crate) fn stop_stoning(&mut self, message: Option<&str>) {
        if self.set_duration(Property::Stoned, 0) {
            self.say(message.unwrap_or_default());
        }
        self.take_delayed_killer(Property::Stoned);
    }

    #[doc(alias = "delayed_killer")]
    pub(crate) fn set_delayed_killer(&mut self, doom: Property, killer: Killer) {
        self.take_delayed_killer(doom);
        self.hero.delayed_killers.push((doom, killer));
        self.hero.killer.name.clear();
    }

    #[doc(alias = "find_delayed_killer", alias = "dealloc_killer")]
    pub(crate) fn take_delayed_killer(&mut self, doom: Property) -> Option<Killer> {
        let index = self.hero.delayed_killers.iter().position(|(it, _)| *it == doom)?;
        Some(self.hero.delayed_killers.remove(index).1).filter(|killer| !killer.name.is_empty())
    }

    #[doc(alias = "make_vomiting")]
    pub(crate) fn set_vomiting(&mut self, turns: i32, feedback: Feedback) {
        self.status_changed();
        if self.set_duration(Property::Vomiting, turns) && turns == 0 && self.notices(feedback) {
            self.feel("much less nauseated now.");
        }
    }

    #[doc(alias = "make_blinded")]
    pub(crate) fn set_blindness(&mut self, turns: i32, feedback: Feedback) {
        let (was_blind, old) = (self.blind(), self[Property::Blinded].timeout);
        self[Property::Blinded].timeout = (turns != 0).into();
        let will_be_blind = self.blind();
        self[Property::Blinded].timeout = old;
        if self.notices(feedback) {
            match (was_blind, will_be_blind) {
                (true, false) => {
                    self.say(self.if_hallucinating(
                        "Far out!  Everything is all cosmic again!",
                        "You can see again.",
                    ));
                }
                (false, true) => self.say(self.if_hallucinating(
                    "Oh, bummer!  Everything is dark!  Help!",
                    "A cloud of darkness falls upon you.",
                )),
                _ if (old == 0) != (turns == 0) => self.notice_masked_blindness(turns != 0),
                _ => {}
            }
        }
        if will_be_blind && !was_blind && self.punished() {
            self.feel_fetters_on_blinding();
        }
        self[Property::Blinded].set_timeout(turns);
        if was_blind != will_be_blind {
            self.toggle_blindness();
        }
    }

    pub(crate) fn add_blindness(&mut self, turns: i32, feedback: Feedback) {
        self.set_blindness(self[Property::Blinded].timeout + turns, feedback);
    }

    /// Blindness has begun or ended without changing what the hero sees.
    fn notice_masked_blindness(&mut self, begun: bool) {
        let (twinge, change, mood) =
            if begun { ("twitch", "dim", "happier") } else { ("itch", "brighten", "sadder") };
        if !self.hero.form.has_eyes() || self.permanently_blind() {
            self.say_strange_feeling();
        } else if self.blindfolded() {
            self.feel_eyes(twinge);
        } else {
            self.notice_vision(change, self.if_hallucinating(mood, "normal"));
        }
    }

    fn say_strange_feeling(&mut self) {
        say!(
            self,
            "You have a {} feeling for a moment, then it passes.",
            self.if_hallucinating("normal", "strange")
        );
    }

    fn feel_eyes(&mut self, verb: &str) {
        let eyes = self.hero_eyes();
        say!(self, "Your {eyes} momentarily {}.", agree(&eyes, verb));
    }

    fn notice_vision(&mut self, change: &str, state: &str) {
        say!(self, "Your vision seems to {change} for a moment but is {state} now.");
    }

    /// Catches up with the hero having just lost or regained sight.
    pub(crate) fn toggle_blindness(&mut self) {
        let glowing = self[Property::WarnOfMonster].extrinsic.contains(WornMask::WEAPON);
        self.status_changed();
        self.update_vision();
        if self.telepathic() || self.has_infravision() || glowing {
            self.redraw_monsters();
        }
        if glowing {
            self.update_weapon_glow(None);
        }
        if !self.blind() {
            self.look_over_inventory();
        }
    }

    /// Says whether the hero's perception changed.
    #[doc(alias = "make_hallucinated")]
    pub(crate) fn set_hallucination(&mut self, turns: i32, feedback: Feedback) -> bool {
        let had = self[Property::Hallucination].is_intrinsic();
        let changed =
            had != (turns != 0) && !self[Property::HallucinationResistance].is_extrinsic();
        self[Property::Hallucination].set_timeout(turns);
        if changed {
            self.shift_perception(turns != 0, feedback);
        } else if had && !self[Property::Hallucination].is_intrinsic() && self.notices(feedback) {
            match self.blind() {
                _ if !self.hero.form.has_eyes() => self.say_strange_feeling(),
                true => self.feel_eyes("itch"),
                false => self.notice_vision("flatten", "normal"),
            }
        }
        changed
    }

    #[doc(alias = "make_hallucinated")]
    pub(crate) fn resist_hallucination(&mut self, on: bool, source: WornMask) {
        self[Property::HallucinationResistance].extrinsic.set(source, on);
        if self[Property::Hallucination].is_intrinsic() {
            self.shift_perception(!on, Feedback::Spoken);
        }
    }

    fn shift_perception(&mut self, begun: bool, feedback: Feedback) {
        if !self.hallucinating() {
            self.update_mimicry();
        }
        if self.hero.swallowed {
            self.draw_stomach(Repaint::Nearby);
        } else {
            self.redraw_monsters();
            self.redraw_objects();
            self.redraw_traps();
        }
        self.status_changed();
        let verb = if self.blind() { "feels" } else { "looks" };
        match begun {
            _ if !self.notices(feedback) => {}
            true => say!(self, "Oh wow!  Everything {verb} so cosmic!"),
            false => say!(self, "Everything {verb} SO boring now."),
        }
    }

    #[doc(alias = "make_deaf")]
    pub(crate) fn set_deafness(&mut self, turns: i32, feedback: Feedback) {
        if self.set_duration(Property::Deaf, turns) && self.notices(feedback) {
            self.say(if self.deaf() {
                "You are unable to hear anything."
            } else {
                "You can hear again."
            });
        }
    }

    #[doc(alias = "make_glib")]
    pub(crate) fn set_slippery_fingers(&mut self, turns: i32) {
        // The original's test is the wrong way round: it redraws when nothing has changed.
        if self.slippery_fingers() == (turns != 0) {
            self.status_changed();
        }
        self[Property::Glib].set_timeout(turns);
    }

    /// `turns` is positive. Unless the waking is announced, the hero "can move again".
    pub(crate) fn fall_asleep(&mut self, turns: i32, announce_waking: bool) {
        self.stop_occupation();
        self.immobilize(turns, "sleeping", announce_waking.then_some("You wake up."));
        self.hero.asleep_since = self.moves();
    }

    /// The sides are given as ring slots.
    #[doc(alias = "set_wounded_legs")]
    pub(crate) fn wound_legs(&mut self, sides: WornMask, turns: i32) {
        self.status_changed();
        if !self.wounded_legs() {
            self.hero.attributes[Attribute::Dexterity].temporary -= 1;
        }
        let wounds = &mut self[Property::WoundedLegs];
        wounds.set_timeout(turns.max(wounds.timeout));
        wounds.extrinsic |= sides;
        self.announce_burden();
    }

    /// C's `heal_legs(0)`.
    pub(crate) fn heal_legs(&mut self) {
        if self.wounded_legs() {
            self.mend_legs(if self.hero.steed.is_none() {
                Feedback::Spoken
            } else {
                Feedback::Quiet
            });
            self.announce_burden();
        }
    }

    /// Heals the legs without a word about the load: C's `heal_legs(1)` and `heal_legs(2)`.
    #[doc(alias = "heal_legs")]
    pub(crate) fn mend_legs(&mut self, feedback: Feedback) {
        if !self.wounded_legs() {
            return;
        }
        self.status_changed();
        let dexterity = &mut self.hero.attributes[Attribute::Dexterity];
        dexterity.temporary += i32::from(dexterity.temporary < 0);
        if feedback == Feedback::Spoken {
            let legs = self.wounded_leg_noun();
            say!(self, "Your {legs} {} better.", agree(&legs, "feel"));
        }
        self[Property::WoundedLegs] = Default::default();
    }

    pub(crate) fn legs_in_no_shape(&mut self, activity: &str, by_steed: bool) {
        if let Some(steed) = self.hero.steed.filter(|_| by_steed) {
            return say!(self, "{} is in no shape for {activity}.", self.name_cap(steed));
        }
        let (side, verb) = match self.wounded_sides() {
            WornMask::LEFT_RING => ("left ", "is"),
            WornMask::RIGHT_RING => ("right ", "is"),
            WornMask::RINGS => ("", "are"),
            _ => ("", "is"),
        };
        say!(self, "Your {side}{} {verb} in no shape for {activity}.", self.wounded_leg_noun());
    }

    #[doc(alias = "dowipe")]
    pub(crate) fn wipe_command(&mut self) -> CommandResult {
        let face = self.body_part(BodyPart::Face);
        if self.hero.creamed > 0 {
            self.start_occupation(Occupation::WipeFace, &format!("wiping off your {face}"));
        } else {
            say!(self, "Your {face} is already clean.");
        }
        CommandResult::TookTime
    }

    #[doc(alias = "wipeoff")]
    pub(crate) fn continue_wiping_face(&mut self) -> bool {
        self.hero.creamed = (self.hero.creamed - 4).max(0);
        self[Property::Blinded].extend(-4);
        if !self[Property::Blinded].is_intrinsic() {
            self.say("You've got the glop off.");
            self.hero.creamed = 0;
            if !(self.hero.swallowed && self.engulfer_blinds()) {
                self[Property::Blinded].timeout = 1;
                self.set_blindness(0, Feedback::Spoken);
            }
        } else if self.hero.creamed == 0 {
            say!(self, "Your {} feels clean now.", self.body_part(BodyPart::Face));
        }
        self.hero.creamed > 0
    }
}
