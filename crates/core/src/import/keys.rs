//! Which object a row stands for. Objects are matched by what they hold now, so no import has to be remembered.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use offerloom_domain::model::{CODE, Field, FieldKind, NAME};
use offerloom_domain::query::{self, Filter, Selection};
use offerloom_domain::{Problem, Result, index, text};
use offerloom_formats::{Row, Table};

use super::columns::{Column, Layout, Target};
use super::rows::{self, RowValues};
use crate::context::Context;

/// For a longer file, reading the whole type once is quicker than looking up its keys.
const LOOKUP_ROWS: usize = 5_000;
const MAX_SUGGESTED_COLUMNS: usize = 4;
/// Cells cannot hold it.
const SEPARATOR: &str = "\0";

/// The row that first had each key, unique value or object, over all files.
#[derive(Default)]
pub struct SeenRows {
    rows: HashMap<String, usize>,
    has_repeats: bool,
}

impl SeenRows {
    /// Gives the earlier row, if there is one.
    fn claim(&mut self, kind: &str, value: &str, row: usize) -> Option<usize> {
        match self.rows.entry([kind, value].join(SEPARATOR)) {
            Entry::Occupied(first) => Some(*first.get()),
            Entry::Vacant(place) => {
                place.insert(row);
                None
            }
        }
    }

    pub fn take_repeats(&mut self) -> bool {
        std::mem::take(&mut self.has_repeats)
    }
}

struct Key<'a> {
    columns: Vec<&'a Column<'a>>,
    /// The columns' names, as messages show them.
    title: String,
    /// What the columns stand for, which is the same in every file.
    meaning: String,
    existing: HashMap<String, Vec<String>>,
}

impl<'a> Key<'a> {
    fn new(columns: Vec<&'a Column<'a>>) -> Self {
        let title = columns.iter().map(|column| column.name).collect::<Vec<_>>().join(" + ");
        let meaning = columns.iter().map(|column| meaning(column)).collect::<Vec<_>>().join(SEPARATOR);
        Self { columns, title, meaning, existing: HashMap::new() }
    }

    /// None where all its parts are blank.
    fn value(&self, part: impl Fn(&Column) -> String) -> Option<String> {
        let parts: Vec<String> = self.columns.iter().map(|column| part(column)).collect();
        parts.iter().any(|part| !part.is_empty()).then(|| parts.join(SEPARATOR))
    }

    fn problem(&self, code: &'static str, values: &RowValues) -> Problem {
        let cells: Vec<&str> = self.columns.iter().map(|column| values.cell(column)).collect();
        Problem::new(code).value(&cells.join(" + ")).in_column(&self.title)
    }
}

pub struct Keys<'a> {
    layout: &'a Layout<'a>,
    /// A row uses the first that it has a value for.
    keys: Vec<Key<'a>>,
    is_default: bool,
}

impl<'a> Keys<'a> {
    pub fn choose(layout: &'a Layout<'a>, names: &[String]) -> Result<Self, Problem> {
        let of_field = |name: &str| layout.columns.iter().find(|column| column.target.name() == name);
        let mut columns = Vec::new();
        for name in names {
            let column =
                layout.position(name).map(|at| &layout.columns[at]).or_else(|problem| of_field(name).ok_or(problem));
            match column.map_err(|problem| problem.at("key"))? {
                column if column.target == Target::Ignore => {
                    return Err(Problem::new("import-key-ignored").in_column(column.name));
                }
                column => columns.push(column),
            }
        }
        let by_default =
            || [CODE, NAME].into_iter().filter_map(of_field).map(|column| Key::new(vec![column])).collect();
        let keys: Vec<Key> = if columns.is_empty() { by_default() } else { vec![Key::new(columns)] };
        if keys.is_empty() {
            return Err(
                Problem::new("import-no-name-column").list("known", layout.columns.iter().map(|column| column.name))
            );
        }
        Ok(Self { layout, keys, is_default: names.is_empty() })
    }

    /// Nobody chose the key, and the file has no codes: two operators' plans of one name would pass for one.
    pub fn is_default_name(&self) -> bool {
        self.is_default && self.keys[0].meaning == NAME
    }

    pub fn names(&self) -> Vec<String> {
        self.keys[0].columns.iter().map(|column| column.name.to_owned()).collect()
    }

