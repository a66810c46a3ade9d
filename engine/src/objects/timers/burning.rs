//! Lamps, candles and oil: lighting them, and their fuel running low.

use crate::prelude::*;
use ObjectKind::*;

impl Object {
    /// Whether it gives light of itself while in use.
    #[doc(alias = "artifact_light")]
    pub(crate) fn glows(&self) -> bool {
        let golden = matches!(self.kind, GoldDragonScaleMail | GoldDragonScales);
        golden && self.worn.contains(WornMask::SUIT) || self.is(Artifact::Sunsword)
    }

    #[doc(alias = "obj_sheds_light", alias = "obj_is_burning")]
    pub(crate) fn sheds_light(&self) -> bool {
        self.lit && (self.is_ignitable() || self.glows())
    }

    #[doc(alias = "candle_light_range")]
    pub(crate) fn candle_radius(&self) -> i32 {
        match self.kind {
            CandelabrumOfInvocation => {
                2 + i32::from(self.enchantment >= 4) + i32::from(self.enchantment >= 7)
            }
            TallowCandle | WaxCandle => {
                (1..15).find(|radius| radius * radius > self.quantity).unwrap_or(15)
            }
            _ => 3,
        }
    }
}

impl State {
    /// How far an artifact or gold dragon armor shines, or 0 if it does not.
    #[doc(alias = "arti_light_radius")]
    pub(crate) fn glow_radius(&self, object: ObjectId) -> i32 {
        let light = &self[object];
        match light.kind {
            _ if !light.lit || !light.glows() => 0,
            _ if self.objects.worn.skin == Some(object) => 1,
            GoldDragonScaleMail => 3 + light.blessing(),
            _ => 2 + light.blessing(),
        }
    }

    #[doc(alias = "arti_light_description")]
    pub(crate) fn glow_adverb(&self, object: ObjectId) -> &'static str {
        ["strangely", "dimly", "brightly", "brilliantly", "radiantly"]
            [self.glow_radius(object) as usize]
    }
}

