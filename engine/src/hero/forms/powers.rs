//! What a monster's body can do at the hero's bidding.

use CommandResult::{Cancelled, Free, TookTime};

use crate::prelude::*;

impl State {
    fn form_can_hide(&self) -> bool {
        self.hero.form.is_hider() || self.hero.form.hides_under()
    }
}

impl Game<'_> {
    pub(super) fn advertise_powers(&mut self) {
        let form = self.hero.form;
        let (hides, spins) = (self.form_can_hide(), form.spins_webs());
        for (has, power) in [
            (form.has_breath(), "use your breath weapon"),
            (form.has_attack(AttackKind::Spit), "spit venom"),
            (form.class == MonsterClass::Nymph, "remove an iron ball"),
            (form.has_attack(AttackKind::Gaze), "gaze at monsters"),
            (hides && spins, "hide or to spin a web"),
            (hides && !spins, "hide"),
            (!hides && spins, "spin a web"),
            (form.is_were(), "summon help"),
            (form == Species::Gremlin, "multiply in a fountain"),
            (form.is_unicorn(), "use your horn"),
            (form.is_mind_flayer(), "emit a mental blast"),
            (form.sound == Sound::Shriek, "shriek"),
            (self.hero_is_vampiric(), "change shape"),
        ] {
            if has {
                say!(self, "Use the command #monster to {power}.");
            }
        }
        if form.lays_eggs()
            && self.hero.female
            && !matches!(form, Species::GiantEel | Species::ElectricEel)
        {
            say!(
                self,
                "Use the command #sit to {}.",
                if form.lays_eggs_in_water() { "spawn in the water" } else { "lay an egg" }
            );
        }
    }

    #[doc(alias = "domonability")]
    pub(crate) fn monster_ability_command(&mut self) -> CommandResult {
        let form = self.hero.form;
        let mut hides = self.form_can_hide();
        if hides && form.spins_webs() {
            match self.ask("Hide [h] or spin a web [s]?", "hsq", 'q') {
                'h' => {}
                's' => hides = false,
                _ => return Free,
            }
        }
        if let Some(breath) = form.attack_of(AttackKind::Breath) {
            return self.use_breath(breath);
        }
        if let Some(spit) = form.attack_of(AttackKind::Spit) {
            return self.spit_venom(spit);
        }
        if form.class == MonsterClass::Nymph {
            return self.shed_iron_ball();
        }
        if let Some(gaze) = form.attack_of(AttackKind::Gaze) {
            return self.gaze_about(gaze.damage);
        }
        if form.is_were() {
            return self.call_brethren();
        }
        if hides {
            return self.hide_self();
        }
        if form.spins_webs() {
            return self.spin_own_web();
        }
        if form.is_mind_flayer() {
            return self.send_mind_blast();
        }
        if form == Species::Gremlin {
            self.multiply_in_water();
        } else if form.is_unicorn() {
            self.use_unicorn_horn(None);
            return TookTime;
        } else if form.sound == Sound::Shriek {
            self.say("You shriek.");
            if self.hero.buried {
                self.say("Unfortunately sound does not carry well through rock.");
            } else {
                self.aggravate();
            }
        } else if self.hero_is_vampiric() {
            self.polymorph_self(Polymorph::Innate);
            if self.hero.form != form {
                say!(
                    self,
                    "You transform into {}.",
                    an(self.hero.form.name_for(Sex::of(self.shown_female())))
                );
                self.redraw(self.hero.pos);
            }
            return TookTime;
        } else if let Some(steed) =
            self.hero.steed.filter(|&steed| self[steed].species.has_breath())
        {
            self.pet_ranged_attack(steed, true);
            return TookTime;
        } else if self.polymorphed() {
            self.say("Any special ability you may have is purely reflexive.");
        } else {
            self.say("You don't have a special ability in your normal form!");
        }
        Free
    }

    pub(super) fn pay_for_power(&mut self, cost: i32, refusal: &str) -> bool {
        if self.hero.energy < cost {
            self.say(refusal);
            return false;
        }
        self.hero.energy -= cost;
        self.status_changed();
        true
    }

    pub(super) fn decline_power(&mut self, reason: &str) -> CommandResult {
        self.say(reason);
        Free
    }

    fn multiply_in_water(&mut self) {
        let here = self.hero.pos;
        if self.terrain(here) == Terrain::Fountain {
            if self.split_creature(Actor::Hero, None) {
                self.dry_up(here, true);
            }
        } else if self.is_pool(here) {
            self.split_creature(Actor::Hero, None);
        } else {
            self.say("There is no fountain here.");
        }
    }

    #[doc(alias = "dobreathe")]
    fn use_breath(&mut self, breath: Attack) -> CommandResult {
        if self.strangled() {
            return self.decline_power("You can't breathe.  Sorry.");
        }
        if !self.pay_for_power(15, "You don't have enough energy to breathe!") {
            return Free;
        }
        if !self.ask_direction() {
            return Cancelled;
        }
        if self.hero.direction == Direction::NONE && self.hero.vertical == 0 {
            self.breathe_on_self(breath);
        } else {
            self.breathe_ray(breath);
        }
        TookTime
    }

    #[doc(alias = "dospit")]
    fn spit_venom(&mut self, spit: Attack) -> CommandResult {
        if !self.ask_direction() {
            return Cancelled;
        }
        let kind = if matches!(spit.damage, DamageKind::Blind | DamageKind::Poison) {
            ObjectKind::BlindingVenom
        } else {
            ObjectKind::AcidVenom
        };
        let venom = self.make_object(kind, Roll::Random);
        self[venom].enchantment = 1;
        self.hurl(venom);
        TookTime
    }

    #[doc(alias = "doremove")]
    fn shed_iron_ball(&mut self) -> CommandResult {
        if self.punished() {
            self.unpunish();
            return TookTime;
        }
        if self.trapped_in(Trapped::BuriedBall) {
            say!(self, "The ball and chain are buried firmly in the {}.", self.surface_here());
        } else {
            self.say("You are not chained to anything!");
        }
        Free
    }

    #[doc(alias = "dosummon")]
    fn call_brethren(&mut self) -> CommandResult {
        if !self.pay_for_power(10, "You lack the energy to send forth a call for help!") {
            return Free;
        }
        self.say("You call upon your brethren for help!");
        self.exercise(Attribute::Wisdom);
        if self.summon_were_kin(self.hero.form, true).0 == 0 {
            self.say("But none arrive.");
        }
        TookTime
    }

    #[doc(alias = "domindblast")]
    fn send_mind_blast(&mut self) -> CommandResult {
        if !self.pay_for_power(10, "You concentrate but lack the energy to maintain doing so.") {
            return Free;
        }
        self.say("You concentrate.");
        self.say("A wave of psychic energy pours out.");
        for monster in self.all_monsters() {
            let Monster { species, pos, peaceful, blind, hp, .. } = self[monster];
            if hp < 1 || self.hero_distance(pos) > 64 || peaceful || species.is_mindless() {
                continue;
            }
            let telepath = species.is_telepathic();
            if !(telepath && (blind || !self.one_in(2)) || self.one_in(10)) {
                continue;
            }
            let damage = self.rnd(15);
            self.wake_up(monster, damage > hp);
            let channel = if !telepath {
                "mind"
            } else if blind {
                "telepathy"
            } else {
                "latent telepathy"
            };
            say!(self, "You lock in on {} {channel}.", possessive(self.name(monster)));
            self[monster].hp -= damage;
            if self[monster].is_dead() {
                self.hero_kills(monster);
            }
        }
        TookTime
    }
}
