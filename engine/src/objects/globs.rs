//! Globs of pudding, which run together and slowly shrink.

use crate::prelude::*;

impl Game<'_> {
    /// A glob on or beside a square that `glob` could merge with.
    #[doc(alias = "obj_nexto", alias = "obj_nexto_xy")]
    pub(crate) fn glob_near(&mut self, glob: ObjectId, at: Pos) -> Option<ObjectId> {
        let on = |game: &Self, at| game.pile(at).iter().copied().find(|&o| game.can_merge(o, glob));
        on(self, at).or_else(|| {
            let (dx, dy) = (self.pick(&[1, -1]), self.pick(&[1, -1]));
            let around = (-1..=1).flat_map(|x| (-1..=1).map(move |y| at.offset(x * dx, y * dy)));
            around.filter(|near| near.on_map()).find_map(|near| on(self, near))
        })
    }

    /// Runs two globs together, as a rule into the heavier. Returns the one that is left.
    #[doc(alias = "obj_meld")]
    pub(crate) fn meld_globs(&mut self, one: ObjectId, other: ObjectId) -> ObjectId {
        let landing = self[other].place == Place::Floor && self[one].place == Place::Free;
        let margin = self[one].weight - self[other].weight;
        let first_wins = !landing && (margin > 0 || margin == 0 && !self.one_in(2));
        let (kept, lost) = if first_wins { (one, other) } else { (other, one) };
        let Object { place, pos, .. } = self[lost];
        self.absorb_glob(kept, lost);
        if place == Place::Floor {
            if self.can_see(pos) {
                self.redraw(pos);
            }
            self.maybe_unhide_at(pos);
        }
        kept
    }

    #[doc(alias = "obj_absorb")]
    pub(crate) fn absorb_glob(&mut self, kept: ObjectId, lost: ObjectId) {
        if self[kept].unpaid || self[lost].unpaid || self.level.flags.has_shop {
            self.fix_glob_bill(kept, lost);
        }
        let (now, other) = (self.moves(), self[lost].clone());
        let glob = &mut self[kept];
        glob.blessing_known &= other.blessing_known;
        glob.proof_known &= other.proof_known;
        glob.greased &= other.greased;
        glob.erosion = i32::from(glob.is_rotten() || other.is_rotten());
        let bulk = |glob: &Object| if glob.uneaten > 0 { glob.uneaten } else { glob.weight };
        let (ours, theirs) = (bulk(glob), bulk(&other));
        glob.age = now - ((now - glob.age) * ours + (now - other.age) * theirs) / (ours + theirs);
        glob.weight += theirs;
        if glob.uneaten > 0 || other.uneaten > 0 {
            glob.uneaten = ours + theirs;
        }
        let waits = [kept, lost].map(|glob| match self.stop_timer(TimerKind::GlobShrinks, glob) {
            0 => 25,
            left => left,
        });
        self.start_shrinking(kept, (waits[0] + waits[1] + 1) / 2);
        self.extract(lost);
        self.deallocate(lost);
    }

    #[doc(alias = "pudding_merge_message")]
    pub(crate) fn announce_glob_merge(&mut self, one: ObjectId, other: ObjectId) {
        let either = |test: &dyn Fn(&Object) -> bool| test(&self[one]) || test(&self[other]);
        let visible = !self.blind() && either(&|glob| self.can_see(glob.pos));
        let (on_floor, in_pack) =
            (either(&|g| g.place == Place::Floor), either(&Object::is_carried));
        let underfoot = either(&|glob| self.hero_at(glob.pos));
        if !visible && !in_pack {
            self.hear("a faint sloshing sound.");
        } else if self.hallucinating() && on_floor {
            self.see("parts of the floor melting!");
        } else if self.hallucinating() && in_pack {
            self.say("Your pack reaches out and grabs something!");
        } else if on_floor || in_pack {
            let adjacent = if on_floor && !underfoot { "adjacent " } else { "" };
            let place = if in_pack { " inside your pack" } else { "" };
            say!(self, "The {adjacent}{} coalesce{place}.", plural(self.kind_name(self[one].kind)));
        }
    }

    /// Sets when a glob next shrinks. Less than one turn means the usual wait.
    #[doc(alias = "start_glob_timeout")]
    pub(crate) fn start_shrinking(&mut self, glob: ObjectId, turns: i32) {
        self.stop_timer(TimerKind::GlobShrinks, glob);
        let turns = if turns < 1 { 23 + self.rn2(5) } else { turns };
        self.start_timer(turns, TimerKind::GlobShrinks, glob);
    }

    pub(super) fn shrink_glob(&mut self, glob: ObjectId, due: i32) {
        let outermost = &self[self.outermost(glob)];
        let iced = |place| outermost.place == place && self.is_ice(outermost.pos);
        let (on_ice, under_ice) = (iced(Place::Floor), iced(Place::Buried));
        if due < self.moves() && !under_ice {
            self.catch_up_shrinking(glob, due, on_ice);
        } else if self.is_being_eaten(glob) || under_ice || on_ice && self.moves() % 3 == 1 {
            self.start_shrinking(glob, 0);
        } else {
            self.shrink_once(glob);
        }
    }

    fn catch_up_shrinking(&mut self, glob: ObjectId, due: i32, on_ice: bool) {
        let missed = (self.moves() - due + 24) / 25;
        let loss = if on_ice { (missed + 2) / 3 } else { missed };
        self[glob].weight = (self[glob].weight - loss).max(0);
        if self[glob].weight == 0 {
            return self.dissolve_glob(glob);
        }
        if let Some(container) = self[glob].container() {
            self.reweigh_outwards(container);
        }
        self.start_shrinking(glob, 25 - missed % 25);
    }

    fn shrink_once(&mut self, glob: ObjectId) {
        let mut name = self.your_object_cap(glob);
        if let Some(space) = name.find(' ').filter(|_| self[glob].uneaten > 0) {
            name.insert_str(space, " partly eaten");
        }
        let shrinking = &mut self[glob];
        let noticeable = shrinking.weight % ((shrinking.data().weight + 1) / 2) == 0;
        shrinking.weight = (shrinking.weight - 1).max(0);
        shrinking.uneaten -= i32::from(shrinking.uneaten > 1);
        let (gone, place, at) = (shrinking.weight == 0, shrinking.place, shrinking.pos);
        let outermost = self.outermost(glob);
        let carried = self[outermost].is_carried();
        if let Place::Container(container) = place {
            let before = self[outermost].weight;
            self.reweigh_outwards(container);
            let lighter = self[outermost].weight != before;
            if carried
                && (gone
                    || noticeable && lighter
                    || self.encumbrance() != self.turn.announced_burden)
            {
                let verb = if lighter { "becomes" } else { "seems" };
                let how = if gone { "" } else { " slightly" };
                say!(self, "{} {verb}{how} lighter.", self.your_object_cap(outermost));
            }
        } else if carried && (noticeable || gone) {
            say!(self, "{name} {}.", if gone { "dissolves completely" } else { "shrinks" });
        }
        if !gone {
            self.start_shrinking(glob, 0);
        } else {
            self.dissolve_glob(glob);
            if place == Place::Floor && self.can_see(at) {
                self.redraw(at);
                let elsewhere = name.strip_prefix("The ").filter(|_| !self.hero_at(at));
                say!(
                    self,
                    "{} fades away.",
                    elsewhere.map_or(name.clone(), |rest| format!("A {rest}"))
                );
            }
        }
        if carried {
            self.announce_burden();
        }
    }

    #[doc(alias = "shrinking_glob_gone")]
    fn dissolve_glob(&mut self, glob: ObjectId) {
        let Object { place, pos, worn, .. } = self[glob];
        if place == Place::Inventory {
            if !worn.is_empty() {
                self.remove_worn_item(glob, false);
                self.stop_occupation();
            }
            return self.use_up_all(glob);
        }
        self.unwield_from_carrier(glob);
        self.extract(glob);
        if place == Place::Floor {
            self.maybe_unhide_at(pos);
        }
        self.free_object(glob);
    }
}
