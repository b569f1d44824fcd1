//! A file as named columns and numbered rows, without the title above and the totals below.

use offerloom_domain::{Problem, text};

use crate::{decode, delimited, number};

const MAX_ROWS: usize = 2_000_000;
const MAX_COLUMNS: usize = 500;
const HEADER_SEARCH_ROWS: usize = 20;
const TOTAL_LABELS: [&str; 8] =
    ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis"];

/// Cells share one string: a large file has millions of them.
#[derive(Debug)]
pub struct Row {
    /// Counted from 1, as a spreadsheet shows it.
    pub number: usize,
    text: String,
    ends: Vec<u32>,
}

impl Row {
    pub(crate) fn new<'a>(number: usize, cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        let mut text = String::with_capacity(cells.clone().map(str::len).sum());
        let ends = cells.map(|cell| {
            text.push_str(cell.trim_matches(|c: char| c.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&c)));
            text.len() as u32
        });
        Self { number, ends: ends.collect(), text }
    }

    /// Trimmed, and empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let start = column.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |end| *end as usize);
        self.ends.get(column).map_or("", |end| &self.text[start..*end as usize])
    }

    fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.ends.len()).map(|column| self.cell(column))
    }

    fn filled(&self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    /// Up to its last cell that holds anything.
    pub fn width(&self) -> usize {
        (0..self.ends.len()).rfind(|column| !self.cell(*column).is_empty()).map_or(0, |last| last + 1)
    }
}

#[derive(Debug)]
pub struct Table {
    /// Each name with the index of its cells. Columns that are empty from top to bottom are left out.
    pub columns: Vec<(String, usize)>,
    pub rows: Vec<Row>,
    pub warnings: Vec<Problem>,
}

impl Table {
    pub fn from_csv(bytes: &[u8], encoding: Option<&str>) -> Result<Self, Vec<Problem>> {
        let mut warnings = Vec::new();
        let text = decode::decode(bytes, encoding, &mut warnings);
        let mut rows = text.and_then(|text| delimited::split(&text, MAX_ROWS)).map_err(|problem| vec![problem])?;
        let fullest = rows.iter().take(HEADER_SEARCH_ROWS).map(Row::filled).max().unwrap_or(0);
        let Some(header_index) = rows.iter().position(|row| row.filled() * 2 > fullest) else {
            return Err(vec![Problem::new("file-empty")]);
        };
        let mut skipped: Vec<Row> = rows.drain(..header_index).collect();
        let header = rows.remove(0);
        if header.width() > MAX_COLUMNS {
            return Err(vec![Problem::new("file-too-many-columns").number("max", MAX_COLUMNS).in_row(header.number)]);
        }
        if rows.split_last().is_some_and(|(last, above)| is_totals(last, above)) {
            skipped.extend(rows.pop());
        }
        for row in &skipped {
            let first = row.cells().find(|cell| !cell.is_empty()).unwrap_or_default();
            warnings.push(Problem::new("file-row-skipped").value(first).in_row(row.number));
        }
        let is_lone_cell = |row: &&Row| row.width() == 1;
        if header.width() > 2 && !rows.iter().all(|row| is_lone_cell(&row)) {
            let notes = rows.iter().rev().take_while(is_lone_cell).take(HEADER_SEARCH_ROWS);
            warnings.extend(notes.map(|row| Problem::new("file-maybe-note").value(row.cell(0)).in_row(row.number)));
        }
        let mut problems = misshapen_rows(&header, &rows);
        let columns = name_columns(&header, &rows, &mut problems, &mut warnings);
        if problems.is_empty() { Ok(Self { columns, rows, warnings }) } else { Err(problems) }
    }
}

/// Cells from the clipboard, which may be any part of a sheet, so no row is taken for a title or a total.
pub fn pasted_rows(pasted: &str, max_rows: usize) -> Result<Vec<Row>, Problem> {
    let text = decode::decode(pasted.as_bytes(), Some("utf-8"), &mut Vec::new())?;
    let rows = delimited::split(&if text.contains('\t') { format!("sep=\t\n{text}") } else { text }, max_rows)?;
    let Some(first) = rows.first() else { return Err(Problem::new("file-empty")) };
    if first.ends.len() > MAX_COLUMNS {
        return Err(Problem::new("file-too-many-columns").number("max", MAX_COLUMNS).in_row(first.number));
    }
    let expected = first.ends.len();
    match rows.iter().find(|row| row.ends.len() < first.width() || row.width() > expected) {
        Some(row) => Err(Problem::new("file-cell-count")
            .number("found", row.ends.len())
            .number("expected", expected)
            .in_row(row.number)),
        None => Ok(rows),
    }
}

/// A row with too many or too few cells has them under the wrong headings, as far as anyone can tell.
fn misshapen_rows(header: &Row, rows: &[Row]) -> Vec<Problem> {
    let expected = header.width();
    let misshapen = rows.iter().filter(|row| row.ends.len() < expected || row.width() > expected);
    let describe = |row: &Row| {
        let found = if row.ends.len() < expected { row.ends.len() } else { row.width() };
        Problem::new("file-cell-count").number("found", found).number("expected", expected).in_row(row.number)
    };
    misshapen.map(describe).collect()
}

