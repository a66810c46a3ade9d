//! The forms that a shapeshifter picks from.

use crate::prelude::*;

impl State {
    #[doc(alias = "accept_newcham_form")]
    pub(super) fn is_acceptable_form(&self, monster: MonsterId, form: Species) -> bool {
        !self.is_genocided(form)
            && !form.is_placeholder()
            && (form.is_adventurer()
                || self[monster].shapeshifter == Some(form)
                || form.is_polymorph_target())
    }

    /// Those with an office keep a shape that can hold things and speak.
    #[doc(alias = "validspecmon")]
    pub(crate) fn befits_office(&self, monster: MonsterId, form: Species) -> bool {
        let it = &self[monster];
        let official =
            it.is_shopkeeper || it.is_priest || it.is_guard || self.is_quest_leader(monster);
        self.is_acceptable_form(monster, form)
            && !(official && (form.cannot_take() || !form.has_head()))
    }

    /// The form that a monster takes when it is asked for one, perhaps as one of a class.
    #[doc(alias = "validvamp")]
    pub(crate) fn granted_form(
        &self,
        monster: MonsterId,
        form: Option<Species>,
        class: Option<MonsterClass>,
    ) -> Option<Species> {
        let Some(vampire) = self[monster].shapeshifter.filter(|own| own.is_vampire()) else {
            return form.filter(|&form| self.befits_office(monster, form));
        };
        let form = match (form, class) {
            _ if vampire == Species::VladTheImpaler && self.has_relic(monster) => {
                return Some(vampire);
            }
            (Some(form), _) if form.is_shapeshifter() => return Some(vampire),
            (Some(form @ (Species::Wolf | Species::FogCloud | Species::VampireBat)), _) => form,
            (_, Some(MonsterClass::Vampire)) => return Some(vampire),
            (_, Some(MonsterClass::Bat)) => Species::VampireBat,
            (_, Some(MonsterClass::Vortex)) => Species::FogCloud,
            (_, Some(MonsterClass::Dog)) => Species::Wolf,
            _ => return None,
        };
        vampire.can_shift_to(form).then_some(form)
    }
}

impl Game<'_> {
    #[doc(alias = "pickvampshape")]
    pub(super) fn vampire_shape(&mut self, monster: MonsterId) -> Species {
        let Monster { species, pos, .. } = self[monster];
        let own = self[monster].shapeshifter.unwrap_or(species);
        let capitals_only = self.on_level(Landmark::Rogue);
        let vlad = own == Species::VladTheImpaler;
        let shape = if vlad && self.has_relic(monster) {
            own
        } else if own != Species::Vampire
            && self.one_in(if vlad { 3 } else { 10 })
            && !capitals_only
            && !self.is_pool_or_lava(pos)
        {
            Species::Wolf
        } else if self.one_in(4) && !capitals_only {
            Species::FogCloud
        } else {
            Species::VampireBat
        };
        if self.is_genocided(shape) || species != own && self.one_in(4) { own } else { shape }
    }

    fn doppelganger_shape(&mut self) -> Option<Species> {
        if self.one_in(7) {
            Some(self.random_nasty(Some(Species::Jabberwock.difficulty - 1)))
        } else if !self.one_in(3) {
            if !self.one_in(13) {
                self.consult_score_file();
            }
            Some(self.pick(Species::range(Species::Archeologist, Species::Wizard)))
        } else if self.one_in(3) {
            Some(self.pick(Species::range(Species::Student, Species::Apprentice)))
                .filter(|&form| form != self.role().data().guardian)
        } else {
            (0..5)
                .map(|_| self.pick(Species::ordinary()))
                .find(|form| form.is_humanoid() && form.is_polymorph_target())
        }
    }

    #[doc(alias = "pick_animal")]
    fn random_animal(&mut self) -> Species {
        let animals: Vec<Species> =
            Species::ordinary().iter().copied().filter(|species| species.is_animal()).collect();
        let animal = self.pick(&animals);
        if self.is_anachronism(animal) { self.pick(&animals) } else { animal }
    }

    #[doc(alias = "select_newcham_form")]
    pub(crate) fn random_form_for(&mut self, monster: MonsterId) -> Species {
        let mut favourite = match self[monster].shapeshifter {
            Some(Species::Sandestin) => {
                (!self.one_in(7)).then(|| self.random_nasty(Some(Species::Archon.difficulty - 1)))
            }
            Some(Species::Doppelganger) => self.doppelganger_shape(),
            Some(Species::Chameleon) => self.one_in(3).then(|| self.random_animal()),
            Some(_) => Some(self.vampire_shape(monster)),
            None => self
                .worn_by(monster, WornMask::SUIT)
                .and_then(|suit| self[suit].kind.source_dragon()),
        };
        if self.debug_mode() && self.options.monpolycontrol {
            favourite = self.ask_for_monster_form(monster);
        }
        favourite.unwrap_or_else(|| {
            let mut form = self.pick(Species::ordinary());
            for _ in 0..9 {
                if self.befits_office(monster, form) || !self.is_anachronism(form) {
                    break;
                }
                form = self.pick(Species::ordinary());
            }
            form
        })
    }

    #[doc(alias = "wiz_force_cham_form")]
    fn ask_for_monster_form(&mut self, monster: MonsterId) -> Option<Species> {
        let (name, pos) = (self.known_name(monster), self[monster].pos);
        for attempt in 0..5 {
            let hint = if attempt == 0 { "" } else { " kind of monster" };
            let answer = self
                .ask_line(&format!("Change {name} @ <{pos}> into what{hint}?"))
                .map(|text| squeeze_spaces(&text));
            let Some(answer) =
                answer.filter(|answer| answer != "*" && !answer.eq_ignore_ascii_case("random"))
            else {
                break;
            };
            let (form, class) =
                match (Species::from_name(&answer), MonsterClass::from_name(&answer)) {
                    (None, Some((class, member))) => {
                        (member.or_else(|| self.random_form_of_class(class)), Some(class))
                    }
                    (form, _) => (form, None),
                };
            if let Some(form) = form.and_then(|_| self.granted_form(monster, form, class)) {
                return Some(form);
            }
            self.say("It can't become that.");
            if attempt == 4 {
                self.say("That's enough tries!");
            }
        }
        self[monster].is_vampshifter().then(|| self.vampire_shape(monster))
    }
}
