//! One row of cells, whatever kind of file it came from.

use offerloom_domain::Problem;

pub(crate) const MAX_ROWS: usize = 2_000_000;
pub(crate) const MAX_COLUMNS: usize = 500;
pub(crate) const MAX_UNPACKED_MEGABYTES: usize = 1_024;

/// Cells share one string: a large file has millions of them.
#[derive(Debug)]
pub struct Row {
    /// Counted from 1, as a spreadsheet shows it.
    pub number: usize,
    text: String,
    ends: Vec<u32>,
    numeric: Vec<bool>,
}

impl Row {
    pub(crate) fn new<'a>(number: usize, cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        let mut text = String::with_capacity(cells.clone().map(str::len).sum());
        let ends = cells.map(|cell| {
            text.push_str(cell.trim_matches(|c: char| c.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&c)));
            text.len() as u32
        });
        Self { number, ends: ends.collect(), text, numeric: Vec::new() }
    }

    /// Trimmed, and empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let start = column.checked_sub(1).and_then(|before| self.ends.get(before)).map_or(0, |end| *end as usize);
        self.ends.get(column).map_or("", |end| &self.text[start..*end as usize])
    }

    /// The file held a number here and not text, so its decimal mark is a point in any language.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&true)
    }

    /// False for delimited text, which knows neither numbers nor nesting.
    pub fn is_typed(&self) -> bool {
        !self.numeric.is_empty()
    }

    pub(crate) fn cells(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.ends.len()).map(|column| self.cell(column))
    }

    /// The first cell that holds anything.
    pub(crate) fn label(&self) -> &str {
        self.cells().find(|cell| !cell.is_empty()).unwrap_or_default()
    }

    pub(crate) fn filled(&self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    /// Up to its last cell that holds anything.
    pub fn width(&self) -> usize {
        (0..self.ends.len()).rfind(|column| !self.cell(*column).is_empty()).map_or(0, |last| last + 1)
    }
}

/// A value from a file that tells numbers from text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub text: String,
    pub is_numeric: bool,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text };
        Self { text, is_numeric: false }
    }

    pub fn number(text: String) -> Self {
        Self { text, is_numeric: true }
    }
}

/// What a file's rows may still take up. Shared and repeated cells let a small file stand for a vast table.
pub(crate) struct Room {
    bytes: usize,
    rows: usize,
}

impl Default for Room {
    fn default() -> Self {
        Self { bytes: MAX_UNPACKED_MEGABYTES << 20, rows: MAX_ROWS }
    }
}

impl Room {
    /// Refuses at once what would not fit.
    pub fn check(&self, cells: &[Cell], times: usize) -> Result<usize, Problem> {
        let size: usize = cells.iter().map(|cell| cell.text.len() + size_of::<(u32, bool)>()).sum();
        if times > self.rows {
            return Err(Problem::new("file-too-many-rows").number("max", MAX_ROWS));
        }
        self.bytes.checked_sub(size.saturating_mul(times)).ok_or_else(too_large)
    }

    pub fn row(&mut self, number: usize, cells: &[Cell]) -> Result<Row, Problem> {
        self.bytes = self.check(cells, 1)?;
        self.rows -= 1;
        if cells.iter().any(|cell| cell.text.contains('\0')) {
            return Err(Problem::new("file-null-character").in_row(number));
        }
        let numeric = cells.iter().map(|cell| cell.is_numeric).collect();
        Ok(Row { numeric, ..Row::new(number, cells.iter().map(|cell| cell.text.as_str())) })
    }
}

pub(crate) fn too_large() -> Problem {
    Problem::new("file-too-large").number("max", MAX_UNPACKED_MEGABYTES)
}

pub(crate) fn too_many_columns(row: usize) -> Problem {
    Problem::new("file-too-many-columns").number("max", MAX_COLUMNS).in_row(row)
}
