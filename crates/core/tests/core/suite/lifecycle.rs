use serde_json::json;

use super::world;
use crate::support::*;

fn all(state: &str) -> String {
    [state; 4].join(" ")
}

#[test]
fn unlaunched_parts_travel_with_their_offering() {
    let world = world();
    let chain = world.chain();
    for (action, state) in [
        ("submit", "pending_approval"),
        ("withdraw", "in_progress"),
        ("submit reject", "rejected"),
        ("rework", "in_progress"),
        ("submit approve", "approved"),
        ("resubmit", "pending_approval"),
        ("approve validate", "validate_for_launch"),
        ("reject", "rejected"),
        ("rework submit approve deactivate launch", "active"),
    ] {
        world.advance(&chain[0], action);
        assert_eq!(world.states(&chain), all(state), "after {action}");
    }
}

#[test]
fn one_incomplete_part_keeps_everything_a_draft() {
    let world = world();
    let chain = world.chain();
    world.edit(&chain[0], json!({"data": {"prices": []}}));
    world.edit(&chain[1], json!({"links": {"products": []}}));
    assert_eq!(world.maker.refused(&chain[0], "submit"), "validation_failed: incomplete incomplete");
    assert_eq!(world.states(&chain), all("in_progress"));
}

#[test]
fn anything_else_is_an_invalid_state_that_says_what_is_possible() {
    let world = world();
    let [offering, ..] = world.chain();
    for (reach, possible) in [
        ("submit", "approve reject withdraw"),
        ("approve", "launch validate deactivate resubmit"),
        ("launch", "suspend retire clone"),
        ("retire", "archive clone"),
        ("archive", ""),
    ] {
        world.advance(&offering, reach);
        let actions = "submit withdraw approve reject rework cancel resubmit deactivate validate launch suspend retire \
                       archive clone expire reinstate teleport";
        for action in actions.split(' ').filter(|action| !possible.split(' ').any(|known| known == *action)) {
            let error = world.admin.act(&offering, action).unwrap_err();
            assert_eq!(codes(&error), "invalid_state: impossible-action", "{action} after {reach}");
            assert_eq!(error.details.possible.unwrap().join(" "), possible);
        }
    }
}

#[test]
fn a_rejection_needs_a_reason_and_can_end_in_cancellation() {
    let world = world();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    let blank = world.approver.act_with(&product, "reject", json!({"comment": " "})).unwrap_err();
    assert_eq!(codes(&blank), "validation_failed: reason-required");
    assert_eq!(world.advance(&product, "reject")["rejected"]["comment"], "Because");
    assert_eq!(each(&world.maker.ok("home.get", json!({}))["rejected"]["items"], "/data/name"), ["P"]);
    assert_eq!(world.advance(&product, "cancel")["state"], "cancelled");
}

#[test]
fn nobody_approves_their_own_submission_unless_the_tenant_says_so() {
    let world = world();
    let [offering, _, product, _] = world.chain();
    world.admin.act(&product, "submit").unwrap();
    world.advance(&offering, "submit");
    assert_eq!(world.admin.refused(&product, "approve"), "forbidden: own-submission");
    assert_eq!(world.admin.refused(&offering, "approve"), "forbidden: own-submission");
    assert_eq!(world.maker.refused(&offering, "approve"), "forbidden: may-not-act");
    assert_eq!(world.user("lob_owner").refused(&offering, "withdraw"), "forbidden: not-the-author");
    world.admin.ok("settings.update", json!({"allow_self_approval": true}));
    assert_eq!(world.admin.act(&offering, "approve").unwrap()["state"], "approved");
}

#[test]
fn sending_back_for_approval_keeps_the_submitter() {
    let world = world();
    let (owner, product) = (world.user("lob_owner"), world.draft("product", "P", &[]));
    owner.act(&product, "submit").unwrap();
    world.advance(&product, "approve resubmit");
    assert_eq!(owner.refused(&product, "approve"), "forbidden: own-submission");
}

