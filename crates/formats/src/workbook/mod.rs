//! XLSX, XLS and ODS: one sheet as a table.

mod biff;
mod excel;
mod grid;
mod look;
mod ods;

use std::io::{self, Cursor, Read};
use std::panic::catch_unwind;

use offerloom_domain::{Problem, text};
use zip::ZipArchive;

use crate::row::{MAX_UNPACKED_MEGABYTES, too_large};
use crate::table::Shape;
use crate::{Table, date};
use grid::{Content, address};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

struct Sheet {
    name: String,
    is_hidden: bool,
    /// Its days count from 1904, as on old Macs.
    is_1904: bool,
    /// A fault in one sheet is no reason to refuse another.
    content: Result<Content, Problem>,
}

impl Sheet {
    fn is_offered(&self) -> bool {
        !self.is_hidden && !self.content.as_ref().is_ok_and(|content| content.rows.is_empty())
    }

    fn is_wide(&self) -> bool {
        !self.content.as_ref().is_ok_and(|content| content.rows.iter().all(|row| row.filled() == 1))
    }
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Fills `offered` with the visible sheets that hold anything. A hidden one is read only when it is asked for.
pub fn read(bytes: &[u8], asked: Option<&str>, offered: &mut Vec<String>) -> Result<Table, Vec<Problem>> {
    // The libraries for these formats may panic on a file that contradicts itself.
    let sheets = catch_unwind(|| sheets(bytes)).unwrap_or_else(|_| Err(damaged("invalid structure")));
    let sheet = sheets.and_then(|sheets| choose(sheets, asked, offered)).map_err(|problem| vec![problem])?;
    let content = sheet.content.map_err(|problem| vec![problem])?;
    let mut table = Table::from_rows(content.rows, Shape::Grid, content.warnings)?;
    // Titles and totals are often merged, and are no rows.
    let is_row = |(row, _): &(usize, usize)| table.rows.binary_search_by_key(&(row + 1), |row| row.number).is_ok();
    let merged = content.merged_across.into_iter().filter(is_row);
    let doubts: Vec<Problem> =
        merged.map(|(row, column)| Problem::new("file-merged-across").text("cell", address(row, column))).collect();
    table.warnings.extend(doubts);
    let day_number = table.rows.iter().filter(|_| sheet.is_1904).find_map(|row| {
        let cell = row.cells().find(|cell| date::read_serial(cell).is_some())?;
        Some(Problem::new("file-days-from-1904").value(cell).in_row(row.number))
    });
    table.warnings.extend(day_number);
    Ok(table)
}

fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    if bytes.starts_with(COMPOUND_FILE) {
        return excel::read_xls(bytes);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if let Ok(content) = archive.by_name("content.xml") {
        return ods::read(io::BufReader::new(content));
    }
    let is_xlsx = archive.file_names().map(str::to_lowercase).any(|name| name.ends_with("workbook.xml"));
    if is_xlsx { excel::read_xlsx(bytes) } else { Err(Problem::new("file-not-csv")) }
}

/// Going by the stated sizes is quick, and each part is then held to its word.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Problem> {
    let mut room = (MAX_UNPACKED_MEGABYTES as u64) << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let stated = part.size();
        room = room.checked_sub(stated).ok_or_else(too_large)?;
        if io::copy(&mut part.take(stated + 1), &mut io::sink()).map_err(damaged)? > stated {
            return Err(damaged("wrong size"));
        }
    }
    Ok(())
}

/// A sheet of one column beside the only wider one is taken for notes. `offered` starts with the wider ones.
fn choose(mut sheets: Vec<Sheet>, asked: Option<&str>, offered: &mut Vec<String>) -> Result<Sheet, Problem> {
    sheets.sort_by_cached_key(|sheet| (!sheet.is_offered(), !sheet.is_wide()));
    *offered = sheets.iter().filter(|sheet| sheet.is_offered()).map(|sheet| sheet.name.clone()).collect();
    if let Some(name) = asked {
        let exact = sheets.iter().position(|sheet| sheet.name == name);
        let similar = || sheets.iter().position(|sheet| text::fold(sheet.name.trim()) == text::fold(name.trim()));
        let unknown = || Problem::new("file-unknown-sheet").value(name).list("known", &*offered);
        let position = exact.or_else(similar).ok_or_else(unknown)?;
        return Ok(sheets.swap_remove(position));
    }
    let (name, others) = offered.split_first().ok_or_else(|| Problem::new("file-empty"))?;
    if !others.is_empty() && sheets[0].is_wide() == sheets[1].is_wide() {
        return Err(Problem::new("file-choose-sheet").list("known", &*offered));
    }
    let mut sheet = sheets.swap_remove(0);
    if let (Ok(content), [_, ..]) = (&mut sheet.content, others) {
        content.warnings.push(Problem::new("file-beside-rows").value(name).list("known", others));
    }
    Ok(sheet)
}

fn damaged(cause: impl ToString) -> Problem {
    Problem::new("file-bad-workbook").text("cause", cause)
}
