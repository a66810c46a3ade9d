//! The deaths of monsters.

mod credit;
mod liquids;
mod remains;
mod reprieves;

use crate::prelude::*;

pub(crate) use credit::Kill;

/// What the code that causes a death tells the code that carries it out, and back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct DeathNotes {
    /// An unseen pet is dying: C's `sad_feeling`.
    pub mourned: bool,
    #[doc(alias = "disintegested")]
    pub bodiless: bool,
    /// A vampire has been seen to rise: C's `vamp_rise_msg`.
    pub seen_rising: bool,
    /// Who has the dying monster inside: C's `mswallower`.
    pub swallower: Option<Actor>,
}

impl Monster {
    /// Full health and free limbs for one that has cheated death.
    #[doc(alias = "set_mon_min_mhpmax")]
    fn restore_to_life(&mut self) {
        (self.paralyzed, self.paralyzed_turns) = (false, 0);
        self.max_hp = self.max_hp.max(self.level + 1).max(10);
        self.hp = self.max_hp;
    }
}

impl Species {
    /// "killed" or "destroyed".
    pub(crate) fn slain(self) -> &'static str {
        if self.is_nonliving() { "destroyed" } else { "killed" }
    }
}

impl State {
    #[doc(alias = "dmonsfree")]
    pub(crate) fn sweep_dead_monsters(&mut self) {
        for monster in self.all_monsters() {
            if self[monster].is_dead() && !self[monster].is_guard {
                self.level.monsters.all.remove_item(&monster);
                self.monsters.store.discard(monster);
            }
        }
    }
}

