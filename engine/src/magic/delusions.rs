//! What colours, liquids, bottles and rays seem to be to a hallucinating hero.

use crate::prelude::*;

/// In place of any colour.
#[rustfmt::skip]
const COLORS: [&str; 74] = [
    "ultraviolet", "infrared", "bluish-orange", "reddish-green", "dark white", "light black",
    "sky blue-pink", "pinkish-cyan", "indigo-chartreuse", "salty", "sweet", "sour", "bitter",
    "umami", "striped", "spiral", "swirly", "plaid", "checkered", "argyle", "paisley", "blotchy",
    "guernsey-spotted", "polka-dotted", "square", "round", "triangular", "cabernet", "sangria",
    "fuchsia", "wisteria", "lemon-lime", "strawberry-banana", "peppermint", "romantic",
    "incandescent", "octarine", "excitingly dull", "mauve", "electric", "neon", "fluorescent",
    "phosphorescent", "translucent", "opaque", "psychedelic", "iridescent", "rainbow-colored",
    "polychromatic", "colorless", "colorless green", "dancing", "singing", "loving", "loudy",
    "noisy", "clattery", "silent", "apocyan", "infra-pink", "opalescent", "violant", "tuneless",
    "viridian", "aureolin", "cinnabar", "purpurin", "gamboge", "madder", "bistre", "ecru",
    "fulvous", "tekhelet", "selective yellow",
];

/// In place of any liquid.
#[rustfmt::skip]
const LIQUIDS: [&str; 35] = [
    "yoghurt", "oobleck", "clotted blood", "diluted water", "purified water", "instant coffee",
    "tea", "herbal infusion", "liquid rainbow", "creamy foam", "mulled wine", "bouillon", "nectar",
    "grog", "flubber", "ketchup", "slow light", "oil", "vinaigrette", "liquid crystal", "honey",
    "caramel sauce", "ink", "aqueous humour", "milk substitute", "fruit juice", "glowing lava",
    "gastric acid", "mineral water", "cough syrup", "quicksilver", "sweet vitriol", "grey goo",
    "pink slime", "cosmic latte",
];

/// In place of a bottle.
#[rustfmt::skip]
const VESSELS: [&str; 24] = [
    "jug", "pitcher", "barrel", "tin", "bag", "box", "glass", "beaker", "tumbler", "vase",
    "flowerpot", "pan", "thingy", "mug", "teacup", "teapot", "keg", "bucket", "thermos", "amphora",
    "wineskin", "parcel", "bowl", "ampoule",
];

/// What a ray is a blast of.
#[rustfmt::skip]
const BLASTS: [&str; 96] = [
    "asteroids", "beads", "bubbles", "butterflies", "champagne", "chaos", "coins", "cotton candy",
    "crumbs", "dark matter", "darkness", "data", "dust specks", "emoticons", "emotions", "entropy",
    "flowers", "foam", "fog", "gamma rays", "gelatin", "gemstones", "ghosts", "glass shards",
    "glitter", "good vibes", "gravel", "gravity", "gravy", "grawlixes", "holy light", "hornets",
    "hot air", "hyphens", "hypnosis", "infrared", "insects", "jargon", "laser beams", "leaves",
    "lightening", "logic gates", "magma", "marbles", "mathematics", "megabytes", "metal shavings",
    "metapatterns", "meteors", "mist", "mud", "music", "nanites", "needles", "noise", "nostalgia",
    "oil", "paint", "photons", "pixels", "plasma", "polarity", "powder", "powerups",
    "prismatic light", "pure logic", "purple", "radio waves", "rainbows", "rock music",
    "rocket fuel", "rope", "sadness", "salt", "sand", "scrolls", "sludge", "smileys", "snowflakes",
    "sparkles", "specularity", "spores", "stars", "steam", "tetrahedrons", "text", "the past",
    "tornadoes", "toxic waste", "ultraviolet light", "viruses", "water", "waveforms", "wind",
    "X-rays", "zorkmids",
];

impl Game<'_> {
    #[doc(alias = "hcolor")]
    pub(crate) fn perceived_color(&mut self, color: &'static str) -> &'static str {
        if self.hallucinating() { self.strange_color() } else { color }
    }

    /// C's `hcolor(NULL)`.
    pub(crate) fn strange_color(&mut self) -> &'static str {
        COLORS[self.display_rn2(COLORS.len() as i32) as usize]
    }

    #[doc(alias = "rndcolor")]
    pub(crate) fn random_color(&mut self) -> &'static str {
        let color = self.pick(Color::ALL);
        self.perceived_color(if color == Color::NoColor { "colorless" } else { color.name() })
    }

    #[doc(alias = "hliquid")]
    pub(crate) fn perceived_liquid(&mut self, liquid: &'static str) -> &'static str {
        if !self.hallucinating() || self.turn.game_over {
            return liquid;
        }
        LIQUIDS.get(self.display_rn2(LIQUIDS.len() as i32 + 1) as usize).unwrap_or(&liquid)
    }

    #[doc(alias = "bottlename")]
    pub(crate) fn bottle_name(&mut self) -> &'static str {
        if self.hallucinating() {
            self.pick(&VESSELS)
        } else {
            self.pick(&["bottle", "phial", "flagon", "carafe", "flask", "jar", "vial"])
        }
    }

    #[doc(alias = "rnd_hallublast")]
    pub(crate) fn strange_blast(&mut self) -> &'static str {
        self.pick(&BLASTS)
    }

    /// Magic has had no effect to speak of. It uses up the scroll or potion, if one is given.
    pub(crate) fn strange_feeling(&mut self, source: Option<ObjectId>, text: &str) {
        if self.hero.beginner || text.is_empty() {
            say!(
                self,
                "You have a {} feeling for a moment, then it passes.",
                if self.hallucinating() { "normal" } else { "strange" }
            );
        } else {
            self.say(text);
        }
        if let Some(source) = source {
            self.use_up_unexplained(source);
        }
    }

    #[doc(alias = "poof")]
    pub(crate) fn use_up_unexplained(&mut self, object: ObjectId) {
        if self[object].seen {
            self.offer_to_call(object);
        }
        self.use_up(object);
    }
}
