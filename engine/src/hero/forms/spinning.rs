//! Spinning webs as a spider.

use CommandResult::{Free, TookTime};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dospinweb")]
    pub(super) fn spin_own_web(&mut self) -> CommandResult {
        let here = self.hero.pos;
        if self.is_pool_or_lava(here) || self.terrain(here).is_air() {
            return self.decline_power("You must be on solid ground to spin a web.");
        }
        if self.levitating() {
            return self.decline_power("You must be on the ground to spin a web.");
        }
        if let Some(engulfer) = self.engulfer() {
            self.spin_web_inside(engulfer);
            return Free;
        }
        if self.hero_trapped() {
            return self.decline_power("You cannot spin webs while stuck in a trap.");
        }
        self.exercise(Attribute::Dexterity);
        if let Some(trap) = self.trap_at(here) {
            return self.spin_web_over(trap.kind);
        }
        if self.on_stairs(here) {
            say!(
                self,
                "Your web fails to impede access to the {}.",
                if self.terrain(here) == Terrain::Stairs { "stairs" } else { "ladder" }
            );
        } else if self.make_trap(here, TrapKind::Web).is_some() {
            self.say("You spin a web.");
            self.update_trap(here, |web| web.made_by_hero = true);
            self.feel_trap(here);
            if self.shop_at(here).is_some() {
                self.add_shop_damage(here, 30);
            }
        }
        TookTime
    }

    fn spin_web_inside(&mut self, engulfer: MonsterId) {
        say!(self, "You release web fluid inside {}.", self.name(engulfer));
        let species = self[engulfer].species;
        if species.is_animal() {
            self.expel_hero(engulfer, true);
        } else if species.is_whirly() {
            let fate = match species.attack_of(AttackKind::Engulf).map(|attack| attack.damage) {
                Some(DamageKind::Fire) => "ignites and ",
                Some(DamageKind::Shock) => "fries and ",
                Some(DamageKind::Cold) => "freezes, shatters and ",
                _ => "",
            };
            say!(self, "The web {fate}is swept away!");
        } else {
            say!(self, "The web dissolves into {}.", self.name(engulfer));
        }
    }

    fn spin_web_over(&mut self, kind: TrapKind) -> CommandResult {
        use TrapKind::*;
        let here = self.hero.pos;
        if kind == Statue {
            // The original has no rule for this trap, and says so.
            self.report_disorder(&format!("Webbing over trap type {}?", kind.number()));
            return Free;
        }
        self.say(match kind {
            Pit | SpikedPit => "You spin a web, covering up the pit.",
            SqueakyBoard => "The squeaky board is muffled.",
            Teleport | LevelTeleport | MagicPortal | VibratingSquare => "Your webbing vanishes!",
            Web => "You make the web thicker.",
            Hole => "You web over the hole.",
            TrapDoor => "You web over the trap door.",
            RollingBoulder => "You spin a web, jamming the trigger.",

            _ => "You have triggered a trap!",
        });
        match kind {
            Teleport | LevelTeleport | MagicPortal | VibratingSquare => return Free,
            Web => {}
            Pit | SpikedPit | SqueakyBoard | Hole | TrapDoor | RollingBoulder => {
                self.delete_trap(here);
                if kind.is_pit() {
                    self.bury_objects(here);
                }
                self.redraw(here);
            }
            _ => self.spring_trap(here, Trigger::empty()),
        }
        TookTime
    }
}
