//! Which artifacts exist in this game, how they came to, and which the hero knows.

use super::table::without_the;
use crate::prelude::*;

/// How an artifact came into the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ArtifactOrigin {
    Gift,
    Wish,
    Named,
    Dipped,
    Placed,
    Random,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Artifacts {
    #[doc(alias = "artiexist")]
    origins: Table<Artifact, Option<ArtifactOrigin>>,
    found: List<Artifact>,
    #[doc(alias = "artidisco")]
    pub discovered: List<Artifact>,
    /// The traps that the Master Key last warned of.
    pub(super) traps_sensed: usize,
    /// How deep the checks of what the hero can still touch are nested.
    pub(super) retouching: i32,
}

impl State {
    #[doc(alias = "exist_artifact")]
    pub(crate) fn artifact_exists(&self, artifact: Artifact) -> bool {
        self.objects.artifacts.origins[artifact].is_some()
    }

    #[doc(alias = "nartifact_exist")]
    pub(crate) fn artifacts_made(&self) -> i32 {
        Artifact::ALL.iter().filter(|&&one| self.artifact_exists(one)).count() as i32
    }

    #[doc(alias = "undiscovered_artifact")]
    pub(crate) fn artifact_discovered(&self, artifact: Artifact) -> bool {
        self.objects.artifacts.discovered.contains(&artifact)
    }

    pub(crate) fn is_quest_artifact(&self, object: ObjectId) -> bool {
        self[object].is(self.role().data().artifact)
    }

    /// The artifacts of the hero's role take the hero's first alignment.
    #[doc(alias = "hack_artifacts")]
    pub(crate) fn artifact_alignment(&self, artifact: Artifact) -> Alignment {
        if artifact.data().role == Some(self.role()) {
            self.hero.original_alignment
        } else {
            artifact.data().alignment
        }
    }

    /// Excalibur is the knight's only in a knight's game.
    pub(crate) fn artifact_role(&self, artifact: Artifact) -> Option<Role> {
        artifact.data().role.filter(|&role| artifact != Artifact::Excalibur || role == self.role())
    }

    /// Whether the name belongs to an artifact that this object might be, and may not be given.
    #[doc(alias = "restrict_name")]
    pub(crate) fn name_is_reserved(&self, object: ObjectId, name: &str) -> bool {
        let kind = self[object].kind;
        let mistakable = |other: ObjectKind| {
            let unknown = |kind| !self.kind_known(kind) && self.appearance(kind).is_some();
            other == kind
                || other.class() == kind.class()
                    && unknown(kind)
                    && unknown(other)
                    && (self.appearance(kind) == self.appearance(other)
                        || kind.shuffle_group().contains(&other))
        };
        let mut artifacts = Artifact::ALL.iter().map(|one| one.data());
        artifacts
            .find(|data| mistakable(data.kind) && without_the(data.name) == without_the(name))
            .is_some_and(|data| data.gifts.contains(Gift::RESTRICTED) || self[object].quantity > 1)
    }

    /// A line for each artifact that the hero has identified.
    #[doc(alias = "disp_artifact_discoveries")]
    pub(crate) fn artifact_discoveries(&self) -> Vec<String> {
        let line = |&artifact: &Artifact| {
            let alignment =
                self.artifact_alignment(artifact).name().replace("unaligned", "non-aligned");
            format!(
                "  {} [{alignment} {}]",
                artifact.name(),
                self.simple_kind_name(artifact.data().kind)
            )
        };
        self.objects.artifacts.discovered.iter().map(line).collect()
    }

    #[doc(alias = "dump_artifact_info")]
    pub(crate) fn artifact_census(&self) -> Vec<String> {
        let line = |(artifact, origin): (Artifact, &Option<ArtifactOrigin>)| {
            let known =
                if self.objects.artifacts.found.contains(&artifact) { " hero knows;" } else { "" };
            let facts = origin.map(|origin| {
                format!(
                    "exists;{known} {}",
                    ["gift", "wish", "named", "viadip", "lvldef", "random"][origin as usize]
                )
            });
            format!("  {:<36}[{}]", artifact.name(), facts.unwrap_or_default())
        };
        self.objects.artifacts.origins.iter().map(line).collect()
    }
}

