//! What artifact weapons add to a blow.

use crate::prelude::*;

/// A blow with an artifact.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ArtifactBlow {
    /// `None` for a missile that nobody is known to have sent.
    pub attacker: Option<Actor>,
    pub defender: Actor,
    pub weapon: ObjectId,
    /// The roll to hit, of which 1 is the best.
    pub roll: i32,
    /// It lands on a long worm's tail: C's `notonhead`.
    pub on_tail: bool,
}

/// A blow as it is being worked out.
struct Stroke {
    blow: ArtifactBlow,
    victim: String,
    seen: bool,
    empowered: bool,
    damage: i32,
}

impl Stroke {
    fn by_hero(&self) -> bool {
        self.blow.attacker == Some(Actor::Hero)
    }
}

/// What Magicbane does, from its least effect to its greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Bewitchment {
    Probe,
    Stun,
    Scare,
    Cancel,
}

impl Game<'_> {
    #[doc(alias = "spec_applies")]
    fn artifact_is_effective(&mut self, weapon: ObjectId, victim: Actor) -> bool {
        let Some(data) = self[weapon].artifact_data() else { return false };
        if data.bane.is_some() {
            return self.is_bane_of(weapon, victim);
        }
        if data.element == DamageKind::Physical {
            return true;
        }
        !self.is_defended(victim, data.element)
            && !match (data.element, victim) {
                (DamageKind::Fire, _) => self.resists_fire(victim),
                (DamageKind::Cold, _) => self.resists_cold(victim),
                (DamageKind::Shock, _) => self.resists_shock(victim),
                (DamageKind::Stun, Actor::Hero) => self.magic_resistant(),
                (DamageKind::Stun, Actor::Monster(monster)) => {
                    self.percent(self[monster].species.magic_resistance)
                }
                (_, Actor::Hero) => self.drain_resistant(),
                _ => self.resists_drain(victim),
            }
    }

    #[doc(alias = "spec_abon")]
    pub(crate) fn artifact_hit_bonus(&mut self, weapon: ObjectId, victim: Actor) -> i32 {
        let sides = self[weapon].artifact_data().map_or(0, |data| data.accuracy);
        if sides > 0 && self.artifact_is_effective(weapon, victim) { self.rnd(sides) } else { 0 }
    }

    /// The damage that an artifact adds, which is never 0 if its power applies.
    #[doc(alias = "spec_dbon")]
    pub(crate) fn artifact_damage_bonus(
        &mut self,
        weapon: ObjectId,
        victim: Actor,
        damage: i32,
    ) -> i32 {
        let Some(data) = self[weapon].artifact_data() else { return 0 };
        let harmless =
            data.element == DamageKind::Physical && (data.accuracy, data.damage) == (0, 0);
        if harmless
            || !(self[weapon].is(Artifact::Grimtooth) || self.artifact_is_effective(weapon, victim))
        {
            return 0;
        }
        if data.damage > 0 { self.rnd(data.damage) } else { damage.max(1) }
    }

    /// Applies an artifact's special effects to a blow. Says whether the blow has been described.
    pub(crate) fn artifact_hit(&mut self, blow: ArtifactBlow, damage: &mut i32) -> bool {
        let ArtifactBlow { attacker, defender, weapon, roll, .. } = blow;
        let Some(artifact) = self[weapon].artifact else { return false };
        let in_view =
            |actor: Actor| actor.monster().is_some_and(|monster| self.can_see(self[monster].pos));
        let from_inside = attacker == Some(Actor::Hero) && self.engulfer() == defender.monster();
        let seen =
            attacker.is_some_and(in_view) || in_view(defender) || from_inside && !self.blind();
        let victim = defender.monster().map_or("you".to_owned(), |monster| self.name(monster));
        let bonus = self.artifact_damage_bonus(weapon, defender, *damage);
        let mut stroke =
            Stroke { blow, victim, seen, empowered: bonus > 0, damage: *damage + bonus };
        let described = match artifact {
            Artifact::FireBrand | Artifact::FrostBrand | Artifact::Mjollnir => {
                self.strike_with_element(&mut stroke, artifact.data().element)
            }
            Artifact::Magicbane if roll <= 8 => self.strike_with_magicbane(&mut stroke),
            _ if !stroke.empowered => false,
            Artifact::TsurugiOfMuramasa if roll == 1 => self.bisect(&mut stroke, from_inside),
            Artifact::VorpalBlade
                if roll == 1 || self.species_of(defender) == Species::Jabberwock =>
            {
                !from_inside && self.behead(&mut stroke)
            }
            Artifact::Stormbringer | Artifact::StaffOfAesculapius => {
                self.strike_draining(&mut stroke)
            }
            _ => false,
        };
        *damage = stroke.damage;
        described
    }

    fn strike_with_element(&mut self, stroke: &mut Stroke, element: DamageKind) -> bool {
        let (defender, empowered) = (stroke.blow.defender, stroke.empowered);
        let noticed = defender.is_hero()
            || stroke.seen
            || stroke.by_hero() && self.hero.stuck_to == defender.monster();
        let (weapon, verb, odds) = match element {
            DamageKind::Fire if self.species_of(defender) == Species::WaterElemental => {
                ("fiery blade", "vaporizes part of", 4)
            }
            DamageKind::Fire => ("fiery blade", "burns", 4),
            DamageKind::Cold => ("ice-cold blade", "freezes", 4),
            _ => ("massive hammer", "hits!  Lightning strikes", 5),
        };
        if noticed {
            let (verb, stop) = if empowered { (verb, '!') } else { ("hits", '.') };
            say!(self, "The {weapon} {verb} {}{stop}", stroke.victim);
        }
        if element == DamageKind::Shock && empowered {
            // The original takes the hero to stand in the corner of the map.
            let thunder = defender.monster().map_or(Pos::new(0, 0), |monster| self[monster].pos);
            self.wake_near(thunder, 16);
        }
        if self.one_in(odds) {
            let harm = self.destroy_items(defender, element, stroke.damage);
            // The hero has been hurt by that already, and has no monster's inventory to light.
            if !defender.is_hero() {
                stroke.damage += harm;
                if element == DamageKind::Fire {
                    self.ignite_items(self.inventory_of(defender).to_vec());
                }
            }
        }
        if element == DamageKind::Fire && defender.is_hero() && self.turning_to_slime() {
            self.burn_away_slime();
        }
        noticed
    }

    #[doc(alias = "Mb_hit")]
    fn strike_with_magicbane(&mut self, stroke: &mut Stroke) -> bool {
        let ArtifactBlow { defender, weapon, .. } = stroke.blow;
        let (enchantment, roll) =
            (self[weapon].enchantment, stroke.blow.roll + i32::from(!stroke.empowered));
        let scare_roll = 4 >> (enchantment / 3).clamp(0, 3);
        let mut stuns = enchantment.max(0) < self.rn2(if stroke.empowered { 11 } else { 7 });
        let mut effect = Bewitchment::Probe;
        for (applies, greater) in [
            (true, effect),
            (stuns, Bewitchment::Stun),
            (roll <= scare_roll, Bewitchment::Scare),
            (roll <= scare_roll / 2, Bewitchment::Cancel),
        ] {
            if applies {
                effect = greater;
                stroke.damage += self.rnd(4);
            }
        }
        let verbs = if self.hallucinating() {
            ["prod", "amaze", "tickle", "purge"]
        } else {
            ["probe", "stun", "scare", "cancel"]
        };
        let (verb, noticed) =
            (verbs[effect as usize], stroke.by_hero() || defender.is_hero() || stroke.seen);
        if noticed {
            say!(self, "The magic-absorbing blade {verb}s {}!", stroke.victim);
            if let (Bewitchment::Probe, Actor::Monster(monster)) = (effect, defender)
                && !self.can_spot(monster)
            {
                self.map_invisible(self[monster].pos);
            }
        }
        let resisted = match effect {
            Bewitchment::Cancel => !self.magicbane_cancels(stroke),
            Bewitchment::Scare => !self.magicbane_scares(stroke),
            _ => false,
        };
        if let (Bewitchment::Probe, Actor::Monster(monster)) = (effect, defender)
            && stroke.by_hero()
            && (enchantment == 0 || self.one_in(3 * enchantment.abs()))
        {
            say!(self, "The {verb} is insightful.");
            self.probe_monster(monster);
        }
        stuns &= resisted || effect == Bewitchment::Stun;
        if stuns {
            match defender {
                Actor::Hero => self.set_stun(self[Property::Stunned].timeout + 3, Feedback::Quiet),
                Actor::Monster(monster) => self[monster].stunned = true,
            }
        }
        let confuses = self.one_in(12);
        if confuses {
            match defender {
                Actor::Hero => {
                    self.set_confusion(self[Property::Confusion].timeout + 4, Feedback::Quiet)
                }
                Actor::Monster(monster) => self[monster].confused = true,
            }
        }
        let (victim, ending, is) = (
            capitalize(&stroke.victim),
            if defender.is_hero() { "" } else { "s" },
            if defender.is_hero() { "are" } else { "is" },
        );
        if noticed && resisted {
            say!(self, "{victim} resist{ending}!");
            self.show_shield(self.position_of(defender));
        }
        match (stuns && resisted, confuses) {
            _ if !noticed || !self.options.verbose => {}
            (true, true) => say!(self, "{victim} {is} stunned and confused!"),
            (true, false) => say!(self, "{victim} {is} stunned."),
            (false, true) => say!(self, "{victim} {is} confused."),
            (false, false) => {}
        }
        noticed
    }

    fn magicbane_cancels(&mut self, stroke: &mut Stroke) -> bool {
        let (defender, before) = (stroke.blow.defender, self.species_of(stroke.blow.defender));
        let cause = Cancellation::Magicbane { by_hero: stroke.by_hero() };
        if !self.cancel_creature(defender, stroke.blow.weapon, cause) {
            return false;
        }
        let changed = self.species_of(defender) != before;
        let Actor::Monster(monster) = defender else {
            if changed {
                stroke.damage = 0;
            }
            if self.hero.max_energy > 0 {
                self.hero.max_energy -= 1;
                self.hero.energy = (self.hero.energy - 1).max(0);
                self.status_changed();
                self.say("You lose magical energy!");
            }
            return true;
        };
        if changed {
            stroke.victim = self.name(monster);
        }
        if self[monster].species == Species::ClayGolem {
            self[monster].hp = 1;
        }
        if stroke.by_hero() && self[monster].species.has_attack(AttackKind::Magic) {
            self.hero.max_energy += 1;
            self.hero.peak_energy = self.hero.peak_energy.max(self.hero.max_energy);
            self.hero.energy += 1;
            self.status_changed();
            self.say("You absorb magical energy!");
        }
        true
    }

    fn magicbane_scares(&mut self, stroke: &Stroke) -> bool {
        match stroke.blow.defender {
            Actor::Hero if self.magic_resistant() => return false,
            Actor::Hero => {
                self.immobilize(3, "being scared stiff", Some(""));
                if let Some(held) = self.hero.stuck_to
                    && stroke.blow.attacker == Some(held.into())
                    && self.hero.form.sticks()
                {
                    self.set_stuck(None);
                    say!(self, "You release {}!", self.name(held));
                }
            }
            Actor::Monster(monster) => {
                if !self.one_in(2) && self.resist(monster, ObjectClass::Weapon, 0, false) {
                    return false;
                }
                self.make_flee(
                    monster,
                    3,
                    Fright::ANNOUNCED.only_if(self[monster].hp > stroke.damage),
                );
            }
        }
        true
    }

    fn make_fatal(&self, stroke: &mut Stroke) {
        stroke.damage = 2 * stroke
            .blow
            .defender
            .monster()
            .map_or(self.current_hp(), |monster| self[monster].hp)
            + 200;
    }

    fn name_of_victim(&mut self, stroke: &Stroke) -> String {
        stroke.blow.defender.monster().map_or("you".to_owned(), |monster| self.name(monster))
    }

    fn bisect(&mut self, stroke: &mut Stroke, from_inside: bool) -> bool {
        let ArtifactBlow { attacker, defender, weapon, on_tail, .. } = stroke.blow;
        if from_inside {
            say!(self, "You slice {} wide open!", self.name_of_victim(stroke));
            self.make_fatal(stroke);
        } else if on_tail && !defender.is_hero() {
            return false;
        } else if self.species_of(defender).is_big() {
            match attacker {
                Some(Actor::Hero) => {
                    say!(self, "You slice deeply into {}!", self.name_of_victim(stroke))
                }
                Some(Actor::Monster(monster)) if stroke.seen || defender.is_hero() => {
                    say!(self, "{} cuts deeply into {}!", self.name_cap(monster), stroke.victim)
                }
                None if defender.is_hero() => {
                    self.say("The razor-sharp blade cuts deeply into you!")
                }
                _ => {}
            }
            stroke.damage *= 2;
        } else {
            self.make_fatal(stroke);
            say!(self, "The razor-sharp blade cuts {} in half!", self.name_of_victim(stroke));
            self.observe(weapon);
        }
        true
    }

    fn behead(&mut self, stroke: &mut Stroke) -> bool {
        let ArtifactBlow { attacker, defender, weapon, on_tail, .. } = stroke.blow;
        let (species, on_hero) = (self.species_of(defender), defender.is_hero());
        if !species.has_head() || !on_hero && (on_tail || self.hero.swallowed) {
            stroke.damage = 0;
            let you = if on_hero { " you" } else { "" };
            match attacker {
                Some(Actor::Hero) => {
                    say!(self, "Somehow, you miss {} wildly.", self.name_of_victim(stroke))
                }
                _ if !on_hero && !stroke.seen => return false,
                Some(Actor::Monster(monster)) => {
                    say!(self, "Somehow, {} misses{you} wildly.", self.name(monster))
                }
                None => say!(self, "Somehow, Vorpal Blade misses{you} wildly."),
            }
        } else if species.is_noncorporeal() || species.is_amorphous() {
            say!(
                self,
                "Vorpal Blade slices through {} {}.",
                possessive(self.name_of_victim(stroke)),
                self.body_part_of(defender, BodyPart::Neck)
            );
        } else {
            self.make_fatal(stroke);
            say!(
                self,
                "Vorpal Blade {} {}!",
                self.pick(&["beheads", "decapitates"]),
                self.name_of_victim(stroke)
            );
            if !on_hero && self.hallucinating() && !self.hero.female {
                self.say("Good job Henry, but that wasn't Anne.");
            }
            self.observe(weapon);
        }
        true
    }

    fn draining_weapon_name(&mut self, weapon: ObjectId) -> String {
        let name = self.distant_name(weapon, Self::object_name);
        if self[weapon].is(Artifact::Stormbringer) {
            format!("The {} blade", self.perceived_color("black"))
        } else {
            the_cap(name)
        }
    }

    fn strike_draining(&mut self, stroke: &mut Stroke) -> bool {
        let ArtifactBlow { attacker, defender, weapon, .. } = stroke.blow;
        let life =
            if self.species_of(defender).is_nonliving() { "animating force" } else { "life" };
        let hp_before = self.hero.max_hp;
        let drained = match defender {
            Actor::Hero => {
                if self.blind() {
                    self.feel(&format!(
                        "an {} drain your {life}!",
                        if self[weapon].is(Artifact::Stormbringer) {
                            "unholy blade"
                        } else {
                            "object"
                        }
                    ));
                } else {
                    say!(self, "{} drains your {life}!", self.draining_weapon_name(weapon));
                }
                self.lose_level(Some("life drainage"));
                (hp_before - self.hero.max_hp).abs()
            }
            Actor::Monster(monster) => {
                let (level, max_hp) = (self[monster].level, self[monster].max_hp);
                let drained = self
                    .hp_per_level_of(self[monster].species, level)
                    .min(max_hp - level - 1)
                    .max(0);
                if stroke.seen {
                    say!(
                        self,
                        "{} draws the {life} from {}!",
                        self.draining_weapon_name(weapon),
                        self.name(monster)
                    );
                }
                if level == 0 {
                    self.make_fatal(stroke);
                } else {
                    stroke.damage += drained;
                    (self[monster].max_hp, self[monster].level) = (max_hp - drained, level - 1);
                }
                drained
            }
        };
        match attacker.filter(|_| drained > 0) {
            Some(Actor::Hero) => self.heal_hero((drained + 1) / 2, 0, Cures::empty()),
            Some(Actor::Monster(monster)) => {
                self.heal_monster(monster, (drained + 1) / 2, 0);
            }
            None => {}
        }
        stroke.seen || defender.is_hero()
    }
}
