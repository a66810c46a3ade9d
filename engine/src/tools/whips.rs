//! The bullwhip.

use CommandResult::{Cancelled, TookTime};

use crate::prelude::*;
const SLIPS_FREE: &str = "The bullwhip slips free.";

impl State {
    /// From 0 to 3.
    fn whip_proficiency(&self) -> i32 {
        let deftness = match self.attribute(Attribute::Dexterity) {
            ..6 => -1,
            dexterity => (dexterity - 14).max(0),
        };
        (deftness + i32::from(self.role() == Role::Archeologist) - i32::from(self.fumbling()))
            .clamp(0, 3)
    }
}

impl Game<'_> {
    pub(crate) fn use_whip(&mut self, whip: ObjectId) -> CommandResult {
        if let Some(result) = self.wield_first(whip, "lash", Command::Apply) {
            return result;
        }
        if !self.ask_direction() {
            return Cancelled;
        }
        if self.hero.swallowed {
            self.say("There is not enough room to flick your bullwhip.");
            return TookTime;
        }
        self.maybe_confuse_direction();
        let (pos, vertical) = (self.square_ahead(), self.hero.vertical);
        if !pos.on_map() {
            return self.refuse_use("You miss.");
        }
        if self.underwater() {
            self.say("There is too much resistance to flick your bullwhip.");
        } else if vertical < 0 {
            say!(self, "You flick a bug off of the {}.", self.ceiling(self.hero.pos));
        } else if vertical == 0 && matches!(self.terrain(pos), Terrain::Water | Terrain::LavaWall) {
            self.splash_with_whip(whip, pos);
        } else if self.hero_at(pos) || vertical > 0 {
            self.whip_downward(whip);
        } else if (self.fumbling() || self.slippery_fingers()) && self.one_in(5) {
            say!(self, "The bullwhip slips out of your {}.", self.body_part(BodyPart::Hand));
            self.drop_from_inventory(whip);
        } else if let Some(anchor) = self.anchor_for_whip(pos) {
            self.haul_on_whip(&anchor, pos);
        } else if let Some(monster) = self.monster_at(pos) {
            self.whip_monster(monster, pos);
        } else if self.on_level(Landmark::Air) || self.on_level(Landmark::Water) {
            self.say("You snap your whip through thin air.");
        } else {
            self.say("Snap!");
        }
        TookTime
    }

    fn splash_with_whip(&mut self, whip: ObjectId, pos: Pos) {
        self.say("You cause a small splash.");
        if self.is_lava(pos) {
            self.scorch(whip, false, pos);
        }
    }

    fn whip_downward(&mut self, whip: ObjectId) {
        let (here, skill) = (self.hero.pos, self.whip_proficiency());
        if let Some(steed) = self.hero.steed
            && self.one_in(skill + 2)
        {
            say!(self, "You whip {}!", self.name(steed));
            return self.kick_steed();
        }
        if self.is_pool_or_lava(here) {
            return self.splash_with_whip(whip, here);
        }
        match self
            .top_object(here)
            .filter(|_| self.levitating() || self.flying() || self.hero.steed.is_some())
        {
            Some(top)
                if matches!(
                    self[top].corpse_of(),
                    Some(Species::Pony | Species::Horse | Species::Warhorse)
                ) =>
            {
                self.say("Why beat a dead horse?")
            }
            Some(top) if skill > 0 => {
                say!(
                    self,
                    "You wrap your bullwhip around {} on the {}.",
                    an(self.name_of_one(top)),
                    self.surface_here()
                );
                if self.rnl(6) != 0 || self.pick_up_object(top, 1, true) != Handled::Done {
                    self.say(SLIPS_FREE);
                }
            }
            _ => {
                let damage = (self.rnd(2) + self.strength_damage() + self[whip].enchantment).max(1);
                say!(self, "You hit your {} with your bullwhip.", self.body_part(BodyPart::Foot));
                self.lose_hp(
                    self.soften(damage),
                    Killer::plain(format!(
                        "killed {}self with {} bullwhip",
                        self.hero_him(),
                        self.hero_his()
                    )),
                );
            }
        }
    }

    /// What a hero in a pit could climb out by.
    fn anchor_for_whip(&mut self, pos: Pos) -> Option<String> {
        if !self.trapped_in(Trapped::Pit) {
            return None;
        }
        if let Some(monster) =
            self.monster_at(pos).filter(|&it| self[it].species.is_big() && self.can_spot(it))
        {
            return Some(self.name(monster));
        }
        if self.kind_at(ObjectKind::Boulder, pos).is_some() {
            Some("a boulder".to_owned())
        } else {
            self.terrain(pos).is_furniture().then(|| "something".to_owned())
        }
    }

    fn haul_on_whip(&mut self, anchor: &str, pos: Pos) {
        let (monster, skill) = (self.monster_at(pos), self.whip_proficiency());
        say!(self, "You wrap your bullwhip around {anchor}.");
        if skill == 0 || self.one_in(skill + 2) {
            self.say(SLIPS_FREE);
        } else if let Some(landing) =
            if monster.is_some() { self.spot_near(pos, self.hero.form) } else { Some(pos) }
        {
            self.say("You yank yourself out of the pit!");
            self.release_from_trap(true);
            self.transfer_hero(landing, Transfer::DRAG);
            self.sight.vision_stale = true;
        }
        if let Some(monster) = monster {
            self.wake_up(monster, true);
        }
    }

    fn whip_monster(&mut self, monster: MonsterId, pos: Pos) {
        let spotted = self.can_spot(monster);
        if !spotted {
            self.flush_out_with_whip(monster, pos);
        }
        if let Some(weapon) = self[monster].weapon.filter(|_| spotted) {
            self.whip_weapon_of(monster, weapon);
        } else {
            let fooled = self[monster].disguise.is_some()
                && !self.protected_from_shape_changers()
                && !self.senses(monster);
            if fooled {
                self.stumble_onto_mimic(monster);
            } else {
                say!(self, "You flick your bullwhip towards {}.", self.name(monster));
            }
            if self.whip_proficiency() > 0 && self.force_attack(monster, false) {
                return;
            }
            if !fooled {
                self.say("Snap!");
            }
        }
        self.wake_up(monster, true);
    }

    fn flush_out_with_whip(&mut self, monster: MonsterId, pos: Pos) {
        self[monster].hidden = false;
        let spotted = self.can_spot(monster);
        if !spotted && self.remembers_invisible(pos) {
            return;
        }
        let name = if spotted { self.a_monster_cap(monster) } else { "A monster".to_owned() };
        say!(
            self,
            "{name} is there that you {}.",
            if self.blind() { "hadn't noticed" } else { "couldn't see" }
        );
        if spotted {
            self.redraw(pos);
        } else {
            self.map_invisible(pos);
        }
    }

    fn whip_weapon_of(&mut self, monster: MonsterId, weapon: ObjectId) {
        let skill = self.whip_proficiency();
        let caught = skill > 0 && (!self.fumbling() || self.one_in(10));
        let (name, hand) =
            (self.specific_name(weapon), self[monster].species.body_part(BodyPart::Hand));
        let hands = if self[weapon].kind.is_two_handed() { plural(hand) } else { hand.to_owned() };
        say!(self, "You wrap your bullwhip around {}.", self.your_object(weapon));
        if caught && self[weapon].is_welded() {
            say!(
                self,
                "{} welded to {} {hands}{}",
                if self[weapon].quantity == 1 { "It is" } else { "They are" },
                self.his(monster),
                if self[weapon].blessing_known { '.' } else { '!' }
            );
            self[weapon].blessing_known = true;
        }
        if !caught || self[weapon].is_welded() {
            return self.say(SLIPS_FREE);
        }
        self.extract(weapon);
        self.reconsider_weapon(monster, false);
        self.monster_unwields(monster, weapon);
        match self.rn2(skill + 1) {
            2 => {
                say!(self, "You yank {} to the {}!", self.your_object(weapon), self.surface_here());
                self.place_and_stack(weapon, self.hero.pos);
            }
            3 => self.snatch_with_whip(weapon, name),
            _ => {
                say!(
                    self,
                    "You yank {} from {} {hands}!",
                    the(name),
                    possessive(self.name(monster))
                );
                self.no_longer_held(weapon);
                self.place_and_stack(weapon, self[monster].pos);
            }
        }
    }

    fn snatch_with_whip(&mut self, weapon: ObjectId, name: String) {
        say!(self, "You snatch {}!", self.your_object(weapon));
        if self[weapon].corpse_of().is_some_and(Species::touch_petrifies)
            && self.objects.worn.gloves.is_none()
            && !self.stone_resistant()
            && !self.escapes_as_stone_golem()
        {
            let name = if self[weapon].quantity == 1 { an(name) } else { name };
            say!(self, "Snatching {name} is a fatal mistake.");
            self.place_object(weapon, self.hero.pos);
            self.petrify_hero(&name);
            self.extract(weapon);
        }
        let dropped = format!("You drop {}!", self.full_name(weapon));
        self.hold_object(weapon, Some(&dropped), None);
    }
}
