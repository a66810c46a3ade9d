//! `nhrewind record`.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, bail, ensure};
use nhrewind_sessions::{HiddenKeys, Launch, Recorder, Session, Typist, printable};
use signal_hook::{consts, flag};

use super::{Outcome, Status};
use crate::cli::{CArgs, Common, RecordArgs};

/// The character and look of a game whose options are not given. `--options` overrides them.
const USUAL_OPTIONS: [&str; 8] = [
    "name:Wizard",
    "role:Valkyrie",
    "race:human",
    "gender:female",
    "align:neutral",
    "!tutorial",
    "suppress_alert:3.4.3",
    "symset:DECgraphics",
];

impl CArgs {
    /// The recorder for the binary, if one is named.
    pub fn recorder(&self, interrupt: &Arc<AtomicBool>) -> Result<Option<Recorder>> {
        let Some(binary) = &self.nethack else { return Ok(None) };
        let mut recorder = Recorder::new(binary, self.nethack_dir.as_deref())?;
        recorder.patience = self.patience;
        recorder.interrupt = interrupt.clone();
        Ok(Some(recorder))
    }
}

/// A flag that the first signal sets, so that we can save and tidy up. The second ends us.
pub fn interrupt_flag() -> Result<Arc<AtomicBool>> {
    let interrupt = Arc::default();
    let signals = [
        consts::SIGINT,
        consts::SIGTERM,
        #[cfg(unix)]
        consts::SIGHUP,
    ];
    for signal in signals {
        flag::register_conditional_default(signal, Arc::clone(&interrupt))?;
        flag::register(signal, Arc::clone(&interrupt))?;
    }
    Ok(interrupt)
}

/// One line for each option, since NetHack refuses an option that is given twice.
fn options_file(given: &[String]) -> String {
    fn name(option: &str) -> &str {
        option.trim_start_matches(['!', ' ']).split([':', '=']).next().unwrap_or_default()
    }
    let given: Vec<_> = given.iter().flat_map(|list| list.split(',')).collect();
    let has = |wanted: &str| given.iter().any(|option| name(option).eq_ignore_ascii_case(wanted));
    // Another role may not be open to the usual race, gender or alignment.
    let usual = USUAL_OPTIONS.into_iter().filter(|usual| !has(name(usual))).map(|usual| {
        let is_free = ["race", "gender", "align"].contains(&name(usual)) && has("role");
        if is_free { format!("{}:random", name(usual)) } else { usual.to_owned() }
    });
    let all = usual.chain(given.iter().map(|option| option.trim().to_owned()));
    all.map(|option| format!("OPTIONS={option}\n")).collect()
}

fn new_game(args: &RecordArgs) -> Result<(Launch, Typist)> {
    let nethackrc = match &args.nethackrc {
        Some(path) => std::fs::read_to_string(path).with_context(|| path.display().to_string())?,
        None => options_file(&args.options),
    };
    let mut launch = Launch::new(args.seed.unwrap_or(1), nethackrc);
    if (args.debug || args.level.is_some()) && !launch.debug_mode() {
        launch.nethackrc = format!("{}\nWIZARD=Wizard\n", launch.nethackrc.trim_end());
    }
    let typist = match &args.level {
        Some(level) => Typist::new(&format!("#wizloaddes\n{level}\n"), HiddenKeys::AtStart),
        None if args.skip_intro => Typist::new("", HiddenKeys::AtStart),
        None => Typist::default(),
    };
    Ok((launch, typist))
}

pub fn run(args: &RecordArgs, common: &Common) -> Result<Outcome> {
    let recorder = args.c.recorder(&interrupt_flag()?)?;
    let mut recorder = recorder.context("name a NetHack binary with --nethack")?;
    recorder.phases = args.phases || args.level.is_some();
    let (mut launch, mut typist) = match &args.from {
        Some(path) => {
            let old = Session::read(path)?;
            recorder.phases |= old.steps.iter().any(|step| !step.checkpoints.is_empty());
            let inputs = nhrewind_snapshot::Inputs::of(&old);
            let mut launch = inputs.with_context(|| path.display().to_string())?.launch;
            launch.seed = args.seed.unwrap_or(launch.seed);
            (launch, Typist::repeating(&old))
        }
        None => new_game(args)?,
    };
    launch.datetime = args.datetime.clone().unwrap_or(launch.datetime);
    typist.extend(args.keys.as_deref().unwrap_or_default());
    if let Some(level) = &args.level {
        ensure!(recorder.has_level(level), "this NetHack has no level file {level}.lua");
    }

    let session = recorder.record(&launch, |last| typist.next_keys(last)).session;
    if let (Some(halt), []) = (&session.halt, &session.steps[..]) {
        bail!("{halt}");
    }
    session.write(&args.output).with_context(|| args.output.display().to_string())?;
    let (steps, calls) = (session.steps.len(), session.calls().count());
    let summary = serde_json::json!({
        "file": args.output.to_string_lossy(), "steps": steps, "rngCalls": calls, "halt": session.halt,
    });
    let text = common.render(&summary, |_| {
        let halt = session.halt.iter().map(|halt| format!("Stopped {}\n", printable(halt)));
        let file = args.output.display();
        halt.chain([format!("Wrote {steps} steps and {calls} RNG calls to {file}\n")]).collect()
    })?;
    Ok(Outcome { text, status: Status::of(session.halt.is_none()) })
}
