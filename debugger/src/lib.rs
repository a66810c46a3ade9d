//! The command line and the window of nhrewind. This library serves the binary and its tests;
//! programs should use `nhrewind-snapshot`.

mod cli;
mod commands;
mod sample;
mod text;
#[cfg(feature = "window")]
pub mod window;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

/// Runs the command line that the process was given.
pub fn run() -> ExitCode {
    // A fault in the engine is caught and reported with its step, so the usual notice is noise.
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let in_engine = panic.location().is_some_and(|place| place.file().contains("engine"));
        if !in_engine || std::env::var_os("RUST_BACKTRACE").is_some() {
            usual(panic);
        }
    }));
    let printed = commands::run(cli::Cli::parse()).and_then(|outcome| {
        match anstream::stdout().write_all(outcome.text.as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(outcome.status),
        }
    });
    ExitCode::from(printed.unwrap_or_else(|error| {
        anstream::eprintln!("nhrewind: {}", nhrewind_sessions::printable(&format!("{error:#}")));
        commands::Status::Unusable
    }) as u8)
}
