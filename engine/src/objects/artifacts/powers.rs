//! What artifacts do for whoever carries or wields them.

use crate::prelude::*;

const WARDS: [(DamageKind, Property); 7] = [
    (DamageKind::Fire, Property::FireResistance),
    (DamageKind::Cold, Property::ColdResistance),
    (DamageKind::Shock, Property::ShockResistance),
    (DamageKind::MagicMissile, Property::Antimagic),
    (DamageKind::Disintegrate, Property::DisintegrationResistance),
    (DamageKind::Poison, Property::PoisonResistance),
    (DamageKind::DrainLife, Property::DrainResistance),
];

const GIFTS: [(Gift, Property); 12] = [
    (Gift::SEARCHING, Property::Searching),
    (Gift::CLEAR_MIND, Property::HallucinationResistance),
    (Gift::TELEPATHY, Property::Telepathy),
    (Gift::STEALTH, Property::Stealth),
    (Gift::REGENERATION, Property::Regeneration),
    (Gift::TELEPORT_CONTROL, Property::TeleportControl),
    (Gift::WARNS, Property::Warning),
    (Gift::ENERGY, Property::EnergyRegeneration),
    (Gift::HALF_SPELL, Property::HalfSpellDamage),
    (Gift::HALF_PHYSICAL, Property::HalfPhysicalDamage),
    (Gift::REFLECTION, Property::Reflecting),
    (Gift::PROTECTION, Property::Protection),
];

fn glow_strength(foes: i32) -> usize {
    [0, 4, 12].into_iter().filter(|&least| foes > least).count()
}

/// How a weapon glows when it senses so many foes.
pub(crate) fn glow_verb(foes: i32) -> &'static str {
    ["quiver", "flicker", "glimmer", "gleam"][glow_strength(foes)]
}

impl State {
    #[doc(alias = "u_wield_art")]
    pub(crate) fn wields(&self, artifact: Artifact) -> bool {
        self.objects.worn.weapon.is_some_and(|weapon| self[weapon].is(artifact))
    }

    /// The carried object that an extrinsic property comes from.
    #[doc(alias = "what_gives")]
    pub(crate) fn source_of(&self, property: Property) -> Option<ObjectId> {
        let mut slots = WornMask::ARMOR
            | WornMask::ACCESSORY
            | WornMask::CARRIED_ARTIFACT
            | WornMask::INVOKED_ARTIFACT;
        slots.set(WornMask::ALTERNATE, self.hero.two_weapons);
        let sources = self[property].extrinsic;
        let ward = WARDS.into_iter().find(|ward| ward.1 == property).map(|ward| ward.0);
        let alike = if property == Property::WarnOfMonster { Property::Warning } else { property };
        let gift = GIFTS[..11].iter().find(|gift| gift.1 == alike).map(|gift| gift.0);
        let artifacts_count =
            property != Property::WarnOfMonster || !self.sight.warned_by_objects.is_empty();
        self.inventory().into_iter().find(|&id| {
            let object = &self[id];
            let Some(data) = object.artifact_data().filter(|_| artifacts_count) else {
                return sources.intersects(slots) && sources & slots == object.worn & slots;
            };
            let worn = !object.worn.is_empty();
            ward.is_some() && (data.defends_carried == ward || worn && data.defends == ward)
                || gift.is_some_and(|gift| {
                    data.carried_gifts.contains(gift) || worn && data.gifts.contains(gift)
                })
                || property == Property::BlindnessResistance
                    && (sources & object.worn).contains(WornMask::WEAPON)
        })
    }

    /// Whether letting go of this object would end the hero's levitation.
    #[doc(alias = "finesse_ahriman")]
    pub(crate) fn holds_hero_aloft(&self, object: ObjectId) -> bool {
        let levitation = &self[Property::Levitation];
        self.levitating()
            && self[object].invocation() == Some(Invocation::Toggle(Property::Levitation))
            && levitation.extrinsic == WornMask::INVOKED_ARTIFACT
            && (levitation.intrinsic - Intrinsic::SPECIAL).is_empty()
    }

    pub(crate) fn is_magic_key(&self, user: Actor, key: ObjectId) -> bool {
        let is_rogue = user
            .monster()
            .map_or(self.role() == Role::Rogue, |monster| self[monster].species == Species::Rogue);
        self[key].is(Artifact::MasterKeyOfThievery)
            && if is_rogue { !self[key].cursed } else { self[key].blessed }
    }

    #[doc(alias = "has_magic_key")]
    pub(crate) fn magic_key_of(&self, user: Actor) -> Option<ObjectId> {
        self.inventory_of(user).into_iter().find(|&key| self.is_magic_key(user, key))
    }

    fn hidden_trap_at(&self, at: Pos) -> bool {
        self.glyph_at(at).trap().is_none()
            && (self.trap_at(at).is_some()
                || self[at].terrain == Terrain::Door
                    && self[at].door().contains(DoorState::TRAPPED)
                || self
                    .pile(at)
                    .iter()
                    .any(|&object| self[object].kind.is_container() && self[object].trapped))
    }
}

