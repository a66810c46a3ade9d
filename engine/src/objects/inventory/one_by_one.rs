//! The traditional way to deal with many objects: type their classes, then answer for each.

use crate::prelude::*;

/// What came of dealing with one object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Handled {
    Done,
    Skipped,
    /// It could not be dropped.
    Refused,
    Stop,
}

/// What is being done to a list of objects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sweep {
    Drop,
    TakeOff,
    /// At most this many.
    Identify(i32),
    PickUp,
    TakeOut(ObjectId),
    PutIn(ObjectId),
}

impl Sweep {
    fn verb(self) -> &'static str {
        match self {
            Self::Drop => "drop",
            Self::TakeOff => "take off",
            Self::Identify(_) => "identify",
            Self::PickUp => "pick up",
            Self::TakeOut(_) => "take out",
            Self::PutIn(_) => "put in",
        }
    }
}

/// How a sweep ended.
#[derive(Clone, Debug)]
pub(crate) enum Swept {
    Handled(i32),
    /// All were dealt with at once, so that no menu need follow.
    Finished(i32),
    /// A menu of these categories is to follow.
    Menu(Categories),
    Quit,
}

/// What the player typed when asked for classes of objects.
pub(crate) struct ClassRequest {
    pub chosen: Categories,
    /// The objects are to be dealt with without a question for each.
    pub unasked: bool,
    /// Objects of classes that were not chosen are offered too.
    pub any_class: bool,
}

type Handler<'a, 'run> = &'a mut dyn FnMut(&mut Game<'run>, ObjectId) -> Handled;

fn menu_of(mut chosen: Categories, everything: bool) -> Swept {
    if everything || chosen.0.is_empty() {
        chosen.0.push(Category::All);
    }
    Swept::Menu(chosen)
}

impl State {
    /// The symbols of the objects' classes, each once.
    #[doc(alias = "collect_obj_classes")]
    pub(super) fn class_symbols(&self, objects: &[ObjectId]) -> String {
        let mut symbols = String::new();
        for symbol in objects.iter().map(|&object| self[object].class().symbol()) {
            if !symbols.contains(symbol) {
                symbols.push(symbol);
            }
        }
        symbols
    }

    fn sweep_candidates(&self, sweep: Sweep) -> Vec<ObjectId> {
        match sweep {
            Sweep::TakeOff => {
                self.inventory().into_iter().filter(|&object| self[object].is_worn()).collect()
            }
            Sweep::Identify(_) => self.unidentified_objects(),
            Sweep::PickUp => self.within_reach(),
            Sweep::TakeOut(container) => self[container].contents.to_vec(),
            Sweep::Drop | Sweep::PutIn(_) => self.inventory().to_vec(),
        }
    }

    fn nothing_worn_of(&self, class: ObjectClass) -> Option<&'static str> {
        let worn = *self.objects.worn;
        let held: Vec<_> =
            [worn.weapon, worn.alternate, worn.quiver].into_iter().flatten().collect();
        match class {
            _ if held.iter().any(|&object| self[object].class() == class) => None,
            ObjectClass::Armor => {
                worn.armor().next().is_none().then_some("You are not wearing any armor.")
            }
            ObjectClass::Weapon => held.is_empty().then_some("You are not wielding anything."),
            ObjectClass::Ring => {
                worn.left_ring.or(worn.right_ring).is_none().then_some("You are not wearing rings.")
            }
            ObjectClass::Amulet => {
                worn.amulet.is_none().then_some("You are not wearing an amulet.")
            }
            ObjectClass::Tool => {
                worn.eyewear.is_none().then_some("You are not wearing a blindfold.")
            }
            _ => Some("Not applicable."),
        }
    }
}

impl<'run> Game<'run> {
    pub(super) fn condition_keys(&mut self, objects: &[ObjectId], among: &[ObjectId]) -> String {
        let unpaid = if self.count_unpaid(among) > 0 { "u" } else { "" };
        format!(
            "{unpaid}{}{}",
            self.blessings_among(objects, "BUCX"),
            if self.just_picked_up(among).is_empty() { "" } else { "P" }
        )
    }

