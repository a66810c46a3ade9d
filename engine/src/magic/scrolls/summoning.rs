//! Making the monster that the player names, in debug mode.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wanted {
    Species(Species),
    Class(MonsterClass),
    Anything,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Attitude {
    Tame,
    Peaceful,
    Hostile,
}

struct Order {
    wanted: Wanted,
    count: Option<i32>,
    attitude: Option<Attitude>,
    sex: Sex,
    /// The name implies the other sex.
    contradictory: bool,
    saddled: bool,
    sleeping: bool,
    invisible: bool,
    hidden: bool,
}

impl Order {
    #[doc(alias = "create_particular_parse")]
    fn parse(text: &str, debug_mode: bool) -> Option<Self> {
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        let (count, mut rest) =
            ((digits > 0).then(|| text[..digits].parse().unwrap_or(0)), text[digits..].to_owned());
        let [saddled, sleeping, invisible, hidden, female, male] =
            ["saddled ", "sleeping ", "invisible ", "hidden ", "female ", "male "].map(|word| {
                rest.find_any_case(word)
                    .map(|at| rest.replace_range(at..at + word.len(), " "))
                    .is_some()
            });
        let rest = squeeze_spaces(&rest);
        let (attitude, name) = [
            ("tame ", Attitude::Tame),
            ("peaceful ", Attitude::Peaceful),
            ("hostile ", Attitude::Hostile),
        ]
        .into_iter()
        .find_map(|(word, attitude)| Some((Some(attitude), rest.strip_prefix_any_case(word)?)))
        .unwrap_or((None, &rest));
        let named = Species::at_start_of(name);
        let wanted = match (&named, MonsterClass::from_name(name)) {
            _ if debug_mode && matches!(name, "*" | "random") => Wanted::Anything,
            (Some(named), _) => Wanted::Species(named.species),
            (_, Some((_, Some(species)))) => Wanted::Species(species),
            (_, Some((MonsterClass::Invisible, _))) => Wanted::Species(Species::Stalker),
            (_, Some((MonsterClass::WormTail, _))) => Wanted::Species(Species::LongWorm),
            (_, class) => Wanted::Class(class?.0),
        };
        let implied = named.and_then(|named| named.sex).unwrap_or(Sex::Neutral);
        let sex = if male {
            Sex::Male
        } else if female {
            Sex::Female
        } else {
            implied
        };
        Some(Self {
            wanted,
            count,
            attitude,
            sex,
            contradictory: implied != Sex::Neutral && implied != sex,
            saddled,
            sleeping,
            invisible,
            hidden,
        })
    }
}

impl Game<'_> {
    #[doc(alias = "create_particular")]
    pub(crate) fn create_requested_monster(&mut self) -> bool {
        let mut hinted = false;
        for attempt in 1..=5 {
            let Some(text) = self.ask_line(if attempt == 1 {
                "Create what kind of monster?"
            } else {
                "Create what kind of monster? [type name or symbol]"
            }) else {
                return false;
            };
            let text = squeeze_spaces(&text);
            if let Some(order) = Order::parse(&text, self.debug_mode()) {
                return self.fill_order(&order);
            }
            let hints = text.is_empty() && attempt < 5 && !std::mem::replace(&mut hinted, true);
            self.say(if hints {
                "Try again (type * for random, ESC to cancel)."
            } else {
                "I've never heard of such monsters."
            });
        }
        self.say("That's enough tries!");
        false
    }

    #[doc(alias = "create_particular_creation")]
    fn fill_order(&mut self, order: &Order) -> bool {
        const SQUARES: i32 = 21 * 79;
        let count = order.count.unwrap_or(1 + self.turn.multi.max(0));
        let count = if (1..=SQUARES).contains(&count) {
            count
        } else {
            SQUARES - self.monster_census(false)
        };
        let (first_choice, wanted) = match order.wanted {
            Wanted::Species(species) => {
                (Some(species), Wanted::Species(self.confirm_substitute(species)))
            }
            Wanted::Class(_) => (Some(self.hero.natural_form), order.wanted),
            Wanted::Anything => (None, order.wanted),
        };
        let mut made = false;
        for _ in 0..count {
            let species = match wanted {
                Wanted::Species(species) => Some(species),
                Wanted::Class(class) => self.random_of_class(class),
                Wanted::Anything => self.random_species(),
            };
            let either_sex =
                order.contradictory || species.is_none_or(|it| !it.is_male() && !it.is_female());
            let mut how = Making::empty();
            how.set(Making::MALE, either_sex && order.sex == Sex::Male);
            how.set(Making::FEMALE, either_sex && order.sex == Sex::Female);
            how.set(Making::NO_EXCLAIM, !order.contradictory);
            how.set(Making::INVISIBLE, order.invisible);
            match self.make_monster(species, self.hero.pos, how) {
                Some(monster) => {
                    self.outfit_to_order(monster, order);
                    if first_choice.is_some()
                        && self[monster].shapeshifter.is_some()
                        && self[monster].shapeshifter != first_choice
                    {
                        self.change_shape(monster, first_choice, Reshaping::empty());
                    }
                    made = true;
                }
                None if matches!(wanted, Wanted::Species(_)) => break,
                None => {}
            }
        }
        made
    }

    fn confirm_substitute(&mut self, species: Species) -> Species {
        let Some(substitute) = self.revives_as(species, false, None) else { return species };
        let question = format!(
            "Creating {} instead; force {}?",
            substitute.name_for(Sex::Neutral),
            species.name_for(Sex::Neutral)
        );
        if species != Species::LongWormTail && self.ask_yes_no(&question) {
            species
        } else {
            substitute
        }
    }

    fn outfit_to_order(&mut self, monster: MonsterId, order: &Order) {
        let pos = self[monster].pos;
        match order.attitude {
            Some(Attitude::Tame) => _ = self.tame(monster, None, false),
            Some(attitude) => {
                (self[monster].tameness, self[monster].peaceful) =
                    (0, attitude == Attitude::Peaceful);
                self.set_kill_merit(monster);
            }
            None => {}
        }
        if order.saddled
            && self.can_be_saddled(monster)
            && self.worn_by(monster, WornMask::SADDLE).is_none()
        {
            self.put_saddle_on(monster, None);
        }
        let species = self[monster].species;
        let has_cover = (species.is_hider() && species.class != MonsterClass::Mimic)
            || (species.hides_under() && self.has_objects_at(pos))
            || (species.class == MonsterClass::Eel && self.is_pool(pos));
        self[monster].hidden |= order.hidden && has_cover;
        self[monster].asleep |= order.sleeping;
        if (order.hidden || order.invisible) && !self.can_spot(monster) {
            self.flash_monster(monster);
        }
    }
}
