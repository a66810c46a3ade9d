//! What each kind of stylus does when it is put to the floor.

use crate::prelude::*;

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

/// What a stylus does to the engraving that is there already.
#[derive(PartialEq)]
enum Tampering {
    Erase,
    Teleport,
    Rewrite { text: String, pristine: String, kind: Option<EngravingKind> },
}

/// What comes of putting a stylus to the floor.
pub(super) struct Touch {
    pub stylus: Option<ObjectId>,
    pub kind: EngravingKind,
    pub writes: bool,
    tampering: Option<Tampering>,
    /// A wand has given up a charge.
    pub zapped: bool,
    identifies: bool,
    pub flashes: bool,
    /// What is said once the text has been given.
    pub afterword: Option<String>,
}

impl Game<'_> {
    /// Gives nothing if the stylus is a wand that explodes.
    #[doc(alias = "doengrave_sfx_item")]
    pub(super) fn touch_floor_with(&mut self, stylus: Option<ObjectId>) -> Option<Touch> {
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
    pub(super) fn act_on_touch(&mut self, touch: &mut Touch) {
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
}