    /// Asks for classes of carried objects and deals with them. With `then_menu`, they are only
    /// dealt with if all are asked for.
    #[doc(alias = "ggetobj")]
    pub(crate) fn sweep_inventory(
        &mut self,
        sweep: Sweep,
        then_menu: bool,
        handle: Handler<'_, 'run>,
    ) -> Swept {
        let (verb, objects) = (sweep.verb(), self.sweep_candidates(sweep));
        if self.objects.inventory.is_empty() {
            say!(self, "You have nothing to {verb}.");
            return Swept::Finished(0);
        }
        if objects.is_empty() && sweep != Sweep::TakeOff {
            return Swept::Quit;
        }
        let keys = format!(
            "{} {}ai{}",
            self.class_symbols(&objects),
            self.condition_keys(&objects, &self.inventory().to_vec()),
            if then_menu { "" } else { "m" }
        );
        // Whatever breaks off the question, the menu still follows, for the classes so far.
        let break_off = |chosen| if then_menu { Swept::Menu(chosen) } else { Swept::Handled(0) };
        let mut chosen = Categories::default();
        let answer = loop {
            let Some(answer) =
                self.ask_line(&format!("What kinds of thing do you want to {verb}? [{keys}]"))
            else {
                return break_off(chosen);
            };
            if !answer.contains('i') {
                break answer;
            }
            let letters: String = objects
                .iter()
                .filter(|_| sweep != Sweep::Drop)
                .map(|&object| self[object].symbol())
                .collect();
            if self.show_inventory(&letters, Pick::One) == Some('\x1b') {
                return break_off(chosen);
            }
        };
        for key in answer.chars().filter(|key| !" aAm".contains(*key)) {
            let Some(category) = Category::from_key(key) else {
                say!(self, "You don't have any {key}'s.");
                continue;
            };
            if let (Category::Class(class), Sweep::TakeOff) = (category, sweep)
                && let Some(complaint) = self.nothing_worn_of(class)
            {
                self.say(complaint);
                return break_off(chosen);
            }
            if !chosen.has(category) {
                chosen.0.push(category);
            }
        }
        let everything = answer.contains('a');
        if answer.contains('m') {
            return menu_of(chosen, everything);
        }
        if then_menu && !everything {
            return Swept::Menu(chosen);
        }
        let request = ClassRequest { chosen, unasked: everything, any_class: false };
        match self.ask_one_by_one(sweep, request, handle) {
            None => Swept::Quit,
            Some(count) if then_menu => Swept::Finished(count),
            Some(count) => Swept::Handled(count),
        }
    }

    /// Asks for classes of objects to pick up, take out or put in. The error is how the sweep ends
    /// instead.
    #[doc(alias = "query_classes")]
    pub(crate) fn ask_for_classes(&mut self, sweep: Sweep) -> Result<ClassRequest, Swept> {
        let objects = self.sweep_candidates(sweep);
        let (classes, carried) = (self.class_symbols(&objects), matches!(sweep, Sweep::PutIn(_)));
        let extra = match (classes.len(), carried) {
            (0, _) => return Err(Swept::Quit),
            (1, _) => "",
            (_, true) => " aAi",
            _ => " aA:",
        };
        let keys = format!("{classes}{extra}m{}", self.condition_keys(&objects, &objects));
        let answer = loop {
            let answer = self
                .ask_line(&format!("What kinds of thing do you want to {}? [{keys}]", sweep.verb()))
                .ok_or(Swept::Quit)?;
            match answer.chars().find(|key| ":i".contains(*key)) {
                Some(':') => {
                    self.list_plainly(&objects);
                    if let Sweep::TakeOut(container) = sweep {
                        self[container].contents_known = true;
                    }
                }
                Some(_) => {
                    self.show_inventory("", Pick::One);
                }
                None => break answer,
            }
        };
        let (mut chosen, mut slip) = (Categories::default(), false);
        for key in answer.chars().filter(|key| !" aAm".contains(*key)) {
            match Category::from_key(key)
                .filter(|_| key.is_ascii_alphabetic() || classes.contains(key))
            {
                Some(category) => chosen.0.push(category),
                None if carried => {
                    slip = true;
                    say!(self, "You have no {key}'s.");
                }
                None => {
                    slip = true;
                    say!(
                        self,
                        "There are no {key}'s {}.",
                        if sweep == Sweep::PickUp { "here" } else { "inside" }
                    );
                }
            }
        }
        let everything = answer.contains('a');
        if answer.contains('m') {
            let all = everything && !chosen.by_condition();
            return Err(menu_of(chosen, all));
        }
        let vague = chosen.classes().is_empty() && (slip || !everything);
        Ok(ClassRequest {
            chosen,
            unasked: everything && !vague,
            any_class: vague || answer.contains('A'),
        })
    }

