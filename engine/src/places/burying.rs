//! Boulders that fill pools, and objects that are buried or unearthed.

use crate::prelude::*;

impl Game<'_> {
    /// Tells whether there was water or lava to take the boulder, which is then gone.
    pub(crate) fn boulder_hits_pool(&mut self, boulder: ObjectId, pos: Pos, pushed: bool) -> bool {
        if !self.is_pool_or_lava(pos) {
            return false;
        }
        let (is_lava, body, chance) = (self.is_lava(pos), self.water_body_name(pos), self.rn2(10));
        let fills = !self.on_level(Landmark::Water)
            && if self.is_water_wall(pos) { chance < 5 } else { is_lava == (chance == 0) };
        if fills {
            self.fill_pool(pos);
        }
        if fills && pushed {
            let pusher = self.hero.steed.map_or("You push".into(), |steed| {
                let name = self.your_monster(steed);
                format!("{} {}", capitalize(name.as_str()), agree(&name, "push"))
            });
            say!(self, "{pusher} {} into the {body}.", the(self.object_name(boulder)));
            if self.options.verbose && !self.blind() {
                self.say("Now you can cross it!");
            }
        } else {
            let is_seen = if pushed { !self.blind() } else { self.can_see(pos) };
            if !self.hero.underwater {
                if is_seen {
                    say!(
                        self,
                        "There is a large splash as {} {} the {body}.",
                        the(self.object_name(boulder)),
                        if fills { "fills" } else { "falls into" }
                    );
                } else if !self.deaf() {
                    self.hear(if is_lava { "a sizzling splash." } else { "a splash." });
                }
                self.wake_near(pos, 40);
            }
            self.suffer_splash(pos, is_lava, fills, is_seen);
        }
        if pushed {
            self.use_up_on_floor(boulder, self[boulder].quantity)
        } else {
            self.free_object(boulder)
        }
        true
    }

    fn fill_pool(&mut self, pos: Pos) {
        if self[pos].terrain == Terrain::DrawbridgeUp {
            self[pos].set_under_bridge(Terrain::Floor);
        } else {
            self.lay_bare(pos, Terrain::Floor);
            self.update_light_block(pos);
        }
        if let Some(monster) = self.monster_at(pos)
            && !self[monster].is_dead()
            && !self.is_in_air(monster)
        {
            self.monster_dies(monster);
        }
        self.delete_floor_trap(pos);
        self.bury_objects(pos);
        self.redraw(pos);
    }

    fn suffer_splash(&mut self, pos: Pos, is_lava: bool, filled: bool, is_seen: bool) {
        if filled && self.hero.underwater && self.hero_at(pos) {
            self.hero.underwater = false;
            self.redraw_everything();
            self.sight.vision_stale = true;
            self.say("You find yourself on dry land again!");
        } else if is_lava && self.next_to_hero(pos) {
            say!(
                self,
                "You are hit by molten {}{}",
                self.perceived_liquid("lava"),
                if self.fire_resistant() { '.' } else { '!' }
            );
            self.burn_away_slime();
            let damage = self.d(if self.fire_resistant() { 1 } else { 3 }, 6);
            self.take_knock(damage, Killer::by("molten lava"));
        } else if !filled && self.options.verbose && is_seen {
            self.say("It sinks without a trace!");
        }
    }

    #[doc(alias = "maybe_dunk_boulders")]
    pub(crate) fn dunk_boulders(&mut self, pos: Pos) {
        while self.is_pool_or_lava(pos)
            && let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos)
        {
            self.extract(boulder);
            self.boulder_hits_pool(boulder, pos, false);
        }
    }

    #[doc(alias = "buried_ball_to_punishment")]
    pub(crate) fn unearth_ball_as_punishment(&mut self) {
        self.unearth_ball(true);
    }

    #[doc(alias = "buried_ball_to_freedom")]
    pub(crate) fn slip_buried_ball(&mut self) {
        self.unearth_ball(false);
    }

    fn unearth_ball(&mut self, still_chained: bool) {
        let Some(ball) = self.buried_ball_near(self.hero.pos) else { return };
        let pos = self[ball].pos;
        self.extract(ball);
        if still_chained {
            self.punish(Some(ball));
        } else {
            self.place_object(ball, pos);
            self.stack_object(ball);
        }
        self.release_from_trap(!still_chained);
        self.erase_engraving(pos);
        self.redraw(pos);
    }

    #[doc(alias = "bury_an_obj")]
    pub(crate) fn bury_object(&mut self, object: ObjectId) {
        if self.objects.worn.ball == Some(object) {
            self.unpunish();
            let turns = self.rn1(50, 20);
            self.hold_hero(Trapped::BuriedBall, turns);
            self.say("The iron ball gets buried!");
        }
        if self.objects.worn.chain == Some(object) || self.object_resists(object, 0, 0) {
            return;
        }
        let (kind, under_ice) = (self[object].kind, self.is_ice(self[object].pos));
        if self[object].leashed.is_some() {
            self.release_leash(object);
        }
        if self[object].lit && kind != ObjectKind::PotionOfOil {
            self.extinguish(object);
        }
        self.extract(object);
        if kind == ObjectKind::Boulder || kind == ObjectKind::Rock && !under_ice {
            return self.free_object(object);
        }
        let perishes =
            if under_ice { kind.class() == ObjectClass::Potion } else { self.is_organic(object) };
        if kind != ObjectKind::Corpse && perishes && !self.object_resists(object, 5, 95) {
            let turns = self.rnd(250) + if under_ice { 0 } else { 250 };
            self.start_timer(turns, TimerKind::OrganicRots, object);
        }
        self.add_to_buried(object);
    }

    #[doc(alias = "bury_objs")]
    pub(crate) fn bury_objects(&mut self, pos: Pos) {
        let keeper = self
            .keeper_at(pos)
            .filter(|_| self.is_tended_shop_floor(pos) && !self.turn.monsters_moving);
        let mut loss = 0;
        for object in self.pile(pos).to_vec() {
            // Burying the ball does away with its chain.
            if self[object].place != Place::Floor {
                continue;
            } else if let Some(keeper) = keeper {
                loss += self.stolen_value(
                    object,
                    pos,
                    Redress::AMICABLE.only_if(self[keeper].peaceful) | Redress::SILENT,
                );
                self[object].no_charge |= self[object].kind != ObjectKind::GoldPiece;
            }
            self.bury_object(object);
        }
        self.erase_engraving(pos);
        self.redraw(pos);
        self.maybe_unhide_at(pos);
        if let Some(keeper) = keeper
            && loss != 0
        {
            say!(
                self,
                "You owe {} {loss} {} for burying merchandise.",
                self.shopkeeper_name(keeper),
                self.currency(loss)
            );
        }
    }

    #[doc(alias = "unearth_objs")]
    pub(crate) fn unearth_objects(&mut self, pos: Pos) {
        let anchor = self.buried_ball_near(pos);
        for object in self.level.objects.buried.clone() {
            if self[object].pos != pos {
                continue;
            } else if anchor == Some(object) && self.trapped_in(Trapped::BuriedBall) {
                self.unearth_ball_as_punishment();
                continue;
            }
            self.extract(object);
            if self[object].timers > 0 {
                self.stop_timer(TimerKind::OrganicRots, object);
            }
            self.place_object(object, pos);
            self.stack_object(object);
        }
        self.erase_engraving(pos);
        self.redraw(pos);
    }
}
