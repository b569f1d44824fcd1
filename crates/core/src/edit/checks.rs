//! Applies a patch in two steps: what the model alone decides, and then what needs the store.

use offerloom_domain::content::{Content, Data, Links, Patch};
use offerloom_domain::model::{CODE, NAME, ObjectType};
use offerloom_domain::{Error, ErrorCode, Problem, Result, index, rules, validate};
use serde_json::Value;

use super::links;
use crate::context::{Author, Context};

/// What the first step leaves for the second.
pub struct Findings {
    problems: Vec<Problem>,
    links: Links,
    /// The fields and links in the patch that the caller may not change.
    guarded: Vec<String>,
    is_code_generated: bool,
}

pub struct Verdict {
    pub problems: Vec<Problem>,
    /// The second step changed the content too.
    pub amended: bool,
}

/// The content after `patch`, with all that is wrong with it.
pub fn patched(
    context: &Context,
    object_type: &ObjectType,
    id: &str,
    before: &Content,
    patch: Patch,
) -> Result<(Content, Vec<Problem>)> {
    let (mut content, findings) = against_model(context, object_type, before, patch);
    let verdict = findings.against_store(context, object_type, id, before, &mut content)?;
    Ok((content, verdict.problems))
}

pub fn against_model(
    author: &Author,
    object_type: &ObjectType,
    before: &Content,
    mut patch: Patch,
) -> (Content, Findings) {
    let sees = |name: &str| author.access.sees_field(&object_type.name, name);
    // Clearing a language clears what its author can see of it.
    for (language, texts) in patch.translations.iter_mut().filter(|(_, texts)| texts.is_null()) {
        if let Some(stored) = before.translations.get(language) {
            *texts = stored.keys().filter(|name| sees(name)).map(|name| (name.clone(), Value::Null)).collect();
        }
    }
    let translated = patch.translations.values().filter_map(|texts| texts.as_object()).flat_map(Data::keys);
    let names = patch.data.keys().chain(patch.links.keys()).chain(translated);
    let guarded = names.filter(|name| !author.access.writes_field(&object_type.name, name)).cloned().collect();
    let mut content = before.clone();
    let mut problems =
        validate::apply(object_type, &mut content, patch.data, patch.translations, &mut || author.ids.next());
    // What its author cannot fill in is left to someone who can, before submission.
    let is_excused = |name: &String| {
        object_type.field(name).is_some()
            && name != NAME
            && (patch.excused.contains(name) || !author.access.writes_field(&object_type.name, name))
    };
    problems.retain(|problem| problem.code != "required" || !problem.path.as_ref().is_some_and(is_excused));
    for problem in problems.iter_mut().filter(|problem| problem.code == "date-before") {
        let start = problem.path.as_ref().and_then(|path| object_type.field(path)?.not_before.as_deref());
        if start.is_some_and(|start| !sees(start)) {
            problem.code = "date-before-unseen".into();
            problem.args.remove("start");
        }
    }
    problems.extend(validate::complete(author.configuration, object_type, &mut content));
    let is_code_generated = !content.data.contains_key(CODE) && !before.data.contains_key(CODE);
    let code = || before.data.get(CODE).cloned().unwrap_or_else(|| author.ids.code(&object_type.code_prefix).into());
    content.data.entry(CODE).or_insert_with(code);
    (content, Findings { problems, links: patch.links, guarded, is_code_generated })
}

impl Findings {
    /// Unchecked.
    pub fn assume_links(&self, content: &mut Content) {
        content.links.extend(self.links.clone());
        content.links.retain(|_, targets| !targets.is_empty());
    }

    pub fn against_store(
        self,
        context: &Context,
        object_type: &ObjectType,
        id: &str,
        before: &Content,
        content: &mut Content,
    ) -> Result<Verdict> {
        let Self { mut problems, links, guarded, is_code_generated } = self;
        let mut amended = !links.is_empty();
        problems.extend(links::apply(context, object_type, id, &mut content.links, links)?);
        if object_type.name == rules::RULE {
            problems.extend(rules::logic::unused_links(content));
        }
        if !guarded.is_empty() {
            let changed = content.changed_from(before);
            // Sending back what was read is fine. A hidden field is refused unseen, or the answer would confirm a guess.
            let is_refused =
                |name: &String| changed.contains(name) || !context.access.sees_field(&object_type.name, name);
            let refuse = |name: String| Problem::new("may-not-change-field").at(name);
            Error::unless_empty(ErrorCode::Forbidden, guarded.into_iter().filter(is_refused).map(refuse).collect())?;
        }
        for field in object_type.fields.iter().filter(|field| field.unique) {
            while let Some(value) = content.data.get_mut(&field.name)
                && before.data.get(&field.name) != Some(value)
                && let Some(key) = index::key(field, value)
                && let Some(owner) = context.store.key_owner(&object_type.name, &field.name, &key, id)?
            {
                if !(is_code_generated && field.name == CODE) {
                    let problem = match context.sees(&owner) {
                        true => Problem::new("taken").about(owner.summary()),
                        false => Problem::new("taken-unseen"),
                    };
                    problems.push(validate::in_field(problem.json_value(value), field));
                    break;
                }
                (*value, amended) = (context.ids.code(&object_type.code_prefix).into(), true);
            }
        }
        Ok(Verdict { problems, amended })
    }
}
