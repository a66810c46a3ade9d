//! Asking for a direction.

use crate::prelude::*;

/// The letters that give debug commands with Ctrl.
const DEBUG_CONTROLS: &str = "EFGIVW";

impl Direction {
    /// The four straight steps and then the diagonals.
    #[doc(alias = "dirs_ord")]
    pub(crate) const STRAIGHT_FIRST: [Self; 8] = [
        Self::WEST,
        Self::NORTH,
        Self::EAST,
        Self::SOUTH,
        Self::new(-1, -1),
        Self::new(1, -1),
        Self::new(1, 1),
        Self::new(-1, 1),
    ];

    #[doc(alias = "directionname")]
    pub(crate) fn name(self) -> &'static str {
        const NAMES: [&str; 8] =
            ["west", "northwest", "north", "northeast", "east", "southeast", "south", "southwest"];
        self.compass_index().map_or("invalid", |point| NAMES[point])
    }
}

impl State {
    #[doc(alias = "NODIAG")]
    pub(crate) fn hero_moves_straight_only(&self) -> bool {
        self.hero.form == Species::GridBug
    }

    /// The steps that the hero's form can take.
    pub(crate) fn possible_steps(&self) -> &'static [Direction] {
        &Direction::STRAIGHT_FIRST[..if self.hero_moves_straight_only() { 4 } else { 8 }]
    }

    /// The square one step from the hero in the direction last given.
    pub(crate) fn square_ahead(&self) -> Pos {
        self.hero.pos + self.hero.direction
    }

    #[doc(alias = "show_direction_keys")]
    pub(crate) fn draw_compass(&self, page: &mut Page, straight_only: bool) {
        let [w, nw, n, ne, e, se, s, sw] = Direction::COMPASS
            .map(|it| key_text(self.key_for(Command::step(it)).unwrap_or_default()));
        let middle = format!("          {w}- . -{e}");
        if straight_only {
            page.line(format!("             {n}   ")).line("             |   ").line(middle);
            page.line("             |   ").line(format!("             {s}   "));
        } else {
            page.line(format!("          {nw}  {n}  {ne}")).line("           \\ | / ").line(middle);
            page.line("           / | \\ ").line(format!("          {sw}  {s}  {se}"));
        }
    }
}

