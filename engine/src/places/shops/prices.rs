//! What things cost, and what a shopkeeper says of the price.

use crate::prelude::*;

/// For each kind of worthless glass, the two gems that it may be priced as.
const GLASS_PASSES_FOR: [[ObjectKind; 2]; 9] = {
    use ObjectKind::*;
    [
        [Opal, Diamond],
        [Aquamarine, Sapphire],
        [Jasper, Ruby],
        [Topaz, Amber],
        [Agate, Jacinth],
        [Chrysoberyl, Citrine],
        [Jet, BlackOpal],
        [Jade, Emerald],
        [Fluorite, Amethyst],
    ]
};

/// Multiplies a price by some fractions, and rounds it once.
fn scale(price: i32, fractions: &[(i32, i32)]) -> i32 {
    let (above, below) =
        fractions.iter().fold((i64::from(price), 1), |(above, below), &(times, over)| {
            (above * i64::from(times), below * i64::from(over))
        });
    ((above * 10 / below + 5) / 10).max(1) as i32
}

impl Object {
    fn is_candle_stub(&self) -> bool {
        self.kind.is_candle() && self.age < 20 * self.kind.data().cost
    }

    pub(super) fn is_partly_eaten(&self) -> bool {
        self.kind.class() == ObjectClass::Food && self.uneaten != 0
    }

    /// Whether no shop would buy it, whatever it deals in.
    pub(super) fn is_unsaleable(&self) -> bool {
        self.kind.class() == ObjectClass::Ball || self.is_partly_eaten() || self.is_candle_stub()
    }

    #[doc(alias = "corpsenm_price_adj")]
    fn value_of_flesh(&self) -> i32 {
        const POWERS: [(Property, i32); 11] = [
            (Property::FireResistance, 2),
            (Property::SleepResistance, 3),
            (Property::ColdResistance, 2),
            (Property::DisintegrationResistance, 5),
            (Property::ShockResistance, 4),
            (Property::PoisonResistance, 2),
            (Property::AcidResistance, 1),
            (Property::StoneResistance, 3),
            (Property::Teleport, 2),
            (Property::TeleportControl, 3),
            (Property::Telepathy, 5),
        ];
        let Some(species) = self.species.filter(|_| {
            matches!(self.kind, ObjectKind::Tin | ObjectKind::Egg | ObjectKind::Corpse)
        }) else {
            return 0;
        };
        let powers: i32 = POWERS
            .iter()
            .filter(|&&(power, _)| species.conveys(power))
            .map(|&(_, worth)| worth)
            .sum();
        let meat =
            if self.kind == ObjectKind::Corpse { (species.nutrition / 30).max(1) } else { 0 };
        (((species.level - 1) * 2).max(1) + meat)
            * (1 + powers + if species.is_unique() { 50 } else { 0 })
    }
}

impl State {
    #[doc(alias = "getprice")]
    fn list_price(&self, object: ObjectId, shop_buys: bool) -> i32 {
        let it = &self[object];
        let base = if it.artifact.is_none() {
            it.kind.data().cost
        } else {
            it.artifact_cost() / if shop_buys { 4 } else { 1 }
        };
        match it.kind.class() {
            _ if it.is_partly_eaten() => 0,
            ObjectClass::Food => {
                (base + it.value_of_flesh())
                    * if shop_buys { 1 } else { (self.hero.hunger as i32).max(1) }
            }
            ObjectClass::Wand if it.enchantment == -1 => 0,
            ObjectClass::Potion
                if it.kind == ObjectKind::PotionOfWater && !it.blessed && !it.cursed =>
            {
                0
            }
            ObjectClass::Armor | ObjectClass::Weapon => base + 10 * it.enchantment.max(0),
            _ if it.is_candle_stub() => base / 2,
            _ => base,
        }
    }

    /// How many of a thing there are to pay for. A glob goes by weight.
    #[doc(alias = "get_pricing_units")]
    pub(super) fn pricing_units(&self, object: ObjectId) -> i32 {
        let (it, unit) = (&self[object], self[object].kind.data().weight);
        if it.kind.is_glob() {
            (if it.weight > 0 { it.weight } else { self.true_weight(object) } + unit - 1) / unit
        } else {
            it.quantity
        }
    }

