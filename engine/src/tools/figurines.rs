//! Figurines coming to life.

use CommandResult::{Cancelled, TookTime};

use crate::prelude::*;

impl State {
    #[doc(alias = "figurine_location_checks")]
    fn objection_to_figurine_at(&self, figurine: ObjectId, pos: Pos) -> Option<&'static str> {
        let species = self[figurine].species?;
        if self[figurine].is_carried() && self.hero.swallowed {
            return Some("You don't have enough room in here.");
        }
        if !pos.on_map() {
            return Some("You cannot put the figurine there.");
        }
        if self.terrain(pos).is_obstructed() && !(species.passes_walls() && self.may_pass_wall(pos))
        {
            return Some(if self.is_tree(pos) {
                "You cannot place a figurine in a tree!"
            } else {
                "You cannot place a figurine in solid rock!"
            });
        }
        (self.kind_at(ObjectKind::Boulder, pos).is_some()
            && !species.passes_walls()
            && !species.throws_rocks())
        .then_some("You cannot fit the figurine on the boulder.")
    }
}

impl Game<'_> {
    pub(super) fn use_figurine(&mut self, figurine: ObjectId) -> CommandResult {
        if self.hero.swallowed {
            return self.refuse_use("You don't have enough room in here.");
        }
        if !self.ask_direction() {
            self.turn.multi = 0;
            return Cancelled;
        }
        let pos = self.square_ahead();
        if let Some(objection) = self.objection_to_figurine_at(figurine, pos) {
            self.say(objection);
            return TookTime;
        }
        let action = if !self.hero_at(pos) {
            "set the figurine beside you"
        } else if self.on_level(Landmark::Air)
            || self.on_level(Landmark::Water)
            || self.is_pool(pos)
        {
            "release the figurine"
        } else if self.hero.vertical < 0 {
            "toss the figurine into the air"
        } else {
            "set the figurine on the ground"
        };
        say!(
            self,
            "You {action} and it {}transforms.",
            if self.blind() { "supposedly " } else { "" }
        );
        self.make_familiar(Some(figurine), pos, false);
        self.stop_timer(TimerKind::FigurineWakes, figurine);
        self.use_up(figurine);
        if self.blind() {
            self.map_invisible(pos);
        }
        TookTime
    }

    #[doc(alias = "fig_transform")]
    pub(crate) fn figurine_comes_alive(&mut self, figurine: ObjectId, due: i32) {
        let Object { place, species, .. } = self[figurine];
        let spot = match place {
            Place::Floor => Some(self[figurine].pos),
            Place::Inventory | Place::Monster(_) => {
                self.object_location(figurine).and_then(|holder| self.spot_near(holder, species))
            }
            _ => None,
        };
        let Some(pos) = spot.filter(|&pos| self.objection_to_figurine_at(figurine, pos).is_none())
        else {
            let delay = self.rnd(5000);
            self.start_timer(delay, TimerKind::FigurineWakes, figurine);
            return;
        };
        let witnessed = self.can_see(pos) && due == self.moves();
        if let Some(monster) = self.make_familiar(Some(figurine), pos, true) {
            self.tell_of_awakening(figurine, monster, witnessed);
        }
        if place == Place::Inventory {
            self.use_up(figurine);
        } else {
            self.extract(figurine);
            self.free_object(figurine);
        }
        if place == Place::Floor && witnessed {
            self.redraw(pos);
        }
    }

    fn tell_of_awakening(&mut self, figurine: ObjectId, monster: MonsterId, witnessed: bool) {
        let name = an(self.exact_name(monster));
        let Monster { species, pos, hidden, invisible, disguise, .. } = self[monster];
        let shelter = self.top_object(pos).filter(|_| hidden && species.hides_under());
        let mimic = species.class == MonsterClass::Mimic;
        let unseen = invisible && !self.sees_invisible()
            || mimic && disguise.is_some()
            || hidden && shelter.is_none() && (mimic || species.class == MonsterClass::Eel);
        let sequel = match shelter {
            Some(cover) => {
                format!(" and {} under {}", species.locomotion("crawl"), self.full_name(cover))
            }
            None if hidden => " and vanish".to_owned(),
            None => String::new(),
        };
        let drop = species.locomotion("drop");
        match self[figurine].place {
            Place::Inventory if self.blind() || unseen => {
                self.feel(&format!("something {drop} from your pack!"))
            }
            Place::Inventory => self.see(&format!("{name} {drop} out of your pack{sequel}!")),
            Place::Floor if witnessed && unseen => {
                say_at!(self, pos, "{} suddenly vanishes!", an(self.object_name(figurine)))
            }
            Place::Floor if witnessed => {
                self.see(&format!("a figurine transform into {name}{sequel}!"))
            }
            Place::Monster(bearer) if witnessed && !unseen => {
                let source = if self.can_see_monster(bearer)
                    && (self[bearer].worm.is_none() || self.can_see(self[bearer].pos))
                {
                    &format!("{} pack", possessive(self.a_monster(bearer)))
                } else if self.is_pool(self[bearer].pos) {
                    "empty water"
                } else {
                    "thin air"
                };
                self.see(&format!("{name} {drop} out of {source}{sequel}!"));
            }
            _ => {}
        }
    }
}
