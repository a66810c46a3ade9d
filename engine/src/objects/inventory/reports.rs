//! The commands that show one part of the inventory.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "doprgold")]
    pub(crate) fn show_gold_command(&mut self) -> CommandResult {
        let (gold, hidden) = (self.gold_carried(), self.hidden_gold(false));
        if self.options.verbose {
            let wallet = if gold == 0 {
                "is empty".to_owned()
            } else {
                format!("contains {}", self.money(gold))
            };
            match (gold, hidden) {
                (_, 0) => say!(self, "Your wallet {wallet}."),
                (0, _) => say!(
                    self,
                    "Your wallet {wallet}, but you have {} stashed away in your pack.",
                    self.money(hidden)
                ),
                _ => say!(
                    self,
                    "Your wallet {wallet}, and you have {hidden} more stashed away in your pack."
                ),
            }
        } else if gold + hidden > 0 {
            say!(self, "You are carrying a total of {}.", self.money(gold + hidden));
        } else {
            self.say("You have no money.");
        }
        self.report_debts();
        if let Some(gold) =
            self.carrying(ObjectKind::GoldPiece).filter(|_| self.command.menu_requested)
            && self.show_inventory("$", Pick::One) == Some('$')
        {
            self.offer_actions(gold);
        }
        CommandResult::Free
    }

    fn report_slots(&mut self, slots: WornMask, heading: &str, if_none: &str) -> CommandResult {
        let objects: Vec<_> = self
            .inventory()
            .into_iter()
            .filter(|&object| self[object].worn.intersects(slots))
            .collect();
        if objects.is_empty() {
            self.say(if_none);
            return CommandResult::Free;
        }
        self.show_in_use(&objects, heading, false)
    }

    #[doc(alias = "doprwep")]
    pub(crate) fn show_weapon_command(&mut self) -> CommandResult {
        match self.objects.worn.weapon {
            None => say!(self, "You are {}.", self.empty_handed()),
            Some(_) if self.command.menu_requested => {
                return self.report_slots(WornMask::WEAPONS, "", "");
            }
            Some(weapon) => {
                self.announce("", weapon);
                if let Some(second) = self.second_weapon() {
                    self.announce("", second);
                }
            }
        }
        CommandResult::Free
    }

    #[doc(alias = "doprarm", alias = "noarmor")]
    pub(crate) fn show_armor_command(&mut self) -> CommandResult {
        let skin = self
            .objects
            .worn
            .skin
            .map(|skin| self.simple_name(skin).replace("set of ", "").replace(" dragon ", " "));
        let bare = skin.map_or("You are not wearing any armor.".to_owned(), |skin| {
            format!("You are not wearing armor but have {skin} embedded in your skin.")
        });
        self.report_slots(WornMask::ARMOR, "", &bare)
    }

    #[doc(alias = "doprring")]
    pub(crate) fn show_rings_command(&mut self) -> CommandResult {
        let both = self.objects.worn.left_ring.and(self.objects.worn.right_ring).is_some();
        self.report_slots(
            WornMask::RINGS,
            if both { "Rings" } else { "Ring" },
            "You are not wearing any rings.",
        )
    }

    #[doc(alias = "dopramulet")]
    pub(crate) fn show_amulet_command(&mut self) -> CommandResult {
        self.report_slots(WornMask::AMULET, "Amulet", "You are not wearing an amulet.")
    }

    #[doc(alias = "doprtool")]
    pub(crate) fn show_tools_command(&mut self) -> CommandResult {
        let tools: Vec<_> =
            self.inventory().into_iter().filter(|&object| self.is_tool_in_use(object)).collect();
        if tools.is_empty() {
            self.say("You are not using any tools.");
            return CommandResult::Free;
        }
        self.show_in_use(&tools, "Accessories", false)
    }

    #[doc(alias = "doprinuse")]
    pub(crate) fn show_equipment_command(&mut self) -> CommandResult {
        let used: Vec<_> = self
            .inventory()
            .into_iter()
            .filter(|&object| self[object].is_worn() || self.is_tool_in_use(object))
            .collect();
        if used.is_empty() {
            self.say("You are not wearing or wielding anything.");
            return CommandResult::Free;
        }
        self.show_in_use(&used, "Accessories", true)
    }

    #[doc(alias = "dotypeinv")]
    pub(crate) fn inventory_by_type_command(&mut self) -> CommandResult {
        let used_up = !self.hero.rooms.shops.is_empty() && self.has_used_up_goods();
        let objects = self.inventory();
        if objects.is_empty() && !used_up {
            self.say("You aren't carrying anything.");
            return CommandResult::Free;
        }
        let unpaid = [&objects, &self.level.objects.floor, &self.level.objects.buried]
            .map(|list| self.count_unpaid(list));
        match self.ask_inventory_type(used_up, unpaid != [0; 3]) {
            None => {}
            Some(Category::UsedUp) if used_up => self.show_used_up_goods(),
            Some(Category::UsedUp) => say!(
                self,
                "No used-up objects{}.",
                if unpaid == [0; 3] { "" } else { " on your shopping bill" }
            ),
            Some(Category::Unpaid) if unpaid == [0; 3] => {
                self.say("You are not carrying any unpaid objects.")
            }
            Some(Category::Unpaid) => self.show_unpaid(unpaid),
            Some(category) => self.show_category(category),
        }
        CommandResult::Free
    }

    fn ask_inventory_type(&mut self, used_up: bool, unpaid: bool) -> Option<Category> {
        const QUESTION: &str = "What type of object do you want an inventory of?";
        let objects = self.inventory();
        if matches!(self.options.menu_style, MenuStyle::Full | MenuStyle::Partial) {
            let offer = Offer::JUST_PICKED_UP
                | Offer::VENOM
                | if used_up { Offer::USED_UP } else { Offer::empty() };
            return self.select_categories(QUESTION, &objects, offer, Pick::One)?.0.0.pop();
        }
        let debts = format!("{}{}", if unpaid { "u" } else { "" }, if used_up { "x" } else { "" });
        let offered = format!(
            "{} {debts}{}",
            self.class_symbols(&objects),
            self.condition_keys(&objects, &objects).replace('u', "")
        );
        let others: String =
            "uxBUCXP".chars().chain(ObjectClass::ALL.iter().map(|class| class.symbol())).collect();
        match self.ask(QUESTION, &format!("{offered}\x1b{others}"), '\0') {
            '\0' => {
                self.clear_message_line();
                None
            }
            'x' => Some(Category::UsedUp),
            'X' if used_up && !offered.contains('X') => Some(Category::UsedUp),
            'U' if unpaid && !offered.contains('U') => Some(Category::Unpaid),
            key => Category::from_key(key),
        }
    }

    fn show_category(&mut self, category: Category) {
        let (before, after) = match category {
            Category::Blessing('B') => ("known to be blessed ", ""),
            Category::Blessing('U') => ("known to be uncursed ", ""),
            Category::Blessing('C') => ("known to be cursed ", ""),
            Category::Blessing(_) => ("", " whose blessed/uncursed/cursed status is unknown"),
            Category::JustPickedUp => ("", " that were just picked up"),
            _ => ("such ", ""),
        };
        let objects = self.within_categories(&self.inventory(), &Categories(vec![category]));
        if objects.is_empty() {
            return say!(self, "You have no {before}objects{after}.");
        }
        let mut menu = Menu::new();
        if !matches!(category, Category::Class(_)) {
            menu.text(squeeze_spaces(&format!("Items {before}{after}")) + ":");
        }
        let picked = self.select_objects_in(menu, &objects, self.pack_listing(), Pick::One);
        if let Some(portion) = picked.and_then(|mut picked| picked.pop()) {
            self.offer_actions(portion.object);
        }
    }

    /// How the inventory is listed in a menu of objects.
    pub(crate) fn pack_listing(&self) -> Listing {
        Listing::BY_CLASS
            | Listing::VENOM
            | if self.options.fixinv { Listing::LETTERS } else { Listing::empty() }
    }

    fn unpaid_line(&mut self, object: ObjectId, total: &mut i32) -> String {
        let cost = self.unpaid_cost(object, false);
        *total += cost;
        let name = self.naming_with(
            |mode| mode.no_price = true,
            |game| game.distant_name(object, Self::full_name),
        );
        self.priced_line(
            if self[object].is_carried() { self[object].symbol() } else { '>' },
            &name,
            cost,
        )
    }

    #[doc(alias = "dounpaid")]
    fn show_unpaid(&mut self, [carried, on_floor, buried]: [usize; 3]) {
        let elsewhere = on_floor + buried;
        let (are, place) = (
            if elsewhere > 1 { "are" } else { "is" },
            match (on_floor, buried) {
                (_, 0) => "on",
                (0, _) => "under",
                _ => "on or under",
            },
        );
        if carried == 0 {
            return say!(
                self,
                "You aren't carrying any unpaid items but there {are} {elsewhere} {place} the floor."
            );
        }
        let unpaid_in = |game: &Self, objects: &[ObjectId]| -> Vec<ObjectId> {
            game.with_contents(objects).into_iter().filter(|&object| game[object].unpaid).collect()
        };
        let (unpaid, mut total) = (unpaid_in(self, &self.objects.inventory), 0);
        let in_sight = |object: ObjectId| {
            std::iter::successors(self[object].container(), |&bag| self[bag].container())
                .all(|bag| self[bag].contents_known)
        };
        if let ([only], 0) = (&unpaid[..], elsewhere)
            && in_sight(*only)
        {
            return say!(self, "{}", self.unpaid_line(*only, &mut total));
        }
        self.reletter();
        let (mut page, sorted) = (Page::corner(), self.options.sortpack);
        let (mut loose, bagged): (Vec<_>, Vec<_>) =
            unpaid.into_iter().partition(|&object| self[object].is_carried());
        if sorted {
            loose.sort_by_key(|&object| {
                self.options.pack_order.iter().position(|&class| class == self[object].class())
            });
        }
        for (index, &object) in loose.iter().enumerate() {
            let class = self[object].class();
            if sorted && (index == 0 || self[loose[index - 1]].class() != class) {
                page.line(format!("Unpaid {}", class.heading()));
            }
            page.line(self.unpaid_line(object, &mut total));
        }
        if sorted && !bagged.is_empty() {
            page.line("Unpaid Bagged/Boxed items");
        }
        for bag in self.inventory().into_iter().filter(|_| !bagged.is_empty()) {
            let (before, goods) = (total, unpaid_in(self, &self[bag].contents));
            for object in goods {
                if self[bag].contents_known {
                    page.line(self.unpaid_line(object, &mut total));
                } else {
                    total += self.unpaid_cost(object, false);
                }
            }
            if self[bag].has_contents() && !self[bag].contents_known {
                let contents = format!("{} contents", possessive(self.object_name(bag)));
                page.line(if total == before {
                    format!("> - {contents}.")
                } else {
                    self.priced_line('>', &contents, total - before)
                });
            }
        }
        page.line("").line(self.priced_line('*', "Total:", total));
        if elsewhere > 0 {
            page.line("").line(format!(
                "(There {are} {elsewhere} more unpaid object{} {place} the floor.)",
                plural_s(elsewhere as i32)
            ));
        }
        self.show_page(page);
    }
}
