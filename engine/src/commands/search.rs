//! Searching the squares next to the hero.

use crate::prelude::*;

/// What comes of looking for a monster on a square.
#[derive(PartialEq)]
enum Finding {
    Nothing,
    AlreadyMarked,
    Found,
}

impl Game<'_> {
    #[doc(alias = "dosearch")]
    pub(super) fn search_command(&mut self) -> CommandResult {
        if self.refuses_to_idle(Command::Search) {
            return CommandResult::Free;
        }
        if self.hero.swallowed {
            self.say_once("What are you looking for?  The exit?");
        } else {
            self.search_around(true);
        }
        CommandResult::TookTime
    }

    #[doc(alias = "dosearch0")]
    pub(crate) fn search_automatically(&mut self) {
        if !self.hero.swallowed {
            self.search_around(false);
        }
    }

    fn search_around(&mut self, deliberate: bool) {
        let (here, worn) = (self.hero.pos, *self.objects.worn);
        let weapon = worn
            .weapon
            .filter(|&it| self[it].is(Artifact::Excalibur))
            .map_or(0, |it| self[it].enchantment);
        let lenses =
            if self.is_kind(worn.eyewear, ObjectKind::Lenses) && !self.blind() { 2 } else { 0 };
        let difficulty = 7 - (weapon + lenses).min(5);
        for pos in here.around(1).filter(|&pos| pos != here) {
            if deliberate && (self.blind() || self.cloud_at(pos).is_some()) {
                self.feel_square(pos);
            }
            if matches!(self[pos].terrain, Terrain::SecretDoor | Terrain::SecretCorridor) {
                if self.rnl(difficulty) == 0 {
                    self.find_secret_way(pos);
                }
                continue;
            }
            match self
                .monster_at(pos)
                .filter(|_| deliberate)
                .map(|it| self.look_for_monster(it, false))
            {
                Some(Finding::Found) => return,
                Some(Finding::AlreadyMarked) => continue,
                None if deliberate && !self.blind() => _ = self.unmap_invisible(pos),
                _ => {}
            }
            if let Some(trap) = self.trap_at(pos).filter(|trap| !trap.seen && self.rnl(8) == 0) {
                self.interrupt();
                if trap.kind == TrapKind::Statue {
                    if self.activate_statue_trap(pos, false).is_some() {
                        self.exercise(Attribute::Wisdom);
                    }
                    return;
                }
                self.find_trap(trap);
            }
        }
    }

    fn find_secret_way(&mut self, pos: Pos) {
        let door = self[pos].terrain == Terrain::SecretDoor;
        if door {
            self.reveal_secret_door(pos);
            self.update_light_block(pos);
        } else {
            self[pos].terrain = Terrain::Corridor;
            self.unblock_light(pos);
        }
        self.exercise(Attribute::Wisdom);
        self.interrupt();
        if door {
            self.feel_square(pos)
        } else {
            self.feel_or_redraw(pos)
        }
        self.locate(pos);
        self.say(if door { "You find a hidden door." } else { "You find a hidden passage." });
    }

    #[doc(alias = "cvt_sdoor_to_door")]
    pub(crate) fn reveal_secret_door(&mut self, pos: Pos) {
        let kept = self[pos].door() & (DoorState::LOCKED | DoorState::TRAPPED);
        let state = if kept.contains(DoorState::LOCKED) { kept } else { kept | DoorState::CLOSED };
        let state = if self.on_level(Landmark::Rogue) { DoorState::NONE } else { state };
        self[pos] =
            Cell { terrain: Terrain::Door, flags: state.bits(), can_dig: false, ..self[pos] };
    }

    #[doc(alias = "mfind0")]
    fn look_for_monster(&mut self, monster: MonsterId, by_warning: bool) -> Finding {
        let (pos, species) = (self[monster].pos, self[monster].species);
        if self[monster].disguise.is_some() {
            self.reveal_mimic(monster);
        } else {
            let unknown = !self.can_spot(monster);
            let lurking = self[monster].hidden
                && (species.is_hider()
                    || species.hides_under()
                    || species.class == MonsterClass::Eel);
            if lurking && by_warning && unknown {
                let act = if self.blind() { "to check nearby" } else { "look close by" };
                say_at!(self, pos, "Your danger sense causes you to take a second {act}.");
                self.flush_messages();
            }
            self[monster].hidden &= !lurking;
            self.redraw(pos);
            if !unknown && !lurking {
                return Finding::Nothing;
            }
        }
        if !self.can_spot(monster) && self.remembers_invisible(pos) {
            return Finding::AlreadyMarked;
        }
        self.exercise(Attribute::Wisdom);
        if !self.can_spot(monster) {
            self.map_invisible(pos);
            self.locate(pos);
            self.feel("an unseen monster!");
        } else if !self.senses(monster) {
            say_at!(
                self,
                pos,
                "You find {}.",
                if self[monster].is_tame() {
                    self.your_monster(monster)
                } else {
                    self.a_monster(monster)
                }
            );
        }
        Finding::Found
    }

    pub(crate) fn find_trap(&mut self, trap: Trap) {
        self.update_trap(trap.pos, |trap| trap.seen = true);
        self.exercise(Attribute::Wisdom);
        self.feel_or_redraw(trap.pos);
        let obscured =
            self.hallucinating() || self.remembered(trap.pos) != Glyph::of_trap(trap.kind);
        if obscured {
            self.clear_screen();
            self.map_trap(trap, Note::Show);
            self.display_self();
        }
        say_at!(self, trap.pos, "You find {}.", an(self.trap_name(trap.kind)));
        if obscured {
            self.pause_on_map();
            self.redraw_everything();
        }
    }

    #[doc(alias = "warnreveal")]
    pub(crate) fn reveal_warned_hiders(&mut self) {
        let here = self.hero.pos;
        for pos in here.around(1).filter(|&pos| pos != here) {
            if let Some(monster) =
                self.monster_at(pos).filter(|&it| self[it].hidden && self.triggers_warning(it))
            {
                self.look_for_monster(monster, true);
            }
        }
    }
}
