//! The list of known spells, and the chance of casting each.

use super::{KEEN, spell_letter};
use crate::prelude::*;

const ORDERS: [&str; 9] = [
    "by casting letter",
    "alphabetically",
    "by level, low to high",
    "by level, high to low",
    "by skill group, alphabetized within each group",
    "by skill group, low to high level within group",
    "by skill group, high to low level within group",
    "maintain current ordering",
    "reassign casting letters to retain current order",
];
const KEEP_ORDER: usize = 7;
const RELETTER: usize = 8;

/// How the list is being shown.
struct View {
    /// The indices of the spells, from the top.
    order: Vec<usize>,
    /// The one of [`ORDERS`] that was chosen last.
    mode: usize,
    /// Whether there has been any order to keep.
    sorted: bool,
}

impl State {
    /// The percent chance of casting a spell.
    #[doc(alias = "percent_success")]
    pub(super) fn casting_chance(&self, spell: ObjectKind) -> i32 {
        let (casting, data) = (&self.role().data().casting, spell.data());
        let skill = (self.skill_level(self.school_of(spell)) as i32 - 1).max(0);
        let difficulty = (data.spell_level - 1) * 4 - (skill * 6 + self.hero.level / 3 + 1);
        let ease = if difficulty > 0 {
            -(900 * difficulty + 2000).isqrt()
        } else {
            (15 * -difficulty / data.spell_level).min(20)
        };
        let mut chance = (11 * self.attribute(casting.attribute) / 2 + ease).clamp(0, 120);
        if self
            .objects
            .worn
            .shield
            .is_some_and(|shield| self.true_weight(shield) > ObjectKind::SmallShield.data().weight)
        {
            chance /= if spell == casting.special { 2 } else { 4 };
        }
        let penalty = self.casting_penalty(spell);
        (chance * (20 - penalty) / 15 - penalty).clamp(0, 100)
    }

    fn casting_penalty(&self, spell: ObjectKind) -> i32 {
        use ObjectKind::*;
        let (casting, worn) = (&self.role().data().casting, &self.objects.worn);
        let paladin = self.role() == Role::Knight && spell.data().skill == Skill::ClericalSpells;
        let metal =
            |slot: Option<ObjectId>| !paladin && slot.is_some_and(|armor| self.is_metallic(armor));
        let body = match (metal(worn.suit), self.is_kind(worn.cloak, Robe)) {
            (true, true) => casting.armor / 2,
            (true, false) => casting.armor,
            (false, true) => -casting.armor,
            _ => 0,
        };
        let heals = matches!(
            spell,
            SpellbookOfHealing
                | SpellbookOfExtraHealing
                | SpellbookOfCureBlindness
                | SpellbookOfCureSickness
                | SpellbookOfRestoreAbility
                | SpellbookOfRemoveCurse
        );
        let others = [
            (worn.shield.is_some(), casting.shield),
            (self.is_kind(worn.weapon, Quarterstaff), -3),
            (metal(worn.helmet), 4),
            (metal(worn.gloves), 6),
            (metal(worn.boots), 2),
            (spell == casting.special, casting.special_bonus),
            (heals, casting.healing),
        ];
        (casting.base
            + body
            + others.into_iter().filter(|other| other.0).map(|other| other.1).sum::<i32>())
        .min(20)
    }

    #[doc(alias = "spellretention")]
    fn retention(&self, spell: ObjectKind) -> String {
        let accuracy = match self.skill_level(self.school_of(spell)) {
            SkillLevel::Expert => 2,
            SkillLevel::Skilled => 5,
            SkillLevel::Basic => 10,
            _ => 25,
        };
        match self.spell_memory(spell) {
            ..=0 => "(gone)".to_owned(),
            KEEN.. => "100%".to_owned(),
            turns => {
                let least = (turns - 1) / (KEEN / 100) / accuracy * accuracy;
                format!("{}%-{}%", least + 1, least + accuracy)
            }
        }
    }

