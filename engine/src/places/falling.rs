//! Objects that fall down stairs and holes, and their arrival on the level below.

use crate::prelude::*;

/// The bits of an object's migration code above the one that says where it lands.
const UNBREAKABLE: i32 = 1024;
const FOR_A_RACE: i32 = 4096;

/// An opening through which objects can fall.
#[derive(Clone, Copy)]
pub(crate) struct WayDown {
    arrival: Arrival,
    /// The words that follow "falls".
    route: &'static str,
}

impl State {
    #[doc(alias = "down_gate")]
    pub(crate) fn way_down_at(&self, pos: Pos) -> Option<WayDown> {
        if self.on_level(Landmark::QuestHome) && !self.may_go_on_quest() {
            return None;
        }
        let (arrival, route) =
            match self.stairway_at(pos).filter(|stairs| stairs.way == Vertical::Down) {
                Some(stairs) if stairs.is_ladder => (Arrival::UpLadder, "down the ladder"),
                Some(stairs) if self.in_branch(stairs.to.branch) => {
                    (Arrival::UpStairs, "down the stairs")
                }
                Some(_) => (Arrival::BranchStairs, "down the stairs"),
                None => match self.seen_trap_at(pos)?.kind {
                    TrapKind::TrapDoor => (Arrival::Random, "through the trap door"),
                    TrapKind::Hole => (Arrival::Random, "through the hole"),
                    _ => return None,
                },
            };
        Some(WayDown { arrival, route })
    }

    #[doc(alias = "drop_to")]
    fn fall_from(&self, pos: Pos) -> Option<(WayDown, LevelId)> {
        let way = self.way_down_at(pos)?;
        let to = match self.stairway_at(pos) {
            Some(stairs) => stairs.to,
            None if self.on_level(Landmark::Castle) => self.landmark(Landmark::Valley),
            None if self.in_endgame() || self.on_bottom_level() => return None,
            None => self.here().below(1),
        };
        Some((way, to))
    }

    /// Whether the hero stands among the wares of the shop that a square belongs to.
    pub(super) fn shares_shop_with_hero(&self, pos: Pos) -> bool {
        self.is_tended_shop_floor(self.hero.pos)
            && self.shop_at(pos).is_none_or(|shop| self.hero.rooms.now.contains(&shop))
    }
}

