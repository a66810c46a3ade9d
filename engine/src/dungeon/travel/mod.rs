//! Going from one level to another.

mod arriving;
mod keeping;
mod level_teleport;
mod stairs;
mod tutorial;

pub(super) use tutorial::Tutorial;

use crate::prelude::*;

/// How the hero comes to change level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Passage {
    /// By teleport or any other means that lands the hero just anywhere.
    Anywhere,
    Stairs,
    Ladder,
    Fall,
    Portal,
    /// By a portal that closes behind the hero.
    LastPortal,
}

/// A change of level that waits for the present action to end.
#[doc(alias = "utotype")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Departure {
    to: LevelId,
    passage: Passage,
    before: Option<String>,
    after: Option<String>,
}

/// One change of level.
struct Trip {
    from: LevelId,
    to: LevelId,
    passage: Passage,
    heading: Vertical,
    from_wizard_tower: bool,
    climate_left: Climate,
}

impl Trip {
    fn changes_branch(&self) -> bool {
        self.from.branch != self.to.branch
    }
}

impl State {
    /// Whether a change of level is waiting to happen.
    #[doc(alias = "utotype")]
    pub(crate) fn is_departing(&self) -> bool {
        self.dungeon.departure.is_some()
    }

    /// Whether the hero has not yet settled on the level, or is about to leave it.
    pub(crate) fn is_between_levels(&self) -> bool {
        self.dungeon.previous != self.here()
    }
}

impl Game<'_> {
    /// The messages are for just before leaving and just after arriving.
    #[doc(alias = "schedule_goto")]
    pub(crate) fn schedule_departure(
        &mut self,
        to: LevelId,
        passage: Passage,
        before: Option<&str>,
        after: Option<&str>,
    ) {
        let [before, after] = [before, after].map(|message| message.map(str::to_owned));
        self.dungeon.departure = Some(Shared::new(Departure { to, passage, before, after }));
    }

    #[doc(alias = "deferred_goto")]
    pub(crate) fn depart_if_scheduled(&mut self) {
        let Some(departure) = self.dungeon.departure.clone() else { return };
        let from = self.here();
        if departure.to != from {
            if let Some(message) = &departure.before {
                self.say(message);
            }
            self.dungeon.arrival_message = departure.after.clone().map(Shared::new);
            self.go_to_level(departure.to, departure.passage);
            if departure.passage == Passage::LastPortal && self.trap_at(self.hero.pos).is_some() {
                self.delete_trap(self.hero.pos);
                self.redraw(self.hero.pos);
            }
            if let Some(message) =
                self.dungeon.arrival_message.take().filter(|_| self.here() != from)
            {
                self.say(&message);
            }
        }
        self.dungeon.departure = None;
    }

    #[doc(alias = "goto_level")]
    pub(crate) fn go_to_level(&mut self, to: LevelId, passage: Passage) {
        let from = self.here();
        let levels_fallen = self.depth_of(to) - self.depth();
        let mut trip = Trip {
            from,
            to: to.branch.level(to.number.min(self.levels_in(to.branch))),
            passage,
            heading: Vertical::up_if(levels_fallen < 0),
            from_wizard_tower: self.in_wizard_tower(self.hero.pos),
            climate_left: self.level.flags.climate,
        };
        if !self.may_set_out(&mut trip) || trip.to == from {
            return;
        }
        self.leave_level(&trip);
        let is_new = self.enter_level(&trip);
        self.place_arriving_hero(&trip);
        self.settle_in(&trip, is_new);
        if trip.passage == Passage::Fall {
            let damage = self.d(levels_fallen.max(1), 6);
            self.lose_hp(self.soften(damage), Killer::by("falling down a mine shaft"));
        }
        self.autopickup();
    }

    /// Applies whatever stops a trip or changes where it leads.
    fn may_set_out(&mut self, trip: &mut Trip) -> bool {
        match (trip.from.branch, trip.to.branch) {
            _ if !trip.changes_branch() => {}
            (_, Branch::Planes) if !self.hero.has.amulet => return false,
            (_, Branch::Planes) if !self.debug_mode() => trip.to = self.landmark(Landmark::Earth),
            (_, Branch::Planes) => {}
            (_, Branch::Tutorial) => self.begin_tutorial(),
            (Branch::Tutorial, _) => {
                self.end_tutorial();
                trip.heading = Vertical::Down;
            }
            _ => {}
        }
        if self.ledger_number(trip.to) <= 0 {
            self.die(Death::Escaped);
        }
        let climbs_with_amulet = self.in_hell()
            && trip.heading.is_up()
            && self.hero.has.amulet
            && !trip.changes_branch();
        if climbs_with_amulet
            && trip.passage != Passage::Portal
            && trip.from.number < self.levels_in(Branch::Gehennom) - 3
            && self.one_in(4 + self.dungeon.mysterious_force)
        {
            return self.apply_mysterious_force(trip);
        }
        if self.on_level(Landmark::QuestHome) && !trip.changes_branch() && !self.may_go_on_quest() {
            self.say("A mysterious force prevents you from descending.");
            return false;
        }
        true
    }

    /// Moloch drags back whoever climbs with the Amulet, the lawful furthest. Each time makes the
    /// next less likely.
    fn apply_mysterious_force(&mut self, trip: &mut Trip) -> bool {
        let reach = self.rn2(3 + self.hero.alignment.value());
        let mut levels = if reach > 0 { self.rnd(reach) } else { 0 };
        if trip.from_wizard_tower && !self.is_wizard_tower_level(trip.from.below(levels)) {
            levels = 0;
        }
        self.say("A mysterious force momentarily surrounds you...");
        let relief = self.rn2(levels + 2);
        self.dungeon.mysterious_force += relief;
        if levels == 0 {
            self.teleport_hero_safely(Transfer::empty());
            self.leashes_follow();
        }
        trip.to = trip.from.below(levels);
        if trip.passage != Passage::Fall {
            trip.passage = Passage::Anywhere;
        }
        levels > 0
    }
}
