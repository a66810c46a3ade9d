//! How well weapons hit and how much they hurt.

use crate::prelude::*;

/// The weight that each further punishment adds to an iron ball.
pub(super) const BALL_INCREMENT: i32 = 160;

impl State {
    #[doc(alias = "abon")]
    pub(crate) fn strength_to_hit(&self) -> i32 {
        if self.polymorphed() {
            return self.adjusted_level(self.hero.form) - 3;
        }
        let strength = match self.attribute(Attribute::Strength) {
            ..6 => -2,
            6..8 => -1,
            8..17 => 0,
            17..=68 => 1,
            69..118 => 2,
            _ => 3,
        };
        let dexterity = match self.attribute(Attribute::Dexterity) {
            ..4 => -3,
            4..6 => -2,
            6..8 => -1,
            dexterity => (dexterity - 14).max(0),
        };
        strength + dexterity + i32::from(self.hero.level < 3)
    }

    #[doc(alias = "dbon")]
    pub(crate) fn strength_damage(&self) -> i32 {
        match self.attribute(Attribute::Strength) {
            _ if self.polymorphed() => 0,
            ..6 => -1,
            6..16 => 0,
            16..18 => 1,
            18 => 2,
            19..=93 => 3,
            94..=108 => 4,
            109..118 => 5,
            _ => 6,
        }
    }

    /// Whether it is of the iron or steel that divides a pudding.
    pub(super) fn divides_puddings(&self, weapon: ObjectId) -> bool {
        matches!(self.material(weapon), Material::Iron | Material::Metal)
    }
}

