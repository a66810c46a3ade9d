//! The glyphs of terrain, objects and monsters, true or hallucinated.

use super::walls::wall_symbol;
use crate::prelude::*;

impl MapSymbol {
    /// The terrain that a mimic with this look passes for.
    #[doc(alias = "cmap_to_type")]
    pub(crate) fn terrain(self) -> Terrain {
        match self {
            _ if self.is_wall() => Terrain::ALL[self.index()],
            _ if self.is_door() || self == Self::Doorway => Terrain::Door,
            Self::IronBars => Terrain::IronBars,
            Self::Tree => Terrain::Tree,
            Self::Floor | Self::DarkFloor => Terrain::Floor,
            Self::Corridor | Self::LitCorridor => Terrain::Corridor,
            Self::UpStairs | Self::DownStairs => Terrain::Stairs,
            Self::UpLadder | Self::DownLadder => Terrain::Ladder,
            Self::Altar => Terrain::Altar,
            Self::Grave => Terrain::Grave,
            Self::Throne => Terrain::Throne,
            Self::Sink => Terrain::Sink,
            Self::Fountain => Terrain::Fountain,
            Self::Pool => Terrain::Pool,
            Self::Ice => Terrain::Ice,
            Self::Lava => Terrain::Lava,
            Self::LavaWall => Terrain::LavaWall,
            Self::VerticalLoweredBridge | Self::HorizontalLoweredBridge => Terrain::DrawbridgeDown,
            Self::VerticalRaisedBridge | Self::HorizontalRaisedBridge => Terrain::DrawbridgeWall,
            Self::Air => Terrain::Air,
            Self::Cloud => Terrain::Cloud,
            Self::Water => Terrain::Water,
            _ => Terrain::Stone,
        }
    }
}

impl State {
    #[doc(alias = "back_to_glyph")]
    pub(crate) fn terrain_glyph(&self, pos: Pos) -> Glyph {
        self.terrain_glyph_from(pos, self.level.memory[pos].seen_from)
    }

    /// How a square would look if it had been seen from these sides.
    pub(super) fn terrain_glyph_from(&self, pos: Pos, seen_from: u8) -> Glyph {
        let altar = self[pos].altar();
        match self.terrain_symbol(pos, self[pos], seen_from) {
            MapSymbol::Altar if altar.sanctum => {
                Glyph::Tinted(MapSymbol::Altar, Color::BrightMagenta)
            }
            MapSymbol::Altar if self[pos].altar_looks_unaligned() => {
                Glyph::Tinted(MapSymbol::Altar, Color::Red)
            }
            symbol => symbol.into(),
        }
    }

    /// How a square would look if it were `cell` and had been seen from these sides.
    pub(crate) fn terrain_symbol(&self, pos: Pos, cell: Cell, seen_from: u8) -> MapSymbol {
        use MapSymbol::*;
        let by_run = |horizontal, vertical| if cell.horizontal { horizontal } else { vertical };
        match cell.surface() {
            Terrain::Stone if cell.terrain == Terrain::DrawbridgeUp => Floor,
            Terrain::Stone | Terrain::SecretCorridor if self.level.flags.arboreal => Tree,
            Terrain::Stone | Terrain::SecretCorridor => Stone,
            Terrain::SecretDoor if cell.can_dig => Tree,
            Terrain::Floor => Floor,
            Terrain::Corridor if self.level.memory[pos].was_lit || self.options.lit_corridor => {
                LitCorridor
            }
            Terrain::Corridor => Corridor,
            Terrain::Door if cell.door().is_empty() || cell.door().contains(DoorState::BROKEN) => {
                Doorway
            }
            Terrain::Door if cell.door().contains(DoorState::OPEN) => {
                by_run(HorizontalOpenDoor, VerticalOpenDoor)
            }
            Terrain::Door => by_run(HorizontalClosedDoor, VerticalClosedDoor),
            Terrain::IronBars => IronBars,
            Terrain::Tree => Tree,
            Terrain::Pool | Terrain::Moat => Pool,
            Terrain::Stairs | Terrain::Ladder => {
                let branch =
                    self.stairway_at(pos).is_some_and(|stairs| self.is_known_branch(stairs));
                let variant = 4 * usize::from(branch)
                    + 2 * usize::from(cell.terrain == Terrain::Ladder)
                    + usize::from(cell.leads_down());
                MapSymbol::ALL[UpStairs.index() + variant]
            }
            Terrain::Fountain => Fountain,
            Terrain::Sink => Sink,
            Terrain::Altar => Altar,
            Terrain::Grave => Grave,
            Terrain::Throne => Throne,
            Terrain::Lava => Lava,
            Terrain::LavaWall => LavaWall,
            Terrain::Ice => Ice,
            Terrain::Air => Air,
            Terrain::Cloud => Cloud,
            Terrain::Water => Water,
            Terrain::DrawbridgeWall => by_run(HorizontalRaisedBridge, VerticalRaisedBridge),
            Terrain::DrawbridgeDown => by_run(HorizontalLoweredBridge, VerticalLoweredBridge),
            _ if seen_from == 0 => Stone,
            _ => wall_symbol(cell, seen_from),
        }
    }

