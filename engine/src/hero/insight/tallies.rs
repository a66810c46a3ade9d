//! The lists of monsters that have been killed and of species that are gone.

use SpeciesOrder::{
    ClassAscending, ClassDescending, Difficulty, LeastKilled, Level, MostKilled, Name, UniquesFirst,
};

use super::times;
use crate::prelude::*;

fn is_one_of_a_kind(species: Species) -> bool {
    species.is_unique() && species != Species::HighCleric
}

fn class_rank(class: MonsterClass) -> i32 {
    use MonsterClass::*;
    [Lizard, Eel, Golem, Ghost, Demon, Human]
        .into_iter()
        .zip(1..)
        .find(|it| it.0 == class)
        .map_or(class.number(), |it| Zombie.number() + it.1)
}

impl State {
    pub(crate) fn vanquished_species(&self) -> Vec<Species> {
        Species::ALL.iter().copied().filter(|&it| self.vitals(it).died > 0).collect()
    }

    pub(crate) fn lost_species(&self, extinct_too: bool) -> Vec<Species> {
        Species::ALL
            .iter()
            .copied()
            .filter(|&it| {
                !is_one_of_a_kind(it) && (self.is_genocided(it) || extinct_too && self.is_gone(it))
            })
            .collect()
    }

    #[doc(alias = "num_genocides")]
    pub(crate) fn genocide_count(&self) -> i32 {
        self.lost_species(false).len() as i32
    }

    #[doc(alias = "vanqsort_cmp")]
    fn sort_species(&self, list: &mut [Species], order: SpeciesOrder) {
        list.sort_by_cached_key(|&it| {
            let rank = match order {
                Difficulty => [-it.difficulty, 0, 0],
                UniquesFirst => [-i32::from(is_one_of_a_kind(it)), 0, 0],
                Name => [0; 3],
                ClassDescending | ClassAscending => [
                    class_rank(it.class),
                    -i32::from(it.is_rider()),
                    if order == ClassAscending { it.level } else { -it.level },
                ],
                MostKilled => [-self.vitals(it).died, 0, 0],
                LeastKilled => [self.vitals(it).died, 0, 0],
                Level => [-it.level, 0, 0],
            };
            (
                rank,
                matches!(order, UniquesFirst | Name)
                    .then(|| it.name_for(Sex::Neutral).to_ascii_lowercase()),
            )
        });
    }

    fn class_heading_style(&self) -> Style {
        if self.turn.game_over { Style::PLAIN } else { self.page_heading_style() }
    }
}

