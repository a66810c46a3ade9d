//! Words for the hero and the monsters that are shown on the map.

use crate::prelude::*;

flags! {
    /// What to put into the description of a hidden creature.
    pub(crate) struct Cover: u8 {
        /// Such as ", mimicking ".
        #[doc(alias = "MHID_PREFIX")]
        const PREFIX = 1;
        const ARTICLE = 2;
        /// The monster that it poses as.
        #[doc(alias = "MHID_ALTMON")]
        const ALIAS = 4;
        /// A cloud around it, however far off.
        #[doc(alias = "MHID_REGION")]
        const CLOUD = 8;
        const USUAL = 11;
    }
}

pub(super) fn those_that_hold(items: &[(bool, &str)]) -> String {
    items.iter().filter(|item| item.0).map(|item| item.1).collect::<Vec<_>>().join(", ")
}

impl State {
    #[doc(alias = "howmonseen")]
    pub(crate) fn ways_of_perceiving(&self, monster: MonsterId) -> String {
        let it = &self[monster];
        let seen = self.can_see_monster(monster);
        let in_view = if it.worm.is_some() {
            self.worm_in_sight(monster)
        } else {
            self.can_see(it.pos) && self.could_see(it.pos)
        };
        let traits = it.species.traits & (self.sight.warned_by_objects | self.sight.warned_by_form);
        let kinds = [
            (Traits::HUMAN, "human"),
            (Traits::ELF, "elf"),
            (Traits::ORC, "orc"),
            (Traits::DEMON, "demon"),
        ];
        let kind = kinds
            .into_iter()
            .find(|kind| traits.contains(kind.0))
            .map_or(it.species_name(), |kind| kind.1);
        let warning = format!("warned of {}", plural(kind));
        those_that_hold(&[
            (in_view && self.is_visible(monster) && !it.invisible, "normal vision"),
            (seen && it.invisible, "see invisible"),
            (
                (!it.invisible || self.sees_invisible()) && self.sees_warmth_of(monster),
                "infravision",
            ),
            (self.senses_by_telepathy(monster), "telepathy"),
            (
                seen && self
                    .hero
                    .xray_range
                    .is_some_and(|range| range > 0 && self.hero_distance(it.pos) <= range * range),
                "astral vision",
            ),
            (self.detecting_monsters(), "monster detection"),
            (self.is_warned_of_kind(monster), self.if_hallucinating("paranoid delusion", &warning)),
        ])
    }

    pub(super) fn is_inside_monster(&self) -> bool {
        self.hero.swallowed || self.sight.confinement.swallowed
    }
}

