//! A file as named columns and numbered rows, without the title above and the totals below.

use offerloom_domain::{Problem, text};

use crate::number::{self, DecimalMark};
use crate::row::{MAX_COLUMNS, MAX_ROWS, too_many_columns};
use crate::{Row, decode, delimited, json};

const HEADER_SEARCH_ROWS: usize = 20;
const TOTAL_LABELS: [&str; 8] =
    ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis"];
const SUMMARY_LABELS: [&str; 7] =
    ["subtotal", "average", "mean", "zwischensumme", "durchschnitt", "moyenne", "promedio"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    /// A cell's column follows from the delimiters before it, so one too many or too few shifts the rest.
    Delimited,
    /// Each cell states its column.
    Grid,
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
        let text = decode_delimited(bytes, encoding, &mut warnings).map_err(|problem| vec![problem])?;
        Self::from_delimited(&text, warnings)
    }

    pub(crate) fn from_delimited(text: &str, warnings: Vec<Problem>) -> Result<Self, Vec<Problem>> {
        let rows = delimited::split(text, MAX_ROWS).map_err(|problem| vec![problem])?;
        Self::from_rows(rows, Shape::Delimited, warnings)
    }

    pub(crate) fn from_rows(
        mut rows: Vec<Row>,
        shape: Shape,
        mut warnings: Vec<Problem>,
    ) -> Result<Self, Vec<Problem>> {
        let fullest = rows.iter().take(HEADER_SEARCH_ROWS).map(Row::filled).max().unwrap_or(0);
        let Some(header_index) = rows.iter().position(|row| row.filled() * 2 > fullest) else {
            return Err(vec![Problem::new("file-empty")]);
        };
        let mut skipped: Vec<Row> = rows.drain(..header_index).collect();
        let header = rows.remove(0);
        if header.width() > MAX_COLUMNS {
            return Err(vec![too_many_columns(header.number)]);
        }
        if rows.split_last().is_some_and(|(last, above)| is_totals(last, above)) {
            skipped.extend(rows.pop());
        }
        for row in &skipped {
            warnings.push(Problem::new("file-row-skipped").value(row.label()).in_row(row.number));
        }
        let is_summary =
            |row: &&Row| TOTAL_LABELS.iter().chain(&SUMMARY_LABELS).any(|word| *word == text::squash(row.label()));
        let summaries = rows.iter().rev().take(HEADER_SEARCH_ROWS).filter(is_summary);
        warnings.extend(summaries.map(|row| Problem::new("file-maybe-summary").value(row.label()).in_row(row.number)));
        let is_lone_cell = |row: &&Row| row.width() == 1;
        if header.width() > 2 && !rows.iter().all(|row| is_lone_cell(&row)) {
            let notes = rows.iter().rev().take_while(is_lone_cell).take(HEADER_SEARCH_ROWS);
            warnings.extend(notes.map(|row| Problem::new("file-maybe-note").value(row.cell(0)).in_row(row.number)));
        }
        let (mut problems, width) = match shape {
            Shape::Delimited => (misshapen_rows(&header, &rows), header.width()),
            Shape::Grid => (Vec::new(), rows.iter().map(Row::width).fold(header.width(), usize::max)),
        };
        let columns = name_columns(&header, width, &rows, &mut problems, &mut warnings);
        if problems.is_empty() { Ok(Self { columns, rows, warnings }) } else { Err(problems) }
    }
}

fn decode_delimited(bytes: &[u8], encoding: Option<&str>, warnings: &mut Vec<Problem>) -> Result<String, Problem> {
    let text = decode::decode(bytes, encoding, warnings)?;
    if json::is_json(&text) { Err(Problem::new("file-not-csv")) } else { Ok(text) }
}

/// Cells from the clipboard, which may be any part of a sheet, so no row is taken for a title or a total.
pub fn pasted_rows(pasted: &str, max_rows: usize) -> Result<Vec<Row>, Problem> {
    let text = decode_delimited(pasted.as_bytes(), Some("utf-8"), &mut Vec::new())?;
    let rows = delimited::split(&if text.contains('\t') { format!("sep=\t\n{text}") } else { text }, max_rows)?;
    let Some(first) = rows.first() else { return Err(Problem::new("file-empty")) };
    if first.cells().len() > MAX_COLUMNS {
        return Err(too_many_columns(first.number));
    }
    let expected = first.cells().len();
    match rows.iter().find(|row| row.cells().len() < first.width() || row.width() > expected) {
        Some(row) => Err(Problem::new("file-cell-count")
            .number("found", row.cells().len())
            .number("expected", expected)
            .in_row(row.number)),
        None => Ok(rows),
    }
}

/// A row with too many or too few cells has them under the wrong headings, as far as anyone can tell.
fn misshapen_rows(header: &Row, rows: &[Row]) -> Vec<Problem> {
    let expected = header.width();
    let misshapen = rows.iter().filter(|row| row.cells().len() < expected || row.width() > expected);
    let describe = |row: &Row| {
        let found = if row.cells().len() < expected { row.cells().len() } else { row.width() };
        Problem::new("file-cell-count").number("found", found).number("expected", expected).in_row(row.number)
    };
    misshapen.map(describe).collect()
}

fn name_columns(
    header: &Row,
    width: usize,
    rows: &[Row],
    problems: &mut Vec<Problem>,
    warnings: &mut Vec<Problem>,
) -> Vec<(String, usize)> {
    let mut columns: Vec<(String, usize)> = Vec::new();
    for index in 0..width {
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
    let label = text::squash(last.label());
    let adds_up = |column: usize| {
        let read = |row: &Row| number::read(number::split_unit(row.cell(column)).0);
        let mark = number::Number::convention_of(above.iter().filter(|row| !row.is_numeric(column)).filter_map(read));
        let value =
            |row: &Row| read(row)?.under(if row.is_numeric(column) { Some(DecimalMark::Point) } else { mark }).ok();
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
        for label in ["Total", "Average"] {
            let table = Table::from_csv(format!("Name,Price\nA,5\nB,6\n{label},30").as_bytes(), None).unwrap();
            assert_eq!((table.rows.len(), &*table.warnings[0].code), (3, "file-maybe-summary"));
        }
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
