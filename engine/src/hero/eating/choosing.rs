//! Choosing something on the floor or in the pack to eat, offer or tin.

use std::ops::ControlFlow::{self, Break, Continue};

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FloorUse {
    Eat,
    Sacrifice,
    Tin,
}

impl FloorUse {
    fn verb(self) -> &'static str {
        ["eat", "sacrifice", "tin"][self as usize]
    }
}

/// The player's answer, or else whether anything was passed over.
type Offer = ControlFlow<Option<Choice>, bool>;

impl State {
    pub(crate) fn is_edible(&self, id: ObjectId) -> bool {
        let (object, form) = (&self[id], self.hero.form);
        match form {
            _ if object.data().unique => false,
            Species::FireElemental if self.is_flammable(id) => true,
            Species::RustMonster if self.is_metallic(id) && self.is_rustprone(id) => true,
            _ if form != Species::RustMonster
                && form.is_metallivorous()
                && self.is_metallic(id) =>
            {
                true
            }
            Species::Ghoul => {
                object.corpse_of().is_some_and(|it| !it.is_vegan())
                    || object.kind == ObjectKind::Egg
            }
            Species::GelatinousCube if self.is_organic(id) && !object.has_contents() => true,
            _ => object.class() == ObjectClass::Food,
        }
    }

    #[doc(alias = "tinnable")]
    pub(crate) fn can_be_tinned(&self, corpse: ObjectId) -> bool {
        self[corpse].uneaten == 0
            && self[corpse].corpse_of().is_some_and(|species| species.nutrition != 0)
    }

    #[doc(alias = "eat_ok", alias = "offer_ok", alias = "tin_ok")]
    fn fit_for(&self, purpose: FloorUse, object: ObjectId) -> Fit {
        use ObjectKind::{AmuletOfYendor, Corpse, FakeAmuletOfYendor};
        let (kind, class) = (self[object].kind, self[object].class());
        match (purpose, class) {
            (FloorUse::Eat, _) if self.is_edible(object) => Fit::Suggest,
            (FloorUse::Eat, ObjectClass::Coin) => Fit::Exclude,
            (FloorUse::Sacrifice, _)
                if matches!(kind, Corpse | AmuletOfYendor | FakeAmuletOfYendor) =>
            {
                if self.on_level(Landmark::Astral) == (kind == Corpse) {
                    Fit::Downplay
                } else {
                    Fit::Suggest
                }
            }
            (FloorUse::Tin, _) if self.can_be_tinned(object) => Fit::Suggest,
            (FloorUse::Eat, _)
            | (_, ObjectClass::Food)
            | (FloorUse::Sacrifice, ObjectClass::Amulet) => Fit::Selectable,
            _ => Fit::Exclude,
        }
    }

    /// What a sharpened nose has against a piece of food.
    #[doc(alias = "edibility_prompts")]
    fn smell_of(&self, id: ObjectId) -> Option<String> {
        let food = &self[id];
        let (corpse, conduct, material) = (food.corpse_of(), &self.hero.conduct, self.material(id));
        let is = |test: fn(Species) -> bool| corpse.is_some_and(test);
        let rot = if is(|it| !it.never_rots()) {
            (self.moves() - self.effective_age(id)) / 10 - 2 * food.blessing()
        } else {
            0
        };
        let hide = matches!(material, Material::Leather | Material::Bone | Material::DragonHide);
        let deadly = food.class() == ObjectClass::Food
            && food.species.is_some_and(|it| self.would_petrify(it) || self.would_slime(it));
        let smell = match () {
            () if rot > 5 && !self.sickness_resistant() => "like IT could be tainted!",
            () if deadly => "like IT could be something very dangerous!",
            () if rot > 5 => "like IT could be tainted.",
            () if food.is_rotten() || rot > 3 => "like IT could be rotten!",
            () if is(|it| it.is_poisonous()) && !self.poison_resistant() => {
                "like IT might be poisonous!"
            }
            () if food.kind == ObjectKind::Apple && food.cursed && !self.sleep_resistant() => {
                "like IT might have been poisoned."
            }
            () if is(|it| !it.is_vegetarian())
                && conduct.unvegetarian == 0
                && self.role() == Role::Monk =>
            {
                "unhealthy."
            }
            () if is(|it| it.is_acidic()) && !self.acid_resistant() => "rather acidic.",
            () if self.is_rustproof_to_eater(id) => "disgusting to you right now.",
            () if conduct.unvegan == 0
                && (hide || material == Material::Wax || is(|it| !it.is_vegan())) =>
            {
                "foul and unfamiliar to you."
            }
            () if conduct.unvegetarian == 0 && (hide || is(|it| !it.is_vegetarian())) => {
                "unfamiliar to you."
            }
            () => return None,
        };
        Some(smell.replace("IT", if food.quantity == 1 { "it" } else { "they" }))
    }
}

