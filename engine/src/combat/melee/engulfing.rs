//! A polymorphed hero swallowing a monster.

use crate::combat::harm::by_element;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn try_to_engulf(&mut self, prey: MonsterId, attack: Attack, number: usize) -> Blow {
        let odds = self.odds_to_hit(prey, attack.kind, None);
        self.maybe_unparalyze(prey);
        if odds <= self.rnd(20 + number as i32) {
            self.miss_monster(prey, attack, false);
            return Blow::MISS;
        }
        self.wake_up(prey, true);
        if self[prey].species == Species::Shade {
            say!(self, "Your attempt to surround {} is harmless.", self.name(prey));
            return Blow::MISS;
        }
        if self.grab_fails(Actor::Hero, prey.into(), attack) {
            return Blow::MISS;
        }
        let result = self.gulp_down(prey, attack);
        let rotten = matches!(self[prey].species.class, MonsterClass::Zombie | MonsterClass::Mummy);
        if result.defender_died() && rotten && !self.one_in(5) && !self.sickness_resistant() {
            self.feel(if self.sick() { "very sick." } else { "sick." });
            let damage = self.rnd(8);
            self.damage_hero(prey, damage);
        }
        result
    }

    #[doc(alias = "gulpum")]
    fn gulp_down(&mut self, prey: MonsterId, attack: Attack) -> Blow {
        let (form, species, damage) =
            (self.hero.form, self[prey].species, self.roll_attack(attack));
        let (engulf, expel) = (
            form.by_engulfing(["swallow", "enclose", "engulf"]),
            form.by_engulfing(["regurgitate", "release", "expel"]),
        );
        let (digests, whole) =
            (attack.damage == DamageKind::Digest, if form.digests() { " whole" } else { "" });
        if !self.can_engulf(Actor::Hero, prey.into())
            || form.digests() && self.hero.nutrition >= 1500
            || self.hero.swallowed
        {
            return Blow::MISS;
        }
        self.smother_lights(form, prey.into());
        if self.reverts_to_vampire(prey) {
            say!(self, "You {engulf} it, then {expel} it.");
            if self.can_spot(prey) {
                say!(self, "It turns into {}.", self.new_shape_name(prey));
            }
            self.mark_if_unspotted(prey);
            return Blow::HIT;
        }
        let petrifies = (species.touch_petrifies() || digests && species == Species::Medusa)
            && !self.stone_resistant();
        if digests && (!self.slow_digestion() || petrifies || species.is_rider()) {
            self.count_eaten_species(species);
        }
        if petrifies {
            let name = self[prey].species_name();
            say!(
                self,
                "You {} {}.",
                if form.digests() { "englut" } else { "engulf" },
                self.name(prey)
            );
            let what = if species.has_proper_name() { name.to_owned() } else { an(name) };
            self.petrify_hero(&format!(
                "{} {what}{whole}",
                form.by_engulfing(["swallowing", "enclosing", "engulfing"])
            ));
            return Blow::MISS;
        }
        self.show_engulfing(prey);
        say!(self, "You {engulf} {}{whole}!", self.name(prey));
        if digests && species.is_rider() {
            self.say("Unfortunately, digesting any of it is fatal.");
            self.end_engulfing();
            self.die_by(
                Killer::plain(format!("unwisely tried to eat {}", self[prey].species_name())),
                Death::Died,
            );
            return Blow::MISS;
        }
        if digests && !self.slow_digestion() {
            self.digest_prey(prey);
            self.end_engulfing();
            return Blow::DEFENDER_DIED;
        }
        let damage = self.churn_prey(prey, attack, damage);
        self.end_engulfing();
        if self.wound(prey, damage) {
            self.hero_kills(prey);
            if self[prey].is_dead() {
                return Blow::DEFENDER_DIED;
            }
        }
        say!(self, "You {expel} {}!", self.name(prey));
        if form.digests() && (self.slow_digestion() || form.is_animal()) {
            say!(self, "Obviously, you didn't like {} taste.", self.whose(prey));
        }
        Blow::MISS
    }

    #[doc(alias = "start_engulf")]
    fn show_engulfing(&mut self, prey: MonsterId) {
        if !self.invisible_to_self() {
            self.map_location(self.hero.pos, Note::Show);
            let shape = self.perceived_species(self.hero.form);
            self.begin_effect(
                Effect::FlashEverywhere,
                Glyph::of_species(shape, self.shown_female()),
            );
            self.show_effect_at(self[prey].pos);
        }
    }

    #[doc(alias = "end_engulf")]
    fn end_engulfing(&mut self) {
        if !self.invisible_to_self() {
            self.end_effect();
            self.redraw(self.hero.pos);
        }
    }

    fn digest_prey(&mut self, prey: MonsterId) {
        let species = self[prey].species;
        if let Some(amulet) = self.life_saver_of(prey) {
            self.monster_uses_up(prey, amulet);
        }
        self.update_hunger(false);
        self.monsters.dying.swallower = Some(Actor::Hero);
        self.kill_by_hero(prey, Kill::NO_CORPSE);
        if self[prey].is_dead() {
            let filling =
                self.leaves_remains(prey, Some(Actor::Hero)) && !self.never_leaves_corpse(species);
            let digested = format!("You totally digest {}.", self.name(prey));
            let slime = species == Species::GreenSlime;
            if filling {
                self.hero.nutrition += (species.nutrition + 1) / 2;
                say!(self, "You digest {}.", self.name(prey));
                let ending =
                    if slime { "The green slime isn't sitting well with you." } else { &digested };
                self.immobilize(1 + species.weight / 256, "digesting something", Some(ending));
                self.hero.dining.digesting = Some(species);
                self.turn.on_waking = Some(OnWaking::FinishDigestion);
            } else {
                self.say(&digested);
            }
            if !slime {
                self.exercise(Attribute::Constitution);
            } else if !self.unchanging() {
                self.set_sliming(5, None);
            }
        } else {
            say!(
                self,
                "You hurriedly regurgitate the sizzling in your {}.",
                self.body_part(BodyPart::Stomach)
            );
        }
        self.monsters.dying.swallower = None;
    }

    /// Returns how much of `damage` the prey is to take.
    fn churn_prey(&mut self, prey: MonsterId, attack: Attack, damage: i32) -> i32 {
        use DamageKind as D;
        let (form, species) = (self.hero.form, self[prey].species);
        let mut harmed = false;
        match attack.damage {
            D::Physical if form == Species::FogCloud => {
                say!(self, "{} is laden with your moisture.", self.name_cap(prey));
                harmed =
                    species.is_flaming() || !species.is_breathless() && !species.is_amphibious();
                self.say_of_if(!harmed, prey, "seems unharmed.");
            }
            D::Physical => {
                say!(
                    self,
                    "{} is {}!",
                    self.name_cap(prey),
                    if form.enfolds() { "being squashed" } else { "pummeled with your debris" }
                );
                harmed = true;
            }
            D::Acid => {
                say!(self, "{} is covered with your goo!", self.name_cap(prey));
                harmed = !self.resists_acid(prey);
                if !harmed {
                    say!(self, "It seems harmless to {}.", self.name(prey));
                }
            }
            D::Blind if self.can_blind(Some(Actor::Hero), prey.into(), attack.kind, None) => {
                self.say_of_if(!self[prey].blind, prey, "can't see in there!");
                self[prey].blind_for(damage);
            }
            element @ (D::Fire | D::Cold | D::Shock) if !self.one_in(2) => {
                harmed = !self.is_proof_against(prey, element);
                if element == D::Shock {
                    say!(self, "The air around {} crackles with electricity.", self.name(prey));
                }
                let plight = if harmed {
                    [Some("is burning to a crisp!"), Some("is freezing to death!"), None]
                } else {
                    ["seems mildly hot.", "seems mildly chilly.", "seems unhurt."].map(Some)
                };
                if let Some(plight) = by_element(element, plight) {
                    say!(self, "{} {plight}", self.name_cap(prey));
                }
                self.affect_golem(prey, element, damage * i32::from(harmed));
            }
            D::DrainEnergy if self.one_in(4) => self.drain_monster_energy(prey, true),
            other => harmed = other == D::Wrap,
        }
        damage * i32::from(harmed)
    }
}
