//! JSON and JSON Lines: finds the list whose entries are the rows.

mod flatten;
mod node;

use std::collections::HashMap;

use offerloom_domain::Problem;
use offerloom_domain::model::CURRENCY;
use serde_json::value::RawValue;

use crate::Table;
use flatten::Flattener;
use node::{Members, Node, is_object};

/// The path of the whole file.
const ROOT: &str = ".";
const MAX_NAMED_PATHS: usize = 50;
const SAMPLE_ENTRIES: usize = 100;
/// Prices and parts lie behind references in such a file, and would be lost if it were read as a plain list.
const TM_FORUM_KEYS: [&str; 3] = ["productOfferingPrice", "productSpecCharacteristic", "@schemaLocation"];

/// Also under a comment or a Markdown fence, so that the refusal speaks of JSON and not of cells.
pub fn is_json(text: &str) -> bool {
    let lines = text.lines().skip_while(|line| line.starts_with("//") || line.starts_with("```"));
    let start: String = lines.flat_map(str::chars).filter(|c| !c.is_whitespace()).take(2).collect();
    ["{\"", "[{", "[[", "[\""].contains(&start.as_str()) || ["[]", "{}"].contains(&text.trim())
}

/// Fills `offered` with the paths that could be asked for.
pub fn read(
    text: &str,
    asked: Option<&str>,
    offered: &mut Vec<String>,
    warnings: Vec<Problem>,
) -> Result<Table, Problem> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    let first = values.next().ok_or_else(|| Problem::new("file-empty"))?.map_err(malformed)?;
    let mut table = Flattener::new(warnings);
    if text[values.byte_offset()..].trim().is_empty() {
        read_document(first, asked, offered, &mut table)?;
    } else {
        read_lines(text, &mut table)?;
    }
    let has = |key: &str| table.has_member(key);
    if TM_FORUM_KEYS.into_iter().any(has) || has("lifecycleStatus") && (has("@type") || has("href")) {
        return Err(Problem::new("file-tm-forum"));
    }
    table.finish()
}

fn malformed(error: serde_json::Error) -> Problem {
    Problem::new("file-bad-json").text("down", error.line()).text("across", error.column())
}

/// Each row has the number of the line that it starts on.
fn read_lines(text: &str, table: &mut Flattener) -> Result<(), Problem> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    let (mut line, mut counted) = (1, 0);
    while let Some(value) = values.next() {
        let value = value.map_err(malformed)?;
        let start = values.byte_offset() - value.get().len();
        line += text[counted..start].matches('\n').count();
        counted = start;
        table.add(line, None, value)?;
    }
    Ok(())
}

fn read_document(
    root: &RawValue,
    asked: Option<&str>,
    offered: &mut Vec<String>,
    table: &mut Flattener,
) -> Result<(), Problem> {
    let mut found = Survey::default();
    found.walk(String::new(), root, 0, asked.map(|path| path.trim_start_matches(['$', '.'])))?;
    // A file with a name of its own may be one entry that has a list of parts.
    let may_be_entry = found.beside.iter().any(|(path, _)| path.eq_ignore_ascii_case("name"));
    if found.lists.is_empty() || may_be_entry {
        found.lists.insert(0, (String::new(), root));
    }
    let shown = |path: &String| if path.is_empty() { ROOT.into() } else { path.clone() };
    *offered = found.lists.iter().take(MAX_NAMED_PATHS).map(|(path, _)| shown(path)).collect();
    let (path, list) = match (asked, found.lists.as_slice()) {
        (Some(asked), lists) => {
            let wanted = asked.trim_start_matches(['$', '.']);
            let list = lists.iter().find(|(path, _)| path == wanted).cloned();
            let list = list.or_else(|| wanted.is_empty().then(|| (String::new(), root)));
            list.ok_or_else(|| Problem::new("file-unknown-rows").value(asked).list("known", &*offered))?
        }
        (None, [only]) => only.clone(),
        (None, _) => return Err(Problem::new("file-choose-rows").list("known", &*offered)),
    };
    if !path.is_empty() {
        let currency = found.take_currency(&path);
        // A `name` or `description` up there is the file's own, and would pass for each row's.
        let (mut shared, own): (Vec<_>, Vec<_>) = found.beside.into_iter().partition(|(path, _)| path.contains('.'));
        shared.splice(..0, currency.map(|value| (CURRENCY.into(), value)));
        let others = found.lists.iter().filter(|(other, _)| *other != path && !other.is_empty());
        let left_out: Vec<&String> = own.iter().chain(others).map(|(path, _)| path).take(MAX_NAMED_PATHS).collect();
        if !left_out.is_empty() {
            table.warn(Problem::new("file-beside-rows").value(&path).list("known", left_out));
        }
        table.share(shared)?;
    }
    match Node::open(list, 0)? {
        Node::Array(entries) => (1..).zip(entries).try_for_each(|(number, entry)| table.add(number, None, entry)),
        Node::Object(members) if members.iter().all(|(_, entry)| is_object(entry)) => {
            (1..).zip(members).try_for_each(|(number, (key, entry))| table.add(number, Some(key), entry))
        }
        _ => table.add(1, None, list),
    }
}

