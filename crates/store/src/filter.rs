//! Turns a filter into an SQL condition. Every text that came from a user is a bound parameter.

use offerloom_domain::lifecycle::State;
use offerloom_domain::query::{Column, Comparison, ContentTest, Filter, Key, Selection};

use crate::engine::{Cell, Dialect};
use crate::rows::{index_column, state_in};

/// A condition on the alias `v` of `versions`.
pub struct Condition {
    pub sql: String,
    params: Vec<Key>,
}

impl Condition {
    /// `driver` is a part of the filter whose few matches are to be found first.
    pub fn new(dialect: &dyn Dialect, selection: &Selection, driver: Option<&Filter>) -> Self {
        let mut writer = Writer { dialect, params: Vec::new(), aliases: 0 };
        let mut sql = writer.of_type(&selection.type_name, &selection.filter, "v");
        if let Some(driver) = driver {
            sql += &format!(" AND v.key IN ({})", writer.keys(&selection.type_name, driver));
        }
        if !selection.all_versions {
            let hint = if dialect.needs_hints() { "INDEXED BY versions_by_object" } else { "" };
            sql += &format!(
                " AND (v.newest = 1 OR NOT EXISTS (SELECT 1 FROM versions n {hint}
                   WHERE n.object = v.object AND n.version > v.version AND {}))",
                writer.filter(&selection.filter, "n")
            );
        }
        Self { sql, params: writer.params }
    }

    /// A whole query in place of a condition: the keys that `filter` lets through.
    pub fn keys(dialect: &dyn Dialect, type_name: &str, filter: &Filter) -> Self {
        let mut writer = Writer { dialect, params: Vec::new(), aliases: 0 };
        Self { sql: writer.keys(type_name, filter), params: writer.params }
    }

    pub fn params(&self) -> Vec<Cell<'_>> {
        fn cell(key: &Key) -> Cell<'_> {
            match key {
                Key::Text(text) => text.into(),
                Key::Number(number) => (*number).into(),
            }
        }
        self.params.iter().map(cell).collect()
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
        Column::Field(field) | Column::Translated(_, field) | Column::Ranked(field, _) => &index_column(field),
    };
    format!("{alias}.{name}")
}

struct Writer<'a> {
    dialect: &'a dyn Dialect,
    params: Vec<Key>,
    aliases: usize,
}

impl Writer<'_> {
    fn bind(&mut self, key: Key) -> String {
        self.params.push(key);
        format!("?{}", self.params.len())
    }

    fn text(&mut self, text: impl Into<String>) -> String {
        self.bind(Key::Text(text.into()))
    }

    fn of_type(&mut self, type_name: &str, filter: &Filter, alias: &str) -> String {
        // Without statistics SQLite takes any equality for selective; `likely` says that this one is not.
        let hint = if self.dialect.needs_hints() { "likely" } else { "" };
        format!("{hint}({alias}.type = {}) AND {}", self.text(type_name), self.filter(filter, alias))
    }

    fn keys(&mut self, type_name: &str, filter: &Filter) -> String {
        match filter {
            Filter::Words { words, include_guarded } => {
                self.dialect.search(words, *include_guarded, &mut |text| self.text(text))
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
            Filter::All(filters) => self.join(filters, alias, " AND ", "true"),
            Filter::Any(filters) => self.join(filters, alias, " OR ", "false"),
            // A missing value fails a test, so it passes the negation.
            Filter::Not(inner) => format!("NOT coalesce({}, false)", self.filter(inner, alias)),
            Filter::States(states) if states.len() == State::ALL.len() => "true".into(),
            Filter::States(states) => state_in(alias, states),
            Filter::Compare(name, comparison, key) => {
                let (name, key) = (column(name, alias), self.bind(key.clone()));
                format!("({name} IS NOT NULL AND {})", self.compare(&name, *comparison, &key))
            }
            Filter::OneOf(name, keys) => {
                let keys = self.text(serde_json::Value::from(keys.as_slice()).to_string());
                format!("{} IN ({})", column(name, alias), self.dialect.list_items(&keys))
            }
            Filter::Present(name) => format!("{} IS NOT NULL", column(name, alias)),
            Filter::Content { field, tests } => self.content(field, tests, alias),
            Filter::Linked { link, target_type, filter } => {
                self.aliases += 1;
                let (target, link) = (format!("t{}", self.aliases), self.text(link));
                format!(
                    "{alias}.key IN (SELECT l.source FROM versions {target} CROSS JOIN links l
                       WHERE l.target = {target}.object AND coalesce(l.target_version = {target}.version, true)
                       AND l.name = {link} AND {})",
                    self.of_type(target_type, filter, &target)
                )
            }
            Filter::LinkedFrom { links, source_type, filter } => {
                self.aliases += 1;
                let (source, target) = (format!("s{}", self.aliases), format!("t{}", self.aliases));
                let links = self.text(serde_json::Value::from(links.as_slice()).to_string());
                format!(
                    "{alias}.key IN (SELECT {target}.key FROM versions {source} CROSS JOIN links l CROSS JOIN versions {target}
                       WHERE l.source = {source}.key AND l.name IN ({}) AND {target}.object = l.target
                       AND coalesce(l.target_version = {target}.version, true) AND {})",
                    self.dialect.list_items(&links),
                    self.of_type(source_type, filter, &source)
                )
            }
            Filter::Words { .. } => format!("{alias}.key IN ({})", self.keys("", filter)),
        }
    }

    fn content(&mut self, field: &str, tests: &[ContentTest], alias: &str) -> String {
        let mut sql = self.dialect.content_items(alias, field, &mut |text| self.text(text));
        for test in tests {
            let (value, key) = (self.dialect.item_key(test, &mut |text| self.text(text)), self.text(&test.key));
            sql += &format!(" AND {}", self.compare(&value, test.comparison, &key));
        }
        format!("EXISTS ({sql})")
    }

    fn compare(&self, value: &str, comparison: Comparison, key: &str) -> String {
        let operator = match comparison {
            Comparison::Contains => return format!("{}({value}, {key}) > 0", self.dialect.position_function()),
            Comparison::Equal => "=",
            Comparison::Less => "<",
            Comparison::LessOrEqual => "<=",
            Comparison::Greater => ">",
            Comparison::GreaterOrEqual => ">=",
        };
        format!("{value} {operator} {key}")
    }
}
