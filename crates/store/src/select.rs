//! Paging: find the keys of a page on an index, then load just those records.
//!
//! SQLite cannot know how selective a filter is, so its plan is chosen here. If one condition has few matches,
//! those are sorted. Otherwise the sort index is walked until the page is full.

use offerloom_domain::Result;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::query::{Column, Filter, Selection, Sort};

use crate::Transaction;
use crate::engine::cells;
use crate::filter::{self, Condition};
use crate::rows::{self, RECORD, RECORD_WIDTH, Row, WITH_CONTENT, index_name};

const FEW_MATCHES: usize = 1_000;

fn index_of(column: &Column) -> Option<String> {
    Some(match column {
        Column::Field(field) | Column::Ranked(field, _) => index_name(field),
        Column::UpdatedAt => "versions_by_time".into(),
        Column::State => "versions_by_state".into(),
        Column::Version => "versions_by_number".into(),
        Column::DueAt => "versions_by_due".into(),
        Column::Id => "versions_by_object".into(),
        _ => return None,
    })
}

/// Whether indexes alone find the matches of `filter`. Those on `sorted_by` need no separate look.
fn is_indexed(filter: &Filter, sorted_by: Option<&Column>) -> bool {
    match filter {
        Filter::Compare(column, ..) | Filter::OneOf(column, _) | Filter::Present(column) => {
            index_of(column).is_some() && Some(column) != sorted_by
        }
        Filter::States(states) => states.len() < State::ALL.len(),
        Filter::Words { .. } | Filter::Linked { .. } | Filter::LinkedFrom { .. } => true,
        Filter::Any(filters) => filters.iter().all(|filter| is_indexed(filter, None)),
        Filter::All(_) | Filter::Not(_) | Filter::Content { .. } => false,
    }
}

struct Plan {
    condition: Condition,
    is_driven: bool,
    has_hints: bool,
}

impl Plan {
    fn source(&self, sorted_by: Option<&Column>) -> String {
        match sorted_by.and_then(index_of) {
            _ if !self.has_hints => "versions v".into(),
            _ if self.is_driven => "versions v NOT INDEXED".into(),
            Some(index) => format!("versions v INDEXED BY {index}"),
            None => "versions v".into(),
        }
    }

    /// Takes the limit and the offset as two more parameters.
    fn keys_sql(&self, sort: &Sort, also: &str) -> String {
        let (column, direction) = (filter::column(&sort.column, "v"), if sort.descending { "DESC" } else { "ASC" });
        // Keys of choices hold only letters, digits, `_` and `-`.
        let column = match &sort.column {
            Column::Ranked(_, keys) => {
                let ranks = keys
                    .iter()
                    .zip(0..)
                    .map(|(key, rank)| format!("WHEN '{}' THEN {rank} ", key.replace(['\'', '?'], "")));
                format!("CASE {column} {}END", String::from_iter(ranks))
            }
            _ => column,
        };
        let tie_break = match sort.column {
            Column::State => format!("v.updated_at {direction}, v.key {direction}"),
            _ => format!("v.key {direction}"),
        };
        let (source, matches, count) =
            (self.source(Some(&sort.column)), &self.condition.sql, self.condition.params().len());
        format!(
            "SELECT v.key FROM {source} WHERE {matches} AND {also}
             ORDER BY {column} {direction}, {tie_break} LIMIT ?{} OFFSET ?{}",
            count + 1,
            count + 2
        )
    }
}

