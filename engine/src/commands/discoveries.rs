//! The list of the kinds of object that the hero has come across.

use crate::prelude::*;

const UNIQUE: [ObjectKind; 4] = [
    ObjectKind::AmuletOfYendor,
    ObjectKind::BookOfTheDead,
    ObjectKind::CandelabrumOfInvocation,
    ObjectKind::BellOfOpening,
];

impl State {
    fn has_samurai_name(&self, kind: ObjectKind) -> bool {
        self.hero.role == Role::Samurai && kind.japanese_name().is_some()
    }

    #[doc(alias = "interesting_to_discover")]
    pub(super) fn discoveries_in(&self, class: ObjectClass) -> Vec<ObjectKind> {
        let is_listed = |&kind: &ObjectKind| {
            let entry = self.catalog(kind);
            kind.class() == class
                && (self.has_samurai_name(kind)
                    || entry.called.is_some()
                    || (entry.known || entry.encountered) && self.appearance(kind).is_some())
        };
        self.objects.catalog.discoveries.iter().copied().filter(is_listed).collect()
    }

    fn discovery_classes(&self) -> Vec<ObjectClass> {
        let order = &self.options.pack_order;
        order
            .iter()
            .copied()
            .chain((!order.contains(&ObjectClass::Venom)).then_some(ObjectClass::Venom))
            .collect()
    }

    #[doc(alias = "disco_typename")]
    pub(super) fn discovery_name(&self, kind: ObjectKind) -> String {
        let mut name = self.kind_name(kind);
        if self.has_samurai_name(kind) {
            let english = if matches!(kind, ObjectKind::MagicHarp | ObjectKind::WoodenHarp)
                && !self.kind_known(kind)
            {
                "harp"
            } else {
                kind.name()
            };
            name.insert_str(
                name.find(" called").or(name.find(" (")).unwrap_or(name.len()),
                &format!(" [{english}]"),
            );
        }
        name
    }

    fn unique_discoveries(&self) -> Vec<String> {
        UNIQUE
            .into_iter()
            .filter(|&kind| self.kind_known(kind))
            .map(|kind| format!("  {}", kind.name()))
            .collect()
    }
}

