//! Turning a run of the engine into a session.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::Arc;

use nhrewind_engine::{Draw, DrawKind, Event, Halt, Observer, State};
use nhrewind_sessions::{
    Call, Cell, Checkpoint, Cursor, Entry, Function, Grid, HiddenKeys, Mapdump, Marker, Screen,
    Session, Site, Step, Style,
};

use crate::{Inputs, Player, Script};

/// What a hidden key counts for against [`Inputs::key_limit`], where a draw counts for 1.
const HIDDEN_KEY_EFFORT: u64 = 1000;

/// A finished run.
pub(crate) struct Traced {
    pub session: Session,
    pub halt: Halt,
    pub last: State,
}

/// Sees the states of a run that is being traced.
pub(crate) trait Watcher {
    fn draw(&mut self, _state: &State) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    fn rest(&mut self, _state: &State) {}

    fn key(&mut self, _key: u8) {}
}

impl Watcher for () {}

struct Tracer<'a, W> {
    session: Session,
    player: &'a mut dyn Player,
    watcher: &'a mut W,
    hidden_keys: HiddenKeys,
    grids: bool,
    detailed: bool,
    key: Option<String>,
    unread: VecDeque<u8>,
    entries: Vec<Entry>,
    checkpoints: Vec<Checkpoint>,
    /// The state whose screen the latest step has.
    shown: Option<State>,
    /// The work done since the latest key.
    effort: u64,
    key_limit: u64,
    no_detail: Arc<str>,
}

/// Replays the inputs. `detailed` adds the midlog spans and the diagnostics to the trace.
pub fn replay(inputs: &Inputs, detailed: bool) -> Session {
    trace(inputs, &mut Script::of(inputs), &mut (), detailed).session
}

/// Lets a player play the engine, in place of the keys of the inputs.
pub fn play(inputs: &Inputs, player: &mut dyn Player) -> Session {
    trace(inputs, player, &mut (), false).session
}

pub(crate) fn trace(
    inputs: &Inputs,
    player: &mut dyn Player,
    watcher: &mut impl Watcher,
    detailed: bool,
) -> Traced {
    let mut launch = inputs.launch.clone();
    let hidden_keys = std::mem::take(&mut launch.hidden_keys);
    let mut tracer = Tracer {
        session: Session::new("rust", launch),
        player,
        watcher,
        hidden_keys,
        grids: inputs.grids,
        detailed,
        key: None,
        unread: VecDeque::new(),
        entries: Vec::new(),
        checkpoints: Vec::new(),
        shown: None,
        effort: 0,
        key_limit: inputs.key_limit,
        no_detail: Arc::from(""),
    };
    let (halt, state) = nhrewind_engine::start(&inputs.setup(), &mut tracer);
    if halt != Halt::OutOfKeys {
        tracer.end_step(&state);
    }
    // A terminal keeps its last screen once the game has left it.
    while halt == Halt::GameOver && tracer.begin_step(&state) {
        tracer.end_step(&state);
    }
    tracer.session.halt = match halt {
        Halt::OutOfKeys | Halt::GameOver => None,
        Halt::Stopped if tracer.effort > inputs.key_limit => Some(format!(
            "this key would never finish: it has led to over {} draws and rounds",
            inputs.key_limit
        )),
        Halt::MissingText(_) => Some(format!("{halt}; give NetHack's dat folder with --game-data")),
        _ => Some(halt.to_string()),
    };
    tracer.session.fork = (!inputs.fork.is_empty()).then(|| inputs.fork.to_string());
    Traced { session: tracer.session, halt, last: state }
}

fn function_of(kind: DrawKind) -> Function {
    match kind {
        DrawKind::Rn2(n) => Function::Rn2(n),
        DrawKind::Rnd(n) => Function::Rnd(n),
        DrawKind::Rnl(n) => Function::Rnl(n),
        DrawKind::Dice(count, sides) => Function::Dice(count, sides),
        DrawKind::Rne(n) => Function::Rne(n),
        DrawKind::Rnz(n) => Function::Rnz(n),
    }
}

fn shows(state: &State, text: &str) -> bool {
    (0..Screen::ROWS).any(|y| {
        state.screen_row(y).iter().map(|cell| cell.glyph).collect::<String>().contains(text)
    })
}

