//! The demo operator. Its story is a script of ordinary method calls, so it obeys every rule that users do.

use std::collections::HashMap;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::history::User;
use offerloom_domain::rules::declarations::Declarations;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::context::Context;
use crate::methods::users::{self, CreateUserInput};
use crate::methods::{self, NoInput, vocabulary};

#[derive(Deserialize)]
struct Script {
    users: Vec<User>,
    declarations: Declarations,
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
    Create { create: String, data: Value, links: Option<HashMap<String, Vec<String>>>, de: Option<Value> },
    Update { update: String, data: Option<Value>, links: Option<HashMap<String, Vec<String>>> },
    Act { actions: Vec<String>, on: Vec<String>, comment: Option<String>, in_days: Option<i64> },
}

#[derive(Serialize, JsonSchema)]
pub struct DemoLoaded {
    objects: usize,
}

pub fn load_into_empty(context: &Context, _: NoInput) -> Result<DemoLoaded> {
    if context.store.has_objects()? {
        return Err(Problem::new("demo-needs-empty").fail(ErrorCode::Conflict));
    }
    Ok(DemoLoaded { objects: load(context)? })
}

pub fn load(context: &Context) -> Result<usize> {
    let script: Script = serde_json::from_str(include_str!("../demo.json")).map_err(Error::storage)?;
    let days_from_now = |days: i64| context.now.checked_add((24 * days).hours()).map_err(Error::storage);
    let founding = context.acting_as(context.user.clone(), days_from_now(-script.scenes[0].days_ago)?)?;
    for User { name, display_name, roles } in script.users.iter().cloned() {
        if !users::is_taken(context, &name)? {
            users::create(&founding, CreateUserInput { name, display_name: Some(display_name), roles })?;
        }
    }
    vocabulary::replace(&founding, context.configuration.declarations.clone().over(&script.declarations))?;
    let configuration = context.store.configuration()?;
    let context = &Context::new(context.tenant, context.store, &configuration, context.user.clone())?;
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
        Step::Create { create, data, links, de } => {
            calls.push((
                "object.create",
                json!({"type": create, "data": data, "links": by_id(links), "translations": {"de": de}}),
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
        objects.insert(object["data"]["code"].as_str().unwrap_or_default().into(), object);
    }
    Ok(())
}
