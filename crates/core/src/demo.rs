//! The demo operators. Each story is a script of ordinary method calls, so it obeys every rule that users do.

use std::collections::HashMap;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::configuration::inherit;
use offerloom_domain::history::User;
use offerloom_domain::rules::declarations::Declarations;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::DEMO_TENANT;
use crate::configure::{self, Terms};
use crate::context::Context;
use crate::methods::{self, NoInput, users, vocabulary};

/// A tenant that is filled when it is first opened.
#[derive(Clone, Copy, Serialize, JsonSchema)]
pub struct Demo {
    tenant: &'static str,
    /// A message id.
    label: &'static str,
    #[serde(skip)]
    script: &'static str,
}

pub const DEMOS: [Demo; 3] = [
    Demo { tenant: DEMO_TENANT, label: "demo-operator", script: include_str!("../demo/operator.json") },
    Demo { tenant: "offerloom-demo-mobile", label: "demo-mobile", script: include_str!("../demo/mobile.json") },
    Demo { tenant: "offerloom-demo-cloud", label: "demo-cloud", script: include_str!("../demo/cloud.json") },
];

pub fn find(tenant: &str) -> Option<Demo> {
    DEMOS.into_iter().find(|demo| demo.tenant == tenant)
}

#[derive(Deserialize)]
struct Script {
    users: Vec<User>,
    #[serde(default)]
    declarations: Declarations,
    /// What it adds to the standard definition.
    definition: Option<Value>,
    scenes: Vec<Scene>,
}

#[derive(Deserialize)]
struct Scene {
    days_ago: i64,
    by: String,
    steps: Vec<Step>,
}

/// Objects are named by their code, also in links.
#[derive(Deserialize)]
#[serde(untagged)]
enum Step {
    Create { create: String, data: Value, links: Option<HashMap<String, Vec<String>>>, translations: Option<Value> },
    Update { update: String, data: Option<Value>, links: Option<HashMap<String, Vec<String>>> },
    Act { actions: Vec<String>, on: Vec<String>, comment: Option<String>, in_days: Option<i64> },
    Assign { assign: String, lines: Vec<String> },
}

#[derive(Serialize, JsonSchema)]
pub struct DemoLoaded {
    objects: usize,
}

pub fn load_into_empty(context: &Context, _: NoInput) -> Result<DemoLoaded> {
    if context.store.has_objects()? {
        return Err(Problem::new("demo-needs-empty").fail(ErrorCode::Conflict));
    }
    Ok(DemoLoaded { objects: DEMOS[0].load(context)? })
}

impl Demo {
    pub fn load(self, context: &Context) -> Result<usize> {
        let script: Script = serde_json::from_str(self.script).map_err(Error::storage)?;
        let days_from_now = |days: i64| context.now.checked_add((24 * days).hours()).map_err(Error::storage);
        let founding = context.acting_as(context.user.clone(), days_from_now(-script.scenes[0].days_ago)?)?;
        if let Some(additions) = &script.definition {
            let mut standard = context.configuration.without_hints();
            // A demo's own columns and filters replace the standard ones, where all else adds to them.
            for of in &mut standard.types {
                let mut types = additions["types"].as_array().into_iter().flatten();
                let Some(own) = types.find(|own| own["name"] == of.name) else { continue };
                for (key, list) in [("columns", &mut of.screen.columns), ("filters", &mut of.screen.filters)] {
                    list.retain(|_| own["screen"][key].is_null());
                }
            }
            let definition = inherit::overlay(&standard, additions)?;
            configure::apply(&founding, definition, None, Terms::default())?;
        } else {
            vocabulary::replace(&founding, context.configuration.declarations.clone().over(&script.declarations))?;
        }
        let configuration = context.store.configuration()?;
        let (context, founding) = (context.under(&configuration)?, founding.under(&configuration)?);
        for user in &script.users {
            if !users::is_taken(&context, &user.name)? {
                users::put(&founding, user.clone())?;
            }
        }
        let mut objects = HashMap::new();
        for scene in script.scenes {
            let user = script.users.iter().find(|user| user.name == scene.by).unwrap_or(&context.user);
            let actor = context.acting_as(user.clone(), days_from_now(-scene.days_ago)?)?;
            for step in scene.steps {
                play(&actor, step, &mut objects, &days_from_now)?;
            }
        }
        Ok(objects.len())
    }
}

fn play(
    context: &Context,
    step: Step,
    objects: &mut HashMap<String, Value>,
    days_from_now: &dyn Fn(i64) -> Result<Timestamp>,
) -> Result<()> {
    let known = |code: &String| objects.get(code).cloned().unwrap_or_default();
    let by_id = |links: Option<HashMap<String, Vec<String>>>| -> Value {
        let targets = |codes: Vec<String>| codes.iter().map(|code| json!({"id": known(code)["id"]})).collect::<Value>();
        links.into_iter().flatten().map(|(name, codes)| (name, targets(codes))).collect()
    };
    let mut calls = Vec::new();
    match step {
        Step::Assign { assign, lines } => calls.push(("user.update", json!({"name": assign, "lines": lines}))),
        Step::Create { create, data, links, translations } => {
            calls.push((
                "object.create",
                json!({"type": create, "data": data, "links": by_id(links), "translations": translations}),
            ));
        }
        Step::Update { update, data, links } => {
            let old = known(&update);
            let input = json!({"id": old["id"], "version": old["version"], "revision": old["revision"], "data": data, "links": by_id(links)});
            calls.push(("object.update", input));
        }
        Step::Act { actions, on, comment, in_days } => {
            let at = in_days.map(days_from_now).transpose()?;
            for (object, action) in on.iter().flat_map(|code| actions.iter().map(|action| (known(code), action))) {
                let input = json!({"id": object["id"], "version": object["version"], "action": action, "comment": comment, "at": at});
                calls.push(("object.transition", input));
            }
        }
    }
    for (method, input) in calls {
        let object = methods::find(method)?.run(context, input)?;
        objects.extend(object["data"]["code"].as_str().map(|code| (code.into(), object.clone())));
    }
    Ok(())
}
