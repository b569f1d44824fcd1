//! What a number format adds to a number's meaning: a currency, a unit, a percent sign or leading zeros.
//! It never rounds.

use offerloom_domain::decimal;
use rust_decimal::Decimal;

use crate::number::{self, DecimalMark};
use crate::row::Cell;

const SIGNS: [char; 7] = ['€', '£', '$', '¥', '￥', '円', '₹'];
/// Excel writes a currency as its sign and a Windows locale number.
const LOCAL_CURRENCIES: [(&str, &[&str]); 20] = [
    ("ARS", &["$-2C0A"]),
    ("AUD", &["$-C09"]),
    ("BRL", &["R$-416"]),
    ("CAD", &["$-1009", "$-C0C"]),
    ("CHF", &["Fr.-807"]),
    ("CLP", &["$-340A"]),
    ("CNY", &["¥-804", "￥-804"]),
    ("COP", &["$-240A"]),
    ("CZK", &["Kč-405"]),
    ("DKK", &["kr.-406", "kr-406"]),
    ("HKD", &["HK$-C04", "$-3C09"]),
    ("HUF", &["Ft-40E"]),
    ("JPY", &["¥-411", "￥-411"]),
    ("MXN", &["$-80A"]),
    ("NOK", &["kr-414"]),
    ("NZD", &["$-1409"]),
    ("PLN", &["zł-415"]),
    ("SEK", &["kr-41D"]),
    ("SGD", &["$-1004", "$-4809"]),
    ("USD", &["$-409"]),
];

#[derive(Clone, Default)]
pub struct Look {
    before: String,
    after: String,
    /// Text between digits, as in `000-0000`, with the number of whole digits that follow it.
    between: Vec<(String, usize)>,
    whole_digits: usize,
    decimals: u32,
    is_percent: bool,
}

/// Spreadsheets show fifteen digits, and what lies beyond them is noise from binary arithmetic.
pub fn exact(value: f64) -> Option<Decimal> {
    let scientific = format!("{value:.14e}");
    let (digits, exponent) = scientific.split_once('e')?;
    decimal::parse(&format!("{}e{exponent}", digits.trim_end_matches('0').trim_end_matches('.')))
}

impl Look {
    /// From a format code such as `#,##0.00\ [$€-407]`. Codes that scale a number or depend on it add only
    /// their currency.
    pub fn of_code(code: &str) -> Self {
        Self::parse(code).unwrap_or_else(|| Self::default().with_sign_in(&code.replace("[$", "")))
    }

    fn parse(code: &str) -> Option<Self> {
        let code = code.replace("General", "#").replace("GENERAL", "#");
        let (mut look, mut chars) = (Self::default(), code.chars());
        let (mut has_digits, mut has_point, mut is_scaled) = (false, false, false);
        while let Some(next) = chars.next() {
            let mut up_to = |end: char| chars.by_ref().take_while(|c| *c != end).collect::<String>();
            let literal = match next {
                ';' => break,
                '"' => up_to('"'),
                '[' => match up_to(']') {
                    inside if inside.starts_with(['<', '>', '=']) => return None,
                    inside => inside.strip_prefix('$').map(currency).unwrap_or_default().into(),
                },
                '\\' => chars.next().map(String::from).unwrap_or_default(),
                '_' | '*' => chars.next().map(|_| " ".into()).unwrap_or_default(),
                'E' | 'e' | '/' | '@' => return None,
                '0' | '#' | '?' => {
                    (has_digits, is_scaled) = (true, false);
                    let text = std::mem::take(&mut look.after);
                    if !has_point {
                        look.between.extend((!text.is_empty()).then_some((text, 0)));
                        look.between.iter_mut().for_each(|(_, following)| *following += 1);
                    }
                    look.decimals += u32::from(next == '0' && has_point);
                    look.whole_digits += usize::from(next == '0' && !has_point);
                    continue;
                }
                '.' | ',' => {
                    has_point |= next == '.';
                    is_scaled |= next == ',';
                    continue;
                }
                other => {
                    look.is_percent |= other == '%';
                    other.into()
                }
            };
            if has_digits { &mut look.after } else { &mut look.before }.push_str(&literal);
        }
        (has_digits && !is_scaled).then_some(look)
    }

