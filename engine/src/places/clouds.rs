//! Clouds of vapour and poison gas.

use crate::prelude::*;

impl Cloud {
    pub(crate) fn bounds(&self) -> Area {
        self.squares
            .iter()
            .fold(Area::square(self.squares[0]), |bounds, &pos| bounds.including(pos))
    }

    fn by_column(&self) -> Vec<Pos> {
        let mut squares = self.squares.clone();
        squares.sort_unstable();
        squares
    }
}

impl State {
    /// Notes which clouds the hero is in, or will be in once on `pos`. Nothing ever bars the way.
    #[doc(alias = "in_out_region", alias = "update_player_regions")]
    pub(crate) fn note_clouds_around_hero(&mut self, pos: Pos) {
        if !self.level.clouds.is_empty() {
            self.level
                .clouds
                .iter_mut()
                .for_each(|cloud| cloud.hero_inside = cloud.squares.contains(&pos));
        }
    }

    /// Notes which clouds a monster is in, or will be in once on `pos`.
    #[doc(alias = "m_in_out_region", alias = "update_monster_region")]
    pub(crate) fn note_clouds_around(&mut self, monster: MonsterId, pos: Pos) {
        for index in 0..self.level.clouds.len() {
            let cloud = &self.level.clouds[index];
            match (
                cloud.monsters.iter().position(|&inside| inside == monster),
                cloud.squares.contains(&pos),
            ) {
                (None, true) => self.level.clouds[index].monsters.push(monster),
                (Some(place), false) => _ = self.level.clouds[index].monsters.swap_remove(place),
                _ => {}
            }
        }
    }

    #[doc(alias = "is_hero_inside_gas_cloud")]
    fn hero_is_in_cloud(&self) -> bool {
        self.level.clouds.iter().any(|cloud| cloud.hero_inside)
    }

    /// Whether the hero is in a cloud and vulnerable to gas, even if that cloud is harmless.
    #[doc(alias = "region_danger")]
    pub(crate) fn is_endangered_by_cloud(&self) -> bool {
        self.hero_is_in_cloud()
            && !self.hero.form.is_nonliving()
            && !self.breathless()
            && !self.poison_resistant()
    }

    #[doc(alias = "valid_cloud_pos")]
    pub(crate) fn can_hold_cloud(&self, pos: Pos) -> bool {
        self.terrain(pos).is_accessible() || self.is_pool_or_lava(pos)
    }

    /// Clouds go on thinning while the hero is away.
    #[doc(alias = "rest_regions")]
    pub(crate) fn age_clouds(&mut self, turns: i32) {
        for index in (0..self.level.clouds.len()).rev() {
            let left = &mut self.level.clouds[index].turns_left;
            *left = left.map(|left| left - turns);
            if left.is_some_and(|left| left <= 0) {
                self.level.clouds.swap_remove(index);
            }
        }
    }
}

