//! What monsters pick up, carry and drop.

use crate::prelude::*;

flags! {
    /// How an object is taken from a monster.
    pub(crate) struct Removal: u8 {
        /// What it conferred by being worn is left for the caller to undo.
        const KEEPS_POWERS = 1;
        /// The loss of what it conferred is not shown.
        const SILENT = 2;
    }
}

impl State {
    /// Whether it is the prize of the Mines or of Sokoban, which monsters leave alone.
    #[doc(alias = "is_mines_prize", alias = "is_soko_prize")]
    pub(crate) fn is_branch_prize(&self, object: ObjectId) -> bool {
        [self.objects.mines_prize, self.objects.sokoban_prize].contains(&Some(object))
    }

    pub(crate) fn is_attached_fetter(&self, object: ObjectId) -> bool {
        [self.objects.worn.ball, self.objects.worn.chain].contains(&Some(object))
    }

    #[doc(alias = "curr_mon_load")]
    pub(crate) fn load_of(&self, monster: MonsterId) -> i32 {
        let it = &self[monster];
        let items = it.inventory.iter().map(|&item| &self[item]);
        items
            .filter(|item| item.kind != ObjectKind::Boulder || !it.species.throws_rocks())
            .map(|item| item.weight)
            .sum()
    }

    #[doc(alias = "max_mon_load")]
    pub(crate) fn capacity_of(&self, monster: MonsterId) -> i32 {
        const HUMAN_WEIGHT: i32 = 1450;
        let species = self[monster].species;
        let capacity = match species.weight {
            0 => 1000 * species.size as i32 / 2,
            ..=HUMAN_WEIGHT if species.is_strong() => 1000,
            weight => 1000 * weight / HUMAN_WEIGHT,
        };
        (if species.is_strong() { capacity } else { capacity / 2 }).max(1)
    }

    pub(crate) fn can_touch_safely(&self, monster: MonsterId, object: ObjectId) -> bool {
        let it = &self[monster];
        let deadly = self[object].corpse_of().is_some_and(|corpse| {
            corpse.is_rider()
                || corpse.touch_petrifies()
                    && !it.worn.contains(WornMask::GLOVES)
                    && !self.resists_stoning(monster)
        });
        let coveted = self[object].kind == ObjectKind::BellOfOpening
            && self.species_data(it.species).is_covetous();
        let searing = self.is_silver(object) && self.hates_silver(monster) && !coveted;
        !deadly && !searing && self.monster_may_touch(object, monster)
    }

    /// Whether water, lava or a boulder leaves the objects on a square within reach.
    #[doc(alias = "could_reach_item")]
    pub(crate) fn can_get_at(&self, monster: MonsterId, pos: Pos) -> bool {
        let species = self[monster].species;
        (species.swims() || !self.is_pool(pos))
            && (species.likes_lava() || !self.is_lava(pos))
            && (species.throws_rocks() || !self.boulder_at(pos))
    }

    #[doc(alias = "mon_would_take_item")]
    pub(crate) fn would_take(&self, monster: MonsterId, object: ObjectId) -> bool {
        use ObjectClass::*;
        let (species, item, material) =
            (self[monster].species, &self[object], self.material(object));
        if self.is_attached_fetter(object)
            || self[monster].is_tame() && item.cursed
            || species.is_unicorn() && material != Material::Gemstone
        {
            return false;
        }
        let load = self.load_of(monster) * 100 / self.capacity_of(monster);
        let class = item.class();
        !species.is_mindless()
            && !species.is_animal()
            && load < 75
            && self.has_use_for(monster, object)
            || species.likes_gold() && item.is_gold() && load < 95
            || species.likes_gems() && class == Gem && material != Material::Mineral && load < 85
            || species.likes_objects() && matches!(class, Weapon | Armor | Gem | Food) && load < 75
            || species.likes_magic()
                && matches!(class, Amulet | Potion | Scroll | Wand | Ring | Spellbook)
                && load < 85
            || species.throws_rocks()
                && item.kind == ObjectKind::Boulder
                && load < 50
                && !self.level.flags.sokoban_rules
            || species == Species::GelatinousCube
                && !matches!(class, Rock | Ball)
                && !item.corpse_of().is_some_and(Species::touch_petrifies)
    }

