use serde_json::{Value, json};

use super::*;
use crate::configuration::Configuration;

fn check(type_name: &str, data: Value, translations: Value) -> (Content, Vec<String>) {
    let configuration = Configuration::standard();
    let mut content = Content::default();
    let [data, translations] = [data, translations].map(|value| value.as_object().unwrap().clone());
    let object_type = configuration.object_type(type_name).unwrap();
    let problems = apply(object_type, &mut content, data, translations, &mut || "id".into());
    (content, problems.iter().map(|problem| format!("{} {}", problem.path.as_ref().unwrap(), problem.code)).collect())
}

#[test]
fn values_are_stored_in_one_form() {
    let data = json!({
        "name": " <b>As typed</b> ", "description": " ", "availability_target": 99.9, "auto_renew": false,
        "payment_methods": ["invoice", "card", "card"], "trial": {"amount": 14, "unit": "day"},
    });
    let (content, problems) = check("offering", data, json!({"de": {"name": "Getippt", "description": ""}}));
    assert_eq!(problems, [""; 0]);
    let expected = json!({
        "name": " <b>As typed</b> ", "availability_target": "99.9", "auto_renew": false,
        "payment_methods": ["card", "invoice"], "trial": {"amount": "14", "unit": "day"},
    });
    assert_eq!(json!(content), json!({"data": expected, "translations": {"de": {"name": "Getippt"}}}));

    let data = json!({"name": "P", "max_per_customer": "3", "cost": {"amount": "1.50", "currency": "eur"}});
    let expected = json!({"name": "P", "max_per_customer": 3, "cost": {"amount": "1.50", "currency": "EUR"}});
    assert_eq!(json!(check("product", data, json!({})).0.data), expected);
    assert_eq!(check("resource", json!({"name": "R", "allowance": "unlimited"}), json!({})).1, [""; 0]);
}

#[test]
fn every_problem_is_reported_at_its_path() {
    let data = json!({
        "colour": "red", "code": 7, "auto_renew": "yes", "availability_target": "101", "sla": "gold",
        "trial": "unlimited", "valid_from": "2027-02-01", "valid_to": "2027-01-31", "description": "a\0b",
        "characteristics": [{"name": "Data"}, {"name": "data"}, {"value": "x"}, 1], "prices": [{"currency": "EUR"}],
    });
    let (_, mut problems) = check("offering", data, json!({"de": {"code": "x"}, "German": {}}));
    problems.sort();
    let expected = [
        "auto_renew not-a-boolean",
        "availability_target above-maximum",
        "characteristics[1].name repeated",
        "characteristics[2].name required",
        "characteristics[3] not-a-record",
        "code not-text",
        "colour unknown-field",
        "description null-character",
        "name required",
        "prices[0].amount required",
        "sla unknown-choice",
        "translations.German bad-language",
        "translations.de.code not-translatable",
        "trial not-a-quantity",
        "valid_to date-before",
    ];
    assert_eq!(problems, expected);

    let data = json!({"name": 1, "max_per_customer": "1.5", "cost": "3", "valid_from": "2027-02-30"});
    let (_, mut problems) = check("product", data, json!({}));
    problems.sort();
    assert_eq!(
        problems,
        ["cost not-money", "max_per_customer not-an-integer", "name not-text", "valid_from not-a-date"]
    );
}