impl Game<'_> {
    #[doc(alias = "artifact_origin")]
    pub(crate) fn register_artifact(&mut self, artifact: Artifact, origin: ArtifactOrigin) {
        let artifacts = &mut *self.objects.artifacts;
        artifacts.origins[artifact] = Some(origin);
        artifacts.found.remove_item(&artifact);
        if !matches!(origin, ArtifactOrigin::Placed | ArtifactOrigin::Random) {
            artifacts.found.push(artifact);
        }
    }

    /// Makes an artifact an ordinary object, so that it can be made again.
    #[doc(alias = "artifact_exists")]
    pub(crate) fn uncreate_artifact(&mut self, object: ObjectId) {
        if let Some(artifact) = self[object].artifact {
            (self[object].artifact, self[object].age) = (None, 0);
            self.objects.artifacts.origins[artifact] = None;
            self.objects.artifacts.found.remove_item(&artifact);
        }
    }

    pub(crate) fn discover_artifact(&mut self, artifact: Artifact) {
        if !self.artifact_discovered(artifact) {
            self.objects.artifacts.discovered.push(artifact);
        }
    }

    /// Notes in the journal the first sight of an artifact.
    pub(crate) fn find_artifact(&mut self, object: ObjectId) {
        let Some(artifact) =
            self[object].artifact.filter(|one| !self.objects.artifacts.found.contains(one))
        else {
            return;
        };
        self.objects.artifacts.found.push(artifact);
        let place = match self[object].place {
            Place::Floor if self.inside_shop(self[object].pos).is_some() => " in a shop",
            Place::Floor => " on the floor",
            Place::Container(_) => " in a container",
            Place::Monster(_) => " carried by a monster",
            _ => "",
        };
        let name = self.artifact_name(object);
        self.chronicle(Deed::ARTIFACT, &format!("found {name}{place}"));
    }

    fn artifacts_available(&self, worth: i32) -> Vec<Artifact> {
        let available = |&one: &Artifact| {
            !self.artifact_exists(one)
                && !one.data().gifts.contains(Gift::NEVER_RANDOM)
                && (one.data().worth <= worth || self.artifact_role(one) == Some(self.role()))
        };
        Artifact::ALL.iter().copied().filter(available).collect()
    }

    /// Makes an object into an artifact of its kind, if one is left.
    #[doc(alias = "mk_artifact")]
    pub(crate) fn promote_to_artifact(&mut self, object: ObjectId, head_start: bool) {
        let mut choices = self.artifacts_available(99);
        choices.retain(|one| one.data().kind == self[object].kind);
        if !choices.is_empty() {
            let artifact = self.pick(&choices);
            self.become_artifact(object, artifact, head_start);
        }
    }

    /// Makes an artifact for a god to give for a sacrifice of this worth.
    #[doc(alias = "mk_artifact")]
    pub(crate) fn make_divine_gift(
        &mut self,
        alignment: Alignment,
        worth: i32,
    ) -> Option<ObjectId> {
        let (mut fitting, mut fallback) = (Vec::new(), Vec::new());
        for artifact in self.artifacts_available(worth) {
            let (data, its_alignment) = (artifact.data(), self.artifact_alignment(artifact));
            let unaligned = its_alignment == Alignment::Unaligned;
            if its_alignment != alignment && !unaligned
                || data.race.is_some_and(|race| race.data().species.has(self.race().data().hates))
            {
                continue;
            }
            if self.artifact_role(artifact) == Some(self.role()) {
                fitting = vec![artifact];
                break;
            }
            let skill = self.hero.skills.progress[data.kind.data().skill].max;
            let suits = (!unaligned || self.hero.gifts > 0 || self.one_in(3))
                && (self.one_in(4)
                    || skill >= SkillLevel::Skilled
                    || skill >= SkillLevel::Basic && !self.one_in(2));
            if suits { fitting.push(artifact) } else { fallback.push(artifact) }
        }
        let choices = [fitting, fallback].into_iter().find(|choices| !choices.is_empty())?;
        let artifact = self.pick(&choices);
        let object = self.make_object(artifact.data().kind, Roll::Random);
        self.become_artifact(object, artifact, true);
        Some(object)
    }

    fn become_artifact(&mut self, object: ObjectId, artifact: Artifact, head_start: bool) {
        (self[object].erosion, self[object].decay) = (0, 0);
        self.name_object(object, artifact.name(), None);
        let enchantment = self[object].enchantment + artifact.data().head_start;
        if head_start && (-10..10).contains(&enchantment) {
            self[object].enchantment = enchantment;
        }
        self[object].trapped |= self[object].is_always_poisoned();
    }
}
