//! What an angry god does to the hero.

use super::STRIDENT;

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "gods_upset")]
    pub(super) fn upset_god(&mut self, god: Alignment) {
        self.hero.god_anger =
            (self.hero.god_anger + if god == self.hero.alignment { 1 } else { -1 }).max(0);
        self.suffer_divine_anger(god);
    }

    #[doc(alias = "angrygods")]
    pub(super) fn suffer_divine_anger(&mut self, god: Alignment) {
        const ANGERED: &str = "Thou hast angered me.";
        let god = if self.in_hell() { Alignment::Unaligned } else { god };
        self.hero.protection = 0;
        let (own, luck, record) =
            (god == self.hero.alignment, self.luck(), self.hero.alignment_record);
        let grudge = if own { 3 * self.hero.god_anger } else { record / 2 };
        let mercy = if luck > 0 || own && record >= STRIDENT { luck / 3 } else { luck };
        let being = if self.hero.form.class == MonsterClass::Human { "mortal" } else { "creature" };
        match self.rn2((grudge - mercy).clamp(1, 15)) {
            0 | 1 => self.feel(&format!(
                "that {} is {}.",
                self.god_name(god),
                self.if_hallucinating("bummed", "displeased")
            )),
            2 | 3 => {
                self.divine_voice(god, "");
                say!(
                    self,
                    "\"Thou {}, {being}.\"",
                    if own && record < 0 { "hast strayed from the path" } else { "art arrogant" }
                );
                self.verbalize("Thou must relearn thy lessons!");
                self.adjust_attribute(Attribute::Wisdom, -1, Notice::Always);
                self.lose_level(None);
            }
            6 if !self.punished() => {
                self.divine_voice(god, ANGERED);
                self.punish(None);
            }
            4..=6 => {
                self.divine_voice(god, ANGERED);
                if !self.blind() && !self.magic_resistant() {
                    say!(self, "{} glow surrounds you.", an_cap(self.perceived_color("black")));
                }
                if !self.one_in(2) || self.strip_intrinsic().is_none() {
                    self.curse_at_random();
                }
            }
            7 | 8 => {
                self.divine_voice(god, "");
                self.verbalize(if self.altar_here().is_some_and(|altar| altar.alignment != god) {
                    "Thou durst scorn me?"
                } else {
                    "Thou durst call upon me?"
                });
                say!(self, "\"Then die, {being}!\"");
                self.summon_minion(god, false);
            }
            _ => {
                self.divine_voice(god, ANGERED);
                self.be_smitten(god);
            }
        }
        self.hero.prayer_timeout = self.rnz(300).max(self.hero.prayer_timeout);
    }

    #[doc(alias = "god_zaps_you")]
    fn be_smitten(&mut self, god: Alignment) {
        self.face_divine_lightning(god);
        say!(self, "{} is not deterred...", self.god_name(god));
        if let Some(engulfer) = self.engulfer() {
            say!(
                self,
                "A wide-angle disintegration beam aimed at you hits {}!",
                self.name(engulfer)
            );
            if self.resists_disintegration(engulfer) {
                return say!(self, "{} seems unaffected.", self.name_cap(engulfer));
            }
            say!(self, "{} disintegrates into a pile of dust!", self.name_cap(engulfer));
            return self
                .kill_by_hero(engulfer, Kill::NO_MESSAGE | Kill::NO_CORPSE | Kill::NO_CONDUCT);
        }
        self.say("A wide-angle disintegration beam hits you!");
        self.lose_armor_to_beam();
        if self.disintegration_resistant() {
            self.say("You bask in its black glow for a minute...");
            self.divine_voice(god, "I believe it not!");
            self.show_resistance(Witnessed::DISINTEGRATION, true);
        } else {
            self.die_of_wrath(god, "disintegrate into a pile of dust");
            self.show_resistance(Witnessed::DISINTEGRATION, false);
        }
        if self.on_level(Landmark::Astral) || self.on_level(Landmark::Sanctum) {
            self.verbalize("Thou cannot escape my wrath, mortal!");
            for _ in 0..3 {
                self.summon_minion(god, false);
            }
            self.verbalize(&format!("Destroy {}, my servants!", self.hero_him()));
        }
    }

    fn face_divine_lightning(&mut self, god: Alignment) {
        if let Some(engulfer) = self.engulfer() {
            self.say("Suddenly a bolt of lightning comes down at you from the heavens!");
            say!(self, "It strikes {}!", self.name(engulfer));
            if self.resists_shock(engulfer) {
                return say!(self, "{} seems unaffected.", self.name_cap(engulfer));
            }
            say!(self, "{} fries to a crisp!", self.name_cap(engulfer));
            return self.kill_by_hero(engulfer, Kill::NO_MESSAGE | Kill::NO_CONDUCT);
        }
        self.say("Suddenly, a bolt of lightning strikes you!");
        if self.reflecting() {
            self.show_shield(self.hero.pos);
            if self.blind() {
                self.say("For some reason you're unaffected.");
            } else {
                self.hero_reflects(Some("It reflects from"), '.');
            }
            self.show_resistance(Witnessed::REFLECTION, true);
        } else if self.shock_resistant() {
            self.show_shield(self.hero.pos);
            self.say("It seems not to affect you.");
            self.show_resistance(Witnessed::SHOCK, true);
            self.show_resistance(Witnessed::REFLECTION, false);
        } else {
            self.die_of_wrath(god, "fry to a crisp");
            self.show_resistance(Witnessed::REFLECTION | Witnessed::SHOCK, false);
        }
    }

    fn lose_armor_to_beam(&mut self) {
        for (slot, covers) in [
            (WornMask::SHIELD, &[][..]),
            (WornMask::CLOAK, &[]),
            (WornMask::SUIT, &[WornMask::CLOAK]),
            (WornMask::SHIRT, &[WornMask::CLOAK, WornMask::SUIT]),
        ] {
            let proof = (self[Property::Reflecting].extrinsic
                | self[Property::DisintegrationResistance].extrinsic)
                .contains(slot);
            let covered = covers.iter().any(|&cover| self.worn_by(Actor::Hero, cover).is_some());
            if let armor @ Some(_) = self.worn_by(Actor::Hero, slot)
                && !proof
                && !covered
            {
                self.destroy_armor(armor);
            }
        }
    }

    #[doc(alias = "fry_by_god")]
    pub(super) fn die_of_wrath(&mut self, god: Alignment, fate: &str) {
        say!(self, "You {fate}!");
        self.die_by(Killer::by(format!("the wrath of {}", self.god_name(god))), Death::Died);
    }

    pub(crate) fn desecrate_altar(&mut self, high: bool, god: Alignment) {
        if god == self.hero.alignment {
            self.adjust_alignment(-20);
            self.hero.god_anger += 5;
        }
        self.feel("the air around you grow charged...");
        say!(self, "Suddenly, you realize that {} has noticed you...", self.god_name(god));
        self.divine_voice(
            god,
            &format!(
                "So, mortal!  You dare desecrate my {}!",
                if high { "High Temple" } else { "altar" }
            ),
        );
        self.be_smitten(god);
    }

    #[doc(alias = "altar_wrath")]
    pub(crate) fn provoke_altar(&mut self, pos: Pos) {
        let god = self.level.cells[pos].altar().alignment;
        if god == self.hero.alignment && self.hero.alignment_record > -self.rn2(4) {
            self.divine_voice(god, "How darest thou desecrate my altar!");
            self.adjust_attribute(Attribute::Wisdom, -1, Notice::Always);
            self.hero.alignment_record -= 1;
            return;
        }
        let name = self.god_name(god);
        if self.deaf() {
            say!(self, "Despite your deafness, you seem to hear {name} say:");
        } else {
            say!(self, "A voice (could it be {name}?) whispers:");
        }
        self.verbalize("Thou shalt pay, infidel!");
        if self.luck() > -5 && !self.one_in(self.luck() + 6) {
            let loss = if self.one_in(20) { 2 } else { 1 };
            self.change_luck(-loss);
        }
    }
}
