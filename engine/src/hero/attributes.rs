//! The six characteristics: their values, changes and exercise.

use Attribute::{Charisma, Constitution, Dexterity, Intelligence, Strength, Wisdom};

use crate::prelude::*;

const LOWEST: i32 = 3;
/// A strength of 25.
const GREATEST_STRENGTH: i32 = 125;
const EXERCISE_LIMIT: i32 = 50;

/// What is said of a change to a characteristic: C's `msgflg`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notice {
    /// Nothing: 1.
    Silent,
    /// That it changed, if it did: -1.
    IfChanged,
    /// Also why it did not: 0.
    Always,
}

impl Attribute {
    #[doc(alias = "attrname")]
    pub(crate) fn name(self) -> &'static str {
        ["strength", "intelligence", "wisdom", "dexterity", "constitution", "charisma"]
            [self.index()]
    }

    fn feeling(self, better: bool) -> &'static str {
        let (good, bad) = match self {
            Strength => ("strong", "weak"),
            Intelligence => ("smart", "stupid"),
            Wisdom => ("wise", "foolish"),
            Dexterity => ("agile", "clumsy"),
            Constitution => ("tough", "fragile"),
            Charisma => ("charismatic", "repulsive"),
        };
        if better { good } else { bad }
    }

    fn exercise_verdict(self, better: bool) -> &'static str {
        match (self, better) {
            (Strength, true) => "You must have been exercising diligently.",
            (Strength, false) => "You haven't been exercising properly.",
            (Wisdom, true) => "You must have been very observant.",
            (Wisdom, false) => "You haven't been paying attention.",
            (Dexterity, true) => "You must have been working on your reflexes.",
            (Dexterity, false) => "You haven't been working on reflexes lately.",
            (_, true) => "You must have been leading a healthy life-style.",
            (_, false) => "You haven't been watching your health.",
        }
    }
}

/// A strength as the status line shows it.
#[doc(alias = "get_strength_str")]
pub(crate) fn strength_text(strength: i32) -> String {
    match strength {
        ..=18 => strength.to_string(),
        19..118 => format!("18/{:02}", strength - 18),
        118 => "18/**".to_owned(),
        _ => (strength - 100).to_string(),
    }
}

impl State {
    /// A characteristic with all that affects it. For strength see also [`Self::plain_strength`].
    #[doc(alias = "ACURR", alias = "acurr")]
    pub(crate) fn attribute(&self, attribute: Attribute) -> i32 {
        let state = self.hero.attributes[attribute];
        let sum = state.base + state.bonus + state.temporary;
        let seductive = || {
            self.hero.form.class == MonsterClass::Nymph || self.hero.form == Species::AmorousDemon
        };
        self.fixed_attribute(attribute).unwrap_or_else(|| match attribute {
            Strength => sum.clamp(LOWEST, GREATEST_STRENGTH),
            Charisma if sum < 18 && seductive() => 18,
            _ => sum.clamp(LOWEST, 25),
        })
    }

    /// The value that equipment forces on a characteristic.
    fn fixed_attribute(&self, attribute: Attribute) -> Option<i32> {
        let worn = &self.objects.worn;
        match attribute {
            Strength if self.is_kind(worn.gloves, ObjectKind::GauntletsOfPower) => {
                Some(GREATEST_STRENGTH)
            }
            Constitution if worn.weapon.is_some_and(|it| self[it].is(Artifact::Ogresmasher)) => {
                Some(25)
            }
            Intelligence | Wisdom if self.is_kind(worn.helmet, ObjectKind::DunceCap) => Some(6),
            _ => None,
        }
    }

    /// Whether a slot holds an object of this kind.
    pub(crate) fn is_kind(&self, slot: Option<ObjectId>, kind: ObjectKind) -> bool {
        slot.is_some_and(|object| self[object].kind == kind)
    }

