//! The engrave command.

use super::styluses::Touch;
use crate::prelude::*;

/// The most characters that one engraving holds.
const LONGEST: usize = 255;
/// An engraving that the hero is in the middle of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Writing {
    pos: Pos,
    text: String,
    /// How much of the text is on the floor.
    done: usize,
    /// Nothing, for a fingertip.
    stylus: Option<ObjectId>,
    kind: EngravingKind,
    turns: i32,
}

impl EngravingKind {
    pub(super) fn wipes_off(self) -> bool {
        matches!(self, Self::Dust | Self::Blood | Self::Marker)
    }

    /// The verb for starting such an engraving, and for adding to one.
    #[doc(alias = "doengrave_ctx_verb")]
    fn verbs(self, on_ice: bool) -> (&'static str, &'static str) {
        match self {
            Self::Dust => ("write in", "add to the writing in"),
            Self::Headstone => ("engrave on", "add to the epitaph on"),
            Self::Carved => ("engrave in", "add to the engraving in"),
            Self::Burned if on_ice => ("melt into", "add to the text melted into"),
            Self::Burned => ("burn into", "add to the text burned into"),
            Self::Marker => ("scribble on", "add to the graffiti on"),
            Self::Blood => ("scrawl on", "add to the scrawl on"),
        }
    }

    fn activity(self, on_ice: bool) -> &'static str {
        match self {
            Self::Dust if on_ice => "writing in the frost",
            Self::Dust => "writing in the dust",
            Self::Headstone | Self::Carved => "engraving",
            Self::Burned if on_ice => "melting your message into the ice",
            Self::Burned => "burning your message into the floor",
            Self::Marker => "defacing the dungeon",
            Self::Blood => "scrawling",
        }
    }
}

impl State {
    pub(super) fn engraved_here(&self) -> Option<EngravingKind> {
        self.engraving_at(self.hero.pos).map(|engraving| engraving.kind)
    }

    pub(super) fn dust_here(&self) -> &'static str {
        if self.is_ice(self.hero.pos) { "frost" } else { "dust" }
    }

    pub(super) fn mark_engraving_read(&mut self, pos: Pos, read: bool) {
        if let Some(engraving) =
            self.level.engravings.iter_mut().find(|engraving| engraving.pos == pos)
        {
            (engraving.read, engraving.revealed) = (read, read);
        }
    }
}

