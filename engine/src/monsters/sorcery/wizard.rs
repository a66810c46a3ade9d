//! The Wizard of Yendor: his comings and goings, his summons and his insults.

use crate::prelude::*;
const GUISES: [Species; 12] = [
    Species::Human,
    Species::WaterDemon,
    Species::Vampire,
    Species::RedDragon,
    Species::Troll,
    Species::UmberHulk,
    Species::Xorn,
    Species::Xan,
    Species::Cockatrice,
    Species::FloatingEye,
    Species::GuardianNaga,
    Species::Trapper,
];
const INSULTS: [&str; 28] = [
    "antic",
    "blackguard",
    "caitiff",
    "chucklehead",
    "coistrel",
    "craven",
    "cretin",
    "cur",
    "dastard",
    "demon fodder",
    "dimwit",
    "dolt",
    "fool",
    "footpad",
    "imbecile",
    "knave",
    "maledict",
    "miscreant",
    "niddering",
    "poltroon",
    "rattlepate",
    "reprobate",
    "scapegrace",
    "varlet",
    "villein",
    "wittol",
    "worm",
    "wretch",
];
const THREATS: [&str; 11] = [
    "Hell shall soon claim thy remains,",
    "I chortle at thee, thou pathetic",
    "Prepare to die, thou",
    "Resistance is useless,",
    "Surrender or die, thou",
    "There shall be no mercy, thou",
    "Thou shalt repent of thy cunning,",
    "Thou art as a flea to me,",
    "Thou art doomed,",
    "Thy fate is sealed,",
    "Verily, thou shalt be one dead",
];
const MOST_NASTIES: i32 = 10;

/// One calling up of nasty monsters.
struct Summons {
    caller: Option<MonsterId>,
    class: Option<MonsterClass>,
    /// No caster of this difficulty comes, lest it summon in its turn.
    too_hard: Option<i32>,
}

impl Summons {
    fn is_rival_caster(&self, species: Species) -> bool {
        self.too_hard.is_some_and(|limit| species.difficulty >= limit)
            && species.has_attack(AttackKind::Magic)
    }

    fn is_sworn_enemy(&self, species: Species) -> bool {
        matches!(
            (self.class, species.class),
            (Some(MonsterClass::Demon), MonsterClass::Angel)
                | (Some(MonsterClass::Angel), MonsterClass::Demon)
        )
    }
}

impl State {
    fn shares_side_of_tower(&self, monster: MonsterId) -> bool {
        self.in_wizard_tower(self[monster].pos) == self.in_wizard_tower(self.hero.pos)
    }

    #[doc(alias = "has_aggravatables")]
    pub(super) fn has_monsters_to_aggravate(&self, caster: MonsterId) -> bool {
        let dormant = |it: &Monster| {
            !it.is_dead() && (it.strategy.contains(Strategy::WAIT_FOR_HERO) || it.is_helpless())
        };
        self.shares_side_of_tower(caster)
            && self
                .all_monsters()
                .into_iter()
                .any(|it| self.shares_side_of_tower(it) && dormant(&self[it]))
    }
}

