//! Mixing potions, and making them harmless with a horn or an amethyst.

use crate::prelude::*;

/// What a unicorn horn makes of a potion.
fn purified(potion: ObjectKind) -> Option<ObjectKind> {
    match potion {
        ObjectKind::PotionOfSickness => Some(ObjectKind::PotionOfFruitJuice),
        ObjectKind::PotionOfHallucination
        | ObjectKind::PotionOfBlindness
        | ObjectKind::PotionOfConfusion => Some(ObjectKind::PotionOfWater),
        _ => None,
    }
}

impl Game<'_> {
    #[doc(alias = "mixtype")]
    fn recipe(&mut self, dipped: ObjectKind, into: ObjectKind) -> Option<ObjectKind> {
        use ObjectKind::*;
        let leads = matches!(
            into,
            PotionOfGainLevel
                | PotionOfGainEnergy
                | PotionOfHealing
                | PotionOfExtraHealing
                | PotionOfFullHealing
                | PotionOfEnlightenment
                | PotionOfFruitJuice
        );
        let gain_as_one = |kind| if kind == PotionOfGainEnergy { PotionOfGainLevel } else { kind };
        let (base, added) = if leads { (into, dipped) } else { (dipped, into) };
        Some(match (gain_as_one(base), gain_as_one(added)) {
            (PotionOfHealing, PotionOfSpeed | PotionOfGainLevel)
            | (PotionOfGainLevel, PotionOfHealing) => PotionOfExtraHealing,
            (PotionOfExtraHealing, PotionOfGainLevel)
            | (PotionOfGainLevel, PotionOfExtraHealing) => PotionOfFullHealing,
            (PotionOfFullHealing, PotionOfGainLevel) | (PotionOfGainLevel, PotionOfFullHealing) => {
                PotionOfGainAbility
            }
            (PotionOfHealing | PotionOfExtraHealing | PotionOfFullHealing, other) => {
                return purified(other);
            }
            (PotionOfGainLevel, PotionOfConfusion) => {
                if self.one_in(3) {
                    PotionOfEnlightenment
                } else {
                    PotionOfBooze
                }
            }
            (PotionOfGainLevel, PotionOfFruitJuice) | (PotionOfFruitJuice, PotionOfGainLevel) => {
                PotionOfSeeInvisible
            }
            (PotionOfGainLevel, PotionOfBooze) => PotionOfHallucination,
            (PotionOfFruitJuice, PotionOfSickness) => PotionOfSickness,
            (PotionOfFruitJuice, PotionOfEnlightenment | PotionOfSpeed)
            | (PotionOfEnlightenment, PotionOfFruitJuice) => PotionOfBooze,
            (PotionOfEnlightenment, PotionOfLevitation) => {
                return (!self.one_in(3)).then_some(PotionOfGainLevel);
            }
            (PotionOfEnlightenment, PotionOfBooze) => PotionOfConfusion,
            _ => return None,
        })
    }

    pub(super) fn mix_potions(&mut self, mut dipped: ObjectId, potion: ObjectId) {
        let (kinds, quantity) = ([self[dipped].kind, self[potion].kind], self[dipped].quantity);
        let result = self.recipe(kinds[0], kinds[1]);
        let magical =
            result.map_or(kinds.iter().any(|kind| kind.data().magic), |kind| kind.data().magic);
        let amount = match quantity {
            3.. if self[dipped].is_diluted() => 2,
            4.. if magical => self.rnd(quantity.min(8) - 2) + 2,
            8.. => self.rnd(quantity - 6) + 6,
            _ => quantity,
        };
        let mut share = "The".to_owned();
        if amount < quantity {
            (dipped, share) = (self.split_off(dipped, amount), format!("{amount} of the"));
        }
        say!(
            self,
            "{share} {} {} with {}{}...",
            self.simple_name(dipped),
            self.object_verb(dipped, "mix"),
            if self[potion].quantity > 1 { "one of " } else { "" },
            self.the_simple_name(potion)
        );
        self.use_up(potion);
        let blast = amount + self.rnd(9);
        if self.mixture_explodes(dipped, blast) {
            return;
        }
        let unclear = self.blind() || self.hallucinating();
        let mixture = &mut self[dipped];
        (mixture.blessed, mixture.cursed, mixture.blessing_known) = (false, false, false);
        mixture.seen &= !unclear;
        let Some(kind) = result.or_else(|| self.random_mixture(dipped)) else {
            self.use_up_all(dipped);
            return say!(
                self,
                "The mixture {}evaporates.",
                if self.blind() { "" } else { "glows brightly and " }
            );
        };
        (self[dipped].kind, self[dipped].erosion) =
            (kind, i32::from(kind != ObjectKind::PotionOfWater));
        if kind == ObjectKind::PotionOfWater && !self.hallucinating() {
            self.say(if self.blind() {
                "The mixture bubbles."
            } else {
                "The mixture bubbles, then clears."
            });
        } else if !self.blind() {
            say!(self, "The mixture looks {}.", self.potion_color(kind));
        }
        self.remove_from_inventory(dipped);
        self.restack_potion(dipped, "You drop");
    }

    fn potion_color(&mut self, kind: ObjectKind) -> &'static str {
        self.perceived_color(self.appearance(kind).unwrap_or_default())
    }

    fn random_mixture(&mut self, mixture: ObjectId) -> Option<ObjectKind> {
        match if self[mixture].is_diluted() { 1 } else { self.rnd(8) } {
            1 => Some(ObjectKind::PotionOfWater),
            2 | 3 => Some(ObjectKind::PotionOfSickness),
            4 => {
                let model = self.make_random_object(Some(ObjectClass::Potion), Roll::Random);
                self[mixture].kind = self[model].kind;
                if self[model].kind == ObjectKind::PotionOfOil {
                    self.settle_oil(mixture, Some(model));
                }
                self.free_object(model);
                Some(self[mixture].kind)
            }
            _ => None,
        }
    }

    #[doc(alias = "dip_potion_explosion")]
    fn mixture_explodes(&mut self, mixture: ObjectId, damage: i32) -> bool {
        let careful =
            self.objects.worn.cloak.is_some_and(|it| self[it].kind == ObjectKind::AlchemySmock);
        let volatile = self[mixture].cursed
            || self[mixture].kind == ObjectKind::PotionOfAcid
            || self[mixture].lit;
        if !volatile && !self.one_in(if careful { 30 } else { 10 }) {
            return false;
        }
        self[mixture].in_use = true;
        self.say(if self.deaf() { "They explode!" } else { "BOOM!  They explode!" });
        self.wake_near(self.hero.pos, 81);
        self.abuse(Attribute::Strength);
        if self.takes_in_vapors() {
            self.breathe_vapors(mixture);
        }
        self.use_up_all(mixture);
        self.lose_hp(damage, Killer::an("alchemic blast"));
        true
    }

    /// Puts a changed potion back in the pack, whatever the hero's burden.
    #[doc(alias = "hold_potion")]
    fn restack_potion(&mut self, potion: ObjectId, dropping: &str) {
        let (message, limit) =
            (format!("{dropping} {}!", self.full_name(potion)), self.options.pickup_burden);
        self.options.pickup_burden = limit.max(self.encumbrance());
        self.extract(potion);
        self.hold_object(potion, Some(&message), None);
        self.options.pickup_burden = limit;
    }

    /// Returns whether the object changes such a potion.
    pub(super) fn neutralize(&mut self, stack: ObjectId, agent: ObjectId) -> bool {
        let (old, one_of_many) = (self[stack].kind, self[stack].quantity > 1);
        let Some(new) = (match self[agent].kind {
            ObjectKind::UnicornHorn => purified(old),
            ObjectKind::Amethyst => {
                (old == ObjectKind::PotionOfBooze).then_some(ObjectKind::PotionOfFruitJuice)
            }
            _ => None,
        }) else {
            return false;
        };
        self[stack].in_use = false;
        let old_color = self[stack].seen.then(|| format!("{} ", self.potion_color(old)));
        let potion = if one_of_many { self.split_off(stack, 1) } else { stack };
        self.charge_for_alteration(potion, Alteration::Neutralize);
        let cursed = new != ObjectKind::PotionOfWater && self[agent].cursed;
        let it = &mut self[potion];
        (it.kind, it.blessed, it.cursed, it.blessing_known, it.seen) =
            (new, false, cursed, false, false);
        if new == ObjectKind::PotionOfWater {
            it.erosion = 0;
        }
        if !self.blind() {
            if !self.hallucinating() {
                self.observe(potion);
            }
            let change = if new == ObjectKind::PotionOfWater && self[potion].seen {
                "clears".into()
            } else {
                format!("turns {}", self.potion_color(new))
            };
            say!(
                self,
                "The {}potion{} {change}.",
                old_color.as_deref().unwrap_or(""),
                if one_of_many { " that you dipped into" } else { "" }
            );
            if old_color.is_some() {
                self[potion].kind = old;
                self.offer_to_call(potion);
                self[potion].kind = new;
            }
        }
        self.restack_potion(potion, "You juggle and drop");
        true
    }
}
