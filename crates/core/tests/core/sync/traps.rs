//! The known ways in which sync loses work. Restores have a file of their own, and commits out of order
//! are in the suite, for PostgreSQL's sake.

use std::fs;

use serde_json::json;

use super::*;

fn replica_bytes(laptop: &Laptop) -> String {
    let files = fs::read_dir(laptop.folder.path().join("replicas")).unwrap();
    files.map(|file| String::from_utf8_lossy(&fs::read(file.unwrap().path()).unwrap()).to_lowercase()).collect()
}

#[test]
fn a_push_whose_reply_is_lost_takes_effect_once() {
    let world = World::new();
    let live = world.launch(&world.draft("product", "P", &[]));
    let mia = Laptop::of(&world, "mia", "product_manager");
    mia.edit(&live, data(json!({"name": "Next"})));
    mia.weather(|_| Some(Fault::ReplyLost));
    (0..2).for_each(|_| assert_eq!(mia.me().refusal("sync.now", json!({})), "offline: server-unreachable"));
    assert_eq!(mia.sync(), [1, 0]);
    assert_eq!(world.maker.names("product", json!({"all_versions": true})), "Next, P");
}

#[test]
fn data_and_receipts_come_from_one_moment() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    let ids: Vec<Value> = (0..30).map(|n| create(&mia, &format!("P{n}"))["id"].take()).collect();
    mia.weather(|_| Some(Fault::Delayed));
    mia.me().call("sync.now", json!({})).unwrap_err();
    let (token, method, batch) = mia.wire.delayed.lock().pop().unwrap();
    let input = json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": each(&batch["commands"], "/id")});
    std::thread::scope(|scope| {
        let commands = batch["commands"].as_array().unwrap().iter();
        let pusher = scope.spawn(|| {
            commands.for_each(|command| drop(mia.wire.deliver(&token, &method, json!({"commands": [command]}))))
        });
        let mut seen = 0;
        while seen < ids.len() {
            let (is_done, page) = (pusher.is_finished(), mia.wire.deliver(&token, "sync.pull", input.clone()).unwrap());
            seen = page["entries"].as_array().unwrap().len();
            assert_eq!(seen, page["receipts"].as_object().unwrap().len());
            assert!(!is_done || seen == ids.len());
        }
    });
}

#[test]
fn work_done_during_a_pull_is_replayed_on_top_of_it() {
    let world = World::new();
    let product = world.draft("product", "P", &[]);
    let mia = Laptop::of(&world, "mia", "product_manager");
    world.edit(&product, data(json!({"name": "Theirs"})));
    let (me, mut typing) = (mia.me(), Some(product.clone()));
    mia.weather(move |_| {
        typing
            .take()
            .and_then(|product| me.update(&product, data(json!({"brand": "Mine"}))).err())
            .map(|_| Fault::Dropped)
    });
    mia.me().ok("sync.now", json!({}));
    let replayed = mia.get(&product);
    assert_eq!([&replayed["data"]["name"], &replayed["data"]["brand"]], ["Theirs", "Mine"]);
    assert_eq!((mia.sync(), world.get(&product)), ([1, 0], replayed));
}

#[test]
fn a_refused_command_blocks_nothing_and_stays_with_its_author_to_fix() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    let refused = create(&mia, "Same");
    let bundle = mia
        .me()
        .ok("object.create", json!({"type": "bundle", "data": {"name": "B"}, "links": {"products": [key(&refused)]}}));
    create(&mia, "Behind");
    world.draft("product", "Same", &[]);
    assert_eq!(mia.sync(), [3, 2]);
    assert_eq!(world.maker.names("product", json!({})), "Behind, Same");

    let conflicts = mia.conflicts();
    let about = |path: &str| {
        conflicts.as_array().unwrap().iter().find(|conflict| conflict["problems"][0]["path"] == path).unwrap()
    };
    let unlinked = about("links.products[0]");
    assert_eq!(unlinked["problems"][0]["message"], "Same (Same, v1.0) is not in the catalogue, or no longer.");
    assert_eq!(unlinked["changes"][2]["after"]["name"], "Same");
    assert_eq!(mia.me().refusal("conflict.resolve", json!({"id": about("code")["id"]})), "validation_failed: taken");
    mia.me().ok("conflict.resolve", json!({"id": about("code")["id"], "data": {"code": "Other"}}));
    mia.me().ok("conflict.resolve", json!({"id": about("links.products[0]")["id"]}));
    assert_eq!(mia.sync(), [2, 0]);
    assert_eq!(world.get(&bundle)["links"]["products"], json!([key(&refused)]));
}

