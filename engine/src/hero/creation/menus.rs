//! The questions and menus by which the player chooses a character.

use super::choices::{FEMALE, compatible};
use super::{Aspect, Character, Wish};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Choice(usize),
    Random,
    First(Aspect),
    Filter,
    Quit,
}

/// Who fills in the open aspects.
#[derive(Clone, Copy, PartialEq)]
enum Chooser {
    Player,
    Game,
    GameWithoutAsking,
}

impl Character {
    #[doc(alias = "build_plselection_prompt")]
    fn offer_to_pick(&self) -> String {
        let (role, race) = (self.role(), self.chosen(Aspect::Race));
        let mut words = Vec::new();
        let mut open = Table::<Aspect, bool>::default();
        let alignment = self.chosen(Aspect::Alignment);
        let mut trial = self.clone();
        if let Some(alignment) = alignment.filter(|&it| self.allows(Aspect::Alignment, it)) {
            words.push(Aspect::Alignment.choice_name(alignment));
        } else {
            trial.wishes[Aspect::Alignment] = Wish::Open;
            open[Aspect::Alignment] = race.is_none_or(|race| {
                trial.allows(Aspect::Race, race) && Race::ALL[race].data().alignments.len() > 1
            });
        }
        let either_sex = role.is_none_or(|role| !role.data().female_only);
        match self.chosen(Aspect::Gender) {
            Some(gender) if either_sex && !role.is_some_and(Role::has_female_name) => {
                words.push(Aspect::Gender.choice_name(gender));
            }
            Some(_) => {}
            None => open[Aspect::Gender] = either_sex,
        }
        match race {
            Some(race) if role.is_none() => words.push(Race::ALL[race].data().noun),
            Some(race) if trial.allows(Aspect::Race, race) => {
                words.push(Race::ALL[race].data().adjective);
            }
            _ => open[Aspect::Race] = true,
        }
        words.extend(role.map(|role| self.role_title(role)));
        open[Aspect::Role] = role.is_none();
        if role.is_none() && race.is_none() {
            words.push("character");
        }
        if open.iter().all(|(_, &open)| !open) {
            open = Table::from_fn(|aspect| self.wishes[aspect] == Wish::Open);
        }

        let known = role.is_some() || self.wishes[Aspect::Race] != Wish::Open;
        let article = if known {
            "your "
        } else if words.len() > 1 {
            "a "
        } else {
            ""
        };
        let mut subject = possessive(words.join(" "));
        if subject.ends_with("Priest/Priestess'") {
            subject.push('s');
        }
        let order = [Aspect::Race, Aspect::Role, Aspect::Gender, Aspect::Alignment];
        let nouns: Vec<_> = order.into_iter().filter(|&it| open[it]).map(Aspect::noun).collect();
        let list = match nouns.split_last() {
            Some((last, [])) => format!(" {last}"),
            Some((last, rest)) => format!(" {} and {last}", rest.join(", ")),
            None => String::new(),
        };
        format!("Shall I pick {article}{subject}{list} for you? [ynaq]")
    }

    /// Both forms of a role's name, until the sex is known.
    fn role_title(&self, role: Role) -> &'static str {
        match self.chosen(Aspect::Gender) {
            Some(gender) => role.name(gender == FEMALE),
            None => role.data().title,
        }
    }

    /// What leaves an aspect only one choice, and that choice.
    fn constraint(&self, aspect: Aspect) -> Option<(&'static str, &'static str)> {
        let suited_to = |other: Aspect| -> Option<Vec<usize>> {
            let other = (other, self.chosen(other)?);
            Some(aspect.choices().filter(|&choice| compatible((aspect, choice), other)).collect())
        };
        for other in [Aspect::Role, Aspect::Race] {
            if other < aspect
                && let Some([only]) = suited_to(other).as_deref()
            {
                return Some((other.noun(), aspect.choice_name(*only)));
            }
        }
        let mut left = match aspect {
            Aspect::Race | Aspect::Gender => suited_to(Aspect::Role)?,
            _ => aspect.choices().collect(),
        };
        left.retain(|&choice| !self.barred.contains(&(aspect, choice)));
        let forced = match self.chosen(aspect) {
            Some(choice) => left == [choice] || aspect == Aspect::Role && left.is_empty(),
            None => aspect == Aspect::Role && left.is_empty(),
        };
        forced.then_some(("filter", aspect.noun()))
    }

    /// The key and the text of a choice in a menu.
    fn label(&self, aspect: Aspect, choice: usize) -> (char, String) {
        let name = aspect.choice_name(choice);
        let initial = char::from(name.as_bytes()[0]).to_ascii_lowercase();
        match aspect {
            Aspect::Role => {
                let role = Role::ALL[choice];
                let after_rogue =
                    role == Role::Ranger && self.offered(aspect).contains(&Role::Rogue.index());
                (if after_rogue { 'R' } else { initial }, an(self.role_title(role)))
            }
            _ => (initial, name.to_owned()),
        }
    }
}

