//! What monsters wear, and what it does for them.

use crate::prelude::*;

/// A cause for a monster's speed to change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpeedChange {
    BornFast,
    Haste,
    /// It has put on or taken off something.
    Gear,
    Slow,
    Petrifying,
    Sliming,
}

impl ObjectKind {
    /// The dragon whose hide it is made of.
    #[doc(alias = "Dragon_scales_to_pm", alias = "Dragon_mail_to_pm")]
    pub(crate) fn source_dragon(self) -> Option<Species> {
        let shade = || (self.index() - Self::GrayDragonScaleMail.index()) % 10;
        self.is_dragon_armor().then(|| Species::GrayDragon.offset(shade() as i32))
    }
}

impl Object {
    fn conferred_resistances(&self) -> Resistances {
        match self.kind {
            ObjectKind::AlchemySmock => Resistances::POISON | Resistances::ACID,
            _ => self.data().property.map_or(Resistances::empty(), Resistances::of_property),
        }
    }
}

impl State {
    #[doc(alias = "find_mac")]
    pub(crate) fn monster_armor_class(&self, monster: MonsterId) -> i32 {
        let it = &self[monster];
        let worn = it
            .inventory
            .iter()
            .map(|&item| &self[item])
            .filter(|item| item.worn.intersects(it.worn));
        let bonus: i32 =
            worn.map(|item| {
                if item.kind == ObjectKind::AmuletOfGuarding { 2 } else { item.armor_bonus() }
            })
            .sum();
        (it.species.armor_class - bonus).clamp(-99, 99)
    }

    fn best_amulet(&self, monster: MonsterId, worn: Option<ObjectId>) -> Option<ObjectId> {
        let potent = |&item: &ObjectId| {
            matches!(
                self[item].kind,
                ObjectKind::AmuletOfLifeSaving | ObjectKind::AmuletOfReflection
            )
        };
        worn.filter(|&amulet| self[amulet].kind != ObjectKind::AmuletOfGuarding)
            .or_else(|| self[monster].inventory.iter().copied().find(potent))
            .or(worn)
            .or_else(|| self.carried_by(monster, ObjectKind::AmuletOfGuarding))
    }

    fn armor_fits(&self, monster: MonsterId, armor: ObjectId, at_birth: bool) -> bool {
        let (it, kind) = (&self[monster], self[armor].kind);
        match kind.data().armor_slot {
            _ if kind == ObjectKind::MummyWrapping => {
                !it.invisible || self.sees_invisible() || at_birth
            }
            _ if kind == ObjectKind::HelmOfOppositeAlignment && (it.is_priest || it.is_minion) => {
                false
            }
            Some(ArmorSlot::Cloak) => it.species.size <= BodySize::Medium,
            Some(ArmorSlot::Helmet) => !it.species.has_horns() || self.is_flimsy(armor),
            Some(ArmorSlot::Suit) => {
                !it.species.cannot_wear_armor()
                    || it.species == Species::Hobbit && kind.is_elven_armor()
            }
            _ => true,
        }
    }

    fn best_armor(
        &self,
        monster: MonsterId,
        slot: WornMask,
        worn: Option<ObjectId>,
        at_birth: bool,
    ) -> Option<ObjectId> {
        let appeal = |armor: ObjectId| {
            let hastens = self[armor].kind == ObjectKind::SpeedBoots
                && self[monster].own_tempo != Tempo::Fast;
            self[armor].armor_bonus() + 20 * i32::from(hastens)
        };
        let spares = self[monster].inventory.iter().copied().filter(|&item| {
            self[item].data().armor_slot.is_some_and(|place| place.mask() == slot)
                && self[item].worn.is_empty()
                && self.armor_fits(monster, item, at_birth)
        });
        worn.into_iter()
            .chain(spares)
            .reduce(|best, other| if appeal(other) > appeal(best) { other } else { best })
    }
}