    fn looks_gullible(&self) -> bool {
        let worn = &self.objects.worn;
        worn.helmet.is_some_and(|hat| self[hat].kind == ObjectKind::DunceCap)
            || self.hero.role == Role::Tourist && self.hero.level < 15
            || worn.shirt.is_some() && worn.suit.is_none() && worn.cloak.is_none()
    }

    fn is_recognized_ware(&self, object: ObjectId) -> bool {
        self[object].seen && self.kind_known(self[object].kind)
    }

    /// What a keeper charges for one unit of an object.
    #[doc(alias = "get_cost")]
    pub(crate) fn asking_price(&self, object: ObjectId, keeper: MonsterId) -> i32 {
        let number = self[object].kind.index();
        let glass = number
            .checked_sub(ObjectKind::WorthlessWhiteGlass.index())
            .and_then(|color| GLASS_PASSES_FOR.get(color));
        let base = match (
            glass.filter(|_| !self.is_recognized_ware(object)),
            self.list_price(object, false),
        ) {
            (Some(gems), _) => {
                gems[usize::from(self.birthday() as i32 % number as i32 >= number as i32 / 2)]
                    .data()
                    .cost
            }
            (None, 0) => 5,
            (None, price) => price,
        };
        let third_more = |applies: bool| if applies { (4, 3) } else { (1, 1) };
        let for_charm = match self.attribute(Attribute::Charisma) {
            ..=5 => (2, 1),
            6..=7 => (3, 2),
            8..=10 => (4, 3),
            11..=15 => (1, 1),
            16..=17 => (3, 4),
            18 => (2, 3),
            _ => (1, 2),
        };
        let price = scale(
            base,
            &[
                third_more(self.ident_surcharge(object, self[object].ident) > 0),
                third_more(self.looks_gullible()),
                for_charm,
            ],
        ) * if self[object].artifact.is_some() { 4 } else { 1 };
        if self[keeper].shop().surcharge || !self[keeper].peaceful {
            price + (price + 2) / 3
        } else {
            price
        }
    }

    pub(super) fn asking_total(&self, object: ObjectId, keeper: MonsterId) -> i32 {
        self.asking_price(object, keeper) * self.pricing_units(object)
    }

    /// What a keeper pays for a whole stack.
    #[doc(alias = "set_cost")]
    pub(super) fn offer_for(&self, object: ObjectId, keeper: MonsterId) -> i32 {
        let (it, ident, is_known) =
            (&self[object], self[keeper].ident as i32, self.is_recognized_ware(object));
        let (worth, is_gem) = (
            self.pricing_units(object) * self.list_price(object, true),
            it.kind.class() == ObjectClass::Gem,
        );
        if !is_known
            && is_gem
            && matches!(self.kind_material(it.kind), Material::Gemstone | Material::Glass)
        {
            ((it.kind.index() - ObjectKind::DilithiumCrystal.index()) as i32 % (6 - ident % 3) + 3)
                * it.quantity
        } else if worth < 1 {
            worth
        } else {
            let cheats = !is_known && !is_gem && worth > 1 && ident % 4 == 0;
            scale(
                worth,
                &[
                    (1, if self.looks_gullible() { 3 } else { 2 }),
                    if cheats { (3, 4) } else { (1, 1) },
                ],
            )
        }
    }

    #[doc(alias = "contained_cost")]
    pub(super) fn offer_for_contents(&self, container: ObjectId, keeper: MonsterId) -> i32 {
        self.wares_inside(container)
            .into_iter()
            .filter(|&it| {
                self.deals_in(keeper, it) && !self[it].unpaid && !self[it].is_unsaleable()
            })
            .map(|it| self.offer_for(it, keeper))
            .sum()
    }

    /// `unpaid_only` matters for a container that is carried.
    #[doc(alias = "contained_cost")]
    pub(super) fn price_of_contents(
        &self,
        container: ObjectId,
        keeper: MonsterId,
        unpaid_only: bool,
    ) -> i32 {
        let top = &self[self.outermost_of(container)];
        let is_down = matches!(top.place, Place::Floor | Place::Free);
        let is_free_spot = self[keeper].shop().post
            == if top.place == Place::Floor { top.pos } else { self.hero.pos };
        let is_for_sale = |&it: &ObjectId| {
            if is_down {
                !self[it].no_charge && !is_free_spot
            } else {
                self[it].unpaid || !unpaid_only
            }
        };
        self.wares_inside(container)
            .into_iter()
            .filter(is_for_sale)
            .map(|it| self.asking_total(it, keeper))
            .sum()
    }