impl Game<'_> {
    /// A cloud of up to `size` squares. One that is hemmed in lasts longer.
    #[doc(alias = "create_gas_cloud")]
    pub(crate) fn make_gas_cloud(&mut self, centre: Pos, size: i32, damage: i32) -> &mut Cloud {
        let is_own_harmless_puff = !self.turn.monsters_moving
            && self.hero_at(centre)
            && size == 1
            && (damage == 0 || self.is_immune_to_gas(Actor::Hero));
        let squares = self.spread_cloud(centre, size as usize);
        let turns = self.rn1(3, 4) * size / squares.len() as i32;
        self.add_cloud(squares, Some(turns), damage, is_own_harmless_puff)
    }

    #[doc(alias = "create_gas_cloud_selection")]
    pub(crate) fn make_lasting_cloud(&mut self, squares: Vec<Pos>) {
        self.add_cloud(squares, None, 0, false);
    }

    fn spread_cloud(&mut self, centre: Pos, size: usize) -> Vec<Pos> {
        let mut squares = vec![centre];
        let mut next = 0;
        while next < squares.len() && squares.len() < size {
            let mut ways = [Direction::NORTH, Direction::SOUTH, Direction::WEST, Direction::EAST];
            self.shuffle(&mut ways);
            // The original's shuffle also draws for the one way that is left.
            self.rn2(1);
            let open: Vec<Pos> = ways
                .iter()
                .map(|&way| squares[next] + way)
                .filter(|&pos| self.can_hold_cloud(pos))
                .collect();
            for (count, pos) in (1..).zip(open) {
                // Sometimes skipping the fourth side keeps a cloud from being a neat diamond.
                if squares.len() < size
                    && !(count == 4 && self.one_in(2))
                    && !squares.contains(&pos)
                {
                    squares.push(pos);
                }
            }
            next += 1;
        }
        squares
    }

    #[doc(alias = "add_region", alias = "make_gas_cloud")]
    fn add_cloud(
        &mut self,
        squares: Vec<Pos>,
        turns_left: Option<i32>,
        damage: i32,
        unremarkable: bool,
    ) -> &mut Cloud {
        let was_in_cloud = self.hero_is_in_cloud();
        let (hero_inside, in_play) = (squares.contains(&self.hero.pos), !self.dungeon.making_level);
        let heros_fault = in_play && !self.turn.monsters_moving;
        let mut cloud =
            Cloud { squares, turns_left, damage, hero_inside, heros_fault, monsters: Vec::new() };
        for monster in cloud.by_column().into_iter().filter_map(|pos| self.monster_at(pos)) {
            if !cloud.monsters.contains(&monster) {
                cloud.monsters.push(monster);
            }
        }
        let index = self.level.clouds.len();
        self.level.clouds.push(cloud.clone());
        for pos in cloud.bounds().by_column() {
            if cloud.squares.contains(&pos) {
                self.block_light(pos);
            }
            if self.can_see(pos) {
                self.redraw(pos);
            }
        }
        if in_play && hero_inside && !was_in_cloud && !unremarkable {
            say!(
                self,
                "You are enveloped in a cloud of {}!",
                if damage > 0 { "noxious gas" } else { "steam" }
            );
            self.terminal.last_message = Some(Topic::EnvelopedInGas);
        }
        &mut self.level.clouds[index]
    }

    #[doc(alias = "remove_region")]
    fn remove_cloud(&mut self, index: usize) {
        let squares = self.level.clouds.swap_remove(index).by_column();
        let underwater = std::mem::take(&mut self.hero.underwater);
        for &pos in &squares {
            if !self.blocks_light(pos) {
                self.unblock_light(pos);
            }
        }
        self.hero.underwater = underwater;
        for pos in squares {
            if !self.blind() && self.can_see(pos) {
                self.redraw(pos);
            }
        }
    }

    /// One turn in the life of every cloud.
    #[doc(alias = "run_regions")]
    pub(crate) fn run_clouds(&mut self) {
        let (mut lifted_from_hero, mut seen_lifting) = (false, 0);
        for index in (0..self.level.clouds.len()).rev() {
            let cloud = &self.level.clouds[index];
            if cloud.turns_left != Some(0) {
                continue;
            } else if cloud.damage >= 5 {
                let cloud = &mut self.level.clouds[index];
                (cloud.damage, cloud.turns_left) = (cloud.damage / 2, Some(2));
                continue;
            }
            if !self.blind() && !self.hero.swallowed {
                lifted_from_hero |= cloud.squares.contains(&self.hero.pos);
                seen_lifting += cloud
                    .squares
                    .iter()
                    .filter(|&&pos| !self.hero_at(pos) && self.can_see(pos))
                    .count();
            }
            self.remove_cloud(index);
        }
        let mut index = 0;
        while index < self.level.clouds.len() {
            self.run_cloud(index);
            index += 1;
        }
        if lifted_from_hero {
            self.say("The gas cloud around you dissipates.");
        }
        match seen_lifting {
            _ if lifted_from_hero && self.hero.xray_range.is_none() => {}
            0 => {}
            1 => self.see("a gas cloud dissipate."),
            _ => self.see("some gas clouds dissipate."),
        }
    }

    fn run_cloud(&mut self, index: usize) {
        let cloud = &mut self.level.clouds[index];
        cloud.turns_left = cloud.turns_left.map(|left| (left - 1).max(0));
        if cloud.hero_inside {
            self.steep_in_cloud(index, Actor::Hero);
        }
        let mut place = 0;
        while let Some(&monster) = self.level.clouds[index].monsters.get(place) {
            let is_here = |game: &Self| game.living_monsters().any(|living| living == monster);
            if is_here(self) {
                self.steep_in_cloud(index, monster.into());
            }
            if is_here(self) {
                place += 1;
            } else {
                self.level.clouds[index].monsters.swap_remove(place);
            }
        }
    }

    #[doc(alias = "inside_gas_cloud")]
    fn steep_in_cloud(&mut self, index: usize, victim: Actor) {
        // Fog keeps up the cloud that it is in. A lasting cloud thereby starts to run down.
        if self.species_of(victim) == Species::FogCloud
            && let left @ ..20 = self.level.clouds[index].turns_left.unwrap_or(-1)
        {
            self.level.clouds[index].turns_left = Some(left + 5);
        }
        let Cloud { damage, heros_fault, .. } = self.level.clouds[index];
        match victim {
            _ if damage < 1 || self.is_immune_to_gas(victim) => {}
            Actor::Hero => self.hero_breathes_gas(damage),
            Actor::Monster(monster) => self.monster_breathes_gas(monster, damage, heros_fault),
        }
    }

    fn hero_breathes_gas(&mut self, strength: i32) {
        if !self.blind() {
            say!(self, "Your {} sting.", plural(self.body_part(BodyPart::Eye)));
            self.set_blindness(1, Feedback::Quiet);
        }
        if self.poison_resistant() {
            self.say("You cough!");
            self.wake_near(self.hero.pos, 2);
            return self.show_resistance(Witnessed::POISON, true);
        }
        say!(self, "Something is burning your {}!", plural(self.body_part(BodyPart::Lung)));
        self.say("You cough and spit blood!");
        self.wake_near(self.hero.pos, 2);
        let damage = self.rnd(strength) + 5;
        let damage = self.soften(damage);
        self.lose_hp(
            if self.half_gas_damage() { (damage + 1) / 2 } else { damage },
            Killer::an("gas cloud"),
        );
        self.show_resistance(Witnessed::POISON, false);
    }

    fn monster_breathes_gas(&mut self, monster: MonsterId, strength: i32, heros_fault: bool) {
        let Monster { pos, species, .. } = self[monster];
        if !species.is_silent() {
            if self.can_see(pos) || self.hero_distance(pos) < 8 {
                say!(self, "{} coughs!", self.name_cap(monster));
            }
            self.wake_near(pos, 2);
        }
        if heros_fault {
            self.anger(monster, true);
        }
        if species.has_eyes() && !self[monster].blind {
            (self[monster].blind, self[monster].blind_turns) = (true, 1);
        }
        if self.resists_poison(monster) {
            return;
        }
        let damage = self.rnd(strength) + 5;
        self[monster].hp -= damage;
        if self[monster].is_dead() && heros_fault {
            self.hero_kills(monster);
        } else if self[monster].is_dead() {
            self.monster_killed(monster, Some("gas cloud"), DamageKind::Poison);
        }
    }

    /// A god's answer to a prayer from inside a cloud.
    #[doc(alias = "region_safety")]
    pub(crate) fn rescue_from_cloud(&mut self) {
        let around: Vec<usize> = (0..self.level.clouds.len())
            .filter(|&index| self.level.clouds[index].hero_inside)
            .collect();
        match around[..] {
            [] => self.say("The gas cloud has dissipated."),
            [only] if self.level.clouds[only].turns_left.is_some() => {
                self.remove_cloud(only);
                self.say("The gas cloud enveloping you dissipates.");
            }
            _ => {
                self.teleport_hero_safely(Transfer::empty());
                if self.is_endangered_by_cloud() {
                    let turns = self.d(4, 4) + 4;
                    self[Property::MagicalBreathing].set_timeout(turns);
                    self.feel("able to breathe.");
                }
            }
        }
        if self[Property::Blinded].timeout == 1 {
            self.set_blindness(0, Feedback::Spoken);
        }
    }

    /// Lava gives off poison gas.
    pub(crate) fn fumaroles(&mut self) {
        let fury = i32::from(self.on_level(Landmark::Fire))
            + i32::from(self.level.flags.climate == Climate::Hot);
        let mut nearest = None;
        for _ in 0..self.rn2(3) + fury {
            let pos = self.random_in(Area::new(3, 3, Pos::COLUMNS - 2, Pos::ROWS - 2));
            if self[pos].terrain == Terrain::Lava {
                let (size, damage) = (self.rn1(10, 5 + 5 * fury), self.rn1(10, 5));
                self.make_gas_cloud(pos, size, damage).heros_fault = false;
                nearest = Some(self.hero_distance(pos).min(nearest.unwrap_or(i32::MAX)));
            }
        }
        if let Some(distance) = nearest.filter(|_| !self.deaf()) {
            self.say_once(if distance < 15 {
                "You hear a loud whoosh!"
            } else {
                "You hear a whoosh!"
            });
        }
    }
}
