//! Questions about a species that its row of the table answers.

use crate::prelude::*;

impl SpeciesData {
    pub(crate) fn has(&self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    #[doc(alias = "is_flyer")]
    pub(crate) fn flies(&self) -> bool {
        self.has(Traits::FLY)
    }

    #[doc(alias = "is_clinger")]
    pub(crate) fn clings(&self) -> bool {
        self.has(Traits::CLING)
    }

    #[doc(alias = "is_swimmer")]
    pub(crate) fn swims(&self) -> bool {
        self.has(Traits::SWIM)
    }

    #[doc(alias = "breathless")]
    pub(crate) fn is_breathless(&self) -> bool {
        self.has(Traits::BREATHLESS)
    }

    #[doc(alias = "amphibious")]
    pub(crate) fn is_amphibious(&self) -> bool {
        self.has(Traits::AMPHIBIOUS)
    }

    pub(crate) fn passes_walls(&self) -> bool {
        self.has(Traits::WALL_WALK)
    }

    #[doc(alias = "amorphous")]
    pub(crate) fn is_amorphous(&self) -> bool {
        self.has(Traits::AMORPHOUS)
    }

    pub(crate) fn tunnels(&self) -> bool {
        self.has(Traits::TUNNEL)
    }

    #[doc(alias = "needspick")]
    pub(crate) fn needs_pick(&self) -> bool {
        self.has(Traits::NEED_PICK)
    }

    pub(crate) fn hides_under(&self) -> bool {
        self.has(Traits::CONCEAL)
    }

    pub(crate) fn is_hider(&self) -> bool {
        self.has(Traits::HIDE)
    }

    #[doc(alias = "haseyes")]
    pub(crate) fn has_eyes(&self) -> bool {
        !self.has(Traits::NO_EYES)
    }

    #[doc(alias = "nohands")]
    pub(crate) fn is_handless(&self) -> bool {
        self.has(Traits::NO_HANDS)
    }

    #[doc(alias = "nolimbs")]
    pub(crate) fn is_limbless(&self) -> bool {
        self.has(Traits::NO_LEGS)
    }

    #[doc(alias = "notake")]
    pub(crate) fn cannot_take(&self) -> bool {
        self.has(Traits::NO_TAKE)
    }

    pub(crate) fn has_head(&self) -> bool {
        !self.has(Traits::NO_HEAD)
    }

    #[doc(alias = "unsolid")]
    pub(crate) fn is_unsolid(&self) -> bool {
        self.has(Traits::UNSOLID)
    }

    #[doc(alias = "mindless")]
    pub(crate) fn is_mindless(&self) -> bool {
        self.has(Traits::MINDLESS)
    }

    #[doc(alias = "humanoid")]
    pub(crate) fn is_humanoid(&self) -> bool {
        self.has(Traits::HUMANOID)
    }

    pub(crate) fn is_animal(&self) -> bool {
        self.has(Traits::ANIMAL)
    }

    #[doc(alias = "slithy")]
    pub(crate) fn is_slithy(&self) -> bool {
        self.has(Traits::SLITHY)
    }

    #[doc(alias = "thick_skinned")]
    pub(crate) fn is_thick_skinned(&self) -> bool {
        self.has(Traits::THICK_HIDE)
    }

    pub(crate) fn lays_eggs(&self) -> bool {
        self.has(Traits::OVIPAROUS)
    }

    pub(crate) fn regenerates(&self) -> bool {
        self.has(Traits::REGENERATE)
    }

    #[doc(alias = "perceives")]
    pub(crate) fn sees_invisible(&self) -> bool {
        self.has(Traits::SEE_INVISIBLE)
    }

    #[doc(alias = "can_teleport")]
    pub(crate) fn teleports(&self) -> bool {
        self.has(Traits::TELEPORT)
    }

    #[doc(alias = "control_teleport")]
    pub(crate) fn controls_teleport(&self) -> bool {
        self.has(Traits::TELEPORT_CONTROL)
    }

    #[doc(alias = "acidic")]
    pub(crate) fn is_acidic(&self) -> bool {
        self.has(Traits::ACIDIC)
    }

    #[doc(alias = "poisonous")]
    pub(crate) fn is_poisonous(&self) -> bool {
        self.has(Traits::POISONOUS)
    }

    #[doc(alias = "carnivorous")]
    pub(crate) fn is_carnivorous(&self) -> bool {
        self.has(Traits::CARNIVORE)
    }

    #[doc(alias = "herbivorous")]
    pub(crate) fn is_herbivorous(&self) -> bool {
        self.has(Traits::HERBIVORE)
    }

    #[doc(alias = "metallivorous")]
    pub(crate) fn is_metallivorous(&self) -> bool {
        self.has(Traits::METALLIVORE)
    }

    #[doc(alias = "polyok")]
    pub(crate) fn is_polymorph_target(&self) -> bool {
        !self.has(Traits::NO_POLY)
    }

    pub(crate) fn is_shapeshifter(&self) -> bool {
        self.has(Traits::SHAPESHIFTER)
    }

    pub(crate) fn is_undead(&self) -> bool {
        self.has(Traits::UNDEAD)
    }

    pub(crate) fn is_were(&self) -> bool {
        self.has(Traits::WERE)
    }

    pub(crate) fn is_elf(&self) -> bool {
        self.has(Traits::ELF)
    }

    pub(crate) fn is_dwarf(&self) -> bool {
        self.has(Traits::DWARF)
    }

    pub(crate) fn is_gnome(&self) -> bool {
        self.has(Traits::GNOME)
    }

    pub(crate) fn is_orc(&self) -> bool {
        self.has(Traits::ORC)
    }

    pub(crate) fn is_human(&self) -> bool {
        self.has(Traits::HUMAN)
    }

    pub(crate) fn is_giant(&self) -> bool {
        self.has(Traits::GIANT)
    }

    pub(crate) fn is_domestic(&self) -> bool {
        self.has(Traits::DOMESTIC)
    }

    pub(crate) fn is_demon(&self) -> bool {
        self.has(Traits::DEMON)
    }

    pub(crate) fn is_mercenary(&self) -> bool {
        self.has(Traits::MERCENARY)
    }

    pub(crate) fn is_male(&self) -> bool {
        self.has(Traits::MALE)
    }

    pub(crate) fn is_female(&self) -> bool {
        self.has(Traits::FEMALE)
    }

    pub(crate) fn is_neuter(&self) -> bool {
        self.has(Traits::NEUTER)
    }

    #[doc(alias = "is_wanderer")]
    pub(crate) fn wanders(&self) -> bool {
        self.has(Traits::WANDER)
    }

    pub(crate) fn always_hostile(&self) -> bool {
        self.has(Traits::HOSTILE)
    }

    pub(crate) fn always_peaceful(&self) -> bool {
        self.has(Traits::PEACEFUL)
    }

    #[doc(alias = "extra_nasty")]
    pub(crate) fn is_nasty(&self) -> bool {
        self.has(Traits::NASTY)
    }

    #[doc(alias = "strongmonst")]
    pub(crate) fn is_strong(&self) -> bool {
        self.has(Traits::STRONG)
    }

    pub(crate) fn throws_rocks(&self) -> bool {
        self.has(Traits::THROW_ROCKS)
    }

    #[doc(alias = "type_is_pname")]
    pub(crate) fn has_proper_name(&self) -> bool {
        self.has(Traits::PROPER_NAME)
    }

    pub(crate) fn is_lord(&self) -> bool {
        self.has(Traits::LORD)
    }

    pub(crate) fn is_prince(&self) -> bool {
        self.has(Traits::PRINCE)
    }

    pub(crate) fn is_minion(&self) -> bool {
        self.has(Traits::MINION)
    }

    pub(crate) fn likes_gold(&self) -> bool {
        self.has(Traits::GREEDY)
    }

    pub(crate) fn likes_gems(&self) -> bool {
        self.has(Traits::JEWELS)
    }

    pub(crate) fn likes_magic(&self) -> bool {
        self.has(Traits::MAGIC)
    }

    pub(crate) fn is_covetous(&self) -> bool {
        self.has(Traits::COVETOUS)
    }

    #[doc(alias = "infravision")]
    pub(crate) fn has_infravision(&self) -> bool {
        self.has(Traits::INFRAVISION)
    }

    #[doc(alias = "infravisible")]
    pub(crate) fn is_infravisible(&self) -> bool {
        self.has(Traits::INFRAVISIBLE)
    }

    #[doc(alias = "is_displacer")]
    pub(crate) fn displaces(&self) -> bool {
        self.has(Traits::DISPLACES)
    }

    #[doc(alias = "verysmall")]
    pub(crate) fn is_tiny(&self) -> bool {
        self.size == BodySize::Tiny
    }

    #[doc(alias = "bigmonst")]
    pub(crate) fn is_big(&self) -> bool {
        self.size >= BodySize::Large
    }

    #[doc(alias = "is_floater")]
    pub(crate) fn floats(&self) -> bool {
        matches!(self.class, MonsterClass::Eye | MonsterClass::Light)
    }

    #[doc(alias = "cant_drown")]
    pub(crate) fn cannot_drown(&self) -> bool {
        self.swims() || self.is_amphibious() || self.is_breathless()
    }

    #[doc(alias = "noncorporeal")]
    pub(crate) fn is_noncorporeal(&self) -> bool {
        self.class == MonsterClass::Ghost
    }

    #[doc(alias = "ceiling_hider")]
    pub(crate) fn hides_on_ceiling(&self) -> bool {
        self.is_hider() && (self.clings() && self.class != MonsterClass::Mimic || self.flies())
    }

    pub(crate) fn is_silent(&self) -> bool {
        self.sound == Sound::Silent
    }

    pub(crate) fn digests(&self) -> bool {
        self.find_attack(AttackKind::Engulf, DamageKind::Digest).is_some()
    }

    pub(crate) fn enfolds(&self) -> bool {
        self.find_attack(AttackKind::Engulf, DamageKind::Wrap).is_some()
    }

    #[doc(alias = "eggs_in_water")]
    pub(crate) fn lays_eggs_in_water(&self) -> bool {
        self.lays_eggs() && self.class == MonsterClass::Eel && self.swims()
    }

    pub(crate) fn is_armed(&self) -> bool {
        self.has_attack(AttackKind::Weapon)
    }

    pub(crate) fn is_golem(&self) -> bool {
        self.class == MonsterClass::Golem
    }

    #[doc(alias = "can_breathe")]
    pub(crate) fn has_breath(&self) -> bool {
        self.has_attack(AttackKind::Breath)
    }

    #[doc(alias = "cantwield")]
    pub(crate) fn cannot_wield(&self) -> bool {
        self.is_handless() || self.is_tiny()
    }

    #[doc(alias = "could_twoweap")]
    pub(crate) fn could_two_weapon(&self) -> bool {
        self.attacks[..3].iter().filter(|attack| attack.kind == AttackKind::Weapon).count() > 1
    }

    #[doc(alias = "is_ndemon")]
    pub(crate) fn is_lesser_demon(&self) -> bool {
        self.is_demon() && !self.is_lord() && !self.is_prince()
    }

    #[doc(alias = "is_dlord")]
    pub(crate) fn is_demon_lord(&self) -> bool {
        self.is_demon() && self.is_lord()
    }

    #[doc(alias = "is_dprince")]
    pub(crate) fn is_demon_prince(&self) -> bool {
        self.is_demon() && self.is_prince()
    }

    #[doc(alias = "likes_objs")]
    pub(crate) fn likes_objects(&self) -> bool {
        self.has(Traits::COLLECT) || self.is_armed()
    }

    pub(crate) fn is_unicorn(&self) -> bool {
        self.class == MonsterClass::Unicorn && self.likes_gems()
    }

    #[doc(alias = "unique_corpstat")]
    pub(crate) fn is_unique(&self) -> bool {
        self.generation.contains(Generation::UNIQUE)
    }

    pub(crate) fn passes_rocks(&self) -> bool {
        self.passes_walls() && !self.is_unsolid()
    }

    pub(crate) fn is_vampire(&self) -> bool {
        self.class == MonsterClass::Vampire
    }

    #[doc(alias = "weirdnonliving")]
    pub(crate) fn is_construct(&self) -> bool {
        self.is_golem() || self.class == MonsterClass::Vortex
    }

    #[doc(alias = "noattacks")]
    pub(crate) fn is_harmless(&self) -> bool {
        self.attacks
            .iter()
            .all(|attack| matches!(attack.kind, AttackKind::Passive | AttackKind::DeathBlast))
    }

    pub(crate) fn hates_blessings(&self) -> bool {
        self.is_undead() || self.is_demon()
    }

    pub(crate) fn sticks(&self) -> bool {
        self.deals(DamageKind::Stick)
            || self.deals(DamageKind::Wrap) && !self.has_attack(AttackKind::Engulf)
            || self.has_attack(AttackKind::Hug)
    }

    #[doc(alias = "olfaction")]
    pub(crate) fn can_smell(&self) -> bool {
        !matches!(
            self.class,
            MonsterClass::Golem
                | MonsterClass::Eye
                | MonsterClass::Jelly
                | MonsterClass::Pudding
                | MonsterClass::Blob
                | MonsterClass::Vortex
                | MonsterClass::Elemental
                | MonsterClass::Fungus
                | MonsterClass::Light
        )
    }

    #[doc(alias = "attacktype")]
    pub(crate) fn has_attack(&self, kind: AttackKind) -> bool {
        self.attack_of(kind).is_some()
    }

    #[doc(alias = "attacktype_fordmg")]
    pub(crate) fn attack_of(&self, kind: AttackKind) -> Option<Attack> {
        self.attacks.iter().copied().find(|attack| attack.kind == kind)
    }

    #[doc(alias = "attacktype_fordmg", alias = "dmgtype_fromattack")]
    pub(crate) fn find_attack(&self, kind: AttackKind, damage: DamageKind) -> Option<Attack> {
        self.attacks.iter().copied().find(|attack| attack.kind == kind && attack.damage == damage)
    }

    #[doc(alias = "dmgtype")]
    pub(crate) fn deals(&self, damage: DamageKind) -> bool {
        self.attacks.iter().any(|attack| attack.damage == damage)
    }
}
