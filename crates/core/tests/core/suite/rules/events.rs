use serde_json::{Value, json};

use super::world;
use crate::support::*;

fn on(trigger: &str, when: &str, then: Value) -> Value {
    json!({"kind": "event", "trigger": trigger, "when": when, "then": then})
}

fn with_counters() -> World {
    let (world, facts) = (world(), json!([{"name": "count", "kind": "number"}]));
    world
        .admin
        .ok("rule.declare", json!({"triggers": [{"name": "ping", "facts": facts}, {"name": "pong", "facts": facts}]}));
    world
}

#[test]
fn whoever_holds_a_and_buys_b_between_two_dates_gets_more_minutes() {
    let world = world();
    let when = "'A' in customer.subscriptions and event.offering == 'B' and date in ['2030-03-01'..'2030-03-31']";
    world.live_rule(
        "Bonus",
        on("purchase", when, json!({"allowance": "30", "unit": "minute", "period": "month"})),
        &[],
    );
    let billing = world.user("billing");
    let evaluate = |facts: Value, date: &str| {
        let context = json!({"customer": {"subscriptions": ["A"]}, "date": date});
        billing.ok("event.evaluate", json!({"trigger": "purchase", "facts": facts, "context": context}))
    };
    let action = &evaluate(json!({"offering": "B"}), "2030-03-31")["actions"][0];
    assert_eq!((&action["amount"], &action["details"]), (&json!("30"), &json!({"unit": "minute", "period": "month"})));
    assert_eq!(action["description"], "30 extra minutes a month");
    assert_eq!(evaluate(json!({"offering": "B"}), "2030-04-01")["actions"], json!([]));
    assert_eq!(evaluate(json!({}), "2030-03-01")["errors"][0]["code"], "rule-failed");
    assert_eq!(billing.refusal("event.evaluate", json!({"trigger": "birthday"})), "not_found: unknown-trigger");
}

#[test]
fn raised_events_stop_at_a_cycle_and_at_a_depth() {
    let world = with_counters();
    let next = json!({"raise": "ping", "facts": {"count": {"expression": "event.count - 1"}}});
    world.live_rule("Count", on("ping", "event.count > 0", next), &[]);
    world.live_rule("There", on("ping", "event.count == -1", json!({"raise": "pong", "notify": "sms"})), &[]);
    world.live_rule("Back", on("pong", "true", json!({"raise": "ping"})), &[]);
    let run = |count: i32| {
        let result = world.maker.ok("event.evaluate", json!({"trigger": "ping", "facts": {"count": count}}));
        (each(&result["events"], "/facts/count").join(" "), result["errors"][0]["args"]["cause"]["code"].clone())
    };
    assert_eq!(run(2), ("2 1 0".into(), Value::Null));
    assert_eq!(run(8), ("8 7 6 5 4 3 2 1 0".into(), Value::Null));
    assert_eq!(run(9), ("9 8 7 6 5 4 3 2 1".into(), json!("events-too-deep")));
    assert_eq!(run(-1), ("-1 -1".into(), json!("event-cycle")));
    assert_eq!(each(&world.maker.ok("rule.check", json!({}))["warnings"], "/code"), ["events-may-circle"; 3]);
}

#[test]
fn events_that_multiply_are_cut_off() {
    let world = with_counters();
    for name in ["A", "B", "C"] {
        world.live_rule(
            name,
            on("ping", "true", json!({"raise": "ping", "facts": {"count": {"expression": "event.count + 1"}}})),
            &[],
        );
    }
    let result = world.maker.ok("event.evaluate", json!({"trigger": "ping", "facts": {"count": 0}}));
    assert_eq!(result["events"].as_array().unwrap().len(), 100);
    assert_eq!(result["errors"][0]["args"]["cause"]["code"], "too-many-events");
}

#[test]
fn the_package_s_version_changes_exactly_with_its_rules() {
    let world = with_counters();
    let package = |input: Value| world.user("billing").ok("event.package", input);
    let rule = world.live_rule(
        "First",
        merged(on("ping", "event.count > 1", json!({"raise": "pong"})), json!({"internal_notes": "secret"})),
        &[],
    );
    world.live_rule("Second", on("pong", "true", json!({"notify": "sms"})), &[]);
    let first = package(json!({"trigger": "ping"}));
    assert_eq!(each(&first["rules"], "/data/name"), ["First", "Second"]);
    assert_eq!(first["rules"][0]["condition"], json!({"fact": "event.count", "op": "greater", "values": ["1"]}));
    assert!(!first.to_string().contains("secret"));
    assert_eq!(each(&package(json!({"trigger": "pong"}))["rules"], "/data/name"), ["Second"]);
    let (draft, again) = (
        world.edit(&rule, json!({"data": {"priority": 2}})),
        json!({"trigger": "ping", "known_version": first["version"]}),
    );
    world.on_sale("Unrelated");
    assert_eq!(package(again.clone())["unchanged"], true);
    world.launch(&draft);
    assert_eq!(package(again)["rules"][0]["version"], "2.0");
}

#[test]
fn a_declaration_that_a_rule_uses_cannot_go() {
    let world = with_counters();
    let rule = world.live_rule("Count", on("ping", "event.count > 0", json!({"notify": "sms"})), &[]);
    let as_text = json!({"triggers": [{"name": "ping", "facts": [{"name": "count", "kind": "text"}]}]});
    for change in [json!({"triggers": []}), as_text.clone()] {
        assert_eq!(world.admin.refusal("rule.declare", change), "conflict: declaration-in-use");
    }
    world.advance(&rule, "retire");
    world.admin.ok("rule.declare", as_text);
    let bad = json!([{"name": "Age 2", "kind": "text"}, {"name": "age", "kind": "number", "choices": ["1"]}]);
    assert_eq!(
        world.admin.refusal("rule.declare", json!({"attributes": bad})),
        "validation_failed: bad-declared-name repeated choices-unused"
    );
}
