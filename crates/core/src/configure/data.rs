//! Takes every stored version through a new definition twice: once to report, and once to write.

use std::collections::HashMap;

use offerloom_domain::content::Content;
use offerloom_domain::history::{DELETE, Details, User};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::migration::{Loss, Migration, Move, Surroundings};
use offerloom_domain::model::{LinkKind, NAME, ObjectType};
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::rules::{CATEGORY, RULE, SOLD_TYPES};
use offerloom_domain::{Problem, Result, index};
use offerloom_store::Encoded;

use super::linked::ForMigration;
use super::report::{Affected, Example, LISTED, Report, ValueChange};
use super::rules;
use super::saving::{save, settle_progress};
use crate::context::Context;
use crate::workflow::{self, Order, graph};

const READ_OBJECTS: usize = 500;
const EXAMPLES: usize = 20;

/// A type that has something done to it.
struct Task<'a> {
    old: &'a ObjectType,
    /// None where it is removed.
    new: Option<&'a ObjectType>,
    migration: Option<&'a Migration>,
    /// Its content is written in the words of the model.
    checks_rules: bool,
    reindexes: bool,
    ids: Vec<String>,
}

pub struct Survey<'a> {
    before: &'a Context<'a>,
    after: &'a Context<'a>,
    linked: ForMigration<'a>,
    /// The object that has each unique value or exclusive target: the oldest keeps it.
    owners: HashMap<[String; 3], String>,
    broken_rules: Vec<VersionId>,
    tasks: Vec<Task<'a>>,
}

impl<'a> Survey<'a> {
    pub fn take(before: &'a Context<'a>, after: &'a Context<'a>, report: &mut Report) -> Result<Self> {
        let (current, next, linked) = (before.configuration, after.configuration, ForMigration::new(after));
        let mut survey =
            Self { before, after, linked, owners: HashMap::new(), broken_rules: Vec::new(), tasks: Vec::new() };
        for old in &current.types {
            let (new, migration) = (next.find_type(&old.name), next.migrations_since(current.version, &old.name).pop());
            let checks_rules =
                rules::may_break(current, next) && old.fields.iter().any(|field| field.kind.is_for_rules());
            let (migration, reindexes) = (
                migration.filter(|one| one.moves.iter().any(touches_content)),
                index::is_outdated(current, next, &old.name),
            );
            if migration.is_some() || checks_rules || reindexes {
                let task = Task { old, new, migration, checks_rules, reindexes, ids: before.store.ids(&old.name)? };
                survey.look_at(&task, report)?;
                survey.tasks.push(task);
            }
        }
        report.created_count = survey.linked.created.len();
        report.created = survey.linked.created.iter().take(LISTED).map(Record::summary).collect();
        Ok(survey)
    }

    /// The oldest object first, and its newest version first.
    fn versions(&self, ids: &[String]) -> Result<Vec<Record>> {
        let mut records = self.before.store.versions_of(&Vec::from_iter(ids.iter().map(String::as_str)))?;
        records.chunk_by_mut(|a, b| a.id == b.id).for_each(<[Record]>::reverse);
        Ok(records)
    }

    fn look_at(&mut self, task: &Task, report: &mut Report) -> Result<()> {
        let (type_name, label) = (task.old.name.clone(), task.old.plural.clone());
        let (mut affected, mut last_id) =
            (Affected { type_name, label, count: 0, examples: Vec::new() }, String::new());
        for ids in task.ids.chunks(READ_OBJECTS).filter(|_| task.migration.is_some() || task.checks_rules) {
            for record in self.versions(ids)? {
                let (content, losses) = self.migrated(task, &record)?;
                let is_changed = content != record.content || task.new.is_none();
                if is_changed && last_id != record.id {
                    (affected.count, last_id) = (affected.count + 1, record.id.clone());
                    if affected.examples.len() < EXAMPLES {
                        affected.examples.push(self.example(task, &record, &content)?);
                    }
                }
                losses.into_iter().for_each(|loss| report.lose(loss.about(record.summary())));
            }
        }
        report.affected.extend((affected.count > 0).then_some(affected));
        for one in task.migration.iter().flat_map(|migration| &migration.moves).filter(|_| !task.ids.is_empty()) {
            report.warnings.extend(match one {
                Move::Add(field) if field.required && field.default.is_none() => {
                    Some(Problem::new("required-later").label("member", &field.label))
                }
                Move::Extract { from, .. } if self.before.configuration.guards(&task.old.name, &from.name) => {
                    Some(Problem::new("hidden-values-listed").label("member", &from.label))
                }
                _ => None,
            });
            if let Move::Extract { from, to } = one
                && to.target == CATEGORY
                && SOLD_TYPES.contains(&task.old.name.as_str())
                && self.before.store.has_any(RULE)?
            {
                report.warnings.push(Problem::new("scope-gained").label("member", &from.label));
            }
        }
        Ok(())
    }

    fn example(&mut self, task: &Task, record: &Record, content: &Content) -> Result<Example> {
        let (mut values, changed) = (Vec::new(), content.changed_from(&record.content));
        if let Some((new, migration)) = task.new.zip(task.migration) {
            for one in &migration.moves {
                let source = if let Move::Fold { from, .. } = one { Some(&from.name) } else { one.consumes() };
                let is_bare_link = matches!(one, Move::AddLink(_));
                if is_bare_link || !one.consumes().into_iter().chain(one.produces()).any(|name| changed.contains(name))
                {
                    continue;
                }
                let mut text = |of, content, name: Option<&String>| {
                    migration.text(of, content, name.map_or("", String::as_str), &mut self.linked)
                };
                let (before, after) = (text(task.old, &record.content, source)?, text(new, content, one.produces())?);
                let label = one
                    .produces()
                    .map_or_else(|| task.old.label_of(source.map_or("", String::as_str)), |name| new.label_of(name));
                values.push(ValueChange { label, before, after });
            }
        }
        Ok(Example { object: record.summary(), values })
    }

