//! The name of an object without count, article or condition: "potions of healing".

use crate::prelude::*;
use ObjectKind::*;

flags! {
    /// How to name a corpse.
    pub(crate) struct CorpseStyle: u8 {
        #[doc(alias = "CXN_SINGULAR")]
        const SINGULAR = 1;
        #[doc(alias = "CXN_NO_PFX")]
        const NO_ARTICLE = 2;
        #[doc(alias = "CXN_PFX_THE")]
        const THE = 4;
        #[doc(alias = "CXN_ARTICLE")]
        const AN = 8;
        /// Leaves out the word "corpse".
        const SPECIES_ONLY = 16;
    }
}

/// What the hero has to go on in naming a kind.
#[derive(Clone, Copy)]
pub(super) enum Knowledge<'a> {
    Unseen,
    Appearance,
    Called(&'a str),
    Known,
}

impl Species {
    /// Whether it is one of a kind and goes by a title, like the Oracle.
    #[doc(alias = "the_unique_pm")]
    pub(crate) fn is_titled(self) -> bool {
        let generic = matches!(self, Self::HighCleric | Self::LongWormTail);
        !self.has_proper_name() && (self.is_unique() && !generic || self == Self::WizardOfYendor)
    }
}

impl Object {
    /// The name of the monster that it is of.
    #[doc(alias = "obj_pmname")]
    pub(crate) fn species_name(&self) -> &'static str {
        match (self.species, self.sex()) {
            (None, _) => "thing",
            (Some(Species::AlignedCleric), None) => Species::Cleric.name(),
            (Some(species), sex) => species.name_for(sex.unwrap_or(Sex::Neutral)),
        }
    }
}

impl State {
    /// The true name and the appearance of a kind, in the hero's language.
    fn words_for(&self, kind: ObjectKind) -> (&'static str, Option<&'static str>) {
        let japanese = kind.japanese_name().filter(|_| self.role() == Role::Samurai);
        let koto = japanese.is_some() && matches!(kind, WoodenHarp | MagicHarp);
        (japanese.unwrap_or(kind.name()), if koto { Some("koto") } else { self.appearance(kind) })
    }

