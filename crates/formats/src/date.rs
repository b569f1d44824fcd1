//! Dates as people write them: `2027-03-04`, `4.3.2027`, `03/04/2027`, `4 March 2027`.

use jiff::civil::Date;
use offerloom_domain::text;

use crate::Reading;

/// The starts of each month's name, in English and German.
const MONTHS: [&[&str]; 12] = [
    &["jan"],
    &["feb"],
    &["mar", "mrz"],
    &["apr"],
    &["may", "mai"],
    &["jun"],
    &["jul"],
    &["aug"],
    &["sep"],
    &["oct", "okt"],
    &["nov"],
    &["dec", "dez"],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

pub type Day = Reading<Date, DateOrder>;

/// A year needs four digits. Spreadsheets add a time of midnight, which is dropped; any other time is refused.
pub fn read(cell: &str) -> Option<Day> {
    let cell = text::fold(cell);
    let midnights = ["t00:00:00z", "t00:00:00", " 00:00:00", " 00:00", " 0:00"];
    let cell = midnights.iter().find_map(|time| cell.strip_suffix(time)).unwrap_or(&cell);
    let parts: Vec<&str> = cell.split([' ', '-', '/', '.', ',']).filter(|part| !part.is_empty()).collect();
    let [first, second, third] = parts[..] else { return None };
    if first.len() == 4 && first.bytes().all(|byte| byte.is_ascii_digit()) {
        return date(first, second, third).map(Reading::Plain);
    }
    // Dots are written only where the day comes first, and a month's name leaves no doubt.
    let dotted = cell.contains('.').then(|| date(third, second, first)).flatten();
    if dotted.is_some() || cell.contains(char::is_alphabetic) {
        return dotted
            .or_else(|| date(third, second, first))
            .or_else(|| date(third, first, second))
            .map(Reading::Plain);
    }
    Reading::of([DateOrder::DayFirst, DateOrder::MonthFirst], |order| match order {
        DateOrder::DayFirst => date(third, second, first),
        DateOrder::MonthFirst => date(third, first, second),
    })
}

/// The number that a spreadsheet counts a day by. Only those of the years 1970 to 2099 pass for dates.
pub fn read_serial(cell: &str) -> Option<Day> {
    let days = cell.parse::<i32>().ok().filter(|days| cell.len() == 5 && (25_569..=73_050).contains(days))?;
    Date::constant(1899, 12, 30).checked_add(jiff::Span::new().days(days)).ok().map(Reading::Plain)
}

fn date(year: &str, month: &str, day: &str) -> Option<Date> {
    let named = || MONTHS.iter().zip(1..).find(|(starts, _)| starts.iter().any(|start| month.starts_with(start)));
    let month = month.parse().ok().or_else(|| Some(named()?.1))?;
    Date::new(year.parse().ok().filter(|_| year.len() == 4)?, month, day.parse().ok()?).ok()
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn spellings() {
        for cell in ["2027-03-04", "2027/3/4", "04.03.2027", "4. März 2027", "March 4, 2027", "2027-03-04 00:00:00"] {
            assert_eq!(read(cell), Some(Reading::Plain(date(2027, 3, 4))), "{cell}");
        }
        for cell in ["soon", "31/02/2027", "4/3/27", "2027-03-04 12:30"] {
            assert_eq!(read(cell), None, "{cell}");
        }
    }

    #[test]
    fn spreadsheet_numbers() {
        assert_eq!(read_serial("25569"), Some(Reading::Plain(date(1970, 1, 1))));
        assert_eq!(read_serial("73050"), Some(Reading::Plain(date(2099, 12, 31))));
        for cell in ["2027", "10327", "20270304", "46450.5", "046450"] {
            assert_eq!(read_serial(cell), None, "{cell}");
        }
    }

    #[test]
    fn slashes_need_a_day_above_twelve_or_a_choice() {
        assert_eq!(read("13/04/2027"), Some(Reading::Only(DateOrder::DayFirst, date(2027, 4, 13))));
        assert_eq!(read("03/04/2027").unwrap().under(None), Err([date(2027, 4, 3), date(2027, 3, 4)]));
        assert_eq!(read("03/04/2027").unwrap().under(Some(DateOrder::MonthFirst)), Ok(date(2027, 3, 4)));
    }
}
