//! The course of the quest: its levels, its leader and its nemesis.

use crate::prelude::*;
const LEAST_LEVEL: i32 = 14;
const LEAST_RECORD: i32 = 20;
/// The count of meetings with the nemesis stops here.
const MOST_MEETINGS: i32 = 7;

impl State {
    fn has_converted(&self) -> bool {
        self.hero.true_alignment != self.hero.original_alignment
    }

    #[doc(alias = "is_pure")]
    fn is_pure_of_heart(&self) -> bool {
        self.hero.alignment_record >= LEAST_RECORD
            && self.hero.alignment == self.hero.original_alignment
            && !self.has_converted()
    }

    #[doc(alias = "ok_to_quest")]
    pub(crate) fn may_go_on_quest(&self) -> bool {
        let quest = &self.monsters.quest;
        (quest.got_quest || quest.got_thanks) && self.is_pure_of_heart() || quest.killed_leader
    }

    #[doc(alias = "find_quest_artifact")]
    fn quest_artifact_is_on_level(&self) -> bool {
        let lying = self.level.objects.floor.iter().chain(self.level.objects.buried.iter());
        let carried = self.living_monsters().flat_map(|it| self[it].inventory.iter());
        lying
            .chain(carried)
            .flat_map(|&object| self.with_all_contents(object))
            .any(|object| self.is_quest_artifact(object))
    }

    #[doc(alias = "quest_stat_check")]
    pub(crate) fn note_nemesis_in_battle(&mut self, monster: MonsterId) {
        if self.data_of(monster).sound == Sound::Nemesis {
            self.monsters.quest.in_battle =
                !self[monster].is_helpless() && self[monster].can_reach(self.hero.pos);
        }
    }
}

