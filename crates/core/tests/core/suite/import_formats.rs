use rust_decimal::Decimal;
use serde_json::{Value, json};

use super::import::{counts, file, import, offerings, places};
use super::world;
use crate::support::*;

fn workbook(extension: &str) -> Value {
    let path = format!("{}/../formats/tests/fixtures/plans.{extension}", env!("CARGO_MANIFEST_DIR"));
    file("plans", std::fs::read(path).unwrap())
}

fn corpus(path: &str) -> Option<std::path::PathBuf> {
    let corpus = std::env::var("OFFERLOOM_CORPUS").inspect_err(|_| eprintln!("skipped: OFFERLOOM_CORPUS is not set"));
    Some(std::path::Path::new(&corpus.ok()?).join(path))
}

#[test]
fn a_workbook_gives_the_same_offerings_in_each_format_and_language() {
    let world = world();
    let asked = world.maker.ok("import.run", json!({"files": [workbook("xlsx")]}));
    assert_eq!(each(&asked["problems"], "/code"), ["file-choose-sheet"]);
    assert_eq!(asked["sheets"], json!(["Plans", "Extras"]));
    for (extension, mark, expected) in
        [("xlsx", "comma", [3, 0, 0]), ("xls", "point", [0, 0, 3]), ("ods", "comma", [0, 0, 3])]
    {
        let input = json!({"files": [workbook(extension)], "sheet": "Plans", "decimal_mark": mark});
        let report = world.maker.ok("import.run", input);
        assert_eq!(counts(&report), json!(expected), "{extension}");
        assert_eq!(report["totals"], json!([{"amount": "1236.034", "currency": "EUR"}]));
    }
    let first = &offerings(&world)[0]["data"];
    assert_eq!((&first["code"], &first["valid_from"]), (&json!("007"), &json!("2031-03-04")));
}

#[test]
fn numbers_do_not_settle_how_the_text_beside_them_is_read() {
    let world = world();
    let text = r#"[{"name": "A", "price": 1.234}, {"name": "B", "price": 9.5}, {"name": "C", "price": "1.234"}]"#;
    let asked = import(&world, text, json!({"currency": "EUR"}));
    assert_eq!(places(&asked["problems"]), ["3 price import-ambiguous-number"]);
    import(&world, text, json!({"currency": "EUR", "decimal_mark": "comma"}));
    assert_eq!(each(&offerings(&world), "/data/prices/0/amount"), ["1.234", "9.5", "1234"]);
}

#[test]
fn a_value_in_parts_does_not_pass_for_a_blank_one() {
    let text = r#"[{"name": "A", "price": {"amount": 10, "currency": "EUR", "period": "year"}}, {"name": "B", "price": "5 EUR"}]"#;
    assert_eq!(places(&import(&world(), text, json!({}))["problems"]), ["1 price import-value-in-parts"]);
}

#[test]
fn a_spreadsheet_s_day_number_is_a_date() {
    let world = world();
    assert_eq!(counts(&import(&world, "Name,Valid from\nA,47911\n", json!({}))), json!([1, 0, 0]));
    assert_eq!(each(&offerings(&world), "/data/valid_from"), ["2031-03-04"]);
}

#[test]
fn the_real_operators_json_files() {
    let Some(folder) = corpus("uk-mobile-plans") else { return };
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| path.extension().is_some_and(|extension| extension == "json"));
    let files: Vec<Value> = paths.map(|path| file("plans.json", std::fs::read(path).unwrap())).collect();
    let (world, input) = (world(), json!({"files": files, "rows": "plans", "key": ["provider.name", "name"]}));
    let report = world.maker.ok("import.run", input.clone());
    assert_eq!(counts(&report), json!([132, 0, 0]));
    assert_eq!(report["totals"], json!([{"amount": "2412.97", "currency": "GBP"}]));
    assert_eq!(world.maker.ok("object.query", json!({"type": "offering", "where": "price <= 10"}))["total"], 43);
    assert_eq!(counts(&world.maker.ok("import.run", input)), json!([0, 0, 132]));
}

#[test]
fn the_real_price_list_keyed_by_name() {
    let Some(path) = corpus("llm-api-prices/model_prices.json") else { return };
    let (world, text) = (world(), std::fs::read_to_string(path).unwrap());
    let report = import(&world, &text, json!({"map": {"input_cost_per_token": "price"}, "currency": "USD"}));
    assert_eq!(counts(&report), json!([1701, 0, 0]));
    let total: Decimal = report["totals"][0]["amount"].as_str().unwrap().parse().unwrap();
    assert_eq!(total, "0.008496363193".parse().unwrap());
    let found = world.maker.ok("object.query", json!({"type": "offering", "where": "name = \"gpt-4o\""}));
    assert_eq!(each(&found["items"], "/data/prices/0/amount"), ["0.0000025"]);
}
