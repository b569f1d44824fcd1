use proptest::prelude::*;
use serde_json::json;

use super::read_condition;
use crate::problem::Arg;
use crate::rules::condition::Block;
use crate::rules::support::{facts, seeded, vocabulary};
use crate::rules::test::Operator;

/// `true`, `false`, or the code of the problem.
fn outcome(source: &str) -> String {
    let known = facts(json!({
        "customer.age": 22, "customer.segment": "Student", "customer.subscriptions": ["TV", "SIM"], "date": "2027-03-01",
        "offering.code": "O", "offering.sla": null, "offering.trial": null, "offering.characteristics.Top speed": "500",
        "offering.characteristics.Colour": "Grün",
    }));
    let holds = read_condition(source, &vocabulary()).and_then(|condition| condition.holds(&[&known]));
    holds.map_or_else(|problem| problem.code.into(), |holds| holds.to_string())
}

#[test]
fn what_holds() {
    for source in [
        "0.1 + 0.2 == 0.3",
        "customer.age < 26 and customer.segment == 'student'",
        "customer.age in [18..22] and customer.age not in [18..22) and customer.age in [21, 22]",
        "'tv' in customer.subscriptions and contains(customer.subscriptions, \"SIM\") and len(customer.subscriptions) == 2",
        "some(customer.subscriptions, # == 'TV') and all(['TV', 'SIM'], # in customer.subscriptions)",
        "none(customer.subscriptions, # in ['DSL']) and count(customer.subscriptions, # in ['TV', 'X']) == 1",
        "date in ['2027-01-01'..'2027-03-01'] and d(date) > d('2027-02-28') and date - '2027-02-01' == 28",
        "date + 31 == '2027-04-01' and date.weekday() == 1 and date.month() == 3",
        "offering.characteristics['top speed'] >= 100 and offering.characteristics.Colour == 'grun'",
        "offering.characteristics.Absent != 'x' and offering.sla == null and not (offering.trial > 0)",
        "(customer.country ?? 'DE') == 'DE' and customer.country == null",
        "(customer.age > 30 ? 1 : 2) * -2 == -4 and max([1, 2]) == 2 and round(2.5) == 3 and 7 % 4 == 3",
        "customer.country == 'DE' or customer.age < 26",
        "not (customer.country == 'DE' and customer.age > 26)",
        "startsWith(customer.segment, 'stu')\r\nand !endsWith(customer.segment, 'x')",
    ] {
        assert_eq!(outcome(source), "true", "{source}");
    }
}

#[test]
fn a_failure_is_never_a_no() {
    for (source, code) in [
        ("customer.country == 'DE'", "fact-missing"),
        ("not (customer.country == 'DE')", "fact-missing"),
        ("customer.country == 'DE' or customer.age > 26", "fact-missing"),
        ("10 / (customer.age - 22) > 1", "division-by-zero"),
        ("79228162514264337593543950335 * customer.age > 1", "no-result"),
        ("date + 99999999 > date", "no-result"),
        ("offering.characteristics.Colour > 1", "not-a-number"),
    ] {
        assert_eq!(outcome(source), code, "{source}");
    }
}

#[test]
fn names_and_types_are_checked_and_nothing_depends_on_clock_or_chance() {
    for (source, code) in [
        ("customer.agee < 26", "unknown-fact"),
        ("offering.internal_notes == 'x'", "unknown-fact"),
        ("customer.age == '26'", "expression-wrong-type"),
        ("customer.age + 1", "expression-wrong-type"),
        ("customer.segment > 3", "expression-wrong-type"),
        ("customer.segment < 'b'", "expression-not-comparable"),
        ("date > '2027-02-30'", "not-a-date"),
        ("offering.sla in ['premium', 'gold']", "unknown-choice"),
        ("customer.age = 26", "expression-one-equals"),
        ("customer.age <", "expression-ends-early"),
        ("customer.age < 26 26", "expression-unexpected"),
        ("customer.age < 26 && true", "expression-joiners"),
        ("customer.age < 26 AND true", "expression-joiners"),
        ("not customer.age < 26", "expression-needs-brackets"),
        ("18 <= customer.age <= 25", "expression-needs-brackets"),
        ("len(1, 2) == 1", "expression-arguments"),
        ("d() > date", "expression-unrepeatable"),
        ("d('now') > date", "not-a-date"),
        ("now() > date", "expression-unrepeatable"),
        ("date.isToday()", "expression-unrepeatable"),
        ("rand(10) > 5", "expression-unrepeatable"),
        ("len(map([0..100000000], #)) > 0", "expression-unexpected"),
        ("2 ^ 999999 > 1", "expression-unsupported"),
        ("some(regions, some(regions, # == 'x'))", "expression-unsupported"),
        ("matches(channel, '(a+)+')", "expression-unknown-function"),
    ] {
        assert_eq!(outcome(source), code, "{source}");
    }
}

