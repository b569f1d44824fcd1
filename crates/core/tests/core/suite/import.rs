use base64::Engine;
use serde_json::{Value, json};

use super::world;
use crate::support::*;

pub(super) fn file(name: &str, text: impl AsRef<[u8]>) -> Value {
    json!({"name": name, "content": base64::engine::general_purpose::STANDARD.encode(text)})
}

pub(super) fn import(world: &World, text: &str, options: Value) -> Value {
    world.maker.ok("import.run", merged(json!({"files": [file("plans.csv", text)]}), options))
}

pub(super) fn counts(report: &Value) -> Value {
    assert_eq!(report["problems"], json!([]));
    json!([report["created"], report["updated"], report["unchanged"]])
}

pub(super) fn places(problems: &Value) -> Vec<String> {
    let [rows, columns, codes] = ["/row", "/column", "/code"].map(|pointer| each(problems, pointer));
    (0..rows.len()).map(|index| format!("{} {} {}", rows[index], columns[index], codes[index])).collect()
}

pub(super) fn offerings(world: &World) -> Value {
    world.maker.ok("object.query", json!({"type": "offering", "sort": "name"}))["items"].clone()
}

#[test]
fn the_real_price_list() {
    let Ok(corpus) = std::env::var("OFFERLOOM_CORPUS") else {
        return eprintln!("skipped: OFFERLOOM_CORPUS is not set");
    };
    let (world, text) = (world(), std::fs::read_to_string(format!("{corpus}/uk-mobile-plans/plans.csv")).unwrap());
    let refused = import(&world, &text, json!({}));
    assert_eq!(each(&refused["problems"], "/code"), ["import-repeated-key"; 3]);
    let key = json!({"key": refused["suggested_key"]});
    assert_eq!(key["key"], json!(["Provider", "Name"]));
    let report = import(&world, &text, key.clone());
    assert_eq!(counts(&report), json!([132, 0, 0]));
    assert_eq!(report["totals"], json!([{"amount": "2412.97", "currency": "GBP"}]));
    assert_eq!(world.maker.ok("object.query", json!({"type": "offering", "where": "price <= 10"}))["total"], 43);
    assert_eq!(counts(&import(&world, &text, key)), json!([0, 0, 132]));
}

#[test]
fn columns_match_fields_by_name_in_any_language_and_the_rest_become_characteristics() {
    let world = world();
    let text = "CODE;Name;Preis;Gültig ab;commitment_term;Renews automatically;Zahlungsarten;SLA;Netz\n\
                007;Basis;1.234,50 €;04.03.2031;24 Monate;ja;\"Rechnung, card\";Premium;NA\n008;Gratis;;;;;;;\n";
    assert_eq!(counts(&import(&world, text, json!({}))), json!([2, 0, 0]));
    let mut stored = offerings(&world);
    stored[0]["data"]["prices"][0].as_object_mut().unwrap().remove("id");
    let expected = json!({
        "code": "007", "name": "Basis", "prices": monthly("1234.50"), "valid_from": "2031-03-04", "auto_renew": true,
        "commitment_term": {"amount": "24", "unit": "month"}, "payment_methods": ["card", "invoice"], "sla": "premium",
        "characteristics": [{"name": "Netz", "value": "NA"}],
    });
    assert_eq!(stored[0]["data"], expected);
    assert_eq!(
        json!([stored[1]["data"], stored[1]["state"]]),
        json!([{"code": "008", "name": "Gratis"}, "in_progress"])
    );
}

#[test]
fn a_column_that_only_shares_a_name_is_kept_with_a_warning() {
    let world = world();
    let text = "Name,Price,Trial,Model,State\nA,€5,yes,iPhone,Texas\nB,€6,no,Pixel,Ohio\n";
    let report = import(&world, text, json!({}));
    let warning = |column| format!("- {column} import-kept-as-characteristic");
    assert_eq!(places(&report["warnings"]), ["Trial", "Model", "State"].map(warning));
    assert_eq!(each(&offerings(&world)[0]["data"]["characteristics"], "/value"), ["yes", "iPhone", "Texas"]);
    let insisted = import(&world, text, json!({"map": {"trial": "trial"}}));
    assert_eq!(places(&insisted["problems"]), ["2 Trial not-a-quantity", "3 Trial not-a-quantity"]);
}

