//! What turns a blow aside, and the conditions that blows leave behind.

use crate::prelude::*;

impl State {
    /// From 0 to 3, how well a creature's gear keeps off magic that comes by touch.
    pub(crate) fn magic_negation(&self, actor: Actor) -> i32 {
        let species = self.species_of(actor);
        let gear = self.inventory_of(actor);
        let armor = gear.iter().filter(|&&it| self[it].worn.intersects(WornMask::ARMOR));
        let by_armor = armor.map(|&it| self[it].data().cancellation).max().unwrap_or(0);
        let protected = if actor.is_hero() {
            self[Property::Protection].is_extrinsic()
        } else {
            species == Species::HighCleric
                || gear.iter().map(|&it| &self[it]).any(|it| {
                    it.protects(
                        it.worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY)
                            || it.kind.is_weapon_or_weapon_tool()
                                && it.worn.contains(WornMask::WEAPON),
                    )
                })
        };
        if protected {
            let amulet = self.worn_by(actor, WornMask::AMULET);
            return (by_armor + 1 + i32::from(self.is_kind(amulet, ObjectKind::AmuletOfGuarding)))
                .min(3);
        }
        let blessed = actor.is_hero()
            && (self[Property::Protection].is_intrinsic() && self.hero.protection > 0
                || self.hero.spell_protection != 0);
        by_armor.max(i32::from(blessed || species == Species::AlignedCleric || species.is_minion()))
    }

    /// The part of a monster or of its gear that turns rays back.
    #[doc(alias = "mon_reflects")]
    pub(crate) fn mirror_of(&self, monster: MonsterId) -> Option<&'static str> {
        use ObjectKind::{
            AmuletOfReflection, ShieldOfReflection, SilverDragonScaleMail, SilverDragonScales,
        };
        let wears = |slot, kind| self.is_kind(self.worn_by(monster, slot), kind);
        let it = &self[monster];
        [
            (wears(WornMask::SHIELD, ShieldOfReflection), "shield"),
            (it.weapon.is_some_and(|weapon| self[weapon].reflects_as_artifact()), "weapon"),
            (wears(WornMask::AMULET, AmuletOfReflection), "amulet"),
            (wears(WornMask::SUIT, SilverDragonScales), "armor"),
            (wears(WornMask::SUIT, SilverDragonScaleMail), "armor"),
            (matches!(it.species, Species::SilverDragon | Species::ChromaticDragon), "scales"),
        ]
        .into_iter()
        .find_map(|(reflects, mirror)| reflects.then_some(mirror))
    }

    /// Whether the hero is watching a fight between monsters and can make this one out.
    pub(super) fn watches(&self, monster: MonsterId) -> bool {
        self.fray.watched && self.can_spot(monster)
    }

    /// Whether the hero is watching a fight between monsters and has this one in plain sight.
    pub(super) fn watches_closely(&self, monster: MonsterId) -> bool {
        self.fray.watched && self.can_see_monster(monster)
    }

    /// Whether something would have some hope of touching a shade.
    #[doc(alias = "shade_aware")]
    pub(super) fn might_touch_shade(&self, object: ObjectId) -> bool {
        use ObjectKind::{Boulder, CloveOfGarlic, HeavyIronBall, IronChain, Mirror};
        matches!(self[object].kind, Boulder | HeavyIronBall | IronChain | Mirror | CloveOfGarlic)
            || self.is_silver(object)
    }
}

