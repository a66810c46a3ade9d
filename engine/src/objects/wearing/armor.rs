//! What armor does as it goes on and while it is worn.

use crate::prelude::*;
use ObjectKind::*;

impl Object {
    #[doc(alias = "ARM_BONUS")]
    pub(crate) fn armor_bonus(&self) -> i32 {
        let base = self.data().armor_bonus;
        base + self.enchantment - self.greatest_erosion().min(base)
    }
}

impl State {
    /// Whether something besides the object in this slot gives a property from outside.
    pub(super) fn worn_elsewhere(&self, property: Property, slot: WornMask) -> bool {
        !(self[property].extrinsic - slot).is_empty()
    }

    /// Whether the object in this slot alone decides if the hero has a property.
    pub(super) fn depends_on(&self, property: Property, slot: WornMask) -> bool {
        !self.worn_elsewhere(property, slot) && !self[property].is_intrinsic()
    }

    pub(super) fn levitation_depends_on(&self, slot: WornMask) -> bool {
        self.depends_on(Property::Levitation, slot)
            && !self[Property::Levitation].blocked.contains(WornMask::OUTSIDE)
    }

    fn change_goes_unnoticed(&self, on: bool) -> bool {
        if on { self.objects.dressing.initial } else { self.objects.dressing.cancelled }
    }
}

