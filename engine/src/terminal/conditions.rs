//! The conditions that the status line can show, and the menu that picks among them.

use crate::prelude::*;

pub(super) struct Condition {
    /// Its name in the options, after `cond_`.
    option: &'static str,
    by_default: bool,
    /// Its label at three lengths.
    pub labels: [&'static str; 3],
    holds: fn(&State) -> bool,
}

const fn usual(
    option: &'static str,
    labels: [&'static str; 3],
    holds: fn(&State) -> bool,
) -> Condition {
    Condition { option, by_default: true, labels, holds }
}

const fn extra(
    option: &'static str,
    labels: [&'static str; 3],
    holds: fn(&State) -> bool,
) -> Condition {
    Condition { by_default: false, ..usual(option, labels, holds) }
}

/// Most urgent first.
#[doc(alias = "condtests")]
pub(super) static CONDITIONS: [Condition; 30] = [
    usual("grab", ["Grab", "Grb", "Gr"], State::grabbed_by_eel),
    usual("strngl", ["Strngl", "Stngl", "Str"], State::strangled),
    usual("foodPois", ["FoodPois", "Fpois", "Poi"], |it| it.sick_with(Sickness::FOOD_POISONING)),
    usual("slime", ["Slime", "Slim", "Slm"], State::turning_to_slime),
    usual("stone", ["Stone", "Ston", "Sto"], State::turning_to_stone),
    usual("termIll", ["TermIll", "Ill", "Ill"], |it| it.sick_with(Sickness::ILLNESS)),
    usual("lava", ["Lava", "Lav", "La"], |it| it.trapped_in(Trapped::Lava)),
    usual("blind", ["Blind", "Blnd", "Bl"], State::blind),
    usual("conf", ["Conf", "Cnf", "Cf"], State::confused),
    usual("deaf", ["Deaf", "Def", "Df"], State::deaf),
    usual("fly", ["Fly", "Fly", "Fl"], State::flying),
    usual("hallucinat", ["Hallu", "Hal", "Hl"], State::hallucinating),
    usual("levitate", ["Lev", "Lev", "Lv"], State::levitating),
    usual("ride", ["Ride", "Rid", "Rd"], |it| it.hero.steed.is_some()),
    usual("stun", ["Stun", "Stun", "St"], State::stunned),
    usual("iron", ["Iron", "Irn", "Fe"], |_| false),
    extra("submerged", ["Sub", "Sub", "Sw"], State::underwater),
    extra("barehanded", ["Bare", "Bar", "Bh"], |it| {
        it.objects.worn.gloves.is_none() && it.objects.worn.weapon.is_none()
    }),
    extra("busy", ["Busy", "Bsy", "By"], |it| it.helplessness() == Some("busy")),
    extra("glowhands", ["Glow", "Glo", "Gl"], |it| it.hero.confusing_touch != 0),
    extra("held", ["Held", "Hld", "Hd"], |it| {
        let told = it.holds_monster() || it.grabbed_by_eel() && it.shows_condition("grab");
        it.hero.stuck_to.is_some() && !told
    }),
    extra("holding", ["UHold", "UHld", "UHd"], State::holds_monster),
    extra("ice", ["Icy", "Icy", "Ic"], |it| it[it.hero.pos].terrain == Terrain::Ice),
    extra("paralyzed", ["Parlyz", "Para", "Par"], |it| it.helplessness() == Some("paralyzed")),
    extra("sleep", ["Zzz", "Zzz", "Zz"], |it| it.helplessness() == Some("sleep")),
    extra("slip", ["Slip", "Sli", "Sl"], State::slippery_fingers),
    extra("tethered", ["Teth", "Tth", "Te"], |it| it.trapped_in(Trapped::BuriedBall)),
    extra("trap", ["Trap", "Trp", "Tr"], |it| {
        let told = |trap| match trap {
            Trapped::Lava => it.shows_condition("lava"),
            trap => trap == Trapped::BuriedBall && it.shows_condition("tethered"),
        };
        it.hero_trapped() && !it.hero.trap_kind.is_some_and(told)
    }),
    extra("unconscious", ["Out", "Out", "KO"], |it| it.helplessness() == Some("unconscious")),
    extra("woundedlegs", ["Legs", "Leg", "Lg"], State::wounded_legs),
];

/// Some of [`CONDITIONS`], one bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Conditions(u32);

impl Conditions {
    fn those(wanted: impl Fn(usize, &Condition) -> bool) -> Self {
        let bits = CONDITIONS.iter().enumerate().map(|(at, it)| u32::from(wanted(at, it)) << at);
        Self(bits.sum())
    }

    pub(crate) fn usual() -> Self {
        Self::those(|_, condition| condition.by_default)
    }

    fn has(self, index: usize) -> bool {
        self.0 >> index & 1 != 0
    }

    pub(super) fn code(self) -> i64 {
        self.0.into()
    }

    pub(crate) fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(super) fn iter(self) -> impl Iterator<Item = &'static Condition> {
        CONDITIONS.iter().enumerate().filter(move |&(at, _)| self.has(at)).map(|(_, it)| it)
    }

    /// Takes in or leaves out the condition whose name has this start, of four letters or more.
    #[doc(alias = "parse_cond_option")]
    pub(crate) fn set(&mut self, start: &str, shown: bool) -> Option<()> {
        let start = start.to_ascii_lowercase();
        let index = CONDITIONS.iter().position(|it| {
            start.len() >= it.option.len().min(4)
                && it.option.to_ascii_lowercase().starts_with(&start)
        })?;
        self.0 = self.0 & !(1 << index) | u32::from(shown) << index;
        Some(())
    }
}

impl State {
    pub(super) fn conditions_to_show(&self) -> Conditions {
        Conditions::those(|at, condition| {
            self.options.conditions.has(at) && (condition.holds)(self)
        })
    }

    /// Whether the player wants this condition on the status line.
    pub(crate) fn shows_condition(&self, option: &str) -> bool {
        self.options.conditions.iter().any(|condition| condition.option == option)
    }

    fn sick_with(&self, sickness: Sickness) -> bool {
        self.sick() && self.hero.sickness.contains(sickness)
    }

    fn holds_monster(&self) -> bool {
        let sticky = self.polymorphed() && self.hero.form.sticks();
        self.hero.stuck_to.is_some() && !self.hero.swallowed && sticky
    }

    fn grabbed_by_eel(&self) -> bool {
        let is_eel = |holder: MonsterId| self[holder].species.class == MonsterClass::Eel;
        !self.hero.swallowed && !self.holds_monster() && self.hero.stuck_to.is_some_and(is_eel)
    }

    /// The most telling of the wanted conditions for a hero who cannot act.
    fn helplessness(&self) -> Option<&'static str> {
        let reason = self.turn.helpless_reason.as_ref().map_or("", |reason| reason.as_str());
        let asleep = self.hero.asleep_since != 0;
        let kinds = [
            ("unconscious", !asleep && self.unconscious()),
            ("paralyzed", reason.starts_with("paralyzed") || reason.starts_with("frozen")),
            ("sleep", asleep),
            ("busy", true),
        ];
        let shown = |&(option, holds): &(&str, bool)| holds && self.shows_condition(option);
        kinds.into_iter().find(shown).filter(|_| self.turn.multi < 0).map(|(option, _)| option)
    }
}

impl Game<'_> {
    #[doc(alias = "cond_menu")]
    pub(crate) fn choose_conditions(&mut self) {
        const ORDERS: [&str; 2] = ["alphabetically", "by ranking"];
        loop {
            let ranked = self.options.conditions_ranked;
            let (order, other) = (ORDERS[usize::from(ranked)], ORDERS[usize::from(!ranked)]);
            let mut menu = Menu::titled("Choose status conditions to toggle");
            let resort = format!("change sort order from \"{order}\" to \"{other}\"");
            menu.entry(None, resort).letter('S').skip_invert();
            menu.heading(format!("sorted {order}"));
            let mut listed: Vec<_> = CONDITIONS.iter().map(|it| it.option).enumerate().collect();
            if !ranked {
                listed.sort_by_key(|(_, option)| option.to_ascii_lowercase());
            }
            for (index, option) in listed {
                menu.entry(Some(index), format!("cond_{option:14}"))
                    .selected(self.options.conditions.has(index));
            }
            let Some(picks) = self.pick_any(menu) else { return };
            if !picks.contains(&None) {
                self.options.conditions = Conditions::those(|at, _| picks.contains(&Some(at)));
                return self.status_changed();
            }
            self.options.conditions_ranked ^= true;
        }
    }
}
