//! What still uses an older version of a part, and moving it on.

use offerloom_domain::object::{Summary, Version, VersionId};
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::ObjectInput;
use super::queries::MAX_LIMIT;
use super::releases::{self, ReleaseView};
use crate::context::Context;
use crate::releases::members::ReleaseChoice;
use crate::releases::moving::{self, Users};

#[derive(Serialize, JsonSchema)]
pub struct OldUse {
    object: Summary,
    /// Its own part: an older version, or something that holds one.
    through: Summary,
    /// Why it cannot be moved now.
    refusal: Option<Problem>,
}

#[derive(Serialize, JsonSchema)]
pub struct OldUses {
    /// At any depth. The first 1,000.
    items: Vec<OldUse>,
    total: usize,
}

pub fn list(context: &Context, input: ObjectInput) -> Result<OldUses> {
    let users = Users::of(context, context.load(&input.id, input.version)?)?;
    let (listed, mut items) = (users.listed(context)?, Vec::new());
    for user in listed.iter().take(MAX_LIMIT) {
        let refusal = context.objections(users.check_movable(context, user))?.pop();
        items.push(OldUse { object: context.named(&user.record), through: user.through.clone(), refusal });
    }
    Ok(OldUses { items, total: listed.len() })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MoveUsersInput {
    /// The part, and its new version.
    id: String,
    version: Version,
    /// From `object.old_users`. By default all that have no refusal. What lies between one and the part moves too.
    users: Option<Vec<VersionId>>,
    release: ReleaseChoice,
}

#[derive(Serialize, JsonSchema)]
pub struct MovedUsers {
    release: ReleaseView,
    /// The new versions, and the drafts that were changed in place.
    objects: Vec<Summary>,
}

pub fn move_users(context: &Context, input: MoveUsersInput) -> Result<MovedUsers> {
    let users = Users::of(context, context.load(&input.id, Some(input.version))?)?;
    let release = input.release.resolve(context)?;
    if input.release.is_new() {
        crate::releases::log(context, &release, "create", None)?;
    }
    let movable = users.listed(context)?.into_iter().filter(|user| users.check_movable(context, user).is_ok());
    let chosen = input.users.unwrap_or_else(|| movable.map(|user| user.record.key()).collect());
    let objects = context.summaries(&moving::move_into(context, &users, &chosen, &release)?);
    Ok(MovedUsers { release: releases::view(context, release)?, objects })
}
