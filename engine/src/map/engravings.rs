//! Making, wearing away and reading what is written on the floor.

use crate::prelude::*;

/// What a letter may wear down to.
#[rustfmt::skip]
const WORN_FORMS: &[(char, &str)] = &[
    ('A', "^"), ('B', "Pb["), ('C', "("), ('D', "|)["), ('E', "|FL[_"), ('F', "|-"), ('G', "C("), ('H', "|-"),
    ('I', "|"), ('K', "|<"), ('L', "|_"), ('M', "|"), ('N', "|\\"), ('O', "C("), ('P', "F"), ('Q', "C("),
    ('R', "PF"), ('T', "|"), ('U', "J"), ('V', "/\\"), ('W', "V/\\"), ('Z', "/"), ('b', "|"), ('d', "c|"),
    ('e', "c"), ('g', "c"), ('h', "n"), ('j', "i"), ('k', "|"), ('l', "|"), ('m', "nr"), ('n', "r"), ('o', "c"),
    ('q', "c"), ('w', "v"), ('y', "v"), (':', "."), (';', ",:"), (',', "."), ('=', "-"), ('+', "-|"), ('*', "+"),
    ('@', "0"), ('0', "C("), ('1', "|"), ('6', "o"), ('7', "/"), ('8', "3o"),
];

/// Which choice is being made in wearing a text away.
enum Wear {
    Place,
    Form,
}

fn wear_away(text: &str, count: i32, mut choose: impl FnMut(Wear, usize) -> usize) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    for _ in 0..if letters.is_empty() { 0 } else { count } {
        let place = choose(Wear::Place, letters.len());
        let legible = choose(Wear::Form, 4) != 0;
        let forms = WORN_FORMS.iter().find(|&&(whole, _)| whole == letters[place]);
        letters[place] = match forms {
            _ if " ?.,'`-|_".contains(letters[place]) => ' ',
            Some((_, forms)) if legible => {
                char::from(forms.as_bytes()[choose(Wear::Form, forms.len())])
            }
            _ => '?',
        };
    }
    String::from_iter(letters).trim_end_matches(' ').to_owned()
}

impl EngravingKind {
    #[doc(alias = "engr_can_be_felt")]
    pub(crate) fn can_be_felt(self) -> bool {
        matches!(self, Self::Carved | Self::Headstone | Self::Burned)
    }
}

impl State {
    /// `minding_pits` is whether the floor of a pit counts as out of reach from its edge.
    pub(crate) fn can_reach_floor(&self, minding_pits: bool) -> bool {
        let form = self.hero.form;
        let hugged = self.hero.stuck_to.is_some_and(|holder| {
            !form.sticks() && self[holder].species.has_attack(AttackKind::Hug)
        });
        let out_of_reach = self.hero.swallowed
            || hugged
            || self.levitating() && !self.on_floorless_level()
            || self.hero.steed.is_some() && self.skill_level(Skill::Riding) < SkillLevel::Basic
            || self.hero.hidden && form.hides_on_ceiling();
        !out_of_reach
            && (self.flying()
                || form.size >= BodySize::Huge
                || !(minding_pits && self.at_edge_of_drop()))
    }
}

