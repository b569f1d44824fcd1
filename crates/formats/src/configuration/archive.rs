//! The folder as one zip file, for the app.

use std::io::{Cursor, Read, Write};

use offerloom_domain::Problem;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{FOLDERS, Files};

const MAX_MEGABYTES: usize = 32;

pub fn pack(files: &Files) -> ZipResult<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        writer.start_file(name, SimpleFileOptions::default())?;
        writer.write_all(content)?;
    }
    Ok(writer.finish()?.into_inner())
}

/// Opens the archives among `given`, leaves out hidden files, and takes off a folder that holds everything.
pub fn unpack(given: Vec<(String, Vec<u8>)>) -> Result<Files, Problem> {
    let (mut found, mut room) = (Vec::new(), MAX_MEGABYTES << 20);
    for (name, content) in given {
        if !content.starts_with(b"PK\x03\x04") {
            found.push((name, content));
            continue;
        }
        let refuse =
            |cause: &dyn ToString| Problem::new("file-unreadable").text("file", &name).text("cause", cause.to_string());
        let mut archive = ZipArchive::new(Cursor::new(content)).map_err(|cause| refuse(&cause))?;
        for index in 0..archive.len() {
            let (entry, mut bytes) = (archive.by_index(index).map_err(|cause| refuse(&cause))?, Vec::new());
            let inner = entry.name().to_owned();
            entry.take(room as u64 + 1).read_to_end(&mut bytes).map_err(|cause| refuse(&cause))?;
            room = room
                .checked_sub(bytes.len())
                .ok_or_else(|| Problem::new("archive-too-large").number("max", MAX_MEGABYTES))?;
            found.push((inner, bytes));
        }
    }
    found.iter_mut().for_each(|(name, _)| *name = name.replace('\\', "/").trim_start_matches("./").into());
    found.retain(|(name, _)| {
        !name.ends_with('/') && !name.split('/').any(|part| part.starts_with('.') || part == "__MACOSX")
    });
    let top = found.first().and_then(|(name, _)| name.split_once('/')).map(|(top, _)| top.to_owned());
    let holds_all =
        |top: &String| found.iter().all(|(name, _)| name.split_once('/').is_some_and(|(own, _)| own == top));
    let skipped = top.filter(|top| !FOLDERS.contains(&top.as_str()) && holds_all(top)).map_or(0, |top| top.len() + 1);
    let mut files = Files::new();
    for (name, content) in found {
        if files.insert(name[skipped..].into(), content).is_some() {
            return Err(Problem::new("repeated").value(&name));
        }
    }
    Ok(files)
}
