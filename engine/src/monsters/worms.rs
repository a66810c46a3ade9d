//! The tails of long worms.

use crate::prelude::*;

/// The body of a long worm.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct WormTail {
    /// From the tip to the square of the head. Those not on the map are in column 0.
    pub segments: Vec<Pos>,
    /// The turn from which its next step makes it longer, or 0 before its first.
    grows_on: i32,
}

impl Monster {
    /// The squares of the tail, from the tip, without the head.
    pub(crate) fn tail(&self) -> &[Pos] {
        self.worm.as_ref().and_then(|worm| worm.segments.split_last()).map_or(&[], |(_, tail)| tail)
    }

    #[doc(alias = "count_wsegs")]
    pub(crate) fn tail_length(&self) -> i32 {
        self.tail().len() as i32
    }

    /// How many segments from the head a square is, counting the head as one. Otherwise 0.
    #[doc(alias = "wseg_at")]
    pub(crate) fn segment_at(&self, pos: Pos) -> i32 {
        let segments = self.worm.as_ref().map_or(&[][..], |worm| &worm.segments);
        segments.iter().skip_while(|&&segment| segment != pos).count() as i32
    }

    /// Moves each segment, as when a level is mirrored.
    #[doc(alias = "flip_worm_segs_vertical", alias = "flip_worm_segs_horizontal")]
    pub(crate) fn map_segments(&mut self, change: impl Fn(Pos) -> Pos) {
        for segment in self.worm.iter_mut().flat_map(|worm| &mut worm.segments) {
            *segment = change(*segment);
        }
    }
}

impl State {
    /// Whether the level can have another worm with a tail.
    #[doc(alias = "get_wormno")]
    pub(super) fn has_room_for_worm(&self) -> bool {
        self.level.monsters.all.iter().filter(|&&monster| self[monster].worm.is_some()).count() < 31
    }

    /// Gives a worm a tail that is not yet on the map.
    #[doc(alias = "initworm")]
    pub(super) fn attach_tail(&mut self, worm: MonsterId, length: i32) {
        let mut segments = vec![Pos::NOWHERE; length as usize];
        segments.push(self[worm].pos);
        self[worm].worm = Some(WormTail { segments, grows_on: 0 });
    }

    fn segments_mut(&mut self, worm: MonsterId) -> &mut Vec<Pos> {
        &mut self[worm].worm.get_or_insert_default().segments
    }

    /// Whether any part of a worm is on a square that the hero sees.
    #[doc(alias = "worm_known")]
    pub(crate) fn worm_in_sight(&self, worm: MonsterId) -> bool {
        self[worm].worm.iter().flat_map(|worm| &worm.segments).any(|&segment| self.can_see(segment))
    }

    /// Whether a diagonal step would pass between two joined segments.
    #[doc(alias = "worm_cross")]
    pub(crate) fn crosses_worm(&self, from: Pos, to: Pos) -> bool {
        let sides = [Pos::new(from.x, to.y), Pos::new(to.x, from.y)];
        let Some(worm) = self.monster_at(sides[0]) else { return false };
        from.is_diagonal_to(to)
            && self.monster_at(sides[1]) == Some(worm)
            && self[worm].worm.as_ref().is_some_and(|worm| {
                let joint = worm.segments.windows(2).find(|pair| sides.contains(&pair[0]));
                joint.is_some_and(|pair| pair[0] != pair[1] && sides.contains(&pair[1]))
            })
    }

    #[doc(alias = "place_wsegs")]
    pub(crate) fn place_tail(&mut self, worm: MonsterId) {
        for segment in self[worm].tail().to_vec() {
            self.level.monsters.grid[segment] = Some(worm);
        }
        let head = self[worm].pos;
        if let Some(last) = self.segments_mut(worm).last_mut() {
            *last = head;
        }
    }
}