impl Game<'_> {
    #[doc(alias = "set_ustuck")]
    pub(crate) fn set_stuck(&mut self, monster: Option<MonsterId>) {
        self.status_changed();
        self.hero.stuck_to = monster;
        if monster.is_none() {
            (self.hero.swallowed, self.hero.swallow_time) = (false, 0);
        }
    }

    /// Ends any hold between a monster and the hero.
    #[doc(alias = "unstuck")]
    pub(crate) fn release_grip(&mut self, monster: MonsterId) {
        if self.hero.stuck_to != Some(monster) {
            return;
        }
        let (species, swallowed) = (self[monster].species, self.hero.swallowed);
        self.set_stuck(None);
        if swallowed {
            self.hero.pos = self[monster].pos;
            if self.objects.worn.chain.is_some_and(|chain| self[chain].place != Place::Floor) {
                self.place_ball_and_chain();
            }
            self.sight.vision_stale = true;
            self.redraw_everything();
        }
        let grabs = species.deals(DamageKind::Stick)
            || species.has_attack(AttackKind::Engulf)
            || species.has_attack(AttackKind::Hug);
        if self[monster].cooldown == 0 && grabs {
            self[monster].cooldown = self.rnd(2);
        }
    }

    #[doc(alias = "mon_leaving_level")]
    pub(crate) fn take_off_map(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        let on_map = pos.on_map() && self.monster_at(pos) == Some(monster);
        self[monster].trapped = false;
        self.release_grip(monster);
        if on_map || self.monster_at(Pos::NOWHERE) == Some(monster) {
            if self[monster].worm.is_some() {
                self.lift_worm(monster);
            } else {
                self.remove_monster(pos);
            }
        }
        if !on_map {
            return;
        }
        match self.monsters.dying.swallower {
            Some(Actor::Monster(swallower)) if swallower != monster => {
                let pos = self[swallower].pos;
                self.place_monster(swallower, pos);
            }
            Some(Actor::Hero) => {
                self.put_hero_at(self.hero.pos);
                if self.can_spot_self() {
                    self.display_self();
                }
            }
            _ => {}
        }
        self[monster].hidden = false;
        if self[monster].poses_as_thing() {
            self.reveal_mimic(monster);
        }
        self.fill_pit(pos);
        self.redraw(pos);
    }

    /// Takes a monster out of play. `form` is what it last looked like.
    #[doc(alias = "m_detach")]
    fn detach(&mut self, monster: MonsterId, form: Species, died: bool) {
        let pos = self[monster].pos;
        if self[monster].leashed {
            self.slip_leash(monster, false);
        }
        if pos.x > 0 && form.emits_light() {
            self.remove_light(monster);
        }
        self.take_off_map(monster);
        self[monster].hp = 0;
        if self[monster].is_wizard {
            self.note_wizard_gone();
        }
        if died {
            match self.data_of(monster).sound {
                Sound::Nemesis => self.nemesis_dies(pos),
                Sound::Leader => self.monsters.quest.killed_leader = true,
                _ => {}
            }
            self.drop_belongings(monster, true);
        }
        self.note_thief_gone(monster);
        if self[monster].is_shopkeeper {
            self.vacate_shop(monster);
        }
        self.discard_tail(monster);
        self[monster].absence |= Absence::DETACHED;
        if self.in_endgame() {
            self[monster].absence |= Absence::ENDGAME_FREED;
        }
        if self.hero.steed == Some(monster) {
            self.dismount(Dismount::Generic);
        }
    }

    /// A monster dies and drops what it has, but leaves no corpse. It may yet be saved.
    #[doc(alias = "mondead")]
    pub(crate) fn perish(&mut self, monster: MonsterId) {
        let mourned = std::mem::take(&mut self.monsters.dying.mourned);
        if self.is_saved_by_amulet(monster) {
            return;
        }
        if let Some(vampire) = self.hidden_vampire(monster) {
            return self.rise_as_vampire(monster, vampire);
        }
        if mourned {
            self.say("You have a sad feeling for a moment, then it passes.");
        }
        let form = self[monster].species;
        if form == Species::SteamVortex {
            let size = self.rn1(10, 5);
            self.make_gas_cloud(self[monster].pos, size, 0);
        }
        if self[monster].is_guard && !self.guard_dies(monster) {
            return;
        }
        let human = form.other_were_form().filter(|other| other.is_human());
        let species = self[monster].shapeshifter.take().or(human).unwrap_or(form);
        self[monster].set_species(species);
        let vitals = &mut self.monsters.vitals[species];
        vitals.died = (vitals.died + 1).min(255);
        vitals.genocided |= species == Species::MailDaemon;
        let pos = self[monster].pos;
        self.emit(Event::monster("die", species.index(), pos));
        if self.is_quest_leader(monster) {
            self.monsters.quest.leader_is_dead = true;
        }
        if species.class == MonsterClass::Kop {
            let stairs = self.find_stairway(|stairs| !stairs.is_ladder && !stairs.way.is_up());
            if let roll @ (1 | 2) = self.rnd(5) {
                self.make_monster(
                    species,
                    stairs.filter(|_| roll == 1).map(|stairs| stairs.pos),
                    Making::empty(),
                );
            }
        }
        self.chronicle_death(monster);
        if self.remembers_invisible(pos) {
            self.unmap_object(pos);
        }
        self.detach(monster, form, true);
    }

    #[doc(alias = "logdeadmon")]
    fn chronicle_death(&mut self, monster: MonsterId) {
        let Monster { species, revived, is_shopkeeper, female, is_wizard, .. } = self[monster];
        let one_of_many = is_shopkeeper || species == Species::HighCleric;
        let times = if one_of_many { 1 } else { self.vitals(species).died };
        if species == Species::Medusa && times == 1 {
            return self.achieve(Achievement::Medusa);
        }
        let notable = if one_of_many { !revived } else { species.is_unique() };
        if !notable || !matches!(times, 0..=3 | 5 | 10 | 25) && times % 50 != 0 {
            return;
        }
        let (mut name, by_hero) = (
            self.describe_monster(monster, Article::The, None, Naming::EXACT),
            !self.turn.monsters_moving,
        );
        if is_shopkeeper {
            let title = if female { "proprietrix" } else { "proprietor" };
            name += &format!(
                ", the {} {title}{}",
                self[monster].shop().kind.shop_name(),
                if by_hero { "" } else { "," }
            );
        }
        let again = if times > 1 {
            format!(" ({times}{} time)", ordinal_suffix(times))
        } else {
            String::new()
        };
        let text = if by_hero {
            format!("{} {name}{again}", species.slain())
        } else {
            format!("{name} has been {}{again}", species.slain())
        };
        let major = times == 1 || is_wizard || species.is_rider();
        self.chronicle(
            if major { Deed::UNIQUE_KILL | Deed::ACHIEVEMENT } else { Deed::UNIQUE_KILL },
            &text,
        );
    }

    /// A monster dies, through no deed of the hero's, and may leave a corpse.
    #[doc(alias = "mondied")]
    pub(crate) fn monster_dies(&mut self, monster: MonsterId) {
        self.perish(monster);
        let pos = self[monster].pos;
        if self[monster].is_dead()
            && self.leaves_remains(monster, None)
            && (self.accessible(pos) || self.is_pool(pos))
        {
            self.drop_remains(monster, false);
        }
    }

    /// A monster leaves the game with all that it has, without dying.
    #[doc(alias = "mongone")]
    pub(crate) fn dismiss_monster(&mut self, monster: MonsterId) {
        self[monster].hp = 0;
        if self[monster].is_guard && !self.guard_dies(monster) {
            return;
        }
        self.release_grip(monster);
        self.drop_essentials(monster);
        self.discard_inventory(monster, false);
        self.detach(monster, self[monster].species, false);
    }

    /// Tells of a death by some `cause`, which may be empty, and carries it out. `Digest` leaves
    /// no corpse, and so stands also for disintegration.
    #[doc(alias = "monkilled")]
    pub(crate) fn monster_killed(
        &mut self,
        monster: MonsterId,
        cause: Option<&str>,
        damage: DamageKind,
    ) {
        let Monster { species, pos, .. } = self[monster];
        match cause.filter(|_| self.can_see(pos) || self.worm_in_sight(monster)) {
            Some("") => {
                say_at!(self, monster, "{} is {}!", self.name_cap(monster), species.slain())
            }
            Some(cause) => {
                say_at!(
                    self,
                    monster,
                    "{} is {} by the {cause}!",
                    self.name_cap(monster),
                    species.slain()
                )
            }
            None => self.monsters.dying.mourned = self[monster].is_tame(),
        }
        let fate = match damage {
            DamageKind::Fire if species.burns_away() => Some("roast"),
            DamageKind::Rust if species.rusts_away() => Some("rust"),
            DamageKind::Decay if species.rots_away() => Some("rot"),
            _ => None,
        };
        self.monsters.dying.bodiless = damage == DamageKind::Digest || fate == Some("roast");
        if self.monsters.dying.bodiless {
            self.perish(monster);
        } else {
            self.monster_dies(monster);
        }
        if let Some(fate) = fate.filter(|_| self[monster].is_dead() && self[monster].is_tame()) {
            say!(self, "May {} {fate} in peace.", self.known_name(monster));
        }
    }

    pub(crate) fn kill_genocided_monsters(&mut self) {
        for monster in self.all_monsters() {
            let Monster { species, shapeshifter, hp: 1.., .. } = self[monster] else { continue };
            if self.is_genocided(shapeshifter.unwrap_or(species)) {
                self.perish(monster);
            } else if self.is_genocided(species) {
                self.change_shape(monster, None, Reshaping::TOLD);
            }
            self.kill_genocided_eggs(&self.inventory_of(monster));
        }
        let level = &self.level.objects;
        for objects in
            [&self.objects.inventory, &level.floor, &self.objects.migrating, &level.buried]
                .map(List::clone)
        {
            self.kill_genocided_eggs(&objects);
        }
    }

    #[doc(alias = "kill_eggs")]
    fn kill_genocided_eggs(&mut self, objects: &[ObjectId]) {
        for object in self.with_contents(objects) {
            if self[object].kind == ObjectKind::Egg
                && self[object].species.is_none_or(|species| self.is_dead_species(species, true))
            {
                self.kill_egg(object);
            }
        }
    }
}
