//! What a method works with: one transaction, one configuration, one user and one moment.

use std::cell::{Cell, OnceCell};
use std::ops::Deref;

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use offerloom_domain::access::{Access, Operation};
use offerloom_domain::configuration::Configuration;
use offerloom_domain::content::LinkTarget;
use offerloom_domain::history::{Details, Event, SYSTEM, User};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{NAME, ObjectType};
use offerloom_domain::object::{self, Note, Record, Summary, Version};
use offerloom_domain::query::Resolver;
use offerloom_domain::rules::governance::Source;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Transaction;

use crate::accounts::tokens::Token;
use crate::ids::Ids;
use crate::releases::Scope;
use crate::rules::govern::Governance;
use crate::tenant::Tenant;
use crate::{Language, Voice};

/// Who makes a change, when, and under which model. Unlike the store, it can be shared with another thread.
pub struct Author<'a> {
    pub configuration: &'a Configuration,
    pub user: User,
    pub access: Access<'a>,
    pub now: Timestamp,
    pub ids: Ids,
}

impl<'a> Author<'a> {
    fn new(configuration: &'a Configuration, user: User, now: Timestamp) -> Result<Self> {
        Ok(Self { configuration, access: Access::new(configuration, &user.roles), user, now, ids: Ids::new(now)? })
    }

    pub fn authorise(&self, operation: Operation, object_type: &ObjectType, state: State) -> Result<()> {
        if self.access.can(operation, &object_type.name, state) { Ok(()) } else { Err(refusal(operation, object_type)) }
    }
}

pub struct Context<'a> {
    pub author: Author<'a>,
    pub tenant: &'a Tenant,
    pub store: &'a Transaction<'a>,
    pub language: Voice<'a>,
    /// The caller owns the workspace folder.
    pub is_local: bool,
    /// The caller's token, with its hash.
    pub token: Option<(String, Token)>,
    /// On a replica, but for a replay: changes also become commands.
    pub fills_outbox: bool,
    /// When the command that is being run was made.
    pub made_at: Option<Timestamp>,
    /// The approver whose place a delegate takes, and whose roles `user` then has.
    pub principal: Option<String>,
    /// The release that it works for.
    pub release: Option<&'a Scope>,
    /// The way by which its changes come in.
    pub source: Cell<Source>,
    pub governance: OnceCell<Governance>,
    discarded: Cell<bool>,
}

impl<'a> Deref for Context<'a> {
    type Target = Author<'a>;

    fn deref(&self) -> &Author<'a> {
        &self.author
    }
}

impl<'a> Context<'a> {
    pub fn new(
        tenant: &'a Tenant,
        store: &'a Transaction<'a>,
        configuration: &'a Configuration,
        user: User,
    ) -> Result<Self> {
        let author = Author::new(configuration, user, tenant.now())?;
        Ok(Self {
            author,
            tenant,
            store,
            language: Voice::new(Language::default(), configuration),
            is_local: false,
            token: None,
            fills_outbox: false,
            made_at: None,
            principal: None,
            release: None,
            source: Cell::default(),
            governance: OnceCell::new(),
            discarded: Cell::new(false),
        })
    }

    /// The same transaction, with another author and moment.
    pub fn acting_as(&self, user: User, now: Timestamp) -> Result<Self> {
        let author = Author::new(self.configuration, user, now)?;
        let (source, governance, discarded) = (self.source.clone(), OnceCell::new(), Cell::new(false));
        Ok(Self { author, is_local: false, token: None, principal: None, source, governance, discarded, ..*self })
    }

