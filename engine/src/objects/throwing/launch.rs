//! One missile, from the hero's hand to where it ends up.

use super::flight::Propulsion;

use crate::prelude::*;

/// How a missile was held, so that it can be held that way again if it comes back.
#[derive(Clone, Copy, Default)]
pub(super) struct Grip {
    pub slots: WornMask,
    pub two_weapons: bool,
    pub next_in_pack: Option<ObjectId>,
}

impl State {
    fn floats_freely(&self) -> bool {
        self.on_level(Landmark::Air) || self.levitating()
    }

    fn is_too_weak_to_throw(&self, missile: ObjectId) -> bool {
        let hero = &self.hero;
        let (hp, most, low) = if self.polymorphed() {
            (hero.form_hp, hero.form_max_hp, 5)
        } else {
            (hero.hp, hero.max_hp, 10)
        };
        let weight = self[missile].weight;
        hero.vertical < 1
            && self.encumbrance_with(weight) > Encumbrance::Burdened
            && hp < low
            && hp != most
            && weight > hp * 2
            && !self.on_level(Landmark::Air)
    }

    #[doc(alias = "harmless_missile")]
    pub(crate) fn is_harmless_missile(&self, object: ObjectId) -> bool {
        let it = &self[object];
        match it.kind {
            ObjectKind::Sling
            | ObjectKind::EucalyptusLeaf
            | ObjectKind::KelpFrond
            | ObjectKind::SprigOfWolfsbane
            | ObjectKind::FortuneCookie
            | ObjectKind::Pancake => true,
            ObjectKind::RubberHose | ObjectKind::BagOfTricks => it.enchantment < 1,
            ObjectKind::Sack | ObjectKind::OilskinSack | ObjectKind::BagOfHolding => {
                !it.has_contents()
            }
            kind => {
                it.class() == ObjectClass::Scroll || self.kind_material(kind) == Material::Cloth
            }
        }
    }

    pub(crate) fn wears_hard_helmet(&self) -> bool {
        self.objects.worn.helmet.is_some_and(|it| self.is_hard_helmet(it))
    }
}

