//! Narrowing a list of objects down by class, blessing or ownership.

use crate::prelude::*;

/// One choice in a menu of categories.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    /// Take whatever fits without showing it.
    Automatic,
    All,
    Class(ObjectClass),
    Unpaid,
    UsedUp,
    /// `B`, `U`, `C` or, for unknown, `X`.
    Blessing(char),
    JustPickedUp,
}

impl Category {
    pub(super) fn from_key(key: char) -> Option<Self> {
        match key {
            'u' => Some(Self::Unpaid),
            'P' => Some(Self::JustPickedUp),
            'B' | 'U' | 'C' | 'X' => Some(Self::Blessing(key)),
            _ => ObjectClass::from_symbol(key).map(Self::Class),
        }
    }
}

flags! {
    /// What a menu of categories offers besides the classes and the unpaid.
    pub(crate) struct Offer: u8 {
        const AUTOMATIC = 1;
        const ALL = 2;
        const USED_UP = 4;
        const JUST_PICKED_UP = 8;
        const VENOM = 16;
        /// The objects are those that are worn or wielded.
        const WORN = 32;
    }
}

/// The categories that the player chose. An object must be in one of each sort.
#[doc(alias = "valid_menu_classes")]
#[derive(Clone, Debug, Default)]
pub(crate) struct Categories(pub Vec<Category>);

impl Categories {
    pub(crate) fn has(&self, category: Category) -> bool {
        self.0.contains(&category)
    }

    pub(crate) fn classes(&self) -> Vec<ObjectClass> {
        self.0
            .iter()
            .filter_map(|one| if let Category::Class(class) = one { Some(*class) } else { None })
            .collect()
    }

    pub(crate) fn by_blessing(&self) -> bool {
        self.0.iter().any(|one| matches!(one, Category::Blessing(_)))
    }

    /// Whether anything but classes was chosen to narrow the list.
    pub(super) fn by_condition(&self) -> bool {
        self.by_blessing() || self.has(Category::Unpaid) || self.has(Category::JustPickedUp)
    }
}

