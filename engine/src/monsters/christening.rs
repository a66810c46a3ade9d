//! The player giving a monster a name.

use crate::prelude::*;

impl Game<'_> {
    fn monster_to_name(&self, pos: Pos) -> Option<MonsterId> {
        let there = if self.hero_at(pos) { self.hero.steed } else { self.monster_at(pos) };
        let Some(monster) = there else {
            return self.engulfer().filter(|_| self.glyph_at(pos).is_stomach());
        };
        let it = &self[monster];
        let apparent = (self.can_see(pos) || self.sees_warmth_of(monster))
            && !it.hidden
            && !it.poses_as_thing()
            && (!it.invisible || self.sees_invisible());
        (apparent || self.senses(monster)).then_some(monster)
    }

    #[doc(alias = "do_mgivenname")]
    pub(crate) fn name_monster_command(&mut self) {
        if self.hallucinating() {
            return self.say("You would never recognize it anyway.");
        }
        let Some(pos) = self.offer_position(self.hero.pos, "the monster you want to name") else {
            return;
        };
        if self.hero_at(pos) && !self.hero.steed.is_some_and(|steed| self.can_spot(steed)) {
            return say!(
                self,
                "This {} creature is called {} and cannot be renamed.",
                self.looks_of_hero(),
                *self.hero.name
            );
        }
        let Some(monster) = self.monster_to_name(pos) else {
            return self.say("I see no monster there.");
        };
        let known_as = self.distant_monster_name(monster, Article::The);
        let answer = self.ask_line(&format!("What do you want to call {known_as}?"));
        let Some(name) =
            answer.filter(|it| !it.is_empty()).map(|it| squeeze_spaces(&it).clipped(62).to_owned())
        else {
            return;
        };
        let Monster { species, is_priest, is_shopkeeper, is_minion, .. } = self[monster];
        let proud = species.is_unique() && !is_priest;
        let who = capitalize(&known_as);
        if !(proud || is_priest || is_shopkeeper || is_minion || species == Species::Ghost) {
            self[monster].christen(&name);
        } else if self.objects_to_same_name(monster, &known_as, &name) {
        } else if proud {
            say!(self, "{who} doesn't like being called names!");
        } else if is_shopkeeper
            && !self.deaf()
            && !self[monster].is_helpless()
            && !species.sound.is_animal()
        {
            let retort = format!("I'm {}, not {name}.", self.shopkeeper_name(monster));
            self.verbalize(&retort);
        } else {
            say!(self, "{who} will not accept the name {name}.");
        }
    }

    /// Answers for a monster that cannot be renamed, if the name is blank or much like its own.
    #[doc(alias = "alreadynamed")]
    fn objects_to_same_name(&mut self, monster: MonsterId, known_as: &str, name: &str) -> bool {
        let (species, who) = (self[monster].species, capitalize(known_as));
        let after = |word| known_as.split_once(word).map(|(_, rest)| rest);
        let forms =
            [Some(known_as), known_as.strip_prefix("the "), after("invisible "), after(" of ")];
        let same = forms.into_iter().flatten().any(|form| fuzzy_match(name, form, " -_"));
        if name.is_empty() {
            let named = self[monster].name.is_some()
                || species.has_proper_name()
                || self[monster].is_shopkeeper;
            let its = if species.is_rider() { "its" } else { self.his(monster) };
            say!(
                self,
                "{who} would rather keep {its} existing {}.",
                if named { "name" } else { "title" }
            );
        } else if same && species.is_rider() {
            say!(self, "{who} is already called that.");
        } else if same {
            say!(self, "{} is already called {known_as}.", capitalize(self.he(monster)));
        } else if species == Species::Juiblex
            && known_as.contains("Juiblex")
            && name.eq_ignore_ascii_case("Jubilex")
        {
            say!(self, "{who} doesn't like being called {name}.");
        } else {
            return false;
        }
        true
    }
}
