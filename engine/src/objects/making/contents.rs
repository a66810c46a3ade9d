//! What a new container holds.

use super::{ClassOdds, Roll};
use crate::prelude::*;
use ObjectClass as Class;
use ObjectKind::*;

#[rustfmt::skip]
const BOX_ODDS: ClassOdds = &[
    (18, Class::Gem), (15, Class::Food), (18, Class::Potion), (18, Class::Scroll),
    (12, Class::Spellbook), (7, Class::Coin), (6, Class::Wand), (5, Class::Ring),
    (1, Class::Amulet),
];

impl Game<'_> {
    #[doc(alias = "mkbox_cnts")]
    pub(super) fn fill_container(&mut self, container: ObjectId) {
        let Object { kind, locked, .. } = self[container];
        let most = match kind {
            IceBox => 20,
            Chest => 5 + 2 * i32::from(locked),
            LargeBox => 3 + 2 * i32::from(locked),
            Sack | OilskinSack if self.is_starting_kit() => 0,
            _ => 1,
        };
        for _ in 0..self.rn2(most + 1) {
            let item =
                if kind == IceBox { self.make_frozen_corpse() } else { self.make_loot(kind) };
            self.add_to_container(container, item);
        }
    }

    fn make_frozen_corpse(&mut self) -> ObjectId {
        let corpse = self.make_object(Corpse, Roll::Random);
        self[corpse].age = 0;
        self.stop_timer(TimerKind::CorpseRots, corpse);
        self.stop_timer(TimerKind::CorpseRevives, corpse);
        corpse
    }

    fn make_loot(&mut self, container: ObjectKind) -> ObjectId {
        let class = self.roll_class(BOX_ODDS);
        let item = self.make_random_object(Some(class), Roll::Random);
        if class == Class::Coin {
            let difficulty = self.level_difficulty();
            let coins = self.rnd(difficulty + 2) * self.rnd(75);
            self.set_quantity(item, coins);
        }
        while self[item].kind == Rock {
            self[item].kind = self.random_kind(DilithiumCrystal, Loadstone);
            self.set_quantity(item, 1);
        }
        // The weight of the wand is not corrected.
        while container == BagOfHolding && self[item].kind == WandOfCancellation {
            self[item].kind = self.random_kind(WandOfLight, WandOfLightning);
        }
        item
    }
}
