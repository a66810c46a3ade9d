//! The window, driven through its widgets.

use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use nhrewind_snapshot::Request;

use super::{App, Source};

fn settle(harness: &mut Harness<'_, App>) {
    harness.step();
    while harness.state().loading.is_some() {
        std::thread::sleep(std::time::Duration::from_millis(10));
        harness.step();
    }
    harness.run_steps(3);
}

fn open(path: Option<&str>) -> Harness<'static, App> {
    let mut request = Request::default();
    request.fork = Some(crate::sample::planted_fault());
    let app = App::new(Source { path: path.map(Into::into), request }, None);
    let mut harness = Harness::builder()
        .with_size([1280.0, 800.0])
        .build_ui_state(|ui, app: &mut App| app.show(ui), app);
    settle(&mut harness);
    harness
}

/// Returns the call that the window is at afterwards.
fn click(harness: &mut Harness<'_, App>, label: &str) -> u64 {
    harness.get_by_label(label).click();
    settle(harness);
    harness.state().view.as_ref().unwrap().call
}

#[test]
fn it_opens_at_the_divergence_and_steps_both_ways() {
    let mut harness = open(None);
    let start = harness.state().view.as_ref().unwrap().call;
    assert_eq!(start, crate::sample::PLANTED_AT);
    assert_eq!(click(&mut harness, "‹ Call"), start - 1);
    assert_eq!(click(&mut harness, "Call ›"), start);
    assert!(click(&mut harness, "Key »") > start);
    assert_eq!(click(&mut harness, "First divergence"), start);
}

#[test]
fn removing_the_planted_fault_gives_a_pass() {
    let mut harness = open(None);
    click(&mut harness, "Remove fork");
    assert!(harness.state().view.as_ref().unwrap().case.report.passed);
}

#[test]
fn a_broken_file_is_named() {
    assert!(open(Some("Cargo.toml")).query_by_label_contains("Cargo.toml").is_some());
}
