//! Flashes of light that fall on a monster.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether the hero saw it take effect.
    #[doc(alias = "flash_hits_mon")]
    pub(crate) fn flash_hits_monster(&mut self, monster: MonsterId, source: ObjectId) -> bool {
        if self.fray.on_tail {
            return false;
        }
        let (pos, seen) = (self[monster].pos, self.can_see_monster(monster));
        let mut noticed = self[monster].disguise.is_some() && self.flash_unmasks(monster);
        let mut illuminated = false;
        let species = self[monster].species;
        if self[monster].asleep && species.has_eyes() {
            self[monster].asleep = false;
            if seen {
                say!(self, "The flash awakens {}.", self.name(monster));
            }
            noticed |= seen;
        } else if species.class == MonsterClass::Light {
        } else if !self.resists_flash(monster) {
            self.say_of_if(seen, monster, "is blinded by the flash!");
            noticed |= seen;
            self.flash_blinds(monster, source);
        } else if seen {
            if self.artifact_shields_eyes(monster) {
                self.show_shield(pos);
            }
            illuminated = self.options.verbose;
            if illuminated && self[pos].lit {
                say!(self, "The flash of light shines on {}.", self.name(monster));
            } else {
                self.say_of_if(illuminated, monster, "is illuminated.");
            }
        }
        if (noticed || illuminated) && !self[pos].lit {
            self.flush_messages();
        }
        noticed && !illuminated
    }

    fn flash_unmasks(&mut self, mimic: MonsterId) -> bool {
        let pos = self[mimic].pos;
        let (glyph, cover) = (self.glyph_at(pos), self.describe_cover(mimic.into(), Cover::ALIAS));
        self.wake_up(mimic, false);
        let changed = self.glyph_at(pos) != glyph;
        if changed {
            let (article, stop) =
                if self[mimic].is_tame() { (Article::Your, '.') } else { (Article::A, '!') };
            say!(
                self,
                "That {cover} is really {}{stop}",
                self.describe_monster(mimic, article, None, Naming::empty())
            );
        }
        changed
    }

    fn flash_blinds(&mut self, monster: MonsterId, source: ObjectId) {
        let distance = self[source].pos.distance_squared(self[monster].pos);
        if self[monster].species == Species::Gremlin {
            let damage = match self[source].kind {
                ObjectKind::WandOfLight => self.d(1 + self[source].enchantment, 4),
                _ => self.rnd(self[monster].hp.min(4)),
            };
            self.light_hits_gremlin(monster, damage);
        }
        if self[monster].is_dead() {
            return;
        }
        if !self.turn.monsters_moving {
            self.anger(monster, true);
        }
        if distance < 9 && !self[monster].is_shopkeeper && !self.one_in(4) {
            let turns = if self.one_in(4) { 0 } else { self.rnd(100) };
            self.make_flee(monster, turns, Fright::ANNOUNCED);
        }
        self[monster].blind = true;
        self[monster].blind_turns = if distance < 3 { 0 } else { self.rnd(1 + 50 / distance) };
    }

    pub(crate) fn light_hits_gremlin(&mut self, gremlin: MonsterId, damage: i32) {
        let Monster { pos, hp, .. } = self[gremlin];
        if !self.deaf() && self.hero_distance(pos) <= 90 {
            say_at!(
                self,
                gremlin,
                "{} {}!",
                self.name_cap(gremlin),
                if damage > hp / 2 { "wails in agony" } else { "cries out in pain" }
            );
        } else {
            self.report_if(self.can_see_monster(gremlin), gremlin, "recoils from the light!");
        }
        let slain = self.wound(gremlin, damage);
        self.wake_near(pos, 30);
        if slain && self.turn.monsters_moving {
            self.monster_killed(gremlin, None, DamageKind::Blind);
        } else if slain {
            self.hero_kills(gremlin);
        } else if self.can_see(pos) {
            self.mark_if_unspotted(gremlin);
        }
    }
}
