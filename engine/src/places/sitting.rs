//! The sit command.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dosit")]
    pub(crate) fn sit_command(&mut self) -> CommandResult {
        let (pos, form) = (self.hero.pos, self.hero.form);
        if let Some(steed) = self.hero.steed {
            say!(self, "You are already sitting on {}.", self.name(steed));
            return CommandResult::Free;
        }
        self.hero.hidden &= !form.is_hider() || form == Species::Trapper;
        if !self.can_reach_floor(false) {
            self.say(if self.hero.swallowed {
                "There are no seats in here!"
            } else if self.levitating() {
                "You tumble in place."
            } else {
                "You are sitting on air."
            });
            return CommandResult::Free;
        } else if let Some(holder) = self.hero.stuck_to
            && !form.sticks()
        {
            if self[holder].species.is_humanoid() {
                say!(self, "{} won't offer {} lap.", self.name_cap(holder), self.his(holder));
            } else {
                self.say_of_if(true, holder, "has no lap.");
            }
            return CommandResult::Free;
        }
        let is_wet = self.is_pool(pos) || self[pos].terrain == Terrain::Fountain;
        if self.is_pool(pos) && !self.underwater() || form == Species::Gremlin && is_wet {
            self.sit_in_water();
        } else if let Some(&object) = self.pile(pos).first()
            && !self.at_edge_of_drop()
        {
            self.sit_on_object(object);
        } else if let Some(kind) = self.hero.trap_kind {
            self.sit_while_trapped(kind);
        } else if self.trap_at(pos).is_some() {
            self.say(if self.flying() { "You land." } else { "You sit down." });
            self.spring_trap(pos, Trigger::SITTING);
        } else if self.on_level(Landmark::Water) && !form.lays_eggs_in_water() {
            self.say("There are no cushions floating nearby.");
        } else if self.underwater() && !form.lays_eggs_in_water() {
            self.say("You sit down on the muddy bottom.");
        } else if !self.sit_on_feature(pos) {
            if form.lays_eggs() {
                return self.lay_egg();
            }
            say!(self, "Having fun sitting on the {}?", self.surface_here());
        }
        CommandResult::TookTime
    }

    fn sit_in_water(&mut self) {
        say!(self, "You sit in the {}.", self.perceived_liquid("water"));
        if self.hero.form == Species::Gremlin {
            if self.split_creature(Actor::Hero, None) {
                self.dry_up(self.hero.pos, true);
            }
            return;
        }
        // The second chance is for the boots, but in C it too wets the suit.
        let has_leaky_boots = self
            .objects
            .worn
            .boots
            .is_some_and(|boots| self[boots].kind != ObjectKind::WaterWalkingBoots);
        for exposed in [true, has_leaky_boots] {
            if self.one_in(10)
                && exposed
                && let Some(suit) = self.objects.worn.suit
            {
                self.wet(suit, Some("armor"), true);
            }
        }
    }

    fn sit_on_object(&mut self, object: ObjectId) {
        let (kind, quantity) = (self[object].kind, self[object].quantity);
        if self.hero.form.class == MonsterClass::Dragon && kind == ObjectKind::GoldPiece {
            let is_meager = quantity + self.gold_carried() < self.hero.level * 1000;
            return say!(
                self,
                "You coil up around your {}hoard.",
                if is_meager { "meager " } else { "" }
            );
        } else if kind == ObjectKind::Towel {
            return self.say("It's probably not a good time for a picnic...");
        }
        say!(
            self,
            "You {} {}.",
            if self.hero.form.is_slithy() { "coil up around" } else { "sit on" },
            the(self.object_name(object))
        );
        if kind == ObjectKind::Corpse
            && self[object].species.is_some_and(|species| species.is_amorphous())
        {
            self.say("It's squishy...");
        } else if kind == ObjectKind::CreamPie {
            if !self.deaf() {
                self.say("Squelch!");
            }
            self.use_up_on_floor(object, quantity);
        } else if !kind.is_box() && self.kind_material(kind) != Material::Cloth {
            self.say("It's not very comfortable...");
        }
    }

    fn sit_while_trapped(&mut self, kind: Trapped) {
        self.abuse(Attribute::Wisdom);
        let longer = match kind {
            Trapped::BearTrap => {
                say!(
                    self,
                    "You can't sit down with your {} in the bear trap.",
                    self.body_part(BodyPart::Foot)
                );
                1
            }
            Trapped::Pit if self.trap_kind_at(self.hero.pos) == Some(TrapKind::SpikedPit) => {
                self.say("You sit down on a spike.  Ouch!");
                let damage = if self.half_physical_damage() { self.rn2(2) } else { 1 };
                self.lose_hp(damage, Killer::by("sitting on an iron spike"));
                self.abuse(Attribute::Strength);
                self.rn2(5)
            }
            Trapped::Pit => {
                self.say("You sit down in the pit.");
                self.rn2(5)
            }
            Trapped::Web => {
                self.say("You sit in the spider web and get entangled further!");
                self.rn1(10, 5)
            }
            Trapped::Lava => {
                say!(self, "You sit in the {}!", self.perceived_liquid("lava"));
                self.burn_away_slime();
                let (longer, damage) = (self.rnd(4), self.d(2, 10));
                self.lose_hp(damage, Killer::by("sitting in lava"));
                longer
            }
            Trapped::InFloor | Trapped::BuriedBall => {
                self.say("You can't maneuver to sit!");
                1
            }
        };
        self.hero.trap_time += longer;
    }

    /// Tells whether there was anything but bare floor.
    fn sit_on_feature(&mut self, pos: Pos) -> bool {
        let terrain = self[pos].terrain;
        let seat = match terrain {
            Terrain::Sink => "sink",
            Terrain::Altar => "altar",
            Terrain::Grave => "grave",
            Terrain::Stairs => "stairs",
            Terrain::Ladder => "ladder",
            Terrain::DrawbridgeDown => "drawbridge",
            Terrain::Throne => "opulent throne",
            _ if self.is_lava(pos) => self.perceived_liquid("lava"),
            _ if self.is_ice(pos) => "ice",
            _ => return false,
        };
        say!(self, "You sit on the {seat}.");
        match terrain {
            Terrain::Sink => say!(
                self,
                "Your {} gets wet.",
                if self.hero.form.is_humanoid() { "rump" } else { "underside" }
            ),
            Terrain::Altar => self.provoke_altar(pos),
            Terrain::Throne => self.sit_on_throne(pos),
            _ if self.is_ice(pos) && !self.cold_resistant() => self.say("The ice feels cold."),
            _ if self.is_lava(pos) => {
                self.burn_away_slime();
                let likes_it = self.hero.form.likes_lava();
                say!(
                    self,
                    "The {} {}",
                    self.perceived_liquid("lava"),
                    if likes_it { "feels warm." } else { "burns you!" }
                );
                if !likes_it {
                    let damage = self.d(if self.fire_resistant() { 2 } else { 10 }, 10);
                    self.lose_hp(damage, Killer::by("sitting on lava"));
                }
            }
            _ => {}
        }
        true
    }

    #[doc(alias = "lay_an_egg")]
    fn lay_egg(&mut self) -> CommandResult {
        let (form, cost) = (self.hero.form, ObjectKind::Egg.data().nutrition);
        let refusal = if !self.hero.female {
            if self.hallucinating() {
                "You may think you are a platypus, but a male still can't lay eggs!"
            } else {
                "Males can't lay eggs!"
            }
        } else if self.hero.nutrition < cost {
            "You don't have enough energy to lay an egg."
        } else if form.lays_eggs_in_water() && !self.underwater() && !self.on_level(Landmark::Water)
        {
            "A splash tetra you are not."
        } else if matches!(form, Species::GiantEel | Species::ElectricEel) {
            "You yearn for the Sargasso Sea."
        } else {
            let egg = self.make_object(ObjectKind::Egg, Roll::Plain);
            (self[egg].enchantment, self[egg].known) = (1, true);
            let hatchling = self.egg_laid_by(form, false);
            self.set_species(egg, Some(hatchling));
            self.observe(egg);
            say!(self, "You {} an egg.", if form.lays_eggs_in_water() { "spawn" } else { "lay" });
            self.drop_free_object(egg);
            self.stack_object(egg);
            self.use_nutrition(cost);
            return CommandResult::TookTime;
        };
        self.say(refusal);
        CommandResult::Free
    }
}
