//! Rules and what they are tried on.

use serde_json::{Value, json};

use crate::support::*;

pub fn customer(facts: Value) -> Value {
    json!({"customer": facts})
}

/// Links to each object under the plural of its type.
pub fn links_to(objects: &[&Value]) -> Value {
    let mut links = serde_json::Map::new();
    for object in objects {
        let name = format!("{}s", object["type"].as_str().unwrap()).replace("ys", "ies");
        links.entry(name).or_insert(json!([])).as_array_mut().unwrap().push(json!({"id": object["id"]}));
    }
    links.into()
}

/// Each entry as its rule's name and its status.
pub fn statuses(trace: &Value) -> String {
    let entries = each(trace, "/rule/name").into_iter().zip(each(trace, "/status"));
    entries.map(|(name, status)| format!("{name} {status}")).collect::<Vec<_>>().join(", ")
}

impl World {
    pub fn create(&self, type_name: &str, name: &str, data: Value, linked: &[&Value]) -> Value {
        let data = merged(json!({"name": name, "code": name}), data);
        self.maker.ok("object.create", json!({"type": type_name, "data": data, "links": links_to(linked)}))
    }

    pub fn live_rule(&self, name: &str, data: Value, scope: &[&Value]) -> Value {
        self.launch(&self.create("rule", name, data, scope))
    }

    /// An offering at 39.99 a month, with one product that is named after it.
    pub fn on_sale(&self, name: &str) -> Value {
        self.launch(&self.draft("offering", name, &[&self.draft("product", &format!("P-{name}"), &[])]))
    }
}

impl Actor {
    pub fn quote(&self, offering: &Value, context: Value) -> Value {
        self.ok("offering.quote", json!({"id": offering["id"], "context": context}))
    }

    pub fn basket(&self, method: &str, codes: &str, context: Value) -> Value {
        let items: Value = codes.split_whitespace().map(|code| json!({"code": code})).collect();
        self.ok(method, json!({"items": items, "context": context}))
    }
}
