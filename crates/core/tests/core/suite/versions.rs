use serde_json::json;

use super::world;
use crate::support::*;

#[test]
fn editing_an_active_object_opens_a_draft_and_leaves_the_live_one() {
    let world = world();
    let [offering, ..] = world.chain();
    let live = world.launch(&offering);
    let draft = world.edit(&offering, json!({"data": {"prices": monthly("44.99")}}));
    assert_eq!(json!([draft["version"], draft["revision"], draft["state"]]), json!(["2.0", 1, "in_progress"]));
    assert_eq!(world.get(&offering), live);
    let newest = |actor: &Actor| actor.ok("object.get", json!({"id": offering["id"]}))["version"].clone();
    assert_eq!([newest(&world.maker), newest(&world.user("self_care"))], ["2.0", "1.0"]);
    world.launch(&draft);
    assert_eq!(world.states([&offering, &draft]), "active active");
}

#[test]
fn only_a_draft_can_be_edited() {
    let world = world();
    let product = world.draft("product", "P", &[]);
    for actions in ["submit", "reject", "rework submit approve", "deactivate", "launch suspend"] {
        let error = world.maker.update(&world.advance(&product, actions), json!({"data": {"name": "X"}})).unwrap_err();
        assert_eq!(codes(&error), "invalid_state: not-editable", "after {actions}");
    }
    world.advance(&product, "rework");
    assert_eq!(world.edit(&product, json!({"data": {"name": "X"}}))["version"], "1.0");
}

#[test]
fn new_versions_are_numbered_on_request_and_never_twice() {
    let world = world();
    let product = world.draft("product", "P", &[]);
    let branch = |step| world.edit(&product, json!({"new_version": step}));
    let (minor, major) = (branch("minor"), branch("major"));
    assert_eq!([&minor["version"], &major["version"]], ["1.1", "2.0"]);
    world.maker.ok("object.delete", key(&major));
    assert_eq!(each(&world.maker.ok("object.query", json!({"type": "product"}))["items"], "/version"), ["1.1"]);
    assert_eq!(branch("major")["version"], "3.0");
}

#[test]
fn a_clone_has_the_same_parts_or_new_versions_of_them() {
    let world = world();
    let [offering, bundle, product, resource] = world.chain();
    world.edit(&offering, json!({"links": {"products": [key(&product)]}}));
    world.advance(&offering, "submit approve launch retire");
    let same = world.advance(&offering, "clone");
    assert_eq!(json!([same["version"], same["links"]["bundles"]]), json!(["2.0", [key(&bundle)]]));

    let deep = world.maker.act_with(&offering, "clone", json!({"with_parts": true})).unwrap();
    let tree = world.maker.ok("object.get", merged(key(&deep), json!({"depth": 3})));
    for path in ["bundles/0", "products/0", "bundles/0/linked/products/0", "products/0/linked/resources/0"] {
        let part = tree.pointer(&format!("/linked/{path}")).unwrap();
        assert_eq!([&part["version"], &part["state"]], ["2.0", "in_progress"], "{path}");
    }
    assert_eq!(world.launch(&deep)["version"], "3.0");
    assert_eq!(world.states([&bundle, &product, &resource]), "active active active");
}

#[test]
fn every_revision_stays_readable_and_any_two_compare() {
    let world = world();
    let [offering, bundle, ..] = world.chain();
    world.edit(&offering, json!({"data": {"name": "Between"}}));
    let last = world.edit(
        &offering,
        json!({"new_version": "major", "links": {"bundles": []}, "translations": {"de": {"name": "A"}}}),
    );
    let old = world.maker.ok("object.revision", json!({"id": offering["id"], "revision_id": offering["revision_id"]}));
    assert_eq!(old["data"], offering["data"]);

    world.maker.ok("object.delete", key(&offering));
    world.maker.ok("object.delete", key(&bundle));
    let diff = world
        .maker
        .ok("object.compare", json!({"id": last["id"], "from": offering["revision_id"], "to": last["revision_id"]}));
    assert_eq!(diff["changes"][0], json!({"kind": "field", "field": "name", "before": "O", "after": "Between"}));
    assert_eq!(
        diff["changes"][1],
        json!({"kind": "field", "field": "name", "language": "de", "before": null, "after": "A"})
    );
    assert_eq!(each(&diff["changes"], "/before/name"), ["-", "-", "B"]);
}
