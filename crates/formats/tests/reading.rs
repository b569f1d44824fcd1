//! The three `plans` fixtures are one workbook, saved by LibreOffice in each format.

use std::io::{Cursor, Write};

use offerloom_formats::{Choices, Parts, Row, Table, read_table};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const WORKBOOKS: [&[u8]; 3] =
    [include_bytes!("fixtures/plans.xlsx"), include_bytes!("fixtures/plans.xls"), include_bytes!("fixtures/plans.ods")];

/// `part` is a sheet or a path. A refusal is its code, with its row.
fn read(bytes: impl AsRef<[u8]>, part: Option<&str>) -> Result<Table, String> {
    let choices = Choices { sheet: part, rows: part, ..Choices::default() };
    read_table(bytes.as_ref(), choices, &mut Parts::default()).map_err(|problems| match problems[0].row {
        Some(row) => format!("{} {row}", problems[0].code),
        None => problems[0].code.to_string(),
    })
}

/// The header, and then each row after its number.
fn lines(table: &Table) -> Vec<String> {
    let header: Vec<&str> = table.columns.iter().map(|(name, _)| name.as_str()).collect();
    let cells = |row: &Row| table.columns.iter().map(|(_, at)| row.cell(*at)).collect::<Vec<_>>().join("|");
    [header.join("|")]
        .into_iter()
        .chain(table.rows.iter().map(|row| format!("{}: {}", row.number, cells(row))))
        .collect()
}

fn warnings(table: &Table) -> Vec<&str> {
    table.warnings.iter().map(|warning| &*warning.code).collect()
}

fn offered(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let mut parts = Parts::default();
    read_table(bytes.as_ref(), Choices::default(), &mut parts).ok();
    [parts.sheets, parts.row_paths].concat()
}

fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(content.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn xlsx(rows: &str) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(r#"<Relationships><Relationship Id="a" Type="{kind}" Target="{target}"/></Relationships>"#)
    };
    let header = r#"<row r="1"><c r="A1" t="inlineStr"><is><t>Name</t></is></c></row>"#;
    zip(&[
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>"#),
        ("xl/worksheets/sheet1.xml", &format!("<worksheet><sheetData>{header}{rows}</sheetData></worksheet>")),
    ])
}

fn ods(row_attributes: &str, cell_attributes: &str, text: &str) -> Vec<u8> {
    let content = format!(
        r#"<!DOCTYPE a [<!ENTITY own "grown">]><office:body><office:spreadsheet><table:table table:name="A">
        <table:table-row><table:table-cell><text:p>Name</text:p></table:table-cell></table:table-row>
        <table:table-row {row_attributes}><table:table-cell {cell_attributes}>{text}</table:table-cell></table:table-row>
        </table:table></office:spreadsheet></office:body>"#
    );
    zip(&[("content.xml", &content)])
}

#[test]
fn a_workbook_reads_alike_in_each_format() {
    for (bytes, euro) in WORKBOOKS.into_iter().zip(["€", "€", "EUR"]) {
        let table = read(bytes, Some("plans")).unwrap();
        let expected = [
            "Code|Name|Price|Valid from|Renews automatically|Discount|Data|Family|#9",
            "4: 007|Größer & schöner|1.234 €|2031-03-04|true|7.0%|1.5 GB|Mobile|",
            "5: 008|Two\nlines|0.30 €|2031-12-31|false|12.5%|20 GB|Mobile|stray",
            "6: NA|ギガ  放題|1234.50 €|||||Home|",
        ];
        assert_eq!(lines(&table), expected.map(|line| line.replace('€', euro)));
        assert_eq!(warnings(&table), ["file-row-skipped", "file-row-skipped", "file-unnamed-column"]);
        assert!(table.rows[0].is_numeric(2) && !table.rows[1].is_numeric(0));
    }
}

#[test]
fn one_of_several_sheets_has_to_be_chosen() {
    for bytes in WORKBOOKS {
        assert_eq!(offered(bytes), ["Plans", "Extras"]);
        assert_eq!(read(bytes, None).unwrap_err(), "file-choose-sheet");
        assert_eq!(read(bytes, Some("Other")).unwrap_err(), "file-unknown-sheet");
        assert_eq!(read(bytes, Some("Empty")).unwrap_err(), "file-empty");
        assert_eq!(lines(&read(bytes, Some("Old")).unwrap()), ["Name", "2: Retired plan"]);
        let extras = read(bytes, Some("Extras")).unwrap();
        assert_eq!(lines(&extras), ["Name|Price|Note", "2: Roaming|5|#DIV/0!", "3: Voicemail|5|"]);
        assert_eq!(warnings(&extras), ["file-formula-error"]);
    }
}

