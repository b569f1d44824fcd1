//! File import: each row becomes a patch on the one write path, and one problem anywhere undoes all of it.

pub mod cells;
mod columns;
mod keys;
mod report;
mod rows;
pub mod vocabulary;

use std::collections::BTreeMap;
use std::sync::mpsc;

use base64::Engine;
use offerloom_domain::access::Operation;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::money::Currency;
use offerloom_domain::rules::OFFERING;
use offerloom_domain::rules::governance::Source;
use offerloom_domain::{Problem, Result};
use offerloom_formats::{Choices, Parts, Row, Table, date, number, read_table};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::context::{Author, Context};
use crate::edit::{Edit, Proposal};
use crate::jobs::Job;
use columns::{Layout, Target};
use keys::{Keys, SeenRows};
use report::ImportReport;
use rows::RowValues;
pub use rows::is_same_amount;

const BATCH_ROWS: usize = 256;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ImportFile {
    name: String,
    /// In base64.
    content: String,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    Dmy,
    Mdy,
}

impl From<DecimalMark> for number::DecimalMark {
    fn from(mark: DecimalMark) -> Self {
        match mark {
            DecimalMark::Point => Self::Point,
            DecimalMark::Comma => Self::Comma,
        }
    }
}

impl From<DateOrder> for date::DateOrder {
    fn from(order: DateOrder) -> Self {
        match order {
            DateOrder::Dmy => Self::DayFirst,
            DateOrder::Mdy => Self::MonthFirst,
        }
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ImportInput {
    /// By default the model's first type.
    #[serde(rename = "type")]
    type_name: Option<String>,
    files: Vec<ImportFile>,
    /// From a column to a field, a part of the first price, `characteristic` or `ignore`. Other columns are
    /// matched by name.
    map: Option<BTreeMap<String, String>>,
    /// The columns that identify a row. By default the code, or else the name.
    key: Option<Vec<String>>,
    /// For amounts whose currency the file does not give.
    currency: Option<String>,
    /// Settles `1,234`.
    decimal_mark: Option<DecimalMark>,
    /// Settles `03/04/2026`.
    date_order: Option<DateOrder>,
    /// Such as `windows-1252`, where the file is not Unicode.
    encoding: Option<String>,
    /// The sheet to read, where a workbook has several.
    sheet: Option<String>,
    /// The path to the list inside a JSON file, such as `plans` or `data.items`.
    rows: Option<String>,
    dry_run: Option<bool>,
    /// A name of the caller's choosing, for `job.status` and `job.cancel`.
    job: Option<String>,
}

/// A dry run, or a run with problems, changes nothing and still answers with the report.
pub fn run(context: &Context, mut input: ImportInput) -> Result<ImportReport> {
    let object_type = context.configuration.object_type(input.type_name.as_deref().unwrap_or(OFFERING))?;
    context.authorise(Operation::Create, object_type, State::InProgress)?;
    let currency = input.currency.as_deref().map(Currency::parse).transpose();
    let files = std::mem::take(&mut input.files);
    if files.is_empty() {
        return Err(Problem::new("required").at("files").invalid());
    }
    context.source.set(Source::Import);
    let mut import = Import {
        context,
        object_type,
        currency: currency.map_err(|problem| problem.at("currency").invalid())?,
        job: &context.tenant.jobs.start(&context.user.name, input.job.as_deref()),
        input: &input,
        seen: SeenRows::default(),
        report: ImportReport::new(columns::targets(context, object_type)),
    };
    let choices =
        Choices { encoding: input.encoding.as_deref(), sheet: input.sheet.as_deref(), rows: input.rows.as_deref() };
    let name_files = files.len() > 1;
    for (index, ImportFile { name, content }) in files.into_iter().enumerate() {
        let bytes = base64::engine::general_purpose::STANDARD.decode(content);
        let bytes = bytes
            .map_err(|cause| Problem::new("bad-input").text("cause", cause).at(format!("files[{index}]")).invalid())?;
        let mut parts = Parts::default();
        let table = read_table(&bytes, choices, &mut parts);
        import.report.start_file(name_files.then(|| name.clone()), parts);
        drop(bytes);
        match table {
            Ok(table) => import.table(&name, &table)?,
            Err(problems) => import.report.refuse(problems),
        }
    }
    if !import.is_writing() {
        context.discard();
    }
    Ok(import.report.finish(context, input.dry_run == Some(true)))
}

struct Import<'a> {
    context: &'a Context<'a>,
    object_type: &'a ObjectType,
    input: &'a ImportInput,
    currency: Option<Currency>,
    job: &'a Job,
    seen: SeenRows,
    report: ImportReport,
}

impl<'a> Import<'a> {
    /// After the first problem the rest is only checked.
    fn is_writing(&self) -> bool {
        self.input.dry_run != Some(true) && !self.report.has_problems()
    }

