//! Eating a piece of food bite by bite.

use super::corpses::FirstTaste;
use crate::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Meal {
    pub food: Option<ObjectId>,
    pub bites: i32,
    pub bites_taken: i32,
    pub portion: Portion,
    /// The hero was satiated on starting.
    pub may_choke: bool,
    /// The player has been told that the hero is full.
    pub warned: bool,
    pub under_way: bool,
    /// It is to be broken off at the next bite.
    pub stopping: bool,
}

/// What a bite is worth.
#[doc(alias = "nmod")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) enum Portion {
    #[default]
    Nothing,
    Each(i32),
    /// One point, but for every so many bites.
    Skipping(i32),
}

impl State {
    #[doc(alias = "eating_glob")]
    pub(crate) fn is_being_eaten(&self, food: ObjectId) -> bool {
        self.turn.occupation == Some(Occupation::Eat) && self.hero.dining.meal.food == Some(food)
    }

    /// The food that the hero has begun on, even if the meal has been broken off.
    #[doc(alias = "victual")]
    pub(crate) fn food_begun(&self) -> Option<ObjectId> {
        self.hero.dining.meal.food
    }

    #[doc(alias = "eating_dangerous_corpse")]
    pub(crate) fn is_eating_corpse_resisted_by(&self, resistance: Property) -> bool {
        let food =
            self.food_begun().filter(|&food| self.is_being_eaten(food) && self.is_at_hand(food));
        food.and_then(|food| self[food].corpse_of()).is_some_and(|species| match resistance {
            Property::AcidResistance => species.is_acidic(),
            _ => species.flesh_petrifies(),
        })
    }

    #[doc(alias = "adj_victual_nutrition")]
    fn racial_nutrition(&self, kind: ObjectKind, amount: i32) -> i32 {
        let change = match kind {
            ObjectKind::LembasWafer if self.passes_for(Race::Elf) => (amount + 2) / 4,
            ObjectKind::LembasWafer if self.passes_for(Race::Orc) => -(amount + 2) / 4,
            ObjectKind::CramRation if self.passes_for(Race::Dwarf) => (amount + 3) / 6,
            _ => 0,
        };
        (amount + change).max(1)
    }

    /// The species of a corpse or a glob.
    fn flesh_of(&self, food: ObjectId) -> Option<Species> {
        self[food]
            .species
            .filter(|_| self[food].kind == ObjectKind::Corpse || self[food].kind.is_glob())
    }
}

