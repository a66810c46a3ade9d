//! What pets will eat, and their hunger.

use crate::prelude::*;

/// What a monster thinks of an object, from best to worst. Casts to C's number.
#[doc(alias = "DOGFOOD")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Taste {
    Treat,
    Meat,
    Acceptable,
    /// Food, but for people.
    Human,
    /// Something to carry about.
    Plaything,
    Poison,
    Nothing,
    Taboo,
}

impl State {
    pub(super) fn is_pet_hungry(&self, pet: MonsterId) -> bool {
        self[pet].pet.as_ref().is_some_and(|pet| pet.hungry_on <= self.moves())
    }

    pub(super) fn is_starving(&self, pet: MonsterId) -> bool {
        self[pet].is_tame() && self[pet].pet.as_ref().is_some_and(|pet| pet.hunger_penalty != 0)
    }

    fn taste_for_food(&self, monster: MonsterId, food: ObjectId) -> Taste {
        use {ObjectKind::*, Taste::*};
        let (it, species, item) = (&self[monster], self[monster].species, &self[food]);
        let (meat, greens, starving) =
            (species.is_carnivorous(), species.is_herbivorous(), self.is_starving(monster));
        let liked_if = |liked: bool, taste: Taste| if liked { taste } else { Human };
        let corpse = item.corpse_of();
        let rotten = corpse.is_some_and(|corpse| {
            self.effective_age(food) + 50 <= self.moves()
                && !matches!(corpse, Species::Lizard | Species::Lichen)
        });
        match (item.kind, corpse) {
            (_, Some(corpse)) if corpse.is_rider() => Taboo,
            (Corpse | Egg, _)
                if item.species.is_some_and(Species::flesh_petrifies)
                    && !self.resists_stoning(monster) =>
            {
                Poison
            }
            (LumpOfRoyalJelly, _) if species == Species::KillerBee => {
                self.find_species(Species::QueenBee).map_or(Treat, |_| Taboo)
            }
            _ if !meat && !greens => {
                if item.cursed {
                    Nothing
                } else {
                    Plaything
                }
            }
            (kind, _) if species == Species::Ghoul => match kind {
                Corpse if rotten => Treat,
                Egg if self.is_stale_egg(food) => Meat,
                Corpse | Egg if starving && !corpse.is_some_and(Species::is_vegan) => Acceptable,
                Corpse | Egg => Poison,
                _ => Taboo,
            },
            (TripeRation | Meatball | MeatRing | MeatStick | EnormousMeatball, _) => {
                liked_if(meat, Treat)
            }
            (Egg, _) if item.species == Some(Species::Pyrolisk) && !species.likes_fire() => Poison,
            (Egg, _) => liked_if(meat, Meat),
            (_, Some(corpse)) => {
                let cannibal = species.is_undead()
                    || matches!(
                        corpse.class,
                        MonsterClass::Kobold | MonsterClass::Orc | MonsterClass::Ogre
                    );
                if rotten && species.class != MonsterClass::Fungus
                    || corpse.is_acidic() && !self.resists_acid(monster)
                    || corpse.is_poisonous() && !self.resists_poison(monster)
                {
                    Poison
                } else if item.is_polymorphing_food() && it.tameness > 1 && !starving {
                    Human
                } else if corpse.is_vegan() {
                    liked_if(greens, Meat)
                } else if species.is_humanoid() && species.same_race(corpse) && !cannibal {
                    if starving && meat && !species.is_elf() { Acceptable } else { Taboo }
                } else {
                    liked_if(meat, Meat)
                }
            }
            (GlobOfGreenSlime, _) => {
                if starving || species.is_slimeproof() {
                    Acceptable
                } else {
                    Poison
                }
            }
            (CloveOfGarlic, _) if species.is_undead() || it.is_vampshifter() => Taboo,
            (Tin, _) => liked_if(species.is_metallivorous(), Acceptable),
            (Apple | Carrot, _) if greens => Treat,
            (Carrot, _) if it.blind && species.has_eyes() => Treat,
            (Banana, _) if greens && species.class == MonsterClass::Yeti => Treat,
            (kind, _) => {
                liked_if(starving || if kind > SlimeMold { meat } else { greens }, Acceptable)
            }
        }
    }