impl Transaction<'_> {
    pub fn select(&self, selection: &Selection, sort: &Sort, limit: usize, offset: usize) -> Result<Vec<Record>> {
        if let Column::Translated(translated, own) = &sort.column {
            return self.select_translated(selection, [translated, own], sort.descending, [limit, offset]);
        }
        let plan = self.plan(selection, Some(&sort.column))?;
        let column = filter::column(&sort.column, "v");
        let filled = format!("{column} IS NOT NULL");
        let mut keys = self.keys(&plan, sort, &filled, limit, offset)?;
        // A field's index leaves out the objects with no value, which follow all others.
        if keys.len() < limit && matches!(sort.column, Column::Field(_) | Column::Ranked(..)) {
            let skipped = if keys.is_empty() && offset > 0 { self.count_where(&plan, &filled)? } else { offset };
            let (by_time, empty) = (Sort { column: Column::UpdatedAt, ..*sort }, format!("{column} IS NULL"));
            let plan = self.plan(selection, None)?;
            keys.extend(self.keys(&plan, &by_time, &empty, limit - keys.len(), offset.saturating_sub(skipped))?);
        }
        self.load(&keys)
    }

    /// Merges the walks of two indexes: that of the translations, and that of the names which have none.
    fn select_translated(
        &self,
        selection: &Selection,
        fields: [&String; 2],
        descending: bool,
        [limit, offset]: [usize; 2],
    ) -> Result<Vec<Record>> {
        let [translated, own] = fields.map(|field| Column::Field(field.clone()));
        let [first, second] = [&translated, &own].map(|column| filter::column(column, "v"));
        let any = format!(
            "SELECT count(*) FROM (SELECT 1 FROM versions v WHERE type = ? AND {first} IS NOT NULL LIMIT 1) any_row"
        );
        if self.number(&any, &cells![&selection.type_name])? == 0 {
            return self.select(selection, &Sort { column: own, descending }, limit, offset);
        }
        let plan = self.plan(selection, None)?;
        let (matches, params) = (&plan.condition.sql, plan.condition.params());
        let (direction, count) = (if descending { "DESC" } else { "ASC" }, params.len());
        let sql = format!(
            "SELECT {first}, v.key FROM {} WHERE {matches} AND {first} IS NOT NULL UNION ALL
             SELECT {second}, v.key FROM {} WHERE {matches} AND {second} IS NOT NULL AND {first} IS NULL
             ORDER BY 1 {direction}, 2 {direction} LIMIT ?{} OFFSET ?{}",
            plan.source(Some(&translated)),
            plan.source(Some(&own)),
            count + 1,
            count + 2
        );
        self.load(&self.all(&sql, &[params, cells![limit, offset].into()].concat(), |row| row.number(1))?)
    }

    pub fn count(&self, selection: &Selection) -> Result<usize> {
        self.count_where(&self.plan(selection, None)?, "true")
    }

    /// Visits every match, in no order and without holding them all.
    pub fn scan(&self, selection: &Selection, visit: &mut dyn FnMut(Record)) -> Result<()> {
        let condition = Condition::new(self.dialect(), selection, None);
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE {}", condition.sql);
        self.0.run(&sql, &condition.params(), &mut |row| rows::record(Row(row)).map(&mut *visit))
    }

    /// Of every match, for `load`, in the order in which the versions were opened.
    pub fn matching_keys(&self, selection: &Selection) -> Result<Vec<i64>> {
        let plan = self.plan(selection, None)?;
        let sql = format!("SELECT v.key FROM {} WHERE {}", plan.source(None), plan.condition.sql);
        let mut keys = self.all(&sql, &plan.condition.params(), |row| row.number(0))?;
        keys.sort_unstable();
        Ok(keys)
    }

    /// In the order of `keys`, which are a page's worth.
    pub fn load(&self, keys: &[i64]) -> Result<Vec<Record>> {
        if keys.is_empty() {
            return Ok(Vec::new());
        }
        let sql =
            format!("SELECT {RECORD}, v.key FROM {WITH_CONTENT} WHERE v.key IN ({})", vec!["?"; keys.len()].join(","));
        let params: Vec<_> = keys.iter().map(|key| (*key).into()).collect();
        let mut found = self.all(&sql, &params, |row| Ok((row.number::<i64>(RECORD_WIDTH)?, rows::record(row)?)))?;
        found.sort_by_cached_key(|(key, _)| keys.iter().position(|wanted| wanted == key));
        Ok(found.into_iter().map(|(_, record)| record).collect())
    }

    fn plan(&self, selection: &Selection, sorted_by: Option<&Column>) -> Result<Plan> {
        let (dialect, has_hints) = (self.dialect(), self.dialect().needs_hints());
        let mut conditions = Vec::from_iter(has_hints.then_some(&selection.filter));
        while let Some(filter) = conditions.pop() {
            if let Filter::All(filters) = filter {
                conditions.extend(filters);
            } else if is_indexed(filter, sorted_by) {
                let keys = Condition::keys(dialect, &selection.type_name, filter);
                if self.number(&format!("SELECT count(*) FROM ({} LIMIT {FEW_MATCHES})", keys.sql), &keys.params())?
                    < FEW_MATCHES
                {
                    return Ok(Plan {
                        condition: Condition::new(dialect, selection, Some(filter)),
                        is_driven: true,
                        has_hints,
                    });
                }
            }
        }
        Ok(Plan { condition: Condition::new(dialect, selection, None), is_driven: false, has_hints })
    }

    fn keys(&self, plan: &Plan, sort: &Sort, also: &str, limit: usize, offset: usize) -> Result<Vec<i64>> {
        let params = [plan.condition.params(), cells![limit, offset].into()].concat();
        self.all(&plan.keys_sql(sort, also), &params, |row| row.number(0))
    }

    fn count_where(&self, plan: &Plan, also: &str) -> Result<usize> {
        let sql = format!("SELECT count(*) FROM {} WHERE {} AND {also}", plan.source(None), plan.condition.sql);
        self.number(&sql, &plan.condition.params())
    }
}

