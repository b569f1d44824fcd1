use offerloom_core::{Language, Request};
use serde_json::{Value, json};

use super::world;
use crate::shop::*;
use crate::support::*;

fn faults(problems: &Value) -> String {
    let pairs = each(problems, "/path").into_iter().zip(each(problems, "/code"));
    pairs.map(|(path, code)| format!("{path} {code}")).collect::<Vec<_>>().join(", ")
}

#[test]
fn saving_checks_every_name_and_type_at_its_place() {
    let world = world();
    let row = |when: Value, then: Value| json!({"inputs": ["customer.age"], "rows": [{"when": when, "then": then}]});
    for (data, expected) in [
        (json!({"kind": null, "when": "true"}), "kind required"),
        (
            json!({"when": "customer.agee < 26", "then": {"percent_off": "101"}}),
            "when unknown-fact, then.percent_off above-maximum",
        ),
        (
            json!({"when": {"all": [{"any": [{"fact": "date", "op": "is", "values": ["soon"]}]}]}}),
            "when.all[0].any[0] not-a-date",
        ),
        (json!({"when": 7, "then": "cheap"}), "when not-a-condition, then not-a-record"),
        (json!({"then": {"requires": ["A"], "periods": 0}}), "then.requires unknown-field, then.periods below-minimum"),
        (json!({"then": {"percent_off": "1", "amount_off": "1"}}), "then one-effect"),
        (json!({"then": {"amount_off": "channel"}}), "then.amount_off expression-wrong-type"),
        (
            json!({"table": row(json!([{"op": "less", "values": ["x"]}]), json!({"amount_off": "-1"}))}),
            "table.rows[0].when[0] not-a-number, table.rows[0].then.amount_off negative",
        ),
        (json!({"kind": "eligibility", "then": {"percent_off": "1"}}), "then eligibility-has-no-outcome"),
        (json!({"kind": "relationship", "then": {"choose": ["A", "B"], "min": 2, "max": 1}}), "then.max below-minimum"),
        (
            json!({"kind": "governance", "when": "customer.age > 1", "then": {"fill": "sla", "value": "gold"}}),
            "when unknown-fact, then.value unknown-choice",
        ),
        (json!({"kind": "relationship", "then": {"choose": ["A"], "min": 2}}), "then.min above-maximum"),
        (json!({"kind": "event", "trigger": "birthday"}), "trigger unknown-trigger"),
        (
            json!({"kind": "event", "then": {"raise": "purchase", "facts": {"offering": {"value": 1}}}}),
            "then.facts.offering not-text",
        ),
    ] {
        let input = json!({"type": "rule", "data": merged(json!({"name": "R", "kind": "pricing"}), data)});
        assert_eq!(faults(&json!(world.maker.call("object.create", input).unwrap_err().details.problems)), expected);
    }
}

#[test]
fn a_draft_may_be_unfinished_and_a_submission_may_not() {
    let world = world();
    for (index, (data, expected)) in [
        (json!({}), "incomplete"),
        (json!({"kind": "eligibility"}), "rule-needs-condition"),
        (json!({"kind": "pricing", "then": {"allowance": "5"}}), "outcome-needs"),
        (json!({"kind": "event"}), "rule-needs-trigger rule-needs-outcome"),
        (json!({"kind": "relationship", "then": {"requires": ["NOWHERE"]}}), "unknown-code"),
        (json!({"kind": "governance", "then": {"approver_user": "nobody"}}), "unknown-user"),
    ]
    .into_iter()
    .enumerate()
    {
        let draft = world.create("rule", &format!("R{index}"), data, &[]);
        assert_eq!(world.maker.refused(&draft, "submit"), format!("validation_failed: {expected}"));
    }
}