    /// The turns that a meal takes, and what it is worth.
    #[doc(alias = "dog_nutrition")]
    pub(crate) fn meal_for(&self, eater: Species, food: ObjectId) -> (i32, i32) {
        let item = &self[food];
        let (turns, nutrition) = match (item.class(), item.corpse_of()) {
            (_, Some(corpse)) => (3 + corpse.weight / 64, corpse.nutrition),
            (ObjectClass::Food, _) => (item.data().delay, item.data().nutrition),
            (ObjectClass::Coin, _) => return (item.quantity / 2000 + 1, item.quantity / 20),
            _ => return (item.weight / 20 + 1, 5 * item.data().nutrition),
        };
        let nutrition = nutrition * [8, 6, 5, 4, 3, 2][(eater.size as usize).min(5)];
        if item.uneaten == 0 {
            (turns, nutrition)
        } else {
            (item.uneaten_share(turns), item.uneaten_share(nutrition))
        }
    }
}

impl Game<'_> {
    #[doc(alias = "dogfood")]
    pub(crate) fn taste_for(&mut self, monster: MonsterId, object: ObjectId) -> Taste {
        if self[object].is_poisoned() && !self.resists_poison(monster) {
            return Taste::Poison;
        }
        if self.is_quest_artifact(object) || self.object_resists(object, 0, 95) {
            return if self[object].cursed { Taste::Taboo } else { Taste::Plaything };
        }
        let (species, item, rusty) =
            (self[monster].species, &self[object], self.is_rustprone(object));
        match item.class() {
            ObjectClass::Food => self.taste_for_food(monster, object),
            ObjectClass::Rock => Taste::Nothing,
            _ if item.is_indigestible() || self.hates_silver(monster) && self.is_silver(object) => {
                Taste::Taboo
            }
            _ if species == Species::GelatinousCube && self.is_organic(object) => Taste::Acceptable,
            _ if species.is_metallivorous()
                && self.is_metallic(object)
                && (rusty || species != Species::RustMonster) =>
            {
                if rusty && !item.erodeproof {
                    Taste::Treat
                } else {
                    Taste::Acceptable
                }
            }
            ObjectClass::Ball | ObjectClass::Chain => Taste::Nothing,
            _ if item.cursed => Taste::Nothing,
            _ => Taste::Plaything,
        }
    }

    pub(crate) fn pet_would_eat(&mut self, pet: MonsterId, object: ObjectId) -> bool {
        let taste = self.taste_for(pet, object);
        taste < Taste::Acceptable || taste == Taste::Acceptable && self.is_pet_hungry(pet)
    }

    /// A pet that has come from a square eats what is under it.
    #[doc(alias = "dog_eat")]
    pub(crate) fn pet_eats(&mut self, pet: MonsterId, mut food: ObjectId, from: Pos, devour: bool) {
        let Monster { species, pos, .. } = self[pet];
        let now = self.moves();
        let (mut turns, mut nutrition) = self.meal_for(species, food);
        self.emit_handling("eat", pet, food);
        if devour {
            turns = (turns / 2).max(turns.min(1));
            nutrition = (nutrition * 3 / 4).max(nutrition.min(1));
        }
        let it = &mut self[pet];
        let record = it.pet_mut();
        record.hungry_on = record.hungry_on.max(now) + nutrition;
        it.max_hp += std::mem::take(&mut record.hunger_penalty);
        (it.eating_turns, it.confused) = (turns, false);
        if it.fleeing && it.flee_turns > 1 {
            it.flee_turns /= 2;
        }
        it.tameness += i32::from(it.tameness < 20);
        if from != pos {
            self.redraw(from);
            self.redraw(pos);
        }
        if species == Species::KillerBee
            && self[food].kind == ObjectKind::LumpOfRoyalJelly
            && self.bee_eats_jelly(pet, food)
        {
            return;
        }
        if self[food].class() == ObjectClass::Food {
            food = self.split_off_at_most(food, 1);
        }
        let unpaid = self[food].unpaid;
        let goods = self.naming_with(
            |mode| mode.no_price |= unpaid,
            |game| {
                game.describe_pets_meal(pet, food, from, devour);
                unpaid.then(|| game.object_name(food))
            },
        );
        if species == Species::RustMonster && self[food].erodeproof {
            if unpaid {
                self.charge_for_alteration(food, Alteration::Degrade);
            }
            return self.spit_out(pet, food);
        }
        // A treat that the hero has handled is a reward for the latest thing fetched.
        if self.taste_for(pet, food) == Taste::Treat && self[food].letter.is_some() {
            let record = self[pet].pet_mut();
            record.apport += 200 / (record.drop_distance + now - record.dropped_on).max(1);
        }
        if let Some(goods) = goods {
            let price = self.unpaid_cost(food, true);
            say!(self, "That {goods} will cost you {}.", self.money(price));
        }
        self.monster_consumes(pet, food);
    }

    fn describe_pets_meal(&mut self, pet: MonsterId, food: ObjectId, from: Pos, devour: bool) {
        let Monster { species, pos, .. } = self[pet];
        let pet_seen =
            self.can_see(from) && self.is_visible(pet) || self.can_see(pos) && self.can_spot(pet);
        if self.is_pool(pos) && !self.underwater() || !pet_seen && !self.can_see(pos) {
            return;
        }
        let (meal, eats) = (self.distant_full_name(food), if devour { "devours" } else { "eats" });
        if !pet_seen {
            say!(self, "It {eats} {meal}.");
        } else if species.tunnels() {
            say_at!(self, pet, "{} digs in.", capitalize(self.known_name(pet)));
        } else {
            say_at!(self, pet, "{} {eats} {meal}.", capitalize(self.known_name(pet)));
        }
    }

    /// Applies a pet's hunger, and says whether it has starved.
    #[doc(alias = "dog_hunger")]
    pub(super) fn suffers_hunger(&mut self, pet: MonsterId) -> bool {
        let Monster { species, pos, max_hp, .. } = self[pet];
        let now = self.moves();
        let unfed = now - self[pet].pet().hungry_on;
        if unfed <= 500 {
            return false;
        }
        if !species.is_carnivorous() && !species.is_herbivorous() {
            self[pet].pet_mut().hungry_on = now + 500;
            return false;
        }
        if self[pet].pet().hunger_penalty == 0 {
            let it = &mut self[pet];
            it.pet_mut().hunger_penalty = max_hp - max_hp / 3;
            (it.confused, it.max_hp, it.hp) = (true, max_hp / 3, it.hp.min(max_hp / 3));
            if !it.is_dead() {
                if self.can_see(pos) {
                    say_at!(self, pet, "{} is confused from hunger.", self.name_cap(pet));
                } else if self.could_see(pos) {
                    self.beg(pet);
                } else {
                    let name = self.your_monster(pet);
                    self.feel(&format!("worried about {name}."));
                }
                self.stop_occupation();
                return false;
            }
        } else if unfed <= 750 {
            return false;
        }
        if self[pet].leashed && self.hero.steed != Some(pet) {
            self.say("Your leash goes slack.");
        } else if self.can_see(pos) {
            say_at!(self, pet, "{} starves.", self.name_cap(pet));
        } else {
            self.feel(if self.hallucinating() {
                "bummed for a moment."
            } else {
                "sad for a moment."
            });
        }
        self.monster_dies(pet);
        true
    }

    /// A pet that is eating a mimic looks like something else until it has finished.
    #[doc(alias = "quickmimic")]
    pub(crate) fn mimic_briefly(&mut self, pet: MonsterId) {
        use Species::*;
        const SWAPS: [(Species, Species); 7] = [
            (LittleDog, Kitten),
            (Dog, Housecat),
            (LargeDog, LargeCat),
            (Kitten, LittleDog),
            (Housecat, Dog),
            (LargeCat, LargeDog),
            (Housecat, GiantRat),
        ];
        const TRIPE: Disguise = Disguise::Object(ObjectKind::TripeRation);
        let Monster { species, leashed, eating_turns, .. } = self[pet];
        if self.protected_from_shape_changers() || eating_turns == 0 {
            return;
        }
        if self.hero.steed == Some(pet) {
            self.dismount(Dismount::Polymorphed);
        }
        let disguise = (0..5).find_map(|_| match self.rn2(9) as usize {
            7 => {
                (species.class == MonsterClass::Dog).then_some(Disguise::Furniture(MapSymbol::Sink))
            }
            8 => Some(TRIPE),
            swap => (SWAPS[swap].0 == species).then_some(Disguise::Monster(SWAPS[swap].1)),
        });
        let (disguise, name, pos) =
            (disguise.unwrap_or(TRIPE), self.your_monster(pet), self[pet].pos);
        let (spotted, in_sight) = (self.can_spot(pet), self.can_see(pos));
        self[pet].disguise = Some(disguise);
        if !spotted && !in_sight && !self.can_spot(pet) {
            return;
        }
        let (before, what) = (
            self.glyph_at(pos),
            match disguise {
                Disguise::Furniture(symbol) => symbol.meaning(),
                Disguise::Object(kind) => kind.name(),
                Disguise::Monster(form) => form.name(),
            },
        );
        self.redraw(pos);
        if leashed && self[pet].poses_as_thing() {
            self.say("Your leash goes slack.");
            self.slip_leash(pet, false);
        }
        match in_sight {
            _ if self.glyph_at(pos) == before => {
                say!(self, "You sense that {name} feels rather {what}-ish.")
            }
            true => say!(self, "You see {} appear where {name} was!", an(what)),
            false => say!(self, "You sense that {} has appeared where {name} was!", an(what)),
        }
        self.pause_on_map();
    }
}
