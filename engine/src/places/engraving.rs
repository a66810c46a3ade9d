//! The engrave command.

use crate::prelude::*;

/// The most characters that one engraving holds.
const LONGEST: usize = 255;
/// What a wand of polymorph turns an engraving into for a hero who cannot see it.
const BLIND_WRITERS: [&str; 9] = [
    "Ediard Asadov",
    "Pedro Bucaneg",
    "Howard Hille Johnson",
    "John Milton",
    "Petronella Moens",
    "Maria Josefa Mujia",
    "Melchiorre Murenu",
    "Edith Ranum",
    "Edward Rushton",
];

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

/// What a stylus does to the engraving that is there already.
#[derive(PartialEq)]
enum Tampering {
    Erase,
    Teleport,
    Rewrite { text: String, pristine: String, kind: Option<EngravingKind> },
}

/// What comes of putting a stylus to the floor.
struct Touch {
    stylus: Option<ObjectId>,
    kind: EngravingKind,
    writes: bool,
    tampering: Option<Tampering>,
    /// A wand has given up a charge.
    zapped: bool,
    identifies: bool,
    flashes: bool,
    /// What is said once the text has been given.
    afterword: Option<String>,
}

impl EngravingKind {
    fn wipes_off(self) -> bool {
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
    fn engraved_here(&self) -> Option<EngravingKind> {
        self.engraving_at(self.hero.pos).map(|engraving| engraving.kind)
    }

    fn dust_here(&self) -> &'static str {
        if self.is_ice(self.hero.pos) { "frost" } else { "dust" }
    }