impl Game<'_> {
    /// Asks "In what direction?" and sets `hero.direction` and `hero.vertical`.
    #[doc(alias = "getdir")]
    pub(crate) fn ask_direction(&mut self) -> bool {
        self.ask_direction_with("In what direction?")
    }

    /// The question `^` is the usual one, put to a player who may have meant a control key.
    #[doc(alias = "getdir")]
    pub(crate) fn ask_direction_with(&mut self, question: &str) -> bool {
        let after_caret = question == "^";
        let question = if after_caret { "In what direction?" } else { question };
        let mut key = match self.pop_queued() {
            None => self.read_direction_key(question),
            Some(Queued::Key(key)) => key,
            Some(Queued::Direction(step, 0)) => self.key_for(Command::step(step)).unwrap_or(ESCAPE),
            Some(Queued::Direction(_, vertical)) => ['<', '>'][usize::from(vertical > 0)],
            Some(_) => {
                self.clear_queued();
                ESCAPE
            }
        };
        loop {
            let command = self.command_for_key(key);
            (self.hero.direction, self.hero.vertical) =
                match (self.meaning_for_direction(key), command.and_then(Command::movement)) {
                    (Some(PromptKey::AtSelf | PromptKey::AlsoAtSelf), _) => (Direction::NONE, 0),
                    (Some(PromptKey::DirectionByCursor), _) => {
                        return self.ask_direction_by_cursor().is_some();
                    }
                    (_, Some((_, step))) => (step, 0),
                    _ if command == Some(Command::Up) => (Direction::NONE, -1),
                    _ if command == Some(Command::Down) => (Direction::NONE, 1),
                    (Some(PromptKey::DirectionHelp), _) => {
                        self.show_direction_help(false, None);
                        key = self.read_direction_key(question);
                        continue;
                    }
                    _ => {
                        self.hero.vertical = 0;
                        match self.options.cmdassist {
                            _ if is_dismissal(key) => {}
                            true => self.show_direction_help(true, after_caret.then_some(key)),
                            false => self.say("What a strange direction!"),
                        }
                        return false;
                    }
                };
            break;
        }
        if self.hero.direction != Direction::NONE && !self.form_can_face_direction() {
            self.say("You can't orient yourself that direction.");
            return false;
        }
        if self.hero.vertical == 0 {
            self.maybe_confuse_direction();
        }
        true
    }

    fn read_direction_key(&mut self, question: &str) -> char {
        loop {
            let key = if self.command.repeating {
                self.read_key()
            } else {
                self.ask_afresh(question, "", '\0')
            };
            let key = self.finish_key(key);
            self.clear_message_line();
            if self.command_for_key(key) != Some(Command::Redraw) {
                if !self.command.repeating {
                    self.record_for_repeat(Queued::Key(key));
                }
                return key;
            }
            self.repaint_map();
        }
    }

    /// Stands in for a mouse. For a menu of commands the square may be any distance away.
    fn ask_direction_by_cursor(&mut self) -> Option<Pos> {
        let [left, right] = [PromptKey::PickQuickly, PromptKey::Pick].map(|it| self.quoted_key(it));
        let goal = format!("desired location, then type {left} for left click, {right} for right");
        let choice = self.choose_with_click(self.hero.pos, &goal);
        let pos = choice.map(|(pos, _)| pos);
        self.hero.direction = pos.map_or(Direction::NONE, |pos| (pos - self.hero.pos).signum());
        self.command.click = choice;
        self.hero.vertical = 0;
        pos
    }

    #[doc(alias = "help_dir")]
    fn show_direction_help(&mut self, after_mistake: bool, after_caret: Option<char>) {
        let mut page = Page::full_screen();
        if after_mistake {
            page.line("cmdassist: Invalid direction key!").line("");
        }
        let letter = after_caret.filter(|key| key.is_ascii_alphabetic() || "@[".contains(*key));
        if let Some(letter) = letter.map(|letter| letter.to_ascii_uppercase())
            && let Some(meaning) = self.describe_key(control(letter))
            && (self.debug_mode() || !DEBUG_CONTROLS.contains(letter))
        {
            let source =
                if DEBUG_CONTROLS.contains(letter) { "" } else { " as specified in the Guidebook" };
            page.line(format!("Are you trying to use ^{letter}{source}?")).line("");
            page.line(format!("{:8}{meaning}.", key_name(control(letter)))).line("");
            page.line("To use that command, hold down the <Ctrl> key as a shift");
            page.line(format!("and press the <{letter}> key.")).line("");
        }
        let straight_only = self.hero_moves_straight_only();
        let form = if straight_only { " in your current form" } else { "" };
        page.line(format!("Valid direction keys{form} are:"));
        self.draw_compass(&mut page, straight_only);
        let own_square =
            if self.uses_number_pad() { PromptKey::AlsoAtSelf } else { PromptKey::AtSelf };
        let own_square = key_text(self.prompt_key(own_square));
        page.line("").line("          <  up").line("          >  down");
        page.line(format!("       {own_square:>4}  direct at yourself"));
        if after_mistake {
            page.line("").line("(Suppress this message with !cmdassist in config file.)");
        }
        self.show_page(page);
    }

    /// Asks for a direction and returns the square there, which may be off the map.
    #[doc(alias = "get_adjacent_loc")]
    pub(crate) fn ask_adjacent_square(&mut self, question: &str) -> Option<Pos> {
        if !self.ask_direction_with(question) {
            self.say("Never mind.");
            return None;
        }
        Some(self.square_ahead())
    }

    #[doc(alias = "dxdy_moveok")]
    pub(super) fn form_can_face_direction(&mut self) -> bool {
        if self.hero.direction.is_diagonal() && self.hero_moves_straight_only() {
            self.hero.direction = Direction::NONE;
        }
        self.hero.direction != Direction::NONE
    }

    #[doc(alias = "u_maybe_impaired")]
    pub(crate) fn is_impaired_this_time(&mut self) -> bool {
        self.stunned() || self.confused() && self.one_in(5)
    }

    #[doc(alias = "confdir")]
    pub(crate) fn maybe_confuse_direction(&mut self) {
        if self.is_impaired_this_time() {
            self.confuse_direction();
        }
    }

    #[doc(alias = "confdir")]
    pub(crate) fn confuse_direction(&mut self) {
        self.hero.direction = self.pick(self.possible_steps());
    }
}
