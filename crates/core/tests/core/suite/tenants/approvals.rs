use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

fn set_policies(world: &World, policies: Value) -> Value {
    world.admin.shape(|definition| definition["workflow"]["policies"] = policies)
}

/// Marketing, and then two of three in finance.
fn in_steps() -> (World, Actor, [Actor; 3]) {
    let world = world();
    for name in ["marketing", "finance"] {
        world.admin.add_role(
            json!({"name": name, "grants": [{"operations": ["read", "history", "transition"]}]}),
            "approve reject",
        );
    }
    let (marketing, finance) =
        (world.user("marketing"), ["fay", "fred", "finn"].map(|name| world.person(name, "finance")));
    let steps = json!([{"name": "marketing", "roles": ["marketing"]}, {"name": "finance", "users": ["fay", "fred", "finn"], "needed": 2}]);
    set_policies(&world, json!([{"types": ["product"], "steps": steps}]));
    (world, marketing, finance)
}

fn standing(answer: Value) -> String {
    format!("{} {}", answer["state"].as_str().unwrap(), answer["step"].as_str().unwrap_or("-"))
}

#[test]
fn steps_come_in_order_and_each_needs_its_number_of_people() {
    let (world, marketing, [fay, fred, _]) = in_steps();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    let refusal = fay.act(&product, "approve").unwrap_err().message;
    assert_eq!(refusal, "The step “Marketing” is waiting for: Marketing. Approvals still needed: 1.");
    assert_eq!(world.admin.refused(&product, "approve"), "forbidden: step-open");
    assert_eq!(standing(marketing.act(&product, "approve").unwrap()), "pending_approval Finance");
    assert_eq!(standing(fay.act(&product, "approve").unwrap()), "pending_approval Finance");
    assert_eq!(fay.refused(&product, "approve"), "forbidden: signed-already");
    assert_eq!(world.maker.refused(&product, "launch"), "invalid_state: impossible-action");
    assert_eq!(each(&fred.ok("approval.review", key(&product))["steps"], "/signatures/0/by"), ["marketing", "fay"]);

    world.advance(&product, "withdraw submit");
    assert_eq!(fred.refused(&product, "approve"), "forbidden: step-open");
    let answers = [&marketing, &fay, &fred].map(|person| standing(person.act(&product, "approve").unwrap()));
    assert_eq!(answers[2], "approved -");
}

#[test]
fn a_part_cannot_slip_through_inside_something_with_an_easier_policy() {
    let (world, marketing, [fay, fred, _]) = in_steps();
    let mut policies = world.admin.definition()["workflow"]["policies"].take();
    push(&mut policies, json!({"approve_automatically": true}));
    set_policies(&world, policies);
    let product = world.draft("product", "P", &[]);
    let offering = world.advance(&world.draft("offering", "O", &[&product]), "submit");
    assert_eq!(world.approver.refused(&offering, "approve"), "forbidden: step-open");
    [&marketing, &fay].into_iter().for_each(|person| drop(person.act(&offering, "approve").unwrap()));
    assert_eq!(world.states([&offering, &product]), "pending_approval pending_approval");
    fred.act(&offering, "approve").unwrap();
    assert_eq!(world.states([&offering, &product]), "approved approved");
}

#[test]
fn a_delegate_signs_in_someones_place_once_and_for_a_time() {
    let (world, marketing, [fay, fred, _]) = in_steps();
    let deputy = world.person("deputy", "product_manager");
    let delegate = |from: &Actor, delegation: Value| from.call("user.delegate", json!({"delegation": delegation}));
    delegate(&marketing, json!({"to": "deputy", "first_day": "2030-01-02", "last_day": "2030-01-03"})).unwrap();
    delegate(&fay, json!({"to": "deputy"})).unwrap();
    delegate(&fred, json!({"to": "fay"})).unwrap();
    assert_eq!(places(delegate(&deputy, json!({"to": "fay"})).unwrap_err()), "nothing-to-delegate delegation");
    world.user("self_care");
    assert_eq!(places(delegate(&fay, json!({"to": "self_care"})).unwrap_err()), "delegate-unfit delegation.to");
    assert_eq!(
        deputy.refusal("user.delegate", json!({"name": "finn", "delegation": {"to": "deputy"}})),
        "forbidden: may-not-call"
    );

    let [product, later] = ["P", "Q"].map(|name| world.advance(&world.draft("product", name, &[]), "submit"));
    assert_eq!(deputy.refused(&product, "approve"), "forbidden: may-not-act");
    world.pass_days(1);
    assert_eq!(standing(deputy.act(&product, "approve").unwrap()), "pending_approval Finance");
    let entry = world.admin.ok("audit.list", json!({"id": product["id"]}))["items"][0].take();
    assert_eq!((&entry["by"], &entry["on_behalf_of"]), (&json!("deputy"), &json!("marketing")));
    assert!(deputy.act(&product, "approve").is_err());
    fay.act(&product, "approve").unwrap();
    assert_eq!(fay.refused(&product, "approve"), "forbidden: signed-already");

    let own = deputy.ok("object.create", json!({"type": "product", "data": {"name": "Own"}}));
    deputy.act(&own, "submit").unwrap();
    assert!(deputy.act(&own, "approve").is_err());
    world.pass_days(2);
    assert!(deputy.act(&later, "approve").is_err());
}

