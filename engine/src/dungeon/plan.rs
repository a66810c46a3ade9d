//! Rolling the size of each branch and the places of the special levels.

use super::layout::Extent;
use crate::prelude::*;

/// A run of levels in a branch.
#[derive(Clone, Copy)]
struct Span {
    /// The special level that `first` counts from. Without one, a negative `first` counts from
    /// the bottom.
    after: Option<Landmark>,
    first: i32,
    count: i32,
}

const fn span(first: i32, count: i32) -> Span {
    Span { after: None, first, count }
}

const fn after(landmark: Landmark, first: i32, count: i32) -> Span {
    Span { after: Some(landmark), first, count }
}

struct BranchPlan {
    fewest_levels: i32,
    /// How many sizes it can have, or zero if its size is fixed.
    sizes: i32,
    /// Negative numbers count from the bottom.
    entry: i32,
    link: Option<(Branch, Span, LinkKind, Vertical)>,
    landmarks: &'static [(Landmark, Span)],
}

#[rustfmt::skip]
const PLANS: [BranchPlan; Branch::COUNT] = {
    use Landmark::*;
    use Vertical::{Down, Up};
    [
        BranchPlan { fewest_levels: 25, sizes: 5, entry: 1, link: None, landmarks: &[
            (Rogue, span(15, 4)), (Oracle, span(5, 5)), (BigRoom, span(10, 3)), (Medusa, span(-5, 4)),
            (Castle, span(-1, 1)),
        ] },
        BranchPlan { fewest_levels: 20, sizes: 5, entry: 1,
            link: Some((Branch::Doom, after(Castle, 0, 1), LinkKind::NoWayIn, Down)), landmarks: &[
            (Valley, span(1, 1)), (Sanctum, span(-1, 1)), (Juiblex, span(4, 4)), (Baalzebub, span(6, 4)),
            (Asmodeus, span(2, 6)), (Wizard1, span(11, 6)), (Wizard2, after(Wizard1, 1, 1)),
            (Wizard3, after(Wizard1, 2, 1)), (Orcus, span(10, 6)), (FakeTower1, span(-6, 4)),
            (FakeTower2, span(-6, 4)),
        ] },
        BranchPlan { fewest_levels: 8, sizes: 2, entry: 1,
            link: Some((Branch::Doom, span(2, 3), LinkKind::Stairs, Down)),
            landmarks: &[(Minetown, span(3, 2)), (MinesEnd, span(-1, 1))] },
        BranchPlan { fewest_levels: 5, sizes: 2, entry: 1,
            link: Some((Branch::Doom, after(Oracle, 6, 2), LinkKind::Portal, Down)),
            landmarks: &[(QuestHome, span(1, 1)), (QuestLocate, span(3, 1)), (QuestGoal, span(-1, 1))] },
        BranchPlan { fewest_levels: 4, sizes: 0, entry: -1,
            link: Some((Branch::Doom, after(Oracle, 1, 1), LinkKind::Stairs, Up)), landmarks: &[
            (Sokoban1, span(1, 1)), (Sokoban2, span(2, 1)), (Sokoban3, span(3, 1)), (Sokoban4, span(4, 1)),
        ] },
        BranchPlan { fewest_levels: 1, sizes: 0, entry: 1,
            link: Some((Branch::Doom, span(18, 4), LinkKind::Portal, Down)),
            landmarks: &[(Knox, span(-1, 1))] },
        BranchPlan { fewest_levels: 3, sizes: 0, entry: -1,
            link: Some((Branch::Gehennom, span(9, 5), LinkKind::Stairs, Up)),
            landmarks: &[(Tower1, span(1, 1)), (Tower2, span(2, 1)), (Tower3, span(3, 1))] },
        BranchPlan { fewest_levels: 6, sizes: 0, entry: -2,
            link: Some((Branch::Doom, span(1, 1), LinkKind::NoWayBack, Up)), landmarks: &[
            (Astral, span(1, 1)), (Water, span(2, 1)), (Fire, span(3, 1)), (Air, span(4, 1)),
            (Earth, span(5, 1)), (Surface, span(6, 1)),
        ] },
        BranchPlan { fewest_levels: 2, sizes: 0, entry: 1, link: None,
            landmarks: &[(Tutorial1, span(1, 1)), (Tutorial2, span(2, 1))] },
    ]
};