#[test]
fn blocks_are_stored_as_an_expression_and_told_in_the_reader_s_language() {
    let world = world();
    let web = world.edit(
        &world.create("channel", "WEB", json!({"name": "Web shop"}), &[]),
        json!({"translations": {"de": {"name": "Netz"}}}),
    );
    let when = json!({"all": [
        {"fact": "date", "op": "at_least", "values": ["2030-03-01"]},
        {"any": [{"fact": "channel", "op": "is", "values": ["WEB"]}, {"fact": "customer.age", "op": "between", "values": ["18", "25"]}]},
    ]});
    let rule = world.create(
        "rule",
        "R",
        json!({"kind": "pricing", "when": when, "then": {"amount_off": 2.5, "currency": "eur", "periods": 3}}),
        &[],
    );
    assert_eq!(rule["data"]["when"], "date >= \"2030-03-01\" and (channel == \"WEB\" or customer.age in [18..25])");
    let inspect = |language| {
        world
            .approver
            .0
            .call(Request::new(
                "rule.inspect",
                json!({"type": "rule", "id": rule["id"]}),
                Language::negotiate(language),
            ))
            .unwrap()
    };
    assert_eq!((&inspect("en")["condition"], &inspect("en")["objects"][0]["id"]), (&when, &web["id"]));
    let english = "If date is on or after 1 March 2030 and (channel is “Web shop” or age is between 18 and 25): 2.5 EUR off the price for the first 3 periods.";
    assert_eq!(inspect("en")["summary"], format!("For every offering. {english}"));
    assert!(
        inspect("de")["summary"]
            .as_str()
            .unwrap()
            .contains("1. März 2030 und (Kanal ist „Netz“ oder Alter liegt zwischen 18 und 25). Dann: 2,5 EUR")
    );
    let changed =
        world.advance(&world.edit(&world.launch(&rule), json!({"data": {"then": {"percent_off": "5"}}})), "submit");
    let change = &world.approver.ok("approval.review", key(&changed))["diffs"][0]["changes"][0];
    assert_eq!(
        [&change["before"], &change["after"]],
        ["2.5 EUR off the price for the first 3 periods", "5% off the price"]
    );
}

#[test]
fn a_table_takes_its_first_match_or_collects() {
    let world = world();
    let offering = world.on_sale("O");
    let row =
        |op: &str, percent: &str| json!({"when": [{"op": op, "values": ["26"]}], "then": {"percent_off": percent}});
    let table = |policy: &str| json!({"policy": policy, "inputs": ["customer.age"], "rows": [row("less", "50"), row("at_most", "10")]});
    let rule = world.create(
        "rule",
        "R",
        json!({"kind": "pricing", "table": table("first"), "then": {"periods": 1}, "otherwise": {"amount_off": "1"}}),
        &[],
    );
    let pays = |age: u32| {
        let quote = world.maker.ok(
            "offering.quote",
            json!({"id": offering["id"], "context": customer(json!({"age": age})), "drafts": true}),
        );
        format!("{} {}", quote["totals"]["recurring"].as_str().unwrap(), quote["totals"]["regular"].as_str().unwrap())
    };
    assert_eq!([20, 26, 30].map(pays), ["20.00 39.99", "35.99 39.99", "38.99 38.99"]);
    world.edit(&rule, json!({"data": {"table": table("collect")}}));
    assert_eq!(pays(20), "18.00 39.99");
}

