//! What each rule did, and why.

use offerloom_domain::Problem;
use offerloom_domain::object::Summary;
use offerloom_domain::rules::{RuleKind, Run, Status};
use schemars::JsonSchema;
use serde::Serialize;

use super::shelf::Shelf;
use super::wording::{Wording, capitalised};

#[derive(Serialize, JsonSchema)]
pub struct TraceEntry {
    rule: Summary,
    kind: RuleKind,
    status: Status,
    /// What a relationship rule ran for.
    #[serde(skip_serializing_if = "Option::is_none")]
    subject: Option<Summary>,
    /// The tests that settled it, and then anything else that did.
    reasons: Vec<String>,
    effects: Vec<String>,
    /// The rows of its table that matched, counted from 1.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rows: Vec<usize>,
}

pub fn entry(shelf: &Shelf, run: &Run) -> TraceEntry {
    let wording = Wording::of(shelf, run.rule);
    let mut reasons: Vec<String> = run.evidence.iter().map(|evidence| wording.evidence(evidence)).collect();
    reasons.extend(run.notes.iter().map(|note| wording.explain(note.clone()).message));
    if reasons.is_empty() {
        reasons.push(shelf.context.language.text(if run.rows.is_empty() {
            "say-unconditional"
        } else {
            "say-catch-all"
        }));
    }
    TraceEntry {
        rule: run.rule.object.clone(),
        kind: run.rule.kind,
        status: run.status,
        subject: run.subject.clone(),
        reasons,
        effects: run.outcomes.iter().map(|outcome| capitalised(&wording.outcome(outcome))).collect(),
        rows: run.rows.iter().map(|index| index + 1).collect(),
    }
}

pub fn entries(shelf: &Shelf, runs: &[Run]) -> Vec<TraceEntry> {
    runs.iter().map(|run| entry(shelf, run)).collect()
}

/// One explained problem for each rule that failed.
pub fn errors(shelf: &Shelf, runs: &[Run]) -> Vec<Problem> {
    let mut errors = Vec::new();
    for run in runs.iter().filter(|run| run.status == Status::Error) {
        let wording = Wording::of(shelf, run.rule);
        let cause = wording.explain(run.notes[0].clone());
        let error = wording.explain(run.rule.cite(Problem::new("rule-failed").cause(cause)));
        errors.extend((!errors.contains(&error)).then_some(error));
    }
    errors
}
