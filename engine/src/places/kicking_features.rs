//! Kicks at doors, walls and furniture.

use super::digging::SHOP_DOOR_COST;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "kick_nondoor")]
    pub(super) fn kick_terrain(&mut self, pos: Pos) {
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
        self.update_light_block(pos);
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
            self.unblock_light(pos);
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
