//! The two plans that the levels between a quest's landmarks share.

use crate::dungeon::design::vocabulary::*;

/// Lit, ragged islands.
pub(super) const MARSH: Caves =
    Caves { rock: Terrain::Pool, smoothed: false, walled: false, lit: Some(true), ..Caves::MINES };

/// Caves with both stairs and so many objects, ready for their monsters and traps.
pub(super) fn caverns(l: &mut Builder, caves: Caves, objects: i32) {
    l.rules(Rule::MAZE | Rule::NO_FLIP);
    l.caves(caves);
    l.both_stairs();
    l.objects(objects, ANY_OBJECT);
}

/// Six rooms with these dwellers. Each of the last four has so many traps.
pub(super) fn six_rooms(l: &mut Builder, traps: i32, dwellers: [&[MonsterPlan]; 6]) {
    // The stairs, the objects made before the traps, the traps, and the objects made after them.
    let furnishings = [
        (Some(Vertical::Up), 1, 0, 0),
        (None, 2, 0, 0),
        (None, 1, traps, 1),
        (Some(Vertical::Down), 1, traps, 0),
        (None, 2, traps, 0),
        (None, 1, traps, 0),
    ];
    for ((stairs, before, traps, after), dwellers) in furnishings.into_iter().zip(dwellers) {
        l.room(ROOM, |l| {
            if let Some(way) = stairs {
                l.stairs(way, ANYWHERE);
            }
            l.objects(before, ANY_OBJECT);
            l.traps(traps, TrapPlan::ANY);
            l.objects(after, ANY_OBJECT);
            dwellers.iter().for_each(|&dweller| _ = l.monster(dweller, ANYWHERE));
        });
    }
    l.make_corridors();
}
