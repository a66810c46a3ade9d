//! Leashes.

use CommandResult::{Free, TookTime};

use crate::prelude::*;
const MOST_LEASHES: usize = 2;

impl Monster {
    #[doc(alias = "leashable")]
    pub(crate) fn can_be_leashed(&self) -> bool {
        let it = self.species;
        it != Species::LongWorm && !it.is_unsolid() && (!it.is_limbless() || it.has_head())
    }
}

impl State {
    fn taut_leashes(&self) -> Vec<(ObjectId, MonsterId)> {
        self.inventory()
            .into_iter()
            .filter(|&it| self[it].kind == ObjectKind::Leash)
            .filter_map(|it| Some((it, self[it].leashed?)))
            .collect()
    }

    #[doc(alias = "number_leashed")]
    pub(crate) fn leashes_in_use(&self) -> usize {
        self.taut_leashes().len()
    }

    #[doc(alias = "get_mleash")]
    pub(crate) fn leash_of(&self, pet: MonsterId) -> Option<ObjectId> {
        self.taut_leashes().into_iter().find(|it| it.1 == pet).map(|it| it.0)
    }
}

impl Game<'_> {
    #[doc(alias = "o_unleash")]
    pub(crate) fn release_leash(&mut self, leash: ObjectId) {
        if let Some(pet) =
            self[leash].leashed.take().filter(|pet| self.all_monsters().contains(pet))
        {
            self[pet].leashed = false;
        }
    }

    #[doc(alias = "m_unleash")]
    pub(crate) fn slip_leash(&mut self, pet: MonsterId, feedback: bool) {
        if feedback && self.can_see_monster(pet) {
            say_at!(self, pet, "{} pulls free of {} leash!", self.name_cap(pet), self.his(pet));
        } else if feedback {
            self.say("Your leash falls slack.");
        }
        if let Some(leash) = self.leash_of(pet) {
            self[leash].leashed = None;
        }
        self[pet].leashed = false;
    }

    pub(crate) fn unleash_all(&mut self) {
        for (leash, _) in self.taut_leashes() {
            self.release_leash(leash);
        }
    }

    pub(super) fn use_leash(&mut self, leash: ObjectId) -> CommandResult {
        let held = self[leash].leashed;
        if let Some(engulfer) = self.engulfer() {
            let name = self.known_name(engulfer);
            return self.refuse_use(&match held {
                None => format!("You can't leash {name} from inside."),
                Some(pet) if pet == engulfer => format!("You can't unleash {name} from inside."),
                Some(_) => format!("You can't unleash anything from inside {name}."),
            });
        }
        if held.is_none() && self.leashes_in_use() >= MOST_LEASHES {
            return self.refuse_use("You cannot leash any more pets.");
        }
        let Some(pos) = self.ask_adjacent_square("In what direction?") else { return Free };
        match self
            .monster_at(pos)
            .or(self.hero.steed.filter(|_| self.hero_at(pos) && self.hero.vertical > 0))
        {
            Some(monster) => self.try_leash_on(leash, monster, pos),
            None if self.hero_at(pos) => return self.refuse_use("Leash yourself?  Very funny..."),
            None => {
                self.say("There is no creature there.");
                self.unmap_invisible(pos);
            }
        }
        TookTime
    }

    #[doc(alias = "use_leash_core")]
    fn try_leash_on(&mut self, leash: ObjectId, monster: MonsterId, pos: Pos) {
        let spotted = self.hero_at(pos) || self.can_spot(monster);
        let (held, your) = (self[leash].leashed, if spotted { "your " } else { "" });
        let Monster { species, leashed, .. } = self[monster];
        match held {
            _ if !spotted && !self.remembers_invisible(pos) => {
                say!(
                    self,
                    "You fail to {}leash something.",
                    if held.is_some() { "un" } else { "" }
                );
                self.map_invisible(pos);
            }
            _ if !self[monster].is_tame() => say!(
                self,
                "{} {} leashed!",
                self.name_cap(monster),
                if held.is_some() { "is not" } else { "cannot be" }
            ),
            Some(pet) if pet != monster => self.say("This leash is not attached to that creature."),
            Some(_) if self[leash].cursed => {
                self.say("The leash would not come off!");
                self[leash].blessing_known = true;
            }
            Some(_) => {
                self.release_leash(leash);
                say!(self, "You remove the leash from {your}{}.", self.bare_name(monster));
            }
            None if leashed => say!(
                self,
                "This {} is already leashed.",
                if spotted { self.bare_name(monster) } else { "creature".to_owned() }
            ),
            None if species.is_unsolid() => self.say("The leash would just fall off."),
            None if species.is_limbless() && !species.has_head() => {
                say!(self, "{} has no extremities the leash would fit.", self.name_cap(monster))
            }
            None if !self[monster].can_be_leashed() => {
                let name = self.bare_name(monster);
                say!(
                    self,
                    "The leash won't fit onto {your}{}.",
                    if pos == self[monster].pos {
                        name
                    } else {
                        format!("{} tail", possessive(name))
                    }
                );
            }
            None => {
                say!(self, "You slip the leash around {your}{}.", self.bare_name(monster));
                (self[monster].leashed, self[monster].asleep, self[leash].leashed) =
                    (true, false, Some(monster));
            }
        }
    }

    /// Pulls leashed pets close, and says whether the hero is free to leave.
    #[doc(alias = "next_to_u")]
    pub(crate) fn leashes_follow(&mut self) -> bool {
        self.find_monster(Self::is_held_back_by).is_none()
            && self.hero.steed.is_none_or(|steed| !self.holds_amulet(steed))
    }

    #[doc(alias = "mleashed_next2u")]
    fn is_held_back_by(&mut self, pet: MonsterId) -> bool {
        if !self[pet].leashed || self.next_to_hero(self[pet].pos) {
            return false;
        }
        self.bring_next_to_hero(pet, Announce::Never);
        if self.next_to_hero(self[pet].pos) {
            return false;
        }
        if self.leash_of(pet).is_none_or(|leash| self[leash].cursed) {
            return true;
        }
        self.slip_leash(pet, false);
        self.feel(if self.leashes_in_use() > 1 {
            "a leash go slack."
        } else {
            "the leash go slack."
        });
        false
    }

    /// What a step from `origin` does to the pets that it takes the hero away from.
    #[doc(alias = "check_leash")]
    pub(crate) fn check_leashes(&mut self, origin: Pos) {
        for (leash, pet) in self.taut_leashes() {
            let Monster { pos, species, .. } = self[pet];
            let length = pos.steps_to(self.hero.pos);
            if length <= 3 || self.hero_distance(pos) <= origin.distance_squared(pos) {
                continue;
            }
            if self[leash].cursed && !species.is_breathless() {
                self.choke_on_leash(pet, length > 5);
            } else if length > 5 {
                say!(self, "{} leash snaps loose!", possessive(self.name_cap(pet)));
                self.slip_leash(pet, false);
            } else {
                self.say("You pull on the leash.");
                if !species.is_silent() {
                    match self.rn2(3) {
                        0 => self.growl(pet),
                        1 => self.yelp(pet),
                        _ => self.whimper(pet),
                    }
                }
            }
        }
    }

    fn choke_on_leash(&mut self, pet: MonsterId, fatally: bool) {
        if !fatally {
            let damage = self.rnd(2);
            self[pet].hp -= damage;
        }
        if fatally || self[pet].is_dead() {
            let kills = self.hero.conduct.kills;
            say!(self, "Your leash chokes {} to death!", self.name(pet));
            self.kill_by_hero(pet, Kill::NO_MESSAGE);
            if !self[pet].is_dead() {
                self.hero.conduct.kills = kills;
            }
        } else {
            say_at!(self, pet, "{} is choked by the leash!", self.name_cap(pet));
            if self[pet].is_tame() && !self.one_in(self[pet].tameness) {
                self[pet].tameness -= 1;
            }
        }
    }
}
