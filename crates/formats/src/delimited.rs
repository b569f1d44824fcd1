//! Splits text into rows of cells, finding the delimiter and refusing broken quoting.

use csv::{ReaderBuilder, StringRecord};
use offerloom_domain::Problem;

use crate::Row;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
const SAMPLE_ROWS: usize = 30;

/// The rows that hold anything.
pub fn split(text: &str, max_rows: usize) -> Result<Vec<Row>, Problem> {
    let (text, delimiter) = declared_delimiter(text).unwrap_or_else(|| (text, sniff_delimiter(text)));
    let mut rows = Vec::new();
    let mut reader = builder(delimiter).from_reader(text.as_bytes());
    let (mut cells, mut start, mut number) = (StringRecord::new(), 0, 0);
    while reader.read_record(&mut cells).map_err(|_| Problem::new("file-not-csv"))? {
        let end = reader.position().byte() as usize;
        let source = text[start..end].trim_start_matches('\n');
        // The reader skips empty lines, which a spreadsheet shows as rows.
        number += 1 + (end - start - source.len());
        start = end;
        if source.contains('"') && !is_well_quoted(source.trim_end_matches('\n'), char::from(delimiter)) {
            return Err(Problem::new("file-bad-quote").in_row(number));
        }
        if cells.iter().any(|cell| !cell.trim().is_empty()) {
            rows.push(Row::new(number, cells.iter()));
        }
        if rows.len() > max_rows {
            return Err(Problem::new("file-too-many-rows").number("max", max_rows));
        }
    }
    Ok(rows)
}

fn builder(delimiter: u8) -> ReaderBuilder {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    builder
}

/// Excel's `sep=;` first line.
fn declared_delimiter(text: &str) -> Option<(&str, u8)> {
    let (line, rest) = text.split_once('\n')?;
    match line.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter] => Some((rest, *delimiter)),
        _ => None,
    }
}

/// The delimiter under which the most rows have the same number of cells, and then the most cells.
fn sniff_delimiter(text: &str) -> u8 {
    let score = |delimiter: &u8| {
        let records = builder(*delimiter).from_reader(text.as_bytes()).into_byte_records();
        let widths: Vec<usize> = records.take(SAMPLE_ROWS).flatten().map(|record| record.len()).collect();
        let agreeing = |width: &usize| (widths.iter().filter(|other| *other == width).count(), *width);
        widths.iter().filter(|width| **width > 1).map(agreeing).max()
    };
    DELIMITERS.into_iter().rev().max_by_key(score).unwrap_or(b',')
}

/// The csv crate accepts an unclosed quote, and would swallow the rows that follow it.
fn is_well_quoted(mut row: &str, delimiter: char) -> bool {
    loop {
        if let Some(mut quoted) = row.strip_prefix('"') {
            row = loop {
                let Some((_, after)) = quoted.split_once('"') else { return false };
                match after.strip_prefix('"') {
                    Some(rest) => quoted = rest,
                    None => break after.trim_start_matches(' '),
                }
            };
            if !row.is_empty() && !row.starts_with(delimiter) {
                return false;
            }
        }
        match row.split_once(delimiter) {
            Some((_, rest)) => row = rest,
            None => return true,
        }
    }
}
