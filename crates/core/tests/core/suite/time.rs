use serde_json::json;

use super::world;
use crate::shaping::*;
use crate::support::*;

#[test]
fn the_catalogue_is_browsed_queried_and_quoted_as_it_was_and_as_it_will_be() {
    let world = world();
    let [a, b] = world.selling(["A", "B"]);
    world.pass_days(10);
    let rule = world.live_rule("Half", json!({"kind": "pricing", "then": {"percent_off": "50"}}), &[&b]);
    let a2 = world.launch(&world.edit(&a, json!({"data": {"prices": monthly("45"), "description": "Renewed"}})));
    world.pass_days(10);
    let a3 = world.edit(&a2, json!({"data": {"prices": monthly("50"), "valid_to": "2030-03-31"}}));
    let release = world.release_through(&world.release("R", &[&a3], &[&rule]), "submit approve");
    world.schedule(&release, "2030-02-01T09:00:00Z");
    let before = everything(&world.admin);

    // Back and forth, since the copy is wound from wherever it was left.
    for (as_of, expected) in [
        ("2030-02-01T09:00:00Z", "A 50.00, B 40.00"),
        ("2030-01-05", "A 40.00, B 40.00"),
        ("2030-04-01", "A 45.00, B 40.00"),
        ("2029-12-31", ""),
        ("2030-02-01T08:59:59Z", "A 45.00, B 20.00"),
        ("2030-01-11", "A 45.00, B 20.00"),
        ("2030-02-01", "A 50.00, B 40.00"),
    ] {
        assert_eq!(world.maker.shelf(json!({"as_of": as_of})), expected, "{as_of}");
    }
    let found = |as_of, query| world.maker.names("offering", json!({"as_of": as_of, "where": query}));
    assert_eq!([found("2030-01-05", "renewed"), found("2030-01-15", "renewed")], ["", "A"]);
    assert_eq!(found("2030-02-02", "state:active AND price > 45"), "A");
    assert_eq!(world.maker.ok("object.get", json!({"id": a["id"], "as_of": "2030-01-05"}))["version"], "1.0");
    assert_eq!(everything(&world.admin), before);

    world.release_through(&release, "unschedule");
    assert_eq!(world.maker.shelf(json!({"as_of": "2030-02-01"})), "A 45.00, B 20.00");
    assert_eq!(world.maker.refusal("offering.qualify", json!({"as_of": "yesterday"})), "validation_failed: bad-input");
}

#[test]
fn the_past_is_shown_in_the_present_model_and_under_present_rights() {
    let world = world();
    let [a] = world.selling(["A"]);
    let old = world.launch(&world.edit(&a, json!({"data": {"description": "Old", "internal_notes": "Secret"}})));
    world.pass_days(5);
    world.maker.ok("object.query", json!({"type": "offering", "as_of": "2030-01-02"}));
    world.admin.shape(|definition| {
        let field = named(&mut of_type(definition, "offering")["fields"], "internal_notes");
        (field["name"], field["was"]) = (json!("remarks"), json!("internal_notes"));
    });
    let past = merged(key(&old), json!({"as_of": "2030-01-02"}));
    assert_eq!(world.maker.ok("object.get", past.clone())["data"]["remarks"], "Secret");
    let billing = world.user("billing");
    let seen = billing.ok("object.get", past.clone());
    assert!(seen["data"]["description"] == "Old" && !seen.to_string().contains("Secret"));
    assert_eq!(billing.refusal("offering.qualify", json!({"as_of": "2031-01-01"})), "forbidden: may-not-see-date");
    assert_eq!(world.user("self_care").refusal("object.get", past), "forbidden: may-not-see-date");
}

#[test]
fn a_launch_time_finer_than_the_clock_holds_nothing_up() {
    let world = world();
    let [a] = world.selling(["A"]);
    let next = world.advance(&world.repriced(&a, "50"), "submit approve");
    world.maker.act_with(&next, "launch", json!({"at": "2030-02-01T09:00:00.123456Z"})).unwrap();
    assert_eq!(world.maker.shelf(json!({"as_of": "2031-01-01"})), "A 50.00");
    assert_eq!(
        world.maker.names("offering", json!({"as_of": "9999-12-31", "where": "state:active AND price = 50"})),
        "A"
    );
}

#[test]
fn a_field_that_has_become_a_link_keeps_its_past_values() {
    let world = world();
    let first = world.create("product", "P", json!({"brand": "Acme"}), &[]);
    world.create("product", "Other", json!({"brand": "Acme"}), &[]);
    world.pass_days(2);
    world.edit(&first, json!({"data": {"brand": "Zenith"}}));
    world.pass_days(2);
    world.admin.shape(|definition| {
        push(&mut definition["types"], json!({"name": "maker"}));
        let product = of_type(definition, "product");
        remove(&mut product["fields"], "brand");
        push(&mut product["fields"], json!({"name": "rank", "kind": "integer", "default": 7}));
        push(&mut product["links"], json!({"name": "made_by", "kind": "reference", "target": "maker", "was": "brand"}));
    });
    let found = |as_of, query| world.maker.names("product", json!({"as_of": as_of, "where": query}));
    assert_eq!(found("2030-01-01", "made_by:acme"), "Other, P");
    assert_eq!(found("2030-01-03", "made_by:zenith AND rank:7"), "P");
    assert_eq!(world.maker.names("maker", json!({"as_of": "2031-01-01"})), "Acme, Zenith");
}
