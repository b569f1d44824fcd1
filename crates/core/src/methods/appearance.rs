//! How a tenant looks and speaks.

use std::collections::BTreeMap;

use offerloom_domain::Result;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::languages::{AddedLanguage, BUILT_IN};
use offerloom_domain::theme::Theme;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::sign_in::named_tenant;
use crate::context::Context;
use crate::messages::catalogue::{self, ENGLISH};
use crate::{Caller, Language, Voice};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LanguageInput {
    /// A tag, or several as in `Accept-Language`.
    language: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Appearance {
    /// The best match among the languages that are built in and those of the tenant.
    language: String,
    /// The built-in language that has the messages which it lacks.
    fallback: &'static str,
    /// For users who have chosen none.
    default_language: Option<String>,
    added_languages: Vec<AddedLanguage>,
    /// Fluent patterns in place of built-in messages, by id.
    messages: BTreeMap<String, String>,
    /// Plain texts for the tenant's own labels, and for `role-<name>` of its own roles.
    labels: BTreeMap<String, String>,
    theme: Theme,
}

fn appearance(configuration: &Configuration, language: &str) -> Appearance {
    let voice = Voice::new(Language::negotiate(language), configuration);
    let ids = configuration.messages.values().flat_map(BTreeMap::keys).filter(|id| ENGLISH.contains_key(id.as_str()));
    let own = configuration.labels().into_iter().filter(|label| !ENGLISH.contains_key(label.as_str())).cloned();
    let roles =
        configuration.roles.iter().filter(|role| role.label.is_some()).map(|role| format!("role-{}", role.name));
    Appearance {
        language: voice.tag().into(),
        fallback: voice.built_in().tag(),
        default_language: configuration.languages.interface.clone(),
        added_languages: configuration.languages.added.clone(),
        messages: ids.filter_map(|id| Some((id.clone(), voice.overriding(id)?.1.clone()))).collect(),
        labels: own
            .chain(roles)
            .map(|label| (voice.text(&label), label))
            .filter(|(text, label)| text != label)
            .map(|(text, label)| (label, text))
            .collect(),
        theme: configuration.theme.clone(),
    }
}

pub fn get(context: &Context, input: LanguageInput) -> Result<Appearance> {
    Ok(appearance(context.configuration, &input.language))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignInAppearanceInput {
    tenant: Option<String>,
    language: String,
}

/// Anyone may ask, so it says nothing of the model. An unknown tenant looks like one with the standard theme.
pub fn for_sign_in(caller: &Caller, input: SignInAppearanceInput) -> Result<Appearance> {
    let configuration = match named_tenant(caller, input.tenant.as_deref()) {
        Some(tenant) => tenant.configuration(&tenant.store.read()?)?,
        None => Configuration::standard().into(),
    };
    let mut open = appearance(&configuration, &input.language);
    open.messages.retain(|id, _| id.starts_with("ui-"));
    open.labels.retain(|label, _| configuration.theme.texts().any(|text| text == label));
    Ok(open)
}

#[derive(Serialize, JsonSchema)]
pub struct MessageEntry {
    /// Its key in the definition's `messages`.
    id: String,
    /// It is one of the tenant's own labels, and its texts are plain. Otherwise they are Fluent patterns.
    is_label: bool,
    /// The English message, or the label as it was typed.
    original: String,
    /// Null in a language that is not built in, and for a label.
    built_in: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct MessageList {
    /// The labels come first.
    items: Vec<MessageEntry>,
}

pub fn messages(context: &Context, input: LanguageInput) -> Result<MessageList> {
    let built_in = BUILT_IN.iter().position(|tag| *tag == input.language).map(catalogue::patterns);
    let labels = context.configuration.labels().into_iter().filter(|label| !ENGLISH.contains_key(label.as_str()));
    let labels =
        labels.map(|label| MessageEntry { id: label.clone(), is_label: true, original: label.clone(), built_in: None });
    let messages = ENGLISH.iter().map(|(id, original)| MessageEntry {
        id: id.to_string(),
        is_label: false,
        original: original.clone(),
        built_in: built_in.and_then(|patterns| patterns.get(id).cloned()),
    });
    Ok(MessageList { items: labels.chain(messages).collect() })
}