impl Game<'_> {
    #[doc(alias = "hitval")]
    pub(crate) fn weapon_to_hit(&mut self, weapon: ObjectId, victim: Actor) -> i32 {
        use MonsterClass::{Dragon, Eel, Giant, Jabberwock, Naga, Snake, Xorn};
        let Object { kind, enchantment, blessed, artifact, .. } = self[weapon];
        let species = self.species_of(victim);
        let mut bonus = kind.data().to_hit;
        if kind.is_weapon_or_weapon_tool() {
            bonus += enchantment + 2 * i32::from(blessed && self.hates_blessings(victim));
        }
        if kind.is_spear() && matches!(species.class, Xorn | Dragon | Jabberwock | Naga | Giant) {
            bonus += 2;
        }
        if kind == ObjectKind::Trident && species.swims() {
            if self.is_pool(self.position_of(victim)) {
                bonus += 4;
            } else if matches!(species.class, Eel | Snake) {
                bonus += 2;
            }
        }
        if kind.is_pick() && species.passes_walls() && species.is_thick_skinned() {
            bonus += 2;
        }
        if artifact.is_some() {
            bonus += self.artifact_hit_bonus(weapon, victim);
        }
        bonus
    }

    fn roll_weapon_dice(&mut self, kind: ObjectKind, against_big: bool) -> i32 {
        use ObjectKind::*;
        let sides = if against_big { kind.data().large_damage } else { kind.data().small_damage };
        let base = if sides == 0 { 0 } else { self.rnd(sides) };
        base + match (against_big, kind) {
            (_, IronChain | CrossbowBolt)
            | (true, MorningStar | Partisan | Runesword | ElvenBroadsword | Broadsword)
            | (false, Mace | SilverMace | WarHammer | Flail | Spetum | Trident) => 1,
            (_, Ranseur | Voulge)
            | (true, Flail)
            | (
                false,
                BattleAxe | Bardiche | BillGuisarme | Guisarme | LucernHammer | MorningStar
                | Broadsword | ElvenBroadsword | Runesword,
            ) => self.rnd(4),
            (_, AcidVenom) | (true, Halberd | Spetum) => self.rnd(6),
            (true, BattleAxe | Bardiche | Trident) => self.d(2, 4),
            (true, Tsurugi | DwarvishMattock | TwoHandedSword) => self.d(2, 6),
            _ => 0,
        }
    }

    #[doc(alias = "dmgval")]
    pub(crate) fn weapon_damage(&mut self, weapon: ObjectId, victim: Actor) -> i32 {
        let Object { kind, enchantment, weight, .. } = self[weapon];
        if kind == ObjectKind::CreamPie {
            return 0;
        }
        let species = self.species_of(victim);
        let is_weapon = kind.is_weapon_or_weapon_tool();
        let mut damage = self.roll_weapon_dice(kind, species.is_big());
        if is_weapon {
            damage = (damage + enchantment).max(0);
        }
        if self.material(weapon) <= Material::Leather && species.is_thick_skinned()
            || species == Species::Shade && !self.glares_at_shades(weapon)
        {
            damage = 0;
        }
        let overweight = weight - kind.data().weight;
        if kind == ObjectKind::HeavyIronBall && damage > 0 && overweight > 0 {
            damage = (damage + self.rnd(4 * (overweight / BALL_INCREMENT))).min(25);
        }
        if is_weapon
            || matches!(kind.class(), ObjectClass::Gem | ObjectClass::Ball | ObjectClass::Chain)
        {
            damage += self.roll_bane_damage(weapon, victim);
        }
        if damage > 0 { (damage - self[weapon].greatest_erosion()).max(1) } else { damage }
    }

    /// What a weapon adds by being the very thing that its victim cannot bear.
    fn roll_bane_damage(&mut self, weapon: ObjectId, victim: Actor) -> i32 {
        let (it, species) = (&self[weapon], self.species_of(victim));
        let banes = [
            (it.blessed && self.hates_blessings(victim), 4),
            (it.kind.is_axe() && species == Species::WoodGolem, 4),
            (self.silver_hurts(weapon, victim), 20),
            (it.glows() && it.lit && species.hates_light(), 8),
        ];
        let bonus: i32 =
            banes.into_iter().filter(|&(hated, _)| hated).map(|(_, sides)| self.rnd(sides)).sum();
        let doubled = bonus > 1
            && self[weapon].artifact.is_some()
            && self.artifact_damage_bonus(weapon, victim, 25) >= 25;
        if doubled { (bonus + 1) / 2 } else { bonus }
    }

    pub(super) fn silver_hurts(&self, object: ObjectId, victim: impl Into<Actor> + Copy) -> bool {
        self.is_silver(object) && self.hates_silver(victim)
    }

    /// What the outermost thing that the hero wears in `slots` adds to a bare blow, and which
    /// silver rings took part in it.
    #[doc(alias = "special_dmgval")]
    pub(super) fn apparel_damage(&mut self, victim: MonsterId, slots: WornMask) -> (i32, WornMask) {
        use WornMask as W;
        let outermost = [W::CLOAK, W::SUIT, W::SHIRT, W::GLOVES, W::BOOTS, W::HELMET]
            .into_iter()
            .filter(|&slot| slots.contains(slot) || slot == W::GLOVES && slots.intersects(W::RINGS))
            .find_map(|slot| self.worn_by(Actor::Hero, slot));
        let mut bonus = 0;
        if let Some(armor) = outermost {
            if self[armor].blessed && self.hates_blessings(victim) {
                bonus += self.rnd(4);
            }
            if self.silver_hurts(armor, victim) {
                bonus += self.rnd(20);
            }
            return (bonus, W::empty());
        }
        let searing: WornMask = (slots & W::RINGS)
            .iter()
            .filter(|&hand| {
                self.objects.worn.in_slot(hand).is_some_and(|ring| self.silver_hurts(ring, victim))
            })
            .collect();
        (if searing.is_empty() { 0 } else { self.rnd(20) }, searing)
    }

    pub(crate) fn footwear_damage(&mut self, victim: MonsterId) -> i32 {
        self.apparel_damage(victim, WornMask::BOOTS).0
    }

    #[doc(alias = "silver_sears")]
    pub(super) fn tell_of_searing_rings(&mut self, victim: MonsterId, searing: WornMask) {
        if searing.is_empty() || !self.options.verbose {
            return;
        }
        let [left, right] = [WornMask::LEFT_RING, WornMask::RIGHT_RING].map(|hand| {
            let ring = self.objects.worn.in_slot(hand);
            let kind = ring.filter(|_| searing.contains(hand)).map(|ring| self[ring].kind);
            (kind, ring.is_some_and(|ring| self[ring].seen))
        });
        let [left_silver, right_silver] = [left, right].map(|(kind, seen)| kind.is_some() && seen);
        let both = left == right || left_silver && right_silver;
        let which = match () {
            () if left_silver || right_silver => "silver ",
            () if both => "",
            () if searing.contains(WornMask::LEFT_RING) => "left ",
            () => "right ",
        };
        let rings = if both { "rings sear" } else { "ring sears" };
        say!(self, "Your {which}{rings} {}!", self.name(victim));
    }

    /// Wets a towel to `amount` or, if that is not positive, by its size.
    #[doc(alias = "wet_a_towel")]
    pub(crate) fn wet_towel(&mut self, towel: ObjectId, amount: i32, verbose: bool) {
        let before = self[towel].enchantment;
        let after = if amount <= 0 { before - amount } else { amount };
        let news = match (after < 3, before == 0) {
            (true, true) => "gets damp",
            (true, false) => "gets damper",
            (false, true) => "gets wet",
            (false, false) => "gets wetter",
        };
        self.set_wetness(towel, after, (verbose && after > before).then_some(news));
    }

    /// Dries a towel to `amount` or, if that is negative, by its size.
    #[doc(alias = "dry_a_towel")]
    pub(crate) fn dry_towel(&mut self, towel: ObjectId, amount: i32, verbose: bool) {
        let before = self[towel].enchantment;
        let after = if amount < 0 { before + amount } else { amount };
        let news = if after == 0 { "dries out" } else { "dries" };
        self.set_wetness(towel, after, (verbose && after < before).then_some(news));
    }

    fn set_wetness(&mut self, towel: ObjectId, wetness: i32, news: Option<&str>) {
        match (news, self[towel].place) {
            (Some(news), Place::Inventory) => {
                say!(self, "{} {news}.", self.your_object_does_cap(towel, ""));
            }
            (Some(news), Place::Monster(owner)) if self.can_see_monster(owner) => {
                say!(self, "{} {} {news}.", self.whose_cap(owner), self.object_name(towel));
            }
            _ => {}
        }
        if wetness != self[towel].enchantment {
            self[towel].enchantment = wetness.clamp(0, 7);
            if self.objects.worn.weapon == Some(towel) {
                self.objects.unsuited_weapon = !self[towel].is_wet_towel();
            }
        }
    }

    #[doc(alias = "mswings_verb")]
    pub(super) fn swing_verb(&mut self, weapon: ObjectId, too_close: bool) -> &'static str {
        let data = self[weapon].data();
        let thrusts = data.pierces && (!data.slashes && !data.whacks || self.one_in(2));
        if too_close {
            "bashes with"
        } else if data.skill == Skill::Whip || self[weapon].is_wet_towel() {
            "lashes"
        } else if thrusts {
            "thrusts"
        } else {
            "swings"
        }
    }

    #[doc(alias = "mswings", alias = "mswingsm")]
    pub(super) fn show_swing(&mut self, monster: MonsterId, weapon: ObjectId, victim: Actor) {
        if !self.options.verbose || self.blind() || !self.is_visible(monster) {
            return;
        }
        let too_close = self[weapon].is_polearm()
            && !self[weapon].is(Artifact::Snickersnee)
            && self[monster].pos.distance_squared(self.position_of(victim)) <= 2;
        let (who, verb) = (self.name_cap(monster), self.swing_verb(weapon, too_close));
        let one_of = if self[weapon].quantity > 1 { "one of " } else { "" };
        let (his, what) = (self.his(monster), self.object_name(weapon));
        let at = victim.monster().map(|it| format!(" at {}", self.name(it))).unwrap_or_default();
        if victim.is_hero() {
            self.locate(monster);
        }
        say!(self, "{who} {verb} {one_of}{his} {what}{at}.");
    }
}
