//! The names that only some objects have: Japanese words, titles, wrappers and fruits.

use crate::prelude::*;

#[doc(alias = "sir_Terry_novels")]
#[rustfmt::skip]
pub(crate) const NOVELS: [&str; 41] = [
    "The Colour of Magic", "The Light Fantastic", "Equal Rites", "Mort", "Sourcery", "Wyrd Sisters",
    "Pyramids", "Guards! Guards!", "Eric", "Moving Pictures", "Reaper Man", "Witches Abroad",
    "Small Gods", "Lords and Ladies", "Men at Arms", "Soul Music", "Interesting Times", "Maskerade",
    "Feet of Clay", "Hogfather", "Jingo", "The Last Continent", "Carpe Jugulum",
    "The Fifth Elephant", "The Truth", "Thief of Time", "The Last Hero",
    "The Amazing Maurice and His Educated Rodents", "Night Watch", "The Wee Free Men",
    "Monstrous Regiment", "A Hat Full of Sky", "Going Postal", "Thud!", "Wintersmith",
    "Making Money", "Unseen Academicals", "I Shall Wear Midnight", "Snuff", "Raising Steam",
    "The Shepherd's Crown",
];

/// By a candy bar's enchantment.
#[rustfmt::skip]
pub(crate) const CANDY_WRAPPERS: [&str; 13] = [
    "", "Apollo", "Moon Crunchy", "Snacky Cake", "Chocolate Nuggie", "The Small Bar",
    "Crispy Yum Yum", "Nilla Crunchie", "Berry Bar", "Choco Nummer", "Om-nom", "Fruity Oaty",
    "Wonka Bar",
];

#[rustfmt::skip]
const CURRENCIES: [&str; 21] = [
    "Altarian Dollar", "Ankh-Morpork Dollar", "auric", "buckazoid", "cirbozoid", "credit chit",
    "cubit", "Flanian Pobble Bead", "fretzer", "imperial credit", "Hong Kong Luna Dollar",
    "kongbuck", "nanite", "quatloo", "simoleon", "solari", "spacebuck", "sporebuck", "Triganic Pu",
    "woolong", "zorkmid",
];

impl ObjectKind {
    #[doc(alias = "Japanese_item_name")]
    pub(crate) fn japanese_name(self) -> Option<&'static str> {
        Some(match self {
            Self::ShortSword => "wakizashi",
            Self::Broadsword => "ninja-to",
            Self::Flail => "nunchaku",
            Self::Glaive => "naginata",
            Self::LockPick => "osaku",
            Self::WoodenHarp => "koto",
            Self::MagicHarp => "magic koto",
            Self::Knife => "shito",
            Self::PlateMail => "tanko",
            Self::Helmet => "kabuto",
            Self::LeatherGloves => "yugake",
            Self::FoodRation => "gunyoki",
            Self::PotionOfBooze => "sake",
            _ => return None,
        })
    }
}

/// The names that slime molds have had. A slime mold's enchantment is its number, from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fruits {
    pub names: Vec<String>,
    #[doc(alias = "current_fruit")]
    pub current: i32,
    /// Whether one with the current name has been made.
    #[doc(alias = "made_fruit")]
    pub made: bool,
}

impl Default for Fruits {
    fn default() -> Self {
        Self { names: vec!["slime mold".to_owned()], current: 1, made: false }
    }
}

impl Fruits {
    #[doc(alias = "fruit_from_indx")]
    pub(crate) fn name(&self, number: i32) -> &str {
        self.names.get((number - 1) as usize).map_or("fruit", String::as_str)
    }

    /// The number of a fruit name, which is added if it is new.
    fn number_of(&mut self, name: &str) -> i32 {
        let known = self.names.iter().position(|known| known == name).unwrap_or_else(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        });
        known as i32 + 1
    }
}

impl State {
    /// The player's fruit, without any "slice of".
    #[doc(alias = "fruitname")]
    pub(crate) fn fruit_name(&self) -> String {
        let fruit = self.objects.fruits.name(self.objects.fruits.current);
        singular(fruit.find_any_case(" of ").map_or(fruit, |of| &fruit[of + 4..]))
    }
}

impl Game<'_> {
    /// Sets the player's fruit, and returns its name as it is kept.
    #[doc(alias = "fruitadd")]
    pub(crate) fn set_fruit(&mut self, name: &str) -> String {
        let name = singular(name);
        let name = if could_be_mistaken(&name, self.moves() > 0) {
            format!("candied {name}")
        } else {
            name
        };
        let name = name.clipped(31).to_owned();
        let fruits = &mut *self.objects.fruits;
        if fruits.made || fruits.names.contains(&name) {
            fruits.current = fruits.number_of(&name);
        } else {
            fruits.names[fruits.current as usize - 1] = name.clone();
        }
        fruits.made = false;
        name
    }

    /// The number for a fruit that the game itself names.
    pub(crate) fn add_fruit(&mut self, name: &str) -> i32 {
        self.objects.fruits.made = true;
        self.objects.fruits.number_of(name)
    }

    /// "zorkmid" or "zorkmids". A hallucinated currency is drawn from the core stream.
    pub(crate) fn currency(&mut self, amount: i32) -> String {
        let name = if self.hallucinating() { self.pick(&CURRENCIES) } else { "zorkmid" };
        if amount == 1 { name.to_owned() } else { plural(name) }
    }

    /// "12 zorkmids".
    pub(crate) fn money(&mut self, amount: i32) -> String {
        format!("{amount} {}", self.currency(amount))
    }
}

/// Whether a fruit of this name would pass for something else.
/// The options file is read before C has its table of foods.
fn could_be_mistaken(name: &str, foods_known: bool) -> bool {
    let sizes = ["small ", "large ", "medium ", "very large "];
    let unsized_name = sizes.iter().find_map(|size| name.strip_prefix(size)).unwrap_or(name);
    let is_monster = |text: &str| Species::from_name(text).is_some();
    let after_digits = name.trim_start_matches(|c: char| c.is_ascii_digit());
    foods_known
        && ObjectClass::Food.kinds().iter().any(|food| [name, unsized_name].contains(&food.name()))
        && name != "slime mold"
        || after_digits.is_empty()
        || after_digits.starts_with(' ')
        || ["cursed ", "uncursed ", "blessed ", "partly eaten "]
            .iter()
            .any(|word| name.starts_with(word))
        || name.strip_prefix("tin of ").is_some_and(|meat| meat == "spinach" || is_monster(meat))
        || name == "empty tin"
        || unsized_name == "glob"
        || (name.ends_with(" corpse") || name.ends_with(" egg")) && is_monster(name)
}
