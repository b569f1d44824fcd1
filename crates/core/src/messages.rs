//! Turns problems into sentences, from the Fluent files that the UI reads too.

use std::cmp::Reverse;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use jiff::civil::Date;
use offerloom_domain::problem::Arg;
use offerloom_domain::{Error, ErrorCode, Problem, decimal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use unic_langid::LanguageIdentifier;

macro_rules! locale {
    ($tag:literal) => {
        (
            $tag,
            concat!(
                include_str!(concat!("../../../locales/", $tag, "/model.ftl")),
                include_str!(concat!("../../../locales/", $tag, "/core.ftl")),
                include_str!(concat!("../../../locales/", $tag, "/rules.ftl")),
            ),
        )
    };
}

/// The first is the fallback.
const LOCALES: [(&str, &str); 2] = [locale!("en"), locale!("de")];
const LISTED_ITEMS: usize = 20;
const SUMMARISED_PROBLEMS: usize = 5;

static BUNDLES: LazyLock<Vec<FluentBundle<FluentResource>>> = LazyLock::new(|| {
    let bundle = |(tag, source): &(&str, &str)| {
        let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().unwrap_or_default()]);
        // Terminals and logs would show the isolation marks.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(FluentResource::try_new(source.to_string()).unwrap_or_else(|(valid, _)| valid));
        bundle
    };
    LOCALES.iter().map(bundle).collect()
});

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Language(usize);

/// A failure as every host reports it.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct ErrorBody {
    pub code: ErrorCode,
    pub message: String,
    pub details: ErrorDetails,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct ErrorDetails {
    pub problems: Vec<Problem>,
    /// With `invalid_state`: the actions that are possible instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub possible: Option<Vec<String>>,
}

impl Language {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..LOCALES.len()).map(Self)
    }

    /// The best match for a language tag or an `Accept-Language` header.
    pub fn negotiate(accepted: &str) -> Self {
        let available: Vec<&LanguageIdentifier> = BUNDLES.iter().map(|bundle| &bundle.locales[0]).collect();
        let matches = negotiate_languages(&by_preference(accepted), &available, None, NegotiationStrategy::Lookup);
        Self(matches.first().and_then(|best| available.iter().position(|tag| tag == *best)).unwrap_or(0))
    }

    /// From the POSIX locale variables.
    pub fn from_environment() -> Self {
        let mut values = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
        let locale = values.find(|value| !value.is_empty()).unwrap_or_default();
        Self::negotiate(locale.split(['_', '.', '@']).next().unwrap_or_default())
    }

    pub fn tag(self) -> &'static str {
        LOCALES[self.0].0
    }

    pub fn has(self, id: &str) -> bool {
        BUNDLES[self.0].has_message(id)
    }

    pub fn text(self, id: &str) -> String {
        self.format(id, [])
    }

    /// A message that no language has is shown by its id.
    pub fn format<'a>(self, id: &str, args: impl IntoIterator<Item = (&'a str, Arg)>) -> String {
        let args: FluentArgs = args.into_iter().map(|(name, arg)| (name, self.value(&arg))).collect();
        let format = |bundle: &FluentBundle<FluentResource>| {
            Some(bundle.format_pattern(bundle.get_message(id)?.value()?, Some(&args), &mut Vec::new()).into_owned())
        };
        format(&BUNDLES[self.0]).or_else(|| format(&BUNDLES[0])).unwrap_or_else(|| id.into())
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
            Arg::List(items) => self.abridged(items.iter().map(|item| self.words(item)), LISTED_ITEMS, ", "),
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
        if problem.column.is_none() {
            let is_nested = problem.path.as_ref().is_some_and(|path| path.contains(['[', '.']));
            let label = problem.args.get("field").filter(|_| !is_nested).map(|label| self.words(label));
            places.extend(label.or_else(|| problem.path.clone()));
        }
        places.extend(problem.args.get("position").map(|at| named("place-character", "position", at.clone())));
        if places.is_empty() { problem.message.clone() } else { format!("{}: {}", places.join(", "), problem.message) }
    }

    pub fn describe(self, error: Error) -> ErrorBody {
        let Error { code, mut problems, possible } = error;
        problems.iter_mut().for_each(|problem| self.explain(problem));
        let message = self.abridged(problems.iter().map(|problem| self.placed(problem)), SUMMARISED_PROBLEMS, "\n");
        ErrorBody { code, message, details: ErrorDetails { problems, possible } }
    }
}

/// The languages of an `Accept-Language` header, by falling weight.
fn by_preference(accepted: &str) -> Vec<LanguageIdentifier> {
    let weighted = accepted.split(',').filter_map(|item| {
        let (tag, weight) = item.split_once(';').unwrap_or((item, "q=1"));
        let weight = decimal::parse(weight.trim().strip_prefix("q=")?).filter(|weight| !weight.is_zero())?;
        Some((Reverse(weight), tag.trim().parse().ok()?))
    });
    let mut weighted: Vec<(_, LanguageIdentifier)> = weighted.collect();
    weighted.sort_by_key(|(weight, _)| *weight);
    weighted.into_iter().map(|(_, tag)| tag).collect()
}
