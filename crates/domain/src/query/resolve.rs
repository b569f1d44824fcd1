//! Checks a query against the model and the caller's rights. A hidden field is as unknown as a missing one.

use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};

use super::syntax::{self, Condition, Expression};
use super::{Column, Comparison, ContentTest, Filter, Key, Reading, Sort, USED_BY};
use crate::access::{Access, Operation};
use crate::configuration::Configuration;
use crate::index::{self, UNLIMITED_KEY};
use crate::lifecycle::State;
use crate::model::{CURRENCY, Field, FieldKind, ObjectType, PRICE, UNLIMITED};
use crate::object::Version;
use crate::rules::logic::KIND;
use crate::rules::{RULE, RuleKind};
use crate::validate::parse_date;
use crate::{Problem, decimal, text};

const MAX_WORDS: usize = 32;
const PRICE_KEYS: [&str; 7] = ["amount", "currency", "kind", "period", "model", "name", "id"];
pub(crate) const BUILT_IN: [(&str, Column); 7] = [
    ("id", Column::Id),
    ("state", Column::State),
    ("version", Column::Version),
    ("created_at", Column::CreatedAt),
    ("created_by", Column::CreatedBy),
    ("updated_at", Column::UpdatedAt),
    ("updated_by", Column::UpdatedBy),
];

pub struct Resolver<'a> {
    pub configuration: &'a Configuration,
    pub access: &'a Access<'a>,
}

