//! Object names fitted into sentences: with owners, articles, verbs and limits on length.

use crate::prelude::*;

/// One of the ways of naming an object, such as `Game::full_name`.
pub(crate) type Namer<'run> = fn(&mut Game<'run>, ObjectId) -> String;

/// The longest prompt.
const MAX_QUESTION: usize = 127;

impl State {
    #[doc(alias = "is_plural")]
    pub(crate) fn is_plural_object(&self, object: ObjectId) -> bool {
        let eyes = Artifact::EyesOfTheOverworld;
        self[object].quantity != 1 || self[object].is(eyes) && self.artifact_discovered(eyes)
    }

    /// The form of a plural verb that goes with an object.
    #[doc(alias = "otense")]
    pub(crate) fn object_verb(&self, object: ObjectId, verb: &str) -> String {
        if self.is_plural_object(object) { verb.to_owned() } else { third_person(verb) }
    }
}

impl<'run> Game<'run> {
    /// Like [`Self::object_name`], but says whose corpse it is.
    #[doc(alias = "cxname")]
    pub(crate) fn specific_name(&mut self, object: ObjectId) -> String {
        match self[object].kind {
            ObjectKind::Corpse => self.corpse_name(object, "", CorpseStyle::empty()),
            _ => self.object_name(object),
        }
    }

    /// Names a stack as if it were one object.
    #[doc(alias = "singular", alias = "cxname_singular")]
    pub(crate) fn name_one(&mut self, object: ObjectId, namer: Namer<'run>) -> String {
        self.name_as_if(object, |object| object.quantity = 1, namer)
    }

    /// The plain name of one of a stack, which for a corpse says whose it is.
    pub(crate) fn name_of_one(&mut self, object: ObjectId) -> String {
        self.name_one(object, Self::specific_name)
    }

    /// Names an object with a passing change to it. What naming teaches the hero stays taught.
    pub(crate) fn name_as_if(
        &mut self,
        object: ObjectId,
        change: impl FnOnce(&mut Object),
        namer: Namer<'run>,
    ) -> String {
        let original = self[object].clone();
        change(&mut self[object]);
        let disguised = self[object].clone();
        let name = namer(self, object);
        let seen = original.seen || self[object].seen && !disguised.seen;
        let blessing_known =
            original.blessing_known || self[object].blessing_known && !disguised.blessing_known;
        self[object] = Object { seen, blessing_known, ..original };
        name
    }

    /// Names an object that may be too far away to count as seen.
    pub(crate) fn distant_name(&mut self, object: ObjectId, namer: Namer<'run>) -> String {
        let reach = self.hero.xray_range.unwrap_or(0).max(2);
        let near = self.object_location(object).is_some_and(|at| {
            self.can_see(at)
                && (self[object].artifact.is_some()
                    || self.hero_distance(at) <= 2 * reach * reach - reach)
        });
        let name = |game: &mut Self| match game.turn.game_over {
            true => game.name_as_if(object, |object| object.ident = 0, namer),
            false => namer(game, object),
        };
        if near { name(self) } else { self.naming_with(|mode| mode.distant = true, name) }
    }

    /// "the dagger": C's `the(xname(obj))`.
    pub(crate) fn the_object(&mut self, object: ObjectId) -> String {
        let name = self.object_name(object);
        let artifact = Artifact::from_name(&name, false);
        let fruit = self[object].kind == ObjectKind::SlimeMold
            && artifact.is_none_or(|one| one.name().starts_with("The "));
        if fruit { format!("the {name}") } else { the(name) }
    }

    pub(crate) fn the_object_cap(&mut self, object: ObjectId) -> String {
        capitalize(self.the_object(object))
    }

    /// "The daggers glow".
    #[doc(alias = "Tobjnam")]
    pub(crate) fn the_object_does(&mut self, object: ObjectId, verb: &str) -> String {
        format!("{} {}", self.the_object_cap(object), self.object_verb(object, verb))
    }

