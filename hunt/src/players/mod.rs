//! Seeded players. Each makes a plan whenever the game wants a command, and improvises at any
//! prompt that its plan did not foresee.

mod answers;
mod champion;
mod character;
mod commands;
mod dice;
mod explorer;
mod items;
mod names;
mod tourist;
mod view;
mod walking;

use std::collections::VecDeque;
use std::fmt;
use std::str::FromStr;

use nhrewind_sessions::{Launch, Step};
use nhrewind_snapshot::Player;
use serde::Serialize;

use dice::Dice;
use view::{Prompt, View};
use walking::Atlas;

/// A round that takes more keys than this, on average, is stuck.
const KEYS_PER_ROUND: usize = 250;

/// A way of playing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Style {
    /// Plays an ordinary game: fights, picks up, uses what it finds and descends.
    Explorer,
    /// Wishes for any item and uses it, and creates any monster.
    Items,
    /// Visits depths and special levels.
    Tourist,
    /// Makes a strong hero, who stays to play on deep and special levels.
    Champion,
    /// Gives any command under any options, and any answer.
    Commands,
    /// Presses keys at random, without looking.
    Keys,
}

impl Style {
    /// The players that look at the screen.
    pub const USUAL: [Self; 5] =
        [Self::Explorer, Self::Items, Self::Tourist, Self::Champion, Self::Commands];

    const NAMED: [(&str, Self); 6] = [
        ("explorer", Self::Explorer),
        ("items", Self::Items),
        ("tourist", Self::Tourist),
        ("champion", Self::Champion),
        ("commands", Self::Commands),
        ("keys", Self::Keys),
    ];
}

impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMED[*self as usize].0)
    }
}

impl FromStr for Style {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::NAMED.iter().find(|(known, _)| *known == name).map(|(_, style)| *style);
        known.ok_or_else(|| format!("the players are {}", Self::NAMED.map(|one| one.0).join(", ")))
    }
}

/// How long a game lasts, if the hero does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Length {
    /// The keys of the explorer, and of the players of any command or key.
    pub keys: usize,
    /// The items and monsters that are tried, or the levels that are visited.
    pub rounds: usize,
}

impl Default for Length {
    fn default() -> Self {
        Self { keys: 400, rounds: 8 }
    }
}

/// A command, with the answers that are meant for its prompts.
#[derive(Clone, Debug, Default)]
struct Plan {
    keys: String,
    item: Option<char>,
    line: Option<String>,
    direction: Option<char>,
    /// The keys that move the cursor to a square and pick it.
    aim: Option<String>,
}

impl Plan {
    /// A key or keys, or an extended command if they begin with `#`.
    fn new(command: impl fmt::Display) -> Self {
        let command = command.to_string();
        let keys = if command.contains('#') { command + "\n" } else { command };
        Self { keys, ..Self::default() }
    }

    fn saying(self, line: impl fmt::Display) -> Self {
        Self { line: Some(line.to_string()), ..self }
    }

    fn toward(self, direction: char) -> Self {
        Self { direction: Some(direction), ..self }
    }
}

