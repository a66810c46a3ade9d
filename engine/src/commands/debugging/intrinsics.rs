//! Setting and listing the hero's timed properties.

use Property::*;

use crate::prelude::*;
const USUAL_TURNS: i32 = 30;
const CAUSE: &str = "#wizintrinsic";

/// Those that can time out in ordinary play come first.
#[doc(alias = "propertynames")]
const NAMES: [(Property, &str); Property::COUNT] = [
    (Invulnerable, "invulnerable"),
    (Stoned, "petrifying"),
    (Slimed, "becoming slime"),
    (Strangled, "strangling"),
    (Sick, "fatally sick"),
    (Stunned, "stunned"),
    (Confusion, "confused"),
    (Hallucination, "hallucinating"),
    (Blinded, "blinded"),
    (Deaf, "deafness"),
    (Vomiting, "vomiting"),
    (Glib, "slippery fingers"),
    (WoundedLegs, "wounded legs"),
    (Sleepy, "sleepy"),
    (Teleport, "teleporting"),
    (Property::Polymorph, "polymorphing"),
    (Levitation, "levitating"),
    (Fast, "very fast"),
    (Clairvoyant, "clairvoyant"),
    (DetectMonsters, "monster detection"),
    (SeeInvisible, "see invisible"),
    (Invisibility, "invisible"),
    (AcidResistance, "acid resistance"),
    (StoneResistance, "stoning resistance"),
    (Displaced, "displaced"),
    (PassesWalls, "pass thru walls"),
    (MagicalBreathing, "magical breathing"),
    (WaterWalking, "water walking"),
    (FireResistance, "fire resistance"),
    (ColdResistance, "cold resistance"),
    (SleepResistance, "sleep resistance"),
    (DisintegrationResistance, "disintegration resistance"),
    (ShockResistance, "shock resistance"),
    (PoisonResistance, "poison resistance"),
    (DrainResistance, "drain resistance"),
    (SicknessResistance, "sickness resistance"),
    (Antimagic, "magic resistance"),
    (HallucinationResistance, "hallucination resistance"),
    (BlindnessResistance, "light-induced blindness resistance"),
    (Fumbling, "fumbling"),
    (Hunger, "voracious hunger"),
    (Telepathy, "telepathic"),
    (Warning, "warning"),
    (WarnOfMonster, "warn: monster type or class"),
    (WarnOfUndead, "warn: undead"),
    (Searching, "searching"),
    (Infravision, "infravision"),
    (Adorned, "adorned (+/- Cha)"),
    (Stealth, "stealthy"),
    (AggravateMonster, "monster aggravation"),
    (Conflict, "conflict"),
    (Jumping, "jumping"),
    (TeleportControl, "teleport control"),
    (Flying, "flying"),
    (Swimming, "swimming"),
    (SlowDigestion, "slow digestion"),
    (HalfSpellDamage, "half spell damage"),
    (HalfPhysicalDamage, "half physical damage"),
    (Regeneration, "HP regeneration"),
    (EnergyRegeneration, "energy regeneration"),
    (Protection, "extra protection"),
    (ProtectionFromShapeChangers, "protection from shape changers"),
    (PolymorphControl, "polymorph control"),
    (Unchanging, "unchanging"),
    (Reflecting, "reflecting"),
    (FreeAction, "free action"),
    (FixedAbilities, "fixed abilities"),
    (Lifesaved, "life will be saved"),
];