    #[doc(alias = "engraving_to_glyph")]
    pub(crate) fn engraving_glyph(&self, pos: Pos) -> Glyph {
        match self[pos].terrain {
            Terrain::Corridor => MapSymbol::CorridorEngraving.into(),
            _ => MapSymbol::FloorEngraving.into(),
        }
    }

    /// Whether liquid hides what lies on a square.
    #[doc(alias = "covers_traps")]
    pub(crate) fn covers_objects(&self, pos: Pos) -> bool {
        self.is_pool(pos) && !self.underwater() || self[pos].terrain.is_lava()
    }

    pub(crate) fn hero_glyph(&self) -> Glyph {
        let by_race = self.options.showrace && !self.polymorphed();
        let species = if by_race { self.race().data().species } else { self.hero.form };
        Glyph::of_species(species, self.shown_female())
    }

    pub(super) fn true_glyph(&self, object: &Object) -> Glyph {
        let kind = object.kind;
        let beneath =
            (object.place == Place::Floor).then(|| self.pile(object.pos).get(1)).flatten();
        let pile =
            beneath.is_some_and(|&next| kind != ObjectKind::Boulder || self[next].kind == kind);
        let species = object.species.unwrap_or_default();
        let indistinct = kind.class() == ObjectClass::Potion
            || kind.within(ObjectKind::DilithiumCrystal, ObjectKind::WorthlessVioletGlass)
            || kind.within(ObjectKind::SpellbookOfDig, ObjectKind::SpellbookOfBlankPaper);
        match kind {
            ObjectKind::Statue => {
                Glyph::Statue { species, female: object.sex() == Some(Sex::Female), pile }
            }
            ObjectKind::Corpse => Glyph::Corpse { species, pile },
            _ if indistinct && !object.seen => {
                Glyph::Object { kind: kind.class().generic_kind(), pile }
            }
            _ => Glyph::Object { kind, pile },
        }
    }
}

impl Game<'_> {
    #[doc(alias = "random_monster")]
    pub(crate) fn hallucinated_species(&mut self) -> Species {
        Species::ALL[self.display_rn2(Species::COUNT as i32) as usize]
    }

    #[doc(alias = "what_mon")]
    pub(crate) fn perceived_species(&mut self, species: Species) -> Species {
        if self.hallucinating() { self.hallucinated_species() } else { species }
    }

    #[doc(alias = "random_object")]
    pub(crate) fn hallucinated_kind(&mut self) -> ObjectKind {
        let kinds = &ObjectKind::ALL[ObjectKind::Arrow.index()..];
        kinds[self.display_rn2(kinds.len() as i32) as usize]
    }

    #[doc(alias = "random_obj_to_glyph")]
    pub(crate) fn hallucinated_object_glyph(&mut self) -> Glyph {
        match self.hallucinated_kind() {
            ObjectKind::Corpse => {
                Glyph::Corpse { species: self.hallucinated_species(), pile: false }
            }
            kind => Glyph::of_kind(kind),
        }
    }

    #[doc(alias = "obj_to_glyph")]
    pub(crate) fn object_glyph(&mut self, object: ObjectId) -> Glyph {
        let glyph = self.true_glyph(&self[object]);
        self.perceived_object(glyph)
    }

    pub(super) fn perceived_object(&mut self, glyph: Glyph) -> Glyph {
        match glyph {
            _ if !self.hallucinating() => glyph,
            Glyph::Statue { .. } => {
                Glyph::of_species(self.hallucinated_species(), self.display_rn2(2) != 0)
            }
            _ => self.hallucinated_object_glyph(),
        }
    }

    /// The glyph of the object that a mimic poses as.
    pub(super) fn posed_glyph(&self, mimic: MonsterId, kind: ObjectKind) -> Glyph {
        let species = match self[mimic].disguise_detail {
            Some(DisguiseDetail::Species(species)) => species,
            _ => Species::Tengu,
        };
        match self.true_glyph(&Object { species: Some(species), ..Object::blank(kind) }) {
            // The original's stand-in object has no class, and so looks strange from afar.
            glyph if glyph.is_generic_object() && kind.class() != ObjectClass::Potion => {
                Glyph::of_kind(ObjectKind::StrangeObject)
            }
            glyph if glyph.is_generic_object() => Glyph::of_kind(kind),
            glyph => glyph,
        }
    }

    #[doc(alias = "mon_to_glyph")]
    pub(crate) fn monster_glyph(&mut self, monster: MonsterId) -> Glyph {
        self.monster_glyph_as(monster, Presence::Plain)
    }

    #[doc(alias = "pet_to_glyph", alias = "detected_mon_to_glyph", alias = "ridden_mon_to_glyph")]
    pub(crate) fn monster_glyph_as(&mut self, monster: MonsterId, presence: Presence) -> Glyph {
        let species = self.perceived_species(self[monster].species);
        Glyph::Monster { species, female: self[monster].female, presence }
    }
}
