//! Monsters that throw, shoot, spit and breathe.

mod bars;
mod flight;
mod impact;

use flight::Shot;

use crate::prelude::*;

/// How many squares away a monster stops lining up a shot.
#[doc(alias = "BOLT_LIM")]
pub(crate) const SHOT_RANGE: i32 = 8;

const IMAGINED_BLASTS: &str = "asteroids, beads, bubbles, butterflies, champagne, chaos, coins, \
    cotton candy, crumbs, dark matter, darkness, data, dust specks, emoticons, emotions, entropy, \
    flowers, foam, fog, gamma rays, gelatin, gemstones, ghosts, glass shards, glitter, good vibes, \
    gravel, gravity, gravy, grawlixes, holy light, hornets, hot air, hyphens, hypnosis, infrared, \
    insects, jargon, laser beams, leaves, lightening, logic gates, magma, marbles, mathematics, \
    megabytes, metal shavings, metapatterns, meteors, mist, mud, music, nanites, needles, noise, \
    nostalgia, oil, paint, photons, pixels, plasma, polarity, powder, powerups, prismatic light, \
    pure logic, purple, radio waves, rainbows, rock music, rocket fuel, rope, sadness, salt, sand, \
    scrolls, sludge, smileys, snowflakes, sparkles, specularity, spores, stars, steam, \
    tetrahedrons, text, the past, tornadoes, toxic waste, ultraviolet light, viruses, water, \
    waveforms, wind, X-rays, zorkmids";

impl State {
    #[doc(alias = "blocking_terrain")]
    fn stops_shots(&self, pos: Pos) -> bool {
        !pos.on_map()
            || self.terrain(pos).is_obstructed()
            || self.closed_door(pos)
            || self.is_water_wall(pos)
            || self.terrain(pos) == Terrain::LavaWall
    }

    /// The squares that a shot would cross, as far as the first obstacle. Empty if out of line.
    #[doc(alias = "linedup_callback")]
    pub(crate) fn shot_path(&self, from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
        let (step, distance) = ((to - from).signum(), from.steps_to(to));
        let length = if from.in_line_with(to) && distance < SHOT_RANGE { distance } else { 0 };
        (1..=length)
            .map(move |n| from.offset(step.dx * n, step.dy * n))
            .take_while(|&pos| !self.stops_shots(pos))
    }

    /// Where a monster believes its victim to be.
    fn aim_point(&self, shooter: MonsterId, victim: Actor) -> Pos {
        victim.monster().map_or(self[shooter].target, |it| self[it].pos)
    }

    /// The direction in which a monster believes the hero to be.
    pub(crate) fn bearing_of_hero(&self, monster: MonsterId) -> Direction {
        (self[monster].target - self[monster].pos).signum()
    }
}

