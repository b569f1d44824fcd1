//! Turns nested entries into rows, with a column for each path such as `roaming.limit` or `sources.1.url`.

use std::collections::HashMap;

use offerloom_domain::model::{CURRENCY, NAME};
use offerloom_domain::{Problem, decimal, text};
use serde_json::value::RawValue;

use super::node::{Members, Node};
use crate::row::{Cell, MAX_COLUMNS, Room, too_many_columns};
use crate::{Row, Table};

const MAX_PATH_BYTES: usize = 1_000;
/// The column for the keys of a keyed list, where its entries have names of their own.
const KEY: &str = "key";

#[derive(Default)]
pub struct Flattener {
    names: Vec<String>,
    /// By folded name, so that `Price` in one entry and `price` in the next are one column.
    positions: HashMap<String, usize>,
    /// The first column then holds the keys, and is named when all others are known.
    is_keyed: bool,
    /// From outside the list. They count for each entry that has no such value itself.
    shared: Vec<(String, Cell)>,
    rows: Vec<Row>,
    warnings: Vec<Problem>,
    room: Room,
}

impl Flattener {
    pub fn new(warnings: Vec<Problem>) -> Self {
        Self { warnings, ..Self::default() }
    }

    pub fn warn(&mut self, warning: Problem) {
        self.warnings.push(warning);
    }

    pub fn share(&mut self, values: Members) -> Result<(), Problem> {
        values.into_iter().try_for_each(|(path, value)| flatten(path, value, 0, &mut self.shared))
    }

    pub fn has_member(&self, key: &str) -> bool {
        self.names.iter().any(|name| name.split('.').next() == Some(key))
    }

    pub fn add(&mut self, number: usize, key: Option<String>, entry: &RawValue) -> Result<(), Problem> {
        self.add_row(number, key, entry).map_err(|problem| problem.in_row(number))
    }

    fn add_row(&mut self, number: usize, key: Option<String>, entry: &RawValue) -> Result<(), Problem> {
        let Node::Object(members) = Node::open(entry, 0)? else { return Err(Problem::new("file-entry-not-object")) };
        let (mut values, mut cells) = (Vec::new(), Vec::<Option<Cell>>::new());
        members.into_iter().try_for_each(|(name, value)| flatten(joined("", &name)?, value, 1, &mut values))?;
        if let Some(key) = key {
            if !self.is_keyed {
                self.is_keyed = true;
                self.names.push(String::new());
            }
            cells.push(Some(Cell::text(key)));
        }
        let own = values.len();
        for (index, (path, cell)) in values.into_iter().chain(self.shared.clone()).enumerate() {
            let position = self.position(&path).ok_or_else(|| too_many_columns(number))?;
            cells.resize(cells.len().max(position + 1), None);
            match &cells[position] {
                None => cells[position] = Some(cell),
                Some(_) if index < own => return Err(Problem::new("file-repeated-column").in_column(path)),
                Some(_) => {}
            }
        }
        let cells: Vec<Cell> = cells.into_iter().map(Option::unwrap_or_default).collect();
        let row = self.room.row(number, &cells)?;
        self.rows.extend((row.width() > 0).then_some(row));
        Ok(())
    }

    fn position(&mut self, path: &str) -> Option<usize> {
        let position = *self.positions.entry(text::fold(path)).or_insert(self.names.len());
        if position == self.names.len() {
            self.names.push(if path.is_empty() { format!("#{}", position + 1) } else { path.into() });
        }
        (position < MAX_COLUMNS).then_some(position)
    }

    pub fn finish(mut self) -> Result<Table, Problem> {
        if self.rows.is_empty() {
            return Err(Problem::new("file-empty"));
        }
        if self.is_keyed {
            self.names[0] =
                [NAME, KEY].into_iter().find(|name| !self.positions.contains_key(*name)).unwrap_or("#1").into();
        }
        Ok(Table { columns: self.names.into_iter().zip(0..).collect(), rows: self.rows, warnings: self.warnings })
    }
}

pub fn joined(path: &str, key: &str) -> Result<String, Problem> {
    let key = key.split_whitespace().collect::<Vec<_>>().join(" ");
    if key.contains('\0') {
        return Err(Problem::new("file-null-character"));
    }
    if path.len() + key.len() > MAX_PATH_BYTES {
        return Err(Problem::new("file-path-too-long").value(&key).number("max", MAX_PATH_BYTES));
    }
    Ok(if path.is_empty() { key } else { format!("{path}.{key}") })
}

fn flatten(path: String, raw: &RawValue, depth: usize, values: &mut Vec<(String, Cell)>) -> Result<(), Problem> {
    if values.len() > MAX_COLUMNS {
        return Err(Problem::new("file-too-many-columns").number("max", MAX_COLUMNS));
    }
    let cell = match Node::open(raw, depth)? {
        Node::Object(members) => match measure(&members) {
            Some(cell) => cell,
            None => {
                let mut inner = members.into_iter();
                return inner.try_for_each(|(key, value)| flatten(joined(&path, &key)?, value, depth + 1, values));
            }
        },
        Node::Array(items) if items.iter().any(|item| item.get().starts_with(['{', '['])) => {
            let mut inner = (1_usize..).zip(items);
            return inner.try_for_each(|(place, item)| flatten(format!("{path}.{place}"), item, depth + 1, values));
        }
        Node::Array(items) => {
            let texts = items.iter().map(|item| Ok(plain(Node::open(item, depth)?).text));
            Cell::text(texts.collect::<Result<Vec<_>, Problem>>()?.join(", "))
        }
        node => plain(node),
    };
    values.push((path, cell));
    Ok(())
}

fn plain(node: Node) -> Cell {
    match node {
        Node::Text(text) => Cell::text(text),
        Node::Flag(flag) => Cell::text(flag),
        Node::Number(digits) => Cell::number(decimal::parse(digits).map_or(digits.into(), |number| number.to_string())),
        _ => Cell::default(),
    }
}

/// `{"amount": 9.99, "currency": "EUR"}` and `{"value": 24, "unit": "month"}` are one value each.
fn measure(members: &Members) -> Option<Cell> {
    let find = |names: [&str; 2]| Node::open(members.iter().find(|(key, _)| names.contains(&key.as_str()))?.1, 0).ok();
    match (members.len(), find(["amount", "value"])?, find([CURRENCY, "unit"])?) {
        (2, amount @ (Node::Number(_) | Node::Text(_)), Node::Text(unit)) => {
            let amount = plain(amount);
            Some(Cell { text: format!("{} {unit}", amount.text), ..amount })
        }
        _ => None,
    }
}
