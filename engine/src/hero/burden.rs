//! How much the hero can carry, and how much that weighs on them.

use crate::prelude::*;

const MOST_CAPACITY: i32 = 1000;
const HUMAN_WEIGHT: i32 = 1450;

impl State {
    #[doc(alias = "weight_cap")]
    pub(crate) fn carrying_capacity(&self) -> i32 {
        let form = self.hero.form;
        let mut capacity =
            25 * (self.plain_strength() + self.attribute(Attribute::Constitution)) + 50;
        if self.polymorphed() {
            if form.class == MonsterClass::Nymph {
                capacity = MOST_CAPACITY;
            } else if form.weight == 0 {
                capacity = capacity * form.size as i32 / BodySize::Medium as i32;
            } else if !form.is_strong() || form.weight > HUMAN_WEIGHT {
                capacity = capacity * form.weight / HUMAN_WEIGHT;
            }
        }
        // Boots that are still being put on lift nothing, while being stuck in the floor is no bar.
        let mut lift = self[Property::Levitation];
        if self.turn.on_waking == Some(OnWaking::Donned(ArmorSlot::Boots)) {
            lift.extrinsic -= WornMask::BOOTS;
        }
        if lift.has_source() && (lift.blocked - WornMask::SPECIAL).is_empty()
            || self.on_level(Landmark::Air)
            || self.hero.steed.is_some_and(|steed| self[steed].species.is_strong())
        {
            return MOST_CAPACITY;
        }
        let wounds = self[Property::WoundedLegs].extrinsic & WornMask::RINGS;
        let lame_legs = if self.flying() { 0 } else { wounds.bits().count_ones() as i32 };
        (capacity.min(MOST_CAPACITY) - 100 * lame_legs).max(1)
    }

    pub(crate) fn carried_weight(&self) -> i32 {
        let weight = |&object: &ObjectId| match self[object].kind {
            ObjectKind::GoldPiece => (self[object].quantity + 50) / 100,
            ObjectKind::Boulder if self.hero.form.throws_rocks() => 0,
            _ => self[object].weight,
        };
        self.objects.inventory.iter().map(weight).sum()
    }

    /// The weight beyond what can be carried without burden; negative if there is room.
    #[doc(alias = "inv_weight")]
    pub(crate) fn excess_weight(&self) -> i32 {
        self.carried_weight() - self.carrying_capacity()
    }

    /// The weight beyond what can be lifted at all; negative if there is room.
    #[doc(alias = "max_capacity")]
    pub(crate) fn weight_beyond_limit(&self) -> i32 {
        self.carried_weight() - 3 * self.carrying_capacity()
    }

    #[doc(alias = "calc_capacity")]
    pub(crate) fn encumbrance_with(&self, extra_weight: i32) -> Encumbrance {
        let capacity = self.carrying_capacity();
        match self.carried_weight() + extra_weight - capacity {
            ..=0 => Encumbrance::Unencumbered,
            _ if capacity <= 1 => Encumbrance::Overloaded,
            excess => Encumbrance::ALL[(excess * 2 / capacity + 1).min(5) as usize],
        }
    }

    #[doc(alias = "near_capacity")]
    pub(crate) fn encumbrance(&self) -> Encumbrance {
        self.encumbrance_with(0)
    }
}

impl Game<'_> {
    /// Says so if the hero carries too much to act.
    #[doc(alias = "check_capacity")]
    pub(crate) fn too_burdened(&mut self) -> bool {
        self.too_burdened_for("You can't do that while carrying so much stuff.")
    }

    #[doc(alias = "check_capacity")]
    pub(crate) fn too_burdened_for(&mut self, refusal: &str) -> bool {
        let overtaxed = self.encumbrance() >= Encumbrance::Overtaxed;
        if overtaxed {
            self.say(refusal);
        }
        overtaxed
    }

    #[doc(alias = "overexert_hp")]
    pub(crate) fn suffer_overexertion(&mut self) {
        if self.current_hp() > 1 {
            *self.current_hp_mut() -= 1;
            self.status_changed();
        } else {
            self.say("You pass out from exertion!");
            self.abuse(Attribute::Constitution);
            self.fall_asleep(10, false);
        }
    }

    /// Spends the effort of an attack, and says whether the hero fainted from it.
    #[doc(alias = "overexertion")]
    pub(crate) fn overexerts(&mut self) -> bool {
        self.get_hungry();
        if self.moves() % 3 != 0 && self.encumbrance() >= Encumbrance::Strained {
            self.suffer_overexertion();
        }
        self.turn.multi < 0
    }
}
