//! Hitting a monster with something that was not made for it.

use super::wounding::{Delivery, Wounding};
use crate::prelude::*;

impl Game<'_> {
    /// A bow swung like a club, an arrow stabbed, a polearm at close quarters.
    #[doc(alias = "hmon_hitmon_weapon_ranged")]
    pub(super) fn strike_with_misused_weapon(&mut self, hit: &mut Wounding, weapon: ObjectId) {
        let shade = self[hit.victim].species == Species::Shade;
        if !shade || self.glares_at_shades(weapon) {
            hit.damage = self.rnd(2);
        }
        hit.seared = self.silver_hurts(weapon, hit.victim);
        if hit.seared {
            hit.damage += self.rnd(if hit.damage == 0 { 10 } else { 20 });
        }
        let swung = hit.delivery == Delivery::Melee && self.objects.worn.weapon == Some(weapon);
        if swung && self[weapon].kind == ObjectKind::Boomerang && self.rnl(4) == 3 {
            let one_of = if self[weapon].quantity > 1 { "one of " } else { "" };
            say!(
                self,
                "As you hit {}, {one_of}{} breaks into splinters.",
                self.name(hit.victim),
                self.your_object(weapon)
            );
            if one_of.is_empty() {
                self.lose_weapon();
            }
            self.use_up(weapon);
            hit.told = true;
            hit.damage += i32::from(!shade);
        }
    }

    #[doc(alias = "hmon_hitmon_potion")]
    pub(super) fn smash_potion_on(&mut self, hit: &mut Wounding, mut potion: ObjectId) {
        if self[potion].quantity > 1 {
            potion = self.split_off(potion, 1);
        } else {
            self.set_weapon(None);
        }
        self.remove_from_inventory(potion);
        let how =
            if hit.delivery == Delivery::Melee { Splash::Bashed } else { Splash::ThrownByHero };
        self.potion_hits(hit.victim.into(), potion, how);
        hit.over = self[hit.victim].is_dead();
        hit.told = true;
        hit.damage = i32::from(self[hit.victim].species != Species::Shade);
    }

    #[doc(alias = "hmon_hitmon_misc_obj")]
    pub(super) fn strike_with_oddment(&mut self, hit: &mut Wounding, object: ObjectId) {
        use ObjectKind as K;
        let victim = hit.victim;
        hit.damage = 1;
        match self[object].kind {
            K::Boulder | K::HeavyIronBall | K::IronChain => {
                hit.damage = self.weapon_damage(object, victim.into())
            }
            K::Mirror => {
                if self.would_break(object) {
                    say!(self, "You break {}.  That's bad luck!", self.your_simple_name(object));
                    self.change_luck(-2);
                    self.use_up(object);
                    (hit.forceful, hit.told) = (false, true);
                }
            }
            K::ExpensiveCamera => {
                say!(
                    self,
                    "You succeed in destroying {}.  Congratulations!",
                    self.your_simple_name(object)
                );
                self.release_camera_demon(object, self.hero.pos);
                self.use_up(object);
                hit.over = true;
            }
            K::Corpse if self[object].petrifies() => {
                let style = if self[object].seen { CorpseStyle::THE } else { CorpseStyle::AN };
                say!(
                    self,
                    "You hit {} with {}.",
                    self.name(victim),
                    self.corpse_name(object, "", style)
                );
                self.observe(object);
                self.petrify_by_hit(hit);
            }
            K::Corpse => hit.damage += self[object].species.map_or(0, |it| it.size as i32),
            K::Egg => self.strike_with_egg(hit, object),
            K::CloveOfGarlic => {
                if self[victim].species.is_undead() || self[victim].is_vampshifter() {
                    let turns = self.d(2, 4);
                    self.make_flee(victim, turns, Fright::ANNOUNCED);
                }
            }
            K::CreamPie | K::BlindingVenom | K::AcidVenom => {
                hit.damage = self.splatter(hit, object);
                if hit.delivery == Delivery::Melee {
                    self.use_up(object);
                } else {
                    self.free_object(object);
                }
                (hit.forceful, hit.told) = (false, true);
            }
            kind if matches!(self.material(object), Material::Vegetable | Material::Paper)
                && kind.class() != ObjectClass::Spellbook =>
            {
                (hit.damage, hit.forceful) = (0, false);
            }
            _ => self.strike_by_weight(hit, object),
        }
    }

    fn petrify_by_hit(&mut self, hit: &mut Wounding) {
        self.petrify_unless_cured(hit.victim, true);
        hit.told = true;
        hit.over = !self.resists_stoning(hit.victim);
    }

    fn strike_by_weight(&mut self, hit: &mut Wounding, object: ObjectId) {
        let Object { weight, enchantment: wetness, blessed, .. } = self[object];
        if weight > 100 {
            hit.damage = self.rnd((weight + 99) / 100).min(6);
        }
        if self[object].is_wet_towel() {
            let rusting = self[hit.victim].species == Species::IronGolem;
            hit.damage = self.rnd(hit.damage + wetness * if rusting { 2 } else { 1 });
            hit.wrings = !self.one_in(wetness + 1);
        }
        hit.seared = self.silver_hurts(object, hit.victim);
        if hit.seared {
            hit.damage += self.rnd(20);
        }
        if blessed && self.hates_blessings(hit.victim) {
            hit.damage += self.rnd(4);
        }
    }

    fn strike_with_egg(&mut self, hit: &mut Wounding, egg: ObjectId) {
        let Object { quantity, known, species, enchantment: laid_by_hero, .. } = self[egg];
        let (victim, melee, s) = (hit.victim, hit.delivery == Delivery::Melee, plural_s(quantity));
        let break_eggs =
            |game: &mut Self| if melee { game.use_up_all(egg) } else { game.free_object(egg) };
        (hit.forceful, hit.told) = (false, true);
        self.objects.unsuited_weapon |= self.objects.worn.weapon == Some(egg);
        if laid_by_hero != 0 && species.is_some() {
            self.change_luck(-quantity.min(5));
        }
        let petrifies = species.is_some_and(Species::touch_petrifies);
        let sort = match (species.filter(|_| known), quantity > 1, petrifies) {
            (Some(species), ..) => the(species.name()),
            (None, true, true) => "some petrifying".to_owned(),
            (None, false, true) => "a petrifying".to_owned(),
            (None, many, false) => if many { "some" } else { "an" }.to_owned(),
        };
        if petrifies {
            say!(self, "Splat!  You hit {} with {sort} egg{s}!", self.name(victim));
            break_eggs(self);
            return self.petrify_by_hit(hit);
        }
        say!(self, "You hit {} with {sort} egg{s}.", self.name(victim));
        if self[victim].species.touch_petrifies() && !self.is_stale_egg(egg) {
            say!(
                self,
                "The egg{s} {} alive any more...",
                if quantity == 1 { "isn't" } else { "aren't" }
            );
            self.stop_timers(egg);
            let it = &mut self[egg];
            (it.kind, it.enchantment) = (ObjectKind::Rock, 0);
            (it.known, it.seen, it.blessing_known) = (false, false, false);
            self.reweigh(egg);
            if !melee {
                self.place_object(egg, self[victim].pos);
            }
        } else if species == Some(Species::Pyrolisk) {
            break_eggs(self);
            let damage = self.d(3, 6);
            self.explode(
                self[victim].pos,
                Explosion {
                    element: DamageKind::Fire,
                    damage,
                    charge: Charge::Plain,
                    by_hero: false,
                },
            );
            hit.over = true;
        } else {
            self.say("Splat!");
            break_eggs(self);
            self.abuse(Attribute::Wisdom);
        }
    }

    /// A pie or venom in the face. Returns the damage.
    fn splatter(
        &mut self,
        &mut Wounding { victim, delivery, .. }: &mut Wounding,
        stuff: ObjectId,
    ) -> i32 {
        let (kind, species) = (self[stuff].kind, self[victim].species);
        if kind == ObjectKind::AcidVenom {
            if self.resists_acid(victim) {
                say!(self, "Your venom hits {} harmlessly.", self.name(victim));
                return 0;
            }
            say!(self, "Your venom burns {}!", self.name(victim));
            return self.weapon_damage(stuff, victim.into());
        }
        let pie = kind == ObjectKind::CreamPie;
        self[victim].asleep = false;
        let blinds = self.can_blind(
            Some(Actor::Hero),
            victim.into(),
            if pie { AttackKind::Weapon } else { AttackKind::Spit },
            Some(kind),
        );
        if !blinds || self.blind() {
            self.say(if pie { "Splat!" } else { "Splash!" });
        } else if pie {
            let (mut whom, mut what) = (self.name(victim), the_cap(self.object_name(stuff)));
            if delivery == Delivery::Melee && self[stuff].quantity > 1 {
                what = an_cap(self.name_of_one(stuff));
            }
            if species != Species::FloatingEye {
                whom = format!("{} {}", possessive(whom), species.body_part(BodyPart::Face));
            }
            say!(self, "{what} {} over {whom}!", agree(&what, "splash"));
        } else {
            say!(
                self,
                "The venom blinds {}{}!",
                self.name(victim),
                if self[victim].blind { " further" } else { "" }
            );
        }
        self.anger(victim, true);
        if blinds {
            let turns = self.rn1(25, 21);
            self[victim].blind_for(turns);
        }
        0
    }
}
