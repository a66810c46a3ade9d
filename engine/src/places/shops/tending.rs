//! How a shopkeeper greets, watches, follows and chats with a customer.

use super::super::temple::Errand;
use crate::prelude::*;

const DIGGING_TOOLS: [ObjectKind; 2] = [ObjectKind::PickAxe, ObjectKind::DwarvishMattock];
const IZCHAK_SAYS: [&str; 9] = [
    "says: 'These shopping malls give me a headache.'",
    "says: 'Slow down.  Think clearly.'",
    "says: 'You need to take things one at a time.'",
    "says: 'I don't like poofy coffee... give me Colombian Supremo.'",
    "says that getting the devteam's agreement on anything is difficult.",
    "says that he has noticed those who serve their deity will prosper.",
    "says: 'Don't try to steal from me - I have friends in high places!'",
    "says: 'You may well need something from this shop in the future.'",
    "comments about the Valley of the Dead as being a gateway.",
];

impl State {
    fn carries_digging_tool(&self) -> bool {
        DIGGING_TOOLS.into_iter().any(|kind| self.carrying(kind).is_some())
    }

    /// Whether a fast hero could snatch up a pick and step in before the keeper moves.
    fn could_snatch_digging_tool(&self) -> bool {
        self.fast()
            && DIGGING_TOOLS.into_iter().any(|kind| self.kind_at(kind, self.hero.pos).is_some())
    }

    /// The keeper of the shop at a square, if alert and at the post beside a given door.
    fn doorkeeper(&self, inside: Pos, door: Pos) -> Option<MonsterId> {
        // C indexes the rooms with a number that is three too high, and so asks of the wrong one.
        let shop = self.shop_at(inside).filter(|&shop| {
            self.level.rooms.get(shop.index() + 3).is_some_and(|room| room.kind.is_shop())
        });
        self.tender_of(shop).filter(|&it| {
            self[it].shop().door == door
                && self[it].pos == self[it].shop().post
                && !self[it].is_helpless()
        })
    }
}

