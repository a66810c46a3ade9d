//! Breaking a wand to release all its charges at once.

use CommandResult::{Free, TookTime};

use crate::prelude::*;
const DUD: &str = "But nothing else happens...";

impl Game<'_> {
    #[doc(alias = "do_break_wand")]
    pub(super) fn break_wand(&mut self, wand: ObjectId) -> CommandResult {
        let fragile = self.looks(wand, "balsa") || self.looks(wand, "glass");
        if !self.has_free_hand() {
            return self.refuse_use(&format!(
                "Your {} are occupied!",
                plural(self.body_part(BodyPart::Hand))
            ));
        }
        if self.attribute(Attribute::Strength) < if fragile { 5 } else { 10 } {
            say!(self, "You don't have the strength to break {}!", self.your_object(wand));
            return Free;
        }
        let question = self.object_question(
            ("Are you really sure you want to break ", "?"),
            wand,
            Self::your_object,
            Self::your_simple_name,
            "the wand",
        );
        if !self.confirm(self.options.paranoia.contains(Paranoia::BREAK_WAND), &question) {
            return Free;
        }
        say!(
            self,
            "Raising {} high above your {}, you {} it in two!",
            self.your_object(wand),
            self.body_part(BodyPart::Head),
            if fragile { "snap" } else { "break" }
        );
        if self[wand].unpaid {
            self.check_unpaid(wand);
            self.charge_for_alteration(wand, Alteration::Destroy);
        }
        self.remove_from_inventory(wand);
        self.set_not_worn(wand);
        if self.spend_zap(wand) {
            // The charge just spent counts too, and a last one that was wrested out may be several.
            self[wand].enchantment = match self[wand].enchantment + 1 {
                0 => self.rnd(3),
                charges => charges,
            };
            self[wand].pos = self.hero.pos;
            self.objects.zapping.wand = Some(wand);
            self.release_charges(wand);
            self.objects.zapping.wand = None;
        } else {
            self.say(DUD);
        }
        self.delete_object(wand);
        self.interrupt();
        TookTime
    }

    fn release_charges(&mut self, wand: ObjectId) {
        use ObjectKind::*;
        let Object { kind, enchantment: charges, pos, seen, .. } = self[wand];
        let blast = |element, damage| Explosion {
            element,
            damage,
            charge: Charge::Wand(kind),
            by_hero: true,
        };
        let (element, force) = match kind {
            WandOfOpening if let Some(holder) = self.hero.stuck_to => {
                self.release_hold(holder);
                if seen {
                    self.learn_kind(kind);
                }
                return;
            }
            WandOfOpening
            | WandOfWishing
            | WandOfNothing
            | WandOfLocking
            | WandOfProbing
            | WandOfEnlightenment
            | WandOfSecretDoorDetection => return self.say(DUD),
            WandOfDeath => (DamageKind::Disintegrate, 16),
            WandOfLightning => (DamageKind::Shock, 16),
            WandOfFire => (DamageKind::Fire, 8),
            WandOfCold => (DamageKind::Cold, 8),
            WandOfMagicMissile => (DamageKind::MagicMissile, 4),
            _ => {
                let most = if kind == WandOfStriking {
                    self.say("A wall of force smashes down around you!");
                    self.d(1 + charges, 6)
                } else {
                    4 * charges
                };
                let damage = self.rnd(most);
                self.explode(pos, blast(DamageKind::MagicMissile, damage));
                return self.spread_wand_effect(wand);
            }
        };
        self.explode(pos, blast(element, force * charges));
        self.learn_kind(kind);
    }

    fn spread_wand_effect(&mut self, wand: ObjectId) {
        let Object { kind, pos: centre, .. } = self[wand];
        let (mut breached_shop, mut flooded) = (false, false);
        let squares =
            Direction::COMPASS.into_iter().chain([Direction::NONE]).map(|step| centre + step);
        self.with_shudders(|game| {
            for pos in squares.filter(|pos| pos.on_map()) {
                match kind {
                    ObjectKind::WandOfDigging => {
                        breached_shop |= game.blast_open(pos, game[wand].enchantment, &mut flooded)
                    }
                    ObjectKind::WandOfCreateMonster => {
                        _ = game.make_monster(None, game.hero.pos, Making::empty())
                    }
                    _ => game.shower_with_magic(wand, pos),
                }
            }
        });
        if breached_shop {
            self.pay_for_damage("dig into", false);
        }
        if kind == ObjectKind::WandOfLight {
            self.light_area(true, wand);
        }
    }

    fn shower_with_magic(&mut self, wand: ObjectId, pos: Pos) {
        use ObjectKind::*;
        let on_hero = self.hero_at(pos);
        self.fray.struck = pos;
        if let Some(monster) = self.monster_at(pos).filter(|_| !on_hero) {
            self.zap_monster(monster, wand);
        }
        if matches!(
            self[wand].kind,
            WandOfStriking
                | WandOfCancellation
                | WandOfPolymorph
                | WandOfTeleportation
                | WandOfUndeadTurning
        ) && self.has_objects_at(pos)
        {
            self.zap_pile(wand, pos, 0);
            self.update_status_if_stale();
        }
        if !on_hero {
            return;
        }
        if let damage @ 1.. = self.zap_self(wand, false) {
            self.lose_hp(
                self.soften(damage),
                Killer::plain(format!("killed {}self by breaking a wand", self.hero_him())),
            );
        }
        self.update_status_if_stale();
    }

    /// Returns whether a shop's wall or door went.
    fn blast_open(&mut self, pos: Pos, charges: i32, flooded: &mut bool) -> bool {
        let cell = self.level.cells[pos];
        let yields = matches!(
            self.ground_for_digging(pos, true),
            Ground::Deep | Ground::Shallow | Ground::Impenetrable(Hindrance::Boulder)
        );
        let breaches = yields && (cell.terrain.is_wall() || cell.terrain.is_door());
        if breaches {
            self.watch_digging(None, pos, true);
        }
        let in_shop = breaches && self.shop_at(pos).is_some();
        if yields {
            if cell.terrain == Terrain::Ice {
                self.stop_timer(TimerKind::IceMelts, pos);
            }
            if let Some(liquid) = self.liquid_to_fill(pos, false) {
                (self.level.cells[pos].terrain, self.level.cells[pos].flags) = (liquid, 0);
                self.flood_hole(
                    pos,
                    liquid,
                    (!std::mem::replace(flooded, true))
                        .then_some("Some holes are quickly filled with {}!"),
                );
            } else {
                let shallow = self.rn2(charges) < 3 || !self.can_dig_down() && !cell.can_dig;
                self.open_ground(pos, None, if shallow { TrapKind::Pit } else { TrapKind::Hole });
            }
        }
        self.fill_pit(pos);
        self.dunk_boulders(pos);
        self.update_light_block(pos);
        in_shop
    }
}
