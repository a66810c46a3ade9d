//! What a dead hero leaves on the level. No later game loads it, but making it draws numbers.

use crate::prelude::*;

impl State {
    #[doc(alias = "no_bones_level")]
    fn level_keeps_no_bones(&self) -> bool {
        use Landmark::*;
        let here = self.here();
        let unique = matches!(
            self.landmark_at(here),
            Some(
                Medusa
                    | Castle
                    | Sanctum
                    | Wizard1
                    | QuestHome
                    | QuestGoal
                    | Tower1
                    | Tower2
                    | Tower3
            )
        );
        let linked = self.link_at(here).is_some();
        unique
            || matches!(here.branch, Branch::Sokoban | Branch::Planes | Branch::Tutorial)
            || self.on_bottom_level()
            || self.on_invocation_level()
            || linked && here.number > 1
            || !linked && self.level.traps.iter().any(|trap| trap.kind == TrapKind::MagicPortal)
    }
}

impl Game<'_> {
    #[doc(alias = "can_make_bones")]
    pub(super) fn may_leave_bones(&mut self) -> bool {
        let depth = self.depth();
        if !self.options.bones || depth <= 0 || self.level_keeps_no_bones() || self.hero.swallowed {
            return false;
        }
        (!self.one_in(1 + depth / 4) || self.debug_mode()) && !self.explore_mode()
    }

    pub(super) fn dig_own_grave(&mut self, how: Death) {
        let bodiless = matches!(how, Death::Burning | Death::Dissolved | Death::Stoning)
            || self.hero.rises_as.is_some();
        if bodiless || self.never_leaves_corpse(self.hero.form) {
            return;
        }
        let species = if self.polymorphed() { self.hero.form } else { self.race().data().species };
        let (name, pos) = (self.hero.name.clone(), self.hero.pos);
        self.make_named_remains(Remains::corpse(Some(species)), pos, &name);
        self.make_grave(pos, Some(&format!("{}, {}", *name, self.circumstances_of_death(how))));
    }

    #[doc(alias = "savebones")]
    pub(super) fn leave_bones(&mut self, how: Death) {
        if self.punished() {
            self.unpunish();
        }
        if self.hero.steed.is_some() {
            self.dismount(Dismount::Bones);
        }
        for monster in self.all_monsters() {
            let it = &self[monster];
            let singular = it.is_wizard
                || it.is_vlad()
                || it.species == Species::Medusa
                || matches!(it.species.sound, Sound::Nemesis | Sound::Leader)
                || it.species == Species::Oracle && !self.on_level(Landmark::Oracle);
            if singular && !it.is_dead() {
                self.dismiss_monster(monster);
            }
        }
        let (name, pos) = (self.hero.name.clone(), self.hero.pos);
        if let Some(form) = self.hero.rises_as {
            let risen = self.raise_in_place(form, Making::EMPTY_HANDED);
            self.redraw(pos);
            self.bequeath_inventory(risen.map_or(Place::Floor, Place::Monster));
            let Some(risen) = risen else { return };
            let wrapped =
                self[risen].inventory.iter().any(|&it| self[it].kind == ObjectKind::MummyWrapping);
            if form.class == MonsterClass::Mummy && !wrapped {
                self.issue(risen, ObjectKind::MummyWrapping);
            }
            self.dress_monster(risen, true);
        } else if how == Death::Stoning {
            let statue = self.make_named_remains(Remains::statue(Some(self.hero.form)), pos, &name);
            self.bequeath_inventory(Place::Container(statue));
        } else {
            self.bequeath_inventory(Place::Floor);
            self.raise_in_place(Species::Ghost, Making::NAMELESS);
        }
    }

    fn raise_in_place(&mut self, species: Species, making: Making) -> Option<MonsterId> {
        // Only while a level is being made may a monster appear on the hero's square.
        self.dungeon.making_level = true;
        let monster = self.make_monster(Some(species), Some(self.hero.pos), making);
        self.dungeon.making_level = false;
        monster
    }

    /// Hands all that the hero carries, mostly cursed, to a monster, a container or the floor.
    #[doc(alias = "drop_upon_death")]
    pub(crate) fn bequeath_inventory(&mut self, heir: Place) {
        self.bequeath_inventory_at(heir, self.hero.pos);
    }

    pub(crate) fn bequeath_inventory_at(&mut self, heir: Place, pos: Pos) {
        self.hero.two_weapons = false;
        for object in self.inventory() {
            self.extract(object);
            if !matches!(heir, Place::Monster(heir) if !self[heir].species.is_undead()) {
                self.no_longer_held(object);
            }
            if self[object].lit && (matches!(heir, Place::Container(_)) || self[object].glows()) {
                self.extinguish(object);
            }
            self[object].worn = WornMask::empty();
            if !self.one_in(5) {
                self.curse(object);
            }
            let heir = if heir == Place::Floor && self.one_in(8) {
                self.scavenger_of(object, pos).map_or(heir, Place::Monster)
            } else {
                heir
            };
            match heir {
                Place::Monster(monster) => {
                    self.add_to_monster(monster, object);
                }
                Place::Container(container) => {
                    self.add_to_container(container, object);
                }
                _ => self.place_object(object, pos),
            }
        }
    }

    #[doc(alias = "give_to_nearby_mon")]
    fn scavenger_of(&mut self, object: ObjectId, pos: Pos) -> Option<MonsterId> {
        let greedy = |it: Species| {
            it.likes_gold() || it.likes_gems() || it.likes_objects() || it.likes_magic()
        };
        let near: Vec<_> = pos
            .around(1)
            .filter(|&it| it.on_map() && !self.hero_at(it))
            .filter_map(|it| self.monster_at(it))
            .filter(|&it| greedy(self[it].species))
            .collect();
        let mut chosen = None;
        for (count, monster) in (1..).zip(near) {
            if self.one_in(count) {
                chosen = Some(monster);
            }
        }
        chosen.filter(|&monster| self.liftable(monster, object) > 0)
    }
}
