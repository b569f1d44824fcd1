use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

fn restore(actor: &Actor, revision: &Value) -> Value {
    actor.ok("object.restore", json!({"id": revision["id"], "revision_id": revision["revision_id"]}))
}

#[test]
fn a_duplicate_is_a_new_draft_without_what_only_one_object_can_have() {
    let world = world();
    world.admin.add_field("offering", json!({"name": "sku", "kind": "text", "unique": true, "required": true}));
    world.admin.add_field("offering", json!({"name": "rank", "kind": "integer", "default": 5}));
    let product = world.draft("product", "P", &[]);
    let original =
        world.create("offering", "O", json!({"sku": "1", "description": "Fast", "prices": monthly("9")}), &[&product]);
    let change = json!({"data": {"rank": null}, "translations": {"de": {"name": "N", "description": "Schnell"}}});
    let original = world.launch(&world.edit(&original, change));

    let answer = world.maker.ok("object.duplicate", key(&original));
    let (copy, data) = (&answer["object"], &answer["object"]["data"]);
    assert_eq!(answer["left_out"], json!(["Sku"]));
    assert_eq!(
        (&copy["state"], &copy["version"], &copy["links"]),
        (&json!("in_progress"), &json!("1.0"), &original["links"])
    );
    assert_eq!(
        (&data["name"], &data["description"], &data["rank"]),
        (&json!("O (copy)"), &json!("Fast"), &Value::Null)
    );
    assert_eq!(
        (&data["prices"][0]["amount"], &copy["translations"]),
        (&json!("9"), &json!({"de": {"description": "Schnell"}}))
    );
    assert!(data["code"] != original["data"]["code"] && data["prices"][0]["id"] != original["data"]["prices"][0]["id"]);
    assert_eq!(world.get(&original), original);
    assert_eq!(
        world.maker.refusal("object.duplicate", merged(key(&original), json!({"code": "O"}))),
        "validation_failed: taken"
    );
}

#[test]
fn an_old_revision_comes_back_as_a_new_draft_beside_what_is_live() {
    let world = world();
    let [kept, gone] = ["Kept", "Gone"].map(|name| world.draft("category", name, &[]));
    let product = world.create("product", "P", json!({"brand": "First"}), &[]);
    let old = json!({"links": {"categories": [key(&kept), key(&gone)]}, "translations": {"de": {"name": "Alt"}}});
    let old = world.edit(&product, old);
    let new = json!({"data": {"brand": "Second", "description": "New"}, "links": {"categories": []}, "translations": {"de": null}});
    let live = world.launch(&world.edit(&old, new));
    world.maker.ok("object.delete", key(&gone));
    world.admin.shape(|definition| amend(definition, "product", "brand", json!({"name": "make", "was": "brand"})));

    let answer = restore(&world.maker, &old);
    let draft = &answer["object"];
    assert_eq!((&draft["version"], &draft["state"]), (&json!("2.0"), &json!("in_progress")));
    assert_eq!(draft["data"], json!({"name": "P", "code": "P", "make": "First"}));
    assert_eq!((&draft["links"]["categories"], &draft["translations"]), (&json!([key(&kept)]), &old["translations"]));
    assert_eq!(answer["left_out"], json!(["link-categories"]));
    assert_eq!(world.user("self_care").ok("object.get", key(&live))["data"]["make"], "Second");
    assert_eq!(restore(&world.maker, &live)["object"]["version"], "3.0");
}

#[test]
fn neither_copies_nor_restores_what_the_role_may_not_write() {
    let world = world();
    let grants = json!([{"operations": ["read", "history", "create", "update"]}]);
    let role =
        json!({"name": "agency", "grants": grants, "hidden_fields": ["internal_notes"], "read_only_fields": ["brand"]});
    world.admin.add_role(role, "submit");
    let old = world.create("product", "P", json!({"brand": "Old", "internal_notes": "old", "description": "Old"}), &[]);
    world.edit(&old, json!({"data": {"brand": "New", "internal_notes": "new", "description": "New"}}));
    let agency = world.user("agency");
    let stored = |answer: Value| {
        assert_eq!(answer["left_out"], json!(["field-brand"]));
        let data = world.get(&answer["object"])["data"].take();
        json!([data["brand"], data["internal_notes"], data["description"]])
    };
    assert_eq!(stored(agency.ok("object.duplicate", key(&old))), json!([null, null, "New"]));
    assert_eq!(stored(restore(&agency, &old)), json!(["New", "new", "Old"]));
}

#[test]
fn a_copy_never_applies_more_widely_than_its_original() {
    let world = world();
    let [offering, ..] = world.chain();
    let [old, new] = ["Old", "New"].map(|name| world.launch(&world.draft("channel", name, &[])));
    let first = world.edit(&offering, json!({"links": {"channels": [key(&old)]}}));
    let live = world.launch(&world.edit(&first, json!({"links": {"channels": [key(&new)]}})));
    let rule = world.live_rule(
        "Half",
        json!({"kind": "pricing", "when": "quantity > 9", "then": {"percent_off": "50"}}),
        &[&live],
    );
    let grants = json!([{"operations": ["read", "history", "create", "update"]}]);
    world.admin.add_role(
        json!({"name": "agency", "grants": grants, "hidden_fields": ["channels"], "read_only_fields": ["when"]}),
        "submit",
    );
    for original in [&rule, &live] {
        assert_eq!(
            world.user("agency").refusal("object.duplicate", key(original)),
            "validation_failed: copy-unlimited"
        );
    }
    world.advance(&old, "retire");
    assert_eq!(restore(&world.maker, &first)["object"]["links"]["channels"], json!([key(&new)]));
    world.advance(&live, "retire");
    world.maker.ok("object.delete", json!({"id": live["id"], "version": "2.0"}));
    assert_eq!(world.maker.refusal("object.duplicate", key(&rule)), "validation_failed: copy-unlimited");
}

#[test]
fn restoring_takes_the_right_to_edit_and_keeps_fields_that_are_newer_than_the_revision() {
    let world = world();
    let old = world.create("product", "P", json!({"brand": "Old"}), &[]);
    world.admin.add_field("product", json!({"name": "extra", "kind": "text"}));
    world.launch(&world.edit(&old, json!({"data": {"brand": "New", "extra": "Kept"}})));
    let grants =
        json!([{"operations": ["read", "history"]}, {"operations": ["create", "update"], "states": ["in_progress"]}]);
    world.admin.add_role(json!({"name": "drafter", "grants": grants}), "submit");
    let refusal =
        world.user("drafter").refusal("object.restore", json!({"id": old["id"], "revision_id": old["revision_id"]}));
    assert!(refusal.starts_with("forbidden"), "{refusal}");
    let data = restore(&world.maker, &old)["object"]["data"].take();
    assert_eq!([&data["brand"], &data["extra"]], ["Old", "Kept"]);
}
