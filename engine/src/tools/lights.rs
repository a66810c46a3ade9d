//! Lighting lamps, candles and oil, and putting them out.

use crate::prelude::*;
const CRAMPED: &str = "You don't have enough elbow-room to maneuver.";
const FULL_SET: i32 = 7;

fn candles(count: i32) -> &'static str {
    if count == 1 { "candle" } else { "candles" }
}

fn lamp_noun(kind: ObjectKind) -> Option<&'static str> {
    match kind {
        ObjectKind::OilLamp | ObjectKind::MagicLamp => Some("lamp"),
        ObjectKind::BrassLantern => Some("lantern"),
        _ => None,
    }
}

impl Game<'_> {
    pub(super) fn use_candelabrum(&mut self, candelabrum: ObjectId) {
        let count = self[candelabrum].enchantment;
        let noun = candles(count);
        if self[candelabrum].lit {
            say!(self, "You snuff the {noun}.");
            self.extinguish(candelabrum);
        } else if count <= 0 {
            say!(self, "This {} has no candles.", self.object_name(candelabrum));
            if self.inventory().iter().any(|&it| self[it].kind.is_candle()) {
                say!(
                    self,
                    "To attach candles, apply them instead of the {}.",
                    self.object_name(candelabrum)
                );
            }
        } else if self.underwater() {
            self.say("You cannot make fire under water.");
        } else if !self.hero.swallowed && !self[candelabrum].cursed {
            self.light_candelabrum(candelabrum);
        } else if !self.blind() {
            say!(
                self,
                "The {noun} {} for a moment, then {}.",
                agree(noun, "flicker"),
                agree(noun, "die")
            );
        }
    }

    fn light_candelabrum(&mut self, candelabrum: ObjectId) {
        let count = self[candelabrum].enchantment;
        let (noun, are) = (candles(count), if count == 1 { "is" } else { "are" });
        if count < FULL_SET {
            say!(
                self,
                "There {are} only {count} {noun} in {}.",
                the(self.object_name(candelabrum))
            );
            if !self.blind() {
                say!(
                    self,
                    "{} lit.  {} dimly.",
                    if count == 1 { "It is" } else { "They are" },
                    self.the_object_does(candelabrum, "shine")
                );
            }
        } else {
            say!(
                self,
                "{}'s candles burn{}",
                the_cap(self.object_name(candelabrum)),
                if self.blind() { "." } else { " brightly!" }
            );
        }
        if self.is_invocation_square(self.hero.pos) && !self.on_stairs(self.hero.pos) {
            let (verb, sign) = if self.blind() {
                ("radiate", "a strange warmth")
            } else {
                ("glow", "with a strange light")
            };
            if count == FULL_SET {
                say!(self, "{} {sign}!", self.the_object_does(candelabrum, verb));
            }
            self[candelabrum].known = true;
        } else {
            say!(self, "The {noun} {are} being rapidly consumed!");
            self[candelabrum].age = ((self[candelabrum].age + 1) / 2).max(1);
        }
        self.light_up(candelabrum);
    }

    pub(super) fn use_candle(&mut self, stack: ObjectId) {
        if self.hero.swallowed {
            return self.say(CRAMPED);
        }
        let Some(holder) = self
            .carrying(ObjectKind::CandelabrumOfInvocation)
            .filter(|&it| self[it].enchantment < FULL_SET)
        else {
            return self.use_lamp(stack);
        };
        let brief: Namer<'_> = |game, it| game.the_simple_name(it);
        let ending = format!(" to {}?", self.the_simple_name(holder));
        let opening = self
            .object_question(
                ("Attach ", &ending),
                stack,
                Self::your_object,
                brief,
                candles(self[stack].quantity),
            )
            .replace(&ending, " to ");
        let question =
            self.object_question((&opening, "?"), holder, Self::your_object, brief, "it");
        if !self.ask_yes_no(&question) {
            return self.use_lamp(stack);
        }
        let room = FULL_SET - self[holder].enchantment;
        let added = if self[stack].quantity > room { self.split_off(stack, room) } else { stack };
        self.attach_candles(added, holder);
    }

    fn attach_candles(&mut self, added: ObjectId, holder: ObjectId) {
        let Object { quantity, lit: were_lit, unpaid, .. } = self[added];
        let (noun, them, had, burning) = (
            candles(quantity),
            if quantity > 1 { "them" } else { "it" },
            self[holder].enchantment,
            self[holder].lit,
        );
        if were_lit {
            self.extinguish(added);
        }
        say!(
            self,
            "You attach {quantity}{} {noun} to {}.",
            if had == 0 { "" } else { " more" },
            the(self.object_name(holder))
        );
        if had == 0 || self[holder].age > self[added].age {
            self[holder].age = self[added].age;
        }
        self[holder].enchantment += quantity;
        if burning && !were_lit {
            say!(self, "The new {noun} magically {}!", agree(noun, "ignite"));
        } else if were_lit && !burning {
            self.say(if quantity > 1 { "They go out." } else { "It goes out." });
        }
        if unpaid {
            self.verbalize(&format!(
                "You {} {them}, you bought {them}!",
                if burning { "burn" } else { "use" }
            ));
        }
        if had > 0 && had + quantity == FULL_SET {
            say!(
                self,
                "{} now has seven{} candles attached.",
                the_cap(self.object_name(holder)),
                if burning { " lit" } else { "" }
            );
        }
        if burning {
            self.merge_lights(holder, holder);
        }
        self.use_up_all(added);
        self[holder].weight = self.true_weight(holder);
    }

    fn sees_go_out(&self, light: ObjectId) -> bool {
        self[light].carrier().map_or(!self.blind(), |carrier| self.can_see(self[carrier].pos))
    }

    /// Returns whether it was a lit candle or candelabrum.
    pub(crate) fn snuff_candle(&mut self, light: ObjectId) -> bool {
        let it = &self[light];
        let (holder, count) = match it.kind {
            _ if !it.lit => return false,
            ObjectKind::CandelabrumOfInvocation => ("candelabrum's ", it.enchantment),
            kind if kind.is_candle() => ("", it.quantity),
            _ => return false,
        };
        if self.sees_go_out(light) {
            say!(
                self,
                "{}{holder}{} extinguished.",
                capitalize(self.owner_prefix(light)),
                if count > 1 { "candles' flames are" } else { "candle's flame is" }
            );
        }
        self.extinguish(light);
        true
    }

    #[doc(alias = "snuff_lit")]
    pub(crate) fn snuff(&mut self, light: ObjectId) -> bool {
        if !self[light].lit
            || lamp_noun(self[light].kind).is_none() && self[light].kind != ObjectKind::PotionOfOil
        {
            return self.snuff_candle(light);
        }
        if self.sees_go_out(light) {
            say!(self, "{} {} out!", self.your_object_cap(light), self.object_verb(light, "go"));
        }
        self.extinguish(light);
        true
    }

    /// Water puts a light out, but a lantern that is carried survives anything short of a dunking.
    #[doc(alias = "splash_lit")]
    pub(crate) fn douse_if_lit(&mut self, light: ObjectId) -> bool {
        let in_water =
            |pos, aloft: bool| self.is_pool(pos) && (!aloft || self.on_level(Landmark::Water));
        let (seen, heard, dunked) = match self[light].place {
            _ if !self[light].lit || self[light].kind != ObjectKind::BrassLantern => {
                return self.snuff(light);
            }
            Place::Inventory => (
                !self.blind(),
                !self.deaf(),
                in_water(self.hero.pos, self.levitating() || self.flying() || self.water_walking()),
            ),
            Place::Monster(bearer) if self[bearer].species.is_humanoid() => {
                let Monster { pos, species, .. } = self[bearer];
                (
                    self.can_see(pos),
                    self.could_see(pos) && self.hero_distance(pos) < 25,
                    in_water(pos, self.species_data(species).flies() || species.floats()),
                )
            }
            _ => return self.snuff(light),
        };
        if seen || heard {
            if let Place::Monster(bearer) = self[light].place
                && seen
            {
                self.locate(bearer);
            }
            say!(
                self,
                "{} {}.",
                self.your_object_cap(light),
                if !seen {
                    "crackles"
                } else if heard {
                    "crackles and flickers"
                } else {
                    "flickers"
                }
            );
        }
        if !dunked {
            return false;
        }
        self.snuff(light);
        self[light].age -= (self[light].age / 2).min(100);
        true
    }

    #[doc(alias = "catch_lit")]
    pub(crate) fn catch_fire(&mut self, object: ObjectId) -> bool {
        let Object { kind, lit, cursed, age, enchantment, place, quantity, .. } = self[object];
        let in_the_open = matches!(place, Place::Inventory | Place::Floor | Place::Monster(_));
        let Some(pos) = self
            .object_location(object)
            .filter(|_| in_the_open && !lit && self[object].is_ignitable())
        else {
            return false;
        };
        let refuses = match kind {
            ObjectKind::BrassLantern => true,
            _ if kind.burns_fuel() && age == 0 => true,
            ObjectKind::CandelabrumOfInvocation => enchantment == 0 || cursed,
            ObjectKind::OilLamp | ObjectKind::MagicLamp => cursed && self.one_in(2),
            _ => false,
        };
        if refuses {
            return false;
        }
        let (verb, effect) = if self.blind() { ("feel", "warm.") } else { ("catch", "light!") };
        if place == Place::Inventory || self.can_see(pos) {
            say_at!(
                self,
                pos,
                "{} {} {effect}",
                self.your_object_cap(object),
                self.object_verb(object, verb)
            );
        }
        if kind == ObjectKind::PotionOfOil {
            self.learn_kind(kind);
        }
        if place == Place::Inventory && self.burns_shop_goods(object) {
            self.check_unpaid(object);
            let remark = format!(
                "That's in addition to the cost of {} {}, of course.",
                self.your_object(object),
                if quantity == 1 { "itself" } else { "themselves" }
            );
            self.verbalize(&remark);
            self.bill_copy(object);
        }
        self.light_up(object);
        true
    }

    fn burns_shop_goods(&self, object: ObjectId) -> bool {
        self[object].unpaid && self.is_tended_shop_floor(self.hero.pos)
    }

    pub(super) fn use_lamp(&mut self, light: ObjectId) {
        let Object { kind, lit, age, enchantment, cursed, .. } = self[light];
        let lamp = lamp_noun(kind);
        if lit {
            match lamp {
                Some(lamp) => {
                    say!(self, "{}{lamp} is now off.", capitalize(self.owner_prefix(light)))
                }
                None => say!(self, "You snuff out {}.", self.your_object(light)),
            }
            self.extinguish(light);
        } else if self.underwater() {
            self.say(if lamp.is_some() {
                "This is not a diving lamp."
            } else {
                "Sorry, fire and water don't mix."
            });
        } else if kind == ObjectKind::BrassLantern && age == 0 {
            self.say(if self.blind() {
                "Nothing seems to happen."
            } else {
                "Your lantern is out of power."
            });
        } else if lamp.is_some() && age == 0 || kind == ObjectKind::MagicLamp && enchantment == 0 {
            say!(self, "This {} has no oil.", self.object_name(light));
        } else if cursed && self.one_in(2) {
            self.fail_to_light(light);
        } else if let Some(lamp) = lamp {
            if self[light].unpaid {
                self.check_unpaid(light);
            }
            say!(self, "{}{lamp} is now on.", capitalize(self.owner_prefix(light)));
            self.light_up(light);
        } else {
            self.light_candles(light);
        }
    }

    fn fail_to_light(&mut self, light: ObjectId) {
        if matches!(self[light].kind, ObjectKind::OilLamp | ObjectKind::MagicLamp) && self.one_in(3)
        {
            say!(
                self,
                "The lamp spills and covers your {} with oil.",
                self.fingers_or_gloves(true)
            );
            let turns = self.d(2, 10);
            self.make_fingers_slippery(turns);
        } else if self.blind() {
            self.say("Nothing seems to happen.");
        } else {
            say!(
                self,
                "{} for a moment, then {}.",
                self.the_object_does(light, "flicker"),
                self.object_verb(light, "die")
            );
        }
    }

    fn light_candles(&mut self, stack: ObjectId) {
        let Object { quantity, age, kind, .. } = self[stack];
        say!(
            self,
            "{} flame{} {}{}",
            possessive(self.your_object_cap(stack)),
            plural_s(quantity),
            self.object_verb(stack, "burn"),
            if self.blind() { "." } else { " brightly!" }
        );
        if self.burns_shop_goods(stack) && age == 20 * kind.data().cost {
            self.verbalize(if quantity > 1 {
                "You burn them, you bought them!"
            } else {
                "You burn it, you bought it!"
            });
            self.bill_copy(stack);
        }
        self.light_up(stack);
    }

    pub(super) fn light_cocktail(&mut self, stack: ObjectId) {
        if self.hero.swallowed {
            return self.say(CRAMPED);
        }
        if self[stack].lit {
            self.say("You snuff the lit potion.");
            self.extinguish(stack);
            // Now it may go back into the stack that it came from.
            if self[stack].worn.is_empty() {
                self.remove_from_inventory(stack);
                self.add_to_inventory(stack);
            }
            return;
        }
        if self.underwater() {
            return self.say("There is not enough oxygen to sustain a fire.");
        }
        let oil = self.one_of_stack(stack);
        say!(
            self,
            "You light {}potion.{}",
            self.owner_prefix(oil),
            if self.blind() { "" } else { "  It gives off a dim light." }
        );
        if self.burns_shop_goods(oil) {
            self.check_unpaid(oil);
            self.verbalize("That's in addition to the cost of the potion, of course.");
            self.bill_copy(oil);
        }
        self.learn_kind(ObjectKind::PotionOfOil);
        self.light_up(oil);
        if oil == stack {
            return;
        }
        self.extract(oil);
        self[oil].no_merge = true;
        let dropped = format!("You drop {}!", self.full_name(oil));
        if let Some(held) = self.hold_object(oil, Some(&dropped), None) {
            self[held].no_merge = false;
        }
    }
}
