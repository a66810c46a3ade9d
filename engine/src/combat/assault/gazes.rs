//! Gazes and bursts of light aimed at the hero.

use crate::combat::harm::Strike;
use crate::prelude::*;

/// How a monster may look when its gaze has failed.
const REACTIONS: [&str; 8] =
    ["confused", "stunned", "puzzled", "dazzled", "irritated", "inflamed", "tired", "dulled"];

impl Game<'_> {
    #[doc(alias = "explmu")]
    pub(super) fn explode_at_hero(
        &mut self,
        monster: MonsterId,
        strike: &Strike,
        on_target: bool,
    ) -> Blow {
        let attack = strike.attack;
        if self[monster].cancelled {
            return Blow::MISS;
        }
        let mut strength = self.roll_attack(attack);
        let mut immune = self.is_defended(monster, attack.damage);
        if on_target {
            self.tell_of_hit(monster, strike);
        } else {
            let who = if self.can_see_monster(monster) {
                self.name_cap(monster)
            } else {
                "It".to_owned()
            };
            say!(self, "{who} explodes at a spot in {}!", self.emptiness_aimed_at(monster));
        }
        let mut spent = false;
        match attack.damage {
            DamageKind::Blind => {
                immune = self.resists_flash(Actor::Hero);
                if on_target && !immune {
                    let visible = self.is_visible(monster);
                    strength /= if visible { 1 } else { 2 };
                    if visible || self.rnd(strength) > self.hero.level {
                        self.say("You are blinded by a blast of light!");
                        self.dazzle(strength);
                    } else if self.options.verbose {
                        self.say("You get the impression it was not terribly bright.");
                    }
                }
            }
            DamageKind::Hallucinate => {
                let form = self.hero.form;
                immune |= self.blind()
                    || matches!(form, Species::BlackLight | Species::VioletFungus)
                    || form.deals(DamageKind::Stun);
                spent = on_target && !immune;
                if spent {
                    if !self.hallucinating() {
                        self.say("You are caught in a blast of kaleidoscopic light!");
                    }
                    self.perish(monster);
                    let changed = self.set_hallucination(
                        self[Property::Hallucination].timeout + strength,
                        Feedback::Quiet,
                    );
                    self.say(if changed { "You are freaked out." } else { "You seem unaffected." });
                }
            }
            _ => {
                self.monster_explodes(monster, attack);
                spent = true;
            }
        }
        if immune {
            self.say("You seem unaffected by it.");
            self.heal_golem_form(attack.damage, strength);
        }
        if !spent {
            self.perish(monster);
        }
        self.wake_near(self[monster].pos, 49);
        if self[monster].is_dead() { Blow::ATTACKER_DIED } else { Blow::MISS }
    }

    #[doc(alias = "gazemu")]
    pub(crate) fn gaze_at_hero(&mut self, gazer: MonsterId, attack: Attack) -> Blow {
        let Monster {
            species, pos, blind, cancelled, cooldown, confused, stunned, witnessed, ..
        } = self[gazer];
        if witnessed.intersects(Witnessed::of_damage(attack.damage)) {
            return Blow::MISS;
        }
        let seen = self.can_see_monster(gazer);
        let mirrored = species == Species::Medusa && self.reflecting() && self.could_see(pos);
        let fails =
            self.hallucinating() && !self.one_in(4) || self.unaware() && !mirrored || cancelled;
        let eyes_meet = seen && self.could_see(pos) && !blind && cooldown == 0;
        match attack.damage {
            DamageKind::Stone if fails || blind => self.glare_in_vain(gazer, seen),
            DamageKind::Stone if mirrored => self.reflect_medusas_gaze(gazer, seen),
            DamageKind::Stone if seen && self.could_see(pos) && !self.stone_resistant() => {
                say!(self, "You meet {} gaze.", self.whose(gazer));
                self.stop_occupation();
                if !self.escapes_as_stone_golem() {
                    self.say_urgently("You turn to stone...");
                    self.die_by(Killer::by(self[gazer].species_name()), Death::Stoning);
                }
            }
            DamageKind::Blind
                if !seen || self.resists_flash(Actor::Hero) || self.hero_distance(pos) > 64 => {}
            DamageKind::Blind if fails => {
                let reaction = self.pick(&REACTIONS[2..4]);
                if !cancelled || species != Species::Archon || self.one_in(5) {
                    self.look_baffled(gazer, reaction, blind);
                }
            }
            DamageKind::Blind => self.suffer_radiance(gazer, attack),
            DamageKind::Confuse | DamageKind::Stun | DamageKind::Fire
                if !eyes_meet || self.one_in(5) => {}
            DamageKind::Confuse if fails => self.look_baffled(gazer, "confused", confused),
            DamageKind::Confuse => {
                let turns = self.d(3, 4);
                self[gazer].cooldown += turns + self.rn2(6);
                if self.confused() {
                    self.say("You are getting more and more confused.");
                } else {
                    say_at!(self, gazer, "{} gaze confuses you!", self.whose_cap(gazer));
                }
                self.add_confusion(turns, Feedback::Quiet);
                self.stop_occupation();
            }
            DamageKind::Stun if fails => self.look_baffled(gazer, "stunned", stunned),
            DamageKind::Stun => {
                let turns = self.d(2, 6);
                self[gazer].cooldown += turns + self.rn2(6);
                say_at!(self, gazer, "{} stares piercingly at you!", self.name_cap(gazer));
                self.add_stun(turns, Feedback::Spoken);
                self.stop_occupation();
            }
            DamageKind::Fire if fails => {
                let reaction = self.pick(&REACTIONS[4..6]);
                self.look_baffled(gazer, reaction, false);
            }
            DamageKind::Fire => self.suffer_fiery_gaze(gazer),
            _ => {}
        }
        if self[gazer].is_dead() { Blow::ATTACKER_DIED } else { Blow::MISS }
    }

    fn look_baffled(&mut self, gazer: MonsterId, mut reaction: &str, already: bool) {
        if self.hallucinating() && !self.one_in(3) {
            reaction = self.pick(&REACTIONS);
        }
        let degree = match () {
            () if self.one_in(3) => "",
            () if already => "quite ",
            () => self.pick(&["a bit ", "somewhat "]),
        };
        say_at!(self, gazer, "{} looks {degree}{reaction}.", self.name_cap(gazer));
    }

    fn glare_in_vain(&mut self, gazer: MonsterId, seen: bool) {
        let medusa = self[gazer].species == Species::Medusa;
        if !seen {
        } else if self.unaware() {
            self.look_baffled(gazer, if medusa { "irritated" } else { "puzzled" }, false);
        } else if medusa && self.hallucinating() && self.one_in(3) {
            self.say("Someone seems overdue for a serpent cut.");
        } else {
            say_at!(self, gazer, "{} gazes ineffectually.", self.name_cap(gazer));
        }
    }

    fn reflect_medusas_gaze(&mut self, medusa: MonsterId, seen: bool) {
        if seen {
            let opening = format!("{} gaze is reflected by", self.whose_cap(medusa));
            self.hero_reflects(Some(&opening), '.');
        }
        if self.monster_reflects(medusa, seen.then_some("The gaze is reflected away by"), '!') {
        } else if self.monster_sees_hero(medusa) {
            self.report_if(seen, medusa, "is turned to stone!");
            self.kill_by_hero(medusa, Kill::STONED);
        } else {
            self.overlook_reflection(medusa, seen);
        }
    }

    fn suffer_radiance(&mut self, gazer: MonsterId, attack: Attack) {
        let turns = self.roll_attack(attack);
        say!(self, "You are blinded by {} radiance!", self.whose(gazer));
        self.set_blindness(turns, Feedback::Quiet);
        self.stop_occupation();
        if self.blind() {
            let turns = self.rnd(3).max(self[Property::Stunned].timeout);
            self.set_stun(turns, Feedback::Spoken);
        } else {
            self.say("Your vision quickly clears.");
        }
    }

    fn suffer_fiery_gaze(&mut self, gazer: MonsterId) {
        let (damage, level) = (self.d(2, 6), self[gazer].level);
        say_at!(self, gazer, "{} attacks you with a fiery gaze!", self.name_cap(gazer));
        self.stop_occupation();
        let resists = self.hero_withstands(DamageKind::Fire);
        if resists {
            self.show_shield(self.hero.pos);
            self.say("The fire doesn't feel hot!");
            let warmth = self.d(12, 6);
            self.heal_golem_form(DamageKind::Fire, warmth);
        }
        self.burn_away_slime();
        if level > self.rn2(20) {
            self.burn_armor(Actor::Hero);
        }
        if level > self.rn2(20) {
            self.destroy_items(Actor::Hero, DamageKind::Fire, damage);
            self.ignite_inventory(Actor::Hero);
        }
        if !resists {
            self.damage_hero(gazer, damage);
        }
    }
}
