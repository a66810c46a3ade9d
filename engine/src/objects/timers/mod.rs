//! Timers: things that are due to happen to an object or a square on a given turn.

mod burning;
mod decay;
mod eggs;
mod rising;

use crate::prelude::*;

indexed_enum! {
    #[doc(alias = "timeout_types")]
    pub(crate) enum TimerKind {
        OrganicRots, CorpseRots, CorpseRevives, CorpseZombifies, FuelBurns, EggHatches,
        FigurineWakes, GlobShrinks, IceMelts,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TimerTarget {
    Object(ObjectId),
    Square(Pos),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Timer {
    pub due: i32,
    pub kind: TimerKind,
    pub target: TimerTarget,
}

impl From<ObjectId> for TimerTarget {
    fn from(object: ObjectId) -> Self {
        Self::Object(object)
    }
}

impl From<Pos> for TimerTarget {
    fn from(at: Pos) -> Self {
        Self::Square(at)
    }
}

impl State {
    /// The turn on which a timer is due.
    #[doc(alias = "peek_timer", alias = "spot_time_expires", alias = "obj_has_timer")]
    pub(crate) fn timer_due(&self, kind: TimerKind, target: impl Into<TimerTarget>) -> Option<i32> {
        self.timer_index(kind, target.into()).map(|index| self.objects.timers[index].due)
    }

    /// The turns left on a timer, or 0 if there is none.
    #[doc(alias = "spot_time_left")]
    pub(crate) fn timer_left(&self, kind: TimerKind, target: impl Into<TimerTarget>) -> i32 {
        self.timer_due(kind, target).map_or(0, |due| due - self.moves())
    }

    fn timer_index(&self, kind: TimerKind, target: TimerTarget) -> Option<usize> {
        if matches!(target, TimerTarget::Object(object) if self[object].timers == 0) {
            return None;
        }
        self.objects.timers.iter().position(|timer| timer.kind == kind && timer.target == target)
    }

    /// Whether an object stays behind when the hero leaves the level.
    #[doc(alias = "obj_is_local")]
    pub(crate) fn stays_on_level(&self, object: ObjectId) -> bool {
        match self[self.outermost(object)].place {
            Place::Floor | Place::Buried => true,
            Place::Monster(carrier) => self.level.monsters.all.contains(&carrier),
            _ => false,
        }
    }
}

impl Game<'_> {
    /// Starts a timer, unless there is one of that kind already.
    pub(crate) fn start_timer(
        &mut self,
        turns: i32,
        kind: TimerKind,
        target: impl Into<TimerTarget>,
    ) -> bool {
        let target = target.into();
        if self.timer_index(kind, target).is_some() {
            return false;
        }
        self.queue_timer(Timer { due: self.moves() + turns, kind, target });
        self.count_timer(target, 1);
        true
    }

    /// Of timers due together, the latest started goes off first.
    fn queue_timer(&mut self, timer: Timer) {
        let place = self.objects.timers.partition_point(|other| other.due < timer.due);
        self.objects.timers.insert(place, timer);
    }

    fn count_timer(&mut self, target: TimerTarget, change: i32) {
        if let TimerTarget::Object(object) = target {
            self[object].timers += change;
        }
    }

    /// Stops a timer. Returns the turns that it had left, or 0 if there was none.
    #[doc(alias = "spot_stop_timers")]
    pub(crate) fn stop_timer(&mut self, kind: TimerKind, target: impl Into<TimerTarget>) -> i32 {
        let Some(index) = self.timer_index(kind, target.into()) else { return 0 };
        let timer = self.objects.timers.remove(index);
        self.count_timer(timer.target, -1);
        let left = timer.due - self.moves();
        if let (TimerKind::FuelBurns, TimerTarget::Object(light)) = (kind, timer.target) {
            self.put_out(light);
            self[light].age += left;
        }
        left
    }

    fn timers_of(&self, object: ObjectId) -> Vec<Timer> {
        let timers = self.objects.timers.iter().filter(|timer| timer.target == object.into());
        timers.take(self[object].timers as usize).copied().collect()
    }

    #[doc(alias = "obj_stop_timers")]
    pub(crate) fn stop_timers(&mut self, object: ObjectId) {
        for timer in self.timers_of(object) {
            self.stop_timer(timer.kind, object);
        }
    }

    #[doc(alias = "obj_split_timers")]
    pub(crate) fn copy_timers(&mut self, from: ObjectId, to: ObjectId) {
        for timer in self.timers_of(from) {
            self.start_timer(timer.due - self.moves(), timer.kind, to);
        }
    }

    /// Moves the timers of the level that the hero is leaving into that level.
    #[doc(alias = "save_timers")]
    pub(crate) fn stash_level_timers(&mut self) {
        let is_local = |timer: &Timer| match timer.target {
            TimerTarget::Object(object) => self.stays_on_level(object),
            TimerTarget::Square(_) => true,
        };
        let (local, global): (Vec<_>, Vec<_>) =
            self.objects.timers.iter().copied().partition(is_local);
        (*self.level.objects.timers, *self.objects.timers) = (local, global);
    }

    #[doc(alias = "restore_timers")]
    pub(crate) fn resume_level_timers(&mut self) {
        for timer in std::mem::take(&mut self.level.objects.timers) {
            self.queue_timer(timer);
        }
    }

    pub(crate) fn run_timers(&mut self) {
        while let Some(&Timer { due, kind, target }) = self.objects.timers.first()
            && due <= self.moves()
        {
            self.objects.timers.remove(0);
            self.count_timer(target, -1);
            match (kind, target) {
                (_, TimerTarget::Square(at)) => self.melt_ice_away(at),
                (_, TimerTarget::Object(object)) => self.time_out(kind, object, due),
            }
        }
    }

    fn time_out(&mut self, kind: TimerKind, object: ObjectId, due: i32) {
        match kind {
            TimerKind::OrganicRots => self.rot_away(object),
            TimerKind::CorpseRots => self.rot_corpse(object),
            TimerKind::CorpseRevives => self.revive_on_time(object),
            TimerKind::CorpseZombifies => self.zombify_on_time(object),
            TimerKind::FuelBurns => self.burn_down(object, due),
            TimerKind::EggHatches => self.hatch_egg(object, due),
            TimerKind::FigurineWakes => self.figurine_comes_alive(object, due),
            TimerKind::GlobShrinks => self.shrink_glob(object, due),
            TimerKind::IceMelts => unreachable!("ice melts on a square"),
        }
    }

    #[doc(alias = "attach_fig_transform_timeout")]
    pub(crate) fn start_figurine_timer(&mut self, figurine: ObjectId) {
        self.stop_timer(TimerKind::FigurineWakes, figurine);
        let turns = self.rnd(9000) + 200;
        self.start_timer(turns, TimerKind::FigurineWakes, figurine);
    }

    /// A cursed figurine that is carried will come to life by itself.
    #[doc(alias = "carry_obj_effects")]
    pub(crate) fn wake_figurine(&mut self, object: ObjectId) {
        if let Object { kind: ObjectKind::Figurine, cursed: true, species: Some(species), .. } =
            self[object]
            && !self.is_dead_species(species, true)
        {
            self.start_figurine_timer(object);
        }
    }
}
