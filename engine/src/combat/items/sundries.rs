//! How monsters make themselves faster, stronger or stranger, and their tricks with bag and whip.

use ObjectKind::*;

use super::outranks;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) enum Sundry {
    PolymorphTrap(Pos),
    Item(ObjectId),
}

const RANKING: &[ObjectKind] = &[
    Bullwhip,
    WandOfMakeInvisible,
    PotionOfInvisibility,
    WandOfSpeedMonster,
    PotionOfSpeed,
    WandOfPolymorph,
    PotionOfPolymorph,
];

impl Game<'_> {
    fn would_gain_by_polymorph(&self, monster: MonsterId) -> bool {
        self[monster].shapeshifter.is_none() && self[monster].species.difficulty < 6
    }

    #[doc(alias = "find_misc")]
    pub(super) fn find_sundry(&mut self, monster: MonsterId) -> Option<Sundry> {
        let it = &self[monster];
        if !it.is_tool_user() || self.engulfer() == Some(monster) || it.target_distance() > 36 {
            return None;
        }
        if self.is_free_to_step(monster)
            && self.would_gain_by_polymorph(monster)
            && let Some(trap) =
                self.traps_in_reach(monster).find(|trap| trap.kind == TrapKind::Polymorph)
        {
            return Some(Sundry::PolymorphTrap(trap.pos));
        }
        if it.species.is_handless() {
            return None;
        }
        let mut chosen: Option<ObjectId> = None;
        for item in self.inventory_of(monster) {
            let rival = chosen.map(|it| self[it].kind);
            let better = match self[item].kind {
                PotionOfGainLevel => !self[item].cursed || !self[monster].holds_office(),
                BagOfTricks => false,
                kind if kind.is_container() => {
                    rival.is_none_or(|it| it == PotionOfGainLevel)
                        && self.one_in(5)
                        && rival.is_none()
                        && self[item].is_worth_opening()
                }
                kind => outranks(RANKING, kind, rival) && self.serves_as_sundry(monster, item),
            };
            if better {
                chosen = Some(item);
            }
        }
        chosen.map(Sundry::Item)
    }

    fn serves_as_sundry(&mut self, monster: MonsterId, item: ObjectId) -> bool {
        let it = &self[monster];
        match self[item].kind {
            kind if kind.class() == ObjectClass::Wand && self[item].enchantment <= 0 => false,
            Bullwhip => {
                let placed = it.weapon == Some(item)
                    && self.hero_at(it.target)
                    && self.next_to_hero(it.pos)
                    && !self.hero.swallowed;
                !it.peaceful
                    && self.objects.worn.weapon.is_some()
                    && self.one_in(5)
                    && placed
                    && (self.comes_loose(self.objects.worn.weapon)
                        || self.comes_loose(self.second_weapon()))
            }
            WandOfMakeInvisible | PotionOfInvisibility => {
                !it.invisible
                    && !it.invisibility_blocked
                    && (!it.peaceful || self.sees_invisible())
                    && (it.cancelled || !it.species.has_attack(AttackKind::Gaze))
            }
            WandOfSpeedMonster | PotionOfSpeed => it.tempo != Tempo::Fast && !it.is_guard,
            _ => self.would_gain_by_polymorph(monster),
        }
    }

    fn comes_loose(&mut self, weapon: Option<ObjectId>) -> bool {
        weapon.is_some_and(|it| self.can_let_go(it, ""))
    }

    /// Returns whether it took the monster's move.
    #[doc(alias = "use_misc")]
    pub(super) fn use_sundry(&mut self, monster: MonsterId, sundry: Sundry) -> bool {
        let item = match sundry {
            Sundry::Item(item) => item,
            Sundry::PolymorphTrap(pos) => {
                self.leap_onto_polymorph_trap(monster, pos);
                return true;
            }
        };
        if let Some(over) = self.mishap(monster, item) {
            return over;
        }
        let (kind, seen) = (self[item].kind, self.can_see_monster(monster));
        let potion = kind.class() == ObjectClass::Potion;
        match kind.class() {
            ObjectClass::Potion => self.show_quaffing(monster, item),
            ObjectClass::Wand => self.show_zapping(monster, item, true),
            ObjectClass::Weapon => return self.lash_at_weapon(monster, seen),
            _ => return self.rummage_through(monster, item, seen),
        }
        match kind {
            PotionOfGainLevel if self[item].cursed => self.rise_by_potion(monster, item, seen),
            PotionOfGainLevel => {
                self.report_if(seen, monster, "seems more experienced.");
                self.learn_kind_if(seen, kind);
                self.monster_uses_up(monster, item);
                self.grow_up(monster, None);
            }
            WandOfPolymorph | PotionOfPolymorph => {
                if potion {
                    self.monster_uses_up(monster, item);
                    self.report_if(seen, monster, "suddenly mutates!");
                }
                let dragon = self
                    .worn_by(monster, WornMask::SUIT)
                    .and_then(|it| self[it].kind.source_dragon());
                let form = dragon.or_else(|| self.random_species());
                self.change_shape(
                    monster,
                    form,
                    if potion { Reshaping::TOLD } else { Reshaping::all() },
                );
                self.learn_kind_if(seen, kind);
            }
            _ => {
                if matches!(kind, WandOfSpeedMonster | PotionOfSpeed) {
                    self.adjust_speed(monster, SpeedChange::Haste, Some(item));
                } else {
                    self.fade_from_view(monster, item, seen);
                }
                if potion {
                    self.monster_uses_up(monster, item);
                }
            }
        }
        true
    }

    fn rise_by_potion(&mut self, monster: MonsterId, potion: ObjectId, seen: bool) {
        let pos = self[monster].pos;
        let above = self
            .can_rise_up(pos)
            .then(|| self.level_at_depth(self.depth() - 1))
            .filter(|&it| it != self.here());
        if seen {
            let fate = above.map_or("looks uneasy.".to_owned(), |_| {
                format!("rises up, through the {}!", self.ceiling(pos))
            });
            say_at!(self, monster, "{} {fate}", self.name_cap(monster));
            self.offer_to_call(potion);
        }
        self.monster_uses_up(monster, potion);
        if let Some(above) = above {
            self.migrate_monster(monster, above, Arrival::Random, None);
        }
    }

    fn fade_from_view(&mut self, monster: MonsterId, means: ObjectId, seen: bool) {
        let (name, pos) = (self.name(monster), self[monster].pos);
        self.make_monster_invisible(monster);
        if seen && self[monster].invisible {
            if self.can_spot(monster) {
                say!(
                    self,
                    "{} body takes on a {} transparency.",
                    capitalize(possessive(name)),
                    self.if_hallucinating("normal", "strange")
                );
            } else {
                say!(self, "Suddenly you cannot see {name}.");
                if self.can_see(pos) {
                    self.map_invisible(pos);
                }
            }
            self.learn_kind(self[means].kind);
        }
        if self[means].kind == PotionOfInvisibility && self[means].cursed {
            self.be_aggravated_by(monster);
        }
    }

    #[doc(alias = "you_aggravate")]
    fn be_aggravated_by(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        say!(
            self,
            "For some reason, {} presence is known to you.",
            possessive(self.known_name(monster))
        );
        self.clear_screen();
        self.scroll_map_to(pos);
        let glyph = self.monster_glyph(monster);
        self.show_glyph(pos, glyph);
        self.display_self();
        let feeling = format!("aggravated at {}.", self.known_name(monster));
        self.feel(&feeling);
        self.pause_on_map();
        self.redraw_everything();
        if self.unconscious() {
            self.turn.multi = -1;
            self.set_wake_message(Some("Aggravated, you are jolted into full consciousness."));
        }
        self.redraw(pos);
        self.mark_if_unspotted(monster);
    }

    fn leap_onto_polymorph_trap(&mut self, monster: MonsterId, pos: Pos) {
        let (seen, trap_in_sight) = (self.can_see_monster(monster), self.can_see(pos));
        if trap_in_sight || self.can_see(self[monster].pos) {
            self.see_trap(pos);
        }
        if seen || trap_in_sight {
            let who = capitalize(self.name_or_someone(monster));
            let trap = self
                .seen_trap_at(pos)
                .map_or("hidden trap".to_owned(), |trap| self.trap_name(trap.kind));
            say_at!(self, monster, "{who} deliberately {} onto a {trap}!", self.jumps(monster));
        }
        self.step_onto_trap(monster, pos);
        self.change_shape(monster, None, Reshaping::TOLD);
    }

    /// Returns whether it took anything out.
    #[doc(alias = "mloot_container")]
    fn rummage_through(&mut self, monster: MonsterId, bag: ObjectId, seen: bool) -> bool {
        if self[bag].kind.is_magic_bag() && self[bag].cursed {
            return false;
        }
        let (tries, distance) =
            (self.pick(&[1, 1, 1, 1, 2, 2, 2, 3, 3, 4]), self.hero_distance(self[monster].pos));
        let he = capitalize(if seen { self.he(monster) } else { "" });
        let (mut bag_name, mut took) = (String::new(), false);
        for attempt in 0..tries {
            let contents = self[bag].contents.to_vec();
            if contents.is_empty() || self.one_in(contents.len() as i32 + 1) {
                break;
            }
            let item = self.pick(&contents);
            self[bag].contents_known = false;
            if attempt == 0 {
                bag_name = an(if distance <= 49 {
                    self.object_name(bag)
                } else {
                    self.distant_name(bag, Self::object_name)
                });
            }
            self.extract(item);
            if self.liftable(monster, item) == 0 {
                let kept_apart = std::mem::replace(&mut self[item].no_merge, true);
                self.add_to_container(bag, item);
                self[item].no_merge = kept_apart;
                self.reweigh(bag);
                if contents.len() == 1 {
                    break;
                }
                continue;
            }
            if seen && distance > 2 {
                let rummaging = format!("{} rummages through {bag_name}.", self.name_cap(monster));
                self.say_once(&rummaging);
            } else if seen && attempt == 0 {
                say_at!(
                    self,
                    monster,
                    "{} removes {} from {bag_name}.",
                    self.name_cap(monster),
                    self.full_name(item)
                );
            } else if seen {
                say!(self, "{he} removes {}.", self.full_name(item));
            }
            if self[bag].kind == IceBox {
                self.thaw(item);
            }
            self.give_to_monster(monster, item);
            took = true;
        }
        took
    }

    fn lash_at_weapon(&mut self, monster: MonsterId, seen: bool) -> bool {
        let (whip, pull) = (if seen { "The bullwhip" } else { "A whip" }, self.rn2(4));
        let other = !self.comes_loose(self.objects.worn.weapon)
            || self.comes_loose(self.second_weapon()) && !self.one_in(2);
        let Some(weapon) =
            (if other { self.objects.worn.alternate } else { self.objects.worn.weapon })
        else {
            return false;
        };
        let (name, hands) = (the(self.object_name(weapon)), self.hands_on(weapon));
        self.report_if(seen, monster, &format!("flicks a bullwhip towards your {hands}!"));
        if self[weapon].kind == HeavyIronBall {
            say!(self, "{whip} fails to wrap around {name}.");
            return true;
        }
        self.say_urgently(&format!("{whip} wraps around {name} you're wielding!"));
        if pull == 0 {
            self.say("The whip slips free.");
            return true;
        }
        self.remove_worn_item(weapon, false);
        self.remove_from_inventory(weapon);
        let who = self.name_cap(monster);
        if pull == 1 {
            say_at!(self, monster, "{who} yanks {name} from your {hands}!");
            self.place_object(weapon, self[monster].pos);
        } else if pull == 2 || self.silver_hurts(weapon, monster) {
            say_at!(self, monster, "{who} yanks {name} to the {}!", self.surface_here());
            self.drop_free_object(weapon);
        } else {
            say_at!(self, monster, "{who} snatches {name}!");
            self.give_to_monster(monster, weapon);
        }
        true
    }
}

impl Object {
    fn is_worth_opening(&self) -> bool {
        self.has_contents() && !self.is_schroedingers_box() && !self.locked && !self.trapped
    }
}
