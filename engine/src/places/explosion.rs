//! Explosions.

use crate::prelude::*;

/// What it is that explodes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Charge {
    /// A spell, an egg, or anything else of no special kind.
    Plain,
    /// A wand that the hero breaks.
    Wand(ObjectKind),
    Scroll,
    /// A scroll that a monster reads when the hero has driven it to, which makes its death the hero's doing.
    ScrollOfCornered(MonsterId),
    Oil,
    Trap,
    /// The hero's own body.
    Hero,
    /// A monster's body, with the name of the explosion.
    Monster(String),
}

#[derive(Clone, Debug)]
pub(crate) struct Explosion {
    pub element: DamageKind,
    pub damage: i32,
    pub charge: Charge,
    /// C's non-negative `type`.
    pub by_hero: bool,
}

/// An explosion under way.
struct Burst {
    centre: Pos,
    of: Explosion,
    name: String,
    /// Whether its name changes with every mention, as it does to one who hallucinates.
    name_shifts: bool,
    inside_engulfer: bool,
    /// Where the monster is that the hero holds or is held by.
    grappled: Option<(MonsterId, Pos)>,
}

impl Explosion {
    fn is_of_scroll(&self) -> bool {
        matches!(self.charge, Charge::Scroll | Charge::ScrollOfCornered(_))
    }

    fn is_of_wand(&self) -> bool {
        matches!(self.charge, Charge::Wand(_))
    }

    fn name(&self) -> &str {
        match (self.element, &self.charge) {
            (_, Charge::Monster(name)) => name,
            (DamageKind::Fire, Charge::Oil) => "burning oil",
            (DamageKind::Fire, _) if self.is_of_scroll() => "tower of flame",
            (DamageKind::Fire, _) => "fireball",
            (DamageKind::Cold, _) => "ball of cold",
            (DamageKind::Disintegrate, Charge::Wand(_)) => "death field",
            (DamageKind::Disintegrate, _) => "disintegration field",
            (DamageKind::Shock, _) => "ball of lightning",
            (DamageKind::Poison, _) => "poison gas cloud",
            (DamageKind::Acid, _) => "splash of acid",
            _ => "magical blast",
        }
    }

    #[doc(alias = "adtyp_to_expltype")]
    fn color(&self) -> Color {
        match self.element {
            DamageKind::Fire | DamageKind::Acid => Color::Orange,
            DamageKind::Cold => Color::White,
            DamageKind::Physical | DamageKind::Poison => Color::Green,
            _ => Color::Magenta,
        }
    }

    /// What the floor takes it for.
    fn ray_form(&self) -> RayForm {
        match self.charge {
            Charge::Trap => RayForm::Wand,
            Charge::Hero | Charge::Monster(_) => RayForm::Breath,
            _ => RayForm::Spell,
        }
    }

    pub(super) fn object(&self) -> Option<ObjectKind> {
        match self.charge {
            Charge::Wand(kind) => Some(kind),
            Charge::Oil => Some(ObjectKind::PotionOfOil),
            _ => self.is_of_scroll().then_some(ObjectKind::ScrollOfFire),
        }
    }

    /// What it does to an engulfer's stomach, and to an engulfer that has none.
    fn upsets(&self) -> (&'static str, &'static str) {
        match self.element {
            DamageKind::Fire => ("heartburn", "toasted"),
            DamageKind::Cold => ("chilly", "chilly"),
            DamageKind::Disintegrate if self.is_of_wand() => {
                ("irradiated by pure energy", "overwhelmed by pure energy")
            }
            DamageKind::Disintegrate => ("perforated", "perforated"),
            DamageKind::Shock => ("shocked", "shocked"),
            DamageKind::Poison => ("poisoned", "intoxicated"),
            DamageKind::Acid => ("an upset stomach", "burned"),
            _ => ("fried", "fried"),
        }
    }
}

