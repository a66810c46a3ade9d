//! The window. Panels read a [`View`] and queue [`Action`]s, which are applied after drawing.

mod actions;
mod loading;
mod panels;
#[cfg(test)]
mod tests;
mod theme;
mod timeline;
mod toolbar;
mod view;

use std::path::PathBuf;

use egui::Ui;
use nhrewind_snapshot::Request;

use actions::Action;
use loading::{Loading, Source};
use panels::{Layout, Pane};
use view::View;

const LAYOUT_KEY: &str = "layout";

struct App {
    source: Source,
    loading: Option<Loading>,
    view: Option<View>,
    /// The latest error, or what has just been saved.
    notice: Option<String>,
    layout: Layout,
    controls: toolbar::Controls,
}

/// Whether there is a screen to open a window on.
pub fn has_display() -> bool {
    !cfg!(target_os = "linux")
        || ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .any(|name| std::env::var_os(name).is_some_and(|value| !value.is_empty()))
}

/// Shows a session, or the sample, until the window is closed.
pub fn run(path: Option<PathBuf>, request: Request, at: Option<u64>) -> anyhow::Result<()> {
    let viewport = egui::ViewportBuilder::default().with_inner_size([1280.0, 800.0]);
    let start = move |context: &eframe::CreationContext<'_>| {
        let mut app = App::new(Source { path, request }, at);
        if let Some(layout) =
            context.storage.and_then(|storage| eframe::get_value(storage, LAYOUT_KEY))
        {
            app.layout = layout;
        }
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    eframe::run_native(
        "nhrewind",
        eframe::NativeOptions { viewport, ..Default::default() },
        Box::new(start),
    )
    .map_err(|error| anyhow::anyhow!("the window could not be opened: {error}"))
}

impl App {
    fn new(source: Source, at: Option<u64>) -> Self {
        let loading = Some(Loading::start(source.clone(), at));
        Self {
            source,
            loading,
            view: None,
            notice: None,
            layout: panels::default_layout(),
            controls: toolbar::Controls::default(),
        }
    }

    fn show(&mut self, ui: &mut Ui) {
        self.finish_loading(ui.ctx());
        let mut actions = actions::from_input(ui.ctx());
        egui::Panel::top("toolbar").show(ui, |ui| toolbar::show(ui, self, &mut actions));
        if let Some(view) = &self.view {
            egui::Panel::bottom("timeline").show(ui, |ui| timeline::show(ui, view, &mut actions));
        }
        egui::CentralPanel::default().show(ui, |ui| match &mut self.view {
            Some(view) => panels::show(ui, &mut self.layout, view, &mut actions),
            None => _ = ui.weak("Open a session, or drop one here."),
        });
        actions::show_keys(ui.ctx(), &mut self.controls.keys_shown);
        for action in actions {
            if let Err(error) = self.apply(action, ui.ctx()) {
                self.notice = Some(nhrewind_sessions::printable(&format!("{error:#}")).to_string());
            }
            ui.ctx().request_repaint();
        }
    }

    fn finish_loading(&mut self, context: &egui::Context) {
        let Some(loading) = self.loading.take_if(|loading| loading.is_finished()) else {
            if self.loading.is_some() {
                context.request_repaint_after(std::time::Duration::from_millis(30));
            }
            return;
        };
        match loading.finish() {
            Ok((source, view)) => {
                (self.source, self.view, self.notice) = (source, Some(view), None)
            }
            Err(error) => {
                self.notice = Some(nhrewind_sessions::printable(&format!("{error:#}")).to_string())
            }
        }
    }

    fn reveal(&mut self, pane: Pane) {
        self.layout
            .make_active(|_, tile| matches!(tile, egui_tiles::Tile::Pane(it) if *it == pane));
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, LAYOUT_KEY, &self.layout);
    }
}
