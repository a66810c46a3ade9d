//! Who may handle an artifact or a piece of silver, and what it does to the rest.

use super::table::Bane;
use crate::prelude::*;

impl State {
    #[doc(alias = "bane_applies")]
    pub(crate) fn is_bane_of(&self, object: ObjectId, victim: Actor) -> bool {
        let Some(artifact) = self[object].artifact else { return false };
        let species = self.species_of(victim);
        match artifact.data().bane {
            None => false,
            Some(Bane::Class(class)) => species.class == class,
            Some(Bane::Kin(kin)) => {
                species.has(kin)
                    || victim.is_hero()
                        && (!self.polymorphed() && self.race().data().kin.intersects(kin)
                            || kin == Traits::WERE && self.hero.lycanthropy.is_some())
            }
            Some(Bane::CrossAligned) if victim.is_hero() => {
                self.hero.alignment != self.artifact_alignment(artifact)
            }
            Some(Bane::CrossAligned) => {
                let leaning = self.species_data(species).alignment;
                leaning == -128 || leaning.signum() != self.artifact_alignment(artifact) as i32 - 1
            }
        }
    }

    /// Whether it can hurt a shade.
    #[doc(alias = "shade_glare")]
    pub(crate) fn glares_at_shades(&self, object: ObjectId) -> bool {
        self.is_silver(object) || self[object].hated_kin() == Traits::UNDEAD
    }

    /// Whether an artifact objects to someone's calling, and whether to their alignment.
    fn objections(&self, object: ObjectId, artifact: Artifact, holder: Actor) -> (bool, bool) {
        let (data, role, alignment) =
            (artifact.data(), self.artifact_role(artifact), self.artifact_alignment(artifact));
        let aligned = data.gifts.contains(Gift::RESTRICTED) && alignment != Alignment::Unaligned;
        let (calling, creed) = match holder {
            Actor::Hero => (
                role.is_some_and(|role| role != self.role())
                    || data.race.is_some_and(|race| race != self.race()),
                alignment != self.hero.alignment || self.hero.alignment_record < 0,
            ),
            Actor::Monster(monster)
                if self.species_data(self[monster].species).is_covetous()
                    || self[monster].species.is_adventurer() =>
            {
                (false, false)
            }
            Actor::Monster(monster) => (
                role.is_some() && artifact != Artifact::Excalibur,
                alignment != self.alignment_of(monster),
            ),
        };
        (
            calling && data.gifts.contains(Gift::SELF_WILLED),
            aligned && creed || self.is_bane_of(object, holder),
        )
    }

    #[doc(alias = "touch_artifact")]
    pub(crate) fn monster_may_touch(&self, object: ObjectId, monster: MonsterId) -> bool {
        self[object].artifact.is_none_or(|artifact| {
            self.objections(object, artifact, monster.into()) == (false, false)
        })
    }
}

