//! Artifacts: the named, unique objects and their powers.

indexed_enum! {
    /// An artifact. C numbers these from 1.
    pub(crate) enum Artifact {
        Excalibur, Stormbringer, Mjollnir, Cleaver, Grimtooth, Orcrist, Sting, Magicbane,
        FrostBrand, FireBrand, Dragonbane, Demonbane, Werebane, Grayswandir, Giantslayer,
        Ogresmasher, Trollsbane, VorpalBlade, Snickersnee, Sunsword, OrbOfDetection, HeartOfAhriman,
        SceptreOfMight, StaffOfAesculapius, MagicMirrorOfMerlin, EyesOfTheOverworld,
        MitreOfHoliness, LongbowOfDiana, MasterKeyOfThievery, TsurugiOfMuramasa,
        YendorianExpressCard, OrbOfFate, EyeOfTheAethiopica,
    }
}
