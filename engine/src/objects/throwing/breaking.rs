//! Objects that break on impact, and the shopkeeper's view of what is thrown.

use crate::prelude::*;

/// Who is to blame for a breakage, and where the object was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Breakage {
    /// The hero threw or dropped it.
    FromPack,
    /// The hero broke it where it lay.
    WhereItLay,
    Blameless,
}

impl Game<'_> {
    #[doc(alias = "breaktest")]
    pub(crate) fn would_break(&mut self, object: ObjectId) -> bool {
        let (kind, class) = (self[object].kind, self[object].class());
        let glass = self.kind_material(kind) == Material::Glass;
        !self.object_resists(object, if glass && class == ObjectClass::Armor { 90 } else { 1 }, 99)
            && ((glass && self[object].artifact.is_none() && class != ObjectClass::Gem)
                || matches!(class, ObjectClass::Potion | ObjectClass::Venom)
                || matches!(
                    kind,
                    ObjectKind::ExpensiveCamera
                        | ObjectKind::Egg
                        | ObjectKind::CreamPie
                        | ObjectKind::Melon
                ))
    }

    pub(crate) fn hero_breaks(&mut self, object: ObjectId, at: Pos, how: Breakage) -> bool {
        self.would_break(object) && self.shatter(object, at, how)
    }

    pub(crate) fn breaks(&mut self, object: ObjectId, at: Pos) -> bool {
        self.would_break(object) && self.shatter(object, at, Breakage::Blameless)
    }

    /// Breaks something that is known to be fragile enough, and says so.
    pub(crate) fn shatter(&mut self, object: ObjectId, at: Pos, how: Breakage) -> bool {
        self.tell_of_breakage(
            object,
            !self.blind() && (how == Breakage::FromPack || self.can_see(at)),
        );
        self.break_object(object, at, how)
    }

    #[doc(alias = "breakmsg")]
    pub(super) fn tell_of_breakage(&mut self, object: ObjectId, in_view: bool) {
        match self[object].kind {
            _ if self.is_crackable(object) => {}
            ObjectKind::Egg | ObjectKind::Melon => self.say("Splat!"),
            ObjectKind::CreamPie if in_view => self.say("What a mess!"),
            ObjectKind::CreamPie => {}
            ObjectKind::AcidVenom | ObjectKind::BlindingVenom => self.say("Splash!"),
            _ if !in_view => self.hear("something shatter!"),
            _ => {
                let pieces = if self[object].class() == ObjectClass::Potion {
                    ""
                } else {
                    " into a thousand pieces"
                };
                say!(
                    self,
                    "{} shatter{}{pieces}!",
                    self.full_name_cap(object),
                    if self[object].quantity == 1 { "s" } else { "" }
                );
            }
        }
    }

    /// Returns false for glass armor that only cracks.
    #[doc(alias = "breakobj")]
    pub(crate) fn break_object(&mut self, object: ObjectId, at: Pos, how: Breakage) -> bool {
        if self.is_crackable(object) {
            return self.erode(
                object,
                Some(self.armor_noun(object)),
                Erosion::Crack,
                Eroding::DESTROY | Eroding::VERBOSE,
            ) == Harm::Destroyed;
        }
        let Object { kind, species, quantity, enchantment, .. } = self[object];
        let by_hero = how != Breakage::Blameless;
        match kind {
            ObjectKind::Mirror if by_hero => self.change_luck(-2),
            ObjectKind::ExpensiveCamera => self.release_camera_demon(object, at),
            ObjectKind::Egg if by_hero && enchantment != 0 && species.is_some() => {
                self.change_luck(-quantity.min(5))
            }
            _ if self[object].class() == ObjectClass::Potion => self.spill_potion(object, at),
            _ => {}
        }
        if by_hero && (how == Breakage::FromPack || self[object].unpaid) {
            self.settle_thrown_ware(object, at, true);
        } else if by_hero && !self[object].no_charge && self.is_tended_shop_floor(at) {
            self.answer_for_breakage(object, at);
        }
        if !matches!(kind, ObjectKind::Boulder | ObjectKind::Statue) {
            self.delete_object(object);
        }
        if kind == ObjectKind::Egg && species == Some(Species::Pyrolisk) {
            let damage = self.d(3, 6);
            self.explode(
                at,
                Explosion {
                    element: DamageKind::Fire,
                    damage,
                    charge: Charge::Plain,
                    by_hero: false,
                },
            );
        }
        true
    }

    fn spill_potion(&mut self, potion: ObjectId, at: Pos) {
        self[potion].in_use = true;
        if self[potion].kind == ObjectKind::PotionOfOil && self[potion].lit {
            self.explode_oil(potion, at);
        } else if self.next_to_hero(at) && self.takes_in_vapors() {
            if self[potion].kind != ObjectKind::PotionOfWater && !self.half_gas_damage() {
                if self.hero.form.is_breathless() {
                    let eyes = self.own_eyes();
                    say!(self, "Your {eyes} {}.", agree(&eyes, "water"));
                } else {
                    self.say("You smell a peculiar odor...");
                }
            }
            self.breathe_vapors(potion);
        }
    }

    pub(crate) fn release_camera_demon(&mut self, camera: ObjectId, at: Pos) {
        if !self.one_in(3) {
            return;
        }
        let species = if self.one_in(3) { Species::Imp } else { Species::Homunculus };
        let Some(demon) = self.make_monster(species, at, Making::SILENT) else { return };
        if self.can_spot(demon) {
            say!(
                self,
                "{} is released!",
                if self.hallucinating() {
                    an_cap(self.random_monster_name())
                } else {
                    "The picture-painting demon".into()
                }
            );
        }
        self[demon].peaceful = !self[camera].cursed;
        self.set_kill_merit(demon);
    }

    /// All that one action breaks is judged by the mood that the shopkeeper was in before it.
    fn answer_for_breakage(&mut self, ware: ObjectId, at: Pos) {
        let shop = self.shop_at(at);
        let Some(keeper) = shop.and_then(|shop| self.keeper_of(shop)) else { return };
        let (action, peaceful) = (self.turn.action, self[keeper].peaceful);
        let Some(books) = self[keeper].shop.as_mut() else { return };
        let first = std::mem::replace(&mut books.breakage_action, action) != action;
        if first {
            books.peaceful_before_breakage = peaceful;
        }
        let peaceful = books.peaceful_before_breakage;
        if self.stolen_value(ware, at, Redress::AMICABLE.only_if(peaceful)) > 0
            && first
            && (shop != self.shop_of_hero() || self.inside_shop(self.hero.pos).is_none())
        {
            self.anger_shopkeeper(keeper);
        }
    }

    #[doc(alias = "check_shop_obj")]
    pub(super) fn settle_thrown_ware(&mut self, object: ObjectId, at: Pos, broken: bool) {
        let shop = self.shop_of_hero();
        let Some(keeper) = shop.and_then(|shop| self.keeper_of(shop)) else { return };
        if broken || !self.is_tended_shop_floor(at) || self.shop_at(at) != shop {
            if self.is_unpaid(object) {
                self.stolen_value(
                    object,
                    self.hero.pos,
                    Redress::AMICABLE.only_if(self[keeper].peaceful),
                );
            }
            self[object].no_charge |= broken;
        } else if self.is_unpaid(object) {
            let gold = self.contained_gold(object, true);
            self.take_off_bill(object, keeper);
            if gold > 0 {
                self.donate_gold(gold, keeper, true);
            }
        } else if at != self[keeper].pos {
            self.sell_object(object, at);
        }
    }
}
