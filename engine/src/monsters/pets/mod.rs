//! Pets: how they are got, kept and lost.

mod appetite;
mod errands;
mod marksmanship;
mod moving;

use crate::prelude::*;

const NO_OLD_GOAL: Pos = Pos::new(-1, -1);

impl Species {
    #[doc(alias = "mnum_leashable")]
    pub(crate) fn is_leashable(self) -> bool {
        self != Self::LongWorm && !self.is_unsolid() && (!self.is_limbless() || self.has_head())
    }
}

impl Game<'_> {
    /// Makes a monster a pet, with no check on whether it could be one.
    #[doc(alias = "initedog")]
    pub(crate) fn adopt(&mut self, monster: MonsterId) {
        let (apport, fed_until) = (self.attribute(Attribute::Charisma), self.moves() + 1000);
        let it = &mut self[monster];
        it.tameness = it.tameness.max(if it.species.is_domestic() { 10 } else { 5 });
        it.guilty = false;
        if it.pet.is_none() {
            (it.leashed, it.eating_turns) = (false, 0);
            it.pet = Some(Shared::new(Pet {
                drop_distance: 10000,
                apport,
                old_goal: NO_OLD_GOAL,
                ..Pet::default()
            }));
        }
        let pet = it.pet_mut();
        (pet.apport, pet.hungry_on) = (pet.apport.max(1), pet.hungry_on.max(fed_until));
        self.set_peaceful(monster, true);
        if self.hero.conduct.pets == 0 && self.turn.in_main_loop {
            self.chronicle(
                Deed::CONDUCT,
                &format!(
                    "obtained {} first pet ({})",
                    self.hero_his(),
                    an(self[monster].species_name())
                ),
            );
        }
        self.hero.conduct.pets += 1;
    }

    #[doc(alias = "pet_type")]
    fn usual_pet(&mut self) -> Species {
        self.role().data().pet.unwrap_or_else(|| match self.options.pet_type {
            PetType::Cat => Species::Kitten,
            PetType::Dog => Species::LittleDog,
            _ => self.pick(&[Species::LittleDog, Species::Kitten]),
        })
    }

    #[doc(alias = "makedog")]
    pub(crate) fn make_starting_pet(&mut self) {
        if self.options.pet_type == PetType::None {
            return;
        }
        let species = self.usual_pet();
        self.monsters.starting_pet_species = Some(species);
        let Some(pet) = self.make_monster(species, self.hero.pos, Making::EMPTY_HANDED) else {
            return;
        };
        self.monsters.starting_pet = Some(self[pet].ident);
        if species == Species::Pony && !self.options.pauper {
            self.put_saddle_on(pet, None);
        }
        self.see_up_close(
            pet,
            self[pet].pos,
            self.carried_by(Actor::Hero, ObjectKind::ExpensiveCamera).is_some(),
        );
        let name = match (species, self.role()) {
            (Species::Kitten, _) => self.options.catname.clone(),
            (Species::Pony, _) => self.options.horsename.clone(),
            _ if !self.options.dogname.is_empty() => self.options.dogname.clone(),
            (_, Role::Caveman) => "Slasher".into(),
            (_, Role::Samurai) => "Hachi".into(),
            (_, Role::Barbarian) => "Idefix".into(),
            (_, Role::Ranger) => "Sirius".into(),
            _ => String::new(),
        };
        self[pet].christen(&name);
        self.adopt(pet);
    }

    /// Brings a figurine to life or, with none, casts create familiar.
    pub(crate) fn make_familiar(
        &mut self,
        figurine: Option<ObjectId>,
        at: Pos,
        quietly: bool,
    ) -> Option<MonsterId> {
        let how = Making::IGNORE_WATER | Making::EMPTY_HANDED | Making::SILENT;
        let familiar = match figurine {
            Some(figurine) => self.animate_figurine(figurine, at, how, quietly),
            None => self.conjure_familiar(at, how, quietly),
        }?;
        if self.is_pool(self[familiar].pos) && self.monster_meets_liquid(familiar) {
            return None;
        }
        let temper = figurine.map_or(0, |figurine| match self.rn2(10) {
            roll @ ..3 => roll,
            _ => 1 - self[figurine].blessing(),
        });
        if temper == 2 {
            if !quietly {
                self.say("You get a bad feeling about this.");
            }
            self[familiar].peaceful = false;
        }
        if let Some(name) = figurine.and_then(|figurine| self[figurine].name.clone()) {
            self[familiar].christen(&name);
        }
        if temper == 0 {
            self.adopt(familiar);
        }
        self[familiar].asleep = false;
        self.set_kill_merit(familiar);
        self.redraw(self[familiar].pos);
        if self[familiar].is_tame() && self[familiar].species.is_armed() {
            self.wield_for(familiar, WeaponNeed::Melee);
        }
        Some(familiar)
    }

    fn animate_figurine(
        &mut self,
        figurine: ObjectId,
        at: Pos,
        mut how: Making,
        quietly: bool,
    ) -> Option<MonsterId> {
        let species = self[figurine].species?;
        let depicted = self[figurine].enchantment & likeness::GENDER;
        how.set(Making::FEMALE, depicted == likeness::FEMALE);
        how.set(Making::MALE, depicted == likeness::MALE);
        let exhausted = self.vitals(species).extinct && species.is_rare_by_law();
        let Some(monster) = (!exhausted).then(|| self.make_monster(species, at, how)).flatten()
        else {
            if !quietly {
                self.say(if exhausted {
                    "... into a pile of dust."
                } else {
                    "The figurine writhes and then shatters into pieces!"
                });
            }
            return None;
        };
        (self[monster].is_minion, self[monster].allegiance) = (false, None);
        Some(monster)
    }

    #[doc(alias = "pick_familiar_pm")]
    fn conjure_familiar(&mut self, at: Pos, how: Making, quietly: bool) -> Option<MonsterId> {
        let reach = 3 * self.skill_level(Skill::ClericalSpells) as i32;
        for _ in 0..100 {
            let species = if self.one_in(3) {
                Some(self.usual_pet())
            } else {
                self.random_species_adjusted(0, reach)
            };
            if species.is_none() && !quietly {
                self.say("There seems to be nothing available for a familiar.");
            }
            if let Some(familiar) = self.make_monster(species?, at, how) {
                return Some(familiar);
            }
        }
        None
    }

    /// Tries to tame a monster with food, with a scroll or spell, or with nothing. Says whether
    /// it became tame or took the food.
    #[doc(alias = "tamedog")]
    pub(crate) fn tame(
        &mut self,
        monster: MonsterId,
        means: Option<ObjectId>,
        mut announce: bool,
    ) -> bool {
        let food = means.filter(|&means| {
            !matches!(self[means].class(), ObjectClass::Scroll | ObjectClass::Spellbook)
        });
        let Monster { species, pos, .. } = self[monster];
        self[monster].paralyzed_turns = (self[monster].paralyzed_turns + 1) / 2;
        if self[monster].asleep {
            self.wake_near(pos, 1);
        }
        if self[monster].is_wizard
            || species == Species::Medusa
            || self.species_data(species).has(Traits::WANTS_ARTIFACT)
        {
            return false;
        }
        if announce && !self[monster].peaceful && self.can_spot(monster) {
            say_at!(
                self,
                monster,
                "{} seems {}.",
                self.name_cap(monster),
                if self.hallucinating() { "really chill" } else { "more amiable" }
            );
            announce = false;
        }
        self.set_peaceful(monster, true);
        if self.turn.moon == Moon::Full
            && self.is_night()
            && !self.one_in(6)
            && food.is_some()
            && species.class == MonsterClass::Dog
        {
            return false;
        }
        (self[monster].fleeing, self[monster].flee_turns) = (false, 0);
        if self.engulfer() == Some(monster) {
            self.expel_hero(monster, true);
        } else if !self.hero.form.sticks() {
            self.release_grip(monster);
        }
        match (self[monster].tameness, food) {
            (1.., Some(food)) => return self.catches_food(monster, food),
            (tameness @ 1..10, None) => {
                let blessed = means.is_some_and(|scroll| self[scroll].blessed);
                self[monster].tameness =
                    (tameness + i32::from(tameness < self.rnd(10)) + 2 * i32::from(blessed))
                        .min(10);
                return false;
            }
            _ => {}
        }
        if self[monster].is_shopkeeper {
            self.placate_shopkeeper(monster, false);
            return false;
        }
        if !self.accepts_mastery(monster, food) {
            return false;
        }
        self.adopt(monster);
        if let Some(food) = food {
            self.place_object(food, self[monster].pos);
            self.pet_eats(monster, food, self[monster].pos, true);
            if self[monster].is_dead() {
                return true;
            }
        }
        if announce && self.can_spot(monster) {
            say_at!(
                self,
                monster,
                "{} seems quite {}.",
                self.name_cap(monster),
                if self.hallucinating() { "approachable" } else { "friendly" }
            );
        }
        self.redraw(self[monster].pos);
        self.redraw_worm(monster);
        if self[monster].species.is_armed() {
            self.wield_for(monster, WeaponNeed::Melee);
        }
        true
    }

    fn accepts_mastery(&mut self, monster: MonsterId, food: Option<ObjectId>) -> bool {
        let (it, species) = (&self[monster], self[monster].species);
        let aloof = it.paralyzed
            || it.is_guard
            || it.is_priest
            || it.is_minion
            || self.species_data(species).is_covetous()
            || species.is_human()
            || species.is_demon() && !self.hero.form.is_demon();
        !aloof
            && food.is_none_or(|food| self.taste_for(monster, food) < Taste::Human)
            && !self.is_quest_leader(monster)
    }

    fn catches_food(&mut self, pet: MonsterId, food: ObjectId) -> bool {
        let Monster { species, pos, paralyzed, confused, eating_turns, .. } = self[pet];
        if paralyzed || confused || eating_turns != 0 {
            return false;
        }
        let taste = self.taste_for(pet, food);
        if taste != Taste::Treat && !(taste <= Taste::Acceptable && self.is_pet_hungry(pet)) {
            return false;
        }
        if self.can_see_monster(pet) {
            let end = if self[food].corpse_of().is_some_and(|corpse| corpse.size > species.size) {
                ", or vice versa!"
            } else {
                "."
            };
            say_at!(self, pet, "{} catches {}{end}", self.name_cap(pet), self.the_object(food));
        } else if self.can_see(pos) {
            say!(self, "{}.", self.the_object_does(food, "stop"));
        }
        self.place_object(food, pos);
        self.pet_eats(pet, food, pos, false);
        true
    }

    /// A pet that has been dead, or nearly, may not come back tame.
    #[doc(alias = "wary_dog")]
    pub(crate) fn reconsider_loyalty(&mut self, monster: MonsterId, was_dead: bool) {
        self.end_monster_meal(monster);
        let it = &mut self[monster];
        if !it.is_tame() {
            return;
        }
        let (mut grudge, pos) = (None, it.pos);
        if let Some(pet) = &mut it.pet {
            let penalty = std::mem::take(&mut pet.hunger_penalty);
            (it.hp, it.max_hp) = (it.hp + penalty, it.max_hp + penalty);
            grudge = (pet.killed_by_hero || pet.abuse > 2).then_some(pet.abuse);
        }
        if let Some(abuse) = grudge {
            let peaceful = abuse < 10 && self.one_in(abuse + 1);
            (self[monster].tameness, self[monster].peaceful) = (0, peaceful);
            match self[monster].species.has_eyes() {
                _ if was_dead || !self.can_see(pos) || !self.hero.form.has_eyes() => {}
                true => say_at!(
                    self,
                    monster,
                    "{} {} to look you in the {}.",
                    self.name_cap(monster),
                    if peaceful { "seems unable" } else { "refuses" },
                    self.body_part(BodyPart::Eye)
                ),
                false => say_at!(self, monster, "{} avoids your gaze.", self.name_cap(monster)),
            }
        } else {
            self[monster].tameness = self.rn2(self[monster].tameness + 1);
            self[monster].peaceful = self[monster].is_tame() || !self.one_in(2);
        }
        let fed_until = self.moves() + 500;
        if !self[monster].is_tame() {
            if !was_dead && self.can_spot(monster) {
                say_at!(
                    self,
                    monster,
                    "{} {}.",
                    self.name_cap(monster),
                    if self[monster].peaceful { "is no longer tame" } else { "has become feral" }
                );
            }
            self.redraw(pos);
            if self[monster].leashed {
                self.slip_leash(monster, true);
            }
            if self.hero.steed == Some(monster) {
                self.dismount(Dismount::Thrown);
            }
        } else if let Some(pet) = self[monster].pet.as_deref_mut() {
            (pet.killed_by_hero, pet.abuse, pet.old_goal, pet.hungry_on) =
                (false, 0, NO_OLD_GOAL, pet.hungry_on.max(fed_until));
            if was_dead {
                (pet.hungry_on, pet.dropped_on, pet.drop_distance, pet.whistled_on, pet.apport) =
                    (fed_until, 0, 10000, 0, 5);
            }
        }
    }

    #[doc(alias = "abuse_dog")]
    pub(crate) fn abuse_pet(&mut self, pet: MonsterId) {
        let tameness = match self[pet].tameness {
            0 => return,
            tameness if self.aggravating() || self.causing_conflict() => tameness / 2,
            tameness => tameness - 1,
        };
        self[pet].tameness = tameness;
        if tameness != 0 && !self[pet].is_minion {
            self[pet].pet_mut().abuse += 1;
        } else if tameness == 0 && self[pet].leashed {
            self.slip_leash(pet, true);
        }
        if self[pet].pos.x == 0 {
            return;
        }
        if tameness != 0 && !self.one_in(tameness) {
            self.yelp(pet);
        } else {
            self.growl(pet);
        }
        if tameness == 0 {
            self.redraw(self[pet].pos);
            self.redraw_worm(pet);
        }
    }
}

pub(crate) use appetite::Taste;
