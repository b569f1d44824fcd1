//! All that the editor shows about an object, in one call, and the check of what is being typed.

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, Data, Links};
use offerloom_domain::history::User;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::model::Requirement;
use offerloom_domain::object::{Cascade, Record, Summary, Version, VersionStep};
use offerloom_domain::release::Fate;
use offerloom_domain::rules::governance::{CREATE, UPDATE};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::transitions::{self, ActionOption};
use super::{objects, where_used};
use crate::context::Context;
use crate::edit::{self, removal};
use crate::rules::{composition, govern};
use crate::view::{self, CatalogueObject};
use crate::workflow::{self, graph, oversight, review, steps};

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Editing {
    InPlace,
    /// Saving opens a new draft version.
    NewVersion,
    None,
}

impl Editing {
    pub fn of(editable: &Result<Option<VersionStep>>) -> Self {
        match editable {
            Ok(None) => Self::InPlace,
            Ok(Some(_)) => Self::NewVersion,
            Err(_) => Self::None,
        }
    }
}

#[derive(Serialize, JsonSchema)]
pub struct Membership {
    id: String,
    name: String,
    fate: Fate,
}

#[derive(Serialize, JsonSchema)]
pub struct EditorView {
    object: CatalogueObject,
    actions: Vec<ActionOption>,
    editing: Editing,
    #[serde(skip_serializing_if = "Option::is_none")]
    edit_refusal: Option<Problem>,
    #[serde(skip_serializing_if = "Option::is_none")]
    delete_refusal: Option<Problem>,
    completeness: Completeness,
    /// Newest first.
    versions: Vec<Summary>,
    used_by: usize,
    /// The releases that it is or was in.
    releases: Vec<Membership>,
    /// A suspension that another object caused, a timed launch that failed, an expiry that is held up.
    notices: Vec<Problem>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OpenInput {
    id: String,
    /// By default the newest that the caller may see.
    version: Option<Version>,
    /// Finds the version by its origin, whatever its number is now.
    origin: Option<String>,
}

pub fn open(context: &Context, input: OpenInput) -> Result<EditorView> {
    let by_origin = |origin: String| {
        let found = context.visible_versions(&input.id)?.into_iter().find(|record| record.origin == origin);
        found.ok_or_else(|| Problem::new("object-not-found").value(&input.id).fail(ErrorCode::NotFound))
    };
    let record = input.origin.map_or_else(|| context.load(&input.id, input.version), by_origin)?;
    let editable = edit::check_editable(context, &record, None);
    let has_history = context.access.can(Operation::History, &record.type_name, record.state);
    let mut releases = Vec::new();
    for (id, &fate) in record.progress.releases.iter().filter(|_| has_history) {
        releases.extend(context.store.release(id)?.map(|release| Membership {
            id: release.id,
            name: release.name,
            fate,
        }));
    }
    Ok(EditorView {
        releases,
        actions: transitions::options(context, &record)?,
        editing: Editing::of(&editable),
        edit_refusal: context.objections(editable)?.pop(),
        delete_refusal: context.objections(removal::check(context, &record))?.pop(),
        completeness: completeness(context, &record)?,
        versions: context.visible_versions(&record.id)?.iter().rev().map(Record::summary).collect(),
        used_by: where_used::count(context, &record.id, Some(record.version))?,
        notices: if has_history { context.explain(notices(context, &record)?) } else { Vec::new() },
        object: view::object(context, record, view::MAX_DEPTH)?,
    })
}

fn notices(context: &Context, record: &Record) -> Result<Vec<Problem>> {
    let mut notices = Vec::new();
    match &record.progress.cascade {
        Some(Cascade::With(cause)) => {
            notices.push(Problem::new("suspended-with").about(graph::fetch(context, cause)?.summary()));
        }
        Some(Cascade::Released) => {
            let waited_for = graph::unlaunched_parts(context, &record.content)?.iter().map(Record::summary).collect();
            notices.push(Problem::new("return-held").involving(waited_for));
        }
        None => {}
    }
    if !record.progress.launch_failure.is_empty() {
        notices.push(Problem::new("launch-failed"));
        notices.extend(record.progress.launch_failure.iter().cloned());
    }
    if record.progress.expiry_held {
        let containers = graph::containers(context, record, &[State::Active], workflow::NAMED_OBJECTS)?;
        notices.push(Problem::new("expiry-held").involving(containers.iter().map(Record::summary).collect()));
    }
    if record.state == State::PendingApproval {
        notices.extend(
            steps::progress(context, record)?.iter().filter(|step| step.is_open).map(|step| step.awaits(context)),
        );
        let sign_offs = oversight::standing(context, record)?.into_iter();
        notices
            .extend(sign_offs.filter(|sign_off| sign_off.given.is_none()).map(|open| oversight::awaits(context, open)));
    }
    if record.progress.launch.is_some() {
        // Says early what would make the timed launch fail.
        let system = context.acting_as(User::system(), context.now)?;
        notices.extend(context.objections(workflow::plan(&system, record.clone(), Action::Launch, false))?);
    }
    Ok(notices)
}

#[derive(Serialize, JsonSchema)]
pub struct CheckItem {
    label: String,
    done: bool,
    /// Blocks submission; otherwise it is a hint.
    needed: bool,
    /// The field or link to go to.
    path: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Completeness {
    percent: usize,
    items: Vec<CheckItem>,
    /// What keeps the parts from being submitted with it.
    parts: Vec<Problem>,
    /// What keeps it from being submitted: relationships that its parts break, or what a rule still lacks.
    rules: Vec<Problem>,
}

fn completeness(context: &Context, record: &Record) -> Result<Completeness> {
    let (view, content) = (context.access.view_of(context.type_of(record)?), &record.content);
    let item = |item: Requirement| CheckItem {
        done: content.meets(&item),
        needed: item.needed,
        path: item.any_of.first().cloned().unwrap_or_default(),
        label: item.label,
    };
    let items: Vec<CheckItem> = view.requirements().into_iter().map(item).collect();
    let (mut problems, mut rules) = (Vec::new(), Vec::new());
    if matches!(record.state, State::InProgress | State::Active) {
        rules = composition::objections(context, record)?;
        let mut parts = graph::unlaunched_parts(context, content)?;
        parts.retain(|part| context.sees(part));
        problems = review::unready_parts(context, Some(record.key()), &parts)?;
    }
    let percent = (100 * items.iter().filter(|item| item.done).count()).checked_div(items.len()).unwrap_or(100);
    Ok(Completeness { percent, items, parts: context.explain(problems), rules: context.explain(rules) })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Unsaved {
    /// Needed where there is no id.
    #[serde(rename = "type", default)]
    type_name: String,
    /// With an id, the rest changes that object as in `object.update`.
    id: Option<String>,
    version: Option<Version>,
    data: Option<Data>,
    links: Option<Links>,
    translations: Option<Data>,
}

#[derive(Serialize, JsonSchema)]
pub struct CheckResult {
    problems: Vec<Problem>,
    completeness: Completeness,
}

impl Unsaved {
    /// The object as it would be, with what is wrong with it. Without a change, any reader may ask.
    pub fn record(self, context: &Context) -> Result<(Record, Vec<Problem>)> {
        let mut record =
            self.id.map_or_else(|| Ok(context.blank(&self.type_name)), |id| context.load(&id, self.version))?;
        let (object_type, is_new) = (context.readable_type(&record.type_name)?, record.id.is_empty());
        if is_new || self.data.is_some() || self.links.is_some() || self.translations.is_some() {
            context.authorise(
                if is_new { Operation::Create } else { Operation::Update },
                object_type,
                State::InProgress,
            )?;
        }
        let patch = objects::patch(self.data, self.links, self.translations);
        let (content, problems) = edit::patched(context, object_type, &record.id, &record.content, patch)?;
        record.content = content;
        Ok((record, problems))
    }

    pub fn valid(self, context: &Context) -> Result<Record> {
        let (record, problems) = self.record(context)?;
        Error::unless_empty(ErrorCode::ValidationFailed, problems).map(|()| record)
    }
}

pub fn check(context: &Context, mut input: Unsaved) -> Result<CheckResult> {
    input.data.get_or_insert_default();
    let before: Option<Content> =
        input.id.as_ref().map(|id| context.load(id, input.version)).transpose()?.map(|old| old.content);
    let (mut record, mut problems) = input.record(context)?;
    let mut completeness = completeness(context, &record)?;
    if !problems.is_empty() {
        completeness.rules.retain(|objection| problems.iter().all(|problem| problem.path != objection.path));
    } else if before.as_ref() != Some(&record.content) {
        record.state = State::InProgress;
        problems = context.objections(govern::save(
            context,
            if before.is_some() { UPDATE } else { CREATE },
            &mut record,
            before.as_ref(),
        ))?;
    }
    Ok(CheckResult { problems: context.explain(problems), completeness })
}
