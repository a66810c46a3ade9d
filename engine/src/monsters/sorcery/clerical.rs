//! The spells of priests and angels.

use super::{Hex, Mark};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "choose_clerical_spell")]
    pub(super) fn clerical_hex(&mut self, roll: i32) -> Hex {
        match self.reroll_above(15, roll) {
            14 | 15 if !self.one_in(3) => Hex::OpenWounds,
            13..=15 => Hex::Geyser,
            12 => Hex::FirePillar,
            11 => Hex::Lightning,
            9 | 10 => Hex::CurseItems,
            8 => Hex::Insects,
            6 | 7 => Hex::Blind,
            4 | 5 => Hex::Paralyze,
            2 | 3 => Hex::Confuse,
            1 => Hex::CureSelf,
            _ => Hex::OpenWounds,
        }
    }

    pub(super) fn take_fire_pillar(&mut self) -> i32 {
        self.say("A pillar of fire strikes all around you!");
        let heat = self.d(8, 6);
        let damage = if self.shows_resisting(self.fire_resistant(), Witnessed::FIRE) {
            0
        } else {
            self.soften_spell(heat)
        };
        self.burn_away_slime();
        self.burn_armor(Actor::Hero);
        self.destroy_items(Actor::Hero, DamageKind::Fire, heat);
        self.ignite_inventory(Actor::Hero);
        self.spell_hits_spot(DamageKind::Fire, self.hero.pos);
        damage
    }

    pub(super) fn take_lightning_hex(&mut self) -> i32 {
        self.say("A bolt of lightning strikes down at you from above!");
        let reflected = self.hero_reflects(Some("It bounces off"), '.');
        let charge = self.d(8, 6);
        if self.shows_resisting(reflected, Witnessed::REFLECTION) {
            return 0;
        }
        let damage = if self.shows_resisting(self.shock_resistant(), Witnessed::SHOCK) {
            0
        } else {
            self.soften_spell(charge)
        };
        self.destroy_items(Actor::Hero, DamageKind::Shock, charge);
        self.spell_hits_spot(DamageKind::Shock, self.hero.pos);
        let turns = self.rnd(100);
        self.flash_blind(turns, true);
        damage
    }

    pub(super) fn summon_insects(&mut self, caster: MonsterId) {
        let class = if self.random_of_class(MonsterClass::Ant).is_some() {
            MonsterClass::Ant
        } else {
            MonsterClass::Snake
        };
        let (before, level) = (self.monster_census(true), self[caster].level);
        let mut any = false;
        for _ in 0..=if level < 2 { 3 } else { self.rnd(level / 2).max(3) } {
            let Some(pos) = self.spot_near(self[caster].target, self[caster].species) else {
                break;
            };
            if let Some(vermin) = self
                .random_of_class(class)
                .and_then(|species| self.make_monster(species, pos, Making::ANGRY | Making::SILENT))
            {
                self.set_against_hero(vermin);
                any = true;
            }
        }
        let snakes = class == MonsterClass::Snake;
        let what = if self.hallucinating() {
            plural(self.invented_monster().0)
        } else {
            if snakes { "snakes" } else { "insects" }.to_owned()
        };
        if !(self.can_see_monster(caster)
            || self.senses_by_telepathy(caster)
            || self.detecting_monsters())
        {
            return self.notice_summoning(what, self.monster_census(true) - before);
        }
        let name = self.name_cap(caster);
        self.locate(caster);
        match self.mark_of(caster) {
            _ if !any => say!(self, "{name} casts at a clump of sticks, but nothing happens."),
            _ if snakes => say!(self, "{name} transforms a clump of sticks into {what}!"),
            Mark::Guess => say!(self, "{name} summons {what} around a spot near you!"),
            Mark::Image => say!(self, "{name} summons {what} around your displaced image!"),
            Mark::Hero => say!(self, "{name} summons {what}!"),
        }
    }

    fn notice_summoning(&mut self, what: String, newly_seen: i32) {
        if newly_seen <= 0 || self.unaware() {
            return self.hear(&format!("someone summoning {what}."));
        }
        let what = if newly_seen == 1 { an(singular(what)) } else { what };
        let event = format!("{what} {}.", agree(&what, "appear"));
        if self.deaf() {
            self.say(&capitalize(event));
        } else {
            self.hear(&format!("someone summoning something, and {event}"));
        }
    }

    pub(super) fn take_blinding_hex(&mut self) {
        say!(self, "Scales cover your {}!", self.hero_eyes());
        self.set_blindness(self.soften_spell(200), Feedback::Quiet);
        if !self.blind() {
            self.say("Your vision quickly clears.");
        }
    }

    pub(super) fn take_paralyzing_hex(&mut self, caster: MonsterId) {
        let resisted =
            self.shows_resisting(self.magic_resistant() || self.free_action(), Witnessed::MAGIC);
        if self.turn.multi >= 0 {
            self.say(if resisted { "You stiffen briefly." } else { "You are frozen in place!" });
        }
        self.immobilize(
            if resisted { 1 } else { self.soften_spell(4 + self[caster].level) },
            "paralyzed by a monster",
            None,
        );
    }

    pub(super) fn take_confusing_hex(&mut self, caster: MonsterId) {
        if self.shrugs_off_magic() {
            return self.feel("momentarily dizzy.");
        }
        let feeling = if self.confused() {
            self.if_hallucinating("trippier!", "more confused!")
        } else {
            self.if_hallucinating("trippy!", "confused!")
        };
        self.add_confusion(self.soften_spell(self[caster].level), Feedback::Spoken);
        self.feel(feeling);
    }
}
