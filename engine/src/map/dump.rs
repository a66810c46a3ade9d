//! The compact text picture of a level that recordings hold.

use std::fmt::Write;

use crate::prelude::*;

/// One line of a mapdump that lists things, each as a row of numbers.
fn list<T, const N: usize>(out: &mut String, tag: char, items: &[T], row: impl Fn(&T) -> [i64; N]) {
    let rows: Vec<String> =
        items.iter().map(|item| row(item).map(|number| number.to_string()).join(",")).collect();
    let _ = writeln!(out, "{tag}{}", rows.join(";"));
}

macro_rules! numbers {
    ($($value:expr),+ $(,)?) => { [$($value as i64),+] };
}

impl State {
    /// The current level in the mapdump format, with every section.
    pub fn mapdump(&self) -> String {
        let mut out = String::new();
        self.dump_grid(&mut out, 'T', |cell| cell.terrain.index());
        self.dump_grid(&mut out, 'F', |cell| cell.flags.into());
        self.dump_grid(&mut out, 'H', |cell| cell.horizontal.into());
        self.dump_grid(&mut out, 'L', |cell| cell.lit.into());
        self.dump_grid(&mut out, 'R', |cell| cell.room.number());
        self.dump_grid(&mut out, 'W', |cell| cell.flags.into());
        self.dump_hero(&mut out);
        self.dump_objects(&mut out);
        self.dump_monsters(&mut out);
        self.dump_fixtures(&mut out);
        out
    }

    fn dump_grid(&self, out: &mut String, tag: char, value: fn(&Cell) -> usize) {
        const DIGITS: &[u8] = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
        for y in 0..Pos::ROWS {
            out.push(if y == 0 { tag } else { '|' });
            for run in self.level.cells.row(y).chunk_by(|one, next| value(one) == value(next)) {
                let digit = char::from(DIGITS[value(&run[0]).min(DIGITS.len() - 1)]);
                if run.len() >= 3 {
                    let _ = write!(out, "~{},{digit}", run.len());
                } else {
                    out.extend(std::iter::repeat_n(digit, run.len()));
                }
            }
        }
        out.push('\n');
    }

    fn dump_hero(&self, out: &mut String) {
        list(out, 'U', &[&self.hero], |hero| {
            let trap = hero.trap_kind.map_or(0, |kind| kind as i32 + 1);
            numbers![
                hero.pos.x,
                hero.pos.y,
                hero.hp,
                hero.max_hp,
                hero.energy,
                hero.max_energy,
                self.turn.multi,
                hero.trap_time,
                trap,
                self.turn.took_time,
                self.turn.moves,
                self.confused(),
                self.stunned(),
                self.blind(),
                self.hallucinating(),
                self.fumbling(),
            ]
        });
        list(out, 'A', &[&self.turn], |turn| numbers![turn.moves, turn.action]);
    }

    fn dump_objects(&self, out: &mut String) {
        let objects: Vec<&Object> = self
            .level
            .objects
            .floor
            .iter()
            .map(|&id| &self[id])
            .filter(|it| it.pos.on_map())
            .collect();
        list(out, 'O', &objects, |it| numbers![it.pos.x, it.pos.y, it.kind.index(), it.quantity]);
        list(out, 'Q', &objects, |it| {
            const ON_FLOOR: i32 = 1;
            numbers![
                it.ident,
                it.pos.x,
                it.pos.y,
                it.kind.index(),
                it.quantity,
                ON_FLOOR,
                it.cursed,
                it.blessed,
                it.weight,
                it.letter.unwrap_or('\0'),
                it.locked,
                it.broken,
                it.trapped,
                it.no_charge,
            ]
        });
    }

    fn dump_monsters(&self, out: &mut String) {
        let monsters: Vec<&Monster> = self
            .level
            .monsters
            .all
            .iter()
            .map(|&id| &self[id])
            .filter(|it| it.pos.on_map())
            .collect();
        list(out, 'M', &monsters, |it| numbers![it.pos.x, it.pos.y, it.species.index(), it.hp]);
        list(out, 'N', &monsters, |it| {
            let (pose, likeness) = match it.disguise {
                None => (0, 0),
                Some(Disguise::Furniture(symbol)) => (1, symbol.index()),
                Some(Disguise::Object(kind)) => (2, kind.index()),
                Some(Disguise::Monster(species)) => (3, species.index()),
            };
            numbers![
                it.ident,
                it.pos.x,
                it.pos.y,
                it.species.index(),
                it.hp,
                it.max_hp,
                it.tameness,
                it.peaceful,
                it.asleep,
                it.paralyzed_turns,
                !it.paralyzed,
                it.trapped,
                pose | i32::from(it.disguise_seen) << 3,
                likeness,
                it.inventory.len(),
            ]
        });
    }

    fn dump_fixtures(&self, out: &mut String) {
        list(out, 'K', &self.level.traps, |trap| {
            numbers![trap.pos.x, trap.pos.y, trap.kind.number()]
        });
        list(out, 'J', &self.level.traps, |trap| {
            let launch = trap.launch.unwrap_or(Pos::new(-1, -1));
            numbers![
                trap.pos.x,
                trap.pos.y,
                trap.kind.number(),
                trap.seen,
                trap.once,
                trap.made_by_hero,
                launch.x,
                launch.y
            ]
        });
        list(out, 'E', &self.level.engravings, |it| {
            numbers![it.pos.x, it.pos.y, it.kind, it.text.len(), it.indelible, it.guards_objects]
        });
    }
}
