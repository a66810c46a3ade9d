//! Fighting with a weapon in each hand.

use crate::prelude::*;

impl ObjectKind {
    #[doc(alias = "TWOWEAPOK")]
    pub(super) fn suits_two_weapons(self) -> bool {
        self.is_weapon() && !self.is_for_shooting() || self.is_weapon_tool()
    }
}

impl Game<'_> {
    fn objection_to_two_weapons(&mut self) -> Option<String> {
        let (worn, hand) = (*self.objects.worn, self.body_part(BodyPart::Hand));
        let pair = match (worn.weapon, worn.alternate) {
            _ if !self.hero.form.could_two_weapon() => {
                return Some(if self.polymorphed() {
                    "You can't use two weapons in your current form.".to_owned()
                } else {
                    format!(
                        "{} aren't able to use two weapons at once.",
                        plural(self.role().name(self.hero.female))
                    )
                });
            }
            (None, None) => return Some(format!("Your {} are empty.", self.hands())),
            (Some(_), None) => return Some(format!("Your left {hand} is empty.")),
            (None, Some(_)) => return Some(format!("Your right {hand} is empty.")),
            (Some(first), Some(second)) => [(first, "primary"), (second, "secondary")],
        };
        Some(
            if let Some((weapon, rank)) =
                pair.into_iter().find(|held| !self[held.0].kind.suits_two_weapons())
            {
                let is_not = if self.is_plural_object(weapon) { "aren't" } else { "isn't a" };
                format!(
                    "{} {is_not} suitable {rank} weapon{}.",
                    self.your_object_cap(weapon),
                    plural_s(self[weapon].quantity)
                )
            } else if let Some((weapon, _)) =
                pair.into_iter().find(|held| self[held.0].kind.is_two_handed())
            {
                format!("{} isn't one-handed.", self.your_object_cap(weapon))
            } else if worn.shield.is_some() {
                "You can't use two weapons while wearing a shield.".to_owned()
            } else if self[pair[1].0].artifact.is_some() {
                format!(
                    "{} being held second to another weapon!",
                    self.your_object_does_cap(pair[1].0, "resist")
                )
            } else {
                return None;
            },
        )
    }

    /// If not, says why.
    #[doc(alias = "can_twoweapon")]
    pub(crate) fn can_use_two_weapons(&mut self) -> bool {
        if let Some(objection) = self.objection_to_two_weapons() {
            self.say(&objection);
            return false;
        }
        let Some(second) = self
            .objects
            .worn
            .alternate
            .filter(|&second| self.slippery_fingers() || self[second].cursed)
        else {
            return true;
        };
        self[second].blessing_known |= !self.slippery_fingers();
        self.drop_alternate_weapon();
        false
    }

    #[doc(alias = "drop_uswapwep")]
    pub(crate) fn drop_alternate_weapon(&mut self) {
        let (Some(weapon), hand) = (self.objects.worn.alternate, self.body_part(BodyPart::Hand))
        else {
            return;
        };
        if !self[weapon].cursed {
            say!(self, "{} from your left {hand}!", self.your_object_does_cap(weapon, "slip"));
        } else if self.hero.two_weapons {
            say!(self, "Your left {hand} spasms and drops {}!", self.your_object_does(weapon, ""));
        } else {
            say!(
                self,
                "{} your grasp and {} from your left {hand}!",
                self.your_object_does_cap(weapon, "evade"),
                self.object_verb(weapon, "drop")
            );
        }
        self.drop_from_inventory(weapon);
    }

    #[doc(alias = "dotwoweapon")]
    pub(crate) fn two_weapon_command(&mut self) -> CommandResult {
        if self.hero.two_weapons {
            self.say("You switch to your primary weapon.");
            self.hero.two_weapons = false;
        } else if self.can_use_two_weapons() {
            self.say("You begin two-weapon combat.");
            self.hero.two_weapons = true;
            return CommandResult::time_if(self.rnd(20) > self.attribute(Attribute::Dexterity));
        }
        CommandResult::Free
    }

    #[doc(alias = "untwoweapon")]
    pub(crate) fn stop_two_weapons(&mut self) {
        if self.hero.two_weapons {
            self.say("You can no longer wield two weapons at once.");
            self.hero.two_weapons = false;
        }
    }
}
