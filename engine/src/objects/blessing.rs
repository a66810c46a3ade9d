//! Blessing and cursing objects.

use crate::prelude::*;

impl Game<'_> {
    pub(crate) fn bless(&mut self, object: ObjectId) {
        if !self[object].is_gold() {
            self.change_blessing(object, true, false);
        }
    }

    pub(crate) fn unbless(&mut self, object: ObjectId) {
        self.change_blessing(object, false, self[object].cursed);
    }

    pub(crate) fn uncurse(&mut self, object: ObjectId) {
        self.change_blessing(object, self[object].blessed, false);
    }

    pub(crate) fn curse(&mut self, object: ObjectId) {
        if self[object].is_gold() {
            return;
        }
        let (old_radius, was_cursed) = (self.glow_radius(object), self[object].cursed);
        (self[object].blessed, self[object].cursed) = (false, true);
        let worn = *self.objects.worn;
        if worn.weapon == Some(object) && self[object].kind.is_two_handed() {
            self.reset_taking_off();
        }
        if worn.alternate == Some(object) && self.hero.two_weapons {
            self.drop_alternate_weapon();
        }
        self.update_for_blessing(object);
        if matches!(self[object].place, Place::Inventory | Place::Monster(_)) {
            self.wake_figurine(object);
        }
        if self[object].class() == ObjectClass::Spellbook && !was_cursed {
            self.book_becomes_cursed(object);
        }
        self.adjust_glow(object, old_radius);
    }

    /// With one chance in `odds`, blesses or curses an object that is neither.
    #[doc(alias = "blessorcurse")]
    #[track_caller]
    pub(crate) fn maybe_bless_or_curse(&mut self, object: ObjectId, odds: i32) {
        if self[object].blessing() == 0 && self.one_in(odds) {
            if self.one_in(2) { self.curse(object) } else { self.bless(object) }
        }
    }

    fn change_blessing(&mut self, object: ObjectId, blessed: bool, cursed: bool) {
        let old_radius = self.glow_radius(object);
        (self[object].blessed, self[object].cursed) = (blessed, cursed);
        self.update_for_blessing(object);
        if !cursed {
            self.stop_timer(TimerKind::FigurineWakes, object);
        }
        self.adjust_glow(object, old_radius);
    }

    fn update_for_blessing(&mut self, object: ObjectId) {
        if self[object].is_carried() && self[object].confers_luck() {
            self.update_extra_luck();
        } else if self[object].kind == ObjectKind::BagOfHolding {
            self.reweigh(object);
        }
    }

    /// Follows a change in the light of an artifact or of gold dragon armor.
    #[doc(alias = "maybe_adjust_light")]
    pub(crate) fn adjust_glow(&mut self, object: ObjectId, old_radius: i32) {
        let radius = self.glow_radius(object);
        let change = radius - old_radius;
        if change == 0 {
            return;
        }
        self.set_light_radius(object, radius);
        let Some(at) = self.object_location(object).filter(|_| !self.blind()) else { return };
        let subject = if self.terminal.last_message == Some(Topic::ObjectGlows) {
            if self[object].quantity == 1 { "It" } else { "They" }.to_owned()
        } else if self[object].is_carried() || self.can_see(at) {
            self.your_object_cap(object)
        } else {
            return;
        };
        let much = if change.abs() > 1 { "much " } else { "" };
        let how = if change > 0 { "brighter" } else { "less brightly" };
        say!(self, "{subject} {} {much}{how}.", self.object_verb(object, "shine"));
    }
}