impl Resolver<'_> {
    /// The versions of `object_type` that the caller may see and that match `query` and `search`.
    pub fn filter(&self, object_type: &ObjectType, query: &str, search: &str) -> Result<Filter, Problem> {
        let resolved = syntax::parse(query).and_then(|expression| self.expression(object_type, &expression));
        let resolved = resolved.map_err(|problem| problem.at("where"))?;
        Ok(Filter::All(vec![self.visible(object_type), resolved, self.words(object_type, search)]))
    }

    /// `name`, or `-price` for descending.
    pub fn sort(&self, object_type: &ObjectType, sort: &str) -> Result<Sort, Problem> {
        let name = sort.trim().trim_start_matches(['-', '+']);
        let column =
            self.column(object_type, name).ok_or_else(|| Problem::new("not-sortable").value(name).at("sort"))?;
        Ok(Sort { column, descending: sort.trim().starts_with('-') })
    }

    pub fn visible(&self, object_type: &ObjectType) -> Filter {
        let states = Filter::States(self.access.visible_states(&object_type.name));
        if object_type.name != RULE || self.access.sees_governance() {
            return states;
        }
        let governance = Filter::is(Column::Field(KIND.into()), RuleKind::Governance.name());
        Filter::All(vec![states, Filter::Not(Box::new(governance))])
    }

    fn words(&self, object_type: &ObjectType, search: &str) -> Filter {
        let mut words = text::words(search);
        words.truncate(MAX_WORDS);
        match (words.is_empty(), search.trim().is_empty()) {
            (true, true) => Filter::All(Vec::new()),
            (true, false) => Filter::Any(Vec::new()),
            _ => Filter::Words { words, include_guarded: self.access.sees_all_fields(object_type) },
        }
    }

    fn field<'t>(&self, object_type: &'t ObjectType, name: &str) -> Option<&'t Field> {
        object_type.field(name).filter(|_| self.access.sees_field(&object_type.name, name))
    }

    fn column(&self, object_type: &ObjectType, name: &str) -> Option<Column> {
        let has_prices = object_type.prices_field().is_some_and(|field| self.field(object_type, &field.name).is_some());
        let is_indexed = self.field(object_type, name).is_some_and(index::is_indexed);
        if is_indexed || has_prices && [PRICE, CURRENCY].contains(&name) {
            return Some(Column::Field(name.into()));
        }
        BUILT_IN.into_iter().find(|(known, _)| *known == name).map(|(_, column)| column)
    }

    fn expression(&self, object_type: &ObjectType, expression: &Expression) -> Result<Filter, Problem> {
        let each = |items: &[Expression]| -> Result<Vec<Filter>, Problem> {
            items.iter().map(|item| self.expression(object_type, item)).collect()
        };
        Ok(match expression {
            Expression::All(items) => Filter::All(each(items)?),
            Expression::Any(items) => Filter::Any(each(items)?),
            Expression::Not(inner) => Filter::Not(Box::new(self.expression(object_type, inner)?)),
            Expression::Text(search) => self.words(object_type, search),
            Expression::Condition(condition) => self
                .condition(object_type, &condition.path, condition)
                .map_err(|problem| problem.number("position", condition.position))?,
        })
    }

    fn condition(&self, object_type: &ObjectType, path: &[String], condition: &Condition) -> Result<Filter, Problem> {
        let (name, rest) = (path[0].as_str(), &path[1..]);
        let (comparison, value) = (condition.comparison, condition.value.as_deref());
        if let Some(link) = object_type.link(name).filter(|link| self.access.sees_link(&object_type.name, link))
            && let Ok(target) = self.configuration.object_type(&link.target)
        {
            let by_name = [crate::model::NAME.to_owned()];
            let inner = self.condition(target, if rest.is_empty() { &by_name } else { rest }, condition)?;
            let filter = Box::new(Filter::All(vec![self.visible(target), inner]));
            return Ok(Filter::Linked { link: name.into(), target_type: link.target.clone(), filter });
        }
        let field = self.field(object_type, name);
        if name == USED_BY && field.is_none() {
            return self.used_by(object_type, rest, condition);
        }
        match (self.column(object_type, name), field, value) {
            (Some(column), _, None) if rest.is_empty() => Ok(Filter::Present(column)),
            (Some(column), _, Some(value)) if rest.is_empty() => compare_or_range(column, field, comparison, value),
            (None, Some(field), _) => in_content(field, rest, comparison, value),
            _ => {
                let view = self.access.view_of(object_type);
                let common =
                    [PRICE, CURRENCY, "state"].into_iter().filter(|name| self.column(object_type, name).is_some());
                let known = common.chain(view.members().map(String::as_str));
                Err(Problem::new("unknown-field").value(&path.join(".")).list("known", known))
            }
        }
    }

    /// `path` starts with a type, or with `type/link` for just one of its links.
    fn used_by(&self, target: &ObjectType, path: &[String], condition: &Condition) -> Result<Filter, Problem> {
        let sources = self.configuration.types.iter().filter(|of| self.access.can_ever(Operation::Read, &of.name));
        let incoming = sources.flat_map(|of| of.links.iter().map(move |link| (of, link)));
        let incoming =
            incoming.filter(|(of, link)| link.target == target.name && self.access.sees_link(&of.name, link));
        let (named, rest) = path.split_first().map_or(("", &[][..]), |(named, rest)| (named, rest));
        let (type_name, only) = named.split_once('/').map_or((named, None), |(of, link)| (of, Some(link)));
        let found =
            incoming.clone().filter(|(of, link)| of.name == type_name && only.is_none_or(|name| name == link.name));
        let (sources, links): (Vec<&ObjectType>, Vec<String>) = found.map(|(of, link)| (of, link.name.clone())).unzip();
        let Some(source) = sources.first() else {
            let known = incoming.map(|(of, link)| format!("{USED_BY}.{}/{}", of.name, link.name));
            return Err(Problem::new("not-used-by").value(named).list("known", known));
        };
        let by_name = [crate::model::NAME.to_owned()];
        let inner = self.condition(source, if rest.is_empty() { &by_name } else { rest }, condition)?;
        let filter = Box::new(Filter::All(vec![self.visible(source), inner]));
        Ok(Filter::LinkedFrom { links, source_type: source.name.clone(), filter })
    }
}

