//! Things thrown straight up, which come down on the hero.

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn toss_up(&mut self, missile: ObjectId, hits_roof: bool) {
        let (here, roofed) = (self.hero.pos, self.has_ceiling());
        if roofed && hits_roof && self.would_break(missile) {
            say!(self, "{} hits the {}.", self.full_name_cap(missile), self.ceiling(here));
            self.tell_of_breakage(missile, !self.blind());
            if !self.break_object(missile, here, Breakage::FromPack) {
                self.hit_floor(missile, false);
            }
            return;
        }
        let action = if !roofed {
            "flies up into"
        } else if hits_roof {
            "hits"
        } else {
            "almost hits"
        };
        say!(
            self,
            "{} {action} the {}, then falls back on top of your {}.",
            self.full_name_cap(missile),
            self.ceiling(here),
            self.body_part(BodyPart::Head)
        );
        let petrifies = matches!(self[missile].kind, ObjectKind::Egg | ObjectKind::Corpse)
            && self[missile].species.is_some_and(Species::touch_petrifies);
        if self[missile].class() == ObjectClass::Potion {
            self.potion_hits(Actor::Hero, missile, Splash::ThrownByHero);
        } else if self.would_break(missile) {
            self.break_on_head(missile, petrifies);
        } else if self.is_harmless_missile(missile) {
            self.say("It doesn't hurt.");
            self.hit_floor(missile, false);
        } else {
            self.fall_on_head(missile, petrifies);
        }
    }

    fn cannot_escape_stoning(&mut self) -> bool {
        !self.stone_resistant()
            && !(self.becomes_stone_golem(self.hero.form) && self.turn_into(Species::StoneGolem))
    }

    fn petrify_by_own_throw(&mut self, missile: ObjectId) {
        self.say("You turn to stone.");
        if self[missile].place == Place::Free {
            self.drop_free_object(missile);
        }
        self.die_by(Killer::by("elementary physics"), Death::Stoning);
    }

    fn break_on_head(&mut self, missile: ObjectId, petrifies: bool) {
        let kind = self[missile].kind;
        let blinding = matches!(kind, ObjectKind::CreamPie | ObjectKind::BlindingVenom);
        let turns = if blinding
            && self.can_blind(Some(Actor::Hero), Actor::Hero, AttackKind::Weapon, Some(kind))
        {
            self.rnd(25)
        } else {
            0
        };
        self.tell_of_breakage(missile, !self.blind());
        let gone = self.break_object(missile, self.hero.pos, Breakage::FromPack);
        if petrifies && self.cannot_escape_stoning() {
            if let Some(helmet) = self.objects.worn.helmet {
                say!(self, "Your {} fails to protect you.", self.armor_noun(helmet));
            }
            return self.petrify_by_own_throw(missile);
        }
        if blinding || kind == ObjectKind::Egg {
            say!(self, "You've got it all over your {}!", self.body_part(BodyPart::Face));
        }
        if turns > 0 {
            if kind == ObjectKind::BlindingVenom && !self.blind() {
                self.say("It blinds you!");
            }
            self.hero.creamed += turns;
            self.set_blindness(self[Property::Blinded].timeout + turns, Feedback::Quiet);
            if !self.blind() {
                self.say("Your vision quickly clears.");
            }
        }
        if !gone {
            self.hit_floor(missile, false);
        }
    }

    fn fall_on_head(&mut self, missile: ObjectId, petrifies: bool) {
        let sears = self.is_silver(missile) && self.hero_hates_silver();
        let cushioned = self.wears_hard_helmet() && !sears;
        let mut harmless = self.is_stone_missile(missile) && self.hero.form.passes_rocks();
        let (mut damage, mut told) = (self.weapon_damage(missile, Actor::Hero), false);
        if self[missile].artifact.is_some() && !harmless {
            let roll = self.rn1(18, 2);
            told = self.artifact_hit(
                ArtifactBlow {
                    attacker: None,
                    defender: Actor::Hero,
                    weapon: missile,
                    roll,
                    on_tail: false,
                },
                &mut damage,
            );
        }
        if damage == 0 {
            let heft = (self[missile].weight + 99) / 100;
            damage = if heft <= 1 { 1 } else { self.rnd(heft).min(6) };
            if self.hero.form == Species::Shade && !self.is_silver(missile) {
                damage = 0;
            }
            damage += if self[missile].blessed && self.hates_blessings(Actor::Hero) {
                self.rnd(4)
            } else {
                0
            };
            damage += if sears { self.rnd(20) } else { 0 };
        }
        if damage > 0 {
            damage =
                self.soften((if cushioned { 1 } else { damage } + self.hero.damage_bonus).max(0));
        }
        if let Some(helmet) = self.objects.worn.helmet {
            let noun = self.armor_noun(helmet);
            let saved = cushioned
                && damage < if self.polymorphed() { self.hero.form_hp } else { self.hero.hp };
            if harmless && !told {
                say!(self, "Unfortunately, you are wearing {}.", an(noun));
            } else if saved && !told {
                self.say("Fortunately, you are wearing a hard helmet.");
            } else if !saved && !harmless && !petrifies && self.options.verbose {
                say!(self, "Your {noun} does not protect you.");
            }
            harmless = false;
        } else if petrifies && self.cannot_escape_stoning() {
            return self.petrify_by_own_throw(missile);
        }
        if sears {
            self.say("The silver sears you!");
        }
        if harmless {
            self.say_hit(&self.the_simple_name(missile), Actor::Hero, " but doesn't hurt.");
        }
        self.hit_floor(missile, true);
        self.objects.thrown = None;
        if !harmless {
            self.lose_hp(damage, Killer::an("falling object"));
        }
    }
}
