//! Excel's two formats, read with calamine.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Xls, Xlsx};
use offerloom_domain::Problem;

use super::grid::{self, Content, Grid};
use super::look::Look;
use super::{Sheet, biff, damaged};
use crate::row::{Cell, Room};

pub fn read_xlsx(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let (mut workbook, mut room) = (Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, Room::default());
    let listed = workbook.sheets_metadata().to_vec();
    Ok(worksheets(listed, workbook.has_1904_epoch(), |_, name| xlsx_sheet(&mut workbook, name, Grid::new(&mut room))))
}

pub fn read_xls(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let formats = biff::NumberFormats::read(bytes)?;
    let (mut workbook, mut room) = (Xls::new(Cursor::new(bytes)).map_err(damaged)?, Room::default());
    Ok(worksheets(workbook.sheets_metadata().to_vec(), workbook.has_1904_epoch(), |index, name| {
        let merged = merges(workbook.merge_cells_by_sheet_name(name).map_err(damaged)?);
        let (range, mut grid) = (workbook.worksheet_range(name).map_err(damaged)?, Grid::new(&mut room));
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let place = (top + row as u32, left + column as u32);
            put(&mut grid, place, &merged, value.clone(), formats.look(index, place))?;
        }
        grid.finish()
    }))
}

fn worksheets(
    listed: Vec<calamine::Sheet>,
    is_1904: bool,
    mut read: impl FnMut(usize, &str) -> Result<Content, Problem>,
) -> Vec<Sheet> {
    let worksheets = listed.into_iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    let sheet = |(index, sheet): (usize, calamine::Sheet)| Sheet {
        content: read(index, &sheet.name),
        is_hidden: sheet.visible != SheetVisible::Visible,
        is_1904,
        name: sheet.name,
    };
    worksheets.map(sheet).collect()
}

fn xlsx_sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, mut grid: Grid) -> Result<Content, Problem> {
    let merged = merges(workbook.merge_cells_by_sheet_name(name).map_err(damaged)?);
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let looks: Vec<Option<Look>> = formats.map(|format| Some(Look::of_code(&format?.format_code))).collect();
    let mut blanks = HashSet::new();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (place, look) = (cell.get_position(), looks.get(style).and_then(Option::as_ref));
        match Data::from(cell.get_value().clone()) {
            Data::Empty => drop(blanks.insert(place)),
            value => put(&mut grid, place, &merged, value, look)?,
        }
    }
    drop(cells);
    // Programs that write workbooks often leave formulas without a result, and such a cell is not blank.
    let mut formulas = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while !blanks.is_empty()
        && let Some(formula) = formulas.next_formula().map_err(damaged)?
    {
        let (row, column) = formula.get_position();
        if !formula.get_value().is_empty() && blanks.contains(&(row, column)) {
            return Err(grid::uncomputed(row as usize, column as usize));
        }
    }
    grid.finish()
}

/// From the first cell of each merged area to its last.
type Merges = HashMap<(u32, u32), (usize, usize)>;

fn merges(merged: Vec<Dimensions>) -> Merges {
    merged.into_iter().map(|area| (area.start, (area.end.0 as usize, area.end.1 as usize))).collect()
}

fn put(grid: &mut Grid, at: (u32, u32), merged: &Merges, value: Data, look: Option<&Look>) -> Result<(), Problem> {
    let (place, plain) = ((at.0 as usize, at.1 as usize), Look::default());
    let cell = match value {
        Data::Int(number) => look.unwrap_or(&plain).cell(number as f64),
        Data::Float(number) => look.unwrap_or(&plain).cell(number),
        Data::DateTime(moment) => Cell::text(written(moment)),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => Cell::text(text),
        Data::Bool(_) | Data::Empty => Cell::text(value.to_string()),
        Data::Error(error) => {
            grid.note_error(place, &error.to_string());
            Cell::text(error.to_string())
        }
    };
    grid.put(place, merged.get(&at).copied().unwrap_or_default(), cell)
}

fn written(moment: calamine::ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let days = moment.as_f64() as u32;
    if days == 0 || moment.is_duration() {
        return format!("{:02}:{minute:02}:{second:02}", u64::from(days) * 24 + u64::from(hour));
    }
    let date = format!("{year:04}-{month:02}-{day:02}");
    if (hour, minute, second) == (0, 0, 0) { date } else { format!("{date}T{hour:02}:{minute:02}:{second:02}") }
}
