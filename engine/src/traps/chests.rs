//! Traps on chests and doors: setting them off, finding them and disarming them.

use crate::prelude::*;

impl Game<'_> {
    /// Tells whether the chest is destroyed.
    #[doc(alias = "chest_trap")]
    pub(crate) fn spring_chest_trap(
        &mut self,
        chest: ObjectId,
        part: BodyPart,
        disarming: bool,
    ) -> bool {
        if let Some(pos) = self.object_location(chest) {
            self[chest].pos = pos;
        }
        (self[chest].trap_known, self[chest].trapped) = (false, false);
        self.say(if disarming { "You set it off!" } else { "You trigger a trap!" });
        self.flush_messages();
        let luck = self.luck();
        if luck > -13 && self.rn2(13 + luck) > 7 {
            let failure = match self.rn2(13) {
                11.. => "explosive charge is a dud",
                9.. => "electric charge is grounded",
                7.. => "flame fizzles out",
                4.. => "poisoned needle misses",
                _ => "gas cloud blows away",
            };
            say!(self, "But luckily the {failure}!");
        } else {
            let severity = if self.one_in(20) {
                self.rn2(26)
            } else if luck >= 13 {
                0
            } else {
                self.rn2(13 - luck)
            };
            match severity {
                21.. if self.chest_explodes(chest) => return true,
                21.. => {}
                17.. => self.chest_spews_poison(chest),
                13.. => {
                    self.feel(&format!("a needle prick your {}.", self.body_part(part)));
                    self.poison_hero(
                        "needle",
                        Attribute::Constitution,
                        "poisoned needle",
                        10,
                        false,
                    );
                    self.abuse(Attribute::Constitution);
                }
                9.. => self.flames_erupt_at_hero(Some(chest)),
                6.. => self.chest_shocks(),
                3.. if self.free_action() => self.say("You momentarily stiffen."),
                3.. => {
                    self.say("Suddenly you are frozen in place!");
                    let turns = self.d(5, 6);
                    self.immobilize(turns, "frozen by a trap", Some("You can move again."));
                    self.abuse(Attribute::Dexterity);
                }
                _ => self.chest_spews_fumes(chest),
            }
            self.update_status();
        }
        self[chest].trap_known = true;
        false
    }

    /// Tells whether the chest went with the rest of the pile.
    fn chest_explodes(&mut self, chest: ObjectId) -> bool {
        let pos = self[chest].pos;
        let keeper = self.keeper_at(pos).filter(|_| self.is_tended_shop_floor(pos));
        let is_inside = keeper.is_some()
            && self.inside_shop(self.hero.pos).is_some()
            && self.shop_at(pos) == self.hero.rooms.shops.first().copied();
        say!(self, "{}!", self.the_object_does(chest, "explode"));
        let killer = Killer::an(format!("exploding {}", self.object_name(chest)));
        let value = |game: &mut Self, object| {
            keeper.map_or(0, |keeper| {
                game.stolen_value(
                    object,
                    pos,
                    Redress::AMICABLE.only_if(game[keeper].peaceful) | Redress::SILENT,
                )
            })
        };
        let mut loss = value(self, chest);
        self.delete_contents(chest);
        if [self.objects.worn.chain, self.dragged_ball()]
            .into_iter()
            .flatten()
            .any(|fetter| self[fetter].pos == pos)
        {
            self.unpunish();
        }
        let pile = self.pile(pos).to_vec();
        for &object in &pile {
            loss += value(self, object);
            self.delete_object(object);
        }
        self.wake_nearby(false);
        let damage = self.d(6, 6);
        self.take_knock(damage, killer);
        self.abuse(Attribute::Strength);
        if let Some(keeper) = keeper
            && loss != 0
        {
            if is_inside {
                say!(self, "You owe {loss} {} for objects destroyed.", self.currency(loss));
            } else {
                say!(self, "You caused {loss} {} worth of damage!", self.currency(loss));
                self.anger_shopkeeper(keeper);
            }
        }
        pile.contains(&chest)
    }

    fn chest_spews_poison(&mut self, chest: ObjectId) {
        say!(self, "A cloud of noxious gas billows from {}.", the(self.object_name(chest)));
        if self.one_in(3) {
            self.make_gas_cloud(self[chest].pos, 1, 8);
        } else {
            self.poison_hero("gas cloud", Attribute::Strength, "cloud of poison gas", 15, false);
        }
        self.abuse(Attribute::Constitution);
    }

    fn chest_shocks(&mut self) {
        let (damage, resists) = (self.d(4, 4), self.shock_resistant());
        self.say("You are jolted by a surge of electricity!");
        if resists {
            self.show_shield(self.hero.pos);
            self.say("You don't seem to be affected.");
        }
        self.show_resistance(Witnessed::SHOCK, resists);
        self.destroy_items(Actor::Hero, DamageKind::Shock, damage);
        if !resists {
            self.lose_hp(damage, Killer::an("electric shock"));
        }
    }

    fn chest_spews_fumes(&mut self, chest: ObjectId) {
        let quality = if self.blind() {
            self.pick(&["humid", "odorless", "pungent", "chilling", "acrid", "biting"])
        } else {
            self.random_color()
        };
        say!(self, "A cloud of {quality} gas billows from {}.", the(self.object_name(chest)));
        if !self.stunned() && self.hallucinating() {
            self.say("What a groovy feeling!");
        } else if !self.stunned() {
            let also = if self.hallucination_resistant() {
                ""
            } else if self.blind() {
                " and get dizzy"
            } else {
                " and your vision blurs"
            };
            say!(self, "You {}{also}...", self.hero.form.stagger("stagger"));
        }
        let turns = self[Property::Stunned].timeout + self.rn1(7, 16);
        self.set_stun(turns, Feedback::Quiet);
        let turns = self[Property::Hallucination].timeout + self.rn1(5, 16);
        self.set_hallucination(turns, Feedback::Quiet);
    }

    /// The explosion of a door or a tin, which the hero may have been touching.
    #[doc(alias = "b_trapped")]
    pub(crate) fn spring_booby_trap(&mut self, item: &str, part: Option<BodyPart>) {
        let level = self.level_difficulty();
        let damage = self.rnd(5 + if level < 5 { level } else { 2 + level / 2 });
        say!(self, "KABOOM!!  {} was booby-trapped!", the_cap(item));
        self.wake_nearby(false);
        self.take_knock(damage, Killer::an("explosion"));
        self.abuse(Attribute::Strength);
        if part.is_some() {
            self.abuse(Attribute::Constitution);
        }
        self.set_stun(self[Property::Stunned].timeout + damage, Feedback::Spoken);
    }

    pub(super) fn is_muddled(&self) -> bool {
        self.confused() || self.hallucinating()
    }

    pub(super) fn has_magic_touch(&self) -> bool {
        self.magic_key_of(Actor::Hero).is_some()
    }

    fn bungles_disarming(&mut self, skill: i32, surely: bool) -> bool {
        !surely
            && (self.is_muddled()
                || self.fumbling()
                || self.rnd(75 + self.level_difficulty() / 2) > skill)
    }

    fn finds_hidden_trap(&mut self, odds: i32, surely: bool) -> bool {
        surely || !self.is_muddled() && self.rn2(odds - self.hero.level) < 10
    }

    fn imagines_trap(&mut self, surely: bool) -> bool {
        !surely && self.is_muddled() && self.one_in(3)
    }

    #[doc(alias = "disarm_box")]
    pub(super) fn disarm_chest(&mut self, chest: ObjectId, surely: bool) {
        if !self[chest].trapped {
            say!(self, "That {} was not trapped.", self.object_name(chest));
            self[chest].trap_known = false;
            return;
        }
        let skill = (self.attribute(Attribute::Dexterity) + self.hero.level)
            * if self.hero.role == Role::Rogue { 2 } else { 1 };
        if self.bungles_disarming(skill, surely) {
            self.spring_chest_trap(chest, BodyPart::Finger, true);
        } else {
            self.say("You disarm it!");
            (self[chest].trapped, self[chest].trap_known) = (false, true);
            self.gain_experience(8, 0);
            self.check_new_level();
        }
        self.exercise(Attribute::Dexterity);
    }

    #[doc(alias = "untrap")]
    pub(crate) fn untrap_box(&mut self, chest: ObjectId) {
        self.search_chest(chest, self.has_magic_touch());
    }

    pub(super) fn search_chest(&mut self, chest: ObjectId, surely: bool) {
        let finds = self[chest].trapped && self.finds_hidden_trap(31, surely)
            || self[chest].trap_known
            || self.imagines_trap(surely);
        let was_known = self[chest].trap_known && self[chest].seen;
        let name = the(self.object_name(chest));
        if !finds {
            return say!(self, "You find no traps on {name}.");
        } else if was_known {
            say!(self, "There's a trap on {name}.");
        } else {
            say!(self, "You find a trap on {name}!");
        }
        self[chest].trap_known = true;
        self.observe(chest);
        if !self.is_muddled() {
            self.exercise(Attribute::Wisdom);
        }
        if self.ask_yes_no_quit("Disarm it?") == 'y' {
            self.disarm_chest(chest, surely);
        }
    }

    #[doc(alias = "untrap")]
    pub(crate) fn untrap_door(&mut self, pos: Pos) {
        self.search_door(pos, self.has_magic_touch());
    }

    /// Tells whether there was a door to spend time on.
    pub(super) fn search_door(&mut self, pos: Pos, surely: bool) -> bool {
        let door = self[pos].door();
        let excuse = match door {
            DoorState::NONE if self.blind() => Some("You feel no door there."),
            DoorState::NONE => Some("You see no door there."),
            DoorState::OPEN => Some("This door is safely open."),
            DoorState::BROKEN => Some("This door is broken."),
            _ => None,
        };
        if let Some(excuse) = excuse {
            self.say(excuse);
            return false;
        }
        if door.contains(DoorState::TRAPPED) && self.finds_hidden_trap(41, surely)
            || self.imagines_trap(surely)
        {
            self.say("You find a trap on the door!");
            self.exercise(Attribute::Wisdom);
            if self.ask_yes_no_quit("Disarm it?") == 'y' {
                self.disarm_door(pos, surely);
            }
        } else {
            self.say("You find no traps on the door.");
        }
        true
    }

    fn disarm_door(&mut self, pos: Pos, surely: bool) {
        let mut door = self[pos].door();
        if !door.contains(DoorState::TRAPPED) {
            return self.say("This door was not trapped.");
        }
        let skill = 15 + self.hero.level * if self.hero.role == Role::Rogue { 3 } else { 1 };
        self.exercise(Attribute::Dexterity);
        if self.bungles_disarming(skill, surely) {
            self.say("You set it off!");
            self.spring_booby_trap("door", Some(BodyPart::Finger));
            self[pos].set_door(DoorState::NONE);
            self.unblock_light(pos);
            self.redraw(pos);
            if self.shop_at(pos).is_some() {
                self.add_shop_damage(pos, 0);
            }
        } else {
            self.say("You disarm it!");
            door.remove(DoorState::TRAPPED);
            self[pos].set_door(door);
            self.gain_experience(8, 0);
            self.check_new_level();
        }
    }
}