/// A document's values by path, down to its lists.
#[derive(Default)]
struct Survey<'a> {
    lists: Members<'a>,
    beside: Members<'a>,
}

impl<'a> Survey<'a> {
    /// The nearest one above the list, or else the only one in the file.
    fn take_currency(&mut self, list: &str) -> Option<&'a RawValue> {
        let holders = self.beside.iter().enumerate().filter_map(|(index, (path, _))| {
            let (holder, key) = path.split_at(path.rfind('.').map_or(0, |dot| dot + 1));
            key.eq_ignore_ascii_case(CURRENCY).then_some((holder, index))
        });
        let holders: Vec<(&str, usize)> = holders.collect();
        let nearest = holders.iter().filter(|(holder, _)| list.starts_with(holder)).max();
        let index = nearest.or(holders.first().filter(|_| holders.len() == 1))?.1;
        Some(self.beside.remove(index).1)
    }

    /// What `asked` names is a list, whatever it looks like, and what lies on the way to it is none.
    fn walk(&mut self, path: String, raw: &'a RawValue, depth: usize, asked: Option<&str>) -> Result<(), Problem> {
        let is_asked = !path.is_empty() && asked == Some(&path);
        let prefix = if path.is_empty() { String::new() } else { format!("{path}.") };
        let leads_on = |members: &Members| {
            let rest = asked.and_then(|asked| asked.strip_prefix(&prefix)).unwrap_or_default();
            members.iter().any(|(key, _)| rest == key || rest.split('.').next() == Some(key))
        };
        match Node::open(raw, depth)? {
            Node::Object(members) if !is_asked && (leads_on(&members) || !is_keyed_list(&members)) => {
                for (key, value) in members {
                    self.walk(flatten::joined(&path, &key)?, value, depth + 1, asked)?;
                }
            }
            Node::Array(items) if !is_asked && !items.iter().any(|item| is_object(item)) => {
                self.beside.push((path, raw))
            }
            Node::Object(_) | Node::Array(_) => self.lists.push((path, raw)),
            _ => self.beside.push((path, raw)),
        }
        Ok(())
    }
}

/// Objects keyed by name, which most of them show by having a member in common.
fn is_keyed_list(members: &Members) -> bool {
    if members.len() < 2 || !members.iter().all(|(_, entry)| is_object(entry)) {
        return false;
    }
    let (sample, mut uses) = (&members[..members.len().min(SAMPLE_ENTRIES)], HashMap::<String, usize>::new());
    for (_, entry) in sample {
        if let Ok(Node::Object(own)) = Node::open(entry, 0) {
            own.into_iter().for_each(|(key, _)| *uses.entry(key.to_lowercase()).or_default() += 1);
        }
    }
    uses.values().any(|count| count * 2 > sample.len())
}
