//! The paths of beams that do not bounce: wands, spells, flashes and reflections.

use crate::prelude::*;

impl State {
    /// Whether a ray or a missile goes no farther than this square.
    pub(crate) fn stops_rays(&self, pos: Pos) -> bool {
        !self.level.cells[pos].terrain.passes_rays() || self.closed_door(pos)
    }
}

impl Game<'_> {
    /// Returns whether the wand gave itself away by its effect on the floor or the ceiling.
    pub(super) fn zap_beam(&mut self, source: ObjectId) -> bool {
        if let Some(engulfer) = self.engulfer() {
            self.zap_monster(engulfer, source);
        } else if self.hero.vertical != 0 {
            return self.zap_vertically(source);
        } else {
            let range = self.rn1(8, 6);
            self.span("bhit", |game| game.trace_beam(source, range));
        }
        false
    }

    #[doc(alias = "bhit")]
    fn trace_beam(&mut self, source: ObjectId, mut range: i32) {
        let (way, mut harms_shop) = (self.hero.direction, false);
        self.fray.struck = self.hero.pos;
        // The beam goes on from the last square struck, even by debris that it has sent flying.
        while range > 0 && (self.fray.struck + way).on_map() {
            range -= 1;
            let pos = self.fray.struck + way;
            self.fray.struck = pos;
            self.zap_terrain(pos, source);
            let terrain = self.level.cells[pos].terrain;
            if let Some(monster) = self.monster_at(pos) {
                self.aim_at(monster, pos);
                if self.zap_monster(monster, source) {
                    return;
                }
                range -= 3;
            } else if self[source].kind == ObjectKind::WandOfProbing
                && self.remembers_invisible(pos)
            {
                self.unmap_object(pos);
                self.redraw(pos);
            }
            range -= i32::from(self.zap_pile(source, pos, 0));
            if matches!(terrain, Terrain::Door | Terrain::SecretDoor) {
                harms_shop |= self.beam_hits_door(source, pos);
            }
            if !terrain.passes_rays() || self.closed_door(pos) {
                self.fray.struck = pos - way;
                break;
            }
        }
        if harms_shop {
            self.pay_for_damage("destroy", false);
        }
    }

    /// Returns whether it broke a shop's door.
    fn beam_hits_door(&mut self, source: ObjectId, pos: Pos) -> bool {
        let kind = self[source].kind;
        let works = matches!(
            kind,
            ObjectKind::WandOfOpening
                | ObjectKind::WandOfLocking
                | ObjectKind::WandOfStriking
                | ObjectKind::SpellbookOfKnock
                | ObjectKind::SpellbookOfWizardLock
                | ObjectKind::SpellbookOfForceBolt
        );
        if !works || !self.zap_door(source, pos) {
            return false;
        }
        self.learn_wand_if(
            self.can_see(pos) || (kind == ObjectKind::WandOfStriking && !self.deaf()),
            source,
        );
        let in_shop =
            self.level.cells[pos].door() == DoorState::BROKEN && self.shop_at(pos).is_some();
        if in_shop {
            self.add_shop_damage(pos, 400);
        }
        in_shop
    }

    /// Follows a flash to the first monster that it does not shine through.
    pub(crate) fn trace_flash(&mut self, source: ObjectId) -> Option<MonsterId> {
        let (way, mut pos) = (self.hero.direction, self.hero.pos);
        self.fray.struck = pos;
        self.begin_effect(Effect::Beam, MapSymbol::FlashBeam);
        let mut struck = None;
        while (pos + way).on_map() {
            pos = pos + way;
            self.fray.struck = pos;
            if !self.blind() {
                self.show_transient_light(None, pos);
            }
            if let Some(monster) = self
                .monster_at(pos)
                .filter(|&it| !matches!(self[it].disguise, Some(Disguise::Object(_))))
            {
                self.aim_at(monster, pos);
                if !self[monster].invisible {
                    struck = Some(monster);
                    break;
                }
                self[source].pos = self.hero.pos;
                self.flash_hits_monster(monster, source);
            }
            if self.stops_rays(pos) {
                self.fray.struck = pos - way;
                break;
            }
            self.show_flying_at(pos);
        }
        self.end_effect();
        struck
    }

    pub(crate) fn show_flying_at(&mut self, pos: Pos) {
        if self.remembers_invisible(pos) && self.can_see(pos) {
            self.unmap_object(pos);
            self.redraw(pos);
        }
        self.show_effect_at(pos);
    }

    /// The first monster in the hero's direction that could see its reflection.
    pub(crate) fn trace_reflection(&mut self) -> Option<MonsterId> {
        let mut pos = self.hero.pos + self.hero.direction;
        while pos.on_map() {
            if let Some(monster) = self
                .monster_at(pos)
                .filter(|&it| !self[it].invisible || self.data_of(it).sees_invisible())
            {
                self.aim_at(monster, pos);
                return Some(monster);
            }
            if self.stops_rays(pos) {
                break;
            }
            pos = pos + self.hero.direction;
        }
        None
    }
}
