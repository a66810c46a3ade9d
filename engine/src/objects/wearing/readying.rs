//! Moving missiles into the quiver and out of it.

use crate::prelude::*;

#[doc(alias = "ready_ok")]
fn quiver_fit(state: &State, id: ObjectId) -> Fit {
    let (Object { kind, quantity, .. }, worn) = (&state[id], &state.objects.worn);
    Fit::better_when(if worn.weapon == Some(id) || state.second_weapon() == Some(id) {
        *quantity > 1
    } else if kind.is_ammo() {
        [worn.weapon, worn.alternate]
            .into_iter()
            .flatten()
            .any(|launcher| kind.is_ammo_for(state[launcher].kind))
    } else {
        !kind.is_launcher() && matches!(kind.class(), ObjectClass::Weapon | ObjectClass::Coin)
    })
}

/// The words for moving a stack from one slot to another.
struct Transfer {
    verb: &'static str,
    offer: String,
    part: i32,
    whole: String,
    staying: &'static str,
}

impl Game<'_> {
    /// Returns the part that is split off, the whole stack, or nothing if it is to stay.
    fn ask_to_transfer(&mut self, stack: ObjectId, words: Transfer) -> Option<ObjectId> {
        let Transfer { verb, offer, part, whole, staying } = words;
        let question = if self[stack].quantity > 1 && !self.pack_is_full() && self.can_split(stack)
        {
            match self.ask_yes_no_quit(&offer) {
                'q' => return None,
                'y' => {
                    let part = self.split_off(stack, part);
                    return Some(self.give_own_letter(part));
                }
                _ => format!("{verb} all of them instead?"),
            }
        } else {
            format!(
                "{whole}.  {verb} {} instead?",
                if self.is_plural_or_pair(stack) { "them" } else { "it" }
            )
        };
        if self.ask_yes_no_quit(&question) == 'y' {
            return Some(stack);
        }
        say!(
            self,
            "{}{} {} {staying}.",
            capitalize(self.owner_prefix(stack)),
            self.simple_name(stack),
            self.object_verb(stack, "remain")
        );
        None
    }

    pub(super) fn take_from_quiver(&mut self, stack: ObjectId) -> Option<ObjectId> {
        let offer = format!(
            "You have {} {} readied.  Wield one?",
            self[stack].quantity,
            self.simple_name(stack)
        );
        let whole = format!(
            "You have {} readied",
            if self.is_plural_or_pair(stack) { "those" } else { "that" }
        );
        let taken = self.ask_to_transfer(
            stack,
            Transfer { verb: "Wield", offer, part: 1, whole, staying: "readied" },
        )?;
        if taken == stack {
            self.set_quiver(None);
        }
        Some(taken)
    }

    fn take_from_hand(&mut self, stack: ObjectId) -> Option<ObjectId> {
        let (count, several) = (self[stack].quantity, self.is_plural_or_pair(stack));
        let is = if several { "Those are" } else { "That is" };
        let (lead, whole, staying) =
            match (self.objects.worn.weapon == Some(stack), self.hero.two_weapons) {
                (true, _) => (
                    "You are wielding",
                    format!("You are wielding {}", if several { "those" } else { "that" }),
                    "wielded",
                ),
                (false, true) => {
                    ("You are dual wielding", format!("{is} your second weapon"), "wielded")
                }
                (false, false) => (
                    "Your alternate weapon is",
                    format!("{is} your alternate weapon"),
                    "as secondary weapon",
                ),
            };
        let offer =
            format!("{lead} {count} {}.  Ready {} of them?", self.simple_name(stack), count - 1);
        let taken = self.ask_to_transfer(
            stack,
            Transfer { verb: "Ready", offer, part: count - 1, whole, staying },
        )?;
        self.unwield(taken);
        Some(taken)
    }

    #[doc(alias = "dowieldquiver")]
    pub(crate) fn quiver_command(&mut self) -> CommandResult {
        self.fill_quiver("ready")
    }

    #[doc(alias = "doquiver_core")]
    pub(crate) fn fill_quiver(&mut self, verb: &str) -> CommandResult {
        self.turn.multi = 0;
        if self.objects.inventory.is_empty() {
            self.say("You have nothing to ready for firing.");
            return CommandResult::Free;
        }
        self.forget_split();
        let (worn, was_paired) = (*self.objects.worn, self.hero.two_weapons);
        let Some(choice) = self.choose_object_or_hands(
            verb,
            Asking::PROMPT | Asking::COUNT,
            Fit::better_when(worn.quiver.is_some()),
            quiver_fit,
        ) else {
            return CommandResult::Cancelled;
        };
        let Choice::Object(mut missile) = choice else {
            self.say(if worn.quiver.is_some() {
                "You now have no ammunition readied."
            } else {
                "You already have no ammunition readied!"
            });
            self.set_quiver(None);
            return CommandResult::Free;
        };
        let parent = self.split_from(missile);
        let refusal = if worn.quiver == parent.or(Some(missile)) {
            "That ammunition is already readied!".to_owned()
        } else if parent.is_some() && self[missile].is_gold() {
            "You can't ready only part of your gold.".to_owned()
        } else if self[missile]
            .worn
            .intersects(WornMask::ARMOR | WornMask::ACCESSORY | WornMask::SADDLE)
        {
            format!("You cannot {verb} that!")
        } else {
            String::new()
        };
        if !refusal.is_empty() {
            self.unsplit(missile);
            self.say(&refusal);
            return CommandResult::Free;
        }
        let curse_known = self[missile].blessing_known;
        if parent.is_some() {
            self.give_own_letter(missile);
        } else if self.welded(missile) {
            self.tell_of_weld(missile);
            self.reset_taking_off();
            return CommandResult::time_if(!curse_known);
        } else if self[missile].is_worn() {
            let Some(taken) = self.take_from_hand(missile) else { return CommandResult::Free };
            missile = taken;
        }
        if verb == "fire" {
            self.announce("You ready:", missile);
        }
        self.set_quiver(Some(missile));
        if verb != "fire" {
            self.announce("", missile);
        }
        if worn.weapon == Some(missile) {
            say!(self, "You are now {}.", self.empty_handed());
        } else if was_paired && !self.hero.two_weapons {
            self.say("You are no longer using two weapons at once.");
        } else {
            return CommandResult::Free;
        }
        CommandResult::TookTime
    }
}