impl State {
    #[doc(alias = "explosionmask")]
    fn is_shielded_from(&self, actor: Actor, explosion: &Explosion) -> bool {
        let either = |hero: bool, monster: bool| if actor == Actor::Hero { hero } else { monster };
        let species = self.species_of(actor);
        match explosion.element {
            DamageKind::MagicMissile => either(self.magic_resistant(), self.resists_magic(actor)),
            DamageKind::Fire => either(self.fire_resistant(), self.resists_fire(actor)),
            DamageKind::Cold => either(self.cold_resistant(), self.resists_cold(actor)),
            DamageKind::Disintegrate if explosion.is_of_wand() => {
                species.is_nonliving()
                    || species.is_demon()
                    || either(false, self.is_shifting_vampire(actor))
            }
            DamageKind::Disintegrate => {
                either(self.disintegration_resistant(), self.resists_disintegration(actor))
            }
            DamageKind::Shock => either(self.shock_resistant(), self.resists_shock(actor)),
            DamageKind::Poison => either(self.poison_resistant(), self.resists_poison(actor)),
            DamageKind::Acid => either(self.acid_resistant(), self.resists_acid(actor)),
            _ => false,
        }
    }

    fn monster_or_steed_at(&self, pos: Pos) -> Option<MonsterId> {
        self.monster_at(pos).or(self.hero.steed.filter(|_| self.hero_at(pos)))
    }
}

