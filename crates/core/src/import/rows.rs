//! Reads one row, and turns it into a patch that keeps what the file does not mention.

use offerloom_domain::content::{Data, Patch};
use offerloom_domain::model::{CHARACTERISTICS, CURRENCY, FieldKind};
use offerloom_domain::money::Currency;
use offerloom_domain::{Error, ErrorCode, Problem, Result, decimal, index, text};
use offerloom_formats::Row;
use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::cells;
use super::columns::{Column, Layout, Target};

pub struct RowValues<'a> {
    row: &'a Row,
    /// Null for a blank cell, which clears its field.
    fields: Data,
    /// With the sign that stood beside it.
    amount: Option<(Decimal, &'a str)>,
    currency: Option<Currency>,
    price_words: Vec<(&'static str, &'a str)>,
}

impl<'a> RowValues<'a> {
    pub fn read(layout: &'a Layout, row: &'a Row) -> Result<Self> {
        let mut values = Self { row, fields: Data::new(), amount: None, currency: None, price_words: Vec::new() };
        // The currency goes first, because amounts depend on it.
        let others = layout.columns.iter().filter(|column| !matches!(column.target, Target::Currency));
        let columns = layout.column(Target::Currency).into_iter().chain(others);
        let failures =
            columns.filter_map(|column| Some(values.read_cell(layout, column).err()?.in_column(column.name)));
        Error::unless_empty(ErrorCode::ValidationFailed, failures.collect())?;
        Ok(values)
    }

    fn read_cell(&mut self, layout: &Layout, column: &'a Column) -> Result<(), Problem> {
        let (cell, reader) = (self.row.cell(column.index), column.reader(self.row));
        if cell.is_empty()
            && self.row.is_typed()
            && matches!(column.target, Target::Field(_) | Target::Amount)
            && let Some(part) = layout.parts_of(column).find(|part| !self.cell(part).is_empty())
        {
            return Err(Problem::new("import-value-in-parts").value(part.name));
        }
        match column.target {
            Target::Field(field) => {
                let read = || reader.value(field, cell, self.currency, layout.currency);
                self.fields.insert(field.name.clone(), if cell.is_empty() { Value::Null } else { read()? });
            }
            _ if cell.is_empty() => {}
            Target::Amount => self.amount = Some(reader.amount(cell)?),
            Target::Currency => {
                self.currency = Some(cells::sure_currency(cell).map_or_else(|| Currency::parse(cell), Ok)?)
            }
            Target::PriceWord(key) => self.price_words.push((key, reader.word(cell)?)),
            Target::Characteristic | Target::Ignore => {}
        }
        Ok(())
    }

    pub fn cell(&self, column: &Column) -> &str {
        self.row.cell(column.index)
    }

    /// What this row holds in `column`, in the form that [`stored_key`] gives for an object.
    pub fn key(&self, column: &Column) -> String {
        let key = match column.target {
            Target::Field(field) => self.fields.get(&field.name).and_then(|value| index::key(field, value)),
            Target::Amount => self.amount.map(|(amount, _)| decimal::sort_key(amount)),
            Target::Currency => self.currency.map(|currency| currency.code.into()),
            Target::PriceWord(key) => {
                self.price_words.iter().find(|(name, _)| *name == key).map(|(_, word)| word.to_string())
            }
            Target::Characteristic | Target::Ignore => Some(text::fold(self.cell(column))),
        };
        key.unwrap_or_default()
    }

    pub fn into_patch(mut self, layout: &Layout, existing: Option<&Data>) -> Result<Patch> {
        let list = |name: &str| existing.and_then(|data| data.get(name)?.as_array()).cloned().unwrap_or_default();
        for (name, value) in &mut self.fields {
            let kind = layout.object_type.field(name).map(|field| field.kind);
            let is_numeric = matches!(kind, Some(FieldKind::Decimal | FieldKind::Money | FieldKind::Quantity));
            if let Some(old) =
                existing.and_then(|data| data.get(name)).filter(|old| is_numeric && is_same_amount(old, value))
            {
                value.clone_from(old);
            }
        }
        if let Some((field, column)) = layout.object_type.prices_field().zip(layout.column(Target::Amount)) {
            let prices =
                self.prices(layout, list(&field.name)).map_err(|problem| problem.in_column(column.name).invalid())?;
            self.fields.insert(field.name.clone(), Value::Array(prices));
        }
        if layout.column(Target::Characteristic).is_some() {
            let characteristics = self.characteristics(layout, list(CHARACTERISTICS));
            self.fields.insert(CHARACTERISTICS.into(), Value::Array(characteristics));
        }
        Ok(Patch { data: self.fields, ..Patch::default() })
    }

