use serde_json::json;

use super::*;

fn pair() -> (World, Value, [Laptop; 2]) {
    let world = World::new();
    let [offering, ..] = world.chain();
    let prices = json!([{"currency": "EUR", "amount": "10"}, {"currency": "GBP", "amount": "9"}]);
    let offering = world.edit(&offering, data(json!({"prices": prices})));
    let laptops = ["mia", "tom"].map(|user| Laptop::of(&world, user, "product_manager"));
    (world, offering, laptops)
}

fn repriced(offering: &Value, index: usize, amount: &str) -> Value {
    let mut prices = offering["data"]["prices"].clone();
    prices[index]["amount"] = amount.into();
    prices
}

#[test]
fn offline_work_arrives_with_its_ids_and_its_author() {
    let (world, _, [mia, tom]) = pair();
    let product = mia.me().ok("object.create", json!({"type": "product", "data": {"name": "Router"}}));
    let input = json!({"type": "offering", "data": {"name": "New", "prices": monthly("5")}, "links": {"products": [key(&product)]}});
    let offering = mia.edit(&mia.me().ok("object.create", input), data(json!({"description": "On the train"})));
    let submitted = mia.me().act(&offering, "submit").unwrap();
    assert_eq!(
        each(&mia.me().ok("sync.waiting", json!({}))["items"], "/action"),
        ["create", "create", "update", "submit"]
    );
    assert_eq!([mia.sync(), tom.sync()], [[4, 0], [0, 0]]);
    assert_eq!(world.get(&offering), submitted);
    assert_eq!([objects(&mia.me()), objects(&tom.me())], [objects(&world.admin), objects(&world.admin)]);
    assert_eq!(tom.me().ok("audit.list", json!({"id": offering["id"]}))["items"][0]["made_at"], START);
}

#[test]
fn edits_to_different_prices_translations_and_links_merge() {
    let (world, offering, [mia, tom]) = pair();
    let product =
        |laptop: &Laptop| key(&laptop.me().ok("object.create", json!({"type": "product", "data": {"name": "X"}})));
    mia.edit(&offering, json!({"data": {"prices": repriced(&offering, 0, "11")}, "links": {"products": [product(&mia)]}, "translations": {"de": {"name": "A"}}}));
    tom.edit(&offering, json!({"data": {"prices": repriced(&offering, 1, "8")}, "links": {"products": [product(&tom)]}, "translations": {"de": {"description": "B"}}}));
    tom.edit(&offering, data(json!({"sla": "premium"})));
    assert_eq!([mia.sync(), tom.sync(), mia.sync()], [[2, 0], [3, 0], [0, 0]]);
    let merged = mia.get(&offering);
    assert_eq!(each(&merged["data"]["prices"], "/amount"), ["11", "8"]);
    assert_eq!(
        json!([merged["translations"], merged["data"]["sla"]]),
        json!([{"de": {"name": "A", "description": "B"}}, "premium"])
    );
    assert_eq!(merged["links"]["products"].as_array().unwrap().len(), 2);
    assert_eq!(merged, world.get(&offering));
}

#[test]
fn edits_to_one_field_become_one_conflict_with_base_mine_and_theirs() {
    let (world, offering, [mia, tom]) = pair();
    mia.edit(&offering, data(json!({"name": "Mia's", "prices": repriced(&offering, 0, "11")})));
    tom.edit(&offering, data(json!({"name": "Tom's first", "prices": repriced(&offering, 0, "12")})));
    let stale = tom.edit(&offering, data(json!({"name": "Tom's", "description": "Kept"})));
    tom.me().act(&offering, "submit").unwrap();
    mia.edit(&offering, data(json!({"sla": "premium"})));
    assert_eq!([mia.sync(), tom.sync()], [[2, 0], [3, 2]]);
    assert_eq!(json!([tom.get(&offering)["data"]["name"], world.states([&offering])]), json!(["Mia's", "in_progress"]));
    let same_number = tom.me().update(&stale, json!({"revision_id": stale["revision_id"], "data": {"name": "Blind"}}));
    assert_eq!(
        (&stale["revision"], codes(&same_number.unwrap_err())),
        (&tom.get(&offering)["revision"], "conflict: stale-revision".into())
    );

    let conflicts = tom.conflicts();
    let of = |remedy: &str| conflicts.as_array().unwrap().iter().find(|conflict| conflict["remedy"] == remedy).unwrap();
    let [name, price] = [0, 1].map(|index| &of("edit")["clashes"][index]);
    assert_eq!(
        [&name["base"], &name["mine"], &name["theirs"], &price["mine"]["amount"]],
        ["O", "Tom's", "Mia's", "12"]
    );
    assert_eq!(tom.me().refusal("conflict.resolve", json!({"id": of("edit")["id"]})), "conflict: edits-clash");
    let choices = json!({name["key"].as_str().unwrap(): "mine", price["key"].as_str().unwrap(): "theirs"});
    tom.me().ok("conflict.resolve", json!({"id": of("edit")["id"], "choices": choices}));
    tom.me().ok("conflict.resolve", json!({"id": of("retry")["id"]}));
    assert_eq!(tom.sync(), [2, 0]);
    let end = world.get(&offering);
    let values = ["/state", "/data/name", "/data/description", "/data/sla", "/data/prices/0/amount"]
        .map(|path| end.pointer(path).unwrap());
    assert_eq!(values, ["pending_approval", "Tom's", "Kept", "premium", "11"]);
}

