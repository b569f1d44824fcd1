//! Governance rules in the write path. Every save, deletion and transition that a person makes passes through here.

use std::rc::Rc;

use offerloom_domain::content::{Content, Data};
use offerloom_domain::lifecycle::Action;
use offerloom_domain::object::Record;
use offerloom_domain::rules::governance::{self, Change, Ruling};
use offerloom_domain::rules::value::{Facts, Value};
use offerloom_domain::rules::vocabulary::Vocabulary;
use offerloom_domain::rules::{RULE, Rule, RuleKind};
use offerloom_domain::{Error, ErrorCode, Problem, Result, validate};

use super::shelf::Shelf;
use super::trace;
use crate::context::Context;

/// The rules of one edition, with just the facts that they read.
pub struct Governance {
    rules: Vec<Rc<Rule>>,
    pub vocabulary: Vocabulary,
}

/// In any of its versions, since a new version of another kind would end it too.
pub fn is_governance_rule(context: &Context, record: &Record) -> Result<bool> {
    let governs = |version: &Record| RuleKind::of(&version.content) == Some(RuleKind::Governance);
    Ok(record.type_name == RULE && (governs(record) || context.store.versions(&record.id)?.iter().any(governs)))
}

impl Governance {
    pub fn load(shelf: &Shelf) -> Result<Self> {
        let rules = shelf.rules_on(RuleKind::Governance, &[None])?;
        let mut vocabulary = Vocabulary::default();
        if !rules.is_empty() {
            let read: Vec<&str> = rules.iter().flat_map(|rule| &rule.logic).flat_map(|logic| logic.facts()).collect();
            vocabulary = Vocabulary::clone(&shelf.vocabulary(RuleKind::Governance, None));
            vocabulary.facts.retain(|fact| read.iter().any(|name| fact.is_named(name)));
        }
        Ok(Self { rules, vocabulary })
    }

    /// Read once for each call, since an import asks for every row.
    pub fn live<'c>(context: &'c Context) -> Result<&'c Self> {
        if let Some(loaded) = context.governance.get() {
            return Ok(loaded);
        }
        let loaded = Self::load(&Shelf::live(context))?;
        Ok(context.governance.get_or_init(|| loaded))
    }

    /// Those without links, and those that link to the object or one of its categories.
    pub fn concerning(&self, shelf: &Shelf, record: &Record) -> Result<Vec<&Rule>> {
        let has_links = self.rules.iter().any(|rule| !rule.record.content.links.is_empty());
        let ids = if has_links { shelf.scope(record)? } else { Vec::new() };
        Ok(self.rules.iter().map(AsRef::as_ref).filter(|rule| rule.concerns(&ids)).collect())
    }

    pub fn facts(&self, shelf: &Shelf, operation: &str, record: &Record, before: Option<&Content>) -> Result<Facts> {
        let context = shelf.context;
        let (object_type, source, user) = (context.type_of(record)?, context.source.get(), &context.user);
        let change =
            Change { operation, object_type, state: record.state, source, user, before, after: &record.content };
        let mut facts = change.facts();
        facts.set("date", Value::Date(shelf.context.today()));
        let is_read = |group| self.vocabulary.facts.iter().any(|fact| fact.group() == group);
        if is_read("object") {
            shelf.describe(&mut facts, &self.vocabulary, "object", record)?;
        }
        if is_read("before") {
            let earlier = Record { content: before.cloned().unwrap_or_default(), ..record.clone() };
            shelf.describe(&mut facts, &self.vocabulary, "before", &earlier)?;
        }
        Ok(facts)
    }

    /// `before` is asked for only if a rule needs it.
    fn consult(
        &self,
        context: &Context,
        operation: &str,
        record: &Record,
        before: impl FnOnce() -> Result<Option<Content>>,
    ) -> Result<Ruling<'_>> {
        let is_watched = self.rules.iter().any(|rule| governance::watches(rule, operation));
        if !is_watched || context.is_system() || context.type_of(record)?.workbench {
            return Ok(Ruling::default());
        }
        let shelf = Shelf::live(context);
        let mut rules = self.concerning(&shelf, record)?;
        rules.retain(|rule| governance::watches(rule, operation));
        Ok(governance::rule(&rules, operation, &[&self.facts(&shelf, operation, record, before()?.as_ref())?]))
    }
}

/// A rule that fails stops the change too: it might have refused.
fn enforce<'r>(context: &Context, record: &Record, ruling: Ruling<'r>) -> Result<Ruling<'r>> {
    let problems = [ruling.refusals(), trace::errors(&Shelf::live(context), &ruling.runs)].concat();
    let about = |mut problem: Problem| {
        problem.objects.push(record.summary());
        problem
    };
    Error::unless_empty(ErrorCode::ValidationFailed, problems.into_iter().map(about).collect()).map(|()| ruling)
}

/// The fields of `record` that the ruling fills. The highest priority wins each.
pub fn fills(context: &Context, record: &Record, ruling: &Ruling) -> Result<Data> {
    let (object_type, mut data) = (context.type_of(record)?, Data::new());
    for (field, value, overwrites) in &ruling.fills {
        if object_type.field(field).is_some() && (*overwrites || !record.content.data.contains_key(*field)) {
            data.entry(*field).or_insert_with(|| (*value).clone());
        }
    }
    data.retain(|field, value| record.content.data.get(field) != Some(value));
    Ok(data)
}

/// Fills fields of `record`, or refuses it. Gives the content as it was typed, if a rule has changed it.
pub fn save(
    context: &Context,
    operation: &str,
    record: &mut Record,
    before: Option<&Content>,
) -> Result<Option<Content>> {
    let consult =
        |record: &Record| Governance::live(context)?.consult(context, operation, record, || Ok(before.cloned()));
    let ruling = consult(record)?;
    let filled = fills(context, record, &ruling)?;
    if filled.is_empty() {
        return enforce(context, record, ruling).map(|_| None);
    }
    let typed = record.content.clone();
    let problems =
        validate::apply(context.type_of(record)?, &mut record.content, filled, Data::new(), &mut String::new);
    let blame = |cause| Problem::new("fill-failed").cause(cause);
    Error::unless_empty(ErrorCode::ValidationFailed, problems.into_iter().map(blame).collect())?;
    enforce(context, record, consult(record)?).map(|_| Some(typed))
}

/// For a deletion or transition, which is compared with what is or last was on sale.
pub fn act<'c>(context: &'c Context, operation: &str, record: &Record) -> Result<Ruling<'c>> {
    let ends_it = [Action::Suspend, Action::Retire].iter().any(|action| action.to_string() == operation);
    if ends_it && is_governance_rule(context, record)? {
        // No rule can refuse this, or one that refuses everything would stay for good. So it takes an approver.
        let roles = governance::approving_roles(context.configuration);
        if !context.is_system() && !context.user.roles.iter().any(|role| roles.contains(&role.as_str())) {
            let problem = Problem::new("governance-needs-approver")
                .labels("roles", roles.iter().map(|role| format!("role-{role}")));
            return Err(problem.fail(ErrorCode::Forbidden));
        }
        return Ok(Ruling::default());
    }
    if !governance::OPERATIONS.contains(&operation) {
        return Ok(Ruling::default());
    }
    let before = || Ok(crate::workflow::review::last_on_sale(context, record)?.map(|(_, content)| content));
    enforce(context, record, Governance::live(context)?.consult(context, operation, record, before)?)
}
