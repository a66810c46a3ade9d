//! The iron ball and chain of a punished hero.

use crate::prelude::*;

/// One of the two things that a punished hero trails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fetter {
    Ball,
    Chain,
}

impl Fetter {
    pub(super) fn other(self) -> Self {
        if self == Self::Ball { Self::Chain } else { Self::Ball }
    }
}

impl State {
    /// The iron ball, if the hero is chained to one and does not carry it.
    pub(crate) fn dragged_ball(&self) -> Option<ObjectId> {
        self.objects.worn.ball.filter(|&ball| !self[ball].is_carried())
    }

    /// A fetter, unless it is carried.
    pub(super) fn trailing(&self, fetter: Fetter) -> Option<ObjectId> {
        if fetter == Fetter::Ball { self.dragged_ball() } else { self.objects.worn.chain }
    }

    /// Whether a blind hero has felt a fetter where it lies, and what is remembered under it.
    pub(super) fn touch_memory(&mut self, fetter: Fetter) -> (&mut bool, &mut Glyph) {
        let it = &mut *self.hero.fetters;
        if fetter == Fetter::Ball {
            (&mut it.ball_felt, &mut it.under_ball)
        } else {
            (&mut it.chain_felt, &mut it.under_chain)
        }
    }

    #[doc(alias = "bc_order")]
    pub(super) fn note_fetter_order(&mut self) {
        self.hero.fetters.ball_on_top = self
            .dragged_ball()
            .zip(self.objects.worn.chain)
            .filter(|&(ball, chain)| self[ball].pos == self[chain].pos && !self.hero.swallowed)
            .and_then(|(ball, chain)| {
                self.pile(self[ball].pos)
                    .iter()
                    .find(|object| [ball, chain].contains(object))
                    .map(|&top| top == ball)
            });
    }

    pub(super) fn blocks_chain(&self, pos: Pos) -> bool {
        self[pos].terrain.is_obstructed() || self.closed_door(pos)
    }

    pub(super) fn is_drop(&self, pos: Pos) -> bool {
        self.trap_kind_at(pos).is_some_and(TrapKind::is_pit_or_hole)
    }
}

