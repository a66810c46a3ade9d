//! Letting the player turn down a starting character.

use crate::prelude::*;

const QUESTION: &str = "Reroll this character?";

impl Game<'_> {
    #[doc(alias = "reroll_menu")]
    pub(crate) fn offer_reroll(&mut self) -> bool {
        let letter = |letter| (!self.options.lootabc).then_some(letter);
        let mut menu = Menu::titled(QUESTION);
        menu.entry(false, "start the game with this character").letter(letter('p'));
        menu.entry(true, "reroll another character").letter(letter('r'));
        menu.text("");
        for object in self.inventory().to_vec() {
            let reveal = |mode: &mut NamingMode| (mode.identified, mode.distant) = (true, true);
            menu.text(self.naming_with(reveal, |game| game.full_name(object)));
        }
        menu.text("");
        let [strength, intelligence, wisdom, dexterity, constitution, charisma] =
            std::array::from_fn(|index| self.attribute(Attribute::ALL[index]));
        menu.text(format!(
            "St:{} Dx:{dexterity} Co:{constitution} In:{intelligence} Wi:{wisdom} Ch:{charisma}",
            strength_text(strength)
        ));
        let rerolls = self.pick_one(menu).unwrap_or_else(|| self.ask_yes_no(QUESTION));
        self.hero.conduct.rerolls += i32::from(rerolls);
        rerolls
    }
}
