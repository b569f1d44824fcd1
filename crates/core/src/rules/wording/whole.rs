//! A whole rule in words: its summary, and its fields for a diff.

use offerloom_domain::content::Content;
use offerloom_domain::model::FieldKind;
use offerloom_domain::object::Record;
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::logic::{OTHERWISE, TABLE, THEN, TRIGGER, WHEN};
use offerloom_domain::rules::table::{Policy, Table};
use offerloom_domain::rules::value::{FactKind, Value};
use offerloom_domain::rules::{RULE, Rule, RuleKind};
use serde_json::Value as Json;

use super::{Wording, capitalised};
use crate::rules::shelf::Shelf;

impl Wording<'_> {
    fn policy(&self, table: &Table) -> String {
        let id = if table.policy == Policy::First { "say-table-first" } else { "say-table-collect" };
        self.language.format(id, [("count", Arg::Number(table.rows.len() as i64))])
    }

    /// A line for its policy, and one for each row.
    fn table(&self, table: &Table) -> String {
        let rows = table.rows.iter().map(|row| match self.condition(&row.when) {
            when if when.is_empty() => self.say("say-always", [("then", &self.outcome(&row.then))]),
            when => self.say("say-if", [("when", &when), ("then", &self.outcome(&row.then))]),
        });
        [capitalised(&self.policy(table)) + ":"].into_iter().chain(rows).collect::<Vec<_>>().join("\n")
    }

    /// The whole rule. None where it has problems.
    pub fn summary(&self, rule: &Rule) -> Option<String> {
        let logic = rule.logic.as_ref().ok()?;
        let targets =
            rule.record.content.links.values().flatten().filter_map(|target| self.shelf.visible(&target.id).ok()?);
        let names: Vec<String> =
            targets.map(|record| self.say("say-quoted", [("text", &self.shelf.summary(&record).name)])).collect();
        let trigger = rule.trigger().and_then(|name| self.shelf.context.configuration.declarations.trigger(name).ok());
        let mut sentences = vec![match (rule.kind, trigger) {
            (_, Some(trigger)) => self.say("say-on-event", [("trigger", &self.language.text(&trigger.label))]),
            (RuleKind::Event, None) => self.say("say-on-event", [("trigger", "…")]),
            _ if !rule.record.content.links.is_empty() => {
                self.say("say-for", [("names", &self.list("say-and", names))])
            }
            (kind, _) => self.say("say-for-all", [("kind", &kind.name())]),
        }];
        let when = logic.when.as_ref().map(|when| self.condition(when));
        let then = logic.table.as_ref().map_or_else(|| self.outcome(&logic.then), |table| self.policy(table));
        match when {
            when if rule.kind == RuleKind::Eligibility => {
                sentences.extend(when.map(|when| self.say("say-only-if", [("when", &when)])));
                sentences.extend(logic.table.as_ref().map(|_| capitalised(&then) + &self.language.text("say-stop")));
            }
            Some(when) => sentences.push(self.say("say-if", [("when", &when), ("then", &then)])),
            None => sentences.push(capitalised(&then) + &self.language.text("say-stop")),
        }
        sentences.extend(
            logic.otherwise.iter().map(|outcome| self.say("say-otherwise", [("then", &self.outcome(outcome))])),
        );
        Some(sentences.join(" "))
    }

    fn situation(&self, given: &Json) -> String {
        let nested = |group: &'static str| {
            given[group].as_object().into_iter().flatten().map(move |(name, value)| (format!("{group}.{name}"), value))
        };
        let plain = given.as_object().into_iter().flatten().filter(|(_, value)| !value.is_object());
        let entries = nested("customer").chain(plain.map(|(name, value)| (name.clone(), value))).chain(nested("usage"));
        let line = |(name, value): (String, &Json)| {
            let fact = self.vocabulary.find(&name).ok();
            let value =
                fact.map_or(FactKind::Text, |fact| fact.kind).read(value).unwrap_or(Value::text(value.to_string()));
            self.title(&name) + &self.language.text("say-colon") + &self.value(fact, &value)
        };
        entries.map(line).collect::<Vec<_>>().join("\n")
    }
}