    #[doc(alias = "simple_look")]
    fn list_plainly(&mut self, objects: &[ObjectId]) {
        if let [only] = *objects {
            return say!(self, "{}", self.full_name(only));
        }
        let mut page = Page::corner();
        page.line("");
        for &object in objects {
            page.line(self.full_name(object));
        }
        self.show_page(page);
    }

    /// The letters that carried objects are offered under. Without `fixinv` they are counted off.
    fn letters_for_sweep(&mut self) -> Vec<(ObjectId, char)> {
        let objects = self.inventory().to_vec();
        let gold = objects.first().filter(|&&first| self[first].is_gold()).map(|_| '`');
        let objects = self.sort_objects(objects, Order::LETTER);
        let counted = gold.into_iter().chain('a'..='z').chain('A'..='Z').chain('#'..);
        objects
            .into_iter()
            .zip(counted)
            .map(|(object, letter)| {
                (object, if self.options.fixinv { self[object].symbol() } else { letter })
            })
            .collect()
    }

    fn ask_about_swept(
        &mut self,
        sweep: Sweep,
        object: ObjectId,
        letter: Option<char>,
        first: bool,
    ) -> char {
        let before = match sweep {
            Sweep::TakeOut(_) | Sweep::PutIn(_) if first => capitalize(sweep.verb()) + ": ",
            _ => String::new(),
        };
        let letter = letter.map(|letter| format!("{letter} - ")).unwrap_or_default();
        let question = self.ask_about(&(before + &letter), object, "?");
        let countable =
            self[object].quantity > 1 && !matches!(sweep, Sweep::TakeOff | Sweep::Identify(_));
        self.ask_afresh(&question, if countable { "yn#aq" } else { "ynaq" }, 'n')
    }

    /// Returns how many objects were dealt with, or `None` if the player quit identifying.
    #[doc(alias = "askchain")]
    pub(crate) fn ask_one_by_one(
        &mut self,
        sweep: Sweep,
        request: ClassRequest,
        handle: Handler<'_, 'run>,
    ) -> Option<i32> {
        let ClassRequest { chosen, mut unasked, any_class } = request;
        let classes = if any_class { Vec::new() } else { chosen.classes() };
        let objects = self.sort_objects(self.sweep_candidates(sweep), Order::LETTER);
        let passes =
            if classes.is_empty() { vec![None] } else { classes.into_iter().map(Some).collect() };
        let (mut handled, mut offered) = (0, 0);
        for class in passes {
            let letters = self.letters_for_sweep();
            for &stack in &objects {
                let wanted = self.sweep_candidates(sweep).contains(&stack)
                    && sweep != Sweep::PutIn(stack)
                    && class.is_none_or(|class| class == self[stack].class())
                    && (!chosen.by_condition() || self.is_in_categories(stack, &chosen));
                if !wanted {
                    continue;
                }
                offered += 1;
                let letter = letters.iter().find(|it| it.0 == stack).map(|it| it.1);
                let answer = if unasked {
                    'y'
                } else {
                    self.ask_about_swept(sweep, stack, letter, offered == 1)
                };
                unasked |= answer == 'a';
                let object = match (answer, self.command.typed_number) {
                    ('q', _) => return (!matches!(sweep, Sweep::Identify(_))).then_some(handled),
                    ('n', _) | ('#', 0) => continue,
                    ('#', count) if self.can_split(stack) => self.split_off_at_most(stack, count),
                    _ => stack,
                };
                let outcome = handle(self, object);
                match outcome {
                    Handled::Done => handled += 1,
                    // The original adds up result codes, and that of a failure is four.
                    Handled::Refused => handled += 4,
                    _ if object != stack => _ = self.unsplit(object),
                    _ => {}
                }
                if outcome == Handled::Stop || sweep == Sweep::Identify(handled) {
                    return Some(handled);
                }
            }
        }
        match sweep {
            _ if offered == 0 => self.say("No applicable objects."),
            Sweep::TakeOff => {}
            _ => self.say("That was all."),
        }
        Some(handled)
    }
}
