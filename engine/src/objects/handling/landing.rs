//! What the ground does to an object that lands on it.

use crate::prelude::*;

impl Game<'_> {
    /// Lands a free object, and says whether it is gone. If not, the caller places it. An empty
    /// `verb` keeps a boulder's fall quiet.
    #[doc(alias = "flooreffects")]
    pub(crate) fn floor_consumes(&mut self, object: ObjectId, at: Pos, verb: &str) -> bool {
        // An object in the air has no square, so its erosion is seen at the one last struck.
        let struck = std::mem::replace(&mut self.fray.struck, at);
        let consumed = self.meet_floor(object, at, verb);
        self.fray.struck = struck;
        consumed
    }

    fn meet_floor(&mut self, object: ObjectId, at: Pos, verb: &str) -> bool {
        let (kind, terrain, trap) = (self[object].kind, self.terrain(at), self.trap_at(at));
        if kind == ObjectKind::Boulder
            && self.is_pool_or_lava(at)
            && self.boulder_hits_pool(object, at, false)
        {
            return true;
        }
        match trap.filter(|trap| trap.kind.is_pit_or_hole()) {
            Some(trap) if kind == ObjectKind::Boulder => {
                self.plug_with_boulder(object, trap, verb);
                return true;
            }
            _ if self.is_lava(at) => return self.drop_in_lava(object, at),
            _ if self.is_pool(at) => return self.splash_into_water(object, at),
            Some(trap) if self.hero_at(at) && self.at_edge_of_drop() => {
                if trap.kind.is_hole() {
                    return self.falls_to_next_level(object, at, false);
                }
                if self.blind() && !self.deaf() {
                    let sound = format!("{} tumble downwards.", self.the_object(object));
                    self.hear(&sound);
                } else {
                    say!(
                        self,
                        "{} into {} pit.",
                        self.the_object_does(object, "tumble"),
                        if trap.made_by_hero { "your" } else { "the" }
                    );
                }
            }
            _ if kind.is_glob() => {
                while let Some(other) = self.glob_near(object, at) {
                    self.announce_glob_merge(object, other);
                    if self.meld_globs(object, other) != object {
                        return true;
                    }
                }
            }
            _ if terrain == Terrain::Altar && self.turn.monsters_moving && self.can_see(at) => {
                self.land_on_altar(object)
            }
            _ if kind.class() == ObjectClass::Potion
                && self.level.flags.climate == Climate::Hot
                && matches!(terrain, Terrain::Floor | Terrain::Corridor) =>
            {
                return self.boils_on_ground(object, at);
            }
            _ => {}
        }
        false
    }

    fn splash_into_water(&mut self, object: ObjectId, at: Pos) -> bool {
        let aloft = self.levitating() || self.flying();
        if (self.blind() || aloft) && !self.deaf() && self.hero_at(at) {
            if !self.underwater() {
                if self.true_weight(object) > 9 {
                    self.say("Splash!");
                } else if aloft {
                    self.say("Plop!");
                }
            }
            self.map_background(at, Note::Remember);
            self.redraw(at);
        }
        self.wet(object, None, false) == Harm::Destroyed
    }

    fn boils_on_ground(&mut self, potion: ObjectId, at: Pos) -> bool {
        let (they, hit, shatter) = if self.is_plural_object(potion) {
            ("they", "hit", "shatter")
        } else {
            ("it", "hits", "shatters")
        };
        if self.can_see(at) {
            say!(
                self,
                "{} up as {they} {hit} the hot ground.",
                self.the_object_does(potion, "heat")
            );
        }
        let Object { kind, blessed, letter, .. } = self[potion];
        let chance = if kind == ObjectKind::PotionOfOil {
            100
        } else {
            50 + 20 * i32::from(blessed) + letter.map_or(0, |_| 2 * self.luck())
        };
        if self.object_resists(potion, chance, 100) {
            return false;
        }
        if self.can_see(at) {
            say!(self, "{} {shatter} from the heat!", capitalize(they));
        } else {
            self.hear("a shattering noise.");
        }
        self.break_object(potion, at, Breakage::Blameless);
        true
    }

    fn plug_with_boulder(&mut self, boulder: ObjectId, trap: Trap, verb: &str) {
        let (at, mut quiet) = (trap.pos, verb.is_empty());
        let monster = self.monster_at(at);
        if monster.is_some_and(|monster| self[monster].trapped)
            || self.hero_trapped() && self.hero_at(at)
        {
            if !quiet && (self.can_see(at) || self.hero_at(at)) {
                say!(
                    self,
                    "{} boulder {} into the pit{}.",
                    if self.blind() { "A" } else { "The" },
                    third_person(verb),
                    if monster.is_some() { "" } else { " with you" }
                );
            }
            match monster {
                Some(monster) => self.crush_in_pit(monster, boulder),
                None if self.phasing() || self.hero.form.throws_rocks() => {
                    self.release_from_trap(true)
                }
                None => {
                    let damage = self.rnd(15);
                    self.lose_hp(self.soften(damage), Killer::plain("squished under a boulder"));
                    quiet = true;
                }
            }
        }
        match trap.kind {
            _ if quiet => {}
            _ if self.blind() && self.hero_at(at) => self.hear("a CRASH! beneath you."),
            _ if self.blind() || !self.can_see(at) => self.hear(&format!("a boulder {verb}.")),
            TrapKind::TrapDoor => say!(
                self,
                "The boulder {}plugs a trap door.",
                if trap.seen { "" } else { "triggers and " }
            ),
            TrapKind::Hole => self.say("The boulder plugs a hole."),
            _ => self.say("The boulder fills a pit."),
        }
        if self.trap_at(at).is_some() {
            self.delete_floor_trap(at);
            if self.hero_trapped() && self.hero_at(at) {
                self.release_from_trap(false);
            }
        }
        self.use_up_on_floor(boulder, 1);
        self.bury_objects(at);
        self.redraw(at);
    }

    fn crush_in_pit(&mut self, monster: MonsterId, boulder: ObjectId) {
        let species = self[monster].species;
        if species.passes_walls() || species.throws_rocks() {
        } else if self.turn.monsters_moving {
            let damage = self.weapon_damage(boulder, monster.into());
            self[monster].hp -= damage;
            if self[monster].is_dead() {
                if self.can_spot(monster) {
                    say!(
                        self,
                        "{} is {}!",
                        self.name_cap(monster),
                        if species.is_nonliving() || self[monster].is_vampshifter() {
                            "destroyed"
                        } else {
                            "killed"
                        }
                    );
                }
                self.monster_dies(monster);
            }
        } else {
            self.hit_with(monster, boulder, Delivery::Thrown, 1);
        }
        self[monster].trapped = false;
    }

    #[doc(alias = "doaltarobj")]
    pub(crate) fn land_on_altar(&mut self, object: ObjectId) {
        if self.blind() {
            return;
        }
        if self[object].is_gold() {
            (self[object].blessed, self[object].cursed) = (false, false);
        } else if !self.turn.monsters_moving {
            if self.hero.conduct.gnostic == 0 {
                let deed =
                    format!("eschewed atheism, by dropping {} on an altar", self.full_name(object));
                self.chronicle(Deed::CONDUCT, &deed);
            }
            self.hero.conduct.gnostic += 1;
        }
        if self[object].blessing() == 0 {
            say!(
                self,
                "{} {} on the altar.",
                self.full_name_cap(object),
                self.object_verb(object, "land")
            );
            self[object].blessing_known |= !self[object].is_gold();
        } else {
            let color = self.perceived_color(if self[object].blessed { "amber" } else { "black" });
            say!(
                self,
                "There is {} flash as {} {} the altar.",
                an(color),
                self.full_name(object),
                self.object_verb(object, "hit")
            );
            self[object].blessing_known |= !self.hallucinating();
        }
    }
}
