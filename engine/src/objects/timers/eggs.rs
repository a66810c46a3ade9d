//! Eggs hatching.

use crate::prelude::*;

/// What has just come out of a stack of eggs.
#[derive(Clone, Copy)]
struct Brood {
    /// The last to hatch.
    hatchling: MonsterId,
    several: bool,
    watched: bool,
    /// It takes the hero for its parent.
    heros: bool,
}

impl State {
    /// Whether an egg is too old to be fresh.
    #[doc(alias = "stale_egg")]
    pub(crate) fn is_stale_egg(&self, egg: ObjectId) -> bool {
        self.moves() - self[egg].age > 400
    }
}

impl Game<'_> {
    /// Sets an egg to hatch in some turns or, for 0, after the usual time.
    #[doc(alias = "attach_egg_hatch_timeout")]
    pub(crate) fn start_incubating(&mut self, egg: ObjectId, turns: i32) {
        self.kill_egg(egg);
        let turns =
            if turns != 0 { Some(turns) } else { (151..=200).find(|&age| self.rnd(age) > 150) };
        if let Some(turns) = turns {
            self.start_timer(turns, TimerKind::EggHatches, egg);
        }
    }

    pub(crate) fn kill_egg(&mut self, egg: ObjectId) {
        self.stop_timer(TimerKind::EggHatches, egg);
    }

    #[doc(alias = "learn_egg_type")]
    pub(crate) fn learn_egg(&mut self, species: Species) {
        self.monsters.vitals[species.grown()].egg_known = true;
    }

    pub(super) fn hatch_egg(&mut self, egg: ObjectId, due: i32) {
        let Object { species: Some(parent), enchantment, place, quantity, .. } = self[egg] else {
            return;
        };
        let (species, carried) = (parent.younger(), place == Place::Inventory);
        let heros = enchantment != 0 || !self.hero.female && carried && self.one_in(2);
        let on_time = due == self.moves();
        let Some(at) = self.object_location(egg) else { return };
        let clutch = self.rnd(quantity);
        let watched = on_time && self.can_see(at);
        if species.is_unique() || self.is_gone(species) {
            return;
        }
        let dragon = species.class == MonsterClass::Dragon;
        let (mut hatched, mut last) = (0, None);
        while hatched < clutch {
            let Some(spot) = self.spot_near(at, species) else { break };
            let Some(hatchling) =
                self.make_monster(Some(species), spot, Making::EMPTY_HANDED | Making::SILENT)
            else {
                break;
            };
            last = Some(hatchling);
            if (heros && on_time || carried && dragon)
                && self.tame(hatchling, None, false)
                && carried
                && !dragon
            {
                self[hatchling].tameness = 20;
            }
            // The last of its kind does not use up an egg.
            if self.is_gone(species) {
                break;
            }
            hatched += 1;
        }
        let Some(hatchling) = last else { return };
        self[egg].quantity -= hatched;
        let brood = Brood { hatchling, several: hatched > 1, watched, heros };
        if self.announce_hatching(egg, brood) && watched {
            self.learn_egg(species);
        }
        let mut changed = watched && place == Place::Floor;
        if self[egg].quantity > 0 {
            let turns = self.rnd(12);
            self.start_incubating(egg, turns);
            self.reweigh_outwards(egg);
        } else if carried {
            self.use_up(egg);
        } else {
            self.discard_object(egg);
            changed |=
                self.monster_at(at).is_some_and(|m| !self.hide_under(m.into())) && self.can_see(at);
        }
        if changed {
            self.redraw(at);
        }
    }

    /// Says what is seen or felt, and whether the hero can tell which egg it was.
    fn announce_hatching(&mut self, egg: ObjectId, brood: Brood) -> bool {
        let Brood { hatchling, several, watched, heros } = brood;
        let species = self[hatchling].species;
        let drop = species.locomotion("drop");
        let name = if watched { self.exact_name(hatchling) } else { String::new() };
        let name = if several { format!("some {}", plural(name)) } else { an(name) };
        match self[egg].place {
            Place::Inventory => {
                if watched {
                    self.see(&format!("{name} {drop} out of your pack!"));
                } else {
                    self.feel(&format!("something {drop} from your pack!"));
                }
                if heros {
                    let whose = if several { "Their" } else { "Its" };
                    let sounds =
                        if species.is_silent() || self.deaf() { "seems" } else { "sounds" };
                    let parent = if self.hero.female { "mommy" } else { "daddy" };
                    let end = if self[egg].enchantment != 0 { '.' } else { '?' };
                    let cry = gerund(self.cry_sound(hatchling));
                    say!(self, "{whose} {cry} {sounds} like \"{parent}{end}\"");
                } else if species.class == MonsterClass::Dragon && !self.deaf() {
                    self.verbalize("Gleep!");
                }
                true
            }
            Place::Floor if watched => {
                self.see(&format!("{name} hatch."));
                true
            }
            Place::Monster(carrier) if watched => {
                let seen = self.can_see_monster(carrier)
                    && (self[carrier].worm.is_none() || self.can_see(self[carrier].pos));
                let source = match () {
                    _ if seen => format!("{} pack", possessive(self.a_monster(carrier))),
                    _ if self.is_pool(self[hatchling].pos) => "empty water".to_owned(),
                    _ => "thin air".to_owned(),
                };
                self.see(&format!("{name} {drop} out of {source}!"));
                seen
            }
            _ => false,
        }
    }
}