impl Game<'_> {
    /// Sends an object that is nowhere on its way to another level.
    pub(crate) fn send_object(&mut self, object: ObjectId, to: LevelId, arrival: Arrival) {
        self.add_to_migration(object);
        self[object].pos = Pos::new(to.branch.index() as i32, to.number);
        self[object].migration.code = arrival as i32;
    }

    /// Sets an object aside for the next monster of some race that is made.
    #[doc(alias = "mksobj_migr_to_species")]
    pub(crate) fn send_to_race(&mut self, object: ObjectId, race: Traits) {
        self.add_to_migration(object);
        self[object].migration.code = FOR_A_RACE;
        self[object].migration.race_bits = (race.bits() >> 32) as u32;
    }

    fn write_off_ware(&mut self, object: ObjectId) {
        if self[object].has_contents() {
            self.clear_no_charge_inside(object);
        }
        self[object].no_charge &= self[object].kind == ObjectKind::GoldPiece;
    }

    /// Lets some of the objects at the edge of a way down fall through it.
    #[doc(alias = "impact_drop")]
    pub(crate) fn knock_objects_down(
        &mut self,
        missile: Option<ObjectId>,
        at: Pos,
        with_hero_to: Option<LevelId>,
    ) {
        let Some((way, below)) = self.has_objects_at(at).then(|| self.fall_from(at)).flatten()
        else {
            return;
        };
        let (to, arrival) = with_hero_to.map_or((below, way.arrival), |to| {
            (LevelId { number: to.number, ..below }, Arrival::WithHero)
        });
        let keeper = self
            .keeper_at(at)
            .filter(|_| self.is_tended_shop_floor(at))
            .map(|keeper| (keeper, self[keeper].clone()));
        let by_rock = missile.is_some_and(|missile| self[missile].kind == ObjectKind::Rock);
        let (mut present, mut fallen, mut price) = (0, 0, 0);
        for object in self.pile(at).to_vec().into_iter().filter(|&object| Some(object) != missile) {
            present += self[object].quantity;
            let is_boulder = self[object].kind == ObjectKind::Boulder;
            if self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN)
                || by_rock && is_boulder
                || !self.one_in(if is_boulder { 30 } else { 3 })
            {
                continue;
            }
            self.extract(object);
            if keeper.is_some() {
                price += self.stolen_value(
                    object,
                    at,
                    Redress::AMICABLE.only_if(self.shares_shop_with_hero(at)) | Redress::SILENT,
                );
                self.write_off_ware(object);
            }
            self.send_object(object, to, arrival);
            fallen += self[object].quantity;
        }
        if fallen > 0 && self.can_see(at) {
            let (fall, route) =
                (if fallen == 1 { "object falls" } else { "objects fall" }, way.route);
            match (missile.is_some(), fallen == present, fallen == 1) {
                (true, true, _) => say!(self, "From the impact, the other {fall}."),
                (true, false, one) => {
                    say!(self, "From the impact, {}other {fall}.", if one { "an" } else { "" })
                }
                (false, true, one) => {
                    say!(self, "{} adjacent {fall} {route}.", if one { "The" } else { "All the" })
                }
                (false, false, true) => say!(self, "One of the adjacent objects falls {route}."),
                (false, false, false) => say!(self, "Some of the adjacent objects fall {route}."),
            }
        }
        if let Some((keeper, before)) = keeper
            && price != 0
        {
            self.answer_for_fallen_wares(keeper, &before, price);
        }
    }

    fn answer_for_fallen_wares(&mut self, keeper: MonsterId, before: &Monster, price: i32) {
        let owed = self[keeper].shop().debit - before.shop().debit;
        if self[keeper].shop().robbed > before.shop().robbed {
            say!(self, "You removed {price} {} worth of goods!", self.currency(price));
            let name = self.hero.name.to_string();
            if !self.can_see(self[keeper].pos) {
                self.hear("a scream, \"Thief!\"");
            } else if before.peaceful {
                say!(self, "\"{name}, you are a thief!\"");
            } else {
                say!(self, "{} is infuriated!", self.shopkeeper_name_cap(keeper));
            }
            self.start_pursuit(keeper);
            self.anger_watch(false);
        } else if owed > 0 {
            say!(
                self,
                "You owe {} {owed} {} for goods lost.",
                self.shopkeeper_name(keeper),
                self.currency(owed)
            );
        }
    }

    /// Tells whether an object that lands on a square goes on down to the next level.
    #[doc(alias = "ship_object")]
    pub(crate) fn falls_to_next_level(
        &mut self,
        object: ObjectId,
        at: Pos,
        from_shop_floor: bool,
    ) -> bool {
        let Some((way, to)) = self.fall_from(at) else { return false };
        let stays = self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN)
            || way.arrival != Arrival::UpLadder && !self.one_in(3);
        let chain = self.objects.worn.chain.filter(|chain| self.pile(at).contains(chain));
        let struck: i32 = self
            .pile(at)
            .iter()
            .filter(|&&other| other != object && Some(other) != chain)
            .map(|&other| self[other].quantity)
            .sum();
        let plugs = self[object].kind == ObjectKind::Boulder
            && self.trap_kind_at(at).is_some_and(TrapKind::is_hole);
        if !plugs && self.can_see(at) {
            self.tell_of_transit(object, (!stays).then_some(way.route), struck, chain.is_some());
        }
        if plugs || stays {
            if struck > 0 {
                self.knock_objects_down(Some(object), at, None);
                self.maybe_unhide_at(at);
            }
            return false;
        }
        let is_unpaid = self.is_unpaid(object);
        if is_unpaid || from_shop_floor {
            let pos = if is_unpaid { self.hero.pos } else { self[object].pos };
            self.stolen_value(
                object,
                pos,
                Redress::AMICABLE.only_if(is_unpaid || self.shares_shop_with_hero(pos)),
            );
            self.write_off_ware(object);
        }
        if !self[object].worn.is_empty() {
            self.remove_worn_item(object, true);
        }
        if self.would_break(object) {
            self.break_out_of_sight(object);
            return true;
        }
        self.send_object(object, to, way.arrival);
        self[object].trapped &= self[object].kind != ObjectKind::Boulder;
        if struck > 0 {
            self.knock_objects_down(Some(object), at, None);
            self.redraw(at);
        }
        true
    }

    fn break_out_of_sight(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        self.lose_luck_for_breaking(object, self[object].quantity.min(5));
        self.hear(
            if self.kind_material(kind) == Material::Glass || kind == ObjectKind::ExpensiveCamera {
                "a muffled crash."
            } else {
                "a muffled splat."
            },
        );
        self.extract(object);
        self.free_object(object);
    }

    /// The cost of a mirror, or of eggs that the hero laid.
    pub(super) fn lose_luck_for_breaking(&mut self, object: ObjectId, eggs: i32) {
        let it = &self[object];
        if it.kind == ObjectKind::Mirror {
            self.change_luck(-2);
        } else if it.kind == ObjectKind::Egg && it.enchantment != 0 && it.species.is_some() {
            self.change_luck(-eggs);
        }
    }

    #[doc(alias = "otransit_msg")]
    fn tell_of_transit(
        &mut self,
        object: ObjectId,
        route: Option<&str>,
        struck: i32,
        on_chain: bool,
    ) {
        let name = if self[object].kind == ObjectKind::Corpse {
            capitalize(self.corpse_name(object, "", CorpseStyle::THE))
        } else {
            the_cap(self.object_name(object))
        };
        let hits = match struck {
            0 => on_chain.then(|| format!("{} your chain", self.object_verb(object, "rattle"))),
            _ => Some(format!(
                "{} {}",
                self.object_verb(object, "hit"),
                if struck == 1 { "another object" } else { "other objects" }
            )),
        };
        let falls = route.map(|route| format!("{} {route}", self.object_verb(object, "fall")));
        let deeds: Vec<String> = [hits, falls].into_iter().flatten().collect();
        if !deeds.is_empty() {
            say!(self, "{name} {}.", deeds.join(" and "));
        }
    }

    /// Brings in the objects bound for this level: those that fell with the hero, or the others.
    #[doc(alias = "obj_delivery")]
    pub(crate) fn deliver_objects(&mut self, near_hero: bool) {
        let here = Pos::new(self.here().branch.index() as i32, self.here().number);
        for object in self.objects.migrating.clone() {
            let ObjectMigration { code, from, .. } = self[object].migration;
            let lands = |arrival: Arrival| code % UNBREAKABLE == arrival as i32;
            if self[object].pos != here
                || code & FOR_A_RACE != 0
                || lands(Arrival::WithHero) != near_hero
            {
                continue;
            }
            self.extract(object);
            self[object].migration = ObjectMigration::default();
            let stairs = self.find_stairway(|it| {
                Some(it.to) == from
                    && it.is_ladder == lands(Arrival::UpLadder)
                    && !lands(Arrival::Random)
            });
            let may_break = code & UNBREAKABLE == 0;
            match if near_hero { Some(self.hero.pos) } else { stairs.map(|stairs| stairs.pos) } {
                Some(pos) => self.land_from_above(object, pos, may_break, near_hero),
                None => {
                    self[object].pos = Pos::default();
                    if self.teleport_object(object) && may_break && self.would_break(object) {
                        self.delete_object(object);
                    }
                }
            }
        }
    }

    fn land_from_above(&mut self, object: ObjectId, pos: Pos, may_break: bool, with_hero: bool) {
        self.place_object(object, pos);
        if may_break && !self[pos].terrain.is_soft() {
            if with_hero && self.breaks(object, pos) {
                return;
            } else if !with_hero && self.would_break(object) {
                return self.delete_object(object);
            }
        }
        self.stack_object(object);
        // C tests for "do not scatter" with a mask that every fixed landing place matches.
        self.redraw(pos);
    }
}