impl<W> Tracer<'_, W> {
    fn screen_of(&self, state: &State) -> Screen {
        Screen::from_rows(self.session.steps.last().and_then(|step| step.screen.as_ref()), |y| {
            let row = state.screen_row(y);
            let unchanged =
                self.shown.as_ref().is_some_and(|shown| std::ptr::eq(shown.screen_row(y), row));
            (!unchanged).then(|| {
                std::array::from_fn(|x| {
                    let style = Style {
                        color: row[x].color,
                        background: row[x].background,
                        bold: row[x].bold,
                        underline: row[x].underline,
                        inverse: row[x].inverse,
                    };
                    Cell { glyph: row[x].glyph, style: Some(style) }
                })
            })
        })
    }

    fn end_step(&mut self, state: &State) {
        let (mut step, (x, y)) = (Step::default(), state.cursor());
        step.key = self.key.take();
        step.trace = Some(std::mem::take(&mut self.entries));
        step.screen = Some(self.screen_of(state));
        step.cursor = Some(Cursor { x: x as u16, y: y as u16 });
        step.terrain = self.grids.then(|| Grid::from_fn(|x, y| state.square_view(x, y).terrain));
        step.checkpoints = std::mem::take(&mut self.checkpoints);
        step.lacks_text = state.screen_lacks_text();
        self.session.steps.push(step);
        self.shown = Some(state.clone());
    }

    fn begin_step(&mut self, state: &State) -> bool {
        self.key =
            self.session.steps.last().and_then(|last| self.player.next_keys(last, state.calls()));
        self.unread = self
            .key
            .iter()
            .flat_map(|keys| keys.bytes())
            .map(|byte| if byte == b'\r' { b'\n' } else { byte })
            .collect();
        self.effort = 0;
        self.key.is_some()
    }

    fn exert(&mut self, effort: u64) -> ControlFlow<()> {
        self.effort += effort;
        if self.effort > self.key_limit {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

impl<W: Watcher> Observer for Tracer<'_, W> {
    fn key(&mut self, state: &State) -> Option<u8> {
        loop {
            let hidden = |tracer: &mut Self| {
                tracer
                    .hidden_keys
                    .answer(tracer.session.steps.is_empty(), |text| shows(state, text))
                    .filter(|_| tracer.exert(HIDDEN_KEY_EFFORT).is_continue())
            };
            if let Some(key) = self.unread.pop_front().or_else(|| hidden(self)) {
                self.watcher.key(key);
                return Some(key);
            }
            self.end_step(state);
            if !self.begin_step(state) {
                return None;
            }
        }
    }

    fn draw(&mut self, draw: &Draw, _: &[&'static str], state: &State) -> ControlFlow<()> {
        self.entries.push(Entry::Call(Call {
            function: function_of(draw.kind),
            result: draw.result,
            site: Site::Rust(draw.location),
        }));
        self.watcher.draw(state)?;
        self.exert(1)
    }

    fn rest(&mut self, state: &State) -> ControlFlow<()> {
        self.watcher.rest(state);
        self.exert(1)
    }

    fn event(&mut self, event: Event) {
        self.entries.push(Entry::Event(event.to_string().into()));
    }

    fn mapdump(&mut self, name: &str, state: &State) {
        self.diagnostic(&format!("mapdump[{name}]"));
        self.session
            .mapdumps
            .extend(Mapdump::parse(&state.mapdump()).map(|dump| (name.to_owned(), dump)));
    }

    fn phase(&mut self, name: &str, state: &State) {
        if self.grids
            && let Ok(level) = Mapdump::parse(&state.mapdump())
        {
            self.checkpoints.push(Checkpoint {
                phase: name.to_owned(),
                call: Some(state.calls()),
                level: level.by_square(),
            });
        }
    }

    fn wants_diagnostics(&self) -> bool {
        self.detailed
    }

    fn enter(&mut self, span: &'static str) {
        self.entries
            .push(Entry::Enter(Marker { name: span.into(), detail: self.no_detail.clone() }));
    }

    fn exit(&mut self, span: &'static str, result: Option<i32>) {
        let detail =
            result.map_or_else(|| self.no_detail.clone(), |result| format!("={result}").into());
        self.entries.push(Entry::Exit(Marker { name: span.into(), detail }));
    }

    fn diagnostic(&mut self, text: &str) {
        self.entries.push(Entry::Diagnostic(text.into()));
    }

    fn display_draw(&mut self, bound: i32, result: i32) {
        self.entries.push(Entry::Display(format!("drn2({bound})={result}").into()));
    }
}
