//! Applying tools, and the other objects that can be put to use.

mod breaking;
mod earthquake;
mod figurines;
mod jumping;
mod leashes;
mod lights;
mod listening;
mod mirrors;
mod music;
mod plenty;
mod reach;
mod ringing;
mod rubbing;
mod setting;
mod sundries;
mod whips;
mod writing;

use CommandResult::{Cancelled, Failed, Free, TookTime};

use crate::prelude::*;

/// What is remembered from one use of a tool to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ToolMemory {
    /// The action in which a stethoscope was last used.
    listened_at: i64,
    trap: Option<setting::TrapWork>,
    polearm_target: Option<MonsterId>,
    snickersnee_turn: i32,
    has_improvised: bool,
}

impl ToolMemory {
    pub(crate) fn forget_polearm_target(&mut self) {
        self.polearm_target = None;
    }
}

impl State {
    #[doc(alias = "apply_ok")]
    fn fit_to_apply(&self, object: ObjectId) -> Fit {
        let it = &self[object];
        let known = it.seen && self.kind_known(it.kind);
        match (it.class(), it.kind) {
            (ObjectClass::Tool | ObjectClass::Wand | ObjectClass::Spellbook, _)
            | (
                _,
                ObjectKind::Bullwhip
                | ObjectKind::CreamPie
                | ObjectKind::EucalyptusLeaf
                | ObjectKind::LumpOfRoyalJelly,
            ) => Fit::Suggest,
            (ObjectClass::Weapon, kind) if kind.is_pick() || kind.is_axe() || it.is_polearm() => {
                Fit::Suggest
            }
            (ObjectClass::Coin, _) => Fit::Downplay,
            (ObjectClass::Potion, _) if !known => Fit::Downplay,
            (_, ObjectKind::PotionOfOil | ObjectKind::Touchstone) => Fit::Suggest,
            (_, ObjectKind::Banana) if self.hallucinating() => Fit::Downplay,
            (_, kind)
                if kind.is_gray_stone()
                    && !(known || it.seen && self.kind_known(ObjectKind::Touchstone)) =>
            {
                Fit::Suggest
            }
            _ => Fit::Selectable,
        }
    }
}

