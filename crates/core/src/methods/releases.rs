//! Creating, changing and moving releases.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Summary, VersionId};
use offerloom_domain::release::{Fate, Release, ReleaseAction, ReleaseState};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::transitions::{ActionOption, Move};
use super::{NoInput, comment};
use crate::context::Context;
use crate::releases::{self, Dossier, Order, members, overlap};
use crate::sync::Replica;
use crate::workflow::NAMED_OBJECTS;

#[derive(Serialize, JsonSchema)]
pub struct ReleaseView {
    #[serde(flatten)]
    release: Release,
    /// How many versions it launches or has launched, and how many it retires. Before its launch that leaves out
    /// the parts that go along, and what it replaces.
    launches: usize,
    retirements: usize,
    /// The other releases that are still to change one of its objects. Outside a list, also those that it shares parts with.
    warnings: Vec<Problem>,
    /// As far as its state and the caller's roles say. `release.preview` looks at its versions too.
    actions: Vec<ActionOption>,
    can_edit: bool,
}

fn outline(context: &Context, mut release: Release) -> Result<ReleaseView> {
    let tally = context.store.release_tally(&release.id)?;
    let count = |fates: &[Fate]| tally.iter().filter(|one| fates.contains(&one.fate)).map(|one| one.count).sum();
    let is_cut_off = context.tenant.replica.as_ref().is_some_and(Replica::is_cut_off);
    let mut actions = Vec::new();
    for (index, &action) in release.state.actions().iter().enumerate() {
        let mut reasons = context.objections(releases::authorise(context, &release, action))?;
        reasons.extend(
            context.explain(Vec::from_iter(
                is_cut_off.then(|| Problem::new("needs-server").label("action", action.label())),
            )),
        );
        actions.push(ActionOption {
            action: action.to_string(),
            allowed: reasons.is_empty(),
            reason: reasons.into_iter().next(),
            primary: index == 0 && !matches!(release.state, ReleaseState::Scheduled | ReleaseState::Active),
            needs_comment: action == ReleaseAction::Reject,
            can_schedule: action == ReleaseAction::Launch,
        });
    }
    release.launch_failure = context.explain(release.launch_failure);
    Ok(ReleaseView {
        launches: count(&[Fate::Launch, Fate::Launched, Fate::Shared]),
        retirements: count(&[Fate::Retire, Fate::Retired]),
        warnings: if release.state.is_open() {
            context.explain(overlap::direct(context, &release)?)
        } else {
            Vec::new()
        },
        can_edit: !is_cut_off && context.objections(members::check_editable(context, &release))?.is_empty(),
        actions,
        release,
    })
}

