//! What each scroll does, and the spells that do the same.

use crate::prelude::*;

/// What the hero can make of a scroll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Plain,
    Unclear,
    /// The effect has already disposed of the scroll.
    UsedUp,
}

use Reading::{Plain, Unclear, UsedUp};

impl Reading {
    pub(super) fn plain_if(shown: bool) -> Self {
        if shown { Plain } else { Unclear }
    }
}

impl From<Detection> for Reading {
    fn from(found: Detection) -> Self {
        match found {
            Detection::Nothing => UsedUp,
            Detection::Unclear => Unclear,
            Detection::Found => Plain,
        }
    }
}

impl Game<'_> {
    #[doc(alias = "seffects")]
    pub(crate) fn scroll_takes_effect(&mut self, scroll: ObjectId) -> Reading {
        let Object { kind, blessed, cursed, .. } = self[scroll];
        let (confused, known) = (self.confused(), self.kind_known(kind));
        if kind.data().magic {
            self.exercise(Attribute::Wisdom);
        }
        match kind {
            ObjectKind::ScrollOfEnchantArmor => return self.enchant_armor(scroll),
            ObjectKind::ScrollOfDestroyArmor => return self.ruin_armor(scroll),
            ObjectKind::ScrollOfEnchantWeapon => return self.enchant_weapon_by(scroll),
            ObjectKind::ScrollOfConfuseMonster | ObjectKind::SpellbookOfConfuseMonster => {
                return self.charge_hands(scroll);
            }
            ObjectKind::ScrollOfScareMonster | ObjectKind::SpellbookOfCauseFear => {
                return self.spread_fear(scroll);
            }
            ObjectKind::ScrollOfRemoveCurse | ObjectKind::SpellbookOfRemoveCurse => {
                return self.lift_curses(Some(scroll), self[scroll].blessing(), confused);
            }
            ObjectKind::ScrollOfCreateMonster | ObjectKind::SpellbookOfCreateMonster => {
                let count = if confused || cursed { 13 } else { 1 }
                    + if !blessed && self.one_in(73) { self.rnd(4) } else { 0 };
                return Reading::plain_if(self.summon_around_hero(
                    count,
                    confused.then_some(Species::AcidBlob),
                    false,
                ));
            }
            ObjectKind::ScrollOfTaming | ObjectKind::SpellbookOfCharmMonster => {
                return self.charm_neighbors(scroll);
            }
            ObjectKind::ScrollOfLight => return self.read_light(scroll),
            ObjectKind::ScrollOfTeleportation if confused || cursed => self.level_teleport(),
            ObjectKind::ScrollOfTeleportation => {
                self.teleport_hero_by(Some(scroll));
                return Unclear;
            }
            ObjectKind::ScrollOfGoldDetection if confused || cursed => {
                return if self.detect_traps(Some(scroll)) == Detection::Nothing {
                    UsedUp
                } else {
                    Unclear
                };
            }
            ObjectKind::ScrollOfGoldDetection => return self.detect_gold(scroll).into(),
            ObjectKind::ScrollOfFoodDetection | ObjectKind::SpellbookOfDetectFood => {
                return self.detect_food(Some(scroll)).into();
            }
            ObjectKind::ScrollOfIdentify | ObjectKind::SpellbookOfIdentify => {
                return self.identify_by(scroll);
            }
            ObjectKind::ScrollOfCharging => return self.read_charging(scroll),
            ObjectKind::ScrollOfMagicMapping | ObjectKind::SpellbookOfMagicMapping => {
                return self.map_by(scroll);
            }
            ObjectKind::ScrollOfFire => return self.read_fire(scroll),
            ObjectKind::ScrollOfEarth => return self.read_earth(scroll),
            ObjectKind::ScrollOfAmnesia => self.suffer_amnesia(blessed),
            ObjectKind::ScrollOfPunishment if confused || blessed => self.feel("guilty."),
            ObjectKind::ScrollOfPunishment => self.punish(Some(scroll)),
            ObjectKind::ScrollOfGenocide | ObjectKind::ScrollOfStinkingCloud => {
                if !known {
                    say!(self, "You have found a scroll of {}!", kind.name());
                }
                if kind == ObjectKind::ScrollOfGenocide {
                    self.read_genocide(scroll)
                } else {
                    self.place_stinking_cloud(scroll, known)
                }
            }
            ObjectKind::ScrollOfMail => {
                self.say(match (self[scroll].enchantment, self[scroll].ident % 2) {
                    (2, 1) => "This scroll is marked \"Postage Due\".",
                    (2, _) => "This scroll is marked \"Return to Sender\".",
                    (1, 1) => "This seems to be a chain letter threatening your luck.",
                    (1, _) => {
                        "This seems to be junk mail addressed to the finder of the Eye of Larn."
                    }
                    _ => "That was a scroll of mail?",
                })
            }
            _ if self.blind() => {
                self.say("You don't remember there being any magic words on this scroll.")
            }
            _ => self.say("This scroll seems to be blank."),
        }
        Plain
    }

    fn charge_hands(&mut self, source: ObjectId) -> Reading {
        let (blessed, unseen, hands) = (
            self[source].blessed,
            self.blind() || self.invisible_to_self(),
            plural(self.body_part(BodyPart::Hand)),
        );
        let (backfires, charged) = (
            self.hero.form.class != MonsterClass::Human || self[source].cursed,
            self.hero.confusing_touch > 0,
        );
        if !backfires && self.confused() && blessed {
            let aura = if unseen {
                "faint buzz".into()
            } else {
                format!("{} glow", self.perceived_color("red"))
            };
            say!(self, "A {aura} surrounds your {}.", self.body_part(BodyPart::Head));
            self.set_confusion(0, Feedback::Spoken);
            return Unclear;
        } else if backfires || self.confused() {
            match (backfires, unseen) {
                (true, _) if self.confused() => {}
                (true, _) => self.feel("confused."),
                (false, true) => say!(self, "Your {hands} begin to tingle."),
                (false, false) => {
                    say!(self, "Your {hands} begin to glow {}.", self.perceived_color("purple"))
                }
            }
            let turns = self.rnd(100);
            self.add_confusion(turns, Feedback::Quiet);
            return Unclear;
        }
        match (blessed, unseen) {
            (false, true) => {
                say!(self, "Your {hands} tingle{}.", if charged { " even more" } else { "" })
            }
            (false, false) if charged => {
                say!(self, "The {} glow of your {hands} intensifies.", self.perceived_color("red"))
            }
            (false, false) => {
                say!(self, "Your {hands} begin to glow {}.", self.perceived_color("red"))
            }
            (true, true) => say!(
                self,
                "Your {hands} tingle {} sharply.",
                if charged { "even more" } else { "very" }
            ),
            (true, false) => say!(
                self,
                "Your {hands} glow {} brilliant {}.",
                if charged { "an even more" } else { "a" },
                self.perceived_color("red")
            ),
        }
        let touches = if blessed { self.rn1(8, 2) } else { self.rnd(2) }
            + if self[source].class() == ObjectClass::Scroll { 3 } else { 0 };
        self.hero.confusing_touch += if self.hero.confusing_touch >= 40 { 1 } else { touches };
        Unclear
    }

    fn spread_fear(&mut self, source: ObjectId) -> Reading {
        let (rouses, class, mut foes) =
            (self.confused() || self[source].cursed, self[source].class(), false);
        self.for_each_monster(|game, monster| {
            if !game.can_see(game[monster].pos) {
                return;
            }
            if rouses {
                let it = &mut game[monster];
                (it.fleeing, it.asleep, it.paralyzed, it.paralyzed_turns) =
                    (false, false, false, 0);
            } else if !game.resist(monster, class, 0, false) {
                game.make_flee(monster, 0, Fright::empty());
            }
            foes |= game[monster].tameness == 0;
        });
        if class == ObjectClass::Scroll || !foes {
            self.hear(&format!(
                "{} {}.",
                if rouses { "sad wailing" } else { "maniacal laughter" },
                if foes { "close by" } else { "in the distance" }
            ));
        }
        Unclear
    }

    pub(crate) fn remove_curses_by_magic(&mut self, blessed: bool, confused: bool) {
        self.exercise(Attribute::Wisdom);
        self.lift_curses(None, i32::from(blessed), confused);
    }

    /// Whether a scroll of remove curse that is not blessed reaches an object.
    fn is_in_active_use(&self, object: ObjectId) -> bool {
        let it = &self[object];
        let worn =
            it.worn - (WornMask::BALL | WornMask::CARRIED_ARTIFACT | WornMask::INVOKED_ARTIFACT);
        it.kind == ObjectKind::Loadstone
            || it.leashed.is_some()
            || match it.class() {
                _ if worn.contains(WornMask::ALTERNATE) => self.hero.two_weapons,
                _ if !worn.contains(WornMask::QUIVER) => !worn.is_empty(),
                ObjectClass::Weapon => it.kind.data().merges,
                class => class == ObjectClass::Gem && self.is_slinging(),
            }
    }

    fn lift_curses(&mut self, source: Option<ObjectId>, blessing: i32, confused: bool) -> Reading {
        self.feel(match (self.hallucinating(), confused) {
            (false, false) => "like someone is helping you.",
            (false, true) => "like you need some help.",
            (true, false) => "in touch with the Universal Oneness.",
            (true, true) => "the power of the Force against you!",
        });
        if blessing < 0 {
            self.say("The scroll disintegrates.");
        } else {
            for object in self.inventory() {
                let exempt = self[object].class() == ObjectClass::Coin
                    || (source == Some(object) && self[object].quantity == 1);
                if !exempt
                    && (blessing > 0 || self.is_in_active_use(object))
                    && self.cleanse_object(object, confused)
                    && self[object].blessing_known
                {
                    source.inspect(|&scroll| self.learn_scroll(scroll));
                }
            }
            if let Some(saddle) =
                self.hero.steed.and_then(|steed| self.worn_by(steed, WornMask::SADDLE))
                && self.cleanse_object(saddle, confused)
            {
                if !self.blind() {
                    say!(
                        self,
                        "{} {}.",
                        self.your_object_does_cap(saddle, "glow"),
                        self.perceived_color("amber")
                    );
                }
                self[saddle].blessing_known = !self.blind() && !self.hallucinating();
            }
        }
        if self.punished() && !confused {
            self.unpunish();
        }
        if self.trapped_in(Trapped::BuriedBall) {
            self.slip_buried_ball();
            say!(self, "The clasp on your {} vanishes.", self.body_part(BodyPart::Leg));
        }
        Unclear
    }

    /// Returns whether a curse was lifted.
    fn cleanse_object(&mut self, object: ObjectId, confused: bool) -> bool {
        let shop_water = self[object].unpaid && self[object].kind == ObjectKind::PotionOfWater;
        if confused {
            self.maybe_bless_or_curse(object, 2);
            self[object].blessing_known = false;
            if shop_water && self[object].blessing() != 0 {
                self.alter_cost(object, 0);
            }
        } else if self[object].cursed {
            if shop_water {
                self.charge_for_alteration(object, Alteration::Uncurse);
            }
            self.uncurse(object);
            return true;
        }
        false
    }

    /// Returns 1 if the monster became friendlier and -1 if it became hostile.
    #[doc(alias = "maybe_tame")]
    fn charm(&mut self, monster: MonsterId, source: ObjectId) -> i32 {
        let (tameness, peaceful) = (self[monster].tameness, self[monster].peaceful);
        if self[source].cursed {
            self.anger(monster, false);
            return -i32::from(peaceful && !self[monster].peaceful);
        }
        if !self.resist(monster, self[source].class(), 0, false) || self[monster].is_shopkeeper {
            self.tame(monster, Some(source), false);
        }
        i32::from((!peaceful && self[monster].peaceful) || tameness != self[monster].tameness)
    }

    fn charm_neighbors(&mut self, source: ObjectId) -> Reading {
        let (mut met, mut change, mut seen_change) = (false, 0, 0);
        let reach = if self.hero.swallowed {
            0
        } else if self.confused() {
            5
        } else {
            1
        };
        for pos in self.hero.pos.around(reach).filter(|pos| pos.on_map()) {
            if let Some(monster) = self
                .engulfer()
                .or(self.monster_at(pos))
                .or(self.hero.steed.filter(|_| self.hero_at(pos)))
            {
                let result = self.charm(monster, source);
                (met, change) = (true, change + result);
                seen_change += if reach == 0 || self.can_spot(monster) { result } else { 0 };
            }
        }
        if change == 0 {
            self.say(if met {
                "Nothing interesting seems to happen."
            } else {
                "Nothing interesting happens."
            });
        } else {
            say!(
                self,
                "The neighborhood {} {}friendlier.",
                if seen_change == 0 { "seems" } else { "is" },
                if change < 0 { "un" } else { "" }
            );
        }
        Reading::plain_if(seen_change > 0)
    }

    #[doc(alias = "forget")]
    fn suffer_amnesia(&mut self, mild: bool) {
        if self.punished() {
            (self.hero.fetters.ball_felt, self.hero.fetters.chain_felt) = (false, false);
        }
        if !mild {
            self.forget_spells();
        }
        let skills = self.rnd(if mild { 3 } else { 5 });
        self.drain_skills(skills);
        for monster in self.all_monsters().into_iter().chain(self.monsters.migrating.clone()) {
            self[monster].ever_seen &=
                [self.hero.steed, self.hero.stuck_to].contains(&Some(monster));
        }
        let thought = if self.hallucinating() {
            "Your mind releases itself from mundane concerns."
        } else if self.hero.name.starts_with_any_case("Maud") {
            "As your mind turns inward on itself, you forget everything else."
        } else if self.rn2(2) != 0 {
            "Who was that Maud person anyway?"
        } else {
            "Thinking of Maud you forget everything else."
        };
        self.say(thought);
        self.abuse(Attribute::Wisdom);
    }

    fn identify_by(&mut self, source: ObjectId) -> Reading {
        let Object { kind, blessed, cursed, .. } = self[source];
        let is_scroll = kind == ObjectKind::ScrollOfIdentify;
        let new = is_scroll && !self.kind_known(kind);
        if is_scroll {
            let only_itself = self.confused() || (cursed && new);
            self.use_up(source);
            if only_itself {
                self.say("You identify this as an identify scroll.");
            } else if new {
                self.say("This is an identify scroll.");
            }
            self.learn_scroll(source);
            if only_itself {
                return UsedUp;
            }
        }
        if self.inventory().is_empty() {
            say!(
                self,
                "You're not carrying anything{} to be identified.",
                if is_scroll { " else" } else { "" }
            );
        } else {
            let count = if blessed || (!cursed && self.one_in(5)) { self.rn2(5) } else { 1 };
            self.identify_pack(
                if count == 1 && blessed && self.luck() > 0 { 2 } else { count },
                new,
            );
        }
        UsedUp
    }

    fn map_by(&mut self, source: ObjectId) -> Reading {
        let (is_scroll, head) =
            (self[source].class() == ObjectClass::Scroll, self.body_part(BodyPart::Head));
        if self.level.flags.no_magic_mapping {
            if is_scroll {
                self.say("Your mind is filled with crazy lines!");
                if self.hallucinating() {
                    self.say("Wow!  Modern art.")
                } else {
                    say!(self, "Your {head} spins in bewilderment.")
                }
            } else {
                say!(self, "Your {head} spins as something blocks the spell!");
            }
            let turns = self.rnd(30);
            self.add_confusion(turns, Feedback::Quiet);
            return Unclear;
        }
        for pos in Pos::all() {
            if is_scroll
                && self[source].blessed
                && self.level.cells[pos].terrain == Terrain::SecretDoor
            {
                self.reveal_secret_door(pos);
                if self.on_level(Landmark::Rogue) {
                    self.unblock_light(pos);
                }
            }
        }
        self.say("A map coalesces in your mind!");
        let garbled = self[source].cursed && !self.confused();
        if garbled {
            self[Property::Confusion].timeout = 1;
        }
        self.without_notices(Self::map_level);
        if garbled {
            self[Property::Confusion].timeout = 0;
            self.say("Unfortunately, you can't grasp the details.");
        }
        Plain
    }
}
