//! Exact decimal numbers: reading them from JSON, and a text form that sorts as they do.

use rust_decimal::Decimal;
use serde_json::Value;

use crate::Problem;

/// A float holds this many decimal digits faithfully.
const FLOAT_DIGITS: usize = 15;

/// Reads `39.99`, `-1` or `2.5e-06`. Refuses what a `Decimal` would have to round.
pub fn parse(text: &str) -> Option<Decimal> {
    let text = text.trim();
    let (digits, exponent) = match text.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, exponent.parse::<i8>().ok()?),
        None => (text, 0),
    };
    if digits.contains('_') {
        return None;
    }
    let number = Decimal::from_str_exact(digits).ok()?;
    let scale = i64::from(number.scale()) - i64::from(exponent);
    let mantissa = number.mantissa().checked_mul(10_i128.checked_pow(u32::try_from(-scale).unwrap_or(0))?)?;
    Decimal::try_from_i128_with_scale(mantissa, u32::try_from(scale).unwrap_or(0)).ok()
}

/// Our JSON holds decimals as strings. A JSON number is taken only if it cannot have lost digits on the way.
pub fn from_json(value: &Value) -> Result<Decimal, Problem> {
    let number = match value {
        Value::String(text) => parse(text),
        Value::Number(number) if number.is_f64() => {
            parse(&number.to_string()).filter(|n| n.mantissa().unsigned_abs().to_string().len() <= FLOAT_DIGITS)
        }
        Value::Number(number) => parse(&number.to_string()),
        _ => None,
    };
    number.ok_or_else(|| Problem::new("not-a-number").json_value(value))
}

/// Text whose byte order is the numeric order, so that an index needs no floats.
pub fn sort_key(number: Decimal) -> String {
    if number.is_zero() {
        return "1".into();
    }
    let digits = number.mantissa().unsigned_abs().to_string();
    let magnitude = 50 + digits.len() - number.scale() as usize;
    let digits = digits.trim_end_matches('0');
    if number.is_sign_positive() {
        return format!("2{magnitude:02}{digits}");
    }
    let mirrored: String = digits.bytes().map(|digit| char::from(b'9' - digit + b'0')).collect();
    format!("0{:02}{mirrored}:", 99 - magnitude)
}

/// The change from `before` to `after` in percent, to one decimal place.
pub fn percent_change(before: Decimal, after: Decimal) -> Option<Decimal> {
    let ratio = after.checked_sub(before)?.checked_div(before.abs())?.checked_mul(Decimal::ONE_HUNDRED)?;
    (before != after).then(|| crate::money::round_half_away(ratio, 1).normalize())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use serde_json::json;

    use super::*;

    #[test]
    fn reads_exactly_or_not_at_all() {
        let read = |value| from_json(&value).ok().map(|number| number.to_string());
        assert_eq!(read(json!("0.0010")).unwrap(), "0.0010");
        assert_eq!(read(json!("2.5e-06")).unwrap(), "0.0000025");
        assert_eq!(read(json!("1.5E3")).unwrap(), "1500");
        assert_eq!(read(json!(39.99)).unwrap(), "39.99");
        assert_eq!(read(json!("-0")).unwrap(), "0");
        for bad in [json!(""), json!("1_0"), json!("1,5"), json!("1e99"), json!("1e-40"), json!(0.30000000000000004)] {
            assert_eq!(read(bad.clone()), None, "{bad}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..Default::default() })]

        #[test]
        fn sort_keys_order_as_numbers_do(a in -2000..2000_i64, b in -2000..2000_i64, sa in 0..29_u32, sb in 0..4_u32) {
            for (a, b) in [(Decimal::new(a, sa), Decimal::new(b, sb)), (Decimal::new(a, sb), Decimal::new(a * 10 + b % 2, sb + 1))] {
                prop_assert_eq!(sort_key(a).cmp(&sort_key(b)), a.cmp(&b));
            }
        }
    }
}