#[test]
fn a_paste_is_read_as_people_write_it() {
    let world = world();
    world.create("channel", "WEB", json!({"name": "Shop, online"}), &[]);
    let paste = |text: &str, more: Value| {
        world.maker.ok("rule.read_table", merged(json!({"kind": "pricing", "text": text}), more))
    };
    let cell = |op: &str, values: &[&str]| json!({"op": op, "values": values});
    let expected = json!({"policy": "first", "inputs": ["customer.age", "channel", "date"], "outputs": ["amount_off", "currency"], "rows": [
        {"when": [cell("between", &["18", "25"]), cell("is", &["WEB"]), null], "then": {"amount_off": "2.50", "currency": "EUR"}},
        {"when": [cell("at_least", &["65"]), cell("none_of", &["WEB", "app"]), cell("less", &["2030-03-31"])], "then": {"amount_off": "1234.5", "currency": "EUR"}},
    ]});
    for text in [
        "Age\tChannel\tDate\tAmount off\n18-25\tShop, online\t\t€2.50\n65+\tnot web, app\t< 2030-03-31\t€1,234.5\n",
        "\u{feff}ALTER\t Kanal \tDatum\tRabattbetrag\r\n18 bis 25\tweb\tegal\t2,50 €\r\n\r\nab 65\tnicht WEB; app\tvor 31.03.2030\t1.234,5 EUR",
        "Age\tChannel\tDate\tAmount off\n18 à 25\tweb\tpeu importe\t2,50 €\nà partir de 65\tsauf WEB; app\tantes del 2030-03-31\t1234,5 EUR",
        "customer.age,channel,date,amount_off\n18..25,\"Shop, online\",*,2.50 EUR\n>=65,\"!= WEB,app\",<03/31/2030,1234.5 EUR",
    ] {
        assert_eq!(paste(text, json!({}))["table"], expected, "{text}");
    }
    let appended = paste("<18\t-\t-\t1\tCHF", json!({"table": expected}));
    assert_eq!(appended["table"]["rows"][2]["then"], json!({"amount_off": "1", "currency": "CHF"}));

    let placed = |pasted: Value| {
        ["/row", "/column", "/code"].map(|pointer| each(&pasted["problems"], pointer).join(",")).join(" ")
    };
    for (text, problem) in [
        ("Age\tAmount off\n20\t1,234", "2 Amount off import-ambiguous-number"),
        ("Date\tDiscount %\n03/04/2030\t5%", "2 Date import-ambiguous-date"),
        ("Age\tDiscount\nyoung\t5", "2 Age not-a-number"),
        ("Age\tDiscount\n20\t150", "2 Discount above-maximum"),
        ("Age\tAmount off\n20\t$5", "2 Amount off paste-unclear-currency"),
        ("Age\tAmount off\n20\t5%", "2 Amount off not-a-number"),
        ("Country\tDiscount\n<b>\t5", "2 Country expression-not-comparable"),
        ("Commitment term\tDiscount\n2 years\t5", "2 Commitment term not-a-number"),
        ("Extra allowance\tUnit\n5 GB\tMB", "2 Extra allowance paste-disagrees"),
        ("Age\tShoe size\n20\t44", "- Shoe size paste-unknown-column"),
        ("Age\tDiscount\n20", "2 - file-cell-count"),
    ] {
        assert_eq!(placed(paste(text, json!({}))), problem, "{text}");
    }
    let settled = paste(
        "Years\tOff\tNote\n20\t1,234\tx",
        json!({"columns": ["customer.age", "then.amount_off", ""], "decimal_mark": "comma"}),
    );
    assert_eq!(settled["table"]["rows"][0]["then"], json!({"amount_off": "1.234"}));
}

#[test]
fn every_word_of_the_builder_has_a_message() {
    let world = world();
    for (language, kind) in Language::all().flat_map(|language| {
        ["relationship", "eligibility", "pricing", "recommendation", "governance", "event"].map(|kind| (language, kind))
    }) {
        let mut offered = world
            .maker
            .0
            .call(Request::new("rule.vocabulary", json!({"kind": kind, "trigger": "purchase"}), language))
            .unwrap();
        assert!(!each(&offered["facts"], "/name").is_empty());
        offered["fillable"].take();
        let text = offered.to_string();
        for prefix in
            ["fact", "field", "link", "operator", "outcome", "operation", "source", "trigger", "choice", "unit", "role"]
        {
            assert!(!text.contains(&format!("\"{prefix}-")), "{prefix} in {text}");
        }
    }
}

#[test]
fn a_change_that_reads_the_same_is_still_shown_to_the_approver() {
    let world = world();
    let data = |code: &str| json!({"kind": "eligibility", "when": format!("channel == '{code}'")});
    for code in ["A", "B"] {
        world.create("channel", code, json!({"name": "Shop"}), &[]);
    }
    let changed = world.edit(&world.live_rule("R", data("A"), &[]), json!({"data": data("B")}));
    let changes = &world.approver.ok("approval.review", key(&changed))["diffs"][0]["changes"];
    assert_eq!(each(changes, "/after"), ["Channel is “Shop”\nchannel == 'B'"]);
}

#[test]
fn a_discount_that_does_not_fit_its_offering_s_prices_gets_a_warning() {
    let world = world();
    let seats = ["EUR", "JPY"]
        .map(|currency| json!({"currency": currency, "model": "per_unit", "amount": "9", "name": "Base"}));
    let offering = world.create("offering", "O", json!({"prices": seats}), &[]);
    for (then, expected) in [
        (json!({"percent_off": "5", "price": "Bsae"}), "no-price-to-change"),
        (json!({"percent_off": "5", "price": "base"}), ""),
        (json!({"set_price": "7"}), "amount-in-any-currency set-price-is-total"),
        (json!({"set_price": "7", "currency": "EUR", "per_unit": true}), ""),
    ] {
        let rule = json!({"type": "rule", "data": {"name": "R", "kind": "pricing", "then": then}, "links": links_to(&[&offering])});
        assert_eq!(each(&world.maker.ok("rule.inspect", rule)["warnings"], "/code").join(" "), expected);
    }
}
