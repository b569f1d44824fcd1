use serde_json::json;

use super::world;
use crate::support::*;

fn shop() -> World {
    let world = world();
    let term = |amount, unit| json!({"amount": amount, "unit": unit});
    for data in [
        json!({"name": "Fibre 500", "code": "F-1", "prices": monthly("39.99"), "commitment_term": term("2", "year"), "sla": "premium",
               "description": "Schnell für Büros", "payment_methods": ["card"], "valid_to": "2031-01-01"}),
        json!({"name": "fibre mini", "code": "F-10", "prices": monthly("10.00"), "commitment_term": term("12", "month"), "auto_renew": true,
               "characteristics": [{"name": "Data cap", "value": "50"}, {"name": "Network", "value": "O2"}]}),
        json!({"name": "Étudiant", "prices": monthly("9"), "characteristics": [{"name": "Data cap", "value": "8"}]}),
        json!({"name": "光回線 100% 'x'; --"}),
    ] {
        world.maker.ok("object.create", json!({"type": "offering", "data": data}));
        world.pass_days(1);
    }
    world
}

const ODD: &str = "光回線 100% 'x'; --";

#[test]
fn filters() {
    let world = shop();
    for (query, expected) in [
        ("price <= 10", "Étudiant, fibre mini"),
        ("price <= 10 AND name:FIBRE", "fibre mini"),
        ("price = 10", "fibre mini"),
        ("price < 10 or (price > 30 sla:premium)", "Étudiant, Fibre 500"),
        ("NOT price > 9", &format!("Étudiant, {ODD}")),
        ("NOT prices:*", ODD),
        ("code:\"f-1\"", "Fibre 500"),
        ("code != F-1 AND currency:eur", "Étudiant, fibre mini"),
        ("name:\"% 'x';\"", ODD),
        ("name:_", ""),
        ("state:active", ""),
        ("commitment_term >= \"24 months\"", "Fibre 500"),
        ("commitment_term:1year", "fibre mini"),
        ("valid_to < 2031-06-01", "Fibre 500"),
        ("auto_renew:true", "fibre mini"),
        ("description:buro", "Fibre 500"),
        ("payment_methods:card", "Fibre 500"),
        ("characteristics.network:o2", "fibre mini"),
        ("characteristics.\"Data cap\" > 9", "fibre mini"),
        ("prices.amount:9.0", "Étudiant"),
        ("created_at:2030-01-02", "fibre mini"),
        ("created_at > 2030-01-03 created_by:product_manager", ODD),
        ("etud", "Étudiant"),
    ] {
        assert_eq!(world.maker.names("offering", json!({"where": query})), expected, "{query}");
    }
}

#[test]
fn search_finds_the_starts_of_words_in_any_text() {
    let world = shop();
    for (text, expected) in [
        ("fib 50", "Fibre 500, fibre mini"),
        ("BÜRO", "Fibre 500"),
        ("o2", "fibre mini"),
        ("回線", ODD),
        ("\"x* OR", ""),
        ("?", ""),
    ] {
        assert_eq!(world.maker.names("offering", json!({"text": text})), expected, "{text}");
    }
}

#[test]
fn pages_of_any_size_join_up_with_missing_values_last() {
    let world = shop();
    for (sort, expected) in [
        ("price", format!("Étudiant, fibre mini, Fibre 500, {ODD}")),
        ("-price", format!("Fibre 500, fibre mini, Étudiant, {ODD}")),
        ("commitment_term", format!("fibre mini, Fibre 500, Étudiant, {ODD}")),
        ("", format!("{ODD}, Étudiant, fibre mini, Fibre 500")),
    ] {
        for limit in 1..=4 {
            let page = |offset| world.maker.names("offering", json!({"sort": sort, "limit": limit, "offset": offset}));
            assert_eq!((0..4).step_by(limit).map(page).collect::<Vec<_>>().join(", "), expected, "{sort} by {limit}");
        }
    }
    assert_eq!(world.maker.ok("object.query", json!({"type": "offering", "limit": 1, "offset": 9}))["total"], 4);
}

#[test]
fn paths_cross_links() {
    let world = world();
    world.chain();
    world.draft("offering", "Bare", &[]);
    for (query, expected) in [
        ("bundles.products.code:\"P\"", "O"),
        ("bundles.products.resources:r", "O"),
        ("NOT bundles:*", "Bare"),
        ("products.code:P", ""),
    ] {
        assert_eq!(world.maker.names("offering", json!({"where": query})), expected, "{query}");
    }
}

#[test]
fn each_object_gives_its_newest_matching_version() {
    let world = world();
    let first = world.launch(&world.draft("product", "One", &[]));
    let second = world.launch(&world.edit(&first, json!({"data": {"name": "Two"}})));
    world.edit(&second, json!({"data": {"name": "Three"}}));
    assert_eq!(world.maker.names("product", json!({})), "Three");
    assert_eq!(world.maker.names("product", json!({"where": "state:active"})), "Two");
    assert_eq!(world.maker.names("product", json!({"text": "one", "where": "state:active"})), "Two");
    assert_eq!(world.maker.names("product", json!({"where": "name:one"})), "One");
    assert_eq!(world.maker.names("product", json!({"all_versions": true, "sort": "version"})), "One, Two, Three");
    assert_eq!(
        world.maker.ok("object.query", json!({"type": "product", "where": "state:active", "limit": 0}))["total"],
        1
    );
}
