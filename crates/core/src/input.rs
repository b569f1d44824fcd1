//! Turns what a host holds, such as bytes or a path, into a method's input.

use std::path::Path;

use base64::Engine;
use offerloom_domain::{ErrorCode, Problem, Result};
use serde_json::{Value, json};

/// Nothing at all stands for no input.
pub fn parse_input(bytes: &[u8]) -> Result<Value> {
    if bytes.trim_ascii().is_empty() {
        return Ok(Value::Null);
    }
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    serde_json::from_slice(json)
        .map_err(|cause| Problem::new("bad-json").text("cause", cause).fail(ErrorCode::BadRequest))
}

/// One of the `files` of `import.run`.
pub fn read_import_file(path: &Path) -> Result<Value> {
    let refuse = |cause| Problem::new("file-unreadable").text("file", path.display()).text("cause", cause).invalid();
    let mut file = json!({"name": path.file_name().unwrap_or_default().to_string_lossy()});
    file["content"] = base64::engine::general_purpose::STANDARD.encode(std::fs::read(path).map_err(refuse)?).into();
    Ok(file)
}