impl Game<'_> {
    #[doc(alias = "rnd_hallublast")]
    pub(crate) fn imagined_blast(&mut self) -> &'static str {
        self.pick(&IMAGINED_BLASTS.split(", ").collect::<Vec<_>>())
    }

    #[doc(alias = "lined_up")]
    pub(crate) fn is_lined_up(&mut self, monster: MonsterId) -> bool {
        self.has_shot_at(monster, Actor::Hero)
    }

    #[doc(alias = "m_lined_up", alias = "linedup")]
    fn has_shot_at(&mut self, shooter: MonsterId, victim: Actor) -> bool {
        let (from, to) = (self[shooter].pos, self.aim_point(shooter, victim));
        let unrecognized = self.hero.hidden
            || matches!(self.hero.disguise, Some(Disguise::Object(_) | Disguise::Furniture(_)));
        if victim.is_hero() && self.polymorphed() && !self.one_in(25) && unrecognized
            || from == to
            || !from.in_line_with(to)
            || from.steps_to(to) >= SHOT_RANGE
        {
            return false;
        }
        if if self.hero_at(to) { self.could_see(from) } else { self.clear_path(to, from) } {
            return true;
        }
        let boulders = self.shot_path(from, to).filter(|&pos| self.boulder_at(pos)).count() as i32;
        victim.is_hero()
            && self.shot_path(from, to).last() == Some(to)
            && (self[shooter].species.throws_rocks()
                || self.carried_by(shooter, ObjectKind::WandOfStriking).is_some()
                || self.rn2(2 + boulders) < 2)
    }

    fn ready_missile(&mut self, monster: MonsterId) -> Option<ObjectId> {
        if self.pauses_to_wield(monster, WeaponNeed::Ranged) {
            None
        } else {
            self.choose_missile(monster)
        }
    }

    fn launcher_for(&self, monster: MonsterId, ammo: ObjectId) -> Option<ObjectId> {
        self[monster].weapon.filter(|&it| self[ammo].kind.is_ammo_for(self[it].kind))
    }

    /// Returns whether it let fly.
    #[doc(alias = "thrwmm")]
    pub(super) fn shoot_at_monster(&mut self, shooter: MonsterId, victim: MonsterId) -> bool {
        let Some(missile) = self.ready_missile(shooter) else { return false };
        let (from, to) = (self[shooter].pos, self[victim].pos);
        let shoots = !self[missile].is_polearm()
            && self.has_shot_at(shooter, victim.into())
            && (!self[victim].fleeing || self.one_in((SHOT_RANGE - from.steps_to(to)).max(1)))
            && (self.launcher_for(shooter, missile).is_none() || from.distance_squared(to) <= 36);
        if shoots {
            self.loose_volley(shooter, missile, victim.into());
        }
        shoots
    }

    #[doc(alias = "thrwmu")]
    pub(super) fn shoot_at_hero(&mut self, shooter: MonsterId) {
        let Some(missile) = self.ready_missile(shooter) else { return };
        let (Monster { pos, target, weapon, .. }, range) =
            (&self[shooter], self[shooter].target_distance());
        let (pos, target) = (*pos, *target);
        if self[missile].is_polearm() {
            if *weapon == Some(missile) && range <= 5 && self.could_see(pos) {
                self.pound_hero(shooter, missile, range <= 2);
            }
            return;
        }
        let returns = self[missile].kind == ObjectKind::Aklys && !self[missile].is_welded();
        if returns && (range > AKLYS_RANGE || !self.could_see(pos)) || !self.is_lined_up(shooter) {
            return;
        }
        let retreating = pos.steps_to(self.hero.pos) > pos.steps_to(self.hero.previous_pos);
        if !retreating || returns || self.one_in(SHOT_RANGE - pos.steps_to(target)) {
            self.loose_volley(shooter, missile, Actor::Hero);
        }
    }

    fn with_article(&self, object: ObjectId, name: String) -> String {
        if self.goes_by_own_name(object) { the(name) } else { an(name) }
    }

    fn marksmanship(&self, shooter: MonsterId, missile: ObjectId) -> i32 {
        (3 - self.hero.pos.steps_to(self[shooter].pos)).max(-4)
            + i32::from(self.hero.form.is_big())
            + 8
            + self[missile].enchantment
    }

    fn pound_hero(&mut self, wielder: MonsterId, polearm: ObjectId, too_close: bool) {
        if self.can_see_monster(wielder) {
            let name = self.object_name(polearm);
            say_at!(
                self,
                wielder,
                "{} {} {}.",
                self.name_cap(wielder),
                self.swing_verb(polearm, too_close),
                self.with_article(polearm, name)
            );
        }
        let damage = self.weapon_damage(polearm, Actor::Hero).max(1);
        self.try_hit_on_hero(self.marksmanship(wielder, polearm), damage, Some(polearm), None);
        self.stop_occupation();
    }

    #[doc(alias = "monmulti")]
    fn roll_volley_size(&mut self, shooter: MonsterId, missile: ObjectId) -> i32 {
        use ObjectKind as K;
        let (Object { kind, quantity, cursed, .. }, species) =
            (&self[missile], self[shooter].species);
        let (kind, quantity, launcher) = (*kind, *quantity, self.launcher_for(shooter, missile));
        if quantity == 1
            || self[shooter].confused
            || !if kind.is_ammo() { launcher.is_some() } else { kind.is_weapon() }
        {
            return 1;
        }
        let rank = if species.is_prince() {
            2
        } else {
            i32::from(species.is_lord() || species.is_adventurer())
        };
        let craft = launcher.map(|it| &self[it]).map_or(0, |bow| {
            i32::from(bow.kind == K::ElvenBow && !bow.cursed) + (bow.enchantment.max(0) + 1) / 3
        });
        let most = 1 + rank + i32::from(kind == K::ElvenArrow && !cursed) + craft;
        let native = match (kind, launcher.map(|it| self[it].kind)) {
            (K::ElvenArrow, Some(K::ElvenBow)) => species.is_elf(),
            (K::OrcishArrow, Some(K::OrcishBow)) => species.is_orc(),
            (K::CrossbowBolt, _) => species.is_gnome(),
            _ => false,
        };
        (self.rnd(most)
            + self.calling_volley_bonus(species, missile, self[shooter].weapon)
            + i32::from(native))
        .min(quantity)
    }

    #[doc(alias = "monshoot")]
    fn loose_volley(&mut self, shooter: MonsterId, missile: ObjectId, victim: Actor) {
        let shot = self.shot_at(shooter, victim);
        let shots = self.roll_volley_size(shooter, missile);
        let mut volley =
            Volley { kind: ObjectKind::StrangeObject, shot: 0, shots, from_launcher: false };
        if self.can_see_monster(shooter) {
            let what = if shots > 1 {
                format!("{shots} {}", self.object_name(missile))
            } else {
                let name = self.name_of_one(missile);
                self.with_article(missile, name)
            };
            (volley.kind, volley.from_launcher) =
                (self[missile].kind, self.launcher_for(shooter, missile).is_some());
            let at = victim
                .monster()
                .map(|it| format!(" at {}", self.name_or_someone(it)))
                .unwrap_or_default();
            say_at!(
                self,
                shooter,
                "{} {} {what}{at}!",
                self.name_cap(shooter),
                if volley.from_launcher { "shoots" } else { "throws" }
            );
        }
        for number in 1..=shots {
            self.objects.volley = Some(Volley { shot: number, ..volley });
            self.launch(Shot { aimed_at: victim.monster(), ..shot }, missile);
            if self[shooter].is_dead() {
                break;
            }
        }
        self.objects.volley = None;
        self.interrupt();
    }

    fn shot_at(&self, shooter: MonsterId, victim: Actor) -> Shot {
        let (from, to) = (self[shooter].pos, self.aim_point(shooter, victim));
        Shot {
            shooter,
            step: (to - from).signum(),
            range: from.steps_to(to),
            aimed_at: None,
            spat_at: None,
        }
    }

    /// Throws one of something that a monster carries at where it believes the hero to be.
    pub(crate) fn throw_at_hero(&mut self, thrower: MonsterId, missile: ObjectId) {
        self.launch(self.shot_at(thrower, Actor::Hero), missile);
    }

    /// Spits or breathes. Returns whether C counts it as a hit.
    pub(super) fn spew_at(&mut self, monster: MonsterId, victim: Actor, attack: Attack) -> bool {
        if attack.kind == AttackKind::Spit {
            self.spit_at(monster, victim, attack)
        } else {
            self.breathe_at(monster, victim, attack)
        }
    }

    fn tire_pet(&mut self, monster: MonsterId, nutrition: i32, least: i32) {
        if self[monster].is_tame()
            && !self[monster].is_minion
            && self[monster].pet().hungry_on >= least
        {
            self[monster].pet_mut().hungry_on -= nutrition;
        }
    }

    #[doc(alias = "spitmm", alias = "spitmu")]
    fn spit_at(&mut self, spitter: MonsterId, victim: Actor, attack: Attack) -> bool {
        if self[spitter].cancelled {
            if self.deaf() || self.hero_distance(self[spitter].pos) >= SHOT_RANGE * SHOT_RANGE {
            } else if self.can_spot(spitter) {
                say!(self, "A dry rattle comes from {} throat.", self.whose(spitter));
            } else {
                self.hear("a dry rattle nearby.");
            }
            return false;
        }
        if !self.has_shot_at(spitter, victim) {
            return false;
        }
        let kind = if attack.damage == DamageKind::Acid {
            ObjectKind::AcidVenom
        } else {
            ObjectKind::BlindingVenom
        };
        let (venom, shot) = (self.make_object(kind, Roll::Random), self.shot_at(spitter, victim));
        if !self.one_in(SHOT_RANGE - shot.range) {
            self.free_object(venom);
            return false;
        }
        self.say_of_if(self.can_see_monster(spitter), spitter, "spits venom!");
        self.launch(Shot { spat_at: victim.monster(), ..shot }, venom);
        self.interrupt();
        self.tire_pet(spitter, 5, 2);
        true
    }

    #[doc(alias = "breathwep_name")]
    fn breath_name(&mut self, element: DamageKind) -> &'static str {
        match element {
            _ if self.hallucinating() => self.imagined_blast(),
            DamageKind::Fire => "fire",
            DamageKind::Cold => "frost",
            DamageKind::Sleep => "sleep gas",
            DamageKind::Disintegrate => "a disintegration blast",
            DamageKind::Shock => "lightning",
            DamageKind::Poison => "poison gas",
            DamageKind::Acid => "acid",
            _ => "fragments",
        }
    }

    #[doc(alias = "breamm", alias = "breamu")]
    fn breathe_at(&mut self, breather: MonsterId, victim: Actor, attack: Attack) -> bool {
        let (element, at_hero) = (self.breath_damage(attack.damage), victim.is_hero());
        if !self.has_shot_at(breather, victim) {
            return true;
        }
        let seen = self.can_see_monster(breather);
        if self[breather].cancelled {
            match (self.deaf(), seen) {
                (true, _) => {}
                (false, true) => say!(self, "{} coughs.", self.name_cap(breather)),
                (false, false) => self.hear("a cough."),
            }
            return false;
        }
        if at_hero
            && self[breather]
                .witnessed
                .intersects(Witnessed::of_damage(element) | Witnessed::REFLECTION)
        {
            return true;
        }
        if self[breather].cooldown != 0 || self.one_in(3) {
            return false;
        }
        if seen {
            say!(self, "{} breathes {}!", self.name_cap(breather), self.breath_name(element));
        }
        self.monster_breathes(
            breather,
            element,
            attack.dice,
            self.shot_at(breather, victim).step,
            at_hero,
        );
        self.interrupt();
        if !at_hero || self.one_in(3) {
            self[breather].cooldown = self.rn1(18, 8);
        }
        if at_hero && element == DamageKind::Sleep && !self.sleep_resistant() {
            self[breather].cooldown += self.rnd(20);
        }
        self.tire_pet(breather, 10, 10);
        true
    }
}
