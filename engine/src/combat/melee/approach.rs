//! What may come between the hero and an attack: a pet, a disguise, second thoughts.

use crate::prelude::*;

impl Game<'_> {
    /// Whether a friendly monster fails to make way.
    pub(super) fn is_in_the_way(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, .. } = self[monster];
        let blocks = self.punished()
            || self.one_in(7)
            || species.is_long_worm() && self[monster].worm.is_some()
            || self.terrain(self.hero.pos).is_obstructed() && !species.passes_walls()
            || self
                .shops_at(pos)
                .into_iter()
                .any(|shop| self.keeper_of(shop).is_some_and(|it| self.is_in_own_shop(it)));
        if blocks
            && self[monster].is_shopkeeper
            && self.command.pace == Pace::Walk
            && !self.command.travelling
            && self.can_spot(monster)
        {
            self.pay_command();
            return true;
        } else if blocks {
            if self[monster].is_tame() {
                let turns = self.rnd(6);
                self.make_flee(monster, turns, Fright::empty());
            }
            say!(self, "You stop.  {} is in the way!", capitalize(self.your_monster(monster)));
        } else if self[monster].is_helpless() || species.speed == 0 && !self.one_in(6) {
            say!(self, "{} doesn't seem to move!", self.name_cap(monster));
        } else {
            return false;
        }
        self.stop_travelling();
        true
    }

    /// Whether the hero finds something unexpected at `at`, or thinks better of attacking.
    #[doc(alias = "attack_checks")]
    pub(crate) fn attack_is_forestalled(
        &mut self,
        monster: MonsterId,
        at: Pos,
        weapon: Option<ObjectId>,
    ) -> bool {
        self.aim_at(monster, at);
        self[monster].stop_waiting();
        if self.engulfer() == Some(monster) || self.command.force_fight {
            return false;
        }
        let Monster { species, hidden, pos, disguise, .. } = self[monster];
        let (warned, marked) =
            (self.glyph_at(at).is_warning(), self.glyph_at(at) == Glyph::Invisible);
        let mimicking = disguise.is_some() && !self.protected_from_shape_changers();
        let under_cover = hidden && species.hides_under();
        if !warned && !marked && !self.can_spot(monster) && (self.blind() || !under_cover) {
            self.say("Wait!  There's something there you can't see!");
            self.map_invisible(at);
            if mimicking {
                self.maybe_stick_to(monster);
            }
            self.wake_up(monster, true);
            return true;
        }
        if mimicking && !warned && !self.senses(monster) {
            if marked {
                self.reveal_mimic(monster);
            } else {
                self.stumble_onto_mimic(monster);
            }
            return !marked;
        }
        if !warned
            && !self.can_see_monster(monster)
            && (under_cover || hidden && species.class == MonsterClass::Eel)
        {
            (self[monster].hidden, self[monster].asleep) = (false, false);
            self.redraw(pos);
            if marked {
                self.reveal_mimic(monster);
                return false;
            }
            if !self.senses_by_telepathy(monster) && !self.detecting_monsters() {
                self.tell_of_hider(monster);
                return true;
            }
        }
        if (self[monster].hidden || disguise.is_some()) && self.senses(monster) {
            self[monster].hidden = false;
            self.wake_up(monster, true);
        }
        self.spares_peaceful(monster, weapon)
    }

    fn spares_peaceful(&mut self, monster: MonsterId, weapon: Option<ObjectId>) -> bool {
        if !self.options.confirm
            || !self[monster].peaceful
            || self.confused()
            || self.hallucinating()
            || self.stunned()
        {
            return false;
        }
        if weapon.is_some_and(|it| self[it].is(Artifact::Stormbringer)) {
            self.fray.bloodthirsty = true;
        } else if self.can_spot(monster) {
            let question = format!("Really attack {}?", self.name(monster));
            if !self.confirm(self.options.paranoia.contains(Paranoia::HIT), &question) {
                self.turn.took_time = false;
                return true;
            }
        }
        false
    }

    fn tell_of_hider(&mut self, hider: MonsterId) {
        let (name, pos) =
            (Some(self.bare_name(hider)).filter(|name| name != "it"), self[hider].pos);
        if !self.blind() && self.hallucinating() {
            let wild = if self[hider].is_tame() { "tame" } else { "wild" };
            say!(
                self,
                "A {wild} {}!",
                name.map_or("creature is present".to_owned(), |name| name + " appears")
            );
        } else if self.blind() || self.is_pool(pos) && !self.underwater() {
            self.say("Wait!  There's a hidden monster there!");
        } else if let Some(cover) = self.top_object(pos) {
            say!(
                self,
                "Wait!  There's {} hiding under {}!",
                name.map_or("something".to_owned(), an),
                self.full_name(cover)
            );
        }
    }

    fn maybe_stick_to(&mut self, mimic: MonsterId) {
        let it = &self[mimic];
        if self.hero.stuck_to.is_none()
            && !it.fleeing
            && it.species.deals(DamageKind::Stick)
            && self.next_to_hero(it.pos)
        {
            self.set_stuck(Some(mimic));
        }
    }

    /// What the hero took a mimic for, as the start of a sentence about what it is.
    fn mistaken_identity(&mut self, mimic: MonsterId) -> Option<String> {
        let Monster { pos, disguise, .. } = self[mimic];
        let glyph = self.glyph_at(pos);
        if let Some(symbol) = glyph.symbol() {
            let posed = match disguise? {
                Disguise::Furniture(_) => true,
                Disguise::Object(_) => symbol.trap() == Some(TrapKind::TrappedChest),
                Disguise::Monster(_) => false,
            };
            posed.then(|| format!("That {} actually is", symbol.meaning()))
        } else if glyph.is_object() {
            Some(self.with_shown_object(glyph, pos, |game, object| match game[object].kind {
                ObjectKind::StrangeObject => "That strange object is".to_owned(),
                _ if game.is_plural_object(object) => {
                    format!("Those {} are", game.simple_name(object))
                }
                _ => format!("That {} is", game.simple_name(object)),
            }))
        } else {
            Some(format!("Wait!  That {} is really", glyph.monster()?.name_for(self[mimic].sex())))
        }
    }

    /// What the hero says on finding a mimic out, unless it was already plain.
    #[doc(alias = "that_is_a_mimic")]
    pub(crate) fn mimic_discovery(&mut self, mimic: MonsterId) -> Option<String> {
        let Monster { species, invisible, asleep, paralyzed_turns, disguise, .. } = self[mimic];
        let (blind, as_monster) = (self.blind(), matches!(disguise, Some(Disguise::Monster(_))));
        let opening = if blind { None } else { self.mistaken_identity(mimic) };
        let what = match () {
            () if if blind { !self.telepathic() } else { invisible && !self.sees_invisible() } => {
                "a monster".to_owned()
            }
            () if blind => as_monster.then(|| self.a_monster(mimic))?,
            () if as_monster => {
                self.describe_monster(mimic, Article::A, None, Naming::EXACT | Naming::CALLED)
            }
            () if species.class == MonsterClass::Mimic
                && disguise.is_some()
                && (asleep || paralyzed_turns != 0) =>
            {
                self.describe_monster(mimic, Article::A, Some("sleeping"), Naming::empty())
            }
            () => self.a_monster(mimic),
        };
        Some(format!("{} {what}!", opening.as_deref().unwrap_or("Wait!  That's")))
    }

    pub(crate) fn stumble_onto_mimic(&mut self, mimic: MonsterId) {
        if let Some(discovery) = self.mimic_discovery(mimic) {
            self.say(&discovery);
        }
        self.reveal_mimic(mimic);
        self.maybe_stick_to(mimic);
        self.wake_up(mimic, false);
        if !self.remembers_invisible(self[mimic].pos) {
            self.mark_if_unspotted(mimic);
        }
    }
}
