//! Showing the inventory, whole or a line at a time.

use crate::prelude::*;

impl State {
    #[doc(alias = "tool_being_used")]
    pub(crate) fn is_tool_in_use(&self, id: ObjectId) -> bool {
        let object = &self[id];
        object.worn.intersects(WornMask::EYEWEAR | WornMask::SADDLE)
            || object.class() == ObjectClass::Tool
                && (object.worn.contains(WornMask::WEAPON)
                    || object.lit
                    || object.kind == ObjectKind::Leash && object.leashed.is_some())
    }

    /// The order of the classes, with venom at the end.
    pub(crate) fn pack_classes(&self) -> Vec<ObjectClass> {
        self.options.pack_order.iter().copied().chain([ObjectClass::Venom]).collect()
    }
}

impl Game<'_> {
    /// An object's line in the inventory, without a full stop.
    #[doc(alias = "xprname")]
    pub(crate) fn inventory_line(&mut self, object: ObjectId) -> String {
        let name = self.full_name(object);
        format!("{} - {name}", self[object].symbol())
    }

    /// A line of a bill.
    #[doc(alias = "xprname")]
    pub(crate) fn priced_line(&mut self, letter: char, text: &str, cost: i32) -> String {
        let (width, gap) = if self.options.menu_tab_sep { (0, '\t') } else { (45, ' ') };
        format!("{letter} - {text:<width$}{gap}{cost:>6} {}", self.currency(cost))
    }

    /// Shows an object's line in the inventory, after a prefix that may be empty.
    #[doc(alias = "prinv")]
    pub(crate) fn announce(&mut self, prefix: &str, object: ObjectId) {
        self.announce_count(prefix, object, 0);
    }

    /// Like [`Self::announce`], for the `count` that has just joined a stack.
    #[doc(alias = "prinv")]
    pub(crate) fn announce_count(&mut self, prefix: &str, object: ObjectId, count: i32) {
        self.reletter();
        let total = self[object].quantity;
        let shown = if count == 0 { total } else { count };
        self[object].quantity = shown;
        let line = self.inventory_line(object);
        self[object].quantity = total;
        let ending = if shown >= total {
            ".".to_owned()
        } else if self.options.verbose {
            format!(" ({total} in total).")
        } else {
            String::new()
        };
        say!(self, "{prefix}{}{line}{ending}", if prefix.is_empty() { "" } else { " " });
    }

    /// An object's symbol in a menu. Working it out can draw on the display stream.
    pub(super) fn menu_symbol(&mut self, object: ObjectId) -> (char, Color) {
        let glyph = self.object_glyph(object);
        (self.glyph_character(glyph), self.glyph_color(glyph))
    }

    /// The name of a class in a menu, with its symbol if that can be typed and is wanted.
    #[doc(alias = "let_to_name")]
    pub(super) fn class_heading(&self, class: ObjectClass, how: Pick) -> String {
        use MenuSymbols::{Both, Headers, OneOrOther};
        if how != Pick::None && matches!(self.options.menu_symbols, Headers | Both | OneOrOther) {
            format!("{:7}  ('{}')", class.heading(), class.symbol())
        } else {
            class.heading().to_owned()
        }
    }

    /// Adds objects to a menu, under their classes if the pack is sorted.
    pub(super) fn list_by_class(&mut self, objects: &[ObjectId], menu: &mut Menu<char>, how: Pick) {
        let grouped = how == Pick::Any;
        let classes: Vec<_> = if self.options.sortpack {
            self.pack_classes().into_iter().map(Some).collect()
        } else {
            vec![None]
        };
        for class in classes {
            let members: Vec<_> = objects
                .iter()
                .copied()
                .filter(|&object| class.is_none_or(|class| self[object].class() == class))
                .collect();
            if let (Some(class), false) = (class, members.is_empty()) {
                menu.heading(self.class_heading(class, if grouped { Pick::None } else { how }));
            }
            for object in members {
                let letter = self[object].symbol();
                let symbol = self.menu_symbol(object);
                menu.entry(letter, self.full_name(object))
                    .symbol(symbol)
                    .letter(letter)
                    .group(grouped.then(|| self[object].class().symbol()));
            }
        }
    }

    pub(super) fn sorted_inventory(&mut self) -> Vec<ObjectId> {
        self.reletter();
        let mut order =
            if self.options.sortloot == SortLoot::Full { Order::NAME } else { Order::LETTER };
        order.set(Order::PACK, self.options.sortpack);
        self.sort_objects(self.inventory().to_vec(), order)
    }

    /// Shows the objects with these letters, or all with none. Escape gives its own key.
    #[doc(alias = "display_pickinv")]
    pub(super) fn inventory_menu(
        &mut self,
        letters: &str,
        hands: Option<String>,
        hands_allowed: bool,
        title: Option<String>,
        how: Pick,
    ) -> Option<Picked<char>> {
        if letters.is_empty() && hands.is_none() && self.objects.inventory.is_empty() {
            self.say("Not carrying anything.");
            return None;
        }
        let lone = if hands.is_some() {
            letters.is_empty() && self.objects.inventory.is_empty()
        } else {
            letters.len() == 1
        };
        if lone && !self.options.force_invmenu && !self.command.menu_requested {
            return self.show_one_line(letters, hands, how);
        }
        let mut objects = self.sorted_inventory();
        objects.retain(|&object| letters.is_empty() || letters.contains(self[object].symbol()));
        let mut menu = title.map_or_else(Menu::new, Menu::titled);
        let offers_hands = hands.is_some();
        if let Some(hands) = hands {
            if self.options.sortpack {
                menu.heading("Miscellaneous");
            }
            menu.entry('-', hands).letter('-');
        }
        self.list_by_class(&objects, &mut menu, how);
        let hides_hands = hands_allowed && !offers_hands;
        if self.options.force_invmenu
            && how == Pick::One
            && (hides_hands || letters.len() < self.objects.inventory.len())
        {
            let (key, text) = if letters.is_empty() && !hides_hands {
                ('?', "(list likely candidates)")
            } else {
                ('*', "(list everything)")
            };
            menu.heading("Special");
            menu.entry(key, text).letter(key);
        }
        self.select(menu, how)
            .map_or(Some(Picked { value: ESCAPE, count: None }), |picked| picked.into_iter().next())
    }

    fn show_one_line(
        &mut self,
        letters: &str,
        hands: Option<String>,
        how: Pick,
    ) -> Option<Picked<char>> {
        self.reletter();
        let letter = letters.chars().next().unwrap_or('-');
        let line = match hands {
            Some(hands) => format!("- - {hands}."),
            None => self.inventory_line(self.lettered(letter)?) + ".",
        };
        if how == Pick::None {
            self.say(&line);
            return None;
        }
        self.offer_on_top_line(letter, &line).map(|value| Picked { value, count: None })
    }

    /// Shows the objects with these letters, or all with none, and returns the key chosen.
    #[doc(alias = "display_inventory")]
    pub(crate) fn show_inventory(&mut self, letters: &str, how: Pick) -> Option<char> {
        let Some(input) = self.pop_queued() else {
            return self.inventory_menu(letters, None, false, None, how).map(|picked| picked.value);
        };
        let listed = |object: ObjectId| {
            letters.is_empty() || letters.contains(self[object].class().symbol())
        };
        if let Queued::Key(letter) = input
            && self.lettered(letter).is_some_and(listed)
        {
            return Some(letter);
        }
        self.clear_queued();
        None
    }

    #[doc(alias = "ddoinv")]
    pub(crate) fn inventory_command(&mut self) -> CommandResult {
        let forced = std::mem::replace(&mut self.options.force_invmenu, false);
        let letter = self.show_inventory("", Pick::One);
        self.options.force_invmenu = forced;
        self.offer_actions_for(letter)
    }

    fn offer_actions_for(&mut self, letter: Option<char>) -> CommandResult {
        if let Some(object) = letter.and_then(|letter| self.lettered(letter)) {
            self.offer_actions(object);
        }
        CommandResult::Free
    }

    /// Shows objects that are in use, by how they are used. `accessories` heads the rings and such.
    #[doc(alias = "dispinv_with_action")]
    pub(super) fn show_in_use(
        &mut self,
        objects: &[ObjectId],
        accessories: &str,
        whole: bool,
    ) -> CommandResult {
        self.reletter();
        if let (&[only], false) = (objects, whole || self.command.menu_requested) {
            say!(self, "{}.", self.inventory_line(only));
            return CommandResult::Free;
        }
        let (main_ring, other_ring) = if self.hero.left_handed {
            (WornMask::LEFT_RING, WornMask::RIGHT_RING)
        } else {
            (WornMask::RIGHT_RING, WornMask::LEFT_RING)
        };
        let groups: [(&str, &[WornMask]); 4] = [
            (accessories, &[WornMask::AMULET, main_ring, other_ring, WornMask::EYEWEAR]),
            ("Wielded/Readied Weapons", &[WornMask::WEAPON, WornMask::ALTERNATE, WornMask::QUIVER]),
            (
                "Worn Armor",
                &[
                    WornMask::SUIT,
                    WornMask::CLOAK,
                    WornMask::SHIELD,
                    WornMask::HELMET,
                    WornMask::GLOVES,
                    WornMask::BOOTS,
                    WornMask::SHIRT,
                ],
            ),
            ("Miscellaneous", &[]),
        ];
        let mut menu = Menu::new();
        menu.heading("Inventory in use");
        // C puts things into groups as it sorts them, and does not sort a single thing.
        let in_use = |&object: &ObjectId| self[object].is_worn() || self.is_tool_in_use(object);
        let has_groups = self.objects.worn.weapon.is_none()
            || self.inventory().into_iter().filter(in_use).count() > 1;
        for (heading, slots) in groups {
            let mut members: Vec<_> = slots
                .iter()
                .filter_map(|&slot| self.objects.worn.in_slot(slot))
                .filter(|worn| objects.contains(worn))
                .collect();
            if slots.is_empty() {
                members.extend(objects.iter().filter(|&&object| !self[object].is_worn()));
                members.sort_by_key(|&object| !self[object].lit);
            }
            let empty_handed =
                whole && slots.contains(&WornMask::WEAPON) && self.objects.worn.weapon.is_none();
            if has_groups && (empty_handed || !members.is_empty()) {
                menu.heading(heading);
            }
            if empty_handed {
                let covering = if self.objects.worn.gloves.is_some() { "gloved" } else { "bare" };
                menu.entry('-', format!("{covering} {} (no weapon)", self.hands())).letter('-');
            }
            for object in members {
                let symbol = self.menu_symbol(object);
                menu.entry(self[object].symbol(), self.full_name(object))
                    .symbol(symbol)
                    .letter(self[object].letter);
            }
        }
        let letter = self.pick_one(menu);
        self.offer_actions_for(letter)
    }
}
