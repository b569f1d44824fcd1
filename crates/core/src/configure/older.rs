//! What was written for an older model version: a client's calls, a laptop's waiting edits, and old revisions.

use std::borrow::Cow;

use offerloom_domain::content::{Content, Patch};
use offerloom_domain::migration::{Loss, Migration, Move};
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::Record;
use offerloom_domain::query::{USED_BY, rename_paths};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use super::linked::AsCaller;
use crate::comments::Remark;
use crate::context::Context;
use crate::sync::{Command, Deed};
use crate::view::{self, CatalogueObject};

/// Shows a client the model version that it names. With the present one it changes nothing.
pub struct Lens<'a> {
    context: &'a Context<'a>,
    version: u32,
}

impl<'a> Lens<'a> {
    pub fn new(context: &'a Context<'a>, version: Option<u32>) -> Result<Self> {
        let newest = context.configuration.version;
        match version.unwrap_or(newest) {
            version if (1..=newest).contains(&version) => Ok(Self { context, version }),
            _ => Err(Problem::new("unknown-model-version").text("newest", newest).at("model_version").invalid()),
        }
    }

    fn migrations(&self, type_name: &str) -> Vec<&'a Migration> {
        self.context.configuration.migrations_since(self.version, type_name)
    }

    fn as_it_was(&self, type_name: &str, mut content: Content) -> Result<Content> {
        let surroundings = &mut AsCaller { context: self.context, may_create: false };
        self.migrations(type_name)
            .iter()
            .rev()
            .try_for_each(|migration| migration.backward(&mut content, surroundings))?;
        Ok(content)
    }

    pub fn object(&self, record: Record, depth: usize) -> Result<CatalogueObject> {
        let mut object = view::object(self.context, record, depth)?;
        self.show(&mut object).map(|()| object)
    }

    pub fn show(&self, object: &mut CatalogueObject) -> Result<()> {
        object
            .linked
            .iter_mut()
            .flat_map(|linked| linked.values_mut().flatten())
            .try_for_each(|inner| self.show(inner))?;
        if self.migrations(&object.type_name).is_empty() {
            return Ok(());
        }
        let CatalogueObject { data, links, translations, .. } = object.clone();
        let old = self.as_it_was(&object.type_name, Content { data, links, translations })?;
        (object.data, object.links, object.translations) = (old.data, old.links, old.translations);
        for target in object.links.values_mut().flatten().filter(|target| target.version.is_none()) {
            target.version = self.context.follow(target)?.map(|record| record.version);
        }
        for one in self.migrations(&object.type_name).iter().rev().flat_map(|migration| &migration.moves) {
            match (one, &mut object.linked) {
                (Move::CarryLink { from, to }, Some(linked)) => {
                    drop(linked.remove(&to.name).map(|list| linked.insert(from.name.clone(), list)))
                }
                (Move::AddLink(link), Some(linked)) => drop(linked.remove(&link.name)),
                _ => {}
            }
        }
        Ok(())
    }

    /// Only what the client changes in its own view is changed, so that what it cannot see stays. A value for a
    /// field that has been removed is dropped.
    pub fn patch(&self, object_type: &ObjectType, stored: Option<&Content>, patch: Patch) -> Result<Patch> {
        let (context, migrations) = (self.context, self.migrations(&object_type.name));
        if migrations.is_empty() {
            return Ok(patch);
        }
        let mut visible = stored.cloned().unwrap_or_default();
        visible.keep_to(&context.access.view_of(object_type));
        let mut before = self.as_it_was(&object_type.name, visible)?;
        let (mut after, mut problems) = (before.overlaid(patch), Vec::new());
        for migration in migrations {
            keep_to_what_changed(migration, &mut before, &mut after);
            let known = migration.forward(&mut before, &mut AsCaller { context, may_create: false })?;
            for Loss { member, value, cause, .. } in
                migration.forward(&mut after, &mut AsCaller { context, may_create: true })?
            {
                let is_new = known.iter().all(|old| (&old.member, &old.value) != (&member, &value));
                problems.extend(cause.filter(|_| is_new).map(|cause| cause.within(member)));
            }
        }
        Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
        Ok(Patch { excused: excused(context, object_type, self.version), ..after.patch_from(&before) })
    }

    pub fn query(&self, object_type: &ObjectType, query: String) -> String {
        if self.version >= self.context.configuration.shape() {
            return query;
        }
        rename_paths(&query, &|path, value| self.redirect(object_type, path, value))
    }

    fn redirect(&self, object_type: &ObjectType, path: &mut Vec<String>, value: &mut Option<String>) {
        if let [first, source, _, ..] = &path[..]
            && first == USED_BY
            && let Some(source) = self.context.configuration.find_type(source.split('/').next().unwrap_or_default())
        {
            let mut rest = path.split_off(2);
            self.redirect(source, &mut rest, value);
            return path.append(&mut rest);
        }
        self.migrations(&object_type.name).iter().for_each(|migration| migration.redirect(path, value));
        let target = object_type.link(&path[0]).and_then(|link| self.context.configuration.find_type(&link.target));
        if let Some(target) = target.filter(|_| path.len() > 1) {
            let mut rest = path.split_off(1);
            self.redirect(target, &mut rest, value);
            path.append(&mut rest);
        }
    }

    /// Whether the client's model had a field or link that is gone or has another name now.
    pub fn knew(&self, object_type: &ObjectType, name: &String) -> bool {
        let mut moves = self.migrations(&object_type.name).into_iter().flat_map(|migration| &migration.moves);
        moves.any(|one| one.consumes() == Some(name))
    }

    /// None where its field has become a link, or is gone.
    pub fn sort(&self, object_type: &ObjectType, sort: String) -> Option<String> {
        let (sign, name) = sort.trim().split_at(usize::from(sort.trim().starts_with(['-', '+'])));
        let new = self
            .migrations(&object_type.name)
            .iter()
            .try_fold(name.to_owned(), |name, migration| migration.successor(&name))?;
        (new == name || object_type.link(&new).is_none()).then(|| format!("{sign}{new}"))
    }
}

