//! Reads the text of one cell as a field's value.

use jiff::civil::Date;
use offerloom_domain::Problem;
use offerloom_domain::model::{Field, FieldKind, UNLIMITED};
use offerloom_domain::money::Currency;
use offerloom_formats::date::{self, DateOrder};
use offerloom_formats::number::{self, DecimalMark};
use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::vocabulary::Vocabulary;

/// The only signs that stand for one currency wherever they are written.
const SURE_SIGNS: [(&str, &str); 5] = [("円", "JPY"), ("£", "GBP"), ("€", "EUR"), ("₹", "INR"), ("US$", "USD")];

/// How one column is written.
#[derive(Default)]
pub struct CellReader {
    pub mark: Option<DecimalMark>,
    /// The caller named the mark, so a cell that contradicts it is wrong.
    pub is_mark_given: bool,
    pub order: Option<DateOrder>,
    pub vocabulary: Vocabulary,
}

impl CellReader {
    pub fn number(&self, digits: &str, cell: &str) -> Result<Decimal, Problem> {
        let reading = number::read(digits).filter(|reading| !self.is_mark_given || reading.agrees_with(self.mark));
        reading.ok_or_else(|| Problem::new("not-a-number").value(cell))?.under(self.mark).map_err(|[point, comma]| {
            Problem::new("import-ambiguous-number").value(cell).text("one", point).text("other", comma)
        })
    }

    /// An amount, with the currency code or sign that stands beside it.
    pub fn amount<'a>(&self, cell: &'a str) -> Result<(Decimal, &'a str), Problem> {
        let (digits, sign) = number::split_unit(cell);
        if !sign.is_empty()
            && sure_currency(sign).is_none()
            && !Currency::in_use().iter().any(|known| known.has_sign(sign))
        {
            return Err(Problem::new("not-a-number").value(cell));
        }
        Ok((self.number(digits, cell)?, sign))
    }

    pub fn date(&self, cell: &str) -> Result<Date, Problem> {
        let reading = date::read(cell)
            .or_else(|| date::read_serial(cell))
            .ok_or_else(|| Problem::new("not-a-date").value(cell))?;
        reading.under(self.order).map_err(|[day_first, month_first]| {
            Problem::new("import-ambiguous-date").value(cell).text("one", day_first).text("other", month_first)
        })
    }

    pub fn word(&self, cell: &str) -> Result<&str, Problem> {
        let unknown = || Problem::new("unknown-choice").value(cell).list("choices", self.vocabulary.values());
        self.vocabulary.find(cell).ok_or_else(unknown)
    }

    /// `stated` is the currency of the row's own column, and `fallback` the one given for the file.
    pub fn value(
        &self,
        field: &Field,
        cell: &str,
        stated: Option<Currency>,
        fallback: Option<Currency>,
    ) -> Result<Value, Problem> {
        Ok(match field.kind {
            FieldKind::Integer => json!(self.number(cell, cell)?),
            FieldKind::Decimal => json!(self.number(cell.trim_end_matches('%'), cell)?),
            FieldKind::Money => {
                let (amount, sign) = self.amount(cell)?;
                json!({"amount": amount, "currency": currency(sign, stated, fallback)?.code})
            }
            FieldKind::Quantity if self.vocabulary.find(cell) == Some(UNLIMITED) => json!(UNLIMITED),
            FieldKind::Quantity => {
                let (digits, unit) = number::split_unit(cell);
                let units = field.units.iter().map(|unit| &unit.name);
                let unit = self.vocabulary.find(unit).filter(|unit| field.unit(unit).is_some());
                let unit = unit.ok_or_else(|| Problem::new("not-a-quantity").value(cell).list("units", units))?;
                json!({"amount": self.number(digits, cell)?, "unit": unit})
            }
            FieldKind::Boolean => {
                json!(self.word(cell).map_err(|_| Problem::new("not-a-boolean").value(cell))? == "true")
            }
            FieldKind::Date => json!(self.date(cell)?),
            FieldKind::Choice => json!(self.word(cell)?),
            FieldKind::MultiChoice => {
                let items = cell.split([',', ';', '|', '\n']).filter(|item| !item.trim().is_empty());
                items.map(|item| self.word(item)).collect::<Result<_, _>>()?
            }
            _ => cell.into(),
        })
    }
}

/// A code, or a sign that only one currency has.
pub fn sure_currency(text: &str) -> Option<Currency> {
    Currency::parse(SURE_SIGNS.iter().find(|(sign, _)| *sign == text).map_or(text, |(_, code)| code)).ok()
}

/// What the file says wins over `fallback`, and must not contradict itself.
pub fn currency(sign: &str, stated: Option<Currency>, fallback: Option<Currency>) -> Result<Currency, Problem> {
    let signed = Some(sign).filter(|sign| !sign.is_empty()).and_then(sure_currency);
    let currency = stated.or(signed).or(fallback).ok_or_else(|| Problem::new("import-no-currency"))?;
    if sign.is_empty() || signed == Some(currency) || currency.has_sign(sign) {
        return Ok(currency);
    }
    Err(Problem::new("import-currency-clash").value(sign).text("currency", currency.code))
}
