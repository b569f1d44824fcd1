//! The tenant's settings. Each change is a new version of its configuration.

use offerloom_domain::configuration::{Definition, MIN_IDLE_MINUTES, Settings};
use offerloom_domain::history::Details;
use offerloom_domain::money::Currency;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::configure;
use crate::context::Context;

/// What is left out stays.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SettingsInput {
    allow_self_approval: Option<bool>,
    strict_links: Option<bool>,
    default_currency: Option<String>,
    idle_minutes: Option<u32>,
}

pub fn update(context: &Context, input: SettingsInput) -> Result<Settings> {
    let before = &context.configuration.settings;
    let currency = Currency::parse(input.default_currency.as_ref().unwrap_or(&before.default_currency));
    let settings = Settings {
        allow_self_approval: input.allow_self_approval.unwrap_or(before.allow_self_approval),
        strict_links: input.strict_links.unwrap_or(before.strict_links),
        idle_minutes: input.idle_minutes.unwrap_or(before.idle_minutes),
        default_currency: currency.map_err(|problem| problem.at("default_currency").invalid())?.code.into(),
    };
    if settings.idle_minutes < MIN_IDLE_MINUTES {
        return Err(Problem::new("below-minimum").text("min", MIN_IDLE_MINUTES).at("idle_minutes").invalid());
    }
    if settings != *before {
        let definition = Definition { settings: settings.clone(), ..context.configuration.without_hints() };
        let next = configure::successor(context, definition, None);
        Error::unless_empty(ErrorCode::ValidationFailed, configure::problems(context.configuration, &next))?;
        context.store.put_configuration(&next)?;
        let details = Details { settings: Some(settings.clone()), ..Details::default() };
        context.store.log(&context.event("settings_update", details))?;
    }
    Ok(settings)
}
