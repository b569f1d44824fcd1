use serde_json::{Value, json};

use super::world;
use crate::support::*;

/// Nine entries or more, by several people over three days.
fn busy() -> (World, Value) {
    let world = world();
    let product = world.draft("product", "Büro-Router", &[]);
    world.pass_days(1);
    world.maker.act_with(&product, "submit", json!({"comment": "=for the \"autumn\" campaign"})).unwrap();
    world.pass_days(1);
    world.advance(&product, "approve launch");
    world.draft("channel", "Shop", &[]);
    (world, product)
}

/// Goes round the program, as whoever runs the database could.
fn tamper(world: &World, sql: &str) {
    match &world.database {
        Some(url) => postgres::Client::connect(url, postgres::NoTls)
            .unwrap()
            .batch_execute(&format!("SET search_path = offerloom_default; {sql}"))
            .unwrap(),
        None => rusqlite::Connection::open(world.folder.path().join("tenants/default.db"))
            .unwrap()
            .execute_batch(sql)
            .unwrap(),
    }
}

fn faults(world: &World, seal: &Value) -> Vec<String> {
    each(&world.admin.ok("audit.verify", json!({"seal": seal}))["faults"], "/message")
}

#[test]
fn the_trail_is_searched_by_words_person_action_type_and_time() {
    let (world, product) = busy();
    for (search, expected) in [
        (json!({"text": "buro AUTUMN"}), "submit"),
        (json!({"by": "approver", "action": "approve"}), "approve"),
        (json!({"action": "create"}), "create create"),
        (json!({"type": "channel"}), "create"),
        (json!({"from": "2030-01-02T09:00:00Z", "until": "2030-01-03T09:00:00Z"}), "submit"),
        (json!({"id": product["id"], "text": "winter"}), ""),
    ] {
        assert_eq!(
            each(&world.admin.ok("audit.list", search.clone())["items"], "/action").join(" "),
            expected,
            "{search}"
        );
    }
    let about_people = |actor: &Actor| actor.ok("audit.list", json!({"text": "approver"}))["items"] != json!([]);
    assert_eq!([about_people(&world.admin), about_people(&world.approver)], [true, false]);
}

#[test]
fn an_export_comes_in_parts_that_join_up_and_keeps_formulas_text() {
    let (world, _) = busy();
    let whole = world.admin.ok("audit.export", json!({"type": "product"}));
    let (mut joined, mut input) = (String::new(), json!({"type": "product", "limit": 3}));
    for _ in 0..2 {
        let part = world.admin.ok("audit.export", input.clone());
        joined += part["csv"].as_str().unwrap();
        input["before"] = part["next"].clone();
    }
    assert_eq!((&json!(joined), &input["before"], joined.lines().count()), (&whole["csv"], &Value::Null, 5));
    let submitted = joined.lines().nth(3).unwrap();
    assert!(submitted.contains(r#""2030-01-02T09:00:00Z","product_manager","","submit","product""#), "{submitted}");
    assert!(submitted.ends_with(r#""'=for the ""autumn"" campaign""#), "{submitted}");
}

#[test]
fn an_altered_or_removed_entry_is_found_also_after_a_backup() {
    let (world, _) = busy();
    let before = world.admin.ok("audit.verify", json!({}));
    assert_eq!(before["intact"], true);
    let last = before["entries"].as_i64().unwrap();
    tamper(&world, &format!("UPDATE changes SET actor = 'admin' WHERE sequence = {}", last - 2));
    tamper(&world, "DELETE FROM changes WHERE sequence IN (2, 3)");
    tamper(&world, &format!("DELETE FROM changes WHERE sequence = {last}"));
    let expected = [
        "The entries from 2 to 3 are missing.".into(),
        format!("Entry {} is not as it was written.", last - 2),
        format!("Entry {last} is missing."),
    ];
    assert_eq!(faults(&world, &Value::Null), expected);

    let backup = tempfile::tempdir().unwrap();
    world.workspace.back_up(backup.path()).unwrap();
    world.workspace.restore(backup.path(), None).unwrap();
    assert_eq!(faults(&world, &Value::Null), expected);
}

#[test]
fn a_seal_outlasts_later_entries_and_a_backup_and_shows_a_trail_that_was_hashed_anew() {
    let (world, _) = busy();
    let seal = world.admin.ok("audit.verify", json!({}))["seal"].take();
    world.draft("channel", "Later", &[]);
    let backup = tempfile::tempdir().unwrap();
    world.workspace.back_up(backup.path()).unwrap();
    world.workspace.restore(backup.path(), None).unwrap();
    assert_eq!(faults(&world, &seal), [""; 0]);

    tamper(&world, "UPDATE changes SET hash = NULL; UPDATE changes SET actor = 'admin' WHERE action = 'approve'");
    world.draft("channel", "Hashes it all again", &[]);
    assert_eq!(faults(&world, &Value::Null), [""; 0]);
    assert!(faults(&world, &seal)[0].contains("is not the one that this seal was made of"));
    for seal in ["7-abc", ""] {
        assert_eq!(world.admin.refusal("audit.verify", json!({"seal": seal})), "validation_failed: not-a-seal");
    }
}
