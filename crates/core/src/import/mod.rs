//! CSV import: each row becomes a patch on the one write path, and one problem anywhere undoes all of it.

mod cells;
mod columns;
mod keys;
mod report;
mod rows;
mod vocabulary;

use std::collections::BTreeMap;

use base64::Engine;
use offerloom_domain::access::Operation;
use offerloom_domain::content::Patch;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::money::Currency;
use offerloom_domain::{Problem, Result};
use offerloom_formats::{Row, Table};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::context::Context;
use crate::edit::Edit;
use crate::jobs::Job;
use columns::Layout;
use keys::{Keys, SeenRows};
use report::ImportReport;
use rows::RowValues;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ImportFile {
    name: String,
    /// In base64.
    content: String,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum DateOrder {
    Dmy,
    Mdy,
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
    dry_run: Option<bool>,
    /// A name of the caller's choosing, for `job.status` and `job.cancel`.
    job: Option<String>,
}

/// A dry run, or a run with problems, changes nothing and still answers with the report.
pub fn run(context: &Context, mut input: ImportInput) -> Result<ImportReport> {
    let main_type = context.configuration.types.first().map_or("", |object_type| &object_type.name);
    let object_type = context.configuration.object_type(input.type_name.as_deref().unwrap_or(main_type))?;
    context.authorise(Operation::Create, object_type, State::InProgress)?;
    let currency = input.currency.as_deref().map(Currency::parse).transpose();
    let files = std::mem::take(&mut input.files);
    if files.is_empty() {
        return Err(Problem::new("required").at("files").invalid());
    }
    let mut import = Import {
        context,
        object_type,
        currency: currency.map_err(|problem| problem.at("currency").invalid())?,
        job: &context.tenant.jobs.start(&context.user.name, input.job.as_deref()),
        input: &input,
        seen: SeenRows::default(),
        report: ImportReport::new(columns::targets(context, object_type)),
    };
    let name_files = files.len() > 1;
    for (index, ImportFile { name, content }) in files.into_iter().enumerate() {
        let bytes = base64::engine::general_purpose::STANDARD.decode(content);
        let bytes = bytes
            .map_err(|cause| Problem::new("bad-input").text("cause", cause).at(format!("files[{index}]")).invalid())?;
        import.report.start_file(name_files.then(|| name.clone()));
        let table = Table::from_csv(&bytes, input.encoding.as_deref());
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

impl Import<'_> {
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
        for (done, row) in table.rows.iter().enumerate() {
            self.job.report(done, table.rows.len())?;
            match self.edit_for(row, &layout, &keys)? {
                Ok(edit) => {
                    self.report.accept(row, &layout, &edit);
                    if self.is_writing() {
                        edit.save(self.context, Some(file_name.into()))?;
                    }
                }
                Err(problems) => self.report.reject(row, &layout, problems),
            }
        }
        if self.seen.take_repeats() {
            self.report.suggest_key(keys.suggestion(table));
        }
        Ok(())
    }

    fn edit_for(&mut self, row: &Row, layout: &Layout, keys: &Keys) -> Result<Result<Edit, Vec<Problem>>> {
        let found = RowValues::read(layout, row).and_then(|values| {
            let id = keys.identify(&values, row.number, &mut self.seen)?;
            Ok((values, id))
        });
        let (values, id) = match found {
            Ok(found) => found,
            Err(problems) => return Ok(Err(problems)),
        };
        let existing = id
            .map(|id| self.context.store.versions(id))
            .transpose()?
            .and_then(|versions| versions.into_iter().max_by_key(|record| (!record.state.has_ended(), record.version)));
        let patch = match values.into_patch(layout, existing.as_ref().map(|record| &record.content.data)) {
            Ok(data) => Patch { data, ..Patch::default() },
            Err(problem) => return Ok(Err(vec![problem])),
        };
        let edit = match existing {
            Some(record) => Edit::update(self.context, record, patch, None),
            None => Edit::create(self.context, self.object_type, patch),
        };
        match edit {
            Ok(edit) => Ok(Ok(edit)),
            Err(error) if error.is_fault() => Err(error),
            Err(error) => Ok(Err(error.problems.into_iter().map(|problem| layout.place(problem)).collect())),
        }
    }
}
