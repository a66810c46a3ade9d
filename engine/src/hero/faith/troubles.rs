//! The plights that a god may mend.

use crate::prelude::*;

/// From the gravest to the slightest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trouble {
    Stoning,
    Sliming,
    Strangling,
    Lava,
    Sickness,
    Starvation,
    Gas,
    Wounds,
    Lycanthropy,
    Collapse,
    WalledIn,
    /// Something cursed that leaves the hero helpless.
    Crippled(ObjectId),
    Handless,
    Punishment,
    Cursed(ObjectId),
    CursedSaddle(ObjectId),
    Senseless,
    Drained,
    Lame,
    Hunger,
    Stunned,
    Confused,
    Hallucinating,
}

impl Trouble {
    pub(super) fn is_major(self) -> bool {
        use Trouble::*;
        matches!(
            self,
            Stoning
                | Sliming
                | Strangling
                | Lava
                | Sickness
                | Starvation
                | Gas
                | Wounds
                | Lycanthropy
                | Collapse
                | WalledIn
                | Crippled(_)
                | Handless
        )
    }
}

impl State {
    #[doc(alias = "stuck_in_wall")]
    pub(crate) fn is_stuck_in_wall(&self) -> bool {
        !self.phasing()
            && Direction::COMPASS.into_iter().all(|step| {
                let pos = self.hero.pos + step;
                !pos.on_map()
                    || self.terrain(pos).is_obstructed()
                        && !matches!(
                            self.terrain(pos),
                            Terrain::SecretDoor | Terrain::SecretCorridor
                        )
                    || self.boulders_bar(step) && !self.hero.form.throws_rocks()
            })
    }

    #[doc(alias = "blocked_boulder")]
    fn boulders_bar(&self, step: Direction) -> bool {
        let beyond = self.hero.pos + step * 2;
        let boulders = self
            .pile(self.hero.pos + step)
            .iter()
            .filter(|&&it| self[it].kind == ObjectKind::Boulder)
            .count();
        boulders > 0
            && (boulders > 2
                || !beyond.on_map()
                || boulders == 2 && !self.is_pool_or_lava(beyond)
                || step.is_diagonal() && self.level.flags.sokoban_rules
                || self.terrain(beyond).is_obstructed()
                || self.kind_at(ObjectKind::Boulder, beyond).is_some())
    }

    fn if_cursed(&self, slot: Option<ObjectId>) -> Option<ObjectId> {
        slot.filter(|&it| self[it].cursed)
    }

    fn cursed_kind(&self, slot: Option<ObjectId>, kind: ObjectKind) -> Option<ObjectId> {
        self.if_cursed(slot).filter(|&it| self[it].kind == kind)
    }

    fn lost_strength(&self) -> i32 {
        let strength = self.hero.attributes[Attribute::Strength];
        strength.peak - strength.base
    }

    fn mortal_trouble(&self) -> Option<Trouble> {
        let troubles = [
            (self.turning_to_stone(), Trouble::Stoning),
            (self.turning_to_slime(), Trouble::Sliming),
            (self.strangled(), Trouble::Strangling),
            (self.trapped_in(Trapped::Lava), Trouble::Lava),
            (self.sick(), Trouble::Sickness),
            (self.hero.hunger >= HungerState::Weak, Trouble::Starvation),
            (self.is_endangered_by_cloud(), Trouble::Gas),
            (
                (!self.polymorphed() || self.unchanging()) && self.critically_low_hp(false),
                Trouble::Wounds,
            ),
            (self.hero.lycanthropy.is_some(), Trouble::Lycanthropy),
            (
                self.encumbrance() >= Encumbrance::Overtaxed && self.lost_strength() > 3,
                Trouble::Collapse,
            ),
            (self.is_stuck_in_wall(), Trouble::WalledIn),
        ];
        troubles.into_iter().find(|it| it.0).map(|it| it.1)
    }

    fn bodily_trouble(&self) -> Option<Trouble> {
        let blinder = self.engulfer().is_some_and(|it| {
            self[it].species.find_attack(AttackKind::Engulf, DamageKind::Blind).is_some()
        });
        let blinded = self[Property::Blinded].timeout > 1
            && self[Property::Blinded].intrinsic.is_empty()
            && !blinder;
        let drained =
            Attribute::ALL.iter().map(|&it| self.hero.attributes[it]).any(|it| it.base < it.peak);
        let troubles = [
            (blinded || self[Property::Deaf].timeout > 1, Trouble::Senseless),
            (drained, Trouble::Drained),
            (self.wounded_legs() && self.hero.steed.is_none(), Trouble::Lame),
            (self.hero.hunger >= HungerState::Hungry, Trouble::Hunger),
            (self[Property::Stunned].timeout != 0, Trouble::Stunned),
            (self[Property::Confusion].timeout != 0, Trouble::Confused),
            (self[Property::Hallucination].timeout != 0, Trouble::Hallucinating),
        ];
        troubles.into_iter().find(|it| it.0).map(|it| it.1)
    }
}

