//! Sacrifices on altars.

use crate::prelude::*;

/// What the best of offerings is worth.
const FULL_VALUE: i32 = 24;

fn alignment_of(species: Species) -> Alignment {
    match species.alignment {
        ..0 => Alignment::Chaotic,
        0 => Alignment::Neutral,
        _ => Alignment::Lawful,
    }
}

impl Game<'_> {
    #[doc(alias = "dosacrifice")]
    pub(crate) fn offer_command(&mut self) -> CommandResult {
        let Some(altar) = self.altar_here().filter(|_| !self.hero.swallowed) else {
            say!(
                self,
                "You are not {} an altar.",
                if self.levitating() || self.flying() { "over" } else { "on" }
            );
            return CommandResult::Free;
        };
        if self.confused() || self.stunned() {
            self.say("You are too impaired to perform the rite.");
            return CommandResult::Free;
        }
        let Some(offering) = self.choose_corpse(FloorUse::Sacrifice) else {
            return CommandResult::Free;
        };
        match (self[offering].kind, self[offering].corpse_of()) {
            (ObjectKind::AmuletOfYendor, _) if altar.sanctum => {
                self.offer_real_amulet(offering, altar.alignment)
            }
            (ObjectKind::FakeAmuletOfYendor, _) if altar.sanctum || self[offering].known => {
                self.offer_fake_amulet(offering, altar)
            }
            (ObjectKind::AmuletOfYendor | ObjectKind::FakeAmuletOfYendor, _) => {
                self.offer_too_soon(altar.alignment)
            }
            (_, Some(species)) => self.offer_corpse(offering, species, altar),
            _ => self.say("Nothing happens."),
        }
        CommandResult::TookTime
    }

    fn give_up_offering(&mut self, offering: ObjectId) {
        if self[offering].is_carried() {
            self.use_up(offering);
        } else {
            self.use_up_on_floor(offering, 1);
        }
    }

    fn consume_offering(&mut self, offering: ObjectId) {
        let fate = match self.hero.alignment {
            _ if self.hallucinating() => self.pick(&[
                "sprouts wings and a propeller and roars away",
                "puffs up, swelling bigger and bigger, and pops",
                "collapses into a cloud of dancing particles and fades away",
            ]),
            Alignment::Lawful if self.blind() => "disappears",
            Alignment::Lawful => "is consumed in a flash of light",
            Alignment::Neutral => "is consumed in a plume of smoke",
            _ => "is consumed in a burst of flame",
        };
        say!(self, "Your sacrifice {fate}!");
        self.give_up_offering(offering);
        self.exercise(Attribute::Wisdom);
    }

    fn offer_too_soon(&mut self, god: Alignment) {
        if god == Alignment::Unaligned && self.in_hell() {
            return self.upset_god(god);
        }
        self.feel(self.if_hallucinating(
            "homesick.",
            if god == self.hero.alignment {
                "an urge to return to the surface."
            } else {
                "ashamed."
            },
        ));
    }

    fn offer_real_amulet(&mut self, amulet: ObjectId, god: Alignment) {
        if self.objects.worn.amulet == Some(amulet) {
            self.take_off_amulet();
        }
        self.give_up_offering(amulet);
        let (name, own) = (self.god_name(god), self.own_god_name());
        say!(self, "You offer the Amulet of Yendor to {name}...");
        if god == self.hero.alignment {
            return self.ascend();
        }
        if god == Alignment::Unaligned {
            self.hero.alignment_record = self.hero.alignment_record.min(-99);
            self.say("An invisible choir chants, and you are bathed in darkness...");
            say!(self, "Moloch shrugs and retains dominion over {own},");
            self.say("then mercilessly snuffs out your life.");
            self.die_by(Killer::by("Moloch's indifference"), Death::Died);
            self.say("Moloch snarls and tries again...");
            self.die_of_wrath(god, "disintegrate into a pile of dust");
        } else {
            self.adjust_alignment(-99);
            say!(self, "{name} accepts your gift, and gains dominion over {own}...");
            say!(self, "{own} is enraged...");
            say!(self, "Fortunately, {name} permits you to live...");
        }
        say!(
            self,
            "A cloud of {} smoke surrounds you...",
            self.perceived_color(if god == Alignment::Unaligned { "black" } else { "orange" })
        );
        self.die(Death::Escaped);
    }

    fn ascend(&mut self) {
        self.hero.milestones.ascended = true;
        self.adjust_alignment(10);
        self.say("An invisible choir sings, and you are bathed in radiance...");
        self.divine_voice(self.hero.alignment, "Mortal, thou hast done well!");
        self.flush_messages();
        self.verbalize("In return for thy service, I grant thee the gift of Immortality!");
        say!(
            self,
            "You ascend to the status of Demigod{}...",
            if self.hero.female { "dess" } else { "" }
        );
        self.die(Death::Ascended);
    }

    #[doc(alias = "offer_negative_valued")]
    fn insult_god_of(&mut self, altar: Altar) {
        if altar.sanctum && altar.alignment != self.hero.alignment {
            self.desecrate_altar(true, altar.alignment);
        } else {
            self.upset_god(altar.alignment);
        }
    }

    fn offer_fake_amulet(&mut self, fake: ObjectId, altar: Altar) {
        self.hear("a nearby thunderclap.");
        if !std::mem::replace(&mut self[fake].known, true) {
            say!(
                self,
                "You realize you have made a {}.",
                self.if_hallucinating("boo-boo", "mistake")
            );
            return self.change_luck(-1);
        }
        if self.deaf() {
            self.say("Oh, no.");
        }
        self.change_luck(-3);
        self.adjust_alignment(-1);
        self.hero.god_anger += 3;
        self.insult_god_of(altar);
    }

    fn offer_corpse(&mut self, corpse: ObjectId, species: Species, altar: Altar) {
        self.reject_atheism(&format!(
            "by offering {} on an altar of {}",
            self.corpse_name(corpse, "", CorpseStyle::AN),
            self.god_name(altar.alignment)
        ));
        self.feel_cockatrice(corpse, true);
        if self.rider_stirs(corpse, false) {
            return;
        }
        if self.is_own_race(species) {
            return self.sacrifice_own_kind(corpse, altar);
        }
        if self[corpse].traits.as_ref().is_some_and(|pet| pet.is_tame()) {
            self.say("So this is how you repay loyalty?");
            self.adjust_alignment(-3);
            self[Property::AggravateMonster].intrinsic.insert(Intrinsic::OUTSIDE);
            return self.insult_god_of(altar);
        }
        match self.appraise_offering(corpse, species, altar.alignment) {
            0 => self.say("Nothing happens."),
            ..0 => self.insult_god_of(altar),
            value if altar.alignment == self.hero.alignment => {
                self.consume_offering(corpse);
                self.please_own_god(value);
            }
            _ if altar.sanctum => self.desecrate_altar(true, altar.alignment),
            _ if self.hero.alignment_record < 0
                || altar.alignment == Alignment::Unaligned && self.in_hell() =>
            {
                self.seek_new_god(corpse, altar.alignment)
            }
            _ => {
                self.consume_offering(corpse);
                self.contest_altar(altar);
            }
        }
    }

    #[doc(alias = "eval_offering")]
    fn appraise_offering(&mut self, corpse: ObjectId, species: Species, god: Alignment) -> i32 {
        if species != Species::AcidBlob && self.moves() > self.effective_age(corpse) + 50 {
            return 0;
        }
        let whole = self.species_data(species).difficulty + 1;
        let value =
            if self[corpse].uneaten != 0 { self[corpse].uneaten_share(whole) } else { whole };
        let own = self.hero.alignment;
        if species.is_undead() {
            return value
                + i32::from(
                    own != Alignment::Chaotic
                        || species == Species::Wraith && self.hero.conduct.unvegetarian != 0,
                );
        }
        if !species.is_unicorn() {
            return value;
        }
        if alignment_of(species) == god {
            say!(
                self,
                "Such an action is an insult to {}!",
                match god {
                    Alignment::Chaotic => "chaos",
                    Alignment::Lawful => "law",
                    _ => "balance",
                }
            );
            self.adjust_attribute(Attribute::Wisdom, -1, Notice::Silent);
            return -1;
        }
        if own == god {
            if self.hero.alignment_record < self.alignment_limit() {
                self.feel(&format!("appropriately {}.", own.name()));
            } else {
                self.feel("you are thoroughly on the right path.");
            }
            self.adjust_alignment(5);
        } else if alignment_of(species) == own {
            self.hero.alignment_record = -1;
            return 1;
        }
        value + 3
    }

    fn please_own_god(&mut self, value: i32) {
        let Hero { god_anger, alignment_record, prayer_timeout, base_luck, .. } = *self.hero;
        let chaotic = self.hero.alignment == Alignment::Chaotic;
        if god_anger != 0 {
            self.hero.god_anger =
                (god_anger - value * if chaotic { 2 } else { 3 } / FULL_VALUE).max(0);
            if self.hero.god_anger == god_anger {
                return self.say(
                    self.if_hallucinating(
                        "The gods seem tall.",
                        "You have a feeling of inadequacy.",
                    ),
                );
            }
            let appeased = self.hero.god_anger == 0;
            let mood = if appeased {
                self.if_hallucinating("cosmic (not a new fact)", "mollified")
            } else {
                self.if_hallucinating("groovy", "slightly mollified")
            };
            say!(self, "{} seems {mood}.", self.own_god_name());
            self.ease_bad_luck(appeased);
        } else if alignment_record < 0 {
            self.adjust_alignment(value.min(FULL_VALUE).min(-alignment_record));
            self.feel("partially absolved.");
        } else if prayer_timeout > 0 {
            self.hero.prayer_timeout =
                (prayer_timeout - value * if chaotic { 500 } else { 300 } / FULL_VALUE).max(0);
            let reconciled = self.hero.prayer_timeout == 0;
            self.say(if reconciled {
                self.if_hallucinating(
                    "Overall, there is a smell of fried onions.",
                    "You have a feeling of reconciliation.",
                )
            } else {
                self.if_hallucinating(
                    "You realize that the gods are not like you and I.",
                    "You have a hopeful feeling.",
                )
            });
            self.ease_bad_luck(reconciled);
        } else if !self.bestow_artifact(value) {
            self.change_luck((value * 10 / (FULL_VALUE * 2)).min(value - base_luck).max(0));
            self.ease_bad_luck(true);
            if self.hero.base_luck == base_luck {
                return;
            }
            let foot = self.body_part(BodyPart::Foot);
            if self.blind() {
                say!(self, "You think something brushed your {foot}.");
            } else if self.hallucinating() {
                say!(
                    self,
                    "You see crabgrass at your {}.  A funny thing in a dungeon.",
                    plural(foot)
                );
            } else {
                say!(self, "You glimpse a four-leaf clover at your {}.", plural(foot));
            }
        }
    }

    fn ease_bad_luck(&mut self, wholly: bool) {
        if self.hero.base_luck < 0 {
            self.hero.base_luck = if wholly { 0 } else { self.hero.base_luck + 1 };
        }
    }

    fn bestow_artifact(&mut self, worth: i32) -> bool {
        let (existing, god) = (self.artifacts_made(), self.hero.alignment);
        let deserved = self.hero.level > 2
            && self.hero.base_luck >= 0
            && if self.debug_mode() {
                self.ask_yes_no("Gift an artifact?")
            } else {
                self.one_in(6 + 2 * self.hero.gifts * existing)
            };
        let Some(gift) = deserved.then(|| self.make_divine_gift(god, worth)).flatten() else {
            return false;
        };
        let Some(artifact) = self[gift].artifact else { return false };
        self.register_artifact(artifact, ArtifactOrigin::Gift);
        (self[gift].enchantment, self[gift].erodeproof) = (self[gift].enchantment.max(0), true);
        if self[gift].cursed {
            self.uncurse(gift);
        }
        let kind =
            if self.hallucinating() { "a doodad".to_owned() } else { self.a_simple_name(gift) };
        let name =
            if self.blind() { kind } else { format!("{kind} named {}", self.artifact_name(gift)) };
        self.announce_gift(&name);
        self.drop_free_object(gift);
        self.divine_voice(god, "Use my gift wisely!");
        self.hero.gifts += 1;
        self.hero.prayer_timeout = self.rnz(300 + 50 * existing);
        self.exercise(Attribute::Wisdom);
        self.chronicle(
            Deed::DIVINE_GIFT,
            &format!("was bestowed with {} by {}", artifact.name(), self.own_god_name()),
        );
        self.unrestrict_skill(self.weapon_skill(Some(gift)));
        if !self.hallucinating() && !self.blind() {
            self.observe(gift);
            self.learn_kind(self[gift].kind);
            self.discover_artifact(artifact);
        }
        true
    }

    fn seek_new_god(&mut self, offering: ObjectId, god: Alignment) {
        if self.hero.true_alignment == self.hero.original_alignment && god != Alignment::Unaligned {
            say!(self, "You have a strong feeling that {} is angry...", self.own_god_name());
            self.consume_offering(offering);
            say!(self, "{} accepts your allegiance.", self.god_name(god));
            self.change_alignment(god, Conversion::Altar);
            self.change_luck(-3);
            self.hero.prayer_timeout += 300;
        } else {
            self.hero.god_anger += 3;
            self.adjust_alignment(-5);
            say!(self, "{} rejects your sacrifice!", self.god_name(god));
            self.divine_voice(god, "Suffer, infidel!");
            self.change_luck(-5);
            self.adjust_attribute(Attribute::Wisdom, -2, Notice::Silent);
            if !self.in_hell() {
                self.suffer_divine_anger(self.hero.alignment);
            }
        }
    }

    fn contest_altar(&mut self, altar: Altar) {
        let (own, name, here) = (self.hero.alignment, self.own_god_name(), self.hero.pos);
        say!(self, "You sense a conflict between {name} and {}.", self.god_name(altar.alignment));
        let won = self.rn2(8 + self.hero.level) > 5;
        if won {
            self.feel(&format!("the power of {name} increase."));
        } else {
            say!(self, "Unluckily, you feel the power of {name} decrease.");
        }
        self.train_attribute(Attribute::Wisdom, won);
        self.change_luck(if won { 1 } else { -1 });
        if won {
            self.level.cells[here].set_altar(Altar { alignment: own, ..altar });
            self.redraw(here);
            let color = match own {
                Alignment::Lawful => "white",
                Alignment::Neutral => "gray",
                _ => "black",
            };
            if !self.blind() {
                say!(self, "The altar glows {}.", self.perceived_color(color));
            }
        }
        let (record, notable) =
            (self.hero.alignment_record, self.alignment_limit() * if won { 6 } else { 7 } / 8);
        if self.rnl(self.hero.level) > 6 && record > 0 && self.rnd(record) > notable {
            self.summon_minion(altar.alignment, true);
        }
        if won && self.priest_of_temple_here().is_some_and(|priest| !self.is_coaligned(priest)) {
            self.anger_priest();
        }
    }

    #[doc(alias = "sacrifice_your_race")]
    fn sacrifice_own_kind(&mut self, corpse: ObjectId, altar: Altar) {
        let (chaotic, god, here) =
            (self.hero.alignment == Alignment::Chaotic, altar.alignment, self.hero.pos);
        if self.hero.form.is_demon() {
            self.say("You find the idea very satisfying.");
            self.exercise(Attribute::Wisdom);
        } else if !chaotic {
            self.say("You'll regret this infamous offense!");
            self.abuse(Attribute::Wisdom);
        }
        match god {
            _ if altar.sanctum && (god != Alignment::Chaotic || !chaotic) => {
                return self.desecrate_altar(true, god);
            }
            Alignment::Lawful | Alignment::Neutral => {
                say!(self, "The altar is stained with {} blood.", self.race().data().adjective);
                self.level.cells[here].set_altar(Altar::plain(Alignment::Chaotic));
                self.redraw(here);
                self.anger_priest();
            }
            Alignment::Chaotic if !chaotic => {
                say!(
                    self,
                    "The blood floods the altar, which vanishes in {} cloud!",
                    an(self.perceived_color("black"))
                );
                (self.level.cells[here].terrain, self.level.cells[here].flags) =
                    (Terrain::Floor, 0);
                self.redraw(here);
                self.anger_priest();
                self.call_demon_with_blood(god, "The cloud dissipates.");
            }
            _ => {
                self.say("The blood covers the altar!");
                self.change_luck(if god == Alignment::Unaligned { -2 } else { 2 });
                self.call_demon_with_blood(god, "The blood coagulates.");
            }
        }
        self.adjust_alignment(if chaotic { 5 } else { -5 });
        if !chaotic {
            self.hero.god_anger += 3;
            self.adjust_attribute(Attribute::Wisdom, -1, Notice::Silent);
            if !self.in_hell() {
                self.suffer_divine_anger(self.hero.alignment);
            }
            self.change_luck(-5);
        }
        self.give_up_offering(corpse);
    }

    fn call_demon_with_blood(&mut self, god: Alignment, anticlimax: &str) {
        let Some(demon) = self
            .demon_lord(god)
            .and_then(|lord| self.make_monster(lord, self.hero.pos, Making::SILENT))
        else {
            return self.say(anticlimax);
        };
        match self.a_monster(demon).as_str() {
            "it" => self.say("You have summoned something dreadful!"),
            name => {
                self[demon].strategy.remove(Strategy::ANNOUNCED);
                say!(self, "You have summoned {name}!");
            }
        }
        if alignment_of(self[demon].species) == self.hero.alignment {
            self[demon].peaceful = true;
        }
        self.say("You are terrified, and unable to move.");
        self.immobilize(3, "being terrified of a demon", None);
    }
}