impl Game<'_> {
    /// Grants or takes away what an artifact gives from a slot, or from being carried.
    #[doc(alias = "set_artifact_intrinsic")]
    pub(crate) fn set_artifact_powers(&mut self, object: ObjectId, on: bool, slot: WornMask) {
        let Some(data) = self[object].artifact_data() else { return };
        let carried = slot == WornMask::CARRIED_ARTIFACT;
        let (mut ward, mut gifts) = if carried {
            (data.defends_carried, data.carried_gifts)
        } else {
            (data.defends, data.gifts)
        };
        if carried && !on {
            for other in self
                .inventory()
                .into_iter()
                .filter(|&other| other != object)
                .filter_map(|other| self[other].artifact_data())
            {
                ward.take_if(|ward| other.defends_carried == Some(*ward));
                gifts -= other.carried_gifts;
            }
        }
        if let Some((_, property)) = WARDS.into_iter().find(|known| Some(known.0) == ward) {
            self[property].extrinsic.set(slot, on);
        }
        for (gift, property) in GIFTS.into_iter().filter(|gift| gifts.contains(gift.0)) {
            let foes = self[object].hated_kin();
            match gift {
                Gift::CLEAR_MIND => self.resist_hallucination(on, slot),
                Gift::WARNS if !foes.is_empty() => {
                    self[Property::WarnOfMonster].extrinsic.set(slot, on);
                    self.sight.warned_by_objects.set(foes, on);
                    self.redraw_monsters();
                }
                Gift::REFLECTION if !slot.contains(WornMask::WEAPON) => {}
                _ => self[property].extrinsic.set(slot, on),
            }
            if gift == Gift::TELEPATHY {
                self.update_telepathy_range();
                self.redraw_monsters();
            }
        }
        if gifts.contains(Gift::XRAY) {
            self.hero.xray_range = on.then_some(3);
            self.sight.vision_stale = true;
        }
        if carried && !on && self.is_invoked(object) {
            self.invoke(object);
        }
        if slot == WornMask::WEAPON && self[object].is(Artifact::Sunsword) {
            self[Property::BlindnessResistance].extrinsic.set(slot, on);
        }
    }

    pub(super) fn is_invoked(&self, object: ObjectId) -> bool {
        matches!(self[object].invocation(), Some(Invocation::Toggle(property)) if self[property].extrinsic.contains(WornMask::INVOKED_ARTIFACT))
    }

    pub(crate) fn glow_color(&mut self, artifact: Artifact) -> &'static str {
        self.perceived_color(match artifact {
            Artifact::Grimtooth => "red",
            Artifact::Orcrist | Artifact::Sting => "light blue",
            _ => "no color",
        })
    }

    /// Tells of a change in the wielded weapon's glow. With no count, it is sight that changed.
    #[doc(alias = "Sting_effects")]
    pub(crate) fn update_weapon_glow(&mut self, foes: Option<i32>) {
        let Some(weapon) =
            self.objects.worn.weapon.filter(|&weapon| self[weapon].has_gift(Gift::WARNS))
        else {
            return;
        };
        let (Some(artifact), before) = (self[weapon].artifact, self.sight.glow_count) else {
            return;
        };
        let (old, new) = (glow_strength(before), glow_strength(foes.unwrap_or(0)));
        let (name, was_doing) = (artifact.name(), glow_verb(if self.blind() { 0 } else { before }));
        match foes {
            None if old > 0 => say!(self, "{name} is {was_doing}ing."),
            Some(0) if old > 0 => say!(self, "{name} stops {was_doing}ing."),
            Some(foes) if new != old => {
                self.announce_arrival_early();
                if !self.blind() {
                    say!(
                        self,
                        "{name} {}s {}{}",
                        glow_verb(foes),
                        self.glow_color(artifact),
                        if new > old { '!' } else { '.' }
                    );
                } else if old == 0 {
                    say!(self, "{name} quivers slightly.");
                }
            }
            _ => {}
        }
    }

    /// The Master Key of Thievery warms in a bare hand near hidden traps.
    #[doc(alias = "mkot_trap_warn")]
    pub(crate) fn feel_key_warmth(&mut self) {
        const HEAT: [&str; 7] =
            ["cool", "slightly warm", "warm", "very warm", "hot", "very hot", "like fire"];
        let felt = self.objects.worn.gloves.is_none() && self.wields(Artifact::MasterKeyOfThievery);
        let traps = if felt {
            self.hero.pos.around(1).filter(|&at| self.hidden_trap_at(at)).count()
        } else {
            0
        };
        if traps != self.objects.artifacts.traps_sensed {
            if felt {
                say!(
                    self,
                    "The Key feels {}{}",
                    HEAT[traps.min(6)],
                    if traps > 3 { '!' } else { '.' }
                );
            }
            self.objects.artifacts.traps_sensed = traps;
        }
    }

    /// Says whether the artifact spoke.
    #[doc(alias = "arti_speak")]
    pub(crate) fn artifact_speaks(&mut self, object: ObjectId) -> bool {
        if !self[object].has_gift(Gift::SPEAKS) {
            return false;
        }
        let rumor = self.spoken_rumor(self[object].blessing());
        say!(self, "{}:", self.the_object_does(object, "whisper"));
        self.verbalize(&rumor);
        true
    }
}
