//! What calamine does not tell of an XLS file: each number's format, and the sheets' size before they are built.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use offerloom_domain::Problem;

use super::damaged;
use super::look::Look;
use crate::row::too_large;

/// Every sheet is built as a full rectangle. The largest that the format allows has half as many cells.
const MAX_CELLS: usize = 2 * 65_536 * 256;

// Record types, as [MS-XLS] numbers them.
const END: u16 = 0x000a;
const BEGIN: u16 = 0x0809;
const PASSWORD: u16 = 0x002f;
const SHEET: u16 = 0x0085;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const NUMBER_RUN: u16 = 0x00bd;
const NUMBERS: [u16; 3] = [0x0006, 0x0203, 0x027e];
const OTHER_CELLS: [u16; 4] = [0x00d6, 0x00fd, 0x0204, 0x0205];
const BUILT_IN_FORMATS: [(u16, &str); 4] = [(2, "0.00"), (4, "0.00"), (9, "0%"), (10, "0.00%")];

pub struct NumberFormats {
    by_style: Vec<Option<Look>>,
    /// From sheet, row and column.
    styles: HashMap<(usize, u32, u32), u16>,
}

impl NumberFormats {
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        let stream = workbook_stream(bytes)?;
        let mut looks = HashMap::from(BUILT_IN_FORMATS.map(|(id, code)| (id, Look::of_code(code))));
        let (mut starts, mut format_ids) = (Vec::new(), Vec::new());
        for (kind, data) in records(&stream) {
            match kind {
                PASSWORD => return Err(Problem::new("file-protected")),
                SHEET => starts.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                FORMAT => drop(looks.insert(word(data, 0), Look::of_code(&format_code(data)))),
                STYLE => format_ids.push(word(data, 2)),
                _ => {}
            }
        }
        let by_style = format_ids.iter().map(|id| looks.get(id).cloned()).collect();
        let (mut formats, mut room) = (Self { by_style, styles: HashMap::new() }, MAX_CELLS);
        for (sheet, start) in starts.into_iter().enumerate() {
            let area = formats.read_sheet(sheet, stream.get(start..).unwrap_or_default());
            room = room.checked_sub(area).ok_or_else(too_large)?;
        }
        Ok(formats)
    }

    pub fn look(&self, sheet: usize, (row, column): (u32, u32)) -> Option<&Look> {
        self.by_style.get(usize::from(*self.styles.get(&(sheet, row, column))?))?.as_ref()
    }

    /// Gives the number of cells in the rectangle that the sheet takes up.
    fn read_sheet(&mut self, sheet: usize, stream: &[u8]) -> usize {
        let (mut height, mut width) = (0, 0);
        for (kind, data) in records(stream) {
            let count = match kind {
                NUMBER_RUN => data.len().saturating_sub(6) / 6,
                _ if NUMBERS.contains(&kind) || OTHER_CELLS.contains(&kind) => 1,
                _ => continue,
            };
            let (row, first) = (word(data, 0), usize::from(word(data, 2)));
            (height, width) = (height.max(usize::from(row) + 1), width.max(first + count));
            for offset in (0..count).filter(|_| !OTHER_CELLS.contains(&kind)) {
                self.styles.insert((sheet, row.into(), (first + offset) as u32), word(data, 4 + 6 * offset));
            }
        }
        height * width
    }
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Problem::new("file-protected"));
    }
    // Other Office files, and those of Excel 95, have no such stream.
    let (stream, mut content) = (file.open_stream("Workbook").map_err(|_| Problem::new("file-not-csv"))?, Vec::new());
    stream.take(bytes.len() as u64).read_to_end(&mut content).map_err(damaged)?;
    Ok(content)
}

/// The type and data of each record, to the end of the part that `stream` starts with. A chart nests in its sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        let kind = word(stream, 0);
        let (data, rest) = stream.get(4..)?.split_at_checked(word(stream, 2).into())?;
        stream = rest;
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        (kind != END || depth > 0).then_some((kind, data))
    })
}

fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]))
}

/// A flag says whether each character takes two bytes or one.
fn format_code(data: &[u8]) -> String {
    let (is_wide, text) = (data.get(4).is_some_and(|flags| flags & 1 == 1), data.get(5..).unwrap_or_default());
    let units = text.chunks_exact(if is_wide { 2 } else { 1 }).take(word(data, 2).into());
    String::from_utf16_lossy(
        &units.map(|unit| if is_wide { word(unit, 0) } else { unit[0].into() }).collect::<Vec<_>>(),
    )
}
