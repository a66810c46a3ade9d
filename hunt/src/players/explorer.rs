//! An ordinary game: fight, pick up, use what is found, and go down.

use super::view::{Spot, View};
use super::walking::{DIRECTIONS, is_monster, is_object, neighbours};
use super::{Actor, Plan, Style};

/// What the explorer does between steps, the commoner things more than once.
const PASTIMES: &str = "e e q q r r z z a a t t f w w W W P P T R d Z Z s s s s i : , \x04 \x04 \x18 \
    E x Q c o _ 5s 12. #pray #chat #sit #loot #force #dip #turn #jump #ride #untrap #enhance \
    #offer #twoweapon #tip p D A \\ \x0f ;";

impl Actor {
    pub(super) fn explore(&mut self, view: &View<'_>) -> Plan {
        let whim = if self.style == Style::Explorer { 12 } else { 4 };
        if let Some(plan) = self.fight(view).or_else(|| self.react(view)) {
            return plan;
        }
        if self.dice.percent(whim) {
            return Plan::new(self.dice.word(PASTIMES));
        }
        let Some(key) = self.way_on(view).filter(|_| self.dice.percent(96)) else {
            if self.dice.percent(15) {
                self.atlas.forgive();
            }
            return Plan::new(if self.dice.percent(20) { 's' } else { self.dice.key(DIRECTIONS) });
        };
        self.atlas.try_step(view.cursor, key);
        match self.dice.below(100) {
            0..6 => Plan::new(key.to_ascii_uppercase()),
            6 => Plan::new(format!("{}{key}", self.dice.key("gGmF"))),
            _ => Plan::new(key),
        }
        .toward(key)
    }

    /// Attacks a neighbour. One that looks like a pet is mostly left alone.
    fn fight(&mut self, view: &View<'_>) -> Option<Plan> {
        let (key, _) = neighbours(view.cursor).find(|&(_, spot)| {
            let glyph = view.cell(spot).glyph;
            is_monster(glyph) && self.dice.percent(if "dfu".contains(glyph) { 20 } else { 85 })
        })?;
        Some(match self.dice.below(100) {
            0..4 => Plan::new('\x04').toward(key),
            4..10 => Plan::new(self.dice.key("tfzZ")).toward(key),
            _ => Plan::new(key),
        })
    }

    /// Does what the message or the square suggests.
    fn react(&mut self, view: &View<'_>) -> Option<Plan> {
        let dice = &mut self.dice;
        if view.says("door is locked") || view.says("WHAMM") {
            let command = if dice.percent(80) { '\x04' } else { 'a' };
            return Some(Plan::new(command).toward(self.plan.direction?));
        }
        if view.says("see here") && dice.percent(75) {
            return Some(Plan::new(match () {
                () if view.says("corpse") => dice.word("e e ,"),
                () if view.says("chest") || view.says("box") => {
                    dice.word("#loot #loot #force #untrap")
                }
                () => ",",
            }));
        }
        if let Some(item) = view.new_item().filter(|_| dice.percent(50)) {
            let uses =
                [("potion", "q"), ("scroll", "r"), ("book", "r"), ("wand", "z"), ("ring", "P")];
            let usual = uses.into_iter().find(|(kind, _)| view.says(kind)).map(|(_, key)| key);
            let command = usual.unwrap_or_else(|| dice.word("W W a e w t P"));
            return Some(Plan { item: Some(item), ..Plan::new(command) });
        }
        if view.status().is_some_and(|status| status.contains("Hungry")) && dice.percent(20) {
            return Some(Plan::new('e'));
        }
        let uses = match self.atlas.furniture_at(view.cursor)? {
            '>' => ">",
            '{' => "q q #dip",
            '_' => "d #pray #offer",
            _ => "#sit",
        };
        dice.percent(if uses == ">" { 90 } else { 65 }).then(|| Plan::new(dice.word(uses)))
    }

    /// The step towards a sight, the edge of the known map, or the stairs.
    fn way_on(&self, view: &View<'_>) -> Option<char> {
        let atlas = &self.atlas;
        let glyph = |spot: Spot| view.cell(spot).glyph;
        let stairs = || atlas.way_to(view, |spot| atlas.furniture_at(spot) == Some('>'));
        let sight = |spot| is_object(glyph(spot)) || atlas.furniture_at(spot).is_some();
        let edge = |spot| neighbours(spot).any(|(_, beside)| glyph(beside) == ' ');
        let hurry = if atlas.stay > 60 { stairs() } else { None };
        hurry
            .or_else(|| {
                atlas.way_to(view, |spot| atlas.is_new(spot) && (sight(spot) || edge(spot)))
            })
            .or_else(stairs)
    }
}
