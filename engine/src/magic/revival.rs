//! Corpses that come back to life.

use crate::prelude::*;

impl State {
    /// What is made in place of a species that cannot exist without its proper setting.
    #[doc(alias = "cant_revive")]
    pub(crate) fn revives_as(
        &self,
        species: Species,
        revival: bool,
        from: Option<ObjectId>,
    ) -> Option<Species> {
        match species {
            Species::Shopkeeper if revival => None,
            Species::Guard
            | Species::Shopkeeper
            | Species::HighCleric
            | Species::AlignedCleric
            | Species::Angel => Some(Species::HumanZombie),
            Species::LongWormTail => Some(Species::LongWorm),
            _ => (species.is_unique() && from.is_none_or(|it| self[it].traits.is_none()))
                .then_some(Species::Doppelganger),
        }
    }

    /// Where an object is, even if it is buried or in a container.
    pub(crate) fn outer_location(&self, object: ObjectId) -> Option<Pos> {
        let outer = self.outermost(object);
        if self[outer].place == Place::Buried {
            Some(self[outer].pos)
        } else {
            self.object_location(outer)
        }
    }
}

impl Game<'_> {
    /// Remakes the very monster that a corpse or a statue once was.
    #[doc(alias = "montraits")]
    pub(crate) fn restore_from_traits(
        &mut self,
        remains: ObjectId,
        at: Pos,
        adjacent_ok: bool,
    ) -> Option<MonsterId> {
        let mut old = Monster::clone(self[remains].traits.as_ref()?);
        if old.max_hp <= 0 && !old.species.is_rider() {
            return None;
        }
        let mut how = Making::EMPTY_HANDED
            | Making::NOT_WAITING
            | Making::UNCOUNTED
            | Making::NO_TAIL
            | Making::SILENT;
        how.set(Making::ADJACENT_OK, adjacent_ok);
        let monster = self.make_monster(old.species, at, how)?;
        let species = self[monster].species;
        if self[monster].level < self.species_data(species).level {
            let level = self.rnd(self.species_data(species).level + 1);
            while self[monster].level < level {
                self[monster].level += 1;
                let gain = self.hp_per_level_of(species, self[monster].level);
                self[monster].max_hp += gain;
                old.level = level;
            }
        }
        let new = self[monster].clone();
        self.take_off_map(monster);
        let max_hp = old.max_hp.max(new.max_hp);
        let seduces =
            old.species.deals(DamageKind::Seduce) || old.species.deals(DamageKind::Amorous);
        self[monster] = Monster {
            ident: new.ident,
            hp: max_hp,
            max_hp,
            inventory: new.inventory,
            pos: new.pos,
            target: new.target,
            weapon: new.weapon,
            worm: new.worm,
            worn: new.worn,
            weapon_need: new.weapon_need,
            known_traps: new.known_traps,
            fleeing: new.fleeing,
            hidden: new.hidden,
            flee_turns: new.flee_turns,
            last_moved: new.last_moved,
            disguise: new.disguise,
            absence: new.absence,
            revived: true,
            guilty: false,
            eating_turns: 0,
            leashed: false,
            trapped: false,
            asleep: false,
            paralyzed: false,
            paralyzed_turns: 0,
            cancelled: old.cancelled && seduces,
            blind: false,
            blind_turns: 0,
            stunned: false,
            confused: false,
            ..old
        };
        self.place_monster(monster, new.pos);
        if self[monster].is_shopkeeper {
            self.set_residency(monster, true);
        }
        self.redraw(new.pos);
        self.review_shape(monster);
        Some(monster)
    }

    /// Where a corpse can get up, if it can.
    fn place_of_rising(&mut self, corpse: ObjectId, species: Species) -> Option<Pos> {
        let outer = self.outermost(corpse);
        let depth =
            std::iter::successors(self[corpse].container(), |&it| self[it].container()).count();
        let digs = depth == 0 && (species.class == MonsterClass::Zombie || species.revives());
        let pos =
            self.outer_location(corpse).filter(|_| self[outer].place != Place::Buried || digs)?;
        self[corpse].pos = pos;
        let shut_in = self[corpse].container().is_some_and(|it| {
            self[it].locked
                || depth > 2
                || self[it].kind == ObjectKind::Statue
                || (self[it].kind == ObjectKind::BagOfHolding && !self.one_in(40))
        });
        let soft = self.trap_at(pos).is_none()
            && matches!(
                self.level.cells[pos].terrain,
                Terrain::Floor | Terrain::Corridor | Terrain::Grave
            );
        if shut_in || (self[corpse].place == Place::Buried && !soft) {
            return None;
        }
        Some(if self.monster_at(pos).is_some() {
            self.spot_near(pos, species).unwrap_or(pos)
        } else {
            pos
        })
    }

    pub(crate) fn revive(&mut self, mut corpse: ObjectId, by_hero: bool) -> Option<MonsterId> {
        let species = self[corpse].species?;
        self.interrupt_meal_of(corpse);
        let pos = self.place_of_rising(corpse, species)?;
        if self[corpse].never_revives()
            || (species.class == MonsterClass::Eel && !self.level.cells[pos].terrain.is_pool())
        {
            if self.can_see(pos) {
                say!(
                    self,
                    "{} twitches feebly.",
                    capitalize(self.corpse_name(corpse, "", CorpseStyle::THE))
                );
            }
            return None;
        }
        let monster = self.embody(corpse, species, pos)?;
        if std::mem::take(&mut self[monster].hidden) {
            self.redraw(self[monster].pos);
        }
        if self[monster].disguise.is_some() {
            self.reveal_mimic(monster);
        }
        let one_of_many = self[corpse].quantity > 1;
        if one_of_many {
            corpse = self.split_off(corpse, 1);
        }
        if by_hero {
            self.answer_for_revival(corpse, monster, one_of_many);
        }
        if let Some(ghost) = self[corpse]
            .ghost
            .take()
            .and_then(|ident| self.monster_with_ident(ident))
            .filter(|&it| self[it].species == Species::Ghost)
        {
            self.return_ghost(ghost, monster);
        }
        if let Some(name) = self[corpse].name.clone().filter(|_| !self[monster].species.is_unique())
        {
            self[monster].christen(&name);
        }
        if self[corpse].uneaten != 0 {
            self[monster].hp = self[corpse].uneaten_share(self[monster].hp);
        }
        self[monster].revived = true;
        match self[corpse].place {
            Place::Inventory => self.use_up(corpse),
            Place::Floor => self.delete_object_regardless(corpse),
            Place::Monster(carrier) => self.monster_uses_up(carrier, corpse),
            _ => {
                self.extract(corpse);
                self.free_object(corpse);
            }
        }
        Some(monster)
    }

    fn embody(&mut self, corpse: ObjectId, species: Species, pos: Pos) -> Option<MonsterId> {
        let how = Making::EMPTY_HANDED
            | Making::NOT_WAITING
            | Making::SILENT
            | match self[corpse].enchantment & 3 {
                1 => Making::FEMALE,
                2 => Making::MALE,
                _ => Making::empty(),
            };
        if let Some(substitute) = self.revives_as(species, true, Some(corpse)) {
            let monster = self.make_monster(substitute, pos, how)?;
            (self[corpse].ghost, self[corpse].traits) = (None, None);
            if self[monster].shapeshifter == Some(Species::Doppelganger) {
                self.change_shape(monster, Some(species), Reshaping::empty());
            } else if self[monster].species.class == MonsterClass::Zombie {
                (self[monster].hp, self[monster].max_hp) = (100, 100);
                self.adjust_speed(monster, SpeedChange::BornFast, None);
            }
            return Some(monster);
        }
        if self[corpse].traits.is_none() {
            return self.make_monster(species, pos, how | Making::UNCOUNTED);
        }
        let monster = self.restore_from_traits(corpse, pos, false)?;
        if self[monster].tameness > 0 && !self[monster].is_minion {
            self.reconsider_loyalty(monster, true);
        }
        Some(monster)
    }

    fn answer_for_revival(&mut self, corpse: ObjectId, risen: MonsterId, one_of_many: bool) {
        let pos = self[corpse].pos;
        let keeper = self.owner_to_repay(corpse, pos);
        if self.can_see(pos) {
            let (owner, name) =
                (self.owner_prefix(corpse), self.corpse_name(corpse, "", CorpseStyle::NO_ARTICLE));
            let subject =
                if one_of_many { format!("one of {owner}{}", plural(name)) } else { owner + &name };
            say!(self, "{} glows iridescently.", capitalize(subject));
            self.terminal.last_message = Some(Topic::ObjectGlows);
        } else if keeper.is_some() {
            self.say("A corpse is resuscitated.");
        }
        if let Some(keeper) = keeper.filter(|&it| it != risen) {
            self.stolen_value(corpse, pos, Redress::AMICABLE.only_if(self[keeper].peaceful));
        }
    }

    fn return_ghost(&mut self, ghost: MonsterId, body: MonsterId) {
        if self.can_see_monster(ghost) {
            say!(self, "{} is suddenly drawn into its former body!", self.name_cap(ghost));
        }
        for object in self[ghost].inventory.clone() {
            self.extract(object);
            self.add_to_monster(body, object);
        }
        if self[ghost].tameness > 0 && self[body].tameness == 0 && self.tame(body, None, false) {
            self[body].tameness = self[ghost].tameness;
        }
        self[body].confused = true;
        self.dismiss_monster(ghost);
    }

    /// Turning undead raises even a corpse that would not rise by itself.
    pub(super) fn revive_regardless(
        &mut self,
        corpse: ObjectId,
        by_hero: bool,
    ) -> Option<MonsterId> {
        let barred = std::mem::take(&mut self[corpse].decay);
        let monster = self.revive(corpse, by_hero);
        if monster.is_none() {
            self[corpse].decay = barred;
        }
        monster
    }

    pub(super) fn revive_egg(&mut self, egg: ObjectId) {
        if self[egg].kind == ObjectKind::Egg
            && self[egg].species.is_some_and(|it| !self.is_dead_species(it, true))
        {
            self.start_incubating(egg, 0);
        }
    }

    /// Returns whether anything rose.
    #[doc(alias = "unturn_dead")]
    pub(crate) fn raise_carried_dead(&mut self, carrier: Actor) -> bool {
        let seen = !matches!(carrier, Actor::Monster(it) if !self.can_see_monster(it));
        let mut risen = false;
        for object in self.belongings(carrier) {
            self.revive_egg(object);
            if self[object].kind != ObjectKind::Corpse {
                continue;
            }
            let subject = seen.then(|| {
                let name = self.corpse_name(object, "", CorpseStyle::empty());
                capitalize(format!(
                    "{}{}{name}",
                    if self[object].quantity > 1 { "one of " } else { "" },
                    self.owner_prefix(object)
                ))
            });
            let Some(monster) = self.revive_regardless(object, !self.turn.monsters_moving) else {
                continue;
            };
            risen = true;
            let species = self[monster].species;
            if let Some(subject) = subject {
                let subject = if self.terminal.last_message == Some(Topic::ObjectGlows) {
                    "It"
                } else {
                    &subject
                };
                let form = if self[object].species == Some(species) {
                    String::new()
                } else {
                    format!(" as {}", an(self[monster].species_name()))
                };
                say!(
                    self,
                    "{subject} suddenly {}{form}!",
                    if species.is_nonliving() { "reanimates" } else { "comes alive" }
                );
            } else if self.can_see_monster(monster) {
                say!(self, "{} suddenly appears!", self.a_monster_cap(monster));
            }
        }
        if risen && carrier == Actor::Hero {
            self.announce_burden();
        }
        risen
    }
}
