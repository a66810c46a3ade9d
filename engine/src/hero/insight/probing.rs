//! What a stethoscope or a wand of probing tells of a creature.

use crate::prelude::*;

fn clauses(items: &[(bool, &str)]) -> String {
    items.iter().filter(|item| item.0).flat_map(|item| [", ", item.1]).collect()
}

impl State {
    /// A word for the hero's faith with an adverb for its strength.
    #[doc(alias = "piousness")]
    pub(crate) fn piety(&self, word: &str) -> String {
        let adverb = match self.hero.alignment_record {
            20.. => "piously ",
            14.. => "devoutly ",
            9.. => "fervently ",
            4.. => "stridently ",
            3 => "",
            1.. => "haltingly ",
            0 => "nominally ",
            _ => "insufficiently ",
        };
        format!("{adverb}{word}")
    }

    fn injured_legs(&self, owner: Actor) -> String {
        let leg = self.body_part_of(owner, BodyPart::Leg);
        format!(
            "injured {}",
            if self.wounded_sides() == WornMask::RINGS { plural(leg) } else { leg.to_owned() }
        )
    }

    fn temper_and_length(&self, monster: MonsterId, at: Pos) -> String {
        let it = &self[monster];
        let mut text =
            clauses(&[(it.is_tame(), "tame"), (it.peaceful && !it.is_tame(), "peaceful")]);
        if it.is_tame() && self.debug_mode() {
            let needs = it
                .pet
                .as_ref()
                .filter(|_| !it.is_minion)
                .map(|pet| format!("; hungry {}; apport {}", pet.hungry_on, pet.apport));
            text += &format!(" ({}{})", it.tameness, needs.unwrap_or_default());
        }
        if it.species == Species::LongWorm {
            let segment = it.segment_at(at);
            text += &match it.tail_length() {
                0 => ", single segment".to_owned(),
                tail => format!(", {segment}{} of {} segments", ordinal_suffix(segment), tail + 1),
            };
        }
        text
    }

    fn conditions_of(&self, monster: MonsterId) -> String {
        let it = &self[monster];
        let rest = if it.asleep {
            "asleep"
        } else if it.paralyzed {
            "can't move"
        } else {
            "meditating"
        };
        let grip = if !self.hero.swallowed {
            if self.hero.form.sticks() { "held by you" } else { "holding you" }
        } else if it.species.digests() {
            "digesting you"
        } else if it.species.is_animal()
            && it.species.find_attack(AttackKind::Engulf, DamageKind::Wrap).is_none()
        {
            "swallowing you"
        } else {
            "engulfing you"
        };
        let ridden = self.hero.steed == Some(monster);
        clauses(&[
            (it.cancelled, "cancelled"),
            (it.confused, "confused"),
            (it.blind || it.blind_turns != 0, "blind"),
            (it.stunned, "stunned"),
            (it.is_helpless() || it.is_waiting(), rest),
            (it.fleeing, "scared"),
            (it.trapped, "trapped"),
            (it.tempo == Tempo::Fast, "fast"),
            (it.tempo == Tempo::Slow, "slow"),
            (it.invisible, "invisible"),
            (self.hero.stuck_to == Some(monster), grip),
            (ridden, "carrying you"),
            (ridden && self.wounded_legs(), &self.injured_legs(monster.into())),
            (it.leashed, "leashed"),
        ])
    }
}

impl Game<'_> {
    /// `at` is the square that was probed, which for a long worm can be part of its tail.
    #[doc(alias = "mstatusline")]
    pub(crate) fn show_monster_status(&mut self, monster: MonsterId, at: Pos) {
        let it = &self[monster];
        let mut details = self.temper_and_length(monster, at)
            + &clauses(&[
                (it.shapeshifter.is_some_and(|base| base != it.species), "shapechanger"),
                (it.eating_turns != 0, "eating"),
            ]);
        if it.hidden || it.disguise.is_some() || self.cloud_at(at).is_some() {
            details += &self.describe_cover(monster.into(), Cover::all());
        }
        details += &self.conditions_of(monster);
        let name = self.describe_monster(
            monster,
            Article::Your,
            None,
            Naming::NO_IT | Naming::NO_INVISIBLE,
        );
        let Monster { level, hp, max_hp, species, .. } = self[monster];
        let size = ["tiny", "small", "medium", "large", "huge", "gigantic"]
            [(species.size as usize).min(5)];
        say!(
            self,
            "Status of {name} ({}, {size}):  Level {level}  HP {hp}({max_hp})  AC {}{details}.",
            self.alignment_of(monster).name(),
            self.monster_armor_class(monster)
        );
    }

    #[doc(alias = "ustatusline")]
    pub(crate) fn show_own_status(&mut self) {
        let sickness = match self.hero.sickness {
            Sickness::FOOD_POISONING => "food poisoning",
            Sickness::ILLNESS => "illness",
            _ => "food poisoning and illness",
        };
        let only_goop = self.hero.creamed >= self[Property::Blinded].timeout
            && !self.blindfolded()
            && self.hero.form.has_eyes();
        let blindness = if self.hero.creamed == 0 {
            "blind"
        } else if only_goop {
            "blinded by sticky goop"
        } else {
            "blind, covered by sticky goop"
        };
        let mut details = clauses(&[
            (self.sick(), &format!("dying from {sickness}")),
            (self.turning_to_stone(), "solidifying"),
            (self.turning_to_slime(), "becoming slimy"),
            (self.strangled(), "being strangled"),
            (self.vomiting(), "nauseated"),
            (self.confused(), "confused"),
            (self.blind(), blindness),
            (self.stunned(), "stunned"),
            (self.wounded_legs() && self.hero.steed.is_none(), &self.injured_legs(Actor::Hero)),
            (self.slippery_fingers(), &format!("slippery {}", self.fingers_or_gloves(true))),
            (self.hero_trapped(), "trapped"),
            (self.fast(), if self.very_fast() { "very fast" } else { "fast" }),
            (self.hero.hidden, "concealed"),
            (!self.hero.hidden && self.hero.disguise.is_some(), "disguised"),
            (self.invisible(), "invisible"),
        ]);
        if let Some(other) = self.hero.stuck_to {
            let grip = if self.hero.swallowed {
                if self[other].species.digests() { "being digested by" } else { "engulfed by" }
            } else if self.hero.form.sticks() {
                "holding"
            } else {
                "held by"
            };
            details += &format!(", {grip} {}", self.a_monster(other));
        }
        if let Some(cloud) = self.cloud_at(self.hero.pos).filter(|_| !self.hero.swallowed) {
            details += if cloud.damage > 0 {
                ", in a cloud of poison gas"
            } else {
                ", in a cloud of vapor"
            };
        }
        let level = if self.polymorphed() { self.hero.form.level } else { self.hero.level };
        say!(
            self,
            "Status of {} ({}):  Level {level}  HP {}({})  AC {}{details}.",
            *self.hero.name,
            self.piety(self.hero.alignment.name()),
            self.current_hp(),
            self.current_max_hp(),
            self.hero.armor_class
        );
    }
}
