//! How each kind of monster answers when spoken to.

use Reply::{Does, Done, Says};

use crate::prelude::*;
enum Reply {
    /// What follows the monster's name.
    Does(&'static str),
    Says(String),
    /// Whatever there was to tell has been told.
    Done,
}

fn says(words: &str) -> Reply {
    Says(words.to_owned())
}

impl State {
    fn voice_of(&self, monster: MonsterId) -> Sound {
        let it = &self[monster];
        let species = it.species;
        let kindred =
            species.same_race(self.hero.form) || species.same_race(self.race().data().species);
        let seems_gecko = species == Species::Gecko
            || species != Species::LongWorm
                && self.glyph_at(it.pos).monster() == Some(Species::Gecko);
        match self.data_of(monster).sound {
            sound if self.monsters.quest.leader == Some(it.ident) && !sound.is_animal() => {
                Sound::Leader
            }
            Sound::Guardian if species != self.role().data().guardian => species.genus(true).sound,
            _ if it.is_shopkeeper => Sound::Sell,
            Sound::Orc if kindred || self.hallucinating() => Sound::Humanoid,
            Sound::Moo if !it.is_tame() => Sound::Bellow,
            _ if self.hallucinating() && seems_gecko => Sound::Sell,
            sound => sound,
        }
    }

    /// Turns until a pet is hungry.
    fn turns_fed(&self, monster: MonsterId) -> i32 {
        self[monster].pet.as_ref().map_or(0, |pet| pet.hungry_on - self.moves())
    }

    /// The sounds that take no roll and have no effect.
    fn plain_reply(&self, monster: MonsterId, voice: Sound) -> Reply {
        use Sound::*;
        let it = &self[monster];
        let (tame, peaceful, fed) = (it.is_tame(), it.peaceful, self.turns_fed(monster));
        let unhappy = it.confused || it.fleeing || it.trapped || it.tameness < 5;
        Does(match voice {
            Bark if self.turn.moon == Moon::Full && self.is_night() => "howls.",
            Bark if !peaceful => "growls.",
            Bark if tame && (unhappy || fed < 0) => "whines.",
            Bark if tame && fed > 1000 => "yips.",
            Bark if it.species != Species::Dingo => "barks.",
            Mew if tame => {
                if unhappy {
                    "yowls."
                } else if fed < 0 {
                    "meows."
                } else if fed > 1000 {
                    "purrs."
                } else {
                    "mews."
                }
            }
            Mew | Growl | Roar if peaceful => "snarls.",
            Mew | Growl => "growls!",
            Roar => "roars!",
            Squeak => "squeaks.",
            Squawk if it.species == Species::Raven && !peaceful => return says("Nevermore!"),
            Squawk => "squawks.",
            Hiss => "hisses!",
            Buzz => {
                if peaceful {
                    "drones."
                } else {
                    "buzzes angrily."
                }
            }
            Grunt | Orc => "grunts.",
            Neigh => {
                if it.tameness < 5 {
                    "neighs."
                } else if fed < 0 {
                    "whinnies."
                } else {
                    "whickers."
                }
            }
            Moo => "moos.",
            Bellow => "bellows!",
            Chirp => "chirps.",
            Wail => "wails mournfully.",
            Gurgle => "gurgles.",
            Burble => "burbles.",
            Imitate => "imitates you.",
            Mumble => "mumbles incomprehensibly.",
            Spell => "seems to mutter a cantrip.",
            Djinni if tame => return says("Sorry, I'm all out of wishes."),
            Djinni if peaceful && it.species == Species::WaterDemon => "gurgles.",
            Djinni => {
                return says(if peaceful {
                    "I'm free!"
                } else if it.species == Species::Prisoner {
                    "Get me out of here."
                } else {
                    "This will teach you not to disturb me!"
                });
            }
            Arrest => {
                return says(if self.hero.female {
                    "Just the facts, Ma'am."
                } else {
                    "Just the facts, Sir."
                });
            }
            Bribe | Cuss => {
                return says(if it.is_lawful_minion() {
                    "It's not too late."
                } else {
                    "We're all doomed."
                });
            }
            Guard => {
                return says(if self.gold_carried() != 0 {
                    "Please drop that gold and follow me."
                } else {
                    "Please follow me."
                });
            }
            Nurse => {
                return says(if it.cancelled { "I hate this job!" } else { self.nursing_advice() });
            }
            _ => return Done,
        })
    }

    fn nursing_advice(&self) -> &'static str {
        let worn = &self.objects.worn;
        let dressed = [worn.cloak, worn.suit, worn.helmet, worn.shield, worn.gloves, worn.boots]
            .iter()
            .any(Option::is_some);
        if worn.weapon.is_some_and(|it| {
            self[it].class() == ObjectClass::Weapon || self[it].kind.is_weapon_tool()
        }) {
            "Put that weapon away before you hurt someone!"
        } else if dressed && self.role() == Role::Healer {
            "Doc, I can't help you unless you cooperate."
        } else if dressed {
            "Please undress so I can examine you."
        } else if worn.shirt.is_some() {
            "Take off your shirt, please."
        } else {
            "Relax, this won't hurt a bit."
        }
    }
}

