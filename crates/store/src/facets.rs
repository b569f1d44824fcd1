//! How many objects have each value.

use offerloom_domain::Result;
use offerloom_domain::query::{Column, Selection};

use crate::Transaction;
use crate::engine::{Cell, cells};
use crate::filter::{self, Condition};

impl Transaction<'_> {
    /// The keys of a column among the matches, the most frequent first. A state is given by its number.
    pub fn count_by_column(
        &self,
        selection: &Selection,
        column: &Column,
        limit: usize,
    ) -> Result<Vec<(String, usize)>> {
        let value = filter::column(column, "v");
        self.count_by(selection, &value, "versions v", &format!("{value} IS NOT NULL"), &[], limit)
    }

    /// The same for the ids that a link leads to.
    pub fn count_by_target(&self, selection: &Selection, link: &str, limit: usize) -> Result<Vec<(String, usize)>> {
        let source = "versions v CROSS JOIN links l";
        self.count_by(selection, "l.target", source, "l.source = v.key AND l.name = ?#", &cells![link], limit)
    }

    /// An object counts under the value of each version that matches, since a filter on that value would list it.
    /// `?#` in `also` stands for the one parameter in `more`.
    fn count_by(
        &self,
        selection: &Selection,
        value: &str,
        source: &str,
        also: &str,
        more: &[Cell],
        limit: usize,
    ) -> Result<Vec<(String, usize)>> {
        let condition = Condition::new(self.dialect(), &Selection { all_versions: true, ..selection.clone() }, None);
        let params = [&condition.params(), more, &cells![limit]].concat();
        let (matches, also) = (&condition.sql, also.replace('#', &(params.len() - 1).to_string()));
        let counted = if selection.all_versions { "*" } else { "DISTINCT v.object" };
        let sql = format!(
            "SELECT CAST({value} AS TEXT), count({counted}) FROM {source} WHERE {matches} AND {also}
             GROUP BY {value} ORDER BY 2 DESC, {value} LIMIT ?{}",
            params.len()
        );
        self.all(&sql, &params, |row| Ok((row.text(0)?, row.number(1)?)))
    }
}
