//! Shops: who keeps them and where their wares lie.

mod account;
mod bill;
mod charging;
mod damage;
mod estate;
mod paying;
mod prices;
mod purchases;
mod selling;
mod tempers;
mod tending;

use crate::prelude::*;
pub(crate) use account::Redress;
pub(crate) use charging::Billing;
pub(crate) use damage::Damage;

/// What carries over from one dealing with shopkeepers to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trade {
    selling: Selling,
    /// The answer that stands for the rest of what is being dropped.
    sells_all: Option<bool>,
    takes_all_credit: bool,
    /// The credit, debit and loan as they were before something that may change them.
    account_before: [i32; 3],
    /// The shops that the hero has been told are deserted.
    known_empty: Vec<RoomId>,
    scolded_for_pick_on: i32,
    dunned_on: i32,
    /// The keeper who takes a dead hero's goods, and where they go.
    repossession: Option<(MonsterId, Pos)>,
}

impl Shopkeeper {
    #[doc(alias = "shop_debt")]
    fn debt(&self) -> i32 {
        self.debit + self.bill.iter().map(|entry| entry.price * entry.quantity).sum::<i32>()
    }

    fn is_owed(&self) -> bool {
        !self.bill.is_empty() || self.debit != 0
    }
}

impl Monster {
    #[doc(alias = "muteshk")]
    fn is_speechless(&self) -> bool {
        self.is_helpless() || self.species.sound.is_animal()
    }

    /// Makes a shopkeeper angry, which puts a third on every price.
    #[doc(alias = "rile_shk")]
    pub(crate) fn rile(&mut self) {
        self.peaceful = false;
        if !self.shop().surcharge {
            self.shop_mut().surcharge = true;
            self.shop_mut().bill.iter_mut().for_each(|entry| entry.price += (entry.price + 2) / 3);
        }
    }
}

impl State {
    /// The shop whose floor a square is part of; its walls and door are not.
    pub(crate) fn inside_shop(&self, at: Pos) -> Option<RoomId> {
        match self[at].room {
            RoomMark::Room(room) if !self[at].edge && self[room].kind.is_shop() => Some(room),
            _ => None,
        }
    }

    #[doc(alias = "shop_keeper")]
    pub(crate) fn keeper_of(&self, shop: RoomId) -> Option<MonsterId> {
        self[shop].resident
    }

    pub(crate) fn keeper_inside(&self, at: Pos) -> Option<MonsterId> {
        self.keeper_of(self.inside_shop(at)?)
    }

    /// The keeper of the shop that a square belongs to.
    pub(crate) fn keeper_at(&self, pos: Pos) -> Option<MonsterId> {
        self.keeper_of(self.shop_at(pos)?)
    }

    #[doc(alias = "inhishop")]
    pub(crate) fn is_in_own_shop(&self, keeper: MonsterId) -> bool {
        self[keeper].shop().level == self.here()
            && self.shops_at(self[keeper].pos).contains(&self[keeper].shop().room)
    }

    /// The keeper of a shop, if there to mind it.
    #[doc(alias = "tended_shop")]
    pub(crate) fn tender_of(&self, shop: Option<RoomId>) -> Option<MonsterId> {
        self.keeper_of(shop?).filter(|&keeper| self.is_in_own_shop(keeper))
    }

    pub(crate) fn shop_of_hero(&self) -> Option<RoomId> {
        self.hero.rooms.shops.first().copied()
    }

    /// The keeper who is minding the shop that the hero is in.
    fn host(&self) -> Option<MonsterId> {
        self.tender_of(self.shop_of_hero())
    }

    #[doc(alias = "next_shkp")]
    fn shopkeepers(&self) -> Vec<MonsterId> {
        self.living_monsters().filter(|&it| self[it].is_shopkeeper).collect()
    }

    /// Whether what lies on a square is for sale.
    #[doc(alias = "costly_spot")]
    pub(crate) fn is_tended_shop_floor(&self, at: Pos) -> bool {
        self.level.flags.has_shop
            && self.tender_of(self.shop_at(at)).is_some_and(|keeper| {
                self.inside_shop(at).is_some() && self[keeper].shop().post != at
            })
    }

    #[doc(alias = "costly_adjacent")]
    pub(crate) fn is_at_edge_of_shop(&self, keeper: MonsterId, at: Pos) -> bool {
        self.is_in_own_shop(keeper)
            && at.on_map()
            && (self[at].edge || self[keeper].shop().post == at)
    }

    /// Whether an object on a square is still within the bounds of a shop.
    pub(crate) fn within_owners_reach(&self, object: ObjectId, at: Pos) -> bool {
        self.is_tended_shop_floor(at)
            || self.owner_of(object, at).is_some_and(|keeper| self.is_at_edge_of_shop(keeper, at))
    }

    #[doc(alias = "find_objowner")]
    pub(crate) fn owner_of(&self, object: ObjectId, at: Pos) -> Option<MonsterId> {
        if self[object].place == Place::OnBill {
            return self.creditor_for(object);
        }
        let keepers: Vec<MonsterId> =
            self.shops_at(at).into_iter().filter_map(|shop| self.keeper_of(shop)).collect();
        keepers.iter().find(|&&keeper| self.is_on_bill(object, keeper)).or(keepers.first()).copied()
    }

    /// An object and, outermost first, everything inside it.
    pub(crate) fn with_all_contents(&self, object: ObjectId) -> Vec<ObjectId> {
        std::iter::once(object)
            .chain(self[object].contents.iter().flat_map(|&inner| self.with_all_contents(inner)))
            .collect()
    }

    /// Everything but gold in a container, at any depth.
    fn wares_inside(&self, container: ObjectId) -> Vec<ObjectId> {
        self.with_all_contents(container)
            .into_iter()
            .skip(1)
            .filter(|&it| self[it].kind != ObjectKind::GoldPiece)
            .collect()
    }