impl Game<'_> {
    #[doc(alias = "doeat")]
    pub(crate) fn eat_command(&mut self) -> CommandResult {
        if self.strangled() {
            self.say("If you can't breathe air, how can you consume solids?");
            return CommandResult::Free;
        }
        let Some(choice) = self.choose_meal().filter(|_| !self.too_burdened()) else {
            return CommandResult::Free;
        };
        let Choice::Object(food) = choice else {
            if self.hero.smells_food {
                // The original sniffs at the bars as at an object, and finds no name for it.
                self.report_disorder("xname_flags: glorkum 0 0 0");
            }
            if self.still_chewing(self.hero.pos) && self[self.hero.pos].terrain == Terrain::IronBars
            {
                self.say("You pause to swallow.");
            }
            return CommandResult::TookTime;
        };
        if self.hero.smells_food && self.is_put_off_by_smell(food) {
            return CommandResult::Free;
        } else if !self.is_edible(food) {
            self.say("You cannot eat that!");
            return CommandResult::Free;
        } else if self[food]
            .worn
            .intersects(WornMask::ARMOR | WornMask::EYEWEAR | WornMask::AMULET | WornMask::SADDLE)
        {
            self.say("You can't eat something you're wearing.");
            return CommandResult::Free;
        }
        let can_handle = if self[food].is_carried() {
            self.retouch_object(food, false)
        } else {
            self.touch_artifact(food, Actor::Hero)
        };
        match self[food].kind {
            _ if !can_handle => {}
            kind if kind.class() != ObjectClass::Food => self.eat_oddment(food),
            _ if self.food_begun() == Some(food) => self.resume_meal(food),
            ObjectKind::Tin if self.is_rustproof_to_eater(food) => self.eat_oddment(food),
            ObjectKind::Tin => self.start_tin(food),
            _ => self.begin_meal(food),
        }
        CommandResult::TookTime
    }

    fn resume_meal(&mut self, food: ObjectId) {
        let satiated = self.hero.hunger == HungerState::Satiated;
        let meal = &mut self.hero.dining.meal;
        meal.may_choke &= satiated;
        let last = meal.bites_taken + 1 >= meal.bites;
        let food = self.touch_food(food);
        self.hero.dining.meal.food = food;
        say!(self, "You {} your meal.", if last { "consume the last bite of" } else { "resume" });
        match food {
            Some(food) => self.start_eating(food, false),
            None => self.break_off_meal(),
        }
    }

    fn begin_meal(&mut self, food: ObjectId) {
        let entry = format!("ate for the first time - {}", self.food_name(food));
        let noted = self.count_meal(&entry);
        let bitten = self[food].uneaten != 0;
        let Some(food) = self.touch_food(food) else { return self.break_off_meal() };
        (self.hero.dining.meal.food, self.hero.dining.meal.bites_taken) = (Some(food), 0);
        let taste = match self.flesh_of(food) {
            Some(species) => self.taste_corpse(food, species),
            None => self.taste_food(food, bitten, noted),
        };
        if taste == FirstTaste::Gone {
            self.hero.dining.meal = Meal::default();
            return;
        }
        let (full, left) = (self[food].full_nutrition(), self[food].uneaten);
        let satiated = self.hero.hunger == HungerState::Satiated;
        let meal = &mut self.hero.dining.meal;
        meal.bites = if full == 0 { 0 } else { (2 * meal.bites * left + full) / (2 * full) };
        meal.portion = match meal.bites {
            bites if bites == 0 || left == 0 => Portion::Nothing,
            bites if left >= bites => Portion::Each(left / bites),
            bites if bites % left == 0 => Portion::Nothing,
            bites => Portion::Skipping(bites % left),
        };
        meal.may_choke = satiated;
        if taste == FirstTaste::Bearable {
            self.start_eating(food, bitten)
        } else {
            self.reweigh(food)
        }
    }

    /// Sets one piece apart as bitten. It can be lost if there is no room for it in the pack.
    #[doc(alias = "touchfood")]
    pub(super) fn touch_food(&mut self, food: ObjectId) -> Option<ObjectId> {
        let food = self.single_out(food);
        if self[food].uneaten == 0 {
            self.charge_for_alteration(food, Alteration::Bite);
            self[food].uneaten = self[food].full_nutrition();
        }
        if !self[food].is_carried() {
            return Some(food);
        }
        self.remove_from_inventory(food);
        if self.letters_used() < 52 {
            return Some(self.add_to_inventory_apart(food));
        }
        self.drop_without_selling(food);
        (self[food].place != Place::Deleted).then_some(food)
    }

    fn start_eating(&mut self, food: ObjectId, bitten: bool) {
        let meal = &mut self.hero.dining.meal;
        (meal.warned, meal.stopping, meal.under_way) = (false, false, true);
        if let Some(species) = self.flesh_of(food) {
            self.begin_digesting(species);
            if self.food_begun().is_none() || !self.hero.dining.meal.under_way {
                return;
            }
        }
        let had_message = self.turn.wake_message.is_some();
        let choked = self.bite();
        self.hero.dining.meal.bites_taken += 1;
        let Meal { bites, bites_taken, .. } = self.hero.dining.meal;
        if bites_taken < bites {
            if !choked {
                let name = format!("eating {}", self.the_food(food));
                self.start_occupation(Occupation::Eat, &name);
            }
        } else if choked && !had_message {
            // What is to be said after vomiting must outlast the meal.
            let message = self.turn.wake_message.take();
            self.finish_meal(false);
            self.turn.wake_message = message;
        } else {
            self.finish_meal(!choked && (bites > 1 || bitten));
        }
    }

    #[doc(alias = "eatfood")]
    pub(crate) fn continue_eating(&mut self) -> bool {
        if !self.food_begun().is_some_and(|food| self.is_at_hand(food)) {
            self.break_off_meal();
            return false;
        }
        let meal = &mut self.hero.dining.meal;
        if !meal.under_way {
            return false;
        }
        meal.bites_taken += 1;
        if meal.bites_taken <= meal.bites {
            return !self.bite();
        }
        self.finish_meal(true);
        false
    }

    /// Says whether the hero choked.
    fn bite(&mut self) -> bool {
        let meal = self.hero.dining.meal;
        if meal.may_choke && self.hero.nutrition >= 2000 {
            self.choke(meal.food);
            return true;
        }
        let Some(food) = meal.food.filter(|_| !meal.stopping) else {
            self.break_off_meal();
            return false;
        };
        let amount = match meal.portion {
            Portion::Each(amount) => amount,
            Portion::Skipping(period) if meal.bites_taken % period != 0 => 1,
            _ => 0,
        };
        if amount > 0 {
            self.hero.dining.biting = true;
            self.gain_nutrition(self.racial_nutrition(self[food].kind, amount));
            self.set_uneaten(food, self[food].uneaten - amount);
            self.hero.dining.biting = false;
        }
        self.reweigh(food);
        false
    }

    /// Food is never left with nothing, since that would mean untouched.
    #[doc(alias = "consume_oeaten")]
    pub(crate) fn set_uneaten(&mut self, food: ObjectId, left: i32) {
        self[food].uneaten = left.max(1);
        if left <= 0 && self.food_begun() == Some(food) {
            self.hero.dining.meal.bites = self.hero.dining.meal.bites_taken;
        }
    }

    #[doc(alias = "done_eating")]
    fn finish_meal(&mut self, announce: bool) {
        let Some(food) = self.food_begun() else { return };
        self[food].in_use = true;
        self.turn.occupation = None;
        self.update_hunger(false);
        match self.turn.wake_message.take() {
            _ if !announce => {}
            Some(message) => self.say(&message),
            None => {
                let verb =
                    if self.hero.form == Species::FireElemental { "consuming" } else { "eating" };
                say!(self, "You finish {verb} {}.", self.the_food(food));
            }
        }
        match self.flesh_of(food) {
            Some(species) => self.digest_corpse(species),
            None => self.digest_food(food),
        }
        self.use_up_food(food);
        self.hero.dining.meal = Meal::default();
    }

    #[doc(alias = "reset_eat")]
    pub(crate) fn interrupt_meal(&mut self) {
        if self.hero.dining.meal.under_way {
            self.hero.dining.meal.stopping = true;
        }
    }

    #[doc(alias = "do_reset_eat")]
    pub(super) fn break_off_meal(&mut self) {
        let food = self.food_begun().and_then(|food| self.touch_food(food));
        if let Some(food) = food {
            self.reweigh(food);
        }
        let meal = &mut self.hero.dining.meal;
        (meal.food, meal.warned, meal.under_way, meal.stopping) = (food, false, false, false);
        self.stop_occupation();
        self.update_hunger(false);
    }

    /// Finishes a meal whose last bite has been taken, and says whether there was one.
    #[doc(alias = "maybe_finished_meal")]
    pub(crate) fn maybe_finish_meal(&mut self, stopping: bool) -> bool {
        let meal = self.hero.dining.meal;
        let finished =
            self.turn.occupation == Some(Occupation::Eat) && meal.bites_taken >= meal.bites;
        if finished {
            self.turn.occupation.take_if(|_| stopping);
            self.continue_eating();
        }
        finished
    }

    /// The corpse that is being eaten is getting up.
    #[doc(alias = "cant_finish_meal")]
    pub(crate) fn interrupt_meal_of(&mut self, corpse: ObjectId) {
        if self.is_being_eaten(corpse) {
            self.hero.dining.meal = Meal::default();
            self[corpse].uneaten = self[corpse].uneaten.max(1);
            self.turn.occupation = Some(Occupation::Repeat(Command::Wait));
            self.stop_occupation();
            self.update_hunger(false);
        }
    }

    pub(crate) fn food_disappears(&mut self, food: ObjectId) {
        if self.food_begun() == Some(food) {
            self.hero.dining.meal = Meal::default();
        }
        self.stop_timers(food);
    }
}
