use serde_json::json;

use super::world;
use crate::campaign::on;
use crate::shaping::*;
use crate::support::*;

#[test]
fn a_reviewer_sees_the_changes_and_their_impact_and_approves_just_those() {
    let world = world();
    let [a, b, c] = world.selling(["A", "B", "C"]);
    world.create("sample_customer", "Student", json!({}), &[]);
    let (a2, b2) = (world.repriced(&a, "42"), world.repriced(&b, "60"));
    let release = world.release_through(&world.release("R", &[&a2, &b2], &[&c]), "submit");
    assert_eq!(world.approver.ok("approval.list", json!({}))["total"], 0);
    let id = json!({"id": release["id"]});
    let first = world.approver.ok("release.review", id.clone());
    assert_eq!(each(&first["items"], "/diff/object/name"), ["C", "A", "B"]);
    assert_eq!(each(&first["items"], "/diff/changes/0/percent"), ["-", "5", "50"]);
    let impact = &world.approver.ok("release.impact", id.clone())["consequences"];
    assert_eq!(each(impact, "/offering/name"), ["C", "B", "A"]);
    assert_eq!(each(impact, "/after/totals/recurring"), ["-", "60.00", "42.00"]);

    assert_eq!(
        world.approver.refusal("release.transition", on(&release, "reject")),
        "validation_failed: reason-required"
    );
    assert_eq!(world.release_through(&release, "reject")["state"], "rejected");
    assert_eq!(world.states([&a2, &b2, &c]), "rejected rejected active");
    world.release_through(&release, "rework");
    world.repriced(&b2, "44");
    world.release_through(&release, "submit");
    let second = world.approver.ok("release.review", id);
    assert_eq!(each(&second["resubmission"]["diffs"], "/changes/0/before/amount"), ["60"]);
    let approve =
        |review: &serde_json::Value| merged(on(&release, "approve"), json!({"reviewed": review["fingerprint"]}));
    assert_eq!(world.approver.refusal("release.transition", approve(&first)), "conflict: changed-since-review");
    assert_eq!(world.approver.ok("release.transition", approve(&second))["state"], "approved");
}

#[test]
fn a_release_needs_every_approval_that_its_versions_need_and_none_by_its_submitter() {
    let world = world();
    let [a, b] = world.selling(["A", "B"]);
    world.admin.shape(|definition| {
        let steps = json!([{"name": "marketing", "roles": ["approver"]}, {"name": "finance", "roles": ["lob_owner"]}]);
        definition["workflow"]["policies"] =
            json!([{"types": ["offering"], "steps": steps, "launch_automatically": true}]);
    });
    let (a2, category) = (world.repriced(&a, "50"), world.draft("category", "Plain", &[]));
    let release = world.release("R", &[&a2, &category], &[]);
    world.admin.ok("release.transition", on(&release, "submit"));
    assert_eq!(world.admin.refusal("release.transition", on(&release, "approve")), "forbidden: own-submission");
    assert_eq!(world.maker.refusal("release.transition", on(&release, "approve")), "forbidden: release-may-not");
    assert_eq!(world.release_through(&release, "approve")["state"], "pending_approval");
    assert_eq!(world.states([&a2, &category]), "pending_approval approved");
    assert_eq!(world.approver.refusal("release.transition", on(&release, "approve")), "forbidden: signed-already");
    assert_eq!(world.user("lob_owner").ok("release.transition", on(&release, "approve"))["state"], "approved");
    assert_eq!(world.states([&a2]), "approved");

    let retirement = world.release("Only a retirement", &[], &[&b]);
    world.admin.ok("release.transition", on(&retirement, "submit"));
    assert_eq!(world.admin.refusal("release.transition", on(&retirement, "approve")), "forbidden: own-submission");
    assert_eq!(
        world.user("network_ops").refusal("release.transition", on(&release, "launch")),
        "forbidden: release-may-not"
    );
    world.release_through(&retirement, "approve");
    world.approver.ok("release.transition", on(&retirement, "launch"));
    assert_eq!(world.states([&b]), "retired");
}

