//! The audit trail, and the users that it names.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::content::Content;
use crate::is_default;
use crate::lifecycle::State;
use crate::object::{Progress, Record, Summary, VersionId};
use crate::release::Release;

/// The action of the entry that removes a version.
pub const DELETE: &str = "delete";
/// The action of the entry that gives a revision the shape of a new model. It is the same revision still, so its
/// approval stands, and nobody is taken to have changed it.
pub const MIGRATE: &str = "migrate";
pub const JOIN_RELEASE: &str = "join_release";
pub const LEAVE_RELEASE: &str = "leave_release";
pub const COMMENT: &str = "comment";
pub const RESOLVE_COMMENT: &str = "comment_resolve";
pub const REOPEN_COMMENT: &str = "comment_reopen";
/// The author of timed launches, expiries and returns from suspension. No user can have this name.
pub const SYSTEM: &str = "system";

/// Whether an entry leaves a version's "last changed" alone, which those who only read it are shown.
pub fn is_aside(action: &str) -> bool {
    [MIGRATE, JOIN_RELEASE, LEAVE_RELEASE, COMMENT, RESOLVE_COMMENT, REOPEN_COMMENT].contains(&action)
}

/// For a time, someone else may approve and reject in a user's place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Delegation {
    pub to: String,
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub first_day: Option<Date>,
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub last_day: Option<Date>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct User {
    pub name: String,
    pub display_name: String,
    pub roles: Vec<String>,
    /// The ids of the lines of business that its line-bound roles are limited to. With none there is no limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub lines: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub delegation: Option<Delegation>,
}

impl User {
    pub fn system() -> Self {
        Self { name: SYSTEM.into(), display_name: SYSTEM.into(), ..Self::default() }
    }

    pub fn delegates_to(&self, name: &str, today: Date) -> bool {
        self.delegation.as_ref().is_some_and(|Delegation { to, first_day, last_day }| {
            to == name && first_day.is_none_or(|first| first <= today) && last_day.is_none_or(|last| today <= last)
        })
    }
}

/// What an audit entry says beyond who, when and which action.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Details {
    #[serde(default, skip_serializing_if = "is_default")]
    pub from_state: Option<State>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub comment: Option<String>,
    /// The fields and links that changed.
    #[serde(default)]
    pub changed: Vec<String>,
    /// The object whose transition took this one along.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cause: Option<Summary>,
    /// On an approval: the ids of the revisions that were reviewed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub reviewed: Vec<String>,
    /// On a scheduled launch: its time.
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub launch_at: Option<Timestamp>,
    /// On a change that was made on a laptop: when, by its clock.
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub made_at: Option<Timestamp>,
    /// On a change to a user: that user, afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub user: Option<User>,
    /// On a change to the settings: the settings, afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub settings: Option<crate::configuration::Settings>,
    /// On a decision by a delegate: whose place they took.
    #[serde(default, skip_serializing_if = "is_default")]
    pub on_behalf_of: Option<String>,
    /// On a change to a release: that release, afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub release: Option<Box<Release>>,
    /// The name of the release that an object's change was a part of.
    #[serde(default, skip_serializing_if = "is_default")]
    pub in_release: Option<String>,
    /// On a comment: the id of its thread. Its field is in `changed`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub thread: Option<String>,
    /// On a change to the configuration: its new version. Else the version whose shape the content has.
    #[serde(default, skip_serializing_if = "is_default")]
    pub model_version: u32,
}

/// A change that is about to be written.
#[derive(Clone, Debug)]
pub struct Event<'a> {
    pub at: Timestamp,
    pub by: &'a str,
    pub action: &'a str,
    pub details: Details,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct AuditEntry {
    pub sequence: i64,
    #[schemars(with = "String")]
    pub at: Timestamp,
    pub by: String,
    /// Shown through the message `event-<action>`.
    pub action: String,
    /// As it was right after the change.
    #[serde(skip_serializing_if = "is_default")]
    pub object: Option<Summary>,
    #[serde(skip_serializing_if = "is_default")]
    pub revision: Option<u32>,
    /// Set where the entry saved a revision.
    #[serde(skip_serializing_if = "is_default")]
    pub revision_id: Option<String>,
    #[serde(flatten)]
    pub details: Details,
}

/// One line of a tenant's history, with all that is needed to rebuild its object.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub sequence: i64,
    pub at: Timestamp,
    pub by: String,
    pub action: String,
    pub object: Option<Summary>,
    pub revision: Option<u32>,
    pub revision_id: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub details: Details,
    #[serde(default, skip_serializing_if = "is_default")]
    pub progress: Progress,
    /// Set where the entry saved a revision.
    #[serde(default, skip_serializing_if = "is_default")]
    pub content: Option<Content>,
}

impl From<Entry> for AuditEntry {
    fn from(Entry { sequence, at, by, action, object, revision, revision_id, details, .. }: Entry) -> Self {
        let revision_id = revision_id.filter(|_| action != MIGRATE);
        Self { sequence, at, by, action, object, revision, revision_id, details }
    }
}

/// A version as its history leaves it.
pub struct Standing {
    pub record: Record,
    pub first_sequence: i64,
    pub content_sequence: i64,
    pub is_newest: bool,
}

/// The versions that exist after `entries`, which are whole histories, oldest first.
pub fn fold(entries: Vec<Entry>) -> Vec<Standing> {
    let mut versions: BTreeMap<VersionId, Standing> = BTreeMap::new();
    for Entry { sequence, at, by, action, object, revision, revision_id, progress, content, .. } in entries {
        let Some(object) = object else { continue };
        if action == DELETE {
            versions.remove(&object.key());
            continue;
        }
        let version = versions.entry(object.key()).or_insert_with(|| {
            let record = Record::opened(
                object.id,
                object.type_name,
                object.version,
                revision_id.clone().unwrap_or_default(),
                &by,
                at,
            );
            Standing { record, first_sequence: sequence, content_sequence: sequence, is_newest: true }
        });
        let record = &mut version.record;
        (record.state, record.progress) = (object.state, progress);
        if !is_aside(&action) {
            (record.updated_at, record.updated_by) = (at, by);
        }
        if let Some((content, revision_id)) = content.zip(revision_id) {
            (record.content, record.revision_id, record.revision) = (content, revision_id, revision.unwrap_or(1));
            version.content_sequence = sequence;
        }
    }
    let mut standing: Vec<Standing> = versions.into_values().collect();
    for index in 1..standing.len() {
        standing[index - 1].is_newest = standing[index - 1].record.id != standing[index].record.id;
    }
    standing
}
