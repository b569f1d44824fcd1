//! PostgreSQL's own phrases. It cannot call our folding as SQLite does, so the keys of all values are stored.

use offerloom_domain::content::Content;
use offerloom_domain::query::{ContentTest, Reading};
use offerloom_domain::{Error, Result, decimal, text};
use serde_json::{Map, Value, json};

use crate::Encoded;
use crate::engine::{Bind, Dialect};

pub const ADD_SEARCH_ENTRIES: &str = "INSERT INTO search
    SELECT key, array_to_tsvector(open), array_to_tsvector(open || guarded), items
    FROM jsonb_to_recordset(?::jsonb) AS entry(key bigint, open text[], guarded text[], items jsonb)";

/// Each field becomes a list of items, and each item maps its children, or "" for itself, to both readings.
pub fn search_entry(key: i64, encoded: &Encoded) -> Result<Value> {
    let readings = |value: &Value| {
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        if value.is_string() || value.is_i64() {
            json!([text::fold(&text), decimal::parse(&text).map(decimal::sort_key)])
        } else {
            Value::Null
        }
    };
    let item = |value: &Value| match value {
        Value::Object(children) => children.iter().map(|(name, child)| (name.clone(), readings(child))).collect(),
        plain => json!({"": readings(plain)}),
    };
    let content: Content = serde_json::from_str(&encoded.content).map_err(Error::storage)?;
    let unindexed = content.data.iter().filter(|(field, _)| encoded.index.key(field).is_none());
    let items: Map<String, Value> = unindexed
        .map(|(field, value)| {
            (
                field.clone(),
                value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().map(item).collect(),
            )
        })
        .collect();
    let [open, guarded] =
        [&encoded.index.open_words, &encoded.index.guarded_words].map(|words| Vec::from_iter(words.split_whitespace()));
    Ok(json!({"key": key, "open": open, "guarded": guarded, "items": items}))
}

pub struct Postgres;

impl Dialect for Postgres {
    fn needs_hints(&self) -> bool {
        false
    }

    fn searches_values(&self) -> bool {
        true
    }

    fn bulk_modifier(&self) -> &'static str {
        ""
    }

    fn key_type(&self) -> &'static str {
        "TEXT COLLATE \"C\""
    }

    fn position_function(&self) -> &'static str {
        "strpos"
    }

    fn version_columns(&self) -> &'static str {
        "SELECT attname::text FROM pg_attribute WHERE attrelid = 'versions'::regclass ORDER BY attnum"
    }

    fn clear_search(&self) -> &'static str {
        "DELETE FROM search"
    }

    fn list_items(&self, placeholder: &str) -> String {
        format!("SELECT jsonb_array_elements_text({placeholder}::jsonb)")
    }

    fn search(&self, words: &[String], include_guarded: bool, bind: Bind) -> String {
        // The cast takes each word as it is, where to_tsquery would parse and stem it.
        let prefixes: Vec<String> =
            words.iter().map(|word| format!("'{}':*", word.replace(['\'', '\\'], ""))).collect();
        let column = if include_guarded { "words" } else { "open" };
        format!("SELECT rowid FROM search WHERE {column} @@ {}::tsquery", bind(prefixes.join(" & ")))
    }

    fn content_items(&self, alias: &str, field: &str, bind: Bind) -> String {
        let field = bind(field.into());
        format!(
            "SELECT 1 FROM search s CROSS JOIN jsonb_array_elements(s.items -> {field}) item WHERE s.rowid = {alias}.key"
        )
    }

    fn item_key(&self, test: &ContentTest, bind: Bind) -> String {
        let (child, reading) =
            (bind(test.child.clone().unwrap_or_default()), usize::from(test.reading == Reading::Decimal));
        format!("(item -> {child} ->> {reading}) COLLATE \"C\"")
    }
}
