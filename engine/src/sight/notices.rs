//! Putting what happens on the map into words, for a player who cannot see it.

use crate::prelude::*;

impl Game<'_> {
    /// Runs `body` with nothing on the map being announced.
    #[doc(alias = "notice_mon_off", alias = "notice_mon_on")]
    pub(crate) fn without_notices<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.sight.notices_held, true);
        let result = body(self);
        self.sight.notices_held = before;
        result
    }

    fn spots_monsters(&self) -> bool {
        self.options.spot_monsters && !self.sight.notices_held
    }

    /// Announces a monster that has come into view.
    #[doc(alias = "notice_mon")]
    pub(crate) fn notice_monster(&mut self, monster: MonsterId) {
        if !self.spots_monsters() {
            return;
        }
        let it = &self[monster];
        let poses = matches!(it.disguise, Some(Disguise::Furniture(_) | Disguise::Object(_)));
        if !self.can_spot(monster) || it.species.is_hider() && (it.hidden || poses) {
            self[monster].announced = false;
        } else if !it.announced && !it.is_dead() {
            let is_named = it.name.is_some();
            let article = if it.is_tame() {
                Article::Your
            } else if is_named || it.species.has_proper_name() {
                Article::None
            } else {
                Article::A
            };
            let adjective = (it.peaceful && !it.is_tame()).then_some("peaceful");
            let naming = if is_named { Naming::NO_SADDLE } else { Naming::empty() };
            self[monster].announced = true;
            let verb = if self.can_see_monster(monster) { "see" } else { "notice" };
            let name = self.describe_monster(monster, article, adjective, naming);
            say_at!(self, monster, "You {verb} {name}.");
        }
    }

    /// Announces the monsters that have come into view, the nearest first.
    #[doc(alias = "notice_all_mons")]
    pub(crate) fn notice_monsters(&mut self) {
        if !self.spots_monsters() {
            return;
        }
        let living = self.all_monsters().into_iter().filter(|&it| !self[it].is_dead());
        let (mut spotted, unseen): (Vec<_>, Vec<_>) = living.partition(|&it| self.can_spot(it));
        unseen.into_iter().for_each(|monster| self[monster].announced = false);
        spotted.sort_by_key(|&monster| self.hero_distance(self[monster].pos));
        spotted.into_iter().for_each(|monster| self.notice_monster(monster));
    }

    #[doc(alias = "msg_mon_movement")]
    pub(crate) fn notice_step(&mut self, monster: MonsterId, from: Pos) {
        if !(self.options.mon_movement && self[monster].announced && self.can_spot(monster)) {
            return;
        }
        let way = match self.hero_distance(self[monster].pos) {
            ..=2 => "next to you",
            65.. => "in the distance",
            distance if distance <= self.hero_distance(from) => "closer",
            _ => "further away",
        };
        let moves = third_person(self[monster].species.locomotion("move"));
        say_at!(self, monster, "{} {moves} {way}.", self.name_cap(monster));
    }

    /// Whether a glyph that is about to be shown is worth a message.
    pub(super) fn is_news(&self, pos: Pos, glyph: Glyph) -> bool {
        if !self.options.mention_map || self.sight.notices_held || self.sight.redrawing {
            return false;
        }
        let (old, symbol) = (self.sight.shown[pos], glyph.symbol());
        let is_discovery = matches!(old, Glyph::Nothing | Glyph::Unexplored)
            || symbol.is_some_and(MapSymbol::is_furniture);
        (old != glyph || self.sight.unflushed.contains(pos))
            && is_discovery
            && !symbol.is_some_and(|symbol| symbol.is_wall() || symbol.is_floor())
            && !(self.options.spot_monsters && glyph.is_monster())
            && !old.is_monster()
            && !self.hero_at(pos)
            && !self.turn.game_over
    }
}
