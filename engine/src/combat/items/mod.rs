//! Monsters that use the things they carry.

mod beams;
mod cures;
mod defense;
mod escapes;
mod offense;
mod sundries;

use crate::combat::missiles::SHOT_RANGE;
use crate::prelude::*;

impl Monster {
    fn is_tool_user(&self) -> bool {
        !self.species.is_animal() && !self.species.is_mindless()
    }

    fn can_read(&self) -> bool {
        !self.blind && self.species.has_eyes()
    }

    /// Whether it has a post that it will not desert.
    fn holds_office(&self) -> bool {
        self.is_shopkeeper || self.is_guard || self.is_priest
    }
}

impl State {
    #[doc(alias = "searches_for_item")]
    pub(crate) fn has_use_for(&self, monster: MonsterId, object: ObjectId) -> bool {
        use ObjectKind::*;
        let (it, thing) = (&self[monster], &self[object]);
        if thing.place == Place::Floor && thing.pos == it.pos && self.is_scary(it.pos, monster)
            || !it.is_tool_user()
            || it.species == Species::Ghost
        {
            return false;
        }
        let (species, charged) = (it.species, thing.enchantment > 0);
        let gazes = species.has_attack(AttackKind::Gaze);
        let cures = || !self.resists_stoning(monster) && self.is_cure_for_stoning(monster, object);
        match thing.kind {
            WandOfMakeInvisible | PotionOfInvisibility => {
                !it.invisible && !it.invisibility_blocked && !gazes
            }
            WandOfSpeedMonster | PotionOfSpeed => it.tempo != Tempo::Fast,
            WandOfDigging => charged && !species.floats(),
            WandOfPolymorph => charged && species.difficulty < 6,
            WandOfStriking | WandOfUndeadTurning | WandOfTeleportation | WandOfCreateMonster
            | ExpensiveCamera => charged,
            kind if kind.class() == ObjectClass::Wand => {
                charged && self.aim_of(kind) == Some(Aim::Ray)
            }
            PotionOfHealing
            | PotionOfExtraHealing
            | PotionOfFullHealing
            | PotionOfPolymorph
            | PotionOfGainLevel
            | PotionOfParalysis
            | PotionOfSleeping
            | PotionOfAcid
            | PotionOfConfusion
            | ScrollOfTeleportation
            | ScrollOfCreateMonster
            | ScrollOfEarth
            | ScrollOfFire
            | AmuletOfReflection
            | AmuletOfGuarding => true,
            PotionOfBlindness => !gazes,
            AmuletOfLifeSaving => !species.is_nonliving() && !it.is_vampshifter(),
            PickAxe => species.needs_pick(),
            UnicornHorn => !thing.cursed && !species.is_unicorn() && species != Species::KiRin,
            FrostHorn | FireHorn => charged && self.can_blow(monster),
            Corpse => it.worn.contains(WornMask::GLOVES) && thing.petrifies() || cures(),
            Tin => cures(),
            Egg => thing.species.is_some_and(Species::touch_petrifies),
            kind => kind.is_container() && !(kind.is_magic_bag() && thing.cursed) && !thing.locked,
        }
    }

    fn carried_such_that(
        &self,
        monster: MonsterId,
        wanted: impl Fn(&Object) -> bool,
    ) -> Option<ObjectId> {
        self[monster].inventory.iter().copied().find(|&it| wanted(&self[it]))
    }

    /// The traps under and beside a monster that it could step onto.
    fn traps_in_reach(&self, monster: MonsterId) -> impl Iterator<Item = Trap> {
        let Monster { species, pos, .. } = self[monster];
        let nimble = species.is_tiny() || species.throws_rocks() || species.passes_walls();
        pos.around(1).filter_map(|near| self.trap_at(near)).filter(
            move |&Trap { pos: near, .. }| {
                !self.hero_at(near)
                    && (near == pos || self.monster_at(near).is_none())
                    && !(species == Species::GridBug && near.is_diagonal_to(pos))
                    && (nimble || !self.boulder_at(near))
                    && !self.is_scary(near, monster)
            },
        )
    }

    fn is_free_to_step(&self, monster: MonsterId) -> bool {
        self.hero.stuck_to != Some(monster)
            && self[monster].species.speed != 0
            && !self[monster].trapped
    }

    fn believes_in_teleport(&self, monster: MonsterId) -> bool {
        !self.is_barred_from_teleport(monster) || !self[monster].knows_trap(TrapKind::Teleport)
    }

