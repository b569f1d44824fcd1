//! Numbers as people write them: `1,234.50`, `1.234,50`, `1 234,50`, `.43`, `£8`, `8,99 €`.

use offerloom_domain::decimal;
use rust_decimal::Decimal;

use crate::Reading;

/// Spaces and apostrophes only ever group digits.
const GROUPERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// The decimal mark, and the one between thousands.
const ARABIC_MARKS: [char; 2] = ['٫', '٬'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
}

pub type Number = Reading<Decimal, DecimalMark>;

/// What an Arabic, Persian or Japanese keyboard types for a digit or a sign.
pub fn in_ascii(typed: char) -> char {
    let shifted = |zero: char, to: char| char::from_u32(typed as u32 - zero as u32 + to as u32).unwrap_or(typed);
    match typed {
        '٠'..='٩' => shifted('٠', '0'),
        '۰'..='۹' => shifted('۰', '0'),
        '＋'..='＞' => shifted('＋', '+'),
        _ => typed,
    }
}

pub fn read(cell: &str) -> Option<Number> {
    let cell = cell.trim();
    if cell.contains(|c| in_ascii(c) != c || ARABIC_MARKS.contains(&c)) {
        let plain: String = cell.chars().map(in_ascii).collect();
        // The Arabic marks have one meaning each, whatever the rest of the column does.
        let Some((whole, fraction)) = plain.split_once(ARABIC_MARKS[0]) else {
            return read(&plain.replace(ARABIC_MARKS[1], " "));
        };
        let whole = whole.replace(ARABIC_MARKS[1], " ");
        let number = read_signed(&format!("{whole}.{fraction}"), DecimalMark::Point);
        return Reading::of([DecimalMark::Point, DecimalMark::Comma], |_| number);
    }
    Reading::of([DecimalMark::Point, DecimalMark::Comma], |mark| read_signed(cell, mark))
}

fn read_signed(cell: &str, mark: DecimalMark) -> Option<Decimal> {
    let negative = cell.strip_prefix(['-', '−']);
    let digits = negative.or_else(|| cell.strip_prefix('+')).unwrap_or(cell);
    read_unsigned(digits, mark).map(|number| if negative.is_some() && !number.is_zero() { -number } else { number })
}

fn read_unsigned(text: &str, mark: DecimalMark) -> Option<Decimal> {
    let (point, grouper) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (mantissa, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.split(|c| c == grouper || GROUPERS.contains(&c)).collect();
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped_well = match groups.as_slice() {
        [first, middle @ .., last] => {
            // India groups in twos above the thousands.
            let fits = |width| (1..=width).contains(&first.len()) && middle.iter().all(|group| group.len() == width);
            !first.starts_with('0') && last.len() == 3 && (fits(3) || fits(2))
        }
        _ => !(whole.is_empty() && fraction.is_empty()),
    };
    let is_number = is_grouped_well && is_digits(fraction) && groups.iter().all(|group| is_digits(group));
    is_number.then(|| decimal::parse(&format!("0{}.{fraction}{exponent}", groups.concat())))?
}

/// Parts `£8`, `8,99 €` or `12 months` into the number and what stands before or after it. With text on both
/// sides the cell comes back whole, and is no number.
pub fn split_unit(cell: &str) -> (&str, &str) {
    let is_digit = |c: char| in_ascii(c).is_ascii_digit();
    let start = cell.find(|c: char| is_digit(c) || "-−+.,٫".contains(in_ascii(c))).unwrap_or(0);
    let end = cell.rmatch_indices(is_digit).next().map_or(cell.len(), |(last, digit)| last + digit.len());
    match (cell[..start].trim(), cell[end..].trim()) {
        (unit, "") | ("", unit) if start < end => (&cell[start..end], unit),
        _ => (cell, ""),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn alone(cell: &str) -> Option<Result<String, [Decimal; 2]>> {
        read(split_unit(cell).0).map(|number| number.under(None).map(|value| value.to_string()))
    }

    #[test]
    fn local_spellings() {
        for (cell, value) in [
            ("1,234.50", "1234.50"),
            ("1.234,50", "1234.50"),
            ("1\u{202f}234,50", "1234.50"),
            ("1'234.50", "1234.50"),
            ("12,34,567.5", "1234567.5"),
            (".43", "0.43"),
            ("0,125", "0.125"),
            ("£8", "8"),
            ("8,99 €", "8.99"),
            ("−3", "-3"),
            ("2.5e-06", "0.0000025"),
            ("١٬٢٣٤٫٥٠ SAR", "1234.50"),
            ("١٫٢٥٠", "1.250"),
            ("١٬٢٥٠", "1250"),
            ("－１９８０円", "-1980"),
        ] {
            assert_eq!(alone(cell), Some(Ok(value.into())), "{cell}");
        }
        for cell in ["", ".", "free", "1,23,4", "1.2.3", "5-10", "1 2", "from 5 €", "١٫٢٫٣", "10²0"] {
            assert_eq!(alone(cell), None, "{cell}");
        }
    }

    #[test]
    fn a_lone_group_of_three_is_ambiguous_until_its_column_tells() {
        assert_eq!(alone("1,234"), Some(Err([Decimal::new(1234, 0), Decimal::new(1234, 3)])));
        let mark = |cells: &[&str]| Number::convention_of(cells.iter().filter_map(|cell| read(cell)));
        assert_eq!(mark(&["1,234", "7", "8,99"]), Some(DecimalMark::Comma));
        assert_eq!(mark(&["1,234", "8.99", "8,99"]), None);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), ..Default::default() })]

        #[test]
        fn cents_survive_either_convention(thousands in 1..999_i64, rest in 0..100_000_i64, noise in "\\PC{0,8}") {
            let expected = Some(Ok(Decimal::new(thousands * 100_000 + rest, 2).to_string()));
            prop_assert_eq!(alone(&format!("{thousands},{:03}.{:02}", rest / 100, rest % 100)), expected.clone());
            prop_assert_eq!(alone(&format!("{thousands}.{:03},{:02} €", rest / 100, rest % 100)), expected);
            prop_assert!(alone(&noise).is_none() || noise.contains(|c: char| in_ascii(c).is_ascii_digit()));
        }
    }
}
