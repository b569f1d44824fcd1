use serde_json::{Value, json};

use super::world;
use crate::support::*;

/// Offerings at 10 and 40 that share a product, and customers of 20 and 50 years.
fn on_sale() -> (World, [Value; 3]) {
    let world = world();
    let product = world.draft("product", "Line", &[]);
    let [small, large] = [("Small", "10"), ("Large", "40")].map(|(name, amount)| {
        world.launch(&world.create("offering", name, json!({"prices": monthly(amount)}), &[&product]))
    });
    for (name, age) in [("Young", 20), ("Old", 50)] {
        world.create("sample_customer", name, json!({"situation": {"customer": {"age": age}}}), &[]);
    }
    (world, [product, small, large])
}

fn consequences(world: &World, object: &Value) -> Vec<String> {
    let impact = world.approver.ok("approval.impact", key(object));
    let side = |quote: &Value| {
        if quote["eligible"] == true { quote["totals"]["recurring"].clone() } else { quote["eligible"].clone() }
    };
    let line = |one: &Value| {
        json!([
            one["offering"]["name"],
            one["customer"]["name"],
            side(&one["before"]),
            side(&one["after"]),
            one["percent"]
        ])
        .to_string()
        .replace(['"', '[', ']'], "")
    };
    impact["consequences"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_new_price_is_shown_as_each_customer_would_pay_it_on_its_first_day() {
    let (world, [product, _, large]) = on_sale();
    world.live_rule(
        "Youth",
        json!({"kind": "pricing", "when": "customer.age < 26", "then": {"amount_off": "20"}}),
        &[&large],
    );
    let next = world.edit(&large, json!({"data": {"prices": monthly("44"), "valid_from": "2030-06-01"}}));
    assert_eq!(consequences(&world, &next), ["Large,Young,20.00,24.00,20", "Large,Old,40.00,44.00,10"]);
    let reworded = world.edit(&large, json!({"data": {"description": "Same price"}}));
    assert_eq!(consequences(&world, &reworded), [""; 0]);
    let new = world.create("offering", "New", json!({"prices": monthly("5")}), &[&product]);
    assert_eq!(consequences(&world, &new), ["New,Old,null,5.00,null", "New,Young,null,5.00,null"]);
}

#[test]
fn a_rule_is_shown_on_all_that_it_reaches_or_no_longer_reaches() {
    let (world, [_, small, large]) = on_sale();
    let five_off = json!({"kind": "pricing", "when": "customer.age < 26", "then": {"amount_off": "5"}});
    let everywhere = world.create("rule", "Everywhere", five_off.clone(), &[]);
    assert_eq!(consequences(&world, &everywhere), ["Small,Young,10.00,5.00,-50", "Large,Young,40.00,35.00,-12.5"]);

    let live = world.live_rule("Moving", five_off, &[&small]);
    let moved = world.edit(&live, json!({"links": {"offerings": [{"id": large["id"]}]}}));
    assert_eq!(consequences(&world, &moved), ["Small,Young,5.00,10.00,100", "Large,Young,40.00,35.00,-12.5"]);

    let adults = world.create("rule", "Adults", json!({"kind": "eligibility", "when": "customer.age > 30"}), &[]);
    assert_eq!(consequences(&world, &adults), ["Large,Young,40.00,false,null", "Small,Young,5.00,false,null"]);
}

#[test]
fn a_new_version_of_a_part_names_the_offerings_that_keep_the_old_one() {
    let (world, [product, small, _]) = on_sale();
    let next = world.edit(&product, json!({"data": {"brand": "Acme"}}));
    let holders = |object: &Value| {
        let holdings = world.approver.ok("approval.impact", key(object))["holdings"].take();
        [each(&holdings, "/offering/name"), each(&holdings, "/holds")].concat().join(" ")
    };
    assert_eq!((holders(&next), consequences(&world, &next).len()), ("Large Small 1.0 1.0".into(), 0));
    assert_eq!(holders(&world.edit(&small, json!({"links": {"products": [key(&next)]}}))), "Large 1.0");
}

#[test]
fn a_category_that_moves_takes_its_offerings_under_other_rules() {
    let (world, [_, small, _]) = on_sale();
    let [sale, phones] = ["Sale", "Phones"].map(|name| world.launch(&world.draft("category", name, &[])));
    world.launch(&world.edit(&small, json!({"links": {"categories": [key(&phones)]}})));
    world.live_rule(
        "Off",
        json!({"kind": "pricing", "when": "customer.age > 30", "then": {"percent_off": "10"}}),
        &[&sale],
    );
    let moved = world.edit(&phones, json!({"links": {"parent": [key(&sale)]}}));
    assert_eq!(consequences(&world, &moved), ["Small,Old,10.00,9.00,-10"]);
}

#[test]
fn an_approver_without_prices_is_told_that_the_impact_is_withheld() {
    let (world, [_, small, _]) = on_sale();
    let role = json!({"name": "legal", "grants": [{"operations": ["read", "history", "transition"]}], "hidden_fields": ["prices"]});
    world.admin.add_role(role, "approve");
    let next = world.edit(&small, json!({"data": {"prices": monthly("99")}}));
    let impact = world.user("legal").ok("approval.impact", key(&next));
    assert_eq!(
        (each(&impact["errors"], "/code"), &impact["consequences"]),
        (vec!["impact-withheld".into()], &json!([]))
    );
}
