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

    fn pay_for_power(&mut self, cost: i32, refusal: &str) -> bool {
        if self.hero.energy < cost {
            self.say(refusal);
            return false;
        }
        self.hero.energy -= cost;
        self.status_changed();
        true
    }

    fn decline_power(&mut self, reason: &str) -> CommandResult {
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

    #[doc(alias = "dospinweb")]
    fn spin_own_web(&mut self) -> CommandResult {
        let here = self.hero.pos;
        if self.is_pool_or_lava(here) || self.terrain(here).is_air() {
            return self.decline_power("You must be on solid ground to spin a web.");
        }
        if self.levitating() {
            return self.decline_power("You must be on the ground to spin a web.");
        }
        if let Some(engulfer) = self.engulfer() {
            self.spin_web_inside(engulfer);
            return Free;
        }
        if self.hero_trapped() {
            return self.decline_power("You cannot spin webs while stuck in a trap.");
        }
        self.exercise(Attribute::Dexterity);
        if let Some(trap) = self.trap_at(here) {
            return self.spin_web_over(trap.kind);
        }
        if self.on_stairs(here) {
            say!(
                self,
                "Your web fails to impede access to the {}.",
                if self.terrain(here) == Terrain::Stairs { "stairs" } else { "ladder" }
            );
        } else if self.make_trap(here, TrapKind::Web).is_some() {
            self.say("You spin a web.");
            self.update_trap(here, |web| web.made_by_hero = true);
            self.feel_trap(here);
            if self.shop_at(here).is_some() {
                self.add_shop_damage(here, 30);
            }
        }
        TookTime
    }

    fn spin_web_inside(&mut self, engulfer: MonsterId) {
        say!(self, "You release web fluid inside {}.", self.name(engulfer));
        let species = self[engulfer].species;
        if species.is_animal() {
            self.expel_hero(engulfer, true);
        } else if species.is_whirly() {
            let fate = match species.attack_of(AttackKind::Engulf).map(|attack| attack.damage) {
                Some(DamageKind::Fire) => "ignites and ",
                Some(DamageKind::Shock) => "fries and ",
                Some(DamageKind::Cold) => "freezes, shatters and ",
                _ => "",
            };
            say!(self, "The web {fate}is swept away!");
        } else {
            say!(self, "The web dissolves into {}.", self.name(engulfer));
        }
    }

    fn spin_web_over(&mut self, kind: TrapKind) -> CommandResult {
        use TrapKind::*;
        let here = self.hero.pos;
        self.say(match kind {
            Pit | SpikedPit => "You spin a web, covering up the pit.",
            SqueakyBoard => "The squeaky board is muffled.",
            Teleport | LevelTeleport | MagicPortal | VibratingSquare => "Your webbing vanishes!",
            Web => "You make the web thicker.",
            Hole => "You web over the hole.",
            TrapDoor => "You web over the trap door.",
            RollingBoulder => "You spin a web, jamming the trigger.",
            Statue => return Free,
            _ => "You have triggered a trap!",
        });
        match kind {
            Teleport | LevelTeleport | MagicPortal | VibratingSquare => return Free,
            Web => {}
            Pit | SpikedPit | SqueakyBoard | Hole | TrapDoor | RollingBoulder => {
                self.delete_trap(here);
                if kind.is_pit() {
                    self.bury_objects(here);
                }
                self.redraw(here);
            }
            _ => self.spring_trap(here, Trigger::empty()),
        }
        TookTime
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

    #[doc(alias = "dogaze")]
    fn gaze_about(&mut self, effect: DamageKind) -> CommandResult {
        if !matches!(effect, DamageKind::Confuse | DamageKind::Fire) {
            return Free;
        }
        if self.blind() {
            return self.decline_power("You can't see anything to gaze at.");
        }
        if self.hallucinating() {
            return self.decline_power("You can't gaze at anything you can see.");
        }
        if !self.pay_for_power(15, "You lack the energy to use your special gaze!") {
            return Free;
        }
        let mut looked = false;
        for monster in self.all_monsters() {
            if self[monster].is_dead()
                || !self.can_see_monster(monster)
                || !self.could_see(self[monster].pos)
            {
                continue;
            }
            if self.invisible() && !self.data_of(monster).sees_invisible() {
                say!(self, "{} seems not to notice your gaze.", self.name_cap(monster));
            } else if self[monster].invisible && !self.sees_invisible() {
                say!(self, "You can't see where to gaze at {}.", self.name_cap(monster));
            } else if self[monster].poses_as_thing() {
                continue;
            } else if self.options.safe_pet && self[monster].is_tame() && !self.confused() {
                say!(self, "You avoid gazing at {}.", self.your_monster(monster));
            } else if self.means_to_gaze_at(monster, effect) {
                self.anger(monster, true);
                let it = &self[monster];
                if it.is_helpless() || it.stunned || it.blind || !it.species.has_eyes() {
                    continue;
                }
                self.afflict_by_gaze(monster, effect);
                if !self[monster].is_dead() && self.meet_returned_gaze(monster) {
                    return TookTime;
                }
            }
            looked = true;
        }
        if !looked {
            self.say("You gaze at no place in particular.");
        }
        TookTime
    }

    fn means_to_gaze_at(&mut self, monster: MonsterId, effect: DamageKind) -> bool {
        if !self.options.confirm || !self[monster].peaceful || self.confused() {
            return true;
        }
        let question = format!(
            "Really {} {}?",
            if effect == DamageKind::Confuse { "confuse" } else { "attack" },
            self.name(monster)
        );
        self.ask_yes_no(&question)
    }

    fn afflict_by_gaze(&mut self, monster: MonsterId, effect: DamageKind) {
        if effect == DamageKind::Confuse {
            if self[monster].confused {
                say!(self, "{} is getting more and more confused.", self.name_cap(monster));
            } else {
                say!(self, "Your gaze confuses {}!", self.name(monster));
            }
            self[monster].confused = true;
            return;
        }
        let heat = self.d(2, 6);
        let mut damage = heat;
        say!(self, "You attack {} with a fiery gaze!", self.name(monster));
        if self.resists_fire(monster) {
            say!(self, "The fire doesn't burn {}!", self.name(monster));
            damage = 0;
        }
        if self.hero.level > self.rn2(20) {
            damage += self.destroy_items(monster.into(), DamageKind::Fire, heat);
            self.ignite_items(self[monster].inventory.to_vec());
        }
        self[monster].hp -= damage;
        if self[monster].is_dead() {
            self.hero_kills(monster);
        }
    }

    /// Returns whether the hero is frozen by it.
    fn meet_returned_gaze(&mut self, monster: MonsterId) -> bool {
        let Monster { species, level, cancelled, .. } = self[monster];
        match species {
            _ if cancelled => {}
            Species::FloatingEye if self.free_action() => {
                say!(self, "You stiffen momentarily under {} gaze.", possessive(self.name(monster)))
            }
            Species::FloatingEye => {
                say!(self, "You are frozen by {} gaze!", possessive(self.name(monster)));
                let turns = if self.hero.level > 6 || !self.one_in(4) {
                    self.d(level + 1, species.attacks[0].sides)
                } else {
                    200
                };
                self.immobilize(turns, "frozen by a monster's gaze", None);
                return true;
            }
            Species::Medusa => {
                say!(
                    self,
                    "Gazing at the awake {} is not a very good idea.",
                    self.bare_name(monster)
                );
                self.say_urgently("You turn to stone...");
                self.die_by(Killer::by("deliberately meeting Medusa's gaze"), Death::Stoning);
            }
            _ => {}
        }
        false
    }

    #[doc(alias = "dohide")]
    pub(crate) fn hide_self(&mut self) -> CommandResult {
        let (form, here) = (self.hero.form, self.hero.pos);
        let mimic = form.class == MonsterClass::Mimic;
        let aloft = form.clings() || self.flying();
        let already = self.hero.hidden || mimic && self.hero.disguise.is_some();
        if self.hero.stuck_to.is_some()
            || self.hero_trapped() && (!self.trapped_in(Trapped::Pit) || aloft)
        {
            let plight = match self.hero.stuck_to.map(|other| self[other].species) {
                None => "trapped",
                Some(other) if self.hero.swallowed => {
                    if other.digests() {
                        "swallowed"
                    } else {
                        "engulfed"
                    }
                }
                Some(_) if !form.sticks() => "being held",
                Some(other) => {
                    if other.is_humanoid() {
                        "holding someone"
                    } else {
                        "holding that creature"
                    }
                }
            };
            say!(self, "You can't hide while you're {plight}.");
            if already {
                (self.hero.hidden, self.hero.disguise) = (false, None);
                self.redraw(here);
            }
            return Free;
        }
        if let Some(failure) = self.fail_to_find_cover(aloft) {
            self.hero.hidden = false;
            return failure;
        }
        if already {
            say!(self, "You are already {}.", self.hiding_text());
            return Free;
        }
        if mimic {
            self.hero.disguise = Some(Disguise::Object(ObjectKind::StrangeObject));
        } else {
            self.hero.hidden = true;
        }
        self.redraw(here);
        say!(self, "You are now {}.", self.hiding_text());
        TookTime
    }

    fn fail_to_find_cover(&mut self, aloft: bool) -> Option<CommandResult> {
        let (form, here) = (self.hero.form, self.hero.pos);
        let pile = self.pile(here).to_vec();
        let deadly = |&it: &ObjectId| self[it].corpse_of().is_some_and(Species::touch_petrifies);
        if form.class == MonsterClass::Eel && !self.is_pool(here) {
            if self.terrain(here) == Terrain::Fountain {
                self.say("The fountain is not deep enough to hide in.");
            } else {
                say!(self, "There is no {} to hide in here.", self.perceived_liquid("water"));
            }
        } else if form.hides_under() && pile.is_empty() {
            self.say("There is nothing to hide under here.");
        } else if form.hides_under() && pile.iter().all(deadly) && !self.stone_resistant() {
            let count: i32 = pile.iter().map(|&corpse| self[corpse].quantity).sum();
            let name = self.specific_name(pile[0]);
            let name = if count == 1 { an(name) } else { name + "s" };
            say!(self, "Hiding under {name} is a fatal mistake...");
            self.petrify_hero(&format!("hiding under {name}"));
            return Some(TookTime);
        } else if aloft && !self.has_ceiling() {
            self.say("There is nowhere to hide above you.");
        } else if form.is_hider()
            && !self.flying()
            && (self.on_level(Landmark::Air) || self.on_level(Landmark::Water))
        {
            self.say("There is nowhere to hide beneath you.");
        } else {
            return None;
        }
        Some(Free)
    }

    /// How the hero is hidden, as in "hiding on the ceiling".
    #[doc(alias = "youhiding")]
    pub(crate) fn hiding_text(&mut self) -> String {
        let (form, here) = (self.hero.form, self.hero.pos);
        let place = match self.hero.disguise {
            Some(Disguise::Object(kind)) => {
                return format!("mimicking {}", an(self.simple_kind_name(kind)));
            }
            Some(Disguise::Furniture(_)) => return "mimicking something".to_owned(),
            Some(Disguise::Monster(_)) => return "mimicking someone".to_owned(),
            None if !self.hero.hidden => None,
            None if form.class == MonsterClass::Eel => {
                self.is_pool(here).then(|| format!(" in the {}", self.water_body_name(here)))
            }
            None if form.hides_under() => self
                .pile(here)
                .first()
                .map(|&top| format!(" underneath {}", self.a_simple_name(top))),
            None if form.clings() || self.flying() => {
                Some(format!(" on the {}", self.ceiling(here)))
            }
            None if self.trapped_in(Trapped::Pit) => {
                let spiked = self.trap_at(here).is_some_and(|pit| pit.kind == TrapKind::SpikedPit);
                Some(format!(" in a {}pit", if spiked { "spiked " } else { "" }))
            }
            None => Some(format!(" on the {}", self.surface_here())),
        };
        format!("hiding{}", place.unwrap_or_default())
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
