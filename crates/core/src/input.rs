//! Turns what a host holds, such as bytes or a path, into a method's input.

use std::path::Path;

use base64::Engine;
use offerloom_domain::{ErrorCode, Problem, Result};
use serde_json::{Value, json};

const MAX_NESTING: usize = 32;

/// Nothing at all stands for no input.
pub fn parse_input(bytes: &[u8]) -> Result<Value> {
    if bytes.trim_ascii().is_empty() {
        return Ok(Value::Null);
    }
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    if is_too_deep(json) {
        return Err(Problem::new("too-deep").number("max", MAX_NESTING).fail(ErrorCode::BadRequest));
    }
    serde_json::from_slice(json)
        .map_err(|cause| Problem::new("bad-json").text("cause", cause).fail(ErrorCode::BadRequest))
}

fn is_too_deep(json: &[u8]) -> bool {
    let (mut depth, mut is_in_text, mut is_escaped) = (0_usize, false, false);
    json.iter().any(|byte| {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = is_in_text,
            b'"' => is_in_text = !is_in_text,
            b'[' | b'{' if !is_in_text => depth += 1,
            b']' | b'}' if !is_in_text => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > MAX_NESTING
    })
}

/// One of the `files` of `import.run`.
pub fn read_import_file(path: &Path) -> Result<Value> {
    let refuse = |cause| Problem::new("file-unreadable").text("file", path.display()).text("cause", cause).invalid();
    let mut file = json!({"name": path.file_name().unwrap_or_default().to_string_lossy()});
    file["content"] = base64::engine::general_purpose::STANDARD.encode(std::fs::read(path).map_err(refuse)?).into();
    Ok(file)
}
