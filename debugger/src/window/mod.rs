//! The window. Panels read a `View` and queue `Action`s, which are applied after drawing. Whatever
//! may take longer than a frame runs on another thread.

mod actions;
mod axis;
mod banner;
mod bindings;
mod export;
mod folder;
mod jobs;
mod loading;
mod memory;
mod panels;
mod theme;
mod timeline;
mod toolbar;
mod view;
mod widgets;

use std::path::PathBuf;

use egui::Ui;
use nhrewind_snapshot::Request;

use actions::Action;
use banner::Notice;
use export::ExportDialog;
use folder::Folder;
use jobs::Workers;
use loading::{Loading, Source};
use memory::Memory;
use panels::{Panels, Scene};
use timeline::Timeline;
use toolbar::Toolbar;
use view::View;

/// The debugger.
pub struct App {
    workers: Workers,
    source: Source,
    loading: Option<Loading>,
    view: Option<View>,
    folder: Option<Folder>,
    notice: Option<Notice>,
    export: Option<ExportDialog>,
    memory: Memory,
    toolbar: Toolbar,
    timeline: Timeline,
    panels: Panels,
}

/// Whether there is a screen to open a window on.
pub(crate) fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    !cfg!(target_os = "linux") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")
}

/// Shows a session, a folder or the sample, until the window is closed.
pub(crate) fn run(path: Option<PathBuf>, request: Request, at: Option<u64>) -> anyhow::Result<()> {
    // The replay goes on while the graphics start.
    let mut app = App::new(path, request, at);
    let viewport = egui::ViewportBuilder::default().with_inner_size([1280.0, 800.0]);
    let start = move |context: &eframe::CreationContext<'_>| {
        theme::apply(&context.egui_ctx);
        context.storage.inspect(|&storage| app.restore(storage));
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("nhrewind", options, Box::new(start))
        .map_err(|error| anyhow::anyhow!("the window could not be opened: {error}"))
}

impl App {
    /// Starts to open a session, a snapshot or a folder. With no path it opens the sample.
    pub fn new(path: Option<PathBuf>, request: Request, at: Option<u64>) -> Self {
        let mut app = Self {
            workers: Workers::default(),
            source: Source::new(None, request),
            loading: None,
            view: None,
            folder: None,
            notice: None,
            export: None,
            memory: Memory::default(),
            toolbar: Toolbar::default(),
            timeline: Timeline::default(),
            panels: Panels::default(),
        };
        match path {
            Some(folder) if folder.is_dir() => app.open_folder(folder),
            path => app.load(at, |source| source.path = path),
        }
        app
    }

    /// Takes up the layout, recent files, bookmarks and watches of an earlier run.
    pub fn restore(&mut self, storage: &dyn eframe::Storage) {
        self.memory = Memory::read(storage);
    }

    /// Whether another thread is still working out something to show.
    pub fn is_busy(&self) -> bool {
        self.workers.are_busy()
    }

    /// Draws one frame.
    pub fn show(&mut self, ui: &mut Ui) {
        self.workers.wake(ui.ctx());
        self.finish_loading();
        let mut actions = bindings::pressed(ui.ctx());
        if self.loading.is_none() && self.source.has_changed(ui.ctx()) {
            actions.push(Action::Reload);
        }
        if let Some(view) = &mut self.view {
            view.refresh(&self.memory.notes(&self.source).watches);
        }
        self.draw(ui, &mut actions);
        for action in actions {
            if let Err(error) = self.apply(action, ui.ctx()) {
                self.notice = Some(Notice::error(&error));
            }
            ui.ctx().request_repaint();
        }
    }

    fn draw(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        egui::Panel::top("toolbar").show(ui, |ui| {
            self.toolbar.show(ui, self.view.as_ref(), &self.memory.recent, actions);
            banner::show(ui, self, actions);
        });
        if let Some(folder) = &mut self.folder {
            egui::Panel::left("folder")
                .default_size(260.0)
                .show(ui, |ui| folder.show(ui, self.source.path.as_deref(), actions));
        }
        let Some(view) = &self.view else {
            egui::CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| ui.weak("Open a session, or drop one here."));
            });
            return;
        };
        let (layout, notes) = self.memory.layout_and_notes(&self.source);
        let mut scene = Scene { view, notes, actions };
        egui::Panel::bottom("timeline").show(ui, |ui| self.timeline.show(ui, &mut scene));
        egui::CentralPanel::default()
            .frame(egui::Frame::NONE.fill(ui.visuals().panel_fill))
            .show(ui, |ui| self.panels.show(ui, layout, &mut scene));
        if let Some(dialog) = &mut self.export {
            dialog.show(ui.ctx(), actions);
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        self.memory.write(storage);
    }

    fn auto_save_interval(&self) -> std::time::Duration {
        std::time::Duration::from_secs(5)
    }
}
