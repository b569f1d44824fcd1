//! Links read backwards: what contains an object, up to what is sold, and what refers to it.

use offerloom_domain::Result;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{LinkKind, ObjectType};
use offerloom_domain::object::{Summary, Version};
use offerloom_store::{Holder, Incoming};
use schemars::JsonSchema;
use serde::Serialize;

use super::ObjectInput;
use crate::context::Context;

const MAX_DIRECT: usize = 200;
const MAX_IN_TREE: usize = 2_000;

#[derive(Serialize, JsonSchema)]
pub struct Usage {
    object: Summary,
    link: String,
    kind: LinkKind,
    /// The version that a part link holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    holds: Option<Version>,
    used_by: Vec<Usage>,
}

#[derive(Serialize, JsonSchema)]
pub struct WhereUsed {
    /// The direct links, of which `items` has the first 200.
    total: usize,
    items: Vec<Usage>,
}

/// Without a version: the uses of all versions.
pub fn get(context: &Context, input: ObjectInput) -> Result<WhereUsed> {
    context.load(&input.id, input.version)?;
    let mut room = MAX_IN_TREE;
    let items = usages(context, &input.id, input.version, true, &mut room)?;
    Ok(WhereUsed { total: count(context, &input.id, input.version)?, items })
}

/// The readable types, grouped by the states that the caller sees them in.
fn visibility<'a>(context: &Context<'a>) -> Vec<(Vec<State>, Vec<&'a str>)> {
    let mut groups: Vec<(Vec<State>, Vec<&str>)> = Vec::new();
    for object_type in context.readable_types() {
        let states = context.access.visible_states(&object_type.name);
        match groups.iter_mut().find(|(known, _)| *known == states) {
            Some((_, types)) => types.push(&object_type.name),
            None => groups.push((states, vec![&object_type.name])),
        }
    }
    groups
}

fn sees(context: &Context, holder: &Holder) -> bool {
    context.sees(&holder.record) && context.access.sees_field(&holder.record.type_name, &holder.link)
}

pub fn count(context: &Context, id: &str, version: Option<Version>) -> Result<usize> {
    let has_hidden_link =
        |of: &ObjectType| of.links.iter().any(|link| !context.access.sees_field(&of.name, &link.name));
    let must_look = context.readable_types().any(has_hidden_link);
    let count = |(states, types): &(Vec<State>, Vec<&str>)| {
        let incoming = Incoming { id, version, with_references: true, states, types: Some(types) };
        if must_look {
            Ok(context.store.holders(&incoming, MAX_IN_TREE)?.iter().filter(|holder| sees(context, holder)).count())
        } else {
            context.store.count_holders(&incoming)
        }
    };
    visibility(context).iter().map(count).sum()
}

fn usages(
    context: &Context,
    id: &str,
    version: Option<Version>,
    with_references: bool,
    room: &mut usize,
) -> Result<Vec<Usage>> {
    let mut holders = Vec::new();
    for (states, types) in &visibility(context) {
        let incoming = Incoming { id, version, with_references, states, types: Some(types) };
        holders.extend(context.store.holders(&incoming, MAX_DIRECT.min(*room))?);
    }
    holders.retain(|holder| sees(context, holder));
    *room = room.saturating_sub(holders.len());
    let mut items = Vec::new();
    for holder in holders {
        let object = context.named(&holder.record);
        let (kind, used_by) = match holder.holds {
            Some(_) => (LinkKind::Part, usages(context, &object.id, Some(object.version), false, room)?),
            None => (LinkKind::Reference, Vec::new()),
        };
        items.push(Usage { object, link: holder.link, kind, holds: holder.holds, used_by });
    }
    items.sort_by(|a, b| (&a.object.name, b.object.version).cmp(&(&b.object.name, a.object.version)));
    Ok(items)
}
