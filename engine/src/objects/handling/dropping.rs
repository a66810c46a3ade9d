//! Letting go of carried objects.

use crate::prelude::*;

/// Whether what the hero puts down in a shop is offered for sale.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Selling {
    /// It is sold without asking.
    #[default]
    Accidental,
    Deliberate,
    Never,
}

impl Game<'_> {
    /// If not, says why, unless `verb` is empty.
    #[doc(alias = "canletgo")]
    pub(crate) fn can_let_go(&mut self, object: ObjectId, verb: &str) -> bool {
        let Object { kind, worn, cursed, quantity, leashed, .. } = self[object];
        let (objection, repeats) = if worn.intersects(WornMask::ARMOR | WornMask::ACCESSORY) {
            (format!("You cannot {verb} something you are wearing."), false)
        } else if self.welded(object) {
            (
                format!("You cannot {verb} something welded to your {}.", self.hands_on(object)),
                false,
            )
        } else if kind == ObjectKind::Loadstone && cursed {
            let some = std::mem::take(&mut self[object].count_refused) != 0
                || verb == "throw" && quantity > 1;
            self[object].blessing_known = true;
            (
                format!(
                    "For some reason, you cannot {verb}{} the stone{}!",
                    if some { " any of" } else { "" },
                    plural_s(quantity)
                ),
                true,
            )
        } else if leashed.is_some() {
            (format!("The leash is tied around your {}.", self.body_part(BodyPart::Hand)), true)
        } else if worn.contains(WornMask::SADDLE) {
            (format!("You cannot {verb} something you are sitting on."), true)
        } else {
            return true;
        };
        if !verb.is_empty() {
            if repeats { self.say(&objection) } else { self.say_once(&objection) }
        }
        false
    }

    fn dropping_on_purpose(
        &mut self,
        drop: impl FnOnce(&mut Self) -> CommandResult,
    ) -> CommandResult {
        if !self.hero.rooms.shops.is_empty() {
            self.set_selling(Selling::Deliberate);
        }
        let result = drop(self);
        if !self.hero.rooms.shops.is_empty() {
            self.set_selling(Selling::Accidental);
        }
        if result != CommandResult::Free {
            self.reset_occupations();
        }
        result
    }

    #[doc(alias = "dodrop")]
    pub(crate) fn drop_command(&mut self) -> CommandResult {
        self.dropping_on_purpose(|game| {
            match game.choose_object("drop", Asking::PROMPT | Asking::COUNT, Fit::any) {
                Some(object) if game.drop_chosen(object) == Handled::Done => {
                    CommandResult::TookTime
                }
                _ => CommandResult::Failed,
            }
        })
    }

    #[doc(alias = "doddrop")]
    pub(crate) fn drop_many_command(&mut self) -> CommandResult {
        if self.objects.inventory.is_empty() {
            return self.refuse("You have nothing to drop.");
        }
        self.dropping_on_purpose(|game| CommandResult::time_if(game.drop_many()))
    }

    #[doc(alias = "menu_drop")]
    fn drop_many(&mut self) -> bool {
        let offer = Offer::ALL | Offer::AUTOMATIC | Offer::JUST_PICKED_UP | Offer::VENOM;
        let (chosen, count) = match self.options.menu_style {
            MenuStyle::Partial => (Categories(vec![Category::All]), None),
            MenuStyle::Full => match self.select_categories(
                "Drop what type of items?",
                &self.inventory(),
                offer,
                Pick::Any,
            ) {
                Some(chosen) => chosen,
                None => return false,
            },
            style => match self.sweep_inventory(
                Sweep::Drop,
                style == MenuStyle::Combination,
                &mut Self::drop_chosen,
            ) {
                Swept::Menu(chosen) => (chosen, None),
                // C adds up the results, and then reads the sum's lowest bit as "took time".
                Swept::Handled(dropped) if style == MenuStyle::Traditional => {
                    return dropped % 2 == 1;
                }
                Swept::Handled(dropped) | Swept::Finished(dropped) => return dropped > 0,
                Swept::Quit => return false,
            },
        };
        let mut dropped = false;
        for Portion { mut object, count } in self.portions_in(
            "What would you like to drop?",
            &self.inventory(),
            (chosen, count),
            Listing::LETTERS,
        ) {
            if !self[object].is_carried() {
                continue;
            }
            if self.can_split(object) {
                object = self.split_off_at_most(object, count);
            } else if count < self[object].quantity {
                self[object].count_refused = count;
            }
            dropped |= self.drop_chosen(object) == Handled::Done;
        }
        dropped
    }

    /// The objects that a choice of categories leads to, by a further menu if it takes one.
    pub(super) fn portions_in(
        &mut self,
        title: &str,
        objects: &[ObjectId],
        (chosen, count): (Categories, Option<i32>),
        listing: Listing,
    ) -> Vec<Portion> {
        let fitting = self.within_categories(objects, &chosen);
        match self.just_picked_up(objects)[..] {
            _ if chosen.has(Category::Automatic) => {
                fitting.into_iter().map(|object| self.whole(object)).collect()
            }
            [object] if chosen.has(Category::JustPickedUp) => vec![
                count
                    .filter(|&count| count > 0)
                    .map_or(self.whole(object), |count| Portion { object, count }),
            ],
            _ => self
                .select_objects(
                    title,
                    &fitting,
                    listing | Listing::BY_CLASS | Listing::VENOM,
                    Pick::Any,
                )
                .unwrap_or_default(),
        }
    }

    #[doc(alias = "drop")]
    fn drop_chosen(&mut self, object: ObjectId) -> Handled {
        if !self.can_let_go(object, "drop") {
            return Handled::Refused;
        }
        if self.deadly_to_touch(object)
            && !self.confirm(
                true,
                &format!(
                    "Drop the {} corpse without {} protection on?",
                    self[object].species_name(),
                    self.body_part(BodyPart::Hand)
                ),
            )
        {
            return Handled::Refused;
        }
        self.unwield(object);
        let (terrain, verbose) = (self.terrain(self.hero.pos), self.options.verbose);
        if let Some(engulfer) = self.engulfer() {
            if verbose {
                let mut inside = self.name(engulfer);
                if self[engulfer].species.digests() {
                    inside = format!(
                        "{} {}",
                        possessive(inside),
                        self.body_part_of(engulfer.into(), BodyPart::Stomach)
                    );
                }
                say!(
                    self,
                    "You drop {} into {inside}.",
                    if self.count_unpaid(&[object]) > 0 {
                        self.your_object_does(object, "")
                    } else {
                        self.full_name(object)
                    }
                );
            }
        } else if terrain == Terrain::Sink && self[object].kind.slots() == WornMask::RINGS {
            self.drop_ring_in_sink(object);
            return Handled::Done;
        } else if !self.can_reach_floor(true) {
            self.drop_from_height(object);
            return Handled::Done;
        } else if verbose && terrain != Terrain::Altar {
            say!(self, "You drop {}.", self.full_name(object));
        }
        self[object].lost = Some(Loss::Dropped);
        self.drop_from_inventory(object);
        Handled::Done
    }

    fn drop_from_height(&mut self, object: ObjectId) {
        // The Heart of Ahriman lands before the hero does.
        let aloft_by_it = self.holds_hero_aloft(object);
        if aloft_by_it {
            self[Property::Levitation].extrinsic = WornMask::CARRIED_ARTIFACT;
        }
        if self.options.verbose {
            say!(self, "You drop {}.", self.full_name(object));
        }
        self.remove_from_inventory(object);
        self.hit_floor(object, true);
        if aloft_by_it {
            self.float_down(true, WornMask::CARRIED_ARTIFACT | WornMask::INVOKED_ARTIFACT);
        }
    }

    #[doc(alias = "dropx")]
    pub(crate) fn drop_from_inventory(&mut self, object: ObjectId) {
        self.remove_from_inventory(object);
        if !self.hero.swallowed {
            if self.falls_to_next_level(object, self.hero.pos, false) {
                return;
            }
            if self.terrain(self.hero.pos) == Terrain::Altar {
                self.land_on_altar(object);
            }
        }
        self.drop_free_object(object);
    }

    #[doc(alias = "dropy")]
    pub(crate) fn drop_free_object(&mut self, object: ObjectId) {
        self.put_down(object, false);
    }

    #[doc(alias = "dropz")]
    pub(crate) fn put_down(&mut self, object: ObjectId, with_impact: bool) {
        let (here, is_ball) = (self.hero.pos, self.objects.worn.ball == Some(object));
        self.unwield(object);
        match self.engulfer() {
            Some(_) if is_ball => {}
            Some(engulfer) => {
                if self.count_unpaid(&[object]) > 0 {
                    self.stolen_value(object, here, Redress::AMICABLE);
                }
                if !self.engulfer_digests(engulfer, object) {
                    self.give_to_monster(engulfer, object);
                }
            }
            None if self.floor_consumes(object, here, "drop") => return,
            None => {
                self.place_object(object, here);
                if with_impact {
                    self.jar_contents(object, here);
                }
                self.thud(object, with_impact);
                if is_ball {
                    self.drop_ball(here);
                } else if self.level.flags.has_shop {
                    self.sell_object(object, here);
                }
                self.stack_object(object);
                if self.blind() && self.levitating() {
                    self.map_object(object, Note::Remember);
                }
                self.redraw(here);
            }
        }
        self.announce_burden();
    }

    #[doc(alias = "engulfer_digests_food")]
    fn engulfer_digests(&mut self, engulfer: MonsterId, food: ObjectId) -> bool {
        let (kind, corpse) = (self[food].kind, self[food].corpse_of());
        if !self[engulfer].species.digests()
            || !(kind == ObjectKind::Corpse
                || kind.within(ObjectKind::Meatball, ObjectKind::GlobOfBlackPudding))
        {
            return false;
        }
        say!(self, "{} instantly digested!", self.the_object_does(food, "are"));
        match corpse {
            _ if kind == ObjectKind::GlobOfGreenSlime => {
                self.change_shape(engulfer, Some(Species::GreenSlime), Reshaping::TOLD);
            }
            _ if self[food].polymorphs_eater() => {
                self.change_shape(engulfer, None, Reshaping::empty());
            }
            _ if self[food].petrifies() => self.petrify_monster(engulfer, true),
            Some(Species::Wraith) => {
                self.grow_up(engulfer, None);
            }
            Some(Species::Nurse) => {
                self[engulfer].hp = self[engulfer].max_hp;
                self.restore_sight(engulfer, false);
            }
            _ => {}
        }
        self.delete_object(food);
        true
    }

    /// A free object falls from the hero's height.
    #[doc(alias = "hitfloor")]
    pub(crate) fn hit_floor(&mut self, object: ObjectId, verbosely: bool) {
        let here = self.hero.pos;
        if self.terrain(here).is_soft() || self.underwater() || self.hero.swallowed {
            return self.drop_free_object(object);
        }
        if self.terrain(here) == Terrain::Altar {
            self.land_on_altar(object);
        } else if verbosely {
            let surface = match self.seen_trap_at(here).map(|trap| trap.kind) {
                Some(TrapKind::TrapDoor) => "trap door",
                Some(TrapKind::Hole) => "edge of the hole",
                Some(kind) if kind.is_pit() => "edge of the pit",
                _ => self.surface(here),
            };
            say!(
                self,
                "{} {} the {surface}.",
                self.full_name_cap(object),
                self.object_verb(
                    object,
                    if self[object].kind == ObjectKind::WandOfStriking { "strike" } else { "hit" }
                )
            );
        }
        if !self.hero_breaks(object, here, Breakage::FromPack)
            && !self.falls_to_next_level(object, here, false)
        {
            self.put_down(object, true);
        }
    }
}

impl Object {
    #[doc(alias = "polyfood")]
    pub(crate) fn polymorphs_eater(&self) -> bool {
        self.kind.is_monster_food()
            && self.species.is_some_and(|species| {
                species.is_shapeshifter() || species.deals(DamageKind::Polymorph)
            })
    }
}