impl Game<'_> {
    #[doc(alias = "domonnoise")]
    pub(crate) fn make_noise(&mut self, monster: MonsterId) -> CommandResult {
        if self.deaf() || self[monster].species.is_silent() && !self[monster].is_shopkeeper {
            return CommandResult::Free;
        }
        let voice = self.voice_of(monster);
        self.locate_by_ear(monster);
        if voice == Sound::Oracle {
            return self.consult_oracle(monster);
        }
        if voice == Sound::Hiss && self[monster].peaceful {
            return CommandResult::Free;
        }
        match self.reply_of(monster, voice) {
            Does(deed) => say!(self, "{} {deed}", self.name_cap(monster)),
            Says(words) if self[monster].species == Species::Death => {
                self.say(&words.to_ascii_uppercase())
            }
            Says(words) => self.verbalize(&words),
            Done => {}
        }
        CommandResult::TookTime
    }

    fn reply_of(&mut self, monster: MonsterId, voice: Sound) -> Reply {
        use Sound::*;
        let Monster { species, peaceful, pos, is_shopkeeper, .. } = self[monster];
        match voice {
            Priest => self.talk_to_priest(monster),
            Leader | Nemesis | Guardian => self.quest_chat(monster),
            Sell if !self.hallucinating()
                || species.is_silent()
                || is_shopkeeper && self.one_in(2) =>
            {
                self.chat_with_shopkeeper(monster)
            }
            Sell => return Says(format!("15 minutes could save you 15 {}.", self.currency(15))),
            Vampire => return Says(self.vampire_words(monster)),
            Were if self.turn.moon == Moon::Full && self.is_night() != self.one_in(13) => {
                let cry = if species == Species::HumanWererat { "shriek" } else { "howl" };
                say!(
                    self,
                    "{} throws back {} head and lets out a blood curdling {cry}!",
                    self.name_cap(monster),
                    self.his(monster)
                );
                self.wake_near(pos, 11 * 11);
            }
            Were => return Does("whispers inaudibly.  All you can make out is \"moon\"."),
            Groan if self.one_in(3) => return Does("groans."),
            Trumpet => {
                self.wake_near(pos, 11 * 11);
                return Does("trumpets!");
            }
            Shriek => {
                self.aggravate();
                return Does("shrieks.");
            }
            Bones => {
                say!(self, "{} rattles noisily.", self.name_cap(monster));
                self.say("You freeze for a moment.");
                self.immobilize(2, "scared by rattling", None);
            }
            Laugh => return Does(self.pick(&["giggles.", "chuckles.", "snickers.", "laughs."])),
            Boast | Humanoid if peaceful => return self.civil_reply(monster),
            Boast => match self.rn2(4) {
                0 => say!(
                    self,
                    "{} boasts about {} gem collection.",
                    self.name_cap(monster),
                    self.his(monster)
                ),
                1 => return Does("complains about a diet of mutton."),
                _ => {
                    self.wake_near(pos, 7 * 7);
                    return Does("shouts \"Fee Fie Foe Foo!\" and guffaws.");
                }
            },
            Humanoid if self.in_endgame() && species.is_adventurer() => self.talk_to_rival(monster),
            Humanoid => return Does("threatens you."),
            Seduce => return self.seductive_reply(monster),
            Arrest if !peaceful => {
                return says(self.pick(&[
                    "Anything you say can be used against you.",
                    "You're under arrest!",
                    "Stop in the name of the Law!",
                ]));
            }
            Bribe if peaceful && !self[monster].is_tame() => _ = self.demand_bribe(monster),
            Bribe | Cuss if !peaceful => self.cuss(monster),
            Soldier if peaceful => {
                return says(self.pick(&[
                    "What lousy pay we're getting here!",
                    "The food's not fit for Orcs!",
                    "My feet hurt, I've been on them all day!",
                ]));
            }
            Soldier => {
                return says(self.pick(&[
                    "Resistance is useless!",
                    "You're dog meat!",
                    "Surrender!",
                ]));
            }
            Rider => return self.rider_reply(species),
            _ => return self.plain_reply(monster, voice),
        }
        Done
    }

    fn vampire_words(&mut self, vampire: MonsterId) -> String {
        let (form, night, it) = (self.hero.form, self.is_night(), &self[vampire]);
        let kindred = matches!(form, Species::Vampire | Species::VampireLeader);
        let wolf = matches!(form, Species::Wolf | Species::WinterWolf | Species::WinterWolfCub);
        let words = match form {
            _ if it.is_tame() && kindred => {
                if night {
                    "Good evening to you Master!"
                } else {
                    "Good day to you Master.  Why do we not rest?"
                }
            }
            _ if it.is_tame() => {
                let need = if self.is_midnight() {
                    "I can stand this craving no longer!"
                } else if night {
                    "I beg you, help me satisfy this growing craving!"
                } else {
                    "I find myself growing a little weary."
                };
                &format!("{}{need}", if wolf { "Child of the night, " } else { "" })
            }
            _ if it.peaceful && kindred && night => {
                if self.hero.female {
                    "Good feeding sister!"
                } else {
                    "Good feeding brother!"
                }
            }
            _ if it.peaceful => {
                if wolf && night {
                    "How nice to hear you, child of the night!"
                } else {
                    "I only drink... potions."
                }
            }
            _ if kindred => "This is my hunting ground that you dare to prowl!",
            Species::SilverDragon => "Fool!  Your silver sheen does not frighten me!",
            Species::BabySilverDragon => "Young Fool!  Your silver sheen does not frighten me!",
            _ => {
                let prey = if self.polymorphed() {
                    form.name_for(Sex::of(self.hero.female))
                } else {
                    self.race().individual(self.hero.female)
                };
                &if self.one_in(2) {
                    format!("I vant to suck your {}!", self.body_part(BodyPart::Blood))
                } else {
                    format!("I vill come after {} without regret!", an(prey))
                }
            }
        };
        words.to_owned()
    }

    fn civil_reply(&mut self, monster: MonsterId) -> Reply {
        let Monster {
            species,
            hp,
            max_hp,
            fleeing,
            confused,
            stunned,
            blind,
            trapped,
            pos,
            is_minion,
            ..
        } = self[monster];
        Does(match species {
            _ if fleeing => "wants nothing to do with you.",
            _ if hp < max_hp / 4 => "moans.",
            _ if confused || stunned => {
                return says(if self.one_in(3) {
                    "Huh?"
                } else if self.one_in(2) {
                    "Eh?"
                } else {
                    "What?"
                });
            }
            _ if blind => return says("I can't see!"),
            _ if trapped => {
                self.update_trap(pos, |trap| trap.seen = true);
                return says("I'm trapped!");
            }
            _ if hp < max_hp / 2 => "asks for a potion of healing.",
            _ if self[monster].is_tame() && !is_minion && self.turns_fed(monster) < 0 => {
                return says("I'm hungry.");
            }
            _ if species.is_elf() => "curses orcs.",
            _ if species.is_dwarf() => "talks about mining.",
            _ if species.likes_magic() => "talks about spellcraft.",
            _ if species.class == MonsterClass::Centaur => "discusses hunting.",
            _ if species.is_gnome() => {
                return says(match self.hallucinating().then(|| self.rn2(4)) {
                    Some(1) => "Phase one, collect underpants.",
                    Some(3) => "Phase three, profit!",
                    _ => "Many enter the dungeon, and few return to the sunlit lands.",
                });
            }
            Species::Hobbit if hp < max_hp && (max_hp <= 10 || hp <= max_hp - 10) => {
                "complains about unpleasant dungeon conditions."
            }
            Species::Hobbit => "asks you about the One Ring.",
            Species::Archeologist => "describes a recent article in \"Spelunker Today\" magazine.",
            Species::Tourist => return says("Aloha."),
            _ => "discusses dungeon exploration.",
        })
    }

    fn seductive_reply(&mut self, monster: MonsterId) -> Reply {
        if self[monster].species.class != MonsterClass::Nymph
            && self.charm_of(monster.into(), Actor::Hero, DamageKind::Amorous)
                == Some(Charm::Seductive)
        {
            self.seduce_hero(monster);
            return Done;
        }
        match if self.apparent_sex() == self[monster].sex() { 0 } else { self.rn2(3) } {
            2 => says("Hello, sailor."),
            1 => Does("comes on to you."),
            _ => Does("cajoles you."),
        }
    }

    fn rider_reply(&mut self, rider: Species) -> Reply {
        if rider == Species::Death {
            if let Some(novel) = self.carrying(ObjectKind::Novel)
                && !std::mem::replace(&mut self.monsters.death_noticed_novel, true)
            {
                let title = self.novel_title(novel);
                let doubt = if matches!(title, "Snuff" | "The Wee Free Men") {
                    ""
                } else {
                    "  I may have been misquoted there."
                };
                return Says(format!("Ah, so you have a copy of /{title}/.{doubt}"));
            }
            if !self.one_in(3)
                && let Some(quote) = self.death_quote()
            {
                return Says(quote);
            }
            if self.one_in(10) {
                return Does("is busy reading a copy of Sandman #8.");
            }
        }
        says("Who do you think you are, War?")
    }
}
