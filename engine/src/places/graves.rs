//! Digging up a grave.

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn dig_up_grave(&mut self, pos: Pos) {
        let sign = self.hero.alignment.value();
        self.abuse(Attribute::Wisdom);
        if self.hero.role == Role::Archeologist {
            self.adjust_alignment(-3 * sign);
            self.feel("like a despicable grave-robber!");
        } else if self.hero.role == Role::Samurai {
            self.adjust_alignment(-sign);
            self.say("You disturb the honorable dead!");
        } else if self.hero.alignment == Alignment::Lawful {
            if self.hero.alignment_record > -10 {
                self.adjust_alignment(-1);
            }
            self.say("You have violated the sanctity of this grave!");
        }
        match (!self[pos].is_looted(Looted::TREASURE)).then(|| self.rn2(5)) {
            Some(0 | 1) => {
                self.say("You unearth a corpse.");
                let corpse = self.make_adventurer_remains(ObjectKind::Corpse, pos);
                self[corpse].age -= 51;
            }
            Some(2) => self.wake_occupant(
                pos,
                MonsterClass::Zombie,
                ["The grave's owner is very upset!", "Dude!  The living dead!"],
            ),
            Some(3) => self.wake_occupant(
                pos,
                MonsterClass::Mummy,
                ["You've disturbed a tomb!", "I want my mummy!"],
            ),
            _ => self.say("The grave is unoccupied.  Strange..."),
        }
        self.lay_bare(pos, Terrain::Floor);
        self[pos].horizontal = false;
        self.erase_engraving(pos);
        self.redraw(pos);
    }

    fn wake_occupant(&mut self, grave: Pos, class: MonsterClass, [sober, hallucinated]: [&str; 2]) {
        if !self.blind() {
            self.say(if self.hallucinating() { hallucinated } else { sober });
        }
        let species = self.random_of_class(class);
        self.make_monster(species, Some(grave), Making::SILENT);
    }
}