impl Game<'_> {
    #[doc(alias = "onquest")]
    pub(crate) fn arrive_on_quest_level(&mut self) {
        let (from, here) = (self.dungeon.previous, self.here());
        if self.hero.milestones.quest_completed || from == here {
            return;
        }
        let (from_above, quest) = (from.number < here.number, Quest::clone(&self.monsters.quest));
        match self.landmark_at(here) {
            Some(Landmark::QuestHome) if !quest.first_start => {
                self.quest_page("firsttime");
                self.monsters.quest.first_start = true;
            }
            Some(Landmark::QuestHome) if from_above || from.branch != here.branch => {
                self.quest_page("nexttime")
            }
            _ if quest.killed_nemesis => {}
            Some(Landmark::QuestLocate) => {
                if from_above {
                    self.quest_page(if quest.first_locate {
                        "locate_next"
                    } else {
                        "locate_first"
                    });
                }
                self.monsters.quest.first_locate = true;
            }
            Some(Landmark::QuestGoal) => {
                self.quest_page(if quest.made_goal == 0 {
                    "goal_first"
                } else if self.quest_artifact_is_on_level() {
                    "goal_next"
                } else {
                    "goal_alt"
                });
                self.monsters.quest.made_goal = (quest.made_goal + 1).min(MOST_MEETINGS);
            }
            _ => {}
        }
    }

    #[doc(alias = "nemdead", alias = "nemesis_stinks")]
    pub(crate) fn nemesis_dies(&mut self, at: Pos) {
        if !std::mem::replace(&mut self.monsters.quest.killed_nemesis, true) {
            self.quest_page("killed_nemesis");
        }
        if self.nemesis_dies_in_fumes() {
            // The hero is not to blame for the cloud.
            let were_moving = std::mem::replace(&mut self.turn.monsters_moving, true);
            self.make_gas_cloud(at, 5, 8);
            self.turn.monsters_moving = were_moving;
        }
    }

    #[doc(alias = "artitouch")]
    pub(crate) fn touch_quest_artifact(&mut self, artifact: ObjectId) {
        if !std::mem::replace(&mut self.monsters.quest.touched_artifact, true) {
            self.observe(artifact);
            self.quest_page("gotit");
            self.exercise(Attribute::Wisdom);
        }
    }

    /// The leader's response to being shown something, or to the hero's return with the Amulet.
    pub(crate) fn finish_quest(&mut self, shown: Option<ObjectId>) {
        if let Some(object) = shown.filter(|&object| !self.is_quest_artifact(object)) {
            return self.show_leader(object);
        }
        if self.hero.has.amulet {
            self.quest_page("hasamulet");
            if let Some(amulet) = self.carrying(ObjectKind::AmuletOfYendor) {
                self.identify_silently(amulet);
            }
        } else {
            self.quest_page(if self.monsters.quest.got_thanks {
                "offeredit2"
            } else {
                "offeredit"
            });
            if self.carrying(ObjectKind::BellOfOpening).is_none() {
                self.common_page("quest_complete_no_bell");
            }
        }
        self.monsters.quest.got_thanks = true;
        if let Some(artifact) = shown {
            self.hero.milestones.quest_completed = true;
            self.identify_silently(artifact);
        }
    }

    fn show_leader(&mut self, object: ObjectId) {
        if self.deaf() {
            return;
        }
        self.identify_silently(object);
        let words = match self[object].kind {
            ObjectKind::AmuletOfYendor => return self.quest_page("hasamulet"),
            ObjectKind::FakeAmuletOfYendor => {
                "Sorry to say, this is a mere imitation of the true Amulet of Yendor.".into()
            }
            _ => format!("Ah, I see you've found {}.", the(self.object_name(object))),
        };
        self.verbalize(&words);
    }

    fn chat_with_leader(&mut self, leader: MonsterId) {
        let (quest, has) = (Quest::clone(&self.monsters.quest), self.hero.has);
        if !self[leader].peaceful || quest.leader_angered {
            return;
        }

        if quest.got_thanks {
            if has.amulet { self.finish_quest(None) } else { self.quest_page("posthanks") }
        } else if has.quest_artifact {
            self.finish_quest(
                self.inventory().into_iter().find(|&object| self.is_quest_artifact(object)),
            );
        } else if quest.got_quest {
            self.quest_page("encourage");
        } else {
            self.quest_page(if quest.met_leader { "leader_next" } else { "leader_first" });
            self.monsters.quest.met_leader = true;
            if self.on_level(Landmark::QuestHome) {
                self.judge_readiness();
            }
        }
    }

    fn judge_readiness(&mut self) {
        let is_capable = self.hero.level >= LEAST_LEVEL;
        if is_capable && self.debug_mode() {
            self.explain_impurity();
        }
        if !is_capable {
            self.quest_page("badlevel");
        } else if self.has_converted() {
            self.common_page("banished");
            self.monsters.quest.leader_angered = true;
            return self.expel_from_quest();
        } else if self.is_pure_of_heart() {
            self.quest_page("assignquest");
            self.monsters.quest.got_quest = true;
            return self.exercise(Attribute::Wisdom);
        } else {
            self.quest_page("badalign");
        }
        self.exercise(Attribute::Wisdom);
        self.expel_from_quest();
    }

    fn explain_impurity(&mut self) {
        let Hero { alignment, original_alignment, alignment_record, .. } = *self.hero;
        if alignment != original_alignment {
            say!(
                self,
                "You are currently {} instead of {}.",
                alignment.name(),
                original_alignment.name()
            );
        } else if self.has_converted() {
            self.say("You have converted.");
        } else if alignment_record < LEAST_RECORD {
            say!(self, "You are currently {alignment_record} and require {LEAST_RECORD}.");
            if self.ask("adjust?", "", 'y') == 'y' {
                self.hero.alignment_record = LEAST_RECORD;
            }
        }
    }

    #[doc(alias = "expulsion")]
    fn expel_from_quest(&mut self) {
        self.interrupt();
        if let Some(entrance) = self.link_into(Branch::Quest).and_then(|link| link.from) {
            self.schedule_departure(entrance, Passage::Portal, None, None);
        }
    }

    /// What a quest character says when the hero speaks first.
    pub(crate) fn quest_chat(&mut self, monster: MonsterId) {
        if self.is_quest_leader(monster) {
            self.chat_with_leader(monster);
            if self.monsters.quest.leader_angered {
                self.anger(monster, false);
            }
        } else if self.data_of(monster).sound == Sound::Nemesis {
            self.quest_page("discourage");
            self.monsters.quest.met_nemesis = true;
        } else if self.data_of(monster).sound == Sound::Guardian {
            let is_over = self.hero.has.quest_artifact && self.monsters.quest.killed_nemesis;
            self.quest_page(if is_over { "guardtalk_after" } else { "guardtalk_before" });
        } else {
            let name = self.name(monster);
            self.report_disorder(&format!("quest_chat: Unknown quest character {name}."));
        }
    }

    /// What a quest character says unprompted.
    pub(crate) fn quest_talk(&mut self, monster: MonsterId) {
        if self.is_quest_leader(monster) {
            self.leader_speaks(monster);
        } else if self.data_of(monster).sound == Sound::Nemesis {
            self.nemesis_speaks();
        } else if self[monster].species == Species::Prisoner && self[monster].is_waiting() {
            self.say_of_if(self.can_see_monster(monster), monster, "speaks:");
            self.verbalize("I'm finally free!");
            self[monster].strategy.remove(Strategy::WAITING);
            self[monster].peaceful = true;
            self.adjust_alignment(3);
            self.anger_watch(false);
        }
    }

    pub(crate) fn leader_speaks(&mut self, leader: MonsterId) {
        if !self[leader].peaceful {
            if !self.monsters.quest.leader_angered {
                self.quest_page("leader_last");
            }
            self.monsters.quest.leader_angered = true;
            self[leader].strategy.remove(Strategy::WAITING);
        } else if self.on_level(Landmark::QuestHome) {
            self.chat_with_leader(leader);
        }
    }

    fn nemesis_speaks(&mut self) {
        let Quest { in_battle, made_goal, met_nemesis, .. } = *self.monsters.quest;
        let speech = match made_goal {
            _ if in_battle => None,
            _ if self.hero.has.quest_artifact => Some("nemesis_wantsit"),
            _ if made_goal == 1 || !met_nemesis => Some("nemesis_first"),
            ..4 => Some("nemesis_next"),
            4..MOST_MEETINGS => Some("nemesis_other"),
            _ => None,
        };
        if let Some(speech) = speech.or_else(|| self.one_in(5).then_some("discourage")) {
            self.quest_page(speech);
        }
        if !in_battle {
            self.monsters.quest.made_goal = (made_goal + 1).min(MOST_MEETINGS);
            self.monsters.quest.met_nemesis = true;
        }
    }
}
