//! Missiles that the hero did not throw, striking home.

use super::flight::Shot;
use crate::prelude::*;

impl Game<'_> {
    /// Rolls for a missile, or for something that only has a name, to hit the hero.
    #[doc(alias = "thitu")]
    pub(crate) fn missile_hits_hero(
        &mut self,
        skill: i32,
        damage: i32,
        missile: Option<ObjectId>,
        name: Option<&str>,
    ) -> bool {
        self.span_with(
            "thitu",
            |game| game.try_hit_on_hero(skill, damage, missile, name),
            |&hit| Some(hit.into()),
        )
    }

    pub(super) fn try_hit_on_hero(
        &mut self,
        skill: i32,
        damage: i32,
        missile: Option<ObjectId>,
        given: Option<&str>,
    ) -> bool {
        let many = missile.is_some_and(|it| self[it].quantity > 1);
        let (name, killer) = match (given, missile) {
            (None, Some(it)) => (
                if many { self.full_name(it) } else { self.volley_name(it) },
                Killer::by(self.killer_name(it)),
            ),
            _ => {
                let name = given.unwrap_or_default();
                let has_article = ["the ", "an ", "a "]
                    .iter()
                    .any(|article| name.to_lowercase().starts_with(article));
                (name.to_owned(), if has_article { Killer::by(name) } else { Killer::an(name) })
            }
        };
        let name = match missile {
            Some(it) if self.goes_by_own_name(it) => the(name),
            _ if many => name,
            _ => an(name),
        };
        let terse = self.blind() || !self.options.verbose;
        let margin = self.rnd(20) - self.hero.armor_class - skill;
        match (margin, terse) {
            (0.., true) => self.say("It misses."),
            (2.., false) => say!(self, "{} {} you.", capitalize(&name), agree(&name, "miss")),
            (0.., false) => say!(self, "You are almost hit by {name}."),
            (_, true) => say!(self, "You are hit{}", force_mark(damage)),
            (_, false) => say!(self, "You are hit by {name}{}", force_mark(damage)),
        }
        if margin >= 0 {
            return false;
        }
        let acid = self.is_kind(missile, ObjectKind::AcidVenom);
        match missile {
            _ if acid && self.hero_withstands(DamageKind::Acid) => {
                self.say("It doesn't seem to hurt you.")
            }
            Some(it) if self.is_stone_missile(it) && self.hero.form.passes_rocks() => {
                self.say(if given.is_some() {
                    "It passes harmlessly through you."
                } else {
                    "It doesn't harm you."
                });
            }
            Some(it) if self[it].class() == ObjectClass::Potion => {
                self.potion_hits(Actor::Hero, it, Splash::Flung)
            }
            _ => {
                if let Some(missile) = missile {
                    self.sear_hero_if_silver(missile);
                }
                if acid {
                    self.say("It burns!");
                }
                self.lose_hp(damage, killer);
                self.abuse(Attribute::Strength);
            }
        }
        true
    }

    /// Lets a spent missile fall. Returns whether it is gone.
    #[doc(alias = "drop_throw")]
    pub(super) fn drop_missile(&mut self, missile: ObjectId, hit: bool, at: Pos) -> bool {
        let kind = self[missile].kind;
        let broken = kind == ObjectKind::CreamPie
            || kind.class() == ObjectClass::Venom
            || hit && (kind == ObjectKind::Egg || self.missile_crumbles(missile));
        if broken {
            self.delete_object(missile);
        }
        let victim =
            self.monster_at(at).map(Actor::from).or(self.hero_at(at).then_some(Actor::Hero));
        let gone = broken
            || self.way_down_at(at).is_some() && self.falls_to_next_level(missile, at, false)
            || self.floor_consumes(missile, at, "fall");
        if !gone {
            self.place_object(missile, at);
            if let Some(victim) = victim.filter(|_| hit) {
                self.passive_harms_object(victim, missile);
            }
            self.stack_object(missile);
        }
        self.objects.thrown = None;
        gone
    }

    /// Rolls for a loose missile at `at` to hit a monster. Returns whether its flight is over.
    /// A `range` of -1 is that of a boulder which rolls on.
    #[doc(alias = "ohitmon")]
    pub(crate) fn missile_hits_monster(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        at: Pos,
        range: i32,
        verbose: bool,
    ) -> bool {
        self.aim_at(monster, at);
        self.try_hit_on_monster(monster, missile, range, verbose, None)
    }

    pub(super) fn shot_hits_monster(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        range: i32,
        shot: Shot,
    ) -> bool {
        self.aim_at(monster, self.fray.struck);
        let marksman = (shot.aimed_at == Some(monster)).then_some(shot.shooter);
        self.try_hit_on_monster(
            monster,
            missile,
            range,
            shot.aimed_at.or(shot.spat_at).is_none(),
            marksman,
        )
    }

    fn try_hit_on_monster(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        range: i32,
        verbose: bool,
        marksman: Option<MonsterId>,
    ) -> bool {
        let (at, disguised) = (self.fray.struck, self[monster].poses_as_thing());
        let seen = self.can_see(at);
        if seen {
            self.observe(missile);
        }
        let mut odds = 5
            + self.monster_armor_class(monster)
            + self.missile_bonus_against(monster, missile, false);
        if let Some(marksman) = marksman {
            let artifact = self[marksman].weapon.filter(|&it| self[it].artifact.is_some());
            odds += (self[marksman].level - 5).max(0)
                + artifact.map_or(0, |it| self.artifact_hit_bonus(it, monster.into()));
        }
        if odds < self.rnd(20) {
            if seen && !disguised {
                let name = self.distant_name(missile, Self::volley_name);
                self.say_miss(&name, monster);
            } else if verbose && !disguised {
                self.say("It is missed.");
            }
            if range == 0 {
                self.drop_missile(missile, false, self[monster].pos);
            }
            return range == 0;
        }
        let potion = self[missile].class() == ObjectClass::Potion;
        let damage = if potion { 0 } else { self.weapon_damage(missile, monster.into()) };
        if disguised {
            self.reveal_mimic(monster);
        }
        self[monster].asleep = false;
        if potion {
            self.potion_hits(monster.into(), missile, Splash::Flung);
            return true;
        }
        let harmless = self.is_stone_missile(missile) && self[monster].species.passes_rocks();
        let damage = self.narrate_impact(monster, missile, damage, harmless, verbose);
        if !harmless && !self[monster].is_dead() && self.wound(monster, damage) {
            let it = &self[monster];
            let destroyed =
                it.species.is_nonliving() || it.is_vampshifter() || !self.can_spot(monster);
            self.say_of_if(
                seen || verbose,
                monster,
                if destroyed { "is destroyed!" } else { "is killed!" },
            );
            let natural_rockfall =
                self[missile].kind == ObjectKind::Boulder && range < 0 && !self[missile].trapped;
            if self.turn.monsters_moving || natural_rockfall {
                self.monster_dies(monster);
            } else {
                self.kill_by_hero(monster, Kill::NO_MESSAGE);
            }
        }
        if !self[monster].is_dead() {
            self.maybe_blind_by_missile(monster, missile, seen);
            if !self.turn.monsters_moving {
                self.anger(monster, true);
            }
        }
        let rolls_on = !self.drop_missile(missile, true, at) && range == -1;
        if rolls_on {
            self.extract(missile);
        }
        !rolls_on
    }

    /// Tells of a hit and works its poison, silver, acid or stoning. Returns the final damage.
    fn narrate_impact(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        mut damage: i32,
        harmless: bool,
        verbose: bool,
    ) -> i32 {
        let (Object { kind, known, species: layer, .. }, seen) =
            (&self[missile], self.can_see(self.fray.struck));
        let (egg, acid, known, layer) =
            (*kind == ObjectKind::Egg, *kind == ObjectKind::AcidVenom, *known, *layer);
        if acid && self.resists_acid(monster) {
            damage = 0;
        }
        if seen && egg {
            let sort = layer.filter(|_| known).map_or("an".to_owned(), |it| an(it.name()));
            say!(self, "Splat!  {} is hit with {sort} egg!", self.name_cap(monster));
        } else if seen {
            let ending = if harmless {
                format!(" but passes harmlessly through {}.", self.him(monster))
            } else {
                force_mark(damage).to_owned()
            };
            let name = self.distant_name(missile, Self::volley_name);
            self.say_hit(&name, monster, &ending);
        } else if verbose {
            say!(
                self,
                "{}{} is hit{}",
                if egg { "Splat!  " } else { "" },
                self.name_cap(monster),
                force_mark(damage)
            );
        }
        if !self[missile].is_poisoned() || !self[missile].is_poisonable() {
        } else if self.resists_poison(monster) {
            if seen {
                say!(self, "The poison doesn't seem to affect {}.", self.name(monster));
            }
        } else if self.one_in(30) {
            if seen {
                self.say("The poison was deadly...");
            }
            damage = self[monster].hp;
        } else {
            damage += self.rnd(6);
        }
        if self.silver_hurts(missile, monster) && seen {
            let whom = self.name(monster);
            say!(self, "The silver sears {}!", self.flesh_of(monster, whom));
        } else if self.silver_hurts(missile, monster) && verbose {
            say!(self, "{} is seared!", self.flesh_of(monster, "It".to_owned()));
        }
        if !acid || !self.can_see(self[monster].pos) {
        } else if self.resists_acid(monster) {
            self.say_of_if(seen || verbose, monster, "is unaffected.");
        } else if seen {
            say!(self, "The {} burns {}!", self.perceived_liquid("acid"), self.name(monster));
        } else if verbose {
            self.say("It is burned!");
        }
        if egg && layer.is_some_and(Species::touch_petrifies) {
            self.petrify_unless_cured(monster, false);
            damage *= i32::from(!self.resists_stoning(monster));
        }
        damage
    }

    fn maybe_blind_by_missile(&mut self, monster: MonsterId, missile: ObjectId, seen: bool) {
        let kind = self[missile].kind;
        let (delivery, stuff) = if kind == ObjectKind::BlindingVenom {
            (AttackKind::Spit, "venom")
        } else {
            (AttackKind::Weapon, "pie")
        };
        if self.can_blind(None, monster.into(), delivery, Some(kind)) {
            self.say_of_if(
                seen && !self[monster].blind,
                monster,
                &format!("is blinded by the {stuff}."),
            );
            let turns = self.rnd(25) + 20;
            self[monster].blind_for(turns);
        }
    }
}
