//! The hero's attempts at conversation.

use CommandResult::{Cancelled, Free, TookTime};

use crate::prelude::*;
const WALL_TALK: [&str; 8] = [
    "gripes about its job.",
    "tells you a funny joke!",
    "insults your heritage!",
    "chuckles.",
    "guffaws merrily!",
    "deprecates your exploration efforts.",
    "suggests a stint of rehab...",
    "doesn't seem to be interested.",
];

impl State {
    fn speech_impediment(&self) -> Option<String> {
        let form = self.hero.form;
        if form.is_silent() {
            return Some(format!(
                "As {}, you cannot speak.",
                an(form.name_for(Sex::of(self.hero.female)))
            ));
        }
        let obstacles = [
            (self.strangled(), "You can't speak.  You're choking!"),
            (self.hero.swallowed, "They won't hear you out there."),
            (self.underwater(), "Your speech is unintelligible underwater."),
        ];
        obstacles.into_iter().find(|it| it.0).map(|it| it.1.to_owned())
    }

    fn has_statue_on_top(&self, pos: Pos) -> bool {
        self.top_object(pos).is_some_and(|top| self[top].kind == ObjectKind::Statue)
    }

    #[doc(alias = "responsive_mon_at")]
    fn would_see_gesture(&self, monster: MonsterId, pos: Pos) -> bool {
        let it = &self[monster];
        !it.is_helpless()
            && !it.blind
            && it.species.has_eyes()
            && (!self.invisible() || self.species_data(it.species).sees_invisible())
            && it.pos == pos
    }
}

