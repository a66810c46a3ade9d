//! Temples, and how their priests keep them.

use crate::prelude::*;

/// The record at or below which a god counts the hero a sinner, and that from which devout.
pub(super) const SINNED: i32 = -4;
const DEVOUT: i32 = 14;

/// Where a priest or shopkeeper wants to go, and how.
#[derive(Clone, Copy)]
pub(super) struct Errand {
    /// With none, any square will do.
    pub goal: Option<Pos>,
    /// It keeps out of line with the hero.
    pub avoids_hero: bool,
    /// It gives that up if there is no other way to move at all.
    pub must_make_way: bool,
}

impl State {
    /// The room of some kind among those of a list.
    #[doc(alias = "temple_occupied", alias = "vault_occupied")]
    pub(super) fn first_of_kind(&self, rooms: &[RoomId], kind: RoomKind) -> Option<RoomId> {
        rooms.iter().copied().find(|&room| self[room].kind == kind)
    }

    pub(super) fn temple_of_hero(&self) -> Option<RoomId> {
        self.first_of_kind(&self.hero.rooms.now, RoomKind::Temple)
    }

    #[doc(alias = "histemple_at")]
    fn stands_in_own_temple(&self, priest: MonsterId) -> bool {
        let it = &self[priest];
        it.is_priest
            && it.temple().level == self.here()
            && self.room_of_kind_at(it.pos, RoomKind::Temple) == Some(it.temple().room)
    }

    /// Whether a priest is in a temple that is still sacred to the priest's god.
    #[doc(alias = "inhistemple")]
    pub(crate) fn is_in_own_temple(&self, priest: MonsterId) -> bool {
        self.stands_in_own_temple(priest) && self.has_shrine(priest)
    }

    pub(crate) fn has_shrine(&self, priest: MonsterId) -> bool {
        self[priest].is_priest && {
            let (temple, cell) = (self[priest].temple(), self[self[priest].temple().altar]);
            cell.terrain == Terrain::Altar
                && cell.altar().shrine
                && cell.altar().alignment == temple.alignment
        }
    }

    #[doc(alias = "findpriest")]
    pub(crate) fn priest_of(&self, temple: RoomId) -> Option<MonsterId> {
        self.living_monsters()
            .find(|&it| self.stands_in_own_temple(it) && self[it].temple().room == temple)
    }

    #[doc(alias = "findpriest")]
    pub(crate) fn priest_of_temple_here(&self) -> Option<MonsterId> {
        self.priest_of(self.temple_of_hero()?)
    }

    #[doc(alias = "in_your_sanctuary")]
    pub(crate) fn is_heros_sanctuary(&self, pos: Pos) -> bool {
        self.hero.alignment_record > SINNED
            && self.priest_of_temple_here().is_some_and(|priest| {
                self.room_of_kind_at(pos, RoomKind::Temple) == self.temple_of_hero()
                    && self.has_shrine(priest)
                    && self.is_coaligned(priest)
                    && self[priest].peaceful
            })
    }

    #[doc(alias = "in_your_sanctuary")]
    pub(crate) fn bars_from_sanctuary(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        !it.species.is_minion() && !it.species.is_rider() && self.is_heros_sanctuary(it.pos)
    }

    pub(crate) fn forget_temple_entry(&mut self, priest: MonsterId) {
        let it = self[priest].temple_mut();
        (it.intone_after, it.welcome_after, it.forbid_after, it.soothe_after) = (0, 0, 0, 0);
    }
}

