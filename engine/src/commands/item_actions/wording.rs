//! How the menu words the use of each kind of item.

use crate::prelude::*;

impl State {
    pub(super) fn application(&self, object: ObjectId) -> Option<String> {
        use ObjectKind::*;
        let it = &self[object];
        let (known, light) =
            (self.kind_known(it.kind), if it.lit { "Extinguish" } else { "Light" });
        let text = match it.kind {
            GoldPiece => "Flip a coin",
            CreamPie => "Hit yourself with this cream pie",
            Bullwhip => "Lash out with this whip",
            GrapplingHook => "Grapple something with this hook",
            BagOfTricks if known => "Reach into this bag",
            kind if kind.is_container() => "Open this container",
            CanOfGrease => "Use the can to grease an item",
            LockPick | CreditCard | SkeletonKey => "Use this tool to pick a lock",
            TinningKit => "Use this kit to tin a corpse",
            Leash => "Tie a pet to this leash",
            Saddle => "Place this saddle on a pet",
            MagicWhistle | TinWhistle => "Blow this whistle",
            EucalyptusLeaf => "Use this leaf as a whistle",
            Stethoscope => "Listen through the stethoscope",
            Mirror => "Show something its reflection",
            Bell | BellOfOpening => "Ring the bell",
            CandelabrumOfInvocation => &format!("{light} the candelabrum"),
            WaxCandle | TallowCandle => {
                let (these, them) =
                    if it.quantity == 1 { ("this", "it") } else { ("these", "them") };
                &if self
                    .carrying(CandelabrumOfInvocation)
                    .is_some_and(|holder| self[holder].enchantment < 7)
                {
                    format!(
                        "Attach {these} to your candelabrum, or {} {them}",
                        light.to_lowercase()
                    )
                } else {
                    format!("{light} {these} {}", self.simple_name(object))
                }
            }
            OilLamp | MagicLamp | BrassLantern => &format!("{light} this light source"),
            PotionOfOil if known => &format!("{light} this oil"),
            ExpensiveCamera => "Take a photograph",
            Towel => "Clean yourself off with this towel",
            CrystalBall => "Peer into this crystal ball",
            MagicMarker => "Write on something with this marker",
            Figurine => "Make this figurine transform",
            UnicornHorn => "Use this unicorn horn",
            HornOfPlenty if known => "Blow into the horn of plenty",
            kind if kind.within(WoodenFlute, DrumOfEarthquake) => "Play this musical instrument",
            LandMine | BearTrap => "Arm this trap",
            PickAxe | DwarvishMattock => "Dig with this digging tool",
            kind if kind.class() == ObjectClass::Wand => "Break this wand",
            _ => return None,
        };
        Some(text.to_owned())
    }

    #[doc(alias = "item_reading_classification")]
    pub(super) fn reading(&self, object: ObjectId) -> Option<&'static str> {
        let Object { kind, seen, .. } = self[object];
        let known = self.kind_known(kind);
        Some(match (kind.class(), kind) {
            (_, ObjectKind::FortuneCookie) => "Read the message inside this cookie",
            (_, ObjectKind::TShirt) => "Read the slogan on the shirt",
            (_, ObjectKind::AlchemySmock) => "Read the slogan on the apron",
            (_, ObjectKind::HawaiianShirt) => "Look at the pattern on the shirt",
            (ObjectClass::Scroll, _)
                if !seen
                    || kind == ObjectKind::ScrollOfMail
                    || kind == ObjectKind::ScrollOfBlankPaper && known =>
            {
                "Read this scroll"
            }
            (ObjectClass::Scroll, _) => "Read this scroll to activate its magic",
            (_, ObjectKind::Novel) if known => "Read this novel",
            (_, ObjectKind::Novel) => "Read this paperback book",
            (_, ObjectKind::SpellbookOfBlankPaper) if known => "Read this spellbook",
            (_, ObjectKind::BookOfTheDead) if known => "Examine this tome",
            (ObjectClass::Spellbook, _) => "Study this spellbook",
            _ => return None,
        })
    }

    pub(super) fn putting_on(&self, object: ObjectId) -> Option<String> {
        let (kind, worn) = (self[object].kind, &self.objects.worn);
        let text = match (kind.class(), kind) {
            (ObjectClass::Amulet, _) if worn.amulet.is_some() => "[already wearing an amulet]",
            (ObjectClass::Amulet, _) => "Put this amulet on",
            (ObjectClass::Ring, _) | (_, ObjectKind::MeatRing)
                if worn.left_ring.and(worn.right_ring).is_some() =>
            {
                &format!("[both ring {} in use]", plural(self.body_part(BodyPart::Finger)))
            }
            (ObjectClass::Ring, _) | (_, ObjectKind::MeatRing) => "Put this ring on",
            (_, ObjectKind::Blindfold | ObjectKind::Towel | ObjectKind::Lenses)
                if worn.eyewear.is_some() =>
            {
                "[already wearing eyewear]"
            }
            (_, ObjectKind::Lenses) => "Put these lenses on",
            (_, ObjectKind::Towel) => "Put this on to blindfold yourself",
            (_, ObjectKind::Blindfold) => "Put this on",
            _ => return None,
        };
        Some(text.to_owned())
    }
}