#[test]
fn a_change_of_rights_purges_what_may_no_longer_be_seen() {
    let world = World::new();
    let [offering, ..] = world.chain();
    world.edit(&offering, data(json!({"internal_notes": "thinmargin"})));
    world.launch(&offering);
    world.edit(&offering, data(json!({"name": "secretdraft"})));
    world.admin.ok("user.create", json!({"name": "mia", "roles": ["product_manager"]}));
    world.admin.ok("user.set_password", json!({"name": "mia", "password": "a long password"}));
    let mut mia = Laptop::standalone(&world);
    mia.me().ok("sync.connect", json!({"url": "catalogue.test", "user": "mia", "password": "a long password"}));
    assert!(replica_bytes(&mia).contains("thinmargin"));

    world.admin.ok("user.update", json!({"name": "mia", "roles": ["self_care"]}));
    mia.sync();
    assert_eq!(
        mia.me().ok("object.get", json!({"id": offering["id"], "depth": 5})),
        world.user("self_care").ok("object.get", json!({"id": offering["id"], "depth": 5}))
    );
    mia.restart();
    assert!(!["thinmargin", "secretdraft"].iter().any(|secret| replica_bytes(&mia).contains(secret)));

    world.advance(&offering, "suspend");
    mia.sync();
    assert_eq!(mia.me().names("offering", json!({})), "");
    world.advance(&offering, "rework submit approve launch");
    mia.sync();
    assert_eq!(mia.me().names("offering", json!({"text": "o"})), "O");
}

/// The feed is the history and is never compacted, so an old cursor is simply served. One that the server cannot
/// place, as after its files were put back by hand, starts over.
#[test]
fn a_cursor_that_the_feed_does_not_have_leads_to_a_resync_that_keeps_the_outbox() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    let file = fs::read_dir(mia.folder.path().join("replicas"))
        .unwrap()
        .map(|file| file.unwrap().path())
        .find(|path| path.extension().unwrap() == "db");
    let spoil = "UPDATE documents SET body = json_set(body, '$.sequence', 999999) WHERE kind = 'cursor'";
    rusqlite::Connection::open(file.unwrap()).unwrap().execute(spoil, []).unwrap();
    world.draft("product", "Theirs", &[]);
    let (me, mut name) = (mia.me(), Some("Waiting"));
    mia.weather(move |_| {
        name.take()
            .and_then(|name| me.call("object.create", json!({"type": "product", "data": {"name": name}})).err())
            .map(|_| Fault::Dropped)
    });
    mia.me().ok("sync.now", json!({}));
    assert_eq!(mia.me().names("product", json!({})), "Theirs, Waiting");
    assert_eq!((mia.sync(), objects(&mia.me())), ([1, 0], objects(&world.admin)));
}

#[test]
fn two_laptops_that_open_the_same_new_version_each_keep_their_own() {
    let world = World::new();
    let live = world.launch(&world.draft("product", "P", &[]));
    let [mia, tom] = ["mia", "tom"].map(|user| Laptop::of(&world, user, "product_manager"));
    let [hers, his] =
        [(&mia, "Mia's"), (&tom, "Tom's")].map(|(laptop, name)| laptop.edit(&live, data(json!({"name": name}))));
    assert_eq!(hers["version"], his["version"]);
    tom.edit(&his, data(json!({"brand": "T"})));
    let bundle = tom
        .me()
        .ok("object.create", json!({"type": "bundle", "data": {"name": "B"}, "links": {"products": [key(&his)]}}));
    tom.me().act(&bundle, "submit").unwrap();
    assert_eq!([mia.sync(), tom.sync()], [[1, 0], [4, 0]]);
    let renumbered = tom.me().ok("object.open", json!({"id": live["id"], "origin": his["origin"]}))["object"].take();
    assert_eq!(
        [&renumbered["version"], &renumbered["state"], &renumbered["data"]["brand"]],
        ["3.0", "pending_approval", "T"]
    );
    assert_eq!(json!([world.get(&bundle)["links"]["products"], world.get(&hers)]), json!([[key(&renumbered)], hers]));
}

#[test]
fn a_command_from_an_older_model_is_checked_against_the_new_one() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    let product = create(&mia, "P");
    mia.me()
        .ok("object.create", json!({"type": "bundle", "data": {"name": "B"}, "links": {"products": [key(&product)]}}));
    world.admin.ok("settings.update", json!({"strict_links": true}));
    assert_eq!(mia.sync(), [2, 1]);
    assert_eq!(each(&mia.conflicts()[0]["problems"], "/code"), ["strict-part", "model-changed"]);
    assert_eq!(mia.me().ok("session.get", json!({}))["settings"]["strict_links"], true);
}

#[test]
fn each_user_has_a_replica_whose_outbox_outlives_the_token() {
    let world = World::new();
    let laptop = Laptop::of(&world, "mia", "product_manager");
    create(&laptop, "Mia's");
    let tokens = world.admin.ok("token.list", json!({}));
    let hers = tokens["items"].as_array().unwrap().iter().find(|token| token["user"] == "mia").unwrap();
    world.admin.ok("token.revoke", json!({"id": hers["id"]}));
    assert_eq!(laptop.me().refusal("sync.now", json!({})), "unauthenticated: bad-token");
    let status = laptop.me().ok("sync.status", json!({}));
    assert_eq!(json!([status["connection"]["state"], status["waiting"]]), json!(["signed_out", 1]));

    assert_eq!(laptop.connect(&world, "tom", "product_manager")["pushed"], 0);
    assert_eq!(laptop.me().names("product", json!({})), "");
    assert_eq!(laptop.connect(&world, "mia", "product_manager")["pushed"], 1);
    assert_eq!(world.maker.names("product", json!({"where": "created_by:mia"})), "Mia's");
}
