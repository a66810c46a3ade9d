//! The hero and the gods: prayer, and turning the undead.

mod favor;
mod offering;
mod troubles;
mod wrath;

use crate::prelude::*;

/// Alignment records at which the gods think better of the hero.
const STRIDENT: i32 = 4;
const DEVOUT: i32 = 14;
const PIOUS: i32 = 20;

const IMAGINARY_GODS: [&str; 14] = [
    "the Flying Spaghetti Monster",
    "Eris",
    "the Martians",
    "Xom",
    "AnDoR dRaKoN",
    "the Central Bank of Yendor",
    "Tooth Fairy",
    "Om",
    "Yawgmoth",
    "Morgoth",
    "Cthulhu",
    "the Ori",
    "destiny",
    "your Friend the Computer",
];

/// How a prayer will be received, which is settled when it begins.
#[doc(alias = "p_type")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
enum Reception {
    ByMoloch,
    AsUndead,
    TooSoon,
    Unworthy,
    AtForeignAltar,
    Heard,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prayer {
    god: Alignment,
    reception: Reception,
    in_trouble: bool,
}

impl State {
    #[doc(alias = "on_altar")]
    fn altar_here(&self) -> Option<Altar> {
        (self.terrain(self.hero.pos) == Terrain::Altar)
            .then(|| self.level.cells[self.hero.pos].altar())
    }

    fn god_addressed(&self) -> Alignment {
        self.altar_here().map_or(self.hero.alignment, |altar| altar.alignment)
    }

    #[doc(alias = "a_gname", alias = "a_gname_at")]
    pub(crate) fn god_of_altar(&self, pos: Pos) -> &'static str {
        self.god_name(self.level.cells[pos].altar().alignment)
    }
}

