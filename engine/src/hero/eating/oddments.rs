//! Eating what is not food: metal, paper, rings and amulets.

use ObjectKind::*;

use super::meal::Meal;
use crate::prelude::*;

impl State {
    pub(super) fn is_rustproof_to_eater(&self, object: ObjectId) -> bool {
        self.hero.form == Species::RustMonster
            && self.is_metallic(object)
            && self[object].erodeproof
    }
}

impl Game<'_> {
    #[doc(alias = "doeat_nonfood")]
    pub(super) fn eat_oddment(&mut self, object: ObjectId) {
        let (kind, material) = (self[object].kind, self.material(object));
        if self.is_rustproof_to_eater(object) {
            return self.spit_out_rustproof(object);
        } else if kind == RingOfSlowDigestion {
            self.say("This ring is indigestible!");
            self.taste_rot(object);
            if self[object].seen {
                self.offer_to_call(object);
            }
            return;
        }
        let may_choke = self.hero.hunger == HungerState::Satiated;
        // A warning of fullness from an unfinished meal carries over.
        let warned = self.hero.dining.meal.warned;
        self.hero.dining.meal = Meal {
            food: Some(object),
            bites: 1,
            may_choke,
            warned,
            under_way: true,
            ..Meal::default()
        };
        let nutrition = match kind {
            GoldPiece => (self[object].quantity / 100).min(2000),
            HeavyIronBall | IronChain => self.true_weight(object),
            ScrollOfMail => 0,
            _ => kind.data().nutrition,
        };
        let entry = format!("ate for the first time ({})", self.food_name(object));
        let noted = self.count_meal(&entry);
        if matches!(
            material,
            Material::Leather | Material::Bone | Material::DragonHide | Material::Wax
        ) {
            self.count_eaten_animal(
                noted,
                object,
                (material != Material::Wax).then_some("meat by-products"),
            );
        }
        if self[object].cursed {
            self.taste_rot(object);
        }
        if kind.class() == ObjectClass::Weapon && self[object].is_poisoned() {
            let name = self.object_name(object);
            self.taste_poison(&name);
        } else if !self[object].cursed && material != Material::Paper {
            let this = if self.goes_by_own_name(object) && !self[object].is_any_quest_artifact() {
                ""
            } else {
                "This "
            };
            say!(
                self,
                "{this}{} is delicious!",
                if kind == GoldPiece { "gold".to_owned() } else { self.food_name(object) }
            );
        }
        self.start_occupation(Occupation::Eat, "eating non-food");
        self.gain_nutrition(nutrition);
        self.turn.occupation = None;
        self.hero.dining.meal = Meal::default();
        self.digest_oddment(object);
    }

    fn spit_out_rustproof(&mut self, stack: ObjectId) {
        self[stack].proof_known = true;
        let object = self.single_out(stack);
        say!(self, "Ulch - that {} was rustproofed!", self.object_name(object));
        self[object].erodeproof = false;
        let turns = self.rn2(10);
        self.add_stun(turns, Feedback::Spoken);
        if self.is_welded(object)
            || self[object].cursed && self[object].worn.intersects(WornMask::RINGS)
        {
            self[object].blessing_known = true;
            return say!(self, "You spit out {}.", self.the_object(object));
        }
        say!(
            self,
            "You spit {} out onto the {}.",
            self.the_object(object),
            self.surface(self.hero.pos)
        );
        if self[object].is_carried() {
            self.remove_worn_item(object, false);
            self.remove_from_inventory(object);
            self.drop_free_object(object);
        }
        self.stack_object(object);
    }

    #[doc(alias = "eatspecial")]
    fn digest_oddment(&mut self, object: ObjectId) {
        let (kind, stop) = (self[object].kind, if self[object].blessed { '!' } else { '.' });
        match kind {
            GoldPiece => {
                match self[object].is_carried() {
                    true => self.use_up_all(object),
                    false => self.use_up_on_floor(object, self[object].quantity),
                }
                return self.guard_sees_gold_eaten();
            }
            ScrollOfMail => self.say("This junk mail is less than satisfying."),
            ScrollOfScareMonster => say!(self, "Yuck{stop}"),
            _ if self.looks(object, "YUM YUM") => say!(self, "Yum{stop}"),
            _ if self.material(object) == Material::Paper => self.say("Needs salt..."),
            _ if matches!(kind.class(), ObjectClass::Ring | ObjectClass::Amulet) => {
                self.digest_accessory(object)
            }
            Leash if self[object].leashed.is_some() => self.release_leash(object),
            Trident if !self[object].cursed => {
                self.say(self.if_hallucinating(
                    "Four out of five dentists agree.",
                    "That was pure chewing satisfaction!",
                ));
                self.exercise(Attribute::Wisdom);
            }
            Flint if !self[object].cursed => {
                self.say("Yabba-dabba delicious!");
                self.exercise(Attribute::Constitution);
            }
            _ => {}
        }
        if self[object].quantity == 1 && self[object].worn.intersects(WornMask::WEAPONS) {
            self.remove_worn_item(object, false);
        }
        let worn = self[object].worn;
        if worn.intersects(WornMask::BALL | WornMask::CHAIN) {
            self.unpunish();
        }
        if !worn.contains(WornMask::CHAIN) {
            self.use_up_food(object);
        }
    }

    fn absorb_accessory(&mut self, kind: ObjectKind) {
        let noun = if kind.class() == ObjectClass::Ring { "ring" } else { "amulet" };
        say!(self, "Magic spreads through your body as you digest the {noun}.");
    }

    /// Makes a property the hero's own, and says so if it was not.
    fn absorb_property(&mut self, kind: ObjectKind, property: Property) {
        if !self[property].intrinsic.contains(Intrinsic::OUTSIDE) {
            self.absorb_accessory(kind);
        }
        self[property].intrinsic |= Intrinsic::OUTSIDE;
    }

    #[doc(alias = "eataccessory")]
    fn digest_accessory(&mut self, object: ObjectId) {
        let (kind, enchantment) = (self[object].kind, self[object].enchantment);
        if self[object].worn.intersects(WornMask::RINGS) {
            self.take_off_ring(object);
        }
        self.observe(object);
        self[object].known = true;
        if !self.one_in(if kind.class() == ObjectClass::Ring { 3 } else { 5 }) {
            return;
        }
        match kind {
            RingOfAdornment => self.absorb_attribute(kind, Attribute::Charisma, enchantment),
            RingOfGainStrength => self.absorb_attribute(kind, Attribute::Strength, enchantment),
            RingOfGainConstitution => {
                self.absorb_attribute(kind, Attribute::Constitution, enchantment)
            }
            RingOfIncreaseAccuracy => {
                self.hero.to_hit_bonus +=
                    self.absorb_bonus(kind, self.hero.to_hit_bonus, enchantment)
            }
            RingOfIncreaseDamage => {
                self.hero.damage_bonus +=
                    self.absorb_bonus(kind, self.hero.damage_bonus, enchantment)
            }
            RingOfProtection | AmuletOfGuarding => {
                let bonus = if kind == RingOfProtection { enchantment } else { 2 };
                self.hero.protection += self.absorb_bonus(kind, self.hero.protection, bonus);
                self[Property::Protection].intrinsic |= Intrinsic::OUTSIDE;
                self.status_changed();
            }
            RingOfFreeAction => {
                let resisted = self.sleep_resistant();
                self.absorb_property(kind, Property::SleepResistance);
                if !resisted {
                    self.feel("wide awake.");
                }
            }
            AmuletOfChange => {
                self.absorb_accessory(kind);
                self.learn_kind(kind);
                self.change_sex();
                say!(
                    self,
                    "You are suddenly very {}!",
                    if self.hero.female { "feminine" } else { "masculine" }
                );
                self.status_changed();
            }
            AmuletOfUnchanging if !self.unchanging() && self.polymorphed() => {
                self.absorb_accessory(kind);
                self.learn_kind(kind);
                self.rehumanize();
            }
            AmuletOfStrangulation => self.choke(Some(object)),
            AmuletOfRestfulSleep => {
                let (nap, due) = (self.rnd(100), self[Property::Sleepy].timeout);
                self.absorb_property(kind, Property::Sleepy);
                self[Property::Sleepy].timeout = if due == 0 { nap } else { nap.min(due) };
            }
            AmuletOfUnchanging | RingOfSustainAbility | AmuletOfLifeSaving | AmuletOfFlying
            | AmuletOfReflection => {}
            _ => kind
                .data()
                .property
                .into_iter()
                .for_each(|property| self.absorb_power(kind, property)),
        }
    }

    fn absorb_attribute(&mut self, kind: ObjectKind, attribute: Attribute, change: i32) {
        self.absorb_accessory(kind);
        if self.adjust_attribute(attribute, change, Notice::IfChanged) {
            self.learn_kind(kind);
        }
    }

    fn absorb_power(&mut self, kind: ObjectKind, property: Property) {
        let before = self[property];
        self.absorb_property(kind, property);
        let news = !before.has_source() && !before.is_blocked() && !self.blind();
        match kind {
            RingOfSeeInvisible => {
                self.set_mimic_blocking();
                self.redraw_monsters();
                if news && self.invisible() {
                    self.redraw(self.hero.pos);
                    self.say("Suddenly you can see yourself.");
                    self.learn_kind(kind);
                }
            }
            RingOfInvisibility if news && !self.sees_invisible() => {
                self.redraw(self.hero.pos);
                say!(
                    self,
                    "Your body takes on a {} transparency...",
                    self.if_hallucinating("normal", "strange")
                );
                self.learn_kind(kind);
            }
            RingOfProtectionFromShapeChangers => self.suppress_shape_changers(),
            RingOfLevitation => {
                self[property] = before;
                if !self.levitating() {
                    self.float_up();
                    let turns = self.d(10, 20);
                    self[property].extend(turns);
                    self.learn_kind(kind);
                }
            }
            _ => {}
        }
    }

    /// What a bonus grows by. The larger it is, the less is added.
    #[doc(alias = "bounded_increase")]
    fn absorb_bonus(&mut self, kind: ObjectKind, total: i32, increase: i32) -> i32 {
        self.absorb_accessory(kind);
        let rings =
            [self.objects.worn.left_ring, self.objects.worn.right_ring].into_iter().flatten();
        let worn = rings.filter(|&ring| self[ring].kind == kind && kind != RingOfProtection);
        let own = total - worn.map(|ring| self[ring].enchantment).sum::<i32>();
        let (old, added) = (own.abs(), increase.abs());
        let added = match old + added {
            _ if added == 0 || own.signum() != increase.signum() => added,
            ..10 => added,
            10..20 => self.rnd(added).max(10 - old),
            20..40 => match i32::from(!self.one_in(added)) {
                step if old + step < 20 => self.rnd(20 - old),
                step => step,
            },
            _ => 0,
        };
        added * increase.signum()
    }
}
