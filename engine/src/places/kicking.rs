//! The kick command, and kicks at doors, walls and furniture.

use super::digging::SHOP_DOOR_COST;
use crate::prelude::*;

impl State {
    pub(super) fn has_kicking_boots(&self) -> bool {
        self.objects.worn.boots.is_some_and(|boots| self[boots].kind == ObjectKind::KickingBoots)
    }

    #[doc(alias = "martial")]
    pub(super) fn kicks_expertly(&self) -> bool {
        self.knows_martial_arts()
            || self.hero.form == Species::Sasquatch
            || self.has_kicking_boots()
    }

    /// The sum of the attributes that go into a kick.
    pub(super) fn physique(&self) -> i32 {
        self.plain_strength()
            + self.attribute(Attribute::Dexterity)
            + self.attribute(Attribute::Constitution)
    }

    fn kicking_power(&self) -> i32 {
        if self.has_kicking_boots() { 99 } else { self.physique() / 3 }
    }

    pub(super) fn recoils_from_kicks(&self) -> bool {
        self.on_level(Landmark::Air) || self.levitating()
    }

    #[doc(alias = "kickstr")]
    fn kicked_feature(&self, pos: Pos) -> &'static str {
        if !pos.on_map() {
            return "nothing";
        }
        match self[self.drawbridge_of_gate(pos).unwrap_or(pos)].terrain {
            Terrain::Door => "a door",
            _ if self.is_tree(pos) => "a tree",
            terrain if terrain.is_stone_or_wall() => "a wall",
            terrain if terrain.is_obstructed() => "a rock",
            Terrain::Throne => "a throne",
            Terrain::Fountain => "a fountain",
            Terrain::Grave => "a headstone",
            Terrain::Sink => "a sink",
            Terrain::Altar => "an altar",
            Terrain::DrawbridgeUp | Terrain::DrawbridgeDown => "a drawbridge",
            Terrain::Stairs => "the stairs",
            Terrain::Ladder => "a ladder",
            Terrain::IronBars => "an iron bar",
            _ => "something weird",
        }
    }
}