    /// The same call, working for a release.
    pub fn within<'b>(&self, release: &'b Scope) -> Result<Context<'b>>
    where
        'a: 'b,
    {
        Ok(Context { release: Some(release), ..self.acting_as(self.user.clone(), self.now)? })
    }

    /// The same call, under a configuration that it has just stored.
    pub fn under<'b>(&self, configuration: &'b Configuration) -> Result<Context<'b>>
    where
        'a: 'b,
    {
        let mut context = Context::new(self.tenant, self.store, configuration, self.user.clone())?;
        (context.author.now, context.language) = (self.now, Voice::new(self.language.built_in(), configuration));
        Ok(context)
    }

    /// In UTC, as validity dates are.
    pub fn today(&self) -> Date {
        self.now.to_zoned_datetime(TimeZone::UTC).date()
    }

    pub fn is_system(&self) -> bool {
        self.user.name == SYSTEM
    }

    /// Rolls the transaction back although the method succeeds.
    pub fn discard(&self) {
        self.discarded.set(true);
    }

    pub fn is_discarded(&self) -> bool {
        self.discarded.get()
    }

    pub fn event<'e>(&'e self, action: &'e str, details: Details) -> Event<'e> {
        let model_version = details.model_version.max(self.configuration.shape());
        let in_release = self.release.filter(|_| details.release.is_none()).map(|release| release.name.clone());
        let in_release = details.in_release.or(in_release);
        let details = Details { made_at: self.made_at, model_version, in_release, ..details };
        Event { at: self.now, by: &self.user.name, action, details }
    }

    pub fn note(&self, comment: Option<String>) -> Note {
        Note { by: self.user.name.clone(), at: self.now, comment }
    }

    /// A draft that is stored nowhere, to try content on.
    pub fn blank(&self, type_name: &str) -> Record {
        Record::opened(String::new(), type_name.into(), Version::FIRST, String::new(), &self.user.name, self.now)
    }

    /// Only those who see who did what are told people's names.
    pub fn display_name(&self, name: &str) -> String {
        let is_staff = self.configuration.types.iter().any(|of| self.access.can_ever(Operation::History, &of.name));
        let user = self.store.find::<User>(name).ok().flatten().filter(|_| is_staff);
        user.map_or_else(|| name.into(), |user| user.display_name)
    }

    pub fn resolver(&self) -> Resolver<'_> {
        Resolver { configuration: self.configuration, access: &self.access }
    }

    pub fn type_of(&self, record: &Record) -> Result<&'a ObjectType> {
        self.configuration.object_type(&record.type_name)
    }

    pub fn readable_type(&self, name: &str) -> Result<&'a ObjectType> {
        let object_type = self.configuration.object_type(name)?;
        if self.access.can_ever(Operation::Read, name) {
            Ok(object_type)
        } else {
            Err(refusal(Operation::Read, object_type))
        }
    }

    pub fn readable_types(&self) -> impl Iterator<Item = &'a ObjectType> {
        self.configuration.types.iter().filter(|object_type| self.access.can_ever(Operation::Read, &object_type.name))
    }

    pub fn sees(&self, record: &Record) -> bool {
        self.access.can(Operation::Read, &record.type_name, record.state)
            && self.access.sees_content(&record.type_name, &record.content)
    }

    /// With its name in the caller's language.
    pub fn named(&self, record: &Record) -> Summary {
        let (own, name) = (record.summary(), record.content.translation(self.language.tag(), NAME));
        Summary { name: name.cloned().unwrap_or(own.name), ..own }
    }

    /// Of those that the caller may see.
    pub fn summaries<'r>(&self, records: impl IntoIterator<Item = &'r Record>) -> Vec<Summary> {
        records.into_iter().filter(|record| self.is_system() || self.sees(record)).map(Record::summary).collect()
    }

    /// Oldest first.
    pub fn visible_versions(&self, id: &str) -> Result<Vec<Record>> {
        let mut versions = self.store.versions(id)?;
        versions.retain(|record| self.sees(record));
        Ok(versions)
    }

    /// The given version, or else the newest. What the caller may not see does not exist.
    pub fn load(&self, id: &str, version: Option<Version>) -> Result<Record> {
        let mut versions = self.visible_versions(id)?.into_iter();
        let found = versions.rfind(|record| version.is_none_or(|wanted| wanted == record.version));
        found.ok_or_else(|| {
            let problem = match version {
                Some(version) => Problem::new("version-not-found").text("version", version),
                None => Problem::new("object-not-found"),
            };
            problem.value(id).fail(ErrorCode::NotFound)
        })
    }

    /// What a link leads to for this caller.
    pub fn follow(&self, target: &LinkTarget) -> Result<Option<Record>> {
        let versions = self.visible_versions(&target.id)?.into_iter();
        Ok(object::current(versions.filter(|record| target.version.is_none_or(|held| held == record.version))))
    }

    /// Writes the sentences of problems that are part of an answer.
    pub fn explain(&self, mut problems: Vec<Problem>) -> Vec<Problem> {
        problems.iter_mut().for_each(|problem| self.language.explain(problem));
        problems
    }

    /// Why `outcome` was refused, or nothing if it was not. A fault of the machine stays an error.
    pub fn objections<T>(&self, outcome: Result<T>) -> Result<Vec<Problem>> {
        match outcome {
            Ok(_) => Ok(Vec::new()),
            Err(error) if error.is_fault() => Err(error),
            Err(error) => Ok(self.explain(error.problems)),
        }
    }
}

fn refusal(operation: Operation, object_type: &ObjectType) -> Error {
    let problem = Problem::new(match operation {
        Operation::Read => "may-not-read",
        Operation::History => "may-not-see-history",
        Operation::Create => "may-not-create",
        Operation::Update | Operation::Transition => "may-not-change",
        Operation::Delete => "may-not-delete",
    });
    problem.label("types", &object_type.plural).fail(ErrorCode::Forbidden)
}
