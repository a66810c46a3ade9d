//! Long games for the benchmarks, and a scale to weigh them on.

use nhrewind_engine::Isaac64;
use nhrewind_sessions::{Launch, Step};
use nhrewind_snapshot::{Inputs, Player, play};

const OPTIONS: &str = "WIZARD=Wizard\nOPTIONS=name:Wizard,role:Valkyrie,race:human,gender:female,\
    align:neutral,!tutorial,!legacy,!autopickup\n";

/// Walks about at random and never dies.
struct Wanderer {
    /// What is typed as one step before the walk.
    opening: Option<String>,
    dice: Isaac64,
    keys_left: usize,
    last_call: u64,
}

impl Player for Wanderer {
    fn next_keys(&mut self, last: &Step, calls: u64) -> Option<String> {
        if self.opening.is_some() {
            return self.opening.take();
        }
        let shows = |text| last.screen.as_ref().is_some_and(|screen| screen.shows(text));
        let key = match self.dice.next_u64() % 9 {
            _ if shows("--More--") => ' ',
            _ if shows("[yn") => 'n',
            roll => char::from(b"hjklyubns"[roll as usize]),
        };
        self.keys_left = self.keys_left.checked_sub(1)?;
        (calls < self.last_call).then(|| key.to_string())
    }
}

/// A game that ends after so many keys or so many calls, whichever comes first.
pub fn game(keys: usize, calls: u64, opening: Option<&str>) -> Inputs {
    let launch = Launch::new(20200, OPTIONS);
    let opening = opening.map(str::to_owned);
    let mut player = Wanderer { opening, dice: Isaac64::new(1), keys_left: keys, last_call: calls };
    let run = play(&Inputs::new(launch.clone(), Vec::new()), &mut player);
    assert_eq!(run.halt, None);
    Inputs::new(launch, run.keys().map(str::to_owned).collect())
}

/// A figure for the memory of the process, on Linux: `VmRSS:` for now, or `VmHWM:` for its peak.
pub fn memory_bytes(figure: &str) -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix(figure))?;
    Some(line.trim_end_matches("kB").trim().parse::<u64>().ok()? << 10)
}