impl Game<'_> {
    /// Throws something that the hero was never holding, in the hero's direction.
    pub(crate) fn hurl(&mut self, object: ObjectId) {
        self.let_fly(object, Grip::default());
    }

    #[doc(alias = "throwit")]
    pub(super) fn let_fly(&mut self, missile: ObjectId, grip: Grip) {
        self.fray.on_tail = false;
        let impaired = self.confused()
            || self.stunned()
            || self.blind()
            || self.hallucinating()
            || self.fumbling();
        let impaired = self.slips_when_thrown(missile) || impaired;
        if self.is_too_weak_to_throw(missile) {
            say!(
                self,
                "You have so little stamina, {} drops from your grasp.",
                the(self.object_name(missile))
            );
            self.abuse(Attribute::Constitution);
            (self.hero.direction, self.hero.vertical) = (Direction::NONE, 1);
        }
        self[missile].lost = Some(Loss::Thrown);
        self.objects.thrown = Some(missile);
        self.objects.returning = self.comes_back(missile, grip.slots).then_some(missile);
        if self.hero.vertical != 0 && !self.hero.swallowed {
            self.throw_vertically(missile, grip, impaired);
        } else {
            self.throw_level(missile, grip, impaired);
        }
        (self.objects.thrown, self.objects.returning) = (None, None);
    }

    fn slips_when_thrown(&mut self, missile: ObjectId) -> bool {
        if !(self[missile].cursed || self[missile].greased)
            || self.hero.direction == Direction::NONE
            || !self.one_in(7)
        {
            return false;
        }
        if self.is_launched(missile) {
            say!(self, "{}!", self.the_object_does(missile, "misfire"));
        } else if self[missile].greased || self[missile].kind.is_throwing_weapon() {
            say!(self, "{} as you throw it!", self.the_object_does(missile, "slip"));
        } else {
            return false;
        }
        self.hero.direction = Direction::new(self.rn2(3) - 1, self.rn2(3) - 1);
        self.hero.vertical = i32::from(self.hero.direction == Direction::NONE);
        true
    }

    fn throw_vertically(&mut self, missile: ObjectId, grip: Grip, impaired: bool) {
        if self.hero.vertical > 0 {
            match self
                .hero
                .steed
                .filter(|_| self[missile].class() == ObjectClass::Potion && !self.one_in(6))
            {
                Some(steed) => self.potion_hits(steed.into(), missile, Splash::ThrownByHero),
                None => self.hit_floor(missile, true),
            }
        } else if self.objects.returning.is_some() && !impaired {
            say!(
                self,
                "{} the {} and returns to your hand!",
                self.the_object_does(missile, "hit"),
                self.ceiling(self.hero.pos)
            );
            self.catch_again(missile, grip);
        } else {
            let hits_roof = !self.one_in(5) && !self.underwater();
            self.toss_up(missile, hits_roof);
        }
    }

    fn throw_level(&mut self, missile: ObjectId, grip: Grip, impaired: bool) {
        let tethered =
            self[missile].kind == ObjectKind::Aklys && grip.slots.contains(WornMask::WEAPON);
        let backwards = -self.hero.direction;
        let struck = if let Some(engulfer) = self.engulfer() {
            if let (true, Some(chain)) =
                (self.objects.worn.ball == Some(missile), self.objects.worn.chain)
            {
                (self[missile].pos, self[chain].pos) = (self.hero.pos, self.hero.pos);
            }
            self.fray.struck = self[engulfer].pos;
            if tethered {
                self.begin_flight(Effect::Tether, missile);
            }
            Some(engulfer)
        } else if self[missile].kind == ObjectKind::Boomerang && !self.underwater() {
            if self.floats_freely() {
                self.hurtle(backwards, 1, true);
            }
            let end = self.fly_boomerang(missile);
            self.objects.returning = None;
            match end {
                Some(Actor::Hero) => {
                    self.exercise(Attribute::Dexterity);
                    return self.catch_again(missile, grip);
                }
                Some(Actor::Monster(monster)) => Some(monster),
                None => None,
            }
        } else {
            let (range, recoil) = self.throwing_range(missile, tethered);
            let struck = self.fly_from_hero(
                missile,
                range,
                if tethered { Propulsion::Tethered } else { Propulsion::Thrown },
            );
            if self[missile].place == Place::Deleted {
                self.objects.thrown = None;
            }
            if self.floats_freely() {
                self.hurtle(backwards, recoil, true);
            }
            struck
        };
        if struck.is_some_and(|monster| self.missile_meets(missile, monster)) {
            return;
        }
        if self.objects.thrown.is_none() {
            if tethered {
                self.end_effect();
            }
        } else if self.objects.returning.is_none()
            || !self.missile_returns(missile, grip, tethered, impaired)
        {
            match self.engulfer() {
                Some(engulfer) => self.lose_to_engulfer(engulfer, missile),
                None => self.land_missile(missile, struck),
            }
        }
    }

    fn lose_to_engulfer(&mut self, engulfer: MonsterId, missile: ObjectId) {
        if self.objects.worn.ball != Some(missile) {
            self.give_to_monster(engulfer, missile);
        }
    }

    /// How far it flies, and how far a hero with no footing flies the other way.
    fn throwing_range(&mut self, missile: ObjectId, tethered: bool) -> (i32, i32) {
        let (kind, is_ball, launched) = (
            self[missile].kind,
            self.objects.worn.ball == Some(missile),
            self.is_launched(missile),
        );
        let crossbow = launched && kind == ObjectKind::CrossbowBolt;
        let mut recoil = if crossbow { 18 } else { self.plain_strength() } / 2;
        let mut range = (recoil
            - self[missile].weight / if kind == ObjectKind::HeavyIronBall { 100 } else { 40 })
        .max(1);
        if is_ball {
            range = if self.hero.stuck_to.is_some() { 1 } else { range.min(5) };
        }
        if launched {
            range = if crossbow { 8 } else { range + 1 };
        } else if kind.is_ammo() && self[missile].class() != ObjectClass::Gem {
            range /= 2;
            say!(
                self,
                "You aren't wielding {}, so you throw your {} by {}.",
                an(self.skill_name(self.weapon_skill(Some(missile)))),
                self.weapon_noun(missile),
                self.body_part(BodyPart::Hand)
            );
        }
        if self.floats_freely() {
            recoil = (recoil - range).max(1);
            range = (range - recoil).max(1);
        }
        let range = match kind {
            _ if self.underwater() || (is_ball && self.trapped_in(Trapped::InFloor)) => 1,
            ObjectKind::Boulder => 20,
            _ if self[missile].is(Artifact::Mjollnir) => (range + 1) / 2,
            _ if tethered => range.min(4),
            _ => range,
        };
        (range, recoil)
    }

    /// Returns whether a shopkeeper had caught it already.
    #[doc(alias = "throwit_mon_hit")]
    pub(super) fn missile_meets(&mut self, missile: ObjectId, monster: MonsterId) -> bool {
        if self[monster].is_shopkeeper && self[missile].carrier() == Some(monster) {
            return true;
        }
        let at = self.fray.struck;
        self.snuff_candle(missile);
        self.aim_at(monster, at);
        if self.thrown_hits_monster(monster, missile, at) {
            self.objects.thrown = None;
        }
        if let Some(keeper) = self.monster_at(at).filter(|&it| self[it].is_shopkeeper)
            && (self.inside_shop(self.hero.pos).is_none()
                || self
                    .shop_of_hero()
                    .is_some_and(|shop| !self.shops_at(self[keeper].pos).contains(&shop)))
        {
            self.start_pursuit(keeper);
        }
        false
    }

    /// Returns whether it came back, well or badly.
    fn missile_returns(
        &mut self,
        missile: ObjectId,
        grip: Grip,
        tethered: bool,
        impaired: bool,
    ) -> bool {
        if self.one_in(100) {
            if tethered {
                self.end_effect();
            }
            say!(self, "{} to return!", self.the_object_does(missile, "fail"));
            return false;
        }
        if tethered {
            self.reel_in_effect()
        } else {
            self.show_return(missile)
        }
        if !impaired && !self.one_in(100) {
            say!(self, "{} to your hand!", self.the_object_does(missile, "return"));
            let weapon = self.add_to_inventory_before(missile, grip.next_in_pack);
            self.announce_burden();
            if self[weapon].worn.contains(WornMask::QUIVER) {
                self.set_quiver(None);
            }
            self.set_weapon(Some(weapon));
            self.hero.two_weapons = grip.two_weapons;
            if self.can_see(self.fray.struck) {
                self.redraw(self.fray.struck);
            }
            return true;
        }
        if self.rn2(2) == 0 {
            let what = if self.blind() {
                "Something lands".into()
            } else {
                self.the_object_does(missile, "return") + " back to you, landing"
            };
            say!(
                self,
                "{what} {} your {}.",
                if self.levitating() { "beneath" } else { "at" },
                plural(self.body_part(BodyPart::Foot))
            );
        } else {
            let mut damage = 1 + self.rnd(3);
            let what = if self.blind() {
                self.the_object_does(missile, "hit")
            } else {
                self.the_object_does(missile, "fly") + " back toward you, hitting"
            };
            say!(self, "{what} your {}!", self.body_part(BodyPart::Arm));
            if self[missile].artifact.is_some() {
                self.artifact_hit(
                    ArtifactBlow {
                        attacker: None,
                        defender: Actor::Hero,
                        weapon: missile,
                        roll: 0,
                        on_tail: false,
                    },
                    &mut damage,
                );
            }
            let cause = self.killer_name(missile);
            self.lose_hp(self.soften(damage), Killer::by(cause));
        }
        if let Some(engulfer) = self.engulfer() {
            self.lose_to_engulfer(engulfer, missile);
        } else if !self.falls_to_next_level(missile, self.hero.pos, false) {
            self.drop_free_object(missile);
        }
        true
    }

    #[doc(alias = "return_throw_to_inv")]
    fn catch_again(&mut self, missile: ObjectId, grip: Grip) {
        let other_half = self.objects.last_split.and_then(|(parent, child)| {
            if child == missile { Some(parent) } else { (parent == missile).then_some(child) }
        });

        if !other_half.is_some_and(|stack| self[stack].is_carried() && self.merge(stack, missile)) {
            self[missile].no_merge = true;
            self.add_to_inventory_before(missile, grip.next_in_pack);
            self[missile].no_merge = false;
            if self[missile].worn.contains(WornMask::QUIVER)
                && grip.slots.intersects(WornMask::WEAPON | WornMask::ALTERNATE)
            {
                self.set_quiver(None);
            }
            let worn = *self.objects.worn;
            if grip.slots.contains(WornMask::WEAPON) && worn.weapon.is_none() {
                self.set_weapon(Some(missile));
            } else if grip.slots.contains(WornMask::ALTERNATE) && worn.alternate.is_none() {
                self.set_alternate(Some(missile));
            } else if grip.slots.contains(WornMask::QUIVER) && worn.quiver.is_none() {
                self.set_quiver(Some(missile));
            }
            self.hero.two_weapons |= grip.two_weapons;
        }
        self.announce_burden();
    }

    fn land_missile(&mut self, missile: ObjectId, struck: Option<MonsterId>) {
        let pos = self.fray.struck;
        let hard = !self.level.cells[pos].terrain.is_soft();
        if (hard && self.would_break(missile)) || self[missile].class() == ObjectClass::Venom {
            self.begin_flight(Effect::Flash, missile);
            self.show_effect_at(pos);
            self.end_effect();
            self.tell_of_breakage(missile, self.can_see(pos));
            if self.break_object(missile, pos, Breakage::FromPack) {
                return;
            }
        }
        if !self.deaf()
            && !self.underwater()
            && (self.is_pool(pos) || (self.is_lava(pos) && !self.is_flammable(missile)))
        {
            self.say(if self.true_weight(missile) > 9 { "Splash!" } else { "Plop!" });
        }
        if self.floor_consumes(missile, pos, "fall") {
            return;
        }
        self.no_longer_held(missile);
        if let Some(keeper) =
            struck.filter(|&it| self[it].is_shopkeeper && self[missile].kind.is_pick())
        {
            if self.can_see(pos) {
                say!(
                    self,
                    "{} snatches up {}.",
                    self.name_cap(keeper),
                    the(self.object_name(missile))
                );
            }
            self.settle_thrown_ware(missile, pos, false);
            self.give_to_monster(keeper, missile);
            return;
        }
        self.snuff_candle(missile);
        if struck.is_none() && self.falls_to_next_level(missile, pos, false) {
            return;
        }
        self.objects.thrown = None;
        self.place_object(missile, pos);
        if hard {
            self.jar_contents(missile, self.hero.pos);
            self.thud(missile, true);
        }
        let is_ball = self.objects.worn.ball == Some(missile);
        if !is_ball {
            self.settle_thrown_ware(missile, pos, false);
        }
        self.stack_object(missile);
        if is_ball {
            self.drop_ball(pos);
        }
        if self.can_see(pos) {
            self.redraw(pos);
        }
        if self[missile].sheds_light() {
            self.sight.vision_stale = true;
        }
    }
}