impl Game<'_> {
    #[doc(alias = "dokick")]
    pub(crate) fn kick_command(&mut self) -> CommandResult {
        let form = self.hero.form;
        if let Some(steed) = self.hero.steed
            && !form.is_limbless()
            && !form.is_slithy()
            && !form.is_tiny()
        {
            if self.ask("Kick your steed?", "yn", 'y') != 'y' {
                return CommandResult::Free;
            }
            say!(self, "You kick {}.", self.name(steed));
            self.kick_steed();
            return CommandResult::TookTime;
        } else if !self.is_able_to_kick() {
            self.flush_messages();
            return CommandResult::Failed;
        } else if !self.ask_direction() || self.hero.direction == Direction::default() {
            return CommandResult::Cancelled;
        }
        let (pos, behind) =
            (self.hero.pos + self.hero.direction, self.hero.pos - self.hero.direction);
        self.command.kicked = Some(pos);
        let is_braced = !behind.on_map()
            || self[behind].terrain.is_obstructed()
            || self[behind].terrain.is_door()
            || self.on_level(Landmark::Air) && self.has_objects_at(behind);
        if let Some(engulfer) = self.engulfer() {
            match self.rn2(3) {
                0 => say!(self, "You can't move your {}!", self.body_part(BodyPart::Leg)),
                1 if self[engulfer].species.digests() => {
                    self.say_of_if(true, engulfer, "burps loudly.")
                }
                _ => self.say("Your feeble kick has no effect."),
            }
        } else if self.trapped_in(Trapped::Pit) {
            self.say("You kick at the side of the pit.");
        } else if self.levitating() && !is_braced {
            self.say("You have nothing to brace yourself against.");
            return CommandResult::Free;
        } else if pos.on_map()
            && let Some(monster) = self.monster_at(pos)
        {
            return self.kick_at_monster(monster, pos);
        } else {
            self.wake_nearby(false);
            self.scuff_engraving(2);
            self.kick_square(pos);
        }
        CommandResult::TookTime
    }

    fn is_able_to_kick(&mut self) -> bool {
        let form = self.hero.form;
        let excuse = if form.is_limbless() || form.is_slithy() {
            "You have no legs to kick with."
        } else if form.is_tiny() {
            "You are too small to do any kicking."
        } else if self.wounded_legs() {
            self.legs_in_no_shape("kicking", false);
            return false;
        } else if self.encumbrance() > Encumbrance::Burdened {
            "Your load is too heavy to balance yourself for a kick."
        } else if form.class == MonsterClass::Lizard {
            "Your legs cannot kick effectively."
        } else if self.hero.underwater && self.one_in(2) {
            "Your slow motion kick doesn't hit anything."
        } else {
            match self.hero.trap_kind {
                Some(Trapped::Pit) | None if self.phasing() => return true,
                Some(Trapped::Pit) => "There's not enough room to kick down here.",
                Some(Trapped::Web | Trapped::BearTrap) => {
                    &format!("You can't move your {}!", self.body_part(BodyPart::Leg))
                }
                Some(_) => return false,
                None if self.kind_at(ObjectKind::Boulder, self.hero.pos).is_some() => {
                    "There's not enough room to kick in here."
                }
                None => return true,
            }
        };
        self.say(excuse);
        false
    }

    fn kick_square(&mut self, pos: Pos) {
        if !pos.on_map() {
            return self.stub_toe(pos);
        }
        self.unmap_invisible(pos);
        let can_reach_pile = !self.levitating()
            || self.on_floorless_level()
            || self.kind_at(ObjectKind::Boulder, pos).is_some();
        if (self.is_pool(pos) || self[pos].terrain == Terrain::LavaWall) != self.hero.underwater {
            say!(
                self,
                "You splash some {} around.",
                self.perceived_liquid(if self.is_pool(pos) { "water" } else { "lava" })
            );
        } else if let Some(&object) = self.pile(pos).first()
            && can_reach_pile
        {
            let name = self.killer_name(object);
            self.objects.kicked = Some(object);
            let is_painless = self.kick_object(object, pos);
            self.objects.kicked = None;
            if !is_painless {
                self.hurt_foot(pos, &name);
            } else if self.on_level(Landmark::Air) {
                self.recoil(1);
            }
        } else {
            self.kick_terrain(pos);
        }
    }

    pub(super) fn recoil(&mut self, range: i32) {
        self.hurtle(-self.hero.direction, range, true);
    }

    pub(super) fn strain_leg(&mut self) {
        let turns = 5 + self.rnd(5);
        self.wound_legs(WornMask::RIGHT_RING, turns);
    }

    #[doc(alias = "kick_dumb")]
    fn kick_thin_air(&mut self, pos: Pos) {
        self.abuse(Attribute::Dexterity);
        if self.kicks_expertly() || self.attribute(Attribute::Dexterity) >= 16 || !self.one_in(3) {
            self.say("You kick at empty space.");
            self.feel_if_blind(pos);
        } else {
            self.say("Dumb move!  You strain a muscle.");
            self.abuse(Attribute::Strength);
            self.strain_leg();
        }
        if self.recoils_from_kicks() && !self.one_in(2) {
            self.recoil(1);
        }
    }

    fn feel_if_blind(&mut self, pos: Pos) {
        if self.blind() {
            self.feel_square(pos);
        }
    }

    fn stub_toe(&mut self, pos: Pos) {
        self.hurt_foot(pos, self.kicked_feature(pos));
    }

    #[doc(alias = "kick_ouch")]
    fn hurt_foot(&mut self, pos: Pos, on: &str) {
        self.say("Ouch!  That hurts!");
        self.abuse(Attribute::Dexterity);
        self.abuse(Attribute::Strength);
        if pos.on_map() {
            self.feel_if_blind(pos);
            let bridge = self.drawbridge_of_gate(pos);
            if bridge.is_some() {
                self.say("The drawbridge is unaffected.");
            }
            self.wake_near(bridge.unwrap_or(pos), 5 * 5);
        }
        if self.one_in(3) {
            self.strain_leg();
        }
        self.roll_knock(
            if self.attribute(Attribute::Constitution) > 15 { 3 } else { 5 },
            Killer::by(format!("kicking {on}")),
        );
        if self.recoils_from_kicks() {
            let range = self.rn1(2, 4);
            self.recoil(range);
        }
    }

    #[doc(alias = "kick_nondoor")]
    fn kick_terrain(&mut self, pos: Pos) {
        use Terrain::*;
        let (levitating, terrain) = (self.levitating(), self[pos].terrain);
        match terrain {
            Door if self[pos].door().is_shut() => {
                if levitating {
                    self.stub_toe(pos)
                } else {
                    self.kick_door(pos)
                }
            }
            SecretDoor | SecretCorridor if !levitating && self.rn2(30) < self.kicking_power() => {
                self.kick_open_secret(pos)
            }
            Throne | Altar | Fountain | Grave | Sink if levitating => self.kick_thin_air(pos),
            Throne => self.kick_throne(pos),
            Altar | Fountain => self.kick_altar_or_fountain(pos),
            Grave => self.kick_headstone(pos),
            Sink => self.kick_sink(pos),
            _ if self.is_tree(pos) => self.kick_tree(pos),
            Stairs | Ladder if !self[pos].leads_down() => self.stub_toe(pos),
            _ if terrain.is_obstructed() || terrain == IronBars => self.stub_toe(pos),
            _ => self.kick_thin_air(pos),
        }
    }

    fn kick_door(&mut self, pos: Pos) {
        self.exercise(Attribute::Dexterity);
        let power = self.kicking_power()
            + if self.kicks_expertly() { self.attribute(Attribute::Dexterity) } else { 0 };
        if !(self.polymorphed() && self.hero.form.is_giant() || self.rnl(35) < power) {
            return self.rattle_door(pos);
        }
        let is_shops = self.shop_at(pos).is_some();
        if self[pos].door().contains(DoorState::TRAPPED) {
            if self.options.verbose {
                self.say("You kick the door.");
            }
            self.abuse(Attribute::Strength);
            self[pos].set_door(DoorState::NONE);
            self.spring_booby_trap("door", Some(BodyPart::Foot));
        } else {
            let shatters = self.attribute(Attribute::Strength) > 18 && self.one_in(5) && !is_shops;
            say!(
                self,
                "As you kick the door, it {}!",
                if shatters { "shatters to pieces" } else { "crashes open" }
            );
            self.exercise(Attribute::Strength);
            self[pos].set_door(if shatters { DoorState::NONE } else { DoorState::BROKEN });
        }
        self.feel_or_redraw(pos);
        self.recalc_block_point(pos);
        if is_shops {
            self.add_shop_damage(pos, SHOP_DOOR_COST);
            self.pay_for_damage("break", false);
        }
        if self.in_town(pos)
            && let Some(watchman) = self.watchman_in_view()
        {
            self.yell(watchman, "Halt, thief!  You're under arrest!");
            self.anger_watch(false);
        }
    }

    fn rattle_door(&mut self, pos: Pos) {
        self.feel_if_blind(pos);
        self.exercise(Attribute::Strength);
        say!(self, "{}!!", if self.deaf() || self.one_in(3) { "Thwack" } else { "Whammm" });
        let Some(watchman) = self.watchman_in_view().filter(|_| self.in_town(pos)) else { return };
        if self[pos].is_looted(Looted::DOOR_WARNING) {
            self.yell(watchman, "Halt, vandal!  You're under arrest!");
            self.anger_watch(false);
        } else {
            self.yell(watchman, "Hey, stop damaging that door!");
            self[pos].mark_looted(Looted::DOOR_WARNING);
        }
    }

    fn kick_open_secret(&mut self, pos: Pos) {
        let mut holds = false;
        if self[pos].terrain == Terrain::SecretCorridor {
            self.say("Crash!  You kick open a secret passage!");
            self.exercise(Attribute::Dexterity);
            self[pos].terrain = Terrain::Corridor;
        } else {
            self.reveal_secret_door(pos);
            let door = self[pos].door();
            holds = door.contains(DoorState::LOCKED) && !door.contains(DoorState::TRAPPED);
            say!(
                self,
                "Crash!  {} a secret door!",
                if holds { "Your kick uncovers" } else { "You kick open" }
            );
            self.exercise(Attribute::Dexterity);
            if door.contains(DoorState::TRAPPED) {
                self[pos].set_door(DoorState::NONE);
                self.spring_booby_trap("door", Some(BodyPart::Foot));
            } else if door != DoorState::NONE && !holds {
                self[pos].set_door(DoorState::OPEN);
            }
        }
        self.feel_or_redraw(pos);
        if !holds {
            self.unblock_point(pos);
        }
    }

    /// Says one thing to a blind hero; to one who sees, another, and shows the square.
    fn show_or_tell(&mut self, pos: Pos, seen: &str, unseen: &str) {
        if self.blind() {
            self.say(unseen);
        } else {
            self.say(seen);
            self.redraw(pos);
        }
    }

    pub(super) fn make_gem_at(&mut self, pos: Pos, roll: Roll) {
        let kind = self.random_kind(
            ObjectKind::DilithiumCrystal,
            ObjectKind::ALL[ObjectKind::Luckstone.index() - 1],
        );
        self.make_object_at(kind, pos, roll);
    }

    fn kick_throne(&mut self, pos: Pos) {
        let (luck, looted) = (self.luck(), self[pos].flags != 0);
        if (luck < 0 || looted) && self.one_in(3) {
            self.lay_bare(pos, Terrain::Floor);
            let amount = self.rnd(200);
            self.make_gold(amount, pos);
            self.show_or_tell(pos, "CRASH!  You destroy the throne.", "CRASH!  You destroy it.");
            self.exercise(Attribute::Dexterity);
        } else if luck > 0 && self.one_in(3) && !looted {
            let amount = self.rn1(201, 300);
            self.make_gold(amount, pos);
            for _ in 0..(luck + 1).min(6) {
                self.make_gem_at(pos, Roll::Plain);
            }
            self.show_or_tell(
                pos,
                "You kick loose some ornamental coins and gems!",
                "You kick something loose!",
            );
            self[pos].mark_looted(Looted::TREASURE);
        } else if self.one_in(4) && !self.on_bottom_level() {
            self.fall_through(None, Trigger::empty());
        } else {
            self.stub_toe(pos);
        }
    }

    fn kick_altar_or_fountain(&mut self, pos: Pos) {
        let is_altar = self[pos].terrain == Terrain::Altar;
        say!(
            self,
            "You kick {}.",
            if self.blind() {
                "something"
            } else if is_altar {
                "the altar"
            } else {
                "the fountain"
            }
        );
        if is_altar {
            self.provoke_altar(pos);
        }
        if self.one_in(3) {
            return self.stub_toe(pos);
        }
        if !is_altar
            && let Some(boots) = self.objects.worn.boots
            && !self.one_in(3)
            && self.wet(boots, Some("metal boots"), true) == Harm::None
        {
            self.say("Your boots get wet.");
        }
        self.exercise(Attribute::Dexterity);
    }

    fn kick_headstone(&mut self, pos: Pos) {
        if !self.one_in(4) {
            return self.stub_toe(pos);
        } else if !self[pos].is_disturbed_grave() && self.one_in(2) {
            return self.disturb_grave(pos);
        }
        self.abuse(Attribute::Wisdom);
        if matches!(self.hero.role, Role::Archeologist | Role::Samurai)
            || self.hero.alignment == Alignment::Lawful && self.hero.alignment_record > -10
        {
            self.adjust_alignment(-self.hero.alignment.value());
        }
        self.lay_bare(pos, Terrain::Floor);
        self[pos].horizontal = false;
        self.make_object_at(ObjectKind::Rock, pos, Roll::Random);
        self.erase_engraving(pos);
        self.show_or_tell(
            pos,
            "The headstone topples over and breaks!",
            "Crack!  Something broke!",
        );
    }

    fn kick_tree(&mut self, pos: Pos) {
        if !self.one_in(3) {
            if self.one_in(6) && !self.is_gone(Species::KillerBee) {
                self.hear("a low buzzing.");
            }
            self.stub_toe(pos);
        } else if !self.one_in(15) && !self[pos].is_looted(Looted::TREASURE) {
            self.shake_down_fruit(pos);
        } else if !self[pos].is_looted(Looted::TREE_SWARM) {
            let (mut spot, mut any_came) = (pos, false);
            for _ in 0..self.rnl(4) + 2 {
                if let Some(next) = self.spot_near(spot, Species::KillerBee) {
                    spot = next;
                    any_came |= self
                        .make_monster(
                            Some(Species::KillerBee),
                            Some(spot),
                            Making::ANGRY | Making::SILENT,
                        )
                        .is_some();
                }
            }
            self.say(if any_came {
                "You've attracted the tree's former occupants!"
            } else {
                "You smell stale honey."
            });
            self[pos].mark_looted(Looted::TREE_SWARM);
        } else {
            self.stub_toe(pos);
        }
    }

    fn shake_down_fruit(&mut self, pos: Pos) {
        let (fruit, count) = (self.make_tree_fruit(pos), 8 - self.rnl(7));
        let kind = self[fruit].kind;
        self[fruit].quantity = count;
        self[fruit].weight = self.true_weight(fruit);
        say!(self, "Some {} fall from the tree!", self.object_name(fruit));
        let caught = count - self.scatter(pos, 2, Scattering::HITS, Some(fruit));
        if caught != 0 {
            let sample = self.make_object(kind, Roll::Random);
            self[sample].quantity = caught;
            say!(self, "{caught} {} got caught in the branches.", self.object_name(sample));
            self.deallocate(sample);
        }
        self.exercise(Attribute::Dexterity);
        self.exercise(Attribute::Wisdom);
        self.redraw(pos);
        self[pos].mark_looted(Looted::TREASURE);
    }

    fn kick_sink(&mut self, pos: Pos) {
        if !self.one_in(5) {
            self.say(if self.deaf() { "Klunk!" } else { "Klunk!  The pipes vibrate noisily." });
        } else if !self[pos].is_looted(Looted::SINK_PUDDING)
            && self.one_in(3)
            && !self.is_gone(Species::BlackPudding)
        {
            if !self.blind() {
                say!(self, "A {} ooze gushes up from the drain!", self.perceived_color("black"));
            } else if !self.deaf() {
                self.hear("a gushing sound.");
            }
            self.make_monster(Some(Species::BlackPudding), Some(pos), Making::SILENT);
            self.redraw(pos);
            self[pos].mark_looted(Looted::SINK_PUDDING);
        } else if !self[pos].is_looted(Looted::SINK_DISHWASHER)
            && self.one_in(3)
            && !self.is_gone(Species::AmorousDemon)
        {
            say!(self, "{} returns!", if self.blind() { "Something" } else { "The dish washer" });
            let is_male = match self.apparent_sex() {
                Sex::Male => false,
                Sex::Female => true,
                _ => !self.one_in(2),
            };
            if self
                .make_monster(
                    Some(Species::AmorousDemon),
                    Some(pos),
                    Making::SILENT | if is_male { Making::MALE } else { Making::FEMALE },
                )
                .is_some()
            {
                self.redraw(pos);
            }
            self[pos].mark_looted(Looted::SINK_DISHWASHER);
        } else {
            return if self.one_in(3) { self.sink_backs_up(pos) } else { self.stub_toe(pos) };
        }
        self.exercise(Attribute::Dexterity);
    }
}
