//! The catalogue as one call's rules see it: one version of each object, each read once.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use jiff::civil::Date;
use offerloom_domain::content::Content;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{CODE, LinkKind};
use offerloom_domain::object::{self, Record, Summary, VersionId};
use offerloom_domain::query::{Column, Filter, Selection};
use offerloom_domain::rules::logic::{KIND, TRIGGER};
use offerloom_domain::rules::outcome::Reader;
use offerloom_domain::rules::relationship::Member;
use offerloom_domain::rules::value::{Facts, Value};
use offerloom_domain::rules::vocabulary::{Vocabulary, describe_object};
use offerloom_domain::rules::{CATEGORY, OFFERING, REACH, RULE, Rule, RuleKind, SOLD_TYPES, validity};
use offerloom_domain::{Result, text};

use crate::context::Context;

const PARENT: &str = "parent";

/// Which versions count. Of these, each object gives its newest that has started.
#[derive(Clone, Copy, PartialEq)]
pub enum Edition {
    Live,
    /// Also what is submitted or approved.
    Coming,
    /// Also what is still being written.
    Drafts,
}

impl Edition {
    pub fn states(self) -> &'static [State] {
        use State::*;
        const STATES: [State; 6] = [Active, Approved, Inactive, ValidateForLaunch, PendingApproval, InProgress];
        &STATES[..[1, 5, 6][self as usize]]
    }
}

/// An offering, bundle or product with all that rules ask about it.
pub struct Offer {
    pub record: Record,
    /// Itself, then the bundles and products in it.
    pub members: Vec<Member>,
    /// Under `offering`.
    pub facts: Facts,
    /// A rule concerns it if it links to one of these: itself, its parts or its own categories.
    pub ids: Vec<String>,
    pub is_on_sale: bool,
}

impl Offer {
    pub fn object(&self) -> &Summary {
        &self.members[0].object
    }
}

type Cache<K, V> = RefCell<HashMap<K, Rc<V>>>;

pub struct Shelf<'a> {
    pub context: &'a Context<'a>,
    pub edition: Edition,
    /// These stand in for their objects, whatever their state.
    pinned: HashMap<String, Record>,
    /// The ids of the rules among them.
    pinned_rules: Vec<String>,
    /// These count as off sale.
    leaving: HashSet<VersionId>,
    /// A version that starts after this day leaves the one before it in force.
    day: Cell<Date>,
    versions: Cache<String, Vec<Record>>,
    vocabularies: Cache<(RuleKind, Option<String>), Vocabulary>,
    rules: Cache<String, Rule>,
    /// The objects that have had a say so far.
    pub consulted: RefCell<BTreeSet<String>>,
}

impl<'a> Shelf<'a> {
    pub fn new(context: &'a Context<'a>, edition: Edition, pinned: Vec<Record>) -> Self {
        let (leaving, versions, vocabularies, rules, consulted) = Default::default();
        let pinned_rules =
            pinned.iter().filter(|record| record.type_name == RULE).map(|rule| rule.id.clone()).collect();
        let pinned = pinned.into_iter().rev().map(|record| (record.id.clone(), record)).collect();
        Self {
            context,
            edition,
            pinned,
            pinned_rules,
            leaving,
            day: Cell::new(context.today()),
            versions,
            vocabularies,
            rules,
            consulted,
        }
    }

    pub fn live(context: &'a Context<'a>) -> Self {
        Self::new(context, Edition::Live, Vec::new())
    }

    pub fn without(self, leaving: HashSet<VersionId>) -> Self {
        Self { leaving, ..self }
    }

    /// For the checker, which is about each object's newest version whenever that starts.
    pub fn looking_ahead(self) -> Self {
        self.turn_to(Date::MAX);
        self
    }

    pub fn turn_to(&self, day: Date) {
        if self.day.replace(day) != day {
            self.rules.borrow_mut().clear();
        }
    }

