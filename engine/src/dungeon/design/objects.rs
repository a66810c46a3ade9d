//! The objects of a design.

use super::{At, Builder, Footing};
use crate::prelude::*;

#[derive(Clone, Copy)]
enum Blessing {
    Blessed,
    Uncursed,
    Cursed,
    NotCursed,
    NotBlessed,
}

#[derive(Clone, Copy)]
pub(crate) struct ObjectPlan {
    class: Option<ObjectClass>,
    kind: Option<ObjectKind>,
    enchantment: Option<i32>,
    blessing: Option<Blessing>,
    species: Option<Species>,
    species_class: Option<MonsterClass>,
    name: Option<&'static str>,
    quantity: Option<i32>,
    locked: Option<bool>,
    broken: bool,
    trapped: Option<bool>,
    erodeproof: bool,
    lit: bool,
    buried: bool,
    prize: bool,
}

pub(crate) const ANY_OBJECT: ObjectPlan = ObjectPlan {
    class: None,
    kind: None,
    enchantment: None,
    blessing: None,
    species: None,
    species_class: None,
    name: None,
    quantity: None,
    locked: None,
    broken: false,
    trapped: None,
    erodeproof: false,
    lit: false,
    buried: false,
    prize: false,
};

/// Declares methods that each set one field of a plan.
macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $kind:ty)?) => $field:ident: $value:expr;)*) => {
        $($(#[$doc])*
        fn $name(self $(, $argument: $kind)?) -> ObjectPlan {
            ObjectPlan { $field: $value, ..self.plan() }
        })*
    };
}

/// A kind, a class or a fuller plan.
pub(crate) trait ObjectSpec: Copy {
    fn plan(self) -> ObjectPlan;

    setters! {
        blessed() => blessing: Some(Blessing::Blessed);
        uncursed() => blessing: Some(Blessing::Uncursed);
        cursed() => blessing: Some(Blessing::Cursed);
        not_cursed() => blessing: Some(Blessing::NotCursed);
        not_blessed() => blessing: Some(Blessing::NotBlessed);
        /// An enchantment or a number of charges.
        enchanted(amount: i32) => enchantment: Some(amount);
        /// The species of a corpse, statue, egg or tin.
        of(species: Species) => species: Some(species);
        of_any(class: MonsterClass) => species_class: Some(class);
        historic() => enchantment: Some(likeness::HISTORIC);
        spinach() => enchantment: Some(1);
        named(name: &'static str) => name: Some(name);
        times(quantity: i32) => quantity: Some(quantity);
        locked() => locked: Some(true);
        broken() => broken: true;
        untrapped() => trapped: Some(false);
        erodeproof() => erodeproof: true;
        burning() => lit: true;
        buried() => buried: true;
        /// Picking it up is an achievement.
        prize() => prize: true;
    }
}

impl ObjectSpec for ObjectPlan {
    fn plan(self) -> Self {
        self
    }
}

impl ObjectSpec for ObjectKind {
    fn plan(self) -> ObjectPlan {
        ObjectPlan { kind: Some(self), ..ANY_OBJECT }
    }
}

impl ObjectSpec for ObjectClass {
    fn plan(self) -> ObjectPlan {
        ObjectPlan { class: Some(self), ..ANY_OBJECT }
    }
}

impl Builder<'_, '_> {
    /// A quantity of something that does not stack makes that many, each in a place of its own.
    #[doc(alias = "lspo_object")]
    pub(crate) fn object(&mut self, spec: impl ObjectSpec, at: impl Into<Option<At>>) -> ObjectId {
        let (plan, at) = (self.settle_species(spec.plan()), at.into());
        let copies = plan.quantity.filter(|_| plan.kind.is_some_and(|kind| !kind.data().merges));
        for _ in 1..copies.unwrap_or(1) {
            self.create_object(plan, at, false);
        }
        self.create_object(plan, at, false)
    }

    pub(crate) fn objects(&mut self, count: i32, spec: impl ObjectSpec) {
        (0..count).for_each(|_| _ = self.object(spec, None));
    }

    pub(crate) fn objects_at(&mut self, spec: impl ObjectSpec, squares: &[At]) {
        squares.iter().for_each(|&at| _ = self.object(spec, at));
    }

    /// A container or statue that holds what `contents` makes and nothing else.
    pub(crate) fn container(
        &mut self,
        spec: impl ObjectSpec,
        at: impl Into<Option<At>>,
        contents: impl FnOnce(&mut Self),
    ) -> ObjectId {
        let plan = self.settle_species(spec.plan());
        let container = self.create_object(plan, at.into(), true);
        let outer = self.container.replace(container);
        contents(self);
        self.container = outer;
        container
    }

