//! The verdict on many sessions.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{FirstDivergence, Report, now};
use crate::{Fault, Metrics};

/// The sum of many reports.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Aggregate {
    /// When it was made.
    pub timestamp: String,
    /// How many files there were.
    pub sessions: usize,
    /// How many passed.
    pub passed: usize,
    /// How many did not, the unreadable ones included.
    pub failed: usize,
    /// The sum of the metrics.
    pub totals: Metrics,
    /// Each file that did not pass.
    pub failures: Vec<Failure>,
    /// What stops the most sessions, worst first.
    pub blockers: Vec<Blocker>,
}

/// A file that did not pass.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Failure {
    /// The name of the file.
    pub session: String,
    /// Where it first goes wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_divergence: Option<FirstDivergence>,
    /// The verdict in one line.
    pub summary: String,
    /// Why it could not be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

/// A C function, unported rule or channel at which sessions first go wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Blocker {
    /// What it is.
    pub cause: String,
    /// How many sessions it stops.
    pub sessions: usize,
}

/// A file that could not be read.
#[derive(Clone, Debug)]
pub struct Unreadable {
    /// The name of the file.
    pub session: String,
    /// Why not.
    pub error: String,
}

impl Report {
    /// What stops this session: an unported rule, the C function of the divergence, or a channel.
    pub fn blocker(&self) -> Option<String> {
        let fault = self.diagnosis.as_ref().and_then(|diagnosis| diagnosis.fault);
        match (&self.first_divergence, &self.halt) {
            (_, Some(halt)) if fault.is_none_or(|fault| fault == Fault::Halt) => Some(halt.clone()),
            (Some(first), _) => {
                Some(first.c_function.clone().unwrap_or_else(|| format!("({})", first.channel)))
            }
            _ => None,
        }
    }
}

impl Aggregate {
    /// Sums up reports.
    pub fn new(results: &[Result<Report, Unreadable>]) -> Self {
        let mut totals = Metrics::default();
        let mut failures = Vec::new();
        let mut blocked = BTreeMap::<_, usize>::new();
        for result in results {
            match result {
                Ok(report) => {
                    totals += report.metrics;
                    if let Some(cause) = report.blocker() {
                        *blocked.entry(cause).or_default() += 1;
                    }
                    failures.extend((!report.passed).then(|| Failure {
                        session: report.session.clone(),
                        first_divergence: report.first_divergence.clone(),
                        summary: report.summary(),
                        error: None,
                    }));
                }
                Err(Unreadable { session, error }) => failures.push(Failure {
                    session: session.clone(),
                    first_divergence: None,
                    summary: "unreadable".to_owned(),
                    error: Some(error.clone()),
                }),
            }
        }
        let mut blockers: Vec<_> =
            blocked.into_iter().map(|(cause, sessions)| Blocker { cause, sessions }).collect();
        blockers.sort_by_key(|blocker| std::cmp::Reverse(blocker.sessions));
        Self {
            timestamp: now(),
            sessions: results.len(),
            passed: results.len() - failures.len(),
            failed: failures.len(),
            totals,
            failures,
            blockers,
        }
    }
}
