//! One change to many objects. Each passes the one write path, and all of them are written or none.

pub mod cells;
pub mod change;
pub mod undo;

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, mpsc};

use offerloom_domain::content::{Content, Patch};
use offerloom_domain::history::Details;
use offerloom_domain::index;
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Record, Summary};
use offerloom_domain::release::{Fate, Release};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use crate::accounts::secrets;
use crate::context::Context;
use crate::edit::{Amendment, Edit, Outcome};
use crate::jobs::Job;
use crate::methods::history::{ObjectDiff, object_diff};
use crate::releases::members::{self, ReleaseChoice};
use crate::releases::{self, Dossier};
use undo::{Reversal, Undo};

const BATCH: usize = 256;
const SAMPLES: usize = 50;
const MAX_ROWS: usize = 10_000;
const LISTED_PROBLEMS: usize = 100;

#[derive(Default, Serialize, JsonSchema)]
pub struct BulkReport {
    changed: usize,
    /// Of those: how many are on sale, and so get a new draft version.
    new_versions: usize,
    unchanged: usize,
    refused: usize,
    /// Why, for the first 100.
    problems: Vec<Problem>,
    /// The ids of the first 10,000.
    refused_ids: Vec<String>,
    /// Stands for all that it looked at. For `previewed`.
    fingerprint: String,
    /// The first 50 that change.
    samples: Vec<ObjectDiff>,
    /// The id of the release that they went into.
    release: Option<String>,
    /// For `bulk.undo`. Null where nothing was written.
    undo: Option<String>,
}

pub struct Options {
    pub release: Option<ReleaseChoice>,
    pub dry_run: Option<bool>,
    pub skip_refused: Option<bool>,
    pub previewed: Option<String>,
    pub comment: Option<String>,
    pub job: Option<String>,
}

pub struct Run<'a> {
    context: &'a Context<'a>,
    object_type: &'a ObjectType,
    options: Options,
    release: Option<Release>,
    /// The release's own versions by object, which a further change goes to in place of what is on sale.
    in_release: HashMap<String, Record>,
    job: Arc<Job>,
    total: usize,
    report: BulkReport,
    code: Option<ErrorCode>,
    reversals: Vec<Reversal>,
    /// The unique values and exclusive targets that it has given out, which the store may not hold yet.
    claimed: HashSet<(String, String)>,
}

impl<'a> Run<'a> {
    pub fn start(
        context: &'a Context<'a>,
        object_type: &'a ObjectType,
        mut options: Options,
        total: usize,
    ) -> Result<Self> {
        options.comment = crate::methods::comment(options.comment)?;
        let (release, mut in_release) =
            (options.release.as_ref().map(|choice| choice.resolve(context)).transpose()?, HashMap::new());
        match (&release, options.release.as_ref().is_some_and(ReleaseChoice::is_new)) {
            (Some(release), true) if options.dry_run != Some(true) => releases::log(context, release, "create", None)?,
            (Some(release), false) => {
                let dossier = Dossier::load(context, &release.id)?;
                let own = dossier.with(Fate::Launch).filter(|record| context.sees(record));
                in_release.extend(own.map(|record| (record.id.clone(), record.clone())));
            }
            _ => {}
        }
        let job = context.tenant.jobs.start(&context.user.name, options.job.as_deref());
        let (report, code, reversals, claimed) = Default::default();
        Ok(Self { context, object_type, options, release, in_release, job, total, report, code, reversals, claimed })
    }

    /// After the first refusal the rest is only checked, unless refusals are skipped.
    fn is_writing(&self) -> bool {
        self.options.dry_run != Some(true) && (self.report.refused == 0 || self.options.skip_refused == Some(true))
    }

    fn note_seen(&mut self, records: &[Record]) {
        let revisions = records.iter().map(|record| record.revision_id.as_str());
        self.report.fingerprint =
            secrets::hash(&String::from_iter(revisions.chain([self.report.fingerprint.as_str()])));
    }

    fn progress(&self) -> Result<()> {
        self.job.report(self.report.changed + self.report.unchanged + self.report.refused, self.total)
    }

    /// Counts a refusal, and gives what was allowed.
    fn heed<T>(&mut self, object: impl FnOnce() -> Summary, outcome: Result<T>) -> Result<Option<T>> {
        let error = match outcome {
            Err(error) if !error.is_fault() => error,
            other => return other.map(Some),
        };
        self.report.refused += 1;
        self.code.get_or_insert(error.code);
        let (object, room) = (object(), LISTED_PROBLEMS.saturating_sub(self.report.problems.len()));
        self.report.refused_ids.extend((self.report.refused <= MAX_ROWS).then(|| object.id.clone()));
        for mut cause in error.problems.into_iter().take(room) {
            let (path, field) = (cause.path.take(), cause.args.get("field").cloned());
            let is_named = cause.objects.iter().any(|named| named.id == object.id);
            let problem = match field {
                _ if is_named => cause,
                Some(field) => {
                    Problem::new("bulk-refused-field").about(object.clone()).arg("member", field).cause(cause)
                }
                None => Problem::new("bulk-refused").about(object.clone()).cause(cause),
            };
            self.report.problems.push(Problem { path, ..problem });
        }
        Ok(None)
    }

    fn sample(&mut self, record: &Record, before: Option<&Content>) -> Result<()> {
        if self.report.samples.len() < SAMPLES {
            let before = before.unwrap_or(&record.content).clone();
            let baseline = Some((record.version, before));
            self.report.samples.push(object_diff(self.context, self.context.named(record), &record.content, baseline)?);
        }
        self.report.changed += 1;
        Ok(())
    }

