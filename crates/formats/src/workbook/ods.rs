//! OpenDocument sheets. Calamine drops their percent signs and currencies, and builds each repeated cell before
//! its size can be checked, so they are read here as a stream.

use std::collections::HashSet;
use std::io::BufRead;

use offerloom_domain::Problem;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use super::grid::{self, Grid};
use super::look::Look;
use super::{Sheet, damaged};
use crate::row::{Cell, Room};

/// A run of spaces is stored as its length.
const MAX_SPACES: usize = 100;

struct Xml<R> {
    reader: quick_xml::Reader<R>,
    buffer: Vec<u8>,
}

pub fn read(content: impl BufRead) -> Result<Vec<Sheet>, Problem> {
    let mut xml = Xml { reader: quick_xml::Reader::from_reader(content), buffer: Vec::new() };
    xml.reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut room) = (Vec::new(), Room::default());
    let (mut style, mut hidden_styles, mut is_spreadsheet) = (None, HashSet::new(), false);
    let mut is_1904 = false;
    loop {
        let element = match xml.next()? {
            Event::Start(element) => element,
            Event::End(end) if end.name().as_ref() == "office:body" => break,
            _ => continue,
        };
        match element.name().as_ref() {
            "office:spreadsheet" => is_spreadsheet = true,
            "table:null-date" => {
                is_1904 = attribute(&element, "table:date-value").is_some_and(|day| day.starts_with("1904"))
            }
            "style:style" => style = attribute(&element, "style:name"),
            "style:table-properties" if attribute(&element, "table:display").as_deref() == Some("false") => {
                hidden_styles.extend(style.take());
            }
            "table:table" if is_spreadsheet => {
                let Some(name) = attribute(&element, "table:name") else { continue };
                let is_hidden = attribute(&element, "table:style-name").is_some_and(|own| hidden_styles.contains(&own));
                let mut grid = Grid::new(&mut room);
                let content = xml.table(&mut grid).and_then(|()| grid.finish());
                sheets.push(Sheet { name, is_hidden, is_1904, content });
            }
            _ => {}
        }
    }
    if is_spreadsheet { Ok(sheets) } else { Err(Problem::new("file-not-csv")) }
}

impl<R: BufRead> Xml<R> {
    fn next(&mut self) -> Result<Event<'static>, Problem> {
        self.buffer.clear();
        match self.reader.read_event_into(&mut self.buffer).map_err(damaged)? {
            Event::Eof => Err(damaged("unexpected end")),
            event => Ok(event.into_owned()),
        }
    }

    fn table(&mut self, grid: &mut Grid) -> Result<(), Problem> {
        let mut row = 0;
        loop {
            match self.next()? {
                Event::Start(element) if element.name().as_ref() == "table:table-row" => {
                    let times = count(&element, "table:number-rows-repeated");
                    let cells = self.row(grid, row)?;
                    if !cells.is_empty() {
                        grid.check_repeat(&cells, times)?;
                    }
                    for repeat in (row + 1..row + times).take_while(|_| !cells.is_empty()) {
                        let mut columns = cells.iter().cloned().enumerate();
                        columns.try_for_each(|(column, cell)| grid.put((repeat, column), (0, 0), cell))?;
                    }
                    row += times;
                }
                Event::End(end) if end.name().as_ref() == "table:table" => return Ok(()),
                _ => {}
            }
        }
    }

    /// Puts the row into `grid`, and gives its cells for repeating.
    fn row(&mut self, grid: &mut Grid, row: usize) -> Result<Vec<Cell>, Problem> {
        let (mut cells, mut column) = (Vec::new(), 0);
        loop {
            let element = match self.next()? {
                Event::Start(element) => element,
                Event::End(_) => return Ok(cells),
                _ => continue,
            };
            let (shown, times) = (self.shown_text()?, count(&element, "table:number-columns-repeated"));
            let has = |name: &str| attribute(&element, name).is_some();
            if shown.is_none() && has("table:formula") && !has("office:value-type") {
                return Err(grid::uncomputed(row, column));
            }
            let cell = value(&element, shown.unwrap_or_default());
            if attribute(&element, "calcext:value-type").as_deref() == Some("error") {
                grid.note_error((row, column), &cell.text);
            }
            if element.name().as_ref() == "table:table-cell" && !cell.text.trim().is_empty() {
                grid.check_repeat(std::slice::from_ref(&cell), times)?;
                let last_row = row + count(&element, "table:number-rows-spanned") - 1;
                let more_columns = count(&element, "table:number-columns-spanned") - 1;
                (column..column + times)
                    .try_for_each(|column| grid.put((row, column), (last_row, column + more_columns), cell.clone()))?;
                cells.resize(column, Cell::default());
                cells.resize(column + times, cell);
            }
            column += times;
        }
    }

    /// Reads to the end of the cell, leaving out its comments and drawings. None where it has no paragraph.
    fn shown_text(&mut self) -> Result<Option<String>, Problem> {
        let (mut text, mut depth, mut paragraphs) = (String::new(), 0_usize, 0);
        loop {
            match self.next()? {
                Event::Start(element) if !element.name().as_ref().starts_with("text:") => {
                    self.reader.read_to_end_into(element.name(), &mut self.buffer).map_err(damaged)?;
                }
                Event::Start(element) => {
                    depth += 1;
                    paragraphs += usize::from(depth == 1);
                    match element.name().as_ref() {
                        "text:s" => text.push_str(&" ".repeat(count(&element, "text:c").min(MAX_SPACES))),
                        "text:tab" => text.push('\t'),
                        name if name == "text:line-break" || depth == 1 && paragraphs > 1 => text.push('\n'),
                        _ => {}
                    }
                }
                Event::End(_) if depth == 0 => return Ok((paragraphs > 0).then_some(text)),
                Event::End(_) => depth -= 1,
                Event::Text(part) if depth > 0 => text.push_str(&part.xml10_content()),
                Event::CData(part) => text.push_str(&part.xml10_content()),
                // Entities that a file defines for itself are never expanded.
                Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                    Some(character) => text.push(character),
                    None => text.push_str(resolve_xml_entity(&entity).ok_or_else(|| damaged("unknown entity"))?),
                },
                _ => {}
            }
        }
    }
}

fn value(element: &BytesStart, shown: String) -> Cell {
    let get = |name: &str| attribute(element, name);
    // Excel's yes and no become these formulas, with a number for a result.
    if let Some(formula @ ("of:=TRUE()" | "of:=FALSE()")) = get("table:formula").as_deref() {
        return Cell::text(formula.contains("TRUE").to_string());
    }
    let kind = get("office:value-type");
    if let Some(number) = get("office:value").and_then(|number| number.parse().ok())
        && let Some(kind @ ("float" | "percentage" | "currency")) = kind.as_deref()
    {
        let mut look = Look::of_shown(&shown, number, kind == "percentage");
        if let Some(code) = get("office:currency") {
            look = look.in_currency(&code);
        }
        return look.cell(number);
    }
    let date = || get("office:date-value").map(|date| date.trim_end_matches("T00:00:00").to_owned());
    let stated = get("office:boolean-value").or_else(date).or_else(|| get("office:string-value"));
    Cell::text(stated.filter(|text| !text.is_empty()).unwrap_or(shown))
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(unescape(&element.try_get_attribute(name).ok()??.value).ok()?.into_owned())
}

fn count(element: &BytesStart, name: &str) -> usize {
    attribute(element, name).and_then(|count| count.parse::<u32>().ok()).map_or(1, |count| count.max(1) as usize)
}
