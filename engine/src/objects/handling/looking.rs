//! Telling the player what is on the hero's square.

use crate::prelude::*;

/// What the `mention_decor` option remembers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Decor {
    #[doc(alias = "prev_decor")]
    pub last: Terrain,
    /// The mention waits until the hero has stopped fumbling: C's `defer_decor`.
    pub deferred: bool,
    /// A wand of probing tells what the hero is too high up to feel: C's `decor_levitate_override`.
    pub probing: bool,
}

impl State {
    #[doc(alias = "will_feel_cockatrice")]
    pub(crate) fn would_feel_cockatrice(&self, object: ObjectId, force_touch: bool) -> bool {
        (force_touch || self.blind()) && self.deadly_to_touch(object)
    }

    /// Whether the objects on the hero's square are sunk out of reach.
    pub(super) fn objects_are_sunk(&self) -> bool {
        self.is_lava(self.hero.pos) || self.is_pool(self.hero.pos) && !self.underwater()
    }

    /// Whether the hero can reach what lies here, in a pit or not.
    pub(crate) fn can_reach_objects(&self) -> bool {
        self.can_reach_floor(self.pit_at(self.hero.pos).is_some())
    }
}

impl Game<'_> {
    /// The name of whatever is built on a square.
    #[doc(alias = "dfeature_at")]
    pub(crate) fn feature_at(&mut self, at: Pos) -> Option<String> {
        let cell = self[at];
        Some(
            match cell.terrain {
                Terrain::Door if self.drawbridge_of_gate(at).is_some() => {
                    "open drawbridge portcullis"
                }
                Terrain::Door => match cell.door() {
                    DoorState::NONE => "doorway",
                    DoorState::OPEN => "open door",
                    DoorState::BROKEN => "broken door",
                    _ => "closed door",
                },
                Terrain::Fountain => "fountain",
                Terrain::Throne => "opulent throne",
                _ if self.is_lava(at) => "molten lava",
                _ if self.is_ice(at) => return Some(self.describe_ice(at)),
                _ if self.is_pool(at) => "pool of water",
                Terrain::Sink => "sink",
                Terrain::Altar => {
                    let (altar, god) =
                        (cell.altar(), self.god_name(self[self.hero.pos].altar().alignment));
                    return Some(format!(
                        "{}altar to {god} ({})",
                        if altar.sanctum { "high " } else { "" },
                        altar.alignment.name()
                    ));
                }
                _ if self.on_stairs(at) => {
                    return self
                        .stairway_at(at)
                        .map(|stairs| self.describe_stairs(stairs, "staircase"));
                }
                Terrain::DrawbridgeDown => "lowered drawbridge",
                Terrain::DrawbridgeWall => "raised drawbridge",
                Terrain::Grave => "grave",
                Terrain::Tree => "tree",
                Terrain::IronBars => "set of iron bars",
                _ => return None,
            }
            .to_owned(),
        )
    }

    #[doc(alias = "force_decor")]
    pub(crate) fn insist_on_decor(&mut self, probing: bool) {
        let here = self.hero.pos;
        (self.objects.decor.last, self.objects.decor.probing) = (Terrain::Stone, probing);
        self.mention_decor_now();
        self.objects.decor.probing = false;
        self.level.memory[here].terrain = self[here].terrain;
    }

    #[doc(alias = "deferred_decor")]
    pub(crate) fn mention_deferred_decor(&mut self) {
        if self.objects.decor.deferred {
            if self.options.mention_decor {
                self.mention_decor_now();
            }
            self.objects.decor.deferred = false;
        }
    }

    /// Says whether there was a change of terrain to mention.
    #[doc(alias = "describe_decor")]
    pub(crate) fn mention_decor(&mut self) -> bool {
        if self[Property::Fumbling].timeout == 1 && !self.objects.decor.deferred {
            self.objects.decor.deferred = self.options.mention_decor;
            return false;
        }
        self.mention_decor_now()
    }

    fn mention_decor_now(&mut self) -> bool {
        let (here, last) = (self.hero.pos, self.objects.decor.last);
        let terrain = self[here].surface();
        let unremarkable = self.underwater() || terrain == Terrain::Ice && last.is_pool();
        let feature = self
            .feature_at(here)
            .filter(|feature| !unremarkable && feature != "open door" && feature != "doorway");
        let changed = terrain != last || terrain.is_furniture();
        if let Some(mut feature) = feature.filter(|_| changed) {
            if feature == "pool of water" {
                feature = self.water_body_name(here).to_string();
            }
            if feature != "swamp" && terrain != Terrain::Ice {
                feature = an(feature);
            }
            let message = if self.options.verbose {
                format!("There is {feature} here.")
            } else {
                capitalize(feature) + "."
            };
            if terrain == Terrain::Ice && self.options.mention_decor {
                self.say_once(&message)
            } else {
                self.say(&message)
            }
        } else if changed
            && !self.underwater()
            && (last.is_pool() || last.is_lava() || last == Terrain::Ice)
            && self.terminal.last_message != Some(Topic::BackOnGround)
        {
            self.back_on_ground(false);
        }
        self.objects.decor.last = if self.options.mention_decor { terrain } else { Terrain::Stone };
        changed
    }

    /// Looks over the square on arriving.
    #[doc(alias = "check_here")]
    pub(super) fn glance_here(&mut self, picked_some: bool) {
        let described = self.options.mention_decor && self.mention_decor();
        let count = self
            .pile(self.hero.pos)
            .iter()
            .filter(|&&object| self.objects.worn.chain != Some(object))
            .count() as i32;
        if count == 0 {
            return self.read_engraving(self.hero.pos);
        }
        if self.running() {
            self.interrupt();
        }
        self.flush_screen();
        self.look_at_floor(count, picked_some, described);
    }

    #[doc(alias = "dolook")]
    pub(crate) fn look_here(&mut self) -> CommandResult {
        self.hiding_no_messages(|game| game.look_at_floor(0, false, false))
    }

    /// A `count` that reaches the `pile_limit` option is given instead of a list.
    #[doc(alias = "look_here")]
    pub(crate) fn look_at_floor(
        &mut self,
        count: i32,
        picked_some: bool,
        mut described: bool,
    ) -> CommandResult {
        let (here, blind) = (self.hero.pos, self.blind());
        let see = if blind { "feel" } else { "see" };
        if let Some(engulfer) = self.engulfer() {
            self.look_around_inside(engulfer, see);
            return CommandResult::time_if(blind);
        }
        let too_many = (1..=count).contains(&self.options.pile_limit);
        if !too_many {
            self.mention_hazards();
        }
        let feature = self
            .feature_at(here)
            .filter(|feature| !(self.underwater() && feature == "pool of water"));
        if blind {
            described |= self.grope_here(feature.as_deref());
            if !self.can_reach_objects() {
                return self.refuse("But you can't reach it!");
            }
        }
        let sentence = feature.clone().filter(|_| !described).map(|feature| {
            let uncounted = feature == "molten lava"
                || feature.starts_with("frozen ")
                || feature.split_once(' ').map_or(&feature[..], |split| split.1) == "ice";
            let feature = if uncounted { feature } else { an(feature) };
            format!("There {} {feature} here.", agree(&feature, "are"))
        });
        let objects = if self.objects_are_sunk() { Vec::new() } else { self.objects_at(here) };
        if objects.len() > 1 && !too_many {
            self.list_pile(&objects, sentence, picked_some);
            return CommandResult::time_if(blind);
        }
        if let Some(sentence) = sentence {
            self.say(&sentence);
        }
        self.read_engraving(here);
        match objects[..] {
            [] => {
                if !too_many && (blind || feature.is_none()) {
                    say!(self, "You {see} no objects here.");
                }
            }
            _ if too_many => self.sum_up_pile(&objects, count, picked_some),
            [object, ..] => {
                say!(self, "You {see} here {}.", self.full_name_with_price(object));
                self.terminal.last_message = Some(Topic::OneItemHere);
                self.feel_cockatrice(object, false);
            }
        }
        CommandResult::time_if(blind)
    }

    fn look_around_inside(&mut self, engulfer: MonsterId, see: &str) {
        let stomach = format!(
            "{} {}",
            self.whose(engulfer),
            self.body_part_of(engulfer.into(), BodyPart::Stomach)
        );
        say!(
            self,
            "You {} to {see} what is lying in {stomach}.",
            if self.blind() { "try" } else { "look around" }
        );
        if self[engulfer].inventory.is_empty() {
            return say!(self, "You {see} no objects here.");
        }
        for object in self[engulfer].inventory.clone() {
            self.feel_cockatrice(object, false);
        }
        let title =
            if self.blind() { "You feel:".to_owned() } else { format!("Contents of {stomach}:") };
        self.show_possessions(engulfer, Some(&title));
    }

    fn mention_hazards(&mut self) {
        let here = self.hero.pos;
        let cloud = self.cloud_at(here).map(|cloud| {
            if cloud.damage > 0 { "a poison gas cloud" } else { "a vapor cloud" }.to_owned()
        });
        let trap = self.seen_trap_at(here).map(|trap| an(self.trap_name(trap.kind)));
        let hazards: Vec<_> = cloud.into_iter().chain(trap).collect();
        if !hazards.is_empty() {
            say!(self, "There is {} here.", hazards.join(" and "));
        }
    }

    /// Says whether the feature has been named in passing.
    fn grope_here(&mut self, feature: Option<&str>) -> bool {
        let (here, adrift) = (self.hero.pos, self.on_floorless_level());
        if feature.is_some_and(|feature| feature.starts_with("altar ")) {
            self.say("You try to feel what is here.");
            return false;
        }
        if self[here].surface() == Terrain::Ice {
            if !self.options.mention_decor || self.objects.decor.last == Terrain::Ice {
                self.insist_on_decor(false);
            }
            self.say("You try to feel what is on it.");
            return true;
        }
        let surface = self.surface(here);
        let place = if adrift {
            "floating here"
        } else if self.can_reach_floor(true) {
            &format!("lying here on the {surface}")
        } else {
            "lying beneath you"
        };
        say!(self, "You try to feel what is {place}.");
        !adrift && feature == Some(surface)
    }

    fn sum_up_pile(&mut self, objects: &[ObjectId], count: i32, picked_some: bool) {
        if count == 1 && self[objects[0]].quantity == 1 {
            say!(self, "There is {} object here.", if picked_some { "another" } else { "an" });
        } else {
            let many = match count {
                2 => "two",
                ..5 => "a few",
                5..10 => "several",
                _ => "many",
            };
            say!(self, "There are {many}{} objects here.", if picked_some { " more" } else { "" });
        }
        if let Some(&corpse) =
            objects.iter().find(|&&object| self.would_feel_cockatrice(object, false))
        {
            let lead = if count > 1 {
                "Including"
            } else if self[corpse].quantity > 1 {
                "They're"
            } else {
                "It's"
            };
            let alas =
                if self.becomes_stone_golem(self.hero.form) { "" } else { ", unfortunately" };
            say!(self, "{lead} {}{alas}.", self.corpse_name(corpse, "", CorpseStyle::AN));
            self.feel_cockatrice(corpse, false);
        }
    }

    fn list_pile(&mut self, objects: &[ObjectId], feature: Option<String>, picked_some: bool) {
        self.flush_messages();
        let mut page = Page::corner();
        if let Some(feature) = feature {
            page.line(feature).line("");
        }
        page.line(format!(
            "{} that {} here:",
            if picked_some { "Other things" } else { "Things" },
            if self.blind() { "you feel" } else { "are" }
        ));
        let deadly =
            objects.iter().copied().find(|&object| self.would_feel_cockatrice(object, false));
        for &object in objects.iter().take_while(|&&object| Some(object) != deadly) {
            page.line(self.full_name_with_price(object));
        }
        if let Some(corpse) = deadly {
            page.line(self.full_name(corpse) + "...");
        }
        self.show_page(page);
        if let Some(corpse) = deadly {
            self.feel_cockatrice(corpse, false);
        }
        self.read_engraving(self.hero.pos);
    }

    pub(crate) fn feel_cockatrice(&mut self, object: ObjectId, force_touch: bool) {
        if !self.would_feel_cockatrice(object, force_touch) {
            return;
        }
        let corpse = self.corpse_name(object, "", CorpseStyle::THE);
        if self.becomes_stone_golem(self.hero.form) {
            say!(self, "You touched {corpse} with your bare {}.", self.hands());
        } else {
            say!(self, "Touching {corpse} is a fatal mistake...");
        }
        let cause = format!("touching {} bare-handed", self.killer_name(object));
        self.petrify_hero(&cause);
    }
}
