//! What the window keeps from one run to the next.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::Source;
use super::panels::{Layout, default_layout};
use super::view::Cursor;

const RECENT: usize = 10;

pub struct Memory {
    pub layout: Layout,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    /// By the session's absolute path. The sample's is empty.
    notes: BTreeMap<String, Notes>,
}

/// What the user has marked in one session.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Notes {
    /// In order of time.
    pub bookmarks: Vec<Bookmark>,
    /// Fields, as `history` takes them.
    pub watches: Vec<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Bookmark {
    pub at: Cursor,
    pub note: String,
}

impl Default for Memory {
    fn default() -> Self {
        Self { layout: default_layout(), recent: Vec::new(), notes: BTreeMap::new() }
    }
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

impl Memory {
    /// Each part has its own key, so that one which cannot be read does not cost the others.
    pub fn read(storage: &dyn eframe::Storage) -> Self {
        Self {
            layout: eframe::get_value(storage, "layout").unwrap_or_else(default_layout),
            recent: eframe::get_value(storage, "recent").unwrap_or_default(),
            notes: eframe::get_value(storage, "notes").unwrap_or_default(),
        }
    }

    pub fn write(&mut self, storage: &mut dyn eframe::Storage) {
        self.notes.retain(|_, notes| *notes != Notes::default());
        eframe::set_value(storage, "layout", &self.layout);
        eframe::set_value(storage, "recent", &self.recent);
        eframe::set_value(storage, "notes", &self.notes);
    }

    pub fn note_opened(&mut self, path: &Path) {
        let path = absolute(path);
        self.recent.retain(|other| *other != path);
        self.recent.insert(0, path);
        self.recent.truncate(RECENT);
    }

    pub fn notes(&mut self, source: &Source) -> &mut Notes {
        self.layout_and_notes(source).1
    }

    pub fn layout_and_notes(&mut self, source: &Source) -> (&mut Layout, &mut Notes) {
        let path = source.path.as_deref().map(absolute).unwrap_or_default();
        (&mut self.layout, self.notes.entry(path.display().to_string()).or_default())
    }
}

impl Notes {
    /// Adds a bookmark, unless there is one.
    pub fn bookmark(&mut self, at: Cursor) {
        if let Err(index) = self.bookmarks.binary_search_by_key(&at, |bookmark| bookmark.at) {
            self.bookmarks.insert(index, Bookmark { at, note: String::new() });
        }
    }

    pub fn toggle_watch(&mut self, field: String) {
        match self.watches.iter().position(|other| *other == field) {
            Some(index) => _ = self.watches.remove(index),
            None => self.watches.push(field),
        }
    }
}
