//! From bytes to text with `\n` line ends.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use offerloom_domain::Problem;

/// Zip (XLSX, ODS), old Office files and PDF.
const OTHER_FORMATS: [&[u8]; 3] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-"];

/// A byte-order mark wins over `label`. A code page that had to be guessed is named in `warnings`.
pub fn decode(bytes: &[u8], label: Option<&str>, warnings: &mut Vec<Problem>) -> Result<String, Problem> {
    if OTHER_FORMATS.iter().any(|magic| bytes.starts_with(magic)) {
        return Err(Problem::new("file-not-csv"));
    }
    let named =
        |label: &str| Encoding::for_label(label.as_bytes()).ok_or(Problem::new("unknown-encoding").value(label));
    let known = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(label.map(named).transpose()?);
    let known = known.or_else(|| unmarked_utf16(bytes)).or_else(|| is_mostly_utf8(bytes).then_some(UTF_8));
    let encoding = known.unwrap_or_else(|| guess(bytes));
    let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
    if text.contains('\0') || is_markup(&text) {
        return Err(Problem::new("file-not-csv"));
    }
    // 0x1a is the end-of-file mark that DOS programs write.
    let text = text.trim_end_matches('\u{1a}');
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    if is_damaged {
        let row = text.split('\n').position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0) + 1;
        return Err(Problem::new("file-bad-bytes").text("encoding", encoding.name()).in_row(row));
    }
    if known.is_none() {
        let sample = text.split(['\n', ',', ';', '\t']).find(|cell| !cell.is_ascii()).unwrap_or_default();
        warnings.push(Problem::new("file-encoding-guessed").text("encoding", encoding.name()).value(sample));
    }
    Ok(text)
}

fn is_markup(text: &str) -> bool {
    let start: String = text.chars().filter(|c| !c.is_whitespace()).take(9).collect();
    ["<?xml", "<!doctype", "<html"].iter().any(|opening| start.to_lowercase().starts_with(opening))
}

/// Delimiters and digits are ASCII in any language, so UTF-16 has zero bytes on one side of its pairs.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side: usize| bytes.iter().take(2_000).skip(side).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even + 1 => Some(UTF_16LE),
        (even, odd) if even > 4 * odd + 1 => Some(UTF_16BE),
        _ => None,
    }
}

/// One stray byte in a UTF-8 file is damage to report, and no reason to read it all in a code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        bad += chunk.invalid().len();
    }
    good >= bad
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // The detector has little to go on when the only marks are currency signs and hard spaces.
    let mut marks = bytes.iter().filter(|byte| !byte.is_ascii());
    if marks.all(|byte| [0x80, 0xa0, 0xa3, 0xa5].contains(byte)) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}