/// `10..20` has both of its ends, of which one may be left out. In a text the dots are just dots.
fn compare_or_range(
    column: Column,
    field: Option<&Field>,
    comparison: Comparison,
    value: &str,
) -> Result<Filter, Problem> {
    use FieldKind::{Date, Decimal, Integer, Money, Quantity};
    let is_ordered = match (&column, field) {
        (Column::Field(_), Some(field)) => matches!(field.kind, Integer | Decimal | Money | Quantity | Date),
        (Column::Field(name), None) => name == PRICE,
        _ => matches!(column, Column::Version | Column::CreatedAt | Column::UpdatedAt),
    };
    let is_range = is_ordered && exact(comparison) == Comparison::Equal && value.trim() != "..";
    let Some((low, high)) = value.split_once("..").filter(|_| is_range) else {
        return compare(column, field, comparison, value);
    };
    // In `12..24 months` the unit is that of both ends.
    let unit = high.find(char::is_alphabetic).filter(|_| decimal::parse(low.trim()).is_some());
    let unit = unit.map(|start| &high[start..]).filter(|unit| !unit.eq_ignore_ascii_case(UNLIMITED));
    let low =
        format!("{}{}", low.trim(), unit.filter(|_| field.is_some_and(|field| field.kind == Quantity)).unwrap_or(""));
    let ends = [(Comparison::GreaterOrEqual, low.as_str()), (Comparison::LessOrEqual, high.trim())].into_iter();
    let bounds = ends.filter(|(_, end)| !end.is_empty()).map(|(bound, end)| compare(column.clone(), field, bound, end));
    bounds.collect::<Result<_, _>>().map(Filter::All)
}

/// `:` means "contains" for prose alone, and "is" for everything else.
fn exact(comparison: Comparison) -> Comparison {
    if comparison == Comparison::Contains { Comparison::Equal } else { comparison }
}

fn number_key(value: &str) -> Result<String, Problem> {
    decimal::parse(value).map(decimal::sort_key).ok_or_else(|| Problem::new("not-a-number").value(value))
}

fn choice_key(field: &Field, value: &str) -> Result<String, Problem> {
    let values = || field.choices.iter().map(|choice| &choice.value);
    let chosen = values().find(|known| known.eq_ignore_ascii_case(value)).map(|known| text::fold(known));
    chosen.ok_or_else(|| Problem::new("unknown-choice").value(value).list("choices", values()))
}

fn compare(column: Column, field: Option<&Field>, comparison: Comparison, value: &str) -> Result<Filter, Problem> {
    let key = match (&column, field) {
        (Column::State, _) => {
            let state = State::ALL.into_iter().find(|state| state.to_string().eq_ignore_ascii_case(value));
            let state = state.ok_or_else(|| Problem::new("unknown-choice").value(value).list("choices", State::ALL))?;
            Key::Number(state as i64)
        }
        (Column::Version, _) => {
            let version: Version = value.parse().map_err(|_| Problem::new("not-a-number").value(value))?;
            Key::Number(version.ordinal().into())
        }
        (Column::CreatedAt | Column::UpdatedAt, _) => return time(column, exact(comparison), value),
        (Column::Field(name), None) if name == PRICE => Key::Text(number_key(value)?),
        (Column::Field(_), Some(field)) => Key::Text(match field.kind {
            FieldKind::Quantity => return quantity(field, exact(comparison), value),
            FieldKind::Text | FieldKind::TranslatableText if !field.unique => {
                return Ok(Filter::Compare(column, comparison, Key::Text(text::key(value))));
            }
            FieldKind::Integer | FieldKind::Decimal | FieldKind::Money => number_key(value)?,
            FieldKind::Choice => choice_key(field, value)?,
            FieldKind::Date => parse_date(value).ok_or_else(|| Problem::new("not-a-date").value(value))?.to_string(),
            FieldKind::Boolean => match text::fold(value).as_str() {
                "true" | "yes" => true.to_string(),
                "false" | "no" => false.to_string(),
                _ => return Err(Problem::new("not-a-boolean").value(value)),
            },
            _ => text::key(value),
        }),
        _ => Key::Text(text::fold(value)),
    };
    Ok(Filter::Compare(column, exact(comparison), key))
}

/// A date stands for its whole day in UTC.
fn time(column: Column, comparison: Comparison, value: &str) -> Result<Filter, Problem> {
    let day =
        parse_date(value).and_then(|date| Some((date.to_zoned_datetime(TimeZone::UTC).ok()?.timestamp(), 24.hours())));
    let span = day.or_else(|| Some((value.parse::<Timestamp>().ok()?, 1.millisecond())));
    let (start, length) = span.ok_or_else(|| Problem::new("not-a-date").value(value))?;
    let end = start.checked_add(length).unwrap_or(Timestamp::MAX);
    let bound =
        |comparison, at: Timestamp| Filter::Compare(column.clone(), comparison, Key::Number(at.as_millisecond()));
    Ok(match comparison {
        Comparison::Less | Comparison::GreaterOrEqual => bound(comparison, start),
        Comparison::LessOrEqual => bound(Comparison::Less, end),
        Comparison::Greater => bound(Comparison::GreaterOrEqual, end),
        _ => Filter::All(vec![bound(Comparison::GreaterOrEqual, start), bound(Comparison::Less, end)]),
    })
}