    pub fn find_existing(&mut self, context: &Context, table: &Table) -> Result<()> {
        let layout = self.layout;
        for key in &mut self.keys {
            let narrowing = key.columns.iter().find_map(|column| match column.target {
                Target::Field(field) if table.rows.len() <= LOOKUP_ROWS && is_indexed_text(field) => {
                    let values: Vec<String> = column.filled_cells(table).map(text::key).collect();
                    let is_always_filled = values.len() == table.rows.len() || key.columns.len() == 1;
                    is_always_filled.then(|| Filter::OneOf(query::Column::Field(field.name.clone()), values))
                }
                _ => None,
            });
            let filter = Filter::All(narrowing.into_iter().chain([Filter::newest()]).collect());
            context.store.scan(&Selection::all_versions(&layout.object_type.name, filter), &mut |record| {
                if let Some(value) = key.value(|column| rows::stored_key(layout, column, &record.content.data)) {
                    key.existing.entry(value).or_default().push(record.id);
                }
            })?;
        }
        Ok(())
    }

    /// The id of the object that this row updates, or none for a new one.
    pub fn identify(&self, values: &RowValues, row: usize, seen: &mut SeenRows) -> Result<Option<&str>, Problem> {
        let Some((key, value)) = self.keys.iter().find_map(|key| Some((key, key.value(|column| values.key(column))?)))
        else {
            return Err(Problem::new("required").in_column(&self.keys[self.keys.len() - 1].title));
        };
        let ids = key.existing.get(&value).map_or(&[][..], Vec::as_slice);
        let earlier = seen.claim(&key.meaning, &value, row).or_else(|| seen.claim("", ids.first()?, row));
        if let Some(first) = earlier {
            seen.has_repeats = true;
            return Err(key.problem("import-repeated-key", values).text("first", first));
        }
        if ids.len() > 1 {
            return Err(key.problem("import-key-matches-several", values).number("count", ids.len()));
        }
        // The store sees a clash between rows only once they are written, which a dry run never does.
        let is_unique = |column: &&Column| matches!(column.target, Target::Field(field) if field.unique && field.name != key.meaning);
        for column in self.layout.columns.iter().filter(is_unique) {
            if !values.cell(column).is_empty()
                && let Some(first) = seen.claim(&meaning(column), &values.key(column), row)
            {
                return Err(Key::new(vec![column]).problem("import-repeated-value", values).text("first", first));
            }
        }
        Ok(ids.first().map(String::as_str))
    }

    /// Columns that tell all rows apart: the present key, with the fewest others. None of them is a price, which
    /// would change with the next list.
    pub fn suggestion(&self, table: &Table) -> Vec<String> {
        let distinct = |columns: &[&Column], extra: Option<&Column>| {
            let key = |row: &Row| -> Vec<String> {
                columns.iter().copied().chain(extra).map(|column| text::fold(row.cell(column.index))).collect()
            };
            table.rows.iter().map(key).collect::<HashSet<_>>().len()
        };
        let is_stable = |column: &&Column| !matches!(column.target, Target::Amount | Target::Ignore);
        let mut chosen = self.keys[0].columns.clone();
        let mut count = distinct(&chosen, None);
        while count < table.rows.len() && chosen.len() < MAX_SUGGESTED_COLUMNS {
            let scored =
                self.layout.columns.iter().filter(is_stable).map(|column| (distinct(&chosen, Some(column)), column));
            let Some((better, column)) =
                scored.rev().max_by_key(|(score, _)| *score).filter(|(score, _)| *score > count)
            else {
                break;
            };
            chosen.push(column);
            count = better;
        }
        chosen.sort_by_key(|column| column.index);
        // More columns cannot make up for a repeated value that has to be unique by itself.
        let is_unique = |column: &&Column| matches!(column.target, Target::Field(field) if field.unique);
        let helps = count == table.rows.len()
            && chosen.len() > self.keys[0].columns.len()
            && !self.keys[0].columns.iter().any(is_unique);
        chosen.iter().filter(|_| helps).map(|column| column.name.to_owned()).collect()
    }
}

fn meaning(column: &Column) -> String {
    match column.target {
        Target::Characteristic => format!("={}", text::fold(column.name)),
        target => target.name().into(),
    }
}

fn is_indexed_text(field: &Field) -> bool {
    index::is_indexed(field) && matches!(field.kind, FieldKind::Text | FieldKind::TranslatableText)
}
