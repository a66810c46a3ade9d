//! A monster that walks into a hidden or disguised hero.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether the hero was in hiding, so that the monster's move went on finding out.
    pub(super) fn blunders_into_hero(&mut self, monster: MonsterId, seen: bool) -> bool {
        let (form, disguise) = (self.hero.form, self.hero.disguise);
        let mimicking = form.class == MonsterClass::Mimic && disguise.is_some();
        if !self.hero.hidden && !mimicking && !matches!(disguise, Some(Disguise::Object(_))) {
            return false;
        }
        self.mark_if_unspotted(monster);
        let (shape, name) = (self.hero_form_name(), self.hero.name.to_string());
        if std::mem::take(&mut self.hero.hidden) {
            if form.is_hider() && form != Species::Trapper {
                self.drop_on(monster);
            } else {
                self.be_found_under_cover(monster, seen, &format!("{shape} named {name}"));
            }
        } else if mimicking {
            if form.sticks() && !seen {
                self.say("It gets stuck on you.");
            } else {
                say!(self, "Wait, {}!  That's a {shape} named {name}!", self.exact_name(monster));
            }
            if form.sticks() {
                self.set_stuck(Some(monster));
            }
            self.hero.disguise = None;
            self.redraw(self.hero.pos);
        } else if let Some(Disguise::Object(kind)) = disguise {
            let gold = kind == ObjectKind::GoldPiece;
            if seen {
                let thing = match kind {
                    ObjectKind::GoldPiece => "gold".to_owned(),
                    ObjectKind::StrangeObject => "whatcha-may-callit".to_owned(),
                    kind => self.simple_kind_name(kind),
                };
                say!(
                    self,
                    "Wait, {}!  That {thing} is really {} named {name}!",
                    self.exact_name(monster),
                    an(shape)
                );
            } else if gold && self[monster].species.likes_gold() {
                self.say("Something tries to pick you up!");
            } else {
                self.say("Something disturbs you!");
            }
            if self.turn.multi < 0 {
                let looks = if self.polymorphed() { an(shape) } else { "yourself".to_owned() };
                self.end_helplessness(Some(&format!("You appear to be {looks} again.")));
            }
        }
        true
    }

    fn be_found_under_cover(&mut self, monster: MonsterId, seen: bool, hero: &str) {
        let (form, pos) = (self.hero.form, self.hero.pos);
        if !seen {
            self.say("It tries to move where you are hiding.");
        } else if form == Species::Trapper || form.class == MonsterClass::Eel {
            say!(self, "Wait, {}!  There's a hidden {hero} there!", self.exact_name(monster));
        } else if let Some(cover) = self.top_object(pos) {
            let who = self.exact_name(monster);
            // An egg is not to be called "laid by you".
            let unlaid =
                |egg: &mut Object| egg.enchantment *= i32::from(egg.kind != ObjectKind::Egg);
            say!(
                self,
                "Wait, {who}!  There's a {hero} hiding under {}!",
                self.name_as_if(cover, unlaid, Self::full_name)
            );
        }
        self.redraw(pos);
    }

    fn drop_on(&mut self, monster: MonsterId) {
        let (form, here, there) = (self.hero.form, self.hero.pos, self[monster].pos);
        say!(self, "You fall from the {}!", self.ceiling(here));
        self.remove_monster(there);
        let stranded = self[monster].species.class == MonsterClass::Eel
            && self.is_pool(there)
            && !self.is_pool(here);
        let Some(mut landing) = self.spot_near(here, form).filter(|_| !stranded) else {
            self.place_monster(monster, there);
            self.redraw(here);
            return say_at!(self, monster, "{} draws back as you drop!", self.name_cap(monster));
        };
        self.redraw(there);
        self.place_monster(monster, here);
        if self[monster].worm.is_some() {
            self.drag_tail(monster);
            if self.monster_at(landing).is_some() {
                landing = self.spot_near(here, form).unwrap_or(landing);
            }
        }
        self.transfer_hero(landing, Transfer::DRAG);
        self.locate_hero(monster);
        self.redraw(self.hero.pos);
        if self.hero.form.class != MonsterClass::Piercer {
        } else if let Some(helmet) =
            self.worn_by(monster, WornMask::HELMET).filter(|&it| self.is_hard_helmet(it))
        {
            say!(
                self,
                "Your blow glances off {} {}.",
                self.whose(monster),
                self.armor_noun(helmet)
            );
        } else if 3 + self.monster_armor_class(monster) <= self.rnd(20) {
            say!(self, "{} is hit by a falling piercer (you)!", self.name_cap(monster));
            let damage = self.d(3, 6);
            if self.wound(monster, damage) {
                self.hero_kills(monster);
            }
        } else {
            say!(self, "{} is almost hit by a falling piercer (you)!", self.name_cap(monster));
        }
    }
}
