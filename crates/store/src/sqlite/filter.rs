//! Turns a filter into an SQL condition. Every value that came from a user is a bound parameter.

use offerloom_domain::lifecycle::State;
use offerloom_domain::query::{Column, Comparison, ContentTest, Filter, Key, Reading, Selection};
use rusqlite::types::Value;

use super::rows::state_list;
use super::schema::index_column;

/// A condition on the alias `v` of `versions`.
pub struct Condition {
    pub sql: String,
    pub params: Vec<Value>,
}

impl Condition {
    /// `driver` is a part of the filter whose few matches are to be found first.
    pub fn new(selection: &Selection, driver: Option<&Filter>) -> Self {
        let mut writer = Writer { params: Vec::new(), aliases: 0 };
        let mut sql = writer.of_type(&selection.type_name, &selection.filter, "v");
        if let Some(driver) = driver {
            sql += &format!(" AND v.key IN ({})", writer.keys(&selection.type_name, driver));
        }
        if !selection.all_versions {
            let newer_matches = writer.filter(&selection.filter, "n");
            sql += &format!(
                " AND (v.newest OR NOT EXISTS (SELECT 1 FROM versions n INDEXED BY versions_by_object
                   WHERE n.object = v.object AND n.version > v.version AND {newer_matches}))"
            );
        }
        Self { sql, params: writer.params }
    }

    /// A whole query in place of a condition: the keys that `filter` lets through.
    pub fn keys(type_name: &str, filter: &Filter) -> Self {
        let mut writer = Writer { params: Vec::new(), aliases: 0 };
        Self { sql: writer.keys(type_name, filter), params: writer.params }
    }
}

pub fn column(column: &Column, alias: &str) -> String {
    let name = match column {
        Column::Id => "object",
        Column::State => "state",
        Column::Version => "version",
        Column::CreatedAt => "created_at",
        Column::CreatedBy => "created_by",
        Column::UpdatedAt => "updated_at",
        Column::UpdatedBy => "updated_by",
        Column::DueAt => "due_at",
        Column::Carried => "carried",
        Column::Newest => "newest",
        Column::Field(field) => &index_column(field),
    };
    format!("{alias}.{name}")
}

/// An FTS5 query. The words hold only letters and digits, and are quoted all the same.
fn search_query(words: &[String], include_guarded: bool) -> String {
    let prefixes: Vec<String> = words.iter().map(|word| format!("\"{}\"*", word.replace('"', "\"\""))).collect();
    if include_guarded { prefixes.join(" ") } else { format!("open: ({})", prefixes.join(" ")) }
}

struct Writer {
    params: Vec<Value>,
    aliases: usize,
}

impl Writer {
    fn bind(&mut self, value: impl Into<Value>) -> String {
        self.params.push(value.into());
        format!("?{}", self.params.len())
    }

    /// Without statistics SQLite takes any equality for selective; `likely` says that this one is not.
    fn of_type(&mut self, type_name: &str, filter: &Filter, alias: &str) -> String {
        format!("likely({alias}.type = {}) AND {}", self.bind(type_name.to_owned()), self.filter(filter, alias))
    }

    fn keys(&mut self, type_name: &str, filter: &Filter) -> String {
        match filter {
            Filter::Words { words, include_guarded } => {
                format!(
                    "SELECT rowid FROM search WHERE search MATCH {}",
                    self.bind(search_query(words, *include_guarded))
                )
            }
            _ => format!("SELECT d.key FROM versions d WHERE {}", self.of_type(type_name, filter, "d")),
        }
    }

    fn join(&mut self, filters: &[Filter], alias: &str, operator: &str, when_empty: &str) -> String {
        let parts: Vec<String> = filters.iter().map(|filter| self.filter(filter, alias)).collect();
        if parts.is_empty() { when_empty.into() } else { format!("({})", parts.join(operator)) }
    }

    fn filter(&mut self, filter: &Filter, alias: &str) -> String {
        match filter {
            Filter::All(filters) => self.join(filters, alias, " AND ", "1"),
            Filter::Any(filters) => self.join(filters, alias, " OR ", "0"),
            // A missing value fails a test, so it passes the negation.
            Filter::Not(inner) => format!("NOT coalesce({}, 0)", self.filter(inner, alias)),
            Filter::States(states) if states.len() == State::ALL.len() => "1".into(),
            Filter::States(states) => format!("{alias}.state IN ({})", state_list(states)),
            Filter::Compare(name, comparison, key) => {
                let (name, key) = (column(name, alias), self.key(key));
                format!("({name} IS NOT NULL AND {})", compare(&name, *comparison, &key))
            }
            Filter::OneOf(name, keys) => {
                let keys = self.bind(serde_json::Value::from(keys.as_slice()).to_string());
                format!("{} IN (SELECT value FROM json_each({keys}))", column(name, alias))
            }
            Filter::Present(name) => format!("{} IS NOT NULL", column(name, alias)),
            Filter::Content { field, tests } => self.content(field, tests, alias),
            Filter::Linked { link, target_type, filter } => {
                self.aliases += 1;
                let target = format!("t{}", self.aliases);
                let link = self.bind(link.clone());
                format!(
                    "{alias}.key IN (SELECT l.source FROM versions {target} CROSS JOIN links l
                       ON l.target = {target}.object AND coalesce(l.target_version = {target}.version, 1)
                       WHERE l.name = {link} AND {})",
                    self.of_type(target_type, filter, &target)
                )
            }
            Filter::Words { .. } => format!("{alias}.key IN ({})", self.keys("", filter)),
        }
    }

    fn key(&mut self, key: &Key) -> String {
        match key {
            Key::Text(text) => self.bind(text.clone()),
            Key::Number(number) => self.bind(*number),
        }
    }

    /// `json_each` gives the items of a list, or a plain value once.
    fn content(&mut self, field: &str, tests: &[ContentTest], alias: &str) -> String {
        let path = self.bind(format!("$.data.\"{field}\""));
        let mut sql = format!(
            "EXISTS (SELECT 1 FROM changes c CROSS JOIN json_each(c.content, {path}) item
               WHERE c.sequence = {alias}.content_sequence"
        );
        for test in tests {
            let value = match &test.child {
                Some(child) => format!("item.value ->> {}", self.bind(format!("$.\"{child}\""))),
                None => "item.value".into(),
            };
            let function = if test.reading == Reading::Decimal { "decimal_key" } else { "fold" };
            let key = self.bind(test.key.clone());
            sql += &format!(" AND {}", compare(&format!("{function}({value})"), test.comparison, &key));
        }
        sql + ")"
    }
}

fn compare(value: &str, comparison: Comparison, key: &str) -> String {
    let operator = match comparison {
        Comparison::Contains => return format!("instr({value}, {key}) > 0"),
        Comparison::Equal => "=",
        Comparison::Less => "<",
        Comparison::LessOrEqual => "<=",
        Comparison::Greater => ">",
        Comparison::GreaterOrEqual => ">=",
    };
    format!("{value} {operator} {key}")
}
