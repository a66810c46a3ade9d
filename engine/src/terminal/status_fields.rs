//! What the status lines say.

use crate::prelude::*;

indexed_enum! {
    pub(super) enum Field {
        Title, Strength, Dexterity, Constitution, Intelligence, Wisdom, Charisma, Alignment,
        Level, Gold, Hp, MaxHp, Energy, MaxEnergy, ArmorClass, Experience, Points, Time, Hunger,
        Burden, Conditions, Version,
    }
}

const BURDENS: [[&str; 3]; 6] = [
    ["", " ", " "],
    [" Burdened", " Burden", " Brd"],
    [" Stressed", " Stress", " Strs"],
    [" Strained", " Strain", " Strn"],
    [" Overtaxed", " Overtax", " Ovtx"],
    [" Overloaded", " Overload", " Ovld"],
];

/// The ways to shorten the second line, in the order that they are tried: how short the
/// conditions are, how short the burden is, and whether "Dlvl" is cut.
const SHORTENINGS: [(usize, usize, bool); 6] =
    [(0, 0, false), (1, 0, false), (2, 0, false), (2, 1, false), (2, 2, false), (2, 2, true)];

/// The values on the status lines when they were last brought up to date.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Readings {
    title: String,
    /// How much of the title is in inverse video, if it doubles as a bar of hit points.
    pub bar: Option<usize>,
    attributes: [i32; 6],
    alignment: Alignment,
    level: String,
    gold: (char, i32),
    hp: (i32, i32),
    energy: (i32, i32),
    armor_class: i32,
    experience_level: i32,
    hit_dice: Option<i32>,
    points: Option<i64>,
    pub time: Option<i32>,
    hunger: HungerState,
    burden: Encumbrance,
    conditions: Conditions,
    version: Option<String>,
}

impl Readings {
    /// Shortening an empty burden makes a blank of it, which stays while `blank_burden` does.
    pub(super) fn lines(&self, width: usize, blank_burden: &mut bool) -> [Vec<(Field, String)>; 2] {
        let mut second = Vec::new();
        for (conditions, burden, cut) in SHORTENINGS {
            *blank_burden = self.burden == Encumbrance::ALL[0] && (*blank_burden || burden > 0);
            second = self.second_line((conditions, burden.max(usize::from(*blank_burden)), cut));
            if second.iter().map(|(_, text)| text.chars().count()).sum::<usize>() <= width {
                break;
            }
        }
        if let Some(((Field::Version, version), others)) = second.split_last_mut() {
            let used: usize = others.iter().map(|(_, text)| text.chars().count()).sum();
            *version = format!("{version:>0$}", width.saturating_sub(used));
        }
        [self.first_line(), second]
    }

    fn first_line(&self) -> Vec<(Field, String)> {
        let [strength, intelligence, wisdom, dexterity, constitution, charisma] = self.attributes;
        let alignment = match self.alignment {
            Alignment::Chaotic => " Chaotic",
            Alignment::Neutral => " Neutral",
            _ => " Lawful",
        };
        vec![
            (Field::Title, self.title.clone()),
            (Field::Strength, format!(" St:{}", strength_text(strength))),
            (Field::Dexterity, format!(" Dx:{dexterity}")),
            (Field::Constitution, format!(" Co:{constitution}")),
            (Field::Intelligence, format!(" In:{intelligence}")),
            (Field::Wisdom, format!(" Wi:{wisdom}")),
            (Field::Charisma, format!(" Ch:{charisma}")),
            (Field::Alignment, alignment.to_owned()),
        ]
    }

