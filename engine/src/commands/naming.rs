//! The command that names objects, kinds of object, monsters and levels.

use crate::prelude::*;

impl State {
    #[doc(alias = "objtyp_is_callable")]
    fn can_be_called(&self, kind: ObjectKind) -> bool {
        use ObjectClass::*;
        self.catalog(kind).called.is_some()
            || matches!(
                kind.class(),
                Amulet | Scroll | Potion | Wand | Ring | Gem | Spellbook | Armor | Tool | Venom
            ) && !matches!(kind, ObjectKind::AmuletOfYendor | ObjectKind::FakeAmuletOfYendor)
                && self.appearance(kind).is_some()
    }

    #[doc(alias = "name_ok")]
    pub(super) fn fit_to_name(&self, object: ObjectId) -> Fit {
        match &self[object] {
            it if it.class() == ObjectClass::Coin => Fit::Exclude,
            it if !it.seen || it.artifact.is_some() || it.kind == ObjectKind::Novel => {
                Fit::Downplay
            }
            _ => Fit::Suggest,
        }
    }

    #[doc(alias = "call_ok")]
    pub(super) fn fit_to_call(&self, object: ObjectId) -> Fit {
        match self[object] {
            Object { kind, .. } if !self.can_be_called(kind) => Fit::Exclude,
            Object { kind, seen, .. }
                if !seen || self.kind_known(kind) && self.catalog(kind).called.is_none() =>
            {
                Fit::Downplay
            }
            _ => Fit::Suggest,
        }
    }
}

