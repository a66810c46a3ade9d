//! Debug mode's views of the map and of the monsters.

use crate::prelude::*;
const TERRAIN_NAMES: &str = "stone,vertical wall,horizontal wall,top-left corner wall,\
    top-right corner wall,bottom-left corner wall,bottom-right corner wall,cross wall,\
    tee-up wall,tee-down wall,tee-left wall,tee-right wall,drawbridge wall,tree,secret door,\
    secret corridor,pool,moat,water,drawbridge up,lava pool,lava wall,iron bars,door,corridor,\
    room,stairs,ladder,fountain,throne,sink,grave,altar,ice,drawbridge down,air,cloud,\
    unreachable/undiggable";

/// One for each terrain, then one for rock that cannot be dug.
const TERRAIN_CODES: &[u8] = b"0123456789abcdefghijklmnopqrstuvwxyzA*";

fn digit(value: u8) -> char {
    char::from(b'0' + value)
}

fn add_map(page: &mut Page, mark: impl Fn(Pos) -> char) {
    for y in 0..Pos::ROWS {
        page.line((1..Pos::COLUMNS).map(|x| mark(Pos::new(x, y))).collect::<String>().trim_end());
    }
}

impl State {
    fn level_summary(&self) -> String {
        let (here, flags) = (self.here(), &self.level.flags);
        let mut words = vec![format!("D:{},L:{}", here.branch.index(), here.number)];
        words.extend(
            self.landmark_at(here).map(|landmark| format!("\"{}\"", self.landmark_name(landmark))),
        );
        if self.on_level(Landmark::Minetown) {
            words.push("town".to_owned());
        }
        if self.on_level(Landmark::Rogue) {
            words.push("roguelike".to_owned());
        }
        words.extend(
            [flags.fountains, flags.sinks]
                .into_iter()
                .filter(|&count| count != 0)
                .map(|count| format!("{{:{count}")),
        );
        let branch = [
            "dungeon", "gehennom", "mines", "quest", "sokoban", "ludios", "vlad", "endgame",
            "Tutorial",
        ][here.branch.index()];
        let traits = [
            (flags.has_vault, "vault"),
            (flags.has_shop, "shop"),
            (flags.has_temple, "temple"),
            (flags.has_court, "throne"),
            (flags.has_zoo, "zoo"),
            (flags.has_morgue, "morgue"),
            (flags.has_barracks, "barracks"),
            (flags.has_beehive, "hive"),
            (flags.has_swamp, "swamp"),
            (flags.no_teleport, "noTport"),
            (flags.hard_floor, "noDig"),
            (flags.no_magic_mapping, "noMMap"),
            (!flags.hero_memory, "noMem"),
            (flags.short_sighted, "shortsight"),
            (flags.graveyard, "graveyard"),
            (flags.is_maze, "maze"),
            (flags.is_cavernous, "cave"),
            (flags.arboreal, "tree"),
            (flags.sokoban_rules, "sokoban-rules"),
            (self.on_invocation_level(), "invoke"),
            (self.on_wizard_tower_level(), "tower"),
            (true, branch),
        ];
        words.extend(traits.into_iter().filter(|it| it.0).map(|it| it.1.to_owned()));
        format!("{:.79}", words.join(" "))
    }
}

