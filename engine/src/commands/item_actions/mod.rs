//! The menu of what can be done with an item picked from the inventory.

mod wording;

use Command::{
    Adjust, AltAdjust, AltDip, AltTakeOff, AltUnwield, Apply, Call, Drop, Eat, Engrave, Fire,
    Invoke, Offer, Pay, Quaff, Quiver, Read, ReqMenu, Rub, Swap, Throw, Tip, TwoWeapon, Wear,
    WhatIs, Wield, Zap,
};

use crate::prelude::*;

/// The menu, in which each choice stands for the input that carries it out.
struct Actions {
    menu: Menu<Vec<Queued>>,
    item: Queued,
    several: bool,
}

impl Actions {
    fn offer_input(&mut self, key: char, input: &[Queued], text: impl Into<String>) {
        self.menu.entry(input.to_vec(), text).letter(key);
    }

    fn offer(&mut self, key: char, command: Command, text: impl Into<String>) {
        self.offer_input(key, &[Queued::Command(command), self.item], text);
    }

    /// Offers a command that must not ask about what lies on the floor.
    fn offer_prefixed(&mut self, key: char, command: Command, text: impl Into<String>) {
        self.offer_input(
            key,
            &[Queued::Command(ReqMenu), Queued::Command(command), self.item],
            text,
        );
    }

    fn word(&self, one: &'static str, several: &'static str) -> &'static str {
        if self.several { several } else { one }
    }

    fn lot(&self) -> &'static str {
        self.word("item", "stack")
    }
}

impl State {
    fn launcher_for(&self, ammo: ObjectId) -> Option<ObjectId> {
        self.objects.worn.weapon.filter(|&weapon| self[ammo].kind.is_ammo_for(self[weapon].kind))
    }

