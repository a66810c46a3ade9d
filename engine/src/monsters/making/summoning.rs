//! Monsters that come of other monsters, of magic or of eggs.

use crate::prelude::*;

impl State {
    /// Whether no more of a species can be born, or hatch.
    #[doc(alias = "dead_species")]
    pub(crate) fn is_dead_species(&self, species: Species, egg: bool) -> bool {
        self.is_genocided(species) || egg && self.is_genocided(species.younger())
    }
}

impl Game<'_> {
    /// The species of the egg that a species comes from, if it comes from one.
    #[doc(alias = "can_be_hatched")]
    pub(crate) fn egg_species(&mut self, parent: Species) -> Option<Species> {
        let adult = if parent == Species::Scorpius { Species::Scorpion } else { parent.grown() };
        let breeder = matches!(adult, Species::QueenBee | Species::WingedGargoyle);
        let hatches = matches!(adult, Species::KillerBee | Species::Gargoyle)
            || adult.lays_eggs() && (self.one_in(77) || !breeder);
        hatches.then_some(adult)
    }

    #[doc(alias = "egg_type_from_parent")]
    pub(crate) fn egg_laid_by(&mut self, parent: Species, ordinary: bool) -> Species {
        match parent {
            _ if !ordinary && self.one_in(77) => parent,
            Species::QueenBee => Species::KillerBee,
            Species::WingedGargoyle => Species::Gargoyle,
            _ => parent,
        }
    }

    /// Splits off a twin with half of the hit points.
    #[doc(alias = "clone_mon")]
    pub(crate) fn clone_monster(
        &mut self,
        monster: MonsterId,
        at: Option<Pos>,
    ) -> Option<MonsterId> {
        let original = self[monster].clone();
        let mut pos = at.unwrap_or(original.pos);
        if original.hp <= 1 || self.vitals(original.species).extinct || !pos.on_map() {
            return None;
        }
        if self.monster_at(pos).is_some() {
            pos = self
                .spot_near(pos, original.species)
                .filter(|&spot| self.monster_at(spot).is_none())?;
        }
        let mut copy = Monster {
            ident: self.next_serial_number(),
            hp: original.hp / 2,
            cloned: true,
            ..original.clone()
        };
        (copy.hidden, copy.trapped, copy.leashed) = (false, false, false);
        (copy.is_shopkeeper, copy.is_guard, copy.is_priest) = (false, false, false);
        (copy.pet, copy.shop, copy.temple, copy.patrol) = (None, None, None, None);
        (copy.inventory, copy.weapon, copy.worm, copy.disguise_detail) =
            (List::default(), None, None, None);
        copy.clear_trail();
        self[monster].hp -= copy.hp;
        let twin = self.monsters.store.insert(copy);
        self.level.monsters.all.push_front(twin);
        self.place_monster(twin, pos);
        if original.species.emits_light() {
            self.add_light(twin, pos, 1);
        }
        if original.name.is_none() && original.is_shopkeeper {
            self[twin].name = Some(self.shopkeeper_name(monster));
        }
        if !self.turn.monsters_moving
            && original.peaceful
            && self.one_in((2 + self.hero.base_luck).max(2))
        {
            self[twin].peaceful = original.is_tame();
            self[twin].tameness = 0;
        }
        if let Some(minion) = original.allegiance.filter(|_| original.is_minion) {
            let renegade = (minion.alignment != self.hero.alignment) == self[twin].peaceful;
            self[twin].allegiance = Some(Minion { renegade, ..minion });
        } else if self[twin].is_tame() {
            self[twin].tameness = 0;
            if self.tame(twin, None, false) {
                self[twin].pet = original.pet;
            }
        }
        self.set_kill_merit(twin);
        self.redraw(pos);
        Some(twin)
    }

    /// Makes monsters around the hero, and says whether any was noticed.
    #[doc(alias = "create_critters")]
    pub(crate) fn summon_around_hero(
        &mut self,
        count: i32,
        species: Option<Species>,
        never_ask: bool,
    ) -> bool {
        let mut asking = self.debug_mode() && !never_ask;
        let mut noticed = false;
        for _ in 0..count {
            asking = asking && self.create_requested_monster();
            if asking {
                noticed = true;
                continue;
            }
            let mut pos = self.hero.pos;
            if species.is_none() && self.hero.underwater {
                pos = self.spot_near(pos, Species::GiantEel).unwrap_or(pos);
            }
            let made = self.make_monster(species, pos, Making::empty());
            noticed |= made.is_some_and(|monster| self.notices_as_monster(monster));
        }
        noticed
    }

    /// Uses a bag of tricks. Gives whether monsters came out, and how many were noticed.
    #[doc(alias = "bagotricks")]
    pub(crate) fn open_bag_of_tricks(&mut self, bag: ObjectId, tipping: bool) -> (bool, i32) {
        if self[bag].enchantment < 1 {
            self.say(if tipping && self[bag].contents_known {
                "It's empty."
            } else {
                "Nothing happens."
            });
            self[bag].contents_known |= self[bag].seen && self.kind_known(ObjectKind::BagOfTricks);
            return (false, 0);
        }
        self.spend_charge(bag, !tipping);
        let (mut made, mut noticed) = (0, 0);
        for _ in 0..1 + if self.one_in(23) { self.rnd(7) } else { 0 } {
            if let Some(monster) = self.make_monster(None, self.hero.pos, Making::empty()) {
                made += 1;
                noticed += i32::from(self.notices_as_monster(monster));
            }
        }
        if noticed > 0 && self[bag].seen {
            self.learn_kind(ObjectKind::BagOfTricks);
        } else if noticed == 0 && !tipping {
            self.say(if made == 0 { "Nothing happens." } else { "Nothing seems to happen." });
        }
        (made > 0, noticed)
    }

    /// Calls up to `limit` erinyes or, if that is 0, all that are left.
    pub(crate) fn summon_furies(&mut self, limit: i32) {
        for _ in 0..if limit == 0 { 120 } else { limit } {
            if self.is_gone(Species::Erinys) {
                break;
            }
            self.make_monster(
                Species::Erinys,
                self.hero.pos,
                Making::ADJACENT_OK | Making::NOT_WAITING,
            );
        }
    }

    /// Hands over one piece, or all, of the plunder that is on its way to the monster's race.
    #[doc(alias = "deliver_obj_to_mon")]
    pub(crate) fn deliver_loot(&mut self, monster: MonsterId, all: bool) {
        // From UNDEAD to DEMON, and GIANT, in C's second word of traits.
        const RACES: u32 = 0x21fe;
        let race = (self[monster].species.traits.bits() >> 32) as u32 & RACES;
        for loot in self.objects.migrating.clone() {
            if race == 0 || self[loot].migration.race_bits != race {
                continue;
            }
            self.extract(loot);
            self[loot].pos = Pos::NOWHERE;
            self[loot].migration = Default::default();
            if self[monster].species.is_orc()
                && let Some(gang) = self[loot].name.take()
                && self[monster].name.is_none()
            {
                if self.in_mines() {
                    self.christen_orc(monster, &format!(" of {}", capitalize(gang)));
                } else if self.one_in(2) {
                    self.christen_orc(monster, " the Fence");
                }
            }
            self.add_to_monster(monster, loot);
            if !all {
                break;
            }
        }
    }
}
