//! How prepared food tastes, and what it does.

use ObjectKind::*;

use super::corpses::FirstTaste;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn taste_food(&mut self, food: ObjectId, bitten: bool, noted: bool) -> FirstTaste {
        let kind = self[food].kind;
        if self.material(food) == Material::Flesh {
            self.count_eaten_animal(noted, food, (kind != Egg).then_some("meat"));
        } else if matches!(kind, Pancake | FortuneCookie | CreamPie | CandyBar | LumpOfRoyalJelly) {
            let entry =
                format!("consumed animal products ({}) for the first time", self.food_name(food));
            self.count_animal_food(noted, &entry, None);
        }
        let bites = kind.data().delay;
        self.hero.dining.meal.bites = bites;
        let old = !matches!(kind, LembasWafer | CramRation)
            && self.moves() - self[food].age > if self[food].blessed { 50 } else { 30 };
        if kind != FortuneCookie
            && (self[food].cursed || old && (self[food].is_rotten() || self.one_in(7)))
        {
            let taste = self.taste_rot(food);
            if taste == FirstTaste::Overwhelming {
                self[food].erosion = 1;
            }
            self.set_uneaten(food, self[food].uneaten / 2);
            return taste;
        } else if bitten {
            say!(
                self,
                "You {} {}.",
                if bites == 1 { "eat" } else { "begin eating" },
                self.full_name(food)
            );
        } else if kind == Egg && self[food].species == Some(Species::Pyrolisk) {
            self.use_up_food(food);
            let damage = self.d(3, 6);
            self.explode_pyrolisk_egg(damage);
            self.break_off_meal();
            return FirstTaste::Gone;
        } else {
            self.savour(food, bites);
        }
        FirstTaste::Bearable
    }

    #[doc(alias = "rottenfood")]
    pub(super) fn taste_rot(&mut self, food: ObjectId) -> FirstTaste {
        say!(
            self,
            "Blecch!  {} {}!",
            if self.is_rottable(food) { "Rotten" } else { "Awful" },
            self.food_word(food)
        );
        if self.one_in(4) {
            self.feel(&format!(
                "rather {}.",
                self.if_hallucinating("trippy", self.body_part(BodyPart::LightHeaded))
            ));
            let turns = self.d(2, 4);
            self.add_confusion(turns, Feedback::Quiet);
        } else if self.one_in(4) && !self.blind() {
            self.say("Everything suddenly goes dark.");
            let turns = self.d(2, 10);
            self.add_blindness(turns, Feedback::Quiet);
            if !self.blind() {
                self.say("Your vision quickly clears.");
            }
        } else if self.one_in(3) {
            let turns = self.rnd(10);
            let fall = match self.hero.steed {
                _ if !self.blind() => "goes dark".to_owned(),
                _ if self.levitating() || self.on_floorless_level() => {
                    "you lose control of yourself".to_owned()
                }
                Some(_) => "you slap against the saddle".to_owned(),
                None => format!("you slap against the {}", self.surface(self.hero.pos)),
            };
            say!(self, "The world spins and {fall}.");
            self[Property::Deaf].extend(turns);
            self.status_changed();
            self.immobilize(
                turns,
                "unconscious from rotten food",
                Some("You are conscious again."),
            );
            self.turn.on_waking = Some(OnWaking::HearAgain);
            return FirstTaste::Overwhelming;
        }
        FirstTaste::Bearable
    }

    #[doc(alias = "foodword")]
    pub(super) fn food_word(&mut self, food: ObjectId) -> &'static str {
        #[rustfmt::skip]
        const WORDS: [&str; 22] = [
            "meal", "liquid", "wax", "food", "meat", "paper", "cloth", "leather", "wood", "bone",
            "scale", "metal", "metal", "metal", "silver", "gold", "platinum", "mithril", "plastic",
            "glass", "rich food", "stone",
        ];
        if self[food].kind.is_glass_gem() && self[food].seen {
            self.learn_kind(self[food].kind);
        }
        if self[food].class() == ObjectClass::Food {
            "food"
        } else {
            WORDS[self.material(food) as usize]
        }
    }

    #[doc(alias = "fprefx")]
    fn savour(&mut self, food: ObjectId, bites: i32) {
        let (form, cursed) = (self.hero.form, self[food].cursed);
        match self[food].kind {
            Egg if self.is_stale_egg(food) => {
                self.say("Ugh.  Rotten egg.");
                let turns = self[Property::Vomiting].timeout + self.d(10, 4);
                self.set_vomiting(turns, Feedback::Spoken);
            }
            FoodRation => match self.hero.nutrition {
                ..=200 => self.say(self.if_hallucinating(
                    "Oh wow, like, superior, man!",
                    "This food really hits the spot!",
                )),
                201..700 => say!(self, "This satiates your {}!", self.body_part(BodyPart::Stomach)),
                _ => {}
            },
            TripeRation if form.is_carnivorous() && !form.is_humanoid() => {
                self.say("This tripe ration is surprisingly good!")
            }
            TripeRation if self.passes_for(Race::Orc) => {
                self.say(
                    self.if_hallucinating("Tastes great!  Less filling!", "Mmm, tripe... not bad!"),
                );
            }
            TripeRation => {
                self.say("Yak - dog food!");
                self.gain_experience(1, 0);
                self.check_new_level();
                if !self.one_in(2) && !self.eats_anything() {
                    self.nauseate(bites, 14);
                }
            }
            LembasWafer if self.passes_for(Race::Orc) => self.say("!#?&* elf kibble!"),
            LembasWafer if self.passes_for(Race::Elf) => self.say("A little goes a long way."),
            CloveOfGarlic if form.is_undead() => self.nauseate(bites, 5),
            SlimeMold if !cursed && self[food].enchantment == self.objects.fruits.current => {
                say!(
                    self,
                    "My, this is a {} {}!",
                    self.if_hallucinating("primo", "yummy"),
                    self.food_name(food)
                );
            }
            Apple | Pear if self.hallucinating() => match self.rnd(100) {
                ..=75 => self.say("Segmentation fault -- core dumped."),
                100 => self.say("Yo' mama -- core dumped."),
                _ => self.say("Bus error -- core dumped."),
            },
            Apple | Pear => self.say("Core dumped."),
            kind => {
                if kind == CloveOfGarlic {
                    self.breathe_garlic();
                }
                let verdict = match kind {
                    _ if cursed => self.if_hallucinating("grody!", "terrible!"),
                    CramRation | KRation | CRation => "bland.",
                    _ => self.if_hallucinating("gnarly!", "delicious!"),
                };
                say!(self, "This {} is {verdict}", self.food_name(food));
            }
        }
    }

    pub(super) fn nauseate(&mut self, span: i32, least: i32) {
        let turns = self.rn1(span, least);
        self.set_vomiting(turns, Feedback::Quiet);
    }

    #[doc(alias = "garlic_breath")]
    fn breathe_garlic(&mut self) {
        self.for_each_monster(|game, monster| {
            if game[monster].species.can_smell() && game.hero_distance(game[monster].pos) < 7 {
                game.make_flee(monster, 0, Fright::empty());
            }
        });
    }

    #[doc(alias = "fpostfx")]
    pub(super) fn digest_food(&mut self, food: ObjectId) {
        let cursed = self[food].cursed;
        let blinds = |engulfer: MonsterId| {
            self[engulfer].species.find_attack(AttackKind::Engulf, DamageKind::Blind).is_some()
        };
        match (self[food].kind, self[food].species) {
            (SprigOfWolfsbane, _)
                if self.hero.lycanthropy.is_some() || self.hero.form.is_were() =>
            {
                self.leave_were_form(true)
            }
            (Carrot, _) if !self.engulfer().is_some_and(blinds) => {
                self.set_blindness(self.hero.creamed, Feedback::Spoken)
            }
            (FortuneCookie, _) => {
                self.read_fortune(self[food].blessing());
                if !self.blind() {
                    self.hero.conduct.literate += 1;
                    if self.hero.conduct.literate == 1 {
                        self.chronicle(
                            Deed::CONDUCT,
                            "became literate by reading the fortune inside a cookie",
                        );
                    }
                }
            }
            (LumpOfRoyalJelly, _) => self.digest_royal_jelly(food),
            (Egg, Some(species)) if species.flesh_petrifies() => {
                if !self.stone_resistant()
                    && !self.escapes_as_stone_golem()
                    && !self.turning_to_stone()
                {
                    self.start_stoning(5, None, Killer::an(format!("{} egg", species.name())));
                }
            }
            (EucalyptusLeaf, _) if !cursed => {
                self.cure_sickness(Sickness::all(), Feedback::Spoken);
                if self.vomiting() {
                    self.set_vomiting(0, Feedback::Spoken);
                }
            }
            (Apple, _) if cursed && !self.sleep_resistant() => {
                if self.race() == Race::Dwarf && self.hallucinating() {
                    self.verbalize("Heigh-ho, ho-hum, I think I'll skip work today.");
                } else if self.deaf() || !self.options.acoustics {
                    self.say("You fall asleep.");
                } else {
                    self.hear("sinister laughter as you fall asleep...");
                }
                let turns = self.rn1(11, 20);
                self.fall_asleep(turns, true);
            }
            _ => {}
        }
    }

    fn digest_royal_jelly(&mut self, jelly: ObjectId) {
        if self.hero.form == Species::KillerBee
            && !self.unchanging()
            && self.turn_into(Species::QueenBee)
        {
            return;
        }
        self.gain_strength(Some(jelly), 1, Notice::IfChanged);
        let change = if self[jelly].cursed { -self.rnd(20) } else { self.rnd(20) };
        *self.current_hp_mut() += change;
        self.status_changed();
        if self.current_hp() > self.current_max_hp() {
            if self.one_in(17) {
                self.set_current_max_hp(self.current_max_hp() + 1);
            }
            *self.current_hp_mut() = self.current_max_hp();
        } else if self.current_hp() <= 0 && self.polymorphed() {
            self.rehumanize();
        } else if self.current_hp() <= 0 {
            self.die_by(Killer::an("rotten lump of royal jelly"), Death::Poisoning);
        }
        if !self[jelly].cursed {
            self.heal_legs();
        }
    }
}