    fn is_being_worn(&self, object: ObjectId) -> bool {
        self[object].worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY)
    }

    fn offer_unwielding(&self, object: ObjectId, actions: &mut Actions) {
        let (command, verb, undo) = match self[object].worn {
            slots if slots.contains(WornMask::WEAPON) => (Wield, "Wield", "un-wield"),
            slots if slots.contains(WornMask::ALTERNATE) => (AltUnwield, "Wield", "un-wield"),
            slots if slots.contains(WornMask::QUIVER) => (Quiver, "Quiver", "un-ready"),
            _ => return,
        };
        let noun =
            if self[object].class() == ObjectClass::Weapon || self[object].kind.is_weapon_tool() {
                "weapon"
            } else {
                "item"
            };
        let what = if self.is_plural_object(object) {
            format!("these {noun}s")
        } else {
            format!("this {noun}")
        };
        actions.offer_input(
            '-',
            &[Queued::Command(command), Queued::Key('-')],
            format!("{verb} '-' to {undo} {what}"),
        );
    }

    #[doc(alias = "item_naming_classification")]
    fn offer_naming(&self, object: ObjectId, actions: &mut Actions) {
        let (name, unique, many) =
            (self.simple_name(object), self.seems_unique(object), self.is_plural_object(object));
        if self.fit_to_name(object) == Fit::Suggest {
            let verb = if self[object].name.is_some() { "Rename or un-name" } else { "Name" };
            let which = if unique {
                "the"
            } else if many {
                "this stack of"
            } else {
                "this specific"
            };
            actions.offer_input(
                'c',
                &[Queued::Command(Call), Queued::Key('i'), actions.item],
                format!("{verb} {which} {name}"),
            );
        }
        if self.fit_to_call(object) == Fit::Suggest {
            let verb = if self.catalog(self[object].kind).called.is_some() {
                "Re-call or un-call"
            } else {
                "Call"
            };
            let kind = if unique {
                the(name)
            } else if many {
                name
            } else {
                plural(name)
            };
            actions.offer_input(
                'C',
                &[Queued::Command(Call), Queued::Key('o'), actions.item],
                format!("{verb} the type for {kind}"),
            );
        }
    }

    fn offer_trading(&self, object: ObjectId, actions: &mut Actions) {
        if self.level.cells[self.hero.pos].terrain == Terrain::Altar && self.engulfer().is_none() {
            match self[object].kind {
                ObjectKind::Corpse => {
                    actions.offer('O', Offer, "Offer this corpse as a sacrifice at this altar")
                }
                ObjectKind::AmuletOfYendor | ObjectKind::FakeAmuletOfYendor => {
                    actions.offer('O', Offer, "Offer this amulet as a sacrifice at this altar")
                }
                _ => {}
            }
        }
        let keeper = self.shop_at(self.hero.pos).and_then(|shop| self.keeper_of(shop));
        if self[object].unpaid && keeper.is_some_and(|keeper| self.is_in_own_shop(keeper)) {
            actions.offer('p', Pay, format!("Buy this unpaid {}", actions.lot()));
        }
    }

    /// The choices from `P` to `V`.
    fn offer_uses(&self, object: ObjectId, actions: &mut Actions) {
        let (it, worn, shoots) =
            (&self[object], self.is_being_worn(object), self.launcher_for(object).is_some());
        let (kind, class, quivered) = (it.kind, it.class(), it.worn.contains(WornMask::QUIVER));
        if let Some(text) = self.putting_on(object).filter(|_| !worn) {
            actions.offer('P', Wear, text);
        }
        if class == ObjectClass::Potion {
            actions.offer_prefixed(
                'q',
                Quaff,
                format!("Quaff (drink) {}", actions.word("this potion", "one of these potions")),
            );
        }
        if matches!(class, ObjectClass::Gem | ObjectClass::Weapon) && !quivered {
            actions.offer(
                'Q',
                Quiver,
                format!(
                    "Quiver this {} for easy {} with 'f'ire",
                    actions.lot(),
                    if shoots { "shooting" } else { "throwing" }
                ),
            );
        }
        if let Some(text) = self.reading(object) {
            actions.offer('r', Read, text);
        }
        if it.worn.intersects(WornMask::ACCESSORY) {
            let noun = if it.worn.contains(WornMask::AMULET) {
                "amulet"
            } else if it.worn.intersects(WornMask::RINGS) {
                "ring"
            } else {
                "eyewear"
            };
            actions.offer('R', AltTakeOff, format!("Remove this {noun}"));
        }
        if matches!(kind, ObjectKind::OilLamp | ObjectKind::MagicLamp | ObjectKind::BrassLantern) {
            actions.offer('R', Rub, format!("Rub this {}", self.simple_name(object)));
        } else if kind.is_gray_stone() {
            actions.offer('R', Rub, "Rub something on this stone");
        }
        if !worn {
            let purse = kind == ObjectKind::GoldPiece && actions.several;
            let what = if purse { "them" } else { actions.word("this item", "one of these") };
            actions.offer(
                't',
                Throw,
                format!(
                    "{} {what}{}",
                    if shoots { "Shoot" } else { "Throw" },
                    if quivered && !purse { " (same as 'f')" } else { "" }
                ),
            );
        }
        if it.worn.intersects(WornMask::ARMOR) {
            actions.offer('T', AltTakeOff, "Take off this armor");
        }
        if kind.is_container() && !(it.contents.is_empty() && it.contents_known)
            || kind == ObjectKind::HornOfPlenty && (it.enchantment > 0 || !it.known)
        {
            actions.offer_prefixed('T', Tip, "Tip all the contents out of this container");
        }
        if kind == ObjectKind::FakeAmuletOfYendor && !it.known
            || it.artifact.is_some()
            || it.data().unique
            || kind == ObjectKind::CrystalBall
        {
            actions.offer('V', Invoke, "Try to invoke a unique power of this object");
        }
    }

    /// The choices from `w` to `X`.
    fn offer_arming(&self, object: ObjectId, actions: &mut Actions) {
        let (it, gear, worn) = (&self[object], &self.objects.worn, self.is_being_worn(object));
        let (wielded, spare) = (gear.weapon == Some(object), gear.alternate == Some(object));
        if !wielded && !self.hero.form.cannot_wield() {
            if it.class() == ObjectClass::Weapon
                || it.kind.is_weapon_tool()
                || it.is_wet_towel()
                || it.kind == ObjectKind::HeavyIronBall
            {
                actions.offer('w', Wield, format!("Wield this {} as your weapon", actions.lot()));
            } else if it.kind == ObjectKind::TinOpener {
                actions.offer('w', Wield, "Wield the tin opener to easily open tins");
            } else if !worn {
                actions.offer(
                    'w',
                    Wield,
                    format!(
                        "Wield this {} in your {}",
                        actions.lot(),
                        plural(self.body_part(BodyPart::Hand))
                    ),
                );
            }
        }
        if let Some(slot) = it.data().armor_slot.filter(|_| !worn) {
            actions.offer(
                'W',
                Wear,
                match gear.in_slot(slot.mask()) {
                    Some(other) => format!("[already wearing {}]", an(self.armor_noun(other))),
                    None => "Wear this armor".to_owned(),
                },
            );
        }
        if !wielded && !spare {
            return;
        }
        let swap = if spare {
            "Swap this with your main weapon"
        } else if gear.alternate.is_some() {
            "Swap this with your alternate weapon"
        } else {
            "Ready this as an alternate weapon"
        };
        actions.offer_input('x', &[Queued::Command(Swap)], swap);
        let pairs = |weapon: Option<ObjectId>| {
            weapon.map(|weapon| self[weapon].kind).is_some_and(|kind| {
                let melee = if kind.class() == ObjectClass::Weapon {
                    !(kind.is_launcher() || kind.is_ammo() || kind.is_missile())
                } else {
                    kind.is_weapon_tool()
                };
                melee && !kind.is_two_handed()
            })
        };
        if self.hero.two_weapons
            || self.hero.form.could_two_weapon()
                && gear.shield.is_none()
                && pairs(gear.weapon)
                && pairs(gear.alternate)
        {
            actions.offer_input(
                'X',
                &[Queued::Command(TwoWeapon)],
                format!(
                    "Toggle two-weapon combat {}",
                    if self.hero.two_weapons { "off" } else { "on" }
                ),
            );
        }
    }
}

