use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

/// Each use finds the tenant anew, as each request does.
fn tenant(world: &World, id: &str) -> Actor {
    Actor(world.workspace.local(Some(id), None).unwrap())
}

/// Two tenants on the default one, each with a product.
fn group() -> (World, [Value; 2]) {
    let world = world();
    world.admin.add_field("product", json!({"name": "size", "kind": "choice", "choices": [{"value": "s"}]}));
    let products = [("north", json!("Acme")), ("south", Value::Null)].map(|(id, brand)| {
        world.workspace.create_tenant(id, None).unwrap();
        assert_eq!(world.workspace.set_base(id, Some("default")).unwrap(), None);
        tenant(&world, id)
            .ok("object.create", json!({"type": "product", "data": {"name": "P", "brand": brand, "size": "s"}}))
    });
    (world, products)
}

fn own_fields(actor: &Actor) -> String {
    each(&of_type(&mut actor.definition(), "product")["fields"], "/name")[7..].join(" ")
}

#[test]
fn the_base_evolves_for_all_and_their_additions_stay() {
    let (world, [product, _]) = group();
    tenant(&world, "north").shape(|definition| {
        push(&mut of_type(definition, "product")["fields"], json!({"name": "fjord", "kind": "text"}));
        amend(
            definition,
            "product",
            "size",
            json!({"label": "Størrelse", "choices": [{"value": "s"}, {"value": "xl"}]}),
        );
        definition["theme"]["base"] = json!("dune");
    });
    world.admin.shape(|definition| amend(definition, "product", "brand", json!({"name": "make", "was": "brand"})));
    world.admin.shape(|definition| {
        amend(definition, "product", "make", json!({"name": "maker", "was": "make"}));
        amend(definition, "product", "size", json!({"choices": [{"value": "s"}, {"value": "m"}]}));
        push(&mut definition["types"], json!({"name": "site"}));
        definition["theme"]["base"] = json!("signal");
    });
    let (north, south) = (tenant(&world, "north"), tenant(&world, "south"));
    assert_eq!(
        [own_fields(&north), own_fields(&south)],
        ["maker max_per_customer cost size fjord", "maker max_per_customer cost size"]
    );
    assert_eq!(north.ok("object.get", key(&product))["data"]["maker"], "Acme");
    let mut definition = north.definition();
    assert_eq!(definition["theme"]["base"], "dune");
    let size = named(&mut of_type(&mut definition, "product")["fields"], "size");
    assert_eq!(
        (size["label"].take(), each(&size["choices"], "/value").join(" ")),
        (json!("Størrelse"), "s xl m".into())
    );
    south.ok("object.create", json!({"type": "site", "data": {"name": "Rome"}}));
    assert_eq!(
        [world.admin.names("site", json!({})), own_fields(&world.admin)],
        ["", "maker max_per_customer cost size"]
    );

    north.update(&north.ok("object.get", key(&product)), json!({"data": {"size": "xl"}})).unwrap();
    world.admin.shape(|definition| amend(definition, "product", "size", json!({"name": "fit", "was": "size"})));
    let north = tenant(&world, "north");
    assert_eq!(north.ok("object.get", key(&product))["data"]["fit"], "xl");
    assert_eq!(named(&mut of_type(&mut north.definition(), "product")["fields"], "fit")["label"], "Størrelse");

    let drop = |definition: &mut Value| remove(&mut definition["types"], "site");
    assert_eq!(north.misshape(drop), "from-base types.site");
    world.workspace.set_base("north", None).unwrap();
    north.shape(drop);
    assert_eq!(world.workspace.set_base("default", Some("south")).unwrap_err().problems[0].code, "base-circular");
}

#[test]
fn an_update_that_would_lose_a_tenants_data_waits_for_its_administrator() {
    for (answer, fields) in
        [("confirm_loss", "max_per_customer cost size rank"), ("decline", "brand max_per_customer cost size rank")]
    {
        let (world, [product, _]) = group();
        world.admin.shape(|definition| remove(&mut of_type(definition, "product")["fields"], "brand"));
        world.admin.add_field("product", json!({"name": "rank", "kind": "integer"}));
        let north = tenant(&world, "north");
        assert_eq!(own_fields(&tenant(&world, "south")), "max_per_customer cost size rank");
        assert_eq!(
            (north.ok("object.get", key(&product)), north.ok("configuration.get", json!({}))["base"]["waiting"].take()),
            (product, json!(3))
        );
        assert_eq!(north.refusal("configuration.follow_base", json!({})), "conflict: loss-unconfirmed value-lost");
        north.ok("configuration.follow_base", json!({answer: true}));
        assert_eq!(own_fields(&tenant(&world, "north")), fields);
    }
}
