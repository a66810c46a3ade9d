//! What shopkeepers take from a hero whose game is over.

use crate::prelude::*;

impl State {
    fn hero_is_customer_of(&self, keeper: MonsterId) -> bool {
        self.hero.rooms.shops.contains(&self[keeper].shop().room)
    }

    fn has_claim(&self, keeper: MonsterId) -> bool {
        self[keeper].shop().is_owed() || self[keeper].shop().robbed != 0
    }

    fn is_aggrieved(&self, keeper: MonsterId) -> bool {
        self[keeper].shop().following || !self[keeper].peaceful
    }

    /// The keeper with the best claim on the hero's goods.
    fn first_heir(&self, keepers: &[MonsterId]) -> Option<MonsterId> {
        let first =
            |test: &dyn Fn(MonsterId) -> bool| keepers.iter().copied().find(|&keeper| test(keeper));
        let is_local = |keeper: MonsterId| self[keeper].shop().level == self.here();
        let is_host = |keeper| is_local(keeper) && self.hero_is_customer_of(keeper);
        keepers
            .iter()
            .copied()
            .rfind(|&keeper| is_host(keeper) && self.has_claim(keeper))
            .or_else(|| first(&is_host))
            .or_else(|| first(&|keeper| self.has_claim(keeper)))
            .or_else(|| first(&|keeper| self.is_aggrieved(keeper)))
            .or_else(|| first(&is_local))
    }

    #[doc(alias = "set_repo_loc")]
    fn note_repossession(&mut self, keeper: MonsterId) {
        let Shopkeeper { post, door, .. } = *self[keeper].shop();
        let is_inside =
            self.hero_is_customer_of(keeper) && !self.is_at_edge_of_shop(keeper, self.hero.pos);
        let spot = if is_inside { self.hero.pos } else { post + (post - door).signum() };
        self.dungeon.trade.repossession.get_or_insert((keeper, spot));
    }
}

impl Game<'_> {
    /// Tells whether a keeper takes the hero's possessions.
    #[doc(alias = "paybill")]
    pub(crate) fn settle_estate(&mut self, how: Death, silently: bool) -> bool {
        if how == Death::Escaped {
            return false;
        }
        self.apply_surcharges();
        self.dungeon.trade.repossession = None;
        let keepers = self.shopkeepers();
        let heir = self.first_heir(&keepers);
        if let Some(heir) = heir {
            let takes_all = self.claim_estate(heir, silently);
            self.close_account(heir, takes_all);
        }
        for keeper in keepers {
            if heir != Some(keeper) {
                self.pay_last_respects(keeper, how != Death::Quit && !silently);
                self.close_account(keeper, self.hero_is_customer_of(keeper));
            }
            if self[keeper].shop().level != self.here() {
                self.dismiss_monster(keeper);
            }
        }
        self.dungeon.trade.repossession.is_some()
    }

    fn close_account(&mut self, keeper: MonsterId, takes_all: bool) {
        self.clear_bill(keeper);
        if takes_all {
            self.note_repossession(keeper);
        }
    }

    fn go_back_to_business(&mut self, keeper: MonsterId) {
        self[keeper].come_to();
        if !self.is_in_own_shop(keeper) {
            self.send_keeper_home(keeper);
        }
    }

    fn pay_last_respects(&mut self, keeper: MonsterId, openly: bool) {
        (self[keeper].invisible, self[keeper].always_invisible) = (false, false);
        if openly && self.can_see(self[keeper].pos) {
            let shakes = if self[keeper].species.has_head() && self.one_in(2) {
                format!(", shakes {{his}} {},", self.body_part_of(keeper.into(), BodyPart::Head))
            } else {
                String::new()
            };
            let (wakes, ending) = (
                if self[keeper].is_helpless() { "wakes up, " } else { "" },
                if self.is_in_own_shop(keeper) { "sighs" } else { "disappears" },
            );
            self.say_of_keeper(
                keeper,
                &format!("{wakes}looks at your corpse{shakes} and {ending}."),
            );
        }
        self.go_back_to_business(keeper);
    }

    /// Tells whether the keeper takes everything.
    #[doc(alias = "inherits")]
    fn claim_estate(&mut self, keeper: MonsterId, silently: bool) -> bool {
        (self[keeper].invisible, self[keeper].always_invisible) = (false, false);
        let (is_customer, has_goods) =
            (self.hero_is_customer_of(keeper), !self.inventory().is_empty());
        let died_in_shop = is_customer && self.is_in_own_shop(keeper);
        if !self.has_claim(keeper) && !self.is_aggrieved(keeper) {
            let inherits = died_in_shop && has_goods && self.hero.rises_as.is_none();
            if inherits && !silently {
                self.say_of_keeper(keeper, "gratefully inherits all your possessions.");
            }
            return inherits;
        }
        let (gold, loss) = (
            self.gold_carried(),
            self[keeper].shop().robbed.max(if died_in_shop {
                self[keeper].shop().debt()
            } else {
                0
            }),
        );
        let takes_all = loss > gold || loss == 0 || is_customer;
        if has_goods {
            let takes = format!(
                "{}{}takes",
                if self[keeper].is_helpless() { "wakes up and " } else { "" },
                if self.next_to_hero(self[keeper].pos) { "" } else { "comes and " }
            );
            self.pay_monster(keeper, if takes_all { gold } else { loss });
            if !silently {
                let what = if takes_all {
                    "all your possessions".into()
                } else {
                    format!("the {} you owed {{him}}", self.money(loss))
                };
                self.say_of_keeper(keeper, &format!("{takes} {what}."));
            }
            self[keeper].peaceful |= !takes_all;
        }
        self.go_back_to_business(keeper);
        has_goods && takes_all
    }

    #[doc(alias = "finish_paybill")]
    pub(crate) fn finish_settling_estate(&mut self) {
        self.unleash_all();
        let repossession = self.dungeon.trade.repossession;
        if let Some((keeper, _)) = repossession {
            self.pay_monster(keeper, self.gold_carried());
        }
        self.bequeath_inventory_at(
            Place::Floor,
            repossession.map_or(self.hero.pos, |(_, spot)| spot),
        );
    }
}