/// For a diff or a conflict: each side with words in place of the values that only rules can read. Where different
/// values read the same, as with two objects of one name, the values follow, so that no change goes unseen.
pub fn in_words<const N: usize>(shelf: &Shelf, type_name: &str, sides: [&Content; N]) -> [Content; N] {
    let mut worded = sides.map(|side| side_in_words(shelf, type_name, side));
    for name in [WHEN, THEN, OTHERWISE, TABLE] {
        let hides = |a: usize, b: usize| {
            let differs = |name, of: [&Content; 2]| of[0].data.get(name) != of[1].data.get(name);
            let words = [&worded[a], &worded[b]];
            differs(name, [sides[a], sides[b]]) && !differs(name, words) && !(name == THEN && differs(TABLE, words))
        };
        if (0..N).any(|a| (0..a).any(|b| hides(a, b))) {
            for (side, worded) in sides.iter().zip(&mut worded) {
                if let (Some(value), Some(Json::String(words))) = (side.data.get(name), worded.data.get_mut(name)) {
                    *words += &format!("\n{}", value.as_str().map_or_else(|| value.to_string(), str::to_owned));
                }
            }
        }
    }
    worded
}

fn side_in_words(shelf: &Shelf, type_name: &str, content: &Content) -> Content {
    let mut worded = content.clone();
    let Ok(object_type) = shelf.context.configuration.object_type(type_name) else { return worded };
    let mut sound = Record { content: content.clone(), ..shelf.context.blank(type_name) };
    let mut rule = (type_name == RULE).then(|| shelf.compile(sound.clone())).flatten();
    // A field that no longer fits the model is shown as it is stored, and the others still in words.
    if let Some(Err(problems)) = rule.as_ref().map(|rule| &rule.logic) {
        let is_faulty = |name: &str| {
            problems.iter().any(|problem| problem.path.as_ref().is_some_and(|path| path.starts_with(name)))
        };
        sound.content.data.retain(|name, _| !is_faulty(name));
        rule = shelf.compile(sound);
    }
    let wording =
        rule.as_ref().map_or_else(|| Wording::new(shelf, RuleKind::Pricing, None), |rule| Wording::of(shelf, rule));
    let logic = rule.as_ref().and_then(|rule| rule.logic.as_ref().ok());
    for field in object_type.fields.iter().filter(|field| field.kind.is_for_rules()) {
        let Some(value) = worded.data.get_mut(&field.name) else { continue };
        let words = match (&*field.name, logic) {
            _ if field.kind == FieldKind::Situation => Some(wording.situation(value)),
            (WHEN, Some(logic)) => logic.when.as_ref().map(|when| wording.condition(when)),
            (THEN, Some(logic)) if logic.then.effects().next().is_some() => Some(wording.outcome(&logic.then)),
            // Details alone are for the rows of a table, and show there.
            (THEN, Some(logic)) if logic.table.is_some() => Some(wording.language.text("say-see-table")),
            (OTHERWISE, Some(logic)) => logic.otherwise.as_ref().map(|outcome| wording.outcome(outcome)),
            (TABLE, Some(logic)) => logic.table.as_ref().map(|table| wording.table(table)),
            _ => None,
        };
        *value = words
            .map(|words| capitalised(&words))
            .or(value.as_str().map(str::to_owned))
            .unwrap_or(value.to_string())
            .into();
    }
    if let Some(trigger) =
        rule.as_ref().and_then(|rule| shelf.context.configuration.declarations.trigger(rule.trigger()?).ok())
    {
        worded.data.insert(TRIGGER.into(), wording.language.text(&trigger.label).into());
    }
    worded
}
