//! What a released format stored opens, whole, in every later release.

use std::fs;
use std::path::{Path, PathBuf};

use offerloom_core::{Options, Workspace};
use serde_json::{Value, json};

use crate::support::*;
use crate::sync::{Laptop, data};

fn fixture(format: u32) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/fixtures/format-{format}"))
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for file in fs::read_dir(from).unwrap().map(|file| file.unwrap().path()) {
        let target = to.join(file.file_name().unwrap());
        if file.is_dir() { copy(&file, &target) } else { drop(fs::copy(file, target)) }
    }
}

/// Later releases may add keys, and change none.
fn assert_holds(actual: &Value, expected: &Value) {
    match (actual, expected) {
        (_, Value::Object(keys)) => keys.iter().for_each(|(key, value)| assert_holds(&actual[key], value)),
        (Value::Array(actual), Value::Array(expected)) => {
            assert_eq!(actual.len(), expected.len());
            actual.iter().zip(expected).for_each(|(actual, expected)| assert_holds(actual, expected));
        }
        _ => assert_eq!(actual, expected),
    }
}

fn contents(server: &Actor, laptop: &Actor) -> Value {
    let conflicts = laptop.ok("conflict.list", json!({}));
    let buffer = laptop.ok("user_state.get", json!({"key": "buffer"}));
    json!([
        everything(server),
        objects(laptop),
        laptop.ok("sync.waiting", json!({})),
        conflicts["items"][0]["clashes"],
        buffer
    ])
}

#[test]
fn every_format_opens_with_all_that_it_held() {
    for format in 1..=offerloom_store::FORMAT_VERSION {
        let (folder, expected) =
            (tempfile::tempdir().unwrap(), fs::read(fixture(format).join("expected.json")).unwrap());
        copy(&fixture(format).join("server"), folder.path());
        let server =
            Workspace::open_with(folder.path(), Options { clock: World::new().clock(), ..Options::default() }).unwrap();
        let mut laptop = Laptop::standalone(&World { workspace: server.clone(), ..World::new() });
        copy(&fixture(format).join("laptop"), laptop.folder.path());
        laptop.restart();
        let admin = Actor(server.local(None, None).unwrap());
        assert_holds(&contents(&admin, &laptop.me()), &serde_json::from_slice(&expected).unwrap());

        let quote = admin.ok("offering.quote", json!({"code": "O", "context": {"customer": {"age": 30, "years": 7}}}));
        assert_eq!(quote["totals"]["recurring"], "41.84");
        assert_eq!(laptop.sync(), [1, 1]);
        assert_eq!(admin.names("product", json!({"text": "waiting"})), "Waiting");
        Actor(server.anonymous(None).unwrap())
            .ok("sign_in.password", json!({"user": "mia", "password": "a fixture's password"}));
    }
}

#[test]
#[ignore = "run once, when a new format is released"]
fn write_the_fixture_of_a_new_format() {
    let (world, target) = (World::new(), fixture(offerloom_store::FORMAT_VERSION));
    assert!(!target.exists(), "a released fixture never changes");
    let [offering, _, product, _] = world.chain();
    let traits = json!([{"name": "Network", "value": "5G"}]);
    world.edit(&offering, json!({"data": {"characteristics": traits, "valid_to": "2040-01-01"}, "translations": {"de": {"name": "Größe"}}}));
    world.launch(&offering);
    world.advance(&world.edit(&offering, data(json!({"prices": monthly("44.99")}))), "submit reject");
    world.advance(&product, "suspend rework");
    world.admin.ok("rule.declare", json!({"attributes": [{"name": "years", "kind": "number"}]}));
    let rows = json!([{"when": [{"op": "at_least", "values": ["5"]}], "then": {"percent_off": "customer.years"}}]);
    let table = json!({"inputs": ["customer.years"], "rows": rows});
    world.live_rule(
        "Loyal",
        json!({"kind": "pricing", "when": "customer.age in [18..65]", "table": table}),
        &[&offering],
    );
    world.live_rule("Owner", json!({"kind": "governance", "then": {"approver_role": "lob_owner"}}), &[]);
    world.advance(&world.draft("category", "Awaiting", &[]), "submit");
    let line = json!({"offering": "O", "recurring": "37.19"});
    world.create(
        "scenario",
        "Seven years",
        json!({"situation": {"customer": {"age": 30, "years": 7}}, "basket": [line]}),
        &[],
    );
    let mut laptop = Laptop::of(&world, "mia", "product_manager");
    world.admin.ok("user.set_password", json!({"name": "mia", "password": "a fixture's password"}));
    world.admin.ok("settings.update", json!({"allow_self_approval": true}));
    laptop.edit(&product, data(json!({"name": "Mine"})));
    world.edit(&product, data(json!({"name": "Theirs"})));
    laptop.sync();
    laptop.me().ok("object.create", json!({"type": "product", "data": {"name": "Waiting"}}));
    laptop.me().ok("user_state.set", json!({"key": "buffer", "value": "half a wo"}));
    let expected = contents(&world.admin, &laptop.me());
    world.workspace.back_up(&target.join("server")).unwrap();
    laptop.close();
    copy(&laptop.folder.path().join("replicas"), &target.join("laptop/replicas"));
    fs::write(target.join("expected.json"), expected.to_string()).unwrap();
}
