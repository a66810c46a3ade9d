//! Monsters that steal from the hero.

use crate::prelude::*;

/// How an attempt to rob the hero ends.
pub(super) enum Theft {
    /// The thief stays, to try again or to wait for the hero to undress.
    Lingering,
    /// The thief leaves, with the thing of this name if it got anything.
    Over(Option<String>),
    Petrified,
}

const APPAREL: WornMask = WornMask::ARMOR.union(WornMask::ACCESSORY);

impl State {
    #[doc(alias = "stealoid")]
    pub(crate) fn is_being_stolen(&self, object: ObjectId) -> bool {
        self.fray.theft.is_some_and(|(_, loot)| loot == object)
    }

    #[doc(alias = "unresponsive")]
    pub(crate) fn is_unresponsive(&self) -> bool {
        let held = |reason: &Shared<String>| {
            reason.starts_with("frozen") || reason.starts_with("paralyzed")
        };
        self.turn.multi < 0
            && (self.unconscious()
                || self.hero.hunger == HungerState::Fainted
                || self.turn.helpless_reason.as_ref().is_some_and(held))
    }

    /// How likely a thief is to go for something.
    fn allure(&self, object: ObjectId) -> i32 {
        let worn = &self.objects.worn;
        if worn.suit.is_some() && worn.cloak == Some(object)
            || worn.skin == Some(object)
            || self[object].is_gold()
        {
            0
        } else if self[object].worn.intersects(APPAREL) {
            5
        } else {
            1
        }
    }

    /// What has to come off before a thief can get at something.
    fn outermost_over(&self, object: ObjectId) -> ObjectId {
        let (worn, slot) = (&self.objects.worn, self[object].worn);
        let cover = match () {
            () if slot.intersects(WornMask::RINGS | WornMask::GLOVES) => {
                worn.gloves.map(|it| worn.weapon.unwrap_or(it))
            }
            () if slot.intersects(WornMask::SUIT | WornMask::SHIRT) => worn.cloak.or(worn.suit),
            () => None,
        };
        cover.unwrap_or(object)
    }
}