    /// Strength on the same scale of 3 to 25 as the other characteristics.
    #[doc(alias = "ACURRSTR", alias = "acurrstr")]
    pub(crate) fn plain_strength(&self) -> i32 {
        match self.attribute(Strength) {
            strength @ ..=18 => strength,
            strength @ ..=121 => 19 + strength / 50,
            strength => strength - 100,
        }
    }

    #[doc(alias = "extremeattr")]
    pub(crate) fn attribute_is_extreme(&self, attribute: Attribute) -> bool {
        let highest = if attribute == Strength { GREATEST_STRENGTH } else { 25 };
        self.fixed_attribute(attribute).is_some()
            || [LOWEST, highest].contains(&self.attribute(attribute))
    }

    #[doc(alias = "ATTRMAX")]
    pub(crate) fn attribute_limit(&self, attribute: Attribute) -> i32 {
        if attribute == Strength && self.polymorphed() {
            self.form_strength_limit()
        } else {
            self.race().data().attribute_limits[attribute.index()]
        }
    }

    #[doc(alias = "uasmon_maxStr")]
    pub(crate) fn form_strength_limit(&self) -> i32 {
        let form = self.hero.form;
        let race = match form {
            _ if form.is_orc() => {
                (!matches!(form, Species::UrukHai | Species::OrcCaptain)).then_some(Race::Orc)
            }
            _ if form.is_elf() => Some(Race::Elf),
            _ if form.is_dwarf() => Some(Race::Dwarf),
            _ if form.is_gnome() => Some(Race::Gnome),
            _ => (form == Species::Human).then_some(Race::Human),
        };
        match race {
            Some(race) => race.data().attribute_limits[Strength.index()],
            None if !form.is_strong() => 18,
            None if form.is_giant() && !form.is_undead() => 119,
            None => 118,
        }
    }
}

