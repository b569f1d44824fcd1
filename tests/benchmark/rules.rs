//! A quote among 10,000 active rules, beside the same quote with only the 20 that concern its offering.

use std::path::Path;

use offerloom_core::{Caller, Workspace};
use serde_json::{Value, json};

use crate::price_list::Row;
use crate::{call, median, millis};

const RULES: usize = 10_000;
const CONCERNING: usize = 20;
const OTHER_OFFERINGS: usize = 499;
const RUNS: usize = 1_001;

fn launch(caller: &Caller, type_name: &str, data: Value, links: Value) -> Value {
    let object = call(caller, "object.create", json!({"type": type_name, "data": data, "links": links}));
    for action in ["submit", "approve", "launch"] {
        call(caller, "object.transition", json!({"id": object["id"], "version": "1.0", "action": action}));
    }
    json!([{"id": object["id"]}])
}

/// An offering of its own product, in `category`. Gives the three ways in which a rule can link to it.
fn offering(caller: &Caller, name: &str, category: &Value) -> [Value; 3] {
    let product = launch(caller, "product", json!({"name": name}), json!({}));
    let data = json!({"name": name, "code": name, "prices": [{"currency": "EUR", "amount": "39.99"}]});
    let offering = launch(caller, "offering", data, json!({"products": product, "categories": category}));
    [json!({"offerings": offering}), json!({"products": product}), json!({"categories": category})]
}

fn rule(caller: &Caller, number: usize, links: &Value) {
    let age = 20 + number % CONCERNING;
    let mut data = match number % 4 {
        0 => {
            json!({"kind": "eligibility", "when": format!("customer.age < {} and customer.country == 'DE'", age + 60)})
        }
        1 => json!({"kind": "pricing", "when": "channel in ['web', 'app']", "then": {"amount_off": "1", "periods": 6}}),
        _ => json!({"kind": "pricing", "when": format!("customer.age < {age}"), "then": {"percent_off": "2"}}),
    };
    data["name"] = format!("Rule {number}").into();
    launch(caller, "rule", data, links.clone());
}

/// Both have the same offerings, so they differ in their rules alone.
fn catalogue(folder: &Path, rules: usize) -> Caller {
    let caller = Workspace::open(folder).unwrap().local(None, None).unwrap();
    call(&caller, "settings.update", json!({"allow_self_approval": true}));
    let categories = ["Own", "Other"].map(|name| launch(&caller, "category", json!({"name": name}), json!({})));
    let own = offering(&caller, "QUOTED", &categories[0]);
    let others: Vec<Value> =
        (0..OTHER_OFFERINGS).flat_map(|number| offering(&caller, &format!("O-{number}"), &categories[1])).collect();
    (0..CONCERNING).for_each(|number| rule(&caller, number, own.get(number % 4).unwrap_or(&json!({}))));
    (CONCERNING..rules).for_each(|number| rule(&caller, number, &others[number % others.len()]));
    caller
}

pub fn run(_: &[Row]) {
    let folders = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let callers = [catalogue(folders[0].path(), CONCERNING), catalogue(folders[1].path(), RULES)];
    let input = json!({"code": "QUOTED", "context": {"customer": {"age": 29, "country": "DE"}, "channel": "web"}});
    let mut samples = [Vec::new(), Vec::new()];
    for _ in 0..RUNS {
        for (caller, samples) in callers.iter().zip(&mut samples) {
            let mut quote = Value::Null;
            samples.push(millis(|| quote = call(caller, "offering.quote", input.clone())));
            assert_eq!(quote["trace"].as_array().unwrap().len(), CONCERNING);
        }
    }
    let [few, many] = samples.map(median);
    println!(
        "\nA quote with {CONCERNING} rules: {few:.2} ms; among {RULES}: {many:.2} ms; ratio {:.2} (at most 2)",
        many / few
    );
}
