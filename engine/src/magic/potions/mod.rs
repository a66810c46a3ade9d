//! Drinking potions, and what may come out of the bottle instead.

mod alchemy;
mod dipping;
mod effects;
mod noxious;
mod splashing;

use crate::prelude::*;

flags! {
    /// What healing mends besides wounds.
    pub(crate) struct Cures: u8 {
        /// Sickness and vomiting.
        const SICKNESS = 1;
        /// Blindness and deafness.
        const SENSES = 2;
    }
}

impl State {
    pub(crate) fn takes_in_vapors(&self) -> bool {
        !self.hero.form.is_breathless() || self.hero.form.has_eyes()
    }

    pub(crate) fn own_eyes(&self) -> String {
        let eye = self.body_part(BodyPart::Eye);
        if self.hero.form.eye_count() == 1 { eye.into() } else { plural(eye) }
    }

    fn fruit_juice(&self) -> String {
        self.fruit_name() + " juice"
    }
}

impl Game<'_> {
    /// `declined` is whether the player has turned down something on the floor.
    fn choose_potion(&mut self, verb: &str, declined: bool) -> Option<ObjectId> {
        let hands = if declined { Fit::AfterFloor } else { Fit::Exclude };
        self.choose_object_or_hands(verb, Asking::empty(), hands, |state, it| {
            Fit::when(state[it].class() == ObjectClass::Potion)
        })?
        .object()
    }

    #[doc(alias = "dodrink")]
    pub(crate) fn quaff_command(&mut self) -> CommandResult {
        if self.strangled() {
            return self.refuse("If you can't breathe air, how can you drink liquid?");
        }
        let sources: [(_, _, fn(&mut Self)); 3] = {
            let reached =
                self.can_reach_floor(false).then(|| self.level.cells[self.hero.pos].terrain);
            [
                (
                    reached == Some(Terrain::Fountain),
                    "Drink from the fountain?",
                    Self::drink_from_fountain,
                ),
                (reached == Some(Terrain::Sink), "Drink from the sink?", Self::drink_from_sink),
                (
                    self.underwater() && !self.hero.swallowed,
                    "Drink the water around you?",
                    |game| game.say("Do you know what lives in this water?"),
                ),
            ]
        };
        let source = sources.into_iter().find(|source| source.0 && !self.command.menu_requested);
        if let Some((_, question, drink)) = source
            && self.ask_yes_no(question)
        {
            drink(self);
            return CommandResult::TookTime;
        }
        let Some(mut potion) = self.choose_potion("drink", source.is_some()) else {
            return CommandResult::Cancelled;
        };
        if !self[potion].worn.is_empty() && self[potion].quantity > 1 {
            potion = self.split_off(potion, 1);
        } else if !self[potion].worn.is_empty() {
            self.remove_worn_item(potion, false);
        }
        self[potion].in_use = true;
        if self.is_occupied(potion, "milky", Species::Ghost) {
            self.release_ghost();
            self.use_up(potion);
        } else if self.is_occupied(potion, "smoky", Species::Djinni) {
            self.release_djinni(potion);
            self.use_up(potion);
        } else {
            self.drink_potion(potion);
        }
        CommandResult::TookTime
    }

    fn is_occupied(&mut self, potion: ObjectId, look: &str, occupant: Species) -> bool {
        self.looks(potion, look)
            && !self.is_gone(occupant)
            && self.one_in(13 + 2 * self.vitals(occupant).born)
    }

    #[doc(alias = "dopotion")]
    pub(crate) fn drink_potion(&mut self, potion: ObjectId) {
        use effects::Impression;
        self[potion].in_use = true;
        let impression = self.potion_takes_effect(potion);
        match impression {
            Impression::UsedUp => return,
            Impression::Nothing => say!(
                self,
                "You have a {} feeling for a moment, then it passes.",
                if self.hallucinating() { "normal" } else { "peculiar" }
            ),
            _ => {}
        }
        if self[potion].seen && !self.kind_known(self[potion].kind) {
            if impression == Impression::Plain {
                self.learn_kind(self[potion].kind);
                self.gain_experience(0, 10);
            } else {
                self.offer_to_call(potion);
            }
        }
        self.use_up(potion);
    }

    /// Any healing beyond the maximum raises the maximum by `extra`.
    #[doc(alias = "healup")]
    pub(crate) fn heal_hero(&mut self, amount: i32, extra: i32, cures: Cures) {
        let polymorphed = self.polymorphed();
        let hero = &mut *self.hero;
        let (hp, most) = if polymorphed {
            (&mut hero.form_hp, &mut hero.form_max_hp)
        } else {
            (&mut hero.hp, &mut hero.max_hp)
        };
        *hp += amount;
        if amount != 0 && *hp > *most {
            *most += extra;
            *hp = *most;
        }
        hero.peak_hp = hero.peak_hp.max(hero.max_hp);
        if cures.contains(Cures::SENSES) {
            self.hero.creamed = 0;
            self.set_blindness(0, Feedback::Spoken);
            self.set_deafness(0, Feedback::Spoken);
        }
        if cures.contains(Cures::SICKNESS) {
            self.set_vomiting(0, Feedback::Spoken);
            self.cure_sickness(Sickness::all(), Feedback::Spoken);
        }
        self.status_changed();
    }

    pub(crate) fn speed_up(&mut self, turns: i32) {
        if self.very_fast() {
            say!(self, "Your {} get new energy.", plural(self.body_part(BodyPart::Leg)));
        } else {
            say!(self, "You are suddenly moving {}faster.", if self.fast() { "" } else { "much " });
        }
        self.exercise(Attribute::Dexterity);
        self[Property::Fast].extend(turns);
    }

    #[doc(alias = "ghost_from_bottle")]
    fn release_ghost(&mut self) {
        if self.make_monster(Species::Ghost, self.hero.pos, Making::SILENT).is_none() {
            return self.say("This bottle turns out to be empty.");
        } else if self.blind() {
            return self.say("As you open the bottle, something emerges.");
        }
        say!(
            self,
            "As you open the bottle, an enormous {} emerges!",
            if self.hallucinating() { self.random_monster_name() } else { "ghost".into() }
        );
        if self.options.verbose {
            self.say("You are frightened to death, and unable to move.");
        }
        self.immobilize(3, "being frightened to death", Some("You regain your composure."));
    }

    #[doc(alias = "djinni_from_bottle")]
    pub(crate) fn release_djinni(&mut self, vessel: ObjectId) {
        let Some(djinni) = self.make_monster(Species::Djinni, self.hero.pos, Making::SILENT) else {
            return self.say("It turns out to be empty.");
        };
        if self.blind() {
            self.say("You smell acrid fumes.");
            self.say("Something speaks.");
        } else {
            say!(self, "In a cloud of smoke, {} emerges!", self.a_monster(djinni));
            say!(self, "{} speaks.", self.name_cap(djinni));
        }
        let mood = match (self.rn2(5), self[vessel].blessing()) {
            (4, 1) => self.rnd(4),
            (_, 1) => 0,
            (0, -1) => self.rn2(4),
            (_, -1) => 4,
            (mood, _) => mood,
        };
        self.verbalize(
            [
                "I am in your debt.  I will grant one wish!",
                "Thank you for freeing me!",
                "You freed me!",
                "It is about time!",
                "You disturbed me, fool!",
            ][mood as usize],
        );
        match mood {
            0 => self.grant_wish(djinni),
            1 => _ = self.tame(djinni, None, false),
            3 => {
                if self.can_spot(djinni) {
                    say!(self, "{} vanishes.", self.name_cap(djinni));
                }
                self.dismiss_monster(djinni);
            }
            _ => {
                self[djinni].peaceful = mood == 2;
                self.set_kill_merit(djinni);
            }
        }
    }

    /// The monster leaves first, in case the wish is fatal, but stays on the screen.
    #[doc(alias = "mongrantswish")]
    pub(crate) fn grant_wish(&mut self, monster: MonsterId) {
        let (pos, glyph) = (self[monster].pos, self.glyph_at(self[monster].pos));
        self.dismiss_monster(monster);
        self.begin_effect(Effect::FlashEverywhere, glyph);
        self.show_effect_at(pos);
        self.make_wish();
        self.end_effect();
    }
}
