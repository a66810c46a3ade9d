//! Other adventurers, who are met on the Astral Plane and on a few special levels.

use crate::prelude::*;
use ObjectKind::*;

/// The game's makers, by port. Some worked on several.
const DEVELOPERS: [&str; 58] = [
    "Alex", "Dave", "Dean", "Derek", "Eric", "Izchak", "Janet", "Jessie", "Ken", "Kevin",
    "Michael", "Mike", "Pasi", "Pat", "Patric", "Paul", "Sean", "Steve", "Timo", "Warwick", "Bill",
    "Eric", "Keizo", "Ken", "Kevin", "Michael", "Mike", "Paul", "Stephen", "Steve", "Timo",
    "Yitzhak", "Andy", "Gregg", "Janne", "Keni", "Mike", "Olaf", "Richard", "Andy", "Chris",
    "Dean", "Jon", "Jonathan", "Kevin", "Wang", "Eric", "Marvin", "Warwick", "Alex", "Dion",
    "Michael", "Helge", "Ron", "Timo", "Joshua", "Pat", "",
];

struct Outfit {
    weapon: Option<ObjectKind>,
    suit: Option<ObjectKind>,
    cloak: Option<ObjectKind>,
    helmet: Option<ObjectKind>,
    shield: Option<ObjectKind>,
}

