//! One version of a catalogue object, and how far it has come in the lifecycle.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::approval::Signature;
use crate::content::Content;
use crate::lifecycle::State;
use crate::model::{CODE, NAME, VALID_TO};
use crate::release::Fate;
use crate::rules::governance::SignOff;
use crate::{Problem, is_default};

/// The default, 0.0, is a number that no version has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Version {
    pub major: u16,
    pub minor: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum VersionStep {
    Major,
    Minor,
}

impl Version {
    pub const FIRST: Self = Self { major: 1, minor: 0 };

    pub fn next(self, step: VersionStep) -> Option<Self> {
        Some(match step {
            VersionStep::Major => Self { major: self.major.checked_add(1)?, minor: 0 },
            VersionStep::Minor => Self { major: self.major, minor: self.minor.checked_add(1)? },
        })
    }

    /// One number that sorts as versions do.
    pub fn ordinal(self) -> u32 {
        u32::from(self.major) << 16 | u32::from(self.minor)
    }

    pub fn from_ordinal(ordinal: u32) -> Self {
        Self { major: (ordinal >> 16) as u16, minor: ordinal as u16 }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.major, self.minor)
    }
}

impl FromStr for Version {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (major, minor) = text.split_once('.').unwrap_or((text, "0"));
        Ok(Self { major: major.parse()?, minor: minor.parse()? })
    }
}

impl Serialize for Version {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(|_| de::Error::invalid_value(de::Unexpected::Str(&text), &"a version such as \"1.0\""))
    }
}

impl JsonSchema for Version {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Version".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "string", "pattern": "^[0-9]+(\\.[0-9]+)?$"})
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct VersionId {
    pub id: String,
    pub version: Version,
}

/// Enough of an object to name it and link to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Summary {
    pub id: String,
    #[serde(rename = "type")]
    pub type_name: String,
    pub version: Version,
    pub state: State,
    pub name: String,
    pub code: String,
}

impl Summary {
    pub fn key(&self) -> VersionId {
        VersionId { id: self.id.clone(), version: self.version }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} ({}, v{})", self.name, self.code, self.version)
    }
}

/// Who, when and why.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Note {
    pub by: String,
    #[schemars(with = "String")]
    pub at: Timestamp,
    #[serde(default, skip_serializing_if = "is_default")]
    pub comment: Option<String>,
}

/// Why an object is suspended although nobody chose it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cascade {
    /// It returns when that version does.
    With(VersionId),
    /// Its cause is back; it returns as soon as all its parts are active.
    Released,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The version that this one was opened from.
    #[serde(skip_serializing_if = "is_default")]
    pub based_on: Option<Version>,
    #[serde(skip_serializing_if = "is_default")]
    pub submitted: Option<Note>,
    #[serde(skip_serializing_if = "is_default")]
    pub approved: Option<Note>,
    #[serde(skip_serializing_if = "is_default")]
    pub rejected: Option<Note>,
    /// The revision ids that the approval covers: its own, and those of its parts at any depth.
    #[serde(skip_serializing_if = "is_default")]
    pub approved_revisions: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub ever_approved: bool,
    /// The approvals that rules asked for when it was submitted.
    #[serde(skip_serializing_if = "is_default")]
    pub sign_offs: Vec<SignOff>,
    /// The approvals given so far in the steps of the tenant's policy.
    #[serde(skip_serializing_if = "is_default")]
    pub signatures: Vec<Signature>,
    /// The version that was on sale then, which the rules compared it with.
    #[serde(skip_serializing_if = "is_default")]
    pub compared_with: Option<Version>,
    /// How the scenarios that it bears on came out when it was submitted, by their ids.
    #[serde(skip_serializing_if = "is_default")]
    pub scenarios_passed: BTreeMap<String, bool>,
    /// The revision that was last on sale.
    #[serde(skip_serializing_if = "is_default")]
    pub launched_revision: Option<String>,
    /// Submitted as a part of something else, so it follows that and has no entry of its own in the queue.
    #[serde(skip_serializing_if = "is_default")]
    pub carried: bool,
    /// Who asked for a timed launch, and for when.
    #[serde(skip_serializing_if = "is_default")]
    pub launch: Option<Note>,
    /// That launch retires the versions that it replaces.
    #[serde(skip_serializing_if = "is_default")]
    pub retire_replaced: bool,
    /// By the ids of the releases that it is in.
    #[serde(skip_serializing_if = "is_default")]
    pub releases: BTreeMap<String, Fate>,
    /// The release that submitted it, and stands for it in the queue.
    #[serde(skip_serializing_if = "is_default")]
    pub submitted_with: Option<String>,
    /// Why the last timed launch did not happen.
    #[serde(skip_serializing_if = "is_default")]
    pub launch_failure: Vec<Problem>,
    #[serde(skip_serializing_if = "is_default")]
    pub cascade: Option<Cascade>,
    /// Past its end date, but something active still contains it.
    #[serde(skip_serializing_if = "is_default")]
    pub expiry_held: bool,
}

