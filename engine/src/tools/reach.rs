//! Polearms and grappling hooks, which strike from a short way off.

use CommandResult::{Cancelled, Failed, TookTime};

use crate::prelude::*;
const CRAMPED: &str = "There's not enough room here to use that.";
const UNSEEN: &str = "You won't hit anything if you can't see that spot.";
const UNREACHABLE: &str = "You can't reach that spot from here.";
/// The square of the least distance at which a polearm can be swung.
const SHORTEST_SWING: i32 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Catch {
    Nothing,
    Object,
    Monster,
    Ground,
    Thrower,
}

fn is_target(glyph: Glyph) -> bool {
    matches!(glyph, Glyph::Monster { .. } | Glyph::Invisible | Glyph::Statue { .. })
}

impl State {
    /// The square of the greatest distance that the wielded weapon can be used at.
    #[doc(alias = "calc_pole_range", alias = "grapple_range")]
    fn weapon_reach(&self) -> i32 {
        match self.skill_level(self.wielded_skill()) {
            SkillLevel::Skilled => 5,
            level if level > SkillLevel::Skilled => 8,
            _ => 4,
        }
    }

    fn is_in_swing(&self, pos: Pos) -> bool {
        (SHORTEST_SWING..=self.weapon_reach()).contains(&self.hero_distance(pos))
    }

    /// The only target in reach, or else the last one struck.
    #[doc(alias = "find_poleable_mon")]
    fn obvious_polearm_target(&self) -> Option<Pos> {
        let impaired = self.confused() || self.stunned() || self.hallucinating();
        let spared = |pos| {
            self.monster_at(pos)
                .is_some_and(|it| self[it].is_tame() || self[it].peaceful && self.options.confirm)
        };
        let tempting = |&pos: &Pos| {
            pos.on_map()
                && self.is_in_swing(pos)
                && self.can_see(pos)
                && match self.glyph_at(pos) {
                    Glyph::Monster { .. } => impaired || !spared(pos),
                    Glyph::Statue { .. } => impaired,
                    glyph => glyph == Glyph::Invisible,
                }
        };
        if let [only] = self.hero.pos.around(2).filter(tempting).collect::<Vec<_>>()[..] {
            return Some(only);
        }
        let last = self.hero.tools.polearm_target.filter(|it| {
            self.all_monsters().contains(it) && !self[*it].is_dead() && self.senses(*it)
        })?;
        Some(self[last].pos).filter(|&pos| self.is_in_swing(pos))
    }

    #[doc(alias = "could_pole_mon")]
    pub(crate) fn has_polearm_target(&self) -> bool {
        self.objects.worn.weapon.is_some_and(|it| self[it].is_polearm())
            && self.obvious_polearm_target().is_some()
    }
}

