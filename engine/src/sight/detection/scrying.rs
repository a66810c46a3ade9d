//! Crystal balls.

use crate::prelude::*;

impl Game<'_> {
    pub(crate) fn use_crystal_ball(&mut self, ball: ObjectId) {
        if self.blind() {
            return say!(self, "Too bad you can't see {}.", the(self.object_name(ball)));
        }
        let charged = self[ball].enchantment > 0;
        let difficulty = if self.is_quest_artifact(ball) {
            8
        } else if self[ball].blessed {
            16
        } else {
            20
        };
        if charged
            && (self[ball].cursed || self.rnd(difficulty) > self.attribute(Attribute::Intelligence))
        {
            return self.suffer_from_ball(ball);
        }
        if self.hallucinating() {
            self.lose_self_in_ball(if charged { 4 } else { 2 }, "gazing into a Magic 8-Ball (tm)");
            if charged {
                self.see_nonsense_in_ball();
                return self.spend_charge(ball, true);
            }
            say!(self, "All you see is funky {} haze.", self.perceived_color(""));
        } else {
            if self.options.verbose {
                self.say("You may look for an object, monster, or special map symbol.");
            }
            let symbol = self.ask("What do you look for?", "", '\0');
            if symbol != ' ' && is_dismissal(symbol) {
                if self.options.verbose {
                    self.say("Never mind.");
                }
                return;
            }
            say!(self, "You peer into {}...", the(self.object_name(ball)));
            self.lose_self_in_ball(if charged { 10 } else { 2 }, "gazing into a crystal ball");
            if charged {
                self.learn_kind(ObjectKind::CrystalBall);
                self.spend_charge(ball, true);
                if self.scry_for(symbol) != Detection::Nothing {
                    return;
                }
                if self.one_in(100) {
                    return self.see("the Wizard of Yendor gazing out at you.");
                }
            }
            self.say("The vision is unclear.");
        }
        if self[ball].enchantment < 0 {
            say!(self, "{}!", self.the_object_does(ball, "implode"));
            self.use_up(ball);
        }
    }

    fn lose_self_in_ball(&mut self, longest: i32, reason: &str) {
        let turns = self.rnd(longest);
        self.immobilize(turns, reason, Some(""));
    }

    fn suffer_from_ball(&mut self, ball: ObjectId) {
        let turns = self.rnd(100 - 3 * self.attribute(Attribute::Intelligence));
        match self.rnd(if self[ball].artifact.is_some() || self[ball].blessed { 4 } else { 5 }) {
            1 => say!(self, "{} too much to comprehend!", self.the_object_does(ball, "are")),
            2 => {
                say!(self, "{} you!", self.the_object_does(ball, "confuse"));
                self.add_confusion(turns, Feedback::Quiet);
            }
            3 if self.resists_flash(Actor::Hero) => {
                say!(self, "{} your vision.", self.the_object_does(ball, "assault"));
                self.say("You are unaffected!");
            }
            3 => {
                say!(self, "{} your vision!", self.the_object_does(ball, "damage"));
                self.add_blindness(turns, Feedback::Quiet);
                if !self.blind() {
                    self.say("Your vision quickly clears.");
                }
            }
            4 => {
                say!(self, "{} your mind!", self.the_object_does(ball, "zap"));
                self.set_hallucination(
                    self[Property::Hallucination].timeout + turns,
                    Feedback::Quiet,
                );
            }
            _ => {
                say!(self, "{}!", self.the_object_does(ball, "explode"));
                self.use_up(ball);
                let damage = self.rnd(30);
                return self.lose_hp(self.soften(damage), Killer::an("exploding crystal ball"));
            }
        }
        self.spend_charge(ball, true);
    }

    fn see_nonsense_in_ball(&mut self) {
        match self.rnd(6) {
            1 => self.say("You grok some groovy globs of incandescent lava."),
            2 => say!(
                self,
                "Whoa!  Psychedelic colors, {}!",
                if self.apparent_sex() == Sex::Female { "babe" } else { "dude" }
            ),
            3 => say!(self, "The crystal pulses with sinister {} light!", self.perceived_color("")),
            4 => self.see("goldfish swimming above fluorescent rocks."),
            5 => self.see("tiny snowflakes spinning around a miniature farmhouse."),
            _ => self.say("Oh wow... like a kaleidoscope!"),
        }
    }

    fn scry_for(&mut self, symbol: char) -> Detection {
        let symbol = if symbol == ']' { MonsterClass::Mimic.symbol() } else { symbol };
        if MapSymbol::ALL.iter().any(|it| it.is_furniture() && it.ascii() == symbol) {
            self.detect_furniture();
        } else if let Some(class) = ObjectClass::from_symbol(symbol) {
            return self.detect_objects(None, Some(class));
        } else if let Some(class) = MonsterClass::from_symbol(symbol) {
            return self.detect_monsters(None, Some(class));
        } else if self.character_of(Figure::Boulder) == symbol {
            return self.detect_objects(None, Some(ObjectClass::Rock));
        } else if symbol == '^' {
            return self.detect_traps(None);
        } else {
            let (place, landmark) = self.pick(&[
                ("Delphi", Landmark::Oracle),
                ("Medusa's lair", Landmark::Medusa),
                ("a castle", Landmark::Castle),
                ("the Wizard of Yendor's tower", Landmark::Wizard1),
            ]);
            let distance = self.level_distance(self.landmark(landmark));
            self.see(&format!("{place}, {distance}."));
        }
        Detection::Found
    }

    pub(crate) fn level_distance(&mut self, level: LevelId) -> String {
        let rise = self.depth() - self.depth_of(level);
        let way = if rise < 0 { "below" } else { "above" };
        let far = rise != 0 && rise.abs() > 8 + self.rn2(3);
        match (level.branch == self.here().branch, rise.abs()) {
            (true, _) if far => format!("far {way}"),
            (false, _) if far => "far away".to_owned(),
            (true, 0) => "near you".to_owned(),
            (true, 1) => format!("just {way}"),
            (true, _) => format!("{way} you"),
            (false, 0 | 1) => "in the distance".to_owned(),
            (false, _) => format!("away {way} you"),
        }
    }

    #[doc(alias = "furniture_detect")]
    fn detect_furniture(&mut self) {
        self.lift_confinement();
        let (mut found, mut revealed) = (false, false);
        for pos in Area::MAP.by_row() {
            let before = self.glyph_at(pos);
            if self.terrain(pos).is_furniture() {
                found = true;
                self.map_background_by_magic(pos, Note::Show);
            } else if before.symbol().is_some_and(MapSymbol::is_furniture) {
                found = true;
                let monster = self.monster_at(pos);
                if let Some(mimic) = monster
                    && matches!(self[mimic].disguise, Some(Disguise::Furniture(_)))
                {
                    self.reveal_mimic(mimic);
                }
                if monster.is_none_or(|monster| !self.can_spot(monster)) {
                    self.map_invisible(pos);
                }
            }
            revealed |= self.glyph_at(pos) != before;
        }
        if !found {
            self.say("There seems to be nothing of interest on this level.");
        } else if !revealed {
            self.say("Your map already shows all relevant locations.");
        }
        if revealed {
            self.browse(Layers::all() - Layers::FULL, "location");
        } else {
            self.pause_on_map();
        }
        self.end_vision();
    }
}
