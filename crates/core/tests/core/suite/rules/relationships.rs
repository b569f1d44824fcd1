use serde_json::{Value, json};

use super::world;
use crate::shop::*;
use crate::support::*;

fn relationship(then: Value) -> Value {
    json!({"kind": "relationship", "then": then})
}

fn broken(world: &World, codes: &str, context: Value) -> String {
    let basket = world.maker.basket("basket.validate", codes, context);
    assert_eq!(basket["valid"], basket["problems"] == json!([]));
    each(&basket["problems"], "/code").join(" ")
}

fn holding(codes: &[&str]) -> Value {
    customer(json!({"subscriptions": codes}))
}

#[test]
fn a_basket_keeps_to_requires_excludes_and_substitutes() {
    let world = world();
    let [sport, _, satellite, kids] = ["Sport", "TV", "Satellite", "Kids"].map(|name| world.on_sale(name));
    world.live_rule("Needs", relationship(json!({"requires": ["TV"]})), &[&sport]);
    world.live_rule("Apart", relationship(json!({"excludes": ["P-Sport"]})), &[&kids]);
    world.live_rule("Instead", relationship(json!({"substitutes": ["TV"]})), &[&satellite]);
    for (codes, held, expected) in [
        ("Sport", &[][..], "requires"),
        ("Sport TV", &[], ""),
        ("Sport", &["TV"], ""),
        ("Sport Satellite", &[], ""),
        ("TV Satellite", &[], "substitutes"),
        ("Sport TV", &["Kids"], "excludes"),
        ("Kids", &["Sport"], "excludes"),
        ("TV", &["Kids", "Sport"], ""),
    ] {
        assert_eq!(broken(&world, codes, holding(held)), expected, "{codes} with {held:?}");
    }
    let change = world.maker.basket("basket.validate", "Satellite", holding(&["TV"]));
    assert_eq!((&change["valid"], each(&change["replaced"], "/held/name").concat()), (&json!(true), "TV".into()));
    let message = &world.maker.basket("basket.validate", "Sport", json!({}))["problems"][0]["message"];
    assert_eq!(message, "“Sport” requires “TV”. (Rule “Needs”)");
}

#[test]
fn between_m_and_n_of_a_group_under_a_condition_on_the_channel() {
    let world = world();
    let [base, ..] = ["Base", "A", "B", "C"].map(|name| world.on_sale(name));
    let choice = merged(
        relationship(json!({"choose": ["A", "B", "C"], "min": 1, "max": 2})),
        json!({"when": "channel == 'web'"}),
    );
    world.live_rule("Pick", choice, &[&base]);
    let found =
        ["Base", "Base A", "Base A B", "Base A B C"].map(|codes| broken(&world, codes, json!({"channel": "web"})));
    assert_eq!(found, ["choose-more", "", "", "choose-fewer"]);
    assert_eq!(broken(&world, "Base", json!({"channel": "shop"})), "");
    assert_eq!(broken(&world, "C", merged(holding(&["Base", "A", "B"]), json!({"channel": "web"}))), "choose-fewer");
}

#[test]
fn with_a_characteristic_it_goes_with_b_and_c_and_otherwise_only_with_b() {
    let world = world();
    let plain = world.draft("product", "A", &[]);
    let fast = world.create("product", "A-X", json!({"characteristics": [{"name": "Speed", "value": "X"}]}), &[]);
    let [b, c] = ["B", "C"].map(|name| world.draft("product", name, &[]));
    let branches =
        json!({"when": "item.characteristics.Speed == 'X'", "otherwise": {"requires": ["B"], "only_with": ["B"]}});
    world.live_rule("Company", merged(relationship(json!({"requires": ["B", "C"]})), branches), &[&plain, &fast]);
    let objections = |parts: &[&Value]| {
        let check =
            world.maker.ok("object.check", json!({"type": "bundle", "data": {"name": "N"}, "links": links_to(parts)}));
        each(&check["completeness"]["rules"], "/args/cause/code").join(" ")
    };
    assert_eq!(
        [&[&fast, &b, &c][..], &[&fast, &b], &[&plain, &b], &[&plain, &b, &c]].map(objections),
        ["", "requires", "", "only-with"]
    );
    let offering = world.draft("offering", "O", &[&world.draft("bundle", "Short", &[&fast, &b]), &c]);
    let refusal = world.maker.act(&offering, "submit").unwrap_err();
    assert_eq!(refusal.message, "In Short (Short, v1.0): “A-X” requires “C”. (Rule “Company”)");
}