#[test]
fn one_problem_changes_nothing_and_every_problem_names_row_and_column() {
    let world = world();
    let text = "Code,Name,Price,Currency\nA,Good,1,EUR\nB,Words,free,EUR\n\nC,,2,EUR\nD,Minus,-1,EUR\nE,Odd,1,EURO\nF,Clash,£1,EUR\na,Again,1,EUR\n";
    let report = import(&world, text, json!({}));
    let expected = [
        "3 Price not-a-number",
        "5 Name required",
        "6 Price negative",
        "7 Currency unknown-currency",
        "8 Price import-currency-clash",
        "9 Code import-repeated-key",
    ];
    assert_eq!(places(&report["problems"]), expected);
    assert_eq!(json!([report["applied"], report["created"], offerings(&world)]), json!([false, 0, []]));
}

#[test]
fn what_is_ambiguous_waits_for_a_choice() {
    let world = world();
    let text = "Name;Price;Valid to\nA;1,234;03/04/2031\n";
    let mut options = json!({});
    for (problems, choice) in [
        ("import-ambiguous-number import-ambiguous-date", json!({"decimal_mark": "comma"})),
        ("import-ambiguous-date", json!({"date_order": "mdy"})),
        ("import-no-currency", json!({"currency": "kwd"})),
    ] {
        assert_eq!(each(&import(&world, text, options.clone())["problems"], "/code").join(" "), problems);
        options = merged(options, choice);
    }
    assert_eq!(counts(&import(&world, text, options)), json!([1, 0, 0]));
    let data = &offerings(&world)[0]["data"];
    assert_eq!(
        [&data["prices"][0]["amount"], &data["prices"][0]["currency"], &data["valid_to"]],
        ["1.234", "KWD", "2031-03-04"]
    );
}

#[test]
fn a_second_run_updates_by_key_and_keeps_what_the_file_does_not_mention() {
    let world = world();
    let options = json!({"map": {"Plan": "name", "Fee": "price", "Note": "ignore"}, "key": ["Brand", "Plan"]});
    import(&world, "Brand,Plan,Fee,Data,Note\nX,A,€5.00,1GB,n\nY,A,€6,2GB,n\nX,B,€7,3GB,n\n", options.clone());
    let before = world.maker.ok("object.query", json!({"type": "offering", "sort": "price"}))["items"].clone();
    world.edit(&before[1], json!({"data": {"description": "By hand"}}));
    let text = "Brand,Plan,Fee,Data,Note\nX,A,5,1GB,m\nY,A,6.50,,m\nX,B,,3GB,m\nZ,C,€1,,m\n";
    assert_eq!(counts(&import(&world, text, merged(options.clone(), json!({"dry_run": true})))), json!([1, 2, 1]));
    assert_eq!(world.get(&before[2]), before[2]);
    assert_eq!(counts(&import(&world, text, options)), json!([1, 2, 1]));
    let changed = &world.get(&before[1])["data"];
    assert_eq!(changed["prices"][0], merged(before[1]["data"]["prices"][0].clone(), json!({"amount": "6.50"})));
    assert_eq!(
        json!([changed["description"], changed["characteristics"]]),
        json!(["By hand", [{"name": "Brand", "value": "Y"}]])
    );
    assert_eq!(world.get(&before[2])["data"].get("prices"), None);
}

#[test]
fn an_import_obeys_the_lifecycle() {
    let world = world();
    let [offering, ..] = world.chain();
    world.launch(&offering);
    assert_eq!(counts(&import(&world, "Code,Price\nO,39.99\n", json!({}))), json!([0, 0, 1]));
    assert_eq!(counts(&import(&world, "Code,Price\nO,45\n", json!({}))), json!([0, 1, 0]));
    assert_eq!(world.get(&offering)["data"]["prices"][0]["amount"], "39.99");
    world.advance(&offerings(&world)[0], "submit");
    assert_eq!(each(&import(&world, "Code,Price\nO,46\n", json!({}))["problems"], "/code"), ["not-editable"]);
}

#[test]
fn a_cell_never_destroys_tiers_or_further_prices() {
    let world = world();
    let tiered = json!({"currency": "EUR", "model": "volume", "tiers": [{"up_to": null, "unit": "1"}]});
    for (name, prices) in [("Tiered", json!([tiered])), ("Two", json!([monthly("1")[0], tiered]))] {
        world.maker.ok("object.create", json!({"type": "offering", "data": {"name": name, "prices": prices}}));
    }
    let report = import(&world, "Name,Price\nTiered,5\nTwo,\n", json!({}));
    assert_eq!(places(&report["problems"]), ["2 Price import-price-too-rich", "3 Price import-price-too-rich"]);
}

