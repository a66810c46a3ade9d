//! The whole session as a band for each channel, to scrub, zoom and play.

use std::ops::Range;

use egui::{Align2, Color32, FontId, Painter, Rect, Response, Role, Sense, Stroke, Ui, WidgetInfo};
use egui::{pos2, vec2};
use nhrewind_sessions::{Channel, key_label};

use super::actions::{Action, Go};
use super::view::Cursor;
use super::widgets::button;
use super::{Scene, View, theme};

const LANE: f32 = 11.0;
const LABELS: f32 = 56.0;
/// The least of the axis that can fill the width.
const NARROWEST: f64 = 60.0;
/// Playing crosses the width in this many seconds, so that zooming in slows it.
const CROSSING: f64 = 30.0;

#[derive(Default)]
pub struct Timeline {
    /// The part of the axis in sight, if not all of it.
    zoomed: Option<Range<f64>>,
    /// How far along the axis playing has come.
    playing: Option<f64>,
    followed: Option<Cursor>,
}

/// The lanes of one frame, drawn from the top down.
struct Lanes<'a> {
    ui: &'a Ui,
    painter: Painter,
    area: Rect,
    shown: Range<f64>,
    drawn: usize,
}

impl Timeline {
    fn shown(&self, view: &View) -> Range<f64> {
        self.zoomed.clone().unwrap_or(0.0..view.axis.length())
    }

    fn look_at(&mut self, view: &View, start: f64, width: f64) {
        let spare = view.axis.length() - width;
        self.zoomed = (spare > 0.0).then(|| start.clamp(0.0, spare)).map(|it| it..it + width);
    }

    pub fn zoom(&mut self, view: &View, factor: f64, around: f64) {
        let Range { start, end } = self.shown(view);
        let width = ((end - start) / factor).max(NARROWEST);
        self.look_at(view, around - (around - start) * width / (end - start), width);
    }

    pub fn toggle_play(&mut self, view: &View) {
        self.playing = self.playing.is_none().then(|| view.axis.position_of(view.cursor));
    }

    pub fn show(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let view = scene.view;
        self.advance(ui, scene);
        ui.add_space(2.0);
        ui.horizontal(|ui| {
            let play = if self.playing.is_some() { "Pause" } else { "Play" };
            button(ui, play, Action::Play, scene.actions);
            button(ui, "Zoom in", Action::Zoom(2.0), scene.actions);
            button(ui, "Zoom out", Action::Zoom(0.5), scene.actions);
            button(ui, "Bookmark", Action::Bookmark, scene.actions);
            ui.strong(position_in_words(view));
        });
        let size = vec2(ui.available_width(), LANE * (Channel::ALL.len() + 3) as f32);
        let (response, painter) = ui.allocate_painter(size, Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Slider, true, "Timeline"));
        let area = response.rect.with_min_x(response.rect.left() + LABELS);
        let mut lanes = Lanes { ui, painter, area, shown: self.shown(view), drawn: 0 };
        lanes.draw(scene);
        self.interact(&response, &lanes, scene);
    }

    /// Plays on, and keeps the cursor in sight when it moves.
    fn advance(&mut self, ui: &Ui, scene: &mut Scene<'_>) {
        let (view, shown) = (scene.view, self.shown(scene.view));
        let (width, here) = (shown.end - shown.start, view.axis.position_of(view.cursor));
        if let Some(position) = self.playing {
            let from = if view.axis.cursor_at(position) == view.cursor { position } else { here };
            let next = from + f64::from(ui.input(|it| it.stable_dt).min(0.1)) * width / CROSSING;
            self.playing = (next < view.axis.length()).then_some(next);
            scene.go(Go::To(view.axis.cursor_at(next)));
        }
        if self.followed.replace(view.cursor) != Some(view.cursor) && !shown.contains(&here) {
            self.look_at(view, here - width / 2.0, width);
        }
    }

    fn interact(&mut self, response: &Response, lanes: &Lanes<'_>, scene: &mut Scene<'_>) {
        let view = scene.view;
        if let Some(pointer) = response.interact_pointer_pos() {
            let cursor = view.axis.cursor_at(lanes.position_at(pointer.x));
            if cursor != view.cursor {
                scene.go(Go::To(cursor));
            }
        }
        let Some(pointer) = response.hover_pos() else { return };
        let (scroll, pinch) = lanes.ui.input(|it| (it.smooth_scroll_delta(), it.zoom_delta()));
        let width = lanes.shown.end - lanes.shown.start;
        let pan = f64::from(scroll.x / lanes.area.width()) * width;
        self.look_at(view, lanes.shown.start - pan, width);
        self.zoom(view, f64::from(pinch * (scroll.y / 200.0).exp()), lanes.position_at(pointer.x));
    }
}

fn key_of(view: &View, step: usize) -> Option<String> {
    let steps = [view.case.leading(), &view.case.recording].map(|it| it.session().steps.get(step));
    steps.into_iter().find_map(|step| step?.key.as_deref()).map(key_label)
}

fn position_in_words(view: &View) -> String {
    let Cursor { call, step } = view.cursor;
    let key = key_of(view, step).map_or("start-up".into(), |key| format!("key {key}"));
    let place = view.moment().map_or(String::new(), |moment| {
        let level = moment.state.level_view();
        format!(", turn {}, {}, depth {}", moment.state.turn(), level.branch, level.depth)
    });
    let (calls, steps) = (view.last_call(), view.axis.last_step());
    format!("Call {call} of {calls}, step {step} of {steps} ({key}){place}")
}

