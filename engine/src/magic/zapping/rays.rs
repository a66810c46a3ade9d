//! The paths of rays, which bounce and can be reflected.

use super::ray_hits::Wound;

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RayForm {
    Wand,
    Spell,
    Breath,
}

/// A ray of a wand, a horn, a spell or a breath. Outside a breath, `Disintegrate` stands for death.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ray {
    pub element: DamageKind,
    pub form: RayForm,
    pub by_hero: bool,
    #[doc(alias = "buzzer")]
    pub source: Option<MonsterId>,
    /// A hit on an unseen monster goes unmentioned.
    pub quiet_hit: bool,
    /// A miss is mentioned even if the monster is unseen.
    pub tell_miss: bool,
}

const ELEMENTS: [(DamageKind, Color); 8] = [
    (DamageKind::MagicMissile, Color::BrightBlue),
    (DamageKind::Fire, Color::Orange),
    (DamageKind::Cold, Color::White),
    (DamageKind::Sleep, Color::BrightBlue),
    (DamageKind::Disintegrate, Color::Black),
    (DamageKind::Shock, Color::White),
    (DamageKind::Poison, Color::Green),
    (DamageKind::Acid, Color::Yellow),
];

impl Ray {
    pub(crate) fn of_hero(element: DamageKind, form: RayForm) -> Self {
        Self { by_hero: true, ..Self::of_monster(element, form, None) }
    }

    pub(crate) fn of_monster(
        element: DamageKind,
        form: RayForm,
        source: Option<MonsterId>,
    ) -> Self {
        Self { element, form, by_hero: false, source, quiet_hit: false, tell_miss: false }
    }

    /// The hero's ray from a wand, a horn or a spell.
    pub(crate) fn of_magic(kind: ObjectKind) -> Option<Self> {
        let element = match kind {
            ObjectKind::WandOfMagicMissile | ObjectKind::SpellbookOfMagicMissile => {
                DamageKind::MagicMissile
            }
            ObjectKind::WandOfFire | ObjectKind::SpellbookOfFireball | ObjectKind::FireHorn => {
                DamageKind::Fire
            }
            ObjectKind::WandOfCold | ObjectKind::SpellbookOfConeOfCold | ObjectKind::FrostHorn => {
                DamageKind::Cold
            }
            ObjectKind::WandOfSleep | ObjectKind::SpellbookOfSleep => DamageKind::Sleep,
            ObjectKind::WandOfDeath | ObjectKind::SpellbookOfFingerOfDeath => {
                DamageKind::Disintegrate
            }
            ObjectKind::WandOfLightning => DamageKind::Shock,
            _ => return None,
        };
        Some(Self::of_hero(
            element,
            if kind.data().class == ObjectClass::Spellbook {
                RayForm::Spell
            } else {
                RayForm::Wand
            },
        ))
    }

    pub(crate) fn nth_color(index: usize) -> Color {
        ELEMENTS[index].1
    }

    pub(super) fn is_hero_spell(self) -> bool {
        self.by_hero && self.form == RayForm::Spell
    }

    pub(super) fn disintegrates(self) -> bool {
        self.element == DamageKind::Disintegrate && self.form == RayForm::Breath
    }

    pub(crate) fn name(self) -> &'static str {
        match (self.element, self.form) {
            (DamageKind::MagicMissile, RayForm::Breath) => "blast of missiles",
            (DamageKind::MagicMissile, _) => "magic missile",
            (DamageKind::Fire, RayForm::Wand) => "bolt of fire",
            (DamageKind::Fire, RayForm::Spell) => "fireball",
            (DamageKind::Fire, RayForm::Breath) => "blast of fire",
            (DamageKind::Cold, RayForm::Wand) => "bolt of cold",
            (DamageKind::Cold, RayForm::Spell) => "cone of cold",
            (DamageKind::Cold, RayForm::Breath) => "blast of frost",
            (DamageKind::Sleep, RayForm::Breath) => "blast of sleep gas",
            (DamageKind::Sleep, _) => "sleep ray",
            (DamageKind::Disintegrate, RayForm::Wand) => "death ray",
            (DamageKind::Disintegrate, RayForm::Spell) => "finger of death",
            (DamageKind::Disintegrate, RayForm::Breath) => "blast of disintegration",
            (DamageKind::Shock, RayForm::Breath) => "blast of lightning",
            (DamageKind::Shock, _) => "bolt of lightning",
            (DamageKind::Poison, _) => "blast of poison gas",
            _ => "blast of acid",
        }
    }
}