impl Game<'_> {
    /// Lights an object.
    #[doc(alias = "begin_burn")]
    pub(crate) fn light_up(&mut self, object: ObjectId) {
        let endless = self[object].kind == MagicLamp || self[object].glows();
        if endless {
            self[object].lit = true;
        } else {
            self.burn_to_next_warning(object);
        }
        let radius = match &self[object] {
            light if light.glows() => self.glow_radius(object),
            light if light.kind == PotionOfOil => 1,
            light => light.candle_radius(),
        };
        if let Some(at) = self.object_location_deep(object).filter(|_| self[object].lit) {
            self.add_light(object, at, radius);
        }
    }

    /// Puts an object out, and gives it back its unburnt fuel.
    #[doc(alias = "end_burn")]
    pub(crate) fn extinguish(&mut self, object: ObjectId) {
        self.stop_timer(TimerKind::FuelBurns, object);
        self.put_out(object);
    }

    pub(super) fn put_out(&mut self, object: ObjectId) {
        if self[object].lit {
            self.remove_light(object);
            self[object].lit = false;
        }
    }

    pub(crate) fn burn_to_next_warning(&mut self, object: ObjectId) {
        let Object { kind, age: fuel, .. } = self[object];
        let warnings: &[i32] =
            if matches!(kind, BrassLantern | OilLamp) { &[150, 100, 50, 25] } else { &[75, 15] };
        let turns = match kind {
            _ if fuel == 0 => return,
            PotionOfOil if self[object].is_diluted() => (3 * fuel + 2) / 4,
            PotionOfOil => fuel,
            _ => fuel - warnings.iter().find(|&&warning| warning < fuel).unwrap_or(&0),
        };
        self[object].lit = self.start_timer(turns, TimerKind::FuelBurns, object);
        if self[object].lit {
            self[object].age -= turns;
        }
    }

    #[doc(alias = "burn_object")]
    pub(super) fn burn_down(&mut self, object: ObjectId, due: i32) {
        let Object { kind, place, pos, age, .. } = self[object];
        let overdue = self.moves() - due;
        let at = self.object_location(object).filter(|_| overdue == 0);
        let whose = at.map(|_| capitalize(self.owner_prefix(object))).unwrap_or_default();
        let seen = at.is_some_and(|at| !self.blind() && self.can_see(at));
        let spent = overdue >= age || kind == PotionOfOil && overdue == 0;
        let felt = spent
            && overdue == 0
            && place == Place::Inventory
            && !matches!(kind, BrassLantern | PotionOfOil);
        if seen || felt {
            match kind {
                PotionOfOil if place == Place::Floor => self.see("a burning potion of oil go out."),
                PotionOfOil => say!(self, "{whose}potion of oil has burnt away."),
                BrassLantern => self.describe_lantern(object, &whose),
                OilLamp => self.describe_lamp(object),
                _ => self.describe_candles(object, &whose),
            }
        }
        if !spent {
            self[object].age -= overdue;
            return self.burn_to_next_warning(object);
        }
        self[object].age = 0;
        self.put_out(object);
        match kind {
            BrassLantern | OilLamp => {}
            CandelabrumOfInvocation => {
                self[object].enchantment = 0;
                self.reweigh(object);
            }
            _ if place == Place::Inventory => self.use_up_all(object),
            _ => {
                self.discard_object(object);
                if place == Place::Floor && (overdue > 0 || kind != PotionOfOil) {
                    self.maybe_unhide_at(pos);
                }
                if place == Place::Floor && seen {
                    self.redraw(pos);
                }
            }
        }
    }

    fn describe_lantern(&mut self, lantern: ObjectId, whose: &str) {
        match (self[lantern].age, self[lantern].place) {
            (0, Place::Floor) => self.see("a lantern run out of power."),
            (0, _) => say!(self, "{whose}lantern has run out of power."),
            (150 | 100 | 50 | 25, Place::Floor) => self.see("a lantern getting dim."),
            (150 | 100 | 50 | 25, Place::Monster(carrier)) => {
                say!(self, "{} lantern is getting dim.", possessive(self.name_cap(carrier)));
            }
            (150 | 100 | 50 | 25, _) => {
                self.say("Your lantern is getting dim.");
                if self.hallucinating() {
                    self.say("Batteries have not been invented yet.");
                }
            }
            _ => {}
        }
    }

    fn describe_lamp(&mut self, lamp: ObjectId) {
        let (held, lying) = match self[lamp].age {
            150 | 100 => ("flickers", "flicker"),
            50 => ("flickers considerably", "flicker considerably"),
            25 => ("seems about to go out", "about to go out"),
            0 => ("has gone out", "go out"),
            _ => return,
        };
        if self[lamp].place == Place::Floor {
            let name = an(self.object_name(lamp));
            self.see(&format!("{name} {lying}."));
        } else {
            say!(self, "{} {held}.", self.your_object_cap(lamp));
        }
    }

    fn describe_candles(&mut self, object: ObjectId, whose: &str) {
        let Object { kind, age, place, enchantment, quantity, .. } = self[object];
        let (in_holder, lying) = (kind == CandelabrumOfInvocation, place == Place::Floor);
        let many = if in_holder { enchantment } else { quantity } > 1;
        let number = |one, several| if many { several } else { one };
        let (s, verb_s) = (number("", "s"), number("s", ""));
        let holder = if in_holder { "candelabrum's " } else { "" };
        let some = if in_holder { "a candelabrum's " } else { number("a ", "some ") };
        let flames = number("candle's flame", "candles' flames");
        match (age, lying) {
            (75, true) => self.see(&format!("{some}candle{s} getting short.")),
            (75, false) => {
                say!(self, "{whose}{holder}candle{s} {} getting short.", number("is", "are"))
            }
            (15, true) => self.see(&format!("{some}{flames} flicker low!")),
            (15, false) => say!(self, "{whose}{holder}{flames} flicker{verb_s} low!"),
            (0, true) if in_holder => self.see(&format!("{some}flame{s} die.")),
            (0, false) if in_holder => say!(self, "{whose}{holder}flame{s} die{verb_s}."),
            (0, _) => {
                if lying {
                    let name = self.object_name(object);
                    self.see(&format!(
                        "{} consumed!",
                        if many { format!("some {name}") } else { an(name) }
                    ));
                } else {
                    say!(
                        self,
                        "{} {} consumed!",
                        self.your_object_cap(object),
                        number("is", "are")
                    );
                }
                if self.hallucinating() {
                    self.say(number("It shrieks!", "They shriek!"));
                } else if !self.blind() {
                    self.say(number("Its flame dies.", "Their flames die."));
                }
            }
            _ => {}
        }
    }
}