    fn fetch(&self, ids: &[String]) -> Result<()> {
        let mut cached = self.versions.borrow_mut();
        let missing: Vec<&str> = ids.iter().filter(|id| !cached.contains_key(*id)).map(String::as_str).collect();
        let mut found: HashMap<String, Vec<Record>> = missing.iter().map(|id| (id.to_string(), Vec::new())).collect();
        for record in self.context.store.versions_of(&missing)? {
            found.entry(record.id.clone()).or_default().push(record);
        }
        cached.extend(found.into_iter().map(|(id, versions)| (id, Rc::new(versions))));
        Ok(())
    }

    /// Oldest first, whoever may see them.
    pub fn versions(&self, id: &str) -> Result<Rc<Vec<Record>>> {
        if !self.versions.borrow().contains_key(id) {
            let versions = Rc::new(self.context.store.versions(id)?);
            self.versions.borrow_mut().insert(id.into(), versions);
        }
        Ok(self.versions.borrow()[id].clone())
    }

    /// What is live counts for every caller, so that all get the same answers.
    fn counts(&self, record: &Record) -> bool {
        let is_coming = || self.edition.states().contains(&record.state) && self.context.sees(record);
        (record.state == State::Active || is_coming())
            && (self.leaving.is_empty() || !self.leaving.contains(&record.key()))
    }

    pub fn pick(&self, id: &str) -> Result<Option<Record>> {
        let (versions, pinned) = (self.versions(id)?, self.pinned.get(id));
        let others = versions
            .iter()
            .rev()
            .filter(|record| self.counts(record) && pinned.is_none_or(|own| own.version != record.version));
        let mut candidates = pinned.into_iter().chain(others).peekable();
        let newest = candidates.peek().copied();
        let has_started = |record: &&Record| validity(&record.content)[0].is_none_or(|first| first <= self.day.get());
        Ok(candidates.find(has_started).or(newest).cloned())
    }

    /// Failing a pick, the version that the caller would be shown.
    pub fn visible(&self, id: &str) -> Result<Option<Record>> {
        let picked = self.pick(id)?.filter(|record| self.context.sees(record));
        let versions = self.versions(id)?;
        Ok(picked.or_else(|| object::current(versions.iter().filter(|record| self.context.sees(record)).cloned())))
    }

    /// Of the objects of `types` that have or had this code, the first of each type.
    pub fn ids_of(&self, types: &[impl AsRef<str>], code: &str) -> Result<Vec<String>> {
        let owner = |name: &str| self.context.store.key_owner(name, CODE, &text::key(code), "");
        let owners: Vec<_> = types.iter().map(|name| owner(name.as_ref())).collect::<Result<_>>()?;
        Ok(owners.into_iter().flatten().map(|record| record.id).collect())
    }

    /// The object that the caller would know by this code.
    pub fn by_code(&self, types: &[impl AsRef<str>], code: &str) -> Result<Option<Record>> {
        self.ids_of(types, code)?.iter().find_map(|id| self.visible(id).transpose()).transpose()
    }

    pub fn summary(&self, record: &Record) -> Summary {
        self.context.named(record)
    }

    /// For a sentence. A code that leads nowhere stands for itself.
    pub fn name(&self, types: &[impl AsRef<str>], code: &str) -> String {
        self.by_code(types, code).ok().flatten().map_or_else(|| code.into(), |record| self.summary(&record).name)
    }

    pub fn code(&self, record: &Record) -> Result<Value> {
        let mut codes: Vec<String> = Vec::new();
        for version in [record].into_iter().chain(self.versions(&record.id)?.iter()) {
            let code = version.content.text(CODE).filter(|code| codes.iter().all(|known| known != code));
            codes.extend(code.map(str::to_owned));
        }
        Ok(Value::Code(codes))
    }

    /// The objects with these ids, and then those that they belong to, such as a town's region and country.
    pub fn with_ancestors(&self, mut ids: Vec<String>) -> Result<Vec<Record>> {
        let (mut records, mut next) = (Vec::new(), 0);
        while let Some(id) = ids.get(next) {
            let record = self.pick(id)?.or(object::current(self.versions(id)?.iter().cloned()));
            for parent in record.iter().flat_map(|record| record.content.targets(PARENT)) {
                ids.extend((!ids.contains(&parent.id)).then(|| parent.id.clone()));
            }
            records.extend(record);
            next += 1;
        }
        Ok(records)
    }

