//! What a pet fetches and drops, and where it wants to go.

use crate::prelude::*;

/// Where a pet is making for, and how keenly.
#[derive(Clone, Copy)]
pub(super) struct Errand {
    pub goal: Pos,
    /// 1 to approach, -1 to keep away and 0 to wander.
    pub urge: i32,
}

impl State {
    /// The first thing that a pet carries and has no use for. It keeps one pick, horn and key.
    #[doc(alias = "droppables")]
    pub(crate) fn spare_item(&self, pet: MonsterId) -> Option<ObjectId> {
        use ObjectKind::*;
        let (it, species) = (&self[pet], self[pet].species);
        let clever = !species.is_animal() && !species.is_mindless();
        let wielded =
            |test: fn(ObjectKind) -> bool| it.weapon.filter(|&weapon| test(self[weapon].kind));
        let mut kept = [wielded(ObjectKind::is_pick), wielded(|kind| kind == UnicornHorn), None];
        let usable = [
            clever && species.tunnels() && species.needs_pick(),
            clever,
            clever && !species.cannot_wield(),
        ];
        for &item in it.inventory.iter() {
            let (tool, inferior): (_, &[ObjectKind]) = match self[item].kind {
                DwarvishMattock if self.worn_by(pet, WornMask::SHIELD).is_none() => {
                    (Some(0), &[PickAxe])
                }
                PickAxe => (Some(0), &[]),
                UnicornHorn if !self[item].cursed => (Some(1), &[]),
                SkeletonKey => (Some(2), &[LockPick, CreditCard]),
                LockPick => (Some(2), &[CreditCard]),
                CreditCard => (Some(2), &[]),
                _ => (None, &[]),
            };
            if let Some(tool) = tool.filter(|&tool| usable[tool] || kept[tool].is_some()) {
                let Some(old) = kept[tool] else {
                    kept[tool] = Some(item);
                    continue;
                };
                let (old_special, new_special) =
                    (self[old].artifact.is_some(), self[item].artifact.is_some());
                if inferior.contains(&self[old].kind)
                    && it.weapon != Some(old)
                    && (!old_special || new_special)
                    || new_special && !old_special
                {
                    return Some(old);
                }
            }
            if self[item].worn.is_empty() && it.weapon != Some(item) {
                return Some(item);
            }
        }
        None
    }

    /// Whether some path that always gets nearer leads to a square.
    #[doc(alias = "can_reach_location")]
    fn can_close_on(&self, pet: MonsterId, from: Pos, to: Pos) -> bool {
        let species = self[pet].species;
        let digs = species.tunnels() && !self.on_level(Landmark::Rogue);
        from == to
            || from.around(1).any(|next| {
                next.distance_squared(to) < from.distance_squared(to)
                    && (!self.terrain(next).is_obstructed()
                        || species.passes_walls()
                        || digs && self.may_dig(next))
                    && !self.closed_door(next)
                    && self.can_get_at(pet, next)
                    && self.can_close_on(pet, next, to)
            })
    }
}

