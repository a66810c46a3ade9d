//! What enlightenment tells of how the hero perceives and is perceived.

use super::Report;
use super::gifts::{ARE, HAVE};
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn report_senses(&mut self, report: &mut Report) {
        if self.is_suppressed(Property::Blinded) {
            report.you_can(format!("see{}", self.because_of(self.objects.worn.eyewear)));
        }
        if !self.blind() {
            self.report_properties(
                report,
                &[
                    (Property::BlindnessResistance, ARE, "not subject to light-induced blindness"),
                    (Property::SeeInvisible, ("see", "saw"), "invisible"),
                ],
            );
        } else if self.sees_invisible() && self.permanently_blind() {
            report.you("would see", "would have seen", "invisible if not blind");
        } else if self.sees_invisible() {
            report.you("will see", "would have seen", "invisible when not blind");
        }
        self.report_properties(
            report,
            &[(Property::Telepathy, ARE, "telepathic"), (Property::Warning, ARE, "warned")],
        );
        if self.warned_of_monsters() {
            self.report_warnings(report);
        }
        self.report_properties(
            report,
            &[
                (Property::WarnOfUndead, ARE, "warned of undead"),
                (Property::Searching, HAVE, "automatic searching"),
                (Property::Clairvoyant, ARE, "clairvoyant"),
            ],
        );
        if self.is_suppressed(Property::Clairvoyant) {
            report.you(
                "could be",
                "could have been",
                format!(
                    "clairvoyant{}",
                    self.because_of(self.objects.worn.helmet).replace("because of", "if not for")
                ),
            );
        }
        self.report_properties(report, &[(Property::Infravision, HAVE, "infravision")]);
        if self.detecting_monsters() {
            let timeout = self[Property::DetectMonsters].timeout;
            report.you_are(format!(
                "sensing the presence of monsters{}",
                if timeout == 0 { String::new() } else { self.debug_figure(timeout) }
            ));
        }
        let hits = match self.hero.confusing_touch {
            0 => return,
            _ if report.past || !self.debug_mode() => "",
            1 => " (next hit only)",
            hits => &format!(" (next {hits} hits)"),
        };
        report.you(
            "will confuse",
            "would have confused",
            format!("monsters when hitting them{hits}"),
        );
    }

    fn report_warnings(&mut self, report: &mut Report) {
        let by_objects = self.sight.warned_by_objects;
        if !by_objects.is_empty() {
            let kinds = [(Traits::ORC, "orcs"), (Traits::ELF, "elves"), (Traits::DEMON, "demons")];
            let whom = kinds
                .into_iter()
                .find(|kind| by_objects.contains(kind.0))
                .map_or("something", |kind| kind.1);
            self.report_property(
                report,
                Property::WarnOfMonster,
                ARE,
                &format!("aware of the presence of {whom}"),
            );
        }
        if !self.sight.warned_by_form.is_empty() {
            report.you_are("aware of the presence of humans and elves");
        }
        if let Some(species) = self.sight.warned_of_species {
            self.report_property(
                report,
                Property::WarnOfMonster,
                ARE,
                &format!("aware of the presence of {}", plural(species.name_for(Sex::Neutral))),
            );
        }
    }

    pub(super) fn report_presence(&mut self, report: &mut Report) {
        if self[Property::Adorned].is_extrinsic() {
            let what = match self.ring_total(ObjectKind::RingOfAdornment) {
                0 => "charismatic",
                1.. => "more charismatic",
                _ => "less charismatic",
            };
            self.report_property(report, Property::Adorned, ARE, what);
        }
        self.report_properties(
            report,
            &[(
                Property::Invisibility,
                ARE,
                if self.sees_invisible() { "invisible to others" } else { "invisible" },
            )],
        );
        if self.is_suppressed(Property::Invisibility) {
            report.you_are(format!("visible{}", self.because_of(self.objects.worn.cloak)));
        }
        self.report_properties(
            report,
            &[(Property::Displaced, ARE, "displaced"), (Property::Stealth, ARE, "stealthy")],
        );
        if self.is_suppressed(Property::Stealth) {
            report.you(
                "would be",
                "would have been",
                if self[Property::Stealth].blocked == WornMask::OUTSIDE {
                    "stealthy if not mounted"
                } else {
                    "stealthy"
                },
            );
        }
        self.report_properties(
            report,
            &[
                (Property::AggravateMonster, ("aggravate", "aggravated"), "monsters"),
                (Property::Conflict, ("cause", "caused"), "conflict"),
            ],
        );
    }
}
