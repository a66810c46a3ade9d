//! Handing out the starting inventory and knowledge.

use ObjectKind::*;

use super::kits::{self, Item, Ware, any, item, plain};
use crate::prelude::*;

/// The kinds that earlier random picks have ruled out: C's `nocreate` to `nocreate4`.
#[derive(Default)]
struct Exclusions {
    polymorph: Option<ObjectKind>,
    has_polymorph_control: bool,
    latest_ring_or_book: Option<ObjectKind>,
}

impl Exclusions {
    fn note(&mut self, kind: ObjectKind) {
        match kind {
            WandOfPolymorph | RingOfPolymorph | PotionOfPolymorph => {
                self.polymorph = Some(RingOfPolymorphControl);
            }
            RingOfPolymorphControl => {
                self.polymorph = Some(RingOfPolymorph);
                self.has_polymorph_control = true;
            }
            _ => {}
        }
        if matches!(kind.class(), ObjectClass::Ring | ObjectClass::Spellbook) {
            self.latest_ring_or_book = Some(kind);
        }
    }

    fn rules_out(&self, kind: ObjectKind) -> bool {
        [self.polymorph, self.latest_ring_or_book].contains(&Some(kind))
            || self.has_polymorph_control
                && matches!(kind, SpellbookOfPolymorph | PotionOfPolymorph)
    }
}

