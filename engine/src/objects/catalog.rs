//! What differs about the kinds of object from game to game, and what the hero knows of them.

use crate::prelude::*;
use ObjectKind::*;

/// One kind of object in this game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CatalogEntry {
    /// The kind whose appearance, colour and toughness it has been dealt.
    pub looks_like: ObjectKind,
    pub material: Material,
    #[doc(alias = "oc_name_known")]
    pub known: bool,
    #[doc(alias = "oc_encountered")]
    pub encountered: bool,
    /// What the player has called it.
    #[doc(alias = "oc_uname")]
    pub called: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Catalog {
    pub kinds: Table<ObjectKind, CatalogEntry>,
    /// The kinds on the discoveries list, in the order of their discovery.
    #[doc(alias = "disco")]
    pub discoveries: List<ObjectKind>,
    /// How many of the most valuable gems cannot be found on this level.
    gems_withheld: usize,
    wand_of_nothing: Aim,
}

impl Default for Catalog {
    fn default() -> Self {
        let entry = |kind: ObjectKind| CatalogEntry {
            looks_like: kind,
            material: kind.data().base_material,
            known: kind.data().base_appearance.is_none(),
            encountered: false,
            called: None,
        };
        Self {
            kinds: Table::from_fn(entry),
            discoveries: List::default(),
            gems_withheld: 9,
            wand_of_nothing: Aim::Beam,
        }
    }
}

/// The runs of kinds that trade appearances, in the order in which they are shuffled.
const SHUFFLED: [(ObjectKind, ObjectKind); 11] = [
    (AmuletOfEsp, AmuletOfFlying),
    (PotionOfGainAbility, PotionOfOil),
    (RingOfAdornment, RingOfProtectionFromShapeChangers),
    (ScrollOfEnchantArmor, SpareScroll20),
    (SpellbookOfDig, SpellbookOfChainLightning),
    (WandOfLight, SpareWand3),
    (BlindingVenom, AcidVenom),
    (Helmet, HelmOfTelepathy),
    (LeatherGloves, GauntletsOfDexterity),
    (CloakOfProtection, CloakOfDisplacement),
    (SpeedBoots, LevitationBoots),
];

impl ObjectKind {
    /// The kinds with which this one trades appearances.
    #[doc(alias = "obj_shuffle_range")]
    pub(crate) fn shuffle_group(self) -> &'static [Self] {
        let group = SHUFFLED.into_iter().find(|&(first, last)| self.within(first, last));
        let (first, last) = group.unwrap_or((self, self));
        first.through(last)
    }
}

impl State {
    pub(crate) fn catalog(&self, kind: ObjectKind) -> &CatalogEntry {
        &self.objects.catalog.kinds[kind]
    }

    #[doc(alias = "oc_name_known")]
    pub(crate) fn kind_known(&self, kind: ObjectKind) -> bool {
        self.catalog(kind).known
    }

    #[doc(alias = "OBJ_DESCR")]
    pub(crate) fn appearance(&self, kind: ObjectKind) -> Option<&'static str> {
        self.catalog(kind).looks_like.data().base_appearance
    }

    #[doc(alias = "objdescr_is")]
    pub(crate) fn looks(&self, object: ObjectId, appearance: &str) -> bool {
        self.appearance(self[object].kind) == Some(appearance)
    }

    #[doc(alias = "oc_color")]
    pub(crate) fn kind_color(&self, kind: ObjectKind) -> Color {
        self.catalog(kind).looks_like.data().base_color
    }

    #[doc(alias = "oc_material")]
    pub(crate) fn kind_material(&self, kind: ObjectKind) -> Material {
        self.catalog(kind).material
    }

    /// Whether it is hard enough to engrave with.
    #[doc(alias = "oc_tough")]
    pub(crate) fn is_tough(&self, kind: ObjectKind) -> bool {
        // A gem that borrows a colour keeps its own hardness.
        let model = if kind.is_real_gem() { kind } else { self.catalog(kind).looks_like };
        model.data().base_tough
    }

    #[doc(alias = "oc_dir")]
    pub(crate) fn aim_of(&self, kind: ObjectKind) -> Option<Aim> {
        match kind {
            WandOfNothing => Some(self.objects.catalog.wand_of_nothing),
            _ => kind.data().base_aim,
        }
    }

    #[doc(alias = "oc_prob")]
    pub(crate) fn frequency(&self, kind: ObjectKind) -> i32 {
        if !kind.is_real_gem() {
            return kind.data().base_frequency;
        }
        let first = DilithiumCrystal as i32 + self.objects.catalog.gems_withheld as i32;
        let rank = kind as i32 - first;
        if rank < 0 { 0 } else { (171 + rank) / (Jade as i32 + 1 - first) }
    }
}