impl Game<'_> {
    #[doc(alias = "mon_set_minvis")]
    pub(crate) fn make_monster_invisible(&mut self, monster: MonsterId) {
        self[monster].always_invisible = true;
        if !self[monster].invisibility_blocked {
            self[monster].invisible = true;
            self.redraw(self[monster].pos);
            self.redraw_tail(monster);
        }
    }

    fn refresh_tempo(&mut self, monster: MonsterId) {
        let shod = self[monster].inventory.iter().any(|&item| {
            !self[item].worn.is_empty() && self[item].data().property == Some(Property::Fast)
        });
        self[monster].tempo = if shod { Tempo::Fast } else { self[monster].own_tempo };
    }

    /// Changes a monster's speed. The hero who sees it learns what the `cause` is.
    #[doc(alias = "mon_adjust_speed")]
    pub(crate) fn adjust_speed(
        &mut self,
        monster: MonsterId,
        change: SpeedChange,
        cause: Option<ObjectId>,
    ) {
        use SpeedChange::*;
        let before = self[monster].tempo;
        self[monster].own_tempo = match (change, self[monster].own_tempo) {
            (Haste, Tempo::Slow) | (Slow | Petrifying | Sliming, Tempo::Fast) => Tempo::Normal,
            (Haste | BornFast, _) => Tempo::Fast,
            (Slow, _) => Tempo::Slow,
            (_, own) => own,
        };
        self.refresh_tempo(monster);
        let it = &self[monster];
        let (after, active) =
            (it.tempo, it.species.speed != 0 && it.paralyzed_turns == 0 && !it.asleep);
        let quiet = self.dungeon.making_level || matches!(change, BornFast | Sliming);
        if quiet
            || after == before && change != Petrifying
            || !active
            || !self.can_see_monster(monster)
        {
            return;
        }
        let much = if before != Tempo::Normal && after != Tempo::Normal { "much " } else { "" };
        match change {
            Petrifying if self.options.verbose => {
                say_at!(self, monster, "{} is slowing down.", self.name_cap(monster))
            }
            Petrifying => {}
            _ if change == Haste || after == Tempo::Fast => {
                say_at!(
                    self,
                    monster,
                    "{} is suddenly moving {much}faster.",
                    self.name_cap(monster)
                );
            }
            _ => say_at!(
                self,
                monster,
                "{} seems to be moving {much}slower.",
                self.name_cap(monster)
            ),
        }
        if let Some(cause) = cause {
            self.learn_wand(cause);
        }
    }

    /// Gives or takes away what a piece of gear does.
    #[doc(alias = "update_mon_extrinsics")]
    pub(crate) fn apply_gear(
        &mut self,
        monster: MonsterId,
        gear: ObjectId,
        on: bool,
        silently: bool,
    ) {
        let was_seen = self.can_see_monster(monster);
        match self[gear].data().property {
            Some(Property::Invisibility) => {
                let it = &mut self[monster];
                it.invisible = if on { !it.invisibility_blocked } else { it.always_invisible };
            }
            Some(Property::Fast) if silently => self.refresh_tempo(monster),
            Some(Property::Fast) => self.adjust_speed(monster, SpeedChange::Gear, Some(gear)),
            _ => {}
        }
        let mut resistances = self[gear].conferred_resistances();
        for &other in self[monster]
            .inventory
            .iter()
            .filter(|&&other| !on && other != gear && !self[other].worn.is_empty())
        {
            resistances -= self[other].conferred_resistances();
        }
        self[monster].extrinsics.set(resistances, on);
        if self[gear].kind == ObjectKind::MummyWrapping {
            let it = &mut self[monster];
            (it.invisibility_blocked, it.invisible) = (on, !on && it.always_invisible);
        }
        if !on && self.hero.steed == Some(monster) && self[gear].kind == ObjectKind::Saddle {
            self.dismount(Dismount::Fell);
        }
        if !silently && was_seen != self.can_see_monster(monster) {
            self.redraw(self[monster].pos);
        }
    }

    /// Puts on the best of what a monster carries. After birth, one piece takes its whole move.
    #[doc(alias = "m_dowear")]
    pub(crate) fn dress_monster(&mut self, monster: MonsterId, at_birth: bool) {
        let species = self[monster].species;
        let buried_dressed =
            at_birth && (species.class == MonsterClass::Mummy || species == Species::Skeleton);
        if species.cannot_wield() || species.is_animal() || species.is_mindless() && !buried_dressed
        {
            return;
        }
        let tailored = !species.cannot_wear_armor();
        let slots = [
            (WornMask::AMULET, true),
            (WornMask::SHIRT, tailored && !self[monster].worn.contains(WornMask::SUIT)),
            (WornMask::CLOAK, tailored || species.can_be_wrapped()),
            (WornMask::HELMET, true),
            (
                WornMask::SHIELD,
                self[monster].weapon.is_none_or(|weapon| !self[weapon].kind.is_two_handed()),
            ),
            (WornMask::GLOVES, true),
            (WornMask::BOOTS, !species.is_slithy() && species.class != MonsterClass::Centaur),
            (WornMask::SUIT, true),
        ];
        for (slot, usable) in slots {
            if usable && self[monster].paralyzed_turns == 0 {
                self.dress_slot(monster, slot, at_birth);
            }
        }
    }

    #[doc(alias = "m_dowear_type")]
    fn dress_slot(&mut self, monster: MonsterId, slot: WornMask, at_birth: bool) {
        let (was_seen, spot_seen) =
            (self.can_see_monster(monster), self.can_see(self[monster].pos));
        let name = self.name(monster);
        let old = self.worn_by(monster, slot);
        if old.is_some_and(|old| self[old].cursed) {
            return;
        }
        let best = if slot == WornMask::AMULET {
            self.best_amulet(monster, old)
        } else {
            self.best_armor(monster, slot, old, at_birth)
        };
        let Some(new) = best.filter(|_| best != old) else { return };
        let autocurse =
            matches!(self[new].kind, ObjectKind::HelmOfOppositeAlignment | ObjectKind::DunceCap)
                && !self[new].cursed;
        if let Some(old) = old {
            self[old].worn = WornMask::empty();
        }
        if !at_birth {
            if was_seen {
                self.describe_dressing(monster, old, new, autocurse);
            }
            let under_cloak = slot.intersects(WornMask::SUIT | WornMask::SHIRT)
                && self[monster].worn.contains(WornMask::CLOAK);
            let delay = 2 * i32::from(under_cloak)
                + old.map_or(0, |old| self[old].data().delay)
                + self[new].data().delay;
            self[monster].paralyzed_turns = delay;
            self[monster].paralyzed |= delay != 0;
        }
        if let Some(old) = old {
            self.apply_gear(monster, old, false, at_birth);
            self[old].worn = slot;
            if self[old].lit && self[old].glows() {
                self.extinguish(old);
            }
            self[old].worn = WornMask::empty();
        }
        self[monster].worn |= slot;
        self[new].worn |= slot;
        if autocurse {
            self.curse(new);
        }
        if self[new].glows() && !self[new].lit {
            self.light_up(new);
            self.update_vision();
            if !at_birth && self[new].lit && self.can_see(self[monster].pos) {
                let how = self.glow_adverb(new);
                if was_seen {
                    say!(
                        self,
                        "{} {} to shine {how}.",
                        self.your_object_cap(new),
                        self.object_verb(new, "begin")
                    );
                } else if self.can_see_monster(monster) {
                    say!(
                        self,
                        "{} {} shining {how}.",
                        self.your_object_cap(new),
                        self.object_verb(new, "are")
                    );
                } else {
                    say!(
                        self,
                        "Something {} {how}.",
                        if spot_seen { "begins to shine" } else { "is shining" }
                    );
                }
            }
        }
        self.apply_gear(monster, new, true, at_birth);
        if !at_birth
            && was_seen != self.can_see_monster(monster)
            && self[monster].invisible
            && !self.sees_invisible()
        {
            say!(self, "Suddenly you cannot see {name}.");
            self.learn_kind(self[new].kind);
        }
    }

    fn describe_dressing(
        &mut self,
        monster: MonsterId,
        old: Option<ObjectId>,
        new: ObjectId,
        autocurse: bool,
    ) {
        let old_name = old.map(|old| self.distant_full_name(old));
        let mut new_name = self.distant_full_name(new);
        if old_name.as_ref() == Some(&new_name)
            && let Some(noun) = new_name.strip_prefix("a ").or(new_name.strip_prefix("an "))
        {
            new_name = format!("another {noun}");
        }
        let removes = old_name.map(|name| format!(" removes {name} and")).unwrap_or_default();
        say_at!(self, monster, "{}{removes} puts on {new_name}.", self.name_cap(monster));
        if autocurse {
            let (noun, glows) = (self.simple_name(new), self.object_verb(new, "glow"));
            say!(
                self,
                "{} {noun} {glows} {} for a moment.",
                self.whose_cap(monster),
                self.perceived_color("black")
            );
        }
    }

    #[doc(alias = "m_lose_armor")]
    fn shed_armor(&mut self, monster: MonsterId, armor: ObjectId, by_beam: bool) {
        let pos = self[monster].pos;
        self.extract_from_monster(monster, armor, Removal::empty());
        self.place_object(armor, pos);
        if by_beam {
            self.bypass(armor);
        }
        self.redraw(pos);
    }

    /// Tells of something that happens to a monster in sight, or gives its sound.
    fn show_or_sound(&mut self, monster: MonsterId, seen: bool, event: &str, sound: Option<&str>) {
        if seen {
            let name = self.name_cap(monster);
            match event.strip_prefix("'s") {
                Some(event) => say_at!(self, monster, "{}{event}", possessive(name)),
                None => say_at!(self, monster, "{name} {event}"),
            }
        } else if let Some(sound) = sound {
            self.hear(sound);
        }
    }

    /// Bursts or drops what no longer fits after a change of shape.
    #[doc(alias = "mon_break_armor")]
    pub(crate) fn outgrow_armor(&mut self, monster: MonsterId, by_beam: bool) {
        let Monster { species, pos, .. } = self[monster];
        let seen = self.can_see(pos);
        let (him, his) = (self.him(monster), self.his(monster));
        let (handless, bursts, slips) =
            (species.cannot_wield(), species.bursts_armor(), species.slips_armor());
        for slot in [
            WornMask::SUIT,
            WornMask::CLOAK,
            WornMask::SHIRT,
            WornMask::GLOVES,
            WornMask::SHIELD,
            WornMask::HELMET,
            WornMask::BOOTS,
        ] {
            let Some(armor) = self.worn_by(monster, slot) else { continue };
            let (kind, noun) = (self[armor].kind, self.armor_noun(armor));
            let (event, sound, destroyed) = match slot {
                WornMask::SUIT if bursts && kind.source_dragon() == Some(species) => {
                    self.monster_uses_up(monster, armor);
                    continue;
                }
                WornMask::SUIT if bursts => {
                    (format!("breaks out of {his} armor!"), Some("a cracking sound."), true)
                }
                WornMask::SUIT if slips => {
                    (format!("'s armor falls around {him}!"), Some("a thud."), false)
                }
                WornMask::CLOAK
                    if kind == ObjectKind::MummyWrapping && species.can_be_wrapped() =>
                {
                    continue;
                }
                WornMask::CLOAK if bursts && self[armor].artifact.is_some() => {
                    (format!("'s {noun} falls off!"), None, false)
                }
                WornMask::CLOAK if bursts => {
                    (format!("'s {noun} tears apart!"), Some("a ripping sound."), true)
                }
                WornMask::CLOAK if species.is_whirly() => {
                    (format!("'s {noun} falls, unsupported!"), None, false)
                }
                WornMask::CLOAK if slips => (format!("shrinks out of {his} {noun}!"), None, false),
                WornMask::SHIRT if bursts => {
                    ("'s shirt rips to shreds!".into(), Some("a ripping sound."), true)
                }
                WornMask::SHIRT if slips && species.size > BodySize::Small => {
                    (format!("seeps right through {his} shirt!"), None, false)
                }
                WornMask::SHIRT if slips => {
                    (format!("becomes much too small for {his} shirt!"), None, false)
                }
                WornMask::GLOVES if handless => {
                    let weapon = if self[monster].weapon.is_some() { " and weapon" } else { "" };
                    (format!("drops {his} gloves{weapon}!"), None, false)
                }
                WornMask::SHIELD if handless => {
                    (format!("can no longer hold {his} shield!"), Some("a clank."), false)
                }
                WornMask::HELMET if handless || species.has_horns() && !self.is_flimsy(armor) => (
                    format!("'s helmet falls to the {}!", self.surface(pos)),
                    Some("a clank."),
                    false,
                ),
                WornMask::BOOTS
                    if handless
                        || species.is_slithy()
                        || species.class == MonsterClass::Centaur =>
                {
                    let how = if species.is_tiny() { "slide" } else { "are pushed" };
                    (
                        if species.is_whirly() {
                            "'s boots fall away!".into()
                        } else {
                            format!("'s boots {how} off {his} feet!")
                        },
                        None,
                        false,
                    )
                }
                _ => continue,
            };
            self.show_or_sound(monster, seen, &event, sound);
            if destroyed {
                self.monster_uses_up(monster, armor);
            } else {
                self.shed_armor(monster, armor, by_beam);
            }
        }
        let saddle_fits = self.can_be_saddled(monster);
        if let Some(saddle) = self.worn_by(monster, WornMask::SADDLE).filter(|_| !saddle_fits) {
            self.shed_armor(monster, saddle, by_beam);
            self.show_or_sound(monster, seen, "'s saddle falls off.", None);
        }
        if self.hero.steed == Some(monster) && !(saddle_fits && self.can_ride(monster)) {
            say!(self, "You can no longer ride {}.", self.name(monster));
            if species.touch_petrifies() && !self.stone_resistant() && self.rnl(3) != 0 {
                say!(self, "You touch {}.", self.name(monster));
                self.petrify_hero(&format!("falling off {}", an(self[monster].species_name())));
            }
            self.dismount(Dismount::Fell);
        }
    }
}
