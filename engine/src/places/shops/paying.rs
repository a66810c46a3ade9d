//! The pay command.

use crate::prelude::*;

impl State {
    pub(super) fn funds_with(&self, keeper: MonsterId) -> i32 {
        self.gold_carried() + self[keeper].shop().credit
    }

    /// " seem to", for a hero with gold out of sight.
    pub(super) fn seem_to(&self) -> &'static str {
        if self.hidden_gold(true) > 0 { " seem to" } else { "" }
    }
}

impl Game<'_> {
    #[doc(alias = "dopay")]
    pub(crate) fn pay_command(&mut self) -> CommandResult {
        self.turn.multi = 0;
        self.apply_surcharges();
        let keeper = match self.choose_payee() {
            Ok(keeper) => keeper,
            Err(result) => return result,
        };
        let (robbed, is_owed) = (self[keeper].shop().robbed, self[keeper].shop().is_owed());
        if robbed != 0 || is_owed {
            self.rouse_keeper(keeper);
        }
        let is_host = self.host() == Some(keeper);
        if self[keeper].is_helpless() {
            let predicate = self.pick(&["doesn't respond.", "seems to be napping."]);
            self.say_of_keeper(keeper, predicate);
            return CommandResult::Free;
        } else if !is_host && self[keeper].peaceful {
            self.pay_away_from_shop(keeper, robbed);
        } else if !is_owed {
            self.make_amends(keeper, robbed);
        } else {
            return if is_host { self.settle_up(keeper) } else { CommandResult::Free };
        }
        CommandResult::TookTime
    }

    fn choose_payee(&mut self) -> Result<MonsterId, CommandResult> {
        let (keepers, host) = (self.shopkeepers(), self.host());
        let beside: Vec<MonsterId> =
            keepers.iter().copied().filter(|&it| self.next_to_hero(self[it].pos)).collect();
        let seen: Vec<MonsterId> =
            keepers.iter().copied().filter(|&it| self.can_spot(it)).collect();
        let is_near =
            |game: &Self, keeper| host == Some(keeper) || game.next_to_hero(game[keeper].pos);
        match (&beside[..], &seen[..]) {
            (&[only], _) => return Ok(only),
            (&[first, ..], _) if !self[first].peaceful => return Ok(first),
            (_, []) if !self.blind() || keepers.is_empty() && self.telepathic() => {
                self.say("There appears to be no shopkeeper here to receive your payment.")
            }
            (_, []) => self.say("You can't see..."),
            (_, &[only]) if is_near(self, only) => return Ok(only),
            (_, &[only]) => self.say_of_keeper(only, "is not near enough to receive your payment."),
            _ => {
                self.say("Pay whom?");
                let pos = self
                    .choose_position(self.hero.pos, "the creature you want to pay")
                    .ok_or(CommandResult::Cancelled)?;
                match self.monster_at(pos) {
                    _ if self.hero_at(pos) => self.say("You are generous to yourself."),
                    monster
                        if !self.can_see(pos) && !monster.is_some_and(|it| self.can_spot(it)) =>
                    {
                        say!(
                            self,
                            "You can't {} anyone there.",
                            if self.blind() { "sense" } else { "see" }
                        )
                    }
                    None => self.say("There is no one there to receive your payment."),
                    Some(monster) if !self[monster].is_shopkeeper => {
                        self.say_of_if(true, monster, "is not interested in your payment.")
                    }
                    Some(keeper) if is_near(self, keeper) => return Ok(keeper),
                    Some(keeper) => {
                        self.say_of_keeper(keeper, "is too far to receive your payment.")
                    }
                }
            }
        }
        Err(CommandResult::Free)
    }

    /// Pays from credit and then from the purse, which also makes up for a robbery.
    #[doc(alias = "pay")]
    pub(super) fn pay_keeper(&mut self, keeper: MonsterId, amount: i32) {
        let balance = if amount > 0 { self.draw_on_credit(keeper, amount) } else { 0 };
        self.pay_monster(keeper, balance);
        self.status_changed();
        let shop = self[keeper].shop_mut();
        shop.robbed = (shop.robbed - amount).max(0);
    }

    fn pay_away_from_shop(&mut self, keeper: MonsterId, robbed: i32) {
        let (gold, has_stash) = (self.gold_carried(), self.hidden_gold(true) > 0);
        if robbed == 0 {
            return self.say_about_keeper(keeper, "You do not owe {keeper} anything.");
        } else if gold == 0 {
            say!(self, "You{} have no gold.", self.seem_to());
            if has_stash {
                self.say("But you have some gold stashed away.");
            }
            return;
        } else if gold > robbed {
            self.say_about_keeper(
                keeper,
                &format!(
                    "You give {{keeper}} the {robbed} gold piece{} {{he}} asked for.",
                    plural_s(robbed)
                ),
            );
        } else {
            self.say_about_keeper(
                keeper,
                if has_stash {
                    "You give {keeper} all your openly kept gold."
                } else {
                    "You give {keeper} all your gold."
                },
            );
        }
        self.pay_keeper(keeper, gold.min(robbed));
        if gold <= robbed && has_stash {
            self.say("But you have hidden gold!");
        }
        if gold < robbed / 2 || gold < robbed && has_stash {
            self.say_about_keeper(keeper, "Unfortunately, {he} doesn't look satisfied.");
        } else {
            self.placate_shopkeeper(keeper, false);
        }
    }

    /// Pays a keeper who has no bill to present.
    fn make_amends(&mut self, keeper: MonsterId, robbed: i32) {
        let gold = self.gold_carried();
        let least = if robbed != 0 {
            self.say_about_keeper(keeper, "{keeper} is after blood, not gold!");
            if self.hidden_gold(true) > 0 { robbed } else { robbed / 2 }
        } else if self[keeper].peaceful {
            self.say_about_keeper(keeper, "You do not owe {keeper} anything.");
            1
        } else {
            self.say_of_keeper(keeper, "is after your hide, not your gold!");
            1000
        };
        if gold < least && gold == 0 {
            say!(self, "Moreover, you{} have no gold.", self.seem_to());
        } else if gold < least {
            self.say_about_keeper(keeper, "Besides, you don't have enough to interest {him}.");
        } else if robbed != 0 {
            self.say_about_keeper(keeper, "But since {his} shop has been robbed recently,");
            self.say_about_keeper(
                keeper,
                &format!(
                    "you {}compensate {{keeper}} for {{his}} losses.",
                    if gold < robbed { "partially " } else { "" }
                ),
            );
            self.pay_keeper(keeper, gold.min(robbed));
            self.placate_shopkeeper(keeper, false);
        } else if !self[keeper].peaceful {
            let name = if self.can_spot(keeper) {
                self.describe_monster(keeper, Article::The, Some("angry"), Naming::empty())
            } else {
                self.shopkeeper_name(keeper)
            };
            self.say_about_keeper(
                keeper,
                &format!("You try to appease {name} by giving {{him}} 1000 gold pieces."),
            );
            self.pay_keeper(keeper, least);
            if self[keeper].shop().customer == *self.hero.name && self.one_in(3) {
                self.say_about_keeper(keeper, "But {keeper} is as angry as ever.");
            } else {
                self.placate_shopkeeper(keeper, false);
            }
        }
    }

    fn settle_up(&mut self, keeper: MonsterId) -> CommandResult {
        let mut paid = self[keeper].shop().debit != 0;
        if paid && !self.pay_debit(keeper) {
            return CommandResult::TookTime;
        }
        let ended_well =
            self[keeper].shop().bill.is_empty() || self.pay_for_items(keeper, &mut paid);
        if ended_well && paid && self[keeper].peaceful {
            let (manner, stop) =
                if self[keeper].shop().surcharge { ("", '.') } else { (" appreciatively", '!') };
            if self.hears_keeper(keeper) {
                let words = format!("Thank you for shopping in {}{stop}", self.shop_title(keeper));
                self.verbalize(&words);
            } else {
                self.say_of_keeper(
                    keeper,
                    &format!(
                        "nods{manner} at you for shopping in {{his}} {}{stop}",
                        self[keeper].shop().kind.shop_name()
                    ),
                );
            }
        }
        self.command.menu_requested = false;
        if paid { CommandResult::TookTime } else { CommandResult::Free }
    }

    fn pay_debit(&mut self, keeper: MonsterId) -> bool {
        let Shopkeeper { debit, loan, credit, .. } = *self[keeper].shop();
        let reason = if loan == 0 {
            "for the use of merchandise"
        } else if loan == debit {
            "you picked up in the store"
        } else {
            "for gold picked up and the use of merchandise"
        };
        say!(self, "You owe {} {} {reason}.", self.shopkeeper_name(keeper), self.money(debit));
        if self.funds_with(keeper) < debit {
            say!(
                self,
                "But you don't{} have enough gold{}.",
                self.seem_to(),
                if credit != 0 { " or credit" } else { "" }
            );
            return false;
        }
        let shop = self[keeper].shop_mut();
        (shop.credit, shop.debit, shop.loan) = ((credit - debit).max(0), 0, 0);
        self.pay_monster(keeper, debit - credit);
        if credit >= debit {
            self.say("Your debt is covered by your credit.");
        } else if credit == 0 {
            self.say("You pay that debt.");
        } else {
            self.say("That debt is partially offset by your credit.");
            self.say("You pay the remainder.");
        }
        true
    }
}
