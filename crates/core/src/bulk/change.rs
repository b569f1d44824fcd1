//! The same change to everything that matches a query.

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Data, LinkTarget, Patch};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::Record;
use offerloom_domain::price::{Adjustment, Price, PriceKind, Rounding};
use offerloom_domain::query::{Filter, Selection};
use offerloom_domain::release::Fate;
use offerloom_domain::{Error, Problem, Result, decimal};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;

use super::undo::Reversal;
use super::{BATCH, BulkReport, Options, Run};
use crate::context::Context;
use crate::releases::members::{self, ReleaseChoice};
use crate::workflow::{self, Order, graph};

#[derive(Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum BulkChange {
    /// As in `object.update`: null clears a field.
    Set {
        data: Data,
    },
    /// Of a link with one target, the new one takes the place of the old.
    Link {
        link: String,
        target: LinkTarget,
    },
    Unlink {
        link: String,
        target: LinkTarget,
    },
    RaisePrices {
        /// Negative to lower them.
        #[schemars(with = "String")]
        percent: Value,
        /// The last digits that each amount is to have, such as `0.99`. Prices for usage and in tiers take none.
        #[schemars(with = "Option<String>")]
        ending: Option<Value>,
        /// How an amount gets to that ending. To the nearest by default, but never against the change.
        rounding: Option<Rounding>,
        /// By default all.
        kinds: Option<Vec<PriceKind>>,
    },
    Submit {},
    /// These two need `release`.
    AddToRelease {},
    RetireInRelease {},
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BulkInput {
    #[serde(rename = "type")]
    type_name: String,
    /// These two as in `object.query`. Each object gives its newest matching version that has not ended.
    #[serde(rename = "where")]
    query: Option<String>,
    text: Option<String>,
    change: BulkChange,
    /// What changes goes into this release.
    release: Option<ReleaseChoice>,
    dry_run: Option<bool>,
    /// Otherwise one refusal stops all of it.
    skip_refused: Option<bool>,
    /// The `fingerprint` of a dry run. The change fails if what matches is no longer the same.
    previewed: Option<String>,
    comment: Option<String>,
    /// A name of the caller's choosing, for `job.status` and `job.cancel`.
    job: Option<String>,
}

type Patcher<'a> = Box<dyn Fn(&Record) -> Result<Patch> + Sync + 'a>;

pub fn apply(context: &Context, input: BulkInput) -> Result<BulkReport> {
    let BulkInput { type_name, query, text, change, release, dry_run, skip_refused, previewed, comment, job } = input;
    let object_type = context.readable_type(&type_name)?;
    let is_edit =
        !matches!(change, BulkChange::Submit {} | BulkChange::AddToRelease {} | BulkChange::RetireInRelease {});
    context.authorise(
        if is_edit { Operation::Update } else { Operation::Transition },
        object_type,
        State::InProgress,
    )?;
    let wanted = context.resolver().filter(object_type, &query.unwrap_or_default(), &text.unwrap_or_default());
    let states = if matches!(change, BulkChange::RetireInRelease {}) { vec![State::Active] } else { State::in_use() };
    let filter = Filter::All(vec![wanted.map_err(Problem::invalid)?, Filter::States(states)]);
    let keys = context.store.matching_keys(&Selection { type_name, filter, all_versions: false })?;
    let batches = keys.chunks(BATCH).map(|keys| context.store.load(keys));
    let options = Options { release, dry_run, skip_refused, previewed, comment, job };
    let mut run = Run::start(context, object_type, options, keys.len())?;
    match change {
        BulkChange::Submit {} => run.submit(batches)?,
        BulkChange::AddToRelease {} => run.enrol(batches, Fate::Launch)?,
        BulkChange::RetireInRelease {} => run.enrol(batches, Fate::Retire)?,
        edit => {
            let patcher = patcher(&context.access.view_of(object_type), edit)
                .map_err(|problem| problem.within("change").invalid())?;
            run.edit(batches, &patcher)?;
        }
    }
    run.finish()
}

