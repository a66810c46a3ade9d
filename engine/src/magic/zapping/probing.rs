//! What a wand of probing tells of a monster.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "probe_objchain")]
    pub(super) fn probe_belongings(&mut self, objects: List<ObjectId>) {
        for object in objects {
            self.observe(object);
            let object = &mut self[object];
            if object.kind.is_container() || object.kind == ObjectKind::Statue {
                object.lock_known = true;
                object.contents_known |= !object.is_schroedingers_box();
            }
            object.known |= object.kind == ObjectKind::Tin;
        }
    }

    pub(crate) fn probe_monster(&mut self, monster: MonsterId) {
        self.show_monster_status(monster, self.fray.struck);
        if self.fray.on_tail {
            return;
        }
        if self[monster].inventory.is_empty() {
            let besides = if self.engulfer() == Some(monster) { " besides you" } else { "" };
            say!(
                self,
                "{} is not carrying anything{besides}.",
                capitalize(self.known_name(monster))
            );
        } else {
            self.probe_belongings(self[monster].inventory.clone());
            self.show_possessions(monster, None);
        }
    }
}