/// With the overlaps that only its versions show.
pub fn view(context: &Context, release: Release) -> Result<ReleaseView> {
    let mut view = outline(context, release)?;
    if view.release.state.is_open() {
        let mut more = overlap::through_parts(context, &Dossier::load(context, &view.release.id)?)?;
        more.retain(|one| view.warnings.iter().all(|known| known.args["release_id"] != one.args["release_id"]));
        view.warnings.extend(context.explain(more));
    }
    Ok(view)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReleaseInput {
    pub id: String,
}

pub fn get(context: &Context, input: ReleaseInput) -> Result<ReleaseView> {
    view(context, releases::find(context, &input.id)?)
}

#[derive(Serialize, JsonSchema)]
pub struct Releases {
    /// The last created first.
    items: Vec<ReleaseView>,
    /// The caller may create one.
    can_create: bool,
}

pub fn list(context: &Context, _: NoInput) -> Result<Releases> {
    let items = context.store.releases()?.into_iter().map(|release| outline(context, release));
    Ok(Releases { items: items.collect::<Result<_>>()?, can_create: members::new(context, "-").is_ok() })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateReleaseInput {
    name: String,
    description: Option<String>,
    /// The versions to launch.
    #[serde(default)]
    objects: Vec<VersionId>,
    /// Active versions to retire.
    #[serde(default)]
    retire: Vec<VersionId>,
    /// Its launch retires the older versions of what it launches. True by default.
    retire_replaced: Option<bool>,
}

fn description(given: Option<String>) -> Result<Option<String>> {
    comment(given)
        .map_err(|error| Error::new(error.code, error.problems.into_iter().map(|one| one.at("description")).collect()))
}

/// With every refusal at once, each at its place in the input.
fn change_members(context: &Context, release: &Release, lists: &[(&str, &[VersionId], Option<Fate>)]) -> Result<()> {
    let (mut problems, mut code) = (Vec::new(), None);
    for (path, keys, fate) in lists {
        for (index, key) in keys.iter().enumerate() {
            let outcome = context.load(&key.id, Some(key.version)).and_then(|record| match fate {
                Some(fate) => members::join(context, release, record, *fate),
                None => members::remove(context, release, record),
            });
            match outcome {
                Err(error) if !error.is_fault() => {
                    code.get_or_insert(error.code);
                    problems.extend(error.problems.into_iter().map(|problem| problem.at(format!("{path}[{index}]"))));
                }
                other => other?,
            }
        }
    }
    problems.truncate(NAMED_OBJECTS);
    Error::unless_empty(code.unwrap_or(ErrorCode::ValidationFailed), problems)
}

pub fn create(context: &Context, input: CreateReleaseInput) -> Result<ReleaseView> {
    let mut release = members::new(context, &input.name)?;
    (release.description, release.retire_replaced) =
        (description(input.description)?, input.retire_replaced != Some(false));
    releases::log(context, &release, "create", None)?;
    change_members(
        context,
        &release,
        &[("objects", &input.objects, Some(Fate::Launch)), ("retire", &input.retire, Some(Fate::Retire))],
    )?;
    view(context, release)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateReleaseInput {
    id: String,
    name: Option<String>,
    /// An empty text clears it.
    description: Option<String>,
    retire_replaced: Option<bool>,
    /// More versions to launch.
    #[serde(default)]
    add: Vec<VersionId>,
    /// More to retire.
    #[serde(default)]
    retire: Vec<VersionId>,
    /// These leave the release, and stay as they are.
    #[serde(default)]
    remove: Vec<VersionId>,
}

pub fn update(context: &Context, input: UpdateReleaseInput) -> Result<ReleaseView> {
    let before = members::editable(context, &input.id)?;
    let release = Release {
        name: members::checked_name(input.name.as_ref().unwrap_or(&before.name))?,
        description: description(input.description.or(before.description.clone()))?,
        retire_replaced: input.retire_replaced.unwrap_or(before.retire_replaced),
        ..before.clone()
    };
    if release != before {
        releases::log(context, &release, "update", None)?;
    }
    let lists: [(_, &[_], _); 3] = [
        ("remove", &input.remove, None),
        ("add", &input.add, Some(Fate::Launch)),
        ("retire", &input.retire, Some(Fate::Retire)),
    ];
    change_members(context, &release, &lists)?;
    view(context, release)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReleaseTransitionInput {
    id: String,
    /// submit, withdraw, approve, reject, rework, launch, schedule, unschedule, roll_back or cancel.
    action: String,
    /// Required for a rejection.
    comment: Option<String>,
    /// Schedules the launch: a moment in RFC 3339, or a time such as `2027-03-01T09:00` in `time_zone`.
    at: Option<String>,
    /// Such as `Europe/London`.
    time_zone: Option<String>,
    /// The fingerprint from `release.review`. The action fails if anything has changed since.
    reviewed: Option<String>,
}

fn action(context: &Context, id: &str, name: &str) -> Result<ReleaseAction> {
    let release = releases::find(context, id)?;
    let unknown =
        |_| releases::impossible(&release, Problem::new("release-impossible").text("action", name).at("action"));
    serde_json::from_value(name.into()).map_err(unknown)
}

/// A time that the zone's clocks skip or repeat is refused, since either reading could be the wrong one.
fn moment(at: &str, time_zone: Option<&str>) -> Result<Timestamp, Problem> {
    let find = |name| TimeZone::get(name).map_err(|_| Problem::new("unknown-time-zone").value(name).at("time_zone"));
    let (zone, unreadable) = (time_zone.map(find).transpose()?, || Problem::new("not-a-time").value(at).at("at"));
    let moment = match at.parse::<Timestamp>() {
        Ok(moment) => moment,
        Err(_) => {
            let local: DateTime = at.parse().map_err(|_| unreadable())?;
            let reading = zone.ok_or_else(|| Problem::new("required").at("time_zone"))?.to_ambiguous_timestamp(local);
            if reading.is_ambiguous() {
                return Err(Problem::new("time-in-clock-change").value(at).at("at"));
            }
            reading.unambiguous().map_err(|_| unreadable())?
        }
    };
    Timestamp::from_millisecond(moment.as_millisecond()).map_err(|_| unreadable())
}

pub fn transition(context: &Context, input: ReleaseTransitionInput) -> Result<ReleaseView> {
    let (chosen, zone) = (action(context, &input.id, &input.action)?, input.time_zone);
    // Or it would launch at once.
    if input.at.is_none() && (input.action == "schedule" || zone.is_some()) {
        return Err(Problem::new("required").at("at").invalid());
    }
    let at = input.at.map(|at| moment(&at, zone.as_deref())).transpose().map_err(Problem::invalid)?;
    let zone = zone.and_then(|name| Some(TimeZone::get(&name).ok()?.iana_name()?.to_owned()));
    let order = Order { comment: comment(input.comment)?, at: at.map(|at| (at, zone)), reviewed: input.reviewed };
    view(context, releases::perform(context, &input.id, chosen, order)?)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReleasePreviewInput {
    id: String,
    action: String,
}

#[derive(Serialize, JsonSchema)]
pub struct StateCount {
    to: State,
    count: usize,
}

#[derive(Serialize, JsonSchema)]
pub struct ReleasePreview {
    /// What stands in the way: the first 100.
    problems: Vec<Problem>,
    /// What it would cost, without standing in its way.
    warnings: Vec<Problem>,
    /// The first 100, and how many there are for each new state.
    moves: Vec<Move>,
    counts: Vec<StateCount>,
}

pub fn preview(context: &Context, input: ReleasePreviewInput) -> Result<ReleasePreview> {
    let mut outlook = releases::preview(context, &input.id, action(context, &input.id, &input.action)?)?;
    outlook.moves.retain(|(record, ..)| context.sees(record));
    let count = |to: State| StateCount { to, count: outlook.moves.iter().filter(|one| one.1 == to).count() };
    let counts = State::ALL.into_iter().map(count).filter(|counted| counted.count > 0).collect();
    let named = |(record, to, why): &(_, _, _)| -> Move {
        let object: Summary = context.named(record);
        Move { object, to: *to, why: *why }
    };
    let moves = outlook.moves.iter().take(NAMED_OBJECTS).map(named).collect();
    outlook.warnings.truncate(NAMED_OBJECTS);
    Ok(ReleasePreview {
        counts,
        moves,
        warnings: context.explain(outlook.warnings),
        problems: context.explain(outlook.problems),
    })
}
