//! The full name of an object, as an inventory lists it: "a blessed +1 mace (weapon in right hand)".

use crate::prelude::*;
use ObjectKind::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    Usual,
    WithPrice,
    /// "Some" for the count of a stack that has not been seen from close by.
    VagueCount,
}

impl Game<'_> {
    #[doc(alias = "doname")]
    pub(crate) fn full_name(&mut self, object: ObjectId) -> String {
        self.compose_full_name(object, Detail::Usual)
    }

    #[doc(alias = "Doname2")]
    pub(crate) fn full_name_cap(&mut self, object: ObjectId) -> String {
        capitalize(self.full_name(object))
    }

    #[doc(alias = "doname_with_price")]
    pub(crate) fn full_name_with_price(&mut self, object: ObjectId) -> String {
        self.compose_full_name(object, Detail::WithPrice)
    }

    /// With "some" for the count of a stack that has not been seen from close by.
    #[doc(alias = "doname_vague_quan")]
    pub(crate) fn full_name_vague(&mut self, object: ObjectId) -> String {
        self.compose_full_name(object, Detail::VagueCount)
    }

    #[doc(alias = "doname_base")]
    fn compose_full_name(&mut self, id: ObjectId, detail: Detail) -> String {
        let with_price = detail == Detail::WithPrice;
        let base = self.object_name(id);
        let mut object = self[id].clone();
        if self.objects.naming.identified {
            (object.known, object.seen, object.blessing_known) = (true, true, true);
            (object.contents_known, object.lock_known, object.proof_known) = (true, true, true);
        }
        let poisoned = base.strip_prefix("poisoned ").filter(|_| object.is_poisoned());
        let mut name = poisoned.unwrap_or(&base).to_owned();
        let mut adjectives = self.adjectives(id, &object, poisoned.is_some());
        let artifact_lookalike =
            Artifact::from_name(&name, false).filter(|_| object.kind == SlimeMold);
        let count = match object.quantity {
            1 => String::new(),
            _ if detail == Detail::VagueCount && !object.seen => "some ".to_owned(),
            quantity => format!("{quantity} "),
        };
        if object.kind == Corpse {
            let style = if count.is_empty() { CorpseStyle::AN } else { CorpseStyle::empty() };
            adjectives =
                self.corpse_name(id, &(count + &adjectives), style | CorpseStyle::SPECIES_ONLY)
                    + " ";
        } else {
            let titled =
                artifact_lookalike.is_some_and(|artifact| artifact.name().starts_with("The "));
            let article = match () {
                _ if !count.is_empty() => &count,
                _ if titled || self.goes_by_own_name(id) || self.seems_unique(id) => "the ",
                _ if artifact_lookalike.is_some() => "",
                _ => article_for(if adjectives.is_empty() { &name } else { &adjectives }),
            };
            adjectives.insert_str(0, article);
        }
        if object.contents_known && object.has_contents() {
            let count = object.contents.len() as i32;
            name += &format!(" containing {count} item{}", plural_s(count));
        }
        let notes = [
            self.use_note(id, &object),
            self.sex_note(&object),
            self.wielding_note(id),
            self.readiness_note(&object),
            self.price_note(id, with_price),
        ];
        name.extend(notes.into_iter().flatten().map(|note| format!(" ({note})")));
        if self.debug_mode() && self.options.wizweight {
            name = match name.strip_suffix(')').filter(|_| with_price) {
                Some(open) => format!("{open}, {} aum)", object.weight),
                None => format!("{name} ({} aum)", object.weight),
            };
        }
        adjectives + &name
    }

    /// Everything between the article and the base name, each word with a space after it.
    fn adjectives(&self, id: ObjectId, object: &Object, poisoned: bool) -> String {
        let Object { kind, known, enchantment, .. } = *object;
        let empty = match kind {
            BagOfTricks | HornOfPlenty => enchantment == 0 && !known,
            _ => (kind.is_container() || kind == Statue) && !object.has_contents(),
        };
        let lock = match () {
            _ if object.broken => "broken",
            _ if object.locked => "locked",
            _ => "unlocked",
        };
        let gear = kind.is_weapon_or_weapon_tool() || kind.class() == ObjectClass::Armor;
        let ring = kind.class() == ObjectClass::Ring || kind == MeatRing;
        let fuel = object.age + self.timer_left(TimerKind::FuelBurns, id);
        let egg = object
            .species
            .filter(|&species| kind == Egg && (known || self.monsters.vitals[species].egg_known));
        let bonus = format!("{enchantment:+}");
        let words = [
            (object.contents_known && empty).then_some("empty"),
            self.blessing_word(object),
            (kind.is_box() && object.trapped && object.trap_known && self[id].seen)
                .then_some("trapped"),
            (kind.is_box() && object.lock_known).then_some(lock),
            object.greased.then_some("greased"),
            poisoned.then_some("poisoned"),
        ];
        let later_words = [
            (known && (gear || ring && kind.data().charged)).then_some(bonus.as_str()),
            (kind.is_candle() && fuel < 20 * kind.data().cost).then_some("partly used"),
            (kind.class() == ObjectClass::Food && object.uneaten > 0).then_some("partly eaten"),
            egg.map(Species::name),
        ];
        let wear =
            if kind.shows_erosion() { self.erosion_words(id, object.proof_known) } else { vec![] };
        let words =
            words.into_iter().flatten().chain(wear).chain(later_words.into_iter().flatten());
        words.flat_map(|word| [word, " "]).collect()
    }

    fn blessing_word(&self, object: &Object) -> Option<&'static str> {
        let kind = object.kind;
        let holy = kind == PotionOfWater && self.kind_known(kind) && object.blessing() != 0;
        // Known charges or a known weapon enchantment imply that a curse would be known too.
        let implied = object.known
            && kind.data().charged
            && !matches!(kind.class(), ObjectClass::Armor | ObjectClass::Ring)
            || matches!(kind, ScrollOfMail | FakeAmuletOfYendor | AmuletOfYendor)
            || self.role() == Role::Priest;
        match object.blessing() {
            _ if !object.blessing_known || object.is_gold() || holy => None,
            -1 => Some("cursed"),
            1 => Some("blessed"),
            _ => (!implied || !self.options.implicit_uncursed).then_some("uncursed"),
        }
    }

    #[doc(alias = "add_erosion_words")]
    fn erosion_words(&self, id: ObjectId, proof_known: bool) -> Vec<&'static str> {
        let Object { kind, erosion, decay, erodeproof, .. } = self[id];
        let proofed = proof_known && erodeproof;
        if kind == Crysknife || !self.is_damageable(id) {
            return Vec::from_iter((kind == Crysknife && proofed).then_some("fixed"));
        }
        let (eroded, proof) = match () {
            _ if self.is_rustprone(id) => ("rusty", "rustproof"),
            _ if self.is_corrodible(id) => ("burnt", "corrodeproof"),
            _ if self.is_flammable(id) => ("burnt", "fireproof"),
            _ if self.is_crackable(id) => ("cracked", "tempered"),
            _ => ("burnt", "rotproof"),
        };
        let decayed = if self.is_corrodible(id) { "corroded" } else { "rotted" };
        let words = [(erosion, eroded), (decay, decayed)].into_iter().flat_map(|(degree, word)| {
            [
                (degree == 2).then_some("very"),
                (degree == 3).then_some("thoroughly"),
                (degree > 0).then_some(word),
            ]
        });
        words.flatten().chain(proofed.then_some(proof)).collect()
    }

    /// How it is worn, lit or charged.
    fn use_note(&mut self, id: ObjectId, object: &Object) -> Option<String> {
        let Object { kind, worn, lit, enchantment, .. } = *object;
        let note = match kind {
            _ if worn.intersects(WornMask::ARMOR) => return Some(self.armor_note(id)),
            _ if worn.intersects(WornMask::AMULET | WornMask::EYEWEAR | WornMask::SADDLE) => {
                "being worn"
            }
            _ if worn.intersects(WornMask::RINGS) => {
                let side = if worn.contains(WornMask::RIGHT_RING) { "right" } else { "left" };
                return Some(format!("on {side} {}", self.holding_hand()));
            }
            _ if worn.contains(WornMask::BALL) => "chained to you",
            _ if worn.contains(WornMask::CHAIN) => "attached to you",
            Leash => {
                return object.leashed.map(|pet| format!("attached to {}", self.known_name(pet)));
            }
            CandelabrumOfInvocation => {
                let state = if lit { ", lit" } else { " attached" };
                return Some(format!("{enchantment} of 7 candle{}{state}", plural_s(enchantment)));
            }
            OilLamp | MagicLamp | BrassLantern | TallowCandle | WaxCandle | PotionOfOil => {
                return lit.then(|| "lit".to_owned());
            }
            Egg if enchantment == 1
                && object
                    .species
                    .is_some_and(|s| object.known || self.monsters.vitals[s].egg_known) =>
            {
                "laid by you"
            }
            _ => {
                let charged = matches!(kind.class(), ObjectClass::Wand | ObjectClass::Tool)
                    && kind.data().charged;
                return (object.known && charged && !kind.is_weapon_tool())
                    .then(|| format!("{}:{enchantment}", object.recharged));
            }
        };
        Some(note.to_owned())
    }

    fn holding_hand(&self) -> &'static str {
        self.objects.naming.holder.unwrap_or(self.hero.form).body_part(BodyPart::Hand)
    }

    fn armor_note(&self, armor: ObjectId) -> String {
        let state = match () {
            _ if self.objects.worn.skin == Some(armor) => "embedded in your skin",
            _ if self.is_doffing(armor) => "being doffed",
            _ if self.is_donning(armor) => "being donned",
            _ => "being worn",
        };
        let slippery = self.objects.worn.gloves == Some(armor) && self.slippery_fingers();
        // The original fails to take back the closing parenthesis.
        format!("{state}{}{}", if slippery { "); slippery" } else { "" }, self.glow_note(armor))
    }

    fn glow_note(&self, object: ObjectId) -> String {
        let shining = !self.blind() && self.glow_radius(object) > 0;
        if shining { format!(", {} lit", self.glow_adverb(object)) } else { String::new() }
    }

    fn sex_note(&self, object: &Object) -> Option<String> {
        let shown = matches!(object.kind, Statue | Corpse | Figurine)
            && self.debug_mode()
            && self.options.wizmgender;
        shown.then(|| {
            ["unspecified gender", "female", "male", "neuter"][likeness::of(object.sex()) as usize]
                .to_owned()
        })
    }

    fn wielding_note(&mut self, id: ObjectId) -> Option<String> {
        let Object { kind, worn, quantity, artifact, .. } = self[id];
        if !worn.contains(WornMask::WEAPON) || self.objects.naming.not_wielded {
            return None;
        }
        let in_heros_hand = self.objects.worn.weapon == Some(id);
        let paired = in_heros_hand && self.hero.two_weapons;
        let proper =
            kind.is_weapon_tool() || kind.is_weapon() && !kind.is_ammo() && !kind.is_missile();
        if (quantity != 1 || !proper) && !paired {
            return Some("wielded".to_owned());
        }
        let hand = self.holding_hand();
        let side = if self.hero.left_handed { "left" } else { "right" };
        let hands = if kind.is_two_handed() { plural(hand) } else { format!("{side} {hand}") };
        let how = match kind {
            Aklys => "tethered to",
            _ if paired => "wielded in",
            _ => "weapon in",
        };
        let warning = in_heros_hand
            && self.sight.glow_count > 0
            && !self.blind()
            && self[Property::WarnOfMonster].extrinsic.contains(WornMask::WEAPON);
        let glow = match artifact.filter(|_| warning) {
            Some(artifact) => {
                let verb = glow_verb(self.sight.glow_count);
                format!(", {verb}ing {}", self.glow_color(artifact))
            }
            None => self.glow_note(id),
        };
        Some(format!("{how} {hands}{glow}"))
    }

    fn readiness_note(&self, object: &Object) -> Option<String> {
        use ObjectClass::*;
        if object.worn.contains(WornMask::ALTERNATE) {
            let side = if self.hero.left_handed { "right" } else { "left" };
            return Some(match self.hero.two_weapons {
                true => format!("wielded in {side} {}", self.holding_hand()),
                false => format!("alternate weapon{}; not wielded", plural_s(object.quantity)),
            });
        }
        let place = match object.class() {
            Weapon if object.kind.is_ammo() && object.data().skill == Skill::Bow => "in quiver",
            Weapon if object.kind.is_ammo() => "in quiver pouch",
            Ring | Amulet | Wand | Coin | Gem => "in quiver pouch",
            _ => "at the ready",
        };
        object.worn.contains(WornMask::QUIVER).then(|| place.to_owned())
    }

    fn price_note(&mut self, object: ObjectId, for_sale_too: bool) -> Option<String> {
        if self.objects.naming.no_price {
            return None;
        }
        if self.count_unpaid(&[object]) > 0 {
            let price = self.unpaid_cost(object, true);
            let what = if self[object].unpaid { "unpaid" } else { "contents" };
            return Some(format!("{what}, {}", self.money(price)));
        }
        if !for_sale_too || self.hero.rooms.shops.is_empty() {
            return None;
        }
        match self.shop_price(object)? {
            (0, free) => free.then(|| "no charge".to_owned()),
            (price, free) => Some(format!(
                "{}, {}",
                if free { "contents" } else { "for sale" },
                self.money(price)
            )),
        }
    }
}