#[test]
fn a_sheet_of_notes_is_passed_over_with_a_warning() {
    let sheet = |name: &str, width: usize| {
        let cells: String =
            (0..width).map(|n| format!("<table:table-cell><text:p>{n}</text:p></table:table-cell>")).collect();
        format!(r#"<table:table table:name="{name}"><table:table-row>{cells}</table:table-row></table:table>"#)
    };
    let book = |width| {
        let sheets = sheet("Read me", 1) + &sheet("Plans", width);
        zip(&[(
            "content.xml",
            &format!("<office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body>"),
        )])
    };
    let table = read(book(2), None).unwrap();
    assert_eq!((lines(&table), warnings(&table)), (vec!["0|1".into()], vec!["file-beside-rows"]));
    assert_eq!(offered(book(2)), ["Plans", "Read me"]);
    assert_eq!(read(book(1), None).unwrap_err(), "file-choose-sheet");
}

#[test]
fn a_formula_without_a_result_is_no_blank_cell() {
    let formula = |result: &str| xlsx(&format!(r#"<row r="2"><c r="A2"><f>1+1</f>{result}</c></row>"#));
    assert_eq!(lines(&read(formula("<v>2</v>"), None).unwrap()), ["Name", "2: 2"]);
    for bytes in [formula(""), formula("<v></v>"), ods("", r#"table:formula="of:=1+1""#, "")] {
        assert_eq!(read(bytes, None).unwrap_err(), "file-formula-uncomputed");
    }
}

#[test]
fn a_small_workbook_cannot_stand_for_a_vast_one() {
    let (text, long) = ("<text:p>a</text:p>", format!("<text:p>{}</text:p>", "a".repeat(30_000)));
    let rows = |times: u32| format!(r#"table:number-rows-repeated="{times}""#);
    assert_eq!(lines(&read(ods(&rows(2), "", text), None).unwrap()), ["Name", "2: a", "3: a"]);
    assert_eq!(read(ods(&rows(u32::MAX), "", ""), None).unwrap().rows.len(), 0);
    let mut overstated = xlsx("");
    let listed = overstated.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    let mut understated = overstated.clone();
    overstated[listed + 24..listed + 28].copy_from_slice(&(2_u32 << 30).to_le_bytes());
    understated[listed + 24..listed + 28].copy_from_slice(&1_u32.to_le_bytes());
    for (bytes, refusal) in [
        (ods(&rows(u32::MAX), "", text), "file-too-many-rows"),
        (ods(&rows(1_000_000), "", &long), "file-too-large"),
        (ods("", r#"table:number-columns-repeated="16000""#, text), "file-too-many-columns 2"),
        (ods("", "", "<text:p>&own;</text:p>"), "file-bad-workbook"),
        (xlsx(r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#), "file-too-many-columns 1048576"),
        (overstated, "file-too-large"),
        (understated, "file-bad-workbook"),
        (zip(&[("word/document.xml", "")]), "file-not-csv"),
    ] {
        assert_eq!(read(bytes, None).unwrap_err(), refusal);
    }
}

#[test]
fn the_same_rows_however_the_json_holds_them() {
    let (a, b) = (r#""price": 2.5e-06, "net": {"5g": true}"#, r#""Price": 1.250, "tags": ["x", 2]"#);
    let list = format!(r#"[{{"name": "A", {a}}}, {{"name": "B", {b}}}]"#);
    let keyed = format!(r#"{{"A": {{{a}}}, "B": {{{b}}}}}"#);
    let utf16: Vec<u8> = format!("\u{feff}{list}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let by_line = format!("{{\"name\": \"A\", {a}}}\r\n{{\"name\": \"B\", {b}}}\r\n");
    let nested = [format!(r#"{{"data": {{"plans": {list}}}}}"#), format!(r#"{{"count": 2, "plans": {keyed}}}"#)];
    for bytes in [list, keyed, by_line].into_iter().chain(nested).map(String::into_bytes).chain([utf16]) {
        let table = read(&bytes, None).unwrap();
        assert_eq!(lines(&table), ["name|price|net.5g|tags", "1: A|0.0000025|true|", "2: B|1.250||x, 2"]);
        assert!(table.rows[1].is_numeric(1));
    }
}

#[test]
fn what_stands_beside_the_list_is_shared_or_named() {
    let text = r#"{"description": "Ours", "currency": "EUR", "seller": {"id": 1}, "extras": [{"name": "X"}],
        "plans": [{"name": "A", "term": {"value": 24, "unit": "month"}}, {"name": "B", "currency": "CHF", "parts": [{"id": 7}]}]}"#;
    assert_eq!(offered(text), ["extras", "plans"]);
    assert_eq!(read(text, None).unwrap_err(), "file-choose-rows");
    assert_eq!(read(text, Some("seller.id")).unwrap_err(), "file-unknown-rows");
    let table = read(text, Some("plans")).unwrap();
    assert_eq!(lines(&table), ["name|term|currency|seller.id|parts.1.id", "1: A|24 month|EUR|1|", "2: B||CHF|1|7"]);
    assert_eq!(warnings(&table), ["file-beside-rows"]);

    let entry = r#"{"name": "A", "parts": [{"name": "B"}]}"#;
    assert_eq!(offered(entry), [".", "parts"]);
    assert_eq!(lines(&read(entry, Some(".")).unwrap()), ["name|parts.1.name", "1: A|B"]);
    assert_eq!(lines(&read(r#"{"a": {"name": "A"}}"#, None).unwrap()), ["key|name", "1: a|A"]);
}

#[test]
fn the_nearest_currency_counts() {
    let nested = r#"{"currency": "EUR", "data": {"currency": "GBP", "items": [{"name": "A"}]}}"#;
    for text in [nested, r#"{"meta": {"currency": "GBP"}, "items": [{"name": "A"}]}"#] {
        assert_eq!(lines(&read(text, None).unwrap()), ["name|currency", "1: A|GBP"]);
    }
}

#[test]
fn doubtful_cells_are_pointed_out() {
    let across = ods("", r#"table:number-columns-spanned="2""#, "<text:p>Mobile</text:p>");
    assert_eq!(warnings(&read(across, None).unwrap()), ["file-merged-across"]);
    let row = |text: &str| {
        format!("<table:table-row><table:table-cell><text:p>{text}</text:p></table:table-cell></table:table-row>")
    };
    let content = format!(
        r#"<office:body><office:spreadsheet><table:null-date table:date-value="1904-01-01"/>
        <table:table table:name="A">{}{}</table:table></office:spreadsheet></office:body>"#,
        row("Day"),
        row("44988")
    );
    assert_eq!(warnings(&read(zip(&[("content.xml", &content)]), None).unwrap()), ["file-days-from-1904"]);
}

#[test]
fn broken_json_is_refused_at_its_place() {
    let deep = format!("[{}1{}]", r#"{"a":"#.repeat(100_000), "}".repeat(100_000));
    let wide = format!("[{{{}\"a\":1}}]", (0..500).map(|n| format!("\"{n}\":1,")).collect::<String>());
    for (text, refusal) in [
        (r#"[{"name": "A"},"#, "file-bad-json"),
        ("{\"a\": 1}\n\n7", "file-entry-not-object 3"),
        (r#"[{"a": 1}, {"a": 1, "A": 2}]"#, "file-repeated-column 2"),
        (r#"[{"a": "\u0000"}]"#, "file-null-character 1"),
        (r#"[{"a": "\ud800"}]"#, "file-bad-bytes 1"),
        (r#"{"name": "A", "lifecycleStatus": "Active", "@type": "ProductOffering"}"#, "file-tm-forum"),
        ("// exported\n[{}]", "file-bad-json"),
        ("[]", "file-empty"),
        (&deep, "file-too-deep 1"),
        (&wide, "file-too-many-columns 1"),
    ] {
        assert_eq!(read(text, None).unwrap_err(), refusal);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn json_keeps_every_digit_and_letter(digits: i64, scale in 0..28_u32, name in "[^\\s\\p{C}]{1,12}") {
        let number = rust_decimal::Decimal::new(digits, scale);
        let text = format!(r#"[{{"name": {}, "price": {digits}e-{scale}}}]"#, serde_json::json!(name));
        prop_assert_eq!(&lines(&read(text, None).unwrap())[1], &format!("1: {name}|{number}"));
    }

    #[test]
    fn a_workbook_that_was_cut_short_is_never_read_in_part(format in 0..3_usize, end: prop::sample::Index) {
        let whole = WORKBOOKS[format];
        if let Ok(table) = read(&whole[..8 + end.index(whole.len() - 8)], Some("Plans")) {
            prop_assert_eq!(lines(&table), lines(&read(whole, Some("Plans")).unwrap()));
        }
    }
}
