//! The Oracle of Delphi.

use crate::dungeon::design::vocabulary::*;

pub(super) fn oracle(l: &mut Builder) {
    l.rules(Rule::NO_FLIP);
    l.room(ROOM.at(3, 3).size(11, 9).centred().lit(), |l| {
        #[rustfmt::skip]
    l.objects_at(ObjectKind::Statue.of_any(MonsterClass::Centaur).historic(), &[
        (0, 0), (0, 8), (10, 0), (10, 8), (5, 1), (5, 7), (2, 4), (8, 4),
    ]);
        l.room(ROOM.kind(RoomKind::Delphi).at(4, 3).size(3, 3).lit(), |l| {
            l.feature(Terrain::Fountain, (0, 1));
            l.feature(Terrain::Fountain, (1, 0));
            l.feature(Terrain::Fountain, (1, 2));
            l.feature(Terrain::Fountain, (2, 1));
            l.monster(Species::Oracle, (1, 1));
            l.wall_door(Door::Doorway, None);
        });
        l.monsters(2, ANY_MONSTER);
    });
    l.room(ROOM, |l| {
        l.stairs(Vertical::Up, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.stairs(Vertical::Down, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monsters(2, ANY_MONSTER);
    });
    l.room(ROOM, |l| {
        l.objects(2, ANY_OBJECT);
        l.monster(ANY_MONSTER, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monster(ANY_MONSTER, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monster(ANY_MONSTER, ANYWHERE);
    });
    l.make_corridors();
}
