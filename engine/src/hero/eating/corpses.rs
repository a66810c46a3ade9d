//! How a corpse tastes, and what its flesh does to the eater.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstTaste {
    Bearable,
    /// The hero has passed out.
    Overwhelming,
    /// Nothing is left.
    Gone,
}

impl State {
    pub(super) fn would_petrify(&self, flesh: Species) -> bool {
        flesh.flesh_petrifies()
            && !self.stone_resistant()
            && !self.becomes_stone_golem(self.hero.form)
    }

    pub(super) fn would_slime(&self, flesh: Species) -> bool {
        flesh == Species::GreenSlime && !self.unchanging() && !self.hero.form.is_slimeproof()
    }
}

impl Game<'_> {
    #[doc(alias = "eatcorpse")]
    pub(super) fn taste_corpse(&mut self, corpse: ObjectId, species: Species) -> FirstTaste {
        let glob = self[corpse].kind.is_glob();
        if !species.is_vegan() {
            self.count_eaten_animal(false, corpse, (!species.is_vegetarian()).then_some("meat"));
        }
        let rot = match species.never_rots() {
            true => 0,
            false => {
                (self.moves() - self.effective_age(corpse)) / (10 + self.rn2(20))
                    - 2 * self[corpse].blessing()
            }
        };
        if rot > 5 && !glob && !self.would_petrify(species) {
            self.eat_tainted(corpse, species);
            return FirstTaste::Gone;
        }
        let harmed = self.suffer_from_flesh(species, glob, rot);
        self.hero.dining.meal.bites =
            3 + if glob { self[corpse].weight } else { species.weight } / 64;
        if !harmed && !species.never_rots() && (self[corpse].is_rotten() || self.one_in(7)) {
            return self.taste_rotten_corpse(corpse, species);
        } else if species.touch_petrifies() && (self.stone_resistant() || self.hallucinating()) {
            self.say("This tastes just like chicken!");
        } else if species == Species::FloatingEye && self.hero.form == Species::Raven {
            self.say("You peck the eyeball with delight.");
        } else if !harmed {
            self.judge_flavour(corpse, species, rot);
        }
        FirstTaste::Bearable
    }

    fn eat_tainted(&mut self, corpse: ObjectId, species: Species) {
        let cannibal =
            if self.commits_cannibalism(species, Feedback::Quiet) { ", you cannibal" } else { "" };
        let stuff = match species.class {
            MonsterClass::Fungus => "fungoid vegetation",
            _ if species.is_vegetarian() => "protoplasm",
            _ => "meat",
        };
        say!(self, "Ulch - that {stuff} was tainted{cannibal}!");
        if self.sickness_resistant() {
            self.say("It doesn't seem at all sickening, though...");
        } else {
            let (turns, left) = (self.rn1(10, 10), self[Property::Sick].timeout);
            let turns = if self.sick() && turns > left { (left - 1).max(1) } else { turns };
            let cause = self.corpse_name(corpse, "rotted", CorpseStyle::empty());
            self.make_sick(turns, &cause, Sickness::FOOD_POISONING, Feedback::Spoken);
            self.say("(It must have died too long ago to be safe to eat.)");
        }
        self.use_up_food(corpse);
    }

    /// Says whether the flesh was acid, poisonous or old enough to be noticed.
    fn suffer_from_flesh(&mut self, species: Species, glob: bool, rot: i32) -> bool {
        let noun = if glob { "glob" } else { "corpse" };
        if species.is_acidic() && !self.acid_resistant() {
            self.say("You have a very bad case of stomach acid.");
            let damage = self.rnd(15);
            self.lose_hp(damage, Killer::an(format!("acidic {noun}")));
        } else if species.is_poisonous() && !self.one_in(5) {
            self.taste_poison(&format!("poisonous {noun}"));
        } else if (rot > 5 || rot > 3 && !self.one_in(5)) && !self.sickness_resistant() {
            self.feel(if self.sick() { "very sick." } else { "sick." });
            let damage = self.rnd(8);
            self.lose_hp(damage, Killer::an(if glob { "rotted glob" } else { "cadaver" }));
        } else {
            return false;
        }
        true
    }

    fn taste_rotten_corpse(&mut self, corpse: ObjectId, species: Species) -> FirstTaste {
        let taste = self.taste_rot(corpse);
        if taste == FirstTaste::Overwhelming {
            self[corpse].erosion = 1;
            if self.touch_food(corpse).is_none() {
                return FirstTaste::Gone;
            }
        } else if species.nutrition == 0 {
            self.say("The corpse rots away completely.");
        } else {
            self.set_uneaten(corpse, self[corpse].uneaten / 4);
        }
        if species.nutrition == 0 {
            self.use_up_food(corpse);
            return FirstTaste::Gone;
        }
        taste
    }

    fn judge_flavour(&mut self, corpse: ObjectId, species: Species, rot: i32) {
        let (carnivore, herbivore) =
            (self.hero.form.is_carnivorous(), self.hero.form.is_herbivorous());
        let yummy = carnivore != herbivore && herbivore == species.is_vegan();
        let palatable = (if species.is_vegetarian() { herbivore } else { carnivore })
            && !self.one_in(10)
            && (rot < 1 || self.one_in(rot + 1));
        let name = self.food_name(corpse);
        let texture = if species.is_vegetarian() {
            "okay"
        } else {
            self.pick(&["okay", "stringy", "gamey", "fatty", "tough"])
        };
        let verb =
            if self.hallucinating() || palatable && texture != "okay" { "is" } else { "tastes" };
        let verdict = match (yummy, palatable) {
            (true, _) if self.hero.form == Species::Tiger => {
                self.if_hallucinating("gr-r-reat", "delicious")
            }
            (true, _) => self.if_hallucinating("gnarly", "delicious"),
            (false, true) => self.if_hallucinating("copacetic", texture),
            (false, false) => self.if_hallucinating("grody", "terrible"),
        };
        let this = match species.has_proper_name() {
            true => "",
            false if species.is_titled() => "The ",
            false => "This ",
        };
        say!(
            self,
            "{this}{} {verb} {verdict}{}",
            name.trim_start_matches("the "),
            if yummy || !palatable { '!' } else { '.' }
        );
    }

    #[doc(alias = "maybe_cannibal")]
    pub(super) fn commits_cannibalism(&mut self, flesh: Species, feedback: Feedback) -> bool {
        // A mind flayer's several tentacles count once.
        let now = self.moves();
        if std::mem::replace(&mut self.hero.dining.cannibalism_checked, now) == now
            || self.eats_anything()
        {
            return false;
        }
        let kin = self.is_own_race(flesh)
            || self.polymorphed() && self.hero.form.same_race(flesh)
            || self.hero.lycanthropy.is_some() && flesh.were_kin() == self.hero.lycanthropy;
        if kin {
            if feedback == Feedback::Spoken {
                if self.polymorphed() && self.is_own_race(flesh) {
                    self.say("You have a bad feeling deep inside.");
                }
                self.say("You cannibal!  You will regret this!");
            }
            self[Property::AggravateMonster].intrinsic |= Intrinsic::OUTSIDE;
            let loss = self.rn1(4, 2);
            self.change_luck(-loss);
        }
        kin
    }

    /// Turns a golem that is being petrified into a stone one, and says whether it did.
    pub(crate) fn escapes_as_stone_golem(&mut self) -> bool {
        self.becomes_stone_golem(self.hero.form) && self.turn_into(Species::StoneGolem)
    }

    /// What the first mouthful does.
    #[doc(alias = "cprefx")]
    pub(super) fn begin_digesting(&mut self, flesh: Species) {
        use Species::{Dog, Housecat, Kitten, LargeCat, LargeDog, LittleDog, Lizard};
        self.commits_cannibalism(flesh, Feedback::Spoken);
        if flesh.flesh_petrifies() && !self.stone_resistant() && !self.escapes_as_stone_golem() {
            self.use_up_tin();
            self.say("You turn to stone.");
            self.die_by(Killer::by(format!("tasting {} meat", flesh.name())), Death::Stoning);
            self.hero.dining.meal.under_way = false;
            return;
        }
        if matches!(flesh, LittleDog | Dog | LargeDog | Kitten | Housecat | LargeCat)
            && !self.eats_anything()
        {
            self.feel(&format!("that eating the {} was a bad idea.", flesh.name()));
            self[Property::AggravateMonster].intrinsic |= Intrinsic::OUTSIDE;
        } else if flesh.is_rider() {
            self.say("Eating that is instantly fatal.");
            self.die_by(
                Killer::plain(format!("unwisely ate the body of {}", flesh.name())),
                Death::Died,
            );
            self.abuse(Attribute::Wisdom);
            if self.food_begun().is_some_and(|corpse| self.revive_corpse(corpse)) {
                self.hero.dining.meal = Default::default();
            }
        } else if self.would_slime(flesh) && !self.turning_to_slime() {
            self.say("You don't feel very well.");
            self.set_sliming(10, None);
        }
        if (flesh == Lizard || flesh.is_acidic()) && self.turning_to_stone() {
            self.fix_petrification();
        }
    }

    pub(crate) fn fix_petrification(&mut self) {
        let fine = if self.attribute(Attribute::Charisma) > 15 { "fine " } else { "" };
        let pity = format!("What a pity--you just ruined a future piece of {fine}art!");
        self.stop_stoning(Some(self.if_hallucinating(&pity, "You feel limber!")));
    }

    #[doc(alias = "Finish_digestion")]
    pub(crate) fn finish_digestion(&mut self) {
        if let Some(species) = self.hero.dining.digesting.take() {
            self.digest_corpse(species);
        }
    }

    /// What the whole corpse does.
    #[doc(alias = "cpostfx")]
    pub(crate) fn digest_corpse(&mut self, flesh: Species) {
        use Species::*;
        if self.hero.dining.mimicking {
            self.stop_mimicking_gold();
        }
        match flesh {
            Wraith => self.gain_level(),
            HumanWererat | HumanWerejackal | HumanWerewolf => {
                let beasts = [Wererat, Werejackal, Werewolf];
                self.set_lycanthropy(Some(beasts[flesh.index() - HumanWererat.index()]));
                self.retouch_equipment(2);
            }
            Stalker | YellowLight | GiantBat | Bat => {
                if flesh == Stalker {
                    self.fade_from_sight();
                }
                self.add_stun(if flesh == Bat { 30 } else { 60 }, Feedback::Quiet);
            }
            SmallMimic => self.mimic_gold(20),
            LargeMimic => self.mimic_gold(40),
            GiantMimic => self.mimic_gold(50),
            QuantumMechanic => {
                self.say("Your velocity suddenly seems very uncertain!");
                let was_fast = self[Property::Fast].is_permanent();
                self[Property::Fast].intrinsic -= Intrinsic::PERMANENT;
                self[Property::Fast].intrinsic.set(Intrinsic::OUTSIDE, !was_fast);
                self.say(if was_fast { "You seem slower." } else { "You seem faster." });
            }
            Chameleon | Doppelganger | Sandestin | GeneticEngineer => {
                self.digest_shapeshifter(flesh)
            }
            DisplacerBeast => {
                if !self.displaced() {
                    self.notice_displacement(false, true);
                }
                let turns = self.d(6, 6);
                self[Property::Displaced].extend(turns);
            }
            Disenchanter => _ = self.strip_intrinsic(),
            _ if flesh.is_rider() || flesh.is_mind_flayer() && self.digest_brain_food() => {}
            _ => self.absorb_powers(flesh),
        }
    }

    fn fade_from_sight(&mut self) {
        if self.invisible() {
            if !self[Property::Invisibility].is_permanent() {
                self.feel("hidden!");
            }
            self[Property::Invisibility].intrinsic |= Intrinsic::OUTSIDE;
            self[Property::SeeInvisible].intrinsic |= Intrinsic::OUTSIDE;
        } else {
            self[Property::Invisibility].timeout = self.rn1(100, 50);
            if !self.blind() && !self[Property::Invisibility].is_blocked() {
                self.tell_of_vanishing();
            }
        }
        self.redraw(self.hero.pos);
    }

    fn digest_shapeshifter(&mut self, flesh: Species) {
        if self.unchanging() {
            return self.feel("momentarily different.");
        }
        // The tin goes first, since the new form might drop it.
        if self.hero.dining.tin.is_some() {
            self.use_up_tin();
            self.gain_nutrition(200 + self.tin_can_nutrition());
        }
        let freakish = flesh == Species::GeneticEngineer;
        self.say(if freakish {
            "You undergo a freakish metamorphosis."
        } else {
            "You feel a change coming over you."
        });
        self.polymorph_self(Polymorph::Ordinary);
    }

    /// Says whether it made the hero cleverer.
    fn digest_brain_food(&mut self) -> bool {
        if self.hero.attributes[Attribute::Intelligence].base
            >= self.attribute_limit(Attribute::Intelligence)
        {
            self.say("For some reason, that tasted bland.");
        } else if self.one_in(2) {
            self.say("Yum!  That was real brain food!");
            self.adjust_attribute(Attribute::Intelligence, 1, Notice::Always);
            return true;
        }
        false
    }

    fn mimic_gold(&mut self, turns: i32) {
        if self.hero.form.class == MonsterClass::Mimic || self.unchanging() {
            return;
        }
        let (shape, kind) = self.if_hallucinating(
            ("an orange", ObjectKind::Orange),
            ("a pile of gold", ObjectKind::GoldPiece),
        );
        self.count_change_of_form(&format!("changed form for the first time by mimicking {shape}"));
        say!(self, "You can't resist the temptation to mimic {shape}.");
        if self.hero.steed.is_some() {
            self.dismount(Dismount::Fell);
        }
        let urge =
            self.if_hallucinating("suddenly dread being peeled and mimic", "now prefer mimicking");
        let own =
            an(if self.polymorphed() { self.hero_form_name() } else { self.race().data().noun });
        self.immobilize(
            turns,
            "pretending to be a pile of gold",
            Some(&format!("You {urge} {own} again{}", self.if_hallucinating('!', '.'))),
        );
        self.turn.on_waking = Some(OnWaking::StopMimicking);
        (self.hero.dining.mimicking, self.hero.disguise) = (true, Some(Disguise::Object(kind)));
        self.redraw(self.hero.pos);
        self.flush_screen();
        self.pause_on_map();
    }

    #[doc(alias = "eatmdone")]
    pub(crate) fn stop_mimicking_gold(&mut self) {
        if std::mem::take(&mut self.hero.dining.mimicking) {
            self.set_wake_message(None);
        }
        if self.hero.disguise.take().is_some() {
            self.redraw(self.hero.pos);
        }
    }

    /// An orange turns back into gold when hallucination ends.
    #[doc(alias = "eatmupdate")]
    pub(crate) fn update_mimicry(&mut self) {
        if self.hero.dining.mimicking
            && self.hero.disguise == Some(Disguise::Object(ObjectKind::Orange))
        {
            self.set_wake_message(Some("You now prefer mimicking yourself."));
            self.hero.disguise = Some(Disguise::Object(ObjectKind::GoldPiece));
            self.redraw(self.hero.pos);
        }
    }
}
