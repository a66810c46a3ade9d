//! The horn of plenty.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether anything came out.
    #[doc(alias = "hornoplenty")]
    pub(crate) fn blow_horn_of_plenty(
        &mut self,
        horn: ObjectId,
        tipping: bool,
        into: Option<ObjectId>,
    ) -> bool {
        if self[horn].enchantment < 1 {
            self.say("Nothing happens.");
            self[horn].contents_known = true;
            return false;
        }
        self.spend_charge(horn, !tipping);
        let gift = self.conjure_refreshment();
        (self[gift].blessed, self[gift].cursed) = (self[horn].blessed, self[horn].cursed);
        self[gift].weight = self.true_weight(gift);
        if self[horn].unpaid {
            self.add_to_bill(gift, Billing::SILENT.only_if(tipping));
        }
        let unpriced = std::mem::replace(&mut self.objects.naming.no_price, true);
        match into {
            _ if !tipping => self.catch_refreshment(gift),
            Some(container) => {
                self.add_to_container(container, gift);
                self[container].weight = self.true_weight(container);
                if self[container].is_carried() {
                    self.announce_burden();
                }
            }
            None if !self.can_reach_floor(true) => self.hit_floor(gift, true),
            None => {
                if self.level.cells[self.hero.pos].terrain == Terrain::Altar {
                    self.land_on_altar(gift);
                } else {
                    say!(
                        self,
                        "{} {} to the {}.",
                        capitalize(self.full_name(gift)),
                        self.object_verb(gift, "drop"),
                        self.surface_here()
                    );
                }
                self.drop_free_object(gift);
            }
        }
        self.objects.naming.no_price = unpriced;
        if self[horn].seen {
            self.learn_kind(ObjectKind::HornOfPlenty);
        }
        true
    }

    fn conjure_refreshment(&mut self) -> ObjectId {
        if self.rn2(13) != 0 {
            let food = self.make_random_object(Some(ObjectClass::Food), Roll::Random);
            if self[food].kind == ObjectKind::FoodRation && self.rn2(7) == 0 {
                self[food].kind = ObjectKind::LumpOfRoyalJelly;
            }
            self.say("Some food spills out.");
            return food;
        }
        let potion = self.make_random_object(Some(ObjectClass::Potion), Roll::Random);
        if self[potion].data().magic {
            self[potion].kind = loop {
                let kind = self.random_kind(ObjectKind::PotionOfBooze, ObjectKind::PotionOfWater);
                if kind != ObjectKind::PotionOfSickness {
                    break kind;
                }
            };
            if self[potion].kind == ObjectKind::PotionOfOil {
                self.settle_oil(potion, None);
            }
        }
        self.say(if self[potion].quantity > 1 {
            "Some potions spill out."
        } else {
            "A potion spills out."
        });
        potion
    }

    fn catch_refreshment(&mut self, gift: ObjectId) {
        let firm = (Terrain::IronBars..Terrain::Ice)
            .contains(&self.level.cells[self.hero.pos].terrain)
            && !self.on_level(Landmark::Air)
            && !self.on_level(Landmark::Water);
        let way = if self.engulfer().is_some() {
            "out of your reach"
        } else if firm {
            "to the floor"
        } else {
            "away from you"
        };
        let slip =
            format!("Oops!  {} {way}!", capitalize(the(self.counted_object_does(gift, "slip"))));
        self.hold_object(gift, Some(&slip), None);
    }
}
