//! Learning all about objects.

use crate::prelude::*;

impl State {
    #[doc(alias = "not_fully_identified")]
    pub(crate) fn is_unidentified(&self, id: ObjectId) -> bool {
        let object = &self[id];
        let kind = object.kind;
        let basics = object.known
            && object.seen
            && (object.blessing_known || kind == ObjectKind::ScrollOfMail)
            && self.kind_known(kind);
        let inside = (object.contents_known
            || !(kind.is_container() || kind == ObjectKind::Statue))
            && (object.lock_known || !kind.is_box());
        let can_be_proofed =
            matches!(kind.class(), ObjectClass::Armor | ObjectClass::Weapon | ObjectClass::Ball)
                || kind.is_weapon_tool();
        !object.is_gold()
            && (!basics
                || !inside
                || object.artifact.is_some_and(|one| !self.artifact_discovered(one))
                || !object.proof_known && can_be_proofed && self.is_damageable(id))
    }

    #[doc(alias = "count_unidentified")]
    pub(crate) fn unidentified_objects(&self) -> Vec<ObjectId> {
        self.inventory().into_iter().filter(|&object| self.is_unidentified(object)).collect()
    }
}

impl Object {
    #[doc(alias = "set_cknown_lknown")]
    pub(crate) fn reveal_inside(&mut self) {
        let holds_things = self.kind.is_container() || self.kind == ObjectKind::Statue;
        self.lock_known |= holds_things;
        self.contents_known |= holds_things || self.kind == ObjectKind::Tin;
    }
}

impl Game<'_> {
    #[doc(alias = "fully_identify_obj")]
    pub(crate) fn identify_silently(&mut self, id: ObjectId) {
        self.learn_kind(self[id].kind);
        if let Some(artifact) = self[id].artifact {
            self.discover_artifact(artifact);
        }
        self.observe(id);
        let object = &mut self[id];
        (object.known, object.blessing_known, object.proof_known) = (true, true, true);
        object.reveal_inside();
        if let (ObjectKind::Egg, Some(species)) = (object.kind, object.species) {
            self.learn_egg(species);
        }
    }

    pub(crate) fn identify(&mut self, object: ObjectId) {
        self.identify_silently(object);
        self.announce("", object);
    }

    /// Identifies as many stacks as `limit`, or all of them if it is 0.
    pub(crate) fn identify_pack(&mut self, mut limit: i32, after_the_scroll: bool) {
        let unidentified = self.unidentified_objects();
        if unidentified.is_empty() {
            return say!(
                self,
                "You have already identified {} of your possessions.",
                if after_the_scroll { "the rest" } else { "all" }
            );
        }
        if limit == 0 || limit as usize >= unidentified.len() {
            for object in unidentified {
                if self.is_unidentified(object) {
                    self.identify(object);
                }
            }
            return;
        }
        while self.options.menu_style == MenuStyle::Traditional && limit > 0 {
            let identify = &mut |game: &mut Self, object| {
                game.identify(object);
                Handled::Done
            };
            match self.sweep_inventory(Sweep::Identify(limit), false, identify) {
                Swept::Handled(count) | Swept::Finished(count) => limit -= count,
                Swept::Menu(_) => break,
                Swept::Quit => return,
            }
        }
        self.identify_from_menu(limit as usize);
    }

    #[doc(alias = "menu_identify")]
    fn identify_from_menu(&mut self, mut limit: usize) {
        let (mut which, mut tries) = ("first", 5);
        while limit > 0 {
            let objects = self.unidentified_objects();
            if objects.is_empty() {
                return self.say("That was all.");
            }
            let title = format!("What would you like to identify {which}?");
            let Some(picked) = self.select_objects(
                &title,
                &objects,
                Listing::LETTERS | Listing::BY_CLASS,
                Pick::Any,
            ) else {
                return;
            };
            if picked.is_empty() {
                tries -= 1;
                if tries == 0 {
                    return self.say("That's enough tries!");
                }
                self.say("Choose an item; use ESC to decline.");
                continue;
            }
            for portion in picked.into_iter().take(limit) {
                self.identify(portion.object);
                limit -= 1;
            }
            which = "next";
        }
    }

    /// The hero, able to see again, looks over what was picked up blind.
    #[doc(alias = "learn_unseen_invent")]
    pub(crate) fn look_over_inventory(&mut self) {
        for id in self.inventory() {
            let object = &self[id];
            let more_to_learn = !object.seen
                || self.role() == Role::Priest && !object.blessing_known
                || self.role() == Role::Archeologist && object.class() == ObjectClass::Scroll;
            if more_to_learn && !self.blind() {
                self.object_name(id);
                self.feel_possession(id);
            }
        }
    }

    /// Shows what is not identified as if it were, and offers to make it so.
    #[doc(alias = "wiz_identify")]
    pub(crate) fn debug_identify(&mut self) -> CommandResult {
        if self.objects.inventory.is_empty() {
            self.say("Not carrying anything.");
            return CommandResult::Free;
        }
        let mut objects =
            self.naming_with(|mode| mode.identified = true, |game| game.sorted_inventory());
        objects.retain(|&object| self.is_unidentified(object));
        let key = self.key_for(Command::WizIdentify).unwrap_or(control('I'));
        let mut menu = Menu::new();
        if objects.is_empty() {
            menu.text("Debug Identify");
            menu.text("(all items are permanently identified already)");
        } else {
            menu.text(format!(
                "Debug Identify -- unidentified or partially identified item{}",
                plural_s(objects.len() as i32)
            ));
            let all = match objects.len() {
                1 => "select it to permanently identify".to_owned(),
                _ => format!(
                    "select any or all of them to permanently identify ({} for all)",
                    key_text(key)
                ),
            };
            menu.entry('_', all).letter('_').group(key).skip_invert();
        }
        self.naming_with(
            |mode| mode.identified = true,
            |game| game.list_by_class(&objects, &mut menu, Pick::Any),
        );
        for letter in self.pick_any(menu).unwrap_or_default() {
            match self.lettered(letter) {
                None => {
                    self.identify_pack(0, false);
                    break;
                }
                Some(object) => {
                    if self.is_unidentified(object) {
                        self.identify(object);
                    }
                }
            }
        }
        CommandResult::Free
    }
}
