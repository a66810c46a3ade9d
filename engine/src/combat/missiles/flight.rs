//! The flight of something that a monster has thrown.

use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Shot {
    pub shooter: MonsterId,
    pub step: Direction,
    pub range: i32,
    /// The monster that a weapon is aimed at.
    pub aimed_at: Option<MonsterId>,
    pub spat_at: Option<MonsterId>,
}

/// How a missile's flight ends.
#[derive(PartialEq, Eq)]
enum Landing {
    /// It has been dealt with where it struck.
    Settled,
    Hit,
    Spent,
}

impl Game<'_> {
    #[doc(alias = "m_throw")]
    pub(super) fn launch(&mut self, mut shot: Shot, stack: ObjectId) {
        let (shooter, from) = (shot.shooter, self[shot.shooter].pos);
        let wielded = self[shooter].weapon == Some(stack);
        let tethered = wielded && self[stack].kind == ObjectKind::Aklys;
        (self.fray.struck, self.fray.on_tail) = (from, false);
        let missile = self.split_off_at_most(stack, 1);
        if wielded && missile == stack {
            self.monster_unwields(shooter, missile);
        }
        self.extract(missile);
        self.objects.thrown = Some(missile);
        self[missile].worn = WornMask::empty();
        if !self.can_see_monster(shooter) {
            self[missile].forget_look();
        }
        if (self[missile].cursed || self[missile].greased)
            && shot.step != Direction::default()
            && self.one_in(7)
        {
            shot.step = self.misfire(shooter, missile);
            if shot.step == Direction::default() {
                self.drop_missile(missile, false, from);
                return;
            }
        }
        if self.flight_is_barred(missile, from, shot.step, false) {
            if self[missile].place != Place::Deleted {
                self.drop_missile(missile, false, from);
            }
            return;
        }
        let glyph = self.object_glyph(missile);
        self.begin_effect(if tethered { Effect::Tether } else { Effect::Flash }, glyph);
        let mut blinding = 0;
        let landing = self.fly(shot, missile, &mut blinding);
        let returns = tethered && landing != Landing::Settled;
        if landing != Landing::Settled && !tethered {
            let at = if landing == Landing::Hit { self.hero.pos } else { self.fray.struck };
            self.drop_missile(missile, landing == Landing::Hit, at);
        }
        self.show_effect_at(self.fray.struck);
        if returns {
            self.reel_in(shooter, missile);
        } else {
            self.end_effect();
        }
        if blinding != 0 {
            self.hero.creamed += blinding;
            self.dazzle(self[Property::Blinded].timeout + blinding);
        }
        self.objects.thrown = None;
    }

    fn misfire(&mut self, shooter: MonsterId, missile: ObjectId) -> Direction {
        if !self.can_see_monster(shooter) || !self.options.verbose {
        } else if self[missile].kind.is_ammo() {
            say!(self, "{} misfires!", self.name_cap(shooter));
        } else {
            say!(
                self,
                "{} as {} throws it!",
                self.the_object_does(missile, "slip"),
                self.name(shooter)
            );
        }
        Direction::new(self.rn2(3) - 1, self.rn2(3) - 1)
    }

    #[doc(alias = "MT_FLIGHTCHECK")]
    fn flight_is_barred(
        &mut self,
        missile: ObjectId,
        at: Pos,
        step: Direction,
        askew: bool,
    ) -> bool {
        let next = at + step;
        !next.on_map()
            || self.terrain(next).is_obstructed()
            || self.closed_door(next)
            || self.terrain(next) == Terrain::IronBars
                && self.is_stopped_by_bars(missile, at, next, askew, false)
    }

    fn fly(&mut self, shot: Shot, missile: ObjectId, blinding: &mut i32) -> Landing {
        let mut missed_hero = false;
        for range in (0..shot.range).rev() {
            let at = self.fray.struck + shot.step;
            (self.fray.struck, self[missile].pos) = (at, at);
            if self.can_see(at) {
                self.observe(missile);
            }
            if let Some(monster) = self.monster_at(at) {
                if !self.passes_through_shade(
                    shot.shooter.into(),
                    monster,
                    Some(missile),
                    true,
                    true,
                ) && self.shot_hits_monster(monster, missile, range, shot)
                {
                    return Landing::Settled;
                }
            } else if self.hero_at(at) {
                match self.missile_reaches_hero(shot.shooter, missile, blinding) {
                    Landing::Spent => missed_hero = true,
                    landing => return landing,
                }
            }
            let askew = self.one_in(5);
            let on_sink = self.terrain(at) == Terrain::Sink;
            if range == 0 || self.flight_is_barred(missile, at, shot.step, askew) || on_sink {
                if self[missile].place == Place::Deleted {
                    return Landing::Settled;
                }
                let in_volley = self.objects.volley.is_some_and(|it| it.shots > 1);
                let watched = self.can_see(at)
                    || shot.aimed_at.is_some() && self.can_see_monster(shot.shooter);
                if range != 0 && on_sink && self.can_see(at) {
                    let drop = self.if_hallucinating("plop", "drop");
                    say!(
                        self,
                        "{} {} onto the sink.",
                        the_cap(self.volley_name(missile)),
                        self.object_verb(missile, drop)
                    );
                } else if in_volley && watched && !(missed_hero && self.hero_at(at)) {
                    say!(self, "{} misses.", the_cap(self.volley_name(missile)));
                }
                return Landing::Spent;
            }
            self.show_effect_at(at);
        }
        Landing::Settled
    }

    fn missile_reaches_hero(
        &mut self,
        shooter: MonsterId,
        missile: ObjectId,
        blinding: &mut i32,
    ) -> Landing {
        use ObjectKind as K;
        let kind = self[missile].kind;
        if self.turn.multi != 0 {
            self.interrupt();
        }
        if kind.class() == ObjectClass::Potion {
            self.potion_hits(Actor::Hero, missile, Splash::ThrownByMonster);
            return Landing::Settled;
        }
        if (kind.is_real_gem() || kind.is_glass_gem()) && self.hero.form.is_unicorn() {
            self.catch_gem(shooter, missile);
            return Landing::Settled;
        }
        let deaths = self.hero.deaths;
        let (skill, damage) = if matches!(kind, K::Egg | K::CreamPie | K::BlindingVenom) {
            (8, 0)
        } else {
            let elven = self[shooter].species.is_elf() && kind.is_ammo_for(K::Bow);
            let archery = i32::from(elven)
                + i32::from(elven && self.is_kind(self[shooter].weapon, K::ElvenBow));
            let damage = self.weapon_damage(missile, Actor::Hero)
                + i32::from(elven && kind == K::ElvenArrow);
            (self.marksmanship(shooter, missile) + archery, damage.max(1))
        };
        let hit = self.try_hit_on_hero(skill, damage, Some(missile), None);
        if hit && self[missile].is_poisoned() && self[missile].is_poisonable() {
            let (name, killer) = (self.object_name(missile), self.killer_name(missile));
            self.poison_hero(
                &name,
                Attribute::Strength,
                &killer,
                if self.hero.deaths > deaths { 0 } else { 10 },
                true,
            );
        }
        let venom = kind == K::BlindingVenom;
        if hit
            && self.can_blind(
                None,
                Actor::Hero,
                if venom { AttackKind::Spit } else { AttackKind::Weapon },
                Some(kind),
            )
        {
            *blinding = self.rnd(25);
            let (eyes, face) = (self.hero_eyes(), self.body_part(BodyPart::Face));
            match (venom, self.blind()) {
                (false, false) => self.say("Yecch!  You've been creamed."),
                (false, true) => say!(self, "There's something sticky all over your {face}."),
                (true, false) => self.say("The venom blinds you."),
                (true, true) => say!(self, "Your {eyes} {}.", agree(&eyes, "sting")),
            }
        }
        if hit
            && kind == K::Egg
            && !self.turning_to_stone()
            && !self.stone_resistant()
            && !self.escapes_as_stone_golem()
        {
            self.start_stoning(5, None, Killer::by(""));
        }
        self.stop_occupation();
        if hit { Landing::Hit } else { Landing::Spent }
    }

    #[doc(alias = "ucatchgem")]
    fn catch_gem(&mut self, thrower: MonsterId, gem: ObjectId) {
        let (name, whose, kind) = (self.object_name(gem), self.whose(thrower), self[gem].kind);
        if kind.is_glass_gem() {
            say!(self, "You catch the {name}.");
            say!(self, "You are not interested in {whose} junk.");
            self.learn_kind(kind);
            self.drop_free_object(gem);
        } else {
            say!(self, "You accept {whose} gift in the spirit in which it was intended.");
            self.hold_object(
                gem,
                Some(&format!("You catch, but drop, {name}.")),
                Some("You catch:"),
            );
        }
    }

    /// Brings an aklys back along its tether.
    #[doc(alias = "return_from_mtoss")]
    fn reel_in(&mut self, thrower: MonsterId, aklys: ObjectId) {
        let Monster { confused, stunned, blind_turns, pos, .. } = self[thrower];
        let mut at = pos;
        if self.one_in(100) {
            at = self.fray.struck;
            self.end_effect();
            self.hear("a loud snap!");
            self.let_aklys_fall(aklys, at);
        } else {
            self.reel_in_effect();
            if confused || stunned || blind_turns != 0 || self.one_in(100) {
                self.fumble_catch(thrower, aklys);
                self.let_aklys_fall(aklys, at);
            } else {
                if self.fray.last_catch == 0 || self.moves() - self.fray.last_catch > 500 {
                    let hand = self.body_part_of(thrower.into(), BodyPart::Hand);
                    say!(
                        self,
                        "{} to {} {hand}!",
                        self.the_object_does(aklys, "return"),
                        self.whose(thrower)
                    );
                    self.fray.last_catch = self.moves();
                }
                let aklys = self.add_to_monster(thrower, aklys);
                self[thrower].weapon = Some(aklys);
                self[aklys].worn |= WornMask::WEAPON;
                // The thrower is drawn twice, which a hallucinating hero can tell.
                if self.can_see(at) {
                    self.redraw(at);
                }
            }
        }
        if self.can_see(at) {
            self.redraw(at);
        }
    }

    fn fumble_catch(&mut self, thrower: MonsterId, aklys: ObjectId) {
        let damage = if self.one_in(2) { 0 } else { 1 + self.rnd(3) };
        if self.can_see_monster(thrower) {
            let (verb, towards, ending, part) = match damage {
                0 => (
                    "return",
                    "to",
                    "landing at",
                    plural(self.body_part_of(thrower.into(), BodyPart::Foot)) + ".",
                ),
                _ => ("fly", "toward", "hitting", format!("{}!", self.body_part(BodyPart::Arm))),
            };
            say!(
                self,
                "{} back {towards} {}, {ending} {} {part}",
                self.the_object_does(aklys, verb),
                self.name(thrower),
                self.his(thrower)
            );
        } else if !self.deaf() {
            let whom = self.name(thrower);
            self.hear(&if damage == 0 {
                format!("Something land near {whom}.")
            } else {
                format!("something hit {whom} with a thud!")
            });
        }
        if self.wound(thrower, damage) {
            self.monster_killed(
                thrower,
                self.can_spot(thrower).then_some(""),
                DamageKind::Physical,
            );
        }
    }

    fn let_aklys_fall(&mut self, aklys: ObjectId, at: Pos) {
        if !self.falls_to_next_level(aklys, at, false) {
            if self.floor_consumes(aklys, at, "drop") {
                return;
            }
            self.place_and_stack(aklys, at);
        }
        if !self.deaf() && !self.underwater() && self.is_pool_or_lava(at) {
            self.say("Splash!");
        }
    }
}
