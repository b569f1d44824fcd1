//! Gathers a sheet's cells, which come in reading order, into rows.

use offerloom_domain::Problem;

use super::damaged;
use crate::Row;
use crate::row::{Cell, MAX_COLUMNS, Room, too_many_columns};

const NOTED_MERGES: usize = 50;

#[derive(Default)]
pub struct Content {
    pub rows: Vec<Row>,
    pub warnings: Vec<Problem>,
    /// The first cells that are merged sideways, by row and column.
    pub merged_across: Vec<(usize, usize)>,
}

/// Rows and columns count from 0 here.
pub struct Grid<'a> {
    room: &'a mut Room,
    content: Content,
    row: usize,
    cells: Vec<Cell>,
    /// Cells that are merged downwards, each with its column and last row.
    spanning: Vec<(usize, usize, Cell)>,
}

impl<'a> Grid<'a> {
    pub fn new(room: &'a mut Room) -> Self {
        Self { room, content: Content::default(), row: 0, cells: Vec::new(), spanning: Vec::new() }
    }

    /// A merged cell counts for every row down to its last, as a reader would take it.
    pub fn put(
        &mut self,
        (row, column): (usize, usize),
        (last_row, last_column): (usize, usize),
        cell: Cell,
    ) -> Result<(), Problem> {
        if cell.text.trim().is_empty() {
            return Ok(());
        }
        if row < self.row {
            return Err(damaged("rows out of order").in_row(row + 1));
        }
        if column >= MAX_COLUMNS {
            return Err(too_many_columns(row + 1));
        }
        if row > self.row {
            self.end_row()?;
            self.row = row;
        }
        if last_column > column && self.content.merged_across.len() < NOTED_MERGES {
            self.content.merged_across.push((row, column));
        }
        if last_row > row {
            self.spanning.retain(|(own, ..)| *own != column);
            self.spanning.push((column, last_row, cell.clone()));
        }
        self.set(column, cell);
        Ok(())
    }

    pub fn check_repeat(&self, cells: &[Cell], times: usize) -> Result<(), Problem> {
        self.room.check(cells, times).map(drop)
    }

    /// Such a cell keeps its text, `#N/A` say, which no amount or date takes. The first is pointed out.
    pub fn note_error(&mut self, (row, column): (usize, usize), shown: &str) {
        if self.content.warnings.is_empty() {
            let warning = Problem::new("file-formula-error").value(shown).text("cell", address(row, column));
            self.content.warnings.push(warning);
        }
    }

    pub fn finish(mut self) -> Result<Content, Problem> {
        self.end_row()?;
        Ok(self.content)
    }

    fn set(&mut self, column: usize, cell: Cell) {
        self.cells.resize(self.cells.len().max(column + 1), Cell::default());
        self.cells[column] = cell;
    }

    fn end_row(&mut self) -> Result<(), Problem> {
        if self.cells.is_empty() {
            return Ok(());
        }
        self.spanning.retain(|(_, last_row, _)| *last_row >= self.row);
        for (column, _, cell) in self.spanning.clone() {
            self.set(column, cell);
        }
        self.content.rows.push(self.room.row(self.row + 1, &self.cells)?);
        self.cells.clear();
        Ok(())
    }
}

pub fn uncomputed(row: usize, column: usize) -> Problem {
    Problem::new("file-formula-uncomputed").text("cell", address(row, column))
}

/// Such as `AB12`.
pub fn address(row: usize, column: usize) -> String {
    let places = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let letters: Vec<char> = places.map(|place| char::from(b'A' + (place % 26) as u8)).collect();
    format!("{}{}", letters.iter().rev().collect::<String>(), row + 1)
}
