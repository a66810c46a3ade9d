//! Damage to a shop's floor, walls and door: paying for it, and its repair.

use crate::prelude::*;

/// The turns that pass before a keeper mends anything.
const REPAIR_DELAY: i32 = 5;

/// A square of a shop that is not as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Damage {
    pub pos: Pos,
    when: i32,
    cost: i32,
    was: Cell,
}

impl Game<'_> {
    /// Records a square as it is, before it is damaged.
    #[doc(alias = "add_damage")]
    pub(crate) fn add_shop_damage(&mut self, pos: Pos, cost: i32) {
        let is_entrance = || {
            self.shops_at(pos)
                .into_iter()
                .filter_map(|shop| self.keeper_of(shop))
                .any(|keeper| self[keeper].shop().door == pos)
        };
        if self[pos].terrain.is_door() && !is_entrance() {
            return;
        }
        let (when, was) = (self.turn.moves, self[pos]);
        if let Some(earlier) = self.level.damage.iter_mut().find(|damage| damage.pos == pos) {
            (earlier.cost, earlier.when) = (earlier.cost + cost, when);
            return;
        }
        self.level.damage.push_front(Damage { pos, when, cost, was });
        if self.can_see(pos) {
            self.level.memory[pos].seen_from = u8::MAX;
        }
    }
}

impl State {
    #[doc(alias = "repairable_damage")]
    fn can_repair(&self, keeper: MonsterId, Damage { pos, when, was, .. }: Damage) -> bool {
        let monster = self.monster_at(pos).map(|it| &self[it]);
        let walls_in = !was.terrain.is_room()
            && (self.hero_at(pos) && !self.phasing()
                || self[keeper].pos == pos
                || monster.is_some_and(|it| !it.species.passes_walls()));
        let buries = self.trap_at(pos).is_some()
            && (self.hero_at(pos) || monster.is_some_and(|it| it.trapped));
        let is_able = self.is_in_own_shop(keeper)
            && !self[keeper].is_helpless()
            && !self[keeper].shop().following;
        is_able
            && self.turn.moves - when >= REPAIR_DELAY
            && !walls_in
            && !buries
            && self.shops_at(pos).contains(&self[keeper].shop().room)
    }
}