    fn stone_or_gem(&self, kind: ObjectKind) -> &'static str {
        if self.kind_material(kind) == Material::Mineral { "stone" } else { "gem" }
    }

    /// The name of a kind, given what is known of it. `armor` is what armor is called in short.
    pub(super) fn kind_phrase(
        &self,
        kind: ObjectKind,
        knowledge: Knowledge<'_>,
        armor: &str,
    ) -> String {
        use Knowledge::*;
        let (name, looks) = self.words_for(kind);
        let looks = looks.unwrap_or(name);
        let noun = match kind.class() {
            ObjectClass::Amulet => "amulet",
            ObjectClass::Potion => "potion",
            ObjectClass::Scroll => "scroll",
            ObjectClass::Wand => "wand",
            ObjectClass::Ring => "ring",
            ObjectClass::Spellbook if kind == Novel => "book",
            ObjectClass::Spellbook => "spellbook",
            ObjectClass::Gem => self.stone_or_gem(kind),
            class => {
                return match knowledge {
                    Known => name.to_owned(),
                    Called(called) if class == ObjectClass::Armor => {
                        format!("{armor} called {called}")
                    }
                    Called(called) => format!("{looks} called {called}"),
                    Unseen | Appearance => looks.to_owned(),
                };
            }
        };
        match (knowledge, kind.class()) {
            (Unseen, _) => noun.to_owned(),
            (Called(called), _) if kind == Novel => format!("novel called {called}"),
            (Called(called), _) => format!("{noun} called {called}"),
            (Appearance, ObjectClass::Scroll) if kind.data().magic => {
                format!("scroll labeled {looks}")
            }
            (Appearance, _) => format!("{looks} {noun}"),
            (Known, ObjectClass::Gem) if kind.is_called_stone() => format!("{name} stone"),
            (Known, ObjectClass::Amulet | ObjectClass::Gem) => name.to_owned(),
            (Known, _) if matches!(kind, Novel | BookOfTheDead) => name.to_owned(),
            (Known, _) => format!("{noun} of {name}"),
        }
    }

    /// A kind as the discoveries list has it: "wand of cold called brr (oak)".
    #[doc(alias = "obj_typename")]
    pub(crate) fn kind_name(&self, kind: ObjectKind) -> String {
        let CatalogEntry { known, called, .. } = self.catalog(kind);
        let called = called.as_ref().map_or(String::new(), |called| format!(" called {called}"));
        let is_noun_only = matches!(
            kind.class(),
            ObjectClass::Potion
                | ObjectClass::Scroll
                | ObjectClass::Wand
                | ObjectClass::Spellbook
                | ObjectClass::Ring
                | ObjectClass::Amulet
        );
        let looks = self.words_for(kind).1.filter(|_| *known || is_noun_only);
        let looks = looks.map_or(String::new(), |looks| format!(" ({looks})"));
        let knowledge = match () {
            _ if *known => Knowledge::Known,
            _ if is_noun_only => Knowledge::Unseen,
            _ => Knowledge::Appearance,
        };
        let pair = if kind == Lenses { "" } else { kind.collective() };
        format!("{pair}{}{called}{looks}", self.kind_phrase(kind, knowledge, ""))
    }

    /// A kind without nickname or appearance.
    #[doc(alias = "simple_typename")]
    pub(crate) fn simple_kind_name(&self, kind: ObjectKind) -> String {
        let mut name = self.kind_name(kind);
        let nickname = name.find(" called ").filter(|_| self.catalog(kind).called.is_some());
        name.truncate(nickname.or(name.find(" (")).unwrap_or(name.len()));
        name
    }

    /// Whether an artifact goes by its name alone.
    #[doc(alias = "obj_is_pname")]
    pub(crate) fn goes_by_own_name(&self, object: ObjectId) -> bool {
        self[object].artifact.is_some()
            && self[object].name.is_some()
            && (self.turn.game_over
                || self.objects.naming.identified
                || !self.is_unidentified(object))
    }

    /// Whether the hero takes it for the only one of its kind.
    #[doc(alias = "the_unique_obj")]
    pub(crate) fn seems_unique(&self, object: ObjectId) -> bool {
        let Object { kind, known, seen, .. } = self[object];
        let identified = self.objects.naming.identified;
        let known = known || identified;
        (seen || identified)
            && match kind {
                FakeAmuletOfYendor => !known,
                AmuletOfYendor => true,
                _ => kind.data().unique && known,
            }
    }

    /// "jackal corpse", with an adjective where English wants it.
    #[doc(alias = "corpse_xname")]
    pub(crate) fn corpse_name(
        &self,
        corpse: ObjectId,
        adjective: &str,
        style: CorpseStyle,
    ) -> String {
        let corpse = &self[corpse];
        let species = corpse.species.filter(|_| !corpse.kind.is_glob());
        let (titled, proper) = (
            species.is_some_and(Species::is_titled),
            species.is_some_and(|species| species.has_proper_name()),
        );
        let mut name = squeeze_spaces(&match corpse.species_name() {
            _ if corpse.kind.is_glob() => format!("{adjective} {}", corpse.kind.name()),
            owner if titled || proper => format!("{} {adjective}", possessive(owner)),
            owner => format!("{adjective} {owner}"),
        });
        let with_noun = !corpse.kind.is_glob() && !style.contains(CorpseStyle::SPECIES_ONLY);
        let several = with_noun && corpse.quantity > 1 && !style.contains(CorpseStyle::SINGULAR);
        if with_noun {
            name += if several { " corpses" } else { " corpse" };
        }
        let counted = several || adjective.starts_with(|first: char| first.is_ascii_digit());
        match style {
            _ if proper || style.contains(CorpseStyle::NO_ARTICLE) => name,
            _ if titled || style.contains(CorpseStyle::THE) => format!("the {name}"),
            _ if style.contains(CorpseStyle::AN) && !counted => an(name),
            _ => name,
        }
    }
}

impl ObjectKind {
    fn collective(self) -> &'static str {
        match self {
            _ if self.is_pair() => "pair of ",
            _ if self.is_dragon_scales() => "set of ",
            _ => "",
        }
    }

    /// Whether its name is followed by "stone".
    fn is_called_stone(self) -> bool {
        let complete = matches!(
            self,
            DilithiumCrystal | Ruby | Diamond | Sapphire | BlackOpal | Emerald | Opal
        );
        self == Flint || self.is_real_gem() && !complete
    }
}

