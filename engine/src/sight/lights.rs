//! Lamps, glowing monsters and other lights that move.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum LightSource {
    Object(ObjectId),
    Creature(Actor),
    /// One square of a camera's flash.
    Flash,
}

impl From<ObjectId> for LightSource {
    fn from(object: ObjectId) -> Self {
        Self::Object(object)
    }
}

impl From<MonsterId> for LightSource {
    fn from(monster: MonsterId) -> Self {
        Self::Creature(monster.into())
    }
}

impl From<Actor> for LightSource {
    fn from(actor: Actor) -> Self {
        Self::Creature(actor)
    }
}

#[doc(alias = "light_source")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Light {
    pub source: LightSource,
    /// Where it was when the view was last worked out.
    pub pos: Pos,
    pub radius: i32,
}

impl State {
    fn light_index(&self, source: LightSource) -> Option<usize> {
        self.sight.lights.iter().position(|light| light.source == source)
    }

    #[doc(alias = "any_light_source")]
    pub(crate) fn any_light(&self) -> bool {
        !self.sight.lights.is_empty()
    }

    fn light_position(&self, light: &Light) -> Option<Pos> {
        match light.source {
            LightSource::Flash => Some(light.pos),
            LightSource::Object(object) => self.object_location(object),
            LightSource::Creature(Actor::Monster(monster)) if self.hero.steed != Some(monster) => {
                Some(self[monster].pos).filter(|pos| pos.x > 0)
            }
            LightSource::Creature(_) => Some(self.hero.pos),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "new_light_source")]
    pub(crate) fn add_light(&mut self, source: impl Into<LightSource>, pos: Pos, radius: i32) {
        self.sight.lights.push_front(Light { source: source.into(), pos, radius });
        self.sight.vision_stale = true;
    }

    #[doc(alias = "del_light_source")]
    pub(crate) fn remove_light(&mut self, source: impl Into<LightSource>) {
        if let Some(index) = self.light_index(source.into()) {
            self.sight.lights.remove(index);
            self.sight.vision_stale = true;
        }
    }

    #[doc(alias = "obj_adjust_light_radius")]
    pub(crate) fn set_light_radius(&mut self, object: ObjectId, radius: i32) {
        if let Some(index) = self.light_index(object.into()) {
            let old = std::mem::replace(&mut self.sight.lights[index].radius, radius);
            self.sight.vision_stale |= old != radius;
        }
    }

    /// Gives the part split off a burning stack a light of its own.
    #[doc(alias = "obj_split_light_source")]
    pub(crate) fn split_light(&mut self, stack: ObjectId, part: ObjectId) {
        let Some(index) = self.light_index(stack.into()) else { return };
        let light = Light { source: part.into(), ..self.sight.lights[index] };
        self.sight.lights.push_front(light);
        self[part].lit = true;
        if self[stack].kind.is_candle() {
            self.set_light_radius(stack, self[stack].candle_radius());
            self.set_light_radius(part, self[part].candle_radius());
            self.sight.vision_stale = true;
        }
    }

    /// Puts out `added` and widens the light of the candles that it has joined.
    #[doc(alias = "obj_merge_light_sources")]
    pub(crate) fn merge_lights(&mut self, added: ObjectId, stack: ObjectId) {
        if added != stack {
            self.extinguish(added);
        }
        self.set_light_radius(stack, self[stack].candle_radius());
        self.sight.vision_stale = true;
    }

    /// Puts out one flame on a square.
    #[doc(alias = "snuff_light_source")]
    pub(crate) fn snuff_light_at(&mut self, pos: Pos) {
        let flame = self.sight.lights.iter().find_map(|light| match light.source {
            LightSource::Object(object) if light.pos == pos => {
                Some(object).filter(|&it| self[it].sheds_light() && !self[it].glows())
            }
            _ => None,
        });
        if let Some(flame) = flame {
            self.extinguish(flame);
        }
    }

    /// Leaves with the level the lights of what stays on it.
    #[doc(alias = "save_light_sources")]
    pub(crate) fn stash_level_lights(&mut self) {
        self.sight.vision_stale = false;
        for light in std::mem::take(&mut self.sight.lights) {
            match light.source {
                LightSource::Flash => {}
                LightSource::Object(object) if self.stays_on_level(object) => {
                    self.level.lights.push(light)
                }
                LightSource::Creature(Actor::Monster(monster)) if self[monster].pos.x > 0 => {
                    self.level.lights.push(light);
                }
                _ => self.sight.lights.push(light),
            }
        }
    }

    #[doc(alias = "restore_light_sources")]
    pub(crate) fn resume_level_lights(&mut self) {
        for light in std::mem::take(&mut self.level.lights) {
            self.sight.lights.push_front(light);
        }
    }

    #[doc(alias = "do_light_sources")]
    pub(super) fn shine_lights(&mut self, in_line: &Squares) -> Squares {
        let mut lit = Squares::default();
        let mut radius_at_hero = 0;
        for (index, light) in self.sight.lights.clone().into_iter().enumerate() {
            let Some(center) = self.light_position(&light) else { continue };
            self.sight.lights[index].pos = center;
            let at_hero = self.hero_at(center);
            if at_hero {
                if light.radius <= radius_at_hero {
                    continue;
                }
                radius_at_hero = light.radius;
            }
            for pos in circle(center, light.radius) {
                if if at_hero { in_line.contains(pos) } else { self.clear_path(center, pos) } {
                    lit.insert(pos);
                }
            }
        }
        lit
    }

    /// Shows what a flying lamp or, with none, a camera's flash lights in passing.
    pub(crate) fn show_transient_light(&mut self, lamp: Option<ObjectId>, pos: Pos) {
        let radius = match lamp {
            None if self[pos].lit => return,
            None => {
                self.add_light(LightSource::Flash, pos, 0);
                0
            }
            Some(lamp) => {
                let Some(index) = self.light_index(lamp.into()) else { return };
                self.place_object(lamp, pos);
                self.sight.lights[index].radius
            }
        };
        self.update_vision();
        self.flush_map();
        self.for_each_monster(|game, monster| {
            if game[monster].pos.distance_squared(pos) <= radius * radius
                && game.can_see_monster(monster)
            {
                game[monster].briefly_lit = true;
            }
        });
        if let Some(lamp) = lamp {
            self.remove_object(lamp);
        }
    }

    /// Marks the monsters that were glimpsed by a light that has gone.
    #[doc(alias = "transient_light_cleanup")]
    pub(crate) fn end_transient_light(&mut self) {
        while self.light_index(LightSource::Flash).is_some() {
            self.remove_light(LightSource::Flash);
        }
        self.update_vision_if_stale();
        let glimpsed: Vec<_> = self.living_monsters().filter(|&it| self[it].briefly_lit).collect();
        for &monster in &glimpsed {
            self[monster].briefly_lit = false;
            if !self.can_spot(monster) {
                self.map_invisible(self[monster].pos);
            }
        }
        if !glimpsed.is_empty() {
            self.flush_map();
        }
    }
}