    /// One thread makes and validates the patches, while this one, which holds the transaction, reads and writes.
    pub fn edit(
        &mut self,
        batches: impl Iterator<Item = Result<Vec<Record>>>,
        patch_of: &(dyn Fn(&Record) -> Result<Patch> + Sync),
    ) -> Result<()> {
        let (author, object_type) = (&self.context.author, self.object_type);
        std::thread::scope(|scope| {
            let (read, to_prepare) = mpsc::channel::<Vec<Record>>();
            let (prepared, to_write) = mpsc::channel();
            let (written, to_free) = mpsc::channel::<Vec<Edit>>();
            scope.spawn(move || {
                let prepare = |record: Record| {
                    let object = record.summary();
                    (object, patch_of(&record).and_then(|patch| Amendment::new(author, object_type, record, patch)))
                };
                to_prepare.into_iter().try_for_each(|records| {
                    to_free.try_iter().for_each(drop);
                    prepared.send(Vec::from_iter(records.into_iter().map(prepare)))
                })
            });
            for (index, batch) in batches.enumerate() {
                let own = |record: Record| self.in_release.remove(&record.id).unwrap_or(record);
                let records = Vec::from_iter(batch?.into_iter().map(own));
                self.note_seen(&records);
                read.send(records).map_err(Error::storage)?;
                if index > 0 {
                    written.send(self.write(to_write.recv().map_err(Error::storage)?)?).ok();
                }
            }
            drop(read);
            to_write.into_iter().try_for_each(|batch| self.write(batch).map(drop))
        })
    }

    fn write(&mut self, batch: Vec<(Summary, Result<Amendment<'a>>)>) -> Result<Vec<Edit<'a>>> {
        self.progress()?;
        let mut edits = Vec::with_capacity(batch.len());
        for (object, amendment) in batch {
            let edit = amendment.and_then(|amendment| amendment.check(self.context)).and_then(|edit| self.admit(edit));
            match self.heed(|| object, edit)? {
                Some(edit) if edit.outcome == Outcome::Unchanged => self.report.unchanged += 1,
                Some(edit) => {
                    self.sample(&edit.record, edit.basis.as_ref().map(|basis| &basis.content))?;
                    self.report.new_versions += usize::from(edit.outcome == Outcome::NewVersion);
                    edits.push(edit);
                }
                None => {}
            }
        }
        if self.is_writing() {
            let in_release = self.release.as_ref().map(|release| release.name.clone());
            Edit::save_with(
                self.context,
                &mut edits,
                Details { comment: self.options.comment.clone(), in_release, ..Details::default() },
            )?;
        }
        Ok(edits)
    }

    /// Puts it into the release, and notes the way back.
    fn admit(&mut self, mut edit: Edit<'a>) -> Result<Edit<'a>> {
        let Some(basis) = &edit.basis else { return Ok(edit) };
        let (content, mut claims) = (&edit.record.content, Vec::new());
        for field in self.object_type.fields.iter().filter(|field| field.unique) {
            let value =
                content.data.get(&field.name).filter(|value| basis.content.data.get(&field.name) != Some(value));
            claims.extend(value.and_then(|value| index::key(field, value)).map(|key| (field.name.clone(), key)));
        }
        for link in self.object_type.links.iter().filter(|link| link.exclusive) {
            let added = content.targets(&link.name).iter().filter(|to| !basis.content.targets(&link.name).contains(to));
            claims.extend(added.map(|target| (link.name.clone(), target.id.clone())));
        }
        if let Some((name, _)) = claims.iter().find(|claim| self.claimed.contains(claim)) {
            return Err(Problem::new("bulk-repeated")
                .label("field", self.object_type.label_of(name))
                .at(name)
                .invalid());
        }
        let mut joined = false;
        if let Some(release) =
            self.release.as_ref().filter(|release| !edit.record.progress.releases.contains_key(&release.id))
        {
            members::check_may_join(self.context, &edit.record, Fate::Launch)?;
            edit.record.progress.releases.insert(release.id.clone(), Fate::Launch);
            joined = true;
        }
        self.claimed.extend(claims);
        let (id, revision_id) = (edit.record.id.clone(), edit.record.revision_id.clone());
        self.reversals.push(match edit.outcome {
            Outcome::Revised => Reversal::Restore(id, revision_id, basis.revision_id.clone(), joined),
            _ => Reversal::Delete(id, revision_id),
        });
        Ok(edit)
    }

    pub fn finish(mut self) -> Result<BulkReport> {
        let context = self.context;
        if self.options.dry_run == Some(true) {
            return Ok(BulkReport { problems: context.explain(self.report.problems), ..self.report });
        } else if self.options.previewed.as_ref().is_some_and(|previewed| *previewed != self.report.fingerprint) {
            return Err(Problem::new("bulk-changed-since-preview").fail(ErrorCode::Conflict));
        } else if let Some(code) = self.code.filter(|_| !self.is_writing()) {
            return Err(Error::new(code, self.report.problems));
        }
        self.job.report(self.total, self.total)?;
        if self.reversals.is_empty() {
            // Not even a new release, and the last undo stays.
            context.discard();
        } else {
            self.report.release = self.release.map(|release| release.id);
            let opened_release = self.options.release.as_ref().is_some_and(ReleaseChoice::is_new);
            self.report.undo = Some(Undo::keep(context, self.reversals, self.report.release.clone(), opened_release)?);
        }
        Ok(BulkReport { problems: context.explain(self.report.problems), ..self.report })
    }
}
