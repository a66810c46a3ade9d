//! One move of one monster: waking, using things, walking and attacking.

use crate::prelude::*;

/// How a monster stands toward where it believes the hero to be.
#[derive(Clone, Copy)]
struct Stance {
    in_range: bool,
    adjacent: bool,
    scared: bool,
}

impl Game<'_> {
    /// Plays a monster's move. Says whether it is dead or gone, or has used an item.
    #[doc(alias = "dochug")]
    pub(crate) fn take_action(&mut self, monster: MonsterId) -> bool {
        let species = self[monster].species;
        if !self.is_roused(monster) || self.recovers_or_bolts(monster) {
            return false;
        }
        self.react_to_hero(monster);
        if self[monster].is_dead() {
            return true;
        }
        let Monster { fleeing, flee_turns, hp, max_hp, peaceful, confused, .. } = self[monster];
        if fleeing && flee_turns == 0 && hp == max_hp && self.one_in(25) {
            self[monster].fleeing = false;
        }
        if self.hero.stuck_to == Some(monster) && peaceful && !confused && !self.causing_conflict()
        {
            self.let_hero_go(monster);
            return false;
        }
        self.locate_hero(monster);
        if self.species_data(species).is_covetous() {
            self.pursue_ambition(monster);
            if self[monster].is_off_map() {
                return false;
            }
            self.locate_hero(monster);
        }
        let mut stance = self.take_stance(monster);
        if self.tries_helpful_item(monster)
            || stance.adjacent && self.solicits_bribe(monster, species)
        {
            return true;
        }
        if species.is_watch() {
            self.keep_watch(monster);
        } else if species.is_mind_flayer() && self.one_in(20) {
            self.blast_minds(monster);
            self.locate_hero(monster);
            stance = self.take_stance(monster);
        }
        if self.draws_weapon(monster, species, stance) {
            return false;
        }
        if self.snacks(monster, species) {
            return self[monster].is_dead();
        }
        self.move_and_fight(monster, species, stance)
    }

    /// Whether a monster is in a state to act, once it has had its chance to wake.
    fn is_roused(&mut self, monster: MonsterId) -> bool {
        self[monster].strategy -= Strategy::ARRIVING;
        let it = &self[monster];
        if it.strategy.contains(Strategy::WAIT_FOR_HERO)
            && (self.monster_sees_hero(monster) || it.hp < it.max_hp)
        {
            self[monster].strategy -= Strategy::WAIT_FOR_HERO;
        }
        self.note_nemesis_in_battle(monster);
        let idle = self[monster].paralyzed || self[monster].is_waiting();
        if !idle && (!self[monster].asleep || self.is_disturbed(monster)) {
            return true;
        }
        if self.hallucinating() {
            self.redraw(self[monster].pos);
        }
        let it = &self[monster];
        if !it.is_helpless()
            && it.strategy.contains(Strategy::WAIT_UNTIL_CLOSE)
            && it.can_reach(self.hero.pos)
        {
            self.quest_talk(monster);
        }
        false
    }

    #[doc(alias = "disturb")]
    fn is_disturbed(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, peaceful, .. } = self[monster];
        let deep_sleeper = matches!(
            species.class,
            MonsterClass::Nymph | MonsterClass::Jabberwock | MonsterClass::Leprechaun
        );
        let wakes = self.could_see(pos)
            && self.hero_distance(pos) <= 100
            && (!self.stealthy() || species == Species::Ettin && !self.one_in(10))
            && (!deep_sleeper || self.one_in(50))
            && (self.aggravating()
                || matches!(species.class, MonsterClass::Dog | MonsterClass::Human)
                || self.one_in(7) && !self[monster].poses_as_thing());
        if wakes {
            self.announce_waking(monster, !peaceful);
            self[monster].asleep = false;
        }
        wakes
    }

    /// Scuffs the floor and gathers its wits. Says whether it used its move to teleport.
    fn recovers_or_bolts(&mut self, monster: MonsterId) -> bool {
        self.wipe_engraving(self[monster].pos, 1);
        if self[monster].confused && self.one_in(50) {
            self[monster].confused = false;
        }
        if self[monster].stunned && self.one_in(10) {
            self[monster].stunned = false;
        }
        let bolts = self[monster].fleeing
            && self.one_in(40)
            && self.data_of(monster).teleports()
            && !self[monster].is_wizard
            && !self.is_barred_from_teleport(monster);
        if bolts && self.relocate(monster, Announce::Always) {
            self.stash_gold(monster);
        }
        bolts
    }

    #[doc(alias = "leppie_stash")]
    fn stash_gold(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        if self[monster].species == Species::Leprechaun
            && !self[monster].is_dead()
            && !self.monster_sees_hero(monster)
            && self.shop_at(pos).is_none()
            && self.terrain(pos) == Terrain::Floor
            && self.trap_at(pos).is_none()
            && !self.one_in(4)
            && let Some(gold) = self.carried_by(monster, ObjectKind::GoldPiece)
        {
            self.monster_drops(monster, gold, false);
            if let Some(pile) = self.gold_at(pos) {
                self.bury_object(pile);
            }
        }
    }

    /// Shriekers shriek, Medusa gazes and erinyes raise the alarm.
    #[doc(alias = "m_respond")]
    pub(crate) fn react_to_hero(&mut self, monster: MonsterId) {
        let Monster { species, pos, peaceful, .. } = self[monster];
        if species.sound == Sound::Shriek && self.next_to_hero(pos) {
            if !self.deaf() {
                say!(self, "{} shrieks.", self.name_cap(monster));
                self.stop_occupation();
            }
            if self.one_in(10) {
                let too_hard = Species::PurpleWorm.difficulty > self.greatest_difficulty();
                let worm = self.one_in(13).then_some(if too_hard {
                    Species::BabyPurpleWorm
                } else {
                    Species::PurpleWorm
                });
                self.make_monster(worm, None, Making::empty());
            }
            self.aggravate();
        } else if species == Species::Medusa
            && self.could_see(pos)
            && let Some(gaze) = species.attack_of(AttackKind::Gaze)
        {
            self.gaze_at_hero(monster, gaze);
        } else if species == Species::Erinys && !peaceful && self.monster_sees_hero(monster) {
            self.aggravate();
        }
    }

    #[doc(alias = "distfleeck")]
    fn take_stance(&mut self, monster: MonsterId) -> Stance {
        let brave = self.one_in(5);
        let Monster { species, pos, target, peaceful, .. } = self[monster];
        let (in_range, adjacent) =
            (pos.distance_squared(target) <= 64, self[monster].can_reach(target));
        let warded = self.is_scary(
            if self.has_eyes_for_hero(monster) { self.hero.pos } else { target },
            monster,
        );
        let dazzled = adjacent && !warded && !brave && self.painful_light(monster).is_some();
        let unwelcome =
            adjacent && !warded && !dazzled && !peaceful && self.bars_from_sanctuary(monster);
        let scared = adjacent && (warded || dazzled || unwelcome);
        if scared {
            let longest = if self.one_in(7) { 100 } else { 10 };
            let turns = self.rnd(longest);
            self.make_flee(monster, turns, Fright::UNLESS_FLEEING | Fright::ANNOUNCED);
        }
        diagnostic!(
            self,
            "distfleeck[{}@{pos} in={} near={} scare={} brave={} saw={} light={} sanct={}]",
            species.index(),
            u8::from(in_range),
            u8::from(adjacent),
            u8::from(scared),
            u8::from(brave),
            u8::from(warded),
            u8::from(dazzled),
            u8::from(unwelcome)
        );
        Stance { in_range, adjacent, scared }
    }

    /// A peaceful demon names its price. Says whether it was paid and has left.
    fn solicits_bribe(&mut self, monster: MonsterId, species: Species) -> bool {
        let Monster { target, peaceful, .. } = self[monster];
        if species.sound != Sound::Bribe
            || !peaceful
            || self[monster].is_tame()
            || self.hero.swallowed
        {
            return false;
        }
        if self.hero_at(target) {
            return self.demand_bribe(monster);
        }
        let whisperer = if self.can_see(target) { self.name_cap(monster) } else { "It".into() };
        say!(self, "{whisperer} whispers at thin air.");
        if self.hero.form.is_demon() {
            self.teleport_if_able(monster);
        } else {
            (self[monster].invisible, self[monster].always_invisible) = (false, false);
            say_at!(self, monster, "{} gets angry!", self.a_monster_cap(monster));
            self.set_peaceful(monster, false);
        }
        false
    }

    /// Teleports a monster at random unless the level forbids it. Says whether it went.
    pub(crate) fn teleport_if_able(&mut self, monster: MonsterId) -> bool {
        !self.teleport_is_prevented(monster) && self.relocate(monster, Announce::Always)
    }

    #[doc(alias = "watch_on_duty")]
    fn keep_watch(&mut self, guard: MonsterId) {
        let alert = self[guard].peaceful
            && self.in_town(self.hero.pos + self.hero.direction)
            && !self[guard].blind
            && self.monster_sees_hero(guard)
            && self.one_in(3);
        if !alert {
            return;
        }
        let locked = |&door: &Pos| {
            self.terrain(door).is_door() && self[door].door().contains(DoorState::LOCKED)
        };
        if let Some(door) = self.lock_being_picked().filter(locked) {
            if !self.could_see(self[guard].pos) {
                return;
            }
            // The warning is kept in the same bit as a booby trap.
            let state = self[door].door();
            if state.contains(DoorState::TRAPPED) {
                self.yell(guard, "Halt, thief!  You're under arrest!");
                self.anger_watch(self.deaf());
            } else {
                self.yell(guard, "Hey, stop picking that lock!");
                self[door].set_door(state | DoorState::TRAPPED);
            }
            self.stop_occupation();
        } else if self.is_digging() {
            self.watch_digging(Some(guard), self.dungeon.digging.pos, false);
        }
    }

    #[doc(alias = "mind_blast")]
    fn blast_minds(&mut self, flayer: MonsterId) {
        if self.can_see_monster(flayer) {
            say_at!(self, flayer, "{} concentrates.", self.name_cap(flayer));
        }
        if self.hero_distance(self[flayer].pos) > 64 {
            return self.say("You sense a faint wave of psychic energy.");
        }
        self.say("A wave of psychic energy pours over you!");
        let sensed = self.senses(flayer);
        if !self.is_hostile_now(flayer) {
            self.say("It feels quite soothing.");
        } else if !self.hero.invulnerable
            && (sensed || self.telepathic() && !self.one_in(2) || self.one_in(10))
        {
            if std::mem::take(&mut self.hero.hidden)
                || self
                    .hero
                    .disguise
                    .take_if(|guise| !matches!(guise, Disguise::Monster(_)))
                    .is_some()
            {
                self.redraw(self.hero.pos);
            }
            say!(
                self,
                "It locks on to your {}!",
                if sensed {
                    "telepathy"
                } else if self.telepathic() {
                    "latent telepathy"
                } else {
                    "mind"
                }
            );
            let damage = self.rnd(15);
            self.lose_hp(self.soften_spell(damage), Killer::an("psychic blast"));
        }
        self.for_each_monster(|game, other| {
            let Monster { species, peaceful, blind_turns, pos, .. } = game[other];
            if peaceful != game[flayer].peaceful
                && !species.is_mindless()
                && (species.is_telepathic() && (!game.one_in(2) || blind_turns != 0)
                    || game.one_in(10))
            {
                game.wake_up(other, false);
                if game.can_see(pos) {
                    say!(game, "It locks on to {}.", game.name(other));
                }
                let damage = game.rnd(15);
                if game.wound(other, damage) {
                    game.monster_killed(other, Some(""), DamageKind::EatBrain);
                }
            }
        });
    }

    pub(crate) fn soften_spell(&self, damage: i32) -> i32 {
        if self.half_spell_damage() { (damage + 1) / 2 } else { damage }
    }

    /// Whether a monster is hostile, or gives in to conflict at this moment.
    pub(crate) fn is_hostile_now(&mut self, monster: MonsterId) -> bool {
        !self[monster].peaceful || self.yields_to_conflict(monster)
    }

    pub(crate) fn yields_to_conflict(&mut self, monster: MonsterId) -> bool {
        self.causing_conflict() && !self.resists_conflict(monster)
    }

    fn draws_weapon(&mut self, monster: MonsterId, species: Species, stance: Stance) -> bool {
        let it = &self[monster];
        // One that is scared off keeps its pick in hand, to dig its way out.
        let digging_out =
            stance.scared && it.weapon.is_some_and(|weapon| self[weapon].kind.is_pick());
        let needed = (!it.peaceful || self.causing_conflict())
            && stance.in_range
            && it.target_distance() <= 8
            && species.is_armed()
            && !digging_out
            && it.weapon_need == WeaponNeed::Any;
        needed
            && !(it.trapped && !stance.adjacent && self.choose_missile(monster).is_some())
            && self.wield_for(monster, WeaponNeed::Melee)
    }

    fn snacks(&mut self, monster: MonsterId, species: Species) -> bool {
        match species {
            Species::KillerBee => self
                .kind_at(ObjectKind::LumpOfRoyalJelly, self[monster].pos)
                .is_some_and(|jelly| self.bee_eats_jelly(monster, jelly)),
            Species::GelatinousCube => self.digest_held_object(monster),
            _ => false,
        }
    }

    fn would_rather_move(&mut self, monster: MonsterId, species: Species, stance: Stance) -> bool {
        let Monster { fleeing, confused, stunned, invisible, blind, peaceful, is_wizard, .. } =
            self[monster];
        !stance.adjacent
            || fleeing
            || stance.scared
            || confused
            || stunned
            || invisible && self.one_in(3)
            || species.class == MonsterClass::Leprechaun
                && self.carried_by(Actor::Hero, ObjectKind::GoldPiece).is_none()
                && (self.carried_by(monster, ObjectKind::GoldPiece).is_some() || !self.one_in(2))
            || species.wanders() && self.one_in(4)
            || self.causing_conflict() && !is_wizard
            || blind && self.one_in(4)
            || peaceful
    }

    fn casts_in_passing(&mut self, monster: MonsterId, species: Species) -> bool {
        self[monster].cooldown == 0
            && self.hero_distance(self[monster].pos) <= 49
            && self.species_data(species).attacks.into_iter().any(|attack| {
                attack.kind == AttackKind::Magic
                    && matches!(attack.damage, DamageKind::WizardSpell | DamageKind::ClericSpell)
                    && self.cast_at_hero(monster, attack, Aiming::Unaimed).hit()
            })
    }

    fn move_and_fight(&mut self, monster: MonsterId, species: Species, mut stance: Stance) -> bool {
        let mut step = Step::Stayed;
        if self.would_rather_move(monster, species, stance) {
            step = if self.casts_in_passing(monster, species) {
                Step::Done
            } else {
                self.walk(monster)
            };
            if self[monster].is_off_map() || step == Step::Died {
                return true;
            }
            stance = self.take_stance(monster);
            let pos = self[monster].pos;
            if step == Step::Moved {
                if !self.next_to_hero(pos) {
                    self.release_grip(monster);
                }
                if self.is_grounded(species) {
                    self.disturb_buried_zombies(pos);
                }
                if self[monster].is_helpless() {
                    return false;
                }
                let shoots = !stance.adjacent
                    && (self.may_have_ranged_attack(monster)
                        || species.is_armed()
                        || self.find_offense(monster).is_some());
                if !shoots {
                    return self.engulfer() == Some(monster) && self.attack_hero(monster);
                }
            } else if self[monster].is_guard && (self[monster].is_dead() || pos.x == 0) {
                return true;
            } else if self.hallucinating() {
                self.redraw(pos);
            }
        }
        if step != Step::Done && self.is_hostile_now(monster) {
            let willing = if stance.scared { step == Step::Cornered } else { stance.in_range };
            if willing
                && !species.is_harmless()
                && self.current_hp() > 0
                && self.attack_hero(monster)
            {
                return true;
            }
            for segment in self[monster].tail().to_vec() {
                if self.next_to_hero(segment) && self.attack_hero(monster) {
                    return true;
                }
            }
        }
        if !self[monster].is_helpless() && stance.adjacent {
            self.quest_talk(monster);
        }
        let Monster { species, peaceful, pos, invisible, .. } = self[monster];
        if stance.in_range
            && species.sound == Sound::Cuss
            && !peaceful
            && self.could_see(pos)
            && !invisible
            && self.one_in(5)
        {
            self.cuss(monster);
        }
        false
    }
}
