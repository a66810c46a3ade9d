//! What traps do to monsters, and the effects that hero and monsters suffer alike.

use crate::prelude::*;

/// A monster in a trap.
#[derive(Clone, Copy)]
pub(super) struct Victim {
    pub monster: MonsterId,
    pub trap: Trap,
    pub trigger: Trigger,
    /// Whether the hero sees it or rides it.
    pub in_sight: bool,
}

impl Victim {
    fn is_forced(self) -> bool {
        self.trigger.contains(Trigger::FORCED)
    }
}

impl Game<'_> {
    #[doc(alias = "trapeffect_selector")]
    pub(super) fn trap_strikes_monster(
        &mut self,
        monster: MonsterId,
        trap: Trap,
        trigger: Trigger,
    ) -> TrapOutcome {
        use TrapKind::*;
        let in_sight = self.can_see_monster(monster) || self.hero.steed == Some(monster);
        let victim = Victim { monster, trap, trigger, in_sight };
        match trap.kind {
            Arrow | Dart | FallingRock => self.trap_fires_at(victim),
            SqueakyBoard if !self.is_in_air(monster) => self.board_squeaks_under(victim),
            BearTrap => self.bear_trap_snaps_at(victim),
            LandMine => self.mine_explodes_under(victim),
            RollingBoulder if !self.is_in_air(monster) => self.boulder_rolls_at(victim),
            SleepingGas if self.gas_overcomes(monster) => {
                self.witness_trap(victim, "suddenly falls asleep!")
            }
            Rust => self.rust_trap_drenches(victim),
            Fire | Magic if trap.kind == Fire || self.one_in(21) => {
                if self.flames_erupt_under(victim) {
                    return TrapOutcome::Killed;
                }
            }
            Pit | SpikedPit => self.pit_swallows(victim),
            Hole | TrapDoor if !self.drops_through_hole(victim) => {}
            Hole | TrapDoor | LevelTeleport | MagicPortal => {
                let left = self.send_monster_through(
                    monster,
                    self.trap_at(trap.pos),
                    victim.is_forced(),
                    in_sight,
                );
                return if left { TrapOutcome::Moved } else { TrapOutcome::Free };
            }
            Teleport => {
                self.teleporter_takes_monster(monster, trap, in_sight);
                return TrapOutcome::Moved;
            }
            Web => self.web_catches(victim),
            AntiMagic => self.field_drains(victim),
            Polymorph if self.resists_magic(monster) => self.show_monster_resists(monster),
            Polymorph if self.trap_polymorphs(monster) => self.reveal_trap(victim),
            VibratingSquare if self.can_see(trap.pos) && !self.blind() => {
                self.square_vibrates_under(victim)
            }
            _ => {}
        }
        self.outcome_for(monster)
    }

    fn reveal_trap(&mut self, victim: Victim) {
        if victim.in_sight {
            self.see_trap(victim.trap.pos);
        }
    }

    /// Tells what a monster in sight does, which gives the trap away.
    pub(super) fn witness_trap(&mut self, victim: Victim, predicate: &str) {
        self.report_if(victim.in_sight, victim.monster, predicate);
        self.reveal_trap(victim);
    }

    /// Wounds a monster, and tells whether it is dead.
    #[doc(alias = "thitm")]
    pub(super) fn trap_hurts(&mut self, monster: MonsterId, damage: i32) -> bool {
        self.trap_wounds(monster, damage, true)
    }

    fn trap_wounds(&mut self, monster: MonsterId, damage: i32, leaves_corpse: bool) -> bool {
        let pos = self[monster].pos;
        self[monster].hp -= damage;
        if self[monster].is_dead() && leaves_corpse {
            self.monster_killed(monster, Some(""), DamageKind::Physical);
        } else if self[monster].is_dead() {
            self.monster_killed(monster, Some(""), DamageKind::RandomBreath);
        }
        if self[monster].is_dead() {
            self.redraw(pos);
        }
        self[monster].is_dead()
    }

    /// A missile with `sure_damage` always hits, and survives. Tells whether the monster is dead.
    #[doc(alias = "thitm")]
    pub(super) fn trap_shoots(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        skill: i32,
        sure_damage: Option<i32>,
    ) -> bool {
        let hits = sure_damage.is_some()
            || self.monster_armor_class(monster) + skill + self[missile].enchantment
                <= self.rnd(20);
        let harmless = self.is_stone_missile(missile) && self[monster].species.passes_rocks();
        if self.can_see(self[monster].pos) {
            say_at!(
                self,
                monster,
                "{} is {}hit by {}{}",
                self.name_cap(monster),
                if hits { "" } else { "almost " },
                self.full_name(missile),
                if hits && harmless { " but is not harmed." } else { "!" }
            );
        }
        let killed = hits && {
            let damage =
                sure_damage.unwrap_or_else(|| self.weapon_damage(missile, monster.into()).max(1));
            !harmless && self.trap_hurts(monster, damage)
        };
        if hits && !harmless && sure_damage.is_none() {
            self.deallocate(missile);
        } else {
            self.place_object(missile, self[monster].pos);
            self.stack_object(missile);
        }
        killed
    }

    fn trap_fires_at(&mut self, victim: Victim) {
        let Victim { monster, trap, .. } = victim;
        let drops_rock = trap.kind == TrapKind::FallingRock;
        if self.has_run_out(trap) {
            let seen = victim.in_sight && self.can_see(trap.pos);
            if seen && drops_rock {
                say_at!(
                    self,
                    monster,
                    "A trap door above {} opens, but nothing falls out!",
                    self.name(monster)
                );
            } else {
                self.report_if(seen, monster, "triggers a trap but nothing happens.");
            }
            return self.remove_trap(trap.pos);
        }
        let missile = self.load_trap(trap);
        self.reveal_trap(victim);
        let sure_damage = drops_rock.then(|| self.d(2, 6));
        self.trap_shoots(
            monster,
            missile,
            if trap.kind == TrapKind::Arrow { 8 } else { 7 },
            sure_damage,
        );
    }

    fn board_squeaks_under(&mut self, victim: Victim) {
        let Victim { monster, trap, .. } = victim;
        if !victim.in_sight {
            let range = if self.could_see(trap.pos) { 9 } else { 5 };
            self.hear(&format!("{} squeak {}.", trap.squeak(), self.nearness(trap.pos, range)));
        } else if self.deaf() {
            self.report_if(
                !self[monster].species.is_mindless(),
                monster,
                "stops momentarily and appears to cringe.",
            );
        } else {
            say_at!(
                self,
                monster,
                "A board beneath {} squeaks {} loudly.",
                self.name(monster),
                trap.squeak()
            );
            self.see_trap(trap.pos);
        }
        self.wake_near(trap.pos, 40);
    }

    pub(super) fn nearness(&self, pos: Pos, range: i32) -> &'static str {
        if self.hero_distance(pos) <= range * range { "nearby" } else { "in the distance" }
    }

    fn bear_trap_snaps_at(&mut self, victim: Victim) {
        let (monster, article) = (victim.monster, victim.trap.a_or_your());
        let species = self[monster].species;
        if !species.is_safe_from_bear_traps() && !self.is_in_air(monster) {
            self[monster].trapped = true;
            self.witness_trap(victim, &format!("is caught in {article} bear trap!"));
            if !victim.in_sight && matches!(species, Species::Owlbear | Species::Bugbear) {
                self.hear("the roaring of an angry bear!");
            }
            let damage = self.d(2, 4);
            self.trap_hurts(monster, damage);
        } else if victim.trigger.forces_hero() {
            self.witness_trap(victim, &format!("evades {article} bear trap!"));
        }
    }

    pub(super) fn gas_overcomes(&mut self, monster: MonsterId) -> bool {
        if self.resists_sleep(monster)
            || self[monster].species.is_breathless()
            || self[monster].is_helpless()
        {
            return false;
        }
        let turns = self.rnd(25);
        self.put_to_sleep(monster, turns, None)
    }

    #[doc(alias = "trapeffect_rust_trap")]
    pub(super) fn water_gushes_at(&mut self, victim: Actor, in_sight: bool) {
        let is_hero = victim == Actor::Hero;
        let aim = self.rn2(5);
        if in_sight {
            let name = if is_hero { "you".into() } else { self.name(victim) };
            let whose = if is_hero { "your".into() } else { format!("{name}'s") };
            let target = match aim {
                0 => format!("{name} on the {}", self.body_part_of(victim, BodyPart::Head)),
                1 => format!("{whose} left {}", self.body_part_of(victim, BodyPart::Arm)),
                2 => format!("{whose} right {}", self.body_part_of(victim, BodyPart::Arm)),
                _ => name,
            };
            say_at!(self, victim, "A gush of water hits {target}!");
        }
        let weapon = self.weapon_of(victim);
        let second_weapon =
            self.objects.worn.alternate.filter(|_| is_hero && self.hero.two_weapons);
        let in_hand = match aim {
            0 => return self.drench_armor(victim, &[WornMask::HELMET]),
            1 => {
                if self
                    .worn_by(victim, WornMask::SHIELD)
                    .is_some_and(|shield| self.wet(shield, Some("shield"), true) != Harm::None)
                {
                    return;
                }
                second_weapon.or(weapon.filter(|&weapon| self[weapon].kind.is_two_handed()))
            }
            2 => weapon,
            _ => {
                for object in self.inventory_of(victim) {
                    if self[object].lit && ![weapon, second_weapon].contains(&Some(object)) {
                        self.douse_if_lit(object);
                    }
                }
                return self
                    .drench_armor(victim, &[WornMask::CLOAK, WornMask::SUIT, WornMask::SHIRT]);
            }
        };
        if let Some(weapon) = in_hand {
            self.wet(weapon, None, true);
        }
        self.drench_armor(victim, &[WornMask::GLOVES]);
    }

    /// Wets the outermost of some layers of armor.
    fn drench_armor(&mut self, victim: Actor, layers: &[WornMask]) {
        if let Some(armor) = layers.iter().find_map(|&slot| self.worn_by(victim, slot)) {
            self.wet(armor, Some(self.armor_noun(armor)), true);
        }
    }

    fn rust_trap_drenches(&mut self, victim: Victim) {
        let monster = victim.monster;
        self.reveal_trap(victim);
        self.water_gushes_at(monster.into(), victim.in_sight);
        if self[monster].species.rusts_away() {
            let predicate = if self.life_saver_of(monster).is_some() {
                "starts to fall to pieces!"
            } else {
                "falls to pieces!"
            };
            self.report_if(victim.in_sight, monster, predicate);
            self.monster_killed(monster, None, DamageKind::Rust);
        } else if self[monster].species == Species::Gremlin && !self.one_in(3) {
            self.split_creature(monster.into(), None);
        }
    }

    /// Says whether its burning belongings killed it, which ends its move even if it is revived.
    #[doc(alias = "trapeffect_fire_trap")]
    fn flames_erupt_under(&mut self, victim: Victim) -> bool {
        let (monster, pos) = (victim.monster, victim.trap.pos);
        let (square_seen, heat) = (self.can_see(pos), self.d(2, 4));
        if victim.in_sight {
            say_at!(
                self,
                monster,
                "A tower of flame erupts from the {} under {}!",
                self.surface(pos),
                self.name(monster)
            );
        } else if square_seen {
            let surface = self.surface(pos);
            self.locate(monster);
            self.see(&format!("a tower of flame erupt from the {surface}!"));
        }
        if !self.resists_fire(monster) {
            let species = self[monster].species;
            let damage = heat.max(species.fuel(self[monster].max_hp));
            if !self.trap_wounds(monster, damage, species != Species::PaperGolem) {
                let max_hp = self[monster].max_hp - self.rn2(damage + 1);
                (self[monster].hp, self[monster].max_hp) = (self[monster].hp.min(max_hp), max_hp);
            }
        } else if victim.in_sight {
            self.show_shield(pos);
            self.report_if(true, monster, "is uninjured.");
        }
        let mut killed = false;
        if self.burn_armor(monster.into()) || !self.one_in(3) {
            let damage = self.destroy_items(monster.into(), DamageKind::Fire, heat);
            self.ignite_inventory(monster.into());
            if !self[monster].is_dead() {
                self[monster].hp -= damage;
                if self[monster].is_dead() {
                    self.monster_killed(monster, Some(""), DamageKind::Fire);
                    killed = true;
                }
            }
        }
        if self.burn_floor_objects(pos, square_seen, false) > 0
            && !square_seen
            && self.hero_distance(pos) <= 9
        {
            self.say("You smell smoke.");
        }
        if self.is_ice(pos) {
            self.melt_ice(pos, None);
        }
        if square_seen {
            self.see_trap(pos);
        }
        killed
    }

    pub(crate) fn spans_gaps(&self, monster: MonsterId) -> bool {
        !self.is_grounded(self[monster].species) || self[monster].tail_length() > 5
    }

    /// Whether even one that would not fall is pulled down.
    fn pulls_down(&self, victim: Victim) -> bool {
        self.level.flags.sokoban_rules && (victim.is_forced() || !victim.trap.made_by_hero)
    }

    fn pit_swallows(&mut self, victim: Victim) {
        let Victim { monster, trap, in_sight, .. } = victim;
        let (species, spans) = (self[monster].species, self.spans_gaps(monster));
        if spans && !self.pulls_down(victim) {
            if victim.is_forced() {
                self.reveal_trap(victim);
                self.report_if(in_sight, monster, "doesn't fall into the pit.");
            }
            return;
        }
        self[monster].trapped |= !species.passes_walls();
        self.report_if(
            in_sight,
            monster,
            &format!(
                "{} into {} pit!",
                if spans { "is dragged" } else { "falls" },
                trap.a_or_your()
            ),
        );
        if in_sight && matches!(species, Species::PitViper | Species::PitFiend) {
            self.say("How pitiful.  Isn't that the pits?");
        }
        self.reveal_trap(victim);
        self.monster_touches_wielded_corpse(monster, Some("Falling, "), false);
        if !self[monster].is_dead() {
            let damage = self.rnd(if trap.kind == TrapKind::Pit { 6 } else { 10 });
            self.trap_hurts(monster, damage);
        }
    }

    #[doc(alias = "trapeffect_hole")]
    fn drops_through_hole(&mut self, victim: Victim) -> bool {
        let monster = victim.monster;
        if !self.can_fall_through() {
            return false;
        } else if !self.spans_gaps(monster) && self[monster].species.size < BodySize::Huge {
            return true;
        } else if self.pulls_down(victim) {
            self.witness_trap(victim, "seems to be yanked down!");
            return true;
        }
        if victim.is_forced() && victim.in_sight {
            self.reveal_trap(victim);
            if victim.trap.kind == TrapKind::TrapDoor {
                say_at!(
                    self,
                    monster,
                    "A trap door opens, but {} doesn't fall through.",
                    self.name(monster)
                );
            } else {
                self.report_if(true, monster, "doesn't fall through the hole.");
            }
        }
        false
    }

    fn field_drains(&mut self, victim: Victim) {
        let Victim { monster, in_sight, .. } = victim;
        let species = self[monster].species;
        if self.resists_magic(monster) {
            let damage = self.roll_implosion(monster.into());
            self.reveal_trap(victim);
            self[monster].hp -= damage;
            if self[monster].is_dead() {
                self.monster_killed(
                    monster,
                    in_sight.then_some("compression from an anti-magic field"),
                    DamageKind::MagicMissile,
                );
            }
            if self.can_see(victim.trap.pos) {
                self.redraw(victim.trap.pos);
            }
        } else if !self[monster].cancelled
            && (species.has_attack(AttackKind::Magic) || species.has_attack(AttackKind::Breath))
        {
            let turns = self.d(2, 6);
            self[monster].cooldown += turns;
            self.reveal_trap(victim);
            self.report_if(in_sight, monster, "seems lethargic.");
        }
    }

    /// Tells whether the monster failed to resist.
    pub(super) fn trap_polymorphs(&mut self, monster: MonsterId) -> bool {
        let succumbs = !self.resist(monster, ObjectClass::Wand, 0, false);
        if succumbs {
            self.change_shape(monster, None, Reshaping::TOLD);
        }
        succumbs
    }

    fn boulder_rolls_at(&mut self, victim: Victim) {
        let Victim { monster, trap, .. } = victim;
        let in_sight =
            self.hero.steed == Some(monster) || self.can_see(trap.pos) && self.can_spot(monster);
        self.redraw(trap.pos);
        if in_sight {
            say_at!(
                self,
                monster,
                "{}{} triggers {}.",
                if self.deaf() { "" } else { "Click!  " },
                self.name_cap(monster),
                if trap.seen { "a rolling boulder trap" } else { "something" }
            );
        }
        if self.release_boulder(trap, if in_sight { Release::Plain } else { Release::Unseen }) {
            self.update_trap(trap.pos, |trap| trap.seen |= in_sight);
        } else {
            self.remove_trap(trap.pos);
        }
    }

    #[doc(alias = "trapeffect_vibrating_square")]
    fn square_vibrates_under(&mut self, victim: Victim) {
        let (monster, pos) = (victim.monster, victim.trap.pos);
        self.see_trap(pos);
        if !victim.in_sight {
            return self.see(&format!("the ground vibrate {}.", self.nearness(pos, 2)));
        }
        let mut place = self.name(monster);
        if !self[monster].species.is_limbless() && !self.is_in_air(monster) {
            let feet =
                plural(self.body_part_of(monster.into(), BodyPart::Foot)).replacen("rear ", "", 1);
            place = format!("{} {feet}", possessive(place));
        }
        self.see(&format!("a strange vibration beneath {place}."));
    }
}