impl Game<'_> {
    /// Does the repairs that there has been time for while the hero was away.
    #[doc(alias = "fix_shop_damage")]
    pub(crate) fn repair_shops(&mut self) {
        for keeper in self.shopkeepers() {
            for damage in self.level.damage.clone() {
                if self.can_repair(keeper, damage) {
                    self.repair(keeper, damage, false);
                }
            }
        }
    }

    #[doc(alias = "shk_fixes_damage")]
    pub(super) fn do_one_repair(&mut self, keeper: MonsterId) {
        let Some(damage) =
            self.level.damage.iter().copied().find(|&damage| self.can_repair(keeper, damage))
        else {
            return;
        };
        let is_close = self.hero_distance(self[keeper].pos) <= 16;
        if self.can_see_monster(keeper) {
            self.say_of_keeper(
                keeper,
                if is_close { "whispers an incantation." } else { "whispers something." },
            );
        } else if is_close && !self.deaf() {
            self.hear("someone muttering an incantation.");
        }
        self.repair(keeper, damage, true);
    }

    #[doc(alias = "repair_damage")]
    fn repair(&mut self, keeper: MonsterId, damage: Damage, witnessed: bool) {
        let Damage { pos, was, .. } = damage;
        let (is_seen, is_door) = (self.can_see(pos), was.terrain.is_door());
        self.level.damage.remove_item(&damage);
        if let Some(trap) = self.trap_at(pos) {
            self.clear_trap_from_shop(keeper, trap, witnessed);
        }
        if was.terrain.is_room()
            || was.terrain == self[pos].terrain && (!is_door || self[pos].has_intact_door())
        {
            return;
        }
        (self[pos].terrain, self[pos].flags) =
            (was.terrain, if is_door { DoorState::CLOSED.bits() } else { was.flags });
        let littered = self.sweep_into_shop(keeper, pos);
        self.erase_engraving(pos);
        if is_seen {
            self.redraw(pos);
        }
        self.block_light(pos);
        if !witnessed {
            return;
        } else if is_seen {
            if was.terrain.is_wall() {
                self.level.memory[pos].seen_from = u8::MAX;
                self.say("Suddenly, a section of the wall closes up!");
            } else if is_door {
                self.say("Suddenly, the shop door reappears!");
            }
            self.redraw(pos);
        } else if was.terrain.is_wall()
            && self.inside_shop(self.hero.pos) == Some(self[keeper].shop().room)
        {
            self.feel("more claustrophobic than before.");
        } else if was.terrain.is_wall() && !self.deaf() && self.one_in(10) {
            self.say_once("The dungeon acoustics noticeably change.");
        }
        littered.into_iter().for_each(|pos| self.redraw(pos));
    }

    fn clear_trap_from_shop(&mut self, keeper: MonsterId, trap: Trap, witnessed: bool) {
        let kind = match trap.kind {
            TrapKind::LandMine => Some(ObjectKind::LandMine),
            TrapKind::BearTrap => Some(ObjectKind::BearTrap),
            _ => None,
        };
        let device = kind.map(|kind| self.make_object(kind, Roll::Random));
        if witnessed
            && let Some(device) = device
            && self.can_see_monster(keeper)
            && trap.pos.distance_squared(self[keeper].pos) <= 2
        {
            self.say_of_keeper(keeper, &format!("untraps {}.", self.a_simple_name(device)));
        } else if witnessed && trap.seen && self.can_see(trap.pos) {
            say!(
                self,
                "The {} {}.",
                trap.kind.name(),
                if trap.kind.is_pit() || trap.kind == TrapKind::Hole {
                    "is filled in"
                } else {
                    "vanishes"
                }
            );
        }
        if let Some(device) = device {
            self.give_to_monster(keeper, device);
        }
        self.delete_trap(trap.pos);
        self.erase_engraving(trap.pos);
        if self.can_see(trap.pos) {
            self.redraw(trap.pos);
        }
    }

    /// Moves what lies in a gap that is closing to the floor beside it, and gives the squares used.
    #[doc(alias = "litter_scatter")]
    fn sweep_into_shop(&mut self, keeper: MonsterId, gap: Pos) -> Vec<Pos> {
        let room = self[keeper].shop().room;
        let is_inside = |pos: &Pos| {
            *pos != gap
                && pos.on_map()
                && self[*pos].terrain.passes_rays()
                && self.inside_shop(*pos) == Some(room)
        };
        let around: Vec<Option<Pos>> = Pos::by_row(gap.offset(-1, -1), gap.offset(1, 1))
            .map(|pos| Some(pos).filter(is_inside))
            .collect();
        let mut littered = Vec::new();
        if around.iter().all(Option::is_none) {
            return littered;
        } else if self
            .pile(gap)
            .iter()
            .any(|&it| self[it].worn.intersects(WornMask::BALL | WornMask::CHAIN))
            && !self.hero.swallowed
        {
            self.keeper_remarks(keeper, "Get your junk out of my wall!");
            self.lift_ball_and_chain();
            self.place_ball_and_chain();
        }
        for object in self.pile(gap).to_vec() {
            if matches!(self[object].kind, ObjectKind::Boulder | ObjectKind::Rock) {
                self.extract(object);
                self.free_object(object);
                continue;
            }
            let to = around
                .iter()
                .cycle()
                .skip(self.rn2(9) as usize + 1)
                .find_map(|&pos| pos)
                .unwrap_or(gap);
            if self.is_tended_shop_floor(to)
                && let Some(creditor) = self.creditor_for(object)
            {
                self.take_off_bill(object, creditor);
            }
            self.remove_object(object);
            self.place_object(object, to);
            littered.push(to);
        }
        around.into_iter().flatten().filter(|pos| littered.contains(pos)).collect()
    }

    /// The keeper nearest to this turn's damage, the nearest of that damage, and the cost of all of it.
    fn assess_damage(&mut self) -> Option<(MonsterId, Pos, i32)> {
        let (mut claim, mut cost, mut ties) = (None::<(MonsterId, Pos)>, 0, 0);
        for damage in self.level.damage.clone() {
            if damage.when != self.turn.moves || damage.cost == 0 {
                continue;
            }
            cost += damage.cost;
            for shop in self.shops_at(damage.pos) {
                let Some(keeper) = self.tender_of(Some(shop)) else { continue };
                let lead = claim.map_or(1, |(other, site)| {
                    if other == keeper {
                        self.hero_distance(site) - self.hero_distance(damage.pos)
                    } else {
                        self.hero_distance(self[other].pos) - self.hero_distance(self[keeper].pos)
                    }
                });
                let is_rival = claim.is_none_or(|(other, _)| other != keeper);
                if is_rival && lead >= 0 {
                    ties = if lead == 0 { ties + 1 } else { 1 };
                }
                if lead > 0 || is_rival && lead == 0 && self.one_in(ties) {
                    claim = Some((keeper, damage.pos));
                }
            }
        }
        claim.map(|(keeper, site)| (keeper, site, cost))
    }

    /// Brings a keeper to demand payment for what the hero has just done: "dig into", "break" and so on.
    pub(crate) fn pay_for_damage(&mut self, deed: &str, cannot_mollify: bool) {
        let Some((keeper, site, cost)) = self.assess_damage() else { return };
        self.note_customer(keeper);
        if !self[keeper].peaceful || self[keeper].shop().following {
            return self.start_pursuit(keeper);
        }
        let (in_shop, is_animal) =
            (self.shop_of_hero().is_some(), self[keeper].species.sound.is_animal());
        if !in_shop {
            if self.monster_at(site).is_some() && is_animal {
                self.growl(keeper);
            } else if self.monster_at(site).is_some() && self.hears_keeper(keeper) {
                self.hear("an angry voice:");
                self.verbalize("Out of my way, scum!");
            }
            self.move_near(keeper, site, true, Announce::Always);
        } else if (2..=3).contains(&self[keeper].pos.steps_to(self.hero.pos)) {
            self.say_of_keeper(keeper, "leaps towards you!");
            self.bring_next_to_hero(keeper, Announce::Never);
        }
        let is_at_hand = self.next_to_hero(if in_shop { self[keeper].pos } else { site });
        if !is_at_hand
            || cannot_mollify
            || self.gold_carried() + self[keeper].shop().credit < cost
            || self.one_in(50)
        {
            self.rage_at_vandal(keeper, deed, in_shop || is_at_hand);
        } else {
            self.demand_restitution(keeper, cost, is_animal);
        }
    }

    #[doc(alias = "getcad")]
    fn rage_at_vandal(&mut self, keeper: MonsterId, deed: &str, knows_culprit: bool) {
        let property = if matches!(deed, "dig into" | "damage") { "shop" } else { "door" };
        if self[keeper].is_speechless() {
            if !self[keeper].is_helpless() {
                self.yelp(keeper);
            }
        } else if self.deaf() {
            let (who, anger) = (self.shopkeeper_name_cap(keeper), self.degree_of_anger());
            self.say_about_keeper(
                keeper,
                &format!(
                    "{who} is {anger} that {} decided to {deed} {{his}} {property}!",
                    if knows_culprit { "you" } else { "someone" }
                ),
            );
        } else if knows_culprit {
            self.verbalize(&format!("How dare you {deed} my {property}?"));
        } else {
            self.say_of_keeper(keeper, "shouts:");
            self.verbalize(&format!("Who dared {deed} my {property}?"));
        }
        self.start_pursuit(keeper);
    }

    fn demand_restitution(&mut self, keeper: MonsterId, cost: i32, is_animal: bool) {
        if self.invisible() {
            self.say_about_keeper(keeper, "Your invisibility does not fool {keeper}!");
        }
        let charge = format!("You did {} worth of damage!", self.money(cost));
        let charge = if is_animal {
            charge
        } else {
            format!("\"{}!  {charge}\"", capitalize(self.term_of_abuse()))
        };
        if !self.ask_yes_no(&format!("{charge}  Pay?")) {
            let lunge = format!(
                "lunges {{his}} {} toward your {}!",
                self.body_part_of(keeper.into(), BodyPart::Hand),
                self.body_part(BodyPart::Neck)
            );
            if is_animal {
                self.growl(keeper)
            } else {
                self.keeper_says(keeper, "Oh, yes!  You'll pay!", &lunge)
            }
            self.start_pursuit(keeper);
            return self.adjust_alignment(-self.hero.alignment.value());
        }
        let (was_seen, was_outside, from) =
            (self.can_see_monster(keeper), !self.is_in_own_shop(keeper), self[keeper].pos);
        let balance = self.draw_on_credit(keeper, cost);
        self.pay_monster(keeper, balance);
        self.say_about_keeper(keeper, "Mollified, {keeper} accepts your restitution.");
        self.send_keeper_home(keeper);
        self[keeper].peaceful = true;
        let report = match (was_seen, self.can_see_monster(keeper)) {
            _ if self[keeper].pos == from => return,
            _ if was_outside && self.can_spot(keeper) => "returns to {his} shop.",
            (false, false) => return,
            (false, true) => "appears.",
            (true, true) => "shifts location.",
            (true, false) => "disappears.",
        };
        self.say_of_keeper(keeper, report);
    }

    /// The keeper's response as the hero starts a hole in the floor, or is `falling` through one.
    #[doc(alias = "shopdig")]
    pub(crate) fn dig_in_shop(&mut self, falling: bool) {
        let Some(keeper) = self.shop_of_hero().and_then(|shop| self.keeper_of(shop)) else {
            return;
        };
        let (it, is_present) = (&self[keeper], self.is_in_own_shop(keeper));
        let speaks = !it.is_helpless() && it.species.sound as usize >= Sound::Humanoid as usize;
        if falling && is_present {
            if it.pos.steps_to(self.hero.pos) <= 5 && !it.is_helpless() && it.shop().is_owed() {
                self.seize_backpack(keeper, speaks);
            }
            return;
        } else if is_present && speaks {
            let title = if self.hero.female { "madam" } else { "sir" };
            let warning = if self.trapped_in(Trapped::Pit) {
                format!("Be careful, {title}, or you might fall through the floor.")
            } else {
                format!("{}, do not damage the floor here!", capitalize(title))
            };
            self.keeper_remarks(keeper, &warning);
        }
        if self.hero.role == Role::Knight {
            self.feel("like a common thief.");
            self.adjust_alignment(-self.hero.alignment.value());
        }
    }

    fn seize_backpack(&mut self, keeper: MonsterId, speaks: bool) {
        let (species, must_leap) = (self[keeper].species, !self.next_to_hero(self[keeper].pos));
        if must_leap {
            self.bring_next_to_hero(keeper, Announce::Always);
        }
        if !self.next_to_hero(self[keeper].pos) {
            if speaks {
                self.say_of_keeper(keeper, "curses you in anger and frustration!");
            } else if species.sound.is_animal() && !species.is_silent() {
                self.growl(keeper);
            }
            return self[keeper].rile();
        }
        let leaps = if must_leap {
            format!("{}, and ", plural(species.locomotion("leap")))
        } else {
            String::new()
        };
        self.say_of_keeper(
            keeper,
            &format!(
                "{leaps}{} your backpack!",
                if species.is_limbless() { "knocks off" } else { "grabs" }
            ),
        );
        let packed = if self.hero.two_weapons {
            WornMask::QUIVER
        } else {
            WornMask::QUIVER | WornMask::ALTERNATE
        };
        for object in self.inventory() {
            if packed.contains(self[object].worn)
                && self[object].leashed.is_none()
                && self.wand_in_use() != Some(object)
            {
                self.set_not_worn(object);
                self.remove_from_inventory(object);
                self.take_off_bill(object, keeper);
                self.add_to_monster(keeper, object);
            }
        }
    }
}
