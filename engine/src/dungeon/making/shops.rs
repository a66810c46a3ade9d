//! The kinds of shop, and giving one its keeper and stock.

use super::rooms::SIDES;
use super::shop_names::{self as names, Names};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Ware {
    Anything,
    Class(ObjectClass),
    Kind(ObjectKind),
    Vegetarian,
}

#[doc(alias = "shclass")]
struct Trade {
    name: &'static str,
    /// What the dungeon overview calls it.
    short_name: &'static str,
    percent: i32,
    keepers: Names,
    wares: &'static [(i32, Ware)],
}

const fn trade(
    name: &'static str,
    short_name: &'static str,
    percent: i32,
    keepers: Names,
    wares: &'static [(i32, Ware)],
) -> Trade {
    Trade { name, short_name, percent, keepers, wares }
}

#[doc(alias = "shtypes")]
#[rustfmt::skip]
const TRADES: [Trade; 12] = {
    use ObjectClass::*;
    use ObjectKind::*;
    use Ware::{Anything, Class, Kind, Vegetarian};
    [
        trade("general store", "general store", 42, names::GENERAL, &[(100, Anything)]),
        trade("used armor dealership", "armor shop", 14, names::ARMOR, &[(90, Class(Armor)), (10, Class(Weapon))]),
        trade("second-hand bookstore", "scroll shop", 10, names::BOOKS, &[(90, Class(Scroll)), (10, Class(Spellbook))]),
        trade("liquor emporium", "potion shop", 10, names::LIQUOR, &[(100, Class(Potion))]),
        trade("antique weapons outlet", "weapon shop", 5, names::WEAPONS, &[(90, Class(Weapon)), (10, Class(Armor))]),
        trade("delicatessen", "food shop", 5, names::FOOD, &[
            (83, Class(Food)), (5, Kind(PotionOfFruitJuice)), (4, Kind(PotionOfBooze)), (5, Kind(PotionOfWater)),
            (3, Kind(IceBox)),
        ]),
        trade("jewelers", "ring shop", 3, names::RINGS, &[(85, Class(Ring)), (10, Class(Gem)), (5, Class(Amulet))]),
        trade("quality apparel and accessories", "wand shop", 3, names::WANDS, &[
            (90, Class(Wand)), (5, Kind(LeatherGloves)), (5, Kind(ElvenCloak)),
        ]),
        trade("hardware store", "tool shop", 3, names::TOOLS, &[(100, Class(Tool))]),
        trade("rare books", "bookstore", 3, names::BOOKS, &[(90, Class(Spellbook)), (10, Class(Scroll))]),
        trade("health food store", "vegetarian food shop", 2, names::HEALTH_FOOD, &[
            (70, Vegetarian), (20, Kind(PotionOfFruitJuice)), (4, Kind(PotionOfHealing)),
            (3, Kind(PotionOfFullHealing)), (2, Kind(ScrollOfFoodDetection)), (1, Kind(LumpOfRoyalJelly)),
        ]),
        trade("lighting store", "lighting shop", 0, names::LIGHTING, &[
            (30, Kind(WaxCandle)), (44, Kind(TallowCandle)), (5, Kind(BrassLantern)), (9, Kind(OilLamp)),
            (3, Kind(MagicLamp)), (5, Kind(PotionOfOil)), (2, Kind(WandOfLight)), (1, Kind(ScrollOfLight)),
            (1, Kind(SpellbookOfLight)),
        ]),
    ]
};

impl RoomKind {
    fn trade(self) -> &'static Trade {
        &TRADES[self.index().saturating_sub(Self::GeneralStore.index())]
    }

    #[doc(alias = "shtypes")]
    pub(crate) fn shop_name(self) -> &'static str {
        self.trade().name
    }

    #[doc(alias = "shop_string")]
    pub(crate) fn short_shop_name(self) -> &'static str {
        self.trade().short_name
    }
}

impl Shopkeeper {
    /// The name without the mark that tells of it.
    pub(crate) fn plain_name(&self) -> &str {
        unmarked(&self.name)
    }

    #[doc(alias = "shkname_is_pname")]
    pub(crate) fn has_personal_name(&self) -> bool {
        self.name.starts_with(['-', '+', '='])
    }
}

fn unmarked(name: &str) -> &str {
    name.strip_prefix(['-', '_', '+', '|', '=']).unwrap_or(name)
}

