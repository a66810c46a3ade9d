//! Corpses rotting, and how ice slows that.

use crate::prelude::*;

/// The age at which a corpse rots away.
const ROT_AGE: i32 = 250;
/// The age up to which a troll can get up again.
const TAINT_AGE: i32 = 50;

impl State {
    /// The turn on which a corpse would have died had it never lain on ice.
    #[doc(alias = "peek_at_iced_corpse_age")]
    pub(crate) fn effective_age(&self, object: ObjectId) -> i32 {
        let Object { kind, age, recharged, .. } = self[object];
        let chilled = kind == ObjectKind::Corpse && recharged != 0;
        if chilled { age + (self.moves() - age) / 2 } else { age }
    }
}

impl Game<'_> {
    /// Decides whether a corpse will rot or rise, and when.
    #[doc(alias = "start_corpse_timeout")]
    pub(crate) fn start_decay(&mut self, corpse: ObjectId) {
        let species = match self[corpse].species {
            None | Some(Species::Lizard | Species::Lichen) => return,
            Some(species) => species,
        };
        let spread = if self.dungeon.making_level { 25 } else { 10 };
        let age = self.moves().max(1) - self[corpse].age;
        let rots_in =
            if age > ROT_AGE { spread } else { ROT_AGE - age } + self.rnz(spread) - spread;
        let rising = if species.is_rider() {
            Some((self.rider_revival_time(corpse, false), TimerKind::CorpseRevives))
        } else if species.class == MonsterClass::Troll {
            (2..=TAINT_AGE).find(|_| self.one_in(37)).map(|turns| (turns, TimerKind::CorpseRevives))
        } else if self.objects.zombify
            && species.zombie_form().is_some()
            && !self[corpse].never_revives()
        {
            Some((self.rn1(15, 5), TimerKind::CorpseZombifies))
        } else {
            None
        };
        let (turns, kind) = rising.unwrap_or((rots_in, TimerKind::CorpseRots));
        self.start_timer(turns, kind, corpse);
    }

    pub(crate) fn rider_revival_time(&mut self, corpse: ObjectId, retry: bool) -> i32 {
        let soonest = match self[corpse].species {
            _ if retry => 3,
            Some(Species::Death) => 6,
            _ => 12,
        };
        (soonest..67).find(|_| self.one_in(3)).unwrap_or(67)
    }

    /// Follows a square's freezing or thawing for the corpses on it, and perhaps under it.
    #[doc(alias = "obj_ice_effects")]
    pub(crate) fn update_chill_at(&mut self, at: Pos, buried_too: bool) {
        let buried = self.level.objects.buried.iter().filter(|&&o| buried_too && self[o].pos == at);
        for object in self.pile(at).iter().chain(buried).copied().collect::<Vec<_>>() {
            self.update_chill(object, at);
        }
    }

    /// A corpse on ice ages at half speed. Each call for one that is on ice slows it again.
    #[doc(alias = "obj_timer_checks")]
    pub(crate) fn update_chill(&mut self, object: ObjectId, at: Pos) {
        let Object { kind, place, timers, recharged, .. } = self[object];
        if kind != ObjectKind::Corpse || timers == 0 {
            return;
        }
        let on_ice = matches!(place, Place::Floor | Place::Buried) && self.is_ice(at);
        if !on_ice && recharged == 0 {
            return;
        }
        let mut running = [TimerKind::CorpseRots, TimerKind::CorpseRevives].into_iter();
        let stopped = running.find_map(|kind| match self.stop_timer(kind, object) {
            0 => None,
            left => Some((kind, left)),
        });
        let Some((timer, left)) = stopped else { return };
        let age = self.moves() - self[object].age;
        self[object].recharged = on_ice.into();
        self[object].age += if on_ice { -age } else { age / 2 };
        self.start_timer(if on_ice { left * 2 } else { left / 2 }, timer, object);
    }

    /// Something buried rots away and leaves its contents in the ground.
    #[doc(alias = "rot_organic")]
    pub(super) fn rot_away(&mut self, object: ObjectId) {
        for item in self[object].contents.clone() {
            self[item].pos = self[object].pos;
            self.bury_object(item);
        }
        self.discard_object(object);
    }

    pub(crate) fn rot_corpse(&mut self, corpse: ObjectId) {
        let Object { place, pos, worn, .. } = self[corpse];
        if place == Place::Inventory {
            if self.options.verbose {
                let name = self.corpse_name(corpse, "", CorpseStyle::NO_ARTICLE);
                let (wielded, end) =
                    if worn.contains(WornMask::WEAPON) { ("wielded ", '!') } else { ("", '.') };
                say!(self, "Your {wielded}{name} {} away{end}", self.object_verb(corpse, "rot"));
            }
            if !worn.is_empty() {
                self.remove_worn_item(corpse, true);
                self.stop_occupation();
            }
        }
        self.unwield_from_carrier(corpse);
        self.rot_away(corpse);
        if place != Place::Floor {
            return;
        }
        let hider =
            self.monster_at(pos).filter(|&m| self[m].hidden && self[m].species.hides_under());
        if let Some(hider) = hider.filter(|_| !self.has_objects_at(pos)) {
            self[hider].hidden = false;
        } else if self.hero_at(pos) && self.hero.hidden && self.hero.form.hides_under() {
            self.hide_under(Actor::Hero);
        }
        self.redraw(pos);
    }

    pub(crate) fn unwield_from_carrier(&mut self, object: ObjectId) {
        if let Some(carrier) = self[object].carrier().filter(|&m| self[m].weapon == Some(object)) {
            self.monster_unwields(carrier, object);
        }
    }
}
