//! The hero attacking a monster at close quarters.

mod approach;
mod beastly;
mod engulfing;
mod feats;
mod flashes;
mod improvised;
mod passives;
mod wounding;

pub(crate) use passives::Contact;
use wounding::Hand;
pub(crate) use wounding::{Delivery, force_mark};

use crate::prelude::*;

/// One swing by the hero, with its roll to hit.
#[derive(Clone, Copy)]
struct Swing {
    attack: Attack,
    weapon: Option<ObjectId>,
    hand: Hand,
    roll: i32,
    /// It struck, which a blow that turns out to do no damage has not.
    hit: bool,
    /// It would have hit but for a monk's armor.
    hampered: bool,
}

impl Game<'_> {
    /// Marks a knight or samurai down for an unworthy attack.
    #[doc(alias = "check_caitiff")]
    pub(crate) fn check_chivalry(&mut self, monster: MonsterId) {
        let it = &self[monster];
        let defenceless = !it.species.is_undead() && (it.is_helpless() || it.fleeing && !it.guilty);
        let reproach = match self.role() {
            _ if self.hero.alignment_record <= -10 => return,
            Role::Knight if self.hero.alignment == Alignment::Lawful && defenceless => {
                "You caitiff!"
            }
            Role::Samurai if it.peaceful => "You dishonorably attack the innocent!",
            _ => return,
        };
        self.say(reproach);
        self.adjust_alignment(-1);
    }

    #[doc(alias = "mon_maybe_unparalyze")]
    pub(crate) fn maybe_unparalyze(&mut self, monster: MonsterId) {
        if self[monster].paralyzed && self.one_in(10) {
            let it = &mut self[monster];
            (it.paralyzed, it.paralyzed_turns) = (false, 0);
        }
    }

    fn armor_penalty(&self) -> i32 {
        let hampered =
            self.role() == Role::Monk && !self.polymorphed() && self.objects.worn.suit.is_some();
        if hampered { self.role().data().casting.armor } else { 0 }
    }

    /// The number that a d20 must come under.
    #[doc(alias = "find_roll_to_hit")]
    fn odds_to_hit(
        &mut self,
        monster: MonsterId,
        kind: AttackKind,
        weapon: Option<ObjectId>,
    ) -> i32 {
        let (it, worn, luck) = (&self[monster], &self.objects.worn, self.luck());
        let (level, elven) = if self.polymorphed() {
            (self.hero.form.level, self.hero.form.is_elf())
        } else {
            (self.hero.level, self.race() == Race::Elf)
        };
        let unencumbered = worn.suit.or(worn.weapon).or(worn.shield).is_none();
        let circumstances = [
            (it.stunned, 2),
            (it.fleeing, 2),
            (it.asleep, 2),
            (it.paralyzed, 4),
            (self.role() == Role::Monk && !self.polymorphed() && unencumbered, level / 3 + 2),
            (elven && it.species.is_orc(), 1),
            (self.hero_trapped(), -3),
        ];
        let odds = 1
            + self.strength_to_hit()
            + self.monster_armor_class(monster)
            + self.hero.to_hit_bonus
            + luck.signum() * ((luck.abs() + 2) / 3)
            + level
            + circumstances
                .into_iter()
                .filter(|&(holds, _)| holds)
                .map(|(_, bonus)| bonus)
                .sum::<i32>()
            - self.armor_penalty()
            - (self.encumbrance() as i32 * 2 - 1).max(0);
        odds + match kind {
            AttackKind::Weapon | AttackKind::Claw => {
                weapon.map_or(0, |it| self.weapon_to_hit(it, monster.into()))
                    + self.skill_to_hit(weapon)
            }
            AttackKind::Kick if self.knows_martial_arts() => self.skill_to_hit(None),
            _ => 0,
        }
    }

    /// The odds for a kick, and how much a monk's armor has taken off them.
    pub(crate) fn roll_to_hit_by_kick(&mut self, monster: MonsterId) -> (i32, i32) {
        self.check_chivalry(monster);
        (self.odds_to_hit(monster, AttackKind::Kick, None), self.armor_penalty())
    }

    /// Rolls to hit. The flag says whether it was skill, and not being inside the target.
    fn roll_swing(
        &mut self,
        monster: MonsterId,
        attack: Attack,
        kind: AttackKind,
        weapon: Option<ObjectId>,
    ) -> (Swing, bool) {
        let odds = self.odds_to_hit(monster, kind, weapon);
        self.maybe_unparalyze(monster);
        let roll = self.rnd(20);
        let (hit, hampered) =
            (odds > roll || self.hero.swallowed, odds + self.armor_penalty() > roll);
        (Swing { attack, weapon, hand: Hand::Either, roll, hit, hampered }, odds > roll)
    }

    /// Attacks as if the fight command had been given.
    pub(crate) fn force_attack(&mut self, monster: MonsterId, pets_too: bool) -> bool {
        let before = self.command.force_fight;
        self.command.force_fight |= pets_too || !self[monster].is_tame();
        let attacked = self.attack_monster(monster);
        self.command.force_fight = before;
        attacked
    }

    /// Returns false if the hero goes on to move: to swap places, or because the monster dodged.
    #[doc(alias = "do_attack")]
    pub(crate) fn attack_monster(&mut self, monster: MonsterId) -> bool {
        if self.is_safe_to_displace(monster)
            && !self.command.force_fight
            && !self.wields(Artifact::Stormbringer)
        {
            return self.is_in_the_way(monster);
        }
        let at = self.hero.pos + self.hero.direction;
        self.fray.bloodthirsty = false;
        if self.attack_is_forestalled(monster, at, self.objects.worn.weapon) {
            return true;
        }
        if self.polymorphed() && self.hero.form.is_harmless() {
            self.say("You have no way to attack monsters physically.");
        } else if !self.too_burdened_for("You cannot fight while so heavily loaded.")
            && !self.overexerts()
        {
            self.square_up();
            if self.dodges_attack(monster, at) {
                self.say("You miss wildly and stumble forwards.");
                return false;
            }
            if self.polymorphed() {
                self.attack_as_monster(monster);
            } else {
                self.attack_with_arms(monster);
            }
            self[monster].stop_waiting();
        }
        let at = self.hero.pos + self.hero.direction;
        if self.command.force_fight
            && !self[monster].is_dead()
            && !self.can_spot(monster)
            && !self.remembers_invisible(at)
            && self.engulfer() != Some(monster)
        {
            self.map_invisible(at);
        }
        true
    }

    fn square_up(&mut self) {
        if self.hero.two_weapons && !self.can_use_two_weapons() {
            self.stop_two_weapons();
        }
        if std::mem::take(&mut self.objects.unsuited_weapon) && self.options.verbose {
            if let Some(weapon) = self.objects.worn.weapon {
                say!(self, "You begin bashing monsters with {}.", self.your_object(weapon));
            } else if !self.hero.form.cannot_wield() {
                let bashing = if self.role() == Role::Monk { "striking" } else { "bashing" };
                let bare = if self.objects.worn.gloves.is_some() { "gloved" } else { "bare" };
                say!(self, "You begin {bashing} monsters with your {bare} {}.", self.hands());
            }
        }
        self.exercise(Attribute::Strength);
        self.scuff_engraving(3);
    }

    fn dodges_attack(&mut self, monster: MonsterId, at: Pos) -> bool {
        let it = &self[monster];
        it.species.class == MonsterClass::Leprechaun
            && !it.is_helpless()
            && !it.confused
            && !it.blind
            && self.one_in(7)
            && (self.walk(monster) == Step::Died || self[monster].pos != at)
    }

    /// Carries out a swing that has been rolled. Returns whether the monster is still alive.
    #[doc(alias = "known_hitum")]
    fn follow_through(&mut self, monster: MonsterId, swing: &mut Swing) -> bool {
        if self.fray.bloodthirsty && self.options.verbose {
            self.say("Your bloodthirsty blade attacks!");
        }
        if !swing.hit {
            self.miss_monster(monster, swing.attack, swing.hampered);
            return true;
        }
        let kind = swing.weapon.map(|it| self[it].kind);
        let (hp_before, hits_before) = (self[monster].hp, self.hero.conduct.weapon_hits);
        if kind.is_some_and(ObjectKind::is_weapon_or_weapon_tool) {
            self.hero.conduct.weapon_hits += 1;
        }
        self.aim_at(monster, self.fray.struck);
        if !self.wound_monster(monster, swing.weapon, Delivery::Melee, swing.roll, swing.hand) {
            return false;
        }
        if self.one_in(25)
            && self[monster].hp < self[monster].max_hp / 2
            && self.engulfer() != Some(monster)
        {
            let turns = if self.one_in(3) { self.rnd(100) } else { 0 };
            self.make_flee(monster, turns, Fright::ANNOUNCED);
        }
        if self[monster].hp == hp_before {
            swing.hit = false;
            self.hero.conduct.weapon_hits = hits_before;
        } else if self[monster].worm.is_some() {
            self.cut_worm(
                monster,
                self.fray.struck,
                kind.is_some_and(|it| it.is_blade() || it.is_axe()),
            );
        }
        true
    }

    /// Sweeps Cleaver through three squares, to and fro on alternate turns.
    #[doc(alias = "hitum_cleave")]
    fn cleave(&mut self, attack: Attack) {
        let Some(ahead) = self.hero.direction.compass_index() else { return };
        let (from, deaths) = (self.hero.pos, self.hero.deaths);
        let aim = (self.fray.struck, self.fray.on_tail);
        for turn in if self.fray.cleaving_clockwise { [7, 0, 1] } else { [1, 0, 7] } {
            let at = from + Direction::COMPASS[(ahead + turn) % 8];
            if !at.on_map() {
                continue;
            }
            let Some(monster) = self.monster_at(at) else {
                self.unmap_invisible(at);
                continue;
            };
            self.check_chivalry(monster);
            let (mut swing, _) =
                self.roll_swing(monster, attack, attack.kind, self.objects.worn.weapon);
            self.aim_at(monster, at);
            self.follow_through(monster, &mut swing);
            let weapon = self.objects.worn.weapon;
            self.passive_defense(
                monster,
                Contact {
                    kind: AttackKind::Weapon,
                    weapon,
                    hit: swing.hit,
                    alive: !self[monster].is_dead(),
                    weapon_destroyed: weapon.is_none(),
                },
            );
            if self.objects.worn.weapon.is_none()
                || self.turn.multi < 0
                || self.hero.deaths > deaths
            {
                break;
            }
        }
        self.fray.cleaving_clockwise ^= true;
        (self.fray.struck, self.fray.on_tail) = aim;
    }

    #[doc(alias = "double_punch")]
    fn punches_twice(&mut self) -> bool {
        let mastery = self.skill_level(Skill::BareHands) as i32 - SkillLevel::Basic as i32;
        self.objects.worn.shield.is_none() && mastery > 0 && mastery > self.rn2(5)
    }

    #[doc(alias = "hitum")]
    fn attack_with_arms(&mut self, monster: MonsterId) {
        let (attack, first, second) =
            (self.hero.form.attacks[0], self.objects.worn.weapon, self.second_weapon());
        let (at, deaths) = (self.hero.pos + self.hero.direction, self.hero.deaths);
        if self.wields(Artifact::Cleaver) && !self.hero.two_weapons && self.hero.stuck_to.is_none()
        {
            return self.cleave(attack);
        }
        let twice = if first.is_some() { self.hero.two_weapons } else { self.punches_twice() };
        self.check_chivalry(monster);
        let (mut swing, skilful) = self.roll_swing(monster, attack, attack.kind, first);
        if skilful {
            self.exercise(Attribute::Dexterity);
        }
        swing.hand = if twice { Hand::First } else { Hand::Either };
        let alive = self.follow_through(monster, &mut swing);
        let weapon = self.objects.worn.weapon;
        self.passive_defense(
            monster,
            Contact {
                kind: AttackKind::Weapon,
                weapon,
                hit: swing.hit,
                alive,
                weapon_destroyed: first.is_some() && weapon.is_none(),
            },
        );
        let interrupted =
            self.fray.bloodthirsty || self.turn.multi < 0 || self.hero.deaths > deaths;
        if !twice || interrupted || !alive || self.monster_at(at) != Some(monster) {
            return;
        }
        // The alternate weapon counts towards the roll even when the second blow is a punch.
        let (swing, _) = self.roll_swing(monster, attack, attack.kind, self.objects.worn.alternate);
        let mut swing = Swing { weapon: second, hand: Hand::Second, ..swing };
        let alive = self.follow_through(monster, &mut swing);
        if swing.hit {
            let destroyed = second.is_some() && self.objects.worn.alternate.is_none();
            self.passive_defense(
                monster,
                Contact {
                    kind: AttackKind::Weapon,
                    weapon: second,
                    hit: true,
                    alive,
                    weapon_destroyed: destroyed,
                },
            );
        }
    }

    #[doc(alias = "missum")]
    pub(crate) fn miss_monster(&mut self, monster: MonsterId, attack: Attack, hampered: bool) {
        if hampered {
            self.say("Your armor is rather cumbersome...");
        }
        if self.charm_of(Actor::Hero, monster.into(), attack.damage).is_some() {
            say!(self, "You pretend to be friendly to {}.", self.name(monster));
        } else if self.can_spot(monster) && self.options.verbose {
            say!(self, "You miss {}.", self.name(monster));
        } else {
            self.say("You miss it.");
        }
        if !self[monster].is_helpless() {
            self.wake_up(monster, true);
        }
    }
}
