//! The words that a cell may hold for a choice, a unit or a flag, in all of our languages.

use offerloom_domain::model::{Field, FieldKind, UNLIMITED};
use offerloom_domain::problem::Arg;
use offerloom_domain::text::squash;

use crate::Language;

/// Each stored value with its spellings.
#[derive(Clone, Default)]
pub struct Vocabulary(Vec<(String, Vec<String>)>);

/// A name, and its label in each language, singular and plural.
pub fn spellings(name: &str, label: &str) -> Vec<String> {
    let forms = |language: Language| [1, 2].map(|count| language.format(label, [("count", Arg::Number(count))]));
    let labels = Language::all().flat_map(forms);
    let words_id = format!("words-{name}");
    let synonyms = Language::all().filter(|language| language.has(&words_id)).map(|language| language.text(&words_id));
    let synonyms: Vec<String> =
        synonyms.flat_map(|list| list.split(',').map(str::to_owned).collect::<Vec<_>>()).collect();
    labels.chain(synonyms).chain([name.into()]).map(|word| squash(&word)).collect()
}

impl Vocabulary {
    /// Values whose spellings are listed in the messages `words-<value>`.
    pub fn of_words(values: &[&str]) -> Self {
        Self(values.iter().map(|value| (value.to_string(), spellings(value, value))).collect())
    }

    pub fn of_field(field: &Field) -> Self {
        let mut vocabulary = match field.kind {
            FieldKind::Boolean => Self::of_words(&["true", "false"]),
            FieldKind::Quantity if field.allow_unlimited => Self::of_words(&[UNLIMITED]),
            _ => Self::default(),
        };
        let choices = field.choices.iter().map(|choice| (&choice.value, &choice.label));
        let named = choices.chain(field.units.iter().map(|unit| (&unit.name, &unit.label)));
        vocabulary.0.extend(Self::of_choices(named).0);
        vocabulary
    }

    /// From each value with its label.
    pub fn of_choices<'a>(choices: impl Iterator<Item = (&'a String, &'a String)>) -> Self {
        Self(choices.map(|(value, label)| (value.clone(), spellings(value, label))).collect())
    }

    pub fn find(&self, cell: &str) -> Option<&str> {
        let word = squash(cell);
        self.0
            .iter()
            .find(|(_, spellings)| !word.is_empty() && spellings.contains(&word))
            .map(|(value, _)| value.as_str())
    }

    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(value, _)| value.as_str())
    }
}
