//! The special levels, and which of them a level of the dungeon is built from.

mod big_rooms;
mod castle;
mod fort;
mod gehennom;
mod insets;
mod lairs;
mod medusa;
mod mines;
mod minetown;
mod oracle;
mod planes;
mod quest;
mod signs;
mod sokoban;
mod towers;
mod tutorial;

use super::design::Design;
use crate::prelude::*;

/// The name by which a special level is known, and the forms that it can take.
#[rustfmt::skip]
fn forms_of(landmark: Landmark) -> (&'static str, &'static [Design]) {
    use Landmark::*;
    use big_rooms::*;
    use minetown::*;
    match landmark {
        Rogue => ("rogue", &[]),
        Oracle => ("oracle", &[oracle::oracle]),
        BigRoom => ("bigrm", &[
            big_room_1, big_room_2, big_room_3, big_room_4, big_room_5, big_room_6, big_room_7,
            big_room_8, big_room_9, big_room_10, big_room_11, big_room_12, big_room_13,
        ]),
        Medusa => ("medusa", &[medusa::medusa_1, medusa::medusa_2, medusa::medusa_3, medusa::medusa_4]),
        Castle => ("castle", &[castle::castle]),
        Valley => ("valley", &[lairs::valley]),
        Sanctum => ("sanctum", &[lairs::sanctum]),
        Juiblex => ("juiblex", &[lairs::juiblex]),
        Baalzebub => ("baalz", &[lairs::baalzebub]),
        Asmodeus => ("asmodeus", &[lairs::asmodeus]),
        Wizard1 => ("wizard1", &[towers::wizard_top]),
        Wizard2 => ("wizard2", &[towers::wizard_middle]),
        Wizard3 => ("wizard3", &[towers::wizard_bottom]),
        Orcus => ("orcus", &[lairs::orcus]),
        FakeTower1 => ("fakewiz1", &[towers::decoy_with_portal]),
        FakeTower2 => ("fakewiz2", &[towers::decoy]),
        Minetown => ("minetn", &[
            orcish_town, town_square, alley_town, college_town, grotto_town, bustling_town, bazaar_town,
        ]),
        MinesEnd => ("minend", &[mines::mimic_maze, mines::wine_cellar, mines::catacombs]),
        QuestHome => ("strt", &[]),
        QuestLocate => ("loca", &[]),
        QuestGoal => ("goal", &[]),
        Sokoban1 => ("soko1", &[sokoban::prize_floor_1, sokoban::prize_floor_2]),
        Sokoban2 => ("soko2", &[sokoban::third_floor_1, sokoban::third_floor_2]),
        Sokoban3 => ("soko3", &[sokoban::second_floor_1, sokoban::second_floor_2]),
        Sokoban4 => ("soko4", &[sokoban::first_floor_1, sokoban::first_floor_2]),
        Knox => ("knox", &[fort::fort]),
        Tower1 => ("tower1", &[towers::vlad_top]),
        Tower2 => ("tower2", &[towers::vlad_middle]),
        Tower3 => ("tower3", &[towers::vlad_bottom]),
        Astral => ("astral", &[planes::astral]),
        Water => ("water", &[planes::water]),
        Fire => ("fire", &[planes::fire]),
        Air => ("air", &[planes::air]),
        Earth => ("earth", &[planes::earth]),
        Surface => ("dummy", &[]),
        Tutorial1 => ("tut-1", &[tutorial::lessons]),
        Tutorial2 => ("tut-2", &[tutorial::way_out]),
    }
}

/// The design of one of the original's level files, named without its extension.
pub(super) fn design_named(name: &str) -> Option<Design> {
    let fillers: [(&str, Design); 2] =
        [("minefill", mines::caverns), ("hellfill", gehennom::filler)];
    let fillers = fillers.map(|(name, design)| (name.to_owned(), design));
    let landmarks = Landmark::ALL.iter().flat_map(|&landmark| {
        let (base, forms) = forms_of(landmark);
        let name = move |number| {
            if forms.len() > 1 { format!("{base}-{number}") } else { base.to_owned() }
        };
        (1..).map(name).zip(forms.iter().copied())
    });
    let quests = Role::ALL.iter().flat_map(|&role| {
        ["strt", "loca", "goal", "fila", "filb"]
            .map(|part| format!("{}-{part}", role.code()))
            .into_iter()
            .zip(quest::designs_of(role))
    });
    fillers
        .into_iter()
        .chain(landmarks)
        .chain(quests)
        .find(|(known, _)| known == name)
        .map(|(_, design)| design)
}

impl State {
    /// The name that debug mode shows and accepts for a special level.
    #[doc(alias = "proto")]
    pub(crate) fn landmark_name(&self, landmark: Landmark) -> String {
        let (name, _) = forms_of(landmark);
        if self.landmark(landmark).branch == Branch::Quest {
            format!("{}-{name}", self.role().code())
        } else {
            name.to_owned()
        }
    }
}

impl Game<'_> {
    pub(super) fn choose_design(&mut self) -> Option<Design> {
        let [home, locate, goal, upper_filler, lower_filler] = quest::designs_of(self.role());
        match (self.landmark_at(self.here()), self.here().branch) {
            (Some(Landmark::QuestHome), _) => Some(home),
            (Some(Landmark::QuestLocate), _) => Some(locate),
            (Some(Landmark::QuestGoal), _) => Some(goal),
            (Some(landmark), _) => match forms_of(landmark).1 {
                forms @ [_, _, ..] => Some(forms[self.rnd(forms.len() as i32) as usize - 1]),
                only => only.first().copied(),
            },
            (None, Branch::Gehennom) => Some(gehennom::filler),
            (None, Branch::Mines) => Some(mines::caverns),
            (None, Branch::Quest) if self.here() < self.landmark(Landmark::QuestLocate) => {
                Some(upper_filler)
            }
            (None, Branch::Quest) => Some(lower_filler),
            (None, _) => None,
        }
    }
}
