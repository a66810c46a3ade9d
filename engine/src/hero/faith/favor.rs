//! What a pleased god does for the hero.

use super::{DEVOUT, PIOUS, Prayer, STRIDENT};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "pleased")]
    pub(super) fn receive_favor(&mut self, prayer: Prayer) {
        let trouble = self.worst_trouble();
        let mood = match self.hero.alignment_record {
            DEVOUT.. => self.if_hallucinating("pleased as punch", "well-pleased"),
            STRIDENT.. => self.if_hallucinating("ticklish", "pleased"),
            _ => self.if_hallucinating("full", "satisfied"),
        };
        self.feel(&format!("that {} is {mood}.", self.god_name(prayer.god)));
        if self.altar_here().is_some() && prayer.god != self.hero.alignment {
            return self.adjust_alignment(-1);
        }
        if self.hero.alignment_record < 2 && !trouble.is_some_and(|it| it.is_major()) {
            self.adjust_alignment(1);
        }
        let generous = if trouble.is_none() && self.hero.alignment_record >= DEVOUT {
            !prayer.in_trouble
        } else {
            self.mend_troubles()
        };
        if generous {
            self.grant_boon(prayer.god);
        }
        self.hero.prayer_timeout = self.rnz(350);
        let honors = i32::from(self.hero.milestones.demigod)
            + i32::from(self.hero.milestones.crowned.is_some());
        if honors > 0 {
            self.hero.prayer_timeout += honors * self.rnz(1000);
        }
        self.hero.prayer_timeout += (self.moves() - 100_000).max(0) / 100;
    }

    /// Returns whether the god is moved to do more besides.
    fn mend_troubles(&mut self) -> bool {
        let altar = self.altar_here();
        let mut zeal =
            self.rn1(self.luck().max(-1) + altar.map_or(2, |altar| 3 + i32::from(altar.shrine)), 1);
        if altar.is_none() {
            zeal = zeal.min(3);
        }
        if self.hero.alignment_record < STRIDENT {
            zeal = i32::from(self.hero.alignment_record > 0 || self.rnl(2) == 0);
        }
        // How many troubles of any kind are mended, then how many major ones.
        let (any, major) = match zeal {
            0 => (0, 0),
            1 => (0, 1),
            2 => (0, 9),
            3 => (1, 9),
            _ => (i32::MAX - 1, 0),
        };
        for mended in 0..any + major {
            let Some(trouble) = self.worst_trouble().filter(|it| mended < any || it.is_major())
            else {
                break;
            };
            self.mend_trouble(trouble);
        }
        zeal >= 5
    }

    fn grant_boon(&mut self, god: Alignment) {
        let events = &self.hero.milestones;
        let tune_matters =
            !events.opened_drawbridge && !events.entered_gehennom && events.heard_tune < 2;
        match self.rn2((self.luck() + 6) >> 1) {
            0 => {}
            1 => self.hallow_weapon(),
            3 if tune_matters => self.hint_at_tune(god),
            2 | 3 => self.bathe_in_gold(),
            4 => self.lift_all_curses(),
            5 => self.grant_intrinsic(),
            7 | 8
                if self.hero.alignment_record >= PIOUS
                    && self.hero.milestones.crowned.is_none() =>
            {
                self.crown()
            }
            _ => self.grant_spell(),
        }
    }

    fn true_weapon(&self) -> Option<ObjectId> {
        self.objects
            .worn
            .weapon
            .filter(|&it| self[it].class() == ObjectClass::Weapon || self[it].kind.is_weapon_tool())
    }

    fn hallow_weapon(&mut self) {
        let Some(weapon) = self.welded_weapon().or(self.true_weapon()) else { return };
        let (cursed, worn_down) = (self[weapon].cursed, self[weapon].greatest_erosion() > 0);
        if self[weapon].blessed {
            (self[weapon].erosion, self[weapon].decay) = (0, 0);
            if worn_down {
                say!(
                    self,
                    "{} as good as new!",
                    self.your_object_does_cap(weapon, if self.blind() { "feel" } else { "look" })
                );
            }
            return;
        }
        if self.blind() {
            let feeling = format!(
                "the {} of {} over {}.",
                if cursed { "power" } else { "blessing" },
                self.own_god_name(),
                self.your_object(weapon)
            );
            self.feel(&feeling);
        } else {
            let repair = if worn_down {
                format!(" and {} now as good as new", self.object_verb(weapon, "are"))
            } else {
                String::new()
            };
            let glows = self.your_object_does_cap(weapon, "softly glow");
            if cursed {
                say!(self, "{glows} {}{repair}.", self.perceived_color("amber"));
            } else {
                say!(self, "{glows} with {} aura{repair}.", an(self.perceived_color("light blue")));
            }
            self.terminal.last_message = Some(Topic::ObjectGlows);
        }
        if cursed {
            self.uncurse(weapon);
        } else {
            self.bless(weapon);
        }
        let it = &mut self[weapon];
        (it.blessing_known, it.erosion, it.decay) = (true, 0, 0);
    }

    fn hint_at_tune(&mut self, god: Alignment) {
        self.hero.milestones.heard_tune += 1;
        if self.hero.milestones.heard_tune == 1 {
            self.divine_voice(god, "");
            self.verbalize(if self.hero.form.is_human() {
                "Hark, mortal!"
            } else {
                "Hark, creature!"
            });
            self.verbalize("To enter the castle, thou must play the right tune!");
        } else {
            self.hear("a divine music...");
            say!(self, "It sounds like:  \"{}\".", *self.dungeon.tune);
            self.achieve(Achievement::Tune);
        }
    }

    fn bathe_in_gold(&mut self) {
        if !self.blind() {
            say!(self, "You are surrounded by {} glow.", an(self.perceived_color("golden")));
        }
        let polymorphed = self.polymorphed();
        if self.hero.level < self.hero.max_level {
            self.hero.max_level -= 1;
            self.gain_level();
        } else {
            // The status line is not yet told, so a message below can show the old figures.
            self.hero.max_hp += 5;
            self.hero.peak_hp = self.hero.peak_hp.max(self.hero.max_hp);
            if polymorphed {
                self.hero.form_max_hp += 5;
            }
        }
        (self.hero.hp, self.hero.form_hp) = (self.hero.max_hp, self.hero.form_max_hp);
        self.restore_to_peak(Attribute::Strength);
        self.announce_burden();
        if self.hero.nutrition < 900 {
            self.reset_hunger();
        }
        (self.hero.base_luck, self.hero.creamed) = (self.hero.base_luck.max(0), 0);
        self.set_blindness(0, Feedback::Spoken);
        self.status_changed();
    }

    fn lift_all_curses(&mut self) {
        if self.blind() {
            self.feel(&format!("the power of {}.", self.own_god_name()));
        } else {
            say!(self, "You are surrounded by {} aura.", an(self.perceived_color("light blue")));
        }
        for object in self.inventory() {
            let converts = self[object].kind == ObjectKind::HelmOfOppositeAlignment
                && self.objects.worn.helmet == Some(object);
            if self[object].cursed && !converts {
                self.uncurse_with_glow(object);
            }
        }
    }

    fn grant_intrinsic(&mut self) {
        self.divine_voice(self.hero.alignment, "Thou hast pleased me with thy progress,");
        let gifts = [
            (Property::Telepathy, "Telepathy"),
            (Property::Fast, "Speed"),
            (Property::Stealth, "Stealth"),
        ];
        let (gift, name) = gifts
            .into_iter()
            .find(|gift| !self[gift.0].is_permanent())
            .unwrap_or((Property::Protection, "my protection"));
        if self[gift].is_permanent() {
            self.hero.protection += 1;
        } else if gift == Property::Protection && self.hero.protection == 0 {
            self.hero.protection = self.rn1(3, 2);
        }
        self[gift].intrinsic.insert(Intrinsic::OUTSIDE);
        say!(self, "\"and thus I grant thee the gift of {name}!\"");
        if gift == Property::Telepathy && self.blind() {
            self.redraw_monsters();
        }
        self.verbalize("Use it wisely in my name!");
    }

    fn is_worth_giving(&self, book: ObjectKind) -> bool {
        if book == ObjectKind::SpellbookOfBlankPaper {
            return !self.kind_known(book)
                || self.inventory().iter().any(|&it| self[it].kind == ObjectKind::MagicMarker);
        }
        !self.remembers_spell(book)
            && self.skill_level(self.school_of(book)) != SkillLevel::Restricted
    }

    #[doc(alias = "give_spell")]
    fn grant_spell(&mut self) {
        let book = self.make_random_spellbook();
        for _ in 0..self.hero.level {
            if self.is_worth_giving(self[book].kind) {
                break;
            }
            self[book].kind =
                self.random_kind(ObjectKind::SpellbookOfDig, ObjectKind::SpellbookOfBlankPaper);
        }
        let kind = self[book].kind;
        let (learned, remembered) = (self.has_learned_spell(kind), self.remembers_spell(kind));
        if kind != ObjectKind::SpellbookOfBlankPaper
            && self.one_in(4)
            && !self.knows_spell_well(kind)
        {
            match (self.bestow_spell(kind), learned) {
                (None, _) => {}
                (Some(letter), false) => say!(
                    self,
                    "Divine knowledge of {} fills your mind!  Spell '{letter}'.",
                    kind.name()
                ),
                (Some(letter), true) => say!(
                    self,
                    "Your knowledge of spell '{letter}' - {} is {}.",
                    kind.name(),
                    if remembered { "refreshed" } else { "restored" }
                ),
            }
            return self.free_object(book);
        }
        self.observe(book);
        if kind == ObjectKind::SpellbookOfBlankPaper || self.one_in(100) {
            self.learn_kind(kind);
        }
        self.bless(book);
        self.announce_gift(&self.a_simple_name(book));
        self.place_object(book, self.hero.pos);
        self.redraw(self.hero.pos);
    }

    #[doc(alias = "at_your_feet")]
    pub(super) fn announce_gift(&mut self, gift: &str) {
        let gift = capitalize(if self.blind() { "something" } else { gift });
        if let Some(engulfer) = self.engulfer() {
            say!(
                self,
                "{gift} {} into {} {}.",
                agree(&gift, "drop"),
                possessive(self.name(engulfer)),
                self[engulfer].species.body_part(BodyPart::Stomach)
            );
        } else {
            say!(
                self,
                "{gift} {} {} your {}!",
                agree(&gift, if self.blind() { "land" } else { "appear" }),
                if self.levitating() { "beneath" } else { "at" },
                plural(self.body_part(BodyPart::Foot))
            );
        }
    }

    fn crowning_book(&self) -> Option<ObjectKind> {
        let book = match self.role() {
            Role::Wizard
                if !self.wields(Artifact::VorpalBlade) && !self.wields(Artifact::Stormbringer) =>
            {
                ObjectKind::SpellbookOfFingerOfDeath
            }
            Role::Monk if self.objects.worn.weapon.is_none_or(|it| self[it].artifact.is_none()) => {
                ObjectKind::SpellbookOfRestoreAbility
            }
            _ => return None,
        };
        self.inventory().iter().all(|&it| self[it].kind != book).then_some(book)
    }

    #[doc(alias = "gcrownu")]
    fn crown(&mut self) {
        for gift in [
            Property::SeeInvisible,
            Property::FireResistance,
            Property::ColdResistance,
            Property::ShockResistance,
            Property::SleepResistance,
            Property::PoisonResistance,
        ] {
            self[gift].intrinsic.insert(Intrinsic::OUTSIDE);
        }
        let alignment = self.hero.alignment;
        self.divine_voice(alignment, "");
        let book = self.crowning_book();
        self.hero.milestones.crowned = Some(alignment);
        self.proclaim_title(book.is_some());
        let mut honored = self.true_weapon();
        if let Some(kind) = book {
            self.bestow_book(kind);
            honored = honored.filter(|_| self.has_learned_spell(kind));
        }
        let (sword, skill, name) = match alignment {
            Alignment::Lawful => (Artifact::Excalibur, Skill::LongSword, String::new()),
            Alignment::Neutral => (Artifact::VorpalBlade, Skill::LongSword, "sword".to_owned()),
            _ => (
                Artifact::Stormbringer,
                Skill::Broadsword,
                format!("{} sword", self.perceived_color("black")),
            ),
        };
        if book.is_none() {
            honored = if sword == Artifact::Excalibur {
                honored.inspect(|&it| self.transfigure_sword(it))
            } else {
                self.bestow_sword(sword, &name).or(honored)
            };
        }
        self.unrestrict_skill(skill);
        if let Some(weapon) = honored {
            if self[weapon].is(sword) {
                self.discover_artifact(sword);
            }
            self.bless(weapon);
            let it = &mut self[weapon];
            (it.erosion, it.decay, it.enchantment) = (0, 0, it.enchantment.max(1));
            (it.erodeproof, it.blessing_known, it.proof_known) = (true, true, true);
            self.unrestrict_skill(self.weapon_skill(honored));
        } else if book.is_none() {
            self.feel("unworthy.");
        }
        self.gain_skill_slots(1);
    }

    fn proclaim_title(&mut self, with_book: bool) {
        let god = self.own_god_name();
        let out_of_reach =
            self.artifact_exists(Artifact::Stormbringer) && !self.wields(Artifact::Stormbringer);
        let task = if with_book || out_of_reach { "take lives" } else { "steal souls" };
        let (words, entry) = match self.hero.alignment {
            Alignment::Lawful => (
                "I crown thee...  The Hand of Elbereth!".to_owned(),
                format!("was crowned \"The Hand of Elbereth\" by {god}"),
            ),
            Alignment::Neutral => (
                "Thou shalt be my Envoy of Balance!".to_owned(),
                format!("became {} Envoy of Balance", possessive(god)),
            ),
            _ => (
                format!("Thou art chosen to {task} for My Glory!"),
                format!("was chosen to {task} for the Glory of {god}"),
            ),
        };
        self.verbalize(&words);
        self.chronicle(Deed::DIVINE_GIFT, &entry);
    }

    fn bestow_book(&mut self, kind: ObjectKind) {
        let book = self.make_object(kind, Roll::Random);
        let entry = format!("was bestowed with {}", self.actual_name(book));
        self.bless(book);
        self[book].blessing_known = true;
        self.observe(book);
        self.announce_gift(&self.a_simple_name(book));
        self.drop_free_object(book);
        self.hero.gifts += 1;
        self.chronicle(Deed::DIVINE_GIFT | Deed::SPOILER, &entry);
    }

    fn transfigure_sword(&mut self, weapon: ObjectId) {
        if self[weapon].kind != ObjectKind::LongSword || self[weapon].artifact.is_some() {
            return;
        }
        let entry = format!(
            "had {} wielded {} transformed into Excalibur",
            self.hero_his(),
            self.simple_name(weapon)
        );
        if !self.blind() {
            self.say("Your sword shines brightly for a moment.");
        }
        self.name_object(weapon, Artifact::Excalibur.name(), Some(ArtifactOrigin::Gift));
        if self[weapon].is(Artifact::Excalibur) {
            self.hero.gifts += 1;
            self.chronicle(Deed::DIVINE_GIFT, &entry);
        }
    }

    /// Returns the sword if it had to be made.
    fn bestow_sword(&mut self, artifact: Artifact, name: &str) -> Option<ObjectId> {
        let vorpal = artifact == Artifact::VorpalBlade;
        if let Some(weapon) = self.objects.worn.weapon.filter(|&it| self[it].is(artifact)) {
            if vorpal {
                say!(self, "Your {} goes snicker-snack!", self.object_name(weapon));
            } else {
                say!(self, "Your {name} hums ominously!");
            }
            self.observe(weapon);
        }
        if self.artifact_exists(artifact) {
            return None;
        }
        let sword = self.make_object(
            if vorpal { ObjectKind::LongSword } else { ObjectKind::Runesword },
            Roll::Plain,
        );
        self.name_object(sword, artifact.name(), Some(ArtifactOrigin::Gift));
        self[sword].enchantment = 1;
        self.announce_gift(&an(name));
        self.drop_free_object(sword);
        self.hero.gifts += 1;
        self.chronicle(Deed::DIVINE_GIFT, &format!("was bestowed with {}", artifact.name()));
        Some(sword)
    }
}
