//! What each potion does when it is drunk, and the spells that do the same.

use crate::prelude::*;

/// What the hero can make of a potion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Impression {
    Plain,
    Unclear,
    Nothing,
    /// The effect has already disposed of the potion.
    UsedUp,
}

use Impression::{Nothing, Plain, Unclear, UsedUp};

pub(super) fn plain_unless(in_vain: bool) -> Impression {
    if in_vain { Nothing } else { Plain }
}

impl Game<'_> {
    #[doc(alias = "peffects")]
    pub(crate) fn potion_takes_effect(&mut self, potion: ObjectId) -> Impression {
        let (kind, blessing) = (self[potion].kind, self[potion].blessing());
        match kind {
            ObjectKind::PotionOfRestoreAbility | ObjectKind::SpellbookOfRestoreAbility => {
                self.restore_abilities(blessing, kind == ObjectKind::PotionOfRestoreAbility)
            }
            ObjectKind::PotionOfHallucination => self.drink_hallucinogen(blessing),
            ObjectKind::PotionOfWater => self.drink_water(blessing),
            ObjectKind::PotionOfBooze => self.drink_booze(potion),
            ObjectKind::PotionOfEnlightenment => self.drink_enlightenment(blessing),
            ObjectKind::SpellbookOfInvisibility if self.itches_under_wrapping() => Plain,
            ObjectKind::PotionOfInvisibility | ObjectKind::SpellbookOfInvisibility => {
                self.drink_invisibility(blessing)
            }
            ObjectKind::PotionOfSeeInvisible | ObjectKind::PotionOfFruitJuice => {
                self.drink_juice(potion)
            }
            ObjectKind::PotionOfParalysis => self.drink_paralysis(blessing),
            ObjectKind::PotionOfSleeping => self.drink_sleep(blessing),
            ObjectKind::PotionOfMonsterDetection | ObjectKind::SpellbookOfDetectMonsters => {
                self.sense_monsters_by(potion)
            }
            ObjectKind::PotionOfObjectDetection | ObjectKind::SpellbookOfDetectTreasure => {
                let found = self.detect_objects(Some(potion), None);
                self.after_detection(found, Plain)
            }
            ObjectKind::PotionOfSickness => self.drink_poison(potion),
            ObjectKind::PotionOfConfusion => self.drink_confusion(blessing),
            ObjectKind::PotionOfGainAbility => self.gain_abilities(blessing),
            ObjectKind::PotionOfSpeed | ObjectKind::SpellbookOfHasteSelf => {
                self.hasten(blessing, kind == ObjectKind::PotionOfSpeed)
            }
            ObjectKind::PotionOfBlindness => {
                let (blind, in_vain) = (
                    self.blind(),
                    self.blind()
                        || (self[Property::Blinded].has_source()
                            && self[Property::Blinded].is_blocked()),
                );
                let turns = self[Property::Blinded].timeout + self.rn1(200, 250 - 125 * blessing);
                self.set_blindness(turns, if blind { Feedback::Quiet } else { Feedback::Spoken });
                plain_unless(in_vain)
            }
            ObjectKind::PotionOfGainLevel => self.drink_level(blessing),
            ObjectKind::PotionOfHealing
            | ObjectKind::PotionOfExtraHealing
            | ObjectKind::PotionOfFullHealing => self.drink_healing(kind, blessing),
            ObjectKind::PotionOfLevitation | ObjectKind::SpellbookOfLevitation => {
                self.levitate_by(blessing)
            }
            ObjectKind::PotionOfGainEnergy => self.drink_energy(blessing),
            ObjectKind::PotionOfOil => self.drink_oil(potion),
            ObjectKind::PotionOfAcid => self.drink_acid(potion),
            _ => self.drink_polymorph(blessing),
        }
    }

    fn after_detection(&mut self, found: Detection, impression: Impression) -> Impression {
        if found == Detection::Nothing {
            return UsedUp;
        }
        self.exercise(Attribute::Wisdom);
        impression
    }

    /// Raises a lowered attribute by at most `step`, or all of them, starting from a random one.
    pub(super) fn mend_attributes(&mut self, all: bool, step: i32) {
        let first = self.rn2(6) as usize;
        for &attribute in Attribute::ALL.iter().cycle().skip(first).take(6) {
            let state = &mut self.hero.attributes[attribute];
            if state.base < state.peak {
                state.base = state.peak.min(state.base + step);
                self.status_changed();
                if !all {
                    return;
                }
            }
        }
    }

    fn restore_abilities(&mut self, blessing: i32, levels_too: bool) -> Impression {
        if blessing < 0 {
            self.say("Ulch!  This makes you feel mediocre!");
            return Unclear;
        }
        say!(
            self,
            "Wow!  This makes you feel {}!",
            if blessing == 0 {
                "good"
            } else if self.has_unfixable_trouble() {
                "better"
            } else {
                "great"
            }
        );
        self.mend_attributes(blessing > 0, 125);
        while levels_too && self.hero.level < self.hero.max_level {
            self.gain_level();
            if blessing == 0 {
                break;
            }
        }
        Unclear
    }

    /// What is wrong with the hero that restoring abilities does not mend.
    #[doc(alias = "unfixable_trouble_count")]
    fn has_unfixable_trouble(&self) -> bool {
        let troubles = [
            State::turning_to_stone,
            State::turning_to_slime,
            State::strangled,
            State::sick,
            State::stunned,
            State::confused,
            State::hallucinating,
            State::vomiting,
            State::deaf,
        ];
        troubles.into_iter().any(|has| has(self))
            || self.hero.attributes[Attribute::Dexterity].temporary < 0 && self.wounded_legs()
            || self.hero.attributes[Attribute::Strength].temporary < 0
                && self.hero.hunger >= HungerState::Weak
    }

    fn burn_by_water(&mut self, cause: &str) {
        let damage = self.d(2, 6);
        self.lose_hp(self.soften(damage), Killer::an(cause));
    }

    fn drink_water(&mut self, blessing: i32) -> Impression {
        if blessing == 0 {
            say!(self, "This tastes like {}.", self.perceived_liquid("water"));
            let nutrition = self.rnd(10);
            self.hero.nutrition += nutrition;
            self.update_hunger(false);
            return Plain;
        }
        let unholy = self.hates_blessings(Actor::Hero) || self.hero.alignment == Alignment::Chaotic;
        if blessing > 0 && unholy {
            say!(self, "This burns like {}!", self.perceived_liquid("acid"));
            self.abuse(Attribute::Constitution);
            if let Some(beast) = self.hero.lycanthropy {
                say!(self, "Your affinity to {} disappears!", plural(beast.name_for(Sex::Neutral)));
                if self.hero.form == beast {
                    self.leave_were_form(false);
                }
                self.set_lycanthropy(None);
            }
            self.burn_by_water("potion of holy water");
        } else if blessing > 0 {
            self.feel("full of awe.");
            self.cure_sickness(Sickness::all(), Feedback::Spoken);
            self.exercise(Attribute::Wisdom);
            self.exercise(Attribute::Constitution);
            if self.hero.lycanthropy.is_some() {
                self.leave_were_form(true);
            }
        } else {
            if unholy {
                self.feel("quite proud of yourself.");
                let amount = self.d(2, 6);
                self.heal_hero(amount, 0, Cures::empty());
            } else if self.hero.alignment == Alignment::Lawful {
                say!(self, "This burns like {}!", self.perceived_liquid("acid"));
                self.burn_by_water("potion of unholy water");
            } else {
                self.feel("full of dread.");
            }
            if self.hero.lycanthropy.is_some() && !self.polymorphed() {
                self.change_into_were();
            }
            self.train_attribute(Attribute::Constitution, unholy);
        }
        Unclear
    }

    fn drink_enlightenment(&mut self, blessing: i32) -> Impression {
        if blessing < 0 {
            self.say("You have an uneasy feeling...");
            self.abuse(Attribute::Wisdom);
            return Unclear;
        } else if blessing > 0 {
            self.adjust_attribute(Attribute::Intelligence, 1, Notice::Always);
            self.adjust_attribute(Attribute::Wisdom, 1, Notice::Always);
        }
        self.feel_self_knowledge();
        Plain
    }

    fn drink_invisibility(&mut self, blessing: i32) -> Impression {
        let unnoticed =
            self.invisible() || self.blind() || self[Property::Invisibility].is_blocked();
        if !unnoticed {
            self.tell_of_vanishing();
        }
        if blessing > 0
            && self.one_in(if self[Property::Invisibility].is_intrinsic() { 15 } else { 30 })
        {
            self[Property::Invisibility].intrinsic |= Intrinsic::OUTSIDE;
        } else {
            let turns = self.d(6 - 3 * blessing, 100) + 100;
            self[Property::Invisibility].extend(turns);
        }
        self.redraw(self.hero.pos);
        if blessing < 0 {
            self.say("For some reason, you feel your presence is known.");
            self.aggravate();
            self[Property::Invisibility].intrinsic.remove(Intrinsic::OUTSIDE);
        }
        plain_unless(unnoticed)
    }

    fn drink_juice(&mut self, potion: ObjectId) -> Impression {
        let (weak, blessing, was_unseen) = (
            self[potion].is_diluted(),
            self[potion].blessing(),
            self.invisible_to_self() && !self.blind(),
        );
        let drink = format!("{}{}", if weak { "reconstituted " } else { "" }, self.fruit_juice());
        match (blessing < 0, self.hallucinating()) {
            (true, true) => self.say("Yecch!  This tastes overripe."),
            (true, false) => self.say("Yecch!  This tastes rotten."),
            (false, true) => say!(self, "This tastes like 10% real {drink} all-natural beverage."),
            (false, false) => say!(self, "This tastes like {drink}."),
        }
        if self[potion].kind == ObjectKind::PotionOfFruitJuice {
            self.hero.nutrition += if weak { 5 } else { 10 } * (2 + blessing);
            self.update_hunger(false);
            return Unclear;
        }
        if blessing >= 0 {
            self.set_blindness(0, Feedback::Spoken);
        }
        if blessing > 0 {
            self[Property::SeeInvisible].intrinsic |= Intrinsic::OUTSIDE;
        } else {
            let turns = self.rn1(100, 750);
            self[Property::SeeInvisible].extend(turns);
        }
        self.set_mimic_blocking();
        self.redraw_monsters();
        self.redraw(self.hero.pos);
        if !was_unseen || self.blind() {
            return Unclear;
        }
        self.say("You can see through yourself, but you are visible!");
        Plain
    }

    fn sense_monsters_by(&mut self, source: ObjectId) -> Impression {
        let mut impression = Plain;
        if self[source].blessed {
            let lonely = !Pos::all().any(|pos| self.monster_at(pos).is_some());
            impression = if self.detecting_monsters() {
                Nothing
            } else if lonely {
                Unclear
            } else {
                Plain
            };
            let turns = if self[Property::DetectMonsters].timeout >= 300 {
                1
            } else if self[source].class() == ObjectClass::Spellbook {
                self.rn1(40, 21)
            } else {
                self.rn2(100) + 100
            };
            self[Property::DetectMonsters].extend(turns);
            Pos::all().for_each(|pos| _ = self.unmap_invisible(pos));
            if !self.hero.swallowed && !self.underwater() {
                self.redraw_monsters();
                if lonely {
                    self.feel("lonely.");
                }
                return impression;
            }
        }
        let found = self.detect_monsters(Some(source), None);
        self.after_detection(found, impression)
    }

    fn gain_abilities(&mut self, blessing: i32) -> Impression {
        if blessing < 0 {
            self.say("Ulch!  That potion tasted foul!");
            return Unclear;
        } else if self.fixed_abilities() {
            return Nothing;
        }
        for (index, &each) in Attribute::ALL.iter().enumerate() {
            let attribute = if blessing > 0 { each } else { self.pick(Attribute::ALL) };
            if self.adjust_attribute(
                attribute,
                1,
                if blessing > 0 || index == 5 { Notice::Always } else { Notice::IfChanged },
            ) && blessing == 0
            {
                break;
            }
        }
        Plain
    }

    fn hasten(&mut self, blessing: i32, by_potion: bool) -> Impression {
        let wholesome = by_potion && blessing >= 0;
        if wholesome && self.wounded_legs() && self.hero.steed.is_none() {
            self.heal_legs();
            return Unclear;
        }
        let turns = self.rn1(10, 100 + 60 * blessing);
        self.speed_up(turns);
        if wholesome && !self[Property::Fast].is_permanent() {
            self.say("Your quickness feels very natural.");
            self[Property::Fast].intrinsic |= Intrinsic::OUTSIDE;
        }
        Plain
    }

    fn drink_level(&mut self, blessing: i32) -> Impression {
        if blessing >= 0 {
            self.gain_level();
            if blessing > 0 {
                self.hero.experience = self.random_experience(true);
            }
            return Plain;
        }
        let (here, pos) = (self.here(), self.hero.pos);
        let at_top = self.ledger_number(here) == 1;
        if if at_top { !self.hero.has.amulet } else { !self.can_rise_up(pos) } {
            self.say("You have an uneasy feeling.");
            return Unclear;
        }
        match if at_top {
            Some(self.landmark(Landmark::Earth))
        } else {
            Some(self.level_at_depth(self.depth_of(here) - 1))
        } {
            Some(above) if above != here => {
                say!(self, "You rise up, through the {}!", self.ceiling(pos));
                self.go_to_level(above, Passage::Anywhere);
            }
            _ => self.say("It tasted bad."),
        }
        Unclear
    }

    fn drink_healing(&mut self, kind: ObjectKind, blessing: i32) -> Impression {
        let (blessed, clean, on_foot) = (blessing > 0, blessing >= 0, self.hero.steed.is_none());
        let by_blessing = |cures: [Cures; 3]| cures[(blessing + 1) as usize];
        if kind == ObjectKind::PotionOfHealing {
            self.feel("better.");
            let amount = 8 + self.d(4 + 2 * blessing, 4);
            let cures = by_blessing([Cures::empty(), Cures::SENSES, Cures::all()]);
            self.heal_hero(amount, i32::from(clean), cures);
            self.exercise(Attribute::Constitution);
            return Plain;
        }
        let full = kind == ObjectKind::PotionOfFullHealing;
        self.feel(if full { "completely healed." } else { "much better." });
        let (amount, extra) = if full {
            (400, 4 + 4 * blessing)
        } else {
            (16 + self.d(4 + 2 * blessing, 8), [0, 2, 5][(blessing + 1) as usize])
        };
        self.heal_hero(amount, extra, by_blessing([Cures::SENSES, Cures::all(), Cures::all()]));
        if full && blessed && self.hero.level < self.hero.max_level {
            // Only half of the lost levels can be regained this way.
            self.hero.max_level -= 1;
            self.gain_level();
        }
        self.set_hallucination(0, Feedback::Spoken);
        let mut trained = [Attribute::Constitution, Attribute::Strength];
        trained.rotate_left(usize::from(full));
        trained.into_iter().for_each(|attribute| self.exercise(attribute));
        if self.wounded_legs()
            && if full { blessed || (clean && on_foot) } else { blessed && on_foot }
        {
            self.heal_legs();
        }
        Plain
    }

    fn levitate_by(&mut self, blessing: i32) -> Impression {
        let mut noticed = !self.levitating() && !self[Property::Levitation].is_blocked();
        if noticed {
            self[Property::Levitation].set_timeout(1);
            self.float_up();
        }
        if blessing < 0 {
            self[Property::Levitation].intrinsic.remove(Intrinsic::SPECIAL);
            noticed |= !self[Property::Levitation].is_blocked() && self.shoot_upwards();
        } else {
            let turns = if blessing > 0 { self.rn1(50, 250) } else { self.rn1(140, 10) };
            self[Property::Levitation].extend(turns);
            if blessing > 0 {
                self[Property::Levitation].intrinsic |= Intrinsic::SPECIAL;
            }
        }
        if self.levitating() && self.level.cells[self.hero.pos].terrain == Terrain::Sink {
            self.arrive_on_square(false);
        }
        self.settle_levitation_and_flight();
        plain_unless(!noticed)
    }

    /// Returns whether there was anything above.
    fn shoot_upwards(&mut self) -> bool {
        if self.stairway_at(self.hero.pos).is_some_and(|stairs| stairs.way == Vertical::Up) {
            self.go_up_command();
            return true;
        } else if !self.has_ceiling() {
            return false;
        }
        let damage = self.rnd(if self.wears_hard_helmet() {
            3
        } else if self.objects.worn.helmet.is_some() {
            6
        } else {
            10
        });
        say!(
            self,
            "You hit your {} on the {}.",
            self.body_part(BodyPart::Head),
            self.ceiling(self.hero.pos)
        );
        self.lose_hp(self.soften(damage), Killer::by("colliding with the ceiling"));
        true
    }

    fn drink_energy(&mut self, blessing: i32) -> Impression {
        self.say(if blessing < 0 {
            "You feel lackluster."
        } else {
            "Magical energies course through your body."
        });
        let change = self.d(2 + blessing, 6) * if blessing < 0 { -1 } else { 1 };
        let hero = &mut *self.hero;
        hero.max_energy = (hero.max_energy + change).max(0);
        hero.peak_energy = hero.peak_energy.max(hero.max_energy);
        hero.energy = (hero.energy + 3 * change).clamp(0, hero.max_energy);
        self.status_changed();
        self.exercise(Attribute::Wisdom);
        Plain
    }

    fn drink_polymorph(&mut self, blessing: i32) -> Impression {
        self.feel(if self.hallucinating() { "a little normal." } else { "a little strange." });
        let guided = blessing > 0 && !self.polymorphed();
        if !self.unchanging() {
            self.polymorph_self(if guided { Polymorph::Guided } else { Polymorph::Ordinary });
            if guided && self.hero.form_timeout != 0 && self.polymorphed() {
                // C's `min` evaluates the lesser argument twice.
                let limit = self.rn2(15) + 10;
                if self.hero.form_timeout >= limit {
                    self.hero.form_timeout = self.rn2(15) + 10;
                }
            }
        }
        Plain
    }
}