/// A ray on its way.
struct Flight {
    ray: Ray,
    dice: i32,
    pos: Pos,
    way: Direction,
    range: i32,
    color: Color,
    /// Gas is to settle on the square just reached.
    leaves_gas: bool,
    harms_shop: bool,
}

impl Game<'_> {
    #[doc(alias = "flash_str")]
    pub(crate) fn ray_name(&mut self, ray: Ray) -> String {
        if self.hallucinating() {
            format!("blast of {}", self.strange_blast())
        } else {
            ray.name().into()
        }
    }

    #[doc(alias = "ubuzz")]
    pub(crate) fn fire_hero_ray(&mut self, ray: Ray, dice: i32) {
        self.fire_ray(ray, dice, self.hero.pos, self.hero.direction);
    }

    pub(crate) fn breathe_ray(&mut self, breath: Attack) {
        self.fire_hero_ray(Ray::of_hero(breath.damage, RayForm::Breath), breath.dice);
    }

    #[doc(alias = "ubreatheu")]
    pub(crate) fn breathe_on_self(&mut self, breath: Attack) {
        self.ray_hits_hero(Ray::of_hero(breath.damage, RayForm::Breath), breath.dice);
    }

    pub(crate) fn loose_storm_bolt(&mut self, from: Pos, direction: Direction) {
        self.fire_ray(Ray::of_monster(DamageKind::Shock, RayForm::Spell, None), 8, from, direction);
    }

    #[doc(alias = "dobuzz", alias = "buzz")]
    pub(crate) fn fire_ray(&mut self, ray: Ray, dice: i32, from: Pos, way: Direction) {
        let shade = if self.hallucinating() {
            self.rn2(6) as usize
        } else {
            ELEMENTS.iter().position(|it| it.0 == ray.element).unwrap_or(0)
        };
        if let Some(engulfer) = self.engulfer() {
            return self.fire_ray_inside(ray, dice, engulfer);
        }
        if !ray.by_hero {
            self.redraw(self.hero.pos);
        }
        let range = self.rn1(7, 7);
        let range = if way == Direction::NONE { 1 } else { range };
        let mut flight = Flight {
            ray,
            dice,
            pos: from,
            way,
            range,
            color: ELEMENTS[shade].1,
            leaves_gas: false,
            harms_shop: false,
        };
        let (struck, fireball) =
            (self.fray.struck, ray.is_hero_spell() && ray.element == DamageKind::Fire);
        self.begin_effect(Effect::Beam, Glyph::ray(way, flight.color));
        while flight.range > 0 && self.advance_ray(&mut flight, fireball) {}
        self.end_effect();
        if fireball {
            let damage = self.d(12, 6);
            self.explode(
                flight.pos,
                Explosion {
                    element: DamageKind::Fire,
                    damage,
                    charge: Charge::Plain,
                    by_hero: true,
                },
            );
        }
        if flight.harms_shop {
            let deed = match ray.element {
                DamageKind::Fire => "burn away",
                DamageKind::Cold => "shatter",
                DamageKind::Acid => "damage",
                DamageKind::Disintegrate => "disintegrate",
                _ => "destroy",
            };
            self.pay_for_damage(deed, false);
        }
        self.fray.struck = struck;
    }

    fn fire_ray_inside(&mut self, ray: Ray, dice: i32, engulfer: MonsterId) {
        if !ray.by_hero {
            return;
        }
        let wound = self.ray_wounds(engulfer, ray, dice);
        if self.hero.stuck_to.is_none() {
            self.hero.swallowed = false;
            return;
        }
        say!(
            self,
            "{} rips into {}{}",
            the_cap(self.ray_name(ray)),
            self.name(engulfer),
            force_mark(wound.damage())
        );
        if wound == Wound::Disintegration {
            self[engulfer].hp = 0;
        }
        if self[engulfer].is_dead() {
            self.hero_kills(engulfer);
        }
    }

    /// Moves a ray one square. Returns whether it goes on.
    fn advance_ray(&mut self, flight: &mut Flight, fireball: bool) -> bool {
        let (last, pos, ray) = (flight.pos, flight.pos + flight.way, flight.ray);
        (flight.pos, flight.range) = (pos, flight.range - 1);
        if !pos.on_map() || self.level.cells[pos].terrain == Terrain::Stone {
            return self.bounce_ray(flight, last, fireball);
        }
        if self.can_see(pos) {
            match self.monster_at(pos) {
                Some(monster) if !self.can_spot(monster) => self.map_invisible(pos),
                Some(_) => {}
                None => _ = self.unmap_invisible(pos),
            }
            if self.level.cells[pos].terrain.passes_rays() || (last.on_map() && self.can_see(last))
            {
                self.show_effect_at(pos);
            }
        }
        self.fray.struck = pos;
        flight.leaves_gas = ray.element == DamageKind::Poison;
        if !fireball && !flight.leaves_gas {
            let effect = self.ray_hits_floor(pos, ray, None);
            flight.range -= effect.range_lost;
            flight.harms_shop |= effect.harms_shop;
        }
        if let Some(monster) = self.monster_at(pos) {
            if ray.by_hero && !fireball {
                self[monster].strategy.remove(Strategy::WAITING);
            }
            if fireball || !self.ray_meets_monster(flight, monster) {
                return false;
            }
        } else if self.hero_at(pos) && flight.range >= 0 {
            self.interrupt();
            match self.hero.steed.filter(|&steed| self.one_in(3) && self.mirror_of(steed).is_none())
            {
                Some(steed) if !self.ray_meets_monster(flight, steed) => return false,
                Some(_) => {}
                None => self.ray_meets_hero(flight),
            }
        }
        if flight.leaves_gas {
            self.ray_hits_floor(pos, ray, None);
        }
        let blocked = !self.level.cells[pos].terrain.passes_rays()
            || (self.closed_door(pos) && flight.range >= 0);
        !blocked || self.bounce_ray(flight, last, fireball)
    }

    /// Returns whether the ray goes on.
    fn bounce_ray(&mut self, flight: &mut Flight, last: Pos, fireball: bool) -> bool {
        let (pos, way) = (flight.pos, flight.way);
        let straight_back = match pos.on_map().then(|| self.level.cells[pos].terrain) {
            None | Some(Terrain::Stone) => 10,
            Some(terrain) if terrain.is_wall() && self.in_mines() => 20,
            _ => 75,
        };
        flight.range -= 1;
        if (flight.range > 0 && last.on_map() && self.can_see(last)) || fireball {
            if self.on_level(Landmark::Air) {
                say!(self, "The {} vanishes into the aether!", self.ray_name(flight.ray));
                return false;
            } else if fireball {
                flight.pos = last;
                return false;
            }
            say!(self, "The {} bounces!", self.ray_name(flight.ray));
        }
        if !way.is_diagonal() || self.one_in(straight_back) {
            flight.way = -way;
            return true;
        }
        let is_open = |side: Pos, beyond: Pos| {
            side.on_map()
                && !self.stops_rays(side)
                && (self.level.cells[side].terrain.is_room()
                    || (beyond.on_map() && self.level.cells[beyond].terrain.passes_rays()))
        };
        let across = is_open(Pos::new(pos.x, last.y), Pos::new(pos.x + way.dx, last.y));
        let along = is_open(Pos::new(last.x, pos.y), Pos::new(last.x, pos.y + way.dy));
        flight.way = if along && (!across || self.rn2(2) != 0) {
            Direction::new(-way.dx, way.dy)
        } else if across {
            Direction::new(way.dx, -way.dy)
        } else {
            -way
        };
        self.change_effect(Glyph::ray(flight.way, flight.color));
        true
    }

    #[doc(alias = "zap_hit")]
    fn ray_finds_mark(&mut self, armor_class: i32, bonus: i32) -> bool {
        let chance = self.rn2(20);
        if chance == 0 {
            return self.rnd(10) < armor_class + bonus;
        }
        let armor_class = if armor_class < 0 { -self.rnd(-armor_class) } else { armor_class };
        3 - chance < armor_class + bonus
    }

    #[doc(alias = "spell_hit_bonus")]
    fn ray_aim_bonus(&self, ray: Ray) -> i32 {
        if !ray.is_hero_spell() {
            return 0;
        }
        let spell = if ray.element == DamageKind::Sleep {
            ObjectKind::SpellbookOfSleep
        } else {
            ObjectKind::SpellbookOfMagicMissile
        };
        self.dexterity_to_hit()
            + match self.skill_level(self.school_of(spell)) {
                SkillLevel::Restricted | SkillLevel::Unskilled => -4,
                SkillLevel::Basic => 0,
                SkillLevel::Skilled => 2,
                _ => 3,
            }
    }

    /// Returns whether the ray goes on.
    fn ray_meets_monster(&mut self, flight: &mut Flight, monster: MonsterId) -> bool {
        let ray = flight.ray;
        self.aim_at(monster, self.fray.struck);
        if !self.ray_finds_mark(self.monster_armor_class(monster), self.ray_aim_bonus(ray)) {
            if ray.tell_miss
                || (self.can_see_monster(monster)
                    && matches!(self[monster].disguise, None | Some(Disguise::Monster(_))))
            {
                let name = self.ray_name(ray);
                self.say_miss(&name, monster);
            }
            return true;
        }
        flight.range -= 2;
        let Some(mirror) = self.mirror_of(monster) else {
            return self.ray_hits_monster(monster, ray, flight.dice);
        };
        if self.can_see(self[monster].pos) {
            let name = self.ray_name(ray);
            self.say_hit(&name, monster, ".");
            self.show_shield(self[monster].pos);
            say!(self, "But it reflects from {} {mirror}!", possessive(self.name(monster)));
            self.learn_mirror(mirror);
            flight.leaves_gas = false;
        }
        flight.way = -flight.way;
        true
    }

    fn ray_meets_hero(&mut self, flight: &mut Flight) {
        let ray = flight.ray;
        if self.ray_finds_mark(self.hero.armor_class, 0) {
            flight.range -= 2;
            say_at!(self, self.hero.pos - flight.way, "{} hits you!", the_cap(self.ray_name(ray)));
            let reflects = self.reflecting();
            if !reflects {
                self.ray_hits_hero(ray, flight.dice);
            } else if self.blind() {
                self.say("For some reason you are not affected.");
            } else {
                self.hero_reflects(Some("But it reflects from"), '!');
            }
            self.show_resistance(Witnessed::REFLECTION, reflects);
            if reflects {
                (flight.way, flight.leaves_gas) = (-flight.way, false);
                self.show_shield(flight.pos);
            }
        } else if !self.blind() {
            say!(self, "{} whizzes by you!", the_cap(self.ray_name(ray)));
        } else if ray.element == DamageKind::Shock {
            say!(self, "Your {} tingles.", self.body_part(BodyPart::Arm));
        }
        if ray.element == DamageKind::Shock {
            let turns = self.d(flight.dice, 50);
            self.flash_blind(turns, true);
        }
        self.stop_occupation();
        self.interrupt();
    }
}