impl Game<'_> {
    /// Completes the character, or leaves the program if the player would rather not.
    #[doc(alias = "genl_player_setup", alias = "player_selection")]
    pub(crate) fn choose_character(&mut self, character: &mut Character) {
        self.terminal.choosing_role = true;
        let wants_confirmation = character.has_open_aspect();
        self.settle_forced_aspects(character);
        let mut chooser = if character.has_open_aspect() {
            self.ask_who_chooses(character)
        } else {
            Chooser::Player
        };
        loop {
            self.fill_in_character(character, chooser);
            if !wants_confirmation
                || chooser == Chooser::GameWithoutAsking
                || self.confirm_character(character)
            {
                break;
            }
            chooser = Chooser::Player;
            character.wishes = Table::default();
        }
        self.terminal.choosing_role = false;
        self.mend_character(character);
    }

    fn ask_who_chooses(&mut self, character: &Character) -> Chooser {
        loop {
            match self.ask_afresh(&character.offer_to_pick(), "", '\0').to_ascii_lowercase() {
                ESCAPE | 'q' => self.leave_program(""),
                'y' | ' ' | '\n' | '\r' => return Chooser::Game,
                'a' | '@' | '*' => return Chooser::GameWithoutAsking,
                'n' => return Chooser::Player,
                _ => {}
            }
        }
    }

    fn fill_in_character(&mut self, character: &mut Character, chooser: Chooser) {
        let mut next = Aspect::Role;
        loop {
            for &aspect in Aspect::ALL {
                if next != aspect {
                    continue;
                }
                let mut earlier = Aspect::ALL[..aspect.index().min(2)].iter().copied();
                let following = Aspect::from_index(aspect.index() + 1).unwrap_or(Aspect::Gender);
                next = earlier.find(|&it| character.chosen(it).is_none()).unwrap_or(following);
                if !character.chosen(aspect).is_some_and(|it| character.is_valid(aspect, it)) {
                    next = self.fill_in_aspect(character, aspect, chooser).unwrap_or(next);
                }
            }
            if character.is_complete() {
                return;
            }
        }
    }

    /// Settles one aspect, or returns the one that the player wants to turn to first.
    fn fill_in_aspect(
        &mut self,
        character: &mut Character,
        aspect: Aspect,
        chooser: Chooser,
    ) -> Option<Aspect> {
        let automatic = chooser != Chooser::Player || character.wishes[aspect] == Wish::Random;
        let mut candidates = character.candidates(aspect);
        let foundations = &Aspect::ALL[..aspect.index().min(2)];
        if candidates.is_empty() && foundations.iter().all(|&it| character.chosen(it).is_some()) {
            candidates = character.valid_choices(aspect);
        }
        let answer = if automatic {
            Answer::Random
        } else if aspect == Aspect::Role || candidates.len() > 1 {
            self.ask_for_aspect(character, aspect)
        } else {
            Answer::Choice(candidates.first().copied().unwrap_or_default())
        };
        let (wish, next) = match answer {
            Answer::Quit => self.leave_program(""),
            Answer::Choice(choice) => (Wish::Chosen(choice), None),
            Answer::Random => {
                let choice = self.pick_candidate(character, aspect).unwrap_or_else(|| {
                    if automatic {
                        say!(self, "Incompatible {}!", aspect.noun());
                    }
                    self.pick_any_valid(character, aspect)
                });
                (Wish::Chosen(choice), None)
            }
            Answer::First(other) => {
                character.wishes[other] = Wish::Open;
                (Wish::Open, Some(other))
            }
            Answer::Filter => {
                let narrowed = self.edit_character_filter(character);
                (Wish::Open, Some(if narrowed { Aspect::Role } else { aspect }))
            }
        };
        character.wishes[aspect] = wish;
        next
    }

    /// A menu that opens with what is known of the character.
    #[doc(alias = "plsel_startmenu")]
    fn character_menu<T>(&mut self, character: &mut Character, title: &str) -> Menu<T> {
        self.settle_forced_aspects(character);
        let word = |aspect: Aspect| match character.chosen(aspect) {
            None => format!("<{}>", aspect.noun()),
            Some(role) if aspect == Aspect::Role => {
                Role::ALL[role].name(character.is_female()).into()
            }
            Some(choice) => aspect.choice_name(choice).into(),
        };
        let [role, race, gender, alignment] = std::array::from_fn(|index| word(Aspect::ALL[index]));
        let mut menu = Menu::titled(title);
        menu.text(if character.is_complete() {
            let race = character.identity().1.data().adjective;
            format!("{:.20} the {alignment} {gender} {race} {role}", *self.hero.name)
        } else {
            format!("{role} {race} {gender} {alignment}")
        });
        menu
    }

    fn ask_for_aspect(&mut self, character: &mut Character, aspect: Aspect) -> Answer {
        const TITLES: [&str; 4] = [
            "Pick a role or profession",
            "Pick a race or species",
            "Pick a gender or sex",
            "Pick an alignment or creed",
        ];
        let mut menu = self.character_menu(character, TITLES[aspect.index()]);
        let offered = character.offered(aspect);
        // Blank lines give way so that the list of roles fits on one page.
        let excess = if aspect == Aspect::Role { offered.len().saturating_sub(12) } else { 0 };
        menu.text("");
        for choice in offered {
            let (key, text) = character.label(aspect, choice);
            let alternative = (aspect != Aspect::Role).then_some(key.to_ascii_uppercase());
            menu.entry(Answer::Choice(choice), text).letter(key).group(alternative);
        }
        menu.entry(Answer::Random, "Random").letter('*').selected(true);
        if excess == 0 {
            menu.text("");
        }
        for (&other, key) in
            Aspect::ALL.iter().zip("?/\"[".chars()).filter(|(it, _)| **it != aspect)
        {
            if let Some((cause, value)) = character.constraint(other) {
                menu.text(format!("    {cause} forces {value}"));
            } else {
                let another = if character.chosen(other).is_some() { " another" } else { "" };
                let text = format!("Pick{another} {} first", other.noun());
                menu.entry(Answer::First(other), text).letter(key);
            }
        }
        let verb = if character.barred.is_empty() { "Set" } else { "Reset" };
        menu.entry(Answer::Filter, format!("{verb} role/race/&c filtering")).letter('~');
        menu.entry(Answer::Quit, "Quit").letter('q');
        self.pick_one(menu).unwrap_or(Answer::Quit)
    }

    /// Lets the player rule choices out, and says whether any are.
    #[doc(alias = "reset_role_filtering")]
    fn edit_character_filter(&mut self, character: &mut Character) -> bool {
        let unpick = if character.barred.is_empty() {
            ""
        } else {
            " and/or unpick any that no longer apply"
        };
        let mut menu = Menu::titled(format!("Pick all that apply{unpick}"));
        let filtered = Character { wishes: Table::default(), ..character.clone() };
        for &aspect in Aspect::ALL {
            if aspect != Aspect::Role {
                menu.text("");
            }
            menu.text(format!("Unacceptable {}s", aspect.noun()));
            let offered = filtered.offered(aspect);
            for choice in aspect.choices() {
                let (key, text) = Character::default().label(aspect, choice);
                let key = if aspect == Aspect::Role { key } else { key.to_ascii_uppercase() };
                menu.entry((aspect, choice), text).letter(key).selected(!offered.contains(&choice));
            }
        }
        let Some(barred) = self.pick_any(menu) else { return false };
        *character = Character { barred, ..filtered };
        !character.barred.is_empty()
    }

    fn confirm_character(&mut self, character: &mut Character) -> bool {
        loop {
            let keys = if character.may_rename { "ynaq" } else { "ynq" };
            let mut menu = self.character_menu(character, &format!("Is this ok? [{keys}]"));
            menu.text("");
            menu.entry('y', "Yes; start game").letter('y').selected(true);
            menu.entry('n', "No; choose role again").letter('n');
            if character.may_rename {
                menu.entry('a', "Not yet; choose another name").letter('a');
            }
            menu.entry('q', "Quit").letter('q');
            match self.pick_one(menu) {
                Some('y') => return true,
                Some('n') => return false,
                Some('a') => {
                    self.hero.name.clear();
                    self.settle_name(&mut character.clone());
                }
                _ => self.leave_program(""),
            }
        }
    }
}
