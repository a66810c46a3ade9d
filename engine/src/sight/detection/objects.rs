//! Detecting gold, food and other objects.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Sought {
    Anything,
    Class(ObjectClass),
    Golden,
}

impl State {
    fn is_sought(&self, kind: ObjectKind, sought: Sought) -> bool {
        match sought {
            Sought::Anything => true,
            Sought::Class(class) => kind.class() == class,
            Sought::Golden => self.kind_material(kind) == Material::Gold,
        }
    }

    /// The object itself or the first thing inside it that is what is sought.
    #[doc(alias = "o_in", alias = "o_material")]
    fn sought_within(&self, object: ObjectId, sought: Sought) -> Option<ObjectId> {
        if self.is_sought(self[object].kind, sought) {
            return Some(object);
        }
        if self[object].is_schroedingers_box() {
            return None;
        }
        self.sought_among(&self[object].contents, sought)
    }

    fn sought_among(&self, objects: &[ObjectId], sought: Sought) -> Option<ObjectId> {
        objects.iter().find_map(|&it| self.sought_within(it, sought))
    }

    fn sought_in(&self, objects: &[ObjectId], sought: Sought) -> Vec<(ObjectId, Pos)> {
        objects
            .iter()
            .filter_map(|&it| Some((self.sought_within(it, sought)?, self[it].pos)))
            .collect()
    }

    fn has_loose_gold(&self, monster: MonsterId) -> bool {
        self[monster].inventory.iter().any(|&it| self[it].is_gold())
    }
}

