//! The audit trail: reading, searching, exporting and verifying it.

use jiff::Timestamp;
use offerloom_domain::access::Power;
use offerloom_domain::history::AuditEntry;
use offerloom_domain::{ErrorCode, Problem, Result, text};
use offerloom_formats::spreadsheet;
use offerloom_store::{Fault, Trail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Right;
use super::history::sees_history;
use super::queries::page_size;
use crate::comments;
use crate::configure::older;
use crate::context::Context;

const SEARCHED_AT_ONCE: usize = 1_000;
const EXPORTED_AT_ONCE: usize = 10_000;
const LISTED_FAULTS: usize = 100;
const COLUMNS: [&str; 12] =
    ["sequence", "at", "by", "on_behalf_of", "action", "type", "id", "code", "name", "version", "state", "changed"];

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AuditInput {
    /// One object's history, over all its versions.
    id: Option<String>,
    /// Words to find in the name and code of what an entry concerns, or in its comment.
    text: Option<String>,
    /// A user's name.
    by: Option<String>,
    action: Option<String>,
    #[serde(rename = "type")]
    type_name: Option<String>,
    /// From this moment, in RFC 3339.
    #[schemars(with = "Option<String>")]
    from: Option<Timestamp>,
    /// Up to this one, which is left out.
    #[schemars(with = "Option<String>")]
    until: Option<Timestamp>,
    /// The `sequence` of the last entry already read.
    before: Option<i64>,
    limit: Option<usize>,
}

#[derive(Serialize, JsonSchema)]
pub struct AuditPage {
    /// Newest first.
    items: Vec<AuditEntry>,
    more: bool,
}

pub fn list(context: &Context, input: AuditInput) -> Result<AuditPage> {
    find(context, &input, page_size(input.limit))
}

fn has_words(entry: &AuditEntry, words: &[String]) -> bool {
    let object = entry.object.iter().flat_map(|object| [&object.name, &object.code]);
    let user = entry.details.user.iter().flat_map(|user| [&user.name, &user.display_name]);
    let release = entry.details.release.iter().map(|release| &release.name).chain(&entry.details.in_release);
    let texts = object.chain(user).chain(release).chain(&entry.details.comment);
    words.iter().all(|word| texts.clone().any(|within| text::fold(within).contains(word)))
}

fn find(context: &Context, input: &AuditInput, limit: usize) -> Result<AuditPage> {
    if input.id.is_none() {
        Right::Has(Power::Audit).check(context)?;
    }
    let words = Vec::from_iter(input.text.iter().flat_map(|text| text.split_whitespace()).map(text::fold));
    let whole = Trail { id: input.id.as_deref(), ..Trail::default() };
    let [by, action, type_name] = [&input.by, &input.action, &input.type_name].map(Option::as_deref);
    let wanted = Trail { by, action, type_name, from: input.from, until: input.until, before: input.before, ..whole };
    let mut items = read(context, wanted, &words, limit + 1)?;
    if let Some(id) = input.id.as_ref().filter(|_| items.is_empty() && input.before.is_none())
        && read(context, whole, &[], 1)?.is_empty()
    {
        return Err(Problem::new("object-not-found").value(id).fail(ErrorCode::NotFound));
    }
    items.iter_mut().flat_map(|entry| &mut entry.details.release).for_each(|release| {
        release.launch_failure = context.explain(std::mem::take(&mut release.launch_failure));
    });
    let more = items.len() > limit;
    items.truncate(limit);
    for entry in &mut items {
        if let Some(object) = &entry.object {
            let details = &mut entry.details;
            details.changed = older::visible_names(context, &object.type_name, details.model_version, &details.changed);
        }
    }
    Ok(AuditPage { items, more })
}

/// At least `count` entries that the caller may see, if there are as many.
fn read(context: &Context, mut trail: Trail, words: &[String], count: usize) -> Result<Vec<AuditEntry>> {
    let is_visible = |entry: &AuditEntry| match &entry.object {
        Some(object) => {
            sees_history(context, object) && comments::is_visible(context, &object.type_name, &entry.details)
        }
        None => entry.details.user.is_none() || context.access.has(Power::Administer),
    };
    let (mut items, batch) = (Vec::new(), if words.is_empty() { count } else { count.max(SEARCHED_AT_ONCE) });
    while items.len() < count {
        let entries = context.store.trail(&trail, batch)?;
        let Some(last) = entries.last() else { break };
        trail.before = Some(last.sequence);
        items.extend(entries.into_iter().filter(|entry| is_visible(entry) && has_words(entry, words)));
    }
    Ok(items)
}

#[derive(Serialize, JsonSchema)]
pub struct AuditExport {
    /// Up to 10,000 entries, newest first. It has a header unless `before` was given, so that the parts can be joined.
    csv: String,
    /// What to send as `before` for the next part. Null after the last.
    next: Option<i64>,
}

pub fn export(context: &Context, input: AuditInput) -> Result<AuditExport> {
    let limit = input.limit.unwrap_or(EXPORTED_AT_ONCE).clamp(1, EXPORTED_AT_ONCE);
    let AuditPage { items, more } = find(context, &input, limit)?;
    let next = items.last().filter(|_| more).map(|last| last.sequence);
    let header =
        input.before.is_none().then(|| COLUMNS.iter().chain(&["comment"]).map(|name| name.to_string()).collect());
    Ok(AuditExport { csv: spreadsheet::csv(header.into_iter().chain(items.into_iter().map(row)))?, next })
}

fn row(AuditEntry { sequence, at, by, action, object, details, .. }: AuditEntry) -> Vec<String> {
    let about = match (object, details.user) {
        (Some(of), _) => [of.type_name, of.id, of.code, of.name, of.version.to_string(), of.state.to_string()],
        (_, Some(user)) => {
            ["user".into(), user.name, String::new(), user.display_name, String::new(), user.roles.join(" ")]
        }
        _ => details.release.map_or_else(Default::default, |release| {
            ["release".into(), release.id, String::new(), release.name, String::new(), release.state.to_string()]
        }),
    };
    let start = [sequence.to_string(), at.to_string(), by, details.on_behalf_of.unwrap_or_default(), action];
    start.into_iter().chain(about).chain([details.changed.join(" "), details.comment.unwrap_or_default()]).collect()
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VerifyInput {
    /// From an earlier verification. It shows a history that was rewritten together with its hashes.
    seal: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Verification {
    intact: bool,
    entries: i64,
    /// Vouches for all entries up to now. Keep it where the database's administrators cannot change it.
    seal: String,
    /// The first 100.
    faults: Vec<Problem>,
}

pub fn verify(context: &Context, input: VerifyInput) -> Result<Verification> {
    let mut faults = Vec::new();
    if let Some(seal) = input.seal.as_deref().map(str::trim) {
        let parts = seal.split_once('-').filter(|(_, hash)| hash.len() == 64);
        let parts = parts.and_then(|(sequence, hash)| Some((sequence.parse::<i64>().ok()?, hash)));
        let (sequence, hash) = parts.ok_or_else(|| Problem::new("not-a-seal").value(seal).at("seal").invalid())?;
        if !context.store.hash_at(sequence)?.is_some_and(|stored| stored.eq_ignore_ascii_case(hash)) {
            faults.push(Problem::new("trail-not-as-sealed").text("entry", sequence));
        }
    }
    let last = context.store.verify(&mut |fault| {
        let problem = match fault {
            Fault::Altered(entry) => Problem::new("trail-altered").text("entry", entry),
            Fault::Missing(entry, last) if entry == last => Problem::new("trail-missing-one").text("entry", entry),
            Fault::Missing(first, last) => Problem::new("trail-missing").text("first", first).text("last", last),
        };
        faults.extend((faults.len() < LISTED_FAULTS).then_some(problem));
    })?;
    let seal = if last.sequence > 0 { format!("{}-{}", last.sequence, last.hash) } else { String::new() };
    Ok(Verification { intact: faults.is_empty(), entries: last.sequence, seal, faults: context.explain(faults) })
}