impl Game<'_> {
    /// Deals out appearances at the start of a game.
    #[doc(alias = "init_objects")]
    pub(crate) fn shuffle_appearances(&mut self) {
        for gem in [Turquoise, Aquamarine] {
            if !self.one_in(2) {
                self.catalog_mut(gem).looks_like = Sapphire;
            }
        }
        self.catalog_mut(Fluorite).looks_like = self.pick(&[Fluorite, Sapphire, Diamond, Emerald]);
        for (first, last) in SHUFFLED {
            let kinds = first.through(last);
            for (index, &kind) in kinds.iter().enumerate() {
                let partner = self.pick(&kinds[index..]);
                let (one, other) = (self.catalog(kind).clone(), self.catalog(partner).clone());
                for (kind, dealt) in [(kind, other), (partner, one)] {
                    let entry = self.catalog_mut(kind);
                    entry.looks_like = dealt.looks_like;
                    if kind.class() != ObjectClass::Armor {
                        entry.material = dealt.material;
                    }
                }
            }
        }
        self.objects.catalog.wand_of_nothing = self.pick(&[Aim::Beam, Aim::Undirected]);
    }

    /// Makes better gems findable on deeper levels, given the level's ledger number.
    #[doc(alias = "oinit", alias = "setgemprobs")]
    pub(crate) fn set_gem_frequencies(&mut self, ledger: i32) {
        self.objects.catalog.gems_withheld = (9 - ledger / 3).max(0) as usize;
    }

    pub(crate) fn catalog_mut(&mut self, kind: ObjectKind) -> &mut CatalogEntry {
        &mut self.objects.catalog.kinds[kind]
    }

    /// The hero sees an object from close by.
    #[doc(alias = "observe_object")]
    pub(crate) fn observe(&mut self, object: ObjectId) {
        if !self[object].seen {
            self[object].seen = true;
        }
        self.encounter_kind(self[object].kind);
    }

    /// `discover_object(kind, FALSE, TRUE, FALSE)`.
    pub(crate) fn encounter_kind(&mut self, kind: ObjectKind) {
        if !self.catalog(kind).encountered && self.list_discovery(kind) {
            self.catalog_mut(kind).encountered = true;
        }
    }

    /// The hero works out what a kind is, and is the wiser for it.
    #[doc(alias = "makeknown")]
    pub(crate) fn learn_kind(&mut self, kind: ObjectKind) {
        self.encounter_kind(kind);
        if !self.kind_known(kind) && kind >= Arrow {
            self.catalog_mut(kind).known = true;
            self.exercise(Attribute::Wisdom);
            self.reprice_gems(kind);
        }
    }

    /// The hero knows a kind without credit and without having met it.
    #[doc(alias = "discover_object")]
    pub(crate) fn know_kind(&mut self, kind: ObjectKind) {
        let in_japanese = self.role() == Role::Samurai && kind.japanese_name().is_some();
        if (!self.kind_known(kind) || in_japanese) && self.list_discovery(kind) {
            self.catalog_mut(kind).known = true;
            self.reprice_gems(kind);
        }
    }

    /// Puts a kind on the discoveries list, unless it is only generic.
    fn list_discovery(&mut self, kind: ObjectKind) -> bool {
        if kind >= Arrow && !self.objects.catalog.discoveries.contains(&kind) {
            self.objects.catalog.discoveries.push(kind);
        }
        kind >= Arrow
    }

    /// Takes a kind off the discoveries list if only its nickname kept it there.
    #[doc(alias = "undiscover_object")]
    pub(crate) fn unlist_discovery(&mut self, kind: ObjectKind) {
        if !self.kind_known(kind) && !self.catalog(kind).encountered {
            self.objects.catalog.discoveries.remove_item(&kind);
            self.reprice_gems(kind);
        }
    }

    fn reprice_gems(&mut self, kind: ObjectKind) {
        if kind.class() == ObjectClass::Gem && self.turn.in_main_loop && !self.turn.game_over {
            self.reprice_unpaid_gems(kind);
        }
    }
}

impl State {
    pub(crate) fn color_name(&self, kind: ObjectKind) -> &'static str {
        self.kind_color(kind).name()
    }
}
