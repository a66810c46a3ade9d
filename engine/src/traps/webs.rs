//! Spider webs, and who gets caught in them.

use super::on_monsters::Victim;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "trapeffect_web")]
    pub(super) fn web_catches_hero(&mut self, trap: Trap, trigger: Trigger) {
        let tells = !trigger.contains(Trigger::NO_WEB_MESSAGE);
        self.feel_trap(trap.pos);
        if self.gets_through_web(Actor::Hero, trap, tells) {
            return;
        } else if self.hero.form.spins_webs() {
            if tells {
                self.say(if trap.made_by_hero {
                    "You take a walk on your web."
                } else {
                    "There is a spider web here."
                });
            }
            return;
        }
        if tells {
            let verb = match self.hero.steed {
                _ if trigger.forces_hero() || trigger.contains(Trigger::SITTING) => {
                    "are caught by".into()
                }
                Some(steed) => format!("lead {} into", self.led_steed(steed, Some("poor"))),
                None => format!("{} into", self.hero_locomotion("stumble")),
            };
            say!(self, "You {verb} {} spider web!", trap.a_or_your());
        }
        self.hold_hero(Trapped::Web, 1);
        let mut strength = self.attribute(Attribute::Strength);
        let steed = if tells { self.steed_in_trap() } else { None };
        if let Some(steed) = steed {
            if self.monster_springs_trap(steed, trigger) == TrapOutcome::Free {
                return self.release_from_trap(false);
            }
            self[steed].trapped = false;
            if self[steed].species.is_strong() {
                strength = 17;
            }
        }
        let turns = match strength {
            ..=3 => self.rn1(6, 6),
            4..=5 => self.rn1(6, 4),
            6..=8 => self.rn1(4, 4),
            9..=11 => self.rn1(4, 2),
            12..=14 => self.rn1(2, 2),
            15..=17 => self.rnd(2),
            18..=68 => 1,
            _ => {
                if tells && steed.is_none() {
                    say!(self, "You tear through {} web!", trap.a_or_your());
                }
                self.remove_trap(trap.pos);
                0
            }
        };
        self.hold_hero(Trapped::Web, turns);
    }

    #[doc(alias = "mu_maybe_destroy_web")]
    fn gets_through_web(&mut self, actor: Actor, trap: Trap, tells: bool) -> bool {
        let species = self.species_of(actor);
        if !species.passes_webs() {
            return false;
        }
        let destroys = species.is_flaming() || species.is_acidic();
        let (verb, through) = if species.is_flaming() {
            ("burn", "")
        } else if destroys {
            ("dissolve", "")
        } else {
            ("flow", " through")
        };
        if tells {
            let start = if actor == Actor::Hero {
                format!("You {verb}")
            } else {
                format!("{} {verb}s", self.name_cap(actor))
            };
            say_at!(
                self,
                actor,
                "{start}{through} {} spider web{}",
                trap.a_or_your(),
                if destroys { '!' } else { '.' }
            );
        }
        if destroys {
            self.remove_trap(trap.pos);
        } else if tells {
            self.see_trap(trap.pos);
        }
        true
    }

    pub(super) fn web_catches(&mut self, victim: Victim) {
        use Species::*;
        let Victim { monster, trap, in_sight, .. } = victim;
        let species = self[monster].species;
        if species.spins_webs() || self.gets_through_web(monster.into(), trap, in_sight) {
            return;
        }
        let tears = matches!(
            species,
            Titanothere
                | Baluchitherium
                | PurpleWorm
                | Jabberwock
                | IronGolem
                | Balrog
                | Kraken
                | Mastodon
                | Orion
                | Norn
                | Cyclops
                | LordSurtur
        ) || species.class == MonsterClass::Giant
            || species.class == MonsterClass::Dragon && species.is_nasty()
            || self[monster].tail_length() > 5;
        if tears {
            self.report_if(
                in_sight,
                monster,
                &format!("tears through {} spider web!", trap.a_or_your()),
            );
            return self.remove_trap(trap.pos);
        } else if !in_sight && matches!(species, Owlbear | Bugbear) {
            self.hear("the roaring of a confused bear!");
        }
        self.witness_trap(victim, &format!("is caught in {} spider web.", trap.a_or_your()));
        self[monster].trapped = true;
    }
}