impl Progress {
    /// Something else stands for it in the queue and on the home page.
    pub fn is_represented(&self) -> bool {
        self.carried || self.submitted_with.is_some()
    }

    /// The ids of the releases that are yet to launch it.
    pub fn awaited_releases(&self) -> impl Iterator<Item = &String> {
        self.releases.iter().filter(|(_, fate)| **fate == Fate::Launch).map(|(id, _)| id)
    }
}

/// One version of an object, at its latest revision.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub id: String,
    pub type_name: String,
    pub version: Version,
    /// Counts the saves of this version. Transitions leave it alone.
    pub revision: u32,
    pub revision_id: String,
    /// The id of its first revision. It names the version for good, where a number given offline can change.
    pub origin: String,
    pub state: State,
    pub content: Content,
    pub created_at: Timestamp,
    pub created_by: String,
    pub updated_at: Timestamp,
    pub updated_by: String,
    pub progress: Progress,
}

impl Record {
    /// An empty draft at its first revision.
    pub fn opened(id: String, type_name: String, version: Version, origin: String, by: &str, at: Timestamp) -> Self {
        Self {
            id,
            type_name,
            version,
            revision: 1,
            revision_id: origin.clone(),
            origin,
            state: State::InProgress,
            content: Content::default(),
            created_at: at,
            created_by: by.into(),
            updated_at: at,
            updated_by: by.into(),
            progress: Progress::default(),
        }
    }

    pub fn key(&self) -> VersionId {
        VersionId { id: self.id.clone(), version: self.version }
    }

    pub fn summary(&self) -> Summary {
        Summary {
            id: self.id.clone(),
            type_name: self.type_name.clone(),
            version: self.version,
            state: self.state,
            name: self.content.text(NAME).unwrap_or_default().into(),
            code: self.content.text(CODE).unwrap_or_default().into(),
        }
    }

    /// The end of its last valid day, in UTC.
    pub fn ends_at(&self) -> Option<Timestamp> {
        let last_day: Date = self.content.text(VALID_TO)?.parse().ok()?;
        Some(last_day.tomorrow().ok()?.to_zoned_datetime(TimeZone::UTC).ok()?.timestamp())
    }

    /// When the system next has to act on it: a timed launch, or its expiry.
    pub fn due_at(&self) -> Option<Timestamp> {
        match self.state {
            State::Active if !self.progress.expiry_held => self.ends_at(),
            // To the millisecond, as the index has it.
            _ => Timestamp::from_millisecond(self.progress.launch.as_ref()?.at.as_millisecond()).ok(),
        }
    }
}

/// The version that a reference shows, and that a new link takes: the newest active one, or else the newest.
pub fn current(versions: impl IntoIterator<Item = Record>) -> Option<Record> {
    versions.into_iter().max_by_key(|record| (record.state == State::Active, !record.state.has_ended(), record.version))
}
