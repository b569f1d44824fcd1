//! What an import did or would do.

use offerloom_domain::Problem;
use offerloom_domain::content::Data;
use offerloom_domain::model::{CURRENCY, Choice};
use offerloom_domain::money::Money;
use offerloom_domain::price::Price;
use offerloom_formats::{Parts, Row, Table};
use schemars::JsonSchema;
use serde::Serialize;

use super::columns::{Layout, Target};
use crate::context::Context;
use crate::edit::{Edit, Outcome};

const LISTED_PROBLEMS: usize = 200;
const PREVIEW_ROWS: usize = 50;
const SAMPLES: usize = 3;

#[derive(Serialize, JsonSchema)]
pub struct ImportColumn {
    name: String,
    target: String,
    samples: Vec<String>,
}

#[derive(Clone, Copy, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum RowOutcome {
    Created,
    Updated,
    Unchanged,
    Problem,
}

#[derive(Serialize, JsonSchema)]
pub struct ImportRow {
    row: usize,
    outcome: RowOutcome,
    cells: Vec<String>,
    data: Data,
}

#[derive(Default, Serialize, JsonSchema)]
pub struct ImportReport {
    /// For a dry run, what would happen. For a run that was refused, 0.
    created: usize,
    updated: usize,
    unchanged: usize,
    rows: usize,
    applied: bool,
    /// The first 200.
    problems: Vec<Problem>,
    problem_count: usize,
    warnings: Vec<Problem>,
    /// Of the first file, as are the key and the preview.
    columns: Vec<ImportColumn>,
    targets: Vec<Choice>,
    /// What `sheet` may be, for a workbook. The first is read unless the choice is asked for.
    sheets: Vec<String>,
    /// What `rows` may be, for a JSON file.
    row_paths: Vec<String>,
    key: Vec<String>,
    /// Columns that tell all rows apart, where `key` does not.
    suggested_key: Vec<String>,
    /// The first 50 rows.
    preview: Vec<ImportRow>,
    /// The sum of the prices that were read, for each currency.
    totals: Vec<Money>,
    #[serde(skip)]
    file: Option<String>,
    #[serde(skip)]
    files_started: usize,
}

impl ImportReport {
    pub(super) fn new(targets: Vec<Choice>) -> Self {
        Self { targets, ..Self::default() }
    }

    /// With a name, the problems that follow say which file they are in.
    pub(super) fn start_file(&mut self, name: Option<String>, parts: Parts) {
        if self.files_started == 0 {
            (self.sheets, self.row_paths) = (parts.sheets, parts.row_paths);
        }
        self.file = name;
        self.files_started += 1;
    }

    pub(super) fn has_problems(&self) -> bool {
        self.problem_count > 0
    }

    pub(super) fn updated(&self) -> usize {
        self.updated
    }

    fn in_file(&self, problem: Problem) -> Problem {
        match &self.file {
            Some(name) => problem.text("source", name),
            None => problem,
        }
    }

    pub(super) fn refuse(&mut self, problems: impl IntoIterator<Item = Problem>) {
        for problem in problems {
            self.problem_count += 1;
            if self.problems.len() < LISTED_PROBLEMS {
                self.problems.push(self.in_file(problem));
            }
        }
    }

    pub(super) fn warn(&mut self, warnings: impl Iterator<Item = Problem>) {
        for warning in warnings {
            self.warnings.push(self.in_file(warning));
        }
    }

    pub(super) fn describe(&mut self, table: &Table, layout: &Layout, key: Vec<String>) {
        self.rows += table.rows.len();
        if self.files_started > 1 {
            return;
        }
        self.key = key;
        for column in &layout.columns {
            let mut samples: Vec<String> = Vec::new();
            for cell in column.filled_cells(table).take(PREVIEW_ROWS) {
                if samples.len() < SAMPLES && !samples.iter().any(|sample| sample == cell) {
                    samples.push(cell.into());
                }
            }
            self.columns.push(ImportColumn { name: column.name.into(), target: column.target.name().into(), samples });
        }
    }

    pub(super) fn suggest_key(&mut self, columns: Vec<String>) {
        self.suggested_key = columns;
    }

    pub(super) fn accept(&mut self, row: &Row, layout: &Layout, edit: &Edit) {
        let (count, outcome) = match edit.outcome {
            Outcome::Created => (&mut self.created, RowOutcome::Created),
            Outcome::Unchanged => (&mut self.unchanged, RowOutcome::Unchanged),
            _ => (&mut self.updated, RowOutcome::Updated),
        };
        *count += 1;
        let data = &edit.record.content.data;
        self.show(row, layout, outcome, data);
        let prices = layout.column(Target::Amount).and(layout.object_type.prices_field());
        if let Some(first) = prices.and_then(|field| data.get(&field.name)?.get(0))
            && let Some((amount, currency)) = Price::headline(first).zip(first[CURRENCY].as_str())
        {
            match self.totals.iter_mut().find(|total| total.currency == currency) {
                Some(total) => total.amount = total.amount.saturating_add(amount),
                None => self.totals.push(Money { amount, currency: currency.into() }),
            }
        }
    }

    pub(super) fn reject(&mut self, row: &Row, layout: &Layout, problems: Vec<Problem>) {
        self.show(row, layout, RowOutcome::Problem, &Data::new());
        self.refuse(problems.into_iter().map(|problem| layout.place(problem).in_row(row.number)));
    }

    fn show(&mut self, row: &Row, layout: &Layout, outcome: RowOutcome, data: &Data) {
        if self.files_started == 1 && self.preview.len() < PREVIEW_ROWS {
            let cells = layout.columns.iter().map(|column| row.cell(column.index).to_owned()).collect();
            self.preview.push(ImportRow { row: row.number, outcome, cells, data: data.clone() });
        }
    }

    pub(super) fn finish(mut self, context: &Context, is_dry_run: bool) -> Self {
        self.applied = !is_dry_run && !self.has_problems();
        if !is_dry_run && !self.applied {
            (self.created, self.updated, self.unchanged) = (0, 0, 0);
        }
        Self { problems: context.explain(self.problems), warnings: context.explain(self.warnings), ..self }
    }
}