impl Game<'_> {
    pub(super) fn is_put_off_by_smell(&mut self, food: ObjectId) -> bool {
        let subject = self.the_object_does(food, "smell");
        let Some(smell) = self.smell_of(food) else { return false };
        let it = if self[food].quantity == 1 { "it" } else { "one" };
        let sure = self.ask_yes_no(&format!("{subject} {smell}  Eat {it} anyway?"));
        say!(
            self,
            "Your {} stops tingling and your sense of smell returns to normal.",
            self.body_part(BodyPart::Nose)
        );
        self.hero.smells_food = false;
        !sure
    }

    /// Hands stand for the iron bars on the hero's square.
    pub(super) fn choose_meal(&mut self) -> Option<Choice> {
        self.choose_from_floor_or_pack(FloorUse::Eat)
    }

    /// A corpse, or for a sacrifice an amulet.
    #[doc(alias = "floorfood")]
    pub(crate) fn choose_corpse(&mut self, purpose: FloorUse) -> Option<ObjectId> {
        let object = self.choose_from_floor_or_pack(purpose)?.object()?;
        let fits = match purpose {
            FloorUse::Tin => self.can_be_tinned(object),
            _ => {
                self[object].kind == ObjectKind::Corpse
                    || self[object].class() == ObjectClass::Amulet
            }
        };
        if !fits {
            say!(self, "You can't {} that!", purpose.verb());
        }
        fits.then_some(object)
    }

    fn choose_from_floor_or_pack(&mut self, purpose: FloorUse) -> Option<Choice> {
        let above_liquid = self.is_pool_or_lava(self.hero.pos)
            && (self.water_walking()
                || self.hero.form.clings()
                || self.flying() && !self.breathless());
        let riding = purpose == FloorUse::Eat && self.hero.steed.is_some();
        let skips_floor =
            self.command.menu_requested || !self.can_reach_floor(true) || riding || above_liquid;
        let passed_over =
            match if skips_floor { Continue(false) } else { self.offer_floor(purpose) } {
                Break(choice) => return choice,
                Continue(passed_over) => passed_over,
            };
        let hands = if passed_over { Fit::AfterFloor } else { Fit::Exclude };
        self.choose_object_or_hands(purpose.verb(), Asking::empty(), hands, |state, it| {
            state.fit_for(purpose, it)
        })
    }

    fn accepts(&mut self, question: &str) -> ControlFlow<Option<Choice>, bool> {
        match self.ask(question, "ynq", 'n') {
            'q' => Break(None),
            answer => Continue(answer == 'y'),
        }
    }

    fn offer_floor(&mut self, purpose: FloorUse) -> Offer {
        let mut passed_over =
            purpose == FloorUse::Eat && self.hero.form.is_metallivorous() && self.offer_metal()?;
        for object in self.objects_at(self.hero.pos) {
            let suitable = match purpose {
                FloorUse::Eat => !self[object].is_gold() && self.is_edible(object),
                FloorUse::Sacrifice => self[object].kind == ObjectKind::Corpse,
                FloorUse::Tin => self.can_be_tinned(object),
            };
            if !suitable {
                continue;
            } else if self[object].kind == ObjectKind::Corpse
                && self.would_feel_cockatrice(object, false)
            {
                self.feel_cockatrice(object, false);
                return Break(None);
            }
            let before = format!("There {} ", self.object_verb(object, "are"));
            let after = format!(
                " here; {} {}?",
                purpose.verb(),
                if self[object].quantity == 1 { "it" } else { "one" }
            );
            let question = self.ask_about(&before, object, &after);
            if self.accepts(&question)? {
                return Break(Some(Choice::Object(object)));
            }
            passed_over = true;
        }
        Continue(passed_over)
    }

    fn offer_metal(&mut self) -> Offer {
        let here = self.hero.pos;
        let trap = self.seen_trap_at(here).is_some_and(|trap| trap.kind == TrapKind::BearTrap);
        let caught = self.trapped_in(Trapped::BearTrap);
        if trap
            && self.accepts(&format!(
                "There is a bear trap here ({}); eat it?",
                if caught { "holding you" } else { "armed" }
            ))?
        {
            return Break(self.bite_off_bear_trap(caught).map(Choice::Object));
        }
        let bars = self[here].terrain == Terrain::IronBars;
        let begun =
            self.command.chewing.is_some_and(|chewing| chewing.place == (self.here(), here));
        if !bars {
        } else if self[here].is_undiggable() {
            self.say("There are iron bars here but you cannot eat them.");
        } else if self.hero.nutrition > 1500 {
            self.say("There are iron bars here but you are too full to eat them.");
        } else if self.accepts(&format!(
            "There are iron bars here; {} them?",
            if begun { "resume eating" } else { "eat" }
        ))? {
            return Break(Some(Choice::Hands));
        }
        let gold = self.gold_at(here).filter(|_| self.hero.form != Species::RustMonster);
        if let Some(gold) = gold {
            let question = match self[gold].quantity {
                1 => "There is 1 gold piece here; eat it?".to_owned(),
                count => format!("There are {count} gold pieces here; eat them?"),
            };
            if self.accepts(&question)? {
                return Break(Some(Choice::Object(gold)));
            }
        }
        Continue(trap || bars || gold.is_some())
    }

    fn bite_off_bear_trap(&mut self, caught: bool) -> Option<ObjectId> {
        self.delete_trap(self.hero.pos);
        if caught {
            self.release_from_trap(true);
        }
        let trap = self.make_object(ObjectKind::BearTrap, Roll::Random);
        let feat = if caught { "free yourself from" } else { "disarm" };
        if self.too_burdened_for(&format!("You only manage to {feat} the bear trap.")) {
            self.drop_free_object(trap);
            return None;
        }
        Some(trap)
    }
}