impl Game<'_> {
    #[doc(alias = "u_left_shop")]
    pub(crate) fn leave_shop(&mut self, shops: &[RoomId], leaving_level: bool) {
        let was_in_doorway = self[self.hero.previous_pos].edge;
        if shops.is_empty() && (!self[self.hero.pos].edge || was_in_doorway) {
            return;
        }
        let shop = shops.first().or(self.hero.rooms.shops_before.first()).copied();
        let Some(keeper) = self.tender_of(shop).filter(|&keeper| self[keeper].shop().is_owed())
        else {
            return;
        };
        if !shops.is_empty() || self[keeper].is_speechless() {
            return self.rob_shop(keeper, !leaving_level && was_in_doorway);
        }
        self.apply_surcharges();
        let (words, gesture) = if self[keeper].shop().surcharge {
            (
                "Don't you leave without paying!",
                "makes it clear that you need to pay before leaving!",
            )
        } else {
            ("Please pay before leaving.", "points out that you need to pay before leaving.")
        };
        self.keeper_says(keeper, &format!("{}!  {words}", *self.hero.name), gesture);
    }

    #[doc(alias = "u_entered_shop")]
    pub(crate) fn enter_shop(&mut self, shops: &[RoomId]) {
        let Some(&shop) = shops.first() else { return };
        self.apply_surcharges();
        let Some(keeper) = self.tender_of(Some(shop)) else {
            return self.enter_untended_shop(shop);
        };
        self.achieve(Achievement::Shop);
        self[keeper].shop_mut().missed_entry = false;
        if self[keeper].shop().customer.is_empty() && self[keeper].shop().visits == 0 {
            self.note_customer(keeper);
            self[keeper].peaceful = true;
            (self[keeper].shop_mut().following, self[keeper].shop_mut().surcharge) = (false, false);
        }
        if self[keeper].is_speechless() || self[keeper].shop().following {
            return;
        } else if self.invisible() {
            self.say_of_keeper(keeper, "senses your presence.");
            return self.keeper_says(
                keeper,
                "Invisible customers are not welcome!",
                "stands firm as if {he} knows you are there.",
            );
        }
        self.greet_customer(keeper);
        if self.inside_shop(self.hero.pos).is_none()
            && (self.objects_to_tools_or_steed(keeper) || self.could_snatch_digging_tool())
        {
            self.take_action(keeper);
        }
    }

    #[doc(alias = "deserted_shop")]
    fn enter_untended_shop(&mut self, shop: RoomId) {
        let keeper = self.keeper_of(shop);
        if let Some(keeper) = keeper {
            self[keeper].shop_mut().missed_entry = true;
        }
        // C compares two addresses in one buffer, which differ only with the number of shops.
        let is_news = keeper.is_some()
            || self.shops_at(self.hero.pos).len() != self.shops_at(self.hero.previous_pos).len();
        if is_news && !self.dungeon.trade.known_empty.contains(&shop) {
            let present: Vec<MonsterId> =
                self[shop].area.by_column().filter_map(|pos| self.monster_at(pos)).collect();
            let is_plain = |&it: &MonsterId| {
                self.senses(it)
                    || matches!(self[it].disguise, None | Some(Disguise::Monster(_)))
                        && self.can_see_monster(it)
            };
            let cannot_tell = self.blind() && !self.telepathic() && !self.detecting_monsters();
            say!(
                self,
                "This shop {} {}.",
                if cannot_tell || !present.iter().all(is_plain) { "seems to be" } else { "is" },
                if present.is_empty() && !cannot_tell { "deserted" } else { "untended" }
            );
        }
        self.dungeon.trade.known_empty = std::mem::take(&mut self.hero.rooms.shops);
    }

    fn greet_customer(&mut self, keeper: MonsterId) {
        let Shopkeeper { surcharge, robbed, visits, kind, .. } = *self[keeper].shop();
        let (name, hears) = (self.hero.name.to_string(), self.hears_keeper(keeper));
        let words = match (self[keeper].peaceful, surcharge, hears) {
            (false, _, true) => {
                format!("So, {name}, you dare return to {}?!", self.shop_title(keeper))
            }
            (false, _, false) => {
                let (who, anger) = (self.shopkeeper_name_cap(keeper), self.degree_of_anger());
                return self.say_about_keeper(
                    keeper,
                    &format!(
                        "{who} seems {anger} over your return to {{his}} {}!",
                        kind.shop_name()
                    ),
                );
            }
            (_, true, true) => format!(
                "Back again, {name}?  I've got my {} on you.",
                self.body_part_of(keeper.into(), BodyPart::Eye)
            ),
            (_, true, false) => {
                return say!(
                    self,
                    "The atmosphere at {} seems unwelcoming.",
                    self.shop_title(keeper)
                );
            }
            _ if robbed != 0 => {
                return self.say_of_keeper(
                    keeper,
                    if hears {
                        "mutters imprecations against shoplifters."
                    } else {
                        "is combing through {his} inventory list."
                    },
                );
            }
            _ => {
                self[keeper].shop_mut().visits += 1;
                let (again, title) =
                    (if visits > 0 { " again" } else { "" }, self.shop_title(keeper));
                if !hears {
                    return say!(self, "You enter {title}{again}!");
                }
                format!("{}, {name}!  Welcome{again} to {title}!", self.hello_from(keeper))
            }
        };
        self.verbalize(&words);
    }

    fn hello_from(&self, keeper: MonsterId) -> &'static str {
        self.hero.role.hello(Some(self[keeper].species))
    }

    fn objects_to_tools_or_steed(&mut self, keeper: MonsterId) -> bool {
        let is_curt = self[keeper].shop().surcharge;
        let [picks, mattocks] = DIGGING_TOOLS.map(|kind| {
            self.inventory().into_iter().filter(|&it| self[it].kind == kind).count() as i32
        });
        let (words, gesture) = if picks + mattocks > 0 {
            if picks == 0 && !self.blind() {
                self.learn_kind(ObjectKind::DwarvishMattock);
            }
            let tools = format!(
                "{}{}",
                if mattocks == 0 {
                    "pick-axe"
                } else if picks == 0 {
                    "mattock"
                } else {
                    "digging tool"
                },
                plural_s(picks + mattocks)
            );
            (
                format!("{} {tools}", if is_curt { "the" } else { "your" }),
                format!(
                    "{} to let you in with your {tools}.",
                    if is_curt { "refuses" } else { "is hesitant" }
                ),
            )
        } else if let Some(steed) = self.hero.steed {
            let name = self.your_monster(steed);
            (
                name.clone(),
                format!(
                    "{} to let you in while you're riding {name}.",
                    if is_curt { "refuses" } else { "doesn't want" }
                ),
            )
        } else {
            return false;
        };
        self.keeper_says(
            keeper,
            &if is_curt {
                format!("Leave {words} outside.")
            } else {
                format!("Will you please leave {words} outside?")
            },
            &gesture,
        );
        true
    }

    /// The keeper's response to a pick that comes out of a bag.
    #[doc(alias = "pick_pick")]
    pub(crate) fn object_to_pick_axe(&mut self, pick: ObjectId) {
        let Some(keeper) = self.host().filter(|_| !self[pick].unpaid && self[pick].kind.is_pick())
        else {
            return;
        };
        let now = self.turn.moves;
        if std::mem::replace(&mut self.dungeon.trade.scolded_for_pick_on, now) != now {
            let gesture = if self[keeper].species.has_eyes() {
                "glares at your pick!"
            } else {
                "is dismayed because of your pick!"
            };
            self.keeper_says(
                keeper,
                &format!("You sneaky {}!  Get out of here with that pick!", self.term_of_abuse()),
                gesture,
            );
        }
    }

    /// Gives the keeper who catches a pick that is thrown into the shop.
    #[doc(alias = "shkcatch")]
    pub(crate) fn keeper_catches(&mut self, object: ObjectId, at: Pos) -> Option<MonsterId> {
        let keeper = self.tender_of(self.inside_shop(at))?;
        let is_from_inside =
            self.host() == Some(keeper) && self.inside_shop(self.hero.pos).is_some();
        if self[keeper].is_helpless() || is_from_inside || self[keeper].pos.steps_to(at) != 1 {
            return None;
        }
        let displaces = self.monster_at(at).is_some();
        if self.move_near(keeper, at, true, Announce::Never) && displaces {
            self.keeper_remarks(keeper, "Out of my way, scum!");
        }
        if self.can_see(at) {
            say!(
                self,
                "{} nimbly{} catches {}.",
                self.shopkeeper_name_cap(keeper),
                if self[keeper].pos == at { "" } else { " reaches over and" },
                the(self.object_name(object))
            );
            if !self.can_spot(keeper) {
                self.map_invisible(at);
            }
        }
        self.take_off_bill(object, keeper);
        self.give_to_monster(keeper, object);
        Some(keeper)
    }

    fn bar_the_way(&mut self, keeper: Option<MonsterId>) -> bool {
        let report = if self.invisible() {
            "senses your motion and blocks your way!"
        } else {
            "blocks your way!"
        };
        keeper.inspect(|&keeper| self.say_of_keeper(keeper, report)).is_some()
    }

    /// Whether the keeper stops a debtor from slipping diagonally into the doorway.
    #[doc(alias = "block_door")]
    pub(crate) fn shopkeeper_blocks_door(&mut self, door: Pos) -> bool {
        self.bar_the_way(self.doorkeeper(door, door).filter(|&it| {
            self.host() == Some(it) && (self[it].shop().is_owed() || self[it].shop().robbed != 0)
        }))
    }

    /// Whether the keeper stops an unwelcome hero from slipping in diagonally by a broken door.
    #[doc(alias = "block_entry")]
    pub(crate) fn shopkeeper_blocks_entry(&mut self, to: Pos) -> bool {
        let door = self.hero.pos;
        let is_unwelcome =
            self.invisible() || self.carries_digging_tool() || self.hero.steed.is_some();
        let is_broken = self[door].terrain.is_door() && self[door].door() == DoorState::BROKEN;
        self.bar_the_way(self.doorkeeper(to, door).filter(|&it| {
            is_unwelcome
                && is_broken
                && ((self[it].pos.x - to.x).abs() == 1 || (self[it].pos.y - to.y).abs() == 1)
        }))
    }

    /// Gives nothing for a keeper who gives chase like any other monster.
    #[doc(alias = "shk_move")]
    pub(crate) fn move_shopkeeper(&mut self, keeper: MonsterId) -> Option<Step> {
        self.apply_surcharges();
        self.do_one_repair(keeper);
        let distance = self.hero_distance(self[keeper].pos);
        if self[keeper].can_reach(self.hero.pos) {
            if self.is_in_fighting_mood(keeper) {
                if self.displaced() {
                    self.say_about_keeper(keeper, "Your displaced image doesn't fool {keeper}!");
                }
                self.attack_hero(keeper);
                return Some(Step::Stayed);
            } else if self[keeper].shop().following {
                self.dun_hero(keeper);
                if distance < 2 {
                    return Some(Step::Stayed);
                }
            }
        }
        let (it, shop) = (&self[keeper], self[keeper].shop());
        if shop.following && distance > 4 && shop.bill.is_empty() {
            return None;
        }
        let chases = shop.following
            || self.turns_until_hole().is_some_and(|turns| turns >= 0 && turns * turns <= distance)
            || !it.peaceful && !it.blind && self.monster_sees_hero(keeper);
        let errand = if chases || !it.peaceful || self.invisible() || self.hero.steed.is_some() {
            Some(Errand {
                goal: Some(if chases { self.hero.pos } else { shop.post }),
                avoids_hero: false,
                must_make_way: false,
            })
        } else {
            self.errand_in_shop(keeper)
        };
        let step = errand.map_or(Step::Stayed, |errand| self.pace_premises(keeper, errand));
        if step == Step::Moved {
            self.after_shopkeeper_move(keeper);
        }
        Some(step)
    }

    /// Where a keeper at peace goes to let a customer in or out, or to stand in the way.
    fn errand_in_shop(&self, keeper: MonsterId) -> Option<Errand> {
        let (pos, shop) = (self[keeper].pos, self[keeper].shop());
        let at_door = self.hero_at(shop.door);
        let bars_entry =
            at_door && (self.carries_digging_tool() || self.could_snatch_digging_tool());
        let avoids_hero = if at_door {
            !bars_entry
        } else {
            self.shop_of_hero().is_some() && self.hero_distance(shop.post) > 8
        };
        let is_at_ease = (avoids_hero || !shop.is_owed() && shop.robbed == 0)
            && pos.distance_squared(shop.post) < 3;
        let stays = if bars_entry {
            pos == shop.post
        } else {
            is_at_ease && !pos.in_line_with(self.hero.pos)
        };
        (!stays).then(|| Errand {
            goal: Some(shop.post).filter(|&post| !is_at_ease || pos != post),
            avoids_hero,
            must_make_way: at_door,
        })
    }

    fn dun_hero(&mut self, keeper: MonsterId) {
        if self.turn.moves <= self.dungeon.trade.dunned_on + 4 {
            return;
        }
        let words =
            format!("{}, {}!  Didn't you forget to pay?", self.hello_from(keeper), *self.hero.name);
        self.keeper_says(
            keeper,
            &words,
            &format!(
                "holds out {{his}} upturned {}.",
                self.body_part_of(keeper.into(), BodyPart::Hand)
            ),
        );
        self.dungeon.trade.dunned_on = self.turn.moves;
        if self.one_in(9) {
            self.say_of_keeper(keeper, "doesn't like customers who don't pay.");
            self[keeper].rile();
        }
    }

    /// Lets a keeper who comes back to the shop find the hero in it.
    #[doc(alias = "after_shk_move")]
    pub(crate) fn after_shopkeeper_move(&mut self, keeper: MonsterId) {
        if self[keeper].shop().missed_entry && self.is_in_own_shop(keeper) {
            self[keeper].shop_mut().missed_entry = false;
            if !self.turn.game_over {
                self.check_special_room(false);
            }
        }
    }

    #[doc(alias = "shk_chat")]
    pub(crate) fn chat_with_shopkeeper(&mut self, keeper: MonsterId) {
        if !self[keeper].is_shopkeeper {
            return self.say_of_if(
                true,
                keeper,
                "asks whether you've seen any untended shops recently.",
            );
        }
        let (shop, hears) = (self[keeper].shop().clone(), self.hears_keeper(keeper));
        let tells = |verb| if hears { verb } else { "indicates" };
        let report = match self.gold_in(&self[keeper].inventory) {
            _ if !self[keeper].peaceful => format!(
                "{} how much {{he}} dislikes {} customers.",
                tells("mentions"),
                if shop.robbed != 0 { "non-paying" } else { "rude" }
            ),
            _ if shop.following => {
                let words = format!(
                    "{} {}!  Didn't you forget to pay?",
                    self.hello_from(keeper),
                    *self.hero.name
                );
                return self.keeper_says(
                    keeper,
                    &words,
                    &format!("taps you on the {}.", self.body_part(BodyPart::Arm)),
                );
            }
            _ if !shop.bill.is_empty() => {
                format!("{} that your bill comes to {}.", tells("says"), self.money(shop.debt()))
            }
            _ if shop.debit != 0 => {
                format!("{} that you owe {{him}} {}.", tells("reminds you"), self.money(shop.debit))
            }
            _ if shop.credit != 0 => {
                format!("encourages you to use your {} of credit.", self.money(shop.credit))
            }
            _ if shop.robbed != 0 => format!(
                "{} about a recent robbery.",
                if hears { "complains" } else { "indicates concern" }
            ),
            _ if shop.surcharge => {
                format!("{} that {{he}} is watching you carefully.", tells("warns you"))
            }
            ..50 => format!("{} that business is bad.", tells("complains")),
            4001.. => format!("{} that business is good.", tells("says")),
            _ if !hears => return,
            _ if self.is_izchak(keeper) => self.pick(&IZCHAK_SAYS).into(),
            _ => "talks about the problem of shoplifters.".into(),
        };
        self.say_of_keeper(keeper, &report);
    }
}