    /// The bundles and products in it, at any depth.
    fn parts(&self, record: &Record) -> Result<Vec<Record>> {
        let (mut found, mut next) = (vec![record.clone()], 0);
        while let Some(whole) = found.get(next).cloned() {
            let links = self.context.type_of(&whole)?.links.iter();
            let links = links.filter(|link| link.kind == LinkKind::Part && SOLD_TYPES.contains(&&*link.target));
            for target in links.flat_map(|link| whole.content.targets(&link.name)) {
                let versions = self.versions(&target.id)?;
                let part = versions.iter().find(|part| Some(part.version) == target.version);
                found.extend(part.filter(|part| found.iter().all(|known| known.id != part.id)).cloned());
            }
            next += 1;
        }
        Ok(found.split_off(1))
    }

    /// For parts, those of the link's type at any depth. For references, also what the targets belong to.
    fn linked(&self, record: &Record, name: &str) -> Result<Vec<Record>> {
        let Some(link) = self.context.type_of(record)?.link(name) else { return Ok(Vec::new()) };
        if link.kind == LinkKind::Part && SOLD_TYPES.contains(&&*link.target) {
            return Ok(self.parts(record)?.into_iter().filter(|part| part.type_name == link.target).collect());
        }
        self.with_ancestors(record.content.targets(name).iter().map(|target| target.id.clone()).collect())
    }

    /// Sets those facts of `vocabulary` that start with `group`.
    pub fn describe(&self, facts: &mut Facts, vocabulary: &Vocabulary, group: &str, record: &Record) -> Result<()> {
        let mut linked = |name: &str| self.linked(record, name)?.iter().map(|target| self.code(target)).collect();
        describe_object(facts, (vocabulary, group), (self.context.type_of(record)?, &record.content), &mut linked)?;
        facts.set(
            format!("{group}.{CODE}"),
            if record.content == Content::default() { Value::Empty } else { self.code(record)? },
        );
        Ok(())
    }

    /// Its own id, and those of its categories.
    pub fn scope(&self, record: &Record) -> Result<Vec<String>> {
        let mut ids = vec![record.id.clone()];
        for link in self.context.type_of(record)?.links.iter().filter(|link| link.target == CATEGORY) {
            ids.extend(self.linked(record, &link.name)?.into_iter().map(|category| category.id));
        }
        Ok(ids)
    }

    pub fn offer(&self, record: Record) -> Result<Rc<Offer>> {
        let (mut members, mut facts) = (Vec::new(), Facts::default());
        for part in [record.clone()].into_iter().chain(self.parts(&record)?) {
            let mut facts = Facts::default();
            self.describe(&mut facts, &self.vocabulary(RuleKind::Relationship, None), "item", &part)?;
            members.push(Member {
                object: self.summary(&part),
                code: self.code(&part)?,
                ids: self.scope(&part)?,
                facts,
            });
        }
        self.describe(&mut facts, &self.vocabulary(RuleKind::Pricing, None), OFFERING, &record)?;
        let ids: Vec<String> =
            members[1..].iter().map(|part| &part.object.id).chain(&members[0].ids).cloned().collect();
        self.consulted.borrow_mut().extend(ids.iter().cloned());
        let is_on_sale = self.counts(&record) || self.pinned.contains_key(&record.id);
        Ok(Rc::new(Offer { record, members, facts, ids, is_on_sale }))
    }

    pub fn vocabulary(&self, kind: RuleKind, trigger: Option<&str>) -> Rc<Vocabulary> {
        let make = || Rc::new(Vocabulary::of_kind(self.context.configuration, kind, trigger));
        self.vocabularies.borrow_mut().entry((kind, trigger.map(str::to_owned))).or_insert_with(make).clone()
    }

