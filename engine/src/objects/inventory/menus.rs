//! Menus of objects that lie somewhere or are held by someone.

use crate::prelude::*;

flags! {
    /// How a menu of objects is made: the flags of C's `query_objlist`.
    pub(crate) struct Listing: u8 {
        /// The objects go by their inventory letters.
        const LETTERS = 1;
        const BY_CLASS = 2;
        /// Venom is listed too, when listing by class.
        const VENOM = 4;
        /// A lone object is chosen without a menu.
        const SKIP_IF_ONE = 8;
        /// A blind hero feels the objects.
        const BY_TOUCH = 16;
        /// The hero is among the contents.
        const HERO = 32;
    }
}

/// Some or all of a stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Portion {
    pub object: ObjectId,
    pub count: i32,
}

impl State {
    pub(crate) fn whole(&self, object: ObjectId) -> Portion {
        Portion { object, count: self[object].quantity }
    }

    /// Whether it is part of the outfit of the monster that the hero is inside.
    pub(crate) fn is_worn_by_engulfer(&self, object: ObjectId) -> bool {
        self.hero.swallowed
            && self[object].carrier() == self.engulfer()
            && !self[object].worn.is_empty()
    }
}

impl Game<'_> {
    /// Lets the player choose among objects. `None` means that the menu was escaped.
    #[doc(alias = "query_objlist")]
    pub(crate) fn select_objects(
        &mut self,
        title: &str,
        objects: &[ObjectId],
        listing: Listing,
        how: Pick,
    ) -> Option<Vec<Portion>> {
        self.select_objects_in(
            if title.is_empty() { Menu::new() } else { Menu::titled(title) },
            objects,
            listing,
            how,
        )
    }

    pub(super) fn select_objects_in(
        &mut self,
        mut menu: Menu<Option<ObjectId>>,
        objects: &[ObjectId],
        listing: Listing,
        how: Pick,
    ) -> Option<Vec<Portion>> {
        match *objects {
            [] if !listing.contains(Listing::HERO) => return Some(Vec::new()),
            [only] if listing.contains(Listing::SKIP_IF_ONE) && !self.is_worn_by_engulfer(only) => {
                return Some(vec![self.whole(only)]);
            }
            _ => {}
        }
        let (lettered, by_class) =
            (listing.contains(Listing::LETTERS), listing.contains(Listing::BY_CLASS));
        let mut order = match (self.options.sortloot, lettered) {
            (SortLoot::Full, _) | (SortLoot::Loot, false) => Order::NAME,
            (_, true) => Order::LETTER,
            _ => Order::empty(),
        };
        order.set(Order::PACK, self.options.sortpack);
        let mut objects = self.sort_objects(objects.to_vec(), order);
        if by_class {
            let classes = self.pack_classes();
            objects.retain(|&object| {
                listing.contains(Listing::VENOM) || self[object].class() != ObjectClass::Venom
            });
            objects.sort_by_key(|&object| {
                classes.iter().position(|&class| class == self[object].class())
            });
        }
        let mut last_class = None;
        for &object in &objects {
            if listing.contains(Listing::BY_TOUCH) && self.would_feel_cockatrice(object, false) {
                self.look_here();
                return Some(Vec::new());
            }
            let class = self[object].class();
            if by_class && last_class != Some(class) {
                menu.heading(self.class_heading(class, how));
            }
            let letter = if lettered {
                self[object].letter
            } else {
                (last_class.is_none() && class == ObjectClass::Coin).then_some('$')
            };
            let symbol = self.menu_symbol(object);
            menu.entry(Some(object), self.full_name_with_price(object))
                .symbol(symbol)
                .letter(letter)
                .group(class.symbol());
            last_class = Some(class);
        }
        if let Some(engulfer) = self.engulfer().filter(|_| listing.contains(Listing::HERO)) {
            if by_class && !objects.is_empty() {
                menu.heading(if self[engulfer].species.digests() {
                    "Swallowed Creatures"
                } else {
                    "Engulfed Creatures"
                });
            }
            if self.hallucinating() {
                self.display_rn2(Species::COUNT as i32);
            }
            menu.entry(None, an(self.describe_self())).letter('>');
        }
        let picked = self.select(menu, how)?;
        Some(picked.into_iter().filter_map(|picked| self.portion_picked(picked)).collect())
    }

    fn portion_picked(&mut self, picked: Picked<Option<ObjectId>>) -> Option<Portion> {
        match picked.value {
            None => self.say("You can't pick yourself up!"),
            Some(object) if self.is_worn_by_engulfer(object) => {
                say!(self, "You can't pick {} up.", self.your_simple_name(object))
            }
            Some(object) => {
                return Some(Portion {
                    object,
                    count: self[object].quantity.min(picked.count.unwrap_or(i32::MAX)),
                });
            }
        }
        None
    }

    #[doc(alias = "invdisp_nothing")]
    fn show_empty_list(&mut self, heading: &str, text: &str) {
        let mut menu = Menu::<()>::new();
        menu.heading(heading);
        menu.text("");
        menu.text(text);
        self.show_menu(menu);
    }

    #[doc(alias = "display_minventory")]
    pub(crate) fn show_possessions(&mut self, monster: MonsterId, title: Option<&str>) {
        let usual = format!("{} possessions:", possessive(capitalize(self.known_name(monster))));
        let (title, objects) = (title.unwrap_or(&usual), self[monster].inventory.clone());
        let mut listing = Listing::BY_CLASS;
        listing.set(Listing::HERO, self.engulfer() == Some(monster));
        if objects.is_empty() && !listing.contains(Listing::HERO) {
            return self.show_empty_list(title, "(none)");
        }
        let species = self[monster].species;
        self.naming_with(
            |mode| (mode.no_price, mode.holder) = (true, Some(species)),
            |game| game.select_objects(title, &objects, listing, Pick::None),
        );
    }

    /// Shows what a probe finds in a container.
    #[doc(alias = "display_cinventory")]
    pub(crate) fn show_probed_contents(&mut self, container: ObjectId) {
        let with_trap: Namer = |game, container| {
            let name = game.full_name(container);
            let lock = [" locked ", " unlocked "]
                .into_iter()
                .filter_map(|lock| name.find(lock))
                .min()
                .filter(|_| game[container].trapped);
            lock.map_or(name.clone(), |at| {
                format!("{} trapped{}", &name[..at], &name[at..]).replacen(
                    "an trapped ",
                    "a trapped ",
                    1,
                )
            })
        };
        let title = self.object_question(
            ("Contents of ", ":"),
            container,
            with_trap,
            |game, object| game.a_simple_name(object),
            "that",
        );
        let contents = self[container].contents.clone();
        if contents.is_empty() {
            self.show_empty_list(&title, "(empty)");
        } else {
            self.select_objects(&title, &contents, Listing::BY_CLASS, Pick::None);
        }
        self[container].contents_known = true;
    }

    /// Shows what is sunk and buried at a square, and says whether there was anything.
    #[doc(alias = "display_binventory")]
    pub(crate) fn show_buried(&mut self, at: Pos) -> bool {
        let sunk = if self.is_pool_or_lava(at) && !self.underwater() {
            self.objects_at(at)
        } else {
            Vec::new()
        };
        let mut place = "here";
        if let Some(&top) = sunk.first() {
            let liquid = self.perceived_liquid(if self.is_pool(at) { "water" } else { "lava" });
            if sunk.len() == 1 {
                say!(
                    self,
                    "There {} {} under the {liquid} here.",
                    self.object_verb(top, "are"),
                    self.full_name(top)
                );
                place = if self.is_plural_object(top) || self[top].kind.is_pair() {
                    "under them"
                } else {
                    "beneath it"
                };
            } else {
                self.select_objects(
                    &format!("Things that are under the {liquid} here:"),
                    &sunk,
                    Listing::empty(),
                    Pick::None,
                );
                place = "beneath them";
            }
        }
        let buried: Vec<_> = self
            .level
            .objects
            .buried
            .iter()
            .copied()
            .filter(|&object| self[object].pos == at)
            .collect();
        buried.iter().for_each(|&object| self.observe(object));
        self.select_objects(
            &format!("Things that are buried {place}:"),
            &buried,
            Listing::BY_CLASS,
            Pick::None,
        );
        !sunk.is_empty() || !buried.is_empty()
    }
}
