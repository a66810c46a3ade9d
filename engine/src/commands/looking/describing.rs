//! Words for what is shown on one square.

use super::creatures::those_that_hold;
use crate::prelude::*;

pub(super) const UNSEEN: &str = "remembered, unseen, creature";

#[derive(Default)]
pub(super) struct Sighting {
    pub name: String,
    /// How a monster is perceived, unless simply seen.
    pub senses: String,
    pub species: Option<Species>,
}

pub(super) fn warning_text(level: u8) -> String {
    format!(
        "unknown creature causing you {}",
        ["worry", "concern", "anxiety", "disquiet", "alarm", "dread"][usize::from(level)]
    )
}

impl State {
    pub(super) fn moat_name(&self) -> &'static str {
        if self.on_level(Landmark::Medusa) {
            "shallow sea"
        } else if self.on_level(Landmark::Juiblex) {
            "swamp"
        } else if self.role() == Role::Samurai && self.on_level(Landmark::QuestHome) {
            "pond"
        } else {
            "moat"
        }
    }

    #[doc(alias = "add_quoted_engraving")]
    pub(super) fn inscription_phrase(&self, pos: Pos, on_grave: bool) -> Option<String> {
        let engraving = self.engraving_at(pos)?;
        Some(if engraving.read {
            format!(
                " with {}: \"{}\"",
                if on_grave { "headstone reading" } else { "remembered text" },
                engraving.remembered
            )
        } else {
            format!(" {} you haven't read", if on_grave { "whose headstone" } else { "that" })
        })
    }

    /// The altar that is on a square or that a mimic there poses as.
    #[doc(alias = "altarmask_at")]
    pub(crate) fn apparent_altar(&self, pos: Pos) -> Altar {
        match self.monster_at(pos).map(|monster| &self[monster]) {
            Some(mimic) if mimic.disguise == Some(Disguise::Furniture(MapSymbol::Altar)) => {
                match mimic.disguise_detail {
                    Some(DisguiseDetail::Altar(alignment)) => Altar::plain(alignment),
                    _ => Altar::plain(Alignment::Unaligned),
                }
            }
            _ if self.terrain(pos) == Terrain::Altar => self.level.cells[pos].altar(),
            _ => Altar::plain(Alignment::Unaligned),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "waterbody_name")]
    pub(crate) fn water_body_name(&mut self, pos: Pos) -> String {
        if !pos.on_map() {
            return "drink".to_owned();
        }
        let deluded = self.hallucinating() && !self.turn.game_over;
        let (form, liquid) = match self.level.cells[pos].surface() {
            Terrain::Lava => ("molten", "lava"),
            Terrain::LavaWall => ("wall of", "lava"),
            Terrain::Pool => ("pool of", "water"),
            Terrain::Ice if deluded => ("frozen", "water"),
            Terrain::Ice => return "ice".to_owned(),
            Terrain::Moat if deluded => ("deep", "water"),
            Terrain::Moat => return self.moat_name().to_owned(),
            Terrain::Water if self.on_level(Landmark::Water) => {
                return "limitless water".to_owned();
            }
            Terrain::Water => ("wall of", "water"),
            _ => return "water".to_owned(),
        };
        format!("{form} {}", self.perceived_liquid(liquid))
    }

    /// Says how near the ice is to melting, if the hero is placed to tell.
    #[doc(alias = "ice_descr")]
    pub(crate) fn describe_ice(&mut self, pos: Pos) -> String {
        let range = self.hero.xray_range.unwrap_or(0).max(2);
        let near = self.hero_distance(pos) <= 2 * range * range - range
            && (self.can_see(pos) || self.hero_at(pos) && !self.levitating());
        let name = self.water_body_name(pos);
        if !near && !self.objects.decor.probing {
            return name;
        }
        let firmness = match self.timer_left(TimerKind::IceMelts, pos) {
            0 => "solid",
            1001.. => "sturdy",
            101.. => "steady",
            51.. => "unsteady",
            15.. => "thin",
            _ => "slushy",
        };
        format!("{firmness} {name}")
    }

    /// Lends the object that a glyph stands for. If there is none, one is made for the moment.
    #[doc(alias = "object_from_map")]
    pub(crate) fn with_shown_object<T>(
        &mut self,
        glyph: Glyph,
        pos: Pos,
        examine: impl FnOnce(&mut Self, ObjectId) -> T,
    ) -> T {
        let chest = if self.kind_at(ObjectKind::Chest, pos).is_some() {
            ObjectKind::Chest
        } else {
            ObjectKind::LargeBox
        };
        let kind = glyph.object().unwrap_or(if glyph.is_scenery() {
            chest
        } else {
            ObjectKind::StrangeObject
        });
        let mimic = self.monster_at(pos).filter(|&monster| self[monster].poses_as(kind));
        let buried = || {
            self.level
                .objects
                .buried
                .iter()
                .copied()
                .find(|&it| self[it].pos == pos && self[it].kind == kind)
        };
        let real = self.kind_at(kind, pos).or_else(buried).filter(|_| mimic.is_none());
        let object = real.unwrap_or_else(|| self.imagine_object(kind, glyph, pos, mimic));
        if self.next_to_hero(pos)
            && !self.blind()
            && !self.hallucinating()
            && self[object].place == Place::Floor
            && self.sight.survey.is_empty()
        {
            self.observe(object);
        }
        if let Some(mimic) = mimic
            && (self[object].seen || self[mimic].disguise_seen)
        {
            self[mimic].disguise_seen = true;
            self.observe(object);
        }
        let result = examine(self, object);
        if real.is_none() {
            self[object].place = Place::Free;
            self.deallocate(object);
        }
        result
    }

    fn imagine_object(
        &mut self,
        kind: ObjectKind,
        glyph: Glyph,
        pos: Pos,
        mimic: Option<MonsterId>,
    ) -> ObjectId {
        let object = if kind.name().is_empty() {
            self.make_random_object(Some(kind.class()), Roll::Random)
        } else {
            self.make_object(kind, Roll::Plain)
        };
        self.stop_timers(object);
        if self[object].class() == ObjectClass::Coin {
            self[object].quantity = 2;
        }
        if kind.is_glob() {
            // An imagined glob has no size to name.
            self[object].weight = 0;
        }
        if kind == ObjectKind::SlimeMold {
            self[object].enchantment = self.objects.fruits.current;
        }
        match (mimic.and_then(|mimic| self[mimic].disguise_detail), glyph) {
            (Some(DisguiseDetail::Fruit(fruit)), _) => self[object].enchantment = fruit,
            (Some(DisguiseDetail::Species(species)), _)
            | (_, Glyph::Corpse { species, .. } | Glyph::Statue { species, .. }) => {
                self[object].species = Some(species)
            }
            _ => {}
        }
        self[object].no_charge =
            kind == ObjectKind::StrangeObject && self.is_tended_shop_floor(pos);
        self[object].place = Place::Floor;
        self[object].pos = pos;
        object
    }

    #[doc(alias = "look_at_object")]
    pub(super) fn describe_shown_object(&mut self, pos: Pos) -> String {
        let (name, real) = self.with_shown_object(self.glyph_at(pos), pos, |game, object| {
            let name = if game[object].kind == ObjectKind::StrangeObject {
                ObjectKind::StrangeObject.name().to_owned()
            } else {
                game.distant_name(
                    object,
                    if game[object].seen {
                        Self::full_name_with_price
                    } else {
                        Self::full_name_vague
                    },
                )
            };
            (name, object)
        });
        let terrain = self.terrain(pos);
        name + match terrain {
            _ if self[real].place == Place::Buried => " (buried)",
            _ if self.is_tree(pos) => {
                if self[real].place == Place::Floor && self[real].kind.is_tree_fruit() {
                    " dangling in a tree"
                } else {
                    " stuck in a tree"
                }
            }
            Terrain::Stone | Terrain::SecretCorridor => " embedded in stone",
            _ if terrain.is_wall() || terrain == Terrain::SecretDoor => " embedded in a wall",
            _ if self.closed_door(pos) => " embedded in a door",
            _ if self.is_pool(pos) => " in water",
            _ if self.is_lava(pos) => " in molten lava",
            _ => "",
        }
    }

    /// What a detected trap is on, if it is a chest or a door.
    #[doc(alias = "trapped_chest_at", alias = "trapped_door_at")]
    pub(super) fn booby_trapped_thing(&mut self, kind: TrapKind, pos: Pos) -> Option<&'static str> {
        if !matches!(kind, TrapKind::TrappedChest | TrapKind::TrappedDoor)
            || self.hallucinating() && !self.one_in(20)
        {
            return None;
        }
        if kind == TrapKind::TrappedDoor {
            return self.terrain(pos).is_door().then_some("trapped door");
        }
        let has_one = |objects: &[ObjectId]| {
            objects.iter().any(|&it| self[it].kind.is_box() && self[it].trapped)
        };
        let carrier = if self.hero_at(pos) { self.hero.steed } else { self.monster_at(pos) };
        let present = [ObjectKind::Chest, ObjectKind::LargeBox]
            .into_iter()
            .any(|kind| self.kind_at(kind, pos).is_some())
            || self.hero_at(pos) && has_one(&self.inventory())
            || carrier.is_some_and(|monster| has_one(&self[monster].inventory));
        present.then_some("trapped chest")
    }

    #[doc(alias = "trap_description")]
    pub(super) fn describe_shown_trap(&mut self, kind: TrapKind, pos: Pos) -> String {
        self.booby_trapped_thing(kind, pos).map_or_else(|| self.trap_name(kind), str::to_owned)
    }

    fn shows_hero_at(&mut self, pos: Pos) -> bool {
        let engulfer = self.hero.stuck_to.filter(|_| self.sight.confinement.swallowed);
        self.hero_at(pos)
            && self.can_spot_self()
            && engulfer.is_none_or(|it| self.monster_glyph(it) != self.glyph_at(pos))
            && self.survey_shows(Layers::MONSTERS)
    }

    #[doc(alias = "lookat")]
    pub(super) fn sighting_at(&mut self, pos: Pos) -> Sighting {
        let mut sighting = Sighting::default();
        let mut subject = None;
        let glyph = self.glyph_at(pos);
        if self.shows_hero_at(pos) {
            sighting.name = self.describe_self();
            if (self.invisible_to_self() || self.hero.hidden)
                && !self.blind()
                && !self.is_inside_monster()
            {
                sighting.senses = those_that_hold(&[
                    (self.has_infravision(), "infravision"),
                    (self.telepathic_with_sight(), "telepathy"),
                    (self.detecting_monsters(), "monster detection"),
                ]);
                if !sighting.senses.is_empty() {
                    sighting.name += &format!(" [seen: {}]", std::mem::take(&mut sighting.senses));
                }
            }
        } else if let Some(engulfer) = self.engulfer() {
            (sighting.name, subject) =
                (format!("interior of {}", self.name(engulfer)), Some(engulfer));
        } else if let Some(monster) = self.monster_at(pos).filter(|_| glyph.is_monster()) {
            (sighting.name, subject) = (self.describe_shown_monster(monster, pos), Some(monster));
            sighting.senses = Some(self.ways_of_perceiving(monster))
                .filter(|ways| ways != "normal vision")
                .unwrap_or_default();
        } else {
            sighting.name = self.describe_glyph(glyph, pos);
        }
        sighting.species =
            subject.filter(|_| !self.hallucinating()).map(|monster| self[monster].species);
        sighting
    }

    fn describe_glyph(&mut self, glyph: Glyph, pos: Pos) -> String {
        let ashore =
            self.is_submerged().then_some(if self.next_to_hero(pos) { "land" } else { "unknown" });
        let text = match glyph {
            Glyph::Monster { .. } if self.hallucinating() => return self.random_monster_name(),
            Glyph::Monster { .. } => "",
            Glyph::Object { .. } | Glyph::Corpse { .. } | Glyph::Statue { .. } => {
                return self.describe_shown_object(pos);
            }
            Glyph::Warning(level) => return warning_text(level),
            Glyph::Invisible => UNSEEN,
            Glyph::Nothing => "dark part of a room",
            Glyph::Unexplored => ashore.unwrap_or("unexplored area"),
            Glyph::Symbol(symbol) | Glyph::Tinted(symbol, _) => match symbol {
                _ if !glyph.is_scenery() => "unexplored area",
                MapSymbol::Altar => {
                    let Altar { alignment, sanctum, .. } = self.apparent_altar(pos);
                    let veiled =
                        sanctum && self.on_level(Landmark::Astral) && !self.next_to_hero(pos);
                    &format!(
                        "{} {}altar",
                        if veiled { "aligned" } else { alignment.name() },
                        if sanctum { "high " } else { "" }
                    )
                }
                MapSymbol::Doorway if self.drawbridge_of_gate(pos).is_some() => {
                    "open drawbridge portcullis"
                }
                MapSymbol::Doorway
                    if self.level.cells[pos].door() - DoorState::TRAPPED == DoorState::BROKEN =>
                {
                    "broken door"
                }
                MapSymbol::Cloud => {
                    if self.on_level(Landmark::Air) {
                        "cloudy area"
                    } else {
                        "fog/vapor cloud"
                    }
                }
                MapSymbol::Pool
                | MapSymbol::Water
                | MapSymbol::Lava
                | MapSymbol::LavaWall
                | MapSymbol::Ice => return self.water_body_name(pos),
                MapSymbol::Stone if self.level.memory[pos].seen_from == 0 => "unexplored",
                MapSymbol::Stone => ashore.unwrap_or("stone"),
                _ => match symbol.trap() {
                    Some(kind) => return self.describe_shown_trap(kind, pos),
                    None => symbol.meaning(),
                },
            },
        };
        text.to_owned()
    }
}