    /// None where it has no kind yet.
    pub fn compile(&self, record: Record) -> Option<Rule> {
        let (configuration, kind) = (self.context.configuration, RuleKind::of(&record.content)?);
        let vocabulary = self.vocabulary(kind, record.content.text(TRIGGER).filter(|_| kind == RuleKind::Event));
        Some(Rule::new(&Reader { configuration, vocabulary: &vocabulary, kind }, record, self.context.language.tag()))
    }

    /// By rank.
    fn load(&self, mut ids: Vec<String>, kinds: &[RuleKind]) -> Result<Vec<Rc<Rule>>> {
        self.fetch(&ids)?;
        ids.extend(self.pinned_rules.iter().cloned());
        let mut rules = Vec::new();
        for id in BTreeSet::from_iter(ids) {
            let mut rule = self.rules.borrow().get(&id).cloned();
            if rule.is_none() {
                let is_wanted =
                    |record: &Record| RuleKind::of(&record.content).is_some_and(|kind| kinds.contains(&kind));
                rule = self.pick(&id)?.filter(is_wanted).and_then(|record| self.compile(record)).map(Rc::new);
                self.rules.borrow_mut().extend(rule.clone().map(|rule| (id, rule)));
            }
            rules.extend(rule.filter(|rule| kinds.contains(&rule.kind)));
        }
        rules.sort_by(|a, b| a.rank().cmp(&b.rank()));
        Ok(rules)
    }

    /// Those that link to one of `ids`, or to nothing. No other rule is read, however many there are.
    pub fn rules(&self, kinds: &[RuleKind], ids: &[String]) -> Result<Vec<Rc<Rule>>> {
        let general: Vec<String> = kinds.iter().map(|kind| kind.reach(None)).collect();
        let found = self.context.store.linking_or_keyed(RULE, self.edition.states(), ids, (REACH, &general))?;
        let mut rules = self.load(found.clone(), kinds)?;
        // Before the links are checked: a version that no longer concerns this changes the result too.
        for id in found {
            let is_wanted = |record: &Record| RuleKind::of(&record.content).is_some_and(|kind| kinds.contains(&kind));
            if self.versions(&id)?.iter().any(is_wanted) {
                self.consulted.borrow_mut().insert(id);
            }
        }
        rules.retain(|rule| rule.concerns(ids));
        self.consulted.borrow_mut().extend(rules.iter().map(|rule| rule.object.id.clone()));
        Ok(rules)
    }

    /// All governance rules, or the event rules on these triggers.
    pub fn rules_on(&self, kind: RuleKind, triggers: &[Option<&str>]) -> Result<Vec<Rc<Rule>>> {
        let keys: Vec<String> = triggers.iter().map(|trigger| kind.reach(*trigger)).collect();
        let found = self.context.store.linking_or_keyed(RULE, self.edition.states(), &[], (REACH, &keys))?;
        let mut rules = self.load(found, &[kind])?;
        rules.retain(|rule| triggers.contains(&rule.trigger()));
        Ok(rules)
    }

    pub fn every_rule(&self, kinds: &[RuleKind]) -> Result<Vec<Rc<Rule>>> {
        let of_kinds = Filter::OneOf(Column::Field(KIND.into()), kinds.iter().map(|kind| kind.name()).collect());
        self.load(self.ids(RULE, of_kinds)?, kinds)
    }

    /// Those with a version that counts and passes `filter`.
    pub fn ids(&self, type_name: &str, filter: Filter) -> Result<Vec<String>> {
        let (filter, mut ids) = (Filter::All(vec![Filter::States(self.edition.states().into()), filter]), Vec::new());
        let selection = Selection { type_name: type_name.into(), filter, all_versions: false };
        self.context.store.scan(&selection, &mut |record| ids.push(record.id))?;
        Ok(ids)
    }
}

pub fn borrowed(rules: &[Rc<Rule>]) -> Vec<&Rule> {
    rules.iter().map(Rc::as_ref).collect()
}
