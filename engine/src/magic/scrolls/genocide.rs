//! Wiping out a species or a class of monsters.

use crate::prelude::*;

const TRIES: i32 = 5;

/// The wording of one of the two prompts.
struct Prompt {
    subject: &'static str,
    hint: &'static str,
    reminder: &'static str,
}

const SPECIES: Prompt = Prompt {
    subject: "type of monster",
    hint: "the name of a type of monster",
    reminder: "Type the name of a type of monster or 'none'.",
};

const CLASS: Prompt = Prompt {
    subject: "class of monsters",
    hint: "the symbol or name representing a class",
    reminder: "Type letter (or punctuation) or name used for a class of monsters or 'none'.",
};

enum Answer<T> {
    Given(T),
    Declined,
    OutOfTries,
}

impl State {
    fn is_own_kind(&self, species: Species) -> bool {
        species == self.hero.natural_form || species == self.hero.race.data().species
    }

    fn can_be_wiped_out(&self, species: Species) -> bool {
        species.generation.contains(Generation::GENOCIDABLE) && !self.is_genocided(species)
    }
}

impl Game<'_> {
    pub(super) fn read_genocide(&mut self, scroll: ObjectId) {
        let (own, cursed) = (self.hero.natural_form, self[scroll].cursed);
        if self[scroll].blessed {
            self.genocide_class();
        } else if self.confused() && cursed {
            self.send_in(own);
        } else if self.confused() {
            self.wipe_out(own, Killer::by("genocidal confusion"));
        } else {
            self.genocide_species(cursed, "scroll of genocide");
        }
    }

    pub(crate) fn genocide_from_throne(&mut self) {
        self.genocide_species(false, "imperious order");
    }

    fn ask_for_victims<T>(
        &mut self,
        prompt: &Prompt,
        judge: fn(&mut Self, &str) -> Option<T>,
    ) -> Answer<T> {
        let mut tries = 0;
        while tries < TRIES {
            let help = match (tries, self.options.cmdassist) {
                (0, _) => String::new(),
                (_, true) => format!(" [enter {}, or '?']", prompt.hint),
                (_, false) => " [enter '?' to see previous genocides]".into(),
            };
            let Some(text) =
                self.ask_line(&format!("What {} do you want to genocide?{help}", prompt.subject))
            else {
                return Answer::Declined;
            };
            let text = squeeze_spaces(&text);
            tries += 1;
            match text.to_ascii_lowercase().as_str() {
                "" if tries < TRIES => self.say(prompt.reminder),
                "" => say!(self, "No {} specified.", prompt.subject),
                "none" | "'none'" | "nothing" => return Answer::Declined,
                "?" | "'?'" => {
                    self.show_genocided_so_far();
                    tries -= 1;
                }
                _ => {
                    if let Some(victims) = judge(self, &text) {
                        return Answer::Given(victims);
                    }
                }
            }
        }
        Answer::OutOfTries
    }

    #[doc(alias = "do_genocide")]
    fn genocide_species(&mut self, reversed: bool, cause: &str) {
        match self.ask_for_victims(&SPECIES, Self::judge_species) {
            Answer::Given(species) if reversed => self.send_in(species),
            Answer::Given(species) => self.wipe_out(species, Killer::an(cause)),
            _ if reversed && let Some(species) = self.random_species() => self.send_in(species),
            Answer::Declined => self.chronicle(Deed::GENOCIDE, "declined to perform genocide"),
            Answer::OutOfTries => self.say("That's enough tries!"),
        }
    }

    fn revert_if_shifted_from(&mut self, species: Species) {
        if self.polymorphed()
            && self.is_shifting_vampire(Actor::Hero)
            && !self.hero.form.is_vampire()
            && (species == self.hero.form || Some(species) == self.hero.shapeshifter)
        {
            self.polymorph_self(Polymorph::Revert);
        }
    }

    fn judge_species(&mut self, text: &str) -> Option<Species> {
        let named = Species::from_name(text);
        let Some(species) = named.filter(|&it| !self.is_genocided(it)) else {
            say!(
                self,
                "Such creatures {} exist in this world.",
                if named.is_some() { "no longer" } else { "do not" }
            );
            return None;
        };
        self.revert_if_shifted_from(species);
        if self.is_own_kind(species) {
            return named;
        }
        if species.is_human() || species.is_demon() {
            self.adjust_alignment(
                self.hero.alignment.value() * if species.is_human() { -1 } else { 1 },
            );
        }
        if !self.can_be_wiped_out(species) && !self.deaf() {
            if self.options.verbose {
                self.say("A thunderous voice booms through the caverns:");
            }
            self.verbalize("No, mortal!  That will not be done.");
        }
        named.filter(|&it| self.can_be_wiped_out(it))
    }

    /// One who hallucinates takes every victim for their own kind.
    fn victim_name(&self, species: Species) -> String {
        match (self.hallucinating(), self.polymorphed()) {
            (false, _) => species.name_for(Sex::Neutral).into(),
            (true, true) => self
                .hero
                .form
                .name_for(if self.hero.female { Sex::Female } else { Sex::Male })
                .into(),
            (true, false) => self.role().name(self.hero.female).to_ascii_lowercase(),
        }
    }

    fn chronicle_genocide(&mut self, victims: &str) {
        if self.genocide_count() == 0 {
            self.chronicle(
                Deed::CONDUCT | Deed::GENOCIDE,
                &format!("performed {} first genocide ({victims})", self.hero_his()),
            );
        } else {
            self.chronicle(Deed::GENOCIDE, &format!("genocided {victims}"));
        }
    }

    fn mark_genocided(&mut self, species: Species) {
        let vitals = &mut self.monsters.vitals[species];
        (vitals.genocided, vitals.no_corpse) = (true, true);
    }

    fn wipe_out(&mut self, species: Species, killer: Killer) {
        let is_form = species == self.hero.form;
        self.chronicle_genocide(&plural(species.name_for(Sex::Neutral)));
        self.mark_genocided(species);
        say!(self, "Wiped out all {}.", plural(self.victim_name(species)));
        if self.is_own_kind(species) || (is_form && self.unchanging()) {
            self.hero.hp = -1;
            if self.polymorphed() && !is_form {
                self.set_delayed_killer(Property::Polymorph, killer);
                say!(self, "You feel {} inside.", self.dead_inside());
            } else {
                self.die_by(killer, Death::Genocided);
            }
        } else if is_form {
            self.rehumanize();
        }
        self.kill_genocided_monsters();
    }

    fn send_in(&mut self, species: Species) {
        let (name, before) = (self.victim_name(species), self.monster_census(false));
        if !species.is_unique() && !self.is_gone(species) {
            (0..self.rn1(3, 4)).all(|_| {
                self.make_monster(species, self.hero.pos, Making::EMPTY_HANDED | Making::SILENT)
                    .is_some()
                    && !self.is_gone(species)
            });
        }
        match self.monster_census(false) - before {
            ..=0 => self.say("Nothing happens."),
            1 => say!(self, "Sent in {}.", an(name)),
            _ => say!(self, "Sent in some {}.", plural(name)),
        }
    }

    /// Gives no class for the debug command that clears the level.
    fn judge_class(&mut self, text: &str) -> Option<Option<MonsterClass>> {
        let class = MonsterClass::from_name(text)
            .map(|found| found.0)
            .or_else(|| Species::from_name(text).map(|it| it.class));
        let members = || Species::ALL.iter().copied().filter(|it| Some(it.class) == class);
        if members().any(|it| self.can_be_wiped_out(it) || self.is_own_kind(it)) {
            return Some(class);
        } else if members().any(|it| self.is_genocided(it)) {
            self.say("All such monsters are already nonexistent.");
        } else if class.is_some() {
            self.say("You aren't permitted to genocide such monsters.");
        } else if self.debug_mode() && text.starts_with('*') {
            return Some(None);
        } else {
            say!(
                self,
                "That {} does not represent any monster.",
                if text.len() == 1 { "symbol" } else { "response" }
            );
        }
        None
    }

    #[doc(alias = "do_class_genocide")]
    fn genocide_class(&mut self) {
        match self.ask_for_victims(&CLASS, Self::judge_class) {
            Answer::Given(Some(class)) => self.wipe_out_class(class),
            Answer::Given(None) => {
                let mut count = 0;
                self.for_each_monster(|game, monster| {
                    game.dismiss_monster(monster);
                    count += 1;
                });
                say!(self, "Eliminated {count} monster{}.", plural_s(count));
            }
            Answer::Declined => {
                self.chronicle(Deed::GENOCIDE, "declined to perform class genocide")
            }
            Answer::OutOfTries => self.say("That's enough tries!"),
        }
    }

    fn wipe_out_class(&mut self, class: MonsterClass) {
        let (mut fatal, mut felt) = (false, false);
        self.chronicle_genocide(&format!("class {}", class.symbol()));
        for species in Species::ALL.iter().copied().filter(|it| it.class == class) {
            if !self.is_own_kind(species) && !self.can_be_wiped_out(species) {
                if !fatal {
                    self.tell_of_exemption(species);
                }
                continue;
            }
            self.mark_genocided(species);
            self.kill_genocided_monsters();
            say!(self, "Wiped out all {}.", plural(species.name_for(Sex::Neutral)));
            self.revert_if_shifted_from(species);
            let loses_form = self.polymorphed() && species == self.hero.form;
            if loses_form {
                self.hero.form_hp = -1;
                if self.unchanging() { fatal = true } else { self.rehumanize() }
            }
            if self.is_own_kind(species) {
                self.hero.hp = -1;
                fatal |= !self.polymorphed();
            }
            if (fatal || self.is_own_kind(species)) && !std::mem::replace(&mut felt, true) {
                if fatal {
                    self.say_urgently("You die.")
                } else {
                    say!(self, "You feel {} inside.", self.dead_inside())
                }
            }
        }
        if fatal {
            self.die_by(Killer::an("scroll of genocide"), Death::Genocided);
        } else if felt {
            *self.hero.killer = Killer::an("scroll of genocide");
        }
    }

    /// The people of other roles' quests go unmentioned.
    fn tell_of_exemption(&mut self, species: Species) {
        let (name, role) = (species.name_for(Sex::Neutral), self.role().data());
        let foreign = matches!(species.sound, Sound::Leader | Sound::Nemesis | Sound::Guardian)
            && ![role.leader, role.nemesis, role.guardian].contains(&species);
        if self.is_genocided(species) {
            say!(self, "{} are already nonexistent.", capitalize(plural(name)));
        } else if !foreign && (species != Species::Ninja || self.role() == Role::Samurai) {
            let unique = species.is_unique() && species != Species::HighCleric;
            say!(
                self,
                "You aren't permitted to genocide {}.",
                if species.has_proper_name() {
                    name.into()
                } else if unique {
                    format!("the {name}")
                } else {
                    plural(name)
                }
            );
        }
    }
}