impl Game<'_> {
    /// Says whether the object lets itself be held. It may blast the hero even so.
    pub(crate) fn touch_artifact(&mut self, object: ObjectId, holder: Actor) -> bool {
        match holder {
            Actor::Hero => self.hero_touches(object).0,
            Actor::Monster(monster) => self.monster_may_touch(object, monster),
        }
    }

    /// Says whether the hero can hold the object, and whether it blasted them.
    fn hero_touches(&mut self, object: ObjectId) -> (bool, bool) {
        let Some(artifact) = self[object].artifact else { return (true, false) };
        let (calling, creed) = self.objections(object, artifact, Actor::Hero);
        let self_willed = self[object].has_gift(Gift::SELF_WILLED);
        let blasted = calling || creed && (self_willed || self.one_in(4));
        if blasted {
            say!(self, "You are blasted by {} power!", possessive(self.the_object(object)));
            let mut damage = self
                .d(if self.magic_resistant() { 2 } else { 4 }, if self_willed { 10 } else { 4 });
            damage += self.silver_burn(object).unwrap_or(0);
            self.lose_hp(damage, Killer::by(format!("touching {}", artifact.name())));
            self.abuse(Attribute::Wisdom);
        }
        if calling && creed {
            let (verb, rest) = if self[object].is_carried() {
                ("are", "beyond your control")
            } else {
                ("evade", "your grasp")
            };
            say!(self, "{} {rest}!", self.the_object_does(object, verb));
        }
        (!(calling && creed), blasted)
    }

    fn silver_burn(&mut self, object: ObjectId) -> Option<i32> {
        let damage = (self.is_silver(object) && self.hero_hates_silver()).then(|| self.rnd(10))?;
        Some(self.soften(damage))
    }

    /// Says whether the hero can go on handling a carried object. If not, it is taken off and,
    /// with `drop`, dropped.
    pub(crate) fn retouch_object(&mut self, object: ObjectId, drop: bool) -> bool {
        let here = self.hero.pos;
        if self[object].kind == ObjectKind::BellOfOpening
            && self.is_invocation_square(here)
            && !self.on_stairs(here)
        {
            return true;
        }
        if let (true, blasted) = self.hero_touches(object) {
            let bane = self.is_bane_of(object, Actor::Hero);
            if !(bane || self.is_silver(object) && self.hero_hates_silver()) {
                return true;
            }
            say!(
                self,
                "You can't handle {}{}!",
                self.your_object(object),
                if self[object].worn.is_empty() { "" } else { " anymore" }
            );
            if !blasted {
                let what = match self[object].class() {
                    ObjectClass::Ring => "a silver ring".to_owned(),
                    ObjectClass::Wand => "a silver wand".to_owned(),
                    _ => self.killer_name(object),
                };
                let damage =
                    self.silver_burn(object).unwrap_or(0) + if bane { self.rnd(10) } else { 0 };
                self.lose_hp(damage, Killer::by(format!("handling {what}")));
                self.abuse(Attribute::Constitution);
            }
        }
        if !self[object].worn.is_empty() {
            self.remove_worn_item(object, false);
        }
        if drop && self[object].is_carried() {
            if self.levitating() {
                self.remove_from_inventory(object);
                self.hit_floor(object, true);
            } else {
                if self[here].terrain != Terrain::Altar {
                    say!(
                        self,
                        "{} to the {}.",
                        self.the_object_does(object, "fall"),
                        self.surface(here)
                    );
                }
                self.drop_from_inventory(object);
            }
        }
        false
    }

    #[doc(alias = "untouchable")]
    fn rejects_hero(&mut self, id: ObjectId, drop: bool) -> bool {
        let idle = WornMask::QUIVER
            | WornMask::BALL
            | if self.hero.two_weapons { WornMask::empty() } else { WornMask::ALTERNATE };
        let (object, invoked) = (&self[id], self.is_invoked(id));
        let in_use = !(object.worn - idle).is_empty()
            || object.class() == ObjectClass::Tool
                && (object.lit || object.leashed.is_some() || object.has_contents());
        let acts_when_carried = object
            .artifact_data()
            .is_some_and(|data| data.defends_carried.is_some() || !data.carried_gifts.is_empty());
        let rejects = (in_use || acts_when_carried || invoked) && !self.retouch_object(id, drop);
        if rejects && invoked && self[id].is_carried() {
            self.invoke(id);
        }
        rejects
    }

    /// After a change of form or alignment, checks all that the hero uses. What can no longer be
    /// handled is dropped if `drop` is 1; with 2, only weapons are.
    pub(crate) fn retouch_equipment(&mut self, drop: i32) {
        let rings = |game: &Self| (game.objects.worn.left_ring, game.objects.worn.right_ring);
        let (had_gloves, had_rings) = (self.objects.worn.gloves.is_some(), rings(self));
        if self.objects.artifacts.retouching == 0 {
            self.forget_bypasses();
        }
        self.objects.artifacts.retouching += 1;
        for slot in [WornMask::ALTERNATE, WornMask::WEAPON] {
            if let Some(weapon) = self
                .objects
                .worn
                .in_slot(slot)
                .filter(|_| slot == WornMask::WEAPON || self.hero.two_weapons)
            {
                self.bypass(weapon);
                self.rejects_hero(weapon, drop > 0);
            }
        }
        if let Some(saddle) =
            self.hero.steed.and_then(|steed| self.worn_by(steed, WornMask::SADDLE))
            && self.rejects_hero(saddle, false)
        {
            self.dismount(Dismount::Thrown);
        }
        while let Some(object) = self.next_unbypassed(self.inventory()) {
            self.rejects_hero(object, drop == 1);
        }
        match self.objects.worn.gloves {
            Some(gloves) if had_rings != rings(self) && self[gloves].cursed => self.uncurse(gloves),
            None if had_gloves => self.touch_wielded_corpse("After losing your gloves, you"),
            _ => {}
        }
        self.objects.artifacts.retouching -= 1;
        if self.objects.artifacts.retouching == 0 {
            self.forget_bypasses();
        }
    }
}
