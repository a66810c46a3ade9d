//! The hero's present plight, and skill with the weapon in hand.

use super::Report;

use crate::prelude::*;

impl State {
    pub(super) fn walking_on_water(&self) -> bool {
        !self.underwater()
            && !self.levitating()
            && !self.flying()
            && self.water_walking()
            && self.is_pool_or_lava(self.hero.pos)
    }

    /// Whether the hero wears something known to give a property.
    #[doc(alias = "cause_known")]
    fn knows_cause_of(&self, property: Property) -> bool {
        self.inventory().iter().map(|&it| &self[it]).any(|it| {
            it.worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY)
                && it.data().property == Some(property)
                && it.seen
                && self.kind_known(it.kind)
        })
    }

    /// The penalty to hit of a monk in body armor.
    #[doc(alias = "tux_penalty")]
    pub(super) fn suit_penalty(&self) -> Option<i32> {
        (self.role() == Role::Monk && self.objects.worn.suit.is_some() && !self.polymorphed())
            .then(|| self.role().data().casting.armor)
    }

    #[doc(alias = "enlght_combatinc")]
    pub(super) fn combat_bonus_text(&self, report: &Report, kind: &str, amount: i32) -> String {
        let size = match if kind == "defense" { amount.abs() * 2 / 3 } else { amount.abs() } {
            ..=3 => "small",
            4..=6 => "moderate",
            7..=12 => "large",
            _ => "huge",
        };
        let sense = if amount >= 0 { "bonus" } else { "penalty" };
        let text = if kind == "to hit" {
            format!("a {size} {sense} {kind}")
        } else {
            format!("a {size} {kind} {sense}")
        };
        if report.past || self.debug_mode() { format!("{text} ({amount:+})") } else { text }
    }

    fn report_hunger_and_load(&self, report: &mut Report) {
        let figure =
            |number: i32| if self.debug_mode() { format!(" <{number}>") } else { String::new() };
        let hunger = [
            "satiated",
            "not hungry",
            "hungry",
            "weak from severe hunger",
            "fainting due to starvation",
            "fainted due to starvation",
            "starved",
        ];
        report.you_are(format!(
            "{}{}",
            hunger[self.hero.hunger.index()],
            figure(self.hero.nutrition)
        ));
        let (load, movement) = [
            ("unencumbered", ""),
            ("burdened", "slightly slowed"),
            ("stressed", "moderately slowed"),
            ("strained", "very slowed"),
            ("overtaxed", "extremely slowed"),
            ("overloaded", "not possible"),
        ][self.encumbrance().index()];
        let mut text = format!("{load}{}", figure(self.excess_weight()));
        if !movement.is_empty() {
            text += &format!("; movement {} {movement}", report.tense("is", "was"));
        }
        report.you_are(text);
    }

    #[doc(alias = "weapon_insight")]
    fn report_weapon(&self, report: &mut Report) {
        let weapon = self.objects.worn.weapon;
        report.you_are(match weapon {
            None => self.empty_handed().to_owned(),
            Some(_) if self.hero.two_weapons => "wielding two weapons at once".to_owned(),
            Some(it) => {
                let noun = if self[it].kind == ObjectKind::ShieldOfReflection {
                    self.armor_noun(it).to_owned()
                } else if self[it].is_wet_towel() {
                    "wet towel".to_owned()
                } else {
                    self.weapon_noun(it)
                };
                let phrase = if ["armor", "food", "venom"].contains(&noun.as_str()) {
                    format!("some {noun}")
                } else if self[it].quantity == 1 {
                    an(noun)
                } else {
                    plural(noun)
                };
                format!("wielding {phrase}")
            }
        });
        let skill = self.weapon_skill(weapon);
        if skill == Skill::None || weapon.is_some_and(|it| self[it].kind.is_ammo()) {
            return;
        }
        if self.hero.two_weapons {
            return self.report_two_weapon_skill(report, skill);
        }
        let prospect = if self.can_advance(skill) {
            report.tense(" and can enhance that", " and could have enhanced that")
        } else {
            ""
        };
        self.report_skill(report, "You", skill, prospect);
    }

    fn report_skill(&self, report: &mut Report, subject: &str, skill: Skill, ending: &str) {
        let (level, name) = (self.skill_level(skill), self.skill_name(skill));
        let word = if level == SkillLevel::Restricted {
            "no".to_owned()
        } else {
            level.name().to_ascii_lowercase()
        };
        if matches!(level, SkillLevel::Unskilled | SkillLevel::Skilled) {
            report.tell(subject, "are", "were", format!("{word} in {name}{ending}"));
        } else {
            report.tell(subject, "have", "had", format!("{word} skill with {name}{ending}"));
        }
    }

    fn report_two_weapon_skill(&self, report: &mut Report, first: Skill) {
        use std::cmp::Ordering;
        let mut skills = vec![first, self.weapon_skill(self.objects.worn.alternate)];
        skills.dedup();
        let both = self.skill_level(Skill::TwoWeapons);
        let both_word = if both == SkillLevel::Restricted {
            "restricted".to_owned()
        } else {
            both.name().to_ascii_lowercase()
        };
        let mut previous = None;
        for &skill in &skills {
            let (level, name) = (self.skill_level(skill), self.skill_name(skill));
            let relation = both.max(SkillLevel::Unskilled).cmp(&level);
            let again = previous.replace(relation) == Some(relation);
            let limited = if again { "also limited" } else { "limited" };
            match relation {
                Ordering::Less => report.is(
                    &format!("Your skill in {name}"),
                    format!("{limited} by being {both_word} with two weapons"),
                ),
                Ordering::Greater if level == SkillLevel::Restricted => report.is(
                    "Your two weapon skill",
                    format!("{limited} by having no skill with {name}"),
                ),
                Ordering::Greater => report.is(
                    "Your two weapon skill",
                    format!("{limited} by being {} with {name}", level.name().to_ascii_lowercase()),
                ),
                Ordering::Equal => self.report_skill(
                    report,
                    if again { "You also" } else { "You" },
                    skill,
                    " and two weapons",
                ),
            }
        }
        let mut ready: Vec<_> = skills
            .into_iter()
            .filter(|&skill| self.can_advance(skill))
            .map(|skill| self.skill_name(skill))
            .collect();
        if self.can_advance(Skill::TwoWeapons) {
            ready.push("two weapons");
        }
        let list = match ready[..] {
            [one] => format!("skill with {one}"),
            [one, two] => format!("skills with {one} and also with {two}"),
            [one, two, three] => format!("skills with {one}, {two}, and {three}"),
            _ => return,
        };
        report.you("can enhance", "could have enhanced", list);
    }
}