    fn table(&mut self, file_name: &str, table: &Table) -> Result<()> {
        let (layout, mut problems, warnings) =
            Layout::new(self.context, self.object_type, table, self.input, self.currency);
        self.report.warn(table.warnings.iter().cloned().chain(warnings));
        let keys = Keys::choose(&layout, self.input.key.as_deref().unwrap_or_default());
        self.report.describe(table, &layout, keys.as_ref().map(Keys::names).unwrap_or_default());
        let mut keys = match keys {
            Ok(keys) if problems.is_empty() => keys,
            keys => {
                problems.extend(keys.err());
                self.report.refuse(problems);
                return Ok(());
            }
        };
        keys.find_existing(self.context, table)?;
        let updated_before = self.report.updated();
        let (author, mut seen) = (&self.context.author, std::mem::take(&mut self.seen));
        // One thread reads and validates rows while this one, which holds the transaction, writes them.
        std::thread::scope(|scope| {
            let (read, to_write) = mpsc::sync_channel(2);
            let (written, to_free) = mpsc::channel::<Vec<Edit>>();
            let (layout, keys, seen) = (&layout, &keys, &mut seen);
            scope.spawn(move || {
                table.rows.chunks(BATCH_ROWS).try_for_each(|rows| {
                    // Memory is freed fastest by the thread that allocated it.
                    to_free.try_iter().for_each(drop);
                    read.send(rows.iter().map(|row| read_row(author, layout, keys, seen, row)).collect::<Vec<_>>())
                })
            });
            for (index, (rows, batch)) in table.rows.chunks(BATCH_ROWS).zip(to_write).enumerate() {
                self.job.report(index * BATCH_ROWS, table.rows.len())?;
                written.send(self.write(file_name, layout, rows, batch)?).ok();
            }
            Ok(())
        })?;
        let is_by_name = layout.column(Target::Characteristic).is_some() && keys.is_default_name();
        let updated = self.report.updated() - updated_before;
        self.report.warn(
            (is_by_name && updated > 0)
                .then(|| Problem::new("import-matched-by-name").number("count", updated))
                .into_iter(),
        );
        if seen.take_repeats() {
            self.report.suggest_key(keys.suggestion(table));
        }
        self.seen = seen;
        Ok(())
    }

    fn write(
        &mut self,
        file_name: &str,
        layout: &Layout,
        rows: &[Row],
        batch: Vec<Result<ReadRow<'a, '_>>>,
    ) -> Result<Vec<Edit<'a>>> {
        let mut edits = Vec::with_capacity(rows.len());
        for (row, read) in rows.iter().zip(batch) {
            let edit = read.and_then(|read| match read {
                ReadRow::New(proposal) => proposal.check(self.context),
                ReadRow::Known(id, values) => self.update(layout, id, values),
            });
            match edit {
                Ok(edit) => {
                    self.report.accept(row, layout, &edit);
                    edits.push(edit);
                }
                Err(error) if error.is_fault() => return Err(error),
                Err(error) => self.report.reject(row, layout, error.problems),
            }
        }
        if self.is_writing() {
            Edit::save_all(self.context, &mut edits, Some(file_name.into()))?;
        }
        Ok(edits)
    }

    fn update(&self, layout: &Layout, id: &str, values: RowValues) -> Result<Edit<'a>> {
        let versions = self.context.store.versions(id)?.into_iter();
        let record = versions.max_by_key(|record| (!record.state.has_ended(), record.version));
        let record = record.ok_or_else(|| Problem::new("object-not-found").value(id).invalid())?;
        let patch = values.into_patch(layout, Some(&record.content.data))?;
        Edit::update(self.context, record, patch, None)
    }
}

#[expect(clippy::large_enum_variant, reason = "the large variant is the usual one")]
enum ReadRow<'a, 'file> {
    New(Proposal<'a>),
    /// It stands for the object with this id.
    Known(&'file str, RowValues<'file>),
}

fn read_row<'a, 'file>(
    author: &Author<'a>,
    layout: &'file Layout,
    keys: &'file Keys,
    seen: &mut SeenRows,
    row: &'file Row,
) -> Result<ReadRow<'a, 'file>> {
    let values = RowValues::read(layout, row)?;
    Ok(match keys.identify(&values, row.number, seen).map_err(Problem::invalid)? {
        Some(id) => ReadRow::Known(id, values),
        None => ReadRow::New(Proposal::new(author, layout.object_type, values.into_patch(layout, None)?)?),
    })
}