impl Game<'_> {
    /// Forgets remembered objects that are gone, and returns whether there were any.
    #[doc(alias = "clear_stale_map")]
    fn forget_missing(&mut self, sought: Sought) -> bool {
        let stale: Vec<_> = Pos::all()
            .filter(|&pos| {
                self.glyph_at(pos).object().is_some_and(|kind| self.is_sought(kind, sought))
                    && self.sought_among(self.pile(pos), sought).is_none()
                    && self.monster_at(pos).is_none_or(|monster| {
                        self.sought_among(&self[monster].inventory, sought).is_none()
                    })
            })
            .collect();
        stale.iter().for_each(|&pos| self.unmap_object(pos));
        !stale.is_empty()
    }

    fn show_found(&mut self, object: ObjectId, pos: Pos) {
        self[object].pos = pos;
        self.map_object(object, Note::Show);
    }

    /// Shows something that is no real object.
    pub(super) fn show_phantom(&mut self, kind: ObjectKind, species: Species, pos: Pos) {
        let glyph = self.perceived_object(self.true_glyph(&Object {
            species: Some(species),
            pos,
            ..Object::blank(kind)
        }));
        self.note_object(pos, kind, glyph, Note::Show);
    }

    fn show_purse(&mut self, pos: Pos) {
        // NetHack rolls a size for the heap, although none is shown.
        self.rnd(10);
        self.show_phantom(ObjectKind::GoldPiece, Species::default(), pos);
    }

    #[doc(alias = "gold_detect")]
    pub(crate) fn detect_gold(&mut self, scroll: ObjectId) -> Detection {
        let sought =
            if self[scroll].blessed { Sought::Golden } else { Sought::Class(ObjectClass::Coin) };
        let stale = self.forget_missing(sought);
        let has_purse = |game: &Self, it: MonsterId| {
            game.has_loose_gold(it) || game[it].species == Species::GoldGolem
        };
        let mut owners = self.detectable_monsters();
        owners.retain(|&it| {
            has_purse(self, it) || self.sought_among(&self[it].inventory, sought).is_some()
        });
        let heaps = self.sought_in(&self.level.objects.floor, sought);
        if owners.iter().all(|&it| Some(it) == self.hero.steed)
            && heaps.iter().all(|heap| self.hero_at(heap.1))
        {
            if !stale && heaps.is_empty() {
                let feeling = self.feeling_of_poverty(owners.first().copied());
                self.strange_feeling(Some(scroll), &feeling);
                return Detection::Nothing;
            }
            if stale {
                self.redraw_everything();
            }
            say!(
                self,
                "You notice some gold between your {}.",
                plural(self.body_part(BodyPart::Foot))
            );
            return Detection::Found;
        }
        self.begin_vision();
        let underfoot = heaps.iter().any(|heap| self.hero_at(heap.1))
            || owners.iter().any(|&it| self.hero_at(self[it].pos));
        for (object, pos) in heaps {
            self.show_found(object, pos);
        }
        for owner in owners {
            if has_purse(self, owner) {
                self.show_purse(self[owner].pos);
            } else if let Some(object) = self.sought_among(&self[owner].inventory, sought) {
                self.show_found(object, self[owner].pos);
            }
        }
        let layers = self.add_hero_unless(underfoot, Layers::OBJECTS);
        self.feel("very greedy, and sense gold!");
        self.exercise(Attribute::Wisdom);
        self.browse(layers, "gold");
        self.end_vision();
        Detection::Found
    }

    fn feeling_of_poverty(&mut self, rich_steed: Option<MonsterId>) -> String {
        if self.hero.form == Species::GoldGolem {
            return format!("You feel like a million {}!", self.currency(2));
        }
        if self.gold_carried() != 0 || self.hidden_gold(true) != 0 {
            return "You feel worried about your future financial situation.".to_owned();
        }
        let Some(steed) = rich_steed else { return "You feel materially poor.".to_owned() };
        let article = if self[steed].is_tame() { Article::Your } else { Article::The };
        format!(
            "You feel interested in {} financial situation.",
            possessive(self.describe_monster(steed, article, None, Naming::NO_SADDLE))
        )
    }

    #[doc(alias = "food_detect")]
    pub(crate) fn detect_food(&mut self, source: Option<ObjectId>) -> Detection {
        let blessing = source.map_or(0, |source| self[source].blessing());
        let muddled = self.confused() || blessing < 0;
        let (sought, what) = if muddled {
            (Sought::Class(ObjectClass::Potion), "something")
        } else {
            (Sought::Class(ObjectClass::Food), "food")
        };
        let stale = self.forget_missing(sought);
        let mut finds = self.sought_in(&self.level.objects.floor, sought);
        finds.extend(self.detectable_monsters().into_iter().filter_map(|it| {
            Some((self.sought_among(&self[it].inventory, sought)?, self[it].pos))
        }));
        let nose = self.body_part(BodyPart::Nose);
        let sharpened = blessing > 0 && !self.hero.smells_food;
        self.hero.smells_food |= sharpened;
        if finds.is_empty() && !stale {
            if source.is_some() {
                // Even a beginner is told of a new sense.
                let beginner = self.hero.beginner;
                self.hero.beginner &= !sharpened;
                self.strange_feeling(
                    source,
                    &format!(
                        "Your {nose} twitches{}.",
                        if sharpened { " then starts to tingle" } else { "" }
                    ),
                );
                self.hero.beginner = beginner;
            }
            return Detection::Nothing;
        }
        if finds.iter().all(|find| self.hero_at(find.1)) {
            if finds.is_empty() {
                self.redraw_everything();
                say!(self, "You sense a lack of {what} nearby.");
            } else {
                say!(
                    self,
                    "You {} {what} nearby.",
                    if source.is_some() { "smell" } else { "sense" }
                );
            }
            if sharpened {
                say!(self, "Your {nose} starts to tingle.");
            }
            return if finds.is_empty() && muddled { Detection::Unclear } else { Detection::Found };
        }
        self.begin_vision();
        let underfoot = finds.iter().any(|find| self.hero_at(find.1));
        for (object, pos) in finds {
            self.show_found(object, pos);
        }
        let layers = self.add_hero_unless(underfoot, Layers::OBJECTS);
        if blessing > 0 {
            say!(
                self,
                "Your {nose} {} to tingle and you smell {what}.",
                if sharpened { "starts" } else { "continues" }
            );
        } else if source.is_some() {
            say!(self, "Your {nose} tingles and you smell {what}.");
        } else {
            say!(self, "You sense {what}.");
        }
        self.exercise(Attribute::Wisdom);
        self.browse(layers, "food");
        self.end_vision();
        Detection::Found
    }

    #[doc(alias = "observe_recursively")]
    fn observe_deeply(&mut self, objects: &[ObjectId]) {
        for &object in objects {
            self.observe(object);
            self.observe_deeply(&self[object].contents.clone());
        }
    }

    #[doc(alias = "object_detect")]
    pub(crate) fn detect_objects(
        &mut self,
        source: Option<ObjectId>,
        class: Option<ObjectClass>,
    ) -> Detection {
        let sought = class.map_or(Sought::Anything, Sought::Class);
        let cursed = source.is_some_and(|source| self[source].cursed);
        let thorough = source.is_some_and(|it| {
            self[it].blessed
                && matches!(self[it].class(), ObjectClass::Potion | ObjectClass::Spellbook)
        });
        let stuff = if self.hallucinating() || self.confused() && class == Some(ObjectClass::Scroll)
        {
            "something"
        } else {
            class.map_or("objects", ObjectClass::plural_name)
        };
        let lying = [&self.level.objects.floor[..], &self.level.objects.buried[..]].concat();
        if thorough {
            self.observe_deeply(&self.inventory());
            self.observe_deeply(&lying);
        }
        let lying = self.sought_in(&lying, sought);
        let mut elsewhere = lying.iter().any(|find| !self.hero_at(find.1));
        let mimicked = |game: &Self, it: MonsterId| match game[it].disguise {
            Some(Disguise::Object(kind)) if cursed && game.is_sought(kind, sought) => Some(kind),
            _ => None,
        };
        let has_purse = |game: &Self, it: MonsterId| {
            game.has_loose_gold(it) && game.is_sought(ObjectKind::GoldPiece, sought)
        };
        for monster in self.detectable_monsters() {
            elsewhere |= self.sought_among(&self[monster].inventory, sought).is_some();
            if thorough {
                self.observe_deeply(&self[monster].inventory.clone());
            }
            if mimicked(self, monster).is_some() || has_purse(self, monster) {
                elsewhere = true;
                break;
            }
        }
        if !self.forget_missing(sought) && !elsewhere {
            if !lying.is_empty() {
                say!(self, "You sense {stuff} nearby.");
                return Detection::Found;
            }
            if source.is_some() {
                self.strange_feeling(source, "You feel a lack of something.");
            }
            return Detection::Nothing;
        }
        self.begin_vision();
        for (object, pos) in self.sought_in(&self.level.objects.buried, sought) {
            self.show_found(object, pos);
        }
        for pos in Pos::all() {
            if let Some(object) = self.sought_among(self.pile(pos), sought) {
                self.show_found(object, pos);
            }
        }
        for monster in self.detectable_monsters() {
            let pos = self[monster].pos;
            if let Some(object) = self.sought_among(&self[monster].inventory, sought) {
                self.show_found(object, pos);
            }
            if let Some(kind) = mimicked(self, monster) {
                let species = match self[monster].disguise_detail {
                    Some(DisguiseDetail::Species(species)) => species,
                    _ => Species::Tengu,
                };
                self.show_phantom(kind, species, pos);
            } else if has_purse(self, monster) {
                self.show_purse(pos);
            }
        }
        let layers =
            self.add_hero_unless(self.glyph_at(self.hero.pos).is_object(), Layers::OBJECTS);
        say!(self, "You detect the {} of {stuff}.", if elsewhere { "presence" } else { "absence" });
        if elsewhere {
            self.browse(layers, "object");
        } else {
            self.pause_on_map();
        }
        self.end_vision();
        Detection::Found
    }
}
