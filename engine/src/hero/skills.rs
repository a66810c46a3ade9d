//! Training and enhancing skills.

use crate::prelude::*;

const MOST_ENHANCEMENTS: usize = 60;

impl SkillLevel {
    #[doc(alias = "skill_level_name")]
    pub(crate) fn name(self) -> &'static str {
        ["Unknown", "Unskilled", "Basic", "Skilled", "Expert", "Master", "Grand Master"]
            [self.index()]
    }

    #[doc(alias = "practice_needed_to_advance")]
    pub(crate) fn practice_to_leave(self) -> i32 {
        (self as i32).pow(2) * 20
    }

    fn lower(self) -> Self {
        Self::ALL[self.index().saturating_sub(1)]
    }

    /// From 0 for the unskilled or restricted.
    fn grade(self) -> usize {
        self.lower().index()
    }
}

/// How near a skill is to its next level.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Prospect {
    Ready,
    LacksSlots,
    Peaked,
    Distant,
}

impl State {
    #[doc(alias = "martial_bonus")]
    pub(crate) fn knows_martial_arts(&self) -> bool {
        matches!(self.role(), Role::Samurai | Role::Monk)
    }

    #[doc(alias = "P_NAME")]
    pub(crate) fn skill_name(&self, skill: Skill) -> &'static str {
        #[rustfmt::skip]
        const NAMES: [&str; Skill::COUNT] = [
            "no skill", "dagger", "knife", "axe", "pick-axe", "short sword", "broadsword",
            "long sword", "two-handed sword", "saber", "club", "mace", "morning star", "flail",
            "hammer", "quarterstaff", "polearms", "spear", "trident", "lance", "bow", "sling",
            "crossbow", "dart", "shuriken", "boomerang", "whip", "unicorn horn", "attack spells",
            "healing spells", "divination spells", "enchantment spells", "clerical spells",
            "escape spells", "matter spells", "bare handed combat", "two weapon combat", "riding",
        ];
        if skill == Skill::BareHands && self.knows_martial_arts() {
            "martial arts"
        } else {
            NAMES[skill.index()]
        }
    }

    /// The skill that fighting with an object, or with none, exercises.
    #[doc(alias = "weapon_type")]
    pub(crate) fn weapon_skill(&self, weapon: Option<ObjectId>) -> Skill {
        match weapon.map(|weapon| self[weapon].data()) {
            None => Skill::BareHands,
            Some(data)
                if matches!(
                    data.class,
                    ObjectClass::Weapon | ObjectClass::Tool | ObjectClass::Gem
                ) =>
            {
                data.skill
            }
            Some(_) => Skill::None,
        }
    }

    #[doc(alias = "uwep_skill_type")]
    pub(crate) fn wielded_skill(&self) -> Skill {
        if self.hero.two_weapons {
            Skill::TwoWeapons
        } else {
            self.weapon_skill(self.objects.worn.weapon)
        }
    }

    /// The school of a spell. Light is a clerical spell to a priest.
    #[doc(alias = "spell_skilltype")]
    pub(crate) fn school_of(&self, spell: ObjectKind) -> Skill {
        let holy = spell == ObjectKind::SpellbookOfLight && self.role() == Role::Priest;
        if holy { Skill::ClericalSpells } else { spell.data().skill }
    }

    /// A short word for something that is wielded.
    #[doc(alias = "weapon_descr")]
    pub(crate) fn weapon_noun(&self, weapon: ObjectId) -> String {
        use ObjectKind::*;
        let (kind, skill) = (self[weapon].kind, self.weapon_skill(Some(weapon)));
        singular(match (kind, skill) {
            (Corpse | Tin | Egg | Statue | Boulder | Towel | TinOpener, _) => kind.name(),
            (GrapplingHook, _) => "hook",
            (DwarvishMattock, _) => "mattock",
            _ if kind.is_glob() => "glob",
            (_, Skill::None) => kind.class().plural_name(),
            _ if kind == Rock || kind.is_gray_stone() => "stone",
            (_, Skill::Sling) if kind.is_ammo() => "gem",
            (_, Skill::Bow) if kind.is_ammo() => "arrow",
            (_, Skill::Crossbow) if kind.is_ammo() => "bolt",
            _ => self.skill_name(skill),
        })
    }

    /// The skill that decides a blow, and the grade that the hero has in it.
    fn fighting_grade(&self, weapon: Option<ObjectId>) -> (Skill, usize) {
        let (skill, worn) = (self.weapon_skill(weapon), &self.objects.worn);
        if self.hero.two_weapons && (weapon == worn.weapon || weapon == worn.alternate) {
            (
                Skill::TwoWeapons,
                self.skill_level(skill).min(self.skill_level(Skill::TwoWeapons)).grade(),
            )
        } else {
            (skill, self.skill_level(skill).grade())
        }
    }

    #[doc(alias = "weapon_hit_bonus")]
    pub(crate) fn skill_to_hit(&self, weapon: Option<ObjectId>) -> i32 {
        let bonus = match self.fighting_grade(weapon) {
            (Skill::None, _) => 0,
            (Skill::TwoWeapons, grade) => [-9, -7, -5, -3][grade],
            (Skill::BareHands, grade) => {
                (grade as i32 + 2) / if self.knows_martial_arts() { 1 } else { 2 }
            }
            (_, grade) => [-4, 0, 2, 3][grade],
        };
        let riding = [2, 1, 0, 0][self.skill_level(Skill::Riding).grade()]
            + 2 * i32::from(self.hero.two_weapons);
        bonus - if self.hero.steed.is_some() { riding } else { 0 }
    }

    #[doc(alias = "weapon_dam_bonus")]
    pub(crate) fn skill_damage(&self, weapon: Option<ObjectId>) -> i32 {
        let riding =
            self.hero.steed.map_or(0, |_| [0, 0, 1, 2][self.skill_level(Skill::Riding).grade()]);
        match self.fighting_grade(weapon) {
            (Skill::None, _) => riding,
            (Skill::TwoWeapons, grade) => [-3, -1, 0, 1][grade],
            (Skill::BareHands, grade) => {
                riding + (grade as i32 + 1) * if self.knows_martial_arts() { 3 } else { 1 } / 2
            }
            (_, grade) => riding + [-2, 0, 1, 2][grade],
        }
    }

    fn slots_required(&self, skill: Skill) -> i32 {
        let level = self.skill_level(skill) as i32;
        if skill.is_weapon_skill() || skill == Skill::TwoWeapons { level } else { (level + 1) / 2 }
    }

    fn prospect(&self, skill: Skill, without_practice: bool) -> Prospect {
        let SkillProgress { level, max, practice } = self.hero.skills.progress[skill];
        let practised = level != SkillLevel::Restricted && practice >= level.practice_to_leave();
        match level < max {
            false if practised => Prospect::Peaked,
            true if self.hero.skills.enhanced.len() >= MOST_ENHANCEMENTS => Prospect::Distant,
            true if without_practice
                || practised && self.hero.skills.free_slots >= self.slots_required(skill) =>
            {
                Prospect::Ready
            }
            true if practised => Prospect::LacksSlots,
            _ => Prospect::Distant,
        }
    }

    pub(crate) fn can_advance(&self, skill: Skill) -> bool {
        self.prospect(skill, false) == Prospect::Ready
    }

    fn count_prospects(&self, prospect: Prospect, without_practice: bool) -> i32 {
        Skill::ALL
            .iter()
            .filter(|&&skill| self.prospect(skill, without_practice) == prospect)
            .count() as i32
    }

    fn skills_menu(&self, free: bool) -> Menu<Skill> {
        let [ready, waiting, peaked] = [Prospect::Ready, Prospect::LacksSlots, Prospect::Peaked]
            .map(|it| self.count_prospects(it, free));
        let mut title =
            if ready > 0 { "Pick a skill to advance:" } else { "Current skills:" }.to_owned();
        if self.debug_mode() && !free {
            let slots = self.hero.skills.free_slots;
            title += &format!("  ({slots} slot{} available)", plural_s(slots));
        }
        let mut menu = Menu::titled(title);
        if waiting > 0 {
            let growing = self.hero.level < Hero::MAX_LEVEL;
            let when = if growing {
                "when you're more experienced"
            } else {
                "if skill slots become available"
            };
            menu.text(format!(
                "(Skill{} flagged by \"*\" may be enhanced {when}.)",
                plural_s(waiting)
            ));
        }
        if peaked > 0 {
            menu.text(format!(
                "(Skill{} flagged by \"#\" cannot be enhanced any further.)",
                plural_s(peaked)
            ));
        }
        if waiting + peaked > 0 {
            menu.text("");
        }
        let open = Skill::ALL
            .iter()
            .copied()
            .filter(|&skill| self.skill_level(skill) != SkillLevel::Restricted);
        let width = open.clone().map(|skill| self.skill_name(skill).len()).max().unwrap_or(0);
        let sections = [
            ("Fighting Skills", Skill::BareHands..=Skill::Riding),
            ("Weapon Skills", Skill::Dagger..=Skill::UnicornHorn),
            ("Spellcasting Skills", Skill::AttackSpells..=Skill::MatterSpells),
        ];
        for (heading, range) in sections {
            menu.heading(heading);
            for skill in open.clone().filter(|skill| range.contains(skill)) {
                let prospect = self.prospect(skill, free);
                let mark = match prospect {
                    Prospect::LacksSlots => "  * ",
                    Prospect::Peaked => "  # ",
                    Prospect::Distant if ready + waiting + peaked > 0 => "    ",
                    _ => "",
                };
                let (name, SkillProgress { level, practice, .. }) =
                    (self.skill_name(skill), self.hero.skills.progress[skill]);
                let (width, level_width, gap) =
                    if self.options.menu_tab_sep { (0, 0, '\t') } else { (width, 12, ' ') };
                let text = match self.debug_mode() {
                    true => format!(
                        " {mark}{name:width$}{gap}{:level_width$}{gap}{practice:5}({:4})",
                        level.name(),
                        level.practice_to_leave()
                    ),
                    false => format!(" {mark} {name:width$} [{}]", level.name()),
                };
                if prospect == Prospect::Ready {
                    menu.entry(skill, text)
                } else {
                    menu.text(text)
                };
            }
        }
        menu
    }
}