impl Game<'_> {
    #[doc(alias = "docallcmd")]
    pub(crate) fn name_command(&mut self) -> CommandResult {
        match self.choose_what_to_name() {
            Some('m') => self.name_monster_command(),
            Some('i') => {
                if let Some(object) = self.choose_object("name", Asking::PROMPT, State::fit_to_name)
                {
                    self.ask_object_name(object);
                }
            }
            Some('o') => {
                if let Some(object) =
                    self.choose_object("call", Asking::empty(), State::fit_to_call)
                {
                    self.object_name(object);
                    if self[object].seen {
                        self.call_kind(object);
                    } else {
                        self.say("You would never recognize another one.");
                    }
                }
            }
            Some('f') => self.call_floor_object(),
            Some('d') => self.call_discovery(),
            Some('a') => self.annotate_level(),
            _ => {}
        }
        CommandResult::Free
    }

    fn choose_what_to_name(&mut self) -> Option<char> {
        match self.pop_queued() {
            Some(Queued::Key(key)) => return Some(key),
            Some(_) => {
                self.clear_queued();
                return None;
            }
            None => {}
        }
        let mut menu = Menu::titled("What do you want to name?");
        for (key, old_key, text) in [
            ('m', 'C', "a monster"),
            ('i', 'y', "a particular object in inventory"),
            ('o', 'n', "the type of an object in inventory"),
            ('f', ',', "the type of an object upon the floor"),
            ('d', '\\', "the type of an object on discoveries list"),
            ('a', 'l', "record an annotation for the current level"),
        ] {
            if !(matches!(key, 'i' | 'o') && self.inventory().is_empty()) {
                menu.entry(key, text).letter((!self.options.lootabc).then_some(key)).group(old_key);
            }
        }
        self.pick_one(menu)
    }

    #[doc(alias = "do_oname")]
    fn ask_object_name(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if kind == ObjectKind::Novel {
            return say!(
                self,
                "{} already has a published name.",
                capitalize(self.your_simple_name(object))
            );
        }
        let opening = format!(
            "What do you want to name {} ",
            if self.is_plural_object(object) { "these" } else { "this" }
        );
        let question = self.object_question(
            (&opening, "?"),
            object,
            Self::object_name,
            |game, it| game.simple_name(it),
            "item",
        );
        let Some(answer) = self.ask_line(&question).filter(|answer| !answer.is_empty()) else {
            return;
        };
        let mut name = squeeze_spaces(&answer).clipped(62).to_owned();
        if self[object].artifact.is_some() {
            return say!(
                self,
                "{} resists the attempt.",
                self[object].name.as_deref().unwrap_or("The artifact")
            );
        }
        if let Some(artifact) = Artifact::from_name(&name, true) {
            let fits = artifact.data().kind == kind;
            if self.name_is_reserved(object, artifact.name())
                || fits && self.artifact_exists(artifact)
            {
                name = self.botch_name(artifact.name());
            } else if fits {
                name = artifact.name().to_owned();
            }
        }
        self.name_object(object, &name, Some(ArtifactOrigin::Named));
    }

    fn botch_name(&mut self, intended: &str) -> String {
        let (article, rest) = intended.split_at(if intended.starts_with("The ") { 4 } else { 0 });
        let name = loop {
            let slips = self.display_rn2(2) + 1;
            let botched = self.wear_text(rest, slips);
            if botched != rest {
                break format!("{article}{botched}");
            }
        };
        say!(self, "While engraving, your {} slips.", self.body_part(BodyPart::Hand));
        self.flush_messages();
        say!(self, "You engrave: \"{name}\".");
        self.hero.conduct.literate += 1;
        name
    }

    #[doc(alias = "namefloorobj")]
    fn call_floor_object(&mut self) {
        let side = if self.hero.hidden && self.hero.form.hides_under() { "over" } else { "under" };
        let Some(pos) = self
            .offer_position(self.hero.pos, &format!("object on map (or '.' for one {side} you)"))
        else {
            return;
        };
        let glyph = self.glyph_at(pos);
        match self.top_object(pos) {
            Some(object) if self.hero_at(pos) => self.call_distant_object(object),
            None if self.hero_at(pos) => self.say("There doesn't seem to be any object under you."),
            _ if glyph.object().is_some() => {
                self.with_shown_object(glyph, pos, Self::call_distant_object)
            }
            _ => self.say("There doesn't seem to be any object there."),
        }
    }

    fn call_distant_object(&mut self, object: ObjectId) {
        let name = if self[object].kind == ObjectKind::StrangeObject {
            "strange object".to_owned()
        } else {
            self.simple_name(object)
        };
        let (that, it, decides) = if self[object].quantity > 1 {
            ("those", "them", "decide")
        } else {
            ("that", "it", "decides")
        };
        if self.hallucinating() {
            let (role, female) = (self.hero.role, self.hero.female);
            let rank = role.rank(self.display_rn2(30) + 1, female);
            let (invented, _) = self.invented_monster();
            let names = [
                role.name(female),
                rank,
                &invented,
                &invented,
                self.rogue_author(),
                "Wibbly Wobbly",
            ];
            say!(
                self,
                "{} {decides} to call you \"{}.\"",
                capitalize(the(name)),
                names[self.display_rn2(6) as usize]
            );
        } else if self.fit_to_call(object) == Fit::Exclude {
            say!(self, "{} {name} can't be assigned a type name.", capitalize(that));
        } else if !self[object].seen {
            say!(self, "You don't know {that} {name} well enough to name {it}.");
        } else {
            self.call_kind(object);
        }
    }

    #[doc(alias = "rename_disco")]
    fn call_discovery(&mut self) {
        let (mut menu, mut any) = (Menu::titled("Pick an object type to name"), false);
        for &class in &self.options.pack_order {
            let mut kinds = self.discoveries_in(class);
            any |= !kinds.is_empty();
            kinds.retain(|&kind| self.can_be_called(kind));
            if !kinds.is_empty() {
                menu.heading(class.heading());
            }
            for kind in kinds {
                menu.entry(kind, self.discovery_name(kind));
            }
        }
        if !any {
            self.say("You haven't discovered anything yet...");
        } else if menu.entry_count() == 0 {
            self.say("None of your discoveries can be assigned names...");
        } else if let Some(kind) = self.pick_one(menu) {
            self.with_specimen(kind, Self::call_kind);
        }
    }
}