    pub(crate) fn contained_gold(&self, container: ObjectId, even_if_unknown: bool) -> i32 {
        let gold_in = |&it: &ObjectId| match self[it].kind {
            ObjectKind::GoldPiece => self[it].quantity,
            _ if even_if_unknown || self[it].contents_known => {
                self.contained_gold(it, even_if_unknown)
            }
            _ => 0,
        };
        self[container].contents.iter().map(gold_in).sum()
    }

    /// The price of something in the hero's shop, and whether the thing itself is free.
    #[doc(alias = "get_cost_of_shop_item")]
    pub(crate) fn shop_price(&self, object: ObjectId) -> Option<(i32, bool)> {
        let top = self.outermost_of(object);
        let is_ware = self[object].kind != ObjectKind::GoldPiece
            && !self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN);
        let pos = self
            .object_location(top)
            .filter(|&pos| is_ware && self.shop_at(pos) == self.shop_of_hero())?;
        let keeper = self.tender_of(self.inside_shop(pos))?;
        let on_floor = self[top].place == Place::Floor;
        let is_free_spot = on_floor && self[keeper].shop().post == pos;
        let is_free = is_free_spot || on_floor && self[object].no_charge;
        let own = if if self[top].is_carried() { self[object].unpaid } else { !is_free } {
            self.asking_total(object, keeper)
        } else {
            0
        };
        Some((
            own + if is_free_spot { 0 } else { self.price_of_contents(object, keeper, true) },
            is_free,
        ))
    }

    /// The top thing on a square whose price a keeper would tell.
    #[doc(alias = "shop_object")]
    pub(crate) fn ware_at(&self, pos: Pos) -> Option<ObjectId> {
        self.tender_of(self.shop_at(pos)).filter(|&keeper| {
            self.is_tended_shop_floor(pos) && self[keeper].peaceful && !self[keeper].is_speechless()
        })?;
        self.pile(pos).iter().copied().find(|&it| self[it].kind != ObjectKind::GoldPiece)
    }

    #[doc(alias = "cost_per_charge")]
    fn usage_fee(&self, object: ObjectId, keeper: MonsterId, unusual_use: bool) -> i32 {
        use ObjectKind::*;
        let (kind, price) = (self[object].kind, self.asking_price(object, keeper));
        let has_charges = matches!(kind, CrystalBall | OilLamp | BrassLantern)
            || kind.class() == ObjectClass::Wand
            || (MagicFlute.index()..=DrumOfEarthquake.index()).contains(&kind.index());
        match kind {
            MagicLamp if unusual_use => price + price / 3,
            MagicLamp => OilLamp.data().cost,
            MagicMarker => price / 2,
            BagOfTricks | HornOfPlenty if unusual_use => price,
            BagOfTricks | HornOfPlenty | PotionOfOil => price / 5,
            CanOfGrease | TinningKit | ExpensiveCamera => price / 10,
            _ if has_charges && self[object].enchantment > 1 => price / 4,
            _ if kind.class() == ObjectClass::Spellbook => price - price / 5,
            _ => price,
        }
    }
}