    #[doc(alias = "monhaskey")]
    pub(crate) fn has_unlocking_tool(&self, monster: MonsterId, card_will_do: bool) -> bool {
        self[monster].inventory.iter().any(|&item| match self[item].kind {
            ObjectKind::SkeletonKey | ObjectKind::LockPick => true,
            kind => card_will_do && kind == ObjectKind::CreditCard,
        })
    }

    /// Whether someone carries anything that would not go under a door.
    #[doc(alias = "stuff_prevents_passage")]
    fn carries_bulk(&self, actor: Actor) -> bool {
        use ObjectKind::*;
        self.inventory_of(actor).into_iter().any(|item| {
            let (item, kind) = (&self[item], self[item].kind);
            let slim = matches!(
                item.class(),
                ObjectClass::Gem | ObjectClass::Amulet | ObjectClass::Ring | ObjectClass::Venom
            ) || kind.within(Arrow, Boomerang)
                || kind.within(Dagger, Crysknife)
                || kind.within(Sack, WaxCandle)
                || kind.is_cloak()
                || kind.is_gloves()
                || kind.is_shirt()
                || item.corpse_of().is_some_and(|corpse| corpse.is_tiny())
                || matches!(
                    kind,
                    Sling
                        | Fedora
                        | LeatherJacket
                        | FortuneCookie
                        | CandyBar
                        | Pancake
                        | LembasWafer
                        | LumpOfRoyalJelly
                        | Leash
                        | Stethoscope
                        | Blindfold
                        | Towel
                        | TinWhistle
                        | MagicWhistle
                        | MagicMarker
                        | TinOpener
                );
            !slim || item.has_contents()
        })
    }

    pub(crate) fn can_ooze(&self, actor: impl Into<Actor> + Copy) -> bool {
        self.species_of(actor).is_amorphous() && !self.carries_bulk(actor.into())
    }

    /// Whether a vampire could turn to fog to pass a door.
    pub(crate) fn can_fog(&self, actor: impl Into<Actor> + Copy) -> bool {
        self.is_shifting_vampire(actor)
            && !self.is_genocided(Species::FogCloud)
            && !self.protected_from_shape_changers()
            && !self.carries_bulk(actor.into())
    }

    /// Whether it carries the Amulet, a quest artifact or a tool of the invocation.
    #[doc(alias = "mon_has_special")]
    pub(crate) fn has_relic(&self, monster: MonsterId) -> bool {
        use ObjectKind::*;
        self[monster].inventory.iter().any(|&item| {
            matches!(
                self[item].kind,
                AmuletOfYendor | BellOfOpening | CandelabrumOfInvocation | BookOfTheDead
            ) || self[item].is_any_quest_artifact()
        })
    }

    #[doc(alias = "mon_has_amulet")]
    pub(crate) fn holds_amulet(&self, monster: MonsterId) -> bool {
        self.carried_by(monster, ObjectKind::AmuletOfYendor).is_some()
    }
}