impl Game<'_> {
    /// Chains the hero to a new ball, or to a given one; any other object is the scroll that does it.
    pub(crate) fn punish(&mut self, cause: Option<ObjectId>) {
        let old_ball = cause.filter(|&it| self[it].kind == ObjectKind::HeavyIronBall);
        if old_ball.is_none() {
            self.say("You are being punished for your misbehavior!");
        }
        if let Some(ball) = self.objects.worn.ball {
            self.say("Your iron ball gets heavier.");
            self[ball].weight += if cause.is_some_and(|it| self[it].cursed) { 320 } else { 160 };
            return;
        }
        let form = self.hero.form;
        let holds = !(form.is_amorphous() || form.is_whirly() || form.is_unsolid());
        if holds {
            let chain = self.make_random_object(Some(ObjectClass::Chain), Roll::MaybeArtifact);
            self.set_worn(Some(chain), WornMask::CHAIN);
        } else if old_ball.is_none() {
            self.say("A ball and chain appears, then falls away.");
        }
        let ball = old_ball.unwrap_or_else(|| {
            self.make_random_object(Some(ObjectClass::Ball), Roll::MaybeArtifact)
        });
        if !holds {
            return self.drop_free_object(ball);
        }
        self.set_worn(Some(ball), WornMask::BALL);
        if !self.hero.swallowed {
            self.place_ball_and_chain();
            if self.blind() {
                self.take_stock_of_fetters(false);
            }
            self.redraw(self.hero.pos);
        }
    }

    pub(crate) fn unpunish(&mut self) {
        if let Some(chain) = self.objects.worn.chain {
            self.set_worn(None, WornMask::CHAIN);
            self.delete_object(chain);
        }
        self.set_worn(None, WornMask::BALL);
    }

    #[doc(alias = "ballrelease")]
    pub(crate) fn release_ball(&mut self, announce: bool) {
        let Some(ball) =
            self.objects.worn.ball.filter(|&ball| self[ball].is_carried() && !self.welded(ball))
        else {
            return;
        };
        if announce {
            self.say("Startled, you drop the iron ball.");
        }
        if self.objects.worn.weapon == Some(ball) {
            self.set_weapon(None);
        }
        if self.objects.worn.alternate == Some(ball) {
            self.set_alternate(None);
        }
        if self.objects.worn.quiver == Some(ball) {
            self.set_quiver(None);
        }
        self.remove_from_inventory(ball);
        self.announce_burden();
    }

    #[doc(alias = "ballfall")]
    pub(crate) fn ball_falls_after_hero(&mut self) {
        let Some(ball) =
            self.objects.worn.ball.filter(|&ball| !(self[ball].is_carried() && self.welded(ball)))
        else {
            return;
        };
        let hits = !self.hero_at(self[ball].pos)
            && self.objects.worn.weapon != Some(ball)
            && !self.one_in(5);
        self.release_ball(true);
        if !hits {
            return;
        }
        let mut damage = self.rn1(7, 25);
        say!(self, "The iron ball falls on your {}.", self.body_part(BodyPart::Head));
        match self.objects.worn.helmet {
            Some(helmet) if self.is_hard_helmet(helmet) => {
                self.say("Fortunately, you are wearing a hard helmet.");
                damage = 3;
            }
            Some(helmet) if self.options.verbose => {
                say!(self, "{} does not protect you.", self.your_object_cap(helmet))
            }
            _ => {}
        }
        self.take_knock(damage, Killer::plain("crunched in the head by an iron ball"));
    }

    /// Puts the fetters down on the hero's square.
    #[doc(alias = "placebc", alias = "lift_covet_and_placebc")]
    pub(crate) fn place_ball_and_chain(&mut self) {
        let Some(chain) = self.objects.worn.chain.filter(|&chain| self[chain].place == Place::Free)
        else {
            return;
        };
        let pos = self.hero.pos;
        self.floor_consumes(chain, pos, "");
        if let Some(ball) = self.dragged_ball() {
            self.floor_consumes(ball, pos, "");
            self.place_object(ball, pos);
        }
        self.place_object(chain, pos);
        let (under, order) = (self.remembered(pos), self.dragged_ball().map(|_| false));
        let fetters = &mut *self.hero.fetters;
        (fetters.under_ball, fetters.under_chain, fetters.ball_on_top) = (under, under, order);
        self.redraw(pos);
    }

    /// Takes the fetters off the map.
    #[doc(alias = "unplacebc")]
    pub(crate) fn lift_ball_and_chain(&mut self) {
        if self.hero.swallowed && !self.on_level(Landmark::Water) {
            return;
        }
        for fetter in [Fetter::Ball, Fetter::Chain] {
            let Some(object) = self.trailing(fetter) else { continue };
            self.extract(object);
            if !self.hero.swallowed {
                if self.blind() {
                    self.forget_feel_of(fetter);
                }
                self.maybe_unhide_at(self[object].pos);
                self.redraw(self[object].pos);
            }
        }
        if !self.hero.swallowed {
            (self.hero.fetters.ball_felt, self.hero.fetters.chain_felt) = (false, false);
        }
    }

    /// As [`Self::lift_ball_and_chain`], with the draw that C makes for a token to put them back with.
    #[doc(alias = "unplacebc_and_covet_placebc")]
    pub(crate) fn lift_fetters_regardless(&mut self) {
        self.rnd(400);
        self.lift_ball_and_chain();
    }

    /// Brings back to mind what lay under a fetter that was felt.
    pub(super) fn forget_feel_of(&mut self, fetter: Fetter) {
        let (felt, &mut under) = self.touch_memory(fetter);
        if std::mem::take(felt)
            && let Some(object) = self.trailing(fetter)
        {
            let pos = self[object].pos;
            self.set_remembered(pos, under);
        }
    }

    /// Looks under the fetters while the hero still can.
    #[doc(alias = "set_bc")]
    pub(crate) fn feel_fetters_on_blinding(&mut self) {
        self.take_stock_of_fetters(!self.hero.swallowed);
    }

    /// `by_sight` is unset for a hero who is fettered when already blind.
    #[doc(alias = "set_bc")]
    pub(crate) fn take_stock_of_fetters(&mut self, by_sight: bool) {
        self.note_fetter_order();
        (self.hero.fetters.ball_felt, self.hero.fetters.chain_felt) =
            (self.dragged_ball().is_some(), true);
        if !by_sight {
            let under = self.remembered(self.hero.pos);
            (self.hero.fetters.under_ball, self.hero.fetters.under_chain) = (under, under);
            return;
        }
        let lower =
            if self.hero.fetters.ball_on_top == Some(false) { Fetter::Ball } else { Fetter::Chain };
        let trailing: Vec<_> = [lower, lower.other()]
            .into_iter()
            .filter_map(|fetter| Some((fetter, self.trailing(fetter)?)))
            .collect();
        for &(_, object) in &trailing {
            self.remove_object(object);
        }
        let is_stacked = self.hero.fetters.ball_on_top.is_some();
        for stack in trailing.chunks(if is_stacked { 2 } else { 1 }) {
            let pos = self[stack[0].1].pos;
            self.redraw(pos);
            for &(fetter, object) in stack {
                *self.touch_memory(fetter).1 = self.remembered(pos);
                self.place_object(object, pos);
            }
            self.redraw(pos);
        }
    }
}
