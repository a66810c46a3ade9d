//! Whether the hero sees or senses a monster.

use crate::prelude::*;

impl State {
    #[doc(alias = "tp_sensemon")]
    pub(crate) fn senses_by_telepathy(&self, monster: MonsterId) -> bool {
        let in_range = || self.hero_distance(self[monster].pos) <= self.hero.telepathy_range;
        (self.blind() && self.telepathic() || self.telepathic_with_sight() && in_range())
            && !self[monster].species.is_mindless()
    }

    /// Whether the hero is warned of this kind of monster in particular.
    #[doc(alias = "MATCH_WARN_OF_MON")]
    pub(crate) fn is_warned_of_kind(&self, monster: MonsterId) -> bool {
        let (species, sight) = (self[monster].species, &self.sight);
        self.warned_of_monsters()
            && (species.traits.intersects(sight.warned_by_objects | sight.warned_by_form)
                || sight.warned_of_species == Some(species))
    }

    pub(super) fn senses_in_full(&self, monster: MonsterId) -> bool {
        self.senses_by_telepathy(monster) || self.is_warned_of_kind(monster)
    }

    #[doc(alias = "sensemon")]
    pub(crate) fn senses(&self, monster: MonsterId) -> bool {
        let pos = self[monster].pos;
        (self.detecting_monsters() || self.senses_in_full(monster))
            && (!self.hero.swallowed || self.hero.stuck_to == Some(monster))
            && (!self.underwater() || self.next_to_hero(pos) && self.is_pool(pos))
    }

    /// Whether a monster sets off the hero's sense of danger.
    #[doc(alias = "mon_warning")]
    pub(crate) fn triggers_warning(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        self.warned() && !it.peaceful && self.hero_distance(it.pos) < 100 && it.level >= 4
    }

    #[doc(alias = "warning_of")]
    pub(crate) fn warning_level(&self, monster: MonsterId) -> i32 {
        if self.triggers_warning(monster) { (self[monster].level / 4).min(5) } else { 0 }
    }

    /// Whether a monster shows to one who sees its square.
    #[doc(alias = "mon_visible")]
    pub(crate) fn is_visible(&self, monster: MonsterId) -> bool {
        (!self[monster].invisible || self.sees_invisible()) && !self[monster].hidden
    }

    #[doc(alias = "see_with_infrared")]
    pub(crate) fn sees_warmth_of(&self, monster: MonsterId) -> bool {
        self.has_infravision()
            && !self.blind()
            && self[monster].species.is_infravisible()
            && self.could_see(self[monster].pos)
    }

    #[doc(alias = "canseemon")]
    pub(crate) fn can_see_monster(&self, monster: MonsterId) -> bool {
        let in_view = match self[monster].worm {
            Some(_) => self.worm_in_sight(monster),
            None => self.can_see(self[monster].pos) || self.sees_warmth_of(monster),
        };
        in_view && self.is_visible(monster)
    }

    #[doc(alias = "canspotmon")]
    pub(crate) fn can_spot(&self, monster: MonsterId) -> bool {
        self.can_see_monster(monster) || self.senses(monster)
    }

    #[doc(alias = "knowninvisible")]
    pub(crate) fn knows_to_be_invisible(&self, monster: MonsterId) -> bool {
        let (pos, telepathy) = (self[monster].pos, self[Property::Telepathy]);
        let passing_telepathy =
            telepathy.timeout != 0 || !Intrinsic::PERMANENT.contains(telepathy.intrinsic);
        self[monster].invisible
            && (self.can_see(pos) && (self.sees_invisible() || self.detecting_monsters())
                || !self.blind() && passing_telepathy && self.hero_distance(pos) <= 64)
    }

    #[doc(alias = "is_safemon")]
    pub(crate) fn is_safe_to_displace(&self, monster: MonsterId) -> bool {
        self.options.safe_pet
            && self[monster].peaceful
            && self.can_spot(monster)
            && !(self.confused() || self.hallucinating() || self.stunned())
    }

    #[doc(alias = "m_canseeu")]
    pub(crate) fn monster_sees_hero(&self, monster: MonsterId) -> bool {
        (!self.invisible() || self.data_of(monster).sees_invisible())
            && !self.underwater()
            && self.could_see(self[monster].pos)
    }

    #[doc(alias = "canseeself")]
    pub(crate) fn can_see_self(&self) -> bool {
        self.blind() || self.hero.swallowed || !self.invisible_to_self() && !self.hero.hidden
    }

    #[doc(alias = "senseself")]
    pub(crate) fn senses_self(&self) -> bool {
        self.telepathic_with_sight() || self.detecting_monsters()
    }

    #[doc(alias = "canspotself")]
    pub(crate) fn can_spot_self(&self) -> bool {
        self.can_see_self() || self.senses_self()
    }
}