impl Game<'_> {
    /// The full name of an object as it looks from where the hero is.
    pub(crate) fn distant_full_name(&mut self, object: ObjectId) -> String {
        self.distant_name(object, Self::full_name)
    }

    /// Emits one of the events about a monster and an object.
    pub(crate) fn emit_handling(
        &mut self,
        name: &'static str,
        monster: MonsterId,
        object: ObjectId,
    ) {
        let Monster { species, pos, .. } = self[monster];
        self.emit(Event::handling(name, species.index(), pos, self[object].kind.index()));
    }

    /// Puts a free object into a monster's keeping, and gives the stack that it is then part of.
    #[doc(alias = "mpickobj")]
    pub(crate) fn give_to_monster(&mut self, monster: MonsterId, object: ObjectId) -> ObjectId {
        if self.is_attached_fetter(object) {
            return object;
        }
        self.emit_handling("pickup", monster, object);
        if self.objects.thrown == Some(object) {
            self.objects.thrown = None;
        } else if self.objects.kicked == Some(object) {
            self.objects.kicked = None;
        }
        if self.count_unpaid(&[object]) > 0
            && let Some(owner) = self.owner_of(object, self[object].pos)
        {
            self.take_off_bill(object, owner);
        }
        let smothered =
            self[object].sheds_light() && self[monster].species.has_attack(AttackKind::Engulf);
        if smothered && self.engulfer() == Some(monster) && !self.blind() {
            say!(self, "{} out.", self.the_object_does(object, "go"));
        }
        self[object].no_charge = false;
        if !self[monster].is_tame() {
            if !self.can_see_monster(monster) && self.hero.stuck_to != Some(monster) {
                self[object].forget();
            }
            self[object].lost = match self[object].lost {
                Some(Loss::Thrown) => Some(Loss::Stolen),
                Some(Loss::Dropped) => None,
                other => other,
            };
        }
        self.wake_figurine(object);
        let stack = self.add_to_monster(monster, object);
        if smothered {
            self.snuff_light_at(self[monster].pos);
        }
        stack
    }

    #[doc(alias = "extract_from_minvent")]
    pub(crate) fn extract_from_monster(
        &mut self,
        monster: MonsterId,
        object: ObjectId,
        how: Removal,
    ) {
        let worn = self[object].worn;
        if worn.contains(WornMask::SUIT) && self[object].lit && self[object].glows() {
            self.extinguish(object);
        }
        self.extract(object);
        self[object].worn = WornMask::empty();
        if !worn.is_empty() {
            if !how.contains(Removal::KEEPS_POWERS) && !self[monster].is_dead() {
                self.apply_gear(monster, object, false, how.contains(Removal::SILENT));
            }
            self[monster].worn -= worn;
            self[monster].review_gear();
        }
        self.no_longer_held(object);
        if worn.contains(WornMask::WEAPON) {
            self.disarm_monster(monster);
        }
    }

    #[doc(alias = "m_useup")]
    pub(crate) fn monster_uses_up(&mut self, monster: MonsterId, object: ObjectId) {
        match self[object].quantity {
            ..=1 => self.monster_uses_up_all(monster, object),
            quantity => self.set_quantity(object, quantity - 1),
        }
    }

    #[doc(alias = "m_useupall")]
    pub(crate) fn monster_uses_up_all(&mut self, monster: MonsterId, object: ObjectId) {
        self.extract_from_monster(monster, object, Removal::empty());
        self.free_object(object);
    }

    /// How many of a stack a monster can lift.
    #[doc(alias = "can_carry")]
    pub(crate) fn liftable(&mut self, monster: MonsterId, object: ObjectId) -> i32 {
        let (species, class) = (self[monster].species, self[object].class());
        if species.cannot_take() || !self.can_touch_safely(monster, object) {
            return 0;
        }
        let quantity = match self[object].quantity {
            32768.. => self.rn1(12768, 20000),
            quantity => quantity,
        };
        let scoops = species.has_attack(AttackKind::Engulf)
            || species.class == MonsterClass::Dragon
                && matches!(class, ObjectClass::Coin | ObjectClass::Gem);
        if quantity > 1 && species.is_handless() && !scoops {
            return 1;
        }
        let it = &self[monster];
        let able = match species.class {
            _ if self.hero.steed == Some(monster) => false,
            _ if it.is_shopkeeper => true,
            _ if it.peaceful && !it.is_tame() => false,
            _ if species.throws_rocks() && self[object].kind == ObjectKind::Boulder => true,
            MonsterClass::Nymph => class != ObjectClass::Rock,
            _ => self.load_of(monster) + self[object].weight <= self.capacity_of(monster),
        };
        if able { quantity } else { 0 }
    }

    #[doc(alias = "mpickgold")]
    pub(crate) fn monster_takes_gold(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        let Some(gold) = self.gold_at(pos) else { return };
        self.extract(gold);
        self.add_to_monster(monster, gold);
        if self.can_see(pos) {
            if self.options.verbose && !self[monster].is_guard {
                say_at!(self, monster, "{} picks up some gold.", self.name_cap(monster));
            }
            self.redraw(pos);
        }
    }

    /// Picks up the first thing underfoot that it wants, and says whether there was one.
    #[doc(alias = "mpickstuff")]
    pub(crate) fn scavenge(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, .. } = self[monster];
        if self[monster].is_shopkeeper && self.is_in_own_shop(monster)
            || !self[monster].is_tame() && self.shop_at(pos).is_some() && !self.one_in(25)
            || !self.can_get_at(monster, pos)
        {
            return false;
        }
        for object in self.objects_at(pos) {
            let useless = self[object].corpse_of().is_some_and(|corpse| {
                species.class != MonsterClass::Nymph
                    && !corpse.touch_petrifies()
                    && corpse != Species::Lizard
                    && !corpse.is_acidic()
            });
            if self.is_branch_prize(object) || !self.would_take(monster, object) || useless {
                continue;
            }
            let count = self.liftable(monster, object);
            if count == 0 {
                continue;
            }
            let taken = self.split_off_at_most(object, count);
            // What is named is the part that stays behind.
            self.report_pickup(monster, object);
            self.extract(taken);
            self.give_to_monster(monster, taken);
            self[monster].review_gear();
            self.redraw(pos);
            return true;
        }
        false
    }

    pub(super) fn report_pickup(&mut self, monster: MonsterId, object: ObjectId) {
        if self.can_see(self[monster].pos) {
            let name = self.distant_full_name(object);
            if self.options.verbose {
                say_at!(self, monster, "{} picks up {name}.", self.name_cap(monster));
            }
        }
    }

    #[doc(alias = "mdrop_obj")]
    pub(crate) fn monster_drops(&mut self, monster: MonsterId, object: ObjectId, announce: bool) {
        let (pos, worn) = (self[monster].pos, self[object].worn);
        let name = self.distant_full_name(object);
        self.extract_from_monster(monster, object, Removal::KEEPS_POWERS | Removal::SILENT);
        if worn.contains(WornMask::SADDLE)
            && self[monster].is_tame()
            && !self[object].unpaid
            && self.is_tended_shop_floor(pos)
            && self[pos].room.id().is_some_and(|shop| self.shops_at(self.hero.pos).contains(&shop))
        {
            self[object].no_charge = true;
        }
        if announce && self.can_see(pos) {
            say_at!(self, monster, "{} drops {name}.", self.name_cap(monster));
        }
        if !self.floor_consumes(object, pos, "fall") {
            self.place_and_stack(object, pos);
            self.emit_handling("drop", monster, object);
        }
        if !self[monster].is_dead() && !worn.is_empty() {
            self.apply_gear(monster, object, false, true);
        }
    }

    /// Leaves behind what the game cannot be won without.
    #[doc(alias = "mdrop_special_objs")]
    pub(crate) fn drop_essentials(&mut self, monster: MonsterId) {
        for object in self.inventory_of(monster) {
            if !self.object_resists(object, 0, 0) && !self.is_quest_artifact(object) {
                continue;
            }
            if self[monster].pos.x != 0 {
                self.monster_drops(monster, object, false);
            } else {
                self.extract_from_monster(monster, object, Removal::SILENT);
                self.teleport_object(object);
            }
        }
    }

    #[doc(alias = "relobj")]
    pub(crate) fn drop_belongings(&mut self, monster: MonsterId, show: bool) {
        let pos = self[monster].pos;
        if let Some(gold) =
            self.carried_by(monster, ObjectKind::GoldPiece).filter(|_| self[monster].is_guard)
        {
            if self.can_spot(monster) {
                let vanishes =
                    if self.can_see_monster(monster) { "vanishes" } else { "seems to vanish" };
                say!(self, "{} gold {vanishes}.", self.whose_cap(monster));
            }
            self.extract(gold);
            self.free_object(gold);
        }
        while let Some(&object) = self[monster].inventory.first() {
            self.monster_drops(monster, object, false);
        }
        if show && self.can_see(pos) {
            self.redraw(pos);
        }
    }
}
