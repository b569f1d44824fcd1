use serde_json::json;

use super::world;
use crate::support::*;

#[test]
fn a_name_is_all_that_a_draft_of_any_type_needs() {
    let world = world();
    let types = each(&world.maker.ok("session.get", json!({}))["types"], "/definition/name");
    assert_eq!(types.len(), 12);
    for type_name in types {
        let object = world.maker.ok("object.create", json!({"type": type_name, "data": {"name": "First"}}));
        assert_eq!(json!([object["version"], object["revision"], object["state"]]), json!(["1.0", 1, "in_progress"]));
        assert_eq!(json!([object["created_by"], object["created_at"]]), json!(["product_manager", START]));
        assert_eq!(object["data"]["code"].as_str().unwrap().len(), 12);
        assert_eq!(world.edit(&object, json!({"data": {"name": "Second"}}))["revision"], 2);
        assert_eq!(world.maker.names(&type_name, json!({})), "Second");
        world.maker.ok("object.delete", key(&object));
        assert_eq!(world.maker.refusal("object.get", json!({"id": object["id"]})), "not_found: object-not-found");
        assert_eq!(world.maker.names(&type_name, json!({"text": "second"})), "");
    }
}

#[test]
fn an_update_keeps_what_it_leaves_out_and_refuses_a_stale_revision() {
    let world = world();
    let [offering, ..] = world.chain();
    let described = world.edit(&offering, json!({"data": {"description": "D"}, "translations": {"de": {"name": "A"}}}));
    assert_eq!(described["data"]["prices"], offering["data"]["prices"]);
    assert_eq!(described["links"], offering["links"]);
    let stale = world.maker.update(&offering, json!({"data": {"name": "Late"}})).unwrap_err();
    assert_eq!(codes(&stale), "conflict: stale-revision");

    let change = json!({"data": {"description": null, "code": null, "prices": monthly("1")}, "links": {"bundles": []}});
    let cleared = world.edit(&offering, change);
    assert_eq!(cleared["data"]["prices"][0]["id"], offering["data"]["prices"][0]["id"]);
    assert_eq!(
        json!([cleared["data"]["description"], cleared["data"]["code"], cleared["links"]]),
        json!([null, "O", {}])
    );
    assert_eq!(cleared["translations"], json!({"de": {"name": "A"}}));
    assert_eq!(world.edit(&offering, json!({"data": cleared["data"]}))["revision"], cleared["revision"]);
}

#[test]
fn all_problems_come_at_once_with_their_places() {
    let world = world();
    let [_, bundle, product, _] = world.chain();
    let data = json!({"code": "o", "prices": [{"currency": "EUR", "amount": "x"}]});
    let links = json!({"bundles": [key(&product), {"id": "gone"}, key(&bundle), key(&bundle)], "friends": []});
    let error =
        world.maker.call("object.create", json!({"type": "offering", "data": data, "links": links})).unwrap_err();
    let found: Vec<String> =
        error.details.problems.iter().map(|p| format!("{} {}", p.path.as_ref().unwrap(), p.code)).collect();
    let expected = [
        "prices[0].amount not-a-number",
        "name required",
        "links.bundles[0] link-wrong-type",
        "links.bundles[1] link-target-missing",
        "links.bundles[3] linked-twice",
        "links.friends unknown-link",
        "code taken",
    ];
    assert_eq!(found, expected);
    assert!(error.message.contains("Name: This needs a value."), "{}", error.message);
    assert_eq!(
        world.maker.refusal("object.create", json!({"type": "offering", "dta": {}})),
        "validation_failed: bad-input"
    );
}

#[test]
fn links_are_read_down_to_a_depth_and_back_up() {
    let world = world();
    let [offering, _, product, resource] = world.chain();
    world.draft("offering", "O2", &[&product]);
    let read = |depth: u8| world.maker.ok("object.get", json!({"id": offering["id"], "depth": depth}));
    let resource_name = "/linked/bundles/0/linked/products/0/linked/resources/0/data/name";
    assert_eq!(read(3).pointer(resource_name).unwrap(), "R");
    assert_eq!(read(2).pointer(resource_name), None);
    assert_eq!(read(0).get("linked"), None);

    let used = world.maker.ok("object.where_used", key(&resource));
    assert_eq!(each(&used["items"][0]["used_by"], "/object/name"), ["B", "O2"]);
    assert_eq!(each(&used["items"][0]["used_by"], "/used_by/0/object/name"), ["O", "-"]);
}

#[test]
fn cycles_are_refused_for_parts_and_references() {
    let world = world();
    for (type_name, link) in [("resource", "resources"), ("category", "parent")] {
        let [a, b, c] = ["A", "B", "C"].map(|name| world.draft(type_name, name, &[]));
        world.edit(&a, json!({"links": {link: [key(&b)]}}));
        world.edit(&b, json!({"links": {link: [key(&c)]}}));
        for target in [&a, &c] {
            let error = world.maker.update(&c, json!({"links": {link: [key(target)]}})).unwrap_err();
            assert_eq!(codes(&error), "validation_failed: link-cycle");
        }
    }
}

#[test]
fn a_reference_follows_its_target_and_never_holds_up_the_lifecycle() {
    let world = world();
    let [offering, ..] = world.chain();
    let category = world.draft("category", "Home", &[]);
    world.edit(&offering, json!({"links": {"categories": [key(&category)]}}));
    world.launch(&offering);
    assert_eq!(world.states([&category]), "in_progress");
    world.launch(&category);
    let renamed = world.edit(&category, json!({"data": {"name": "House"}}));
    assert_eq!(world.get(&offering)["links"]["categories"], json!([key(&category)]));
    world.launch(&renamed);
    world.advance(&category, "retire");
    assert_eq!(world.get(&offering)["links"]["categories"], json!([key(&renamed)]));
    assert_eq!(world.maker.names("offering", json!({"where": "categories.name:house"})), "O");
}

#[test]
fn only_an_unlinked_draft_that_was_never_approved_can_be_deleted() {
    let world = world();
    let [offering, bundle, ..] = world.chain();
    let category = world.draft("category", "Home", &[]);
    world.edit(&bundle, json!({"links": {"categories": [key(&category)]}}));
    for linked in [&bundle, &category] {
        assert_eq!(world.maker.refusal("object.delete", key(linked)), "conflict: still-linked");
    }
    for actions in ["submit", "approve launch", "suspend rework"] {
        world.advance(&offering, actions);
        assert_eq!(world.maker.refusal("object.delete", key(&offering)), "invalid_state: not-deletable");
    }
}

#[test]
fn the_editor_is_told_what_is_missing_before_anything_is_saved() {
    let world = world();
    let bundle = world.draft("bundle", "Empty", &[]);
    let input = json!({"type": "offering", "data": {"name": "N", "sla": "gold"}, "links": {"bundles": [key(&bundle)]}});
    let check = world.maker.ok("object.check", input);
    assert_eq!(each(&check["problems"], "/path"), ["sla"]);
    assert_eq!(each(&check["completeness"]["items"], "/done"), ["true", "false", "true", "false", "false", "false"]);
    assert_eq!(each(&check["completeness"]["parts"], "/message"), ["Empty (Empty, v1.0) still lacks: A product."]);
    assert_eq!(world.maker.names("offering", json!({})), "");
}