impl Game<'_> {
    #[doc(alias = "freehand")]
    pub(crate) fn has_free_hand(&mut self) -> bool {
        let has_cursed_shield = self.objects.worn.shield.is_some_and(|shield| self[shield].cursed);
        self.objects.worn.weapon.is_none_or(|weapon| {
            !self.welded(weapon) || !self[weapon].kind.is_two_handed() && !has_cursed_shield
        })
    }

    #[doc(alias = "doengrave")]
    pub(crate) fn engrave_command(&mut self) -> CommandResult {
        if !self.is_placed_to_engrave() {
            return CommandResult::Failed;
        }
        self.turn.multi = 0;
        self.set_wake_message(None);
        let fit = |state: &State, object: ObjectId| {
            let kind = state[object].kind;
            if matches!(
                kind.class(),
                ObjectClass::Weapon | ObjectClass::Wand | ObjectClass::Gem | ObjectClass::Ring
            ) || matches!(kind, ObjectKind::Towel | ObjectKind::MagicMarker)
            {
                Fit::Suggest
            } else {
                Fit::Downplay
            }
        };
        let stylus =
            match self.choose_object_or_hands("write with", Asking::PROMPT, Fit::Suggest, fit) {
                None => return CommandResult::Cancelled,
                Some(Choice::Hands) => None,
                Some(Choice::Object(object)) => Some(object),
            };
        if !self.can_put_to_floor(stylus) {
            return CommandResult::Free;
        } else if stylus.is_some_and(|stylus| {
            self.objects.worn.eyewear == Some(stylus)
                && self[stylus].kind.class() == ObjectClass::Tool
        }) {
            self.say("That is a bit difficult to engrave with, don't you think?");
            return CommandResult::Failed;
        }
        let (pos, before) = (self.hero.pos, self.engraving_at(self.hero.pos).cloned());
        let Some(mut touch) = self.touch_floor_with(stylus) else { return CommandResult::TookTime };
        self.act_on_touch(&mut touch);
        let result =
            if touch.writes { self.ask_what_to_engrave(touch) } else { CommandResult::TookTime };
        if self.engraving_at(pos) != before.as_ref() {
            self.redraw(pos);
        }
        result
    }

    #[doc(alias = "u_can_engrave")]
    fn is_placed_to_engrave(&mut self) -> bool {
        let pos = self.hero.pos;
        let (surface, engulfer) =
            (self[pos].surface(), self.engulfer().map(|engulfer| self[engulfer].species));
        match engulfer {
            Some(species) if species.is_animal() => {
                self.say("What would you write?  \"Jonah was here\"?")
            }
            Some(species) if species.is_whirly() => self.say_cannot_reach_floor(pos, false),
            None if self.is_pool_or_lava(pos) || surface == Terrain::Fountain => {
                say!(self, "You can't write on the {}!", self.surface_here())
            }
            None if surface.is_air() => say!(
                self,
                "You can't write in {}!",
                if surface == Terrain::Cloud { "cloud vapor" } else { "thin air" }
            ),
            None if !surface.is_accessible() => self.say("You can't write here."),
            _ if self.hero.form.cannot_wield() => self.say("You can't even hold anything!"),
            _ => return !self.too_burdened(),
        }
        false
    }

    fn can_put_to_floor(&mut self, stylus: Option<ObjectId>) -> bool {
        let pos = self.hero.pos;
        let writer = stylus
            .map_or(format!("your {}", self.body_part(BodyPart::Fingertip)), |stylus| {
                self.your_object(stylus)
            });
        let (reaches, is_wand) = (
            self.can_reach_floor(true),
            stylus.is_some_and(|stylus| self[stylus].kind.class() == ObjectClass::Wand),
        );
        if !self.has_free_hand() && stylus.is_none_or(|stylus| self[stylus].worn.is_empty()) {
            say!(self, "You have no free {} to write with!", self.body_part(BodyPart::Hand));
            return false;
        } else if let Some(engulfer) = self.engulfer() {
            say!(self, "You tickle {} with {writer}.", self.name(engulfer));
            self.say("Your message dissolves...");
            return false;
        } else if !reaches && !is_wand {
            self.say_cannot_reach_floor(pos, true);
            return false;
        } else if !reaches {
            say!(
                self,
                "You gesture, with your wand, towards the {} below you.",
                self.surface_here()
            );
        }
        match self[pos].terrain {
            Terrain::Altar => {
                if reaches {
                    say!(self, "You make a motion towards the altar with {writer}.");
                }
                self.provoke_altar(pos);
            }
            Terrain::Grave if stylus.is_none() => {
                say!(self, "You would only make a small smudge on the {}.", self.surface_here())
            }
            Terrain::Grave if !self[pos].is_disturbed_grave() => self.disturb_grave(pos),
            _ => return true,
        }
        false
    }

    /// Whether the engraving that is there is to be overwritten, or else how the command ends.
    fn deal_with_old_engraving(&mut self, new: EngravingKind) -> Result<bool, CommandResult> {
        let (pos, blind) = (self.hero.pos, self.blind());
        let Some(old) = self.engraved_here() else { return Ok(false) };
        let answer = if new == EngravingKind::Headstone {
            'y'
        } else if new == old && (!blind || !old.wipes_off()) {
            self.ask("Do you want to add to the current engraving?", "ynq", 'y')
        } else {
            'n'
        };
        if answer == 'q' {
            self.say("Never mind.");
            Err(CommandResult::Free)
        } else if answer == 'y'
            && !blind
            && self.engraving_at(pos).is_some_and(|it| it.text.len() >= LONGEST)
        {
            self.say("There is no room to add anything else here.");
            Err(CommandResult::TookTime)
        } else if answer == 'y' && (!blind || new == old) {
            Ok(false)
        } else if old.wipes_off() {
            if !blind {
                let how = match old {
                    EngravingKind::Dust => &format!("written in the {}", self.dust_here()),
                    EngravingKind::Blood => "scrawled in blood",
                    _ => "written",
                };
                say!(self, "You wipe out the message that was {how} here.");
                self.erase_engraving(pos);
            }
            Ok(blind)
        } else if new.wipes_off() {
            let how = if old != EngravingKind::Burned {
                "engraved in"
            } else if self.is_ice(pos) {
                "melted into"
            } else {
                "burned into"
            };
            say!(
                self,
                "You cannot wipe out the message that is {how} the {} here.",
                self.surface_here()
            );
            Err(CommandResult::TookTime)
        } else {
            if !blind || self.can_reach_floor(true) {
                self.say("You will overwrite the current message.");
            }
            Ok(true)
        }
    }

    fn ask_what_to_engrave(&mut self, touch: Touch) -> CommandResult {
        let Touch { stylus, kind, .. } = touch;
        let overwrites = match self.deal_with_old_engraving(kind) {
            Ok(overwrites) => overwrites,
            Err(result) => return result,
        };
        let (pos, surface) = (self.hero.pos, self.surface_here());
        let (to_start, to_add) = kind.verbs(self.is_ice(pos));
        let act = format!(
            "{} the {}",
            if self.engraved_here().is_some() && !overwrites { to_add } else { to_start },
            if kind == EngravingKind::Dust { self.dust_here() } else { surface }
        );
        match stylus {
            Some(stylus) => say!(
                self,
                "You {act} with {}{}.",
                if kind == EngravingKind::Carved && self[stylus].quantity > 1 {
                    "1 of "
                } else {
                    ""
                },
                self.full_name(stylus)
            ),
            None => say!(self, "You {act} with your {}.", self.body_part(BodyPart::Fingertip)),
        }
        let text = squeeze_spaces(
            &self.ask_line(&format!("What do you want to {act} here?")).unwrap_or_default(),
        );
        if text.is_empty() {
            let Some(wand) = stylus.filter(|_| touch.zapped) else {
                self.say("Never mind.");
                return CommandResult::Free;
            };
            if !self.blind() {
                say!(
                    self,
                    "{}, then {}.",
                    self.the_object_does(wand, "glow"),
                    self.object_verb(wand, "fade")
                );
            }
            return CommandResult::TookTime;
        }
        // Anyone can make a mark.
        if !text.eq_ignore_ascii_case("x") {
            self.hero.conduct.literate += 1;
            if self.hero.conduct.literate == 1 {
                self.chronicle(Deed::CONDUCT, &format!("became literate by engraving \"{text}\""));
            }
        }
        let text = text.chars().map(|letter| self.form_letter(letter, kind)).collect();
        if overwrites {
            self.erase_engraving(pos);
        }
        self.dungeon.writing =
            Some(Shared::new(Writing { pos, text, done: 0, stylus, kind, turns: 0 }));
        self.start_occupation(Occupation::Engrave, "engraving");
        if let Some(afterword) = touch.afterword {
            self.say(&afterword);
        }
        if touch.flashes && !self.resists_flash(Actor::Hero) {
            self.say("You are blinded by the flash!");
            let turns = self.rnd(50);
            self.blind_for(turns);
        }
        CommandResult::Free
    }

    fn form_letter(&mut self, letter: char, kind: EngravingKind) -> char {
        let smears = matches!(kind, EngravingKind::Dust | EngravingKind::Blood);
        let handicaps = [
            (smears, 25),
            (self.blind(), 11),
            (self.confused(), 7),
            (self.stunned(), 4),
            (self.hallucinating(), 2),
        ];
        let slips = letter != ' '
            && handicaps.into_iter().any(|(applies, odds)| applies && self.one_in(odds));
        if slips { char::from(b' ' + self.rnd(94) as u8) } else { letter }
    }

    /// One turn of engraving. Tells whether there is more to do.
    #[doc(alias = "engrave")]
    pub(crate) fn continue_engraving(&mut self) -> bool {
        let Some(mut writing) = self.dungeon.writing.take() else { return false };
        let (pos, kind, is_first) = (writing.pos, writing.kind, writing.turns == 0);
        // A dulled blade may have merged into a stack, and so be gone altogether.
        let is_lost = |stylus| !self.inventory().contains(&stylus);
        if !self.hero_at(pos) || writing.stylus.is_some_and(is_lost) {
            self.say("You are unable to continue engraving.");
            return false;
        }
        writing.turns += 1;
        let (mut piece, mut cut_short) = self.next_strokes(&mut writing);
        let old = self.engraving_at(pos).map_or(String::new(), |engraving| engraving.text.clone());
        if old.len() + piece.len() > LONGEST {
            self.say("You run out of room to write.");
            piece.truncate(piece.floor_char_boundary(LONGEST.saturating_sub(old.len())));
            cut_short = true;
        }
        writing.done += piece.len();
        let is_complete = writing.done == writing.text.len();
        if cut_short && !is_complete {
            say!(self, "You are only able to write \"{}\".", &writing.text[..writing.done]);
        }
        let time = self.turn.moves - self.turn.multi;
        self.engrave_at(pos, &(old + &piece), kind).time = time;
        self.mark_engraving_read(pos, true);
        if is_complete && !is_first {
            say!(self, "You finish {}.", kind.activity(self.is_ice(pos)));
        } else if cut_short && !is_complete {
            self.say("You cannot write any more.");
        }
        if is_first {
            self.redraw(pos);
        }
        self.dungeon.writing = Some(writing).filter(|_| !is_complete && !cut_short);
        self.dungeon.writing.is_some()
    }

    /// Wears the stylus by one turn's work. Gives what it writes, and whether it is then spent.
    fn next_strokes(&mut self, writing: &mut Writing) -> (String, bool) {
        let carver = writing
            .stylus
            .filter(|_| matches!(writing.kind, EngravingKind::Carved | EngravingKind::Headstone));
        let blade = carver.filter(|&it| {
            self[it].kind.class() == ObjectClass::Weapon
                && (self[it].kind != ObjectKind::Athame || self[it].cursed)
        });
        let marker = writing.stylus.filter(|_| writing.kind == EngravingKind::Marker);
        let is_slow = blade.is_some()
            || carver.is_some_and(|it| {
                matches!(self[it].kind.class(), ObjectClass::Ring | ObjectClass::Gem)
            });
        let rate = if is_slow {
            1
        } else {
            marker.map_or(10, |marker| (self[marker].enchantment * 2).min(10))
        };
        let rest = &writing.text[writing.done..];
        let last = rest
            .char_indices()
            .filter(|&(_, letter)| letter != ' ')
            .nth((rate - 1).max(0) as usize);
        let piece =
            rest[..last.map_or(rest.len(), |(at, letter)| at + letter.len_utf8())].to_string();
        let goes_on = piece.len() < rest.len();
        if let Some(blade) = blade {
            return (piece, self.dull_by_engraving(writing, blade, goes_on));
        }
        let Some(marker) = marker else { return (piece, false) };
        self[marker].enchantment = (self[marker].enchantment - (rate / 2).max(1)).max(0);
        if self[marker].enchantment == 0 {
            self.say("Your marker dries out.");
        }
        (piece, self[marker].enchantment == 0)
    }

    /// Tells whether the blade is too dull to go on.
    fn dull_by_engraving(&mut self, writing: &mut Writing, stack: ObjectId, goes_on: bool) -> bool {
        let (is_first, is_one_of_many) = (writing.turns == 1, self[stack].quantity > 1);
        if is_first {
            say!(
                self,
                "{} gets dull.",
                if is_one_of_many {
                    format!("One of {}", self.your_object(stack))
                } else {
                    self.your_object_cap(stack)
                }
            );
        }
        let blade = if is_one_of_many { self.split_off(stack, 1) } else { stack };
        let wears = writing.turns % 2 == 1;
        let is_spent = wears && self[blade].enchantment <= -3;
        let dulls = wears && !is_spent && (goes_on || is_first);
        self[blade].enchantment -= i32::from(dulls);
        if is_one_of_many {
            writing.stylus = Some(blade);
            self[blade].worn = WornMask::empty();
            self.extract(blade);
            let dropped = format!("You drop one {}!", self.full_name(blade));
            self.hold_object(blade, Some(&dropped), None);
        } else if dulls && self[blade].known {
            self.announce_count("", blade, 1);
        }
        is_spent
    }
}
