//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use nhrewind_hunt::{Length, Style};
use nhrewind_snapshot::{Fork, Subject};

const EXAMPLES: &str = "\
Examples:
  nhrewind game.session.json              open the window at the first divergence
  nhrewind check sessions/                replay a folder and report what differs
  nhrewind show game.session.json         the diagnosis, both traces and both screens
  nhrewind history game.session.json hero.hp --at 3000
  nhrewind show game.session.json --fork 997:force=3
  nhrewind record --nethack ./nethack --level castle -o castle.session.json
  nhrewind hunt --nethack ./nethack --time 30s

Exit status: 0 all matched, 1 a divergence or a halt, 2 bad usage or an unreadable file.";

/// Steps C NetHack and a bit-exact Rust port side by side, and rewinds to the divergent RNG call.
#[derive(Debug, Parser)]
#[command(name = "nhrewind", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// A session, a .nhsnap or a folder to open in the window [default: a bundled sample]
    pub path: Option<PathBuf>,
    /// The RNG call to open at [default: the first divergence]
    #[arg(long, value_name = "N", value_parser = call_number)]
    pub at: Option<u64>,
    #[command(flatten)]
    pub common: Common,
}

/// The flags that every command takes.
#[derive(Debug, Args)]
#[command(next_help_heading = "Options for every command")]
pub struct Common {
    /// Compare with another port's trace, a second recording, an RNG log or a #dumpmap grid
    #[arg(long, global = true, value_name = "TRACE", conflicts_with = "fork")]
    pub against: Option<PathBuf>,
    #[arg(long, global = true, value_name = "CALL:CHANGE")]
    #[arg(help = format!("Tamper with the Rust run at a call: {}", Fork::CHANGES))]
    pub fork: Vec<Fork>,
    /// NetHack's dat folder [default: a dat folder above the session]
    #[arg(long, global = true, value_name = "DIR", env = "NHREWIND_GAME_DATA")]
    pub game_data: Option<PathBuf>,
    /// NetHack's source, for showing the C of a call [default: a copy near the session]
    #[arg(long, global = true, value_name = "DIR", env = "NHREWIND_SOURCE")]
    pub source: Option<PathBuf>,
    /// Megabytes of checkpoints to keep, or "all" to keep the state at every call
    #[arg(long, global = true, value_name = "MB", default_value = "256", value_parser = budget)]
    pub keep: nhrewind_snapshot::Keep,
    /// Print JSON instead of text
    #[arg(long, global = true)]
    pub json: bool,
}

/// The end of a command's help.
fn examples(commands: &[&str]) -> String {
    commands.iter().fold("Examples:".to_owned(), |text, command| text + "\n  nhrewind " + command)
}

fn call_number(text: &str) -> Result<u64, &'static str> {
    text.parse().ok().filter(|&call| call > 0).ok_or("calls are numbered from 1")
}

