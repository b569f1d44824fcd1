//! Turns problems into sentences, from the Fluent files that the UI reads too. A [`Language`] is what a caller
//! asked for, and a [`Voice`] adds the tenant's own texts to it.

pub(crate) mod catalogue;
pub(crate) mod overrides;
mod voice;

use std::cmp::Reverse;

use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use jiff::civil::Date;
use offerloom_domain::languages::BUILT_IN;
use offerloom_domain::problem::Arg;
use offerloom_domain::{Error, ErrorCode, Problem, decimal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use unic_langid::LanguageIdentifier;
use unic_langid::subtags::{self, Region, Script};

pub use voice::Voice;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Language {
    /// The nearest of ours.
    built_in: usize,
    /// The caller's first choice, which a tenant may have added.
    wanted: Option<(subtags::Language, Option<Script>, Option<Region>)>,
}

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
        (0..BUILT_IN.len()).map(|built_in| Self { built_in, wanted: None })
    }

    /// The best match for a language tag or an `Accept-Language` header.
    pub fn negotiate(accepted: &str) -> Self {
        let (accepted, ours) =
            (by_preference(accepted), BUILT_IN.map(|tag| tag.parse::<LanguageIdentifier>().unwrap_or_default()));
        let matches = negotiate_languages(&accepted, &ours, None, NegotiationStrategy::Lookup);
        let built_in = matches.first().and_then(|best| ours.iter().position(|tag| tag == *best)).unwrap_or(0);
        let wanted = accepted.first().filter(|first| **first != ours[built_in]);
        Self { built_in, wanted: wanted.map(|first| (first.language, first.script, first.region)) }
    }

    /// From the POSIX locale variables.
    pub fn from_environment() -> Self {
        let mut values = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
        let locale = values.find(|value| !value.is_empty()).unwrap_or_default();
        Self::negotiate(locale.split(['.', '@']).next().unwrap_or_default())
    }

    /// Of the nearest language that is built in.
    pub fn tag(self) -> &'static str {
        BUILT_IN[self.built_in]
    }

    /// The tags that would suit the caller, the best first. The last is built in.
    pub(crate) fn preferences(self) -> Vec<String> {
        let forms = self.wanted.into_iter().flat_map(|(language, script, region)| {
            [(script, region), (script, None), (None, region), (None, None)]
                .map(|(script, region)| LanguageIdentifier::from_parts(language, script, region, &[]).to_string())
        });
        let mut tags: Vec<String> = forms.chain([self.tag().into()]).collect();
        tags.dedup();
        tags
    }

    pub fn has(self, id: &str) -> bool {
        catalogue::bundle(self.built_in).has_message(id)
    }

    pub fn text(self, id: &str) -> String {
        Voice::from(self).text(id)
    }

    pub fn format<'a>(self, id: &str, args: impl IntoIterator<Item = (&'a str, Arg)>) -> String {
        Voice::from(self).format(id, args)
    }

    pub fn date(self, date: Date) -> String {
        Voice::from(self).date(date)
    }

    pub fn explain(self, problem: &mut Problem) {
        Voice::from(self).explain(problem);
    }

    pub fn placed(self, problem: &Problem) -> String {
        Voice::from(self).placed(problem)
    }

    /// Where the caller is known, `Caller::describe` uses the tenant's own texts too.
    pub fn describe(self, error: Error) -> ErrorBody {
        Voice::from(self).describe(error)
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