fn name_columns(
    header: &Row,
    rows: &[Row],
    problems: &mut Vec<Problem>,
    warnings: &mut Vec<Problem>,
) -> Vec<(String, usize)> {
    let mut columns: Vec<(String, usize)> = Vec::new();
    for index in 0..header.width() {
        let mut name = header.cell(index).split_whitespace().collect::<Vec<_>>().join(" ");
        if name.is_empty() {
            if rows.iter().all(|row| row.cell(index).is_empty()) {
                continue;
            }
            name = format!("#{}", index + 1);
            warnings.push(Problem::new("file-unnamed-column").in_row(header.number).in_column(&name));
        }
        if columns.iter().any(|(other, _)| text::fold(other) == text::fold(&name)) {
            problems.push(Problem::new("file-repeated-column").in_row(header.number).in_column(&name));
        }
        columns.push((name, index));
    }
    columns
}

/// The label alone is not enough, since a plan may be called Total: the row also has to add up a column,
/// or be mostly empty.
fn is_totals(last: &Row, above: &[Row]) -> bool {
    let label = last.cells().find(|cell| !cell.is_empty()).map(text::squash).unwrap_or_default();
    let adds_up = |column: usize| {
        let read = |row: &Row| number::read(number::split_unit(row.cell(column)).0);
        let mark = number::Number::convention_of(above.iter().filter_map(read));
        let value = |row: &Row| read(row)?.under(mark).ok();
        let mut values = above.iter().filter_map(value);
        let sum = values.try_fold(rust_decimal::Decimal::ZERO, |sum, value| sum.checked_add(value));
        above.len() > 1 && value(last).is_some_and(|total| !total.is_zero() && Some(total) == sum)
    };
    TOTAL_LABELS.contains(&label.as_str())
        && above.first().is_some_and(|first| last.filled() * 2 <= first.filled() || (0..last.width()).any(adds_up))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(bytes: &[u8]) -> Vec<String> {
        let table = Table::from_csv(bytes, None).unwrap();
        let named = |row: &Row| table.columns.iter().map(|(name, at)| format!("{name}={}", row.cell(*at))).collect();
        table.rows.iter().map(named).map(|cells: Vec<String>| cells.join("|")).collect()
    }

    fn refusal(bytes: &[u8]) -> (String, Option<usize>) {
        let problem = Table::from_csv(bytes, None).unwrap_err().remove(0);
        (problem.code.into(), problem.row)
    }

    #[test]
    fn the_same_table_however_it_was_saved() {
        let clean = "Name,Price\nGrößer für Sie,5\n\"Two\nlines\",7\n";
        let utf16: Vec<u8> = clean.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let variants = [
            format!("\u{feff}{clean}").into_bytes(),
            [b"\xff\xfe", utf16.as_slice()].concat(),
            utf16,
            encoding_rs::WINDOWS_1252.encode(clean).0.into(),
            clean.replace(',', ";").replace('\n', "\r\n").into(),
            clean.replace(',', "\t").replace('\n', "\r").into(),
            format!("sep=:\n{}", clean.replace(',', ":")).into(),
            format!("Our prices,\n\n{clean},\nTotal,12\n").into(),
            ",Name , Price,\n,Größer für Sie , 5,\n,\"Two\nlines\",7,".into(),
        ];
        for variant in variants {
            assert_eq!(lines(&variant), ["Name=Größer für Sie|Price=5", "Name=Two\nlines|Price=7"], "{variant:?}");
        }
    }

    #[test]
    fn decimal_commas_do_not_pass_for_the_delimiter() {
        assert_eq!(
            lines(b"Name;Price\nA, B, C;1,5\nD, E, F;2,5"),
            ["Name=A, B, C|Price=1,5", "Name=D, E, F|Price=2,5"]
        );
    }

    #[test]
    fn a_plan_called_total_is_kept() {
        assert_eq!(lines(b"Name,Price\nA,5\nB,6\nTotal,30").len(), 3);
    }

    #[test]
    fn broken_files_are_refused_at_their_row() {
        assert_eq!(refusal(b"Name,Price\n\n\"A\nB\",1\n\"C,2\nD,3\n"), ("file-bad-quote".into(), Some(4)));
        assert_eq!(refusal(b"Name,Price\nA,1\n\nB,1,50\n"), ("file-cell-count".into(), Some(4)));
        assert_eq!(refusal(b"Name,Data,Price\nA,1,1\nB,1"), ("file-cell-count".into(), Some(3)));
        assert_eq!(refusal(b"Name,name\nA,B"), ("file-repeated-column".into(), Some(1)));
        assert_eq!(refusal(b"Name\n\xc3\xa4\xc3\xb6\n\xff\n"), ("file-bad-bytes".into(), Some(3)));
        assert_eq!(refusal(b"PK\x03\x04rest").0, "file-not-csv");
        assert_eq!(refusal(b"[\n {\"name\": 1}]").0, "file-not-csv");
        assert_eq!(refusal(b" \n,,\n").0, "file-empty");
    }
}
