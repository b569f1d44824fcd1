use serde_json::{Value, json};

use super::world;
use crate::shop::*;
use crate::support::*;

fn scenario(world: &World, name: &str, line: Value) -> Value {
    world.create(
        "scenario",
        name,
        json!({"situation": customer(json!({"age": 20})), "basket": [line], "basket_valid": true}),
        &[],
    )
}

#[test]
fn scenarios_run_on_submission_and_the_approver_sees_them() {
    let world = world();
    let [offering, other] = ["O", "Other"].map(|name| world.on_sale(name));
    let expecting = scenario(&world, "Young", json!({"offering": "O", "recurring": "35.99", "eligible": true}));
    scenario(&world, "Unrelated", json!({"offering": "Other", "recurring": "39.99"}));
    assert_eq!(each(&world.approver.ok("scenario.run", json!({}))["items"], "/passed"), ["true", "false"]);
    let rule = world.create(
        "rule",
        "Youth",
        json!({"kind": "pricing", "when": "customer.age < 26", "then": {"percent_off": "20"}}),
        &[&offering],
    );
    let preview = world.maker.ok("object.preview_transition", merged(key(&rule), json!({"action": "submit"})));
    let mismatch = &preview["scenarios"][0]["mismatches"][0];
    assert_eq!(["aspect", "expected", "found"].map(|key| mismatch[key].clone()), ["recurring", "35.99", "31.99"]);
    let reviewed = |object: &Value| {
        let results = &world.approver.ok("approval.review", key(object))["scenarios"];
        ["/scenario/name", "/passed", "/passed_on_submission"].map(|pointer| each(results, pointer).join(",")).join(" ")
    };
    assert_eq!(reviewed(&world.advance(&rule, "submit")), "Young false false");
    world.edit(&expecting, json!({"data": {"basket": [{"offering": "O", "recurring": "31.99"}]}}));
    assert_eq!(reviewed(&rule), "Young true false");
    world.advance(&rule, "approve launch");

    let moved = world.advance(&world.edit(&rule, json!({"links": links_to(&[&other])})), "submit");
    assert_eq!(reviewed(&moved), "Unrelated,Young false,false false,false");
    world.advance(&moved, "withdraw");
    assert_eq!(
        reviewed(&world.advance(&world.edit(&offering, json!({"data": {"prices": monthly("50")}})), "submit")),
        "Young false false"
    );
}

#[test]
fn a_scenario_is_an_aid_with_no_lifecycle_and_one_that_cannot_run_fails() {
    let world = world();
    let saved = scenario(&world, "Gone", json!({"offering": "NOWHERE"}));
    assert_eq!(
        world.maker.ok("scenario.run", json!({"id": saved["id"]}))["items"][0]["errors"][0]["code"],
        "no-such-offering"
    );
    assert_eq!(world.maker.refused(&saved, "submit"), "invalid_state: impossible-action");
    assert_eq!(world.maker.ok("home.get", json!({}))["drafts"]["total"], 0);
    let typo = json!({"type": "sample_customer", "data": {"name": "N", "situation": customer(json!({"aeg": 1}))}});
    assert_eq!(world.maker.refusal("object.create", typo), "validation_failed: unknown-fact");
}

#[test]
fn a_submission_is_not_blamed_for_another_that_is_pending() {
    let world = world();
    let [offering, held] = ["O", "Held"].map(|name| world.on_sale(name));
    let saved = |name, line: Value| {
        let situation = customer(json!({"subscriptions": ["Held"]}));
        world.create("scenario", name, json!({"situation": situation, "basket": [line]}), &[])
    };
    saved("Now", json!({"offering": "O", "recurring": "38.99"}));
    saved("Together", json!({"offering": "O", "recurring": "49.00"}));
    world.advance(&world.edit(&offering, json!({"data": {"prices": monthly("50")}})), "submit");
    let reviewed = |name, scope: &Value| {
        let rule = world.create("rule", name, json!({"kind": "pricing", "then": {"amount_off": "1"}}), &[scope]);
        each(&world.approver.ok("approval.review", key(&world.advance(&rule, "submit")))["scenarios"], "/passed")
    };
    assert_eq!(reviewed("Own", &offering), ["true", "true"]);
    assert_eq!(reviewed("Elsewhere", &held), [""; 0]);
}