impl Game<'_> {
    #[doc(alias = "itemactions")]
    pub(crate) fn offer_actions(&mut self, object: ObjectId) {
        let Object { kind, quantity, .. } = self[object];
        let mut actions = Actions {
            menu: Menu::new(),
            item: Queued::Key(self[object].symbol()),
            several: quantity > 1,
        };
        self.offer_unwielding(object, &mut actions);
        if let Some(text) = self.application(object) {
            actions.offer('a', Apply, text);
        } else if kind.class() == ObjectClass::Potion {
            actions.offer(
                'a',
                AltDip,
                format!(
                    "Dip something into {}",
                    actions.word("this potion", "one of these potions")
                ),
            );
        }
        self.offer_naming(object, &mut actions);
        if !self.is_being_worn(object) {
            actions.offer('d', Drop, format!("Drop this {}", actions.lot()));
        }
        self.offer_eating_and_engraving(object, &mut actions);
        if self.objects.worn.quiver == Some(object) {
            let what = actions.word("this", "one of these");
            actions.offer_input(
                'f',
                &[Queued::Command(Fire)],
                match self.launcher_for(object) {
                    Some(launcher) => {
                        format!("Shoot {what} with your wielded {}", self.simple_name(launcher))
                    }
                    None => format!("Throw {what}"),
                },
            );
        }
        if kind.class() != ObjectClass::Coin {
            actions.offer('i', Adjust, "Adjust inventory by assigning new letter");
            if actions.several {
                actions.offer('I', AltAdjust, "Adjust inventory by splitting this stack");
            }
        }
        self.offer_trading(object, &mut actions);
        self.offer_uses(object, &mut actions);
        self.offer_arming(object, &mut actions);
        if kind.class() == ObjectClass::Wand {
            actions.offer('z', Zap, "Zap this wand to release its magic");
        }
        if self.has_encyclopedia_entry(object) {
            actions.offer_input(
                '/',
                &[Queued::Command(WhatIs), Queued::Key('i'), actions.item],
                format!("Look up information about {}", actions.word("this", "these")),
            );
        }
        actions.menu.set_title(format!("Do what with {}?", the(self.specific_name(object))));
        for input in self.pick_one(actions.menu).unwrap_or_default() {
            self.queue(input);
        }
    }

    fn offer_eating_and_engraving(&mut self, object: ObjectId, actions: &mut Actions) {
        let kind = self[object].kind;
        if kind == ObjectKind::Tin {
            let has_opener = self
                .objects
                .worn
                .weapon
                .is_some_and(|tool| self[tool].kind == ObjectKind::TinOpener);
            actions.offer_prefixed(
                'e',
                Eat,
                format!(
                    "Open {}{} and eat the contents",
                    actions.word("this tin", "one of these tins"),
                    if has_opener { " with your tin opener" } else { "" }
                ),
            );
        } else if self.is_edible(object) {
            actions.offer_prefixed(
                'e',
                Eat,
                format!("Eat {}", actions.word("this", "one of these")),
            );
        }
        let cuts = match kind.class() {
            _ if kind == ObjectKind::Towel => {
                return actions.offer('E', Engrave, "Wipe the floor with this towel");
            }
            _ if kind == ObjectKind::MagicMarker => {
                return actions.offer('E', Engrave, "Scribble graffiti on the floor");
            }
            ObjectClass::Weapon => kind.is_blade(),
            ObjectClass::Wand => true,
            ObjectClass::Gem | ObjectClass::Ring => self.is_tough(kind),
            _ => return,
        };
        actions.offer(
            'E',
            Engrave,
            format!(
                "{} on the {} with {}",
                if cuts { "Engrave" } else { "Write" },
                self.surface_here(),
                actions.word("this item", "one of these items")
            ),
        );
    }
}