    fn sounds_near(&self, monster: MonsterId) -> bool {
        let pos = self[monster].pos;
        let range = SHOT_RANGE + if self.could_see(pos) { 1 } else { -3 };
        self.hero_distance(pos) <= range * range
    }

    fn whereabouts_of_sound(&self, monster: MonsterId) -> &'static str {
        if self.sounds_near(monster) { "nearby" } else { "in the distance" }
    }
}

impl Game<'_> {
    fn learn_kind_if(&mut self, seen: bool, kind: ObjectKind) {
        if seen {
            self.learn_kind(kind);
        }
    }

    /// Settles what may go wrong first. `Some` ends the attempt, and says whether it took the move.
    #[doc(alias = "precheck")]
    fn mishap(&mut self, monster: MonsterId, item: ObjectId) -> Option<bool> {
        let occupant = match self[item].class() {
            ObjectClass::Potion if self.looks(item, "milky") => Species::Ghost,
            ObjectClass::Potion if self.looks(item, "smoky") => Species::Djinni,
            ObjectClass::Wand if self[item].cursed && self.one_in(100) => {
                self.wand_backfires(monster, item);
                return Some(self[monster].is_dead());
            }
            _ => return None,
        };
        if self.is_gone(occupant) || !self.one_in(13 + 2 * self.vitals(occupant).born) {
            return None;
        }
        let pos = self[monster].pos;
        let spot = self.spot_near(pos, occupant)?;
        let seen = self.can_see(pos);
        self.show_quaffing(monster, item);
        self.monster_uses_up(monster, item);
        match self.make_monster(occupant, spot, Making::SILENT) {
            None if seen => self.say("The potion turns out to be empty."),
            None => {}
            Some(djinni) if occupant == Species::Djinni => self.free_djinni(djinni, seen),
            Some(_) => {
                if seen {
                    let who = self.name(monster);
                    let ghost = if self.hallucinating() {
                        self.random_monster_name()
                    } else {
                        "ghost".to_owned()
                    };
                    say!(self, "As {who} opens the bottle, an enormous {ghost} emerges!");
                    say!(
                        self,
                        "{} is frightened to death, and unable to move.",
                        self.name_cap(monster)
                    );
                }
                self.paralyze(monster, 3);
            }
        }
        Some(true)
    }

    fn free_djinni(&mut self, djinni: MonsterId, seen: bool) {
        if seen {
            say_at!(self, djinni, "In a cloud of smoke, {} emerges!", self.a_monster(djinni));
            say!(self, "{} speaks.", self.name_cap(djinni));
        } else {
            self.say("Something speaks.");
        }
        if self.one_in(2) {
            self.verbalize("It is about time.");
            self.say_of_if(seen, djinni, "vanishes.");
            self.dismiss_monster(djinni);
        } else {
            self.verbalize("You freed me!");
            self.set_peaceful(djinni, true);
        }
    }

    fn wand_backfires(&mut self, monster: MonsterId, wand: ObjectId) {
        let damage = self.d(self[wand].enchantment + 2, 6);
        if self.can_see(self[monster].pos) {
            say_at!(
                self,
                monster,
                "{} zaps {}, which suddenly explodes!",
                self.name_cap(monster),
                an(self.object_name(wand))
            );
        } else {
            self.hear(&format!("a zap and an explosion {}.", self.whereabouts_of_sound(monster)));
        }
        self.monster_uses_up(monster, wand);
        if self.wound(monster, damage) {
            self.monster_killed(monster, Some(""), DamageKind::RandomBreath);
        }
    }

    /// Tells of a zap and spends the charge.
    #[doc(alias = "mzapwand")]
    fn show_zapping(&mut self, monster: MonsterId, wand: ObjectId, at_self: bool) {
        if !self.can_see_monster(monster) {
            self.hear(if self.sounds_near(monster) { "a nearby zap." } else { "a distant zap." });
            self[wand].forget();
        } else if at_self {
            let who = self.name_cap(monster);
            say!(
                self,
                "{} with {}!",
                self.reflexive_clause(monster, &who, "zap", ""),
                self.full_name(wand)
            );
        } else {
            say_at!(
                self,
                monster,
                "{} zaps {}!",
                self.name_cap(monster),
                an(self.object_name(wand))
            );
            self.stop_occupation();
        }
        self[wand].enchantment -= 1;
    }

    #[doc(alias = "mplayhorn")]
    fn show_horn_blast(&mut self, monster: MonsterId, horn: ObjectId, at_self: bool) {
        if self.can_see_monster(monster) {
            self.observe(horn);
            let (name, who) = (self.object_name(horn), self.name_cap(monster));
            if at_self {
                say!(
                    self,
                    "{}!",
                    self.reflexive_clause(monster, &who, "play", &format!("a {name} directed at"))
                );
            } else {
                say!(self, "{who} plays {} directed at you!", an(name));
            }
            self.learn_kind(self[horn].kind);
            if !at_self {
                self.stop_occupation();
            }
        } else {
            self.hear(&format!("a horn being played {}.", self.whereabouts_of_sound(monster)));
            self[horn].forget();
        }
        self[horn].enchantment -= 1;
    }

    #[doc(alias = "mreadmsg")]
    fn show_reading(&mut self, reader: MonsterId, scroll: ObjectId) {
        let seen = self.can_see_monster(reader);
        if !seen && self.deaf() {
            return;
        }
        self.observe(scroll);
        if seen {
            let name = self.name_one(scroll, Self::full_name);
            say_at!(self, reader, "{} reads {name}!", self.name_cap(reader));
        } else {
            self.overhear_reading(reader, scroll);
        }
        if self[reader].confused {
            let who = if seen { self.name(reader) } else { self.he(reader).to_owned() };
            say!(self, "Being confused, {who} mispronounces the magic words...");
        }
    }

    fn overhear_reading(&mut self, reader: MonsterId, scroll: ObjectId) {
        let Monster { species, pos, confused, ever_seen, is_shopkeeper, .. } = self[reader];
        let name = self.name_one(scroll, |game, it| game.a_simple_name(it));
        let familiar = ever_seen
            || self.hero.form.same_race(species) && !species.is_unique() && !is_shopkeeper;
        let voice = if familiar && !self.hallucinating() { Naming::NO_IT } else { Naming::SOMEONE };
        let sensed = self.senses(reader);
        if !sensed && self.could_see(pos) && self.hero_distance(pos) <= 100 {
            self.map_invisible(pos);
        }
        let reading = format!("reading {name}").replacen(
            "reading a scroll labeled",
            if confused { "attempting to incant" } else { "incant" },
            1,
        );
        let who = self.describe_monster(
            reader,
            Article::A,
            None,
            Naming::NO_INVISIBLE | Naming::NO_SADDLE | voice,
        );
        self.hear(&format!("{who} {reading}."));
        if sensed {
            self.flash_monster(reader);
        }
    }

    #[doc(alias = "flash_mon")]
    pub(crate) fn flash_monster(&mut self, monster: MonsterId) {
        let (pos, glyph) = (self[monster].pos, self.monster_glyph(monster));
        self.flash_glyph_at(pos, glyph);
        self.redraw(pos);
    }

    #[doc(alias = "mquaffmsg")]
    fn show_quaffing(&mut self, monster: MonsterId, potion: ObjectId) {
        if self.can_see_monster(monster) {
            self.observe(potion);
            say_at!(
                self,
                monster,
                "{} drinks {}!",
                self.name_cap(monster),
                self.name_one(potion, Self::full_name)
            );
        } else if !self.deaf() {
            self.hear("a chugging sound.");
        }
    }

    fn step_onto_trap(&mut self, monster: MonsterId, to: Pos) {
        let from = self[monster].pos;
        self.remove_monster(from);
        self.redraw(from);
        self.place_monster(monster, to);
        if self[monster].worm.is_some() {
            self.drag_tail(monster);
        }
        self.maybe_unhide_at(to);
        self.redraw(to);
    }

    fn jumps(&self, monster: MonsterId) -> String {
        third_person(self[monster].species.locomotion("jump"))
    }

    /// Has a monster heal, flee or improve itself. Returns whether that took its move.
    pub(crate) fn tries_helpful_item(&mut self, monster: MonsterId) -> bool {
        match self.find_defense(monster, false) {
            Some(defense) => self.use_defense(monster, defense),
            None => {
                self.find_sundry(monster).is_some_and(|sundry| self.use_sundry(monster, sundry))
            }
        }
    }

    /// The same for a monster that has nowhere to go, however well it is.
    pub(crate) fn tries_escape_item(&mut self, monster: MonsterId) -> bool {
        self.find_defense(monster, true).is_some_and(|defense| self.use_defense(monster, defense))
    }
}

/// Whether a kind comes before the one already chosen, in a list that runs from best to worst.
fn outranks(ranking: &[ObjectKind], kind: ObjectKind, chosen: Option<ObjectKind>) -> bool {
    ranking.iter().take_while(|&&it| Some(it) != chosen).any(|&it| it == kind)
}