#[test]
fn an_edit_of_what_has_moved_on_can_become_a_new_version_or_come_back() {
    let (world, offering, [mia, _]) = pair();
    let loose = world.draft("product", "Loose", &[]);
    mia.sync();
    for object in [&offering, &loose] {
        mia.edit(object, data(json!({"description": "Mine"})));
    }
    world.advance(&offering, "submit");
    world.maker.ok("object.delete", key(&loose));
    assert_eq!(mia.sync(), [2, 2]);
    for conflict in mia.conflicts().as_array().unwrap() {
        assert_eq!(conflict["needs_new_version"], conflict["exists"]);
        mia.me().ok("conflict.resolve", json!({"id": conflict["id"], "as_new_version": conflict["needs_new_version"]}));
    }
    assert_eq!(mia.sync(), [2, 0]);
    let mine = |type_name| {
        world.admin.ok("object.query", json!({"type": type_name, "where": "description:mine"}))["items"][0]["version"]
            .take()
    };
    assert_eq!([mine("offering"), mine("product")], ["2.0", "1.0"]);
}

#[test]
fn a_deletion_never_takes_an_edit_that_it_did_not_see() {
    let (world, offering, [mia, _]) = pair();
    mia.me().ok("object.delete", key(&offering));
    world.edit(&offering, data(json!({"name": "Still wanted"})));
    assert_eq!(mia.sync(), [1, 1]);
    mia.me().ok("conflict.discard", json!({"id": mia.conflicts()[0]["id"]}));
    assert_eq!((mia.sync(), mia.get(&offering)), ([0, 0], world.get(&offering)));
}

#[test]
fn an_offline_decision_counts_only_for_the_revisions_that_were_reviewed() {
    for action in ["approve", "reject"] {
        let world = World::new();
        let [offering, _, _, resource] = world.chain();
        world.advance(&offering, "submit");
        let ada = Laptop::of(&world, "ada", "approver");
        let decide = || ada.me().act_with(&offering, action, json!({"comment": "Seen"})).unwrap()["state"].take();
        let decided = decide();
        world.advance(&offering, "withdraw");
        world.edit(&resource, data(json!({"name": "Swapped"})));
        world.advance(&offering, "submit");
        assert_eq!(ada.sync(), [1, 1]);
        assert_eq!(each(&ada.me().ok("approval.list", json!({}))["items"], "/data/name"), ["O"]);
        assert_eq!(
            each(&ada.me().ok("approval.review", key(&offering))["notices"], "/code"),
            ["decision-outdated", "changed-since-review"]
        );
        assert_eq!(
            ada.me().refusal("conflict.resolve", json!({"id": ada.conflicts()[0]["id"]})),
            "invalid_state: review-again"
        );
        decide();
        assert_eq!((ada.sync(), &world.get(&resource)["state"]), ([1, 0], &decided));
    }
}

#[test]
fn launching_needs_the_server_and_follows_what_waits() {
    let world = World::new();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    let ada = Laptop::of(&world, "ada", "approver");
    ada.weather(|_| Some(Fault::Dropped));
    ada.me().act(&product, "approve").unwrap();
    assert_eq!(ada.me().refused(&product, "launch"), "offline: server-unreachable");
    assert_eq!(ada.me().ok("object.open", key(&product))["actions"][0]["reason"]["code"], "needs-server");
    ada.weather(|_| None);
    assert_eq!(ada.me().act(&product, "launch").unwrap()["state"], "active");
    assert_eq!(ada.get(&product), world.get(&product));
}

#[test]
fn the_server_checks_rights_and_actions_itself() {
    let world = World::new();
    let product = world.advance(&world.draft("product", "P", &[]), "submit");
    let forged = |id: &str, deed: Value| {
        let object = json!({"id": product["id"], "type": "product", "version": "1.0", "state": "approved", "name": "", "code": ""});
        json!({"id": id, "at": START, "model_version": 1, "after": [], "object": object, "origin": product["origin"], "deed": deed})
    };
    let edit = json!({"opening": "object", "revision_id": product["id"], "base_revision_id": "", "base": {"data": {}}, "mine": data(json!({"name": "X"})), "pins": {}});
    let commands = [
        forged("a", json!({"act": {"action": "approve", "reviewed": "x"}})),
        forged("b", json!({"act": {"action": "launch"}})),
        forged("c", json!({"edit": edit})),
    ];
    world.maker.ok("sync.push", json!({"commands": commands}));
    let page = world.maker.ok(
        "sync.pull",
        json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": ["a", "b", "c"]}),
    );
    assert_eq!(
        ["a", "b", "c"].map(|id| &page["receipts"][id]["problems"][0]["code"]),
        ["may-not-act", "needs-server", "id-in-use"]
    );
    assert_eq!(world.get(&product), product);
}
