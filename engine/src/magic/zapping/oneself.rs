//! What wands and spells do to the hero who turns them inwards.

use crate::prelude::*;

impl Game<'_> {
    /// Returns the damage, which the caller deals. A wand that breaks is not `ordinary`.
    #[doc(alias = "zapyourself")]
    pub(crate) fn zap_self(&mut self, source: ObjectId, ordinary: bool) -> i32 {
        let kind = self[source].kind;
        let harm = match kind {
            ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt => {
                Some(self.bash_self(source, ordinary))
            }
            ObjectKind::WandOfLightning => Some(self.blast_self(DamageKind::Shock)),
            ObjectKind::WandOfFire | ObjectKind::FireHorn => {
                Some(self.blast_self(DamageKind::Fire))
            }
            ObjectKind::WandOfCold | ObjectKind::SpellbookOfConeOfCold | ObjectKind::FrostHorn => {
                Some(self.blast_self(DamageKind::Cold))
            }
            ObjectKind::WandOfMagicMissile | ObjectKind::SpellbookOfMagicMissile => {
                Some(if self.shrugs_off(Witnessed::MAGIC, "The missiles bounce!") {
                    0
                } else {
                    let damage = self.d(4, 6);
                    self.say("Idiot!  You've shot yourself!");
                    damage
                })
            }
            _ => self.affect_self(source, ordinary).then_some(0),
        };
        self.learn_wand_if(harm.is_some(), source);
        harm.unwrap_or(0)
    }

    /// Shows whether the hero has a resistance, to the player and to the monsters that watch.
    pub(super) fn shrugs_off(&mut self, resistance: Witnessed, message: &str) -> bool {
        let resists = match resistance {
            Witnessed::FIRE => self.fire_resistant(),
            Witnessed::COLD => self.cold_resistant(),
            Witnessed::SHOCK => self.shock_resistant(),
            Witnessed::SLEEP => self.sleep_resistant(),
            _ => self.magic_resistant(),
        };
        if resists {
            self.show_shield(self.hero.pos);
            self.say(message);
        }
        self.show_resistance(resistance, resists);
        resists
    }

    fn bash_self(&mut self, source: ObjectId, ordinary: bool) -> i32 {
        if self.shrugs_off(Witnessed::MAGIC, "Boing!") {
            return 0;
        }
        if ordinary {
            self.say("You bash yourself!");
        }
        let damage = if ordinary { self.d(2, 12) } else { self.d(1 + self[source].enchantment, 6) };
        self.abuse(Attribute::Strength);
        damage
    }

    fn blast_self(&mut self, element: DamageKind) -> i32 {
        let damage = self.d(12, 6);
        let (resistance, unharmed, harmed) = match element {
            DamageKind::Shock => {
                (Witnessed::SHOCK, "You zap yourself, but seem unharmed.", "You shock yourself!")
            }
            DamageKind::Fire => {
                (Witnessed::FIRE, "You feel rather warm.", "You've set yourself afire!")
            }
            _ => (Witnessed::COLD, "You feel a little chill.", "You imitate a popsicle!"),
        };
        let resisted = self.shrugs_off(resistance, unharmed);
        if resisted {
            self.heal_golem_form(element, damage)
        } else {
            self.say(harmed)
        }
        if element == DamageKind::Shock && !resisted {
            self.abuse(Attribute::Constitution);
        } else if element == DamageKind::Fire {
            self.burn_away_slime();
            self.burn_armor(Actor::Hero);
        }
        self.destroy_items(Actor::Hero, element, damage);
        if element == DamageKind::Shock {
            let turns = self.rnd(100);
            self.flash_blind(turns, true);
        } else if element == DamageKind::Fire {
            self.ignite_inventory(Actor::Hero);
        }
        if resisted { 0 } else { damage }
    }

    /// Returns whether the effect was plain to see.
    fn affect_self(&mut self, source: ObjectId, ordinary: bool) -> bool {
        match self[source].kind {
            ObjectKind::SpellbookOfFireball => self.explode_fireball_on_self(),
            ObjectKind::WandOfPolymorph | ObjectKind::SpellbookOfPolymorph
                if !self.unchanging() =>
            {
                self.polymorph_self(Polymorph::Ordinary)
            }
            ObjectKind::WandOfCancellation | ObjectKind::SpellbookOfCancellation => {
                self.cancel_creature(Actor::Hero, source, Cancellation::SelfZap);
                return false;
            }
            ObjectKind::SpellbookOfDrainLife if !self.drain_resistant() => {
                self.lose_level(Some("life drainage"))
            }
            ObjectKind::WandOfMakeInvisible => return self.turn_self_invisible(),
            ObjectKind::WandOfSpeedMonster => {
                let turns = self.rn1(25, 50);
                self.speed_up(turns);
            }
            ObjectKind::WandOfSleep | ObjectKind::SpellbookOfSleep => {
                if !self.shrugs_off(Witnessed::SLEEP, "You don't feel sleepy!") {
                    self.say(if ordinary { "The sleep ray hits you!" } else { "You fall asleep!" });
                    let turns = self.rnd(50);
                    self.fall_asleep(turns, true);
                }
            }
            ObjectKind::WandOfSlowMonster | ObjectKind::SpellbookOfSlowMonster
                if self[Property::Fast].timeout > 0 || self[Property::Fast].is_permanent() =>
            {
                self.slow_hero()
            }
            ObjectKind::WandOfTeleportation | ObjectKind::SpellbookOfTeleportAway => {
                return self.teleport_noticeably();
            }
            kind @ (ObjectKind::WandOfDeath | ObjectKind::SpellbookOfFingerOfDeath) => {
                return self.irradiate_self(kind);
            }
            ObjectKind::WandOfUndeadTurning | ObjectKind::SpellbookOfTurnUndead => {
                self.turn_hero_undead()
            }
            kind @ (ObjectKind::SpellbookOfHealing | ObjectKind::SpellbookOfExtraHealing) => {
                let extra = kind == ObjectKind::SpellbookOfExtraHealing;
                let amount = self.d(6, if extra { 8 } else { 4 });
                let cures =
                    if extra || self[source].blessed { Cures::SENSES } else { Cures::empty() };
                self.heal_hero(amount, 0, cures);
                self.feel(if extra { "much better." } else { "better." });
            }
            kind @ (ObjectKind::WandOfLight | ObjectKind::ExpensiveCamera) => {
                let glare = if kind == ObjectKind::WandOfLight {
                    self.d(self[source].enchantment, 25)
                } else {
                    0
                };
                let turns = self.suffer_light(source, ordinary, if glare == 0 { 5 } else { glare })
                    + self.rnd(25);
                return self.flash_blind(turns, false);
            }
            ObjectKind::WandOfOpening | ObjectKind::SpellbookOfKnock => {
                return self.knock_on_self(source);
            }
            ObjectKind::WandOfLocking | ObjectKind::SpellbookOfWizardLock => {
                let forcing = (!self.hero_trapped()).then(|| self.close_holding_trap(Actor::Hero));
                if !forcing.as_ref().is_some_and(|it| it.caught) {
                    self.zap_carried_boxes(source);
                }
                return forcing.is_some_and(|it| it.noticed);
            }
            ObjectKind::WandOfProbing => {
                self.probe_belongings(self.inventory());
                self.show_own_status();
            }
            ObjectKind::SpellbookOfStoneToFlesh => self.soften_self(source),
            _ => return false,
        }
        true
    }

    /// Says whether the hero noticed.
    fn turn_self_invisible(&mut self) -> bool {
        let noticed =
            !self.invisible() && !self.blind() && !self[Property::Invisibility].is_blocked();
        if self.itches_under_wrapping() {
            return false;
        }
        let turns = self.rn1(15, 31);
        self[Property::Invisibility].extend(turns);
        if noticed {
            self.redraw(self.hero.pos);
            self.tell_of_vanishing();
        }
        noticed
    }

    /// Says whether the ray had any effect.
    fn irradiate_self(&mut self, kind: ObjectKind) -> bool {
        if self.hero.form.is_nonliving() || self.hero.form.is_demon() {
            self.say(if kind == ObjectKind::WandOfDeath {
                "The wand shoots an apparently harmless beam at you."
            } else {
                "You seem no deader than before."
            });
            return false;
        }
        self.say_urgently("You irradiate yourself with pure energy!");
        self.say_urgently("You die.");
        self.die_by(
            Killer::plain(format!("shot {}self with a death ray", self.hero_him())),
            Death::Died,
        );
        true
    }

    fn explode_fireball_on_self(&mut self) {
        self.say("You explode a fireball on top of yourself!");
        let damage = self.d(6, 6);
        self.explode(
            self.hero.pos,
            Explosion {
                element: DamageKind::Fire,
                damage,
                charge: Charge::Wand(ObjectKind::SpellbookOfFireball),
                by_hero: true,
            },
        );
    }

    pub(crate) fn itches_under_wrapping(&mut self) -> bool {
        let wrapping = self.objects.worn.cloak.filter(|&cloak| {
            self[cloak].kind == ObjectKind::MummyWrapping
                && self[Property::Invisibility].is_blocked()
        });
        if let Some(wrapping) = wrapping {
            say!(self, "You feel rather itchy under {}.", self.your_object(wrapping));
        }
        wrapping.is_some()
    }

    pub(super) fn teleport_noticeably(&mut self) -> bool {
        self.teleport_hero();
        let from = self.hero.previous_pos;
        (self.teleport_control() && !self.stunned())
            || !self.could_see(from)
            || self.hero_distance(from) >= 16
    }

    #[doc(alias = "unturn_you")]
    pub(crate) fn turn_hero_undead(&mut self) {
        self.raise_carried_dead(Actor::Hero);
        if !self.hero.form.is_undead() {
            return self.say("You shudder in dread.");
        }
        self.feel(if self.stunned() {
            "frightened and even more stunned."
        } else {
            "frightened and stunned."
        });
        let turns = self[Property::Stunned].timeout + self.rnd(30);
        self.set_stun(turns, Feedback::Quiet);
    }

    fn knock_on_self(&mut self, source: ObjectId) -> bool {
        let freed = self.hero.stuck_to.is_some() || self.punished();
        if let Some(holder) = self.hero.stuck_to {
            self.release_hold(holder);
        }
        if self.punished() {
            self.unpunish();
        }
        if self.hero_trapped()
            && let Some(noticed) = self.open_holding_trap(Actor::Hero)
        {
            return freed || noticed;
        }
        self.zap_carried_boxes(source);
        self.open_falling_trap(Actor::Hero, true).noticed || freed
    }

    #[doc(alias = "boxlock_invent")]
    fn zap_carried_boxes(&mut self, source: ObjectId) {
        for object in self.inventory() {
            if self[object].kind.is_box() {
                self.zap_box(object, source);
            }
        }
    }

    fn soften_self(&mut self, spell: ObjectId) {
        if self.hero.form == Species::StoneGolem {
            self.turn_into(Species::FleshGolem);
        }
        if self.turning_to_stone() {
            self.fix_petrification();
        }
        for object in self.inventory() {
            self.zap_object(object, spell);
        }
        let pack: Vec<ObjectId> = self.inventory().into_iter().collect();
        for (index, &stack) in pack.iter().enumerate() {
            for &later in &pack[index + 1..] {
                if self[stack].is_carried()
                    && self[stack].worn.is_empty()
                    && self[later].is_carried()
                {
                    self.merge(stack, later);
                }
            }
        }
    }

    /// Light hurts a gremlin. Returns the damage, or the amount given if the hero is no gremlin.
    #[doc(alias = "lightdamage")]
    pub(crate) fn suffer_light(&mut self, source: ObjectId, ordinary: bool, amount: i32) -> i32 {
        if amount == 0 || self.hero.form != Species::Gremlin {
            return amount;
        }
        let mut damage = self.rnd(amount);
        if damage > 10 {
            damage = (10 + self.rnd(damage - 10)).min(20);
        }
        say!(
            self,
            "Ow, that light hurts{}",
            if damage > 2 || self.hero.form_hp <= 5 { '!' } else { '.' }
        );
        let class = self[source].class();
        let means = match self[source].artifact {
            _ if class == ObjectClass::Spellbook => "spell of light".into(),
            Some(_) => self.artifact_name(source),
            None => self.a_simple_name(source),
        };
        let verb = if ordinary && !matches!(class, ObjectClass::Scroll | ObjectClass::Spellbook) {
            "zapped"
        } else {
            "blasted"
        };
        self.lose_hp(
            self.soften(damage),
            Killer::plain(format!("{verb} {}self with {means}", self.hero_him())),
        );
        damage
    }

    /// Returns whether the hero noticed the flash.
    #[doc(alias = "flashburn")]
    pub(crate) fn flash_blind(&mut self, turns: i32, by_lightning: bool) -> bool {
        if !self.resists_flash(Actor::Hero) {
            self.say("You are blinded by the flash!");
            self.set_blindness(turns, Feedback::Quiet);
            if !self.blind() {
                self.say("Your vision quickly clears.");
            }
            return true;
        }
        let shielded = !by_lightning && self.artifact_shields_eyes(Actor::Hero);
        if shielded {
            self.show_shield(self.hero.pos);
        }
        shielded
    }
}
