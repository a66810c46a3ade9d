//! Towels, grease, horns, pies and other small things.

use CommandResult::{Cancelled, Free, TookTime};

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn make_fingers_slippery(&mut self, turns: i32) {
        self.set_slippery_fingers(self[Property::Glib].timeout + turns);
    }

    pub(super) fn use_towel(&mut self, towel: ObjectId) -> CommandResult {
        let (hand, face) = (self.body_part(BodyPart::Hand), self.body_part(BodyPart::Face));
        if !self.has_free_hand() {
            return self.refuse_use(&format!("You have no free {hand}!"));
        }
        if self.objects.worn.eyewear == Some(towel) {
            return self.refuse_use("You cannot use it while you're wearing it!");
        }
        match if self[towel].cursed { self.rn2(3) } else { 0 } {
            2 => {
                let outcome =
                    if self.slippery_fingers() { "are filthier than ever" } else { "get slimy" };
                let turns = self.rn1(10, 3);
                self.make_fingers_slippery(turns);
                say!(self, "Your {} {outcome}!", plural(hand));
            }
            1 => self.smear_with_towel(),
            _ if self.slippery_fingers() => {
                self.set_slippery_fingers(0);
                say!(
                    self,
                    "You wipe off your {}.",
                    self.objects
                        .worn
                        .gloves
                        .map_or(plural(hand), |gloves| self.armor_noun(gloves).to_owned())
                );
            }
            _ if self.hero.creamed != 0 => self.towel_off_goop(),
            _ => {
                return self
                    .refuse_use(&format!("Your {face} and {} are already clean.", plural(hand)));
            }
        }
        if self[towel].is_wet_towel() {
            self.dry_towel(towel, -1, self.objects.worn.weapon == Some(towel));
        }
        TookTime
    }

    fn smear_with_towel(&mut self) {
        let Some(eyewear) = self.objects.worn.eyewear else {
            let gunk = self.rn1(10, 3);
            let has = if self.hero.creamed != 0 { "has more" } else { "now has" };
            self.hero.creamed += gunk;
            say!(self, "Yecch!  Your {} {has} gunk on it!", self.body_part(BodyPart::Face));
            return self.add_blindness(gunk, Feedback::Spoken);
        };
        let what = match self[eyewear].kind {
            ObjectKind::Lenses => "lenses",
            ObjectKind::Towel => "other towel",
            _ => "blindfold",
        };
        if self[eyewear].cursed {
            return say!(self, "You push your {what} {}.", self.pick(&["crooked", "cock-eyed"]));
        }
        say!(self, "You push your {what} off.");
        self.take_off_eyewear(Feedback::Spoken);
        self.drop_from_inventory(eyewear);
    }

    fn towel_off_goop(&mut self) {
        let goop = std::mem::take(&mut self.hero.creamed);
        self[Property::Blinded].extend(-goop);
        if self.blinded() {
            return say!(self, "Your {} feels clean now.", self.body_part(BodyPart::Face));
        }
        self.say("You've got the glop off.");
        if !self.engulfer_blinds() {
            self[Property::Blinded].set_timeout(1);
            self.set_blindness(0, Feedback::Spoken);
        }
    }

    pub(super) fn use_tinning_kit(&mut self, kit: ObjectId) {
        if self[kit].enchantment <= 0 {
            return self.say("You seem to be out of tins.");
        }
        let Some(corpse) = self.choose_corpse(FloorUse::Tin) else { return };
        let Some(species) = self[corpse].species else { return };
        if self[corpse].uneaten != 0 {
            return self.say("You cannot tin something which is partly eaten.");
        }
        if species.touch_petrifies()
            && !self.stone_resistant()
            && self.objects.worn.gloves.is_none()
        {
            let name = an(self.specific_name(corpse));
            if self.becomes_stone_golem(self.hero.form) {
                say!(self, "You tin {name} without wearing gloves.");
            } else {
                say!(self, "Tinning {name} without wearing gloves is a fatal mistake...");
            }
            self.petrify_hero(&format!("trying to tin {name} without gloves"));
        }
        if species.is_rider() {
            return if self.revive_corpse(corpse) {
                self.verbalize("Yes...  But War does not preserve its enemies...")
            } else {
                self.say("The corpse evades your grasp.")
            };
        }
        if species.nutrition == 0 {
            return self.say("That's too insubstantial to tin.");
        }
        self.spend_charge(kit, true);
        let tin = self.make_object(ObjectKind::Tin, Roll::Plain);
        let Object { blessed, cursed, .. } = self[kit];
        let it = &mut self[tin];
        (it.species, it.blessed, it.cursed, it.known) = (Some(species), blessed, cursed, true);
        it.prepare_tin(TinVariety::Homemade);
        let carried = self[corpse].is_carried();
        if if carried {
            self[corpse].unpaid
        } else {
            self.is_tended_shop_floor(self[corpse].pos) && !self[corpse].no_charge
        } {
            self.verbalize("You tin it, you bought it!");
        }
        if carried {
            self.use_up(corpse);
        } else {
            self.use_up_on_floor(corpse, 1);
        }
        let dropped = format!("You make, but cannot pick up, {}.", self.full_name(tin));
        self.hold_object(tin, Some(&dropped), None);
    }

    /// Without a horn, the hero is the unicorn.
    pub(crate) fn use_unicorn_horn(&mut self, horn: Option<ObjectId>) {
        if let Some(horn) = horn.filter(|&it| self[it].cursed) {
            return self.suffer_cursed_horn(horn);
        }
        let in_blinder = self.engulfer().is_some_and(|it| {
            self[it].species.find_attack(AttackKind::Engulf, DamageKind::Blind).is_some()
        });
        let curable = |&ill: &Property| {
            self[ill].intrinsic.is_empty()
                && if ill == Property::Blinded {
                    self[ill].timeout > self.hero.creamed && !in_blinder
                } else {
                    self[ill].timeout != 0
                }
        };
        let mut ills: Vec<_> = [
            Property::Sick,
            Property::Blinded,
            Property::Hallucination,
            Property::Vomiting,
            Property::Confusion,
            Property::Stunned,
            Property::Deaf,
        ]
        .into_iter()
        .filter(curable)
        .collect();
        if ills.is_empty() {
            return self.say("Nothing happens.");
        }
        self.shuffle(&mut ills);
        let power = self.d(2, if horn.is_some_and(|it| self[it].blessed) { 4 } else { 2 });
        ills.truncate(self.rn2(power) as usize);
        for &ill in &ills {
            match ill {
                Property::Sick => self.cure_sickness(Sickness::all(), Feedback::Spoken),
                Property::Blinded => self.set_blindness(self.hero.creamed, Feedback::Spoken),
                Property::Hallucination => _ = self.set_hallucination(0, Feedback::Spoken),
                Property::Vomiting => self.set_vomiting(0, Feedback::Spoken),
                Property::Confusion => self.set_confusion(0, Feedback::Spoken),
                Property::Stunned => self.set_stun(0, Feedback::Spoken),
                _ => self.set_deafness(0, Feedback::Spoken),
            }
        }
        if ills.is_empty() {
            self.say("Nothing seems to happen.");
        } else {
            self.status_changed();
        }
    }

    fn suffer_cursed_horn(&mut self, horn: ObjectId) {
        let turns = self.rn1(90, 10);
        match self.rn2(13) / 2 {
            0 => {
                let turns = match self[Property::Sick].timeout {
                    0 => self.rn1(self.attribute(Attribute::Constitution), 20),
                    left => left / 3 + 1,
                };
                let cause = self.object_name(horn);
                self.make_sick(turns, &cause, Sickness::ILLNESS, Feedback::Spoken);
            }
            1 => self.add_blindness(turns, Feedback::Spoken),
            2 => {
                if !self.confused() {
                    say!(
                        self,
                        "You suddenly feel {}.",
                        self.if_hallucinating("trippy", "confused")
                    );
                }
                self.add_confusion(turns, Feedback::Spoken);
            }
            3 => self.add_stun(turns, Feedback::Spoken),
            4 => {
                if self.vomiting() {
                    self.vomit()
                } else {
                    self.set_vomiting(14, Feedback::Quiet)
                }
            }
            5 => {
                _ = self.set_hallucination(
                    self[Property::Hallucination].timeout + turns,
                    Feedback::Spoken,
                )
            }
            _ => {
                if self.deaf() {
                    self.say("Nothing seems to happen.");
                }
                self.set_deafness(self[Property::Deaf].timeout + turns, Feedback::Spoken);
            }
        }
    }

    pub(super) fn use_grease(&mut self, can: ObjectId) -> CommandResult {
        let has_some = self[can].enchantment > 0;
        if self.slippery_fingers()
            || has_some && (self[can].cursed || self.fumbling()) && self.one_in(2)
        {
            if !self.slippery_fingers() {
                self.spend_charge(can, true);
            }
            say!(
                self,
                "{} from your {}.",
                self.the_object_does(can, "slip"),
                self.fingers_or_gloves(false)
            );
            self.drop_from_inventory(can);
        } else if has_some {
            return self.spread_grease(can);
        } else if self[can].known {
            say!(self, "{} empty.", self.the_object_does(can, "are"));
        } else {
            say!(self, "{} to be empty.", self.the_object_does(can, "seem"));
        }
        TookTime
    }

    fn spread_grease(&mut self, can: ObjectId) -> CommandResult {
        let fit = |state: &State, it: ObjectId| {
            if state[it].is_gold() {
                Fit::Exclude
            } else if state.is_covered(it, false) {
                Fit::Inaccessible
            } else {
                Fit::Suggest
            }
        };
        let Some(choice) = self.choose_object_or_hands("grease", Asking::PROMPT, Fit::Suggest, fit)
        else {
            return Cancelled;
        };
        if let Choice::Object(object) = choice
            && self.refuse_if_covered(object, "grease")
        {
            return Free;
        }
        self.spend_charge(can, true);
        let Choice::Object(object) = choice else {
            let turns = self.rn1(11, 5);
            self.make_fingers_slippery(turns);
            say!(self, "You coat your {} with grease.", self.fingers_or_gloves(true));
            return TookTime;
        };
        say!(self, "You cover {} with a thick layer of grease.", self.your_object(object));
        self[object].greased = true;
        if self[can].cursed {
            let turns = self.rn1(6, 10);
            self.make_fingers_slippery(turns);
            say!(self, "Some of the grease gets all over your {}.", self.fingers_or_gloves(true));
        }
        TookTime
    }

    pub(super) fn one_of_stack(&mut self, stack: ObjectId) -> ObjectId {
        if self[stack].quantity > 1 { self.split_off(stack, 1) } else { stack }
    }

    pub(super) fn use_cream_pie(&mut self, stack: ObjectId) -> CommandResult {
        let (was_blind, was_creamed, face) =
            (self.blind(), self.hero.creamed != 0, self.body_part(BodyPart::Face));
        let pie = self.one_of_stack(stack);
        if self.hallucinating() {
            self.say("You give yourself a facial.");
        } else {
            let name = the(self.object_name(pie));
            say!(
                self,
                "You immerse your {face} in {}.",
                if pie == stack { name } else { format!("one of {}", plural(name)) }
            );
        }
        if self.can_blind(None, Actor::Hero, AttackKind::Weapon, Some(ObjectKind::CreamPie)) {
            let turns = self.rnd(25);
            self.hero.creamed += turns;
            self.add_blindness(turns, Feedback::Quiet);
            if self.blind() && !was_blind {
                say!(self, "You can't see through all the sticky goop on your {face}.");
            } else {
                say!(
                    self,
                    "There's {}sticky goop all over your {face}.",
                    if was_creamed { "more " } else { "" }
                );
            }
        }
        self.set_not_worn(pie);
        self.charge_for_alteration(pie, Alteration::Splatter);
        self.extract(pie);
        self.delete_object(pie);
        Free
    }

    pub(super) fn flip_through_book(&mut self, book: ObjectId) -> CommandResult {
        if self.underwater() {
            return self.refuse_use("You don't want to get the pages even more soggy, do you?");
        }
        say!(self, "You flip through the pages of {}.", self.the_simple_name(book));
        match self[book].kind {
            ObjectKind::BookOfTheDead if !self.deaf() => self.hear(&format!(
                "the pages make an unpleasant {} sound.",
                self.if_hallucinating("chuckling", "rustling")
            )),
            ObjectKind::BookOfTheDead if self.blind() => self.feel("the pages tremble."),
            ObjectKind::BookOfTheDead => {
                let color = self.perceived_color("red");
                self.see(&format!("the pages glow faintly {color}."));
            }
            _ if self.blind() => say!(
                self,
                "The pages feel {}.",
                self.if_hallucinating("freshly picked", "rough and dry")
            ),
            ObjectKind::SpellbookOfBlankPaper => {
                say!(
                    self,
                    "This spellbook {}.",
                    self.if_hallucinating(
                        "doesn't have much of a plot",
                        "has nothing written in it"
                    )
                );
                self.learn_kind(ObjectKind::SpellbookOfBlankPaper);
            }
            _ if self.hallucinating() => self.say("You enjoy the animated initials."),
            ObjectKind::Novel => self.say("This looks like it might be interesting to read."),
            kind => {
                let state = ["fresh", "slightly faded", "very faded", "extremely faded"]
                    [self[book].uses.clamp(0, 3) as usize];
                say!(
                    self,
                    "The{} ink in this spellbook is {state}.",
                    if kind.data().magic { " magical" } else { "" }
                );
            }
        }
        TookTime
    }

    pub(super) fn flip_coin(&mut self, coins: ObjectId) -> CommandResult {
        say!(self, "You flip {}.", an(self.name_of_one(coins)));
        let dexterity = self.attribute(Attribute::Dexterity);
        if self.underwater() {
            self.say("It tumbles away.");
        } else if self.slippery_fingers()
            || self.fumbling()
            || dexterity < 10 && self.one_in(dexterity)
        {
            say!(self, "It slips between your {}.", self.fingers_or_gloves(false));
        } else {
            let outcome = if !self.hallucinating() {
                self.pick(&["It comes up tails.", "It comes up heads."])
            } else if self.one_in(100) {
                "The coin miraculously lands on its edge!"
            } else {
                "Wow, a double header!"
            };
            self.say(outcome);
            return TookTime;
        }
        let coin = self.one_of_stack(coins);
        self.drop_from_inventory(coin);
        TookTime
    }
}
