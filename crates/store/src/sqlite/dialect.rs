//! SQLite's own phrases.

use offerloom_domain::query::{ContentTest, Reading};

use crate::engine::{Bind, Dialect};

pub struct Sqlite;

impl Dialect for Sqlite {
    fn needs_hints(&self) -> bool {
        true
    }

    fn searches_values(&self) -> bool {
        false
    }

    /// Any failure ends the transaction. OR FAIL spares the statement journal, which would flush the text index.
    fn bulk_modifier(&self) -> &'static str {
        "OR FAIL"
    }

    fn key_type(&self) -> &'static str {
        "TEXT"
    }

    fn position_function(&self) -> &'static str {
        "instr"
    }

    fn version_columns(&self) -> &'static str {
        "SELECT name FROM pragma_table_info('versions')"
    }

    fn clear_search(&self) -> &'static str {
        "INSERT INTO search (search) VALUES ('delete-all')"
    }

    fn list_items(&self, placeholder: &str) -> String {
        format!("SELECT value FROM json_each({placeholder})")
    }

    fn search(&self, words: &[String], include_guarded: bool, bind: Bind) -> String {
        // The words hold only letters and digits, and are quoted all the same.
        let prefixes: Vec<String> = words.iter().map(|word| format!("\"{}\"*", word.replace('"', "\"\""))).collect();
        let query = if include_guarded { prefixes.join(" ") } else { format!("open: ({})", prefixes.join(" ")) };
        format!("SELECT rowid FROM search WHERE search MATCH {}", bind(query))
    }

    fn content_items(&self, alias: &str, field: &str, bind: Bind) -> String {
        let path = bind(format!("$.data.\"{field}\""));
        format!(
            "SELECT 1 FROM changes c CROSS JOIN json_each(c.content, {path}) item WHERE c.sequence = {alias}.content_sequence"
        )
    }

    fn item_key(&self, test: &ContentTest, bind: Bind) -> String {
        let function = if test.reading == Reading::Decimal { "decimal_key" } else { "fold" };
        match &test.child {
            Some(child) => format!("{function}(item.value ->> {})", bind(format!("$.\"{child}\""))),
            None => format!("{function}(item.value)"),
        }
    }
}
