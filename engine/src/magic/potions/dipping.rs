//! Dipping objects into potions and into water.

use crate::prelude::*;

impl State {
    #[doc(alias = "dip_ok")]
    fn dip_fit(&self, object: ObjectId) -> Fit {
        if self[object].class() == ObjectClass::Coin {
            Fit::Exclude
        } else if self.is_covered(object, false) {
            Fit::Inaccessible
        } else {
            Fit::Suggest
        }
    }
}

impl Game<'_> {
    /// Returns the choice, in which nothing stands for the hands, or else the command's result.
    fn choose_dipped(&mut self, verb: &str, hands: Fit) -> Result<Option<ObjectId>, CommandResult> {
        let object = self
            .choose_object_or_hands(verb, Asking::PROMPT, hands, State::dip_fit)
            .ok_or(CommandResult::Cancelled)?
            .object();
        if object.is_some_and(|it| self.refuse_if_covered(it, "dip")) {
            Err(CommandResult::Free)
        } else {
            Ok(object)
        }
    }

    #[doc(alias = "dodip")]
    pub(crate) fn dip_command(&mut self) -> CommandResult {
        let (here, terrain) = (self.hero.pos, self.level.cells[self.hero.pos].terrain);
        let at_water = !self.command.menu_requested
            && (self.is_pool(here) || matches!(terrain, Terrain::Fountain | Terrain::Sink))
            && self.can_reach_floor(false);
        let object = match self.choose_dipped(
            "dip",
            if at_water && self.slippery_fingers() { Fit::Suggest } else { Fit::Downplay },
        ) {
            Ok(object) => object,
            Err(result) => return result,
        };
        let name = match object {
            Some(object) => {
                self.short_name(object, Self::full_name, |game, it| game.the_simple_name(it), 50)
            }
            None => format!("your {}", plural(self.body_part(BodyPart::Hand))),
        };
        let pronoun =
            if object.is_none_or(|it| self.is_plural_object(it) || self[it].kind.is_pair()) {
                "them"
            } else {
                "it"
            };
        let name = if self.options.verbose { &name } else { pronoun };
        if at_water {
            let water = match terrain {
                Terrain::Fountain => "fountain".into(),
                Terrain::Sink => "sink".into(),
                _ => self.water_body_name(here),
            };
            if self.ask_yes_no(&format!("Dip {name} into the {water}?")) {
                object.inspect(|&it| self[it].just_picked_up = false);
                match terrain {
                    Terrain::Fountain => self.dip_in_fountain(object),
                    Terrain::Sink => self.dip_in_sink(object),
                    _ => self.dip_in_pool(object, &water),
                }
                return CommandResult::TookTime;
            }
        }
        self.choose_potion(&format!("dip {name} into"), at_water)
            .map_or(CommandResult::Cancelled, |potion| self.dip(object, potion))
    }

    /// Dipping, with the potion chosen first.
    #[doc(alias = "dip_into")]
    pub(crate) fn dip_into_command(&mut self) -> CommandResult {
        let Some(potion) =
            self.choose_potion("dip", false).filter(|&it| self[it].class() == ObjectClass::Potion)
        else {
            return CommandResult::Cancelled;
        };
        let verb = format!(
            "dip into {}{}",
            if self.is_plural_object(potion) { "one of " } else { "" },
            self.the_simple_name(potion)
        );
        self.choose_dipped(&verb, Fit::Downplay)
            .map_or_else(|result| result, |object| self.dip(object, potion))
    }

    fn dip_in_pool(&mut self, object: Option<ObjectId>, water: &str) {
        if self.levitating() {
            self.float_above(water);
        } else if self.hero.steed.is_some_and(|it| !self[it].species.swims())
            && self.skill_level(Skill::Riding) < SkillLevel::Basic
        {
            self.say_rider_cannot_reach();
        } else if let Some(object) = object.filter(|_| object != self.objects.worn.gloves) {
            self[object].in_use |= self[object].kind == ObjectKind::PotionOfAcid;
            if self.wet(object, None, true) != Harm::Destroyed && self[object].in_use {
                self.use_up(object);
            }
        } else {
            self.wash_hands();
        }
    }

    #[doc(alias = "potion_dip")]
    fn dip(&mut self, object: Option<ObjectId>, potion: ObjectId) -> CommandResult {
        let Some(object) = object else {
            return self.refuse(&format!(
                "You can't fit your {} into the mouth of the bottle!",
                self.body_part(BodyPart::Hand)
            ));
        };
        if object == potion && self[potion].quantity == 1 {
            return self.refuse("That is a potion bottle, not a Klein bottle!");
        }
        (self[object].just_picked_up, self[potion].in_use) = (false, true);
        let (kind, liquid) = (self[object].kind, self[potion].kind);
        if liquid != ObjectKind::PotionOfWater
            && [kind, liquid].contains(&ObjectKind::PotionOfPolymorph)
        {
            self.dip_in_polymorph(object, potion);
        } else if liquid != ObjectKind::PotionOfWater
            && self[object].class() == ObjectClass::Potion
            && kind != liquid
        {
            self.mix_potions(object, potion);
        } else if liquid == ObjectKind::PotionOfAcid
            && kind == ObjectKind::Corpse
            && self[object].species == Some(Species::Lichen)
        {
            let (name, color) = (
                the_cap(self.specific_name(object)),
                if self[potion].is_diluted() { "orange" } else { "red" },
            );
            say!(
                self,
                "{name} {} {} around the edges.",
                self.object_verb(object, "turn"),
                if self.blind() { "wrinkled" } else { self.perceived_color(color) }
            );
            if self[potion].seen {
                self.offer_to_call(potion);
            }
        } else if self.steep(object, potion) {
            self.use_up_unexplained(potion);
        } else if !((liquid == ObjectKind::PotionOfOil && self.dip_in_oil(object, potion))
            || self.neutralize(potion, object))
        {
            self.say("Interesting...");
        }
        self[potion].in_use = false;
        CommandResult::TookTime
    }

    /// Returns whether the potion was spent.
    fn steep(&mut self, object: ObjectId, potion: ObjectId) -> bool {
        let coatable = self[object].is_poisonable();
        match self[potion].kind {
            ObjectKind::PotionOfWater => {
                let seen = !self.blind()
                    || (self.objects.worn.eyewear == Some(object) && self.only_blindfolded());
                let glows = self.your_object_does_cap(object, "glow");
                if !self.anoint(object, potion, seen.then_some(&glows)) {
                    if self[object].kind != ObjectKind::Towel {
                        return false;
                    }
                    self.say("The towel soaks it up!");
                }
            }
            ObjectKind::PotionOfSickness if coatable && !self[object].is_poisoned() => {
                let name = if self[potion].quantity > 1 {
                    format!("One of {}", the(self.object_name(potion)))
                } else {
                    the_cap(self.object_name(potion))
                };
                say!(self, "{name} forms a coating on {}.", the(self.object_name(object)));
                self[object].trapped = true;
            }
            ObjectKind::PotionOfHealing
            | ObjectKind::PotionOfExtraHealing
            | ObjectKind::PotionOfFullHealing
                if coatable && self[object].is_poisoned() && !self[object].is_always_poisoned() =>
            {
                say!(self, "A coating wears off {}.", the(self.object_name(object)));
                self[object].trapped = false;
            }
            ObjectKind::PotionOfAcid => {
                return self.erode(object, None, Erosion::Corrode, Eroding::GREASE) != Harm::None;
            }
            _ => return false,
        }
        true
    }

    /// Wets, blesses or curses an object. `glows` opens the message, if the hero can see it. Returns whether anything changed.
    #[doc(alias = "H2Opotion_dip")]
    pub(super) fn anoint(
        &mut self,
        object: ObjectId,
        water: ObjectId,
        glows: Option<&String>,
    ) -> bool {
        let (change, color, alteration): (fn(&mut Self, ObjectId), _, _) =
            match (self[water].blessing(), self[object].blessing()) {
                (1, -1) => (Self::uncurse, "amber", Some(Alteration::Uncurse)),
                (1, 0) => (Self::bless, "light blue", None),
                (-1, 1) => (Self::unbless, "brown", Some(Alteration::Unbless)),
                (-1, 0) => (Self::curse, "black", None),
                (0, _) if self[object].is_carried() => {
                    self.dungeon.water_mentioned = false;
                    let harm = self.wet(object, None, true);
                    if self.dungeon.water_mentioned {
                        self.learn_kind(ObjectKind::PotionOfWater);
                    }
                    return harm != Harm::None;
                }
                _ => return false,
            };
        if let Some(glows) = glows {
            let color = self.perceived_color(color);
            if alteration.is_some() {
                say!(self, "{glows} {color}.")
            } else {
                say!(self, "{glows} with {} aura.", an(color))
            }
            self.terminal.last_message = Some(Topic::ObjectGlows);
            self[object].blessing_known = !self.hallucinating();
        } else if !self[water].blessing_known || !self[water].seen {
            self[object].blessing_known = false;
        }
        if self[object].unpaid && self[object].kind == ObjectKind::PotionOfWater {
            match alteration {
                Some(alteration) => self.charge_for_alteration(object, alteration),
                None => self.alter_cost(object, 0),
            }
        }
        change(self, object);
        true
    }

    /// Magical light blesses a glowing artifact, and magical darkness curses it.
    #[doc(alias = "impact_arti_light")]
    pub(crate) fn sway_glowing_artifact(&mut self, object: ObjectId, worsen: bool, seen: bool) {
        if if worsen { self[object].cursed } else { self[object].blessed }
            || self.object_resists(object, 25, 75)
        {
            return;
        }
        let water = self.make_object(ObjectKind::PotionOfWater, Roll::Random);
        if worsen {
            self.curse(water)
        } else {
            self.bless(water)
        }
        let glows = seen.then(|| self.your_object_does_cap(object, "glow"));
        self.anoint(object, water, glows.as_ref());
        self.deallocate(water);
    }

    fn dip_in_polymorph(&mut self, object: ObjectId, potion: ObjectId) {
        let kind = self[object].kind;
        if self.withstands_polymorph(if kind == ObjectKind::PotionOfPolymorph {
            potion
        } else {
            object
        }) {
            return self.say("Nothing happens.");
        }
        self.count_polymorphed_object("item");
        match self.polymorph_object(object, None) {
            None => self.learn_kind(ObjectKind::PotionOfPolymorph),
            Some(new) if self[new].kind != kind => {
                self.learn_kind(ObjectKind::PotionOfPolymorph);
                self.use_up(potion);
                self.announce("", new);
            }
            Some(_) => {
                self.say("Nothing seems to happen.");
                self.use_up_unexplained(potion);
            }
        }
    }

    /// Returns whether oil has any use for the object.
    fn dip_in_oil(&mut self, object: ObjectId, oil: ObjectId) -> bool {
        let (kind, mut wise) = (self[object].kind, false);
        if self[oil].lit {
            self.scorch(object, true, self.hero.pos);
        } else if self[oil].cursed {
            say!(
                self,
                "The potion spills and covers your {} with oil.",
                self.fingers_or_gloves(true)
            );
            let turns = self[Property::Glib].timeout + self.d(2, 10);
            self.set_slippery_fingers(turns);
        } else if matches!(kind, ObjectKind::OilLamp | ObjectKind::MagicLamp) {
            self.fill_lamp(object, oil);
            return true;
        } else if self[object].class() == ObjectClass::Weapon || kind.is_weapon_tool() {
            wise = self.oil_weapon(object);
        } else {
            return false;
        }
        self.train_attribute(Attribute::Wisdom, wise);
        if self[oil].seen {
            self.learn_kind(ObjectKind::PotionOfOil);
        }
        self.use_up(oil);
        true
    }

    /// Returns whether it did any good.
    fn oil_weapon(&mut self, weapon: ObjectId) -> bool {
        let (name, blind) = (self.your_object_cap(weapon), self.blind());
        let Object { erosion, decay, kind, .. } = self[weapon];
        if (!self.is_rustprone(weapon) && !self.is_corrodible(weapon))
            || kind.is_ammo()
            || erosion + decay == 0
        {
            let (verb, rest) =
                if blind { ("feel", "oily") } else { ("gleam", "with an oily sheen") };
            say!(self, "{name} {} {rest}.", self.object_verb(weapon, verb));
            return false;
        }
        let harm = if decay == 0 {
            "rusty"
        } else if erosion == 0 {
            "corroded"
        } else {
            "corroded and rusty"
        };
        say!(
            self,
            "{name} {} less {harm}.",
            self.object_verb(weapon, if blind { "feel" } else { "are" })
        );
        (self[weapon].erosion, self[weapon].decay) = ((erosion - 1).max(0), (decay - 1).max(0));
        true
    }

    fn fill_lamp(&mut self, lamp: ObjectId, oil: ObjectId) {
        if self[lamp].lit {
            self.use_up(oil);
            let damage = self.d(6, 6);
            self.explode(
                self.hero.pos,
                Explosion {
                    element: DamageKind::Fire,
                    damage,
                    charge: Charge::Plain,
                    by_hero: true,
                },
            );
            return self.abuse(Attribute::Wisdom);
        }
        if self[lamp].kind == ObjectKind::MagicLamp && self[lamp].enchantment == 0 {
            (self[lamp].kind, self[lamp].age) = (ObjectKind::OilLamp, 0);
        }
        if self[lamp].age > 1000 {
            say!(self, "{} {} full.", self.your_object_cap(lamp), self.object_verb(lamp, "are"));
        } else {
            say!(self, "You fill {} with oil.", self.your_object(lamp));
            self.check_unpaid(oil);
            self[lamp].age = (self[lamp].age
                + if self[oil].is_diluted() { 3 } else { 4 } * self[oil].age / 2)
                .min(1500);
            self.use_up(oil);
            self.exercise(Attribute::Wisdom);
        }
        if self[oil].seen {
            self.learn_kind(ObjectKind::PotionOfOil);
        }
        self[lamp].enchantment = 1;
    }
}
