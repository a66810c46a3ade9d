//! The dialog that saves the state at the cursor.

use std::path::{Path, PathBuf};

use egui::{Context, Id, Modal, Ui};

use super::Action;
use super::widgets::{button, field};
use crate::cli::ExportFormat;

const FORMATS: [(ExportFormat, &str, &str); 3] = [
    (ExportFormat::Json, "JSON", "json"),
    (ExportFormat::Mapdump, "Mapdump", "mapdump"),
    (ExportFormat::Bincode, "Snapshot", "nhsnap"),
];

pub struct ExportDialog {
    call: u64,
    format: ExportFormat,
    path: String,
}

impl ExportDialog {
    pub fn new(call: u64) -> Self {
        let path = std::env::current_dir().unwrap_or_default().join(format!("call{call}.json"));
        Self { call, format: ExportFormat::Json, path: path.display().to_string() }
    }

    pub fn show(&mut self, context: &Context, actions: &mut Vec<Action>) {
        let modal = Modal::new(Id::unique("export")).show(context, |ui| self.form(ui, actions));
        actions.extend(modal.should_close().then_some(Action::Cancel));
    }

    fn form(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        ui.strong(format!("Export the state at call {}", self.call));
        ui.horizontal(|ui| {
            for (format, name, extension) in FORMATS {
                if ui.radio_value(&mut self.format, format, name).changed() {
                    self.path =
                        Path::new(&self.path).with_extension(extension).display().to_string();
                }
            }
        });
        let path = PathBuf::from(&self.path);
        ui.horizontal(|ui| {
            field(ui, &mut self.path, "File to write", 380.0);
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if ui.button("Browse…").clicked()
                && let Some(chosen) = rfd::FileDialog::new().set_file_name(name).save_file()
            {
                self.path = chosen.display().to_string();
            }
        });
        ui.horizontal(|ui| {
            let verb = if path.exists() { "Replace the file" } else { "Save" };
            button(ui, verb, Action::Export(self.format, path), actions);
            button(ui, "Cancel", Action::Cancel, actions);
        });
    }
}