impl Game<'_> {
    #[doc(alias = "dotalk", alias = "dochat")]
    pub(crate) fn chat_command(&mut self) -> CommandResult {
        if let Some(obstacle) = self.speech_impediment() {
            self.say(&obstacle);
            return Free;
        }
        if !self.deaf()
            && !self.blind()
            && let Some(ware) = self.ware_at(self.hero.pos)
        {
            self.quote_prices(ware);
            return TookTime;
        }
        if !self.ask_direction_with("Talk to whom? (in what direction)") {
            return Cancelled;
        }
        let pos = self.square_ahead();
        match (self.hero.vertical, self.hero.steed) {
            (1, Some(steed)) if self[steed].is_helpless() => {
                say!(self, "{} seems not to notice you.", self.name_cap(steed));
                return TookTime;
            }
            (1, Some(steed)) => return self.make_noise(steed),
            (0, _) if self.hero_at(pos) => {
                self.say("Talking to yourself is a bad habit for a dungeoneer.")
            }
            (0, _) if !pos.on_map() => {}
            (0, _) => match self.monster_at(pos).filter(|&it| !self[it].hidden) {
                Some(monster) => return self.chat_with(monster),
                None => self.talk_to_scenery(pos),
            },
            (way, _) => {
                say!(self, "They won't hear you {} there.", if way < 0 { "up" } else { "down" })
            }
        }
        Free
    }

    fn talk_to_scenery(&mut self, pos: Pos) {
        let wall = self.terrain(pos).is_wall() || self.terrain(pos) == Terrain::SecretDoor;
        if self.has_statue_on_top(pos) {
            if !self.blind() {
                say!(
                    self,
                    "The {} seems not to notice you.",
                    if self.hallucinating() {
                        self.random_monster_name()
                    } else {
                        "statue".to_owned()
                    }
                );
            }
        } else if wall
            && !self.deaf()
            && (!self.blind() || self.level.memory[pos].terrain.is_wall())
        {
            if self.hallucinating() {
                say!(self, "The wall {}", WALL_TALK[self.rn2(10).min(7) as usize]);
            } else {
                self.say("It's like talking to a wall.");
            }
        }
    }

    fn chat_with(&mut self, monster: MonsterId) -> CommandResult {
        if self[monster].poses_as_thing() {
            return Free;
        }
        if self[monster].is_helpless() && !self[monster].is_priest {
            if self.can_spot(monster) {
                say!(self, "{} seems not to notice you.", self.name_cap(monster));
            }
            return Free;
        }
        self[monster].stop_waiting();
        if self.deaf() {
            let source = if self.can_spot(monster) {
                format!(" from {}", self.name(monster))
            } else {
                String::new()
            };
            say!(
                self,
                "Any response{source} {}.",
                if self.hero.form.is_humanoid() { "falls on deaf ears" } else { "is inaudible" }
            );
        } else if self[monster].is_tame() && self[monster].eating_turns != 0 {
            self.locate_by_ear(monster);
            say!(self, "{} is eating noisily.", self.name_cap(monster));
        } else {
            return self.make_noise(monster);
        }
        Free
    }

    /// Returns whether it took time.
    #[doc(alias = "tiphat")]
    pub(crate) fn tip_hat(&mut self) -> bool {
        let Some(hat) = self.objects.worn.helmet else { return false };
        let learns = !self[hat].blessing_known;
        if self.curse_holds(hat) || !self.ask_direction_with("At whom? (in what direction)") {
            return learns;
        }
        say!(self, "You briefly doff your {}.", self.armor_noun(hat));
        match (self.hero.vertical, self.hero.steed) {
            _ if self.hero.direction != Direction::NONE => self.greet_along(self.hero.direction),
            (1, Some(steed)) if self[steed].is_helpless() => {
                say!(self, "{} doesn't notice.", self.name_cap(steed))
            }
            (1, Some(steed)) => _ = self.make_noise(steed),
            (0, _) => self.say("The lout here doesn't acknowledge you..."),
            (way, _) => say!(self, "There's no one {} there.", if way < 0 { "up" } else { "down" }),
        }
        true
    }

    fn greet_along(&mut self, step: Direction) {
        for range in 1..=9 {
            let pos = self.hero.pos + step * range;
            if !pos.on_map() || range > 1 && !self.could_see(pos) {
                break;
            }
            let (monster, glyph) = (self.monster_at(pos), self.glyph_at(pos));
            let seen = monster.is_some_and(|it| self.can_see_monster(it));
            if glyph == Glyph::Invisible {
                return self.say("That unseen creature is ignoring you!");
            }
            if self.hallucinating()
                && (matches!(glyph, Glyph::Statue { .. }) || !seen && self.has_statue_on_top(pos))
            {
                return self.say("That creature is ignoring you!");
            }
            match monster {
                Some(it) if seen && self[it].poses_as_thing() => {}
                Some(it)
                    if self.would_see_gesture(it, pos)
                        && (seen || range == 1 && !self[it].species.is_silent()) =>
                {
                    return self.return_greeting(it, seen);
                }
                Some(it) if seen => {
                    return say!(self, "{} seems not to notice you.", self.name_cap(it));
                }
                _ => {}
            }
            if !self.accessible(pos) && self.terrain(pos) != Terrain::IronBars {
                break;
            }
        }
        self.say("Nothing happens.");
    }

    fn return_greeting(&mut self, monster: MonsterId, seen: bool) {
        const RUDENESS: [&str; 3] = ["curses", "gestures rudely", "gestures offensively"];
        self[monster].stop_waiting();
        let (person, pos) = (seen && self[monster].species.is_humanoid(), self[monster].pos);
        if person && self[monster].peaceful && !self.causing_conflict() {
            let name = self.name_cap(monster);
            let Some(hat) = self.worn_by(monster, WornMask::HELMET) else {
                return say!(self, "{name} waves.");
            };
            let its_hat = format!("{} {}", self.his(monster), self.armor_noun(hat));
            if self[hat].cursed {
                say!(self, "{name} grasps {its_hat} but can't remove it.");
                self[hat].blessing_known = true;
            } else {
                say!(self, "{name} tips {its_hat} in response.");
            }
        } else if person {
            let first = self.pick(&RUDENESS[usize::from(self.deaf())..]);
            let second = if first == RUDENESS[0] && self.one_in(3) {
                format!(" and {}", self.pick(&RUDENESS[1..]))
            } else {
                String::new()
            };
            say!(self, "{} {first}{second} at you...", self.name_cap(monster));
        } else if self.next_to_hero(pos) && self.make_noise(monster).took_time() {
            if !seen {
                self.map_invisible(pos);
            }
        } else if seen {
            say!(self, "{} doesn't respond.", self.name_cap(monster));
        } else {
            self.say("Nothing happens.");
        }
    }
}
