use proptest::prelude::*;
use serde_json::{Value as Json, json};

use crate::problem::Arg;
use crate::rules::support::{facts, rule, seeded, vocabulary};

fn warnings(data: Json) -> Vec<String> {
    let place = |warning: &crate::Problem| match warning.args.get("row") {
        Some(Arg::Number(row)) => format!("{} {row}", warning.code),
        _ => warning.code.to_string(),
    };
    super::check(&rule("R", data), &vocabulary()).iter().map(place).collect()
}

fn table(policy: &str, rows: Vec<Json>) -> Json {
    let rows: Json = rows.into_iter().map(|when| json!({"when": when, "then": {"percent_off": "1"}})).collect();
    json!({"table": {"policy": policy, "inputs": ["customer.age", "channel"], "rows": rows}})
}

fn cell(op: &str, values: &[&str]) -> Json {
    json!({"op": op, "values": values})
}

#[test]
fn a_condition_that_can_never_hold() {
    for (when, never) in [
        ("customer.age > 25 and customer.age < 26", true),
        ("quantity > 25 and quantity < 26", false),
        ("customer.age < 0", true),
        ("channel == 'web' and channel in ['shop', 'app']", true),
        ("channel == 'web' and channel != 'WEB'", true),
        ("channel != 'web' and channel != 'shop'", false),
        ("'TV' in customer.subscriptions and none(customer.subscriptions, # in ['tv', 'SIM'])", true),
        ("offering.sla != null and offering.sla not in ['standard', 'enhanced', 'premium']", true),
        ("date in ['2027-02-01'..'2027-01-01']", true),
        ("(customer.age < 18 or customer.age > 65) and customer.age in [18..65]", true),
        ("quantity * 2 > 3 and not (quantity * 2 > 3)", true),
        ("quantity * 2 > 3 and quantity * 3 > 3", false),
        ("1 > 2", true),
    ] {
        assert_eq!(warnings(json!({"when": when})), Vec::from_iter(never.then_some("never-holds")), "{when}");
    }
    assert_eq!(warnings(json!({"when": "date > '2027-06-30'", "valid_to": "2027-06-30"})), ["never-holds"]);
}

#[test]
fn rows_that_overlap_or_are_never_reached() {
    let (young, old, web) = (cell("less", &["26"]), cell("at_least", &["26"]), cell("is", &["web"]));
    let rows = vec![json!([young, null]), json!([null, web]), json!([old, web]), json!([null, null])];
    assert_eq!(warnings(table("first", rows.clone())), ["rows-overlap 2", "row-unreachable 3"]);
    assert_eq!(warnings(table("collect", rows)), ["rows-add-up 2", "rows-add-up 3", "rows-add-up 4"]);
    let covered = vec![
        json!([young, null]),
        json!([old, null]),
        json!([null, null]),
        json!([cell("between", &["9", "1"]), null]),
    ];
    assert_eq!(warnings(table("first", covered)), ["row-unreachable 3", "row-never-matches 4"]);
}

#[test]
fn the_largest_table_is_checked_to_its_end() {
    let row = |index: usize| json!([cell("is", &[&(index / 5).to_string()]), cell("is", &[&(index % 5).to_string()])]);
    assert_eq!(warnings(table("first", (0..499).chain([7]).map(row).collect())), ["row-unreachable 500"]);
}

fn rows() -> impl Strategy<Value = Vec<Json>> {
    let age = (prop::sample::select(vec!["less", "at_most", "greater", "is", "is_not", "between"]), 0..6_u8, 0..6_u8);
    let age =
        age.prop_map(|(op, a, b)| cell(op, &[&*a.to_string(), &*b.to_string()][..1 + usize::from(op == "between")]));
    let channel =
        (prop::sample::select(vec!["one_of", "none_of"]), prop::sample::subsequence(vec!["a", "b", "c"], 1..3));
    let cells = (prop::option::of(age), prop::option::of(channel.prop_map(|(op, values)| cell(op, &values))));
    prop::collection::vec(cells.prop_map(|cells| json!(cells)), 1..7)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_row_is_called_dead_exactly_if_no_customer_reaches_it(rows in rows()) {
        let (count, data) = (rows.len(), table("first", rows));
        let compiled = rule("R", data.clone());
        let mut reached = vec![false; count];
        for (age, channel) in (0..8).flat_map(|age| ["a", "b", "c", "other"].map(|channel| (age, channel))) {
            let known = facts(json!({"customer.age": age, "channel": channel}));
            compiled.run(&[&known]).rows.iter().for_each(|row| reached[*row] = true);
        }
        let found = warnings(data);
        let is_dead = |row| ["row-unreachable", "row-never-matches"].iter().any(|code| found.contains(&format!("{code} {row}")));
        prop_assert_eq!(Vec::from_iter((1..=count).map(|row| !is_dead(row))), reached);
    }
}
