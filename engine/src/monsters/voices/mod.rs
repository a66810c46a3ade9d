//! The noises that monsters make, near and far.

mod chatting;
mod distant;
mod speech;

use crate::prelude::*;

/// What a hallucinating hero hears a pet do. One is misspelt in NetHack too.
const ODD_NOISES: [&str; 35] = [
    "beep", "boing", "sing", "belche", "creak", "cough", "rattle", "ululate", "pop", "jingle",
    "sniffle", "tinkle", "eep", "clatter", "hum", "sizzle", "twitter", "wheeze", "rustle", "honk",
    "lisp", "yodel", "coo", "burp", "moo", "boom", "murmur", "oink", "quack", "rumble", "twang",
    "toot", "gargle", "hoot", "warble",
];

impl State {
    pub(crate) fn growl_sound(&self, monster: MonsterId) -> &'static str {
        use Sound::*;
        match self[monster].species.sound {
            Mew | Hiss => "hiss",
            Bark | Growl => "growl",
            Roar => "roar",
            Bellow => "bellow",
            Buzz => "buzz",
            Squeak => "squeal",
            Squawk => "screech",
            Neigh => "neigh",
            Wail => "wail",
            Groan => "groan",
            Moo => "low",
            Silent => "commotion",
            _ => "scream",
        }
    }

    /// The first sound of a hatchling.
    pub(crate) fn cry_sound(&self, monster: MonsterId) -> &'static str {
        use Sound::*;
        let species = self[monster].species;
        match species.sound {
            Hiss => "hiss",
            Roar | Growl => "growl",
            Chirp => "chirp",
            Buzz => "buzz",
            Squawk => "screech",
            Grunt => "grunt",
            Mumble => "mumble",
            _ if species.class == MonsterClass::Eel => "gurgle",
            _ => "chitter",
        }
    }
}

impl Game<'_> {
    /// The verb for a cry as the hero perceives it, if the monster can make one.
    fn perceived_cry(
        &mut self,
        monster: MonsterId,
        verb: Option<&'static str>,
    ) -> Option<&'static str> {
        if self[monster].is_helpless() || self[monster].species.is_silent() {
            return None;
        }
        if self.hallucinating() { Some(self.pick(&ODD_NOISES)) } else { verb }
    }

    fn report_cry(&mut self, monster: MonsterId, verb: &str, stop: char) {
        say!(self, "{} {}{stop}", self.name_cap(monster), third_person(verb));
        if self.running() {
            self.interrupt();
        }
    }

    fn wake_by_cry(&mut self, monster: MonsterId, loudness: i32) {
        self.wake_near(self[monster].pos, self[monster].species.level * loudness);
    }

    pub(crate) fn growl(&mut self, monster: MonsterId) {
        let Some(verb) = self.perceived_cry(monster, Some(self.growl_sound(monster))) else {
            return;
        };
        if self.can_see_monster(monster) || !self.deaf() {
            self.report_cry(monster, verb, '!');
            self.terminal.last_message = Some(Topic::Growl);
        }
        self.wake_by_cry(monster, 18);
    }

    pub(crate) fn yelp(&mut self, monster: MonsterId) {
        use Sound::*;
        let heard_or_seen = match self[monster].species.sound {
            Mew => Some(["yowl", "arch"]),
            Bark | Growl => Some(["yelp", "recoil"]),
            Roar => Some(["snarl", "bluff"]),
            Squeak => Some(["squeal", "quiver"]),
            Squawk => Some(["screak", "thrash"]),
            Wail => Some(["wail", "cringe"]),
            _ => None,
        };
        let Some(verb) =
            self.perceived_cry(monster, heard_or_seen.map(|verbs| verbs[usize::from(self.deaf())]))
        else {
            return;
        };
        self.report_cry(monster, verb, '!');
        self.wake_by_cry(monster, 12);
    }

    pub(crate) fn whimper(&mut self, monster: MonsterId) {
        let verb = match self[monster].species.sound {
            Sound::Mew | Sound::Growl => Some("whimper"),
            Sound::Bark => Some("whine"),
            Sound::Squeak => Some("squeal"),
            _ => None,
        };
        let Some(verb) = self.perceived_cry(monster, verb) else { return };
        self.report_cry(monster, verb, '.');
        self.wake_by_cry(monster, 6);
    }

    pub(crate) fn beg(&mut self, pet: MonsterId) {
        let species = self[pet].species;
        if self[pet].is_helpless() || !(species.is_carnivorous() || species.is_herbivorous()) {
            return;
        }
        if !species.is_silent() && species.sound.is_animal() {
            self.make_noise(pet);
        } else if species.sound >= Sound::Humanoid {
            self.locate_by_ear(pet);
            self.verbalize("I'm hungry.");
        } else if self.can_spot(pet) {
            say!(self, "{} seems famished.", self.name_cap(pet));
        }
    }

    fn locate_by_ear(&mut self, monster: MonsterId) {
        if !self.can_spot(monster) {
            self.map_invisible(self[monster].pos);
        }
    }

    /// What a peaceful monster exclaims on seeing another attacked.
    #[doc(alias = "maybe_gasp")]
    pub(crate) fn gasp_of(&mut self, monster: MonsterId) -> Option<&'static str> {
        use Sound::*;
        let species = self[monster].species;
        let gasps = match species.sound {
            Guardian => species == self.role().data().guardian,
            Priest => self.is_coaligned(monster),
            Cuss => self[monster]
                .allegiance
                .is_some_and(|minion| minion.renegade != self.is_coaligned(monster)),
            Humanoid | Arrest | Soldier | Guard | Nurse | Seduce | Leader | Sell | Oracle
            | Boast | Imitate => true,
            Orc | Grunt | Laugh | Roar | Bellow | Djinni | Vampire | Were | Spell => {
                species.class == self.hero.form.class
            }
            _ => false,
        };
        gasps.then(|| self.pick(&["Gasp!", "Uh-oh.", "Oh my!", "What?", "Why?"]))
    }
}
