//! The odd containers: magic bags, ice boxes and Schroedinger's box.

use crate::prelude::*;

impl Game<'_> {
    /// Whether an object sets off a magic bag, from this many containers deep.
    #[doc(alias = "mbag_explodes")]
    pub(super) fn sets_off_bag(&mut self, object: ObjectId, depth: i32) -> bool {
        let Object { kind, enchantment, .. } = self[object];
        if matches!(kind, ObjectKind::WandOfCancellation | ObjectKind::BagOfTricks)
            && enchantment <= 0
        {
            return false;
        }
        (kind.is_magic_bag() || kind == ObjectKind::WandOfCancellation)
            && self.rn2(1 << depth.min(7)) <= depth
            || self[object]
                .contents
                .clone()
                .into_iter()
                .any(|inner| self.sets_off_bag(inner, depth + 1))
    }

    /// A bag of holding bursts, and the free object that set it off is lost.
    pub(super) fn blow_up_bag(&mut self, bag: ObjectId, cause: ObjectId, cause_was_held: bool) {
        if self[cause].kind == ObjectKind::BagOfHolding {
            self.scatter_contents(cause, cause_was_held);
        }
        self.free_object(cause);
        let Object { pos, no_charge, .. } = self[bag];
        if !self[bag].is_carried() && self.is_tended_shop_floor(pos) {
            self.add_to_bill(bag, Billing::empty());
            self[bag].no_charge = no_charge;
        }
        self.scatter_contents(bag, self[bag].is_carried());
        self.use_up_anywhere(bag);
        let damage = self.d(6, 6);
        self.lose_hp(damage, Killer::an("magical explosion"));
    }

    #[doc(alias = "do_boh_explosion")]
    fn scatter_contents(&mut self, bag: ObjectId, held: bool) {
        self[bag].in_use = true;
        for object in self[bag].contents.clone() {
            if self.one_in(13) {
                self.extract(object);
                self.lose_in_bag(object, held, true);
            } else {
                self[object].pos = self.hero.pos;
                self.scatter(self.hero.pos, 4, Scattering::HITS | Scattering::BREAKS, Some(object));
            }
        }
    }

    /// Destroys a free object, and returns what the hero owes for it.
    #[doc(alias = "mbag_item_gone")]
    pub(super) fn lose_in_bag(&mut self, object: ObjectId, held: bool, silently: bool) -> i32 {
        if silently {
        } else if self[object].seen {
            say!(
                self,
                "{} {} vanished!",
                self.full_name_cap(object),
                self.object_verb(object, "have")
            );
        } else {
            say!(
                self,
                "You {} {} disappear!",
                if self.blind() { "notice" } else { "see" },
                self.full_name(object)
            );
        }
        let (here, keeper) =
            (self.hero.pos, self.hero.rooms.shops.first().and_then(|&shop| self.keeper_of(shop)));
        let keeper = keeper
            .filter(|_| if held { self[object].unpaid } else { self.is_tended_shop_floor(here) });
        let loss = keeper.map_or(0, |keeper| {
            self.stolen_value(
                object,
                here,
                Redress::AMICABLE.only_if(self[keeper].peaceful) | Redress::SILENT,
            )
        });
        self.free_object(object);
        loss
    }

    /// A cursed bag of holding loses some of its contents. Says whether the hero owes for any.
    #[doc(alias = "boh_loss")]
    pub(super) fn cursed_bag_eats(&mut self, bag: ObjectId) -> bool {
        let mut loss = 0;
        for object in self[bag].contents.clone() {
            if self.one_in(13) {
                self.extract(object);
                loss += self.lose_in_bag(object, self[bag].is_carried(), false);
            }
        }
        self.tell_of_lost_goods(loss);
        loss != 0
    }

    pub(super) fn tell_of_lost_goods(&mut self, loss: i32) {
        if loss != 0 {
            say!(self, "You owe {} for lost merchandise.", self.money(loss));
        }
    }

    /// In an ice box, an object's `age` holds how old it is rather than when it was made.
    pub(super) fn freeze(&mut self, object: ObjectId) {
        if self[object].kind.burns_fuel() {
            return;
        }
        self[object].age = self.moves() - self[object].age;
        for timer in [TimerKind::CorpseRots, TimerKind::CorpseRevives, TimerKind::GlobShrinks] {
            self.stop_timer(timer, object);
        }
        if self[object].corpse_of() == Some(Species::IceTroll)
            && let Some(traits) = &mut self[object].traits
        {
            traits.cancelled = false;
        }
    }

    #[doc(alias = "removed_from_icebox")]
    pub(crate) fn thaw(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if kind.burns_fuel() {
            return;
        }
        self[object].age = self.moves() - self[object].age;
        if kind == ObjectKind::Corpse {
            self[object].decay = (self[object].revives_as() != Some(Species::IceTroll)).into();
            self.start_decay(object);
        } else if kind.is_glob() {
            self.start_shrinking(object, 0);
        }
    }

    /// Settles whether the cat is alive. It comes out only if the box is really `opened`.
    pub(crate) fn observe_quantum_cat(&mut self, container: ObjectId, opened: bool) {
        const NAME: &str = "Schroedinger's Cat";
        let (alive, corpse) = (self.one_in(2), self[container].contents.first().copied());
        let at = self.object_location(container).unwrap_or(self[container].pos);
        if !alive {
            self[container].enchantment = 0;
            if let Some(corpse) = corpse {
                self[corpse].age = self.moves();
                self.set_species(corpse, Some(Species::Housecat));
                self.name_object(corpse, NAME, None);
            }
            if opened {
                say!(
                    self,
                    "The {} inside the box is dead!",
                    if self.hallucinating() {
                        self.random_monster_name()
                    } else {
                        "housecat".to_owned()
                    }
                );
            }
        } else if opened
            && let Some(cat) = self.make_monster(
                Some(Species::Housecat),
                Some(at),
                Making::EMPTY_HANDED | Making::ADJACENT_OK | Making::SILENT,
            )
        {
            self[cat].peaceful = true;
            self.set_kill_merit(cat);
            if self.can_spot(cat) {
                say!(self, "{} inside the box is still alive!", self.name_cap(cat));
            } else {
                say!(self, "You think something brushed your {}.", self.body_part(BodyPart::Foot));
            }
            self[cat].christen(NAME);
            if let Some(corpse) = corpse {
                self.discard_object(corpse);
            }
            self[container].enchantment = 0;
        }
    }
}