impl Game<'_> {
    #[doc(alias = "halu_gname")]
    pub(crate) fn perceived_god_name(&mut self, alignment: Alignment) -> String {
        if !self.hallucinating() {
            return self.god_name(alignment).to_owned();
        }
        let gods = loop {
            if let Some(gods) = Role::ALL[self.display_rn2(Role::COUNT as i32) as usize].data().gods
            {
                break gods;
            }
        };
        let name = match self.display_rn2(9) {
            roll @ 0..6 => gods[roll as usize / 2].trim_start_matches('_'),
            6 | 7 => IMAGINARY_GODS[self.display_rn2(IMAGINARY_GODS.len() as i32) as usize],
            _ => "Moloch",
        };
        name.to_owned()
    }

    /// With empty `words`, only announces the voice.
    #[doc(alias = "godvoice")]
    fn divine_voice(&mut self, god: Alignment, words: &str) {
        let manner = self.pick(&["booms out", "thunders", "rings out", "booms"]);
        let quote = if words.is_empty() { "" } else { "\"" };
        say!(self, "The voice of {} {manner}: {quote}{words}{quote}", self.god_name(god));
    }

    fn reject_atheism(&mut self, how: &str) {
        self.hero.conduct.gnostic += 1;
        if self.hero.conduct.gnostic == 1 {
            self.chronicle(Deed::CONDUCT, &format!("rejected atheism {how}"));
        }
    }

    fn abhors_prayer(&self) -> bool {
        self.hero.form.is_demon() && self.god_addressed() != Alignment::Neutral
    }

    fn weigh_prayer(&mut self) -> Prayer {
        let (god, trouble) = (self.god_addressed(), self.worst_trouble());
        let Hero { alignment, alignment_record: record, prayer_timeout, god_anger, .. } =
            *self.hero;
        let standing = if god == alignment {
            record
        } else if god == Alignment::Neutral || alignment == Alignment::Neutral {
            record / 2
        } else {
            -record
        };
        let patience = trouble.map_or(0, |trouble| if trouble.is_major() { 200 } else { 100 });
        let reviled = self.hero.form.is_undead()
            && !self.in_hell()
            && (god == Alignment::Lawful || god == Alignment::Neutral && self.one_in(10));
        let reception = if reviled {
            Reception::AsUndead
        } else if god == Alignment::Unaligned {
            Reception::ByMoloch
        } else if prayer_timeout > patience {
            Reception::TooSoon
        } else if self.luck() < 0 || god_anger != 0 || standing < 0 {
            Reception::Unworthy
        } else if god != alignment {
            Reception::AtForeignAltar
        } else {
            Reception::Heard
        };
        Prayer { god, reception, in_trouble: trouble.is_some() }
    }

    #[doc(alias = "can_pray")]
    pub(crate) fn can_pray_safely(&mut self) -> bool {
        !self.abhors_prayer()
            && self.weigh_prayer().reception == Reception::Heard
            && !self.in_hell()
    }

    #[doc(alias = "dopray")]
    pub(crate) fn pray_command(&mut self) -> CommandResult {
        let paranoia = self.options.paranoia;
        if paranoia.contains(Paranoia::PRAY)
            && !self.confirm(paranoia.contains(Paranoia::CONFIRM), "Are you sure you want to pray?")
        {
            return CommandResult::Free;
        }
        self.reject_atheism("with a prayer");
        if self.abhors_prayer() {
            self.say("The very idea of praying to a lawful god is repugnant to you.");
            return CommandResult::Free;
        }
        say!(self, "You begin praying to {}.", self.god_name(self.god_addressed()));
        let mut prayer = self.weigh_prayer();
        if self.debug_mode()
            && prayer.reception >= Reception::TooSoon
            && self.ask_afresh("Force the gods to be pleased?", "yn", 'n') == 'y'
        {
            let hero = &mut *self.hero;
            (hero.prayer_timeout, hero.god_anger, hero.base_luck, hero.alignment_record) =
                (0, 0, hero.base_luck.max(0), hero.alignment_record.max(1));
            if prayer.reception != Reception::AtForeignAltar {
                prayer.reception = Reception::Heard;
            }
        }
        self.immobilize(3, "praying", Some("You finish your prayer."));
        (self.turn.on_waking, self.hero.prayer) = (Some(OnWaking::FinishPrayer), Some(prayer));
        if prayer.reception == Reception::Heard && !self.in_hell() {
            if !self.blind() {
                self.say("You are surrounded by a shimmering light.");
            }
            self.hero.invulnerable = true;
        }
        CommandResult::TookTime
    }

    #[doc(alias = "prayer_done")]
    pub(crate) fn finish_prayer(&mut self) {
        let Some(prayer @ Prayer { god, reception, .. }) = self.hero.prayer.take() else { return };
        let own = self.hero.alignment;
        self.hero.invulnerable = false;
        if reception == Reception::ByMoloch {
            say!(
                self,
                "You {} diabolical laughter all around you...",
                if self.deaf() { "intuit" } else { "hear" }
            );
            self.wake_nearby(false);
            self.adjust_alignment(-2);
            self.abuse(Attribute::Wisdom);
        }
        if self.in_hell() {
            say!(self, "Since you are in Gehennom, {} can't help you.", self.god_name(god));
            if self.hero.alignment_record <= 0 || self.rnl(self.hero.alignment_record) != 0 {
                self.suffer_divine_anger(own);
            }
            return;
        }
        let spoiled_water = reception >= Reception::TooSoon
            && reception != Reception::Heard
            && self.altar_here().is_some()
            && god != own
            && self.pray_over_water(false);
        match reception {
            Reception::ByMoloch => self.say("Nothing else happens."),
            Reception::AsUndead => self.be_turned_by(god),
            Reception::Unworthy => self.suffer_divine_anger(own),
            Reception::AtForeignAltar if !spoiled_water => self.receive_favor(prayer),
            Reception::TooSoon | Reception::AtForeignAltar => {
                self.hero.prayer_timeout += self.rnz(250);
                self.change_luck(-3);
                self.upset_god(own);
            }
            Reception::Heard => {
                if self.altar_here().is_some() {
                    self.pray_over_pet();
                    self.pray_over_water(true);
                }
                self.receive_favor(prayer);
            }
        }
    }

    fn be_turned_by(&mut self, god: Alignment) {
        self.divine_voice(
            god,
            if god == Alignment::Lawful {
                "Vile creature, thou durst call upon me?"
            } else {
                "Walk no more, perversion of nature!"
            },
        );
        self.feel("like you are falling apart.");
        self.rehumanize();
        let damage = self.rnd(20);
        self.lose_hp(damage, Killer::an("residual undead turning effect"));
        self.abuse(Attribute::Constitution);
    }

    /// Returns whether any water changed.
    #[doc(alias = "water_prayer")]
    fn pray_over_water(&mut self, holy: bool) -> bool {
        let plain_to_see = !self.blind() && !self.hallucinating();
        let (mut changed, mut others) = (0, false);
        for object in self.pile(self.hero.pos).to_vec() {
            let it = &mut self[object];
            if it.kind == ObjectKind::PotionOfWater && (it.blessed, it.cursed) != (holy, !holy) {
                (it.blessed, it.cursed, it.blessing_known) = (holy, !holy, plain_to_see);
                changed += it.quantity;
            } else {
                others |= it.class() == ObjectClass::Potion;
            }
        }
        if changed > 0 && !self.blind() {
            let which = match (others, changed) {
                (true, 1) => "One of the potions",
                (true, _) => "Some of the potions",
                (false, 1) => "The potion",
                _ => "The potions",
            };
            say!(
                self,
                "{which} on the altar {} {} for a moment.",
                if changed == 1 { "glows" } else { "glow" },
                self.perceived_color(if holy { "light blue" } else { "black" })
            );
        }
        changed > 0
    }

    #[doc(alias = "pray_revive")]
    fn pray_over_pet(&mut self) {
        let was_pet = |&it: &ObjectId| {
            matches!(self[it].kind, ObjectKind::Corpse | ObjectKind::Statue)
                && self[it].traits.as_ref().is_some_and(|pet| pet.is_tame() && !pet.is_minion)
        };
        let Some(remains) = self.pile(self.hero.pos).iter().copied().find(was_pet) else { return };
        if self[remains].kind == ObjectKind::Corpse {
            self.revive(remains, true);
        } else {
            self.animate_statue(remains, self.hero.pos, Animation::Spell);
        }
    }

    #[doc(alias = "doturn")]
    pub(crate) fn turn_undead_command(&mut self) -> CommandResult {
        if !matches!(self.role(), Role::Priest | Role::Knight) {
            if self.has_learned_spell(ObjectKind::SpellbookOfTurnUndead) {
                return self.cast_spell(ObjectKind::SpellbookOfTurnUndead, Casting::Ordinary);
            }
            self.say("You don't know how to turn undead!");
            return CommandResult::Free;
        }
        self.reject_atheism("by turning undead");
        let god = self.perceived_god_name(self.hero.alignment);
        if !self.can_chant(Actor::Hero) {
            say!(
                self,
                "You are {} upon {god} to turn aside evilness.",
                if self.strangled() { "not able to call" } else { "incapable of calling" }
            );
            return CommandResult::time_if(self.hero.conduct.gnostic == 1);
        }
        let unholy = self.hero.form.is_demon()
            || self.hero.form.is_undead()
            || self.is_shifting_vampire(Actor::Hero);
        if unholy && self.hero.alignment != Alignment::Chaotic || self.hero.god_anger > 6 {
            say!(self, "For some reason, {god} seems to ignore you.");
            self.aggravate();
            self.abuse(Attribute::Wisdom);
        } else if self.in_hell() {
            say!(
                self,
                "Since you are in Gehennom, {god} {} help you.",
                if god == "Moloch" { "won't" } else { "can't" }
            );
            self.aggravate();
        } else {
            say!(self, "Calling upon {god}, you chant an arcane formula.");
            self.exercise(Attribute::Wisdom);
            self.rebuke_the_unholy();
            self.immobilize(
                5 - (self.hero.level - 1) / 6,
                "trying to turn the monsters",
                Some("You can move again."),
            );
        }
        CommandResult::TookTime
    }

    fn rebuke_the_unholy(&mut self) {
        let (range, mut faltered) = ((8 + self.hero.level / 5).pow(2), false);
        self.for_each_monster(|game, monster| {
            let it = &game[monster];
            let unholy = it.species.is_undead()
                || it.is_vampshifter()
                || it.species.is_demon() && game.hero.level > Hero::MAX_LEVEL / 2;
            if !unholy
                || it.peaceful
                || !game.could_see(it.pos)
                || game.hero_distance(it.pos) > range
            {
                return;
            }
            game[monster].asleep = false;
            if !game.confused() {
                return game.rebuke(monster);
            }
            if !std::mem::replace(&mut faltered, true) {
                game.say("Unfortunately, your voice falters.");
            }
            let it = &mut game[monster];
            (it.fleeing, it.paralyzed, it.paralyzed_turns) = (false, false, 0);
        });
    }

    fn rebuke(&mut self, monster: MonsterId) {
        use MonsterClass::*;
        if self.resist(monster, ObjectClass::Illegal, 0, true) {
            return;
        }
        let needed = match self[monster].species.class {
            Zombie => 6,
            Mummy => 8,
            Wraith => 10,
            Vampire => 12,
            Ghost => 14,
            Lich => 16,
            _ => i32::MAX,
        };
        if self.hero.level < needed || self.resist(monster, ObjectClass::Illegal, 0, false) {
            self.make_flee(monster, 0, Fright::ANNOUNCED);
        } else if self.hero.alignment == Alignment::Chaotic {
            self[monster].peaceful = true;
            self.set_kill_merit(monster);
        } else {
            self.hero_kills(monster);
        }
    }
}
