//! What the status lines say.

use crate::prelude::*;

indexed_enum! {
    pub(crate) enum StatusField {
        Title, Strength, Dexterity, Constitution, Intelligence, Wisdom, Charisma, Alignment,
        Level, Gold, Hp, MaxHp, Energy, MaxEnergy, ArmorClass, Experience, HitDice, Points, Time, Hunger,
        Burden, Conditions, Version,
    }
}

/// The fields on a status line, each with its text.
type Line = Vec<(StatusField, String)>;

/// The columns that a line may fill.
const WIDTH: usize = 79;

fn width_of(fields: &[(StatusField, String)]) -> usize {
    fields.iter().map(|(_, text)| text.chars().count()).sum()
}

/// Pushes the version, if it is shown, to the right edge.
fn align_version(line: &mut Line) {
    if let Some(((StatusField::Version, version), others)) = line.split_last_mut() {
        *version = format!("{version:>0$}", WIDTH.saturating_sub(width_of(others)));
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
    pub conditions: Conditions,
    version: Option<String>,
}

impl Readings {
    /// Whether a field is in use.
    pub(super) fn has(&self, field: StatusField) -> bool {
        match field {
            StatusField::Experience => self.hit_dice.is_none(),
            StatusField::HitDice => self.hit_dice.is_some(),
            StatusField::Points => self.points.is_some(),
            StatusField::Time => self.time.is_some(),
            StatusField::Version => self.version.is_some(),
            _ => true,
        }
    }

    /// Whether both have the same fields in use.
    pub(super) fn is_laid_out_like(&self, other: &Self) -> bool {
        StatusField::ALL.iter().all(|&field| self.has(field) == other.has(field))
            && self.bar.is_some() == other.bar.is_some()
    }

    /// A field as a number and as a text, of which most have only one.
    pub(super) fn value(&self, field: StatusField) -> (i64, &str) {
        use StatusField::*;
        let [strength, intelligence, wisdom, dexterity, constitution, charisma] = self.attributes;
        let number = match field {
            Title => return (0, self.title.trim_matches(['[', ']'])),
            Alignment => return (0, self.alignment.name()),
            Level => return (0, &self.level),
            Version => return (0, self.version.as_deref().unwrap_or_default()),
            Hunger => return (self.hunger.index() as i64, self.hunger.word()),
            Burden => return (self.burden.index() as i64, BURDENS[self.burden.index()][0]),
            Conditions => return (self.conditions.code(), ""),
            Points => return (self.points.unwrap_or(0), ""),
            Strength => strength,
            Dexterity => dexterity,
            Constitution => constitution,
            Intelligence => intelligence,
            Wisdom => wisdom,
            Charisma => charisma,
            Gold => self.gold.1,
            Hp => self.hp.0,
            MaxHp => self.hp.1,
            Energy => self.energy.0,
            MaxEnergy => self.energy.1,
            ArmorClass => self.armor_class,
            Experience => self.experience_level,
            HitDice => self.hit_dice.unwrap_or(0),
            Time => self.time.unwrap_or(0),
        };
        (number.into(), "")
    }
    /// Shortening an empty burden makes a blank of it, which stays while `blank_burden` does.
    pub(super) fn on_two_lines(&self, blank_burden: &mut bool) -> Vec<Line> {
        let mut second = Vec::new();
        for (conditions, burden, cut) in SHORTENINGS {
            *blank_burden = self.burden == Encumbrance::ALL[0] && (*blank_burden || burden > 0);
            second = self.second_line((conditions, burden.max(usize::from(*blank_burden)), cut));
            if width_of(&second) <= WIDTH {
                break;
            }
        }
        align_version(&mut second);
        vec![self.first_line(), second]
    }

    /// The alignment moves down a line, and the level, the time and the conditions to the third.
    pub(super) fn on_three_lines(&self) -> Vec<Line> {
        use StatusField::*;
        let (mut second, mut third) = (Line::new(), Line::new());
        for (conditions, _, cut) in SHORTENINGS {
            let fields = self.second_line((conditions, 0, cut)).into_iter();
            (third, second) =
                fields.partition(|it| matches!(it.0, Level | Time | Conditions | Version));
            if width_of(&third) <= WIDTH {
                break;
            }
        }
        let mut first = self.first_line();
        second.splice(..0, first.pop().map(|(field, text)| (field, text.trim_start().to_owned())));
        // The conditions go under the hunger if they fit there, or else as far right as they can.
        let hunger = width_of(&second[..second.len() - 2]);
        let (start, length) = (width_of(&third[..2]), width_of(&third[2..3]));
        let end = WIDTH - width_of(&third[3..]);
        let column = if start < hunger && hunger + length + 1 < end {
            hunger
        } else if start + length + 1 < WIDTH {
            end.saturating_sub(length)
        } else {
            start
        };
        if length > 0 {
            third[2].1.insert_str(0, &" ".repeat(column.saturating_sub(start)));
        }
        align_version(&mut third);
        vec![first, second, third]
    }

    fn first_line(&self) -> Line {
        let [strength, intelligence, wisdom, dexterity, constitution, charisma] = self.attributes;
        let alignment = match self.alignment {
            Alignment::Chaotic => " Chaotic",
            Alignment::Neutral => " Neutral",
            _ => " Lawful",
        };
        vec![
            (StatusField::Title, self.title.clone()),
            (StatusField::Strength, format!(" St:{}", strength_text(strength))),
            (StatusField::Dexterity, format!(" Dx:{dexterity}")),
            (StatusField::Constitution, format!(" Co:{constitution}")),
            (StatusField::Intelligence, format!(" In:{intelligence}")),
            (StatusField::Wisdom, format!(" Wi:{wisdom}")),
            (StatusField::Charisma, format!(" Ch:{charisma}")),
            (StatusField::Alignment, alignment.to_owned()),
        ]
    }

    fn second_line(&self, (conditions, burden, cut): (usize, usize, bool)) -> Line {
        let level = match self.level.split_once(':') {
            Some((_, depth)) if cut => format!("Dl:{depth}"),
            _ => self.level.clone(),
        };
        let experience = match self.hit_dice {
            Some(dice) => (StatusField::HitDice, format!(" HD:{dice}")),
            None => (StatusField::Experience, format!(" Xp:{}", self.experience_level)),
        };
        let hunger = match self.hunger {
            HungerState::NotHungry => String::new(),
            state => format!(" {}", state.word()),
        };
        let conditions =
            self.conditions.iter().flat_map(|it| [" ", it.labels[conditions]]).collect();
        let mut fields = vec![
            (StatusField::Level, level),
            (StatusField::Gold, format!(" {}:{}", self.gold.0, self.gold.1.min(999_999))),
            (StatusField::Hp, format!(" HP:{}", self.hp.0.min(9999))),
            (StatusField::MaxHp, format!("({})", self.hp.1.min(9999))),
            (StatusField::Energy, format!(" Pw:{}", self.energy.0.min(9999))),
            (StatusField::MaxEnergy, format!("({})", self.energy.1.min(9999))),
            (StatusField::ArmorClass, format!(" AC:{}", self.armor_class)),
            experience,
            (
                StatusField::Points,
                self.points.map(|points| format!("/{points}")).unwrap_or_default(),
            ),
            (StatusField::Time, self.time.map(|time| format!(" T:{time}")).unwrap_or_default()),
            (StatusField::Hunger, hunger),
            (StatusField::Burden, BURDENS[self.burden.index()][burden].to_owned()),
            (StatusField::Conditions, conditions),
        ];
        fields.extend(
            self.version.iter().map(|version| (StatusField::Version, format!(" {version}"))),
        );
        fields
    }
}

impl State {
    #[doc(alias = "bot_via_windowport")]
    pub(super) fn status_readings(&self) -> Readings {
        let hero = &*self.hero;
        let gold = self.character_of(Figure::Object(ObjectClass::Coin));
        let hp = (self.current_hp().max(0), self.current_max_hp());
        Readings {
            title: self.status_title(),
            bar: self.options.hitpointbar.then(|| bar_length(hp)),
            attributes: std::array::from_fn(|index| self.attribute(Attribute::ALL[index])),
            alignment: hero.alignment,
            level: self.level_label(),
            gold: (if self.options.gold_is_blank { '$' } else { gold }, self.gold_carried().max(0)),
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
