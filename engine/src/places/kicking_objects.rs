//! Kicks at objects.

use crate::prelude::*;

impl Game<'_> {
    /// Tells whether the hero's foot comes to no harm.
    #[doc(alias = "really_kick_object")]
    pub(super) fn kick_object(&mut self, object: ObjectId, pos: Pos) -> bool {
        if self[object].kind == ObjectKind::Boulder
            || self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN)
        {
            return false;
        } else if self.trap_foils_kick(pos) {
            return true;
        } else if self.fumbling() && self.one_in(3) {
            self.say("Your clumsy kick missed.");
            return true;
        }
        self.risk_bare_foot(object);
        let (range, slides) = self.roll_kick_range(object, pos);
        let keeper = self.owner_of(object, pos).filter(|&keeper| {
            self.is_tended_shop_floor(pos)
                || self.is_at_edge_of_shop(keeper, pos) && self[object].unpaid
        });
        let (is_gold, is_box) =
            (self[object].kind == ObjectKind::GoldPiece, self[object].kind.is_box());
        let name =
            if is_gold { self.full_name(object) } else { self.name_one(object, Self::full_name) };
        self.say_once(&format!("You kick {name}."));
        if self.is_embedding(pos) {
            return self.kick_loose(object, pos, keeper.is_some());
        } else if is_box && (self.kick_box(object, pos, range) || range < 2)
            || self.hero_breaks(object, pos, Breakage::WhereItLay)
        {
            return true;
        }
        let quantity = self[object].quantity;
        if range >= 2 && is_gold && quantity > 1 && !self.one_in(20) {
            self.scatter_coins(object, pos);
            return true;
        } else if range < 2 || is_gold && quantity > 300 {
            self.say("Thump!");
            return self.shrugs_off_jolt();
        }
        let object = if quantity > 1 && !is_gold { self.split_off(object, 1) } else { object };
        self.objects.kicked = Some(object);
        if slides && !self.blind() {
            say!(
                self,
                "Whee!  {} {} across the {}.",
                self.full_name_cap(object),
                self.object_verb(object, "slide"),
                self.surface(pos)
            );
        }
        self.send_sliding(object, pos, range, keeper);
        true
    }

    fn is_embedding(&self, pos: Pos) -> bool {
        self[pos].terrain.is_obstructed() || self.closed_door(pos)
    }

    fn shrugs_off_jolt(&mut self) -> bool {
        self.one_in(3) || self.kicks_expertly()
    }

    fn trap_foils_kick(&mut self, pos: Pos) -> bool {
        let Some(trap) = self.trap_at(pos) else { return false };
        if trap.kind == TrapKind::Statue {
            self.activate_statue_trap(pos, false);
        } else if trap.kind == TrapKind::Web || trap.kind.is_pit() && !self.phasing() {
            if !trap.seen {
                self.find_trap(trap);
            }
            say!(
                self,
                "You can't kick something that's in a {}!",
                if self.hallucinating() {
                    "tizzy"
                } else if trap.kind.is_pit() {
                    "pit"
                } else {
                    "web"
                }
            );
        } else {
            return false;
        }
        true
    }

    fn risk_bare_foot(&mut self, object: ObjectId) {
        if self.objects.worn.boots.is_none()
            && self.is_petrifying_corpse(object)
            && !self.stone_resistant()
        {
            say!(
                self,
                "You kick {} with your bare {}.",
                self.corpse_name(object, "", CorpseStyle::THE),
                plural(self.body_part(BodyPart::Foot))
            );
            let cause = format!("kicking {} barefoot", self.killer_name(object));
            self.petrify_hero(&cause);
        }
    }

    /// How far an object would go, and whether it slides.
    fn roll_kick_range(&mut self, object: ObjectId, pos: Pos) -> (i32, bool) {
        let (quantity, mut weight) = (self[object].quantity, self[object].weight);
        if quantity > 1 && self[object].kind != ObjectKind::GoldPiece {
            self[object].quantity = 1;
            weight = self.true_weight(object);
            self[object].quantity = quantity;
        }
        let mut range = self.plain_strength() / 2 - weight / 40
            + if self.kicks_expertly() { self.rnd(3) } else { 0 };
        let mut slides = false;
        if self.is_pool(pos) {
            range = range / 3 + 1;
        } else if self.on_floorless_level() {
            range += self.rnd(3);
        } else {
            for _ in 0..i32::from(self.is_ice(pos)) + i32::from(self[object].greased) {
                range += self.rnd(3);
                slides = true;
            }
        }
        let next = pos + self.hero.direction;
        let is_stuck = self[object].is(Artifact::Mjollnir)
            || !next.on_map()
            || !self[next].terrain.passes_rays()
            || self.closed_door(next);
        (if is_stuck { 1 } else { range }, slides)
    }

    fn kick_loose(&mut self, object: ObjectId, pos: Pos, is_stock: bool) -> bool {
        let feet = self.hero.pos;
        let holds = !self.kicks_expertly() && self.rn2(20) > self.attribute(Attribute::Dexterity)
            || self.is_embedding(feet);
        let (verb, rest) = if holds { ("do", "n't come") } else { ("come", "") };
        if self.blind() {
            say!(self, "It {}{rest} loose.", third_person(verb));
        } else {
            say!(
                self,
                "{} {}{rest} loose.",
                the_cap(self.distant_name(object, Self::object_name)),
                self.object_verb(object, verb)
            );
        }
        if holds {
            return self.shrugs_off_jolt();
        }
        self.extract(object);
        self.redraw(pos);
        if is_stock
            && !self.shares_shop_with_hero(pos)
            && !std::mem::take(&mut self[object].no_charge)
        {
            self.add_to_bill(object, Billing::empty());
        }
        if !self.floor_consumes(object, feet, "fall") {
            self.come_to_rest(object, feet);
        }
        true
    }

    fn come_to_rest(&mut self, object: ObjectId, pos: Pos) {
        self.place_object(object, pos);
        self.thud(object, true);
        self.stack_object(object);
        self.redraw(pos);
    }

    /// Tells whether the lock or the lid gave.
    fn kick_box(&mut self, chest: ObjectId, pos: Pos, range: i32) -> bool {
        if range < 2 {
            self.say("THUD!");
        }
        self.jar_contents(chest, pos);
        let (locked, trapped) = (self[chest].locked, self[chest].trapped);
        if !(self.one_in(if locked { 5 } else { 3 }) || self.kicks_expertly() && self.one_in(2)) {
            return false;
        } else if locked {
            self.say("You break open the lock!");
            self.break_box_lock(chest);
        } else {
            self.say("The lid slams open, then falls shut.");
            self[chest].lock_known = true;
        }
        if trapped {
            self.spring_chest_trap(chest, BodyPart::Leg, false);
        }
        true
    }

    fn scatter_coins(&mut self, gold: ObjectId, pos: Pos) {
        if !self.deaf() {
            self.say("Thwwpingg!");
        }
        say!(
            self,
            "You {}!",
            self.pick(&[
                "scatter the coins",
                "knock coins all over the place",
                "send coins flying in all directions"
            ])
        );
        let force = self.rnd(3);
        self.scatter(pos, force, Scattering::HITS, Some(gold));
        self.redraw(pos);
    }

    fn send_sliding(
        &mut self,
        object: ObjectId,
        from: Pos,
        range: i32,
        mut keeper: Option<MonsterId>,
    ) {
        self.extract(object);
        self.snuff_candle(object);
        self.redraw(from);
        let (end, struck) = self.fly_kicked(object, range);
        let is_gold = self[object].kind == ObjectKind::GoldPiece;
        if self[object].place != Place::Free
            || struck.is_some_and(|monster| {
                if is_gold {
                    self.catches_gold(monster, object)
                } else {
                    self.thrown_hits_monster(monster, object, end)
                }
            })
        {
            return;
        }
        if let Some(keeper) = keeper
            .take_if(|_| !self.is_tended_shop_floor(end) || self.shop_at(from) != self.shop_at(end))
        {
            if is_gold {
                self.charge_for_gold(from, self[object].quantity, false);
            } else {
                self.stolen_value(object, from, Redress::AMICABLE.only_if(self[keeper].peaceful));
            }
        }
        if self.floor_consumes(object, end, "fall") {
            return;
        }
        if let Some(keeper) = keeper {
            if self[object].unpaid {
                self.take_off_bill(object, keeper);
            }
            let gold = self.contained_gold(object, true);
            if gold > 0 {
                self.donate_gold(gold, keeper, false);
            }
        }
        self.come_to_rest(object, end);
    }

    /// Breaks some of the fragile things in a container that takes a knock.
    #[doc(alias = "container_impact_dmg")]
    pub(crate) fn jar_contents(&mut self, container: ObjectId, at: Pos) {
        if !self[container].kind.is_container()
            || !self[container].has_contents()
            || self[container].kind.is_magic_bag()
        {
            return;
        }
        let keeper = self.keeper_at(at).filter(|_| self.is_tended_shop_floor(at));
        let mut loss = 0;
        for object in self[container].contents.clone() {
            let kind = self[object].kind;
            let shatters = self.kind_material(kind) == Material::Glass
                && kind.class() != ObjectClass::Gem
                && !self.object_resists(object, 33, 100);
            if !(shatters || kind == ObjectKind::Egg && self.one_in(3)) {
                continue;
            }
            self.lose_luck_for_breaking(object, 1);
            self.hear(if shatters { "a muffled shatter." } else { "a muffled cracking." });
            if let Some(keeper) = keeper {
                self[object].no_charge |=
                    self.objects.kicked != Some(container) && !self[object].unpaid;
                loss += self.stolen_value(
                    object,
                    at,
                    Redress::AMICABLE.only_if(self[keeper].peaceful) | Redress::SILENT,
                );
            }
            if self[object].quantity > 1 {
                self.use_up(object);
            } else {
                self.extract(object);
                self.free_object(object);
            }
            self[container].contents_known = false;
            self[container].weight = self.true_weight(container);
        }
        if let Some(keeper) = keeper
            && loss != 0
        {
            if self.inside_shop(self.hero.pos).is_some()
                && self.shop_at(at) == self.hero.rooms.shops.first().copied()
            {
                say!(
                    self,
                    "You owe {} {loss} {} for objects destroyed.",
                    self.shopkeeper_name(keeper),
                    self.currency(loss)
                );
            } else {
                say!(self, "You caused {loss} {} worth of damage!", self.currency(loss));
                self.anger_shopkeeper(keeper);
            }
        }
    }
}
