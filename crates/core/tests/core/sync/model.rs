//! A tenant's own model on laptops.

use serde_json::{Value, json};

use super::*;
use crate::shaping::*;

#[test]
fn a_new_model_reaches_laptops_with_its_data_and_carries_their_waiting_edits() {
    let world = World::new();
    world.admin.add_field("product", json!({"name": "topic", "kind": "text"}));
    let product = world.launch(&world.create("product", "P", json!({"brand": "Acme", "topic": "TV"}), &[]));
    let draft = world.create("product", "D", json!({"brand": "Bolt"}), &[]);
    let [laptop, care] =
        [("mia", "product_manager"), ("cai", "customer_care")].map(|(user, role)| Laptop::of(&world, user, role));
    laptop.edit(&draft, data(json!({"brand": "Offline", "topic": "News"})));
    let created = create(&laptop, "New");
    world.pass_days(1);
    world.admin.shape(|definition| {
        amend(definition, "product", "brand", json!({"name": "make", "was": "brand"}));
        let product = of_type(definition, "product");
        remove(&mut product["fields"], "topic");
        named(&mut product["links"], "categories")["was"] = json!("topic");
        push(&mut product["fields"], json!({"name": "rank", "kind": "integer", "required": true}));
        push(&mut definition["types"], json!({"name": "site"}));
        definition["theme"]["base"] = json!("dune");
    });
    assert_eq!([laptop.sync(), care.sync()], [[2, 0], [0, 0]]);
    assert_eq!(world.maker.names("product", json!({"where": "make:offline AND categories:news"})), "D");
    assert_eq!(world.get(&created)["data"]["name"], "New");
    assert_eq!(
        (objects(&laptop.me()), objects(&care.me())),
        (objects(&world.maker), objects(&world.user("customer_care")))
    );
    assert_eq!(care.me().names("product", json!({"where": "make:acme AND categories:tv"})), "P");
    assert_eq!(care.me().ok("appearance.get", json!({"language": "en"}))["theme"]["base"], "dune");
    assert_eq!(laptop.get(&product)["revision_id"], product["revision_id"]);
    laptop.me().ok("object.create", json!({"type": "site", "data": {"name": "Oslo"}}));
    assert_eq!(laptop.sync(), [1, 0]);
}

#[test]
fn an_edit_that_the_new_model_has_no_place_for_becomes_a_conflict() {
    let world = World::new();
    let draft = world.draft("product", "D", &[]);
    let laptop = Laptop::of(&world, "mia", "product_manager");
    laptop.edit(&draft, data(json!({"brand": "Typed", "description": "Kept"})));
    world.pass_minutes(1);
    laptop.me().ok("object.create", json!({"type": "resource", "data": {"name": "Homeless"}}));
    world.admin.shape(|definition| {
        remove(&mut of_type(definition, "product")["fields"], "brand");
        remove(&mut definition["types"], "resource");
    });
    assert_eq!(laptop.sync(), [2, 2]);
    let conflicts = laptop.conflicts();
    assert_eq!([&conflicts[0]["data"]["brand"], &conflicts[1]["data"]["name"]], ["Typed", "Homeless"]);
    assert_eq!(each(&conflicts[0]["problems"], "/code"), ["unknown-field", "model-changed"]);
    laptop.me().ok("conflict.resolve", json!({"id": conflicts[0]["id"], "data": {"brand": null}}));
    assert_eq!(laptop.sync(), [1, 1]);
    assert_eq!(world.get(&draft)["data"]["description"], "Kept");
}

