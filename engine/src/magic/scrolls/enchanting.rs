//! Enchanting, proofing and ruining armor and weapons.

use super::Reading;

use crate::prelude::*;

impl Game<'_> {
    fn fizzle(
        &mut self,
        scroll: ObjectId,
        feeling: &str,
        trained: &[Attribute],
        good: bool,
    ) -> Reading {
        self.strange_feeling(Some(scroll), feeling);
        trained.iter().for_each(|&attribute| self.train_attribute(attribute, good));
        Reading::UsedUp
    }

    fn set_proofing(&mut self, object: ObjectId, had: bool, proof: bool) {
        if had && !proof {
            self[object].erodeproof = true;
            self.charge_for_alteration(object, Alteration::Degrade);
        }
        self[object].erodeproof = proof;
    }

    /// What enchantment does when it is read in confusion.
    fn proof_by_magic(&mut self, object: ObjectId, cursed: bool) -> Reading {
        let (had, blind, is_armor) = (
            std::mem::take(&mut self[object].erodeproof),
            self.blind(),
            self[object].class() == ObjectClass::Armor,
        );
        self[object].proof_known = !blind;
        if blind {
            say!(
                self,
                "{} warm for a moment.",
                if is_armor {
                    self.your_object_does_cap(object, "feel")
                } else {
                    "Your weapon feels".into()
                }
            );
        } else {
            let (look, color, noun) = match cursed {
                true => ("mottled", if is_armor { "black" } else { "purple" }, "glow"),
                false => (
                    "shimmering",
                    "golden",
                    if self[object].kind.is_shield() { "layer" } else { "shield" },
                ),
            };
            say!(
                self,
                "{} covered by a {look} {} {noun}!",
                self.your_object_does_cap(object, "are"),
                self.perceived_color(color)
            );
        }
        if !cursed && self[object].greatest_erosion() > 0 {
            (self[object].erosion, self[object].decay) = (0, 0);
            say!(
                self,
                "{} as good as new!",
                self.your_object_does_cap(object, if blind { "feel" } else { "look" })
            );
        }
        self.set_proofing(object, had, !cursed);
        Reading::Unclear
    }

    /// "Your cloak glows silver", and the like.
    fn armor_glows(&mut self, armor: ObjectId, cursed: bool, violently: bool) -> String {
        let has_the_color = match self[armor].kind {
            ObjectKind::BlackDragonScaleMail | ObjectKind::BlackDragonScales => cursed,
            ObjectKind::SilverDragonScaleMail
            | ObjectKind::SilverDragonScales
            | ObjectKind::ShieldOfReflection => !cursed,
            _ => false,
        };
        let clause = format!(
            "{} {}{}",
            self.your_object_cap(armor),
            if violently { "violently " } else { "" },
            self.object_verb(armor, if self.blind() { "vibrate" } else { "glow" })
        );
        if self.blind() || has_the_color {
            clause
        } else {
            format!("{clause} {}", self.perceived_color(if cursed { "black" } else { "silver" }))
        }
    }

    pub(super) fn enchant_armor(&mut self, scroll: ObjectId) -> Reading {
        let Object { blessed, cursed, .. } = self[scroll];
        let Some(armor) = self.random_armor(Actor::Hero) else {
            let feeling = if self.blind() {
                "Your skin feels warm for a moment."
            } else {
                "Your skin glows then fades."
            };
            return self.fizzle(
                scroll,
                feeling,
                &[Attribute::Constitution, Attribute::Strength],
                !cursed,
            );
        };
        if self.confused() {
            return self.proof_by_magic(armor, cursed);
        }
        let (kind, before, sign) =
            (self[armor].kind, self[armor].enchantment, if cursed { -1 } else { 1 });
        let receptive = kind.is_elven_armor()
            || (self.role() == Role::Wizard && kind == ObjectKind::Cornuthaum);
        let safe_limit = if receptive { 5 } else { 3 };
        if before * sign > safe_limit && !self.one_in(before * sign) {
            self[armor].in_use = true;
            say!(
                self,
                "{} for a while, then {}.",
                self.armor_glows(armor, cursed, true),
                self.object_verb(armor, "evaporate")
            );
            self.remove_worn_item(armor, false);
            self.use_up(armor);
            return Reading::Unclear;
        }
        let most = (4 - before * sign) / 2
            + i32::from(receptive)
            + i32::from(!kind.data().magic)
            + i32::from(blessed);
        let change = sign
            * if most > 0 {
                self.rnd(most).min(11)
            } else {
                i32::from(before > 0 && self.one_in(before))
            };
        if change >= 0 && kind.is_dragon_scales() {
            self.harden_scales(armor, blessed);
            return Reading::Unclear;
        }
        say!(
            self,
            "{} for a {}.",
            self.armor_glows(armor, cursed, change == 0),
            if change.abs() > 1 { "while" } else { "moment" }
        );
        if change < 0 {
            self.charge_for_alteration(armor, Alteration::Disenchant);
        }
        match (self[scroll].blessing(), self[armor].blessing()) {
            (-1, 0 | 1) => self.curse(armor),
            (1, 0 | -1) => self.bless(armor),
            (0, -1) => self.uncurse(armor),
            _ => {}
        }
        self[armor].enchantment = (before + change).clamp(-99, 99);
        if self[armor].enchantment != before {
            self.adjust_armor_bonus(armor, self[armor].enchantment - before);
        }
        if change > 0 && self[armor].unpaid {
            self.alter_cost(armor, 0);
        }
        if self[armor].enchantment > safe_limit && (receptive || self.one_in(7)) {
            say!(
                self,
                "{} {}.",
                self.your_object_does_cap(armor, "suddenly vibrate"),
                if self.blind() { "again" } else { "unexpectedly" }
            );
        }
        Reading::plain_if(change != 0 && self[armor].known)
    }

    fn harden_scales(&mut self, scales: ObjectId, blessed: bool) {
        let old_radius = if self[scales].glows() { self.glow_radius(scales) } else { 0 };
        say!(self, "{} merges and hardens!", self.your_object_cap(scales));
        self.set_worn(None, WornMask::SUIT);
        let lit = std::mem::take(&mut self[scales].lit);
        self[scales].kind = ObjectKind::ALL[self[scales].kind as usize
            + ObjectKind::GrayDragonScaleMail as usize
            - ObjectKind::GrayDragonScales as usize];
        if blessed {
            self[scales].enchantment = (self[scales].enchantment + 1).min(99);
            self.bless(scales);
        } else {
            self.uncurse(scales);
        }
        self[scales].known = true;
        self.set_worn(Some(scales), WornMask::SUIT);
        if self[scales].unpaid {
            self.alter_cost(scales, 0);
        }
        self[scales].lit = lit;
        if old_radius != 0 {
            self.adjust_glow(scales, old_radius);
        }
    }

    pub(super) fn ruin_armor(&mut self, scroll: ObjectId) -> Reading {
        let (cursed, weakened) =
            (self[scroll].cursed, [Attribute::Strength, Attribute::Constitution]);
        let Some(mut armor) = self.random_armor(Actor::Hero) else {
            if !self.confused() && self.destroy_armor(None) {
                return Reading::Plain;
            }
            return self.fizzle(
                scroll,
                if self.confused() { "Your bones itch." } else { "Your skin itches." },
                &weakened,
                false,
            );
        };
        if self.confused() {
            let had = std::mem::take(&mut self[armor].erodeproof);
            self.glow_for_a_moment(armor, "", "purple");
            self.set_proofing(armor, had, cursed);
            return Reading::Unclear;
        } else if cursed && self[armor].cursed {
            say!(self, "{}.", self.your_object_does_cap(armor, "vibrate"));
            if self[armor].enchantment >= -6 {
                self[armor].enchantment -= 1;
                self.adjust_armor_bonus(armor, -1);
            }
            let turns = self[Property::Stunned].timeout + self.rn1(10, 10);
            self.set_stun(turns, Feedback::Spoken);
            return Reading::Unclear;
        }
        let is_worn = |state: &State, it: ObjectId| state[it].worn.intersects(WornMask::ARMOR);
        if self[scroll].blessed
            && self.inventory().into_iter().filter(|&it| is_worn(self, it)).count() > 1
        {
            if !self.kind_known(self[scroll].kind) {
                say!(self, "This is {}!", an(self.actual_name(scroll)));
            }
            armor = self
                .choose_object("destroy", Asking::PROMPT, |state, it| Fit::when(is_worn(state, it)))
                .filter(|&it| is_worn(self, it))
                .unwrap_or(armor);
        }
        if self.destroy_armor(Some(armor)) {
            Reading::Plain
        } else {
            self.fizzle(scroll, "Your skin itches.", &weakened, false)
        }
    }

    pub(super) fn enchant_weapon_by(&mut self, scroll: ObjectId) -> Reading {
        let Object { blessed, cursed, .. } = self[scroll];
        let weapon = self.objects.worn.weapon;
        if let Some(weapon) = weapon.filter(|&it| {
            self.confused()
                && self[it].kind.shows_erosion()
                && self[it].class() != ObjectClass::Armor
        }) {
            return self.proof_by_magic(weapon, cursed);
        }
        let amount = match weapon.map(|it| self[it].enchantment) {
            _ if cursed => -1,
            Some(high @ 9..) => i32::from(self.one_in(high)),
            Some(low) if blessed => self.rnd(3 - low / 3),
            _ => 1,
        };
        let color = self.perceived_color(if amount < 0 { "black" } else { "blue" });
        match weapon {
            Some(weapon)
                if self[weapon].class() == ObjectClass::Weapon
                    || self[weapon].kind.is_weapon_tool() =>
            {
                self.enchant_weapon(weapon, scroll, amount, color);
                Reading::Unclear
            }
            _ => {
                let feeling = self.enchant_empty_hands(weapon, amount);
                self.fizzle(scroll, &feeling, &[Attribute::Dexterity], amount >= 0)
            }
        }
    }

    /// Frees a cursed non-weapon from the hand. Returns what the hero feels.
    fn enchant_empty_hands(&mut self, held: Option<ObjectId>, amount: i32) -> String {
        let hand = self.body_part(BodyPart::Hand);
        let Some(held) = held.filter(|&it| amount >= 0 && self[it].welds()) else {
            return format!(
                "Your {} {}.",
                plural(hand),
                if amount >= 0 { "twitch" } else { "itch" }
            );
        };
        let feeling = if self.blind() {
            format!("Your right {hand} tingles.")
        } else {
            self[held].blessing_known = !self.hallucinating();
            format!(
                "{} with {} aura.",
                self.your_object_does_cap(held, "glow"),
                an(self.perceived_color("amber"))
            )
        };
        self.uncurse(held);
        feeling
    }

    #[doc(alias = "chwepon")]
    fn enchant_weapon(&mut self, weapon: ObjectId, scroll: ObjectId, amount: i32, color: &str) {
        let Object { kind, enchantment: before, known, .. } = self[weapon];
        if (kind == ObjectKind::WormTooth && amount >= 0)
            || (kind == ObjectKind::Crysknife && amount < 0)
        {
            return self.resharpen(weapon, scroll);
        }
        if amount < 0
            && self[weapon].artifact.is_some()
            && self[weapon].name.clone().is_some_and(|name| self.name_is_reserved(weapon, &name))
        {
            if !self.blind() {
                say!(self, "{} {color}.", self.your_object_does_cap(weapon, "faintly glow"));
            }
            return;
        }
        if ((before > 5 && amount >= 0) || (before < -5 && amount < 0)) && !self.one_in(3) {
            if self.blind() {
                say!(self, "{}.", self.your_object_does_cap(weapon, "evaporate"));
            } else {
                say!(
                    self,
                    "{} {color} for a while and then {}.",
                    self.your_object_does_cap(weapon, "violently glow"),
                    self.object_verb(weapon, "evaporate")
                );
            }
            return self.use_up_all(weapon);
        }
        if !self.blind() {
            say!(
                self,
                "{} {color} for a {}.",
                self.your_object_does_cap(
                    weapon,
                    if amount == 0 { "violently glow" } else { "glow" }
                ),
                if amount.abs() == 1 { "moment" } else { "while" }
            );
            if known && (amount > 0 || (amount < 0 && self[scroll].blessing_known)) {
                self.learn_kind(self[scroll].kind);
            }
        }
        if amount < 0 {
            self.charge_for_alteration(weapon, Alteration::Disenchant);
        }
        self[weapon].enchantment = (before + amount).clamp(-99, 99);
        if amount > 0 {
            self.uncurse(weapon);
            if self[weapon].unpaid {
                self.alter_cost(weapon, 0);
            }
        }
        if self[weapon].is(Artifact::Magicbane) && before + amount >= 0 {
            let verb = if amount > 1 && before + amount > 1 { "flinch" } else { "itch" };
            say!(self, "Your right {} {verb}es!", self.body_part(BodyPart::Hand));
        }
        let warns = matches!(
            kind,
            ObjectKind::ElvenArrow
                | ObjectKind::ElvenSpear
                | ObjectKind::ElvenDagger
                | ObjectKind::ElvenShortSword
                | ObjectKind::ElvenBroadsword
                | ObjectKind::ElvenBow
        ) || self[weapon].artifact.is_some();
        if before + amount > 5 && (warns || self.one_in(7)) {
            say!(self, "{} unexpectedly.", self.your_object_does_cap(weapon, "suddenly vibrate"));
        }
    }

    /// Turns worm teeth into a crysknife, or back.
    fn resharpen(&mut self, blade: ObjectId, scroll: ObjectId) {
        let (sharpens, fuses) =
            (self[blade].kind == ObjectKind::WormTooth, self[blade].quantity > 1);
        say!(
            self,
            "Your {} {} much {} now.",
            self.simple_name(blade),
            if fuses { "fuse, and become" } else { "is" },
            if sharpens { "sharper" } else { "duller" }
        );
        if !sharpens {
            self.charge_for_alteration(blade, Alteration::Degrade);
        }
        (self[blade].kind, self[blade].erodeproof, self[blade].quantity) =
            (if sharpens { ObjectKind::Crysknife } else { ObjectKind::WormTooth }, false, 1);
        self.reweigh(blade);
        if sharpens {
            self.uncurse(blade);
            if self[blade].unpaid {
                self.alter_cost(blade, 0);
            }
        }
        if sharpens || self[scroll].blessing_known {
            self.learn_kind(self[scroll].kind);
        }
        if fuses {
            self.announce_burden();
        }
    }
}