impl Game<'_> {
    #[doc(alias = "somegold")]
    pub(crate) fn some_gold(&mut self, amount: i32) -> i32 {
        let amount = amount.min(32767);
        let least = match amount {
            ..50 => return amount,
            50..100 => 25,
            100..500 => 50,
            500..1000 => 100,
            1000..5000 => 500,
            5000..10000 => 1000,
            _ => 5000,
        };
        self.rn1(amount - least + 1, least)
    }

    #[doc(alias = "stealgold")]
    pub(super) fn steal_gold(&mut self, thief: MonsterId) {
        let purse = self.carrying(ObjectKind::GoldPiece);
        if let Some(heap) = self.gold_at(self.hero.pos)
            && (purse.is_none_or(|it| self[heap].quantity > self[it].quantity) || self.one_in(5))
        {
            self.extract(heap);
            self.add_to_monster(thief, heap);
            self.redraw(self.hero.pos);
            let (whose, body) = match self.hero.steed {
                Some(steed) => (possessive(self.your_monster(steed)), self[steed].species),
                None => ("your".to_owned(), self.hero.form),
            };
            let feet = if body.is_slithy() {
                "coils".to_owned()
            } else {
                plural(body.body_part(BodyPart::Foot))
            };
            let place = if self.levitating() || self.flying() { "beneath" } else { "between" };
            let who = self.name_cap(thief);
            say!(
                self,
                "{who} quickly snatches some gold from {place} {whose} {}!",
                feet.trim_start_matches("rear ")
            );
            if purse.is_some() && !self.one_in(5) {
                return;
            }
        } else if let Some(mut gold) = purse {
            let amount = self.some_gold(self[gold].quantity);
            if amount < self[gold].quantity {
                gold = self.split_off(gold, amount);
            } else {
                self.set_not_worn(gold);
            }
            self.remove_from_inventory(gold);
            self.add_to_monster(thief, gold);
            self.say("Your purse feels lighter.");
        } else {
            return;
        }
        self.vanish_if_able(thief);
        self.make_flee(thief, 0, Fright::empty());
    }

    #[doc(alias = "thiefdead")]
    pub(crate) fn note_thief_gone(&mut self, monster: MonsterId) {
        if self.fray.theft.is_some_and(|(thief, _)| thief == monster)
            && self.turn.on_waking == Some(OnWaking::ArmorStolen)
        {
            self.turn.on_waking = Some(OnWaking::ArmorNotStolen);
            self.set_wake_message(None);
        }
    }

    fn end_theft(&mut self) -> Option<(MonsterId, ObjectId)> {
        self.fray.theft.take().filter(|(_, armor)| self.objects.inventory.contains(armor))
    }

    #[doc(alias = "unstolenarm")]
    pub(crate) fn finish_failed_armor_theft(&mut self) {
        if let Some((_, armor)) = self.end_theft() {
            say!(self, "You finish taking off your {}.", self.armor_noun(armor));
        }
    }

    #[doc(alias = "stealarm")]
    pub(crate) fn finish_armor_theft(&mut self) {
        if let Some((thief, armor)) = self.end_theft()
            && self.living_monsters().any(|it| it == thief)
            && self[thief].species.deals(DamageKind::StealItem)
            && self.next_to_hero(self[thief].pos)
        {
            self.surrender(armor);
            say!(self, "{} steals {}!", self.name_cap(thief), self.full_name(armor));
            self.give_to_monster(thief, armor);
            self.make_flee(thief, 0, Fright::empty());
            self.vanish_if_able(thief);
        }
    }

    /// Takes something out of the pack, at the shop's expense if it is unpaid.
    fn surrender(&mut self, object: ObjectId) {
        self.forgive_if_unpaid(object);
        self.remove_from_inventory(object);
    }

    fn forgive_if_unpaid(&mut self, object: ObjectId) {
        if self[object].unpaid
            && let Some(keeper) =
                self.hero.rooms.shops.first().and_then(|&shop| self.keeper_of(shop))
        {
            self.take_off_bill(object, keeper);
        }
    }

    #[doc(alias = "worn_item_removal")]
    fn strip_from_hero(&mut self, thief: MonsterId, object: ObjectId) {
        let name = self.full_name(object);
        let owner = if self.objects.worn.chain == Some(object) { "the" } else { "your" };
        let bare = ["the ", "an ", "a "].into_iter().find_map(|article| name.strip_prefix(article));
        let name = bare
            .map_or(name.clone(), |bare| format!("{owner} {bare}"))
            .replacen(" (being worn)", "", 1)
            .replacen(" (alternate weapon; not wielded)", "", 1)
            .replacen(" (on left ", " (from left ", 1)
            .replacen(" (on right ", " (from right ", 1);
        let verb = match self[object].worn {
            slot if slot.intersects(WornMask::WEAPONS) => "disarms",
            slot if slot.intersects(WornMask::ACCESSORY) => "removes",
            _ => "takes off",
        };
        say!(self, "{} {verb} {name}.", capitalize(self.name_or_someone(thief)));
        self.terminal.last_message = Some(Topic::MonsterTakesOffItem);
        self.remove_worn_item(object, true);
    }

    fn find_nothing_to_steal(&mut self, thief: MonsterId, who: &str) -> Theft {
        let deft = !self[thief].species.is_animal();
        if let Some(chain) = self.objects.worn.chain
            && deft
            && !self.one_in(4)
        {
            self.strip_from_hero(thief, chain);
        } else if self.trapped_in(Trapped::BuriedBall) && deft && self.one_in(4) {
            say!(self, "{who} takes off your unseen chain.");
            self.open_holding_trap(Actor::Hero);
        } else if self.blind() {
            self.say("Somebody tries to rob you, but finds nothing to steal.");
        } else if self.gold_carried() > 0 {
            say!(self, "{who} tries to rob you, but isn't interested in gold.");
        } else {
            say!(self, "{who} tries to rob you, but there is nothing to steal!");
        }
        Theft::Over(None)
    }

    fn random_loot(&mut self) -> Option<ObjectId> {
        let pack = self.inventory();
        let total: i32 = pack.iter().map(|&it| self.allure(it)).sum();
        let mut roll = (total > 0).then(|| self.rn2(total))?;
        let loot = pack.into_iter().find(|&it| {
            roll -= self.allure(it);
            roll < 0
        });
        loot.map(|it| self.outermost_over(it))
    }

    fn give_up_theft(&mut self, who: &str, loot: ObjectId) -> Theft {
        let verb = self.pick(&["steal", "snatch", "grab", "take"]);
        let what = if self[loot].worn.intersects(WornMask::ARMOR) {
            format!("your {}", self.armor_noun(loot))
        } else {
            self.your_object(loot)
        };
        say!(self, "{who} tries to {verb} {what} but gives up.");
        if self.one_in(self.letters_used() as i32 / 5 + 2) {
            Theft::Over(None)
        } else {
            Theft::Lingering
        }
    }

    fn baffles_animal(&mut self, thief: MonsterId, loot: ObjectId) -> bool {
        let worn = *self.objects.worn;
        let Object { cursed, worn: slot, leashed, .. } = self[loot];
        let loose =
            worn.quiver == Some(loot) || worn.alternate == Some(loot) && !self.hero.two_weapons;
        let under_weld = slot.intersects(WornMask::RINGS)
            && worn.weapon.is_some_and(|weapon| {
                (slot.intersects(self.weapon_hand_ring()) | self[weapon].kind.is_two_handed())
                    && self.welded(weapon)
            });
        worn.ball == Some(loot)
            || !loose && (cursed && !slot.is_empty() || under_weld)
            || self.liftable(thief, loot) == 0
            || leashed.is_some() && cursed
    }

    #[doc(alias = "steal")]
    pub(super) fn steal_from_hero(&mut self, thief: MonsterId) -> Theft {
        let species = self[thief].species;
        let (seen, was_punished) = (self.can_spot(thief), self.punished());
        if !self[thief].can_reach(self.hero.pos) {
            return Theft::Lingering;
        }
        let mut who = capitalize(self.name_or_someone(thief));
        if self.turn.occupation.is_some() {
            self.maybe_finish_meal(false);
        }
        let adornment = self[Property::Adorned].extrinsic & WornMask::RINGS;
        let ring = self
            .objects
            .worn
            .in_slot(adornment)
            .filter(|_| !species.is_animal() && self.objects.worn.gloves.is_none());
        let too_heavy = |game: &Self, it: ObjectId| {
            game[it].kind == ObjectKind::Boulder && !species.throws_rocks()
        };
        let mut choice = ring.or_else(|| self.random_loot());
        if choice.is_some_and(|it| too_heavy(self, it)) {
            choice = self.random_loot();
        }
        let Some(loot) = choice else { return self.find_nothing_to_steal(thief, &who) };
        if self.is_being_stolen(loot) {
            return Theft::Lingering;
        }
        if too_heavy(self, loot) || species.is_animal() && self.baffles_animal(thief, loot) {
            return self.give_up_theft(&who, loot);
        }
        if self[loot].leashed.is_some() {
            self.release_leash(loot);
        }
        let was_doffing = self.is_doffing(loot);
        let is_armor = self[loot].worn.intersects(WornMask::ARMOR);
        let turns_left = if was_doffing && is_armor { -self.turn.multi } else { 0 };
        self.stop_dressing(Some(loot));
        self.stop_occupation();
        let slot = self[loot].worn;
        let charms =
            slot.intersects(WornMask::ARMOR) && !species.is_animal() && !self.is_unresponsive();
        let delay = self[loot].data().delay;
        if charms {
            let delay = if turns_left > 0 { delay.min(turns_left) } else { delay };
            self.charm_out_of_armor(thief, loot, seen.then_some(&who), delay, was_doffing);
            if self.turn.multi < 0 {
                self.fray.theft = Some((thief, loot));
                self.turn.on_waking = Some(OnWaking::ArmorStolen);
                return Theft::Lingering;
            }
        } else if slot.intersects(WornMask::ARMOR)
            && delay >= 1
            && turns_left == 0
            && !self.one_in(10)
        {
            return self.give_up_theft(&who, loot);
        } else if !slot.is_empty() {
            let chain = self.objects.worn.chain.filter(|_| slot.contains(WornMask::BALL));
            self.strip_from_hero(thief, chain.unwrap_or(loot));
            if self[loot].worn.intersects(WornMask::WEAPONS) {
                self.remove_worn_item(loot, false);
            }
        }
        if slot.intersects(APPAREL) && !seen && self.can_spot(thief) {
            who = self.name_cap(thief);
        }
        let name = self.your_object(loot);
        if !self.causing_conflict() && (!was_punished || self.punished()) {
            self[thief].guilty = true;
        }
        self.surrender(loot);
        let just_named = self.terminal.last_message == Some(Topic::MonsterTakesOffItem)
            && species.class == MonsterClass::Nymph;
        let stole = format!(
            "{} stole {}.",
            if charms || just_named { "She" } else { &who },
            self.full_name(loot)
        );
        self.say_urgently(&stole);
        self.announce_burden();
        let deadly = self[loot].petrifies();
        self[loot].lost = Some(Loss::Stolen);
        self.give_to_monster(thief, loot);
        if deadly && !self[thief].worn.contains(WornMask::GLOVES) {
            self.petrify_monster(thief, true);
            return Theft::Petrified;
        }
        if self.turn.multi < 0 { Theft::Lingering } else { Theft::Over(Some(name)) }
    }

    fn charm_out_of_armor(
        &mut self,
        thief: MonsterId,
        armor: ObjectId,
        who: Option<&str>,
        delay: i32,
        was_doffing: bool,
    ) {
        let cursed = std::mem::take(&mut self[armor].cursed);
        let (hers, his) = match () {
            () if cursed => ("let her take", "helps you to take"),
            () if delay < 1 && self.turn.multi >= 0 => ("hand over", "you take"),
            () if was_doffing => ("continue removing", "you continue taking"),
            () => ("start removing", "you start taking"),
        };
        let noun = self.armor_noun(armor);
        let message = match (self.hero.female, who) {
            (true, who) => {
                format!("{} charms you.  You gladly {hers} your {noun}.", who.unwrap_or("She"))
            }
            (false, None) => format!("She seduces you and {his} off your {noun}."),
            (false, _) => format!(
                "{} seduces you and {his} off your {noun}.",
                self.name_cap_with(thief, "beautiful")
            ),
        };
        self.say_urgently(&message);
        self.immobilize(delay, "taking off clothes", None);
        self.remove_worn_item(armor, true);
        self[armor].cursed = cursed;
    }

    fn random_carried(&mut self, wanted: impl Fn(&Object) -> bool) -> Option<ObjectId> {
        let found: Vec<_> = self.inventory().into_iter().filter(|&it| wanted(&self[it])).collect();
        if found.len() > 1 {
            Some(found[self.rnd(found.len() as i32) as usize - 1])
        } else {
            found.first().copied()
        }
    }

    /// Steals a quest artifact, or else the Amulet or one of the things needed to win it.
    #[doc(alias = "stealamulet")]
    pub(super) fn steal_relic(&mut self, thief: MonsterId) {
        use ObjectKind as K;
        let has = &self.hero.has;
        let relics = [
            (has.amulet, K::AmuletOfYendor, Some(K::FakeAmuletOfYendor)),
            (has.bell, K::BellOfOpening, Some(K::Bell)),
            (has.book, K::BookOfTheDead, None),
            (has.candelabrum, K::CandelabrumOfInvocation, None),
        ];
        let fooled = !self[thief].is_wizard;
        let loot = self.random_carried(Object::is_any_quest_artifact).or_else(|| {
            let (_, real, fake) = relics.into_iter().find(|&(has, ..)| has)?;
            self.random_carried(|it| it.kind == real || fooled && Some(it.kind) == fake)
        });
        let Some(loot) = loot else { return };
        while self[loot].is_worn() {
            let mut cover = self.outermost_over(loot);
            if cover != loot && self.objects.worn.weapon == Some(cover) {
                cover = self.second_weapon().unwrap_or(cover);
            }
            self.strip_from_hero(thief, cover);
        }
        self.surrender(loot);
        let name = self.full_name(loot);
        self.give_to_monster(thief, loot);
        say!(self, "{} steals {name}!", capitalize(self.name_or_someone(thief)));
        if self.data_of(thief).teleports() {
            self.vanish_if_able(thief);
        }
        self.announce_burden();
    }

    /// A mimic that is poked with something may take it, at these chances in a hundred.
    pub(crate) fn maybe_absorb_item(
        &mut self,
        mimic: MonsterId,
        object: ObjectId,
        ordinary: i32,
        artifact: i32,
    ) {
        if self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN)
            || self[object].class() == ObjectClass::Rock
            || self.object_resists(object, 100 - ordinary, 100 - artifact)
            || !self.monster_may_touch(object, mimic)
        {
            return;
        }
        if self[object].is_carried() {
            if self[object].is_worn() {
                self.remove_worn_item(object, true);
            }
            self.forgive_if_unpaid(object);
            if self.can_see(self[mimic].pos) {
                let (who, it) = (
                    capitalize(self.name_or_someone(mimic)),
                    if self[object].quantity > 1 { "them" } else { "it" },
                );
                say!(
                    self,
                    "{who} pulls {} away from you and absorbs {it}!",
                    self.your_object(object)
                );
            } else {
                let (what, is) = (self.your_object_cap(object), self.object_verb(object, "are"));
                say!(self, "{what} {is} pulled from your {}!", self.hands_on(object));
            }
            self.remove_from_inventory(object);
            self.announce_burden();
        } else if self.can_spot(mimic) {
            say!(self, "{} absorbs {}!", self.name_cap(mimic), self.your_object(object));
        }
        self.give_to_monster(mimic, object);
    }
}
