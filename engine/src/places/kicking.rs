//! The kick command, and what a kick does to the one who kicks.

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

    pub(super) fn kicking_power(&self) -> i32 {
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
    pub(super) fn kick_thin_air(&mut self, pos: Pos) {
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

    pub(super) fn feel_if_blind(&mut self, pos: Pos) {
        if self.blind() {
            self.feel_square(pos);
        }
    }

    pub(super) fn stub_toe(&mut self, pos: Pos) {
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
}
