//! Setting bear traps and land mines.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct TrapWork {
    device: ObjectId,
    pos: Pos,
    turns_left: i32,
    bungled: bool,
}

impl State {
    fn trap_made_of(&self, device: ObjectId) -> TrapKind {
        if self[device].kind == ObjectKind::LandMine {
            TrapKind::LandMine
        } else {
            TrapKind::BearTrap
        }
    }

    fn hindrance_to_setting(&self) -> Option<&'static str> {
        let here = self.hero.pos;
        let terrain = self.terrain(here);
        let digested = self.engulfer().is_some_and(|it| self[it].species.digests());
        let crowded = terrain.is_furniture()
            || terrain.is_obstructed()
            || self.closed_door(here)
            || self.trap_at(here).is_some();
        let nowhere = match terrain {
            Terrain::Air => "in midair",
            Terrain::Cloud => "in a cloud",
            _ => "in this place",
        };
        [
            (self.stunned(), "while stunned"),
            (digested, "while swallowed"),
            (self.hero.swallowed, "while engulfed"),
            (self.underwater(), "underwater"),
            (self.levitating(), "while levitating"),
            (self.is_pool(here), "in water"),
            (self.is_lava(here), "in lava"),
            (terrain == Terrain::Ladder, "on the ladder"),
            (self.on_stairs(here), "on the stairs"),
            (crowded, "here"),
            (self.on_level(Landmark::Air) || self.on_level(Landmark::Water), nowhere),
        ]
        .into_iter()
        .find(|it| it.0)
        .map(|it| it.1)
    }

    fn turns_to_set(&self, kind: TrapKind) -> i32 {
        let handling = match self.attribute(Attribute::Dexterity) {
            18.. => 2,
            13.. => 3,
            8.. => 4,
            _ => 5,
        };
        let prying = match self.attribute(Attribute::Strength) {
            _ if kind != TrapKind::BearTrap => 0,
            18.. => 0,
            13.. => 1,
            8.. => 2,
            _ => 4,
        };
        handling * if self.blind() { 2 } else { 1 } + prying
    }
}

impl Game<'_> {
    #[doc(alias = "reset_trapset")]
    pub(crate) fn reset_trap_setting(&mut self) {
        if self.hero.tools.trap.is_some() {
            self.hero.tools.trap = None;
        }
    }

    #[doc(alias = "use_trap")]
    pub(super) fn begin_setting_trap(&mut self, device: ObjectId) {
        let earlier = self
            .hero
            .tools
            .trap
            .take()
            .filter(|work| work.device == device && self.hero_at(work.pos));
        if let Some(hindrance) = self.hindrance_to_setting() {
            return say!(self, "You can't set a trap {hindrance}!");
        }
        let Some(work) = earlier.or_else(|| self.plan_trap_work(device)) else { return };
        say!(
            self,
            "You {} setting {}{}.",
            if earlier.is_some() { "resume" } else { "begin" },
            self.owner_prefix(device),
            self.trap_name(self.trap_made_of(device))
        );
        if earlier.is_none() && self[device].unpaid {
            self.charge_for_trap_set(device, work.pos);
        }
        self.hero.tools.trap = Some(work);
        self.start_occupation(Occupation::SetTrap, "setting the trap");
    }

    fn plan_trap_work(&mut self, device: ObjectId) -> Option<TrapWork> {
        let kind = self.trap_made_of(device);
        let work = TrapWork {
            device,
            pos: self.hero.pos,
            turns_left: self.turns_to_set(kind),
            bungled: false,
        };
        let Some(steed) =
            self.hero.steed.filter(|_| self.skill_level(Skill::Riding) < SkillLevel::Basic)
        else {
            return Some(work);
        };
        let slips = self.rnl(10) > if self.fumbling() || self[device].cursed { 3 } else { 5 };
        say!(self, "You aren't very skilled at reaching from {}.", self.name(steed));
        let question = format!("Continue your attempt to set {}?", the(self.trap_name(kind)));
        if !self.ask_yes_no(&question) {
            return None;
        }
        if !slips {
            return Some(work);
        }
        if kind == TrapKind::LandMine {
            return Some(TrapWork { turns_left: 0, bungled: true, ..work });
        }
        say!(self, "You drop {}!", the(self.trap_name(kind)));
        self.drop_from_inventory(device);
        None
    }

    #[doc(alias = "set_trap")]
    pub(crate) fn continue_setting_trap(&mut self) -> bool {
        let Some(work) = self
            .hero
            .tools
            .trap
            .take()
            .filter(|work| self[work.device].is_carried() && self.hero_at(work.pos))
        else {
            return false;
        };
        if work.turns_left > 1 {
            self.hero.tools.trap = Some(TrapWork { turns_left: work.turns_left - 1, ..work });
            return true;
        }
        let (TrapWork { device, pos, bungled, .. }, kind) = (work, self.trap_made_of(work.device));
        if self.make_trap(pos, kind).is_some() {
            self.update_trap(pos, |trap| trap.made_by_hero = true);
            self.feel_trap(pos);
            if self.shop_at(pos).is_some() {
                self.add_shop_damage(pos, 0);
            }
            if !bungled {
                say!(self, "You finish arming {}.", the(self.trap_name(kind)));
            }
            if (self[device].cursed || self.fumbling()) && self.rnl(10) > 5 || bungled {
                self.spring_trap(pos, if bungled { Trigger::BUNGLED } else { Trigger::empty() });
            }
        } else {
            self.say("Your trap setting attempt fails.");
        }
        self.use_up(device);
        false
    }
}
