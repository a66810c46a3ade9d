//! What comes of sitting on a throne, and the curses that thrones are known for.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "throne_sit_effect")]
    pub(super) fn sit_on_throne(&mut self, pos: Pos) {
        let is_vlads = self.in_branch(Branch::VladsTower);
        if self.rnd(6) > 4 {
            let mut effect = self.rnd(13);
            if self.debug_mode() {
                let Some(answer) = self.ask_line("Throne sit effect (1..13) [0=random]") else {
                    return self.say("Never mind.");
                };
                let digits = answer.trim_start().split(|it: char| !it.is_ascii_digit()).next();
                effect = digits
                    .and_then(|digits| digits.parse().ok())
                    .filter(|chosen| (1..=13).contains(chosen))
                    .unwrap_or(effect);
            }
            if is_vlads {
                self.work_vlads_throne(pos, effect)
            } else {
                self.work_throne(pos, effect)
            }
        } else if self.hero.form.is_prince() || self.hero.milestones.crowned.is_some() {
            self.feel("very comfortable here.");
        } else {
            self.feel("somehow out of place...");
        }
        if !is_vlads && self.one_in(3) && (!self.debug_mode() || self.ask_yes_no("Analyze throne?"))
        {
            self.remove_throne(pos);
            say!(
                self,
                "The throne {} in a puff of logic.",
                if self.can_see(pos) { "vanishes" } else { "has vanished" }
            );
        }
    }

    fn remove_throne(&mut self, pos: Pos) {
        self.lay_bare(pos, Terrain::Floor);
        self.map_background(pos, Note::Remember);
        self.redraw_and_repaint(pos);
    }

    fn throne_speaks(&mut self, words: &str) {
        self.say("A voice echoes:");
        self.verbalize(words);
    }

    fn work_throne(&mut self, pos: Pos, effect: i32) {
        let (title, luck) = (if self.hero.female { "Dame" } else { "Sire" }, self.luck());
        match effect {
            1 => {
                let (attribute, loss) = (self.pick(Attribute::ALL), self.rn1(4, 3));
                self.adjust_attribute(attribute, -loss, Notice::Always);
                self.roll_harm(10, Killer::an("cursed throne"));
            }
            2 => {
                let attribute = self.pick(Attribute::ALL);
                self.adjust_attribute(attribute, 1, Notice::Always);
            }
            3 => {
                let (article, sides) =
                    if self.shock_resistant() { ("An", 6) } else { ("A massive", 30) };
                say!(self, "{article} electric shock shoots through your body!");
                self.roll_harm(sides, Killer::an("electric chair"));
                self.abuse(Attribute::Constitution);
            }
            4 => self.heal_on_throne(),
            5 => self.take_gold(),
            6 if self.hero.base_luck + self.rn2(5) < 0 => {
                self.feel("your luck is changing.");
                self.change_luck(1);
            }
            6 => self.make_wish(),
            7 => {
                let count = self.rnd(10);
                self.throne_speaks(&format!("Thine audience hath been summoned, {title}!"));
                for _ in 0..count {
                    let species = self.courtier_species();
                    self.make_monster(species, Some(pos), Making::empty());
                }
            }
            8 => {
                self.throne_speaks(&format!("By thine Imperious order, {title}..."));
                self.genocide_from_throne();
            }
            9 => self.curse_from_throne(luck),
            10 => self.see_from_throne(luck),
            11 if luck < 0 => {
                self.feel("threatened.");
                self.aggravate();
            }
            11 => {
                self.feel("a wrenching sensation.");
                self.teleport_hero();
            }
            12 => {
                self.say("You are granted an insight!");
                if !self.inventory().is_empty() {
                    let count = self.rn2(5);
                    self.identify_pack(count, false);
                }
            }
            _ => {
                self.say("Your mind turns into a pretzel!");
                let turns = self[Property::Confusion].timeout + self.rn1(7, 16);
                self.set_confusion(turns, Feedback::Quiet);
            }
        }
    }

    fn heal_on_throne(&mut self) {
        self.feel("much, much better!");
        let grown = |hp: i32, max: i32| if hp >= max - 5 { max + 4 } else { max };
        if self.polymorphed() {
            self.hero.form_max_hp = grown(self.hero.form_hp, self.hero.form_max_hp);
            self.hero.form_hp = self.hero.form_max_hp;
        }
        let hero = &mut self.hero;
        hero.max_hp = grown(hero.hp, hero.max_hp);
        (hero.hp, hero.peak_hp, hero.creamed) = (hero.max_hp, hero.peak_hp.max(hero.max_hp), 0);
        self.set_blindness(0, Feedback::Spoken);
        self.cure_sickness(Sickness::all(), Feedback::Quiet);
        self.heal_legs();
        self.status_changed();
    }

    fn curse_from_throne(&mut self, luck: i32) {
        self.throne_speaks("A curse upon thee for sitting upon this most holy throne!");
        if luck <= 0 {
            return self.curse_at_random();
        }
        let turns = self[Property::Blinded].timeout + self.rn1(100, 250);
        self.set_blindness(turns, Feedback::Spoken);
        let loss = if luck > 1 { self.rnd(2) } else { 1 };
        self.change_luck(-loss);
    }

    fn see_from_throne(&mut self, luck: i32) {
        if luck >= 0 && !self[Property::SeeInvisible].intrinsic.intersects(Intrinsic::PERMANENT) {
            let eye = self.body_part(BodyPart::Eye);
            match self.hero.form.eye_count() {
                _ if !self.blind() => self.say("Your vision becomes clear."),
                0 => say!(
                    self,
                    "You have a very strange feeling in your {}.",
                    self.body_part(BodyPart::Head)
                ),
                1 => say!(self, "Your {eye} tingles..."),
                _ => say!(self, "Your {} tingle...", plural(eye)),
            }
            self[Property::SeeInvisible].intrinsic |= Intrinsic::OUTSIDE;
            self.redraw(self.hero.pos);
        } else if self.level.flags.no_magic_mapping {
            self.say("A terrible drone fills your head!");
            let turns = self[Property::Confusion].timeout + self.rnd(30);
            self.set_confusion(turns, Feedback::Quiet);
        } else {
            self.say("An image forms in your mind.");
            self.map_level();
        }
    }

    #[doc(alias = "special_throne_effect")]
    fn work_vlads_throne(&mut self, pos: Pos, effect: i32) {
        match effect {
            ..=4 => {
                self.make_wish();
                self.remove_throne(pos);
                self.say("The throne disintegrates, having spent its power.");
            }
            5 => {
                self.say("Sitting on the throne was a terrible experience.");
                if !self.drain_resistant() {
                    self.lose_level(Some("a bad experience sitting on a throne"));
                    self.hero.max_level = self.hero.level.max(self.hero.max_level - 1);
                }
            }
            6 => {
                self.say("A greasy liquid sprays all over you!");
                for object in self.inventory() {
                    self[object].greased |= self[object].kind != ObjectKind::GoldPiece;
                }
                let turns = self.rn1(101, 100);
                self.set_slippery_fingers(turns);
            }
            7 => {
                self.strip_intrinsic();
                self.say("The throne somehow seems to be amused.");
            }
            8 if self.hero.has.amulet => self.feel("extremely disoriented for a moment."),
            8 => {
                let to = LevelId {
                    branch: Branch::Gehennom,
                    number: self.levels_in(Branch::Gehennom) - 1,
                };
                self.schedule_departure(
                    to,
                    Passage::Anywhere,
                    None,
                    Some("You feel extremely out of place."),
                );
            }
            9 => {
                self.say("The throne seeems to be calling for help!");
                for _ in 0..3 {
                    self.summon_kin(None);
                }
            }
            10 => self.remove_curses_by_magic(true, true),
            11 => {
                self.say("This throne was not meant for those such as you!");
                self.feel("a change coming over you.");
                self.polymorph_self(Polymorph::Ordinary);
            }
            12 => {
                self.say("The throne is covered in acid!");
                self.roll_harm(
                    if self.acid_resistant() { 16 } else { 80 },
                    Killer::an("acidic chair"),
                );
                self.abuse(Attribute::Constitution);
            }
            _ => {
                self.say("As you sit on the throne, your body and mind start to warp.");
                for &attribute in Attribute::ALL {
                    let change = self.rn2(5) - 2;
                    self.adjust_attribute(attribute, change, Notice::IfChanged);
                }
            }
        }
    }

    pub(crate) fn take_gold(&mut self) {
        let Some(gold) = self.carrying(ObjectKind::GoldPiece) else {
            return self.feel("a strange sensation.");
        };
        self.remove_worn_item(gold, false);
        self.delete_object(gold);
        self.say("You notice you have no gold!");
        self.status_changed();
    }

    /// Curses a few of the hero's possessions.
    #[doc(alias = "rndcurse")]
    pub(crate) fn curse_at_random(&mut self) {
        if self.wields(Artifact::Magicbane) && !self.one_in(20) {
            return self.say("You feel a malignant aura surround the magic-absorbing blade.");
        } else if self.magic_resistant() {
            self.show_shield(self.hero.pos);
        }
        self.say("You feel a malignant aura surround you.");
        let targets: Vec<ObjectId> = self
            .inventory()
            .iter()
            .copied()
            .filter(|&object| self[object].kind != ObjectKind::GoldPiece)
            .collect();
        let count = self
            .rnd(6 / (1 + i32::from(self.magic_resistant()) + i32::from(self.half_spell_damage())));
        for _ in 0..if targets.is_empty() { 0 } else { count } {
            let object = targets[self.rnd(targets.len() as i32) as usize - 1];
            if self[object].cursed {
                continue;
            } else if self[object].has_gift(Gift::SELF_WILLED) && self.rn2(10) < 8 {
                say!(self, "{}!", self.the_object_does(object, "resist"));
            } else {
                self.darken(object);
            }
        }
        if let Some(steed) = self.hero.steed
            && self.one_in(4)
            && let Some(saddle) = self.worn_by(steed, WornMask::SADDLE)
            && !self[saddle].cursed
        {
            self.darken(saddle);
            if !self.blind() {
                say!(
                    self,
                    "{} {}.",
                    self.your_object_does_cap(saddle, "glow"),
                    self.perceived_color(if self[saddle].cursed { "black" } else { "brown" })
                );
            }
            self[saddle].blessing_known = !self.blind() && !self.hallucinating();
        }
    }

    fn darken(&mut self, object: ObjectId) {
        if self[object].blessed { self.unbless(object) } else { self.curse(object) }
    }

    /// Takes away one of the hero's intrinsics, and tells which.
    #[doc(alias = "attrcurse")]
    pub(crate) fn strip_intrinsic(&mut self) -> Option<Property> {
        const LOSSES: [(Property, &str); 11] = [
            (Property::FireResistance, "warmer."),
            (Property::Teleport, "less jumpy."),
            (Property::PoisonResistance, "a little sick!"),
            (Property::Telepathy, ""),
            (Property::ColdResistance, "cooler."),
            (Property::Invisibility, "paranoid."),
            (Property::SeeInvisible, ""),
            (Property::Fast, "slower."),
            (Property::Stealth, "clumsy."),
            (Property::Protection, "vulnerable."),
            (Property::AggravateMonster, "less attractive."),
        ];
        let first = self.rnd(11) as usize - 1;
        let &(property, feeling) = LOSSES[first..]
            .iter()
            .find(|(property, _)| self[*property].intrinsic.intersects(Intrinsic::PERMANENT))?;
        self[property].intrinsic.remove(Intrinsic::PERMANENT);
        match property {
            Property::Telepathy => {
                if self.blind() && !self.telepathic() {
                    self.redraw_monsters();
                }
                self.say("Your senses fail!");
            }
            Property::SeeInvisible => {
                if !self.sees_invisible() {
                    self.set_mimic_blocking();
                    self.redraw_monsters();
                    self.redraw(self.hero.pos);
                }
                self.say(if self.hallucinating() {
                    "You tawt you taw a puttie tat!"
                } else {
                    "You thought you saw something!"
                });
            }
            _ => self.feel(feeling),
        }
        Some(property)
    }
}
