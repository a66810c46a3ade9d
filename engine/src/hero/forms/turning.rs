//! Taking on a new body, and going back to the old one.

use crate::prelude::*;
const VULNERABLE: &str = "No longer petrify-resistant, you";

/// Divides to the nearest whole number, with halves away from zero.
#[doc(alias = "rounddiv")]
fn rounded(dividend: i32, divisor: i32) -> i32 {
    (2 * dividend.abs() + divisor.abs()) / (2 * divisor.abs())
        * dividend.signum()
        * divisor.signum()
}

impl Game<'_> {
    /// Returns false if the species is genocided.
    #[doc(alias = "polymon")]
    pub(crate) fn turn_into(&mut self, mut form: Species) -> bool {
        let (holding, was_blind) = (self.hero_holds_monster(), self.blind());
        let was_under = self.hero.hidden && self.hero.form.hides_under();
        if self.is_genocided(form) {
            self.feel(&format!("rather {}-ish.", self.name_of_form(form)));
            self.exercise(Attribute::Wisdom);
            return false;
        }
        self.count_change_of_form(&format!(
            "changed form for the first time, becoming {}",
            an(self.name_of_form(form))
        ));
        self.abuse(Attribute::Constitution);
        self.exercise(Attribute::Wisdom);
        if self.polymorphed() {
            self.recall_natural_body();
        } else {
            self.remember_natural_body();
        }
        if self.turn.multi < 0
            && matches!(self.hero.disguise, Some(Disguise::Object(_)))
            && self.hero.form.class != MonsterClass::Mimic
        {
            self.end_helplessness(Some(""));
        }
        if form.class != MonsterClass::Mimic {
            self.hero.disguise = None;
        }
        let holder = self.announce_form(form);
        if self.turning_to_stone() && self.becomes_stone_golem(form) {
            form = Species::StoneGolem;
            self.stop_stoning(Some("You turn to stone!"));
        }
        self.hero.form_timeout = self.rn1(500, 500);
        self.set_form(form);
        let limit = self.form_strength_limit();
        let strength = &mut self.hero.attributes[Attribute::Strength];
        (strength.base, strength.peak) =
            (if form.is_strong() { limit } else { strength.base.min(limit) }, limit);
        self.shed_ills_foreign_to(form);
        self.hero.form_max_hp = self.roll_form_hp(form);
        self.hero.form_hp = self.hero.form_max_hp;
        if self.hero.level < form.level {
            self.hero.form_timeout = self.hero.form_timeout * self.hero.level / form.level;
        }
        if self.objects.worn.skin.is_some_and(|skin| self[skin].kind.dragon() != Some(form)) {
            self.restore_scales(Feedback::Spoken);
        }
        self.shed_unfitting_armor();
        self.shed_unfitting_weapons();
        self.update_armor_class();
        if was_under {
            self.hide_under(Actor::Hero);
        }
        self.adjust_to_new_body(was_blind);
        self.redraw(self.hero.pos);
        if self.hero.form.lays_eggs() {
            self.learn_egg(self.hero.form);
            let laid = self.egg_laid_by(self.hero.form, true);
            self.learn_egg(laid);
        }
        let expelled = self.rethink_grip(holding, holder);
        self.rethink_riding();
        self.update_armor_class();
        let sinks = !self.levitating()
            && self.hero.stuck_to.is_none()
            && !self.flying()
            && self.is_pool_or_lava(self.hero.pos);
        if (sinks || self.underwater() && !self.can_swim()) && !expelled {
            self.arrive_on_square(true);
        }
        self.slip_bonds();
        self.resume_strangling();
        self.status_changed();
        self.sight.vision_stale = true;
        self.redraw_monsters();
        self.announce_burden();
        self.handle_gear_anew();
        if self.options.verbose {
            self.advertise_powers();
        }
        true
    }

    fn remember_natural_body(&mut self) {
        for &attribute in Attribute::ALL {
            let it = &mut self.hero.attributes[attribute];
            it.natural = (it.base, it.peak);
        }
        self.hero.natural_female = self.hero.female;
    }

    pub(crate) fn recall_natural_body(&mut self) {
        for &attribute in Attribute::ALL {
            let it = &mut self.hero.attributes[attribute];
            (it.base, it.peak) = it.natural;
        }
        self.hero.female = self.hero.natural_female;
    }

    /// Settles the new form's sex and reports it. Returns the name of whatever has hold of the
    /// hero, who may be about to lose sight of it.
    fn announce_form(&mut self, form: Species) -> String {
        let one_sex = form.is_male() || form.is_female();
        let switches = if one_sex {
            form.is_male() == self.hero.female
        } else {
            !form.is_neuter()
                && self.hero.lycanthropy != Some(form)
                && self.hero.sex_may_change
                && self.one_in(10)
        };
        let holder = self
            .hero
            .stuck_to
            .map(|holder| capitalize(self.name_or_someone(holder)))
            .unwrap_or_default();
        self.hero.female ^= switches;
        let sex = if !switches || one_sex {
            ""
        } else if self.hero.female {
            "female "
        } else {
            "male "
        };
        let (verb, new) =
            if self.hero.form == form { ("feel like", "new ") } else { ("turn into", "") };
        say!(self, "You {verb} {}!", an(format!("{new}{sex}{}", self.name_of_form(form))));
        holder
    }

    fn shed_ills_foreign_to(&mut self, form: Species) {
        if self.stone_resistant() && self.turning_to_stone() {
            self.stop_stoning(Some("You no longer seem to be petrifying."));
        }
        if self.sickness_resistant() && self.sick() {
            self.cure_sickness(Sickness::all(), Feedback::Quiet);
            self.say("You no longer feel sick.");
        }
        if self.turning_to_slime() && (form.is_flaming() || form == Species::GreenSlime) {
            self.set_sliming(0, form.is_flaming().then_some("The slime burns away!"));
        }
        if self.strangled() && !self.can_be_strangled(Actor::Hero) {
            self[Property::Strangled].clear_intrinsic();
            self.status_changed();
            self.say("You are no longer being strangled.");
        }
        if form.is_handless() {
            self.set_slippery_fingers(0);
        }
    }

    fn resume_strangling(&mut self) {
        let Some(amulet) = self
            .objects
            .worn
            .amulet
            .filter(|&it| self[it].kind == ObjectKind::AmuletOfStrangulation)
        else {
            return;
        };
        if !self.can_be_strangled(Actor::Hero) {
            return;
        }
        let verb = if self.strangled() { "still constricts" } else { "begins constricting" };
        self[Property::Strangled].set_timeout(6);
        self.status_changed();
        say!(
            self,
            "Your {} {verb} your {}!",
            self.simple_name(amulet),
            self.body_part(BodyPart::Neck)
        );
        self.learn_kind(ObjectKind::AmuletOfStrangulation);
    }

    fn roll_form_hp(&mut self, form: Species) -> i32 {
        let level = form.level;
        if form.class == MonsterClass::Dragon && form >= Species::GrayDragon {
            if self.in_endgame() { 8 * level } else { 4 * level + self.d(level, 4) }
        } else if form.is_golem() {
            form.golem_hp()
        } else {
            let hp = if level == 0 { self.rnd(4) } else { self.d(level, 8) };
            if self.is_in_own_element(form) { 3 * hp } else { hp }
        }
    }

    fn adjust_to_new_body(&mut self, was_blind: bool) {
        if self.trapped_in(Trapped::Pit) {
            let time = self.rn1(6, 2);
            self.hold_hero(Trapped::Pit, time);
        }
        if was_blind && !self.blind() {
            // Passing through a moment of ordinary blindness gives the usual message.
            self[Property::Blinded].set_timeout(1);
            self.set_blindness(0, Feedback::Spoken);
        }
    }

    /// Returns whether the hero was thrown out of an engulfer.
    fn rethink_grip(&mut self, holding: bool, remembered_name: String) -> bool {
        let form = self.hero.form;
        let Some(other) = self.hero.stuck_to else { return false };
        let name = |game: &mut Self| {
            if game.can_spot(other) { game.name_cap(other) } else { remembered_name }
        };
        if self.hero.swallowed {
            let engulfer = self[other].species;
            if !(form.is_unsolid()
                || form.size >= BodySize::Huge
                || engulfer.size < form.size && !engulfer.is_whirly())
            {
                return false;
            }
            if form.is_unsolid() {
                say!(self, "{} can no longer contain you.", name(self));
            }
            self.expel_hero(other, !form.is_unsolid());
            return true;
        }
        if !holding && (form.sticks() || form.is_unsolid()) {
            let name = name(self);
            self.set_stuck(None);
            say!(self, "{name} loses its grip on you.");
        } else if holding && !form.sticks() {
            self.release_held_monster();
        }
        false
    }

    fn rethink_riding(&mut self) {
        let Some(steed) = self.hero.steed else { return };
        if self[steed].species.touch_petrifies() && !self.stone_resistant() && self.rnl(3) != 0 {
            say!(self, "{VULNERABLE} touch {}.", self.name(steed));
            self.petrify_hero(&format!("riding {}", an(self[steed].species_name())));
        }
        if !self.can_ride(steed) {
            self.dismount(Dismount::Polymorphed);
        }
    }

    fn slip_bonds(&mut self) {
        let form = self.hero.form;
        if self.phasing() && self.trapped_in(Trapped::InFloor) {
            self.say("The rock seems to no longer trap you.");
            self.release_from_trap(true);
        } else if self.phasing() && self.trapped_in(Trapped::BuriedBall) {
            self.say("The buried ball is no longer bound to you.");
            self.slip_buried_ball();
            self.release_from_trap(true);
        } else if form.likes_lava() && self.trapped_in(Trapped::Lava) {
            say!(self, "The {} now feels soothing.", self.perceived_liquid("lava"));
            self.release_from_trap(true);
        }
        let fluid = form.is_amorphous() || form.is_whirly() || form.is_unsolid();
        if fluid && self.punished() {
            self.say("You slip out of the iron chain.");
            self.unpunish();
        } else if fluid && self.trapped_in(Trapped::BuriedBall) {
            self.say("You slip free of the buried ball and chain.");
            self.slip_buried_ball();
        }
        let webbed = self.trapped_in(Trapped::Web);
        if webbed && fluid
            || self.trapped_in(Trapped::BearTrap) && (fluid || form.size <= BodySize::Small)
        {
            say!(
                self,
                "You are no longer stuck in the {}.",
                if webbed { "web" } else { "bear trap" }
            );
            self.release_from_trap(true);
        } else if webbed && form.spins_webs() {
            self.say("You orient yourself on the web.");
            self.release_from_trap(true);
        }
    }

    fn handle_gear_anew(&mut self) {
        self.retouch_equipment(2);
        if self.objects.worn.gloves.is_none() {
            self.touch_wielded_corpse(VULNERABLE);
        }
    }

    #[doc(alias = "polyman")]
    fn resume_natural_form(&mut self, message: &str) {
        let (holding, was_blind) = (self.hero_holds_monster(), self.blind());
        let was_mimicking = self.hero.disguise.is_some();
        if self.polymorphed() {
            self.recall_natural_body();
        }
        self.set_form(self.hero.natural_form);
        (self.hero.form_hp, self.hero.form_max_hp, self.hero.form_timeout) = (0, 0, 0);
        self.restore_scales(Feedback::Spoken);
        self.hero.hidden = false;
        if holding {
            self.release_held_monster();
        }
        self.update_armor_class();
        if was_mimicking {
            if self.turn.multi < 0 {
                self.end_helplessness(Some(""));
            }
            self.hero.disguise = None;
        }
        self.redraw(self.hero.pos);
        self.say_urgently(message);
        if self.own_kind_is_genocided() {
            let killer = self
                .take_delayed_killer(Property::Polymorph)
                .filter(|killer| !killer.name.is_empty());
            self.die_by(killer.unwrap_or_else(|| Killer::by("self-genocide")), Death::Genocided);
        }
        if self.hero.two_weapons && !self.hero.form.could_two_weapon() {
            self.stop_two_weapons();
        }
        self.adjust_to_new_body(was_blind);
        self.resume_strangling();
        if !self.levitating() && self.hero.stuck_to.is_none() && self.is_pool_or_lava(self.hero.pos)
        {
            self.arrive_on_square(true);
        }
        self.redraw_monsters();
    }

    pub(crate) fn rehumanize(&mut self) {
        let was_flying = self.flying();
        if self.unchanging() {
            if self.hero.form_hp < 1 {
                return self
                    .die_by(Killer::plain("killed while stuck in creature form"), Death::Died);
            }
            if let Some(amulet) = self
                .objects
                .worn
                .amulet
                .filter(|&it| self[it].kind == ObjectKind::AmuletOfUnchanging)
            {
                say!(
                    self,
                    "Your {} {}!",
                    self.simple_name(amulet),
                    self.object_verb(amulet, "fail")
                );
                self.observe(amulet);
                self.learn_kind(ObjectKind::AmuletOfUnchanging);
            }
        }
        if self.hero.form.emits_light() {
            self.remove_light(Actor::Hero);
        }
        let race = self.race().data().adjective;
        self.resume_natural_form(&format!("You return to {race} form!"));
        if self.hero.hp < 1 {
            self.say("Your old form was not healthy enough to survive.");
            self.die_by(Killer::by(format!("reverting to unhealthy {race} form")), Death::Died);
        }
        self.interrupt();
        self.status_changed();
        self.sight.vision_stale = true;
        self.announce_burden();
        if let Some(steed) = self.hero.steed
            && was_flying
            && !self.flying()
        {
            say!(
                self,
                "You and {} return gently to the {}.",
                self.name(steed),
                self.surface_here()
            );
        }
        self.handle_gear_anew();
    }

    /// Remakes the hero as another member of the same race.
    #[doc(alias = "newman")]
    pub(super) fn become_new_person(&mut self) {
        let old_level = self.hero.level;
        let level = (old_level + self.rn1(5, -2)).min(Hero::MAX_LEVEL);
        if level < 1 {
            return self.die_of_new_form();
        }
        self.hero.max_level = level.max(self.hero.max_level - (old_level - level).max(0));
        self.hero.level = level;
        let old_sex = self.apparent_sex();
        if self.hero.sex_may_change && self.one_in(10) {
            self.change_sex();
        }
        self.adjust_talents(old_level, level);
        self.hero.experience = self.random_experience(false);
        self.reshuffle_attributes();
        let gains = self.hero.level_gains[..old_level as usize].iter();
        let (hp_gained, energy_gained) =
            gains.fold((0, 0), |sum, gain| (sum.0 + gain.0, sum.1 + gain.1));
        let max = self.regrow(self.hero.max_hp - hp_gained, Self::roll_level_hp);
        self.hero.hp = rounded(self.hero.hp * max, self.hero.max_hp);
        self.set_max_hp(max);
        let max = self.regrow(self.hero.max_energy - energy_gained, Self::roll_level_energy);
        self.hero.energy = rounded(self.hero.energy * max, self.hero.max_energy.max(1));
        self.hero.max_energy = max;
        self.hero.nutrition = self.rn1(500, 500);
        if self.sick() {
            self.cure_sickness(Sickness::all(), Feedback::Quiet);
        }
        if self.turning_to_stone() {
            self.stop_stoning(None);
        }
        if self.hero.hp <= 0 {
            if !self.polymorph_control() {
                return self.die_of_new_form();
            }
            self.hero.hp = 1;
        }
        self.update_hunger(false);
        let person = self.race().individual(self.shown_female());
        self.resume_natural_form(&format!("You feel like a new {person}!"));
        if level == old_level {
            self.chronicle_new_sex("polymorphed", old_sex);
        } else {
            self.chronicle(
                Deed::MINOR,
                &format!("became experience level {level} as a new {person}"),
            );
        }
        if self.turning_to_slime() {
            self.say("Your body transforms, but there is still slime on you.");
            self.set_sliming(10, None);
        }
        self.status_changed();
        self.redraw_monsters();
        self.announce_burden();
        self.handle_gear_anew();
    }

    /// Varies the part of a maximum that did not come from levels, then rolls every level again.
    fn regrow(&mut self, extra: i32, roll: fn(&mut Self) -> i32) -> i32 {
        let level = self.hero.level;
        let mut max = rounded(extra * self.rn1(4, 8), 10);
        for passed in 0..level {
            self.hero.level = passed;
            max += roll(self);
        }
        self.hero.level = level;
        max.max(level)
    }

    fn die_of_new_form(&mut self) {
        self.say_urgently("Your new form doesn't seem healthy enough to survive.");
        self.die_by(Killer::an("unsuccessful polymorph"), Death::Died);
        self.update_hunger(false);
        self.announce_burden();
    }
}
