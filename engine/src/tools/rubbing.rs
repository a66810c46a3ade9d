//! Rubbing lamps, stones and royal jelly.

use CommandResult::{Cancelled, TookTime};

use crate::prelude::*;
const SCRITCH: &str = "\"scritch, scritch\"";

impl Game<'_> {
    #[doc(alias = "dorub")]
    pub(crate) fn rub_command(&mut self) -> CommandResult {
        if self.hero.form.is_handless() {
            return self.refuse_use("You aren't able to rub anything without hands.");
        }
        let fit = |state: &State, it: ObjectId| match state[it].kind {
            ObjectKind::OilLamp
            | ObjectKind::MagicLamp
            | ObjectKind::BrassLantern
            | ObjectKind::LumpOfRoyalJelly => Fit::Suggest,
            kind if kind.is_gray_stone() => Fit::Suggest,
            _ => Fit::Exclude,
        };
        let Some(object) = self.choose_object("rub", Asking::empty(), fit) else {
            return Cancelled;
        };
        let kind = self[object].kind;
        if kind.is_gray_stone() {
            return self.use_stone(object);
        }
        if kind == ObjectKind::LumpOfRoyalJelly {
            return self.use_royal_jelly(object);
        }
        if let Some(result) = self.wield_first(object, "rub", Command::Rub) {
            return result;
        }
        match kind {
            ObjectKind::MagicLamp if self[object].enchantment > 0 && self.one_in(3) => {
                self.rub_out_djinni(object)
            }
            ObjectKind::MagicLamp if !self.one_in(2) => {
                self.say(if self.blind() { "You smell smoke." } else { "You see a puff of smoke." })
            }
            ObjectKind::BrassLantern => {
                self.say("Rubbing the electric lamp is not particularly rewarding.");
                self.say("Anyway, nothing exciting happens.");
            }
            _ => self.say("Nothing happens."),
        }
        TookTime
    }

    /// The lamp loses its magic first, in case the djinni's wish is fatal.
    fn rub_out_djinni(&mut self, lamp: ObjectId) {
        if self[lamp].unpaid {
            self.check_unpaid_usage(lamp, true);
        }
        (self[lamp].kind, self[lamp].enchantment) = (ObjectKind::OilLamp, 0);
        self[lamp].age = self.rn1(500, 1000);
        if self[lamp].lit {
            self.burn_to_next_warning(lamp);
        }
        self.release_djinni(lamp);
        self.learn_kind(ObjectKind::MagicLamp);
    }

    pub(super) fn use_stone(&mut self, stone: ObjectId) -> CommandResult {
        if !self.blind() {
            self.observe(stone);
        }
        let touchstone = self[stone].kind == ObjectKind::Touchstone;
        let known = touchstone && self[stone].seen && self.kind_known(ObjectKind::Touchstone);
        let fit = |state: &State, it: ObjectId| match state[it].class() {
            ObjectClass::Gem if !(state[it].seen && state.kind_known(state[it].kind)) => {
                Fit::Suggest
            }
            class if class == ObjectClass::Coin || !known => Fit::Suggest,
            _ => Fit::Downplay,
        };
        let Some(object) = self.choose_object(
            &format!("rub on the stone{}", plural_s(self[stone].quantity)),
            Asking::PROMPT,
            fit,
        ) else {
            return Cancelled;
        };
        if object == stone && self[stone].quantity == 1 {
            let name = the(self.object_name(stone));
            return self.refuse_use(&format!("You can't rub {name} on itself."));
        }
        let Object { kind, quantity, .. } = self[object];
        if touchstone
            && self[stone].cursed
            && kind.class() == ObjectClass::Gem
            && !kind.is_gray_stone()
            && !self.object_resists(object, 80, 100)
        {
            if self.blind() {
                self.feel("something shatter.");
            } else if self.hallucinating() {
                self.say("Oh, wow, look at the pretty shards.");
            } else {
                say!(
                    self,
                    "A sharp crack shatters {}{}.",
                    if quantity > 1 { "one of " } else { "" },
                    the(self.object_name(object))
                );
            }
            self.use_up(object);
        } else if self.blind() {
            self.say(SCRITCH);
        } else if self.hallucinating() {
            self.say("Oh wow, man: Fractals!");
        } else {
            self.read_streak(stone, object);
        }
        TookTime
    }

    fn read_streak(&mut self, stone: ObjectId, object: ObjectId) {
        let (touchstone, kind) = (self[stone].kind == ObjectKind::Touchstone, self[object].kind);
        let (material, color) = (self.kind_material(kind), Some(self.color_name(kind)));
        let expert = self[stone].blessed
            || !self[stone].cursed
                && (self.role() == Role::Archeologist || self.race() == Race::Gnome);
        if touchstone && expert && kind.class() == ObjectClass::Gem {
            self.learn_kind(ObjectKind::Touchstone);
            self.learn_kind(kind);
            return self.announce("", object);
        }
        let jewel = kind.class() == ObjectClass::Gem
            || kind.class() == ObjectClass::Ring
                && matches!(material, Material::Gemstone | Material::Mineral);
        let (scratches, streak) = match material {
            Material::Glass if jewel && touchstone => (true, None),
            _ if jewel => (!touchstone, color),
            Material::Cloth => {
                return say!(
                    self,
                    "{} a little more polished now.",
                    self.the_object_does(stone, "look")
                );
            }
            Material::Liquid if self[object].known => {
                return say!(self, "{} a little wetter now.", self.the_object_does(stone, "are"));
            }
            Material::Liquid => return self.say("You must think this is a wetstone, do you?"),
            Material::Wax => (false, Some("waxy")),
            Material::Wood => (false, Some("wooden")),
            Material::Gold => (true, Some("golden")),
            Material::Silver => (true, Some("silvery")),
            _ if self.is_flimsy(object) => (false, color),
            _ => (!touchstone, None),
        };
        let place = format!("on the stone{}.", plural_s(self[stone].quantity));
        match (scratches, streak) {
            (true, Some(streak)) => say!(self, "You make {streak} scratch marks {place}"),
            (true, None) => say!(self, "You make scratch marks {place}"),
            (false, Some(streak)) => self.see(&format!("{streak} streaks {place}")),
            (false, None) => self.say(SCRITCH),
        }
    }

    pub(super) fn use_royal_jelly(&mut self, stack: ObjectId) -> CommandResult {
        let jelly = self.one_of_stack(stack);
        self.remove_from_inventory(jelly);
        let fit = |state: &State, it: ObjectId| {
            if state[it].kind == ObjectKind::Egg { Fit::Suggest } else { Fit::Exclude }
        };
        let Some(egg) = self.choose_object("rub the royal jelly on", Asking::PROMPT, fit) else {
            if jelly == stack {
                self.add_to_inventory_apart(jelly);
            } else {
                // The original fails to put the lump back on its stack, and so loses it.
                self.free_object(jelly);
            }
            return Cancelled;
        };
        say!(self, "You smear royal jelly all over {}.", self.your_object(egg));
        let (crowned, was_developing, cursed) = (
            self[egg].species == Some(Species::KillerBee),
            self[egg].timers != 0,
            self[jelly].cursed,
        );
        if crowned {
            self[egg].species = Some(Species::QueenBee);
        }
        if !cursed && self[egg].species.is_some() {
            if !was_developing {
                self.start_incubating(egg, 0);
            }
            // What hatches will take the hero for its parent.
            if self[jelly].blessed && self[egg].enchantment == 0 {
                self[egg].enchantment = 2;
            }
        }
        let stirs = crowned
            || if cursed {
                was_developing
            } else {
                self[egg].timers != 0 && !was_developing || self[egg].enchantment == 2
            };
        if stirs {
            say!(
                self,
                "The {} {} {}.",
                self.object_name(egg),
                self.object_verb(egg, "quiver"),
                if cursed { "feebly" } else { "briefly" }
            );
        } else {
            self.say("Nothing seems to happen.");
        }
        if cursed {
            self.kill_egg(egg);
        }
        self.set_not_worn(jelly);
        self.free_object(jelly);
        TookTime
    }
}
