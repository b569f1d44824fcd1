//! Event rules. What they decide is for another system to carry out; only raising a further event happens here.

use std::collections::VecDeque;

use rust_decimal::Decimal;

use super::outcome::{Key, Outcome};
use super::value::{Facts, Known};
use super::{Rule, Run, Status};
use crate::Problem;
use crate::configuration::Configuration;

/// How many events may lie between the first and one that it leads to.
pub const MAX_DEPTH: usize = 8;
pub const MAX_EVENTS: usize = 100;

pub struct Action<'r> {
    pub rule: &'r Rule,
    pub outcome: &'r Outcome,
    pub effect: Key,
    pub amount: Option<Decimal>,
}

pub struct Event<'r> {
    pub trigger: String,
    pub facts: Facts,
    /// The index of the event during which it was raised.
    pub cause: Option<usize>,
    pub depth: usize,
    pub runs: Vec<Run<'r>>,
    pub actions: Vec<Action<'r>>,
}

impl Event<'_> {
    pub fn new(trigger: &str, facts: Facts) -> Self {
        Self { trigger: trigger.into(), facts, cause: None, depth: 0, runs: Vec::new(), actions: Vec::new() }
    }
}

/// The event and all that it leads to, breadth first. `rules` come by rank.
pub fn evaluate<'r>(
    configuration: &Configuration,
    rules: &[&'r Rule],
    first: Event<'r>,
    context: Known,
) -> Vec<Event<'r>> {
    let (mut done, mut waiting) = (Vec::new(), VecDeque::from([first]));
    while let Some(event) = waiting.pop_front() {
        let index = done.len();
        done.push(event);
        let (mut runs, mut actions) = (Vec::new(), Vec::new());
        let known = [&[&done[index].facts], context].concat();
        for rule in rules.iter().filter(|rule| rule.trigger() == Some(&done[index].trigger)) {
            let mut run = rule.run(&known);
            let raised =
                run.outcomes.iter().filter_map(|outcome| raise(configuration, outcome, &done, &known).transpose());
            let effects = raised.collect::<Result<Vec<_>, _>>().and_then(|raised| {
                match done.len() + waiting.len() + raised.len() {
                    ..=MAX_EVENTS => Ok((raised, decided(&run, &known)?)),
                    _ => Err(Problem::new("too-many-events").number("max", MAX_EVENTS)),
                }
            });
            match effects {
                Ok((raised, own)) => (waiting.extend(raised), actions.extend(own)).0,
                Err(cause) => run.fail(cause),
            }
            runs.push(run);
        }
        (done[index].runs, done[index].actions) = (runs, actions);
    }
    done
}

fn decided<'r>(run: &Run<'r>, known: Known) -> Result<Vec<Action<'r>>, Problem> {
    let mut actions = Vec::new();
    for &outcome in run.outcomes.iter().filter(|_| run.status == Status::Fired) {
        for effect in outcome.effects() {
            actions.push(Action { rule: run.rule, outcome, effect, amount: outcome.amount(effect, known)? });
        }
    }
    Ok(actions)
}

/// The event that `outcome` raises during the last of `events`. A fact that it does not set is taken from that one.
fn raise<'r>(
    configuration: &Configuration,
    outcome: &Outcome,
    events: &[Event],
    known: Known,
) -> Result<Option<Event<'r>>, Problem> {
    let Some(trigger) = outcome.text(Key::Raise) else { return Ok(None) };
    let (index, mut facts) = (events.len() - 1, Facts::default());
    let inherited = &configuration.declarations.trigger(&events[index].trigger)?.facts;
    for fact in &configuration.declarations.trigger(trigger)?.facts {
        let name = format!("event.{}", fact.name);
        let is_alike = inherited.iter().any(|other| (&other.name, other.kind) == (&fact.name, fact.kind));
        match outcome.facts.iter().find(|(own, _)| *own == name) {
            Some((_, formula)) => facts.set(name, formula.term.value(known)?.into_owned()),
            None => events[index]
                .facts
                .get(&name)
                .filter(|_| is_alike)
                .into_iter()
                .for_each(|value| facts.set(&name, value.clone())),
        }
    }
    let mut chain: Vec<&Event> = std::iter::successors(events.last(), |event| Some(&events[event.cause?])).collect();
    chain.reverse();
    let path = || chain.iter().map(|event| event.trigger.as_str()).chain([trigger]).collect::<Vec<_>>().join(" → ");
    if chain.iter().any(|event| event.trigger == trigger && event.facts == facts) {
        return Err(Problem::new("event-cycle").text("path", path()));
    }
    if chain.len() > MAX_DEPTH {
        return Err(Problem::new("events-too-deep").number("max", MAX_DEPTH).text("path", path()));
    }
    Ok(Some(Event { cause: Some(index), depth: chain.len(), ..Event::new(trigger, facts) }))
}
