//! The stethoscope.

use CommandResult::{Cancelled, Free, TookTime};

use crate::prelude::*;

/// The original takes the first kind of object and of monster, numbered 0, for no disguise at all.
fn fools_stethoscope(disguise: Disguise) -> bool {
    matches!(
        disguise,
        Disguise::Object(ObjectKind::StrangeObject) | Disguise::Monster(Species::GiantAnt)
    )
}

impl Game<'_> {
    /// The first use in an action is free.
    pub(super) fn use_stethoscope(&mut self, stethoscope: ObjectId) -> CommandResult {
        let odds = if self.role() == Role::Healer { 10 } else { 3 };
        let interference =
            self.engulfer().is_some_and(|it| self[it].species.is_whirly()) && self.one_in(odds);
        if self.deaf() {
            return self.refuse_use("You can't hear anything!");
        }
        if !self.has_free_hand() {
            return self
                .refuse_use(&format!("You have no free {}.", self.body_part(BodyPart::Hand)));
        }
        if !self.ask_direction() {
            return Cancelled;
        }
        let action = self.turn.action;
        let cost = CommandResult::time_if(
            std::mem::replace(&mut self.hero.tools.listened_at, action) == action,
        );
        let (here, vertical) = (self.hero.pos, self.hero.vertical);
        let steed = self.hero.steed.filter(|_| vertical > 0);
        let outward = steed.is_none() && (vertical != 0 || self.hero.direction != Direction::NONE);
        if let Some(subject) = self.engulfer().filter(|_| outward || interference).or(steed) {
            if interference && !outward {
                say!(self, "{} interferes.", self.name_cap(subject));
            }
            self.show_monster_status(subject, here);
            return cost;
        }
        if vertical != 0 {
            return self.listen_vertically(cost);
        }
        if self[stethoscope].cursed && self.one_in(2) {
            self.hear("your heart beat.");
            return cost;
        }
        self.maybe_confuse_direction();
        let pos = self.square_ahead();
        if pos == here {
            self.show_own_status();
        } else if !pos.on_map() {
            self.hear("a faint typing noise.");
            return Free;
        } else if let Some(monster) = self.monster_at(pos) {
            self.listen_to_monster(monster, pos);
        } else {
            return self.listen_to_square(pos, cost);
        }
        cost
    }

    fn listen_vertically(&mut self, cost: CommandResult) -> CommandResult {
        let here = self.hero.pos;
        if self.underwater() {
            self.hear("faint splashing.");
        } else if self.hero.vertical < 0 {
            say!(self, "You can't reach the {}.", self.ceiling(here));
        } else if !self.can_reach_floor(true) {
            self.say_cannot_reach_floor(here, true);
        } else if let Some(cost) = self.listen_to_remains(here, cost) {
            return cost;
        } else if self.on_level(Landmark::Castle) {
            self.hear("the crackling of hellfire.");
        } else {
            say!(self, "The {} seems healthy enough.", self.surface_here());
        }
        cost
    }

    fn listen_to_monster(&mut self, monster: MonsterId, pos: Pos) {
        let name =
            self.describe_monster(monster, Article::A, None, Naming::NO_IT | Naming::NO_INVISIBLE);
        if self[monster].hidden {
            if !self.can_spot(monster) {
                say!(self, "There is {name} hidden there.");
            }
            self[monster].hidden = false;
            self.redraw(self[monster].pos);
        } else if let Some(disguise) = self[monster].disguise.filter(|it| !fools_stethoscope(*it)) {
            let (what, paired) = match (disguise, self[monster].disguise_detail) {
                (Disguise::Object(ObjectKind::SlimeMold), Some(DisguiseDetail::Fruit(fruit))) => {
                    (self.objects.fruits.name(fruit).to_owned(), false)
                }
                (Disguise::Object(kind), _) => (
                    self.simple_kind_name(kind),
                    kind.is_boots() || kind.is_gloves() || kind == ObjectKind::Lenses,
                ),
                (Disguise::Monster(species), _) => {
                    (species.name_for(self[monster].sex()).to_owned(), false)
                }
                (Disguise::Furniture(symbol), _) => (symbol.meaning().to_owned(), false),
            };
            self.reveal_mimic(monster);
            if paired {
                say!(self, "Those {what} are really {name}.");
            } else {
                say!(self, "That {what} is really {name}.");
            }
        } else if self.options.verbose && !self.can_spot(monster) {
            say!(self, "There is {name} there.");
        }
        self.show_monster_status(monster, pos);
        if !self.can_spot(monster) {
            self.map_invisible(pos);
        }
    }

    fn listen_to_square(&mut self, pos: Pos, cost: CommandResult) -> CommandResult {
        if self.unmap_invisible(pos) {
            self.say("The invisible monster must have moved.");
        }
        match self.terrain(pos) {
            Terrain::SecretDoor => {
                self.hear("a hollow sound.  This must be a secret door!");
                self.reveal_secret_door(pos);
            }
            Terrain::SecretCorridor => {
                self.hear("a hollow sound.  This must be a secret passage!");
                (self.level.cells[pos].terrain, self.level.cells[pos].flags) =
                    (Terrain::Corridor, 0);
            }
            _ => {
                return self.listen_to_remains(pos, cost).unwrap_or_else(|| {
                    self.say("You hear nothing special.");
                    cost
                });
            }
        }
        self.update_light_block(pos);
        self.feel_or_redraw(pos);
        cost
    }

    /// Reports on the topmost corpse or statue, if there is one in reach.
    #[doc(alias = "its_dead")]
    fn listen_to_remains(&mut self, pos: Pos, cost: CommandResult) -> Option<CommandResult> {
        let grounded = self.can_reach_floor(true);
        let in_reach = |it: &Object| match it.kind {
            ObjectKind::Corpse => grounded,
            ObjectKind::Statue => {
                grounded || it.species.is_some_and(|species| species.size != BodySize::Tiny)
            }
            _ => false,
        };
        let top = self.pile(pos).iter().copied().find(|&it| in_reach(&self[it]))?;
        let species = self[top].species?;
        let corpses: Vec<_> = self
            .pile(pos)
            .iter()
            .copied()
            .filter(|&it| self[it].kind == ObjectKind::Corpse)
            .collect();
        let (stone, one) =
            (self[top].kind == ObjectKind::Statue, corpses.len() == 1 && self[top].quantity == 1);
        if self.hallucinating() {
            let gendered = self[top].traits.as_ref().filter(|_| {
                !species.is_neuter()
                    && (species.is_humanoid() || species.is_unique() || species.has_proper_name())
            });
            let female = gendered
                .map(|it| it.female)
                .or((species.is_female() || species.is_male()).then_some(species.is_female()));
            let verdict = match female {
                _ if stone => "You're both stoned",
                _ if !one => "They're dead",
                Some(true) => "She's dead",
                Some(false) => "He's dead",
                None => "It's dead",
            };
            self.hear(&format!("a voice say, \"{verdict}, Jim.\""));
            return Some(TookTime);
        }
        let (here, healer) = (self.hero_at(pos), self.role() == Role::Healer);
        if stone {
            self.assess_statue(top, species, pos);
            return Some(cost);
        }
        if self.blind() && self.glyph_at(pos) != self.object_glyph(top) {
            self.map_object(top, Note::Show);
        }
        let stirring = healer
            && corpses.iter().any(|&it| self.timer_due(TimerKind::CorpseRevives, it).is_some());
        let which = match (one, here) {
            (true, true) => "this",
            (true, false) => "that",
            (false, true) => "these",
            _ => "those",
        };
        say!(
            self,
            "You determine that {which} unfortunate {}{} dead.",
            if one { "being is" } else { "beings are" },
            if stirring { " mostly" } else { "" }
        );
        Some(cost)
    }

    fn assess_statue(&mut self, statue: ObjectId, species: Species, pos: Pos) {
        let name = self[statue].species_name();
        let subject = if self.blind() {
            format!(
                "{} {}",
                if self.hero_at(pos) { "This" } else { "That" },
                if species.is_humanoid() { "person" } else { "creature" }
            )
        } else if species.has_proper_name() {
            name.to_owned()
        } else {
            the_cap(name)
        };
        let health = match self.role() {
            Role::Healer if self.trap_kind_at(pos) == Some(TrapKind::Statue) => "extraordinary",
            Role::Healer if self[statue].has_contents() => "remarkable",
            _ => "fine",
        };
        say!(self, "{subject} is in {health} health for a statue.");
    }
}
