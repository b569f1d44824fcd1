//! What a released format stored opens, whole, in every later release.

use std::fs;
use std::path::{Path, PathBuf};

use offerloom_core::{Options, Workspace};
use serde_json::{Value, json};

use crate::shaping::*;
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

fn releases(server: &Actor) -> Value {
    let of = |release: &Value| {
        let items = server.ok("release.review", json!({"id": release["id"]}))["items"].take();
        json!([
            release["state"],
            release["scheduled"],
            release["launched"],
            each(&items, "/fate"),
            each(&items, "/diff/object")
        ])
    };
    server.ok("release.list", json!({}))["items"].as_array().unwrap().iter().map(of).collect()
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

        assert_eq!(admin.ok("audit.verify", json!({}))["faults"], json!([]));
        if let Ok(definition) = fs::read(fixture(format).join("definition.json")) {
            assert_holds(&admin.definition(), &serde_json::from_slice(&definition).unwrap());
        }
        if let Ok(expected) = fs::read(fixture(format).join("releases.json")) {
            assert_holds(&releases(&admin), &serde_json::from_slice(&expected).unwrap());
        }
        assert_eq!(admin.shelf(json!({"as_of": "2035-01-01"})), admin.shelf(json!({})));
        let sorted = admin.in_language("de", "object.query", json!({"type": "offering", "sort": "name"}));
        assert_eq!(sorted["items"][0]["translations"]["de"]["name"], "Größe");
        admin.add_field("product", json!({"name": "rank", "kind": "integer", "default": 1}));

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
    let kinds = ["Launched", "Scheduled"].map(|name| world.draft("channel", name, &[]));
    let [launched, scheduled] =
        kinds.each_ref().map(|one| world.release_through(&world.release("R", &[one], &[]), "submit approve"));
    world.release_through(&launched, "launch");
    world.schedule(&scheduled, "2031-01-01T00:00:00Z");
    world.approver.ok("comment.add", merged(key(&product), json!({"field": "name", "text": "Why?"})));
    world.live_rule("Owner", json!({"kind": "governance", "then": {"approver_role": "lob_owner"}}), &[]);
    world.advance(&world.draft("category", "Awaiting", &[]), "submit");
    let line = json!({"offering": "O", "recurring": "37.19"});
    world.create(
        "scenario",
        "Seven years",
        json!({"situation": {"customer": {"age": 30, "years": 7}}, "basket": [line]}),
        &[],
    );
    world.admin.shape(|definition| {
        push(&mut of_type(definition, "product")["fields"], json!({"name": "topic", "kind": "text", "default": "TV"}));
        push(
            &mut of_type(definition, "offering")["fields"],
            json!({"name": "gone", "kind": "boolean", "default": true}),
        );
        push(
            &mut definition["types"],
            json!({"name": "site", "fields": [{"name": "zone", "kind": "text", "pattern": "[a-z]+"}]}),
        );
        push(
            &mut definition["roles"],
            json!({"name": "agency", "grants": [{"operations": ["read"]}], "hidden_fields": ["site.zone"]}),
        );
        definition["workflow"]["policies"] = json!([{"types": ["site"], "steps": [{"name": "board", "needed": 2}]}]);
        definition["role_screens"]["agency"] =
            json!({"screens": {"site": {"styles": {"zone": {"widget": "monospace"}}}}});
        definition["languages"]["added"] = json!([{"tag": "nl", "name": "Nederlands"}]);
        definition["messages"] = json!({"nl": {"Site": "Locatie", "ui-home": "Start"}});
        definition["theme"] = json!({"base": "dune", "light": {"colours": {"accent": "#005544"}}});
    });
    world.admin.shape_with_loss(|definition| {
        remove(&mut of_type(definition, "offering")["fields"], "gone");
        remove(&mut of_type(definition, "product")["fields"], "topic");
        named(&mut of_type(definition, "product")["links"], "categories")["was"] = json!("topic");
    });
    world.advance(&world.create("site", "Oslo", json!({"zone": "north"}), &[]), "submit approve");
    world.draft("line_of_business", "HOME", &[]);
    world.admin.ok("user.create", json!({"name": "lena", "roles": ["lob_owner"], "lines": ["HOME"]}));
    world.approver.ok("user.delegate", json!({"delegation": {"to": "lena", "last_day": "2031-01-01"}}));
    world.workspace.create_tenant("branch", None).unwrap();
    world.workspace.set_base("branch", Some("default")).unwrap();
    let mut laptop = Laptop::of(&world, "mia", "product_manager");
    world.admin.ok("user.set_password", json!({"name": "mia", "password": "a fixture's password"}));
    world.admin.ok("settings.update", json!({"allow_self_approval": true}));
    laptop.edit(&product, data(json!({"name": "Mine"})));
    world.edit(&product, data(json!({"name": "Theirs"})));
    laptop.sync();
    laptop.me().ok("object.create", json!({"type": "product", "data": {"name": "Waiting"}}));
    laptop.me().ok("user_state.set", json!({"key": "buffer", "value": "half a wo"}));
    fs::create_dir_all(&target).unwrap();
    fs::write(target.join("releases.json"), releases(&world.admin).to_string()).unwrap();
    let expected = contents(&world.admin, &laptop.me());
    world.workspace.back_up(&target.join("server")).unwrap();
    laptop.close();
    copy(&laptop.folder.path().join("replicas"), &target.join("laptop/replicas"));
    fs::write(target.join("expected.json"), expected.to_string()).unwrap();
    fs::write(target.join("definition.json"), world.admin.definition().to_string()).unwrap();
}
