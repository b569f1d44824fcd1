use serde_json::json;

use super::world;
use crate::support::*;

#[test]
fn the_review_compares_with_what_is_live_and_includes_new_parts() {
    let world = world();
    let [offering, ..] = world.chain();
    let traits = |speed| json!([{"name": "Speed", "value": speed}, {"name": "Colour", "value": "Red"}]);
    world.edit(&offering, json!({"data": {"characteristics": traits("500")}}));
    world.launch(&offering);
    let sports = world.draft("product", "Sports pack", &[]);
    let data = json!({"prices": monthly("44.99"), "characteristics": traits("600")});
    let draft = world.edit(&offering, json!({"data": data, "links": {"products": [key(&sports)]}}));
    world.advance(&draft, "submit");

    let review = world.approver.ok("approval.review", key(&draft));
    assert_eq!(each(&review["diffs"], "/object/name"), ["O", "Sports pack"]);
    assert_eq!(each(&review["diffs"], "/baseline"), ["1.0", "null"]);
    let changes = &review["diffs"][0]["changes"];
    assert_eq!(each(changes, "/kind"), ["record", "price", "link"]);
    assert_eq!(
        json!([changes[0]["after"]["value"], changes[1]["percent"], changes[2]["after"]["name"]]),
        json!(["600", "12.5", "Sports pack"])
    );
}

#[test]
fn a_reworked_object_is_compared_with_what_it_was_when_on_sale() {
    let world = world();
    let [offering, ..] = world.chain();
    let prices = json!([{"currency": "EUR", "amount": "1"}, {"currency": "GBP", "amount": "1"}]);
    world.edit(&offering, json!({"data": {"prices": prices}}));
    world.advance(&offering, "submit approve launch suspend rework");
    world.edit(&offering, json!({"data": {"prices": [prices[1], prices[0]]}}));
    world.advance(&offering, "submit");
    let review = world.approver.ok("approval.review", key(&offering));
    assert_eq!(review["diffs"][0]["changes"], json!([{"kind": "order", "field": "prices"}]));
}

#[test]
fn an_approval_fails_if_the_approver_saw_something_else() {
    let world = world();
    let [offering, _, _, resource] = world.chain();
    world.advance(&offering, "submit");
    let reviewed = || json!({"reviewed": world.approver.ok("approval.review", key(&offering))["fingerprint"]});
    let outdated = reviewed();
    world.advance(&offering, "withdraw");
    let changed = world.edit(&resource, json!({"data": {"name": "Other"}}));
    world.advance(&offering, "submit");
    let error = world.approver.act_with(&offering, "approve", outdated).unwrap_err();
    assert_eq!(codes(&error), "conflict: changed-since-review");
    world.approver.act_with(&offering, "approve", reviewed()).unwrap();
    let approval = &world.admin.ok("audit.list", json!({"id": offering["id"]}))["items"][0];
    assert_eq!(approval["reviewed"][3], changed["revision_id"]);
}

#[test]
fn what_was_approved_is_what_launches() {
    let world = world();
    let product = world.launch(&world.draft("product", "P", &[]));
    let [offering, parked] =
        ["O", "Parked"].map(|name| world.advance(&world.draft("offering", name, &[&product]), "submit approve"));
    world.advance(&parked, "deactivate");
    world.advance(&product, "suspend rework");
    world.edit(&product, json!({"data": {"name": "Something else"}}));
    world.launch(&product);
    assert_eq!(world.maker.refused(&offering, "launch"), "invalid_state: approval-outdated");
    assert_eq!(world.advance(&offering, "resubmit approve launch")["state"], "active");
    assert_eq!(world.launch(&world.edit(&parked, json!({"new_version": "major"})))["state"], "active");
}

#[test]
fn an_action_that_is_not_allowed_says_why() {
    let world = world();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    let view = world.maker.ok("object.open", key(&product));
    assert_eq!(each(&view["actions"], "/action"), ["approve", "reject", "withdraw"]);
    assert_eq!(each(&view["actions"], "/reason/code"), ["may-not-act", "may-not-act", "-"]);
    assert_eq!([&view["editing"], &view["edit_refusal"]["code"]], ["none", "not-editable"]);
}

#[test]
fn a_resubmission_shows_what_changed_since_the_rejection() {
    let world = world();
    let [offering, _, product, _] = world.chain();
    let spare = world.draft("product", "Spare", &[]);
    world.advance(&offering, "submit");
    let resubmission = || world.approver.ok("approval.review", key(&offering))["resubmission"].take();
    assert_eq!(resubmission(), json!(null));
    world.approver.act_with(&offering, "reject", json!({"comment": "Too cheap"})).unwrap();
    assert_eq!(resubmission(), json!(null));

    world.advance(&offering, "rework");
    world.edit(&offering, json!({"data": {"prices": monthly("50")}, "links": {"products": [key(&spare)]}}));
    world.edit(&product, json!({"data": {"brand": "Acme"}}));
    world.advance(&offering, "submit");
    let since = resubmission();
    assert_eq!((&since["was_rejected"], &since["decision"]["comment"]), (&json!(true), &json!("Too cheap")));
    assert_eq!(each(&since["diffs"], "/object/name"), ["O", "Spare", "P"]);
    assert_eq!(each(&since["diffs"], "/baseline"), ["1.0", "null", "1.0"]);
    assert_eq!(each(&since["diffs"][0]["changes"], "/kind"), ["price", "link"]);
    assert_eq!(each(&since["diffs"][2]["changes"], "/field"), ["brand"]);
}

#[test]
fn several_are_approved_together_or_not_at_all() {
    let world = world();
    let shared = world.advance(&world.draft("product", "Shared", &[]), "submit");
    let [one, two] = ["One", "Two"].map(|name| world.advance(&world.draft("offering", name, &[&shared]), "submit"));
    let seen = |object| {
        merged(key(object), json!({"reviewed": world.approver.ok("approval.review", key(object))["fingerprint"]}))
    };
    let stale = json!({"items": [seen(&one), seen(&shared), seen(&two)]});
    world.advance(&two, "withdraw");
    world.edit(&two, json!({"data": {"description": "Changed"}}));
    world.advance(&two, "submit");
    let refusal = world.approver.call("approval.approve", stale).unwrap_err();
    assert_eq!((codes(&refusal), refusal.message.contains("Two")), ("conflict: not-all-approved".into(), true));
    assert_eq!(world.states([&one, &shared, &two]), "pending_approval pending_approval pending_approval");

    let fresh = json!({"items": [seen(&one), seen(&shared), seen(&two)]});
    assert_eq!(world.maker.refusal("approval.approve", fresh.clone()), "forbidden: not-all-approved");
    assert_eq!(each(&world.approver.ok("approval.approve", fresh)["items"], "/state"), ["approved"; 3]);
}