    /// Things with a species lose the sex, recipe or parentage that they were made with.
    fn settle_species(&mut self, mut plan: ObjectPlan) -> ObjectPlan {
        use ObjectKind::*;
        if matches!(plan.kind, Some(Statue | Egg | Corpse | Tin | Figurine)) {
            plan.enchantment = plan.enchantment.or(Some(0));
        }
        if let Some(class) = plan.species_class {
            plan.species = self.random_of_class_with(
                class,
                Generation::NEVER_RANDOM | Generation::EVEN_IF_GONE,
                None,
            );
        }
        plan
    }

    fn create_object(&mut self, plan: ObjectPlan, at: Option<At>, emptied: bool) -> ObjectId {
        let pos = self.locate(at, Footing::DRY);
        let roll = if plan.name.is_some() { Roll::Random } else { Roll::MaybeArtifact };
        let mut object = match plan.kind {
            Some(kind) => self.make_object_at(kind, pos, roll),
            None if plan.class == Some(ObjectClass::Coin) => self.make_gold(0, pos),
            None => self.make_random_object_at(plan.class, pos, roll),
        };
        self.apply_object_plan(object, plan);
        if let Some(container) = self.container {
            self.remove_object(object);
            object = self.add_to_container(container, object);
            self.reweigh(container);
        } else if let Some(carrier) = self.carrier {
            self.remove_object(object);
            if self[object].kind == ObjectKind::Saddle && self.can_be_saddled(carrier) {
                self.put_saddle_on(carrier, Some(object));
            } else {
                self.give_to_monster(carrier, object);
            }
        }
        if emptied {
            self.delete_contents(object);
        }
        if plan.kind == Some(ObjectKind::Statue)
            && plan.species.is_none()
            && self.on_level(Landmark::Medusa)
        {
            self.petrify_model(object);
        }
        if plan.prize {
            self.mark_prize(object);
        }
        if self[object].place == Place::Floor {
            self.stack_object(object);
            if plan.lit {
                self.light_up(object);
            }
            if plan.buried {
                self.bury_object(object);
            }
        }
        object
    }

    fn apply_object_plan(&mut self, object: ObjectId, plan: ObjectPlan) {
        if let Some(enchantment) = plan.enchantment {
            self[object].enchantment = enchantment;
        }
        match plan.blessing {
            Some(Blessing::Blessed) => self.bless(object),
            Some(Blessing::Cursed) => self.curse(object),
            Some(Blessing::NotCursed) => self.uncurse(object),
            Some(Blessing::NotBlessed) => self.unbless(object),
            Some(Blessing::Uncursed) => {
                self.unbless(object);
                self.uncurse(object);
            }
            None => {}
        }
        if plan.species.is_some() {
            self.set_species(object, plan.species);
        }
        if let Some(name) = plan.name {
            self.name_object(object, name, Some(ArtifactOrigin::Placed));
        }
        let it = &mut self[object];
        if !plan.erodeproof {
            (it.erosion, it.decay) = (0, 0);
        }
        (it.erodeproof, it.greased) = (plan.erodeproof, false);
        it.locked = plan.locked.unwrap_or(it.locked && !plan.broken);
        it.broken |= plan.broken;
        it.trapped = plan.trapped.unwrap_or(it.trapped);
        if let Some(quantity) = plan.quantity.filter(|_| it.data().merges) {
            self.set_quantity(object, quantity);
        }
    }

    /// Medusa's statues were real monsters, and hold what they carried.
    fn petrify_model(&mut self, statue: ObjectId) {
        let mut species = self[statue].species;
        for _ in 0..1000 {
            if let Some(species) = species
                && let Some(model) =
                    self.make_monster(Some(species), None, Making::UNCOUNTED | Making::SILENT)
            {
                if !self.resists_stoning(model) && !self.becomes_stone_golem(species) {
                    self.count_birth(species, true);
                    self.set_species(statue, Some(species));
                    return self.take_likeness(statue, model);
                }
                self.dismiss_monster(model);
            }
            species = Some(self.random_species_for_object(0, 0));
        }
    }

    fn mark_prize(&mut self, object: ObjectId) {
        let prize = match self.landmark_at(self.here()) {
            Some(Landmark::MinesEnd) => &mut self.game.objects.mines_prize,
            Some(Landmark::Sokoban1) => &mut self.game.objects.sokoban_prize,
            _ => return,
        };
        if prize.is_none() {
            *prize = Some(object);
            self[object].no_merge = true;
        }
    }
}
