//! Angels and demons: summoned, sent by gods, or asking a toll.

use crate::prelude::*;
const ELEMENTALS: [Species; 4] = [
    Species::AirElemental,
    Species::FireElemental,
    Species::EarthElemental,
    Species::WaterElemental,
];

impl Game<'_> {
    /// One of a run of unique demons who is still about and on the right side.
    fn great_demon(&mut self, first: Species, last: Species, side: Alignment) -> Option<Species> {
        for _ in 0..if self.in_endgame() { 0 } else { 20 } {
            let demon = self.pick(&Species::ALL[first.index()..=last.index()]);
            let sympathetic = match side {
                Alignment::Unaligned => true,
                Alignment::Lawful => demon.alignment > 0,
                Alignment::Neutral => demon.alignment == 0,
                Alignment::Chaotic => demon.alignment < 0,
            };
            if sympathetic && !self.is_gone(demon) {
                return Some(demon);
            }
        }
        None
    }

    #[doc(alias = "dprince")]
    fn demon_prince(&mut self, side: Alignment) -> Option<Species> {
        self.great_demon(Species::Orcus, Species::Demogorgon, side)
            .or_else(|| self.demon_lord(side))
    }

    #[doc(alias = "dlord")]
    pub(crate) fn demon_lord(&mut self, side: Alignment) -> Option<Species> {
        self.great_demon(Species::Juiblex, Species::Yeenoghu, side)
            .or_else(|| self.lesser_demon(side))
    }

    #[doc(alias = "ndemon")]
    pub(crate) fn lesser_demon(&mut self, side: Alignment) -> Option<Species> {
        self.random_of_class_with(
            MonsterClass::Demon,
            Generation::empty(),
            Some(side).filter(|&it| it != Alignment::Unaligned),
        )
        .filter(|it| it.is_lesser_demon())
    }

    #[doc(alias = "lminion")]
    fn lesser_angel(&mut self) -> Option<Species> {
        (0..20).find_map(|_| self.random_of_class(MonsterClass::Angel).filter(|it| !it.is_lord()))
    }

    fn servant_of(&mut self, side: Alignment) -> Option<Species> {
        match side {
            Alignment::Lawful => self.lesser_angel(),
            Alignment::Neutral => Some(self.pick(&ELEMENTALS)),
            _ => self.lesser_demon(side),
        }
    }

    /// What answers a summoner, and whether two of it do.
    fn kin_that_answers(&mut self, caller: Species, side: Alignment) -> Option<(Species, bool)> {
        if caller.is_demon_prince() || caller.is_demon_lord() || caller == Species::WizardOfYendor {
            let (prince, lord) = if caller.is_demon_lord() { (50, 20) } else { (20, 4) };
            let kin = if self.one_in(prince) {
                self.demon_prince(side)
            } else if self.one_in(lord) {
                self.demon_lord(side)
            } else {
                self.lesser_demon(side)
            }?;
            return Some((kin, self.one_in(4) && kin.is_lesser_demon()));
        }
        if caller == Species::BoneDevil {
            return Some((Species::Skeleton, false));
        }
        if caller.is_lesser_demon() {
            let kin = if self.one_in(20) {
                self.demon_lord(side)
            } else if self.one_in(6) {
                self.lesser_demon(side)
            } else {
                Some(caller)
            }?;
            return Some((kin, false));
        }
        if !(caller == Species::Angel || caller.is_minion() && side == Alignment::Lawful) {
            return None;
        }
        let kin = if caller.is_lord() && self.one_in(20) && !self.is_gone(Species::Archon) {
            Species::Archon
        } else if caller.is_lord() || self.one_in(6) {
            self.servant_of(side)?
        } else {
            caller
        };
        Some((kin, self.one_in(4) && !kin.is_lord()))
    }

    /// Without a summoner, acts for the Wizard. Returns how many monsters came.
    #[doc(alias = "msummon")]
    pub(crate) fn summon_kin(&mut self, summoner: Option<MonsterId>) -> i32 {
        let (caller, side) = summoner
            .map_or((Species::WizardOfYendor, Alignment::Unaligned), |it| {
                (self[it].species, self[it].alignment())
            });
        if let Some(demon) = summoner
            && caller.is_demon()
            && self.wields(Artifact::Demonbane)
        {
            if self.can_see_monster(demon) {
                say!(self, "{} looks puzzled for a moment.", self.name_cap(demon));
            }
            return 0;
        }
        let Some((kin, pair)) = self.kin_that_answers(caller, side) else { return 0 };
        let count = if pair && !kin.is_unique() { 2 } else { 1 };
        let Some(kin) = (if self.is_gone(kin) { self.lesser_demon(side) } else { Some(kin) })
        else {
            return 0;
        };
        let (before, mut shone) = (self.monster_census(false), false);
        for number in 1..=count {
            let Some(monster) =
                self.make_monster(kin, self.hero.pos, Making::ORDAINED | Making::SILENT)
            else {
                continue;
            };
            let renegade =
                kin == Species::Angel && (side != self.hero.alignment) == self[monster].peaceful;
            self[monster].allegiance = Some(Minion {
                alignment: if kin == Species::Angel { side } else { Alignment::Neutral },
                renegade,
            });
            self[monster].is_minion |= kin == Species::Angel;
            if self[monster].species.class == MonsterClass::Angel && !self.blind() {
                self.show_transient_light(None, self[monster].pos);
                shone = true;
            }
            if number == count && self.can_see_monster(monster) {
                let (cloud, substance) = self[monster].species.summoning_cloud();
                say!(self, "{} appears in a {cloud} of {substance}!", self.a_monster_cap(monster));
            }
        }
        if shone {
            self.end_transient_light();
        }
        self.monster_census(false) - before
    }

    pub(crate) fn summon_minion(&mut self, god: Alignment, talk: bool) {
        let Some(minion) = self.servant_of(god).and_then(|species| {
            self.make_monster(species, self.hero.pos, Making::ORDAINED | Making::SILENT)
        }) else {
            return;
        };
        (self[minion].is_minion, self[minion].allegiance) =
            (true, Some(Minion { alignment: god, renegade: false }));
        if talk {
            let name = self.god_name(god);
            if self.deaf() {
                self.feel(&format!("{} booming voice:", possessive(name)));
            } else {
                say!(self, "The voice of {name} booms:");
            }
            self.verbalize("Thou shalt pay for thine indiscretion!");
            if self.can_spot(minion) {
                self.announce_apparition(minion);
            }
            self[minion].strategy.remove(Strategy::ANNOUNCED);
        }
        self[minion].peaceful = false;
    }

    fn announce_apparition(&mut self, monster: MonsterId) {
        say!(self, "{} appears before you.", self.a_monster_cap(monster));
        self[monster].strategy.remove(Strategy::ANNOUNCED);
    }

    /// Returns whether the demon has gone.
    #[doc(alias = "demon_talk")]
    pub(crate) fn demand_bribe(&mut self, demon: MonsterId) -> bool {
        if self.wields(Artifact::Excalibur) || self.wields(Artifact::Demonbane) {
            if self.can_spot(demon) {
                say!(self, "{} looks very angry.", self.a_monster_cap(demon));
            } else {
                self.feel("tension building.");
            }
            self.set_against_hero(demon);
            self.redraw(self[demon].pos);
            return false;
        }
        self.accost_hero(demon);
        if self.hero.form.class == MonsterClass::Demon {
            if !self.deaf() {
                say!(
                    self,
                    "{} says, \"Good hunting, {}.\"",
                    self.a_monster_cap(demon),
                    if self.hero.female { "Sister" } else { "Brother" }
                );
            } else if self.can_see_monster(demon) {
                say!(self, "{} says something.", self.a_monster_cap(demon));
            }
            if !self.teleport_is_prevented(demon) {
                self.relocate(demon, Announce::Always);
            }
            return true;
        }
        let Some(paid) = self.haggle_with_demon(demon) else {
            self[demon].peaceful = false;
            self.set_kill_merit(demon);
            return false;
        };
        let name = self.describe_monster(demon, Article::A, None, Naming::EXACT);
        self.chronicle(
            Deed::UNIQUE_KILL,
            &format!("bribed {name} with {paid} zorkmid{} for safe passage", plural_s(paid)),
        );
        self.dismiss_monster(demon);
        true
    }

    fn accost_hero(&mut self, demon: MonsterId) {
        if self.hero.hunger == HungerState::Fainted {
            self.reset_faint();
        } else {
            self.stop_occupation();
            if self.turn.multi > 0 {
                self.interrupt();
                self.end_helplessness(None);
            }
        }
        if self[demon].species.is_demon_prince() && self[demon].invisible {
            let was_unseen = !self.can_spot(demon);
            (self[demon].invisible, self[demon].always_invisible) = (false, false);
            if was_unseen && self.can_spot(demon) {
                self.announce_apparition(demon);
            }
            self.redraw(self[demon].pos);
        }
    }

    /// Returns the price paid, if it was enough.
    fn haggle_with_demon(&mut self, demon: MonsterId) -> Option<i32> {
        let cash = self.gold_carried();
        let percent = self.rnd(80)
            + if self.in_hell() && self[demon].shapeshifter.is_none() { 20 } else { 0 };
        let discount = if self[demon].alignment() == self.hero.alignment { 200 } else { 100 };
        let mut demand = (i64::from(cash) * i64::from(percent) / discount) as i32;
        if demand == 0 || self.turn.multi < 0 {
            return None;
        }
        if self.holds_amulet(demon) || self.deaf() {
            demand = cash.saturating_add(self.rn1(1000, 125));
        }
        if !self.deaf() {
            say!(
                self,
                "{} demands {demand} {} for safe passage.",
                self.a_monster_cap(demon),
                self.currency(demand)
            );
        } else if self.can_see_monster(demon) {
            say!(self, "{} seems to be demanding something.", self.a_monster_cap(demon));
        }
        let offer = if self.deaf() { 0 } else { self.ask_bribe(demon) };
        let content = offer >= demand
            || offer > 0 && self.rnd(5 * self.attribute(Attribute::Charisma)) > demand - offer;
        let reaction = if offer >= demand {
            "vanishes, laughing about cowardly mortals."
        } else if content {
            "scowls at you menacingly, then vanishes."
        } else {
            "gets angry..."
        };
        say!(self, "{} {reaction}", self.a_monster_cap(demon));
        content.then_some(offer)
    }

    /// Asks for a sum, hands it over and returns it.
    #[doc(alias = "bribe")]
    pub(crate) fn ask_bribe(&mut self, monster: MonsterId) -> i32 {
        let answer = self.ask_line("How much will you offer?").unwrap_or_default();
        let answer = answer.trim_start();
        let digits = answer
            .strip_prefix(['+', '-'])
            .unwrap_or(answer)
            .chars()
            .map_while(|it| it.to_digit(10));
        let offer =
            digits.fold(0, |sum: i32, digit| sum.saturating_mul(10).saturating_add(digit as i32));
        if offer == 0 {
            self.say("You refuse.");
            return 0;
        }
        if answer.starts_with('-') {
            say!(self, "You try to shortchange {}, but fumble.", self.name(monster));
            return 0;
        }
        let offer = offer.min(self.gold_carried());
        if offer == self.gold_carried() {
            say!(self, "You give {} all your gold.", self.name(monster));
        } else {
            say!(self, "You give {} {offer} {}.", self.name(monster), self.currency(offer));
        }
        self.pay_monster(monster, offer);
        self.status_changed();
        offer
    }

    pub(crate) fn lose_guardian_angel(&mut self, angel: Option<MonsterId>) {
        if let Some(angel) = angel {
            if self.can_spot(angel) && self.deaf() {
                say!(self, "{} vanishes!", self.name_cap(angel));
            } else if self.can_spot(angel) {
                say!(self, "{} rebukes you, saying:", self.name_cap(angel));
                self.verbalize("Since you desire conflict, have some more!");
            }
            self.dismiss_monster(angel);
        }
        for _ in 0..self.rn1(3, 2) {
            self.send_angel(false);
        }
    }

    fn send_angel(&mut self, peaceful: bool) -> Option<MonsterId> {
        let pos = self.spot_near(self.hero.pos, Species::Angel)?;
        self.make_roamer(Species::Angel, self.hero.alignment, pos, peaceful)
    }

    pub(crate) fn gain_guardian_angel(&mut self) {
        self.maybe_hear_again();
        if self.causing_conflict() {
            if self.deaf() {
                self.feel("a booming voice:");
            } else {
                self.say("A voice booms:");
            }
            self.verbalize("Thy desire for conflict shall be fulfilled!");
            return self.lose_guardian_angel(None);
        }
        if self.hero.alignment_record <= 8 {
            return;
        }
        if self.deaf() {
            self.feel("a soft voice:");
        } else {
            self.say("A voice whispers:");
        }
        self.verbalize("Thou hast been worthy of me!");
        let Some(angel) = self.send_angel(true) else { return };
        self[angel].strategy.remove(Strategy::ANNOUNCED);
        // A hero who has kept no pet gets only a friend.
        if self.hero.conduct.pets != 0 {
            self[angel].tameness = 10;
            self.hero.conduct.pets += 1;
        }
        self.redraw(self[angel].pos);
        if self.blind() {
            self.feel("the presence of a friendly angel near you.");
        } else {
            self.say("An angel appears near you.");
        }
        self.arm_guardian_angel(angel);
    }

    fn arm_guardian_angel(&mut self, angel: MonsterId) {
        let level = self.rn1(8, 15);
        let hp = self.d(level, 10) + 30 + self.rnd(30);
        (self[angel].level, self[angel].hp, self[angel].max_hp) = (level, hp, hp);
        let weapon = self.choose_hand_weapon(angel).unwrap_or_else(|| {
            let saber = self.make_object(ObjectKind::SilverSaber, Roll::Plain);
            self.give_to_monster(angel, saber)
        });
        self.bless(weapon);
        if self[weapon].enchantment < 4 {
            self[weapon].enchantment += self.rnd(4);
        }
        if !self.is_kind(self.worn_by(angel, WornMask::SHIELD), ObjectKind::ShieldOfReflection) {
            self.issue(angel, ObjectKind::AmuletOfReflection);
            self.dress_monster(angel, true);
        }
    }
}
