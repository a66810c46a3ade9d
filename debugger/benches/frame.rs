//! Times the window's work for a frame, tessellation included, while the timeline is scrubbed:
//! `cargo bench --bench frame [-- SESSION]`.

use std::time::{Duration, Instant};

use egui::{Context, Event, Modifiers, PointerButton, Pos2, RawInput, Rect, pos2};
use nhrewind::window::App;
use nhrewind_snapshot::Request;

const FRAMES: usize = 600;
const PERIOD: Duration = Duration::from_micros(16_667);

fn frame(context: &Context, app: &mut App, event: Option<Event>) -> Duration {
    let screen_rect = Some(Rect::from_min_max(Pos2::ZERO, pos2(1920.0, 1080.0)));
    let input = RawInput { screen_rect, events: Vec::from_iter(event), ..RawInput::default() };
    let start = Instant::now();
    let mut output = context.run_ui(input, |ui| app.show(ui));
    output.textures_delta.clear();
    std::hint::black_box(context.tessellate(output.shapes, output.pixels_per_point));
    start.elapsed()
}

fn main() {
    let path = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let (start, context) = (Instant::now(), Context::default());
    let mut app = App::new(path.map(Into::into), Request::default(), None);
    // The session, then the state and the traces at its cursor, then the frame that shows them.
    for _ in 0..3 {
        while app.is_busy() {
            std::thread::sleep(Duration::from_millis(1));
        }
        frame(&context, &mut app, None);
    }
    println!("launch to the first full frame: {:.1?}", start.elapsed());

    let on_timeline = |index: usize| pos2(100.0 + 1800.0 * index as f32 / FRAMES as f32, 1050.0);
    let (pos, button, modifiers) = (on_timeline(0), PointerButton::Primary, Modifiers::NONE);
    frame(&context, &mut app, Some(Event::PointerButton { pos, button, pressed: true, modifiers }));
    let mut seeking = 0;
    let mut scrub = |index| {
        let time = frame(&context, &mut app, Some(Event::PointerMoved(on_timeline(index))));
        seeking += usize::from(app.is_busy());
        std::thread::sleep(PERIOD.saturating_sub(time));
        time
    };
    let mut times: Vec<_> = (0..FRAMES).map(&mut scrub).collect();
    assert!(seeking > 0, "the pointer missed the timeline");
    times.sort();
    let (median, slow) = (times[FRAMES / 2], times[FRAMES * 99 / 100]);
    println!("frame: median {median:.1?}, 99th percentile {slow:.1?}");
}