impl Game<'_> {
    pub(crate) fn check_unpaid(&mut self, object: ObjectId) {
        self.check_unpaid_usage(object, false);
    }

    /// Charges for a use of something unpaid: `emptied`, for rubbing a lamp or tipping out a bag.
    pub(crate) fn check_unpaid_usage(&mut self, object: ObjectId, emptied: bool) {
        let kind = self[object].kind;
        let Some(keeper) = self.host().filter(|_| {
            self[object].unpaid && (self[object].enchantment > 0 || !kind.data().charged)
        }) else {
            return;
        };
        let fee = self.usage_fee(object, keeper, emptied);
        if fee == 0 {
            return;
        }
        let mut maybe = |words| if self.one_in(3) { words } else { "" };
        let (opening, closing) = match kind {
            ObjectKind::PotionOfOil => ("That will cost you".into(), " (Yendorian Fuel Tax)"),
            ObjectKind::BagOfTricks | ObjectKind::HornOfPlenty if emptied => {
                let (first, second) = (maybe("Whoa!  "), maybe("Watch it!  "));
                (
                    format!(
                        "{}Emptying that will cost you",
                        if second.is_empty() { first } else { second }
                    ),
                    "",
                )
            }
            _ if kind.class() == ObjectClass::Spellbook => {
                let rebuke = if self.one_in(2) {
                    String::new()
                } else {
                    format!("This is no free library, {}!  ", self.term_of_abuse())
                };
                (
                    format!(
                        "{rebuke}You owe{}",
                        if self[keeper].shop().debit > 0 { " an additional" } else { "" }
                    ),
                    "",
                )
            }
            _ => (format!("{}{}Usage fee,", maybe("Hey!  "), maybe("Ahem.  ")), ""),
        };
        if self.hears_keeper(keeper) {
            let words = format!("{opening} {}{closing}.", self.money(fee));
            self.verbalize(&words);
            self.exercise(Attribute::Wisdom);
        }
        self[keeper].shop_mut().debit += fee;
    }

    /// Has the keeper tell the prices of what lies under the hero.
    #[doc(alias = "price_quote")]
    pub(crate) fn quote_prices(&mut self, first: ObjectId) {
        let Some(keeper) = self.tender_of(self.inside_shop(self.hero.pos)) else { return };
        let (mut page, mut quotes) = (Page::corner(), Vec::new());
        page.line("Fine goods for sale:").line("");
        for ware in self.pile(self.hero.pos).to_vec().into_iter().skip_while(|&ware| ware != first)
        {
            if self[ware].kind == ObjectKind::GoldPiece {
                continue;
            }
            let own = if self[ware].no_charge
                || self[ware].worn.intersects(WornMask::BALL | WornMask::CHAIN)
            {
                0
            } else {
                self.asking_price(ware, keeper)
            };
            let cost = (own + self.price_of_contents(ware, keeper, false))
                * if self[ware].kind.is_glob() { self.pricing_units(ware) } else { 1 };
            let price = if cost == 0 { "no charge".into() } else { self.price_each(ware, cost) };
            let line = format!(
                "{}{}, {price}",
                if own == 0 && cost != 0 { "the contents of " } else { "" },
                self.full_name(ware)
            );
            page.line(&line);
            quotes.push((ware, own, cost, line));
        }
        let words = match &quotes[..] {
            [] => return,
            [(_, _, 0, line)] => format!("{line}!"),
            &[(ware, 0, cost, _)] => format!(
                "the contents of {}, price {}.",
                self.full_name(ware),
                self.price_each(ware, cost)
            ),
            &[(ware, _, cost, _)] => format!(
                "{}, price {}{}",
                self.full_name(ware),
                self.price_each(ware, cost),
                self.sales_patter(ware, cost)
            ),
            _ => return self.show_page(page),
        };
        self.verbalize(&capitalize(words));
    }

    pub(super) fn price_each(&mut self, ware: ObjectId, cost: i32) -> String {
        format!("{}{}", self.money(cost), if self[ware].quantity > 1 { " each" } else { "" })
    }

    #[doc(alias = "shk_embellish")]
    fn sales_patter(&mut self, ware: ObjectId, cost: i32) -> &'static str {
        if !self.one_in(3) {
            return if self[ware].artifact.is_some() { ", one of a kind!" } else { "." };
        }
        let kind = self[ware].kind;
        let seems_magical = if self.kind_known(kind) {
            kind.data().magic
        } else {
            matches!(
                kind.class(),
                ObjectClass::Amulet
                    | ObjectClass::Ring
                    | ObjectClass::Wand
                    | ObjectClass::Potion
                    | ObjectClass::Scroll
                    | ObjectClass::Spellbook
            )
        };
        match (self.rn2(5), cost) {
            (1, _) | (0, ..100) => ", a real bargain.",
            (2, _) | (0, ..500) => ", an excellent choice.",
            (0 | 3, _) => ", finest quality.",
            (_, ..10) => ".",
            _ if kind.class() == ObjectClass::Food => ", gourmets' delight!",
            _ if seems_magical => ", painstakingly developed!",
            _ => ", superb craftsmanship!",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::scale;

    #[test]
    fn a_price_is_rounded_once_after_every_fraction() {
        assert_eq!(scale(20, &[(4, 3)]), 27);
        assert_eq!(scale(20, &[(4, 3), (4, 3)]), 36);
        assert_eq!(scale(10, &[(4, 3), (3, 4)]), 10);
    }

    #[test]
    fn nothing_that_has_a_price_is_free() {
        assert_eq!(scale(1, &[(1, 3)]), 1);
    }
}
