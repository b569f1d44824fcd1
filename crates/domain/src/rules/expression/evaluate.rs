//! What a term comes to. A fact that is missing, or arithmetic that has no result, is a problem and never a "no".

use std::borrow::Cow;
use std::cmp::Ordering;

use jiff::Span;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{Function, Term};
use crate::money::round_half_away;
use crate::rules::value::{Known, STILL_TO_COME, Value, look_up};
use crate::{Problem, decimal, text};

pub const FACT_MISSING: &str = "fact-missing";

/// `decisive` if any of the answers is. A failure counts only where the others leave the result open.
pub fn kleene(answers: impl Iterator<Item = Result<bool, Problem>>, decisive: bool) -> Result<bool, Problem> {
    let mut result = Ok(!decisive);
    for answer in answers {
        match answer {
            Ok(answer) if answer == decisive => return Ok(decisive),
            Err(failure) if result.is_ok() => result = Err(failure),
            _ => {}
        }
    }
    result
}

impl Term {
    pub fn holds(&self, known: Known) -> Result<bool, Problem> {
        Ok(*self.value(known)? == Value::Boolean(true))
    }

    pub fn value<'a>(&'a self, known: Known<'a>) -> Result<Cow<'a, Value>, Problem> {
        let (function, arguments) = match self {
            Self::Value(value) => return Ok(Cow::Borrowed(value)),
            Self::Fact(name) => {
                let missing = || Problem::new(FACT_MISSING).text("fact", name);
                return look_up(known, name).map(Cow::Borrowed).ok_or_else(missing);
            }
            Self::Call(function, arguments) => (*function, arguments.as_slice()),
        };
        let answers = || arguments.iter().map(|argument| argument.holds(known));
        Ok(Cow::Owned(match (function, arguments) {
            (Function::All, _) => Value::Boolean(kleene(answers(), false)?),
            (Function::Any, _) => Value::Boolean(kleene(answers(), true)?),
            (Function::Given, [term]) => Value::Boolean(term.given(known)?.is_some()),
            (Function::OrElse, [term, fallback]) => {
                return term.given(known)?.map_or_else(|| fallback.value(known), Ok);
            }
            (Function::If, [condition, yes, no]) => return if condition.holds(known)? { yes } else { no }.value(known),
            _ => {
                let values: Vec<_> =
                    arguments.iter().map(|argument| argument.value(known)).collect::<Result<_, _>>()?;
                apply(function, &values.iter().map(AsRef::as_ref).collect::<Vec<_>>())?
            }
        }))
    }

    fn given<'a>(&'a self, known: Known<'a>) -> Result<Option<Cow<'a, Value>>, Problem> {
        match self.value(known) {
            Err(failure) if failure.code == FACT_MISSING && look_up(known, STILL_TO_COME).is_none() => Ok(None),
            value => Ok(Some(value?).filter(|value| **value != Value::Empty)),
        }
    }
}

fn apply(function: Function, values: &[&Value]) -> Result<Value, Problem> {
    let ordered = |a: &Value, b, accepts: fn(Ordering) -> bool| a.order(b).is_some_and(accepts);
    let is_in = |item: &Value, list: &Value| list.items().iter().any(|other| other.equals(item));
    let texts = |a: &Value, b: &Value, test: fn(&str, &str) -> bool| {
        a.as_text().zip(b.as_text()).is_some_and(|(a, b)| test(&text::fold(a), &text::fold(b)))
    };
    let up_to = |is_inclusive| if is_inclusive { Ordering::is_le } else { Ordering::is_lt };
    Ok(Value::Boolean(match (function, values) {
        (Function::List, items) => return Ok(Value::List(items.iter().map(|item| (*item).clone()).collect())),
        (Function::Not, [answer]) => **answer != Value::Boolean(true),
        (Function::Equal, [a, b]) => a.equals(b),
        (Function::Less, [a, b]) => ordered(a, b, Ordering::is_lt),
        (Function::AtMost, [a, b]) => ordered(a, b, Ordering::is_le),
        (Function::Greater, [a, b]) => ordered(a, b, Ordering::is_gt),
        (Function::AtLeast, [a, b]) => ordered(a, b, Ordering::is_ge),
        (Function::Within([from, to]), [value, low, high]) => {
            ordered(low, value, up_to(from)) && ordered(value, high, up_to(to))
        }
        (Function::In, [item, list]) => is_in(item, list),
        (Function::Some, [list, pool]) => list.items().iter().any(|item| is_in(item, pool)),
        (Function::Every, [list, pool]) => list.items().iter().all(|item| is_in(item, pool)),
        (Function::Count, [list, pool]) => {
            return Ok(Value::Number(list.items().iter().filter(|item| is_in(item, pool)).count().into()));
        }
        (Function::Contains, [a, b]) => texts(a, b, |a, b| a.contains(b)),
        (Function::StartsWith, [a, b]) => texts(a, b, |a, b| a.starts_with(b)),
        (Function::EndsWith, [a, b]) => texts(a, b, |a, b| a.ends_with(b)),
        (Function::Length, [value]) => {
            return Ok(Value::Number(value.as_text().map_or(value.items().len(), |text| text.chars().count()).into()));
        }
        _ if values.contains(&&Value::Empty) => return Ok(Value::Empty),
        (Function::Number, [value]) => {
            let text = value.as_text().unwrap_or_default();
            return decimal::parse(text).map(Value::Number).ok_or_else(|| Problem::new("not-a-number").value(text));
        }
        (Function::Divide | Function::Remainder, [_, Value::Number(divisor)]) if divisor.is_zero() => {
            return Err(Problem::new("division-by-zero"));
        }
        _ => return calculate(function, values).ok_or_else(|| Problem::new("no-result")),
    }))
}

fn calculate(function: Function, values: &[&Value]) -> Option<Value> {
    use Value::{Date, Number};
    let days = |count: &Decimal| Span::new().try_days(count.is_integer().then(|| count.to_i64())??).ok();
    Some(Number(match (function, values) {
        (Function::Add, [Date(date), Number(count)]) => return date.checked_add(days(count)?).ok().map(Date),
        (Function::Subtract, [Date(date), Number(count)]) => return date.checked_sub(days(count)?).ok().map(Date),
        (Function::Subtract, [Date(later), Date(earlier)]) => later.since(*earlier).ok()?.get_days().into(),
        (Function::Year, [Date(date)]) => date.year().into(),
        (Function::Month, [Date(date)]) => date.month().into(),
        (Function::Day, [Date(date)]) => date.day().into(),
        (Function::Weekday, [Date(date)]) => date.weekday().to_monday_one_offset().into(),
        (Function::Add, [Number(a), Number(b)]) => a.checked_add(*b)?,
        (Function::Subtract, [Number(a), Number(b)]) => a.checked_sub(*b)?,
        (Function::Multiply, [Number(a), Number(b)]) => a.checked_mul(*b)?,
        (Function::Divide, [Number(a), Number(b)]) => a.checked_div(*b)?,
        (Function::Remainder, [Number(a), Number(b)]) => a.checked_rem(*b)?,
        (Function::Min, [Number(a), Number(b)]) => *a.min(b),
        (Function::Max, [Number(a), Number(b)]) => *a.max(b),
        (Function::Abs, [Number(number)]) => number.abs(),
        (Function::Floor, [Number(number)]) => number.floor(),
        (Function::Ceil, [Number(number)]) => number.ceil(),
        (Function::Round, [Number(number)]) => round_half_away(*number, 0),
        _ => return None,
    }))
}