impl Game<'_> {
    #[doc(alias = "in_trouble")]
    pub(super) fn worst_trouble(&mut self) -> Option<Trouble> {
        if let Some(trouble) = self.mortal_trouble().or_else(|| self.crippling_trouble()) {
            return Some(trouble);
        }
        if self.punished() || self.trapped_in(Trapped::BuriedBall) {
            return Some(Trouble::Punishment);
        }
        let clumsy = self
            .cursed_kind(self.objects.worn.gloves, ObjectKind::GauntletsOfFumbling)
            .or(self.cursed_kind(self.objects.worn.boots, ObjectKind::FumbleBoots));
        let saddle =
            self.if_cursed(self.hero.steed.and_then(|steed| self.worn_by(steed, WornMask::SADDLE)));
        clumsy
            .or_else(|| self.worst_cursed_item())
            .map(Trouble::Cursed)
            .or(saddle.map(Trouble::CursedSaddle))
            .or(self.bodily_trouble())
    }

    fn what_holds_either_ring(&mut self, kind: ObjectKind) -> Option<ObjectId> {
        self.what_holds_ring(WornMask::LEFT_RING, kind)
            .or_else(|| self.what_holds_ring(WornMask::RIGHT_RING, kind))
    }

    fn crippling_trouble(&mut self) -> Option<Trouble> {
        let afloat = self
            .cursed_kind(self.objects.worn.boots, ObjectKind::LevitationBoots)
            .or_else(|| self.what_holds_either_ring(ObjectKind::RingOfLevitation));
        let handless = self.hero.form.is_handless();
        if let Some(object) = afloat
            .or_else(|| if handless || !self.has_free_hand() { self.welded_weapon() } else { None })
        {
            return Some(Trouble::Crippled(object));
        }
        let handless = handless && self.polymorphed();
        if handless && !self.unchanging() {
            return Some(Trouble::Handless);
        }
        let amulet = self
            .cursed_kind(self.objects.worn.amulet, ObjectKind::AmuletOfUnchanging)
            .filter(|_| handless);
        amulet
            .or(self.if_cursed(self.objects.worn.eyewear).filter(|_| self.blindfolded()))
            .map(Trouble::Crippled)
    }

    fn worst_cursed_item(&mut self) -> Option<ObjectId> {
        let mut carried =
            self.inventory().into_iter().filter(|&it| self[it].cursed).collect::<Vec<_>>();
        if self.encumbrance() >= Encumbrance::Strained
            && let Some(&stone) = carried.iter().find(|&&it| self[it].kind == ObjectKind::Loadstone)
        {
            return Some(stone);
        }
        carried.retain(|&it| self[it].kind == ObjectKind::Loadstone || self.confers_luck(it));
        let weapon = self.welded_weapon();
        let worn = &self.objects.worn;
        let hampering =
            weapon.filter(|&it| worn.right_ring.is_some() || self[it].kind.is_two_handed());
        let helmet = worn.helmet.filter(|&it| self[it].kind != ObjectKind::HelmOfOppositeAlignment);
        [
            hampering,
            worn.gloves,
            worn.shield,
            worn.cloak,
            worn.suit,
            helmet,
            worn.boots,
            worn.shirt,
            worn.amulet,
            worn.left_ring,
            worn.right_ring,
            worn.eyewear,
            weapon,
            worn.alternate.filter(|_| self.hero.two_weapons),
            carried.first().copied(),
        ]
        .into_iter()
        .find_map(|slot| self.if_cursed(slot))
    }

    #[doc(alias = "fix_worst_trouble")]
    pub(super) fn mend_trouble(&mut self, trouble: Trouble) {
        match trouble {
            Trouble::Stoning => self.stop_stoning(Some("You feel more limber.")),
            Trouble::Sliming => self.set_sliming(0, Some("The slime disappears.")),
            Trouble::Strangling => self.mend_strangling(),
            Trouble::Lava => {
                if !self.teleport_hero_safely(Transfer::empty()) {
                    self.release_from_trap(true);
                }
                self.tell_of_rescue(Death::Dissolved);
            }
            Trouble::Starvation | Trouble::Hunger => {
                say!(self, "Your {} feels content.", self.body_part(BodyPart::Stomach));
                self.reset_hunger();
                self.status_changed();
            }
            Trouble::Sickness => {
                self.feel("better.");
                self.cure_sickness(Sickness::all(), Feedback::Quiet);
            }
            Trouble::Gas => self.rescue_from_cloud(),
            Trouble::Wounds => self.mend_wounds(),
            Trouble::Lycanthropy => self.leave_were_form(true),
            Trouble::Collapse => {
                self.feel(if self.lost_strength() > 6 { "much stronger." } else { "stronger." });
                self.restore_to_peak(Attribute::Strength);
                if self.fixed_abilities()
                    && let Some(holder) =
                        self.what_holds_either_ring(ObjectKind::RingOfSustainAbility)
                {
                    self.lift_curse(holder);
                }
            }
            Trouble::WalledIn if self.teleport_hero_safely(Transfer::empty()) => {
                self.say("Your surroundings change.")
            }
            Trouble::WalledIn => {
                let turns = self.d(4, 4) + 4;
                self[Property::PassesWalls].set_timeout(turns);
                self.feel("much slimmer.");
            }
            Trouble::Crippled(object) | Trouble::Cursed(object) => self.lift_curse(object),
            Trouble::Handless => {
                self.say("Your shape becomes uncertain.");
                self.rehumanize();
            }
            Trouble::Punishment => {
                self.say("Your chain disappears.");
                if self.trapped_in(Trapped::BuriedBall) {
                    self.slip_buried_ball();
                } else {
                    self.unpunish();
                }
            }
            Trouble::CursedSaddle(saddle) => self.uncurse_with_glow(saddle),
            Trouble::Senseless => self.mend_senses(),
            Trouble::Drained => {
                if self.hallucinating() {
                    self.say("There's a tiger in your tank.");
                } else {
                    self.feel("in good health again.");
                }
                Attribute::ALL.iter().for_each(|&attribute| self.restore_to_peak(attribute));
                self.announce_burden();
            }
            Trouble::Lame => self.heal_legs(),
            Trouble::Stunned => self.set_stun(0, Feedback::Spoken),
            Trouble::Confused => self.set_confusion(0, Feedback::Spoken),
            Trouble::Hallucinating => {
                self.say("Looks like you are back in Kansas.");
                self.set_hallucination(0, Feedback::Quiet);
            }
        }
    }

    pub(super) fn restore_to_peak(&mut self, attribute: Attribute) {
        let it = &mut self.hero.attributes[attribute];
        if it.base < it.peak {
            it.base = it.peak;
            self.status_changed();
        }
    }

    pub(crate) fn lose_strangling_amulet(&mut self) {
        if let Some(amulet) = self
            .objects
            .worn
            .amulet
            .filter(|&it| self[it].kind == ObjectKind::AmuletOfStrangulation)
        {
            self.say("Your amulet vanishes!");
            self.use_up(amulet);
        }
    }

    fn mend_strangling(&mut self) {
        self.lose_strangling_amulet();
        self.say("You can breathe again.");
        self[Property::Strangled].clear_intrinsic();
        self.status_changed();
    }

    fn mend_wounds(&mut self) {
        self.feel("much better.");
        if self.polymorphed() {
            let max = (self.hero.form_max_hp + self.rnd(5)).max(6);
            (self.hero.form_hp, self.hero.form_max_hp) = (max, max);
        }
        let gain = if self.hero.max_hp < self.hero.level * 5 + 11 { self.rnd(5) } else { 0 };
        self.set_max_hp((self.hero.max_hp + gain).max(6));
        self.hero.hp = self.hero.max_hp;
        self.status_changed();
    }

    fn mend_senses(&mut self) {
        let mut news = None;
        let deafened = self[Property::Deaf].timeout != 0;
        if self.blinded() {
            let eyes = self.hero_eyes();
            news = Some(format!("Your {eyes} {} better", agree(&eyes, "feel")));
            self.hero.creamed = 0;
            self.set_blindness(0, Feedback::Quiet);
        }
        if deafened {
            self.set_deafness(0, Feedback::Quiet);
            if !self.deaf() {
                news = Some(
                    news.map_or("You".to_owned(), |news| news + " and you") + " can hear again",
                );
            }
        }
        if let Some(news) = news {
            say!(self, "{news}.");
        }
    }

    #[doc(alias = "fix_curse_trouble")]
    fn lift_curse(&mut self, object: ObjectId) {
        let worn = self[object].worn;
        if worn.contains(WornMask::GLOVES) && self.slippery_fingers() {
            self.set_slippery_fingers(0);
            say!(self, "Your {} are no longer slippery.", self.armor_noun(object));
            if !self[object].cursed {
                return;
            }
        }
        if !self.blind() || worn.contains(WornMask::EYEWEAR) && self.only_blindfolded() {
            let glows = if worn.intersects(WornMask::RINGS) {
                format!(
                    "Your {} ring softly glows",
                    if worn.contains(WornMask::LEFT_RING) { "left" } else { "right" }
                )
            } else {
                self.your_object_does_cap(object, "softly glow")
            };
            say!(self, "{glows} {}.", self.perceived_color("amber"));
            self.terminal.last_message = Some(Topic::ObjectGlows);
            self[object].blessing_known = !self.hallucinating();
        }
        self.uncurse(object);
    }

    pub(super) fn uncurse_with_glow(&mut self, object: ObjectId) {
        if !self.blind() {
            say!(
                self,
                "{} {}.",
                self.your_object_does_cap(object, "softly glow"),
                self.perceived_color("amber")
            );
            self.terminal.last_message = Some(Topic::ObjectGlows);
            self[object].blessing_known = true;
        }
        self.uncurse(object);
    }
}
