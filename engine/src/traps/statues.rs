//! Statues that come to life, and flesh that turns to stone.

use crate::prelude::*;

/// What brings a statue to life.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Animation {
    #[doc(alias = "ANIMATE_NORMAL")]
    Discovery,
    #[doc(alias = "ANIMATE_SHATTER")]
    Blow,
    #[doc(alias = "ANIMATE_SPELL")]
    Spell,
}

impl Game<'_> {
    /// Wakes the first statue on the square that can be woken, and ends the trap.
    pub(crate) fn activate_statue_trap(&mut self, pos: Pos, shatter: bool) -> Option<MonsterId> {
        self.delete_trap(pos);
        let mut monster = None;
        for statue in self.pile(pos).to_vec() {
            if self[statue].kind == ObjectKind::Statue {
                monster = self.animate_statue(
                    statue,
                    pos,
                    if shatter { Animation::Blow } else { Animation::Discovery },
                );
                if monster.is_some()
                    || !self[statue].species.is_some_and(|species| species.is_unique())
                {
                    break;
                }
            }
        }
        self.feel_or_redraw(pos);
        monster
    }

    pub(crate) fn animate_statue(
        &mut self,
        statue: ObjectId,
        pos: Pos,
        cause: Animation,
    ) -> Option<MonsterId> {
        let likeness = self[statue].species?;
        let stand_in = self.revives_as(likeness, true, Some(statue));
        let becomes_flesh = stand_in.is_none()
            && likeness.is_golem()
            && likeness != Species::FleshGolem
            && cause == Animation::Spell;
        let monster = if stand_in.is_none() && !becomes_flesh && self[statue].traits.is_some() {
            let monster = self.restore_from_traits(statue, pos, cause == Animation::Spell)?;
            if self[monster].tameness > 0 && !self[monster].is_minion {
                self.reconsider_loyalty(monster, true);
            }
            monster
        } else {
            let species =
                if becomes_flesh { Species::FleshGolem } else { stand_in.unwrap_or(likeness) };
            self.make_from_statue(statue, species, pos, cause)?
        };
        if let Some(name) = self[statue].name.clone()
            && !self[monster].species.is_unique()
        {
            self[monster].christen(&name);
        }
        if self[monster].disguise.is_some() {
            self.reveal_mimic(monster);
        } else {
            self[monster].hidden = false;
        }
        self[monster].asleep = false;
        if cause != Animation::Spell {
            (self[monster].tameness, self[monster].peaceful) = (0, false);
            self.set_kill_merit(monster);
        }
        self.tell_of_animation(statue, monster, pos, cause, becomes_flesh);
        self.answer_for_statue(statue, monster, pos, cause);
        for object in self[statue].contents.clone() {
            self.extract(object);
            self.give_to_monster(monster, object);
        }
        self.dress_monster(monster, true);
        if !self[statue].worn.is_empty() {
            self.remove_worn_item(statue, true);
        }
        self.delete_object(statue);
        if self.hero_at(pos) && self.hero.form.hides_under() && !self.has_objects_at(pos) {
            self.hero.hidden = false;
        }
        Some(monster)
    }

    fn make_from_statue(
        &mut self,
        statue: ObjectId,
        species: Species,
        pos: Pos,
        cause: Animation,
    ) -> Option<MonsterId> {
        let making = Making::EMPTY_HANDED
            | Making::SILENT
            | match self[statue].enchantment & likeness::GENDER {
                likeness::MALE => Making::MALE,
                likeness::FEMALE => Making::FEMALE,
                _ => Making::empty(),
            };
        let shape = if species == Species::Doppelganger { self[statue].species? } else { species };
        if shape != species
            || shape.sound == Sound::Guardian && self.hero.role.data().guardian != species
        {
            let monster = self.make_monster(
                Some(Species::Doppelganger),
                Some(pos),
                making | Making::UNCOUNTED | Making::ADJACENT_OK,
            )?;
            if self[monster].shapeshifter.is_some() {
                self.change_shape(monster, Some(shape), Reshaping::empty());
            }
            return Some(monster);
        }
        self.make_monster(
            Some(species),
            Some(pos),
            if cause == Animation::Spell { making | Making::ADJACENT_OK } else { making },
        )
    }

    fn tell_of_animation(
        &mut self,
        statue: ObjectId,
        monster: MonsterId,
        pos: Pos,
        cause: Animation,
        becomes_flesh: bool,
    ) {
        let stirs = if !self.can_spot(monster) {
            "disappears"
        } else if becomes_flesh {
            "turns into flesh"
        } else if self[monster].species.is_nonliving() || self[monster].is_vampshifter() {
            "moves"
        } else {
            "comes to life"
        };
        if self.hero_at(pos) || cause == Animation::Spell {
            let is_keeper = self.keeper_at(self[monster].pos) == Some(monster);
            let owner = capitalize(self.owner_prefix(statue));
            let name = if cause == Animation::Spell && (!is_keeper || self[statue].is_carried()) {
                self.object_name(statue)
            } else {
                "statue".into()
            };
            say!(self, "{owner}{name} {stirs}!");
        } else if self.hallucinating() {
            say!(self, "The {} suddenly seems more animated.", self.random_monster_name());
        } else if cause == Animation::Blow {
            let name = if self.can_see(pos) {
                self.owner_prefix(statue) + &self.object_name(statue)
            } else {
                "a statue".into()
            };
            say!(self, "Instead of shattering, {name} suddenly {stirs}!");
        } else {
            say_at!(
                self,
                pos,
                "You find {} posing as a statue.",
                if self.can_spot(monster) { self.a_monster(monster) } else { "something".into() }
            );
            if !self.can_spot(monster) && self.blind() {
                self.map_invisible(pos);
            }
            self.stop_occupation();
        }
    }

    fn answer_for_statue(
        &mut self,
        statue: ObjectId,
        monster: MonsterId,
        pos: Pos,
        cause: Animation,
    ) {
        let is_historic = self.hero.role == Role::Archeologist
            && self[statue].enchantment & likeness::HISTORIC != 0;
        if self.turn.monsters_moving {
            if is_historic && self.can_see(pos) {
                self.feel("regret that the historic statue is now gone.");
            }
            return;
        }
        let is_stock =
            if self[statue].is_carried() { self[statue].unpaid } else { !self[statue].no_charge };
        if cause != Animation::Discovery
            && is_stock
            && let Some(keeper) = self.keeper_at(pos)
            && keeper != monster
            && self.is_tended_shop_floor(pos)
        {
            self.stolen_value(statue, pos, Redress::AMICABLE.only_if(self[keeper].peaceful));
        }
        if is_historic {
            self.feel("guilty that the historic statue is now gone.");
            self.adjust_alignment(-1);
        }
    }

    #[doc(alias = "instapetrify")]
    pub(crate) fn petrify_hero(&mut self, cause: &str) {
        if self.stone_resistant()
            || self.becomes_stone_golem(self.hero.form) && self.turn_into(Species::StoneGolem)
        {
            return;
        }
        self.say_urgently("You turn to stone...");
        self.die_by(Killer::by(cause), Death::Stoning);
    }

    #[doc(alias = "minstapetrify")]
    pub(crate) fn petrify_monster(&mut self, monster: MonsterId, by_hero: bool) {
        if self.resists_stoning(monster) {
            return;
        } else if self.becomes_stone_golem(self[monster].species) {
            return self.harden_golem(monster);
        } else if self.shifts_out_of_stoning(monster) {
            return;
        }
        self.adjust_speed(monster, SpeedChange::Petrifying, None);
        self.report_if(self.can_see(self[monster].pos), monster, "turns to stone.");
        if by_hero {
            self.kill_by_hero(monster, Kill::NO_MESSAGE | Kill::STONED)
        } else {
            self.turn_to_statue(monster)
        }
    }

    pub(crate) fn is_petrifying_corpse(&self, object: ObjectId) -> bool {
        self[object].kind == ObjectKind::Corpse
            && self[object].species.is_some_and(Species::touch_petrifies)
    }

    /// What comes of falling with a cockatrice corpse in hand.
    #[doc(alias = "selftouch")]
    pub(crate) fn touch_wielded_corpse(&mut self, subject: &str) {
        for slot in [WornMask::WEAPON, WornMask::ALTERNATE] {
            let worn = &self.objects.worn;
            let held = if slot == WornMask::WEAPON {
                worn.weapon
            } else {
                worn.alternate.filter(|_| self.hero.two_weapons)
            };
            let Some(corpse) =
                held.filter(|&held| self.is_petrifying_corpse(held) && !self.stone_resistant())
            else {
                continue;
            };
            let name = self[corpse].species_name();
            say!(self, "{subject} touch the {name} corpse.");
            self.petrify_hero(&format!("{} corpse", an(name)));
            if self.objects.worn.gloves.is_none() && !self.stone_resistant() {
                if slot == WornMask::WEAPON { self.lose_weapon() } else { self.set_alternate(None) }
            }
        }
    }

    #[doc(alias = "mselftouch")]
    pub(crate) fn monster_touches_wielded_corpse(
        &mut self,
        monster: MonsterId,
        opening: Option<&str>,
        by_hero: bool,
    ) {
        let Some(corpse) = self[monster]
            .weapon
            .filter(|&held| self.is_petrifying_corpse(held) && !self.resists_stoning(monster))
        else {
            return;
        };
        if self.can_see(self[monster].pos) {
            let subject = capitalize(opening.unwrap_or_default().to_string() + &self.name(monster));
            say_at!(
                self,
                monster,
                "{subject} touches {}.",
                self.corpse_name(corpse, "", CorpseStyle::THE)
            );
        }
        self.petrify_monster(monster, by_hero);
        if !self[monster].is_dead()
            && self.worn_by(monster, WornMask::GLOVES).is_none()
            && !self.resists_stoning(monster)
        {
            self.disarm_monster(monster);
        }
    }
}