#[test]
fn a_shared_part_stays_pending_while_another_submission_needs_it() {
    let world = world();
    let product = world.draft("product", "P", &[]);
    let [first, second] = ["A", "B"].map(|name| world.advance(&world.draft("offering", name, &[&product]), "submit"));
    assert_eq!(each(&world.approver.ok("approval.list", json!({}))["items"], "/data/name"), ["A", "B"]);
    world.advance(&first, "reject");
    assert_eq!(world.states([&product]), "pending_approval");
    world.advance(&second, "withdraw");
    assert_eq!(world.states([&product]), "in_progress");
}

#[test]
fn nothing_retires_while_something_active_contains_it() {
    let world = world();
    let chain = world.chain();
    world.launch(&chain[0]);
    let error = world.maker.act(&chain[2], "retire").unwrap_err();
    assert_eq!(codes(&error), "invalid_state: still-contained");
    assert_eq!(error.message, "P (P, v1.0) is still part of active objects: B (B, v1.0), O (O, v1.0).");
    chain.iter().for_each(|object| drop(world.advance(object, "retire")));
    assert_eq!(world.states(&chain), all("retired"));
}

#[test]
fn a_part_that_retired_after_the_approval_stops_the_launch() {
    let world = world();
    let product = world.launch(&world.draft("product", "P", &[]));
    let offering = world.advance(&world.draft("offering", "O", &[&product]), "submit approve");
    world.advance(&product, "retire");
    assert_eq!(world.maker.refused(&offering, "launch"), "invalid_state: part-not-ready");
}

#[test]
fn strict_links_allow_active_parts_or_a_joint_validation() {
    let world = world();
    let earlier = world.chain();
    world.admin.ok("settings.update", json!({"strict_links": true}));
    assert_eq!(world.maker.refused(&earlier[2], "submit"), "validation_failed: strict-part");
    let product = world.draft("product", "P2", &[]);
    let input = json!({"type": "bundle", "data": {"name": "B2"}, "links": {"products": [key(&product)]}});
    assert_eq!(world.maker.refusal("object.create", input.clone()), "validation_failed: strict-part");
    world.advance(&product, "submit approve validate");
    let bundle = world.advance(&world.maker.ok("object.create", input), "submit approve");
    assert_eq!(world.maker.refused(&bundle, "launch"), "invalid_state: strict-validate-first");
    world.advance(&bundle, "validate launch");
    assert_eq!(world.launch(&world.draft("offering", "O2", &[&bundle, &product]))["state"], "active");
}

#[test]
fn the_audit_trail_says_who_when_what_and_why() {
    let world = world();
    let [offering, bundle, ..] = world.chain();
    world.edit(&bundle, json!({"data": {"description": "D"}, "comment": "Clearer"}));
    world.pass_days(1);
    world.advance(&offering, "submit reject");
    let trail = &world.admin.ok("audit.list", json!({"id": bundle["id"]}))["items"];
    assert_eq!(each(trail, "/action"), ["reject", "submit", "update", "create"]);
    assert_eq!(each(trail, "/by"), ["approver", "product_manager", "product_manager", "product_manager"]);
    assert_eq!(each(trail, "/comment"), ["Because", "-", "Clearer", "-"]);
    assert_eq!(each(trail, "/cause/name"), ["O", "O", "-", "-"]);
    assert_eq!(json!([trail[0]["at"], trail[2]["changed"]]), json!(["2030-01-02T09:00:00Z", ["description"]]));

    let first = world.admin.ok("audit.list", json!({"limit": 3}));
    let next = world.admin.ok("audit.list", json!({"limit": 3, "before": first["items"][2]["sequence"]}));
    assert_eq!(
        json!([first["more"], next["items"][0]["action"], next["items"][1]["action"]]),
        json!([true, "reject", "submit"])
    );
}

#[test]
fn a_part_cannot_be_taken_out_of_the_submission_that_it_came_with() {
    let world = world();
    let chain = world.chain();
    world.advance(&chain[0], "submit");
    assert_eq!(world.maker.refused(&chain[2], "withdraw"), "invalid_state: submitted-as-part");
    assert_eq!(world.approver.refused(&chain[2], "reject"), "invalid_state: submitted-as-part");
}
