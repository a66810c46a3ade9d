//! Monsters that change shape, by nature or by magic.

use crate::prelude::*;

flags! {
    #[doc(alias = "NC_SHOW_MSG")]
    pub(crate) struct Reshaping: u8 {
        const TOLD = 1;
        /// What it drops is spared by the same beam: C's `NC_VIA_WAND_OR_SPELL`.
        const BY_BEAM = 2;
    }
}

impl Species {
    /// Itself, if it is a shape changer.
    #[doc(alias = "pm_to_cham")]
    pub(crate) fn as_shapeshifter(self) -> Option<Self> {
        self.is_shapeshifter().then_some(self)
    }

    #[doc(alias = "valid_vampshiftform")]
    pub(crate) fn can_shift_to(self, form: Self) -> bool {
        self.is_vampire()
            && (matches!(form, Self::VampireBat | Self::FogCloud)
                || form == Self::Wolf && self != Self::Vampire)
    }
}

impl Game<'_> {
    #[doc(alias = "decide_to_shapeshift")]
    pub(crate) fn maybe_shift_shape(&mut self, monster: MonsterId) {
        let Monster { species, hp, max_hp, pos, female, shapeshifter, .. } = self[monster];
        let unobserved = !self.can_see_monster(monster) || self.hero_distance(pos) > 64;
        let (shifts, form) = if !self[monster].is_vampshifter() {
            (self.one_in(6), None)
        } else if self[monster].strategy.contains(Strategy::WAIT_FOR_HERO) {
            return;
        } else if species.is_vampire() {
            (hp >= 9 * max_hp / 10 && self.one_in(6) && unobserved, None)
        } else if hp <= (max_hp + 5) / 6 && !self.one_in(4) {
            (true, shapeshifter)
        } else if species == Species::FogCloud && hp == max_hp && self.one_in(4) && unobserved {
            let form = self.vampire_shape(monster);
            (form != species, Some(form))
        } else {
            return;
        };
        if let Some(form) = form.filter(|_| shifts) {
            self.ooze_out_of_door(monster, form);
        }
        if shifts && self.change_shape(monster, form, Reshaping::TOLD) {
            let it = &mut self[monster];
            if it.is_vampshifter()
                && !it.species.has(Traits::MALE | Traits::FEMALE | Traits::NEUTER)
            {
                it.female = female;
            }
        }
    }

    /// Fog in a closed door moves aside before it takes a solid form.
    pub(super) fn ooze_out_of_door(&mut self, monster: MonsterId, form: Species) {
        let Monster { species, pos, .. } = self[monster];
        if species.is_amorphous()
            && self.closed_door(pos)
            && let Some(spot) = self.spot_near(pos, form)
        {
            self.relocate_to(monster, spot);
        }
    }

    #[doc(alias = "mgender_from_permonst")]
    pub(crate) fn take_sex_for(&mut self, monster: MonsterId, form: Species) {
        if form.is_male() || form.is_female() {
            self[monster].female = form.is_female();
        } else if !form.is_neuter()
            && self.one_in(10)
            && !form.is_vampire()
            && !self[monster].is_vampshifter()
        {
            self[monster].female ^= true;
        }
    }

    /// Turns a monster into a species, or into one of chance. Says whether it changed.
    #[doc(alias = "newcham")]
    pub(crate) fn change_shape(
        &mut self,
        monster: MonsterId,
        form: Option<Species>,
        how: Reshaping,
    ) -> bool {
        let (old, was_spotted) = (self[monster].species, self.can_spot(monster));
        if self[monster].shapeshifter.is_none() {
            if old.is_rider() || old.is_rare_by_law() {
                return false;
            }
            if self[monster].cancelled
                && old.is_shapeshifter()
                && !self.protected_from_shape_changers()
            {
                (self[monster].shapeshifter, self[monster].cancelled) = (Some(old), false);
            }
        }
        let mut subject = how.contains(Reshaping::TOLD).then(|| {
            capitalize(self.describe_monster(monster, Article::Your, None, Naming::NO_SADDLE))
        });
        let old_name = self.name(monster);
        let form = form.or_else(|| {
            (0..20).find_map(|attempt| {
                Some(self.random_form_for(monster)).filter(|&form| {
                    self.is_acceptable_form(monster, form)
                        && !(attempt < 5 && self.is_anachronism(form))
                })
            })
        });
        let Some(form) = form.filter(|&form| form != old && !self.is_genocided(form)) else {
            return false;
        };
        self.take_body(monster, form);
        if self.hero.stuck_to == Some(monster) && self.regrip_hero(monster, old, &old_name) {
            subject = None;
        }
        if form == Species::LongWorm && self.has_room_for_worm() {
            let length = self.rn2(5);
            self.attach_tail(monster, length);
            self.scatter_tail(monster, self[monster].pos);
        }
        self[monster].ever_seen = false;
        self.redraw(self[monster].pos);
        match (subject, was_spotted, self.can_spot(monster)) {
            (None, ..) => {}
            (Some(subject), _, false) => {
                if was_spotted {
                    say_at!(self, monster, "{subject} disappears!");
                }
                self.smell_monster(form);
            }
            (_, false, true) => {
                let article = if self[monster].is_tame() { Article::Your } else { Article::A };
                say_at!(
                    self,
                    monster,
                    "{} appears!",
                    capitalize(self.describe_monster(monster, article, None, Naming::empty()))
                );
            }
            (Some(subject), true, true) => {
                say_at!(
                    self,
                    monster,
                    "{subject} turns into {}!",
                    self.impersonal_name(monster, Article::A)
                )
            }
        }
        if self[monster].shapeshifter.is_none()
            && form.is_vampire()
            && !self.protected_from_shape_changers()
        {
            self[monster].shapeshifter = form.as_shapeshifter();
        }
        self.shed_unfitting(monster, how.contains(Reshaping::BY_BEAM));
        if self.hero.steed == Some(monster) {
            self.steed_changed_shape(monster, old);
        }
        if self.turn.monsters_moving {
            self.locate_hero(monster);
            self.take_fright_in_new_shape(monster);
        }
        true
    }

    pub(super) fn take_fright_in_new_shape(&mut self, monster: MonsterId) {
        let Monster { peaceful, target, .. } = self[monster];
        if !peaceful && self.is_scary(target, monster) && self[monster].can_reach(target) {
            let turns = self.rn1(9, 2);
            self.make_flee(monster, turns, Fright::UNLESS_FLEEING | Fright::ANNOUNCED);
        }
    }

    fn take_body(&mut self, monster: MonsterId, form: Species) {
        let Monster { species: old, pos, hp, max_hp, .. } = self[monster];
        self.take_sex_for(monster, form);
        if self.in_endgame()
            && old.is_adventurer()
            && let Some(name) = &mut self[monster].name
        {
            name.truncate(name.find(" the ").unwrap_or(name.len()));
        }
        if self[monster].worm.is_some() {
            self.discard_tail(monster);
            self.place_monster(monster, pos);
        }
        if self[monster].disguise.is_some() && form.class != MonsterClass::Mimic {
            self.reveal_mimic(monster);
        }
        self.roll_monster_hp(monster, form);
        let it = &mut self[monster];
        it.hp = match hp * it.hp / max_hp.max(1) {
            ..0 => it.max_hp,
            share => share.clamp(1, it.max_hp),
        };
        it.set_species(form);
        if it.leashed && !form.is_leashable() {
            self.slip_leash(monster, true);
        }
        match (old.emits_light(), form.emits_light()) {
            (true, false) => self.remove_light(monster),
            (false, true) => self.add_light(monster, pos, 1),
            _ => {}
        }
        let it = &mut self[monster];
        if !it.always_invisible || old.is_invisible() {
            it.always_invisible = form.is_invisible();
        }
        it.invisible = it.always_invisible && !it.invisibility_blocked;
        if it.hidden {
            self.hide_under(monster.into());
        }
    }

    /// Lets go of the hero if the new shape cannot hold on. Says whether the hero burst out.
    fn regrip_hero(&mut self, monster: MonsterId, old: Species, old_name: &str) -> bool {
        let form = self[monster].species;
        if !self.hero.swallowed {
            if !form.sticks() && !self.hero.form.sticks() || form.is_unsolid() {
                self.release_grip(monster);
            }
            return false;
        }
        if form.has_attack(AttackKind::Engulf) {
            self.draw_stomach(Repaint::Nearby);
            return false;
        }
        let solid = !(form.is_noncorporeal()
            || form.is_whirly()
            || form.is_amorphous()
            || form.class == MonsterClass::Light);
        if solid {
            let aside = if self[monster].is_vampshifter() {
                format!(
                    " which was a shapeshifted {}",
                    self.impersonal_name(monster, Article::None)
                )
            } else {
                String::new()
            };
            let verb =
                if old.is_amorphous() || old.is_whirly() { "emerge from" } else { "break out of" };
            say!(self, "You {verb} {old_name}{aside}!");
            self[monster].hp = 1;
        }
        self.expel_hero(monster, false);
        solid
    }

    fn shed_unfitting(&mut self, monster: MonsterId, by_beam: bool) {
        self.reconsider_weapon(monster, by_beam);
        self.outgrow_armor(monster, by_beam);
        if !self[monster].worn.contains(WornMask::GLOVES) {
            self.monster_touches_wielded_corpse(
                monster,
                Some("No longer petrify-resistant, "),
                !self.turn.monsters_moving,
            );
        }
        self[monster].review_gear();
        for object in self.inventory_of(monster) {
            let Monster { species, pos, hp, .. } = self[monster];
            if self[object].kind == ObjectKind::Boulder && !species.throws_rocks() && hp > 0 {
                if by_beam {
                    self.bypass(object);
                }
                self.extract(object);
                if !self.floor_consumes(object, pos, "") {
                    self.place_object(object, pos);
                }
            }
        }
    }

    /// Tells of the smell of an unseen monster, and says whether it has one.
    #[doc(alias = "usmellmon")]
    pub(crate) fn smell_monster(&mut self, species: Species) -> bool {
        use Species::*;
        let smell = match (species, species.class) {
            _ if !self.hero.form.can_smell() => return false,
            (Rothe | Minotaur, _) => "You notice a bovine smell.",
            (CaveDweller | Barbarian | Neanderthal, _) => "You smell body odor.",
            _ if species.is_were() || species == Owlbear => {
                "You detect an odor reminiscent of an animal's den."
            }
            (SteamVortex, _) => "You smell steam.",
            (GreenSlime, _) => "Something stinks.",
            (VioletFungus | Shrieker, _) => "You smell mushrooms.",
            (WhiteUnicorn | GrayUnicorn | BlackUnicorn | Jellyfish, _) => return false,
            (Pony, _) => "You detect an odor reminiscent of a stable.",
            (_, MonsterClass::Unicorn) => "You detect a strong odor reminiscent of a stable.",
            (_, MonsterClass::Dog) => "You notice a dog smell.",
            (_, MonsterClass::Dragon) => "You smell a dragon!",
            (_, MonsterClass::Fungus) => "Something smells moldy.",
            (_, MonsterClass::Zombie) => "You smell rotting flesh.",
            (_, MonsterClass::Eel) => "You smell fish.",
            (_, MonsterClass::Orc) if self.race_of(Actor::Hero).is_orc() => {
                "You notice an attractive smell."
            }
            (_, MonsterClass::Orc) => "A foul stench makes you feel a little nauseated.",
            _ => return false,
        };
        self.say(smell);
        true
    }

    /// Forces a monster into its own shape.
    #[doc(alias = "normal_shape")]
    pub(crate) fn restore_shape(&mut self, monster: MonsterId) {
        if let Some(own) = self[monster].shapeshifter {
            self.change_shape(monster, Some(own), Reshaping::TOLD);
            self[monster].shapeshifter = None;
            self.redraw(self[monster].pos);
        }
        let species = self[monster].species;
        if species.is_were() && species.class != MonsterClass::Human {
            self.transform_were(monster);
        }
        if self[monster].disguise.is_some() {
            if self[monster].eating_turns != 0 {
                return self.end_monster_meal(monster);
            }
            self[monster].asleep |= self[monster].poses_as_thing();
            self.reveal_mimic(monster);
        }
    }

    #[doc(alias = "rescham")]
    pub(crate) fn suppress_shape_changers(&mut self) {
        self.for_each_monster(Self::restore_shape);
    }

    #[doc(alias = "restartcham")]
    pub(crate) fn release_shape_changers(&mut self) {
        self.for_each_monster(|game, monster| {
            let it = &mut game[monster];
            if !it.cancelled {
                it.shapeshifter = it.species.as_shapeshifter();
            }
            if it.species.class == MonsterClass::Mimic && it.asleep {
                game.choose_disguise(monster);
                game.redraw(game[monster].pos);
            }
        });
    }

    /// Brings a monster that has been out of play into line with the hero's protection.
    #[doc(alias = "restore_cham")]
    pub(crate) fn review_shape(&mut self, monster: MonsterId) {
        if self.protected_from_shape_changers() || self[monster].cancelled {
            self.restore_shape(monster);
        } else if self[monster].shapeshifter.is_none() {
            self[monster].shapeshifter = self[monster].species.as_shapeshifter();
        }
    }
}
