//! Deciding what the hero turns into.

use crate::prelude::*;

/// What came of asking the player for a form.
enum Request {
    Cancelled,
    Natural,
    /// The other side of the hero's lycanthropy, as it was named.
    Were(Species),
    Granted(Species),
    /// Chance decides, unless the last thing named was a species.
    Spent(Option<Species>),
}

/// Which of the hero's natures have a say in a change.
#[derive(Clone, Copy)]
struct Natures {
    scales: Option<Species>,
    were: Option<Species>,
    vampire: bool,
    in_control: bool,
}

impl Natures {
    fn any(self) -> bool {
        self.scales.is_some() || self.were.is_some() || self.vampire
    }
}

impl Game<'_> {
    #[doc(alias = "polyself")]
    pub(crate) fn polymorph_self(&mut self, manner: Polymorph) {
        if self.unchanging() {
            return self.say("You fail to transform!");
        }
        let natures = Natures {
            scales: self.objects.worn.suit.and_then(|suit| self[suit].kind.dragon()),
            were: self.hero.lycanthropy,
            vampire: self.hero_is_vampiric(),
            in_control: self.polymorph_control()
                && !self.stunned()
                && !self.unaware()
                && manner != Polymorph::Revert,
        };
        let forced =
            manner == Polymorph::Controlled || manner == Polymorph::Guided && !natures.any();
        if !self.polymorph_control()
            && !forced
            && !natures.any()
            && self.rn2(20) > self.attribute(Attribute::Constitution)
        {
            self.say("You shudder for a moment.");
            let damage = self.rnd(30);
            self.lose_hp(damage, Killer::an("system shock"));
            return self.abuse(Attribute::Constitution);
        }
        let mut glowed = self.hero.form.emits_light();
        let base = self.hero.shapeshifter.filter(|_| manner == Polymorph::Revert);
        if natures.vampire && matches!(manner, Polymorph::Innate | Polymorph::Revert) {
            self.shift_as_vampire(base, natures);
        } else if natures.in_control || forced {
            match self.ask_for_form(natures, forced) {
                Request::Cancelled => return,
                Request::Natural => {
                    self.rehumanize();
                    glowed = false;
                }
                Request::Were(named) => self.shift_as_were(Some(named)),
                Request::Granted(form) if natures.scales == Some(form) => self.merge_with_scales(),
                Request::Granted(form)
                    if natures.vampire
                        && (matches!(form, Species::Wolf | Species::FogCloud) || form.is_bat()) =>
                {
                    self.shift_as_vampire(Some(form), natures)
                }
                Request::Granted(form) => self.change_to(Some(form), forced),
                Request::Spent(_) if natures.scales.is_some() => self.merge_with_scales(),
                Request::Spent(form) if natures.vampire => self.shift_as_vampire(form, natures),
                Request::Spent(form) => self.change_to(form, forced),
            }
        } else if natures.scales.is_some() {
            self.merge_with_scales();
        } else if natures.were.is_some() {
            self.shift_as_were(base);
        } else if natures.vampire {
            self.shift_as_vampire(base, natures);
        } else {
            self.change_to(base, forced);
        }
        match (glowed, self.hero.form.emits_light()) {
            (true, false) => self.remove_light(Actor::Hero),
            (false, true) => self.add_light(Actor::Hero, self.hero.pos, 2),
            _ => {}
        }
    }

    fn change_to(&mut self, form: Option<Species>, forced: bool) {
        let form = form.unwrap_or_else(|| self.random_form());
        self.hero.sex_may_change = true;
        if !form.is_polymorph_target() || !forced && self.one_in(5) || self.is_own_race(form) {
            self.become_new_person();
        } else {
            self.turn_into(form);
        }
        self.hero.sex_may_change = false;
    }

    fn random_form(&mut self) -> Species {
        let mut form = self.pick(Species::ordinary());
        for _ in 1..200 {
            if form.is_polymorph_target() && !form.is_placeholder() {
                break;
            }
            form = self.pick(Species::ordinary());
        }
        form
    }

    fn ask_for_form(&mut self, natures: Natures, forced: bool) -> Request {
        let (mut tries, mut named) = (5, None);
        while tries > 0 {
            let answer = self
                .ask_line("Become what kind of monster? [type the name]")
                .map(|line| squeeze_spaces(&line));
            let name = match answer.as_deref() {
                None if forced => {
                    self.say("Never mind.");
                    return Request::Cancelled;
                }
                None | Some("*" | "random") => return Request::Spent(None),
                Some(name) => name,
            };
            let mut by_class = None;
            named = Species::from_name(name).map(|species| self.stand_in_for(species));
            if named.is_none() {
                by_class = MonsterClass::from_name(name);
            }
            loop {
                if let Some((class, species)) = by_class {
                    let scales = natures.scales.filter(|_| class == MonsterClass::Dragon);
                    named = species.or(scales).or_else(|| self.random_form_of_class(class));
                }
                let Some(form) = named else {
                    self.say(if by_class.is_some() {
                        "You can't polymorph into any of those."
                    } else {
                        "I've never heard of such monsters."
                    });
                    break;
                };
                if let Some(request) = self.judge_form(form, name) {
                    return request;
                }
                if by_class.is_some() {
                    if !self.one_in(3) {
                        continue;
                    }
                    if tries > 1 {
                        tries -= 1;
                        continue;
                    }
                }
                let name = self.name_of_form(form);
                let name = if form.is_titled() {
                    the(name)
                } else if form.has_proper_name() {
                    name.to_owned()
                } else {
                    an(name)
                };
                say!(self, "You can't polymorph into {name}.");
                break;
            }
            tries -= 1;
        }
        self.say("That's enough tries!");
        Request::Spent(named)
    }

    /// A real species for one that only stands for a whole race.
    fn stand_in_for(&mut self, species: Species) -> Species {
        let (usual, rarer) = match species {
            _ if self.is_own_race(species) => return species,
            Species::Orc => (Species::HillOrc, Species::MordorOrc),
            Species::Elf => (Species::GreenElf, Species::GreyElf),
            Species::Giant => (Species::StoneGiant, Species::HillGiant),
            _ => return species,
        };
        if self.one_in(3) { rarer } else { usual }
    }

    fn judge_form(&self, form: Species, name: &str) -> Option<Request> {
        let natural = self.hero.natural_form;
        let own = form == natural
            || natural == Species::Cleric
                && form == Species::AlignedCleric
                && !name.to_ascii_lowercase().contains("aligned");
        if self.debug_mode() && self.polymorphed() && own {
            return Some(Request::Natural);
        }
        if let Some(were) = self.hero.lycanthropy
            && (form.were_kin() == Some(were)
                || were.other_were_form() == Some(form)
                || self.polymorphed() && form == Species::Human)
        {
            return Some(Request::Were(form));
        }
        let person = form == Species::Human
            || self.is_own_race(form) && !form.is_unique()
            || form == natural;
        (form.is_polymorph_target() || person).then_some(Request::Granted(form))
    }

    fn merge_with_scales(&mut self) {
        let Some(suit) = self.objects.worn.suit else { return };
        let Some(dragon) = self[suit].kind.dragon() else { return };
        if !self.is_genocided(dragon) {
            let radius = if self[suit].glows() { self.glow_radius(suit) } else { 0 };
            if self[suit].kind.is_dragon_scales() {
                self.say("You merge with your scaly armor.");
            } else {
                say!(
                    self,
                    "Your {} reverts to scales as you merge with them.",
                    self.simple_name(suit).replacen(" dragon ", " ", 1)
                );
                self[suit].kind = ObjectKind::ALL[ObjectKind::GrayDragonScales.index()
                    + dragon.index()
                    - Species::GrayDragon.index()];
                self.observe(suit);
                self.status_changed();
            }
            self.objects.worn.skin = self.objects.worn.suit.take();
            self[suit].worn |= WornMask::SPECIAL;
            if self[suit].lit {
                self.adjust_glow(suit, radius);
            }
        }
        self.turn_into(dragon);
    }

    fn shift_as_were(&mut self, named: Option<Species>) {
        let were = self.hero.lycanthropy;
        let to_beast = !self.polymorphed() || named.and_then(|form| form.were_kin()) == were;
        match were {
            Some(beast) if to_beast => {
                self.turn_into(beast);
            }
            _ => self.become_new_person(),
        }
    }

    fn shift_as_vampire(&mut self, wanted: Option<Species>, natures: Natures) {
        let form = wanted.filter(|form| !form.is_unique()).unwrap_or_else(|| {
            let now = self.hero.form;
            let shape = if now == Species::VampireLeader && self.one_in(10) {
                Species::Wolf
            } else if self.one_in(4) {
                Species::FogCloud
            } else {
                Species::VampireBat
            };
            self.hero.shapeshifter.filter(|_| !now.is_vampire() && self.one_in(2)).unwrap_or(shape)
        });
        if natures.in_control
            && !self.ask_yes_no(&format!("Become {}?", an(form.name_for(Sex::Neutral))))
        {
            return;
        }
        if form == Species::Human {
            self.become_new_person();
        } else {
            self.turn_into(form);
        }
    }
}
