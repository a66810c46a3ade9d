//! Every colour of the window's own.

use egui::{Color32, Ui};

/// The game is drawn on black in both themes, as its colours assume.
pub const GROUND: Color32 = Color32::from_gray(12);
pub const INK: Color32 = Color32::from_gray(200);
pub const DIM: Color32 = Color32::from_gray(120);
pub const MARK: Color32 = Color32::from_rgb(255, 90, 90);
pub const LIT: Color32 = Color32::from_rgb(52, 48, 30);
pub const HERO: Color32 = Color32::WHITE;
pub const TRAP: Color32 = Color32::from_rgb(230, 110, 235);
pub const ENGRAVING: Color32 = Color32::from_rgb(130, 165, 255);

const PALETTE: [[u8; 3]; 16] = [
    [90, 90, 110],
    [215, 70, 70],
    [70, 180, 70],
    [190, 135, 50],
    [90, 110, 240],
    [190, 90, 200],
    [60, 185, 195],
    [200, 200, 200],
    [130, 130, 130],
    [255, 140, 60],
    [120, 250, 120],
    [250, 240, 90],
    [130, 165, 255],
    [255, 130, 255],
    [130, 250, 250],
    [255, 255, 255],
];

/// Raises the contrast of egui's own text, which is faint for a day's reading.
pub fn apply(context: &egui::Context) {
    context.all_styles_mut(|style| {
        let visuals = &mut style.visuals;
        visuals.widgets.noninteractive.fg_stroke.color =
            Color32::from_gray(if visuals.dark_mode { 170 } else { 60 });
        visuals.weak_text_alpha = 0.75;
    });
}

pub fn terminal(color: u8) -> Color32 {
    PALETTE.get(usize::from(color)).map_or(INK, |&[r, g, b]| Color32::from_rgb(r, g, b))
}

pub fn verdict(ui: &Ui, good: bool) -> Color32 {
    match (good, ui.visuals().dark_mode) {
        (true, true) => Color32::from_rgb(110, 200, 130),
        (true, false) => Color32::from_rgb(20, 120, 50),
        (false, true) => MARK,
        (false, false) => Color32::from_rgb(190, 30, 30),
    }
}

pub fn warning(ui: &Ui) -> Color32 {
    if ui.visuals().dark_mode {
        Color32::from_rgb(255, 175, 70)
    } else {
        Color32::from_rgb(160, 80, 0)
    }
}

/// Behind the row that the cursor is on.
pub fn current_row(ui: &Ui) -> Color32 {
    ui.visuals().selection.bg_fill.gamma_multiply(0.45)
}