impl Game<'_> {
    /// Returns false if the player backs out.
    #[doc(alias = "set_vanq_order")]
    pub(crate) fn choose_species_order(&mut self, with_counts: bool) -> bool {
        let current = self.options.species_order;
        let mut menu = Menu::titled(if with_counts {
            "Sort order for vanquished monster counts (also genocided types)"
        } else {
            "Sort order for genocided monster types (also vanquished counts)"
        });
        let by_name = if with_counts {
            "alphabetically, first unique monsters, then others"
        } else {
            "alphabetically"
        };
        let orders = [
            (Level, "traditional: by monster level, by internal monster index"),
            (Difficulty, "by monster difficulty rating, by internal monster index"),
            (UniquesFirst, by_name),
            (ClassAscending, "by monster class, low to high level within class"),
            (MostKilled, "by count, high to low, by internal index within tied count"),
            (LeastKilled, "by count, low to high, by internal index within tied count"),
        ];
        for (order, text) in orders {
            if with_counts || !matches!(order, MostKilled | LeastKilled) {
                menu.entry(order, text).letter(order.initial()).selected(order == current);
            }
        }
        let Some(picks) = self.select(menu, Pick::One) else { return false };
        self.options.species_order = picks
            .into_iter()
            .map(|pick| pick.value)
            .find(|&order| order != current)
            .unwrap_or(current);
        true
    }

    #[doc(alias = "dovanquished")]
    pub(crate) fn show_vanquished(&mut self) {
        if std::mem::take(&mut self.command.menu_requested) {
            self.choose_species_order(true);
        }
        if self.vanquished_species().is_empty() {
            self.say("No creatures have been vanquished.");
        } else {
            self.list_vanquished();
        }
    }

    pub(crate) fn list_vanquished(&mut self) {
        let (mut slain, order) = (self.vanquished_species(), self.options.species_order);
        self.sort_species(&mut slain, order);
        let by_class = matches!(order, ClassAscending | ClassDescending) && slain.len() > 1;
        let heading = |it: Species| if it.is_rider() { "Rider" } else { it.class.description() };
        let mut page = Page::corner();
        page.line("Vanquished creatures:").line("");
        let mut previous = None;
        for &species in &slain {
            let (count, name, unique) = (
                self.vitals(species).died,
                species.name_for(Sex::Neutral),
                is_one_of_a_kind(species),
            );
            if by_class && previous.map(heading) != Some(heading(species)) {
                page.styled_line(&capitalize(heading(species)), self.class_heading_style());
            }
            if order == UniquesFirst && !unique && previous.is_some_and(is_one_of_a_kind) {
                page.line("");
            }
            previous = Some(species);
            let (lead, text) = match count {
                _ if unique => (
                    if species.has_proper_name() { "" } else { "the" }.to_owned(),
                    if count > 1 { format!("{name} ({})", times(count)) } else { name.to_owned() },
                ),
                1 => (article_for(name).trim_end().to_owned(), name.to_owned()),
                _ => (count.to_string(), plural(name)),
            };
            page.line(format!("{lead:>0$} {text}", 3 + usize::from(by_class)));
        }
        if slain.len() > 1 {
            page.line("").line(format!(
                "{} creatures vanquished.",
                slain.iter().map(|&it| self.vitals(it).died).sum::<i32>()
            ));
        }
        self.show_page(page);
    }

    #[doc(alias = "dogenocided")]
    pub(crate) fn show_genocided(&mut self) {
        let lost = self.lost_species(self.may_cheat());
        if lost.is_empty() {
            self.say("No creatures have been genocided.");
        } else {
            self.list_lost_species(lost, self.command.menu_requested);
        }
    }

    /// The list that a hero who is choosing a genocide can ask for.
    #[doc(alias = "list_genocided")]
    pub(crate) fn show_genocided_so_far(&mut self) {
        let lost = self.lost_species(false);
        if lost.is_empty() {
            self.say("No creatures have been genocided yet.");
        } else {
            self.list_lost_species(lost, false);
        }
    }

    pub(crate) fn list_lost_species(&mut self, mut lost: Vec<Species>, ask_order: bool) {
        if ask_order && lost.len() > 1 && !self.choose_species_order(false) {
            return;
        }
        let order = match self.options.species_order {
            MostKilled | LeastKilled => Name,
            order => order,
        };
        self.sort_species(&mut lost, order);
        let genocided = lost.iter().filter(|&&it| self.is_genocided(it)).count();
        let extinct = lost.len() - genocided;
        let mut page = Page::corner();
        page.line(match (genocided, extinct) {
            (0, _) => "Extinct species:",
            (_, 0) => "Genocided species:",
            _ => "Genocided or extinct species:",
        })
        .line("");
        let mut class = None;
        for &species in &lost {
            if matches!(order, ClassAscending | ClassDescending)
                && lost.len() > 1
                && class.replace(species.class) != Some(species.class)
            {
                page.styled_line(
                    &capitalize(species.class.description()),
                    self.class_heading_style(),
                );
            }
            page.line(format!(
                " {}{}",
                plural(species.name_for(Sex::Neutral)),
                if self.is_genocided(species) { "" } else { " (extinct)" }
            ));
        }
        page.line("");
        for (count, fate) in [(genocided, "genocided"), (extinct, "extinct")] {
            if count > 0 {
                page.line(format!("{count} species {fate}."));
            }
        }
        self.show_page(page);
    }
}