    fn second_line(&self, (conditions, burden, cut): (usize, usize, bool)) -> Vec<(Field, String)> {
        let level = match self.level.split_once(':') {
            Some((_, depth)) if cut => format!("Dl:{depth}"),
            _ => self.level.clone(),
        };
        let experience = match self.hit_dice {
            Some(dice) => format!(" HD:{dice}"),
            None => format!(" Xp:{}", self.experience_level),
        };
        let hunger = match self.hunger {
            HungerState::NotHungry => String::new(),
            state => format!(" {}", state.word()),
        };
        let conditions =
            self.conditions.iter().flat_map(|it| [" ", it.labels[conditions]]).collect();
        let mut fields = vec![
            (Field::Level, level),
            (Field::Gold, format!(" {}:{}", self.gold.0, self.gold.1.min(999_999))),
            (Field::Hp, format!(" HP:{}", self.hp.0.min(9999))),
            (Field::MaxHp, format!("({})", self.hp.1.min(9999))),
            (Field::Energy, format!(" Pw:{}", self.energy.0.min(9999))),
            (Field::MaxEnergy, format!("({})", self.energy.1.min(9999))),
            (Field::ArmorClass, format!(" AC:{}", self.armor_class)),
            (Field::Experience, experience),
            (Field::Points, self.points.map(|points| format!("/{points}")).unwrap_or_default()),
            (Field::Time, self.time.map(|time| format!(" T:{time}")).unwrap_or_default()),
            (Field::Hunger, hunger),
            (Field::Burden, BURDENS[self.burden.index()][burden].to_owned()),
            (Field::Conditions, conditions),
        ];
        fields.extend(self.version.iter().map(|version| (Field::Version, format!(" {version}"))));
        fields
    }
}

impl State {
    #[doc(alias = "bot_via_windowport")]
    pub(super) fn status_readings(&self) -> Readings {
        let hero = &*self.hero;
        let hp = (self.current_hp().max(0), self.current_max_hp());
        Readings {
            title: self.status_title(),
            bar: self.options.hitpointbar.then(|| bar_length(hp)),
            attributes: std::array::from_fn(|index| self.attribute(Attribute::ALL[index])),
            alignment: hero.alignment,
            level: self.level_label(),
            gold: (self.class_symbol(ObjectClass::Coin), self.gold_carried().max(0)),
            hp,
            energy: (hero.energy, hero.max_energy),
            armor_class: hero.armor_class,
            experience_level: hero.level,
            hit_dice: self.polymorphed().then(|| hero.form.data().level),
            points: (self.options.showexp && !self.polymorphed()).then_some(hero.experience),
            time: self.options.time.then_some(self.moves()),
            hunger: hero.hunger,
            burden: self.encumbrance(),
            conditions: self.conditions_to_show(),
            version: self.options.showvers.then(|| self.options.version_label().to_owned()),
        }
    }

    fn status_title(&self) -> String {
        let rank = if self.polymorphed() {
            self.hero_form_name().split(' ').map(capitalize).collect::<Vec<_>>().join(" ")
        } else {
            self.hero_rank().to_owned()
        };
        let room = 25usize.saturating_sub(rank.len()).max(10);
        let name: String = self.hero.name.chars().take(room).collect();
        let title = format!("{:<30}", format!("{} the {rank}", capitalize(&name)));
        if !self.options.hitpointbar {
            return title;
        }
        let mut bar: Vec<char> = title.chars().take(30).collect();
        if self.critically_low_hp(true) {
            let mut end = bar.len();
            while end >= 2 && bar[end - 2..end] == [' ', ' '] {
                bar[end - 1] = '-';
                end -= 2;
            }
        }
        format!("[{}]", String::from_iter(bar))
    }
}

/// How many of the title's 30 columns stand for the hit points that are left.
fn bar_length((hp, max): (i32, i32)) -> usize {
    match (100 * hp / max.max(1)).max(i32::from(hp > 0)) {
        0 => 0,
        percent @ 1..100 => (30 * percent as usize / 100).clamp(1, 29),
        _ => 30,
    }
}

impl State {
    #[doc(alias = "describe_level")]
    fn level_label(&self) -> String {
        match self.here().branch {
            Branch::Ludios => Branch::Ludios.name().to_owned(),
            Branch::Quest => format!("Home {}", self.here().number),
            Branch::Planes => {
                Self::plane_name(self.depth()).trim_start_matches("Plane of ").to_owned()
            }
            Branch::Tutorial => format!("Tutorial:{}", self.depth()),
            _ => format!("Dlvl:{}", self.depth()),
        }
    }
}