/// A field that became a link is shown as the names of the targets, which need not lead back to them. So one that
/// is unchanged is not read again, and one that is changed stands for the whole link.
fn keep_to_what_changed(migration: &Migration, before: &mut Content, after: &mut Content) {
    let changed = after.changed_from(before);
    for one in &migration.moves {
        let Move::Extract { from, to } = one else { continue };
        if before.data.get(&from.name) == after.data.get(&from.name) {
            [&mut *before, after].into_iter().for_each(|content| drop(content.data.remove(&from.name)));
        } else if !changed.contains(&to.name) {
            after.links.remove(&to.name);
        }
    }
}

/// The fields that have become required since `version`.
pub fn excused(context: &Context, object_type: &ObjectType, version: u32) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for migration in context.configuration.migrations_since(version, &object_type.name) {
        names = names.iter().filter_map(|name| migration.successor(name)).collect();
        let was_required = |one: &&Move| matches!(one, Move::Carry { from, .. } if from.required);
        names.extend(migration.moves.iter().filter(|one| !was_required(one)).filter_map(Move::produces).cloned());
    }
    names
}

/// A laptop's edit in the present model. What its author typed and the model has no place for stays in it, so that
/// the edit is refused and becomes a conflict instead of vanishing.
pub fn command<'c>(context: &Context, command: &'c Command, may_create: bool) -> Result<Cow<'c, Command>> {
    let mut command = Cow::Borrowed(command);
    for migration in context.configuration.migrations_since(command.model_version, &command.object.type_name) {
        if let Deed::Remark(Remark { field: Some(field), .. }) = &mut command.to_mut().deed {
            *field = migration.successor(field).unwrap_or(field.clone());
        }
        let Deed::Edit(change) = &mut command.to_mut().deed else { continue };
        let (typed, old) = (change.mine.changed_from(&change.base), change.mine.clone());
        migration.forward(&mut change.base, &mut AsCaller { context, may_create: false })?;
        let is_typed = |one: &Move| matches!(one, Move::Extract { from, .. } if typed.contains(&from.name));
        let may_create = may_create && migration.moves.iter().any(is_typed);
        let losses = migration.forward(&mut change.mine, &mut AsCaller { context, may_create })?;
        for Loss { member, .. } in losses.into_iter().filter(|loss| typed.contains(&loss.member)) {
            let name = migration.successor(&member).unwrap_or(member.clone());
            change.mine.data.extend(old.data.get(&member).map(|value| (name.clone(), value.clone())));
            change.mine.links.extend(old.links.get(&member).map(|targets| (name, targets.clone())));
        }
    }
    Ok(command)
}

#[derive(Serialize, JsonSchema)]
pub struct FormerValue {
    pub label: String,
    text: String,
}

/// Brings content from `version` into the present shape. Gives what has no place in it, where the caller could see that.
pub fn update(context: &Context, type_name: &str, version: u32, content: &mut Content) -> Result<Vec<FormerValue>> {
    let mut former = Vec::new();
    for migration in context.configuration.migrations_since(version, type_name) {
        let losses = migration.forward(content, &mut AsCaller { context, may_create: false })?.into_iter();
        let visible = losses.filter(|loss| sees(context, migration, &loss.member));
        former.extend(visible.map(|Loss { label, text, .. }| FormerValue { label, text }));
    }
    Ok(former)
}

/// The same, keeping to the fields that the caller may see.
pub fn present(context: &Context, type_name: &str, version: u32, content: &mut Content) -> Result<Vec<FormerValue>> {
    let former = update(context, type_name, version, content)?;
    match context.configuration.find_type(type_name) {
        Some(object_type) => content.keep_to(&context.access.view_of(object_type)),
        None => *content = Content::default(),
    }
    Ok(former)
}

/// Then, and in whatever it has become.
fn sees(context: &Context, migration: &Migration, member: &str) -> bool {
    let roles = migration.seen_by.get(member).map_or(&[][..], Vec::as_slice);
    let later = context.configuration.migrations_since(migration.version - 1, &migration.type_name);
    let successor = later.iter().try_fold(member.to_owned(), |name, migration| migration.successor(&name));
    context.access.role_names().any(|role| roles.contains(role))
        && successor.is_none_or(|name| context.access.sees_field(&migration.type_name, &name))
}

/// What the fields and links that an old history entry names are called now, as far as the caller may see them.
pub fn visible_names(context: &Context, type_name: &str, version: u32, names: &[String]) -> Vec<String> {
    let migrations = context.configuration.migrations_since(version, type_name);
    let present =
        |name: &String| migrations.iter().try_fold(name.clone(), |name, migration| migration.successor(&name));
    names.iter().filter_map(present).filter(|name| context.access.sees_field(type_name, name)).collect()
}
