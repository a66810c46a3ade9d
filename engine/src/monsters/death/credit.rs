//! A kill by the hero: the spoils, the experience and the guilt.

use crate::prelude::*;

flags! {
    #[doc(alias = "XKILL_NOMSG")]
    pub(crate) struct Kill: u8 {
        const NO_MESSAGE = 1;
        const NO_CORPSE = 2;
        const NO_CONDUCT = 4;
        /// It turns to a statue: C's global `stoned`.
        const STONED = 8;
    }
}

impl Game<'_> {
    #[doc(alias = "killed")]
    pub(crate) fn hero_kills(&mut self, monster: MonsterId) {
        self.kill_by_hero(monster, Kill::empty());
    }

    #[doc(alias = "xkilled")]
    pub(crate) fn kill_by_hero(&mut self, monster: MonsterId, mut how: Kill) {
        let (pos, was_inside) = (self[monster].pos, self.engulfer() == Some(monster));
        let mourned = std::mem::take(&mut self.monsters.dying.mourned);
        self[monster].hp = 0;
        if !how.contains(Kill::NO_CONDUCT) {
            self.hero.conduct.kills += 1;
            if self.hero.conduct.kills == 1 {
                self.chronicle(Deed::CONDUCT, "killed for the first time");
            }
        }
        if !how.contains(Kill::NO_MESSAGE) {
            self.announce_kill(monster, was_inside);
        }
        let in_pit = self[monster].trapped && self.pit_at(pos).is_some();
        if in_pit && self.boulder_at(pos) {
            how |= Kill::NO_CORPSE;
        }
        let buried = in_pit && self.carried_by(monster, ObjectKind::Boulder).is_some();
        if self[monster].is_tame() && !self[monster].is_minion {
            self[monster].pet_mut().killed_by_hero = true;
        }
        if let Some(missile) = self.objects.thrown.filter(|_| was_inside)
            && !self.is_attached_fetter(missile)
            && self[missile].class() != ObjectClass::Potion
            && self.objects.returning != Some(missile)
        {
            self.give_to_monster(monster, missile);
        }
        (self.monsters.dying.seen_rising, self.monsters.dying.bodiless) =
            (false, how.contains(Kill::NO_CORPSE));
        if how.contains(Kill::STONED) {
            self.turn_to_statue(monster);
        } else {
            self.perish(monster);
        }
        self.monsters.dying.bodiless = false;
        if !self[monster].is_dead() {
            if !self.can_see(pos) && !self.monsters.dying.seen_rising {
                self.say("Maybe not...");
            }
            return;
        }
        if mourned {
            self.say("You have a sad feeling for a moment, then it passes.");
        }
        if !how.intersects(Kill::STONED | Kill::NO_CORPSE)
            && !self.level_swallows_remains(self[monster].species)
        {
            self.leave_spoils(monster, pos, !how.contains(Kill::NO_MESSAGE), was_inside, buried);
        }
        self.weigh_kill(monster);
        self.gain_experience(
            self.experience_for(monster, self.vitals(self[monster].species).died),
            0,
        );
        self.check_new_level();
        self.judge_kill(monster);
        self.adjust_alignment(self[monster].kill_merit);
    }

    fn announce_kill(&mut self, monster: MonsterId, was_inside: bool) {
        let victim = match (
            self[monster].is_tame(),
            self[monster].name.is_some() && !self.hallucinating(),
        ) {
            _ if !was_inside && !self.can_spot(monster) => "it".into(),
            (false, _) => self.name(monster),
            (true, true) => {
                self.describe_monster(monster, Article::None, Some("poor"), Naming::NO_SADDLE)
            }
            (true, false) => {
                self.describe_monster(monster, Article::The, Some("poor"), Naming::empty())
            }
        };
        say!(
            self,
            "You {} {victim}!",
            if self[monster].species.is_nonliving() { "destroy" } else { "kill" }
        );
    }

    fn leave_spoils(
        &mut self,
        monster: MonsterId,
        pos: Pos,
        told: bool,
        was_inside: bool,
        buried: bool,
    ) {
        let Monster { species, cloned, invisible, .. } = self[monster];
        if species == Species::MailDaemon {
            let mail = self.make_object_at(ObjectKind::ScrollOfMail, pos, Roll::Plain);
            self.stack_object(mail);
        }
        if self.accessible(pos) || self.is_pool(pos) {
            if self.one_in(6)
                && !self.never_leaves_corpse(species)
                && !self.hero_at(pos)
                && species.class != MonsterClass::Kop
                && !cloned
            {
                self.drop_treasure(species, pos, told);
            }
            if !was_inside && self.leaves_remains(monster, None) {
                let bare_handed =
                    self.objects.thrown.is_none() && self.objects.worn.weapon.is_none();
                self.objects.zombify = bare_handed
                    && self.hero.form.makes_zombies()
                    && species.zombie_form().is_some();
                let corpse = self.drop_remains(monster, buried);
                self.objects.zombify = false;
                if told
                    && self.can_see(pos)
                    && !invisible
                    && corpse.is_some_and(|corpse| self[corpse].place == Place::Buried)
                {
                    say!(self, "{} corpse ends up buried.", self.whose_cap(monster));
                }
            }
        }
        if was_inside {
            self.arrive_on_square(true);
        }
        self.redraw(pos);
    }

    fn drop_treasure(&mut self, species: Species, pos: Pos, told: bool) {
        let treasure = self.make_random_object(None, Roll::MaybeArtifact);
        let item = &self[treasure];
        let unhoarded = item.class() == ObjectClass::Food && !species.has(Traits::COLLECT);
        let too_big = species.size < BodySize::Medium
            && item.kind != ObjectKind::Figurine
            && (item.weight > 30 || item.data().big);
        if unhoarded || too_big {
            if item.artifact.is_some() {
                self.uncreate_artifact(treasure);
            }
            self.delete_object(treasure);
        } else if !self.floor_consumes(treasure, pos, if told { "fall" } else { "" }) {
            self.place_and_stack(treasure, pos);
        }
    }

    /// What a kill does to the hero's luck.
    fn weigh_kill(&mut self, monster: MonsterId) {
        let Monster { species, kill_merit, peaceful, .. } = self[monster];
        let innocent =
            species.is_human() && !self.species_data(species).always_hostile() && kill_merit <= 0;
        if innocent
            && !species.is_adventurer()
            && species != Species::Human
            && self.hero.alignment != Alignment::Chaotic
        {
            self[Property::Telepathy].intrinsic -= Intrinsic::PERMANENT;
            self.change_luck(-2);
            self.say("You murderer!");
            if self.blind() && !self.telepathic() {
                self.redraw_monsters();
            }
        }
        if peaceful && self.one_in(2) || self[monster].is_tame() {
            self.change_luck(-1);
        }
        if species.is_unicorn() && self.shares_alignment(species) {
            self.change_luck(-5);
            self.feel("guilty...");
        }
    }

    /// What the hero's god makes of a kill.
    fn judge_kill(&mut self, monster: MonsterId) {
        let (species, limit) = (self[monster].species, self.alignment_limit());
        match self.species_data(species).sound {
            _ if self.is_quest_leader(monster) => {
                self.adjust_alignment(-(self.hero.alignment_record + limit / 2));
                self.hero.god_anger += 7;
                self.change_luck(-20);
                say!(
                    self,
                    "That was {}a bad idea...",
                    if self.hero.milestones.quest_completed { "probably " } else { "" }
                );
                self.for_each_monster(|game, guardian| {
                    if !game.turn.monsters_moving
                        && game[guardian].species == game.role().data().guardian
                    {
                        game.anger(guardian, true);
                    }
                });
            }
            Sound::Nemesis if self.monsters.quest.killed_leader => {}
            Sound::Nemesis => self.adjust_alignment(limit / 4),
            Sound::Guardian => {
                self.adjust_alignment(-(limit / 8));
                self.hero.god_anger += 1;
                self.change_luck(-4);
                self.say(if self.hallucinating() {
                    "Whoopsie-daisy!"
                } else {
                    "That was probably a bad idea..."
                });
            }
            _ if self[monster].is_priest => {
                let own = self.is_coaligned(monster);
                self.adjust_alignment(if own { -2 } else { 2 });
                if own {
                    self.hero.protection = 0;
                }
                if species.alignment == Alignment::Unaligned.value() {
                    self.adjust_alignment(limit / 4);
                }
            }
            _ if self[monster].is_tame() => {
                self.adjust_alignment(-15);
                self.hear(if self.hallucinating() {
                    "the studio audience applaud!"
                } else {
                    "the rumble of distant thunder..."
                });
                if !species.is_unique() {
                    let name = self[monster]
                        .name
                        .as_ref()
                        .map(|name| format!("{name}, "))
                        .unwrap_or_default();
                    self.chronicle(
                        Deed::KILLED_PET,
                        &format!(
                            "murdered {name}{} faithful {}",
                            self.hero_his(),
                            self[monster].species_name()
                        ),
                    );
                }
            }
            _ if self[monster].peaceful => self.adjust_alignment(-5),
            _ => {}
        }
    }
}
