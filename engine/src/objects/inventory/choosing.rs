//! Asking the player which carried object to use.

use crate::prelude::*;

/// How well an object suits a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fit {
    /// It would be silly.
    Exclude,
    /// For the hands only: the player has just turned down something on the floor.
    AfterFloor,
    /// It would do, but is covered or in use.
    Inaccessible,
    /// It is not offered, but the command has an answer for it.
    Selectable,
    /// It is offered only in the menu, and only if nothing is suggested.
    Downplay,
    Suggest,
}

impl Fit {
    pub(crate) fn when(suits: bool) -> Self {
        if suits { Self::Suggest } else { Self::Exclude }
    }

    pub(crate) fn better_when(suits: bool) -> Self {
        if suits { Self::Suggest } else { Self::Downplay }
    }

    /// Suggests every object.
    #[doc(alias = "any_obj_ok")]
    pub(crate) fn any(_: &State, _: ObjectId) -> Self {
        Self::Suggest
    }

    fn is_offered(self) -> bool {
        matches!(self, Self::Downplay | Self::Suggest)
    }
}

flags! {
    pub(crate) struct Asking: u8 {
        /// A count splits the stack.
        const COUNT = 1;
        /// Ask even if nothing suits.
        const PROMPT = 2;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    Hands,
    Object(ObjectId),
}

impl Choice {
    pub(crate) fn object(self) -> Option<ObjectId> {
        match self {
            Self::Hands => None,
            Self::Object(object) => Some(object),
        }
    }
}

struct Question<'a> {
    verb: &'a str,
    asking: Asking,
    hands: Fit,
    fit: &'a dyn Fn(&State, ObjectId) -> Fit,
    suggested: String,
    downplayed: String,
}

impl Question<'_> {
    fn allows_hands(&self) -> bool {
        !matches!(self.hands, Fit::Exclude | Fit::AfterFloor)
    }

    fn prompt(&self) -> String {
        let letters = match (self.hands == Fit::Suggest, abbreviate(&self.suggested)) {
            (true, letters) => format!("- {letters}").trim_end().to_owned(),
            (false, letters) => letters,
        };
        let or = if letters.is_empty() { "" } else { " or ?" };
        format!("What do you want to {}? [{letters}{or}*]", self.verb)
    }
}

/// In a list of more than five letters, writes each run of three or more as a range.
#[doc(alias = "compactify")]
pub(super) fn abbreviate(letters: &str) -> String {
    if letters.len() <= 5 {
        return letters.to_owned();
    }
    let runs =
        letters.as_bytes().chunk_by(|&one, &next| next == one + 1 || one == b'#' && next == b'#');
    runs.flat_map(|run| match *run {
        [first, _, .., last] => vec![first, b'-', last],
        _ => run.to_vec(),
    })
    .map(char::from)
    .collect()
}

