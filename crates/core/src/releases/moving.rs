//! What still holds an older version of a part, and moving it to the new one.

use std::collections::{BTreeMap, HashMap};

use offerloom_domain::content::LinkTarget;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Summary, Version, VersionId};
use offerloom_domain::release::{Fate, Release};
use offerloom_domain::{Problem, Result};

use super::members;
use crate::context::Context;
use crate::edit::{self, Edit};
use crate::workflow::graph;

pub struct OldUser {
    pub record: Record,
    /// Its own part: an older version, or something that holds one.
    pub through: Summary,
}

pub struct Users {
    part: Record,
    /// Every version in use that holds an older one, at any depth.
    holding: BTreeMap<VersionId, OldUser>,
    /// For objects that have a later version with the new part already: that version.
    successors: HashMap<String, Record>,
}

impl Users {
    pub fn of(context: &Context, part: Record) -> Result<Self> {
        let mut waiting = context.store.versions(&part.id)?;
        waiting.retain(|older| older.version < part.version);
        let (mut holding, mut successors) = (BTreeMap::new(), HashMap::new());
        while let Some(held) = waiting.pop() {
            for record in graph::containers(context, &held, &State::in_use(), usize::MAX)? {
                let is_traceable = |(link, targets): (&String, &Vec<_>)| {
                    context.access.sees_field(&record.type_name, link)
                        && targets.iter().any(|to: &LinkTarget| to.id == held.id)
                };
                if holding.contains_key(&record.key())
                    || !context.sees(&record)
                    || !record.content.links.iter().any(is_traceable)
                {
                    continue;
                }
                for later in context.visible_versions(&record.id)? {
                    let is_later = later.version > record.version && !later.state.has_ended();
                    if is_later && graph::parts(context, &later)?.iter().any(|own| own.key() == part.key()) {
                        successors.insert(later.id.clone(), later);
                    }
                }
                waiting.push(record.clone());
                holding.insert(record.key(), OldUser { record, through: context.named(&held) });
            }
        }
        Ok(Self { part, holding, successors })
    }

    /// Strict links let nothing hold a draft, so there the levels move one release after the other.
    pub fn check_movable(&self, context: &Context, user: &OldUser) -> Result<()> {
        edit::check_editable(context, &user.record, None)?;
        let next =
            if user.through.id == self.part.id { Some(&self.part) } else { self.successors.get(&user.through.id) };
        let is_linkable = next.is_some_and(|next| matches!(next.state, State::Active | State::ValidateForLaunch));
        if context.configuration.settings.strict_links && !is_linkable {
            return Err(Problem::new("strict-move").text("name", &user.through.name).invalid());
        }
        Ok(())
    }

    /// Of an active object only the newest version counts, and not even that once a successor is on its way.
    pub fn listed(&self, context: &Context) -> Result<Vec<&OldUser>> {
        let mut listed = Vec::new();
        for user in self.holding.values() {
            let Record { id, version, state, .. } = &user.record;
            let is_current = || Ok(newest_active(context, id)?.is_some_and(|newest| newest.version == *version));
            let counts: Result<bool> = if *state != State::Active { Ok(true) } else { is_current() };
            listed.extend((counts? && !(*state == State::Active && self.successors.contains_key(id))).then_some(user));
        }
        listed.sort_by_cached_key(|user| (user.record.type_name.clone(), context.named(&user.record).name));
        Ok(listed)
    }
}

fn newest_active(context: &Context, id: &str) -> Result<Option<Record>> {
    Ok(context.store.versions(id)?.into_iter().rfind(|record| record.state == State::Active))
}

/// What is on sale gets a new version in the release. A draft is someone's unfinished work, so it changes in place
/// and stays out.
pub fn move_into(context: &Context, users: &Users, chosen: &[VersionId], release: &Release) -> Result<Vec<Record>> {
    let mut mover = Mover { context, users, release, moved: HashMap::new(), changed: Vec::new() };
    let listed: HashMap<_, _> = users.listed(context)?.into_iter().map(|user| (user.record.key(), user)).collect();
    mover.enrol(&users.part)?;
    for (index, key) in chosen.iter().enumerate() {
        let Some(user) = listed.get(key) else {
            let problem = Problem::new("not-an-old-user").about(context.load(&key.id, Some(key.version))?.summary());
            return Err(problem.at(format!("users[{index}]")).invalid());
        };
        users.check_movable(context, user)?;
        mover.renew(key)?;
    }
    Ok(mover.changed)
}

struct Mover<'a> {
    context: &'a Context<'a>,
    users: &'a Users,
    release: &'a Release,
    moved: HashMap<VersionId, Version>,
    changed: Vec<Record>,
}

impl Mover<'_> {
    fn enrol(&self, known: &Record) -> Result<()> {
        let record = graph::fetch(self.context, &known.key())?;
        if record.state == State::Active {
            Ok(())
        } else {
            members::join(self.context, self.release, record, Fate::Launch)
        }
    }

    /// The version to hold in place of `held`.
    fn instead_of(&mut self, held: &VersionId) -> Result<Version> {
        let Users { part, holding, successors } = self.users;
        if held.id == part.id {
            return Ok(part.version.max(held.version));
        }
        let Some(user) = holding.get(held) else { return Ok(held.version) };
        if user.record.state != State::Active {
            return self.renew(held);
        } else if let Some(successor) = successors.get(&held.id) {
            return self.enrol(successor).map(|()| successor.version);
        }
        // A new version must not undo what a later active one has changed.
        let newest = newest_active(self.context, &held.id)?.map(|newest| newest.key());
        self.renew(&newest.filter(|newest| holding.contains_key(newest)).unwrap_or(held.clone()))
    }

    fn renew(&mut self, key: &VersionId) -> Result<Version> {
        if let Some(version) = self.moved.get(key) {
            return Ok(*version);
        }
        let record = graph::fetch(self.context, key)?;
        let mut wanted = record.content.clone();
        for target in wanted.links.values_mut().flatten() {
            let held = target.version.map(|version| VersionId { id: target.id.clone(), version });
            target.version = held.map(|held| self.instead_of(&held)).transpose()?;
        }
        let patch = wanted.patch_from(&record.content);
        let saved = Edit::update(self.context, record, patch, None)?.save(self.context, None)?;
        if saved.version != key.version {
            self.enrol(&saved)?;
        }
        self.moved.insert(key.clone(), saved.version);
        self.changed.push(saved);
        Ok(self.moved[key])
    }
}
