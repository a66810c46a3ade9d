//! Dragging the iron ball and chain, and being dragged by them.

use super::fetters::Fetter;
use crate::prelude::*;

fn midway(one: Pos, other: Pos) -> Pos {
    Pos::new((one.x + other.x) / 2, (one.y + other.y) / 2)
}

impl Game<'_> {
    /// Takes up the fetters before a step, unless the hero is blind and moves them afterwards.
    #[doc(alias = "move_bc")]
    pub(crate) fn take_up_fetters(&mut self, any_moves: bool) {
        if self.blind() {
            return;
        } else if !any_moves {
            self.note_fetter_order();
        }
        for object in [self.objects.worn.chain, self.dragged_ball()].into_iter().flatten() {
            self.remove_object(object);
            self.maybe_unhide_at(self[object].pos);
            self.redraw(self[object].pos);
        }
    }

    #[doc(alias = "move_bc")]
    pub(crate) fn set_down_fetters(&mut self, dragged: Dragged) {
        if self.blind() {
            return self.move_fetters_by_touch(dragged);
        }
        let (ball, chain) =
            ((self.dragged_ball(), dragged.ball), (self.objects.worn.chain, dragged.chain));
        let chain_on_top = dragged.chain_moves
            || !dragged.ball_moves && self.hero.fetters.ball_on_top == Some(false);
        for (object, pos) in if chain_on_top { [ball, chain] } else { [chain, ball] } {
            if let Some(object) = object {
                self.place_object(object, pos);
            }
        }
        self.redraw(dragged.chain);
        if ball.0.is_some() {
            self.redraw(dragged.ball);
        }
    }

    fn move_fetters_by_touch(&mut self, dragged: Dragged) {
        let moves = [
            (Fetter::Ball, dragged.ball_moves, dragged.ball),
            (Fetter::Chain, dragged.chain_moves, dragged.chain),
        ];
        let both = dragged.ball_moves && dragged.chain_moves;
        let moving = || moves.into_iter().filter(|&(_, moves, _)| moves);
        for (fetter, ..) in moving() {
            let on_top = self
                .hero
                .fetters
                .ball_on_top
                .filter(|_| !both)
                .map(|ball| ball == (fetter == Fetter::Ball));
            let (felt, other_felt) =
                (*self.touch_memory(fetter).0, *self.touch_memory(fetter.other()).0);
            match (on_top, self.trailing(fetter.other())) {
                (Some(true), Some(other)) if felt && other_felt => {
                    self.map_object(other, Note::Remember)
                }
                (Some(false), _) => {}
                _ => self.forget_feel_of(fetter),
            }
            *self.touch_memory(fetter).0 = false;
        }
        for (fetter, _, to) in moving() {
            let under = if both || dragged.ball != dragged.chain {
                self.remembered(to)
            } else {
                *self.touch_memory(fetter.other()).1
            };
            *self.touch_memory(fetter).1 = under;
        }
        for (fetter, _, to) in moving() {
            if let Some(object) = self.trailing(fetter) {
                self.move_object(object, to);
            }
        }
        self.note_fetter_order();
    }

    /// Works out where the fetters go when the hero goes to a square, unless they prevent it.
    pub(crate) fn drag_ball(&mut self, to: Pos, allow_drag: bool) -> Option<Dragged> {
        let (ball, chain) = (self[self.objects.worn.ball?].pos, self[self.objects.worn.chain?].pos);
        let at_rest =
            Dragged { ball, chain, ball_moves: false, chain_moves: false, slows_hero: false };
        let (from, is_carried) = (self.hero.pos, self.dragged_ball().is_none());
        if to.distance_squared(chain) <= 2 {
            self.take_up_fetters(false);
            return Some(at_rest);
        } else if is_carried || to.steps_to(ball) <= 2 {
            self.take_up_fetters(true);
            let slack = if is_carried {
                Some(from)
            } else {
                self.place_for_chain(to, ball, chain, allow_drag)
            };
            let chain_alone =
                Dragged { chain: slack.unwrap_or(chain), chain_moves: true, ..at_rest };
            if slack.is_some() {
                return Some(chain_alone);
            }
            self.set_down_fetters(chain_alone);
        }
        let is_step = to.distance_squared(from) <= 2;
        if is_step && self.encumbrance() > Encumbrance::Burdened {
            say!(
                self,
                "You cannot {}drag the heavy iron ball.",
                if self.inventory().is_empty() { "" } else { "carry all that and also " }
            );
            self.interrupt();
            return None;
        } else if self.ball_jerks_hero_back(at_rest) {
            return None;
        }
        self.take_up_fetters(true);
        let straight = Some(midway(to, chain)).filter(|&pos| {
            to.distance_squared(chain) == 4 && !self.blocks_chain(from) && !self.blocks_chain(pos)
        });
        let (ball, chain) = if is_step { (chain, straight.unwrap_or(from)) } else { (to, to) };
        Some(Dragged { ball, chain, ball_moves: true, chain_moves: true, slows_hero: true })
    }

    /// Where the chain can lie between the hero's new square and a ball that stays put.
    fn place_for_chain(&mut self, to: Pos, ball: Pos, chain: Pos, allow_drag: bool) -> Option<Pos> {
        let from = self.hero.pos;
        let already_in_rock = [from, chain, ball].into_iter().any(|pos| self.blocks_chain(pos));
        let is_open = |pos: &Pos| already_in_rock || !self.blocks_chain(*pos);
        let is_between = |pos: &Pos| to.steps_to(*pos) <= 1 && pos.steps_to(ball) <= 1;
        let middle = midway(to, ball);
        match to.distance_squared(ball) {
            4 if is_between(&chain) => Some(chain),
            4 | 8 => Some(middle).filter(is_open),
            5 => {
                let (near, far) = if (to.x - ball.x).abs() == 1 {
                    (Pos::new(to.x, middle.y), Pos::new(ball.x, middle.y))
                } else {
                    (Pos::new(middle.x, to.y), Pos::new(middle.x, ball.y))
                };
                let (open, blocked) = match (is_open(&near), is_open(&far)) {
                    (false, false) => return None,
                    (true, false) => (near, far),
                    (false, true) => (far, near),
                    (true, true) => {
                        let lead = far.distance_squared(chain) - near.distance_squared(chain);
                        return Some(if lead > 0 || lead == 0 && !self.one_in(2) {
                            near
                        } else {
                            far
                        });
                    }
                };
                let rounds_corner = matches!(
                    (from.distance_squared(ball), to.distance_squared(blocked)),
                    (5, 1) | (4, 2)
                );
                (!(allow_drag && rounds_corner)).then_some(open)
            }
            2 if to.distance_squared(chain) == 4 => Some(if chain.y == to.y {
                Pos::new(ball.x, chain.y)
            } else {
                Pos::new(chain.x, ball.y)
            })
            .filter(is_open),
            _ => Some([chain, from].into_iter().find(is_between).unwrap_or(to)),
        }
    }

    /// Tells whether a ball that is dragged into water or a pit takes the hero with it.
    fn ball_jerks_hero_back(&mut self, at_rest: Dragged) -> bool {
        let Dragged { ball, chain, .. } = at_rest;
        let into_water = self.is_pool(chain)
            && (self[chain].terrain == Terrain::Pool
                || !self.is_pool(ball)
                || self[ball].terrain == Terrain::Pool);
        if !into_water && !self.is_drop(chain) {
            return false;
        } else if self.levitating() {
            self.feel("a tug from the iron ball.");
            self.update_trap(chain, |trap| trap.seen |= !into_water);
            return false;
        }
        self.say("You are jerked back by the iron ball!");
        if let Some((victim, ball)) = self.monster_at(chain).zip(self.objects.worn.ball) {
            let roll = self.rnd(20);
            if self.luck() - 2
                + self.monster_armor_class(victim)
                + self.missile_bonus_against(victim, ball, true)
                >= roll
            {
                self.hit_with(victim, ball, Delivery::Dragged, roll);
            } else {
                let name = self.object_name(ball);
                self.say_miss(&name, victim);
            }
        }
        if self.monster_at(chain).is_none() {
            self.hero.pos = chain;
            self.redraw(self.hero.previous_pos);
        }
        self.interrupt();
        self.take_up_fetters(true);
        self.set_down_fetters(Dragged { ball: chain, ball_moves: true, ..at_rest });
        self.arrive_on_square(true);
        true
    }

    /// Pulls the hero after a ball that has been dropped or thrown.
    pub(crate) fn drop_ball(&mut self, at: Pos) {
        let blind = self.blind();
        if blind {
            self.note_fetter_order();
            self.hero.fetters.under_ball = if self.hero.fetters.ball_on_top.is_some() {
                self.hero.fetters.under_chain
            } else {
                self.remembered(at)
            };
        }
        let Some(chain) = self.objects.worn.chain.filter(|_| !self.hero_at(at)) else { return };
        self.ball_pulls_out_of_trap();
        let falls_in = !self.levitating()
            && self.monster_at(at).is_none()
            && !self.hero_trapped()
            && (self.is_pool(at) || self.is_drop(at));
        let (from, to) = (self.hero.pos, if falls_in { at } else { at - self.hero.direction });
        (self.hero.previous_pos, self.hero.pos) = (from, to);
        self.sight.vision_stale = true;
        if blind {
            self.forget_feel_of(Fetter::Chain);
            self.hero.fetters.ball_felt = false;
            self.hero.fetters.under_chain = if self.hero.fetters.ball_on_top.is_some() {
                self.hero.fetters.under_ball
            } else {
                self.remembered(to)
            };
        }
        self.move_object(chain, to);
        if blind {
            self.note_fetter_order();
        }
        self.redraw(from);
        if from != to {
            self.arrive_on_square(true);
        }
    }

    fn ball_pulls_out_of_trap(&mut self) {
        const PULLS: &str = "The ball pulls you out of the";
        match self.hero.trap_kind {
            Some(Trapped::Pit) => say!(self, "{PULLS} pit!"),
            Some(Trapped::Lava) => say!(self, "{PULLS} {}!", self.perceived_liquid("lava")),
            Some(Trapped::Web) => {
                say!(self, "{PULLS} web!");
                self.say("The web is destroyed!");
                self.delete_trap(self.hero.pos);
            }
            Some(Trapped::BearTrap) => {
                let (side, name) = if self.one_in(3) {
                    (WornMask::RIGHT_RING, "right")
                } else {
                    (WornMask::LEFT_RING, "left")
                };
                say!(self, "{PULLS} bear trap!");
                let turns = self.rn1(1000, 500);
                self.wound_legs(side, turns);
                if self.hero.steed.is_none() {
                    say!(
                        self,
                        "Your {name} {} is severely damaged.",
                        self.body_part(BodyPart::Leg)
                    );
                    self.take_knock(
                        2,
                        Killer::by("leg damage from being pulled out of a bear trap"),
                    );
                }
            }
            _ => return,
        }
        self.release_from_trap(true);
        self.fill_pit(self.hero.pos);
    }

    /// What the ball does to a hero who falls downstairs.
    #[doc(alias = "drag_down")]
    pub(crate) fn ball_drags_hero_down(&mut self) {
        let held = self.objects.worn.ball.filter(|&ball| self[ball].is_carried());
        let goes_first = held.is_some()
            && (self.objects.worn.weapon.is_none()
                || self.objects.worn.weapon == held
                || self.one_in(3));
        if held.is_some_and(|ball| !self.welded(ball)) {
            self.say("You lose your grip on the iron ball.");
        }
        self.clear_screen();
        let smacks = !goes_first && !self.one_in(2);
        if smacks {
            self.say("The iron ball smacks into you!");
            self.roll_knock(20, Killer::an("iron ball collision"));
            self.abuse(Attribute::Strength);
        }
        if if goes_first { !self.one_in(6) } else { self.rnd(6) <= if smacks { 1 } else { 3 } } {
            self.say("The iron ball drags you downstairs!");
            self.roll_knock(
                if goes_first { 6 } else { 3 },
                Killer::plain("dragged downstairs by an iron ball"),
            );
            if !goes_first {
                self.abuse(Attribute::Strength);
            }
            self.litter_stairs();
        }
    }

    #[doc(alias = "litter")]
    fn litter_stairs(&mut self) {
        let capacity = self.carrying_capacity();
        for object in self.inventory() {
            if self.objects.worn.ball != Some(object)
                && self.rnd(capacity) <= self[object].weight
                && self.can_let_go(object, "")
            {
                say!(
                    self,
                    "You drop {} and {} {} down the stairs with you.",
                    self.your_object(object),
                    if self[object].quantity == 1 { "it" } else { "they" },
                    self.object_verb(object, "fall")
                );
                self.set_not_worn(object);
                self.remove_from_inventory(object);
                self.hit_floor(object, false);
            }
        }
    }
}
