//! What the parts of each kind of body are called.

use crate::prelude::*;

/// The names of a body's parts in the order of [`BodyPart`], with commas between.
type Anatomy = &'static str;

const HUMANOID: Anatomy = "arm,eye,face,finger,fingertip,foot,hand,handed,head,leg,light headed,\
    neck,spine,toe,hair,blood,lung,nose,stomach";
const JELLY: Anatomy = "pseudopod,dark spot,front,pseudopod extension,pseudopod extremity,\
    pseudopod root,grasp,grasped,cerebral area,lower pseudopod,viscous,middle,surface,\
    pseudopod extremity,ripples,juices,surface,sensor,stomach";
const ANIMAL: Anatomy = "forelimb,eye,face,foreclaw,claw tip,rear claw,foreclaw,clawed,head,\
    rear limb,light headed,neck,spine,rear claw tip,fur,blood,lung,nose,stomach";
const BIRD: Anatomy = "wing,eye,face,wing,wing tip,foot,wing,winged,head,leg,light headed,neck,\
    spine,toe,feathers,blood,lung,bill,stomach";
const HORSE: Anatomy = "foreleg,eye,face,forehoof,hoof tip,rear hoof,forehoof,hooved,head,\
    rear leg,light headed,neck,backbone,rear hoof tip,mane,blood,lung,nose,stomach";
const SPHERE: Anatomy = "appendage,optic nerve,body,tentacle,tentacle tip,lower appendage,\
    tentacle,tentacled,body,lower tentacle,rotational,equator,body,lower tentacle tip,cilia,\
    life force,retina,olfactory nerve,interior";
const FUNGUS: Anatomy = "mycelium,visual area,front,hypha,hypha,root,strand,stranded,cap area,\
    rhizome,sporulated,stalk,root,rhizome tip,spores,juices,gill,gill,interior";
const VORTEX: Anatomy = "region,eye,front,minor current,minor current,lower current,swirl,\
    swirled,central core,lower current,addled,center,currents,edge,currents,life force,center,\
    leading edge,interior";
const SNAKE: Anatomy = "vestigial limb,eye,face,large scale,large scale tip,rear region,\
    scale gap,scale gapped,head,rear region,light headed,neck,length,rear scale,scales,blood,\
    lung,forked tongue,stomach";
const WORM: Anatomy = "anterior segment,light sensitive cell,clitellum,setae,setae,\
    posterior segment,segment,segmented,anterior segment,posterior,over stretched,clitellum,\
    length,posterior setae,setae,blood,skin,prostomium,stomach";
const SPIDER: Anatomy = "pedipalp,eye,face,pedipalp,tarsus,claw,pedipalp,palped,cephalothorax,\
    leg,spun out,cephalothorax,abdomen,claw,hair,hemolymph,book lung,labrum,digestive tract";
const FISH: Anatomy = "fin,eye,premaxillary,pelvic axillary,pelvic fin,anal fin,pectoral fin,\
    finned,head,peduncle,played out,gills,dorsal fin,caudal fin,scales,blood,gill,nostril,stomach";

impl Species {
    pub(crate) fn body_part(self, part: BodyPart) -> &'static str {
        self.peculiar_part(part)
            .or_else(|| self.anatomy(part).split(',').nth(part.index()))
            .unwrap_or_default()
    }

    fn has_claws(self) -> bool {
        use MonsterClass::*;
        self.is_humanoid()
            && self.has_attack(AttackKind::Claw)
            && !matches!(
                self.class,
                Human
                    | Mummy
                    | Zombie
                    | Angel
                    | Nymph
                    | Leprechaun
                    | QuantumMechanic
                    | Vampire
                    | Orc
                    | Giant
                    | Yeti
            )
            && !matches!(self, Self::StoneGolem | Self::AmorousDemon)
    }

    fn peculiar_part(self, part: BodyPart) -> Option<&'static str> {
        use BodyPart::*;
        let pawed =
            matches!(self.class, MonsterClass::Dog | MonsterClass::Feline | MonsterClass::Rodent)
                || self == Self::Owlbear;
        let light = self.class == MonsterClass::Light;
        Some(match (self, part) {
            (_, Hand) if pawed => "paw",
            (_, Handed) if pawed => "pawed",
            (_, Foot) if pawed => "rear paw",
            (_, Arm) if pawed => "foreleg",
            (_, Leg) if pawed => "rear leg",
            (_, Hand) if self.has_claws() => "claw",
            (_, Handed) if self.has_claws() => "clawed",
            (Self::Mumak | Self::Mastodon, Nose) => "trunk",
            (Self::Shark, Hair) => "skin",
            (Self::Jellyfish | Self::Kraken, Arm | Finger | Hand | Foot | Toe) => "tentacle",
            (Self::FloatingEye, Eye) => "cornea",
            (Self::Stalker, Head) => "head",
            (_, Handed) if light => "rayed",
            (_, Arm | Finger | Fingertip | Hand) if light => "ray",
            _ if light => "beam",
            _ => return None,
        })
    }

    fn anatomy(self, part: BodyPart) -> Anatomy {
        use MonsterClass::*;
        let hair = part == BodyPart::Hair;
        let of_arm = matches!(
            part,
            BodyPart::Arm
                | BodyPart::Finger
                | BodyPart::Fingertip
                | BodyPart::Hand
                | BodyPart::Handed
        );
        match (self, self.class) {
            (_, Yeti) => HUMANOID,
            _ if of_arm && self.is_humanoid() => HUMANOID,
            (_, Cockatrice | Dragon) if hair => SNAKE,
            (Self::Raven, _) | (_, Cockatrice) => BIRD,
            (Self::KiRin, _) | (_, Centaur | Unicorn) => HORSE,
            (Self::Rothe, _) if !hair => HORSE,
            (_, Eel) if self != Self::Jellyfish => FISH,
            (_, Worm) => WORM,
            (_, Spider) => SPIDER,
            _ if self.is_slithy() => SNAKE,
            (_, Eye) => SPHERE,
            (Self::Jellyfish, _) | (_, Jelly | Pudding | Blob) => JELLY,
            (_, Vortex | Elemental) => VORTEX,
            (_, Fungus) => FUNGUS,
            _ if self.is_humanoid() => HUMANOID,
            _ => ANIMAL,
        }
    }
}

impl State {
    pub(crate) fn body_part(&self, part: BodyPart) -> &'static str {
        self.hero.form.body_part(part)
    }

    #[doc(alias = "mbodypart")]
    pub(crate) fn body_part_of(&self, actor: Actor, part: BodyPart) -> &'static str {
        match actor {
            Actor::Hero => self.body_part(part),
            Actor::Monster(monster) => self[monster].species.body_part(part),
        }
    }
}