impl Game<'_> {
    /// The three alignments in a random order. The original shuffles them whenever it starts a
    /// script, whether or not the script uses them.
    #[doc(alias = "nhl_init", alias = "l_nhcore_init")]
    pub(crate) fn shuffled_alignments(&mut self) -> [Alignment; 3] {
        let mut alignments = [Alignment::Lawful, Alignment::Neutral, Alignment::Chaotic];
        self.shuffle(&mut alignments);
        alignments
    }

    #[doc(alias = "init_dungeons")]
    pub(crate) fn plan_dungeon(&mut self) {
        self.shuffled_alignments();
        for (&branch, plan) in Branch::ALL.iter().zip(&PLANS) {
            self.plan_branch(branch, plan);
        }
        let tune = (0..5).map(|_| char::from(b'A' + self.rn2(7) as u8)).collect();
        self.dungeon.tune = Shared::new(tune);
        self.dungeon.branches[Branch::Doom].reached = 1;
        self.dungeon.branches[Branch::Planes].top_depth -= 1;
        self.set_fort_entrance(None);
    }

    pub(super) fn set_fort_entrance(&mut self, from: Option<LevelId>) {
        for link in self.dungeon.links.iter_mut().filter(|link| link.to.branch == Branch::Ludios) {
            link.from = from;
        }
        self.dungeon.links.sort_by_key(|link| (link.from.is_none(), link.from, link.to));
    }

    /// Everything is present in debug mode. Otherwise even a certainty takes a draw.
    fn is_planned(&mut self, chance: i32) -> bool {
        self.debug_mode() || self.rn2(100) < chance
    }

    fn plan_branch(&mut self, branch: Branch, plan: &BranchPlan) {
        self.is_planned(100);
        let levels = plan.fewest_levels + if plan.sizes > 0 { self.rn2(plan.sizes) } else { 0 };
        let entry = if plan.entry < 0 { levels + plan.entry + 1 } else { plan.entry };
        let mut top_depth = 1;
        if let Some((parent, span, kind, way)) = plan.link {
            let from = self.free_level_for_link(parent, span);
            self.dungeon.links.push(Link { kind, from: Some(from), to: branch.level(entry), way });
            let step = match (kind, way) {
                (LinkKind::Portal, _) => 0,
                (_, Vertical::Up) => -1,
                (_, Vertical::Down) => 1,
            };
            top_depth = self.depth_of(from) + step - (entry - 1);
        }
        self.dungeon.branches[branch] = Extent { levels, entry, top_depth, reached: 0 };
        let mut landmarks = plan.landmarks.to_vec();
        landmarks
            .retain(|&(mark, _)| self.is_planned(if mark == Landmark::BigRoom { 40 } else { 100 }));
        self.place_landmarks(branch, &landmarks);
    }

    fn levels_of_span(&self, branch: Branch, span: Span) -> Vec<LevelId> {
        let bottom = self.levels_in(branch);
        let first = match span.after {
            Some(landmark) => self.landmark(landmark).number + span.first,
            None if span.first < 0 => bottom + span.first + 1,
            None => span.first,
        };
        (first..=bottom).take(span.count as usize).map(|number| branch.level(number)).collect()
    }

    /// The search starts one past the level that was drawn, and ends on it.
    #[doc(alias = "parent_dlevel")]
    fn free_level_for_link(&mut self, parent: Branch, span: Span) -> LevelId {
        let mut levels = self.levels_of_span(parent, span);
        let drawn = self.rn2(levels.len() as i32) as usize;
        let fallback = levels[drawn];
        levels.rotate_left(drawn + 1);
        levels.into_iter().find(|&level| self.link_at(level).is_none()).unwrap_or(fallback)
    }

    /// Gives each special level a level of its own, backing up when one has no room left.
    #[doc(alias = "place_level")]
    fn place_landmarks(&mut self, branch: Branch, landmarks: &[(Landmark, Span)]) -> bool {
        let Some((&(landmark, span), rest)) = landmarks.split_first() else { return true };
        let mut free = self.levels_of_span(branch, span);
        free.retain(|&level| self.landmark_at(level).is_none());
        while !free.is_empty() {
            let drawn = self.rn2(free.len() as i32) as usize;
            self.dungeon.landmarks[landmark] = Some(free.remove(drawn));
            if self.place_landmarks(branch, rest) {
                return true;
            }
        }
        self.dungeon.landmarks[landmark] = None;
        false
    }
}
