//! Musical instruments: improvising, and playing the castle's tune.

use CommandResult::{Free, TookTime};

use crate::prelude::*;

const BEATS: [&str; 8] = [
    "stepper",
    "one drop",
    "slow two",
    "triple stroke roll",
    "double shuffle",
    "half-time shuffle",
    "second line",
    "train",
];

/// What an instrument sounds like when its magic does not come through.
fn without_magic(kind: ObjectKind) -> ObjectKind {
    match kind {
        ObjectKind::MagicFlute => ObjectKind::WoodenFlute,
        ObjectKind::FrostHorn | ObjectKind::FireHorn => ObjectKind::TooledHorn,
        ObjectKind::MagicHarp => ObjectKind::WoodenHarp,
        ObjectKind::DrumOfEarthquake => ObjectKind::LeatherDrum,
        plain => plain,
    }
}

/// How many notes are right but out of place, and how many are in place.
fn compare_tunes(played: &[u8], tune: &[u8]) -> (i32, i32) {
    let (mut tumblers, mut gears, mut matched) = (0, 0, [false; 5]);
    for (place, note) in played.iter().take(5).enumerate() {
        if *note == tune[place] {
            gears += 1;
            matched[place] = true;
        } else if let Some(other) = (0..5).find(|&other| {
            !matched[other] && *note == tune[other] && played.get(other) != Some(note)
        }) {
            tumblers += 1;
            matched[other] = true;
        }
    }
    (tumblers, gears)
}

