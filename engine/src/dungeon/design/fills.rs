//! What a themed room may be filled with.

use super::vocabulary::*;
use super::{Chore, Design};

impl Builder<'_, '_> {
    #[doc(alias = "themeroom_fill")]
    pub(super) fn themed_fill(&mut self) {
        let lit = self.room.is_some_and(|room| self[room].lit);
        let fills: [(bool, Design); 15] = [
            (true, ice),
            (true, fog),
            (self.level_difficulty() >= 4, boulders),
            (true, spider_nest),
            (true, traps),
            (lit, garden),
            (true, buried_treasure),
            (true, buried_zombies),
            (true, massacre),
            (true, statuary),
            (!lit, |l| _ = l.object(ObjectKind::OilLamp.burning(), ANYWHERE)),
            (true, |l| {
                l.alignments.into_iter().for_each(|god| l.altar(god, Shrine::Untended, ANYWHERE))
            }),
            (true, adventurers_ghost),
            (true, storeroom),
            (true, teleportation_hub),
        ];
        let eligible =
            fills.into_iter().filter(|(eligible, _)| *eligible).map(|(_, fill)| (1, fill));
        if let Some(fill) = self.sample_reservoir(eligible) {
            fill(self);
        }
    }

    /// About three in ten of the room's squares.
    fn some_of_room(&mut self) -> Vec<At> {
        let some = self.sample(30, &self.room_floor());
        self.each(&some)
    }
}

fn ice(l: &mut Builder) {
    let floor = l.room_floor();
    l.paint(Terrain::Ice, &floor);
    if l.percent(25) {
        for pos in floor.by_row() {
            let turns = 1000 - l.level_difficulty() * 100 + l.rn2(1000);
            l.start_timer(turns, TimerKind::IceMelts, pos);
        }
    }
}

fn fog(l: &mut Builder) {
    let floor = l.room_floor();
    l.monsters(floor.count() / 4, Species::FogCloud.asleep());
    l.make_lasting_cloud(floor.by_column());
}

fn boulders(l: &mut Builder) {
    for at in l.some_of_room() {
        if l.percent(50) {
            l.object(ObjectKind::Boulder, at);
        } else {
            l.trap(TrapKind::RollingBoulder, at);
        }
    }
}

fn spider_nest(l: &mut Builder) {
    for at in l.some_of_room() {
        let spider = l.level_difficulty() > 8 && l.percent(80);
        l.trap(TrapPlan { spider, ..TrapKind::Web.into() }, at);
    }
}

fn traps(l: &mut Builder) {
    use TrapKind::*;
    let [kind, ..] =
        l.shuffled([Arrow, Dart, FallingRock, BearTrap, LandMine, SleepingGas, Rust, AntiMagic]);
    let squares = l.some_of_room();
    l.traps_at(kind, &squares);
}

fn garden(l: &mut Builder) {
    let floor = l.room_floor();
    for _ in 0..floor.count() / 6 {
        l.monster(Species::WoodNymph.asleep(), ANYWHERE);
        if l.percent(30) {
            l.feature(Terrain::Fountain, ANYWHERE);
        }
    }
    l.dungeon.workshop.chores.push(Chore::Hedge(Box::new(floor)));
}

fn buried_treasure(l: &mut Builder) {
    let chest = l.container(ObjectKind::Chest.buried(), ANYWHERE, |l| {
        let count = l.dice(3, 4);
        l.objects(count, ANY_OBJECT);
    });
    let signpost = Chore::Signpost(l[chest].pos);
    l.dungeon.workshop.chores.push(signpost);
}

fn buried_zombies(l: &mut Builder) {
    use Species::*;
    let mut dead = vec![Kobold, Gnome, Orc, Dwarf, Elf, Human, Ettin, Giant];
    dead.truncate(match l.level_difficulty() {
        ..4 => 4,
        4..7 => 6,
        _ => 8,
    });
    for _ in 0..l.scope().width() * l.scope().height() / 2 {
        l.shuffle(&mut dead);
        let corpse = l.object(ObjectKind::Corpse.of(dead[0]).buried(), ANYWHERE);
        l.stop_timer(TimerKind::CorpseRots, corpse);
        let turns = l.roll(990, 1010);
        l.stop_timer(TimerKind::CorpseZombifies, corpse);
        l.start_timer(turns, TimerKind::CorpseZombifies, corpse);
    }
}

fn massacre(l: &mut Builder) {
    use Species::*;
    #[rustfmt::skip]
    const VICTIMS: [Species; 27] = [
        Apprentice, Warrior, Ninja, Thug, Hunter, Acolyte, Abbot, Page, Attendant, Neanderthal, Chieftain,
        Student, Wizard, Valkyrie, Tourist, Samurai, Rogue, Ranger, Cleric, Cleric, Monk, Knight, Healer,
        CaveDweller, CaveDweller, Barbarian, Archeologist,
    ];
    let mut victim = l.pick(&VICTIMS);
    for _ in 0..l.dice(5, 5) {
        if l.percent(10) {
            victim = l.pick(&VICTIMS);
        }
        l.object(ObjectKind::Corpse.of(victim), ANYWHERE);
    }
}

fn statuary(l: &mut Builder) {
    let statues = l.dice(5, 5);
    l.objects(statues, ObjectKind::Statue);
    let living = l.roll(1, 3);
    l.traps(living, TrapKind::Statue);
}

fn adventurers_ghost(l: &mut Builder) {
    let at = l.any_of(&l.room_floor());
    l.monster(Species::Ghost.asleep().waiting(), at);
    let gear: [(i32, &[ObjectPlan]); 6] = [
        (65, &[ObjectKind::Dagger.plan()]),
        (55, &[ObjectClass::Weapon.plan()]),
        (45, &[ObjectKind::Bow.plan(), ObjectKind::Arrow.plan()]),
        (65, &[ObjectClass::Armor.plan()]),
        (20, &[ObjectClass::Ring.plan()]),
        (20, &[ObjectClass::Scroll.plan()]),
    ];
    for (chance, pieces) in gear {
        if l.percent(chance) {
            pieces.iter().for_each(|piece| _ = l.object(piece.not_blessed(), at));
        }
    }
}

/// The squares that are drawn only set the number of chests.
fn storeroom(l: &mut Builder) {
    for _ in l.some_of_room() {
        if l.percent(25) {
            l.object(ObjectKind::Chest, ANYWHERE);
        } else {
            l.monster(MonsterClass::Mimic.posing_as(ObjectKind::Chest), ANYWHERE);
        }
    }
}

fn teleportation_hub(l: &mut Builder) {
    let mut floor = l.only(Terrain::Floor, &l.room_floor());
    for _ in 0..l.roll(2, 4) {
        if let Some(pos) = l.take_square(&mut floor).filter(|pos| pos.x > l.scope().low.x) {
            l.dungeon.workshop.chores.push(Chore::Teleporter(pos));
        }
    }
}
