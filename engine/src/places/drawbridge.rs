//! Raising, lowering and wrecking a drawbridge, and the fate of those who are on it or in its gate.

use crate::prelude::*;

/// Someone on the span or in the gate.
#[doc(alias = "entity")]
#[derive(Clone, Copy)]
struct Bystander {
    actor: Actor,
    /// For a long worm that only its tail puts here, the tail.
    species: Species,
    pos: Pos,
}

/// Those who started on the span and in the gate, for as long as they live.
type Bystanders = [Option<Bystander>; 2];

impl State {
    #[doc(alias = "get_wall_for_db")]
    fn gate_of(&self, bridge: Pos) -> Pos {
        bridge + self[bridge].drawbridge().toward_gate
    }

    fn is_portcullis(&self, pos: Pos) -> bool {
        self[pos].terrain == Terrain::DrawbridgeWall
    }

    #[doc(alias = "set_entity")]
    fn bystander_at(&self, pos: Pos) -> Option<Bystander> {
        let actor = if self.hero_at(pos) { Actor::Hero } else { self.monster_at(pos)?.into() };
        let species = if self.position_of(actor) == pos {
            self.species_of(actor)
        } else {
            Species::LongWormTail
        };
        Some(Bystander { actor, species, pos })
    }

    fn sees_bystander(&self, it: Bystander) -> bool {
        match it.actor {
            Actor::Hero => true,
            Actor::Monster(monster) => self.can_see_monster(monster),
        }
    }

    #[doc(alias = "automiss")]
    fn is_intangible(&self, it: Bystander) -> bool {
        it.species.is_noncorporeal()
            || if it.actor == Actor::Hero { self.phasing() } else { it.species.passes_walls() }
    }

    #[doc(alias = "e_survives_at")]
    fn can_stay(&self, it: Bystander) -> bool {
        let (species, is_hero) = (it.species, it.actor == Actor::Hero);
        let is_aloft = self.species_data(species).flies() || is_hero && self.is_aloft();
        if species.is_noncorporeal() {
            true
        } else if self.is_pool(it.pos) {
            is_aloft
                || species.swims()
                || species.floats()
                || is_hero
                    && (self.water_walking()
                        || self.amphibious()
                        || self.breathless()
                        || self.can_swim())
        } else if self.is_lava(it.pos) {
            is_aloft || species.likes_lava()
        } else {
            !self.is_portcullis(it.pos) || self.is_intangible(it)
        }
    }

    fn is_off_guard(&self, actor: Actor) -> bool {
        match actor {
            Actor::Hero => self.unaware(),
            Actor::Monster(monster) => self[monster].is_helpless(),
        }
    }
}

