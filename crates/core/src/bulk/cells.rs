//! Cells that were typed or pasted into a list, read as an import reads them.

use std::collections::{BTreeMap, HashMap};

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Data, Patch};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{CURRENCY, Field, FieldKind, PRICE};
use offerloom_domain::money::Currency;
use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, ErrorCode, Problem, Result, decimal, validate};
use offerloom_formats::{date, number};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::{Value, json};

use super::{BATCH, BulkReport, MAX_ROWS, Options, Run};
use crate::context::Context;
use crate::import::cells::{self, CellReader};
use crate::import::vocabulary::Vocabulary;
use crate::import::{DateOrder, DecimalMark, is_same_amount};
use crate::releases::members::ReleaseChoice;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CellRow {
    id: String,
    version: Version,
    /// The revision that was on screen. If it is no longer the latest, the row is refused.
    revision_id: Option<String>,
    /// By field, or `price` for the amount of the first price. An empty cell clears its field.
    cells: BTreeMap<String, String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CellsInput {
    #[serde(rename = "type")]
    type_name: String,
    /// Up to 10,000, each of another object.
    rows: Vec<CellRow>,
    /// Settles `1,234`.
    decimal_mark: Option<DecimalMark>,
    /// Settles `03/04/2026`.
    date_order: Option<DateOrder>,
    /// These six as in `bulk.apply`.
    release: Option<ReleaseChoice>,
    dry_run: Option<bool>,
    skip_refused: Option<bool>,
    previewed: Option<String>,
    comment: Option<String>,
    job: Option<String>,
}

struct Column<'a> {
    field: &'a Field,
    reader: CellReader,
    /// For an amount that has none yet.
    currency: Option<Currency>,
}

impl Column<'_> {
    fn read(&self, cell: &str, old: Option<&Value>) -> Result<Value, Problem> {
        if self.field.kind == FieldKind::Prices {
            return self.first_price(cell, old.and_then(Value::as_array).cloned().unwrap_or_default());
        } else if cell.is_empty() {
            return Ok(Value::Null);
        }
        let known = old.and_then(|old| Currency::from_json(old.get(CURRENCY)?).ok());
        let value = self.reader.value(self.field, cell, None, known.or(self.currency))?;
        let is_numeric = matches!(self.field.kind, FieldKind::Decimal | FieldKind::Money | FieldKind::Quantity);
        Ok(old.filter(|old| is_numeric && is_same_amount(old, &value)).cloned().unwrap_or(value))
    }

    /// A sign that contradicts the price's currency is refused, and an empty cell removes no price.
    fn first_price(&self, cell: &str, mut prices: Vec<Value>) -> Result<Value, Problem> {
        if cell.is_empty() {
            return if prices.is_empty() { Ok(Value::Null) } else { Err(Problem::new("required")) };
        }
        let stated = prices.first().and_then(|first| Currency::from_json(&first[CURRENCY]).ok());
        let (amount, sign) = self.reader.amount(cell)?;
        let currency = cells::currency(sign, stated, self.currency)?.code;
        match prices.first_mut() {
            Some(first) if first.get("tiers").is_some() => return Err(Problem::new("bulk-price-in-tiers")),
            Some(first) if first["model"] == "percentage" && !sign.is_empty() => {
                return Err(Problem::new("not-a-number").value(cell));
            }
            Some(first) if decimal::from_json(&first["amount"]) == Ok(amount) => {}
            Some(first) => first["amount"] = json!(amount),
            None => prices.push(json!({"amount": amount, CURRENCY: currency})),
        }
        Ok(prices.into())
    }
}

pub fn edit(context: &Context, input: CellsInput) -> Result<BulkReport> {
    let CellsInput {
        type_name,
        rows,
        decimal_mark,
        date_order,
        release,
        dry_run,
        skip_refused,
        previewed,
        comment,
        job,
    } = input;
    let object_type = context.readable_type(&type_name)?;
    context.authorise(Operation::Update, object_type, State::InProgress)?;
    if rows.len() > MAX_ROWS {
        return Err(Problem::new("not-a-list").number("max", MAX_ROWS).at("rows").invalid());
    }
    let (view, mut columns, mut by_id) = (context.access.view_of(object_type), HashMap::new(), HashMap::new());
    for (index, row) in rows.iter().enumerate() {
        if by_id.insert(&row.id, row).is_some() {
            return Err(Problem::new("bulk-row-twice").at(format!("rows[{index}]")).invalid());
        }
        for name in row.cells.keys() {
            let fits = |field: &&Field| {
                !matches!(field.kind, FieldKind::Records | FieldKind::Prices) && !field.kind.is_for_rules()
            };
            let field = if name == PRICE { view.prices_field() } else { view.field(name).filter(fits) };
            let known = view.fields.iter().filter(fits).map(|field| &field.name);
            let field = field.ok_or_else(|| {
                Problem::new("unknown-field")
                    .value(name)
                    .list("known", known)
                    .at(format!("rows[{index}].cells"))
                    .invalid()
            })?;
            columns.entry(name).or_insert_with(|| {
                // A column that shows another convention has none to go by, so what could be either is refused.
                let cells = || rows.iter().filter_map(|row| row.cells.get(name));
                let numbers = || cells().filter_map(|cell| number::read(number::split_unit(cell).0));
                let mark =
                    decimal_mark.map(Into::into).filter(|mark| numbers().all(|one| one.agrees_with(Some(*mark))));
                let days = || cells().filter_map(|cell| date::read(cell));
                let order = date_order.map(Into::into).filter(|order| days().all(|one| one.agrees_with(Some(*order))));
                let vocabulary = Vocabulary::of_field(field);
                let currency = Currency::parse(&context.configuration.settings.default_currency).ok();
                Column { field, reader: CellReader { mark, is_mark_given: false, order, vocabulary }, currency }
            });
        }
    }
    let patch_of = |record: &Record| {
        let (row, mut data, mut problems) = (by_id[&record.id], Data::new(), Vec::new());
        if record.version == row.version && row.revision_id.as_ref().is_some_and(|seen| *seen != record.revision_id) {
            let problem =
                Problem::new("stale-revision").text("user", &record.updated_by).text("revision", record.revision);
            return Err(problem.about(record.summary()).fail(ErrorCode::Conflict));
        }
        for (name, cell) in &row.cells {
            let column = &columns[name];
            match column.read(cell.trim(), record.content.data.get(&column.field.name)) {
                Ok(value) => drop(data.insert(column.field.name.clone(), value)),
                Err(problem) => problems.push(validate::in_field(problem, column.field)),
            }
        }
        Error::unless_empty(ErrorCode::ValidationFailed, problems).map(|()| Patch { data, ..Patch::default() })
    };
    let load = |row: &CellRow| match context.load(&row.id, Some(row.version))? {
        record if record.type_name == type_name => Ok(record),
        other => Err(Problem::new("link-wrong-type").label("expected", &view.plural).about(other.summary()).invalid()),
    };
    let mut run = Run::start(
        context,
        object_type,
        Options { release, dry_run, skip_refused, previewed, comment, job },
        rows.len(),
    )?;
    run.edit(rows.chunks(BATCH).map(|rows| rows.iter().map(load).collect()), &patch_of)?;
    run.finish()
}
