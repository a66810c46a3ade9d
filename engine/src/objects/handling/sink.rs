//! Dropping a ring down a sink, which hints at what it is.

use crate::prelude::*;
use ObjectKind::*;

impl Game<'_> {
    #[doc(alias = "dosinkring")]
    pub(super) fn drop_ring_in_sink(&mut self, ring: ObjectId) {
        let (kind, here) = (self[ring].kind, self.hero.pos);
        say!(self, "You drop {} down the drain.", self.full_name(ring));
        if matches!(kind, RingOfSearching | RingOfSlowDigestion) {
            if kind == RingOfSearching {
                say!(
                    self,
                    "You thought {} got lost in the sink, but there it is!",
                    self.your_object(ring)
                );
            } else {
                self.say("The ring is regurgitated!");
            }
            self.drop_from_inventory(ring);
            return self.offer_to_call(ring);
        }
        let telling = self.sink_reacts(ring)
            || !self.blind() && {
                self.sink_changes_look(ring);
                true
            };
        let sink_remains = self.terrain(here) == Terrain::Sink;
        if telling {
            self.offer_to_call(ring);
        } else if sink_remains {
            self.hear("the ring bouncing down the drainpipe.");
        }
        if self.one_in(20) && sink_remains {
            say!(self, "The sink backs up, leaving {}.", self.full_name(ring));
            self.drop_from_inventory(ring);
        } else if self.one_in(5) {
            self.remove_from_inventory(ring);
            self[ring].pos = here;
            self.add_to_buried(ring);
        } else {
            self.use_up(ring);
        }
    }

    /// The effects that need no eyes. Says whether there was a telling one.
    fn sink_reacts(&mut self, ring: ObjectId) -> bool {
        let by_sign = |if_negative: &'static str, otherwise| {
            if self[ring].enchantment < 0 { if_negative } else { otherwise }
        };
        let flow = match self[ring].kind {
            RingOfSustainAbility => "seems fixed",
            RingOfGainStrength => by_sign("seems weaker now", "seems stronger now"),
            RingOfGainConstitution => by_sign("seems lesser now", "seems greater now"),
            _ => by_sign("misses the drain", "hits the drain"),
        };
        match self[ring].kind {
            RingOfSustainAbility
            | RingOfGainStrength
            | RingOfGainConstitution
            | RingOfIncreaseAccuracy => {
                say!(self, "The {} flow {flow}.", self.perceived_liquid("water"))
            }
            RingOfIncreaseDamage => {
                say!(self, "The water's force seems {} now.", by_sign("smaller", "greater"))
            }
            RingOfLevitation => self.say("The sink quivers upward for a moment."),
            RingOfPoisonResistance => say!(self, "You smell rotten {}.", plural(self.fruit_name())),
            RingOfAggravateMonster => say!(
                self,
                "Several {} buzz angrily around the sink.",
                if self.hallucinating() {
                    plural(self.random_monster_name())
                } else {
                    "flies".to_owned()
                }
            ),
            RingOfShockResistance => self.say("Static electricity surrounds the sink."),
            RingOfConflict => self.hear("loud noises coming from the drain."),
            MeatRing => self.say("Several flies buzz around the sink."),
            RingOfHunger => return self.sink_swallows_pile(),
            RingOfTeleportation => {
                say!(
                    self,
                    "The sink {}vanishes.",
                    if self.teleport_sink() { "" } else { "momentarily " }
                );
                return false;
            }
            RingOfPolymorph => {
                self.polymorph_sink();
                return self.terrain(self.hero.pos) != Terrain::Floor;
            }
            _ => return false,
        }
        true
    }

    fn sink_swallows_pile(&mut self) -> bool {
        let mut seen = false;
        for object in self.objects_at(self.hero.pos) {
            if self[object].worn.is_empty() && !self.object_resists(object, 1, 99) {
                if !self.blind() {
                    say!(
                        self,
                        "Suddenly, {} {} from the sink!",
                        self.full_name(object),
                        self.object_verb(object, "vanish")
                    );
                    seen = true;
                }
                self.delete_object(object);
            }
        }
        seen
    }

    fn sink_changes_look(&mut self, ring: ObjectId) {
        match self[ring].kind {
            RingOfAdornment => self.say("The faucets flash brightly for a moment."),
            RingOfRegeneration => self.say("The sink looks as good as new."),
            RingOfInvisibility => self.say("You don't see anything happen to the sink."),
            RingOfFreeAction => self.see("the ring slide right down the drain!"),
            RingOfSeeInvisible => self.see(if self.hallucinating() {
                "some oxygen molecules in the sink."
            } else {
                "some air in the sink."
            }),
            RingOfStealth => self.say("The sink seems to blend into the floor for a moment."),
            RingOfFireResistance => say!(
                self,
                "The hot {} faucet flashes brightly for a moment.",
                self.perceived_liquid("water")
            ),
            RingOfColdResistance => say!(
                self,
                "The cold {} faucet flashes brightly for a moment.",
                self.perceived_liquid("water")
            ),
            RingOfProtectionFromShapeChangers => {
                self.say("The sink looks nothing like a fountain.")
            }
            RingOfProtection => say!(
                self,
                "The sink glows {} for a moment.",
                self.perceived_color(if self[ring].enchantment < 0 { "black" } else { "silver" })
            ),
            RingOfWarning => {
                say!(self, "The sink glows {} for a moment.", self.perceived_color("white"))
            }
            RingOfTeleportControl => {
                self.say("The sink looks like it is being beamed aboard somewhere.")
            }
            RingOfPolymorphControl => {
                self.say("The sink momentarily looks like a regularly erupting geyser.")
            }
            _ => {}
        }
    }

    pub(crate) fn polymorph_sink(&mut self) {
        let here = self.hero.pos;
        let looted = std::mem::take(&mut self[here].flags) != 0;
        let (terrain, name) = self.pick(&[
            (Terrain::Fountain, "fountain"),
            (Terrain::Throne, "opulent throne"),
            (Terrain::Altar, "altar"),
            (Terrain::Floor, "grave"),
        ]);
        self.set_terrain(here, terrain);
        match terrain {
            Terrain::Altar => {
                let alignment = Alignment::from_value(self.rn2(3) - 1);
                let alignment = if self.in_hell() && !self.one_in(3) {
                    Alignment::Unaligned
                } else {
                    alignment
                };
                self[here].set_altar(Altar::plain(alignment));
            }
            Terrain::Floor => self.make_grave(here, None),
            _ => (self[here].flags, self[here].horizontal) = (looted.into(), false),
        }
        if self.terrain(here) == Terrain::Floor {
            self.say("The sink vanishes.")
        } else {
            say!(self, "The sink transforms into {}!", an(name))
        }
        self.redraw(here);
    }

    fn teleport_sink(&mut self) -> bool {
        let here = self.hero.pos;
        for _ in 0..200 {
            let to = Pos::new(1 + self.rnd(Pos::COLUMNS - 3), 1 + self.rn2(Pos::ROWS - 2));
            if self.terrain(to) == Terrain::Floor
                && self.trap_at(to).is_none()
                && self.engraving_at(to).is_none()
                && (!self.can_see(to) || self.hero_distance(to) > 9)
            {
                for (at, terrain, looted) in
                    [(here, Terrain::Floor, false), (to, Terrain::Sink, self[here].flags != 0)]
                {
                    self.set_terrain(at, terrain);
                    self[at].flags = looted.into();
                    self.redraw(at);
                }
                return true;
            }
        }
        false
    }
}