impl Game<'_> {
    #[doc(alias = "wipeout_text")]
    pub(crate) fn wear_text(&mut self, text: &str, count: i32) -> String {
        wear_away(text, count, |_, options| self.rn2(options as i32) as usize)
    }

    /// Wears a text away in a manner that `seed` fixes, until the seed runs down to zero.
    #[doc(alias = "wipeout_text")]
    pub(crate) fn wear_text_by_seed(&mut self, text: &str, count: i32, mut seed: u32) -> String {
        let mut just_placed = false;
        wear_away(text, count, |choice, options| {
            let seeded = seed != 0 || just_placed;
            just_placed = seeded && matches!(choice, Wear::Place);
            if !seeded {
                return self.rn2(options as i32) as usize;
            } else if matches!(choice, Wear::Form) {
                seed = seed.wrapping_mul(31) % 255;
            }
            seed as usize % options
        })
    }

    /// A piece of graffiti, as worn and as first written.
    #[doc(alias = "random_engraving")]
    pub(crate) fn random_graffiti(&mut self) -> (String, String) {
        let pristine = if self.one_in(4) {
            self.random_line(TextFile::Engravings)
        } else {
            self.spoken_rumor(0)
        };
        (self.wear_text(&pristine, pristine.len() as i32 / 4), pristine)
    }

    #[doc(alias = "make_engr_at")]
    pub(crate) fn engrave_at(
        &mut self,
        pos: Pos,
        text: &str,
        kind: EngravingKind,
    ) -> &mut Engraving {
        self.erase_engraving(pos);
        let is_ward = text == "Elbereth";
        if is_ward && !self.dungeon.making_level {
            self.train_attribute(Attribute::Wisdom, true);
        }
        let engraving = Engraving {
            pos,
            kind,
            text: text.to_owned(),
            remembered: text.to_owned(),
            pristine: text.to_owned(),
            worn_from_start: 0,
            time: 0,
            guards_objects: is_ward && self.dungeon.making_level,
            indelible: false,
            read: false,
            revealed: false,
        };
        self.level.engravings.push_front(engraving);
        self.emit(Event::thing("engr", kind as usize, pos));
        &mut self.level.engravings[0]
    }

    #[doc(alias = "del_engr", alias = "del_engr_at")]
    pub(crate) fn erase_engraving(&mut self, pos: Pos) {
        if self.engraving_at(pos).is_some() {
            self.emit(Event::square("dengr", pos));
            self.level.engravings.retain(|engraving| engraving.pos != pos);
        }
    }

    #[doc(alias = "u_wipe_engr")]
    pub(crate) fn scuff_engraving(&mut self, count: i32) {
        if self.can_reach_floor(true) {
            self.wipe_engraving(self.hero.pos, count);
        }
    }

    #[doc(alias = "wipe_engr_at")]
    pub(crate) fn wipe_engraving(&mut self, pos: Pos, count: i32) {
        self.wear_engraving(pos, count, false);
    }

    /// Magic can wear away even what is burned in.
    #[doc(alias = "wipe_engr_at")]
    pub(crate) fn wipe_engraving_by_magic(&mut self, pos: Pos, count: i32) {
        self.wear_engraving(pos, count, true);
    }

    fn wear_engraving(&mut self, pos: Pos, mut count: i32, magical: bool) {
        let Some(engraving) = self
            .engraving_at(pos)
            .filter(|it| it.kind != EngravingKind::Headstone && !it.indelible)
        else {
            return;
        };
        let (kind, text) = (engraving.kind, engraving.text.clone());
        self.emit(Event::square("wipe", pos));
        if kind == EngravingKind::Burned && !self.is_ice(pos) && !(magical && self.one_in(2)) {
            return;
        }
        if !matches!(kind, EngravingKind::Dust | EngravingKind::Blood) {
            count = self.one_in(1 + 50 / (count + 1)).into();
        }
        let worn = self.wear_text(&text, count);
        let left = worn.trim_start_matches(' ');
        if left.is_empty() {
            self.erase_engraving(pos);
        } else if let Some(engraving) = self.engraving_mut(pos) {
            engraving.worn_from_start += worn.len() - left.len();
            left.clone_into(&mut engraving.text);
        }
    }

    #[doc(alias = "read_engr_at")]
    pub(crate) fn read_engraving(&mut self, pos: Pos) {
        let surface = self.surface(pos);
        let Some(engraving) = self.engraving_at(pos).filter(|it| !it.text.is_empty()).cloned()
        else {
            return;
        };
        if self.blind() && !(engraving.kind.can_be_felt() && self.can_reach_floor(true)) {
            return;
        }
        let (medium, burned) =
            if self.is_ice(pos) { ("frost", "melted") } else { ("dust", "burned") };
        match engraving.kind {
            EngravingKind::Dust => say!(self, "Something is written here in the {medium}."),
            EngravingKind::Carved | EngravingKind::Headstone => {
                say!(self, "Something is engraved here on the {surface}.")
            }
            EngravingKind::Burned => {
                say!(self, "Some text has been {burned} into the {surface} here.")
            }
            EngravingKind::Marker => say!(self, "There's some graffiti on the {surface} here."),
            EngravingKind::Blood => self.see("a message scrawled in blood here."),
        }
        let text: String = engraving.text.chars().take(231).collect();
        // A final stop ends the sentence only if it was written, and is not what is left of a letter.
        let original = engraving.pristine.chars().nth(engraving.worn_from_start + text.len() - 1);
        let punctuated = text.len() >= 2
            && original.is_some_and(|last| ".!?".contains(last) && text.ends_with(last));
        let verb = if self.blind() { "feel the words" } else { "read" };
        say!(self, "You {verb}: \"{text}\"{}", if punctuated { "" } else { "." });
        if let Some(seen) = self.engraving_mut(pos) {
            (seen.remembered, seen.read, seen.revealed) = (engraving.text, true, true);
        }
        if self.running() {
            self.interrupt();
        }
    }

    #[doc(alias = "rloc_engr")]
    pub(crate) fn teleport_engraving(&mut self, from: Pos) -> Pos {
        for _ in 0..200 {
            let to = Pos::new(self.rn1(Pos::COLUMNS - 3, 2), self.rn2(Pos::ROWS));
            if self.engraving_at(to).is_none() && self.suits_object(to) {
                if let Some(engraving) = self.engraving_mut(from) {
                    engraving.pos = to;
                }
                self.redraw(to);
                return to;
            }
        }
        from
    }

    /// Without an epitaph it gets a random one.
    pub(crate) fn make_grave(&mut self, pos: Pos, epitaph: Option<&str>) {
        if matches!(self[pos].terrain, Terrain::Floor | Terrain::Grave)
            && self.trap_at(pos).is_none()
        {
            self.set_terrain(pos, Terrain::Grave);
            self.erase_engraving(pos);
            let epitaph =
                epitaph.map_or_else(|| self.random_line(TextFile::Epitaphs), str::to_owned);
            self.engrave_at(pos, &epitaph, EngravingKind::Headstone);
        }
    }

    pub(crate) fn disturb_grave(&mut self, pos: Pos) {
        self.say("You disturb the undead!");
        self[pos].horizontal = true;
        self.make_monster(Some(Species::Ghoul), Some(pos), Making::empty());
        self.abuse(Attribute::Wisdom);
    }

    /// `minding_pits` is whether a pit may be the reason.
    #[doc(alias = "cant_reach_floor")]
    pub(crate) fn say_cannot_reach_floor(&mut self, pos: Pos, minding_pits: bool) {
        say!(self, "You can't reach the {}.", self.unreached_floor(pos, minding_pits));
    }

    pub(crate) fn unreached_floor(&mut self, pos: Pos, minding_pits: bool) -> &'static str {
        if minding_pits && self.can_reach_floor(false) {
            "bottom of the pit"
        } else {
            self.surface(pos)
        }
    }
}