impl State {
    /// Tins and corpses count, since they may be of a plant.
    #[doc(alias = "veggy_item")]
    fn may_be_vegetarian(&self, kind: ObjectKind) -> bool {
        kind.class() == ObjectClass::Food
            && (self.kind_material(kind) == Material::Vegetable
                || matches!(kind, ObjectKind::Egg | ObjectKind::Tin | ObjectKind::Corpse))
    }

    /// Whether a shopkeeper deals in such things.
    #[doc(alias = "saleable")]
    pub(crate) fn deals_in(&self, keeper: MonsterId, object: ObjectId) -> bool {
        let it = &self[object];
        self[keeper].shop().kind.trade().wares.iter().any(|&(_, ware)| match ware {
            Ware::Anything => true,
            Ware::Class(class) => it.class() == class,
            Ware::Kind(kind) => it.kind == kind,
            Ware::Vegetarian => match it.kind {
                ObjectKind::Tin | ObjectKind::Corpse => it.species.map_or(
                    it.kind == ObjectKind::Tin && it.enchantment == 1,
                    Species::is_vegetarian,
                ),
                kind => self.may_be_vegetarian(kind),
            },
        })
    }

    /// Hallucination, which hides his name, is for the caller to consider.
    pub(crate) fn is_izchak(&self, monster: MonsterId) -> bool {
        self[monster].is_shopkeeper
            && self.in_town(self[monster].pos)
            && self[monster].shop().plain_name() == "Izchak"
    }

    /// Whether the keeper would have nowhere to step aside to.
    #[doc(alias = "invalid_shop_shape")]
    fn is_too_narrow_for_shop(&self, room: RoomId) -> bool {
        let floor_near = |centre: Pos| -> Vec<Pos> {
            centre
                .around(1)
                .filter(|&pos| self[room].area.contains(pos) && self[pos].terrain == Terrain::Floor)
                .collect()
        };
        match floor_near(self[room].doors[0])[..] {
            [] => true,
            [post] => floor_near(post).len() == 2,
            _ => false,
        }
    }

    /// A door of the room, and the square just inside it.
    #[doc(alias = "good_shopdoor")]
    fn shop_entrance(&self, room: RoomId) -> Option<(Pos, Pos)> {
        let walls = self[room].area.grown(1);
        self[room].doors.iter().find_map(|&door| {
            let inward = if self[room].irregular {
                SIDES.into_iter().find(|&side| self.is_floor_of(room, door + side))?
            } else {
                let on_wall = [
                    door.x == walls.low.x,
                    door.x == walls.high.x,
                    door.y == walls.low.y,
                    door.y == walls.high.y,
                ];
                -SIDES[on_wall.iter().position(|&is| is)?]
            };
            Some((door, door + inward))
        })
    }
}