impl Game<'_> {
    #[doc(alias = "status_enlightenment")]
    pub(super) fn report_status(&mut self, report: &mut Report) {
        let thrown_off = report.dead && self.hero.killer.name == "riding accident";
        let steed = self.hero.steed.filter(|_| !thrown_off).map(|steed| {
            let article = if self[steed].is_tame() { Article::Your } else { Article::The };
            self.describe_monster(
                steed,
                article,
                None,
                Naming::NO_SADDLE | Naming::NO_HALLUCINATION,
            )
        });
        report.section(report.tense("Status", "Final Status"));
        self.report_posture(report, steed.as_deref());
        self.report_dooms(report);
        self.report_impairments(report);
        self.report_bonds(report, steed.as_deref());
        self.report_limbs(report, steed.as_deref());
        for (property, present, past) in [
            (Property::Fumbling, "fumble", "fumbled"),
            (Property::Sleepy, "fall asleep uncontrollably", "fell asleep uncontrollably"),
            (Property::Hunger, "hunger rapidly", "hungered rapidly"),
        ] {
            if self.has(property) && (report.magic || self.knows_cause_of(property)) {
                let timeout = if property == Property::Sleepy {
                    self.debug_figure(self[property].timeout)
                } else {
                    String::new()
                };
                report.plain(format!(
                    "You {}{}{timeout}.",
                    report.tense(present, past),
                    self.provenance(property)
                ));
            }
        }
        self.report_hunger_and_load(report);
        self.report_weapon(report);
        if let (Some(penalty), Some(suit)) = (self.suit_penalty(), self.objects.worn.suit) {
            report.you_have(format!(
                "{} due to your {}",
                self.combat_bonus_text(report, "to hit", -penalty),
                self.armor_noun(suit)
            ));
        }
        if self.inventory().iter().any(|&it| {
            self[it].worn.intersects(WornMask::ARMOR) && Some(it) != self.objects.worn.skin
        }) {
            return;
        }
        if self.options.nudist {
            report.you("do", "did", "not wear any armor");
        } else {
            report.you_are("not wearing any armor");
        }
    }

    fn report_posture(&mut self, report: &mut Report, steed: Option<&str>) {
        if self.polymorphed() {
            let doom = if self.own_kind_is_genocided() {
                format!(" and {} {} inside", report.tense("feel", "felt"), self.dead_inside())
            } else {
                String::new()
            };
            report.you_are(format!("transformed{doom}"));
        }
        if let Some(steed) = steed {
            report.you_are(format!("riding {steed}"));
        }
        let subject = steed.map_or("You".to_owned(), |steed| format!("You and {steed}"));
        if self.levitating() && self.levitating_at_will() && report.magic {
            report.you_are("levitating, at will");
        } else if self.levitating() {
            report.tell(
                &subject,
                "are",
                "were",
                format!("levitating{}", self.provenance(Property::Levitation)),
            );
        } else if self.flying() {
            report.tell(
                &subject,
                "are",
                "were",
                format!("flying{}", self.provenance(Property::Flying)),
            );
        }
        if self.underwater() {
            report.you_are("underwater");
        } else if self.walking_on_water() {
            report.you_are(format!(
                "walking on {}{}",
                if self.is_pool(self.hero.pos) { "water" } else { "lava" },
                self.provenance(Property::WaterWalking)
            ));
        }
        if self.polymorphed() && (self.hero.hidden || self.hero.disguise.is_some()) {
            report.you_are(self.hiding_text());
        }
    }

    fn report_dooms(&mut self, report: &mut Report) {
        let past = report.past;
        let fulfilled =
            |game: &Self, doom: Property| past && game[doom].intrinsic.contains(Intrinsic::SPECIAL);
        for (doom, done, coming) in [
            (Property::Stoned, "You turned into stone.", "turning to stone"),
            (Property::Slimed, "You turned into slime.", "turning into slime"),
        ] {
            if fulfilled(self, doom) {
                report.plain(done);
            } else if self[doom].is_intrinsic() {
                report.you_are(coming);
            }
        }
        if self.strangled() && self.hero.buried {
            report.you_are("buried");
        } else if fulfilled(self, Property::Strangled) {
            report.plain("You died from strangulation.");
        } else if self.strangled() {
            report.you_are(format!(
                "being strangled{}{}",
                self.debug_figure(self[Property::Strangled].timeout),
                self.provenance(Property::Strangled)
            ));
        }
        let ill = self.hero.sickness.contains(Sickness::ILLNESS);
        if fulfilled(self, Property::Sick) {
            report.plain(format!(
                "You died from {}.",
                if ill { "terminal illness" } else { "food poisoning" }
            ));
        } else if self.sick() {
            if ill {
                report.you_are("terminally sick from illness");
            }
            if self.hero.sickness.contains(Sickness::FOOD_POISONING) {
                report.you_are("terminally sick from food poisoning");
            }
        }
    }

    fn report_impairments(&mut self, report: &mut Report) {
        for (has, word) in [
            (self.vomiting(), "nauseated"),
            (self.stunned(), "stunned"),
            (self.confused(), "confused"),
            (self.hallucinating(), "hallucinating"),
        ] {
            if has {
                report.you_are(word);
            }
        }
        if self.blind() {
            let state = self[Property::Blinded];
            let manner = if self.permanently_blind() {
                "permanently"
            } else if state.intrinsic.contains(Intrinsic::FORM) {
                "innately"
            } else if self.only_blindfolded() {
                "deliberately"
            } else {
                "temporarily"
            };
            let mut text = format!("{manner} blind");
            if state.intrinsic.is_empty() && !self.blindfolded() {
                text += &self.debug_figure(state.timeout);
            }
            if self.hero.form.has_eyes() {
                text += &self.provenance(Property::Blinded);
            }
            report.you_are(text);
        }
        if self.deaf() {
            report.you_are(format!("deaf{}", self.provenance(Property::Deaf)));
        }
    }

    fn report_bonds(&mut self, report: &mut Report, steed: Option<&str>) {
        if let Some(ball) = self.objects.worn.ball {
            report.you_are(format!("chained to {}", self.a_simple_name(ball)));
        }
        if self.hero_trapped() {
            let mut plight = if report.past && self.trapped_in(Trapped::Lava) {
                "sinking into lava".to_owned()
            } else {
                self.trap_predicament()
            };
            if self.debug_mode() {
                plight += &format!(" {{{}}}", self.hero.trap_time);
            }
            match steed {
                Some(steed) if self.trapped_in(Trapped::BuriedBall) => {
                    report.you(&format!("and {steed} are"), &format!("and {steed} were"), plight)
                }
                Some(steed) => report.is(&capitalize(steed), plight),
                None => report.you_are(plight),
            }
        }
        if let Some(other) = self.hero.stuck_to {
            report.you_are(self.grip_text(report, other));
        }
        let saddle = self
            .hero
            .steed
            .and_then(|steed| self.worn_by(steed, WornMask::SADDLE))
            .filter(|&saddle| self[saddle].cursed);
        if let (Some(steed), Some(saddle)) = (steed, saddle) {
            report.you_are(format!("stuck to {} {}", possessive(steed), self.simple_name(saddle)));
        }
    }

    fn grip_text(&mut self, report: &Report, other: MonsterId) -> String {
        let name = Some(self.a_monster(other))
            .filter(|name| name != "it")
            .unwrap_or_else(|| "an unseen creature".to_owned());
        let species = self[other].species;
        if !self.hero.swallowed {
            let verb =
                if self.polymorphed() && self.hero.form.sticks() { "holding" } else { "held by" };
            return format!(
                "{verb} {name} {}",
                self.coordinates(self[other].pos, Coordinates::FullCompass)
            );
        }
        let time = self.hero.swallow_time;
        let digestion = if !species.deals(DamageKind::Digest) {
            ""
        } else if report.past && time == 0 {
            " and got totally digested"
        } else {
            report.tense(" and are being digested", " and were being digested")
        };
        format!(
            "{} by {name}{digestion}{}",
            if species.digests() { "swallowed" } else { "engulfed" },
            self.debug_figure(time)
        )
    }

    fn report_limbs(&self, report: &mut Report, steed: Option<&str>) {
        if self.wounded_legs() {
            let leg =
                self.body_part_of(self.hero.steed.map_or(Actor::Hero, Actor::from), BodyPart::Leg);
            let wound = match self.wounded_sides() {
                WornMask::RINGS => format!("wounded {}", plural(leg)),
                WornMask::LEFT_RING => format!("a wounded left {leg}"),
                _ => format!("a wounded right {leg}"),
            };
            if self.hero.steed.is_none() {
                report.you_have(wound);
            } else if let Some(steed) = steed.filter(|_| self.debug_mode()) {
                report.tell(&capitalize(steed), "has", "had", wound);
            }
        }
        if self.slippery_fingers() {
            report.you_have(format!(
                "slippery {}{}",
                self.fingers_or_gloves(true),
                self.debug_figure(self[Property::Glib].timeout)
            ));
        }
    }
}