#[test]
fn composing_leaves_to_the_basket_what_only_it_can_settle() {
    let world = world();
    let [a, _] = ["A", "B"].map(|name| world.draft("product", name, &[]));
    world.on_sale("Base");
    let needs_b = relationship(json!({"requires": ["B"]}));
    world.live_rule("Offering", relationship(json!({"requires": ["Base"]})), &[&a]);
    world.live_rule("Elsewhere", merged(needs_b.clone(), json!({"enforced": "basket"})), &[&a]);
    world.live_rule("Online", merged(needs_b.clone(), json!({"when": "channel == 'web'"})), &[&a]);
    world.live_rule("Unless told", merged(needs_b.clone(), json!({"when": "(channel ?? 'web') == 'web'"})), &[&a]);
    let offering = world.advance(&world.draft("offering", "O", &[&a]), "submit approve");
    world.live_rule(
        "Either way",
        merged(needs_b, json!({"when": "place == 'DE'", "otherwise": {"requires": ["B"]}})),
        &[&a],
    );
    assert_eq!(world.maker.refused(&offering, "launch"), "invalid_state: badly-composed");
}

#[test]
fn the_checker_names_the_rules_that_leave_a_bundle_impossible_to_sell() {
    let world = world();
    let [a, b, c, d] = ["A", "B", "C", "D"].map(|name| world.launch(&world.draft("product", name, &[])));
    world.launch(&world.draft("bundle", "Pair", &[&a, &d]));
    world.live_rule("First", relationship(json!({"requires": ["B"]})), &[&a]);
    world.live_rule("Second", relationship(json!({"requires": ["C"]})), &[&b]);
    world.live_rule("Harmless", relationship(json!({"requires": ["A"]})), &[&d]);
    let third = world.create("rule", "Third", relationship(json!({"excludes": ["D"]})), &[&c]);
    assert_eq!(world.approver.ok("rule.check", json!({}))["warnings"], json!([]));
    let warnings = &world.approver.ok("rule.check", json!({"drafts": true}))["warnings"];
    assert_eq!(each(&warnings[0]["objects"], "/name"), ["Pair", "First", "Second", "Third"]);
    let review = world.approver.ok("approval.review", key(&world.advance(&third, "submit")));
    assert_eq!(each(&review["warnings"], "/message"), each(warnings, "/message"));
    world.advance(&c, "retire");
    assert_eq!(
        world.approver.ok("rule.check", json!({}))["warnings"][0]["args"]["cause"]["code"],
        "requirement-not-on-sale"
    );
}

#[test]
fn the_checker_tries_the_choices_of_a_group() {
    let world = world();
    let [base, a, ..] = ["Base", "A", "B", "C"].map(|name| world.on_sale(name));
    let involved = || each(&world.approver.ok("rule.check", json!({}))["warnings"], "/args/rules").concat();
    world.live_rule("Pick", relationship(json!({"choose": ["A", "B", "C"], "min": 2})), &[&base]);
    world.live_rule("Not B", relationship(json!({"excludes": ["B"]})), &[&base]);
    assert_eq!(involved(), "");
    world.live_rule("Not both", relationship(json!({"excludes": ["C"]})), &[&a]);
    assert_eq!(involved(), r#"["Pick","Not B","Not both"]"#);
}

#[test]
fn what_cannot_go_with_a_subscription_is_not_eligible() {
    let world = world();
    let [x, y, z] = ["X", "Y", "Z"].map(|name| world.on_sale(name));
    world.live_rule("Apart", relationship(json!({"excludes": ["Y"]})), &[&x]);
    world.live_rule("Needs", relationship(json!({"requires": ["Y"]})), &[&z]);
    let all = world.maker.ok("offering.qualify", json!({"context": holding(&["X"])}));
    assert_eq!(each(&all["items"], "/eligible"), ["true", "false", "true"]);
    assert_eq!(statuses(&world.maker.quote(&y, holding(&["X"]))["trace"]), "Apart refused");
    world.launch(&world.draft(
        "offering",
        "Once",
        &[&world.create("product", "Line", json!({"max_per_customer": 1}), &[])],
    ));
    let found = [("Once", &[][..]), ("Once Once", &[]), ("Once", &["Once"])]
        .map(|(codes, held)| broken(&world, codes, holding(held)));
    assert_eq!(found, ["", "over-limit", "over-limit"]);
}

#[test]
fn a_substitute_counts_as_what_it_replaces_and_that_earns_nothing_more() {
    let world = world();
    let [a, _, new] = ["A", "B", "New"].map(|name| world.on_sale(name));
    world.live_rule("Company", relationship(json!({"only_with": ["B"], "choose": ["B"], "min": 1})), &[&a]);
    world.live_rule("Instead", relationship(json!({"substitutes": ["B"]})), &[&new]);
    assert_eq!(broken(&world, "A New", json!({})), "");
    world.live_rule(
        "With B",
        json!({"kind": "pricing", "when": "'B' in customer.subscriptions", "then": {"set_price": "1"}}),
        &[],
    );
    let basket = world.maker.basket("basket.validate", "A New", holding(&["B"]));
    assert_eq!(each(&basket["items"], "/totals/recurring"), ["39.99", "1.00"]);
}