impl Game<'_> {
    fn clear_segments(&mut self, segments: &[Pos]) {
        for &segment in segments.iter().filter(|segment| segment.x != 0) {
            self.remove_monster(segment);
            self.redraw(segment);
        }
    }

    fn shrink_worm(&mut self, worm: MonsterId) {
        if self[worm].tail_length() > 0 {
            let tip = self.segments_mut(worm).remove(0);
            self.clear_segments(&[tip]);
        }
    }

    /// Draws the tail after a head that has just moved, or lets the worm grow.
    #[doc(alias = "worm_move")]
    pub(crate) fn drag_tail(&mut self, worm: MonsterId) {
        let Some(tail) = &self[worm].worm else { return };
        let (neck, grows_on) = (tail.segments[tail.segments.len() - 1], tail.grows_on);
        self.level.monsters.grid[neck] = Some(worm);
        self.redraw(neck);
        let head = self[worm].pos;
        self.segments_mut(worm).push(head);
        if grows_on > self.moves() {
            return self.shrink_worm(worm);
        }
        let wait = if grows_on == 0 {
            self.rnd(5)
        } else {
            let speed = self.monster_speed(worm).max(1);
            self.rn1(10, 2) * Species::NORMAL_SPEED / speed
        };
        let next_growth = self.moves() + wait;
        self[worm].worm.get_or_insert_default().grows_on = next_growth;

        let gain = self.d(2, 2);
        let it = &mut self[worm];
        // Each further eleven segments are worth less.
        let length = it.tail_length();
        let from_length = 2 * (length + length.min(33) + length.min(22) + length.min(11));
        let limit = ((8 * it.level).max(4) + from_length).min(500);
        let before = it.hp;
        it.hp += gain;
        if it.hp < limit.max(it.max_hp) {
            if it.hp > limit {
                it.hp = before.max(limit);
            }
            it.max_hp = it.max_hp.max(it.hp);
        } else {
            it.hp = it.hp.min(it.max_hp);
        }
    }

    /// A worm that stays still wastes away.
    #[doc(alias = "worm_nomove")]
    pub(crate) fn rest_tail(&mut self, worm: MonsterId) {
        self.shrink_worm(worm);
        if self[worm].hp > self[worm].tail_length() {
            self[worm].hp = (self[worm].hp - self.d(2, 2)).max(1);
        }
    }

    /// Takes the whole body off the map, head included, and does away with the tail.
    #[doc(alias = "wormgone")]
    pub(crate) fn discard_tail(&mut self, worm: MonsterId) {
        let Some(tail) = self[worm].worm.take() else { return };
        self.clear_segments(&tail.segments);
        if self[worm].species == Species::LongWorm {
            self[worm].disguise_detail = None;
        }
    }

    /// Takes the whole body off the map, to be put back elsewhere.
    #[doc(alias = "remove_worm")]
    pub(crate) fn lift_worm(&mut self, worm: MonsterId) {
        let segments = self.segments_mut(worm).clone();
        self.clear_segments(&segments);
        self[worm].map_segments(|segment| Pos::new(0, segment.y));
    }

    /// Redraws the tail and then the head. Other monsters are left alone.
    pub(crate) fn redraw_worm(&mut self, worm: MonsterId) {
        if self[worm].worm.is_some() {
            self.redraw_tail(worm);
            self.redraw(self[worm].pos);
        }
    }

    #[doc(alias = "see_wsegs")]
    pub(crate) fn redraw_tail(&mut self, worm: MonsterId) {
        for segment in self[worm].tail().to_vec() {
            self.redraw(segment);
        }
    }

    /// Lays out the tail from the head's square. What finds no room is lost.
    #[doc(alias = "place_worm_tail_randomly")]
    pub(crate) fn scatter_tail(&mut self, worm: MonsterId, head: Pos) {
        let length = self[worm].tail_length();
        *self.segments_mut(worm) = vec![head];
        let mut last = head;
        for _ in 0..length {
            let mut steps = Direction::COMPASS;
            for last in (0..steps.len()).rev() {
                steps.swap(self.rn2(last as i32 + 1) as usize, last);
            }
            let mut squares = steps.into_iter().map(|step| last + step);
            let Some(next) = squares.find(|&square| self.suits_monster(square, worm)) else {
                break;
            };
            self.level.monsters.grid[next] = Some(worm);
            self.segments_mut(worm).insert(0, next);
            self.redraw(next);
            last = next;
        }
    }

    /// A blow to the tail may sever it, and the piece may live on.
    #[doc(alias = "cutworm")]
    pub(crate) fn cut_worm(&mut self, worm: MonsterId, at: Pos, bladed: bool) {
        if self[worm].worm.is_none()
            || at == self[worm].pos
            || self.rnd(20) + 10 * i32::from(bladed) < 17
        {
            return;
        }
        let Some(cut) = self[worm].tail().iter().position(|&segment| segment == at) else { return };
        if cut == 0 {
            return self.shrink_worm(worm);
        }
        let severed: Vec<Pos> = self.segments_mut(worm).drain(..=cut).collect();
        let mut twin = None;
        if self[worm].level >= 3 && self.one_in(3) && self.has_room_for_worm() {
            self.remove_monster(at);
            twin = self.clone_monster(worm, Some(at));
        }
        let Some(twin) = twin else {
            self.level.monsters.grid[at] = Some(worm);
            if !self.turn.monsters_moving {
                say!(self, "You cut part of the tail off of {}.", self.name(worm));
            } else if self.can_spot(worm) {
                say!(self, "Part of {} tail has been cut off.", self.whose(worm));
            }
            self.clear_segments(&severed);
            self[worm].hp = (self[worm].hp / 2).max(self[worm].hp.min(1));
            return;
        };
        let level =
            if self[worm].level < 2 { self[worm].level } else { (self[worm].level - 2).max(3) };
        let (twin_hp, own_hp) = (self.d(level, 8), self.d(level, 8));
        let it = &mut self[twin];
        (it.cloned, it.level, it.hp, it.max_hp) = (false, level, twin_hp, twin_hp);
        it.worm = Some(WormTail { segments: severed, grows_on: 0 });
        let it = &mut self[worm];
        (it.level, it.max_hp, it.hp) = (level, own_hp, it.hp.min(own_hp));
        self.place_tail(twin);
        if self.turn.monsters_moving {
            say!(self, "{} is cut in half.", self.name_cap(worm));
        } else {
            say!(self, "You cut {} in half.", self.name(worm));
        }
    }
}
