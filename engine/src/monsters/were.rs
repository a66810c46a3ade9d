//! Werecreatures.

use crate::prelude::*;

use Species::*;

impl Species {
    /// The other form of a werecreature.
    #[doc(alias = "counter_were")]
    pub(crate) fn other_were_form(self) -> Option<Self> {
        [(Werewolf, HumanWerewolf), (Werejackal, HumanWerejackal), (Wererat, HumanWererat)]
            .into_iter()
            .find_map(|(beast, human)| {
                (self == beast).then_some(human).or((self == human).then_some(beast))
            })
    }

    /// The werecreature that counts this animal as kin.
    #[doc(alias = "were_beastie")]
    pub(crate) fn were_kin(self) -> Option<Self> {
        match self {
            Wererat | SewerRat | GiantRat | RabidRat => Some(Wererat),
            Werejackal | Jackal | Fox | Coyote => Some(Werejackal),
            Werewolf | Wolf | Warg | WinterWolf | WinterWolfCub => Some(Werewolf),
            _ => None,
        }
    }

    /// "wolf" for a werewolf.
    pub(crate) fn were_animal(self) -> &'static str {
        self.name().trim_start_matches("were")
    }
}

impl Game<'_> {
    #[doc(alias = "were_change")]
    pub(crate) fn maybe_transform_were(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        if !species.is_were() {
            return;
        }
        let warded = self.protected_from_shape_changers();
        let odds = match (self.is_night(), self.turn.moon == Moon::Full) {
            (true, true) => 3,
            (true, false) => 30,
            (false, true) => 10,
            (false, false) => 50,
        };
        if !if species.is_human() {
            !warded && self.one_in(odds)
        } else {
            self.one_in(30) || warded
        } {
            return;
        }
        self.transform_were(monster);
        self.turn.were_changed = true;
        if matches!(species, HumanWerewolf | HumanWerejackal)
            && !self.deaf()
            && !self.can_see_monster(monster)
        {
            self.hear(&format!("a {} howling at the moon.", species.were_animal()));
            self.wake_near(self[monster].pos, 16);
        }
    }

    #[doc(alias = "new_were")]
    pub(crate) fn transform_were(&mut self, monster: MonsterId) {
        let Some(form) = self[monster].species.other_were_form() else { return };
        if self.protected_from_shape_changers() && !form.is_human() {
            return;
        }
        if self.can_see_monster(monster) && !self.hallucinating() {
            say!(
                self,
                "{} changes into a {}.",
                self.name_cap(monster),
                if form.is_human() { "human" } else { form.were_animal() }
            );
        }
        let it = &mut self[monster];
        it.set_species(form);
        (it.asleep, it.paralyzed, it.paralyzed_turns) = (false, false, 0);
        it.hp += (it.max_hp - it.hp) / 4;
        self.redraw(self[monster].pos);
        self.outgrow_armor(monster, false);
        self.reconsider_weapon(monster, false);
        if self.turn.monsters_moving {
            self.take_fright_in_new_shape(monster);
        }
    }

    /// Calls a werecreature's kin to the hero's side. Gives how many came and how many were seen.
    #[doc(alias = "were_summon")]
    pub(crate) fn summon_were_kin(&mut self, caller: Species, for_hero: bool) -> (i32, i32) {
        if self.protected_from_shape_changers() && !for_hero {
            return (0, 0);
        }
        let ((odds, common), (rarer_odds, uncommon), rare) = match caller {
            Wererat | HumanWererat => ((3, SewerRat), (3, GiantRat), RabidRat),
            Werejackal | HumanWerejackal => ((7, Jackal), (3, Coyote), Fox),
            _ => ((5, Wolf), (2, Warg), WinterWolf),
        };
        let (mut came, mut seen) = (0, 0);
        for _ in 0..self.rnd(5) {
            let kin = if !self.one_in(odds) {
                common
            } else if !self.one_in(rarer_odds) {
                uncommon
            } else {
                rare
            };
            let Some(helper) = self.make_monster(kin, self.hero.pos, Making::empty()) else {
                continue;
            };
            came += 1;
            seen += i32::from(self.can_see_monster(helper));
            if for_hero {
                self.tame(helper, None, false);
            }
        }
        (came, seen)
    }
}

impl Game<'_> {
    fn controls_were_change(&self) -> bool {
        self.polymorph_control() && !self.stunned() && !self.unaware()
    }

    fn confirms_were_form(&mut self, question: &str) -> bool {
        self.confirm(self.options.paranoia.contains(Paranoia::WERE_CHANGE), question)
    }

    #[doc(alias = "you_were")]
    pub(crate) fn change_into_were(&mut self) {
        let Some(beast) =
            self.hero.lycanthropy.filter(|&it| it != self.hero.form && !self.unchanging())
        else {
            return;
        };
        let changes = if self.controls_were_change() {
            self.confirms_were_form(&format!(
                "Do you want to change into {}?",
                an(beast.were_animal())
            ))
        } else {
            !self.threat_is_adjacent()
        };
        if changes {
            self.turn.were_changed = true;
            self.turn_into(beast);
        }
    }

    #[doc(alias = "you_unwere")]
    pub(crate) fn leave_were_form(&mut self, purify: bool) {
        if purify {
            self.feel("purified.");
            self.set_lycanthropy(None);
        }
        if !self.hero.form.is_were() {
            return;
        }
        let stays = self.unchanging()
            || self.threat_is_adjacent()
            || self.controls_were_change() && self.confirms_were_form("Remain in beast form?");
        if !stays {
            self.rehumanize();
        } else if self.hero.form_timeout == 0 {
            self.hero.form_timeout = self.rn1(200, 200);
        }
    }

    #[doc(alias = "set_ulycn")]
    pub(crate) fn set_lycanthropy(&mut self, beast: Option<Species>) {
        self.hero.lycanthropy = beast;
        self.apply_form_traits();
    }
}
