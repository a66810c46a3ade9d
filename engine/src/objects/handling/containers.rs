//! Putting things into a container and taking them out.

use crate::prelude::*;

/// A container that is open.
struct Rummage {
    container: ObjectId,
    used: bool,
    nothing_offered: bool,
    when_empty: Option<String>,
}

const HELP: [&str; 13] = [
    "Container actions:",
    "",
    " : -- Look: examine contents",
    " o -- Out: take things out",
    " i -- In: put things in",
    " b -- Both: first take things out, then put things in",
    " r -- Reversed: put things in, then take things out",
    " s -- Stash: put one item in",
    "",
    " n -- Next: loot next selected container",
    " q -- Quit: finished",
    " ? -- Help: display this text.",
    "",
];

impl State {
    fn is_in_one_piece(&self, container: ObjectId) -> bool {
        !matches!(self[container].place, Place::Deleted | Place::OnBill)
    }

    fn has_more_than(&self, container: ObjectId) -> bool {
        self.objects.inventory.iter().any(|&object| object != container)
    }
}

impl Game<'_> {
    /// If not, says why.
    #[doc(alias = "u_handsy")]
    pub(crate) fn has_hand_to_use(&mut self) -> bool {
        if self.hero.form.is_handless() {
            self.say("You have no hands!");
        } else if !self.has_free_hand() {
            say!(self, "You have no free {}.", self.body_part(BodyPart::Hand));
        } else {
            return true;
        }
        false
    }

    pub(super) fn spring_container_trap(&mut self, container: ObjectId, doing: &str) {
        self.spring_chest_trap(container, BodyPart::Hand, false);
        if self.turn.multi >= 0 {
            self.immobilize(1, &format!("{doing} a container"), Some(""));
        }
    }

    /// Says whether time was used, and whether any further containers are to be left alone.
    pub(crate) fn use_container(&mut self, container: ObjectId, more_follow: bool) -> (bool, bool) {
        let held = self[container].is_carried();
        if !self.has_hand_to_use() {
            return (false, false);
        }
        self[container].lock_known = true;
        if self[container].locked {
            say!(self, "{} locked.", self.the_object_does(container, "are"));
            if held {
                self.say("You must put it down to unlock.");
            }
            return (false, false);
        }
        if self[container].trapped {
            if held {
                say!(self, "You open {}...", self.the_object(container));
            }
            self.spring_container_trap(container, "opening");
            return (true, true);
        }
        let has_cat = self[container].is_schroedingers_box();
        if has_cat {
            self.observe_quantum_cat(container, true);
        }
        let hungry = self[container].kind.is_magic_bag()
            && self[container].cursed
            && self[container].has_contents();
        let used = hungry && self.cursed_bag_eats(container) || has_cat;
        let when_empty = (!self[container].has_contents()).then(|| {
            format!(
                "{} is {}empty.",
                capitalize(self.your_simple_name(container)),
                if has_cat || hungry { "now " } else { "" }
            )
        });
        let mut open = Rummage { container, used, nothing_offered: true, when_empty };
        let action = self.ask_container_action(&mut open, more_follow);
        if matches!(action, 'o' | 'b') {
            self.take_things_out(&mut open);
        }
        if matches!(action, 'i' | 'b' | 'r' | 's') {
            self.put_things_in(&mut open, action == 's');
        }
        if action == 'r' && self.is_in_one_piece(container) {
            self.take_things_out(&mut open);
        }
        self[container].contents_known |= open.used;
        if !open.nothing_offered {
            self.set_selling(Selling::Accidental);
        }
        (open.used, action == 'q' || !self.is_in_one_piece(container))
    }

    fn ask_container_action(&mut self, open: &mut Rummage, more_follow: bool) -> char {
        let container = open.container;
        loop {
            let (can_take, can_put) = (
                self[container].has_contents() || !self[container].contents_known,
                self.has_more_than(container),
            );
            let question = if can_take {
                self.object_question(
                    ("Do what with ", "?"),
                    container,
                    Self::your_object,
                    Self::your_simple_name,
                    "it",
                )
            } else {
                self.object_question(
                    ("", " is empty.  Do what with it?"),
                    container,
                    Self::your_object_cap,
                    |game, bag| capitalize(game.your_simple_name(bag)),
                    "This",
                )
            };
            let keys = [
                (":", true),
                ("o", can_take),
                ("i", can_put),
                ("b", can_take),
                ("rs", can_put),
                (" ", true),
                ("n", more_follow),
                ("q", true),
            ];
            let offered = |shown: bool| {
                keys.iter().filter(|key| key.1 == shown).map(|key| key.0).collect::<String>()
            };
            let action = match self.options.menu_style {
                MenuStyle::Partial | MenuStyle::Full if !can_put && !can_take => 'b',
                MenuStyle::Partial | MenuStyle::Full => {
                    self.container_menu(open, question, &offered(true))
                }
                _ => self.ask(
                    &question,
                    &format!(
                        "{}{}\x1b{}?",
                        offered(true),
                        if self.options.cmdassist { " or ?" } else { "" },
                        offered(false)
                    ),
                    if more_follow { 'n' } else { 'q' },
                ),
            };
            match action {
                '?' => {
                    let mut page = Page::full_screen();
                    for line in
                        HELP.into_iter().filter(|line| more_follow || !line.starts_with(" n "))
                    {
                        page.line(line);
                    }
                    self.show_page(page);
                }
                ':' => {
                    open.used |= !self[container].contents_known;
                    self.show_contents(container, false, true);
                }
                _ => return action,
            }
        }
    }

    #[doc(alias = "in_or_out_menu")]
    fn container_menu(&mut self, open: &Rummage, title: String, offered: &str) -> char {
        let (name, both, more_follow) = (
            self.the_simple_name(open.container),
            offered.contains('o') && offered.contains('i'),
            offered.contains('n'),
        );
        let actions = [
            (':', ':', format!("Look inside {name}")),
            ('o', 'a', "take something out".to_owned()),
            ('i', 'b', "put something in".to_owned()),
            ('b', 'c', format!("{}take out, then put in", if both { "both; " } else { "" })),
            (
                'r',
                'd',
                format!("{}put in, then take out", if both { "both reversed; " } else { "" }),
            ),
            ('s', 'e', format!("stash one item into {name}")),
        ];
        let mut menu = Menu::titled(title);
        for (action, plain, text) in actions.into_iter().filter(|action| offered.contains(action.0))
        {
            menu.entry(action, text).letter(if self.options.lootabc { plain } else { action });
        }
        menu.text("");
        if more_follow {
            menu.entry('n', "loot next container").letter('n').selected(true);
        }
        menu.entry('q', if open.used { "done" } else { "do nothing" })
            .letter('q')
            .selected(!more_follow);
        self.pick_one(menu).unwrap_or('q')
    }

    /// Lists what is in a container, and with `identified` also identifies it.
    #[doc(alias = "container_contents")]
    pub(crate) fn show_contents(
        &mut self,
        container: ObjectId,
        identified: bool,
        report_empty: bool,
    ) {
        self[container].contents_known = true;
        self[container].lock_known |= identified;
        if self[container].kind == ObjectKind::BagOfTricks {
            return;
        }
        if !self[container].has_contents() {
            if report_empty {
                say!(self, "{} is empty.", capitalize(self.the_simple_name(container)));
                self.flush_messages();
            }
            return;
        }
        let mut page = Page::corner();
        page.line(format!("Contents of {}:", self.the_object(container))).line("");
        let mut order =
            if self.options.sortloot == SortLoot::None { Order::empty() } else { Order::NAME };
        order.set(Order::PACK, self.options.sortpack);
        if self[container].is_schroedingers_box() {
            page.line("  Schroedinger's cat!");
        } else {
            for object in self.sort_objects(self[container].contents.to_vec(), order) {
                if identified {
                    self.know_kind(self[object].kind);
                    self.observe(object);
                    let object = &mut self[object];
                    (object.known, object.blessing_known, object.proof_known) = (true, true, true);
                    if object.kind.is_container() || object.kind == ObjectKind::Statue {
                        object.reveal_inside();
                    }
                }
                page.line(format!("  {}", self.full_name_with_price(object)));
            }
        }
        self.show_page(page);
    }

    fn take_things_out(&mut self, open: &mut Rummage) {
        let container = open.container;
        if self[container].has_contents() {
            return self.move_many(open, Sweep::TakeOut(container));
        }
        if let Some(remark) = &open.when_empty {
            self.say(remark);
        }
        open.used |= !std::mem::replace(&mut self[container].contents_known, true);
    }

    fn put_things_in(&mut self, open: &mut Rummage, just_one: bool) {
        let container = open.container;
        if !self.has_more_than(container) {
            return say!(
                self,
                "You don't have anything{} to {}.",
                if self.objects.inventory.is_empty() { "" } else { " else" },
                if just_one { "stash" } else { "put in" }
            );
        }
        if !just_one {
            return self.move_many(open, Sweep::PutIn(container));
        }
        let Some(object) =
            self.choose_object("stash", Asking::PROMPT | Asking::COUNT, |_, object| {
                if object == container { Fit::Selectable } else { Fit::Suggest }
            })
        else {
            return;
        };
        if self.put_in(open, object) == Handled::Skipped {
            self.unsplit(object);
        } else {
            open.used = true;
        }
    }

    #[doc(alias = "menu_loot", alias = "traditional_loot")]
    fn move_many(&mut self, open: &mut Rummage, sweep: Sweep) {
        let (container, inwards) = (open.container, matches!(sweep, Sweep::PutIn(_)));
        let (verb, objects) = if inwards {
            ("Put in", self.inventory())
        } else {
            ("Take out", self[container].contents.clone())
        };
        let mut handle = |game: &mut Self, object| {
            if inwards { game.put_in(open, object) } else { game.take_out(container, object) }
        };
        self.objects.burden_mentioned = Encumbrance::Unencumbered;
        let chosen = match self.options.menu_style {
            MenuStyle::Full => self.select_categories(
                &format!("{verb} what type of objects?"),
                &objects,
                Offer::ALL | Offer::AUTOMATIC | Offer::JUST_PICKED_UP,
                Pick::Any,
            ),
            MenuStyle::Traditional => match self.ask_for_classes(sweep) {
                Ok(request) => {
                    return open.used |= self.ask_one_by_one(sweep, request, &mut handle) > Some(0);
                }
                Err(Swept::Menu(chosen)) => Some((chosen, None)),
                Err(_) => None,
            },
            _ => Some((Categories(vec![Category::All]), None)),
        };
        let Some(chosen) = chosen else { return };
        self[container].contents_known |= !inwards;
        let (automatic, mut used) = (chosen.0.has(Category::Automatic), false);
        for Portion { object: stack, count } in self.portions_in(
            &format!("{verb} what?"),
            &objects,
            chosen,
            if inwards { self.pack_listing() } else { Listing::empty() },
        ) {
            let object = if count > 0 { self.split_off_at_most(stack, count) } else { stack };
            let outcome = handle(self, object);
            used |= !automatic || outcome == Handled::Done;
            if outcome != Handled::Done && object != stack {
                self.unsplit(object);
            }
            if outcome == Handled::Stop {
                break;
            }
        }
        open.used |= used;
    }

    /// If not, says why.
    fn may_stash(&mut self, container: ObjectId, object: ObjectId) -> bool {
        let Object { kind, worn, cursed, quantity, leashed, .. } = self[object];
        if worn.intersects(WornMask::BALL | WornMask::CHAIN) {
            self.say("You must be kidding.");
        } else if object == container {
            self.say("That would be an interesting topological exercise.");
        } else if worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            self.say_once(&format!(
                "You cannot {} something you are wearing.",
                if self[container].kind == ObjectKind::IceBox { "refrigerate" } else { "stash" }
            ));
        } else if kind == ObjectKind::Loadstone && cursed {
            self[object].blessing_known = true;
            say!(self, "The stone{} won't leave your person.", plural_s(quantity));
        } else if kind.data().unique {
            say!(self, "{} cannot be confined in such trappings.", self.the_object_cap(object));
        } else if leashed.is_some() {
            say!(self, "{} attached to your pet.", self.the_object_does(object, "are"));
        } else if self.welded(object) {
            self.tell_of_weld(object);
        } else {
            return true;
        }
        false
    }

    #[doc(alias = "in_container")]
    fn put_in(&mut self, open: &mut Rummage, object: ObjectId) -> Handled {
        let (container, Object { kind, species, unpaid, .. }) =
            (open.container, self[object].clone());
        if !self.may_stash(container, object) {
            return Handled::Skipped;
        }
        self.unwield(object);
        if self.touches_fatally(object) {
            return Handled::Stop;
        }
        if kind.is_box()
            || matches!(kind, ObjectKind::IceBox | ObjectKind::Boulder)
            || kind == ObjectKind::Statue && species.is_some_and(|species| species.is_big())
        {
            say!(
                self,
                "You cannot fit {} into {}.",
                self.the_object(object),
                self.the_object(container)
            );
            return Handled::Skipped;
        }
        self.remove_from_inventory(object);
        if self[object].sheds_light() {
            self.snuff(object);
        }
        let in_shop = !self[container].is_carried()
            && self.level.flags.has_shop
            && self.is_tended_shop_floor(self.hero.pos);
        if in_shop && kind != ObjectKind::GoldPiece {
            if std::mem::take(&mut open.nothing_offered) {
                self.set_selling(if self[container].no_charge {
                    Selling::Never
                } else {
                    Selling::Deliberate
                });
            }
            self.sell_object(object, self.hero.pos);
        }
        if self[container].kind == ObjectKind::IceBox {
            self.freeze(object);
        } else if self[container].kind.is_magic_bag() && self.sets_off_bag(object, 0) {
            self.chronicle(
                Deed::ACHIEVEMENT,
                &format!("just blew up {} bag of holding", self.hero_his()),
            );
            let message = format!(
                "As you put {} inside, you are blasted by a magical explosion!",
                self.full_name(object)
            );
            self.say_urgently(&message);
            if in_shop && unpaid {
                self.add_to_bill(object, Billing::SILENT);
            }
            self.blow_up_bag(container, object, true);
            self.update_status();
            return Handled::Stop;
        }
        let into = self.the_object(container);
        say!(self, "You put {} into {into}.", self.full_name(object));
        if in_shop && kind == ObjectKind::GoldPiece {
            self.sell_object(object, self.hero.pos);
        }
        self.add_to_container(container, object);
        self.reweigh(container);
        self.update_status();
        Handled::Done
    }

    #[doc(alias = "out_container")]
    fn take_out(&mut self, container: ObjectId, stack: ObjectId) -> Handled {
        let kind = self[stack].kind;
        if kind == ObjectKind::GoldPiece {
            self.reweigh(stack);
        }
        if !self.touch_artifact(stack, Actor::Hero) {
            return Handled::Skipped;
        }
        if self.touches_fatally(stack) {
            return Handled::Stop;
        }
        let count = match self.agree_to_lift(stack, self[stack].quantity, false) {
            Ok(count) => count,
            Err(outcome) => return outcome,
        };
        let object = self.split_off_at_most(stack, count);
        self.extract(object);
        if self[container].kind == ObjectKind::IceBox {
            self.thaw(object);
        }
        let at = self[container].pos;
        if !self[object].unpaid
            && !self[container].is_carried()
            && self.level.flags.has_shop
            && self.is_tended_shop_floor(at)
        {
            self[object].pos = at;
            self.add_to_bill(object, Billing::empty());
        }
        if kind.is_pick() {
            self.object_to_pick_axe(object);
        }
        let held = self.add_to_inventory(object);
        self.announce_lifted(held, count, "removing");
        if kind == ObjectKind::GoldPiece {
            self.update_status();
        }
        Handled::Done
    }
}
