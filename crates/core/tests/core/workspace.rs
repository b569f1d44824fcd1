use std::fs;

use offerloom_core::{DEMO_TENANT, Language, Request, Workspace};
use serde_json::json;

use crate::support::*;

#[test]
fn a_retried_write_takes_effect_once() {
    let world = World::new();
    let send = |method, input| {
        let request = Request { idempotency_key: Some(method), ..Request::new(method, input, Language::default()) };
        world.admin.0.call(request).map_err(|error| codes(&Language::default().describe(error)))
    };
    let create = |name| send("object.create", json!({"type": "product", "data": {"name": name}}));
    assert_eq!(create("Once").unwrap(), create("Once").unwrap());
    assert_eq!(create("Other").unwrap_err(), "conflict: idempotency-key-reused");
    assert_eq!(world.maker.names("product", json!({})), "Once");

    let issue = || send("token.create", json!({"user": "ada", "roles": ["billing"]}));
    let token = issue().unwrap()["token"].as_str().unwrap().to_owned();
    assert_eq!(issue().unwrap_err(), "conflict: secret-shown-once");
    for file in fs::read_dir(world.folder.path().join("tenants")).unwrap() {
        assert!(!String::from_utf8_lossy(&fs::read(file.unwrap().path()).unwrap()).contains(&token));
    }
}

#[test]
fn of_several_saves_of_one_revision_from_two_programs_exactly_one_wins() {
    let world = World::new();
    let product = world.draft("product", "P", &[]);
    let other = Actor(Workspace::open(world.folder.path()).unwrap().local(None, None).unwrap());
    let wins = std::thread::scope(|scope| {
        let (product, actors) = (&product, [&world.maker, &other]);
        let save =
            |n: usize| scope.spawn(move || actors[n % 2].update(product, json!({"data": {"name": format!("N{n}")}})));
        let outcomes: Vec<_> =
            (0..8).map(save).collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).collect();
        assert!(
            outcomes
                .iter()
                .filter_map(|outcome| outcome.as_ref().err())
                .all(|error| codes(error) == "conflict: stale-revision")
        );
        outcomes.iter().filter(|outcome| outcome.is_ok()).count()
    });
    assert_eq!(wins, 1);
    other.ok("settings.update", json!({"strict_links": true}));
    assert_eq!(world.maker.ok("session.get", json!({}))["settings"]["strict_links"], true);
}

#[test]
fn a_newer_foreign_or_damaged_file_is_refused_and_left_untouched() {
    for (sql, expected) in [
        ("PRAGMA application_id = 1330007117; PRAGMA user_version = 999", "workspace-newer"),
        ("CREATE TABLE recipes (name)", "workspace-foreign"),
        ("", "workspace-unreadable"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("tenants/default.db");
        fs::create_dir(file.parent().unwrap()).unwrap();
        rusqlite::Connection::open(&file).unwrap().execute_batch(sql).unwrap();
        if sql.is_empty() {
            fs::write(&file, "not a database, but somebody's text".repeat(50)).unwrap();
        }
        let before = fs::read(&file).unwrap();
        assert_eq!(Workspace::open(folder.path()).err().unwrap().problems[0].code, expected);
        assert_eq!(fs::read(&file).unwrap(), before);
    }
}

#[test]
fn the_demo_is_a_tenant_of_its_own_with_mixed_states_and_every_role() {
    let world = World::new();
    let demo = Actor(world.workspace.local(Some(DEMO_TENANT), None).unwrap());
    let home = demo.ok("home.get", json!({}));
    let total: u64 = home["counts"].as_array().unwrap().iter().map(|count| count["total"].as_u64().unwrap()).sum();
    let for_rules = |type_name| demo.ok("object.query", json!({"type": type_name}))["total"].as_u64().unwrap();
    let catalogue = total - ["rule", "scenario", "sample_customer"].map(for_rules).iter().sum::<u64>();
    assert!((35..=50).contains(&catalogue), "{catalogue}");
    for kind in ["relationship", "eligibility", "pricing", "recommendation", "governance", "event"] {
        assert_ne!(demo.names("rule", json!({"where": format!("kind:{kind} state:active")})), "", "{kind}");
    }
    for list in ["approvals", "drafts", "rejected", "ready", "launches"] {
        assert_ne!(home[list]["total"], 0, "{list}");
    }
    let session = demo.ok("session.get", json!({}));
    let held = each(&session["users"], "/roles/0");
    assert!(each(&session["roles"], "").iter().all(|role| held.contains(role)));
    assert_eq!(world.admin.ok("home.get", json!({}))["empty"], true);

    assert_eq!(world.admin.ok("demo.load", json!({}))["objects"], total);
    assert_eq!(world.admin.refusal("demo.load", json!({})), "conflict: demo-needs-empty");
}

#[test]
fn unknown_tokens_and_tenants_are_refused() {
    let world = World::new();
    for token in ["", "olm_default_00", "olm_../default_00", "olm_other_00", "olm_offerloom-demo_00"] {
        assert_eq!(world.workspace.authenticate(token).err().unwrap().problems[0].code, "bad-token");
    }
    assert_eq!(world.workspace.local(Some("../x"), None).err().unwrap().problems[0].code, "unknown-tenant");
    assert!(!world.folder.path().join("tenants/offerloom-demo.db").exists());
}

#[test]
fn what_a_user_puts_aside_is_theirs_alone() {
    let world = World::new();
    world.maker.ok("user_state.set", json!({"key": "buffer", "value": {"name": "Half a wo"}}));
    let read = |actor: &Actor| actor.ok("user_state.get", json!({"key": "buffer"}))["value"].clone();
    assert_eq!([read(&world.maker), read(&world.admin)], [json!({"name": "Half a wo"}), json!(null)]);
}
