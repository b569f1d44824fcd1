//! Changing a tenant's definition.

use offerloom_core::{ErrorBody, Language, Request};
use serde_json::{Value, json};

use crate::support::*;

/// The item of a list that has this name, or this action.
pub fn named<'a>(list: &'a mut Value, name: &str) -> &'a mut Value {
    list.as_array_mut().unwrap().iter_mut().find(|item| item["name"] == name || item["action"] == name).unwrap()
}

pub fn push(list: &mut Value, item: Value) {
    *list = list.as_array().into_iter().flatten().cloned().chain([item]).collect();
}

pub fn remove(list: &mut Value, name: &str) {
    list.as_array_mut().unwrap().retain(|item| item["name"] != name && item["action"] != name);
}

pub fn of_type<'a>(definition: &'a mut Value, name: &str) -> &'a mut Value {
    named(&mut definition["types"], name)
}

/// Gives a field these keys.
pub fn amend(definition: &mut Value, type_name: &str, name: &str, keys: Value) {
    let field = named(&mut of_type(definition, type_name)["fields"], name);
    *field = merged(field.clone(), keys);
}

/// Each problem as its code and its path.
pub fn places(error: ErrorBody) -> String {
    let place =
        |problem: &offerloom_core::Problem| format!("{} {}", problem.code, problem.path.as_deref().unwrap_or("-"));
    error.details.problems.iter().map(place).collect::<Vec<_>>().join(", ")
}

impl Actor {
    pub fn definition(&self) -> Value {
        self.ok("configuration.get", json!({}))["definition"].take()
    }

    pub fn model_version(&self) -> Value {
        self.ok("session.get", json!({}))["model_version"].take()
    }

    pub fn try_shape(&self, terms: Value, change: impl FnOnce(&mut Value)) -> Result<Value, ErrorBody> {
        let mut definition = self.definition();
        change(&mut definition);
        self.call("configuration.apply", merged(json!({"definition": definition}), terms))
    }

    #[track_caller]
    pub fn shape(&self, change: impl FnOnce(&mut Value)) -> Value {
        self.try_shape(json!({}), change).unwrap()
    }

    #[track_caller]
    pub fn shape_with_loss(&self, change: impl FnOnce(&mut Value)) -> Value {
        self.try_shape(json!({"confirm_loss": true}), change).unwrap()
    }

    #[track_caller]
    pub fn misshape(&self, change: impl FnOnce(&mut Value)) -> String {
        places(self.try_shape(json!({}), change).unwrap_err())
    }

    #[track_caller]
    pub fn add_field(&self, type_name: &str, field: Value) -> Value {
        self.ok("model.add_field", json!({"type": type_name, "field": field}))
    }

    /// A role that can also take these lifecycle actions.
    pub fn add_role(&self, role: Value, actions: &str) {
        self.shape(|definition| {
            for action in actions.split_whitespace() {
                push(&mut named(&mut definition["lifecycle"], action)["roles"], role["name"].clone());
            }
            push(&mut definition["roles"], role);
        });
    }

    /// The answer, or the message of the refusal.
    pub fn in_language(&self, tag: &str, method: &str, input: Value) -> Value {
        let language = Language::negotiate(tag);
        self.0
            .call(Request::new(method, input, language))
            .unwrap_or_else(|error| self.0.describe(error, language).message.into())
    }
}

impl World {
    pub fn person(&self, name: &str, role: &str) -> Actor {
        let issued = self.admin.ok("token.create", json!({"user": name, "roles": [role]}));
        Actor(self.workspace.authenticate(issued["token"].as_str().unwrap()).unwrap())
    }
}
