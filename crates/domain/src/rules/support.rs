//! What the tests of rules share.

use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};

use super::outcome::Reader;
use super::value::Facts;
use super::vocabulary::Vocabulary;
use super::{RULE, Rule, RuleKind, logic};
use crate::configuration::Configuration;
use crate::content::Content;
use crate::object::{Record, Version};

static CONFIGURATION: std::sync::LazyLock<Configuration> = std::sync::LazyLock::new(Configuration::standard);

pub fn seeded(cases: u32) -> Config {
    Config { rng_seed: RngSeed::Fixed(1), cases, failure_persistence: None, ..Config::default() }
}

pub fn vocabulary() -> Vocabulary {
    Vocabulary::of_kind(&CONFIGURATION, RuleKind::Pricing, None)
}

pub fn facts(given: Json) -> Facts {
    let (mut facts, vocabulary) = (Facts::default(), vocabulary());
    for (name, value) in given.as_object().unwrap() {
        let read = || vocabulary.find(name).unwrap().read(value).unwrap();
        facts.set(name, if value.is_null() { super::value::Value::Empty } else { read() });
    }
    facts
}

/// A pricing rule whose name and code are `name`.
pub fn rule(name: &str, mut data: Json) -> Rule {
    (data["name"], data["code"], data["kind"]) = (json!(name), json!(name), json!("pricing"));
    let mut content: Content = serde_json::from_value(json!({"data": data})).unwrap();
    assert_eq!(logic::normalise(&CONFIGURATION, &mut content), []);
    let blank = Record::opened(name.into(), RULE.into(), Version::FIRST, String::new(), "", Default::default());
    let reader = Reader { configuration: &CONFIGURATION, vocabulary: &vocabulary(), kind: RuleKind::Pricing };
    Rule::new(&reader, Record { content, ..blank }, "en")
}