impl Game<'_> {
    /// The base name. Naming an object counts as looking at it.
    #[doc(alias = "xname")]
    pub(crate) fn object_name(&mut self, object: ObjectId) -> String {
        self.look_over(object);
        let name = if self.goes_by_own_name(object) {
            self.given_name(object).unwrap_or_default()
        } else {
            let mut name = self.described_name(object);
            if self[object].quantity != 1 {
                name = plural(if self[object].kind == SlimeMold { singular(name) } else { name });
            }
            if self.turn.game_over && self[object].ident != 0 {
                name += &self.final_inscription(object);
            }
            let seen = self[object].seen || self.objects.naming.identified;
            self.given_name(object)
                .filter(|_| seen)
                .map_or(name.clone(), |given| format!("{name} named {given}"))
        };
        name.strip_prefix_any_case("the ").unwrap_or(&name).clipped(175).to_owned()
    }

    fn look_over(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if !self.kind_known(kind) && kind.data().uses_known && kind.data().unique {
            self[object].known = false;
        }
        if !self.blind() && !self.objects.naming.distant {
            self.observe(object);
        }
        if self.role() == Role::Priest {
            self[object].blessing_known = true;
        }
        if self[object].seen {
            self.find_artifact(object);
        }
    }

    fn given_name(&self, object: ObjectId) -> Option<String> {
        let name = self[object].name.as_deref()?;
        let title = name.strip_prefix("The ").filter(|_| self[object].artifact.is_some());
        Some(title.map_or(name.to_owned(), |title| format!("the {title}")))
    }

    fn described_name(&mut self, id: ObjectId) -> String {
        let (object, identified) = (&self[id], self.objects.naming.identified);
        let entry = self.catalog(object.kind);
        let knowledge = match &entry.called {
            _ if identified => Knowledge::Known,
            _ if !object.seen && object.class() != ObjectClass::Armor => Knowledge::Unseen,
            _ if entry.known => Knowledge::Known,
            Some(called) => Knowledge::Called(called),
            None => Knowledge::Appearance,
        };
        match object.kind {
            Tin if object.known || identified => self.tin_name(id),
            Boulder if object.next_boulder => {
                self[id].next_boulder = false;
                "next boulder".to_owned()
            }
            _ => self.particular_name(id, knowledge),
        }
    }

    /// The name of one object, with whatever sets it apart from others of its kind.
    fn particular_name(&self, id: ObjectId, knowledge: Knowledge<'_>) -> String {
        let (object, identified) = (&self[id], self.objects.naming.identified);
        let Object { kind, enchantment, weight, .. } = *object;
        let seen = object.seen || identified;
        let phrase = self.kind_phrase(kind, knowledge, self.armor_noun(id));
        let of_species = || match object.species {
            None => String::new(),
            Some(species) if kind == Statue && species.has_proper_name() => {
                format!(" of {}", object.species_name())
            }
            Some(species) if kind == Statue && species.is_titled() => {
                format!(" of the {}", object.species_name())
            }
            Some(_) => format!(" of {}", an(object.species_name())),
        };
        match kind {
            AmuletOfYendor | FakeAmuletOfYendor if seen => {
                if object.known || identified { kind } else { AmuletOfYendor }.name().to_owned()
            }
            ElvenShield | UrukHaiShield | OrcishShield if !seen => "shield".to_owned(),
            ShieldOfReflection if !seen => "smooth shield".to_owned(),
            Towel if enchantment > 0 => {
                let wetness =
                    if self.debug_mode() { format!(" ({enchantment})") } else { String::new() };
                format!("{} {phrase}{wetness}", if enchantment < 3 { "moist" } else { "wet" })
            }
            Statue
                if enchantment & likeness::HISTORIC != 0 && self.role() == Role::Archeologist =>
            {
                format!("historic statue{}", of_species())
            }
            Statue | Figurine => phrase + &of_species(),
            SlimeMold => self.objects.fruits.name(enchantment).to_owned(),
            HeavyIronBall if weight > kind.data().weight => format!("very {phrase}"),
            _ if kind.is_glob() && weight > 0 => {
                let sizes = [(100, "small"), (300, "medium"), (500, "large")];
                let size =
                    sizes.iter().find(|(most, _)| weight <= *most).map_or("very large", |s| s.1);
                format!("{size} {phrase}")
            }
            _ if kind.class() == ObjectClass::Potion => {
                let told =
                    matches!(knowledge, Knowledge::Known) && (object.blessing_known || identified);
                let phrase = match object.blessing() {
                    1 if kind == PotionOfWater && told => "potion of holy water",
                    -1 if kind == PotionOfWater && told => "potion of unholy water",
                    _ => &phrase,
                };
                format!("{}{phrase}", if seen && object.is_diluted() { "diluted " } else { "" })
            }
            _ if kind.is_weapon() && object.is_poisonable() && object.is_poisoned() => {
                format!("poisoned {phrase}")
            }
            _ => format!("{}{phrase}", kind.collective()),
        }
    }

    /// A tin whose variety was never settled draws for one each time it is named.
    #[doc(alias = "tin_details")]
    fn tin_name(&mut self, tin: ObjectId) -> String {
        let Some(variety) = self.tin_variety(tin, false) else {
            return "tin of spinach".to_owned();
        };
        let Some(species) = self[tin].species else { return "empty tin".to_owned() };
        let meat =
            format!("{}{}", species.name(), if species.is_vegetarian() { "" } else { " meat" });
        let told = (self[tin].contents_known || self.objects.naming.identified)
            && self[tin].enchantment < 0;
        match variety {
            _ if !told => format!("tin of {meat}"),
            TinVariety::Rotten | TinVariety::Homemade => {
                format!("{} tin of {meat}", variety.adjective())
            }
            _ => format!("tin of {} {meat}", variety.adjective()),
        }
    }

    /// What is written on an object, which its name gives away once the game is over.
    fn final_inscription(&mut self, object: ObjectId) -> String {
        match self[object].kind {
            TShirt | AlchemySmock => format!(" with text \"{}\"", self.garment_text(object)),
            HawaiianShirt => format!(" with {} motif", an(self.hawaiian_motif(object))),
            CandyBar => match CANDY_WRAPPERS[self[object].enchantment.rem_euclid(13) as usize] {
                "" => String::new(),
                label => format!(" labeled \"{label}\""),
            },
            _ => String::new(),
        }
    }
}
