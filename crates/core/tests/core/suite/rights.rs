use serde_json::json;

use super::world;
use crate::support::*;

const CUSTOMER_FACING: [&str; 3] = ["self_care", "customer_care", "order_management"];

#[test]
fn customer_facing_roles_see_only_active_objects() {
    let world = world();
    let [offering, ..] = world.chain();
    for role in CUSTOMER_FACING {
        assert_eq!(world.user(role).refusal("object.get", key(&offering)), "not_found: version-not-found");
    }
    world.launch(&offering);
    let draft = world.edit(&offering, json!({"data": {"name": "Secret plan"}}));
    for user in CUSTOMER_FACING.map(|role| world.user(role)) {
        assert_eq!(user.names("offering", json!({"all_versions": true})), "O");
        assert_eq!(user.names("offering", json!({"where": "state:in_progress OR name:secret"})), "");
        assert_eq!(user.ok("object.search", json!({"text": "secret"}))["items"], json!([]));
        assert_eq!(user.refusal("object.get", key(&draft)), "not_found: version-not-found");
        let view = user.ok("object.open", json!({"id": offering["id"]}));
        assert_eq!(each(&view["versions"], "/version"), ["1.0"]);
        assert!(!view.to_string().contains("Because"), "the approver's comment is internal");
        assert_eq!(user.ok("object.where_used", offering["links"]["bundles"][0].clone())["total"], 1);
    }
}

#[test]
fn self_care_and_customer_care_never_see_resources() {
    let world = world();
    let [offering, _, _, resource] = world.chain();
    world.launch(&offering);
    let whole_tree = json!({"id": offering["id"], "depth": 5});
    let resource_id = resource["id"].as_str().unwrap();
    assert!(world.user("order_management").ok("object.get", whole_tree.clone()).to_string().contains(resource_id));
    for user in ["self_care", "customer_care"].map(|role| world.user(role)) {
        assert!(!user.ok("object.get", whole_tree.clone()).to_string().contains(resource_id));
        assert!(!user.ok("session.get", json!({})).to_string().contains("resource"));
        assert_eq!(user.refusal("object.get", key(&resource)), "not_found: version-not-found");
        assert_eq!(user.refusal("object.query", json!({"type": "resource"})), "forbidden: may-not-read");
    }
}

#[test]
fn hidden_fields_stay_out_of_answers_filters_sorting_and_search() {
    let world = world();
    let product = world.draft("product", "P", &[]);
    world.edit(&product, json!({"data": {"internal_notes": "margin", "cost": {"amount": "3", "currency": "EUR"}}}));
    world.launch(&product);
    assert_eq!(world.maker.names("product", json!({"text": "margin"})), "P");
    let portal = world.user("self_care");
    assert_eq!(portal.ok("object.get", key(&product))["data"], json!({"name": "P", "code": "P"}));
    assert_eq!(portal.names("product", json!({"text": "margin"})), "");
    assert_eq!(
        portal.refusal("object.query", json!({"type": "product", "sort": "cost"})),
        "validation_failed: not-sortable"
    );
    assert_eq!(world.user("billing").ok("object.get", key(&product))["data"]["cost"]["amount"], "3");
}

#[test]
fn network_operations_edits_only_resources_and_not_their_cost() {
    let world = world();
    let [offering, _, product, resource] = world.chain();
    let cost = |amount| json!({"data": {"cost": {"amount": amount, "currency": "EUR"}}});
    let (operations, resource) = (world.user("network_ops"), world.edit(&resource, cost("1")));
    assert_eq!(codes(&operations.update(&resource, cost("2")).unwrap_err()), "forbidden: may-not-change-field");
    let renamed = operations
        .update(&resource, json!({"data": merged(resource["data"].clone(), json!({"name": "Port"}))}))
        .unwrap();
    assert_eq!(operations.act(&renamed, "submit").unwrap()["state"], "pending_approval");
    assert_eq!(codes(&operations.update(&product, json!({})).unwrap_err()), "forbidden: may-not-change");
    assert_eq!(operations.refused(&offering, "submit"), "forbidden: may-not-change");
    assert_eq!(operations.refusal("object.delete", key(&offering)), "forbidden: may-not-delete");
    assert_eq!(operations.refusal("object.create", json!({"type": "bundle", "data": {}})), "forbidden: may-not-create");
}

#[test]
fn a_token_has_only_its_own_roles_and_loses_those_that_its_user_loses() {
    let world = world();
    world.admin.ok("token.create", json!({"user": "approver", "roles": ["admin"]}));
    assert_eq!(world.approver.refusal("user.create", json!({})), "forbidden: may-not-call");
    world.admin.ok("user.update", json!({"name": "product_manager", "roles": []}));
    assert_eq!(world.maker.refusal("object.query", json!({"type": "offering"})), "forbidden: may-not-call");
    for (method, input, refusal) in [
        ("user.update", json!({"name": "admin", "roles": []}), "validation_failed: owner-stays-admin"),
        ("user.create", json!({"name": "System", "roles": []}), "conflict: user-exists"),
        ("user.create", json!({"name": "a b", "roles": ["king"]}), "validation_failed: unknown-choice bad-user-name"),
    ] {
        assert_eq!(world.admin.refusal(method, input), refusal);
    }
}
