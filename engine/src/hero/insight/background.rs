//! Who and where the hero is, and the numbers of the status line in words.

use super::{Report, counted};

use crate::prelude::*;

fn sex_word(female: bool) -> &'static str {
    if female { "female" } else { "male" }
}

#[doc(alias = "attrval")]
fn attribute_figure(attribute: Attribute, value: i32) -> String {
    match value {
        119.. => (value - 100).to_string(),
        19.. if attribute == Attribute::Strength => format!("18/{:02}", value - 18),
        _ => value.to_string(),
    }
}

impl State {
    /// The vampire that the hero is while in the shape of a bat, a wolf or fog.
    pub(super) fn shifted_vampire(&self) -> Option<Species> {
        self.hero.shapeshifter.filter(|base| base.is_vampire() && !self.hero.form.is_vampire())
    }

    #[doc(alias = "background_enlightenment")]
    pub(super) fn report_background(&self, report: &mut Report) {
        report.section("Background");
        self.report_identity(report);
        self.report_allegiance(report);
        let usually = if self.body_part(BodyPart::Handed) == "handed" { "" } else { "normally " };
        report.you_are(format!(
            "{usually}{}-handed",
            if self.hero.left_handed { "left" } else { "right" }
        ));
        report.you_are(self.whereabouts());
        self.report_time(report);
        if self.polymorphed() {
            return;
        }
        let Hero { experience, level, .. } = *self.hero;
        let mut text =
            format!("{experience} experience point{}", if experience == 1 { "" } else { "s" });
        if level < Hero::MAX_LEVEL && (report.past || self.debug_mode()) {
            let lack = points_to_leave(level) - experience;
            text += &format!(
                ", {lack} {}{}needed {} level {}",
                if experience > 0 { "more " } else { "" },
                report.tense("", if lack == 1 { "was " } else { "were " }),
                if level < 18 { "to attain" } else { "for" },
                level + 1
            );
        }
        report.you_have(text);
    }

    fn report_identity(&self, report: &mut Report) {
        let Hero { form, level, role, .. } = *self.hero;
        if self.polymorphed() {
            let sex = Sex::of(self.hero.female);
            let sexed = if form.is_male() || form.is_female() || form.is_neuter() {
                String::new()
            } else {
                format!("{} ", sex_word(self.hero.female))
            };
            let lead = self.shifted_vampire().map_or(format!("in {sexed}"), |base| {
                an(format!("{sexed}{} in ", base.name_for(sex)))
            });
            report.you_are(format!(
                "{}{lead}{} form",
                report.tense("currently ", ""),
                form.name_for(sex)
            ));
        }
        let female = self.shown_female();
        let (title, rank, race) = (role.name(female), role.rank(level, female), self.race().data());
        let telling = !role.has_female_name()
            && (!role.data().female_only || female != self.hero.born_female);
        let sex = if telling { format!("{} ", sex_word(female)) } else { String::new() };
        let detail = if rank.eq_ignore_ascii_case(title) {
            format!("level {level} {sex}{}", race.noun)
        } else {
            format!("a level {level} {sex}{} {title}", race.adjective)
        };
        report.you_are(format!(
            "{}{}, {detail}",
            if self.polymorphed() { "actually " } else { "" },
            an(rank)
        ));
    }

    fn report_allegiance(&self, report: &mut Report) {
        let Hero { alignment, true_alignment, original_alignment, born_female, .. } = *self.hero;
        let adverb = if alignment != true_alignment {
            report.tense("currently ", "temporarily ")
        } else if alignment != original_alignment {
            report.tense("now ", "belatedly ")
        } else if self.hero.conduct.gnostic == 0 && self.moves() > 1000 {
            "nominally "
        } else {
            ""
        };
        report.plain(format!(
            "You {} {}, {adverb}on a mission for {}",
            report.tense("are", "were"),
            alignment.name(),
            self.own_god_name()
        ));
        let rivals: Vec<_> = [Alignment::Lawful, Alignment::Neutral, Alignment::Chaotic]
            .into_iter()
            .filter(|&it| it != alignment)
            .map(|it| format!("{} ({})", self.god_name(it), it.name()))
            .collect();
        report.is("who", format!("opposed by {}", rivals.join(" and ")));
        if alignment != true_alignment {
            report.you_are(format!("actually {}", true_alignment.name()));
        }
        let changes = [
            (self.shown_female() != born_female).then_some(sex_word(born_female)),
            (true_alignment != original_alignment).then_some(original_alignment.name()),
        ];
        let changes: Vec<_> = changes.into_iter().flatten().collect();
        if !changes.is_empty() {
            report.plain(format!("You started out {}.", changes.join(" and ")));
        }
    }

    fn whereabouts(&self) -> String {
        let here = self.here();
        if self.in_endgame() {
            return format!(
                "in the endgame, on the {}",
                State::plane_name(self.depth()).replace("Plane of", "Elemental Plane of")
            );
        }
        if self.on_level(Landmark::Knox) {
            return format!("on the {} level", here.branch.name());
        }
        let remark = if self.on_level(Landmark::Rogue) {
            ", a primitive area"
        } else if self.on_level(Landmark::BigRoom) && !self.blind() {
            ", a very big room"
        } else {
            ""
        };
        format!(
            "in {}, on level {}{remark}",
            here.branch.name().replacen("The ", "the ", 1),
            if self.in_quest() { here.number } else { self.depth() }
        )
    }