impl Lanes<'_> {
    fn x_of(&self, position: f64) -> f32 {
        let share = (position - self.shown.start) / (self.shown.end - self.shown.start);
        self.area.left() + share as f32 * self.area.width()
    }

    fn position_at(&self, x: f32) -> f64 {
        let share = ((x - self.area.left()) / self.area.width()).clamp(0.0, 1.0);
        self.shown.start + f64::from(share) * (self.shown.end - self.shown.start)
    }

    fn write(&self, x: f32, y: f32, text: String, color: Color32) -> Rect {
        self.painter.text(pos2(x, y), Align2::LEFT_CENTER, text, FontId::proportional(10.0), color)
    }

    /// Labels the next lane, and returns the height of its middle.
    fn begin(&mut self, name: String) -> f32 {
        let y = self.area.top() + (self.drawn as f32 + 0.5) * LANE;
        self.drawn += 1;
        self.write(self.area.left() - LABELS, y, name, self.ui.visuals().text_color());
        y
    }

    fn draw(&mut self, scene: &Scene<'_>) {
        let (view, axis) = (scene.view, &scene.view.axis);
        self.painter.rect_filled(self.area, 2.0, self.ui.visuals().extreme_bg_color);
        let steps = axis.step_at(self.shown.start)..axis.step_at(self.shown.end) + 1;
        let timeline = view.case.timeline.as_ref();
        let start_of = |call| axis.position_of(view.at_call(call)) - 0.5;
        let levels = timeline.iter().flat_map(|it| it.levels());
        self.marks("level", levels.map(|(call, it)| (start_of(*call), it)), |level| {
            format!("{} {}", level.branch.trim_start_matches("The "), level.number)
        });
        let turns = timeline.iter().flat_map(|it| it.turns());
        self.marks("turn", turns.map(|&(call, it)| (start_of(call), it)), |it| it.to_string());
        self.marks("key", steps.clone().map(|step| (axis.start_of(step), step)), |step| {
            key_of(view, step).unwrap_or("start-up".into())
        });
        Channel::ALL.into_iter().for_each(|channel| self.band(view, channel, steps.clone()));
        for bookmark in &scene.notes.bookmarks {
            self.line(axis.position_of(bookmark.at), Stroke::new(1.0, theme::warning(self.ui)));
        }
        let stroke = Stroke::new(2.0, self.ui.visuals().strong_text_color());
        self.line(axis.position_of(view.cursor).min(axis.length()), stroke);
    }

    fn line(&self, position: f64, stroke: Stroke) {
        if (self.shown.start..=self.shown.end).contains(&position) {
            self.painter.vline(self.x_of(position), self.area.y_range(), stroke);
        }
    }

    /// A lane of ticks, as many as have room for their labels.
    fn marks<T>(
        &mut self,
        name: &str,
        marks: impl Iterator<Item = (f64, T)>,
        label: impl Fn(T) -> String,
    ) {
        let (y, color) = (self.begin(name.into()), self.ui.visuals().text_color());
        let mut free = self.area.left();
        let mut marks = marks.peekable();
        while let Some((position, mark)) = marks.next() {
            // The last mark before the left edge holds there.
            let holds = marks.peek().is_none_or(|next| next.0 > self.shown.start);
            let x = self.x_of(position).max(self.area.left());
            if holds && (free..self.area.right()).contains(&x) {
                self.painter.vline(x, y - 4.0..=y + 4.0, Stroke::new(1.0, theme::DIM));
                free = self.write(x + 2.0, y, label(mark), color).right() + 5.0;
            }
        }
    }

    /// Agreement is a thin line and a difference a thick one, so that colour is not the only sign.
    fn band(&mut self, view: &View, channel: Channel, steps: Range<usize>) {
        let y = self.begin(channel.to_string());
        let mut columns = vec![None; self.area.width().max(0.0) as usize + 1];
        let last = columns.len() - 1;
        let column =
            |step| ((self.x_of(view.axis.start_of(step)) - self.area.left()) as usize).min(last);
        // The calls before the first divergence agree, even those of its own step.
        let parted = view.case.comparison.rng.as_ref().filter(|_| channel == Channel::Rng);
        let parted =
            parted.map(|it| view.axis.position_of(Cursor { step: it.step, call: it.run_call }));
        let agreeing = parted.map_or(0, |it| (self.x_of(it) - self.area.left()) as usize);
        for step in steps {
            if let Some(agrees) =
                view.case.comparison.steps.get(step).and_then(|it| it.get(channel))
            {
                let covered = &mut columns[column(step)..=column(step + 1)];
                covered.iter_mut().for_each(|it| *it.get_or_insert(true) &= agrees);
            }
        }
        columns.iter_mut().take(agreeing.min(last)).flatten().for_each(|agrees| *agrees = true);
        let mut left = self.area.left();
        for run in columns.chunk_by(|one, next| one == next) {
            let width = run.len() as f32;
            if let Some(agrees) = run[0] {
                let size = vec2(width, if agrees { 2.0 } else { LANE - 3.0 });
                let rect = Rect::from_center_size(pos2(left + width / 2.0, y), size);
                self.painter.rect_filled(rect, 0.0, theme::verdict(self.ui, agrees));
            }
            left += width;
        }
    }
}
