//! Losing hit points, and poison.

use crate::prelude::*;

impl State {
    /// The least that maximum hit points may be lowered to.
    #[doc(alias = "minuhpmax")]
    pub(crate) fn least_max_hp(&self, floor: i32) -> i32 {
        self.hero.level.max(floor).max(1)
    }

    /// What is left of a loss after a lowered maximum has taken part of it.
    #[doc(alias = "adjuhploss")]
    pub(crate) fn remaining_loss(&self, loss: i32, hp_before: i32) -> i32 {
        (loss - (hp_before - self.current_hp()).max(0)).max(1)
    }

    pub(crate) fn critically_low_hp(&self, only_if_injured: bool) -> bool {
        let (hp, max) = (self.current_hp(), self.current_max_hp());
        if only_if_injured && hp >= max {
            return false;
        }
        let divisor = match rank_at_level(self.hero.level) {
            0 | 1 => 5,
            2 | 3 => 6,
            4 | 5 => 7,
            6 | 7 => 8,
            _ => 9,
        };
        hp <= 5 || hp * divisor <= max.min(15 * self.hero.level)
    }
}

impl Game<'_> {
    /// Sets the maximum of the natural form: C's `setuhpmax(_, TRUE)`.
    #[doc(alias = "setuhpmax")]
    pub(crate) fn set_max_hp(&mut self, max: i32) {
        if max != self.hero.max_hp || self.hero.hp > max {
            let hero = &mut *self.hero;
            (hero.max_hp, hero.hp, hero.peak_hp) = (max, hero.hp.min(max), hero.peak_hp.max(max));
            self.status_changed();
        }
    }

    /// Sets the maximum of the present form: C's `setuhpmax(_, FALSE)`.
    #[doc(alias = "setuhpmax")]
    pub(crate) fn set_current_max_hp(&mut self, max: i32) {
        if !self.polymorphed() {
            self.set_max_hp(max);
        } else if max != self.hero.form_max_hp || self.hero.form_hp > max {
            let hero = &mut *self.hero;
            (hero.form_max_hp, hero.form_hp) = (max, hero.form_hp.min(max));
            self.status_changed();
        }
    }

    #[doc(alias = "losehp")]
    pub(crate) fn lose_hp(&mut self, damage: i32, killer: Killer) {
        self.status_changed();
        self.stop_travelling();
        if self.polymorphed() {
            self.hero.form_hp -= damage;
            self.show_damage(damage);
            self.hero.form_max_hp = self.hero.form_max_hp.max(self.hero.form_hp);
            if self.hero.form_hp < 1 {
                self.rehumanize();
            } else if damage > 0
                && self.hero.form_hp * 10 < self.hero.form_max_hp
                && self.unchanging()
            {
                self.maybe_wail();
            }
            return;
        }
        let damage = self.saving_grace(damage);
        self.hero.hp -= damage;
        self.show_damage(damage);
        self.hero.max_hp = self.hero.max_hp.max(self.hero.hp);
        if self.hero.hp < 1 {
            *self.hero.killer = killer;
            self.say_urgently("You die...");
            self.die(Death::Died);
        } else if damage > 0 && self.hero.hp * 10 < self.hero.max_hp {
            self.maybe_wail();
        }
    }

    #[doc(alias = "showdamage")]
    pub(crate) fn show_damage(&mut self, damage: i32) {
        if self.options.showdamage && damage != 0 {
            say!(self, "[HP {}, {} left]", -damage, self.current_hp());
        }
    }

    /// Once in a game, a hero in good health survives the monsters' turn with one hit point.
    pub(crate) fn saving_grace(&mut self, damage: i32) -> i32 {
        let hp = self.hero.hp;
        if damage < 0 {
            return 0;
        }
        if !self.turn.monsters_moving || damage < hp || hp <= 0 {
            return damage;
        }
        if self.turn.saving_grace_turn {
            return hp - 1;
        }
        if self.hero.used_saving_grace || self.turn.hp_before_monsters * 100 / self.hero.max_hp < 90
        {
            return damage;
        }
        let (before, max) = (self.turn.hp_before_monsters, self.hero.max_hp);
        let harm = format!("{} damage, {before}/{max} HP", before - hp + damage);
        let deed = format!("survived one-shot death via saving-grace ({harm})");
        self.chronicle(Deed::CONDUCT | Deed::SPOILER, &deed);
        self.hero.used_saving_grace = true;
        self.turn.saving_grace_turn = true;
        self.stop_travelling();
        if self.hero.asleep_since != 0 {
            self.end_helplessness(Some("Suddenly you wake up!"));
        }
        if self.hero.hunger == HungerState::Fainted {
            self.reset_faint();
        }
        self.hero.hp - 1
    }

    fn maybe_wail(&mut self) {
        use Property::*;
        if self.moves() <= self.turn.last_wail + 50 {
            return;
        }
        self.turn.last_wail = self.moves();
        let by_role = matches!(self.role(), Role::Wizard | Role::Valkyrie);
        if !by_role && self.race() != Race::Elf {
            let last = self.hero.hp == 1;
            return self.hear(if last {
                "the wailing of the Banshee..."
            } else {
                "the howling of the CwnAnnwn..."
            });
        }
        let who = if by_role { self.role().name(false) } else { "Elf" };
        let powers = [
            Teleport,
            SeeInvisible,
            PoisonResistance,
            ColdResistance,
            ShockResistance,
            FireResistance,
            SleepResistance,
            DisintegrationResistance,
            TeleportControl,
            Stealth,
            Fast,
            Invisibility,
        ];
        if self.hero.hp == 1 {
            say!(self, "{who} is about to die.");
        } else if powers.into_iter().filter(|&power| self[power].is_permanent()).count() >= 4 {
            say!(self, "{who}, all your powers will be lost...");
        } else {
            say!(self, "{who}, your life force is running out.");
        }
    }

    #[doc(alias = "poison_strdmg")]
    pub(crate) fn suffer_poison(&mut self, strength: i32, damage: i32, killer: Killer) {
        self.lose_strength(strength, Some(killer.clone()));
        self.lose_hp(damage, killer);
    }

    /// Says how poison has harmed a characteristic, ending with `!` or `.`.
    #[doc(alias = "poisontell")]
    pub(crate) fn tell_of_poison(&mut self, attribute: Attribute, stop: char) {
        match (attribute, self.attribute(attribute)) {
            (Attribute::Strength, 125) => self.feel(&format!("innately weaker{stop}")),
            (Attribute::Strength, _) => self.feel(&format!("weaker{stop}")),
            (Attribute::Constitution, 25) => self.feel(&format!("sick inside{stop}")),
            (Attribute::Constitution, _) => self.feel(&format!("very sick{stop}")),
            (Attribute::Intelligence, _) => say!(self, "Your brain is on fire{stop}"),
            (Attribute::Wisdom, _) => say!(self, "Your judgement is impaired{stop}"),
            (Attribute::Dexterity, _) => say!(self, "Your muscles won't obey you{stop}"),
            (Attribute::Charisma, _) => say!(self, "You break out in hives{stop}"),
        }
    }

    /// Poisons the hero. One dose in `fatal_odds` is severe, or none if that is 0.
    #[doc(alias = "poisoned")]
    pub(crate) fn poison_hero(
        &mut self,
        source: &str,
        attribute: Attribute,
        culprit: &str,
        fatal_odds: i32,
        thrown: bool,
    ) {
        let blast = source == "blast";
        if !blast && !source.to_ascii_lowercase().contains("poison") {
            let article = if source.starts_with(char::is_uppercase) { "" } else { "The " };
            say!(
                self,
                "{article}{source} {} poisoned!",
                if source.ends_with('s') { "were" } else { "was" }
            );
        }
        if self.poison_resistant() {
            if blast {
                self.show_shield(self.hero.pos);
            }
            return self.say("The poison doesn't seem to affect you.");
        }
        let killer = poisoner(culprit);
        let roll =
            if fatal_odds == 0 { 1 } else { self.rn2(fatal_odds + if thrown { 20 } else { 0 }) };
        if roll == 0 && attribute != Attribute::Charisma {
            self.suffer_severe_poison(attribute, &killer);
        } else if roll > 5 {
            let loss = if thrown { self.rnd(6) } else { self.rn1(10, 6) };
            let filtered = (blast || source == "gas cloud") && self.half_gas_damage();
            self.lose_hp(if filtered { (loss + 1) / 2 } else { loss }, killer.clone());
        } else {
            let loss = if thrown || fatal_odds == 0 { 1 } else { self.d(2, 2) };
            self.sap_by_poison(attribute, loss);
        }
        if self.hero.hp < 1 {
            let named = killer.name.to_ascii_lowercase().contains("poison");
            self.die_by(killer, if named { Death::Died } else { Death::Poisoning });
        }
        self.announce_burden();
    }

    fn suffer_severe_poison(&mut self, attribute: Attribute, killer: &Killer) {
        let loss = 6 + self.d(4, 6);
        let hp = self.hero.hp;
        if hp <= loss {
            self.hero.hp = -1;
            self.status_changed();
            return self.say("The poison was deadly...");
        }
        self.set_max_hp((self.hero.max_hp - loss / 2).max(self.least_max_hp(3)));
        self.lose_hp(self.remaining_loss(loss, hp), killer.clone());
        if attribute != Attribute::Constitution {
            self.sap_by_poison(Attribute::Constitution, 1);
        }
        self.sap_by_poison(attribute, 3);
    }

    fn sap_by_poison(&mut self, attribute: Attribute, loss: i32) {
        if self.adjust_attribute(attribute, -loss, Notice::Silent) {
            self.tell_of_poison(attribute, '!');
        }
    }
}

fn poisoner(culprit: &str) -> Killer {
    let lower = culprit.to_ascii_lowercase();
    match Species::from_name(culprit).filter(|species| species.is_unique()) {
        Some(species) if species.has_proper_name() => Killer::by(culprit),
        Some(_) => Killer::by(the(culprit)),
        None if ["the ", "an ", "a "].iter().any(|article| lower.starts_with(article)) => {
            Killer::by(culprit)
        }
        None => Killer::an(culprit),
    }
}