    fn mark_engraving_read(&mut self, pos: Pos, read: bool) {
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

    /// Gives nothing if the stylus is a wand that explodes.
    #[doc(alias = "doengrave_sfx_item")]
    fn touch_floor_with(&mut self, stylus: Option<ObjectId>) -> Option<Touch> {
        let kind = if self.hero.form.is_demon() || self.hero.form.is_vampire() {
            EngravingKind::Blood
        } else {
            EngravingKind::Dust
        };
        let mut touch = Touch {
            stylus,
            kind,
            writes: true,
            tampering: None,
            zapped: false,
            identifies: false,
            flashes: false,
            afterword: None,
        };
        let Some(stylus) = stylus else { return Some(touch) };
        let (kind, charge) = (self[stylus].kind, self[stylus].enchantment);
        match kind.class() {
            ObjectClass::Ring | ObjectClass::Gem if self.is_tough(kind) => {
                touch.kind = EngravingKind::Carved
            }
            ObjectClass::Armor if kind.is_boots() => touch.kind = EngravingKind::Dust,
            ObjectClass::Armor | ObjectClass::Ball | ObjectClass::Rock => {
                self.say("You can't engrave with such a large object!");
                touch.writes = false;
            }
            ObjectClass::Food | ObjectClass::Scroll | ObjectClass::Spellbook => {
                say!(
                    self,
                    "{} would get {}.",
                    self.your_object_cap(stylus),
                    if self.is_ice(self.hero.pos) { "all frosty" } else { "too dirty" }
                );
                touch.writes = false;
            }
            ObjectClass::Wand => self.touch_with_wand(stylus, &mut touch)?,
            ObjectClass::Weapon if self[stylus].is(Artifact::FireBrand) => {
                touch.kind = EngravingKind::Burned
            }
            ObjectClass::Weapon if !kind.is_blade() => {}
            ObjectClass::Weapon if self.welded(stylus) => say!(
                self,
                "{} can only scratch the {}.",
                self.your_object_cap(stylus),
                self.surface_here()
            ),
            ObjectClass::Weapon if charge <= -3 => {
                say!(self, "{} too dull for engraving.", self.your_object_does_cap(stylus, "are"))
            }
            ObjectClass::Weapon => touch.kind = EngravingKind::Carved,
            ObjectClass::Venom => self.say("Writing a poison pen letter?"),
            _ if kind == ObjectKind::MagicMarker && charge <= 0 => {
                self.say("Your marker has dried out.")
            }
            _ if kind == ObjectKind::MagicMarker => touch.kind = EngravingKind::Marker,
            _ if kind == ObjectKind::Towel => self.touch_with_towel(stylus, &mut touch),
            _ => {}
        }
        Some(touch)
    }

    fn touch_with_towel(&mut self, towel: ObjectId, touch: &mut Touch) {
        touch.writes = false;
        let wipes = self.engraved_here().map(EngravingKind::wipes_off);
        if wipes == Some(true) {
            touch.tampering = Some(Tampering::Erase);
            if self[towel].is_wet_towel() {
                self.dry_towel(towel, -1, true);
            }
        }
        match wipes {
            Some(false) => {
                say!(self, "{} can't wipe out this engraving.", self.your_object_cap(towel))
            }
            Some(true) if !self.blind() => self.say("You wipe out the message here."),
            _ => say!(self, "{} {}y.", self.your_object_does_cap(towel, "get"), self.dust_here()),
        }
    }

    fn touch_with_wand(&mut self, wand: ObjectId, touch: &mut Touch) -> Option<()> {
        let reaches = self.can_reach_floor(true);
        if !self.spend_zap(wand) {
            (touch.writes, touch.zapped) = (false, reaches && self[wand].enchantment < 0);
            if reaches && !touch.zapped {
                self.say("The wand is too worn out to engrave.");
            }
            return Some(());
        }
        self.check_unpaid(wand);
        if self[wand].cursed && self.one_in(100) {
            self.explode_wand(wand, 0);
            return None;
        }
        (touch.writes, touch.zapped) = (reaches, true);
        self.zap_at_floor(wand, touch);
        Some(())
    }

    #[doc(alias = "doengrave_sfx_item_WAN")]
    fn zap_at_floor(&mut self, wand: ObjectId, touch: &mut Touch) {
        use ObjectKind::*;
        let (kind, sees, old) = (self[wand].kind, !self.blind(), self.engraved_here());
        match kind {
            WandOfLight
            | WandOfSecretDoorDetection
            | WandOfCreateMonster
            | WandOfWishing
            | WandOfEnlightenment => self.zap_undirected(wand),
            WandOfStriking => {
                touch.afterword =
                    Some("The wand unsuccessfully fights your attempt to write!".into())
            }
            WandOfSlowMonster if sees => {
                touch.afterword =
                    Some(format!("The bugs on the {} slow down!", self.surface_here()))
            }
            WandOfSpeedMonster if sees => {
                touch.afterword = Some(format!("The bugs on the {} speed up!", self.surface_here()))
            }
            WandOfSleep | WandOfDeath if sees => {
                touch.afterword =
                    Some(format!("The bugs on the {} stop moving!", self.surface_here()))
            }
            WandOfMagicMissile => {
                touch.writes = true;
                touch.afterword = sees
                    .then(|| format!("The {} is riddled by bullet holes!", self.surface_here()));
            }
            WandOfCold if sees => {
                touch.afterword = Some("A few ice cubes drop from the wand.".into())
            }
            WandOfPolymorph if old.is_some() => {
                let (text, pristine) = if sees {
                    self.random_graffiti()
                } else {
                    (self.pick(&BLIND_WRITERS).into(), String::new())
                };
                touch.tampering =
                    Some(Tampering::Rewrite { text, pristine, kind: old.filter(|_| !sees) });
            }
            WandOfDigging | WandOfFire | WandOfLightning => self.write_with_ray(wand, touch),
            _ => {}
        }
        let removes =
            matches!(kind, WandOfCancellation | WandOfMakeInvisible | WandOfTeleportation)
                || kind == WandOfCold && old == Some(EngravingKind::Burned);
        if removes && old.is_some_and(|old| old != EngravingKind::Headstone) {
            if sees {
                say!(self, "The engraving on the {} vanishes!", self.surface_here());
            }
            touch.tampering = Some(if kind == WandOfTeleportation {
                Tampering::Teleport
            } else {
                Tampering::Erase
            });
        }
    }

    fn write_with_ray(&mut self, wand: ObjectId, touch: &mut Touch) {
        let (kind, pos) = (self[wand].kind, self.hero.pos);
        touch.writes = true;
        touch.kind = if kind == ObjectKind::WandOfDigging {
            EngravingKind::Carved
        } else {
            EngravingKind::Burned
        };
        touch.identifies = !self.kind_known(kind);
        if touch.identifies && self.options.verbose {
            say!(self, "This {} is a wand of {}!", self.object_name(wand), kind.name());
        }
        touch.flashes = kind == ObjectKind::WandOfLightning && !self.blind();
        let afterword = match (kind, self.blind(), self.deaf()) {
            (ObjectKind::WandOfFire, true, _) => "You feel the wand heat up.",
            (ObjectKind::WandOfFire, ..) => "Flames fly from the wand.",
            (ObjectKind::WandOfLightning, false, _) => "Lightning arcs from the wand.",
            (ObjectKind::WandOfLightning, _, false) => "You hear crackling!",
            (ObjectKind::WandOfLightning, ..) => "Your hair stands up!",
            (_, true, false) => "You hear drilling!",
            (_, true, true) => "You feel tremors.",
            _ if self[pos].terrain == Terrain::Grave => "Chips fly out from the headstone.",
            _ if self.is_ice(pos) => "Ice chips fly up from the ice surface!",
            _ if self[pos].terrain == Terrain::DrawbridgeDown => {
                "Splinters fly up from the bridge."
            }
            _ => "Gravel flies up from the floor.",
        };
        touch.afterword = Some(afterword.into());
    }

    /// Does what a touch does before anything is written.
    fn act_on_touch(&mut self, touch: &mut Touch) {
        let pos = self.hero.pos;
        let on_grave = self[pos].terrain == Terrain::Grave;
        if on_grave {
            match &mut touch.tampering {
                Some(Tampering::Rewrite {
                    kind: kind @ (None | Some(EngravingKind::Carved)),
                    ..
                }) => *kind = Some(EngravingKind::Headstone),
                _ if touch.kind == EngravingKind::Carved => touch.kind = EngravingKind::Headstone,
                _ => (touch.kind, touch.tampering) = (EngravingKind::Dust, None),
            }
        }
        if let Some(wand) = touch.stylus
            && touch.identifies
        {
            self.learn_wand(wand);
            if self.kind_known(self[wand].kind) {
                self.gain_experience(0, 10);
            }
        }
        if let Some(tampering) = touch.tampering.take() {
            touch.writes &= !matches!(tampering, Tampering::Rewrite { .. });
            self.tamper_with_engraving(pos, tampering);
        }
        let Some(wand) =
            touch.stylus.filter(|&stylus| self[stylus].kind.class() == ObjectClass::Wand)
        else {
            return;
        };
        if touch.zapped && self[wand].enchantment < 0 {
            say!(
                self,
                "{} {}turns to dust.",
                the_cap(self.object_name(wand)),
                if self.blind() { "" } else { "glows violently, then " }
            );
            if !on_grave {
                say!(
                    self,
                    "You are not going to get anywhere trying to write in the {} with your dust.",
                    self.dust_here()
                );
            }
            self.use_up(wand);
            touch.writes = false;
        } else if !touch.writes && !self.can_reach_floor(true) {
            say!(
                self,
                "The wand does nothing more, and the tip of the wand can't reach the {}.",
                self.unreached_floor(pos, true)
            );
        }
    }

    fn tamper_with_engraving(&mut self, pos: Pos, tampering: Tampering) {
        match tampering {
            Tampering::Erase => self.erase_engraving(pos),
            Tampering::Teleport => {
                let to = self.teleport_engraving(pos);
                self.mark_engraving_read(to, false);
            }
            Tampering::Rewrite { text, pristine, kind } => {
                use EngravingKind::*;
                let kind = kind.unwrap_or_else(|| {
                    [Dust, Carved, Burned, Marker, Blood][self.rnd(5) as usize - 1]
                });
                let time = self.turn.moves;
                let engraving = self.engrave_at(pos, &text, kind);
                (engraving.pristine, engraving.time) = (pristine, time);
                if !self.blind() {
                    say!(self, "The engraving now reads: \"{text}\".");
                    self.mark_engraving_read(pos, true);
                }
            }
        }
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
        if !self.hero_at(pos) || writing.stylus.is_some_and(|stylus| !self[stylus].is_carried()) {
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

    pub(crate) fn feel_engraving(&mut self, pos: Pos) {
        if self.engraving_at(pos).is_some_and(|engraving| engraving.kind.can_be_felt()) {
            self.mark_engraving_read(pos, true);
            self.map_engraving(pos, Note::Show);
            self.redraw(pos);
        }
    }
}