impl Game<'_> {
    #[doc(alias = "wiz_intrinsic")]
    pub(super) fn grant_timed_intrinsics(&mut self) {
        let mut menu = Menu::titled("Which intrinsics?");
        if self.options.cmdassist {
            menu.text(format!(
                "[Precede any selection with a count to increment by other than {USUAL_TURNS}.]"
            ));
        }
        for (property, name) in NAMES.into_iter().filter(|it| it.0 != HallucinationResistance) {
            if property == FireResistance {
                menu.text("--");
            }
            menu.entry(
                (property, name),
                match self[property].timeout {
                    0 => name.to_owned(),
                    turns => format!("{name:27} [{turns}]"),
                },
            );
        }
        for pick in self.select(menu, Pick::Any).unwrap_or_default() {
            let (property, name) = pick.value;
            self.prolong(property, name, pick.count.unwrap_or(USUAL_TURNS));
            if matches!(property, Levitation | Flying) {
                self.settle_levitation_and_flight();
            }
            if property == ProtectionFromShapeChangers {
                self.suppress_shape_changers();
            }
            if matches!(property, WaterWalking | Levitation | Flying) && self.underwater() {
                self.react_to_liquid(false);
            }
        }
        self.redraw_everything();
    }

    fn prolong(&mut self, property: Property, name: &str, turns: i32) {
        let old = self[property].timeout;
        let timeout = if old > 0 && matches!(property, Sick | Slimed | Stoned) {
            old
        } else {
            old.saturating_add(turns)
        };
        let are = if old > 0 { "You are still" } else { "You are" };
        match property {
            Blinded => self.set_blindness(timeout, Feedback::Spoken),
            Deaf => self.set_deafness(timeout, Feedback::Spoken),
            Hallucination => {
                self.set_hallucination(timeout, Feedback::Spoken);
            }
            Sick => {
                let kind =
                    if self.one_in(2) { Sickness::FOOD_POISONING } else { Sickness::ILLNESS };
                self.make_sick(timeout, CAUSE, kind, Feedback::Spoken);
            }
            Slimed => self.set_sliming(timeout, Some(&format!("{are} turning into slime."))),
            Stoned => self.start_stoning(
                timeout,
                Some(&format!("{are} turning into stone.")),
                Killer::by(CAUSE),
            ),
            Stunned => self.set_stun(timeout, Feedback::Spoken),
            Vomiting => {
                self.set_vomiting(timeout, Feedback::Quiet);
                say!(self, "{are} vomiting.");
            }
            _ => {
                if property == WarnOfMonster && !self.warned_of_monsters() {
                    self.sight.warned_of_species = Some(Species::GridBug);
                }
                self[property].set_timeout(timeout);
                self.status_changed();
                say!(
                    self,
                    "Timeout for {name} {} {turns}.",
                    if old > 0 { "increased by" } else { "set to" }
                );
            }
        }
    }

    #[doc(alias = "wiz_timeout_queue")]
    pub(super) fn show_timeouts(&mut self) {
        if !self.objects.timers.is_empty() {
            unported!("#timeout's list of timers, which shows C's addresses")
        }
        let mut page = Page::corner();
        page.line(format!("Current time = {}.", self.moves()))
            .line("")
            .line("Active timeout queue:")
            .line("")
            .line(" <empty>")
            .line("");
        let width = NAMES
            .iter()
            .filter(|it| self[it.0].timeout != 0)
            .map(|it| it.1.len())
            .max()
            .unwrap_or(0);
        if width == 0 {
            page.line("No timed properties.");
        } else {
            page.line("Timed properties:").line("");
        }
        let mut divider = None;
        for (property, name) in NAMES {
            if property == ColdResistance {
                divider = Some(" -- settable via #wizintrinsic only --");
            }
            if self[property].timeout == 0 {
                continue;
            }
            if let Some(divider) = divider.take() {
                page.line(divider);
            }
            page.line(format!(" {name:width$} {:4}", self[property].timeout));
        }
        for (what, count) in [
            ("Swallow countdown", self.hero.swallow_time),
            ("Vault counter", self.hero.turns_in_vault),
        ] {
            if count != 0 {
                page.line("").line(format!("{what} is {count}."));
            }
        }
        self.list_clouds(&mut page);
        self.show_page(page);
    }

    #[doc(alias = "visible_region_summary")]
    fn list_clouds(&self, page: &mut Page) {
        if !self.level.clouds.is_empty() {
            page.line("").line("Visible regions");
        }
        for cloud in self.level.clouds.iter() {
            let turns = cloud.turns_left.map_or(0, |turns| turns + 1);
            let gas = match cloud.damage {
                0 => "vapor".to_owned(),
                damage => format!("poison gas ({damage})"),
            };
            let Area { low, high } = cloud.bounds();
            page.line(format!(
                "{turns:5}  {gas:16}  @[{},{}..{},{}]",
                low.x, low.y, high.x, high.y
            ));
        }
    }
}
