//! Wands, horns, potions and scrolls that monsters turn on the hero.

use ObjectKind::*;

use super::outranks;
use crate::prelude::*;

const RANKING: &[ObjectKind] = &[
    WandOfDeath,
    WandOfSleep,
    WandOfFire,
    FireHorn,
    WandOfCold,
    FrostHorn,
    WandOfLightning,
    WandOfMagicMissile,
    WandOfUndeadTurning,
    WandOfStriking,
    WandOfTeleportation,
    PotionOfParalysis,
    PotionOfBlindness,
    PotionOfConfusion,
    PotionOfSleeping,
    PotionOfAcid,
    ScrollOfEarth,
    ExpensiveCamera,
];

impl State {
    #[doc(alias = "hero_behind_chokepoint")]
    fn is_at_bottleneck(&self, monster: MonsterId) -> bool {
        let Monster { pos, target, .. } = self[monster];
        let back = (pos - target).signum();
        let mouth = target + back;
        [mouth.offset(back.dy, -back.dx), mouth.offset(-back.dy, back.dx)]
            .into_iter()
            .all(|side| !side.on_map() || !self.accessible(side))
    }

    #[doc(alias = "mon_has_friends", alias = "mon_likes_objpile_at")]
    fn wants_hero_elsewhere(&self, monster: MonsterId) -> bool {
        let here = self.hero.pos;
        let mut neighbours = self[monster].pos.around(1).filter_map(|pos| self.monster_at(pos));
        self.is_scary(here, monster)
            || self.is_at_bottleneck(monster)
                && neighbours.any(|other| other != monster && !self[other].peaceful)
            || self.pile(here).len() >= 3
            || self.pile(here).iter().any(|&it| self.would_take(monster, it))
            || self.stairway_at(here).is_some()
    }

    #[doc(alias = "m_use_undead_turning")]
    fn could_raise_corpses(&self, monster: MonsterId) -> bool {
        let step = self.bearing_of_hero(monster);
        let beyond = self.hero.pos.offset(3 * step.dx, 3 * step.dy);
        self.carrying(Corpse).is_some()
            || self
                .shot_path(self[monster].pos, beyond)
                .any(|pos| self.kind_at(Corpse, pos).is_some())
    }
}

