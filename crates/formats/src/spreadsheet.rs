//! Writes what people open in a spreadsheet.

use offerloom_domain::{Error, Result};

/// A spreadsheet would run a cell that starts with one of these as a formula.
const FORMULA_STARTS: [char; 10] = ['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠'];

/// An apostrophe in front keeps such a cell text.
fn as_text(cell: String) -> String {
    if cell.trim_start_matches([' ', '\n']).starts_with(FORMULA_STARTS) { format!("'{cell}") } else { cell }
}

/// Every cell is in quotes, so that a spreadsheet which splits at semicolons finds no cell inside another.
pub fn csv(rows: impl Iterator<Item = Vec<String>>) -> Result<String> {
    let mut builder = csv::WriterBuilder::new();
    let mut writer =
        builder.quote_style(csv::QuoteStyle::Always).terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.into_iter().map(as_text)).map_err(Error::storage)?;
    }
    String::from_utf8(writer.into_inner().map_err(Error::storage)?).map_err(Error::storage)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_stays_text() {
        let row = ["=1+1", " @x", "a=b", "say \"hi\"\nthere"].map(String::from).to_vec();
        assert_eq!(csv([row].into_iter()).unwrap(), "\"'=1+1\",\"' @x\",\"a=b\",\"say \"\"hi\"\"\nthere\"\r\n");
    }
}
