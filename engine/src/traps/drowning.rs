//! The hero in water and in lava.

use crate::prelude::*;

/// A hero's time in lava holds the turns until sinking above the turns of struggle.
const SINKING_UNIT: i32 = 1 << 8;

impl Game<'_> {
    /// Puts the hero into water, and tells whether the hero ends up somewhere else.
    pub(crate) fn drown(&mut self) -> bool {
        let pos = self.hero.pos;
        self.feel_or_redraw(pos);
        let is_safe = self.can_swim() || self.amphibious() || self.breathless();
        let swimming_on =
            self.hero.underwater && self.is_pool(pos - self.hero.direction) && is_safe;
        if swimming_on && !self.one_in(5) {
            return false;
        }
        if !self.hero.underwater {
            let is_wall = self.is_water_wall(pos);
            say!(
                self,
                "You {} into the {}{}",
                if is_wall { "plunge" } else { "fall" },
                self.water_body_name(pos),
                if is_safe { '.' } else { '!' }
            );
            if !self.can_swim() && !is_wall {
                say!(
                    self,
                    "You sink like {}.",
                    if self.hallucinating() { "the Titanic" } else { "a rock" }
                );
            }
        }
        self.soak_hero();
        if swimming_on {
            return false;
        }
        let leashes = self.leashes_in_use();
        if leashes > 0 {
            self.say(if leashes > 1 {
                "The leashes slip loose."
            } else {
                "The leash slips loose."
            });
            self.unleash_all();
        }
        if self.can_swim() || self.amphibious() || self.breathless() {
            self.submerge();
            return false;
        }
        if !self.escape_water() {
            self.die_of_drowning();
        }
        true
    }

    fn soak_hero(&mut self) {
        self.wet_all(self.inventory().to_vec());
        if self.hero.form == Species::Gremlin && !self.one_in(3) {
            self.split_creature(Actor::Hero, None);
        } else if self.hero.form == Species::IronGolem {
            self.say("You rust!");
            let rolled = self.d(2, 6);
            let damage = self.soften(rolled);
            if self.hero.form_max_hp > damage {
                self.hero.form_max_hp -= damage;
            }
            self.lose_hp(damage, Killer::by("rusting away"));
        }
    }

    fn submerge(&mut self) {
        if self.amphibious() || self.breathless() {
            if self.options.verbose {
                self.say("But you aren't drowning.");
            }
            if !self.on_level(Landmark::Water) {
                self.say(if self.hallucinating() {
                    "Your keel hits the bottom."
                } else {
                    "You touch bottom."
                });
            }
        }
        if self.punished() {
            self.lift_ball_and_chain();
            self.place_ball_and_chain();
        }
        self.shut_vision();
        self.hero.underwater = true;
        self.draw_underwater(Repaint::Whole);
        self.sight.vision_stale = true;
    }

    fn escape_water(&mut self) -> bool {
        if (self.teleportitis() || self.hero.form.teleports())
            && !self.unaware()
            && (self.teleport_control() || self.rn2(3) < self.luck() + 2)
        {
            self.say("You attempt a teleport spell.");
            if self.is_barred_from_teleport(Actor::Hero) {
                self.say("The attempted teleport spell fails.");
            } else {
                self.teleport_at_will(false);
                if !self.is_pool(self.hero.pos) {
                    return true;
                }
            }
        }
        if self.hero.steed.is_some() {
            self.dismount(Dismount::Generic);
            if !self.is_pool(self.hero.pos) {
                return true;
            }
        }
        if self.hero.asleep_since != 0 {
            self.end_helplessness(Some("Suddenly you wake up!"));
        }
        if self.hero.hunger == HungerState::Fainted {
            self.reset_faint();
        }
        self.turn.multi >= 0 && self.hero.form.speed > 0 && self.crawl_ashore()
    }

    /// A random square beside a spot, of those where someone could go.
    #[doc(alias = "rnd_nextto_goodpos")]
    pub(crate) fn random_foothold(&mut self, from: Pos, actor: Actor) -> Option<Pos> {
        let mut ways = Direction::COMPASS;
        for last in (0..ways.len()).rev() {
            let drawn = self.rn2(last as i32 + 1);
            ways.swap(drawn as usize, last);
        }
        ways.into_iter().map(|way| from + way).find(|&pos| match actor {
            Actor::Hero => self.can_crawl_to(pos),
            Actor::Monster(monster) => self.suits_monster(pos, monster),
        })
    }

    fn crawl_ashore(&mut self) -> bool {
        let Some(shore) = self.random_foothold(self.hero.pos, Actor::Hero) else { return false };
        let carried = self.inventory().len();
        let is_light = self.on_level(Landmark::Water) || self.shed_load();
        say!(self, "You try to crawl out of the {}.", self.perceived_liquid("water"));
        if self.inventory().len() < carried {
            self.say("You dump some of your gear to lose weight...");
        }
        if is_light {
            self.say("Pheew!  That was close.");
            self.transfer_hero(shore, Transfer::DRAG);
        } else {
            self.say("But in vain.");
        }
        is_light
    }

    fn can_shed(&mut self, object: ObjectId) -> bool {
        let it = &self[object];
        let slow_to_remove = WornMask::ACCESSORY
            | WornMask::SUIT
            | WornMask::CLOAK
            | WornMask::GLOVES
            | WornMask::BOOTS
            | WornMask::SHIRT;
        let is_stuck = it.cursed
            && (it.kind == ObjectKind::Loadstone
                || it.worn.intersects(WornMask::HELMET | WornMask::SHIELD));
        !(is_stuck
            || it.worn.intersects(slow_to_remove)
            || self.welded(object)
            || self.is_being_stolen(object)
            || self[object].in_use)
    }

    /// Drops things at random until the hero is light enough to climb out, if that can be.
    #[doc(alias = "emergency_disrobe")]
    fn shed_load(&mut self) -> bool {
        while self.encumbrance()
            > if self.punished() { Encumbrance::Unencumbered } else { Encumbrance::Burdened }
        {
            let inventory = self.inventory();
            if inventory.is_empty() {
                return false;
            }
            let drawn = self.rn2(inventory.len() as i32) as usize;
            let mut nearest =
                (0..=drawn).rev().chain(drawn + 1..inventory.len()).map(|index| inventory[index]);
            let Some(object) = nearest.find(|&object| self.can_shed(object)) else { return false };
            if !self[object].worn.is_empty() {
                self.remove_worn_item(object, false);
            }
            self.drop_from_inventory(object);
        }
        true
    }

    fn die_of_drowning(&mut self) {
        self.hero.underwater = true;
        self.say_urgently("You drown.");
        for _ in 0..2 {
            let killer = match self.water_body_name(self.hero.pos).as_str() {
                "water" => Killer::by("deep water"),
                "limitless water" => Killer::by("limitless water"),
                body => Killer::an(body),
            };
            self.die_by(killer, Death::Drowning);
            if self.teleport_hero_safely(Transfer::DRAG | Transfer::TELEPORT) {
                break;
            }
            self.say("You're still drowning.");
        }
        if self.hero.underwater {
            self.hero.underwater = false;
        }
        self.tell_of_rescue(Death::Drowning);
    }

    /// Says where a hero has come to be who was saved from water or lava.
    #[doc(alias = "rescued_from_terrain")]
    pub(crate) fn tell_of_rescue(&mut self, from: Death) {
        let (pos, on_plane) = (self.hero.pos, self.on_level(Landmark::Water));
        let (drowned, burned) =
            (from == Death::Drowning, matches!(from, Death::Burning | Death::Dissolved));
        if drowned && self.is_pool(pos) {
            say!(
                self,
                "You find yourself {} of {}.",
                if on_plane || self.is_water_wall(pos) { "in the midst" } else { "on top" },
                self.perceived_liquid("water")
            );
        } else if drowned && self[pos].terrain.is_air() {
            say!(
                self,
                "You find yourself in {}.",
                if on_plane { "an air bubble" } else { "mid air" }
            );
        } else if burned && self.is_pool(pos) {
            say!(
                self,
                "You find yourself {} {}.",
                if self.hero.underwater { "in" } else { "on" },
                self.perceived_liquid("water")
            );
        } else if burned && self.is_lava(pos) {
            say!(self, "You find yourself on top of {}.", self.perceived_liquid("molten lava"));
        } else {
            self.back_on_ground(true);
        }
        self.terminal.last_message = Some(Topic::BackOnGround);
        self.note_terrain(pos);
        self.objects.decor.last = self[pos].terrain;
    }

    /// Puts the hero into lava, and tells whether the hero ends up somewhere else.
    #[doc(alias = "lava_effects")]
    pub(crate) fn suffer_lava(&mut self) -> bool {
        let damage = self.d(6, 6);
        if self.hero.settling.in_lava_effects {
            return false;
        }
        self.feel_or_redraw(self.hero.pos);
        self.burn_away_slime();
        if self.hero.form.likes_lava() {
            return false;
        }
        let survives = self.fire_resistant() || self.water_walking() && damage < self.hero.hp;
        let doomed = if survives {
            Vec::new()
        } else {
            self.inventory()
                .iter()
                .copied()
                .filter(|&object| self.burns_with_hero(object))
                .collect()
        };
        let boots = self.objects.worn.boots.filter(|&boots| {
            self[boots].in_use || self.is_organic(boots) && !self[boots].erodeproof
        });
        if let Some(boots) = boots {
            say!(self, "{} into flame!", self.your_object_does_cap(boots, "burst"));
            self.hero.settling.in_lava_effects = true;
            self.finish_doffing(ArmorSlot::Boots);
            if !self[boots].in_use {
                self.use_up(boots);
            }
            self.hero.settling.in_lava_effects = false;
        }
        if !self.fire_resistant() {
            if self.water_walking() {
                say!(self, "The {} here burns you!", self.perceived_liquid("lava"));
            } else {
                say!(self, "You fall into the {}!", self.water_body_name(self.hero.pos));
            }
            if self.water_walking() && survives {
                self.lose_hp(damage, Killer::by("molten lava"));
            } else if self.die_in_lava(&doomed, boots.is_some()) {
                return true;
            }
        } else if !self.water_walking() && !self.trapped_in(Trapped::Lava) {
            let turns = self.rn1(4, 4) + self.rn1(4, 12) * SINKING_UNIT;
            self.hold_hero(Trapped::Lava, turns);
            say!(
                self,
                "You sink into the {}, but it only burns slightly!",
                self.water_body_name(self.hero.pos)
            );
            self.show_resistance(Witnessed::FIRE, true);
            if self.hero.hp > 1 {
                self.lose_hp(1, Killer::by("molten lava"));
            }
        }
        self.destroy_items(Actor::Hero, DamageKind::Fire, damage);
        self.ignite_inventory(Actor::Hero);
        false
    }

    /// What is in use is spared, since whoever uses it will dispose of it.
    fn burns_with_hero(&mut self, object: ObjectId) -> bool {
        let (it, kind) = (&self[object], self[object].kind);
        !it.in_use
            && (self.is_organic(object) || kind.class() == ObjectClass::Potion)
            && !it.erodeproof
            && kind.data().property != Some(Property::FireResistance)
            && !matches!(kind, ObjectKind::ScrollOfFire | ObjectKind::SpellbookOfFireball)
            && !self.object_resists(object, 0, 0)
    }

    /// Tells whether a hero who came back to life was got out of the lava.
    fn die_in_lava(&mut self, doomed: &[ObjectId], boots_burned: bool) -> bool {
        self.hero.settling.in_lava_effects = true;
        self.burn_up_gear(doomed, boots_burned);
        let boils = matches!(
            self.hero.form,
            Species::WaterElemental | Species::SteamVortex | Species::FogCloud
        );
        let rescued = (0..2).any(|_| {
            self.hero.hp = -1;
            self.say_urgently(if boils { "You boil away..." } else { "You burn to a crisp..." });
            self.die_by(Killer::by("molten lava"), Death::Burning);
            let moved = self.teleport_hero_safely(Transfer::DRAG | Transfer::TELEPORT);
            if !moved {
                self.say("You're still burning.");
            }
            moved
        });
        self.hero.settling.in_lava_effects = false;
        if rescued {
            self.tell_of_rescue(Death::Burning);
            self.arrive_on_square(false);
            return true;
        }
        if !self.fire_resistant() {
            self[Property::FireResistance].set_timeout(5);
        }
        if !self.water_walking() {
            self[Property::WaterWalking].set_timeout(5);
        }
        false
    }

    fn burn_up_gear(&mut self, doomed: &[ObjectId], mut any_named: bool) {
        let will_return = self.life_saved() || self.explore_mode() || self.debug_mode();
        let mut unnamed = 0;
        for object in self.inventory() {
            if self[object].kind == ObjectKind::BookOfTheDead && !self[object].in_use {
                if will_return && !self.blind() {
                    say!(
                        self,
                        "{} glows a strange {}, but remains intact.",
                        the_cap(self.object_name(object)),
                        self.perceived_color("dark red")
                    );
                }
            } else if doomed.contains(&object) {
                if self[object].worn.is_empty() {
                    unnamed += 1;
                } else {
                    if will_return {
                        say!(self, "{} into flame!", self.your_object_does_cap(object, "burst"));
                        any_named = true;
                    }
                    self.remove_worn_item(object, true);
                }
                self.use_up_all(object);
            }
        }
        if will_return && unnamed == 1 {
            say!(
                self,
                "{} item in your inventory has been destroyed.",
                if any_named { "Another" } else { "An" }
            );
        } else if will_return && unnamed > 1 {
            say!(
                self,
                "{} items in your inventory have been destroyed.",
                if any_named { "Other" } else { "Some" }
            );
        }
    }

    /// A turn spent stuck in lava.
    pub(crate) fn sink_into_lava(&mut self) {
        const DEEPER: &str = "You sink deeper into the lava.";
        if !self.trapped_in(Trapped::Lava) {
            return;
        } else if !self.is_lava(self.hero.pos) {
            return self.release_from_trap(false);
        } else if self.hero.invulnerable {
            return;
        }
        if !self.fire_resistant() {
            self.hero.hp = (self.hero.hp + 2) / 3;
        }
        self.hero.trap_time -= SINKING_UNIT;
        if self.hero.trap_time < SINKING_UNIT {
            self.say_urgently("You sink below the surface and die.");
            self.burn_away_slime();
            self.die_by(Killer::by("molten lava"), Death::Dissolved);
            self.release_from_trap(true);
            if !self.is_aloft() {
                self.teleport_hero_safely(Transfer::DRAG | Transfer::TELEPORT);
            }
        } else if !self.hero.moved {
            if self.turning_to_slime() && self.rnd(9) >= self[Property::Slimed].timeout {
                self.say(DEEPER);
                self.burn_away_slime();
            } else {
                self.say_once(DEEPER);
            }
            let struggle = self.rnd(4);
            self.hero.trap_time += struggle;
        }
    }
}
