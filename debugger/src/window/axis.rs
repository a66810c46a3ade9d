//! The timeline's scale, on which each call takes one unit and each key a few more.

use nhrewind_snapshot::Case;

use super::view::Cursor;

/// The room for a key, so that a step without calls can be seen and reached.
const KEY: u64 = 12;

pub struct Axis {
    /// The first call of each step, and one past the last call.
    first_calls: Vec<u64>,
}

impl Axis {
    pub fn of(case: &Case) -> Self {
        let steps = case.recording.session().steps.len().max(case.leading().session().steps.len());
        Self {
            first_calls: (0..=steps.max(1)).map(|it| case.leading().first_call_of(it)).collect(),
        }
    }

    pub fn last_step(&self) -> usize {
        self.first_calls.len() - 2
    }

    pub fn length(&self) -> f64 {
        self.start_of(self.last_step() + 1)
    }

    pub fn start_of(&self, step: usize) -> f64 {
        let step = step.min(self.last_step() + 1);
        (self.first_calls[step] - 1 + step as u64 * KEY) as f64
    }

    pub fn position_of(&self, Cursor { call, step }: Cursor) -> f64 {
        call.saturating_add((step as u64 + 1) * KEY) as f64 - 0.5
    }

    pub fn step_at(&self, position: f64) -> usize {
        let (mut low, mut high) = (0, self.last_step());
        while low < high {
            let middle = (low + high).div_ceil(2);
            if self.start_of(middle) <= position { low = middle } else { high = middle - 1 }
        }
        low
    }

    pub fn cursor_at(&self, position: f64) -> Cursor {
        let step = self.step_at(position);
        let call = (position.ceil() as u64).saturating_sub((step as u64 + 1) * KEY);
        let call = call.max(self.first_calls[step]).min(self.first_calls[step + 1] - 1);
        Cursor { call: call.max(1), step }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_moment_is_found_at_its_own_position() {
        // Step 1 draws nothing.
        let axis = Axis { first_calls: vec![1, 4, 4, 6] };
        for (step, call) in [(0, 1), (0, 3), (1, 3), (2, 4), (2, 5)] {
            let cursor = Cursor { step, call };
            assert_eq!(axis.cursor_at(axis.position_of(cursor)), cursor);
        }
        assert_eq!(axis.cursor_at(-5.0), Cursor { step: 0, call: 1 });
        assert_eq!(axis.cursor_at(1e9), Cursor { step: 2, call: 5 });
    }
}