impl Game<'_> {
    #[doc(alias = "do_play_instrument")]
    pub(super) fn play_instrument(&mut self, instrument: ObjectId) -> CommandResult {
        let plain = without_magic(self[instrument].kind);
        if self.underwater() {
            return self.refuse_use("You can't play music underwater!");
        }
        if matches!(plain, ObjectKind::WoodenFlute | ObjectKind::TooledHorn | ObjectKind::Bugle)
            && !self.can_blow(Actor::Hero)
        {
            say!(self, "You are incapable of playing {}.", self.the_simple_name(instrument));
            return Free;
        }
        let may_choose = plain != ObjectKind::LeatherDrum
            && !(self.stunned() || self.confused() || self.hallucinating());
        match if may_choose { self.ask_yes_no_quit("Improvise?") } else { 'y' } {
            'y' => self.improvise(instrument),
            answer => {
                let Some(notes) = (answer == 'n').then(|| self.ask_for_tune()).flatten() else {
                    return self.refuse_use("Never mind.");
                };
                let name = the(self.object_name(instrument));
                if self.deaf() {
                    say!(self, "You can feel {name} emitting vibrations.");
                } else {
                    say!(self, "You extract a strange sound from {name}!");
                }
                if self.on_level(Landmark::Castle) {
                    self.play_to_drawbridge(&notes);
                }
            }
        }
        TookTime
    }

    fn ask_for_tune(&mut self) -> Option<String> {
        match if self.hero.milestones.heard_tune == 2 {
            self.ask_yes_no_quit("Play the passtune?")
        } else {
            'n'
        } {
            'q' => None,
            'y' => Some(self.dungeon.tune.to_string()),
            _ => Some(
                squeeze_spaces(&self.ask_line("What tune are you playing? [5 notes, A-G]")?)
                    .to_ascii_uppercase()
                    .replace('H', "B"),
            ),
        }
    }

    fn play_to_drawbridge(&mut self, notes: &str) {
        self.exercise(Attribute::Wisdom);
        let here = self.hero.pos;
        let around =
            (-1..=1).flat_map(|dy| (-1..=1).map(move |dx| Pos::new(here.x + dx, here.y + dy)));
        let bridge = around.filter(|pos| pos.on_map()).find_map(|pos| self.find_drawbridge(pos));
        if notes == *self.dungeon.tune {
            let Some(bridge) = bridge else { return };
            self.master_tune();
            if self.level.cells[bridge].terrain == Terrain::DrawbridgeDown {
                self.close_drawbridge(bridge);
            } else {
                self.open_drawbridge(bridge);
            }
        } else if !self.deaf() {
            self.hero.milestones.heard_tune = self.hero.milestones.heard_tune.max(1);
            if bridge.is_none() {
                return;
            }
            let (tumblers, gears) = compare_tunes(notes.as_bytes(), self.dungeon.tune.as_bytes());
            let sounds: Vec<String> = [(tumblers, "tumbler", "click"), (gears, "gear", "turn")]
                .into_iter()
                .filter(|part| part.0 > 0)
                .map(|(count, part, verb)| {
                    format!("{count} {part}{} {verb}", if count == 1 { "" } else { "s" })
                })
                .collect();
            if !sounds.is_empty() {
                self.hear(&format!("{}.", sounds.join(" and ")));
            }
            if gears == 5 {
                self.master_tune();
            }
        }
    }

    fn master_tune(&mut self) {
        self.hero.milestones.heard_tune = 2;
        self.achieve(Achievement::Tune);
    }

    fn start_playing(&mut self, instrument: ObjectId) {
        let mut state = (self.stunned(), self.confused(), self.hallucinating());
        if self.rn2(2) == 0 {
            if state == (true, true, false) {
                let dizzy = self.rn2(2) == 0;
                state = (dizzy, !dizzy, false);
            } else if state.2 {
                state = (false, false, true);
            }
        }
        match state {
            (false, false, false) => {
                say!(self, "You start playing {}.", self.your_object(instrument))
            }
            (true, false, false) if self.deaf() => self.feel("a monotonous vibration."),
            (true, false, false) => self.say("You radiate an obnoxious droning sound."),
            (false, true, false) if self.deaf() => self.feel("a jarring vibration."),
            (false, true, false) => self.say("You generate a raucous noise."),
            (false, false, true) => {
                self.say("You disseminate a kaleidoscopic display of floating butterflies.")
            }
            _ => self.say("What you perform is quite far from music..."),
        }
    }

    /// Makes up notes that nobody hears. Returns whether they are the last ones over again.
    #[doc(alias = "improvised_notes")]
    fn compose(&mut self) -> bool {
        if self.unchanging() && self.hero.tools.has_improvised {
            return true;
        }
        for _ in 0..self.rnd(5) {
            self.rn2(7);
        }
        self.hero.tools.has_improvised = true;
        false
    }

    #[doc(alias = "do_improvisation")]
    fn improvise(&mut self, instrument: ObjectId) {
        let (kind, steady) = (self[instrument].kind, !(self.stunned() || self.confused()));
        let voice =
            if steady && self[instrument].enchantment > 0 { kind } else { without_magic(kind) };
        self.start_playing(instrument);
        let familiar = self.compose();
        let again = |words: &'static str| if familiar { words } else { "" };
        if voice != without_magic(voice) {
            self.spend_charge(instrument, true);
        }
        let (level, deaf) = (self.hero.level, self.deaf());
        match voice {
            ObjectKind::MagicFlute => {
                say!(
                    self,
                    "You {}produce {}{} music.",
                    if deaf { "seem to " } else { "" },
                    if self.hallucinating() { "piped" } else { "soft" },
                    again(", familiar")
                );
                self.reach_listeners(level * 5, Self::lull_listener);
            }
            ObjectKind::WoodenFlute => {
                let well = self.plays_well() && steady;
                let verb = if well { "trill" } else { "toot" };
                if deaf {
                    let name = self.your_object(instrument);
                    self.feel(&format!("{name} {verb}."));
                } else {
                    say!(
                        self,
                        "{}{}.",
                        self.the_object_does(instrument, verb),
                        again(" a familiar tune")
                    );
                }
                if well {
                    self.reach_listeners(level * 3, Self::charm_snake);
                }
            }
            ObjectKind::MagicHarp => {
                if deaf {
                    self.feel("very soothing vibrations.");
                } else {
                    say!(
                        self,
                        "{} very attractive{} music.",
                        self.the_object_does(instrument, "produce"),
                        again(" and familiar")
                    );
                }
                let reach = if self.engulfer().is_some() { 1 } else { (level - 1) / 3 + 2 };
                self.reach_listeners(reach, Self::enthrall);
            }
            ObjectKind::WoodenHarp => {
                let well = self.plays_well() && steady;
                let sound = if well {
                    format!("produces a {}lilting melody", again("familiar, "))
                } else {
                    format!("twangs{}", again(" a familiar tune"))
                };
                if deaf {
                    self.feel("soothing vibrations.");
                } else {
                    say!(self, "{} {sound}.", capitalize(self.your_object(instrument)));
                }
                if well {
                    self.reach_listeners(level * 3, Self::calm_nymph);
                }
            }
            ObjectKind::FireHorn | ObjectKind::FrostHorn => {
                return self.blow_magic_horn(instrument);
            }
            ObjectKind::TooledHorn => {
                if deaf {
                    self.say("You blow into the horn.");
                } else {
                    say!(self, "You produce a frightful, grave{} sound.", again(", yet familiar,"));
                }
                self.startle_monsters(level * 30);
                return self.abuse(Attribute::Wisdom);
            }
            ObjectKind::Bugle => {
                if deaf {
                    self.say("You blow into the bugle.");
                } else {
                    say!(
                        self,
                        "You extract a loud{} noise from {}.",
                        again(", familiar"),
                        self.your_object(instrument)
                    );
                }
                self.awaken_soldiers(Actor::Hero);
                return self.abuse(Attribute::Wisdom);
            }
            ObjectKind::DrumOfEarthquake => return self.drum_up_earthquake(),
            _ => return self.beat_drum(voice != kind, familiar),
        }
        self.exercise(Attribute::Dexterity);
    }

    fn plays_well(&mut self) -> bool {
        self.rn2(self.attribute(Attribute::Dexterity)) + self.hero.level > 25
    }

    fn blow_magic_horn(&mut self, horn: ObjectId) {
        if !self.ask_direction() {
            return say!(self, "{}.", self.the_object_does(horn, "vibrate"));
        }
        if self.hero.direction != Direction::NONE || self.hero.vertical != 0 {
            let ray = Ray::of_hero(
                if self[horn].kind == ObjectKind::FrostHorn {
                    DamageKind::Cold
                } else {
                    DamageKind::Fire
                },
                RayForm::Wand,
            );
            if !self.blind() {
                say!(self, "A {} blasts out of the horn!", self.ray_name(ray));
            }
            self.objects.zapping.wand = Some(horn);
            let dice = self.rn1(6, 6);
            self.fire_hero_ray(ray, dice);
            self.objects.zapping.wand = None;
        } else if let damage @ 1.. = self.zap_self(horn, true) {
            self.lose_hp(
                damage,
                Killer::by(format!("using a magical horn on {}self", self.hero_him())),
            );
        }
        self.learn_kind(self[horn].kind);
    }

    fn beat_drum(&mut self, spent: bool, familiar: bool) {
        if spent {
            let verb = if self.rn2(2) != 0 {
                "butcher"
            } else if self.rn2(2) != 0 {
                "manage"
            } else {
                "pull off"
            };
            let beat = BEATS[self.rn2(8) as usize];
            say!(self, "You {verb} {}.", an(beat));
        } else {
            if self.deaf() {
                self.say("You pound on the drum.");
            } else {
                say!(self, "You beat a {}deafening row!", if familiar { "familiar " } else { "" });
                let turns = self.rn1(20, 30);
                self.hero.properties[Property::Deaf].extend(turns);
            }
            self.abuse(Attribute::Wisdom);
        }
        self.startle_monsters(self.hero.level * if spent { 5 } else { 40 });
        self.status_changed();
    }

    /// Has an effect on the monsters whose squared distance is less than `reach`.
    fn reach_listeners(&mut self, reach: i32, effect: impl Fn(&mut Self, MonsterId)) {
        for monster in self.all_monsters() {
            if !self[monster].is_dead() && self[monster].pos.distance_squared(self.hero.pos) < reach
            {
                effect(self, monster);
            }
        }
    }

    fn lull_listener(&mut self, monster: MonsterId) {
        let turns = self.d(10, 10);
        if self.put_to_sleep(monster, turns, Some(ObjectClass::Tool)) {
            self[monster].asleep = true;
            self.relax_grip(monster);
        }
    }

    /// Returns whether the monster is of the class and awake to the music.
    fn soothe_class(&mut self, monster: MonsterId, class: MonsterClass) -> bool {
        let it = &mut self[monster];
        let moved = it.species.class == class && !it.paralyzed;
        if moved {
            (it.peaceful, it.guilty) = (true, false);
            it.strategy.remove(Strategy::WAITING);
        }
        moved
    }

    fn charm_snake(&mut self, snake: MonsterId) {
        let (was_peaceful, was_seen) = (self[snake].peaceful, self.can_see_monster(snake));
        if !self.soothe_class(snake, MonsterClass::Snake) {
            return;
        }
        self[snake].hidden = false;
        self.redraw(self[snake].pos);
        if was_seen {
            say!(
                self,
                "{} freezes, then sways with the music{}.",
                capitalize(self.name(snake)),
                if was_peaceful { "" } else { ", and now seems quieter" }
            );
        } else if self.can_see_monster(snake) {
            say!(self, "You notice {}, swaying with the music.", self.a_monster(snake));
        }
    }

    fn calm_nymph(&mut self, nymph: MonsterId) {
        if !self.soothe_class(nymph, MonsterClass::Nymph) {
            return;
        }
        self[nymph].asleep = false;
        if self.can_see_monster(nymph) {
            say!(
                self,
                "{} listens cheerfully to the music, then seems quieter.",
                capitalize(self.name(nymph))
            );
        }
    }

    fn enthrall(&mut self, monster: MonsterId) {
        if !self.resist(monster, ObjectClass::Tool, 0, false) || self[monster].is_shopkeeper {
            self.tame(monster, None, true);
        }
    }

    #[doc(alias = "awaken_monsters")]
    pub(super) fn startle_monsters(&mut self, reach: i32) {
        self.reach_listeners(reach, |game, monster| {
            game.startle_listener(monster, game.hero.pos, reach)
        });
    }

    #[doc(alias = "awaken_scare")]
    fn startle_listener(&mut self, monster: MonsterId, origin: Pos, reach: i32) {
        let it = &mut self[monster];
        (it.asleep, it.paralyzed, it.paralyzed_turns) = (false, false, 0);
        if !it.species.is_unique() && it.strategy.intersects(Strategy::WAITING) {
            it.strategy.remove(Strategy::WAITING);
        } else if it.pos.distance_squared(origin) < reach / 3
            && !it.species.is_mindless()
            && !self.resist(monster, ObjectClass::Tool, 0, false)
            && self.is_scary(Pos::new(0, 0), monster)
        {
            self.make_flee(monster, 0, Fright::ANNOUNCED);
        }
    }

    pub(crate) fn awaken_soldiers(&mut self, bugler: Actor) {
        let (origin, reach) = match bugler {
            Actor::Hero => (self.hero.pos, self.hero.level * 30),
            Actor::Monster(bugler) => (self[bugler].pos, self[bugler].species.level * 30),
        };
        for monster in self.all_monsters() {
            let it = &mut self[monster];
            if it.is_dead() {
                continue;
            }
            if it.species.is_mercenary() && it.species != Species::Guard {
                it.peaceful &= it.tameness > 0;
                (it.asleep, it.paralyzed, it.paralyzed_turns) = (false, false, 0);
                it.strategy.remove(Strategy::WAITING);
                if self.can_see_monster(monster) {
                    say!(self, "{} is now ready for battle!", capitalize(self.name(monster)));
                } else if !self.deaf() {
                    self.say_once("You hear the rattle of battle gear being readied.");
                }
            } else if it.pos.distance_squared(origin) < reach {
                self.startle_listener(monster, origin, reach);
            }
        }
    }
}