impl Game<'_> {
    /// With `automatic`, strikes the obvious target without asking.
    #[doc(alias = "use_pole")]
    pub(crate) fn use_polearm(&mut self, polearm: ObjectId, automatic: bool) -> CommandResult {
        if self.hero.swallowed {
            return self.refuse_use(CRAMPED);
        }
        if let Some(result) = self.wield_first(polearm, "swing", Command::Apply) {
            return result;
        }
        let mut pos = self.obvious_polearm_target().unwrap_or(self.hero.pos);
        if !automatic {
            self.say("Where do you want to hit?");
            let suits = |state: &State, pos: Pos| {
                state.is_in_swing(pos)
                    && (state.can_see(pos)
                        || state.could_see(pos) && is_target(state.glyph_at(pos)))
            };
            let Some(choice) = self.choose_valid_position(pos, "the spot to hit", suits) else {
                return Cancelled;
            };
            pos = choice;
        }
        let objections = [
            (self.hero_distance(pos) > self.weapon_reach(), "Too far!"),
            (automatic && self.hero_at(pos), "Don't know what to hit."),
            (!self.is_in_swing(pos), "Too close!"),
            (!self.can_see(pos) && !is_target(self.glyph_at(pos)), UNSEEN),
            (!self.could_see(pos), UNREACHABLE),
        ];
        if let Some((_, objection)) = objections.into_iter().find(|it| it.0) {
            self.say(objection);
            return Failed;
        }
        self.hero.tools.polearm_target = None;
        if let Some(monster) = self.monster_at(pos) {
            return self.swing_polearm_at(monster, polearm, pos);
        }
        self.swing_polearm_through(pos);
        self.scuff_engraving(2);
        TookTime
    }

    fn swing_polearm_at(
        &mut self,
        monster: MonsterId,
        polearm: ObjectId,
        pos: Pos,
    ) -> CommandResult {
        if self.attack_is_forestalled(monster, pos, Some(polearm)) {
            return CommandResult::time_if(self.turn.took_time);
        }
        if self.overexerts() {
            return TookTime;
        }
        self.hero.tools.polearm_target = Some(monster);
        // Snickersnee strikes at a distance once in a turn, and in no time.
        let (swift, now) = (self.wields(Artifact::Snickersnee), self.moves());
        if swift && std::mem::replace(&mut self.hero.tools.snickersnee_turn, now) == now {
            self.say("The blade doesn't reach there!");
            return Failed;
        }
        self.check_chivalry(monster);
        if swift && !self.deaf() {
            self.say("Shkinng!");
        }
        self.thrown_hits_monster(monster, polearm, pos);
        self.scuff_engraving(2);
        CommandResult::time_if(!swift)
    }

    fn swing_polearm_through(&mut self, pos: Pos) {
        let (glyph, terrain) = (self.glyph_at(pos), self.terrain(pos));
        let stone = glyph.object().filter(|&kind| {
            matches!(kind, ObjectKind::Statue | ObjectKind::Boulder)
                && self.kind_at(kind, pos).is_some()
        });
        if stone != Some(ObjectKind::Statue) {
            self.unmap_invisible(pos);
        } else if self.trap_kind_at(pos) == Some(TrapKind::Statue)
            && self.activate_statue_trap(pos, false).is_some()
        {
            return;
        }
        match (stone, glyph.symbol()) {
            (Some(kind), _) => {
                say!(self, "Thump!  Your blow bounces harmlessly off the {}.", kind.name());
                self.wake_near(pos, 25);
            }
            _ if self.accessible(pos) && !terrain.is_furniture() => {
                self.say("You miss; there is no one there to hit.")
            }
            _ if matches!(terrain, Terrain::Stone | Terrain::SecretCorridor) => {
                self.say("You uselessly attack stone.")
            }
            (_, Some(symbol)) => say!(self, "You uselessly attack {}.", the(symbol.meaning())),
            _ => self.say("You uselessly attack an unknown obstacle."),
        }
    }

    pub(super) fn use_grapple(&mut self, hook: ObjectId) -> CommandResult {
        if self.hero.swallowed {
            return self.refuse_use(CRAMPED);
        }
        if let Some(result) = self.wield_first(hook, "cast", Command::Apply) {
            return result;
        }
        self.say("Where do you want to hit?");
        let suits = |state: &State, pos: Pos| {
            state.can_see(pos) && state.hero_distance(pos) <= state.weapon_reach()
        };
        let Some(pos) = self.choose_valid_position(self.hero.pos, "the spot to hit", suits) else {
            return Cancelled;
        };
        let objections = [
            (self.hero_distance(pos) > self.weapon_reach(), "Too far!"),
            (!self.can_see(pos), UNSEEN),
            (!self.could_see(pos), UNREACHABLE),
        ];
        if let Some((_, objection)) = objections.into_iter().find(|it| it.0) {
            return self.refuse_use(objection);
        }
        let catch = self.aim_grapple(pos);
        if catch == Catch::Monster || self.one_in(2) {
            let wear = self.rnd(2);
            self.scuff_engraving(wear);
        }
        match (catch, self.top_object(pos), self.monster_at(pos)) {
            (Catch::Object, Some(top), _) => {
                say!(self, "You snag an object from the {}!", self.surface(pos));
                self.pick_up_object(top, 1, false);
                self.redraw(pos);
            }
            (Catch::Monster, _, Some(monster)) => self.grapple_monster(monster, hook, pos),
            (Catch::Ground, ..) => self.grapple_ground(pos),
            (Catch::Thrower, ..) => {
                self.say("You hook yourself!");
                let damage = self.rn1(10, 10);
                self.lose_hp(self.soften(damage), Killer::by("a grappling hook"));
            }
            _ => self.say("Nothing happens."),
        }
        TookTime
    }

    fn aim_grapple(&mut self, pos: Pos) -> Catch {
        const CATCHES: [Catch; 5] =
            [Catch::Nothing, Catch::Object, Catch::Monster, Catch::Ground, Catch::Thrower];
        let (wild, skill) = (self.pick(&CATCHES), self.skill_level(self.wielded_skill()));
        if skill < SkillLevel::Skilled {
            return wild;
        }
        let mut menu = Menu::titled("Aim for what?");
        menu.entry(Catch::Object, format!("an object on the {}", self.surface(pos)));
        menu.entry(Catch::Monster, "a monster");
        menu.entry(Catch::Ground, format!("the {}", self.surface(pos)));
        let stray = self.pick(&CATCHES[..4]);
        self.pick_one(menu)
            .filter(|_| !self.one_in(if skill > SkillLevel::Skilled { 20 } else { 2 }))
            .unwrap_or(stray)
    }

    fn grapple_monster(&mut self, monster: MonsterId, hook: ObjectId, pos: Pos) {
        let species = self[monster].species;
        let landing = (species.is_tiny() && self.one_in(4))
            .then(|| self.spot_near(self.hero.pos, None))
            .flatten();
        if landing.is_none() && (species.is_big() || species.is_strong()) && self.one_in(4) {
            return self.grapple_ground(pos);
        }
        let confirm = std::mem::take(&mut self.options.confirm);
        self.attack_is_forestalled(monster, pos, Some(hook));
        self.options.confirm = confirm;
        self.check_chivalry(monster);
        let Some(landing) = landing else {
            self.thrown_hits_monster(monster, hook, pos);
            return;
        };
        say!(self, "You pull in {}!", self.name(monster));
        self[monster].hidden = false;
        self.relocate_to(monster, landing);
    }

    fn grapple_ground(&mut self, pos: Pos) {
        if self.terrain(pos).is_air() || self.is_pool(pos) {
            return say!(self, "The hook slices through the {}.", self.surface(pos));
        }
        say!(self, "You are yanked toward the {}!", self.surface(pos));
        self.hurtle((pos - self.hero.pos).signum(), 1, false);
        self.arrive_on_square(true);
    }
}
