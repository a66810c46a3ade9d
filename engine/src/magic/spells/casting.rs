//! Casting spells.

use super::{KEEN, spell_letter};

use crate::prelude::*;

/// How a spell comes to be cast.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Casting {
    Ordinary,
    /// At the caster, with no direction asked for.
    AtSelf,
    /// It costs nothing, cannot fail and trains no skill.
    Granted,
}

impl State {
    fn spell_lettered(&self, letter: char) -> Option<usize> {
        (0..self.spell_count()).find(|&index| spell_letter(index) == letter)
    }

    #[doc(alias = "can_center_spell_location")]
    fn is_within_spell_range(&self, pos: Pos) -> bool {
        pos.on_map()
            && self.hero.pos.steps_to(pos) <= 10
            && self.can_see(pos)
            && !self.level.cells[pos].terrain.is_stone_or_wall()
    }
}

impl Game<'_> {
    #[doc(alias = "docast")]
    pub(crate) fn cast_command(&mut self) -> CommandResult {
        let Some(index) = self.choose_spell() else { return CommandResult::Failed };
        self.record_for_repeat(Queued::Key(spell_letter(index)));
        self.cast_spell(self.objects.spells.known[index].kind, Casting::Ordinary)
    }

    #[doc(alias = "dowizcast")]
    pub(crate) fn debug_cast(&mut self) -> CommandResult {
        let mut menu = Menu::titled("Cast which spell?");
        for &spell in ObjectClass::Spellbook
            .kinds()
            .iter()
            .take_while(|&&kind| kind != ObjectKind::SpellbookOfBlankPaper)
        {
            menu.entry(spell, spell.name());
        }
        self.pick_one(menu)
            .map_or(CommandResult::Free, |spell| self.cast_spell(spell, Casting::Granted))
    }

    #[doc(alias = "rejectcasting")]
    fn is_unable_to_cast(&mut self) -> bool {
        let refusal = if self.stunned() {
            "You are too impaired to cast a spell."
        } else if !self.can_chant(Actor::Hero) {
            "You are unable to chant the incantation."
        } else if !self.has_free_hand()
            && !self.is_kind(self.objects.worn.weapon, ObjectKind::Quarterstaff)
        {
            "Your arms are not free to cast!"
        } else {
            return false;
        };
        self.say(refusal);
        true
    }

    #[doc(alias = "getspell")]
    fn choose_spell(&mut self) -> Option<usize> {
        let count = self.spell_count();
        if count == 0 {
            self.say("You don't know any spells right now.");
            return None;
        } else if self.is_unable_to_cast() {
            return None;
        }
        match self.pop_queued() {
            Some(Queued::Key(letter)) => return self.spell_lettered(letter),
            Some(_) => return None,
            None => {}
        }
        if self.options.menu_style == MenuStyle::Traditional {
            let letters = match count {
                1 => "a".into(),
                2..=26 => format!("a-{}", spell_letter(count - 1)),
                27 => "a-zA".into(),
                _ => format!("a-zA-{}", spell_letter(count - 1)),
            };
            for attempt in 0.. {
                if attempt == 10 {
                    self.say("That's enough tries.");
                    return None;
                }
                match self.ask(&format!("Cast which spell? [{letters} *?]"), "", '\0') {
                    '*' | '?' => break,
                    key if is_dismissal(key) => {
                        self.say("Never mind.");
                        return None;
                    }
                    key if self.spell_lettered(key).is_some() => return self.spell_lettered(key),
                    _ => self.say("You don't know that spell."),
                }
            }
        }
        let menu =
            self.spell_menu("Choose which spell to cast", &(0..count).collect::<Vec<_>>(), None);
        self.pick_one(menu).flatten()
    }

    fn spend_energy(&mut self, amount: i32) {
        self.hero.energy = (self.hero.energy - amount).max(0);
        self.status_changed();
    }

    /// Pays for a spell. Returns the command's result if the spell does not go off.
    #[doc(alias = "spelleffects_check")]
    fn muster_spell(&mut self, spell: ObjectKind) -> Option<CommandResult> {
        if !self.has_learned_spell(spell) || self.is_unable_to_cast() {
            return Some(CommandResult::Free);
        }
        let (cost, mut result) = (5 * spell.data().spell_level, CommandResult::Free);
        match self.spell_memory(spell) {
            ..=0 => {
                self.spell_backfires(spell);
                let lost = self.rnd(cost);
                self.spend_energy(lost);
                return Some(CommandResult::TookTime);
            }
            memory if memory <= KEEN / 200 => self.say("You strain to recall the spell."),
            memory if memory <= KEEN / 40 => self.say("You have difficulty remembering the spell."),
            memory if memory <= KEEN / 20 => {
                self.say("Your knowledge of this spell is growing faint.")
            }
            memory if memory <= KEEN / 10 => {
                self.say("Your recall of this spell is gradually fading.")
            }
            _ => {}
        }
        if self.hero.nutrition <= 10 && spell != ObjectKind::SpellbookOfDetectFood {
            return Some(self.refuse("You are too hungry to cast that spell."));
        } else if self.attribute(Attribute::Strength) < 4
            && spell != ObjectKind::SpellbookOfRestoreAbility
        {
            return Some(self.refuse("You lack the strength to cast spells."));
        } else if self.too_burdened_for("Your concentration falters while carrying so much stuff.")
        {
            return Some(CommandResult::TookTime);
        }
        if self.hero.has.amulet && self.hero.energy >= cost {
            self.feel("the amulet draining your energy away.");
            let lost = self.rnd(2 * cost);
            self.spend_energy(lost);
            result = CommandResult::TookTime;
        }
        if cost > self.hero.energy {
            let when = if self.hero.energy < self.hero.max_energy {
                ""
            } else if cost > self.hero.peak_energy {
                " yet"
            } else {
                " anymore"
            };
            say!(self, "You don't have enough energy to cast that spell{when}.");
            return Some(result);
        }
        if spell != ObjectKind::SpellbookOfDetectFood {
            let hunger = match self.attribute(Attribute::Intelligence) {
                17.. if self.role() == Role::Wizard => 0,
                16 if self.role() == Role::Wizard => cost / 2,
                15 if self.role() == Role::Wizard => cost,
                _ => cost * 2,
            };
            self.use_nutrition(hunger.min(self.hero.nutrition - 3));
        }
        let fails = self.confused() || self.rnd(100) > self.casting_chance(spell);
        if fails {
            self.say("You fail to cast the spell correctly.");
        }
        self.spend_energy(if fails { cost / 2 } else { cost });
        fails.then_some(CommandResult::TookTime)
    }

    #[doc(alias = "spell_backfire")]
    fn spell_backfires(&mut self, spell: ObjectKind) {
        self.say("Your knowledge of this spell is twisted.");
        self.say("It invokes nightmarish images in your mind...");
        let (third, stunning_thirds) =
            (spell.data().spell_level + 1, [0, 0, 0, 0, 1, 1, 1, 2, 2, 3][self.rn2(10) as usize]);
        self.add_confusion(third * (3 - stunning_thirds), Feedback::Quiet);
        self.set_stun(self[Property::Stunned].timeout + third * stunning_thirds, Feedback::Quiet);
    }

    /// A `forced` spell need not be known and costs nothing.
    #[doc(alias = "spelleffects")]
    pub(crate) fn cast_spell(&mut self, spell: ObjectKind, casting: Casting) -> CommandResult {
        if casting != Casting::Granted
            && let Some(result) = self.muster_spell(spell)
        {
            return result;
        }
        self.status_changed();
        self.exercise(Attribute::Wisdom);
        // The effects are those of scrolls, potions and wands, so the spell acts through a book, in a stack too large to use up.
        let book = self.make_object(spell, Roll::Plain);
        self[book].quantity = 20;
        self.spell_takes_effect(book, casting);
        if casting != Casting::Granted {
            self.use_skill(self.school_of(spell), spell.data().spell_level);
        }
        self.free_object(book);
        CommandResult::TookTime
    }

    fn spell_takes_effect(&mut self, book: ObjectId, casting: Casting) {
        use ObjectKind::*;
        let spell = self[book].kind;
        let skill = self.skill_level(self.school_of(spell));
        let skilled = skill >= SkillLevel::Skilled;
        self[book].blessed = skilled
            && !matches!(
                spell,
                SpellbookOfMagicMapping | SpellbookOfCreateMonster | SpellbookOfInvisibility
            );
        match spell {
            SpellbookOfFireball | SpellbookOfConeOfCold if skilled => self.cast_barrage(book),
            SpellbookOfRemoveCurse
            | SpellbookOfConfuseMonster
            | SpellbookOfDetectFood
            | SpellbookOfCauseFear
            | SpellbookOfIdentify
            | SpellbookOfCharmMonster
            | SpellbookOfMagicMapping
            | SpellbookOfCreateMonster => _ = self.scroll_takes_effect(book),
            SpellbookOfHasteSelf
            | SpellbookOfDetectTreasure
            | SpellbookOfDetectMonsters
            | SpellbookOfLevitation
            | SpellbookOfRestoreAbility
            | SpellbookOfInvisibility => _ = self.potion_takes_effect(book),
            SpellbookOfCureBlindness => self.heal_hero(0, 0, Cures::SENSES),
            SpellbookOfCureSickness => {
                let (sick, slimed) = (self.sick(), self.turning_to_slime());
                self.heal_hero(0, 0, Cures::SICKNESS);
                if sick || !slimed {
                    say!(self, "You are {} ill.", if sick { "no longer" } else { "not" });
                }
                if slimed {
                    self.set_sliming(0, Some("The slime disappears!"));
                }
            }
            SpellbookOfCreateFamiliar => _ = self.make_familiar(None, self.hero.pos, false),
            SpellbookOfClairvoyance if !self[Property::Clairvoyant].is_blocked() => {
                self.map_vicinity(Some(book))
            }
            SpellbookOfClairvoyance => say!(
                self,
                "You sense a pointy hat on top of your {}.",
                self.body_part(BodyPart::Head)
            ),
            SpellbookOfProtection => self.cast_protection(skill),
            SpellbookOfJumping => {
                if self.jump((skill as i32).max(1)) != CommandResult::TookTime {
                    self.say("Nothing happens.");
                }
            }
            SpellbookOfChainLightning => self.cast_chain_lightning(),
            _ if self.aim_of(spell) == Some(Aim::Undirected) => self.zap(book),
            _ => {
                if casting == Casting::AtSelf {
                    (self.hero.direction, self.hero.vertical) = (Direction::NONE, 0);
                } else if !self.ask_direction() {
                    // It goes the way that the hero last aimed.
                    self.say("The magical energy is released!");
                }
                if self.aims_at_self() { self.cast_at_self(book) } else { self.zap(book) }
            }
        }
    }

    fn cast_at_self(&mut self, book: ObjectId) {
        let damage = self.zap_self(book, true);
        if damage != 0 {
            let damage = if self[book].kind == ObjectKind::SpellbookOfForceBolt {
                self.soften(damage)
            } else {
                damage
            };
            self.lose_hp(
                damage,
                Killer::plain(format!("zapped {}self with a spell", self.hero_him())),
            );
        }
    }

    /// A skilled caster's fireball or cone of cold is a cluster of explosions.
    fn cast_barrage(&mut self, book: ObjectId) {
        let Some(centre) = self.choose_spell_target() else { return };
        let (element, mut pos) = (
            if self[book].kind == ObjectKind::SpellbookOfFireball {
                DamageKind::Fire
            } else {
                DamageKind::Cold
            },
            centre,
        );
        for _ in 0..=self.rnd(8) {
            if centre == Pos::NOWHERE {
                self.cast_at_self(book);
            } else {
                self.explode(
                    pos,
                    Explosion {
                        element,
                        damage: self.with_spell_bonus(self.hero.level / 2 + 1),
                        charge: Charge::Plain,
                        by_hero: true,
                    },
                );
            }
            pos = centre.offset(self.rnd(3) - 2, self.rnd(3) - 2);
            if !pos.on_map()
                || !self.can_see(pos)
                || self.level.cells[pos].terrain.is_stone_or_wall()
                || self.hero.swallowed
            {
                pos = centre;
            }
        }
    }

    /// A spell cast inside a monster goes nowhere, and hits the hero.
    #[doc(alias = "throwspell")]
    fn choose_spell_target(&mut self) -> Option<Pos> {
        if self.hero.underwater || self.on_level(Landmark::Water) {
            self.say(if self.hero.underwater {
                "You're joking!  In this weather?"
            } else {
                "You had better wait for the sun to come out."
            });
            return None;
        }
        self.say("Where do you want to cast the spell?");
        let here = self.hero.pos;
        let goal =
            self.choose_valid_position(here, "the desired position", State::is_within_spell_range)?;
        self.clear_message_line();
        let perceived = goal == here
            || self.can_see(goal)
            || self.monster_at(goal).is_some_and(|it| self.can_spot(it));
        if here.steps_to(goal) > 10 {
            self.say("The spell dissipates over the distance!");
            None
        } else if self.hero.swallowed {
            self.say("The spell is cut short!");
            self.abuse(Attribute::Wisdom);
            Some(Pos::NOWHERE)
        } else if !perceived || self.level.cells[goal].terrain.is_stone_or_wall() {
            self.say("Your mind fails to lock onto that location!");
            None
        } else {
            Some(
                path_between(here, goal)
                    .take_while(|&pos| self.level.cells[pos].terrain.passes_rays())
                    .last()
                    .unwrap_or(here),
            )
        }
    }

    fn cast_protection(&mut self, skill: SkillLevel) {
        let present = self.hero.spell_protection;
        let armor = ((10 - self.hero.armor_class - present) / 10).min(3);
        let gain = self.hero.level.ilog2() as i32 + 1 - present / (4 - armor);
        if gain <= 0 {
            return self.say("Your skin feels warm for a moment.");
        }
        if !self.blind() {
            let golden = self.perceived_color("golden");
            if present != 0 {
                say!(self, "The {golden} haze around you becomes more dense.");
            } else {
                say!(
                    self,
                    "The {} around you begins to shimmer with {} haze.",
                    self.surrounding_medium(),
                    an(golden)
                );
            }
        }
        self.hero.spell_protection += gain;
        self.hero.spell_protection_period = if skill == SkillLevel::Expert { 20 } else { 10 };
        if self.hero.spell_protection_timeout == 0 {
            self.hero.spell_protection_timeout = self.hero.spell_protection_period;
        }
        self.update_armor_class();
    }

    fn surrounding_medium(&mut self) -> &'static str {
        match (self.engulfer().map(|it| self[it].species), self.level.cells[self.hero.pos].terrain)
        {
            (Some(Species::FogCloud), _) => "mist",
            (Some(species), _) if species.is_whirly() => "maelstrom",
            (Some(species), _) if species.enfolds() => "folds",
            (Some(species), _) => {
                if species.is_animal() {
                    "maw"
                } else {
                    "ooze"
                }
            }
            _ if self.hero.underwater => self.perceived_liquid("water"),
            (_, Terrain::Cloud) => "cloud",
            _ if self.is_tree(self.hero.pos) => "vegetation",
            (_, terrain) => {
                if terrain.is_stone_or_wall() {
                    "stone"
                } else {
                    "air"
                }
            }
        }
    }
}