impl Game<'_> {
    pub(crate) fn close_drawbridge(&mut self, bridge: Pos) {
        if self[bridge].terrain != Terrain::DrawbridgeDown {
            return;
        }
        let (gate, hero) = (self.gate_of(bridge), self.hero.pos);
        if self.can_see(bridge) || self.can_see(gate) {
            let is_coming = (hero.x == bridge.x || hero.y == bridge.y) && !self.underwater()
                || self.hero_distance(gate) < self.hero_distance(bridge);
            self.see(if is_coming { "a drawbridge coming up!" } else { "a drawbridge going up!" });
        } else {
            self.hear("chains rattling and gears turning.");
        }
        self[bridge].terrain = Terrain::DrawbridgeUp;
        self.lay_bare(gate, Terrain::DrawbridgeWall);
        self[gate].horizontal = gate.x == bridge.x;
        self[gate].add_wall_info(WallInfo::UNDIGGABLE);
        self.swing_through_bystanders(bridge, gate);
        if self.has_objects_at(bridge) && !self.deaf() {
            self.hear("smashing and crushing.");
        }
        self.revive_nasties(bridge, None);
        self.revive_nasties(gate, None);
        self.delete_objects_at(bridge);
        self.delete_objects_at(gate);
        self.sweep_bridge(bridge, gate);
        self.redraw(bridge);
        self.redraw(gate);
        self.block_light(gate);
    }

    pub(crate) fn open_drawbridge(&mut self, bridge: Pos) {
        if self[bridge].terrain != Terrain::DrawbridgeUp {
            return;
        }
        let gate = self.gate_of(bridge);
        if self.can_see(bridge) || self.can_see(gate) {
            self.see(if self.hero_distance(gate) < self.hero_distance(bridge) {
                "a drawbridge going down!"
            } else {
                "a drawbridge coming down!"
            });
        } else {
            self.hear("gears turning and chains rattling.");
        }
        self[bridge].terrain = Terrain::DrawbridgeDown;
        self.lay_bare(gate, Terrain::Door);
        self.swing_through_bystanders(bridge, gate);
        self.revive_nasties(bridge, None);
        self.delete_objects_at(bridge);
        self.sweep_bridge(bridge, gate);
        self.redraw(bridge);
        self.redraw(gate);
        self.unblock_light(gate);
        self.hero.milestones.opened_drawbridge |= self.on_level(Landmark::Castle);
    }

    fn sweep_bridge(&mut self, bridge: Pos, gate: Pos) {
        for pos in [bridge, gate] {
            if self.trap_at(pos).is_some() {
                self.delete_trap(pos);
            }
        }
        self.erase_engraving(bridge);
        self.erase_engraving(gate);
    }

    fn swing_through_bystanders(&mut self, bridge: Pos, gate: Pos) {
        let mut both = [self.bystander_at(bridge), self.bystander_at(gate)];
        self.swing_at(&mut both, 0);
        both[1] = self.bystander_at(gate);
        self.swing_at(&mut both, 1);
    }

    pub(crate) fn destroy_drawbridge(&mut self, bridge: Pos) {
        if !self[bridge].terrain.is_drawbridge() {
            return;
        }
        let gate = self.gate_of(bridge);
        self.collapse_span(bridge, gate);
        self.wake_near(bridge, 500);
        self.lay_bare(gate, Terrain::Door);
        self.sweep_bridge(bridge, gate);
        for _ in 0..self.rn2(6) {
            let pos = Pos::new(self.pick(&[gate.x, bridge.x]), self.pick(&[gate.y, bridge.y]));
            let chain = self.make_object_at(ObjectKind::IronChain, pos, Roll::Random);
            self.scatter(pos, 1, Scattering::HITS, Some(chain));
        }
        self.redraw(bridge);
        self.redraw(gate);
        if !self.blocks_light(gate) {
            self.unblock_light(gate);
        }
        self.update_vision();
        let at_castle = self.on_level(Landmark::Castle);
        self.hero.milestones.opened_drawbridge |= at_castle;
        let mut both = [None, self.bystander_at(gate)];
        if let Some(it) = both[1]
            && !self.is_intangible(it)
        {
            self.tell_of_bystander(it, "are", "blown apart by flying debris.");
            self.crush(&mut both, 1, Killer::an("exploding drawbridge"));
        }
        both[0] = self.bystander_at(bridge);
        self.shower_with_wreckage(&mut both);
        if at_castle {
            self.hero.milestones.heard_tune = 3;
        }
    }

    fn collapse_span(&mut self, bridge: Pos, gate: Pos) {
        let (under, was_up) =
            (self[bridge].drawbridge().under, self[bridge].terrain == Terrain::DrawbridgeUp);
        let is_liquid = matches!(under, Terrain::Moat | Terrain::Lava);
        let scene = if is_liquid && was_up { gate } else { bridge };
        if !self.can_see(scene) && !self.hero_at(scene) {
            self.hear(if is_liquid { "a loud *SPLASH*!" } else { "a loud *CRASH*!" });
        } else if is_liquid {
            say!(
                self,
                "The {} into the {}!",
                if was_up { "portcullis of the drawbridge falls" } else { "drawbridge collapses" },
                if under == Terrain::Lava { self.perceived_liquid("lava") } else { "moat" }
            );
        } else {
            self.say("The drawbridge disintegrates!");
        }
        self.lay_bare(
            bridge,
            if is_liquid || under == Terrain::Ice { under } else { Terrain::Floor },
        );
        if under == Terrain::Ice {
            self[bridge].set_frozen_from(Terrain::Moat);
        } else if is_liquid && let Some(boulder) = self.kind_at(ObjectKind::Boulder, bridge) {
            self.extract(boulder);
            self.floor_consumes(boulder, bridge, "fall");
        }
    }

    fn shower_with_wreckage(&mut self, both: &mut Bystanders) {
        let Some(it) = both[0] else { return };
        if self.is_missed(it, true) {
            return match it.actor {
                Actor::Hero => self.arrive_on_square(false),
                Actor::Monster(monster) => _ = self.monster_meets_liquid(monster),
            };
        } else if it.actor != Actor::Hero && self.hallucinating() {
            self.tell_of_bystander(it, "get", "into some heavy metal!");
        } else {
            self.tell_of_bystander(it, "are", "hit by a huge chunk of metal!");
        }
        if !self.sees_bystander(it) && !self.deaf() && !self.is_pool(it.pos) {
            self.hear("a crushing sound.");
        }
        self.crush(both, 0, Killer::an("collapsing drawbridge"));
        if both[0].is_some_and(|it| self[it.pos].terrain == Terrain::Moat) {
            self.swing_at(both, 0);
        }
    }

    /// Tells what befalls one whom the hero can see.
    fn tell_of_bystander(&mut self, it: Bystander, verb: &str, rest: &str) {
        if self.sees_bystander(it) {
            self.announce_bystander(it, verb, rest);
        }
    }

    #[doc(alias = "E_phrase")]
    fn announce_bystander(&mut self, it: Bystander, verb: &str, rest: &str) {
        match it.actor {
            Actor::Hero => say!(self, "You {verb} {rest}"),
            Actor::Monster(monster) => {
                say!(self, "{} {} {rest}", self.name_cap(monster), third_person(verb))
            }
        }
    }

    fn bystander_name(&mut self, it: Bystander) -> String {
        if it.actor == Actor::Hero { "you".into() } else { self.name(it.actor) }
    }

    fn crush(&mut self, both: &mut Bystanders, which: usize, killer: Killer) {
        let is_seen = both[which].is_some_and(|it| self.sees_bystander(it));
        self.kill_bystander(
            both,
            which,
            if is_seen { Kill::NO_CORPSE } else { Kill::NO_CORPSE | Kill::NO_MESSAGE },
            Some(killer),
        );
    }

    /// With no killer, the water or lava is left to deal with the hero.
    #[doc(alias = "e_died")]
    fn kill_bystander(
        &mut self,
        both: &mut Bystanders,
        which: usize,
        manner: Kill,
        killer: Option<Killer>,
    ) {
        let Some(it) = both[which] else { return };
        if let Actor::Monster(monster) = it.actor {
            if self.turn.monsters_moving {
                self.monster_killed(
                    monster,
                    (!manner.contains(Kill::NO_MESSAGE)).then_some(""),
                    if manner.contains(Kill::NO_CORPSE) {
                        DamageKind::Digest
                    } else {
                        DamageKind::Physical
                    },
                );
            } else {
                self.kill_by_hero(monster, manner);
            }
            *both = both.map(|other| other.filter(|other| other.actor != it.actor));
            return;
        }
        match killer {
            None if self.is_pool(it.pos) => _ = self.drown(),
            None => _ = self.suffer_lava(),
            Some(killer) => {
                self.die_by(killer, Death::Crushing);
                if !self.can_stay(it)
                    && let Some(refuge) = self.spot_near(it.pos, it.species)
                {
                    say!(
                        self,
                        "A {} force teleports you away...",
                        if self.hallucinating() { "normal" } else { "strange" }
                    );
                    self.transfer_hero(refuge, Transfer::empty());
                }
            }
        }
        both[which] = Some(Bystander { pos: self.hero.pos, ..it });
    }

    #[doc(alias = "e_missed")]
    fn is_missed(&mut self, it: Bystander, by_wreckage: bool) -> bool {
        let eighths = if self.species_data(it.species).flies() && !self.is_off_guard(it.actor) {
            5
        } else if it.species.floats() || it.actor == Actor::Hero && self.levitating() {
            3
        } else {
            2 * i32::from(by_wreckage && self.is_pool(it.pos))
        };
        self.is_intangible(it) || eighths - 3 * i32::from(self.is_portcullis(it.pos)) >= self.rnd(8)
    }

    #[doc(alias = "e_jumps")]
    fn jumps_clear(&mut self, it: Bystander) -> bool {
        let (is_unable, confused, stunned) = match it.actor {
            Actor::Hero => (self.fumbling(), self.confused(), self.stunned()),
            Actor::Monster(monster) => (
                it.species.speed == 0 || self[monster].worm.is_some(),
                self[monster].confused,
                self[monster].stunned,
            ),
        };
        let tenths = 4
            - 2 * i32::from(confused)
            - 3 * i32::from(stunned)
            - 2 * i32::from(self.is_portcullis(it.pos));
        !is_unable && !self.is_off_guard(it.actor) && tenths >= self.rnd(10)
    }

    /// Lets the moving bridge or portcullis reach one bystander.
    #[doc(alias = "do_entity")]
    fn swing_at(&mut self, both: &mut Bystanders, which: usize) {
        let Some(it) = both[which] else { return };
        let (in_gate, terrain) = (self.is_portcullis(it.pos), self[it.pos].terrain);
        if self.is_intangible(it) && self.can_stay(it) {
            if self.sees_bystander(it) && (in_gate || terrain.is_drawbridge()) {
                say!(
                    self,
                    "The {} passes through {}!",
                    if in_gate { "portcullis" } else { "drawbridge" },
                    self.bystander_name(it)
                );
            }
            if it.actor == Actor::Hero {
                self.arrive_on_square(false);
            }
            return;
        }
        let missed = self.is_missed(it, false);
        if missed && in_gate {
            say!(self, "The portcullis misses {}!", self.bystander_name(it));
        }
        if missed && self.can_stay(it) {
            return;
        } else if !missed && terrain == Terrain::DrawbridgeDown {
            self.announce_bystander(it, "are", "crushed underneath the drawbridge.");
            return self.crush(
                both,
                which,
                Killer::plain("crushed to death underneath a drawbridge"),
            );
        } else if in_gate && !self.jumps_clear(it) {
            self.tell_of_bystander(it, "are", "crushed by the falling portcullis!");
            if !self.sees_bystander(it) && !self.deaf() {
                self.hear("a crushing sound.");
            }
            return self.crush(both, which, Killer::an("falling drawbridge"));
        }
        let crosses = in_gate || missed || !self.jumps_clear(it);
        if !crosses || self.cross_over(both, which) {
            self.settle_bystander(both, which);
        }
    }

    /// Moves one from the span to the gate or back, if there is room.
    /// Tells whether its fate is still open.
    fn cross_over(&mut self, both: &mut Bystanders, which: usize) -> bool {
        let Some(it) = both[which] else { return false };
        let to = self.drawbridge_of_gate(it.pos).unwrap_or_else(|| self.gate_of(it.pos));
        let in_the_way = |both: &Bystanders| both[1 - which].filter(|other| other.pos == to);
        if let Some(other) = in_the_way(both) {
            if self.can_stay(other) && self.is_intangible(other) {
                return true;
            }
            while in_the_way(both).is_some() {
                self.swing_at(both, 1 - which);
            }
            if both[which].is_none_or(|now| now.pos != it.pos) {
                return false;
            }
        }
        match it.actor {
            Actor::Hero => self.hero.pos = to,
            Actor::Monster(monster) => {
                self.remove_monster(it.pos);
                self.place_monster(monster, to);
                self.note_clouds_around(monster, to);
            }
        }
        both[which] = Some(Bystander { pos: to, ..it });
        true
    }

    fn settle_bystander(&mut self, both: &mut Bystanders, which: usize) {
        let Some(it) = both[which] else { return };
        let (is_seen, is_lava) = (self.sees_bystander(it), self.is_lava(it.pos));
        if self.is_portcullis(it.pos) {
            if it.actor == Actor::Hero {
                self.say("You tumble towards the closed portcullis!");
                self.say(if self.is_intangible(it) {
                    "You pass through it!"
                } else {
                    "The drawbridge closes in..."
                });
            } else {
                self.tell_of_bystander(it, "disappear", "behind the drawbridge.");
            }
            if !self.can_stay(it) {
                self.kill_bystander(
                    both,
                    which,
                    Kill::NO_MESSAGE,
                    Some(Killer::an("closing drawbridge")),
                );
            }
            return;
        }
        if self.is_pool(it.pos) && !is_seen && !self.deaf() {
            self.hear("a splash.");
        }
        if self.can_stay(it) {
            if !self.species_data(it.species).flies() && !it.species.floats() {
                self.tell_of_bystander(it, "fall", "from the bridge.");
            }
            return;
        }
        let liquid = if is_lava { "lava" } else { "moat" };
        match it.actor {
            Actor::Hero => {}
            _ if self.hallucinating() => {
                self.tell_of_bystander(it, "drink", &format!("the {liquid} and disappears."))
            }
            _ => self.tell_of_bystander(it, "fall", &format!("into the {liquid}.")),
        }
        self.kill_bystander(
            both,
            which,
            if is_seen { Kill::NO_CORPSE } else { Kill::NO_CORPSE | Kill::NO_MESSAGE },
            None,
        );
    }
}
