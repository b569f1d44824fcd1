//! Tells a file's format from its content, and reads the part of it that was asked for.

use offerloom_domain::Problem;

use crate::{Table, decode, json, workbook};

/// Each choice applies to its own kind of file, so that files of several kinds can be read in one go.
#[derive(Clone, Copy, Default)]
pub struct Choices<'a> {
    pub encoding: Option<&'a str>,
    /// A workbook's sheet, by name.
    pub sheet: Option<&'a str>,
    /// The path to the list in a JSON file.
    pub rows: Option<&'a str>,
}

/// What there is to choose from, which is known even where no table could be read.
#[derive(Default)]
pub struct Parts {
    pub sheets: Vec<String>,
    pub row_paths: Vec<String>,
}

pub fn read_table(bytes: &[u8], choices: Choices, parts: &mut Parts) -> Result<Table, Vec<Problem>> {
    if workbook::is_workbook(bytes) {
        return workbook::read(bytes, choices.sheet, &mut parts.sheets);
    }
    let mut warnings = Vec::new();
    let text = decode::decode(bytes, choices.encoding, &mut warnings).map_err(|problem| vec![problem])?;
    if json::is_json(&text) {
        return json::read(&text, choices.rows, &mut parts.row_paths, warnings).map_err(|problem| vec![problem]);
    }
    Table::from_delimited(&text, warnings)
}