impl Game<'_> {
    #[doc(alias = "shkname")]
    pub(crate) fn shopkeeper_name(&mut self, keeper: MonsterId) -> String {
        // The monster's ordinary name is made and thrown away, which draws if it is hallucinated.
        self[keeper].is_shopkeeper = false;
        self.known_name(keeper);
        self[keeper].is_shopkeeper = true;
        if self.hallucinating() && !self.turn.game_over {
            let keepers = TRADES[self.rn2(TRADES.len() as i32 - 1) as usize].keepers;
            return unmarked(self.pick(keepers)).to_owned();
        }
        self[keeper].shop().plain_name().to_owned()
    }

    #[doc(alias = "Shknam")]
    pub(crate) fn shopkeeper_name_cap(&mut self, keeper: MonsterId) -> String {
        capitalize(self.shopkeeper_name(keeper))
    }

    /// One of several choices whose weights add up to `total`.
    fn pick_by_weight<T>(&mut self, total: i32, choices: impl IntoIterator<Item = (i32, T)>) -> T {
        let mut roll = self.rnd(total);
        let mut reached = choices.into_iter().filter(|(weight, _)| {
            roll -= weight;
            roll <= 0
        });
        reached.next().expect("the weights add up to the total").1
    }

    #[doc(alias = "mkshop")]
    pub(super) fn choose_shop(&mut self) {
        let is_fit = |&room: &RoomId| {
            self[room].kind == RoomKind::Ordinary
                && !self.room_has_any_stairs(room)
                && self[room].doors.len() == 1
                && !self.is_too_narrow_for_shop(room)
        };
        let Some(room) = self.outer_rooms().find(is_fit) else { return };
        let area = self[room].area;
        if !self[room].lit {
            area.grown(1).by_column().for_each(|pos| self[pos].lit = true);
            self[room].lit = true;
        }
        let shops = RoomKind::ALL.iter().filter(|kind| kind.is_shop());
        let kind = self.pick_by_weight(100, shops.map(|&kind| (kind.trade().percent, kind)));
        let too_rich = area.width() * area.height() > 20
            && matches!(kind, RoomKind::WandShop | RoomKind::BookShop);
        self[room].kind = if too_rich { RoomKind::GeneralStore } else { kind };
        self[room].fill = Fill::Stock;
        self.mark_room(room);
    }

    #[doc(alias = "stock_room")]
    pub(super) fn stock_shop(&mut self, room: RoomId) {
        let Some((door, post)) = self.shop_entrance(room) else { return };
        let Some(keeper) = self.install_shopkeeper(room, door, post) else { return };
        self.fit_shop_door(self[room].doors[0]);
        let is_shelf = |&pos: &Pos| {
            (!self[room].irregular || self.is_floor_of(room, pos))
                && !self.is_inside_door(room, door, pos)
                && self[pos].terrain.is_room()
        };
        let shelves: Vec<Pos> = self[room].area.by_column().filter(is_shelf).collect();
        let kind = self[room].kind;
        let novel_at = (!self.dungeon.novel_stocked).then(|| self.rnd(shelves.len() as i32));
        for (number, pos) in (1..).zip(shelves) {
            if novel_at == Some(number) && matches!(kind, RoomKind::BookShop | RoomKind::ScrollShop)
            {
                self.make_object_at(ObjectKind::Novel, pos, Roll::Plain);
                self.dungeon.novel_stocked = true;
            } else if !self.maybe_shelve_mimic(pos) {
                self.shelve_ware(kind, pos);
            }
        }
        // Orcus's town is a ghost town.
        if self.on_level(Landmark::Orcus) {
            self.dismiss_monster(keeper);
        }
    }

    fn fit_shop_door(&mut self, door: Pos) {
        if self[door].door() == DoorState::NONE {
            self[door].set_door(DoorState::OPEN);
            self.redraw(door);
        }
        if self[door].terrain == Terrain::SecretDoor {
            self.reveal_secret_door(door);
            self.redraw(door);
        }
        if self[door].door().contains(DoorState::TRAPPED) {
            self[door].set_door(DoorState::LOCKED);
        }
        if self[door].door() == DoorState::LOCKED {
            let in_shop = |side: Direction| {
                !self[door + side].edge
                    && self[door + side].room.id().is_some_and(|room| self[room].kind.is_shop())
            };
            let away = |side: Direction| if in_shop(side) { -1 } else { i32::from(in_shop(-side)) };
            let outside = door.offset(away(Direction::EAST), away(Direction::SOUTH));
            self.engrave_at(outside, "Closed for inventory", EngravingKind::Dust);
            if !matches!(self[outside].terrain, Terrain::Corridor | Terrain::Floor) {
                let indoors =
                    self.landmark_at(self.here()).is_some() || !self.rooms_at(outside).is_empty();
                self[outside].terrain = if indoors { Terrain::Floor } else { Terrain::Corridor };
            }
        }
    }

    fn maybe_shelve_mimic(&mut self, pos: Pos) -> bool {
        self.rn2(100) < self.depth()
            && self.monster_at(pos).is_none()
            && (self.random_of_class(MonsterClass::Mimic)).is_some_and(|mimic| {
                self.make_monster(Some(mimic), Some(pos), Making::empty()).is_some()
            })
    }

    /// What a mimic in a shop might pose as: a kind of object, or a class, or `Err(None)` for
    /// anything.
    #[doc(alias = "get_shop_item")]
    pub(crate) fn random_ware(
        &mut self,
        shop: RoomKind,
    ) -> Result<ObjectKind, Option<ObjectClass>> {
        match self.pick_by_weight(100, shop.trade().wares.iter().copied()) {
            Ware::Kind(kind) => Ok(kind),
            Ware::Class(class) => Err(Some(class)),
            Ware::Vegetarian => Err(Some(ObjectClass::Food)),
            Ware::Anything => Err(None),
        }
    }

    #[doc(alias = "mkshobj_at")]
    fn shelve_ware(&mut self, shop: RoomKind, pos: Pos) {
        match self.random_ware(shop) {
            Ok(kind) => _ = self.make_object_at(kind, pos, Roll::MaybeArtifact),
            Err(_) if shop == RoomKind::HealthFoodShop => self.shelve_health_food(pos),
            Err(class) => _ = self.make_random_object_at(class, pos, Roll::MaybeArtifact),
        }
    }

    #[doc(alias = "mkveggy_at", alias = "shkveg")]
    fn shelve_health_food(&mut self, pos: Pos) {
        let foods = ObjectClass::Food.kinds().iter().filter(|&&kind| self.may_be_vegetarian(kind));
        let foods: Vec<(i32, ObjectKind)> =
            foods.map(|&kind| (self.frequency(kind), kind)).collect();
        let kind = self.pick_by_weight(foods.iter().map(|(weight, _)| weight).sum(), foods);
        let food = self.make_object_at(kind, pos, Roll::MaybeArtifact);
        if kind == ObjectKind::Tin {
            self.make_tin_healthy(food);
        }
    }

    #[doc(alias = "shkinit")]
    fn install_shopkeeper(&mut self, room: RoomId, door: Pos, post: Pos) -> Option<MonsterId> {
        if let Some(squatter) = self.monster_at(post) {
            self.relocate(squatter, Announce::Never);
        }
        let keeper = self.make_monster(Some(Species::Shopkeeper), Some(post), Making::empty())?;
        let kind = self[room].kind;
        self[keeper].shop = Some(Shared::new(Shopkeeper::new(kind, room, self.here(), post, door)));
        self[keeper].is_shopkeeper = true;
        self.set_attitude(keeper, true);
        self[keeper].asleep = false;
        self[keeper].learn_all_traps();
        self[room].resident = Some(keeper);
        let capital = 1000 + 30 * self.rnd(100);
        self.issue_gold(keeper, capital);
        if kind == RoomKind::RingShop {
            self.issue(keeper, ObjectKind::Touchstone);
        }
        let recharges = match kind {
            RoomKind::ToolShop | RoomKind::WandShop => true,
            RoomKind::RingShop => !self.one_in(2),
            RoomKind::GeneralStore => !self.one_in(5),
            _ => false,
        };
        if recharges {
            self.issue(keeper, ObjectKind::ScrollOfCharging);
        }
        self[keeper].shop_mut().name = self.choose_keeper_name(keeper, kind).to_owned();
        Some(keeper)
    }

    /// The name follows from the game's start time and the level, unless it is taken already. It
    /// settles the keeper's sex too.
    #[doc(alias = "nameshk")]
    fn choose_keeper_name(&mut self, keeper: MonsterId, mut kind: RoomKind) -> &'static str {
        if kind == RoomKind::CandleShop && self.on_level(Landmark::Minetown) {
            self[keeper].female = false;
            return "+Izchak";
        }
        let seed = (self.birthday() / 257) as i32;
        let number =
            self[keeper].ident as i32 + self.ledger_number(self.here()) + seed % 13 - seed % 5;
        let number = if number < 0 { number + 18 } else { number } as usize;
        self[keeper].female = number % 2 == 1;
        let mut wanted = number % kind.trade().keepers.len();
        let mut name = "";
        for _ in 0..50 {
            let names = kind.trade().keepers;
            name = if kind == RoomKind::ToolShop {
                self[keeper].female = false;
                self.pick(names)
            } else if let Some(name) = names.get(wanted) {
                name
            } else if let drawn @ 1.. = self.rn2(names.len() as i32) {
                names[drawn as usize - 1]
            } else if kind != RoomKind::GeneralStore {
                kind = RoomKind::GeneralStore;
                continue;
            } else if self[keeper].female {
                "-Lucrezia"
            } else {
                "+Dirk"
            };
            if name.starts_with(['_', '-', '|', '+']) {
                self[keeper].female = name.starts_with(['_', '-']);
            }
            if !self
                .living_monsters()
                .any(|other| self[other].is_shopkeeper && self[other].shop().name == name)
            {
                break;
            }
            wanted = names.len();
        }
        name
    }
}
