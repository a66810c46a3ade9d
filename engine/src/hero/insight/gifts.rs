//! The resistances, powers and fortunes that only enlightenment reveals.

use super::{Report, times};
use crate::prelude::*;

/// A verb in the present and in the past.
pub(super) type Verb = (&'static str, &'static str);
pub(super) const ARE: Verb = ("are", "were");
pub(super) const HAVE: Verb = ("have", "had");
const CAN: Verb = ("can", "could");

impl Game<'_> {
    pub(super) fn report_property(
        &mut self,
        report: &mut Report,
        property: Property,
        verb: Verb,
        what: &str,
    ) {
        report.you(verb.0, verb.1, format!("{what}{}", self.provenance(property)).trim_start());
    }

    pub(super) fn report_properties(
        &mut self,
        report: &mut Report,
        properties: &[(Property, Verb, &str)],
    ) {
        for &(property, verb, what) in properties {
            if self.has(property) {
                self.report_property(report, property, verb, what);
            }
        }
    }

    #[doc(alias = "attributes_enlightenment")]
    pub(super) fn report_gifts(&mut self, report: &mut Report) {
        report.section(report.tense("Attributes", "Final Attributes"));
        if let Some(alignment) = self.hero.milestones.crowned {
            report.you_are(match alignment {
                Alignment::Lawful => "the Hand of Elbereth",
                Alignment::Neutral => "the Envoy of Balance",
                _ => "the Glory of Arioch",
            });
        }
        match self.hero.alignment_record {
            0.. => report.you_are(self.piety("aligned")),
            -3.. => report.you_have("strayed"),
            -8.. => report.you_have("sinned"),
            _ => report.you_have("transgressed"),
        }
        if self.debug_mode() {
            report.is("Your alignment", self.hero.alignment_record.to_string());
        }
        self.report_resistances(report);
        self.report_senses(report);
        self.report_presence(report);
        self.report_mobility(report);
        self.report_prowess(report);
        self.report_shape(report);
        if self.fast() {
            self.report_property(
                report,
                Property::Fast,
                ARE,
                if self.very_fast() { "very fast" } else { "fast" },
            );
        }
        self.report_properties(report, &[(Property::Reflecting, HAVE, "reflection")]);
        if self.free_action() {
            self.report_property(report, Property::FreeAction, HAVE, "free action");
        }
        if self.fixed_abilities() {
            self.report_property(report, Property::FixedAbilities, HAVE, "fixed abilities");
        }
        if self.life_saved() {
            report.tell("Your life", "will be", "would have been", "saved");
        }
        self.report_luck(report);
        self.report_fate(report);
    }

    fn report_resistances(&mut self, report: &mut Report) {
        for (property, what, element) in [
            (Property::Invulnerable, "invulnerable", None),
            (Property::Antimagic, "magic-protected", None),
            (Property::FireResistance, "fire resistant", Some((DamageKind::Fire, "fire"))),
            (Property::ColdResistance, "cold resistant", Some((DamageKind::Cold, "cold"))),
            (Property::SleepResistance, "sleep resistant", None),
            (
                Property::DisintegrationResistance,
                "disintegration resistant",
                Some((DamageKind::Disintegrate, "disintegration")),
            ),
            (
                Property::ShockResistance,
                "shock resistant",
                Some((DamageKind::Shock, "electric shocks")),
            ),
            (Property::PoisonResistance, "poison resistant", None),
            (Property::AcidResistance, "acid resistant", Some((DamageKind::Acid, "acid"))),
            (Property::DrainResistance, "level-drain resistant", None),
            (Property::SicknessResistance, "immune to sickness", None),
            (Property::StoneResistance, "petrification resistant", None),
        ] {
            let state = self[property];
            let passing = matches!(property, Property::AcidResistance | Property::StoneResistance)
                && state.intrinsic.is_empty()
                && !state.is_extrinsic();
            if self.has(property)
                || property == Property::SicknessResistance && self.sickness_resistant()
            {
                self.report_property(
                    report,
                    property,
                    ARE,
                    &format!("{}{what}", if passing { "temporarily " } else { "" }),
                );
            }
            if let Some((element, name)) = element
                && let protection @ 1.. = self.item_protection(element)
            {
                let degree = if protection < 99 { "somewhat " } else { "" };
                report.tell(
                    "Your items",
                    "are",
                    "were",
                    format!("{degree}protected from {name}{}", self.item_protector(property)),
                );
            }
        }
        self.report_properties(
            report,
            &[(Property::HallucinationResistance, ("resist", "resisted"), "hallucinations")],
        );
        if self.hero.smells_food {
            report.you_can("recognize detrimental food");
        }
    }

    #[doc(alias = "item_what")]
    fn item_protector(&self, property: Property) -> String {
        let slots = self[property].extrinsic;
        let order = [
            WornMask::CLOAK,
            WornMask::SUIT,
            WornMask::SHIRT,
            WornMask::HELMET,
            WornMask::GLOVES,
            WornMask::BOOTS,
            WornMask::SHIELD,
            WornMask::AMULET,
            WornMask::EYEWEAR,
            WornMask::LEFT_RING,
            WornMask::RIGHT_RING,
            WornMask::WEAPON,
        ];
        let worn = order
            .into_iter()
            .find(|&slot| slots.contains(slot))
            .and_then(|slot| self.worn_by(Actor::Hero, slot));
        match worn.filter(|_| self.debug_mode()) {
            Some(armor) if self[armor].worn.intersects(WornMask::ARMOR) => {
                format!(" by your {}", self.armor_noun(armor))
            }
            Some(ring)
                if self[ring].worn.intersects(WornMask::RINGS)
                    && slots.contains(WornMask::RINGS) =>
            {
                " by your rings".to_owned()
            }
            Some(object) => format!(" by your {}", self.simple_name(object)),
            None => String::new(),
        }
    }

    pub(super) fn is_suppressed(&self, property: Property) -> bool {
        self[property].has_source() && self[property].is_blocked()
    }

    pub(super) fn ring_total(&self, kind: ObjectKind) -> i32 {
        [self.objects.worn.left_ring, self.objects.worn.right_ring]
            .into_iter()
            .flatten()
            .filter(|&ring| self[ring].kind == kind)
            .map(|ring| self[ring].enchantment)
            .sum()
    }

    fn report_mobility(&mut self, report: &mut Report) {
        const ELSEWHERE: &str = "if surroundings permitted";
        self.report_properties(
            report,
            &[
                (Property::Jumping, CAN, "jump"),
                (Property::Teleport, CAN, "teleport"),
                (Property::TeleportControl, HAVE, "teleport control"),
            ],
        );
        if self.is_suppressed(Property::Levitation) {
            let unless = match self[Property::Levitation].blocked {
                WornMask::SPECIAL => "if not trapped",
                WornMask::OUTSIDE => ELSEWHERE,
                _ => "if not trapped and if surroundings permitted",
            };
            report.you("would levitate", "would have levitated", unless);
        }
        if self.is_suppressed(Property::Flying)
            || self[Property::Flying].is_blocked()
                && self.hero.steed.is_some_and(|steed| self[steed].species.flies())
        {
            report.you(
                "would fly",
                "would have flown",
                match self[Property::Flying].blocked {
                    _ if self.levitating() => "if you weren't levitating",
                    WornMask::SPECIAL => "if you weren't trapped",
                    WornMask::OUTSIDE => ELSEWHERE,
                    _ => "if circumstances permitted",
                },
            );
        }
        if self.hero.form.clings() {
            let hindrances: Vec<_> = [
                (!self.has_ceiling()).then_some("there was one"),
                self.underwater().then_some("you weren't underwater"),
            ]
            .into_iter()
            .flatten()
            .collect();
            if hindrances.is_empty() {
                report.you_can("cling to the ceiling");
            } else {
                report.you(
                    "could cling",
                    "could have clung",
                    format!("to the ceiling if {}", hindrances.join(" and ")),
                );
            }
        }
        if self.water_walking() && !self.walking_on_water() {
            self.report_property(report, Property::WaterWalking, CAN, "walk on water");
        }
        if self.can_swim() {
            self.report_property(report, Property::Swimming, CAN, "swim");
        }
        if self.breathless() {
            self.report_property(report, Property::MagicalBreathing, CAN, "survive without air");
        } else if self.amphibious() {
            self.report_property(report, Property::MagicalBreathing, CAN, "breathe water");
        }
        self.report_properties(
            report,
            &[
                (Property::PassesWalls, CAN, "walk through walls"),
                (Property::Regeneration, ("regenerate", "regenerated"), ""),
                (Property::SlowDigestion, HAVE, "slower digestion"),
            ],
        );
    }

    fn report_prowess(&mut self, report: &mut Report) {
        let Hero { to_hit_bonus, damage_bonus, spell_protection, .. } = *self.hero;
        if to_hit_bonus != 0 {
            let offset = self.suit_penalty().map(|penalty| match to_hit_bonus {
                ..0 => "increasing",
                bonus if bonus < 4 * penalty / 5 => "partly offsetting",
                bonus if bonus < penalty => "nearly offsetting",
                _ => "overcoming",
            });
            report.you_have(
                self.combat_bonus_text(report, "to hit", to_hit_bonus)
                    + &offset
                        .map(|verb| format!(" {verb} your suit's penalty"))
                        .unwrap_or_default(),
            );
        }
        if damage_bonus != 0 {
            report.you_have(self.combat_bonus_text(report, "damage", damage_bonus));
        }
        let defense = self.ring_total(ObjectKind::RingOfProtection)
            + 2 * i32::from(self.is_kind(self.objects.worn.amulet, ObjectKind::AmuletOfGuarding))
            + if self[Property::Protection].is_permanent() { self.hero.protection } else { 0 }
            + spell_protection;
        if defense != 0 && (spell_protection != 0 || self.protected()) {
            report.you_have(self.combat_bonus_text(report, "defense", defense));
        }
        match self.magic_negation(Actor::Hero) {
            ..=0 => {}
            1 => report.you_are("warded"),
            2 => report.you_are("guarded"),
            _ => report.you_are("protected"),
        }
        let (takes, share) =
            (("take", "took"), if report.past || self.debug_mode() { "half" } else { "reduced" });
        self.report_properties(
            report,
            &[
                (Property::HalfPhysicalDamage, takes, &format!("{share} physical damage")),
                (Property::HalfSpellDamage, takes, &format!("{share} spell damage")),
            ],
        );
        if self.half_gas_damage() {
            report.you("take", "took", "reduced poison gas damage");
        }
        let casting = match (
            self.objects.worn.suit.is_some_and(|suit| self.is_metallic(suit)),
            self.is_kind(self.objects.worn.cloak, ObjectKind::Robe),
        ) {
            (true, true) => "impaired by metallic armor, mitigated by your robe",
            (true, false) => "impaired by metallic armor",
            (false, true) => "enhanced by wearing a robe",
            _ => return,
        };
        if self.spell_count() > 0 {
            report.is("Your spell casting", casting);
        }
    }

    fn report_shape(&mut self, report: &mut Report) {
        const LOCKED: (Property, Verb, &str) =
            (Property::Unchanging, CAN, "not change from your current form");
        let Hero { form, lycanthropy, female, form_timeout, .. } = *self.hero;
        let name = |species: Species| species.name_for(Sex::of(female));
        self.report_properties(
            report,
            &[(Property::ProtectionFromShapeChangers, ARE, "protected from shape changers")],
        );
        if !self.polymorphed() {
            self.report_properties(report, &[LOCKED]);
        }
        let unless = "periodically if not locked into your current form";
        if !self.unchanging() {
            self.report_properties(
                report,
                &[(Property::Polymorph, ARE, "polymorphing periodically")],
            );
        } else if self.polymorphitis() {
            report.you("would polymorph", "would have polymorphed", unless);
        } else if lycanthropy.is_some() {
            report.you("would change shape", "would have changed shape", unless);
        }
        self.report_properties(report, &[(Property::PolymorphControl, HAVE, "polymorph control")]);
        let slimed = report.dead && form == Species::GreenSlime && !self.unchanging();
        if self.polymorphed() && lycanthropy != Some(form) && !slimed {
            let shape = self.shifted_vampire().map_or(an(name(form)), |base| {
                format!("{} in {} form", an(name(base)), name(form))
            });
            report.you_are(format!("polymorphed into {shape}{}", self.debug_figure(form_timeout)));
        }
        if form.lays_eggs() && female {
            report.you_can("lay eggs");
        }
        if lycanthropy == Some(form) {
            report.you_are(format!(
                "{} in beast form{}",
                an(name(form)),
                self.debug_figure(form_timeout)
            ));
        } else if let Some(beast) = lycanthropy {
            report.you_are(an(name(beast)));
        }
        if self.polymorphed() {
            self.report_properties(report, &[LOCKED]);
        }
        if self.hero_hates_silver() {
            report.you_are("harmed by silver");
        }
    }

    fn report_luck(&self, report: &mut Report) {
        let luck = self.luck();
        let degree = match luck.abs() {
            10.. => "extremely ",
            5.. => "very ",
            _ => "",
        };
        if luck != 0 {
            report.you_are(format!(
                "{degree}{}lucky{}",
                if luck < 0 { "un" } else { "" },
                self.debug_figure(luck)
            ));
        } else if self.debug_mode() {
            report.is("Your luck", "zero");
        }
        if self.hero.extra_luck != 0 {
            report.you_have(if self.hero.extra_luck > 0 { "extra luck" } else { "reduced luck" });
        }
        if self.inventory().iter().any(|&it| self[it].kind == ObjectKind::Luckstone)
            || self.stone_luck(true) != 0
        {
            if self.stone_luck(false) <= 0 {
                report.tell("Bad luck", "does", "did", "not time out for you");
            }
            if self.stone_luck(false) >= 0 {
                report.tell("Good luck", "does", "did", "not time out for you");
            }
        }
    }

    fn report_fate(&mut self, report: &mut Report) {
        let Hero { god_anger, prayer_timeout, used_saving_grace, deaths, .. } = *self.hero;
        let degree = match god_anger {
            7.. => "extremely ",
            4.. => "very ",
            _ => "",
        };
        if god_anger != 0 {
            report.is(
                self.own_god_name(),
                format!("{degree}angry with you{}", self.debug_figure(god_anger)),
            );
        } else if !report.past {
            report.you_can(format!(
                "{}safely pray{}",
                if self.can_pray_safely() { "" } else { "not " },
                self.debug_figure(prayer_timeout)
            ));
        }
        if report.past || self.may_cheat() {
            let (present, past) = if used_saving_grace {
                ("have avoided", "avoided")
            } else {
                ("might avoid", "could have avoided")
            };
            report.you(present, past, "a one-shot death via saving-grace");
        }
        match deaths {
            ..=1 if report.dead => report.plain("You are dead."),
            _ if report.dead => {
                report.plain(format!("You are dead ({deaths}{} time!).", ordinal_suffix(deaths)))
            }
            0 if report.past => report.plain("You survived."),
            0 => {}
            _ => report.you("have been killed", "survived after being killed", times(deaths)),
        }
    }
}
