//! What beams do to objects.

use crate::prelude::*;

impl State {
    pub(crate) fn hides_under_pile(&self) -> bool {
        self.hero.hidden && self.hero.form.hides_under()
    }

    fn top_of_pile(&self, pos: Pos) -> Option<ObjectId> {
        self.pile(pos).first().copied()
    }
}

impl Game<'_> {
    /// Returns whether anything was affected. `vertical` is negative for up.
    #[doc(alias = "bhitpile")]
    pub(crate) fn zap_pile(&mut self, source: ObjectId, pos: Pos, vertical: i32) -> bool {
        let Some(top) = self.top_of_pile(pos) else { return false };
        let hiding = vertical != 0 && self.hides_under_pile();
        if matches!(
            self[source].kind,
            ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt
        ) && self.trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::Statue)
            && self.activate_statue_trap(pos, true).is_some()
        {
            self.learn_wand(source);
        }
        self.objects.zapping.melding = None;
        // A hider has the top of the pile above and the rest below.
        let affected =
            self.zap_down_pile(source, pos, |object| !hiding || (object == top) != (vertical > 0));
        if let Some(material) = self.objects.zapping.melding {
            self.meld_pile(pos, material);
        }
        if self.pile(pos).windows(2).any(|pair| {
            self[pair[0]].kind != ObjectKind::Boulder && self[pair[1]].kind == ObjectKind::Boulder
        }) {
            self.restack_pile(pos);
        }
        if hiding {
            self.maybe_unhide_at(pos);
        }
        self.fill_pit(pos);
        affected
    }

    /// Returns whether it took some of the beam's strength.
    #[doc(alias = "bhito")]
    pub(crate) fn zap_object(&mut self, object: ObjectId, source: ObjectId) -> bool {
        let (kind, pos) = (self[source].kind, self[object].pos);
        if object == source || self[object].bypass || self.objects.worn.ball == Some(object) {
            return false;
        }
        if self.objects.worn.chain == Some(object) {
            let opens = matches!(kind, ObjectKind::WandOfOpening | ObjectKind::SpellbookOfKnock);
            if opens {
                self.unpunish();
                self.learn_wand(source);
            }
            return opens;
        }
        let (affected, shown) = match kind {
            ObjectKind::WandOfPolymorph | ObjectKind::SpellbookOfPolymorph
                if !self.withstands_polymorph(object) =>
            {
                (true, self.polymorph_on_floor(object, source))
            }
            ObjectKind::WandOfProbing => {
                let learned = self.probe_object(object);
                (learned, learned)
            }
            ObjectKind::WandOfStriking | ObjectKind::SpellbookOfForceBolt => {
                self.smash_object(object)
            }
            ObjectKind::WandOfCancellation | ObjectKind::SpellbookOfCancellation => {
                self.cancel_item(object);
                self.redraw(pos);
                (true, false)
            }
            ObjectKind::SpellbookOfDrainLife => {
                self.drain_item(object, true);
                (true, false)
            }
            ObjectKind::WandOfTeleportation | ObjectKind::SpellbookOfTeleportAway => {
                self.teleport_object(object);
                self.maybe_unhide_at(pos);
                (true, false)
            }
            ObjectKind::WandOfMakeInvisible => (true, false),
            ObjectKind::WandOfUndeadTurning | ObjectKind::SpellbookOfTurnUndead
                if self[object].kind == ObjectKind::Corpse =>
            {
                self.resurrect_on_floor(object)
            }
            ObjectKind::WandOfUndeadTurning | ObjectKind::SpellbookOfTurnUndead => {
                self.revive_egg(object);
                (true, false)
            }
            ObjectKind::WandOfOpening
            | ObjectKind::SpellbookOfKnock
            | ObjectKind::WandOfLocking
            | ObjectKind::SpellbookOfWizardLock => {
                let worked = self[object].kind.is_box() && self.zap_box(object, source);
                (worked, worked)
            }
            ObjectKind::SpellbookOfStoneToFlesh => (self.turn_object_to_flesh(object), false),
            _ => (false, false),
        };
        self.learn_wand_if(shown, source);
        affected
    }

    /// Returns whether the hero saw it come apart.
    fn polymorph_on_floor(&mut self, object: ObjectId, source: ObjectId) -> bool {
        let pos = self[object].pos;
        self.count_polymorphed_object("object");
        if self[object].kind.is_box() {
            self.zap_box(object, source);
        }
        let odds = if self[object].class() == ObjectClass::Wand || self[object].cursed {
            3
        } else if self[object].blessed {
            12
        } else {
            8
        };
        if !self.one_in(if self[object].quantity > 4 { odds / 2 } else { odds }) {
            self.polymorph_object(object, None);
            self.redraw(pos);
            return false;
        }
        let was_cover = self.top_of_pile(self.hero.pos) == Some(object) && self.hides_under_pile();
        let seen = self.can_see(pos);
        self.shake_apart(object);
        if was_cover {
            self.hide_under(Actor::Hero);
        }
        seen
    }

    #[doc(alias = "do_osshock")]
    fn shake_apart(&mut self, mut object: ObjectId) {
        if self[object].kind == ObjectKind::ScrollOfMail {
            return;
        }
        let quantity = self[object].quantity;
        self.objects.zapping.shuddered = true;
        if self.objects.zapping.melding.is_none()
            && (0..quantity).any(|_| self.one_in(self.luck() + 45))
        {
            self.objects.zapping.melding = Some(self.kind_material(self[object].kind));
        }
        if quantity > 1 {
            let count = self.rnd(if quantity > 32767 { 30000 } else { quantity - 1 });
            object = self.split_off(object, count);
        }
        self.consume_by_polymorph(object);
    }

    fn consume_by_polymorph(&mut self, object: ObjectId) {
        let pos = self[object].pos;
        if self.is_tended_shop_floor(pos) && self.shop_of_hero().is_some() {
            self.add_to_bill(object, Billing::empty());
        } else if self.is_tended_shop_floor(pos) {
            self.stolen_value(object, pos, Redress::empty());
        }
        self.delete_object(object);
    }

    #[doc(alias = "create_polymon", alias = "polyuse")]
    fn meld_pile(&mut self, pos: Pos, material: Material) {
        use Material::*;
        let pile: Vec<ObjectId> =
            self.pile(pos).iter().copied().skip_while(|&it| self[it].bypass).collect();
        if pile.is_empty() || (pile.len() == 1 && self[pile[0]].quantity == 1) {
            return;
        }
        let (species, stuff) = match material {
            Iron | Metal | Mithril => (Species::IronGolem, "metal "),
            Copper | Silver | Platinum | Gemstone | Mineral => {
                (if self.rn2(2) != 0 { Species::StoneGolem } else { Species::ClayGolem }, "lithic ")
            }
            Unspecified | Flesh => (Species::FleshGolem, "organic "),
            Wood => (Species::WoodGolem, "wood "),
            Leather => (Species::LeatherGolem, "leather "),
            Cloth => (Species::RopeGolem, "cloth "),
            Bone => (Species::Skeleton, "bony "),
            Gold => (Species::GoldGolem, "gold "),
            Glass => (Species::GlassGolem, "glassy "),
            Paper => (Species::PaperGolem, "paper "),
            _ => (Species::StrawGolem, ""),
        };
        let golem = self.make_monster(
            (!self.is_genocided(species)).then_some(species),
            pos,
            Making::SILENT,
        );
        let mut wanted = species.weight;
        for object in pile {
            let kind = self[object].kind;
            let spared = wanted <= 0
                || self[object].bypass
                || self[object].worn.intersects(WornMask::BALL | WornMask::CHAIN)
                || self.object_resists(object, 0, 0)
                || kind == ObjectKind::ScrollOfMail;
            if !spared && (self.kind_material(kind) == material) == (self.rn2(wanted + 1) != 0) {
                wanted -= self[object].quantity;
                self.consume_by_polymorph(object);
            }
        }
        if let Some(golem) = golem.filter(|&it| self.can_see(self[it].pos)) {
            say!(
                self,
                "Some {stuff}objects meld, and {} arises from the pile!",
                self.a_monster(golem)
            );
        }
    }

    /// Returns whether the hero learned anything.
    fn probe_object(&mut self, object: ObjectId) -> bool {
        let before = self[object].clone();
        self.observe(object);
        match before.kind {
            ObjectKind::Tin => {
                self[object].known = true;
                self[object].reveal_inside();
                return !before.seen || !before.known || !before.contents_known;
            }
            ObjectKind::Egg => {
                self[object].known = true;
                return !before.seen || (!before.known && before.species.is_some());
            }
            kind if !kind.is_container() && kind != ObjectKind::Statue => return !before.seen,
            _ => {}
        }
        (self[object].contents_known, self[object].lock_known) = (true, true);
        if before.kind.is_box() && !before.trap_known {
            if before.trapped {
                say!(self, "{} trapped!", self.the_object_does(object, "are"));
            }
            self[object].trap_known = true;
        }
        if !before.has_contents() {
            say!(self, "{} empty.", self.the_object_does(object, "are"));
        } else if before.is_schroedingers_box() {
            let name = the(self.object_name(object));
            let cat = if self.hallucinating() { self.random_monster_name() } else { "cat".into() };
            say!(self, "You aren't sure whether {name} has {} or its corpse inside.", an(cat));
            self[object].contents_known = false;
        } else {
            before.contents.into_iter().for_each(|inside| self.observe(inside));
            self.show_probed_contents(object);
        }
        true
    }

    /// Goes from each object to the one that was under it, and so meets again what sinks further down,
    /// as a boulder's rubble does under a second boulder.
    #[doc(alias = "fhito_loc")]
    pub(crate) fn zap_down_pile(
        &mut self,
        source: ObjectId,
        pos: Pos,
        is_reached: impl Fn(ObjectId) -> bool,
    ) -> bool {
        let (mut next, mut affected) = (self.top_of_pile(pos), false);
        while let Some(place) = self.pile(pos).iter().position(|&object| Some(object) == next) {
            let object = self.pile(pos)[place];
            next = self.pile(pos).get(place + 1).copied();
            affected |= is_reached(object) && self.zap_object(object, source);
        }
        affected
    }

    /// Returns whether it weakened the beam, and whether the hero noticed.
    fn smash_object(&mut self, object: ObjectId) -> (bool, bool) {
        let pos = self[object].pos;
        let noticed = self.can_see(pos) || !self.deaf();
        match self[object].kind {
            ObjectKind::Boulder => {
                if self.can_see(pos) {
                    self.say("The boulder falls apart.")
                } else {
                    self.hear("a crumbling sound.")
                }
                self.fracture_rock(object);
            }
            ObjectKind::Statue => match (self.break_statue(object), self.can_see(pos)) {
                (true, true) if self.hallucinating() => {
                    say!(self, "The {} shatters.", self.random_monster_name())
                }
                (true, true) => self.say("The statue shatters."),
                (true, false) => self.hear("a crumbling sound."),
                _ => {}
            },
            _ => {
                let broke = if self.turn.monsters_moving {
                    self.breaks(object, pos)
                } else {
                    self.hero_breaks(object, pos, Breakage::WhereItLay)
                };
                if broke {
                    self.redraw_and_repaint(pos);
                }
                return (false, broke && noticed);
            }
        }
        (true, noticed)
    }

    /// Returns whether it rose, and whether that gave the wand away.
    fn resurrect_on_floor(&mut self, corpse: ObjectId) -> (bool, bool) {
        let (pos, Some(species)) = (self[corpse].pos, self[corpse].revives_as()) else {
            return (false, false);
        };
        let name = self.name_of_one(corpse);
        let Some(monster) = self.revive_regardless(corpse, true) else { return (false, false) };
        let mut shown = false;
        if !self.can_see(pos) {
            shown = self.role() == Role::Healer && !self.deaf() && !species.is_nonliving();
            if shown && self.hallucinating() {
                self.hear("a defibrillator.");
            } else if shown {
                self.hear(&format!(
                    "{} reviving.",
                    if species.has_proper_name() { name } else { an(name) }
                ));
            }
            if self.can_spot(monster) {
                say!(self, "{} appears.", self.name_cap(monster));
            }
        } else if self.can_spot(monster) {
            say!(
                self,
                "{} is resurrected!",
                capitalize(self.impersonal_name(monster, Article::The))
            );
            shown = true;
        } else {
            say!(
                self,
                "{} disappears.",
                if species.has_proper_name() { name } else { the_cap(name) }
            );
        }
        shown &= !self.turn.monsters_moving || self.objects.zapping.seen;
        if shown {
            self.exercise(Attribute::Wisdom);
        }
        (true, shown)
    }

    pub(crate) fn fracture_rock(&mut self, rock: ObjectId) {
        let by_hero = !self.turn.monsters_moving;
        if let Some(pos) =
            self.object_location(rock).filter(|&pos| by_hero && self.is_tended_shop_floor(pos))
            && let Some(shop) = self.shop_at(pos)
            && self.is_billable(rock, shop)
            && let Some(keeper) = self.keeper_of(shop)
        {
            say!(
                self,
                "You fracture {} {}.",
                possessive(self.shopkeeper_name(keeper)),
                self.object_name(rock)
            );
            self.break_object(rock, pos, Breakage::WhereItLay);
        }
        if by_hero && self[rock].kind == ObjectKind::Boulder {
            self.sokoban_guilt();
        }
        let quantity = self.rn1(60, 7);
        let rubble = &mut self[rock];
        (rubble.kind, rubble.quantity, rubble.known) = (ObjectKind::Rock, quantity, true);
        (rubble.seen, rubble.blessing_known, rubble.proof_known) = (false, false, false);
        (rubble.name, rubble.traits, rubble.ghost) = (None, None, None);
        self.reweigh(rock);
        if self[rock].place == Place::Floor {
            let pos = self[rock].pos;
            self.extract(rock);
            self.place_object(rock, pos);
            if !self.blocks_light(pos) {
                self.unblock_light(pos);
                self.update_vision();
            }
            if self.can_see(pos) {
                self.redraw(pos);
            }
        }
    }

    /// Returns false if it came to life instead.
    pub(crate) fn break_statue(&mut self, statue: ObjectId) -> bool {
        let pos = self[statue].pos;
        if self.trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::Statue)
            && self.activate_statue_trap(pos, true).is_some()
        {
            return false;
        }
        for inside in self[statue].contents.clone() {
            self.extract(inside);
            self.place_object(inside, pos);
        }
        if !self.turn.monsters_moving
            && self.role() == Role::Archeologist
            && self[statue].enchantment & likeness::HISTORIC != 0
        {
            self.feel("guilty about damaging such a historic statue.");
            self.adjust_alignment(-1);
        }
        self[statue].enchantment = 0;
        self.fracture_rock(statue);
        true
    }
}