impl Game<'_> {
    #[doc(alias = "create_mplayers")]
    pub(crate) fn make_rival_adventurers(&mut self, count: i32) {
        for _ in 0..count {
            let species = self.pick(Species::range(Species::Archeologist, Species::Wizard));
            let spot = (0..52).find_map(|tries| {
                let pos = Pos::new(self.rn1(Pos::COLUMNS - 4, 2), self.rnd(Pos::ROWS - 2));
                self.suits(pos, species, Siting::empty()).then_some((tries, pos))
            });
            let Some((..51, pos)) = spot else { return };
            self.make_adventurer(species, pos, true);
        }
    }

    /// A `special` one, in the endgame, has a name and the gear of one who has come that far.
    #[doc(alias = "mk_mplayer")]
    pub(crate) fn make_adventurer(
        &mut self,
        species: Species,
        at: Pos,
        special: bool,
    ) -> Option<MonsterId> {
        let special = special && self.in_endgame();
        self.clear_square_for_newcomer(at);
        let rival =
            self.make_monster(species, at, if special { Making::SILENT } else { Making::empty() })?;
        let level = if special { self.rn1(16, 15) } else { self.rnd(16) };
        let hp = self.d(level, 10) + 30 + if special { self.rnd(30) } else { 0 };
        (self[rival].level, self[rival].hp, self[rival].max_hp) = (level, hp, hp);
        if special {
            self.name_rival(rival);
            self.issue(rival, FakeAmuletOfYendor);
        }
        self.set_attitude(rival, false);
        let outfit = self.roll_outfit(species);
        if let Some(weapon) = outfit.weapon {
            self.arm_rival(rival, weapon, special);
        }
        if special {
            self.equip_veteran(rival, &outfit);
        }
        for choose in
            [Self::random_offensive_item, Self::random_defensive_item, Self::random_misc_item]
        {
            for _ in 0..self.rnd(3) {
                if let Some(kind) = choose(self, rival) {
                    self.issue(rival, kind);
                }
            }
        }
        Some(rival)
    }

    #[doc(alias = "get_mplname")]
    fn name_rival(&mut self, rival: MonsterId) {
        let species = self[rival].species;
        let is_taken = |game: &Self, name: &str| {
            game.all_monsters().into_iter().any(|it| {
                game[it].species.is_adventurer()
                    && game[it].name.as_deref().unwrap_or_default().starts_with(name)
            })
        };
        let name = match (0..100)
            .find_map(|_| Some(self.pick(&DEVELOPERS)).filter(|name| !is_taken(self, name)))
        {
            None => {
                if species.is_female() {
                    "Eve"
                } else {
                    "Adam"
                }
            }
            Some(name) if species.is_female() && name != "Janet" => self.pick(&["Eve", "Maud"]),
            Some(name) => name,
        };
        let female = species.is_female() || name == "Janet";
        let rank =
            Role::of_species(species).unwrap_or(self.hero.role).rank(self[rival].level, female);
        self[rival].female = female;
        self[rival].christen(&format!("{name} the {rank}"));
    }

    /// Changes a piece of an outfit, except one time in `odds`, to one of some kinds.
    fn favour(&mut self, piece: &mut Option<ObjectKind>, odds: i32, kinds: &[ObjectKind]) -> bool {
        let favours = !self.one_in(odds);
        if favours {
            *piece = if kinds.len() > 1 { Some(self.pick(kinds)) } else { kinds.first().copied() };
        }
        favours
    }

    fn favour_plate(&mut self, outfit: &mut Outfit) {
        if !self.one_in(2) {
            outfit.suit = Some(self.random_kind(PlateMail, ChainMail));
        }
    }

    fn roll_outfit(&mut self, species: Species) -> Outfit {
        const WISE_HELMS: &[ObjectKind] = &[HelmOfTelepathy, HelmOfBrilliance];
        let weapon =
            Some(if self.one_in(2) { LongSword } else { self.random_kind(Spear, Bullwhip) });
        let suit = Some(self.random_kind(GrayDragonScaleMail, YellowDragonScaleMail));
        let [cloak, helmet, shield] = [
            (OilskinCloak, CloakOfDisplacement),
            (ElvenLeatherHelm, HelmOfTelepathy),
            (ElvenShield, ShieldOfReflection),
        ]
        .map(|(first, last)| (!self.one_in(8)).then(|| self.random_kind(first, last)));
        let mut it = Outfit { weapon, suit, cloak, helmet, shield };
        match species {
            Species::Archeologist => _ = self.favour(&mut it.weapon, 2, &[Bullwhip]),
            Species::Barbarian if self.favour(&mut it.weapon, 2, &[BattleAxe, TwoHandedSword]) => {
                it.shield = None
            }
            Species::CaveDweller => {
                _ = self.favour(&mut it.weapon, 4, &[Mace])
                    || self.favour(&mut it.weapon, 2, &[Club])
            }
            Species::Healer => {
                _ = self.favour(&mut it.weapon, 4, &[Quarterstaff])
                    || self.favour(&mut it.weapon, 2, &[Scalpel, UnicornHorn])
            }
            Species::Knight => _ = self.favour(&mut it.weapon, 4, &[LongSword]),
            Species::Monk => {
                (it.weapon, it.suit, it.cloak) =
                    (self.one_in(3).then_some(Shuriken), None, Some(Robe))
            }
            Species::Cleric => _ = self.favour(&mut it.weapon, 2, &[Mace]),
            Species::Ranger => _ = self.favour(&mut it.weapon, 2, &[ElvenDagger]),
            Species::Rogue => _ = self.favour(&mut it.weapon, 2, &[OrcishDagger, ShortSword]),
            Species::Samurai => _ = self.favour(&mut it.weapon, 2, &[Katana]),
            Species::Valkyrie => _ = self.favour(&mut it.weapon, 2, &[WarHammer]),
            Species::Wizard => {
                self.favour(&mut it.weapon, 4, &[Athame, Quarterstaff]);
                if self.favour(&mut it.suit, 2, &[SilverDragonScaleMail, BlackDragonScaleMail]) {
                    it.cloak = Some(CloakOfMagicResistance);
                }
                self.favour(&mut it.helmet, 4, &[HelmOfBrilliance]);
                it.shield = None;
            }
            _ => {}
        }
        if matches!(
            species,
            Species::Barbarian | Species::Knight | Species::Cleric | Species::Valkyrie
        ) {
            self.favour_plate(&mut it);
        }
        if species == Species::Cleric {
            self.favour(&mut it.cloak, 4, &[Robe]);
        }
        if matches!(species, Species::Healer | Species::Cleric) {
            self.favour(&mut it.helmet, 4, WISE_HELMS);
        }
        if matches!(species, Species::Healer | Species::Monk | Species::Cleric) {
            self.favour(&mut it.shield, 2, &[]);
        }
        it.helmet.take_if(|helmet| {
            *helmet == HelmOfBrilliance
                && matches!(species, Species::Barbarian | Species::CaveDweller)
        });
        it
    }

    fn arm_rival(&mut self, rival: MonsterId, kind: ObjectKind, special: bool) {
        let weapon = self.make_object(kind, Roll::Random);
        (self[weapon].erosion, self[weapon].decay) = (0, 0);
        self[weapon].enchantment = if special { self.rn1(5, 4) } else { self.rn2(4) };
        if self.one_in(3) {
            self[weapon].erodeproof = true;
        } else if self.one_in(2) {
            self[weapon].greased = true;
        }
        if special && !self.one_in(2) {
            self.promote_to_artifact(weapon, false);
        }
        if kind.data().merges && self[weapon].artifact.is_none() && kind.is_thrown_by_monsters() {
            let spares = self.rn2(if kind.is_spear() { 4 } else { 8 });
            self[weapon].quantity += spares;
        }
        self[weapon].weight = self.true_weight(weapon);
        if self[weapon].is(Artifact::Magicbane) {
            self[weapon].enchantment = self.rnd(4);
        }
        self.give_to_monster(rival, weapon);
    }

    fn equip_veteran(&mut self, rival: MonsterId, outfit: &Outfit) {
        if self.one_in(10) {
            let stone = if self.one_in(3) { Loadstone } else { Luckstone };
            self.issue(rival, stone);
        }
        for kind in [outfit.suit, outfit.cloak, outfit.helmet, outfit.shield].into_iter().flatten()
        {
            self.armor_rival(rival, kind);
        }
        for (first, last) in [(LeatherGloves, GauntletsOfDexterity), (LowBoots, LevitationBoots)] {
            if first == LeatherGloves && outfit.weapon == Some(WarHammer) {
                self.armor_rival(rival, GauntletsOfPower);
            } else if !self.one_in(8) {
                let kind = self.random_kind(first, last);
                self.armor_rival(rival, kind);
            }
        }
        self.dress_monster(rival, true);
        for _ in 0..if self.one_in(3) { self.rn2(16) } else { self.rn2(3) } {
            let gem = self.random_kind(DilithiumCrystal, Jade);
            self.issue(rival, gem);
        }
        let gold = self.rn2(1000);
        self.issue_gold(rival, gold);
        for _ in 0..self.rn2(10) {
            let oddment = self.make_random_object(None, Roll::Random);
            self.give_to_monster(rival, oddment);
        }
    }

    #[doc(alias = "mk_mplayer_armor")]
    fn armor_rival(&mut self, rival: MonsterId, kind: ObjectKind) {
        let armor = self.make_object(kind, Roll::Plain);
        (self[armor].erosion, self[armor].decay) = (0, 0);
        if self.one_in(3) {
            self[armor].erodeproof = true;
        }
        for sanctify in [Self::curse, Self::bless] {
            if self.one_in(3) {
                sanctify(self, armor);
            }
        }
        self[armor].enchantment = if self.one_in(10) {
            -self.rnd(3)
        } else if self.one_in(3) {
            self.rn1(4, 4)
        } else {
            self.rn2(5)
        };
        self.give_to_monster(rival, armor);
    }

    #[doc(alias = "mplayer_talk")]
    pub(crate) fn talk_to_rival(&mut self, rival: MonsterId) {
        if !self[rival].peaceful {
            let taunt = self.pick(if self[rival].species == self.hero.role.data().species {
                &[
                    "I can't win, and neither will you!",
                    "You don't deserve to win!",
                    "Mine should be the honor, not yours!",
                ]
            } else {
                &["The low-life wants to talk, eh?", "Fight, scum!", "Here is what I have to say!"]
            });
            self.verbalize(&format!("Talk? -- {taunt}"));
        }
    }
}
