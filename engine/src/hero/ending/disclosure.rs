//! The questions at the end of a game.

use super::Ending;
use crate::hero::insight::Scope;

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn identify_estate(&mut self, ending: &mut Ending) {
        for object in self.inventory() {
            self.lay_bare(object);
            self[object].reveal_inside();
            if !self[object].is_schroedingers_box() {
                continue;
            }
            if ending.has_cat {
                self[object].enchantment = 0;
            } else {
                self.observe_quantum_cat(object, false);
                ending.has_cat = self[object].is_schroedingers_box();
            }
        }
    }

    pub(super) fn lay_bare(&mut self, object: ObjectId) {
        self.know_kind(self[object].kind);
        let it = &mut self[object];
        (it.known, it.seen, it.blessing_known, it.proof_known) = (true, true, true, true);
    }

    /// The answer for a subject, asking if the `disclose` option says to.
    fn disclosure_answer(
        &mut self,
        ending: &mut Ending,
        subject: Disclosure,
        question: &str,
        choices: &str,
    ) -> char {
        let answer = match self.options.disclose[subject] {
            _ if ending.hushed => 'n',
            Manner::Always => 'y',
            Manner::AlwaysSorted => 'a',
            Manner::Never => 'n',
            Manner::AskSorted => {
                self.ask(question, choices, if choices.starts_with("yna") { 'a' } else { 'y' })
            }
            Manner::AskYes => self.ask(question, choices, 'y'),
            Manner::AskNo => self.ask(question, choices, 'n'),
        };
        ending.hushed |= answer == 'q';
        answer
    }

    pub(super) fn disclose(&mut self, ending: &mut Ending, dispossessed: bool) {
        let how = ending.how;
        let sortable = |count: usize| if count > 1 { "ynaq" } else { "ynq\x1ba" };
        let question = match (dispossessed, how) {
            (false, _) => "Do you want your possessions identified?",
            (true, Death::Quit) => "Do you want to see what you had when you quit?",
            (true, _) => "Do you want to see what you had when you died?",
        };
        if !self.inventory().is_empty()
            && self.disclosure_answer(ending, Disclosure::Inventory, question, "ynq") == 'y'
        {
            self.options.force_invmenu = false;
            self.show_inventory("", Pick::One);
            self.disclose_contents(&self.inventory());
        }
        if self.disclosure_answer(
            ending,
            Disclosure::Attributes,
            "Do you want to see your attributes?",
            "ynq",
        ) == 'y'
        {
            self.enlighten(Scope::Everything, Some(how));
        }
        let slain = self.vanquished_species().len();
        if slain > 0
            && let answer @ ('y' | 'a') = self.disclosure_answer(
                ending,
                Disclosure::Vanquished,
                "Do you want an account of creatures vanquished?",
                sortable(slain),
            )
            && (answer == 'y' || slain == 1 || self.choose_species_order(true))
        {
            self.list_vanquished();
        }
        let lost = self.lost_species(true);
        let question = match lost.iter().filter(|&&species| self.is_genocided(species)).count() {
            0 => "Do you want a list of extinct species?",
            genocided if genocided == lost.len() => "Do you want a list of species genocided?",
            _ => "Do you want a list of species genocided and extinct?",
        };
        if !lost.is_empty()
            && let answer @ ('y' | 'a') = self.disclosure_answer(
                ending,
                Disclosure::Genocides,
                question,
                sortable(lost.len()),
            )
        {
            self.list_lost_species(lost, answer == 'a');
        }
        let question = format!(
            "Do you want to see your conduct{}?",
            if self.hero.achievements.is_empty() { "" } else { " and achievements" }
        );
        if self.disclosure_answer(ending, Disclosure::Conduct, &question, "ynq") == 'y' {
            self.show_conduct(Tense::Past);
        }
        if self.disclosure_answer(
            ending,
            Disclosure::Overview,
            "Do you want to see the dungeon overview?",
            "ynq",
        ) == 'y'
        {
            self.show_final_overview(how);
        }
    }

    fn disclose_contents(&mut self, objects: &[ObjectId]) {
        for &object in objects {
            if self[object].kind.is_container() || self[object].kind == ObjectKind::Statue {
                self.show_contents(object, true, false);
                self.disclose_contents(&self[object].contents.clone());
            }
        }
    }
}