impl Game<'_> {
    #[doc(alias = "find_ac")]
    pub(crate) fn update_armor_class(&mut self) {
        let worn = *self.objects.worn;
        let rings = [worn.left_ring, worn.right_ring]
            .into_iter()
            .flatten()
            .filter(|&ring| self[ring].kind == RingOfProtection);
        let bonus = worn
            .armor()
            .map(|armor| self[armor].armor_bonus())
            .chain(rings.map(|ring| self[ring].enchantment))
            .sum::<i32>()
            + 2 * i32::from(self.is_kind(worn.amulet, AmuletOfGuarding))
            + if self[Property::Protection].is_permanent() { self.hero.protection } else { 0 }
            + self.hero.spell_protection;
        let armor_class = (self.hero.form.armor_class - bonus).clamp(-99, 99);
        if armor_class != self.hero.armor_class {
            self.hero.armor_class = armor_class;
            self.status_changed();
        }
    }

    #[doc(alias = "toggle_stealth")]
    pub(super) fn notice_stealth(&mut self, source: ObjectId, slot: WornMask, on: bool) {
        if self.change_goes_unnoticed(on)
            || !self.depends_on(Property::Stealth, slot)
            || self[Property::Stealth].is_blocked()
        {
            return;
        }
        if self[source].kind == RingOfStealth {
            self.learn_ring(source, true)
        } else {
            self.learn_kind(self[source].kind)
        }
        match (on, self.hero.steed) {
            (true, _) if slot != WornMask::BOOTS => self.say("You move very quietly."),
            (true, _) if self.levitating() || self.flying() => self.say("You float imperceptibly."),
            (true, _) => self.say("You walk very quietly."),
            (false, Some(steed)) => say!(
                self,
                "You and {} are noisy.",
                self.describe_monster(
                    steed,
                    Article::Your,
                    None,
                    Naming::NO_SADDLE | Naming::NO_HALLUCINATION
                )
            ),
            (false, None) => self.say("You sure are noisy."),
        }
    }

    /// With no cloak, it is a timed displacement that begins or ends.
    #[doc(alias = "toggle_displacement")]
    pub(crate) fn notice_displacement(&mut self, by_cloak: bool, on: bool) {
        let perceptive = !self.blind() && !self.hero.swallowed && !self.invisible_to_self()
            || self.telepathic_with_sight()
            || self.telepathic() && self.blind()
            || self.detecting_monsters();
        let slot = if by_cloak { WornMask::CLOAK } else { WornMask::empty() };
        if perceptive
            && !self.change_goes_unnoticed(on)
            && self.depends_on(Property::Displaced, slot)
            && !self[Property::Displaced].is_blocked()
        {
            if by_cloak {
                self.learn_kind(CloakOfDisplacement);
            }
            self.feel(&format!(
                "that monsters{} have difficulty pinpointing your location.",
                if on { "" } else { " no longer" }
            ));
        }
    }

    /// Follows a change in the enchantment of a worn helm of brilliance or gauntlets of dexterity.
    #[doc(alias = "adj_abon")]
    pub(crate) fn adjust_armor_bonus(&mut self, armor: ObjectId, change: i32) {
        let attributes: &[Attribute] = match self[armor].kind {
            _ if !self[armor].worn.intersects(WornMask::ARMOR) => return,
            GauntletsOfDexterity => &[Attribute::Dexterity],
            HelmOfBrilliance => &[Attribute::Intelligence, Attribute::Wisdom],
            _ => return,
        };
        if change != 0 {
            self.learn_kind(self[armor].kind);
        }
        for &attribute in attributes {
            self.hero.attributes[attribute].bonus += change;
        }
        self.status_changed();
    }

    /// Gives effect to the armor that is now in a slot.
    #[doc(
        alias = "Armor_on",
        alias = "Boots_on",
        alias = "Cloak_on",
        alias = "Helmet_on",
        alias = "Gloves_on",
        alias = "Shield_on",
        alias = "Shirt_on"
    )]
    pub(crate) fn finish_donning(&mut self, slot: ArmorSlot) {
        let slot = slot.mask();
        let Some(armor) = self.objects.worn.in_slot(slot) else { return };
        let kind = self[armor].kind;
        match kind {
            WaterWalkingBoots => {
                if self.underwater() {
                    self.arrive_on_square(true);
                }
                if std::mem::take(&mut self.objects.dressing.began_underwater) && !self.underwater()
                {
                    self.learn_kind(kind);
                }
            }
            SpeedBoots
                if !self.worn_elsewhere(Property::Fast, slot)
                    && self[Property::Fast].timeout == 0 =>
            {
                self.learn_kind(kind);
                self.feel(if self[Property::Fast].is_intrinsic() {
                    "yourself speed up a bit more."
                } else {
                    "yourself speed up."
                });
            }
            ElvenBoots | ElvenCloak => self.notice_stealth(armor, slot, true),
            FumbleBoots | GauntletsOfFumbling
                if !self.worn_elsewhere(Property::Fumbling, slot)
                    && self[Property::Fumbling].intrinsic.is_empty() =>
            {
                let turns = self.rnd(20);
                self[Property::Fumbling].extend(turns);
            }
            LevitationBoots if self.levitation_depends_on(slot) => {
                self[armor].known = true;
                self.status_changed();
                self.learn_kind(kind);
                self.float_up();
                if self.levitating() {
                    self.arrive_on_square(false);
                }
            }
            LevitationBoots => self.settle_levitation_and_flight(),
            GauntletsOfPower => {
                self.learn_kind(kind);
                self.status_changed();
            }
            GauntletsOfDexterity | HelmOfBrilliance => {
                self.adjust_armor_bonus(armor, self[armor].enchantment)
            }
            _ if slot == WornMask::CLOAK => self.cloak_takes_effect(armor),
            _ if slot == WornMask::HELMET => self.helmet_takes_effect(armor),
            _ if kind.is_dragon_armor() => {
                self[armor].known = true;
                self.set_dragon_powers(armor, true, true);
            }
            _ => {}
        }
        if self.objects.worn.in_slot(slot) == Some(armor) {
            self[armor].known = true;
        }
        if self[armor].glows() && !self[armor].lit {
            self.light_up(armor);
            if !self.blind() {
                say!(
                    self,
                    "{} {} to shine {}!",
                    self.your_object_cap(armor),
                    self.object_verb(armor, "begin"),
                    self.glow_adverb(armor)
                );
            }
        }
    }

    fn cloak_takes_effect(&mut self, cloak: ObjectId) {
        match self[cloak].kind {
            CloakOfProtection => self.learn_kind(CloakOfProtection),
            CloakOfDisplacement => self.notice_displacement(true, true),
            MummyWrapping if self[Property::Invisibility].has_source() && !self.blind() => {
                self.redraw(self.hero.pos);
                self.say(if self.sees_invisible() {
                    "You can no longer see through yourself!"
                } else {
                    "You can see yourself!"
                });
            }
            CloakOfInvisibility
                if self.depends_on(Property::Invisibility, WornMask::CLOAK) && !self.blind() =>
            {
                self.learn_kind(CloakOfInvisibility);
                self.redraw(self.hero.pos);
                self.say(if self.sees_invisible() {
                    "Suddenly you can see through yourself."
                } else {
                    "Suddenly you cannot see yourself."
                });
            }
            OilskinCloak => say!(self, "{} very tightly.", self.the_object_does(cloak, "fit")),
            AlchemySmock => self[Property::AcidResistance].extrinsic |= WornMask::CLOAK,
            _ => {}
        }
    }

    pub(super) fn adjust_for_cornuthaum(&mut self, sign: i32) {
        self.hero.attributes[Attribute::Charisma].bonus +=
            if self.role() == Role::Wizard { sign } else { -sign };
        self.status_changed();
    }

    fn helmet_takes_effect(&mut self, helmet: ObjectId) {
        match self[helmet].kind {
            Fedora if self.role() == Role::Archeologist => self.change_luck(1),
            HelmOfCaution => self.redraw_monsters(),
            Cornuthaum => {
                self.adjust_for_cornuthaum(1);
                self.learn_kind(Cornuthaum);
            }
            HelmOfOppositeAlignment => {
                self[helmet].known = true;
                let opposite = match self.hero.alignment.value() {
                    0 => 1 - 2 * (self[helmet].ident % 2) as i32,
                    value => -value,
                };
                self.change_alignment(Alignment::from_value(opposite), Conversion::HelmOn);
                self.helmet_curses_itself(helmet);
            }
            DunceCap => self.helmet_curses_itself(helmet),
            _ => {}
        }
    }

    fn helmet_curses_itself(&mut self, helmet: ObjectId) {
        if self.objects.worn.helmet == Some(helmet) && !self[helmet].cursed {
            if self.blind() {
                say!(self, "{} for a moment.", self.the_object_does(helmet, "vibrate"));
            } else {
                say!(
                    self,
                    "{} {} for a moment.",
                    self.the_object_does(helmet, "glow"),
                    self.perceived_color("black")
                );
            }
            self.curse(helmet);
            self[helmet].blessing_known =
                !self.blind() && (self[helmet].blessing_known || self.role() == Role::Priest);
        }
        self.status_changed();
        let wits = self.hero.attributes[Attribute::Intelligence];
        if self.hallucinating() {
            self.say("My brain hurts!");
        } else if self[helmet].kind != DunceCap {
            self.learn_kind(HelmOfOppositeAlignment);
        } else if self.attribute(Attribute::Intelligence) <= wits.base + wits.bonus + wits.temporary
        {
            self.feel("like sitting in a corner.");
        } else {
            self.feel("giddy.");
        }
    }

    /// The second power that each colour of dragon armor has.
    #[doc(alias = "dragon_armor_handling")]
    pub(super) fn set_dragon_powers(&mut self, armor: ObjectId, on: bool, on_purpose: bool) {
        let kind = self[armor].kind;
        let property = match if kind.is_dragon_mail() { kind.plus(10) } else { kind } {
            BlackDragonScales => Property::DrainResistance,
            BlueDragonScales => Property::Fast,
            GreenDragonScales => Property::SicknessResistance,
            RedDragonScales => Property::Infravision,
            OrangeDragonScales => Property::FreeAction,
            YellowDragonScales => Property::StoneResistance,
            WhiteDragonScales => Property::SlowDigestion,
            GoldDragonScales => return self.resist_hallucination(on, WornMask::SUIT),
            _ => return,
        };
        if property == Property::Fast && on && !self.very_fast() {
            self.say(if self.fast() { "You speed up a bit more." } else { "You speed up." });
        }
        self[property].extrinsic.set(WornMask::SUIT, on);
        match property {
            Property::Fast if !on && !self.very_fast() => self.say("You slow down."),
            Property::Infravision => self.redraw_monsters(),
            Property::StoneResistance if !on => self.feel_wielded_corpses(Some(armor), on_purpose),
            _ => {}
        }
    }
}