    fn prices(&self, layout: &Layout, mut prices: Vec<Value>) -> Result<Vec<Value>, Problem> {
        let too_rich = || Problem::new("import-price-too-rich");
        let Some((amount, sign)) = self.amount else {
            return if prices.len() > 1 || prices.iter().any(is_tiered) { Err(too_rich()) } else { Ok(Vec::new()) };
        };
        if prices.is_empty() {
            prices.push(json!({}));
        }
        let known = layout.currency.or_else(|| prices[0].get(CURRENCY).and_then(|code| Currency::from_json(code).ok()));
        let currency = cells::currency(sign, self.currency, known)?.code;
        // Among several prices, the cell stands for the first one's counterpart in the cell's own currency.
        let is_meant = |price: &Value| {
            price[CURRENCY] == currency && ["kind", "period"].iter().all(|key| price[key] == prices[0][key])
        };
        let index = if prices.len() == 1 { Some(0) } else { prices.iter().position(is_meant) };
        let first = index.map(|index| &mut prices[index]).filter(|price| !is_tiered(price)).ok_or_else(too_rich)?;
        first[CURRENCY] = currency.into();
        let amount = json!(amount);
        if !is_same_amount(&first["amount"], &amount) {
            first["amount"] = amount;
        }
        for (key, word) in &self.price_words {
            match (*key, *word) {
                (_, "one_time") => (first["kind"], first["period"]) = (json!(word), Value::Null),
                ("period", _)
                    if first["kind"] == "one_time" && self.price_words.iter().all(|(key, _)| *key != "kind") =>
                {
                    (first["kind"], first["period"]) = (json!("recurring"), json!(word));
                }
                _ => first[key] = json!(word),
            }
        }
        Ok(prices)
    }

    fn characteristics(&self, layout: &Layout, mut records: Vec<Value>) -> Vec<Value> {
        let is_new = records.is_empty();
        for column in layout.columns.iter().filter(|column| matches!(column.target, Target::Characteristic)) {
            let position = if is_new { None } else { records.iter().position(|record| is_named(record, column.name)) };
            match (position, self.cell(column)) {
                (None, "") => {}
                (Some(position), "") => drop(records.remove(position)),
                (Some(position), cell) => records[position]["value"] = cell.into(),
                (None, cell) => records.push(json!({"name": column.name, "value": cell})),
            }
        }
        records
    }
}

/// What a stored object holds for `column`.
pub fn stored_key(layout: &Layout, column: &Column, data: &Data) -> String {
    let price = |key: &str| data.get(&layout.object_type.prices_field()?.name)?.get(0)?.get(key)?.as_str();
    let key = match column.target {
        Target::Field(field) => data.get(&field.name).and_then(|value| index::key(field, value)),
        Target::Amount => price("amount").and_then(decimal::parse).map(decimal::sort_key),
        Target::Currency => price(CURRENCY).map(str::to_owned),
        Target::PriceWord("period") => {
            price("period").or(price("kind").filter(|kind| *kind == "one_time")).map(str::to_owned)
        }
        Target::PriceWord(key) => price(key).map(str::to_owned),
        Target::Characteristic | Target::Ignore => {
            let mut records = data.get(CHARACTERISTICS).and_then(Value::as_array).into_iter().flatten();
            records
                .find(|record| is_named(record, column.name))
                .and_then(|record| record["value"].as_str())
                .map(text::fold)
        }
    };
    key.unwrap_or_default()
}

fn is_tiered(price: &Value) -> bool {
    price.get("tiers").is_some()
}

fn is_named(record: &Value, name: &str) -> bool {
    record["name"].as_str().is_some_and(|own| own == name || text::fold(own) == text::fold(name))
}

/// A spreadsheet that saves `5.00` as `5` has changed nothing.
pub fn is_same_amount(old: &Value, new: &Value) -> bool {
    let number = |value: &Value| decimal::from_json(value.get("amount").unwrap_or(value)).ok();
    let is_same_measure = ["currency", "unit"].iter().all(|key| old.get(key) == new.get(key));
    is_same_measure && number(old).is_some_and(|old| Some(old) == number(new))
}