#[test]
fn withdrawing_and_cancelling_free_its_versions_with_their_shared_parts() {
    let world = world();
    let part = world.draft("product", "P", &[]);
    let [a, b] = ["A", "B"].map(|name| world.draft("offering", name, &[&part]));
    let release = world.release_through(&world.release("R", &[&a, &part, &b], &[]), "submit withdraw");
    assert_eq!(world.states([&a, &part, &b]), "in_progress in_progress in_progress");
    world.release_through(&release, "submit approve cancel");
    assert_eq!(world.maker.ok("object.open", key(&a))["releases"], json!([]));
    assert_eq!(world.maker.ok("home.get", json!({}))["ready"]["total"], 3);
    assert_eq!(world.advance(&a, "launch")["state"], "active");
}

#[test]
fn its_offerings_are_checked_under_its_own_rules_and_governance_still_holds() {
    let world = world();
    let [tv, fibre] = ["TV", "FIBRE"].map(|name| world.launch(&world.draft("product", name, &[])));
    let rule = world.live_rule("Never both", json!({"kind": "relationship", "then": {"excludes": ["FIBRE"]}}), &[&tv]);
    let both = world.draft("offering", "Both", &[&tv, &fibre]);
    assert_eq!(world.maker.refused(&both, "submit"), "validation_failed: badly-composed");
    world.release_through(&world.release("R", &[&both], &[&rule]), "submit approve launch");
    assert_eq!(world.states([&both, &rule]), "active retired");

    let refusal = json!({"kind": "governance", "when": "operation == 'retire'", "then": {"refuse": true}});
    world.live_rule("Stays", refusal, &[&both]);
    let release = world.release("Next", &[&world.repriced(&both, "50")], &[]);
    assert!(world.maker.refusal("release.transition", on(&release, "submit")).starts_with("validation_failed"));
    world.maker.ok("release.update", json!({"id": release["id"], "retire_replaced": false}));
    world.release_through(&release, "submit");
}

#[test]
fn comments_hang_on_a_field_are_resolved_and_are_as_hidden_as_it_is() {
    let world = world();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    world.pass_minutes(5);
    let say = |actor: &Actor, more| actor.call("comment.add", merged(key(&product), more));
    let thread = say(&world.approver, json!({"field": "name", "text": "Too <b>short</b>"})).unwrap();
    say(&world.approver, json!({"field": "internal_notes", "text": "Secret"})).unwrap();
    let resolution = merged(key(&product), json!({"thread": thread["id"]}));
    assert_eq!(world.maker.ok("comment.resolve", resolution)["resolved"]["by"], "product_manager");
    let reopened = say(&world.approver, json!({"thread": thread["id"], "text": "Still"})).unwrap();
    assert_eq!(each(&reopened["comments"], "/comment"), ["Too <b>short</b>", "Still"]);
    assert!(reopened["resolved"].is_null());
    assert_eq!(world.get(&product), product);
    for (input, expected) in [
        (json!({"field": "nope", "text": "x"}), "validation_failed: unknown-field"),
        (json!({"field": "name", "text": " "}), "validation_failed: required"),
        (json!({"thread": "nope", "text": "x"}), "not_found: thread-not-found"),
    ] {
        assert_eq!(codes(&say(&world.maker, input).unwrap_err()), expected);
    }

    world.admin.shape(|definition| {
        let grants = json!([{"operations": ["read", "history"]}]);
        push(
            &mut definition["roles"],
            json!({"name": "agency", "grants": grants, "hidden_fields": ["internal_notes"]}),
        );
    });
    let (agency, all) = (world.user("agency"), json!({"objects": [key(&product)]}));
    assert_eq!(each(&world.maker.ok("comment.list", all.clone())["items"], "/field"), ["name", "internal_notes"]);
    assert_eq!(each(&agency.ok("comment.list", all)["items"], "/field"), ["name"]);
    let cursor = json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": []});
    for answer in [agency.ok("audit.list", json!({"id": product["id"]})), agency.ok("sync.pull", cursor)] {
        assert!(answer.to_string().contains("Still") && !answer.to_string().contains("Secret"));
    }
    assert_eq!(codes(&say(&agency, json!({"field": "name", "text": "x"})).unwrap_err()), "forbidden: may-not-change");
}