    /// "3 daggers glow", or without the verb if that is empty.
    #[doc(alias = "aobjnam")]
    pub(crate) fn counted_object_does(&mut self, object: ObjectId, verb: &str) -> String {
        let name = self.specific_name(object);
        let name = match self[object].quantity {
            1 => name,
            count => format!("{count} {name}"),
        };
        if verb.is_empty() { name } else { format!("{name} {}", self.object_verb(object, verb)) }
    }

    /// "your ", "Asidonhopo's ", "the gnome's " or "the ".
    #[doc(alias = "shk_your", alias = "Shk_Your")]
    pub(crate) fn owner_prefix(&mut self, object: ObjectId) -> String {
        let Object { unpaid, place, no_charge, .. } = self[object];
        let stock = self.object_location(object).filter(|&at| {
            unpaid || place == Place::Floor && !no_charge && self.is_tended_shop_floor(at)
        });
        let owner = match (self[object].corpse_of(), stock, place) {
            (Some(species), ..) if species.has_proper_name() => return String::new(),
            (Some(species), ..) if species.is_titled() => None,
            (_, Some(at), _) => {
                self.keeper_inside(at).map(|keeper| possessive(self.shopkeeper_name(keeper)))
            }
            (.., Place::Monster(carrier)) => Some(possessive(self.your_monster(carrier))),
            (.., Place::Inventory) => Some("your".to_owned()),
            _ => None,
        };
        owner.map_or("the ".to_owned(), |owner| owner + " ")
    }

    fn with_owner(&mut self, object: ObjectId, name: String) -> String {
        let famous = self[object].is_carried()
            && self.goes_by_own_name(object)
            && !self[object].is_any_quest_artifact();
        if famous { name } else { self.owner_prefix(object) + &name }
    }

    /// "your dagger".
    #[doc(alias = "yname")]
    pub(crate) fn your_object(&mut self, object: ObjectId) -> String {
        let name = self.specific_name(object);
        self.with_owner(object, name)
    }

    #[doc(alias = "Yname2")]
    pub(crate) fn your_object_cap(&mut self, object: ObjectId) -> String {
        capitalize(self.your_object(object))
    }

    /// "your 3 daggers glow", or without the verb if that is empty.
    #[doc(alias = "yobjnam")]
    pub(crate) fn your_object_does(&mut self, object: ObjectId, verb: &str) -> String {
        let phrase = self.counted_object_does(object, verb);
        self.with_owner(object, phrase)
    }

    #[doc(alias = "Yobjnam2")]
    pub(crate) fn your_object_does_cap(&mut self, object: ObjectId, verb: &str) -> String {
        capitalize(self.your_object_does(object, verb))
    }

    #[doc(alias = "ysimple_name", alias = "Ysimple_name2")]
    pub(crate) fn your_simple_name(&mut self, object: ObjectId) -> String {
        self.owner_prefix(object) + &self.minimal_name(object)
    }

    /// An artifact's own name, or the base name of anything else.
    #[doc(alias = "bare_artifactname")]
    pub(crate) fn artifact_name(&mut self, object: ObjectId) -> String {
        match self[object].artifact {
            Some(artifact) => artifact.name().replacen("The ", "the ", 1),
            None => self.object_name(object),
        }
    }

    /// "the 2nd arrow" during a volley.
    #[doc(alias = "mshot_xname")]
    pub(crate) fn volley_name(&mut self, missile: ObjectId) -> String {
        let name = self.object_name(missile);
        match self.objects.volley {
            Some(Volley { kind, shot, shots: 2.., .. }) if kind == self[missile].kind => {
                format!("the {shot}{} {name}", ordinal_suffix(shot))
            }
            _ => name,
        }
    }

    /// The true name with an article, for a tombstone.
    #[doc(alias = "killer_xname")]
    pub(crate) fn killer_name(&mut self, id: ObjectId) -> String {
        let Object { kind, quantity, artifact, .. } = self[id];
        if artifact.is_some() {
            return self.artifact_name(id);
        }
        let mut plain =
            Object { known: true, seen: true, name: None, trapped: false, ..self[id].clone() };
        plain.blessing_known = kind == ObjectKind::PotionOfWater;
        let plain = self.temporary_object(plain);
        let entry = self.catalog_mut(kind);
        let before = (std::mem::replace(&mut entry.known, true), entry.called.take());
        let name = match kind {
            ObjectKind::SlimeMold => format!("deadly slime mold{}", plural_s(quantity)),
            _ => self.specific_name(plain),
        };
        let entry = self.catalog_mut(kind);
        (entry.known, entry.called) = before;
        match () {
            _ if quantity != 1 || name.contains("'s ") || name.contains("s' ") => name,
            _ if self.seems_unique(plain) => the(name),
            _ => an(name),
        }
    }