impl Game<'_> {
    pub(super) fn clear_square_for_newcomer(&mut self, pos: Pos) {
        if let Some(occupant) = self.monster_at(pos) {
            self.relocate(occupant, Announce::Never);
        }
    }

    /// Sets the attitude of a monster that has been made for a purpose, and wakes it.
    fn install(&mut self, monster: MonsterId, peaceful: bool) {
        self[monster].learn_all_traps();
        (self[monster].peaceful, self[monster].asleep) = (peaceful, false);
        self.set_kill_merit(monster);
    }

    #[doc(alias = "priestini")]
    pub(crate) fn make_priest(&mut self, temple: RoomId, altar: Pos, sanctum: bool) {
        let species = if sanctum { Species::HighCleric } else { Species::AlignedCleric };
        let first = self.rn2(8) as usize;
        let pos = Direction::COMPASS
            .iter()
            .cycle()
            .skip(first)
            .take(8)
            .map(|&way| altar + way)
            .find(|&pos| self.is_habitat_of(species, pos))
            .unwrap_or(altar);
        self.clear_square_for_newcomer(pos);
        let Some(priest) = self.make_monster(species, pos, Making::ORDAINED) else { return };
        let (alignment, level) = (self[altar].altar().alignment, self.here());
        self[priest].temple = Some(Shared::new(Priest {
            alignment,
            room: temple,
            altar,
            level,
            intone_after: 0,
            welcome_after: 0,
            forbid_after: 0,
            soothe_after: 0,
        }));
        (self[priest].is_priest, self[priest].is_minion) = (true, false);
        self.install(priest, true);
        if sanctum && alignment == Alignment::Unaligned && self.on_level(Landmark::Sanctum) {
            self.issue(priest, ObjectKind::AmuletOfYendor);
        }
        for _ in 0..self.rn1(3, 2) {
            let book = self.make_random_spellbook();
            self.give_to_monster(priest, book);
        }
        if !self.one_in(2)
            && let Some(robe) = self.worn_by(priest, WornMask::CLOAK)
        {
            if self.is_coaligned(priest) { self.uncurse(robe) } else { self.curse(robe) }
        }
    }

    /// Makes a god's servant who is bound to no temple.
    #[doc(alias = "mk_roamer")]
    pub(crate) fn make_roamer(
        &mut self,
        species: Species,
        alignment: Alignment,
        at: Pos,
        peaceful: bool,
    ) -> Option<MonsterId> {
        self.clear_square_for_newcomer(at);
        let roamer = self.make_monster(
            species,
            at,
            Making::ADJACENT_OK | Making::ORDAINED | Making::SILENT,
        )?;
        self.make_minion_of(roamer, alignment, self.hero.alignment == alignment && !peaceful);
        self.install(roamer, peaceful);
        Some(roamer)
    }

    pub(super) fn make_minion_of(
        &mut self,
        monster: MonsterId,
        alignment: Alignment,
        renegade: bool,
    ) {
        let it = &mut self[monster];
        (it.is_priest, it.temple) = (false, None);
        (it.is_minion, it.allegiance) = (true, Some(Minion { alignment, renegade }));
    }

    /// Turns the servants of other gods against the hero.
    pub(crate) fn reset_hostility(&mut self, monster: MonsterId) {
        if !self[monster].is_minion
            || !matches!(self[monster].species, Species::AlignedCleric | Species::Angel)
        {
            return;
        } else if !self.is_coaligned(monster) {
            self[monster].tameness = 0;
            self.set_attitude(monster, false);
        }
        self.redraw(self[monster].pos);
    }

    #[doc(alias = "clearpriests")]
    pub(crate) fn dismiss_stray_priests(&mut self) {
        self.for_each_monster(|game, it| {
            if game[it].is_priest && game[it].temple().level != game.here() {
                game.dismiss_monster(it);
            }
        });
    }

    /// One step of a priest or shopkeeper about the premises.
    #[doc(alias = "move_special")]
    pub(super) fn pace_premises(&mut self, monster: MonsterId, mut errand: Errand) -> Step {
        let from = self[monster].pos;
        if errand.goal == Some(from) {
            return Step::Stayed;
        } else if self[monster].confused {
            (errand.goal, errand.avoids_hero) = (None, false);
        }
        let leave = self.leave_of(monster);
        let mut openings = self.openings_for(monster, leave);
        errand.avoids_hero &=
            !(errand.must_make_way && openings.iter().all(|it| it.takes.contains(Leave::OFF_LINE)));
        let is_away = self[monster].is_shopkeeper && !self.is_in_own_shop(monster);
        let roams = is_away || self[monster].is_shopkeeper && self[monster].shop().following;
        openings.retain(|it| roams || self[it.pos].terrain.is_room());
        let mut chosen = self.choose_opening(from, &openings, errand);
        if chosen.is_none()
            && self[monster].is_priest
            && errand.avoids_hero
            && from.in_line_with(self.hero.pos)
        {
            chosen = self.choose_opening(from, &openings, Errand { avoids_hero: false, ..errand });
        }
        let Some(Opening { pos, takes }) = chosen else { return Step::Stayed };
        if takes.contains(Leave::BOULDERS) {
            self.shatter_boulder_by(monster, pos);
            return Step::Moved;
        } else if takes.contains(Leave::MONSTERS) {
            match self.lash_out(monster, pos) {
                Step::Died => return Step::Died,
                Step::Done => return Step::Moved,
                _ => {}
            }
        }
        if self.monster_at(pos).is_some() || self.hero_at(pos) {
            return Step::Stayed;
        }
        self.shift_monster(monster, pos);
        self.redraw(pos);
        if is_away && self.is_in_own_shop(monster) {
            self.check_special_room(false);
        }
        Step::Moved
    }

    fn choose_opening(
        &mut self,
        from: Pos,
        openings: &[Opening],
        errand: Errand,
    ) -> Option<Opening> {
        let (mut chosen, mut seen) = (None::<Opening>, 0);
        for &opening in openings {
            let is_fight = opening.takes.contains(Leave::MONSTERS);
            if errand.avoids_hero && opening.takes.contains(Leave::OFF_LINE) && !is_fight {
                continue;
            }
            seen += 1;
            let is_better = match errand.goal {
                Some(goal) => {
                    opening.pos.distance_squared(goal)
                        < chosen.map_or(from, |it| it.pos).distance_squared(goal)
                }
                None => self.one_in(seen),
            };
            if is_better || is_fight {
                chosen = Some(opening);
            }
        }
        chosen
    }

    pub(super) fn is_in_fighting_mood(&mut self, monster: MonsterId) -> bool {
        !self[monster].peaceful || self.causing_conflict() && !self.resists_conflict(monster)
    }

    /// Gives nothing for a priest who is away from the temple, and so moves like any monster.
    #[doc(alias = "pri_move")]
    pub(crate) fn move_priest(&mut self, priest: MonsterId) -> Option<Step> {
        let Priest { altar, room, .. } =
            *self.stands_in_own_temple(priest).then(|| self[priest].temple())?;
        let mut errand = Errand {
            goal: Some(altar.offset(self.rn1(3, -1), self.rn1(3, -1))),
            avoids_hero: true,
            must_make_way: false,
        };
        if !self.is_in_fighting_mood(priest) {
            errand.avoids_hero = !self.invisible();
        } else if self[priest].can_reach(self.hero.pos) {
            if self.displaced() {
                say!(self, "Your displaced image doesn't fool {}!", self.name(priest));
            }
            self.attack_hero(priest);
            return Some(Step::Stayed);
        } else if self.hero.rooms.now.contains(&room) {
            if !self[priest].blind && self.monster_sees_hero(priest) {
                errand.goal = Some(self.hero.pos);
            }
            errand.avoids_hero = false;
        }
        Some(self.pace_premises(priest, errand))
    }

    #[doc(alias = "intemple")]
    pub(crate) fn enter_temple(&mut self, room: RoomId) {
        if self.first_of_kind(&self.hero.rooms.before, RoomKind::Temple).is_some() {
            return;
        }
        let Some(priest) = self.priest_of(room) else { return self.enter_abandoned_temple() };
        self.achieve(Achievement::Temple);
        let is_high = self[priest].species == Species::HighCleric
            && (self.on_level(Landmark::Sanctum) || self.in_endgame());
        self.hear_greeting(priest, is_high);
        if !is_high {
            self.sense_temple(priest);
        }
        self.note_temple_met();
    }

    fn hear_greeting(&mut self, priest: MonsterId, is_high: bool) {
        let (now, is_heard) = (self.turn.moves, !self[priest].is_helpless() && !self.deaf());
        if is_heard && now >= self[priest].temple().intone_after {
            // A high priest's full name would give away whose altar this is.
            self[priest].is_priest = !is_high || self.hallucinating();
            say!(
                self,
                "{} intones:",
                if self.can_see_monster(priest) {
                    self.name_cap(priest)
                } else {
                    "A nearby voice".into()
                }
            );
            self[priest].is_priest = true;
            let silence = self.d(10, 500);
            let temple = self[priest].temple_mut();
            (temple.intone_after, temple.welcome_after) = (now + silence, 0);
        }
        let greeting: &[&str] = match is_high && self.on_level(Landmark::Sanctum) {
            true if self[priest].peaceful => {
                self.set_attitude(priest, false);
                &["Infidel, you have entered Moloch's Sanctum!", "Be gone!"]
            }
            true => &["You desecrate this place by your presence!"],
            false if now < self[priest].temple().welcome_after => return,
            false if self.has_shrine(priest) => &["Pilgrim, you enter a sacred place!"],
            false => &["Pilgrim, you enter a desecrated place!"],
        };
        if is_heard {
            greeting.iter().for_each(|words| self.verbalize(words));
            self[priest].temple_mut().welcome_after = now + self.d(10, 100);
        }
    }

    fn sense_temple(&mut self, priest: MonsterId) {
        let (is_own, record) =
            (self.has_shrine(priest) && self.is_coaligned(priest), self.hero.alignment_record);
        let soothes = is_own && record > SINNED;
        let Priest { forbid_after, soothe_after, .. } = *self[priest].temple();
        let (this, other) =
            if soothes { (soothe_after, forbid_after) } else { (forbid_after, soothe_after) };
        if self.turn.moves < this && other < this {
            return;
        }
        self.say(match record {
            _ if !is_own => "You have a forbidding feeling...",
            ..=SINNED => "You have a strange forbidding feeling...",
            DEVOUT.. => "You experience a sense of peace.",
            _ => "You experience an unusual sense of peace.",
        });
        let this = self.turn.moves + self.d(10, 20);
        let (other, temple) = (other.min(this - 1), self[priest].temple_mut());
        (temple.soothe_after, temple.forbid_after) =
            if soothes { (this, other) } else { (other, this) };
    }

    fn enter_abandoned_temple(&mut self) {
        match self.rn2(4) {
            0 => self.say("You have an eerie feeling..."),
            1 => self.feel("like you are being watched."),
            2 => say!(self, "A shiver runs down your {}.", self.body_part(BodyPart::Spine)),
            _ => {}
        }
        let Some(ghost) = self
            .one_in(5)
            .then(|| self.make_monster(Species::Ghost, self.hero.pos, Making::SILENT))
            .flatten()
        else {
            return;
        };
        self.say(match self.vitals(Species::Ghost).born {
            _ if !self.can_spot(ghost) => "You sense a presence close by!",
            ..5 => "An enormous ghost appears next to you!",
            5..10 => "A ghost appears next to you!",
            _ => "A ghost appears next to you.",
        });
        self.set_attitude(ghost, false);
        if self.options.verbose {
            self.say("You are frightened to death, and unable to move.");
        }
        self.immobilize(3, "being terrified of a ghost", Some("You regain your composure."));
    }
}

impl Monster {
    /// Shakes off sleep and paralysis.
    pub(super) fn come_to(&mut self) {
        (self.asleep, self.paralyzed, self.paralyzed_turns) = (false, false, 0);
    }
}