fn patcher<'a>(view: &ObjectType, change: BulkChange) -> Result<Patcher<'a>, Problem> {
    let is_removal = matches!(change, BulkChange::Unlink { .. });
    match change {
        BulkChange::Set { data } => match data.keys().find(|name| view.field(name).is_none()) {
            Some(name) => Err(Problem::new("unknown-field")
                .value(name)
                .list("known", view.fields.iter().map(|field| &field.name))
                .at("data")),
            None => Ok(Box::new(move |_| Ok(Patch { data: data.clone(), ..Patch::default() }))),
        },
        BulkChange::Link { link, target } | BulkChange::Unlink { link, target } => {
            let known = view.links.iter().map(|link| &link.name);
            let unknown = || Problem::new("unknown-link").value(&link).list("known", known).at("link");
            let is_single = view.link(&link).ok_or_else(unknown)?.single;
            Ok(Box::new(move |record| {
                let mut targets = record.content.targets(&link).to_vec();
                match targets.iter().position(|old| old.id == target.id) {
                    Some(place) if is_removal => drop(targets.remove(place)),
                    Some(place) => targets[place] = target.clone(),
                    None if is_removal => {}
                    None if is_single => targets = vec![target.clone()],
                    None => targets.push(target.clone()),
                }
                Ok(Patch { links: [(link.clone(), targets)].into(), ..Patch::default() })
            }))
        }
        BulkChange::RaisePrices { percent, ending, rounding, kinds } => {
            let field =
                view.prices_field().ok_or_else(|| Problem::new("bulk-no-prices").label("types", &view.plural))?;
            let number = |value: &Value, min: Decimal, path| match decimal::from_json(value) {
                Ok(number) if number < min => Err(Problem::new("below-minimum").text("min", min).at(path)),
                other => other.map_err(|problem| problem.at(path)),
            };
            let adjustment = Adjustment {
                percent: number(&percent, -Decimal::ONE_HUNDRED, "percent")?,
                ending: ending.map(|ending| number(&ending, Decimal::ZERO, "ending")).transpose()?,
                rounding: rounding.unwrap_or_default(),
            };
            let name = field.name.clone();
            Ok(Box::new(move |record| raised(record, &name, &adjustment, kinds.as_deref())))
        }
        BulkChange::Submit {} | BulkChange::AddToRelease {} | BulkChange::RetireInRelease {} => {
            Ok(Box::new(|_| Ok(Patch::default())))
        }
    }
}

fn raised(record: &Record, field: &str, adjustment: &Adjustment, kinds: Option<&[PriceKind]>) -> Result<Patch> {
    let mut prices = Price::stored(record.content.data.get(field));
    if prices.is_empty() {
        return Ok(Patch::default());
    }
    for price in prices.iter_mut().filter(|price| kinds.is_none_or(|kinds| kinds.contains(&price.kind))) {
        adjustment.apply(price).map_err(Problem::invalid)?;
    }
    let prices = serde_json::to_value(prices).map_err(Error::storage)?;
    Ok(Patch { data: Data::from_iter([(field.into(), prices)]), ..Patch::default() })
}

impl Run<'_> {
    fn submit(&mut self, batches: impl Iterator<Item = Result<Vec<Record>>>) -> Result<()> {
        if self.release.is_some() {
            return Err(Problem::new("bulk-submit-release").at("release").invalid());
        }
        let context = self.context;
        for batch in batches {
            let batch = batch?;
            self.note_seen(&batch);
            for known in batch {
                self.progress()?;
                // An earlier one may have taken it along.
                let record = graph::fetch(context, &known.key())?;
                if record.state != State::InProgress {
                    self.report.unchanged += 1;
                    continue;
                }
                let outcome = if self.is_writing() {
                    let order = Order { comment: self.options.comment.clone(), ..Order::default() };
                    workflow::perform(context, record, Action::Submit, order).map(drop)
                } else {
                    workflow::plan(context, record, Action::Submit, false).map(drop)
                };
                if self.heed(|| known.summary(), outcome)?.is_some() {
                    self.sample(&known, None)?;
                    self.reversals.push(Reversal::Withdraw(known.id, known.revision_id));
                }
            }
        }
        Ok(())
    }

    fn enrol(&mut self, batches: impl Iterator<Item = Result<Vec<Record>>>, fate: Fate) -> Result<()> {
        let (context, release) = (self.context, self.release.clone());
        let release = release.ok_or_else(|| Problem::new("required").at("release").invalid())?;
        for batch in batches {
            self.progress()?;
            let batch = batch?;
            self.note_seen(&batch);
            for record in batch {
                let is_on_sale = fate == Fate::Launch && record.state == State::Active;
                if is_on_sale || record.progress.releases.get(&release.id) == Some(&fate) {
                    self.report.unchanged += 1;
                    continue;
                }
                let outcome = match self.is_writing() {
                    true => members::join(context, &release, record.clone(), fate),
                    false => members::check_joining(context, &release, &record, fate),
                };
                if self.heed(|| record.summary(), outcome)?.is_some() {
                    self.sample(&record, None)?;
                    self.reversals.push(Reversal::Leave(record.id, record.origin));
                }
            }
        }
        Ok(())
    }
}
