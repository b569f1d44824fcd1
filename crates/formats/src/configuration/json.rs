//! JSON files that people edit: each fault has its line.

use std::borrow::Cow;
use std::fmt;

use encoding_rs::{Encoding, UTF_8};
use offerloom_domain::Problem;
use offerloom_domain::configuration::inherit::ITEM_KEYS;
use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use serde_json::value::RawValue;

const MAX_DEPTH: usize = 32;

/// With `\n` line ends, and whether it has bytes that are no text.
fn decode(bytes: &[u8]) -> (String, bool) {
    let encoding = Encoding::for_bom(bytes).map_or(UTF_8, |(encoding, _)| encoding);
    let (text, is_damaged): (Cow<str>, _) = encoding.decode_with_bom_removal(bytes);
    (text.replace("\r\n", "\n").replace('\r', "\n"), is_damaged)
}

/// Of `part`, which is a slice of `text`.
fn line_of(text: &str, part: &str) -> usize {
    text[..part.as_ptr() as usize - text.as_ptr() as usize].matches('\n').count() + 1
}

pub fn read<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Problem> {
    let (text, is_damaged) = decode(bytes);
    if let Some(at) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| is_damaged) {
        return Err(Problem::new("file-not-unicode").text("line", line_of(&text, &text[at..])));
    }
    let refuse = |code, error: serde_json::Error| {
        let cause = error.to_string();
        let cause: String =
            cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause).chars().take(400).collect();
        Problem::new(code).text("cause", cause).text("line", error.line().max(1))
    };
    let root: &RawValue = serde_json::from_str(&text).map_err(|error| refuse("bad-json", error))?;
    if let Some((key, value)) = repeated_key(root, MAX_DEPTH) {
        return Err(Problem::new("repeated").value(&key).text("line", line_of(&text, value.get())));
    }
    serde_json::from_str(&text).map_err(|error| refuse("bad-input", error))
}

/// The members of a record with their keys, repeats included, or the items of a list.
fn children(value: &RawValue) -> Vec<(Option<String>, &RawValue)> {
    struct Members;
    impl<'a> Visitor<'a> for Members {
        type Value = Vec<(Option<String>, &'a RawValue)>;

        fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            formatter.write_str("a record")
        }

        fn visit_map<M: MapAccess<'a>>(self, mut record: M) -> Result<Self::Value, M::Error> {
            std::iter::from_fn(|| record.next_entry().transpose())
                .map(|entry| entry.map(|(key, value)| (Some(key), value)))
                .collect()
        }
    }
    let items = Vec::<&RawValue>::deserialize(value).map(|items| items.into_iter().map(|item| (None, item)).collect());
    items.or_else(|_| value.deserialize_map(Members)).unwrap_or_default()
}

/// A merge can leave one behind, and the later value would win unseen.
fn repeated_key(value: &RawValue, depth: usize) -> Option<(String, &RawValue)> {
    let mut seen = std::collections::HashSet::new();
    children(value).into_iter().find_map(|(key, inner)| match key {
        Some(key) if !seen.insert(key.clone()) => Some((key, inner)),
        _ => repeated_key(inner, depth.checked_sub(1)?),
    })
}

/// Follows `path` as far as it leads. An item of a list goes by its name, or by its place as in `[2]`.
pub fn line(bytes: &[u8], mut path: &str) -> usize {
    let (text, _) = decode(bytes);
    let Ok(mut value) = serde_json::from_str::<&RawValue>(&text) else { return 1 };
    loop {
        let step = children(value).into_iter().enumerate().rev().find_map(|(index, (key, inner))| {
            let item = Value::deserialize(inner).unwrap_or_default();
            let name = item.as_str().or_else(|| ITEM_KEYS.iter().find_map(|key| item[key].as_str()));
            let names =
                key.map_or_else(|| vec![format!("[{index}]"), name.unwrap_or_default().into()], |key| vec![key]);
            let rest = |name: &String| path.strip_prefix(name).filter(|rest| rest.is_empty() || rest.starts_with('.'));
            Some((inner, names.iter().filter(|name| !name.is_empty()).find_map(rest)?))
        });
        let Some((inner, rest)) = step else { return line_of(&text, value.get()) };
        (value, path) = (inner, rest.strip_prefix('.').unwrap_or(rest));
    }
}
