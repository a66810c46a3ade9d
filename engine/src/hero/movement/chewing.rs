//! Eating a way through rock, doors and bars.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Chewing {
    pub place: (LevelId, Pos),
    effort: i32,
}

impl Game<'_> {
    /// Chews for one move, and says whether the way is still blocked.
    pub(crate) fn still_chewing(&mut self, pos: Pos) -> bool {
        let (cell, tree) = (self[pos], self.is_tree(pos));
        let (boulder, bars) =
            (self.kind_at(ObjectKind::Boulder, pos), cell.terrain == Terrain::IronBars);
        let rock = cell.terrain.is_obstructed() && !tree;
        let (meal, portion, start) = match () {
            () if boulder.is_some() => ("boulder", "a boulder", "on a boulder"),
            () if tree => ("tree", "a tree", "on a tree"),
            () if rock => ("rock", "rock", "a hole in the rock"),
            () if bars => ("bars", "iron bars", "on a bar"),
            () => ("door", "a door", "a hole in the door"),
        };
        if boulder.is_none() && (!self.may_dig(pos) || bars && cell.is_undiggable()) {
            say!(self, "You hurt your teeth on the {}.", if rock { "hard stone" } else { meal });
            self.interrupt();
            return true;
        } else if bars && self.hero.form.is_metallivorous() && self.hero.nutrition > 1500 {
            self.say("You are too full to eat the bars.");
            self.interrupt();
            return true;
        }
        let place = (self.here(), pos);
        let earlier = self.command.chewing.take().filter(|chewing| chewing.place == place);
        let effort =
            earlier.map_or(if rock { 0 } else { 30 }, |it| it.effort) + 30 + self.hero.damage_bonus;
        if earlier.is_none() || effort <= 100 {
            if earlier.is_none() {
                say!(self, "You start chewing {start}.");
            } else if self.options.verbose {
                say!(self, "You continue chewing on the {meal}.");
            }
            self.command.chewing = Some(Chewing { place, effort });
            if self.level.flags.has_town {
                self.watch_digging(None, pos, false);
            }
            return true;
        }
        self.count_meal(&format!("ate for the first time, by chewing through {portion}"));
        self.hero.nutrition += self.rnd(20);
        let Some(boulder) = boulder else {
            self.chew_through(pos);
            return false;
        };
        self.delete_object(boulder);
        self.say("You eat the boulder.");
        self.update_light_block(pos);
        self.redraw(pos);
        cell.terrain.is_obstructed() || self.closed_door(pos) || self.boulder_at(pos)
    }

    fn chew_through(&mut self, pos: Pos) {
        let (cell, flags) = (self[pos], self.level.flags);
        let shop_property =
            (cell.terrain.is_wall() || cell.terrain.is_door()) && self.shop_at(pos).is_some();
        if shop_property {
            self.add_shop_damage(
                pos,
                if cell.terrain.is_door() { 400 } else { 10 * self.plain_strength() },
            );
        }
        let message = if cell.terrain.is_wall() {
            if flags.is_maze {
                self[pos].terrain = Terrain::Floor;
            } else if flags.is_cavernous && !self.in_town(pos) {
                self[pos].terrain = Terrain::Corridor;
            } else {
                self[pos].terrain = Terrain::Door;
                self[pos].set_door(DoorState::NONE);
            }
            "You chew a hole in the wall.".to_owned()
        } else if self.is_tree(pos) {
            self[pos].terrain = Terrain::Floor;
            "You chew through the tree.".to_owned()
        } else if cell.terrain == Terrain::IronBars {
            if self.hero.form.is_metallivorous() {
                self.use_nutrition(-ObjectKind::HeavyIronBall.data().weight);
            }
            self.dissolve_bars(pos);
            if self.hero_at(pos) {
                "You devour the iron bars."
            } else {
                "You eat through the bars."
            }
            .to_owned()
        } else if cell.terrain.is_any_door() {
            let door = if cell.terrain.is_door() { "door" } else { "secret door" };
            let trapped = cell.door().contains(DoorState::TRAPPED);
            self[pos].set_door(if trapped { DoorState::NONE } else { DoorState::BROKEN });
            if trapped {
                self.spring_booby_trap(door, None);
            }
            self[pos].terrain = Terrain::Door;
            if trapped { String::new() } else { format!("You chew through the {door}.") }
        } else {
            self[pos].terrain = Terrain::Corridor;
            "You chew a passage through the rock.".to_owned()
        };
        self.update_light_block(pos);
        self.redraw(pos);
        self.say(&message);
        if shop_property {
            self.pay_for_damage(if cell.terrain.is_door() { "break" } else { "damage" }, false);
        }
    }
}
