//! The built UI, embedded once for both the shell and the server.

use std::borrow::Cow;

use include_dir::{Dir, DirEntry, include_dir};

static BUNDLE: Dir = include_dir!("$OUT_DIR/bundle");

/// `path` has no leading slash.
pub fn file(path: &str) -> Option<&'static [u8]> {
    BUNDLE.get_file(path).map(|file| file.contents())
}

pub fn files<'a>() -> impl Iterator<Item = (Cow<'a, str>, &'a [u8])> {
    let mut entries = Vec::from_iter(BUNDLE.entries());
    std::iter::from_fn(move || {
        loop {
            match entries.pop()? {
                DirEntry::Dir(folder) => entries.extend(folder.entries()),
                DirEntry::File(file) => return Some((file.path().to_string_lossy(), file.contents())),
            }
        }
    })
}
