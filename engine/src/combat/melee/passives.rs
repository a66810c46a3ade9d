//! What monsters do to a hero who attacks them.

use crate::combat::harm::by_element;
use crate::prelude::*;

/// The hero's attack that a monster responds to.
#[derive(Clone, Copy)]
pub(crate) struct Contact {
    pub kind: AttackKind,
    pub weapon: Option<ObjectId>,
    pub hit: bool,
    /// The monster has survived it.
    pub alive: bool,
    pub weapon_destroyed: bool,
}

impl Game<'_> {
    #[doc(alias = "passive")]
    pub(crate) fn passive_defense(&mut self, monster: MonsterId, attack: Contact) {
        use AttackKind::{Claw, Kick, Magic, Touch, Weapon};
        let Contact { kind, weapon, hit, alive, weapon_destroyed } = attack;
        let Monster { species, level, cancelled, .. } = self[monster];
        let Some(passive) = species.passive_attack() else { return };
        let damage = self.roll_passive(passive, level);
        let contact = weapon.filter(|_| hit);
        match passive.damage {
            DamageKind::Fire | DamageKind::Rust | DamageKind::Corrode if !cancelled => {
                self.spoil_on_contact(monster, contact, kind, passive.damage)
            }
            DamageKind::Acid => {
                if hit && !self.one_in(2) {
                    self.splash_hero(monster, damage);
                }
                self.spoil_on_contact(monster, contact, kind, passive.damage);
                self.abuse(Attribute::Strength);
            }
            DamageKind::Stone
                if hit
                    && self.attacks_bare(kind, weapon_destroyed)
                    && !self.stone_resistant()
                    && !self.escapes_as_stone_golem() =>
            {
                return self.die_at_hands_of(monster, Death::Stoning);
            }
            DamageKind::MagicMissile => {
                if self.magic_resistant() {
                    self.show_shield(self.hero.pos);
                    self.say("A hail of magic missiles narrowly misses you!");
                } else {
                    self.say("You are hit by magic missiles appearing from thin air!");
                    self.damage_hero(monster, damage);
                }
                self.show_resistance(Witnessed::MAGIC, self.magic_resistant());
            }
            DamageKind::Disenchant
                if hit
                    && (matches!(kind, Claw | Touch | Weapon | Magic)
                        || kind == Kick && weapon.is_some()) =>
            {
                let used = weapon.or_else(|| self.second_weapon().filter(|_| self.one_in(2)));
                if let Some(used) = used.or(self.objects.worn.weapon).or(self.objects.worn.gloves) {
                    self.passive_harms_object(monster.into(), used);
                }
            }
            _ => {}
        }
        if !alive || self[monster].cancelled || self.one_in(3) {
            return;
        }
        match passive.damage {
            DamageKind::Paralyze if species == Species::FloatingEye => {
                self.meet_floating_eye(monster, damage)
            }
            DamageKind::Paralyze if self.free_action() => self.say("You momentarily stiffen."),
            DamageKind::Paralyze => {
                say!(self, "You are frozen by {}!", self.name(monster));
                self.transfix_hero(monster, damage, "frozen", false);
                self.abuse(Attribute::Dexterity);
            }
            DamageKind::Stun if !self.stunned() => self.set_stun(damage, Feedback::Spoken),
            DamageKind::Fire | DamageKind::Cold if !self[monster].can_reach(self.hero.pos) => {}
            DamageKind::Fire | DamageKind::Cold | DamageKind::Shock => {
                self.suffer_aura(monster, passive.damage, damage)
            }
            _ => {}
        }
    }

    fn attacks_bare(&self, kind: AttackKind, weapon_destroyed: bool) -> bool {
        let covering =
            if kind == AttackKind::Magic { Some(WornMask::GLOVES) } else { kind.covering() };
        let armed = self.objects.worn.weapon.is_some() || weapon_destroyed;
        covering.is_none_or(|covering| {
            !(covering == WornMask::GLOVES && armed)
                && covering.iter().any(|slot| self.objects.worn.in_slot(slot).is_none())
        })
    }

    fn splash_hero(&mut self, monster: MonsterId, damage: i32) {
        if self.blind() || !self.options.verbose {
            self.say("You are splashed!");
        } else {
            say!(
                self,
                "You are splashed by {} {}!",
                self.whose(monster),
                self.perceived_liquid("acid")
            );
        }
        if !self.hero_withstands(DamageKind::Acid) {
            self.damage_hero(monster, damage);
        }
        if self.one_in(30) {
            self.erode_armor(Actor::Hero, Erosion::Corrode);
        }
    }

    fn spoil_on_contact(
        &mut self,
        monster: MonsterId,
        weapon: Option<ObjectId>,
        kind: AttackKind,
        damage: DamageKind,
    ) {
        let Some(weapon) = weapon else { return };
        let (erosion, by_chance) = match damage {
            DamageKind::Fire => (Erosion::Burn, true),
            DamageKind::Acid => (Erosion::Corrode, true),
            DamageKind::Rust => (Erosion::Rust, false),
            _ => (Erosion::Corrode, false),
        };
        match (kind, self.objects.worn.boots) {
            (AttackKind::Kick, Some(boots)) if !by_chance || self.one_in(6) => {
                let name = self.object_name(boots);
                self.erode(boots, Some(&name), erosion, Eroding::GREASE | Eroding::VERBOSE);
            }
            (AttackKind::Weapon | AttackKind::Claw | AttackKind::Magic | AttackKind::Touch, _) => {
                self.passive_harms_object(monster.into(), weapon)
            }
            _ => {}
        }
    }

    /// What a creature's passive attack does to an object that has struck it.
    #[doc(alias = "passive_obj")]
    pub(crate) fn passive_harms_object(&mut self, creature: Actor, object: ObjectId) {
        let (species, active) = (self.species_of(creature), !self.is_cancelled(creature));
        let (erosion, how) = match species.passive_attack().map(|it| it.damage) {
            Some(DamageKind::Fire)
                if self.one_in(6) && active && species != Species::SteamVortex =>
            {
                (Erosion::Burn, Eroding::empty())
            }
            Some(DamageKind::Acid) if self.one_in(6) => (Erosion::Corrode, Eroding::GREASE),
            Some(DamageKind::Rust) if active => (Erosion::Rust, Eroding::GREASE),
            Some(DamageKind::Corrode) if active => (Erosion::Corrode, Eroding::GREASE),
            Some(DamageKind::Disenchant) if active && self.drain_item(object, true) => {
                let it = &self[object];
                if it.is_carried() && (it.known || it.class() == ObjectClass::Armor) {
                    say!(self, "{} less effective.", self.your_object_does_cap(object, "seem"));
                }
                return;
            }
            _ => return,
        };
        self.erode(object, None, erosion, how);
    }

    fn meet_floating_eye(&mut self, eye: MonsterId, turns: i32) {
        if !self.can_see_monster(eye) {
            return;
        }
        if self[eye].blind {
            say!(self, "{} cannot defend itself.", self.name_cap_with(eye, "blind"));
            if self.one_in(500) {
                self.change_luck(-1);
            }
            return;
        }
        let opening = format!("{} gaze is reflected by", self.whose_cap(eye));
        if self.hero_reflects(Some(&opening), '.') {
        } else if self.hallucinating() && !self.one_in(4) {
            let (who, rather) = (self.name_cap(eye), self.pick(&["", "rather "]));
            say!(self, "{who} looks {rather}{}.", self.pick(&["numb", "stupefied"]));
        } else if self.free_action() {
            say!(self, "You momentarily stiffen under {} gaze!", self.whose(eye));
        } else {
            say!(self, "You are frozen by {} gaze!", self.whose(eye));
            let entranced = self.attribute(Attribute::Wisdom) <= 12 && self.one_in(4);
            self.transfix_hero(eye, if entranced { 127 } else { turns }, "frozen", true);
        }
    }

    fn suffer_aura(&mut self, monster: MonsterId, element: DamageKind, damage: i32) {
        if self.hero_withstands(element) {
            self.show_shield(self.hero.pos);
            self.feel(by_element(element, ["mildly warm.", "a mild chill.", "a mild tingle."]));
            return self.heal_golem_form(element, damage);
        }
        say!(
            self,
            "You are {}!",
            by_element(
                element,
                ["suddenly very hot", "suddenly very cold", "jolted with electricity"]
            )
        );
        self.damage_hero(monster, damage);
        if element == DamageKind::Cold {
            let warmth = (damage + self.rn2(2)) / 2;
            self.thrive_on_heat(monster, Actor::Hero, warmth, (damage + 1) / 2);
        }
    }
}
