//! Launches and expiries, past and coming.

use jiff::{Timestamp, ToSpan};
use offerloom_domain::Result;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::Summary;
use offerloom_domain::query::{Column, Comparison, Filter, Key, Sort};
use offerloom_store::Trail;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::history::sees_history;
use super::queries;
use crate::context::Context;

const LISTED: usize = 1_000;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CalendarInput {
    /// From this moment, in RFC 3339.
    #[schemars(with = "String")]
    from: Timestamp,
    /// Up to this one, which is left out.
    #[schemars(with = "String")]
    until: Timestamp,
}

#[derive(Clone, Copy, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Occasion {
    Launch,
    Expiry,
    Rollback,
}

#[derive(Serialize, JsonSchema)]
pub struct CalendarEntry {
    /// For an expiry that is still to come, the last moment of the last valid day, which is in UTC.
    #[schemars(with = "String")]
    at: Timestamp,
    occasion: Occasion,
    /// Otherwise it has happened.
    coming: bool,
    name: String,
    /// One of these two is set. What went along with another object or a release has no entry of its own.
    object: Option<Summary>,
    release: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Calendar {
    /// Earliest first.
    items: Vec<CalendarEntry>,
    /// Some were left out: each kind of entry is limited to 1,000.
    more: bool,
}

pub fn get(context: &Context, CalendarInput { from, until }: CalendarInput) -> Result<Calendar> {
    let (mut items, mut more) = (Vec::new(), false);
    let mut add = |at: Timestamp, occasion, coming, name: String, object, release| {
        items.extend((from..until).contains(&at).then_some(CalendarEntry {
            at,
            occasion,
            coming,
            name,
            object,
            release,
        }));
    };
    for release in context.store.releases()? {
        let notes = [
            (&release.scheduled, Occasion::Launch, true),
            (&release.launched, Occasion::Launch, false),
            (&release.rolled_back, Occasion::Rollback, false),
        ];
        for (note, occasion, coming) in notes {
            if let Some(note) = note {
                add(note.at, occasion, coming, release.name.clone(), None, Some(release.id.clone()));
            }
        }
    }
    let bound =
        |comparison, at: Timestamp| Filter::Compare(Column::DueAt, comparison, Key::Number(at.as_millisecond()));
    let due = Filter::All(vec![bound(Comparison::GreaterOrEqual, from), bound(Comparison::LessOrEqual, until)]);
    let order = (Sort { column: Column::DueAt, descending: false }, offerloom_domain::object::Record::due_at);
    let (records, total) = queries::first_across_types(context, &due, order, LISTED)?;
    more |= total > LISTED;
    for record in records.iter().take(LISTED).filter(|record| sees_history(context, &record.summary())) {
        let (object, Some(at)) = (context.named(record), record.due_at()) else { continue };
        let (at, occasion) = match record.state {
            State::Active => (at.checked_sub(1.millisecond()).unwrap_or(at), Occasion::Expiry),
            _ => (at, Occasion::Launch),
        };
        add(at, occasion, true, object.name.clone(), Some(object), None);
    }
    for (action, occasion) in [(Action::Launch, Occasion::Launch), (Action::Expire, Occasion::Expiry)] {
        let action = action.to_string();
        let trail =
            Trail { action: Some(&action), from: Some(from), until: Some(until), alone: true, ..Trail::default() };
        let entries = context.store.trail(&trail, LISTED)?;
        more |= entries.len() == LISTED;
        for entry in entries {
            if let Some(object) = entry.object.filter(|object| sees_history(context, object)) {
                add(entry.at, occasion, false, object.name.clone(), Some(object), None);
            }
        }
    }
    items.sort_by(|a, b| (a.at, &a.name).cmp(&(b.at, &b.name)));
    Ok(Calendar { items, more })
}
