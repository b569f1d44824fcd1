use serde_json::json;

use super::world;
use crate::support::*;

#[test]
fn what_uses_an_old_version_is_listed_and_moved_some_now_and_the_rest_later() {
    let world = world();
    let product = world.draft("product", "P", &[]);
    let bundle = world.draft("bundle", "B", &[&product]);
    let [one, two] = ["One", "Two"].map(|name| world.launch(&world.draft("offering", name, &[&bundle])));
    let draft = world.draft("offering", "Draft", &[&product]);
    let pending = world.advance(&world.draft("offering", "Pending", &[&product]), "submit");
    let next = world.edit(&product, json!({"data": {"description": "Faster"}}));
    let users = || world.maker.ok("object.old_users", key(&next))["items"].clone();
    assert_eq!(each(&users(), "/object/name"), ["B", "Draft", "One", "Pending", "Two"]);
    assert_eq!(each(&users(), "/through/name"), ["P", "P", "B", "P", "B"]);
    assert_eq!(each(&users(), "/refusal/code"), ["-", "-", "-", "not-editable", "-"]);
    let request = |more| merged(key(&next), more);
    let blocked = request(json!({"users": [key(&one), key(&pending)], "release": {"name": "R"}}));
    assert_eq!(world.maker.refusal("object.move_users", blocked), "invalid_state: not-editable");

    let some = world.maker.ok("object.move_users", request(json!({"users": [key(&one)], "release": {"name": "R"}})));
    assert_eq!(each(&some["objects"], "/name"), ["B", "One"]);
    assert_eq!(some["release"]["launches"], 3);
    world.release_through(&some["release"], "submit approve launch");
    assert_eq!(world.states([&one, &two, &bundle, &product]), "retired active active active");
    assert_eq!(each(&users(), "/object/name"), ["Draft", "Pending", "Two"]);

    world.advance(&pending, "withdraw");
    let rest = world.maker.ok("object.move_users", request(json!({"release": {"name": "Rest"}})));
    assert_eq!(rest["release"]["launches"], 1);
    assert_eq!(world.get(&draft)["links"]["products"][0]["version"], "2.0");
    world.release_through(&rest["release"], "submit approve launch");
    let tree = world.maker.ok("object.get", json!({"id": two["id"], "depth": 2}));
    assert_eq!([&tree["version"], &tree["linked"]["bundles"][0]["version"]], ["2.0", "2.0"]);
    assert_eq!(tree["linked"]["bundles"][0]["linked"]["products"][0]["data"]["description"], "Faster");
    assert_eq!(users(), json!([]));
}

#[test]
fn with_strict_links_the_levels_move_one_after_the_other() {
    let world = world();
    let [offering, _, product, _] = world.chain();
    world.launch(&offering);
    world.admin.ok("settings.update", json!({"strict_links": true}));
    let next = world.edit(&product, json!({"data": {"description": "Faster"}}));
    let refusals = || each(&world.maker.ok("object.old_users", key(&next))["items"], "/refusal/code");
    assert_eq!(refusals(), ["strict-move"; 2]);
    world.launch(&next);
    for expected in [&["-", "strict-move"][..], &["-"]] {
        assert_eq!(refusals(), expected);
        let moved = world.maker.ok("object.move_users", merged(key(&next), json!({"release": {"name": "R"}})));
        world.release_through(&moved["release"], "submit approve launch");
    }
    assert!(refusals().is_empty());
}