impl Game<'_> {
    /// Asks for a carried object.
    #[doc(alias = "getobj")]
    pub(crate) fn choose_object(
        &mut self,
        verb: &str,
        asking: Asking,
        fit: impl Fn(&State, ObjectId) -> Fit,
    ) -> Option<ObjectId> {
        self.choose_object_or_hands(verb, asking, Fit::Exclude, fit)?.object()
    }

    /// Asks for a carried object or, as far as `hands` allows, for none.
    #[doc(alias = "getobj")]
    pub(crate) fn choose_object_or_hands(
        &mut self,
        verb: &str,
        asking: Asking,
        hands: Fit,
        fit: impl Fn(&State, ObjectId) -> Fit,
    ) -> Option<Choice> {
        let mut question = Question {
            verb,
            asking,
            hands,
            fit: &fit,
            suggested: String::new(),
            downplayed: String::new(),
        };
        if let Some(answer) = self.queued_choice(&question) {
            return answer;
        }
        if question.allows_hands() && hands != Fit::Suggest {
            question.downplayed.push('-');
        }
        self.reletter();
        let (mut others, mut insist) =
            (hands == Fit::AfterFloor, asking.contains(Asking::PROMPT) && hands != Fit::AfterFloor);
        for object in self.sort_objects(self.inventory().to_vec(), Order::LETTER) {
            match fit(self, object) {
                Fit::Suggest => question.suggested.push(self[object].symbol()),
                Fit::Downplay => {
                    question.downplayed.push(self[object].symbol());
                    insist = true;
                }
                Fit::Inaccessible => others = true,
                _ => {}
            }
        }
        if question.suggested.is_empty() && !insist && !question.allows_hands() {
            say!(self, "You don't have anything {}to {verb}.", if others { "else " } else { "" });
            return None;
        }
        loop {
            if let Some(answer) = self.ask_for_object(&question) {
                return answer;
            }
        }
    }

    /// The answer that is queued, if one is.
    fn queued_choice(&mut self, question: &Question) -> Option<Option<Choice>> {
        let (mut input, mut count) = (self.pop_queued()?, None);
        if let (Queued::Count(number), true) = (input, question.asking.contains(Asking::COUNT)) {
            (input, count) = (self.pop_queued()?, Some(number));
        }
        let choice = match input {
            Queued::AskPlayer => return None,
            Queued::Key('-') => question.hands.is_offered().then_some(Choice::Hands),
            Queued::Key(letter) => self
                .lettered(letter)
                .filter(|&object| (question.fit)(self, object).is_offered())
                .map(Choice::Object),
            _ => None,
        };
        Some(match (choice, count) {
            (None, _) => {
                self.clear_queued();
                None
            }
            (Some(Choice::Object(stack)), Some(count @ 1..)) => {
                Some(Choice::Object(self.part_of(stack, count)))
            }
            _ => choice,
        })
    }

    fn part_of(&mut self, stack: ObjectId, count: i32) -> ObjectId {
        if self.can_split(stack) {
            return self.split_off_at_most(stack, count);
        }
        if count < self[stack].quantity {
            self[stack].count_refused = count;
        }
        stack
    }

    /// Says so if the player wants to be told.
    pub(crate) fn never_mind_verbosely(&mut self) {
        if self.options.verbose {
            self.say("Never mind.");
        }
    }

    /// Asks once. `None` means that the question is to be asked again.
    fn ask_for_object(&mut self, question: &Question) -> Option<Option<Choice>> {
        let (verb, mut count) = (question.verb, None);
        let by_menu = self.options.force_invmenu && !self.command.repeating;
        let mut key = if self.command.repeating {
            self.read_key()
        } else if by_menu {
            self.add_to_history(&format!("What do you want to {verb}?"));
            if question.suggested.is_empty() && question.downplayed.is_empty() { '*' } else { '?' }
        } else {
            self.ask_afresh(&question.prompt(), "", '\0')
        };
        if key.is_ascii_digit() {
            if !question.asking.contains(Asking::COUNT) {
                self.say("No count allowed with this command.");
                return None;
            }
            let typed;
            (key, typed) = self.read_count(Some(key), 32767, CountEcho::Kept);
            count = (typed != 0).then_some(typed);
        }
        if key == '-' && !question.allows_hands() {
            self.mime(verb);
            return Some(None);
        }
        while matches!(key, '?' | '*') {
            let Some(picked) = self.object_menu_for(question, key == '*') else {
                return by_menu.then_some(None);
            };
            key = picked.value;
            count = picked.count.filter(|_| question.asking.contains(Asking::COUNT)).or(count);
        }
        if is_dismissal(key) {
            self.never_mind_verbosely();
            return Some(None);
        }
        if key == '-' {
            return Some(Some(Choice::Hands));
        }
        let mut answer = self.accept_letter(question, key, count);
        if answer.is_none() && by_menu {
            // The menu is not shown again: the same letter is taken without its count.
            answer = self.accept_letter(question, key, None);
        }
        answer.map(|object| object.map(Choice::Object))
    }

    fn object_menu_for(&mut self, question: &Question, everything: bool) -> Option<Picked<char>> {
        let letters = match &question.suggested[..] {
            _ if everything => "",
            "" => &question.downplayed,
            suggested => suggested,
        };
        let offers_hands = question.allows_hands()
            && (everything || letters.starts_with('-') || question.hands == Fit::Suggest);
        let hands = offers_hands.then(|| self.hands_label(question.verb));
        let title =
            self.options.force_invmenu.then(|| format!("What do you want to {}?", question.verb));
        self.inventory_menu(letters, hands, question.allows_hands(), title, Pick::One)
    }

    fn accept_letter(
        &mut self,
        question: &Question,
        letter: char,
        count: Option<i32>,
    ) -> Option<Option<ObjectId>> {
        let (verb, object) = (question.verb, self.lettered(letter));
        let silly = object.is_some_and(|object| (question.fit)(self, object) == Fit::Exclude);
        if letter == '$' && silly {
            say!(self, "You cannot {verb} gold.");
            return Some(None);
        }
        if let (Some(count), "throw") = (count, verb) {
            let Some(object) = object.filter(|_| count > 0) else { return Some(None) };
            let (held, gold) = (self[object].quantity, self[object].is_gold());
            if count > 1 && count > held {
                say!(
                    self,
                    "You only have {held}{}.",
                    if gold || held == 1 { "" } else { " and can only throw one at a time" }
                );
                return None;
            } else if count > 1 && !gold {
                self.say("You can only throw one at a time.");
                return None;
            }
        }
        self.status_changed();
        let retry = self.command.repeating.then_some(None);
        let Some(object) = object else {
            self.say("You don't have that object.");
            return retry;
        };
        if !self.command.repeating {
            if let Some(count @ 1..) = count {
                self.record_for_repeat(Queued::Count(count));
            }
            self.record_for_repeat(Queued::Key(letter));
        }
        let held = self[object].quantity;
        if count > Some(held) {
            say!(self, "You don't have that many!  You have only {held}.");
            return retry;
        }
        if silly {
            self.refuse_as_silly(verb, object);
        }
        Some((!silly && count != Some(0)).then(|| self.part_of(object, count.unwrap_or(held))))
    }

    #[doc(alias = "getobj_hands_txt")]
    fn hands_label(&self, verb: &str) -> String {
        let (worn, hands) = (&self.objects.worn, self.hands());
        match verb {
            "grease" => format!("your {}", self.fingers_or_gloves(false)),
            "write with" => format!("your {}", self.body_part(BodyPart::Fingertip)),
            "wield" => format!(
                "your {} {hands}{}",
                if worn.gloves.is_some() { "gloved" } else { "bare" },
                if worn.weapon.is_none() { " (wielded)" } else { "" }
            ),
            "ready" => format!(
                "empty quiver{}",
                if worn.quiver.is_none() { " (nothing readied)" } else { "" }
            ),
            _ => format!("your {hands}"),
        }
    }

    #[doc(alias = "mime_action")]
    fn mime(&mut self, phrase: &str) {
        let (mut verb, mut after) =
            phrase.find(" on the ").map_or((phrase, ""), |at| phrase.split_at(at));
        let mut before = "";
        if verb.starts_with("rub the ") && verb[8..].contains(" on")
            || verb.starts_with("dip ") && verb[4..].contains(" into")
        {
            (verb, before) = verb.split_at(3);
        }
        if let Some((one, other)) = verb.split_once(" or ") {
            verb = self.pick(&[other, one]);
        }
        after = after.trim_end();
        say!(self, "You mime {}{before} something{after}.", gerund(verb));
    }

    #[doc(alias = "silly_thing")]
    pub(crate) fn refuse_as_silly(&mut self, verb: &str, object: ObjectId) {
        let Object { kind, known, .. } = self[object];
        if verb == "call"
            && (kind == ObjectKind::AmuletOfYendor
                || kind == ObjectKind::FakeAmuletOfYendor && !known)
        {
            self.say("The Amulet doesn't like being called names.");
        } else {
            say!(self, "That is a silly thing to {verb}.");
        }
    }
}

impl State {
    /// The hero's hands, paws or the like.
    pub(crate) fn hands(&self) -> String {
        plural(self.body_part(BodyPart::Hand))
    }
}