#[test]
fn size_is_bounded() {
    let nested = |depth| format!("{}customer.age in [1..30]{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(outcome(&nested(11)), "true");
    assert_eq!(outcome(&vec!["true"; 400].join(" and ")), "true");
    for source in [nested(5_000), "1+".repeat(450) + "1 > 0", "not ".repeat(450) + "true", "a.".repeat(9_000) + "a"] {
        assert_eq!(outcome(&source), "expression-too-complex");
    }
}

#[test]
fn a_problem_is_placed_in_characters_and_in_utf16() {
    let problem = read_condition("channel == '😀' and custmer.age > 1", &vocabulary()).unwrap_err();
    assert_eq!(["position", "from", "to"].map(|name| problem.args[name].clone()), [20, 20, 31].map(Arg::Number));
}

#[test]
fn what_the_builder_cannot_say_stays_an_expression() {
    let source = "customer.age < 26 and (quantity * 2 > len(regions) or 'x' + 'y' not in [channel])";
    let expected = json!({"all": [
        {"fact": "customer.age", "op": "less", "values": ["26"]},
        {"any": [{"expression": "quantity * 2 > len(regions)"}, {"expression": "'x' + 'y' not in [channel]"}]},
    ]});
    assert_eq!(json!(read_condition(source, &vocabulary()).unwrap().block()), expected);
}

fn tests() -> impl Strategy<Value = Block> {
    let texts = prop::collection::vec("[a-zé\"'`$#{}\\\\)\\]][a-z \"'.,]{0,5}[a-z\"']", 3);
    (any::<prop::sample::Index>(), any::<prop::sample::Index>(), texts, 1..4_usize).prop_map(
        |(fact, op, texts, many)| {
            use crate::rules::value::FactKind::*;
            let fact = fact.get(&vocabulary().facts).clone();
            let op: Operator = *op.get(Operator::for_fact(&fact));
            let value = |index: usize| match op.value_kind(&fact) {
                _ if !fact.choices.is_empty() => fact.choices[index].value.clone(),
                Number => ["-1.50", "0", "26"][index].into(),
                Date => format!("2027-01-0{}", index + 1),
                Boolean => (many == 1).to_string(),
                Text | List => texts[index].clone(),
            };
            let name = if fact.is_open() { fact.name.clone() + &texts[2] } else { fact.name.clone() };
            Block::Test { fact: name, op, values: (0..op.value_count().unwrap_or(many)).map(value).collect() }
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn blocks_come_back_from_their_expression_whatever_their_text(block in tests().prop_recursive(3, 12, 3, |inner| {
        (prop::collection::vec(inner, 2..4), 0..3).prop_map(|(blocks, junction)| match junction {
            0 => Block::All { all: blocks },
            1 => Block::Any { any: blocks },
            _ => Block::None { none: blocks },
        })
    })) {
        let source = block.write(&vocabulary()).unwrap();
        prop_assert_eq!(read_condition(&source, &vocabulary()).unwrap().block(), block, "{}", source);
    }

    #[test]
    fn any_text_is_a_condition_or_a_problem_inside_it(pieces in prop::collection::vec(prop::sample::select(vec![
        "(", ")", "[", "]", "..", " in ", "not ", "'", "\"", "`", "${", "}", "é", "1", "1e99", ".", ",", "#", "?", ":", "??",
        "date", "customer.age", "regions", "some(", "len(", "d(", " and ", "==", "<", "-", "null", "$",
    ]), 0..12)) {
        let source = pieces.concat();
        if let Err(problem) = read_condition(&source, &vocabulary()) {
            prop_assert!(matches!(problem.args["to"], Arg::Number(to) if to as usize <= source.chars().count()));
        }
    }
}
