//! Teleporting between levels, and the list of levels that debug mode offers.

use super::Passage;
use crate::prelude::*;

/// Where a level teleport is aimed.
enum Aim {
    Depth(i32),
    /// Picked from the list, and reached whatever stands in the way.
    Level(LevelId),
    Random,
    Nowhere,
}

/// A line of the list of levels.
enum Entry {
    Heading(String),
    Place { text: String, level: LevelId, reachable: bool },
}

const SHUDDER: &str = "You shudder for a moment.";

impl LinkKind {
    #[doc(alias = "br_string")]
    fn name(self) -> &'static str {
        match self {
            Self::Stairs => "Stair",
            Self::NoWayIn => "Connection",
            Self::NoWayBack => "One way stair",
            Self::Portal => "Portal",
        }
    }
}

impl State {
    /// The depth of a level in reach that the hero names by an annotation, a landmark or a branch.
    #[doc(alias = "lev_by_name")]
    fn depth_named(&self, name: &str) -> Option<i32> {
        let is_known = |level| self.debug_mode() || self.has_visited(level);
        let lower = name.to_lowercase();
        let bare = lower.strip_prefix("the ").unwrap_or(&lower);
        let bare = match bare.strip_suffix(" level").unwrap_or(bare) {
            "gehennom" | "hell" if self.in_branch(Branch::VladsTower) => "vlad's tower",
            "gehennom" | "hell" => "valley",
            "delphi" => "oracle",
            other => other,
        };
        let landmark = || {
            self.dungeon
                .landmarks
                .iter()
                .find(|&(mark, _)| self.landmark_name(mark).eq_ignore_ascii_case(bare))
                .and_then(|(_, level)| *level)
        };
        let link_named = |name: &str| {
            let is_named = |link: &&Link| {
                let full = link.to.branch.name().to_lowercase();
                full == name || full.strip_prefix("the ") == Some(name)
            };
            self.dungeon.links.iter().find(is_named)
        };
        let level = self.level_annotated_as(name).or_else(landmark).or_else(|| {
            let link = link_named(bare).or_else(|| link_named(bare.split_once(" to ")?.1))?;
            let from = link.from.filter(|&from| is_known(from) && is_known(link.to))?;
            Some(if self.in_branch(link.to.branch) { link.to } else { from })
        })?;
        let in_main_shaft = |branch| matches!(branch, Branch::Doom | Branch::Gehennom);
        let in_reach = self.in_branch(level.branch)
            || in_main_shaft(level.branch) && in_main_shaft(self.here().branch);
        (in_reach && is_known(level)).then(|| self.depth_of(level)).filter(|&depth| depth != 0)
    }

    fn branch_heading(&self, branch: Branch, floating: bool) -> String {
        let extent = self.dungeon.branches[branch];
        let (name, top, unit) =
            (branch.name(), extent.top_depth, if floating { "depth" } else { "level" });
        let entrance = match extent.entry {
            1 => String::new(),
            entry if entry == extent.levels => ", entrance from below".to_owned(),
            entry => format!(", entrance on {}", top + entry - 1),
        };
        match extent.levels {
            1 => format!("{name}: {unit} {top}"),
            levels => format!("{name}: {unit}s {top} to {}{entrance}", top + levels - 1),
        }
    }

    /// In a menu, the hero's level is starred even where it is listed as the start of a branch.
    fn list_branch(&self, branch: Branch, in_menu: bool) -> Vec<Entry> {
        let floating = self.link_into(branch).is_some_and(|link| link.from.is_none());
        let mut entries = vec![Entry::Heading(self.branch_heading(branch, floating))];
        for level in (1..=self.levels_in(branch)).map(|number| branch.level(number)) {
            let (depth, star) =
                (self.depth_of(level), if level == self.here() { '*' } else { ' ' });
            for link in self.dungeon.links.iter().filter(|link| link.from == Some(level)) {
                let text = format!(
                    "{} {} to {}: {depth}",
                    if in_menu { star } else { ' ' },
                    link.kind.name(),
                    link.to.branch.name()
                );
                entries.push(Entry::Place { text, level, reachable: true });
            }
            if let Some(landmark) = self.landmark_at(level) {
                let tune = if landmark == Landmark::Castle {
                    format!(" (tune {})", *self.dungeon.tune)
                } else {
                    String::new()
                };
                let text = format!("{star} {}: {depth}{tune}", self.landmark_name(landmark));
                entries.push(Entry::Place {
                    text,
                    level,
                    reachable: !floating && landmark != Landmark::Surface,
                });
            }
        }
        entries
    }

