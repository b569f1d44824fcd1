//! Clients that name an older model version.

use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

/// A product from version 2, after which every kind of migration has happened to its type.
fn migrated() -> (World, Value) {
    let world = world();
    world.admin.shape(|definition| {
        let size = json!({"name": "size", "kind": "choice", "choices": [{"value": "s"}, {"value": "l"}]});
        for field in [json!({"name": "topic", "kind": "text"}), json!({"name": "weight", "kind": "text"}), size] {
            push(&mut of_type(definition, "product")["fields"], field);
        }
    });
    let line = world.draft("line_of_business", "Home", &[]);
    let product =
        world.create("product", "P", json!({"brand": "Acme", "topic": "TV;Sport", "weight": "7", "size": "l"}), &[]);
    let product = world.edit(&product, json!({"links": {"line_of_business": [{"id": line["id"]}]}}));
    world.draft("offering", "O", &[&product]);
    world.admin.shape(|definition| amend(definition, "product", "brand", json!({"name": "make", "was": "brand"})));
    world.admin.shape(|definition| {
        amend(definition, "product", "make", json!({"name": "maker", "was": "make"}));
        amend(definition, "product", "weight", json!({"kind": "integer"}));
        amend(
            definition,
            "product",
            "size",
            json!({"choices": [{"value": "s"}, {"value": "large"}], "replaces": {"l": "large"}}),
        );
        let product = of_type(definition, "product");
        remove(&mut product["fields"], "topic");
        push(
            &mut product["links"],
            json!({"name": "topics", "kind": "reference", "target": "category", "was": "topic", "split_on": ";"}),
        );
        remove(&mut product["links"], "line_of_business");
        push(&mut product["fields"], json!({"name": "line", "kind": "text", "was": "line_of_business.name"}));
        push(&mut product["fields"], json!({"name": "rank", "kind": "integer", "required": true}));
    });
    (world, product)
}

fn as_of_two(input: Value) -> Value {
    merged(input, json!({"model_version": 2}))
}

#[test]
fn it_reads_what_it_read_before() {
    let (world, product) = migrated();
    assert_eq!(world.maker.ok("object.get", as_of_two(key(&product))), product);
    let query = r#"brand:acme AND topic:sport AND line_of_business.name = "Home" AND size:l"#;
    let page = world.maker.ok("object.query", as_of_two(json!({"type": "product", "where": query, "sort": "-brand"})));
    assert_eq!(page["items"], json!([product]));
    assert_eq!(
        world.maker.names("offering", as_of_two(json!({"where": "NOT products.brand:x AND products.brand:acme"}))),
        "O"
    );
    assert_eq!(
        world.maker.refusal("object.get", merged(key(&product), json!({"model_version": 5}))),
        "validation_failed: unknown-model-version"
    );
}

#[test]
fn it_writes_as_before_and_leaves_alone_what_it_cannot_see() {
    let (world, product) = migrated();
    let product = world.edit(&product, json!({"data": {"rank": 3}}));
    let change = json!({"data": {"brand": null, "weight": "8", "topic": "TV;News", "size": "l"}, "links": {"line_of_business": []}});
    let answer = world.maker.update(&product, as_of_two(change)).unwrap();
    assert_eq!(answer["data"], json!({"name": "P", "code": "P", "weight": "8", "topic": "TV;News", "size": "l"}));
    assert_eq!(world.get(&product)["data"], json!({"name": "P", "code": "P", "weight": 8, "size": "large", "rank": 3}));
    assert_eq!(world.maker.names("product", json!({"where": "topics:news AND NOT topics:sport"})), "P");

    let created =
        world.maker.ok("object.create", as_of_two(json!({"type": "product", "data": {"name": "N", "brand": "Bolt"}})));
    assert_eq!(world.get(&created)["data"]["maker"], "Bolt");
    let unfit = world.maker.update(&created, as_of_two(json!({"data": {"weight": "heavy"}})));
    assert_eq!(places(unfit.unwrap_err()), "not-a-number weight");
}

#[test]
fn writing_back_what_it_read_leaves_the_links_alone() {
    let world = world();
    world.admin.add_field("product", json!({"name": "topic", "kind": "text"}));
    let product = world.create("product", "P", json!({"topic": "TV,Sport"}), &[]);
    world.admin.shape(|definition| {
        remove(&mut of_type(definition, "product")["fields"], "topic");
        let link = named(&mut of_type(definition, "product")["links"], "categories");
        (link["was"], link["split_on"]) = (json!("topic"), json!(","));
    });
    let links = || world.get(&product)["links"]["categories"].take();
    let before = links();
    world.edit(&world.get(&before[0]), json!({"data": {"name": "TV, Radio"}}));
    let read = world.maker.ok("object.get", as_of_two(key(&product)));
    let data = merged(read["data"].clone(), json!({"name": "Renamed"}));
    let written = world.maker.update(&read, as_of_two(json!({"data": data, "links": read["links"]}))).unwrap();
    assert_eq!((links(), world.maker.names("category", json!({}))), (before.clone(), "Sport, TV, Radio".into()));

    world.maker.update(&written, as_of_two(json!({"data": {"topic": "Sport"}}))).unwrap();
    assert_eq!(links(), json!([before[1]]));
}

#[test]
fn history_speaks_the_present_model() {
    let (world, product) = migrated();
    let later = world.edit(&product, json!({"data": {"maker": "Bolt"}}));
    let entries = world.maker.ok("audit.list", json!({"id": product["id"]}))["items"].take();
    assert_eq!(each(&entries, "/action"), ["update", "migrate", "migrate", "update", "create"]);
    assert_eq!(entries[3]["changed"], json!(["line"]));
    let compare = json!({"id": product["id"], "from": entries[4]["revision_id"], "to": later["revision_id"]});
    assert_eq!(each(&world.maker.ok("object.compare", compare)["changes"], "/field"), ["maker", "line"]);
}