impl Game<'_> {
    pub(super) fn blessing_key(&mut self, object: ObjectId) -> char {
        if self[object].is_gold() {
            return if self.options.gold_x { 'X' } else { 'U' };
        }
        self[object].blessing_known |= self.role() == Role::Priest;
        if self[object].blessing_known {
            ['C', 'U', 'B'][(self[object].blessing() + 1) as usize]
        } else {
            'X'
        }
    }

    #[doc(alias = "allow_category")]
    pub(crate) fn is_in_categories(&mut self, object: ObjectId, chosen: &Categories) -> bool {
        let classes = chosen.classes();
        if classes.is_empty() && !chosen.by_condition() {
            return self.paranoid(Paranoia::AUTO_ALL);
        }
        if self[object].is_gold() && !classes.is_empty() {
            return classes.contains(&ObjectClass::Coin);
        }
        let blessing = Category::Blessing(self.blessing_key(object));
        (classes.is_empty() || classes.contains(&self[object].class()))
            && (!chosen.has(Category::Unpaid) || self.count_unpaid(&[object]) > 0)
            && (!chosen.by_blessing() || chosen.has(blessing))
            && (!chosen.has(Category::JustPickedUp) || self[object].just_picked_up)
    }

    /// The objects in the chosen categories, or all of them if "all types" was chosen.
    pub(crate) fn within_categories(
        &mut self,
        objects: &[ObjectId],
        chosen: &Categories,
    ) -> Vec<ObjectId> {
        objects
            .iter()
            .copied()
            .filter(|&object| chosen.has(Category::All) || self.is_in_categories(object, chosen))
            .collect()
    }

    pub(crate) fn just_picked_up(&self, objects: &[ObjectId]) -> Vec<ObjectId> {
        objects.iter().copied().filter(|&object| self[object].just_picked_up).collect()
    }

    /// The keys, of those given, of the blessings that the objects have.
    #[doc(alias = "tally_BUCX", alias = "count_buc")]
    pub(super) fn blessings_among(&mut self, objects: &[ObjectId], keys: &str) -> String {
        let present: Vec<char> = objects.iter().map(|&object| self.blessing_key(object)).collect();
        keys.chars().filter(|key| present.contains(key)).collect()
    }

    /// Asks which categories of the objects are meant. Also returns the count given for what was
    /// just picked up.
    #[doc(alias = "query_category")]
    pub(crate) fn select_categories(
        &mut self,
        title: &str,
        objects: &[ObjectId],
        offer: Offer,
        how: Pick,
    ) -> Option<(Categories, Option<i32>)> {
        let first = self[*objects.first()?].class();
        let mut classes = self.pack_classes();
        classes.retain(|&class| objects.iter().any(|&object| self[object].class() == class));
        let class_count = classes.iter().filter(|&&class| class != ObjectClass::Venom).count();
        // Goods that are not worn put the entry on the menu of what to take off, too.
        let billable = if offer.contains(Offer::WORN) { &self.inventory()[..] } else { objects };
        let (unpaid, blessings) =
            (self.count_unpaid(billable) > 0, self.blessings_among(objects, "BCUX"));
        if class_count == 1 && !unpaid && !offer.contains(Offer::USED_UP) && blessings.len() <= 1 {
            return Some((Categories(vec![Category::Class(first)]), None));
        }
        let (worn, offers_all) =
            (offer.contains(Offer::WORN), offer.contains(Offer::ALL) && class_count > 1);
        let verify = how == Pick::Any && self.paranoid(Paranoia::AUTO_ALL);
        let mut menu = Menu::titled(title);
        if offer.contains(Offer::AUTOMATIC) {
            menu.entry(Category::Automatic, "Auto-select every relevant item")
                .letter('A')
                .skip_invert();
            if (!verify || offers_all)
                && (!std::mem::replace(&mut self.objects.auto_select_explained, true)
                    || self.options.cmdassist)
            {
                menu.text(if verify {
                    "    (if no other choices are picked, 'a' is implied)"
                } else {
                    "    (ignored unless some other choices are also picked)"
                });
            }
            menu.text("");
        }
        let mut letters = 'a'..;
        if offers_all {
            menu.entry(
                Category::All,
                if worn { "All worn and wielded types" } else { "All types" },
            )
            .letter(letters.next())
            .skip_invert();
        }
        for class in classes
            .into_iter()
            .filter(|&class| class != ObjectClass::Venom || offer.contains(Offer::VENOM))
        {
            menu.entry(Category::Class(class), self.class_heading(class, how))
                .letter(letters.next())
                .group(class.symbol());
        }
        menu.text("");
        let mut add = |category, key: char, text: &str| {
            menu.entry(category, text).letter(key).skip_invert();
        };
        if unpaid {
            add(Category::Unpaid, 'u', "Unpaid items");
        }
        if offer.contains(Offer::USED_UP) {
            add(Category::UsedUp, 'x', "Unpaid items already used up");
        }
        for key in blessings.chars() {
            add(
                Category::Blessing(key),
                key,
                match key {
                    'B' => "Items known to be Blessed",
                    'C' => "Items known to be Cursed",
                    'U' => "Items known to be Uncursed",
                    _ => "Items of unknown Bless/Curse status",
                },
            );
        }
        match self.just_picked_up(objects)[..] {
            _ if !offer.contains(Offer::JUST_PICKED_UP) => {}
            [] => {}
            [only] => add(
                Category::JustPickedUp,
                'P',
                &format!("Just picked up: {}", self.full_name(only)),
            ),
            _ => add(Category::JustPickedUp, 'P', "Items you just picked up"),
        }
        let picked = self.select(menu, how)?;
        let count = picked
            .iter()
            .find(|picked| picked.value == Category::JustPickedUp)
            .and_then(|picked| picked.count);
        Some((
            self.confirm_categories(
                picked.into_iter().map(|picked| picked.value).collect(),
                verify,
            )?,
            count,
        ))
    }

    fn confirm_categories(
        &mut self,
        mut chosen: Vec<Category>,
        verify: bool,
    ) -> Option<Categories> {
        if verify && chosen.contains(&Category::Automatic) {
            match self.confirm_or_quit(self.paranoid(Paranoia::CONFIRM), "Really autoselect All?") {
                'y' => {}
                'n' if chosen.len() == 1 => chosen = vec![Category::All],
                'n' => chosen.retain(|&one| one != Category::Automatic),
                _ => return None,
            }
        } else if chosen == [Category::Automatic] {
            self.say("No relevant items selected.");
            return None;
        }
        (!chosen.is_empty()).then_some(Categories(chosen))
    }
}
