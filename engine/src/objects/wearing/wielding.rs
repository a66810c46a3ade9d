//! Taking weapons in hand.

use crate::prelude::*;

impl Object {
    #[doc(alias = "will_weld")]
    pub(crate) fn welds(&self) -> bool {
        self.cursed
            && (self.kind.is_weapon_or_weapon_tool()
                || matches!(
                    self.kind,
                    ObjectKind::HeavyIronBall | ObjectKind::IronChain | ObjectKind::TinOpener
                ))
    }

    /// Whether it is stuck in the hand of whoever wields it.
    #[doc(alias = "mwelded")]
    pub(crate) fn is_welded(&self) -> bool {
        self.worn.contains(WornMask::WEAPON) && self.welds()
    }
}

impl ObjectKind {
    pub(super) fn is_for_shooting(self) -> bool {
        self.is_launcher() || self.is_ammo() || self.is_missile()
    }

    /// "sword", "axe" for a battle-axe if `axes`, or "weapon".
    pub(super) fn weapon_word(self, axes: bool) -> &'static str {
        if self.is_sword() {
            "sword"
        } else if axes && self == Self::BattleAxe {
            "axe"
        } else {
            "weapon"
        }
    }
}

impl State {
    /// Like [`Game::welded`], but the hero learns nothing.
    pub(crate) fn is_welded(&self, object: ObjectId) -> bool {
        self.objects.worn.weapon == Some(object) && self[object].welds()
    }

    pub(crate) fn empty_handed(&self) -> &'static str {
        if self.objects.worn.gloves.is_some() {
            "empty handed"
        } else if self.hero.form.is_humanoid() {
            "bare handed"
        } else {
            "not wielding anything"
        }
    }

    /// The hand or hands that hold a weapon.
    pub(crate) fn hands_on(&self, weapon: ObjectId) -> String {
        if self[weapon].kind.is_two_handed() {
            self.hands()
        } else {
            self.body_part(BodyPart::Hand).to_owned()
        }
    }

    /// Whether an object is spoken of as "them".
    pub(crate) fn is_plural_or_pair(&self, object: ObjectId) -> bool {
        self.is_plural_object(object) || self[object].kind.is_pair()
    }
}