    fn report_time(&self, report: &mut Report) {
        if self.moves() == 1 {
            report.you_have("just started your adventure");
        } else {
            report.plain(format!("You entered the dungeon {} ago.", counted(self.moves(), "turn")));
        }
        if self.is_night() {
            report.is("It", if self.is_midnight() { "the midnight hour" } else { "nighttime" });
        }
        if self.turn.moon != Moon::Other {
            let phase = if self.turn.moon == Moon::Full { "full" } else { "new" };
            report.is(
                "There",
                format!(
                    "a {phase} moon in effect{}",
                    report.tense("", " when your adventure ended")
                ),
            );
        }
        if self.turn.friday_13th {
            report.tell(
                "Bad things",
                "can happen",
                if report.dead { "happened" } else { "could have happened" },
                "on Friday the 13th",
            );
        }
    }

    fn report_autopickup(&self, report: &mut Report) {
        let classes: String =
            self.options.pickup_types.iter().map(|class| class.symbol()).collect();
        let exceptions =
            if self.options.pickup_exceptions.is_empty() { "" } else { ", with exceptions" };
        report.is(
            "Autopickup",
            if !self.options.autopickup {
                "off".to_owned()
            } else if self.is_tended_shop_floor(self.hero.pos) {
                "on, but temporarily disabled while inside the shop".to_owned()
            } else if classes.is_empty() {
                format!("on for all types{exceptions}")
            } else {
                format!(
                    "on for '{classes}'{}{exceptions}",
                    if self.options.pickup_thrown { " plus thrown" } else { "" }
                )
            },
        );
    }

    /// Whether something that cannot be taken off hides the hero's own value.
    fn attribute_is_masked(&self, attribute: Attribute) -> bool {
        let worn = &self.objects.worn;
        let stuck = |slot: Option<ObjectId>| slot.is_some_and(|it| self[it].cursed);
        match attribute {
            Attribute::Strength => {
                self.is_kind(worn.gloves, ObjectKind::GauntletsOfPower) && stuck(worn.gloves)
            }
            Attribute::Constitution => self.wields(Artifact::Ogresmasher) && stuck(worn.weapon),
            Attribute::Intelligence | Attribute::Wisdom => {
                self.is_kind(worn.helmet, ObjectKind::DunceCap) && stuck(worn.helmet)
            }
            _ => false,
        }
    }
}

impl Game<'_> {
    #[doc(alias = "basics_enlightenment")]
    pub(super) fn report_basics(&mut self, report: &mut Report) {
        report.section("Basics");
        let (hp, max) = (self.current_hp().max(0), self.current_max_hp());
        report.you_have(if hp == max && max > 1 {
            format!("all {max} hit points")
        } else {
            format!("{hp} out of {}", counted(max, "hit point"))
        });
        let energy = match (self.hero.energy, self.hero.max_energy) {
            (_, 0) => "no".to_owned(),
            (2, 2) => "both".to_owned(),
            (now, max @ 3..) if now == max => format!("all {max}"),
            (now, max) => format!("{now} out of {max}"),
        };
        report.you_have(energy + " energy points (spell power)");
        if self.polymorphed() {
            report.you_have(match self.hero.form.level {
                0 => "0 hit dice (actually 1/2)".to_owned(),
                1 => "1 hit die".to_owned(),
                dice => format!("{dice} hit dice"),
            });
        }
        self.update_armor_class();
        let armor = self.hero.armor_class;
        report.is(
            "Your armor class",
            format!(
                "{armor}{}",
                match armor {
                    -99 => ", the best possible",
                    99 => ", the worst possible",
                    _ => "",
                }
            ),
        );
        let (loose, stashed) = (self.gold_carried(), self.hidden_gold(report.past));
        let wallet = if loose == 0 {
            format!("{} empty", report.tense("is", "was"))
        } else {
            format!("{} {loose} {}", report.tense("contains", "contained"), self.currency(loose))
        };
        report.plain(format!(
            "Your wallet {wallet}{}",
            if stashed == 0 {
                "."
            } else if loose == 0 {
                ", but"
            } else {
                ", and"
            }
        ));
        if stashed != 0 {
            let unit = if loose == 0 { self.currency(stashed) } else { "more".to_owned() };
            report.tell(
                "you",
                "have",
                "had",
                format!("{stashed} {unit} stashed away in your pack"),
            );
        }
        self.report_autopickup(report);
    }

    #[doc(alias = "characteristics_enlightenment")]
    pub(super) fn report_characteristics(&mut self, report: &mut Report) {
        report.section(report.tense("Characteristics", "Final Characteristics"));
        let sustained = self.fixed_abilities()
            && [WornMask::LEFT_RING, WornMask::RIGHT_RING]
                .into_iter()
                .any(|hand| self.what_holds_ring(hand, ObjectKind::RingOfSustainAbility).is_some());
        for attribute in [
            Attribute::Strength,
            Attribute::Dexterity,
            Attribute::Constitution,
            Attribute::Intelligence,
            Attribute::Wisdom,
            Attribute::Charisma,
        ] {
            let (now, own, limit) = (
                self.attribute(attribute),
                self.hero.attributes[attribute],
                self.attribute_limit(attribute),
            );
            let unusual = limit != if attribute == Attribute::Strength { 118 } else { 18 };
            let details = [
                (now != own.base, "base", own.base),
                (own.base != own.peak, "peak", own.peak),
                (report.past || unusual, if now > limit { "innate limit" } else { "limit" }, limit),
            ];
            let details: Vec<_> = details
                .into_iter()
                .filter(|it| it.0)
                .map(|(_, label, value)| format!("{label}:{}", attribute_figure(attribute, value)))
                .collect();
            let hidden = self.polymorphed()
                || !report.magic && (sustained || self.attribute_is_masked(attribute));
            let mut text = attribute_figure(attribute, now);
            if !hidden && !details.is_empty() {
                text += &format!(" ({}{})", report.tense("current; ", ""), details.join(", "));
            }
            report.is(&format!("Your {}", attribute.name()), text);
        }
    }
}
