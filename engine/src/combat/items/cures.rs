//! How monsters save themselves from turning to stone or slime.

use ObjectKind::*;

use crate::prelude::*;

#[derive(Clone, Copy)]
enum Flame {
    Breath,
    Item(ObjectId),
    Trap(Trap),
}

impl State {
    #[doc(alias = "mcould_eat_tin")]
    pub(super) fn can_open_tins(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        let opens = |tool: &Object| {
            tool.kind == TinOpener
                || tool.kind.is_weapon()
                    && matches!(tool.data().skill, Skill::Dagger | Skill::Knife)
        };
        !it.species.is_animal()
            && match it.weapon.filter(|&weapon| self[weapon].is_welded()) {
                Some(weapon) => opens(&self[weapon]),
                None => self.carried_such_that(monster, opens).is_some(),
            }
    }

    #[doc(alias = "cures_stoning")]
    pub(super) fn is_cure_for_stoning(&self, monster: MonsterId, item: ObjectId) -> bool {
        let wholesome =
            self[item].species.is_some_and(|it| it == Species::Lizard || it.is_acidic());
        match self[item].kind {
            PotionOfAcid => true,
            GlobOfGreenSlime => self[monster].species.is_slimeproof(),
            Corpse => wholesome,
            Tin => wholesome && self.can_open_tins(monster),
            _ => false,
        }
    }
}

