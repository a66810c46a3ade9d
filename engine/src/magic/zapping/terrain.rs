//! What beams do to the floor, the ceiling, traps and drawbridges.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether the wand gave itself away.
    #[doc(alias = "zap_updown")]
    pub(super) fn zap_vertically(&mut self, source: ObjectId) -> bool {
        let (here, down) = (self.hero.pos, self.hero.vertical > 0);
        let mut shown = match self[source].kind {
            ObjectKind::WandOfProbing => {
                self.probe_vertically(source);
                return true;
            }
            ObjectKind::WandOfOpening | ObjectKind::SpellbookOfKnock => self.knock_vertically(down),
            ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt => {
                self.force_vertically(down, true)
            }
            ObjectKind::WandOfLocking | ObjectKind::SpellbookOfWizardLock => {
                self.force_vertically(down, false)
            }
            ObjectKind::SpellbookOfStoneToFlesh => {
                self.draw_blood_from_stone(down);
                false
            }
            _ => false,
        };
        if down {
            self.zap_pile(source, here, 1);
            self.zap_terrain(here, source);
        } else if self.hides_under_pile()
            && self.pile(here).first().copied().is_some_and(|cover| self.zap_object(cover, source))
        {
            self.hide_under(Actor::Hero);
            shown = true;
        }
        shown
    }

    fn probe_vertically(&mut self, wand: ObjectId) {
        let here = self.hero.pos;
        let mut found = false;
        if self.hero.vertical < 0 {
            say!(self, "You probe towards the {}.", self.ceiling(here));
        } else {
            let remembered = self.level.memory[here].terrain;
            found = self.zap_pile(wand, here, 1);
            let terrain = self.level.cells[here].surface();
            self.zap_terrain(here, wand);
            if terrain == Terrain::Ice || terrain.is_furniture() {
                found |= self.level.memory[here].terrain != remembered;
                self.say("You probe beneath it.");
            } else {
                say!(self, "You probe beneath {}.", the(self.surface(here)));
            }
            found |= self.show_buried(here);
        }
        if !found {
            self.say("Your probe reveals nothing.");
        }
    }

    fn knock_vertically(&mut self, down: bool) -> bool {
        let here = self.hero.pos;
        let mut shown = true;
        if self.level.cells[here].terrain == Terrain::DrawbridgeWall
            && let Some(bridge) = self.find_drawbridge(here)
        {
            self.open_drawbridge(bridge);
        } else if down
            && self.stairway_at(here).is_some_and(|stairs| stairs.way == Vertical::Down)
            && self.on_level(Landmark::QuestHome)
            && !self.may_go_on_quest()
        {
            self.say("The stairs seem to ripple momentarily.");
        } else {
            shown = false;
        }
        if down && self.hero_trapped() {
            shown |= self.open_holding_trap(Actor::Hero) == Some(true);
        } else if down {
            shown |= self.open_falling_trap(Actor::Hero, false).noticed;
        }
        shown
    }

    /// Strikes or locks whatever is above or below.
    fn force_vertically(&mut self, down: bool, striking: bool) -> bool {
        let here = self.hero.pos;
        let reaches_bridge = match self.level.cells[here].terrain {
            Terrain::DrawbridgeDown => down,
            terrain => {
                terrain != Terrain::DrawbridgeWall && self.drawbridge_of_gate(here).is_some()
            }
        };
        if reaches_bridge && let Some(bridge) = self.find_drawbridge(here) {
            if striking {
                self.destroy_drawbridge(bridge)
            } else {
                self.close_drawbridge(bridge)
            }
            return true;
        }
        if striking && !down && !self.one_in(3) && !self.is_out_of_doors(down) {
            say!(
                self,
                "A rock is dislodged from the {} and falls on your {}.",
                self.ceiling(here),
                self.body_part(BodyPart::Head)
            );
            let damage = self.rnd(if self.wears_hard_helmet() { 2 } else { 6 });
            self.lose_hp(self.soften(damage), Killer::an("falling rock"));
            let rock = self.make_object_at(ObjectKind::Rock, here, Roll::Plain);
            self.object_name(rock);
            self.stack_object(rock);
            self.redraw(here);
        }
        let Some(trap) = self.trap_at(here).filter(|_| down) else { return false };
        if !striking {
            let forcing = self.close_holding_trap(Actor::Hero);
            if forcing.caught || trap.kind != TrapKind::Hole {
                return forcing.noticed;
            }
            self.update_trap(here, |trap| trap.kind = TrapKind::TrapDoor);
            if self.blind() || !trap.seen {
                say!(
                    self,
                    "Some {} swirls beneath you.",
                    if self.is_ice(here) { "frost" } else { "dust" }
                );
                return false;
            }
            self.redraw(here);
            self.say("A trapdoor appears beneath you.");
            return true;
        }
        if trap.kind != TrapKind::TrapDoor {
            return false;
        }
        self.say(match (trap.seen, self.blind()) {
            (true, _) => "The trapdoor beneath you shatters.",
            (false, true) => "Something beneath you shatters.",
            (false, false) => "There's a trapdoor beneath you; it shatters.",
        });
        self.update_trap(here, |trap| (trap.kind, trap.seen) = (TrapKind::Hole, true));
        self.redraw(here);
        self.spring_trap(here, Trigger::empty());
        trap.seen
    }

    /// Whether there is no stone in that direction.
    fn is_out_of_doors(&self, down: bool) -> bool {
        self.on_level(Landmark::Air)
            || self.on_level(Landmark::Water)
            || self.underwater()
            || (!down && self.on_level(Landmark::QuestHome))
    }

    fn draw_blood_from_stone(&mut self, down: bool) {
        let here = self.hero.pos;
        if self.is_out_of_doors(down) {
            self.say("Nothing happens.");
        } else if !down {
            say!(self, "Blood drips on your {}.", self.body_part(BodyPart::Face));
        } else if !self.has_objects_at(here)
            && self.engraving_at(here).is_none_or(|it| it.kind != EngravingKind::Carved)
        {
            if self.is_pool(here) || self.is_ice(here) {
                return self.say("Nothing happens.");
            }
            let verb = if self.is_lava(here) { "boils" } else { "pools" };
            say!(
                self,
                "Blood {verb} {} your {}.",
                if self.levitating() { "beneath" } else { "at" },
                plural(self.body_part(BodyPart::Foot))
            );
        }
    }

    #[doc(alias = "zap_map")]
    pub(crate) fn zap_terrain(&mut self, pos: Pos, source: ObjectId) {
        let kind = self[source].kind;
        let mut shown =
            matches!(kind, ObjectKind::WandOfCancellation | ObjectKind::SpellbookOfCancellation)
                && self.cancel_trap(pos);
        if self.hero.vertical > 0 {
            self.zap_engraving(pos, kind);
        } else if self.hero.vertical == 0
            && let Some(bridge) = self.find_drawbridge(pos)
        {
            let (terrain, seen) =
                (self.level.cells[pos].terrain, self.can_see(bridge) || self.can_see(pos));
            match kind {
                ObjectKind::WandOfOpening | ObjectKind::SpellbookOfKnock
                    if terrain == Terrain::DrawbridgeWall =>
                {
                    shown = seen;
                    self.open_drawbridge(bridge);
                }
                ObjectKind::WandOfLocking | ObjectKind::SpellbookOfWizardLock => {
                    shown = seen && self.level.cells[bridge].terrain == Terrain::DrawbridgeDown;
                    self.close_drawbridge(bridge);
                }
                ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt
                    if terrain != Terrain::DrawbridgeUp =>
                {
                    shown = true;
                    self.destroy_drawbridge(bridge);
                }
                _ => {}
            }
        }
        shown |= kind == ObjectKind::WandOfProbing && self.probe_square(pos);
        self.learn_wand_if(shown, source);
    }

    /// Returns whether the hero saw anything happen.
    #[doc(alias = "maybe_explode_trap")]
    fn cancel_trap(&mut self, pos: Pos) -> bool {
        let (Some(trap), seen) = (self.trap_at(pos), self.can_see(pos)) else { return false };
        if trap.kind.is_indestructible() {
            self.show_shield(pos);
            if seen {
                self.update_trap(pos, |trap| trap.seen = true);
                self.redraw(pos);
            }
        } else if trap.kind.is_magical() {
            self.explode_magical_trap(pos);
        } else {
            return false;
        }
        seen
    }

    fn zap_engraving(&mut self, pos: Pos, source: ObjectKind) {
        let Some(kind) = self
            .engraving_at(pos)
            .map(|it| it.kind)
            .filter(|&kind| kind != EngravingKind::Headstone)
        else {
            return;
        };
        match source {
            ObjectKind::WandOfPolymorph | ObjectKind::SpellbookOfPolymorph => {
                self.erase_engraving(pos);
                let ((text, pristine), now) = (self.random_graffiti(), self.turn.moves);
                let kind = self.pick_engraving_kind();
                let engraving = self.engrave_at(pos, &text, kind);
                (engraving.pristine, engraving.time) = (pristine, now);
            }
            ObjectKind::WandOfCancellation
            | ObjectKind::SpellbookOfCancellation
            | ObjectKind::WandOfMakeInvisible => self.erase_engraving(pos),
            ObjectKind::WandOfTeleportation | ObjectKind::SpellbookOfTeleportAway => {
                self.teleport_engraving(pos);
            }
            ObjectKind::SpellbookOfStoneToFlesh if kind != EngravingKind::Carved => {}
            ObjectKind::SpellbookOfStoneToFlesh
            | ObjectKind::WandOfStriking
            | ObjectKind::SpellbookOfForceBolt => {
                if source == ObjectKind::SpellbookOfStoneToFlesh {
                    self.say(if self.hallucinating() {
                        "The floor runs like butter!"
                    } else {
                        "The edges on the floor get smoother."
                    });
                }
                let count = self.d(2, 4);
                self.wipe_engraving_by_magic(pos, count);
            }
            _ => {}
        }
    }

    fn pick_engraving_kind(&mut self) -> EngravingKind {
        use EngravingKind::*;
        [Dust, Carved, Burned, Marker, Blood][self.rnd(5) as usize - 1]
    }

    /// Returns whether the hero learned anything.
    fn probe_square(&mut self, pos: Pos) -> bool {
        let trap = self.trap_at(pos);
        let before = (self.level.memory[pos].terrain, self.glyph_at(pos));
        self.map_by_magic(pos, false);
        let mut learned = before != (self.level.memory[pos].terrain, self.glyph_at(pos));
        match self.level.cells[pos].surface() {
            Terrain::SecretDoor => {
                learned |= self.expose_secret_door(pos, "Probing reveals a secret door.")
            }
            Terrain::SecretCorridor => {
                self.level.cells[pos].terrain = Terrain::Corridor;
                self.unblock_light(pos);
                self.redraw(pos);
                self.say("Probing exposes a secret corridor.");
                learned = true;
            }
            terrain
                if (terrain == Terrain::Ice || terrain.is_furniture())
                    && self.hero.vertical > 0 =>
            {
                self.insist_on_decor(true);
                learned = true;
            }
            _ => {}
        }
        let Some(trap) = trap else { return learned };
        self.update_trap(pos, |trap| trap.seen = true);
        self.redraw(pos);
        if trap.seen && !self.hallucinating() {
            return learned;
        }
        let name = self.trap_name(trap.kind);
        if if self.hallucinating() {
            self.one_in(4)
        } else {
            trap.kind == TrapKind::VibratingSquare && self.on_invocation_level()
        } {
            say!(self, "You find {}!", the(name));
        } else {
            say!(self, "You find {}.", an(name));
        }
        !self.hallucinating()
    }

    /// Returns whether the hero saw it.
    pub(super) fn expose_secret_door(&mut self, pos: Pos, message: &str) -> bool {
        self.reveal_secret_door(pos);
        self.update_light_block(pos);
        self.redraw(pos);
        if self.can_see(pos) {
            self.say(message);
        } else if self.on_level(Landmark::Rogue) {
            self.feel_draft(false);
        }
        self.can_see(pos)
    }
}
