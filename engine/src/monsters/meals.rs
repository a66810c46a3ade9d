//! What monsters eat, and what it does to them.

use crate::prelude::*;

impl Object {
    /// The species that a corpse, egg or tin is the flesh of.
    pub(crate) fn flesh(&self) -> Option<Species> {
        self.species.filter(|_| self.kind.is_monster_food())
    }

    #[doc(alias = "polyfood")]
    pub(crate) fn is_polymorphing_food(&self) -> bool {
        self.flesh()
            .is_some_and(|flesh| flesh.is_shapeshifter() || flesh.deals(DamageKind::Polymorph))
    }

    pub(super) fn is_indigestible(&self) -> bool {
        matches!(self.kind, ObjectKind::AmuletOfStrangulation | ObjectKind::RingOfSlowDigestion)
    }
}

impl State {
    /// The first living monster of a species on the level.
    #[doc(alias = "find_pmmonst")]
    pub(crate) fn find_species(&self, species: Species) -> Option<MonsterId> {
        self.living_monsters().find(|&monster| self[monster].species == species)
    }

    fn would_sicken(&self, monster: MonsterId, food: ObjectId) -> bool {
        self[food].is_indigestible() || self[food].is_poisoned() && !self.resists_poison(monster)
    }
}

impl Game<'_> {
    #[doc(alias = "finish_meating")]
    pub(crate) fn end_monster_meal(&mut self, monster: MonsterId) {
        let it = &mut self[monster];
        it.eating_turns = 0;
        if it.species.class != MonsterClass::Mimic && it.disguise.take().is_some() {
            self.redraw(self[monster].pos);
        }
    }

    #[doc(alias = "meatbox")]
    fn eat_container(&mut self, monster: MonsterId, container: ObjectId) {
        let Monster { species, pos, .. } = self[monster];
        let engulfs = species == Species::GelatinousCube;
        if !engulfs && self.can_see(pos) {
            let whose = possessive(the_cap(self.distant_name(container, Self::object_name)));
            say!(self, "{whose} contents spill out onto the {}.", self.surface(pos));
        }
        for object in self[container].contents.clone() {
            self.extract(object);
            if self[container].kind == ObjectKind::IceBox {
                self.thaw(object);
            }
            if engulfs {
                self.give_to_monster(monster, object);
            } else if !self.floor_consumes(object, pos, "") {
                self.place_object(object, pos);
            }
        }
    }

    #[doc(alias = "m_consume_obj")]
    pub(crate) fn monster_consumes(&mut self, monster: MonsterId, food: ObjectId) {
        let pet = self[monster].is_tame();
        if !pet && self[monster].hp < self[monster].max_hp {
            let weight = self[food].data().weight;
            self.heal_monster(monster, weight, 0);
        }
        if self[food].has_contents() {
            self.eat_container(monster, food);
        }
        if self.is_attached_fetter(food) {
            self.unpunish();
            if self[food].kind == ObjectKind::HeavyIronBall {
                self.delete_object(food);
            }
            return;
        }
        let seen = self.can_see_monster(monster);
        let (kind, flesh, corpse) = (self[food].kind, self[food].flesh(), self[food].corpse_of());
        let slime = (kind == ObjectKind::GlobOfGreenSlime).then_some(Species::GreenSlime);
        let polymorphs = self[food].is_polymorphing_food() || slime.is_some();
        self.delete_object(food);
        if polymorphs {
            self.change_shape(monster, slime, Reshaping::TOLD.only_if(seen));
        }
        if flesh == Some(Species::Wraith)
            && (!pet || self[monster].level < self.data_of(monster).level + 15)
        {
            self.grow_up(monster, None);
        }
        if flesh.is_some_and(Species::flesh_petrifies) {
            if self.becomes_stone_golem(self[monster].species) {
                self.harden_golem(monster);
            } else if !self.resists_stoning(monster) {
                if seen {
                    say_at!(self, monster, "{} turns to stone!", self.name_cap(monster));
                }
                self.turn_to_statue(monster);
            }
        }
        let heals = flesh == Some(Species::Nurse);
        if heals {
            self[monster].hp = self[monster].max_hp;
        }
        if heals || kind == ObjectKind::Carrot {
            self.restore_sight(monster, self.can_see_monster(monster));
        }
        if let Some(corpse) = corpse {
            if pet && corpse.class == MonsterClass::Mimic {
                self.mimic_briefly(monster);
            }
            self.absorb_intrinsic(monster, corpse);
        }
    }

    #[doc(alias = "mcureblindness")]
    pub(crate) fn restore_sight(&mut self, monster: MonsterId, announce: bool) {
        if self[monster].blind {
            (self[monster].blind, self[monster].blind_turns) = (false, 0);
            if announce && self[monster].species.has_eyes() {
                say_at!(self, monster, "{} can see again.", self.name_cap(monster));
            }
        }
    }

    #[doc(alias = "mon_givit")]
    pub(crate) fn absorb_intrinsic(&mut self, monster: MonsterId, eaten: Species) {
        let boon = self.choose_gift(eaten);
        let seen = self.can_see_monster(monster);
        if self[monster].is_dead() {
            return;
        }
        if eaten == Species::Stalker {
            if !self[monster].always_invisible || self[monster].invisibility_blocked {
                let name = self.name_cap(monster);
                self.make_monster_invisible(monster);
                match (self.can_spot(monster), self[monster].invisibility_blocked) {
                    _ if !seen => {}
                    (false, _) => say_at!(self, monster, "{name} vanishes."),
                    (true, true) => say_at!(self, monster, "{name} seems to flicker."),
                    (true, false) => say_at!(self, monster, "{name} becomes invisible."),
                }
            }
            self[monster].stunned = true;
        } else if matches!(boon, Some(Boon::Strength)) {
            // The chance is rolled, though strength does nothing for a monster.
            self.rn2(15);
        } else if let Some(Boon::Property(property)) = boon
            && self.gift_takes(property, eaten)
        {
            self.give_monster_resistance(monster, property);
        }
    }

    #[doc(alias = "mon_give_prop")]
    pub(crate) fn give_monster_resistance(&mut self, monster: MonsterId, property: Property) {
        let sign = match property {
            Property::FireResistance => "shivers slightly",
            Property::ColdResistance => "looks quite warm",
            Property::SleepResistance => "looks wide awake",
            Property::DisintegrationResistance => "looks very firm",
            Property::ShockResistance => "crackles with static electricity",
            Property::PoisonResistance => "looks healthy",
            _ => return,
        };
        let (it, resistance) = (&mut self[monster], Resistances::of_property(property));
        let new = !(it.species.resists | it.intrinsics).contains(resistance);
        it.intrinsics |= resistance;
        if new && self.can_see_monster(monster) {
            say_at!(self, monster, "{} {sign}.", self.name_cap(monster));
        }
    }

    fn report_meal(&mut self, monster: MonsterId, food: ObjectId, seen: bool, sound: Option<&str>) {
        if seen {
            let name = self.distant_full_name(food);
            if self.options.verbose {
                say_at!(self, monster, "{} eats {name}!", self.name_cap(monster));
            }
        } else if let Some(sound) = sound.filter(|_| self.options.verbose) {
            self.hear(sound);
        }
    }

    /// A rust monster finds that its meal is rustproof, and takes the proofing off.
    pub(super) fn spit_out(&mut self, monster: MonsterId, food: ObjectId) {
        self[food].erodeproof = false;
        self[monster].stunned = true;
        if self.can_see_monster(monster) {
            let name = self.distant_full_name(food);
            if self.options.verbose {
                say_at!(self, monster, "{} spits {name} out in disgust!", self.name_cap(monster));
            }
        }
    }

    /// Lets a monster that is not a pet eat from its square, as its kind does.
    pub(crate) fn graze(&mut self, monster: MonsterId, species: Species) {
        match species {
            _ if self[monster].is_tame() => {}
            Species::GelatinousCube => self.engulf_pile(monster),
            _ if species.is_metallivorous() => self.graze_on_metal(monster),
            _ if species.eats_corpses() => self.eat_carrion(monster),
            _ => {}
        }
    }

    #[doc(alias = "meatmetal")]
    fn graze_on_metal(&mut self, monster: MonsterId) {
        let (pos, rusts) = (self[monster].pos, self[monster].species == Species::RustMonster);
        for food in self.objects_at(pos) {
            if rusts && !self.is_rustprone(food)
                || self.would_sicken(monster, food)
                || !self.is_metallic(food)
                || self.object_resists(food, 5, 95)
                || !self.monster_may_touch(food, monster)
            {
                continue;
            }
            if rusts && self[food].erodeproof {
                self.report_meal(monster, food, self.can_see_monster(monster), None);
                self.spit_out(monster, food);
                continue;
            }
            self.report_meal(monster, food, self.can_see(pos), Some("a crunching sound."));
            self[monster].eating_turns = self[food].weight / 2 + 1;
            self.monster_consumes(monster, food);
            if !self[monster].is_dead() {
                if self.rnd(25) < 3 {
                    self.make_object_at(ObjectKind::Rock, pos, Roll::Random);
                }
                self.redraw(pos);
            }
            return;
        }
    }

    /// A Rider gets up rather than be eaten. Says whether it did.
    fn disturb_rider(&mut self, corpse: ObjectId) -> bool {
        let pos = self[corpse].pos;
        let revived = self.revive_corpse(corpse);
        self.redraw(pos);
        revived
    }

    #[doc(alias = "meatobj")]
    fn engulf_pile(&mut self, cube: MonsterId) {
        let Monster { species, pos, .. } = self[cube];
        let (mut engulfed, mut report) = (0, String::new());
        for object in self.objects_at(pos) {
            let (kind, corpse) = (self[object].kind, self[object].corpse_of());
            if corpse.is_some_and(Species::is_rider) {
                if self.disturb_rider(object) {
                    break;
                }
                continue;
            }
            let stoneproof = self.resists_stoning(cube);
            if self.is_branch_prize(object)
                || corpse.is_some_and(Species::touch_petrifies) && !stoneproof
                || kind.class() == ObjectClass::Rock
                || self.is_attached_fetter(object)
                || kind == ObjectKind::ScrollOfScareMonster
            {
                continue;
            }
            if !self.is_organic(object)
                || self.object_resists(object, 5, 95)
                || !self.monster_may_touch(object, cube)
                || self.would_sicken(cube, object)
                || self[object].flesh().is_some_and(Species::flesh_petrifies) && !stoneproof
                || kind == ObjectKind::GlobOfGreenSlime
            {
                engulfed += 1;
                let name = self.distant_full_name(object);
                if engulfed <= 2 {
                    report = format!(
                        "{} engulfs {}.",
                        self.name_cap(cube),
                        if engulfed == 1 { &name } else { "several objects" }
                    );
                }
                self.extract(object);
                self.give_to_monster(cube, object);
            } else {
                self.report_meal(cube, object, self.can_see(pos), Some("a slurping sound."));
                if self.can_see(pos) && self.looks(object, "YUM YUM") {
                    self.say(if self[object].blessed { "Yum!" } else { "Yum." });
                }
                self.monster_consumes(cube, object);
                if self[cube].species != species {
                    return;
                }
            }
            if self[cube].invisible {
                self.redraw(pos);
            }
        }
        match engulfed {
            _ if !self.options.verbose => {}
            0 => {}
            _ if self.can_see(pos) => self.say(&report),
            1 => self.hear("a slurping sound."),
            _ => self.hear("several slurping sounds."),
        }
    }

    #[doc(alias = "meatcorpse")]
    fn eat_carrion(&mut self, monster: MonsterId) {
        let Monster { species, pos, .. } = self[monster];
        for object in self.objects_at(pos) {
            let Some(corpse) = self[object].corpse_of() else { continue };
            if corpse.is_vegan() || corpse.flesh_petrifies() && !self.resists_stoning(monster) {
                continue;
            }
            if corpse.is_rider() {
                if self.disturb_rider(object) {
                    return;
                }
                continue;
            }
            let meal = self.split_off_at_most(object, 1);
            self.report_meal(
                monster,
                meal,
                self.can_see(pos) && self.can_see_monster(monster),
                Some("a masticating sound."),
            );
            self.monster_consumes(monster, meal);
            if self[monster].species == species && self[monster].invisible {
                self.redraw(pos);
            }
            return;
        }
    }

    /// A bee with no queen becomes one. Says whether it ate.
    #[doc(alias = "bee_eat_jelly")]
    pub(crate) fn bee_eats_jelly(&mut self, bee: MonsterId, jelly: ObjectId) -> bool {
        if self.find_species(Species::QueenBee).is_some() {
            return false;
        }
        let delay = 5 - 2 * self[jelly].blessing();
        let lump = self.split_off_at_most(jelly, 1);
        if self.can_see_monster(bee) {
            say_at!(self, bee, "{} eats {}.", self.name_cap(bee), an(self.object_name(lump)));
        }
        self.delete_object(lump);
        self[bee].level = self[bee].level.max(Species::QueenBee.level - 1);
        self.grow_up(bee, None);
        if !self[bee].is_dead() {
            (self[bee].paralyzed, self[bee].paralyzed_turns) = (true, delay);
        }
        true
    }

    /// A gelatinous cube digests something that it holds. Says whether it did.
    #[doc(alias = "gelcube_digests")]
    pub(crate) fn digest_held_object(&mut self, cube: MonsterId) -> bool {
        let digestible = |&item: &ObjectId| {
            self.is_organic(item) && self[item].artifact.is_none() && !self.is_branch_prize(item)
        };
        let Some(food) = self
            .inventory_of(cube)
            .into_iter()
            .find(digestible)
            .filter(|_| self[cube].eating_turns == 0)
        else {
            return false;
        };
        self[cube].eating_turns = 1;
        self.extract_from_monster(cube, food, Removal::SILENT);
        self.monster_consumes(cube, food);
        true
    }
}