impl Game<'_> {
    #[doc(alias = "explode")]
    pub(crate) fn explode_pyrolisk_egg(&mut self, damage: i32) {
        self.explode(
            self.hero.pos,
            Explosion { element: DamageKind::Fire, damage, charge: Charge::Plain, by_hero: false },
        );
    }

    pub(crate) fn splatter_burning_oil(&mut self, pos: Pos, diluted: bool) {
        let damage = self.d(if diluted { 3 } else { 4 }, 4);
        self.explode(
            pos,
            Explosion { element: DamageKind::Fire, damage, charge: Charge::Oil, by_hero: true },
        );
    }

    pub(crate) fn explode_oil(&mut self, oil: ObjectId, pos: Pos) {
        self.extinguish(oil);
        self[oil].lost = Some(Loss::Exploding);
        self.splatter_burning_oil(pos, self[oil].is_diluted());
    }

    pub(crate) fn explode_magical_trap(&mut self, pos: Pos) {
        let damage = 20 + self.d(3, 6);
        self.explode(
            pos,
            Explosion {
                element: DamageKind::MagicMissile,
                damage,
                charge: Charge::Trap,
                by_hero: true,
            },
        );
        self.remove_trap(pos);
    }

    #[doc(alias = "mon_explodes")]
    pub(crate) fn monster_explodes(&mut self, monster: MonsterId, attack: Attack) {
        let dice = if attack.dice > 0 { attack.dice } else { self[monster].species.level + 1 };
        let damage = if attack.sides > 0 { self.d(dice, attack.sides) } else { 0 };
        if !self[monster].is_dead() {
            self.perish(monster);
        }
        let charge =
            Charge::Monster(format!("{} explosion", possessive(self[monster].species_name())));
        self.explode(
            self[monster].pos,
            Explosion { element: attack.damage, damage, charge, by_hero: false },
        );
    }

    /// An explosion that covers a square and its eight neighbours.
    pub(crate) fn explode(&mut self, centre: Pos, explosion: Explosion) {
        let mut burst = Burst {
            centre,
            name: explosion.name().into(),
            name_shifts: self.hallucinating() && matches!(explosion.charge, Charge::Monster(_)),
            inside_engulfer: self.hero.swallowed && explosion.by_hero,
            grappled: self
                .hero
                .stuck_to
                .filter(|_| !self.hero.swallowed)
                .map(|it| (it, self[it].pos)),
            of: explosion,
        };
        let hero_shielded = self.is_shielded_from(Actor::Hero, &burst.of);
        let squares: Vec<(Pos, bool)> = centre
            .around(1)
            .filter(|pos| pos.on_map())
            .map(|pos| (pos, self.survey_for_blast(pos, &burst.of)))
            .collect();
        self.show_explosion(&mut burst, &squares, hero_shielded);
        let Explosion { element, damage, by_hero, .. } = burst.of;
        let (mut hits_hero, mut harms_shop) = (false, false);
        for (pos, shielded) in squares.into_iter().filter(|_| damage != 0) {
            if self.hero_at(pos) {
                hits_hero = self.turn.monsters_moving || burst.of.charge != Charge::Hero;
            } else if burst.inside_engulfer {
                continue;
            }
            if element != DamageKind::Physical
                && (!self.hero.swallowed || self.turn.monsters_moving)
            {
                let ray = Ray { by_hero, ..Ray::of_hero(element, burst.of.ray_form()) };
                harms_shop |= self.blast_floor(pos, ray, burst.of.object());
            }
            if let Some(monster) = self.monster_or_steed_at(pos) {
                self.blast_monster(&mut burst, monster, pos, shielded);
            }
        }
        if hits_hero {
            self.blast_hero(&mut burst, hero_shielded);
        }
        if harms_shop {
            let deed = match element {
                DamageKind::Fire => "burn away",
                DamageKind::Cold => "shatter",
                DamageKind::Disintegrate => "disintegrate",
                _ => "destroy",
            };
            self.pay_for_damage(deed, false);
        }
        let noise = (damage * damage).max(50);
        self.wake_near(centre, if burst.inside_engulfer { (noise + 3) / 4 } else { noise });
    }

    /// Outlines an unseen monster, and tells whether a monster on the square is proof against the blast.
    fn survey_for_blast(&mut self, pos: Pos, explosion: &Explosion) -> bool {
        let Some(monster) = self.monster_or_steed_at(pos).filter(|&it| !self[it].is_dead()) else {
            self.unmap_invisible(pos);
            return false;
        };
        if self.can_see(pos) && !self.can_spot(monster) {
            self.map_invisible(pos);
        }
        self.is_shielded_from(monster.into(), explosion)
    }

    fn show_explosion(&mut self, burst: &mut Burst, squares: &[(Pos, bool)], hero_shielded: bool) {
        let is_seen = squares.iter().any(|&(pos, _)| self.can_see(pos));
        if is_seen {
            let glyph_at = |pos: Pos| Glyph::blast(pos - burst.centre, burst.of.color());
            self.begin_effect(Effect::Beam, glyph_at(burst.centre));
            for &(pos, _) in squares {
                self.change_effect(glyph_at(pos));
                self.show_effect_at(pos);
            }
            self.flush_screen();
            for &(pos, shielded) in squares {
                if self.options.sparkle && (shielded || hero_shielded && self.hero_at(pos)) {
                    self.show_glyph(pos, glyph_at(pos));
                }
            }
            self.end_effect();
        } else if matches!(burst.of.charge, Charge::Monster(_) | Charge::Hero | Charge::Trap) {
            burst.name = "explosion".into();
        }
        if !self.deaf() {
            if is_seen || burst.of.is_of_scroll() {
                self.say("Boom!")
            } else {
                self.hear("a blast.")
            }
        }
    }

    fn rename_burst(&mut self, burst: &mut Burst, tries: usize) {
        for _ in 0..if burst.name_shifts { tries } else { 0 } {
            burst.name = format!("{} explosion", possessive(self.random_monster_name()));
            if !burst.name.starts_with(char::is_uppercase) {
                break;
            }
        }
    }

    fn blast_monster(&mut self, burst: &mut Burst, monster: MonsterId, pos: Pos, shielded: bool) {
        self.rename_burst(burst, 20);
        let Explosion { element, mut damage, .. } = burst.of;
        if self.engulfer() == Some(monster) {
            let (in_stomach, otherwise) = burst.of.upsets();
            let upset = if self[monster].species.digests() {
                in_stomach.into()
            } else {
                format!("slightly {otherwise}")
            };
            say!(self, "{} gets {upset}!", self.name_cap(monster));
        } else if self.can_see(pos) {
            if self[monster].disguise.is_some() {
                self.reveal_mimic(monster);
            }
            say!(self, "{} is caught in the {}!", self.name_cap(monster), burst.name);
        }
        let from_items = self.destroy_items(monster.into(), element, damage);
        if element == DamageKind::Fire {
            self.burn_armor(monster.into());
            self.ignite_inventory(monster.into());
        }
        if shielded {
            self.affect_golem(monster, element, damage);
            damage = 0;
        } else {
            // Against any other charge a monster's roll is as for a spell.
            let source = if burst.of.is_of_wand() {
                ObjectClass::Wand
            } else if burst.of.is_of_scroll() {
                ObjectClass::Scroll
            } else {
                ObjectClass::Spellbook
            };
            if self.resist(monster, source, 0, false) {
                self.say_of_if(
                    self.can_see(pos) || burst.inside_engulfer,
                    monster,
                    &format!("resists the {}!", burst.name),
                );
                damage = (damage + 1) / 2;
            }
            let reaches_in = burst.grappled.is_some_and(|(it, _)| it == monster)
                && !self.hero.form.sticks()
                && self.next_to_hero(burst.centre);
            let is_opposite = element == DamageKind::Fire && self.resists_cold(monster)
                || element == DamageKind::Cold && self.resists_fire(monster);
            damage <<= i32::from(reaches_in) + i32::from(is_opposite);
        }
        self[monster].hp -= damage + from_items;
        if self[monster].is_dead() {
            self.blast_kills(burst, monster);
        } else if !self.turn.monsters_moving {
            self.anger(monster, true);
        }
    }

    fn blast_kills(&mut self, burst: &mut Burst, monster: MonsterId) {
        let species = self[monster].species;
        let burns_up = burst.of.element == DamageKind::Fire && species.burns_away();
        let remains = if burns_up { Kill::NO_CORPSE } else { Kill::empty() };
        if !self.turn.monsters_moving {
            self.kill_by_hero(monster, remains);
        } else if burst.of.charge == Charge::ScrollOfCornered(monster) {
            let fate = if burns_up {
                "is burned completely!"
            } else if species.is_nonliving() {
                "is destroyed!"
            } else {
                "is killed!"
            };
            self.say_of_if(
                self.can_see(self[monster].pos) || self.can_spot(monster),
                monster,
                fate,
            );
            self.kill_by_hero(monster, remains | Kill::NO_MESSAGE | Kill::NO_CONDUCT);
        } else {
            if burns_up {
                // The original never changes it back, so the rest of the blast is no longer fire.
                burst.of.element = DamageKind::RandomBreath;
            }
            self.monster_killed(monster, Some(""), burst.of.element);
        }
    }

    fn blast_hero(&mut self, burst: &mut Burst, shielded: bool) {
        let Explosion { element, damage: force, by_hero, .. } = burst.of;
        if self.options.verbose && !(by_hero && burst.of.is_of_scroll()) {
            self.rename_burst(burst, usize::MAX);
            say!(self, "You are caught in the {}!", burst.name);
            self.terminal.last_message = Some(Topic::CaughtInExplosion);
        }
        if element == DamageKind::Fire {
            self.burn_away_slime();
        }
        let mut damage = match self.hero.role {
            Role::Priest | Role::Monk | Role::Wizard if burst.of.is_of_wand() => force / 5,
            Role::Healer | Role::Knight if burst.of.is_of_wand() => force / 2,
            _ if matches!(element, DamageKind::Physical | DamageKind::Acid) => self.soften(force),
            _ => force,
        };
        if self[Property::Invulnerable].timeout > 0
            || !self[Property::Invulnerable].intrinsic.is_empty()
        {
            damage = 0;
            self.say("You are unharmed!");
        }
        if element == DamageKind::Fire {
            self.burn_armor(Actor::Hero);
            self.ignite_inventory(Actor::Hero);
        }
        self.destroy_items(Actor::Hero, element, force);
        self.heal_golem_form(element, damage);
        if !shielded {
            let reaches_in = self.hero.form.sticks()
                && burst.grappled.is_some_and(|(_, pos)| pos.distance_squared(burst.centre) <= 2);
            let polymorphed = self.polymorphed();
            *if polymorphed { &mut self.hero.form_hp } else { &mut self.hero.hp } -=
                damage << i32::from(reaches_in);
            self.status_changed();
        }
        self.show_resistance(Witnessed::of_damage(element), shielded);
        if self.polymorphed() && (self.hero.hp <= 0 || self.hero.form_hp <= 0) {
            self.rehumanize();
        } else if self.hero.hp <= 0 {
            self.die_in_explosion(burst);
        }
        self.abuse(Attribute::Strength);
    }

    fn die_in_explosion(&mut self, burst: &Burst) {
        let (name, him) = (burst.name.as_str(), self.hero_him());
        let killer = match &burst.of.charge {
            Charge::Monster(true_name) => Killer::an(true_name),
            Charge::Hero => Killer::an(name),
            Charge::Trap => Killer::plain(format!("caught {him}self in a {name}")),
            _ if burst.of.by_hero && !burst.of.is_of_scroll() => {
                Killer::plain(format!("caught {him}self in {} own {name}", self.hero_his()))
            }
            _ if matches!(name, "tower of flame" | "fireball") => Killer::an(name),
            _ => Killer::by(name),
        };
        if matches!(
            self.terminal.last_message,
            Some(Topic::CaughtInExplosion | Topic::TowerOfFlame)
        ) {
            self.say("It is fatal.");
        } else {
            say!(self, "The {name} is fatal.");
        }
        self.die_by(
            killer,
            if burst.of.element == DamageKind::Fire { Death::Burning } else { Death::Died },
        );
    }
}