impl Game<'_> {
    pub(crate) fn learn_mirror(&mut self, mirror: &str) {
        match mirror {
            "shield" => self.learn_kind(ObjectKind::ShieldOfReflection),
            "amulet" | "medallion" => self.learn_kind(ObjectKind::AmuletOfReflection),
            _ => {}
        }
    }

    /// Whether a monster reflects. If so, `opening`, its mirror and `stop` make a sentence.
    pub(crate) fn monster_reflects(
        &mut self,
        monster: MonsterId,
        opening: Option<&str>,
        stop: char,
    ) -> bool {
        let Some(mirror) = self.mirror_of(monster) else { return false };
        if let Some(opening) = opening {
            say!(self, "{opening} {} {mirror}{stop}", self.whose(monster));
            self.learn_mirror(mirror);
        }
        true
    }

    /// Whether the hero reflects. If so, `opening`, "your mirror" and `stop` make a sentence.
    #[doc(alias = "ureflects")]
    pub(crate) fn hero_reflects(&mut self, opening: Option<&str>, stop: char) -> bool {
        let by = |slot| self[Property::Reflecting].extrinsic.contains(slot);
        let mirrors = [
            (by(WornMask::SHIELD), "shield"),
            (by(WornMask::WEAPON), "weapon"),
            (by(WornMask::AMULET), "medallion"),
            (by(WornMask::SUIT), if self.objects.worn.skin.is_some() { "luster" } else { "armor" }),
            (self.hero.form == Species::SilverDragon, "scales"),
        ];
        let Some((_, mirror)) = mirrors.into_iter().find(|&(has, _)| has) else { return false };
        if let Some(opening) = opening {
            say!(self, "{opening} your {mirror}{stop}");
            self.learn_mirror(mirror);
        }
        true
    }

    /// Whether cancellation or armor stops the magic of a blow.
    #[doc(alias = "mhitm_mgc_atk_negated")]
    pub(super) fn is_negated(
        &mut self,
        attacker: Actor,
        victim: Actor,
        feedback: Feedback,
    ) -> bool {
        if attacker.monster().is_some_and(|it| self[it].cancelled) {
            return true;
        }
        let negated = self.rn2(10) < 3 * self.magic_negation(victim);
        if negated && feedback == Feedback::Spoken {
            match victim {
                Actor::Hero => self.say("You avoid harm."),
                Actor::Monster(it) => self.report_if(self.watches_closely(it), it, "avoids harm."),
            }
        }
        negated
    }

    /// Wears away some piece of armor that is exposed.
    pub(crate) fn erode_armor(&mut self, victim: Actor, erosion: Erosion) {
        use WornMask as W;
        loop {
            let slot = self.pick(&[W::HELMET, W::CLOAK, W::SHIELD, W::GLOVES, W::BOOTS]);
            let (armor, how) = if slot == W::CLOAK {
                (self.outer_garment(victim), Eroding::GREASE | Eroding::VERBOSE)
            } else {
                (self.worn_by(victim, slot), Eroding::GREASE)
            };
            let touched = armor.is_some_and(|armor| {
                let name = self.object_name(armor);
                self.erode(armor, Some(&name), erosion, how) != Harm::None
            });
            if touched || slot == W::CLOAK {
                return;
            }
        }
    }

    fn outer_garment(&self, wearer: Actor) -> Option<ObjectId> {
        [WornMask::CLOAK, WornMask::SUIT, WornMask::SHIRT]
            .into_iter()
            .find_map(|slot| self.worn_by(wearer, slot))
    }

    /// Acid that has got onto a monster may eat at its gear.
    pub(super) fn corrode_gear(&mut self, monster: MonsterId) {
        if self.one_in(30) {
            self.erode_armor(monster.into(), Erosion::Corrode);
        }
        if self.one_in(6)
            && let Some(weapon) = self[monster].weapon
        {
            self.splash_with_acid(weapon);
        }
    }

    /// Harms a monster's weapon by what it has struck.
    #[doc(alias = "rustm")]
    pub(super) fn spoil_weapon(&mut self, victim: Species, weapon: ObjectId) {
        let (erosion, odds) = match () {
            () if victim.deals(DamageKind::Corrode) => (Erosion::Corrode, 1),
            () if victim.deals(DamageKind::Rust) => (Erosion::Rust, 1),
            () if victim.deals(DamageKind::Fire) && victim != Species::SteamVortex => {
                (Erosion::Burn, 6)
            }
            () => return,
        };
        if self.one_in(odds) {
            self.erode(weapon, None, erosion, Eroding::GREASE | Eroding::VERBOSE);
        }
    }

    /// Whether grease or oilskin defeats a grab.
    #[doc(alias = "u_slip_free", alias = "m_slips_free")]
    pub(super) fn slips_free(&mut self, attacker: Actor, victim: Actor, attack: Attack) -> bool {
        let armor = match attack.damage {
            _ if victim.is_hero() && attack.kind == AttackKind::Engulf => None,
            DamageKind::EatBrain => self.worn_by(victim, WornMask::HELMET),
            _ => self.outer_garment(victim),
        };
        let Some(armor) = armor else { return false };
        let Object { greased, cursed, kind, .. } = self[armor];
        if !greased && kind != ObjectKind::OilskinCloak || cursed && self.one_in(3) {
            return false;
        }
        let fails = match (attack.damage == DamageKind::Wrap, victim.is_hero()) {
            (true, true) => "slips off of",
            (true, false) => "slip off of",
            (false, true) => "grabs you, but cannot hold onto",
            (false, false) => "grab, but cannot hold onto",
        };
        let (who, whose) = (self.name_cap(attacker), self.whose(victim));
        let name = if greased || self.kind_known(kind) {
            self.object_name(armor)
        } else {
            self.armor_noun(armor).to_owned()
        };
        say_at!(
            self,
            attacker,
            "{who} {fails} {whose} {} {name}!",
            if greased { "greased" } else { "slippery" }
        );
        if greased && self.one_in(2) {
            self.say("The grease wears off.");
            self[armor].greased = false;
        }
        true
    }

    /// Whether the victim is a shade that a blow or missile goes right through.
    #[doc(alias = "shade_miss")]
    pub(crate) fn passes_through_shade(
        &mut self,
        attacker: Actor,
        victim: MonsterId,
        weapon: Option<ObjectId>,
        thrown: bool,
        verbose: bool,
    ) -> bool {
        let Monster { species, pos, .. } = self[victim];
        if species != Species::Shade
            || weapon.is_some_and(|it| self.weapon_damage(it, victim.into()) != 0)
        {
            return false;
        }
        let noticed = self.can_see(pos)
            || self.senses(victim)
            || attacker.is_hero() && self.next_to_hero(pos);
        if verbose && noticed {
            let what = match weapon {
                Some(weapon) if !self.might_touch_shade(weapon) => self.specific_name(weapon),
                _ => "attack".to_owned(),
            };
            let whom = self.name(victim);
            let subject = if thrown {
                the_cap(&what)
            } else {
                format!("{} {what}", self.whose_cap(attacker))
            };
            say!(self, "{subject} {} harmlessly through {whom}.", agree(&what, "pass"));
            self.mark_if_unspotted(victim);
        }
        self[victim].asleep = false;
        true
    }

    pub(crate) fn mark_if_unspotted(&mut self, monster: MonsterId) {
        if !self.can_spot(monster) {
            self.map_invisible(self[monster].pos);
        }
    }

    #[doc(alias = "paralyze_monst")]
    pub(crate) fn paralyze(&mut self, monster: MonsterId, turns: i32) {
        let it = &mut self[monster];
        (it.paralyzed, it.paralyzed_turns, it.eating_turns) = (true, turns.min(127), 0);
        it.strategy.remove(Strategy::WAIT_FOR_HERO);
    }

    /// Returns whether it fell asleep. Sleep from an object of some class can be resisted.
    #[doc(alias = "sleep_monst")]
    pub(crate) fn put_to_sleep(
        &mut self,
        monster: MonsterId,
        turns: i32,
        source: Option<ObjectClass>,
    ) -> bool {
        let it = &self[monster];
        if source.is_some()
            && !it.asleep
            && it.paralyzed_turns == 0
            && it.species.class == MonsterClass::Mimic
            && it.poses_as_thing()
        {
            self.reveal_mimic(monster);
        }
        if self.resists_sleep(monster)
            || self.is_defended(monster, DamageKind::Sleep)
            || source.is_some_and(|class| self.resist(monster, class, 0, false))
        {
            self.show_shield(self[monster].pos);
            return false;
        }
        if self[monster].paralyzed {
            return false;
        }
        self.end_monster_meal(monster);
        let it = &mut self[monster];
        match turns + it.paralyzed_turns {
            ..=0 => it.asleep = true,
            turns => (it.paralyzed, it.paralyzed_turns) = (true, turns.min(127)),
        }
        true
    }

    /// A monster that has fallen asleep lets go of the hero.
    #[doc(alias = "slept_monst")]
    pub(crate) fn relax_grip(&mut self, monster: MonsterId) {
        if self[monster].is_helpless()
            && self.hero.stuck_to == Some(monster)
            && !self.hero.form.sticks()
            && !self.hero.swallowed
        {
            say_at!(self, monster, "{} grip relaxes.", self.whose_cap(monster));
            self.release_grip(monster);
        }
    }

    #[doc(alias = "xdrainenergym")]
    pub(crate) fn drain_monster_energy(&mut self, monster: MonsterId, announce: bool) {
        let Monster { species, cooldown, .. } = self[monster];
        if cooldown < 20 && (species.has_attack(AttackKind::Magic) || species.has_breath()) {
            self[monster].cooldown += self.d(2, 2);
            self.report_if(announce, monster, "seems lethargic.");
        }
    }

    /// Slows or mends a golem by an element that it resists.
    #[doc(alias = "golemeffects")]
    pub(crate) fn affect_golem(&mut self, golem: MonsterId, element: DamageKind, damage: i32) {
        let mending = match (self[golem].species, element) {
            (Species::FleshGolem, DamageKind::Shock) => (damage + 5) / 6,
            (Species::IronGolem, DamageKind::Fire) => damage,
            (Species::FleshGolem, DamageKind::Fire | DamageKind::Cold)
            | (Species::IronGolem, DamageKind::Shock) => {
                if self[golem].tempo != Tempo::Slow {
                    self.adjust_speed(golem, SpeedChange::Slow, None);
                }
                return;
            }
            _ => return,
        };
        if mending != 0 && self.heal_monster(golem, mending, 0) != 0 {
            self.report_if(self.can_see(self[golem].pos), golem, "seems healthier.");
        }
    }

    #[doc(alias = "shieldeff_mon")]
    pub(crate) fn show_monster_resists(&mut self, monster: MonsterId) {
        self.show_shield(self[monster].pos);
        self.report_if(self.can_see(self[monster].pos), monster, "resists!");
    }

    /// Makes two of a creature that thrives on heat or water. Returns whether it did.
    #[doc(alias = "split_mon")]
    pub(crate) fn split_creature(&mut self, creature: Actor, warmed_by: Option<Actor>) -> bool {
        let reason =
            warmed_by.map(|it| format!(" from {} heat", self.whose(it))).unwrap_or_default();
        let Actor::Monster(monster) = creature else {
            self.hero.form_hp = self.hero.form_hp.min(self.hero.form_max_hp);
            let Some(twin) = self.clone_hero() else { return false };
            self[twin].max_hp = self.hero.form_max_hp / 2;
            self.hero.form_max_hp -= self[twin].max_hp;
            say!(self, "You multiply{reason}!");
            return true;
        };
        self[monster].hp = self[monster].hp.min(self[monster].max_hp);
        let Some(twin) = self.clone_monster(monster, None) else { return false };
        self[twin].max_hp = self[monster].max_hp / 2;
        self[monster].max_hp -= self[twin].max_hp;
        self.say_of_if(self.can_spot(monster), monster, &format!("multiplies{reason}!"));
        true
    }

    /// Splits a pet off the hero's present form.
    #[doc(alias = "cloneu")]
    pub(crate) fn clone_hero(&mut self) -> Option<MonsterId> {
        let form = self.hero.form;
        if self.hero.form_hp <= 1 || self.vitals(form).extinct {
            return None;
        }
        let twin = self.make_monster(form, self.hero.pos, Making::EMPTY_HANDED | Making::SILENT)?;
        let name = self.hero.name.clone();
        self[twin].cloned = true;
        self[twin].christen(&name);
        self.adopt(twin);
        let (hp, max_hp) = (self.hero.form_hp / 2, self.hero.form_max_hp);
        let it = &mut self[twin];
        (it.level, it.hp, it.max_hp) = (form.data().level, hp, max_hp);
        self.hero.form_hp -= hp;
        self.status_changed();
        Some(twin)
    }

    #[doc(alias = "u_slow_down")]
    pub(crate) fn slow_hero(&mut self) {
        self[Property::Fast].clear_intrinsic();
        self.say(if self.fast() { "Your quickness feels less natural." } else { "You slow down." });
        self.abuse(Attribute::Dexterity);
    }

    /// Holds the hero still, naming the culprit for the tombstone.
    #[doc(alias = "dynamic_multi_reason")]
    pub(super) fn transfix_hero(
        &mut self,
        culprit: MonsterId,
        turns: i32,
        verb: &str,
        by_gaze: bool,
    ) {
        let naming = Naming::NO_IT
            | Naming::NO_INVISIBLE
            | Naming::NO_HALLUCINATION
            | Naming::NO_SADDLE
            | Naming::NO_NAME;
        let who = self.describe_monster(culprit, Article::A, None, naming);
        let by = if by_gaze { format!("{} gaze", possessive(who)) } else { who };
        self.immobilize(
            turns,
            &format!("{verb} by {by}"),
            (!by_gaze).then_some("You can move again."),
        );
        self.turn.helpless_by = Some(culprit);
    }
}
