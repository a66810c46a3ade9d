//! The game's process, on a pseudo-terminal.
//!
//! The patched game flushes its output and then writes to a pipe just before it waits for a key.
//! That output may still be on its way through the terminal, so we send a fence after it by the
//! same road, and read until the fence comes out. No step depends on timing.

use std::fs::{File, OpenOptions};
use std::io::{self, Read, Write};
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use filedescriptor::{POLLIN, pollfd};
use nix::fcntl::OFlag;
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::signal::{Signal, killpg};
use nix::sys::termios::{self, InputFlags, LocalFlags, SetArg};
use nix::sys::time::TimeValLike;
use nix::unistd::Pid;
use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize};

use super::playground::{MAPDUMPS, PHASE_LOG, PROMPTS, Playground, RNG_LOG};
use super::{Doing, RecordError, Recorder};
use crate::{Launch, Screen};

/// A control character that NetHack never prints. Being one byte, it is never half written.
const FENCE: u8 = 0x1e;

/// The last line of what the game writes to the pipe begins with this.
const PROMPT_END: &[u8] = b"---CURSOR:";

/// How often a wait looks at the clock and at the interrupt flag.
const GLANCE: Duration = Duration::from_millis(100);

/// The only variables that pass from our environment to the game's.
const INHERITED: &str = "PATH TERMINFO TERMINFO_DIRS TZDIR LD_LIBRARY_PATH NETHACK_RNGLOG_DISP \
    NETHACK_REPAINT_TRACE NETHACK_EXP_TRACE NETHACK_EVENT_RUNSTEP NETHACK_EVENT_TEST_MOVE \
    NETHACK_COSMIC_DISPLAY_LOGS NETHACK_LUA_RNGLOG_CTX";

/// Less than any terminal holds of unread input.
const TYPE_AHEAD: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Logging {
    On,
    Off,
}

pub(super) struct Process {
    child: Box<dyn Child + Send + Sync>,
    exit: Option<ExitStatus>,
    terminal: Box<dyn MasterPty + Send>,
    /// The game's end of the terminal. We do not hold it open, so that its closing shows.
    game_side: PathBuf,
    keyboard: Box<dyn Write + Send>,
    display: Box<dyn Read + Send>,
    /// Open for writing too, so that it never reads as ended.
    prompts: File,
    output: Vec<u8>,
    patience: Duration,
    interrupt: Arc<AtomicBool>,
}

/// Paths are relative, so that the playground's random name never reaches the screen.
fn command(
    recorder: &Recorder,
    launch: &Launch,
    playground: &Playground,
    logging: Logging,
) -> CommandBuilder {
    let mut command = CommandBuilder::new(&recorder.binary);
    command.cwd(playground.path());
    command.args(launch.player_name().into_iter().flat_map(|name| ["-u", name]));
    command.args(launch.debug_mode().then_some("-D"));
    command.env_clear();
    for name in INHERITED.split(' ') {
        std::env::var_os(name).into_iter().for_each(|value| command.env(name, value));
    }
    let settings = [
        ("HOME", "."),
        ("NETHACKDIR", "."),
        ("MAIL", "no-mailbox"),
        ("TERM", "xterm-256color"),
        ("TZ", "America/New_York"),
        ("NETHACK_SEED", &launch.seed.to_string()),
        ("NETHACK_FIXED_DATETIME", &launch.datetime),
        ("NETHACK_NO_DELAY", "1"),
    ];
    let logs = [
        ("NETHACK_RNGLOG", RNG_LOG),
        ("NETHACK_MAPDUMP_DIR", MAPDUMPS),
        ("NETHACK_DUMPSNAP", if recorder.phases { PHASE_LOG } else { "" }),
        ("NOMUX_SCREEN_FILE", PROMPTS),
    ];
    for (name, value) in settings.iter().chain(logs.iter().filter(|_| logging == Logging::On)) {
        command.env(name, value);
    }
    command
}

/// The processor time of all the child processes that have been waited for.
pub(super) fn time_of_children() -> io::Result<Duration> {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
    let time = usage.user_time() + usage.system_time();
    Ok(Duration::from_micros(time.num_microseconds().unsigned_abs()))
}

/// Which of the sources can be read, after a wait for any of them.
fn readable<const N: usize>(sources: [RawFd; N], wait: Duration) -> io::Result<[bool; N]> {
    let mut sources = sources.map(|fd| pollfd { fd, events: POLLIN, revents: 0 });
    match filedescriptor::poll(&mut sources, Some(wait)) {
        Err(filedescriptor::Error::Poll(error)) if error.kind() == io::ErrorKind::Interrupted => {
            Ok([false; N])
        }
        Err(error) => Err(io::Error::other(error)),
        Ok(_) => Ok(sources.map(|source| source.revents != 0)),
    }
}

fn open_without_waiting(path: &Path) -> io::Result<File> {
    let flags = OFlag::O_NOCTTY | OFlag::O_NONBLOCK;
    OpenOptions::new().read(true).write(true).custom_flags(flags.bits()).open(path)
}

/// Makes each byte reach the game at once as a key: no line editing, signals or flow control.
fn pass_every_key(game_side: &Path) -> io::Result<()> {
    let terminal = open_without_waiting(game_side)?;
    let mut settings = termios::tcgetattr(&terminal)?;
    settings.local_flags -= LocalFlags::ICANON | LocalFlags::ISIG | LocalFlags::IEXTEN;
    settings.input_flags -= InputFlags::IXON;
    Ok(termios::tcsetattr(&terminal, SetArg::TCSANOW, &settings)?)
}

