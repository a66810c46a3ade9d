//! Being swallowed, and being spat out.

use crate::combat::harm::by_element;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn gulp_air(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        if species.digests() {
            say_at!(self, monster, "{} gulps some air!", self.name_cap(monster));
        } else if self.can_see_monster(monster) {
            say_at!(self, monster, "{} lunges forward and recoils!", self.name_cap(monster));
        } else {
            self.hear(if species.is_whirly() {
                "a rushing noise nearby."
            } else {
                "a splat nearby."
            });
        }
    }

    /// Lets the engulfer blind a hero who has just regained sight. Returns whether it did.
    #[doc(alias = "gulp_blnd_check")]
    pub(crate) fn engulfer_blinds(&mut self) -> bool {
        if let Some(engulfer) = self.engulfer().filter(|_| !self.blinded())
            && let Some(attack) =
                self[engulfer].species.find_attack(AttackKind::Engulf, DamageKind::Blind)
            && self.can_blind(Some(engulfer.into()), Actor::Hero, attack.kind, None)
        {
            self.hero.swallow_time += 1;
            self.engulf_hero(engulfer, attack);
            return true;
        }
        false
    }

    #[doc(alias = "gulpmu")]
    pub(super) fn engulf_hero(&mut self, engulfer: MonsterId, attack: Attack) -> Blow {
        let damage = self.roll_attack(attack);
        if !self.hero.swallowed && !self.swallow_hero(engulfer, attack)
            || self.hero.stuck_to != Some(engulfer)
        {
            return if self[engulfer].is_dead() { Blow::ATTACKER_DIED } else { Blow::MISS };
        }
        for fetter in [self.objects.worn.chain, self.objects.worn.ball].into_iter().flatten() {
            if self[fetter].place == Place::Free {
                self[fetter].pos = self[engulfer].pos;
            }
        }
        self.hero.swallow_time = (self.hero.swallow_time - 1).max(0);
        let mut damage = self.churn_hero(engulfer, attack, damage);
        if matches!(attack.damage, DamageKind::Digest | DamageKind::Physical | DamageKind::Wrap) {
            let left = self.absorb_by_armor(damage);
            damage = self.soften(if left < 0 { 1 } else { left });
        }
        self.monsters.dying.swallower = Some(engulfer.into());
        self.damage_hero(engulfer, damage);
        self.monsters.dying.swallower = None;
        if damage != 0 {
            self.stop_occupation();
        }
        let species = self[engulfer].species;
        if !self.hero.swallowed {
        } else if self.hero.form.touch_petrifies() && !self.resists_stoning(engulfer) {
            say!(
                self,
                "{} very hurriedly {} you!",
                self.name_cap(engulfer),
                species.by_engulfing(["regurgitates", "releases", "expels"])
            );
            self.expel_hero(engulfer, false);
        } else if self.hero.swallow_time == 0 || self.hero.form.size >= BodySize::Huge {
            say!(
                self,
                "You get {}!",
                species.by_engulfing(["regurgitated", "released", "expelled"])
            );
            if self.options.verbose && species.digests() && self.slow_digestion() {
                say!(self, "Obviously {} doesn't like your taste.", self.name(engulfer));
            }
            self.expel_hero(engulfer, false);
        }
        Blow::HIT
    }

    fn swallow_hero(&mut self, engulfer: MonsterId, attack: Attack) -> bool {
        let (Monster { species, pos: from, level, .. }, here) = (&self[engulfer], self.hero.pos);
        let (species, from, level) = (*species, *from, *level);
        if !self.can_engulf(engulfer.into(), Actor::Hero)
            || self.pit_at(here).is_some() && self.boulder_at(here)
            || self.grab_fails(engulfer.into(), Actor::Hero, attack)
        {
            return false;
        }
        if self.punished() {
            self.lift_ball_and_chain();
        }
        self.remove_monster(from);
        self.place_monster(engulfer, here);
        self.set_stuck(Some(engulfer));
        self.redraw(here);
        self.snatch_hero(engulfer);
        if self.hero.form.touch_petrifies() && !self.resists_stoning(engulfer) {
            self.remove_monster(here);
            self.place_monster(engulfer, from);
            self.petrify_monster(engulfer, true);
            if self.punished() {
                self.place_ball_and_chain();
            }
            self.set_stuck(None);
            return false;
        }
        self.flush_messages();
        self.shut_vision();
        self.hero.swallowed = true;
        let turns = if attack.damage == DamageKind::Digest {
            let toughness = self.attribute(Attribute::Constitution) + 10 - self.hero.armor_class;
            (toughness + self.rn2(20)).max(0) / level.max(1) + 3
        } else {
            self.rnd(level + 5)
        };
        self.hero.swallow_time = turns.max(2);
        self.draw_stomach(Repaint::Whole);
        self.smother_lights(species, Actor::Hero);
        true
    }

    /// Tears the hero from steed, task, trap and pets.
    fn snatch_hero(&mut self, engulfer: MonsterId) {
        let species = self[engulfer].species;
        if let Some(steed) = self.hero.steed {
            let moves = match () {
                () if species.is_animal() => "lunges",
                () if species.is_whirly() => "whirls",
                () if species.is_unsolid() => "flows",
                () if species.is_amorphous() => "oozes",
                () => "surges",
            };
            let (steed, who) = (self.name(steed), capitalize(self.name_or_someone(engulfer)));
            self.say_urgently(&format!("{who} {moves} forward and plucks you off {steed}!"));
            self.dismount(Dismount::Engulfed);
        } else {
            let who = self.name_cap(engulfer);
            self.say_urgently(&format!(
                "{who} {}!",
                species.by_engulfing([
                    "swallows you whole",
                    "folds itself around you",
                    "engulfs you"
                ])
            ));
        }
        self.stop_occupation();
        self.reset_occupations();
        if self.hero_trapped() {
            say!(
                self,
                "You are released from the {}!",
                if self.trapped_in(Trapped::Web) { "web" } else { "trap" }
            );
            self.release_from_trap(false);
        }
        let leashes = self.leashes_in_use();
        if leashes > 0 {
            self.say(if leashes > 1 {
                "The leashes snap loose."
            } else {
                "The leash snaps loose."
            });
            self.unleash_all();
        }
    }

    /// One turn inside. Returns how much of `damage` the hero is to take.
    fn churn_hero(&mut self, engulfer: MonsterId, attack: Attack, damage: i32) -> i32 {
        use DamageKind as D;
        let Monster { species, cancelled, .. } = self[engulfer];
        let form = self.hero.form;
        let ordeal = match attack.damage {
            D::Digest if self.slow_digestion() => {
                self.hero.swallow_time = 0;
                return 0;
            }
            D::Digest if self.hero.swallow_time == 0 => {
                say!(self, "{} totally digests you!", self.name_cap(engulfer));
                return self.hero.hp * if self.half_physical_damage() { 2 } else { 1 };
            }
            D::Digest => {
                let how = ["", " utterly", " thoroughly"]
                    .get(self.hero.swallow_time as usize)
                    .unwrap_or(&"");
                format!("{}{how} digests you!", self.name_cap(engulfer))
            }
            D::Physical if species == Species::FogCloud => {
                let effect = match () {
                    () if form.is_flaming() => "are smoldering out!",
                    () if self.breathless() => "find it mildly uncomfortable.",
                    () if form.is_amphibious() => "feel comforted.",
                    () => "can barely breathe!",
                };
                say!(self, "You are laden with moisture and {effect}");
                return if (self.amphibious() || self.breathless()) && !form.is_flaming() {
                    0
                } else {
                    damage
                };
            }
            D::Physical if species.enfolds() => "You are being squashed!".to_owned(),
            D::Physical => "You are pummeled with debris!".to_owned(),
            D::Acid if self.hero_withstands(D::Acid) => {
                self.say("You are covered with a seemingly harmless goo.");
                return 0;
            }
            D::Acid => self
                .if_hallucinating(
                    "Ouch!  You've been slimed!",
                    "You are covered in slime!  It burns!",
                )
                .to_owned(),
            D::Blind if self.can_blind(Some(engulfer.into()), Actor::Hero, attack.kind, None) => {
                if self.blind() {
                    self[Property::Blinded].extend(1);
                } else {
                    self.say("You can't see in here!");
                    self.dazzle(damage);
                }
                return 0;
            }
            D::Fire | D::Cold | D::Shock if !cancelled && !self.one_in(2) => {
                return self.steep_hero(attack.damage, damage);
            }
            D::Disease if self.infect_hero(species) => return damage,
            D::DrainEnergy if !cancelled && !self.one_in(4) => {
                self.drain_energy(damage, false);
                return 0;
            }
            _ => return 0,
        };
        self.say(&ordeal);
        self.abuse(Attribute::Strength);
        damage
    }

    fn steep_hero(&mut self, element: DamageKind, damage: i32) -> i32 {
        if element == DamageKind::Shock {
            self.say("The air around you crackles with electricity.");
        }
        let resists = self.hero_withstands(element);
        if resists {
            self.show_shield(self.hero.pos);
            match by_element(element, [Some("mildly hot."), Some("mildly chilly."), None]) {
                Some(feeling) => self.feel(feeling),
                None => self.say("You seem unhurt."),
            }
            self.heal_golem_form(element, damage);
        } else if let Some(plight) =
            by_element(element, [Some("burning to a crisp"), Some("freezing to death"), None])
        {
            say!(self, "You are {plight}!");
        }
        if element == DamageKind::Fire {
            self.burn_away_slime();
        }
        if resists { 0 } else { damage }
    }

    #[doc(alias = "expels")]
    pub(crate) fn expel_hero(&mut self, engulfer: MonsterId, announce: bool) {
        let species = self[engulfer].species;
        self.status_changed();
        match species.attack_of(AttackKind::Engulf).filter(|_| announce) {
            None => {}
            Some(_) if species.digests() => self.say("You get regurgitated!"),
            Some(_) if species.enfolds() => {
                say_at!(self, engulfer, "{} unfolds and you are released!", self.name_cap(engulfer))
            }
            Some(attack) => {
                let how = match attack.damage {
                    _ if !species.is_whirly() => " with a squelch",
                    DamageKind::Shock => " in a shower of sparks",
                    DamageKind::Cold => " in a blast of frost",
                    _ => "",
                };
                say!(self, "You get expelled from {}{how}!", self.name(engulfer));
            }
        }
        self.release_grip(engulfer);
        self.bring_next_to_hero(engulfer, Announce::Never);
        self.redraw(self.hero.pos);
        if !self.next_to_hero(self[engulfer].pos) {
            self.say("Brrooaa...  You land hard at some distance.");
        }
        self.arrive_on_square(true);
    }
}
