//! Sentences in one language, with a tenant's own texts in place of the built-in ones.

use fluent_bundle::{FluentArgs, FluentValue};
use jiff::civil::Date;
use offerloom_domain::configuration::Definition;
use offerloom_domain::problem::Arg;
use offerloom_domain::{Error, Problem};

use super::catalogue::{self, Bundle};
use super::{ErrorBody, ErrorDetails, Language};

const LISTED_ITEMS: usize = 20;
const SUMMARISED_PROBLEMS: usize = 5;

#[derive(Clone, Copy)]
pub struct Voice<'a> {
    language: Language,
    tag: &'a str,
    tenant: Option<&'a Definition>,
}

impl From<Language> for Voice<'_> {
    fn from(language: Language) -> Self {
        Self { language, tag: language.tag(), tenant: None }
    }
}

impl<'a> Voice<'a> {
    pub fn new(language: Language, tenant: &'a Definition) -> Self {
        let added = |tag: String| tenant.languages.added.iter().find(|own| own.tag == tag);
        let preferences = if tenant.languages.added.is_empty() { Vec::new() } else { language.preferences() };
        let tag = preferences.into_iter().find_map(added).map_or(language.tag(), |own| &own.tag);
        Self { language, tag, tenant: Some(tenant) }
    }

    /// Of a language that is built in, or that the tenant has added.
    pub fn tag(self) -> &'a str {
        self.tag
    }

    pub fn built_in(self) -> Language {
        self.language
    }

    fn own(self, tag: &str, id: &str) -> Option<&'a String> {
        self.tenant?.messages.get(tag)?.get(id)
    }

    /// The tenant's pattern in place of a message, and the language that it is in.
    pub fn overriding(self, id: &str) -> Option<(&'a str, &'a String)> {
        [self.tag, self.language.tag()].into_iter().find_map(|tag| Some((tag, self.own(tag, id)?)))
    }

    /// One of the tenant's own labels: translated, or else in English, or else as it was typed.
    pub fn label(self, words: &str) -> String {
        let source = self.tenant.map(|tenant| tenant.languages.source.as_str());
        let in_language = |tag: &str| self.own(tag, words).cloned().or((Some(tag) == source).then(|| words.into()));
        [self.tag, self.language.tag(), Language::default().tag()]
            .into_iter()
            .find_map(in_language)
            .unwrap_or(words.into())
    }

    pub fn text(self, id: &str) -> String {
        self.format(id, [])
    }

    /// What is no message is a tenant's own label.
    pub fn format<'n>(self, id: &str, args: impl IntoIterator<Item = (&'n str, Arg)>) -> String {
        let role = id.strip_prefix("role-").zip(self.tenant).and_then(|(name, tenant)| tenant.role(name));
        let id = role.and_then(|role| role.label.as_deref()).unwrap_or(id);
        let args: FluentArgs = args.into_iter().map(|(name, arg)| (name, self.value(&arg))).collect();
        let format = |bundle: &Bundle| {
            Some(bundle.format_pattern(bundle.get_message(id)?.value()?, Some(&args), &mut Vec::new()).into_owned())
        };
        self.own_bundle(id)
            .and_then(|bundle| format(&bundle))
            .or_else(|| format(catalogue::bundle(self.language.built_in)))
            .or_else(|| format(catalogue::bundle(0)))
            .unwrap_or_else(|| self.label(id))
    }

    /// With the message and those that it quotes, if the tenant has replaced any of them.
    fn own_bundle(self, id: &str) -> Option<Bundle> {
        self.tenant.filter(|tenant| !tenant.messages.is_empty())?;
        let built_in = catalogue::patterns(self.language.built_in);
        let pattern = |id: &str| built_in.get(id).map(|usual| self.overriding(id).map_or(usual, |(_, own)| own));
        let quoted = pattern(id)?.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0.trim()));
        let ids = Vec::from_iter(quoted.filter(|name| built_in.contains_key(name)).chain([id]));
        let (tag, _) = ids.iter().rev().find_map(|id| self.overriding(id))?;
        Some(catalogue::new_bundle(
            tag,
            ids.iter().filter_map(|id| Some(catalogue::source(id, pattern(id)?))).collect(),
        ))
    }

    fn value(self, arg: &Arg) -> FluentValue<'static> {
        match arg {
            Arg::Number(number) => (*number).into(),
            other => self.words(other).into(),
        }
    }

    fn words(self, arg: &Arg) -> String {
        match arg {
            Arg::Text(text) => text.clone(),
            Arg::Number(number) => number.to_string(),
            Arg::Label { label } => self.text(label),
            Arg::List(items) => {
                self.abridged(items.iter().map(|item| self.words(item)), LISTED_ITEMS, &self.text("say-comma"))
            }
            Arg::Day { day } => self.date(*day),
            Arg::Cause(cause) => self.sentence(cause),
        }
    }

    pub fn date(self, date: Date) -> String {
        let parts = [("year", "%Y"), ("month", "m%-m"), ("day", "%-d")];
        self.format("say-date", parts.map(|(name, pattern)| (name, Arg::Text(date.strftime(pattern).to_string()))))
    }

    fn abridged(self, items: impl ExactSizeIterator<Item = String>, shown: usize, separator: &str) -> String {
        let left_out = items.len().saturating_sub(shown) as i64;
        let more = (left_out > 0).then(|| self.format("and-more", [("count", Arg::Number(left_out))]));
        items.take(shown).chain(more).collect::<Vec<_>>().join(separator)
    }

    fn sentence(self, problem: &Problem) -> String {
        let args = problem.args.iter().map(|(name, arg)| (name.as_ref(), arg.clone()));
        self.format(&format!("problem-{}", problem.code), args)
    }

    pub fn explain(self, problem: &mut Problem) {
        problem.message = self.sentence(problem);
    }

    /// An explained problem's sentence with its place in front, for where no form shows the place.
    pub fn placed(self, problem: &Problem) -> String {
        let named = |id, name, arg| self.format(id, [(name, arg)]);
        let mut places = Vec::from_iter(problem.args.get("source").map(|file| self.words(file)));
        places.extend(problem.row.map(|row| named("place-row", "row", Arg::Text(row.to_string()))));
        places.extend(problem.column.clone().map(|column| named("place-column", "column", Arg::Text(column))));
        let line = problem.args.get("line");
        places.extend(line.map(|line| named("place-line", "line", line.clone())));
        if problem.column.is_none() && line.is_none() {
            let is_nested = problem.path.as_ref().is_some_and(|path| path.contains(['[', '.']));
            let label = problem.args.get("field").filter(|_| !is_nested).map(|label| self.words(label));
            places.extend(label.or_else(|| problem.path.clone()));
        }
        places.extend(problem.args.get("position").map(|at| named("place-character", "position", at.clone())));
        if places.is_empty() {
            problem.message.clone()
        } else {
            places.join(&self.text("say-comma")) + &self.text("say-colon") + &problem.message
        }
    }

    pub fn describe(self, error: Error) -> ErrorBody {
        let Error { code, mut problems, possible } = error;
        problems.iter_mut().for_each(|problem| self.explain(problem));
        let message = self.abridged(problems.iter().map(|problem| self.placed(problem)), SUMMARISED_PROBLEMS, "\n");
        ErrorBody { code, message, details: ErrorDetails { problems, possible } }
    }
}