    /// The spells in an order of their indices, with one of them already selected.
    #[doc(alias = "dospellmenu")]
    pub(super) fn spell_menu(
        &self,
        title: &str,
        order: &[usize],
        selected: Option<usize>,
    ) -> Menu<Option<usize>> {
        const SCHOOLS: [&str; 7] =
            ["attack", "healing", "divination", "enchantment", "clerical", "escape", "matter"];
        let (known, mut menu) = (&self.objects.spells.known, Menu::titled(title));
        let (tabbed, gap) = (self.options.menu_tab_sep, self.options.column_gap());
        let heading = if tabbed {
            "Name\tLevel\tCategory\tFail\tRetention"
        } else {
            "    Name                 Level Category     Fail Retention"
        };
        let turns = if self.debug_mode() { format!("{gap} turns") } else { String::new() };
        menu.heading(format!("{heading}{turns}"));
        for (row, &index) in order.iter().enumerate() {
            let (kind, data) = (known[index].kind, known[index].kind.data());
            let school = SCHOOLS[self.school_of(kind).index() - Skill::AttackSpells.index()];
            // The original takes the turns from the unsorted list.
            let turns = if self.debug_mode() {
                format!("{gap}{:>6}", known[row].memory)
            } else {
                String::new()
            };
            let (name, level) = (data.name, data.spell_level);
            let (failure, retention) = (100 - self.casting_chance(kind), self.retention(kind));
            let text = if tabbed {
                format!("{name}\t{level}\t{school}\t{failure}%\t{retention}{turns}")
            } else {
                format!("{name:<20}  {level:>2}   {school:<12} {failure:>3}% {retention:>9}{turns}")
            };
            menu.entry(Some(index), text)
                .letter(spell_letter(index))
                .selected(selected == Some(index));
        }
        menu
    }
}

impl Game<'_> {
    #[doc(alias = "dovspell")]
    pub(crate) fn show_spells_command(&mut self) -> CommandResult {
        if self.spell_count() == 0 {
            return self.refuse("You don't know any spells right now.");
        }
        let mut view = View { order: (0..self.spell_count()).collect(), mode: 0, sorted: false };
        loop {
            let mut menu = self.spell_menu("Currently known spells", &view.order, None);
            if view.order.len() == 1 {
                self.show_menu(menu);
                return CommandResult::Free;
            }
            menu.entry(None, "[sort spells]").letter('+');
            match self.pick_one(menu) {
                None => return CommandResult::Free,
                Some(None) => self.sort_spells(&mut view),
                Some(Some(one)) => {
                    let menu = self.spell_menu(
                        &format!("Reordering spells; swap '{}' with", spell_letter(one)),
                        &view.order,
                        Some(one),
                    );
                    let picked = self.select(menu, Pick::One).unwrap_or_default();
                    match picked
                        .iter()
                        .filter_map(|picked| picked.value)
                        .find(|&other| other != one)
                    {
                        Some(other) => self.objects.spells.known.swap(one, other),
                        None if !picked.is_empty() => return CommandResult::Free,
                        None => {}
                    }
                }
            }
        }
    }

    /// Asks for one of [`ORDERS`] and sorts by it.
    #[doc(alias = "sortspells", alias = "spellsortmenu")]
    fn sort_spells(&mut self, view: &mut View) {
        let current = view.mode;
        let mut menu = Menu::titled("View known spells list sorted");
        for (index, text) in ORDERS.into_iter().enumerate() {
            if index == RELETTER {
                menu.text("");
            }
            menu.entry(index, text)
                .letter(if index == RELETTER { 'z' } else { spell_letter(index) })
                .selected(index == current);
        }
        // The letter of the order in force takes its mark away, and so chooses nothing.
        let picked = self.select(menu, Pick::One).unwrap_or_default();
        let Some(sorting) =
            picked.iter().map(|picked| picked.value).min_by_key(|&mode| mode == current)
        else {
            return;
        };
        view.mode = sorting;
        view.sorted |= !matches!(sorting, 0 | KEEP_ORDER | RELETTER);
        let order = &mut view.order;
        let known = self.objects.spells.known.clone();
        match sorting {
            KEEP_ORDER => {}
            RELETTER if !view.sorted => {}
            RELETTER => {
                self.objects.spells.known = order.iter().map(|&index| known[index]).collect();
                order.sort_unstable();
                view.mode = 0;
            }
            0 => order.sort_unstable(),
            _ => order.sort_by_key(|&index| {
                let data = known[index].kind.data();
                (
                    (sorting >= 4).then_some(self.school_of(known[index].kind)),
                    data.spell_level * [0, 1, -1][(sorting - 1) % 3],
                    data.name,
                )
            }),
        }
    }
}