impl Game<'_> {
    /// Whether an object is stuck in the hero's hand, which shows that it is cursed.
    pub(crate) fn welded(&mut self, object: ObjectId) -> bool {
        let welded = self.is_welded(object);
        if welded {
            self[object].blessing_known = true;
        }
        welded
    }

    /// C's `welded(uwep)`.
    pub(crate) fn welded_weapon(&mut self) -> Option<ObjectId> {
        self.objects.worn.weapon.filter(|&weapon| self.welded(weapon))
    }

    #[doc(alias = "weldmsg")]
    pub(crate) fn tell_of_weld(&mut self, weapon: ObjectId) {
        let worn = std::mem::take(&mut self[weapon].worn);
        say!(
            self,
            "{} welded to your {}!",
            self.your_object_does_cap(weapon, "are"),
            self.hands_on(weapon)
        );
        self[weapon].worn = worn;
    }

    pub(super) fn stop_shining(&mut self, object: ObjectId) {
        self.extinguish(object);
        if !self.blind() {
            say!(self, "{} shining.", self.the_object_does(object, "stop"));
        }
    }

    #[doc(alias = "setuwep")]
    pub(crate) fn set_weapon(&mut self, weapon: Option<ObjectId>) {
        let old = self.objects.worn.weapon;
        if old == weapon {
            return;
        }
        self.set_worn(weapon, WornMask::WEAPON);
        if let Some(old) = old.filter(|&old| self[old].glows() && self[old].lit) {
            self.stop_shining(old);
        }
        if [old, weapon].into_iter().flatten().any(|weapon| self[weapon].is(Artifact::Ogresmasher))
        {
            self.status_changed();
        }
        self.objects.unsuited_weapon = weapon.map(|weapon| &self[weapon]).is_none_or(|weapon| {
            if weapon.kind.is_weapon() {
                weapon.kind.is_for_shooting()
                    || weapon.is_polearm()
                        && self.hero.steed.is_none()
                        && !weapon.is(Artifact::Snickersnee)
            } else {
                !weapon.kind.is_weapon_tool() && !weapon.is_wet_towel()
            }
        });
    }

    #[doc(alias = "setuswapwep", alias = "uswapwepgone")]
    pub(crate) fn set_alternate(&mut self, object: Option<ObjectId>) {
        self.set_worn(object, WornMask::ALTERNATE);
    }

    #[doc(alias = "setuqwep", alias = "uqwepgone")]
    pub(crate) fn set_quiver(&mut self, object: Option<ObjectId>) {
        self.set_worn(object, WornMask::QUIVER);
    }

    /// The wielded weapon is destroyed or taken.
    #[doc(alias = "uwepgone")]
    pub(crate) fn lose_weapon(&mut self) {
        let Some(weapon) = self.objects.worn.weapon else { return };
        if self[weapon].glows() && self[weapon].lit {
            self.stop_shining(weapon);
        }
        self.set_worn(None, WornMask::WEAPON);
        self.objects.unsuited_weapon = true;
    }

    /// Takes an object out of the hero's hand, quiver or reserve, if it is there.
    pub(crate) fn unwield(&mut self, object: ObjectId) {
        let worn = *self.objects.worn;
        if worn.weapon == Some(object) {
            self.set_weapon(None);
        }
        if worn.quiver == Some(object) {
            self.set_quiver(None);
        }
        if worn.alternate == Some(object) {
            self.set_alternate(None);
        }
    }

    #[doc(alias = "cant_wield_corpse")]
    fn petrified_by_wielding(&mut self, object: ObjectId) -> bool {
        if !self.deadly_to_touch(object) {
            return false;
        }
        say!(
            self,
            "You wield {} in your bare {}.",
            self.corpse_name(object, "", CorpseStyle::THE),
            self.hands()
        );
        let cause = format!("wielding {} bare-handed", self.killer_name(object));
        self.petrify_hero(&cause);
        true
    }

    pub(crate) fn ready_weapon(&mut self, weapon: Option<ObjectId>) -> CommandResult {
        let was_armed = self.objects.worn.weapon.is_some();
        let result = self.change_weapon(weapon);
        if was_armed != self.objects.worn.weapon.is_some() && self.shows_condition("barehanded") {
            self.status_changed();
        }
        result
    }

    fn change_weapon(&mut self, weapon: Option<ObjectId>) -> CommandResult {
        let Some(weapon) = weapon else {
            let armed = self.objects.worn.weapon.is_some();
            say!(self, "You are {}{}.", if armed { "" } else { "already " }, self.empty_handed());
            self.set_weapon(None);
            return CommandResult::time_if(armed);
        };
        let kind = self[weapon].kind;
        if self.objects.worn.shield.is_some() && kind.is_two_handed() {
            say!(
                self,
                "You cannot wield a two-handed {} while wearing a shield.",
                kind.weapon_word(true)
            );
            return CommandResult::Failed;
        }
        if !self.petrified_by_wielding(weapon) && self.retouch_object(weapon, false) {
            self.take_in_hand(weapon);
        }
        CommandResult::TookTime
    }

    fn take_in_hand(&mut self, weapon: ObjectId) {
        let (Object { kind, worn, quantity, .. }, was_paired) =
            (self[weapon].clone(), self.hero.two_weapons);
        if self[weapon].welds() {
            let name = self.object_name(weapon);
            let the = if !name.starts_with("The ") && the_cap(&name).starts_with("The ") {
                "The "
            } else {
                ""
            };
            let side = if kind.is_two_handed() {
                ""
            } else if self.hero.left_handed {
                "dominant left "
            } else {
                "dominant right "
            };
            let itself = if quantity == 1 { "itself" } else { "themselves" };
            say!(
                self,
                "{the}{} {itself} to your {side}{}!",
                self.counted_object_does(weapon, "weld"),
                self.hands_on(weapon)
            );
            self[weapon].blessing_known = true;
        } else {
            if kind == ObjectKind::Aklys {
                self.say("You secure the tether.");
            }
            self[weapon].worn |= WornMask::WEAPON;
            self.announce("", weapon);
            self[weapon].worn = worn;
        }
        self.set_weapon(Some(weapon));
        if was_paired && !self.hero.two_weapons && self.options.verbose {
            self.say(if kind.suits_two_weapons() && !kind.is_two_handed() {
                "You are no longer using two weapons at once."
            } else {
                "You can no longer wield two weapons at once."
            });
        }
        self.artifact_speaks(weapon);
        if self[weapon].glows() && !self[weapon].lit {
            self.light_up(weapon);
            if !self.blind() {
                say!(
                    self,
                    "{} to shine {}!",
                    self.the_object_does(weapon, "begin"),
                    self.glow_adverb(weapon)
                );
            }
        }
        if self[weapon].unpaid
            && let Some(keeper) =
                self.inside_shop(self.hero.pos).and_then(|shop| self.keeper_of(shop))
        {
            say!(
                self,
                "{} says \"You be careful with my {}!\"",
                self.shopkeeper_name(keeper),
                self.object_name(weapon)
            );
        }
    }

    fn unable_to_wield(&mut self) -> bool {
        self.turn.multi = 0;
        if self.hero.form.cannot_wield() {
            self.say("Don't be ridiculous!");
        }
        self.hero.form.cannot_wield()
    }

    /// The stack that the player has just split an object off.
    pub(super) fn split_from(&self, part: ObjectId) -> Option<ObjectId> {
        self.objects.last_split.filter(|split| split.1 == part).map(|split| split.0)
    }

    #[doc(alias = "finish_splitting")]
    pub(super) fn give_own_letter(&mut self, part: ObjectId) -> ObjectId {
        self.remove_from_inventory(part);
        self.add_to_inventory_apart(part)
    }

    #[doc(alias = "dowield")]
    pub(crate) fn wield_command(&mut self) -> CommandResult {
        if self.unable_to_wield() {
            return CommandResult::Failed;
        }
        self.forget_split();
        let fit = |state: &State, object: ObjectId| {
            if state[object].is_gold() {
                Fit::Exclude
            } else {
                Fit::better_when(state[object].kind.is_weapon_or_weapon_tool())
            }
        };
        let Some(choice) =
            self.choose_object_or_hands("wield", Asking::PROMPT | Asking::COUNT, Fit::Suggest, fit)
        else {
            return CommandResult::Cancelled;
        };
        let (mut weapon, worn) = (choice.object(), *self.objects.worn);
        let parent = weapon.and_then(|weapon| self.split_from(weapon));
        if let Some(held) = worn.weapon
            && (weapon == Some(held) || parent == Some(held) || self.welded(held))
        {
            if weapon != Some(held) && self.welded(held) {
                self.tell_of_weld(held);
                self.reset_taking_off();
            } else {
                self.say("You are already wielding that!");
                self.objects.unsuited_weapon &=
                    !(self[held].kind.is_weapon_tool() || self[held].is_wet_towel());
            }
            parent.and_then(|parent| self.unsplit(parent));
            return CommandResult::Failed;
        }
        match weapon {
            None => {}
            Some(part) if parent.is_some() => {
                self.give_own_letter(part);
            }
            _ if weapon == worn.alternate => return self.swap_weapons_command(),
            Some(stack) if weapon == worn.quiver => {
                weapon = self.take_from_quiver(stack);
                if weapon.is_none() {
                    return CommandResult::Free;
                }
            }
            Some(garment) if self[garment].is_worn() => {
                self.say("You cannot wield that!");
                return CommandResult::Failed;
            }
            _ => {}
        }
        let result = self.ready_weapon(weapon);
        self.push_weapon(worn.weapon);
        self.stop_two_weapons();
        result
    }

    fn push_weapon(&mut self, old: Option<ObjectId>) {
        if self.options.pushweapon && old.is_some() && old != self.objects.worn.weapon {
            self.set_alternate(old);
        }
    }

    #[doc(alias = "doswapweapon")]
    pub(crate) fn swap_weapons_command(&mut self) -> CommandResult {
        if self.unable_to_wield() {
            return CommandResult::Failed;
        }
        if let Some(weapon) = self.welded_weapon() {
            self.tell_of_weld(weapon);
            return CommandResult::Failed;
        }
        let Equipment { weapon, alternate, .. } = *self.objects.worn;
        self.set_alternate(None);
        let result = self.ready_weapon(alternate);
        if self.objects.worn.weapon == weapon {
            self.set_alternate(alternate);
        } else {
            self.set_alternate(weapon);
            match weapon {
                Some(weapon) => self.announce("", weapon),
                None => self.say("You have no secondary weapon readied."),
            }
        }
        result
    }

    /// Wields an object in order to use it, and says whether it is now in hand.
    pub(crate) fn wield_tool(&mut self, tool: ObjectId, verb: &str) -> bool {
        let worn = *self.objects.worn;
        if worn.weapon == Some(tool) {
            return true;
        }
        if let Some(objection) = self.objection_to_wielding(tool, verb) {
            self.say(&objection);
            return false;
        }
        if worn.quiver == Some(tool) {
            self.set_quiver(None);
        }
        if worn.alternate == Some(tool) {
            self.swap_weapons_command();
        } else {
            if self[tool].welds() {
                self.ready_weapon(Some(tool));
            } else {
                say!(self, "You now wield {}.", self.full_name(tool));
                self.set_weapon(Some(tool));
            }
            self.push_weapon(worn.weapon);
        }
        if self.objects.worn.weapon != Some(tool) {
            return false;
        }
        self.stop_two_weapons();
        self.objects.unsuited_weapon |= !self[tool].kind.is_weapon();
        true
    }

    fn objection_to_wielding(&mut self, tool: ObjectId, verb: &str) -> Option<String> {
        let (name, kind) = (self.object_name(tool), self[tool].kind);
        let (pair, several) =
            (name.contains("pair of "), self[tool].quantity > 1 || name.contains("s of "));
        let them = if pair || several { "them" } else { "it" };
        Some(if self[tool].worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            format!("You can't {verb} {} while wearing {them}.", self.your_object(tool))
        } else if let Some(weapon) = self.welded_weapon() {
            if !self.options.verbose {
                return Some("You can't do that.".to_owned());
            }
            format!(
                "Since your weapon is welded to your {}, you cannot {verb} {} {name}.",
                self.hands_on(weapon),
                if several && !pair { "those" } else { "that" }
            )
        } else if self.hero.form.cannot_wield() {
            format!("You can't hold {them} strongly enough.")
        } else if self.objects.worn.shield.is_some() && kind.is_two_handed() {
            format!(
                "You cannot {verb} a two-handed {} while wearing a shield.",
                if kind.is_weapon() { "weapon" } else { "tool" }
            )
        } else {
            return None;
        })
    }
}
