//! Magic that shows what is out of sight.

mod finding;
mod mapping;
mod objects;
mod scrying;
mod traps;

use crate::prelude::*;
flags! {
    /// What a special view of the map is showing.
    #[doc(alias = "terrainmode")]
    pub(crate) struct Layers: u8 {
        const MAP = 0x01;
        const TRAPS = 0x02;
        const OBJECTS = 0x04;
        const MONSTERS = 0x08;
        /// The true terrain, known or not.
        const FULL = 0x10;
        const DETECTED = 0x20;
    }
}

/// What hems in the hero's view, while magic lifts it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Confinement {
    underwater: bool,
    buried: bool,
    pub swallowed: bool,
}

/// What came of a detection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detection {
    /// Nothing was found, and a strange feeling has used up the scroll or potion.
    Nothing,
    /// Something happened that does not give the magic away.
    Unclear,
    Found,
}

impl State {
    fn detectable_monsters(&self) -> Vec<MonsterId> {
        self.all_monsters()
            .into_iter()
            .filter(|&it| !self[it].is_dead() && (!self[it].is_guard || self[it].pos.x != 0))
            .collect()
    }
}

impl Game<'_> {
    /// Returns whether the view was confined.
    #[doc(alias = "unconstrain_map")]
    fn lift_confinement(&mut self) -> bool {
        use std::mem::take;
        let hero = &mut *self.hero;
        self.sight.confinement = Confinement {
            underwater: take(&mut hero.underwater),
            buried: take(&mut hero.buried),
            swallowed: take(&mut hero.swallowed),
        };
        self.sight.confinement != Confinement::default()
    }

    #[doc(alias = "reconstrain_map")]
    fn restore_confinement(&mut self) {
        let Confinement { underwater, buried, swallowed } =
            std::mem::take(&mut self.sight.confinement);
        (self.hero.underwater, self.hero.buried, self.hero.swallowed) =
            (underwater, buried, swallowed);
    }

    fn begin_vision(&mut self) -> bool {
        self.clear_screen();
        self.lift_confinement()
    }

    #[doc(alias = "map_redisplay")]
    fn end_vision(&mut self) {
        self.restore_confinement();
        self.redraw_everything();
        if self.underwater() {
            self.draw_underwater(Repaint::Later);
        }
        if self.hero.buried {
            self.draw_underground(Repaint::Later);
        }
    }

    #[doc(alias = "browse_map")]
    fn browse(&mut self, layers: Layers, goal: &str) {
        let autodescribe = std::mem::replace(&mut self.options.autodescribe, true);
        self.sight.survey = layers;
        self.offer_position(self.hero.pos, goal);
        self.sight.survey = Layers::empty();
        self.options.autodescribe = autodescribe;
    }

    /// Draws the hero on a detection's map unless something found is there, and returns the
    /// layers that the map then has.
    fn add_hero_unless(&mut self, covered: bool, found: Layers) -> Layers {
        if covered {
            return Layers::DETECTED | found;
        }
        self.redraw(self.hero.pos);
        Layers::DETECTED | found | Layers::MONSTERS
    }

    #[doc(alias = "map_monst")]
    fn show_detected(&mut self, monster: MonsterId) {
        let it = &self[monster];
        let presence = if it.species.class.symbol() == ' ' {
            Presence::Detected
        } else if it.is_tame() {
            Presence::Pet
        } else {
            Presence::Plain
        };
        let glyph = self.monster_glyph_as(monster, presence);
        self.show_glyph(self[monster].pos, glyph);
    }

    #[doc(alias = "detect_wsegs")]
    fn show_detected_tail(&mut self, worm: MonsterId) {
        let species = self.perceived_species(Species::LongWormTail);
        let presence = if self[worm].is_tame() { Presence::Pet } else { Presence::Plain };
        let glyph = Glyph::Monster { species, female: self[worm].female, presence };
        let head = self[worm].pos;
        for pos in self[worm]
            .worm
            .clone()
            .into_iter()
            .flat_map(|tail| tail.segments)
            .filter(|&pos| pos != head)
        {
            self.show_glyph(pos, glyph);
        }
    }

    #[doc(alias = "monster_detect")]
    pub(crate) fn detect_monsters(
        &mut self,
        source: Option<ObjectId>,
        class: Option<MonsterClass>,
    ) -> Detection {
        let monsters = self.detectable_monsters();
        if monsters.is_empty() {
            if source.is_some() {
                self.strange_feeling(
                    source,
                    self.if_hallucinating("You get the heebie jeebies.", "You feel threatened."),
                );
            }
            return Detection::Nothing;
        }
        let blessing = source.map_or(0, |source| self[source].blessing());
        let confined = self.begin_vision();
        let mut woken = false;
        for monster in monsters {
            let species = self[monster].species;
            if class.is_none_or(|class| {
                class == species.class
                    || species == Species::LongWorm && class == MonsterClass::WormTail
            }) {
                self.show_detected(monster);
                if species == Species::LongWorm {
                    self.show_detected_tail(monster);
                }
            }
            if blessing < 0 && self[monster].is_helpless() {
                let it = &mut self[monster];
                (it.asleep, it.paralyzed, it.paralyzed_turns, woken) = (false, false, 0, true);
            }
        }
        if !self.sight.confinement.swallowed {
            self.display_self();
        }
        self.say("You sense the presence of monsters.");
        if woken {
            self.say("Monsters sense the presence of you.");
        }
        if blessing > 0 && !confined {
            self.pause_on_map();
        } else {
            self[Property::DetectMonsters].extrinsic.insert(WornMask::SPECIAL);
            self.browse(Layers::DETECTED | Layers::MONSTERS, "monster of interest");
            self[Property::DetectMonsters].extrinsic.remove(WornMask::SPECIAL);
        }
        self.end_vision();
        Detection::Found
    }
}