#[cfg(test)]
mod tests {
    use offerloom_domain::access::Access;
    use offerloom_domain::configuration::Configuration;
    use offerloom_domain::query::Resolver;

    use super::*;
    use crate::{SqliteStore, Store};

    #[test]
    fn a_page_walks_its_sort_index_unless_a_condition_has_few_matches() {
        let folder = tempfile::tempdir().unwrap();
        let store = SqliteStore::open(&folder.path().join("plans.db")).unwrap();
        let transaction = store.write().unwrap();
        let configuration = Configuration::standard();
        transaction.put_configuration(&configuration).unwrap();
        let fill = "INSERT INTO versions (object, version, type, state, newest, carried, content_sequence, created_at,
                      created_by, updated_at, updated_by, f_name, f_code, f_price)
                    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1500)
                    SELECT i, 1, 'any', 7, 1, 0, 0, 0, '', 0, '', i, i, '1' FROM n";
        transaction.execute(fill, &[]).unwrap();
        for (role, query, sort, expected) in [
            ("admin", "", "name", "INDEX f_name_index"),
            ("self_care", "", "-name", "INDEX f_name_index"),
            ("admin", "price <= 10", "name", "INDEX f_name_index"),
            ("admin", "price <= 10", "price", "INDEX f_price_index (type=? AND f_price>? AND f_price<?)"),
            ("admin", "state:active", "-updated_at", "INDEX versions_by_time"),
            ("admin", "", "state", "INDEX versions_by_state"),
            ("admin", "", "version", "INDEX versions_by_number"),
            ("admin", "code:7", "updated_at", "INDEX f_code_index (type=? AND f_code=?)"),
            ("admin", "price > 10", "name", "INDEX f_price_index"),
            ("admin", "state:retired", "name", "INDEX versions_by_state"),
            ("self_care", "fibre", "name", "VIRTUAL TABLE"),
            ("admin", "categories.code:X", "name", "INDEX links_by_target"),
        ] {
            let access = Access::new(&configuration, &[role.into()]);
            let resolver = Resolver { configuration: &configuration, access: &access };
            let (object_type, type_name) = (&configuration.types[0], "any".into());
            let selection =
                Selection { type_name, filter: resolver.filter(object_type, query, "").unwrap(), all_versions: false };
            let sort = resolver.sort(object_type, sort).unwrap();
            let plan = transaction.plan(&selection, Some(&sort.column)).unwrap();
            let sql = plan.keys_sql(&sort, &format!("{} IS NOT NULL", filter::column(&sort.column, "v")));
            let params = [plan.condition.params(), cells![50_i64, 0_i64].into()].concat();
            let steps: Vec<String> =
                transaction.all(&format!("EXPLAIN QUERY PLAN {sql}"), &params, |row| row.text(3)).unwrap();
            let has = |text: &str| steps.iter().any(|step| step.contains(text));
            assert!(has(expected) && !has("SCAN v"), "{query} by {sort:?}: {steps:?}");
            assert_eq!(has("TEMP B-TREE"), plan.is_driven, "{query} by {sort:?}: {steps:?}");
        }
    }
}
