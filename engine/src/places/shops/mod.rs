//! Shops: who keeps them, where their wares lie, and the tempers of their keepers.

mod account;
mod bill;
mod damage;
mod estate;
mod paying;
mod prices;
mod selling;
mod tending;

use crate::prelude::*;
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
    pub(crate) fn costly_spot(&self, at: Pos) -> bool {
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
        self.costly_spot(at)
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

    #[doc(alias = "rouse_shk")]
    fn rouse_keeper(&mut self, keeper: MonsterId) {
        if self[keeper].is_helpless() && self.can_spot(keeper) {
            self.say_of_keeper(
                keeper,
                if self[keeper].asleep { "wakes up." } else { "can move again." },
            );
        }
        self[keeper].come_to();
    }

    #[doc(alias = "home_shk")]
    fn send_keeper_home(&mut self, keeper: MonsterId) {
        self.move_near(keeper, self[keeper].shop().post, true, Announce::Never);
        self.level.flags.has_shop = true;
        self.after_shopkeeper_move(keeper);
    }

    #[doc(alias = "make_happy_shk")]
    pub(crate) fn placate_shopkeeper(&mut self, keeper: MonsterId, silent_kops: bool) {
        self.apply_surcharges();
        let was_angry = !std::mem::replace(&mut self[keeper].peaceful, true);
        let shop = self[keeper].shop_mut();
        (shop.following, shop.robbed) = (false, 0);
        if self.hero.role != Role::Rogue {
            self.adjust_alignment(self.hero.alignment.value());
        }
        if !self.is_in_own_shop(keeper) {
            self.return_to_shop(keeper);
        } else if was_angry {
            self.say_of_keeper(keeper, "calms down.");
        }
        self.calm_law(silent_kops);
    }

    fn return_to_shop(&mut self, keeper: MonsterId) {
        let (mut is_missed, name) = (self.can_see_monster(keeper), self.shopkeeper_name(keeper));
        let Shopkeeper { level, door, .. } = *self[keeper].shop();
        if level == self.here() {
            self.send_keeper_home(keeper);
            if self.can_spot(keeper) {
                return self.say_of_keeper(keeper, "returns to {his} shop.");
            }
        } else {
            is_missed |= self.senses(keeper);
            self.drop_essentials(keeper);
            self.migrate_monster(keeper, level, Arrival::NearOldSpot, Some(door));
            self[keeper].shop_mut().dismiss_kops = true;
        }
        if is_missed {
            say!(self, "Satisfied, {name} suddenly disappears!");
        }
    }

    /// Calls off the Kops and the watch, unless some keeper is still angry.
    #[doc(alias = "make_happy_shoppers", alias = "kops_gone")]
    pub(crate) fn calm_law(&mut self, silently: bool) {
        if self.shopkeepers().into_iter().any(|keeper| !self[keeper].peaceful) {
            return;
        }
        let mut seen = 0;
        self.for_each_monster(|game, it| {
            if game[it].species.class == MonsterClass::Kop {
                seen += i32::from(game.can_spot(it));
                game.dismiss_monster(it);
            }
        });
        if seen > 0 && !silently {
            say!(
                self,
                "The Kop{} (disappointed) vanish{} into thin air.",
                plural_s(seen),
                if seen == 1 { "es" } else { "" }
            );
        }
        self.pacify_watch();
    }

    #[doc(alias = "hot_pursuit")]
    pub(crate) fn start_pursuit(&mut self, keeper: MonsterId) {
        if !self[keeper].is_shopkeeper {
            return;
        }
        self[keeper].rile();
        self.note_customer(keeper);
        self[keeper].shop_mut().following = true;
        let with_pets = self
            .living_monsters()
            .filter(|&it| self[it].is_tame())
            .flat_map(|pet| self[pet].inventory.clone());
        let disowned: Vec<ObjectId> = self
            .level
            .objects
            .floor
            .clone()
            .into_iter()
            .chain(with_pets)
            .flat_map(|it| self.with_all_contents(it))
            .filter(|&it| self[it].no_charge)
            .collect();
        disowned.into_iter().for_each(|object| self[object].no_charge = false);
    }

    #[doc(alias = "make_angry_shk")]
    pub(crate) fn anger_shopkeeper(&mut self, keeper: MonsterId) {
        let shop = self[keeper].shop_mut();
        if shop.is_owed() || shop.loan != 0 || shop.credit != 0 {
            shop.robbed = (shop.robbed + shop.debt() + shop.loan - shop.credit).max(0);
            self.clear_bill(keeper);
        }
        self.say_of_keeper(
            keeper,
            if self[keeper].peaceful { "gets angry!" } else { "is furious!" },
        );
        self.start_pursuit(keeper);
    }

    /// Theft of what is on the bill by one who is not in the shop.
    pub(crate) fn remote_burglary(&mut self, at: Pos) {
        if let Some(keeper) =
            self.tender_of(self.shop_at(at)).filter(|&keeper| self[keeper].shop().is_owed())
        {
            self.rob_shop(keeper, false);
        }
    }

    fn rob_shop(&mut self, keeper: MonsterId, from_doorway: bool) {
        self.apply_surcharges();
        self.rouse_keeper(keeper);
        let credit = self[keeper].shop().credit;
        let stolen = self[keeper].shop().debt() - credit;
        if stolen <= 0 {
            say!(
                self,
                "Your credit of {} is used to cover your shopping bill.",
                self.money(credit)
            );
            return self.clear_bill(keeper);
        }
        self.say("You escaped the shop without paying!");
        self.clear_bill(keeper);
        self[keeper].shop_mut().robbed += stolen;
        say!(self, "You stole {} worth of merchandise.", self.money(stolen));
        let deed = format!(
            "stole {} worth of merchandise from {}",
            self.money(stolen),
            self.shop_title(keeper)
        );
        self.chronicle(Deed::ACHIEVEMENT, &deed);
        if self.hero.role != Role::Rogue {
            self.adjust_alignment(-self.hero.alignment.value());
        }
        self.start_pursuit(keeper);
        self.call_kops(keeper, from_doorway);
    }

    fn call_kops(&mut self, keeper: MonsterId, near_shop: bool) {
        const RANKS: [Species; 4] = [
            Species::KeystoneKop,
            Species::KopSergeant,
            Species::KopLieutenant,
            Species::KopKaptain,
        ];
        if !self.deaf() {
            self.say("An alarm sounds!");
        }
        let watch_responds = self.anger_watch(self.deaf());
        if RANKS.iter().all(|&rank| self.is_gone(rank)) {
            if !watch_responds && self.options.verbose && !self.deaf() {
                self.say("But no one seems to respond to it.");
            }
            return;
        } else if self.options.verbose {
            self.say(if near_shop {
                "The Keystone Kops appear!"
            } else {
                "The Keystone Kops are after you!"
            });
        }
        let posts = if near_shop {
            [Some(self.hero.pos), None]
        } else {
            [self.stairs_for_retreat(true), Some(self[keeper].pos)]
        };
        for mut spot in posts.into_iter().flatten() {
            let force = self.depth().abs() + self.rnd(5);
            for (rank, count) in RANKS.into_iter().zip([force, force / 3 + 1, force / 6, force / 9])
            {
                for _ in 0..if self.is_gone(rank) { 0 } else { count } {
                    if let Some(next) = self.spot_near(spot, rank) {
                        spot = next;
                        self.make_monster(rank, spot, Making::SILENT);
                    }
                }
            }
        }
    }
}