impl Game<'_> {
    /// Returns false if the player backed out.
    #[doc(alias = "choose_disco_sort")]
    pub(crate) fn choose_discovery_order(&mut self, for_one_class: bool) -> bool {
        let mut menu = Menu::titled("Ordering of discoveries");
        for &order in DiscoveryOrder::ALL {
            menu.entry(order, order.description())
                .letter(order.initial())
                .selected(order == self.options.discovery_order);
        }
        if for_one_class {
            for line in [
                "",
                "Note: full alphabetical and alphabetical within class",
                "      are equivalent for single class discovery, but",
                "      will matter for future use of total discoveries.",
            ] {
                menu.text(line);
            }
        }
        let Some(picks) = self.select(menu, Pick::One) else { return false };
        if let Some(pick) = picks.iter().find(|pick| pick.value != self.options.discovery_order) {
            self.options.discovery_order = pick.value;
        }
        true
    }

    fn discovery_lines(&mut self, kinds: Vec<ObjectKind>) -> Vec<String> {
        let order = self.options.discovery_order;
        let mut lines = Vec::new();
        for kind in kinds {
            let mark = if self.catalog(kind).encountered { ' ' } else { '*' };
            let rank = (order == DiscoveryOrder::Loot)
                .then(|| self.with_specimen(kind, |game, specimen| game.sort_rank(specimen)));
            // C ranks a kind by looking at a sample, which counts as coming across it.
            if rank.is_some() && !self.blind() {
                self.encounter_kind(kind);
            }
            lines.push((rank, mark, self.discovery_name(kind)));
        }
        if order != DiscoveryOrder::Found {
            lines.sort_by_cached_key(|(rank, _, name)| (*rank, name.to_ascii_lowercase()));
        }
        lines.into_iter().map(|(_, mark, name)| format!("{mark} {name}")).collect()
    }

    /// Lends `action` an object of the kind that is no part of the game.
    pub(super) fn with_specimen<T>(
        &mut self,
        kind: ObjectKind,
        action: impl FnOnce(&mut Self, ObjectId) -> T,
    ) -> T {
        let specimen = self.temporary_object(Object {
            quantity: 1,
            seen: true,
            known: !kind.data().uses_known,
            ..Object::blank(kind)
        });
        let result = action(self, specimen);
        self.free_object(specimen);
        result
    }

    fn add_section(&self, page: &mut Page, heading: &str, lines: Vec<String>) {
        if !lines.is_empty() && !heading.is_empty() {
            page.styled_line(heading, self.page_heading_style());
        }
        for line in lines {
            page.line(line);
        }
    }

    #[doc(alias = "dodiscovered")]
    pub(crate) fn discoveries_command(&mut self) -> CommandResult {
        if self.command.menu_requested && !self.choose_discovery_order(false) {
            return CommandResult::Free;
        }
        let mut sections = vec![
            ("Unique items", self.unique_discoveries()),
            ("Artifacts", self.artifact_discoveries()),
        ];
        let classes = self.discovery_classes();
        if self.options.discovery_order == DiscoveryOrder::Name {
            let heading = if sections.iter().all(|section| section.1.is_empty()) {
                ""
            } else {
                "Discovered items"
            };
            sections.push((
                heading,
                self.discovery_lines(
                    classes.into_iter().flat_map(|class| self.discoveries_in(class)).collect(),
                ),
            ));
        } else {
            sections.extend(
                classes.into_iter().map(|class| {
                    (class.heading(), self.discovery_lines(self.discoveries_in(class)))
                }),
            );
        }
        if sections.iter().all(|section| section.1.is_empty()) {
            self.say("You haven't discovered anything yet...");
            return CommandResult::Free;
        }
        let mut page = Page::full_screen();
        page.line(format!("Discoveries, {}", self.options.discovery_order.description())).line("");
        for (heading, lines) in sections {
            self.add_section(&mut page, heading, lines);
        }
        self.show_page(page);
        CommandResult::Free
    }

    /// The symbol of a class, or `u` for unique items and `a` for artifacts.
    fn choose_discovery_group(&mut self) -> Option<char> {
        const PROMPT: &str = "View discoveries for which sort of objects?";
        let mut groups = vec![
            ('u', "unique items".to_owned(), self.unique_discoveries().is_empty()),
            ('a', "artifacts".to_owned(), self.artifact_discoveries().is_empty()),
        ];
        groups.extend(self.discovery_classes().into_iter().map(|class| {
            (class.symbol(), class.heading().to_lowercase(), self.discoveries_in(class).is_empty())
        }));
        let (empty, stocked): (Vec<_>, Vec<_>) = groups.into_iter().partition(|group| group.2);
        match (self.options.menu_style, &stocked[..]) {
            (_, []) => {
                self.say("You haven't discovered any items yet.");
                None
            }
            (MenuStyle::Partial, [only]) => Some(only.0),
            (MenuStyle::Traditional | MenuStyle::Combination, _) => {
                let choices: String = stocked
                    .iter()
                    .map(|group| group.0)
                    .chain(['\x1b'])
                    .chain(empty.iter().map(|group| group.0))
                    .collect();
                let answer = self.ask(PROMPT, &choices, '\0');
                if answer == '\0' {
                    self.clear_message_line();
                }
                Some(answer).filter(|&answer| answer != '\0')
            }
            _ => {
                let mut menu = Menu::titled(PROMPT);
                for ((symbol, name, _), letter) in stocked.into_iter().zip('a'..) {
                    menu.entry(symbol, name)
                        .letter(letter)
                        .group(Some(symbol).filter(|symbol| !symbol.is_alphabetic()));
                }
                self.pick_one(menu)
            }
        }
    }

    #[doc(alias = "doclassdisco")]
    pub(crate) fn class_discoveries_command(&mut self) -> CommandResult {
        if self.command.menu_requested && !self.choose_discovery_order(true) {
            return CommandResult::Free;
        }
        let Some(group) = self.choose_discovery_group() else { return CommandResult::Free };
        let mut page = Page::full_screen();
        let (name, heading, lines) = match ObjectClass::from_symbol(group) {
            Some(class) => {
                let order = match self.options.discovery_order {
                    DiscoveryOrder::Found => "order of discovery",
                    DiscoveryOrder::Loot => "'sortloot' order",
                    _ => "alphabetical order",
                };
                page.line(format!("Discovered {} in {order}", class.heading()));
                (class.heading(), "", self.discovery_lines(self.discoveries_in(class)))
            }
            None if group == 'u' => ("unique items", "Unique items", self.unique_discoveries()),
            None if self.debug_mode()
                && self.ask_yes_no("Dump information about all artifacts?") =>
            {
                ("artifacts", "Artifacts", self.artifact_census())
            }
            None => ("artifacts", "Artifacts", self.artifact_discoveries()),
        };
        if lines.is_empty() {
            say!(self, "You haven't discovered any {} yet.", name.to_lowercase());
        } else {
            self.add_section(&mut page, heading, lines);
            self.show_page(page);
        }
        CommandResult::Free
    }
}
