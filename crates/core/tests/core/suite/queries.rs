use serde_json::{Value, json};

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
        ("price:9..10", "Étudiant, fibre mini"),
        ("price:10..", "Fibre 500, fibre mini"),
        ("price != ..10 prices:*", "Fibre 500"),
        ("commitment_term:1..1.5year", "fibre mini"),
        ("created_at:2030-01-02..2030-01-03", "Étudiant, fibre mini"),
        ("name:a..z", ""),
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
        ("線", ODD),
        ("光線", ""),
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
fn paths_cross_links_backwards_within_the_callers_rights() {
    let world = world();
    let [offering, ..] = world.chain();
    world.launch(&offering);
    world.pass_days(2);
    let resources = ["New", "Idle"].map(|name| world.draft("resource", name, &[]));
    let secret = world.draft("product", "Secret", &[&resources[0]]);
    world.draft("offering", "Next", &[&secret, &world.launch(&world.draft("product", "Spare", &[]))]);
    for (type_name, query, expected) in [
        ("resource", "used_by.product.created_at > 2030-01-02", "New"),
        ("resource", "used_by.product.used_by.bundle.used_by.offering.state:active", "R"),
        ("resource", "NOT used_by.product:*", "Idle"),
        ("product", "used_by.offering/products.products.resources:new", "Secret, Spare"),
        ("product", "used_by.bundle:b", "P"),
    ] {
        assert_eq!(world.maker.names(type_name, json!({"where": query})), expected, "{query}");
    }
    let care = world.user("customer_care");
    assert_eq!(care.names("product", json!({"where": "used_by.offering:*"})), "");
    for query in ["used_by.resource:x", "used_by:*", "used_by.offering/bundles:x"] {
        let refusal = care.refusal("object.query", json!({"type": "product", "where": query}));
        assert_eq!(refusal, "validation_failed: not-used-by");
    }
}

#[test]
fn only_the_chosen_fields_come_back() {
    let world = shop();
    let ask = |fields: Value| json!({"type": "offering", "where": "code:F-1", "fields": fields});
    let page = world.maker.ok("object.query", ask(json!(["name", "sla", "products"])));
    assert_eq!(page["items"][0]["data"], json!({"name": "Fibre 500", "sla": "premium"}));
    let hidden = world.user("self_care").call("object.query", ask(json!(["name", "internal_notes"]))).unwrap_err();
    assert_eq!(
        (codes(&hidden), hidden.details.problems[0].path.as_deref()),
        ("validation_failed: unknown-field".into(), Some("fields[1]"))
    );
}

#[test]
fn a_facet_counts_what_its_value_would_find() {
    let world = shop();
    let [offering, ..] = world.chain();
    let [web, secret] = ["Web", "Secret"].map(|name| world.draft("category", name, &[]));
    let links = json!({"categories": [key(&world.launch(&web)), key(&secret)]});
    let live = world.launch(&world.edit(&offering, json!({"links": links, "data": {"sla": "premium"}})));
    world.edit(&live, json!({"data": {"sla": "standard", "payment_methods": ["card", "invoice"]}}));
    let fields = json!(["state", "currency", "sla", "auto_renew", "payment_methods", "categories"]);
    let care = world.user("customer_care");
    for (actor, all_versions, values) in [(&world.maker, false, 10), (&world.maker, true, 10), (&care, false, 4)] {
        let input = json!({"type": "offering", "where": "prices:*", "all_versions": all_versions});
        let facets = actor.ok("object.facets", merged(input.clone(), json!({"fields": fields})))["facets"].take();
        let counts = facets
            .as_object()
            .unwrap()
            .iter()
            .flat_map(|(name, list)| list.as_array().unwrap().iter().map(move |one| (name, one)));
        for (name, counted) in counts.clone() {
            let query =
                format!("prices:* {name}{}:{}", if name == "categories" { ".id" } else { "" }, counted["value"]);
            assert_eq!(
                actor.ok("object.query", merged(input.clone(), json!({"where": query})))["total"],
                counted["count"],
                "{query}"
            );
        }
        assert_eq!(counts.count(), values, "{facets}");
    }
    for name in ["name", "internal_notes"] {
        let refusal = care.refusal("object.facets", json!({"type": "offering", "fields": [name]}));
        assert_eq!(refusal, "validation_failed: not-countable");
    }
}

fn random_query(dice: &mut Dice, depth: usize) -> String {
    const PATHS: [&str; 14] = [
        "name",
        "code",
        "price",
        "state",
        "sla",
        "version",
        "valid_to",
        "created_at",
        "commitment_term",
        "payment_methods",
        "prices.amount",
        "characteristics.\"Data cap\"",
        "bundles.products",
        "bundles.used_by.offering.price",
    ];
    const VALUES: [&str; 16] = [
        "*",
        "10",
        "-1e28",
        "9..40",
        "..2030-01-02",
        "1.0",
        "2031-01-01",
        "fibre",
        "premium",
        "card",
        "active",
        "1year",
        "回線",
        "\"'; --\"",
        "\"\0?1\"",
        "%",
    ];
    match if depth == 0 { dice.roll(2) } else { dice.roll(5) } {
        0 if dice.roll(4) == 0 => dice.pick(&VALUES).to_string(),
        0 | 1 => format!("{}{}{}", dice.pick(&PATHS), dice.pick(&[":", ":", "=", "!=", "<", ">="]), dice.pick(&VALUES)),
        2 => format!("NOT {}", random_query(dice, depth - 1)),
        _ => format!(
            "({} {} {})",
            random_query(dice, depth - 1),
            dice.pick(&["AND", "OR"]),
            random_query(dice, depth - 1)
        ),
    }
}

#[test]
fn a_random_query_is_refused_at_a_place_or_divides_the_objects_with_its_negation() {
    let (world, mut dice, mut answered) = (shop(), Dice(7), 0);
    world.chain();
    for _ in 0..seeds(10) * 100 {
        let query = random_query(&mut dice, 2);
        let total = |query: String| world.maker.call("object.query", json!({"type": "offering", "where": query}));
        match total(query.clone()) {
            Err(refusal) => assert!(refusal.details.problems[0].args.contains_key("position"), "{query}: {refusal:?}"),
            Ok(page) => {
                let others = total(format!("NOT ({query})")).unwrap();
                assert_eq!(page["total"].as_u64().unwrap() + others["total"].as_u64().unwrap(), 5, "{query}");
                answered += 1;
            }
        }
    }
    assert!(answered > 200, "{answered}");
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
