//! What beams do to monsters.

use crate::prelude::*;

/// What follows from a beam's effect on a monster.
#[derive(Default)]
struct Reaction {
    undisturbed: bool,
    grateful: bool,
    revealed: bool,
    shown: bool,
    stops_beam: bool,
}

impl Monster {
    fn is_disguised_mimic(&self) -> bool {
        self.species.class == MonsterClass::Mimic && self.disguise.is_some()
    }

    fn poses_as_lockable(&self) -> bool {
        self.is_disguised_mimic()
            && match self.disguise {
                Some(Disguise::Object(kind)) => {
                    matches!(kind, ObjectKind::Chest | ObjectKind::LargeBox)
                }
                Some(Disguise::Furniture(symbol)) => symbol.is_door(),
                _ => false,
            }
    }
}

impl Game<'_> {
    /// Returns whether the beam ends here.
    #[doc(alias = "bhitm")]
    pub(crate) fn zap_monster(&mut self, monster: MonsterId, source: ObjectId) -> bool {
        let at = self.fray.struck;
        self.aim_at(monster, at);
        let mut then = Reaction::default();
        self.affect_with_beam(monster, source, &mut then);
        if !then.undisturbed && !self[monster].is_dead() {
            self.wake_up(monster, !then.grateful);
            self.react_to_hero(monster);
            if self[monster].is_shopkeeper && self.shop_of_hero().is_none() {
                self.start_pursuit(monster);
            }
        }
        if then.revealed && !self[monster].is_dead() && self.can_see(at) && !self.can_spot(monster)
        {
            self.map_invisible(at);
        }
        self.learn_wand_if(then.shown, source);
        then.stops_beam
    }

    fn expose_if_mimic(&mut self, monster: MonsterId) {
        if self[monster].is_disguised_mimic() {
            self.reveal_mimic(monster);
        }
    }

    fn magic_damage(&self, roll: i32, source: ObjectId) -> i32 {
        let damage = roll * self.magic_multiplier();
        if self[source].class() == ObjectClass::Spellbook {
            self.with_spell_bonus(damage)
        } else {
            damage
        }
    }

    fn affect_with_beam(&mut self, monster: MonsterId, source: ObjectId, then: &mut Reaction) {
        let (kind, class) = (self[source].kind, self[source].class());
        match kind {
            ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt => {
                then.revealed = true;
                then.shown =
                    self.can_see(self.fray.struck) & self.strike_with_force(monster, source);
            }
            ObjectKind::WandOfSlowMonster
            | ObjectKind::SpellbookOfSlowMonster
            | ObjectKind::WandOfSpeedMonster => {
                then.grateful = kind == ObjectKind::WandOfSpeedMonster;
                if !self.resist(monster, class, 0, false) {
                    self.expose_if_mimic(monster);
                    self.adjust_speed(
                        monster,
                        if then.grateful { SpeedChange::Haste } else { SpeedChange::Slow },
                        Some(source),
                    );
                    self[monster].review_gear();
                    if !then.grateful
                        && self.engulfer() == Some(monster)
                        && self[monster].species.is_whirly()
                    {
                        say!(self, "You disrupt {}!", self.name(monster));
                        self.say("A huge hole opens up...");
                        self.expel_hero(monster, true);
                    }
                }
            }
            ObjectKind::WandOfUndeadTurning | ObjectKind::SpellbookOfTurnUndead => {
                then.revealed = self[monster].species.is_undead() || self[monster].is_vampshifter();
                then.undisturbed = !self.raise_carried_dead(monster.into()) && !then.revealed;
                if then.revealed {
                    let roll = self.rnd(8);
                    // Keeps the same beam from raising the corpse.
                    self.objects.bypassing = true;
                    if !self.resist(monster, class, self.magic_damage(roll, source), false)
                        && !self[monster].is_dead()
                    {
                        self.make_flee(monster, 0, Fright::ANNOUNCED);
                    }
                }
            }
            ObjectKind::WandOfPolymorph
            | ObjectKind::SpellbookOfPolymorph
            | ObjectKind::PotionOfPolymorph => then.shown = self.polymorph_by_magic(monster, class),
            ObjectKind::WandOfCancellation | ObjectKind::SpellbookOfCancellation => {
                self.expose_if_mimic(monster);
                self.cancel_creature(monster.into(), source, Cancellation::Beam);
            }
            ObjectKind::WandOfTeleportation | ObjectKind::SpellbookOfTeleportAway => {
                self.expose_if_mimic(monster);
                then.revealed = !self.teleport_monster_away(monster, true);
                then.shown = self.can_spot(monster);
            }
            ObjectKind::WandOfMakeInvisible => {
                then.revealed = self.turn_monster_transparent(monster);
                then.shown = then.revealed;
            }
            ObjectKind::WandOfLocking | ObjectKind::SpellbookOfWizardLock => {
                if self[monster].poses_as_lockable() {
                    self.announce_mimic(monster, false);
                }
                let forcing = self.close_holding_trap(monster.into());
                (then.undisturbed, then.shown) = (!forcing.caught, forcing.noticed);
            }
            ObjectKind::WandOfProbing => {
                (then.undisturbed, then.revealed, then.shown) = (true, true, true);
                self.probe_monster(monster);
            }
            ObjectKind::WandOfOpening | ObjectKind::SpellbookOfKnock => {
                self.knock_on_monster(monster, kind, then)
            }
            ObjectKind::SpellbookOfHealing | ObjectKind::SpellbookOfExtraHealing => {
                (then.revealed, then.undisturbed) =
                    (true, self[monster].species != Species::Pestilence);
                self.heal_by_spell(monster, source);
            }
            ObjectKind::WandOfLight => {
                then.shown = self.flash_hits_monster(monster, source);
                then.revealed = then.shown;
            }
            ObjectKind::WandOfSleep => {
                let turns = self.d(1 + self[source].enchantment, 12);
                if self.put_to_sleep(monster, turns, Some(ObjectClass::Wand)) {
                    self.relax_grip(monster);
                }
                (then.revealed, then.shown) = (true, !self.blind());
            }
            ObjectKind::SpellbookOfStoneToFlesh => then.undisturbed = !self.soften_monster(monster),
            ObjectKind::SpellbookOfDrainLife => self.drain_by_spell(monster, source),
            _ => then.undisturbed = true,
        }
    }

    /// Returns whether it hit.
    fn strike_with_force(&mut self, monster: MonsterId, source: ObjectId) -> bool {
        let class = self[source].class();
        let what = if class == ObjectClass::Wand { "wand" } else { "spell" };
        if self.resists_magic(monster) {
            if !matches!(self[monster].disguise, Some(Disguise::Monster(_))) {
                self.expose_if_mimic(monster);
            }
            self.show_shield(self[monster].pos);
            self.say("Boing!");
        } else if self.hero.swallowed || self.rnd(20) < 10 + self.monster_armor_class(monster) {
            self.expose_if_mimic(monster);
            let roll = self.d(2, 12);
            let damage = self.magic_damage(roll, source);
            self.say_hit(what, monster, force_mark(damage));
            self.resist(monster, class, damage, true);
        } else {
            if !self[monster].is_disguised_mimic() {
                self.say_miss(what, monster);
            }
            return false;
        }
        true
    }

    /// Returns whether the hero saw it work.
    fn polymorph_by_magic(&mut self, monster: MonsterId, class: ObjectClass) -> bool {
        // A new worm's tail may lie in the path of the beam that made it.
        if self[monster].species == Species::LongWorm && self[monster].disguise_detail.is_some() {
            return false;
        }
        if self.resists_magic(monster) {
            self.show_monster_resists(monster);
            return false;
        }
        if self.resist(monster, class, 0, false) {
            return false;
        }
        let engulfs = self.engulfer() == Some(monster);
        let told = !self.hallucinating() && (self.can_see_monster(monster) || engulfs);
        let mut how = if told { Reshaping::TOLD } else { Reshaping::empty() };
        if class != ObjectClass::Potion {
            how |= Reshaping::BY_BEAM;
            self[monster].inventory.clone().into_iter().for_each(|object| self.bypass(object));
        }
        if self[monster].shapeshifter.is_none() && self.one_in(25) {
            let seen = self.can_see_monster(monster);
            if seen {
                say!(self, "{} shudders!", self.name_cap(monster));
            }
            self.kill_by_hero(monster, Kill::NO_CORPSE);
            return seen;
        }
        let changed = self.change_shape(monster, None, how)
            || self[monster]
                .shapeshifter
                .is_some_and(|own| self.change_shape(monster, Some(own), how));
        if !self[monster].is_dead() && self[monster].species == Species::LongWorm {
            self[monster].disguise_detail = Some(DisguiseDetail::Species(Species::LongWorm));
            self.objects.bypassing = true;
        }
        changed && told && (self.can_spot(monster) || self.engulfer() == Some(monster))
    }

    /// Returns whether the hero can tell that it is still there.
    fn turn_monster_transparent(&mut self, monster: MonsterId) -> bool {
        let (was_invisible, was_seen) = (self[monster].invisible, self.can_see_monster(monster));
        self.expose_if_mimic(monster);
        let name = self.name_cap(monster);
        self.make_monster_invisible(monster);
        let transparent = !was_invisible && self.knows_to_be_invisible(monster);
        if transparent {
            say!(self, "{name} turns transparent!");
        } else if was_seen && !self.can_see_monster(monster) {
            say!(self, "{name} vanishes!");
        }
        transparent
    }

    fn knock_on_monster(&mut self, monster: MonsterId, kind: ObjectKind, then: &mut Reaction) {
        if self[monster].poses_as_lockable() {
            self.announce_mimic(monster, false);
        }
        then.undisturbed = true;
        if self.hero.stuck_to == Some(monster) {
            self.release_hold(monster);
            then.shown = true;
            return;
        }
        if let Some(noticed) = self.open_holding_trap(monster.into()) {
            then.shown = noticed;
            return;
        }
        let forcing = self.open_falling_trap(monster.into(), true);
        then.shown = forcing.noticed;
        if forcing.caught {
            return;
        }
        if kind == ObjectKind::SpellbookOfKnock {
            (then.undisturbed, then.stops_beam) = (false, true);
            let moves =
                self[monster].species.size < BodySize::Medium && !self.is_steadfast(monster.into());
            if self.can_see_monster(monster) {
                say!(
                    self,
                    "{} {}",
                    self.name_cap(monster),
                    if moves { "is knocked back!" } else { "doesn't budge." }
                );
            }
            if moves {
                let range = self.rnd(2);
                self.hurtle_monster(monster, self[monster].pos - self.hero.pos, range);
            }
            if !self[monster].is_dead() {
                self.wake_up(monster, !self[monster].species.is_mindless());
                self.abuse_pet(monster);
            }
        } else if let Some(saddle) = self.worn_by(monster, WornMask::SADDLE) {
            let pos = self[monster].pos;
            let mut what = format!(
                "{} {}",
                possessive(self.name_cap(monster)),
                self.distant_name(saddle, Self::object_name)
            );
            if self.can_see(pos) {
                if !self.can_spot(monster) {
                    what = an_cap(self.distant_name(saddle, Self::object_name));
                }
                say!(self, "{what} falls to the {}.", self.surface(pos));
            } else if self.can_spot(monster) {
                say!(self, "{what} falls off.");
            }
            self.monster_drops(monster, saddle, false);
        }
    }

    pub(crate) fn release_hold(&mut self, holder: MonsterId) {
        if self.hero.swallowed {
            if self[holder].species.digests() && self.blind() {
                self.feel("a sudden rush of air!");
            } else if self[holder].species.digests() {
                say!(self, "{} opens its mouth!", self.name_cap(holder));
            }
            self.expel_hero(holder, true);
        } else if self.hero.form.sticks() {
            self.set_stuck(None);
            say!(self, "You release {}.", self.name(holder));
        } else {
            self.release_grip(holder);
            let name = self.name(holder);
            if self[holder].species.is_handless() {
                say!(self, "You are released by {name}.");
            } else {
                say!(self, "You are released from {} grasp.", possessive(name));
            }
        }
    }

    fn heal_by_spell(&mut self, monster: MonsterId, spell: ObjectId) {
        let extra = self[spell].kind == ObjectKind::SpellbookOfExtraHealing;
        let amount = self.d(6, if extra { 8 } else { 4 });
        if self[monster].species == Species::Pestilence {
            self.resist(monster, ObjectClass::Spellbook, amount / 2, true);
            return;
        }
        let (wounds, healer) =
            (self[monster].max_hp - self[monster].hp, self.role() == Role::Healer);
        self.heal_monster(monster, amount, 0);
        if self[spell].blessed || extra {
            self.restore_sight(monster, self.can_see_monster(monster));
        }
        if self.can_see_monster(monster) {
            if !self[monster].is_disguised_mimic() {
                say!(
                    self,
                    "{} looks{} better.",
                    self.name_cap(monster),
                    if extra { " much" } else { "" }
                );
            } else if self[monster].poses_as(ObjectKind::StrangeObject) {
                self.choose_disguise(monster);
                self.redraw(self[monster].pos);
            } else if let Some(Disguise::Object(kind)) = self[monster].disguise {
                say_at!(
                    self,
                    monster,
                    "{} seems a more vivid {} than before.",
                    the_cap(self.simple_kind_name(kind)),
                    self.color_name(kind)
                );
            }
        }
        if self[monster].tameness > 0 && healer && wounds > 0 {
            self.gain_experience(wounds.min(amount), 0);
            self.check_new_level();
        }
        if self[monster].tameness > 0 || self[monster].peaceful {
            self.adjust_alignment(if healer { 1 } else { self.hero.alignment.value() });
        }
    }

    /// Returns whether there was anything stony about it.
    fn soften_monster(&mut self, monster: MonsterId) -> bool {
        let species = self[monster].species;
        if species.class == MonsterClass::Golem {
            let name = self.name_cap(monster);
            let change = if species == Species::StoneGolem
                && self.change_shape(monster, Some(Species::FleshGolem), Reshaping::empty())
            {
                "turns to flesh!"
            } else if species == Species::FleshGolem {
                "seems fleshier..."
            } else {
                "looks rather fleshy for a moment."
            };
            if self.can_see_monster(monster) {
                say!(self, "{name} {change}");
            }
            return true;
        }
        let stony = species.class == MonsterClass::Mimic
            && match self[monster].disguise {
                Some(Disguise::Furniture(symbol)) => is_stonework(symbol),
                Some(Disguise::Object(kind)) => kind.is_stonework(),
                _ => false,
            };
        if stony && self.can_see(self[monster].pos) {
            self.locate(monster);
            self.announce_mimic(monster, true);
        }
        stony
    }

    fn drain_by_spell(&mut self, monster: MonsterId, spell: ObjectId) {
        self.expose_if_mimic(monster);
        let roll = self.hp_per_level_of(self[monster].species, self[monster].level);
        let damage = self.magic_damage(roll, spell);
        if self.resists_drain(monster) {
            self.show_monster_resists(monster);
        } else if !self.resist(monster, ObjectClass::Spellbook, damage, false)
            && !self[monster].is_dead()
        {
            self[monster].hp -= damage;
            self[monster].max_hp -= damage;
            if self[monster].is_dead() || self[monster].max_hp <= 0 || self[monster].level < 1 {
                return self.hero_kills(monster);
            }
            self[monster].level -= 1;
            if self.can_see_monster(monster) {
                say!(self, "{} suddenly seems weaker!", self.name_cap(monster));
            }
        }
    }

    /// Returns whether the steed took the beam.
    pub(super) fn zap_steed(&mut self, source: ObjectId) -> bool {
        let Some(steed) = self.hero.steed else { return false };
        self.aim_at(steed, self[steed].pos);
        match self[source].kind {
            ObjectKind::WandOfProbing => {
                self.probe_monster(steed);
                self.learn_wand(source);
            }
            ObjectKind::WandOfTeleportation | ObjectKind::SpellbookOfTeleportAway => {
                let shown = self.teleport_noticeably();
                self.learn_wand_if(shown, source);
            }
            ObjectKind::SpellbookOfCureSickness
            | ObjectKind::WandOfMakeInvisible
            | ObjectKind::WandOfCancellation
            | ObjectKind::SpellbookOfCancellation
            | ObjectKind::WandOfPolymorph
            | ObjectKind::SpellbookOfPolymorph
            | ObjectKind::WandOfStriking
            | ObjectKind::SpellbookOfForceBolt
            | ObjectKind::WandOfSlowMonster
            | ObjectKind::SpellbookOfSlowMonster
            | ObjectKind::WandOfSpeedMonster
            | ObjectKind::SpellbookOfHealing
            | ObjectKind::SpellbookOfExtraHealing
            | ObjectKind::SpellbookOfDrainLife
            | ObjectKind::WandOfOpening
            | ObjectKind::SpellbookOfKnock => {
                self.zap_monster(steed, source);
            }
            _ => return false,
        }
        true
    }

    /// Unmasks a mimic that a beam has shown to be no door, chest or stone.
    fn announce_mimic(&mut self, mimic: MonsterId, without_wait: bool) {
        if let Some(discovery) = self.mimic_discovery(mimic) {
            self.say(
                discovery.strip_prefix("Wait!  ").filter(|_| without_wait).unwrap_or(&discovery),
            );
        }
        self.reveal_mimic(mimic);
    }
}

#[doc(alias = "stone_furniture_type")]
fn is_stonework(symbol: MapSymbol) -> bool {
    use MapSymbol::*;
    matches!(
        symbol,
        UpStairs | DownStairs | BranchUpStairs | BranchDownStairs | Altar | Throne | Sink
    ) || symbol.is_wall()
}
