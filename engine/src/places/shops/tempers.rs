//! Angering and calming a shopkeeper, and the Kops who answer a robbery.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "rouse_shk")]
    pub(super) fn rouse_keeper(&mut self, keeper: MonsterId) {
        if self[keeper].is_helpless() && self.can_spot(keeper) {
            self.say_of_keeper(
                keeper,
                if self[keeper].asleep { "wakes up." } else { "can move again." },
            );
        }
        self[keeper].come_to();
    }

    #[doc(alias = "home_shk")]
    pub(super) fn send_keeper_home(&mut self, keeper: MonsterId) {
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

    pub(super) fn rob_shop(&mut self, keeper: MonsterId, from_doorway: bool) {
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