fn budget(text: &str) -> Result<nhrewind_snapshot::Keep, &'static str> {
    if text == "all" {
        return Ok(nhrewind_snapshot::Keep::EveryCall);
    }
    text.parse()
        .map(|megabytes: usize| nhrewind_snapshot::Keep::Budget(megabytes.saturating_mul(1 << 20)))
        .map_err(|_| "give a number of megabytes, or \"all\"")
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Replay sessions and compare them with their recordings
    #[command(after_help = examples(&[
        "check sessions/",
        "check game.session.json --against port.json --json",
    ]))]
    Check {
        /// Sessions, snapshots, or folders of sessions
        #[arg(required = true)]
        paths: Vec<PathBuf>,
    },
    /// Show the diagnosis, both traces around a call, and both screens
    #[command(after_help = examples(&[
        "show game.session.json",
        "show game.session.json --at 2000 --next mcalcmove --context 3",
    ]))]
    Show {
        /// A session or a snapshot
        session: PathBuf,
        /// The RNG call [default: the first divergence]
        #[arg(long, value_name = "N", value_parser = call_number)]
        at: Option<u64>,
        /// Show the end of this step instead
        #[arg(long, value_name = "STEP", conflicts_with = "at")]
        step: Option<usize>,
        /// First move on to the next call, key, turn, event or difference, over or out of a
        /// span, or to a call that contains this text
        #[arg(long, value_name = "WHAT")]
        next: Option<String>,
        /// The same, backwards
        #[arg(long, value_name = "WHAT", conflicts_with = "next")]
        previous: Option<String>,
        /// How many rows of the traces to show on each side of the call
        #[arg(long, value_name = "ROWS", default_value_t = 10)]
        context: usize,
    },
    /// List the events of both sides, aligned
    #[command(after_help = examples(&["events game.session.json --against port.json"]))]
    Events {
        /// A session or a snapshot
        session: PathBuf,
        /// List the ^repaint entries too
        #[arg(long)]
        repaints: bool,
    },
    /// Write the state at a call
    #[command(after_help = examples(&[
        "export game.session.json --at 997",
        "export game.session.json --at 997 --format bincode -o call997.nhsnap",
    ]))]
    Export {
        /// A session or a snapshot
        session: PathBuf,
        /// The RNG call [default: the first divergence, or the call of a snapshot]
        #[arg(long, value_name = "N", value_parser = call_number)]
        at: Option<u64>,
        /// The form to write
        #[arg(long, value_enum, default_value_t = ExportFormat::Json)]
        format: ExportFormat,
        /// The file to write [default: standard output]
        #[arg(short, long, value_name = "FILE", required_if_eq("format", "bincode"))]
        output: Option<PathBuf>,
    },
    /// List what changed in the state between two calls
    #[command(after_help = examples(&["diff game.session.json --from 2691 --to 2694"]))]
    Diff {
        /// A session or a snapshot
        session: PathBuf,
        /// The earlier call
        #[arg(long, value_name = "N", value_parser = call_number)]
        from: u64,
        /// The later call
        #[arg(long, value_name = "M", value_parser = call_number)]
        to: u64,
    },
    /// List the calls at which a field, cell, monster or object changed
    #[command(after_help = examples(&[
        "history game.session.json hero.hp --at 3000",
        "history game.session.json cell:56,3",
    ]))]
    History {
        /// A session or a snapshot
        session: PathBuf,
        /// hero.hp, cell:X,Y, monster:ID, monster:ID.hp, object:ID, turn, level or state.PATH
        field: Subject,
        /// Look no further than this call
        #[arg(long, value_name = "N", value_parser = call_number)]
        at: Option<u64>,
    },
    /// Compare the recording's checkpoints with the run's, section by section
    #[command(after_help = examples(&["mapdump game.session.json d0l1_001"]))]
    Mapdump {
        /// A session or a snapshot
        session: PathBuf,
        /// The checkpoint to draw [default: list all, and draw the first that differs]
        checkpoint: Option<String>,
    },
    /// Write the Rust run as a v4 session
    #[command(after_help = examples(&["trace game.session.json -o rust.session.json.gz"]))]
    Trace {
        /// A session, of which only the seed, date, options and keys are used
        session: PathBuf,
        /// The file to write, gzipped if its name ends in .gz
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Record a game from your own C NetHack, built with the logging patches
    #[command(after_help = examples(&[
        "record --nethack ./nethack --options role:Monk --skip-intro --keys hhjs -o monk.json",
        "record --nethack ./nethack --level castle -o castle.json",
    ]))]
    Record(RecordArgs),
    /// Let seeded players play new games, and save those that the engine gets wrong
    #[command(after_help = examples(&[
        "hunt --nethack ./nethack --time 30s",
        "hunt --engine-only --player keys --games 100",
    ]))]
    Hunt(HuntArgs),
    /// List the rules of NetHack that the engine lacks
    Unported,
    /// Print a completion script for a shell
    #[command(after_help = examples(&[
        "completions bash > ~/.local/share/bash-completion/completions/nhrewind",
    ]))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// How to run C NetHack.