impl Game<'_> {
    /// Drops, picks up or eats where it stands.
    #[doc(alias = "dog_invent")]
    pub(super) fn mind_belongings(&mut self, pet: MonsterId, hero_distance: i32) {
        let Monster { species, pos, eating_turns, .. } = self[pet];
        let (mut act, mut kind, mut count) = (0, -1, 0);
        let underfoot = self.top_object(pos).filter(|&object| {
            !matches!(
                self[object].class(),
                ObjectClass::Ball | ObjectClass::Chain | ObjectClass::Rock
            ) && self[object].kind != ObjectKind::ScrollOfMail
                && !self.is_branch_prize(object)
        });
        let apport = self[pet].pet().apport;
        if self[pet].is_helpless() || eating_turns != 0 {
            act = -1;
        } else if self.spare_item(pet).is_some() {
            if (self.one_in(hero_distance + 1) || self.one_in(apport)) && self.rn2(10) < apport {
                self.drop_spares(pet, hero_distance);
                act = 1;
            }
        } else if let Some(object) = underfoot {
            let (taste, reachable) = (self.taste_for(pet, object), self.can_get_at(pet, pos));
            kind = self[object].kind.index() as i32;
            if reachable
                && (taste <= Taste::Meat || taste == Taste::Acceptable && self.is_starving(pet))
            {
                self.pet_eats(pet, object, pos, false);
                act = 2;
            } else {
                count = self.liftable(pet, object);
                if count > 0
                    && !self[object].cursed
                    && reachable
                    && self.rn2(20) < apport + 3
                    && (!self.one_in(hero_distance) || self.one_in(apport))
                {
                    self.fetch(pet, object, count);
                    act = 3;
                }
            }
        }
        diagnostic!(
            self,
            "dog_invent_decision[{}@{pos} ud={hero_distance} act={act} otyp={kind} carry={count} rv={}]",
            species.index(),
            u8::from(act == 2)
        );
    }

    fn drop_spares(&mut self, pet: MonsterId, hero_distance: i32) {
        let Monster { pos, invisible, .. } = self[pet];
        let now = self.moves();
        while let Some(item) = self.spare_item(pet) {
            self.monster_drops(pet, item, self.options.verbose);
        }
        if invisible && self.can_see(pos) {
            self.redraw(pos);
        }
        let record = self[pet].pet_mut();
        (record.apport, record.drop_distance, record.dropped_on) =
            ((record.apport - 1).max(1), hero_distance, now);
    }

    fn fetch(&mut self, pet: MonsterId, stack: ObjectId, count: i32) {
        let object = self.split_off_at_most(stack, count);
        self.report_pickup(pet, object);
        self.extract(object);
        self.redraw(self[pet].pos);
        self.give_to_monster(pet, object);
        if self[pet].species.is_armed() && self[pet].weapon_need == WeaponNeed::Any {
            self.wield_for(pet, WeaponNeed::Melee);
        }
        self[pet].review_gear();
    }

    #[doc(alias = "dog_goal")]
    pub(super) fn choose_errand(&mut self, pet: MonsterId, whistled: bool) -> Errand {
        let Monster { pos, ident, leashed, confused, .. } = self[pet];
        let laden = self.spare_item(pet).is_some();
        let (mut goal, lure) = if leashed || self[pet].pet.is_none() {
            (self.hero.pos, Taste::Plaything)
        } else {
            self.best_lure(pet, laden)
        };
        let mut urge = 1;
        if lure == Taste::Nothing
            || !matches!(lure, Taste::Treat | Taste::Plaything) && !self.is_pet_hungry(pet)
        {
            (goal, urge) = (self.hero.pos, self.urge_to_follow(pet, whistled, laden));
        }
        if confused {
            urge = 0;
        }
        let old_goal =
            self[pet].pet.as_ref().map(|pet| pet.old_goal).filter(|&old| old.x != 0 && old != pos);
        let mut remembered = Pos::NOWHERE;
        if self.hero_at(goal) && !self.could_see(pos) {
            goal = self.track_beside(pos).or(old_goal).unwrap_or_else(|| {
                // The visible square that is nearest to the hero is likely to be a door.
                let lookout = self
                    .clear_area(pos, 9)
                    .into_iter()
                    .min_by_key(|&spot| self.hero_distance(spot))
                    .filter(|&spot| spot != pos);
                remembered =
                    lookout.or(self[pet].pet.as_ref().map(|pet| pet.old_goal)).unwrap_or(pos);
                lookout.unwrap_or(goal)
            });
        }
        if let Some(record) = &mut self[pet].pet {
            record.old_goal = remembered;
        }
        diagnostic!(self, "dog_goal_end[M{ident} goal={goal} gtyp={} appr={urge}]", lure as i32);
        Errand { goal, urge }
    }

    /// The best food nearby or, failing that, something to fetch.
    fn best_lure(&mut self, pet: MonsterId, laden: bool) -> (Pos, Taste) {
        let Monster { pos, ident, .. } = self[pet];
        let (apport, area) =
            (self[pet].pet().apport, Area::square(pos).grown(5).clipped_to(Area::MAP));
        let watched = self.could_see(pos);
        diagnostic!(
            self,
            "dog_goal_start[M{ident}@{pos} apport={apport} minvent={} ims={} range=[{}..{}]x[{}..{}]]",
            u8::from(laden),
            u8::from(watched),
            area.low.x,
            area.high.x,
            area.low.y,
            area.high.y
        );
        let playful = watched && !laden && (!self[pos].lit || self[self.hero.pos].lit);
        let (mut goal, mut best) = (Pos::NOWHERE, Taste::Nothing);
        for object in self.level.objects.floor.clone() {
            let spot = self[object].pos;
            if !area.contains(spot) {
                continue;
            }
            let taste = self.taste_for(pet, object);
            let edible = taste < Taste::Human;
            let verdict = if taste > best || taste == Taste::Nothing {
                "skip=inf"
            } else if self.has_cursed_object_at(spot) && !(edible && self.is_starving(pet)) {
                "skip=cur"
            } else if !self.can_get_at(pet, spot) || !self.can_close_on(pet, pos, spot) {
                "skip=rch"
            } else if edible
                && (taste < best || pos.distance_squared(spot) < pos.distance_squared(goal))
            {
                (goal, best) = (spot, taste);
                "sel=1"
            } else if !edible
                && !(best == Taste::Nothing
                    && playful
                    && (taste == Taste::Human || self.clear_path(pos, spot)))
            {
                "skip=apc"
            } else if !edible && apport > self.rn2(8) && self.liftable(pet, object) > 0 {
                (goal, best) = (spot, Taste::Plaything);
                "sel=1"
            } else {
                "sel=0"
            };
            diagnostic!(
                self,
                "dog_goal_obj[M{ident} oid={}@{spot} food={} {verdict}]",
                self[object].ident,
                taste as i32
            );
        }
        (goal, best)
    }

    fn urge_to_follow(&mut self, pet: MonsterId, whistled: bool, laden: bool) -> i32 {
        let (here, distance) = (self.hero.pos, self.hero_distance(self[pet].pos));
        let eager = distance > 1
            && (!self.terrain(here).is_room()
                || self.one_in(4)
                || whistled
                || laden && !self.one_in(self[pet].pet().apport));
        if eager || distance >= 9 {
            return 1;
        }
        if self[pet].fleeing {
            return -1;
        }
        let by_portal = self
            .level
            .traps
            .iter()
            .find(|trap| trap.kind == TrapKind::MagicPortal)
            .is_some_and(|portal| self.next_to_hero(portal.pos));
        i32::from(
            self.on_stairs(here)
                || self
                    .inventory()
                    .into_iter()
                    .any(|item| self.taste_for(pet, item) == Taste::Treat)
                || by_portal,
        )
    }
}