    fn outermost_of(&self, object: ObjectId) -> ObjectId {
        self[object].container().map_or(object, |outer| self.outermost_of(outer))
    }

    /// Whether the hero can hear what a keeper has to say.
    fn hears_keeper(&self, keeper: MonsterId) -> bool {
        !self.deaf() && !self[keeper].is_speechless()
    }

    pub(crate) fn set_residency(&mut self, keeper: MonsterId, resident: bool) {
        let Shopkeeper { level, room, .. } = *self[keeper].shop();
        if level == self.here() {
            self[room].resident = resident.then_some(keeper);
        }
    }

    /// Puts the surcharge on the bills of keepers who have been angered in any way.
    fn apply_surcharges(&mut self) {
        for keeper in self.shopkeepers() {
            if !self[keeper].peaceful {
                self[keeper].rile();
            }
        }
    }

    fn note_customer(&mut self, keeper: MonsterId) {
        self[keeper].shop_mut().customer = self.hero.name.to_string();
    }
}

impl Game<'_> {
    /// Says a sentence whose subject is a keeper. In it "{he}", "{him}" and "{his}" are pronouns.
    fn say_of_keeper(&mut self, keeper: MonsterId, predicate: &str) {
        let name = self.shopkeeper_name_cap(keeper);
        self.say_about_keeper(keeper, &format!("{name} {predicate}"));
    }

    /// As [`Self::say_of_keeper`], for a whole sentence in which "{keeper}" is the name.
    fn say_about_keeper(&mut self, keeper: MonsterId, sentence: &str) {
        let mut sentence = sentence.to_string();
        if sentence.contains("{keeper}") {
            sentence = sentence.replace("{keeper}", &self.shopkeeper_name(keeper));
        }
        for (mark, case) in [
            ("{he}", Pronoun::he as fn(Pronoun) -> &'static str),
            ("{him}", Pronoun::him),
            ("{his}", Pronoun::his),
        ] {
            if sentence.contains(mark) {
                sentence = sentence.replace(mark, case(self.known_pronoun(keeper)));
            }
        }
        self.say(&sentence);
    }

    /// A keeper's words, or what a hero who cannot hear them makes out.
    fn keeper_says(&mut self, keeper: MonsterId, words: &str, gesture: &str) {
        if self.hears_keeper(keeper) {
            self.verbalize(words)
        } else {
            self.say_of_keeper(keeper, gesture)
        }
    }

    fn keeper_remarks(&mut self, keeper: MonsterId, words: &str) {
        if self.hears_keeper(keeper) {
            self.verbalize(words);
        }
    }

    /// "Asidonhopo's general store".
    fn shop_title(&mut self, keeper: MonsterId) -> String {
        format!(
            "{} {}",
            possessive(self.shopkeeper_name(keeper)),
            self[keeper].shop().kind.shop_name()
        )
    }

    /// What a keeper calls a hero who has misbehaved.
    #[doc(alias = "cad")]
    fn term_of_abuse(&self) -> &'static str {
        match self.apparent_sex() {
            _ if self.hero.form.is_demon() => "fiend",
            Sex::Male => "cad",
            Sex::Female => "minx",
            _ => "beast",
        }
    }

    fn degree_of_anger(&mut self) -> &'static str {
        self.pick(&["quite upset", "ticked off", "furious"])
    }

    /// Hands a monster some of the hero's gold, and gives the amount.
    #[doc(alias = "money2mon")]
    pub(crate) fn pay_monster(&mut self, monster: MonsterId, amount: i32) -> i32 {
        let Some(purse) = self
            .carrying(ObjectKind::GoldPiece)
            .filter(|&purse| (1..=self[purse].quantity).contains(&amount))
        else {
            return 0;
        };
        let gold =
            if self[purse].quantity > amount { self.split_off(purse, amount) } else { purse };
        if !self[gold].worn.is_empty() {
            self.remove_worn_item(gold, false);
        }
        self.remove_from_inventory(gold);
        self.add_to_monster(monster, gold);
        self.status_changed();
        amount
    }

    #[doc(alias = "money2u")]
    pub(crate) fn receive_gold_from(&mut self, monster: MonsterId, amount: i32) {
        let Some(purse) = self
            .carried_by(monster, ObjectKind::GoldPiece)
            .filter(|&purse| (1..=self[purse].quantity).contains(&amount))
        else {
            return;
        };
        let gold =
            if self[purse].quantity > amount { self.split_off(purse, amount) } else { purse };
        self.extract(gold);
        if self.stack_to_join(gold).is_none() && self.letters_used() >= 52 {
            self.say("You have no room for the gold!");
            self.drop_free_object(gold);
        } else {
            self.add_to_inventory(gold);
            self.status_changed();
        }
    }

    /// Winds up the shop of a keeper who is gone for good.
    #[doc(alias = "shkgone")]
    pub(crate) fn vacate_shop(&mut self, keeper: MonsterId) {
        let Shopkeeper { level, room, .. } = *self[keeper].shop();
        if level != self.here() {
            return;
        }
        self.level.damage = self
            .level
            .damage
            .iter()
            .copied()
            .filter(|damage| !self.shops_at(damage.pos).contains(&room))
            .collect();
        self[room].resident = None;
        self.level.flags.has_shop &= self.find_room(RoomKind::is_shop).is_some();
        for object in self.level.objects.floor.clone() {
            if self[object].no_charge && self[room].area.contains(self[object].pos) {
                self[object].no_charge = false;
            }
        }
        if self.hero.rooms.shops.contains(&room) {
            self.clear_bill(keeper);
            self.hero.rooms.shops.retain(|&shop| shop != room);
        }
    }
}
