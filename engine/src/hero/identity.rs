//! What a hero can be: role, race and attributes.

indexed_enum! {
    /// A role, in the order of C's role table, in which Rogue comes before Ranger.
    #[derive(Default)]
    pub(crate) enum Role {
        #[default]
        Archeologist,
        Barbarian, Caveman, Healer, Knight, Monk, Priest, Rogue, Ranger, Samurai, Tourist,
        Valkyrie, Wizard,
    }
}

indexed_enum! {
    /// A race that the player can choose.
    #[derive(Default)]
    pub(crate) enum Race {
        #[default]
        Human,
        Elf, Dwarf, Gnome, Orc,
    }
}

indexed_enum! {
    /// One of the six characteristics.
    pub(crate) enum Attribute { Strength, Intelligence, Wisdom, Dexterity, Constitution, Charisma }
}
