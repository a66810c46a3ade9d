//! The panels, and how they dock.

mod checkpoints;
mod glyphs;
mod inspector;
mod map;
mod screens;
mod traces;

use egui::Ui;
use egui_tiles::{Linear, LinearDir, TileId, Tiles, Tree, UiResponse};
use serde::{Deserialize, Serialize};

use super::{Action, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pane {
    Screens,
    Traces,
    Map,
    Inspector,
    Checkpoints,
}

pub type Layout = Tree<Pane>;

pub fn default_layout() -> Layout {
    let mut tiles = Tiles::default();
    let [upper, traces, side] =
        [&[Pane::Screens, Pane::Checkpoints][..], &[Pane::Traces], &[Pane::Map, Pane::Inspector]]
            .map(|panes| {
                let tabs = panes.iter().map(|&pane| tiles.insert_pane(pane)).collect();
                tiles.insert_tab_tile(tabs)
            });
    let lower =
        tiles.insert_container(Linear::new_binary(LinearDir::Horizontal, [traces, side], 0.58));
    let root =
        tiles.insert_container(Linear::new_binary(LinearDir::Vertical, [upper, lower], 0.52));
    Tree::new(egui::Id::unique("panels"), root, tiles)
}

struct Panels<'a> {
    view: &'a mut View,
    actions: &'a mut Vec<Action>,
}

impl egui_tiles::Behavior<Pane> for Panels<'_> {
    fn pane_ui(&mut self, ui: &mut Ui, _: TileId, pane: &mut Pane) -> UiResponse {
        match pane {
            Pane::Screens => screens::show(ui, self.view),
            Pane::Traces => traces::show(ui, self.view, self.actions),
            Pane::Map => map::show(ui, self.view, self.actions),
            Pane::Inspector => inspector::show(ui, self.view, self.actions),
            Pane::Checkpoints => checkpoints::show(ui, self.view),
        }
        UiResponse::None
    }

    fn tab_title_for_pane(&mut self, pane: &Pane) -> egui::WidgetText {
        format!("{pane:?}").into()
    }

    fn simplification_options(&self) -> egui_tiles::SimplificationOptions {
        egui_tiles::SimplificationOptions { all_panes_must_have_tabs: true, ..Default::default() }
    }
}

pub fn show(ui: &mut Ui, layout: &mut Layout, view: &mut View, actions: &mut Vec<Action>) {
    layout.ui(&mut Panels { view, actions }, ui);
}
