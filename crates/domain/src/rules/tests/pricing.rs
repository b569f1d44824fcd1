use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::*;
use crate::rules::schedule;
use crate::rules::support::{facts, rule, seeded};

fn monthly(amount: &str) -> Json {
    json!({"currency": "EUR", "amount": amount})
}

fn price<'r>(prices: &[Json], rules: &'r [Rule], quantity: u32) -> (Pricing<'r>, Vec<Run<'r>>) {
    let prices: Vec<Price> = prices.iter().map(|price| Price::read(price).unwrap()).collect();
    let (currency, known) = (Currency::parse(&prices[0].currency).unwrap(), facts(json!({"customer.age": 22})));
    let mut pricing = Pricing::list(prices, currency, quantity.into(), &[("gb".into(), 3.into())]).unwrap();
    let mut runs: Vec<Run> = rules.iter().map(|rule| rule.run(&[&known])).collect();
    pricing.apply(&mut runs, &[&known]).unwrap();
    (pricing, runs)
}

/// Each charge's total in its first period, then each rule's status.
fn result(prices: &[Json], rules: &[Json]) -> String {
    let rules: Vec<Rule> = rules.iter().zip('A'..).map(|(data, name)| rule(&name.to_string(), data.clone())).collect();
    let (pricing, runs) = price(prices, &rules, 1);
    let totals = pricing.charges.iter().map(|charge| charge.phase(1).total.to_string());
    totals.chain(runs.iter().map(|run| format!("{:?}", run.status))).collect::<Vec<_>>().join(" ")
}

fn then(outcome: Json) -> Json {
    json!({"then": outcome})
}

#[test]
fn a_line_is_rounded_once_and_never_goes_below_zero() {
    let tenth = then(json!({"percent_off": "10"}));
    assert_eq!(result(&[monthly("0.05")], &[tenth.clone(), tenth.clone()]), "0.04 Fired Fired");
    assert_eq!(result(&[json!({"currency": "JPY", "amount": "995"})], &[tenth]), "896 Fired");
    assert_eq!(result(&[monthly("3"), monthly("4")], &[then(json!({"amount_off": "5"}))]), "2.00 Fired");
    assert_eq!(result(&[monthly("3")], &[then(json!({"amount_off": "5"}))]), "0.00 Fired");
}

#[test]
fn a_rule_changes_only_the_prices_that_it_is_for() {
    let once = json!({"kind": "one_time", "currency": "EUR", "amount": "50", "name": "Set-up"});
    let usage = json!({"kind": "usage", "currency": "EUR", "model": "per_unit", "amount": "2", "unit": "GB"});
    let prices = [monthly("10"), once.clone(), usage];
    for (outcome, expected) in [
        (json!({"percent_off": "50"}), "5.00 50.00 6.00 Fired"),
        (json!({"percent_off": "50", "applies_to": "all"}), "5.00 25.00 3.00 Fired"),
        (json!({"set_price": "0", "price": "set-up"}), "10.00 0.00 6.00 Fired"),
        (json!({"amount_off": "1", "applies_to": "usage"}), "10.00 50.00 5.00 Fired"),
        (json!({"set_price": "0.5", "applies_to": "usage"}), "10.00 50.00 0.50 Fired"),
        (json!({"set_price": "0.5", "applies_to": "usage", "per_unit": true}), "10.00 50.00 1.50 Fired"),
        (json!({"amount_off": "0.5", "applies_to": "usage", "per_unit": true}), "10.00 50.00 4.50 Fired"),
        (json!({"percent_off": "10 %"}), "9.00 50.00 6.00 Fired"),
        (json!({"amount_off": "1", "currency": "CHF"}), "10.00 50.00 6.00 SetAside"),
        (json!({"amount_off": "1", "price": "Router"}), "10.00 50.00 6.00 SetAside"),
        (json!({"percent_off": "customer.age"}), "7.80 50.00 6.00 Fired"),
        (json!({"percent_off": "customer.age * 5"}), "10.00 50.00 6.00 Error"),
        (json!({"amount_off": "1 / (customer.age - 22)"}), "10.00 50.00 6.00 Error"),
    ] {
        assert_eq!(result(&prices, &[then(outcome.clone())]), expected, "{outcome}");
    }
    assert_eq!(result(&[once], &[then(json!({"percent_off": "50"}))]), "25.00 Fired");
}

#[test]
fn the_schedule_has_a_trial_then_discounted_and_regular_months() {
    let rules = [rule("A", then(json!({"percent_off": "50", "periods": 1})))];
    let rows = |prices: &[Json], terms: Json| {
        let offering = serde_json::from_value(json!({"data": terms})).unwrap();
        let months = schedule::months(&price(prices, &rules, 1).0, &offering, "2027-01-31".parse().unwrap()).unwrap();
        Vec::from_iter(months.iter().map(|month| format!("{} {:?} {}", month.from, month.phase, month.total)))
    };
    let length = |amount: &str, unit: &str| json!({"amount": amount, "unit": unit});
    let once = json!({"kind": "one_time", "currency": "EUR", "amount": "5"});
    assert_eq!(
        rows(&[monthly("10"), once], json!({"trial": length("14", "day"), "commitment_term": length("2", "month")})),
        ["2027-01-31 Trial 5.00", "2027-02-14 Discount 5.00", "2027-03-14 Regular 10.00"]
    );
    let every = |period: &str| [json!({"currency": "EUR", "amount": "10", "period": period})];
    assert_eq!(
        rows(&every("quarter"), json!({"commitment_term": length("4", "month")})),
        [
            "2027-01-31 Discount 5.00",
            "2027-02-28 Discount 0.00",
            "2027-03-31 Discount 0.00",
            "2027-04-30 Regular 10.00"
        ]
    );
    assert_eq!(
        rows(&every("week"), json!({"commitment_term": length("30", "day")})),
        ["2027-01-31 Discount 35.00", "2027-02-28 Regular 10.00"]
    );
    assert_eq!(rows(&every("month"), json!({})).len(), 12);
}