impl Game<'_> {
    pub(crate) fn trap_predicament(&mut self) -> String {
        match self.hero.trap_kind {
            Some(Trapped::BuriedBall) => "tethered to something buried".to_owned(),
            Some(Trapped::Lava) => format!("sinking into {}", self.perceived_liquid("lava")),
            Some(Trapped::InFloor) => format!("stuck in {}", the(self.surface_here())),
            _ => self.trap_kind_at(self.hero.pos).map_or("trapped".to_owned(), |kind| {
                format!("trapped in {}", an(self.trap_name(kind)))
            }),
        }
    }

    #[doc(alias = "self_lookat")]
    pub(crate) fn describe_self(&mut self) -> String {
        let mut text = String::new();
        if self.invisible() && (self.senses_self() || !self.blind()) {
            text += "invisible ";
        }
        if !self.polymorphed() {
            text += &format!("{} ", self.race().data().adjective);
        }
        text += &format!(
            "{} called {}",
            self.hero.form.name_for(Sex::of(self.shown_female())),
            *self.hero.name
        );
        if let Some(steed) = self.hero.steed {
            text += &format!(", mounted on {}", self.your_monster(steed));
        }
        if self.hero.hidden
            || self.polymorphed() && self.hero.disguise.is_some()
            || self.cloud_at(self.hero.pos).is_some()
        {
            text += &self.describe_cover(Actor::Hero, Cover::USUAL);
        }
        if let Some(ball) = self.objects.worn.ball {
            text += &format!(", chained to {}", self.a_simple_name(ball));
        }
        if self.hero_trapped() {
            text += &format!(", {}", self.trap_predicament());
        }
        text
    }

    /// How a creature is hidden or disguised, as a clause to follow its name.
    #[doc(alias = "mhidden_description")]
    pub(crate) fn describe_cover(&mut self, actor: Actor, cover: Cover) -> String {
        let (pos, disguise, hidden, female) = match actor {
            Actor::Hero => (self.hero.pos, self.hero.disguise, self.hero.hidden, self.hero.female),
            Actor::Monster(it) => {
                (self[it].pos, self[it].disguise, self[it].hidden, self[it].female)
            }
        };
        let species = self.species_of(actor);
        let glyph = if self.level.flags.hero_memory && actor != Actor::Hero {
            self.remembered(pos)
        } else {
            self.glyph_at(pos)
        };
        let (prefixed, article) = (cover.contains(Cover::PREFIX), cover.contains(Cover::ARTICLE));
        let mimicking = if prefixed { ", mimicking " } else { "" };
        let mut text = match disguise {
            Some(Disguise::Furniture(symbol)) if article => {
                format!("{mimicking}{}", an(symbol.meaning()))
            }
            Some(Disguise::Furniture(symbol)) => format!("{mimicking}{}", symbol.meaning()),
            Some(Disguise::Object(_)) => {
                format!("{mimicking}{}", self.name_covering_object(glyph, pos, article))
            }
            Some(Disguise::Monster(alias)) if cover.contains(Cover::ALIAS) => {
                let name = alias.name_for(Sex::of(female));
                if prefixed { format!(", masquerading as {}", an(name)) } else { name.to_owned() }
            }
            _ if disguise.is_some() || !hidden => String::new(),
            _ if species.hides_under() => {
                format!(", hiding under {}", self.name_covering_object(glyph, pos, article))
            }
            _ if species.is_hider() => format!(
                ", hiding on the {}",
                if species.hides_on_ceiling() { "ceiling" } else { self.surface(pos) }
            ),
            _ if species.class == MonsterClass::Eel && self.is_pool(pos) => {
                ", hiding in murky water".to_owned()
            }
            _ => ", hiding".to_owned(),
        };
        let range = self.hero.xray_range.unwrap_or(0).max(1);
        if let Some(cloud) = self.cloud_at(pos)
            && (self.hero_distance(pos) <= range * (range + 1) || cover.contains(Cover::CLOUD))
        {
            text += if cloud.damage > 0 {
                ", in a cloud of poison gas"
            } else {
                ", in a cloud of vapor"
            };
        }
        text
    }

    fn name_covering_object(&mut self, glyph: Glyph, pos: Pos, article: bool) -> String {
        if !glyph.is_object() {
            return "something".to_owned();
        }
        self.with_shown_object(glyph, pos, |game, object| {
            let name = if game[object].kind == ObjectKind::StrangeObject {
                ObjectKind::StrangeObject.name().to_owned()
            } else {
                game.simple_name(object)
            };
            if article && game[object].quantity == 1 { an(name) } else { name }
        })
    }

    #[doc(alias = "look_at_monster")]
    pub(super) fn describe_shown_monster(&mut self, monster: MonsterId, pos: Pos) -> String {
        let lucid = !self.hallucinating();
        let name = if self[monster].species == Species::Coyote && lucid {
            self.coyote_name(monster)
        } else {
            self.distant_monster_name(monster, Article::None)
        };
        let it = &self[monster];
        let part = if it.pos == pos {
            ""
        } else if it.is_shopkeeper && lucid {
            "tail of "
        } else {
            "tail of a "
        };
        let temper = if lucid && it.is_tame() {
            "tame "
        } else if lucid && it.peaceful {
            "peaceful "
        } else {
            ""
        };
        let grip = if self.hero.stuck_to != Some(monster) {
            ""
        } else if self.is_inside_monster() {
            if it.species.digests() { ", swallowing you" } else { ", engulfing you" }
        } else if self.polymorphed() && self.hero.form.sticks() {
            ", being held"
        } else {
            ", holding you"
        };
        let rest = if it.paralyzed {
            ", can't move (paralyzed or sleeping or busy)"
        } else if it.asleep {
            ", asleep"
        } else if it.is_waiting() {
            ", meditating"
        } else {
            ""
        };
        let mut text = format!(
            "{part}{temper}{name}{grip}{rest}{}",
            if it.leashed { ", leashed to you" } else { "" }
        );
        let (head, covered) = (it.pos, it.hidden || it.disguise.is_some());
        if it.trapped
            && self.can_see(head)
            && let Some(kind) = self.trap_kind_at(head)
            && (kind.is_pit() || matches!(kind, TrapKind::BearTrap | TrapKind::Web))
        {
            text += &format!(", trapped in {}", an(self.trap_name(kind)));
            self.update_trap(head, |trap| trap.seen = true);
        }
        if covered || self.cloud_at(pos).is_some() {
            text += &self.describe_cover(monster.into(), Cover::USUAL);
        }
        text
    }
}
