//! Changing which keys give which commands, and which names complete themselves.

use super::table::Traits;
use crate::prelude::*;

fn named_commands() -> impl Iterator<Item = Command> {
    Command::ALL.iter().copied().filter(|command| !command.is(Traits::INTERNAL))
}

impl State {
    pub(super) fn completes(&self, command: Command) -> bool {
        command.is(Traits::COMPLETES) != self.options.changed_completions.contains(&command)
    }

    /// The default keys that no longer give their commands.
    #[doc(alias = "count_bind_keys")]
    pub(crate) fn rebound_keys(&self) -> Vec<char> {
        let rebound = |&command: &Command| {
            command.default_key().filter(|&key| self.command_for_key(key) != Some(command))
        };
        Command::ALL.iter().filter_map(rebound).collect()
    }
}

impl Game<'_> {
    #[doc(alias = "parseautocomplete")]
    pub(crate) fn set_completion(&mut self, command: Command, completes: bool) {
        let changed = &mut self.options.changed_completions;
        changed.retain(|&other| other != command);
        changed.extend((completes != command.is(Traits::COMPLETES)).then_some(command));
    }

    #[doc(alias = "handler_change_autocompletions")]
    pub(crate) fn edit_completions(&mut self) {
        let commands = || named_commands().filter(|command| command.name().len() > 1);
        let mut menu = Menu::titled("Which commands autocomplete?");
        for command in commands() {
            let mark = if self.options.changed_completions.contains(&command) { '*' } else { ' ' };
            menu.entry(command, format!("{mark} {}: {}", command.name(), command.description()))
                .selected(self.completes(command));
        }
        if let Some(chosen) = self.pick_any(menu) {
            commands().for_each(|command| self.set_completion(command, chosen.contains(&command)));
        }
    }

    #[doc(alias = "handler_rebind_keys")]
    pub(crate) fn edit_bindings(&mut self) {
        loop {
            let mut menu = Menu::titled("Do what?");
            menu.entry('k', "bind key to a command");
            menu.entry('c', "bind command to a key");
            if !self.rebound_keys().is_empty() {
                menu.entry('v', "view changed key binds");
            }
            match self.pick_one(menu) {
                None => return,
                Some('v') => self.show_bindings(),
                Some('k') => _ = self.ask_key_to_bind().and_then(|key| self.add_binding(Some(key))),
                Some(_) => _ = self.add_binding(None),
            }
        }
    }

    fn ask_key_to_bind(&mut self) -> Option<char> {
        self.say("Bind which key? ");
        Some(self.read_key()).filter(|&key| key != ESCAPE)
    }

    #[doc(alias = "handler_rebind_keys_add")]
    fn add_binding(&mut self, key: Option<char>) -> Option<()> {
        let mut menu = Menu::titled("Bind what command?");
        if let Some(key) = key {
            let name = key_name(key);
            menu.set_title(format!("Bind '{name}' to what command?"));
            menu.text(match self.command_for_key(key) {
                Some(old) => format!("Key '{name}' is currently bound to \"{}\".", old.name()),
                None => format!("Key '{name}' is not bound to anything."),
            });
            menu.text("");
        }
        menu.entry(None, "nothing: unbind the key");
        menu.text("");
        for command in named_commands().filter(|command| !command.is(Traits::MOVEMENT)) {
            menu.entry(Some(command), format!("{}: {}", command.name(), command.description()));
        }
        let new = self.pick_one(menu)?;
        let key = key.or_else(|| self.ask_key_to_bind())?;
        let old = self.command_for_key(key);
        self.options.bindings.push((key, new));
        let (key, name) = (key_name(key), new.map_or("nothing", Command::name));
        match old {
            None => say!(self, "Bound key '{key}' to \"{name}\"."),
            Some(_) if old == new => {}
            Some(old) => say!(self, "Changed key '{key}' from \"{}\" to \"{name}\".", old.name()),
        }
        Some(())
    }

    #[doc(alias = "get_changed_key_binds")]
    fn show_bindings(&mut self) {
        let mut page = Page::full_screen();
        for key in self.rebound_keys() {
            if let Some(command) = self.command_for_key(key) {
                page.line(format!("BIND={}:{}", key_name(key), command.name()));
            }
        }
        self.show_page(page);
    }
}
