//! What armor does as it comes off.

use crate::prelude::*;
use ObjectKind::*;

impl Game<'_> {
    /// The hero has lost the gloves, armor or, with none, the resistance that made it safe to
    /// wield a cockatrice.
    #[doc(alias = "wielding_corpse")]
    pub(crate) fn feel_wielded_corpses(&mut self, lost: Option<ObjectId>, on_purpose: bool) {
        for corpse in [self.objects.worn.weapon, self.second_weapon()].into_iter().flatten() {
            if !self.deadly_to_touch(corpse) {
                continue;
            }
            let gloves = lost.filter(|&lost| self[lost].kind.is_gloves());
            say!(
                self,
                "You {} {} in your bare {}.",
                if gloves.is_some() { "now wield" } else { "are wielding" },
                self.corpse_name(corpse, "", CorpseStyle::AN),
                self.hands()
            );
            let how = lost.map_or("resistance timing out".to_owned(), |lost| {
                let name = if gloves.is_some() {
                    self.armor_noun(lost).to_owned()
                } else {
                    self.simple_name(lost).replace("set of ", "")
                };
                format!("{} {name}", if on_purpose { "removing" } else { "losing" })
            });
            let cause = format!("{how} while wielding {}", self.killer_name(corpse));
            self.petrify_hero(&cause);
            if !self.stone_resistant() {
                self.remove_worn_item(corpse, false);
            }
        }
    }

    /// Empties a slot and ends the effects of what was in it.
    #[doc(
        alias = "Armor_off",
        alias = "Boots_off",
        alias = "Cloak_off",
        alias = "Helmet_off",
        alias = "Gloves_off",
        alias = "Shield_off",
        alias = "Shirt_off"
    )]
    pub(crate) fn finish_doffing(&mut self, slot: ArmorSlot) {
        let Some(armor) = self.objects.worn.in_slot(slot.mask()) else { return };
        self.objects.dressing.remaining -= slot.mask();
        match slot {
            ArmorSlot::Suit => self.shed_suit(true),
            ArmorSlot::Boots => self.shed_boots(armor),
            ArmorSlot::Cloak => self.shed_cloak(armor),
            ArmorSlot::Helmet => self.shed_helmet(armor),
            ArmorSlot::Gloves => self.shed_gloves(armor),
            ArmorSlot::Shield | ArmorSlot::Shirt => self.set_worn(None, slot.mask()),
        }
    }

    #[doc(alias = "Armor_gone")]
    pub(crate) fn shed_suit(&mut self, on_purpose: bool) {
        let Some(suit) = self.objects.worn.suit else { return };
        let shone = self[suit].lit && self[suit].glows();
        self.set_not_worn(suit);
        self.objects.dressing.cancelled = false;
        if shone {
            self.stop_shining(suit);
        }
        if self[suit].kind.is_dragon_armor() {
            self.set_dragon_powers(suit, false, on_purpose);
        }
    }

    fn stop_fumbling_from(&mut self, slot: WornMask) {
        if !self.worn_elsewhere(Property::Fumbling, slot)
            && self[Property::Fumbling].intrinsic.is_empty()
        {
            self[Property::Fumbling] = Default::default();
        }
    }

    fn shed_boots(&mut self, boots: ObjectId) {
        self.set_worn(None, WornMask::BOOTS);
        let (kind, took_effect) = (self[boots].kind, !self.objects.dressing.cancelled);
        let aloft =
            self.levitating() || self.flying() || self.hero.form.clings() && self.has_ceiling();
        match kind {
            SpeedBoots if took_effect && !self.very_fast() => {
                self.learn_kind(kind);
                self.feel(if self.fast() {
                    "yourself slow down a bit."
                } else {
                    "yourself slow down."
                });
            }
            WaterWalkingBoots
                if took_effect
                    && self.is_pool_or_lava(self.hero.pos)
                    && !aloft
                    && !self.hero.settling.in_lava_effects =>
            {
                self.learn_kind(kind);
                self.arrive_on_square(true);
            }
            ElvenBoots => self.notice_stealth(boots, WornMask::BOOTS, false),
            FumbleBoots => self.stop_fumbling_from(WornMask::BOOTS),
            LevitationBoots if took_effect && self.levitation_depends_on(WornMask::BOOTS) => {
                if !self.hero.settling.in_lava_effects {
                    self.float_down(false, WornMask::empty());
                }
                self.learn_kind(kind);
            }
            LevitationBoots => self.settle_levitation_and_flight(),
            _ => {}
        }
        self.objects.dressing.cancelled = false;
    }

    fn shed_cloak(&mut self, cloak: ObjectId) {
        self.set_worn(None, WornMask::CLOAK);
        match self[cloak].kind {
            ElvenCloak => self.notice_stealth(cloak, WornMask::CLOAK, false),
            CloakOfDisplacement => self.notice_displacement(true, false),
            MummyWrapping if self.invisible() && !self.blind() => {
                self.redraw(self.hero.pos);
                self.say(if self.sees_invisible() {
                    "You can see through yourself."
                } else {
                    "You can no longer see yourself."
                });
            }
            CloakOfInvisibility
                if self.depends_on(Property::Invisibility, WornMask::CLOAK) && !self.blind() =>
            {
                self.learn_kind(CloakOfInvisibility);
                self.redraw(self.hero.pos);
                self.say(if self.sees_invisible() {
                    "Suddenly you can no longer see through yourself."
                } else {
                    "Suddenly you can see yourself."
                });
            }
            AlchemySmock => self[Property::AcidResistance].extrinsic -= WornMask::CLOAK,
            _ => {}
        }
    }

    fn shed_helmet(&mut self, helmet: ObjectId) {
        let took_effect = !self.objects.dressing.cancelled;
        match self[helmet].kind {
            Fedora if self.role() == Role::Archeologist => self.change_luck(-1),
            DunceCap => self.status_changed(),
            Cornuthaum if took_effect => self.adjust_for_cornuthaum(-1),
            HelmOfTelepathy | HelmOfCaution => {
                self.set_worn(None, WornMask::HELMET);
                return self.redraw_monsters();
            }
            HelmOfBrilliance if took_effect => {
                self.adjust_armor_bonus(helmet, -self[helmet].enchantment)
            }
            HelmOfOppositeAlignment => {
                self.change_alignment(self.hero.true_alignment, Conversion::HelmOff)
            }
            _ => {}
        }
        self.set_worn(None, WornMask::HELMET);
        self.objects.dressing.cancelled = false;
    }

    fn shed_gloves(&mut self, gloves: ObjectId) {
        let on_purpose = !self.turn.monsters_moving && !self[gloves].in_use;
        match self[gloves].kind {
            GauntletsOfFumbling => self.stop_fumbling_from(WornMask::GLOVES),
            GauntletsOfPower => {
                self.learn_kind(GauntletsOfPower);
                self.status_changed();
            }
            GauntletsOfDexterity if !self.objects.dressing.cancelled => {
                self.adjust_armor_bonus(gloves, -self[gloves].enchantment)
            }
            _ => {}
        }
        self.set_worn(None, WornMask::GLOVES);
        self.objects.dressing.cancelled = false;
        self.announce_burden();
        if self.slippery_fingers() {
            self.set_slippery_fingers(0);
        }
        self.feel_wielded_corpses(Some(gloves), on_purpose);
        if self.shows_condition("barehanded") {
            self.status_changed();
        }
    }
}
