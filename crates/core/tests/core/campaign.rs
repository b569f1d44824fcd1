//! Releases for a test to start from.

use serde_json::{Value, json};

use crate::support::*;

impl World {
    /// Offerings on sale at €40 a month, which share the product `P`.
    pub fn selling<const N: usize>(&self, names: [&str; N]) -> [Value; N] {
        let product = self.draft("product", "P", &[]);
        names.map(|name| self.launch(&self.repriced(&self.draft("offering", name, &[&product]), "40")))
    }

    pub fn repriced(&self, offering: &Value, amount: &str) -> Value {
        self.edit(offering, json!({"data": {"prices": monthly(amount)}}))
    }

    pub fn release(&self, name: &str, objects: &[&Value], retire: &[&Value]) -> Value {
        let [objects, retire] = [objects, retire].map(|list| Vec::from_iter(list.iter().map(|one| key(one))));
        self.maker.ok("release.create", json!({"name": name, "objects": objects, "retire": retire}))
    }

    /// The approver decides, and the maker does the rest.
    #[track_caller]
    pub fn release_through(&self, release: &Value, actions: &str) -> Value {
        let mut last = Value::Null;
        for action in actions.split(' ') {
            let actor = if ["approve", "reject"].contains(&action) { &self.approver } else { &self.maker };
            last = actor.ok("release.transition", merged(on(release, action), json!({"comment": "Because"})));
        }
        last
    }

    pub fn schedule(&self, release: &Value, at: &str) -> Value {
        self.maker.ok("release.transition", merged(on(release, "launch"), json!({"at": at})))
    }

    pub fn reread(&self, release: &Value) -> Value {
        self.admin.ok("release.get", json!({"id": release["id"]}))
    }
}

pub fn on(release: &Value, action: &str) -> Value {
    json!({"id": release["id"], "action": action})
}

impl Actor {
    /// What is on sale, each with its monthly price.
    pub fn shelf(&self, options: Value) -> String {
        let items = &self.ok("offering.qualify", options)["items"];
        let prices = each(items, "/offering/name").into_iter().zip(each(items, "/totals/recurring"));
        Vec::from_iter(prices.map(|(name, price)| format!("{name} {price}"))).join(", ")
    }
}
