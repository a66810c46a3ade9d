//! What a dead monster leaves behind.

use crate::prelude::*;

impl Species {
    /// The plain member of its race. With `by_role`, a quest guardian gives its role instead.
    pub(crate) fn genus(self, by_role: bool) -> Self {
        match Role::ALL.iter().find(|role| role.data().guardian == self) {
            Some(role) if by_role => role.data().species,
            _ if self.is_human() => Self::Human,
            _ if self.is_elf() => Self::Elf,
            _ if self.is_dwarf() => Self::Dwarf,
            _ if self.is_gnome() => Self::Gnome,
            _ if self.is_orc() => Self::Orc,
            _ => self,
        }
    }
}

impl Monster {
    /// The sex that its corpse or statue records, if any.
    fn recorded_sex(&self) -> Option<Sex> {
        (self.female || !self.species.is_neuter()).then(|| self.sex())
    }
}

impl Game<'_> {
    #[doc(alias = "LEVEL_SPECIFIC_NOCORPSE")]
    pub(super) fn level_swallows_remains(&mut self, species: Species) -> bool {
        self.on_level(Landmark::Rogue)
            || !self.level.flags.death_drops
            || self.level.flags.graveyard && species.is_undead() && !self.one_in(3)
    }

    /// Decides on a corpse for a dead monster, which may crumble or explode instead.
    #[doc(alias = "corpse_chance")]
    pub(crate) fn leaves_remains(&mut self, monster: MonsterId, swallower: Option<Actor>) -> bool {
        let Monster { species, pos, cloned, is_shopkeeper, .. } = self[monster];
        let swallower = swallower.or(self
            .monsters
            .dying
            .swallower
            .filter(|&it| self.species_of(it).has_attack(AttackKind::Engulf)));
        if species == Species::VladTheImpaler || species.class == MonsterClass::Lich {
            if self.can_see(pos) && swallower.is_none() {
                say_at!(self, monster, "{} body crumbles into dust.", self.whose_cap(monster));
            }
            return false;
        }
        if let Some(blast) = species.attack_of(AttackKind::DeathBlast) {
            let damage = self.roll_blast(species, blast);
            match swallower {
                Some(swallower) => self.explode_inside(monster, swallower, damage),
                None => self.monster_explodes(monster, blast),
            }
            return false;
        }
        !self.level_swallows_remains(species)
            && ((species.is_big() || species == Species::Lizard) && !cloned
                || species.is_golem()
                || species.is_adventurer()
                || species.is_rider()
                || is_shopkeeper
                || self.one_in(2 + i32::from(species.frequency < 2) + i32::from(species.is_tiny())))
    }

    /// The damage of a passive attack, whose dice go by the species' level if it names none.
    pub(crate) fn roll_blast(&mut self, species: Species, attack: Attack) -> i32 {
        match (attack.dice, attack.sides) {
            (0, 0) => 0,
            (0, sides) => self.d(species.level + 1, sides),
            (dice, sides) => self.d(dice, sides),
        }
    }

    fn explode_inside(&mut self, spore: MonsterId, swallower: Actor, damage: i32) {
        let Actor::Monster(swallower) = swallower else {
            say!(self, "There is an explosion in your {}!", self.body_part(BodyPart::Stomach));
            return self.lose_hp(
                self.soften(damage),
                Killer::an(format!("{} explosion", possessive(self[spore].species_name()))),
            );
        };
        self.hear("an explosion.");
        if self.wound(swallower, damage) {
            self.monster_dies(swallower);
        }
        if self[swallower].is_dead() && self.can_spot(swallower) {
            say_at!(self, swallower, "{} rips open!", self.name_cap(swallower));
        } else if !self[swallower].is_dead() && self.can_see_monster(swallower) {
            say_at!(self, swallower, "{} seems to have indigestion.", self.name_cap(swallower));
        }
    }

    #[doc(alias = "make_corpse")]
    pub(crate) fn drop_remains(&mut self, monster: MonsterId, buried: bool) -> Option<ObjectId> {
        let Monster { species, pos, .. } = self[monster];
        let sex = self[monster].recorded_sex();
        self.drop_trophy(monster);
        let remains = match species {
            _ if species.living_form() != species => {
                let corpse = self.make_remains(
                    Remains {
                        traits_of: Some(monster),
                        sex,
                        ..Remains::corpse(Some(species.living_form()))
                    },
                    pos,
                );
                self[corpse].age -= 51;
                corpse
            }
            Species::StoneGolem => {
                self.make_remains(Remains { sex, ..Remains::statue(Some(species)) }, pos)
            }
            _ if species.is_golem()
                && !matches!(species, Species::StrawGolem | Species::FleshGolem) =>
            {
                self[monster].name = None;
                self.drop_golem_parts(species, pos)?
            }
            _ if species.class == MonsterClass::Pudding => {
                let kind = ObjectKind::GlobOfGrayOoze
                    .plus((species.index() - Species::GrayOoze.index()) as i32);
                let mut glob = self.make_object_at(kind, pos, Roll::Random);
                while let Some(other) = self.glob_near(glob, self[glob].pos) {
                    self.announce_glob_merge(glob, other);
                    glob = self.meld_globs(glob, other);
                }
                self.redraw(pos);
                return Some(glob);
            }
            _ if self.never_leaves_corpse(species) => return None,
            _ => {
                let traits_of = Some(monster).filter(|_| self.is_worth_remembering(monster));
                let corpse = self.make_remains(
                    Remains { traits_of, sex, ..Remains::corpse(Some(species)) },
                    pos,
                );
                if buried {
                    self.bury_object(corpse);
                    self.redraw(pos);
                    return Some(corpse);
                }
                corpse
            }
        };
        if self.objects.bypassing {
            self.bypass(remains);
        }
        if let Some(name) = self[monster].name.clone() {
            self.name_object(remains, &name, None);
        }
        if self.blind() && !self.senses(monster) {
            self[remains].forget_look();
        }
        self.stack_object(remains);
        self.redraw(pos);
        Some(remains)
    }

    #[doc(alias = "KEEPTRAITS")]
    fn is_worth_remembering(&self, monster: MonsterId) -> bool {
        let (it, species) = (&self[monster], self[monster].species);
        it.is_shopkeeper
            || it.is_tame()
            || species.is_unique()
            || species.revives()
            || self.is_quest_leader(monster)
            || species.deals(DamageKind::Seduce)
            || species.deals(DamageKind::Amorous)
    }

    /// Scales, horn or tooth.
    fn drop_trophy(&mut self, monster: MonsterId) {
        let Monster { species, pos, revived, .. } = self[monster];
        if species.is_adult_dragon() && species <= Species::YellowDragon {
            if self.one_in(if revived { 20 } else { 3 }) {
                let shade = (species.index() - Species::GrayDragon.index()) as i32;
                self.make_object_at(ObjectKind::GrayDragonScales.plus(shade), pos, Roll::Plain);
            }
        } else if species == Species::LongWorm {
            self.make_object_at(ObjectKind::WormTooth, pos, Roll::Random);
        } else if species.is_unicorn() {
            if !revived || self.one_in(2) {
                let horn = self.make_object_at(ObjectKind::UnicornHorn, pos, Roll::Random);
                self[horn].broken = revived;
            } else if self.can_see_monster(monster) {
                say_at!(
                    self,
                    monster,
                    "{} recently regrown horn crumbles to dust.",
                    self.whose_cap(monster)
                );
            }
        }
    }

    /// Gives the last of the pieces.
    fn drop_golem_parts(&mut self, golem: Species, pos: Pos) -> Option<ObjectId> {
        use ObjectKind::*;
        // Each kind is taken but for one time in its odds; the fallback is what is left.
        let (count, usual, fallback): (_, &[(i32, ObjectKind)], _) = match golem {
            Species::ClayGolem => {
                let rocks = self.make_object_at(Rock, pos, Roll::Plain);
                let count = self.rn1(20, 50);
                self.set_quantity(rocks, count);
                return Some(rocks);
            }
            Species::GoldGolem => {
                let amount = 200 - self.rnl(101);
                return Some(self.make_gold(amount, pos));
            }
            Species::IronGolem => (self.d(2, 6), &[], Some(IronChain)),
            Species::GlassGolem => (self.d(2, 4), &[], None),
            Species::WoodGolem => (
                self.d(2, 4),
                &[(2, Quarterstaff), (3, SmallShield), (3, Club), (3, ElvenSpear)],
                Some(Boomerang),
            ),
            Species::RopeGolem => (self.rn2(3), &[(2, Leash), (3, Bullwhip)], Some(GrapplingHook)),
            Species::LeatherGolem => {
                (self.d(2, 4), &[(4, LeatherArmor), (3, LeatherCloak)], Some(Saddle))
            }
            _ => (self.rnd(4), &[], Some(ScrollOfBlankPaper)),
        };
        let mut last = None;
        for _ in 0..count {
            let kind = usual
                .iter()
                .find(|&&(odds, _)| !self.one_in(odds))
                .map(|&(_, kind)| kind)
                .or(fallback);
            let kind = kind
                .unwrap_or_else(|| self.pick(WorthlessWhiteGlass.through(WorthlessVioletGlass)));
            last = Some(self.make_object_at(kind, pos, Roll::Random));
        }
        last
    }

    /// Kills a monster by petrification.
    #[doc(alias = "monstone")]
    pub(crate) fn turn_to_statue(&mut self, monster: MonsterId) {
        let Monster { species, pos, .. } = self[monster];
        if self.shifts_out_of_stoning(monster) || self.is_saved_by_amulet(monster) {
            return;
        }
        self[monster].trapped = false;
        let stone = if !species.is_tiny() || self.one_in(2 + i32::from(species.frequency > 2)) {
            self.make_statue_of(monster)
        } else {
            self.make_object_at(ObjectKind::Rock, pos, Roll::Random)
        };
        self.stack_object(stone);
        if self.remembers_invisible(pos) {
            self.unmap_object(pos);
        }
        if self.can_see(pos) {
            self.redraw(pos);
        }
        let was_inside = self.engulfer() == Some(monster);
        self.perish(monster);
        if was_inside && self[monster].species.digests() {
            say!(
                self,
                "You {} through an opening in the new {}.",
                self.hero_locomotion("jump"),
                self.object_name(stone)
            );
        }
    }

    fn make_statue_of(&mut self, monster: MonsterId) -> ObjectId {
        let Monster { species, pos, .. } = self[monster];
        let mut enclosed = Vec::new();
        while let Some(&object) = self[monster].inventory.first() {
            self.extract_from_monster(monster, object, Removal::SILENT);
            if self[object].kind != ObjectKind::Boulder && !self.object_resists(object, 0, 0) {
                if self[object].lit {
                    self.extinguish(object);
                }
                enclosed.push(object);
            } else if !self.floor_consumes(object, pos, "fall") {
                self.place_object(object, pos);
            }
        }
        let (traits_of, sex, historic) =
            (Some(monster), self[monster].recorded_sex(), species.is_unique());
        let statue = self.make_remains(
            Remains { traits_of, sex, historic, ..Remains::statue(Some(species)) },
            pos,
        );
        if let Some(name) = self[monster].name.clone() {
            self.name_object(statue, &name, None);
        }
        for object in enclosed.into_iter().rev() {
            self.add_to_container(statue, object);
        }
        self.reweigh(statue);
        statue
    }
}