impl Game<'_> {
    #[doc(alias = "wiz_map_levltyp")]
    pub(crate) fn show_terrain_codes(&mut self) {
        let mut page = Page::full_screen();
        page.line("");
        add_map(&mut page, |pos| match self.terrain(pos) {
            Terrain::Stone if !self.may_dig(pos) => '*',
            terrain => char::from(TERRAIN_CODES[terrain as usize]),
        });
        page.line(self.level_summary());
        self.show_page(page);
    }

    #[doc(alias = "wiz_levltyp_legend")]
    pub(crate) fn show_terrain_legend(&mut self) {
        let entries: Vec<_> = TERRAIN_NAMES
            .split(',')
            .zip(TERRAIN_CODES)
            .map(|(name, &code)| format!(" {} - {name:28}", char::from(code)))
            .collect();
        let (left, right) = entries.split_at(entries.len() / 2);
        let mut page = Page::full_screen();
        page.line("#terrain encodings:").line("");
        for (left, right) in left.iter().zip(right) {
            page.line(format!("{left}{right}"));
        }
        self.show_page(page);
    }

    #[doc(alias = "wiz_show_vision")]
    pub(super) fn show_vision_flags(&mut self) {
        let mut page = Page::full_screen();
        page.line("Flags: 0x1 could see, 0x2 in sight, 0x4 temp lit").line("");
        add_map(&mut page, |pos| {
            match u8::from(self.could_see(pos))
                + 2 * u8::from(self.can_see(pos))
                + 4 * u8::from(self.is_lamp_lit(pos))
            {
                _ if self.hero_at(pos) => '@',
                0 => ' ',
                flags => digit(flags),
            }
        });
        self.show_page(page);
    }

    #[doc(alias = "wiz_show_wmodes")]
    pub(super) fn show_wall_modes(&mut self) {
        let mut page = Page::full_screen();
        page.line("");
        add_map(&mut page, |pos| match self.terrain(pos) {
            _ if self.hero_at(pos) => '@',
            terrain if terrain.is_wall() || terrain == Terrain::SecretDoor => {
                digit(self.level.cells[pos].wall_mode())
            }
            Terrain::Corridor => '#',
            terrain if terrain.is_room() || terrain.is_door() => '.',
            _ => 'x',
        });
        self.show_page(page);
    }

    #[doc(alias = "wiz_show_seenv")]
    pub(super) fn show_seen_sides(&mut self) {
        let left = (self.hero.pos.x - Pos::COLUMNS / 4).max(1);
        let right = (left + Pos::COLUMNS / 2).min(Pos::COLUMNS);
        let mut page = Page::full_screen();
        for y in 0..Pos::ROWS {
            let row: String = (left.max(right - 39)..right)
                .map(|x| Pos::new(x, y))
                .map(|pos| match self.level.memory[pos].seen_from {
                    _ if self.hero_at(pos) => "@@".to_owned(),
                    0 => "  ".to_owned(),
                    sides => format!("{sides:02x}"),
                })
                .collect();
            page.line(row.trim_end());
        }
        self.show_page(page);
    }

    #[doc(alias = "wiz_light_sources")]
    pub(super) fn show_light_sources(&mut self) {
        if self.any_light() {
            unported!("#lightsources' list, which shows C's addresses")
        }
        let mut page = Page::corner();
        page.line(format!(
            "Mobile light sources: hero @ ({:2},{:2})",
            self.hero.pos.x, self.hero.pos.y
        ))
        .line("")
        .line("<none>");
        self.show_page(page);
    }

    #[doc(alias = "doborn")]
    pub(super) fn show_birth_counts(&mut self) {
        let mut page = Page::full_screen();
        page.line("died born");
        for &species in Species::ALL {
            let vitals = self.vitals(species);
            let fate = match (vitals.genocided, vitals.extinct) {
                (true, true) => 'X',
                (true, false) => 'G',
                (false, true) => 'E',
                _ => ' ',
            };
            if vitals.born != 0 || vitals.died != 0 || fate != ' ' {
                page.line(format!(
                    "{:4} {:4} {fate} {:30}",
                    vitals.died,
                    vitals.born,
                    species.name_for(Sex::Neutral)
                ));
            }
        }
        page.line("");
        self.show_page(page);
    }

    #[doc(alias = "list_migrating_mons")]
    #[doc(alias = "wiz_migrate_mons")]
    pub(super) fn send_migrants(&mut self) {
        let next = if self.on_level(Landmark::Castle) {
            Some(self.landmark(Landmark::Valley))
        } else {
            (!self.on_bottom_level()).then(|| self.level_at_depth(self.depth() + 1))
        };
        self.list_migrants(next);
        let Some(next) = next else { return self.say("Can't get there from here.") };
        let answer = self.ask_line("How many random monsters to migrate to next level? [0]");
        // A negative number sends monsters that are here already.
        let count = answer.map_or(0, |answer| leading_number(&answer));
        for _ in 0..count.abs().min((Pos::COLUMNS - 1) * Pos::ROWS) {
            let migrant = if count < 0 {
                self.all_monsters().iter().next().copied()
            } else {
                let species = self.random_species();
                self.make_monster(species, None, Making::SILENT)
            };
            if let Some(migrant) = migrant {
                self.migrate_monster(migrant, next, Arrival::Random, None);
            }
        }
    }

    #[doc(alias = "list_migrating_mons")]
    fn list_migrants(&mut self, next: Option<LevelId>) {
        let group_of = |to: LevelId| {
            if to == self.here() {
                'c'
            } else if Some(to) == next {
                'n'
            } else {
                'o'
            }
        };
        let mut migrants: Vec<_> = self
            .monsters
            .migrating
            .iter()
            .filter_map(|&it| self[it].journey.clone().map(|trip| (group_of(trip.to), it, trip)))
            .collect();
        if migrants.is_empty() {
            return self.say("No monsters currently migrating.");
        }
        let count = |group: char| migrants.iter().filter(|it| it.0 == group).count() as i32;
        say!(
            self,
            "{} mon{} pending for current level, {} for next level, {} for others.",
            count('c'),
            plural_s(count('c')),
            count('n'),
            count('o')
        );
        let (offered, empty): (String, String) = "cno".chars().partition(|&group| count(group) > 0);
        let choice = self.ask("List which?", &format!("{offered}a q\x1b{empty}"), 'q');
        migrants.retain(|it| choice == 'a' || it.0 == choice);
        if migrants.is_empty() {
            if choice != 'q' {
                self.say("None.");
            }
            return;
        }
        migrants.sort_by_key(|(_, monster, trip)| {
            (trip.to.branch, trip.to.number, self[*monster].ident)
        });
        let goal = match choice {
            'c' => "current level",
            'n' => "next level",
            _ => "'other' levels",
        };
        let mut page = Page::full_screen();
        page.line(if choice == 'a' {
            "All migrating monsters:".to_owned()
        } else {
            format!("Monster{} migrating to {goal}:", plural_s(migrants.len() as i32))
        })
        .line("");
        for (_, monster, trip) in migrants {
            let it = &self[monster];
            let mut line = format!(
                "  {}{}",
                if it.is_tame() {
                    "tame "
                } else if it.peaceful {
                    "peaceful "
                } else {
                    ""
                },
                it.species_name()
            );
            if let Some(base) = it.shapeshifter {
                line += &format!("{{{}}}", base.name_for(it.sex()));
            }
            if let Some(name) = &it.name {
                line += &format!(" named {name}");
            }
            if matches!(choice, 'o' | 'a') {
                line += &format!(" to {}:{}", trip.to.branch.index(), trip.to.number);
            }
            if trip.arrival == Arrival::AtOldSpot {
                line += &format!(" at <{},{}>", trip.spot.x, trip.spot.y);
            }
            page.line(line);
        }
        self.show_page(page);
    }
}