    fn hidden_exit_note(&self) -> Option<String> {
        use Landmark::{Air, Earth, Fire, Knox, QuestHome, Water};
        let hero = self.hero.pos;
        if self.on_invocation_level() {
            return Some(format!(
                "Invocation position @ ({}), hero @ ({hero})",
                self.dungeon.vibrating_square.unwrap_or_default()
            ));
        }
        let expects_portal =
            [Earth, Water, Fire, Air, QuestHome, Knox].into_iter().any(|it| self.on_level(it))
                || self.at_entrance_to(Branch::Quest);
        match self.level.traps.iter().find(|trap| trap.kind == TrapKind::MagicPortal) {
            Some(portal) => Some(format!("Portal @ ({}), hero @ ({hero})", portal.pos)),
            None => expects_portal.then(|| "No portal found.".to_owned()),
        }
    }
}

impl Game<'_> {
    #[doc(alias = "print_dungeon", alias = "wiz_where")]
    pub(crate) fn show_dungeon_plan(&mut self) {
        let mut page = Page::corner();
        for Entry::Heading(text) | Entry::Place { text, .. } in
            Branch::ALL.iter().flat_map(|&branch| self.list_branch(branch, false))
        {
            page.line(text);
        }
        if let Some(link) = self.dungeon.links.iter().find(|link| link.from.is_none()) {
            page.line("").line("Floating branches").line(format!(
                "   {} to {}",
                link.kind.name(),
                link.to.branch.name()
            ));
        }
        if let Some(note) = self.hidden_exit_note() {
            page.line("").line(note);
        }
        self.show_page(page);
    }

    #[doc(alias = "print_dungeon", alias = "tport_menu")]
    fn choose_level_from_list(&mut self) -> Option<Aim> {
        let mut menu = Menu::titled("Level teleport to where:");
        let mut letters = ('a'..='z').chain('A'..='Z');
        let branches =
            Branch::ALL.iter().filter(|&&branch| !self.in_endgame() || branch == Branch::Planes);
        for entry in branches.flat_map(|&branch| self.list_branch(branch, true)) {
            match entry {
                Entry::Heading(text) => menu.heading(text),
                Entry::Place { text, level, reachable: true } => {
                    _ = menu.entry(level, text).letter(letters.next())
                }
                Entry::Place { text, .. } => {
                    letters.next();
                    menu.text(format!("    {text}"));
                }
            }
        }
        let level = self.pick_one(menu)?;
        if level.branch == Branch::Planes && !self.in_endgame() && !self.hero.has.amulet {
            let amulet = self.make_object(ObjectKind::AmuletOfYendor, Roll::Random);
            let amulet = self.add_to_inventory(amulet);
            self.announce("Endgame prerequisite:", amulet);
        }
        Some(Aim::Level(level))
    }

    fn ask_for_level(&mut self) -> Option<Aim> {
        if std::mem::take(&mut self.command.menu_requested) && self.debug_mode() {
            return self.choose_level_from_list();
        }
        let hint = if self.debug_mode() {
            " [type a number, name, or ? for a menu]"
        } else {
            " [type a number or name]"
        };
        for attempt in 1..=10 {
            let answer = self.ask_line(&format!(
                "To what level do you want to teleport?{}",
                if attempt > 1 { hint } else { "" }
            ));
            if answer.as_deref() == Some("*") {
                break;
            } else if self.confused() && self.rnl(5) != 0 {
                self.say("Oops...");
                break;
            }
            let answer = answer?;
            if self.debug_mode() && answer == "?" {
                return self.choose_level_from_list();
            }
            let is_number = answer
                .strip_prefix('-')
                .unwrap_or(&answer)
                .starts_with(|it: char| it.is_ascii_digit());
            match self.depth_named(&answer).unwrap_or_else(|| leading_number(&answer)) {
                0 if is_number && attempt < 10 => return Some(Aim::Nowhere),
                0 => {}
                depth => return Some(Aim::Depth(depth)),
            }
        }
        Some(Aim::Random)
    }

    #[doc(alias = "level_tele")]
    pub(crate) fn level_teleport(&mut self) {
        if (self.hero.has.amulet || self.in_endgame() || self.in_sokoban()) && !self.debug_mode() {
            return self.feel("very disoriented for a moment.");
        }
        let controlled = self.teleport_control() && !self.stunned() || self.debug_mode();
        let Some(aim) = (if controlled { self.ask_for_level() } else { Some(Aim::Random) }) else {
            return;
        };
        let depth = match aim {
            Aim::Nowhere => return self.teleport_to_nowhere(),
            Aim::Depth(1..) if self.on_level(Landmark::Knox) => return self.say(SHUDDER),
            Aim::Depth(number @ 1..) if self.in_quest() => {
                self.depth_of(Branch::Quest.level(number))
            }
            Aim::Depth(depth) => depth,
            Aim::Level(level) => self.depth_of(level),
            Aim::Random => match self.random_teleport_depth() {
                depth if depth == self.depth() => return self.say(SHUDDER),
                depth => depth,
            },
        };
        if self.trapped_in(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        }
        if !self.leashes_follow() && !matches!(aim, Aim::Level(_)) {
            return self.say(SHUDDER);
        } else if self.in_endgame() {
            return match self.levels_in(Branch::Planes) + depth {
                number @ 1.. if depth < 0 => self.schedule_departure(
                    Branch::Planes.level(number),
                    Passage::Anywhere,
                    None,
                    None,
                ),
                _ => self.say("You can't get there from here."),
            };
        }
        let to = match aim {
            Aim::Level(level) => Some(level),
            _ if depth < 0 => Some(self.teleport_into_the_sky(depth)),
            _ => self.level_in_reach_at(depth),
        };
        if let Some(to) = to {
            let message = self.options.verbose.then_some("You materialize on a different level!");
            self.schedule_departure(to, Passage::Anywhere, None, message);
        }
    }

    fn level_in_reach_at(&mut self, mut depth: i32) -> Option<LevelId> {
        let bottom_of = |branch: Branch| self.depth_of(branch.level(self.levels_in(branch)));
        if self.in_branch(Branch::Doom) && depth > bottom_of(Branch::Doom) {
            return Some(self.landmark(Landmark::Valley));
        }
        let deepest = bottom_of(if self.in_quest() || self.in_mines() {
            self.here().branch
        } else {
            Branch::Gehennom
        });
        if !self.debug_mode() && self.in_hell() && !self.hero.milestones.invoked && depth >= deepest
        {
            depth = deepest - 1;
            self.say("Sorry...");
        }
        let level = self.level_at_depth(depth);
        if level == self.here() && depth != self.depth() {
            say!(
                self,
                "You can't get there from {}.",
                if depth > deepest { "anywhere" } else { "here" }
            );
            return None;
        }
        Some(level)
    }

    fn teleport_to_nowhere(&mut self) {
        if self.ask_yes_no_quit("Go to Nowhere.  Are you sure?") != 'y' {
            return;
        }
        say!(
            self,
            "You {} in agony as your body begins to warp...",
            if self.hero.form.is_silent() { "writhe" } else { "scream" }
        );
        self.flush_messages();
        self.say("You cease to exist.");
        let has_things = !self.objects.inventory.is_empty();
        if has_things {
            say!(self, "Your possessions land on the {} with a thud.", self.surface_here());
        }
        self.die_by(Killer::plain("committed suicide"), Death::Died);
        self.say("An energized cloud of dust begins to coalesce.");
        say!(
            self,
            "Your body rematerializes{}.",
            if has_things { ", and you gather up all your possessions" } else { "" }
        );
    }

    /// Whoever survives it has left the dungeon.
    fn teleport_into_the_sky(&mut self, depth: i32) -> LevelId {
        if !self.hero.rooms.shops_before.is_empty() {
            // The bill is settled as during the making of a level, when no Kops are called.
            self.dungeon.making_level = true;
            self.leave_shop(&self.hero.rooms.shops_before.clone(), true);
            self.hero.rooms.shops_before.clear();
            self.hero.rooms.shops.clear();
            self.dungeon.making_level = false;
        }
        let landing = if depth <= -10 {
            self.say("You arrive in heaven.");
            self.verbalize("Thou art early, but we'll admit thee.");
            self.die_above_ground(-10, "went to heaven prematurely")
        } else {
            if depth == -9 {
                self.feel("deliriously happy.");
                self.say("(In fact, you're on Cloud 9!)");
                self.flush_messages();
            } else {
                self.say("You are now high above the clouds...");
            }
            if self.levitating() {
                "float gently down to earth"
            } else if self.flying() {
                "fly down to the ground"
            } else {
                self.say("Unfortunately, you don't know how to fly.");
                self.say("You plummet a few thousand feet to your death.");
                self.die_above_ground(
                    0,
                    &format!("teleported out of the dungeon and fell to {} death", self.hero_his()),
                )
            }
        };
        say!(self, "You {landing}.");
        Branch::Doom.level(0)
    }

    fn die_above_ground(&mut self, level: i32, cause: &str) -> &'static str {
        let here = std::mem::replace(&mut self.dungeon.here, Branch::Doom.level(level));
        self.die_by(Killer::plain(cause), Death::Died);
        self.dungeon.here = here;
        "find yourself back on the surface"
    }

    /// Anywhere from the top of the dungeon to three levels down. The present depth means nowhere.
    #[doc(alias = "random_teleport_level")]
    pub(crate) fn random_teleport_depth(&mut self) -> i32 {
        let (depth, branch) = (self.depth(), self.here().branch);
        if self.one_in(5) || self.on_level(Landmark::Knox) || self.in_endgame() {
            return depth;
        }
        let top = if self.in_quest() { self.depth_of(branch.level(1)) } else { 1 };
        let bottom = self.depth_of(branch.level(self.lowest_open_level(branch)));
        let mut target = top + self.rn2(depth + 3 - top);
        if target >= depth {
            target += 1;
        }
        if target > bottom {
            target = bottom - if self.on_bottom_level() { self.rnd(3) } else { 0 };
        }
        match target {
            _ if target >= top => target,
            _ if top == depth => bottom.min(top + self.rnd(3)),
            _ => top,
        }
    }
}