/// A part of a round.
#[derive(Clone, Debug)]
enum Task {
    Do(Plan),
    /// Gives this command for the item that the hero got last.
    Use(&'static str),
    /// The same, aimed at the floor.
    UseDownward(&'static str),
    /// Plays as the explorer for so many commands.
    Roam(usize),
}

/// One of the players, in the middle of a game.
pub struct Actor {
    style: Style,
    dice: Dice,
    debug_mode: bool,
    keys_left: usize,
    rounds_left: usize,
    /// Keys that are pressed whatever the screen shows, except at a `--More--`.
    typing: VecDeque<char>,
    plan: Plan,
    agenda: VecDeque<Task>,
    /// How many prompts have been answered since the last command.
    answers: usize,
    /// Whether the cursor is choosing a square, which looks just like waiting for a command.
    aiming: bool,
    /// How many screens in a row have had neither a prompt nor a status line.
    lifeless: usize,
    new_item: Option<char>,
    atlas: Atlas,
    itinerary: tourist::Itinerary,
}

impl Actor {
    /// A player, and the character, date and options with which it wants to start.
    pub fn new(style: Style, seed: u64, length: Length) -> (Launch, Self) {
        let mut dice = Dice::new(seed);
        let launch = character::launch(style, seed, &mut dice);
        let by_rounds = matches!(style, Style::Items | Style::Tourist | Style::Champion);
        let mut actor = Self {
            style,
            debug_mode: launch.debug_mode(),
            keys_left: if by_rounds {
                length.rounds.saturating_mul(KEYS_PER_ROUND)
            } else {
                length.keys
            },
            rounds_left: length.rounds,
            typing: VecDeque::new(),
            plan: Plan::default(),
            agenda: VecDeque::new(),
            answers: 0,
            aiming: false,
            lifeless: 0,
            new_item: None,
            atlas: Atlas::default(),
            itinerary: tourist::Itinerary::new(&mut dice),
            dice,
        };
        match style {
            Style::Items => actor.prepare_for_items(),
            Style::Champion => actor.equip_champion(),
            _ => {}
        }
        (launch, actor)
    }

    fn next_key(&mut self, view: &View<'_>) -> Option<char> {
        self.keys_left = self.keys_left.checked_sub(1)?;
        let prompt = view.prompt();
        let is_lifeless = prompt == Prompt::Command && view.status().is_none();
        self.lifeless = if is_lifeless { self.lifeless + 1 } else { 0 };
        if self.lifeless > 2 {
            return None;
        }
        if self.style == Style::Keys {
            return Some(self.random_key());
        }
        self.new_item = view.new_item().or(self.new_item);
        self.aiming |= view.says("For instructions type") || view.says("Move cursor to");
        if prompt == Prompt::More {
            return Some(self.dismissal());
        }
        if self.typing.is_empty() {
            let keys = match prompt {
                Prompt::Command if std::mem::take(&mut self.aiming) => self.aim(),
                Prompt::Command => {
                    self.plan = self.next_plan(view)?;
                    self.answers = 0;
                    self.plan.keys.clone()
                }
                _ => self.answer(&prompt, view),
            };
            self.typing.extend(keys.chars());
        }
        self.typing.pop_front()
    }

    fn next_plan(&mut self, view: &View<'_>) -> Option<Plan> {
        self.atlas.look(view);
        loop {
            match self.agenda.pop_front() {
                Some(Task::Do(plan)) => return Some(plan),
                Some(Task::Use(command)) => {
                    return Some(Plan { item: self.new_item, ..Plan::new(command) });
                }
                Some(Task::UseDownward(command)) => {
                    return Some(Plan { item: self.new_item, ..Plan::new(command).toward('>') });
                }
                Some(Task::Roam(0)) => {}
                Some(Task::Roam(commands)) => {
                    self.agenda.push_front(Task::Roam(commands - 1));
                    return Some(self.explore(view));
                }
                None if self.style == Style::Explorer => return Some(self.explore(view)),
                None if self.style == Style::Commands => return Some(self.any_command(view)),
                None => {
                    self.rounds_left = self.rounds_left.checked_sub(1)?;
                    match self.style {
                        Style::Items => self.item_round(),
                        Style::Champion => self.champion_round(),
                        _ => self.tour_round(),
                    }
                }
            }
        }
    }

    fn then(&mut self, plan: Plan) {
        self.agenda.push_back(Task::Do(plan));
    }

    fn then_roam(&mut self, fewest: usize, most: usize) {
        self.agenda.push_back(Task::Roam(self.dice.between(fewest, most)));
    }
}

impl Player for Actor {
    fn next_keys(&mut self, last: &Step, _: u64) -> Option<String> {
        self.next_key(&View::new(last.screen.as_ref()?, last.cursor?)).map(String::from)
    }
}
