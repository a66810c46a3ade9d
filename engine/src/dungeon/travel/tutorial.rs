//! Setting the real game aside for the tutorial, and taking it up again.

use crate::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tutorial {
    /// The game as it was on entering, once the hero had put everything down.
    before: State,
    /// What the hero carried, and how it was worn.
    belongings: Vec<(ObjectId, WornMask)>,
    taught_eating: bool,
}

impl Game<'_> {
    #[doc(alias = "tutorial", alias = "nhl_gamestate")]
    pub(super) fn begin_tutorial(&mut self) {
        if self.dungeon.tutorial_over {
            return;
        }
        let mut belongings = Vec::new();
        for object in self.objects.inventory.clone() {
            belongings.push((object, self[object].worn));
            self.set_not_worn(object);
            self.remove_from_inventory(object);
        }
        self.objects.last_letter = Some(51);
        let before = State::clone(self);
        self.objects.spells = Shared::default();
        self.dungeon.tutorial =
            Some(Shared::new(Tutorial { before, belongings, taught_eating: false }));
    }

    pub(super) fn end_tutorial(&mut self) {
        let Some(tutorial) = self.dungeon.tutorial.take() else { return };
        self.dungeon.tutorial_over = true;
        self.turn.moves = tutorial.before.moves();
        say!(self, "Resetting time to move #{}.", self.moves());
        self.objects.last_letter = Some(51);
        for object in self.objects.inventory.clone() {
            self.use_up_all(object);
        }
        for &(object, worn) in tutorial.belongings.iter().rev() {
            self.add_to_inventory_apart(object);
            if !worn.is_empty() {
                self.set_worn(Some(object), worn);
            }
        }
        self.hero = tutorial.before.hero.clone();
        self.monsters.vitals = tutorial.before.monsters.vitals.clone();
        self.objects.spells = tutorial.before.objects.spells.clone();
        self.objects.catalog.discoveries = tutorial.before.objects.catalog.discoveries.clone();
        for &kind in ObjectKind::ALL {
            self.objects.catalog.kinds[kind].called = None;
        }
        self.reset_hunger();
    }

    /// Runs at the end of each turn.
    #[doc(alias = "tutorial_turn", alias = "NHCB_END_TURN")]
    pub(crate) fn coach_in_tutorial(&mut self) {
        let is_hungry = self.hero.nutrition < 148;
        if !is_hungry
            || self.dungeon.tutorial.as_ref().is_none_or(|tutorial| tutorial.taught_eating)
        {
            return;
        }
        self.dungeon.tutorial.iter_mut().for_each(|tutorial| tutorial.taught_eating = true);
        if let Some(ration) = self.object_from_description("blessed food ration") {
            self.place_object(ration, self.hero.pos);
            self.redraw(self.hero.pos);
        }
        self.say(
            "Looks like you're getting hungry.  You'll starve to death, unless you eat something.",
        );
        self.flush_messages();
        say!(self, "Comestibles are eaten with '{}'", self.key_label(Command::Eat));
        self.flush_messages();
    }
}

impl Game<'_> {
    /// Takes the hero, and no pet, from the first level into the tutorial.
    pub(crate) fn enter_tutorial(&mut self) {
        (self.dungeon.came_from, self.dungeon.leave_followers) = (Some(self.here()), true);
        self.schedule_departure(
            self.landmark(Landmark::Tutorial1),
            Passage::Anywhere,
            Some("Entering the tutorial."),
            None,
        );
        self.depart_if_scheduled();
        self.update_vision();
        self.redraw_everything();
        self.dungeon.leave_followers = false;
    }
}
