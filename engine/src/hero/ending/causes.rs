//! Naming what killed the hero.

use crate::prelude::*;

impl Death {
    /// The cause when none is named, what goes before a killer, and what the hero did.
    pub(super) fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Died => ("died", "killed by ", "died"),
            Self::Choking => ("choked", "choked on ", "choked"),
            Self::Poisoning => ("poisoned", "poisoned by ", "were poisoned"),
            Self::Starving => ("starvation", "died of ", "starved"),
            Self::Drowning => ("drowning", "drowned in ", "drowned"),
            Self::Burning => ("burning", "burned by ", "burned"),
            Self::Dissolved => {
                ("dissolving under the heat and pressure", "dissolved in ", "dissolved in the lava")
            }
            Self::Crushing => ("crushed", "crushed to death by ", "were crushed"),
            Self::Stoning => ("turned to stone", "petrified by ", "turned to stone"),
            Self::TurnedToSlime => {
                ("turned into slime", "turned to slime by ", "turned into slime")
            }
            Self::Genocided => ("genocided", "killed by ", "were genocided"),
            Self::Panicked => ("panic", "", "panicked"),
            Self::Tricked => ("trickery", "", "were tricked"),
            Self::Quit => ("quit", "", "quit"),
            Self::Escaped => ("escaped", "", "escaped"),
            Self::Ascended => ("ascended", "", "ascended"),
        }
    }
}

impl State {
    #[doc(alias = "formatkiller")]
    pub(super) fn cause_of_death(&self, how: Death) -> String {
        let Killer { name, style } = &*self.hero.killer;
        let cause = match style {
            KillerStyle::Plain => name.clone(),
            KillerStyle::By => format!("{}{name}", how.words().1),
            KillerStyle::ByAn => format!("{}{}", how.words().1, an(name)),
        };
        cause.replace(',', ";").replace('=', "_")
    }

    /// The cause with what the hero was helplessly doing at the time.
    pub(crate) fn circumstances_of_death(&self, how: Death) -> String {
        let cause = self.cause_of_death(how);
        if self.turn.multi >= 0 {
            return cause;
        }
        format!(
            "{cause}, while {}",
            self.turn.helpless_reason.as_ref().map_or("helpless", |reason| reason.as_str())
        )
    }
}

impl Game<'_> {
    pub(super) fn monster_as_killer(&mut self, monster: MonsterId) -> Killer {
        let it = self[monster].clone();
        let (species, sex) = (it.species, it.sex());
        let base = it.shapeshifter.unwrap_or(species);
        let alias = match it.disguise {
            Some(Disguise::Monster(alias)) => Some(alias),
            _ => None,
        };
        let unique = species.is_unique()
            && (base == species || alias.is_some())
            && (species != Species::HighCleric || it.is_priest);
        let named_ghost = species == Species::Ghost && it.name.is_some();
        let mut name = String::from(if unique && !species.has_proper_name() || named_ghost {
            "the "
        } else {
            ""
        });
        if it.invisible {
            name += "invisible ";
        }
        if self.hallucinating() && self.can_spot(monster) {
            name += "hallucinogen-distorted ";
        }
        name += &if base != species || alias.is_some() {
            let (real, shape) = (base.name_for(sex), alias.unwrap_or(species));
            let fake = shape.name_for(sex);
            if it.is_vampshifter() {
                format!(
                    "{real} in {} form",
                    if real.contains("vampire") && shape == Species::VampireBat {
                        "bat"
                    } else {
                        fake
                    }
                )
            } else {
                let fake = if shape.has_proper_name() {
                    fake.to_owned()
                } else if shape.is_titled() {
                    format!("the {fake}")
                } else {
                    an(fake)
                };
                format!(
                    "{real} {} {fake}",
                    if alias.is_some() { "disguised as" } else { "imitating" }
                )
            }
        } else if let Some(shop) = it.shop.as_ref().filter(|_| it.is_shopkeeper) {
            let honorific = if shop.has_personal_name() {
                ""
            } else if it.female {
                "Ms. "
            } else {
                "Mr. "
            };
            format!("{honorific}{}, the shopkeeper", self.shopkeeper_name(monster))
        } else if it.is_priest || it.is_minion {
            self.exact_name(monster)
        } else if let Some(given) = &it.name {
            format!("{} {} {given}", it.species_name(), if named_ghost { "of" } else { "called" })
        } else {
            it.species_name().to_owned()
        };
        if unique || named_ghost || it.is_shopkeeper { Killer::by(name) } else { Killer::an(name) }
    }
}