fn ends_prompt(written: &[u8]) -> bool {
    let last_line = written.strip_suffix(b"\n").and_then(|all| all.rsplit(|&b| b == b'\n').next());
    last_line.is_some_and(|line| line.starts_with(PROMPT_END))
}

/// Appends what can be read at once, and says whether there was anything.
fn read_some(from: &mut impl Read, onto: &mut Vec<u8>) -> io::Result<bool> {
    let mut buffer = [0; 8192];
    let length = from.read(&mut buffer)?;
    onto.extend(&buffer[..length]);
    Ok(length > 0)
}

impl Process {
    pub(super) fn spawn(
        recorder: &Recorder,
        launch: &Launch,
        playground: &Playground,
        logging: Logging,
    ) -> Result<Self, RecordError> {
        let spawn = || -> Result<_, Box<dyn std::error::Error + Send + Sync>> {
            let (rows, cols) = (Screen::ROWS as u16, Screen::COLUMNS as u16);
            let size = PtySize { rows, cols, ..PtySize::default() };
            let pair = portable_pty::native_pty_system().openpty(size)?;
            let game_side = pair.master.tty_name().ok_or("the terminal has no name")?;
            pass_every_key(&game_side)?;
            Ok(Self {
                prompts: open_without_waiting(&playground.path().join(PROMPTS))?,
                keyboard: pair.master.take_writer()?,
                display: pair.master.try_clone_reader()?,
                child: pair.slave.spawn_command(command(recorder, launch, playground, logging))?,
                exit: None,
                terminal: pair.master,
                game_side,
                output: Vec::new(),
                patience: recorder.patience,
                interrupt: recorder.interrupt.clone(),
            })
        };
        spawn().map_err(io::Error::other).doing(recorder.binary.display())
    }

    /// Types a key and waits for its outcome. A game that has ended ignores it.
    pub(super) fn press(&mut self, key: u8) -> Result<(), RecordError> {
        if self.exit.is_some() {
            return Ok(());
        }
        self.keyboard.write_all(&[key]).doing("typing a key")?;
        self.settle()
    }

    /// Collects output until the game waits for a key or ends.
    pub(super) fn settle(&mut self) -> Result<(), RecordError> {
        let started = Instant::now();
        let (mut prompt, mut fenced) = (Vec::new(), false);
        while !(fenced && self.output.pop_if(|last| *last == FENCE).is_some()) {
            if self.interrupt.load(Ordering::Relaxed) {
                return Err(RecordError::Interrupted);
            }
            let sources = [self.display_fd(), self.prompts.as_raw_fd()];
            let [has_output, has_prompt] =
                readable(sources, GLANCE).doing("waiting for NetHack")?;
            if has_output && !read_some(&mut self.display, &mut self.output).doing("its screen")? {
                return self.end().doing("ending NetHack");
            }
            if has_prompt {
                read_some(&mut self.prompts, &mut prompt).doing("its pipe")?;
            }
            if !fenced && ends_prompt(&prompt) {
                fenced = self.send_fence().doing("its terminal")?;
            } else if !fenced && started.elapsed() > self.patience
                || started.elapsed() > self.patience.saturating_mul(2)
            {
                return Err(RecordError::Hung(self.patience));
            }
        }
        Ok(())
    }

    /// Types keys without waiting for prompts, until all are used or the game ends. The game
    /// reads ahead, so only its reading of one more key shows that it is through with the others.
    pub(super) fn type_ahead(&mut self, keys: &[u8]) -> Result<(), RecordError> {
        for batch in keys.chunks(TYPE_AHEAD).chain([&b"\x1b"[..]]) {
            self.keyboard.write_all(batch).doing("typing keys")?;
            self.output.clear();
            let started = Instant::now();
            while self.has_unread_keys().doing("its terminal")? {
                let glance = Duration::from_millis(1);
                if self.interrupt.load(Ordering::Relaxed) {
                    return Err(RecordError::Interrupted);
                } else if started.elapsed() > self.patience {
                    return Err(RecordError::Hung(self.patience));
                } else if readable([self.display_fd()], glance).doing("waiting for NetHack")?[0]
                    && !read_some(&mut self.display, &mut self.output).doing("its screen")?
                {
                    return self.end().doing("ending NetHack");
                }
            }
        }
        Ok(())
    }

    fn has_unread_keys(&self) -> io::Result<bool> {
        let terminal = open_without_waiting(&self.game_side)?;
        Ok(readable([terminal.as_raw_fd()], Duration::ZERO)?[0])
    }

    fn display_fd(&self) -> RawFd {
        self.terminal.as_raw_fd().unwrap_or(-1)
    }

    /// Says whether the fence was sent. It is not while the terminal is full of unread output.
    fn send_fence(&self) -> io::Result<bool> {
        match open_without_waiting(&self.game_side)?.write(&[FENCE]) {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => Ok(false),
            written => Ok(written? == 1),
        }
    }

    /// Kills whatever is left of the game and its children. A game that has exited keeps its status.
    fn end(&mut self) -> io::Result<()> {
        if self.exit.is_none() {
            // The game leads a group of its own, and holds its id until it is waited for.
            if let Some(id) = self.child.process_id() {
                _ = killpg(Pid::from_raw(id.cast_signed()), Signal::SIGKILL);
            }
            self.exit = Some(self.child.wait()?);
        }
        Ok(())
    }

    pub(super) fn take_output(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.output)
    }

    /// How the game ended, if it ended badly.
    pub(super) fn failure(&self) -> Option<String> {
        let exit = self.exit.as_ref().filter(|exit| !exit.success())?;
        Some(exit.signal().map_or(format!("exit status {}", exit.exit_code()), str::to_owned))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.end();
    }
}
