//! The catalogue at another moment. A scratch store is wound back or forward along the history, and the timers then run
//! on it, so every read method answers there as it did or will, with no code of its own for that.

use std::borrow::Cow;
use std::collections::BTreeSet;

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use offerloom_domain::access::Operation;
use offerloom_domain::history::{Entry, User};
use offerloom_domain::lifecycle::State;
use offerloom_domain::{Error, ErrorCode, Problem, Result, validate};
use offerloom_store::{SqliteStore, Store, Transaction};
use parking_lot::Mutex;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, de};

use crate::configure::older;
use crate::context::Context;
use crate::sync::authority::Cursor;
use crate::tenant::OWNER;
use crate::workflow::timers;

const COPIED_AT_ONCE: usize = 2_000;

#[derive(Clone, Copy)]
pub struct Moment(Timestamp);

impl<'de> Deserialize<'de> for Moment {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let end_of = |day: Date| TimeZone::UTC.to_timestamp(day.to_datetime(Time::MAX)).unwrap_or(Timestamp::MAX);
        let expected = &"a day such as \"2027-03-31\", or a moment such as \"2027-03-31T09:00:00Z\"";
        let moment = validate::parse_date(&text).map(end_of).or_else(|| text.parse().ok());
        let moment = moment.and_then(|moment| Timestamp::from_millisecond(moment.as_millisecond()).ok());
        moment.map(Self).ok_or_else(|| de::Error::invalid_value(de::Unexpected::Str(&text), expected))
    }
}

impl JsonSchema for Moment {
    fn schema_name() -> Cow<'static, str> {
        "Moment".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "string", "description": "A moment in RFC 3339, or a day, which stands for its end in UTC."})
    }
}

/// A method's input that has an `as_of`.
pub trait Timed {
    fn as_of(&self) -> Option<Moment>;
}

macro_rules! timed {
    ($input:ty) => {
        impl $crate::time::Timed for $input {
            fn as_of(&self) -> Option<Moment> {
                self.as_of
            }
        }
    };
}
pub(crate) use timed;

/// One for each tenant, made when it is first asked for.
#[derive(Default)]
pub struct TimeMachine(Mutex<Option<Replay>>);

struct Replay {
    store: SqliteStore,
    /// Differs once entries that it holds may have been replaced or need another shape.
    source: String,
    /// The last entry that it holds, and the moment up to which its timers have run.
    reached: (i64, Option<Timestamp>),
}

/// Runs `work` on the catalogue as of `moment`, or with none as it is.
pub fn as_of<T>(context: &Context, moment: Option<Moment>, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
    let Some(Moment(moment)) = moment else { return work(context) };
    authorise(context, moment)?;
    let (mut slot, source) = (context.tenant.time_machine.0.lock(), source(context)?);
    let kept = slot.take().filter(|replay| replay.source == source);
    let replay = slot.insert(kept.map_or_else(|| Replay::new(context, source), Ok)?);
    replay.wind(context, moment)?;
    let store = replay.store.write()?;
    work(&elsewhere(context, &store, context.user.clone(), moment)?)
}

/// What was on sale may be retired now, and what will be is only approved.
fn authorise(context: &Context, moment: Timestamp) -> Result<()> {
    let state = if moment > context.now { State::Approved } else { State::Retired };
    if context.readable_types().all(|of| of.workbench || context.access.can(Operation::Read, &of.name, state)) {
        return Ok(());
    }
    Err(Problem::new("may-not-see-date").at("as_of").fail(ErrorCode::Forbidden))
}

fn source(context: &Context) -> Result<String> {
    let head = context.store.head()?;
    // A replica's history is not only added to: each pull replaces what was provisional.
    let pulled =
        context.tenant.replica.as_ref().map(|_| Ok::<_, Error>((head.position, context.store.every::<Cursor>()?)));
    Ok(format!("{} {} {:?}", head.epoch, head.configuration_version, pulled.transpose()?))
}

fn elsewhere<'a>(context: &Context<'a>, store: &'a Transaction<'a>, user: User, now: Timestamp) -> Result<Context<'a>> {
    let mut there = context.acting_as(user, now)?;
    (there.store, there.fills_outbox) = (store, false);
    Ok(there)
}

/// Into the present model: as a migration has written it, or else as one would have.
fn modernise(reader: &Context, entry: &mut Entry) -> Result<()> {
    let shape = reader.configuration.shape();
    let (Some(object), Some(revision_id)) = (&entry.object, &entry.revision_id) else { return Ok(()) };
    if entry.details.model_version >= shape {
        return Ok(());
    }
    if let Some(migrated) = reader.store.revision(&object.id, revision_id)? {
        (entry.content, entry.details.model_version) = (migrated.content, migrated.details.model_version);
    }
    let version = std::mem::replace(&mut entry.details.model_version, shape);
    entry
        .content
        .as_mut()
        .map_or(Ok(()), |content| older::update(reader, &object.type_name, version, content).map(drop))
}

/// Where a field has become a link since, its values lead to objects that are newer than the moment.
fn add_extracted(reader: &Context, store: &Transaction) -> Result<()> {
    if reader.configuration.migrations.is_empty() {
        return Ok(());
    }
    let mut entries = Vec::new();
    for (id, sequence) in store.missing_targets()?.iter().zip(store.head()?.position + 1..) {
        if let Some(mut first) = reader.store.audit(Some(id), None, usize::MAX)?.pop() {
            modernise(reader, &mut first)?;
            entries.push(Entry { sequence, ..first });
        }
    }
    store.append(reader.configuration, &entries)
}

impl Replay {
    fn new(context: &Context, source: String) -> Result<Self> {
        let store = SqliteStore::scratch()?;
        let transaction = store.write()?;
        transaction.put_configuration(context.configuration)?;
        transaction.commit()?;
        Ok(Self { store, source, reached: (0, None) })
    }

    fn wind(&mut self, context: &Context, moment: Timestamp) -> Result<()> {
        let (configuration, target) = (context.configuration, context.store.position_at(moment)?);
        if self.reached == (target, Some(moment)) {
            return Ok(());
        }
        // All callers share the copy, so it is made with no one's limits.
        let reader = context.acting_as(User { roles: vec![OWNER.into()], ..User::system() }, context.now)?;
        let store = self.store.write()?;
        let (mut position, mut changed) = (self.reached.0.min(target), BTreeSet::new());
        // This takes back what the timers did there, too.
        store.rewind(configuration, position)?;
        while position < target {
            let mut entries = context.store.entries(position, COPIED_AT_ONCE)?;
            entries.retain(|entry| entry.sequence <= target);
            position = entries.last().map_or(target, |last| last.sequence);
            entries.iter_mut().try_for_each(|entry| modernise(&reader, entry))?;
            store.append_unindexed(&entries)?;
            changed.extend(entries.into_iter().filter_map(|entry| Some(entry.object?.id)));
        }
        store.reindex(configuration, &Vec::from_iter(changed))?;
        store.skip_to(target)?;
        add_extracted(&reader, &store)?;
        store.rebuild_releases()?;
        context.store.every::<User>()?.iter().try_for_each(|user| store.put(&user.name, user))?;
        let mut last = None;
        while let Some(due) = store.next_due()?.filter(|due| *due <= moment && Some(*due) != last) {
            timers::run(&elsewhere(context, &store, User::system(), due)?)?;
            last = Some(due);
        }
        store.commit()?;
        self.reached = (target, Some(moment));
        Ok(())
    }
}
