//! The `nhrewind` command.

fn main() -> std::process::ExitCode {
    nhrewind::run()
}
