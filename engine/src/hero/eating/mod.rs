//! Hunger, meals and what comes of them.

mod brains;
mod choosing;
mod conveying;
mod corpses;
mod foods;
mod hunger;
mod meal;
mod oddments;
mod tins;

pub(crate) use choosing::FloorUse;
pub(crate) use conveying::Boon;

use crate::prelude::*;

/// What the hero is in the middle of eating or opening.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dining {
    #[doc(alias = "victual")]
    meal: meal::Meal,
    tin: Option<ObjectId>,
    tin_moves_spent: i32,
    tin_moves_needed: i32,
    /// The hunger that the player was last told of, while a meal keeps changes quiet.
    hunger_before_meal: Option<HungerState>,
    /// A bite is being swallowed: C's `force_save_hs`.
    biting: bool,
    /// The latest turn on which the hero ate one of their own kind, or might have.
    cannibalism_checked: i32,
    /// The hero is posing as what they were tempted to after eating a mimic.
    mimicking: bool,
    /// What is being digested whole: C's `corpsenm_digested`.
    pub digesting: Option<Species>,
}

impl State {
    /// Whether the hero is, in the present form, one of a people.
    #[doc(alias = "maybe_polyd")]
    fn passes_for(&self, race: Race) -> bool {
        if self.polymorphed() {
            self.hero.form.traits.intersects(race.data().kin)
        } else {
            self.race() == race
        }
    }

    #[doc(alias = "CANNIBAL_ALLOWED")]
    fn eats_anything(&self) -> bool {
        self.role() == Role::Caveman || self.race() == Race::Orc
    }

    fn is_at_hand(&self, food: ObjectId) -> bool {
        self[food].is_carried() || self[food].place == Place::Floor && self.hero_at(self[food].pos)
    }
}

impl Game<'_> {
    /// Counts a meal against the foodless conduct, and says whether it was the first.
    pub(super) fn count_meal(&mut self, entry: &str) -> bool {
        self.hero.conduct.food += 1;
        let first = self.hero.conduct.food == 1;
        if first {
            self.chronicle(Deed::CONDUCT, entry);
        }
        first
    }

    /// Counts animal products, and meat if `meat_entry` is given. At most one entry is written.
    fn count_animal_food(&mut self, mut noted: bool, entry: &str, meat_entry: Option<&str>) {
        self.hero.conduct.unvegan += 1;
        if self.hero.conduct.unvegan == 1 && !std::mem::replace(&mut noted, true) {
            self.chronicle(Deed::CONDUCT, entry);
        }
        if let Some(entry) = meat_entry {
            if self.hero.conduct.unvegetarian == 0 && !noted {
                self.chronicle(Deed::CONDUCT, entry);
            }
            self.violate_vegetarianism();
        }
    }

    fn count_eaten_animal(&mut self, noted: bool, food: ObjectId, meat: Option<&str>) {
        let how = format!("for the first time, by eating {}", an(self.food_name(food)));
        let meat_entry = meat.map(|meat| format!("tasted {meat} {how}"));
        self.count_animal_food(
            noted,
            &format!("consumed animal products {how}"),
            meat_entry.as_deref(),
        );
    }

    #[doc(alias = "eating_conducts")]
    pub(crate) fn count_eaten_species(&mut self, species: Species) {
        let name = species.name();
        let noted = self.count_meal(&format!("ate for the first time - {name}"));
        if !species.is_vegan() {
            let meat_entry = (!species.is_vegetarian())
                .then(|| format!("tasted meat ({name}) for the first time"));
            let entry = format!("consumed animal products ({name}) for the first time");
            self.count_animal_food(noted, &entry, meat_entry.as_deref());
        }
    }

    #[doc(alias = "violated_vegetarian")]
    pub(crate) fn violate_vegetarianism(&mut self) {
        self.hero.conduct.unvegetarian += 1;
        if self.role() == Role::Monk {
            self.feel("guilty.");
            self.adjust_alignment(-1);
        }
    }

    #[doc(alias = "food_xname")]
    fn food_name(&mut self, food: ObjectId) -> String {
        match self[food].kind {
            ObjectKind::Corpse => self.corpse_name(food, "", CorpseStyle::SINGULAR),
            _ => self.name_of_one(food),
        }
    }

    fn the_food(&mut self, food: ObjectId) -> String {
        match self[food].kind {
            ObjectKind::Corpse => {
                self.corpse_name(food, "", CorpseStyle::SINGULAR | CorpseStyle::THE)
            }
            _ => the(self.food_name(food)),
        }
    }

    fn use_up_food(&mut self, food: ObjectId) {
        if self[food].is_carried() { self.use_up(food) } else { self.use_up_on_floor(food, 1) }
    }

    /// One of a stack, on its own. On the floor it is the rest that gets a new identity.
    fn single_out(&mut self, food: ObjectId) -> ObjectId {
        match self[food].quantity {
            1 => food,
            _ if self[food].is_carried() => self.split_off(food, 1),
            quantity => {
                self.split_off(food, quantity - 1);
                food
            }
        }
    }

    fn taste_poison(&mut self, culprit: &str) {
        self.say("Ecch - that must have been poisonous!");
        if self.poison_resistant() {
            self.say("You seem unaffected by the poison.");
        } else {
            let (strength, damage) = (self.rnd(4), self.rnd(15));
            self.suffer_poison(strength, damage, Killer::an(culprit));
        }
    }
}
