//! Kicks at monsters, and gold that is kicked or thrown to them.

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn kick_at_monster(&mut self, monster: MonsterId, pos: Pos) -> CommandResult {
        let (shown, was_forcing) = (self.glyph_at(pos), self.command.force_fight);
        self.command.force_fight |= !self[monster].peaceful || !self.can_spot(monster);
        let is_stopped = self.attack_is_forestalled(monster, pos, None) || self.overexerts();
        self.command.force_fight = was_forcing;
        if is_stopped {
            return if self.turn.took_time { CommandResult::TookTime } else { CommandResult::Free };
        }
        self.wake_nearby(false);
        self.scuff_engraving(2);
        let weight = self[monster].species.weight;
        self.kick_monster(monster, pos);
        let is_marked = self.glyph_at(pos) == Glyph::Invisible;
        if self[monster].is_dead() {
            if is_marked && shown != Glyph::Invisible {
                self.show_glyph(pos, shown);
            }
        } else if !self.can_spot(monster)
            && self[monster].pos == pos
            && !is_marked
            && self.engulfer() != Some(monster)
        {
            self.map_invisible(pos);
        }
        if self.recoils_from_kicks() && self.turn.took_time {
            let own_weight =
                (self.hero.form.weight + self.carrying_capacity() + self.excess_weight()).max(1);
            self.recoil((3 * weight / own_weight).max(1));
        }
        CommandResult::TookTime
    }

    /// The passive defence of a monster that the hero's foot has hit or missed.
    fn suffer_for_kick(&mut self, monster: MonsterId, hit: bool, alive: bool) {
        self.passive_defense(
            monster,
            Contact {
                kind: AttackKind::Kick,
                weapon: self.objects.worn.boots,
                hit,
                alive,
                weapon_destroyed: false,
            },
        );
    }

    fn kick_monster(&mut self, monster: MonsterId, pos: Pos) {
        self.anger(monster, true);
        let species = self[monster].species;
        if self.levitating()
            && self.one_in(3)
            && species.is_tiny()
            && !self.species_data(species).flies()
        {
            self.say("Floating in the air, you miss wildly!");
            self.abuse(Attribute::Dexterity);
            return self.suffer_for_kick(monster, false, true);
        }
        if self[monster].hidden
            || matches!(self[monster].disguise, Some(Disguise::Furniture(_) | Disguise::Object(_)))
        {
            if self[monster].disguise.is_some() {
                self.reveal_mimic(monster);
            }
            self[monster].hidden = false;
            if self.can_spot(monster) {
                self.redraw(pos);
                say!(self, "There is {} here.", self.a_monster(monster));
            } else {
                self.map_invisible(pos);
                self.say("There is something hidden here.");
            }
        }
        if self.polymorphed() && self.hero.form.has_attack(AttackKind::Kick) {
            return self.kick_as_beast(monster);
        }
        let Some(clumsy) = self.roll_clumsiness() else {
            self.say("Your clumsy kick does no damage.");
            return self.suffer_for_kick(monster, false, true);
        };
        say!(self, "You kick {}.", self.name(monster));
        if self.evades_kick(monster, pos, clumsy) {
            self.suffer_for_kick(monster, false, true)
        } else {
            self.land_kick(monster, clumsy)
        }
    }

    fn kick_as_beast(&mut self, monster: MonsterId) {
        let (to_hit, armor_penalty) = self.roll_to_hit_by_kick(monster);
        self.maybe_unparalyze(monster);
        for attack in
            self.hero.form.attacks.into_iter().filter(|attack| attack.kind == AttackKind::Kick)
        {
            if self.turn.multi < 0 {
                break;
            }
            let (roll, bonus) = (self.rnd(20), self.footwear_damage(monster));
            if self[monster].species == Species::Shade && bonus == 0 {
                return say!(self, "Your kick passes harmlessly through {}.", self.name(monster));
            } else if to_hit > roll {
                say!(self, "You kick {}.", self.name(monster));
                let hit = self.land_natural_attack(monster, attack, bonus) != Blow::MISS;
                self.suffer_for_kick(monster, hit, !self[monster].is_dead());
                if self[monster].is_dead() {
                    break;
                }
            } else {
                self.miss_monster(monster, attack, to_hit + armor_penalty > roll);
                self.suffer_for_kick(monster, false, true);
            }
        }
    }

    /// Whether a kick is clumsy, unless the hero's load spoils it altogether.
    fn roll_clumsiness(&mut self) -> Option<bool> {
        let (spare, capacity) = (-self.excess_weight(), self.carrying_capacity());
        let mut is_laden = false;
        if spare < capacity * 3 / 10 {
            let odds = if spare < capacity / 10 {
                2
            } else if spare < capacity / 5 {
                3
            } else {
                4
            };
            if self.one_in(odds) {
                return self.kicks_expertly().then_some(false);
            }
            is_laden = odds == 2 || self.one_in(odds - 1);
        }
        let is_bulky = self.objects.worn.suit.is_some_and(|suit| self[suit].kind.data().big);
        Some(
            self.fumbling()
                || is_bulky && self.attribute(Attribute::Dexterity) < self.rnd(25)
                || is_laden,
        )
    }

    fn evades_kick(&mut self, monster: MonsterId, pos: Pos, clumsy: bool) -> bool {
        let (it, species) = (&self[monster], self[monster].species);
        let is_alert = !(it.blind || it.trapped || it.is_helpless() || it.stunned || it.confused)
            && species.has_eyes();
        let is_nimble = (clumsy || !species.is_big())
            && !species.is_thick_skinned()
            && species.class != MonsterClass::Eel
            && species.speed >= 12;
        if !(self.one_in(if clumsy { 3 } else { 4 }) && is_alert && is_nimble) {
            return false;
        }
        let kick = if clumsy { "clumsy kick" } else { "kick" };
        if !species.is_handless() && self.one_in(if self.kicks_expertly() { 5 } else { 3 }) {
            say!(self, "{} blocks your {kick}.", self.name_cap(monster));
            return true;
        }
        self.sidestep_near_hero(monster);
        if self[monster].pos == pos {
            return false;
        }
        self.unmap_invisible(pos);
        let verb =
            if self.species_data(species).teleports() && !self.is_barred_from_teleport(monster) {
                "teleports"
            } else if species.floats() {
                "floats"
            } else if self.species_data(species).flies() {
                "swoops"
            } else if species.is_limbless() || species.is_slithy() {
                "slides"
            } else {
                "jumps"
            };
        say!(
            self,
            "{} {verb}, {} evading your {kick}.",
            self.name_cap(monster),
            if clumsy { "easily" } else { "nimbly" }
        );
        true
    }

    #[doc(alias = "kickdmg")]
    fn land_kick(&mut self, monster: MonsterId, clumsy: bool) {
        let (species, expert) = (self[monster].species, self.kicks_expertly());
        let power = (self.physique() / 15 + if self.has_kicking_boots() { 5 } else { 0 })
            / if clumsy { 2 } else { 1 };
        let power = if species.is_thick_skinned() || species == Species::Shade { 0 } else { power };
        let mut damage = self.footwear_damage(monster);
        if species == Species::Shade && damage == 0 {
            return self.say("The kick passes harmlessly through.");
        } else if self[monster].disguise.is_some() {
            self.reveal_mimic(monster);
        }
        self.check_chivalry(monster);
        if self[monster].tameness > 0 {
            self.cow_pet(monster, power);
        }
        let mut trains = false;
        if power > 0 {
            let roll = self.rnd(power);
            trains = expert && roll > 1;
            damage += roll
                + if expert { self.rn2(self.attribute(Attribute::Dexterity) / 2 + 1) } else { 0 };
            self.exercise(Attribute::Dexterity);
        }
        damage += self.objects.worn.boots.map_or(0, |boots| self[boots].enchantment)
            + self.hero.damage_bonus;
        self[monster].hp -= damage.max(0);
        let trap_killed = !self[monster].is_dead()
            && expert
            && !species.is_big()
            && self.one_in(3)
            && self.send_reeling(monster) == TrapOutcome::Killed;
        self.suffer_for_kick(monster, true, !self[monster].is_dead());
        if self[monster].is_dead() && !trap_killed {
            self.hero_kills(monster);
        }
        if trains {
            self.use_skill(Skill::BareHands, 1);
        }
    }

    fn cow_pet(&mut self, pet: MonsterId, power: i32) {
        self.abuse_pet(pet);
        if self[pet].tameness > 0 {
            let turns = if power > 0 { self.rnd(power) } else { 1 };
            self.make_flee(pet, turns, Fright::empty());
        } else {
            self[pet].fleeing = false;
        }
    }

    fn send_reeling(&mut self, monster: MonsterId) -> TrapOutcome {
        let from = self[monster].pos;
        let to = from + self.hero.direction;
        if self[monster].paralyzed
            || self.hero.stuck_to == Some(monster)
            || self[monster].trapped
            || !self.suits_monster(to, monster)
        {
            return TrapOutcome::Free;
        }
        self.say_of_if(true, monster, "reels from the blow.");
        self.note_clouds_around(monster, to);
        self.remove_monster(from);
        self.redraw(from);
        self.place_monster(monster, to);
        self.redraw(to);
        self.locate_hero(monster);
        self.monster_meets_trap(monster)
    }

    /// Tells whether a monster catches the gold that flies at it.
    #[doc(alias = "ghitm")]
    pub(crate) fn catches_gold(&mut self, monster: MonsterId, gold: ObjectId) -> bool {
        let (it, value) = (&self[monster], self[gold].quantity);
        let wants = it.species.likes_gold()
            || it.is_shopkeeper
            || it.is_priest
            || it.is_guard
            || it.species.is_mercenary();
        if !wants || it.paralyzed {
            if !wants {
                self.wake_up(monster, true);
            }
            let name = self.object_name(gold);
            if wants && self.can_see_monster(monster) {
                say!(
                    self,
                    "The {name} harmlessly {} {}.",
                    self.object_verb(gold, "hit"),
                    self.name(monster)
                );
            } else {
                self.say_miss(&name, monster);
            }
            return false;
        }
        let was_asleep = std::mem::take(&mut self[monster].asleep);
        self.end_monster_meal(monster);
        if !self[monster].is_guard && self.one_in(4) {
            self.anger(monster, true);
        }
        self.say_of_if(
            self.can_see(self[monster].pos),
            monster,
            if was_asleep { "awakens and catches the gold." } else { "catches the gold." },
        );
        self.give_to_monster(monster, gold);
        let it = &self[monster];
        if it.is_shopkeeper && (it.peaceful || it.shop().robbed != 0) {
            self.credit_thrown_gold(monster, value);
        } else if it.is_shopkeeper || it.is_priest {
            self.verbalize(if it.peaceful {
                "Thank you for your contribution."
            } else {
                "Thanks, scum!"
            });
        } else if it.is_guard {
            self.verbalize(if self.gold_carried() > 0 {
                "Drop the rest and follow me."
            } else if self.hidden_gold(true) > 0 {
                "You still have hidden gold.  Drop it now."
            } else if it.peaceful {
                "I'll take care of that; please move along."
            } else {
                "I'll take that; now get moving."
            });
        } else if it.species.is_mercenary() {
            self.bribe_soldier(monster, value);
        }
        true
    }

    fn credit_thrown_gold(&mut self, keeper: MonsterId, value: i32) {
        let shop = self[keeper].shop_mut();
        if shop.robbed == 0 {
            shop.credit += value;
            let credit = shop.credit;
            return say!(self, "You have {credit} {} in credit.", self.currency(credit));
        }
        shop.robbed = (shop.robbed - value).max(0);
        let is_covered = shop.robbed == 0;
        say!(
            self,
            "The amount {}covers {} recent losses.",
            if is_covered { "" } else { "partially " },
            self.his(keeper)
        );
        if is_covered {
            self.placate_shopkeeper(keeper, false);
        }
    }

    fn bribe_soldier(&mut self, soldier: MonsterId, value: i32) {
        let was_peaceful = self[soldier].peaceful;
        let price = match self[soldier].species {
            Species::Soldier => 100,
            Species::Sergeant => 250,
            Species::Lieutenant => 500,
            Species::Captain => 750,
            _ => 0,
        };
        if price > 0 && !self.one_in(3) {
            let greed = (self.gold_carried() + self.hero.level * self.rn2(5))
                / self.attribute(Attribute::Charisma);
            self[soldier].peaceful |= value > price + greed;
        }
        self.verbalize(match (self[soldier].peaceful, was_peaceful) {
            (false, _) if price > 0 => "That's not enough, coward!",
            (false, _) => "I don't take bribes from scum like you!",
            (true, false) => "That should do.  Now beat it!",
            _ if self.hero.female => "Thanks for the tip, lady.",
            _ => "Thanks for the tip, buddy.",
        });
    }
}