#[test]
fn the_file_can_say_that_a_price_is_not_flat_and_monthly() {
    let world = world();
    let text = "Name,Price,Period,Model\nA,1,yearly,\nB,2,one-time,\nC,3,,per unit\n";
    for expected in [json!([3, 0, 0]), json!([0, 0, 3])] {
        assert_eq!(counts(&import(&world, text, json!({"currency": "JPY"}))), expected);
    }
    let of = |key: &str| each(&offerings(&world), &format!("/data/prices/0/{key}")).join(" ");
    assert_eq!(
        [of("kind"), of("period"), of("model")],
        ["recurring one_time recurring", "year - month", "flat flat per_unit"]
    );
}

#[test]
fn keys_that_are_missing_unclear_or_repeated_across_files_are_refused() {
    let world = world();
    import(&world, "Code,Name\n1,Twin\n2,Twin\n", json!({}));
    for (text, options, expected) in [
        ("Name\nTwin\n", json!({}), "2 Name import-key-matches-several"),
        ("Title\nA\n", json!({}), "- - import-no-name-column"),
        ("Name\nA\n", json!({"key": ["Nmae"]}), "- - import-unknown-column"),
        ("Name\nA\n", json!({"map": {"Name": "colour"}}), "- Name unknown-field"),
        ("Name,Code\nA,9\nB,9\n", json!({"key": ["Name"], "dry_run": true}), "3 Code import-repeated-value"),
        ("", json!({"files": [file("a.csv", "Name\nA"), file("b.csv", "name\nB\nA")]}), "3 name import-repeated-key"),
    ] {
        assert_eq!(places(&import(&world, text, options)["problems"]), [expected]);
    }
    assert_eq!(world.maker.names("offering", json!({})), "Twin, Twin");
}

#[test]
fn other_types_import_too() {
    let world = world();
    let text = "Name,Allowance,Cost,Currency,Facing\nData,1.5 GB,2,USD,Customer-facing\nCalls,Unlimited,,,\n";
    assert_eq!(counts(&import(&world, text, json!({"type": "resource"}))), json!([2, 0, 0]));
    assert_eq!(world.maker.names("resource", json!({"where": "allowance > 1500MB"})), "Calls, Data");
    assert_eq!(world.maker.names("resource", json!({"where": "cost:2 facing:customer"})), "Data");
}

#[test]
fn a_cancelled_import_leaves_nothing() {
    let world = world();
    let text: String = (0..200_000).map(|row| format!("Plan {row}\n")).collect();
    let input = json!({"files": [file("big.csv", format!("Name\n{text}"))], "job": "big"});
    std::thread::scope(|scope| {
        let running = scope.spawn(|| world.maker.refusal("import.run", input));
        while world.maker.ok("job.status", json!({"job": "big"}))["done"] == 0 && !running.is_finished() {}
        assert_eq!(world.admin.ok("job.cancel", json!({"job": "big"}))["running"], false, "a job is its user's own");
        world.maker.ok("job.cancel", json!({"job": "big"}));
        assert_eq!(running.join().unwrap(), "cancelled: cancelled");
    });
    assert_eq!(offerings(&world), json!([]));
}

#[test]
fn a_price_in_another_currency_updates_its_own_counterpart() {
    let world = world();
    let prices = json!([{"currency": "EUR", "amount": "39.99"}, {"currency": "GBP", "amount": "35"}]);
    world.maker.ok("object.create", json!({"type": "offering", "data": {"name": "M", "prices": prices}}));
    assert_eq!(counts(&import(&world, "Name,Price\nM,£36\n", json!({}))), json!([0, 1, 0]));
    assert_eq!(each(&offerings(&world)[0]["data"]["prices"], "/amount"), ["39.99", "36"]);
    assert_eq!(
        places(&import(&world, "Name,Price\nM,1 CHF\n", json!({}))["problems"]),
        ["2 Price import-price-too-rich"]
    );
}

#[test]
fn what_may_not_be_meant_gets_a_warning() {
    let world = world();
    import(&world, "Name,Provider\nA,North\n", json!({}));
    let report =
        import(&world, "Name,Price,Provider,Trial,Category\nA,€1,South,30,Home\nPrices include VAT,,,,\n", json!({}));
    let expected = [
        "3 - file-maybe-note",
        "- Trial import-unit-missing",
        "- Category import-not-linked",
        "- - import-matched-by-name",
    ];
    assert_eq!(places(&report["warnings"]), expected);
}
