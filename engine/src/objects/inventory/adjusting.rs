//! Changing the letters of carried objects.

use super::choosing::abbreviate;
use super::holding::LETTERS;
use crate::prelude::*;

fn unless_gold(state: &State, object: ObjectId) -> Fit {
    Fit::when(!state[object].is_gold())
}

impl Game<'_> {
    #[doc(alias = "doorganize")]
    pub(crate) fn adjust_command(&mut self) -> CommandResult {
        if self.letters_used() == 0 {
            say!(
                self,
                "You aren't carrying anything {}.",
                if self.objects.inventory.is_empty() { "to adjust" } else { "adjustable" }
            );
            return CommandResult::Free;
        }
        self.choose_object("adjust", Asking::PROMPT | Asking::COUNT, unless_gold)
            .map_or(CommandResult::Cancelled, |object| self.adjust_letter(object))
    }

    #[doc(alias = "adjust_split")]
    pub(crate) fn split_stack_command(&mut self) -> CommandResult {
        let Some(stack) = self
            .choose_object("split", Asking::empty(), unless_gold)
            .filter(|&stack| self[stack].quantity > 1)
        else {
            return CommandResult::Failed;
        };
        let total = self[stack].quantity;
        let count = if total == 2 {
            Some(1)
        } else {
            let digit = self.ask("Split off how many?", "", '\0');
            digit
                .is_ascii_digit()
                .then(|| self.read_count(Some(digit), i32::MAX, CountEcho::Eager))
                .filter(|&(key, _)| key != '\x1b' && is_dismissal(key))
                .map(|(_, count)| count)
        };
        match count {
            None => self.say("Never mind."),
            Some(..=0) => self.say("Amount to split from current stack must be at least 1."),
            Some(count) if count >= total => {
                say!(self, "Amount to split from current stack must be less than {total}.")
            }
            Some(count) => {
                let part = self.split_off(stack, count);
                return self.adjust_letter(part);
            }
        }
        CommandResult::Cancelled
    }

    #[doc(alias = "doorganize_core")]
    fn adjust_letter(&mut self, object: ObjectId) -> CommandResult {
        let parent = self.lettered(self[object].symbol()).filter(|&stack| stack != object);
        match self.ask_new_letter(object, parent.is_some()) {
            Ok(letter) => self.move_to_letter(object, parent, letter),
            Err(remark) => {
                if let Some(parent) = parent {
                    self.merge(parent, object);
                }
                self.say(remark);
            }
        }
        CommandResult::Free
    }

    fn ask_new_letter(&mut self, object: ObjectId, splitting: bool) -> Result<char, &'static str> {
        let own = self[object].symbol();
        let limit =
            if self.options.fixinv { 52 } else { self.letters_used() + usize::from(!splitting) };
        let open = |letter: &char| {
            self.lettered(*letter)
                .is_none_or(|holder| holder == object || self.can_merge(holder, object))
        };
        let mut letters: String =
            LETTERS.iter().take(limit).map(|&letter| char::from(letter)).filter(open).collect();
        if !open(&'#') {
            letters.push('#');
        }
        let what = if splitting {
            format!("Split {}", self[object].quantity)
        } else {
            "Adjust letter".to_owned()
        };
        let question = format!("{what} to what [{}] (? see used letters)?", abbreviate(&letters));
        for attempt in 1.. {
            let mut letter = self.ask(&question, "", '\0');
            if matches!(letter, '?' | '*') {
                let used: Vec<_> = self
                    .inventory()
                    .into_iter()
                    .filter(|&other| !splitting || self[other].symbol() != own)
                    .collect();
                let mut menu = Menu::titled("Inventory letters used:");
                self.list_by_class(&used, &mut menu, Pick::None);
                let Some(picked) = self.select(menu, Pick::One).ok_or("Never mind.")?.pop() else {
                    continue;
                };
                letter = picked.value;
            }
            if letter == '$' {
                return Err("Only gold coins may be moved into the '$' slot.");
            }
            if is_dismissal(letter) || splitting && letter == own {
                break;
            }
            if letter.is_ascii_alphabetic() || letters.contains(letter) {
                return Ok(letter);
            }
            if attempt == 5 {
                break;
            }
            self.say("Select an inventory slot letter.");
        }
        Err("Never mind.")
    }

    /// Merges a free object into a carried stack that has no name or the same, and frees that.
    fn gather_into(&mut self, stack: ObjectId, object: ObjectId) -> bool {
        let merged = (self[stack].name.is_none() || self[stack].name == self[object].name)
            && self.merge(stack, object);
        if merged {
            self.unlist(stack);
        }
        merged
    }

    fn move_to_letter(&mut self, mut object: ObjectId, parent: Option<ObjectId>, letter: char) {
        let (old_letter, mut bumped) = (self[object].letter, None);
        self.unlist(object);
        let verb = match (self.lettered(letter), parent) {
            _ if old_letter == Some(letter) => {
                for stack in self.inventory() {
                    if self.gather_into(stack, object) {
                        object = stack;
                    }
                }
                "Collecting:"
            }
            (None, None) => "Moving:",
            (None, Some(_)) => "Splitting:",
            (Some(holder), _) if self.gather_into(holder, object) => {
                object = holder;
                "Merging:"
            }
            (Some(holder), None) => {
                self[holder].letter = old_letter;
                "Swapping:"
            }
            (Some(holder), Some(parent)) => {
                // The part gives up its name if that alone keeps it from merging.
                let name = self[object].name.take();
                if self.merge(holder, object) {
                    self.unlist(holder);
                    object = holder;
                    "Splitting and merging:"
                } else {
                    self[object].name = name;
                    if self.pack_is_full() {
                        self.merge(parent, object);
                        return self.say("Your pack is too full.");
                    }
                    self.unlist(holder);
                    bumped = Some(holder);
                    "Splitting:"
                }
            }
        };
        self[object].letter = Some(letter);
        self.file_by_letter(object);
        if let Some(bumped) = bumped {
            self.assign_letter(bumped);
            self.file_by_letter(bumped);
        }
        self.announce(verb, object);
        if let Some(bumped) = bumped {
            self.announce("Moving:", bumped);
        }
        if parent.is_some() {
            self.forget_split();
        }
    }
}