    /// The name of something on a bill, without its price.
    #[doc(alias = "paydoname")]
    pub(crate) fn billed_name(&mut self, object: ObjectId) -> String {
        let Object { unpaid, no_charge, .. } = self[object];
        let filled = self[object].has_contents();
        let weights = std::mem::take(&mut self.options.wizweight);
        let name = self.naming_with(
            |mode| mode.no_price = true,
            |game| {
                game.name_as_if(object, |object| object.contents_known &= !filled, Self::full_name)
            },
        );
        self.options.wizweight = weights;
        let bare = name.strip_prefix("a ").or(name.strip_prefix("an ")).unwrap_or(&name);
        match (filled, unpaid, no_charge) {
            (false, ..) => name,
            (_, true, false) => format!("an unpaid {bare} and its contents"),
            (_, true, true) => format!("{name} and its contents"),
            (_, false, false) => format!("the contents of your {bare}"),
            (_, false, true) => format!("the contents of {name}"),
        }
    }

    /// Names an object within a length if it can, by dropping ever more detail.
    #[doc(alias = "short_oname")]
    pub(crate) fn short_name(
        &mut self,
        object: ObjectId,
        namer: Namer<'run>,
        fallback: Namer<'run>,
        limit: usize,
    ) -> String {
        let full = namer(self, object);
        if full.len() <= limit {
            return full;
        }
        let kind = self[object].kind;
        let cut = |text: &Option<String>| {
            text.as_ref().map(|text| {
                if text.len() >= 12 { format!("{}...", text.clipped(8)) } else { text.clone() }
            })
        };
        let (called, given) = (self.catalog(kind).called.clone(), self[object].name.clone());
        let tries =
            [(true, false, false), (false, true, false), (true, true, false), (true, true, true)];
        let name = tries.into_iter().find_map(|(cut_called, cut_given, plain)| {
            let changes =
                (!cut_called || cut(&called) != called) && (!cut_given || cut(&given) != given);
            if !changes && !plain {
                return None;
            }
            self.catalog_mut(kind).called = if cut_called { cut(&called) } else { called.clone() };
            let abridge = |object: &mut Object| {
                object.name = if cut_given { cut(&given) } else { given.clone() };
                if plain {
                    (object.blessing_known, object.proof_known, object.greased) =
                        (false, false, false);
                    (object.erosion, object.decay) = (0, 0);
                }
            };
            Some(self.name_as_if(object, abridge, namer)).filter(|name| name.len() <= limit)
        });
        self.catalog_mut(kind).called = called;
        name.unwrap_or_else(|| fallback(self, object))
    }

    /// A prompt about an object that is sure to fit, with `last_resort` if no name does.
    #[doc(alias = "safe_qbuf")]
    pub(crate) fn object_question(
        &mut self,
        (before, after): (&str, &str),
        object: ObjectId,
        namer: Namer<'run>,
        fallback: Namer<'run>,
        last_resort: &str,
    ) -> String {
        let room = MAX_QUESTION.saturating_sub(before.len() + after.len());
        let name = self.short_name(object, namer, fallback, room);
        let name = if name.len() <= room { &name } else { last_resort };
        format!("{before}{name}{after}").clipped(MAX_QUESTION).to_owned()
    }

    /// [`Self::object_question`] with the full name, or failing that a simple one.
    pub(crate) fn ask_about(&mut self, before: &str, object: ObjectId, after: &str) -> String {
        self.object_question(
            (before, after),
            object,
            Self::full_name,
            |game, o| game.a_simple_name(o),
            "it",
        )
    }
}
