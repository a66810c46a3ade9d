//! Things that are thrown or swung at iron bars.

use crate::combat::weapons::BALL_INCREMENT;
use crate::prelude::*;

impl Object {
    pub(crate) fn fits_between_bars(&self) -> bool {
        use ObjectKind::*;
        let tiny = self.species.is_some_and(|it| it.is_tiny());
        match self.class() {
            ObjectClass::Weapon => {
                self.kind.is_ammo()
                    || matches!(
                        self.data().skill,
                        Skill::Dart | Skill::Shuriken | Skill::Spear | Skill::Knife
                    )
            }
            ObjectClass::Armor => self.kind.is_gloves(),
            ObjectClass::Tool => {
                matches!(
                    self.kind,
                    SkeletonKey
                        | LockPick
                        | CreditCard
                        | TallowCandle
                        | WaxCandle
                        | Lenses
                        | TinWhistle
                        | MagicWhistle
                )
            }
            ObjectClass::Rock => self.kind == Statue && tiny,
            ObjectClass::Food if self.kind == Corpse => tiny,
            ObjectClass::Food => !matches!(self.kind, MeatStick | EnormousMeatball),
            ObjectClass::Spellbook | ObjectClass::Wand | ObjectClass::Ball | ObjectClass::Chain => {
                false
            }
            _ => true,
        }
    }
}

impl Game<'_> {
    /// Whether a missile at `from` strikes the bars. If it does, it may have broken.
    #[doc(alias = "hits_bars")]
    pub(crate) fn is_stopped_by_bars(
        &mut self,
        missile: ObjectId,
        from: Pos,
        bars: Pos,
        surely: bool,
        by_hero: bool,
    ) -> bool {
        let stopped = surely || !self[missile].fits_between_bars();
        if stopped {
            let broke = if by_hero {
                self.hero_breaks(missile, from, Breakage::WhereItLay)
            } else {
                self.breaks(missile, from)
            };
            self.strike_bars(missile, bars, broke, by_hero.then_some(60));
        }
        stopped
    }

    pub(crate) fn swing_at_bars(&mut self, weapon: ObjectId, bars: Pos) {
        if !self.would_break(weapon) {
            return self.strike_bars(weapon, bars, false, Some(40));
        }
        let one = self.split_off_at_most(weapon, 1);
        if one == weapon {
            self.set_weapon(None);
        }
        self.remove_from_inventory(one);
        self.shatter(one, self.hero.pos, Breakage::FromPack);
        self.strike_bars(one, bars, true, Some(40));
    }

    /// `hardness` is how hard it is for the hero to break the bars in this way.
    #[doc(alias = "hit_bars")]
    fn strike_bars(&mut self, object: ObjectId, bars: Pos, broke: bool, hardness: Option<i32>) {
        let Object { kind, weight, enchantment, .. } = self[object];
        if broke {
            if kind == ObjectKind::PotionOfAcid {
                self.splash_bars_with_acid(bars);
            }
            return;
        }
        let (harmless, flimsy) = (self.is_harmless_missile(object), self.is_flimsy(object));
        if !self.deaf() {
            self.say(match self.material(object) {
                _ if matches!(kind, ObjectKind::Boulder | ObjectKind::HeavyIronBall) => "Whang!",
                _ if harmless => "Whap!",
                _ if flimsy => "Flapp!",
                Material::Gold | Material::Silver => "Clink!",
                _ => "Clonk!",
            });
        }
        let heft = match kind {
            ObjectKind::HeavyIronBall => Some(weight / BALL_INCREMENT),
            ObjectKind::WarHammer => Some(enchantment),
            _ => None,
        };
        let breaks = hardness.zip(heft).is_some_and(|(hardness, heft)| {
            self.one_in((hardness - self.plain_strength() - heft).max(2))
        });
        if breaks {
            self.say("You break the bars apart!");
            self.dissolve_bars(bars);
        }
        if !harmless && !flimsy {
            self.wake_near(bars, if breaks { 32 } else { 16 });
        }
    }

    fn splash_bars_with_acid(&mut self, bars: Pos) {
        let dissolves = !self[bars].is_undiggable();
        if dissolves && self.can_see(bars) {
            self.say("The iron bars are dissolved!");
        } else {
            self.hear(self.if_hallucinating("angry snakes!", "a hissing noise."));
        }
        if dissolves {
            self.dissolve_bars(bars);
        }
    }
}
