//! The verdict and the diagnosis, under any word of progress or error.

use std::time::Duration;

use egui::{RichText, Ui};
use nhrewind_sessions::{Report, printable};

use super::widgets::button;
use super::{Action, App, theme};

/// The outcome of the latest action.
pub enum Notice {
    Done(String),
    Error(String),
}

impl Notice {
    pub fn error(error: &anyhow::Error) -> Self {
        Self::Error(printable(&format!("{error:#}")).into_owned())
    }
}

pub fn show(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    if let Some(view) = &app.view {
        verdict(ui, &view.case.report, actions);
    }
    if let Some(loading) = &app.loading {
        ui.horizontal(|ui| {
            ui.label(format!("Replaying: {} calls", loading.progress.calls()));
            button(ui, "Cancel", Action::Cancel, actions);
        });
        ui.ctx().request_repaint_after(Duration::from_millis(50));
    }
    match &app.notice {
        Some(Notice::Done(text)) => _ = ui.label(text),
        Some(Notice::Error(text)) => {
            _ = ui.colored_label(theme::warning(ui), format!("Error: {text}"))
        }
        None => {}
    }
    ui.add_space(2.0);
}

fn verdict(ui: &mut Ui, report: &Report, actions: &mut Vec<Action>) {
    ui.horizontal_wrapped(|ui| {
        let was_run = report.diagnosis.is_some() || report.passed;
        let color = if was_run { theme::verdict(ui, report.passed) } else { theme::warning(ui) };
        ui.label(RichText::new(crate::text::standing(report)).color(color).strong());
        ui.strong(&report.session);
        ui.colored_label(color, report.summary());
        if let Some(fork) = &report.fork {
            ui.colored_label(theme::warning(ui), format!("Forked run: {fork}"));
            button(ui, "Remove fork", Action::Unfork, actions);
        }
    });
    let sentences = crate::text::explanation(report);
    if !sentences.is_empty() {
        ui.strong(sentences.join(" "));
    }
}
