//! Invoking artifacts.

use crate::prelude::*;

/// The energy that calls on a venom or a ray again before it has rested.
const HASTY_COST: i32 = 25;

impl Game<'_> {
    #[doc(alias = "doinvoke")]
    pub(crate) fn invoke_command(&mut self) -> CommandResult {
        let fit = |state: &State, id: ObjectId| {
            let object = &state[id];
            Fit::when(
                object.artifact.is_some()
                    || object.data().unique
                    || object.kind == ObjectKind::CrystalBall
                    || object.kind == ObjectKind::FakeAmuletOfYendor && !object.known,
            )
        };
        let Some(object) = self.choose_object("invoke", Asking::PROMPT, fit) else {
            return CommandResult::Cancelled;
        };
        if self.retouch_object(object, false) {
            self.invoke(object)
        } else {
            CommandResult::TookTime
        }
    }

    #[doc(alias = "arti_invoke")]
    pub(crate) fn invoke(&mut self, object: ObjectId) -> CommandResult {
        match self[object].invocation() {
            None if self[object].kind == ObjectKind::CrystalBall => self.use_crystal_ball(object),
            None => self.say("Nothing happens."),
            Some(Invocation::Toggle(property)) => self.toggle_invoked(object, property),
            Some(power) => {
                if self.pay_for_invoking(object, power) && !self.unleash(object, power) {
                    return CommandResult::Cancelled;
                }
            }
        }
        CommandResult::TookTime
    }

    fn ignore_invocation(&mut self, object: ObjectId) {
        let feeling = format!(
            "that {} {} ignoring you.",
            self.the_object(object),
            self.object_verb(object, "are")
        );
        self.feel(&feeling);
        let wait = self.d(3, 10);
        self[object].age += wait;
    }

    fn rest_after_invoking(&mut self, object: ObjectId) {
        self[object].age = self.moves() + self.rnz(100);
    }

    #[doc(alias = "arti_invoke_cost")]
    fn pay_for_invoking(&mut self, object: ObjectId, power: Invocation) -> bool {
        if self[object].age <= self.moves() {
            self.rest_after_invoking(object);
        } else if matches!(power, Invocation::FlingPoison | Invocation::BlindingRay)
            && self.hero.energy >= HASTY_COST
        {
            self.feel("drained...");
            self.hero.energy -= HASTY_COST;
            self.status_changed();
        } else {
            self.ignore_invocation(object);
            return false;
        }
        true
    }

    #[doc(alias = "nothing_special")]
    fn surge_in_vain(&mut self, object: ObjectId) {
        if self[object].is_carried() {
            self.feel("a surge of power, but nothing seems to happen.");
        }
    }

    /// Says whether the player went through with it. If not, the artifact needs no rest.
    fn unleash(&mut self, object: ObjectId, power: Invocation) -> bool {
        match power {
            Invocation::Toggle(_) => unreachable!("a property is toggled"),
            Invocation::Healing => self.invoke_healing(object),
            Invocation::EnergyBoost => {
                let lack = self.hero.max_energy - self.hero.energy;
                let boost = match (lack + 1) / 2 {
                    ..12 => lack,
                    half => half.min(120),
                };
                if boost == 0 {
                    self.surge_in_vain(object);
                } else {
                    self.hero.energy += boost;
                    self.status_changed();
                    self.feel("re-energized.");
                }
            }
            Invocation::Untrap => {
                if !self.untrap_by_magic() {
                    self[object].age = 0;
                    return false;
                }
            }
            Invocation::Charge => {
                let Some(target) =
                    self.choose_object("charge", Asking::PROMPT | Asking::COUNT, State::charge_fit)
                else {
                    self[object].age = 0;
                    return false;
                };
                let blessing = self[object].blessing();
                self.recharge(
                    target,
                    if self.role() == Role::Tourist { blessing } else { blessing.min(0) },
                );
            }
            Invocation::LevelTeleport => self.level_teleport(),
            Invocation::Portal => self.invoke_portal(object),
            Invocation::Enlighten => self.enlighten_by_magic(),
            Invocation::Arrows => self.invoke_arrows(object),
            Invocation::Banish => self.banish_demons(),
            Invocation::Storm(spell) => {
                let school = spell.data().skill;
                let skill = std::mem::replace(
                    &mut self.hero.skills.progress[school].level,
                    SkillLevel::Expert,
                );
                self.cast_spell(spell, Casting::Granted);
                self.hero.skills.progress[school].level = skill;
            }
            Invocation::FlingPoison | Invocation::BlindingRay if !self.ask_direction() => {
                self.say("Never mind.");
                self[object].age = self.moves();
                return false;
            }
            Invocation::FlingPoison => {
                let kind = self.pick(&[ObjectKind::AcidVenom, ObjectKind::BlindingVenom]);
                let venom = self.make_object(kind, Roll::Random);
                self[venom].enchantment = 1;
                self.hurl(venom);
            }
            Invocation::BlindingRay => self.invoke_ray(object),
        }
        true
    }

    fn invoke_healing(&mut self, staff: ObjectId) {
        let healing = (self.current_max_hp() + 1 - self.current_hp()) / 2;
        let (ailing, creamed) =
            (healing != 0 || self.sick() || self.turning_to_slime(), self.hero.creamed);
        // The original says this twice.
        if ailing || i32::from(self.blinded()) > creamed {
            self.feel("better.");
        }
        let blinded = self[Property::Blinded].timeout > creamed;
        if !ailing && !blinded {
            return self.surge_in_vain(staff);
        }
        self.feel(if !ailing && !self[Property::Blinded].intrinsic.is_empty() {
            "slightly better."
        } else {
            "better."
        });
        *self.current_hp_mut() += healing.max(0);
        if self.sick() {
            self.cure_sickness(Sickness::all(), Feedback::Quiet);
        }
        if self.turning_to_slime() {
            self.set_sliming(0, None);
        }
        if blinded {
            self.set_blindness(creamed, Feedback::Quiet);
        }
        self.status_changed();
    }

    fn invoke_portal(&mut self, eye: ObjectId) {
        let reached = self.portal_destinations();
        let mut menu = Menu::titled("Open a portal to which dungeon?");
        for &(name, level) in &reached {
            menu.entry(level, name);
        }
        let Some(level) =
            (if let [(_, only)] = reached[..] { Some(only) } else { self.pick_one(menu) })
        else {
            return self.surge_in_vain(eye);
        };
        if self.hero.has.amulet
            || self.in_endgame()
            || level.branch == Branch::Planes
            || level.branch == self.here().branch
            || !self.leashes_follow()
        {
            return self.feel("very disoriented for a moment.");
        }
        if self.blind() {
            self.feel("weightless for a moment.")
        } else {
            self.say("You are surrounded by a shimmering sphere!")
        }
        self.go_to_level(level, Passage::Anywhere);
    }

    fn invoke_arrows(&mut self, bow: ObjectId) {
        let arrows = self.make_object(ObjectKind::Arrow, Roll::Random);
        let Object { blessed, cursed, blessing_known, .. } = self[bow];
        let extra = if cursed { 0 } else { self.rnd(if blessed { 10 } else { 5 }) };
        let made = &mut self[arrows];
        (made.blessed, made.cursed, made.blessing_known, made.erosion, made.decay) =
            (blessed, cursed, blessing_known, 0, 0);
        if made.enchantment * made.blessing() < 0 {
            made.enchantment = 0;
        }
        self.set_quantity(arrows, self[arrows].quantity + extra);
        let dropped = format!("Suddenly {} out.", self.counted_object_does(arrows, "fall"));
        self.hold_object(arrows, Some(&dropped), None);
    }

    fn banish_demons(&mut self) {
        let (mut vanished, mut stayed) = (0, 0);
        for monster in self.all_monsters() {
            let Monster { species, pos, hp, .. } = self[monster];
            if hp <= 0
                || !pos.on_map()
                || !(species.is_demon() || species.class == MonsterClass::Imp)
                || !self.could_see(pos)
                || species.sound == Sound::Nemesis
            {
                continue;
            }
            let quest = if self.in_quest() && !self.monsters.quest.killed_nemesis { 10 } else { 0 };
            let odds = 1
                + quest
                + 2 * i32::from(species.is_demon_prince())
                + i32::from(species.is_demon_lord());
            (self[monster].asleep, self[monster].tameness, self[monster].peaceful) =
                (false, 0, false);
            if odds > 1 && !self.one_in(odds) {
                stayed += 1;
            } else if self.in_hell() {
                self.teleport_monster_away(monster, false);
            } else {
                vanished += 1;
                self.banish_to_gehennom(monster);
            }
        }
        let which = match stayed {
            0 => "The",
            _ if vanished > stayed => "Most of the",
            _ => "Some of the",
        };
        if vanished > 0 {
            say!(
                self,
                "{which} {} in a cloud of brimstone!",
                if vanished == 1 { "demon disappears" } else { "demons disappear" }
            );
        }
    }

    fn invoke_ray(&mut self, sword: ObjectId) {
        let here = self.hero.pos;
        if self.hero.direction != Direction::NONE {
            return self.flash_ray(sword);
        }
        if self.hero.vertical != 0 {
            self.light_area(true, sword);
            return self.say(
                if !self.blind() && self[here].lit && !self.level.memory[here].was_lit {
                    "It is lit here now."
                } else {
                    "Nothing seems to happen."
                },
            );
        }
        let (gremlin, glare) =
            (self.hero.form == Species::Gremlin, 10 + 5 * self[sword].blessing());
        if gremlin {
            self.suffer_light(sword, true, 2 * glare);
        }
        let turns = glare + self.rnd(glare);
        if !self.flash_blind(turns, false) && !gremlin {
            self.say("Nothing seems to happen.");
        }
    }

    fn toggle_invoked(&mut self, object: ObjectId, property: Property) {
        let on = !self.is_invoked(object);
        if on && self[object].age > self.moves() {
            return self.ignore_invocation(object);
        }
        self[property].extrinsic.toggle(WornMask::INVOKED_ARTIFACT);
        if !on {
            self.rest_after_invoking(object);
        }
        if self[property].is_intrinsic()
            || !(self[property].extrinsic - WornMask::INVOKED_ARTIFACT).is_empty()
        {
            return self.surge_in_vain(object);
        }
        match property {
            Property::Conflict => self.feel(if on {
                "like a rabble-rouser."
            } else {
                "the tension decrease around you."
            }),
            Property::Levitation if on => {
                self.float_up();
                self.arrive_on_square(false);
            }
            Property::Levitation => {
                self.float_down(true, WornMask::INVOKED_ARTIFACT);
            }
            _ if self[property].is_blocked() || self.blind() => self.surge_in_vain(object),
            _ => {
                self.redraw(self.hero.pos);
                let look = if self.hallucinating() { "normal" } else { "strange" };
                if on {
                    say!(self, "Your body takes on a {look} transparency...")
                } else {
                    self.say("Your body seems to unfade...")
                }
            }
        }
    }

    fn banish_to_gehennom(&mut self, demon: MonsterId) {
        // C draws a level from zero, so that the demon may be sent where there is none.
        let number = self.rn2(self.levels_in(Branch::Gehennom));
        self.exile(demon, Branch::Gehennom.level(number), Arrival::Random);
    }
}
