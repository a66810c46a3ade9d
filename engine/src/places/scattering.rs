//! Objects flung in all directions.

use crate::prelude::*;

flags! {
    /// What may happen to objects that are flung about.
    pub(crate) struct Scattering: u8 {
        #[doc(alias = "MAY_HIT")]
        const HITS = 1;
        #[doc(alias = "MAY_DESTROY")]
        const BREAKS = 2;
        #[doc(alias = "MAY_FRACTURE")]
        const FRACTURES = 4;
        const BLAST = 7;
    }
}

struct Fragment {
    /// Nothing, once it is used up.
    object: Option<ObjectId>,
    pos: Pos,
    way: Direction,
    range: i32,
}

impl Game<'_> {
    /// Flings one stack, or else everything on a square, in all directions.
    /// Gives the number of things that came down somewhere else.
    pub(crate) fn scatter(
        &mut self,
        centre: Pos,
        force: i32,
        how: Scattering,
        only: Option<ObjectId>,
    ) -> i32 {
        let keeper = self.keeper_at(centre).filter(|_| self.is_tended_shop_floor(centre));
        if let Some(keeper) = keeper {
            self.report_credit(keeper, false);
        }
        let mut fragments = self.fling_from(centre, force, how, only);
        for _ in 0..fragments.iter().map(|fragment| fragment.range).max().unwrap_or(0) {
            for fragment in &mut fragments {
                self.fly_one_square(fragment, how);
            }
        }
        let (mut moved, mut lost_gold) = (0, false);
        for Fragment { object, pos, .. } in fragments {
            if let Some(object) = object {
                moved += if pos == centre { 0 } else { self[object].quantity };
                let left_shop =
                    pos != centre && keeper.is_some() && !self.is_tended_shop_floor(pos);
                if !self.floor_consumes(object, pos, "land") {
                    if left_shop && self[object].kind == ObjectKind::GoldPiece {
                        self.add_to_bill(object, Billing::SILENT);
                        lost_gold = true;
                    }
                    self.place_object(object, pos);
                    self.stack_object(object);
                }
            }
            self.redraw(pos);
        }
        self.redraw(centre);
        if self.hero_at(centre) && self.hero.hidden && self.hero.form.hides_under() {
            self.hide_under(Actor::Hero);
        }
        self.free_monster_at(centre);
        self.maybe_unhide_at(centre);
        if let Some(keeper) = keeper
            && lost_gold
        {
            self.report_credit(keeper, true);
        }
        moved
    }

    fn fling_from(
        &mut self,
        centre: Pos,
        force: i32,
        how: Scattering,
        only: Option<ObjectId>,
    ) -> Vec<Fragment> {
        let (mut fragments, mut left) = (Vec::new(), only);
        while let Some(stack) =
            if only.is_some() { left } else { self.pile(centre).first().copied() }
        {
            let is_chain = self.objects.worn.chain == Some(stack);
            if is_chain || self.objects.worn.ball == Some(stack) {
                self.say("The chain shatters!");
                self.unpunish();
            }
            if is_chain {
                continue;
            }
            let mut object = stack;
            if self[stack].quantity > 1 {
                let count = self.rnd((self[stack].quantity - 1).min(i16::MAX.into()));
                object = self.split_off(stack, count);
            } else {
                left = None;
            }
            self.extract(object);
            if !self.shatters_in_blast(object, centre, how) {
                let way = self.pick(&Direction::COMPASS);
                let range = self.rnd((force - self[object].weight / 40).max(1));
                fragments.push(Fragment { object: Some(object), pos: centre, way, range });
            }
        }
        fragments
    }

    fn shatters_in_blast(&mut self, object: ObjectId, pos: Pos, how: Scattering) -> bool {
        let kind = self[object].kind;
        if !(how.contains(Scattering::FRACTURES)
            && matches!(kind, ObjectKind::Boulder | ObjectKind::Statue)
            && !self.one_in(10))
        {
            return how.contains(Scattering::BREAKS)
                && (self.one_in(10)
                    || self.kind_material(kind) == Material::Glass
                    || kind == ObjectKind::Egg)
                && self.breaks(object, pos);
        }
        if kind == ObjectKind::Statue && self.trap_kind_at(pos) == Some(TrapKind::Statue) {
            self.delete_trap(pos);
        }
        match (kind == ObjectKind::Boulder, self.can_see(pos)) {
            (true, true) => say!(self, "{} apart.", self.the_object_does(object, "break")),
            (true, false) => self.hear("stone breaking."),
            (false, true) => say!(self, "{}.", self.the_object_does(object, "crumble")),
            (false, false) => self.hear("stone crumbling."),
        }
        if kind == ObjectKind::Boulder {
            self.fracture_rock(object);
            self.place_object(object, pos);
            self.raise_boulder(pos);
        } else {
            self.break_statue(object);
            self.place_object(object, pos);
        }
        self.redraw(pos);
        true
    }

    fn fly_one_square(&mut self, fragment: &mut Fragment, how: Scattering) {
        let Some(object) = fragment.object.filter(|_| fragment.range > 0) else { return };
        let next = fragment.pos + fragment.way;
        if !next.on_map() || !self[next].terrain.passes_rays() || self.closed_door(next) {
            (fragment.range, self.fray.struck) = (0, fragment.pos);
            return;
        }
        (fragment.pos, self.fray.struck) = (next, next);
        fragment.range = if self[next].terrain == Terrain::Sink { 0 } else { fragment.range - 1 };
        if !how.contains(Scattering::HITS) {
            return;
        }
        self.objects.thrown = Some(object);
        if let Some(monster) = self.monster_at(next) {
            fragment.range -= 1;
            fragment.object.take_if(|_| self.missile_hits_monster(monster, object, next, 1, false));
        } else if self.hero_at(next) {
            if self.turn.multi != 0 {
                self.interrupt();
            }
            let (skill, damage) = (
                8 + self[object].enchantment + i32::from(self.hero.form.is_big()),
                self.weapon_damage(object, Actor::Hero),
            );
            if self.missile_hits_hero(skill, damage, Some(object), None) {
                fragment.range -= 3;
                self.stop_occupation();
            }
            fragment.object.take_if(|_| self[object].place == Place::Deleted);
        }
        self.objects.thrown = None;
    }
}
