//! The window, driven through its widgets.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::{Key, Role, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use nhrewind::window::App;
use nhrewind_sessions::{SAMPLE, Section, SectionKind, Session};
use nhrewind_snapshot::{Case, Request};

/// A call of the sample at which the pet has moved.
const IN_PLAY: u64 = 3200;

fn sample() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../sessions/samples").join(SAMPLE.0)
}

struct Window(Harness<'static, App>);

impl Window {
    fn of(app: App) -> Self {
        let builder = Harness::builder().with_size([1280.0, 800.0]);
        let mut window = Self(builder.build_ui_state(|ui, app: &mut App| app.show(ui), app));
        window.settle();
        window
    }

    fn open(path: impl Into<PathBuf>, at: Option<u64>) -> Self {
        Self::of(App::new(Some(path.into()), Request::default(), at))
    }

    fn forked(spec: &str) -> Self {
        let mut request = Request::default();
        request.fork = Some(spec.parse().unwrap());
        Self::of(App::new(None, request, None))
    }

    /// Draws until no frame starts more work.
    fn settle(&mut self) {
        let mut quiet = 0;
        while quiet < 4 {
            self.0.step();
            quiet += 1;
            while self.0.state().is_busy() {
                quiet = 0;
                std::thread::sleep(Duration::from_millis(2));
            }
        }
    }

    #[track_caller]
    fn first<'a>(&'a self, text: &'a str) -> Node<'a> {
        self.0.get_all_by_label_contains(text).next().unwrap()
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    #[track_caller]
    fn text_with(&self, text: &str) -> String {
        let node = self.first(text).accesskit_node();
        node.label().or(node.value()).unwrap()
    }

    #[track_caller]
    fn click(&mut self, text: &str) -> &mut Self {
        self.first(text).click();
        self.settle();
        self
    }

    fn click_at(&mut self, label: &str, share: egui::Vec2) {
        let place = self.0.get_by_label(label).rect().lerp_inside(share);
        self.0.hover_at(place);
        self.0.drag_at(place);
        self.0.drop_at(place);
        self.settle();
    }

    fn press(&mut self, key: Key) -> &mut Self {
        self.0.key_press(key);
        self.settle();
        self
    }

    #[track_caller]
    fn enter(&mut self, field: &str, text: &str) -> &mut Self {
        self.click(field).0.key_press_modifiers(egui::Modifiers::COMMAND, Key::A);
        self.first(field).type_text(text);
        self.press(Key::Enter)
    }

    fn call(&self) -> u64 {
        let mut labels = self.0.get_all_by_role(Role::Label).filter_map(|node| node.value());
        let call = |text: String| text.strip_prefix("Call ")?.split_once(" of ")?.0.parse().ok();
        labels.find_map(call).unwrap()
    }
}

#[test]
fn it_opens_at_the_divergence_and_steps_both_ways() {
    let mut window = Window::forked("997:draw=100");
    assert_eq!(window.call(), 997);
    assert!(window.shows("rn2(100)"));
    assert_eq!(window.click("‹ Call").call(), 996);
    assert_eq!(window.press(Key::ArrowUp).call(), 995);
    assert_eq!(window.click("Call ›").call(), 996);
    assert!(window.click("Key »").shows("step 1 of"));
    assert_eq!(window.press(Key::D).call(), 997);
}

#[test]
fn a_span_folds_and_unfolds() {
    let case = Case::open(&sample(), &Request::default()).unwrap();
    let inside = (1..).find(|&call| case.leading().spans_at(call) == ["create_room"]).unwrap();
    let draw = case.leading().call(inside).unwrap().to_string();
    let mut window = Window::open(sample(), Some(inside));
    assert!(window.shows(&draw));
    assert!(!window.click(">create_room").shows(&draw));
    assert!(window.click(">create_room").shows(&draw));
}

#[test]
fn a_monster_is_inspected_and_followed_to_its_last_change() {
    let case = Case::open(&sample(), &Request::default()).unwrap();
    let pet = case.state_at(IN_PLAY).unwrap().monster_views().find(|it| it.tame > 0).unwrap();
    let subject = nhrewind_snapshot::Subject::monster(pet.id);
    let history = case.states().unwrap().history(&subject, IN_PLAY - 1).unwrap();

    let mut window = Window::open(sample(), Some(IN_PLAY));
    window.click_at("Level map", vec2((pet.x as f32 + 0.5) / 80.0, (pet.y as f32 + 0.5) / 21.0));
    assert!(window.shows(&format!("{subject}: {}", pet.name)));
    assert_eq!(window.click("Go to last change").call(), history.last().unwrap().call);
    assert!(window.click("Pin").shows("Pinned"));
}

#[test]
fn a_number_is_plotted_and_the_state_is_searched() {
    let mut window = Window::open(sample(), Some(IN_PLAY));
    assert!(window.press(Key::Num6).enter("Inspect hero.hp", "hero.nutrition").shows("Plot from"));
    assert!(!window.press(Key::Num8).shows("max_energy"));
    assert!(window.enter("Search names", "hero.max_en").shows("hero.max_energy"));
}

#[test]
fn a_differing_mapdump_names_what_differs() {
    let mut session = Session::parse(SAMPLE.1).unwrap();
    let sections = &mut session.mapdumps.values_mut().next().unwrap().sections;
    let monsters = sections.iter_mut().find(|(kind, _)| *kind == SectionKind::Monsters);
    let Some((_, Section::Records(monsters))) = monsters else { panic!("no monsters") };
    *monsters[0].last_mut().unwrap() = 77;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("changed.session.json");
    session.write(&path).unwrap();

    let mut window = Window::open(path, None);
    assert!(window.press(Key::Num2).shows("Differences in monsters: 1"));
    assert!(window.shows("C checkpoint") && window.shows("hp 77 against"));
}

#[test]
fn a_fork_is_labelled_and_removed_in_one_click() {
    let mut window = Window::open(sample(), Some(997));
    assert!(window.shows("PASS"));
    assert!(window.enter("Fork here", "skip").shows("Forked run: 997:skip"));
    assert!(window.shows("FAIL"));
    assert!(window.press(Key::C).text_with("Copied").ends_with("--fork '997:skip' --at 997"));
    assert!(window.click("Remove fork").shows("PASS"));
    assert!(window.enter("Fork here", "nonsense").shows("is not a fork"));
}

#[test]
fn an_exported_snapshot_opens_at_its_call() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("moment.nhsnap");
    let mut window = Window::open(sample(), Some(1234));
    window.click("Export…").click("Snapshot").enter("File to write", path.to_str().unwrap());
    assert!(window.click("Save").shows("Saved"));
    assert_eq!(Window::open(path, None).call(), 1234);
}

#[test]
fn a_click_on_an_event_or_the_timeline_goes_there() {
    let mut window = Window::open(sample(), Some(1));
    let event = window.press(Key::Num5).click("^place").call();
    assert!(event > 1);
    window.click_at("Timeline", vec2(0.9, 0.5));
    assert!(window.call() > event);
}

#[test]
fn the_rust_line_of_a_call_is_shown() {
    let mut window = Window::open(sample(), Some(997));
    assert!(window.press(Key::Num3).text_with("Rust: engine").contains(".rs:"));
}

#[derive(Default)]
struct Storage(BTreeMap<String, String>);

impl eframe::Storage for Storage {
    fn get_string(&self, key: &str) -> Option<String> {
        self.0.get(key).cloned()
    }

    fn set_string(&mut self, key: &str, value: String) {
        self.0.insert(key.to_owned(), value);
    }

    fn remove_string(&mut self, key: &str) {
        self.0.remove(key);
    }

    fn flush(&mut self) {}
}

#[test]
fn a_bookmark_and_the_layout_outlast_a_restart() {
    let (mut window, mut storage) = (Window::open(sample(), Some(1234)), Storage::default());
    window.press(Key::B).enter("Note", "the pet goes astray");
    eframe::App::save(window.0.state_mut(), &mut storage);

    let mut app = App::new(Some(sample()), Request::default(), Some(1));
    app.restore(&storage);
    let mut window = Window::of(app);
    assert_eq!(window.first("Note").value().as_deref(), Some("the pet goes astray"));
    assert_eq!(window.click("call 1234, step 0").call(), 1234);
}

#[test]
fn a_folder_lists_its_verdicts_and_a_changed_file_is_read_again() {
    let folder = tempfile::tempdir().unwrap();
    let good = folder.path().join("good.session.json.gz");
    std::fs::write(&good, SAMPLE.1).unwrap();
    std::fs::write(folder.path().join("bad.session.json"), "{").unwrap();
    let mut window = Window::open(folder.path(), None);
    assert!(window.shows("1 of 2 passed") && window.shows("ERROR"));
    assert!(window.click("good.session").call() > 1);

    let emptied = std::fs::File::create(&good).unwrap();
    emptied.set_modified(std::time::UNIX_EPOCH).unwrap();
    window.settle();
    window.settle();
    assert!(window.shows("the file is empty"));
}

#[test]
fn a_broken_file_is_named_with_its_fault() {
    assert!(Window::open("Cargo.toml", None).text_with("Cargo.toml").contains("not a session"));
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

#[test]
fn a_dropped_file_replaces_the_forked_run() {
    let mut window = Window::forked("997:draw=100");
    window.0.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(sample())));
    window.settle();
    assert!(window.shows("PASS") && !window.shows("Forked run"));
}