impl Game<'_> {
    #[doc(alias = "u_init_inventory_attrs")]
    pub(crate) fn outfit_hero(&mut self) {
        for object in self.inventory().to_vec() {
            self.use_up_all(object);
        }
        self.objects.last_letter = Default::default();
        self.hero.starting_gold = 0;
        self.turn.moves = 1;
        self.hand_out_role_kit();
        self.teach_role_lore();
        match self.race() {
            Race::Elf if matches!(self.role(), Role::Priest | Role::Wizard) => {
                let kind =
                    self.pick(&[WoodenFlute, TooledHorn, WoodenHarp, Bell, Bugle, LeatherDrum]);
                self.hand_out(&[plain(kind)]);
            }
            Race::Orc if self.role() != Role::Wizard => {
                self.hand_out(&[any(ObjectClass::Food).times(2).unblessed()]);
            }
            _ => {}
        }
        self.teach_kinds(kits::racial_lore(self.race()).iter().copied());
        if self.explore_mode() {
            self.hand_out(&[plain(WandOfWishing).plus(3)]);
        }
        if self.hero.starting_gold != 0 {
            self.hand_out(&[plain(GoldPiece)]);
        }
        self.roll_attributes();
        while self.excess_weight() > 0
            && (self.adjust_attribute(Attribute::Strength, 1, Notice::Silent)
                || self.adjust_attribute(Attribute::Constitution, 1, Notice::Silent))
        {}
    }

    #[doc(alias = "u_init_role")]
    fn hand_out_role_kit(&mut self) {
        let role = self.role();
        self.hero.starting_gold = match role {
            Role::Healer => self.rn1(1000, 1001),
            Role::Tourist => self.rnd(1000),
            _ => 0,
        };
        if role == Role::Barbarian && self.rn2(100) < 50 {
            self.hand_out(kits::BARBARIAN_WITH_AXE);
        } else {
            self.hand_out(&kits::kit(role));
        }
        if role == Role::Monk {
            let books = [SpellbookOfHealing, SpellbookOfProtection, SpellbookOfConfuseMonster];
            let book = books[self.rn2(90) as usize / 30];
            self.hand_out(&[item(book).as_made().blessed()]);
        }
        if let Some((_, extra)) =
            kits::extras(role).into_iter().find(|&(odds, _)| self.one_in(odds))
        {
            self.hand_out(&[extra]);
        }
    }

    fn teach_role_lore(&mut self) {
        let role = self.role();
        match role {
            Role::Archeologist => self.teach_kinds([Sack, Touchstone]),
            Role::Healer => self.teach_kinds([PotionOfFullHealing]),
            Role::Knight => self[Property::Jumping].intrinsic |= Intrinsic::OUTSIDE,
            Role::Priest => self.know_kind(PotionOfWater),
            Role::Rogue => self.teach_kinds([Sack]),
            _ => {}
        }
        let knows_weapon = |kind: &ObjectKind| match role {
            Role::Knight | Role::Samurai => true,
            Role::Barbarian | Role::Valkyrie => !Object::blank(*kind).is_polearm(),
            Role::Ranger => kind.is_launcher() || kind.is_ammo() || kind.is_spear(),
            Role::Rogue => kind.data().skill == Skill::Dagger,
            _ => false,
        };
        let mundane =
            |kinds: &'static [ObjectKind]| kinds.iter().copied().filter(|it| !it.data().magic);
        self.teach_kinds(mundane(ObjectClass::Weapon.kinds()).filter(knows_weapon));
        if matches!(
            role,
            Role::Barbarian | Role::Knight | Role::Monk | Role::Samurai | Role::Valkyrie
        ) {
            self.teach_kinds(mundane(ObjectClass::Armor.kinds()));
        }
        match role {
            Role::Monk => self.teach_kinds([Shuriken]),
            Role::Samurai => {
                self.teach_kinds(
                    mundane(ObjectKind::ALL).filter(|it| it.japanese_name().is_some()),
                );
            }
            _ => {}
        }
    }

    #[doc(alias = "knows_object", alias = "knows_class")]
    fn teach_kinds(&mut self, kinds: impl IntoIterator<Item = ObjectKind>) {
        if !self.options.pauper {
            kinds.into_iter().for_each(|kind| self.know_kind(kind));
        }
    }

    #[doc(alias = "ini_inv")]
    fn hand_out(&mut self, kit: &[Item]) {
        if self.options.pauper {
            return;
        }
        let mut exclusions = Exclusions::default();
        let mut has_easy_book = false;
        let mut left = 0;
        for entry in kit {
            // A piece of armor that a nudist forgoes leaves its count to the next entry.
            if left == 0 {
                left = self.roll_kit_count(entry);
            }
            while left > 0 {
                let object = match entry.ware {
                    Ware::Kind(kind) => self.make_object(kind, Roll::Random),
                    Ware::Any(class) => {
                        let object = self.make_starting_object(class, &exclusions, has_easy_book);
                        exclusions.note(self[object].kind);
                        object
                    }
                };
                let kind = kits::racial_version(self.race(), self[object].kind);
                self[object].kind = kind;
                if self.options.nudist && kind.class() == ObjectClass::Armor {
                    self.deallocate(object);
                    break;
                }
                self.finish_starting_object(entry, object);
                self.add_to_inventory(object);
                has_easy_book |=
                    kind.class() == ObjectClass::Spellbook && kind.data().spell_level == 1;
                let whole_stack = matches!(kind.class(), ObjectClass::Weapon | ObjectClass::Tool);
                left = if whole_stack { 0 } else { left - 1 };
            }
        }
    }

    #[doc(alias = "trquan")]
    fn roll_kit_count(&mut self, entry: &Item) -> i32 {
        let (least, most) = entry.count;
        self.rn1(most - least + 1, least)
    }

    #[doc(alias = "ini_inv_mkobj_filter")]
    fn make_starting_object(
        &mut self,
        class: ObjectClass,
        exclusions: &Exclusions,
        has_easy_book: bool,
    ) -> ObjectId {
        for _ in 0..=1000 {
            let object = self.make_random_object(Some(class), Roll::Random);
            let kind = self[object].kind;
            let unfit = match kind {
                WandOfWishing
                | WandOfNothing
                | RingOfLevitation
                | RingOfAggravateMonster
                | RingOfHunger
                | PotionOfHallucination
                | PotionOfAcid
                | ScrollOfAmnesia
                | ScrollOfFire
                | ScrollOfBlankPaper
                | SpellbookOfBlankPaper
                | Novel => true,
                RingOfPoisonResistance => self.race() == Race::Orc,
                ScrollOfEnchantWeapon => self.role() == Role::Monk,
                SpellbookOfForceBolt if self.role() == Role::Wizard => true,
                _ if class == ObjectClass::Spellbook => {
                    kind.data().spell_level > if has_easy_book { 3 } else { 1 }
                        || self.role().skill_limit(self.school_of(kind)) == SkillLevel::Restricted
                }
                _ => false,
            };
            if !unfit && !exclusions.rules_out(kind) {
                return object;
            }
            self.deallocate(object);
        }
        self.make_object(Pancake, Roll::Random)
    }

    #[doc(alias = "ini_inv_adjust_obj")]
    fn finish_starting_object(&mut self, entry: &Item, id: ObjectId) {
        let kind = self[id].kind;
        if kind == GoldPiece {
            return self.set_quantity(id, self.hero.starting_gold);
        }
        let chaotic = self.hero.alignment == Alignment::Chaotic;
        let object = &mut self[id];
        object.known |= kind.data().uses_known;
        (object.seen, object.blessing_known, object.proof_known) = (true, true, true);
        if kind.is_container() {
            (object.contents_known, object.lock_known) = (true, true);
        }
        object.cursed = false;
        object.trapped &= chaotic && !kind.is_container();
        object.blessed = entry.blessed.unwrap_or(object.blessed);
        if matches!(kind.class(), ObjectClass::Weapon | ObjectClass::Tool) {
            self[id].quantity = self.roll_kit_count(entry);
        } else if kind.is_gray_stone() && kind != Flint {
            self[id].quantity = 1;
        }
        if let Some(enchantment) = entry.enchantment {
            self[id].enchantment = enchantment + if kind == MagicMarker { self.rn2(4) } else { 0 };
        } else if kind.class() == ObjectClass::Ring
            && kind.data().charged
            && self[id].enchantment <= 0
        {
            self[id].enchantment = self.rne(3);
        }
        self.reweigh(id);
    }

    /// Puts the starting inventory to use, and sets the skills that go with it.
    #[doc(alias = "u_init_skills_discoveries")]
    pub(crate) fn equip_hero(&mut self) {
        for object in self.objects.inventory.clone() {
            self.take_up_starting_object(object);
        }
        self.set_starting_skills();
        if self.options.pauper {
            self.impoverish();
        }
        if self.spell_count() > 0 && self.hero.max_energy < 5 {
            let hero = &mut *self.hero;
            (hero.energy, hero.max_energy, hero.peak_energy, hero.level_gains[1].1) = (5, 5, 5, 5);
        }
        self.update_armor_class();
    }

    #[doc(alias = "ini_inv_use_obj")]
    fn take_up_starting_object(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        let revealed = (self.appearance(kind).is_some() && self[object].known).then_some(kind);
        for kind in revealed.into_iter().chain((kind == OilLamp).then_some(PotionOfOil)) {
            self.know_kind(kind);
            self.encounter_kind(kind);
        }
        let worn = *self.objects.worn;
        if let Some(slot) = kind.data().armor_slot.filter(|_| kind.class() == ObjectClass::Armor) {
            let hands_full = worn.weapon.is_some_and(|weapon| self[weapon].kind.is_two_handed());
            if worn.in_slot(slot.mask()).is_none() && !(kind.is_shield() && hands_full) {
                self.set_worn(Some(object), slot.mask());
            }
        } else if kind.is_ammo() && kind != Touchstone || kind.is_missile() {
            if worn.quiver.is_none() {
                self.set_quiver(Some(object));
            }
        } else if kind.is_weapon_or_weapon_tool() || kind == TinOpener {
            if worn.weapon.is_none() && (worn.shield.is_none() || !kind.is_two_handed()) {
                self.set_weapon(Some(object));
            } else if worn.alternate.is_none() {
                self.set_alternate(Some(object));
            }
        } else if kind.class() == ObjectClass::Spellbook {
            self.learn_starting_spell(object);
        }
    }

    #[doc(alias = "pauper_reinit")]
    fn impoverish(&mut self) {
        for &skill in Skill::ALL {
            let progress = &mut self.hero.skills.progress[skill];
            if progress.level > SkillLevel::Unskilled {
                (progress.level, progress.practice) = (SkillLevel::Unskilled, 0);
            }
        }
        self.hero.skills.free_slots = 2;
        let familiar = match self.role() {
            Role::Healer => SpellbookOfHealing,
            Role::Priest | Role::Knight | Role::Monk => SpellbookOfProtection,
            Role::Wizard => SpellbookOfForceBolt,
            Role::Archeologist => Touchstone,
            Role::Caveman => Flint,
            Role::Rogue | Role::Tourist => Sack,
            Role::Samurai => FoodRation,
            Role::Barbarian | Role::Ranger | Role::Valkyrie => return,
        };
        self.know_kind(familiar);
    }
}