#[test]
fn approval_and_launch_can_be_automatic_but_not_around_a_rule() {
    let world = world();
    world.live_rule("Freeze", json!({"kind": "governance", "when": "operation == 'launch' and object.name == 'Frozen'", "then": {"refuse": true}}), &[]);
    world.live_rule(
        "Ask",
        json!({"kind": "governance", "when": "object.name == 'Asked'", "then": {"approver_role": "approver"}}),
        &[],
    );
    set_policies(&world, json!([{"approve_automatically": true, "launch_automatically": true}]));
    let chain = world.chain();
    assert_eq!(
        world.maker.ok("object.preview_transition", merged(key(&chain[0]), json!({"action": "submit"})))["moves"][3]["to"],
        "active"
    );
    world.advance(&chain[0], "submit");
    assert_eq!(world.states(&chain), "active active active active");
    assert_eq!(
        each(&world.admin.ok("audit.list", json!({"id": chain[0]["id"]}))["items"], "/by")[..3],
        ["system", "system", "product_manager"]
    );

    let [frozen, asked] = ["Frozen", "Asked"].map(|name| world.advance(&world.draft("channel", name, &[]), "submit"));
    let governing = world.advance(
        &world.create("rule", "G", json!({"kind": "governance", "then": {"decide": "approve"}}), &[]),
        "submit",
    );
    assert_eq!(world.states([&frozen, &asked, &governing]), "approved pending_approval pending_approval");
    assert_eq!(
        each(&world.maker.ok("object.open", key(&frozen))["notices"], "/code"),
        ["launch-failed", "rule-refuses"]
    );
    assert_eq!(world.advance(&asked, "approve")["state"], "active");
}

#[test]
fn a_rule_approves_only_past_steps_that_allow_it() {
    let world = world();
    world.live_rule("Wave", json!({"kind": "governance", "then": {"decide": "approve"}}), &[]);
    let report = set_policies(
        &world,
        json!([
            {"types": ["channel"], "steps": [{"name": "look", "skippable": true}]},
            {"steps": [{"name": "board", "needed": 5}]},
        ]),
    );
    assert_eq!(each(&report["warnings"], "/code"), ["step-short"]);
    let submitted = ["channel", "place"].map(|type_name| world.advance(&world.draft(type_name, "X", &[]), "submit"));
    assert_eq!(world.states(&submitted), "approved pending_approval");
}

#[test]
fn transitions_can_be_edited_and_the_invariants_cannot() {
    let world = world();
    world.admin.shape(|definition| {
        let lifecycle = &mut definition["lifecycle"];
        remove(lifecycle, "withdraw");
        push(&mut named(lifecycle, "rework")["from"], json!("approved"));
        (named(lifecycle, "launch")["roles"], named(lifecycle, "launch")["needs_comment"]) =
            (json!(["approver"]), json!(true));
    });
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    assert_eq!(world.maker.refused(&product, "withdraw"), "invalid_state: impossible-action");
    assert!(world.advance(&product, "approve rework")["approved"].is_null());
    world.advance(&product, "submit approve");
    assert_eq!(
        [world.maker.refused(&product, "launch"), world.approver.refused(&product, "launch")],
        ["forbidden: may-not-act", "validation_failed: reason-required"]
    );

    world.admin.shape(|definition| remove(&mut definition["lifecycle"], "validate"));
    assert_eq!(
        world.admin.refusal("settings.update", json!({"strict_links": true})),
        "validation_failed: transition-needed"
    );
    for (action, key, value, expected) in [
        (
            "launch",
            "from",
            json!(["in_progress", "approved", "inactive", "validate_for_launch"]),
            "transition-forbidden lifecycle.launch",
        ),
        ("submit", "to", json!("active"), "transition-forbidden lifecycle.submit"),
        ("rework", "from", json!(["rejected", "suspended", "active"]), "transition-forbidden lifecycle.rework"),
        ("rework", "from", json!(["rejected"]), "transition-needed lifecycle.rework"),
        ("approve", "roles", json!([]), "required lifecycle.approve.roles"),
        ("reinstate", "roles", json!(["admin"]), "transition-by-system lifecycle.reinstate.roles"),
    ] {
        assert_eq!(
            world.admin.misshape(|definition| named(&mut definition["lifecycle"], action)[key] = value),
            expected
        );
    }
}
