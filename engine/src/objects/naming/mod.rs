//! What objects are called.

mod base;
mod calling;
mod full;
mod labels;
mod phrases;
mod simple;

pub(crate) use base::CorpseStyle;
pub(crate) use labels::{CANDY_WRAPPERS, Fruits, NOVELS};
pub(crate) use phrases::Namer;

use crate::prelude::*;

/// What is in force for all names for the moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct NamingMode {
    /// Names are given as if everything were identified.
    #[doc(alias = "override_ID")]
    pub identified: bool,
    /// Naming an object does not count as seeing it from close by.
    #[doc(alias = "distantname")]
    pub distant: bool,
    #[doc(alias = "suppress_price")]
    pub no_price: bool,
    /// A stack that has just taken in a wielded one is not called wielded.
    #[doc(alias = "mrg_to_wielded")]
    pub not_wielded: bool,
    /// Whose hands hold what is named, if not the hero's.
    pub holder: Option<Species>,
}

impl Game<'_> {
    /// Runs `body` with a change to how objects are named.
    pub(crate) fn naming_with<T>(
        &mut self,
        change: impl FnOnce(&mut NamingMode),
        body: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let before = self.objects.naming;
        change(&mut self.objects.naming);
        let result = body(self);
        self.objects.naming = before;
        result
    }

    /// Gives an object a name, which may make it an artifact. An empty name removes the old one.
    #[doc(alias = "oname")]
    pub(crate) fn name_object(
        &mut self,
        object: ObjectId,
        name: &str,
        origin: Option<ArtifactOrigin>,
    ) {
        let name = name.clipped(62);
        let artifact = Artifact::exactly(self[object].kind, name);
        if self[object].artifact.is_some() || artifact.is_some_and(|one| self.artifact_exists(one))
        {
            return;
        }
        self[object].name = (!name.is_empty()).then(|| name.to_owned());
        let Some(artifact) = artifact else { return };
        (self[object].artifact, self[object].age) = (Some(artifact), 0);
        self.register_artifact(artifact, origin.unwrap_or(ArtifactOrigin::Random));
        if self.objects.worn.alternate == Some(object) {
            self.stop_two_weapons();
        }
        if self.objects.worn.weapon == Some(object) {
            self.set_artifact_powers(object, true, WornMask::WEAPON);
        }
        if self[object].unpaid {
            self.alter_cost(object, 0);
        }
        if origin == Some(ArtifactOrigin::Named) {
            let name = self.artifact_name(object);
            if self.hero.conduct.literate > 0 {
                let deed = format!("chose {} to be named \"{name}\"", self.a_simple_name(object));
                self.chronicle(Deed::ARTIFACT, &deed);
            }
            self.become_literate(&format!("naming {name}"));
        }
    }
}
