//! Drinking from fountains, and dipping into them.

use crate::prelude::*;
pub(super) const NOTHING_SEEMS: &str = "Nothing seems to happen.";

impl Game<'_> {
    #[doc(alias = "floating_above")]
    pub(crate) fn float_above(&mut self, what: &str) {
        if self.trapped_in(Trapped::InFloor) || self.trapped_in(Trapped::Lava) {
            say!(self, "You are trapped in the {}.", self.surface_here());
        } else {
            say!(self, "You are floating high above the {what}.");
        }
    }

    /// Says something in which "{}" stands for the water, or what the hero takes it for.
    pub(super) fn say_of_water(&mut self, message: &str) {
        let water = self.perceived_liquid("water");
        self.say(&message.replace("{}", water));
    }

    pub(super) fn draw_from_water(&mut self, species: Species) -> Option<MonsterId> {
        if self.is_gone(species) {
            None
        } else {
            self.make_monster(Some(species), Some(self.hero.pos), Making::SILENT)
        }
    }

    fn emerge_onto_trap(&mut self, monster: MonsterId) {
        if self.trap_at(self[monster].pos).is_some() {
            self.monster_meets_trap(monster);
        }
    }

    fn bubbles_in_vain(&mut self, species: Species) -> bool {
        if self.is_gone(species) {
            self.say("The fountain bubbles furiously for a moment, then calms.");
        }
        self.is_gone(species)
    }

    #[doc(alias = "dowatersnakes")]
    fn release_snakes(&mut self) {
        let count = self.rn1(5, 2);
        if self.bubbles_in_vain(Species::WaterMoccasin) {
            return;
        } else if self.blind() {
            self.hear("something hissing!");
        } else {
            say!(
                self,
                "An endless stream of {} pours forth!",
                if self.hallucinating() {
                    plural(self.random_monster_name())
                } else {
                    "snakes".into()
                }
            );
        }
        for _ in 0..count {
            if let Some(snake) =
                self.make_monster(Some(Species::WaterMoccasin), Some(self.hero.pos), Making::SILENT)
            {
                self.emerge_onto_trap(snake);
            }
        }
    }

    #[doc(alias = "dowaterdemon")]
    fn release_water_demon(&mut self) {
        if self.bubbles_in_vain(Species::WaterDemon) {
            return;
        }
        let Some(demon) = self.draw_from_water(Species::WaterDemon) else { return };
        if self.blind() {
            self.feel("the presence of evil.")
        } else {
            say!(self, "You unleash {}!", self.a_monster(demon))
        }
        if self.rnd(100) > 80 + self.level_difficulty() {
            say!(
                self,
                "Grateful for {} release, {} grants you a wish!",
                self.his(demon),
                self.he(demon)
            );
            self.grant_wish(demon);
        } else {
            self.emerge_onto_trap(demon);
        }
    }

    #[doc(alias = "dowaternymph")]
    fn attract_water_nymph(&mut self) {
        let Some(nymph) = self.draw_from_water(Species::WaterNymph) else {
            return if self.blind() {
                self.hear("a loud pop.")
            } else {
                self.say("A large bubble rises to the surface and pops.")
            };
        };
        if self.blind() {
            self.hear("a seductive voice.")
        } else {
            say!(self, "You attract {}!", self.a_monster(nymph))
        }
        self[nymph].asleep = false;
        self.emerge_onto_trap(nymph);
    }

    #[doc(alias = "dogushforth")]
    pub(crate) fn gush_forth(&mut self, drinking: bool) {
        let (centre, mut overflowed) = (self.hero.pos, false);
        self.update_vision_if_stale();
        for pos in self.clear_area(centre, 7) {
            let is_spared = (pos.x + pos.y) % 2 != 0
                || pos == centre
                || !self.one_in(1 + centre.steps_to(pos))
                || self[pos].terrain != Terrain::Floor
                || self.kind_at(ObjectKind::Boulder, pos).is_some()
                || self.is_near_door(pos)
                || self.trap_at(pos).is_some() && !self.delete_floor_trap(pos);
            if is_spared {
                continue;
            } else if !std::mem::replace(&mut overflowed, true) {
                self.say("Water gushes forth from the overflowing fountain!");
            }
            self.set_terrain(pos, Terrain::Pool);
            self[pos].flags = 0;
            self.erase_engraving(pos);
            self.wet_all(self.pile(pos).to_vec());
            match self.monster_at(pos) {
                Some(monster) => _ = self.monster_meets_liquid(monster),
                None => self.redraw(pos),
            }
        }
        if !overflowed {
            self.say(if drinking {
                "Your thirst is quenched."
            } else {
                "Water sprays all over you."
            });
        }
    }

    #[doc(alias = "dofindgem")]
    fn find_gem_in_fountain(&mut self, pos: Pos) {
        if self.blind() {
            self.feel("a gem here!")
        } else {
            self.say("You spot a gem in the sparkling waters!")
        }
        self.make_gem_at(pos, Roll::Plain);
        self[pos].mark_looted(Looted::TREASURE);
        self.redraw(pos);
        self.exercise(Attribute::Wisdom);
    }

    /// Gives a fountain that has been used its chance to dry up.
    #[doc(alias = "dryup")]
    pub(crate) fn dry_up(&mut self, pos: Pos, by_hero: bool) {
        let warned = self[pos].is_looted(Looted::FOUNTAIN_WARNING);
        if self[pos].terrain != Terrain::Fountain || !(self.one_in(3) || warned) {
            return;
        } else if by_hero && self.in_town(pos) && !warned {
            self[pos].mark_looted(Looted::FOUNTAIN_WARNING);
            return self.warn_off_fountain();
        } else if by_hero && self.debug_mode() && !self.ask_yes_no("Dry up fountain?") {
            return;
        }
        if self.can_see(pos) && self.glyph_at(pos).symbol() != Some(MapSymbol::Cloud) {
            self.say("The fountain dries up!");
        }
        self[pos].horizontal = false;
        self.remove_fountain(pos, by_hero);
    }

    fn remove_fountain(&mut self, pos: Pos, by_hero: bool) {
        self.set_terrain(pos, Terrain::Floor);
        self[pos].flags = 0;
        self.redraw(pos);
        if by_hero && self.in_town(pos) {
            self.anger_watch(false);
        }
    }

    #[doc(alias = "watchman_warn_fountain")]
    fn warn_off_fountain(&mut self) {
        let Some(watchman) = self.watchman_in_view() else {
            return self.say("The flow reduces to a trickle.");
        };
        let name = self.a_monster_cap(watchman);
        if self.deaf() {
            say!(
                self,
                "{name} earnestly waves {} {}!",
                self.his(watchman),
                plural(self.body_part_of(watchman.into(), BodyPart::Arm))
            );
        } else {
            say!(self, "{name} yells:");
            self.verbalize("Hey, stop using that fountain!");
        }
    }

    #[doc(alias = "drinkfountain")]
    pub(crate) fn drink_from_fountain(&mut self) {
        let pos = self.hero.pos;
        let (is_magic, fate) = (self[pos].is_magic_fountain(), self.rnd(30));
        match fate {
            _ if self.levitating() => return self.float_above("fountain"),
            10.. if is_magic && self.hero.base_luck >= 0 => return self.drink_magic_water(pos),
            ..10 => {
                self.say("The cool draught refreshes you.");
                let nutrition = self.rnd(10);
                self.hero.nutrition += nutrition;
                self.update_hunger(false);
                if is_magic {
                    return;
                }
            }
            19 => {
                self.feel("self-knowledgeable...");
                self.flush_messages();
                self.enlighten_by_magic();
                self.exercise(Attribute::Wisdom);
                self.say("The feeling subsides.");
            }
            20 => {
                self.say("The water is foul!  You gag and vomit.");
                self.lose_stomach(20);
                self.vomit();
            }
            21 => self.drink_contaminated_water(),
            22 => self.release_snakes(),
            23 => self.release_water_demon(),
            24 => self.drink_cursed_water(),
            25 => self.glimpse_stalker(),
            26 => {
                if self.detect_monsters(None, None) != Detection::Found {
                    self.say_of_water("The {} tastes like nothing.");
                }
                self.exercise(Attribute::Wisdom);
            }
            27 if !self[pos].is_looted(Looted::TREASURE) => self.find_gem_in_fountain(pos),
            27 | 28 => self.attract_water_nymph(),
            29 => {
                self.say_of_water("This {} gives you bad breath!");
                for monster in self.all_monsters() {
                    if !self[monster].is_dead() {
                        self.make_flee(monster, 0, Fright::empty());
                    }
                }
            }
            30 => self.gush_forth(true),
            _ => self.say_of_water("This tepid {} is tasteless."),
        }
        self.dry_up(self.hero.pos, true);
    }

    pub(super) fn lose_stomach(&mut self, spread: i32) {
        let amount = self.rn1(spread, 11);
        self.use_nutrition(amount);
    }

    fn drink_magic_water(&mut self, pos: Pos) {
        self.say("Wow!  This makes you feel great!");
        for &attribute in Attribute::ALL {
            let it = &mut self.hero.attributes[attribute];
            if it.base < it.peak {
                it.base = it.peak;
                self.status_changed();
            }
        }
        let (only_one, first) =
            (self.hero.base_luck < 4, self.rn2(Attribute::COUNT as i32) as usize);
        for &attribute in Attribute::ALL.iter().cycle().skip(first).take(Attribute::COUNT) {
            if self.adjust_attribute(
                attribute,
                1,
                if only_one { Notice::IfChanged } else { Notice::Always },
            ) && only_one
            {
                break;
            }
        }
        self.flush_messages();
        self.say("A wisp of vapor escapes the fountain...");
        self.exercise(Attribute::Wisdom);
        self[pos].horizontal = false;
    }

    fn drink_contaminated_water(&mut self) {
        self.say("The water is contaminated!");
        if self.poison_resistant() {
            say!(self, "Perhaps it is runoff from the nearby {} farm.", self.fruit_name());
            self.roll_harm(4, Killer::an("unrefrigerated sip of juice"));
        } else {
            let (strength, damage) = (self.rn1(4, 3), self.rnd(10));
            self.suffer_poison(strength, damage, Killer::by("contaminated water"));
            self.abuse(Attribute::Constitution);
        }
    }

    fn drink_cursed_water(&mut self) {
        self.say("This water's no good!");
        self.lose_stomach(20);
        self.abuse(Attribute::Constitution);
        for object in self.inventory() {
            if self[object].kind != ObjectKind::GoldPiece && !self[object].cursed && self.one_in(5)
            {
                self.curse(object);
            }
        }
    }

    fn glimpse_stalker(&mut self) {
        if !self.blind() {
            self.see("an image of someone stalking you.");
            self.say("But it disappears.");
        } else if self.invisible_to_self() {
            self.say("You feel transparent.");
        } else {
            self.say("You feel very self-conscious.");
            self.say("Then it passes.");
        }
        self[Property::SeeInvisible].intrinsic |= Intrinsic::OUTSIDE;
        self.redraw(self.hero.pos);
        self.exercise(Attribute::Wisdom);
    }

    /// Dips an object, or else the hero's hands.
    #[doc(alias = "dipfountain")]
    pub(crate) fn dip_in_fountain(&mut self, object: Option<ObjectId>) {
        let pos = self.hero.pos;
        let harm = match object {
            _ if self.levitating() => return self.float_above("fountain"),
            Some(sword) if self.summons_lady_of_lake(sword) => {
                self.meet_lady_of_lake(sword);
                return self.remove_fountain(pos, true);
            }
            Some(object) if self.objects.worn.gloves != Some(object) => {
                self.wet(object, None, true)
            }
            _ => self.wash_hands(),
        };
        if harm == Harm::Destroyed || harm != Harm::None && self.one_in(2) {
            return;
        }
        let (looted, is_cursed) = (
            self[pos].is_looted(Looted::TREASURE),
            object.is_some_and(|object| self[object].cursed),
        );
        match (self.rnd(30), object) {
            (16, Some(object)) if !is_cursed && self[object].kind != ObjectKind::GoldPiece => {
                self.curse(object)
            }
            (17..=20, Some(object)) if is_cursed => {
                if !self.blind() {
                    self.say_of_water("The {} glows for a moment.");
                }
                self.uncurse(object);
            }
            (17..=20, _) => self.say("A feeling of loss comes over you."),
            (21, _) => self.release_water_demon(),
            (22, _) => self.attract_water_nymph(),
            (23, _) => self.release_snakes(),
            (24, _) if !looted => self.find_gem_in_fountain(pos),
            (24 | 25, _) => self.gush_forth(false),
            (26, _) => {
                say!(self, "A strange tingling runs up your {}.", self.body_part(BodyPart::Arm))
            }
            (27, _) => self.feel("a sudden chill."),
            (28, _) => self.bathe_in_fountain(pos),
            (29, _) if !looted => self.find_coins_in_fountain(pos),
            (..16 | 30, _) if harm == Harm::None => self.say(NOTHING_SEEMS),
            _ => {}
        }
        self.dry_up(self.hero.pos, true);
    }

    fn summons_lady_of_lake(&mut self, sword: ObjectId) -> bool {
        self[sword].kind == ObjectKind::LongSword
            && self.hero.level >= 5
            && self.one_in(if self.hero.role == Role::Knight { 6 } else { 30 })
            && self[sword].quantity == 1
            && self[sword].artifact.is_none()
            && !self.artifact_exists(Artifact::Excalibur)
    }

    fn meet_lady_of_lake(&mut self, sword: ObjectId) {
        let is_worthy = self.hero.alignment == Alignment::Lawful;
        let deed = if is_worthy {
            self.say("From the murky depths, a hand reaches up to bless the sword.");
            self.say("As the hand retreats, the fountain disappears!");
            self.name_object(sword, Artifact::Excalibur.name(), Some(ArtifactOrigin::Dipped));
            self.discover_artifact(Artifact::Excalibur);
            self.bless(sword);
            (self[sword].erosion, self[sword].decay) = (0, 0);
            "was given Excalibur by the Lady of the Lake".into()
        } else {
            self.say_of_water("A freezing mist rises from the {} and envelopes the sword.");
            self.say("The fountain disappears!");
            self.curse(sword);
            if self[sword].enchantment > -6 && self.one_in(3) {
                self[sword].enchantment -= 1;
            }
            format!(
                "was denied Excalibur!  The Lady of the Lake has deemed {} unworthy",
                self.hero_him()
            )
        };
        self[sword].erodeproof = is_worthy;
        self.train_attribute(Attribute::Wisdom, is_worthy);
        self.chronicle(Deed::ARTIFACT, &deed);
    }

    fn bathe_in_fountain(&mut self, pos: Pos) {
        self.say("An urge to take a bath overwhelms you.");
        if let Some(gold) =
            self.carrying(ObjectKind::GoldPiece).filter(|&gold| self[gold].quantity > 10)
        {
            let lost = self.some_gold(self[gold].quantity) / 10;
            self[gold].quantity -= lost;
            self.say("You lost some of your gold in the fountain!");
            self[pos].flags &= !Looted::TREASURE.bits();
            self.abuse(Attribute::Wisdom);
        }
    }

    fn find_coins_in_fountain(&mut self, pos: Pos) {
        self[pos].mark_looted(Looted::TREASURE);
        let amount =
            self.rnd((self.levels_in(self.here().branch) - self.here().number + 1) * 2) + 5;
        self.make_gold(amount, pos);
        if !self.blind() {
            self.say_of_water("Far below you, you see coins glistening in the {}.");
        }
        self.exercise(Attribute::Wisdom);
        self.redraw(pos);
    }

    pub(crate) fn wash_hands(&mut self) -> Harm {
        let (gloves, were_slippery) = (self.objects.worn.gloves, self.slippery_fingers());
        self.say_of_water(&format!(
            "You wash your {}{} in the {{}}.",
            if gloves.is_some() { "gloved " } else { "" },
            plural(self.body_part(BodyPart::Hand))
        ));
        if were_slippery {
            self.set_slippery_fingers(0);
            say!(self, "Your {} are no longer slippery.", self.fingers_or_gloves(true));
        }
        match gloves.map_or(Harm::None, |gloves| self.wet(gloves, None, true)) {
            Harm::None if were_slippery => Harm::Greased,
            harm => harm,
        }
    }
}
