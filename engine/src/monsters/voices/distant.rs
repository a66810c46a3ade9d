//! What can be heard of a level's special rooms.

use crate::prelude::*;

impl State {
    /// The living monsters inside rooms of a kind.
    #[doc(alias = "mon_in_room")]
    fn dwellers_of(&self, kind: RoomKind) -> impl Iterator<Item = &Monster> {
        let inside = move |it: &&Monster| {
            !it.is_dead()
                && self.level.cells[it.pos].room.id().is_some_and(|room| self[room].kind == kind)
        };
        self.all_monsters().into_iter().map(|monster| &self[monster]).filter(inside)
    }
}

impl Game<'_> {
    /// One of some sounds, of which only a hallucinating hero hears the last, and never the first.
    fn one_sound<T: Copy>(&mut self, sounds: &[T]) -> T {
        let skipped = usize::from(self.hallucinating());
        self.pick(&sounds[skipped..sounds.len() - 1 + skipped])
    }

    fn hear_one(&mut self, sounds: &[&str]) {
        let sound = self.one_sound(sounds);
        self.hear(sound);
    }

    fn say_one(&mut self, messages: &[&str]) {
        let message = self.one_sound(messages);
        self.say(message);
    }

    #[doc(alias = "dosounds")]
    pub(crate) fn make_level_sounds(&mut self) {
        if self.deaf() || !self.options.acoustics || self.hero.swallowed || self.underwater() {
            return;
        }
        let flags = self.level.flags;
        if flags.fountains != 0 && self.one_in(400) {
            self.hear_one(&[
                "bubbling water.",
                "water falling on coins.",
                "the splashing of a naiad.",
                "a soda fountain!",
            ]);
        }
        if flags.sinks != 0 && self.one_in(300) {
            self.hear_one(&["a slow drip.", "a gurgling noise.", "dishes being washed!"]);
        }
        let rooms = [
            (flags.has_court, Self::hear_court as fn(&mut Self) -> bool),
            (flags.has_swamp, Self::hear_swamp),
            (flags.has_vault, Self::hear_vault),
            (flags.has_beehive, Self::hear_hive),
            (flags.has_morgue, Self::hear_morgue),
            (flags.has_barracks, Self::hear_barracks),
            (flags.has_zoo, Self::hear_zoo),
            (flags.has_shop, Self::hear_shop),
            (flags.has_temple, Self::hear_temple),
        ];
        let heard =
            rooms.into_iter().any(|(present, listen)| present && self.one_in(200) && listen(self));
        if !heard && self.on_level(Landmark::Oracle) && self.one_in(400) {
            self.hear_oracle();
        }
    }

    fn hear_court(&mut self) -> bool {
        if !self.dwellers_of(RoomKind::Court).any(|it| {
            (it.asleep || it.species.is_lord() || it.species.is_prince()) && !it.species.is_animal()
        }) {
            return false;
        }
        match self.one_sound(&[
            Some("the tones of courtly conversation."),
            Some("a sceptre pounded in judgment."),
            None,
            Some("Queen Beruthiel's cats!"),
        ]) {
            Some(sound) => self.hear(sound),
            None => say!(self, "Someone shouts \"Off with {} head!\"", self.hero_his()),
        }
        true
    }

    fn hear_swamp(&mut self) -> bool {
        self.say_one(&["You hear mosquitoes!", "You smell marsh gas!", "You hear Donald Duck!"]);
        true
    }

    fn hear_vault(&mut self) -> bool {
        const PATROL: &str = "the footsteps of a guard on patrol.";
        let Some(vault) = self.find_room(|kind| kind == RoomKind::Vault) else {
            self.level.flags.has_vault = false;
            return true;
        };
        let inside = self.hero.rooms.now.iter().any(|&room| self[room].kind == RoomKind::Vault);
        if inside || self.find_guard().is_some() {
            return true;
        }
        let has_gold = self[vault].area.by_column().any(|pos| self.gold_at(pos).is_some());
        let work = if has_gold {
            self.if_hallucinating(
                "the quarterback calling the play.",
                "someone counting gold coins.",
            )
        } else {
            "someone searching."
        };
        self.hear_one(&[PATROL, work, "Ebenezer Scrooge!"]);
        true
    }

    fn hear_hive(&mut self) -> bool {
        let bees = self
            .dwellers_of(RoomKind::Beehive)
            .any(|it| it.species.class == MonsterClass::Ant && it.species.flies());
        let bonnet = if self.objects.worn.helmet.is_some() {
            "bees in your bonnet!"
        } else {
            "bees in your (nonexistent) bonnet!"
        };
        if bees {
            self.hear_one(&["a low buzzing.", "an angry drone.", bonnet]);
        }
        bees
    }

    fn hear_morgue(&mut self) -> bool {
        if !self
            .dwellers_of(RoomKind::Morgue)
            .any(|it| it.species.is_undead() || it.is_vampshifter())
        {
            return false;
        }
        let hair = self.body_part(BodyPart::Hair);
        self.say_one(&[
            "You suddenly realize it is unnaturally quiet.",
            &format!(
                "The {hair} on the back of your {} {} up.",
                self.body_part(BodyPart::Neck),
                agree(hair, "stand")
            ),
            &format!(
                "The {hair} on your {} {} to stand up.",
                self.body_part(BodyPart::Head),
                agree(hair, "seem")
            ),
        ]);
        true
    }

    fn hear_barracks(&mut self) -> bool {
        let manned = self
            .dwellers_of(RoomKind::Barracks)
            .filter(|it| it.species.is_mercenary())
            .enumerate()
            .any(|(awake, it)| it.asleep || awake >= 5);
        if manned {
            self.hear_one(&[
                "blades being honed.",
                "loud snoring.",
                "dice being thrown.",
                "General MacArthur!",
            ]);
        }
        manned
    }

    fn hear_zoo(&mut self) -> bool {
        let stocked = self.dwellers_of(RoomKind::Zoo).any(|it| it.asleep || it.species.is_animal());
        if stocked {
            self.hear_one(&[
                "a sound reminiscent of an elephant stepping on a peanut.",
                "a sound reminiscent of a seal barking.",
                "Doctor Dolittle!",
            ]);
        }
        stocked
    }

    fn hear_shop(&mut self) -> bool {
        let Some(shop) = self.find_room(RoomKind::is_shop) else {
            self.level.flags.has_shop = false;
            return true;
        };
        if let Some(keeper) = self[shop].resident
            && self.is_in_own_shop(keeper)
            && !self.hero.rooms.shops.contains(&shop)
        {
            self.hear_one(&[
                "someone cursing shoplifters.",
                "the chime of a cash register.",
                "Neiman and Marcus arguing!",
            ]);
            self.wake_near(self[keeper].pos, 11 * 11);
        }
        true
    }

    fn hear_temple(&mut self) -> bool {
        if self.on_level(Landmark::Astral) || self.on_level(Landmark::Sanctum) {
            return false;
        }
        let at_work = self.all_monsters().into_iter().find_map(|priest| {
            let it = &self[priest];
            let temple = it.temple.clone().filter(|_| {
                it.is_priest && !it.is_dead() && !it.is_helpless() && self.is_in_own_temple(priest)
            })?;
            (!self.hero.rooms.now.contains(&temple.room)).then_some((priest, temple))
        });
        let Some((priest, temple)) = at_work else { return false };
        let (speechless, in_sight) = (
            self[priest].species.sound.is_animal(),
            self.can_see_monster(priest) || self.can_see(temple.altar),
        );
        let mut rite = 0;
        for _ in 0..50 {
            rite = self.rn2(3 + i32::from(self.hallucinating()));
            if if rite == 2 { !in_sight } else { !speechless } {
                break;
            }
        }
        let sound = match rite {
            2 => "an animal carcass being offered in sacrifice.",
            3 => "a strident plea for donations.",
            _ => &format!(
                "someone {} {}.",
                if rite == 0 { "praising" } else { "beseeching" },
                self.perceived_god_name(temple.alignment)
            ),
        };
        self.hear(sound);
        true
    }

    fn hear_oracle(&mut self) {
        const SOUNDS: [&str; 5] = [
            "a strange wind.",
            "convulsive ravings.",
            "snoring snakes.",
            "someone say \"No more woodchucks!\"",
            "a loud ZOT!",
        ];
        let Some(oracle) = self.find_monster(|game, it| game[it].species == Species::Oracle) else {
            return;
        };
        if self.hallucinating() || !self.can_see_monster(oracle) {
            let sound = self.pick(self.if_hallucinating(&SOUNDS[2..], &SOUNDS[..3]));
            self.hear(sound);
        }
    }
}
