//! Hiding or mimicking, in a form that can.

use CommandResult::{Free, TookTime};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dohide")]
    pub(crate) fn hide_self(&mut self) -> CommandResult {
        let (form, here) = (self.hero.form, self.hero.pos);
        let mimic = form.class == MonsterClass::Mimic;
        let aloft = form.clings() || self.flying();
        let already = self.hero.hidden || mimic && self.hero.disguise.is_some();
        if self.hero.stuck_to.is_some()
            || self.hero_trapped() && (!self.trapped_in(Trapped::Pit) || aloft)
        {
            let plight = match self.hero.stuck_to.map(|other| self[other].species) {
                None => "trapped",
                Some(other) if self.hero.swallowed => {
                    if other.digests() {
                        "swallowed"
                    } else {
                        "engulfed"
                    }
                }
                Some(_) if !form.sticks() => "being held",
                Some(other) => {
                    if other.is_humanoid() {
                        "holding someone"
                    } else {
                        "holding that creature"
                    }
                }
            };
            say!(self, "You can't hide while you're {plight}.");
            if already {
                (self.hero.hidden, self.hero.disguise) = (false, None);
                self.redraw(here);
            }
            return Free;
        }
        if let Some(failure) = self.fail_to_find_cover(aloft) {
            self.hero.hidden = false;
            return failure;
        }
        if already {
            say!(self, "You are already {}.", self.hiding_text());
            return Free;
        }
        if mimic {
            self.hero.disguise = Some(Disguise::Object(ObjectKind::StrangeObject));
        } else {
            self.hero.hidden = true;
        }
        self.redraw(here);
        say!(self, "You are now {}.", self.hiding_text());
        TookTime
    }

    fn fail_to_find_cover(&mut self, aloft: bool) -> Option<CommandResult> {
        let (form, here) = (self.hero.form, self.hero.pos);
        let pile = self.pile(here).to_vec();
        let deadly = |&it: &ObjectId| self[it].corpse_of().is_some_and(Species::touch_petrifies);
        if form.class == MonsterClass::Eel && !self.is_pool(here) {
            if self.terrain(here) == Terrain::Fountain {
                self.say("The fountain is not deep enough to hide in.");
            } else {
                say!(self, "There is no {} to hide in here.", self.perceived_liquid("water"));
            }
        } else if form.hides_under() && pile.is_empty() {
            self.say("There is nothing to hide under here.");
        } else if form.hides_under() && pile.iter().all(deadly) && !self.stone_resistant() {
            let count: i32 = pile.iter().map(|&corpse| self[corpse].quantity).sum();
            let name = self.specific_name(pile[0]);
            let name = if count == 1 { an(name) } else { name + "s" };
            say!(self, "Hiding under {name} is a fatal mistake...");
            self.petrify_hero(&format!("hiding under {name}"));
            return Some(TookTime);
        } else if aloft && !self.has_ceiling() {
            self.say("There is nowhere to hide above you.");
        } else if form.is_hider()
            && !self.flying()
            && (self.on_level(Landmark::Air) || self.on_level(Landmark::Water))
        {
            self.say("There is nowhere to hide beneath you.");
        } else {
            return None;
        }
        Some(Free)
    }

    /// How the hero is hidden, as in "hiding on the ceiling".
    #[doc(alias = "youhiding")]
    pub(crate) fn hiding_text(&mut self) -> String {
        let (form, here) = (self.hero.form, self.hero.pos);
        let place = match self.hero.disguise {
            Some(Disguise::Object(kind)) => {
                return format!("mimicking {}", an(self.simple_kind_name(kind)));
            }
            Some(Disguise::Furniture(_)) => return "mimicking something".to_owned(),
            Some(Disguise::Monster(_)) => return "mimicking someone".to_owned(),
            None if !self.hero.hidden => None,
            None if form.class == MonsterClass::Eel => {
                self.is_pool(here).then(|| format!(" in the {}", self.water_body_name(here)))
            }
            None if form.hides_under() => self
                .pile(here)
                .first()
                .map(|&top| format!(" underneath {}", self.a_simple_name(top))),
            None if form.clings() || self.flying() => {
                Some(format!(" on the {}", self.ceiling(here)))
            }
            None if self.trapped_in(Trapped::Pit) => {
                let spiked = self.trap_at(here).is_some_and(|pit| pit.kind == TrapKind::SpikedPit);
                Some(format!(" in a {}pit", if spiked { "spiked " } else { "" }))
            }
            None => Some(format!(" on the {}", self.surface_here())),
        };
        format!("hiding{}", place.unwrap_or_default())
    }
}
