//! Talking to a priest, and crossing one.

use super::temple::SINNED;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "priest_talk")]
    pub(crate) fn talk_to_priest(&mut self, priest: MonsterId) {
        let (coaligned, strayed) = (self.is_coaligned(priest), self.hero.alignment_record < 0);
        self.hero.conduct.gnostic += 1;
        if self.hero.conduct.gnostic == 1 {
            let deed = format!("rejected atheism by consulting with {}", self.name(priest));
            self.chronicle(Deed::CONDUCT, &deed);
        }
        let it = &self[priest];
        if it.fleeing || !it.is_priest && coaligned && strayed {
            self.say_of_if(true, priest, "doesn't want anything to do with you!");
            self[priest].peaceful = false;
        } else if !self.is_in_own_temple(priest) || !it.peaceful || it.is_helpless() {
            if it.is_helpless() {
                say!(self, "{} breaks out of {} reverie!", self.name_cap(priest), self.his(priest));
                self[priest].come_to();
            }
            self[priest].peaceful = false;
            let retort = self.pick(&[
                "Thou wouldst have words, eh?  I'll give thee a word or two!",
                "Talk?  Here is what I have to say!",
                "Pilgrim, I would speak no longer with thee.",
            ]);
            self.verbalize(retort);
        } else if self.gold_carried() > 0 {
            self.say_of_if(true, priest, "asks you for a contribution for the temple.");
            let offer = self.ask_bribe(priest);
            self.reward_donation(offer, coaligned);
        } else if coaligned && !strayed {
            self.receive_alms(priest);
        } else {
            self.say_of_if(true, priest, "is not interested.");
        }
    }

    fn receive_alms(&mut self, priest: MonsterId) {
        let purse = self.gold_in(&self[priest].inventory);
        if purse > 0 {
            let bits = if self.hallucinating() {
                self.currency(purse)
            } else {
                format!("bit{}", plural_s(purse))
            };
            say!(
                self,
                "{} gives you {} {bits} for an ale.",
                self.name_cap(priest),
                if purse == 1 { "one" } else { "two" }
            );
            self.receive_gold_from(priest, purse.min(2));
        } else {
            self.say_of_if(true, priest, "preaches the virtues of poverty.");
        }
        self.exercise(Attribute::Wisdom);
    }

    fn reward_donation(&mut self, offer: i32, coaligned: bool) {
        let (is_generous, protection) = (self.gold_carried() < offer * 2, self.hero.protection);
        let is_protected = self[Property::Protection].intrinsic.intersects(Intrinsic::PERMANENT);
        match offer / (self.hero.level * 200) {
            _ if offer == 0 => {
                self.verbalize("Thou shalt regret thine action!");
                if coaligned {
                    self.adjust_alignment(-1);
                }
            }
            0 if self.gold_carried() > offer * 2 => self.verbalize("Cheapskate."),
            0 => {
                self.verbalize("I thank thee for thy contribution.");
                self.exercise(Attribute::Wisdom);
            }
            1 => {
                self.verbalize("Thou art indeed a pious individual.");
                if is_generous {
                    if coaligned && self.hero.alignment_record <= SINNED {
                        self.adjust_alignment(1);
                    }
                    self.verbalize("I bestow upon thee a blessing.");
                    let turns = self.rn1(500, 500);
                    self[Property::Clairvoyant].extend(turns);
                }
            }
            2 if !is_protected || protection < 9 || protection < 20 && self.one_in(protection) => {
                self.verbalize("Thou hast been rewarded for thy devotion.");
                self[Property::Protection].intrinsic |= Intrinsic::OUTSIDE;
                self.hero.protection = if is_protected {
                    protection + 1
                } else if protection == 0 {
                    self.rn1(3, 2)
                } else {
                    protection
                };
            }
            _ => {
                self.verbalize("Thy selfless generosity is deeply appreciated.");
                if is_generous
                    && coaligned
                    && self.hero.alignment_record < 0
                    && self.turn.moves - self.hero.cleansed_on > 5000
                {
                    (self.hero.alignment_record, self.hero.cleansed_on) = (0, self.turn.moves);
                } else if is_generous && coaligned {
                    self.adjust_alignment(2);
                }
            }
        }
    }

    /// A god's answer to an attack on a priest in the temple.
    #[doc(alias = "ghod_hitsu")]
    pub(crate) fn smite_for_priest(&mut self, priest: MonsterId) {
        let Some(room) = self.temple_of_hero().filter(|_| self.has_shrine(priest)) else { return };
        let (altar, hero, Area { low, high }) =
            (self[priest].temple().altar, self.hero.pos, self[room].area);
        let mut origin = altar;
        if hero == altar || !self.has_line_of_fire(hero, altar) {
            let walls = [
                Pos::new(hero.x, low.y),
                Pos::new(hero.x, high.y),
                Pos::new(low.x, hero.y),
                Pos::new(high.x, hero.y),
            ];
            let facing = [hero.y > high.y, hero.y < low.y, hero.x > high.x, hero.x < low.x];
            origin = if self[hero].terrain.is_door() {
                facing.iter().rposition(|&faces| faces).map_or(altar, |wall| walls[wall])
            } else {
                self.pick(&walls)
            };
            if !self.has_line_of_fire(hero, origin) {
                return;
            }
        }
        let god = self.god_of_altar(altar);
        match self.rn2(3) {
            0 => say!(self, "{god} roars in anger:  \"Thou shalt suffer!\""),
            1 => {
                say!(self, "{} voice booms:  \"How darest thou harm my servant!\"", possessive(god))
            }
            _ => say!(self, "{god} roars:  \"Thou dost profane my shrine!\""),
        }
        self.loose_divine_bolt(origin, (hero - origin).signum());
        self.abuse(Attribute::Wisdom);
    }

    /// Whether a ray from one square would reach another, boulders aside.
    fn has_line_of_fire(&self, to: Pos, from: Pos) -> bool {
        let way = (from - to).signum();
        let is_open = |steps| {
            let pos = to.offset(way.dx * steps, way.dy * steps);
            !self[pos].terrain.is_obstructed()
                && !self.closed_door(pos)
                && !matches!(self[pos].terrain, Terrain::Water | Terrain::LavaWall)
        };
        to != from
            && to.in_line_with(from)
            && to.steps_to(from) < 8
            && (1..to.steps_to(from)).all(is_open)
    }

    #[doc(alias = "angry_priest")]
    pub(crate) fn anger_priest(&mut self) {
        let Some(priest) = self.priest_of_temple_here() else { return };
        self.wake_up(priest, false);
        self.anger(priest, false);
        let Priest { altar, alignment, .. } = *self[priest].temple();
        if self[altar].terrain != Terrain::Altar || self[altar].altar().alignment != alignment {
            self.make_minion_of(priest, alignment, false);
        }
    }
}