impl Game<'_> {
    fn refuse_use(&mut self, reason: &str) -> CommandResult {
        self.say(reason);
        Free
    }

    /// Wields a tool that is not in hand, so that `command` can be tried again with it.
    fn wield_first(
        &mut self,
        tool: ObjectId,
        verb: &str,
        command: Command,
    ) -> Option<CommandResult> {
        if self.objects.worn.weapon == Some(tool) {
            return None;
        }
        if !self.wield_tool(tool, verb) {
            return Some(Free);
        }
        self.queue(Queued::Command(command));
        self.queue(Queued::Key(self[tool].letter?));
        Some(TookTime)
    }

    /// The ceiling or the floor, by the direction last given.
    fn surface_aimed_at(&mut self) -> &'static str {
        if self.hero.vertical > 0 { self.surface_here() } else { self.ceiling(self.hero.pos) }
    }

    fn stomach_of(&mut self, engulfer: MonsterId) -> String {
        format!(
            "{} {}",
            possessive(self.name(engulfer)),
            self[engulfer].species.body_part(BodyPart::Stomach)
        )
    }

    #[doc(alias = "doapply")]
    pub(crate) fn apply_command(&mut self) -> CommandResult {
        if self.hero.form.is_handless() {
            return self.refuse_use("You aren't able to use or apply tools in your current form.");
        }
        if self.too_burdened() {
            return Free;
        }
        let Some(object) = self.choose_object("use or apply", Asking::empty(), State::fit_to_apply)
        else {
            return Cancelled;
        };
        if !self.retouch_object(object, false) {
            return TookTime;
        }
        let Some(result) = self.apply_object(object) else {
            self.say("Sorry, I don't know how to use that.");
            return Failed;
        };
        if self[object].artifact.is_some()
            && self[object].place != Place::Deleted
            && self.artifact_speaks(object)
        {
            TookTime
        } else {
            result
        }
    }

    fn apply_object(&mut self, object: ObjectId) -> Option<CommandResult> {
        use ObjectKind::*;
        Some(match self[object].kind {
            kind if kind.class() == ObjectClass::Wand => self.break_wand(object),
            kind if kind.class() == ObjectClass::Spellbook => self.flip_through_book(object),
            GoldPiece => self.flip_coin(object),
            CreamPie => self.use_cream_pie(object),
            LumpOfRoyalJelly => self.use_royal_jelly(object),
            Bullwhip => self.use_whip(object),
            GrapplingHook => self.use_grapple(object),
            LargeBox | Chest | IceBox | Sack | BagOfHolding | OilskinSack => {
                CommandResult::time_if(self.use_container(object, false).0)
            }
            CanOfGrease => self.use_grease(object),
            LockPick | CreditCard | SkeletonKey => {
                CommandResult::time_if(self.pick_lock(Some(object), None))
            }
            Leash => self.use_leash(object),
            Saddle => self.use_saddle(object),
            Stethoscope => self.use_stethoscope(object),
            Mirror => self.use_mirror(object),
            ExpensiveCamera => self.use_camera(object),
            Towel => self.use_towel(object),
            MagicMarker => self.write_with(object),
            TinOpener => self.use_tin_opener(object),
            Figurine => self.use_figurine(object),
            WoodenFlute | MagicFlute | TooledHorn | FrostHorn | FireHorn | WoodenHarp
            | MagicHarp | Bugle | LeatherDrum | DrumOfEarthquake => self.play_instrument(object),
            kind if kind.is_gray_stone() => self.use_stone(object),
            _ if self[object].is_polearm() => self.use_polearm(object, false),
            kind if kind.is_pick() || kind.is_axe() => self.apply_digging_tool(object),
            _ => return self.apply_taking_time(object).then_some(TookTime),
        })
    }

    /// Uses one of the things that take a turn whatever comes of it, and says whether it is one.
    fn apply_taking_time(&mut self, object: ObjectId) -> bool {
        use ObjectKind::*;
        match self[object].kind {
            Blindfold | Lenses => self.apply_eyewear(object),
            BagOfTricks => _ = self.open_bag_of_tricks(object, false),
            TinningKit => self.use_tinning_kit(object),
            MagicWhistle => self.use_magic_whistle(object),
            EucalyptusLeaf if self[object].blessed => self.use_blessed_leaf(object),
            TinWhistle | EucalyptusLeaf => self.use_whistle(object),
            Bell | BellOfOpening => self.use_bell(object),
            CandelabrumOfInvocation => self.use_candelabrum(object),
            WaxCandle | TallowCandle => self.use_candle(object),
            OilLamp | MagicLamp | BrassLantern => self.use_lamp(object),
            PotionOfOil => self.light_cocktail(object),
            CrystalBall => self.use_crystal_ball(object),
            UnicornHorn => self.use_unicorn_horn(Some(object)),
            HornOfPlenty => _ = self.blow_horn_of_plenty(object, false, None),
            LandMine | BearTrap => self.begin_setting_trap(object),
            Banana if self.hallucinating() => self.say("It rings! ... But no-one answers."),
            _ => return false,
        }
        true
    }

    fn apply_eyewear(&mut self, eyewear: ObjectId) {
        match self.objects.worn.eyewear {
            None => self.put_on_eyewear(eyewear),
            Some(worn) if worn == eyewear => {
                if !self.curse_holds(worn) {
                    self.take_off_eyewear(Feedback::Spoken);
                }
            }
            Some(worn) => say!(
                self,
                "You are already {}.",
                match self[worn].kind {
                    ObjectKind::Towel => "covered by a towel",
                    ObjectKind::Blindfold => "wearing a blindfold",
                    _ => "wearing lenses",
                }
            ),
        }
    }
}
