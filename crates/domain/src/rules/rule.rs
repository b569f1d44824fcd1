//! A rule that is ready to run, and the record of one run.

use std::cmp::Reverse;

use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::RuleKind;
use super::condition::Evidence;
use super::logic::{Logic, MESSAGE, TRIGGER};
use super::outcome::{Key, Outcome, Reader};
use super::value::{Known, Value, look_up};
use crate::content::Content;
use crate::model::{NAME, VALID_FROM, VALID_TO};
use crate::object::{Record, Summary};
use crate::problem::Arg;
use crate::validate::parse_date;
use crate::{Problem, text};

/// How a pricing rule gets along with the others on the same charge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stacking {
    /// It applies to what those before it have left.
    #[default]
    Stack,
    /// The same, and none after it applies.
    Last,
    /// It applies alone, so only if none has before it.
    Exclusive,
}

#[derive(Clone, Debug)]
pub struct Rule {
    /// With its name in the reader's language.
    pub object: Summary,
    pub record: Record,
    pub kind: RuleKind,
    pub message: Option<String>,
    pub priority: i64,
    pub stacking: Stacking,
    pub stack_group: Option<String>,
    /// A stored rule can stop fitting the model. Then it fails each time that it runs.
    pub logic: Result<Logic, Vec<Problem>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "RuleStatus")]
pub enum Status {
    Fired,
    NotFired,
    /// It could have refused, and did not.
    Passed,
    Refused,
    /// Its condition holds, but another rule or the lack of a matching price keeps it from acting.
    SetAside,
    Error,
}

#[derive(Clone, Debug)]
pub struct Run<'r> {
    pub rule: &'r Rule,
    pub status: Status,
    pub evidence: Vec<Evidence<'r>>,
    /// The indexes of the table's rows that count.
    pub rows: Vec<usize>,
    pub outcomes: Vec<&'r Outcome>,
    /// What the evidence does not tell. For an error, its cause.
    pub notes: Vec<Problem>,
    /// What it ran for, where it runs once for each of several objects.
    pub subject: Option<Summary>,
}

impl Run<'_> {
    pub fn fail(&mut self, cause: Problem) {
        (self.status, self.notes, self.outcomes) = (Status::Error, vec![cause], Vec::new());
    }
}

impl Rule {
    pub fn new(reader: &Reader, record: Record, language: &str) -> Self {
        let content = &record.content;
        let translated = |field| content.translation(language, field).map(String::as_str).or(content.text(field));
        Self {
            object: Summary { name: translated(NAME).unwrap_or_default().into(), ..record.summary() },
            kind: reader.kind,
            message: translated(MESSAGE).map(str::to_owned),
            priority: content.data.get("priority").and_then(|priority| priority.as_i64()).unwrap_or(0),
            stacking: content
                .data
                .get("stacking")
                .and_then(|name| Stacking::deserialize(name).ok())
                .unwrap_or_default(),
            stack_group: content.text("stack_group").map(text::fold),
            logic: Logic::read(reader, &mut content.data.clone()),
            record,
        }
    }

    pub fn trigger(&self) -> Option<&str> {
        self.record.content.text(TRIGGER).filter(|_| self.kind == RuleKind::Event)
    }

    /// The highest priority first. The code settles ties, so that every machine agrees.
    pub fn rank(&self) -> (Reverse<i64>, &str, &str) {
        (Reverse(self.priority), &self.object.code, &self.object.id)
    }

    /// A rule without links concerns everything.
    pub fn concerns(&self, ids: &[String]) -> bool {
        let links = &self.record.content.links;
        links.is_empty() || links.values().flatten().any(|target| ids.contains(&target.id))
    }

    pub fn validity(&self) -> [Option<Date>; 2] {
        validity(&self.record.content)
    }

    /// Names this rule as `$rule`.
    pub fn cite(&self, mut problem: Problem) -> Problem {
        problem.objects.push(self.object.clone());
        problem.text("rule", &self.object.name)
    }

    pub fn run<'r>(&'r self, known: Known) -> Run<'r> {
        let (evidence, rows, outcomes, notes) = Default::default();
        let mut run = Run { rule: self, status: Status::NotFired, evidence, rows, outcomes, notes, subject: None };
        if let Some(Value::Date(date)) = look_up(known, "date") {
            run.notes.extend(outside(self.validity(), *date));
        }
        if run.notes.is_empty() {
            self.decide(known, &mut run).unwrap_or_else(|cause| run.fail(cause));
        }
        run
    }

    fn decide<'r>(&'r self, known: Known, run: &mut Run<'r>) -> Result<(), Problem> {
        let logic = self.logic.as_ref().map_err(|problems| problems[0].clone())?;
        let mut holds = true;
        if let Some(when) = &logic.when {
            holds = when.holds(known)?;
            run.evidence = when.evidence(known, holds);
        }
        match logic.table.as_ref().filter(|_| holds) {
            None => run.outcomes.extend(holds.then_some(&logic.then)),
            Some(table) => {
                run.rows = table.matches(known)?;
                for row in run.rows.iter().map(|index| &table.rows[*index]) {
                    run.evidence.extend(row.when.evidence(known, true));
                    run.outcomes.push(&row.then);
                }
                holds = !run.rows.is_empty();
                run.notes.extend((!holds).then(|| Problem::new("no-row-matches")));
            }
        }
        run.outcomes.extend(logic.otherwise.iter().filter(|_| !holds));
        if self.kind == RuleKind::Eligibility {
            let refusing = run.rows.iter().zip(&run.outcomes).find(|(_, row)| !row.is_set(Key::Eligible));
            let admits = refusing.is_none();
            run.notes.extend(refusing.map(|(index, _)| Problem::new("row-refuses").number("row", index + 1)));
            run.status = if holds && admits { Status::Passed } else { Status::Refused };
            run.outcomes.clear();
        }
        run.outcomes.retain(|outcome| outcome.effects().next().is_some());
        if !run.outcomes.is_empty() {
            run.status = Status::Fired;
        }
        Ok(())
    }
}

/// An object's first and last day.
pub fn validity(content: &Content) -> [Option<Date>; 2] {
    [VALID_FROM, VALID_TO].map(|field| content.text(field).and_then(parse_date))
}

/// Why `date` is not between a first and a last day.
pub fn outside([first, last]: [Option<Date>; 2], date: Date) -> Option<Problem> {
    let early = first
        .filter(|first| date < *first)
        .map(|first| Problem::new("not-valid-yet").arg("date", Arg::Day { day: first }));
    early.or_else(|| {
        last.filter(|last| date > *last).map(|last| Problem::new("no-longer-valid").arg("date", Arg::Day { day: last }))
    })
}
