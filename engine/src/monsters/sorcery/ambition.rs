//! How covetous monsters go after what they want, and withdraw to heal.

use crate::prelude::*;

/// Something that a monster can covet.
#[derive(Clone, Copy, PartialEq)]
enum Prize {
    Amulet,
    Book,
    Bell,
    Candelabrum,
    QuestArtifact,
}

enum Plan {
    Harass,
    Heal,
    Approach(Pos),
    /// Too hurt to think of a prize, it heals with its old goal still in mind.
    Retreat,
    Fetch(ObjectId),
}

impl Prize {
    fn is(self, object: &Object) -> bool {
        match self {
            Self::Amulet => object.kind == ObjectKind::AmuletOfYendor,
            Self::Book => object.kind == ObjectKind::BookOfTheDead,
            Self::Bell => object.kind == ObjectKind::BellOfOpening,
            Self::Candelabrum => object.kind == ObjectKind::CandelabrumOfInvocation,
            Self::QuestArtifact => object.is_any_quest_artifact(),
        }
    }
}

impl State {
    #[doc(alias = "target_on")]
    fn plan_for(&self, seeker: MonsterId, prize: Prize) -> Option<Plan> {
        let has = self.hero.has;
        let (desire, with_hero) = match prize {
            Prize::Amulet => (Traits::WANTS_AMULET, has.amulet),
            Prize::Book => (Traits::WANTS_BOOK, has.book),
            Prize::Bell => (Traits::WANTS_BELL, has.bell),
            Prize::Candelabrum => (Traits::WANTS_CANDELABRUM, has.candelabrum),
            Prize::QuestArtifact => (Traits::WANTS_ARTIFACT, has.quest_artifact),
        };
        let holds =
            |monster: MonsterId| self[monster].inventory.iter().any(|&it| prize.is(&self[it]));
        if !self.species_data(self[seeker].species).traits.contains(desire) || holds(seeker) {
            return None;
        }
        if with_hero {
            return Some(Plan::Approach(self.hero.pos));
        }
        if let Some(&lying) = self.level.objects.floor.iter().find(|&&it| prize.is(&self[it])) {
            return Some(Plan::Fetch(lying));
        }
        let holder = self.all_monsters().into_iter().find(|&it| holds(it))?;
        let rightful =
            prize == Prize::Amulet && (self[holder].is_wizard || self.is_in_own_temple(holder));
        (!rightful).then_some(Plan::Approach(self[holder].pos))
    }

    #[doc(alias = "strategy")]
    fn plan_of(&self, monster: MonsterId) -> Plan {
        use Prize::*;
        let it = &self[monster];
        if !self.species_data(it.species).is_covetous()
            || it.is_shopkeeper && self.is_in_own_shop(monster)
            || it.is_priest && self.is_in_own_temple(monster)
        {
            return Plan::Harass;
        }
        let otherwise = match it.hp * 3 / it.max_hp {
            3 => Plan::Harass,
            2 => Plan::Heal,
            1 if it.species == Species::WizardOfYendor => Plan::Heal,
            _ => return Plan::Retreat,
        };
        let order = if self.hero.milestones.invoked {
            [QuestArtifact, Book, Bell, Candelabrum]
        } else {
            [Book, Bell, Candelabrum, QuestArtifact]
        };
        self.objects
            .amulet_made
            .then_some(Amulet)
            .into_iter()
            .chain(order)
            .find_map(|prize| self.plan_for(monster, prize))
            .unwrap_or(otherwise)
    }

    /// The way onward, or back if `onward` is false, or failing that any way out.
    #[doc(alias = "choose_stairs")]
    pub(crate) fn stairs_for_retreat(&self, onward: bool) -> Option<Pos> {
        let up = self.builds_up(self.here().branch) == onward;
        let leading = |up: bool| {
            [false, true].into_iter().find_map(|ladder| {
                self.find_stairway(|it| it.is_ladder == ladder && (it.way == Vertical::Up) == up)
            })
        };
        leading(up)
            .or_else(|| self.find_stairway(|it| it.to.branch != self.here().branch))
            .or_else(|| leading(!up))
            .map(|stairs| stairs.pos)
    }
}

impl Game<'_> {
    #[doc(alias = "tactics")]
    pub(crate) fn pursue_ambition(&mut self, monster: MonsterId) {
        let plan = self.plan_of(monster);
        self[monster].strategy &= Strategy::WAITING | Strategy::ANNOUNCED;
        self[monster].goal = match plan {
            Plan::Approach(pos) => pos,
            Plan::Fetch(prize) => self[prize].pos,
            Plan::Retreat => self[monster].goal,
            Plan::Harass | Plan::Heal => Pos::NOWHERE,
        };
        let goal = self[monster].goal;
        match plan {
            Plan::Heal | Plan::Retreat if self.withdraws_to_heal(monster) => {}
            Plan::Heal | Plan::Retreat | Plan::Harass => {
                if self.one_in(if self[monster].fleeing { 33 } else { 5 }) {
                    self.bring_next_to_hero(monster, Announce::Always);
                }
            }
            Plan::Fetch(prize) if !self.hero_at(goal) => self.fetch_prize(monster, prize),
            Plan::Fetch(_) | Plan::Approach(_) => _ = self.warp_near(monster, goal, false),
        }
    }

    fn warp_near(&mut self, monster: MonsterId, goal: Pos, displacing: bool) -> bool {
        let origin = self[monster].pos;
        let arrived = self.move_near(monster, goal, displacing, Announce::Always);
        if !arrived {
            self.relocate_to(monster, origin);
        }
        arrived
    }

    /// Returns whether that is all that it does.
    fn withdraws_to_heal(&mut self, monster: MonsterId) -> bool {
        let mut pos = self[monster].pos;
        if self.engulfer() == Some(monster) {
            self.expel_hero(monster, true);
        }
        let stairs = self.stairs_for_retreat(self[monster].ident % 2 == 1);
        self[monster].guilty = true;
        if self.in_wizard_tower(pos)
            || self[monster].is_wizard && stairs.is_none() && !self.holds_amulet(monster)
        {
            if self.one_in(3 + self[monster].hp / 10) {
                self.relocate(monster, Announce::Always);
            }
        } else if let Some(stairs) = stairs.filter(|&stairs| stairs != pos) {
            if !self.warp_near(monster, stairs, true) {
                return true;
            }
            pos = self[monster].pos;
        }
        let heals = self.hero_distance(pos) > 64 && self[monster].hp <= self[monster].max_hp - 8;
        if heals {
            let healing = self.rnd(8);
            self.heal_monster(monster, healing, 0);
        }
        heals
    }

    fn fetch_prize(&mut self, monster: MonsterId, prize: ObjectId) {
        let pos = self[prize].pos;
        if self.monster_at(pos).is_some() && self[monster].pos != pos {
            if self.one_in(5) {
                self.bring_next_to_hero(monster, Announce::Always);
            }
            return;
        }
        self.relocate_to(monster, pos);
        if self.can_see(pos) {
            say!(
                self,
                "{} picks up {}.",
                self.name_cap(monster),
                self.distant_name(prize, Self::full_name)
            );
        }
        self.extract(prize);
        self.give_to_monster(monster, prize);
    }
}
