//! What a monster suffers for hitting a polymorphed hero.

use crate::combat::harm::by_element;
use crate::prelude::*;

impl Game<'_> {
    /// Applies the passive attack of the form that the hero had when struck.
    #[doc(alias = "passiveum", alias = "assess_dmg")]
    pub(super) fn retaliate_as(
        &mut self,
        form: Species,
        attacker: MonsterId,
        kind: AttackKind,
        weapon: Option<ObjectId>,
    ) -> Blow {
        let passive = form
            .attacks
            .into_iter()
            .find(|it| matches!(it.kind, AttackKind::Passive | AttackKind::DeathBlast));
        let Some(passive) = passive else { return Blow::HIT };
        let mut damage = self.roll_passive(passive, form.level);
        match passive.damage {
            DamageKind::Acid => {
                let splashed = self.one_in(2);
                if splashed {
                    let your = if self.polymorphed() { "your " } else { "" };
                    say_at!(
                        self,
                        attacker,
                        "{} is splashed by {your}{}!",
                        self.name_cap(attacker),
                        self.perceived_liquid("acid")
                    );
                    self.report_if(self.resists_acid(attacker), attacker, "is not affected.");
                }
                damage *= i32::from(splashed && !self.resists_acid(attacker));
                self.corrode_gear(attacker);
            }
            DamageKind::Stone => return self.stone_assailant(attacker, kind),
            DamageKind::Disenchant => {
                weapon.map(|weapon| self.drain_item(weapon, true));
                return Blow::HIT;
            }
            _ if !self.polymorphed() => return Blow::HIT,
            _ if self.one_in(3) => damage = 0,
            DamageKind::Physical if passive.kind == AttackKind::DeathBlast => {
                self.say("You explode!");
                self.rehumanize();
            }
            DamageKind::Physical => {}
            DamageKind::Paralyze => return self.freeze_assailant(attacker, damage),
            element @ (DamageKind::Fire | DamageKind::Cold | DamageKind::Shock) => {
                damage = self.discharge_into(attacker, element, damage)
            }
            other => {
                if other == DamageKind::Stun
                    && !std::mem::replace(&mut self[attacker].stunned, true)
                {
                    say_at!(
                        self,
                        attacker,
                        "{} {}.",
                        self.name_cap(attacker),
                        self.staggers(attacker)
                    );
                }
                damage = 0;
            }
        }
        if self.wound(attacker, damage) {
            say_at!(self, attacker, "{} dies!", self.name_cap(attacker));
            self.kill_by_hero(attacker, Kill::NO_MESSAGE);
        }
        if self[attacker].is_dead() { Blow::ATTACKER_DIED } else { Blow::HIT }
    }

    /// Returns the damage that gets through.
    fn discharge_into(&mut self, attacker: MonsterId, element: DamageKind, damage: i32) -> i32 {
        if self.is_proof_against(attacker, element) {
            self.show_shield(self[attacker].pos);
            say_at!(
                self,
                attacker,
                "{} is {}.",
                self.name_cap(attacker),
                by_element(element, ["mildly warm", "mildly chilly", "slightly tingled"])
            );
            self.affect_golem(attacker, element, damage);
            return 0;
        }
        let harm = ["suddenly very hot", "suddenly very cold", "jolted with your electricity"];
        say_at!(self, attacker, "{} is {}!", self.name_cap(attacker), by_element(element, harm));
        if element == DamageKind::Cold {
            let warmth = (damage + self.rn2(2)) / 2;
            self.hero.form_hp += warmth;
            self.hero.form_max_hp = self.hero.form_max_hp.max(self.hero.form_hp);
            if self.hero.form_max_hp > (self.hero.form.level + 1) * 8 {
                self.split_creature(Actor::Hero, Some(attacker.into()));
            }
        }
        damage
    }

    fn stone_assailant(&mut self, attacker: MonsterId, kind: AttackKind) -> Blow {
        if self.resists_stoning(attacker)
            || !self.touches_bare(attacker, kind, self[attacker].weapon.is_some())
        {
        } else if self.becomes_stone_golem(self[attacker].species) {
            self.harden_golem(attacker);
        } else {
            say_at!(self, attacker, "{} turns to stone!", self.name_cap(attacker));
            self.kill_by_hero(attacker, Kill::NO_MESSAGE | Kill::STONED);
        }
        if self[attacker].is_dead() { Blow::ATTACKER_DIED } else { Blow::HIT }
    }

    fn freeze_assailant(&mut self, attacker: MonsterId, mut turns: i32) -> Blow {
        let by_gaze = self.hero.form == Species::FloatingEye;
        if by_gaze {
            if self.one_in(4) {
                turns = 127;
            }
            let Monster { blind, species, .. } = self[attacker];
            if blind
                || !species.has_eyes()
                || self.one_in(3)
                || self.invisible() && !self.species_data(species).sees_invisible()
            {
                return Blow::HIT;
            }
            if self.blind() {
                self.say("As a blind floating eye, you cannot defend yourself.");
                return Blow::HIT;
            }
            if self.monster_reflects(attacker, Some("Your gaze is reflected by"), '.') {
                return Blow::HIT;
            }
        }
        say_at!(
            self,
            attacker,
            "{} is frozen by {}",
            self.name_cap(attacker),
            if by_gaze { "your gaze!" } else { "you." }
        );
        self.paralyze(attacker, turns);
        Blow::ATTACKER_DONE
    }
}