impl Game<'_> {
    /// Fires a monster's ray towards where it takes the hero to be.
    pub(crate) fn monster_zaps_ray(&mut self, monster: MonsterId, source: ObjectId, dice: i32) {
        let Some(ray) = Ray::of_magic(self[source].kind) else { return };
        let Monster { pos, target, .. } = self[monster];
        (self.objects.zapping.wand, self.objects.zapping.monster_using) = (Some(source), true);
        self.fire_ray(
            Ray::of_monster(ray.element, RayForm::Wand, Some(monster)),
            dice,
            pos,
            (target - pos).signum(),
        );
        (self.objects.zapping.wand, self.objects.zapping.monster_using) = (None, false);
    }

    pub(crate) fn monster_breathes(
        &mut self,
        monster: MonsterId,
        element: DamageKind,
        dice: i32,
        way: Direction,
        at_hero: bool,
    ) {
        let ray = Ray {
            quiet_hit: !at_hero,
            tell_miss: at_hero,
            ..Ray::of_monster(element, RayForm::Breath, Some(monster))
        };
        self.fire_ray(ray, dice, self[monster].pos, way);
    }

    pub(crate) fn fire_spell_ray(
        &mut self,
        caster: MonsterId,
        attack: Attack,
        direction: Direction,
    ) {
        self.fire_ray(
            Ray::of_monster(attack.damage, RayForm::Spell, Some(caster)),
            attack.dice,
            self[caster].pos,
            direction,
        );
    }

    pub(crate) fn loose_divine_bolt(&mut self, from: Pos, direction: Direction) {
        self.fire_ray(Ray::of_monster(DamageKind::Shock, RayForm::Spell, None), 6, from, direction);
    }

    /// A monster burns itself to be rid of slime. Returns the damage.
    pub(crate) fn monster_scorches_itself(
        &mut self,
        monster: MonsterId,
        breath: bool,
        by_hero: bool,
    ) -> i32 {
        let (form, dice) = if breath { (RayForm::Breath, 1) } else { (RayForm::Wand, 2) };
        self.ray_wounds(monster, Ray { by_hero, ..Ray::of_hero(DamageKind::Fire, form) }, dice)
            .damage()
    }
}
