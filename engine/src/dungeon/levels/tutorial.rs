//! The tutorial.

use super::signs::{burned_sign, explain_control_keys, sign};
use crate::dungeon::design::vocabulary::*;

const LESSONS_MAP: &str = "
---------------------------------------------------------------------------
|-.--|.......|......|..S....|.F.......|.............|.......|.............|
|.-..........|......|--|....|.F.....|.|S-------.....|.....................|
||.--|.......|..T......|....|.F.....|.|.......|.....|.......|.............|
||.|.|.......|......|-.|....|.F.....|.|.......|.....|--------.............|
||.|.|.......|......||.|-.-----------.-.......|-S----.....................|
|-+-S---------..---.||........................|...|.......................|
|......|          |.-------------------.......|...|....--S----............|
|......|  ######  |.........|      |..S.......|...|....|.....|............|
|----.-| -+-   #  |.....---.|######+..|.......S...|....|.....|............|
|----+----.----+---.|.--|.|.|#     ------------...|....|.....F............|
|........|.|......|.|...F...|#  ........|.....+...|....|.....|............|
|.P......-S|......|------.---# .........|.....|...|....-------........----|
|..........|......+.|...|.|.S# ..--S-----.....|LLL|..................|..| |
|.W......---......|.|.|.|.|.|# ..|......|.....|LLL|..................|..--|
|....Z.L.S.F......|.|.|.|.---#   |......+.....|...|..................|..|.|
|........|--......|...|.....|####+......|.....|...+..................||...|
---------------------------------------------------------------------------";

