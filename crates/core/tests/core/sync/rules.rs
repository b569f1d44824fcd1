use serde_json::json;

use super::{Laptop, data};
use crate::shop::*;
use crate::support::*;

#[test]
fn a_laptop_quotes_as_the_server_does_and_sends_the_rules_written_on_it() {
    let world = World::new();
    let offering = world.on_sale("O");
    world.admin.ok("rule.declare", json!({"attributes": [{"name": "years", "kind": "number"}]}));
    let (mia, mut care) = (Laptop::of(&world, "mia", "product_manager"), Laptop::of(&world, "cara", "customer_care"));
    let when = json!({"fact": "customer.years", "op": "at_least", "values": ["5"]});
    let loyal = json!({"name": "Loyal", "kind": "pricing", "when": when, "then": {"percent_off": "customer.years"}});
    let rule = mia.me().ok("object.create", json!({"type": "rule", "data": loyal, "links": links_to(&[&offering])}));
    mia.me().act(&rule, "submit").unwrap();
    assert_eq!(mia.sync(), [2, 0]);
    world.advance(&rule, "approve launch");
    world.live_rule("Margin", json!({"kind": "governance", "when": "object.cost > 9", "then": {"refuse": true}}), &[]);
    let context = customer(json!({"years": 7}));
    assert_eq!(world.maker.quote(&offering, context.clone())["totals"]["recurring"], "37.19");
    for laptop in [&mia, &care] {
        laptop.sync();
        laptop.weather(|_| Some(super::Fault::Dropped));
        assert_eq!(laptop.me().quote(&offering, context.clone()), world.maker.quote(&offering, context.clone()));
    }
    care.close();
    let files = std::fs::read_dir(care.folder.path().join("replicas")).unwrap();
    let held: String =
        files.map(|file| String::from_utf8_lossy(&std::fs::read(file.unwrap().path()).unwrap()).into_owned()).collect();
    assert!(held.contains("customer.years") && !held.contains("object.cost"));
}

#[test]
fn governance_runs_offline_and_again_under_the_server_s_rules() {
    let world = World::new();
    let cost = json!({"amount": "2", "currency": "EUR"});
    world.live_rule(
        "Cost",
        json!({"kind": "governance", "then": {"fill": "cost", "value": cost, "decide": "approve"}}),
        &[],
    );
    let noor = Laptop::of(&world, "noor", "network_ops");
    let create = |name| noor.me().ok("object.create", json!({"type": "resource", "data": {"name": name}}));
    let resource = create("Port");
    assert_eq!(resource["data"]["cost"], cost);
    noor.edit(&resource, data(json!({"description": "Fast"})));
    assert_eq!(noor.me().act(&resource, "submit").unwrap()["state"], "approved");
    create("Forbidden");
    world.live_rule("Names", json!({"kind": "governance", "when": "object.name == 'Forbidden' and source == 'app'", "then": {"refuse": true}}), &[]);
    assert_eq!(noor.sync()[1], 1);
    assert_eq!(
        (&world.get(&resource)["state"], &world.get(&resource)["data"]),
        (&json!("approved"), &noor.get(&resource)["data"])
    );
    assert_eq!(noor.conflicts()[0]["problems"][0]["code"], "rule-refuses");
}

#[test]
fn a_clash_in_a_rule_is_shown_in_words() {
    let world = World::new();
    let rule = world.create("rule", "R", json!({"kind": "pricing", "then": {"percent_off": "1"}}), &[]);
    let mia = Laptop::of(&world, "mia", "product_manager");
    mia.edit(&rule, data(json!({"then": {"percent_off": "2"}})));
    world.edit(&rule, data(json!({"then": {"percent_off": "3"}})));
    mia.sync();
    let conflict = &mia.conflicts()[0];
    assert_eq!(
        [&conflict["clashes"][0]["mine"], &conflict["clashes"][0]["theirs"]],
        ["2% off the price", "3% off the price"]
    );
    mia.me().ok("conflict.resolve", json!({"id": conflict["id"], "choices": {"then/": "mine"}}));
    mia.sync();
    assert_eq!(world.get(&rule)["data"]["then"], json!({"percent_off": "2"}));
}

#[test]
fn an_upload_brings_the_attributes_that_its_rules_read() {
    let world = World::new();
    let laptop = Laptop::standalone(&world);
    laptop.me().ok("demo.load", json!({}));
    let token = &world.admin.ok("token.create", json!({"user": "admin", "roles": ["admin"]}))["token"];
    laptop.me().ok("sync.connect", json!({"url": "catalogue.test", "token": token, "upload": true}));
    assert_eq!(each(&world.maker.ok("scenario.run", json!({}))["items"], "/passed"), ["true", "true"]);
    assert_eq!(world.maker.ok("rule.check", json!({})), json!({"rules": 10, "warnings": []}));
}

#[test]
fn a_rule_on_an_attribute_that_has_gone_comes_back_to_its_author() {
    let world = World::new();
    world.admin.ok("rule.declare", json!({"attributes": [{"name": "years", "kind": "number"}]}));
    let mia = Laptop::of(&world, "mia", "product_manager");
    let loyal =
        json!({"name": "Loyal", "kind": "pricing", "when": "customer.years > 5", "then": {"percent_off": "15"}});
    mia.me().ok("object.create", json!({"type": "rule", "data": loyal}));
    world.admin.ok("rule.declare", json!({"attributes": []}));
    mia.sync();
    let conflict = &mia.conflicts()[0];
    assert_eq!(each(&conflict["problems"], "/code"), ["unknown-fact", "model-changed"]);
    assert_eq!(each(&conflict["changes"], "/after")[3..], ["customer.years > 5", "15% off the price"]);
}