impl Game<'_> {
    /// Changes a characteristic for good, and says whether its value in play changed.
    #[doc(alias = "adjattrib")]
    pub(crate) fn adjust_attribute(
        &mut self,
        attribute: Attribute,
        change: i32,
        notice: Notice,
    ) -> bool {
        if self.fixed_abilities() || change == 0 {
            return false;
        }
        if matches!(attribute, Intelligence | Wisdom) && self.fixed_attribute(attribute).is_some() {
            if notice == Notice::Always {
                self.say("Your cap constricts briefly, then relaxes again.");
            }
            return false;
        }
        let in_play = self.attribute(attribute);
        let before = self.hero.attributes[attribute];
        self.shift_attribute(attribute, change);
        let feeling = attribute.feeling(change > 0);
        if self.attribute(attribute) == in_play {
            if notice == Notice::Always && self.options.verbose {
                if self.hero.attributes[attribute] == before {
                    let when = if before.bonus * change < 0 { "currently" } else { "already" };
                    say!(self, "You're {when} as {feeling} as you can get.");
                } else {
                    let verdict = if change > 0 { "improved" } else { "declined" };
                    say!(self, "Your innate {} has {verdict}.", attribute.name());
                }
            }
            return false;
        }
        self.status_changed();
        if notice != Notice::Silent {
            self.feel(&format!("{}{feeling}!", if change.abs() > 1 { "very " } else { "" }));
        }
        if self.turn.in_main_loop && matches!(attribute, Strength | Constitution) {
            self.announce_burden();
        }
        true
    }

    fn shift_attribute(&mut self, attribute: Attribute, change: i32) {
        let mut state = self.hero.attributes[attribute];
        state.base += change;
        if change > 0 && state.base > state.peak {
            state.base = state.base.min(self.attribute_limit(attribute));
            state.peak = state.base;
        } else if change < 0 && state.base < LOWEST {
            // What cannot be lost now may come off what could later be restored.
            state.peak = (state.peak - self.rn2(LOWEST - state.base + 1)).max(LOWEST);
            state.base = LOWEST;
        }
        self.hero.attributes[attribute] = state;
    }

    /// Adds strength, or takes it if the `source` is cursed. An `amount` of 0 is a random one.
    #[doc(alias = "gainstr")]
    pub(crate) fn gain_strength(&mut self, source: Option<ObjectId>, amount: i32, notice: Notice) {
        let base = self.hero.attributes[Strength].base;
        let amount = match amount {
            0 if base < 18 => {
                if self.one_in(4) {
                    self.rnd(6)
                } else {
                    1
                }
            }
            0 if base < 18 + 85 => self.rnd(10),
            0 => 1,
            given => given,
        };
        let cursed = source.is_some_and(|object| self[object].cursed);
        self.adjust_attribute(Strength, if cursed { -amount } else { amount }, notice);
    }

    /// Takes strength. What the hero lacks is taken in hit points.
    #[doc(alias = "losestr")]
    pub(crate) fn lose_strength(&mut self, amount: i32, killer: Option<Killer>) {
        let least_hp = self.least_max_hp(1);
        let was_polymorphed = self.polymorphed();
        let excess = (LOWEST - (self.hero.attributes[Strength].base - amount)).max(0);
        let damage: i32 = (0..excess).map(|_| self.rn1(4, 3)).sum();
        if damage != 0 {
            self.lose_hp(damage, killer.unwrap_or_else(|| Killer::by("terminal frailty")));
            if self.polymorphed() {
                self.set_current_max_hp((self.hero.form_max_hp - damage).max(1));
            } else if !was_polymorphed && self.hero.max_hp > least_hp {
                self.set_max_hp((self.hero.max_hp - damage).max(least_hp));
            }
            self.status_changed();
        }
        if amount > excess && (self.polymorphed() || !was_polymorphed) {
            self.adjust_attribute(Strength, excess - amount, Notice::Silent);
        }
    }

    /// Exercises a characteristic: C's `exercise(attribute, TRUE)`.
    pub(crate) fn exercise(&mut self, attribute: Attribute) {
        self.train_attribute(attribute, true);
    }

    /// C's `exercise(attribute, FALSE)`.
    #[doc(alias = "exercise")]
    pub(crate) fn abuse(&mut self, attribute: Attribute) {
        self.train_attribute(attribute, false);
    }

    /// Exercises a characteristic if the experience was `good`, and abuses it otherwise.
    #[doc(alias = "exercise")]
    pub(crate) fn train_attribute(&mut self, attribute: Attribute, good: bool) {
        if matches!(attribute, Intelligence | Charisma) || self.polymorphed() && attribute != Wisdom
        {
            return;
        }
        if self.hero.attributes[attribute].exercise.abs() < EXERCISE_LIMIT {
            let gain = if good {
                i32::from(self.rn2(19) > self.attribute(attribute))
            } else {
                -self.rn2(2)
            };
            self.hero.attributes[attribute].exercise += gain;
        }
        if self.moves() > 0 && matches!(attribute, Strength | Constitution) {
            self.announce_burden();
        }
    }

    #[doc(alias = "exerper")]
    fn exercise_by_circumstance(&mut self) {
        if self.moves() % 10 == 0 {
            let monk = self.role() == Role::Monk;
            let fasting: &[(Attribute, bool)] = match HungerState::at(self.hero.nutrition) {
                HungerState::Satiated => &[(Dexterity, false), (Wisdom, false)],
                HungerState::NotHungry => &[(Constitution, true)],
                HungerState::Hungry => &[],
                HungerState::Weak => &[(Strength, false), (Wisdom, true)],
                _ => &[(Constitution, false)],
            };
            for &(attribute, good) in
                fasting.iter().filter(|(attribute, _)| monk || *attribute != Wisdom)
            {
                self.train_attribute(attribute, good);
            }
            let carrying: &[(Attribute, bool)] = match self.encumbrance() {
                Encumbrance::Stressed => &[(Strength, true)],
                Encumbrance::Strained => &[(Strength, true), (Dexterity, false)],
                Encumbrance::Overtaxed => &[(Dexterity, false), (Constitution, false)],
                _ => &[],
            };
            for &(attribute, good) in carrying {
                self.train_attribute(attribute, good);
            }
        }
        if self.moves() % 5 != 0 {
            return;
        }
        let insight = self[Property::Clairvoyant];
        if (insight.is_permanent() || insight.timeout != 0) && !insight.is_blocked() {
            self.exercise(Wisdom);
        }
        if self[Property::Regeneration].is_intrinsic() {
            self.exercise(Strength);
        }
        if self.sick() || self.vomiting() {
            self.abuse(Constitution);
        }
        if self.confused() || self.hallucinating() {
            self.abuse(Wisdom);
        }
        if self.wounded_legs() && self.hero.steed.is_none() || self.fumbling() || self.stunned() {
            self.abuse(Dexterity);
        }
    }

    /// Every few hundred turns, turns exercise and abuse into changes.
    #[doc(alias = "exerchk")]
    pub(crate) fn check_exercise(&mut self) {
        self.exercise_by_circumstance();
        if self.moves() < self.turn.next_exercise_check || self.turn.multi != 0 {
            return;
        }
        for &attribute in Attribute::ALL {
            let state = self.hero.attributes[attribute];
            if state.exercise == 0 {
                continue;
            }
            let better = state.exercise > 0;
            let has_room = if better {
                state.base < self.attribute_limit(attribute).min(18)
            } else {
                state.base > LOWEST
            };
            let effort = if attribute == Wisdom {
                state.exercise.abs()
            } else {
                state.exercise.abs() * 2 / 3
            };
            let changed = has_room
                && (!self.polymorphed() || attribute == Wisdom)
                && self.rn2(EXERCISE_LIMIT) <= effort
                && self.adjust_attribute(attribute, state.exercise.signum(), Notice::IfChanged);
            self.hero.attributes[attribute].exercise = if changed { 0 } else { state.exercise / 2 };
            if changed {
                self.say(attribute.exercise_verdict(better));
            }
        }
        self.turn.next_exercise_check += self.rn1(200, 800);
    }

    /// Deals out a new hero's 75 points, and then varies the result a little.
    #[doc(alias = "init_attr", alias = "vary_init_attr")]
    pub(crate) fn roll_attributes(&mut self) {
        let role = self.role().data();
        for (&attribute, base) in Attribute::ALL.iter().zip(role.attributes) {
            let state = &mut self.hero.attributes[attribute];
            (state.base, state.peak) = (base, base);
        }
        let mut points = 75 - role.attributes.iter().sum::<i32>();
        let mut failures = 0;
        while points != 0 && failures < 100 {
            let mut roll = self.rn2(100);
            let chosen = Attribute::ALL.iter().zip(role.attribute_odds).find(|(_, odds)| {
                roll -= odds;
                roll < 0
            });
            let step = points.signum();
            let fits = |&attribute: &Attribute| {
                (LOWEST..=self.attribute_limit(attribute))
                    .contains(&(self.hero.attributes[attribute].base + step))
            };
            let Some(attribute) = chosen.map(|(&attribute, _)| attribute).filter(fits) else {
                failures += 1;
                continue;
            };
            failures = 0;
            points -= step;
            self.hero.attributes[attribute].base += step;
            self.hero.attributes[attribute].peak += step;
        }
        for &attribute in Attribute::ALL {
            if self.one_in(20) {
                let change = self.rn2(7) - 2;
                self.adjust_attribute(attribute, change, Notice::Silent);
                let state = &mut self.hero.attributes[attribute];
                state.peak = state.peak.min(state.base);
            }
        }
    }

    /// Shakes up the bodily characteristics, as when the hero is remade by polymorph.
    #[doc(alias = "redist_attr")]
    pub(super) fn reshuffle_attributes(&mut self) {
        for attribute in [Strength, Dexterity, Constitution, Charisma] {
            let old_peak = self.hero.attributes[attribute].peak;
            let peak =
                (old_peak + self.rn2(5) - 2).min(self.attribute_limit(attribute)).max(LOWEST);
            let state = &mut self.hero.attributes[attribute];
            (state.base, state.peak) = ((state.base * peak / old_peak).max(LOWEST), peak);
        }
    }
}