    /// From the text that a spreadsheet last showed for `value`.
    pub fn of_shown(shown: &str, value: f64, is_percent: bool) -> Self {
        let plain = Self { is_percent, after: if is_percent { "%" } else { "" }.into(), ..Self::default() };
        // The sign comes from the value, however a negative one is shown.
        let shown = if value < 0.0 { shown.replace(['-', '−', '(', ')'], "") } else { shown.into() };
        let is_digit = |c: char| c.is_ascii_digit();
        let Some((start, end)) = shown.find(is_digit).zip(shown.rfind(is_digit)) else {
            return plain.with_sign_in(&shown);
        };
        let start = if matches!(shown[..start].trim(), "." | ",") { start - 1 } else { start };
        let (Some(before), Some(digits), after) = (shown.get(..start), shown.get(start..=end), &shown[end + 1..])
        else {
            return plain;
        };
        let size = plain.scaled(value).unwrap_or_default().abs();
        let readings =
            [DecimalMark::Point, DecimalMark::Comma].map(|mark| number::read(digits)?.under(Some(mark)).ok());
        if let Some(read) = readings.into_iter().flatten().find(|read| (read.abs() - size).abs() < Decimal::ONE) {
            let whole_digits =
                if digits.starts_with('0') { digits.chars().take_while(|c| is_digit(*c)).count() } else { 0 };
            return Self { before: before.into(), after: after.into(), whole_digits, decimals: read.scale(), ..plain };
        }
        if shown.matches(is_digit).collect::<String>().parse() == Ok(size) {
            return Self::of_code(
                &shown.chars().map(|c| if is_digit(c) { "0".into() } else { format!("\\{c}") }).collect::<String>(),
            );
        }
        plain.with_sign_in(&shown)
    }

    fn with_sign_in(self, text: &str) -> Self {
        match text.matches(SIGNS).next() {
            Some(sign) => self.in_currency(sign),
            None => self,
        }
    }

    /// A code says more than a sign.
    pub fn in_currency(self, code: &str) -> Self {
        Self { before: String::new(), after: format!(" {code}"), ..self }
    }

    fn scaled(&self, value: f64) -> Option<Decimal> {
        let factor = if self.is_percent { Decimal::ONE_HUNDRED } else { Decimal::ONE };
        Some(exact(value)?.checked_mul(factor)?.normalize())
    }

    pub fn cell(&self, value: f64) -> Cell {
        let Some(mut number) = self.scaled(value) else { return Cell::number(format!("{value:e}")) };
        number.rescale(number.scale().max(self.decimals));
        let (sign, digits) = (if number < Decimal::ZERO { "-" } else { "" }, number.abs().to_string());
        let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
        let mut whole = "0".repeat(self.whole_digits.saturating_sub(whole.len())) + whole;
        let length = whole.len();
        for (text, following) in self.between.iter().rev().filter(|(_, following)| *following < length) {
            whole.insert_str(length - following, text);
        }
        Cell::number(format!("{}{sign}{whole}{fraction}{}", self.before, self.after))
    }
}

/// From `€-407` or `$-1009`.
fn currency(local: &str) -> &str {
    let known = LOCAL_CURRENCIES.iter().find(|(_, forms)| forms.iter().any(|form| form.eq_ignore_ascii_case(local)));
    known.map_or(local.split('-').next().unwrap_or_default(), |(code, _)| code)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn a_format_adds_meaning_and_never_rounds() {
        for (code, value, text) in [
            ("General", 0.30000000000000004, "0.3"),
            ("General", 2.5e-6, "0.0000025"),
            ("0", 11.8881, "11.8881"),
            ("00000", 7.0, "00007"),
            ("\"SKU-\"000", 7.0, "SKU-007"),
            ("0.0%", 0.07, "7.0%"),
            ("0\\%", 7.0, "7%"),
            ("#,##0.00\\ [$€-407];[Red]\\-#,##0.00", -1234.5, "-1234.50 €"),
            ("_-\"£\"* #,##0.00_-;\\-0", 8.0, "£ 8.00"),
            ("General\" GB\"", 1.5, "1.5 GB"),
            ("0,\"K\"", 5000.0, "5000"),
            ("[>999]0,\"K\";0", 5.0, "5"),
            ("#,##0,\\ \"k€\"", 1234.0, "1234 €"),
            ("[$$-1009]0.00", 5.0, "CAD5.00"),
            ("0\\ [$kr.-406]", 5.0, "5 DKK"),
            ("000\\-00\\-00", 34567.0, "003-45-67"),
            ("#\\ ###\\ ##0.00", 1234.5, "1 234.50"),
            ("0.00E+00", 1200.0, "1200"),
            ("# ?/?", 0.5, "0.5"),
        ] {
            assert_eq!(Look::of_code(code).cell(value).text.trim(), text, "{code}");
        }
        for (shown, value, text) in [
            ("007", 7.0, "007"),
            ("SKU-0012", 12.0, "SKU-0012"),
            ("123-4567", 1234567.0, "123-4567"),
            ("- €", 0.0, "0 €"),
            ("(5,00 €)", -5.0, "-5.00 €"),
            ("1 k€", 1234.0, "1234 €"),
            (".43", 0.43, "0.43"),
            ("1.234,50 GB", 1234.5, "1234.50 GB"),
            ("5K", 5000.0, "5000"),
            ("12", 11.8, "11.8"),
        ] {
            assert_eq!(Look::of_shown(shown, value, false).cell(value).text, text, "{shown}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..Default::default() })]

        #[test]
        fn up_to_fifteen_digits_survive_a_float(digits in -999_999_999_999_999..=999_999_999_999_999_i64, scale in 0..20_u32) {
            let number = Decimal::new(digits, scale);
            prop_assert_eq!(exact(number.to_string().parse().unwrap()), Some(number));
        }
    }
}