#[test]
fn an_approver_with_hidden_fields_reviews_and_signs_offline() {
    let world = World::new();
    world.admin.add_role(json!({"name": "brand_lead", "grants": [{"operations": ["read", "history", "transition"]}], "hidden_fields": ["internal_notes"]}), "approve");
    let live = world.launch(&world.create("product", "P", json!({"internal_notes": "confidential"}), &[]));
    world.admin.shape(|definition| {
        definition["workflow"]["policies"] =
            json!([{"steps": [{"name": "two", "needed": 2}], "launch_automatically": true}])
    });
    let next = world.advance(&world.edit(&live, data(json!({"brand": "Acme"}))), "submit approve");
    let laptop = Laptop::of(&world, "bea", "brand_lead");
    let review = laptop.me().ok("approval.review", key(&next));
    assert_eq!(
        (each(&review["diffs"][0]["changes"], "/field"), &review["steps"][0]["signatures"][0]["by"]),
        (vec!["brand".into()], &json!("approver"))
    );
    assert_eq!(laptop.me().act(&next, "approve").unwrap()["state"], "approved");
    assert_eq!(laptop.sync(), [1, 0]);
    assert_eq!(laptop.get(&next)["state"], "active");
    for file in std::fs::read_dir(laptop.folder.path().join("replicas")).unwrap() {
        assert!(!String::from_utf8_lossy(&std::fs::read(file.unwrap().path()).unwrap()).contains("confidential"));
    }
}

#[test]
fn a_default_reaches_the_server_whoever_may_write_its_field() {
    let world = World::new();
    for name in ["rack", "row"] {
        world.admin.add_field("resource", json!({"name": name, "kind": "integer", "default": 1}));
    }
    world.admin.shape(|definition| {
        push(&mut named(&mut definition["roles"], "network_ops")["read_only_fields"], json!("rack"))
    });
    let laptop = Laptop::of(&world, "noor", "network_ops");
    let resource =
        laptop.me().ok("object.create", json!({"type": "resource", "data": {"name": "R", "code": "R", "row": null}}));
    assert_eq!(laptop.sync(), [1, 0]);
    assert_eq!(world.get(&resource)["data"], json!({"name": "R", "code": "R", "rack": 1}));
}

#[test]
fn a_standalone_catalogue_is_uploaded_with_its_own_model() {
    let world = World::new();
    let laptop = Laptop::standalone(&world);
    let product = laptop.me().ok("object.create", json!({"type": "product", "data": {"name": "P", "brand": "Acme"}}));
    laptop.me().shape(|definition| {
        amend(definition, "product", "brand", json!({"name": "make", "was": "brand"}));
        push(&mut definition["types"], json!({"name": "site"}));
    });
    laptop.me().ok("object.create", json!({"type": "site", "data": {"name": "Oslo"}}));
    let before: Value = objects(&laptop.me());
    laptop.me().ok("sync.connect", json!({"url": "catalogue.test", "token": world.token("admin"), "upload": true}));
    assert_eq!(objects(&world.admin), before);
    let old = world.admin.ok("object.revision", json!({"id": product["id"], "revision_id": product["revision_id"]}));
    assert_eq!(old["data"]["make"], "Acme");
}

#[test]
fn an_approver_who_lacks_some_parts_signs_the_second_step_offline() {
    let world = World::new();
    let grants = json!([{"operations": ["read", "history", "transition"], "types": ["offering"]}, {"operations": ["read"], "types": ["bundle"], "states": ["retired"]}]);
    world.admin.add_role(json!({"name": "finance", "grants": grants}), "approve");
    let [offering, bundle, ..] = world.chain();
    world.launch(&bundle);
    let steps = json!([{"name": "first", "roles": ["approver"]}, {"name": "second", "roles": ["finance"]}]);
    world.admin.shape(|definition| definition["workflow"]["policies"] = json!([{"steps": steps}]));
    world.advance(&offering, "submit approve");
    let laptop = Laptop::of(&world, "fay", "finance");
    let reviewed = laptop.me().ok("approval.review", key(&offering))["fingerprint"].take();
    laptop.me().act_with(&offering, "approve", json!({"reviewed": reviewed})).unwrap();
    assert_eq!((laptop.sync(), world.states([&offering])), ([1, 0], "approved".into()));
}
