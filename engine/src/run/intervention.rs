//! Tampering with a run, to test a theory about it.

use crate::prelude::*;

/// A change made to a run as it reaches a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Intervention {
    /// The call is drawn, and gives this result instead.
    Force(i32),
    /// The call is not drawn or logged, and its rule gets the lowest result.
    Skip,
    /// An `rn2` of this bound is drawn first.
    Draw(i32),
    /// Moves the monster with this id to a column and row.
    MoveMonster(u32, i32, i32),
    /// Takes the monster with this id out of the game.
    RemoveMonster(u32),
    /// Moves the object with this id to a column and row.
    MoveObject(u32, i32, i32),
    /// Takes the object with this id out of the game.
    RemoveObject(u32),
    /// Sets the hit points of the monster with this id.
    MonsterHp(u32, i32),
    /// Sets the hero's hit points.
    HeroHp(i32),
}

fn reject(reason: String) -> ! {
    Halt::BadSetup(format!("the fork {reason}")).raise()
}

impl State {
    fn monster_to_edit(&self, id: u32) -> MonsterId {
        self.monster_with_ident(id)
            .unwrap_or_else(|| reject(format!("names monster #{id}, which is not on the level")))
    }

    fn floor_object_to_edit(&self, id: u32) -> ObjectId {
        let found =
            self.level.objects.floor.iter().copied().find(|&object| self[object].ident == id);
        found.unwrap_or_else(|| reject(format!("names object #{id}, which is not on the floor")))
    }
}

fn square(x: i32, y: i32) -> Pos {
    Some(Pos::new(x, y))
        .filter(|pos| pos.on_map())
        .unwrap_or_else(|| reject(format!("names {x},{y}, which is off the map")))
}

impl Game<'_> {
    /// The next intervention, if it is due at the coming call.
    #[inline]
    pub(crate) fn take_intervention(&mut self) -> Option<Intervention> {
        let &(call, intervention) = self.setup().interventions.get(self.rng.interventions)?;
        (call <= self.rng.calls + 1).then(|| {
            self.rng.interventions += 1;
            intervention
        })
    }

    /// Edits the state directly, so that no draw, event or message comes of it.
    pub(crate) fn edit_state(&mut self, edit: Intervention) {
        match edit {
            Intervention::Force(_) | Intervention::Skip | Intervention::Draw(_) => {}
            Intervention::HeroHp(hp) => {
                *self.current_hp_mut() = hp;
                self.status_changed();
            }
            Intervention::MonsterHp(id, hp) => {
                let monster = self.monster_to_edit(id);
                self[monster].hp = hp.max(1);
            }
            Intervention::MoveMonster(id, x, y) => {
                let (monster, to) = (self.monster_to_edit(id), square(x, y));
                if self.monster_at(to).is_some() || self.hero_at(to) {
                    reject(format!("moves a monster to {to}, which is occupied"));
                }
                self.shift_monster(monster, to);
            }
            Intervention::RemoveMonster(id) => {
                let monster = self.monster_to_edit(id);
                let at = self[monster].pos;
                self.remove_monster(at);
                self[monster].hp = 0;
                self.level.monsters.all.remove_item(&monster);
            }
            Intervention::RemoveObject(id) => {
                let object = self.floor_object_to_edit(id);
                self.remove_object(object);
                self.deallocate(object);
            }
            Intervention::MoveObject(id, x, y) => {
                let (object, to) = (self.floor_object_to_edit(id), square(x, y));
                self.remove_object(object);
                self.level.objects.piles[to].get_or_insert_default().push_front(object);
                self[object].pos = to;
                self.enlist(object, Place::Floor);
                self.update_light_block(to);
            }
        }
    }
}
