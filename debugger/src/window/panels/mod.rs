//! The panels, and how they dock.

mod bookmarks;
mod checkpoints;
mod events;
mod glyphs;
mod inspector;
mod map;
mod plot;
mod rows;
mod screens;
mod source;
mod state;
mod traces;

use egui::Ui;
use egui_tiles::{Linear, LinearDir, SimplificationOptions, Tile, TileId, Tiles, Tree, UiResponse};
use serde::{Deserialize, Serialize};

use super::actions::Go;
use super::memory::Notes;
use super::view::Moment;
use super::{Action, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pane {
    Screens,
    Checkpoints,
    Source,
    Traces,
    Events,
    Inspector,
    Map,
    State,
    Bookmarks,
}

pub type Layout = Tree<Pane>;

pub fn default_layout() -> Layout {
    use Pane::*;
    let mut tiles = Tiles::default();
    let groups =
        [[Screens, Checkpoints, Source], [Traces, Events, Inspector], [Map, State, Bookmarks]];
    let [upper, left, right] = groups.map(|panes| {
        let tabs = panes.map(|pane| tiles.insert_pane(pane));
        tiles.insert_tab_tile(tabs.into())
    });
    let lower =
        tiles.insert_container(Linear::new_binary(LinearDir::Horizontal, [left, right], 0.6));
    let root =
        tiles.insert_container(Linear::new_binary(LinearDir::Vertical, [upper, lower], 0.51));
    Tree::new(egui::Id::unique("panels"), root, tiles)
}

/// Brings a panel's tab to the front.
pub fn reveal(layout: &mut Layout, pane: Pane) {
    layout.make_active(|_, tile| matches!(tile, Tile::Pane(it) if *it == pane));
}

/// What a panel draws from, and where it queues what the user asks for.
pub struct Scene<'a> {
    pub view: &'a View,
    pub notes: &'a mut Notes,
    pub actions: &'a mut Vec<Action>,
}

impl<'a> Scene<'a> {
    pub fn go(&mut self, go: Go) {
        self.actions.push(Action::Go(go));
    }

    /// The game at the cursor. If there can be none, this says why.
    fn moment(&self, ui: &mut Ui) -> Option<&'a Moment> {
        if let Err(error) = self.view.case.states() {
            ui.weak(format!("There is no game state to show. {error}."));
        }
        self.view.moment()
    }
}

/// What each panel remembers about the open session.
#[derive(Default)]
pub struct Panels {
    checkpoints: checkpoints::Checkpoints,
    source: source::Source,
    traces: traces::Traces,
    events: events::Events,
    inspector: inspector::Inspector,
    map: map::Map,
    state: state::StateTree,
}

impl Panels {
    pub fn show(&mut self, ui: &mut Ui, layout: &mut Layout, scene: &mut Scene<'_>) {
        layout.ui(&mut Docked { panels: self, scene }, ui);
    }
}

struct Docked<'a, 'b> {
    panels: &'a mut Panels,
    scene: &'a mut Scene<'b>,
}

impl egui_tiles::Behavior<Pane> for Docked<'_, '_> {
    fn pane_ui(&mut self, ui: &mut Ui, _: TileId, pane: &mut Pane) -> UiResponse {
        let Self { panels, scene } = self;
        egui::Frame::NONE.inner_margin(4).show(ui, |ui| match pane {
            Pane::Screens => screens::show(ui, scene.view),
            Pane::Checkpoints => panels.checkpoints.show(ui, scene),
            Pane::Source => panels.source.show(ui, scene),
            Pane::Traces => panels.traces.show(ui, scene),
            Pane::Events => panels.events.show(ui, scene),
            Pane::Inspector => panels.inspector.show(ui, scene),
            Pane::Map => panels.map.show(ui, scene),
            Pane::State => panels.state.show(ui, scene),
            Pane::Bookmarks => bookmarks::show(ui, scene),
        });
        UiResponse::None
    }

    fn tab_title_for_pane(&mut self, pane: &Pane) -> egui::WidgetText {
        format!("{pane:?}").into()
    }

    fn tab_bar_height(&self, _: &egui::Style) -> f32 {
        20.0
    }

    fn simplification_options(&self) -> SimplificationOptions {
        SimplificationOptions { all_panes_must_have_tabs: true, ..Default::default() }
    }
}
