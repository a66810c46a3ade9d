//! The text files of a NetHack `dat` folder, as handed to the engine.

use super::table::Value;
use crate::prelude::*;

indexed_enum! {
    /// A file of NetHack's `dat` folder that the engine reads.
    #[non_exhaustive]
    pub enum TextFile {
        TrueRumors, FalseRumors, Epitaphs, Engravings, Oracles, BogusMonsters, Quest, Encyclopedia,
        Tribute, Help, ShortHelp, CommandHelp, KeyHelp, OptionHelp, OptionMenuHelp, UsageHelp,
        DebugHelp, History, License, Symbols, BuiltOracles,
    }
}

impl TextFile {
    /// Every file that the engine can use.
    pub fn all() -> &'static [Self] {
        Self::ALL
    }

    /// The name of the file in the `dat` folder.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::TrueRumors => "rumors.tru",
            Self::FalseRumors => "rumors.fal",
            Self::Epitaphs => "epitaph.txt",
            Self::Engravings => "engrave.txt",
            Self::Oracles => "oracles.txt",
            Self::BogusMonsters => "bogusmon.txt",
            Self::Quest => "quest.lua",
            Self::Encyclopedia => "data.base",
            Self::Tribute => "tribute",
            Self::Help => "help",
            Self::ShortHelp => "hh",
            Self::CommandHelp => "cmdhelp",
            Self::KeyHelp => "keyhelp",
            Self::OptionHelp => "opthelp",
            Self::OptionMenuHelp => "optmenu",
            Self::UsageHelp => "usagehlp",
            Self::DebugHelp => "wizhelp",
            Self::History => "history",
            Self::License => "license",
            Self::Symbols => "symbols",
            Self::BuiltOracles => "oracles",
        }
    }
}

/// The contents of whichever text files the user has. The default has none.
#[derive(Debug, Default)]
pub struct GameText {
    files: [Option<String>; TextFile::COUNT],
    /// The quest text, parsed, unless it is missing or malformed. Every game opens with it.
    pub(super) quest: Option<Value>,
}

impl GameText {
    /// Collects the files that `read` can supply.
    pub fn new(mut read: impl FnMut(TextFile) -> Option<String>) -> Self {
        let files: [_; TextFile::COUNT] = std::array::from_fn(|index| read(TextFile::ALL[index]));
        Self { quest: files[TextFile::Quest.index()].as_deref().and_then(Value::parse), files }
    }

    pub(crate) fn get(&self, file: TextFile) -> Option<&str> {
        self.files[file.index()].as_deref()
    }
}

impl<'run> Game<'run> {
    /// A file on which a draw depends. The run halts if the user has not supplied it.
    pub(crate) fn required_text(&self, file: TextFile) -> &'run str {
        self.optional_text(file).unwrap_or_else(|| Halt::MissingText(file).raise())
    }

    /// A file that is only displayed.
    pub(crate) fn optional_text(&self, file: TextFile) -> Option<&'run str> {
        self.setup().game_text.get(file)
    }
}
