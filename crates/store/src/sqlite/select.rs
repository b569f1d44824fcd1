//! Paging: find the keys of a page on an index, then load just those records.
//!
//! SQLite cannot know how selective a filter is, so the plan is chosen here. If one condition has few matches,
//! those are sorted. Otherwise the sort index is walked until the page is full.

use offerloom_domain::Result;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::query::{Column, Filter, Selection, Sort};
use rusqlite::params_from_iter;

use super::filter::{self, Condition};
use super::rows::{self, RECORD, WITH_CONTENT};
use super::schema::index_name;
use super::{SqliteTransaction, failure};

const FEW_MATCHES: usize = 1_000;

fn index_of(column: &Column) -> Option<String> {
    Some(match column {
        Column::Field(field) => index_name(field),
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
        Filter::Words { .. } | Filter::Linked { .. } => true,
        Filter::Any(filters) => filters.iter().all(|filter| is_indexed(filter, None)),
        Filter::All(_) | Filter::Not(_) | Filter::Content { .. } => false,
    }
}

struct Plan {
    condition: Condition,
    is_driven: bool,
}

impl Plan {
    fn source(&self, sorted_by: Option<&Column>) -> String {
        match sorted_by.and_then(index_of) {
            _ if self.is_driven => "versions v NOT INDEXED".into(),
            Some(index) => format!("versions v INDEXED BY {index}"),
            None => "versions v".into(),
        }
    }

    /// Takes the limit and the offset as two more parameters.
    fn keys_sql(&self, sort: &Sort, also: &str) -> String {
        let (column, direction) = (filter::column(&sort.column, "v"), if sort.descending { "DESC" } else { "ASC" });
        let tie_break = match sort.column {
            Column::State => format!("v.updated_at {direction}, v.key {direction}"),
            _ => format!("v.key {direction}"),
        };
        let (source, matches, count) =
            (self.source(Some(&sort.column)), &self.condition.sql, self.condition.params.len());
        format!(
            "SELECT v.key FROM {source} WHERE {matches} AND {also}
             ORDER BY {column} {direction}, {tie_break} LIMIT ?{} OFFSET ?{}",
            count + 1,
            count + 2
        )
    }
}

impl SqliteTransaction<'_> {
    pub(super) fn page(&self, selection: &Selection, sort: &Sort, limit: usize, offset: usize) -> Result<Vec<Record>> {
        let plan = self.plan(selection, Some(&sort.column))?;
        let column = filter::column(&sort.column, "v");
        let filled = format!("{column} IS NOT NULL");
        let mut keys = self.keys(&plan, sort, &filled, limit, offset)?;
        // A field's index leaves out the objects with no value, which follow all others.
        if keys.len() < limit && matches!(sort.column, Column::Field(_)) {
            let skipped = if keys.is_empty() && offset > 0 { self.count_where(&plan, &filled)? } else { offset };
            let (by_time, empty) = (Sort { column: Column::UpdatedAt, ..*sort }, format!("{column} IS NULL"));
            let plan = self.plan(selection, None)?;
            keys.extend(self.keys(&plan, &by_time, &empty, limit - keys.len(), offset.saturating_sub(skipped))?);
        }
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.key = ?");
        keys.into_iter().filter_map(|key| self.one(&sql, [key], rows::record).transpose()).collect()
    }

    pub(super) fn total(&self, selection: &Selection) -> Result<usize> {
        self.count_where(&self.plan(selection, None)?, "1")
    }

    pub(super) fn visit_all(&self, selection: &Selection, visit: &mut dyn FnMut(Record)) -> Result<()> {
        let condition = Condition::new(selection, None);
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE {}", condition.sql);
        let mut statement = self.connection().prepare_cached(&sql).map_err(failure)?;
        let mut records = statement.query_map(params_from_iter(&condition.params), rows::record).map_err(failure)?;
        records.try_for_each(|record| record.map(&mut *visit)).map_err(failure)
    }

    fn plan(&self, selection: &Selection, sorted_by: Option<&Column>) -> Result<Plan> {
        let mut conditions = vec![&selection.filter];
        while let Some(filter) = conditions.pop() {
            if let Filter::All(filters) = filter {
                conditions.extend(filters);
            } else if is_indexed(filter, sorted_by) {
                let Condition { sql, params } = Condition::keys(&selection.type_name, filter);
                let probe = format!("SELECT count(*) FROM ({sql} LIMIT {FEW_MATCHES})");
                if self.number(&probe, params_from_iter(params))? < FEW_MATCHES {
                    return Ok(Plan { condition: Condition::new(selection, Some(filter)), is_driven: true });
                }
            }
        }
        Ok(Plan { condition: Condition::new(selection, None), is_driven: false })
    }

    fn keys(&self, plan: &Plan, sort: &Sort, also: &str, limit: usize, offset: usize) -> Result<Vec<i64>> {
        let paging = [rows::bound(limit).into(), rows::bound(offset).into()];
        self.all(&plan.keys_sql(sort, also), params_from_iter(plan.condition.params.iter().chain(&paging)), |row| {
            row.get(0)
        })
    }

    fn count_where(&self, plan: &Plan, also: &str) -> Result<usize> {
        let sql = format!("SELECT count(*) FROM {} WHERE {} AND {also}", plan.source(None), plan.condition.sql);
        self.number(&sql, params_from_iter(&plan.condition.params))
    }
}

#[cfg(test)]
mod tests {
    use offerloom_domain::access::Access;
    use offerloom_domain::configuration::Configuration;
    use offerloom_domain::query::Resolver;

    use super::*;
    use crate::sqlite::Lease;
    use crate::{SqliteStore, Transaction};

    #[test]
    fn a_page_walks_its_sort_index_unless_a_condition_has_few_matches() {
        let folder = tempfile::tempdir().unwrap();
        let store = SqliteStore::open(&folder.path().join("plans.db")).unwrap();
        let transaction = SqliteTransaction { lease: Lease::Writer(store.writer.lock()) };
        let configuration = Configuration::standard();
        transaction.add_configuration(&configuration).unwrap();
        let fill = "INSERT INTO versions (object, version, type, state, newest, carried, content_sequence, created_at,
                      created_by, updated_at, updated_by, f_name, f_code, f_price)
                    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1500)
                    SELECT i, 1, 'any', 7, 1, 0, 0, 0, '', 0, '', i, i, '1' FROM n";
        transaction.execute(fill, []).unwrap();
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
            let params = params_from_iter(plan.condition.params.iter().cloned().chain([50.into(), 0.into()]));
            let steps: Vec<String> =
                transaction.all(&format!("EXPLAIN QUERY PLAN {sql}"), params, |row| row.get(3)).unwrap();
            let has = |text: &str| steps.iter().any(|step| step.contains(text));
            assert!(has(expected) && !has("SCAN v"), "{query} by {sort:?}: {steps:?}");
            assert_eq!(has("TEMP B-TREE"), plan.is_driven, "{query} by {sort:?}: {steps:?}");
        }
    }
}