impl Game<'_> {
    /// The Amulet warms near a portal, and may wake the Wizard.
    #[doc(alias = "amulet")]
    pub(crate) fn feel_amulet(&mut self) {
        let in_use = [self.objects.worn.amulet, self.objects.worn.weapon]
            .into_iter()
            .flatten()
            .find(|&it| self[it].kind == ObjectKind::AmuletOfYendor);
        if let Some(amulet) = in_use
            && self.one_in(15)
        {
            let distance = self
                .level
                .traps
                .iter()
                .find(|trap| trap.kind == TrapKind::MagicPortal)
                .map(|portal| self.hero_distance(portal.pos));
            let warmth = match distance {
                Some(..=9) => Some("hot!"),
                Some(..=64) => Some("very warm."),
                Some(..=144) => Some("warm."),
                _ => None,
            };
            if let Some(warmth) = warmth {
                say!(self, "{} {warmth}", self.the_object_does(amulet, "feel"));
            }
        }
        if let Some(wizard) =
            self.find_monster(|game, it| game[it].is_wizard && game[it].asleep && game.one_in(40))
        {
            self[wizard].asleep = false;
            if !self.next_to_hero(self[wizard].pos) {
                self.say(
                    "You get the creepy feeling that somebody noticed your taking the Amulet.",
                );
            }
        }
    }

    pub(crate) fn aggravate(&mut self) {
        self.for_each_monster(|game, monster| {
            if !game.shares_side_of_tower(monster) {
                return;
            }
            game[monster].strategy.remove(Strategy::WAIT_FOR_HERO | Strategy::ANNOUNCED);
            game[monster].asleep = false;
            if game[monster].paralyzed && game.one_in(5) {
                (game[monster].paralyzed, game[monster].paralyzed_turns) = (false, 0);
            }
        });
    }

    pub(super) fn set_against_hero(&mut self, monster: MonsterId) {
        let it = &mut self[monster];
        (it.asleep, it.peaceful, it.tameness) = (false, false, 0);
        self.set_kill_merit(monster);
    }

    #[doc(alias = "clonewiz")]
    pub(super) fn clone_wizard(&mut self) {
        let Some(double) =
            self.make_monster(Species::WizardOfYendor, self.hero.pos, Making::NOT_WAITING)
        else {
            return;
        };
        self.set_against_hero(double);
        if !self.hero.has.amulet && !self.one_in(2) {
            let fake = self.make_object(ObjectKind::FakeAmuletOfYendor, Roll::Random);
            self.add_to_monster(double, fake);
        }
        if !self.protected_from_shape_changers() {
            self[double].disguise = Some(Disguise::Monster(self.pick(&GUISES)));
        }
        self.redraw(self[double].pos);
    }

    /// Returns how many came.
    #[doc(alias = "nasty")]
    pub(crate) fn summon_nasties(&mut self, caller: Option<MonsterId>) -> i32 {
        let before = self.monster_census(false);
        if self.one_in(10) && self.in_hell() {
            return self.summon_kin(None);
        }
        let species = caller.map(|caller| self.data_of(caller));
        let side = species.map_or(0, |it| it.alignment.signum());
        let mut summons = Summons {
            caller,
            class: species.map(|it| it.class),
            too_hard: species.map(|it| it.difficulty),
        };
        let mut count = 0;
        for _ in 0..self.rnd((self.hero.level / 3).max(1)) {
            // Each round goes on until something comes that is not opposed to the caller.
            for _ in 0..20 {
                if count >= MOST_NASTIES {
                    break;
                }
                let Some(nasty) = self.summon_one_nasty(&summons) else { continue };
                let species = self[nasty].species;
                if matches!(species, Species::ArchLich | Species::Archon) {
                    let limit = Species::ArchLich.difficulty.min(Species::Archon.difficulty);
                    summons.too_hard = Some(summons.too_hard.map_or(limit, |old| old.min(limit)));
                }
                self[nasty].cooldown = self.rnd(4);
                count += 1;
                if species.alignment == 0 || species.alignment.signum() == side {
                    break;
                }
            }
        }
        self.monster_census(false) - before
    }

    fn summon_one_nasty(&mut self, summons: &Summons) -> Option<MonsterId> {
        let species = (0..10)
            .map(|_| self.random_nasty(summons.too_hard))
            .find(|&it| !summons.is_rival_caster(it) && !summons.is_sworn_enemy(it))?;
        let (pos, making) = match summons.caller {
            Some(caller) => (self.spot_near(self[caller].target, species)?, Making::SILENT),
            None => (self.hero.pos, Making::empty()),
        };
        if let Some(nasty) = self.make_monster(species, pos, making) {
            self.set_against_hero(nasty);
            return Some(nasty);
        }
        let substitute = self.make_monster(None, pos, making)?;
        let species = self[substitute].species;
        let unwanted = summons.too_hard.is_some_and(|limit| species.difficulty >= limit)
            && !self.one_in(if self.in_endgame() { 3 } else { 7 })
            && summons.is_rival_caster(species)
            || summons.is_sworn_enemy(species);
        if unwanted {
            self.unmake_monster(substitute, Making::empty());
        }
        (!unwanted).then_some(substitute)
    }

    #[doc(alias = "resurrect")]
    pub(crate) fn resurrect_wizard(&mut self) {
        let was_dead = self.monsters.wizards == 0;
        let wizard = if was_dead {
            self.make_monster(Species::WizardOfYendor, self.hero.pos, Making::NOT_WAITING)
        } else {
            self.recall_wizard()
        };
        let Some(wizard) = wizard else { return };
        self[wizard].revived |= was_dead;
        self[wizard].stop_waiting();
        self.set_against_hero(wizard);
        if !self.deaf() {
            self.say("A voice booms out...");
            self.verbalize(&format!(
                "So thou thought thou couldst {} me, fool.",
                if was_dead { "kill" } else { "elude" }
            ));
        }
    }

    /// Fetches the Wizard from between levels, if he is there and able to come.
    fn recall_wizard(&mut self) -> Option<MonsterId> {
        for wizard in self.monsters.migrating.clone() {
            let elapsed = self.moves() - self[wizard].last_moved;
            if !self[wizard].is_wizard || self.holds_amulet(wizard) || elapsed <= 0 {
                continue;
            }
            self.catch_up(wizard, elapsed);
            if self[wizard].asleep && !self.one_in(elapsed / 50 + 1) {
                self[wizard].asleep = false;
            }
            if self[wizard].paralyzed_turns == 1 {
                (self[wizard].paralyzed, self[wizard].paralyzed_turns) = (false, 0);
            }
            if self[wizard].is_helpless() {
                continue;
            }
            if let Some(journey) = &mut self[wizard].journey {
                journey.arrival = Arrival::WithHero;
            }
            return self.admit_migrant(wizard).then_some(wizard);
        }
        None
    }

    #[doc(alias = "intervene")]
    pub(crate) fn harass_hero(&mut self) {
        match if self.on_level(Landmark::Astral) { self.rnd(4) } else { self.rn2(6) } {
            0 | 1 => self.feel("vaguely nervous."),
            2 => {
                if !self.blind() {
                    say!(
                        self,
                        "You notice a {} glow surrounding you.",
                        self.perceived_color("black")
                    );
                }
                self.curse_at_random();
            }
            3 => self.aggravate(),
            4 => _ = self.summon_nasties(None),
            _ => self.resurrect_wizard(),
        }
    }

    #[doc(alias = "wizdeadorgone")]
    pub(crate) fn note_wizard_gone(&mut self) {
        self.monsters.wizards -= 1;
        if !std::mem::replace(&mut self.hero.milestones.demigod, true) {
            self.hero.harassment_timeout = self.rn1(250, 50);
        }
    }

    pub(crate) fn cuss(&mut self, monster: MonsterId) {
        if self.deaf() {
            return;
        }
        let it = &self[monster];
        if it.is_wizard {
            if self.one_in(5) {
                say!(self, "{} laughs fiendishly.", self.name_cap(monster));
            } else {
                let taunt = self.wizards_taunt(monster);
                self.verbalize(&taunt);
            }
        } else if it.is_lawful_minion()
            && !(it.is_minion && it.allegiance.is_some_and(|minion| minion.renegade))
        {
            self.common_page("angel_cuss");
        } else if self.one_in(if it.species.is_minion() { 100 } else { 5 }) {
            say!(self, "{} casts aspersions on your ancestry.", self.name_cap(monster));
        } else {
            self.common_page("demon_cuss");
        }
        self.wake_near(self[monster].pos, 5 * 5);
    }

    fn wizards_taunt(&mut self, wizard: MonsterId) -> String {
        if self.hero.has.amulet && self.one_in(INSULTS.len() as i32) {
            format!("Relinquish the amulet, {}!", self.pick(&INSULTS))
        } else if self.hero.hp < 5 && self.one_in(2) {
            if self.one_in(2) {
                format!("Savor thy breath, {}, it be thy last!", self.pick(&INSULTS))
            } else {
                format!("Even now thy life force ebbs, {}!", self.pick(&INSULTS))
            }
        } else if self[wizard].hp < 5 && self.one_in(2) {
            self.pick(&["I'll be back.", "I shall return."]).to_owned()
        } else {
            format!("{} {}!", self.pick(&THREATS), self.pick(&INSULTS))
        }
    }
}