#[derive(Clone, Debug)]
struct Discount {
    priority: i64,
    /// Set price, percent off or amount off.
    effect: usize,
    /// In cents, or for a percentage in percent.
    amount: i128,
    stacking: &'static str,
    group: Option<bool>,
    periods: Option<u32>,
}

fn discounts() -> impl Strategy<Value = Vec<Discount>> {
    let stacking = prop::sample::select(vec!["stack", "stack", "stack", "last", "exclusive"]);
    let one = (0..3_i64, 0..3_usize, 0..=100_i128, stacking, any::<Option<bool>>(), prop::option::of(1..4_u32));
    let make = |(priority, effect, amount, stacking, group, periods)| Discount {
        priority,
        effect,
        amount: if effect == 1 { amount } else { amount * 37 },
        stacking,
        group,
        periods,
    };
    prop::collection::vec(one.prop_map(make), 0..6)
}

/// Unit by unit, in cents.
fn naive_tiers(tiers: &[(u32, i128, i128)], is_volume: bool, quantity: u32) -> i128 {
    let tier_of = |unit: u32| {
        let mut bound = 0;
        (0..tiers.len()).find(|tier| (bound += tiers[*tier].0, unit <= bound).1).unwrap_or(tiers.len() - 1)
    };
    let each = (1..=quantity).map(|unit| tiers[tier_of(if is_volume { quantity } else { unit })].1);
    let reached = if is_volume { tier_of(quantity) } else { 0 }..=tier_of(quantity);
    each.sum::<i128>() + reached.map(|tier| tiers[tier].2).sum::<i128>()
}

/// As the manual says it, with the price as an exact fraction of cents.
fn naive_stacking(list: i128, discounts: &[Discount], period: u32) -> i128 {
    let mut waiting: Vec<&Discount> =
        discounts.iter().filter(|d| d.periods.is_none_or(|last| period <= last)).collect();
    let (mut price, mut parts, mut groups, mut is_first) = (list, 1, Vec::new(), true);
    while let Some(best) = (0..waiting.len())
        .min_by_key(|at| (-waiting[*at].priority, waiting[*at].stacking != "exclusive", waiting[*at].effect))
    {
        let next = waiting.remove(best);
        if next.stacking == "exclusive" && !is_first || next.group.is_some() && groups.contains(&next.group) {
            continue;
        }
        (price, parts) = match next.effect {
            0 => (next.amount, 1),
            1 => (price * (100 - next.amount), parts * 100),
            _ => ((price - next.amount * parts).max(0), parts),
        };
        if next.stacking != "stack" {
            break;
        }
        groups.push(next.group);
        is_first = false;
    }
    (2 * price + parts) / (2 * parts)
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn tiers_and_stacking_agree_with_a_naive_reference(
        tiers in prop::collection::vec((1..8_u32, 0..900_i128, 0..300_i128), 1..5),
        is_volume: bool,
        quantity in 0..30_u32,
        discounts in discounts(),
    ) {
        let cents = |amount: i128| Decimal::from_i128_with_scale(amount, 2);
        let mut bound = 0;
        let written = tiers.iter().enumerate().map(|(index, (width, unit, flat))| {
            bound += width;
            json!({"up_to": (index + 1 < tiers.len()).then_some(bound), "unit": cents(*unit), "flat": cents(*flat)})
        });
        let tiered = json!({"currency": "EUR", "model": if is_volume { "volume" } else { "graduated" }, "tiers": Json::from_iter(written)});
        let rules = discounts.iter().zip('A'..).map(|(discount, name)| {
            let amount = if discount.effect == 1 { discount.amount.into() } else { cents(discount.amount) };
            let then = json!({["set_price", "percent_off", "amount_off"][discount.effect]: amount, "periods": discount.periods});
            let group = discount.group.map(|group| group.to_string());
            rule(&name.to_string(), json!({"then": then, "priority": discount.priority, "stacking": discount.stacking, "stack_group": group}))
        });
        // In reverse, since the order in which rules are found must not matter.
        let rules: Vec<Rule> = rules.collect::<Vec<_>>().into_iter().rev().collect();
        let (pricing, list) = (price(&[tiered], &rules, quantity).0, naive_tiers(&tiers, is_volume, quantity));
        prop_assert_eq!(pricing.charges[0].list, cents(list));
        for period in 1..=5 {
            prop_assert_eq!(pricing.charges[0].phase(period).total, cents(naive_stacking(list, &discounts, period)), "period {}", period);
        }
    }
}