    /// Its content under the new definition, and what that costs.
    fn migrated(&mut self, task: &Task, record: &Record) -> Result<(Content, Vec<Problem>)> {
        let Some(new) = task.new else { return Ok((Content::default(), vec![Problem::new("object-lost")])) };
        let (mut content, mut problems) = (record.content.clone(), Vec::new());
        if let Some(migration) = task.migration {
            self.linked.is_for_approved = record.progress.ever_approved;
            problems.extend(migration.forward(&mut content, &mut self.linked)?.into_iter().map(describe));
            migration.fill_defaults(&mut content);
            problems.extend(self.settle_claims(new, migration, record, &mut content)?);
        }
        if task.checks_rules
            && let Some(cause) =
                rules::follow(self.before.configuration, self.after.configuration, record, &mut content)?
        {
            let is_live = record.state == State::Active;
            self.broken_rules.extend(is_live.then(|| record.key()));
            problems.push(Problem::new(if is_live { "live-rule-broken" } else { "rule-broken" }).cause(cause));
        }
        Ok((content, problems))
    }

    fn settle_claims(
        &mut self,
        new: &ObjectType,
        migration: &Migration,
        record: &Record,
        content: &mut Content,
    ) -> Result<Vec<Problem>> {
        let mut problems = Vec::new();
        let lost = |label: &String, text: &str| Problem::new("value-taken").label("member", label).value(text);
        for name in migration.moves.iter().filter_map(Move::produces) {
            let mut is_taken = |key: String| {
                *self.owners.entry([new.name.clone(), name.clone(), key]).or_insert_with(|| record.id.clone())
                    != record.id
            };
            if let Some(field) = new.field(name).filter(|field| field.unique)
                && content.data.get(name).and_then(|value| index::key(field, value)).is_some_and(&mut is_taken)
            {
                problems.push(lost(&field.label, &migration.text(new, content, name, &mut self.linked)?));
                content.data.remove(name);
            } else if let Some(link) = new.link(name).filter(|link| link.exclusive && !record.state.has_ended()) {
                let targets = content.links.remove(name).unwrap_or_default().into_iter();
                let (taken, kept): (Vec<_>, Vec<_>) = targets.partition(|target| is_taken(target.id.clone()));
                content.links.extend((!kept.is_empty()).then(|| (name.clone(), kept)));
                for target in taken {
                    problems.push(lost(
                        &link.label,
                        self.linked.content(&target)?.unwrap_or_default().text(NAME).unwrap_or_default(),
                    ));
                }
            }
        }
        Ok(problems)
    }

    /// The new configuration is stored by now.
    pub fn carry_out(mut self) -> Result<()> {
        let (after, store, tasks) = (self.after, self.after.store, std::mem::take(&mut self.tasks));
        for record in &self.linked.created {
            store.insert(
                &[(record, &Encoded::new(after.configuration, record)?)],
                &after.event("create", Details::default()),
            )?;
        }
        self.broken_rules.clear();
        for task in &tasks {
            for ids in task.ids.chunks(READ_OBJECTS) {
                let mut changed = Vec::new();
                for record in
                    if task.migration.is_some() || task.checks_rules { self.versions(ids)? } else { Vec::new() }
                {
                    let (content, _) = self.migrated(task, &record)?;
                    if task.new.is_none() {
                        store.delete(&record, &after.event(DELETE, Details::default()))?;
                    } else if content != record.content {
                        changed.push(Record { content, ..record });
                    }
                }
                save(after, &changed)?;
                let is_saved = |id: &&String| changed.iter().any(|record| record.id == **id);
                let unchanged = ids.iter().filter(|id| task.reindexes && task.new.is_some() && !is_saved(id));
                store.reindex(after.configuration, &Vec::from_iter(unchanged.cloned()))?;
            }
        }
        if tasks.iter().flat_map(|task| task.migration).flat_map(|migration| &migration.moves).any(moves_parts) {
            settle_progress(after)?;
        }
        let system = after.acting_as(User::system(), after.now)?;
        for key in &self.broken_rules {
            workflow::perform(&system, graph::fetch(after, key)?, Action::Suspend, Order::default())?;
        }
        Ok(())
    }
}

fn touches_content(one: &Move) -> bool {
    match one {
        Move::Add(field) => field.default.is_some() || field.required,
        Move::AddLink(_) => false,
        _ => true,
    }
}

fn moves_parts(one: &Move) -> bool {
    matches!(one, Move::CarryLink { from, .. } | Move::DropLink(from) | Move::Fold { from, .. } if from.kind == LinkKind::Part)
}

fn describe(Loss { label, text, cause, .. }: Loss) -> Problem {
    // That a choice is gone needs no list of the keys that are left.
    let cause = cause.filter(|cause| cause.code != "unknown-choice");
    let problem = cause.map_or(Problem::new("value-lost"), |cause| Problem::new("value-unfit").cause(cause));
    problem.label("member", label).value(&text)
}
