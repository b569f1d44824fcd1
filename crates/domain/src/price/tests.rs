use serde_json::{Value, json};

use super::*;
use crate::decimal;

fn cost(price: &Value, quantity: &str) -> String {
    Price::read(price).unwrap().calculate(decimal::parse(quantity).unwrap()).unwrap().amount.to_string()
}

fn faults(price: Value) -> Vec<String> {
    let problems = Price::read(&price).unwrap_err();
    problems.iter().map(|problem| format!("{} {}", problem.path.as_deref().unwrap(), problem.code)).collect()
}

fn tiered(model: &str, bounds: Value) -> Value {
    let tiers: Vec<Value> = bounds.as_array().unwrap().iter().map(|b| json!({"up_to": b, "unit": "0.004"})).collect();
    json!({"currency": "EUR", "model": model, "tiers": tiers})
}

#[test]
fn published_cases_come_out_exactly() {
    let Ok(corpus) = std::env::var("OFFERLOOM_CORPUS") else {
        return eprintln!("skipped: OFFERLOOM_CORPUS is not set");
    };
    let text = std::fs::read_to_string(format!("{corpus}/pricing-cases.json")).unwrap();
    let cases: Vec<Value> = serde_json::from_str(&text).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let amount = cost(&case["price"], case["quantity"].as_str().unwrap());
        assert_eq!(decimal::parse(&amount), decimal::parse(case["expected"].as_str().unwrap()), "{case}");
    }
}

#[test]
fn each_currency_rounds_to_its_own_minor_unit_half_away_from_zero() {
    let per_unit = |currency, amount| json!({"currency": currency, "model": "per_unit", "amount": amount});
    assert_eq!(cost(&per_unit("JPY", "0.5"), "5"), "3");
    assert_eq!(cost(&per_unit("KWD", "0.0005"), "5"), "0.003");
    assert_eq!(cost(&per_unit("EUR", "0.005"), "5"), "0.03");
    assert_eq!(cost(&per_unit("EUR", "7"), "1"), "7.00");
}

#[test]
fn flat_percentage_and_package() {
    assert_eq!(cost(&json!({"currency": "EUR", "amount": "9.99"}), "3"), "9.99");
    assert_eq!(cost(&json!({"currency": "EUR", "model": "percentage", "amount": "2.9"}), "150"), "4.35");
    let package = json!({"currency": "EUR", "model": "package", "amount": "4", "size": "10", "free": "5"});
    assert_eq!(["3", "5", "15", "15.1"].map(|quantity| cost(&package, quantity)), ["0.00", "0.00", "4.00", "8.00"]);
}

#[test]
fn tiers_are_summed_before_rounding() {
    assert_eq!(cost(&tiered("graduated", json!(["1", "2", null])), "3"), "0.01");
}

#[test]
fn gaps_and_overlaps_are_refused() {
    assert_eq!(faults(tiered("volume", json!(["5", "10"]))), ["tiers[1].up_to tiers-gap"]);
    assert_eq!(faults(tiered("graduated", json!(["5", "5", null]))), ["tiers[1].up_to tiers-overlap"]);
    assert_eq!(faults(tiered("graduated", json!([null, null]))), ["tiers[0].up_to tiers-open-early"]);
    assert_eq!(faults(tiered("graduated", json!([]))), ["tiers required"]);
}

#[test]
fn every_problem_is_reported_at_once() {
    let price = json!({"kind": "often", "currency": "EURO", "model": "package", "amount": "-1", "size": "0", "x": 1});
    assert_eq!(
        faults(price),
        ["x unknown-field", "kind unknown-choice", "currency unknown-currency", "amount negative", "size not-positive"]
    );
}

#[test]
fn overflow_is_a_problem_and_no_panic() {
    let huge = "79228162514264337593543950335";
    let price = Price::read(&json!({"currency": "EUR", "model": "package", "amount": huge, "size": huge})).unwrap();
    assert!(!price.curve_quantities().is_empty());
    let price = Price::read(&json!({"currency": "EUR", "model": "per_unit", "amount": huge})).unwrap();
    assert_eq!(price.calculate(Decimal::TEN).unwrap_err().code, "amount-too-large");
}

#[test]
fn the_curve_shows_both_sides_of_each_bound() {
    let quantities = Price::read(&tiered("volume", json!(["1000", "5000", null]))).unwrap().curve_quantities();
    for expected in [0, 1000, 1001, 5000, 5001, 7500] {
        assert!(quantities.contains(&expected.into()), "{expected}");
    }
}

#[test]
fn a_price_without_an_id_takes_over_only_a_lone_price_in_its_slot() {
    let mut counter = 0;
    let mut read = |items: Value, previous: &[Price]| {
        let mut new_id = || {
            counter += 1;
            format!("p{counter}")
        };
        read_list(items.as_array().unwrap(), previous, &mut new_id).unwrap()
    };
    let ids = |prices: &[Price]| prices.iter().map(|price| price.id.clone().unwrap()).collect::<Vec<_>>();
    let flat = |currency, amount| json!({"currency": currency, "amount": amount});
    let first = read(json!([flat("EUR", "1"), flat("GBP", "1"), flat("GBP", "2")]), &[]);
    let second = read(json!([flat("GBP", "2"), flat("GBP", "3"), flat("EUR", "5"), flat("EUR", "6")]), &first);
    assert_eq!(ids(&second), ["p3", "p4", "p1", "p5"]);
}