/// `10GB`, `"12 months"` or `unlimited`. A bare number is in the field's first unit.
fn quantity(field: &Field, comparison: Comparison, value: &str) -> Result<Filter, Problem> {
    let compare =
        |comparison, key: String| Filter::Compare(Column::Field(field.name.clone()), comparison, Key::Text(key));
    if value.eq_ignore_ascii_case(UNLIMITED) {
        return Ok(compare(comparison, UNLIMITED_KEY.into()));
    }
    let (amount, unit) = value.split_at(value.find(char::is_alphabetic).unwrap_or(value.len()));
    let is_named = |name: &str| [unit, unit.trim_end_matches('s')].iter().any(|form| name.eq_ignore_ascii_case(form));
    let unit = field.units.iter().find(|known| unit.is_empty() || is_named(&known.name));
    let Some((amount, unit)) = decimal::parse(amount).zip(unit) else {
        return Err(Problem::new("not-a-quantity")
            .value(value)
            .list("units", field.units.iter().map(|unit| &unit.name)));
    };
    // `;` follows `:`, so these bounds enclose the keys of one dimension.
    let comparable = Filter::All(vec![
        compare(comparison, index::quantity_key(amount, unit)),
        compare(Comparison::Greater, format!("{}:", unit.dimension)),
        compare(Comparison::Less, format!("{};", unit.dimension)),
    ]);
    Ok(match comparison {
        Comparison::Greater | Comparison::GreaterOrEqual if field.allow_unlimited => {
            Filter::Any(vec![comparable, compare(Comparison::Equal, UNLIMITED_KEY.into())])
        }
        _ => comparable,
    })
}

fn in_content(field: &Field, path: &[String], comparison: Comparison, value: Option<&str>) -> Result<Filter, Problem> {
    let test = |child: Option<&str>, comparison, value: &str| {
        let child = child.map(str::to_owned);
        let is_range = !matches!(comparison, Comparison::Equal | Comparison::Contains);
        match number_key(value) {
            Ok(key) if is_range || child.as_deref() == Some("amount") => {
                ContentTest { child, reading: Reading::Decimal, comparison: exact(comparison), key }
            }
            _ => ContentTest { child, reading: Reading::Folded, comparison, key: text::fold(value) },
        }
    };
    let on_value = |child, comparison| Vec::from_iter(value.map(|value| test(child, comparison, value)));
    let tests = match (field.kind, path, field.fields.as_slice()) {
        (FieldKind::Text | FieldKind::TranslatableText, [], _) => on_value(None, comparison),
        (FieldKind::MultiChoice, [], _) => {
            value.map(|value| choice_key(field, value)).transpose()?;
            on_value(None, Comparison::Equal)
        }
        (_, [], _) if value.is_none() => Vec::new(),
        (FieldKind::Prices, [key], _) if PRICE_KEYS.contains(&key.as_str()) => on_value(Some(key), exact(comparison)),
        (FieldKind::Records, [key], children) if children.iter().any(|child| child.name == *key) => {
            on_value(Some(key), comparison)
        }
        // `characteristics.Network:EE` picks a record by its first field and tests its second.
        (FieldKind::Records, [key], [name, content, ..]) => {
            [vec![test(Some(&name.name), Comparison::Equal, key)], on_value(Some(&content.name), comparison)].concat()
        }
        _ => {
            let children: Vec<&str> = field.fields.iter().map(|child| child.name.as_str()).collect();
            let children = if field.kind == FieldKind::Prices { PRICE_KEYS.to_vec() } else { children };
            let known = children.iter().map(|child| format!("{}.{child}", field.name));
            let known = known.chain([format!("{}:*", field.name)]);
            let full_path = [std::slice::from_ref(&field.name), path].concat().join(".");
            return Err(Problem::new("unknown-field").value(&full_path).list("known", known));
        }
    };
    Ok(Filter::Content { field: field.name.clone(), tests })
}