impl Game<'_> {
    #[doc(alias = "find_offensive")]
    pub(crate) fn find_offense(&mut self, monster: MonsterId) -> Option<ObjectId> {
        let it = &self[monster];
        let nursing = it.species.deals(DamageKind::Heal)
            && self.objects.worn.weapon.is_none()
            && !self.wears_armor();
        if it.peaceful
            || !it.is_tool_user()
            || it.species.is_handless()
            || self.hero.swallowed
            || self.bars_from_sanctuary(monster)
            || nursing
            || !self.is_lined_up(monster)
        {
            return None;
        }
        self.inventory_of(monster).into_iter().fold(None, |chosen: Option<ObjectId>, item| {
            let better = outranks(RANKING, self[item].kind, chosen.map(|it| self[it].kind));
            if better && self.serves_as_offense(monster, item) { Some(item) } else { chosen }
        })
    }

    fn serves_as_offense(&mut self, monster: MonsterId, item: ObjectId) -> bool {
        let (it, charged) = (&self[monster], self[item].enchantment > 0);
        let untried = |resistance| !it.witnessed.intersects(resistance);
        let ray = |resistance| {
            charged && untried(resistance | Witnessed::REFLECTION) && !it.can_reach(it.target)
        };
        let (awake, close, can_read) =
            (self.turn.multi >= 0, it.target_distance() <= 2, it.can_read());
        match self[item].kind {
            WandOfDeath | WandOfMagicMissile => ray(Witnessed::MAGIC),
            WandOfSleep => ray(Witnessed::SLEEP) && awake,
            WandOfFire => ray(Witnessed::FIRE),
            FireHorn => ray(Witnessed::FIRE) && self.can_blow(monster),
            WandOfCold => ray(Witnessed::COLD),
            FrostHorn => ray(Witnessed::COLD) && self.can_blow(monster),
            WandOfLightning => ray(Witnessed::SHOCK),
            WandOfUndeadTurning => charged && self.could_raise_corpses(monster),
            WandOfStriking => charged && untried(Witnessed::MAGIC),
            WandOfTeleportation => {
                charged
                    && !self.teleport_control()
                    && self.believes_in_teleport(monster)
                    && self.wants_hero_elsewhere(monster)
            }
            PotionOfParalysis => awake,
            PotionOfBlindness => !it.species.has_attack(AttackKind::Gaze),
            PotionOfSleeping => untried(Witnessed::SLEEP),
            PotionOfAcid => untried(Witnessed::ACID),
            ScrollOfEarth => {
                (it.confused || self.shrugs_off_boulders(monster) || self.one_in(10))
                    && close
                    && can_read
                    && !self.on_level(Landmark::Rogue)
                    && (!self.in_endgame() || self.on_level(Landmark::Earth))
            }
            ExpensiveCamera => {
                (self.can_be_dazzled() || self.hero.form.hates_light())
                    && close
                    && charged
                    && self.one_in(6)
            }
            _ => true,
        }
    }

    fn can_be_dazzled(&self) -> bool {
        !self.blind() && !self.resists_flash(Actor::Hero)
    }

    /// `Some` if it took the monster's move, with whether the monster counts as having died.
    #[doc(alias = "use_offensive")]
    pub(in crate::combat) fn tries_offensive_item(&mut self, monster: MonsterId) -> Option<bool> {
        let item = self.find_offense(monster)?;
        let (kind, seen) = (self[item].kind, self.can_see_monster(monster));
        if kind.class() == ObjectClass::Wand
            && let Some(died) = self.mishap(monster, item)
        {
            return died.then_some(true);
        }
        match kind {
            WandOfTeleportation | WandOfUndeadTurning | WandOfStriking => {
                self.zap_beam_at_hero(monster, item)
            }
            ScrollOfEarth => self.read_earth_at_hero(monster, item, seen),
            ExpensiveCamera => self.photograph_hero(monster, item),
            FireHorn | FrostHorn => {
                self.show_horn_blast(monster, item, false);
                let dice = self.rn1(6, 6);
                self.monster_zaps_ray(monster, item, dice);
            }
            _ if kind.class() == ObjectClass::Wand => {
                self.show_zapping(monster, item, false);
                self.learn_kind_if(seen, kind);
                self.monster_zaps_ray(
                    monster,
                    item,
                    if kind == WandOfMagicMissile { 2 } else { 6 },
                );
            }
            _ => {
                if self.can_see(self[monster].pos) {
                    self.observe(item);
                    say_at!(
                        self,
                        monster,
                        "{} hurls {}!",
                        self.name_cap(monster),
                        self.name_one(item, Self::full_name)
                    );
                }
                self.throw_at_hero(monster, item);
            }
        }
        Some(kind == ExpensiveCamera || self[monster].is_dead())
    }

    fn read_earth_at_hero(&mut self, reader: MonsterId, scroll: ObjectId, seen: bool) {
        let Monster { pos, confused, invisible, .. } = self[reader];
        let Object { cursed, blessed, .. } = self[scroll];
        self.show_reading(reader, scroll);
        if self.can_spot(reader) {
            say!(
                self,
                "The {} rumbles {} {}!",
                self.ceiling(pos),
                if blessed { "around" } else { "above" },
                self.name(reader)
            );
        } else if self.can_see(pos) {
            say!(self, "The {} rumbles in the middle of nowhere!", self.ceiling(pos));
            if invisible {
                self.map_invisible(pos);
            }
        }
        self.learn_kind_if(seen, ScrollOfEarth);
        self.monster_uses_up(reader, scroll);
        for below in pos.around(1) {
            let spared = if below == pos { blessed } else { cursed };
            let terrain = self.terrain(below);
            if !(spared
                || self.closed_door(below)
                || terrain.is_obstructed()
                || terrain.is_air()
                || self.hero_at(below))
            {
                self.drop_boulder_on_monster(below, confused, false);
            }
        }
        if pos.steps_to(self.hero.pos) == 1 && !cursed {
            self.rockfall_hits_hero(confused, true);
        }
    }

    fn photograph_hero(&mut self, monster: MonsterId, camera: ObjectId) {
        if self.hallucinating() {
            self.verbalize("Say cheese!");
        } else if !self.blind() {
            say!(
                self,
                "{} takes a picture of you with {}!",
                self.name_cap(monster),
                an(self.object_name(camera))
            );
        }
        self.objects.zapping.monster_using = true;
        if self.can_be_dazzled() {
            self.say("You are blinded by the flash of light!");
            let turns = self.rnd(51);
            self.add_blindness(turns, Feedback::Quiet);
        }
        self.suffer_light(camera, true, 5);
        self.objects.zapping.monster_using = false;
        self[camera].enchantment -= 1;
    }
}