impl Game<'_> {
    #[doc(alias = "skill_init")]
    pub(super) fn set_starting_skills(&mut self) {
        let role = self.role();
        let weapons = self.objects.inventory.iter().filter(|&&it| !self[it].kind.is_ammo());
        let mut trained: Vec<_> = weapons
            .map(|&it| self.weapon_skill(Some(it)))
            .filter(|&it| it != Skill::None)
            .collect();
        trained.extend(match role {
            Role::Healer | Role::Monk => &[Skill::HealingSpells][..],
            Role::Priest => &[Skill::ClericalSpells],
            Role::Wizard => &[Skill::AttackSpells, Skill::EnchantmentSpells],
            Role::Knight => &[Skill::Riding],
            _ => &[],
        });
        trained.extend(
            (role.skill_limit(Skill::BareHands) > SkillLevel::Expert).then_some(Skill::BareHands),
        );
        self.hero.skills.progress = Table::from_fn(|skill| {
            let max = role.skill_limit(skill);
            let level = if trained.contains(&skill) {
                SkillLevel::Basic
            } else {
                max.min(SkillLevel::Unskilled)
            };
            SkillProgress {
                level,
                max: max.max(level),
                practice: level.lower().practice_to_leave(),
            }
        });
        self.unrestrict_skill(self.school_of(role.data().casting.special));
        if !self.options.pauper {
            self.recognize_spellbooks();
        }
    }

    #[doc(alias = "unrestrict_weapon_skill")]
    pub(crate) fn unrestrict_skill(&mut self, skill: Skill) {
        if self.skill_level(skill) == SkillLevel::Restricted {
            self.hero.skills.progress[skill] =
                SkillProgress { level: SkillLevel::Unskilled, max: SkillLevel::Basic, practice: 0 };
        }
    }

    pub(crate) fn use_skill(&mut self, skill: Skill, practice: i32) {
        if skill == Skill::None || self.skill_level(skill) == SkillLevel::Restricted {
            return;
        }
        let could = self.can_advance(skill);
        self.hero.skills.progress[skill].practice += practice;
        if !could && self.can_advance(skill) {
            self.grow_confident(match skill {
                _ if skill.is_weapon_skill() => "weapon ",
                _ if skill.is_spell_school() => "spell casting ",
                _ => "fighting ",
            });
        }
    }

    #[doc(alias = "give_may_advance_msg")]
    fn grow_confident(&mut self, sort: &str) {
        self.feel(&format!("more confident in your {sort}skills."));
        self.give_tip(Tips::ENHANCE);
    }

    #[doc(alias = "add_weapon_skill")]
    pub(crate) fn gain_skill_slots(&mut self, count: i32) {
        let before = self.count_prospects(Prospect::Ready, false);
        self.hero.skills.free_slots += count;
        if self.count_prospects(Prospect::Ready, false) > before {
            self.grow_confident("");
        }
    }

    #[doc(alias = "lose_weapon_skill")]
    pub(crate) fn lose_skill_slots(&mut self, count: i32) {
        for _ in 0..count {
            if self.hero.skills.free_slots == 0 {
                let Some(skill) = self.hero.skills.enhanced.pop() else { return };
                self.undo_enhancement(skill);
            }
            self.hero.skills.free_slots -= 1;
        }
    }

    fn undo_enhancement(&mut self, skill: Skill) {
        self.hero.skills.progress[skill].level = self.skill_level(skill).lower();
        self.hero.skills.free_slots += self.slots_required(skill);
    }

    #[doc(alias = "drain_weapon_skill")]
    pub(crate) fn drain_skills(&mut self, count: i32) {
        let mut drained = Vec::new();
        for _ in 0..count.min(self.hero.skills.enhanced.len() as i32) {
            let index = self.rn2(self.hero.skills.enhanced.len() as i32);
            let skill = self.hero.skills.enhanced.remove(index as usize);
            drained.push(skill);
            self.undo_enhancement(skill);
            let SkillProgress { level, practice, .. } = self.hero.skills.progress[skill];
            let (floor, ceiling) = (level.lower().practice_to_leave(), level.practice_to_leave());
            if practice >= ceiling {
                self.hero.skills.progress[skill].practice = self.rn1(ceiling - floor, floor);
            }
        }
        for &skill in Skill::ALL.iter().filter(|skill| drained.contains(skill)) {
            let part = if self.skill_level(skill) >= SkillLevel::Basic { "some of " } else { "" };
            say!(self, "You forget {part}your training in {}.", self.skill_name(skill));
        }
    }

    #[doc(alias = "enhance_weapon_skill")]
    pub(crate) fn enhance_skills(&mut self) {
        self.command.tips_given |= Tips::ENHANCE;
        let free = self.debug_mode() && self.ask_yes_no("Advance skills without practice?");
        loop {
            let menu = self.skills_menu(free);
            if menu.entry_count() == 0 {
                return self.show_menu(menu);
            }
            let Some(skill) = self.pick_one(menu) else { return };
            self.advance_skill(skill);
            if self.count_prospects(Prospect::Ready, free) == 0 {
                return;
            } else if !free {
                return self.feel("you could be more dangerous!");
            }
        }
    }

    #[doc(alias = "skill_advance")]
    fn advance_skill(&mut self, skill: Skill) {
        self.hero.skills.free_slots -= self.slots_required(skill);
        self.hero.skills.enhanced.push(skill);
        let progress = &mut self.hero.skills.progress[skill];
        progress.level = SkillLevel::ALL[progress.level.index() + 1];
        let degree = if progress.level >= progress.max { "most" } else { "more" };
        say!(self, "You are now {degree} skilled in {}.", self.skill_name(skill));
        if skill.is_spell_school() {
            self.recognize_spellbooks();
        }
    }
}
