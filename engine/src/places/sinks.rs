//! Drinking from sinks, and pouring things down them.

use super::fountains::NOTHING_SEEMS;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "breaksink")]
    pub(crate) fn break_sink(&mut self, pos: Pos) {
        if self.can_see(pos) || self.hero_at(pos) {
            self.say("The pipes break!  Water spurts out!");
        }
        self.set_terrain(pos, Terrain::Fountain);
        (self[pos].flags, self[pos].horizontal) = (Looted::TREASURE.bits(), false);
        self.redraw(pos);
    }

    #[doc(alias = "drinksink")]
    pub(crate) fn drink_from_sink(&mut self) {
        if self.levitating() {
            return self.float_above("sink");
        }
        let pos = self.hero.pos;
        match self.rn2(20) {
            0 => self.say_of_water("You take a sip of very cold {}."),
            1 => self.say_of_water("You take a sip of very warm {}."),
            2 => {
                self.say_of_water("You take a sip of scalding hot {}.");
                let resists = self.fire_resistant();
                if resists {
                    self.say("It seems quite tasty.")
                } else {
                    self.roll_harm(6, Killer::by("sipping boiling water"))
                }
                self.show_resistance(Witnessed::FIRE, resists);
            }
            3 if self.is_gone(Species::SewerRat) => self.say("The sink seems quite dirty."),
            3 => {
                if let Some(rat) = self.draw_from_water(Species::SewerRat) {
                    say!(
                        self,
                        "Eek!  There's {} in the sink!",
                        if self.blind() || !self.can_spot(rat) {
                            "something squirmy".into()
                        } else {
                            self.a_monster(rat)
                        }
                    );
                }
            }
            4 => self.drink_potion_from_tap(),
            5 if self[pos].is_looted(Looted::SINK_RING) => {
                self.say_of_water("Some dirty {} backs up in the drain.")
            }
            5 => {
                self.say("You find a ring in the sink!");
                self.bring_up_ring(pos);
                self.exercise(Attribute::Wisdom);
            }
            6 => self.break_sink(pos),
            7 => {
                self.say_of_water("The {} moves as though of its own will!");
                if self.draw_from_water(Species::WaterElemental).is_none() {
                    self.say("But it quiets down.");
                }
            }
            8 => {
                self.say_of_water("Yuk, this {} tastes awful.");
                self.gain_experience(1, 0);
                self.check_new_level();
            }
            9 => {
                self.say("Gaggg... this tastes like sewage!  You vomit.");
                self.lose_stomach(30 - self.attribute(Attribute::Constitution));
                self.vomit();
            }
            10 => {
                self.say_of_water("This {} contains toxic wastes!");
                if !self.unchanging() {
                    self.say("You undergo a freakish metamorphosis!");
                    self.polymorph_self(Polymorph::Ordinary);
                }
            }
            11 => self.hear("clanking from the pipes..."),
            12 => self.hear("snatches of song from among the sewers..."),
            13 => {
                self.say("Ew, what a stench!");
                self.make_gas_cloud(pos, 1, 4);
            }
            19 if self.hallucinating() => {
                self.say("From the murky drain, a hand reaches up... --oops--")
            }
            _ => {
                let warmth = if self.one_in(3) { "hot" } else { self.pick(&["warm", "cold"]) };
                self.say_of_water(&format!("You take a sip of {warmth} {{}}."));
            }
        }
    }

    fn bring_up_ring(&mut self, sink: Pos) {
        self.make_random_object_at(Some(ObjectClass::Ring), sink, Roll::MaybeArtifact);
        self[sink].mark_looted(Looted::SINK_RING);
        self.redraw(sink);
    }

    fn drink_potion_from_tap(&mut self) {
        let potion = loop {
            let potion = self.make_random_object(Some(ObjectClass::Potion), Roll::Random);
            if self[potion].kind != ObjectKind::PotionOfWater {
                break potion;
            }
            self.free_object(potion);
        };
        (self[potion].cursed, self[potion].blessed) = (false, false);
        let look = self.appearance(self[potion].kind).filter(|_| !self.blind());
        say!(
            self,
            "Some {} liquid flows from the faucet.",
            look.map_or("odd", |look| self.perceived_color(look))
        );
        if !self.blind() && !self.hallucinating() {
            self.observe(potion);
        }
        // A second dose keeps the drinking from looking for the potion in the inventory.
        (self[potion].quantity, self[potion].from_sink) = (2, true);
        self.drink_potion(potion);
        self.free_object(potion);
    }

    /// Dips an object, or else the hero's hands.
    #[doc(alias = "dipsink")]
    pub(crate) fn dip_in_sink(&mut self, object: Option<ObjectId>) {
        let pos = self.hero.pos;
        let object = object.filter(|&object| self.objects.worn.gloves != Some(object));
        if self.one_in(if self[pos].is_looted(Looted::SINK_RING) { 15 } else { 25 }) {
            self.break_sink(pos);
            if self.slippery_fingers() && object.is_none() {
                say!(self, "Your {} are still slippery.", self.fingers_or_gloves(true));
            }
            return;
        }
        match object {
            None => _ = self.wash_hands(),
            Some(potion) if self[potion].kind.class() == ObjectClass::Potion => {
                say!(
                    self,
                    "You pour {}{} down the drain.",
                    if self[potion].quantity > 1 { "one of " } else { "" },
                    the(self.object_name(potion))
                );
                if self.drain_reacts_to(potion, pos) && self[potion].seen {
                    self.offer_to_call(potion);
                }
                self.use_up(potion);
            }
            Some(object) => {
                say!(self, "You hold {} under the tap.", the(self.object_name(object)));
                if self.wet(object, None, true) == Harm::None {
                    self.say(NOTHING_SEEMS);
                }
            }
        }
    }

    /// Tells whether what happens is a clue to the potion.
    fn drain_reacts_to(&mut self, potion: ObjectId, pos: Pos) -> bool {
        use ObjectKind::*;
        match self[potion].kind {
            PotionOfPolymorph => self.polymorph_sink(),
            PotionOfOil if !self.blind() => self.say("It leaves an oily film on the basin."),
            PotionOfAcid if !self.blind() => self.say("The drain seems less clogged."),
            PotionOfAcid if !self.deaf() => self.hear("a sucking sound."),
            PotionOfLevitation => self.sink_backs_up(pos),
            PotionOfObjectDetection if !self[pos].is_looted(Looted::SINK_RING) => {
                self.say("You sense a ring lost down the drain.")
            }
            PotionOfOil
            | PotionOfAcid
            | PotionOfObjectDetection
            | PotionOfGainLevel
            | PotionOfGainEnergy
            | PotionOfMonsterDetection
            | PotionOfFruitJuice
            | PotionOfWater => {
                self.say(NOTHING_SEEMS);
                return false;
            }
            _ => {
                self.say("A wisp of vapor rises up...");
                if !self.hero.form.is_breathless() || self.hero.form.has_eyes() {
                    self.breathe_vapors(potion);
                }
                return false;
            }
        }
        true
    }

    pub(crate) fn sink_backs_up(&mut self, pos: Pos) {
        match (self.blind(), self.deaf()) {
            (false, deaf) => say!(
                self,
                "{}Muddy waste pops up from the drain.",
                if deaf { "" } else { "Flupp!  " }
            ),
            (true, false) => self.say("Flupp!  You hear a sloshing sound."),
            (true, true) => {
                say!(self, "Something splashes you in the {}.", self.body_part(BodyPart::Face))
            }
        }
        if !self[pos].is_looted(Looted::SINK_RING) {
            if !self.blind() {
                self.see("a ring shining in its midst.");
            }
            self.bring_up_ring(pos);
            self.exercise(Attribute::Dexterity);
            self.exercise(Attribute::Wisdom);
        }
    }
}
