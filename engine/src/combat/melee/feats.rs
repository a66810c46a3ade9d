//! Jousts, staggering blows and other feats of arms.

use super::wounding::{Joust, Wounding};
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn shatters_weapon_of(&mut self, victim: MonsterId, weapon: ObjectId) -> bool {
        let kind = self[weapon].kind;
        let two_handed = kind.is_two_handed()
            || self.role() == Role::Samurai
                && kind == ObjectKind::Katana
                && self.objects.worn.shield.is_none();
        let able = self.objects.worn.weapon == Some(weapon)
            && kind.is_weapon()
            && two_handed
            && self.skill_level(self.wielded_skill()) >= SkillLevel::Skilled;
        let Some(parry) = self[victim].weapon.filter(|&it| able && !self.is_flimsy(it)) else {
            return false;
        };
        let wear = self[weapon].greatest_erosion() - self[parry].greatest_erosion();
        if self.object_resists(parry, 50 + 15 * wear, 100) {
            return false;
        }
        self.disarm_monster(victim);
        let shatters = if self.can_see_monster(victim) {
            self.your_object_does_cap(parry, "shatter")
        } else {
            format!(
                "{} weapon{} {}",
                self.whose_cap(victim),
                plural_s(self[parry].quantity),
                self.object_verb(parry, "shatter")
            )
        };
        say!(self, "{shatters} from the force of your blow!");
        self.monster_uses_up_all(victim, parry);
        if !self.one_in(4) {
            let turns = self.d(2, 3);
            self.make_flee(victim, turns, Fright::UNLESS_FLEEING | Fright::ANNOUNCED);
        }
        true
    }

    #[doc(alias = "joust")]
    pub(super) fn try_joust(&mut self, victim: MonsterId, lance: ObjectId) -> Option<Joust> {
        if self.fumbling() || self.stunned() || !self.is_in_hand(lance) || self.hero_trapped() {
            return None;
        }
        let skill = self.skill_level(Skill::Lance).min(self.skill_level(self.wielded_skill()));
        match self.rn2(5) {
            0 if self.rnl(50) == 49
                && !self[victim].species.is_unsolid()
                && !self.object_resists(lance, 0, 100) =>
            {
                Some(Joust::Shattering)
            }
            roll => (roll < skill.max(SkillLevel::Unskilled) as i32).then_some(Joust::Clean),
        }
    }

    #[doc(alias = "hmon_hitmon_jousting")]
    pub(super) fn deliver_joust(&mut self, hit: &mut Wounding, lance: ObjectId, joust: Joust) {
        let primary = self.objects.worn.weapon == Some(lance);
        hit.damage += self.d(2, if primary { 10 } else { 2 });
        say!(self, "You joust {}{}", self.name(hit.victim), self.force_mark_for(hit));
        self.note_weapon_hit(lance);
        if joust == Joust::Shattering {
            say!(self, "{} shatters on impact!", self.your_object_cap(lance));
            self.hero.two_weapons = false;
            if primary {
                self.lose_weapon();
            }
            self.use_up(lance);
        }
        self.drive_back(hit);
    }

    #[doc(alias = "hmon_hitmon_stagger")]
    pub(super) fn maybe_stagger(&mut self, hit: &mut Wounding) {
        let (victim, species) = (hit.victim, self[hit.victim].species);
        if self.rnd(100) < self.skill_level(Skill::BareHands) as i32
            && !species.is_big()
            && !species.is_thick_skinned()
        {
            self.say_of_if(
                self.can_spot(victim),
                victim,
                &format!("{} from your powerful strike!", self.staggers(victim)),
            );
            self.drive_back(hit);
        }
    }

    #[doc(alias = "mhurtle_to_doom")]
    fn drive_back(&mut self, hit: &mut Wounding) {
        hit.told = true;
        if hit.damage < self[hit.victim].hp {
            self.hurtle_monster(hit.victim, self.hero.direction, 1);
        }
    }

    #[doc(alias = "hmon_hitmon_splitmon")]
    pub(super) fn maybe_divide_pudding(&mut self, hit: &mut Wounding, weapon: ObjectId) {
        let (Monster { species, hp, cancelled, .. }, kind) = (&self[hit.victim], self[weapon].kind);
        if species.is_dividing_pudding()
            && *hp > 1
            && !cancelled
            && self.is_in_hand(weapon)
            && self.divides_puddings(weapon)
            && !kind.is_ammo()
            && !kind.is_missile()
            && hit.hand_to_hand
            && let Some(half) = self.clone_monster(hit.victim, None)
        {
            let with = if self.hero.two_weapons && self.options.verbose {
                format!(" with {}", self.your_object(weapon))
            } else {
                String::new()
            };
            say!(self, "{} divides as you hit it{with}!", self.name_cap(hit.victim));
            hit.told = true;
            self.monster_meets_trap(half);
        }
    }

    #[doc(alias = "nohandglow")]
    pub(super) fn confuse_by_touch(&mut self, victim: MonsterId) {
        if self[victim].confused {
            return;
        }
        let hands = self.hands();
        match (self.hero.confusing_touch, self.blind() || self.invisible_to_self()) {
            (1, true) => say!(self, "Your {hands} stop tingling."),
            (1, false) => say!(self, "Your {hands} stop glowing {}.", self.perceived_color("red")),
            (_, true) => say!(self, "The tingling in your {hands} lessens."),
            (_, false) => say!(
                self,
                "Your {hands} no longer glow so brightly {}.",
                self.perceived_color("red")
            ),
        }
        self.hero.confusing_touch -= 1;
        if !self.resist(victim, ObjectClass::Spellbook, 0, false) {
            self[victim].confused = true;
            let shows = !self[victim].stunned
                && !self[victim].is_helpless()
                && self.can_see_monster(victim);
            self.say_of_if(shows, victim, "appears confused.");
        }
    }
}