#[doc(alias = "tut-1")]
pub(super) fn lessons(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_FLIP | Rule::QUIET);
    l.map(LESSONS_MAP);
    l.light((1, 1, 73, 16));
    l.undiggable(&Selection::all());
    l.arrive_within(Zone::at(9, 3));
    (l.options.mention_walls, l.options.mention_decor, l.options.lit_corridor) = (true, true, true);
    sign(l, (9, 3), "Move around with {movewest} {movesouth} {movenorth} {moveeast}");
    sign(
        l,
        (5, 2),
        "Move diagonally with {movesouthwest} {movenortheast} {movesoutheast} {movenorthwest}",
    );
    if l.role() == Role::Knight {
        sign(l, (12, 1), "Knights can jump with '{jump}'");
    }
    sign(l, (2, 4), "Some actions may require multiple tries before succeeding");
    sign(l, (2, 5), "Open the door by moving into it");
    l.door(Door::Closed, (2, 6));
    sign(l, (2, 7), "Close the door with '{close}'");
    sign(l, (4, 5), "You can leave the tutorial via the magic portal.");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (4, 4));
    sign(l, (5, 9), "This door is locked. Kick it with '{kick}'");
    l.door(Door::Locked, (5, 10));
    explain_control_keys(l, (6, 8), "kick");
    sign(l, (5, 12), "Look around the map with '{glance}', press ESC when you're done");
    sign(l, (10, 13), "Use '{search}' to search for secret doors");
    sign(l, (10, 15), "Wrong secret");
    sign(l, (10, 10), "Behind this door is a dark corridor");
    let door = l.either(50, Door::Locked, Door::Closed);
    l.door(door, (10, 9));
    l.darken(&l.matching("#"));
    l.darken(&l.matching(" "));
    let door = l.either(50, Door::Locked, Door::Closed);
    l.door(door, (15, 10));
    sign(l, (15, 11), "There are four traps next to you! Search for them.");
    let spots = l.shuffled([(14, 11), (14, 12), (15, 12), (16, 12), (16, 11)]);
    for at in spots.into_iter().take(4) {
        let kind = l.either(50, TrapKind::SleepingGas, TrapKind::SqueakyBoard);
        l.trap(TrapPlan { victim: false, ..kind.into() }, at);
    }
    sign(l, (15, 15), "Some traps can be disabled with '{untrap}'");
    l.trap(TrapPlan { spider: false, ..TrapKind::Web.into() }, (15, 16));
    l.door(Door::Closed, (18, 13));
    sign(l, (19, 13), "Pick up items with '{pickup}'");
    let armor =
        if l.role() == Role::Monk { ObjectKind::LeatherGloves } else { ObjectKind::LeatherArmor };
    l.object(armor.cursed().enchanted(0), (19, 14));
    sign(l, (19, 15), "Wear armor with '{wear}'");
    l.object(ObjectKind::Dagger.not_cursed().enchanted(0), (21, 15));
    sign(l, (21, 14), "Wield weapons with '{wield}'");
    sign(l, (22, 13), "Hit monsters by walking into them.");
    l.monster(Species::Lichen.waiting().uncounted(), (23, 15));
    sign(
        l,
        (24, 16),
        "Now you know the very basics. You can leave the tutorial via the magic portal.",
    );
    sign(l, (26, 16), "Step into this portal to leave the tutorial");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (27, 16));
    sign(l, (25, 13), "Push boulders by moving into them");
    l.object(ObjectKind::Boulder, (25, 12));
    sign(l, (27, 9), "Take off armor with '{takeoff}'");
    l.object(ObjectKind::ScrollOfRemoveCurse.blessed(), (23, 11));
    sign(l, (22, 11), "Some items have shuffled descriptions, different each game");
    sign(
        l,
        (23, 11),
        "Pick up this scroll, read it with '{read}', and try to remove the armor again",
    );
    sign(l, (19, 10), "Another magic portal, a way to leave this tutorial");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (19, 11));
    let count = l.roll(50, 99);
    l.object(ObjectKind::Rock.times(count), (14, 5));
    let count = l.roll(10, 30);
    l.object(ObjectKind::Rock.times(count), (15, 5));
    let count = l.roll(10, 30);
    l.object(ObjectKind::Rock.times(count), (14, 4));
    let count = l.roll(30, 60);
    l.object(ObjectKind::Rock.times(count), (15, 6));
    let count = l.roll(30, 60);
    l.object(ObjectKind::Rock.times(count), (14, 6));
    l.object(ObjectKind::Boulder, (14, 6));
    let door = l.either(50, Door::Open, Door::Closed);
    l.door(door, (20, 3));
    sign(l, (21, 3), "Avoid being burdened, it slows you down");
    sign(l, (22, 3), "Drop items with '{drop}'");
    sign(l, (22, 4), "You can drop partial stacks by prefixing the item slot letter with a number");
    l.monster(Species::YellowMold.waiting().uncounted(), (26, 2));
    sign(l, (25, 5), "Throw items with '{throw}'");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (21, 1));
    l.monster(Species::Wolf.hostile().waiting().uncounted(), (29, 2));
    sign(l, (37, 4), "Missiles, such as rocks, work better when fired from appropriate launcher");
    l.object(ObjectKind::Sling.not_cursed().enchanted(9), (37, 3));
    sign(l, (37, 3), "Wield the sling");
    sign(l, (36, 1), "Use '{fire}' to fire missiles with the wielded launcher");
    sign(l, (35, 4), "Firing launches items from your quiver; Use '{quiver}' to put items in it");
    sign(l, (33, 4), "You can wait a turn with '{wait}'");
    l.door(Door::Closed, (38, 6));
    sign(l, (39, 6), "You loot containers with '{loot}'");
    l.container(ObjectKind::LargeBox.untrapped().broken(), (41, 6), |l| {
        l.object(ObjectKind::WandOfSecretDoorDetection.enchanted(30), ANYWHERE);
    });
    sign(l, (42, 6), "Containers can also be emptied with '{tip}'");
    sign(l, (45, 6), "Magic wands are used with '{zap}'");
    l.door(Door::Doorway, (35, 9));
    sign(l, (34, 9), "You can run by prefixing a movement key with '{run}'");
    l.door(Door::Doorway, (33, 16));
    sign(l, (35, 15), "Travel across the level with '{travel}'");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (27, 14));
    burned_sign(l, (48, 1), "Use '{eat}' to eat edible things");
    l.object(ObjectKind::Apple.not_cursed(), (50, 3));
    l.object(ObjectKind::CandyBar.not_cursed(), (50, 3));
    l.object(ObjectKind::Corpse.of(Species::Lichen).not_cursed(), (50, 3));
    l.door(Door::Closed, (46, 11));
    burned_sign(l, (43, 11), "Use '{twoweapon}' to use two weapons at once");
    l.object(ObjectKind::Knife.uncursed(), (43, 13));
    l.object(ObjectKind::Dagger.blessed(), (43, 14));
    burned_sign(l, (43, 16), "Swap weapons quickly with '{swap}'");
    l.door(Door::Random, (40, 15));
    l.object(ObjectKind::RingOfLevitation.not_cursed(), (48, 7));
    burned_sign(l, (48, 10), "Put on accessories with '{puton}'");
    burned_sign(l, (48, 16), "Remove accessories with '{remove}'");
    l.door(Door::Closed, (50, 16));
    burned_sign(l, (58, 9), "Use '{down}' to go down the stairs");
    l.stairs(Vertical::Down, (58, 10));
    explain_control_keys(l, (64, 4), "down");
    burned_sign(l, (65, 3), "UNDER CONSTRUCTION");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (66, 2));
    burned_sign(l, (69, 12), "Can't get through?  You're carrying too much.");
    l.objects_at(ObjectKind::Boulder, &[(71, 16), (72, 16), (73, 16)]);
    l.trap(TrapKind::TrapDoor, (73, 15));
    sign(l, (60, 2), "Spellcasting");
    if l.hero.max_energy < 5 {
        sign(l, (59, 2), "Unfortunately you don't have enough energy to cast spells.");
    }
    sign(l, (57, 2), "Pick up the spellbook with '{pickup}'");
    l.object(ObjectKind::SpellbookOfLight.blessed(), (57, 2));
    sign(l, (55, 2), "Read the spellbook with '{read}'");
    sign(l, (53, 2), "Use '{cast}' to cast a spell");
    l.darken((53, 1, 59, 3));
    sign(l, (72, 2), "You \"quaff\" potions with '{quaff}'");
    l.object(ObjectKind::PotionOfObjectDetection.blessed(), (72, 2));
}

const WAY_OUT_MAP: &str = "
--------------
|............|
|............|
|............|
|............|
|............|
|............|
--------------";

#[doc(alias = "tut-2")]
pub(super) fn way_out(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_FLIP | Rule::QUIET);
    l.map(WAY_OUT_MAP);
    l.light((1, 1, 73, 16));
    l.stairs(Vertical::Up, (2, 2));
    burned_sign(l, (1, 1), "Use '{up}' to go up the stairs");
    l.trap(TrapPlan { seen: true, ..TrapKind::MagicPortal.into() }, (11, 5));
    l.undiggable(&Selection::all());
}