impl Game<'_> {
    fn rallies(&mut self, monster: MonsterId) -> bool {
        let able = self[monster].eating_turns == 0 && !self[monster].is_helpless();
        if able {
            self[monster].rouse();
        }
        able
    }

    fn forfeit_move(&mut self, monster: MonsterId) {
        self[monster].movement -= Species::NORMAL_SPEED;
        self[monster].last_moved = self.moves();
    }

    /// Returns whether the monster took a cure, which may itself have killed it.
    #[doc(alias = "munstone")]
    pub(crate) fn staves_off_stoning(&mut self, monster: MonsterId, by_hero: bool) -> bool {
        if self.resists_stoning(monster) || !self.rallies(monster) {
            return false;
        }
        let cure = self
            .inventory_of(monster)
            .into_iter()
            .find(|&it| self.is_cure_for_stoning(monster, it));
        cure.inspect(|&cure| self.swallow_cure(monster, cure, by_hero, true)).is_some()
    }

    #[doc(alias = "mon_consume_unstone")]
    pub(super) fn swallow_cure(
        &mut self,
        monster: MonsterId,
        cure: ObjectId,
        by_hero: bool,
        stoning: bool,
    ) {
        let (kind, species, seen) =
            (self[cure].kind, self[monster].species, self.can_see_monster(monster));
        let flesh = self[cure].species.filter(|_| matches!(kind, Corpse | Tin));
        let (turns, nutrition) = flesh.map_or((0, 0), |_| self.meal_for(species, cure));
        self[monster].eating_turns = turns;
        if stoning {
            self.adjust_speed(monster, SpeedChange::Petrifying, None);
        }
        if seen {
            let eats = match kind {
                PotionOfAcid => "quaffs",
                Tin => "opens and eats the contents of",
                _ => "eats",
            };
            say_at!(
                self,
                monster,
                "{} {eats} {}.",
                self.name_cap(monster),
                self.name_one(cure, Self::distant_full_name)
            );
        } else if !self.deaf() {
            self.hear(if kind == PotionOfAcid { "drinking." } else { "chewing." });
        }
        self.monster_uses_up(monster, cure);
        let acid = kind == PotionOfAcid || kind == Corpse && flesh.is_some_and(|it| it.is_acidic());
        if acid && !self.resists_acid(monster) && self.dies_of_heartburn(monster, seen, by_hero) {
            return;
        }
        if stoning && seen && self.hallucinating() {
            say!(self, "What a pity - {} just ruined a future piece of art!", self.name(monster));
        } else {
            self.report_if(stoning && seen, monster, "seems limber!");
        }
        if flesh == Some(Species::Lizard) && (self[monster].confused || self[monster].stunned) {
            (self[monster].confused, self[monster].stunned) = (false, false);
            self.report_if(
                seen && !species.is_bat() && species != Species::Stalker,
                monster,
                "seems steadier now.",
            );
        }
        if self[monster].is_tame() && !self[monster].is_minion && nutrition > 0 {
            self[monster].pet_mut().hungry_on =
                self[monster].pet().hungry_on.max(self.moves()) + nutrition;
            self[monster].confused = false;
        }
        self.forfeit_move(monster);
    }

    fn dies_of_heartburn(&mut self, monster: MonsterId, seen: bool, by_hero: bool) -> bool {
        let damage = self.rnd(15);
        let died = self.wound(monster, damage);
        self.report_if(seen, monster, "has a very bad case of stomach acid.");
        self.report_if(died, monster, "dies!");
        if died && by_hero {
            self.kill_by_hero(monster, Kill::NO_MESSAGE | Kill::NO_CONDUCT);
        } else if died {
            self.perish(monster);
        }
        died
    }

    /// Returns whether the monster burned the slime away, which may itself have killed it.
    #[doc(alias = "munslime")]
    pub(crate) fn staves_off_sliming(&mut self, monster: MonsterId, by_hero: bool) -> bool {
        !self[monster].species.is_slimeproof()
            && self.rallies(monster)
            && self
                .find_flame(monster)
                .is_some_and(|flame| self.burn_off_slime(monster, flame, by_hero))
    }

    #[doc(alias = "cures_sliming")]
    fn find_flame(&mut self, monster: MonsterId) -> Option<Flame> {
        let it = &self[monster];
        if !it.cancelled
            && it.cooldown == 0
            && it.species.find_attack(AttackKind::Breath, DamageKind::Fire).is_some()
        {
            return Some(Flame::Breath);
        }
        if !it.is_tool_user() {
            return None;
        }
        let item = self.carried_such_that(monster, |item| match item.kind {
            ScrollOfFire => it.can_read() && !it.species.is_handless(),
            PotionOfOil => !it.species.is_handless(),
            WandOfFire => item.enchantment > 0,
            FireHorn => item.enchantment > 0 && self.can_blow(monster),
            _ => false,
        });
        let fire_trap = |game: &Self, pos| {
            game.trap_at(pos).filter(|trap| trap.kind == TrapKind::Fire).map(Flame::Trap)
        };
        let at_hand = item.map(Flame::Item).or(fire_trap(self, it.pos));
        if at_hand.is_some() || it.species.speed == 0 || it.trapped {
            return at_hand;
        }
        let mut open: Vec<_> = it
            .pos
            .around(1)
            .filter(|&pos| {
                self.accessible(pos) && self.monster_at(pos).is_none() && !self.hero_at(pos)
            })
            .collect();
        (0..open.len()).find_map(|next| {
            let other = next + self.rn2((open.len() - next) as i32) as usize;
            open.swap(next, other);
            fire_trap(self, open[next])
        })
    }

    #[doc(alias = "muse_unslime", alias = "green_mon")]
    fn burn_off_slime(&mut self, monster: MonsterId, flame: Flame, by_hero: bool) -> bool {
        let mut seen = self.can_see_monster(monster);
        if seen {
            let green = !self.hallucinating()
                && matches!(self[monster].species.color, Color::Green | Color::BrightGreen);
            say_at!(
                self,
                monster,
                "{} starts turning {}.",
                self.name_cap(monster),
                if green { "into ooze" } else { self.perceived_color("green") }
            );
        }
        self.adjust_speed(monster, SpeedChange::Sliming, None);
        let kind = if let Flame::Item(item) = flame { Some(self[item].kind) } else { None };
        let fizzles = kind == Some(ScrollOfFire) && self[monster].confused;
        let damage = match flame {
            Flame::Trap(trap) => self.walk_into_flames(monster, trap, seen),
            Flame::Item(item) => self.kindle_self(monster, item, &mut seen, by_hero),
            Flame::Breath => {
                if seen {
                    let who = self.name_cap(monster);
                    say_at!(
                        self,
                        monster,
                        "{}.",
                        self.reflexive_clause(monster, &who, "breath", "fire on")
                    );
                }
                if self.one_in(3) {
                    self[monster].cooldown = self.rn1(10, 5);
                }
                self.monster_scorches_itself(monster, true, by_hero)
            }
        };
        if damage == 0 {
        } else if !self[monster].is_dead() {
            self.say_of_if(seen, monster, &format!("is burned{}", force_mark(damage)));
        } else if by_hero {
            self.report_if(
                seen,
                monster,
                &format!("is {} by the fire!", self[monster].species.slain()),
            );
            self.kill_by_hero(monster, Kill::NO_MESSAGE | Kill::NO_CONDUCT);
        } else {
            self.monster_killed(monster, Some("fire"), DamageKind::Fire);
        }
        if seen && !fizzles {
            if !self[monster].is_dead() {
                say_at!(self, monster, "{} slime is burned away!", self.whose_cap(monster));
            }
            if let Some(kind) = kind {
                self.learn_kind(kind);
            }
        }
        self.forfeit_move(monster);
        !fizzles
    }

    fn walk_into_flames(&mut self, monster: MonsterId, trap: Trap, seen: bool) -> i32 {
        let (who, species) = (seen.then(|| self.name_cap(monster)), self[monster].species);
        let deed = if self[monster].pos == trap.pos {
            "triggers".to_owned()
        } else {
            self.step_onto_trap(monster, trap.pos);
            format!(
                "{} {}",
                third_person(species.locomotion("move")),
                if species.floats() { "over" } else { "onto" }
            )
        };
        if let Some(who) = who {
            say!(self, "{who} {deed} {} fire trap!", if trap.seen { "the" } else { "a" });
        }
        self.monster_springs_trap(monster, Trigger::FORCED);
        0
    }

    /// Returns the damage that is still to be told of.
    fn kindle_self(
        &mut self,
        monster: MonsterId,
        item: ObjectId,
        seen: &mut bool,
        by_hero: bool,
    ) -> i32 {
        match self[item].kind {
            ScrollOfFire => {
                self.read_fire_on_self(monster, item, *seen, by_hero);
                return 0;
            }
            PotionOfOil => return self.quaff_burning_oil(monster, item, seen),
            FireHorn => self.show_horn_blast(monster, item, true),
            _ => self.show_zapping(monster, item, true),
        }
        self.monster_scorches_itself(monster, false, by_hero)
    }

    fn read_fire_on_self(
        &mut self,
        monster: MonsterId,
        scroll: ObjectId,
        seen: bool,
        by_hero: bool,
    ) {
        let pos = self[monster].pos;
        self.show_reading(monster, scroll);
        if self[monster].confused {
            if self.can_see(pos) {
                self.say("Oh, what a pretty fire!");
            }
            if seen {
                self.offer_to_call(scroll);
            }
            return self.monster_uses_up(monster, scroll);
        }
        let damage = (2 * (self.rn1(3, 3) + 2 * self[scroll].blessing()) + 1) / 3;
        self.monster_uses_up(monster, scroll);
        let charge = if by_hero { Charge::ScrollOfCornered(monster) } else { Charge::Scroll };
        self.explode(pos, Explosion { element: DamageKind::Fire, damage, charge, by_hero: false });
    }

    fn quaff_burning_oil(&mut self, monster: MonsterId, oil: ObjectId, seen: &mut bool) -> i32 {
        let oil = self.split_off_at_most(oil, 1);
        let saw_it_lit = *seen && !self[oil].lit;
        if saw_it_lit {
            say_at!(
                self,
                monster,
                "{} ignites {}.",
                self.name_cap(monster),
                self.a_simple_name(oil)
            );
        }
        if !self[oil].lit {
            self.light_up(oil);
        }
        *seen |= self.can_see_monster(monster);
        if *seen {
            if !self.unaware() {
                self.observe(oil);
            }
            let who =
                if saw_it_lit { capitalize(self.he(monster)) } else { self.name_cap(monster) };
            say!(self, "{who} quaffs a burning {}", self.simple_name(oil));
            self.learn_kind(PotionOfOil);
        }
        let damage = self.d(3, 4);
        self.monster_uses_up(monster, oil);
        damage
    }
}
