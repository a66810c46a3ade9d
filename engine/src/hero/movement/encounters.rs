//! Stepping towards a monster, or striking at a square that holds none.

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "domove_bump_mon")]
    pub(super) fn bumps_into(&mut self, monster: MonsterId, marked: bool) -> bool {
        if !self.command.no_pickup || self.command.travelling || !(marked || self.can_spot(monster))
        {
            return false;
        }
        if self[monster].disguise.is_some()
            && !self.protected_from_shape_changers()
            && !self.senses(monster)
        {
            self.stumble_onto_mimic(monster);
        } else if self[monster].peaceful && !self.hallucinating() {
            say!(self, "Pardon me, {}.", self.exact_name(monster));
        } else {
            say!(self, "You move right into {}.", self.name(monster));
        }
        true
    }

    pub(super) fn would_attack(&self, monster: MonsterId) -> bool {
        let species = self[monster].species;
        self.command.force_fight
            || !self[monster].hidden
            || self.senses(monster)
            || (species.hides_under() || species.class == MonsterClass::Eel)
                && !self.is_safe_to_displace(monster)
    }

    #[doc(alias = "domove_attackmon_at")]
    pub(super) fn is_displaced_by(&mut self, monster: MonsterId, target: Pos) -> bool {
        if self[monster].species != Species::DisplacerBeast || !self.one_in(2) {
            return false;
        }
        let (beast, here) = (&self[monster], self.hero.pos);
        let cramped = self.hero.direction.is_diagonal() && self.hero_moves_straight_only()
            || self.is_tight_for(beast.species, here, target)
            || self.is_tight_for(self.hero.form, here, target);
        beast.target == here
            && !(beast.is_helpless() || beast.eating_turns != 0 || beast.trapped)
            && !(self.hero_trapped()
                || self.hero.stuck_to.is_some()
                || self.hero.steed.is_some()
                || cramped)
            && self.suits(here, monster, Siting::ALLOW_HERO)
    }

    pub(super) fn be_displaced_by(&mut self, monster: MonsterId, marked: bool) {
        let noticed = marked || self.can_spot(monster);
        let (here, origin) = (self.hero.pos, self.hero.previous_pos);
        self.shift_monster(monster, origin);
        self.redraw(here);
        self.redraw(origin);
        self[monster].target = here;
        let name =
            if noticed { capitalize(self.your_monster(monster)) } else { "Something".to_owned() };
        say!(self, "{name} swaps places with you...");
        if !self.can_spot(monster) {
            self.map_invisible(origin);
        }
        self.turn.monsters_moving = true;
        if !self.monster_meets_liquid(monster) {
            self.monster_meets_trap(monster);
        }
        self.turn.monsters_moving = false;
    }

    #[doc(alias = "domove_swap_with_pet")]
    pub(super) fn swap_places_with(&mut self, pet: MonsterId, target: Pos) -> bool {
        let origin = self.hero.previous_pos;
        self.hero.pos = origin;
        self[pet].hidden = false;
        if self[pet].disguise.is_some() {
            self.reveal_mimic(pet);
        }
        self.hero.pos = self[pet].pos;
        let trap = self.trap_at(self[pet].pos).filter(|_| self[pet].trapped);
        self[pet].trapped = trap.is_some();
        let species = self[pet].species;
        let objection = if trap.is_some_and(|trap| trap.kind.is_pit() && self.boulder_at(trap.pos))
        {
            return false;
        } else if origin.is_diagonal_to(target) && species == Species::GridBug {
            "can't move diagonally"
        } else if self.boulder_at(target) && (!species.is_tiny() || self.load_of(pet) > 600) {
            "won't fit into the same spot that you're at"
        } else if self.is_tight_for(species, origin, target)
            && (species.is_big() || self.load_of(pet) > 600)
        {
            "won't fit through"
        } else if let Some(trap) = trap {
            let name = self.trap_name(trap.kind);
            if !trap.seen {
                self.feel_trap(trap.pos);
            }
            let which = if trap.seen { format!("that {name}") } else { an(name) };
            say!(
                self,
                "You stop.  {} can't move out of {which}.",
                capitalize(self.your_monster(pet))
            );
            self.give_tip(Tips::UNTRAP_MONSTER);
            return false;
        } else if !self.suits_monster(origin, pet)
            || self.trap_at(origin).is_some()
            || self.stands_firm(pet)
        {
            "doesn't want to swap places"
        } else {
            self.change_places_with(pet, target);
            return true;
        };
        say!(self, "You stop.  {} {objection}.", capitalize(self.your_monster(pet)));
        false
    }

    fn change_places_with(&mut self, pet: MonsterId, target: Pos) {
        let origin = self.hero.previous_pos;
        self.remove_monster(target);
        self.place_monster(pet, origin);
        self.redraw(target);
        self.redraw(origin);
        let (tame, named) = (self[pet].is_tame(), self[pet].name.is_some());
        let article = match tame {
            true => Article::Your,
            false if named || self[pet].species.has_proper_name() => Article::None,
            false => Article::The,
        };
        let naming = if named { Naming::NO_SADDLE } else { Naming::empty() };
        let name = self.describe_monster(pet, article, (!tame).then_some("peaceful"), naming);
        say!(self, "You swap places with {name}.");
        // A pet is never made to swap onto a trap, so only liquid can harm it.
        if self.monster_meets_liquid(pet) {
            self.hero.conduct.kills += 1;
            if self.hero.conduct.kills == 1 {
                self.chronicle(Deed::CONDUCT, "killed for the first time");
            }
            self.gain_experience(self.experience_for(pet, self.vitals(self[pet].species).died), 0);
            self.check_new_level();
            if !self.one_in(4) {
                self.feel("guilty about losing your pet like this.");
                self.hero.god_anger += 1;
                self.adjust_alignment(-15);
            }
        }
    }

    #[doc(alias = "domove_fight_ironbars")]
    pub(super) fn hits_bars(&mut self, pos: Pos) -> bool {
        let at_bars = self.command.force_fight && self[pos].terrain == Terrain::IronBars;
        let Some(weapon) = self.objects.worn.weapon.filter(|_| at_bars) else { return false };
        self.swing_at_bars(weapon, pos);
        true
    }

    #[doc(alias = "domove_fight_web")]
    pub(super) fn cuts_at_web(&mut self, pos: Pos) -> bool {
        if !self.command.force_fight
            || !self.seen_trap_at(pos).is_some_and(|trap| trap.kind == TrapKind::Web)
        {
            return false;
        }
        let (skill, weapon) = (self.wielded_skill(), self.objects.worn.weapon);
        let second = self.objects.worn.alternate.filter(|_| self.hero.two_weapons);
        let training = self.skill_level(skill).max(SkillLevel::Unskilled) as i32 - 2;
        let roll = self.rn2(if weapon.is_some() { 20 } else { 45 - 5 * training });
        let sting = self.wields(Artifact::Sting);
        match weapon {
            Some(weapon) if sting || self[weapon].attacks_with(DamageKind::Fire) => {
                say!(
                    self,
                    "{} {} through the web!",
                    self.artifact_name(weapon),
                    if sting { "cuts" } else { "burns" }
                );
            }
            Some(weapon)
                if ![Some(weapon), second]
                    .into_iter()
                    .flatten()
                    .any(|it| self[it].kind.is_blade()) =>
            {
                say!(self, "You can't cut a web with {}!", self.blunt_weapons(weapon, second));
                return true;
            }
            _ if roll
                > self.plain_strength() - 2
                    + weapon.map_or(0, |it| self[it].enchantment + training) =>
            {
                let verb = if weapon.is_some() { "hack" } else { "thrash" };
                say!(self, "You {verb} ineffectually at some of the strands.");
                return true;
            }
            _ => {
                say!(
                    self,
                    "You {} through the web.",
                    if weapon.is_some() { "cut" } else { "punch" }
                );
                self.use_skill(skill, 1);
            }
        }
        self.delete_trap(pos);
        self.redraw(pos);
        true
    }

    fn blunt_weapons(&self, first: ObjectId, second: Option<ObjectId>) -> String {
        let noun = self.weapon_noun(first);
        let other = second.filter(|&it| self.weapon_noun(it) != noun);
        let counted = |noun: &str, several: bool| if several { plural(noun) } else { an(noun) };
        let first = match noun.as_str() {
            "armor" | "food" | "venom" => noun.clone(),
            _ => counted(&noun, self[first].quantity > 1 || second != other),
        };
        match other {
            Some(other) => format!(
                "{first} or {}",
                counted(&self.weapon_noun(other), self[other].quantity > 1)
            ),
            None => first,
        }
    }

    #[doc(alias = "domove_fight_empty")]
    pub(super) fn fights_empty_square(&mut self, pos: Pos) -> bool {
        let glyph = self.glyph_at(pos);
        let phantom =
            glyph == Glyph::Invisible && self.monster_at(pos).is_none() && !self.command.no_pickup;
        if !self.command.force_fight && !phantom {
            return false;
        }
        let mut solid = !pos.on_map() || !self.accessible(pos) || self[pos].terrain.is_furniture();
        let mut victim = "an unknown obstacle".to_owned();
        if pos.on_map() {
            let statue =
                matches!(glyph, Glyph::Statue { .. }) || self.hallucinating() && glyph.is_monster();
            let kind = if statue { ObjectKind::Statue } else { ObjectKind::Boulder };
            let stone = self.kind_at(kind, pos).filter(|_| !self.underwater());
            let may_dig = self.command.force_fight
                && !self.underwater()
                && glyph != Glyph::Invisible
                && !glyph.is_monster();
            let digs = |it: &ObjectId| self[*it].kind.is_pick() || self[*it].kind.is_axe();
            if let Some(tool) = self
                .objects
                .worn
                .weapon
                .filter(digs)
                .filter(|&it| may_dig && self.can_dig_at(it, pos))
            {
                self.dig_ahead(tool);
                return true;
            }
            self.unmap_object(pos);
            if let Some(stone) = stone {
                self.map_object(stone, Note::Show);
            }
            self.redraw(pos);
            victim = stone
                .map(|it| self.a_simple_name(it))
                .or(self.name_empty_square(pos, solid))
                .unwrap_or(victim);
            solid |= stone.is_some();
        }
        let blast = self.hero.form.attack_of(AttackKind::Explode);
        let verb = match (blast.is_some(), solid) {
            (true, true) => "futilely explode at",
            (true, false) => "explode at",
            (false, true) => "harmlessly attack",
            (false, false) => "attack",
        };
        say!(self, "You {verb} {victim}.");
        self.interrupt();
        if let Some(blast) = blast {
            self.wake_near(self.hero.pos, 7 * 7);
            self.explode_at(None, blast);
            self.hero.form_hp = -1;
            self.rehumanize();
        }
        true
    }

    fn name_empty_square(&self, pos: Pos, solid: bool) -> Option<String> {
        let terrain = self[pos].terrain;
        if self.underwater() && !self.is_pool(pos) {
            let bubble = self.on_level(Landmark::Water) && terrain == Terrain::Air;
            Some(if bubble { "an air bubble" } else { "nothing" }.to_owned())
        } else if solid {
            let known = self.level.memory[pos].seen_from != 0
                || terrain.is_obstructed() && terrain != Terrain::Tree;
            self.terrain_glyph(pos).symbol().filter(|_| known).map(|symbol| the(symbol.meaning()))
        } else {
            Some("thin air".to_owned())
        }
    }
}