#[derive(Debug, Args)]
pub struct CArgs {
    /// A NetHack binary built with the Mazes of Menace logging patches
    #[arg(long, value_name = "BINARY", env = "NHREWIND_NETHACK")]
    pub nethack: Option<PathBuf>,
    /// The folder with its data files [default: the binary's folder]
    #[arg(long, value_name = "DIR")]
    pub nethack_dir: Option<PathBuf>,
    /// How long one key may take before the game counts as hung
    #[arg(long, value_name = "TIME", default_value = "30s", value_parser = humantime::parse_duration)]
    pub patience: Duration,
}

#[derive(Debug, Args)]
pub struct RecordArgs {
    #[command(flatten)]
    pub c: CArgs,
    /// The file to write, gzipped if its name ends in .gz
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// Play the seed, date, options and keys of this session again
    #[arg(long, value_name = "SESSION")]
    #[arg(conflicts_with_all = ["options", "nethackrc", "debug", "level", "skip_intro"])]
    pub from: Option<PathBuf>,
    /// Load this special level in debug mode, such as castle or minetn-3
    #[arg(long, value_name = "NAME")]
    pub level: Option<String>,
    /// The keys, after those of --from or --level, with the escapes \n \e \t \\ \x17 and \^W
    #[arg(long, allow_hyphen_values = true, value_parser = nhrewind_sessions::parse_keys)]
    pub keys: Option<String>,
    /// The seed [default: 1]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The date, in US Eastern time [default: 20000110090000]
    #[arg(long, value_name = "YYYYMMDDhhmmss", value_parser = datetime)]
    pub datetime: Option<String>,
    /// NetHack options, such as role:Monk,!autopickup [default: a Valkyrie with DEC graphics]
    #[arg(long, value_name = "LIST")]
    pub options: Vec<String>,
    /// A whole options file, in place of --options and its defaults
    #[arg(long, value_name = "FILE", conflicts_with = "options")]
    pub nethackrc: Option<PathBuf>,
    /// Play in debug mode
    #[arg(long)]
    pub debug: bool,
    /// Dismiss the opening messages before the keys
    #[arg(long)]
    pub skip_intro: bool,
    /// Also record each level at the named phases of its making
    #[arg(long)]
    pub phases: bool,
}

#[derive(Debug, Args)]
pub struct HuntArgs {
    #[command(flatten)]
    pub c: CArgs,
    /// Leave C out even if NHREWIND_NETHACK names it, and look only for halts
    #[arg(long)]
    pub engine_only: bool,
    /// The folder for the failures
    #[arg(short, long, value_name = "DIR", default_value = "hunt-failures")]
    pub output: PathBuf,
    /// Who plays: explorer, items, tourist, champion, commands or keys
    #[arg(long, value_name = "LIST", value_delimiter = ',', default_values_t = Style::USUAL)]
    pub player: Vec<Style>,
    /// Start no game after this time, such as 90s or 2h [default: 1min, unless --games is given]
    #[arg(long, value_name = "TIME", value_parser = humantime::parse_duration)]
    pub time: Option<Duration>,
    /// Play at most this many games
    #[arg(long, value_name = "N")]
    pub games: Option<u64>,
    /// The seed of the first game [default: a new one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The length of a game for explorer, commands and keys
    #[arg(long, value_name = "N", default_value_t = Length::default().keys)]
    pub keys: usize,
    /// The length of a game for items, tourist and champion
    #[arg(long, value_name = "N", default_value_t = Length::default().rounds)]
    pub rounds: usize,
    /// How many games to play at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// How many of the shortest failures to keep for each cause
    #[arg(long, value_name = "N", default_value_t = 3)]
    pub examples: usize,
    /// Save the exact games too
    #[arg(long)]
    pub save_exact: bool,
}

fn datetime(text: &str) -> Result<String, &'static str> {
    let is_date = text.len() == 14 && text.bytes().all(|digit| digit.is_ascii_digit());
    is_date.then(|| text.to_owned()).ok_or("give 14 digits, as in 20000110090000")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ExportFormat {
    /// JSON with stable keys
    Json,
    /// A .nhsnap file, which opens like a session
    Bincode,
    /// C's compact mapdump
    Mapdump,
}
